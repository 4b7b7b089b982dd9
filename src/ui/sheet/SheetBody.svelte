<script lang="ts">
  import type { Result, Sheet } from '../../core/conformance/sheet.ts';
  import { VERSION } from '../../core/version.ts';
  import { listOf } from '../../core/wording.ts';
  import { describeOmitted, describePlace, describeResults } from '../../reports/sheet.ts';
  import Differences from '../parts/Differences.svelte';
  import Icon from '../parts/Icon.svelte';
  import type { IconName } from '../parts/icons.ts';

  const { sheet }: { sheet: Sheet } = $props();
  const { id, classes, files, faults, differences, oddOnes, omitted, requirements } = $derived(sheet);

  const STYLES: Record<Result, { tone: string; icon: IconName }> = {
    met: { tone: 'good', icon: 'passed' },
    'not met': { tone: 'bad', icon: 'failed' },
    'not tested': { tone: 'plain', icon: 'unknown' },
  };
  const isFaulty = $derived(requirements.some(({ result }) => result === 'not met'));
  const day = new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });
</script>

<div class="stack sheet">
  <div>
    <h2 class="title">Conformance sheet for {id ?? 'a record without an ID'}</h2>
    <p class="small muted">{listOf(classes)} · Schema v3.2 · Aurigent Validator {VERSION} · {day}</p>
  </div>
  <p class="callout tone-{isFaulty ? 'bad' : 'good'}"><strong>Requirements: {describeResults(sheet)}.</strong></p>

  {#if faults.length > 0}
    <h3>Faults</h3>
    <ol>
      {#each faults as { code, clause, field, message, places }, index (index)}
        <li>
          <p>
            {#if field}<strong>{field}.</strong>{/if}
            {message}
            <span class="small muted"><code>{code}</code> · {clause ?? 'beyond the specification'}</span>
          </p>
          {#each places as place, at (at)}
            <p class="small muted">{describePlace(place)}</p>
            {#if place.quoted && place.quoted !== places[at + 1]?.quoted}<pre dir="auto">{place.quoted}</pre>{/if}
          {/each}
        </li>
      {/each}
    </ol>
  {/if}

  {#if differences.length > 0}
    <h3>Differences between the files</h3>
    <p>{oddOnes}</p>
    <Differences titles={files.map(({ name }) => name)} {differences} />
  {/if}
  {#if omitted > 0}<p>{describeOmitted(sheet)}</p>{/if}

  <h3>Requirements</h3>
  <table class="table" aria-label="Requirements">
    <thead><tr><th>Result</th><th>Requirement</th><th>Clause</th></tr></thead>
    <tbody>
      {#each requirements as { clause, text, result, note } (text)}
        <tr>
          <td class="result tone-{STYLES[result].tone}"><Icon name={STYLES[result].icon} /> {result}</td>
          <td>{text}. <span class="muted">{note}</span></td>
          <td class="muted clause">{clause}</td>
        </tr>
      {/each}
    </tbody>
  </table>

  <h3>Files</h3>
  <ul class="bare">
    {#each files as { name, sha256, verdict }, index (index)}
      <li>
        {name}: {verdict}{#if sha256}<br /><code class="muted">SHA-256 {sha256}</code>{/if}
      </li>
    {/each}
  </ul>
</div>

<style>
  .sheet {
    gap: 8px;
    overflow-wrap: anywhere;
  }
  .title {
    font-size: 1.25rem;
  }
  h3 {
    margin-top: 8px;
    break-after: avoid;
  }
  ol {
    padding-left: 1.6em;
  }
  li {
    break-inside: avoid;
  }
  li + li {
    margin-top: 8px;
  }
  pre {
    padding: 2px 8px;
    border-left: 2px solid var(--line-strong);
    background: var(--sunken);
  }
  .table :is(th, td) {
    padding: 3px 10px 3px 0;
    overflow-wrap: normal;
  }
  .result {
    color: var(--tone);
    font-weight: 600;
    white-space: nowrap;
  }
  @media print, (min-width: 600px) {
    .clause {
      white-space: nowrap;
    }
  }
  @media print {
    .sheet :global(.table) {
      font-size: inherit;
    }
  }
</style>
