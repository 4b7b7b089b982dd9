import type { ReadTransaction, WriteTransaction } from './database.ts';
import { declaredRunSchema, intact } from './format.ts';

/** Declared IDs are stored in sorted runs, each under its last ID. A row for each made a long list take half a minute. */
const RUN_LENGTH = 128;

const idsIn = (rows: readonly unknown[]): string[] => intact(declaredRunSchema, rows).flat();

/** In code-unit order. */
export const allDeclared = async (transaction: ReadTransaction): Promise<string[]> =>
  idsIn(await transaction.objectStore('declared').getAll());

export const isDeclared = async (transaction: ReadTransaction, id: string): Promise<boolean> =>
  idsIn([await transaction.objectStore('declared').get(IDBKeyRange.lowerBound(id))]).includes(id);

/** Up to `amount` IDs at or before this one, and as many after it. */
export async function declaredAround(
  transaction: ReadTransaction,
  id: string,
  amount: number,
): Promise<{ before: string[]; after: string[] }> {
  const store = transaction.objectStore('declared');
  const [previous, following] = await Promise.all([
    store.openCursor(IDBKeyRange.upperBound(id, true), 'prev'),
    store.getAll(IDBKeyRange.lowerBound(id), 2),
  ]);
  const ids = idsIn([previous?.value, ...following]);
  return {
    before: ids.filter((other) => other <= id).slice(-amount),
    after: ids.filter((other) => other > id).slice(0, amount),
  };
}

export async function replaceDeclared(transaction: WriteTransaction, ids: Iterable<string>): Promise<void> {
  const sorted = [...ids].sort();
  const runs = Array.from({ length: Math.ceil(sorted.length / RUN_LENGTH) }, (_, index) =>
    sorted.slice(index * RUN_LENGTH, (index + 1) * RUN_LENGTH),
  );
  const store = transaction.objectStore('declared');
  await store.clear();
  await Promise.all(runs.map((run) => store.add(run, run.at(-1))));
}
