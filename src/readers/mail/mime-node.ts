import { decoderFor } from '../html/encoding.ts';
import { decode } from '../text/decode.ts';

type Parsed = { parsed: { value: string; params: Record<string, string | undefined> } };

/**
 * A node of postal-mime's tree, which it keeps to itself. What it offers in its place joins all text parts into one, so
 * a mailing list's footer would end in a record's last body. The package is pinned, and the tests cover each property.
 */
export interface MimeNode {
  contentType: Parsed & { multipart: string | false };
  contentDisposition: Parsed;
  contentId?: string;
  headers: { key: string; value: string }[];
  content: ArrayBuffer | null;
  childNodes: MimeNode[];
  getTextContent: () => string;
}

export const typeOf = (node: MimeNode): string => node.contentType.parsed.value;
export const headerOf = (node: MimeNode, name: string): string | undefined =>
  node.headers.find(({ key }) => key === name)?.value;
export const bytesOf = ({ content }: MimeNode): Uint8Array => new Uint8Array(content ?? new ArrayBuffer(0));

export const isKnownEncoding = (charset = 'utf-8'): boolean =>
  /^utf-?(?:8|16|32)|ascii/i.test(charset) || decoderFor(charset) !== undefined;

export function decodedTextOf(node: MimeNode): string | undefined {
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
