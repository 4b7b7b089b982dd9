<script lang="ts">
  import { strictest } from '../../core/access/classes.ts';
  import { excerptOf, matchingFields } from '../../core/query/matcher.ts';
  import { entryFields } from '../../core/record/field-values.ts';
  import type { Hit } from '../../ledger/search/search-page.ts';
  import { guardOf } from '../export/guard.ts';
  import { send } from '../export/send.ts';
  import Badge from '../parts/Badge.svelte';
  import ClassBadge from '../parts/ClassBadge.svelte';
  import FieldList from '../parts/FieldList.svelte';
  import LaterIssue from './LaterIssue.svelte';
  import RecordLink from './RecordLink.svelte';
  import { visits } from './visits.svelte.ts';

  const { hit, terms }: { hit: Hit; terms: readonly RegExp[] } = $props();
  const { recordId, number, version, classes, laterIssue, waiting, entry, index } = $derived(hit);

  const LONGEST_TITLE = 200;
  const LONGEST_EXCERPT = 220;
  const MOST_NAMES = 12;
  /** These stand in the hit anyway. */
  const ON_SHOW = ['SUBJECT', 'ENTITY', 'GEOGRAPHY', 'SUBJECT CLASS'];
  const WAITING = { RECORD_CONFLICT: 'a conflicting copy waits', CORRECTION_REJECTED: 'a correction was rejected' };

  let isOpen = $state(false);
  const matching = $derived(matchingFields(entry, terms).filter(({ anchor }) => !ON_SHOW.includes(anchor)));
  const excerpts = $derived(matching.length > 0 ? matching : [{ anchor: '', text: entry.body.definition }]);
  const onName = (entity: string): void => visits.search({ entity });
</script>

{#snippet marked(text: string, length: number)}
  {#each excerptOf(text, terms, length) as { text: words, isMatch }, at (at)}
    {#if isMatch}<mark>{words}</mark>{:else}{words}{/if}
  {/each}
{/snippet}

<li>
  <div class="row small muted source">
    <RecordLink id={recordId} />
    <span>entry {index + 1} · {version ? `version ${version}` : 'irregular version'}</span>
    <ClassBadge accessClass={strictest(classes)} />
    {#if waiting}<Badge tone="warn" icon="warning" label={WAITING[waiting]} />{/if}
    <LaterIssue id={laterIssue} />
    <div class="row push">
      <button class="link" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>Whole entry</button>
      <button class="link" onclick={() => send({ kind: 'citation', id: recordId, number, entry: index }, 'copied')}>
        Cite
      </button>
    </div>
  </div>
  <div data-guarded={guardOf(...classes)}>
    <h2 dir="auto">{@render marked(entry.subject || 'No subject', LONGEST_TITLE)}</h2>
    {#if isOpen}
      <FieldList fields={entryFields(entry, index)} {onName} />
    {:else}
      {#each excerpts as { anchor, text } (anchor)}
        <p dir="auto">
          {#if anchor}<span class="caption">{anchor}</span>&ensp;{/if}{@render marked(text, LONGEST_EXCERPT)}
        </p>
      {/each}
      <p class="row small muted names" dir="auto">
        {#each entry.entity.slice(0, MOST_NAMES) as name, at (at)}
          <button class="link" onclick={() => onName(name)}><span>{@render marked(name, LONGEST_TITLE)}</span></button>
        {/each}
        <span>
          {@render marked([...entry.geography, entry.subject_class].filter(Boolean).join(' · '), LONGEST_TITLE)}
        </span>
      </p>
    {/if}
  </div>
</li>

<style>
  li {
    padding: 10px 0;
    overflow-wrap: anywhere;
  }
  li:not(:first-child) {
    border-top: 1px solid var(--line);
  }
  h2 {
    font-size: 0.95rem;
  }
  .source,
  .names,
  .push {
    gap: 0 12px;
  }
</style>
