<script lang="ts">
  import { diffWords, type ChangeObject } from 'diff';
  import { differences, partsOf, placeOfPart, type Difference } from '../../core/chain/compare.ts';
  import type { Extraction } from '../../core/report.ts';
  import Capped from '../parts/Capped.svelte';

  const { before, after }: { before: Extraction; after: Extraction } = $props();
  /** Beyond this, comparing word by word would stall the page, and the two texts are shown whole. */
  const MOST_EDITS = 400;
  const found = $derived(differences(partsOf(before), partsOf(after)));

  type Piece = Pick<ChangeObject<string>, 'value'> & Partial<ChangeObject<string>>;

  function piecesOf({ path, before = '', after = '' }: Difference): Piece[] {
    const isProse = path.startsWith('entry') && /\s/.test(before) && after !== '';
    const whole = [
      { value: before, removed: true },
      { value: after, added: true },
    ];
    return ((isProse && diffWords(before, after, { maxEditLength: MOST_EDITS })) || whole).filter(({ value }) => value);
  }
</script>

<Capped items={found} step={40} noun={['difference']}>
  {#snippet children(shown)}
    <dl>
      {#each shown as difference (difference.path)}
        <dt class="caption">{placeOfPart(difference)}</dt>
        <dd dir="auto" class={{ new: difference.before === undefined }}>
          {#each piecesOf(difference) as { value, added, removed }, index (index)}
            {#if removed}<del>{value}</del>{:else if added}<ins>{value}</ins>{:else}{value}{/if}
          {:else}
            <em class="muted">{difference.after === undefined ? 'Removed' : 'Added'}, with no value</em>
          {/each}
        </dd>
      {/each}
    </dl>
  {/snippet}
</Capped>

<style>
  dl {
    display: grid;
    grid-template-columns: 16em minmax(0, 1fr);
    align-items: baseline;
    gap: 4px 12px;
    font-size: 0.93rem;
    overflow-wrap: anywhere;
  }
  dd {
    white-space: pre-wrap;
  }
  del,
  ins {
    padding: 0 2px;
    border-radius: 3px;
  }
  del {
    background: var(--bad-wash);
    color: var(--bad);
  }
  ins {
    background: var(--good-wash);
    color: var(--good);
  }
  del + ins {
    margin-left: 3px;
  }
  /* Screen readers do not announce these elements by themselves. */
  del::before {
    content: '' / 'removed: ';
  }
  ins::before {
    content: '' / 'added: ';
  }
  /* A whole new field underlined would look like a link. */
  .new ins {
    text-decoration: none;
  }
  .new ins::before {
    content: '+ ' / 'added: ';
  }
  @media (max-width: 720px) {
    dl {
      grid-template-columns: minmax(0, 1fr);
      gap: 0;
    }
    dd {
      margin-bottom: 8px;
    }
  }
</style>
