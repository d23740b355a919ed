/** What is particular to GHCi's prompt. */
import type { Command, Module } from '../syntax/module-tree.ts';
import type { Name } from '../syntax/name.ts';
import { checkDistinct } from './duplicates.ts';
import { resolveExpression } from './expressions.ts';
import type { ModuleScope } from './module-scope.ts';
import { resolvePattern } from './patterns.ts';
import type { Resolver } from './resolver.ts';
import { resolveAction } from './statements.ts';
import type { TopLevel } from './top-level.ts';
import { resolveSignature } from './types.ts';

/** Each input is a module of its own. */
export interface Prompt {
  /** Such as `Ghci3`. */
  name: string;
  /** The scope of the input before, or of the loaded module. Without one, the Prelude is imported. */
  outer: ModuleScope | null;
  command: Command | null;
}

/** A statement's variables, or `it` for an expression, join the top level once it is resolved. */
export function resolveCommand(resolver: Resolver, command: Command, topLevel: TopLevel): void {
  if (command.kind === 'typeOf') {
    command.expression = resolveExpression(resolver, command.expression);
    return;
  }
  if (command.kind === 'kindOf') {
    resolveSignature(resolver, command.signature);
    return;
  }
  const { statement } = command;
  if (statement.kind === 'let' || statement.kind === 'rec') return;
  resolveAction(resolver, statement, 'interactive');
  const variables: Name[] = [];
  if (statement.kind === 'bind') {
    statement.pattern = resolvePattern(resolver, statement.pattern, (variable) =>
      variables.push(variable),
    );
  } else {
    variables.push({ span: statement.span, qualifier: null, text: 'it', id: '' });
  }
  checkDistinct(resolver, variables, { kind: 'statement', block: 'interactive' });
  for (const variable of new Map(variables.map((name) => [name.text, name])).values()) {
    topLevel.declare(variable, { sort: 'variable' });
  }
}

/**
 * The qualifiers that an input uses. At the prompt, any module's exports can be named in full
 * without an import, so the interface of each that is a module's name should be passed in.
 */
export function qualifiersIn(module: Module, command: Command | null): string[] {
  const qualifiers = new Set<string>();
  const pending: unknown[] = [module.declarations, command];
  while (pending.length > 0) {
    const node = pending.pop();
    if (typeof node !== 'object' || node === null) continue;
    if ('qualifier' in node && typeof node.qualifier === 'string') qualifiers.add(node.qualifier);
    for (const child of Object.values(node)) pending.push(child);
  }
  return [...qualifiers];
}
