import { LIMITS, inMegabytes } from '../core/limits.ts';
import type { Source } from '../core/text/source.ts';

export interface ReadResult {
  source: Source;
  /** The PDF/A level that the file claims. */
  pdfa?: string | null;
  /** What it used of the limits that the parts of a mail share. */
  used?: { inflatedBytes: number; pages: number };
}

export type FileFault =
  'NO_TEXT_LAYER' | 'FILE_ENCRYPTED' | 'FILE_DAMAGED' | 'FILE_UNSUPPORTED' | 'LIMIT_EXCEEDED' | 'VALIDATOR_FAILED';

/** Ends the reading of one file. Its message goes into the report, so it never quotes the file. */
export class UnreadableFile extends Error {
  constructor(
    readonly code: FileFault,
    message: string,
    readonly pdfa: string | null = null,
  ) {
    super(message);
  }
}

export const tooSlow = (): UnreadableFile =>
  new UnreadableFile(
    'LIMIT_EXCEEDED',
    `Reading the file took more than ${LIMITS.secondsPerFile} seconds, so it was stopped.`,
  );

export const tooBig = (): UnreadableFile =>
  new UnreadableFile('LIMIT_EXCEEDED', `The file is larger than ${inMegabytes(LIMITS.fileBytes)}.`);

export const tooLarge = (): UnreadableFile =>
  new UnreadableFile('LIMIT_EXCEEDED', `The file inflates to more than ${inMegabytes(LIMITS.inflatedBytes)}.`);

export const tooDeep = (): UnreadableFile =>
  new UnreadableFile('LIMIT_EXCEEDED', `The document’s markup is nested more than ${LIMITS.nesting} levels deep.`);

/** Throws once a file's time is up. Readers call it between steps, since a library has no thread to kill. */
export type Deadline = () => void;

export function startDeadline(): Deadline {
  const end = Date.now() + LIMITS.secondsPerFile * 1000;
  return () => {
    if (Date.now() > end) throw tooSlow();
  };
}

/** Elements, lines or drawing steps. Each costs far more memory than the few bytes that ask for it. */
export const MOST_PARTS = 1_000_000;
const PARTS_PER_CLOCK_CHECK = 1024;

export const tooIntricate = (): UnreadableFile =>
  new UnreadableFile(
    'LIMIT_EXCEEDED',
    'The document is made of more elements, lines or drawing steps than can be held in memory. Split it into smaller files.',
  );

/** Called for each part that a reader makes. Throws when there are too many, or when the time is up. */
export type Meter = () => void;

export function startMeter(deadline: Deadline, most = MOST_PARTS): Meter {
  let parts = 0;
  return () => {
    if (++parts > most) throw tooIntricate();
    if (parts % PARTS_PER_CLOCK_CHECK === 0) deadline();
  };
}
