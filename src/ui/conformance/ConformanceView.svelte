<script lang="ts">
  import { onMount } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { count } from '../../core/wording.ts';
  import Icon from '../parts/Icon.svelte';
  import { SECTIONS } from './requirements.ts';
  import { runTrial, type TrialResult } from './run.ts';
  import type { Requirement, Trial } from './trial.ts';
  import TrialCard from './TrialCard.svelte';

  const REQUIREMENTS = SECTIONS.flatMap(({ requirements }) => requirements);
  const TRIALS = REQUIREMENTS.flatMap(({ passing, failing }) => [passing, failing]);

  const results = new SvelteMap<Trial, TrialResult>();
  const isRunning = $derived(results.size < TRIALS.length);
  const isMet = ({ passing, failing }: Requirement): boolean =>
    [passing, failing].every((trial) => results.get(trial)?.agrees);
  const met = $derived(REQUIREMENTS.filter(isMet).length);
  const tone = $derived(isRunning ? 'plain' : met === REQUIREMENTS.length ? 'good' : 'bad');

  function run(): void {
    if (results.size === TRIALS.length) results.clear();
    for (const trial of TRIALS) void runTrial(trial).then((result) => results.set(trial, result));
  }

  onMount(run);
</script>

<div class="view">
  <div class="stack">
    <h1>Conformance</h1>
    <p class="muted">
      Each requirement of the extraction specification, with an invented sample that meets it and one that does not.
      They run now, through the same checker as your records, and leave your ledger alone.
    </p>
  </div>
  <div class="row callout score tone-{tone}">
    <p aria-live="polite">
      {#if isRunning}
        Running {count(TRIALS.length, 'sample')}…
      {:else}
        <Icon name={tone === 'good' ? 'passed' : 'failed'} />
        {met} of {count(REQUIREMENTS.length, 'requirement')} behave as expected
      {/if}
    </p>
    <button class="push" onclick={run}>Run again</button>
  </div>
  {#each SECTIONS as { title, requirements, startsClosed } (title)}
    <details open={!startsClosed}>
      <summary>
        <h2>{title}</h2>
        <span class="small muted">{requirements.filter(isMet).length} of {requirements.length}</span>
      </summary>
      <ul class="bare card">
        {#each requirements as { name, text, passing, failing } (name)}
          <li>
            <div>
              <h3>{name}</h3>
              <p class="small muted">{text}</p>
            </div>
            <TrialCard kind="Passing" {name} trial={passing} result={results.get(passing)} />
            <TrialCard kind="Failing" {name} trial={failing} result={results.get(failing)} />
          </li>
        {/each}
      </ul>
    </details>
  {/each}
</div>

<style>
  .view {
    max-width: 1280px;
  }
  .score p {
    color: var(--tone);
    font-size: 1.3rem;
    font-weight: 600;
  }
  h2 {
    display: inline;
    margin: 0 8px 0 4px;
  }
  h3 {
    font-size: 0.93rem;
    overflow-wrap: anywhere;
  }
  .card {
    margin-top: 10px;
    padding: 0 16px;
  }
  li {
    display: grid;
    grid-template-columns: 220px repeat(2, minmax(0, 1fr));
    gap: 12px 24px;
    padding: 14px 0;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  @media (max-width: 999px) {
    li {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
