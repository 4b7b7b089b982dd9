import type { Element } from 'domhandler';
import { classesOf, type Declarations } from './stylesheet.ts';

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

const NEVER_SHOWN = words(
  'head script style template noscript title meta link iframe object embed svg canvas video audio button datalist rp rt',
);
const BLOCKS = words(
  'address article aside blockquote body caption center dd details dialog div dl dt fieldset figcaption figure footer form ' +
    'h1 h2 h3 h4 h5 h6 header hgroup legend li main menu nav ol p plaintext pre section summary table td textarea th tr ul xmp',
);
const SECTIONS = words('article dl fieldset main section');
const GROUPS = new Set([...SECTIONS, 'nav', 'header', 'footer', 'aside']);
const FURNITURE_NAMES =
  /^(?:(?:(?:page|site|running|print|doc|document)[-_]?)?(?:header|footer)|running[-_]?(?:head|foot)|page[-_]?(?:number|num|no)|watermark|sidebar|masthead|cookie[-_\w]*)$/i;
const NAVIGATION_NAMES = /^(?:nav|navbar|navigation|breadcrumbs?|toc|skip[-_]?link|pagination|pager)$/i;

/** `box` is an inline box of its own, such as a chip: it stays on the line, but never runs into its neighbours. */
export type Display = 'block' | 'inline' | 'box';

export const isNeverShown = ({ name }: Element, css: Declarations | undefined): boolean =>
  NEVER_SHOWN.has(name) || css?.['mso-list'] === 'ignore' || css?.['mso-element'] === 'comment-list';

export function displayOf({ name }: Element, css: Declarations | undefined, parentLaysOut: boolean): Display {
  const display = css?.display;
  if (parentLaysOut) return 'block';
  if (display === undefined || display === 'none') return BLOCKS.has(name) ? 'block' : 'inline';
  if (display === 'inline') return BLOCKS.has(name) ? 'box' : 'inline';
  return display.startsWith('inline') ? 'box' : 'block';
}

/** Flex and grid containers make a block of every child. */
export const laysOutChildren = (css: Declarations | undefined): boolean =>
  css?.display !== undefined && /flex|grid/.test(css.display);

function isWithin(element: Element, names: RegExp): boolean {
  for (let node = element.parent; node; node = node.parent) if ('name' in node && names.test(node.name)) return true;
  return false;
}

export function groupOf(
  element: Element,
  css: Declarations | undefined,
): { role: 'section' | 'furniture'; signature: string } | undefined {
  const { name, attribs } = element;
  if (!css && !GROUPS.has(name) && !(attribs.class ?? attribs.id ?? attribs.title ?? attribs.role)) return undefined;
  const labels = [...classesOf(element), attribs.id ?? '', attribs.title ?? ''];
  if (name === 'nav' || attribs.role === 'navigation' || labels.some((label) => NAVIGATION_NAMES.test(label))) {
    return { role: 'furniture', signature: 'nav' };
  }
  const signature = `${name}.${attribs.class ?? ''}`;
  const isFurniture =
    ((name === 'header' || name === 'footer') && !isWithin(element, /^(?:blockquote|figure)$/)) ||
    (name === 'aside' && !isWithin(element, /^(?:article|section|dd|td)$/)) ||
    /^(?:banner|contentinfo|complementary|doc-page(?:break|header|footer))$/.test(attribs.role ?? '') ||
    /^(?:fixed|running)/.test(css?.position ?? '') ||
    /^(?:header|footer)$/.test(css?.['mso-element'] ?? '') ||
    (!/^(?:h[1-6]|t[dhr]|dt|body|html)$/.test(name) && labels.some((label) => FURNITURE_NAMES.test(label)));
  if (isFurniture) return { role: 'furniture', signature };
  return SECTIONS.has(name) ? { role: 'section', signature } : undefined;
}
