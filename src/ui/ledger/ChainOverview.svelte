<script lang="ts">
  import { count } from '../../core/wording.ts';
  import type { ChainPage, Trouble } from '../../worker/ledger-views.ts';
  import ChainMark from './ChainMark.svelte';

  interface Props {
    overview: ChainPage['overview'];
    /** The positions that the list below shows. Positions count from the newest record. */
    shown: { from: number; size: number } | undefined;
    current: number | undefined;
    onGo: (position: number) => void;
  }

  const { overview, shown, current, onGo }: Props = $props();
  const NAMES: Record<Trouble, [one: string, many: string, next: string]> = {
    break: ['break', 'breaks', 'Next break'],
    fork: ['fork', 'forks', 'Next fork'],
    doubt: ['record to look at', 'records to look at', 'Next to look at'],
  };
  /** In pixels. Marks of one kind that would overlap become one. */
  const MARK_WIDTH = 24;

  let room = $state(0);
  const troubles = $derived((Object.keys(NAMES) as Trouble[]).filter((kind) => overview[kind].length > 0));
  const percentOf = (position: number): number => 100 * (1 - position / overview.length);

  function clustersOf(positions: readonly number[]): number[][] {
    const nearest = (overview.length * MARK_WIDTH) / Math.max(room, MARK_WIDTH);
    const clusters: number[][] = [];
    for (const position of positions) {
      const last = clusters.at(-1);
      if (last && position - (last[0] ?? 0) < nearest) last.push(position);
      else clusters.push([position]);
    }
    return clusters;
  }

  const nextIn = (positions: readonly number[]): number =>
    positions.find((position) => position > (current ?? -1)) ?? positions[0] ?? 0;
</script>

<div class="whole" data-repeats role="group" aria-label="The whole chain">
  <div class="strip" bind:clientWidth={room}>
    <div class="track">
      {#if shown && overview.length > shown.size}
        <span
          class="window"
          style:right="{100 - percentOf(shown.from)}%"
          style:width="{(100 * Math.min(shown.size, overview.length - shown.from)) / overview.length}%"
        ></span>
      {/if}
      {#each clustersOf(overview.break) as [position = 0] (position)}
        <span class="cut" style:left="{percentOf(position + 0.5)}%"></span>
      {/each}
    </div>
    {#each troubles as kind (kind)}
      <div class="lane">
        {#each clustersOf(overview[kind]) as cluster (cluster[0])}
          {@const name = count(cluster.length, NAMES[kind][0], NAMES[kind][1])}
          <button
            class={{ current: current !== undefined && cluster.includes(current) }}
            style:left="{percentOf((cluster[0] ?? 0) + 0.5)}%"
            tabindex="-1"
            aria-label="Go to {name}"
            title={name}
            onclick={() => onGo(nextIn(cluster))}
          >
            <ChainMark mark={kind} />{#if cluster.length > 1}<small>{cluster.length}</small>{/if}
          </button>
        {/each}
      </div>
    {/each}
  </div>
  <div class="row small">
    <span class="muted">{overview.from}</span>
    <div class="row moves">
      {#each troubles as kind (kind)}
        <button class="compact" onclick={() => onGo(nextIn(overview[kind]))}>{NAMES[kind][2]}</button>
      {/each}
    </div>
    <span class="muted">{overview.to}</span>
  </div>
</div>

<style>
  .strip {
    margin: 8px 12px 6px;
  }
  .track,
  .lane {
    position: relative;
  }
  .track {
    height: 6px;
    margin-bottom: 6px;
    border-radius: 3px;
    background: var(--good);
  }
  .window {
    position: absolute;
    inset-block: -6px;
    min-width: 4px;
    border: 1px solid var(--accent);
    border-radius: 4px;
    background: color-mix(in srgb, var(--accent) 14%, transparent);
  }
  .cut {
    position: absolute;
    inset-block: -3px;
    width: 10px;
    border-inline: 3px solid var(--surface);
    background: var(--bad);
    translate: -50%;
  }
  .lane {
    height: 26px;
  }
  .lane button {
    position: absolute;
    justify-content: center;
    gap: 0;
    width: 24px;
    min-height: 24px;
    padding: 0;
    border-color: transparent;
    background: none;
    translate: -50%;
  }
  .lane .current {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
  small {
    font-size: 0.68rem;
  }
  .moves {
    flex: 1;
    justify-content: center;
  }
</style>
