const SYSTEM_NAME =
  /(?:^|\/)(?:__MACOSX|\.git|\.DS_Store|Thumbs\.db|desktop\.ini|\._[^/]*|~\$[^/]*|\.~lock[^/]*)(?:\/|$)/i;

/** What operating systems and editors leave in folders and archives. Never a record. */
export const isSystemFile = (path: string): boolean => SYSTEM_NAME.test(path);
