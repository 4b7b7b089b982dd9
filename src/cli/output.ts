import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError, failedTo } from './usage.ts';

const STDOUT = 1;
const MOST_BYTES_A_UNIT = 3;

/** Used again for each piece, since fresh memory is slow to touch. */
let bytes = Buffer.alloc(0);

function trying(attempt: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    failedTo(attempt)(error);
  }
}

/** Node's own stream takes a write to a file for done even if a full disk has cut it short. Writing the rest then fails. */
function writeToFile(file: number, text: string): void {
  // Room for the worst case saves measuring the text first, which takes as long as encoding it.
  if (bytes.length < text.length * MOST_BYTES_A_UNIT) bytes = Buffer.allocUnsafe(text.length * MOST_BYTES_A_UNIT);
  const length = bytes.write(text);
  for (let written = 0; written < length;) written += fs.writeSync(file, bytes, written, length - written);
}

/** Writes all of the pieces to standard output, or ends the command with an error. */
export function writeOutput(pieces: Iterable<string>): void {
  const isFile = fs.fstatSync(STDOUT).isFile();
  for (const piece of pieces) {
    if (isFile) trying('write the output', () => writeToFile(STDOUT, piece));
    else process.stdout.write(piece);
  }
}

/** A reader of the file sees the old content or the whole of the new, whenever the command is stopped. */
function replaceFile(path: string, pieces: Iterable<string>): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  const target = old ? fs.realpathSync(path) : path;
  // A pipe or a device cannot be replaced.
  const isReplaced = old?.isFile() ?? true;
  const written = isReplaced ? join(dirname(target), `~${basename(target)}.${process.pid}.tmp`) : path;
  const file = fs.openSync(written, isReplaced ? 'wx' : 'w', old?.mode);
  try {
    try {
      for (const piece of pieces) writeToFile(file, piece);
      if (isReplaced) fs.fsyncSync(file);
    } finally {
      fs.closeSync(file);
    }
    if (isReplaced) fs.renameSync(written, target);
  } finally {
    if (isReplaced) fs.rmSync(written, { force: true });
  }
}

/** How to write to `--output`, or else to standard output. A path that will not do is refused before any work is done. */
export function outputTo(path: string | undefined): (pieces: Iterable<string>) => void {
  if (path === undefined || path === '-') return writeOutput;
  if (path === '') throw new UsageError('--output takes the name of a file.');
  trying(`write ${path}`, () => {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    if (old?.isDirectory()) throw new Error('it is a folder');
    fs.accessSync(old ? path : dirname(path), fs.constants.W_OK);
  });
  return (pieces) => trying(`write ${path}`, () => replaceFile(path, pieces));
}
