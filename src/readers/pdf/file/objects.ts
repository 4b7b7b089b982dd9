import {
  BaseStream,
  Dict,
  Name,
  PDFDocument,
  Ref,
  Stream,
  stringToPDFString,
} from 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import type { Deadline } from '../../reader.ts';

export type Revision = PDFDocument['xref'];

/** What a signature's dictionary says. */
export interface SignatureField {
  /** Two stretches of the file, each as its start and length. The signature itself lies between them. */
  byteRange: unknown;
  subFilter: string | undefined;
  name: string | undefined;
  time: string | undefined;
}

/** The objects of a file, or of the part of it that was signed. */
export function openRevision(bytes: Uint8Array, isDamaged = false): Revision {
  const document = new PDFDocument({ docId: 'objects', evaluatorOptions: {} }, new Stream(bytes));
  try {
    document.checkHeader();
    document.parseStartXRef();
    document.parse(isDamaged);
    return document.xref;
  } catch (error) {
    if (isDamaged) throw error;
    return openRevision(bytes, true);
  }
}

const nameIn = (dictionary: Dict, key: string): string | undefined => {
  const value = dictionary.get(key);
  return value instanceof Name ? value.name : undefined;
};

const textIn = (dictionary: Dict, key: string): string | undefined => {
  const value = dictionary.get(key);
  return typeof value === 'string' ? stringToPDFString(value) : undefined;
};

function signatureOf(field: Dict): Dict | undefined {
  const value = field.get('V');
  return value instanceof Dict && value.get('ByteRange') !== undefined ? value : undefined;
}

export function signaturesIn(revision: Revision): SignatureField[] {
  const listIn = (dictionary: unknown, key: string): unknown[] => {
    const list = dictionary instanceof Dict && dictionary.get(key);
    return Array.isArray(list) ? list.map((item) => revision.fetchIfRef(item)) : [];
  };
  const fields = new Set(listIn(revision.root.get('AcroForm'), 'Fields'));
  for (const field of fields) for (const kid of listIn(field, 'Kids')) fields.add(kid);
  const signatures = new Set([...fields].flatMap((field) => (field instanceof Dict && signatureOf(field)) || []));
  return [...signatures].map((signature) => ({
    byteRange: signature.get('ByteRange'),
    subFilter: nameIn(signature, 'SubFilter'),
    name: textIn(signature, 'Name'),
    time: textIn(signature, 'M'),
  }));
}

/** These point back up the tree, or say nothing about what a page shows. */
const UNSEEN = new Set(['Parent', 'P', 'Tabs', 'StructParents', 'LastModified', 'Metadata', 'PieceInfo']);

/** In a list of resources, the same keys would be the names of fonts or pictures. */
const isPageOrAnnotation = (dictionary: Dict): boolean =>
  /^(?:Pages?|Annot)$/.test(nameIn(dictionary, 'Type') ?? '') || Array.isArray(dictionary.get('Rect'));

/** A signature's own box, or the empty place for one. */
function isForSigning(annotation: unknown): boolean {
  if (!(annotation instanceof Dict) || nameIn(annotation, 'Subtype') !== 'Widget') return false;
  const parent = annotation.get('Parent');
  const field = nameIn(annotation, 'FT') === undefined && parent instanceof Dict ? parent : annotation;
  return nameIn(field, 'FT') === 'Sig' && (signatureOf(field) !== undefined || annotation.get('AP') === undefined);
}

function valueIn(revision: Revision, dictionary: Dict, key: string): unknown {
  if (key !== 'Annots') return dictionary.getRaw(key);
  const annotations = dictionary.get(key);
  return Array.isArray(annotations) ? annotations.filter((one) => !isForSigning(revision.fetchIfRef(one))) : [];
}

function storedBytesOf(stream: BaseStream): Uint8Array {
  if (stream instanceof Stream) return stream.bytes.subarray(stream.start, stream.end);
  return stream.stream ? storedBytesOf(stream.stream) : new Uint8Array();
}

function haveSameBytes(one: BaseStream, other: BaseStream): boolean {
  const [a, b] = [storedBytesOf(one), storedBytesOf(other)];
  return a.length === b.length && (a.byteOffset === b.byteOffset || a.every((byte, index) => byte === b[index]));
}

/** Whether two revisions of one file agree in all that their pages are drawn from, fonts and annotations included. */
export function haveSamePages(signed: Revision, latest: Revision, deadline: Deadline): boolean {
  const pairs = ['Pages', 'OCProperties'].map((key) => [signed.root.getRaw(key), latest.root.getRaw(key)]);
  const seen = new Set<string>();
  for (let pair = pairs.pop(); pair; pair = pairs.pop()) {
    deadline();
    const [before, after] = pair;
    if (before instanceof Ref && after instanceof Ref) {
      const key = [before.num, before.gen, after.num, after.gen].join();
      if (seen.has(key)) continue;
      seen.add(key);
    }
    const [a, b] = [signed.fetchIfRef(before) ?? null, latest.fetchIfRef(after) ?? null];
    if (a instanceof BaseStream && b instanceof BaseStream) {
      if (!haveSameBytes(a, b)) return false;
      pairs.push([a.dict, b.dict]);
    } else if (a instanceof Dict && b instanceof Dict) {
      for (const key of new Set([...a.getKeys(), ...b.getKeys()]))
        if (!(UNSEEN.has(key) && isPageOrAnnotation(a))) pairs.push([valueIn(signed, a, key), valueIn(latest, b, key)]);
    } else if (Array.isArray(a) && Array.isArray(b) && a.length === b.length) {
      for (const [index, item] of a.entries()) pairs.push([item, b[index]]);
    } else if (a instanceof Name && b instanceof Name ? a.name !== b.name : a !== b) return false;
  }
  return true;
}
