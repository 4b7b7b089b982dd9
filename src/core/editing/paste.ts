import { isProtected } from '../access/classes.ts';
import { withoutWhitespace } from '../chain/compare.ts';
import { classesIn, type CheckedDocument } from '../check/checked.ts';
import { allFindings } from '../check/to-report.ts';
import { allFields, asText } from '../record/field-values.ts';

const errorsIn = (document: CheckedDocument): number =>
  document.records.length === 0
    ? Infinity
    : allFindings([document]).filter(({ severity }) => severity === 'error').length;

/** Hidden text is left out of the count: that only the HTML can tell of it is no fault of the HTML. */
const warningsIn = (document: CheckedDocument): number =>
  allFindings([document]).filter(({ severity, code }) => severity === 'warning' && code !== 'HIDDEN_TEXT').length;

const valuesIn = ({ records }: CheckedDocument): string =>
  records
    .map(({ extraction, wording }) =>
      extraction ? allFields(extraction).map(({ value }) => withoutWhitespace(asText(value))) : wording,
    )
    .join();

/** Whether a paste's HTML reads better than its plain text. Where they differ otherwise, the HTML knows the headings. */
export function readsBetter(html: CheckedDocument, plain: CheckedDocument): boolean {
  if (html.records.length === 0) return false;
  // A mark that only the HTML has, such as a banner in its header, must not be lost.
  if (html.source?.bannerClasses.some((name) => isProtected(name) && !classesIn(plain).includes(name))) return true;
  const advantage = errorsIn(plain) - errorsIn(html) || warningsIn(plain) - warningsIn(html);
  return advantage > 0 || (advantage === 0 && valuesIn(html) !== valuesIn(plain));
}
