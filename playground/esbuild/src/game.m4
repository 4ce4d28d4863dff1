include(`loops.m4')dnl
divert(-1)
# EACH_LEVEL(macro, separator)
define(`EACH_LEVEL', `RANGE(1, LEVELS, `$1', `$2')')
define(`POINTS', `GROW(100, $1)')
divert(0)dnl
