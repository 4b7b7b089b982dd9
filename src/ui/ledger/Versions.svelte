<script lang="ts">
  import { entryFields, headerFields } from '../../core/field-values.ts';
  import type { StoredVersion } from '../../ledger/format.ts';
  import { guardOf } from '../export/guard.ts';
  import { send } from '../export/send.ts';
  import Capped from '../parts/Capped.svelte';
  import ClassBadge from '../parts/ClassBadge.svelte';
  import FieldList from '../parts/FieldList.svelte';
  import OutcomeBadge from '../parts/OutcomeBadge.svelte';
  import Differences from './Differences.svelte';
  import Empty from './Empty.svelte';
  import { timeOf } from './words.ts';

  const { versions }: { versions: StoredVersion[] } = $props();
  let chosen = $state<number>();
  const version = $derived(versions.find(({ number }) => number === chosen) ?? versions.at(-1));
  const earlier = $derived(versions.findLast(({ number }) => number < (version?.number ?? 0)));
</script>

{#if version}
  {@const { id, number, accessClass, verdict, extraction, savedAt, file } = version}
  <section class="card stack" aria-label="Versions">
    <div class="row">
      {#if versions.length > 1}
        {#each versions as other (other.number)}
          <button aria-pressed={other === version} onclick={() => (chosen = other.number)}>
            Version {other.number}
          </button>
        {/each}
      {:else}
        <h3>Version {number}</h3>
      {/if}
      {#if extraction}
        <div class="row push">
          <button onclick={() => send({ kind: 'stored', id, number }, 'copied')}>Copy as text</button>
          <button onclick={() => send({ kind: 'stored', id, number }, 'downloaded')}>Download</button>
        </div>
      {/if}
    </div>
    <p class="row small muted source">
      <OutcomeBadge outcome={verdict} />
      <ClassBadge {accessClass} />
      Stored {timeOf(savedAt)}, from {file}
    </p>
    {#if !extraction}
      <Empty title="The text of this version is not stored">
        It came while the policy retained only IDs, or in a backup that left its content out. It still counts in the
        chain, and a changed copy is still recognized.
      </Empty>
    {:else}
      {#if earlier?.extraction}
        <section class="stack part" aria-labelledby="changes">
          <h3 id="changes">Changes since version {earlier.number}</h3>
          <div class="stack" data-guarded={guardOf(accessClass, earlier.accessClass)}>
            <Differences before={earlier.extraction} after={extraction} />
          </div>
        </section>
      {/if}
      <div class="stack" data-guarded={guardOf(accessClass)}>
        <h3 class="part">Record</h3>
        <FieldList fields={headerFields(extraction)} />
        <Capped items={extraction.entry} step={20} noun={['entry', 'entries']}>
          {#snippet children(entries)}
            {#each entries as entry, index (index)}
              <h3 class="part">Entry {index + 1}</h3>
              <FieldList fields={entryFields(entry, index)} />
            {/each}
          {/snippet}
        </Capped>
      </div>
    {/if}
  </section>
{/if}

<style>
  .part {
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }
  .source {
    overflow-wrap: anywhere;
  }
</style>
