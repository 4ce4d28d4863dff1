/**
 * Searches records of `stride` integers each, which are sorted by their first. Returns the index, from `low` to `high`, of
 * the last record that begins with at most `key`, or `low` if there is none.
 */
export function lastAtOrBefore(records: Int32Array, stride: number, low: number, high: number, key: number): number {
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (records[middle * stride] <= key) low = middle;
    else high = middle - 1;
  }
  return low;
}
