import type { Sheet } from '../../core/conformance/sheet.ts';
import type { SheetSubject } from '../../worker/exports.ts';
import { attempt } from '../parts/toasts.svelte.ts';
import { session } from '../session.svelte.ts';

/** The conformance sheet that is on show, and what it is of. */
export const openSheet = new (class {
  current = $state.raw<{ subject: SheetSubject; sheet: Sheet }>();
})();

/** Another copy may have changed its class since it was opened. If it can no longer be made, it goes. */
export async function refreshSheet(): Promise<void> {
  const subject = openSheet.current?.subject;
  const sheet = subject && (await session.call('sheet', subject).catch(() => undefined));
  if (subject && openSheet.current?.subject === subject) openSheet.current = sheet && { subject, sheet };
}

export async function showSheet(wanted: SheetSubject | Promise<SheetSubject>): Promise<void> {
  const subject = await wanted;
  const sheet = await attempt(() => session.call('sheet', subject));
  openSheet.current = sheet && { subject, sheet };
}
