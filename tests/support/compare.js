const words = (text) => text.replace(/\s+/g, ' ').trim();

/** How closely the text of bodies must agree. Every other value is compared exactly. */
const LEVELS = {
  exact: (text) => text,
  paragraphs: (text) => text.split(/\n+/).map(words).filter(Boolean).join('\n'),
  words,
};

export function atLevel(extraction, level) {
  const tidy = (body) =>
    Object.fromEntries(Object.entries(body ?? {}).map(([key, text]) => [key, LEVELS[level](text)]));
  return (
    extraction && { ...extraction, entry: extraction.entry.map((entry) => ({ ...entry, body: tidy(entry.body) })) }
  );
}

function firstDifference(wanted, got) {
  const [a, b] = [wanted, got].map((extraction) => JSON.stringify(atLevel(extraction, 'words')) ?? '');
  if (a === b) return undefined;
  const from = Math.max(0, a.split('').findIndex((character, index) => character !== b[index]) - 40);
  return `wanted …${a.slice(from, from + 90)}…, got …${b.slice(from, from + 90)}…`;
}

/** What is wrong with the reading of a clean document, and whether a wrong value came with no warning. */
export function compareReading({ findings, records }, wanted) {
  const alarms = [...findings, ...records.flatMap((record) => record.findings)].filter(
    ({ severity }) => severity !== 'info',
  );
  const difference =
    records.length === 1 ? firstDifference(wanted, records[0].extraction) : `${records.length} records`;
  const faults = [
    ...alarms.map(({ code, line, message }) => `${code} (line ${line}): ${message}`),
    ...(difference ? [difference] : []),
  ];
  return { faults, silent: difference !== undefined && alarms.length === 0 };
}
