import { handlingClass } from '../core/access.ts';
import { clearForUpload } from '../core/export-guard.ts';
import { withoutExcerpt } from '../core/findings/diagnostic.ts';
import { FINDINGS, FINDING_CODES, type FindingCode, type Severity } from '../core/findings/registry.ts';
import type { DocumentReport, Finding, RecordReport, Report } from '../core/report.ts';
import { VERSION } from '../core/version.ts';
import { toSafeJson } from './escape.ts';

const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note' };

function ruleOf(code: FindingCode): object {
  const { title, explanation, severity, clause, right, wrong } = FINDINGS[code];
  return {
    id: code,
    shortDescription: { text: title },
    fullDescription: { text: explanation },
    help: { text: `${explanation}\n\nRight:\n${right}\n\nWrong:\n${wrong}` },
    defaultConfiguration: { level: LEVELS[severity] },
    ...(clause && { properties: { clause } }),
  };
}

function uriOf(name: string): string {
  const wellFormed = name.replace(/\p{Surrogate}/gu, '\ufffd');
  const path = wellFormed.split(/[\\/]/).map(encodeURIComponent).join('/');
  if (/^[a-z]:[\\/]/i.test(name)) return `file:///${path.replace('%3A', ':')}`;
  return name.startsWith('/') ? `file://${path}` : path;
}

function resultOf(finding: Finding, { name, format }: DocumentReport, record?: RecordReport): object {
  const { code, severity, message, path, line, column, page } = finding;
  // Lines count in the text as read, which is the file's own text only for plain text.
  const region = format === 'text' && line !== null ? { startLine: line, startColumn: column ?? 1 } : undefined;
  return {
    ruleId: code,
    ruleIndex: FINDING_CODES.indexOf(code),
    level: LEVELS[severity],
    // In SARIF, single braces mark placeholders and square brackets links.
    message: { text: message.replace(/[{}]/g, '$&$&').replace(/[[\]](?=[^“]*”)/g, '\\$&') },
    locations: [
      {
        physicalLocation: { artifactLocation: { uri: uriOf(name) }, region },
        logicalLocations: path === null ? undefined : [{ fullyQualifiedName: path }],
      },
    ],
    properties: {
      recordId: record?.id,
      classification: record?.access_class,
      verdict: record?.verdict,
      lineAsRead: line,
      page,
    },
  };
}

/** SARIF 2.1.0. It is made for uploading, so it never quotes a record that must stay on this system. */
export function toSarif({ documents }: Report): string {
  const { allows, notice } = clearForUpload(
    documents.flatMap(({ records }) => records.map(({ access_class }) => handlingClass(access_class))),
  );
  const results = documents.flatMap((document) => [
    ...document.findings.map((finding) => resultOf(finding, document)),
    ...document.records.flatMap((record) =>
      record.findings.map((finding) =>
        resultOf(allows(handlingClass(record.access_class)) ? finding : withoutExcerpt(finding), document, record),
      ),
    ),
  ]);
  const run = {
    tool: { driver: { name: 'aurigent-validator', version: VERSION, rules: FINDING_CODES.map(ruleOf) } },
    columnKind: 'utf16CodeUnits',
    results,
    ...(notice && { properties: { notice } }),
  };
  return `${toSafeJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, 2)}\n`;
}
