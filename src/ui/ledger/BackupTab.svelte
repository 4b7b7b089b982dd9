<script lang="ts">
  import { onDestroy } from 'svelte';
  import { restore, restoring } from './restoring.ts';
  import FilePicker from '../parts/FilePicker.svelte';
  import { confirmLoss } from '../parts/questions.svelte.ts';
  import { session } from '../session.svelte.ts';
  import { forgetSaving } from '../validate/saving.ts';
  import { ActionStatus } from './action-status.svelte.ts';
  import ActionStatusLine from './ActionStatusLine.svelte';
  import BackupCard from './BackupCard.svelte';
  import StorageCard from './StorageCard.svelte';
  import { notBackedUp } from './words.ts';

  const erasing = new ActionStatus();
  let erasures = $state(0);
  const backup = $derived(session.state?.backup);
  const additions = $derived(backup?.additionsSince ?? 0);

  function restoreFrom([file]: File[]): void {
    erasing.said = undefined;
    if (file) void restore(file);
  }

  onDestroy(() => (restoring.said = undefined));

  async function erase(): Promise<void> {
    const text = [
      'Every record and declared ID will be deleted from this browser, hidden ones too.',
      additions > 0 && notBackedUp(additions),
      backup?.wasPartial && 'The last backup left some content out.',
      'This cannot be undone.',
    ];
    if (!(await confirmLoss('Erase the ledger?', text.filter(Boolean).join(' '), 'Erase'))) return;
    restoring.said = undefined;
    await erasing.run('Erasing…', async () => {
      await session.call('erase');
      forgetSaving();
      erasures++;
      return { text: 'The ledger was erased.', tone: 'good' };
    });
  }
</script>

<div class="cards">
  {#key erasures}<BackupCard />{/key}

  <section class="card stack" aria-labelledby="restore">
    <h2 id="restore">Restore</h2>
    <p class="muted">
      Merges a backup into this ledger. Nothing is deleted, and a later backup of the same ledger brings its decisions.
      The whole file is checked first: if any of it is damaged, nothing changes.
    </p>
    <p><FilePicker label="Restore from a backup" onChoose={restoreFrom} /></p>
    <ActionStatusLine status={restoring} />
  </section>

  <StorageCard />

  <section class="card stack" aria-labelledby="erase">
    <h2 id="erase">Erase</h2>
    <p class="muted">Deletes every record and declared ID. Your settings stay, and so does the audit trail.</p>
    <p><button class="danger" onclick={erase}>Erase the ledger…</button></p>
    <ActionStatusLine status={erasing} />
  </section>
</div>

<style>
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(380px, 100%), 1fr));
    gap: 12px;
  }
</style>
