// Bundled and run in a browser's worker by page.js.
import mammoth from 'mammoth';
import { parse } from 'parse5';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { check } from '../../src/index.ts';
import { forEach, sideBySide } from './measure.js';

const decode = (bytes) => new TextDecoder().decode(bytes);

async function extractText({ content }) {
  const task = getDocument({ data: content.slice(), useWasm: false, useWorkerFetch: false, verbosity: 0 });
  const pdf = await task.promise;
  for (let number = 1; number <= pdf.numPages; number++) await (await pdf.getPage(number)).getTextContent();
  await task.destroy();
}

async function rowsFor({ txt, pdf, docx, html }) {
  globalThis.pdfjsWorker = await import('pdfjs-dist/legacy/build/pdf.worker.mjs');
  const [{ records }] = (await check(txt)).documents;
  const json = new TextEncoder().encode(JSON.stringify(records.map(({ extraction }) => extraction)));
  const singly = (files) => forEach(files, (file) => check([file]));
  const rawText = ({ content }) => mammoth.extractRawText({ arrayBuffer: content.buffer });
  const races = [
    ['10 MB of text', 'decoding and JSON.parse', () => check(txt), () => JSON.parse(decode(json)), 3],
    [`${pdf.length} PDFs`, 'bare pdf.js text extraction', () => check(pdf), forEach(pdf, extractText), 1.4],
    [`${docx.length} DOCX files`, 'mammoth’s raw text', singly(docx), forEach(docx, rawText), 1.3],
    [
      `${html.length} HTML files`,
      'a bare parse5 parse',
      singly(html),
      forEach(html, ({ content }) => parse(decode(content))),
      2.5,
    ],
  ];
  const rows = [];
  for (const [work, beside, ours, theirs, target] of races)
    rows.push({ work: `In a worker: ${work}`, beside, ...(await sideBySide(ours, theirs)), target });
  return rows;
}

self.onmessage = ({ data, ports: [port] }) =>
  rowsFor(data).then(
    (rows) => port.postMessage({ rows }),
    (error) => port.postMessage({ error: String(error) }),
  );
