<script lang="ts">
  import { allFindings } from '../../core/check/to-report.ts';
  import { count } from '../../core/wording.ts';
  import type { ReportFormat } from '../../reports/exportable.ts';
  import { send } from '../export/send.ts';
  import Icon from '../parts/Icon.svelte';
  import Menu, { type MenuItem } from '../parts/Menu.svelte';
  import { fixAll } from './editing.ts';
  import { checkAsFragment, setFragment } from './rereading.ts';
  import { save } from './saving.ts';
  import MisreadId from './MisreadId.svelte';
  import StoredNote from './StoredNote.svelte';
  import { workspace } from './workspace.svelte.ts';

  const { batch, document, text, fragment, isSample, hasUnsavedEdits, hasTable: isOneOfMany } = $derived(workspace);

  const findings = $derived(allFindings(document ? [document] : []));
  const canFix = $derived(workspace.canFixAll && !isOneOfMany);
  // A near miss is a slip in a whole record. Only anchors that are simply absent suggest a fragment.
  const mayBeFragment = $derived(
    !fragment &&
      !isOneOfMany &&
      findings.some(({ code, fix, isBareLabel }) => code === 'ANCHOR_NOT_FOUND' && !fix && !isBareLabel),
  );
  const missing = $derived(findings.filter(({ code }) => code === 'ANCHOR_NOT_FOUND').length);
  const stored = $derived(batch && hasUnsavedEdits && !batch.stored?.fault ? undefined : (batch ?? text)?.stored);
  const newReadings = $derived((batch && stored?.results['new reading']) ?? 0);
  const isStorable = $derived(
    (batch?.rows.map(({ outcome }) => outcome) ?? document?.records.map(({ verdict }) => verdict) ?? []).some(
      (outcome) => outcome !== 'denied' && outcome !== 'unreadable',
    ),
  );
  const isSaved = $derived(
    stored !== undefined && !stored.fault && (stored.isPending || Object.keys(stored.results).length > 0),
  );
  const canSave = $derived(isStorable && !isSaved && !fragment && !isSample);

  /** The next record that needs a look, in this file or a later one, and then from the top again. */
  const nextDoubt = $derived.by(() => {
    const { index = -1, record = 0 } = workspace.file ?? {};
    const others =
      batch?.rows.filter((row) => row.needsLook && (row.document !== index || row.record !== record)) ?? [];
    return others.find((row) => row.document > index || (row.document === index && row.record > record)) ?? others[0];
  });

  const exports: MenuItem[] = $derived.by(() => {
    const report = (format: ReportFormat) => () => {
      const request = workspace.subject({ isWholeBatch: true }).then((of) => ({ kind: 'report', format, of }) as const);
      return send(request, format === 'print' ? 'printed' : 'downloaded');
    };
    const source = {
      label: 'Text as shown',
      hint: 'What the editor holds, as a text file',
      run: () =>
        send(
          workspace.subject().then((of) => ({ kind: 'source', of })),
          'downloaded',
        ),
    };
    return [
      { label: 'JSON report', hint: 'Verdicts, findings and fields', run: report('json') },
      { label: 'CSV', hint: 'A row for each entry, for spreadsheets', run: report('csv') },
      { label: 'Index feed', hint: 'A JSON line for each active entry', run: report('jsonl') },
      { label: 'SARIF', hint: 'Findings, for code-scanning tools', run: report('sarif') },
      { label: 'Print report', run: report('print') },
      ...(document?.records.length ? [source] : []),
    ];
  });
</script>

{#if !batch?.isRunning && document}
  {#if mayBeFragment}
    <p>
      <strong>{count(missing, 'anchor is', 'anchors are')} missing.</strong>
      If this is only part of a record, a fragment check extracts the fields that are there.
    </p>
  {/if}
  {#each stored?.misreadIds ?? [] as id (id)}<MisreadId {id} />{/each}
  {#if newReadings > 0}
    <p>
      <strong>{count(newReadings, 'record reads', 'records read')} differently now</strong>
      than when the same file was stored. You can <a href="#/ledger/review">compare the readings</a> first. What is replaced
      stays as history.
    </p>
  {/if}
  <div class="row actions">
    {#if newReadings > 0}
      <button class="primary" onclick={() => batch?.useNewReadings()}>
        Use the new {newReadings > 1 ? 'readings' : 'reading'}
      </button>
    {/if}
    {#if nextDoubt}
      <button onclick={() => workspace.showFile(nextDoubt.document, nextDoubt.record)}>
        <Icon name="eye" />Next to look at
      </button>
    {/if}
    {#if canFix}<button class="primary" onclick={fixAll}>Fix all</button>{/if}
    {#if mayBeFragment}
      <button class={{ primary: !canFix }} onclick={checkAsFragment}> Check as a fragment </button>
    {:else if fragment}
      <button onclick={() => setFragment('off')}>Check as a whole record</button>
    {/if}
    {#if canSave}
      <button onclick={save}>Save to ledger</button>
    {/if}
    <Menu label="Export" items={exports} />
    <StoredNote stored={isStorable ? stored : undefined} {isSample} />
  </div>
{/if}

<style>
  @media print {
    .actions {
      display: none;
    }
  }
</style>
