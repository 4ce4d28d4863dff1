m4_include(<~sizes.m4~>)m4_dnl
.card { padding-left: SPACE(7); }
