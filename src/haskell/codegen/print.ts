/**
 * Procedures to JavaScript. The code that resumes a function from a site is the rest of that
 * function, and is printed only when a frame for the site is first resumed.
 */
import { Exits } from './exits.ts';
import type { Procedure, Site, Statement } from './procedure.ts';
import { receiveSlots } from './slots.ts';

/** Where a statement stands: its list, and the labelled statement that most closely encloses it. */
interface Place {
  statements: Statement[];
  index: number;
  outer: Place | null;
}

/** Takes a way to print the code that resumes from a site, and gives the site's number. */
export type RegisterSite = (print: (name: string) => string) => number;

class Printer {
  private readonly lines: string[] = [];
  private readonly exits = new Exits();
  private readonly procedure: Procedure;
  private readonly register: RegisterSite;
  /** Resumed code runs once, so it goes back to the function proper for the next turn of a loop. */
  private readonly resumed: boolean;
  private indent = '';

  constructor(procedure: Procedure, register: RegisterSite, resumed: boolean) {
    this.procedure = procedure;
    this.register = register;
    this.resumed = resumed;
  }

  function(name: string, parameters: string[], prologue: string[], body: Statement[]): string {
    const { variables, weight, loops } = this.procedure;
    this.indent = ' ';
    if (loops && !this.resumed) this.braces('for (;;)', () => this.statements(body, null));
    else this.statements(body, null);
    const saved = this.exits.variables;
    const opening = [
      `var ${['t', ...saved, ...variables].join(', ')};`,
      ...prologue.map((load) => `var ${load};`),
      ...(weight > 0 ? [`d -= ${weight + saved.length};`] : []),
    ];
    return [
      `function ${name}(${['d', ...parameters].join(', ')}) {`,
      ...opening.map((line) => ` ${line}`),
      ...this.exits.around(this.lines),
      '}',
    ].join('\n');
  }

  private statements(statements: Statement[], outer: Place | null): void {
    for (let index = 0; index < statements.length; index++) {
      this.statement(statements[index], { statements, index, outer });
    }
  }

  private statement(statement: Statement, place: Place): void {
    switch (statement.kind) {
      case 'assign': {
        const { target, value } = statement;
        return this.line(target === null ? `${value};` : `${target} = ${value};`);
      }
      case 'call': {
        const { target, value, site } = statement;
        const result = target === null ? `(${value})` : `(${target} = ${value})`;
        return this.unwindIf(`${result} === undefined`, site, target, place);
      }
      case 'force': {
        const { target, origin, site } = statement;
        return this.braces(`if (${target} instanceof Thunk)`, () => {
          this.unwindIf(`(${target} = force(d, ${target})) === undefined`, site, target, place);
          if (origin !== null && !this.resumed) this.line(`${origin} = ${target};`);
        });
      }
      case 'shorten': {
        const { target, origin } = statement;
        const finished = `${target} instanceof Thunk && ${target}.code === null`;
        if (!this.resumed) this.line(`if (${finished}) ${origin} = ${target} = ${target}.a;`);
        return;
      }
      case 'checkpoint':
        return this.unwindIf('d < 0 || --machine.fuel < 0', statement.site, null, place);
      case 'return':
        return this.line(`return ${statement.value};`);
      case 'repeat':
        if (this.resumed) return this.line(`return ${statement.call};`);
        for (const { target, value } of statement.updates) this.line(`${target} = ${value};`);
        return this.line('continue;');
      case 'if':
        return this.braces(`if (${statement.condition})`, () =>
          this.statements(statement.body, place.outer),
        );
      case 'switch':
        return this.braces(`switch (${statement.subject})`, () => {
          for (const { test, body } of statement.cases) {
            this.braces(`case ${test}:`, () => this.statements(body, place.outer));
          }
        });
      case 'labelled':
        return this.braces(`${statement.label}:`, () => this.statements(statement.body, place));
      case 'break':
        return this.line(`break ${statement.label};`);
    }
  }

  private unwindIf(condition: string, site: Site, target: string | null, place: Place): void {
    const { procedure, register } = this;
    site.index ??= register((name) => {
      const { parameters, prologue } = receiveSlots(site.live);
      const printer = new Printer(procedure, register, true);
      return printer.function(name, [target ?? 'ignored', ...parameters], prologue, after(place));
    });
    this.line(`if (${condition}) { ${this.exits.leave(site.index, site.live)} }`);
  }

  private braces(opening: string, inside: () => void): void {
    const { indent } = this;
    this.line(`${opening} {`);
    this.indent += ' ';
    inside();
    this.indent = indent;
    this.line('}');
  }

  private line(text: string): void {
    this.lines.push(this.indent + text);
  }
}

/** All that may run after a statement. */
function after(place: Place): Statement[] {
  let rest = place.statements.slice(place.index + 1);
  for (let outer = place.outer; outer !== null; outer = outer.outer) {
    const { label } = outer.statements[outer.index] as Extract<Statement, { kind: 'labelled' }>;
    rest = [{ kind: 'labelled', label, body: rest }, ...outer.statements.slice(outer.index + 1)];
  }
  return rest;
}

export function printProcedure(procedure: Procedure, register: RegisterSite): string {
  const { name, parameters, prologue, body } = procedure;
  return new Printer(procedure, register, false).function(name, parameters, prologue, body);
}
