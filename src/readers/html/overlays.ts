import { isTag, isText, type ChildNode, type Element } from 'domhandler';

const NOT_DRAWN = new Set(['a', 'defs', 'symbol', 'title', 'desc', 'metadata', 'style', 'script']);
const HIDING_STYLE = /display:\s*none|visibility:\s*hidden/;

const textWithin = (node: ChildNode): string =>
  isText(node) ? node.data : isTag(node) ? node.children.map(textWithin).join('') : '';

function linesOfDrawing(node: ChildNode): string[] {
  if (!isTag(node) || NOT_DRAWN.has(node.name)) return [];
  const { display, visibility, style } = node.attribs;
  if (HIDING_STYLE.test(`display:${display};visibility:${visibility};${style}`)) return [];
  const isWords = node.name === 'text' || node.name === 'foreignObject';
  return isWords ? [textWithin(node).replace(/\s+/g, ' ')] : node.children.flatMap(linesOfDrawing);
}

/** The words that an element shows outside the flow of the text: in a drawing, or on the browser's tab. */
export function overlayTextOf(element: Element): string {
  const { name, children } = element;
  if (name === 'svg') return linesOfDrawing(element).join('\n');
  const title = name === 'head' && children.find((child) => isTag(child) && child.name === 'title');
  return title ? textWithin(title) : '';
}
