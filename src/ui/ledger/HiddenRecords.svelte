<script lang="ts">
  import { count } from '../../core/wording.ts';
  import Icon from '../parts/Icon.svelte';

  const { hidden = 0, damaged = 0 }: { hidden?: number; damaged?: number } = $props();
</script>

{#if hidden > 0}
  <p class="callout tone-plain small">
    <Icon name="lock" />
    {count(hidden, 'stored record is', 'stored records are')} hidden: this system is not authorized for that classification
    now. Nothing was removed. See <a href="#/settings">Settings</a>.
  </p>
{/if}
{#if damaged > 0}
  <p class="callout tone-bad small">
    <Icon name="warning" />
    {count(damaged, 'stored item is', 'stored items are')} damaged and cannot be shown. Restore a backup, or check the original
    files again.
  </p>
{/if}
