const CIRCLE = 'M14.5 8a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0';

/** Strokes on a 16 by 16 grid. */
export const ICONS = {
  tick: 'm3 8.5 3.2 3.2L13 4.5',
  cross: 'm4 4 8 8m0-8-8 8',
  down: 'm4.5 6.5 3.5 3.5 3.5-3.5',
  up: 'm4.5 10 3.5-3.5 3.5 3.5',
  passed: `${CIRCLE}M5.2 8.2l2 2 3.6-4.2`,
  failed: `${CIRCLE}M5.7 5.7l4.6 4.6m0-4.6-4.6 4.6`,
  paused: `${CIRCLE}M6.4 5.6v4.8m3.2-4.8v4.8`,
  barred: `${CIRCLE}M3.4 3.4l9.2 9.2`,
  note: `${CIRCLE}M8 7.5v3.7M8 5v.01`,
  unknown: `${CIRCLE}M6.2 6.3A1.8 1.8 0 1 1 8 8.2v.8m0 2.2v.01`,
  warning: 'M8 2 14.6 13.6H1.4zm0 4.4v3.2m0 2v.01',
  eye: 'M1 8s2.6-4.7 7-4.7S15 8 15 8s-2.6 4.7-7 4.7S1 8 1 8m9 0a2 2 0 1 1-4 0 2 2 0 0 1 4 0',
  archive: 'M1.8 3h12.4v3H1.8zM3 6v7.2h10V6M6.4 8.7h3.2',
  part: 'M3 14V2h7l3 3v9l-2.5-1.6L8 14l-2.5-1.6z',
  lock: 'M3.5 7.2h9v6.6h-9zm2 0V4.8a2.5 2.5 0 0 1 5 0v2.4',
  link: 'm6.5 9.5 3-3M7 4.5l1.2-1.2a3.1 3.1 0 0 1 4.5 4.5L11.5 9M9 11.5l-1.2 1.2a3.1 3.1 0 0 1-4.5-4.5L4.5 7',
};

export type IconName = keyof typeof ICONS;
