/** RFC 3339, as Atom and JSON Feed want it. */
export function toTimestamp(date: Date): string {
  return date.toISOString().replace('.000Z', 'Z');
}
