/**
 * Arrow notation. A command becomes an arrow whose input is the variables that are in scope, as in
 * Paterson's "A New Notation for Arrows".
 */
import { patternBinders, statementBinders } from '../../syntax/binders.ts';
import type { Name } from '../../syntax/name.ts';
import { NO_SPAN } from '../../syntax/span.ts';
import type { Bindings, Expression, Pattern, Statement } from '../../syntax/tree.ts';
import { SUGAR_VALUES } from '../known.ts';
import type { Resolver } from '../resolver.ts';
import { SyntaxBuilder } from './building.ts';

type Node<Kind> = Extract<Expression, { kind: Kind }>;

function declaredBy(bindings: Bindings | null): Name[] {
  return bindings ? statementBinders({ kind: 'let', span: NO_SPAN, bindings }) : [];
}

/** Inside `rec`, a statement binds variables that are in scope already. */
function without(scope: Name[], rebound: Name[]): Name[] {
  return scope.filter(({ id }) => !rebound.some((other) => other.id === id));
}

class Translation extends SyntaxBuilder {
  private readonly resolver: Resolver;
  /** The `-<` nodes that have been found where a command belongs. */
  readonly fed = new Set<Expression>();

  constructor(resolver: Resolver, node: Node<'proc'>) {
    super(node.span);
    this.resolver = resolver;
  }

  /** `arr (\input -> output) >>> next` */
  passing(input: Pattern, output: Expression, next: Expression): Expression {
    return this.before(this.call(SUGAR_VALUES.arr, this.lambda([input], output)), next);
  }

  command(scope: Name[], command: Expression): Expression {
    switch (command.kind) {
      case 'parenthesised':
        return this.command(scope, command.inner);
      case 'expansion':
        return this.command(scope, command.written);
      case 'feed':
        return this.feed(scope, command);
      case 'do':
        return this.statements(scope, command.statements.slice(0, -1), (inner) =>
          this.lastCommand(inner, command),
        );
      case 'let':
        return this.declaring(scope, command.bindings, (inner) =>
          this.command(inner, command.body),
        );
      case 'if':
        return this.choosing(scope, (branch) => ({
          ...command,
          consequent: branch([], command.consequent),
          alternative: branch([], command.alternative),
        }));
      case 'case':
        return this.caseCommand(scope, command);
      case 'infix': {
        const sides = [command.left, command.right].map((side) => this.command(scope, side));
        return this.apply(command.operator, ...sides);
      }
      default:
        this.resolver.report({ kind: 'notACommand', span: command.span, expression: command });
        return command;
    }
  }

  private before(first: Expression, second: Expression): Expression {
    return this.call(SUGAR_VALUES.compose, first, second);
  }

  private feed(scope: Name[], command: Node<'feed'>): Expression {
    this.fed.add(command);
    const { arrow, input, higherOrder } = command;
    if (!higherOrder) return this.passing(this.unpack(scope), input, arrow);
    return this.passing(
      this.unpack(scope),
      this.pair(arrow, input),
      this.variable(SUGAR_VALUES.app),
    );
  }

  /** A block that does not end in a command has been reported already. */
  private lastCommand(scope: Name[], block: Node<'do'>): Expression {
    const last = block.statements.at(-1);
    return last?.kind === 'expression' ? this.command(scope, last.expression) : block;
  }

  private declaring(scope: Name[], bindings: Bindings, rest: Continuation): Expression {
    const declared = declaredBy(bindings);
    const inner = [...declared, ...without(scope, declared)];
    const output: Expression = { kind: 'let', span: this.span, bindings, body: this.pack(inner) };
    return this.passing(this.unpack(scope), output, rest(inner));
  }

  private statements(scope: Name[], statements: Statement[], end: Continuation): Expression {
    if (statements.length === 0) return end(scope);
    const [first, ...others] = statements;
    const rest: Continuation = (inner) => this.statements(inner, others, end);
    if (first.kind === 'let') return this.declaring(scope, first.bindings, rest);
    const kept = without(scope, statementBinders(first));
    const inner = [...statementBinders(first), ...kept];
    if (first.kind === 'rec') return this.before(this.looping(scope, first), rest(inner));
    const result = first.kind === 'bind' ? first.pattern : this.unpack([]);
    const beside = this.call(SUGAR_VALUES.first, this.command(scope, first.expression));
    const merged = this.passing(
      this.pairPattern(result, this.unpack(kept)),
      this.pack(inner),
      rest(inner),
    );
    const copies = this.pair(this.pack(scope), this.pack(kept));
    return this.passing(this.unpack(scope), copies, this.before(beside, merged));
  }

  /** The statements' variables are both passed on and fed back. */
  private looping(scope: Name[], block: Extract<Statement, { kind: 'rec' }>): Expression {
    const own = statementBinders(block);
    const inner = [...own, ...scope];
    const outputs = this.pair(this.pack(inner), this.pack(own));
    const body = this.statements(inner, block.statements, (all) =>
      this.call(SUGAR_VALUES.arr, this.lambda([this.unpack(all)], outputs)),
    );
    const fedBack: Pattern = { kind: 'lazy', span: this.span, inner: this.unpack(own) };
    const input = this.pairPattern(this.unpack(scope), fedBack);
    return this.call(SUGAR_VALUES.loop, this.passing(input, this.pack(inner), body));
  }

  private caseCommand(scope: Name[], command: Node<'case'>): Expression {
    return this.choosing(scope, (branch) => ({
      ...command,
      clauses: command.clauses.map((clause) => {
        const { where, bodies } = clause.rightHandSide;
        const bound = [...clause.patterns.flatMap(patternBinders), ...declaredBy(where)];
        const routed = bodies.map((guarded) => {
          const variables = [...guarded.guards.flatMap(statementBinders), ...bound];
          return { ...guarded, body: branch(variables, guarded.body) };
        });
        return { ...clause, rightHandSide: { where, bodies: routed } };
      }),
    }));
  }

  /**
   * `decide` gives an expression in which `branch` stands for each command. The n-th branch becomes
   * its variables under a `Left` and n `Right`s, by which `|||` sends them to that command.
   */
  private choosing(scope: Name[], decide: (branch: Branch) => Expression): Expression {
    const arrows: Expression[] = [];
    const decision = decide((variables, command) => {
      const inner = [...variables, ...scope];
      const routed = arrows.reduce(
        (value) => this.construct(SUGAR_VALUES.right, value),
        this.construct(SUGAR_VALUES.left, this.pack(inner)),
      );
      arrows.push(this.command(inner, command));
      return routed;
    });
    const never = this.call(SUGAR_VALUES.arr, this.variable(SUGAR_VALUES.absurd));
    const choice = arrows.reduceRight(
      (rest, arrow) => this.call(SUGAR_VALUES.choose, arrow, rest),
      never,
    );
    return this.passing(this.unpack(scope), decision, choice);
  }
}

/** Makes the arrow for what follows, given the variables that are then in scope. */
type Continuation = (scope: Name[]) => Expression;

type Branch = (variables: Name[], command: Expression) => Expression;

/** Gives the arrow of a resolved `proc`, and the `-<` nodes that it accounts for. */
export function translateProc(
  resolver: Resolver,
  node: Node<'proc'>,
): { meaning: Expression; fed: ReadonlySet<Expression> } {
  const translation = new Translation(resolver, node);
  const scope = patternBinders(node.pattern);
  const body = translation.command(scope, node.command);
  return {
    meaning: translation.passing(node.pattern, translation.pack(scope), body),
    fed: translation.fed,
  };
}
