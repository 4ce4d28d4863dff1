m4_divert(-1)
m4_define(<~PORT~>, <~m4_eval(BASE + $1)~>)
m4_define(<~WEB~>, 80)
m4_define(<~CHECK~>, <~if (!($1)) {
  throw new Error('check failed');
}~>)
m4_divert(0)m4_dnl
