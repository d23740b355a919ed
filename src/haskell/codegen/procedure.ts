/**
 * A JavaScript function, as statements whose expressions are already text. Enough structure is kept
 * to find the live variables, and to print the rest of the function from any place where it unwinds.
 *
 * Variables are `v12`, and everything that the linker provides is `$12_name`. No string literal
 * contains either form, so a pattern finds exactly the names in a piece of code.
 */

/** A place where the function may have to move to the heap. */
export interface Site {
  /** The variables that are needed afterwards, other than the one that receives a value. */
  live: string[];
  /** Its number in the linker, once it has been printed. */
  index: number | null;
}

export type Statement =
  /** Cannot unwind. */
  | { kind: 'assign'; target: string | null; value: string }
  | { kind: 'call'; target: string | null; value: string; site: Site }
  /**
   * Evaluates a variable in place. The value also replaces the thunk in the field that it came from,
   * which no collector does for us. Resumed code leaves that out, so the object need not stay alive.
   */
  | { kind: 'force'; target: string; origin: string | null; site: Site }
  /** The same, but only if the thunk has been evaluated already. */
  | { kind: 'shorten'; target: string; origin: string }
  /** Takes a step, and unwinds if the stack or the steps have run out. */
  | { kind: 'checkpoint'; site: Site }
  | { kind: 'return'; value: string }
  /** A tail call of the function itself. `call` is the same thing as an ordinary call. */
  | { kind: 'repeat'; updates: { target: string; value: string }[]; call: string }
  /** The bodies of these two never run on into what follows them. */
  | { kind: 'if'; condition: string; body: Statement[] }
  | { kind: 'switch'; subject: string; cases: { test: string; body: Statement[] }[] }
  | { kind: 'labelled'; label: string; body: Statement[] }
  | { kind: 'break'; label: string };

export interface Procedure {
  name: string;
  /** Those after the depth. */
  parameters: string[];
  /** Loads free variables, before the loop if there is one. */
  prologue: string[];
  variables: string[];
  body: Statement[];
  loops: boolean;
  /** The stack that a call is taken to use, in words. */
  weight: number;
}

export function newSite(): Site {
  return { live: [], index: null };
}

export function isVariable(operand: string): boolean {
  return /^v\d+$/.test(operand);
}

export function variablesIn(code: string): string[] {
  return code.match(/\bv\d+/g) ?? [];
}

export function linkedNamesIn(code: string): string[] {
  return code.match(/\$\d+_\w*/g) ?? [];
}

export function linkedName(index: number, hint: string): string {
  return `$${index}_${hint.replace(/\W+/g, '_')}`;
}

export function printLiteral(value: number | bigint | string): string {
  if (typeof value === 'string') {
    const escape = (letter: string): string => (letter === 'v' ? '\\x76' : '\\x24');
    return JSON.stringify(value).replace(/[v$](?=\d)/g, escape);
  }
  if (Object.is(value, -0)) return '(-0)';
  const text = typeof value === 'bigint' ? `${value}n` : String(value);
  return value < 0 ? `(${text})` : text;
}
