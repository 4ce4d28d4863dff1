m4_include(<~theme.m4~>)m4_dnl
.card { margin-top: SIZE }
