/** A token's high four bits say how tightly it binds, so that precedence needs no table. */
export const enum Token {
  // These end an operand and join it to nothing.
  End = 0x00,
  Number,
  Open,
  Close,
  Colon,
  Not,
  Complement,
  /** `+=`, `++` and their kind: C has them, but they need a variable. */
  Assignment,
  Unknown,

  Question = 0x10,
  Or = 0x30,
  And = 0x40,
  BitOr = 0x50,
  BitXor = 0x60,
  BitAnd = 0x70,
  Equal = 0x80,
  NotEqual,
  /** A lone `=`. */
  OldEqual,
  Less = 0x90,
  LessOrEqual,
  Greater,
  GreaterOrEqual,
  ShiftLeft = 0xa0,
  ShiftRight,
  Plus = 0xb0,
  Minus,
  Times = 0xc0,
  Divide,
  Modulo,
  Power = 0xd0,

  // The scanner never gives the rest. They are what a token becomes while it waits for its right operand.
  /** A `?` that waits for its `:`, as a `(` waits for its `)`. */
  Then = 0x09,
  /** The `:` of a false condition. */
  Else = 0x20,
  UnaryMinus = 0xe0,
  UnaryNot,
  UnaryComplement,
  /** The `:` of a true condition. */
  DecidedElse = 0x21,
  DecidedOr = 0x31,
  DecidedAnd = 0x41,
}

export const enum Binding {
  /** The bits of a token that hold its precedence. */
  Mask = 0xf0,
}
