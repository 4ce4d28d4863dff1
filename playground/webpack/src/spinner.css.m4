m4_require(<~retry.m4~>)m4_dnl
m4_for(N, 1, ATTEMPTS, <~m4_dnl
.attempt-<~~>N { animation-duration: BACKOFF(N)ms; }
~>)m4_dnl
