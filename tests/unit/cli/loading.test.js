import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { docxFile, paragraph } from '../../generator/docx-file.js';
import { typewritten } from '../../generator/pdf-file.js';
import { SAMPLE } from '../../support/records.js';
import { aurigent, folderWith } from './command.js';

/** The scripts that a check ran in any thread, from V8's coverage files. */
function scriptsRunFor(input) {
  const folder = folderWith({});
  aurigent(['check', '-'], { input, env: { ...process.env, NODE_V8_COVERAGE: folder } });
  const urls = readdirSync(folder).flatMap((name) => readFileSync(join(folder, name), 'utf8').match(/"file:[^"]+"/g));
  return urls.join('\n');
}

test('a text file starts no thread, and loads no reader’s library or data', () => {
  const scripts = scriptsRunFor(SAMPLE);
  expect(scripts).toContain('cli.js');
  expect(scripts).not.toMatch(/reader-thread|pdfjs-dist|mammoth|parse5|markdown-it|\/(?:pdf|docx|cmaps|dictionary)-/);
});

test('a PDF and a DOCX each load their own library alone', () => {
  const [pdf, docx] = [typewritten(SAMPLE), docxFile(paragraph('TYPE: AR'))].map(scriptsRunFor);
  expect([/pdfjs-dist/.test(pdf), /mammoth|\/cmaps-/.test(pdf)]).toEqual([true, false]);
  expect([/mammoth/.test(docx), /pdfjs-dist/.test(docx)]).toEqual([true, false]);
});
