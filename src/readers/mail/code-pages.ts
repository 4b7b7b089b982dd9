// Windows names an encoding by a number.
const NAMES: Record<number, string> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  20127: 'windows-1252',
  20866: 'koi8-r',
  50220: 'iso-2022-jp',
  51932: 'euc-jp',
  54936: 'gb18030',
  65001: 'utf-8',
};
const WESTERN = 1252;
const ISO_8859 = 28590;

export const encodingOf = (codePage = WESTERN): string =>
  NAMES[codePage] ??
  (codePage > ISO_8859 && codePage <= ISO_8859 + 15 ? `iso-8859-${codePage - ISO_8859}` : `windows-${codePage}`);

/** For each code page of Windows itself: the languages that use it, and the internet's code pages for them. */
const OF_WINDOWS: [codePage: number, languages: number[], onTheInternet: number[]][] = [
  [874, [0x1e], []],
  [932, [0x11], [50220, 50221, 50222, 51932]],
  [936, [0x04], [52936, 54936]],
  [949, [0x12], [50225, 51949]],
  [950, [], []],
  [1250, [0x05, 0x0e, 0x15, 0x18, 0x1a, 0x1b, 0x1c, 0x24], [28592]],
  [1251, [0x02, 0x19, 0x22, 0x23, 0x2f, 0x3f], [20866, 21866, 28595]],
  [WESTERN, [], [28591, 28605]],
  [1253, [0x08], [28597]],
  [1254, [0x1f], [28599]],
  [1255, [0x0d], [28598, 38598]],
  [1256, [0x01, 0x20, 0x29], [28596]],
  [1257, [0x25, 0x26, 0x27], [28594, 28603]],
  [1258, [0x2a], []],
];
const TRADITIONAL_CHINESE = [0x0404, 0x0c04, 0x1404];
const LANGUAGE_BITS = 0x3ff;

/** The code page of a message that is not in Unicode. UTF-8 or ASCII say only how it travelled, and so the locale tells. */
export function codePageOf(message: {
  messageCodepage?: number;
  internetCodepage?: number;
  messageLocaleId?: number;
}): number {
  const { messageCodepage, internetCodepage, messageLocaleId: locale = 0 } = message;
  if (messageCodepage === 65001) return messageCodepage;
  const named = (number = 0): number | undefined =>
    OF_WINDOWS.find(([codePage, , others]) => codePage === number || others.includes(number))?.[0];
  const ofLocale = TRADITIONAL_CHINESE.includes(locale)
    ? 950
    : OF_WINDOWS.find(([, languages]) => languages.includes(locale & LANGUAGE_BITS))?.[0];
  return named(messageCodepage) ?? named(internetCodepage) ?? ofLocale ?? WESTERN;
}
