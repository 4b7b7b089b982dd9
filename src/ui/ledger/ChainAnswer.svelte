<script lang="ts">
  import { count } from '../../core/wording.ts';
  import type { Overview } from '../../worker/ledger-views.ts';
  import { send } from '../export/send.ts';
  import Capped from '../parts/Capped.svelte';
  import Icon from '../parts/Icon.svelte';
  import { WHEREABOUTS } from './words.ts';

  const { counts, missing }: Pick<Overview, 'counts' | 'missing'> = $props();
</script>

{#if counts.missing > 0}
  <section class="stack callout tone-bad" aria-labelledby="missing-ids">
    <div class="row">
      <h2 id="missing-ids"><Icon name="link" /> {count(counts.missing, 'missing record')}</h2>
      <button class="compact push" onclick={() => send({ kind: 'missing IDs' }, 'copied')}>Copy the missing IDs</button>
    </div>
    <Capped items={missing} step={5} noun={['ID']}>
      {#snippet children(shown)}
        <ul class="bare" aria-label="Missing IDs">
          {#each shown as { id, heldAs } (id)}
            <li>
              <strong class="mono">{id}</strong>
              {#if heldAs}<a href="#/ledger/review">{WHEREABOUTS[heldAs]}</a>.{:else}has not arrived. Ask the issuer for
                it.{/if}
            </li>
          {/each}
        </ul>
      {/snippet}
    </Capped>
  </section>
{:else if counts.breaks > 0}
  <h2 class="callout tone-bad">
    <Icon name="link" /> Nothing is missing, but the chain has {count(counts.breaks, 'break')}
  </h2>
{:else}
  <h2 class="callout tone-good">
    <Icon name="link" /> The chain is whole{counts.hidden > 0 ? ', as far as you may see it' : ''}
  </h2>
{/if}

<style>
  h2 {
    color: var(--tone);
  }
  section {
    gap: 4px;
  }
</style>
