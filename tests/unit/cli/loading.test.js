import { execFileSync } from 'node:child_process';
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
  expect(scripts).not.toMatch(
    /reader-main|pdf\.worker|mammoth|parse5|markdown-it|postal-mime|modelcontextprotocol|\/(?:pdf|docx|cmaps|dictionary)-/,
  );
});

test('a PDF and a DOCX each load their own library alone', () => {
  const [pdf, docx] = [typewritten(SAMPLE), docxFile(paragraph('TYPE: AR'))].map(scriptsRunFor);
  expect([/pdf\.worker/.test(pdf), /mammoth|asn1|\/cmaps-/.test(pdf)]).toEqual([true, false]);
  expect([/mammoth/.test(docx), /pdf\.worker/.test(docx)]).toEqual([true, false]);
});

test('the library reads a PDF without adding to a host program’s globals, or replacing its pdf.js', () => {
  const library = new URL('../../../dist/node/index.js', import.meta.url);
  const host = `
    globalThis.pdfjsWorker = 'the host’s own';
    const names = () => ['pdfjsLib', 'pdfjsWorker', 'DOMMatrix', 'ImageData', 'Path2D', 'navigator'].map((name) => globalThis[name]);
    const [before, { check }] = [names(), await import('${library}')];
    const { documents } = await check([{ name: 'a.pdf', content: (await import('node:fs')).readFileSync(0) }]);
    console.log(documents[0].records[0].verdict, names().every((value, index) => value === before[index]));`;
  const options = { input: typewritten(SAMPLE), encoding: 'utf8' };
  expect(execFileSync(process.execPath, ['--input-type=module', '--eval', host], options)).toBe('accepted true\n');
});
