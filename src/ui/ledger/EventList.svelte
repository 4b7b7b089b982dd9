<script lang="ts">
  import type { AuditEvent } from '../../ledger/storage/format.ts';
  import Badge from '../parts/Badge.svelte';
  import type { Tone } from '../parts/tones.ts';
  import { timeOf } from './words.ts';

  const { events, suspect }: { events: AuditEvent[]; suspect: number | undefined } = $props();
  const TONES: Record<AuditEvent['type'], Tone> = {
    added: 'good',
    changed: 'info',
    removed: 'warn',
    denied: 'bad',
    exported: 'info',
    settings: 'plain',
    restored: 'info',
  };
</script>

<ol class="bare card small" aria-label="Events, newest first">
  {#each events as { number, time, type, recordId, accessClass, detail }, index (index)}
    <li class={{ suspect: number === suspect }}>
      <span class="muted">No. {number}</span>
      <time class="muted" datetime={time}>{timeOf(time)}</time>
      <span><Badge tone={TONES[type]} label={type} /></span>
      <p>
        {#if number === suspect}<strong>Fails verification.</strong>{/if}
        {#if recordId}<span class="mono">{recordId}</span>{/if}
        {#if accessClass}<span class="caption">{accessClass}</span>{/if}
        {detail}
      </p>
    </li>
  {/each}
</ol>

<style>
  ol {
    padding: 0;
    overflow: hidden;
  }
  li {
    display: grid;
    grid-template-columns: 6em 12.5em 6.5em minmax(0, 1fr);
    align-items: baseline;
    gap: 2px 10px;
    padding: 7px 12px;
    font-variant-numeric: tabular-nums;
    overflow-wrap: anywhere;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  .mono {
    font-size: 0.95em;
  }
  p span {
    margin-right: 6px;
  }
  .suspect {
    background: var(--bad-wash);
  }
  strong {
    color: var(--bad);
  }
  @media (max-width: 720px) {
    li {
      grid-template-columns: auto 1fr auto;
    }
    p {
      grid-column: 1 / -1;
    }
  }
</style>
