import { isProtected, unionOf, type Classes } from '../../core/access/classes.ts';
import { raised } from '../../core/access/raise.ts';
import { checkSource, type SourceOptions } from '../../core/check/check-source.ts';
import { classesIn, type CheckedDocument } from '../../core/check/checked.ts';
import { createFinding } from '../../core/findings/finding.ts';
import { groupedBy } from '../../core/grouping.ts';
import type { Source } from '../../core/text/source.ts';
import type { Format } from '../../core/verdicts.ts';
import { count, listOf } from '../../core/wording.ts';
import { formatOfPart, readPart } from '../../readers/mail/read-part.ts';
import { startDeadline } from '../../readers/reader.ts';
import { digestOf, unreadable, type DocumentKey, type FileBytes } from '../documents.ts';
import { betterOf, classesOfTwin, withDifferencesNoted } from './alternatives.ts';
import { SharedLimits, isOverLimit, leavesOf, mailsOf, withAdvice, type Leaf } from './unpack.ts';

interface CheckedPart extends Pick<Leaf, 'role' | 'alternative' | 'isOwnBody' | 'isResource' | 'envelopes'> {
  document: CheckedDocument;
  /** It holds a record, or should: it has an entry's labels, or could not be read. */
  counts: boolean;
}

/** A covering note may well give the record's ID and status, but it has no entry. */
const ENTRY_LABEL = /(?:ENTRY|INGESTION)[ _]ID\s*:/i;

const hasEntryLabel = ({ text, hidden }: Source): boolean =>
  [{ text }, ...hidden].some((one) => ENTRY_LABEL.test(one.text));

async function checkPart(leaf: Leaf, options: SourceOptions, limits: SharedLimits): Promise<CheckedPart> {
  const { name, role, alternative, isOwnBody, isResource, envelopes } = leaf;
  const sha256 = leaf.fault ? null : await digestOf(leaf.bytes);
  let format: Format = 'unknown';
  try {
    if (leaf.fault) throw leaf.fault;
    const read = await readPart(leaf, (format = formatOfPart(leaf)), limits.deadline);
    limits.spend(read.used);
    const { source, pdfa = null } = read;
    // The lines of a body's fields are needed to say where its two forms differ.
    const detail = options.detail || alternative !== undefined;
    const document = { name, format, sha256, pdfa, ...checkSource(source, { ...options, detail }) };
    const counts =
      hasEntryLabel(source) || source.obstacle !== undefined || (role !== 'body' && document.records.length > 0);
    return { role, alternative, isOwnBody, isResource, envelopes, document, counts };
  } catch (error) {
    if (isOverLimit(error)) throw error;
    return { role, envelopes, document: unreadable(name, error, { format, sha256 }), counts: true };
  }
}

const raisedBy = (document: CheckedDocument, classes: Classes, authorize: Classes): CheckedDocument =>
  raised(document, { classesOf: () => classes, cause: 'mail', authorize });

/** A banner in a mail's text or in one of its frames marks the whole mail, as does the class that a covering note states. */
function markEnvelopes(parts: readonly CheckedPart[]): void {
  for (const { role, isResource, envelopes, document, counts } of parts) {
    const envelope = envelopes.at(-1);
    if (!envelope || (role !== 'body' && !isResource)) continue;
    const stated = counts ? [] : document.records.flatMap(({ markedAs }) => markedAs);
    envelope.classes = unionOf(envelope.classes, document.source?.bannerClasses ?? [], stated);
  }
}

/** A banner that says EXECUTIVE over several records does not speak of the RESTRICTED one among them. */
const classesAround = ({ envelopes }: CheckedPart): Classes =>
  unionOf(...envelopes.map(({ classes }) => classes)).filter(isProtected);

/** A record that is both in the plain text and in the HTML counts once. */
function withoutAlternatives(parts: readonly CheckedPart[], authorize: Classes): CheckedPart[] {
  const dropped = new Set<CheckedPart>();
  const groups = groupedBy(parts, ({ alternative }) => alternative);
  for (const plain of parts.filter(({ alternative, document }) => alternative && document.format === 'text')) {
    const twins = groups.get(plain.alternative)?.filter(({ document }) => document.format === 'html') ?? [];
    const html = twins.find(({ counts }) => counts) ?? twins[0];
    const better =
      html &&
      (html.counts === plain.counts ? betterOf(html.document, plain.document) : (html.counts ? html : plain).document);
    if (!html || !better) continue;
    const [chosen, other] = better === html.document ? [html, plain] : [plain, html];
    const marked = raised(better, {
      classesOf: (record) => classesOfTwin(record, other.document),
      cause: 'copy',
      authorize,
    });
    chosen.document = withDifferencesNoted(marked, other.document);
    dropped.add(other);
  }
  return parts.filter((part) => !dropped.has(part));
}

/** The name of a part can say as much as a subject, so those of a protected mail are only counted. */
function describeSkipped(names: readonly string[], mayName: boolean): string {
  const skipped = `${count(names.length, 'part holds', 'parts hold')} no record, and ${names.length > 1 ? 'were' : 'was'} passed over`;
  return mayName ? `${skipped}: ${listOf(names)}.` : `${skipped}.`;
}

const withoutRecord = ({ name, sha256 }: DocumentKey): CheckedDocument => ({
  name,
  format: 'unknown',
  sha256,
  pdfa: null,
  records: [],
  source: null,
  findings: [
    createFinding('NO_RECORD', 'Neither the text of this mail or saved page nor any attachment holds a record.'),
  ],
});

/** Gives a document for each part that holds a record. The message's own text goes under the name of the file. */
export async function checkMail(file: FileBytes, options: SourceOptions): Promise<CheckedDocument[]> {
  const deadline = startDeadline();
  const mails = mailsOf(file);
  const checked: CheckedPart[] = [];
  const accessories: string[] = [];
  for (const mail of mails) {
    const limits = new SharedLimits(deadline);
    const before = checked.length;
    try {
      for await (const leaf of leavesOf(mail, limits, mails.length > 1 ? 1 : 0)) {
        if (leaf.role !== 'accessory') checked.push(await checkPart(leaf, options, limits));
        else if (!leaf.isResource) accessories.push(leaf.name);
      }
    } catch (error) {
      if (mails.length === 1) throw error;
      deadline();
      // A part that was not reached could mark the others, so none of this mail is kept.
      checked.length = before;
      checked.push({
        role: 'attachment',
        envelopes: [],
        document: unreadable(mail.name, withAdvice(error)),
        counts: true,
      });
    }
  }
  markEnvelopes(checked);
  for (const part of checked) part.document = raisedBy(part.document, classesAround(part), options.authorize);
  const parts = withoutAlternatives(checked, options.authorize);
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
  const isOpen = (part: CheckedPart): boolean =>
    classesAround(part).length === 0 &&
    !(keptParts.has(part) && part.document.source && classesIn(part.document).some(isProtected));
  const names = skipped.map((name) => name.slice(file.name.length + 1));
  const note = createFinding('MAIL_PARTS_SKIPPED', describeSkipped(names, parts.every(isOpen)));
  return [{ ...first, findings: [...first.findings, note] }, ...others];
}
