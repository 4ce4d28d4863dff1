divert(-1)
# What every page shares. Text here is discarded, so it's free to say anything.
define(`SITE', `Harbour Rowing Club')
define(`BASE', ifdef(`LIVE', `https://rowing.example', `.'))
define(`FACE', `front')
define(`LINK', `<a href="BASE/$1"ifelse(`$1', PAGE, ` aria-current="page"')>$2</a>')
define(`RULE', `<hr $1>')
define(`HEAD', `<head>
  <meta charset="utf-8">
  <title>$1 | SITE</title>
  <link rel="stylesheet" href="BASE/site.css">
</head>')
define(`COUNT', `0')
define(`NEXT', `define(`COUNT', incr(COUNT))COUNT')
define(`NOTE', `<sup>NEXT</sup>divert(1)<li>$1</li>
divert(0)')
define(`EACH', `ifelse(`$#', `1', , `$#', `2', `$1(`$2')', `$1(`$2')EACH(`$1', shift(shift($@)))')')
divert(0)dnl
