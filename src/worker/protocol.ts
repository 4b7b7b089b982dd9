import type { AccessClass } from '../core/access.ts';
import type { FindingCode } from '../core/findings/registry.ts';
import type { LoadedPolicy } from '../core/policy.ts';
import type { Settings } from '../core/settings.ts';
import type { Outcome } from '../core/tally.ts';
import type { Admitted } from '../ledger/admission.ts';
import type { BackupState } from '../ledger/format.ts';
import type { SessionApi } from './api.ts';

export interface Startup {
  policyJson: string | null;
  threads: number;
}

export interface SessionState extends LoadedPolicy {
  settings: Settings;
  /** Why nothing is being remembered, if that is so. */
  storageFault: string | null;
  backup: BackupState;
  /** Goes up whenever the ledger or the settings change, in any tab. */
  revision: number;
}

export interface TextToCheck {
  /** Where it came from, for reports and the audit trail. */
  name?: string;
  text: string;
  fragment: boolean;
  /** Set for a sample, which is checked apart from the ledger and may show a system with less authority. */
  sample: { authorize: readonly AccessClass[] } | null;
}

/** What a check leaves behind. A denial is logged even when records are not remembered. */
export type Keep = 'records' | 'denials' | 'nothing';

export interface Saving {
  results: Partial<Record<Admitted, number>>;
  fault: string | null;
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

export type Method = keyof SessionApi;
export type Call = { id: number; method: Method; args: unknown[] };
export type Announcement = { state: SessionState } | { progress: Progress };
export type Unasked = Announcement | { reader: ReaderOrder };
export type Message = Unasked | { id: number; result: unknown } | { id: number; error: string };
