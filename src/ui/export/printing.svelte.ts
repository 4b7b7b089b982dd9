import type { Sheet } from '../../core/conformance/sheet.ts';
import type { Report } from '../../core/report.ts';

export type Printable = Report | { notice?: string; sheet: Sheet };

/** What was cleared for a print. It stands in for the page while that lasts. */
export const printing = new (class {
  content = $state.raw<Printable>();
})();
