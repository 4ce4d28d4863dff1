m4_include(<~theme.m4~>)m4_dnl
@source not '../drafts';

@theme { --spacing: UNIT }
