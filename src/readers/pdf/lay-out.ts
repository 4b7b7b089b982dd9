import type { Source } from '../../core/text/source.ts';
import { sourceFromBlocks } from '../flow/index.ts';
import type { Deadline } from '../reader.ts';
import { contentOf } from './layout/content.ts';
import { inReadingOrder } from './layout/order.ts';
import { stack } from './layout/stack.ts';
import { joinWrappedLabels } from './layout/wrapped-labels.ts';
import type { ReadPage } from './page/index.ts';
import { findBreaks } from './prose/breaks.ts';
import { toBlocks } from './prose/unwrap.ts';
import { commonest } from './statistics.ts';

/** From pieces of text on pages to the lines that a person reads. */
export async function layOut(read: readonly ReadPage[], deadline: Deadline): Promise<Source> {
  const textSize =
    commonest(
      read.flatMap(({ pieces }) => pieces),
      ({ ink }) => ink.size,
      ({ text }) => text.length,
    ) ?? 10;
  const { pages, setAside, findings } = contentOf(read, textSize);
  const sheet = stack(pages, textSize);
  // Again, for the labels that a page break parts.
  const lines = inReadingOrder(joinWrappedLabels(sheet.pieces), sheet, deadline);
  const source = sourceFromBlocks(await toBlocks(findBreaks(lines, sheet), (pages[0]?.width ?? 0) / 2), setAside);
  return { ...source, findings: [...source.findings, ...findings] };
}
