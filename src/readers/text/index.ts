import { sourceFromText } from '../../core/source.ts';
import type { Reading } from '../reading.ts';
import { decode } from './decode.ts';

export function readText(bytes: Uint8Array): Reading {
  const { text, notices } = decode(bytes);
  // DOS tools end a file with Ctrl-Z.
  const source = sourceFromText(text.endsWith('\x1a') ? text.slice(0, -1) : text);
  source.notices.push(...notices);
  return { source };
}
