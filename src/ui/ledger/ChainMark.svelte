<script lang="ts" module>
  import type { ChainNode } from '../../ledger/chain/chain-view.ts';

  export type Mark = ChainNode['kind'] | 'break' | 'fork' | 'doubt';

  const SHAPES: Record<Mark, string> = {
    accepted: 'M6 0a6 6 0 1 1-12 0 6 6 0 0 1 12 0',
    superseded: 'M-5.5-5.5h11v11h-11z',
    denied: 'M6 0a6 6 0 1 1-12 0 6 6 0 0 1 12 0M-4.2-4.2l8.4 8.4',
    declared: 'M0-6.5 6.5 0 0 6.5-6.5 0z',
    supplied: 'M0-6 6.5 5.5h-13z',
    break: 'm-4-4 8 8m0-8-8 8',
    fork: 'M-7-4H7M-5-4C0-4-1 5 4 5h3',
    doubt: 'M-7 0s2.6-4.7 7-4.7S7 0 7 0 4.4 4.7 0 4.7-7 0-7 0m8 0a1 1 0 1 1-2 0 1 1 0 0 1 2 0',
  };
</script>

<script lang="ts">
  /** With a place it is part of a picture. Without, it stands in a line of text. */
  const { mark, at }: { mark: Mark; at?: { x: number; y: number } } = $props();
</script>

<svg viewBox="-8 -8 16 16" width="16" height="16" x={at && at.x - 8} y={at && at.y - 8} aria-hidden="true">
  <path class={mark} d={SHAPES[mark]} />
</svg>

<style>
  svg {
    flex: none;
    fill: var(--surface);
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
    vertical-align: -3px;
  }
  .accepted {
    fill: var(--good);
    stroke: var(--good);
  }
  .superseded {
    stroke: var(--accent);
  }
  .denied,
  .declared,
  .supplied {
    stroke: var(--muted);
  }
  .break {
    stroke: var(--bad);
    stroke-width: 2.4;
  }
  .doubt,
  .fork {
    fill: none;
    stroke: var(--warn);
  }
</style>
