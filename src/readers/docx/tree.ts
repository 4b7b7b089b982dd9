import { zipSync } from 'fflate';
import mammoth from 'mammoth';
import type { Deadline } from '../reader.ts';
import type { WordNode } from './blocks.ts';
import type { Batch } from './simplify.ts';
import { damagedDocx } from './xml.ts';

export interface Tree {
  nodes: WordNode[];
  /** A character from a symbol font was left out, for want of a Unicode value. */
  lacksSymbol: boolean;
}

async function treeOfBatch(xml: string): Promise<Tree> {
  const { buffer } = zipSync({ 'word/document.xml': new TextEncoder().encode(xml) }, { level: 0 });
  let nodes: WordNode[] = [];
  const transformDocument = (document: WordNode): WordNode => {
    nodes = document.children ?? [];
    // Only the tree is wanted, so mammoth is left nothing to convert.
    return { ...document, children: [] };
  };
  // Its Node build looks for `buffer`, its browser build for `arrayBuffer`. Both take an ArrayBuffer.
  const input = { buffer, arrayBuffer: buffer as ArrayBuffer };
  try {
    const { messages } = await mammoth.convertToHtml(input, { transformDocument, includeDefaultStyleMap: false });
    return { nodes, lacksSymbol: messages.some(({ message }) => message.includes('w:sym')) };
  } catch {
    throw damagedDocx();
  }
}

/** mammoth's reading of the whole document. */
export async function treeOf(batches: readonly Batch[], deadline: Deadline): Promise<Tree> {
  const whole: Tree = { nodes: [], lacksSymbol: false };
  for (const { xml, continuesTable } of batches) {
    deadline();
    const { nodes, lacksSymbol } = await treeOfBatch(xml);
    const rows = continuesTable ? nodes.shift()?.children : undefined;
    for (const row of rows ?? []) whole.nodes.at(-1)?.children?.push(row);
    for (const node of nodes) whole.nodes.push(node);
    whole.lacksSymbol ||= lacksSymbol;
  }
  return whole;
}
