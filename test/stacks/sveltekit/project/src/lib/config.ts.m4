m4_include(<~theme.m4~>)m4_dnl
export const word: string = 'WORD';
