/** Reads the types that are written among values. */
import type { Signature, TypeSyntax } from '../../syntax/type-tree.ts';
import type { SignatureSite, TypeReader, TypeScope } from '../declared.ts';
import { freshKind, generaliseKinds } from '../kinds/unify.ts';
import { zonk } from '../traverse.ts';
import { expand, TYPE_KIND } from '../type.ts';
import type { Kind, Type } from '../type.ts';
import type { DeclaringContext } from './context.ts';
import { convertSignature, convertType } from './convert.ts';
import type { ConversionScope } from './convert.ts';
import { checkValidType } from './valid-type.ts';

/** A wildcard is an error outside a type argument, but inference goes on to say what it stands for. */
function conversionScope(
  context: DeclaringContext,
  site: SignatureSite,
  scope: TypeScope,
): ConversionScope {
  const allowed =
    site.kind === 'typeArgument' || context.module.extensions.has('PartialTypeSignatures');
  return {
    variables: scope.variables,
    wildcard: (span) => {
      const type = scope.wildcard();
      if (!allowed) context.reporter.report(span, { kind: 'wildcard', type });
      return type;
    },
  };
}

function read(
  context: DeclaringContext,
  written: TypeSyntax,
  site: SignatureSite,
  convert: () => Type,
): Type | null {
  const { kinds, reporter } = context;
  const isArgument = site.kind === 'typeArgument';
  return reporter.within({ kind: 'signature', site, type: written }, () => {
    if (
      !reporter.passes(() =>
        kinds.check(written, isArgument ? (site.expected ?? freshKind()) : TYPE_KIND),
      )
    )
      return null;
    const type = convert();
    return checkValidType(context, written.span, type, isArgument ? 'argument' : 'outermost')
      ? type
      : null;
  });
}

function kindOf(
  context: DeclaringContext,
  signature: Signature,
): { type: Type; kind: Kind } | null {
  const faultsBefore = context.reporter.faults;
  const inferred = context.kinds.inferScheme(signature.type);
  const type = convertType(context, signature.type);
  if (context.reporter.faults > faultsBefore) return null;
  if (expand(inferred).kind === 'forall') return { type, kind: zonk(inferred) };
  const [kind] = generaliseKinds([inferred], context.module.extensions.has('PolyKinds'));
  return { type, kind };
}

export function createTypeReader(context: DeclaringContext): TypeReader {
  return {
    signature(signature, site, scope) {
      const written = signature.type;
      const type = read(context, written, site, () =>
        convertSignature(context, signature, conversionScope(context, site, scope)),
      );
      const scoped = written.kind === 'forall' ? written.binders.map(({ name }) => name.id) : [];
      return type && { type, scoped };
    },
    openType: (written, site, scope) =>
      read(context, written, site, () =>
        convertType(context, written, conversionScope(context, site, scope)),
      ),
    kindOf: (signature) => kindOf(context, signature),
  };
}
