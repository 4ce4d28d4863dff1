m4_define(<~WORD~>, <~first~>)m4_define(<~SIZE~>, <~1px~>)m4_dnl
