import { flushSync } from 'svelte';
import { ANYTHING } from '../../core/query/query.ts';
import type { ExportMethod } from '../../ledger/audit/export-log.ts';
import type { ExportAnswers, ExportRequest } from '../../worker/exports.ts';
import { ask } from '../parts/questions.svelte.ts';
import { attempt, notify } from '../parts/toasts.svelte.ts';
import { session } from '../session.svelte.ts';
import { copyText, copyWhenReady, saveFile } from './deliver.ts';
import { askAboutExport } from './export-questions.ts';
import { printing, type Printable } from './printing.svelte.ts';

function print(json: string): void {
  printing.content = JSON.parse(json) as Printable;
  flushSync();
  // The clearance was for this one print.
  addEventListener('afterprint', () => (printing.content = undefined), { once: true });
  window.print();
}

/** Where the first click has lapsed and the browser has no other way, it asks for a second. */
async function finishCopy(text: string, begun: Promise<boolean>): Promise<void> {
  let wasCopied = (await begun) || (await copyText(text));
  if (!wasCopied) {
    const choices = [{ answer: 'copy', label: 'Copy', style: 'primary' } as const];
    const answer = await ask({ title: 'Ready to copy', text: 'This browser needs one more click.', choices });
    wasCopied = answer !== undefined && (await copyText(text));
  }
  await session.call('copyEnded', wasCopied);
  if (!wasCopied) throw new Error('Nothing was copied. Try again, or download it.');
}

async function sendWith(
  request: ExportRequest | Promise<ExportRequest>,
  method: ExportMethod,
  answers: ExportAnswers,
): Promise<boolean> {
  const exporting = Promise.resolve(request).then((ready) => session.call('export', ready, method, answers));
  const coming = exporting.then(
    (result) => (!result.needsAnswer && typeof result.content === 'string' ? result.content : undefined),
    () => undefined,
  );
  const copying = method === 'copied' ? copyWhenReady(coming) : undefined;
  const result = await exporting;
  if (result.needsAnswer) {
    const answer = await askAboutExport(result);
    if (answer === 'feed of the ledger')
      return sendWith({ kind: 'search', format: 'jsonl', query: ANYTHING }, method, {});
    return answer !== undefined && sendWith(request, method, { ...answers, ...answer });
  }
  const { content, fileName, notice } = result;
  if (content === null) {
    notify(`Nothing was ${method}: this system’s policy, or your access settings, keep that content in.`, 'warn');
    return false;
  }
  if (method === 'downloaded' || typeof content !== 'string') saveFile(fileName, content);
  else if (copying) await finishCopy(content, copying);
  else print(content);
  // A page cannot see whether the browser goes on to save a download.
  const news = { copied: 'Copied.', downloaded: `Downloading ${fileName}.`, printed: 'Opened for printing.' };
  notify(notice ? `${news[method]} ${notice}` : news[method], notice ? 'warn' : 'good');
  return true;
}

/** The page's one way out. The worker decides what may go, and logs it. Resolves to whether anything went. */
export async function send(request: ExportRequest | Promise<ExportRequest>, method: ExportMethod): Promise<boolean> {
  return (await attempt(() => sendWith(request, method, {}))) ?? false;
}
