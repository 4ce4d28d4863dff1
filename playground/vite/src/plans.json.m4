m4_include(<~shop.m4~>)m4_dnl
m4_define(<~PLAN~>, <~{ "tier": $1, "seats": SEATS($1), "price": PRICE($1) }~>)m4_dnl
[RANGE(1, TIERS, <~PLAN~>, <~, ~>)]
