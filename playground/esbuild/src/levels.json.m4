include(`game.m4')dnl
define(`LEVEL', `{ "level": $1, "points": POINTS($1) }')dnl
[EACH_LEVEL(`LEVEL', `, ')]
