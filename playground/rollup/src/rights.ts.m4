include(`rights.m4')dnl
const bits = { read: READ, write: WRITE, share: SHARE };

export const edition = "EDITION";

export function rightsIn(mask: number): string[] {
  return Object.entries(bits).flatMap(([right, bit]) => (mask & bit ? [right] : []));
}
