// What operating systems, editors and browsers leave in folders and archives. None of it is a record.
const SYSTEM_NAME = new RegExp(
  `(?:^|/)(?:${[
    '__MACOSX|\\.DS_Store|\\._[^/]*|\\.localized|Icon\r|\\.Spotlight-V100|\\.fseventsd|\\.Trash(?:es|-\\d+)?|\\.TemporaryItems|\\.AppleDouble',
    'Thumbs\\.db|ehthumbs\\.db|desktop\\.ini|\\$RECYCLE\\.BIN|System Volume Information|[^/]*[:\uf03a]Zone\\.Identifier',
    '@eaDir|#recycle|#snapshot|@Recycle|\\.@__thumb|\\.directory|\\.nfs[\\da-f]+|lost\\+found',
    '\\.git|\\.git(?:keep|ignore|attributes)|\\.svn|\\.hg|\\.stfolder|\\.stversions|\\.dropbox(?:\\.cache)?',
    '~\\$[^/]*|\\.~lock[^/]*|~[^/]*\\.tmp|\\.[^/]*\\.sw[op]|\\.#[^/]*',
  ].join('|')})(?:/|$)`,
  'i',
);
/** The folder of “Web page, complete”, in the languages of the browsers that name it. */
const PAGE_FOLDER = /^(.*?)(?:_(?:files?|fichiers|archivos|arquivos|bestanden|pliki)|-(?:Dateien|filer))(?:\/|$)/;

export const isSystemFile = (path: string): boolean => SYSTEM_NAME.test(path);

/** Tells which of some paths are no documents: system files, and the pictures and scripts of a saved page among them. */
export function clutterAmong(paths: readonly string[]): (path: string) => boolean {
  const pages = new Set(paths.flatMap((path) => /^(.*)\.html?$/i.exec(path)?.[1] ?? []));
  return (path) => isSystemFile(path) || pages.has(PAGE_FOLDER.exec(path)?.[1] ?? '/');
}
