import { fstatSync, writeSync } from 'node:fs';
import { failedTo } from './usage.ts';

const STDOUT = 1;
const MOST_BYTES_A_UNIT = 3;

/** Node's own stream takes a write to a file for done even if a full disk has cut it short. Writing the rest then fails. */
function writeToFile(text: string): void {
  // Room for the worst case saves measuring the text first, which takes as long as encoding it.
  const bytes = Buffer.allocUnsafe(text.length * MOST_BYTES_A_UNIT);
  const length = bytes.write(text);
  try {
    for (let written = 0; written < length;) written += writeSync(STDOUT, bytes, written, length - written);
  } catch (error) {
    failedTo('write the output')(error);
  }
}

/** Writes all of the pieces to standard output, or ends the command with an error. */
export function writeOutput(pieces: Iterable<string>): void {
  const isFile = fstatSync(STDOUT).isFile();
  for (const piece of pieces) {
    if (isFile) writeToFile(piece);
    else process.stdout.write(piece);
  }
}
