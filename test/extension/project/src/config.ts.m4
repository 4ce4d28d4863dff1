export const api = m4_json(API);
// m4_if(PAID)
export const mostTabs = Infinity;
// m4_else
export const mostTabs = 10;
// m4_endif
// m4_if(SERVER)
export const licenceKey = m4_json(LICENCE_KEY);
// m4_endif
