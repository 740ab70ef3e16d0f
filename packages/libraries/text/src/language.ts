/** A language tag, or a system's name for a locale, which may end in an encoding and a variant. */
const LOCALE = /^([a-z]{2,3}(?:[-_][a-z\d]{1,8})*)(?:\.[\w-]+)?(?:@\w+)?$/i;

/** `en_US`, `EN-us` and `en_US.UTF-8` as `en-US`, the form that HTML and feeds ask for. Other text stays as it is. */
export function toLanguageTag(typed: string): string {
  const tag = LOCALE.exec(typed)?.[1]?.toLowerCase().replaceAll('_', '-');
  if (!tag) return typed;
  return tag.replace(
    /^([a-z]+)(-[a-z]{4}\b)?(-[a-z]{2}\b)?/,
    (_all, language: string, script = '', region = '') =>
      language + script.slice(0, 2).toUpperCase() + script.slice(2) + region.toUpperCase(),
  );
}

const RIGHT_TO_LEFT =
  /^(?:ar|arc|ary|arz|azb|ckb|dv|fa|glk|he|iw|ks|lrc|mzn|nqo|pnb|prs|ps|sd|syr|ug|ur|yi)(?:-|$)/;

/** The way in which a language is written. A script in the tag decides, as in `pa-Arab` and `ug-Latn`. */
export function directionOf(language: string): 'ltr' | 'rtl' {
  const tag = toLanguageTag(language);
  const script = /^[a-z]+-([A-Z][a-z]{3})\b/.exec(tag)?.[1];
  const isReversed = script
    ? /Adlm|Arab|Aran|Hebr|Nkoo|Rohg|Syrc|Thaa/.test(script)
    : RIGHT_TO_LEFT.test(tag);
  return isReversed ? 'rtl' : 'ltr';
}

/** Their order differs from English even for a to z: in Czech, "ch" follows "h". */
const OWN_ORDER_OF_ASCII = /^(?:az|br|bs|cs|cy|da|et|fil|haw|hr|hu|lt|lv|nb|nn|no|sk|sq|tr|uz)(?:-|$)/;
const collators = new Map<string, Intl.Collator>();

/** Whether comparing these texts by character code, in lower case, may go against the language's order. */
export function needsCollating(texts: readonly unknown[], language: string): boolean {
  const beyond = OWN_ORDER_OF_ASCII.test(language) ? /./ : /[^\t-~]/;
  return texts.some((text) => typeof text === 'string' && beyond.test(text));
}

/** Compares as the language's dictionaries do, whatever the case. `numeric` reads digits as numbers. */
export function collatorOf(language: string, numeric: boolean): Intl.Collator {
  const key = `${language} ${numeric}`;
  let collator = collators.get(key);
  if (!collator) {
    const options = { numeric, sensitivity: 'accent' } as const;
    try {
      // Without a second choice, an unknown language would get the order of the machine's locale.
      collator = new Intl.Collator([language, 'en'], options);
    } catch {
      collator = new Intl.Collator('en', options);
    }
    collators.set(key, collator);
  }
  return collator;
}
