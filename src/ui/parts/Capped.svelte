<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import { count } from '../../core/wording.ts';

  interface Props {
    items: readonly Item[];
    /** How many show at first, and how many each click adds. */
    step: number;
    /** The index of an item that must show. */
    wanted?: number;
    noun: [singular: string, plural?: string];
    children: Snippet<[Item[]]>;
  }

  const { items, step, wanted = -1, noun, children }: Props = $props();
  let steps = $state(1);
  $effect.pre(() => {
    if (wanted >= steps * step) steps = Math.floor(wanted / step) + 1;
  });
  const left = $derived(items.length - steps * step);
</script>

{@render children(items.slice(0, steps * step))}
{#if left > 0}
  <p class="row small muted">
    <button class="compact" data-repeats onclick={() => steps++}>Show {Math.min(step, left)} more</button>
    {count(left, ...noun)} not shown yet
  </p>
{/if}
