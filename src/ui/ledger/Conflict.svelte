<script lang="ts">
  import type { StoredVersion } from '../../ledger/format.ts';
  import { guardOf } from '../export/guard.ts';
  import { session } from '../session.svelte.ts';
  import { Reading } from './reading.svelte.ts';
  import SideBySide from './SideBySide.svelte';
  import { describeStake } from './words.ts';

  const { key, copy }: { key: string; copy: StoredVersion } = $props();
  const reading = new Reading(() => session.call('compare', key).catch(() => undefined));
  const stored = $derived(reading.value?.replaces.at(-1)?.version);
</script>

{#if reading.value}
  {#if stored?.extraction && copy.extraction}
    <div class="stack" data-guarded={guardOf(...stored.classes, ...copy.classes)}>
      <SideBySide stored={stored.extraction} storedFile={stored.file} copy={copy.extraction} />
    </div>
  {/if}
  <p class="callout tone-info small">{describeStake(reading.value, stored, copy)}</p>
{/if}
