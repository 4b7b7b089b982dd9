import { ACCESS_CLASSES, isProtected, strictest } from '../../core/access/classes.ts';
import { asKnownRecord } from '../../core/chain/reconcile.ts';
import { checkSource, type SourceOptions } from '../../core/check/check-source.ts';
import { wholeExtraction, type CheckedDocument, type CheckedRecord } from '../../core/check/checked.ts';
import { confirmableIn } from '../../core/check/doubts.ts';
import { asEditableText } from '../../core/editing/editable-text.ts';
import { soundValuesOf } from '../../core/editing/fix-all.ts';
import { toFinding } from '../../core/findings/finding.ts';
import { parseRecords } from '../../core/parse/assemble.ts';
import { sourceFromText } from '../../core/text/source.ts';
import { digest } from '../storage/digest.ts';
import type { HeldCopy, StoredVersion } from '../storage/format.ts';
import { keyOfVersion } from './fingerprint.ts';
import { summarize } from './sound-values.ts';

/** An accepted or superseded copy on its way into the ledger, from a check or from a backup. */
export interface ConformingCopy {
  version: StoredVersion;
  /** Its text, in case it has to wait for review. */
  text: () => string | null;
  /** A digest of its RECORD SIGNATURE. */
  signature?: string;
  /** No other record in its file has its ID, so another result from the same bytes is another reading of this one. */
  isAloneInFile?: boolean;
}

export type Copy = ConformingCopy | { held: HeldCopy };

const signatureOf = ({ links }: CheckedRecord): string | undefined => {
  const uuid = links?.uuids.find(({ path }) => path === 'record.signature_uuid');
  return uuid && digest(uuid.value);
};

export function keyOfHeld({ wording, findings }: CheckedRecord): string {
  const errors = findings.filter(({ severity }) => severity === 'error').map(({ code, path }) => [code, path]);
  return digest(JSON.stringify([wording, errors]));
}

/** Without what follows its last value, which may be the title of the next record. */
function withoutTail(text: string): string {
  const source = sourceFromText(text);
  const last = [...parseRecords(source, true)].at(-1);
  return `${source.text.slice(0, last?.contentEnd).trimEnd()}\n`;
}

type Document = Pick<CheckedDocument, 'name' | 'sha256' | 'findings' | 'records' | 'source' | 'unrecognized'>;

/** For each record of a document, the copy that it leaves in the ledger. Fragments and denied records leave none. */
export function copiesIn(
  { name, sha256, findings: fileFindings, records, source }: Document,
  savedAt: string,
): (Copy | undefined)[] {
  let lines: string[] | undefined;
  const editableTextOf = ({ firstLine, lastLine, classes }: CheckedRecord, next?: CheckedRecord): string | null => {
    if (!source) return null;
    const text = (lines ??= source.text.split('\n')).slice(firstLine - 1, lastLine).join('\n');
    const editable = asEditableText({ text, dividers: source.dividers }, firstLine);
    return next?.classes.some((name) => isProtected(name) && !classes.includes(name))
      ? withoutTail(editable)
      : editable;
  };
  const amounts = new Map<string | null, number>();
  for (const { id } of records) amounts.set(id, (amounts.get(id) ?? 0) + 1);

  return records.map((record, index): Copy | undefined => {
    const text = (): string | null => editableTextOf(record, records[index + 1]);
    const { id, verdict, links, classes } = record;
    if (verdict === 'denied' || verdict === 'fragment') return undefined;
    const common = { accessClass: strictest(classes), classes, savedAt, file: name, sha256 };
    if (verdict === 'withheld' || verdict === 'rejected') {
      const written = text();
      const held = {
        key: keyOfHeld(record),
        reason: verdict,
        id,
        awaits: id ?? signatureOf(record) ?? null,
        ...common,
        findings: record.findings.map(toFinding),
        text: written,
        conflict: null,
        soundValues: verdict === 'rejected' && written !== null ? summarize(soundValuesOf(written)) : null,
        answered: null,
      };
      return { held };
    }
    const extraction = wholeExtraction(record);
    if (!extraction || id === null || !links) return undefined;
    const { precedingId, date = null, uuids } = asKnownRecord(id, links);
    const findings = [...fileFindings, ...record.findings].filter(
      ({ severity, code }) => severity === 'warning' && code !== 'STATUS_INELIGIBLE',
    );
    const version = {
      id,
      number: 1,
      verdict,
      precedingId,
      date,
      uuids: [...uuids],
      ...common,
      findings: findings.map(toFinding),
      extraction,
      fingerprint: null,
      retired: null,
      ...(record.isConfirmed && { confirmed: { time: savedAt, codes: confirmableIn(findings) } }),
    };
    return { version, text, signature: signatureOf(record), isAloneInFile: amounts.get(id) === 1 };
  });
}

/** A text that is already in the ledger, or was, checked again whatever this system is authorized for now. */
export const checkAgain = (text: string, reading: Pick<SourceOptions, 'bareLabels' | 'houseStyle'> = {}): Document => ({
  name: '',
  sha256: null,
  ...checkSource(sourceFromText(text), { ...reading, authorize: ACCESS_CLASSES, fragment: false, detail: true }),
});

/** What an edit began with. Saving the edit corrects or answers that. */
export interface Original {
  texts: readonly string[];
  /** Of the copies in them. */
  keys: ReadonlySet<string>;
  ids: ReadonlySet<string>;
  /** It also corrects whatever was stored from the same bytes. */
  isSameFile?: boolean;
}

/** For what is read again because the user has changed the house style. */
export const EARLIER_READING: Original = { texts: [], keys: new Set(), ids: new Set(), isSameFile: true };

export function originalOf(text: string, houseStyle?: SourceOptions['houseStyle']): Original {
  // It may have been stored with bare labels allowed or not, and before the house style was made.
  const copies = [{}, { bareLabels: true }, ...(houseStyle ? [{ houseStyle }, { houseStyle, bareLabels: true }] : [])]
    .flatMap((reading) => copiesIn(checkAgain(text, reading), ''))
    .flatMap((copy) => copy ?? []);
  return {
    texts: [text],
    keys: new Set(copies.map((copy) => ('held' in copy ? copy.held.key : keyOfVersion(copy.version)))),
    ids: new Set(copies.flatMap((copy) => ('version' in copy ? copy.version.id : []))),
  };
}

export const joinOriginals = (originals: readonly Original[]): Original => ({
  texts: originals.flatMap(({ texts }) => texts),
  keys: new Set(originals.flatMap(({ keys }) => [...keys])),
  ids: new Set(originals.flatMap(({ ids }) => [...ids])),
});
