m4_include(<~loops.m4~>)m4_dnl
m4_dnl Each step doubles. Try other values for STEPS and UNIT.
:root {
REPEAT(<~STEP~>, 1, STEPS, <~m4_dnl
  --space-<~~>STEP: m4_eval(UNIT << (STEP - 1))px;
~>)}

EACH(<~SIDE~>, <~REPEAT(<~STEP~>, 1, STEPS, <~m4_dnl
.pad-<~~>SIDE<~-~>STEP { padding-<~~>SIDE: var(--space-<~~>STEP); }
~>)~>, <~inline~>, <~block~>)m4_dnl
