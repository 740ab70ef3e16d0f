/** `getting-started` → `Getting started`. */
export function titleOfName(name: string): string {
  return (name.replace(/[-_]+/g, ' ').trim() || name).replace(/^./u, (first) => first.toUpperCase());
}

/** Whether a front matter key or a setting switches something off. */
export function isOff(value: unknown): boolean {
  return /^(?:false|no|off)$/i.test(String(value));
}
