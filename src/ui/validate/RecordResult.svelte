<script lang="ts">
  import { fixAll } from './editing.ts';
  import { isOneRecord } from './headline.ts';
  import SheetButton from './SheetButton.svelte';
  import { workspace } from './workspace.svelte.ts';
  import { isProtected, strictest } from '../../core/access/classes.ts';
  import type { CheckedDocument, CheckedRecord } from '../../core/check/checked.ts';
  import { needsLook } from '../../core/check/doubts.ts';
  import type { EditorFinding } from '../../core/findings/finding.ts';
  import { guardOf } from '../export/guard.ts';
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
  const isLocked = $derived(isDenied || classes.some(isProtected));

  const handlingRule = $derived.by(() => {
    const handledAs = strictest(classes);
    if (isDenied) return 'This system is not authorized for it';
    if (accessClass !== handledAs) return `Handled as ${handledAs}`;
    return isLocked ? 'Must not go beyond this system' : 'Copies keep this classification';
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
  <p class={['row', 'banner', 'small', { protected: isLocked }]}>
    <strong>
      {#if isLocked}<Icon name="lock" />{/if}
      {accessClass ?? 'No classification'}
    </strong>
    <span class="push">{handlingRule}</span>
  </p>
  {#if showsVerdict && !isDenied && !isOneRecord(workspace.batch?.rows ?? [])}
    <div class="row">
      <SheetButton record={index} compact />
      {#if offersFixAll}<button class="compact" onclick={fixAll}>Fix all in this file</button>{/if}
    </div>
  {:else if offersFixAll}
    <p><button class="compact" onclick={fixAll}>Fix all in this file</button></p>
  {/if}
  <ChainLine {record} />
  <Doubt {document} {record} {index} />
  {#if findings.length > 0}
    <div class="stack" data-guarded={isDenied ? undefined : guardOf(...classes)}>
      <Findings {findings} record={index} />
    </div>
  {/if}
  {#if extraction}<Extraction {record} {extraction} {index} {startsOpen} />{/if}
</article>

<style>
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
