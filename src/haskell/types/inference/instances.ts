/** The dictionary of an instance: its superclasses and its methods. */
import { moduleOf, textOf } from '../../syntax/name.ts';
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import type { Bindings, FunctionBinding } from '../../syntax/tree.ts';
import type { PendingInstance } from '../declared.ts';
import { defaultMethodId } from '../definitions.ts';
import type { ClassDefinition, MethodDefinition } from '../definitions.ts';
import type { Evidence, InstanceTerm, Term } from '../elaborated.ts';
import { lookupInstance } from '../matching.ts';
import type { SkolemOrigin } from '../origin.ts';
import { applyEvidence, variable } from '../terms.ts';
import { freeVariables, substitute, visitType, zipSubstitution } from '../traverse.ts';
import { classConstraint, expand } from '../type.ts';
import type { Type } from '../type.ts';
import type { Checker } from './checker.ts';
import { methodTypeAt } from './classes.ts';
import { failureAt } from './failures.ts';
import { splitForalls, subsume } from './polymorphism.ts';
import { checkAgainstSignature, inlinePragmas, readSignatures } from './signatures.ts';
import type { DeclaredType } from './signatures.ts';

/** An instance from the inside, where its variables are rigid. */
interface Inside {
  definition: ClassDefinition;
  types: Type[];
  self: Evidence;
  span: Span;
  derived: boolean;
}

function checkMethod(
  checker: Checker,
  binding: FunctionBinding,
  required: Type,
  signature: DeclaredType | undefined,
): Term {
  const { text, span } = binding.name;
  if (!signature?.valid)
    return checkAgainstSignature(checker, binding, { span, type: required, scoped: [] });
  const term = checkAgainstSignature(checker, binding, signature);
  const declared = signature.type;
  const place = signature.syntax.type.span;
  return checker.within({ kind: 'instanceSignature', name: text, declared, required }, () => {
    // A signature with no variables cannot stand for one with some, and GHC compares the two whole.
    const { binders, body } = splitForalls(required);
    const isTooPlain =
      expand(declared).kind !== 'forall' &&
      binders.some(({ name }) => freeVariables([body]).has(name));
    if (!isTooPlain) return subsume(checker, term, declared, required, text, place);
    checker.unify(declared, required, place);
    return term;
  });
}

/** GHC looks the instance up again for each default method, which fails if another matches too. */
function checkNoRival(
  checker: Checker,
  { definition, types, span }: Pick<Inside, 'definition' | 'types' | 'span'>,
  method: MethodDefinition,
): void {
  const lookup = lookupInstance(checker.environment, definition.id, types);
  if (lookup.kind !== 'overlap' || lookup.matching.length < 2) return;
  const qualifier = moduleOf(method.id);
  const name = { span, qualifier, text: `$dm${textOf(method.id)}`, id: method.id };
  checker.want(classConstraint(definition.id, ...types), { kind: 'use', name }, span);
}

function omittedMethod(
  checker: Checker,
  { definition, types, self, span }: Inside,
  method: MethodDefinition,
): Term {
  const name = textOf(method.id);
  if (!method.hasDefault) {
    const text = `No instance nor default method for class operation ${name}`;
    return { kind: 'failure', failure: failureAt(checker, span, 'NoMethodError', text) };
  }
  checkNoRival(checker, { definition, types, span }, method);
  const term = applyEvidence(variable(defaultMethodId(method.id)), [self]);
  if (!method.defaultType) return term;
  const offered = methodTypeAt(definition, method.defaultType, types);
  return subsume(checker, term, offered, methodTypeAt(definition, method.type, types), name, span);
}

/** What each way of satisfying the MINIMAL pragma still lacks. Without one, it is all that has no default. */
function missingMethods({ minimal, methods }: ClassDefinition, defined: ReadonlySet<Id>): Id[][] {
  const required = methods.filter(
    ({ id, hasDefault }) => !hasDefault && !textOf(id).startsWith('_'),
  );
  const alternatives = minimal ?? [required.map(({ id }) => id)];
  return alternatives.map((ids) => ids.filter((id) => !defined.has(id)));
}

function checkMethods(checker: Checker, inside: Inside, body: Bindings): InstanceTerm['methods'] {
  const signatures = readSignatures(checker, body, 'value');
  const pragmas = inlinePragmas(body);
  const bindings = body.declarations.filter((declaration) => declaration.kind === 'function');
  const alternatives = missingMethods(
    inside.definition,
    new Set(bindings.map(({ name }) => name.id)),
  );
  if (!inside.derived && alternatives.length > 0 && alternatives.every((ids) => ids.length > 0))
    checker.warn(inside.span, { kind: 'missingMethods', alternatives });
  return inside.definition.methods.map((method) => {
    const binding = bindings.find(({ name }) => name.id === method.id);
    const term = binding
      ? checker.scoped(() => {
          checker.openImplication({ kind: 'instance', span: inside.span }, [], []);
          return checkMethod(
            checker,
            binding,
            methodTypeAt(inside.definition, method.type, inside.types),
            signatures.get(method.id),
          );
        })
      : omittedMethod(checker, inside, method);
    return { name: textOf(method.id), term, inline: pragmas.get(method.id) };
  });
}

function borrowMethods(
  { superclasses, methods }: ClassDefinition,
  lender: Evidence,
): InstanceTerm['methods'] {
  return methods.map(({ id }, index) => ({
    name: textOf(id),
    term: { kind: 'method', of: lender, index: superclasses.length + index },
  }));
}

export function checkInstance(checker: Checker, pending: PendingInstance): InstanceTerm[] {
  const { definition: instance, span, derived, methods: source } = pending;
  const { id, classId } = instance;
  const definition = checker.environment.class(classId);
  if (!definition) return [];
  const written = classConstraint(classId, ...instance.arguments);
  const origin: SkolemOrigin = derived
    ? { kind: 'deriving', head: written, span }
    : { kind: 'instance', span };
  const skolems = checker.skolems(instance.variables, origin);
  visitType(written, (part) => {
    if (part.kind !== 'variable' || part.kindHead === undefined) return;
    skolems[instance.variables.indexOf(part.name)].kindHead = part.kindHead;
  });
  pending.variableIds.forEach((variableId, index) =>
    checker.typeVariables.set(variableId, skolems[index]),
  );
  const open = (type: Type): Type => substitute(type, zipSubstitution(instance.variables, skolems));
  const types = instance.arguments.map(open);

  function checkInside(classDefinition: ClassDefinition): InstanceTerm {
    const parameters = checker.assume(origin, skolems, instance.context.map(open));
    const superclasses = classDefinition.superclasses.map((superclass) =>
      checker.want(
        methodTypeAt(classDefinition, superclass, types),
        { kind: 'superclasses' },
        span,
      ),
    );
    const self: Evidence = {
      kind: 'instance',
      id,
      arguments: parameters.map((name) => ({ kind: 'parameter', id: name })),
    };
    const methods =
      source.kind === 'bindings'
        ? checkMethods(
            checker,
            { definition: classDefinition, types, self, span, derived },
            source.bindings,
          )
        : borrowMethods(
            classDefinition,
            checker.want(open(source.constraint), { kind: 'deriving' }, span),
          );
    return { id, classId, parameters, superclasses, methods };
  }

  const [recorded, warned] = [checker.uses.length, checker.warnings.length];
  const term = checker.within({ kind: 'instance', head: open(written), derived }, () =>
    checker.scoped(() => checkInside(definition)),
  );
  // Derived code has no text of its own to hang types or warnings on.
  if (derived) [checker.uses.length, checker.warnings.length] = [recorded, warned];
  return [term];
}
