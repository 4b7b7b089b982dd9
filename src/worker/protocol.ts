import type { AccessClass, Classes } from '../core/access/classes.ts';
import type { FindingCode } from '../core/findings/registry.ts';
import type { Outcome } from '../core/tally.ts';
import type { StoreSummary } from '../ledger/intake.ts';
import type { SessionState } from '../ledger/session.ts';

export interface Startup {
  policyJson: string | null;
  threads: number;
  /** Events that an earlier visit had no room to log, as the page kept them. */
  deferredEvents?: unknown[];
}

export interface TextToCheck {
  /** Where it came from, for reports and the audit trail. */
  name?: string;
  text: string;
  fragment: boolean;
  /** Set for a sample, which is checked apart from the ledger and may show a system with less authority. */
  sample: { authorize: Classes } | null;
  /** The classes of the document that the text came from, where the text does not show them. */
  inherited?: Classes;
  /** What the editor held before the user changed it. Saving the text then corrects what was stored of that. */
  original?: string;
}

export interface ChosenFile {
  /** With its folders, if it came in one. */
  name: string;
  /** Null where the browser would not hand the file over. */
  content: Blob | null;
}

/** A line of the batch table: a record, or a file that yielded none. */
export interface Row {
  document: number;
  record: number;
  file: string;
  id: string | null;
  accessClass: string | null;
  /** Null for a file that yielded no record. */
  handledAs: AccessClass | null;
  outcome: Outcome;
  errors: number;
  warnings: number;
  /** Of the errors, then of the warnings. */
  codes: FindingCode[];
  /** Why a file is unreadable, or else the codes. */
  summary: string;
}

export interface Progress {
  run: number;
  done: number;
  total: number;
  /** Those since the last report. Findings between records are not in them yet. */
  rows: Row[];
}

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
