/** Live variables. A frame or a closure holds only these, so it cannot keep a consumed list alive. */
import { variablesIn } from './procedure.ts';
import type { Statement } from './procedure.ts';

type Live = Set<string>;

/** Fills in each site, and gives the variables that the statements need from outside. */
export function analyseLiveness(statements: Statement[]): Live {
  return liveBefore(statements, new Set(), new Map());
}

function addAll(live: Live, names: Iterable<string>): void {
  for (const name of names) live.add(name);
}

/** `live` is what is needed after the statements. It is changed. */
function liveBefore(statements: Statement[], live: Live, labels: Map<string, Live>): Live {
  for (let index = statements.length - 1; index >= 0; index--) {
    const statement = statements[index];
    switch (statement.kind) {
      case 'assign':
      case 'call':
        if (statement.target !== null) live.delete(statement.target);
        if (statement.kind === 'call') statement.site.live = [...live];
        addAll(live, variablesIn(statement.value));
        break;
      case 'force':
        live.delete(statement.target);
        statement.site.live = [...live];
        live.add(statement.target);
        break;
      case 'shorten':
        break;
      case 'checkpoint':
        statement.site.live = [...live];
        break;
      case 'return':
        live = new Set(variablesIn(statement.value));
        break;
      case 'repeat':
        live = new Set(variablesIn(statement.call));
        break;
      case 'if':
        addAll(live, liveBefore(statement.body, new Set(), labels));
        addAll(live, variablesIn(statement.condition));
        break;
      case 'switch':
        for (const { body } of statement.cases) addAll(live, liveBefore(body, new Set(), labels));
        addAll(live, variablesIn(statement.subject));
        break;
      case 'labelled':
        labels.set(statement.label, live);
        live = liveBefore(statement.body, new Set(live), labels);
        break;
      case 'break':
        live = new Set(labels.get(statement.label));
        break;
    }
  }
  return live;
}
