m4_divert(-1)
m4_dnl m4 has no loops. A macro that calls itself makes one.

m4_dnl Expands $4 with the name $1 set to each number from $2 to $3.
m4_define(<~REPEAT~>, <~m4_ifelse(m4_eval($2 <= $3), 1,
  <~WITH(<~$1~>, $2, <~$4~>)$0(<~$1~>, m4_incr($2), $3, <~$4~>)~>)~>)

m4_dnl Expands $2 with the name $1 set to each further argument.
m4_define(<~EACH~>, <~m4_ifelse(<~$3~>, <~~>, <~~>,
  <~WITH(<~$1~>, <~$3~>, <~$2~>)$0(<~$1~>, <~$2~>,
    m4_shift(m4_shift(m4_shift($@))))~>)~>)

m4_define(<~WITH~>,
  <~m4_pushdef(<~$1~>, <~$2~>)$3<~~>m4_popdef(<~$1~>)~>)
m4_divert(0)m4_dnl
