import type { Finding } from '../../core/report.ts';
import { count } from '../../core/wording.ts';
import { SEVERITY_STYLES } from './tones.ts';

/** Such as "2 errors, 1 note". */
export function describeFindings(findings: readonly Finding[]): string {
  const amounts = Object.entries(SEVERITY_STYLES).flatMap(([severity, { label }]) => {
    const amount = findings.filter((finding) => finding.severity === severity).length;
    return amount > 0 ? count(amount, label.toLowerCase()) : [];
  });
  return amounts.join(', ') || 'No findings';
}
