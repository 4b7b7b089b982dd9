<script lang="ts">
  import { showSheet } from '../sheet/sheet.svelte.ts';
  import type { HeldCopy } from '../../ledger/storage/format.ts';
  import { guardOf } from '../export/guard.ts';
  import Badge from '../parts/Badge.svelte';
  import ClassBadge from '../parts/ClassBadge.svelte';
  import FindingList from '../parts/FindingList.svelte';
  import OutcomeBadge from '../parts/OutcomeBadge.svelte';
  import { confirmLoss } from '../parts/questions.svelte.ts';
  import { attempt, notify } from '../parts/toasts.svelte.ts';
  import { session } from '../session.svelte.ts';
  import { openText } from '../validate/opening.ts';
  import Conflict from './Conflict.svelte';
  import { unlessUnderWay } from '../parts/one-action.ts';
  import { focusTab, visits } from './visits.svelte.ts';
  import { describeDecision, timeOf, type Decision } from './words.ts';

  const { held }: { held: HeldCopy } = $props();
  const { id, key, reason, accessClass, classes, file, savedAt, findings, text, conflict, answered } = $derived(held);
  const name = $derived(id ?? 'Record without an ID');
  const verb = $derived(reason === 'withheld' || answered ? 'Remove' : 'Dismiss');
  // Where the two copies are shown side by side, that says more than the finding does.
  const listed = $derived(findings.filter(({ code }) => code !== 'RECORD_CONFLICT' || !conflict?.version.extraction));
  const CONFLICTS = { values: 'conflict', 'word breaks': 'other word breaks', reading: 'new reading' };

  /** The card goes away, and the focus with it. */
  const decide = unlessUnderWay((decision: Decision, chosen: string) =>
    attempt(async () => {
      notify(describeDecision(decision, await session.call(decision, chosen)));
      focusTab();
    }),
  );

  async function remove(): Promise<void> {
    const chosen = key;
    const loss =
      answered && conflict
        ? 'This card and its findings will be deleted from this browser. The record’s stored versions stay as they are.'
        : 'This copy and its findings will be deleted from this browser.';
    if (await confirmLoss(`${verb} ${id ?? 'this record'}?`, `${loss} That is logged in the audit trail.`, verb))
      await decide('deleteHeld', chosen);
  }

  const edit = () =>
    attempt(async () => {
      const { text, ...origin } = await session.call('openHeld', key);
      openText(text, { ...origin, isWhole: true, correctsIds: id === null ? [] : [id] });
    });
</script>

<li class="card stack">
  <div>
    <div class="row">
      <h3 class={{ id }}>{name}</h3>
      {#if reason === 'conflict'}
        <Badge tone="warn" icon="warning" label={CONFLICTS[conflict?.difference ?? 'values']} />
      {:else}
        <OutcomeBadge outcome={reason} />
      {/if}
      <ClassBadge {accessClass} />
    </div>
    <p class="small muted">
      From {file}, {timeOf(savedAt)}.{text === null ? ' Its text is not stored.' : ''}
    </p>
  </div>
  {#if answered}
    <p class="callout tone-plain small">{answered.detail}. It left the review queue on {timeOf(answered.time)}.</p>
  {:else if conflict}
    <Conflict {key} copy={{ ...conflict.version, classes, accessClass }} />
  {/if}
  {#if listed.length > 0}<div class="stack" data-guarded={guardOf(...classes)}>
      <FindingList findings={listed} />
    </div>{/if}
  <div class="row">
    {#if conflict}
      <button class={{ primary: !answered }} onclick={() => decide('useCopy', key)}> Use this copy </button>
    {/if}
    {#if reason === 'conflict' && !answered}
      <button onclick={() => decide('keepStored', key)}> Keep the stored one </button>
    {/if}
    <button onclick={() => showSheet({ heldKey: key })}>Conformance sheet</button>
    {#if text !== null}<button onclick={edit}>Open in the editor</button>{/if}
    {#if reason === 'conflict' && id !== null && visits.place.openId !== id}
      <button onclick={() => visits.openRecord(id)}>See the stored record</button>
    {/if}
    <button class="push" onclick={remove}>{verb}…</button>
  </div>
</li>

<style>
  li {
    overflow-wrap: anywhere;
  }
  .id {
    font-family: var(--mono);
  }
</style>
