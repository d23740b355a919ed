/** A token that the grammar has no place for, and guesses at the cause. */
import { vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import type { SyntaxProblem } from '../../syntax/problems.ts';
import { intendedExtension } from './wording.ts';
import type { Wording } from './wording.ts';

type Unexpected = Extract<SyntaxProblem, { kind: 'unexpected' }>;

export const MISSING_DO = "Possibly caused by a missing 'do'?";

const MISSING_LET = vcat([
  "Perhaps you need a 'let' in a 'do' block?",
  "e.g. 'let x = 5' instead of 'x = 5'",
]);

const HINTS_BY_TOKEN = new Map([
  ['import', 'Imports go at the top of the file, before the first declaration.'],
  ['where', 'A ‘where’ belongs to an equation or a case alternative, and is indented under it.'],
  ['else', 'An ‘else’ needs an ‘if … then’ before it, and must not be left of that ‘if’.'],
]);

const HINTS_BY_MISSING_TOKEN = new Map<Unexpected['expected'], string>([
  ['else', 'Every ‘if’ needs an ‘else’. For an action with no alternative, use ‘when’.'],
  ['then', 'An ‘if’ before this point still needs its ‘then’.'],
  ['in', 'Outside a ‘do’ block, a ‘let’ needs an ‘in’, and its bindings must line up.'],
  ['of', 'A ‘case’ before this point still needs its ‘of’.'],
  [')', 'A ‘(’ before this point has not been closed.'],
  [']', 'A ‘[’ before this point has not been closed.'],
]);

/** GHC's own guesses, which it makes by searching the text before the error. */
function fixesFor({ token, before, patternSynonyms }: Unexpected): Document[] {
  const fixes: Document[] = [];
  if (token === '$') fixes.push(intendedExtension('TemplateHaskell'));
  if (token === '<-') {
    fixes.push(before.includes('mdo') ? intendedExtension('RecursiveDo') : MISSING_DO);
  }
  if (token === '=' && before.includes('do')) fixes.push(MISSING_LET);
  if (!patternSynonyms && before.endsWith('pattern ')) {
    fixes.push(intendedExtension('PatternSynonyms'));
  }
  return fixes;
}

function layoutHint({ token, before, block, span }: Unexpected): string | null {
  if (block === null || block.line === span.line) return null;
  if (block.keyword === 'let' && token === '<-') {
    return 'This statement is indented under the ‘let’ above, so it is read as one of its bindings. Line it up with the word ‘let’.';
  }
  const indentation = /\n( *)[^\n]*$/.exec(before)?.[1].length ?? null;
  const continuesLineAbove = indentation !== null && indentation + 1 > block.column;
  if (!continuesLineAbove || !['=', '->', '<-', '::'].includes(token)) return null;
  return `This line is indented further than the items before it, so it continues the one above. Start it in column ${block.column}.`;
}

function hintFor(problem: Unexpected): string | null {
  const { token, expected, before, block } = problem;
  if (token === '|' && /=\s*$/.test(before)) return 'Guards come before the ‘=’: f x | x > 0 = …';
  const inCase = token === '=' && block?.keyword === 'of';
  return (
    layoutHint(problem) ??
    (inCase ? 'The alternatives of a ‘case’ use ‘->’, not ‘=’.' : null) ??
    HINTS_BY_MISSING_TOKEN.get(expected) ??
    HINTS_BY_TOKEN.get(token) ??
    null
  );
}

export function wordParseError(problem: Unexpected): Wording {
  const hint = hintFor(problem);
  if (problem.token === '') {
    const line = 'parse error (possibly incorrect indentation or mismatched brackets)';
    return { code: '58481', lines: [line], hint };
  }
  const lines = [`parse error on input ‘${problem.token}’`];
  return { code: '58481', lines, fixes: fixesFor(problem), hint };
}
