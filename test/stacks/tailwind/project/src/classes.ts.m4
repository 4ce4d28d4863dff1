m4_include(<~theme.m4~>)m4_dnl
export const classes: string = 'mt-STEP';
