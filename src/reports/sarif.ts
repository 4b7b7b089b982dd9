import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { handledAs, isProtected, shownId } from '../core/access/classes.ts';
import { clearForUpload } from '../core/access/export-guard.ts';
import { withoutExcerpt } from '../core/findings/finding.ts';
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

/**
 * Code scanning wants a whole region on every result. Lines count in the text as read, which is the file's own text
 * only for plain text, so a finding in any other format is put at the start of its file.
 */
function regionOf({ line, column }: Finding, { format }: DocumentReport): object {
  const [startLine, startColumn] = format === 'text' ? [line ?? 1, column ?? 1] : [1, 1];
  return { startLine, startColumn, endLine: startLine, endColumn: startColumn + 1 };
}

/** Lets a tool follow a result from run to run while lines move. It is made of no record text. */
function fingerprinter(): (...identity: unknown[]) => string {
  const seen = new Map<string, number>();
  return (...identity) => {
    const key = JSON.stringify(identity);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return `${bytesToHex(sha256(utf8ToBytes(key))).slice(0, 16)}:${seen.get(key)}`;
  };
}

function resultOf(
  finding: Finding,
  document: DocumentReport,
  fingerprintOf: ReturnType<typeof fingerprinter>,
  record?: RecordReport,
): object {
  const { code, severity, message, path, line, page } = finding;
  const classification = record && handledAs(record);
  // A report of release 1.0 may hold a whole record inside its ID.
  const recordId = record?.id && isProtected(handledAs(record)) ? shownId(record.id) : record?.id;
  return {
    ruleId: code,
    ruleIndex: FINDING_CODES.indexOf(code),
    level: LEVELS[severity],
    // In SARIF, single braces mark placeholders and square brackets links.
    message: { text: message.replace(/[{}]/g, '$&$&').replace(/[[\]](?=[^“]*”)/g, '\\$&') },
    locations: [
      {
        physicalLocation: { artifactLocation: { uri: uriOf(document.name) }, region: regionOf(finding, document) },
        logicalLocations: path === null ? undefined : [{ fullyQualifiedName: path }],
      },
    ],
    partialFingerprints: { primaryLocationLineHash: fingerprintOf(document.name, recordId, code, path) },
    properties: {
      recordId,
      classification,
      verdict: record?.verdict,
      lineAsRead: line,
      page,
    },
  };
}

/** SARIF 2.1.0. It is made for uploading, so it never quotes a record that must stay on this system. */
export function toSarif({ documents }: Report): string {
  const { allows, notice } = clearForUpload(
    documents.flatMap(({ records }) => records.map((record) => [handledAs(record)])),
  );
  const fingerprintOf = fingerprinter();
  const results = documents.flatMap((document) => [
    ...document.findings.map((finding) => resultOf(finding, document, fingerprintOf)),
    ...document.records.flatMap((record) =>
      record.findings.map((finding) =>
        resultOf(allows([handledAs(record)]) ? finding : withoutExcerpt(finding), document, fingerprintOf, record),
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
