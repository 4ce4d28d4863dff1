import type { Arguments } from './arguments.ts';

/** One `%…` of a template. */
export interface Specifier {
  flags: string;
  leftAligned: boolean;
  width: number;
  /** Negative if there is none. */
  precision: number;
  size: '' | 'hh' | 'h' | 'l';
  /** Empty at the end of the template. */
  conversion: string;
  /** False if the conversion is unknown, or does not go with the rest. */
  valid: boolean;
  /** The index in the template just after the conversion. */
  end: number;
}

const SYNTAX = /([-+ 0#']*)(\*|\d*)(?:\.(\*|\d*))?(hh|h|l|)(.?)/sy;

/** What may come before each conversion: its flags, `.` for a precision, and the first letter of a size. */
const ALLOWED = new Map(
  Object.entries({
    c: '-',
    s: '-.',
    di: "-+ 0'.hl",
    u: "-0'.hl",
    oxX: '-0#.hl',
    aAeE: '-+ 0#.l',
    fFgG: "-+ 0#'.l",
  }).flatMap(([conversions, allowed]) => conversions.split('').map((conversion) => [conversion, allowed])),
);

/** Reads from `start`, just after a `%`. Each `*` takes an argument, even if the specifier proves invalid. */
export function readSpecifier(template: string, start: number, args: Arguments): Specifier {
  SYNTAX.lastIndex = start;
  const match = SYNTAX.exec(template)!;
  const [text, flags, widthText, , size, conversion] = match;
  const precisionText = match.at(3);
  const width = readCount(widthText, args);
  const used = flags + (precisionText === undefined ? '' : '.') + size;
  return {
    flags,
    leftAligned: width < 0 || flags.includes('-'),
    width: Math.abs(width),
    precision: precisionText === undefined ? -1 : readCount(precisionText, args),
    size: size as Specifier['size'],
    conversion,
    valid: allows(conversion, used),
    end: start + text.length,
  };
}

function allows(conversion: string, used: string): boolean {
  const allowed = ALLOWED.get(conversion);
  if (allowed === undefined) return false;
  for (const char of used) if (!allowed.includes(char)) return false;
  return true;
}

/** Digits wrap at 32 bits, as GNU's do, and so may give a negative count. */
function readCount(text: string, args: Arguments): number {
  if (text === '*') return args.nextInt();
  let count = 0;
  for (const digit of text) count = (count * 10 + Number(digit)) | 0;
  return count;
}
