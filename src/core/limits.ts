const MEGABYTE = 1024 * 1024;

export const LIMITS = {
  fileBytes: 50 * MEGABYTE,
  inflatedBytes: 200 * MEGABYTE,
  pages: 2_000,
  nesting: 512,
  filesPerBatch: 10_000,
  secondsPerFile: 60,
  /** Findings of one code in one record. More would bury the reader, and let a small file make a huge report. */
  findingsPerCode: 1_000,
  recordsPerFile: 100_000,
} as const;

export const inMegabytes = (bytes: number): string => `${Math.ceil(bytes / MEGABYTE)} MB`;
