/** Data constructors and pattern synonyms, as terms and as patterns. */
import type { Id, Name } from '../../syntax/name.ts';
import type { ConstructorDefinition } from '../definitions.ts';
import type { ConstructorShape, Evidence, Term, TermPattern } from '../elaborated.ts';
import { applyEvidence, lazyShape, shapeOf, variable } from '../terms.ts';
import type { Checker } from './checker.ts';

function companionId(synonym: Id, role: string): Id {
  return synonym.replace(':', () => `:$${role}`);
}

/** The function that builds a pattern synonym's value. */
export function builderId(synonym: Id): Id {
  return companionId(synonym, 'build');
}

/** The function that matches a pattern synonym. It answers with one of `answerShapes`. */
export function matcherId(synonym: Id): Id {
  return companionId(synonym, 'match');
}

export function answerShapes(synonym: ConstructorDefinition): {
  no: ConstructorShape;
  yes: ConstructorShape;
} {
  const size = synonym.context.length + synonym.fields.length;
  return {
    no: lazyShape(companionId(synonym.id, 'Unmatched'), 0, 2, 0),
    yes: lazyShape(companionId(synonym.id, 'Matched'), 1, 2, size),
  };
}

/** The definition of a constructor that is used in an expression. */
export function lookUpBuilder(checker: Checker, name: Name): ConstructorDefinition | undefined {
  const definition = checker.dataConstructor(name.id);
  if (!definition?.unidirectional) return definition;
  checker.report(name.span, { kind: 'unidirectionalSynonym', name });
  return undefined;
}

export function constructorTerm(definition: ConstructorDefinition): Term {
  if (definition.sort === 'patternSynonym') return variable(builderId(definition.id));
  return { kind: 'constructor', shape: shapeOf(definition) };
}

export function constructorPattern(
  definition: ConstructorDefinition,
  required: Evidence[],
  dictionaries: Id[],
  fields: TermPattern[],
): TermPattern {
  if (definition.sort !== 'patternSynonym') {
    return { kind: 'constructor', shape: shapeOf(definition), dictionaries, fields };
  }
  return {
    kind: 'view',
    view: applyEvidence(variable(matcherId(definition.id)), required),
    inner: { kind: 'constructor', shape: answerShapes(definition).yes, dictionaries, fields },
  };
}
