// One record, with all its files, ticked off against the specification.
import { unionOf, type AccessClass, type Classes } from '../access/classes.ts';
import { placeOfPart } from '../chain/compare.ts';
import { describeOddOnes } from '../comparing/agreement.ts';
import { inBrief, type FieldDifference } from '../comparing/compare-editions.ts';
import { FINDINGS, type FindingCode, type Severity } from '../findings/registry.ts';
import { groupedBy } from '../grouping.ts';
import { FIELDS, fieldPath } from '../record/fields.ts';
import type { Finding } from '../report.ts';
import type { Verdict } from '../verdicts.ts';
import { REQUIREMENTS, type Requirement } from './requirements.ts';

export interface SheetFile {
  name: string;
  sha256: string | null;
  verdict: Verdict;
  classes: Classes;
  /** Unknown for a stored copy, and for a text that came in no file. */
  format?: string;
  type?: string;
  /** Those of the file too, each with the text at its place. */
  findings: (Finding & { quoted?: string })[];
}

export interface Fault {
  code: FindingCode;
  severity: Severity;
  /** Null for a check that goes beyond the specification. */
  clause: string | null;
  /** Such as “INGESTION ID of entry 2”. */
  field: string | null;
  message: string;
  places: { file: string; line: number | null; page: number | null; quoted?: string }[];
}

export type Result = 'met' | 'not met' | 'not tested';

export interface Sheet {
  id: string | null;
  classes: AccessClass[];
  files: Pick<SheetFile, 'name' | 'sha256' | 'verdict'>[];
  /** Errors first. */
  faults: Fault[];
  differences: FieldDifference[];
  oddOnes: string;
  /** Faults and differences for which there was no room. */
  omitted: number;
  requirements: { clause: string; text: string; result: Result; note?: string }[];
}

export interface SheetFacts {
  id: string | null;
  files: readonly SheetFile[];
  differences: readonly FieldDifference[];
  /** The checks that were switched off, or whose results are not at hand. */
  notRun: readonly FindingCode[];
}

/** With these, a sheet still fits on two pages. */
const MOST_FAULTS = 12;
const MOST_DIFFERENCES = 8;

const TYPES = ['AR', 'INTELLIGENCE RECORD'];

const breaks = ({ codes, onlyAt }: Requirement, { code, path }: Finding): boolean =>
  codes.includes(code) && (onlyAt?.test(path ?? '') ?? true);

function ownTest({ test }: Requirement, { files, differences }: SheetFacts): [Result, string?] {
  if (test === 'agreement')
    return files.length < 2
      ? ['not tested', 'Only one file was checked.']
      : [differences.length > 0 ? 'not met' : 'met'];
  if (test === 'append-only') return ['not tested', 'Only the issuer knows all its versions.'];
  if (test === 'format') {
    if (files.some(({ format }) => format === undefined)) return ['not tested', 'Its file is not at hand.'];
    return files.some(({ format }) => format === 'pdf')
      ? ['not tested', 'The PDF claims PDF/A, which is not verified.']
      : ['met'];
  }
  if (test !== 'type') return ['met'];
  if (files.some(({ type }) => type === undefined)) return ['not tested'];
  return files.every(({ type = '' }) => TYPES.includes(type))
    ? ['met']
    : ['not met', `TYPE is neither ${TYPES.join(' nor ')}.`];
}

function resultOf(requirement: Requirement, findings: readonly Finding[], facts: SheetFacts): [Result, string?] {
  const { codes, needs, test } = requirement;
  if (findings.some((finding) => breaks(requirement, finding))) return ['not met'];
  if (test !== 'agreement' && findings.some(({ code }) => code === 'SCHEMA_MISMATCH'))
    return ['not tested', 'It is of another schema.'];
  if (facts.files.some(({ verdict }) => verdict === 'fragment') && (needs ?? codes.includes('ANCHOR_NOT_FOUND')))
    return ['not tested', 'It was checked as a fragment.'];
  if (findings.some(({ code, path }) => code === 'ANCHOR_NOT_FOUND' && needs?.test(path ?? '')))
    return ['not tested', 'A field that it needs is missing.'];
  const [result, note] = ownTest(requirement, facts);
  const isRun = !codes.some((code) => facts.notRun.includes(code));
  return result === 'met' && !isRun ? ['not tested', 'Its check was not run here.'] : [result, note];
}

function fieldAt(path: string | null): string | null {
  const field = FIELDS.find((one) => fieldPath(one, 0) === path?.replace(/\d+/, '0'));
  return field && path ? placeOfPart({ path, label: field.anchor }) : null;
}

/** The same fault in several files is one. */
function faultsIn(findings: readonly (SheetFile['findings'][number] & { file: string })[]): Fault[] {
  const groups = groupedBy(findings, ({ code, path, message }) => `${code} ${path} ${message}`);
  const faults = [...groups.values()].flatMap((same): Fault[] => {
    const [first] = same;
    if (!first) return [];
    const { code, severity, path, message } = first;
    const clause = REQUIREMENTS.find((requirement) => breaks(requirement, first))?.clause ?? null;
    const places = same.map(({ file, line, page, quoted }) => ({ file, line, page, quoted }));
    return clause === null && FINDINGS[code].severity === 'info'
      ? []
      : [{ code, severity, clause, field: fieldAt(path), message, places: places.slice(0, MOST_DIFFERENCES) }];
  });
  const rankOf = ({ severity, clause }: Fault): number => (severity === 'error' ? 0 : clause ? 1 : 2);
  return faults.sort((a, b) => rankOf(a) - rankOf(b));
}

export function sheetOf(facts: SheetFacts): Sheet {
  const { id, files, differences } = facts;
  const findings = files
    .flatMap(({ name, findings }) => findings.map((finding) => ({ ...finding, file: name })))
    // The comparison says that better, and blames no file for coming later.
    .filter(({ code }) => differences.length === 0 || code !== 'RECORD_CONFLICT');
  const faults = faultsIn(findings);
  const brief = inBrief(differences);
  return {
    id,
    classes: unionOf([...new Set(files.flatMap(({ classes }) => classes))]),
    files: files.map(({ name, sha256, verdict }) => ({ name, sha256, verdict })),
    faults: faults.slice(0, MOST_FAULTS),
    differences: brief.slice(0, MOST_DIFFERENCES),
    oddOnes: describeOddOnes(facts),
    omitted: Math.max(0, faults.length - MOST_FAULTS) + Math.max(0, brief.length - MOST_DIFFERENCES),
    requirements: REQUIREMENTS.map((requirement) => {
      const [result, note] = resultOf(requirement, findings, facts);
      return { clause: requirement.clause, text: requirement.text, result, note };
    }),
  };
}
