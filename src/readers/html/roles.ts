import { findAnchor } from '../../core/record/anchors.ts';
import { isTag, isText, type ChildNode, type Element } from 'domhandler';
import type { Role } from '../document/blocks.ts';
import { shortText, targetOf } from './references.ts';
import { classesOf, type Declarations } from './stylesheet.ts';

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

const NEVER_SHOWN = words(
  'head script style template noscript title meta link svg canvas video audio datalist rp rt annotation annotation-xml',
);
const BLOCKS = words(
  'address article aside blockquote body caption center dd details dialog div dl dt fieldset figcaption figure footer form ' +
    'h1 h2 h3 h4 h5 h6 header hgroup legend li main menu nav ol p plaintext pre section summary table td textarea th tr ul xmp',
);
const SECTIONS = words('article dl fieldset main section');
const GROUPS = new Set([...SECTIONS, 'nav', 'header', 'footer', 'aside']);
const FURNITURE_NAMES =
  /^(?:(?:(?:page|site|running|print|doc|document)[-_]?)?(?:header|footer)|running[-_]?(?:head|foot)|page[-_]?(?:number|num|no)|watermark|masthead|cookie[-_\w]*)$/i;
/** A framework puts its own name before these. */
const NAVIGATION_NAMES =
  /^(?:nav|navbar|navigation|toc|skip[-_]?link)$|(?:^|(?<!has|with|no)[-_])(?:breadcrumbs?|pagination|pager|toolbar)$|(?:card|post|entry)[-_]+actions$/i;

const FOOTNOTE_NAMES = /^(?:(?:foot|end)[-_]?notes?(?:[-_]?list)?|doc-(?:footnote|endnotes?))$/i;
const SIDE_BOX_NAMES = /^(?:side[-_]?(?:bar|box|note)|margin[-_]?note)$/i;
/** These are furniture only if they also hold a form or a button: a paragraph may well be for subscribers alone. */
const OFFER_NAMES = /subscri|newsletter|sign-?up|paywall|(?:^|[-_])(?:cta|promo|share|sharing|donate)(?:$|[-_])/i;
const DEEPEST_CONTROL = 5;
/** A float that is wider than this is a column of the text, not a box beside it. */
const WIDEST_SIDE_BOX: Record<string, number> = { '%': 45, px: 340, pt: 250, em: 21, rem: 21, cm: 9, mm: 90 };

/** `box` is an inline box of its own, such as a chip: it stays on the line, but never runs into its neighbours. */
export type Display = 'block' | 'inline' | 'box';

const isWordOfSentence = ({ prev, next }: Element): boolean =>
  [prev, next].every((node) => node && isText(node) && node.data.trim() !== '');

/** A button is a control of the page, unless it is a word of a sentence, such as a term that opens its definition. */
export const isNeverShown = (element: Element, css: Declarations | undefined, isInSentence: boolean): boolean =>
  NEVER_SHOWN.has(element.name) ||
  (element.name === 'button' && !(isInSentence && isWordOfSentence(element))) ||
  css?.['mso-element'] === 'comment-list';

const EDIT_LINK = /^\s*\[\s*edit(?: source)?(?:\s*\|\s*edit source)?\s*\]\s*$/i;

/** A heading's ¶, # or [edit], a note's arrow back to its mark, or what a page announces to screen readers as it changes. */
export function isPageControl(element: Element, isHidden: boolean): boolean {
  if (targetOf(element) !== undefined) return isHidden || !/[\p{L}\d]/u.test(shortText(element));
  if (element.name === 'span' && element.children.some(isTag) && EDIT_LINK.test(shortText(element))) return true;
  const { 'aria-live': live, 'aria-label': label } = element.attribs;
  return isHidden && (live !== undefined || (label !== undefined && label === shortText(element).trim()));
}

export const isDrawnRule = ({ name, attribs, children }: Element): boolean =>
  name === 'hr' ||
  (attribs.role === 'separator' &&
    attribs['aria-orientation'] !== 'vertical' &&
    children.every((child) => (isTag(child) && child.name === 'template') || shortText(child).trim() === ''));

/** A link within the page, one that looks like a button, or the label of a tab or a panel. */
export function isControlLink(element: Element, css: Declarations | undefined): boolean {
  if (element.name === 'label') return element.attribs.for !== undefined && !shortText(element).includes(':');
  const { role, class: names, 'aria-controls': panel } = element.attribs;
  if (panel && (role === 'button' || role === 'tab')) return !shortText(element).includes(':');
  if (element.name !== 'a') return false;
  if (/^\W*(?:back|return) to [\w ]{1,30}\W*$/i.test(shortText(element))) return true;
  const isFilled =
    css?.display?.includes('block') && !/^(?:none|transparent|0 0)$/.test(css['background-color'] ?? 'none');
  return targetOf(element) !== undefined || isFilled === true || /\b(?:btn|button)\b/i.test(`${role} ${names}`);
}

function floatsBesideText({ name }: Element, css: Declarations | undefined): boolean {
  const floats = css?.float === 'right' || css?.float === 'left';
  if (name === 'aside') return floats || css?.position === 'absolute';
  const [, width, unit = ''] = /^([\d.]+)(\D+)$/.exec(css?.width ?? css?.['max-width'] ?? '') ?? [];
  return (
    css?.float === 'right' &&
    /^(?:div|p|blockquote|figure|span)$/.test(name) &&
    Number(width) <= (WIDEST_SIDE_BOX[unit] ?? 0)
  );
}

