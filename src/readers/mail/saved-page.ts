import type { SavedParts } from '../html/saved-parts.ts';
import { decode } from '../text/decode.ts';
import { bytesOf, decodedTextOf, headerOf, typeOf, type MimeNode } from './mime-node.ts';

const textOf = (node: MimeNode): string => decodedTextOf(node) ?? decode(bytesOf(node)).text;

const addressesOf = (node: MimeNode): string[] =>
  [headerOf(node, 'content-location'), node.contentId?.replace(/^<?(.*?)>?$/, 'cid:$1')].filter(
    (one) => one !== undefined,
  );

function resolved(address: string, from: MimeNode): string {
  const base = headerOf(from, 'content-location');
  return URL.canParse(address, base) ? new URL(address, base).href : address;
}

/** The style sheets and frames among the parts that were saved with a page. */
export function savedWith(page: MimeNode, parts: readonly MimeNode[]): SavedParts {
  const usable = parts.filter((node) => node !== page && /^text\/(?:css|html)$/.test(typeOf(node)));
  const byAddress = new Map(usable.flatMap((node) => addressesOf(node).map((one) => [resolved(one, page), node])));
  const given = new Set<MimeNode>();
  const seenFrom = (from: MimeNode): SavedParts => ({
    at(address) {
      const node = byAddress.get(resolved(address, from));
      if (!node) return undefined;
      const text = given.has(node) ? '' : textOf(node);
      // Frames and components link to the same sheet as their page does. Only a circle has to be broken.
      if (typeOf(node) === 'text/html' || typeOf(from) === 'text/css') given.add(node);
      return { text, parts: seenFrom(node) };
    },
  });
  return seenFrom(page);
}

/** The parts that are read as frames of the first, and so not on their own. */
export function framesAmong(parts: readonly MimeNode[]): Set<MimeNode> {
  const pages = parts.filter((node) => typeOf(node) === 'text/html');
  const sources = new Set(
    pages.flatMap((page) =>
      [...textOf(page).matchAll(/<iframe\s[^<>]{0,999}?\bsrc="([^"]*)"/gi)].map(([, src = '']) => resolved(src, page)),
    ),
  );
  return new Set(pages.slice(1).filter((node) => addressesOf(node).some((one) => sources.has(one))));
}
