m4_dnl Each step doubles. Try other values for STEPS and UNIT.
:root {
m4_for(STEP, 1, STEPS, <~m4_dnl
  --space-<~~>STEP: m4_calc(UNIT * 2 ** (STEP - 1) / 16)rem;
~>)}

m4_foreach(SIDE, <~inline, block~>, <~m4_for(STEP, 1, STEPS, <~m4_dnl
.pad-<~~>SIDE<~-~>STEP { padding-<~~>SIDE: var(--space-<~~>STEP); }
~>)~>)m4_dnl
