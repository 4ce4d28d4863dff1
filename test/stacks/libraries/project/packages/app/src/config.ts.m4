export const own: number = incr(1);
