/** Kind-checks what follows the head of a declaration. */
import type {
  ClassDeclaration,
  ConstructorDeclaration,
  FamilyEquation,
  TypeDeclaration,
} from '../../syntax/module-tree.ts';
import type { DeclaringContext } from '../declarations/context.ts';
import { methodPlace, signaturesOf } from '../declarations/syntax-parts.ts';
import { TYPE_KIND } from '../type.ts';
import type { Kind } from '../type.ts';

export function checkConstructorKinds(
  { kinds, reporter }: DeclaringContext,
  constructor: ConstructorDeclaration,
): void {
  reporter.within({ kind: 'constructor', name: constructor.name.text }, () => {
    for (const binder of constructor.binders) kinds.bind(binder);
    kinds.checkContext(constructor.context);
    // The fields of `x, y :: T` share one type, which is at fault only once.
    const types = new Set(constructor.fields.map((field) => field.type));
    if (constructor.result) types.add(constructor.result);
    for (const type of types) kinds.checkWhole(type, TYPE_KIND);
  });
}

export function checkEquationKinds({ kinds }: DeclaringContext, equation: FamilyEquation): void {
  kinds.checkWhole(equation.right, kinds.infer(equation.left.type));
}

function checkClassKinds(context: DeclaringContext, declaration: ClassDeclaration): void {
  const { kinds, reporter } = context;
  kinds.checkContext(declaration.context);
  for (const signature of signaturesOf(declaration)) {
    reporter.within(methodPlace(signature), () => kinds.check(signature.signature.type, TYPE_KIND));
  }
  for (const equation of declaration.familyDefaults) checkEquationKinds(context, equation);
}

/** `result` is the kind of the declaration's head, applied to all its parameters. */
export function checkBodyKinds(
  context: DeclaringContext,
  declaration: TypeDeclaration,
  result: Kind,
): void {
  switch (declaration.kind) {
    case 'data':
      for (const constructor of declaration.constructors) {
        checkConstructorKinds(context, constructor);
      }
      break;
    case 'synonym':
      context.kinds.checkWhole(declaration.type, result);
      break;
    case 'family':
      for (const equation of declaration.equations ?? []) checkEquationKinds(context, equation);
      break;
    case 'class':
      checkClassKinds(context, declaration);
      break;
  }
}
