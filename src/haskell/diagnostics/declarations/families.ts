/** Words faults in the instances of type and data families. */
import { hang, hsep, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { textOf } from '../../syntax/name.ts';
import type { Id } from '../../syntax/name.ts';
import type { FamilyFault, ShownEquation } from '../../types/declarations/problems.ts';
import { definedAt, wordGrowth } from './instances.ts';
import { quotedType, written } from './wording.ts';
import type { Wording, Writer } from './wording.ts';

function equationLine(
  writer: Writer,
  familyId: Id,
  { span, left, right }: ShownEquation,
): Document {
  const equation = hsep([
    writer.types.type(left),
    right ? hsep(['=', writer.types.type(right)]) : '',
  ]);
  return hang(equation, 2, definedAt(writer, span, familyId));
}

export function wordFamilyFault(writer: Writer, fault: FamilyFault): Wording {
  switch (fault.kind) {
    case 'needsFamilies':
      return {
        code: null,
        body: hang(
          `Illegal family instance for ‘${fault.name}’`,
          2,
          'Use TypeFamilies to allow indexed type families',
        ),
      };
    case 'notAFamily': {
      const name = writer.types.name(fault.id);
      return {
        code: '06204',
        body: hang(
          `Illegal family instance for ‘${name}’`,
          2,
          `(${name} is not an indexed type family)`,
        ),
      };
    }
    case 'closedFamily':
      return {
        code: '06207',
        body: `Illegal instance for closed family ‘${writer.types.name(fault.id)}’`,
      };
    case 'associatedOutsideInstance':
      return {
        code: '06205',
        body: `Associated type ‘${writer.types.name(fault.id)}’ must be inside a class instance`,
      };
    case 'malformedFamilyInstance':
      return {
        code: null,
        body: hsep(['Malformed head of type or class declaration:', written(fault.left)]),
        mostPlaces: 0,
      };
    case 'familySort':
      return {
        code: null,
        body: `Wrong category of family instance; declaration was for a ${fault.declared} family`,
      };
    case 'familyArity':
      return {
        code: null,
        body: `Number of parameters must match family declaration; expected ${fault.expected}`,
      };
    case 'foreignEquation': {
      const names = vcat([
        `Expected: ${textOf(fault.expected)}`,
        `  Actual: ${textOf(fault.actual)}`,
      ]);
      return { code: null, body: hang('Mismatched type name in type family instance.', 2, names) };
    }
    case 'associatedMismatch':
      return {
        code: null,
        body: vcat([
          'Type indexes must match class instance head',
          hsep(['Expected:', writer.types.type(fault.expected)]),
          hsep(['  Actual:', writer.types.type(fault.actual)]),
        ]),
      };
    case 'conflictingEquations': {
      const lines = fault.equations.map((equation) =>
        equationLine(writer, fault.familyId, equation),
      );
      return {
        code: '34447',
        body: hang('Conflicting family instance declarations:', 2, vcat(lines)),
        mostPlaces: 0,
      };
    }
    case 'growingEquation': {
      const application = hsep(['type-family application', quotedType(writer, fault.application)]);
      const left = hsep(['the LHS of the family instance', quotedType(writer, fault.left)]);
      return wordGrowth(fault.growth, hsep(['the', application]), hsep(['The', application]), left);
    }
  }
}
