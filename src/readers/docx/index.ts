import type { SetAside } from '../../core/text/source.ts';
import { sourceFromBlocks } from '../document/index.ts';
import type { Deadline, ReadResult } from '../reader.ts';
import { blocksOf } from './blocks.ts';
import { openWordPackage } from './package.ts';
import { Simplifier } from './simplify.ts';
import { treeOf } from './tree.ts';
import { visitXml } from './xml.ts';

function furnitureOf(part: Uint8Array): SetAside[] {
  let text = '';
  visitXml(part, {
    // Word draws a watermark as a shape, whose text is an attribute.
    open: (name, { string }) => void (text += name === 'v:textpath' && string ? `\n${string}\n` : ''),
    text: (piece, path) => void (text += path.at(-1) === 'w:t' || path.at(-1) === 'a:t' ? piece : ''),
    close: (name) =>
      void (text += name === 'w:p' || name === 'a:p' ? '\n' : name === 'w:tab' || name === 'w:ptab' ? '\t' : ''),
  });
  return text.trim() === '' ? [] : [{ text: text.trim(), page: null, reason: 'furniture' }];
}

export async function readDocx(bytes: Uint8Array, deadline: Deadline): Promise<ReadResult> {
  const parts = openWordPackage(bytes);
  const simplifier = new Simplifier(parts, deadline);
  const { nodes, lacksSymbol } = await treeOf(simplifier.simplify(), deadline);
  const source = sourceFromBlocks(blocksOf(nodes), parts.headersAndFooters.flatMap(furnitureOf));
  source.overlays = simplifier.drawnWords.map((text) => ({ text, page: null }));
  source.findings.push({
    code: 'NOT_DELIVERY_FORMAT',
    message: 'This is a Word document. Records are issued as PDF/A, HTML or text.',
  });
  if (simplifier.hasTrackedChanges) {
    source.findings.push({
      code: 'TRACKED_CHANGES',
      message: 'The document has tracked changes. It was read with all of them accepted.',
    });
  }
  if (simplifier.hasEmbeddedDocument) {
    source.obstacle =
      'The file holds an imported document, which was not read. Open the file in Word and save it again.';
    source.findings.push({ code: 'LAYOUT_UNCERTAIN', message: source.obstacle });
  }
  if (lacksSymbol) {
    source.findings.push({
      code: 'UNREADABLE_CHARACTERS',
      message: 'A character from a symbol font could not be read, and is missing from the text.',
    });
  }
  return { source };
}
