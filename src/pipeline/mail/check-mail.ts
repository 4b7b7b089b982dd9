import { unionOf, type Classes } from '../../core/access/classes.ts';
import { classesOutsideText, outerMarksOf } from '../../core/access/classify.ts';
import { checkSource, type SourceOptions } from '../../core/check/check-source.ts';
import type { CheckedDocument } from '../../core/check/checked.ts';
import { createFinding } from '../../core/findings/finding.ts';
import type { Source } from '../../core/text/source.ts';
import type { Format } from '../../core/verdicts.ts';
import { count, listOf } from '../../core/wording.ts';
import { formatOfPart, readPart } from '../../readers/mail/read-part.ts';
import { digestOf, unreadable, type DocumentKey, type FileBytes } from '../documents.ts';
import { betterOf, classesOnlyIn, withDifferencesNoted } from './alternatives.ts';
import { SharedLimits, isOverLimit, leavesOf, type Leaf } from './unpack.ts';

interface CheckedPart extends Pick<Leaf, 'role' | 'alternative' | 'isOwnBody'> {
  document: CheckedDocument;
  /** It holds a record, or should: it has an entry's labels, or could not be read. */
  counts: boolean;
  /** Of a body, for checking it again. */
  checkAs?: (inherited: Classes, detail?: boolean) => CheckedDocument;
}

/** A covering note may well give the record's ID and status, but it has no entry. */
const ENTRY_LABEL = /(?:ENTRY|INGESTION)[ _]ID\s*:/i;

const hasEntryLabel = ({ text, hidden }: Source): boolean =>
  [{ text }, ...hidden].some((one) => ENTRY_LABEL.test(one.text));

async function checkPart(leaf: Leaf, options: SourceOptions, limits: SharedLimits): Promise<CheckedPart> {
  const { name, role, alternative, isOwnBody, markings } = leaf;
  const sha256 = leaf.fault ? null : await digestOf(leaf.bytes);
  let format: Format = 'unknown';
  try {
    if (leaf.fault) throw leaf.fault;
    const read = await readPart(leaf, (format = formatOfPart(leaf)), limits.deadline);
    limits.spend(read.used);
    const { source, pdfa = null } = read;
    const marked = classesOutsideText(
      outerMarksOf({ setAside: markings.map((text) => ({ text, page: null, reason: 'furniture' })) }),
    );
    const checkAs: CheckedPart['checkAs'] = (more, detail = options.detail) => {
      const inherited = unionOf(marked, more, options.inherited ?? []);
      return { name, format, sha256, pdfa, ...checkSource(source, { ...options, inherited, detail }) };
    };
    const document = checkAs([]);
    const counts =
      hasEntryLabel(source) || source.obstacle !== undefined || (role !== 'body' && document.records.length > 0);
    return { role, alternative, isOwnBody, document, counts, ...(role === 'body' && { checkAs }) };
  } catch (error) {
    if (isOverLimit(error)) throw error;
    return { role, document: unreadable(name, error, { format, sha256 }), counts: true };
  }
}

/** A record that is both in the plain text and in the HTML counts once. */
function withoutAlternatives(parts: readonly CheckedPart[]): CheckedPart[] {
  const dropped = new Set<CheckedPart>();
  const bodies = parts.filter(({ alternative }) => alternative);
  for (const plain of bodies.filter(({ document }) => document.format === 'text')) {
    const twins = bodies.filter((one) => one.alternative === plain.alternative && one.document.format === 'html');
    const html = twins.find(({ counts }) => counts) ?? twins[0];
    const better =
      html &&
      (html.counts === plain.counts ? betterOf(html.document, plain.document) : (html.counts ? html : plain).document);
    if (!html || !better) continue;
    const [chosen, other] = better === html.document ? [html, plain] : [plain, html];
    const stricter = classesOnlyIn(other.document, better);
    const marked = (stricter.length > 0 && chosen.checkAs?.(stricter)) || better;
    let detailed: CheckedDocument | undefined;
    chosen.document = withDifferencesNoted(
      marked,
      other.document,
      (record, path) => (detailed ??= chosen.checkAs?.([], true))?.records[record]?.fieldLines?.[path],
    );
    dropped.add(other);
  }
  return parts.filter((part) => !dropped.has(part));
}

function describeSkipped(names: readonly string[]): string {
  return `${count(names.length, 'part holds', 'parts hold')} no record, and ${names.length > 1 ? 'were' : 'was'} passed over: ${listOf(names)}.`;
}

const withoutRecord = ({ name, sha256 }: DocumentKey): CheckedDocument => ({
  ...{ name, format: 'unknown', sha256, pdfa: null, records: [], source: null },
  findings: [
    createFinding('NO_RECORD', 'Neither the text of this mail or saved page nor any attachment holds a record.'),
  ],
});

/** Gives a document for each part that holds a record. The message's own text goes under the name of the file. */
export async function checkMail(file: FileBytes, options: SourceOptions): Promise<CheckedDocument[]> {
  const limits = new SharedLimits();
  const [checked, accessories]: [CheckedPart[], string[]] = [[], []];
  for await (const leaf of leavesOf({ ...file, role: 'attachment', markings: [] }, limits)) {
    if (leaf.role !== 'accessory') checked.push(await checkPart(leaf, options, limits));
    else if (!leaf.isResource) accessories.push(leaf.name);
  }
  const parts = withoutAlternatives(checked);
  const counting = parts.filter(({ counts }) => counts);
  const withRecords = parts.filter(({ document }) => document.records.length > 0);
  const kept = counting.length > 0 ? counting : withRecords;
  const own = { name: file.name, sha256: await digestOf(file.bytes) };
  const ownBody = kept.find(({ isOwnBody }) => isOwnBody);
  const [first = withoutRecord(own), ...others] = kept.map((part) =>
    part === ownBody ? { ...part.document, ...own } : part.document,
  );

  const keptParts = new Set(kept);
  const skipped = [...parts.flatMap((part) => (keptParts.has(part) ? [] : part.document.name)), ...accessories];
  // A denied record's finding stands alone.
  const isDenied = first.records.length > 0 && first.records.every(({ verdict }) => verdict === 'denied');
  if (skipped.length === 0 || isDenied) return [first, ...others];
  const note = createFinding(
    'MAIL_PARTS_SKIPPED',
    describeSkipped(skipped.map((name) => name.slice(file.name.length + 1))),
  );
  return [{ ...first, findings: [...first.findings, note] }, ...others];
}
