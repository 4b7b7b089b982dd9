import { BaseStream, Dict, Name, Ref, Stream } from 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import type { Deadline } from '../../reader.ts';
import { nameIn, signatureOf, type Revision } from '../file/objects.ts';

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

const INHERITED = ['Resources', 'MediaBox', 'CropBox', 'Rotate'];
const DEEPEST_PAGE_TREE = 64;

/** As a viewer finds it: on the page, or else by way of its parents, which need not be the tree that lists the page. */
function inheritedValue(page: Dict, key: string): unknown {
  let node: unknown = page;
  for (let depth = 0; node instanceof Dict && depth < DEEPEST_PAGE_TREE; depth++) {
    if (node.getRaw(key) !== undefined) return node.getRaw(key);
    node = node.get('Parent');
  }
  return undefined;
}

/** Signing tools write out values that a page had by default, which changes nothing. */
function valueOfPage(page: Dict, key: string): unknown {
  const value = INHERITED.includes(key) ? inheritedValue(page, key) : page.getRaw(key);
  if (key === 'Rotate' || key === 'UserUnit') return value ?? Number(key === 'UserUnit');
  if (key === 'CropBox') return value ?? inheritedValue(page, 'MediaBox');
  return key.endsWith('Box') ? (value ?? valueOfPage(page, 'CropBox')) : value;
}

const isPage = (dictionary: Dict): boolean => nameIn(dictionary, 'Type') === 'Page';

/** `intrusive` are the signature boxes that count as a part of the page. */
function valueIn(revision: Revision, dictionary: Dict, key: string, intrusive: ReadonlySet<string>): unknown {
  if (key !== 'Annots') return isPage(dictionary) ? valueOfPage(dictionary, key) : dictionary.getRaw(key);
  const annotations = dictionary.get(key);
  const isHarmless = (one: unknown): boolean =>
    one instanceof Ref && !intrusive.has(String(one)) && isForSigning(revision.fetchIfRef(one));
  return Array.isArray(annotations) ? annotations.filter((one) => !isHarmless(one)) : [];
}

function keysToCompare(a: Dict, b: Dict): string[] {
  const keys = new Set([...a.getKeys(), ...b.getKeys(), ...(isPage(a) ? INHERITED : [])]);
  return [...keys].filter((key) => !(UNSEEN.has(key) && isPageOrAnnotation(a)));
}

function storedBytesOf(stream: BaseStream): Uint8Array {
  if (stream instanceof Stream) return stream.bytes.subarray(stream.start, stream.end);
  return stream.stream ? storedBytesOf(stream.stream) : new Uint8Array();
}

function haveSameBytes(one: BaseStream, other: BaseStream): boolean {
  const a = storedBytesOf(one);
  const b = storedBytesOf(other);
  return a.length === b.length && (a.byteOffset === b.byteOffset || a.every((byte, index) => byte === b[index]));
}

/** Whether two revisions of one file agree in all that their pages are drawn from, fonts and annotations included. */
export function haveSamePages(
  signed: Revision,
  latest: Revision,
  intrusive: ReadonlySet<string>,
  deadline: Deadline,
): boolean {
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
    const a = signed.fetchIfRef(before) ?? null;
    const b = latest.fetchIfRef(after) ?? null;
    if (a instanceof BaseStream && b instanceof BaseStream) {
      if (!haveSameBytes(a, b)) return false;
      pairs.push([a.dict, b.dict]);
    } else if (a instanceof Dict && b instanceof Dict) {
      for (const key of keysToCompare(a, b))
        pairs.push([valueIn(signed, a, key, intrusive), valueIn(latest, b, key, intrusive)]);
    } else if (Array.isArray(a) && Array.isArray(b) && a.length === b.length) {
      for (const [index, item] of a.entries()) pairs.push([item, b[index]]);
    } else if (a instanceof Name && b instanceof Name ? a.name !== b.name : a !== b) return false;
  }
  return true;
}
