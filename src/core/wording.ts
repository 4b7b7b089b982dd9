const QUOTE_LENGTH = 60;

/** A value for a message: on one line, and short. */
export function quote(text: string): string {
  const characters = [...text.slice(0, QUOTE_LENGTH * 2).replace(/\s+/g, ' ')];
  const clipped = characters.length > QUOTE_LENGTH || text.length > QUOTE_LENGTH * 2;
  return `“${characters.slice(0, QUOTE_LENGTH).join('')}${clipped ? '…' : ''}”`;
}

export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ',')} ${amount === 1 ? singular : plural}`;
}

/** "A, B and C", with anything past `most` summed up. */
export function listOf(items: readonly string[], conjunction = 'and', most = 6): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** "page 2, line 9, column 1", as far as it is known. */
export function placeOf({ page, line, column }: Record<'page' | 'line' | 'column', number | null>): string {
  return [page && `page ${page}`, line && `line ${line}`, column && `column ${column}`].filter(Boolean).join(', ');
}

let collator: Intl.Collator | undefined;

/** The order that a person expects, with `V2` before `V10`. */
export const compareNaturally = (a: string, b: string): number =>
  (collator ??= new Intl.Collator('en', { numeric: true })).compare(a, b);
