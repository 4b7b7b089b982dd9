import type { SourceOptions } from '../core/check/check-source.ts';
import type { CheckedDocument } from '../core/check/checked.ts';
import { describeFailure } from '../core/failure.ts';
import { LIMITS } from '../core/limits.ts';
import { count, messageOf } from '../core/wording.ts';
import { isZip } from '../readers/detect.ts';
import { UnreadableFile, tooBig } from '../readers/reader.ts';
import { openArchive } from '../readers/zip/archive.ts';
import { unreadable, type FileChecker, type FileBytes } from './documents.ts';

/** A file that has not been opened yet, so that one over the limit never is. */
export interface PendingFile {
  name: string;
  size: number;
  read: () => Uint8Array | Promise<Uint8Array>;
}

export interface BatchRun {
  check: FileChecker;
  options: SourceOptions;
  /** How many files may be in hand at once. */
  ahead?: number;
  /** Told the batch's new size when an archive or a mail is opened. */
  onTotal?: (total: number) => void;
}

async function load({ name, size, read }: PendingFile): Promise<FileBytes | CheckedDocument> {
  try {
    if (size > LIMITS.fileBytes) throw tooBig();
    return { name, bytes: await read() };
  } catch (error) {
    const cannotOpen = new UnreadableFile('FILE_DAMAGED', `The file could not be opened: ${messageOf(error)}`);
    return unreadable(name, error instanceof UnreadableFile ? error : cannotOpen);
  }
}

function membersOf({ name, bytes }: FileBytes): PendingFile[] | undefined {
  try {
    return isZip(bytes)
      ? openArchive(bytes)?.map((member) => ({ ...member, name: `${name}/${member.name}` }))
      : undefined;
  } catch (error) {
    const cause =
      error instanceof UnreadableFile ? error : new UnreadableFile('VALIDATOR_FAILED', describeFailure(error));
    return [{ name, size: 0, read: () => Promise.reject(cause) }];
  }
}

async function* loadAll(
  files: readonly PendingFile[],
  grow: (by: number) => number,
): AsyncGenerator<FileBytes | CheckedDocument> {
  let loaded = 0;
  for (const file of files) {
    const content = await load(file);
    const members = 'bytes' in content ? membersOf(content) : undefined;
    const total = grow((members?.length ?? 1) - 1);
    for (const member of members ?? [file]) {
      if (loaded++ === LIMITS.filesPerBatch) {
        const rest = count(total - LIMITS.filesPerBatch, 'file');
        const message = `A batch holds at most ${count(LIMITS.filesPerBatch, 'file')}. From this one on, ${rest} went unchecked.`;
        yield unreadable(member.name, new UnreadableFile('LIMIT_EXCEEDED', message));
        return;
      }
      yield members ? await load(member) : content;
    }
  }
}

/** Checks files side by side, opens zip archives among them, and yields the documents in the order given. */
export async function* checkBatch(files: readonly PendingFile[], run: BatchRun): AsyncGenerator<CheckedDocument> {
  const inHand: Promise<CheckedDocument[]>[] = [];
  let total = files.length;
  const grow = (by: number): number => {
    if (by !== 0) {
      total += by;
      run.onTotal?.(total);
    }
    return total;
  };
  const counted = (documents: CheckedDocument[]): CheckedDocument[] => (grow(documents.length - 1), documents);
  for await (const file of loadAll(files, grow)) {
    inHand.push('bytes' in file ? run.check(file, run.options).then(counted) : Promise.resolve([file]));
    const oldest = inHand.length >= (run.ahead ?? 1) ? inHand.shift() : undefined;
    if (oldest) yield* await oldest;
  }
  for (const documents of inHand) yield* await documents;
}
