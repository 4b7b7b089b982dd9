import type { ChainNode } from '../../ledger/chain/chain-view.ts';

export interface Placed {
  node: ChainNode;
  /** From 0, oldest first. */
  column: number;
  lane: number;
  /** Its predecessor, if the link is sound and both are in the picture. */
  parent: Placed | undefined;
}

/** Gives each record a lane, so that no line runs through a record that is not on it. */
export function layOut(newestFirst: readonly ChainNode[]): Placed[] {
  const nodes = newestFirst.toReversed();
  const placed: Placed[] = [];
  /** The last column that each lane is taken for. */
  const takenUntil: number[] = [];
  const follows = (later: ChainNode, earlier: ChainNode): boolean => !later.broken && later.precedingId === earlier.id;
  const heirOf = (earlier: ChainNode, column: number): number =>
    nodes.findIndex((later, at) => at > column && follows(later, earlier) && !later.forksFrom);

  nodes.forEach((node, column) => {
    const parent = placed.find((earlier) => follows(node, earlier.node));
    const from = parent?.column ?? column;
    const free = takenUntil.findIndex((until) => until < from);
    const isHeir = parent !== undefined && heirOf(parent.node, parent.column) === column;
    const lane = isHeir ? parent.lane : free === -1 ? takenUntil.length : free;
    takenUntil[lane] = Math.max(column, heirOf(node, column));
    placed.push({ node, column, lane, parent });
  });
  return placed;
}
