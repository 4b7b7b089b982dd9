<script lang="ts">
  import { ACCESS_CLASSES, isProtected } from '../../core/access/classes.ts';
  import { listOf } from '../../core/wording.ts';
  import Icon from '../parts/Icon.svelte';
  import { notify } from '../parts/toasts.svelte.ts';
  import { OUTCOME_STYLES } from '../parts/tones.ts';
  import { session } from '../session.svelte.ts';
  import { openFiles, openText } from '../validate/opening.ts';
  import { demonstration } from './results.svelte.ts';
  import { linesOf } from './sample-lines.ts';
  import { inWords, type Requirement } from './trial.ts';

  const { kind, requirement }: { kind: 'passing' | 'failing'; requirement: Requirement } = $props();

  const trial = $derived(requirement[kind]);
  const result = $derived(demonstration.results.get(trial));
  const lines = $derived(linesOf(trial, requirement[kind === 'passing' ? 'failing' : 'passing']));
  const style = $derived.by(() => {
    if (kind === 'passing') return OUTCOME_STYLES.accepted;
    const isRefused = trial.outcomes.some((outcome) => OUTCOME_STYLES[outcome].tone === 'bad');
    return isRefused ? OUTCOME_STYLES.rejected : ({ tone: 'warn', icon: 'warning' } as const);
  });

  function open(): void {
    const { sample, authorize = ACCESS_CLASSES } = trial;
    demonstration.visited = trial;
    if (typeof sample !== 'string')
      return openFiles(
        sample().map(({ name, bytes }) => ({ name, content: new Blob([bytes]) })),
        { isSample: true },
      );
    openText(sample, { isWhole: true, sample: { authorize } });
    const stated = ACCESS_CLASSES.find((name) => sample.includes(`CLASSIFICATION: ${name}`));
    if (stated && !authorize.includes(stated))
      notify(`This sample stands for a system that is authorized for ${listOf(authorize)} alone.`, 'plain');
    else if (stated && !session.policy?.authorize.includes(stated))
      notify(
        `This ${isProtected(stated) ? `${stated} ` : ''}sample passes on a system that is authorized for it. This one is not, by its policy or your settings, so it is denied here.`,
        'warn',
      );
  }

  function returnHere(button: HTMLElement): void {
    if (demonstration.visited !== trial) return;
    demonstration.visited = undefined;
    button.focus({ preventScroll: true });
    button.scrollIntoView({ block: 'center' });
  }
</script>

<div class="trial small tone-{style.tone}">
  <div>
    <p class="heading">
      <span><span class="muted">{kind === 'passing' ? 'Must pass:' : 'Must be caught:'}</span> {trial.label}</span>
      <button
        class="link"
        aria-label="Open in the editor: {requirement.name}, {kind} sample"
        onclick={open}
        {@attach returnHere}
      >
        Open
      </button>
    </p>
    {#if lines.length > 0}<pre>{lines.join('\n')}</pre>{/if}
  </div>
  <div class="result">
    {#each result?.actual ?? ['…'] as line, index (line)}
      {#if index === 0}<strong><Icon name={style.icon} /> {line}</strong>{:else}<code>{line}</code>{/if}
    {/each}
    {#if result && !result.agrees}
      <strong class="unexpected">Not as expected, which is: {inWords(trial).join('; ')}</strong>
    {/if}
  </div>
</div>

<style>
  .trial {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    gap: 4px 16px;
  }
  .heading {
    display: flex;
    align-items: baseline;
    gap: 10px;
  }
  pre {
    color: var(--muted);
  }
  .result {
    display: grid;
    align-content: start;
    padding: 4px 10px;
    border-left: 3px solid var(--tone);
    background: var(--wash);
    overflow-wrap: anywhere;
  }
  strong {
    color: var(--tone);
  }
  .unexpected {
    color: var(--bad);
  }
  @media (max-width: 599px) {
    .trial {
      grid-template-columns: minmax(0, 1fr);
    }
  }
  @media print {
    .link {
      display: none;
    }
  }
</style>
