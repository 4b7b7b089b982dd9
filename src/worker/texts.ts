import { isProtected } from '../core/access/classes.ts';
import type { SourceOptions } from '../core/check/check-source.ts';
import { classesIn, type CheckedDocument } from '../core/check/checked.ts';
import { toRecordText } from '../core/record/record-text.ts';
import { Intake, reconcileWithLedger, type StoreMode, type StoreSummary } from '../ledger/intake.ts';
import { checkAgain, originalOf, type Original } from '../ledger/records/copies.ts';
import type { LedgerSession } from '../ledger/session.ts';
import type { HeldCopy, StoredVersion } from '../ledger/storage/format.ts';
import { checkText } from '../pipeline/documents.ts';
import type { TextToCheck } from './protocol.ts';

/** Checks and stores the editor's text. */
export class Texts {
  /** Every keystroke brings the same original again. */
  #lastOriginal: Original | undefined;

  constructor(private readonly ledger: LedgerSession) {}

  optionsFor({ fragment, bareLabels, sample, inherited }: TextToCheck): SourceOptions {
    const authorize = this.ledger.policy.authorize.filter((name) => sample?.authorize.includes(name) ?? true);
    return { authorize, fragment, bareLabels: bareLabels || this.ledger.settings.bareLabels, inherited, detail: true };
  }

  /** Without the findings that come from other records. */
  checkAlone(request: TextToCheck): Promise<CheckedDocument> {
    return checkText(request.name ?? 'Pasted text', request.text, this.optionsFor(request));
  }

  async check(request: TextToCheck, { waits = false } = {}): Promise<CheckedDocument> {
    const options = { isSample: request.sample !== null, original: this.#originalOf(request), waits };
    const [document] = await reconcileWithLedger(this.ledger, [await this.checkAlone(request)], options);
    return document as CheckedDocument;
  }

  async store(request: TextToCheck, wanted: StoreMode): Promise<StoreSummary> {
    const mode = request.sample ? 'nothing' : request.fragment ? 'denials' : wanted;
    const intake = new Intake(this.ledger, mode, this.#originalOf(request));
    await intake.store([await this.checkAlone(request)]);
    return intake.summary;
  }

  #originalOf({ original, text }: TextToCheck): Original | undefined {
    if (original === undefined || original === text) return undefined;
    if (this.#lastOriginal?.text !== original) this.#lastOriginal = originalOf(original);
    return this.#lastOriginal;
  }
}

/** A stored row as text for the editor. It inherits those of its classes that the text itself does not show. */
export function editableCopyOf(
  row: HeldCopy | StoredVersion,
): Pick<TextToCheck, 'name' | 'text' | 'inherited'> | undefined {
  const text = 'text' in row ? row.text : row.extraction && toRecordText(row.extraction);
  if (text === null) return undefined;
  const shown = classesIn(checkAgain(text));
  const name = `Edited copy of ${row.file.replace(/^Edited copy of /, '')}`;
  return { name, text, inherited: row.classes.filter((one) => isProtected(one) && !shown.includes(one)) };
}
