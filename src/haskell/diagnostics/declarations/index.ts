/** Words the faults in types, kinds and declarations as GHC does. */
import { vcat } from '../../syntax/document.ts';
import type { DeclarationProblem } from '../../types/declarations/problems.ts';
import type { TypePrinter } from '../../types/printer.ts';
import { bulleted, withFixes } from '../message.ts';
import type { Message } from '../message.ts';
import { wordDefinitionFault } from './definitions.ts';
import { wordDerivingFault } from './deriving.ts';
import { wordFamilyFault } from './families.ts';
import { wordInstanceFault } from './instances.ts';
import { wordKindFault, wordTypeFault } from './kinds.ts';
import { describePlace } from './places.ts';
import type { Wording, Writer } from './wording.ts';

/** How many of the places round a fault GHC shows. */
const MOST_PLACES = 3;

function wordFault(writer: Writer, fault: DeclarationProblem): Wording {
  switch (fault.kind) {
    case 'kindMismatch':
    case 'kindArgument':
    case 'tooManyBinders':
    case 'returnKind':

    case 'unpromotable':
      return wordKindFault(writer, fault);
    case 'unsaturated':
    case 'polymorphic':
    case 'wildcardNotAllowed':
    case 'wildcard':
      return wordTypeFault(writer, fault);
    case 'synonymCycle':
    case 'superclassCycle':
    case 'newtypeConstructors':
    case 'newtypeShape':
    case 'constructorResult':
    case 'needsExistentials':
    case 'fieldClash':
    case 'classArity':
      return wordDefinitionFault(writer, fault);
    case 'notAClass':
    case 'synonymInstance':
    case 'builtInClass':
    case 'instanceForm':
    case 'familyInInstance':
    case 'duplicateInstance':
    case 'dependencyConflict':
    case 'coverage':
    case 'growingContext':
      return wordInstanceFault(writer, fault);
    case 'needsFamilies':
    case 'notAFamily':
    case 'closedFamily':
    case 'associatedOutsideInstance':
    case 'malformedFamilyInstance':
    case 'familySort':
    case 'familyArity':
    case 'foreignEquation':
    case 'associatedMismatch':
    case 'conflictingEquations':
    case 'growingEquation':
      return wordFamilyFault(writer, fault);
    case 'illegalDerivingItem':
    case 'notUnary':
    case 'illKindedDeriving':
    case 'cannotDerive':
    case 'missingInstance':
    case 'viaRepresentation':
      return wordDerivingFault(writer, fault);
  }
}

export function declarationMessage(
  problem: DeclarationProblem,
  types: TypePrinter,
  file: string,
): Message {
  const writer = { types, file };
  const { code, body, mostPlaces = MOST_PLACES, fix, hint } = wordFault(writer, problem);
  const places = problem.places.slice(0, mostPlaces);
  const context = vcat(places.map((place) => describePlace(writer, place)));
  return { code, document: withFixes(bulleted([body, context]), fix ? [fix] : []), hint };
}
