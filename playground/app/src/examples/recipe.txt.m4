divert(-1)
# Text sent to a diversion comes out at the end, in order of
# number. So each step can add to a list that is printed first.
define(`NEED', `divert(1)dnl
  format(`%5d', eval($1 * GUESTS)) $2 $3
divert(2)the $3')

define(`COUNT', 0)
define(`STEP', `define(`COUNT', incr(COUNT))  COUNT.')
divert(0)dnl
Flatbread for GUESTS

You need
divert(2)
Method
STEP Mix NEED(80, `g', `flour') with NEED(2, `g', `salt').
STEP Knead in NEED(70, `g', `yoghurt').
STEP Roll out thin, and fry in NEED(5, `ml', `oil').
