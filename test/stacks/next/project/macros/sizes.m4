m4_define(<~SPACE~>, <~m4_eval($1 * 4)px~>)m4_dnl
