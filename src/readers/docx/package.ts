import { UnreadableFile } from '../reader.ts';
import { isPackagedDocument } from '../zip/archive.ts';
import { listZip, type ZipEntry } from '../zip/directory.ts';
import { Inflater } from '../zip/inflate.ts';
import { damagedDocx, visitXml } from './xml.ts';

export interface WordParts {
  document: Uint8Array;
  styles: Uint8Array | undefined;
  numbering: Uint8Array | undefined;
  headersAndFooters: Uint8Array[];
  /** The data that content controls may be bound to. */
  readStores: () => Uint8Array[];
}

const OTHER_KINDS: [RegExp, string][] = [
  [/^xl\//, 'an Excel workbook'],
  [/^ppt\//, 'a PowerPoint presentation'],
  [/^content\.xml$/, 'an OpenDocument file'],
  [/^META-INF\/container\.xml$/, 'an EPUB book'],
  [/^Index\/Document\.iwa$/, 'an Apple Pages document'],
  [/\.fdseq$/, 'an XPS document'],
];

function rejectOtherKinds(entries: readonly ZipEntry[]): void {
  if (!isPackagedDocument(entries))
    throw new UnreadableFile('FILE_UNSUPPORTED', 'This is a zip archive inside another. Unpack it first.');
  const kind = OTHER_KINDS.find(([pattern]) => entries.some(({ name }) => pattern.test(name)))?.[1];
  if (kind) throw new UnreadableFile('FILE_UNSUPPORTED', `This is ${kind}. Save the record as .docx, PDF or text.`);
}

/** A part's name may be given from the root, or from the part that refers to it: `./styles.xml`, `../word/styles.xml`. */
function resolvePath(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[\\/]/.test(target) ? target : folder + target).split(/[\\/]/)) {
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step.replaceAll('%20', ' '));
  }
  return steps.join('/');
}

/** Inflates only the parts that hold text. Pictures and embedded files are never touched. */
export function openWordPackage(bytes: Uint8Array): WordParts {
  const entries = listZip(bytes);
  rejectOtherKinds(entries);
  const inflater = new Inflater(entries);
  const read = (path: string | undefined): Uint8Array | undefined => {
    const entry = entries.find(({ name }) => name.toLowerCase() === path?.toLowerCase());
    return entry && inflater.read(entry);
  };
  const related = (part: string): { kind: string; path: string }[] => {
    const folder = part.replace(/[^/]*$/, '');
    const found: ReturnType<typeof related> = [];
    const listing = read(`${folder}_rels/${part.slice(folder.length)}.rels`);
    if (listing) {
      visitXml(listing, {
        open: (_, { Type = '', Target = '' }) =>
          void found.push({
            kind: Type.replace(/.*\//, ''),
            path: resolvePath(folder, Target),
          }),
      });
    }
    return found;
  };

  const main = related('').find(({ kind }) => kind === 'officeDocument')?.path ?? 'word/document.xml';
  const document = read(main);
  if (!document) throw damagedDocx();
  const parts = related(main);
  return {
    document,
    styles: read(parts.find(({ kind }) => kind === 'styles')?.path ?? 'word/styles.xml'),
    numbering: read(parts.find(({ kind }) => kind === 'numbering')?.path ?? 'word/numbering.xml'),
    readStores: () =>
      entries
        .filter(({ name }) => /^(?:customXml\/item\d+|docProps\/(?:core|app))\.xml$/.test(name))
        .map((entry) => inflater.read(entry)),
    headersAndFooters: parts
      .filter(({ kind }) => kind === 'header' || kind === 'footer')
      .flatMap(({ path }) => read(path) ?? []),
  };
}
