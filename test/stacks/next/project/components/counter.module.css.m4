m4_include(<~sizes.m4~>)m4_dnl
.button { padding-left: SPACE(2); }
