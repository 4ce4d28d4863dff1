m4_include(<~retry.m4~>)m4_dnl
m4_define(<~SPINNER~>, <~.attempt-$1 { animation-duration: BACKOFF($1)ms; }
~>)m4_dnl
RANGE(1, ATTEMPTS, <~SPINNER~>)m4_dnl
