// Remakes the designed PDF that the empty page offers as a sample. It looks as intended with the Liberation fonts.
import { readFileSync, writeFileSync } from 'node:fs';
import { launchBrowser } from '../tests/support/browser.js';

const FOLDER = 'src/ui/samples';
const [header, ...entries] = readFileSync(`${FOLDER}/record.txt`, 'utf8')
  .trim()
  .split('\n\n')
  .map((group) => group.split(/\n(?=[A-Z ]+:)/).map((field) => /^([A-Z ]+:)\s(.*)$/s.exec(field).slice(1)));

const STYLE = `
  body { margin: 0; color: #1d2430; font: 10.5pt/1.45 'Liberation Serif', serif }
  header { padding: 20pt 22pt; background: #14324f; color: #fff }
  header p, b, td, aside { font-family: 'Liberation Sans', sans-serif }
  h1 { margin: 2pt 0 0; font-size: 25pt; line-height: 1.15 }
  h2 { margin: 20pt 0 7pt; padding-bottom: 3pt; border-bottom: 1.5pt solid #c8892b; color: #14324f; font-size: 15pt }
  p { margin: 0 0 5pt }
  b { color: #14324f; font-size: 7.5pt; letter-spacing: .04em }
  .top { display: grid; grid-template-columns: 1fr 118pt; gap: 18pt; align-items: start; margin-top: 14pt }
  table { width: 100%; border-collapse: collapse }
  td { padding: 1.6pt 0; border-bottom: .4pt solid #d5dae1; font-size: 8.5pt; vertical-align: baseline }
  td:first-child { width: 128pt }
  aside { padding: 10pt; background: #f6efe2; color: #5d4a26; font-size: 8pt; font-style: italic }
  .bodies { display: grid; grid-template-columns: repeat(3, 1fr); gap: 18pt; margin-top: 12pt }
  section { break-inside: avoid }`;

const table = (fields) =>
  `<table>${fields.map(([label, value]) => `<tr><td><b>${label}</b><td>${value}`).join('')}</table>`;
const body = ([label, value]) => `<div><p><b>${label}</b><p>${value.replaceAll('\n', '<p>')}</div>`;
const HEADLINES = ['Ninety days without a driver', 'The harbour allows night working'];
const entry = (fields, index) =>
  `<section><h2>${HEADLINES[index]}</h2>${table(fields.slice(0, -3))}<div class="bodies">${fields.slice(-3).map(body).join('')}</div></section>`;

const browser = await launchBrowser();
const page = await browser.newPage();
await page.setContent(`<!doctype html><html lang="en"><title>Sample briefing</title><style>${STYLE}</style>
  <header><p>An invented sample</p><h1>Ports and freight briefing</h1></header>
  <div class="top">${table(header)}<aside><p>About this briefing</p><p>Every company, place and figure in it is
  invented. It shows how a designed page is read, and what is left out.</p></aside></div>${entries.map(entry).join('')}`);
const footerTemplate = `<div style="display:flex;justify-content:space-between;width:100%;margin:0 18mm;color:#667;font:7.5pt 'Liberation Sans'">
  <span>Ports and freight briefing</span><span>Page <span class="pageNumber"></span> of <span class="totalPages"></span></span></div>`;
const margin = { left: '18mm', right: '18mm', top: '16mm', bottom: '22mm' };
const options = { format: 'A4', margin, tagged: true, printBackground: true, displayHeaderFooter: true };
writeFileSync(
  `${FOLDER}/briefing.pdf`,
  await page.pdf({ ...options, headerTemplate: '<span></span>', footerTemplate }),
);
await browser.close();
