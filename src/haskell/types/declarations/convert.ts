/**
 * From written types to `Type`. Types hold no kind arguments, so this needs no kinds, and it
 * succeeds on an ill-kinded type too.
 */
import { KNOWN_TYPES, KNOWN_VALUES, tupleId } from '../../names/known.ts';
import type { Id, Name } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { Signature, TypeBinder, TypeSyntax } from '../../syntax/type-tree.ts';
import type { Environment } from '../environment.ts';
import { substitute, zipSubstitution } from '../traverse.ts';
import {
  applyTypes,
  constructorType,
  forallType,
  headId,
  implicitConstraint,
  listType,
  tupleType,
  UNIT,
  variableType,
} from '../type.ts';
import type { Binder, Kind, Type } from '../type.ts';
import type { DeclaringContext, ReadingContext } from './context.ts';
import { splitScheme, splitWritten } from './syntax-parts.ts';

export interface ConversionScope {
  /** Any other variable becomes a `variable` of its own name. */
  variables: ReadonlyMap<Id, Type>;
  wildcard: (span: Span) => Type;
  /** For the head of an instance, whose variables remember what their kinds are. */
  kindOf?: (variable: Id) => Kind;
}

const NO_VARIABLES: ReadonlyMap<Id, Type> = new Map();

/** The scope of a type inside a declaration, where no wildcard may stand. */
function declarationScope({ reporter }: ReadingContext): ConversionScope {
  return scopeWithWildcards((span) => {
    reporter.report(span, { kind: 'wildcardNotAllowed' });
    return UNIT;
  });
}

export function headScope(context: DeclaringContext): ConversionScope {
  return { ...declarationScope(context), kindOf: (id) => context.kinds.variableKind(id) };
}

/** Kinds such as `Type` and `Type -> Type` go without saying, unless the author does say them. */
function headVariable({ id, text }: Name, scope: ConversionScope, isAnnotated: boolean): Type {
  const kindHead = scope.kindOf ? headId(scope.kindOf(id)) : null;
  const isUsual = kindHead === KNOWN_TYPES.type || kindHead === KNOWN_TYPES.arrow;
  if (kindHead === null || (isUsual && !isAnnotated)) return variableType(text);
  return { kind: 'variable', name: text, kindHead };
}

export function scopeWithWildcards(wildcard: (span: Span) => Type): ConversionScope {
  return { variables: NO_VARIABLES, wildcard };
}

function promoted(id: Id): Type {
  return { kind: 'constructor', id, promoted: true };
}

/** A synonym or family with too few arguments stays a `constructor`, for `checkValidType` to find. */
function applyNamed(environment: Environment, id: Id, types: Type[]): Type {
  const definition = environment.type(id);
  const arity = definition?.parameters.length ?? 0;
  if (types.length < arity) return applyTypes(constructorType(id), types);
  const own = types.slice(0, arity);
  const extra = types.slice(arity);
  if (definition?.kind === 'synonym') {
    const expansion = substitute(definition.type, zipSubstitution(definition.parameters, own));
    return applyTypes({ kind: 'synonym', id, arguments: own, expansion }, extra);
  }
  if (definition?.kind === 'family' && definition.sort === 'type') {
    return applyTypes({ kind: 'family', id, arguments: own }, extra);
  }
  return applyTypes(constructorType(id), types);
}

export function convertBinder({ name, inferred }: TypeBinder): Binder {
  return inferred ? { name: name.text, inferred } : { name: name.text };
}

export function implicitBinders(names: readonly Name[]): Binder[] {
  return names.map((name) => ({ name: name.text }));
}

export function convertType(
  context: ReadingContext,
  written: TypeSyntax,
  scope: ConversionScope = declarationScope(context),
): Type {
  function convertApplication(syntax: TypeSyntax): Type {
    const { head, arguments: parts } = splitWritten(syntax);
    const types = parts.map(convert);
    if (head.kind !== 'constructor') return applyTypes(convert(head), types);
    if (head.promoted) return applyTypes(promoted(head.name.id), types);
    return applyNamed(context.environment, head.name.id, types);
  }

  function convert(syntax: TypeSyntax): Type {
    switch (syntax.kind) {
      case 'variable':
        return scope.variables.get(syntax.name.id) ?? headVariable(syntax.name, scope, false);
      case 'constructor':
      case 'application':
      case 'kindApplication':
      case 'infix':
      case 'parenthesised':
        return convertApplication(syntax);
      case 'function':
        return { kind: 'function', from: convert(syntax.from), to: convert(syntax.to) };
      case 'list':
        return listType(convert(syntax.element));
      case 'promotedList':
        return syntax.elements
          .map(convert)
          .reduceRight(
            (tail, head) => applyTypes(promoted(KNOWN_VALUES.cons), [head, tail]),
            promoted(KNOWN_VALUES.nil),
          );
      case 'tuple': {
        const elements = syntax.elements.map(convert);
        if (!syntax.promoted) return tupleType(elements);
        return applyTypes(promoted(tupleId(elements.length)), elements);
      }
      case 'forall':
      case 'qualified': {
        const { binders, context: constraints, body } = splitScheme(syntax);
        return forallType(binders.map(convertBinder), constraints.map(convert), convert(body));
      }
      case 'annotated':
        if (scope.kindOf && syntax.type.kind === 'variable')
          return headVariable(syntax.type.name, scope, true);
        return convert(syntax.type);
      case 'implicit':
        return implicitConstraint(syntax.label, convert(syntax.type));
      case 'natural':
        return { kind: 'literal', sort: 'natural', value: String(syntax.value) };
      case 'symbol':
      case 'character':
        return { kind: 'literal', sort: syntax.kind, value: syntax.value };
      case 'wildcard':
        return scope.wildcard(syntax.span);
      case 'chain':
        throw new Error('Name resolution left a chain of type operators.');
    }
  }

  return convert(written);
}

/** A signature's type, with its implicit variables and its context in one `forall`. */
export function convertSignature(
  context: ReadingContext,
  signature: Signature,
  scope?: ConversionScope,
): Type {
  const type = convertType(context, signature.type, scope);
  const binders = implicitBinders(signature.implicit);
  if (type.kind === 'forall' && type.binders.length === 0) return { ...type, binders };
  return forallType(binders, [], type);
}
