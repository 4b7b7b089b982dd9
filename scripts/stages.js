// Draws what each stage of the PDF reader made of each page. Usage: npm run stages -- FILE.pdf > stages.html
import { readFileSync } from 'node:fs';
import { createServer } from 'vite';
import { patchedPdfjs } from './build/patched-pdfjs.js';

const COLOURS = {
  text: '#1d4ed8',
  anchor: '#15803d',
  hidden: '#dc2626',
  'set aside': '#9ca3af',
  table: '#9333ea',
  callout: '#0891b2',
  warning: '#d97706',
};
const BREAK_SIGNS = { wrap: '↩', line: '↓', paragraph: '¶', rule: '—' };

const escaped = (text) => text.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function drawPiece({ left, right, top, bottom, baseline, text, ink }, role, tip = '') {
  const [colour, width] = [COLOURS[role], right - left];
  return `<g><title>${escaped(`${role}, ${ink.face} ${ink.size} pt\n${tip}`)}</title>
    <rect x="${left}" y="${top}" width="${width}" height="${bottom - top}" fill="${colour}" fill-opacity=".12" stroke="${colour}" stroke-width=".4"/>
    <text x="${left}" y="${baseline}" font-size="${ink.size}" textLength="${width}" lengthAdjust="spacingAndGlyphs">${escaped(text)}</text></g>`;
}

const drawStroke = ({ left, right, y, kind }) =>
  `<path d="M${left} ${y}H${right}" stroke="black" stroke-dasharray="${{ rule: 0, border: 3, edge: 1 }[kind]}"><title>${kind}</title></path>`;

function drawRuns({ pieces, hidden, clipped, strokes }) {
  const seen = pieces.map((piece) => drawPiece(piece, 'text', `${piece.order} in the file’s order`));
  return [...seen, ...[...hidden, ...clipped].map((piece) => drawPiece(piece, 'hidden')), ...strokes.map(drawStroke)];
}

/** Lines stand on one long sheet, so each is found again on its page by its left edge and its place in the file. */
const isPartOf = (line, { page, left, order }) =>
  line.parts.some((part) => part.page === page && part.left === left && part.order === order);

function drawRoles({ pieces }, lines) {
  return pieces.map((piece) => {
    const { line, field } = lines.find(({ line }) => isPartOf(line, piece)) ?? {};
    if (!line) return drawPiece(piece, 'set aside');
    const warnings = line.findings?.map(({ message }) => message).join('\n');
    const role = warnings
      ? 'warning'
      : line.cell
        ? 'table'
        : line.box
          ? 'callout'
          : piece.text.startsWith(field?.anchor)
            ? 'anchor'
            : 'text';
    return drawPiece(piece, role, `${field?.anchor ?? ''}\n${warnings ?? ''}`);
  });
}

function drawOrder({ pieces }, lines) {
  const stops = lines.flatMap(({ line, before }, index) => {
    const piece = pieces.find((one) => isPartOf(line, one));
    return piece ? { piece, label: `${index} ${BREAK_SIGNS[before]}` } : [];
  });
  const path = stops.map(({ piece }) => `${piece.left},${piece.baseline}`).join(' ');
  return [
    ...pieces.map((piece) => drawPiece(piece, 'set aside')),
    `<polyline points="${path}" fill="none" stroke="${COLOURS.hidden}"/>`,
    ...stops.map(
      ({ piece, label }) =>
        `<text x="${piece.left - 2}" y="${piece.baseline}" font-size="7" text-anchor="end" fill="${COLOURS.hidden}">${label}</text>`,
    ),
  ];
}

if (process.argv.length !== 3) {
  console.error('Name one PDF file.');
  process.exit(2);
}
const vite = await createServer({
  configFile: false,
  logLevel: 'error',
  plugins: [patchedPdfjs()],
  assetsInclude: ['**/*.bcmap'],
  ssr: { noExternal: ['pdfjs-dist'] },
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true },
});
const { readPages } = await vite.ssrLoadModule('/src/readers/pdf/index.ts');
const { layOut } = await vite.ssrLoadModule('/src/readers/pdf/lay-out.ts');
const { pages } = await readPages(new Uint8Array(readFileSync(process.argv[2])), () => {});
const { lines, source } = await layOut(pages, () => {});
await vite.close();

const pictures = pages.flatMap((page) =>
  Object.entries({ Runs: drawRuns, 'Regions and roles': drawRoles, Order: drawOrder }).map(
    ([stage, draw]) =>
      `<figure>Page ${page.number}: ${stage}<svg viewBox="0 0 ${page.width} ${page.height}">${draw(page, lines).join('')}</svg></figure>`,
  ),
);
const key = Object.entries(COLOURS).map(([role, colour]) => `<b style="color:${colour}">${role}</b>`);
const text = source.text.replace(/^/gm, (_, offset) =>
  source.dividers.has(offset) ? `[${source.dividers.get(offset)}] ` : '',
);
console.log(`<!doctype html><meta charset="utf-8"><title>Stages</title>
<style>body{font:14px sans-serif}main{display:grid;grid-template-columns:repeat(3,1fr)}figure{margin:4px}svg{border:1px solid}pre{white-space:pre-wrap}</style>
<p>${key.join(' · ')}</p><main>${pictures.join('')}</main>
<pre>${escaped(text)}</pre>`);
