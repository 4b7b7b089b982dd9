import type { CheckedDocument } from '../../core/check/checked.ts';
import { FINDINGS } from '../../core/findings/registry.ts';
import { markAt, marksWhere, type Mark, type MarkRole, type PackedMarks } from '../../core/pages/page-marks.ts';
import { FIELDS, fieldPath } from '../../core/record/fields.ts';
import type { PageBox } from '../../core/text/printed.ts';
import { SEVERITY_STYLES } from '../parts/tones.ts';
import { fieldSpot, findingSpot, type Spot } from '../validate/spots.ts';

export interface Highlight {
  kind: MarkRole['kind'] | 'error' | 'warning' | 'info';
  /** The same for the lines of one value. */
  key: string;
  box: PageBox;
  /** What it is, in words. */
  name: string;
  path?: string;
  spot?: Spot;
  /** Of all with its key on the page, the one that takes the focus. */
  isFirst: boolean;
}

/** A page with more is a chart or a table of figures, and would be slow to mark. */
const MOST_ON_A_PAGE = 1500;
const MOST_FINDINGS_ON_A_PAGE = 100;

const ANCHORS = new Map(FIELDS.map((field) => [fieldPath(field, 0), field.anchor]));

function nameOfField(path: string): string {
  const entry = /^entry\[(\d+)]/.exec(path)?.[1];
  const anchor = ANCHORS.get(path.replace(/\d+/, '0')) ?? path;
  return entry === undefined ? anchor : `${anchor} of entry ${Number(entry) + 1}`;
}

function highlightOf({ role, box }: Mark): Omit<Highlight, 'isFirst'> {
  if (role.kind === 'left out') return { kind: role.kind, key: role.reason, box, name: `Left out: ${role.reason}` };
  const spot = fieldSpot(role.record, role.path);
  return { kind: role.kind, key: spot.key, box, name: nameOfField(role.path), path: role.path, spot };
}

function findingsOn({ records }: CheckedDocument, marks: PackedMarks, page: number): Omit<Highlight, 'isFirst'>[] {
  const placed = records.flatMap(({ findings }, record) =>
    findings.filter((finding) => finding.page === page).map((finding) => ({ record, finding })),
  );
  return placed.slice(0, MOST_FINDINGS_ON_A_PAGE).flatMap(({ record, finding }) => {
    const mark = markAt(marks, finding);
    const spot = findingSpot(record, finding);
    const { severity: kind, code, path } = finding;
    const name = `${SEVERITY_STYLES[kind].label}: ${FINDINGS[code].title}`;
    return mark?.page === page ? { kind, key: spot.key, box: mark.box, name, path: path ?? undefined, spot } : [];
  });
}

/** In the order in which the arrow keys go through them: fields as they are read, findings, and what was left out. */
export function highlightsOn(document: CheckedDocument, page: number): Highlight[] {
  const marks = document.source?.marks;
  if (!marks) return [];
  const onPage = marksWhere(marks, (_, number) => number === page)
    .slice(0, MOST_ON_A_PAGE)
    .map(highlightOf);
  const all = [
    ...onPage.filter(({ spot }) => spot),
    ...findingsOn(document, marks, page),
    ...onPage.filter(({ spot }) => !spot),
  ];
  const valued = new Set(all.flatMap(({ kind, key }) => (kind === 'value' ? key : [])));
  const seen = new Set<string>();
  return all.map((one) => {
    const isFirst = !seen.has(one.key) && !(one.kind === 'label' && valued.has(one.key));
    if (isFirst) seen.add(one.key);
    return { ...one, isFirst };
  });
}

/** The page on which a field's value starts, or on which a finding lies. */
export function pageOf({ source }: CheckedDocument, { record, path, finding }: Spot): number | undefined {
  if (finding || !source?.marks) return finding?.page ?? undefined;
  const marks = marksWhere(source.marks, (role) => 'path' in role && role.record === record && role.path === path);
  return (marks.find(({ role }) => role.kind === 'value') ?? marks[0])?.page;
}
