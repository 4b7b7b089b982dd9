// What belongs to a body, and what only follows it. These hold for every formatted document; HTML is the shortest to write.
import { describe, expect, test } from 'vitest';
import { alarmsOf, asciiRecord, documentOf } from './support/read.js';

const { text, extraction } = asciiRecord(3, 2);
const HEADLINE = '<p style="font-size:20px">';
const PLACES = {
  structure: { before: /<p>EFFECT:/, entry: 0, key: 'structure' },
  effect: { before: /(?<=EFFECT:[^]*)<p style="font-size:20px">/, entry: 0, key: 'effect' },
  last: { before: /$/, entry: 1, key: 'effect' },
};
const page = text
  .replace(/^[-=─]{3,}$|^\d+ \/ .*$/gm, '')
  .replace(/.+/g, (line) => `<p>${line.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</p>`)
  .replace(/<p>ENTRY ID:/g, `${HEADLINE}A deal is done</p>$&`);
const words = (body) => body.replace(/\s+/g, ' ');

/** What a body gains from markup at its end, and the findings that come with it. */
async function withAtEnd(place, markup) {
  const { before, entry, key } = PLACES[place];
  const document = await documentOf('a.html', page.replace(before, `${markup}$&`));
  const [{ findings, extraction: read }] = document.records;
  const gained = words(read.entry[entry].body[key]).replace(words(extraction.entry[entry].body[key]), '').trim();
  return {
    gained,
    alarms: alarmsOf(document),
    notes: findings.filter(({ severity }) => severity === 'info').map(({ code }) => code),
  };
}

describe.each(Object.keys(PLACES))('at the end of the %s body', (place) => {
  test.each([
    ['<p><b>The permit lapses at night.</b></p>', 'The permit lapses at night.'],
    ['<ul style="font-size:1.2em"><li>one ferry<li>two pilots</ul>', 'one ferry two pilots'],
    ['<ol start=3 type=a><li>one ferry<li>two pilots</ol>', 'c. one ferry d. two pilots'],
    ['<table style="font-size:9px"><tr><td>Boats<td>3<tr><td>Nights<td>60</table>', 'Boats 3 Nights 60'],
  ])('%s belongs to it', async (markup, gained) => {
    expect(await withAtEnd(place, markup)).toMatchObject({ gained, alarms: [] });
  });

  test.each([
    '<p><a href="#top">Back to top</a></p>',
    '<p><a class="btn" href="/x">Open</a></p>',
    '<div><label for="tab">Next</label></div>',
  ])('%s does not', async (markup) => {
    expect(await withAtEnd(place, markup)).toMatchObject({ gained: '', alarms: [] });
  });

  test('a box that floats is left out, with a note', async () => {
    const box = '<div style="float:right;width:30%">Ring the desk.</div>';
    expect(await withAtEnd(place, box)).toEqual({ gained: '', alarms: [], notes: ['TEXT_SET_ASIDE'] });
  });
});

test.each([
  ['structure', '<p><b>Not yet signed</b></p>', 'Not yet signed', []],
  ['structure', '<aside>The permit lapses at night.</aside>', 'The permit lapses at night.', []],
  ['structure', `${HEADLINE}What it means</p>`, '', []],
  ['structure', '<p><a href="#e2">See the next entry.</a></p>', 'See the next entry.', []],
  ['effect', '<p>Entry 2</p>', '', []],
  ['effect', '<p><b>Not yet signed</b></p>', '', ['LAYOUT_UNCERTAIN']],
  ['last', '<p><small>For named recipients only.</small></p>', '', []],
  ['last', '<p>Kind regards,</p><p>The desk</p>', '', []],
  ['last', '<p><b>Disclaimer</b></p><p>Errors happen.</p>', '', []],
  ['last', '<p><small>The figures are unaudited.</small></p>', 'The figures are unaudited.', ['LAYOUT_UNCERTAIN']],
  ['last', '<p><small>Source: port authority</small></p>', '', ['LAYOUT_UNCERTAIN']],
])('after the %s body, %s adds “%s” and gives %j', async (place, markup, gained, alarms) => {
  expect(await withAtEnd(place, markup)).toMatchObject({ gained, alarms });
});

test.each([
  ['linked', '<p>Sold.<sup><a href="#n1">1</a></sup></p><ol><li id="n1">Unaudited.</ol>'],
  ['typed', '<p>Sold.<sup>1</sup></p><p><sup>1</sup> Unaudited.</p>'],
  ['numbered under a heading', '<p>Sold.<sup>1</sup></p><h2>Notes</h2><p>1. Unaudited.</p>'],
])('a note that is %s is left out with its mark', async (_, markup) => {
  const { gained, alarms, notes } = await withAtEnd('last', markup);
  expect([gained, alarms, notes.includes('TEXT_SET_ASIDE')]).toEqual(['Sold.', [], true]);
});

test.each([
  '<p>Contents<p>DEFINITION:\u2026\u2026\u2026\u2026 2<p>EFFECT: . . . . . 3',
  '<ul><li><a href="#a">DEFINITION:</a><li><a href="#b">EFFECT:</a></ul>',
])('a table of contents is no part of the record: %s', async (contents) => {
  const document = await documentOf('a.html', contents + page);
  expect([document.records.length, alarmsOf(document)]).toEqual([1, []]);
});

test('an index before the first entry is reported, however it is styled', async () => {
  const index = '<p><small>A FERRY TRIAL</small></p>'.repeat(6);
  expect(alarmsOf(await documentOf('a.html', page.replace(HEADLINE, `${index}$&`)))).toEqual(['STRAY_TEXT']);
});

test('chips with no semicolon between them get a warning', async () => {
  const chips = '<span style="display:inline-block">CHILE</span>'.repeat(2);
  expect(alarmsOf(await documentOf('a.html', page.replace(/(?<=GEOGRAPHY: )[^<]*/, chips)))).toEqual([
    'LAYOUT_UNCERTAIN',
  ]);
});

test('a page number in pasted text gets a warning', async () => {
  expect(alarmsOf(await documentOf('a.txt', text.replace('\nEFFECT:', '\nPage 1 of 2$&')))).toEqual([
    'IMPLAUSIBLE_TEXT',
  ]);
});

test('a field that stands only in a page header is named as such', async () => {
  const [line] = /<p>VERSION:.*/.exec(page);
  const { records } = await documentOf('a.html', `<nav>${line}</nav>${page.replace(line, '')}`);
  expect(records[0].findings[0].message).toContain('only in a page header');
});

test.each([
  [`${HEADLINE}Place</p>`, []],
  ['<p><b>AND ROAD</b></p>', ['LAYOUT_UNCERTAIN']],
])('between two short fields, %s is left out and gives %j', async (markup, alarms) => {
  const document = await documentOf('a.html', page.replace('<p>GEOGRAPHY:', `${markup}$&`));
  expect([document.records[0].extraction.entry[0].domain, alarmsOf(document)]).toEqual([
    extraction.entry[0].domain,
    alarms,
  ]);
});
