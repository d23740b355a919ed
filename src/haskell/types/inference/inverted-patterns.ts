import type { Expression, Pattern, PatternSynonym } from '../../syntax/tree.ts';
import type { Checker } from './checker.ts';

/** The pattern of a synonym defined with `=`, read as an expression. */
export function invertPattern(
  checker: Checker,
  synonym: PatternSynonym,
  pattern: Pattern,
): Expression {
  const { span } = pattern;
  const invert = (part: Pattern): Expression => invertPattern(checker, synonym, part);
  switch (pattern.kind) {
    case 'variable':
      if (!synonym.parameters.some((name) => name.id === pattern.name.id)) break;
      return { kind: 'variable', name: pattern.name, span };
    case 'literal': {
      const { literal, rebound } = pattern;
      const operand: Expression = { kind: 'literal', literal, rebound, span };
      return pattern.negated ? { kind: 'negation', operand, rebound, span } : operand;
    }
    case 'constructor':
      return pattern.arguments.reduce<Expression>(
        (head, part) => ({ kind: 'application', head, argument: invert(part), span }),
        { kind: 'constructor', name: pattern.name, span },
      );
    case 'record': {
      const fields = pattern.fields.map((field) => ({ ...field, value: invert(field.value) }));
      return { kind: 'construction', name: pattern.name, fields, wildcard: null, span };
    }
    case 'tuple':
    case 'list':
      return { kind: pattern.kind, elements: pattern.elements.map(invert), span };
    case 'parenthesised':
    case 'bang':
    case 'annotated':
      return { kind: 'parenthesised', inner: invert(pattern.inner), span };
    case 'wildcard':
    case 'as':
    case 'lazy':
    case 'view':
    case 'chain':
      break;
  }
  checker.report(synonym.pattern.span, { kind: 'notInvertible', name: synonym.name, pattern });
  // A name with no definition has every type, so the one error stays the only one.
  return { kind: 'variable', name: { ...synonym.name, id: checker.freshId('invalid') }, span };
}
