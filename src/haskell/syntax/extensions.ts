/** The language editions and extensions of GHC 9.6, and which of them Thunkbook implements. */

function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

const IN_EVERY_EDITION = words(`
  ImplicitPrelude StarIsType MonomorphismRestriction TraditionalRecordSyntax FieldSelectors`);

const SINCE_2010 = words(`
  EmptyDataDecls ForeignFunctionInterface PatternGuards DoAndIfThenElse RelaxedPolyRec`);

const EDITIONS = new Map<string, string[]>([
  ['Haskell98', words('CUSKs DatatypeContexts NondecreasingIndentation DeepSubsumption')],
  ['Haskell2010', [...SINCE_2010, ...words('CUSKs DatatypeContexts DeepSubsumption')]],
  [
    'GHC2021',
    [
      ...SINCE_2010,
      ...words(`
        BangPatterns BinaryLiterals ConstrainedClassMethods ConstraintKinds DeriveDataTypeable
        DeriveFoldable DeriveFunctor DeriveGeneric DeriveLift DeriveTraversable EmptyCase
        EmptyDataDeriving ExistentialQuantification ExplicitForAll ExplicitNamespaces
        FlexibleContexts FlexibleInstances GADTSyntax GeneralizedNewtypeDeriving
        GeneralisedNewtypeDeriving HexFloatLiterals ImportQualifiedPost InstanceSigs KindSignatures
        MultiParamTypeClasses NamedFieldPuns NamedWildCards NumericUnderscores PolyKinds
        PostfixOperators RankNTypes ScopedTypeVariables StandaloneDeriving StandaloneKindSignatures
        TupleSections TypeApplications TypeOperators TypeSynonymInstances`),
    ],
  ],
]);

const OPTIONAL = words(`
  AllowAmbiguousTypes BlockArguments DataKinds DefaultSignatures DeriveAnyClass DerivingStrategies
  DerivingVia DisambiguateRecordFields ExtendedDefaultRules FunctionalDependencies GADTs
  IncoherentInstances LambdaCase LiberalTypeSynonyms MonoLocalBinds MultiWayIf NegativeLiterals
  NullaryTypeClasses NumDecimals OverlappingInstances OverloadedStrings PackageImports
  ParallelListComp PatternSynonyms RebindableSyntax RecordWildCards RecursiveDo RoleAnnotations Safe
  StrictData Trustworthy TypeFamilies UndecidableInstances UndecidableSuperClasses UnicodeSyntax
  QuantifiedConstraints Unsafe ViewPatterns ApplicativeDo Arrows DuplicateRecordFields
  MonadComprehensions OverloadedLists OverloadedRecordDot QualifiedDo Strict ImplicitParams
  ImpredicativeTypes OverloadedLabels PartialTypeSignatures`);

const UNSUPPORTED = new Set(
  words(`
    AlternativeLayoutRule AlternativeLayoutRuleTransitional CApiFFI CPP
    GHCForeignImportPrim InterruptibleFFI
    JavaScriptFFI LexicalNegation LinearTypes MagicHash NPlusKPatterns
    NoTraditionalRecordSyntax
    OverloadedRecordUpdate ParallelArrays
    QuasiQuotes StaticPointers TemplateHaskell TemplateHaskellQuotes TransformListComp
    TypeData TypeFamilyDependencies UnboxedSums UnboxedTuples UnliftedDatatypes UnliftedFFITypes
    UnliftedNewtypes`),
);

/** Other spellings. Each switches everything that it lists. */
const SPELLINGS = new Map<string, string[]>([
  ['GeneralizedNewtypeDeriving', words('GeneralizedNewtypeDeriving GeneralisedNewtypeDeriving')],
  ['GeneralisedNewtypeDeriving', words('GeneralizedNewtypeDeriving GeneralisedNewtypeDeriving')],
  ['Rank2Types', ['RankNTypes']],
  ['PolymorphicComponents', ['RankNTypes']],
  ['PatternSignatures', ['ScopedTypeVariables']],
  ['RecordPuns', ['NamedFieldPuns']],
  ['DoRec', ['RecursiveDo']],
  ['TypeInType', words('DataKinds PolyKinds')],
]);

const IMPLICATIONS = new Map<string, string[]>([
  ['DeriveTraversable', words('DeriveFunctor DeriveFoldable')],
  ['DerivingVia', ['DerivingStrategies']],
  ['DuplicateRecordFields', ['DisambiguateRecordFields']],
  ['ExistentialQuantification', ['ExplicitForAll']],
  ['FlexibleInstances', ['TypeSynonymInstances']],
  ['FunctionalDependencies', ['MultiParamTypeClasses']],
  ['GADTs', words('MonoLocalBinds GADTSyntax')],
  ['ImpredicativeTypes', ['RankNTypes']],
  ['LiberalTypeSynonyms', ['ExplicitForAll']],
  ['MultiParamTypeClasses', ['ConstrainedClassMethods']],
  ['PolyKinds', ['KindSignatures']],
  ['RankNTypes', ['ExplicitForAll']],
  ['RebindableSyntax', ['NoImplicitPrelude']],
  ['RecordWildCards', ['DisambiguateRecordFields']],
  ['ScopedTypeVariables', ['ExplicitForAll']],
  ['StandaloneKindSignatures', ['NoCUSKs']],
  ['Strict', ['StrictData']],
  ['TypeFamilies', words('ExplicitNamespaces KindSignatures MonoLocalBinds')],
  ['TypeOperators', ['ExplicitNamespaces']],
]);

const EXTENSIONS = new Set([
  ...IN_EVERY_EDITION,
  ...[...EDITIONS.values()].flat(),
  ...OPTIONAL,
  ...[...UNSUPPORTED].filter((name) => !name.startsWith('No')),
  ...SPELLINGS.keys(),
]);

/** Every word that a LANGUAGE pragma may hold. */
export function knownSettings(): string[] {
  return [...EDITIONS.keys(), ...[...EXTENSIONS].flatMap((name) => [name, `No${name}`])];
}

/** Whether GHC knows a word of a LANGUAGE pragma, and if so whether Thunkbook implements it. */
export function classifySetting(setting: string): 'supported' | 'unsupported' | 'unknown' {
  if (UNSUPPORTED.has(setting)) return 'unsupported';
  const known =
    EDITIONS.has(setting) ||
    EXTENSIONS.has(setting) ||
    (setting.startsWith('No') && EXTENSIONS.has(setting.slice(2)));
  return known ? 'supported' : 'unknown';
}

function applySetting(extensions: Set<string>, setting: string): void {
  const enable = EXTENSIONS.has(setting);
  const written = enable ? setting : setting.slice(2);
  for (const name of SPELLINGS.get(written) ?? [written]) {
    if (!enable) {
      extensions.delete(name);
      continue;
    }
    extensions.add(name);
    for (const implied of IMPLICATIONS.get(name) ?? []) applySetting(extensions, implied);
  }
}

/** The last edition among the settings, or GHC's default. */
export function editionOf(settings: readonly string[]): string {
  return settings.findLast((setting) => EDITIONS.has(setting)) ?? 'GHC2021';
}

/** The extensions in force after these known settings, taken in order on top of their edition. */
export function extensionsOf(settings: readonly string[]): Set<string> {
  const extensions = new Set([...IN_EVERY_EDITION, ...(EDITIONS.get(editionOf(settings)) ?? [])]);
  for (const setting of settings) {
    if (!EDITIONS.has(setting)) applySetting(extensions, setting);
  }
  return extensions;
}
