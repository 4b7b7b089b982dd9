<script lang="ts">
  import { allFindings } from '../../core/batch.ts';
  import type { CheckedDocument } from '../../core/checked.ts';
  import { describeTally, outcomesOf, tally } from '../../core/tally.ts';
  import { VERDICT_MEANINGS } from '../../core/verdicts.ts';
  import { count } from '../../core/wording.ts';
  import { describeFindings } from '../parts/describe.ts';
  import Icon from '../parts/Icon.svelte';
  import { OUTCOME_LOOKS } from '../parts/looks.ts';
  import type { FileBatch } from './file-batch.svelte.ts';

  const { batch, document }: { batch: FileBatch | undefined; document: CheckedDocument | undefined } = $props();

  const many = $derived(batch && batch.total > 1 ? batch : undefined);
  const counts = $derived(
    tally(many ? many.rows.map(({ outcome }) => outcome) : outcomesOf(document ? [document] : [])),
  );
  const worst = $derived(batch?.isRunning ? undefined : counts.at(-1)?.[0]);
  const { tone, icon } = $derived.by(() => {
    if (!worst) return { tone: 'plain', icon: undefined };
    // A mixed result is neither a pass nor a failure.
    const isMixed = counts.length > 1 && OUTCOME_LOOKS[worst].tone === 'bad' && counts[0]?.[0] === 'accepted';
    return isMixed ? ({ tone: 'warn', icon: 'warning' } as const) : OUTCOME_LOOKS[worst];
  });
  const isSingle = $derived(!many && (document?.records.length ?? 0) <= 1);
  const findings = $derived(allFindings(document ? [document] : []));

  const headline = $derived.by(() => {
    if (batch?.isRunning) return 'Checking…';
    if (!worst) return batch && batch.done === 0 ? 'Nothing was checked' : '';
    return isSingle ? worst : describeTally(counts);
  });

  const detail = $derived.by(() => {
    if (!worst) return '';
    const breaks = many
      ? many.rows.filter(({ breaksChain }) => breaksChain).length
      : findings.filter(({ code }) => code === 'CHAIN_BROKEN').length;
    const isWhole = !many || many.done === many.total;
    const hasChain = isWhole && counts.some(([outcome]) => outcome === 'accepted' || outcome === 'superseded');
    const chain =
      breaks > 0 ? `${count(breaks, 'break')} in the chain` : hasChain && !isSingle && 'No break in the chain';
    const parts = many
      ? [
          many.done < many.total
            ? `Stopped after ${many.done} of ${count(many.total, 'file')}`
            : count(many.total, 'file'),
        ]
      : [isSingle && document?.records[0]?.id?.slice(0, 60), describeFindings(findings)];
    return [...parts, chain].filter(Boolean).join(' · ');
  });
</script>

<div class={['verdict', `tone-${tone}`, { 'visually-hidden': !headline }]}>
  {#if icon}<span class="sign"><Icon name={icon} /></span>{/if}
  <div class="words">
    <div role="status">
      <p class={['headline', { long: headline.length > 24 }]}>{headline}</p>
      <p>{detail}</p>
    </div>
    {#if worst && isSingle}
      <p class="small muted">{worst === 'unreadable' ? 'No record could be read.' : VERDICT_MEANINGS[worst]}</p>
    {/if}
    {#if batch?.isRunning}
      <div class="row small">
        <progress aria-label="Files checked" max={batch.total} {...batch.done > 0 && { value: batch.done }}></progress>
        {batch.done.toLocaleString('en-GB')} of {count(batch.total, 'file')}
        <button class="compact" onclick={() => batch.cancel()}>Cancel</button>
      </div>
    {/if}
  </div>
</div>

<style>
  .verdict:not(.visually-hidden) {
    display: flex;
    align-items: center;
    gap: 16px;
    padding: 14px 18px;
    border: 1px solid color-mix(in srgb, var(--tone) 35%, transparent);
    border-radius: 8px;
    background: var(--wash);
  }
  .sign {
    display: flex;
    color: var(--tone);
    font-size: 3rem;
  }
  .words {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .headline {
    color: var(--tone);
    font-size: clamp(1.8rem, 3vw, 2.6rem);
    font-weight: 650;
    letter-spacing: -0.02em;
    line-height: 1.15;
  }
  .headline::first-letter {
    text-transform: uppercase;
  }
  .long {
    font-size: 1.5rem;
  }
  progress {
    flex: 1;
  }
</style>
