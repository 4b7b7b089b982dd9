// Writes docs/findings.md from the built registry. Usage: npm run build:node && node scripts/findings-doc.js
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const PAGE = new URL('../docs/findings.md', import.meta.url);

const INTRODUCTION = `<!-- Written by scripts/findings-doc.js from src/core/findings. Edit those instead. -->

# Findings

Errors decide a verdict. Warnings and notes (severity \`info\`) leave the record valid, though a status other than
FINALIZED keeps it out of the active set. A finding that is not always on can be switched off in Settings or with
\`--disable\`. Clauses are those of the Aurigent Research Extraction Specification, v3.2.`;

/** Record text has a colon or a full stop, and stands as written. The rest describes a file or a batch. */
function example(label, text) {
  if (!/^[A-Za-z_ ]+:|\.$|\n/.test(text)) return `${label}: ${text}.`;
  return text.includes('\n') ? `${label}:\n\n\`\`\`text\n${text}\n\`\`\`` : `${label}: \`${text}\``;
}

const rowOf = ({ code, severity, can_disable, title }) =>
  `| [${code}](#${code.toLowerCase()}) | ${severity} | ${can_disable ? '' : 'yes'} | ${title} |`;

const sectionOf = ({ code, title, clause, explanation, right, wrong }) => [
  `## ${code}`,
  `**${title}.** ${explanation}${clause ? ` (${clause}.)` : ''}`,
  example('Right', right),
  example('Wrong', wrong),
];

export function findingsPage(rules) {
  const table = ['| Code | Severity | Always on | Meaning |', '| --- | --- | --- | --- |', ...rules.map(rowOf)];
  return `${[INTRODUCTION, table.join('\n'), ...rules.flatMap(sectionOf)].join('\n\n')}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { listRules } = await import('../dist/node/index.js');
  writeFileSync(PAGE, findingsPage(listRules()));
}
