import { staysOnSystem } from '../core/access.ts';
import { asKnownRecord } from '../core/chain/reconcile.ts';
import { wholeExtraction, type CheckedDocument, type CheckedRecord } from '../core/checked.ts';
import { asEditableText } from '../core/editable-text.ts';
import { toFinding } from '../core/findings/diagnostic.ts';
import { parseRecords } from '../core/parse/assemble.ts';
import { sourceFromText } from '../core/source.ts';
import type { Happening } from './audit.ts';
import { digest } from './digest.ts';
import type { HeldRecord, StoredVersion } from './format.ts';

/** A record on its way into the ledger, from a check or from a backup. */
export type Arrival = { version: StoredVersion; text: () => string | null; signature?: string } | { held: HeldRecord };

const signatureOf = ({ links }: CheckedRecord): string | undefined => {
  const uuid = links?.uuids.find(({ path }) => path === 'record.signature_uuid');
  return uuid && digest(uuid.value);
};

function keyOf({ wording, findings }: CheckedRecord): string {
  const errors = findings.filter(({ severity }) => severity === 'error').map(({ code, path }) => [code, path]);
  return digest(JSON.stringify([wording, errors]));
}

/** Without what follows its last value, which may be the title of the next record. */
function withoutTail(text: string): string {
  const source = sourceFromText(text);
  const last = [...parseRecords(source)].at(-1);
  return `${source.text.slice(0, last?.contentEnd).trimEnd()}\n`;
}

/** What a checked document leaves in the ledger. Fragments, and records that this system may not read, leave nothing. */
export function arrivalsIn({ name, records, source }: CheckedDocument, savedAt: string): Arrival[] {
  let lines: string[] | undefined;
  const textOf = ({ firstLine, lastLine, handling }: CheckedRecord, next?: CheckedRecord): string | null => {
    if (!source) return null;
    const text = (lines ??= source.text.split('\n')).slice(firstLine - 1, lastLine).join('\n');
    const editable = asEditableText({ text, dividers: source.dividers }, firstLine);
    return next && next.handling !== handling && staysOnSystem(next.handling) ? withoutTail(editable) : editable;
  };
  return records.flatMap((record, index): Arrival[] => {
    const text = (): string | null => textOf(record, records[index + 1]);
    const { id, verdict, links } = record;
    if (record.concealed || verdict === 'denied' || verdict === 'fragment') return [];
    const common = { accessClass: record.handling, savedAt, file: name };
    if (verdict === 'withheld' || verdict === 'rejected') {
      const awaits = id ?? signatureOf(record) ?? null;
      const findings = record.findings.map(toFinding);
      return [{ held: { key: keyOf(record), reason: verdict, id, awaits, ...common, findings, text: text() } }];
    }
    const extraction = wholeExtraction(record);
    if (!extraction || id === null || !links) return [];
    const { precedingId, date = null, uuids } = asKnownRecord(id, links);
    const link = { id, number: 1, verdict, precedingId, date, uuids: [...uuids] };
    const version = { ...link, ...common, extraction, fingerprint: null };
    return [{ version, text, signature: signatureOf(record) }];
  });
}

export const denialsIn = ({ name, records }: CheckedDocument): Happening[] =>
  records
    .filter(({ concealed }) => concealed)
    .map(({ id, accessClass }) => ({ type: 'denied', recordId: id, accessClass, detail: `Access denied in ${name}` }));
