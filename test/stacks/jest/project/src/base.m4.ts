export const base: number = BASE;
