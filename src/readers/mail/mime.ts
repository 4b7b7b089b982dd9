import PostalMime, { decodeWords } from 'postal-mime';
import { LIMITS } from '../../core/limits.ts';
import { asLatin1 } from '../detect.ts';
import { decoderFor } from '../html/encoding.ts';
import { UnreadableFile } from '../reader.ts';
import { decode } from '../text/decode.ts';
import { classesOfMessage, partNamer, type MailPart, type Message } from './message.ts';

type Parsed = { parsed: { value: string; params: Record<string, string | undefined> } };

/**
 * A node of postal-mime's tree, which it keeps to itself. What it offers in its place joins all text parts into one, so
 * a mailing list's footer would end in a record's last body. The package is pinned, and the tests cover each property.
 */
interface MimeNode {
  contentType: Parsed & { multipart: string | false };
  contentDisposition: Parsed;
  contentId?: string;
  headers: { key: string; value: string }[];
  content: ArrayBuffer | null;
  childNodes: MimeNode[];
  getTextContent: () => string;
}

const ACCESSORY =
  /^(?:image|audio|video|font)\/|^text\/(?:css|calendar|(?:x-)?vcard)$|signature|pgp-keys|script|delivery-status|\/ics$/;
/** A drawing can show a banner as text. */
const DRAWING = 'image/svg+xml';
const ENCRYPTED = /^multipart\/encrypted$|pkcs7-mime$/;
const EXTENSIONS: Record<string, string> = {
  'text/plain': '.txt',
  'text/html': '.html',
  'message/rfc822': '.eml',
  'application/pdf': '.pdf',
};

const typeOf = (node: MimeNode): string => node.contentType.parsed.value;
const headerOf = (node: MimeNode, name: string): string | undefined =>
  node.headers.find(({ key }) => key === name)?.value;
const bytesOf = ({ content }: MimeNode): Uint8Array => new Uint8Array(content ?? new ArrayBuffer(0));

const isKnown = (charset = 'utf-8'): boolean =>
  /^utf-?(?:8|16|32)|ascii/i.test(charset) || decoderFor(charset) !== undefined;

function decodedTextOf(node: MimeNode): string | undefined {
  const { params } = node.contentType.parsed;
  const { charset = 'us-ascii', format = '' } = params;
  if (!typeOf(node).startsWith('text/')) return undefined;
  // Mail programs say “us-ascii” of text that they know nothing about. The reader then guesses, and says so.
  const decoder = /ascii/i.test(charset) ? undefined : decoderFor(charset);
  if (format.toLowerCase() !== 'flowed') return decoder && decode(bytesOf(node), decoder).text;
  // postal-mime joins flowed lines, but its decoders differ between Node and a browser. So it is given UTF-8.
  node.content = new TextEncoder().encode(decode(bytesOf(node), decoder).text).buffer;
  params.charset = 'utf-8';
  return node.getTextContent();
}

/** Finds a style sheet among the parts that were saved with a page. Each is given once, however often it is linked. */
function styleFinder(page: MimeNode, saved: readonly MimeNode[]): MailPart['styleAt'] {
  const resolved = (address = ''): string => {
    const base = headerOf(page, 'content-location');
    return URL.canParse(address, base) ? new URL(address, base).href : address;
  };
  const styles = new Map<string, MimeNode | null>();
  for (const node of saved.filter((one) => typeOf(one) === 'text/css')) {
    const addresses = [headerOf(node, 'content-location'), node.contentId?.replace(/^<?(.*?)>?$/, 'cid:$1')];
    for (const address of addresses) if (address) styles.set(resolved(address), node);
  }
  return (address) => {
    const node = styles.get(resolved(address));
    if (node === undefined) return undefined;
    styles.set(resolved(address), null);
    return node ? (decodedTextOf(node) ?? decode(bytesOf(node)).text) : '';
  };
}

function partsOf(root: MimeNode): MailPart[] {
  const parts: MailPart[] = [];
  const nameFor: ReturnType<typeof partNamer> = partNamer();
  const visit = (node: MimeNode, alternative?: MimeNode, related?: MimeNode, isResource = false): void => {
    const type = typeOf(node);
    const { multipart } = node.contentType;
    if (ENCRYPTED.test(type))
      throw new UnreadableFile(
        'FILE_ENCRYPTED',
        'The mail is encrypted or sealed. Open it in a mail program, and save its record.',
      );
    // In a related group, the first part is the page, and the others are what it shows.
    for (const [index, child] of node.childNodes.entries())
      visit(
        child,
        multipart === 'alternative' ? node : alternative,
        multipart === 'related' ? node : related,
        isResource || (multipart === 'related' && index > 0),
      );
    if (multipart) return;
    const fileName = node.contentDisposition.parsed.params.filename ?? node.contentType.parsed.params.name;
    const isText = type === 'text/plain' || type === 'text/html';
    const isBody = isText && !isResource && !fileName && node.contentDisposition.parsed.value !== 'attachment';
    const isAccessory =
      type !== DRAWING && (ACCESSORY.test(type) || (isResource && !fileName && !(type in EXTENSIONS)));
    parts.push({
      name: nameFor(fileName ? decodeWords(fileName) : `${isBody ? 'message' : 'part'}${EXTENSIONS[type] ?? ''}`),
      bytes: bytesOf(node),
      role: isBody ? 'body' : isAccessory ? 'accessory' : 'attachment',
      isResource,
      isSavedPage: headerOf(node, 'content-location') !== undefined,
      hasUnknownEncoding: isText && !isKnown(node.contentType.parsed.params.charset),
      text: isAccessory ? undefined : decodedTextOf(node),
      ...(isBody && { format: type === 'text/html' ? 'html' : 'text', alternative }),
      ...(type === DRAWING && { format: 'html' }),
      ...(isBody && related && { styleAt: styleFinder(node, related.childNodes) }),
    });
  };
  visit(root);
  return parts;
}

/** A mailing list may add a few lines after the last boundary. */
const LAST_BOUNDARY_WITHIN = 32 * 1024;

export async function openMime(bytes: Uint8Array): Promise<Message> {
  const parser = new PostalMime({ forceRfc822Attachments: true, maxPartCount: LIMITS.filesPerBatch });
  const start = /^(?:\xef\xbb\xbf)?[\r\n]*/.exec(asLatin1(bytes.subarray(0, 256)))?.[0].length;
  const { subject = '' } = await parser.parse(bytes.slice(start)).catch((error: { code?: string }) => {
    throw error.code?.startsWith('EMAX')
      ? new UnreadableFile('LIMIT_EXCEEDED', 'The mail has too many parts or headers, or they are nested too deeply.')
      : new UnreadableFile('FILE_DAMAGED', 'The mail is damaged: its structure cannot be read.');
  });
  const { root } = parser as unknown as { root: MimeNode };
  const { boundary } = root.contentType.parsed.params;
  if (root.contentType.multipart && !asLatin1(bytes.subarray(-LAST_BOUNDARY_WITHIN)).includes(`--${boundary}--`))
    throw new UnreadableFile(
      'FILE_DAMAGED',
      'The mail or saved page is cut short. Save it again, or ask for it to be sent again.',
    );
  const headers = root.headers.map(({ key, value }) => ({ key, value: decodeWords(value) }));
  return { parts: partsOf(root), classes: classesOfMessage(subject, headers) };
}
