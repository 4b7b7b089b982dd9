<script lang="ts">
  import { count } from '../../core/wording.ts';
  import type { ChainNode } from '../../ledger/chain/chain-view.ts';
  import { layOut, type Placed } from './chain-layout.ts';
  import ChainMark from './ChainMark.svelte';
  import { faultOf } from './words.ts';

  const { nodes }: { nodes: ChainNode[] } = $props();
  const LEFT = 36;
  const RIGHT = 52;
  const TOP = 34;
  const LANE = 40;
  const AXIS = 42;
  const NARROWEST_STEP = 38;
  const WIDEST_STEP = 160;
  const MONTH_WIDTH = 64;
  const MONTH = new Intl.DateTimeFormat('en-GB', { month: 'short', year: 'numeric', timeZone: 'UTC' });

  let room = $state(0);
  const placed = $derived(layOut(nodes));
  const gaps = $derived(Math.max(1, placed.length - 1));
  const step = $derived(Math.min(WIDEST_STEP, Math.max(NARROWEST_STEP, (room - LEFT - RIGHT) / gaps)));
  const width = $derived(Math.max(room, Math.floor(LEFT + RIGHT + gaps * step)));
  const axis = $derived(TOP + Math.max(0, ...placed.map(({ lane }) => lane)) * LANE + 26);
  const placeOf = ({ column, lane }: Placed) => ({ x: LEFT + column * step, y: TOP + lane * LANE });

  /** The first record of each month. A name with no room before the next loses its year. */
  const months = $derived.by(() => {
    const starts = placed.filter(
      ({ node, column }) => node.date && node.date.slice(0, 7) !== placed[column - 1]?.node.date?.slice(0, 7),
    );
    return starts.map(({ node, column }, index) => {
      const date = node.date ?? '';
      const hasRoom = ((starts[index + 1]?.column ?? Infinity) - column) * step >= MONTH_WIDTH;
      const name = hasRoom ? MONTH.format(new Date(date)) : MONTH.format(new Date(date)).slice(0, 3);
      return { x: LEFT + column * step, name };
    });
  });

  function lineTo(child: Placed, parent: Placed): string {
    const from = placeOf(parent);
    const to = placeOf(child);
    const bend = Math.min(step, NARROWEST_STEP) * 0.8;
    return `M${from.x} ${from.y}c${bend / 2} 0 ${bend / 2} ${to.y - from.y} ${bend} ${to.y - from.y}H${to.x}`;
  }

  const faults = $derived(nodes.filter(faultOf).length);
  const label = $derived(
    `The chain from ${nodes.at(-1)?.id} to ${nodes[0]?.id}, with ${count(faults, 'fault')}. The list below says the same.`,
  );
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be reachable by keyboard) -->
<div class="picture" role="group" aria-label="Picture of the chain" tabindex="0" bind:clientWidth={room}>
  <svg role="img" aria-label={label} {width} height={axis + AXIS}>
    <path class="axis" d="M0 {axis}H{width}" />
    {#each months as { x, name } (x)}<text class="month" x={x - 8} y={axis + 35}>{name}</text>{/each}
    {#each placed as item (item.node.id)}
      {@const { x, y } = placeOf(item)}
      <path class="axis" d="M{x} {y}V{axis + 4}" />
      <text {x} y={axis + 18}>{item.node.date ? Number(item.node.date.slice(8)) : '?'}</text>
      {#if item.parent}
        <path class={['line', { fork: item.node.forksFrom }]} d={lineTo(item, item.parent)} />
      {:else if item.node.precedingId !== null && !item.node.broken}
        <path class={['line', 'away', { fork: item.node.forksFrom }]} d="M{x} {y}h-24" />
      {/if}
    {/each}
    {#each placed as item (item.node.id)}
      {@const { node } = item}
      {@const { x, y } = placeOf(item)}
      <g>
        <title>{node.id}, {node.kind}. {faultOf(node)}</title>
        {#if node.broken}
          <rect class="break" x={x - 27} y={y - 11} width="38" height="22" rx="11" />
          <ChainMark mark="break" at={{ x: x - 16, y }} />
          <!-- One word for a run of them, or the words would run together. -->
          {#if !placed[item.column - 1]?.node.broken}<text class="break" x={x - 8} y={y - 16}>break</text>{/if}
        {:else if node.forksFrom}
          <text class="fork" {x} y={y - 13}>fork</text>
        {/if}
        <ChainMark mark={node.needsLook ? 'doubt' : node.kind} at={{ x, y }} />
      </g>
    {/each}
  </svg>
</div>
<!-- The months' names may have scrolled out of sight. -->
{#if width > room}<p class="small muted">
    From {nodes.at(-1)?.date} to {nodes[0]?.date}. Scroll sideways for the rest.
  </p>{/if}

<style>
  /* Right to left, so that a picture too wide for the window opens at its newest end. */
  .picture {
    overflow-x: auto;
    direction: rtl;
  }
  svg {
    display: block;
    direction: ltr;
  }
  path {
    fill: none;
  }
  .axis {
    stroke: var(--line);
  }
  .line {
    stroke: var(--line-strong);
    stroke-width: 2;
  }
  .line.fork {
    stroke: var(--warn);
  }
  .away {
    stroke-dasharray: 2 4;
  }
  text {
    fill: var(--muted);
    font-size: 11.5px;
    text-anchor: middle;
  }
  .month {
    font-weight: 600;
    text-anchor: start;
  }
  rect.break {
    fill: var(--bad-wash);
    stroke: var(--bad);
  }
  text.break {
    fill: var(--bad);
    font-weight: 600;
  }
  text.fork {
    fill: var(--warn);
    font-weight: 600;
  }
</style>
