m4_define(<~STEP~>, <~1~>)m4_define(<~UNIT~>, <~10px~>)m4_dnl
