define(`FRUIT', `plum')dnl
define(`SAME', `$1')dnl
Each reading takes off one pair of quotes.
  none:  FRUIT
  one:   `FRUIT'
  two:   ``FRUIT''

An argument is read twice: on the way in, and in the result.
  one:   SAME(`FRUIT')
  two:   SAME(``FRUIT'')

define(`EARLY', FRUIT)dnl
define(`LATE', `FRUIT')dnl
define(`FRUIT', `quince')dnl
A body without quotes is expanded as it is defined.
  early: EARLY
  late:  LATE

Empty quotes end a name.
  FRUITs, FRUIT`'s
