// What users may rely on. Adding to it is a choice to make in public-surface.json; nothing there may be renamed.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../../dist/node/index.js';
import { SAMPLE } from '../support/records.js';
import { aurigent } from './cli/command.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const pinned = JSON.parse(read('public-surface.json'));

test('the package’s entry points', () => {
  const { name, bin, exports } = JSON.parse(read('../../package.json'));
  expect({ name, bin, exports }).toEqual(pinned.package);
});

test('the library’s exports and types', () => {
  expect(Object.keys(library).sort()).toEqual(pinned.exports);
  const names = [...read('../../src/index.ts').matchAll(/\{(.*?)\}/gs)].flatMap(([, list]) => list.match(/\w+/g));
  expect(names.filter((name) => /^[A-Z]/.test(name)).sort()).toEqual(pinned.types);
});

test('the commands and flags that the help names', () => {
  const { stdout } = aurigent(['--help']);
  const all = (pattern) => [...new Set(stdout.match(pattern))].sort();
  expect(all(/(?<=^ {2}aurigent )[a-z]+/gm)).toEqual(pinned.commands);
  expect(all(/--[a-z-]+(?: [a-z]+(?:\|[a-z]+)+)?/g)).toEqual(pinned.flags);
});

test('the exit codes', () => {
  expect({
    passed: aurigent(['check', '-'], { input: SAMPLE }).status,
    failed: aurigent(['check', '-'], { input: '' }).status,
    usage: aurigent(['check']).status,
  }).toEqual(pinned.exitCodes);
});

test('the finding codes, their severities, and which are always on', () => {
  const described = ({ code, severity, can_disable }) => [code, can_disable ? severity : `${severity}, always on`];
  expect(Object.fromEntries(library.listRules().map(described))).toEqual(pinned.findings);
});

test('the CSV’s columns', () => {
  expect(library.toCsv({ report_version: 1, documents: [] }).match(/\w+/g)).toEqual(pinned.csvColumns);
});

test('the report’s JSON Schema', () => {
  expect(library.reportJsonSchema()).toEqual(JSON.parse(read('public-surface.schema.json')));
});
