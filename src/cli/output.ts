import { fstatSync, writeSync } from 'node:fs';
import { failedTo } from './usage.ts';

const STDOUT = 1;

/** Node's own stream takes a write to a file for done even if a full disk has cut it short. Writing the rest then fails. */
function writeToFile(text: string): void {
  const bytes = Buffer.from(text);
  try {
    for (let written = 0; written < bytes.length;) written += writeSync(STDOUT, bytes, written);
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
