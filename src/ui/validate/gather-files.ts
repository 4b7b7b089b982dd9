import { clutterAmong, isSystemFile } from '../../core/system-files.ts';
import { compareNaturally } from '../../core/wording.ts';
import type { ChosenFile } from '../../worker/protocol.ts';

const NO_FOLDER_DROP =
  'This browser does not let a page that was opened as a file read a dropped folder. “Choose a folder” works.';

function tidied(files: ChosenFile[]): ChosenFile[] {
  const isClutter = clutterAmong(files.map(({ name }) => name));
  return files
    .filter(({ name }) => !name.includes('/') || !isClutter(name))
    .sort((a, b) => (a.name.includes('/') && b.name.includes('/') ? compareNaturally(a.name, b.name) : 0));
}

export const filesOf = (files: Iterable<File>): ChosenFile[] =>
  tidied([...files].map((file) => ({ name: file.webkitRelativePath || file.name, content: file })));

async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  // A reader gives a folder in parts, and ends with an empty one.
  for (;;) {
    const part = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (part.length === 0) return children;
    children.push(...part);
  }
}

async function filesIn(entry: FileSystemEntry): Promise<ChosenFile[]> {
  const name = entry.fullPath.replace(/^\//, '');
  if (isSystemFile(name)) return [];
  try {
    if (entry.isDirectory)
      return (await Promise.all((await childrenOf(entry as FileSystemDirectoryEntry)).map(filesIn))).flat();
    return [
      { name, content: await new Promise<File>((...callbacks) => (entry as FileSystemFileEntry).file(...callbacks)) },
    ];
  } catch (error) {
    if (entry.isDirectory && location.protocol === 'file:') throw new Error(NO_FOLDER_DROP, { cause: error });
    return [{ name, content: null }];
  }
}

/** Must be called within the drop event: the browser empties the transfer afterwards. */
export async function droppedFiles({ items }: DataTransfer): Promise<ChosenFile[]> {
  const gathering = [...items]
    .filter(({ kind }) => kind === 'file')
    .map((item) => {
      const entry = item.webkitGetAsEntry();
      const file = item.getAsFile();
      return entry?.isDirectory ? filesIn(entry) : [{ name: file?.name ?? 'Dropped file', content: file }];
    });
  return tidied((await Promise.all(gathering)).flat());
}
