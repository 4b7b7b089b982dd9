<script lang="ts">
  import Icon from './Icon.svelte';
  import type { IconName } from './icons.ts';
  import type { Tone } from './tones.ts';

  const { tone, icon, label }: { tone: Tone; icon?: IconName; label: string } = $props();
</script>

<span class="badge tone-{tone}">
  {#if icon}<Icon name={icon} />{/if}{label}
</span>

<style>
  .badge {
    display: inline-flex;
    align-items: center;
    gap: 5px;
    padding: 1px 8px;
    border-radius: 4px;
    background: var(--wash);
    color: var(--tone);
    font-size: 0.82rem;
    font-weight: 600;
    white-space: nowrap;
  }
</style>
