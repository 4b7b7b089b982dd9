import { expect, test } from 'vitest';
import { codesOf, dividersOf, sourceOf, textOf } from './support/read.js';

const read = (markup) => sourceOf('a.html', `<!doctype html>${markup}`);
const FIELDS = 'VERSION: 1.0\nSTATUS: DRAFT';

test.each([
  ['paragraphs', '<p>VERSION: 1.0<p>STATUS:\n    DRAFT'],
  ['breaks', 'VERSION: 1.0<br>\n      STATUS: DRAFT<br>'],
  ['split spans', '<div><b>VER</b><i>SION</i>: 1.0</div><div>STATUS<span>:</span> <span> DRAFT</span></div>'],
  ['a definition list', '<dl><dt>VERSION:<dd>1.0<dt>STATUS:<dd>DRAFT</dl>'],
  ['typed bullets', '<p>• VERSION: 1.0<p>2. STATUS: DRAFT'],
  ['a table', '<table><tr><th>VERSION:<td>1.0<tr><th>STATUS:<td>DRAFT</table>'],
  ['labels over columns', '<table><tr><th>VERSION:<th>STATUS:<tr><td>1.0<td>DRAFT</table>'],
  ['nested tables', '<table><tr><td>VERSION:<td><table><tr><td>1.0</table><tr><td>STATUS: DRAFT</table>'],
  ['a flex row', '<div style="display:flex"><span>VERSION: 1.0</span><span>STATUS: DRAFT</span></div>'],
  [
    'styled labels',
    '<style>dt{text-transform:uppercase}dt::after{content:":"}</style><dt>Version<dd>1.0<dt>Status<dd>DRAFT',
  ],
  ['dot leaders', '<style>dt::after{content:": . . . . . ."}</style><dt>VERSION<dd>1.0<dt>STATUS<dd>DRAFT'],
  ['form controls', '<p>VERSION: <input value="1.0"><p>STATUS: <select><option>X<option selected>DRAFT</select>'],
  ['misnested tags', '<b a=1><b a=1><b a=1><b a=1><p>VERSION: </b>1.0<p><body class=x>STATUS: DRAFT'],
  ['scripts and comments', '<script>"TYPE: X"</script><p>VERSION: 1<!-- 2 -->.0<template>X</template><p>STATUS: DRAFT'],
])('%s give one field a line', async (_, markup) => expect((await read(markup)).text).toBe(FIELDS));

test('white space is text in <pre>, and paragraphs of a body are set apart', async () => {
  expect((await read('<pre>   STATUS:  DRAFT\n\nx</pre>')).text).toBe('   STATUS:  DRAFT\n\nx');
  expect((await read('<p>EFFECT:<p>One.<p>Two.')).text).toBe('EFFECT:\nOne.\n\nTwo.');
});

test.each([
  'hidden',
  'class="gone"',
  'style="visibility:hidden"',
  'style="opacity:0"',
  'style="font-size:0"',
  'style="color:#FFF"',
  'style="color:rgba(0,0,0,0)"',
  'style="color:rgba(255,255,255,1)"',
  'style="color:#fefefe"',
  'style="color:hsl(0 0% 100%)"',
  'style="color:#000;background:black"',
  'style="position:absolute;left:-9999px"',
  'style="position:absolute;clip-path:inset(50%)"',
  'style="display:inline-block;width:0;overflow:hidden"',
  'style="display:inline-block;transform:scale(0)"',
])('text with %s is left out, and noted', async (attribute) => {
  const { text, hidden } = await read(
    `<style>p > .gone{display:none}</style><p>STATUS: <span ${attribute}>NOT</span>DRAFT`,
  );
  expect([text, hidden.map((one) => one.text.trim())]).toEqual(['STATUS: DRAFT', ['NOT']]);
});

test.each([
  '<style>@media print{i{display:none}}</style><i>',
  '<style>i{display:none}#a{display:inline}</style><i id=a>',
  '<i style="color:#fff;background:#036">',
  '<link rel=stylesheet href=a.css><i style="color:#fff">',
])('text after %s is read', async (opening) =>
  expect((await read(`<p>STATUS: ${opening}DRAFT`)).text).toBe('STATUS: DRAFT'),
);

test('navigation and a footer that repeats a field are set aside; a header that holds the only copy is not', async () => {
  const { text, setAside } = await read(
    '<nav>Home</nav><header>VERSION: 1.0</header><p>STATUS: DRAFT<footer>STATUS: DRAFT</footer>',
  );
  expect([text, setAside.map((one) => one.text)]).toEqual([FIELDS, ['Home', 'STATUS: DRAFT']]);
});

test('headings, rules and small print divide', async () => {
  const source = await read(
    '<p>EFFECT: Costs will fall by a third or more.<h2>Entry 2</h2><p>ENTRY ID: 2<hr><p>EFFECT: Prices will rise again next year.<p><small>Do not forward.</small>',
  );
  expect(dividersOf(source)).toEqual(['heading Entry 2', 'rule', 'closing Do not forward.']);
});

test.each([
  ['<p>STATUS: <del>DRAFT</del><ins>FINALIZED</ins>', 'TRACKED_CHANGES'],
  ['<p>STATUS: <s>DRAFT</s>', 'LAYOUT_UNCERTAIN'],
  ['<p>ENTITY:<ul><li>ONE<li>TWO</ul>', 'LAYOUT_UNCERTAIN'],
])('%s gets %s', async (markup, code) => expect(codesOf(await read(markup))).toEqual([code]));

test('a declared encoding is used', async () => {
  expect(await textOf('a.html', Buffer.from('<meta charset=iso-8859-2><p>\xa3\xf3d\xbc', 'latin1'))).toBe('Łódź');
});
