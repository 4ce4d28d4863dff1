m4_dnl COLOR(name, light, dark)
m4_define(<~COLOR~>, <~--$1: light-dark($2, $3);~>)m4_dnl
m4_dnl ACCENT(name, light, dark) adds a faint wash of the colour, for backgrounds.
m4_define(<~ACCENT~>, <~COLOR($@)
  COLOR($1-wash, $2<~~>14, $3<~~>1f)~>)m4_dnl
:root {
  color-scheme: light dark;
  --sans: 'Inter Variable', system-ui, sans-serif;
  --mono: 'JetBrains Mono Variable', ui-monospace, monospace;

  COLOR(page, #f1f0f6, #0e0e14)
  COLOR(panel, #ffffff, #171720)
  COLOR(raised, #f9f9fc, #1d1d28)
  COLOR(line, #e1dfea, #2c2c3b)
  COLOR(edge, #c9c6d8, #424257)
  COLOR(text, #21202e, #e4e3ee)
  COLOR(muted, #646178, #9e9cb3)
  COLOR(on-accent, #ffffff, #15112e)

  ACCENT(accent, #5b45d6, #b0a3ff)
  ACCENT(error, #bd2338, #ff8f9a)
  ACCENT(warning, #8a5600, #f2bd62)
  ACCENT(info, #1461b8, #82bcff)
  COLOR(ok, #15754a, #74d6a2)
  COLOR(quote, #b4267d, #f590c9)

  COLOR(copied, #ffe9a3, #574716)
  COLOR(computed, #c2eef0, #14494f)
  COLOR(selection, #d8d1fb, #3d3670)
}
