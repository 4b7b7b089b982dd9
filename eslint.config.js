import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const LAYERS = ['core', 'readers', 'pipeline', 'reports', 'ledger', 'worker', 'ui', 'cli'];

/** The table in docs/architecture.md. `up` is how an import climbs from the layer's files to src/. */
function layer(files, allowed, { up = '(\\.\\./)+', also = [] } = {}) {
  const barred = LAYERS.filter((name) => !allowed.includes(name));
  const patterns = [
    { regex: `^${up}(${barred.join('|')})(/|\\.ts$)`, message: `Only ${allowed.join(', ')} may be imported here.` },
    ...also,
  ];
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const noNode = { regex: '^node:', message: 'This code also runs in the browser.' };
const onlyZod = { regex: '^(?!\\.|zod$)', message: 'The core depends on zod alone.' };
const nothingAboveStorage = { regex: '^\\.\\./(?!\\.\\./core/)', message: 'Storage is the ledger’s bottom layer.' };
const onlyClient = {
  regex: '^(\\.\\./)+worker/(?!client\\.ts$)',
  allowTypeImports: true,
  message: 'The page reaches the worker through its client.',
};
const noParsing = {
  regex: '/core/(parse/|check/check-|editing/fix-all)',
  allowTypeImports: true,
  message: 'The page never parses.',
};

export default defineConfig(
  { ignores: ['dist', 'fixtures', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['public/**'], languageOptions: { globals: globals.serviceworker } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
  },
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'VariableDeclarator[id.type=ArrayPattern][init.type=ArrayExpression]:not(:has(SpreadElement))',
          message: 'One declaration a statement.',
        },
        { selector: 'ObjectExpression > SpreadElement > ObjectExpression', message: 'Write the properties out.' },
      ],
    },
  },
  layer(['src/core/**'], ['core'], { also: [onlyZod] }),
  layer(['src/readers/**'], ['core', 'readers'], { also: [noNode] }),
  layer(['src/pipeline/**'], ['core', 'readers', 'pipeline'], { also: [noNode] }),
  layer(['src/reports/**'], ['core', 'reports'], { also: [noNode] }),
  layer(['src/ledger/**'], ['core', 'ledger'], { also: [noNode] }),
  layer(['src/ledger/storage/**'], ['core'], { also: [noNode, nothingAboveStorage] }),
  layer(['src/worker/**'], ['core', 'readers', 'pipeline', 'reports', 'ledger', 'worker'], { also: [noNode] }),
  layer(['src/ui/**'], ['core', 'reports', 'ledger', 'worker', 'ui'], { also: [noNode, onlyClient, noParsing] }),
  layer(['src/cli/**'], ['core', 'pipeline', 'reports', 'cli']),
  layer(['src/index.ts'], ['core', 'pipeline', 'reports'], { up: '\\./' }),
  {
    files: ['src/core/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'self', 'process', 'performance', 'indexedDB', 'crypto', 'fetch'],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'now' },
        { object: 'Math', property: 'random' },
      ],
    },
  },
);
