m4_divert(-1)
m4_dnl Lengths of time, in milliseconds.
m4_define(<~SECONDS~>, <~m4_eval(($1) * 1000)~>)
m4_define(<~MINUTES~>, <~SECONDS(($1) * 60)~>)
m4_divert(0)m4_dnl
