import { SvelteMap } from 'svelte/reactivity';
import { SECTIONS } from './requirements.ts';
import { runTrial, type TrialResult } from './run.ts';
import type { Trial } from './trial.ts';

export const REQUIREMENTS = SECTIONS.flatMap(({ requirements }) => requirements);
export const TRIALS = REQUIREMENTS.flatMap(({ passing, failing }) => [passing, failing]);

/** The view's results and the reader's place in it. They outlast a visit to a sample. */
class Demonstration {
  readonly results = new SvelteMap<Trial, TrialResult>();
  ranAt = $state<string>();
  readonly isOpen = $state(SECTIONS.map(({ startsClosed }) => !startsClosed));
  /** The sample that was last opened. */
  visited: Trial | undefined;

  run(): void {
    this.results.clear();
    this.ranAt = new Date().toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short' });
    for (const trial of TRIALS) void runTrial(trial).then((result) => this.results.set(trial, result));
  }
}

export const demonstration = new Demonstration();
