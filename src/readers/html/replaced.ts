// Elements that show something other than their children: form fields, pictures, formulas and the like.
import { isTag, isText, type Element } from 'domhandler';
import { shortText } from './references.ts';
import { classesOf } from './stylesheet.ts';

/** What such an element puts into its line. */
export interface Replacement {
  text: string;
  /** Why a person may see something else there. */
  doubt?: string;
}

const VIDEO_SITE = /youtu|vimeo|wistia|spotify|soundcloud|player|googletagmanager|doubleclick|^about:|^$/i;
/** In pixels. */
const LARGEST_ICON = 16;

/** Cloudflare serves every word with an @ scrambled, for a script to put back. The first byte is the key to the rest. */
function unscrambled(hex: string): string {
  const [key = 0, ...bytes] = (hex.match(/../g) ?? []).map((pair) => parseInt(pair, 16));
  return new TextDecoder().decode(new Uint8Array(bytes.map((byte) => byte ^ key)));
}

function ofInput(element: Element): string {
  const { type = '', value = '', checked } = element.attribs;
  if (/^(?:text|date|number|search|)$/i.test(type)) return value;
  // A box that unfolds something is a control of the page.
  const next =
    element.next && isText(element.next) && element.next.data.trim() === '' ? element.next.next : element.next;
  const isOfList =
    !(next && isTag(next) && /^(?:div|section|input)$/.test(next.name)) &&
    /^(?:checkbox|radio)$/i.test(type) &&
    !/toggle|tab|accordion|menu|more/i.test(`${element.attribs.class} ${element.attribs.id} ${element.attribs.name}`);
  return !isOfList ? '' : checked === undefined ? '☐ ' : '☒ ';
}

function ofPicture({ attribs: { alt, width, height } }: Element, isInSentence: boolean): Replacement {
  if (alt && /^(?:\p{Extended_Pictographic}|\u200d|\ufe0f)+$/u.test(alt) && isInSentence) return { text: alt };
  const isIcon = alt === '' || Math.max(Number(width), Number(height ?? 0)) <= LARGEST_ICON;
  if (!isInSentence || isIcon) return { text: '' };
  const read = alt ? 'Its description was read in its place.' : 'It was not read.';
  return { text: alt ?? '', doubt: `A picture stands in the middle of this sentence. ${read}` };
}

/** Undefined for an ordinary element. `isInSentence`: words come before it that break off where it stands. */
export function replacementOf(element: Element, isInSentence: boolean): Replacement | undefined {
  const { name, attribs, children } = element;
  const scrambled = attribs['data-cfemail'];
  if (scrambled) return { text: unscrambled(scrambled) };
  if (name === 'input') return { text: ofInput(element) };
  if (name === 'img') return ofPicture(element, isInSentence);
  if (name === 'iframe' || name === 'object' || name === 'embed') {
    const mayHoldText = !VIDEO_SITE.test(attribs.src ?? attribs.data ?? '') && !/^[01]$/.test(attribs.height ?? '');
    return {
      text: '',
      doubt: mayHoldText ? 'A frame here shows another page, which this file does not hold.' : undefined,
    };
  }
  const isDrawnByScript = name.includes('-') && children.length === 0 && !/icon/.test(`${name} ${attribs.class}`);
  const isDrawnText =
    name === 'svg' &&
    children.some((child) => isTag(child) && shortText(child).trim() !== '' && child.name !== 'title');
  if (isInSentence && (isDrawnByScript || isDrawnText || name === 'canvas'))
    return { text: '', doubt: 'Something is drawn in the middle of this sentence that could not be read.' };
  return undefined;
}

/** KaTeX and MathJax draw a formula out of pieces, beside a hidden copy in MathML. Only that copy says which are raised. */
export const isFormulaCopy = (element: Element): boolean =>
  element.name === 'mjx-assistive-mml' || element.attribs.class === 'katex-mathml';

export const isDrawnFormula = (element: Element): boolean =>
  element.name === 'mjx-math' || (element.name === 'span' && classesOf(element).includes('katex-html'));

/** The parts of MathML that read on one line, as they stand. */
export const IN_LINE_MATH = /^(?:math|semantics|mrow|mstyle|mi|mn|mo|mtext|mspace|mpadded|msup|msub)$/;
