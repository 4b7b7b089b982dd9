import { compile as compileSelector } from 'css-select';
import { parse as parseSelector, type Selector } from 'css-what';
import type { AnyNode, Element } from 'domhandler';
import { compile as compileCss, type Element as CssNode } from 'stylis';
import { tooDeep } from '../reader.ts';
import { appliesOnScreen } from './media.ts';

export type Declarations = Record<string, string | undefined>;
type Pseudo = 'self' | 'before' | 'after';
export type Cascade = Partial<Record<Pseudo, Declarations>>;

interface Declaration {
  property: string;
  value: string;
  important: boolean;
}

interface StyleRule {
  matches: (element: Element) => boolean;
  pseudo: Pseudo;
  /** Its cascade layer, in the order of their first mention. Rules outside all layers come last. */
  layer: number;
  specificity: number;
  order: number;
  declarations: Declaration[];
}

/** The properties that bear on what a person reads. Rules that set none of them are never matched. */
const PROPERTIES =
  /^(?:--.+|display|visibility|opacity|animation(?:-name)?|content|counter-\w+|list-style(?:-type)?|position|float|order|flex-(?:direction|flow)|grid-(?:area|(?:row|column)(?:-start)?|template(?:-areas)?)|left|top|clip(?:-path)?|overflow|(?:max-)?(?:height|width)|transform|vertical-align|color|background(?:-color|-image|-clip)?|white-space|font(?:-size|-weight|-style|-family|-variant(?:-caps|-position)?)?|text-(?:transform|align|indent|decoration(?:-line)?)|mso-(?:hide|element|list))$/;
const NO_LAYER = Number.MAX_SAFE_INTEGER;
const UNSTYLED = Object.freeze({});

function parseCss(css: string): CssNode[] {
  try {
    return compileCss(css);
  } catch (error) {
    // The parser recurses into every block, and only the stack stops it.
    throw error instanceof RangeError ? tooDeep() : error;
  }
}

