m4_include(<~shop.m4~>)m4_dnl
m4_define(<~CARD~>, <~.tier-$1 { background: hsl(BRAND_HUE 70% m4_eval(100 - $1 * 12)%); }
~>)m4_dnl
RANGE(1, TIERS, <~CARD~>)m4_dnl
