// Attachments as they were sent before MIME, and still are by some scripts.
const FILE = /^begin [0-7]{3,4} (.{1,200}?)\r?\n([ -`\r\n]*)^end\r?$/gm;
const BITS = 6;
const MASK = 0x3f;

/** The first character counts the bytes. Each four after it hold three. */
function bytesOfLine(line: string): number[] {
  const valueAt = (index: number): number => ((line.charCodeAt(index) || 0x20) - 0x20) & MASK;
  const bytes = [];
  for (let at = 1; bytes.length < valueAt(0); at += 4) {
    const group = [0, 1, 2, 3].reduce((bits, step) => (bits << BITS) | valueAt(at + step), 0);
    bytes.push(group >> 16, (group >> 8) & 0xff, group & 0xff);
  }
  return bytes.slice(0, valueAt(0));
}

/** The files in a text, and the text without them. */
export function uudecoded(text: string): { rest: string; files: { name: string; bytes: Uint8Array }[] } {
  const files: ReturnType<typeof uudecoded>['files'] = [];
  const rest = text.replace(FILE, (_, name: string, lines: string) => {
    files.push({ name, bytes: new Uint8Array(lines.split(/\r?\n/).flatMap(bytesOfLine)) });
    return '';
  });
  return { rest, files };
}
