m4_require(<~units.m4~>)

A function that sends the method $2 for one resource $1.
m4_define(<~ENDPOINT~>,
<~export const m4_camel($2 $1) = (id: number) =>
  send('$2', `${base}/m4_kebab($1)s/${id}`);
~>)

Logs its arguments, or leaves nothing at all.
m4_define(<~LOG~>, <~m4_if(TRACE)console.debug($@)m4_endif~>)
