m4_include(<~theme.m4~>)m4_dnl
export function Badge() {
  return <b id="badge" style={{ marginTop: 'SIZE' }}>WORD</b>;
}
