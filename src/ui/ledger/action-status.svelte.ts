import { messageOf } from '../../core/wording.ts';
import type { Tone } from '../parts/tones.ts';

interface Said {
  text: string;
  tone: Tone;
}

/** How something that the user asked for went. It stays beside its button, unlike a passing message. */
export class ActionStatus {
  said = $state.raw<Said>();

  async run(meanwhile: string, work: () => Promise<Said>): Promise<void> {
    this.said = { text: meanwhile, tone: 'plain' };
    this.said = await work().catch((error: unknown): Said => ({ text: messageOf(error), tone: 'bad' }));
  }
}
