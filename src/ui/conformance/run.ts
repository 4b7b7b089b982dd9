import { ACCESS_CLASSES } from '../../core/access/classes.ts';
import { clearForUpload, contentOf, guarded } from '../../core/access/export-guard.ts';
import { messageOf } from '../../core/wording.ts';
import { session } from '../session.svelte.ts';
import { inWords, observed, type Trial } from './trial.ts';

export interface TrialResult {
  actual: string[];
  agrees: boolean;
}

/** Through the same worker as any record, but apart from the ledger and the user's settings. */
export async function runTrial(trial: Trial): Promise<TrialResult> {
  const { sample, authorize = ACCESS_CLASSES, isExported } = trial;
  try {
    const samples = typeof sample === 'string' ? [sample] : sample();
    const checked = await session.call('demonstrate', samples, { authorize, fragment: false });
    const actual = inWords(
      observed(isExported ? guarded(checked, clearForUpload(contentOf(checked))) : checked, trial),
    );
    return { actual, agrees: actual.join('\n') === inWords(trial).join('\n') };
  } catch (error) {
    return { actual: [messageOf(error)], agrees: false };
  }
}
