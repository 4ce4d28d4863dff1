m4_include(<~units.m4~>)m4_dnl
{
  "title": "TITLE",
  "regions": REGIONS,
  "refresh": MINUTES(5)
}
