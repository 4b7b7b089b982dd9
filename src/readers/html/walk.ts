import { isTag, isText, type ChildNode, type Element } from 'domhandler';
import { anchorAt } from '../../core/record/anchors.ts';
import type { Block, Cell } from '../flow/blocks.ts';
import { ParagraphBuilder } from '../flow/paragraph-builder.ts';
import { MOST_PARTS, type Meter } from '../reader.ts';
import { appearanceOf, generatedText, type Appearance } from './appearance.ts';
import { displayOf, groupOf, isNeverShown, laysOutChildren } from './roles.ts';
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
  #blocks: Block[] = [];
  #paragraph = new ParagraphBuilder();
  #style: Appearance;
  #rows: Cell[][] | undefined;

  constructor(
    private readonly sheet: Stylesheet,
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
    this.#blocks.push(this.#paragraph.finish(this.page, heading, whitespace === 'keep'));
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
    if (!style.hidden && shown.trim() !== '') this.#style = style;
    this.#paragraph.add(shown, style);
  }

  #element(element: Element, parent: Appearance, laidOut: boolean): void {
    this.meter();
    const cascade = this.sheet.cascade(element);
    if (isNeverShown(element, cascade.self)) return;
    const style = appearanceOf(element, cascade.self, parent);
    if (this.#replacedElement(element, style)) return;
    const content = (): void => this.#content(element, cascade, style);
    const display = displayOf(element, cascade.self, laidOut);
    // What is not displayed takes no room, so it does not end the line that it stands in.
    if (style.removed) {
      content();
      return this.#text(' ', style);
    }
    const group = groupOf(element, cascade.self);
    if (group) {
      const blocks = this.#collect(content);
      this.#blocks.push({ kind: 'group', role: group.role, signature: group.signature, blocks });
    } else if (!this.#tablePart(element, content)) {
      this.#flowContent(element, display, style, content);
    }
  }

  #flowContent(element: Element, display: ReturnType<typeof displayOf>, style: Appearance, content: () => void): void {
    if (display === 'block' || (display === 'box' && anchorAt(firstText(element)))) this.#endParagraph();
    else if (display === 'box') this.#text(' ', style);
    content();
    if (display === 'block') this.#endParagraph();
  }

  #content(element: Element, cascade: Cascade, style: Appearance): void {
    if (cascade.before) this.#text(generatedText(element, cascade.before), style);
    if (element.name === 'q') this.#text('“', style);
    this.#children(element.children, style, laysOutChildren(cascade.self));
    if (element.name === 'q') this.#text('”', style);
    if (cascade.after) this.#text(generatedText(element, cascade.after), style);
  }

  /** Handles the elements that show something other than their children, and says whether this was one. */
  #replacedElement({ name, attribs, children }: Element, style: Appearance): boolean {
    this.hasTrackedChanges ||= name === 'del' || name === 'ins';
    if (name === 'br') {
      if (!style.hidden) this.#paragraph.breakLine();
    } else if (name === 'hr') {
      this.#endParagraph();
      if (!style.hidden) this.#blocks.push({ kind: 'rule' });
    } else if (name === 'input') {
      if (/^(?:text|date|number|search|)$/i.test(attribs.type ?? '')) this.#text(attribs.value ?? '', style);
    } else if (name === 'select') {
      const options = children.filter(isTag);
      const chosen = options.find((option) => option.attribs.selected !== undefined) ?? options[0];
      if (chosen) this.#text(firstText(chosen), style);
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
