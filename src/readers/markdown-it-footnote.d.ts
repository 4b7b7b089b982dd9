// The published types are for another major version of markdown-it.
declare module 'markdown-it-footnote' {
  const plugin: (markdown: unknown) => void;
  export default plugin;
}
