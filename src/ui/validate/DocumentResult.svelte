<script lang="ts">
  import type { CheckedDocument } from '../../core/check/checked.ts';
  import { editor } from './editor.ts';
  import Findings from './Findings.svelte';
  import RecordResult from './RecordResult.svelte';
  import { spotlight } from './spotlight.svelte.ts';
  import { workspace } from './workspace.svelte.ts';

  const { document, amongOthers }: { document: CheckedDocument; amongOthers: boolean } = $props();

  const RECORDS_AT_ONCE = 10;
  const total = $derived(document.records.length);
  let wanted = $state(workspace.file?.record ?? 0);
  const from = $derived(wanted < total ? wanted : 0);
  const to = $derived(Math.min(total, from + RECORDS_AT_ONCE));
  const nextFault = $derived(
    document.records.findIndex(({ findings }, at) => at >= to && findings.some(({ severity }) => severity !== 'info')),
  );

  $effect.pre(() => {
    const record = spotlight.wantedInResult?.record;
    if (record !== undefined && (record < from || record >= to)) wanted = record;
  });

  function show(record: number): void {
    wanted = record;
    editor.scrollTo(document.records[record]?.firstLine ?? 1);
  }
</script>

{#if amongOthers}
  <div class="row file">
    <h2>{workspace.file?.document.name}{workspace.text ? ', as edited' : ''}</h2>
  </div>
{/if}
{#if total === 0}
  <Findings findings={document.findings} record={0} />
{/if}
{#if to - from < total}
  <nav data-repeats class="row small" aria-label="Records of this file">
    Records {from + 1} to {to} of {total.toLocaleString('en-GB')}
    <button class="compact push" disabled={from === 0} onclick={() => show(Math.max(0, from - RECORDS_AT_ONCE))}>
      Previous
    </button>
    <button class="compact" disabled={to === total} onclick={() => show(to)}>Next</button>
    <button class="compact" disabled={nextFault < 0} onclick={() => show(nextFault)}>Next with a fault</button>
  </nav>
{/if}
{#each document.records.slice(from, to) as record, offset (from + offset)}
  <RecordResult
    {document}
    {record}
    index={from + offset}
    fileFindings={offset === 0 ? document.findings : []}
    showsVerdict={amongOthers || total > 1}
    startsOpen={total === 1}
    offersFixAll={amongOthers && offset === 0 && workspace.canFixAll}
  />
{/each}

<style>
  .file {
    margin-top: 8px;
    overflow-wrap: anywhere;
  }
</style>
