// Outlook keeps a mail's HTML inside Rich Text (MS-OXRTFEX). The libraries that take it out again need Node's streams.
import { decompressRTF } from '@kenjiuno/decompressrtf';
import { decoderFor } from '../html/encoding.ts';
import { asCharacters } from '../text/decode.ts';
import { encodingOf } from './code-pages.ts';

/** The package unpacks into an array of numbers, which may come out eight times as long. */
const MOST_PACKED_BYTES = 4 * 1024 * 1024;
const TOKEN =
  /((?:\\'[\da-f]{2})(?:\\'[\da-f]{2}|[@-[\]-z|~])*)|\\([a-z]{1,32})(-?\d{1,10})? ?|\\([^])|([{}])|([^\\{}\r\n]+)/gi;
const NOT_TEXT = /^(?:fonttbl|colortbl|stylesheet|info|pict|object|pntext|fldinst)$/;
const CHARACTERS: Record<string, string> = {
  par: '\n',
  line: '\n',
  tab: '\t',
  lquote: '‘',
  rquote: '’',
  ldblquote: '“',
  rdblquote: '”',
  bullet: '•',
  endash: '–',
  emdash: '—',
  '~': '\u00a0',
  _: '-',
  '\\': '\\',
  '{': '{',
  '}': '}',
};
/** The code page of a font, by its character set. */
const CHARACTER_SETS: Record<string, number> = {
  128: 932,
  129: 949,
  134: 936,
  136: 950,
  161: 1253,
  162: 1254,
  163: 1258,
  177: 1255,
  178: 1256,
  186: 1257,
  204: 1251,
  222: 874,
  238: 1250,
};

/** What holds until the group that set it ends. */
interface Group {
  /** It is no text, or is text for a viewer of Rich Text alone. */
  isSkipped: boolean;
  isForRtfOnly: boolean;
  isTag: boolean;
  font: number;
  /** How many characters follow each Unicode one, for older readers. */
  standIns: number;
}

function htmlOf(rtf: string): string {
  const usual = Number(/\\ansicpg(\d+)/.exec(rtf)?.[1] ?? 1252);
  const fonts = new Map(
    [...rtf.matchAll(/\\f(\d+)[^;{}]{0,80}?\\fcharset(\d+)/g)].map(([, font, set = '']) => [
      Number(font),
      CHARACTER_SETS[set],
    ]),
  );
  const outer: Group[] = [];
  let group: Group = { isSkipped: false, isForRtfOnly: false, isTag: false, font: 0, standIns: 1 };
  let standIns = 0;
  let html = '';
  const write = (text: string): void => {
    if (!group.isSkipped && (group.isTag || !group.isForRtfOnly)) html += text.slice(standIns);
    standIns = Math.max(0, standIns - text.length);
  };
  for (const [, hex, word, number, symbol, brace, text] of rtf.matchAll(TOKEN)) {
    const name = word ?? symbol ?? '';
    if (brace === '{') outer.push({ ...group });
    else if (brace) group = outer.pop() ?? group;
    else if (text) write(text);
    else if (hex) write(decoded(hex, (!group.isTag && fonts.get(group.font)) || usual));
    else if (name === '*' || NOT_TEXT.test(name)) group.isSkipped = true;
    else if (name === 'htmltag') Object.assign(group, { isSkipped: false, isTag: true });
    else if (name === 'htmlrtf') group.isForRtfOnly = number !== '0';
    else if (name === 'f') group.font = Number(number);
    else if (name === 'uc') group.standIns = Number(number);
    else if (name === 'u') {
      standIns = 0;
      write(String.fromCharCode(Number(number)));
      standIns = group.standIns;
    } else if (Object.hasOwn(CHARACTERS, name)) write(CHARACTERS[name] ?? '');
  }
  return html;
}

/** The second byte of a character may be written as a plain letter. */
function decoded(hex: string, codePage: number): string {
  const bytes = (hex.match(/\\'..|./g) ?? []).map((one) =>
    one.length > 1 ? parseInt(one.slice(2), 16) : one.charCodeAt(0),
  );
  return (decoderFor(encodingOf(codePage)) ?? new TextDecoder()).decode(new Uint8Array(bytes));
}

/** Undefined if the Rich Text was not made from HTML. */
export function htmlInRtf(packed: Uint8Array): string | undefined {
  const statedLength = new DataView(packed.buffer, packed.byteOffset, packed.byteLength).getUint32(0, true);
  if (statedLength > packed.length) throw new Error('The Rich Text is cut short.');
  if (packed.length > MOST_PACKED_BYTES) return undefined;
  const rtf = asCharacters(new Uint8Array(decompressRTF([...packed])));
  return rtf.slice(0, 200).includes('\\fromhtml') ? htmlOf(rtf) : undefined;
}
