export function pushTo<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

export function groupBy<Key, Value>(values: Iterable<Value>, keyOf: (value: Value) => Key): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const value of values) pushTo(groups, keyOf(value), value);
  return groups;
}

/** A Map or a WeakMap. */
interface Memo<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** The value under `key`, computed on first use. */
export function remember<Key, Value>(memo: Memo<Key, Value>, key: Key, compute: () => NoInfer<Value>): Value {
  const known = memo.get(key);
  if (known !== undefined || memo.has(key)) return known as Value;
  const value = compute();
  memo.set(key, value);
  return value;
}

export function once<Value>(compute: () => Value): () => Value {
  let result: { value: Value } | undefined;
  return () => (result ??= { value: compute() }).value;
}

/** The set of the space-separated words of `text`. */
export function words(text: string): Set<string> {
  return new Set(text.trim().split(/\s+/));
}

/** Orders strings the same way in every locale. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** How many of the sorted numbers are at most `value`. */
export function countUpTo(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function sortedHas(sorted: ArrayLike<number>, value: number): boolean {
  const count = countUpTo(sorted, value);
  return count > 0 && sorted[count - 1] === value;
}

/**
 * The values that only `olds` has, and those that only `news` has. It is quick if the shared values are in the same
 * order.
 */
export function unshared<Value>(olds: readonly Value[], news: readonly Value[]): [Value[], Value[]] {
  const [removed, added] = [new Set<Value>(), new Set<Value>()];
  for (let left = 0, right = 0; left < olds.length || right < news.length;) {
    const old = olds[left];
    const fresh = news[right];
    if (old !== fresh) {
      if (old !== undefined && added.delete(old)) right--;
      else if (fresh !== undefined && removed.delete(fresh)) left--;
      else {
        if (old !== undefined) removed.add(old);
        if (fresh !== undefined) added.add(fresh);
      }
    }
    left++;
    right++;
  }
  return [[...removed], [...added]];
}
