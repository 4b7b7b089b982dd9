import { expect, test } from 'vitest';
import { check, toJson, toText } from '../../src/index.ts';
import { atLevel } from '../support/compare.js';
import { CASE_NAMES, readCase, readSource } from '../support/corpus.js';

const codesOf = (findings, wanted) => findings.flatMap(({ code, severity }) => (severity === wanted ? [code] : []));
const distinct = (codes) => [...new Set(codes)].sort();

function expectMessage(findings, pattern) {
  const messages = findings.flatMap(({ message, severity }) => (severity === 'info' ? [] : [message]));
  if (pattern) expect(messages.join('\n')).toMatch(new RegExp(pattern, 'i'));
}

function expectRecord({ verdict, findings, extraction }, wanted, level) {
  expect(verdict).toBe(wanted.verdict);
  expect(codesOf(findings, 'error').sort()).toEqual(wanted.errors.toSorted());
  const warnings = distinct(codesOf(findings, 'warning'));
  expect(warnings).toEqual(wanted.more_warnings ? expect.arrayContaining(wanted.warnings) : distinct(wanted.warnings));
  for (const [code, line] of Object.entries(wanted.at ?? {}))
    expect(findings).toContainEqual(expect.objectContaining({ code, line }));
  for (const [code, page] of Object.entries(wanted.page ?? {}))
    expect(findings).toContainEqual(expect.objectContaining({ code, page }));
  expectMessage(findings, wanted.says);
  expect(atLevel(extraction, level)).toEqual(atLevel(wanted.extraction ?? null, level));
}

test.each(CASE_NAMES)(
  '%s',
  async (name) => {
    const { files, options, records: wanted, document, compare } = readCase(name);
    const report = await check(
      files.map((name) => ({ name, content: readSource(name) })),
      options,
    );
    // What is said about a file counts against each record in it.
    const records = report.documents.flatMap(({ findings, records }) =>
      records.map((record) => ({ ...record, findings: [...findings, ...record.findings] })),
    );
    expect(records).toHaveLength(wanted.length);
    records.forEach((record, index) => expectRecord(record, wanted[index], compare));
    for (const secret of wanted.flatMap(({ hides = [] }) => hides))
      expect(toJson(report) + toText(report)).not.toContain(secret);

    const unread = report.documents.filter(({ records }) => records.length === 0);
    expect(unread.flatMap(({ findings }) => codesOf(findings, 'error'))).toEqual(document?.errors ?? []);
    if (document?.pdfa) expect(unread[0].pdfa).toBe(document.pdfa);
    expectMessage(report.documents[0].findings, document?.says);
  },
  60_000,
);
