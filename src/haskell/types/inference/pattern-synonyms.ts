/** Pattern synonyms. Each becomes a matcher and, if it can be an expression, a builder. */
import type { Clause, PatternSynonym } from '../../syntax/tree.ts';
import type { TypeSyntax } from '../../syntax/type-tree.ts';
import type { ConstructorDefinition } from '../definitions.ts';
import type { Evidence, Term, TermBinding, TermPattern } from '../elaborated.ts';
import type { Implication, Wanteds } from '../solver/constraints.ts';
import {
  apply,
  applyEvidence,
  lambda,
  matchOne,
  overloaded,
  plainClause,
  variable,
  WILDCARD,
} from '../terms.ts';
import { freeVariables, substitute, unusedName, zipSubstitution } from '../traverse.ts';
import { forallType, functionType, splitFunction } from '../type.ts';
import type { Type } from '../type.ts';
import type { Checker } from './checker.ts';
import { answerShapes, builderId, matcherId } from './constructors.ts';
import { checking, infer } from './expected.ts';
import { abstractOver, generalise } from './generalise.ts';
import { invertPattern } from './inverted-patterns.ts';
import { checkPattern } from './patterns.ts';
import { freshSubstitution, splitForalls, subsume } from './polymorphism.ts';
import { checkAgainstSignature } from './signatures.ts';
import type { DeclaredType } from './signatures.ts';

type Typing = Pick<
  ConstructorDefinition,
  'universals' | 'existentials' | 'required' | 'context' | 'result'
> & {
  fields: Type[];
};

function define(
  checker: Checker,
  synonym: PatternSynonym,
  typing: Typing,
  declared?: Type,
): ConstructorDefinition {
  const { id, span } = synonym.name;
  const { universals, existentials, required, context, result } = typing;
  const binders = [...universals, ...existentials].map((name) => ({ name }));
  const fields = typing.fields.map((type, index) => ({
    label: synonym.selectors.at(index) ?? null,
    strict: false,
    type,
  }));
  const definition: ConstructorDefinition = {
    ...typing,
    id,
    span,
    sort: 'patternSynonym',
    type:
      declared ??
      forallType(binders, [...required, ...context], functionType(typing.fields, result)),
    equalities: [],
    fields,
    form: synonym.form,
    fixity: checker.module.fixities.get(id),
    tag: 0,
    siblings: 1,
    ...(synonym.builder === 'none' && { unidirectional: true }),
  };
  const { own } = checker.environment;
  own.constructors.set(id, definition);
  for (const { label, type } of fields) {
    if (label === null) continue;
    const unusable = existentials.some((name) => freeVariables([type]).has(name));
    const selector = forallType(
      binders.slice(0, universals.length),
      required,
      functionType([result], type),
    );
    own.values.set(label, { type: selector, fieldOf: [id], ...(unusable && { unusable }) });
  }
  return definition;
}

/** In `Required => Provided => t`, the first context is what a match needs. */
function countRequired(syntax: TypeSyntax): number {
  if (syntax.kind === 'forall') return countRequired(syntax.body);
  return syntax.kind === 'qualified' ? syntax.context.length : 0;
}

/** Defines a synonym from its signature, ahead of any binding that uses it. */
export function declareSynonym(
  checker: Checker,
  synonym: PatternSynonym,
  signature: DeclaredType,
): void {
  const { binders, context, body } = splitForalls(signature.type);
  const { parameters, result: last } = splitFunction(body);
  const given = synonym.parameters.length;
  if (parameters.length < given) {
    checker.report(synonym.span, {
      kind: 'synonymArity',
      name: synonym.name,
      declared: parameters.length,
      given,
    });
    return;
  }
  const result = functionType(parameters.slice(given), last);
  const required = context.slice(0, countRequired(signature.syntax.type));
  const visible = freeVariables([result, ...required]);
  const names = binders.map((binder) => binder.name);
  const typing = {
    universals: names.filter((name, index) => visible.has(name) || index < signature.scoped.length),
    existentials: names.filter(
      (name, index) => !visible.has(name) && index >= signature.scoped.length,
    ),
    required,
    context: context.slice(required.length),
    fields: parameters.slice(0, given),
    result,
  };
  define(checker, synonym, typing, signature.type);
}

function matcher(
  checker: Checker,
  definition: ConstructorDefinition,
  pattern: TermPattern,
  provided: Evidence[],
  values: Term[],
): Term {
  const { no, yes } = answerShapes(definition);
  const subject = checker.freshId('subject');
  const success = apply(applyEvidence({ kind: 'constructor', shape: yes }, provided), ...values);
  const clauses = [
    plainClause(pattern, success),
    plainClause(WILDCARD, { kind: 'constructor', shape: no }),
  ];
  return lambda([subject], matchOne(variable(subject), clauses));
}

