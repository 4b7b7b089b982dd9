import { column, pdfFile, stream, text, wrapped } from './pdf-file.js';

/** A text dealt out over as many pages as there are footers. */
export function numberedPdf(content, footers) {
  const lines = wrapped(content.trim());
  const size = Math.ceil(lines.length / footers.length);
  const pageOf = (footer, index) =>
    column(lines.slice(index * size, (index + 1) * size)) + (footer && text(footer, 250, 815, { size: 8 }));
  return pdfFile(footers.map(pageOf));
}

const CLAIM = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" pdfaid:part="2" pdfaid:conformance="B"/></rdf:RDF></x:xmpmeta>`;

/** It claims to be PDF/A-2b, with no embedded font and no output intent. `objects` are numbered from 4. */
export const claimingPdf = (content, { catalog = '', objects = [], entries = '' } = {}) =>
  pdfFile([{ contents: stream(column(wrapped(content.trim()), 50, 40)), entries }], {
    objects: [stream(CLAIM, '/Type/Metadata/Subtype/XML'), ...objects],
    catalog: `/Metadata 3 0 R${catalog}`,
  });
