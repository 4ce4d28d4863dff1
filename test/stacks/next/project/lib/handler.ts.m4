m4_include(<~site.m4~>)m4_dnl
export const GET = () => Response.json({ greeting: 'GREETING' });
