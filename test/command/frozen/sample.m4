divert(-1)
define(`greet', `hello $1
')
pushdef(`level', `lower')pushdef(`level', `upper')
define(`size', defn(`len'))undefine(`len')
define(`', `nameless')define(`café', `crème')
changecom(`//')changequote(`<<', `>>')
divert(12)twelve
divert(3)three
divert(5)dnl
