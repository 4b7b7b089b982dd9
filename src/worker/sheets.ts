// Gathers what a conformance sheet is made of, from a check or from the review queue.
import { isAuthorized } from '../core/access/classes.ts';
import type { CheckedDocument } from '../core/check/checked.ts';
import { compareEditions } from '../core/comparing/compare-editions.ts';
import { editionOf, editionOfExtraction, membersById } from '../core/comparing/editions.ts';
import { quotedAt, sheetFileOf } from '../core/conformance/sheet-files.ts';
import { sheetOf, type Sheet, type SheetFile } from '../core/conformance/sheet.ts';
import type { FindingCode } from '../core/findings/registry.ts';
import { checkAgain } from '../ledger/records/copies.ts';
import { compareWithStored } from '../ledger/records/review.ts';
import type { LedgerSession } from '../ledger/session/session.ts';
import type { HeldCopy } from '../ledger/storage/format.ts';
import { heldAt } from '../ledger/storage/rows.ts';

const noSheet = (): Error => new Error('There is no such record, or this system is not authorized for it.');

export function sheetAmong(
  documents: readonly CheckedDocument[],
  at: { document: number; record: number },
  { areFiles, notRun }: { areFiles: boolean; notRun: readonly FindingCode[] },
): Sheet {
  const document = documents[at.document];
  const record = document?.records[at.record];
  if (!document || !record || record.verdict === 'denied') throw noSheet();
  const members = membersById(documents).get(record.id ?? '') ?? [{ document, record }];
  return sheetOf({
    id: record.id,
    files: members.map((member) => sheetFileOf(member.document, member.record, { isFile: areFiles })),
    differences: compareEditions(members.map((member) => editionOf(member.record))),
    notRun,
  });
}

/** The stored findings have the file's own lines. The stored text, checked again, gives the words at each. */
function heldFile({ file, sha256, reason, classes, findings, text, conflict }: HeldCopy): SheetFile {
  const { records, source } = checkAgain(text ?? '');
  const lines = source?.text.split('\n') ?? [];
  const again = [...(records[0]?.findings ?? [])];
  const quoted = findings.map((finding) => {
    const index = again.findIndex(({ code, path }) => code === finding.code && path === finding.path);
    const [twin] = index < 0 ? [] : again.splice(index, 1);
    return { ...finding, quoted: twin && quotedAt(lines, twin) };
  });
  const verdict = reason === 'conflict' ? (conflict?.version.verdict ?? 'accepted') : reason;
  const type = (records[0]?.extraction ?? records[0]?.unextracted)?.record.type;
  return { name: file, sha256, verdict, classes, type, findings: quoted };
}

export function sheetOfHeld(ledger: LedgerSession, key: string): Promise<Sheet> {
  return ledger.read(async (transaction) => {
    const held = await heldAt(transaction, key);
    if (!held || !isAuthorized(held.classes, ledger.policy.authorize)) throw noSheet();
    const facts = { id: held.id, files: [heldFile(held)], differences: [], notRun: ['CHAIN_BROKEN' as const] };
    const copy = held.conflict?.version.extraction;
    const stored = copy && (await compareWithStored(transaction, key, ledger.policy))?.replaces.at(-1)?.version;
    if (!copy || !stored?.extraction) return sheetOf(facts);
    const { file, sha256, verdict, classes, findings, extraction } = stored;
    const rival = { name: file, sha256, verdict, classes, type: extraction.record.type, findings };
    const differences = compareEditions([extraction, copy].map(editionOfExtraction));
    return sheetOf({ ...facts, files: [rival, ...facts.files], differences });
  });
}
