// A double click is one action.

/** Buttons that only move or fold something, and so may be pressed in quick succession. */
const REPEATABLE = '[data-repeats] *, [data-repeats], [aria-pressed], [aria-expanded], [popovertarget]';

/** By the second click, another record's button may have moved under the pointer. */
export function dropSecondClick(event: MouseEvent): void {
  const button = event.detail > 1 && event.target instanceof Element ? event.target.closest('button') : null;
  if (!button || button.matches(REPEATABLE)) return;
  event.preventDefault();
  event.stopPropagation();
}

/** The action, which does nothing while an earlier call of it is under way. */
export function unlessUnderWay<Args extends unknown[]>(
  action: (...args: Args) => Promise<unknown>,
): (...args: Args) => Promise<void> {
  let isUnderWay = false;
  return async (...args) => {
    if (isUnderWay) return;
    isUnderWay = true;
    await action(...args).finally(() => (isUnderWay = false));
  };
}
