import { readFile } from 'node:fs/promises';
import type { IdList } from '../core/chain/id-list.ts';
import { readIdList } from '../pipeline/documents.ts';
import { failedTo, warn } from './usage.ts';

export async function readIdLists(paths: readonly string[] = []): Promise<(IdList & { path: string })[]> {
  const lists = [];
  for (const path of paths)
    lists.push({
      ...(await readFile(path)
        .then(readIdList)
        .catch(failedTo(`read ${path}`))),
      path,
    });
  return lists;
}

/** For `--known`. A line that is no ID does no harm here, since it counts only if a record names it. */
export async function readKnownIds(paths: readonly string[] | undefined): Promise<string[]> {
  const lists = await readIdLists(paths);
  for (const { path, isRecord } of lists) if (isRecord) warn(`${path} is a record, not a list of IDs.`);
  return lists.flatMap(({ ids, others }) => [...ids, ...others.map(({ text }) => text)]);
}
