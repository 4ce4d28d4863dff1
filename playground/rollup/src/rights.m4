include(`bits.m4')dnl
divert(-1)
FLAGS(`READ', `WRITE', `SHARE')

# Only the team edition lets an editor share.
define(`VIEWER', READ)
define(`EDITOR', eval(READ | WRITE ifelse(EDITION, `team', `| SHARE')))
divert(0)dnl
