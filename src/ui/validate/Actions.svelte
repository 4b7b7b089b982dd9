<script lang="ts">
  import { unlessUnderWay } from '../parts/one-action.ts';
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
  import { isOneRecord } from './headline.ts';
  import type { Scope } from '../../reports/scope.ts';
  import SheetButton from './SheetButton.svelte';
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

  const saveOnce = unlessUnderWay(save);

  const SCOPES = ['Everything', 'This record', 'Problems only'];
  let chosenScope = $state(SCOPES[0]);
  const hasScopes = $derived((batch?.rows.length ?? document?.records.length ?? 0) > 1);
  const scopes = $derived(hasScopes ? SCOPES.filter((name) => name !== 'This record' || isOneOfMany) : []);
  const scope = $derived.by((): Scope | undefined => {
    if (!scopes.includes(chosenScope ?? '') || chosenScope === 'Everything') return undefined;
    const { index = 0, record = 0 } = workspace.file ?? {};
    return chosenScope === 'Problems only' ? 'problems' : { document: index, record };
  });

  /** A batch of several records has a button beside each. */
  const sheetRecord = $derived(
    (batch ? isOneRecord(batch.rows) || batch.rows.length === 1 : document?.records.length === 1)
      ? document?.records[workspace.file?.record ?? 0]
      : undefined,
  );
  const hasSheet = $derived(sheetRecord !== undefined && sheetRecord.verdict !== 'denied');
  // A fault in what was issued is the issuer's to mend.
  const isIssued = $derived(hasSheet && workspace.work.kind === 'file' && !sheetRecord?.isDraft);
  const leadsWithSheet = $derived(
    isIssued &&
      (findings.some(({ severity }) => severity === 'error') || batch?.rows[0]?.editions?.agreement === 'differ'),
  );

  const exports: MenuItem[] = $derived.by(() => {
    const report = (format: ReportFormat) => () => {
      const request = workspace
        .subject({ isWholeBatch: true })
        .then((of) => ({ kind: 'report', format, of, scope }) as const);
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
    {#if nextDoubt && !isOneRecord(batch?.rows ?? [])}
      <button data-repeats onclick={() => workspace.showFile(nextDoubt.document, nextDoubt.record)}>
        <Icon name="eye" />Next to look at
      </button>
    {/if}
    {#if isIssued}<SheetButton record={workspace.file?.record ?? 0} isPrimary={leadsWithSheet} />{/if}
    {#if canFix}<button class={{ primary: !leadsWithSheet }} onclick={fixAll}>Fix all</button>{/if}
    {#if mayBeFragment}
      <button class={{ primary: !canFix && !leadsWithSheet }} onclick={checkAsFragment}> Check as a fragment </button>
    {:else if fragment}
      <button onclick={() => setFragment('off')}>Check as a whole record</button>
    {/if}
    {#if canSave}
      <button onclick={saveOnce}>Save to ledger</button>
    {/if}
    {#if hasSheet && !isIssued}<SheetButton record={workspace.file?.record ?? 0} />{/if}
    <Menu label="Export" items={exports}>
      {#if scopes.length > 0}
        <div class="row scopes small" role="radiogroup" aria-label="What to export">
          {#each scopes as name (name)}
            <label class="choice">
              <input type="radio" name="scope" value={name} bind:group={chosenScope} />{name}
            </label>
          {/each}
        </div>
      {/if}
    </Menu>
    <StoredNote stored={isStorable ? stored : undefined} {isSample} />
  </div>
{/if}

<style>
  @media print {
    .actions {
      display: none;
    }
  }
  .scopes {
    gap: 0 12px;
    padding: 2px 10px 6px;
    border-bottom: 1px solid var(--line);
  }
</style>
