/** Taking written types and declarations apart. */
import type {
  ClassDeclaration,
  DataInstance,
  FamilyEquation,
  TypeDeclaration,
} from '../../syntax/module-tree.ts';
import type { Name } from '../../syntax/name.ts';
import type { TypeSignature } from '../../syntax/tree.ts';
import type { TypeBinder, TypeSyntax } from '../../syntax/type-tree.ts';
import type { SignatureSite } from '../declared.ts';
import type { DeclarationSort, Place } from './problems.ts';

export function withoutParentheses(type: TypeSyntax): TypeSyntax {
  return type.kind === 'parenthesised' ? withoutParentheses(type.inner) : type;
}

/** A written type as a head and its visible arguments, however they are bracketed. */
export function splitWritten(type: TypeSyntax): { head: TypeSyntax; arguments: TypeSyntax[] } {
  switch (type.kind) {
    case 'parenthesised':
      return splitWritten(type.inner);
    case 'kindApplication':
      return splitWritten(type.head);
    case 'application': {
      const parts = splitWritten(type.head);
      parts.arguments.push(type.argument);
      return parts;
    }
    case 'infix':
      return { head: type.operator, arguments: [type.left, type.right] };
    default:
      return { head: type, arguments: [] };
  }
}

export interface WrittenScheme {
  binders: TypeBinder[];
  context: TypeSyntax[];
  body: TypeSyntax;
}

/** The parts of `forall binders. context => body`. Either prefix may be absent. */
export function splitScheme(type: TypeSyntax): WrittenScheme {
  const binders = type.kind === 'forall' ? type.binders : [];
  const rest = type.kind === 'forall' ? type.body : type;
  if (rest.kind === 'qualified') return { binders, context: rest.context, body: rest.body };
  return { binders, context: [], body: rest };
}

/** The family that an instance's left side applies, or null if it is headed by something else. */
export function familyName(instance: FamilyEquation | DataInstance): Name | null {
  const left = splitScheme(instance.left.type).body;
  const { head } = splitWritten(left.kind === 'annotated' ? left.type : left);
  return head.kind === 'constructor' ? head.name : null;
}

function sortOf(declaration: TypeDeclaration, pass: 'kinds' | 'validity'): DeclarationSort {
  switch (declaration.kind) {
    case 'data':
      if (declaration.isNewtype) return 'newtype';
      return pass === 'kinds' ? 'data' : 'data type';
    case 'synonym':
      return pass === 'kinds' ? 'type' : 'type synonym';
    case 'family':
      return `${declaration.sort} family`;
    case 'class':
      return 'class';
  }
}

export function declarationPlace(declaration: TypeDeclaration, pass: 'kinds' | 'validity'): Place {
  return { kind: 'declaration', sort: sortOf(declaration, pass), name: declaration.head.name.text };
}

/** The signatures of a class's methods, and of their defaults. */
export function signaturesOf(declaration: ClassDeclaration): TypeSignature[] {
  return declaration.body.declarations.filter((member) => member.kind === 'signature');
}

export function methodPlace({ names, signature }: TypeSignature): Place {
  const site = { kind: 'binding', names: names.map((name) => name.text) } satisfies SignatureSite;
  return { kind: 'signature', site, type: signature.type };
}
