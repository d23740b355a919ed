/** The classes that have no instances, because the compiler makes their evidence. */
import { KNOWN_CLASSES, KNOWN_VALUES, tupleSize } from '../../names/known.ts';
import { moduleOf, textOf } from '../../syntax/name.ts';
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { Term } from '../elaborated.ts';
import { spellLiteral } from '../literal-families.ts';
import type { LiteralType } from '../literal-families.ts';
import { peel } from '../matching.ts';
import { apply, integerTerm, shapeOf, stringTerm, tupleTerm, variable } from '../terms.ts';
import { typesEqual } from '../traverse.ts';
import { classConstraint, expand, headId, splitApplication } from '../type.ts';
import type { Type } from '../type.ts';
import { NO_EVIDENCE, subgoal } from './constraints.ts';
import type { ClassWanted, Given, Wanted } from './constraints.ts';
import type { Solver } from './solver.ts';

function solveWithField(wanted: ClassWanted, field: Term, subgoals: Wanted[] = []): Wanted[] {
  wanted.slot.evidence = { kind: 'record', fields: [field] };
  return subgoals;
}

function onlyField(wanted: ClassWanted): Term {
  return { kind: 'method', of: wanted.slot, index: 0 };
}

export function solveBuiltIn(classId: Id, wanted: ClassWanted): Wanted[] | null {
  const types = splitApplication(wanted.constraint).arguments;
  switch (classId) {
    case KNOWN_CLASSES.equality:
    case KNOWN_CLASSES.coercible: {
      wanted.slot.evidence = NO_EVIDENCE;
      const role = classId === KNOWN_CLASSES.equality ? 'nominal' : 'representational';
      const origin = { kind: 'constraint', origin: wanted.origin } as const;
      const [actual, expected] = types;
      return [{ kind: 'equality', role, actual, expected, origin, site: wanted.site }];
    }
    case KNOWN_CLASSES.typeable:
      return solveTypeable(wanted, expand(types[0]));
    case KNOWN_CLASSES.knownNat:
    case KNOWN_CLASSES.knownChar:
    case KNOWN_CLASSES.knownSymbol: {
      const type = expand(types[0]);
      return type.kind === 'literal' ? solveWithField(wanted, literalTerm(type)) : null;
    }
    default:
      return tupleSize(classId) === null ? null : solveTuple(wanted, types);
  }
}

/** At run time, a character is its code point. */
function literalTerm({ sort, value }: LiteralType): Term {
  if (sort === 'symbol') return stringTerm(value);
  return integerTerm(BigInt(sort === 'natural' ? value : (value.codePointAt(0) ?? 0)));
}

function solveTuple(wanted: ClassWanted, constraints: Type[]): Wanted[] {
  const subgoals = constraints.map((constraint) => subgoal(wanted, constraint));
  const fields = subgoals.map((goal): Term => ({ kind: 'evidence', evidence: goal.slot }));
  wanted.slot.evidence = { kind: 'record', fields };
  return subgoals;
}

function constructorRep(module: string, name: string): Term {
  return apply(variable(KNOWN_VALUES.constructorRep), stringTerm(module), stringTerm(name));
}

function solveTypeable(wanted: ClassWanted, type: Type): Wanted[] | null {
  if (type.kind === 'constructor') {
    const name = `${type.promoted ? "'" : ''}${textOf(type.id)}`;
    return solveWithField(wanted, constructorRep(moduleOf(type.id), name));
  }
  if (type.kind === 'literal') {
    return solveWithField(wanted, constructorRep('GHC.TypeLits', spellLiteral(type)));
  }
  const parts = peel(type);
  if (!parts) return null;
  const subgoals = [parts.head, parts.argument].map((part) =>
    subgoal(wanted, classConstraint(KNOWN_CLASSES.typeable, part)),
  );
  const representation = apply(variable(KNOWN_VALUES.applicationRep), ...subgoals.map(onlyField));
  return solveWithField(wanted, representation, subgoals);
}

function sourceLocation(solver: Solver, span: Span): Term {
  const definition = solver.environment.dataConstructor(KNOWN_VALUES.sourceLocation);
  if (!definition) throw new Error('HasCallStack is defined without SrcLoc');
  const { location } = solver;
  return apply(
    { kind: 'constructor', shape: shapeOf(definition) },
    ...[location.package, location.module, location.file].map(stringTerm),
    ...[span.line, span.column, span.endLine, span.endColumn].map((n) => integerTerm(BigInt(n))),
  );
}

/** The innermost binding of an implicit parameter decides its type as well as its value. */
export function solveImplicitParameter(wanted: ClassWanted, givens: Given[]): Wanted[] | null {
  const [name, expected] = splitApplication(wanted.constraint).arguments;
  for (const { constraint, evidence } of givens) {
    const [bound, actual] = splitApplication(constraint).arguments;
    if (!typesEqual(bound, name)) continue;
    wanted.slot.evidence = evidence;
    const origin = { kind: 'constraint', origin: wanted.origin } as const;
    return [{ kind: 'equality', role: 'nominal', actual, expected, origin, site: wanted.site }];
  }
  return null;
}

/** A call pushes its place on to the enclosing function's stack, or on to an empty one. */
export function solveCallStack(
  solver: Solver,
  wanted: ClassWanted,
  given: Given | undefined,
): Wanted[] | null {
  const isCall =
    wanted.parent === null || tupleSize(headId(wanted.parent.constraint) ?? '') !== null;
  if (
    wanted.origin.kind === 'use' &&
    isCall &&
    wanted.origin.name.id !== KNOWN_VALUES.currentCallStack
  ) {
    const rest = subgoal(wanted, wanted.constraint);
    const name = stringTerm(wanted.origin.name.text);
    const entry = tupleTerm([name, sourceLocation(solver, wanted.site.span)]);
    const stack = apply(variable(KNOWN_VALUES.pushCallStack), entry, onlyField(rest));
    return solveWithField(wanted, stack, [rest]);
  }
  if (given) {
    wanted.slot.evidence = given.evidence;
    return [];
  }
  return solver.final ? solveWithField(wanted, variable(KNOWN_VALUES.emptyCallStack)) : null;
}
