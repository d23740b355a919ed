/** The first half of inferring a group of bindings: inside it, each variable has a single type. */
import { bindingBinders } from '../../syntax/binders.ts';
import type { Name } from '../../syntax/name.ts';
import type { BindingGroup, FunctionBinding, PatternBinding } from '../../syntax/tree.ts';
import type { Term, TermBinding, TermPattern } from '../elaborated.ts';
import { forallType } from '../type.ts';
import type { Type } from '../type.ts';
import type { Checker } from './checker.ts';
import { checkFunction, checkRightHandSide } from './clauses.ts';
import { checking, infer } from './expected.ts';
import type { Expected } from './expected.ts';
import { patternFailure } from './failures.ts';
import { openPartialSignature } from './partial-signatures.ts';
import { checkPattern } from './patterns.ts';
import { instantiate, splitForalls } from './polymorphism.ts';
import { recordEquations } from './signatures.ts';
import type { DeclaredTypes } from './signatures.ts';

/** A variable of the group, with its type inside the group. */
export interface Member {
  name: Name;
  type: Type;
  /** The context that a partial signature fixes. */
  context?: Type[] | null;
}

export interface Monomorphic {
  members: Member[];
  terms: TermBinding[];
}

/** A binding whose variables are in scope, and whose right-hand side is still to be checked. */
interface Started {
  members: Member[];
  finish: () => TermBinding;
}

function functionBinding(
  checker: Checker,
  binding: FunctionBinding,
  expected: Expected,
): TermBinding {
  const { name, clauses, span } = binding;
  recordEquations(checker, binding, null);
  const term = checkFunction(checker, { kind: 'function', name }, clauses, expected, span);
  return { kind: 'value', id: name.id, term, span };
}

function startFunction(checker: Checker, binding: FunctionBinding, recursive: boolean): Started {
  const { name } = binding;
  const signature = checker.partialSignatures.get(name.id);
  if (signature) {
    const partial = openPartialSignature(checker, signature);
    checker.bind(name, partial.type);
    const finish = (): TermBinding => functionBinding(checker, binding, checking(partial.type));
    return { members: [{ name, ...partial }], finish };
  }
  const placeholder = checker.meta();
  checker.bind(name, placeholder);
  if (recursive) {
    const finish = (): TermBinding => functionBinding(checker, binding, checking(placeholder));
    return { members: [{ name, type: placeholder }], finish };
  }
  // Nothing else can constrain it, so its type is simply what is found, and may have higher rank.
  const { result, type } = infer(checker, (expected) =>
    functionBinding(checker, binding, expected),
  );
  placeholder.solution = type;
  return { members: [{ name, type }], finish: () => result };
}

function startPattern(
  checker: Checker,
  binding: PatternBinding,
  declared: DeclaredTypes,
  recursive: boolean,
): Started {
  const frame = { kind: 'patternBinding', binding } as const;
  const checkSide = (expected: Expected): Term =>
    checker.within(frame, () =>
      checkRightHandSide(checker, binding.rightHandSide, expected, binding.span),
    );
  const names = bindingBinders(binding);
  const isPlain = !recursive && !names.some((name) => declared.has(name.id));
  const side = isPlain ? infer(checker, checkSide) : null;
  const checkLeft = (expected: Expected): TermPattern =>
    checker.within(frame, () =>
      checker.scoped(() => checkPattern(checker, binding.pattern, expected, 'binding')),
    );
  const left = side
    ? { result: checkLeft(checking(side.type)), type: side.type }
    : infer(checker, checkLeft);
  const members = names.map((name) => {
    const type = checker.typeOfValue(name.id);
    const signature = declared.get(name.id);
    if (signature) {
      const { binders, context, body } = splitForalls(signature.type);
      const bare = instantiate(
        checker,
        forallType(binders, [], body),
        { kind: 'annotation' },
        name.span,
      );
      checker.unify(bare.type, type, name.span);
      checker.values.set(name.id, signature.type);
      if (context.length > 0 && checker.hasExtension('MonomorphismRestriction')) {
        checker.report(signature.span, {
          kind: 'overloadedPatternBinding',
          name,
          type: signature.type,
        });
      }
    }
    return { name, type };
  });
  const finish = (): TermBinding => ({
    kind: 'pattern',
    pattern: left.result,
    term: side?.result ?? checkSide(checking(left.type)),
    failure: patternFailure(checker, binding.pattern, binding.span),
  });
  return { members, finish };
}

export function checkMonomorphic(
  checker: Checker,
  group: BindingGroup,
  declared: DeclaredTypes,
): Monomorphic {
  const started = group.bindings.flatMap((binding) => {
    if (binding.kind === 'function') return startFunction(checker, binding, group.recursive);
    return binding.kind === 'pattern'
      ? startPattern(checker, binding, declared, group.recursive)
      : [];
  });
  return {
    members: started.flatMap((item) => item.members),
    terms: started.map((item) => item.finish()),
  };
}
