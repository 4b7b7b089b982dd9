import { settle } from '../core/batch.ts';
import { declaredOnly } from '../core/chain/known.ts';
import type { SourceOptions } from '../core/check-source.ts';
import type { CheckedDocument } from '../core/checked.ts';
import { withNextEntry } from '../core/draft.ts';
import { parsePolicy } from '../core/policy.ts';
import type { Settings } from '../core/settings.ts';
import { verifyTrail } from '../ledger/audit.ts';
import { readBackupFile } from '../ledger/backup-file.ts';
import { declare, dismiss, dismissFragments, erase, removeRecord } from '../ledger/changes.ts';
import { sortIdList } from '../ledger/id-list.ts';
import { lookUp } from '../ledger/look-up.ts';
import { restore } from '../ledger/restore.ts';
import type { Query } from '../ledger/search.ts';
import { examineText, type FileBytes } from '../pipeline/documents.ts';
import { decode } from '../readers/text/decode.ts';
import { toRecordText } from '../reports/record-text.ts';
import { Batch, type BatchRequest } from './batch.ts';
import { readsBetter } from './clipboard.ts';
import { randomUuid, startDraft } from './drafts.ts';
import { documentsOf, exportFrom, type ExportRequest, type Subject, type Way } from './exports.ts';
import { Keeper } from './keeper.ts';
import { LedgerViews, type Range } from './ledger-views.ts';
import type { ChosenFile, Keep, Startup, TextToCheck, Unasked } from './protocol.ts';
import { Readers } from './readers.ts';
import { checkText, examineTyped, fixAll, keepText } from './texts.ts';

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());
const textOf = async (blob: Blob): Promise<string> => decode(await bytesOf(blob)).text.replace(/^\ufeff/, '');

/** All that the page can ask of the worker. */
export async function createApi({ policyJson, threads }: Startup, announce: (message: Unasked) => void) {
  const keeper = new Keeper(parsePolicy(policyJson), (state) => announce({ state }));
  const views = new LedgerViews(keeper);
  const readers = new Readers(threads, (reader) => announce({ reader }));
  let batch: Batch | undefined;
  let chosen: ChosenFile[] = [];
  // The user's narrowing of access is stored, and must be in force before anything is checked.
  await keeper.refresh();

  return {
    ready: () => undefined,
    changeSettings: (change: Partial<Settings>) => keeper.changeSettings(change),

    checkText: async (request: TextToCheck) => ({ ...(await checkText(keeper, request)), source: null }),
    keepText: (request: TextToCheck, keep: Keep) => keepText(keeper, request, keep),
    fixAll: (request: TextToCheck) => fixAll(keeper, request),
    startDraft: () => startDraft(keeper),
    addEntry: (text: string) => withNextEntry(text, randomUuid),

    readerDied: (id: number) => readers.died(id),
    async prefersHtml(html: Blob, plain: TextToCheck) {
      const options = { authorize: keeper.policy.authorize, fragment: plain.fragment, detail: true };
      const formatted = await readers.pool.examine({ name: 'paste.html', bytes: await bytesOf(html) }, options);
      return readsBetter(formatted, await examineTyped(keeper, plain));
    },
    /** Files come a few at a time, because handing over thousands at once would stall the page. */
    addFiles(files: ChosenFile[]) {
      chosen.push(...files);
    },
    checkFiles(request: BatchRequest) {
      batch?.cancel();
      batch = new Batch(chosen, request, keeper);
      return batch.run(readers, (progress) => announce({ progress }));
    },
    cancelBatch: () => batch?.cancel(),
    closeBatch() {
      batch?.cancel();
      [batch, chosen] = [undefined, []];
    },
    settleBatch: () => batch?.settle(),
    saveBatch: () => batch?.save(),
    documentAt: (index: number) => batch?.documentAt(index),

    /** Checks the page's own samples, as a batch that knows nothing of the ledger or the settings. */
    async demonstrate(samples: readonly (FileBytes | string)[], options: SourceOptions): Promise<CheckedDocument[]> {
      const examining = samples.map((sample) =>
        typeof sample === 'string' ? examineText('sample', sample, options) : readers.pool.examine(sample, options),
      );
      return settle(await Promise.all(examining), declaredOnly([]), []);
    },

    export: (request: ExportRequest, way: Way, staysOnSystem?: boolean) =>
      exportFrom(keeper, batch, request, way, staysOnSystem),

    chain: (range: Range, onlyFaults: boolean) => views.chain(range, onlyFaults),
    search: (range: Range, query: Query) => views.search(range, query),
    held: (range: Range, list: 'review' | 'withheld') => views.held(range, list),
    trail: (range: Range, index: number) => views.trail(range, index),
    verify: (index: number) => keeper.read((transaction) => verifyTrail(transaction, index)),
    lookUp: (id: string) => keeper.read((transaction) => lookUp(transaction, id.trim(), keeper.policy)),

    async declare(list: Blob) {
      const { ids, ...passedOver } = sortIdList(await textOf(list));
      const added = ids.length > 0 ? await keeper.write((transaction) => declare(transaction, ids)) : 0;
      return { ids: ids.length, added, ...passedOver };
    },
    removeRecord: (id: string) => keeper.write((transaction) => removeRecord(transaction, id, keeper.policy)),
    dismiss: (key: string) => keeper.write((transaction) => dismiss(transaction, key, keeper.policy)),
    async dismissFragments(subject: Subject) {
      const documents = await documentsOf(subject, keeper, batch);
      await keeper.write((transaction) => dismissFragments(transaction, documents, keeper.policy));
    },
    erase: () => keeper.write(erase),
    async restore(file: Blob) {
      const content = readBackupFile(await textOf(file));
      return keeper.write((transaction) => restore(transaction, content, keeper.policy, toRecordText));
    },
  };
}

export type SessionApi = Awaited<ReturnType<typeof createApi>>;
