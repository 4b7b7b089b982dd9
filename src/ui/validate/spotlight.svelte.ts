import { editor } from './editor.ts';
import { tick } from 'svelte';
import { fieldSpot, findingSpot, type Spot } from './spots.ts';
import { workspace } from './workspace.svelte.ts';
import type { EditorFinding } from '../../core/findings/finding.ts';

/** Leads from a field's card, a finding or a place on the page to each of the others. */
class Spotlight {
  /** The original pages go to it, and then clear it. */
  wantedOnPage = $state.raw<Spot>();
  /** The result unfolds as far as it must to show it. */
  wantedInResult = $state.raw<Spot>();

  showField(record: number, path: string): void {
    const checked = workspace.document?.records[record];
    if (workspace.showsPages) this.wantedOnPage = fieldSpot(record, path);
    else editor.select({ line: checked?.fieldLines?.[path] ?? checked?.firstLine ?? 1, column: 1 });
  }

  showFinding(record: number, finding: EditorFinding): void {
    // What concerns a whole page has no line in the text.
    if (finding.line === null) workspace.prefersPages = true;
    if (workspace.showsPages) this.wantedOnPage = findingSpot(record, finding);
    else editor.select(finding);
  }

  async showInResult(spot: Spot): Promise<void> {
    this.wantedInResult = spot;
    await tick();
    const element = document.querySelector<HTMLElement>(`[data-spot="${CSS.escape(spot.key)}"]`);
    element?.focus({ preventScroll: true });
    element?.scrollIntoView({ block: 'center' });
    this.wantedInResult = undefined;
  }
}

export const spotlight = new Spotlight();
