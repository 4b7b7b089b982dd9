import { isTag, isText, type ChildNode, type Element } from 'domhandler';
import { LIMITS } from '../../core/limits.ts';
import { anchorAt, findAnchor } from '../../core/record/anchors.ts';
import type { Overlay } from '../../core/text/source.ts';
import { paragraphsIn, type Block, type Cell } from '../document/blocks.ts';
import { isBulletOrBlank } from '../document/markers.ts';
import { tooDeep, type Meter } from '../reader.ts';
import {
  appearanceOf,
  appearanceOfGenerated,
  isForScreenReaders,
  pageAppearance,
  type Appearance,
} from './appearance.ts';
import { BlockWriter } from './block-writer.ts';
import { GeneratedText } from './generated.ts';
import { overlayTextOf } from './overlays.ts';
import { isNoteMark, shortText } from './references.ts';
import { IN_LINE_MATH, isDrawnFormula, isFormulaCopy, replacementOf } from './replaced.ts';
import {
  changesWriter,
  displayOf,
  groupOf,
  isChoice,
  isControlLink,
  isDrawnRule,
  isHiddenPartOfPage,
  isNeverShown,
  isPageControl,
  laysOutChildren,
  type Display,
} from './roles.ts';
import type { Cascade, Declarations } from './stylesheet.ts';
import { nodesInSlot, type Tree, type Trees } from './trees.ts';
import { inVisualOrder } from './visual-order.ts';

/** Frames and components count towards the limit on nesting, with the elements that the parser implies. */
const DEEPEST = LIMITS.nesting + 16;
/** A layer that paints a section's ground comes first in it. */
const LAYERS_LOOKED_AT = 4;

function firstText(node: ChildNode): string {
  if (isText(node)) return node.data.trim();
  return isTag(node) ? (node.children.slice(0, 4).map(firstText).find(Boolean) ?? '') : '';
}

/** Walks a page as a browser would lay it out, and collects the blocks that a person sees. */
export class PageWalker {
  hasTrackedChanges = false;
  readonly overlays: Overlay[] = [];
  readonly #page: Appearance;
  readonly #writer: BlockWriter;
  readonly #generated = new GeneratedText();
  #tree: Tree;
  #rows: Cell[][] | undefined;

  constructor(
    private readonly trees: Trees,
    page: Tree,
    private readonly meter: Meter,
  ) {
    this.#tree = page;
    this.#page = pageAppearance(page.lacksStyles);
    this.#writer = new BlockWriter(this.#page, meter);
  }

  read(): Block[] {
    return this.#writer.collect(() => this.#children(this.#tree.nodes, this.#page, false));
  }

