// Appends revisions to a PDF of pdf-file.js, as an editor or a signing tool does.

const textOf = (bytes) => Buffer.from(bytes).toString('latin1');

/** The latest body of an object. */
export const objectOf = (bytes, number) =>
  [...textOf(bytes).matchAll(new RegExp(`\\n${number} 0 obj\\n([^]*?)\\nendobj`, 'g'))].at(-1)[1];

export const nextNumber = (bytes) => Number([...textOf(bytes).matchAll(/\/Size (\d+)/g)].at(-1)[1]);

/** The file with these objects, by number, added or replaced. */
export function revised(bytes, objects) {
  let file = textOf(bytes);
  const previous = [...file.matchAll(/startxref\n(\d+)/g)].at(-1)[1];
  const table = Object.entries(objects).map(([number, body]) => {
    const offset = file.length;
    file += `${number} 0 obj\n${body}\nendobj\n`;
    return `${number} 1\n${String(offset).padStart(10, '0')} 00000 n \n`;
  });
  const size = Math.max(nextNumber(bytes), ...Object.keys(objects).map((number) => Number(number) + 1));
  file += `xref\n${table.join('')}trailer\n<</Size ${size}/Root 1 0 R/Prev ${previous}>>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file, 'latin1');
}

/** A dictionary with one more item in the array under `key`. */
export const withItem = (dictionary, key, item) =>
  dictionary.includes(`/${key}[`)
    ? dictionary.replace(`/${key}[`, `/${key}[${item} `)
    : dictionary.replace(/>>$/, `/${key}[${item}]>>`);

const [FIRST_PAGE, ROOM_FOR_SIGNATURE] = [3, 3600];

/** `sign` gets the bytes to cover, and returns the signature's container. */
export function signed(bytes, sign, subFilter = 'adbe.pkcs7.detached') {
  const field = nextNumber(bytes);
  const [range, contents] = [`[${'0'.repeat(40)}]`, `<${'0'.repeat(ROOM_FOR_SIGNATURE)}>`];
  const catalog = objectOf(bytes, 1);
  const withForm = catalog.includes('/AcroForm')
    ? catalog
    : catalog.replace(/>>$/, '/AcroForm<</SigFlags 3/Fields[]>>>>');
  const file = revised(bytes, {
    1: withItem(withForm, 'Fields', `${field} 0 R`),
    [FIRST_PAGE]: withItem(objectOf(bytes, FIRST_PAGE), 'Annots', `${field} 0 R`),
    [field]: `<</Type/Annot/Subtype/Widget/FT/Sig/T(Signature ${field})/Rect[0 0 0 0]/F 132/P ${FIRST_PAGE} 0 R/V ${field + 1} 0 R>>`,
    [field + 1]:
      `<</Type/Sig/Filter/Adobe.PPKLite/SubFilter/${subFilter}/M(D:20260209101500+01'00')/ByteRange${range}/Contents${contents}>>`,
  });
  const gapStart = file.lastIndexOf(contents);
  const gapEnd = gapStart + contents.length;
  file.write(`[0 ${gapStart} ${gapEnd} ${file.length - gapEnd}]`.padEnd(range.length), file.lastIndexOf(range));
  file.write(sign(Buffer.concat([file.subarray(0, gapStart), file.subarray(gapEnd)])).toString('hex'), gapStart + 1);
  return file;
}
