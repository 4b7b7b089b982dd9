import { config } from 'zod';

// Imported first. zod otherwise probes for `eval`, which the page's Content-Security-Policy reports as a violation.
config({ jitless: true });
