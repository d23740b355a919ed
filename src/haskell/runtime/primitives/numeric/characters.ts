/** Classes and cases of characters, from the host's Unicode tables. */
import { predicate, pure } from '../../machine/primitive.ts';
import type { Primitive, PrimitiveTable } from '../../machine/primitive.ts';

const LATIN_1_SIZE = 256;

/** Remembers the answers for Latin-1, as a regular expression costs far more than a look-up. */
function remembering(compute: (character: string) => number): (code: number) => number {
  const answers = new Int32Array(LATIN_1_SIZE).fill(-1);
  return (code) => {
    if (code >= LATIN_1_SIZE) return compute(String.fromCodePoint(code));
    if (answers[code] === -1) answers[code] = compute(String.fromCodePoint(code));
    return answers[code] as number;
  };
}

/** The pattern is compiled on first use: loading Unicode's tables would slow every start. */
function characterClass(source: string): Primitive {
  let pattern: RegExp | undefined;
  const test = remembering((character) => {
    pattern ??= new RegExp(source, 'u');
    return Number(pattern.test(character));
  });
  return predicate((code: number) => test(code) === 1, { cheap: true });
}

/** In the order of the constructors of `GeneralCategory`. */
const CATEGORIES =
  'Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co Cn';

let categoryPatterns: RegExp[] | undefined;

function categoryOf(character: string): number {
  categoryPatterns ??= CATEGORIES.split(' ').map((name) => new RegExp(`\\p{${name}}`, 'u'));
  return categoryPatterns.findIndex((pattern) => pattern.test(character));
}

function codeOf(text: string): number {
  return text.codePointAt(0) as number;
}

function isOneCharacter(text: string): boolean {
  return String.fromCodePoint(codeOf(text)) === text;
}

/** Greek letters with an iota below, whose capitals the host spells with two characters. */
function capitalWithIota(code: number): number {
  if (code >= 0x1f80 && code <= 0x1faf) return code | 8;
  return [0x1fb3, 0x1fc3, 0x1ff3].includes(code) ? code + 9 : code;
}

function toUpper(character: string): number {
  const upper = character.toUpperCase();
  return isOneCharacter(upper) ? codeOf(upper) : capitalWithIota(codeOf(character));
}

/** Only a dotted capital I becomes two characters, of which the first is the letter. */
function toLower(character: string): number {
  return codeOf(character.toLowerCase());
}

/** The title case of Latin digraphs such as ǅ. Their other two cases lie on either side. */
const DIGRAPHS = [0x1c5, 0x1c8, 0x1cb, 0x1f2];

function toTitle(character: string): number {
  const code = codeOf(character);
  const isGeorgian = code >= 0x10d0 && code <= 0x10ff;
  if (isGeorgian) return code;
  return DIGRAPHS.find((digraph) => Math.abs(digraph - code) <= 1) ?? toUpper(character);
}

export const CHARACTER_PRIMITIVES: PrimitiveTable = {
  isSpace: characterClass(String.raw`[\t-\r\p{Zs}]`),
  isPrint: characterClass(String.raw`[^\p{C}\p{Zl}\p{Zp}]`),
  isAlpha: characterClass(String.raw`\p{L}`),
  isAlphaNum: characterClass(String.raw`[\p{L}\p{N}]`),
  isUpper: characterClass(String.raw`[\p{Lu}\p{Lt}]`),
  isLower: characterClass(String.raw`\p{Ll}`),
  isUpperCase: characterClass(String.raw`\p{Uppercase}`),
  isLowerCase: characterClass(String.raw`\p{Lowercase}`),
  isPunctuation: characterClass(String.raw`\p{P}`),
  isSymbol: characterClass(String.raw`\p{S}`),
  isOperatorCharacter: characterClass(String.raw`(?![,;'"_\x60])[\p{S}\p{Pc}\p{Pd}\p{Po}]`),
  generalCategory: pure(remembering(categoryOf)),
  toUpper: pure(remembering(toUpper), { cheap: true }),
  toLower: pure(remembering(toLower), { cheap: true }),
  toTitle: pure(remembering(toTitle), { cheap: true }),
};
