<script lang="ts">
  import type { ChainNode } from '../../ledger/chain/chain-view.ts';
  import ClassBadge from '../parts/ClassBadge.svelte';
  import ChainMark from './ChainMark.svelte';
  import RecordLink from './RecordLink.svelte';
  import { faultOf } from './words.ts';

  const { nodes, current }: { nodes: ChainNode[]; current: string | undefined } = $props();
</script>

<ol class="bare" aria-label="The chain, newest first">
  {#each nodes as node (node.id)}
    {@const fault = faultOf(node)}
    <li
      class={{ 'tone-bad': node.broken, 'tone-warn': !node.broken && (node.forksFrom || node.needsLook) }}
      aria-current={node.id === current || undefined}
    >
      <span class="id"><ChainMark mark={node.needsLook ? 'doubt' : node.kind} /> <RecordLink id={node.id} /></span>
      <span class="small">
        {node.kind === 'supplied' ? 'came with this page' : node.kind}{node.needsLook
          ? ', needs a look'
          : ''}{#if node.versions > 1}<span class="muted">
            , {node.versions} versions
          </span>{/if}
      </span>
      <span class="follows small muted">
        {#if node.precedingId !== null}
          follows <span class="mono">{node.precedingId}</span>
        {:else if node.versions > 0}
          first of its chain
        {/if}
        {#if node.laterIssue}<br />A later issue of this date exists: <span class="mono">{node.laterIssue}</span>{/if}
      </span>
      <span class="class">
        {#if node.accessClass}<ClassBadge accessClass={node.accessClass} />{/if}
      </span>
      {#if fault}<strong class="small"><ChainMark mark={node.broken ? 'break' : 'fork'} /> {fault}</strong>{/if}
    </li>
  {/each}
</ol>

<style>
  li {
    display: grid;
    grid-template-columns: 11.5em 11.5em minmax(0, 1fr) 8em;
    align-items: center;
    gap: 0 10px;
    padding: 6px 12px;
    border-top: 1px solid var(--line);
    background: var(--wash, none);
    overflow-wrap: anywhere;
  }
  li:first-child {
    border-top: 0;
  }
  li[aria-current] {
    box-shadow: inset 4px 0 var(--accent);
  }
  .mono {
    font-size: 0.95em;
  }
  .class {
    justify-self: end;
  }
  strong {
    grid-column: 1 / -1;
    color: var(--tone);
    font-weight: 600;
  }
  @media (max-width: 720px) {
    li {
      display: flex;
      flex-wrap: wrap;
      gap: 0 8px;
    }
    .id {
      flex: 1 0 55%;
      order: -2;
    }
    .class {
      min-width: 36%;
      order: -1;
      text-align: end;
    }
  }
</style>
