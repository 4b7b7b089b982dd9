import designed from './briefing.pdf?inline';
import docx from './record.docx?inline';
import html from './record.html?raw';
import pdf from './record.pdf?inline';
import { RECORD } from './texts.ts';

export interface SampleFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

const fromDataUrl = (url: string): SampleFile['bytes'] =>
  Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (byte) => byte.charCodeAt(0));

/** The sample record in four formats. scripts/samples.js makes them. */
export const editions = (): SampleFile[] => [
  { name: 'sample.txt', bytes: new TextEncoder().encode(RECORD) },
  { name: 'sample.html', bytes: new TextEncoder().encode(html) },
  { name: 'sample.docx', bytes: fromDataUrl(docx) },
  { name: 'sample.pdf', bytes: fromDataUrl(pdf) },
];

/** The sample record as a designer would issue it, with a side box and columns. scripts/briefing.js makes it. */
export const briefing = (): SampleFile => ({ name: 'Sample briefing.pdf', bytes: fromDataUrl(designed) });
