/** Type errors as data. `diagnostics/` words them. */
import type { Span } from '../syntax/span.ts';
import type { DeclarationProblem } from './declarations/problems.ts';

export type TypeProblem = { kind: 'declaration'; span: Span; problem: DeclarationProblem };
