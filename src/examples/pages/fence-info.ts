/** The rest of a fence's opening line, as the various dialects of Markdown write it. */
import { diffChars } from 'diff';
import { isCompanion } from './companions.ts';
import { type Fence, isBlock } from './fence.ts';

type Info = Pick<Fence, 'language' | 'meta'>;

/** Pandoc's form, which Hakyll blogs use: `{.haskell #name .numberLines key=value}`. */
const BRACED = /^\{((?:"[^"]*"|[^}])*)\}(.*)$/;

/** Long enough that a near miss is a slip, and not the name of another language. */
const LONG_BLOCK_NAMES = ['haskell'];
const LONG_COMPANION_NAMES = ['output', 'stderr', 'stdin', 'error', 'warning'];

/** Counted in insertions and deletions, so that this is one wrong letter, or two swapped. */
const MOST_EDITS = 2;

/** Divides it into the language and the options. What follows `haskell,` or `haskell:` is options. */
export function readInfo(info: string): Info {
  const [, attributes, rest = ''] = BRACED.exec(info.trim()) ?? [];
  if (attributes !== undefined) return readAttributes(attributes, rest);
  const [name = ''] = /^[^\s{,:]*/.exec(info) ?? [];
  return {
    language: name.toLowerCase(),
    meta: info.slice(name.length).replace(/^[,:]/, '').trim(),
  };
}

/** The language that a fence was probably meant to have, where leaving it alone would hide it. */
export function intendedLanguage(language: string, followsBlock: boolean): string | undefined {
  const candidates = [...LONG_BLOCK_NAMES, ...(followsBlock ? LONG_COMPANION_NAMES : [])];
  return candidates.find((name) => diffChars(language, name, { maxEditLength: MOST_EDITS }));
}

/** Classes other than the language only style the block, and are passed over. */
function readAttributes(attributes: string, rest: string): Info {
  const words = Array.from(attributes.matchAll(/(?:"[^"]*"|\S)+/g), ([word]) => word);
  const nameOf = (word = '') => word.replace(/^\./, '').toLowerCase();
  const isOurs = (word: string) => isBlock(nameOf(word)) || isCompanion(nameOf(word));
  const named = words.find(isOurs) ?? words[0];
  const options = words
    .filter((word) => word !== named && !word.startsWith('.'))
    .map((word) => word.replace(/^#/, 'id='));
  return { language: nameOf(named), meta: `${options.join(' ')} ${rest}`.trim() };
}
