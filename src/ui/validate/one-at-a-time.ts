/** Runs a job whenever it is asked to, but never twice at once. However often it is asked meanwhile, one more run follows. */
export class OneAtATime {
  #running: Promise<void> | undefined;
  #isWanted = false;

  constructor(private readonly job: () => Promise<void>) {}

  /** Resolves when no run is left to do. */
  get settled(): Promise<void> {
    return this.#running ?? Promise.resolve();
  }

  run(): void {
    this.#isWanted = true;
    this.#running ??= this.#runWhileWanted();
  }

  async #runWhileWanted(): Promise<void> {
    try {
      while (this.#isWanted) {
        this.#isWanted = false;
        await this.job();
      }
    } finally {
      this.#running = undefined;
    }
  }
}
