/** Maps with several items under way at once, and yields each result as soon as those before it are out. */
export async function* orderedMap<Item, Result>(
  source: AsyncIterable<Item>,
  concurrency: number,
  map: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const items = source[Symbol.asyncIterator]();
  const underWay: Promise<Result>[] = [];
  let arriving: Promise<IteratorResult<Item>> | undefined = items.next();
  while (arriving || underWay.length > 0) {
    const oldest = underWay[0]?.then(() => undefined);
    const hasRoom = underWay.length < concurrency;
    const arrived: IteratorResult<Item> | undefined = await Promise.race([
      ...(oldest ? [oldest] : []),
      ...(arriving && hasRoom ? [arriving] : []),
    ]);
    if (!arrived) {
      yield await (underWay.shift() as Promise<Result>);
    } else if (arrived.done) {
      arriving = undefined;
    } else {
      const result = map(arrived.value);
      // A failure is raised in its turn, not as an unhandled rejection before that.
      result.catch(() => undefined);
      underWay.push(result);
      arriving = items.next();
      arriving.catch(() => undefined);
    }
  }
}
