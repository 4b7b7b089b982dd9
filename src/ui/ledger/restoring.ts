import { messageOf } from '../../core/wording.ts';
import { ask } from '../parts/questions.svelte.ts';
import { session } from '../session.svelte.ts';
import { ActionStatus } from './action-status.svelte.ts';
import { describeRestoring } from './words.ts';

export const restoring = new ActionStatus();

export const restore = (file: Blob): Promise<void> =>
  restoring.run('Restoring…', async () => {
    const result = await session.call('restore', file).catch((error: unknown) => {
      throw new Error(`Nothing was restored. ${messageOf(error)}`);
    });
    const isClean = result.refused + result.withoutText === 0 && !result.results.includes('conflict');
    return { text: describeRestoring(result), tone: isClean ? 'good' : 'warn' };
  });

export async function offerToRestore(name: string, file: Blob): Promise<void> {
  const answer = await ask({
    title: 'This is a backup of a ledger',
    text: `${name} holds no record to check. Restoring merges it into this ledger, and deletes nothing.`,
    choices: [{ answer: 'restore', label: 'Restore it', style: 'primary' }],
  });
  if (!answer) return;
  location.hash = '#/ledger/backup';
  await restore(file);
}
