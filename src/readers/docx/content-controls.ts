import { visitXml, type Attributes } from './xml.ts';

interface Control {
  isContents: boolean;
  showsPrompt: boolean;
  isPlainText: boolean;
  binding: string | undefined;
  text: string;
}

const withoutPrefixes = (path: string): string => path.replace(/[\w.-]+:/g, '');

/** Each value in a document's data stores, by a path such as `/entry[1]/domain[1]`. Stores may share paths. */
function valuesOf(stores: readonly Uint8Array[]): Map<string, string[]> {
  const values = new Map<string, string[]>();
  for (const store of stores) {
    const open = [{ path: '', text: '', seen: new Map<string, number>() }];
    visitXml(store, {
      open: (name) => {
        const { path = '', seen } = open.at(-1) ?? {};
        const position = (seen?.get(name) ?? 0) + 1;
        seen?.set(name, position);
        open.push({ path: `${path}/${withoutPrefixes(name)}[${position}]`, text: '', seen: new Map() });
      },
      text: (text) => open.slice(-1).forEach((element) => (element.text += text)),
      close: () => {
        const { path = '', text = '' } = open.pop() ?? {};
        values.set(path, [...(values.get(path) ?? []), text.replace(/\s/g, '')]);
      },
    });
  }
  return values;
}

/** Follows Word's content controls: those that hold a table of contents, a prompt, or a copy of data stored elsewhere. */
export class ContentControls {
  readonly #open: Control[] = [];
  #values: Map<string, string[]> | undefined;

  constructor(private readonly readStores: () => Uint8Array[]) {}

  get isInContents(): boolean {
    return this.#open.some(({ isContents }) => isContents);
  }

  /** The text is such as “Click or tap here to enter text.” */
  get showsPrompt(): boolean {
    return this.#open.at(-1)?.showsPrompt === true;
  }

  open(name: string, attributes: Attributes): void {
    const control = this.#open.at(-1);
    if (name === 'w:sdt')
      this.#open.push({ isContents: false, showsPrompt: false, isPlainText: false, binding: undefined, text: '' });
    else if (!control) return;
    else if (name === 'w:docPartGallery') control.isContents = attributes['w:val'] === 'Table of Contents';
    else if (name === 'w:showingPlcHdr') control.showsPrompt = !/^(?:0|false|off)$/.test(attributes['w:val'] ?? '');
    else if (name === 'w:text') control.isPlainText = true;
    else if (name === 'w:dataBinding') control.binding = attributes['w:xpath'];
  }

  addText(text: string): void {
    const control = this.#open.at(-1);
    if (control?.binding) control.text += text;
  }

  /** Closes a control, and says whether Word would show other text in it: it refreshes a bound one on opening. */
  closeIsStale(): boolean {
    const { binding, isPlainText, text = '' } = this.#open.pop() ?? {};
    if (!binding || !isPlainText) return false;
    const path = withoutPrefixes(binding).replace(/(?<=[^\]/])(?=\/|$)/g, '[1]');
    const stored = (this.#values ??= valuesOf(this.readStores())).get(path);
    return stored !== undefined && !stored.includes(text.replace(/\s/g, ''));
  }
}
