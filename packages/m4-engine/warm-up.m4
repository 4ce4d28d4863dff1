divert(-1)
# The build runs the command on this, to choose the functions whose bytecode it saves.
define(`f', `ifelse(`$#', 1, `$1', `f(shift($@))')') f(a, b)
changequote([, ]) pushdef([g], defn([f])) ifdef([g], [popdef([g])]) dnl
eval(incr(x) * (2 + len(abc))) substr(abc, index(abc, b)) translit(abc, a-c, A-C)
