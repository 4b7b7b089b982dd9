import { flushSync } from 'svelte';
import type { Report } from '../../core/report.ts';
import { listOf } from '../../core/wording.ts';
import type { ExportMethod } from '../../ledger/audit/export-log.ts';
import type { ExportResult, ExportRequest } from '../../worker/exports.ts';
import { ask } from '../parts/questions.svelte.ts';
import { attempt, notify } from '../parts/toasts.svelte.ts';
import { session } from '../session.svelte.ts';
import { copyText, saveFile } from './deliver.ts';
import { printing } from './printing.svelte.ts';

async function askWhetherItStays(pending: Extract<ExportResult, { needsAnswer: true }>): Promise<boolean | undefined> {
  const classes = listOf(pending.confirmable);
  const answer = await ask({
    title: `This holds ${classes} content`,
    text: `${classes} records must not go beyond this system. If you confirm that the copy stays here, it is marked with its classification and logged in the audit trail.`,
    choices: [
      { answer: 'stays', label: 'It stays on this system' },
      ...(pending.canGoWithout
        ? [{ answer: 'without', label: 'Leave that content out', style: 'primary' } as const]
        : []),
    ],
  });
  return answer && answer === 'stays';
}

function print(json: string): void {
  printing.report = JSON.parse(json) as Report;
  flushSync();
  // The clearance was for this one print.
  addEventListener('afterprint', () => (printing.report = undefined), { once: true });
  window.print();
}

/** The page's one way out. The worker decides what may go, and logs it. Resolves to whether anything went. */
export async function send(request: ExportRequest, method: ExportMethod): Promise<boolean> {
  const went = await attempt(async () => {
    let result = await session.call('export', request, method);
    if (result.needsAnswer) {
      const stays = await askWhetherItStays(result);
      if (stays === undefined) return false;
      result = await session.call('export', request, method, stays);
    }
    if (result.needsAnswer) return false;
    const { content, fileName, notice } = result;
    if (content === null) {
      notify(`Nothing was ${method}: this system’s policy, or your access settings, keep that content in.`, 'warn');
      return false;
    }
    if (method === 'downloaded' || typeof content !== 'string') saveFile(fileName, content);
    else if (method === 'copied') await copyText(content);
    else print(content);
    // A page cannot see whether the browser goes on to save a download.
    const done = { copied: 'Copied.', downloaded: `Downloading ${fileName}.`, printed: 'Report opened for printing.' }[
      method
    ];
    notify(notice ? `${done} ${notice}` : done, notice ? 'warn' : 'good');
    return true;
  });
  return went ?? false;
}
