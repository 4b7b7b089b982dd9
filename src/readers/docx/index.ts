import { zipSync } from 'fflate';
import mammoth from 'mammoth';
import type { SetAside } from '../../core/source.ts';
import { sourceFromBlocks } from '../flow/index.ts';
import type { Deadline, Reading } from '../reading.ts';
import { blocksOf, type WordNode } from './blocks.ts';
import { Styles } from './formatting.ts';
import { openWordPackage } from './package.ts';
import { Simplifier } from './simplify.ts';
import { visitXml } from './xml.ts';

async function documentTree(xml: string): Promise<WordNode[] | undefined> {
  const { buffer } = zipSync({ 'word/document.xml': new TextEncoder().encode(xml) }, { level: 0 });
  let tree: WordNode | undefined;
  const transformDocument = (document: WordNode): WordNode => {
    tree = document;
    // Only the tree is wanted, so mammoth is left nothing to convert.
    return { ...document, children: [] };
  };
  // Its Node build looks for `buffer`, its browser build for `arrayBuffer`. Both take an ArrayBuffer.
  const input = { buffer, arrayBuffer: buffer as ArrayBuffer };
  await mammoth.convertToHtml(input, { transformDocument, includeDefaultStyleMap: false });
  return tree?.children;
}

function furnitureOf(part: Uint8Array): SetAside[] {
  let text = '';
  visitXml(part, {
    text: (piece, path) => void (text += path.at(-1) === 'w:t' ? piece : ''),
    close: (name) => void (text += name === 'w:p' || name === 'w:tab' ? ' ' : ''),
  });
  return text.trim() === '' ? [] : [{ text: text.trim(), page: null }];
}

export async function readDocx(bytes: Uint8Array, deadline: Deadline): Promise<Reading> {
  const parts = openWordPackage(bytes);
  const simplifier = new Simplifier(new Styles(parts.styles), deadline);
  const tree = await documentTree(simplifier.simplify(parts.document));
  const source = sourceFromBlocks(blocksOf(tree), parts.headersAndFooters.flatMap(furnitureOf));
  source.notices.push({
    code: 'NOT_DELIVERY_FORMAT',
    message: 'This is a Word document. Records are issued as PDF/A, HTML or text.',
  });
  if (simplifier.hasTrackedChanges) {
    source.notices.push({
      code: 'TRACKED_CHANGES',
      message: 'The document has tracked changes. It was read with all of them accepted.',
    });
  }
  if (simplifier.hasEmbeddedDocument) {
    source.notices.push({
      code: 'LAYOUT_UNCERTAIN',
      message: 'Part of the text is an imported document, which was not read. Open the file in Word and save it again.',
    });
  }
  return { source };
}
