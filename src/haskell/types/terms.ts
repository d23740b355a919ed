/** Small builders for the elaborated program. */
import { KNOWN_VALUES, tupleId } from '../names/known.ts';
import type { Id } from '../syntax/name.ts';
import type { ConstructorDefinition } from './definitions.ts';
import type {
  ConstructorShape,
  Evidence,
  Failure,
  Term,
  TermBinding,
  TermClause,
  TermPattern,
} from './elaborated.ts';

export function shapeOf(definition: ConstructorDefinition): ConstructorShape {
  const { id, tag, siblings } = definition;
  const strict = [
    ...definition.context.map(() => false),
    ...definition.fields.map((field) => field.strict),
  ];
  return { id, tag, siblings, strict, isNewtype: definition.sort === 'newtype' };
}

/** The shape of a constructor whose fields are all lazy. */
export function lazyShape(id: Id, tag: number, siblings: number, size: number): ConstructorShape {
  return { id, tag, siblings, strict: Array.from({ length: size }, () => false), isNewtype: false };
}

export function variable(id: Id): Term {
  return { kind: 'variable', id };
}

export function apply(head: Term, ...terms: Term[]): Term {
  if (terms.length === 0) return head;
  if (head.kind === 'application') return { ...head, arguments: [...head.arguments, ...terms] };
  return { kind: 'application', head, arguments: terms };
}

export function applyEvidence(head: Term, evidence: readonly Evidence[]): Term {
  return apply(head, ...evidence.map((item): Term => ({ kind: 'evidence', evidence: item })));
}

/** Any term that yields a dictionary, as evidence: the only field of a record. */
export function evidenceOf(term: Term): Evidence {
  return { kind: 'superclass', of: { kind: 'record', fields: [term] }, index: 0 };
}

export function lambda(parameters: Id[], body: Term): Term {
  return parameters.length === 0 ? body : { kind: 'lambda', parameters, body };
}

export function overloaded(parameters: Id[], body: Term): Term {
  return parameters.length === 0 ? body : { kind: 'overloaded', parameters, body };
}

export function letIn(bindings: TermBinding[], body: Term): Term {
  return bindings.length === 0 ? body : { kind: 'let', bindings, body };
}

export function stringTerm(value: string): Term {
  return { kind: 'constant', constant: { kind: 'string', value } };
}

export function integerTerm(value: bigint): Term {
  return { kind: 'constant', constant: { kind: 'integer', value } };
}

export function tupleTerm(elements: Term[]): Term {
  const shape = lazyShape(tupleId(elements.length), 0, 1, elements.length);
  return apply({ kind: 'constructor', shape }, ...elements);
}

export const WILDCARD: TermPattern = { kind: 'wildcard' };

export function variablePattern(id: Id): TermPattern {
  return { kind: 'bind', id, inner: WILDCARD };
}

export function shapePattern(shape: ConstructorShape, fields: TermPattern[]): TermPattern {
  return { kind: 'constructor', shape, dictionaries: [], fields };
}

export function tuplePattern(fields: TermPattern[]): TermPattern {
  return shapePattern(lazyShape(tupleId(fields.length), 0, 1, fields.length), fields);
}

export function listPattern(elements: TermPattern[]): TermPattern {
  const cons = lazyShape(KNOWN_VALUES.cons, 1, 2, 2);
  return elements.reduceRight(
    (rest, element) => shapePattern(cons, [element, rest]),
    shapePattern(lazyShape(KNOWN_VALUES.nil, 0, 2, 0), []),
  );
}

export const TRUE_PATTERN = shapePattern(lazyShape(KNOWN_VALUES.true, 1, 2, 0), []);

/** Any number of terms as one value, in nested pairs. `unpack` takes it apart again. */
export function pack(terms: readonly Term[]): Term {
  return terms.reduceRight((rest, term) => tupleTerm([term, rest]), tupleTerm([]));
}

export function unpack(ids: readonly Id[]): TermPattern {
  return ids.reduceRight((rest, id) => tuplePattern([variablePattern(id), rest]), WILDCARD);
}

export function plainClause(pattern: TermPattern, body: Term): TermClause {
  return { patterns: [pattern], where: [], bodies: [{ guards: [], body }] };
}

/** For a match that the compiler makes, and that covers every case. */
export const CANNOT_FAIL: Failure = { exception: 'PatternMatchFail', message: '' };

export function matchOne(scrutinee: Term, clauses: TermClause[], failure = CANNOT_FAIL): Term {
  return { kind: 'match', scrutinees: [scrutinee], clauses, failure };
}
