import { check } from '../../../../src/index.ts';
import { detectFormat } from '../../../../src/readers/detect.ts';
import { READERS } from '../../../../src/readers/index.ts';
import { seeded } from '../../../generator/random.js';
import { asPlainText, inventRecord } from '../../../generator/records.js';

export const noDeadline = () => {};

export const bytesOf = (content) => (typeof content === 'string' ? new TextEncoder().encode(content) : content);

export async function sourceOf(name, content) {
  const bytes = bytesOf(content);
  return (await READERS[detectFormat(name, bytes)](bytes, noDeadline)).source;
}

export const textOf = async (name, content) => (await sourceOf(name, content)).text;

export const documentOf = async (name, content) => (await check([{ name, content }])).documents[0];

/** The codes of a document's errors and warnings, its records' included. */
export const alarmsOf = ({ findings, records }) => [
  ...new Set(
    [...findings, ...records.flatMap((record) => record.findings)]
      .filter(({ severity }) => severity !== 'info')
      .map(({ code }) => code),
  ),
];

export const codesOf = ({ findings }) => findings.map(({ code }) => code);

/** Each dividing line of a source, as its kind and its text. */
export const dividersOf = ({ text, dividers }) =>
  [...dividers].map(([offset, kind]) => `${kind} ${text.slice(offset).split('\n')[0]}`.trim());

/** A conforming record in ASCII, which any font can draw. */
export function asciiRecord(seed, entries = 1) {
  const invented = JSON.stringify(inventRecord(seeded(seed), { entries, sentences: 3 }));
  const extraction = JSON.parse(invented.replace(/[^ -~]/g, 'X'));
  return { extraction, text: asPlainText(extraction).trimEnd() };
}
