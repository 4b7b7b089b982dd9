<script lang="ts">
  import { flushSync } from 'svelte';
  import { VERSION } from '../../core/version.ts';
  import { count } from '../../core/wording.ts';
  import Icon from '../parts/Icon.svelte';
  import { SECTIONS } from './requirements.ts';
  import { REQUIREMENTS, TRIALS, demonstration } from './results.svelte.ts';
  import type { Requirement } from './trial.ts';
  import TrialCard from './TrialCard.svelte';

  const { results, isOpen } = demonstration;
  const isRunning = $derived(results.size < TRIALS.length);
  const isMet = ({ passing, failing }: Requirement): boolean =>
    [passing, failing].every((trial) => results.get(trial)?.agrees);
  const met = $derived(REQUIREMENTS.filter(isMet).length);
  const tone = $derived(isRunning ? 'plain' : met === REQUIREMENTS.length ? 'good' : 'bad');

  if (demonstration.ranAt === undefined) demonstration.run();
</script>

<svelte:window onbeforeprint={() => flushSync(() => isOpen.fill(true))} />

<div class="view">
  <div class="stack">
    <h1>Conformance</h1>
    <p class="muted">
      This tests the validator itself. For each requirement of the specification, one invented sample must pass and one
      must be caught. To tick off a record of your own, check it and choose “Conformance sheet”.
    </p>
  </div>
  <div class="row callout score tone-{tone}">
    <div>
      <p class="count" aria-live="polite">
        {#if isRunning}
          Running {count(TRIALS.length, 'sample')}…
        {:else}
          <Icon name={tone === 'good' ? 'passed' : 'failed'} />
          {met} of {count(REQUIREMENTS.length, 'requirement')} behave as expected
        {/if}
      </p>
      <p class="small muted">Schema v3.2 · Aurigent Validator {VERSION} · run on {demonstration.ranAt}</p>
    </div>
    <button class="push" disabled={isRunning} onclick={() => window.print()}>Print the result</button>
    <button disabled={isRunning} onclick={() => demonstration.run()}>Run again</button>
  </div>
  {#each SECTIONS as { title, requirements }, index (title)}
    <details bind:open={isOpen[index]}>
      <summary>
        <h2>{title}</h2>
        <span class="small muted">{requirements.filter(isMet).length} of {requirements.length}</span>
      </summary>
      <ul class="bare card">
        {#each requirements as requirement (requirement.name)}
          <li>
            <div>
              <h3>{requirement.name}</h3>
              <p class="small muted">{requirement.text}</p>
            </div>
            <div class="stack">
              <TrialCard kind="passing" {requirement} />
              <TrialCard kind="failing" {requirement} />
            </div>
          </li>
        {/each}
      </ul>
    </details>
  {/each}
</div>

<style>
  .count {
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
    grid-template-columns: minmax(0, 1fr) minmax(0, 3fr);
    break-inside: avoid;
    gap: 12px 24px;
    padding: 14px 0;
  }
  li + li {
    border-top: 1px solid var(--line);
  }
  @media screen and (max-width: 799px) {
    li {
      grid-template-columns: minmax(0, 1fr);
    }
  }
  @media print {
    .view {
      padding: 0;
      zoom: 0.75;
    }
  }
</style>
