/** The result of some work, or undefined if it throws. An error that is not `isExpected` is passed on. */
export function orUndefined<Result>(
  work: () => Result,
  isExpected?: (error: unknown) => boolean,
): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (isExpected?.(error) === false) throw error;
    return undefined;
  }
}
