<script lang="ts">
  import { unlessUnderWay } from '../parts/one-action.ts';
  import type { CheckedDocument, CheckedRecord } from '../../core/check/checked.ts';
  import { confirmableIn, needsLook } from '../../core/check/doubts.ts';
  import Icon from '../parts/Icon.svelte';
  import { attempt } from '../parts/toasts.svelte.ts';
  import { session } from '../session.svelte.ts';
  import { workspace } from './workspace.svelte.ts';

  const { document, record, index }: { document: CheckedDocument; record: CheckedRecord; index: number } = $props();
  const isConfirmable = $derived(
    record.extraction !== null && confirmableIn([...document.findings, ...record.findings]).length > 0,
  );
  const isSettled = $derived(workspace.isCurrent && !workspace.batch?.isRunning);
  const confirm = unlessUnderWay(() =>
    attempt(async () => session.call('confirmReading', await workspace.subject(), index)),
  );
</script>

{#if record.isOverruled && (workspace.hasTable || document.records.length > 1 || record.verdict === 'rejected')}
  <p class="callout tone-info small">This copy has been dealt with. The ledger has another in force.</p>
{/if}
{#if isConfirmable && record.isConfirmed}
  <p class="small muted">
    <Icon name="tick" /> Its reading was confirmed, in spite of the warnings.
    {#if record.isConfirmedInTab}That holds until you close or reload this page, unless you save the record.{/if}
  </p>
{/if}
{#if needsLook(document, record)}
  <p class="row callout tone-warn small">
    {#if isConfirmable && !record.isConfirmed}
      <span>Compare what the warnings name with the original. A confirmation is logged.</span>
      <button class="compact push" disabled={!isSettled} onclick={confirm}>Confirm this reading</button>
    {:else if record.findings.some(({ code }) => code === 'PLACEHOLDER')}
      It holds a placeholder, which only a corrected record can put right.
    {:else}
      It does not agree with another record. The warning says how.
    {/if}
  </p>
{/if}
