include(`rights.m4')dnl
dnl A colour starts with #, which would start an m4 comment.
changecom`'dnl
define(`BADGE', `[data-rights="$1"] { color: $2; }')dnl
BADGE(VIEWER, #646178)
BADGE(EDITOR, #15754a)
