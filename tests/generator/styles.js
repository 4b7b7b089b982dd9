const FONTS = [
  'serif',
  'sans-serif',
  'monospace',
  'Liberation Serif',
  'Liberation Sans',
  'DejaVu Sans',
  'Carlito',
  'Lato',
  'Inter',
  'EB Garamond',
  'Noto Serif',
];
export const FIELD_LAYOUTS = [
  'inline',
  'hanging',
  'above',
  'table',
  'centred table',
  'bullets',
  'grid',
  'inline grid',
  'wide table',
  'floats',
  'labels above a row',
];

/** How a page looks. Fonts that the machine lacks fall back to one that it has. */
export function inventStyle(random) {
  const columns = random.chance(0.15) ? 2 : 1;
  const fields = random.pick(columns > 1 ? ['inline', 'hanging', 'above', 'table', 'bullets'] : FIELD_LAYOUTS);
  const isTable = fields === 'table' || fields === 'centred table';
  return {
    fields,
    bodies: random.pick(isTable ? ['same', 'same', 'above'] : ['above', 'above', 'inline']),
    columns,
    font: random.pick(FONTS),
    size: random.between(8.5, columns > 1 ? 10.5 : 13),
    leading: random.between(1.15, 1.7),
    spacing: random.pick([0, 0.2, 0.4, 0.7, 1]),
    paper: random.pick(columns > 1 || fields === 'wide table' ? ['A4', 'Letter'] : ['A4', 'Letter', 'A5']),
    margin: random.int(14, 28),
    justified: random.chance(0.35),
    labels: random.pick(['plain', 'bold', 'bold', 'spaced', 'coloured']),
    labelWidth: random.pick([8.5, 11, 16]),
    borders: random.pick(['none', 'all', 'rows', 'shaded']),
    headings: random.pick(['none', 'large', 'bold', 'rule', 'numbered']),
    entryOnNewPage: random.chance(0.2),
    title: random.chance(0.6),
    closing: random.pick(['none', 'none', 'ruled', 'small', 'end']),
    running: random.pick(['none', 'numbers', 'id', 'anchors', 'plain']),
    watermark: random.pick(['none', 'none', 'none', 'slanted', 'level']),
    tagged: random.chance(0.5),
    anchorsInProse: random.chance(0.3),
  };
}
