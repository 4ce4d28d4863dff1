// m4_if(PLAN == 'paid')
export const GET = () => new Response('kept');
// m4_else
export const GET = () => new Response('dropped-endpoint');
// m4_endif
