/** Words faults in the instances of classes. */
import { homeOf } from '../../names/home-module.ts';
import { hang, hsep, nest, quotes, sep, vcat, withCommas } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { textOf } from '../../syntax/name.ts';
import type { Id } from '../../syntax/name.ts';
import type { Span } from '../../syntax/span.ts';
import { namedApplication } from '../../types/declarations/heads.ts';
import type { Growth, InstanceFault } from '../../types/declarations/problems.ts';
import type { InstanceDefinition } from '../../types/definitions.ts';
import { forallType } from '../../types/type.ts';
import type { Type } from '../../types/type.ts';
import { forCount } from '../message.ts';
import { describeStart } from '../names/provenance.ts';
import { quotedType } from './wording.ts';
import type { Wording, Writer } from './wording.ts';

const FORM_RULES = {
  TypeSynonymInstances: [
    '(All instance types must be of the form (T t1 ... tn)',
    ' where T is not a synonym.',
  ],
  FlexibleInstances: [
    '(All instance types must be of the form (T a1 ... an)',
    ' where a1 ... an are *distinct type variables*,',
    ' and each type variable appears at most once in the instance head.',
  ],
};

/** An instance from the libraries has no span. */
export function definedAt({ file }: Writer, span: Span | undefined, id: Id): string {
  return span ? `-- Defined at ${describeStart(file, span)}` : `-- Defined in ‘${homeOf(id)}’`;
}

function instanceLine(writer: Writer, instance: InstanceDefinition): Document {
  const type = forallType(
    [],
    instance.context,
    namedApplication(instance.classId, instance.arguments),
  );
  const head = hsep([
    'instance',
    instance.overlap ? `[${instance.overlap}]` : '',
    writer.types.signature(type),
  ]);
  return hang(head, 2, definedAt(writer, instance.span, instance.id));
}

function listInstances(writer: Writer, title: string, instances: InstanceDefinition[]): Document {
  return hang(title, 2, vcat(instances.map((instance) => instanceLine(writer, instance))));
}

function illegalInstance(writer: Writer, head: Type, reason: Document): Document {
  return hang(hsep(['Illegal instance declaration for', quotedType(writer, head)]), 2, reason);
}

/** `step` and `start` name the two things that were compared, such as "the constraint ‘C b’". */
export function wordGrowth(
  growth: Growth,
  step: Document,
  capitalised: Document,
  start: Document,
): Wording {
  let problem: Document;
  if (growth.kind === 'size') {
    problem = hang(capitalised, 2, hsep(['is no smaller than', start]));
  } else if (growth.kind === 'family') {
    const nested = `Illegal nested use of type family ‘${textOf(growth.id)}’`;
    problem = hang(nested, 2, hsep(['in the arguments of', step]));
  } else {
    const count = growth.names.length;
    const names = withCommas(growth.names.map(quotes));
    const subject = hsep([
      forCount(count, 'Variable'),
      names,
      count === 1 ? 'occurs' : 'occur',
      'more often',
    ]);
    problem = hang(subject, 2, sep([hsep(['in', step]), hsep(['than in', start])]));
  }
  return { code: null, body: vcat([problem, '(Use UndecidableInstances to permit this)']) };
}

function wordCoverage(
  writer: Writer,
  fault: Extract<InstanceFault, { kind: 'coverage' }>,
): Wording {
  const { dependency, undetermined, from, to } = fault;
  const arrow = [...dependency.from, '->', ...dependency.to].join(' ');
  const side = (name: string, types: Type[]): Document =>
    hsep([
      name,
      forCount(types.length, 'type'),
      withCommas(types.map((type) => quotedType(writer, type))),
    ]);
  const verb = from.length === 1 ? 'does not' : 'do not jointly';
  const reason = vcat([
    sep([
      `The coverage condition fails in class ‘${writer.types.name(fault.classId)}’`,
      nest(2, `for functional dependency: ‘${arrow}’`),
    ]),
    sep([side('Reason: lhs', from), nest(2, side(`${verb} determine rhs`, to))]),
    hsep([`Un-determined ${forCount(undetermined.length, 'variable')}:`, withCommas(undetermined)]),
    fault.liberal ? 'Using UndecidableInstances might help' : '',
  ]);
  return { code: null, body: illegalInstance(writer, fault.head, reason) };
}

export function wordInstanceFault(writer: Writer, fault: InstanceFault): Wording {
  switch (fault.kind) {
    case 'notAClass':
      return {
        code: '56538',
        body: hang('Instance head is not headed by a class:', 2, writer.types.type(fault.head)),
      };
    case 'synonymInstance':
      return {
        code: '53946',
        body: vcat(['Illegal instance for a type synonym', 'A class instance must be for a class']),
      };
    case 'builtInClass':
      return {
        code: '97044',
        body: `Class ‘${textOf(fault.id)}’ does not support user-specified instances.`,
      };
    case 'instanceForm': {
      const rule = vcat([
        ...FORM_RULES[fault.needs],
        ` Use ${fault.needs} if you want to disable this.)`,
      ]);
      return { code: null, body: illegalInstance(writer, fault.head, rule) };
    }
    case 'familyInInstance': {
      const title = hsep([
        'Illegal type synonym family application',
        quotedType(writer, fault.application),
        'in instance:',
      ]);
      return { code: null, body: hang(title, 2, writer.types.type(fault.head)) };
    }
    case 'duplicateInstance':
      return {
        code: '59692',
        body: listInstances(writer, 'Duplicate instance declarations:', fault.instances),
        mostPlaces: 0,
      };
    case 'dependencyConflict': {
      const title = 'Functional dependencies conflict between instance declarations:';
      return { code: '46208', body: listInstances(writer, title, fault.instances), mostPlaces: 0 };
    }
    case 'coverage':
      return wordCoverage(writer, fault);
    case 'growingContext': {
      const constraint = quotedType(writer, fault.constraint);
      const head = hsep(['the instance head', quotedType(writer, fault.head)]);
      return wordGrowth(
        fault.growth,
        hsep(['the constraint', constraint]),
        hsep(['The constraint', constraint]),
        head,
      );
    }
  }
}
