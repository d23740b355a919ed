/** Bindings without signatures: inferred together at single types, and then generalised. */
import { KNOWN_CLASSES } from '../../names/known.ts';
import { globalId, isLocalId } from '../../syntax/name.ts';
import { joinSpans } from '../../syntax/span.ts';
import type { Binding, BindingGroup } from '../../syntax/tree.ts';
import type { Evidence, Term, TermBinding } from '../elaborated.ts';
import {
  applyEvidence,
  letIn,
  matchOne,
  overloaded,
  pack,
  plainClause,
  unpack,
  variable,
} from '../terms.ts';
import { skolemsOf, typesEqual } from '../traverse.ts';
import { expand, headId, UNIT } from '../type.ts';
import type { Type } from '../type.ts';
import { checkAmbiguity } from './ambiguity.ts';
import type { Checker } from './checker.ts';
import { generalise, quantify } from './generalise.ts';
import type { Generalisation } from './generalise.ts';
import { checkMonomorphic } from './monomorphic.ts';
import type { Member, Monomorphic } from './monomorphic.ts';
import { instantiate, subsume } from './polymorphism.ts';
import type { DeclaredTypes } from './signatures.ts';

/** The monomorphism restriction (Report 4.5.5): a binding with no parameters gets no dictionaries. */
function isRestricted(checker: Checker, bindings: Binding[]): boolean {
  return (
    checker.hasExtension('MonomorphismRestriction') &&
    bindings.some(
      (binding) =>
        binding.kind !== 'function' ||
        (binding.clauses[0].patterns.length === 0 &&
          checker.partialSignatures.get(binding.name.id)?.signature.type.kind !== 'qualified'),
    )
  );
}

/** The constraints that concern one member: those that its type's variables lead to. */
function contextOf(member: Member, { context }: Generalisation): Type[] {
  const reached = skolemsOf([member.type]);
  const touches = (constraint: Type): boolean =>
    headId(constraint) === KNOWN_CLASSES.implicitParameter ||
    [...skolemsOf([constraint])].some((skolem) => reached.has(skolem));
  for (let size = -1; size !== reached.size;) {
    size = reached.size;
    skolemsOf(context.filter(touches), reached);
  }
  return context.filter(touches);
}

/** One member of a group that takes dictionaries. Those that its own type does not decide are defaulted. */
function project(
  checker: Checker,
  whole: Term,
  members: Member[],
  member: Member,
  generalisation: Generalisation,
): Term {
  const own = contextOf(member, generalisation);
  const parameters = own.map(() => checker.freshId('dictionary'));
  const others = generalisation.context.filter((constraint) => !own.includes(constraint));
  const origin = { kind: 'use', name: member.name } as const;
  const defaulted = instantiate(
    checker,
    quantify(generalisation, others, UNIT),
    origin,
    member.name.span,
  ).evidence;
  const evidence = generalisation.context.map((constraint): Evidence =>
    own.includes(constraint)
      ? { kind: 'parameter', id: parameters[own.indexOf(constraint)] }
      : defaulted[others.indexOf(constraint)],
  );
  const clause = plainClause(unpack(members.map(({ name }) => name.id)), variable(member.name.id));
  return overloaded(parameters, matchOne(applyEvidence(whole, evidence), [clause]));
}

/** Under the dictionaries, the members hide their own general selves, so recursion passes none. */
function abstractGroup(
  checker: Checker,
  group: BindingGroup,
  { members, terms }: Monomorphic,
  generalisation: Generalisation,
  adapt: (member: Member, term: Term) => Term,
): TermBinding[] {
  const { dictionaries } = generalisation;
  const [first] = terms;
  if (terms.length === 1 && first.kind === 'value') {
    const body = group.recursive ? letIn(terms, variable(first.id)) : first.term;
    return [{ ...first, term: overloaded(dictionaries, body) }];
  }
  const local = checker.freshId('group');
  const id = isLocalId(members[0].name.id)
    ? local
    : globalId(checker.module.name, `$group${local}`);
  const all = pack(members.map(({ name }) => variable(name.id)));
  return [
    { kind: 'value', id, term: overloaded(dictionaries, letIn(terms, all)) },
    ...members.map((member): TermBinding => {
      const term = adapt(member, project(checker, variable(id), members, member, generalisation));
      return { kind: 'value', id: member.name.id, term };
    }),
  ];
}

export function inferGroup(
  checker: Checker,
  group: BindingGroup,
  declared: DeclaredTypes,
  generalises: boolean,
): TermBinding[] {
  if (!generalises) {
    const { members, terms } = checker.scoped(() => checkMonomorphic(checker, group, declared));
    for (const { name, type } of members)
      checker.values.set(name.id, declared.get(name.id)?.type ?? type);
    return terms;
  }
  const { result, wanteds } = checker.captured(() => checkMonomorphic(checker, group, declared));
  const { members } = result;
  const span = joinSpans(group.bindings[0].span, group.bindings[group.bindings.length - 1].span);
  const named = members.map(({ name, type }) => ({ name: name.text, type }));
  const origin = { kind: 'inferred', bindings: named, span } as const;
  const generalisation = generalise(
    checker,
    wanteds,
    origin,
    isRestricted(checker, group.bindings),
    members.length === 1 ? members[0].context : null,
  );
  const inferredType = (member: Member): Type =>
    quantify(
      generalisation,
      members.length === 1 ? generalisation.context : contextOf(member, generalisation),
      member.type,
    );

  /** Holds a member to its signature, if it has a polymorphic one. */
  function adapt(member: Member, term: Term): Term {
    const signature = declared.get(member.name.id);
    if (!signature) return term;
    const { text, span: place } = member.name;
    const inferred = inferredType(member);
    if (expand(signature.type).kind !== 'forall' && typesEqual(inferred, signature.type))
      return term;
    return checker.within(
      { kind: 'inferredType', name: text, inferred, declared: signature.type },
      () => subsume(checker, term, inferred, signature.type, text, place),
    );
  }

  for (const member of members.filter(({ name }) => !declared.has(name.id))) {
    const type = inferredType(member);
    checker.values.set(member.name.id, type);
    if (generalisation.context.length > 0)
      checkAmbiguity(checker, member.name.text, type, span, { isInferred: true });
  }
  if (generalisation.context.length > 0)
    return abstractGroup(checker, group, result, generalisation, adapt);
  for (const member of members) adapt(member, variable(member.name.id));
  return result.terms;
}
