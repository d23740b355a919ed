/** Variables that are not in scope, and holes. Both are reported with the type that they need. */
import { bindersSince } from '../../names/local-scope.ts';
import { hang, hsep, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { isConstructorText } from '../../syntax/lexer/characters.ts';
import type { Name } from '../../syntax/name.ts';
import { prefixName } from '../../syntax/printer/index.ts';
import { describeSpan } from '../../syntax/span.ts';
import { metasOf, skolemsOf } from '../../types/traverse.ts';
import { follow } from '../../types/type.ts';
import { missingNameHint } from '../names/hints.ts';
import { importAdvice } from '../names/import-advice.ts';
import { describeStart, provenance } from '../names/provenance.ts';
import { namespaceNoun, similarNames } from '../names/similar-names.ts';
import type { MissingName } from '../names/similar-names.ts';
import { describeRigid } from './origins.ts';
import { relevantBindings } from './relevant-bindings.ts';
import { typed } from './wording.ts';
import type { FaultOf, Report, Wording } from './wording.ts';

type Unbound = FaultOf<'unbound'>;

export function unbound(fault: Unbound, wording: Wording): Report {
  const { name } = fault;
  if (name.text.startsWith('_')) return hole(fault, wording);
  const type = follow(fault.type);
  const saysNothing = type.kind === 'meta' || type.kind === 'skolem';
  const shown = hang(
    prefixName(name),
    2,
    saysNothing ? '' : hsep(['::', wording.printer.type(type)]),
  );
  const noun = isConstructorText(name.text) ? 'Data constructor' : 'Variable';
  return {
    code: '88464',
    sections: [hang(`${noun} not in scope:`, 2, shown)],
    bare: true,
    ...adviceFor(name, wording),
  };
}

function adviceFor(name: Name, wording: Wording): { fixes: Document[]; hint: string | null } {
  const { scope } = wording;
  const locals = scope.localsAround.get(name)?.variables ?? null;
  const missing: MissingName = { name, role: 'expression', locals };
  const imports = importAdvice(name, 'value', scope).fixes;
  const hint = imports.length > 0 ? null : missingNameHint(missing, wording);
  return { fixes: [...similarNames(missing, scope), ...imports], hint };
}

export function typeAsTerm({ name }: FaultOf<'typeAsTerm'>, wording: Wording): Report {
  const { scope, file } = wording;
  const typeVariables = bindersSince(null, scope.localsAround.get(name)?.typeVariables ?? null);
  const variable = typeVariables.findLast(({ text }) => text === name.text);
  const type = scope.lookup('type', null, name.text).at(0);
  const place = variable
    ? `bound at ${describeStart(file, variable.span)}`
    : type && provenance(type);
  const heading = `Illegal term-level use of the ${namespaceNoun(true, name.text)} ‘${name.text}’`;
  const { fixes, hint } = adviceFor(name, wording);
  return { code: '31891', sections: [heading, place ?? '', vcat(fixes)], hint };
}

function hole(fault: Unbound, wording: Wording): Report {
  const { name, type, assumptions } = fault;
  const skolems = [...skolemsOf([type])];
  const binders = [...new Set(skolems.map(({ origin }) => origin))];
  const variables = [
    ...[...metasOf([type])].map(
      (meta) => `‘${wording.printer.names.of(meta)}’ is an ambiguous type variable`,
    ),
    ...binders.map((binder) =>
      describeRigid(
        skolems.filter(({ origin }) => origin === binder),
        assumptions,
        wording,
      ),
    ),
  ];
  const lines = [
    hang('Found hole:', 2, typed(name.text, wording.printer.type(type))),
    variables.length > 0 ? hsep(['Where:', vcat(variables)]) : '',
    name.text === '_' ? '' : `Or perhaps ‘${name.text}’ is mis-spelled, or not in scope`,
  ];
  return {
    code: '88464',
    sections: [vcat(lines)],
    supplement: vcat([relevantBindings(null, wording), constraintsAround(fault, wording)]),
  };
}

function constraintsAround({ assumptions }: Unbound, { printer, file }: Wording): Document {
  const lines = assumptions.flatMap(({ origin, constraints }) =>
    constraints.map((constraint) =>
      hang(printer.type(constraint), 2, `(from ${describeSpan(file, origin.span)})`),
    ),
  );
  return lines.length > 0 ? hang('Constraints include', 2, vcat(lines)) : '';
}
