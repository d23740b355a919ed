/** Class constraints that cannot be solved: no instance, too many, or no way to choose. */
import { KNOWN_CLASSES } from '../../names/known.ts';
import { hang, hsep, nest, quotes, vcat, withCommas } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { REDUCTION_DEPTH } from '../../types/matching.ts';
import type { Assumptions } from '../../types/problems.ts';
import { metasOf, skolemsOf } from '../../types/traverse.ts';
import { expand, headId, splitApplication } from '../../types/type.ts';
import type { Meta, Skolem } from '../../types/type.ts';
import { forCount } from '../message.ts';
import { constraintHint } from './hints/constraints.ts';
import { describeInstance, potentialInstances } from './instances.ts';
import { ambiguousVariables } from './mismatch-reasons.ts';
import { arising, describeBinder, describeGivens } from './origins.ts';
import { relevantBindings } from './relevant-bindings.ts';
import { quotedType } from './wording.ts';
import type { FaultOf, Report, Wording } from './wording.ts';

type Unsolved = FaultOf<'unsolved'>;

function quotedNames(variables: Iterable<Meta | Skolem>, { printer }: Wording): Document {
  return withCommas([...variables].map((variable) => `‘${printer.names.of(variable)}’`));
}

export function unsolved(fault: Unsolved, wording: Wording): Report {
  const { constraint, candidates } = fault;
  if (headId(constraint) === KNOWN_CLASSES.implicitParameter) {
    const heading = hsep(['Unbound implicit parameter', wording.printer.argument(constraint)]);
    return { code: '91416', sections: [hang(heading, 2, arising(fault.origin))] };
  }
  const givens = fault.assumptions.filter(({ constraints }) => constraints.length > 0);
  const hasUnknowns = metasOf([constraint]).size > 0;
  const isAmbiguous = hasUnknowns && (candidates.length > 0 || givens.length > 0);
  const leadsWithAmbiguity = isAmbiguous && givens.length === 0;
  const ofFunction = splitApplication(constraint).arguments.some(
    (type) => expand(type).kind === 'function',
  );
  const lines = [
    leadsWithAmbiguity ? ambiguityHeading(fault, wording) : missingHeading(fault, givens, wording),
    ofFunction ? nest(2, "(maybe you haven't applied a function to enough arguments?)") : '',
    isAmbiguous ? ambiguityDetails(fault, leadsWithAmbiguity, wording) : '',
    hasUnknowns ? '' : possibleFix(fault, wording),
  ];
  return { code: '39999', sections: [vcat(lines)], hint: constraintHint(fault, wording) };
}

function missingHeading(
  { constraint, origin }: Unsolved,
  givens: Assumptions[],
  wording: Wording,
): Document {
  const opening = givens.length > 0 ? 'Could not deduce' : 'No instance for';
  const heading = hang(hsep([opening, quotedType(wording, constraint)]), 2, arising(origin));
  return vcat([heading, describeGivens(givens, wording)]);
}

function ambiguityHeading({ constraint, origin }: Unsolved, wording: Wording): Document {
  const metas = metasOf([constraint]);
  const variables = hsep([forCount(metas.size, 'variable'), quotedNames(metas, wording)]);
  return vcat([
    hsep(['Ambiguous type', variables, arising(origin)]),
    hsep([
      'prevents the constraint',
      quotes(wording.printer.argument(constraint)),
      'from being solved.',
    ]),
  ]);
}

function ambiguityDetails(
  { constraint, candidates }: Unsolved,
  leads: boolean,
  wording: Wording,
): Document {
  const names = quotedNames(metasOf([constraint]), wording);
  return vcat([
    leads ? '' : ambiguousVariables([constraint], wording),
    relevantBindings([constraint], wording),
    leads ? hsep(['Probable fix: use a type annotation to specify what', names, 'should be.']) : '',
    potentialInstances(candidates, wording),
  ]);
}

/** A constraint on rigid variables alone could be added to what binds them, or to anything within. */
function possibleFix({ constraint, assumptions }: Unsolved, wording: Wording): Document {
  const types = splitApplication(constraint).arguments.map(expand);
  if (!types.every((type) => type.kind === 'skolem')) return '';
  const binder = assumptions.findIndex(({ skolems }) =>
    skolems.some((skolem) => types.includes(skolem)),
  );
  const places = assumptions
    .slice(0, binder + 1)
    .filter(({ skolems }) => skolems.length > 0)
    .map(({ origin }, index) => {
      const place =
        origin.kind === 'constructor'
          ? `the data constructor ‘${wording.printer.name(origin.id, 'value')}’`
          : describeBinder(origin, assumptions, wording);
      return hsep([index > 0 ? 'or' : '', place]);
    });
  if (places.length === 0) return '';
  const add = hsep(['add', wording.printer.argument(constraint), 'to the context of']);
  return hang('Possible fix:', 2, hang(add, 2, vcat(places)));
}

export function overlap(fault: FaultOf<'overlap'>, wording: Wording): Report {
  const { constraint, origin, matching, unifying } = fault;
  const heading = hsep(['Overlapping instances for', wording.printer.type(constraint)]);
  const ordered = [
    ...matching.filter(({ span }) => !span),
    ...matching.filter(({ span }) => span).reverse(),
  ];
  const instances = ordered.map((instance) => describeInstance(instance, wording));
  const variables = quotedNames([...skolemsOf([constraint]), ...metasOf([constraint])], wording);
  const choice = vcat([
    hsep(['(The choice depends on the instantiation of', variables]),
    ' To pick the first instance above, use IncoherentInstances',
    ' when compiling the other instance declarations)',
  ]);
  const lines = [
    hang(heading, 2, arising(origin)),
    vcat([`Matching ${forCount(matching.length, 'instance')}:`, nest(2, vcat(instances))]),
    potentialInstances(unifying, wording),
    matching.length === 1 ? choice : '',
  ];
  return { code: '43085', sections: [vcat(lines)] };
}

export function reductionTooDeep(
  { constraint }: FaultOf<'reductionTooDeep'>,
  wording: Wording,
): Report {
  const lines = [
    `Reduction stack overflow; size = ${REDUCTION_DEPTH + 1}`,
    hang('When simplifying the following type:', 2, wording.printer.type(constraint)),
    'Use -freduction-depth=0 to disable this check',
    '(any upper bound you could choose might fail unpredictably with',
    ' minor updates to GHC, so disabling the check is recommended if',
    " you're sure that type checking should terminate)",
  ];
  return { code: null, sections: [vcat(lines)] };
}
