// Remakes fixtures/boxes: where Poppler finds each word on the first pages of some PDFs. Needs pdftotext.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { column, pdfFile, stream, wrapped } from '../tests/generator/pdf-file.js';

const FOLDER = 'fixtures/boxes';
const lines = wrapped(readFileSync('src/ui/samples/record.txt', 'utf8'), 60);
const [first, second] = [column(lines.slice(0, 30), 90, 120), column(lines.slice(30), 90, 120)];
const CROP = '/CropBox[40 60 560 780]';

mkdirSync(FOLDER, { recursive: true });
const made = {
  cropped: [
    { contents: stream(first), entries: CROP },
    { contents: stream(second), entries: '/CropBox[10 200 500 800]' },
  ],
  'cropped-and-turned': [
    { contents: stream(first), entries: `${CROP}/Rotate 90` },
    { contents: stream(`-1 0 0 -1 595 842 cm\n${second}`), entries: CROP },
  ],
  'drawn-sideways': [
    { contents: stream(first), entries: '/Rotate 270' },
    { contents: stream(`0 1 -1 0 842 0 cm\n${second}`), entries: '/Rotate 90' },
  ],
};
for (const [name, pages] of Object.entries(made)) writeFileSync(`${FOLDER}/${name}.pdf`, pdfFile(pages));

const paths = [
  ...Object.keys(made).map((name) => `boxes/${name}.pdf`),
  ...['pdf/rotated-pages.pdf', 'pdf/weasyprint-hyphenated.pdf', 'designs/landscape-schedule.pdf'].map(
    (name) => `corpus/${name}`,
  ),
];
for (const path of paths) {
  const markup = execFileSync('pdftotext', ['-bbox', '-cropbox', '-l', '2', `fixtures/${path}`, '-'], {
    encoding: 'utf8',
  });
  const words = markup.split('<page ').flatMap((page, number) =>
    [...page.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)].map(([, ...parts]) => {
      const text = parts
        .pop()
        .replace(/&(\w+);/g, (_, name) => ({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" })[name]);
      return [number, ...parts.map((points) => Number(points).toFixed(1)), text].join('\t');
    }),
  );
  writeFileSync(`${FOLDER}/${/[\w-]+(?=\.pdf)/.exec(path)}.tsv`, `${[path, ...words].join('\n')}\n`);
}
