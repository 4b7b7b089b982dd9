import * as z from 'zod';

/** Reads the block of known IDs in a page. Undefined if it is damaged. */
export function parseSuppliedIds(json: string): string[] | undefined {
  try {
    return z.array(z.string()).parse(JSON.parse(json));
  } catch {
    return undefined;
  }
}
