m4_require(<~shop.m4~>)m4_dnl
m4_for(TIER, 1, TIERS, <~m4_dnl
.tier-<~~>TIER { background: hsl(BRAND_HUE 70% m4_calc(100 - TIER * 12)%); }
~>)m4_dnl
