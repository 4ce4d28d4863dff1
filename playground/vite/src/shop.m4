m4_require(<~units.m4~>)
m4_define(<~TIERS~>, 3)

Each tier has four times the seats of the one before, and takes another tenth off.
m4_define(<~SEATS~>, <~m4_calc(4 ** ($1 - 1))~>)
m4_define(<~PRICE~>, <~m4_eval(SEATS($1) * SEAT_PRICE * (11 - $1) / 10)~>)
