m4_include(<~sizes.m4~>)m4_dnl
h1 { margin-right: SPACE(5); }
