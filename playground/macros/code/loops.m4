m4_divert(-1)
m4_dnl RANGE(from, to, macro, separator) calls the macro with each number.
m4_define(<~RANGE~>, <~$3($1)<~~>m4_ifelse($1, $2, <~~>, <~$4<~~>$0(m4_incr($1), $2, <~$3~>, <~$4~>)~>)~>)
m4_divert(0)m4_dnl
