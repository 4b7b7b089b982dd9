import type { Finding } from '../../core/report.ts';

/** A field or a finding. Its card in the result and its highlight on the page share one `key`. */
export interface Spot {
  key: string;
  /** From 0 in its document. */
  record: number;
  path?: string;
  finding?: Finding;
}

export const fieldSpot = (record: number, path: string): Spot => ({ key: `${record} ${path}`, record, path });

export const keyOfFinding = ({ code, path, page, line, column }: Finding): string =>
  [code, path, page, line, column].join(' ');

export const findingSpot = (record: number, finding: Finding): Spot => ({
  key: keyOfFinding(finding),
  record,
  finding,
});
