// Small arrays are cut from a common buffer, because a buffer of its own costs more than a small expansion uses it. They
// begin as zeros. One array keeps the whole buffer alive and shows its neighbours, so none may reach a result.
const POOL_BYTES = 1 << 16;
const LONGEST_POOLED = POOL_BYTES / 8;
const ALIGNMENT = Int32Array.BYTES_PER_ELEMENT;

let pool = new ArrayBuffer(0);
let used = POOL_BYTES;

/**
 * Reserves some bytes of `pool`, and returns their offset. If they do not fit, `pool` is first replaced by a new one.
 */
function take(bytes: number): number {
  if (used + bytes >= POOL_BYTES) {
    pool = new ArrayBuffer(POOL_BYTES);
    used = 0;
  }
  const at = used;
  used += (bytes + ALIGNMENT - 1) & -ALIGNMENT;
  return at;
}

export function newBytes(length: number): Uint8Array {
  if (length > LONGEST_POOLED) return new Uint8Array(length);
  const at = take(length);
  return new Uint8Array(pool, at, length);
}

export function newInts(length: number): Int32Array {
  if (length * Int32Array.BYTES_PER_ELEMENT > LONGEST_POOLED) return new Int32Array(length);
  const at = take(length * Int32Array.BYTES_PER_ELEMENT);
  return new Int32Array(pool, at, length);
}

export function copyOf(bytes: Uint8Array): Uint8Array {
  const copy = newBytes(bytes.length);
  copy.set(bytes);
  return copy;
}
