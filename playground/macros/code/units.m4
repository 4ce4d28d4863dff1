Lengths of time, in milliseconds.
m4_define(<~SECONDS~>, <~m4_calc(($1) * 1000)~>)
m4_define(<~MINUTES~>, <~SECONDS(($1) * 60)~>)
