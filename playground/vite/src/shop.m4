m4_include(<~loops.m4~>)m4_include(<~units.m4~>)m4_dnl
m4_divert(-1)
m4_define(<~TIERS~>, 3)

m4_dnl Each tier has four times the seats of the one before, and takes another tenth off.
m4_define(<~SEATS~>, <~m4_eval(4 ** ($1 - 1))~>)
m4_define(<~PRICE~>, <~m4_eval(SEATS($1) * SEAT_PRICE * (11 - $1) / 10)~>)
m4_divert(0)m4_dnl
