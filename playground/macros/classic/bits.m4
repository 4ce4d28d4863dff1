divert(-1)
# FLAGS(name, ...) defines each name as the next free bit.
define(`NEXT_BIT', 1)
define(`FLAGS', `ifelse(`$1', `', `',
  `define(`$1', NEXT_BIT)define(`NEXT_BIT', eval(NEXT_BIT << 1))$0(shift($@))')')
divert(0)dnl
