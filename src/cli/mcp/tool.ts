import * as z from 'zod';
import type { Archive, Call } from './archive.ts';

export interface Tool<Input extends z.ZodObject = z.ZodObject, Output extends z.ZodObject = z.ZodObject> {
  name: string;
  description: string;
  input: Input;
  output: Output;
  run: (input: z.output<Input>, archive: Archive, call: Call) => Promise<z.input<Output>> | z.input<Output>;
}

export const defineTool = <Input extends z.ZodObject, Output extends z.ZodObject>(tool: Tool<Input, Output>): Tool =>
  tool as unknown as Tool;

export const PAGING = {
  offset: z.int().min(0).default(0).describe('next_offset of the answer before'),
  limit: z.int().min(1).max(50).default(10),
};

export const paged = <Item extends z.ZodType>(item: Item) => ({
  items: z.array(item),
  total: z.int(),
  next_offset: z.int().nullable().describe('Null on the last page'),
});

export function pageOf<Item, Shown>(
  all: readonly Item[],
  { offset, limit }: { offset: number; limit: number },
  show: (item: Item) => Shown,
): { items: Shown[]; total: number; next_offset: number | null } {
  const end = offset + limit;
  return { items: all.slice(offset, end).map(show), total: all.length, next_offset: end < all.length ? end : null };
}

export const clipped = (text: string, most: number): string => (text.length > most ? `${text.slice(0, most)}…` : text);
