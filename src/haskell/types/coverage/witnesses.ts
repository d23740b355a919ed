/** Examples of the arguments that no clause matches. */
import type { ConstructorDefinition } from '../definitions.ts';
import type { Environment } from '../environment.ts';
import { headId } from '../type.ts';
import type { Arguments, Value } from './uncovered.ts';

export type Witness =
  | { kind: 'constructor'; definition: ConstructorDefinition; parts: Witness[] }
  | { kind: 'literal'; text: string }
  /** Any value but these literals, of which there may be none. */
  | { kind: 'any'; except: string[] };

/** One more than a message shows. */
const MOST_WITNESSES = 5;

const ANY: Witness = { kind: 'any', except: [] };

function siblingsOf(
  environment: Environment,
  { result }: ConstructorDefinition,
): ConstructorDefinition[] {
  const type = environment.type(headId(result) ?? '');
  const ids = type?.kind === 'data' ? type.constructors : [];
  return ids.flatMap((id) => environment.dataConstructor(id) ?? []);
}

function examplesOf(environment: Environment, value: Value): Witness[] {
  if ('key' in value) {
    const definition = environment.dataConstructor(value.key);
    if (!definition) return [{ kind: 'literal', text: value.key }];
    return rowsOf(environment, value.parts).map((parts) => ({
      kind: 'constructor',
      definition,
      parts,
    }));
  }
  const tried = environment.dataConstructor(value.excluded.at(0) ?? '');
  if (!tried) return [{ kind: 'any', except: value.excluded }];
  return siblingsOf(environment, tried)
    .filter(({ id }) => !value.excluded.includes(id))
    .map((definition) => ({
      kind: 'constructor',
      definition,
      parts: definition.fields.map(() => ANY),
    }));
}

function rowsOf(environment: Environment, values: Arguments): Witness[][] {
  return values.reduce<Witness[][]>(
    (rows, value) => {
      const examples = examplesOf(environment, value);
      return rows.flatMap((row) => examples.map((next) => [...row, next])).slice(0, MOST_WITNESSES);
    },
    [[]],
  );
}

export function witnessesOf(environment: Environment, uncovered: Arguments[]): Witness[][] {
  const rows = uncovered.flatMap((values) => rowsOf(environment, values));
  return rows.slice(0, MOST_WITNESSES);
}
