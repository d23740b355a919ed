/** Numeric literals (Report 2.5), with the forms that GHC2021 adds. */
import type { Literal } from '../tree.ts';
import type { Scanner } from './scanner.ts';

const DIGITS = String.raw`\d(?:_*\d)*`;
const HEX_DIGITS = String.raw`[\da-f](?:_*[\da-f])*`;
const DECIMAL = new RegExp(`(${DIGITS})(?:\\.(${DIGITS}))?(?:_*e([-+]?${DIGITS}))?`, 'iy');
const HEX_FLOAT = new RegExp(
  `0x_*(${HEX_DIGITS})(?:\\.(${HEX_DIGITS}))?(?:_*p([-+]?${DIGITS}))?`,
  'iy',
);
const HEX_OR_OCTAL = new RegExp(`0x_*${HEX_DIGITS}|0o_*[0-7](?:_*[0-7])*`, 'iy');
const BINARY = /0b_*[01](?:_*[01])*/iy;

/** Far past the range of any floating type, and small enough to work out exactly. */
const LARGEST_EXPANDED_EXPONENT = 20_000;

function digitsOf(text: string | undefined): string {
  return text?.replaceAll('_', '') ?? '';
}

function hexFloat([text, whole, fraction, power]: RegExpExecArray): Literal {
  const digits = BigInt(`0x${digitsOf(whole)}${digitsOf(fraction)}`);
  const exact = Number(digitsOf(power)) - 4 * digitsOf(fraction).length;
  const twos = Math.max(-LARGEST_EXPANDED_EXPONENT, Math.min(exact, LARGEST_EXPANDED_EXPONENT));
  return twos >= 0
    ? { kind: 'fractional', text, mantissa: digits << BigInt(twos), exponent: 0 }
    : { kind: 'fractional', text, mantissa: digits * 5n ** BigInt(-twos), exponent: twos };
}

function decimal([text, whole, fraction, power]: RegExpExecArray, numDecimals: boolean): Literal {
  const mantissa = BigInt(digitsOf(whole) + digitsOf(fraction));
  if (fraction === undefined && power === undefined) {
    return { kind: 'integer', text, value: mantissa };
  }
  const exponent = Number(digitsOf(power)) - digitsOf(fraction).length;
  if (numDecimals && Math.abs(exponent) <= LARGEST_EXPANDED_EXPONENT) {
    const scale = 10n ** BigInt(Math.abs(exponent));
    if (exponent >= 0) return { kind: 'integer', text, value: mantissa * scale };
    if (mantissa % scale === 0n) return { kind: 'integer', text, value: mantissa / scale };
  }
  return { kind: 'fractional', text, mantissa, exponent };
}

function unsigned(scanner: Scanner, from: number, extensions: ReadonlySet<string>): Literal | null {
  if (scanner.text[from] === '0') {
    const float = extensions.has('HexFloatLiterals') ? scanner.match(HEX_FLOAT, from) : null;
    if (float !== null && (float[2] ?? float[3]) !== undefined) return hexFloat(float);
    const based =
      scanner.match(HEX_OR_OCTAL, from) ??
      (extensions.has('BinaryLiterals') ? scanner.match(BINARY, from) : null);
    if (based !== null) {
      return { kind: 'integer', text: based[0], value: BigInt(digitsOf(based[0])) };
    }
  }
  const match = scanner.match(DECIMAL, from);
  return match && decimal(match, extensions.has('NumDecimals'));
}

/** The number that starts at the scanner, with its minus sign if it has one. Does not move. */
export function readNumber(scanner: Scanner, extensions: ReadonlySet<string>): Literal | null {
  if (scanner.text[scanner.offset] !== '-') return unsigned(scanner, scanner.offset, extensions);
  const literal = unsigned(scanner, scanner.offset + 1, extensions);
  const text = `-${literal?.text}`;
  // Zero keeps its minus as an operator, because no literal can hold the sign of -0.0.
  if (literal?.kind === 'integer' && literal.value !== 0n) {
    return { ...literal, text, value: -literal.value };
  }
  if (literal?.kind === 'fractional' && literal.mantissa !== 0n) {
    return { ...literal, text, mantissa: -literal.mantissa };
  }
  return null;
}
