import { findAnchor } from '../../core/record/anchors.ts';
import type { Element } from 'domhandler';
import { blendsIn, colourOf, isGrey } from '../document/colours.ts';
import type { RunStyle } from '../document/paragraph-builder.ts';
import { isSymbolFont } from '../document/symbol-fonts.ts';
import { shortText } from './references.ts';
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
  /** The declarations of the elements around it, innermost first, in which CSS variables are looked up. */
  scope: Scope | undefined;
}

interface Scope {
  css: Declarations;
  outer: Scope | undefined;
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

const SCREEN_READER_CLASS = /^(?:sr-only|visually-?hidden|screen-reader-text)$/;
const HINT =
  /^\W*$|^\W*(?:opens?|external|link|skip|read more|copy|section|permalink|footnote|expand|toggle|back to|go to|share|posted|published|tags?|categor)/i;
const LONGEST_HINT = 100;

const TAG_STYLES: Record<string, Declarations | undefined> = Object.assign(Object.create(null) as object, {
  b: { 'font-weight': 'bold' },
  strong: { 'font-weight': 'bold' },
  th: { 'font-weight': 'bold' },
  i: { 'font-style': 'italic' },
  em: { 'font-style': 'italic' },
  address: { 'font-style': 'italic' },
  center: { 'text-align': 'center' },
  small: { 'font-size': 'smaller' },
  sub: { 'vertical-align': 'sub' },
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
  position: undefined,
  capitals: undefined,
  symbolFont: undefined,
  scope: undefined,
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
  const [, amount, unit = ''] = /^([\d.]+)(px|pt|r?em|%|mm|cm|in|(?<=^0))$/.exec(value) ?? [];
  if (amount === undefined) return Object.hasOwn(NAMED_SIZES, value) ? (NAMED_SIZES[value] ?? inherited) : inherited;
  return Number(amount) * (PIXELS_PER_UNIT[unit] ?? (unit === '%' ? inherited / 100 : inherited));
}

const isFlat = (length = ''): boolean => /^[01](?:px)?$/.test(length);
const isFarOff = (length: string | undefined): boolean => length !== undefined && parseFloat(length) <= -999;

const isClipped = (css: Declarations): boolean =>
  (css.position === 'absolute' || css.position === 'fixed') &&
  /^(?:rect|inset\((?:50|100)%)/.test(css.clip ?? css['clip-path'] ?? '');

/** Of a hidden element: it is a hint such as “(opens in a new tab)”, or a few words that label a link or a button. */
export function isForScreenReaders(element: Element, css: Declarations | undefined, isInControl: boolean): boolean {
  const isHiddenForThem = (css && isClipped(css)) || classesOf(element).some((name) => SCREEN_READER_CLASS.test(name));
  const text = isHiddenForThem ? shortText(element) : '';
  return text !== '' && text.length <= LONGEST_HINT && !findAnchor(text) && (isInControl || HINT.test(text));
}

function isRemoved({ attribs, name }: Element, css: Declarations): boolean {
  if (css.display === 'none' || css['mso-hide'] === 'all') return true;
  // What an animation starts from, such as no opacity before a fade-in, is not what is seen in the end.
  if ((css['animation-name'] ?? css.animation ?? 'none') !== 'none') return attribs.hidden !== undefined;
  if (css.opacity !== undefined && parseFloat(css.opacity) === 0) return true;
  if (css.display === undefined && (attribs.hidden !== undefined || (name === 'dialog' && attribs.open === undefined)))
    return true;
  const positioned = css.position === 'absolute' || css.position === 'fixed';
  return (
    isClipped(css) ||
    (positioned && (isFarOff(css.left) || isFarOff(css.top))) ||
    isFarOff(css['text-indent']) ||
    (css.transform !== undefined && /\bscale[xy]?\(0[,)]/.test(css.transform)) ||
    (css.overflow === 'hidden' && (isFlat(css['max-height'] ?? css.height) || isFlat(css['max-width'] ?? css.width)))
  );
}

/** What old-fashioned attributes say, in the terms of CSS. */
function presentationOf({ name, attribs }: Element): Declarations | undefined {
  const { align, bgcolor, color, face, size } = attribs;
  if (!(align ?? bgcolor ?? color ?? face ?? size)) return undefined;
  const step = /^[+-]/.test(size ?? '') ? 3 + Number(size) : Number(size);
  const pixels = name === 'font' ? FONT_TAG_SIZES[step - 1] : undefined;
  return {
    'text-align': align?.toLowerCase(),
    'background-color': bgcolor?.toLowerCase(),
    'font-family': face,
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

/** Variables may refer to each other, also in a circle. */
const DEEPEST_VARIABLE = 4;
const LONGEST_VALUE = 200;

function resolved(value: string | undefined, scope: Scope, depth = 0): string | undefined {
  if (!value?.includes('var(') || depth === DEEPEST_VARIABLE || value.length > LONGEST_VALUE) return value;
  const lookUp = (name: string, within: Scope | undefined): string | undefined =>
    within && (within.css[name] ?? lookUp(name, within.outer));
  const replaced = value.replace(
    /var\((--[\w-]+)(?:,\s*([^()]*))?\)/g,
    (whole, name: string, fallback?: string) => lookUp(name, scope) ?? fallback ?? whole,
  );
  return resolved(replaced, scope, depth + 1);
}

function backgroundOf(css: Declarations, scope: Scope, inherited: string | undefined): string | undefined {
  if ((css['background-image'] ?? 'none') !== 'none') return undefined;
  const fill = resolved(css['background-color'], scope) ?? 'none';
  const painted = /^(?:none|inherit|initial|unset|0 0)$/.test(fill) ? 'transparent' : colourOf(fill);
  return painted === 'transparent' ? inherited : painted;
}

/** Style resets lift `<sup>` by its offset, and set its alignment back to the baseline. */
function positionOf({ name }: Element, css: Declarations): RunStyle['position'] {
  const said = [name, css['vertical-align'], css['font-variant-position']];
  return said.includes('sup') || said.includes('super') ? 'raised' : said.includes('sub') ? 'lowered' : undefined;
}

function capitalsOf(css: Declarations, inherited: RunStyle['capitals']): RunStyle['capitals'] {
  const transform = css['text-transform'] ?? (inherited === 'full' ? 'uppercase' : undefined);
  const variant = css['font-variant-caps'] ?? css['font-variant'] ?? (inherited === 'small' ? 'small-caps' : '');
  return transform === 'uppercase' ? 'full' : variant.includes('small-caps') ? 'small' : undefined;
}

function symbolFontOf(families: string | undefined, inherited: string | undefined): string | undefined {
  const first = families?.split(',', 1)[0]?.replace(/["']/g, '').trim();
  return first === undefined ? inherited : isSymbolFont(first) ? first : undefined;
}

/** `isPanel`: a click unfolds it, so it counts as shown however it is folded away. */
export function appearanceOf(
  element: Element,
  own: Declarations | undefined,
  parent: Appearance,
  isPanel = false,
): Appearance {
  const { name, attribs } = element;
  const heading = parent.heading || /^(?:h[1-6]|caption|legend|summary)$/.test(name) || attribs.role === 'heading';
  // Where the style sheet is out of reach, these class names mean the same in every framework.
  const hiddenByName =
    parent.background === undefined && !own?.display && classesOf(element).some((one) => HIDING_CLASSES.has(one));
  const tagStyle = TAG_STYLES[name];
  const presentation = presentationOf(element);
  const css = presentation || (own && tagStyle) ? { ...presentation, ...tagStyle, ...own } : (own ?? tagStyle);
  const removed = parent.removed || (!isPanel && (hiddenByName || isRemoved(element, css ?? NO_DECLARATIONS)));
  if (!css)
    return removed === parent.removed && heading === parent.heading
      ? parent
      : { ...parent, heading, removed, hidden: parent.hidden || removed };

  const scope = { css, outer: parent.scope };
  const size = sizeOf(resolved(css['font-size'], scope), parent.size);
  const weight = resolved(css['font-weight'], scope);
  const named = resolved(css.color, scope) ?? 'inherit';
  // Transparent text that a background is clipped to shows that background.
  const colour = named === 'inherit' || css['background-clip'] === 'text' ? parent.colour : (colourOf(named) ?? named);
  const background = backgroundOf(css, scope, parent.background);
  const invisible = css.visibility === undefined || isPanel ? parent.invisible : css.visibility !== 'visible';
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
    position: positionOf(element, css) ?? parent.position,
    capitals: capitalsOf(css, parent.capitals),
    symbolFont: symbolFontOf(css['font-family'], parent.symbolFont),
    whitespace: whitespaceOf(css['white-space'], parent.whitespace),
    heading,
    removed,
    invisible,
    colour,
    background,
    scope,
  };
}

const GENERATED_BOX = { name: 'span', attribs: {} } as Element;

/** The appearance of an element's `::before` or `::after`. */
export const appearanceOfGenerated = (css: Declarations, element: Appearance): Appearance =>
  appearanceOf(GENERATED_BOX, css, element);
