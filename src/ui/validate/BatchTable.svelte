<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { isProtected } from '../../core/access/classes.ts';
  import type { Row } from '../../core/check/rows.ts';
  import Icon from '../parts/Icon.svelte';
  import OutcomeBadge from '../parts/OutcomeBadge.svelte';
  import { COLUMNS, isNews, sorted, type Order } from './table-rows.ts';
  import { workspace } from './workspace.svelte.ts';

  /** `isCompact` leaves more room to what is below. A height that the user has dragged it to goes before either. */
  const {
    rows: unsorted,
    isCompact,
    showsNews,
  }: { rows: readonly Row[]; isCompact: boolean; showsNews: boolean } = $props();

  // Rows are of one height, so only those in sight need to exist.
  const ROW_HEIGHT = 32;
  const ROWS_DRAWN = 36;
  const ROWS_ABOVE = 8;
  const STEPS: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: 8,
    PageUp: -8,
    End: Infinity,
    Home: -Infinity,
  };

  let order = $state.raw<Order>();
  let scrollTop = $state(0);
  let focused = $state(0);
  let scroller: HTMLElement;

  const rows = $derived(sorted(unsorted, order));
  const from = $derived(
    Math.max(0, Math.min(Math.floor(scrollTop / ROW_HEIGHT) - ROWS_ABOVE, rows.length - ROWS_DRAWN)),
  );
  const drawn = $derived(rows.slice(from, from + ROWS_DRAWN));
  /** The table is one tab stop. The arrow keys move within it. */
  const tabStop = $derived(Math.max(from, Math.min(focused, from + drawn.length - 1)));

  function bringIntoSight(index: number): void {
    const lowest = (index + 2) * ROW_HEIGHT - scroller.clientHeight;
    scrollTop = scroller.scrollTop = Math.min(index * ROW_HEIGHT, Math.max(scroller.scrollTop, lowest));
  }

  // A record may also be opened from the result, with “Next to look at”.
  const opened = $derived(workspace.file && `${workspace.file.index} ${workspace.file.record}`);
  $effect(() => {
    const wanted = opened;
    void isCompact;
    untrack(() => {
      const index = rows.findIndex(({ document, record }) => `${document} ${record}` === wanted);
      if (index >= 0) bringIntoSight(index);
    });
  });

  async function move(event: KeyboardEvent, index: number): Promise<void> {
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    focused = Math.max(0, Math.min(index + step, rows.length - 1));
    bringIntoSight(focused);
    await tick();
    scroller.querySelector<HTMLElement>('tbody [tabindex="0"]')?.focus({ preventScroll: true });
  }

  const AGREEMENTS = { agree: 'files agree', differ: 'files differ', versions: 'versions' };

  const remarksOn = ({ fileOutcome, isOverruled, editions, summary }: Row): string =>
    [
      fileOutcome && `Edited; file ${fileOutcome}.`,
      isOverruled && 'The ledger has another copy in force.',
      editions &&
        (editions.isOdd ? 'Differs from another file.' : `${editions.files} ${AGREEMENTS[editions.agreement]}.`),
      summary,
    ]
      .filter(Boolean)
      .join(' ') || 'None';

  function open({ document, record }: Row, index: number): void {
    focused = index;
    void workspace.showFile(document, record);
  }
</script>

<div
  class={['scroller', { isCompact }]}
  style:--whole="{(Math.max(rows.length, 2) + 1) * ROW_HEIGHT}px"
  bind:this={scroller}
  onscroll={() => (scrollTop = scroller.scrollTop)}
