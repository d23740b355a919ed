/** A whole module to Core definitions. */
import type { Id } from '../../syntax/name.ts';
import type {
  ClassTerm,
  ElaboratedModule,
  InstanceTerm,
  TermBinding,
} from '../../types/elaborated.ts';
import { abstract, apply, construct, global, lambda } from '../build.ts';
import { memberId } from '../definition.ts';
import type { SourceDefinition, Summary } from '../definition.ts';
import { definePrimitive } from '../intrinsics.ts';
import { Local } from '../tree.ts';
import type { Expr } from '../tree.ts';
import { destructure } from './bindings.ts';
import { Context } from './context.ts';
import { desugarEvidence, overloaded } from './evidence.ts';
import { desugarTerm } from './terms.ts';

export function desugarModule(program: ElaboratedModule): SourceDefinition[] {
  const context = new Context(program.name);
  for (const term of program.primitives) {
    context.definitions.push({ id: term.id, body: definePrimitive(term) });
  }
  for (const term of program.classes) defineSelectors(context, term);
  for (const term of program.instances) defineInstance(context, term);
  for (const binding of program.bindings) defineBinding(context, binding);
  return context.finish();
}

function inlining(pragma: 'always' | 'allowed' | 'never' | undefined): Summary['inline'] {
  return pragma === 'allowed' ? undefined : pragma;
}

function defineSelectors(context: Context, { superclassCount, methods }: ClassTerm): void {
  methods.forEach((id, position) => {
    const of = new Local('dictionary');
    const body = lambda([of], { kind: 'method', of, index: superclassCount + position });
    context.definitions.push({ id, body });
  });
}

function defineInstance(context: Context, instance: InstanceTerm): void {
  const members: Id[] = [];
  const defineMember = (build: () => Expr, inline: Summary['inline']): void => {
    const id = memberId(instance.id, members.length);
    members.push(id);
    const body = overloaded(context, instance.parameters, build);
    context.definitions.push({ id, body, sort: 'member', inline });
  };
  for (const evidence of instance.superclasses) {
    defineMember(() => desugarEvidence(context, evidence), 'always');
  }
  for (const { term, inline } of instance.methods) {
    defineMember(() => desugarTerm(context, term), inlining(inline));
  }
  const parameters = instance.parameters.map(() => new Local('dictionary'));
  const fields = members.map((id) => apply(global(id), [...parameters]));
  const body = abstract(parameters, construct(0, fields));
  context.definitions.push({ id: instance.id, body, sort: 'instance', inline: 'never' });
}

function defineBinding(context: Context, binding: TermBinding): void {
  const body = desugarTerm(context, binding.term);
  if (binding.kind === 'value') {
    context.definitions.push({ id: binding.id, body, inline: inlining(binding.inline) });
    return;
  }
  const id = context.freshId('pattern');
  const { whole, parts } = destructure(context, binding, body, global(id));
  context.definitions.push({ id, body: whole });
  for (const [part, value] of parts) context.definitions.push({ id: part, body: value });
}
