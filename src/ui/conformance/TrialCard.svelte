<script lang="ts">
  import { ACCESS_CLASSES } from '../../core/access/classes.ts';
  import Icon from '../parts/Icon.svelte';
  import { openFiles, openText } from '../validate/opening.ts';
  import type { TrialResult } from './run.ts';
  import { inWords, type Trial } from './trial.ts';

  interface Props {
    kind: 'Passing' | 'Failing';
    name: string;
    trial: Trial;
    result: TrialResult | undefined;
  }

  const { kind, name, trial, result }: Props = $props();

  function open(): void {
    const { sample, authorize = ACCESS_CLASSES } = trial;
    if (typeof sample === 'string') openText(sample, { isWhole: true, sample: { authorize } });
    else
      openFiles(
        sample().map(({ name, bytes }) => ({ name, content: new Blob([bytes]) })),
        { isSample: true },
      );
  }
</script>

<div class="small">
  <p class="heading">
    <span><span class="muted">{kind}:</span> {trial.label}</span>
    <button class="link" aria-label="Open in the editor: {name}, {kind.toLowerCase()} sample" onclick={open}>
      Open
    </button>
  </p>
  <dl>
    <div class="tone-plain">
      <dt>Expected</dt>
      {#each inWords(trial) as line (line)}<dd class="mono">{line}</dd>{/each}
    </div>
    <div class="tone-{result ? (result.agrees ? 'good' : 'bad') : 'plain'}">
      <dt>
        Actual{#if result}: {result.agrees ? 'the same' : 'different'}
          <Icon name={result.agrees ? 'tick' : 'cross'} />{/if}
      </dt>
      {#each result?.actual ?? ['…'] as line (line)}<dd class="mono">{line}</dd>{/each}
    </div>
  </dl>
</div>

<style>
  .heading {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 12px;
    margin-bottom: 3px;
  }
  dl {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 4px;
    overflow-wrap: anywhere;
  }
  dl div {
    padding: 5px 9px;
    border-radius: 4px;
    background: var(--wash);
  }
  dt {
    color: var(--tone);
    font-size: 0.78rem;
    font-weight: 600;
  }
</style>