function checkDeclaredMatcher(
  checker: Checker,
  synonym: PatternSynonym,
  definition: ConstructorDefinition,
  signature: DeclaredType,
): Term {
  const { text } = synonym.name;
  const { span } = synonym.pattern;
  const origin = {
    kind: 'signature',
    name: text,
    type: definition.type,
    span: signature.span,
  } as const;
  const skolems = checker.skolems(definition.universals, origin);
  signature.scoped.forEach((id, index) => checker.typeVariables.set(id, skolems[index]));
  const universals = zipSubstitution(definition.universals, skolems);
  const dictionaries = checker.assume(
    origin,
    skolems,
    definition.required.map((type) => substitute(type, universals)),
  );
  const pattern = checkPattern(
    checker,
    synonym.pattern,
    checking(substitute(definition.result, universals)),
  );
  const types = new Map([...universals, ...freshSubstitution(checker, definition.existentials)]);
  const values = synonym.parameters.map((name, index) => {
    const field = substitute(definition.fields[index].type, types);
    return subsume(
      checker,
      variable(name.id),
      checker.typeOfValue(name.id),
      field,
      name.text,
      name.span,
    );
  });
  const provided = definition.context.map((type) =>
    checker.want(substitute(type, types), { kind: 'provided', name: text }, span),
  );
  return overloaded(dictionaries, matcher(checker, definition, pattern, provided, values));
}

/** The implications that the constructors of a pattern have opened, outermost first. */
function openedByPattern(wanteds: Wanteds): Implication[] {
  const opened = wanteds.implications.findLast(({ origin }) => origin.kind === 'constructor');
  return opened ? [opened, ...openedByPattern(opened.wanteds)] : [];
}

function inferMatcher(checker: Checker, synonym: PatternSynonym): Term {
  const { result: inferred, wanteds } = checker.captured(() =>
    infer(checker, (expected) => checkPattern(checker, synonym.pattern, expected)),
  );
  const opened = openedByPattern(wanteds);
  const hidden = opened.flatMap((implication) => implication.skolems);
  const givens = opened.flatMap((implication) => implication.givens);
  const fields = synonym.parameters.map((name) => checker.typeOfValue(name.id));
  const bindings = [{ name: synonym.name.text, type: functionType(fields, inferred.type) }];
  const { skolems, context, dictionaries } = generalise(
    checker,
    wanteds,
    { kind: 'inferred', bindings, span: synonym.span },
    false,
  );
  const taken = new Set(skolems.map((skolem) => skolem.name));
  for (const skolem of hidden) taken.add((skolem.name = unusedName(skolem.name, taken)));
  const close = (type: Type): Type => abstractOver([...skolems, ...hidden], type);
  const definition = define(checker, synonym, {
    universals: skolems.map((skolem) => skolem.name),
    existentials: hidden.map((skolem) => skolem.name),
    required: context.map(close),
    context: givens.map((given) => close(given.constraint)),
    fields: fields.map(close),
    result: close(inferred.type),
  });
  const values = synonym.parameters.map((name) => variable(name.id));
  return overloaded(
    dictionaries,
    matcher(
      checker,
      definition,
      inferred.result,
      givens.map((given) => given.evidence),
      values,
    ),
  );
}

export function checkMatcher(
  checker: Checker,
  synonym: PatternSynonym,
  signature: DeclaredType | undefined,
): TermBinding[] {
  const { name } = synonym;
  const definition = checker.dataConstructor(name.id);
  if (signature && !definition) return [];
  checker.recordUse(name, null, true);
  const term = checker.within({ kind: 'patternSynonym', name }, () =>
    checker.scoped(() =>
      signature && definition
        ? checkDeclaredMatcher(checker, synonym, definition, signature)
        : inferMatcher(checker, synonym),
    ),
  );
  return [{ kind: 'value', id: matcherId(name.id), term }];
}

function builderClauses(checker: Checker, synonym: PatternSynonym): Clause[] | null {
  if (synonym.builder === 'none') return null;
  if (synonym.builder !== 'implicit') return synonym.builder;
  const { span } = synonym;
  const body = invertPattern(checker, synonym, synonym.pattern);
  const patterns = synonym.parameters.map(
    (name) => ({ kind: 'variable', name, span: name.span }) as const,
  );
  return [{ span, patterns, rightHandSide: { bodies: [{ span, guards: [], body }], where: null } }];
}

/** Builders are checked last, because they may use any binding of the module. */
export function checkBuilder(
  checker: Checker,
  synonym: PatternSynonym,
  signature: DeclaredType | undefined,
): TermBinding[] {
  const definition = checker.dataConstructor(synonym.name.id);
  const clauses = builderClauses(checker, synonym);
  if (!definition || !clauses) return [];
  const { span } = synonym;
  const name = { ...synonym.name, id: builderId(definition.id) };
  const declared = { span, type: definition.type, scoped: signature?.scoped ?? [] };
  const term = checkAgainstSignature(checker, { kind: 'function', span, name, clauses }, declared);
  return [{ kind: 'value', id: name.id, term }];
}
