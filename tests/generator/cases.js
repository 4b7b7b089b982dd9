import { printOptions, toHtml } from './html.js';
import { seeded } from './random.js';
import { inventRecord } from './records.js';
import { inventStyle } from './styles.js';

export function inventCase(seed, overrides = {}) {
  const random = seeded(seed);
  const style = { ...inventStyle(random), ...overrides };
  const extraction = inventRecord(random, style);
  return { style, extraction, html: toHtml(extraction, style) };
}

export async function printCase(page, { html, extraction, style }) {
  await page.setContent(html);
  return page.pdf(printOptions(extraction, style));
}
