// Which rules a finding's line could give, for the page to offer.
import type { EditorFinding } from '../findings/finding.ts';
import type { FindingCode } from '../findings/registry.ts';
import type { RuleContext } from '../rules/context.ts';
import { ruleFrom } from './house-style.ts';
import { mayTake, printedLineAt } from './styled-lines.ts';

const DOUBTS_OF_A_LINE: readonly FindingCode[] = ['IMPLAUSIBLE_TEXT', 'LAYOUT_UNCERTAIN', 'STRAY_TEXT'];
/** A longer line is a paragraph, which no design repeats. */
const LONGEST_FURNITURE = 120;

/** Only a doubt about a line as a whole has an offer. One about a word in it would cost the words around it. */
export function offersFor({ source, locator, record }: RuleContext, finding: EditorFinding): EditorFinding['offers'] {
  if (!DOUBTS_OF_A_LINE.includes(finding.code) || finding.line === null) return undefined;
  const offset = locator.startOf(finding.line) + (finding.column ?? 1) - 1;
  const span = printedLineAt(source, offset);
  const line = source.text.slice(span.start, span.end);
  const opensLine = source.text.slice(span.start, offset).trim() === '';
  if (!opensLine || line.trim() === '') return undefined;
  const isWhole = (finding.length ?? Infinity) >= line.trim().length;
  const isAtEnd = span.start > (record.entries.at(-1)?.slots.at(-1)?.start ?? Infinity);
  const mayIgnore = isWhole && line.length <= LONGEST_FURNITURE && mayTake(source.text, span, 'ignore');
  const mayClose = isAtEnd && /\p{L}/u.test(line) && mayTake(source.text, span, 'closing');
  return {
    ...(mayIgnore && { ignore: ruleFrom(line, 'ignore') }),
    ...(mayClose && { closing: ruleFrom(line, 'closing') }),
  };
}
