/** `:info` and `:browse`. */
import type { Progress } from '../driver/phases.ts';
import { DEFAULT_FIXITY } from '../names/fixity.ts';
import { homeOf } from '../names/home-module.ts';
import { wholeImport } from '../names/imports.ts';
import { KNOWN_TYPES, KNOWN_VALUES, tupleId, tupleSize } from '../names/known.ts';
import type { Entity } from '../names/module-interface.ts';
import { hang, hsep, vcat } from '../syntax/document.ts';
import type { Document } from '../syntax/document.ts';
import { isSymbolic } from '../syntax/lexer/characters.ts';
import { moduleOf, textOf } from '../syntax/name.ts';
import type { Id } from '../syntax/name.ts';
import { parseInput } from '../syntax/parse.ts';
import { printFixity } from '../syntax/printer/bindings.ts';
import { NO_SPAN, START_OF_FILE } from '../syntax/span.ts';
import type { Span } from '../syntax/span.ts';
import type { InstanceDefinition } from '../types/definitions.ts';
import { visitType } from '../types/traverse.ts';
import type { Type } from '../types/type.ts';
import { byName, Describer } from './describer.ts';
import { instancesInOrder } from './instance-order.ts';
import type { Exchange, Prompt } from './prompt.ts';
import { PROMPT_FILE } from './workspace.ts';

const BUILT_IN = new Map<string, Entity>([
  ['[]', { id: KNOWN_TYPES.list, sort: 'type' }],
  ['()', { id: KNOWN_TYPES.unit, sort: 'type' }],
  [
    '->',
    { id: KNOWN_TYPES.arrow, sort: 'type', fixity: { associativity: 'right', precedence: -1 } },
  ],
  [
    ':',
    {
      id: KNOWN_VALUES.cons,
      sort: 'constructor',
      parent: KNOWN_TYPES.list,
      fixity: { associativity: 'right', precedence: 5 },
    },
  ],
]);

/** The present scope and definitions, with a module that may be named without an import. */
async function survey(prompt: Prompt, qualifier: string | null): Promise<Progress | null> {
  const parsed = parseInput('');
  if (qualifier !== null && (await prompt.workspace.find(qualifier)) !== null) {
    parsed.module?.imports.push(wholeImport(qualifier, true, NO_SPAN));
  }
  return (await prompt.workspace.compile(parsed, 'types')).progress;
}

