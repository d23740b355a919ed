/** The values of a module: primitives, bindings, pattern synonyms, methods and `main`. */
import { KNOWN_TYPES } from '../../names/known.ts';
import { bindingBinders } from '../../syntax/binders.ts';
import { globalId, textOf } from '../../syntax/name.ts';
import type { Id } from '../../syntax/name.ts';
import type { PrimitiveDeclaration } from '../../syntax/module-tree.ts';
import type { BindingGroup, PatternSynonym } from '../../syntax/tree.ts';
import type { Declared } from '../declared.ts';
import type {
  ClassTerm,
  ConstructorShape,
  ElaboratedModule,
  PrimitiveTerm,
  TermBinding,
} from '../elaborated.ts';
import { applyEvidence, shapeOf, variable } from '../terms.ts';
import { applyType, headId, IO, splitFunction } from '../type.ts';
import { checkGroup, declareValues, withPragmas } from './bindings.ts';
import type { Checker } from './checker.ts';
import { checkClass } from './classes.ts';
import { answerShapes } from './constructors.ts';
import { checkInstance } from './instances.ts';
import { checkBuilder, checkMatcher, declareSynonym } from './pattern-synonyms.ts';
import { instantiate, splitForalls } from './polymorphism.ts';
import { selectorBindings } from './selectors.ts';
import { readSignatures } from './signatures.ts';

function declarePrimitive(
  checker: Checker,
  { name, signature, primitive, span }: PrimitiveDeclaration,
): PrimitiveTerm[] {
  const read = checker.reader.signature(
    signature,
    { kind: 'binding', names: [name.text] },
    checker.typeScope,
  );
  if (!read) return [];
  checker.environment.own.values.set(name.id, { type: read.type, span });
  const { parameters, result } = splitFunction(splitForalls(read.type).body);
  return [
    {
      id: name.id,
      primitive,
      arity: parameters.length,
      effectful: headId(result) === KNOWN_TYPES.io,
    },
  ];
}

function synonymsOf(group: BindingGroup): PatternSynonym[] {
  return group.bindings.filter((binding) => binding.kind === 'patternSynonym');
}

function checkBindings(checker: Checker): TermBinding[] {
  const { bindings } = checker.module;
  const declared = declareValues(checker, bindings);
  const synonymTypes = readSignatures(checker, bindings, 'patternSynonym');
  const synonyms = bindings.groups.flatMap(synonymsOf);
  for (const synonym of synonyms) {
    const signature = synonymTypes.get(synonym.name.id);
    if (signature?.valid) declareSynonym(checker, synonym, signature);
  }
  const terms = bindings.groups.flatMap((group) => {
    const synonym = synonymsOf(group).at(0);
    if (!synonym) return checkGroup(checker, group, declared);
    if (!group.recursive) return checkMatcher(checker, synonym, synonymTypes.get(synonym.name.id));
    checker.report(synonym.span, { kind: 'recursiveSynonym', name: synonym.name });
    return [];
  });
  const builders = synonyms.flatMap((synonym) =>
    checkBuilder(checker, synonym, synonymTypes.get(synonym.name.id)),
  );
  return withPragmas([...terms, ...builders], bindings);
}

/** `main` may be overloaded, so the entry is a binding of its own, at the type `IO t`. */
function checkMain(checker: Checker, main: Id): TermBinding & { id: Id } {
  const binding = checker.module.bindings.groups
    .flatMap((group) => group.bindings.flatMap(bindingBinders))
    .find((name) => name.id === main);
  const span = binding?.span ?? checker.module.span;
  const origin = {
    kind: 'use',
    name: { span, qualifier: null, text: textOf(main), id: main },
  } as const;
  return checker.within({ kind: 'main' }, () => {
    const { type, evidence } = instantiate(checker, checker.typeOfValue(main), origin, span);
    checker.unify(type, applyType(IO, checker.meta()), span);
    return { kind: 'value', id: entryId(checker), term: applyEvidence(variable(main), evidence) };
  });
}

export function entryId(checker: Checker): Id {
  return globalId(checker.module.name, '$entry');
}

function ownShapes(checker: Checker): ConstructorShape[] {
  return [...checker.environment.own.constructors.values()].flatMap((definition) =>
    definition.sort === 'patternSynonym'
      ? Object.values(answerShapes(definition))
      : shapeOf(definition),
  );
}

function ownClasses(checker: Checker): ClassTerm[] {
  return [...checker.environment.own.types.values()]
    .filter((definition) => definition.kind === 'class')
    .map(({ id, superclasses, methods }) => ({
      id,
      superclassCount: superclasses.length,
      methods: methods.map((method) => method.id),
    }));
}

export function checkTopLevel(checker: Checker, declared: Declared): ElaboratedModule {
  const { module } = checker;
  const primitives = module.primitives.flatMap((primitive) => declarePrimitive(checker, primitive));
  const bindings = checkBindings(checker);
  const instances = declared.instances.flatMap((instance) => checkInstance(checker, instance));
  const defaults = declared.classes.flatMap((declaration) => checkClass(checker, declaration));
  const entry = module.main === null ? [] : [checkMain(checker, module.main)];
  return {
    name: module.name,
    constructors: ownShapes(checker),
    classes: ownClasses(checker),
    instances,
    primitives,
    bindings: [...selectorBindings(checker), ...bindings, ...defaults, ...entry],
    entry: entry.at(0)?.id ?? null,
  };
}
