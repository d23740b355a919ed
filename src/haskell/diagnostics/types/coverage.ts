/** Warnings of clauses that are never reached, and of values that no clause matches. */
import { KNOWN_VALUES, tupleSize } from '../../names/known.ts';
import { hang, hcat, hsep, sep, nest, vcat, withCommas } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { isSymbolic } from '../../syntax/lexer/characters.ts';
import { textOf } from '../../syntax/name.ts';
import type { Witness } from '../../types/coverage/witnesses.ts';
import type { MatchOwner } from '../../types/origin.ts';
import type { Oversight } from '../../types/problems.ts';
import type { Message } from '../message.ts';
import { describeOwner } from './frames.ts';
import { quotedType, syntax } from './wording.ts';
import type { Wording } from './wording.ts';

const MOST_SHOWN = 4;
const VARIABLES = 'pqrstuvw';

function within(owner: MatchOwner, text: Document): Document {
  return hang(hcat(['In ', describeOwner(owner), ':']), 4, text);
}

export function unreachable({
  owner,
  clause,
  guards,
  forces,
}: Extract<Oversight, { kind: 'unreachable' }>): Message {
  const conditions = withCommas(guards.map((guard) => syntax.statement(guard)));
  const text = hsep([
    owner.kind === 'function' ? owner.name.text : '',
    ...clause.patterns.map((pattern) => syntax.pattern(pattern)),
    guards.length > 0 ? hsep(['|', conditions]) : '',
    owner.kind === 'function' ? '= ...' : '-> ...',
  ]);
  const heading = `Pattern match ${forces ? 'has inaccessible right hand side' : 'is redundant'}`;
  return {
    code: forces ? '94210' : '53633',
    document: vcat([heading, within(owner, text)]),
    hint: 'Clauses and guards are tried from the top, and the earlier ones leave nothing for this one.',
  };
}

/** Writes one row of examples, and names each value that is only known not to be some literals. */
class RowWriter {
  readonly conditions: string[] = [];

  write(witness: Witness, isArgument: boolean): string {
    if (witness.kind === 'literal') return witness.text;
    if (witness.kind === 'any') return this.variable(witness.except);
    const {
      definition: { id },
      parts,
    } = witness;
    if (id === KNOWN_VALUES.cons) return this.list(witness);
    const texts = parts.map((part) => this.write(part, true));
    if (tupleSize(id) !== null) return `(${texts.join(', ')})`;
    const name = textOf(id);
    const isInfix = texts.length === 2 && isSymbolic(name);
    const text = (isInfix ? [texts[0], name, texts[1]] : [name, ...texts]).join(' ');
    return isArgument && texts.length > 0 ? `(${text})` : text;
  }

  private variable(except: string[]): string {
    if (except.length === 0) return '_';
    const name = VARIABLES[this.conditions.length % VARIABLES.length];
    this.conditions.push(`${name} is not one of {${except.join(', ')}}`);
    return name;
  }

  private list(whole: Witness): string {
    const elements: string[] = [];
    let rest = whole;
    for (; rest.kind === 'constructor' && rest.parts.length > 0; rest = rest.parts[1]) {
      elements.push(this.write(rest.parts[0], true));
    }
    return rest.kind === 'constructor' ? `[${elements.join(', ')}]` : `(${elements.join(':')}:_)`;
  }
}

function describeRow(row: Witness[]): Document {
  const writer = new RowWriter();
  const patterns = row.map((witness) => writer.write(witness, row.length > 1)).join(' ');
  if (writer.conditions.length === 0) return patterns;
  return hang(patterns, 4, hsep(['where', vcat(writer.conditions)]));
}

export function incomplete(
  { owner, types, witnesses }: Extract<Oversight, { kind: 'incomplete' }>,
  wording: Wording,
): Message {
  const rows = witnesses.map((row, index) => (index < MOST_SHOWN ? describeRow(row) : '...'));
  const typeList = withCommas(types.map((type) => quotedType(wording, type)));
  const unmatched =
    types.length === 0
      ? 'Guards do not cover entire pattern space'
      : sep([hsep(['Patterns of type', typeList, 'not matched:']), nest(4, vcat(rows))]);
  return {
    code: '62161',
    document: vcat(['Pattern match(es) are non-exhaustive', within(owner, unmatched)]),
  };
}
