import { Dict, Name, PDFDocument, Stream, stringToPDFString } from 'pdfjs-dist/legacy/build/pdf.worker.mjs';

export type Revision = PDFDocument['xref'];

/** What a signature's dictionary says. */
export interface SignatureField {
  /** Two stretches of the file, each as its start and length. The signature itself lies between them. */
  byteRange: unknown;
  /** The signature's own bytes, one character each. Those of an encrypted file cannot be compared, and are left out. */
  contents: unknown;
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

export const nameIn = (dictionary: Dict, key: string): string | undefined => {
  const value = dictionary.get(key);
  return value instanceof Name ? value.name : undefined;
};

const textIn = (dictionary: Dict, key: string): string | undefined => {
  const value = dictionary.get(key);
  return typeof value === 'string' ? stringToPDFString(value) : undefined;
};

export function signatureOf(field: Dict): Dict | undefined {
  const value = field.get('V');
  // One whose byte range was spoilt is a broken signature, not an absent one.
  const isSigned =
    value instanceof Dict && ['ByteRange', 'Contents', 'SubFilter'].some((key) => value.get(key) !== undefined);
  return isSigned ? value : undefined;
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
    contents: revision.encrypt ? undefined : signature.get('Contents'),
    subFilter: nameIn(signature, 'SubFilter'),
    name: textIn(signature, 'Name'),
    time: textIn(signature, 'M'),
  }));
}
