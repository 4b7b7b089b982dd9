<script lang="ts">
  import type { CheckedDocument } from '../../core/check/checked.ts';
  import { count } from '../../core/wording.ts';
  import Icon from '../parts/Icon.svelte';
  import type { BatchRun } from './batch-run.svelte.ts';
  import { batchHeadline, documentHeadline, type Headline } from './headline.ts';

  const { batch, document }: { batch: BatchRun | undefined; document: CheckedDocument | undefined } = $props();

  const { tone, icon, words, detail, meaning } = $derived.by((): Headline => {
    if (batch?.isRunning) return { tone: 'plain', words: 'Checking…' };
    if (batch && (batch.total > 1 || batch.done === 0)) return batchHeadline(batch);
    return document ? documentHeadline(document) : { tone: 'plain', words: '' };
  });

  // On a narrow screen, the table and the source would push it out of sight.
  function showWhenFilesAreDone(element: HTMLElement): void {
    if (batch?.isRunning === false) requestAnimationFrame(() => element.scrollIntoView({ block: 'nearest' }));
  }
</script>

<div class={['verdict', `tone-${tone}`, { 'visually-hidden': !words }]} {@attach showWhenFilesAreDone}>
  {#if icon}<span class="sign"><Icon name={icon} /></span>{/if}
  <div class="words">
    <div role="status">
      <p class={['headline', { long: words.length > 24 }]}>
        {#each words.split(/(?<=, )/) as part (part)}<span>{part}</span>{/each}
      </p>
      <p>{detail}</p>
    </div>
    {#if meaning}<p class="small muted">{meaning}</p>{/if}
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
    scroll-margin: var(--gutter);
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
  .long span {
    display: inline-block;
    white-space: pre;
  }
  .long {
    font-size: 1.5rem;
  }
  progress {
    flex: 1;
  }
</style>
