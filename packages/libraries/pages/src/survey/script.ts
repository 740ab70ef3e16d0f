/** Japanese comes before Chinese, whose characters it has too. */
const SCRIPTS: [language: string, letters: RegExp, share: number][] = [
  ['ja', /[\u3041-\u30ff]/g, 0.1],
  ['ko', /[\uac00-\ud7a3]/g, 0.2],
  ['zh', /[\u4e00-\u9fff]/g, 0.2],
  ['ar', /[\u0621-\u06d3]/g, 0.4],
  ['he', /[\u05d0-\u05ea]/g, 0.4],
];
const NOT_PROSE = /^(```|~~~)[\s\S]*?^\1|`[^`\n]*`|\]\([^)\n]*\)|<[^<>\n]*>|https?:\S+/gm;

const countOf = (pattern: RegExp, text: string): number => text.length - text.replace(pattern, '').length;

/** The language of texts whose script gives it away. */
export function languageOf(samples: string[]): string | undefined {
  const whole = samples.join('\n');
  if (!/[\u05d0-\u06d3\u3041-\ud7a3]/.test(whole)) return undefined;
  const text = whole.replace(NOT_PROSE, '');
  const all = countOf(/[a-z\u00c0-\u1fff\u3041-\ud7a3]/gi, text);
  const [language] = SCRIPTS.find(([, letters, share]) => countOf(letters, text) > share * all) ?? [];
  // Persian and Urdu have letters of their own, and traditional Chinese other forms of the commonest characters.
  if (language === 'ar' && countOf(/[ےٹڈڑں]/g, text) > all / 100) return 'ur';
  if (language === 'ar' && countOf(/[یکپچگ]/g, text) > countOf(/[يكة]/g, text)) return 'fa';
  return language === 'zh' && countOf(/[這個們為說會時來]/g, text) > countOf(/[这个们为说会时来]/g, text)
    ? 'zh-Hant'
    : language;
}
