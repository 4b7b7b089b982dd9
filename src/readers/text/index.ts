import { sourceFromText } from '../../core/text/source.ts';
import type { ReadResult } from '../reader.ts';
import { decode } from './decode.ts';

export function readText(bytes: Uint8Array): ReadResult {
  const { text, findings } = decode(bytes);
  // DOS tools end a file with Ctrl-Z.
  const source = sourceFromText(text.endsWith('\x1a') ? text.slice(0, -1) : text);
  source.findings.push(...findings);
  return { source };
}
