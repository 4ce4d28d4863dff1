m4_require(<~units.m4~>)m4_dnl
{
  "title": m4_string(TITLE),
  "regions": REGIONS,
  "refresh": MINUTES(5)
}
