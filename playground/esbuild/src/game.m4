# The points for one level.
define(`POINTS', `GROW(100, $1)')
