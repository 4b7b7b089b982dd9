import type { Classes } from '../../core/access/classes.ts';
import { LIMITS } from '../../core/limits.ts';
import { count } from '../../core/wording.ts';
import { isPicture, isZip } from '../../readers/detect.ts';
import { openMail } from '../../readers/mail/index.ts';
import { asOneByteText, mailKindOf } from '../../readers/mail/kind.ts';
import { mailsIn } from '../../readers/mail/mailbox.ts';
import type { MailPart } from '../../readers/mail/message.ts';
import { UnreadableFile, startDeadline, tooBig, tooLarge, type ReadResult } from '../../readers/reader.ts';
import { openArchive, type Member } from '../../readers/zip/archive.ts';
import { listZip } from '../../readers/zip/directory.ts';
import type { FileBytes } from '../documents.ts';

/** Mails in mails and archives. Each level is parsed anew, so depth costs time. */
const DEEPEST = 16;
const WHAT_TO_DO = 'Open it in a mail program, and save its record.';

/** The limits that all parts of a mail share. The mails of a mailbox share only its time. */
export class SharedLimits {
  readonly #used = { inflatedBytes: 0, pages: 0, parts: 0 };

  constructor(readonly deadline = startDeadline()) {}

  spend({ inflatedBytes = 0, pages = 0 }: Partial<ReadResult['used']> = {}, parts = 0): void {
    const used = this.#used;
    const over = (most: number, noun: string): UnreadableFile =>
      new UnreadableFile('LIMIT_EXCEEDED', `The mail holds more than ${count(most, noun)}. ${WHAT_TO_DO}`);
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

/** For a mail of a mailbox, which the user cannot simply make smaller. */
export const withAdvice = (error: unknown): unknown =>
  error instanceof UnreadableFile && !error.message.endsWith(WHAT_TO_DO)
    ? new UnreadableFile(error.code, `${error.message} ${WHAT_TO_DO}`)
    : error;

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
  const kind = part.isMail ? 'mime' : mailKindOf(bytes);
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

/** The mails of a mailbox, or else the file itself. */
export function mailsOf(file: FileBytes): Leaf[] {
  const mails = mailKindOf(file.bytes) === 'mailbox' ? mailsIn(asOneByteText(file.bytes)) : [];
  return mails.length > 1
    ? mails.map((mail) => ({ ...mail, name: `${file.name}/${mail.name}`, envelopes: [] }))
    : [{ ...file, role: 'attachment', envelopes: [] }];
}

/** Every part of a mail, of the mails that it forwards and of the archives attached to them. */
export async function* leavesOf(part: Leaf, limits: SharedLimits, depth = 0): AsyncGenerator<Leaf> {
  limits.spend({}, 1);
  if (part.role !== 'attachment' || part.fault)
    return yield { ...part, isOwnBody: part.role === 'body' && depth === 1 };
  if (isPicture(part.bytes)) return yield { ...part, role: 'accessory' };
  if (depth > DEEPEST)
    throw new UnreadableFile(
      'LIMIT_EXCEEDED',
      `The mail has mails or archives nested more than ${DEEPEST} deep. ${WHAT_TO_DO}`,
    );
  try {
    const inner = await partsIn(part, limits);
    if (!inner) yield part;
    for (const one of inner ?? []) yield* leavesOf(one, limits, depth + 1);
  } catch (fault) {
    if (depth === 0 || isOverLimit(fault)) throw fault;
    yield { ...part, fault };
  }
}
