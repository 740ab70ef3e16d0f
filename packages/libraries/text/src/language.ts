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
