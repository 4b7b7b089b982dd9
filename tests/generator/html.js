import { fieldsOf } from './records.js';

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const label = (text) => `<span class="label">${text}</span>`;
const paragraphs = (text, lead = '') =>
  text
    .split('\n\n')
    .map((one, index) => `<p>${index === 0 ? lead : ''}${escape(one)}</p>`)
    .join('');
const each = (items, write) => items.map(write).join('\n');
const inTwos = (items) => items.flatMap((_, index) => (index % 2 === 0 ? [items.slice(index, index + 2)] : []));
const cells = ([name, value]) => `<td class="name">${label(name)}</td><td>${paragraphs(value)}</td>`;

const inline = (fields) =>
  each(fields, ([name, value]) => `<div class="field">${paragraphs(value, `${label(name)} `)}</div>`);
const above = (fields) =>
  each(fields, ([name, value]) => `<div class="field"><div>${label(name)}</div>${paragraphs(value)}</div>`);
const table = (fields) => `<table>${each(fields, (field) => `<tr>${cells(field)}</tr>`)}</table>`;

const LAYOUTS = {
  inline,
  above,
  table,
  'centred table': table,
  hanging: (fields) => `<div class="hanging">${inline(fields)}</div>`,
  bullets: (fields) => `<ul>${each(fields, ([name, value]) => `<li>${label(name)} ${escape(value)}</li>`)}</ul>`,
  grid: (fields) => `<div class="grid">${above(fields)}</div>`,
  'inline grid': (fields) => `<div class="grid">${inline(fields)}</div>`,
  'wide table': (fields) =>
    `<table class="wide">${each(inTwos(fields), (two) => `<tr>${each(two, cells)}</tr>`)}</table>`,
  // Floats are painted before the text around them, so all labels are drawn first.
  floats: (fields) =>
    `<dl>${each(fields, ([name, value]) => `<dt>${label(name)}</dt><dd>${paragraphs(value)}</dd>`)}</dl>`,
  'labels above a row': (fields) =>
    `<table class="even">${each(inTwos(fields), (two) => `<tr>${each(two, ([name]) => `<td>${label(name)}</td>`)}</tr><tr>${each(two, ([, value]) => `<td>${escape(value)}</td>`)}</tr>`)}</table>`,
};

const LABELS = {
  plain: '',
  bold: 'font-weight:bold',
  spaced: 'font-size:0.8em;letter-spacing:0.14em;color:#555',
  coloured: 'color:#1d4e89',
};
const BORDERS = {
  none: '',
  all: 'td{border:1px solid #888}',
  rows: 'td{border-bottom:1px solid #bbb}',
  shaded: 'tr:nth-child(odd) td{background:#eee}',
};
const HEADINGS = {
  none: () => '',
  large: (number) => `<h2>Entry ${number}</h2>`,
  bold: (number) => `<p class="subhead">Development ${number} of the week</p>`,
  rule: () => '<hr>',
  numbered: (number) => `<p class="subhead">0${number + 1} / ENTRY</p>`,
};
const CLOSINGS = {
  none: '',
  ruled: '<hr><p>Prepared for subscribers. Do not forward.</p>',
  small: '<p class="small">Prepared for subscribers. Do not forward.</p>',
  end: '<p style="text-align:center;margin-top:1.5em">END OF RECORD</p>',
};
const WATERMARKS = {
  none: '',
  slanted: '<div class="watermark" style="transform:rotate(-35deg)">CLIENT COPY</div>',
  level: '<div class="watermark">CLIENT COPY</div>',
};

function css(style) {
  const gap = `${style.spacing}em`;
  return `
    body{margin:0;font:${style.size}pt/${style.leading} ${style.font.includes(' ') ? `"${style.font}"` : style.font}}
    main{${style.columns > 1 ? 'columns:2;column-gap:2em;' : ''}text-align:${style.justified ? 'justify' : 'left'}}
    p{margin:0} p+p{margin-top:${Math.max(style.spacing, 0.6)}em} .field,li,dd{margin-bottom:${gap}}
    .label{${LABELS[style.labels]}} .hanging p{padding-left:2em;text-indent:-2em}
    h1{font-size:1.8em} h2{font-size:1.3em;margin:1em 0 .4em} .subhead{font-weight:bold;margin:1em 0 .4em} .small{font-size:${Math.floor(style.size * 0.8)}pt;margin-top:2em}
    table{border-collapse:collapse;width:100%;margin-bottom:${gap}} .even{table-layout:fixed}
    td{padding:${style.spacing / 2}em .5em;text-align:left;vertical-align:${style.fields === 'centred table' ? 'middle' : 'top'}}
    .name{width:${style.columns > 1 ? 8.5 : style.labelWidth}em} .wide .name{width:7em} ${BORDERS[style.borders]}
    .grid{display:grid;grid-template-columns:1fr 1fr;column-gap:2em}
    dl{margin:0} dt{float:left;clear:left;width:16em} dd{margin-left:16.5em}
    section{${style.entryOnNewPage ? 'break-before:page' : 'margin-top:1em'}}
    .watermark{position:fixed;top:40%;width:100%;text-align:center;font:bold 44pt sans-serif;color:rgba(0,0,0,.1)}`;
}

export function toHtml(extraction, style) {
  const { header, entries } = fieldsOf(extraction);
  const layout = LAYOUTS[style.fields];
  const entry = ({ fields, bodies }, index) =>
    `<section>${HEADINGS[style.headings](index + 1)}${style.bodies === 'same' ? layout([...fields, ...bodies]) : layout(fields) + LAYOUTS[style.bodies](bodies)}</section>`;
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Record</title><style>${css(style)}</style></head><body>
    ${WATERMARKS[style.watermark]}${style.title ? '<h1>Weekly intelligence record</h1>' : ''}
    <main>${layout(header)}${each(entries, entry)}${CLOSINGS[style.closing]}</main></body></html>`;
}

/** Options for Playwright's `page.pdf`, running header and footer included. */
export function printOptions({ record }, style) {
  const band = (left, right = '') =>
    `<div style="display:flex;justify-content:space-between;width:100%;margin:0 ${style.margin}mm;font:${style.running === 'plain' ? style.size : 7.5}pt ${style.font}"><span>${left}</span><span>${right}</span></div>`;
  const [number, total] = ['<span class="pageNumber"></span>', '<span class="totalPages"></span>'];
  const [headerTemplate, footerTemplate] = {
    none: [],
    numbers: [band(''), band('', number)],
    id: [band(record.id, record.access_class), band('Aurigent Research', `${number} / ${total}`)],
    anchors: [
      band(`RECORD ID: ${record.id}`, `ACCESS CLASSIFICATION: ${record.access_class}`),
      band(`Page ${number} of ${total}`),
    ],
    plain: [band('Weekly intelligence'), band('Not for onward distribution')],
  }[style.running];
  const [side, end] = [`${style.margin}mm`, `${style.margin + 4}mm`];
  const margin = { left: side, right: side, top: end, bottom: end };
  return {
    format: style.paper,
    margin,
    tagged: style.tagged,
    printBackground: true,
    displayHeaderFooter: style.running !== 'none',
    headerTemplate,
    footerTemplate,
  };
}
