<script lang="ts">
  import Correction from './Correction.svelte';
  import { fixAll } from './editing.ts';
  import { isOneRecord } from './headline.ts';
  import SheetButton from './SheetButton.svelte';
  import { workspace } from './workspace.svelte.ts';
  import { isProtected, strictest } from '../../core/access/classes.ts';
  import type { CheckedDocument, CheckedRecord } from '../../core/check/checked.ts';
  import { needsLook } from '../../core/check/doubts.ts';
  import type { EditorFinding } from '../../core/findings/finding.ts';
  import { guardOf } from '../export/guard.ts';
  import ClassBadge from '../parts/ClassBadge.svelte';
  import Icon from '../parts/Icon.svelte';
  import OutcomeBadge from '../parts/OutcomeBadge.svelte';
  import ChainLine from './ChainLine.svelte';
  import Doubt from './Doubt.svelte';
  import Extraction from './Extraction.svelte';
  import Findings from './Findings.svelte';
  import { spotlight } from './spotlight.svelte.ts';

  interface Props {
    document: CheckedDocument;
    record: CheckedRecord;
    index: number;
    fileFindings: EditorFinding[];
    showsVerdict: boolean;
    startsOpen: boolean;
    offersFixAll: boolean;
  }

  const { document, record, index, fileFindings, showsVerdict, startsOpen, offersFixAll }: Props = $props();
  const { id, accessClass, classes, verdict, extraction } = $derived(record);
  const findings = $derived([...record.findings, ...fileFindings]);
  const isDenied = $derived(verdict === 'denied');
  /** The batch's own comparison is on show, and has the other version. */
  const isCompared = $derived(
    workspace.batch?.rows.some((row) => row.id === id && row.editions && row.editions.agreement !== 'agree'),
  );
  const isLocked = $derived(isDenied || classes.some(isProtected));

  const handlingRule = $derived.by(() => {
    const handledAs = strictest(classes);
    if (isDenied) return 'This system is not authorized for it';
    if (accessClass !== handledAs) return `Handled as ${handledAs}`;
    return isLocked ? 'Must not go beyond this system' : '';
  });
</script>

<article class={['stack', { separate: showsVerdict }]}>
  <h2 class={showsVerdict ? 'row' : 'visually-hidden'}>
    {#if showsVerdict}
      <button class="link mono" onclick={() => spotlight.showField(index, 'record.id')}>
        {id?.slice(0, 60) ?? 'Record without an ID'}
      </button>
      <OutcomeBadge outcome={verdict} needsLook={needsLook(document, record)} />
    {:else}
      Record
    {/if}
  </h2>
  {#if handlingRule}
    <p class={['row', 'banner', 'small', { protected: isLocked }]}>
      <strong>
        {#if isLocked}<Icon name="lock" />{/if}
        {accessClass ?? 'No classification'}
      </strong>
      <span class="push">{handlingRule}</span>
    </p>
  {/if}
  <div class="row">
    {#if !handlingRule}<ClassBadge accessClass={strictest(classes)} />{/if}
    {#if showsVerdict && !isDenied && !isOneRecord(workspace.batch?.rows ?? [])}
      <SheetButton record={index} compact />
    {/if}
    {#if offersFixAll}<button class="compact" onclick={fixAll}>Fix all in this file</button>{/if}
    <ChainLine {record} />
  </div>
  <Doubt {document} {record} {index} />
  {#if findings.length > 0}
    <div class="stack" data-guarded={isDenied ? undefined : guardOf(...classes)}>
      <Findings {findings} record={index} />
    </div>
  {/if}
  {#if extraction && !workspace.isSample && !isCompared}<Correction {record} />{/if}
  {#if extraction}<Extraction {record} {extraction} {index} {startsOpen} />{/if}
</article>

<style>
  div.row:empty {
    display: none;
  }
  .separate {
    padding-top: 14px;
    border-top: 1px solid var(--line);
  }
  h2 .link {
    color: var(--ink);
    font-family: var(--mono);
    font-size: 1rem;
  }
  .banner {
    padding: 6px 12px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--sunken);
    overflow-wrap: anywhere;
  }
  .protected {
    border-color: var(--warn);
    background: var(--warn);
    color: var(--on-accent);
  }
  @media print {
    .protected {
      border: 2px solid;
      background: none;
      color: inherit;
    }
  }
  strong {
    letter-spacing: 0.08em;
  }
</style>
