changecom(`/*', `*/')dnl
define(`INK', `#1b2a41')dnl
define(`UNIT', `4')dnl
define(`SPACE', `eval($1 * UNIT)px')dnl
define(`FONTS', `"Gill Sans", Calibri, sans-serif')dnl
define(`SHADOW', `box-shadow: $*')dnl
define(`WIDE', `@media (min-width: $1px) { $2 }')dnl
define(`FADE', `rgba(27, 42, 65, 0.$1)')dnl
define(`COLUMNS', `ifelse($1, 0, , `COLUMNS(decr($1)).col-$1 { width: eval(100 * $1 / 4)%; }
')')dnl
/* Harbour's styles. INK is the club's colour. */
body { color: INK; background: #fff; margin: SPACE(2) auto; font-family: FONTS; }
#menu a:not(.here)::after { content: "\203A"; margin-left: UNIT()px; padding: UNIT`'px; }
.card { SHADOW(0 1px 2px FADE(3), 0 4px 8px FADE(1)); }
.dot { background: url`(data:image/gif;base64,'undivert(dot.b64)`)'; }
@font-face { font-family: "Club"; src: url("club.woff2") `format'("woff2"); }
WIDE(720, `nav, footer { display: flex; gap: SPACE(4); }')
COLUMNS(4)dnl
ifdef(`LIVE', , `* { outline: 1px solid red; }')