>
  <table data-repeats aria-label="Results by file" aria-rowcount={rows.length + 1} style:--row="{ROW_HEIGHT}px">
    <thead>
      <tr aria-rowindex={1}>
        {#each Object.keys(COLUMNS) as Order['column'][] as column (column)}
          {@const current = order?.column === column ? order : undefined}
          <th class={column} aria-sort={current && (current.reversed ? 'descending' : 'ascending')}>
            <button onclick={() => (order = { column, reversed: current?.reversed === false })}>
              {column}{#if current}<Icon name={current.reversed ? 'down' : 'up'} />{/if}
            </button>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      <tr aria-hidden="true" style:height="{from * ROW_HEIGHT}px"></tr>
      {#each drawn as row, offset (from + offset)}
        {@const index = from + offset}
        {@const isOpen = workspace.file?.index === row.document && workspace.file.record === row.record}
        <tr class={['result', { isOpen }]} aria-rowindex={index + 2} onclick={() => open(row, index)}>
          <td title={row.file}>
            <div class="file">
              {#if row.fileOutcome}<em>edited</em>{:else if showsNews && isNews(row)}<em>{row.news}</em>{/if}
              <button
                tabindex={index === tabStop ? 0 : -1}
                aria-current={isOpen}
                onkeydown={(event) => move(event, index)}
              >
                <!-- Long paths differ at their end, so that is what stays in sight. -->
                <span dir="rtl"><bdi dir="ltr">{row.file}</bdi></span>
              </button>
            </div>
          </td>
          <td class="Record mono">{row.id ?? '–'}</td>
          <td class="Version">{row.version}</td>
          <td class="Class">
            {#if row.handledAs && isProtected(row.handledAs)}<Icon name="lock" />{/if}{row.handledAs}
          </td>
          <td class="Entries">{row.entries}</td>
          <td><OutcomeBadge outcome={row.outcome} needsLook={row.needsLook} /></td>
          <td class="Findings muted" title={remarksOn(row)}>
            {remarksOn(row)}
          </td>
        </tr>
      {/each}
      <tr aria-hidden="true" style:height="{(rows.length - from - drawn.length) * ROW_HEIGHT}px"></tr>
    </tbody>
  </table>
  {#if rows.length === 0}<p class="small muted">No rows to show.</p>{/if}
</div>

<style>
  .scroller {
    position: relative;
    height: min(36vh, 600px);
    min-height: 64px;
    max-height: min(var(--whole) + 2px, 60vh, 860px);
    overflow: auto;
    overflow-anchor: none;
    container-type: inline-size;
    resize: vertical;
  }
  .isCompact {
    height: max(96px, 14vh);
  }
  table {
    width: 100%;
    border-spacing: 0;
    font-size: 0.85rem;
    table-layout: fixed;
  }
  th,
  td {
    position: relative;
    overflow: hidden;
    height: var(--row);
    padding: 0 6px;
    box-shadow: inset 0 -1px var(--line);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  :is(th, td):first-child {
    padding-left: var(--gutter);
  }
  th {
    position: sticky;
    z-index: 1;
    top: 0;
    background: var(--sunken);
  }
  .Record {
    width: 132px;
  }
  .Version,
  .Entries {
    width: 62px;
  }
  .Class {
    width: 104px;
  }
  td.Class {
    font-size: 0.74rem;
  }
  em {
    padding: 0 5px;
    border-radius: 3px;
    background: var(--accent);
    color: var(--on-accent);
    font-size: 0.74rem;
    font-style: normal;
  }
  /* The verdict is the last to go. The result has the rest. */
  @container (max-width: 689px) {
    .Version,
    .Entries {
      display: none;
    }
  }
  @container (max-width: 559px) {
    .Class {
      display: none;
    }
  }
  @container (max-width: 469px) {
    .Record,
    .Findings {
      display: none;
    }
  }
  .Verdict {
    width: 120px;
  }
  button,
  button:hover {
    display: flex;
    width: 100%;
    min-height: 26px;
    padding: 0;
    border: 0;
    background: none;
    font: inherit;
    outline-offset: 0;
  }
  .file {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .file button {
    min-width: 0;
  }
  button span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .result {
    cursor: pointer;
  }
  .result:hover {
    background: var(--page);
  }
  .result.isOpen {
    background: var(--accent-wash);
    font-weight: 600;
  }
  p {
    padding: 10px var(--gutter);
  }
</style>
