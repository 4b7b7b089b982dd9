import { isTag, isText, type ChildNode, type Element } from 'domhandler';
import { isBareAnchor } from '../../core/record/anchors.ts';
import { classesOf } from './stylesheet.ts';

const PANEL_NAMES =
  /^(?:collapse|collapsible|tab-?(?:pane|panel|content)|accordion(?:[-_]+(?:content|body|panel|collapse))?|panel)$|[-_](?:tabs?|panel|accordion|toggle)[-_]+(?:body|content|pane|panel)$/i;
const POPUP_NAMES = /modal|dialog|menu|popup|popover|tooltip/i;
const NOTE_MARK = /^[[(]?(?:\d{1,3}|[a-z]{1,2}|[*†‡]+)[\])]?$/;
/** A control's or a mark's text is short, and near its top. */
const CHILDREN_READ = 6;

export function shortText(node: ChildNode): string {
  if (isText(node)) return node.data;
  return isTag(node) ? node.children.slice(0, CHILDREN_READ).map(shortText).join('') : '';
}

/** The ID that a link within the page leads to. */
export const targetOf = ({ name, attribs }: Element): string | undefined =>
  name === 'a' && attribs.href?.startsWith('#') ? attribs.href.slice(1) : undefined;

/** A link such as a raised ¹ or [a]. */
export function isNoteMark(link: Element): boolean {
  if (!targetOf(link) || !NOTE_MARK.test(shortText(link).trim())) return false;
  const isRaised = [link.parent, ...link.children].some((node) => node && isTag(node) && node.name === 'sup');
  return isRaised || /note|\bfn|ftn/i.test(`${link.attribs.role} ${link.attribs.class} ${link.attribs.href}`);
}

/** What a page's elements say about each other, which has to be known before the page is walked. */
export class References {
  /** The controls that unfold a panel, by its ID. */
  readonly #controls = new Map<string, Element>();
  readonly #noteIds = new Set<string>();
  readonly #ids = new Set<string>();

  /** Takes every element, in the order of the page. */
  add(element: Element): void {
    const { attribs } = element;
    if (attribs.id) this.#ids.add(attribs.id);
    const panel = attribs['aria-controls'];
    if (panel && !attribs['aria-haspopup']) this.#controls.set(panel, element);
    // A note links back to its mark in the same way, but the mark comes first.
    const target = isNoteMark(element) ? targetOf(element) : undefined;
    if (target && !this.#ids.has(target)) this.#noteIds.add(target);
  }

  /** Whether a click would show the element, as with an accordion's or a tab's panel. */
  isPanel(element: Element): boolean {
    const { id = '', role = '', class: names = '' } = element.attribs;
    const isNamed =
      role === 'tabpanel' || this.#controls.has(id) || classesOf(element).some((name) => PANEL_NAMES.test(name));
    return isNamed && !POPUP_NAMES.test(`${role} ${names}`);
  }

  /** The label on the tab or button that unfolds a panel, such as “EFFECT:”. */
  labelOf({ attribs }: Element): string | undefined {
    const control = this.#controls.get(attribs.id ?? '');
    const text = control && shortText(control).trim();
    return text && isBareAnchor(text) ? text : undefined;
  }

  isLabelOfPanel(element: Element): boolean {
    return this.#controls.get(element.attribs['aria-controls'] ?? '') === element && isBareAnchor(shortText(element));
  }

  /** Whether a mark leads to the element, or to the link that opens it. */
  isFootnote(element: Element): boolean {
    if (this.#noteIds.size === 0) return false;
    const link = element.children.find(isTag);
    const ids = [element.attribs.id, ...(link?.name === 'a' ? [link.attribs.id, link.attribs.name] : [])];
    return element.name !== 'a' && ids.some((id) => id !== undefined && this.#noteIds.has(id));
  }
}