function splitName(written: string): { qualifier: string | null; text: string } {
  const bare = /^[(`](?![,)])(.+)[)`]$/.exec(written)?.[1] ?? written;
  const match = /^((?:\p{Lu}[\p{L}\p{N}_']*\.)+)(.+)$/u.exec(bare);
  return match
    ? { qualifier: match[1].slice(0, -1), text: match[2] }
    : { qualifier: null, text: bare };
}

function entitiesNamed(progress: Progress, qualifier: string | null, text: string): Entity[] {
  const builtIn = BUILT_IN.get(text);
  if (builtIn) return [builtIn];
  if (/^\(,+\)$/.test(text)) return [{ id: tupleId(text.length - 1), sort: 'type' }];
  const { scope } = progress.resolution;
  const meanings = [
    ...scope.lookup('type', qualifier, text),
    ...scope.lookup('value', qualifier, text),
  ];
  const entities = meanings.map(({ entity }) => entity);
  return entities.filter(({ parent }) => !entities.some(({ id }) => id === parent));
}

function constructorsIn(types: readonly Type[]): Id[] {
  const ids: Id[] = [];
  for (const type of types) {
    visitType(type, (part) => {
      if (part.kind === 'function') ids.push(KNOWN_TYPES.arrow);
      else if (part.kind === 'constructor' && !part.promoted) ids.push(part.id);
    });
  }
  return ids;
}

/** As in GHCi, an instance is listed only if its class and all its types can be named here. */
function instancesMentioning({ visible, resolution }: Progress, id: Id): InstanceDefinition[] {
  const nameable = (other: Id): boolean =>
    other === id ||
    other === KNOWN_TYPES.list ||
    other === KNOWN_TYPES.arrow ||
    tupleSize(other) !== null ||
    resolution.scope.find('type', other) !== null;
  return instancesInOrder(visible).filter((instance) => {
    const mentioned = [instance.classId, ...constructorsIn(instance.arguments)];
    return mentioned.includes(id) && mentioned.every(nameable);
  });
}

function provenance(prompt: Prompt, module: string, span: Span | undefined): string {
  if (span === undefined) return `-- Defined in ‘${module}’`;
  const sources = prompt.workspace.ownModule(module)?.resolution.scope.sources;
  const file = sources?.find(({ imported }) => imported === null)?.file ?? PROMPT_FILE;
  return `-- Defined at ${file}:${span.line}:${span.column}`;
}

/** The instances of an open type family. */
function describeEquations(
  prompt: Prompt,
  { visible }: Progress,
  describer: Describer,
  family: Id,
): Document[] {
  return [...visible.values()].flatMap(({ name, definitions }) =>
    (definitions.equations.get(family) ?? []).map((equation) => {
      const line = hsep(['type instance', describer.equation(family, equation)]);
      return hang(line, 2, `\t${provenance(prompt, name, equation.span)}`);
    }),
  );
}

function describe(prompt: Prompt, progress: Progress, entity: Entity): Document {
  const describer = new Describer(progress);

  const { id, sort } = entity;
  const isType = sort === 'type';

  const instances = (isType ? instancesMentioning(progress, id) : []).map((instance) => {
    const atPrompt = instance.span && prompt.workspace.ownModule(moduleOf(instance.id)) === null;
    const head = describer.instance(instance, atPrompt ? '[safe]' : '');
    return hang(head, 2, provenance(prompt, homeOf(instance.id), instance.span));
  });
  const text = textOf(id);
  const fixity = entity.fixity ?? (isSymbolic(text) ? DEFAULT_FIXITY : null);
  return vcat([
    hang(
      describer.entity(entity),
      2,
      `\t${provenance(prompt, homeOf(id), describer.spanOf(entity))}`,
    ),
    fixity ? printFixity(fixity, [isSymbolic(text) ? text : `\`${text}\``]) : '',
    ...instances,
    ...(isType ? describeEquations(prompt, progress, describer, id) : []),
  ]);
}

export async function showInfo(prompt: Prompt, exchange: Exchange, names: string[]): Promise<void> {
  if (names.length === 0) prompt.complain("syntax: ':i <thing-you-want-info-about>'");
  for (const written of names) {
    const { qualifier, text } = splitName(written);
    const progress = await survey(prompt, qualifier);
    const entities = progress === null ? [] : entitiesNamed(progress, qualifier, text);
    if (progress === null || entities.length === 0) {
      const place = { file: PROMPT_FILE, span: START_OF_FILE };
      return prompt.fail(exchange, null, [`Not in scope: ‘${written}’`], place);
    }
    prompt.print(vcat(entities.map((entity) => describe(prompt, progress, entity))));
  }
}

/** Lists a module's exports: by default those of the loaded module, or of the last one imported. */
export async function browse(prompt: Prompt, exchange: Exchange, written: string): Promise<void> {
  const { workspace } = prompt;
  const current = workspace.program?.root.compiled?.name ?? workspace.imports.at(-1)?.module;
  const name = written === '' ? current : written.replace(/^\*/, '');
  if (name === undefined)
    return prompt.complain('no current module: try :load, or specify a module with :browse');
  const module = await workspace.find(name);
  const progress = await survey(prompt, name);
  if (module === null || progress === null) {
    return prompt.fail(exchange, null, [`Could not find module ‘${name}’`]);
  }
  const describer = new Describer(progress);
  const { entities } = module.exports;
  const isOwn = ({ id }: Entity): boolean => homeOf(id) === name;
  const position = (entity: Entity): number => describer.spanOf(entity)?.start ?? 0;
  const own = byName(entities.filter(isOwn)).sort(
    (left, right) => position(left) - position(right),
  );
  prompt.print(describer.listing([...own, ...byName(entities.filter((entity) => !isOwn(entity)))]));
}

/** `:show bindings`. */
export async function showBindings(prompt: Prompt): Promise<void> {
  const progress = await survey(prompt, null);
  if (progress === null) return;
  const { scope } = progress.resolution;
  const entities = scope.promptSources.toReversed().flatMap(({ names }) => names.entities());
  const current = entities.filter((entity) =>
    entitiesNamed(progress, null, textOf(entity.id)).includes(entity),
  );
  prompt.print(new Describer(progress).listing(current));
}
