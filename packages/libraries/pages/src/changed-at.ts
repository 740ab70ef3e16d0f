/** When a page last changed. An `updated` from before its date does not count. */
export function changedAt({ date, updated }: { date?: Date; updated?: Date }): Date | undefined {
  return updated && !(date && updated < date) ? updated : date;
}
