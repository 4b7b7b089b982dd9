import { constants } from 'node:fs';
import { open, readdir, realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { LIMITS } from '../../core/limits.ts';
import { clutterAmong } from '../../core/system-files.ts';
import { count } from '../../core/wording.ts';
import type { PendingFile } from '../../pipeline/batch.ts';
import { UsageError, failedTo } from '../usage.ts';

export interface RootFile extends PendingFile {
  /** Changes when the file does. */
  stamp: string;
}

/** The folder that the server may read. Nothing outside it is opened, whatever links lead there. */
export class Root {
  private constructor(private readonly path: string) {}

  static async at(folder: string): Promise<Root> {
    const path = await realpath(folder).catch(failedTo(`open ${folder}`));
    if (!(await stat(path)).isDirectory()) throw new UsageError(`${folder} is not a folder.`);
    return new Root(path);
  }

  /** The files at these paths or under them, named from the root. */
  async filesAt(paths: readonly string[]): Promise<RootFile[]> {
    const files: RootFile[] = [];
    const visited: Set<string> = new Set();
    for (const path of paths) {
      const real = await this.#resolve(resolve(this.path, path));
      // One message for both, so that it does not tell what exists outside.
      if (!real) throw new UsageError(`${path} does not exist, or is outside the root folder.`);
      await this.#collect(real, files, visited);
    }
    return files;
  }

  async #resolve(path: string): Promise<string | undefined> {
    const real = await realpath(path).catch(() => undefined);
    const fromRoot = real === undefined ? '..' : relative(this.path, real);
    return fromRoot.split(sep)[0] === '..' || isAbsolute(fromRoot) ? undefined : real;
  }

  async #collect(real: string, files: RootFile[], visited: Set<string>): Promise<void> {
    if (visited.has(real)) return;
    visited.add(real);
    const name = relative(this.path, real).replaceAll(sep, '/');
    try {
      const stats = await stat(real);
      const stamp = [stats.ino, stats.size, stats.ctimeMs].join();
      if (stats.isFile()) files.push({ name, size: stats.size, stamp, read: () => this.#read(real) });
      const names = stats.isDirectory() ? (await readdir(real)).sort() : [];
      const isClutter = clutterAmong(names);
      for (const child of names.filter((one) => !isClutter(one))) {
        const inside = await this.#resolve(join(real, child));
        if (inside) await this.#collect(inside, files, visited);
        // Where the name leads cannot be checked, so the file is not opened.
        else if (child.includes('\ufffd'))
          files.push(unopened(join(name, child), 'its name is not in UTF-8. Rename it.'));
      }
    } catch (error) {
      if (error instanceof UsageError) throw error;
      files.push(unopened(name, 'it cannot be listed.'));
    }
    if (files.length > LIMITS.filesPerBatch)
      throw new UsageError(`There are more than ${count(LIMITS.filesPerBatch, 'file')}. Use a smaller folder.`);
  }

  /** The path is checked again, since a link may have taken its place while other files were read. */
  async #read(real: string): Promise<Uint8Array> {
    if ((await this.#resolve(real)) !== real) throw new Error('it has been moved.');
    const file = await open(real, constants.O_RDONLY | constants.O_NOFOLLOW).catch(() => undefined);
    if (!file) throw new Error('access was refused.');
    return file.readFile().finally(() => file.close());
  }
}

const unopened = (name: string, cause: string): RootFile => ({
  name,
  size: 0,
  stamp: '',
  read: () => Promise.reject(new Error(cause)),
});
