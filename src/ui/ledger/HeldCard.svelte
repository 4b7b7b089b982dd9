<script lang="ts">
  import type { HeldRecord } from '../../ledger/format.ts';
  import { guardOf } from '../export/guard.ts';
  import Badge from '../parts/Badge.svelte';
  import ClassBadge from '../parts/ClassBadge.svelte';
  import FindingList from '../parts/FindingList.svelte';
  import { attempt, notify } from '../parts/notices.svelte.ts';
  import OutcomeBadge from '../parts/OutcomeBadge.svelte';
  import { confirmLoss } from '../parts/questions.svelte.ts';
  import { session } from '../session.svelte.ts';
  import { workspace } from '../validate/workspace.svelte.ts';
  import { focusTab, opened } from './opened.svelte.ts';
  import { timeOf } from './words.ts';

  const { held }: { held: HeldRecord } = $props();
  const { id, key, reason, accessClass, file, savedAt, findings, text } = $derived(held);
  const name = $derived(id ?? 'Record without an ID');
  const verb = $derived(reason === 'withheld' ? 'Remove' : 'Dismiss');

  async function dismiss(): Promise<void> {
    const chosen = key;
    const loss = 'This copy and its findings will be deleted from this browser. That is logged in the audit trail.';
    if (!(await confirmLoss(`${verb} ${id ?? 'this record'}?`, loss, verb))) return;
    await attempt(async () => {
      await session.call('dismiss', chosen);
      notify('The copy was deleted.');
      focusTab();
    });
  }
</script>

<li class="card stack">
  <div>
    <div class="row">
      <h3 class={{ id }}>{name}</h3>
      {#if reason === 'conflict'}
        <Badge tone="warn" icon="warning" label="conflict" />
      {:else}
        <OutcomeBadge outcome={reason} />
      {/if}
      <ClassBadge {accessClass} />
    </div>
    <p class="small muted">
      From {file}, {timeOf(savedAt)}.{text === null ? ' Its text is not stored.' : ''}
    </p>
  </div>
  <div class="stack" data-guarded={guardOf(accessClass)}><FindingList {findings} /></div>
  <div class="row">
    {#if text !== null}<button onclick={() => workspace.openText(text, { fragment: false })}>
        Open in the editor
      </button>{/if}
    {#if reason === 'conflict' && id !== null}
      <button onclick={() => opened.open(id)}>See the stored record</button>
    {/if}
    <button class="push" onclick={dismiss}>{verb}…</button>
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
