import { VERSION } from './version.ts';

const MOST_FRAMES = 6;
/** `at name (address:1:2)` in V8, `name@address:1:2` in Firefox and Safari. */
const FRAME = /^\s*(?:at (?:async |new )?(?:([\w$.#<>]+) )?|([\w$.#<>/*]*)@).*?([\w.-]{1,40}:\d+:\d+)\)?$/;

/** Whether an error can only come from a bug. Errors that are meant for a user are of other types. */
export const isProgrammingError = (error: unknown): boolean =>
  error instanceof TypeError || error instanceof ReferenceError || error instanceof RangeError;

/** Functions and their places. The error's message is left out, since it can quote a record. */
function framesOf({ stack = '', message }: Error): string[] {
  const afterMessage = message !== '' && stack.includes(message) ? stack.indexOf(message) + message.length : 0;
  return stack
    .slice(afterMessage)
    .split('\n')
    .flatMap((line) => {
      const [, inV8, elsewhere, place] = FRAME.exec(line.slice(0, 500)) ?? [];
      return place ? `${inV8 || elsewhere || 'anonymous'} (${place})` : [];
    })
    .slice(0, MOST_FRAMES);
}

/** Says that the validator itself failed, with what a developer needs and nothing of a record. */
export function describeFailure(error: unknown): string {
  const kind = error instanceof Error && /^\w{1,40}$/.test(error.name) ? error.name : 'an unknown error';
  const frames = error instanceof Error ? framesOf(error) : [];
  const trace = frames.length > 0 ? ` at ${frames.join(' < ')}` : '';
  return `The validator failed. This is a bug in it, and no fault of the file. Please report this text, which quotes no record: version ${VERSION}, ${kind}${trace}.`;
}
