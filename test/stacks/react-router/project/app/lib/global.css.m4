m4_include(<~theme.m4~>)m4_dnl
#css { margin-top: SIZE }
