<script lang="ts">
  import { count } from '../../core/wording.ts';
  import ChainAnswer from '../ledger/ChainAnswer.svelte';
  import { LedgerQuery } from '../ledger/ledger-query.svelte.ts';
  import RecordLink from '../ledger/RecordLink.svelte';
  import { ageOf, notBackedUp } from '../ledger/words.ts';
  import { session } from '../session.svelte.ts';
  import Samples from './Samples.svelte';

  /** A ledger that is busy must not leave a newcomer with nothing. */
  const PATIENCE_MS = 500;

  const answer = new LedgerQuery(() => session.call('overview'));
  const additions = $derived(session.state?.backup.additionsSince ?? 0);
  let isLate = $state(false);
  setTimeout(() => (isLate = true), PATIENCE_MS);
</script>

{#if answer.value && (answer.value.latest || answer.value.waiting > 0)}
  {@const { latest, counts, missing, waiting } = answer.value}
  <section class="stack home" aria-label="Your records">
    {#if latest}
      <div>
        <p class="caption">Latest record</p>
        <h2><RecordLink id={latest.id} /></h2>
        <p class="muted">
          {latest.date ? `Issued ${ageOf(latest.date)}.` : ''}
          {count(counts.accepted + counts.superseded, 'record is', 'records are')} stored.
          <a href="#/ledger/search">Search them</a>
        </p>
      </div>
      <ChainAnswer {counts} {missing} />
    {/if}
    <ul class="bare">
      {#if waiting > 0}<li>
          <a href="#/ledger/review">{count(waiting, 'copy waits', 'copies wait')} for review</a>
        </li>{/if}
      {#if counts.doubts > 0}
        <li><a href="#/ledger/chain">{count(counts.doubts, 'record needs', 'records need')} a look</a></li>
      {/if}
      {#if additions > 0}<li class="muted">
          {notBackedUp(additions)} <a href="#/ledger/backup">Back up the ledger</a>
        </li>{/if}
    </ul>
    <p class="drop">Drop this week’s files anywhere, paste a record, or choose the same folder again.</p>
    <details><summary class="small muted">Try an invented sample</summary><Samples /></details>
  </section>
{:else if answer.value ?? answer.fault ?? isLate}
  <div class="stack home">
    <h2>Check an Aurigent Research record</h2>
    <p>
      Paste a record, or drop PDF, HTML, Word, mail or text files anywhere on this page. You get the verdict under
      schema v3.2, what is wrong and where, the extracted fields, and whether the chain of records is whole.
    </p>
    <h3 class="caption">Or try an invented sample</h3>
    <Samples />
  </div>
{/if}

<style>
  .home {
    gap: 16px;
    width: 100%;
    max-width: 36rem;
    margin: clamp(0px, 4vh, 60px) auto 0;
  }
  h2 {
    font-size: 1.4rem;
  }
  li + li {
    margin-top: 6px;
  }
  .drop {
    padding: 22px 16px;
    border: 2px dashed var(--line-strong);
    border-radius: var(--radius);
    color: var(--muted);
    text-align: center;
  }
  summary {
    margin-bottom: 8px;
  }
</style>
