// In Node this brings a browser's tables. Node's own differ for Big5, EUC-KR and Windows-1252, among others.
import { TextDecoder } from '@exodus/bytes/encoding-browser.js';
import { asLatin1 } from '../detect.ts';
import type { Decoder } from '../text/decode.ts';

const DECLARED_WITHIN_BYTES = 4096;
const DECLARED_ENCODING =
  /<meta\s[^>]{0,200}?charset\s*=\s*["']?([\w:-]+)|<\?xml\s[^>]{0,80}?encoding\s*=\s*["']([\w:-]+)/i;
/** Names that Windows tools write, and that the Encoding Standard lacks. */
const ALIASES = new Map(Object.entries({ cp949: 'euc-kr', ms949: 'euc-kr', cp932: 'shift_jis' }));

/** The decoder for an encoding, if it is a known one other than Unicode. */
export function decoderFor(name: string): Decoder | undefined {
  const label = name.toLowerCase();
  try {
    return label.startsWith('utf') ? undefined : new TextDecoder(ALIASES.get(label) ?? label);
  } catch {
    return undefined;
  }
}

/** The decoder for the encoding that a page declares. */
export function declaredDecoder(bytes: Uint8Array): Decoder | undefined {
  const head = asLatin1(bytes.subarray(0, DECLARED_WITHIN_BYTES)).replace(/<!--[^]*?(?:-->|$)/g, '');
  const [, inMeta, inProlog] = DECLARED_ENCODING.exec(head) ?? [];
  return decoderFor(inMeta ?? inProlog ?? 'utf-8');
}
