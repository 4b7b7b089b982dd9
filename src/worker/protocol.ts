import type { Classes } from '../core/access/classes.ts';
import type { Row } from '../core/check/rows.ts';
import type { Provenance } from '../core/editing/provenance.ts';
import type { PageBox } from '../core/text/printed.ts';
import type { StoreSummary } from '../ledger/intake.ts';
import type { SessionState } from '../ledger/session/session.ts';
import type { DocumentKey } from '../pipeline/documents.ts';
import type { PictureRequest } from '../readers/pdf/drawing/draw.ts';
import type { Original } from '../readers/pdf/drawing/open-file.ts';

export interface Startup {
  policyJson: string | null;
  /** The known IDs that came with the page. */
  knownIdsJson?: string | null;
  houseStyleJson?: string | null;
  threads: number;
  /** Events that an earlier visit had no room to log, as the page kept them. */
  deferredEvents?: unknown[];
}

export interface TextToCheck {
  /** The same for all states of one text, so that a denial in it is logged once. */
  key?: number;
  /** Where it came from, for reports and the audit trail. */
  name?: string;
  text: string;
  fragment: boolean;
  /** Allows bare labels in this text, whatever the settings say. */
  bareLabels?: boolean;
  /** Set for a sample, which is checked apart from the ledger and may show a system with less authority. */
  sample: { authorize: Classes } | null;
  provenance?: Provenance;
  /** What the editor held before the user changed it, and at each saving since. Saving corrects what was stored of those. */
  originals?: readonly string[];
}

export interface ChosenFile {
  /** With its folders, if it came in one. */
  name: string;
  /** Null where the browser would not hand the file over. */
  content: Blob | null;
}

export interface Progress {
  run: number;
  done: number;
  total: number;
  /** Those since the last report. Findings between records are not in them yet. */
  rows: Row[];
}

/** For a reader: draw a page or, without `picture`, give the sizes of all pages. It answers null if it cannot. */
export interface DrawingJob {
  original: Original;
  picture?: PictureRequest;
  covered?: PageBox[];
}

/** For a reader: find a document's bytes again. It answers with a blob, or null. */
export interface RetrievalJob {
  within: ChosenFile[];
  wanted: DocumentKey;
}

/** A page's picture is handed over, not copied. */
export const transferablesOf = (result: unknown): Transferable[] =>
  result instanceof Object && 'bitmap' in result ? [result.bitmap as ImageBitmap] : [];

/** Start a reader on this port or, without one, stop it. */
export interface ReaderOrder {
  id: number;
  port: MessagePort | null;
}

/** What the worker tells the page without being asked. */
export type Announcement = { state: SessionState } | { progress: Progress } | { stored: StoreSummary; run: number };
export type WorkerEvent = Announcement | { reader: ReaderOrder };

export type Call = { id: number; method: string; args: unknown[] };
export type Message = WorkerEvent | { id: number; result: unknown } | { id: number; error: string };
