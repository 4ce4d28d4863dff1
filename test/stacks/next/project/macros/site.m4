m4_define(<~GREETING~>, <~hello~>)m4_dnl
m4_define(<~LABEL~>, <~clicks~>)m4_dnl
