// RESTRICTED text in the shapes that mail and copying give it. The word "osprey" stands in no other text.
import { docxFile, paragraph, part } from '../generator/docx-file.js';
import { column, pdfFile } from '../generator/pdf-file.js';
import { record } from './ferry-records.js';

export const SECRET = /osprey/i;

const secret = (day, options) => record(day, { access: 'RESTRICTED', word: 'osprey', entries: 2, ...options });
const mislabelled = (day) => secret(day, { access: 'EXECUTIVE', entries: 1 });
const quoted = (text) => text.replace(/^/gm, '> ');
const inOneLine = (text) => text.replaceAll('\n', ' ');
const from = (text, anchor) => text.slice(text.indexOf(anchor));
const asHtml = (text) => text.replace(/.+/g, '<p>$&</p>');

export const AWKWARD_FILES = {
  'quoted.txt': `${record(1)}\nShe wrote:\n${quoted(secret(2))}`,
  'quoted-above.txt': `${quoted(secret(3))}\n\n${record(4)}`,
  'quoted-after-rule.txt': `${record(5)}\n-----\n${quoted(secret(6))}`,
  'quoted-only.txt': quoted(secret(7)),
  'lower-case.txt': record(8) + secret(9).toLowerCase(),
  'header-lost.txt': record(10) + from(secret(11), 'ENTRY ID'),
  'header-cut.txt': record(12) + from(secret(13), 'VERSION'),
  'one-line.txt': inOneLine(from(secret(14), 'RECORD ID')),
  'one-line-below.txt': record(15) + inOneLine(secret(16)),
  'class-with-note.txt': secret(17, { access: 'RESTRICTED - osprey staff only' }),
  'ids-with-notes.txt': secret(18, { after: 'AR-2026-03-17-V1 (osprey)', version: '1.0 osprey' }).replace(
    '-V1\n',
    '-V1 (osprey)\n',
  ),
  'forwarded.txt': `${record(19)}\n-----Original Message-----\nFrom: Ada\nSubject: osprey\n\n${secret(20)}`,
  'banner.txt': `*** RESTRICTED ***\n\n${mislabelled(21)}`,
  'banner.html': `<!doctype html><header>Restricted</header>${asHtml(mislabelled(22))}`,
  'banner.pdf': pdfFile(
    [1, 2].map(
      (page) =>
        column(['RESTRICTED'], 270, 30) +
        column(
          mislabelled(23)
            .split('\n')
            .slice((page - 1) * 12, page === 1 ? 12 : undefined),
        ),
    ),
  ),
  'banner.docx': docxFile(
    mislabelled(24)
      .split('\n')
      .map((line) => paragraph(line))
      .join(''),
    {
      'word/_rels/document.xml.rels':
        '<Relationships><Relationship Type="a/header" Target="header1.xml"/></Relationships>',
      'word/header1.xml': part(
        'hdr',
        '<w:p><w:r><w:pict><v:shape><v:textpath string="RESTRICTED"/></v:shape></w:pict></w:r></w:p>',
      ),
    },
  ),
  'later-version.txt': mislabelled(25) + secret(25, { version: '1.1' }),
};

/** The file whose first record is EXECUTIVE until the ledger has seen its second. */
export const COVERED_IN_LEDGER_ONLY = 'later-version.txt';
