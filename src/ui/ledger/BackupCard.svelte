<script lang="ts">
  import { LedgerQuery } from './ledger-query.svelte.ts';
  import { send } from '../export/send.ts';
  import FilePicker from '../parts/FilePicker.svelte';
  import { session } from '../session.svelte.ts';
  import { ActionStatus } from './action-status.svelte.ts';
  import ActionStatusLine from './ActionStatusLine.svelte';
  import { notBackedUp, timeOf } from './words.ts';

  const EVIDENCE = { 'file checked': 'The saved file was checked.', 'user confirmed': 'You said that it was saved.' };
  const backup = $derived(session.state?.backup);
  const additions = $derived(backup?.additionsSince ?? 0);
  const status = new ActionStatus();
  let downloads = $state(0);
  const unconfirmed = new LedgerQuery(() => (void downloads, session.call('unconfirmedBackup')));
  const isUnconfirmed = $derived(unconfirmed.value !== undefined);

  async function download(): Promise<void> {
    status.said = { text: 'Making the backup…', tone: 'plain' };
    if (await send({ kind: 'backup' }, 'downloaded')) downloads++;
    status.said = undefined;
  }

  const confirm = (file?: File): Promise<void> =>
    status.run('Checking…', async () => {
      await session.call('confirmBackup', file);
      downloads++;
      return { text: file ? 'The saved file is whole.' : 'Counted as a backup.', tone: 'good' };
    });
</script>

<section class="card stack" aria-labelledby="back-up">
  <h2 id="back-up">Back up</h2>
  <p class="muted">One JSON file with the records, the declared IDs and the audit trail. It is not encrypted.</p>
  <p>
    {#if backup?.lastTime}
      Last backup: {timeOf(backup.lastTime)}.
      {backup.evidence ? EVIDENCE[backup.evidence] : 'It is not known whether its file was saved.'}
    {:else}
      No backup from this browser has been confirmed.
    {/if}
    {#if additions > 0}<strong>{notBackedUp(additions)}</strong>{/if}
  </p>
  {#if backup?.wasPartial}
    <p class="callout tone-warn small">
      The last backup left out the content of some records. It has their IDs and their places in the chain, so keep
      their original files.
    </p>
  {/if}
  <p><button class={{ primary: !isUnconfirmed }} onclick={download}>Download a backup</button></p>
  {#if isUnconfirmed}
    <div class="stack callout tone-info">
      <p class="small">
        A page cannot see whether a download was saved. That of {timeOf(unconfirmed.value ?? '')} counts as a backup once
        you confirm it.
      </p>
      <div class="row">
        <FilePicker label="Check the saved file" primary onChoose={([file]) => file && confirm(file)} />
        <button onclick={() => confirm()}>It is saved</button>
      </div>
    </div>
  {/if}
  <ActionStatusLine {status} />
</section>
