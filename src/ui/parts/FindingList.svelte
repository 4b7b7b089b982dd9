<script lang="ts">
  import type { Snippet } from 'svelte';
  import { isDoubt } from '../../core/check/doubts.ts';
  import type { EditorFinding, Fix } from '../../core/findings/finding.ts';
  import { placeOf } from '../../core/wording.ts';
  import Capped from './Capped.svelte';
  import Explanation from './Explanation.svelte';
  import Icon from './Icon.svelte';
  import { SEVERITY_STYLES } from './tones.ts';

  interface Props {
    findings: readonly EditorFinding[];
    onJump?: (finding: EditorFinding) => void;
    onFix?: (fix: Fix) => void;
    /** Names a finding, for the `data-spot` by which it can be gone to. */
    keyOf?: (finding: EditorFinding) => string;
    wantedKey?: string;
    /** Goes under a finding's message. */
    more?: Snippet<[EditorFinding]>;
  }

  const { findings, onJump, onFix, keyOf, wantedKey, more }: Props = $props();
  const RANK = { error: 0, warning: 1, info: 2 };
  const gravestFirst = $derived(
    findings.toSorted((a, b) => RANK[a.severity] - RANK[b.severity] || Number(isDoubt(b)) - Number(isDoubt(a))),
  );
</script>

<Capped
  items={gravestFirst}
  step={30}
  wanted={wantedKey ? gravestFirst.findIndex((one) => keyOf?.(one) === wantedKey) : -1}
  noun={['finding']}
>
  {#snippet children(shown)}
    <ul class="bare findings" aria-label="Findings">
      {#each shown as finding, index (index)}
        {@const { tone, icon, label } = SEVERITY_STYLES[finding.severity]}
        {@const { fix } = finding}
        <li class="tone-{tone}" tabindex="-1" data-spot={keyOf?.(finding)}>
          <div class="row small">
            <strong><Icon name={icon} /> {label}</strong>
            <code class="muted">{finding.code}</code>
            {#if onJump && (finding.line || finding.page)}
              <button class="link push" onclick={() => onJump(finding)}>{placeOf(finding)}</button>
            {:else}
              <span class="muted push">{placeOf(finding)}</span>
            {/if}
          </div>
          <p>{finding.message}</p>
          {@render more?.(finding)}
          {#if fix && onFix}
            <button class="compact fix" onclick={() => onFix(fix)}>Fix: {fix.title}</button>
          {/if}
          <details>
            <summary class="small muted">Why this matters</summary>
            <Explanation code={finding.code} />
          </details>
        </li>
      {/each}
    </ul>
  {/snippet}
</Capped>

<style>
  .findings {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }
  li {
    padding: 8px 12px;
    border: 1px solid var(--line);
    border-left: 3px solid var(--tone);
    border-radius: var(--radius);
    background: var(--surface);
    overflow-wrap: anywhere;
  }
  strong {
    color: var(--tone);
  }
  .fix {
    margin: 6px 0 2px;
  }
  summary {
    width: fit-content;
    padding: 3px 0;
  }
</style>
