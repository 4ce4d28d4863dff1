m4_require(<~units.m4~>)

The wait after attempt $1, which doubles each time.
m4_define(<~BACKOFF~>, <~SECONDS(2 ** ($1 - 1))~>)
