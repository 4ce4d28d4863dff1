m4_require(`game.m4')dnl
[m4_for(N, 1, LEVELS, `{ "level": N, "points": POINTS(N) }', `, ')]
