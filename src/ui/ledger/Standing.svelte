<script lang="ts">
  import { session } from '../session.svelte.ts';
  import { LedgerQuery } from './ledger-query.svelte.ts';
  import type { LookUp } from '../../ledger/chain/look-up.ts';
  import type { HeldCopy } from '../../ledger/storage/format.ts';
  import Badge from '../parts/Badge.svelte';
  import { NEEDS_LOOK, OUTCOME_STYLES } from '../parts/tones.ts';
  import LaterIssue from './LaterIssue.svelte';
  import RecordLink from './RecordLink.svelte';

  const { found }: { found: LookUp } = $props();
  const STANDINGS = {
    accepted: { ...OUTCOME_STYLES.accepted, label: 'In the ledger' },
    superseded: { ...OUTCOME_STYLES.superseded, label: 'In the ledger, superseded' },
    declared: { tone: 'plain', icon: 'link', label: 'Declared as known' },
    supplied: { tone: 'plain', icon: 'link', label: 'Known to this page’s host' },
    denied: { tone: 'warn', icon: 'lock', label: 'Arrived, but denied' },
    hidden: { tone: 'warn', icon: 'lock', label: 'In the ledger, but not authorized' },
    unknown: { tone: 'bad', icon: 'unknown', label: 'Not known' },
  } as const;
  const HELD: Record<HeldCopy['reason'] | 'answered', string> = {
    withheld: 'A withheld copy',
    rejected: 'A rejected copy',
    conflict: 'A conflicting copy',
    answered: 'A decided copy',
  };
  const reasons = $derived(new Set(found.held.map(({ reason, answered }) => (answered ? 'answered' : reason))));
  const isStored = $derived(found.standing === 'accepted' || found.standing === 'superseded');
  const { id: foundId } = $derived(found);
  const look = new LedgerQuery(() => session.call('needsLook', foundId));
  const needsLook = $derived(look.value ?? false);
</script>

<p>
  <Badge {...STANDINGS[found.standing]} {...needsLook && NEEDS_LOOK} />{#if needsLook}&ensp;<span class="small">
      Needs a look
    </span>{/if}
</p>
<LaterIssue id={found.laterIssue} />
<dl class="small">
  {#if found.nearest}
    <dt class="caption">Nearest known ID</dt>
    <dd><RecordLink id={found.nearest} /></dd>
  {/if}
  {#if isStored}
    <dt class="caption">Predecessors, nearest first</dt>
    {#each found.predecessors as { id, isKnown } (id)}
      <dd>
        <RecordLink {id} />{#if !isKnown}<strong>(not known)</strong>{/if}
      </dd>
    {:else}
      <dd class="muted">None: the first of its chain</dd>
    {/each}
  {/if}
  <dt class="caption">Successors</dt>
  {#each found.successors as id (id)}
    <dd><RecordLink {id} /></dd>
  {:else}
    <dd class="muted">None in the ledger</dd>
  {/each}
</dl>
{#each reasons as reason (reason)}
  <p class="small">{HELD[reason]} is under <a href="#/ledger/review">Review</a>.</p>
{/each}

<style>
  dt:not(:first-child) {
    margin-top: 8px;
  }
  dd {
    display: inline-flex;
    align-items: baseline;
    gap: 6px;
    margin-right: 14px;
  }
  strong {
    color: var(--bad);
    font-weight: 600;
  }
</style>