  #within(tree: Tree, walk: () => void): void {
    const outer = this.#tree;
    this.#tree = tree;
    walk();
    this.#tree = outer;
  }

  #children(nodes: readonly ChildNode[], style: Appearance, laidOut: boolean): void {
    for (const node of nodes) {
      if (isText(node)) this.#writer.text(node.data, style);
      else if (isTag(node)) {
        this.meter();
        if (this.#writer.enter() > DEEPEST) throw tooDeep();
        this.#element(node, style, laidOut);
        this.#writer.leave();
      }
    }
  }

  #element(element: Element, parent: Appearance, laidOut: boolean): void {
    const { sheet, references } = this.#tree;
    const writer = this.#writer;
    if (references.isLabelOfPanel(element) || isDrawnFormula(element)) return;
    const shadow = this.trees.ofShadow(element, this.#tree);
    const own = isFormulaCopy(element) ? {} : sheet.cascade(element);
    const cascade = shadow ? { ...own, self: { ...shadow.sheet.cascade(element).self, ...own.self } } : own;
    const around = this.#hasBackdrop(element, cascade) ? { ...parent, background: undefined } : parent;
    let style = appearanceOf(element, cascade.self, around);
    if ((!shadow || isDrawnRule(element)) && this.#replacedElement(element, style)) return;
    if (isNeverShown(element, cascade.self, writer.isInSentence)) return this.#overlay(element, style);
    if (style.hidden && !parent.hidden && references.isPanel(element))
      style = appearanceOf(element, cascade.self, around, true);
    if (isNoteMark(element)) return writer.paragraph.hasText ? writer.paragraph.noteFootnote() : undefined;
    if (isPageControl(element, style.hidden) && !cascade.self?.display?.includes('none')) return;
    if (style.hidden && !parent.hidden && isForScreenReaders(element, cascade.self, writer.depths.choice > 0)) return;
    if (cascade.self?.['mso-list'] === 'ignore') return writer.takeMarker(shortText(element));

    const content = (): void => this.#content(element, cascade, style, shadow, laidOut);
    // What is not displayed takes no room, so it does not end the line that it stands in.
    if (style.removed) {
      if (!isHiddenPartOfPage(element, cascade.self)) content();
      return writer.text(' ', style);
    }
    const display = displayOf(element, cascade.self, laidOut);
    const group = references.isFootnote(element)
      ? ({ role: 'footnote', signature: 'footnote' } as const)
      : groupOf(element, cascade.self);
    const isSetOff = changesWriter(element);
    if (isSetOff) writer.add({ kind: 'rule' });
    if (group) writer.group(group, element.name === 'span', content);
    else if (!this.#tablePart(element, content)) this.#flowContent(element, display, style, content);
    if (isSetOff) writer.add({ kind: 'rule' });
  }

  /** Whether an empty layer lies behind the element's text. White text on that can be seen, whatever the page's colour. */
  #hasBackdrop({ children }: Element, { self, before }: Cascade): boolean {
    if (self?.position !== 'relative') return false;
    const isLayer = (node: ChildNode): boolean =>
      isTag(node) && firstText(node) === '' && this.#tree.sheet.cascade(node).self?.position === 'absolute';
    return before?.position === 'absolute' || children.slice(0, LAYERS_LOOKED_AT).some(isLayer);
  }

  #overlay(element: Element, style: Appearance): void {
    const text = style.hidden ? '' : overlayTextOf(element);
    if (text) this.overlays.push({ text, page: null });
  }

  #flowContent(element: Element, display: Display, style: Appearance, content: () => void): void {
    const writer = this.#writer;
    if (display === 'block' || (display === 'box' && anchorAt(firstText(element)))) writer.endParagraph();
    else if (display === 'box' && !/^[:;,.]/.test(firstText(element))) {
      writer.paragraph.startPart();
      writer.text(' ', style);
    }
    const isItem = Number(element.name === 'li');
    writer.depths.list += isItem;
    content();
    if (display === 'block') writer.endParagraph();
    writer.depths.list -= isItem;
    if (isItem) writer.marker = undefined;
  }

  #content(element: Element, cascade: Cascade, style: Appearance, shadow: Tree | undefined, laidOut: boolean): void {
    const { name } = element;
    const { self, before, after } = cascade;
    const writer = this.#writer;
    if (!style.removed) {
      if (self) this.#generated.count(self);
      if (name === 'ol' || name === 'ul') this.#generated.openList(element, self);
      else if (name === 'li') writer.marker = this.#generated.markerOf(element, self);
    }
    const label = this.#tree.references.labelOf(element);
    if (label) {
      writer.text(label, style);
      writer.endParagraph();
    }
    const isLink = Number(isControlLink(element, self));
    const isOneOfChoices = Number(isChoice(element));
    writer.depths.link += isLink;
    writer.depths.choice += isOneOfChoices;
    if (before) this.#generatedBox(element, before, style);
    if (name === 'q') writer.text('“', style);
    if (shadow) this.#within(shadow, () => this.#items(shadow.nodes, self, style));
    else if (name === 'slot') this.#slot(element, style, laidOut);
    else if (element.namespace?.endsWith('MathML')) this.#formula(element, style);
    else this.#items(element.children, self, style);
    if (name === 'q') writer.text('”', style);
    if (after) this.#generatedBox(element, after, style);
    writer.depths.link -= isLink;
    writer.depths.choice -= isOneOfChoices;
  }

  #items(nodes: readonly ChildNode[], css: Declarations | undefined, style: Appearance): void {
    if (!css || !laysOutChildren(css)) return this.#children(nodes, style, false);
    const { sheet } = this.#tree;
    this.#children(
      nodes.length > 1 ? inVisualOrder(nodes, css, (item) => sheet.cascade(item).self) : nodes,
      style,
      true,
    );
  }

  #slot(slot: Element, style: Appearance, laidOut: boolean): void {
    const { host } = this.#tree;
    const nodes = host ? nodesInSlot(slot, host.element) : [];
    if (host && nodes.length > 0) this.#within(host.tree, () => this.#children(nodes, style, laidOut));
    else this.#children(slot.children, style, laidOut);
  }

  #formula({ name, children }: Element, style: Appearance): void {
    const writer = this.#writer;
    if (!IN_LINE_MATH.test(name) && !style.hidden)
      writer.paragraph.warnOfLayout('A formula here was read onto one line. Compare it with the original.');
    if (name === 'msqrt') writer.text('√', style);
    const position = name === 'msup' ? 'raised' : name === 'msub' ? 'lowered' : undefined;
    for (const [index, part] of children.filter((child) => shortText(child).trim() !== '').entries()) {
      if (name === 'mfrac' && index > 0) writer.text('/', style);
      this.#children([part], position && index > 0 ? { ...style, position } : style, false);
    }
  }

  #generatedBox(element: Element, css: Declarations, host: Appearance): void {
    if (!css.content || host.removed) return;
    const writer = this.#writer;
    this.#generated.count(css);
    const style = appearanceOfGenerated(css, host);
    const text = style.hidden ? '' : this.#generated.contentOf(element, css.content);
    const isCounted = css.content.includes('counter') && !anchorAt(text);
    const opensLine = !writer.paragraph.hasText;
    if (opensLine && (isCounted || isBulletOrBlank(text))) writer.takeMarker(text);
    else if (isCounted && style.position === 'raised') writer.paragraph.noteFootnote();
    // An ornament, such as a large quotation mark in the margin, stands outside the line.
    else if (css.position !== 'absolute' || /[\p{L}\d:]/u.test(text)) writer.text(text, style);
  }

  /** Handles the elements that show something other than their children, and says whether this was one. */
  #replacedElement(element: Element, style: Appearance): boolean {
    const { name, children } = element;
    const writer = this.#writer;
    this.hasTrackedChanges ||= name === 'del' || name === 'ins';
    if (name === 'br') {
      if (!style.hidden) writer.paragraph.breakLine();
    } else if (isDrawnRule(element)) {
      if (style.hidden) writer.endParagraph();
      else writer.add({ kind: 'rule' });
    } else if (name === 'select') {
      const options = children.filter(isTag);
      const chosen = options.find((option) => option.attribs.selected !== undefined) ?? options[0];
      writer.depths.choice++;
      if (chosen) writer.text(firstText(chosen), style);
      writer.depths.choice--;
    } else
      return name === 'del' || (name === 'iframe' && this.#frame(element, style)) || this.#replacement(element, style);
    return true;
  }

  #replacement(element: Element, style: Appearance): boolean {
    const writer = this.#writer;
    // A picture within a link is that link's icon.
    const replacement = replacementOf(element, writer.isInSentence && writer.depths.choice === 0);
    if (!replacement) return false;
    this.#overlay(element, style);
    if (replacement.doubt && !style.hidden) writer.paragraph.warnOfLayout(replacement.doubt);
    // Only a field's own words can be hidden text.
    if (!style.hidden || element.attribs.value === replacement.text) writer.text(replacement.text, style);
    return true;
  }

  #frame(frame: Element, style: Appearance): boolean {
    const tree = style.hidden ? undefined : this.trees.ofFrame(frame, this.#tree);
    if (!tree) return false;
    const page = pageAppearance(tree.lacksStyles);
    const blocks = this.#writer.collect(() => this.#within(tree, () => this.#children(tree.nodes, page, false)));
    for (const block of blocks) this.#writer.add(block);
    // A banner in a frame marks the page, wherever the frame stands.
    const text = paragraphsIn(blocks)
      .flatMap(({ lines }) => lines.map((line) => line.outsideLinks ?? line.text))
      .join('\n');
    if (!findAnchor(text)) this.overlays.push({ text, page: null });
    else if (/RECORD.ID:/.test(text) && text.includes('EFFECT:')) this.#writer.add({ kind: 'rule' });
    return true;
  }

  #tablePart({ name }: Element, content: () => void): boolean {
    const outer = this.#rows;
    const writer = this.#writer;
    if (name === 'table') {
      const rows = (this.#rows = []);
      // What stands in a table but in no cell is its caption.
      for (const caption of writer.collect(content)) writer.add(caption);
      writer.add({ kind: 'table', rows });
      this.#rows = outer;
    } else if (name === 'tr' && outer) {
      outer.push([]);
      content();
    } else if ((name === 'td' || name === 'th') && outer) {
      const blocks = writer.collect(content);
      outer.at(-1)?.push({ blocks, header: name === 'th' });
    } else return false;
    return true;
  }
}
