import { MOST_PARTS, tooIntricate, type Deadline } from '../../reader.ts';

interface Chunk {
  fnArray?: number[];
  argsArray?: (unknown[] | null)[];
  lastChunk?: boolean;
}

interface Message {
  chunk?: Chunk;
  /** Set on the messages of a page's stream of operators. */
  stream?: number;
  reason?: { message?: string };
}

const STREAM_FAILED = 5;

/** pdf.js met an error in a page's content. It would hand over the part before as if that were all. */
export class BrokenPage extends Error {}

type Listener = (event: { data: Message }) => void;

/**
 * Joins the two halves of pdf.js within one thread. Its own port would deep-copy every glyph, and would give no chance
 * to stop a page that draws without end, as forms that call each other can in a file of a few hundred bytes.
 */
export class Channel {
  /** Rejects when the page in hand is broken or has used up its steps, or the file its time. */
  readonly halted: Promise<never>;
  isOpen = true;
  readonly #listeners = new Set<Listener>();
  #reject!: (reason: unknown) => void;
  #steps = 0;

  constructor(
    private readonly showText: number,
    private readonly deadline: Deadline,
  ) {
    this.halted = new Promise((_, reject) => (this.#reject = reject));
  }

  addEventListener(_: string, listener: Listener, { signal }: { signal: AbortSignal }): void {
    this.#listeners.add(listener);
    signal.addEventListener('abort', () => this.#listeners.delete(listener));
  }

  postMessage(message: Message): void {
    const { chunk, stream, reason } = message;
    if (stream === STREAM_FAILED) this.#stop(new BrokenPage(reason?.message));
    if (chunk?.fnArray && chunk.argsArray) {
      this.#count(chunk);
      // The sender empties these two for its next chunk.
      message.chunk = { ...chunk, fnArray: [...chunk.fnArray], argsArray: [...chunk.argsArray] };
    }
    void Promise.resolve().then(() => {
      for (const listener of this.#listeners) listener({ data: message });
    });
  }

  /** With no more messages, both halves of pdf.js stop, and the garbage collector frees them. */
  #stop(reason: unknown): void {
    this.isOpen = false;
    this.#listeners.clear();
    this.#reject(reason);
  }

  #count({ fnArray = [], argsArray = [], lastChunk }: Chunk): void {
    fnArray.forEach((operator, index) => {
      this.#steps += operator === this.showText ? 1 + (argsArray[index]?.[0] as unknown[]).length : 1;
    });
    try {
      if (this.#steps > MOST_PARTS) throw tooIntricate();
      this.deadline();
    } catch (reason) {
      this.#stop(reason);
    }
    if (lastChunk) this.#steps = 0;
  }
}
