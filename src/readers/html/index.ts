import type { Source } from '../../core/text/source.ts';
import { sourceFromBlocks } from '../document/index.ts';
import { startMeter, type Deadline, type ReadResult } from '../reader.ts';
import { decode } from '../text/decode.ts';
import { declaredDecoder } from './encoding.ts';
import { withoutHiddenCopies } from './hidden-copies.ts';
import { NOTHING_SAVED } from './saved-parts.ts';
import { Trees } from './trees.ts';
import { PageWalker } from './walk.ts';

export function sourceFromHtml(markup: string, deadline: Deadline, saved = NOTHING_SAVED): Source {
  const trees = new Trees(deadline);
  const walker = new PageWalker(trees, trees.ofPage(markup, saved), startMeter(deadline));
  const source = sourceFromBlocks(walker.read());
  source.overlays = walker.overlays;
  source.hidden = withoutHiddenCopies(source);
  if (walker.hasTrackedChanges) {
    source.findings.push({
      code: 'TRACKED_CHANGES',
      message: 'The page marks insertions or deletions. It was read with them accepted.',
    });
  }
  return source;
}

export function readHtml(bytes: Uint8Array, deadline: Deadline, saved = NOTHING_SAVED): ReadResult {
  const { text, findings } = decode(bytes, declaredDecoder(bytes));
  const source = sourceFromHtml(text, deadline, saved);
  source.findings.push(...findings);
  return { source };
}
