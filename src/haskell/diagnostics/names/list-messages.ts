/** Faults in import and export lists. */
import { hang, hsep, nest, vcat } from '../../syntax/document.ts';
import { isSymbolic } from '../../syntax/lexer/characters.ts';
import type { ListItem } from '../../syntax/module-tree.ts';
import { textOf } from '../../syntax/name.ts';
import { prefixName, writtenName } from '../../syntax/printer/index.ts';
import { bulleted } from '../message.ts';
import type { Message } from '../message.ts';
import type { NameContext } from './context.ts';
import { principalSource, provenance } from './provenance.ts';
import type { ProblemOf } from './scope-messages.ts';
import { closestSpellings } from './spelling.ts';

function printItem(item: ListItem): string {
  switch (item.kind) {
    case 'module':
      return `module ${item.module}`;
    case 'value':
      return prefixName(item.name);
    case 'patternSynonym':
      return `pattern ${prefixName(item.name)}`;
    case 'type': {
      const members = [...(item.all ? ['..'] : []), ...(item.members ?? []).map(prefixName)];
      const name = prefixName(item.name);
      return item.all || item.members ? `${name}(${members.join(', ')})` : name;
    }
  }
}

export function notExported(problem: ProblemOf<'notExported'>, context: NameContext): Message {
  return {
    code: null,
    document: `Module ‘${problem.module}’ does not export ‘${printItem(problem.item)}’`,
    hint: notExportedHint(problem, context),
  };
}

function notExportedHint(
  { item, exported }: ProblemOf<'notExported'>,
  { libraryIndex }: NameContext,
): string | null {
  if (item.kind === 'module' || (item.kind === 'type' && item.members)) return null;
  const { text } = item.name;
  const elsewhere = libraryIndex?.(text).at(0);
  if (elsewhere !== undefined) return `${elsewhere} exports ‘${text}’.`;
  const texts = exported.map(({ id }) => textOf(id));
  const similar = closestSpellings(text, texts, (spelling) => spelling).at(0);
  return similar === undefined ? null : `It does export ‘${similar}’.`;
}

export function constructorImportedAlone(problem: ProblemOf<'constructorImportedAlone'>): Message {
  const { module, name } = problem;
  const parent = textOf(problem.parent);
  const type = isSymbolic(parent) ? `(${parent})` : parent;
  return {
    code: null,
    document: vcat([
      `In module ‘${module}’:`,
      nest(2, `‘${prefixName(name)}’ is a data constructor of ‘${type}’`),
      'To import it use',
      nest(2, `import ${module}( ${type}( ${prefixName(name)} ) )`),
      'or',
      nest(2, `import ${module}( ${type}(..) )`),
    ]),
  };
}

export function wrongParent({ item, parent, member }: ProblemOf<'wrongParent'>): Message {
  const noun = { constructor: 'data constructor', field: 'record selector' };
  const what =
    member.sort === 'constructor' || member.sort === 'field' ? noun[member.sort] : 'identifier';
  const plural = `${what[0].toUpperCase()}${what.slice(1)}s`;
  const explanation = vcat([
    `The type constructor ‘${writtenName(parent)}’ is not the parent of the ${what} ‘${textOf(member.id)}’.`,
    `${plural} can only be exported with their parent type constructor.`,
    member.parent === undefined ? '' : `Parent: ${textOf(member.parent)}`,
  ]);
  return { code: '88993', document: bulleted([explanation, `In the export: ${printItem(item)}`]) };
}

export function conflictingExports({ exports }: ProblemOf<'conflictingExports'>): Message {
  const text = textOf(exports[0].meaning.entity.id);
  const lines = exports.map(({ item, meaning }) => {
    const source = principalSource(meaning);
    const name = source?.qualifiedOnly ? `${source.qualifier}.${text}` : text;
    return nest(
      3,
      hang(hsep([`‘${printItem(item)}’ exports`, `‘${name}’`]), 2, provenance(meaning)),
    );
  });
  return { code: '69158', document: vcat([`Conflicting exports for ‘${text}’:`, ...lines]) };
}
