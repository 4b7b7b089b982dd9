/**
 * The best time of each task, in ms. The tasks take turns, so that a busy moment of the machine falls on all of them,
 * and the first round only warms up.
 */
export async function bestTimes(tasks, rounds = 7) {
  const best = tasks.map(() => Infinity);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, task] of tasks.entries()) {
      const start = performance.now();
      await task();
      if (round > 0) best[index] = Math.min(best[index], performance.now() - start);
    }
  }
  return best;
}

/** The `ours` and `theirs` of a row. */
export async function sideBySide(ourTask, theirTask, rounds) {
  const [ours, theirs] = await bestTimes([ourTask, theirTask], rounds);
  return { ours, theirs };
}

/** A task that reads files one after another. */
export const forEach = (files, read) => async () => {
  for (const file of files) await read(file);
};

export const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];
