import { createReadStream, readFileSync } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { LIMITS } from '../core/limits.ts';
import { isSystemFile } from '../core/system-files.ts';
import type { PendingFile } from '../pipeline/batch.ts';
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

const fromDisk = (path: string, size: number): PendingFile => ({ name: path, size, read: () => readFileSync(path) });

/** Whatever cannot be opened inside a folder is reported as that file's fault, and the batch goes on. */
async function* inFolder(path: string, visited: Set<string>): AsyncGenerator<PendingFile> {
  try {
    const stats = await stat(path);
    if (stats.isFile()) yield fromDisk(path, stats.size);
    const real = stats.isDirectory() ? await realpath(path) : undefined;
    if (real === undefined || visited.has(real)) return;
    visited.add(real);
    const names = (await readdir(path)).filter((name) => !isSystemFile(name)).sort();
    for (const name of names) yield* inFolder(join(path, name), visited);
  } catch (error) {
    yield { name: path, size: 0, read: () => Promise.reject(error as Error) };
  }
}

export async function findFiles(paths: readonly string[]): Promise<PendingFile[]> {
  if (paths.indexOf('-') !== paths.lastIndexOf('-')) throw new UsageError('Standard input (-) can be read only once.');
  const files: PendingFile[] = [];
  for (const path of paths) {
    const stats = path === '-' ? undefined : await stat(path).catch(failedTo(`read ${path}`));
    if (!stats) files.push(await fromStream('stdin', process.stdin));
    else if (stats.isFile()) files.push(fromDisk(path, stats.size));
    else if (stats.isDirectory()) for await (const file of inFolder(path, new Set())) files.push(file);
    else files.push(await fromStream(path, createReadStream(path)).catch(failedTo(`read ${path}`)));
  }
  if (files.length === 0) throw new UsageError(`There are no files in ${paths.join(', ')}.`);
  return files;
}
