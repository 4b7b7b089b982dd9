// Remakes the HTML, DOCX and PDF/A editions of the page's sample record. Needs LibreOffice.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';

const FOLDER = 'src/ui/samples';
const PDFA_2B = 'pdf:writer_pdf_Export:{"SelectPdfVersion":{"type":"long","value":"2"}}';

const [header, ...entries] = readFileSync(`${FOLDER}/record.txt`, 'utf8').trim().split('\n\n');

function asTable(group) {
  const rows = group.split(/\n(?=[A-Z ]+:)/).map((field) => {
    const [, label, value] = /^([A-Z ]+:)\s(.*)$/s.exec(field);
    return `<tr valign="top"><th width="34%" align="left">${label}</th><td>${value.replaceAll('\n', '<br />')}</td></tr>`;
  });
  return `<table width="100%" cellpadding="3">\n${rows.join('\n')}\n</table>`;
}

writeFileSync(
  `${FOLDER}/record.html`,
  `<!doctype html>
<html lang="en">
<head><meta charset="utf-8" /><title>Sample record</title></head>
<body>
<h1>Weekly record</h1>
${asTable(header)}
${entries.map((entry, index) => `<h2>Entry ${index + 1}</h2>\n${asTable(entry)}`).join('\n')}
</body>
</html>
`,
);
for (const format of ['docx:MS Word 2007 XML', PDFA_2B]) {
  const conversion = ['--infilter=HTML (StarWriter)', '--convert-to', format, '--outdir', FOLDER];
  execFileSync('soffice', ['--headless', ...conversion, `${FOLDER}/record.html`], { stdio: 'inherit' });
}
