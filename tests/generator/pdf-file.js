// Writes PDFs operator by operator, for what no producer can be asked to do.

const PAGE_HEIGHT = 842;
const COURIER = (name) => `<</Type/Font/Subtype/Type1/BaseFont/${name}/Encoding/WinAnsiEncoding>>`;

/** Every glyph of the fonts `F` and `B` is this many ems wide. */
export const ADVANCE = 0.6;

/** Operators that draw one line. `y` is its baseline, from the top of the page. */
export const text = (content, x, y, { font = 'F', size = 10, state = '' } = {}) =>
  `q ${state} BT /${font} ${size} Tf ${x} ${PAGE_HEIGHT - y} Td ${/^<[\da-f]*>$/i.test(content) ? content : `(${content.replace(/[()\\]/g, '\\$&')})`} Tj ET Q\n`;

/** Operators that draw lines one under another. */
export const column = (lines, x = 50, y = 80) => lines.map((line, row) => text(line, x, y + 13 * row)).join('');

export const rectangle = (x, y, width, height, grey) =>
  `q ${grey} g ${x} ${PAGE_HEIGHT - y - height} ${width} ${height} re f Q\n`;

export const stream = (data, entries = '') => {
  const content = typeof data === 'string' ? data : Buffer.from(data).toString('latin1');
  return `<<${entries}/Length ${content.length}>>\nstream\n${content}\nendstream`;
};

/**
 * A page is its operators, or `{ contents, entries }` with a finished stream. `objects` are numbered from 3, so that
 * `fonts`, `resources`, `catalog` and a page's `entries` can refer to them.
 */
export function pdfFile(pages, { objects = [], fonts = '', resources = '', catalog = '', size = [595, 842] } = {}) {
  const first = objects.length + 3;
  const shared = `/MediaBox[0 0 ${size.join(' ')}]/Resources<</Font<</F${COURIER('Courier')}/B${COURIER('Courier-Bold')}${fonts}>>${resources}>>`;
  const bodies = [
    `<</Type/Catalog/Pages 2 0 R${catalog}>>`,
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, index) => `${first + 2 * index} 0 R`).join(' ')}]${shared}>>`,
    ...objects,
    ...pages.flatMap((page, index) => [
      `<</Type/Page/Parent 2 0 R/Contents ${first + 2 * index + 1} 0 R${page.entries ?? ''}>>`,
      page.contents ?? stream(page),
    ]),
  ];
  let file = '%PDF-1.7\n';
  const offsets = bodies.map((body, index) => {
    const offset = file.length;
    file += `${index + 1} 0 obj\n${body}\nendobj\n`;
    return `${String(offset).padStart(10, '0')} 00000 n \n`;
  });
  const count = bodies.length + 1;
  file += `xref\n0 ${count}\n0000000000 65535 f \n${offsets.join('')}trailer\n<</Size ${count}/Root 1 0 R>>\nstartxref\n${file.length}\n%%EOF\n`;
  return new Uint8Array(Buffer.from(file, 'latin1'));
}

/** Breaks text into lines of at most `width` characters. */
export const wrapped = (content, width = 80) =>
  content.split('\n').flatMap((line) => line.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)`, 'g')) ?? ['']);

/** Text of Latin-1 characters as a plain PDF with page numbers. */
export function typewritten(content, linesPerPage = 52) {
  const lines = wrapped(content);
  return pdfFile(
    Array.from(
      { length: Math.ceil(lines.length / linesPerPage) },
      (_, page) =>
        column(lines.slice(page * linesPerPage, (page + 1) * linesPerPage)) +
        text(`Page ${page + 1}`, 270, 810, { size: 8 }),
    ),
  );
}
