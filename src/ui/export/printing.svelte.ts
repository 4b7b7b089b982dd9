import type { Report } from '../../core/report.ts';

/** The cleared report that stands in for the page while it is printed. */
export const printing = new (class {
  report = $state.raw<Report>();
})();
