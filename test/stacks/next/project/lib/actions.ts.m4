'use server';

export async function ask(): Promise<number> {
  return m4_eval(3 * 3);
}
