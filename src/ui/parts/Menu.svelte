<script lang="ts" module>
  export interface MenuItem {
    label: string;
    hint?: string;
    run: () => void;
  }
</script>

<script lang="ts">
  import Icon from './Icon.svelte';

  const { label, items, compact = false }: { label: string; items: MenuItem[]; compact?: boolean } = $props();
  const id = $props.id();
  const WIDTH = 290;
  const MARGIN = 8;
  let opener: HTMLButtonElement;
  let list: HTMLElement;

  // A popover lives in the top layer, where no scrolling pane can clip it, and so has to be placed by hand.
  function place(): void {
    const { left, top, bottom } = opener.getBoundingClientRect();
    const opensUp = top > innerHeight * 0.6;
    Object.assign(list.style, {
      left: `${Math.max(MARGIN, Math.min(left, innerWidth - WIDTH - MARGIN))}px`,
      top: opensUp ? 'auto' : `${bottom + 4}px`,
      bottom: opensUp ? `${innerHeight - top + 4}px` : 'auto',
      maxHeight: `${(opensUp ? top : innerHeight - bottom) - 2 * MARGIN}px`,
    });
  }

  function choose({ run }: MenuItem): void {
    list.hidePopover();
    run();
  }
</script>

<button bind:this={opener} class={{ compact }} popovertarget={id}>{label}<Icon name="down" /></button>
<ul bind:this={list} {id} popover="auto" aria-label={label} style:width="{WIDTH}px" onbeforetoggle={place}>
  {#each items as item (item.label)}
    <li>
      <button onclick={() => choose(item)}>
        {item.label}
        {#if item.hint}<span class="muted">{item.hint}</span>{/if}
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    right: auto;
    padding: 5px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--surface);
    box-shadow: 0 8px 28px #0003;
    list-style: none;
  }
  li button {
    display: grid;
    gap: 0;
    width: 100%;
    padding: 6px 10px;
    border: 0;
  }
  li button:focus-visible {
    outline-offset: -2px;
  }
  span {
    font-size: 0.8rem;
    font-weight: 400;
  }
</style>
