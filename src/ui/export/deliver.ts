// Only `send.ts` may hand record content to these.

export function saveFile(name: string, content: string | Blob): void {
  const type = name.endsWith('.html') ? 'text/html' : 'application/octet-stream';
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Some browsers read the blob only after their own "Save as" dialog.
  setTimeout(() => URL.revokeObjectURL(href), 120_000);
}

/** The only way on plain http, which has no `navigator.clipboard`. */
function copyByCommand(text: string): boolean {
  let wasCopied = false;
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    event.stopImmediatePropagation();
    wasCopied = true;
  };
  addEventListener('copy', fill, true);
  const wasAllowed = document.execCommand('copy');
  removeEventListener('copy', fill, true);
  return wasAllowed && wasCopied;
}

/** Resolves to whether the text is on the clipboard. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** Safari copies only within the user's click, and takes a text that is still to come. Undefined leaves the clipboard be. */
export async function copyWhenReady(coming: Promise<string | undefined>): Promise<boolean> {
  const content = coming.then((text) => {
    if (text === undefined) throw new Error('There is nothing to copy.');
    return new Blob([text], { type: 'text/plain' });
  });
  content.catch(() => {});
  try {
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': content })]);
    return true;
  } catch {
    return false;
  }
}
