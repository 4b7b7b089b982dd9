import { UnreadableFile } from '../reader.ts';
import { isPackagedDocument } from '../zip/archive.ts';
import { listZip, type ZipEntry } from '../zip/directory.ts';
import { Inflater } from '../zip/inflate.ts';
import { damagedDocx, visitXml } from './xml.ts';

export interface WordParts {
  document: Uint8Array;
  styles: Uint8Array | undefined;
  headersAndFooters: Uint8Array[];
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

/** Inflates only the parts that hold text. Pictures and embedded files are never touched. */
export function openWordPackage(bytes: Uint8Array): WordParts {
  const entries = listZip(bytes);
  rejectOtherKinds(entries);
  const inflater = new Inflater(entries);
  const read = (path: string | undefined): Uint8Array | undefined => {
    const entry = entries.find(({ name }) => name === path);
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
            path: Target.startsWith('/') ? Target.slice(1) : folder + Target,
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
    headersAndFooters: parts
      .filter(({ kind }) => kind === 'header' || kind === 'footer')
      .flatMap(({ path }) => read(path) ?? []),
  };
}
