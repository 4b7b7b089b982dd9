/** What was saved with a page. Nothing else that it refers to is ever loaded. */
export interface SavedParts {
  /** The text of the style sheet or frame at an address, and what was saved with that in turn. A circle ends in no text. */
  at: (address: string) => { text: string; parts: SavedParts } | undefined;
}

export const NOTHING_SAVED: SavedParts = { at: () => undefined };
