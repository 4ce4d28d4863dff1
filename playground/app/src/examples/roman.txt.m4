divert(-1)
# SPEND(n, value, letters, ...) writes the letters while the
# value fits into n, and then moves on to the next pair.
define(`SPEND', `ifelse($1, 0, `', eval($1 >= $2), 1,
  `$3`'SPEND(eval($1 - $2), shift($@))',
  `SPEND($1, shift(shift(shift($@))))')')

define(`ROMAN', `SPEND($1,
  1000, M, 900, CM, 500, D, 400, CD, 100, C, 90, XC,
  50, L, 40, XL, 10, X, 9, IX, 5, V, 4, IV, 1, I)')

define(`ROW', `format(`%5d', $1)  ROMAN($1)')
divert(0)dnl
ROW(4)
ROW(49)
ROW(YEAR)
