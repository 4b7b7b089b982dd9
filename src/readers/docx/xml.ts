import { SaxesParser } from 'saxes';
import { LIMITS } from '../../core/limits.ts';
import { UnreadableFile, tooDeep } from '../reader.ts';
import { decode } from '../text/decode.ts';

export type Attributes = Record<string, string | undefined>;

export interface XmlVisitor {
  /** `path` holds the names of the enclosing elements, outermost first. */
  open?: (name: string, attributes: Attributes, path: readonly string[]) => void;
  close?: (name: string, path: readonly string[]) => void;
  text?: (text: string, path: readonly string[]) => void;
}

const WORD_NAMESPACE = /wordprocessingml\/(?:2006\/)?main$/;

export const damagedDocx = (): UnreadableFile =>
  new UnreadableFile(
    'FILE_DAMAGED',
    'The Word document is corrupt: its XML cannot be read. Open it in Word and save it again.',
  );

/** Streams through a part. Word's elements and attributes get the prefix `w:`, whichever the producer chose. */
export function visitXml(bytes: Uint8Array, visitor: XmlVisitor): void {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const path: string[] = [];
  let prefix = 'w:';
  const canonical = (name: string): string => {
    const isWords = prefix === '' ? !name.includes(':') : name.startsWith(prefix);
    return isWords ? `w:${name.slice(prefix.length)}` : name;
  };
  parser.on('opentag', (tag) => {
    if (path.length === 0) {
      const declared = Object.entries(tag.attributes).filter(([, uri]) => WORD_NAMESPACE.test(uri));
      prefix =
        declared
          .map(([key]) => key.replace(/^xmlns:?/, '').replace(/.$/, '$&:'))
          .find((one) => tag.name.startsWith(one)) ?? 'w:';
    }
    if (path.length >= LIMITS.nesting) throw tooDeep();
    const name = canonical(tag.name);
    const renamed =
      prefix === 'w:' || prefix === ''
        ? undefined
        : Object.entries(tag.attributes).map(([key, value]) => [canonical(key), value]);
    visitor.open?.(name, renamed ? (Object.fromEntries(renamed) as Attributes) : tag.attributes, path);
    path.push(name);
  });
  parser.on('closetag', () => {
    const name = path.pop() ?? '';
    visitor.close?.(name, path);
  });
  parser.on('text', (text) => visitor.text?.(text, path));
  parser.on('cdata', (text) => visitor.text?.(text, path));
  parser.on('error', () => {
    throw damagedDocx();
  });
  parser.write(decode(bytes).text).close();
}

export const escapeXml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
