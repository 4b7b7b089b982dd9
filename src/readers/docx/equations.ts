import { asSubscript, asSuperscript } from '../document/superscripts.ts';
import type { Attributes } from './xml.ts';

interface Node {
  name: string;
  value: string | undefined;
  text: string;
  children: Node[];
}

/** Parts that stand one after another on the line, or that only hold formatting. */
const PLAIN = /^(?:m:(?:oMath|r|t|e|num|den|sub|sup|deg|func|fName|box)|w:.*|.*Pr)$/;

const bracketed = (text: string): string => (/^[\p{L}\d.,]*$/u.test(text) ? text : `(${text})`);

/** Collects one of Word's equations, and writes it on a line as a person would type it: 1/3, 10⁶, √2. */
export class Equation {
  /** False if it has a part with no such form, such as a matrix or an integral. */
  isExact = true;
  readonly #open: Node[] = [{ name: 'm:oMath', value: undefined, text: '', children: [] }];

  open(name: string, attributes: Attributes): void {
    const node = { name, value: attributes['m:val'], text: '', children: [] };
    this.#open.at(-1)?.children.push(node);
    this.#open.push(node);
  }

  addText(text: string): void {
    const node = this.#open.at(-1);
    if (node?.name === 'm:t') node.text += text;
  }

  /** Gives the text when the equation itself closes. */
  close(): string | undefined {
    const node = this.#open.pop();
    return this.#open.length === 0 ? this.#write(node) : undefined;
  }

  #write(node: Node | undefined): string {
    if (!node || node.name.endsWith('Pr') || node.name === 'w:del') return '';
    const child = (name: string, of = node): Node | undefined => of.children.find((one) => one.name === name);
    const part = (name: string): string => this.#write(child(name));
    if (node.name === 'm:f') return `${bracketed(part('m:num'))}/${bracketed(part('m:den'))}`;
    if (node.name === 'm:rad') return `${this.#raised(part('m:deg'))}√${bracketed(part('m:e'))}`;
    if (/^m:s(?:Sub|Sup|SubSup)$/.test(node.name)) {
      const lower = part('m:sub');
      return part('m:e') + (lower && (asSubscript(lower) ?? `_${bracketed(lower)}`)) + this.#raised(part('m:sup'));
    }
    const parts = node.children.filter(({ name }) => !name.endsWith('Pr')).map((one) => this.#write(one));
    if (node.name === 'm:d') {
      const sign = (name: string, usual: string): string => child(name, child('m:dPr'))?.value ?? usual;
      return sign('m:begChr', '(') + parts.join(sign('m:sepChr', '|')) + sign('m:endChr', ')');
    }
    this.isExact &&= PLAIN.test(node.name);
    return node.text + parts.join('');
  }

  #raised(text: string): string {
    return text && (asSuperscript(text) ?? `^${bracketed(text)}`);
  }
}