/** The separate properties that a shorthand sets, so that the cascade can weigh them one by one. */
function longhandsOf(property: string, value: string): Declarations {
  if (property === 'background') {
    const isImage = /url\(|gradient\(/.test(value);
    return { 'background-image': isImage ? value : 'none', 'background-color': isImage ? 'transparent' : value };
  }
  if (property === 'list-style')
    return { 'list-style-type': value.replace(/\b(?:in|out)side\b/, '').trim() || undefined };
  if (property !== 'font') return { [property]: value };
  const [, before = '', size, family] =
    /^(.*?)(?<![\w.(])([\d.]+(?:[a-z]+|%)|0(?=[/ ]))(?:\s*\/\s*\S+)?\s*(.*)$/.exec(value) ?? [];
  if (size === undefined) return {};
  return {
    'font-size': size,
    'font-weight': /bold|\d00/.exec(before)?.[0] ?? 'normal',
    'font-style': before.includes('italic') ? 'italic' : 'normal',
    'font-family': family,
  };
}

function declarationsOf(nodes: readonly CssNode[]): Declaration[] {
  return nodes.flatMap(({ type, props, children }) => {
    const name = typeof props === 'string' ? props.toLowerCase() : '';
    if (type !== 'decl' || typeof children !== 'string' || !PROPERTIES.test(name)) return [];
    const written = children.replace(/!\s*important$/i, '').trim();
    const important = written !== children.trim();
    return Object.entries(longhandsOf(name, name === 'content' ? written : written.toLowerCase())).flatMap(
      ([property, value]) => (value === undefined ? [] : { property, value, important }),
    );
  });
}

function weightOf(token: Selector): number {
  if (token.type === 'attribute') return token.name === 'id' && token.ignoreCase === 'quirks' ? 10_000 : 100;
  if (token.type !== 'pseudo') return token.type === 'tag' ? 1 : 0;
  if (token.name === 'where') return 0;
  return Array.isArray(token.data) ? Math.max(0, ...token.data.map(specificityOf)) : 100;
}

const specificityOf = (tokens: readonly Selector[]): number => tokens.reduce((sum, token) => sum + weightOf(token), 0);

/** A panel that a rule shows once a box is ticked or a link is followed is one click away, and so is read. */
function asIfClicked(selector: string, declarations: readonly Declaration[]): string {
  const shows = declarations.some(({ property, value }) => property === 'display' && value !== 'none');
  return shows ? selector.replace(/(?<!\():(?:checked|target)\b/g, ':not(:root)') : selector;
}

/** Something that an element must have for the selector to match, to index the rule by. */
function keyOf(tokens: readonly Selector[]): string {
  for (const token of tokens.toReversed()) {
    if (token.type === 'tag') return token.name.toLowerCase();
    if (token.type === 'attribute' && token.name === 'class' && token.action === 'element') return `.${token.value}`;
    if (token.type === 'attribute' && token.name === 'id' && token.action === 'equals') return `#${token.value}`;
    if (token.type !== 'attribute' && token.type !== 'pseudo') break;
  }
  return '*';
}

export const classesOf = (element: Element): string[] => element.attribs.class?.split(/\s+/) ?? [];

/** A document's own style sheets, as far as they decide what is shown. Linked ones are never loaded. */
export class Stylesheet {
  readonly #rules = new Map<string, StyleRule[]>();
  readonly #inline = new Map<string, Declaration[]>();
  readonly #layers: string[] = [];
  #count = 0;

  add(css: string): void {
    this.#addNodes(parseCss(css.replace(/<!--|-->/g, '')), NO_LAYER);
  }

  /** The winning declarations for an element and its generated content. */
  cascade(element: Element): Cascade {
    const { style } = element.attribs;
    if (this.#count === 0 && !style) return UNSTYLED;
    const matched: Pick<StyleRule, 'pseudo' | 'declarations'>[] = this.#matching(element);
    if (style) matched.push({ pseudo: 'self', declarations: this.#inlineDeclarations(style) });
    const result: Cascade = {};
    for (const importance of [false, true]) {
      for (const { pseudo, declarations } of matched) {
        for (const { property, value, important } of declarations)
          if (important === importance) (result[pseudo] ??= {})[property] = value;
      }
    }
    return result;
  }

  #matching(element: Element): StyleRule[] {
    const { id } = element.attribs;
    const keys = ['*', element.name];
    if (id) keys.push(`#${id}`);
    for (const name of classesOf(element)) keys.push(`.${name}`);
    const found: StyleRule[] = [];
    for (const key of keys) for (const rule of this.#rules.get(key) ?? []) if (rule.matches(element)) found.push(rule);
    return found.length > 1
      ? found.sort((a, b) => a.layer - b.layer || a.specificity - b.specificity || a.order - b.order)
      : found;
  }

  #inlineDeclarations(style: string): Declaration[] {
    let declarations = this.#inline.get(style);
    if (!declarations) this.#inline.set(style, (declarations = declarationsOf(parseCss(`${style};`))));
    return declarations;
  }

  #addNodes(nodes: readonly CssNode[], layer: number): void {
    for (const { type, props, children, value } of nodes) {
      if (typeof children === 'string' || typeof props === 'string') continue;
      if (type === 'rule') {
        const declarations = declarationsOf(children);
        if (declarations.length > 0) for (const selector of props) this.#addRule(selector, declarations, layer);
      } else if (type === '@layer') {
        const names = value.replace(/^@layer|[\s;]/g, '').split(',');
        for (const name of names) if (!this.#layers.includes(name)) this.#layers.push(name);
        this.#addNodes(children, Math.min(layer, this.#layers.indexOf(names[0] ?? '')));
      } else if (
        type === '@supports' ? !/^@supports\s+not\b/.test(value) : type === '@media' && appliesOnScreen(props.join(','))
      ) {
        this.#addNodes(children, layer);
      }
    }
  }

  #addRule(selector: string, declarations: Declaration[], layer: number): void {
    const pseudo = (/::?(before|after)$/.exec(selector)?.[1] ?? 'self') as Pseudo;
    try {
      const plain =
        pseudo === 'self'
          ? asIfClicked(selector, declarations)
          : selector.replace(/(^|[\s>])?::?\w+$/, (_, gap?: string) => (gap === undefined ? '' : `${gap}*`));
      const [tokens = []] = parseSelector(plain);
      const matches = compileSelector<AnyNode, Element>(plain);
      const rules = this.#rules.get(keyOf(tokens)) ?? [];
      rules.push({ matches, pseudo, layer, specificity: specificityOf(tokens), order: this.#count++, declarations });
      this.#rules.set(keyOf(tokens), rules);
    } catch {
      // A browser, too, skips a rule whose selector it does not know.
    }
  }
}
