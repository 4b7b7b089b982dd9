<script lang="ts">
  import { session } from '../session.svelte.ts';
  import { LedgerQuery } from './ledger-query.svelte.ts';
  import RecordLink from './RecordLink.svelte';
  import Standing from './Standing.svelte';

  let typed = $state('');
  let asked = $state('');
  const answer = new LedgerQuery(() => (asked ? session.call('lookUp', asked) : undefined));

  function check(event: SubmitEvent): void {
    event.preventDefault();
    asked = typed.trim();
  }
</script>

<section class="card stack" aria-labelledby="quick-check">
  <h2 id="quick-check">Quick check</h2>
  <form class="row" onsubmit={check}>
    <label class="field">
      Record ID
      <input bind:value={typed} placeholder="AR-2026-02-09-V1" spellcheck="false" autocomplete="off" />
    </label>
    <button>Look up</button>
  </form>
  <div class="stack answer" aria-live="polite">
    {#if answer.value}
      <p><RecordLink id={answer.value.id} /></p>
      <Standing found={answer.value} />
    {:else}
      <p class="small muted">{answer.fault ?? 'Shows whether an ID is known, and what comes before and after it.'}</p>
    {/if}
  </div>
</section>

<style>
  form {
    align-items: end;
  }
  label {
    flex: 1;
  }
  input {
    width: 100%;
    font-family: var(--mono);
  }
  .answer {
    gap: 6px;
  }
</style>
