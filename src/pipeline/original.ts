import { isZip } from '../readers/detect.ts';
import { mailKindOf } from '../readers/mail/kind.ts';
import { openArchive } from '../readers/zip/archive.ts';
import { digestOf, mayHold, type DocumentKey, type FileBytes } from './documents.ts';
import { SharedLimits, leavesOf, mailsOf } from './mail/unpack.ts';

/** A document's bytes, found again in the file that it came from. A batch does not hold them in the meantime. */
export async function bytesOfDocument(file: FileBytes, wanted: DocumentKey): Promise<Uint8Array | undefined> {
  const isIt = async ({ name, bytes }: FileBytes): Promise<boolean> =>
    name === wanted.name && (await digestOf(bytes)) === wanted.sha256;
  if (await isIt(file)) return file.bytes;
  if (mailKindOf(file.bytes)) {
    for (const mail of mailsOf(file).filter((one) => mayHold(one, wanted)))
      for await (const leaf of leavesOf(mail, new SharedLimits())) if (await isIt(leaf)) return leaf.bytes;
  }
  for (const member of (isZip(file.bytes) && openArchive(file.bytes)) || []) {
    const name = `${file.name}/${member.name}`;
    const found = mayHold({ name }, wanted) && (await bytesOfDocument({ name, bytes: member.read() }, wanted));
    if (found) return found;
  }
  return undefined;
}
