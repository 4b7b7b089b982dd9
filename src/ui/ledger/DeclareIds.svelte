<script lang="ts">
  import { count } from '../../core/wording.ts';
  import { LIMITS, inMegabytes } from '../../core/limits.ts';
  import { send } from '../export/send.ts';
  import FilePicker from '../parts/FilePicker.svelte';
  import { session } from '../session.svelte.ts';
  import { ActionStatus } from './action-status.svelte.ts';
  import ActionStatusLine from './ActionStatusLine.svelte';
  import { describeDeclaring } from './words.ts';

  let typed = $state('');
  const status = new ActionStatus();
  /** The IDs that the last declaration added. */
  let added = $state.raw<string[]>([]);

  const undo = (): Promise<void> =>
    status.run('Undoing…', async () => {
      const removed = await session.call('undeclare', added);
      added = [];
      return { text: `${count(removed, 'declaration')} withdrawn.`, tone: 'good' };
    });

  const declare = (list: Blob, onWhole?: () => void): Promise<void> =>
    status.run('Declaring…', async () => {
      if (list.size > LIMITS.fileBytes) throw new Error(`The list is larger than ${inMegabytes(LIMITS.fileBytes)}.`);
      const result = await session.call('declare', list);
      added = result.addedIds;
      const isWhole = result.ids > 0 && result.refused + result.inOtherColumns === 0;
      if (isWhole) onWhole?.();
      return { text: describeDeclaring(result), tone: isWhole ? 'good' : 'warn' };
    });
</script>

<section class="card stack" aria-labelledby="declare">
  <h2 id="declare">Declare known IDs</h2>
  <p class="small muted">For records that are kept elsewhere. A record that follows a declared ID has no break.</p>
  <label class="field">
    IDs, one a line
    <textarea bind:value={typed} rows="3" spellcheck="false" autocomplete="off"></textarea>
  </label>
  <div class="row">
    <button onclick={() => declare(new Blob([typed]), () => (typed = ''))}>Declare</button>
    <FilePicker label="Import a list" onChoose={([file]) => file && declare(file)} />
    <button onclick={() => send({ kind: 'known IDs' }, 'downloaded')}>Export all known IDs</button>
  </div>
  <ActionStatusLine {status} />
  {#if added.length > 0}<p><button class="compact" onclick={undo}>Undo</button></p>{/if}
</section>

<style>
  textarea {
    font-family: var(--mono);
    resize: vertical;
  }
</style>
