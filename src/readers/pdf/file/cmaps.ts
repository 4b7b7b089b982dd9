const FOLDER = '../../../../node_modules/pdfjs-dist/cmaps/';
const DATA_URLS = import.meta.glob<string>('../../../../node_modules/pdfjs-dist/cmaps/*.bcmap', {
  query: '?inline',
  import: 'default',
  eager: true,
  exhaustive: true,
});

/** One of the predefined CMaps. They are part of the build: without its map, text comes back empty and nothing says so. */
export function bundledCMap(name: string): Uint8Array {
  const url = DATA_URLS[`${FOLDER}${name}.bcmap`];
  if (url === undefined) throw new Error(`No CMap is called ${name}`);
  return Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (character) => character.charCodeAt(0));
}
