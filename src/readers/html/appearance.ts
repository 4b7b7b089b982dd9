import type { Element } from 'domhandler';
import { blendsIn, colourOf, isGrey } from '../flow/colours.ts';
import type { RunStyle } from '../flow/paragraph-builder.ts';
import { classesOf, type Declarations } from './stylesheet.ts';

/** What an element passes on to the text in it. */
export interface Appearance extends RunStyle {
  whitespace: 'collapse' | 'keep-lines' | 'keep';
  heading: boolean;
  /** Hidden in a way that no descendant can undo. */
  removed: boolean;
  invisible: boolean;
  colour: string;
  /** Undefined where it cannot be known: an image, or a style sheet that was not loaded. */
  background: string | undefined;
}

const BASE_PIXELS = 16;
const PIXELS_PER_UNIT: Record<string, number> = {
  px: 1,
  pt: 4 / 3,
  rem: BASE_PIXELS,
  mm: 3.78,
  cm: 37.8,
  in: 96,
  '': 1,
};
const NAMED_SIZES: Record<string, number> = {
  'xx-small': 9,
  'x-small': 10,
  small: 13,
  medium: 16,
  large: 18,
  'x-large': 24,
  'xx-large': 32,
};
const FONT_TAG_SIZES = [10, 13, 16, 18, 24, 32, 48];
const HIDING_CLASSES = new Set([
  'sr-only',
  'visually-hidden',
  'visuallyhidden',
  'screen-reader-text',
  'd-none',
  'hidden',
]);

const TAG_STYLES: Record<string, Declarations | undefined> = Object.assign(Object.create(null) as object, {
  b: { 'font-weight': 'bold' },
  strong: { 'font-weight': 'bold' },
  th: { 'font-weight': 'bold' },
  i: { 'font-style': 'italic' },
  em: { 'font-style': 'italic' },
  address: { 'font-style': 'italic' },
  center: { 'text-align': 'center' },
  small: { 'font-size': 'smaller' },
  sup: { 'vertical-align': 'super' },
  big: { 'font-size': 'larger' },
  s: { 'text-decoration': 'line-through' },
  strike: { 'text-decoration': 'line-through' },
  pre: { 'white-space': 'pre' },
  xmp: { 'white-space': 'pre' },
  plaintext: { 'white-space': 'pre' },
  textarea: { 'white-space': 'pre' },
});

const NO_DECLARATIONS: Declarations = {};

export const pageAppearance = (hasLinkedStyles: boolean): Appearance => ({
  size: BASE_PIXELS,
  bold: false,
  aside: false,
  hidden: false,
  struck: false,
  raised: false,
  capitals: false,
  whitespace: 'collapse',
  heading: false,
  removed: false,
  invisible: false,
  colour: '000000',
  background: hasLinkedStyles ? undefined : 'ffffff',
});

function sizeOf(value: string | undefined, inherited: number): number {
  if (value === undefined) return inherited;
  if (value === 'smaller' || value === 'larger') return value === 'larger' ? inherited * 1.2 : inherited / 1.2;
  const [, amount, unit = ''] = /(?:^|\s)([\d.]+)(px|pt|r?em|%|mm|cm|in|(?<=^0)$)/.exec(value) ?? [];
  if (amount === undefined) return Object.hasOwn(NAMED_SIZES, value) ? (NAMED_SIZES[value] ?? inherited) : inherited;
  return Number(amount) * (PIXELS_PER_UNIT[unit] ?? (unit === '%' ? inherited / 100 : inherited));
}

const isFlat = (length = ''): boolean => /^[01](?:px)?$/.test(length);
const isFarOff = (length: string | undefined): boolean => length !== undefined && parseFloat(length) <= -999;

