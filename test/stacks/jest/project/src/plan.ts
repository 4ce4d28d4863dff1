// m4_if(PAID)
export const plan: string = 'paid';
// m4_else
export const plan: string = 'free';
// m4_endif
