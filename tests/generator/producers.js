import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { asPlainText, fieldsOf } from './records.js';

const run = (folder, command, ...args) =>
  execFileSync(command, args, { cwd: folder, stdio: 'pipe', maxBuffer: 1 << 28 });

/** Writes `input`, runs the commands, and returns the file that they leave. */
function convert(folder, [name, input], output, ...commands) {
  writeFileSync(join(folder, name), input);
  for (const command of commands) run(folder, ...command);
  return readFileSync(join(folder, output));
}

const isTable = ({ fields }) => fields.includes('table') || fields === 'floats';

/** Header and entries through one set of writers, which is all that typesetting languages differ in. */
function typeset({ extraction, style }, { heading, fields, body }) {
  const { header, entries } = fieldsOf(extraction);
  const entry = (one, index) =>
    [style.headings === 'none' ? '' : heading(`Entry ${index + 1}`), fields(one.fields), ...one.bodies.map(body)].join(
      '\n',
    );
  return [fields(header), ...entries.map(entry)].join('\n');
}

function latex(invented) {
  const { style, extraction } = invented;
  const escape = (text) => text.replace(/[&%]/g, '\\$&');
  const label = (name) => (style.labels === 'plain' ? name : `\\textbf{${name}}`);
  const content = typeset(invented, {
    heading: (title) => `\\subsection*{${title}}`,
    fields: (fields) =>
      isTable(style) && style.columns === 1
        ? `\\noindent\\begin{tabular}{@{}p{.38\\linewidth}p{.55\\linewidth}}${fields.map(([name, value]) => `${label(name)} & \\raggedright ${escape(value)}\\tabularnewline`).join('\n')}\\end{tabular}\n`
        : fields.map(([name, value]) => `\\noindent ${label(name)} ${escape(value)}\n`).join('\n'),
    body: ([name, text]) => `\\noindent ${label(name)}${style.bodies === 'above' ? '\\\\*' : ''} ${escape(text)}\n`,
  });
  const running = style.running === 'none' ? '' : `\\pagestyle{myheadings}\\markright{${extraction.record.id}}`;
  return `\\documentclass[${style.columns > 1 ? 'twocolumn' : '11pt'}]{article}${style.tagged ? '\\usepackage[T1]{fontenc}\\usepackage{lmodern}' : ''}
    \\sloppy\\setlength{\\parskip}{${style.spacing}em}${running}\\begin{document}${style.justified ? '' : '\\raggedright'}\n${content}\\end{document}`;
}

function troff(invented) {
  const { style, extraction } = invented;
  const label = (name) => (style.labels === 'plain' ? name : `\\fB${name}\\fP`);
  const content = typeset(invented, {
    heading: (title) => `.SH\n${title}`,
    fields: (fields) =>
      fields
        .map(([name, value]) =>
          isTable(style) && style.columns === 1 ? `.IP "${label(name)}" 28\n${value}` : `.LP\n${label(name)} ${value}`,
        )
        .join('\n'),
    body: ([name, text]) =>
      `.LP\n${label(name)}\n${style.bodies === 'above' ? '.br\n' : ''}${text.replaceAll('\n\n', '\n.PP\n')}`,
  });
  return `.nr PS ${Math.round(style.size)}\n.nr VS ${Math.round(style.size * style.leading)}\n.ds LH ${extraction.record.id}\n${style.columns > 1 ? '.2C\n' : ''}${content}\n`;
}

function xslFo(invented) {
  const { style, extraction } = invented;
  const escape = (text) => text.replaceAll('&', '&amp;');
  const label = (name) => `<inline font-weight="${style.labels === 'plain' ? 'normal' : 'bold'}">${name}</inline>`;
  const block = (content) => `<block space-after="${style.spacing}em">${content}</block>`;
  const cell = (content) =>
    `<table-cell padding="2pt" border="${style.borders === 'all' ? '0.5pt solid' : 'none'}" display-align="${style.fields === 'centred table' ? 'center' : 'before'}"><block text-align="start">${content}</block></table-cell>`;
  const content = typeset(invented, {
    heading: (title) => `<block font-size="1.3em" font-weight="bold" space-before="1em">${title}</block>`,
    fields: (fields) =>
      isTable(style)
        ? `<table table-layout="fixed" width="100%"><table-column column-width="40%"/><table-column column-width="60%"/><table-body>${fields.map(([name, value]) => `<table-row>${cell(label(name))}${cell(escape(value))}</table-row>`).join('')}</table-body></table>`
        : fields.map(([name, value]) => block(`${label(name)} ${escape(value)}`)).join(''),
    body: ([name, text]) =>
      block(label(name)) +
      text
        .split('\n\n')
        .map((paragraph) => block(escape(paragraph)))
        .join(''),
  });
  return `<root xmlns="http://www.w3.org/1999/XSL/Format" font-size="${style.size}pt" line-height="${style.leading}" font-family="serif"><layout-master-set>
    <simple-page-master master-name="page" page-width="210mm" page-height="297mm" margin="12mm ${style.margin}mm"><region-body margin="12mm 0" column-count="${style.columns}" column-gap="8mm"/><region-after extent="6mm"/></simple-page-master>
    </layout-master-set><page-sequence master-reference="page"><static-content flow-name="xsl-region-after"><block font-size="8pt" text-align="center">${extraction.record.id} · <page-number/></block></static-content>
    <flow flow-name="xsl-region-body" text-align="${style.justified ? 'justify' : 'start'}">${content}</flow></page-sequence></root>`;
}

