import { ACCESS_CLASSES, classKeyOf, isAuthorized, isProtected } from '../core/access/classes.ts';
import { NewDenials, denialsIn } from '../core/access/denials.ts';
import type { SourceOptions } from '../core/check/check-source.ts';
import { classesIn, type CheckedDocument } from '../core/check/checked.ts';
import {
  NO_PROVENANCE,
  doubtsAmong,
  provenanceOf,
  withProvenance,
  type Provenance,
} from '../core/editing/provenance.ts';
import { toRecordText } from '../core/record/record-text.ts';
import { Intake, type StoreMode, type StoreSummary } from '../ledger/intake.ts';
import { reconcileWithLedger } from '../ledger/reconcile.ts';
import { EARLIER_READING, checkAgain, joinOriginals, originalOf, type Original } from '../ledger/records/copies.ts';
import type { LedgerSession } from '../ledger/session/session.ts';
import type { HeldCopy, StoredVersion } from '../ledger/storage/format.ts';
import { checkText } from '../pipeline/documents.ts';
import type { TextToCheck } from './protocol.ts';

/** Every keystroke brings the same originals again, of the text on show and of a batch's other mends. */
const MOST_ORIGINALS_KEPT = 64;

/** Checks and stores the editor's text. However it came there, it is concealed and logged here. */
export class Texts {
  readonly #originals = new Map<string, Original>();
  #styleOfOriginals: string | undefined;
  readonly #denials = new NewDenials();

  constructor(private readonly ledger: LedgerSession) {}

  optionsFor({ fragment, bareLabels, sample }: Pick<TextToCheck, 'fragment' | 'bareLabels' | 'sample'>): SourceOptions {
    const authorize = this.ledger.policy.authorize.filter((name) => sample?.authorize.includes(name) ?? true);
    const { settings, houseStyle } = this.ledger;
    return { authorize, fragment, bareLabels: bareLabels || settings.bareLabels, houseStyle, detail: true };
  }

  /** Without what comes from other records. */
  async checkAlone(request: TextToCheck): Promise<CheckedDocument> {
    const options = this.optionsFor(request);
    const document = await checkText(request.name ?? 'Pasted text', request.text, options);
    return request.provenance ? withProvenance(document, request.provenance, options.authorize) : document;
  }

  async check(request: TextToCheck, { waits = false } = {}): Promise<CheckedDocument> {
    const options = { isSample: request.sample !== null, original: this.originalOf(request), waits };
    const [document] = await reconcileWithLedger(this.ledger, [await this.checkAlone(request)], options);
    return document as CheckedDocument;
  }

  /**
   * Looks at a piece that was pasted or dragged into a text. It is to be concealed only if the whole is denied too: an
   * entry alone has no classification.
   */
  async examine(whole: TextToCheck, piece: string): Promise<{ provenance: Provenance; isDenied: boolean }> {
    const alone = { ...whole, text: piece, provenance: undefined };
    const isDenied = async (request: TextToCheck): Promise<boolean> => denialsIn(await this.check(request)).length > 0;
    const { records, ...document } = checkAgain(piece, this.optionsFor(whole));
    const provenance = provenanceOf({ ...document, records, format: 'text', pdfa: null });
    // A system that is authorized for everything denies only an unknown class, which saves two checks of each paste.
    const mayBeDenied =
      !isAuthorized(ACCESS_CLASSES, this.ledger.policy.authorize) ||
      records.some(({ verdict }) => verdict === 'denied');
    return {
      provenance,
      isDenied: mayBeDenied && (await isDenied(whole)) && (piece === whole.text || (await isDenied(alone))),
    };
  }

  async store(request: TextToCheck, mode: StoreMode, { isTyped = false } = {}): Promise<StoreSummary> {
    const intake = new Intake(this.ledger);
    if (request.sample) return intake.summary;
    const alone = await this.checkAlone(request);
    const [reconciled = alone] = await reconcileWithLedger(this.ledger, [alone], { waits: true });
    const isStored = mode !== 'denials' && !request.fragment;
    const original = this.originalOf(request);
    await intake.take({
      documents: isStored ? [alone] : [],
      // What the user types changes nothing in the ledger until it is saved.
      unstored: isStored || isTyped || original ? [] : [alone],
      denials:
        request.key === undefined ? denialsIn(reconciled) : this.#denials.in(reconciled, request.key, { isTyped }),
      original: original ?? (mode === 'new readings' ? EARLIER_READING : undefined),
    });
    return intake.summary;
  }

  originalOf({ originals = [], text }: TextToCheck): Original | undefined {
    if (originals.every((original) => original === text)) return undefined;
    const { houseStyle } = this.ledger;
    const style = JSON.stringify(houseStyle);
    if (this.#originals.size > MOST_ORIGINALS_KEPT || style !== this.#styleOfOriginals) this.#originals.clear();
    this.#styleOfOriginals = style;
    const known = originals.map((original) => this.#originals.get(original) ?? originalOf(original, houseStyle));
    for (const [index, original] of known.entries()) this.#originals.set(originals[index] ?? '', original);
    return joinOriginals(known);
  }
}

/** A stored row as text for the editor. It keeps the row's classes, but for a guess that the text itself gives rise to. */
export function editableCopyOf(
  row: HeldCopy | StoredVersion,
): { name: string; text: string; provenance: Provenance } | undefined {
  const text = 'text' in row ? row.text : row.extraction && toRecordText(row.extraction);
  if (text === null) return undefined;
  const checked = checkAgain(text);
  const guessed = classesIn(checked).filter((name) => !checked.records.some(({ markedAs }) => markedAs.includes(name)));
  const classes = row.classes.filter((name) => isProtected(name) && !guessed.includes(name));
  const doubts = 'text' in row ? [] : doubtsAmong(row.findings, 0, row.extraction ?? undefined);
  const classesById = row.id === null ? NO_PROVENANCE.classesById : { [classKeyOf(row.id)]: classes };
  return {
    name: `Edited copy of ${row.file.replace(/^Edited copy of /, '')}`,
    text,
    provenance: { classes, classesById, doubts },
  };
}
