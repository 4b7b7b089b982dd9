import { isTag, isText, type ChildNode, type Element } from 'domhandler';
import { anchorAt } from '../../core/record/anchors.ts';
import type { Overlay } from '../../core/text/source.ts';
import type { Block, Cell, Group } from '../document/blocks.ts';
import { isBulletOrBlank } from '../document/markers.ts';
import { ParagraphBuilder } from '../document/paragraph-builder.ts';
import { MOST_PARTS, type Meter } from '../reader.ts';
import { appearanceOf, appearanceOfGenerated, type Appearance } from './appearance.ts';
import { GeneratedText } from './generated.ts';
import { overlayTextOf } from './overlays.ts';
import { isNoteMark, shortText, type References } from './references.ts';
import {
  changesWriter,
  displayOf,
  groupOf,
  isChoice,
  isControlLink,
  isNeverShown,
  isPageControl,
  laysOutChildren,
  type Display,
} from './roles.ts';
import type { Declarations, Pseudo, Stylesheet } from './stylesheet.ts';

type Cascade = Partial<Record<Pseudo, Declarations>>;

const SPACES_TO_COLLAPSE = /[\t\n\r\f][ \t\n\r\f]*| [ \t\n\r\f]+/g;
const BLANK = /^[ \t\n\r\f]*$/;

function firstText(node: ChildNode): string {
  if (isText(node)) return node.data.trim();
  return isTag(node) ? (node.children.slice(0, 4).map(firstText).find(Boolean) ?? '') : '';
}

/** Walks a page as a browser would lay it out, and collects the blocks that a person sees. */
export class PageWalker {
  hasTrackedChanges = false;
  readonly overlays: Overlay[] = [];
  #blocks: Block[] = [];
  #paragraph = new ParagraphBuilder();
  #style: Appearance;
  #rows: Cell[][] | undefined;
  readonly #generated = new GeneratedText();
  /** The number that the next paragraph gets. */
  #marker: string | undefined;
  #listDepth = 0;
  #linkDepth = 0;
  /** How many links, menu items and choices the walk is in. */
  #choiceDepth = 0;
  #hasTextOutsideLinks = false;

  constructor(
    private readonly sheet: Stylesheet,
    private readonly references: References,
    private readonly page: Appearance,
    private readonly meter: Meter,
  ) {
    this.#style = page;
  }

  read(nodes: readonly ChildNode[]): Block[] {
    return this.#collect(() => this.#children(nodes, this.page, false));
  }

  #collect(walk: () => void): Block[] {
    this.#endParagraph();
    const outer = this.#blocks;
    const inner = (this.#blocks = []);
    walk();
    this.#endParagraph();
    this.#blocks = outer;
    return inner;
  }

  #endParagraph(): void {
    if (this.#paragraph.isUntouched) return;
    const { heading, whitespace } = this.#style;
    const { hasText } = this.#paragraph;
    if (hasText) {
      this.#paragraph.marker = this.#marker;
      this.#marker = undefined;
    }
    const paragraph = this.#paragraph.finish(this.page, heading, whitespace === 'keep');
    if (this.#listDepth > 0) paragraph.within = 'list';
    if (hasText && !this.#hasTextOutsideLinks && !heading) {
      // In a list before the entries, links that repeat their anchors are a table of contents.
      const role = this.#listDepth > 0 && anchorAt(paragraph.lines[0]?.text ?? '') ? 'navigation' : 'link';
      this.#blocks.push({ kind: 'group', role, signature: role, blocks: [paragraph] });
    } else this.#blocks.push(paragraph);
    this.#hasTextOutsideLinks = false;
    this.#paragraph = new ParagraphBuilder();
    this.#style = this.page;
  }

  #children(nodes: readonly ChildNode[], style: Appearance, laidOut: boolean): void {
    for (const node of nodes) {
      if (isText(node)) this.#text(node.data, style);
      else if (isTag(node)) this.#element(node, style, laidOut);
    }
  }

