import { appendFileSync } from 'node:fs';
import { deniedClass, type Denial } from '../core/access/denials.ts';
import { toSafeJson } from '../reports/escape.ts';
import { failedTo, warn } from './usage.ts';

/** Section 07 of the specification: every denied access is logged. Each goes to disk at once, as a run may be cut short. */
export class AuditLog {
  /** It throws unless the file can be written, since nothing may be read if a denial could not be logged. */
  constructor(private readonly path: string | undefined) {
    this.#append('');
  }

  add(denials: readonly Denial[]): void {
    const time = new Date().toISOString();
    const lines = denials.map((denial) => {
      const { file, sha256, id, accessClass, handledAs } = denial;
      warn(`ACCESS_VIOLATION: denied ${id ?? 'a record'} (${deniedClass(denial)}) in ${file}`);
      const event = {
        time,
        event: 'access-denied',
        file,
        sha256,
        record_id: id,
        access_class: accessClass,
        handled_as: handledAs,
      };
      return `${toSafeJson(event)}\n`;
    });
    if (lines.length > 0) this.#append(lines.join(''));
  }

  #append(lines: string): void {
    try {
      if (this.path !== undefined) appendFileSync(this.path, lines);
    } catch (error) {
      failedTo(`write to ${this.path}`)(error);
    }
  }
}
