<script lang="ts">
  import { count } from '../../core/wording.ts';
  import { send } from '../export/send.ts';

  const { ids, total }: { ids: string[]; total: number } = $props();
</script>

<section class="card stack" aria-labelledby="missing-ids">
  <h2 id="missing-ids">{count(total, 'missing record')}</h2>
  <p class="small muted">Stored records follow these, but they have not arrived. Ask the issuer for them.</p>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <pre tabindex="0" role="group" aria-label="Missing IDs">{ids.join('\n')}{total > ids.length ? '\n…' : ''}</pre>
  <div class="row">
    <button onclick={() => send({ kind: 'missing IDs' }, 'copied')}>Copy the missing IDs</button>
  </div>
</section>

<style>
  pre {
    max-height: 11em;
    overflow: auto;
  }
</style>
