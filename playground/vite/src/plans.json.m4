m4_require(<~shop.m4~>)m4_dnl
[m4_for(TIER, 1, TIERS, <~{ "tier": TIER, "seats": SEATS(TIER), "price": PRICE(TIER) }~>, <~, ~>)]
