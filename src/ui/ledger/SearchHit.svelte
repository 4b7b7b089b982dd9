<script lang="ts">
  import { strictest } from '../../core/access/classes.ts';
  import { entryFields } from '../../core/record/field-values.ts';
  import type { Hit } from '../../ledger/search/search.ts';
  import { guardOf } from '../export/guard.ts';
  import ClassBadge from '../parts/ClassBadge.svelte';
  import FieldList from '../parts/FieldList.svelte';
  import LaterIssue from './LaterIssue.svelte';
  import RecordLink from './RecordLink.svelte';

  const { hit }: { hit: Hit } = $props();
  const { recordId, classes, laterIssue, entry, index } = $derived(hit);
  let isOpen = $state(false);

  const clipped = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most)}…` : text);
</script>

<li class="card">
  <p class="row">
    <RecordLink id={recordId} /><span class="small muted">entry {index + 1}</span><span class="push">
      <ClassBadge accessClass={strictest(classes)} />
    </span>
  </p>
  <LaterIssue id={laterIssue} />
  <div data-guarded={guardOf(...classes)}>
    <h2 dir="auto">{clipped(entry.subject, 200) || 'No subject'}</h2>
    <p class="small muted" dir="auto">
      {clipped([entry.entity, entry.geography, entry.subject_class].flat().filter(Boolean).join(' · '), 300)}
    </p>
    <p dir="auto">{clipped(entry.body.definition, 280)}</p>
    <details bind:open={isOpen}>
      <summary class="small muted">Whole entry</summary>
      {#if isOpen}<FieldList fields={entryFields(entry, index)} />{/if}
    </details>
  </div>
</li>

<style>
  li {
    padding: 12px 16px;
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: 1rem;
  }
  summary {
    width: fit-content;
    padding: 3px 0;
  }
</style>
