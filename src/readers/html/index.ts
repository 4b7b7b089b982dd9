import { isTag, isText, type ChildNode } from 'domhandler';
import type { Source } from '../../core/text/source.ts';
import { sourceFromBlocks } from '../document/index.ts';
import { startMeter, type Deadline, type ReadResult } from '../reader.ts';
import { decode } from '../text/decode.ts';
import { pageAppearance } from './appearance.ts';
import { declaredDecoder } from './encoding.ts';
import { appliesOnScreen } from './media.ts';
import { parseHtml } from './parse.ts';
import { References } from './references.ts';
import { Stylesheet } from './stylesheet.ts';
import { PageWalker } from './walk.ts';

/** Gives the style sheets that were saved with a page, by their addresses. */
type StyleSource = (address: string) => string | undefined;

/** Fills the sheet and the references, and says whether the page also links to styles that it does not hold. */
function survey(
  nodes: readonly ChildNode[],
  sheet: Stylesheet,
  references: References,
  styleAt?: StyleSource,
): boolean {
  let linked = false;
  for (const node of nodes) {
    if (!isTag(node) || node.name === 'template') continue;
    references.add(node);
    if (node.name === 'style' && appliesOnScreen(node.attribs.media ?? '')) {
      sheet.add(node.children.map((child) => (isText(child) ? child.data : '')).join(''));
    }
    const isLink = node.name === 'link' && /stylesheet/i.test(node.attribs.rel ?? '');
    const style = isLink ? styleAt?.(node.attribs.href ?? '') : undefined;
    if (style && !/alternate/i.test(node.attribs.rel ?? '') && appliesOnScreen(node.attribs.media ?? ''))
      sheet.add(style);
    linked = survey(node.children, sheet, references, styleAt) || linked || (isLink && style === undefined);
  }
  return linked;
}

/** The markup is only ever parsed: nothing in it is rendered, run or loaded. */
export function sourceFromHtml(markup: string, deadline: Deadline, styleAt?: StyleSource): Source {
  const { children } = parseHtml(markup, deadline);
  const sheet = new Stylesheet();
  const references = new References();
  const walker = new PageWalker(
    sheet,
    references,
    pageAppearance(survey(children, sheet, references, styleAt)),
    startMeter(deadline),
  );
  const source = sourceFromBlocks(walker.read(children));
  source.overlays = walker.overlays;
  if (walker.hasTrackedChanges) {
    source.findings.push({
      code: 'TRACKED_CHANGES',
      message: 'The page marks insertions or deletions. It was read with them accepted.',
    });
  }
  return source;
}

export function readHtml(bytes: Uint8Array, deadline: Deadline, styleAt?: StyleSource): ReadResult {
  const { text, findings } = decode(bytes, declaredDecoder(bytes));
  const source = sourceFromHtml(text, deadline, styleAt);
  source.findings.push(...findings);
  return { source };
}
