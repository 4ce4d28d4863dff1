// m4_if(WIDE)
export const wide = 'gap-11';
// m4_elif(SERVER)
export const rendered = 'gap-12';
// m4_else
export const mounted = 'gap-13';
// m4_endif
