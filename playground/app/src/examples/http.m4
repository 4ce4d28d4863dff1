m4_include(<~units.m4~>)m4_dnl
m4_divert(-1)
m4_define(<~LOWER~>, <~m4_translit(<~$1~>, A-Z, a-z)~>)
m4_define(<~UPPER~>, <~m4_translit(<~$1~>, a-z, A-Z)~>)
m4_define(<~TITLE~>,
  <~UPPER(m4_substr(<~$1~>, 0, 1))<~~>m4_substr(<~$1~>, 1)~>)

m4_dnl A function that sends method $2 for one resource $1.
m4_define(<~ENDPOINT~>,
<~export const LOWER($2)<~~>TITLE($1) = (id: number) =>
  send('$2', `${base}/$1s/${id}`);
~>)
m4_divert(0)m4_dnl
