import { Reader } from '@kenjiuno/msgreader/lib/Reader.js';

interface Entry {
  previousProperty: number;
  nextProperty: number;
  childProperty: number;
  sizeBlock: number;
}

/** The two methods through which the package follows a file's links. It keeps them to itself. */
interface Links {
  getNextBlockInner: (sector: number, table: unknown) => number;
  createPropertyHierarchy: (entries: Entry[], parent: Entry) => void;
}

const SMALLEST_SECTOR = 64;
const TIMES_READ = 8;
const NO_ENTRY = -1;

/**
 * A reader of the container that throws where a file's links run in a circle. The package would follow them until memory
 * ends, and take the whole process or tab with it.
 */
export function boundedReader(buffer: ArrayBuffer): Reader {
  const reader = new Reader(buffer);
  const links = reader as unknown as Links;
  const { getNextBlockInner, createPropertyHierarchy } = links;
  let steps = (TIMES_READ * buffer.byteLength) / SMALLEST_SECTOR;
  links.getNextBlockInner = (sector, table) => {
    if (--steps < 0) throw new Error('A chain of sectors does not end.');
    return getNextBlockInner.call(reader, sector, table);
  };
  links.createPropertyHierarchy = (entries, parent) => {
    // In a tree, nothing leads to the root, and only one link to any other entry.
    const targets = entries.flatMap((entry) => [entry.previousProperty, entry.nextProperty, entry.childProperty]);
    const linked = targets.filter((index) => index !== NO_ENTRY);
    const isTree = !linked.includes(0) && new Set(linked).size === linked.length;
    if (!isTree || entries.some(({ sizeBlock }) => sizeBlock > buffer.byteLength))
      throw new Error('The directory is unsound.');
    links.createPropertyHierarchy = createPropertyHierarchy;
    createPropertyHierarchy.call(reader, entries, parent);
  };
  return reader;
}
