import { compile as compileSelector } from 'css-select';
import { parse as parseSelector, type Selector } from 'css-what';
import type { AnyNode, Element } from 'domhandler';
import { compile as compileCss, type Element as CssNode } from 'stylis';
import { tooDeep } from '../reader.ts';

export type Declarations = Record<string, string | undefined>;
export type Pseudo = 'self' | 'before' | 'after';

interface Declaration {
  property: string;
  value: string;
  important: boolean;
}

interface StyleRule {
  matches: (element: Element) => boolean;
  pseudo: Pseudo;
  specificity: number;
  order: number;
  declarations: Declaration[];
}

/** The properties that bear on what a person reads. Rules that set none of them are never matched. */
const PROPERTIES =
  /^(?:display|visibility|opacity|content|position|left|top|clip(?:-path)?|overflow|(?:max-)?(?:height|width)|transform|vertical-align|color|background(?:-color|-image)?|white-space|font(?:-size|-weight|-style)?|text-(?:transform|align|indent|decoration(?:-line)?)|mso-(?:hide|element|list))$/;
const SCREEN_WIDTH_PIXELS = 1280;
const UNSTYLED = Object.freeze({});

function parseCss(css: string): CssNode[] {
  try {
    return compileCss(css);
  } catch (error) {
    // The parser recurses into every block, and only the stack stops it.
    throw error instanceof RangeError ? tooDeep() : error;
  }
}

function declarationsOf(nodes: readonly CssNode[]): Declaration[] {
  return nodes.flatMap(({ type, props, children }) => {
    const property = typeof props === 'string' ? props.toLowerCase() : '';
    if (type !== 'decl' || typeof children !== 'string' || !PROPERTIES.test(property)) return [];
    const value = children.replace(/!\s*important$/i, '').trim();
    return {
      property,
      value: property === 'content' ? value : value.toLowerCase(),
      important: value !== children.trim(),
    };
  });
}

/** Whether a media query holds on an ordinary desktop screen. */
export function appliesOnScreen(query: string): boolean {
  return query
    .toLowerCase()
    .split(',')
    .some((alternative) => {
      if (/\b(?:print|speech|dark|portrait)\b/.test(alternative)) return alternative.includes('not ');
      return [...alternative.matchAll(/(min|max)-width:\s*([\d.]+)(r?em)?/g)].every(([, bound, amount, em]) => {
        const pixels = Number(amount) * (em ? 16 : 1);
        return bound === 'min' ? pixels <= SCREEN_WIDTH_PIXELS : pixels >= SCREEN_WIDTH_PIXELS;
      });
    });
}

function weightOf(token: Selector): number {
  if (token.type === 'attribute') return token.name === 'id' ? 10_000 : 100;
  return token.type === 'pseudo' ? 100 : token.type === 'tag' ? 1 : 0;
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
  #count = 0;

  add(css: string): void {
    this.#addNodes(parseCss(css.replace(/<!--|-->/g, '')));
  }

  /** The winning declarations for an element and its generated content. */
  cascade(element: Element): Partial<Record<Pseudo, Declarations>> {
    const { style } = element.attribs;
    if (this.#count === 0 && !style) return UNSTYLED;
    const matched: Pick<StyleRule, 'pseudo' | 'declarations'>[] = this.#matching(element);
    if (style) matched.push({ pseudo: 'self', declarations: this.#inlineDeclarations(style) });
    const result: Partial<Record<Pseudo, Declarations>> = {};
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
    return found.length > 1 ? found.sort((a, b) => a.specificity - b.specificity || a.order - b.order) : found;
  }

  #inlineDeclarations(style: string): Declaration[] {
    let declarations = this.#inline.get(style);
    if (!declarations) this.#inline.set(style, (declarations = declarationsOf(parseCss(`${style};`))));
    return declarations;
  }

  #addNodes(nodes: readonly CssNode[]): void {
    for (const { type, props, children } of nodes) {
      if (typeof children === 'string' || typeof props === 'string') continue;
      if (type === 'rule') {
        const declarations = declarationsOf(children);
        if (declarations.length > 0) for (const selector of props) this.#addRule(selector, declarations);
      } else if (type === '@layer' || type === '@supports' || (type === '@media' && appliesOnScreen(props.join(',')))) {
        this.#addNodes(children);
      }
    }
  }

  #addRule(selector: string, declarations: Declaration[]): void {
    const pseudo = (/::?(before|after)$/.exec(selector)?.[1] ?? 'self') as Pseudo;
    try {
      const plain = selector.replace(/::?(?:before|after)$/, '') || '*';
      const [tokens = []] = parseSelector(plain);
      const matches = compileSelector<AnyNode, Element>(plain);
      const specificity = tokens.reduce((sum, token) => sum + weightOf(token), 0);
      const rules = this.#rules.get(keyOf(tokens)) ?? [];
      rules.push({ matches, pseudo, specificity, order: this.#count++, declarations });
      this.#rules.set(keyOf(tokens), rules);
    } catch {
      // A browser, too, skips a rule whose selector it does not know.
    }
  }
}
