include(`game.m4')dnl
export const perfectScore: number = eval(EACH_LEVEL(`POINTS', ` + '));
