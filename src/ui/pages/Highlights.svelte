<script lang="ts">
  import type { Highlight } from './highlights.ts';

  interface Props {
    highlights: readonly Highlight[];
    /** Pixels a point. */
    scale: number;
    /** The key of the one that was last chosen. */
    current: string | undefined;
    onChoose: (highlight: Highlight) => void;
  }

  const { highlights, scale, current, onChoose }: Props = $props();
</script>

{#each highlights as highlight, index (index)}
  {@const { kind, key, name, path, isFirst } = highlight}
  {@const [left, top, right, bottom] = highlight.box}
  <button
    class={['highlight', kind.replace(' ', '-'), { current: key === current, isFirst }]}
    style:left="{left * scale}px"
    style:top="{top * scale}px"
    style:width="{(right - left) * scale}px"
    style:height="{(bottom - top) * scale}px"
    tabindex="-1"
    aria-hidden={!isFirst}
    aria-label={name}
    data-path={path}
    data-kind={kind}
    data-key={isFirst ? key : undefined}
    onclick={() => onChoose(highlight)}
  ></button>
{/each}

<style>
  .highlight {
    position: absolute;
    min-height: 0;
    padding: 0;
    border: 0;
    border-radius: 1px;
    scroll-margin: 80px 20px;
  }
  .highlight:hover,
  .highlight.current {
    outline: 2px solid var(--mark);
    outline-offset: 1px;
  }
  .highlight:focus-visible {
    outline: 2px solid #000;
    outline-offset: 2px;
    box-shadow: 0 0 0 5px #fff;
  }
  .highlight:is(:hover, :focus-visible) {
    z-index: 2;
  }
  .highlight:is(:hover, :focus-visible)::after {
    content: attr(aria-label);
    position: absolute;
    bottom: calc(100% + 5px);
    left: -3px;
    padding: 1px 6px;
    border-radius: 3px;
    background: #1b1f26;
    color: #fff;
    font-size: 0.78rem;
    white-space: nowrap;
    pointer-events: none;
  }
  .highlight:is(.error, .warning, .info) {
    z-index: 1;
  }
</style>
