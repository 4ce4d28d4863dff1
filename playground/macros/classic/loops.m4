divert(-1)
# RANGE(from, to, macro, separator) calls the macro with each number.
define(`RANGE', `$3($1)`'ifelse($1, $2, `', `$4`'$0(incr($1), $2, `$3', `$4')')')
divert(0)dnl
