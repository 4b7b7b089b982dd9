<script lang="ts">
  import { classesOfPage, clearForDrawing } from '../../core/access/pictures.ts';
  import type { CheckedDocument } from '../../core/check/checked.ts';
  import { SET_ASIDE_REASONS } from '../../core/text/source.ts';
  import { count } from '../../core/wording.ts';
  import { guardOf } from '../export/guard.ts';
  import Icon from '../parts/Icon.svelte';
  import { session } from '../session.svelte.ts';
  import { spotlight } from '../validate/spotlight.svelte.ts';
  import { findingSpot } from '../validate/spots.ts';
  import Highlights from './Highlights.svelte';
  import { highlightsOn, type Highlight } from './highlights.ts';
  import Picture from './Picture.svelte';

  interface Props {
    document: CheckedDocument;
    index: number;
    page: number;
    scale: number;
    current: string | undefined;
    onChoose: (highlight: Highlight) => void;
  }

  const { document, index, page, scale, current, onChoose }: Props = $props();
  let gaps = $state(0);
  const covered = $derived(clearForDrawing(document, page, session.policy?.authorize ?? []));
  const guard = $derived(guardOf(...classesOfPage(document, page)));
  const highlights = $derived(highlightsOn(document, page));
  const finding = $derived(document.findings.find((one) => one.page === page));
  // Text at an angle has no mark, so the reasons come from the list of what was set aside too.
  const reasons = $derived([
    ...new Set([
      ...highlights.flatMap(({ kind, key }) => (kind === 'left out' ? key : [])),
      ...(document.source?.setAside ?? []).flatMap((one) => (one.page === page ? SET_ASIDE_REASONS[one.reason] : [])),
    ]),
  ]);
  const remarks = $derived(
    [
      gaps > 0 && `${count(gaps, 'picture')} cannot be shown here`,
      covered?.length && 'Text that may be a denied record’s is covered',
      reasons.length > 0 && `Left out: ${reasons.join('; ').toLowerCase()}`,
    ]
      .filter(Boolean)
      .join(' · '),
  );
</script>

<p class="caption-line small">
  <strong>Page {page}</strong>
  {#if finding}
    <button class="link" onclick={() => spotlight.showInResult(findingSpot(0, finding))}>
      <Icon name="warning" />{finding.code}
    </button>
  {/if}
  <span class="muted" title={remarks}>{remarks}</span>
</p>
{#if covered}
  <div class="paper" data-guarded={guard}>
    <Picture {index} {page} {scale} {guard} label="Page {page} as drawn" onDrawn={(amount) => (gaps = amount)} />
    <Highlights {highlights} {scale} {current} {onChoose} />
  </div>
{:else}
  <p class="paper barred">
    <Icon name="barred" /> Not shown: this system is not authorized for what this page may hold.
  </p>
{/if}

<style>
  .caption-line {
    position: absolute;
    inset: auto 0 100%;
    display: flex;
    align-items: center;
    gap: 10px;
    height: 26px;
    white-space: nowrap;
  }
  span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .paper {
    position: absolute;
    inset: 0;
    box-shadow:
      0 0 0 1px var(--line),
      0 2px 8px #0002;
  }
  .barred {
    padding: 48px 24px;
    background: var(--surface);
    text-align: center;
  }
</style>
