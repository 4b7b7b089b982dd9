/** Takes the focus when a control inside it goes away while in use, so that a keyboard user keeps their place. */
export function catchFocus(region: HTMLElement): () => void {
  let last: Element | null = null;
  const observer = new MutationObserver(() => {
    if (last?.isConnected !== false) return;
    last = null;
    if (document.activeElement === document.body) region.focus({ preventScroll: true });
  });
  const note = (): void => void (last = document.activeElement);
  region.addEventListener('focusin', note);
  observer.observe(region, { childList: true, subtree: true });
  return () => {
    region.removeEventListener('focusin', note);
    observer.disconnect();
  };
}
