import PostalMime, { decodeWords } from 'postal-mime';
import { LIMITS } from '../../core/limits.ts';
import { asLatin1 } from '../detect.ts';
import { UnreadableFile } from '../reader.ts';
import { asCharacters, decode } from '../text/decode.ts';
import { classesOfMessage, partNamer, type MailPart, type Message } from './message.ts';

import { bytesOf, decodedTextOf, headerOf, isKnownEncoding, typeOf, type MimeNode } from './mime-node.ts';
import { framesAmong, savedWith } from './saved-page.ts';
import { uudecoded } from './uuencode.ts';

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

/** Where a part stands in the tree. */
interface Place {
  alternative?: MimeNode;
  related?: MimeNode;
  /** It is something that a page shows or uses. */
  isResource?: boolean;
  isFrame?: boolean;
}

const textOfPart = ({ text, bytes }: MailPart): string => text ?? decode(bytes).text;

function withText(part: MailPart, text: string): MailPart {
  return { ...part, text, bytes: new TextEncoder().encode(text) };
}

function partsOfLeaf(node: MimeNode, { alternative, related, isResource = false, isFrame }: Place): MailPart[] {
  const type = typeOf(node);
  const fileName = node.contentDisposition.parsed.params.filename ?? node.contentType.parsed.params.name;
  const isText = type === 'text/plain' || type === 'text/html';
  const isBody = isText && !isResource && !fileName && node.contentDisposition.parsed.value !== 'attachment';
  const isAccessory =
    isFrame || (type !== DRAWING && (ACCESSORY.test(type) || (isResource && !fileName && !(type in EXTENSIONS))));
  if (/uue/i.test(headerOf(node, 'content-transfer-encoding') ?? ''))
    node.content = (uudecoded(asCharacters(bytesOf(node))).files[0]?.bytes.buffer as ArrayBuffer) ?? node.content;
  const part: MailPart = {
    name: fileName ? decodeWords(fileName) : `${isBody ? 'message' : 'part'}${EXTENSIONS[type] ?? ''}`,
    bytes: bytesOf(node),
    role: isBody ? 'body' : isAccessory ? 'accessory' : 'attachment',
    isResource,
    isSavedPage: headerOf(node, 'content-location') !== undefined,
    hasUnknownEncoding: isText && !isKnownEncoding(node.contentType.parsed.params.charset),
    text: isAccessory ? undefined : decodedTextOf(node),
    ...(isBody && { format: type === 'text/html' ? 'html' : 'text', alternative }),
    ...(type === DRAWING && { format: 'html' }),
    ...(isBody && related && { saved: savedWith(node, related.childNodes) }),
  };
  const { rest, files } = uudecoded(part.format === 'text' ? textOfPart(part) : '');
  if (files.length === 0) return [part];
  return [withText(part, rest), ...files.map((file): MailPart => ({ ...file, role: 'attachment' }))];
}

/**
 * Apple Mail cuts a message's text into parts around each picture. Two texts with nothing between them are no such cut:
 * the second is a mailing list's footer.
 */
function withBodyJoined(parts: readonly MailPart[]): MailPart[] {
  const joined: MailPart[] = [];
  for (const [index, part] of parts.entries()) {
    const at = part.role === 'body' ? joined.findLastIndex(({ role }) => role === 'body') : -1;
    const before = joined[at];
    const isCut = parts[index - 1]?.role !== 'body';
    if (before && isCut && before.format === part.format && before.alternative === part.alternative)
      joined[at] = withText(before, `${textOfPart(before).trimEnd()}\n\n${textOfPart(part).replace(/^[\r\n]+/, '')}`);
    else joined.push(part);
  }
  return joined;
}

function partsOf(node: MimeNode, place: Place): MailPart[] {
  if (ENCRYPTED.test(typeOf(node)))
    throw new UnreadableFile(
      'FILE_ENCRYPTED',
      'The mail is encrypted or sealed. Open it in a mail program, and save its record.',
    );
  const { multipart } = node.contentType;
  if (!multipart) return partsOfLeaf(node, place);
  const isRelated = multipart === 'related';
  const frames = framesAmong(isRelated ? node.childNodes : []);
  // In a related group, the first part is the page, and the others are what it shows.
  const parts = node.childNodes.flatMap((child, index) =>
    partsOf(child, {
      alternative: multipart === 'alternative' ? node : place.alternative,
      related: isRelated ? node : place.related,
      isResource: place.isResource || (isRelated && index > 0),
      isFrame: frames.has(child),
    }),
  );
  return multipart === 'mixed' ? withBodyJoined(parts) : parts;
}

/** A mail of several parts ends with their boundary. A single part shows it less surely. */
function isCutShort(root: MimeNode, bytes: Uint8Array): boolean {
  const { boundary } = root.contentType.parsed.params;
  if (root.contentType.multipart) return !asLatin1(bytes.subarray(-LAST_BOUNDARY_WITHIN)).includes(`--${boundary}--`);
  if (!/base64/i.test(headerOf(root, 'content-transfer-encoding') ?? '')) return false;
  const lastLine = /[\w+/=]*$/.exec(asLatin1(bytes.subarray(-LONGEST_LINE)).trimEnd())?.[0] ?? '';
  return lastLine.length < LONGEST_LINE / 2 && lastLine.length % 4 !== 0 && !lastLine.endsWith('=');
}

/** A mailing list may add a few lines after the last boundary. */
const LAST_BOUNDARY_WITHIN = 32 * 1024;
const LONGEST_LINE = 256;

export async function openMime(bytes: Uint8Array): Promise<Message> {
  const parser = new PostalMime({ forceRfc822Attachments: true, maxPartCount: LIMITS.filesPerBatch });
  const start = /^(?:\xef\xbb\xbf)?[\r\n]*/.exec(asLatin1(bytes.subarray(0, 256)))?.[0].length;
  const { subject = '' } = await parser.parse(bytes.slice(start)).catch((error: { code?: string }) => {
    throw error.code?.startsWith('EMAX')
      ? new UnreadableFile(
          'LIMIT_EXCEEDED',
          'The mail has too many parts or headers, or they are nested too deeply. Open it in a mail program, and save its record.',
        )
      : new UnreadableFile('FILE_DAMAGED', 'The mail is damaged: its structure cannot be read.');
  });
  const { root } = parser as unknown as { root: MimeNode };
  if (isCutShort(root, bytes))
    throw new UnreadableFile(
      'FILE_DAMAGED',
      'The mail or saved page is cut short. Save it again, or ask for it to be sent again.',
    );
  const headers = root.headers.map(({ key, value }) => ({ key, value: decodeWords(value) }));
  const nameFor = partNamer();
  const parts = partsOf(root, {}).map((part) => ({ ...part, name: nameFor(part.name) }));
  return { parts, classes: classesOfMessage(subject, headers) };
}
