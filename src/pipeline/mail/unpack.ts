import type { Classes } from '../../core/access/classes.ts';
import { LIMITS } from '../../core/limits.ts';
import { count } from '../../core/wording.ts';
import { isPicture, isZip } from '../../readers/detect.ts';
import { openMail } from '../../readers/mail/index.ts';
import { mailKindOf } from '../../readers/mail/kind.ts';
import type { MailPart } from '../../readers/mail/message.ts';
import { UnreadableFile, startDeadline, tooBig, tooLarge, type ReadResult } from '../../readers/reader.ts';
import { openArchive, type Member } from '../../readers/zip/archive.ts';
import { listZip } from '../../readers/zip/directory.ts';

/** Mails in mails and archives. Each level is parsed anew, so depth costs time. */
const DEEPEST = 16;

/** The limits of one file, which all parts of a mail share. */
export class SharedLimits {
  readonly deadline = startDeadline();
  readonly #used = { inflatedBytes: 0, pages: 0, parts: 0 };

  spend({ inflatedBytes = 0, pages = 0 }: Partial<ReadResult['used']> = {}, parts = 0): void {
    const used = this.#used;
    const over = (most: number, noun: string): UnreadableFile =>
      new UnreadableFile('LIMIT_EXCEEDED', `The mail holds more than ${count(most, noun)}.`);
    if ((used.inflatedBytes += inflatedBytes) > LIMITS.inflatedBytes) throw tooLarge();
    if ((used.pages += pages) > LIMITS.pages) throw over(LIMITS.pages, 'page');
    if ((used.parts += parts) > LIMITS.filesPerBatch) throw over(LIMITS.filesPerBatch, 'part');
    this.deadline();
  }
}

/** A mail, as far as its parts are concerned. What marks it marks them all. */
export interface Envelope {
  classes: Classes;
}

/** A part that holds no others, with its whole path as its name. */
export interface Leaf extends MailPart {
  /** Every mail around it, innermost last. */
  envelopes: Envelope[];
  /** It is a body of the outermost mail. */
  isOwnBody?: boolean;
  /** Why it could not be unpacked. */
  fault?: unknown;
}

export const isOverLimit = (error: unknown): boolean =>
  error instanceof UnreadableFile && error.code === 'LIMIT_EXCEEDED';

function* membersOf({ name, envelopes }: Leaf, members: readonly Member[]): Generator<Leaf> {
  for (const member of members) {
    const leaf: Leaf = { name: `${name}/${member.name}`, bytes: new Uint8Array(), role: 'attachment', envelopes };
    try {
      if (member.size > LIMITS.fileBytes) throw tooBig();
      leaf.bytes = member.read();
    } catch (fault) {
      leaf.fault = fault;
    }
    yield leaf;
  }
}

/** Undefined if it is neither a mail nor an archive. */
async function partsIn(part: Leaf, limits: SharedLimits): Promise<Iterable<Leaf> | undefined> {
  const { name, bytes } = part;
  const kind = mailKindOf(bytes);
  if (kind) {
    const { parts, classes } = await openMail(kind, bytes);
    const envelopes = [...part.envelopes, { classes }];
    return parts.map((one) => ({ ...one, name: `${name}/${one.name}`, envelopes }));
  }
  if (!isZip(bytes)) return undefined;
  // A Word document counts too.
  limits.spend({ inflatedBytes: listZip(bytes).reduce((sum, { size }) => sum + size, 0) });
  const members = openArchive(bytes);
  return members && membersOf(part, members);
}

/** Every part of a mail, of the mails that it forwards and of the archives attached to them. */
export async function* leavesOf(part: Leaf, limits: SharedLimits, depth = 0): AsyncGenerator<Leaf> {
  limits.spend({}, 1);
  if (part.role !== 'attachment' || part.fault)
    return yield { ...part, isOwnBody: part.role === 'body' && depth === 1 };
  if (isPicture(part.bytes)) return yield { ...part, role: 'accessory' };
  if (depth > DEEPEST)
    throw new UnreadableFile('LIMIT_EXCEEDED', `The mail has mails or archives nested more than ${DEEPEST} deep.`);
  try {
    const inner = await partsIn(part, limits);
    if (!inner) yield part;
    for (const one of inner ?? []) yield* leavesOf(one, limits, depth + 1);
  } catch (fault) {
    if (depth === 0 || isOverLimit(fault)) throw fault;
    yield { ...part, fault };
  }
}
