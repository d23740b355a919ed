/** The wording of problems with characters, literals and file-header pragmas. */
import { nest } from '../../syntax/document.ts';
import { knownSettings } from '../../syntax/extensions.ts';
import { CONTROL_NAMES } from '../../syntax/lexer/strings.ts';
import type { LexicalProblem } from '../../syntax/problems.ts';
import { spokenCount } from '../message.ts';
import { closestSpellings } from '../names/spelling.ts';
import type { Wording } from './wording.ts';

const FAULTS = {
  character: 'lexical error',
  literal: 'lexical error in string/character literal',
  escapeRange: 'numeric escape sequence out of range',
  openComment: "unterminated `{-'",
};

/** As Haskell's `show` writes a character. */
function showCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (code >= 7 && code <= 13) return `'\\${'abtnvfr'[code - 7]}'`;
  if (code < 32) return `'\\${CONTROL_NAMES[code]}'`;
  if (code >= 127) return `'\\${code === 127 ? 'DEL' : code}'`;
  return character === "'" || character === '\\' ? `'\\${character}'` : `'${character}'`;
}

function literalHint(character: string | null): string {
  if (character === null || character === '\n' || character === '\r') {
    return 'A string must close with " on the line where it starts. Write \\n for a line break.';
  }
  return 'In a string, a backslash starts an escape such as \\n. Write \\\\ for a backslash itself.';
}

function wordCurlyQuote(character: string): Wording {
  const straight = '“”'.includes(character) ? `'"' (Quotation Mark)` : `''' (Single Quote)`;
  return {
    code: '31623',
    lines: [
      `Unicode character '${character}' (${showCharacter(character)}) looks like ${straight}, but it is not`,
    ],
    hint: 'Curly quotes usually come from a word processor or a web page. Type straight ones instead.',
  };
}

function wordTabs(count: number): Wording {
  const more = count > 1 ? `, and in ${spokenCount(count - 1, 'further location')}` : '';
  return {
    code: '94817',
    lines: [`Tab character found here${more}.`],
    fixes: ['Please use spaces instead.'],
  };
}

function wordUnknownExtension(name: string): Wording {
  const similar = closestSpellings(name, knownSettings(), String).map((other) => `‘${other}’`);
  const choices = [similar.slice(0, -1).join(', '), ...similar.slice(-1)].filter(Boolean);
  return {
    code: '46537',
    lines: [`Unsupported extension: ${name}`],
    fixes: similar.length > 0 ? [`Perhaps you meant ${choices.join(' or ')}`] : [],
  };
}

export function wordLexicalProblem(problem: LexicalProblem): Wording {
  switch (problem.kind) {
    case 'lexical': {
      const { fault, character } = problem;
      const place = character === null ? 'end of input' : `character ${showCharacter(character)}`;
      const hint = fault === 'literal' ? literalHint(character) : null;
      return { code: '21231', lines: [`${FAULTS[fault]} at ${place}`], hint };
    }
    case 'curlyQuote':
      return wordCurlyQuote(problem.character);
    case 'suffixAt':
      return {
        code: '33856',
        lines: ['Suffix occurrence of @. For an as-pattern, remove the leading whitespace.'],
      };
    case 'tabs':
      return wordTabs(problem.count);
    case 'spliceLookalike': {
      const splice = problem.operator === '$' ? 'an untyped splice' : 'a typed splice';
      return {
        code: '47082',
        lines: [
          `The prefix use of a ‘${problem.operator}’ would denote ${splice}`,
          nest(2, 'were the TemplateHaskell extension enabled.'),
        ],
        fixes: [`Add whitespace after the ‘${problem.operator}’.`],
      };
    }
    case 'unknownExtension':
      return wordUnknownExtension(problem.name);
    case 'malformedLanguagePragma':
      return {
        code: '68686',
        lines: [
          'Cannot parse LANGUAGE pragma',
          'Expecting comma-separated list of language options,',
          'each starting with a capital letter',
          '  E.g. {-# LANGUAGE TemplateHaskell, GADTs #-}',
        ],
      };
    case 'unknownFlag':
      return {
        code: '04924',
        lines: [`Unknown flag in  {-# OPTIONS_GHC #-} pragma: ${problem.flag}`],
      };
  }
}
