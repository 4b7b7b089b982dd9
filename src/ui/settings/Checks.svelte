<script lang="ts">
  import { FINDINGS, FINDING_GROUPS, canDisable, type FindingCode } from '../../core/findings/registry.ts';
  import Explanation from '../parts/Explanation.svelte';

  const { disabled, onChange }: { disabled: FindingCode[]; onChange: (disabled: FindingCode[]) => void } = $props();

  const GROUPS = FINDING_GROUPS.map(({ title, codes }) => ({ title, codes: codes.filter(canDisable) })).filter(
    ({ codes }) => codes.length > 0,
  );
  let explained = $state<FindingCode>();

  function enable(code: FindingCode, isEnabled: boolean): void {
    const others = disabled.filter((other) => other !== code);
    onChange(isEnabled ? others : [...others, code]);
  }
</script>

<section class="card stack" aria-labelledby="checks">
  <div class="row">
    <h2 id="checks">Checks beyond the specification</h2>
    {#if disabled.length > 0}
      <button class="compact push" onclick={() => onChange([])}>Switch all on ({disabled.length} off)</button>
    {/if}
  </div>
  <p class="muted">
    These warnings and notes never change a verdict. Errors and the specification’s six conditions cannot be switched
    off.
  </p>
  {#each GROUPS as { title, codes } (title)}
    <fieldset>
      <legend class="caption">{title}</legend>
      {#each codes as code (code)}
        <div class="check">
          <label class="choice">
            <input type="checkbox" bind:checked={() => !disabled.includes(code), (checked) => enable(code, checked)} />
            <span>{FINDINGS[code].title} <code class="muted">{code}</code></span>
          </label>
          <button
            class="link small"
            aria-label="Explain {code}"
            aria-expanded={explained === code}
            onclick={() => (explained = explained === code ? undefined : code)}
          >
            Explain
          </button>
        </div>
        {#if explained === code}<div class="explained"><Explanation {code} /></div>{/if}
      {/each}
    </fieldset>
  {/each}
</section>

<style>
  .check {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    padding: 2px 0;
    border-top: 1px solid var(--line);
    font-size: 0.93rem;
  }
  legend {
    padding: 6px 0;
  }
  code {
    font-size: 0.76rem;
  }
  .explained {
    margin: 0 0 12px 24px;
  }
</style>
