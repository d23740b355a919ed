/** Where constraints, assumptions and rigid variables come from. */
import { SUGAR_VALUES } from '../../names/known.ts';
import {
  hang,
  hcat,
  hsep,
  nest,
  parens,
  quotes,
  sep,
  vcat,
  withCommas,
} from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { renderFlat } from '../../syntax/document-layout.ts';
import { textOf } from '../../syntax/name.ts';
import type { Name } from '../../syntax/name.ts';
import { writtenName } from '../../syntax/printer/index.ts';
import { describeSpan } from '../../syntax/span.ts';
import type { Span } from '../../syntax/span.ts';
import { chainItems } from '../../types/origin.ts';
import type { ConstraintOrigin, SkolemOrigin } from '../../types/origin.ts';
import type { Assumptions } from '../../types/problems.ts';
import type { Skolem } from '../../types/type.ts';
import { BLOCK_NOUNS } from '../names/binder-messages.ts';
import { describeOwner, signatureName } from './frames.ts';
import { syntax, typed } from './wording.ts';
import type { Wording } from './wording.ts';

/** A name that an extension's notation expands to is described as that notation. */
function describeUse(name: Name): string {
  switch (name.implied ? name.id : null) {
    case SUGAR_VALUES.getField:
      return `selecting the field ‘${name.text}’`;
    case SUGAR_VALUES.implicit:
      return `a use of implicit parameter ‘${name.text}’`;
    case SUGAR_VALUES.fromLabel:
      return `the overloaded label ‘${name.text}’`;
    case SUGAR_VALUES.fromList:
      return 'an overloaded list';
    default:
      return `a use of ‘${writtenName(name)}’`;
  }
}

/** "arising from a use of ‘f’". A check of one signature against another says nothing. */
export function arising(origin: ConstraintOrigin): Document {
  const from = (what: Document): Document => hsep(['arising from', what]);
  switch (origin.kind) {
    case 'use':
      return from(describeUse(origin.name));
    case 'literal':
      return from(`the literal ‘${origin.literal.text}’`);
    case 'section':
      return from('an operator section');
    case 'negation':
      return from('a use of syntactic negation');
    case 'range': {
      const inside = renderFlat(syntax.expression(origin.expression)).slice(1, -1);
      return from(`the arithmetic sequence ‘${inside}’`);
    }
    case 'doStatement':
      return from('a do statement');
    case 'failablePattern':
      return vcat([
        from('a do statement'),
        hsep(['with the failable pattern', quotes(syntax.pattern(origin.pattern))]),
      ]);
    case 'if':
      return from('an if-then-else expression');
    case 'pattern':
      return from('a pattern');
    case 'annotation':
      return from('an expression type signature');
    case 'recordUpdate':
      return from('a record update');
    case 'superclasses':
      return from('the superclasses of an instance declaration');
    case 'deriving':
      return from("the 'deriving' clause of a data type declaration");
    case 'defaultDeclaration':
      return from("a 'default' declaration");
    case 'provided':
      return from(
        vcat([
          'the "provided" constraints claimed by',
          nest(2, `the signature of ‘${origin.name}’`),
        ]),
      );
    case 'signature':
      return '';
  }
}

