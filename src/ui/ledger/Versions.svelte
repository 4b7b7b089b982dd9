<script lang="ts">
  import { send } from '../export/send.ts';
  import HeaderFields from '../parts/HeaderFields.svelte';
  import { visits } from './visits.svelte.ts';
  import { describeLostEntries, describeRank, fullerPredecessors } from '../../core/chain/versions.ts';
  import { entryFields, headerFields } from '../../core/record/field-values.ts';
  import { openDoubtsOf, unconfirmedIn, type RankedVersion } from '../../ledger/records/stored-record.ts';
  import { guardOf } from '../export/guard.ts';
  import Badge from '../parts/Badge.svelte';
  import Capped from '../parts/Capped.svelte';
  import ClassBadge from '../parts/ClassBadge.svelte';
  import FieldList from '../parts/FieldList.svelte';
  import FindingList from '../parts/FindingList.svelte';
  import OutcomeBadge from '../parts/OutcomeBadge.svelte';
  import { attempt } from '../parts/toasts.svelte.ts';
  import { session } from '../session.svelte.ts';
  import Changes from '../parts/Changes.svelte';
  import Empty from './Empty.svelte';
  import VersionActions from './VersionActions.svelte';
  import { timeOf } from './words.ts';

  const { versions, retired: retiredVersions }: { versions: RankedVersion[]; retired: RankedVersion[] } = $props();
  let chosen = $state<number>();
  const all = $derived([...versions, ...retiredVersions]);
  const shown = $derived(
    all.find(({ version }) => version.number === chosen) ?? versions.at(-1) ?? retiredVersions.at(-1),
  );
  const earlier = $derived(shown && versions[versions.indexOf(shown) - 1]);
  /** Another reading of the version on show, for when that has no text. */
  const readable = $derived(
    retiredVersions.findLast(
      ({ version, rank }) => version.extraction && shown && describeRank(rank) === describeRank(shown.rank),
    ),
  );
  const useReading = ({ id, number }: RankedVersion['version']) =>
    attempt(() => session.call('reinstateVersion', id, number));
  const losses = $derived(
    fullerPredecessors(versions.map(({ rank }) => rank)).flatMap((fuller, index) =>
      fuller && versions[index] ? describeLostEntries(versions[index].rank, fuller) : [],
    ),
  );
</script>

{#if shown}
  {@const { version, rank } = shown}
  {@const { accessClass, classes, verdict, extraction, savedAt, file, sha256, findings, retired } = version}
  <section class="card stack" aria-label="Versions">
    {#each losses as loss, index (index)}<p class="callout tone-warn small">{loss}</p>{/each}
    {#if all.length > 1}
      <div class="row">
        {#each all as other (other.version.number)}
          <button aria-pressed={other === shown} onclick={() => (chosen = other.version.number)}>
            {describeRank(other.rank)}{#if other.version.retired}, {other.version.retired.reason}{/if}
          </button>
        {/each}
      </div>
    {:else}
      <h3>{describeRank(rank)}</h3>
    {/if}
    <div class="row">
      {#if retired}
        <Badge tone="plain" icon="archive" label="{retired.reason} on {timeOf(retired.time)}" />
      {:else if shown === versions.at(-1)}
        <OutcomeBadge outcome={verdict} needsLook={openDoubtsOf(version).length > 0} />
      {:else}
        <Badge tone="plain" icon="archive" label={verdict === 'superseded' ? verdict : 'earlier version'} />
      {/if}
      <ClassBadge {accessClass} />
      <div class="row push"><VersionActions {...shown} canWithdraw={versions.length > 1} /></div>
    </div>
    <p class="small muted source">
      Stored {timeOf(savedAt)}, from {file}{#if sha256}<br />SHA-256 <code>{sha256}</code>{/if}
    </p>
    {#if findings.length > 0}
      <section class="stack part" aria-labelledby="stored-warnings">
        <h3 id="stored-warnings">Warnings when it was read</h3>
        <div class="stack" data-guarded={guardOf(...classes)}><FindingList {findings} /></div>
        {#if unconfirmedIn(version).length > 0}
          <p>
            <button onclick={() => attempt(() => session.call('confirmVersion', version.id, version.number))}>
              Confirm this reading
            </button>
          </p>
        {:else if version.confirmed}
          <p class="small muted">The reading was confirmed on {timeOf(version.confirmed.time)}.</p>
        {/if}
      </section>
    {/if}
    {#if !extraction}
      <Empty title="The text of this version is not stored">
        It came while the policy retained only IDs, or in a backup that left its content out. It still counts in the
        chain, and a changed copy is still recognized.
      </Empty>
      {#if !retired && readable}
        <p class="row callout tone-info small">
          <span>The reading of {readable.version.file} has its text. It was {readable.version.retired?.reason}.</span>
          <button class="compact push" onclick={() => useReading(readable.version)}>Use the file’s reading</button>
          <button class="compact" onclick={() => (chosen = readable.version.number)}>See it</button>
        </p>
      {/if}
    {:else}
      {#if earlier?.version.extraction}
        <section class="stack part" aria-labelledby="changes">
          <h3 id="changes">Changes since {describeRank(earlier.rank)}</h3>
          <div class="stack" data-guarded={guardOf(...classes)}>
            <Changes
              titles={[describeRank(earlier.rank), describeRank(rank)]}
              before={earlier.version.extraction}
              after={extraction}
            />
          </div>
        </section>
      {/if}
      <div class="stack" data-guarded={guardOf(...classes)}>
        <HeaderFields record={extraction.record}><FieldList fields={headerFields(extraction)} /></HeaderFields>
        <Capped items={extraction.entry} step={20} noun={['entry', 'entries']}>
          {#snippet children(entries)}
            {#each entries as entry, index (index)}
              <div class="row part">
                <h3>Entry {index + 1}</h3>
                <button
                  class="link small push"
                  onclick={() =>
                    send({ kind: 'citation', id: version.id, number: version.number, entry: index }, 'copied')}
                >
                  Cite
                </button>
              </div>
              <FieldList fields={entryFields(entry, index)} onName={(entity) => visits.search({ entity })} />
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
