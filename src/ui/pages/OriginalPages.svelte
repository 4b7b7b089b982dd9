<script lang="ts">
  import { tick, untrack } from 'svelte';
  import type { CheckedDocument } from '../../core/check/checked.ts';
  import { messageOf } from '../../core/wording.ts';
  import { session } from '../session.svelte.ts';
  import { spotlight } from '../validate/spotlight.svelte.ts';
  import { highlightsOn, pageOf, type Highlight } from './highlights.ts';
  import { GAP, layOutPages, sheetAt } from './page-layout.ts';
  import PageControls from './PageControls.svelte';
  import Sheet from './Sheet.svelte';

  const { document, index }: { document: CheckedDocument; index: number } = $props();
  /** In pixels. Pages this near to the edge are drawn ahead. */
  const AHEAD = 300;

  let sizes = $state.raw<[number, number][]>([]);
  let fault = $state<string>();
  let [room, height, scrollTop, zoom] = $state([0, 0, 0, 1]);
  let current = $state.raw<{ page: number; key: string }>();
  let scroller: HTMLElement;

  const layout = $derived(layOutPages(sizes, room, zoom));
  const first = $derived(sheetAt(layout, scrollTop - AHEAD));
  const last = $derived(sheetAt(layout, scrollTop + height + AHEAD));
  const inSight = $derived(room > 0 ? layout.sheets.slice(first, last + 1) : []);

  untrack(() => session.call('pageSizes', index)).then(
    (found) => (sizes = found ?? []),
    (error: unknown) => (fault = messageOf(error)),
  );

  function scrollTo(top: number): void {
    scroller.scrollTop = top;
    ({ scrollTop } = scroller);
  }

  const turnTo = (page: number): void => scrollTo((layout.sheets[page - 1]?.top ?? 0) - GAP);

  const elementOf = ({ page, key }: { page: number; key: string }): HTMLElement | null =>
    scroller.querySelector(`[data-page="${page}"] [data-key="${CSS.escape(key)}"]`);

  async function zoomTo(wanted: number): Promise<void> {
    const middle = (scrollTop + height / 2) / layout.height;
    const top = (current && elementOf(current)?.getBoundingClientRect().top) ?? -1;
    const view = scroller.getBoundingClientRect();
    zoom = wanted;
    await tick();
    scrollTo(middle * layout.height - height / 2);
    await tick();
    // The mark that was last chosen stays in sight, if it was.
    if (current && top > view.top && top < view.bottom)
      elementOf(current)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  async function goTo(page: number, key: string): Promise<void> {
    current = { page, key };
    if (!inSight.some((sheet) => sheet.page === page)) turnTo(page);
    await tick();
    const element = elementOf(current);
    if (!element) turnTo(page);
    (element ?? scroller).focus({ preventScroll: true });
    (element ?? scroller).scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  $effect(() => {
    const spot = spotlight.wantedOnPage;
    if (!spot || sizes.length === 0) return;
    untrack(() => {
      spotlight.wantedOnPage = undefined;
      const page = pageOf(document, spot);
      if (page) void goTo(page, spot.key);
    });
  });

  /** The left and right arrows go from mark to mark. Up and down are left to scroll. */
  function move(event: KeyboardEvent): void {
    const by = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (by === undefined || event.altKey || event.shiftKey) return;
    event.preventDefault();
    const from = current && inSight.some(({ page }) => page === current?.page) ? current : undefined;
    for (let page = from?.page ?? sheetAt(layout, scrollTop) + 1; page >= 1 && page <= sizes.length; page += by) {
      const keys = highlightsOn(document, page).flatMap(({ key, isFirst }) => (isFirst ? key : []));
      const key = page === from?.page ? keys[keys.indexOf(from.key) + by] : keys.at(by > 0 ? 0 : -1);
      if (key !== undefined) return void goTo(page, key);
    }
  }

  function choose(page: number, { key, spot }: Highlight): void {
    current = { page, key };
    if (spot) void spotlight.showInResult(spot);
  }
</script>

{#if fault}
  <p class="callout tone-warn">{fault}</p>
{:else}
  <PageControls
    page={sheetAt(layout, scrollTop + height / 4) + 1}
    pages={sizes.length}
    {zoom}
    onPage={turnTo}
    onZoom={zoomTo}
  />
{/if}
<p class="visually-hidden" id="page-keys">
  The left and right arrows go from mark to mark. Enter shows a mark in the result.
</p>
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (it scrolls, and its marks are reached from it) -->
<div
  class="scroller"
  role="group"
  aria-label="Pages as drawn"
  aria-describedby="page-keys"
  tabindex="0"
  bind:this={scroller}
  bind:clientWidth={room}
  bind:offsetHeight={height}
  onscroll={() => ({ scrollTop } = scroller)}
  onkeydown={move}
>
  <div class="sheets" style:width="{layout.width}px" style:height="{layout.height}px">
    {#each inSight as { page, top, width, height } (page)}
      <div class="sheet" data-page={page} style:top="{top}px" style:width="{width}px" style:height="{height}px">
        <Sheet
          {document}
          {index}
          {page}
          scale={layout.scale}
          current={current?.key}
          onChoose={(highlight) => choose(page, highlight)}
        />
      </div>
    {/each}
  </div>
</div>

<style>
  .scroller {
    flex: 1;
    min-height: 0;
    overflow: auto scroll;
    background: var(--sunken);
    outline-offset: -2px;
  }
  .sheets {
    position: relative;
    margin: 0 auto;
  }
  .sheet {
    position: absolute;
    inset-inline: 0;
    margin: 0 auto;
  }
  @media (max-width: 899px), (max-height: 559px) {
    .scroller {
      flex: none;
      height: 65vh;
    }
  }
</style>
