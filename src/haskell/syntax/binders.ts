/** The variables that a resolved pattern, binding or statement binds, from left to right. */
import type { Name } from './name.ts';
import type { Binding, Bindings, FunctionBinding, Pattern, Statement } from './tree.ts';

export function patternBinders(pattern: Pattern): Name[] {
  switch (pattern.kind) {
    case 'wildcard':
    case 'literal':
      return [];
    case 'variable':
      return [pattern.name];
    case 'as':
      return [pattern.name, ...patternBinders(pattern.inner)];
    case 'constructor':
      return pattern.arguments.flatMap(patternBinders);
    case 'chain':
      return pattern.items.flatMap((item) =>
        item.kind === 'operand' ? patternBinders(item.operand) : [],
      );
    case 'record':
      return pattern.fields.flatMap((field) => patternBinders(field.value));
    case 'tuple':
    case 'list':
      return pattern.elements.flatMap(patternBinders);
    case 'parenthesised':
    case 'lazy':
    case 'bang':
    case 'view':
    case 'annotated':
      return patternBinders(pattern.inner);
  }
}

/** A pattern synonym binds no variable. */
export function bindingBinders(binding: Binding): Name[] {
  if (binding.kind === 'patternSynonym') return [];
  return binding.kind === 'function' ? [binding.name] : patternBinders(binding.pattern);
}

/** A block of `?x = e`, which binds no variables. Empty for any other block, or a mixed one. */
export function implicitBindings({ declarations }: Bindings): FunctionBinding[] {
  const implicit = declarations
    .filter((found) => found.kind === 'function')
    .filter(({ name }) => isImplicitParameter(name));
  return implicit.length === declarations.length ? implicit : [];
}

export function isImplicitParameter({ text }: Name): boolean {
  return /^\?[\p{L}_]/u.test(text);
}

export function statementBinders(statement: Statement): Name[] {
  switch (statement.kind) {
    case 'expression':
      return [];
    case 'bind':
      return patternBinders(statement.pattern);
    case 'let':
      return statement.bindings.groups.flatMap((group) => group.bindings.flatMap(bindingBinders));
    case 'rec':
      return statement.statements.flatMap(statementBinders);
  }
}
