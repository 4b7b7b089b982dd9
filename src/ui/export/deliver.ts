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
  document.execCommand('copy');
  removeEventListener('copy', fill, true);
  return wasCopied;
}

export async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch (error) {
    if (!copyByCommand(text))
      throw new Error('The browser refused to copy. Try again, or download it.', { cause: error });
  }
}
