m4_include(<~loops.m4~>)m4_include(<~units.m4~>)m4_dnl
m4_dnl The wait after attempt $1, which doubles each time.
m4_define(<~BACKOFF~>, <~SECONDS(1 << ($1 - 1))~>)m4_dnl
