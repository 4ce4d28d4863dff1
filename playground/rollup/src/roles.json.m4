include(`rights.m4')dnl
{ "viewer": VIEWER, "editor": EDITOR }
