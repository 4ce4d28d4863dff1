m4_require(`game.m4')dnl
export const perfectScore: number = m4_calc(m4_for(N, 1, LEVELS, `POINTS(N)', ` + '));