/** What binds some rigid variables or gives an assumption: "the type signature for: …". */
export function describeBinder(
  origin: SkolemOrigin,
  assumptions: readonly Assumptions[],
  wording: Wording,
): Document {
  const { printer } = wording;
  const skolems = assumptions.find((scope) => scope.origin === origin)?.skolems ?? [];
  switch (origin.kind) {
    case 'signature': {
      const type = printer.skolemised(origin.type, skolems);
      if (origin.isInferred)
        return vcat([`the inferred type for ‘${origin.name}’:`, nest(2, type)]);
      return vcat(['the type signature for:', nest(2, typed(signatureName(origin.name), type))]);
    }
    case 'annotation':
      return vcat([
        'an expression type signature:',
        nest(2, printer.skolemised(origin.type, skolems)),
      ]);
    case 'expected':
      return vcat([
        'a type expected by the context:',
        nest(2, printer.skolemised(origin.type, skolems)),
      ]);
    case 'implicit':
      return 'an implicit-parameter binding';
    case 'inferred': {
      const types = origin.bindings.map(({ name, type }) => typed(name, printer.type(type)));
      return hang(`the inferred type${types.length > 1 ? 's' : ''} of`, 2, vcat(types));
    }
    case 'constructor': {
      const isSynonym = wording.environment.dataConstructor(origin.id)?.sort === 'patternSynonym';
      const name = printer.prefixName(origin.id, 'value');
      const signature = hcat([typed(name, printer.independent().type(origin.type)), ',']);
      const pattern = sep([
        `a pattern with ${isSynonym ? 'pattern synonym' : 'constructor'}:`,
        nest(2, signature),
      ]);
      return sep([pattern, hsep(['in', matchAround(origin.span, wording)])]);
    }
    case 'instance':
      return 'the instance declaration';
    case 'deriving':
      return hsep(['the deriving clause for', quotes(printer.type(origin.head))]);
    case 'class':
      return `the class declaration for ‘${textOf(origin.id)}’`;
    case 'declaration':
      return `the declaration for ‘${origin.name}’`;
  }
}

/** What a pattern that encloses the fault belongs to. Only a lambda leaves no frame. */
function matchAround(pattern: Span, { site }: Wording): Document {
  const holds = ({ span }: { span: Span }): boolean =>
    span.start <= pattern.start && pattern.end <= span.end;
  for (const frame of chainItems(site.frames)) {
    if (frame.kind === 'clause' && frame.clause.patterns.some(holds))
      return describeOwner(frame.owner);
    if (frame.kind === 'patternBinding' && holds(frame.binding.pattern)) return 'a pattern binding';
    if (frame.kind !== 'expression' || frame.expression.kind !== 'do') continue;
    const { statements } = frame.expression;
    if (statements.some((statement) => statement.kind === 'bind' && holds(statement.pattern))) {
      return vcat(['a pattern binding in', nest(2, BLOCK_NOUNS.do)]);
    }
  }
  return 'a lambda abstraction';
}

/** The binder, and then "at Main.hs:3:1-20". */
export function binderAndPlace(
  origin: SkolemOrigin,
  assumptions: readonly Assumptions[],
  wording: Wording,
): [Document, Document] {
  return [
    describeBinder(origin, assumptions, wording),
    `at ${describeSpan(wording.file, origin.span)}`,
  ];
}

/** "‘a’ is a rigid type variable bound by …", for variables that one binder binds. */
export function describeRigid(
  skolems: readonly Skolem[],
  assumptions: readonly Assumptions[],
  wording: Wording,
): Document {
  const names = skolems.map((skolem) => `‘${wording.printer.names.of(skolem)}’`).join(', ');
  const are = skolems.length === 1 ? 'is a rigid type variable' : 'are rigid type variables';
  const binder = binderAndPlace(skolems[0].origin, assumptions, wording);
  return sep([`${names} ${are} bound by`, ...binder.map((line) => nest(2, line))]);
}

/** "from the context: …", outermost first. `givens` are among `assumptions`. */
export function describeGivens(givens: readonly Assumptions[], wording: Wording): Document {
  return vcat(
    givens.toReversed().map(({ origin, constraints }, index) => {
      const types = constraints.map((constraint) => wording.printer.type(constraint));
      const context = types.length === 1 ? types[0] : parens(withCommas(types));
      const [binder, place] = binderAndPlace(origin, givens, wording);
      const opening = hsep([index === 0 ? 'from the context:' : 'or from:', context]);
      return hang(opening, 2, sep([hsep(['bound by', binder]), place]));
    }),
  );
}
