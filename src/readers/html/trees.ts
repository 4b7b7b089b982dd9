// A page is one tree of elements, and more if it has frames or components. Each has its own styles.
import { isTag, isText, type ChildNode, type Element, type ParentNode } from 'domhandler';
import type { Deadline } from '../reader.ts';
import { appliesOnScreen } from './media.ts';
import { parseHtml } from './parse.ts';
import { References } from './references.ts';
import type { SavedParts } from './saved-parts.ts';
import { Stylesheet } from './stylesheet.ts';

export interface Tree {
  nodes: readonly ChildNode[];
  sheet: Stylesheet;
  references: References;
  saved: SavedParts;
  /** It links to styles that the file does not hold. */
  lacksStyles: boolean;
  /** Of a shadow root: its component, and the tree that this stands in. */
  host?: { element: Element; tree: Tree };
}

const IMPORT = /@import\s*(?:url\(\s*)?["']?([^"')\s;]+)["']?\s*\)?([^;]{0,200});/g;
const HOST_SELECTOR = /:host(?:\(([^()]{1,200})\))?(?![\w-])/g;
/** Marks the component that `:host` means. */
const HOST_MARK = 'shadow-host-of-';

function* idsIn(nodes: readonly ChildNode[]): Generator<string> {
  for (const { attribs, children } of nodes.filter(isTag)) {
    if (attribs.id) yield attribs.id;
    yield* idsIn(children);
  }
}

/** The style sheets of some nodes, in their order, with what they import. */
class Survey {
  readonly references = new References();
  readonly styles: string[] = [];
  lacksStyles = false;
  #ids: Set<string> | undefined;

  constructor(
    private readonly nodes: readonly ChildNode[],
    private readonly saved: SavedParts,
  ) {
    this.#visit(nodes);
  }

  #visit(nodes: readonly ChildNode[]): void {
    for (const node of nodes) {
      if (!isTag(node) || node.name === 'template') continue;
      if (node.name === 'a') this.#restoreLinkWithinPage(node);
      this.references.add(node);
      const { rel = '', href = '', media = '' } = node.attribs;
      if (node.name === 'style' && appliesOnScreen(media))
        this.#add(node.children.map((child) => (isText(child) ? child.data : '')).join(''), this.saved);
      else if (node.name === 'link' && /stylesheet/i.test(rel) && !/alternate/i.test(rel))
        this.#link(href, media, this.saved);
      this.#visit(node.children);
    }
  }

  /** A browser that saves a page writes its address into each link within it. */
  #restoreLinkWithinPage({ attribs }: Element): void {
    const [address, target] = attribs.href?.split('#') ?? [];
    if (address && target && (this.#ids ??= new Set(idsIn(this.nodes))).has(target)) attribs.href = `#${target}`;
  }

  #link(address: string, media: string, saved: SavedParts): void {
    if (!appliesOnScreen(media.replace(/\blayer\b(?:\([^)]*\))?/, ''))) return;
    const part = saved.at(address);
    if (part) this.#add(part.text, part.parts);
    else this.lacksStyles = true;
  }

  #add(css: string, saved: SavedParts): void {
    for (const [, address = '', media = ''] of css.matchAll(IMPORT))
      // Imports are mostly of fonts, which hide nothing.
      if (!/font/i.test(address)) this.#link(address, media, saved);
    this.styles.push(css);
  }
}

function sheetOf(styles: readonly string[]): Stylesheet {
  const sheet = new Stylesheet();
  for (const css of styles) sheet.add(css);
  return sheet;
}

/** Makes the trees of one file. The markup is only ever parsed: nothing in it is rendered, run or loaded. */
export class Trees {
  /** By their text. All components of one kind have the same. */
  readonly #shadowSheets = new Map<string, { sheet: Stylesheet; mark: string }>();

  constructor(private readonly deadline: Deadline) {}

  ofPage(markup: string, saved: SavedParts): Tree {
    const nodes = parseHtml(markup, this.deadline).children;
    const { styles, references, lacksStyles } = new Survey(nodes, saved);
    return { nodes, sheet: sheetOf(styles), references, saved, lacksStyles };
  }

  /** Undefined if the file does not hold the frame's page. */
  ofFrame({ attribs: { srcdoc, src = '' } }: Element, { saved }: Tree): Tree | undefined {
    const part = srcdoc === undefined ? saved.at(src) : { text: srcdoc, parts: saved };
    return part && this.ofPage(part.text, part.parts);
  }

  /** What a component draws in the place of its children, as a server or a browser's “Save page” has written it out. */
  ofShadow(element: Element, tree: Tree): Tree | undefined {
    const template = element.children.find(isShadowRoot) as Element | undefined;
    if (!template) return undefined;
    const nodes = (template.children[0] as ParentNode | undefined)?.children ?? [];
    for (const node of nodes) node.parent = element;
    const { styles, references, lacksStyles } = new Survey(nodes, tree.saved);
    const { sheet, mark } = this.#shadowSheet(styles.join('\n'));
    element.attribs[mark] = '';
    return { nodes, sheet, references, saved: tree.saved, lacksStyles, host: { element, tree } };
  }

  #shadowSheet(css: string): { sheet: Stylesheet; mark: string } {
    const mark = `${HOST_MARK}${this.#shadowSheets.size}`;
    const made = this.#shadowSheets.get(css) ?? { sheet: sheetOf([css.replace(HOST_SELECTOR, `[${mark}]$1`)]), mark };
    this.#shadowSheets.set(css, made);
    return made;
  }
}

const isShadowRoot = (node: ChildNode): boolean =>
  isTag(node) &&
  node.name === 'template' &&
  (node.attribs.shadowrootmode ?? node.attribs.shadowroot ?? node.attribs.shadowmode) !== undefined;

/** The children of a component that a slot of its shadow root shows. */
export const nodesInSlot = ({ attribs }: Element, host: Element): ChildNode[] =>
  host.children.filter(
    (node) => !isShadowRoot(node) && ((isTag(node) && node.attribs.slot) || '') === (attribs.name ?? ''),
  );
