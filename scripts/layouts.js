// Prints generated records in generated styles through the test browser, and reads them back as PDF and as HTML.
// Usage: npm run layouts -- [how many] [first seed]
import { inventCase, printCase } from '../tests/generator/cases.js';
import { launchBrowser } from '../tests/support/browser.js';
import { Scoreboard } from './scoreboard.js';

const [amount = 300, first = 0] = process.argv.slice(2).map(Number);
const [pdfs, pages] = [new Scoreboard(), new Scoreboard()];
const browser = await launchBrowser();
const page = await browser.newPage();
for (let seed = first; seed < first + amount; seed++) {
  const invented = inventCase(seed);
  const note = Object.values(invented.style).join(', ');
  await pdfs.add(`${seed}.pdf`, await printCase(page, invented), invented.extraction, note);
  await pages.add(`${seed}.html`, invented.html, invented.extraction, note);
}
await browser.close();
console.log(`PDF: ${pdfs}\nHTML: ${pages}`);
process.exitCode = pdfs.passes && pages.passes ? 0 : 1;
