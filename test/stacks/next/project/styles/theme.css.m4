m4_include(<~sizes.m4~>)m4_dnl
@import './base.css.m4';
h1 { margin-left: SPACE(3); }
