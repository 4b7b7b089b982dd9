<script lang="ts">
  import type { Settings } from '../../core/settings.ts';
  import { attempt } from '../parts/toasts.svelte.ts';
  import { session } from '../session.svelte.ts';
  import { THEMES, theme } from '../theme.svelte.ts';
  import About from './About.svelte';
  import Access from './Access.svelte';
  import Checks from './Checks.svelte';
  import HouseStyle from './HouseStyle.svelte';

  /** Shown at once, so that quick changes build on each other and not on the last one stored. */
  let settings = $derived(session.state?.settings);
  let unanswered = 0;
  let wanted: Settings | undefined;

  async function change(part: Partial<Settings>): Promise<void> {
    if (!settings) return;
    settings = wanted = { ...(wanted ?? settings), ...part };
    unanswered++;
    await attempt(() => session.call('changeSettings', part));
    if (--unanswered === 0) wanted = undefined;
    settings = wanted ?? session.state?.settings;
  }
</script>

<div class="view">
  <h1>Settings</h1>
  {#if session.state && settings}
    <Access policy={session.state.policy} {settings} onChange={change} />
    <section class="card stack" aria-labelledby="reading">
      <h2 id="reading">When you check a record</h2>
      <label class="choice">
        <input
          type="checkbox"
          role="switch"
          bind:checked={() => settings?.remember ?? true, (remember) => change({ remember })}
        />
        Remember records
      </label>
      <p class="muted">What you paste or drop is then saved to the ledger. Without this, only what you save is.</p>
      <label class="choice">
        <input
          type="checkbox"
          bind:checked={() => settings?.bareLabels ?? false, (bareLabels) => change({ bareLabels })}
        />
        Allow bare labels
      </label>
      <p class="muted">
        DEFINITION, STRUCTURE and EFFECT then need no colon where they stand alone on a line. The specification requires
        the colon, so such a record gets a note. This holds for the files that you check next.
      </p>
    </section>
    <HouseStyle />
    <Checks disabled={settings.disabled} onChange={(disabled) => change({ disabled })} />
  {/if}
  <section class="card stack" aria-labelledby="appearance">
    <h2 id="appearance">Appearance</h2>
    <div class="row themes" role="radiogroup" aria-labelledby="appearance">
      {#each Object.entries(THEMES) as [value, label] (value)}
        <label class="choice"><input type="radio" name="theme" {value} bind:group={theme.name} /> {label}</label>
      {/each}
    </div>
  </section>
  <About />
</div>

<style>
  .view {
    max-width: 860px;
  }
  .themes {
    gap: 0 24px;
  }
</style>