function isRemoved({ attribs, name }: Element, css: Declarations): boolean {
  if (
    css.display === 'none' ||
    css['mso-hide'] === 'all' ||
    (css.opacity !== undefined && parseFloat(css.opacity) === 0)
  )
    return true;
  if (css.display === undefined && (attribs.hidden !== undefined || (name === 'dialog' && attribs.open === undefined)))
    return true;
  const positioned = css.position === 'absolute' || css.position === 'fixed';
  const isClipped = positioned && /^(?:rect|inset\((?:50|100)%)/.test(css.clip ?? css['clip-path'] ?? '');
  return (
    isClipped ||
    (positioned && (isFarOff(css.left) || isFarOff(css.top))) ||
    isFarOff(css['text-indent']) ||
    (css.transform !== undefined && /\bscale[xy]?\(0[,)]/.test(css.transform)) ||
    (css.overflow === 'hidden' && (isFlat(css['max-height'] ?? css.height) || isFlat(css['max-width'] ?? css.width)))
  );
}

/** What old-fashioned attributes say, in the terms of CSS. */
function presentationOf({ name, attribs }: Element): Declarations | undefined {
  const { align, bgcolor, color, size } = attribs;
  if (!(align ?? bgcolor ?? color ?? size)) return undefined;
  const step = /^[+-]/.test(size ?? '') ? 3 + Number(size) : Number(size);
  const pixels = name === 'font' ? FONT_TAG_SIZES[step - 1] : undefined;
  return {
    'text-align': align?.toLowerCase(),
    background: bgcolor?.toLowerCase(),
    color: color?.toLowerCase(),
    'font-size': pixels ? `${pixels}px` : undefined,
  };
}

function whitespaceOf(value: string | undefined, inherited: Appearance['whitespace']): Appearance['whitespace'] {
  if (value === undefined || value === 'inherit') return inherited;
  return value === 'pre-line'
    ? 'keep-lines'
    : value.startsWith('pre') || value === 'break-spaces'
      ? 'keep'
      : 'collapse';
}

export function appearanceOf(element: Element, own: Declarations | undefined, parent: Appearance): Appearance {
  const { name, attribs } = element;
  const heading = parent.heading || /^(?:h[1-6]|caption|legend|summary)$/.test(name) || attribs.role === 'heading';
  // Where the style sheet is out of reach, these class names mean the same in every framework.
  const hiddenByName =
    parent.background === undefined && !own?.display && classesOf(element).some((one) => HIDING_CLASSES.has(one));
  const tagStyle = TAG_STYLES[name];
  const presentation = presentationOf(element);
  const css = presentation || (own && tagStyle) ? { ...presentation, ...tagStyle, ...own } : (own ?? tagStyle);
  const removed = parent.removed || hiddenByName || isRemoved(element, css ?? NO_DECLARATIONS);
  if (!css)
    return removed === parent.removed && heading === parent.heading
      ? parent
      : { ...parent, heading, removed, hidden: parent.hidden || removed };

  const size = sizeOf(css['font-size'] ?? css.font, parent.size);
  const weight = css['font-weight'] ?? /\bbold\b/.exec(css.font ?? '')?.[0];
  const colour = css.color === undefined ? parent.colour : (colourOf(css.color) ?? css.color);
  const fill = css['background-image'] ?? css['background-color'] ?? css.background;
  const painted = fill === undefined || fill === 'none' ? 'transparent' : colourOf(fill);
  const background = painted === 'transparent' ? parent.background : painted;
  const invisible = css.visibility === undefined ? parent.invisible : css.visibility !== 'visible';
  return {
    size,
    bold: weight === undefined ? parent.bold : weight.startsWith('bold') || Number(weight) >= 600,
    aside:
      parent.aside ||
      css['font-style'] === 'italic' ||
      /center|right/.test(css['text-align'] ?? '') ||
      (colour !== parent.colour && isGrey(colour)),
    hidden: removed || invisible || size < 2 || colour === 'transparent' || blendsIn(colour, background),
    struck: parent.struck || (css['text-decoration-line'] ?? css['text-decoration'] ?? '').includes('line-through'),
    raised: parent.raised || css['vertical-align'] === 'super',
    capitals: css['text-transform'] === undefined ? parent.capitals : css['text-transform'] === 'uppercase',
    whitespace: whitespaceOf(css['white-space'], parent.whitespace),
    heading,
    removed,
    invisible,
    colour,
    background,
  };
}

/** The text of a `::before` or `::after` rule, such as the colon after a label. A row of dots is only a leader. */
export function generatedText(element: Element, css: Declarations | undefined): string {
  if (!css?.content || css.display === 'none' || css.content.includes('counter')) return '';
  const parts = css.content.matchAll(/"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|attr\(([\w-]+)\)/g);
  return [...parts]
    .map(
      ([, double, single, attribute = '']) =>
        double ?? single ?? (Object.hasOwn(element.attribs, attribute) ? element.attribs[attribute] : ''),
    )
    .join('')
    .replace(
      /\\([\da-f]{1,5})\s?|\\(.)/gi,
      (_, hex?: string, literal?: string) => literal ?? String.fromCodePoint(parseInt(hex ?? '', 16)),
    )
    .replace(/(?:[.·…_] ?){4,}/g, ' ');
}
