/** Far beyond any real file. A 64 MiB file can hold thirty times as many, which would not fit in memory. */
export const MAX_ITEMS = 500_000;

/** Ends the scan of one file, which is then unreadable. */
export class TooManyItems extends Error {}

export function checkCount(count: number): void {
  if (count > MAX_ITEMS) throw new TooManyItems();
}

/** Appends within the limit. Scanners use it for every list that grows with the input. */
export function append<Item>(list: Item[], items: Iterable<Item>): Item[] {
  for (const item of items) checkCount(list.push(item));
  return list;
}
