m4_define(<~TEXTS~>, m4_get(m4_read(messages.json), LANGUAGE))m4_dnl
m4_dnl Set LANGUAGE to de, or to one that the file lacks.
export type Key = m4_entries(KEY, TEXT, TEXTS, <~'KEY'~>, <~ | ~>);

m4_entries(KEY, TEXT, TEXTS, <~m4_dnl
export const m4_camel(KEY) = m4_string(TEXT);
~>)m4_dnl
