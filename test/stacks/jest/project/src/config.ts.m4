m4_include(<~ports.m4~>)m4_dnl
export const port: number = PORT(WEB);

export function check(value: boolean): void {
  CHECK(value)
}

export function fail(): never {
  throw new Error('failed');
}
