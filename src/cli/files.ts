import { createReadStream, readFileSync } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { LIMITS } from '../core/limits.ts';
import type { PendingFile } from '../pipeline/batch.ts';
import { childrenOf, expanded, type Path } from './paths.ts';
import { UsageError, failedTo } from './usage.ts';

/** A pipe has no size until it is read, so reading stops just past the limit. */
async function fromStream(name: string, stream: Readable): Promise<PendingFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((size += chunk.length) > LIMITS.fileBytes) break;
  }
  return { name, size, read: () => Buffer.concat(chunks) };
}

const fromDisk = ({ name, bytes }: Path, size: number): PendingFile => ({
  name,
  size,
  read: () => readFileSync(bytes),
});

/** Whatever cannot be opened inside a folder is reported as that file's fault, and the batch goes on. */
async function* inFolder(path: Path, visited: Set<string>): AsyncGenerator<PendingFile> {
  try {
    const stats = await stat(path.bytes);
    if (stats.isFile()) yield fromDisk(path, stats.size);
    const real = stats.isDirectory() ? await realpath(path.bytes, 'latin1') : undefined;
    if (real === undefined || visited.has(real)) return;
    visited.add(real);
    for (const child of await childrenOf(path)) yield* inFolder(child, visited);
  } catch (error) {
    yield { name: path.name, size: 0, read: () => Promise.reject(error as Error) };
  }
}

async function* filesAt(path: Path): AsyncGenerator<PendingFile> {
  const failed = failedTo(`read ${path.name}`);
  const stats = await stat(path.bytes).catch(failed);
  if (stats.isFile()) yield fromDisk(path, stats.size);
  else if (stats.isDirectory()) yield* inFolder(path, new Set());
  else yield await fromStream(path.name, createReadStream(path.bytes)).catch(failed);
}

export async function findFiles(names: readonly string[]): Promise<PendingFile[]> {
  if (names.indexOf('-') !== names.lastIndexOf('-')) throw new UsageError('Standard input (-) can be read only once.');
  const files: PendingFile[] = [];
  for (const name of names) {
    if (name === '-') files.push(await fromStream('stdin', process.stdin));
    else for (const path of await expanded(name)) for await (const file of filesAt(path)) files.push(file);
  }
  if (files.length === 0) throw new UsageError(`There are no files in ${names.join(', ')}.`);
  return files;
}
