import { burn } from '@kenjiuno/msgreader/lib/Burner.js';

let boundaries = 0;

export const part = (type, content, headers = '') =>
  `Content-Type: ${type}\r\n${headers}Content-Transfer-Encoding: base64\r\n\r\n${Buffer.from(content).toString('base64').replace(/.{76}/g, '$&\r\n')}`;

export const plain = (text) => part('text/plain; charset=utf-8', text);
export const html = (markup) => part('text/html; charset=utf-8', markup);

export const attachment = (name, content, type = 'application/octet-stream') =>
  part(type, content, `Content-Disposition: attachment; filename="${name}"\r\n`);

export function multipart(kind, ...parts) {
  const boundary = `=_${++boundaries}_`;
  return `Content-Type: multipart/${kind}; boundary="${boundary}"\r\n\r\n${parts.map((one) => `--${boundary}\r\n${one}\r\n`).join('')}--${boundary}--`;
}

export const mail = (body, subject = 'A record') =>
  `From: desk@issuer.example\r\nSubject: ${subject}\r\nMIME-Version: 1.0\r\n${body}\r\n`;

/** A covering note with files attached, given by name. */
export const mailWith = (files) =>
  mail(
    multipart(
      'mixed',
      plain('Hello,\n\nSee the attachment.'),
      ...Object.entries(files).map(([name, content]) => attachment(name, content)),
    ),
  );

const [STORAGE, STREAM, ROOT] = [1, 2, 5];

/** An Outlook message. Properties go by their tags, such as `1000001F` for the text. */
export function outlookFile(properties, files = {}) {
  const entries = [{ name: 'Root Entry', type: ROOT, length: 0, children: [] }];
  const add = (parent, entry) => (parent.children.push(entries.push(entry) - 1), entry);
  const addAll = (parent, values) => {
    for (const [tag, value] of Object.entries(values)) {
      const bytes = typeof value === 'string' ? Buffer.from(value, 'utf16le') : value;
      add(parent, {
        name: `__substg1.0_${tag}`,
        type: STREAM,
        length: bytes.length,
        binaryProvider: () => new Uint8Array(bytes),
      });
    }
  };
  addAll(entries[0], properties);
  for (const [index, [name, content]] of Object.entries(files).entries()) {
    const folder = add(entries[0], {
      name: `__attach_version1.0_#0000000${index}`,
      type: STORAGE,
      length: 0,
      children: [],
    });
    addAll(folder, { '3707001F': name, 37010102: Buffer.from(content) });
  }
  return burn(entries);
}