/** For engines that know no grid, columns or fixed positions. */
const PLAIN_CSS = { columns: 1, watermark: 'none' };
const WITHOUT_GRIDS = ['inline', 'above', 'table', 'centred table', 'bullets'];

/** Each turns an invented case into a file, with programs that may or may not be installed. */
export const PRODUCERS = {
  pdfTeX: {
    needs: 'pdflatex',
    make: (invented, folder) =>
      convert(folder, ['in.tex', latex(invented)], 'in.pdf', ['pdflatex', '-interaction=batchmode', 'in.tex']),
  },
  groff: {
    needs: 'gropdf',
    make: (invented, folder) =>
      convert(folder, ['in.ms', troff(invented)], 'out.pdf', ['sh', '-c', 'groff -Kutf8 -ms -Tpdf in.ms > out.pdf']),
  },
  'groff and Ghostscript': {
    needs: 'ps2pdf',
    make: (invented, folder) =>
      convert(folder, ['in.ms', troff(invented)], 'out.pdf', ['sh', '-c', 'groff -Kutf8 -ms in.ms | ps2pdf - out.pdf']),
  },
  'Apache FOP': {
    needs: 'fop',
    make: (invented, folder) =>
      convert(folder, ['in.fo', xslFo(invented)], 'out.pdf', [
        'fop',
        ...(invented.style.tagged ? ['-a'] : []),
        'in.fo',
        'out.pdf',
      ]),
  },
  'Cairo (pango-view)': {
    needs: 'pango-view',
    make: ({ extraction, style }, folder) =>
      convert(folder, ['in.txt', asPlainText(extraction)], 'out.pdf', [
        'pango-view',
        '-q',
        '--width=450',
        '--wrap=word',
        '--margin=60',
        ...(style.justified ? ['--justify'] : []),
        `--font=${style.font} ${Math.round(style.size)}`,
        '-o',
        'out.pdf',
        'in.txt',
      ]),
  },
  'Qt (wkhtmltopdf)': {
    needs: 'wkhtmltopdf',
    style: PLAIN_CSS,
    layouts: WITHOUT_GRIDS,
    make: ({ html }, folder) =>
      convert(folder, ['in.html', html], 'out.pdf', ['wkhtmltopdf', '-q', 'in.html', 'out.pdf']),
  },
  WeasyPrint: {
    needs: 'weasyprint',
    layouts: [...WITHOUT_GRIDS, 'floats', 'hanging'],
    make: ({ html, style }, folder) =>
      convert(
        folder,
        ['in.html', html.replace('main{', `main{hyphens:${style.justified ? 'auto' : 'manual'};`)],
        'out.pdf',
        ['weasyprint', ...(style.tagged ? ['--pdf-variant=pdf/ua-1'] : []), 'in.html', 'out.pdf'],
      ),
  },
  LibreOffice: {
    needs: 'soffice',
    style: PLAIN_CSS,
    layouts: WITHOUT_GRIDS,
    make: ({ html }, folder) =>
      convert(folder, ['in.html', html], 'in.pdf', [
        'soffice',
        '--headless',
        '--infilter=HTML (StarWriter)',
        '--convert-to',
        'pdf',
        'in.html',
      ]),
  },
  'LibreOffice DOCX': {
    needs: 'soffice',
    extension: 'docx',
    style: PLAIN_CSS,
    layouts: WITHOUT_GRIDS,
    make: ({ html }, folder) =>
      convert(folder, ['in.html', html], 'in.docx', [
        'soffice',
        '--headless',
        '--infilter=HTML (StarWriter)',
        '--convert-to',
        'docx',
        'in.html',
      ]),
  },
};