  #text(text: string, style: Appearance): void {
    if (style.whitespace === 'collapse') return this.#withinLine(text, style);
    for (const [index, piece] of text.split(/[\n\f]/, MOST_PARTS + 2).entries()) {
      if (index > 0) this.meter();
      if (index > 0 && !style.hidden) this.#paragraph.breakLine();
      this.#withinLine(piece, style);
    }
  }

  #withinLine(text: string, style: Appearance): void {
    let shown = text;
    if (style.whitespace !== 'keep') {
      const { lastCharacter } = this.#paragraph;
      const dropsSpace = !style.hidden && (lastCharacter === '' || lastCharacter === ' ');
      if (dropsSpace && BLANK.test(text)) return;
      shown = text.replace(SPACES_TO_COLLAPSE, ' ');
      if (dropsSpace && shown.startsWith(' ')) shown = shown.slice(1);
    }
    if (!style.hidden && shown.trim() !== '') {
      this.#style = style;
      this.#hasTextOutsideLinks ||= this.#linkDepth === 0;
    }
    this.#paragraph.add(shown, style, this.#choiceDepth > 0);
  }

  #element(element: Element, parent: Appearance, laidOut: boolean): void {
    this.meter();
    const cascade = this.sheet.cascade(element);
    if (this.references.isLabelOfPanel(element)) return;
    let style = appearanceOf(element, cascade.self, parent);
    if (isNeverShown(element, cascade.self)) {
      const text = style.hidden ? '' : overlayTextOf(element);
      return void (text && this.overlays.push({ text, page: null }));
    }
    if (style.hidden && !parent.hidden && this.references.isPanel(element))
      style = appearanceOf(element, cascade.self, parent, true);
    if (isNoteMark(element)) return this.#paragraph.hasText ? this.#paragraph.noteFootnote() : undefined;
    if (isPageControl(element, style.hidden) && !cascade.self?.display?.includes('none')) return;
    if (cascade.self?.['mso-list'] === 'ignore') return this.#takeMarker(shortText(element));
    if (this.#replacedElement(element, style)) return;
    const content = (): void => this.#content(element, cascade, style);
    // What is not displayed takes no room, so it does not end the line that it stands in.
    if (style.removed) {
      content();
      return this.#text(' ', style);
    }
    const display = displayOf(element, cascade.self, laidOut);
    const group = this.references.isFootnote(element)
      ? ({ role: 'footnote', signature: 'footnote' } as const)
      : groupOf(element, cascade.self);
    const isSetOff = changesWriter(element);
    if (isSetOff) this.#rule();
    if (group) this.#group(group, element.name === 'span', content);
    else if (!this.#tablePart(element, content)) this.#flowContent(element, display, style, content);
    if (isSetOff) this.#rule();
  }

  #rule(): void {
    this.#endParagraph();
    this.#blocks.push({ kind: 'rule' });
  }

  /** A note within a line, such as a margin note, does not end the paragraph around it. */
  #group({ role, signature }: Pick<Group, 'role' | 'signature'>, isInline: boolean, content: () => void): void {
    const around = isInline && this.#paragraph.hasText ? this.#paragraph : undefined;
    if (around) this.#paragraph = new ParagraphBuilder();
    const blocks = this.#collect(content);
    this.#blocks.push({ kind: 'group', role, signature, blocks });
    if (around) {
      this.#paragraph = around;
      this.#hasTextOutsideLinks = true;
    }
  }

  #flowContent(element: Element, display: Display, style: Appearance, content: () => void): void {
    if (display === 'block' || (display === 'box' && anchorAt(firstText(element)))) this.#endParagraph();
    else if (display === 'box') {
      this.#paragraph.startPart();
      this.#text(' ', style);
    }
    const isItem = Number(element.name === 'li');
    this.#listDepth += isItem;
    content();
    if (display === 'block') this.#endParagraph();
    this.#listDepth -= isItem;
    if (isItem) this.#marker = undefined;
  }

  #content(element: Element, { self, before, after }: Cascade, style: Appearance): void {
    const { name } = element;
    if (!style.removed) {
      if (self) this.#generated.count(self);
      if (name === 'ol' || name === 'ul') this.#generated.openList(element, self);
      else if (name === 'li') this.#marker = this.#generated.markerOf(element, self);
    }
    const label = this.references.labelOf(element);
    if (label) {
      this.#text(label, style);
      this.#endParagraph();
    }
    const isLink = Number(isControlLink(element, self));
    const isOneOfChoices = Number(isChoice(element));
    this.#linkDepth += isLink;
    this.#choiceDepth += isOneOfChoices;
    if (before) this.#generatedBox(element, before, style);
    if (name === 'q') this.#text('“', style);
    this.#children(element.children, style, laysOutChildren(self));
    if (name === 'q') this.#text('”', style);
    if (after) this.#generatedBox(element, after, style);
    this.#linkDepth -= isLink;
    this.#choiceDepth -= isOneOfChoices;
  }

  #generatedBox(element: Element, css: Declarations, host: Appearance): void {
    if (!css.content || host.removed) return;
    this.#generated.count(css);
    const style = appearanceOfGenerated(css, host);
    const text = style.hidden ? '' : this.#generated.contentOf(element, css.content);
    const isCounted = css.content.includes('counter') && !anchorAt(text);
    const opensLine = !this.#paragraph.hasText;
    if (opensLine && (isCounted || isBulletOrBlank(text))) this.#takeMarker(text);
    else if (isCounted && style.position === 'raised') this.#paragraph.noteFootnote();
    // An ornament, such as a large quotation mark in the margin, stands outside the line.
    else if (css.position !== 'absolute' || /[\p{L}\d:]/u.test(text)) this.#text(text, style);
  }

  #takeMarker(text: string): void {
    if (!isBulletOrBlank(text) && /[\p{L}\d]/u.test(text)) this.#marker = text.trim();
  }

  /** Handles the elements that show something other than their children, and says whether this was one. */
  #replacedElement({ name, attribs, children }: Element, style: Appearance): boolean {
    this.hasTrackedChanges ||= name === 'del' || name === 'ins';
    if (name === 'br') {
      if (!style.hidden) this.#paragraph.breakLine();
    } else if (name === 'hr') {
      if (style.hidden) this.#endParagraph();
      else this.#rule();
    } else if (name === 'input') {
      if (/^(?:text|date|number|search|)$/i.test(attribs.type ?? '')) this.#text(attribs.value ?? '', style);
    } else if (name === 'select') {
      const options = children.filter(isTag);
      const chosen = options.find((option) => option.attribs.selected !== undefined) ?? options[0];
      this.#choiceDepth++;
      if (chosen) this.#text(firstText(chosen), style);
      this.#choiceDepth--;
    } else return name === 'del';
    return true;
  }

  #tablePart({ name }: Element, content: () => void): boolean {
    const outer = this.#rows;
    if (name === 'table') {
      const rows = (this.#rows = []);
      // What stands in a table but in no cell is its caption.
      for (const caption of this.#collect(content)) this.#blocks.push(caption);
      this.#blocks.push({ kind: 'table', rows });
      this.#rows = outer;
    } else if (name === 'tr' && outer) {
      outer.push([]);
      content();
    } else if ((name === 'td' || name === 'th') && outer) {
      const blocks = this.#collect(content);
      outer.at(-1)?.push({ blocks, header: name === 'th' });
    } else return false;
    return true;
  }
}
