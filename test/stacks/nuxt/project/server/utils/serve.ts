// m4_if(PLAN == 'paid')
export const serve = (text: string) => text;
// m4_else
export const advertise = () => 'dropped-utility';
// m4_endif
