// A name on disk is bytes, which need not be UTF-8. So a path is kept as bytes to open, and as text to show.
import { readdir, stat } from 'node:fs/promises';
import { join, parse, sep } from 'node:path';
import { clutterAmong } from '../core/system-files.ts';
import { textOfFile } from '../pipeline/documents.ts';

export interface Path {
  name: string;
  bytes: Buffer;
}

const pathOf = (name: string): Path => ({ name, bytes: Buffer.from(name) });

const within = (folder: Path, child: Buffer, name: string): Path => ({
  name: join(folder.name, name),
  bytes: Buffer.concat([folder.bytes, Buffer.from(sep), child]),
});

/** A folder's files and folders that may be documents, in the order of their names. */
export async function childrenOf(folder: Path): Promise<Path[]> {
  const children = (await readdir(folder.bytes, { encoding: 'buffer' })).map((bytes) => ({
    bytes,
    name: textOfFile(bytes),
  }));
  const isClutter = clutterAmong(children.map(({ name }) => name));
  return children
    .filter(({ name }) => !isClutter(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map(({ bytes, name }) => within(folder, bytes, name));
}

/** Node gives U+FFFD for each byte of an argument that is not UTF-8. */
const WILDCARD = /[*?\ufffd]/;

function patternOf(segment: string): RegExp {
  const source = segment
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replace(/[?\ufffd]/g, '.');
  return new RegExp(`^${source}$`, process.platform === 'win32' ? 'isu' : 'su');
}

/** The paths that an argument stands for. Windows' shells pass “*.pdf” on as it was typed. */
export async function expanded(argument: string): Promise<Path[]> {
  const exists = ({ bytes }: Path): Promise<boolean> => stat(bytes).then(Boolean, () => false);
  if (!WILDCARD.test(argument) || (await exists(pathOf(argument)))) return [pathOf(argument)];
  const { root } = parse(argument);
  let found = [pathOf(root || '.')];
  for (const segment of argument.slice(root.length).split(sep === '/' ? '/' : /[/\\]/)) {
    const step = async (folder: Path): Promise<Path[]> => {
      if (!WILDCARD.test(segment)) return [within(folder, Buffer.from(segment), segment)];
      const pattern = patternOf(segment);
      return (await childrenOf(folder).catch(() => [])).filter(({ name }) => pattern.test(parse(name).base));
    };
    found = (await Promise.all(found.map(step))).flat();
  }
  const areThere = await Promise.all(found.map(exists));
  const matches = found.filter((_, index) => areThere[index]);
  return matches.length > 0 ? matches : [pathOf(argument)];
}
