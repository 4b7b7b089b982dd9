import { classesOfId, withClassesOfIds } from '../../core/chain/copies.ts';
import type { CheckedDocument, CheckedRecord } from '../../core/check/checked.ts';
import type { Change } from '../storage/change.ts';
import { noteDenied, raiseClasses, storedClassesFor } from './classes.ts';
import { copiesIn, type Original } from './copies.ts';
import { storeCopy, type Stored } from './store.ts';
import { StoredRecord } from './stored-record.ts';

/** What other copies say of a record is worked out when it is shown, so it is stored with its own findings alone. */
const withOwnFindings = (raised: CheckedDocument, checked: CheckedDocument | undefined): CheckedDocument => ({
  ...raised,
  records: raised.records.map((record, index) => ({ ...record, findings: checked?.records[index]?.findings ?? [] })),
});

/** The same for all files of one version of a record. What does not conform is known by its file. */
export const identityOf = ({ sha256 }: CheckedDocument, { id, verdict, links, extraction }: CheckedRecord): string =>
  JSON.stringify([id, verdict, links?.version, extraction ? extraction.entry.length : sha256]);

/** Stores what the documents leave, in their order. A record whose ID has a class that is not authorized leaves no text. */
export async function storeDocuments(
  change: Change,
  checked: readonly CheckedDocument[],
  original?: Original,
): Promise<Stored[]> {
  const { transaction, policy, time } = change;
  const known = await storedClassesFor(
    transaction,
    checked.flatMap(({ records }) => records),
  );
  const results: Stored[] = [];
  for (const [index, raised] of withClassesOfIds(checked, known, policy.authorize).entries()) {
    const document = withOwnFindings(raised, checked[index]);
    const copies = copiesIn(document, time);
    for (const [at, checkedRecord] of document.records.entries()) {
      const copy = copies[at];
      const key = copy && 'held' in copy ? copy.held.awaits : checkedRecord.id;
      if (!copy && !isDeniedWithId(checkedRecord)) continue;
      const record = await StoredRecord.read(
        transaction,
        key ?? '',
        copy && 'version' in copy ? copy.signature : undefined,
      );
      if (checkedRecord.id !== null) raiseClasses(change, record, classesOfId(checkedRecord), document.name);
      if (copy)
        results.push({
          ...(await storeCopy(change, record, copy, original)),
          identity: identityOf(document, checkedRecord),
        });
      else noteDenied(change, record);
      await record.write(transaction);
    }
  }
  return results;
}

const isDeniedWithId = ({ verdict, id }: CheckedRecord): boolean => verdict === 'denied' && id !== null;