export function displayOf(element: Element, css: Declarations | undefined, parentLaysOut: boolean): Display {
  const { name } = element;
  const display = css?.display;
  if (display === 'contents' || name === 'slot') return 'inline';
  // A label's colon may be an item of its own.
  if (parentLaysOut) return element.children.length === 1 && shortText(element) === ':' ? 'inline' : 'block';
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

const holdsControl = (node: ChildNode, depth = 0): boolean =>
  isTag(node) &&
  (/^(?:form|button|input)$/.test(node.name) ||
    /\b(?:btn|button)\b/.test(node.attribs.class ?? '') ||
    (depth < DEEPEST_CONTROL && node.children.some((child) => holdsControl(child, depth + 1))));

export function groupOf(
  element: Element,
  css: Declarations | undefined,
): { role: Role; signature: string } | undefined {
  const { name, attribs } = element;
  if (!css && !GROUPS.has(name) && !(attribs.class ?? attribs.id ?? attribs.title ?? attribs.role)) return undefined;
  const labels = [...classesOf(element), attribs.id ?? '', attribs.title ?? ''];
  if (name === 'nav' || attribs.role === 'navigation' || labels.some((label) => NAVIGATION_NAMES.test(label))) {
    return { role: 'navigation', signature: 'nav' };
  }
  const signature = `${name}.${attribs.class ?? ''}`;
  const isNamed = (names: RegExp): boolean => labels.some((label) => names.test(label));
  if (BLOCKS.has(name) && (isNamed(FOOTNOTE_NAMES) || FOOTNOTE_NAMES.test(attribs.role ?? '')))
    return { role: 'footnote', signature };
  if (floatsBesideText(element, css) || (name !== 'td' && name !== 'body' && isNamed(SIDE_BOX_NAMES)))
    return { role: 'side box', signature };
  if (name === 'aside' || attribs.role === 'complementary')
    return isWithin(element, /^(?:dd|td)$/) ? undefined : { role: 'aside', signature };
  const isFurniture =
    ((name === 'header' || name === 'footer') && !isWithin(element, /^(?:blockquote|figure)$/)) ||
    /^(?:banner|contentinfo|doc-page(?:break|header|footer))$/.test(attribs.role ?? '') ||
    /^(?:fixed|running)/.test(css?.position ?? '') ||
    /^(?:header|footer)$/.test(css?.['mso-element'] ?? '') ||
    (!/^(?:h[1-6]|t[dhr]|dt|body|html)$/.test(name) && isNamed(FURNITURE_NAMES)) ||
    (/^(?:div|form|section)$/.test(name) && isNamed(OFFER_NAMES) && holdsControl(element));
  if (isFurniture) return { role: 'furniture', signature };
  return SECTIONS.has(name) ? { role: 'section', signature } : undefined;
}

/** A menu, a footer for print, a tab or a tooltip, of which no value has lost anything when it is hidden. */
export function isHiddenPartOfPage(element: Element, css: Declarations | undefined): boolean {
  const role = groupOf(element, css)?.role ?? element.attribs.role ?? '';
  const isTitleOfPanel = /(?:tab|panel|accordion)[-_]+(?:title|head(?:er|ing))\b/i.test(element.attribs.class ?? '');
  return (isTitleOfPanel || /^(?:furniture|navigation|tab|tooltip)$/.test(role)) && !findAnchor(shortText(element));
}

/** How mail programs mark a quoted message, the line that introduces it, and a signature. */
const OF_A_MAIL =
  /\b(?:gmail_(?:quote|attr)|\w+_signature\w*|AppleMailSignature|ms-outlook-mobile-signature|moz-(?:cite-prefix|signature)|yahoo_quoted|divRplyFwdMsg|Signature)\b/;

/** Whether one writer's words end, and another's begin, at the edges of this element. */
export const changesWriter = ({ name, attribs }: Element): boolean =>
  name === 'blockquote'
    ? attribs.type === 'cite' || OF_A_MAIL.test(attribs.class ?? '')
    : name === 'div' && OF_A_MAIL.test(attribs.class ?? attribs.id ?? '');

const MOST_NODES_OF_A_MENU = 60;
const CHOICE_ROLES = /^(?:link|button|tab|option|menuitem\w*|checkbox|radio|switch)$/;

const isTickBox = (node: ChildNode): boolean =>
  isTag(node) && node.name === 'input' && /^(?:checkbox|radio)$/i.test(node.attribs.type ?? '');

/** A link, an item of a menu or a filter. Its words name something else, and so do not mark the page. */
export function isChoice(element: Element): boolean {
  const { name, attribs, children } = element;
  if (name === 'label') return true;
  // Outside a menu, an `a` without an address is only a place to jump to.
  if (name === 'a') return attribs.href !== undefined || (element.parent as Element).name === 'nav';
  if (attribs.role !== undefined && CHOICE_ROLES.test(attribs.role)) return true;
  if (attribs['aria-current'] !== undefined) return true;
  if (name !== 'li') return false;
  const list = element.parent as Element;
  const opensWithLink = (item: ChildNode | null): boolean =>
    !!item && isTag(item) && item.children.find(isTag)?.name === 'a';
  // The item for the page itself is often no link.
  const isAmongLinks = list.children.length < MOST_NODES_OF_A_MENU && list.children.some(opensWithLink);
  return isAmongLinks || children.some(isTickBox) || isWithin(element, /^(?:nav|menu)$/);
}
