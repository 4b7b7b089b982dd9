<script lang="ts">
  import { describeRank } from '../../core/chain/versions.ts';
  import type { RankedVersion } from '../../ledger/records/stored-record.ts';
  import { send } from '../export/send.ts';
  import { confirmLoss } from '../parts/questions.svelte.ts';
  import { attempt, notify } from '../parts/toasts.svelte.ts';
  import { session } from '../session.svelte.ts';
  import { openText } from '../validate/opening.ts';

  const { version, rank, canWithdraw }: RankedVersion & { canWithdraw: boolean } = $props();
  const { id, number, extraction, retired } = $derived(version);

  const correct = () =>
    attempt(async () => {
      const { text, ...origin } = await session.call('openVersion', id, number);
      openText(text, { ...origin, isWhole: true, correctsIds: [id] });
      notify('Mend the text and save it. The reading that it replaces stays as history.');
    });

  async function toggle(): Promise<void> {
    const name = describeRank(rank);
    const chosen = number;
    const isRetired = retired !== null;
    const text = 'It will no longer count as a version of this record. It stays as history, and can be put back.';
    if (!isRetired && !(await confirmLoss(`Withdraw ${name}?`, text, 'Withdraw'))) return;
    await attempt(async () => {
      await session.call(isRetired ? 'reinstateVersion' : 'withdrawVersion', id, chosen);
      notify(`${name} ${isRetired ? 'is back in force' : 'was withdrawn'}.`);
    });
  }
</script>

{#if extraction}
  <button onclick={() => send({ kind: 'stored', id, number }, 'copied')}>Copy as text</button>
  <button onclick={() => send({ kind: 'stored', id, number }, 'downloaded')}>Download</button>
  {#if !retired}<button onclick={correct}>Correct this reading</button>{/if}
{/if}
{#if retired || canWithdraw}
  <button onclick={toggle}>{retired ? 'Put this version back' : 'Withdraw this version…'}</button>
{/if}
