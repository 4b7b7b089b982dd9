export { check, type CheckOptions, type Input } from './pipeline/check.ts';
export { compare, type CompareOptions } from './compare.ts';
export type { ComparedRecord, Comparison } from './reports/comparison.ts';
export { failingFindings, type FailOn, type GateOptions } from './reports/gate.ts';
export { reportJsonSchema, reportSchema } from './core/report.ts';
export { toCsv } from './reports/csv.ts';
export { activeEntries, toJsonl, type FeedEntry, type FeedOptions } from './reports/feed.ts';
export { toJson } from './reports/json.ts';
export { toRecordText } from './core/record/record-text.ts';
export { listRules, type Rule } from './reports/rules.ts';
export { toSarif } from './reports/sarif.ts';
export { toText, type TextOptions } from './reports/text.ts';

export type { AccessClass } from './core/access/classes.ts';
export type { HouseStyle } from './core/house-style/house-style.ts';
export type { FindingCode, Severity } from './core/findings/registry.ts';
export type {
  DocumentReport,
  Extraction,
  Finding,
  FragmentExtraction,
  RecordReport,
  Report,
  ValueSource,
} from './core/report.ts';
export type { Verdict } from './core/verdicts.ts';
