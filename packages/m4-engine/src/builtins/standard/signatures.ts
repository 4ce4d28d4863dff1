/** How a standard macro is called. A parameter that may be left out ends in `?`, and one that may be repeated in `…`. */
export interface Signature {
  readonly parameters: readonly string[];
  readonly description: string;
}

const signature = (parameters: string, description: string): Signature => ({
  parameters: parameters.split(', '),
  description,
});

export const STANDARD_SIGNATURES: Readonly<Record<string, Signature>> = {
  m4_for: signature(
    'VAR, FIRST, LAST, BODY, SEPARATOR?, STEP?',
    'BODY for each number from FIRST to LAST, with VAR as the number.',
  ),
  m4_foreach: signature(
    'VAR, LIST, BODY, SEPARATOR?',
    'BODY for each item of a JSON array or a quoted m4 list, with VAR as the item.',
  ),
  m4_entries: signature('KEY, VALUE, OBJECT, BODY, SEPARATOR?', 'BODY for each entry of a JSON object.'),
  m4_get: signature('JSON, KEY…', 'That member: a string as its text, and anything else as JSON.'),
  m4_read: signature('FILE', "The file's text, which is not expanded."),
  m4_require: signature('FILE', 'Includes the file once, and discards its output.'),
  m4_iftrue: signature('NAME, THEN, ELSE?', 'THEN if NAME is defined as anything but false, 0 or null, or else ELSE.'),
  m4_calc: signature('EXPRESSION', "Arithmetic and comparison on JavaScript's numbers."),
  m4_string: signature('TEXT', "A string literal that is safe in JavaScript, JSON and a page's script."),
  m4_upper: signature('TEXT', 'The text in UPPER CASE.'),
  m4_lower: signature('TEXT', 'The text in lower case.'),
  m4_camel: signature('TEXT', 'The text in camelCase.'),
  m4_pascal: signature('TEXT', 'The text in PascalCase.'),
  m4_kebab: signature('TEXT', 'The text in kebab-case.'),
  m4_snake: signature('TEXT', 'The text in snake_case.'),
  m4_error: signature('MESSAGE', 'Reports an error at this place.'),
  m4_warn: signature('MESSAGE', 'Reports a warning at this place.'),
};
