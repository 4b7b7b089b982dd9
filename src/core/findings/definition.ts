export const SEVERITIES = ['error', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface FindingDefinition {
  severity: Severity;
  title: string;
  /** The part of the specification that it rests on, or null for a check that goes beyond it. */
  clause: string | null;
  /** What it means, and why it matters. */
  explanation: string;
  /** Record text, or for findings about files and batches a description. The tests run every one. */
  right: string;
  wrong: string;
}

export type Definitions = Record<string, FindingDefinition>;
