<script lang="ts" module>
  export interface MenuItem {
    label: string;
    hint?: string;
    run: () => void;
  }
</script>

<script lang="ts">
  import Icon from './Icon.svelte';

  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    items: MenuItem[];
    compact?: boolean;
    /** Choices that hold for all the items. */
    children?: Snippet;
  }

  const { label, items, compact = false, children }: Props = $props();
  const id = $props.id();
  const WIDTH = 300;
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

  const isOpen = (): boolean => list.matches(':popover-open');

  function move(event: KeyboardEvent): void {
    const buttons = [...list.querySelectorAll('button')];
    const at = buttons.indexOf(document.activeElement as HTMLButtonElement);
    const to = { ArrowDown: at + 1, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined || (!isOpen() && !event.key.startsWith('Arrow'))) return;
    event.preventDefault();
    if (!isOpen()) list.showPopover();
    buttons.at(to % buttons.length)?.focus();
  }

  /** A click on a label takes the focus nowhere for a moment. */
  function closeIfLeft({ relatedTarget }: FocusEvent): void {
    const hasLeft = relatedTarget instanceof Node && relatedTarget !== opener && !list.contains(relatedTarget);
    if (hasLeft && isOpen() && !relatedTarget.contains(list)) list.hidePopover();
  }

  function choose({ run }: MenuItem): void {
    list.hidePopover();
    opener.focus();
    run();
  }
</script>

<button bind:this={opener} class={{ compact }} popovertarget={id} onkeydown={move} onfocusout={closeIfLeft}>
  {label}<Icon name="down" />
</button>
<!-- svelte-ignore a11y_no_noninteractive_element_interactions (the keys are those of its buttons) -->
<ul
  bind:this={list}
  onkeydown={move}
  onfocusout={closeIfLeft}
  {id}
  popover="auto"
  aria-label={label}
  style:width="{WIDTH}px"
  onbeforetoggle={place}
>
  {#if children}<li>{@render children()}</li>{/if}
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
