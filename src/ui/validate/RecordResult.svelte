<script lang="ts">
  import { isProtected, strictest } from '../../core/access/classes.ts';
  import type { CheckedRecord } from '../../core/check/checked.ts';
  import type { EditorFinding } from '../../core/findings/finding.ts';
  import { guardOf } from '../export/guard.ts';
  import FindingList from '../parts/FindingList.svelte';
  import Icon from '../parts/Icon.svelte';
  import OutcomeBadge from '../parts/OutcomeBadge.svelte';
  import ChainLine from './ChainLine.svelte';
  import { applyFix } from './editing.ts';
  import Extraction from './Extraction.svelte';
  import { workspace } from './workspace.svelte.ts';

  interface Props {
    record: CheckedRecord;
    index: number;
    fileFindings: EditorFinding[];
    showsVerdict: boolean;
    startsOpen: boolean;
  }

  const { record, index, fileFindings, showsVerdict, startsOpen }: Props = $props();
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
      <button class="link mono" onclick={() => workspace.editor.select({ line: record.firstLine, column: 1 })}>
        {id?.slice(0, 60) ?? 'Record without an ID'}
      </button>
      <OutcomeBadge outcome={verdict} />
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
  <ChainLine {record} />
  {#if findings.length > 0}
    <div class="stack" data-guarded={isDenied ? undefined : guardOf(...classes)}>
      <FindingList
        {findings}
        onJump={(finding) => workspace.editor.select(finding)}
        onFix={workspace.isReadOnly ? undefined : applyFix}
      />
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
