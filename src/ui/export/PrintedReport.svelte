<script lang="ts">
  import { allFindings } from '../../core/check/to-report.ts';
  import { asText, entryFields, headerFields } from '../../core/record/field-values.ts';
  import type { Finding, Report } from '../../core/report.ts';
  import { describeTally, outcomesOf, tally } from '../../core/tally.ts';
  import { VERDICT_MEANINGS } from '../../core/verdicts.ts';
  import { VERSION } from '../../core/version.ts';
  import { count, placeOf } from '../../core/wording.ts';
  import { describeFindings } from '../parts/describe.ts';
  import { SEVERITY_STYLES } from '../parts/tones.ts';

  const { report }: { report: Report } = $props();
  const printedAt = new Date().toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short' });
</script>

{#snippet findingList(findings: Finding[])}
  <ul class="bare">
    {#each findings as finding, index (index)}
      <li>
        <strong>{SEVERITY_STYLES[finding.severity].label}</strong>
        <code>{finding.code}</code>
        {finding.line ? `(${placeOf(finding)})` : ''}
        {finding.message}
      </li>
    {/each}
  </ul>
{/snippet}

<h1>Validation report</h1>
<p class="muted">Schema v3.2 · Aurigent Validator {VERSION} · {printedAt}</p>
<p>
  {count(report.documents.length, 'file')}: {describeTally(tally(outcomesOf(report.documents)))}.
  {describeFindings(allFindings(report.documents))}.
</p>
{#if outcomesOf(report.documents).length > 1}
  <table class="table overview">
    <thead><tr><th>File</th><th>Record</th><th>Verdict</th><th>Findings</th></tr></thead>
    <tbody>
      {#each report.documents as { name, findings, records }, at (at)}
        {#each records.length > 0 ? records : [{ id: null, verdict: 'unreadable', findings }] as row (row)}
          <tr>
            <td>{name}</td><td>{row.id}</td><td>{row.verdict}</td><td>{describeFindings(row.findings)}</td>
          </tr>
        {/each}
      {/each}
    </tbody>
  </table>
{/if}
{#each report.documents as { name, format, sha256, pdfa, findings, records }, at (at)}
  <h2>{name}</h2>
  <p class="muted mono">{format}{pdfa ? `, claims PDF/A-${pdfa}` : ''}{sha256 ? `, SHA-256 ${sha256}` : ''}</p>
  {@render findingList(findings)}
  {#each records as { id, access_class, handled_as, verdict, findings, extraction }, index (index)}
    <h3>
      {id ?? 'Record without an ID'}: {verdict} · {access_class ?? 'no classification'}{handled_as === access_class
        ? ''
        : `, handled as ${handled_as}`}
    </h3>
    <p class="muted">{VERDICT_MEANINGS[verdict]}</p>
    {@render findingList(findings)}
    {#each extraction ? [headerFields(extraction), ...extraction.entry.map(entryFields)] : [] as fields (fields)}
      <dl>
        {#each fields as { field, path, value } (path)}
          <dt>{field.anchor}</dt>
          <dd>{asText(value)}</dd>
        {/each}
      </dl>
    {/each}
  {/each}
{/each}

<style>
  .overview {
    margin-top: 10pt;
    font-size: inherit;
  }
  .overview :is(th, td) {
    padding: 2pt 6pt 2pt 0;
  }
  h2 {
    margin-top: 16pt;
    padding-top: 6pt;
    border-top: 1pt solid;
  }
  h2,
  h3 {
    break-after: avoid;
  }
  h3,
  dl {
    margin-top: 8pt;
  }
  li {
    margin-top: 4pt;
  }
  dl {
    display: grid;
    grid-template-columns: 13em minmax(0, 1fr);
    padding-top: 4pt;
    border-top: 0.5pt solid var(--line);
  }
  dt {
    color: var(--muted);
  }
  dd {
    white-space: pre-wrap;
  }
</style>
