/** "Relevant bindings include": the variables round a fault whose types bear on it. */
import { hang, nest, sep, vcat } from '../../syntax/document.ts';
import type { Document } from '../../syntax/document.ts';
import { prefixName } from '../../syntax/printer/index.ts';
import { chainItems } from '../../types/origin.ts';
import type { EnclosingBinding, Site } from '../../types/origin.ts';
import { metasOf, skolemsOf } from '../../types/traverse.ts';
import type { Meta, Skolem, Type } from '../../types/type.ts';
import { describeStart } from '../names/provenance.ts';
import { typed } from './wording.ts';
import type { Wording } from './wording.ts';

const MOST_BINDINGS = 6;

const SUPPRESSED =
  '(Some bindings suppressed; use -fmax-relevant-binds=N or -fno-max-relevant-binds)';

function variablesOf(types: readonly Type[]): (Meta | Skolem)[] {
  return [...metasOf(types), ...skolemsOf(types)];
}

/** Innermost first, without those that another of the same name hides. */
function visibleBindings(site: Site): EnclosingBinding[] {
  const byText = new Map<string, EnclosingBinding>();
  for (const binding of chainItems(site.bindings)) {
    if (!byText.has(binding.name.text)) byText.set(binding.name.text, binding);
  }
  return [...byText.values()];
}

/** The bindings that share a type variable with `about`, or all of them if that is null. */
export function relevantBindings(about: readonly Type[] | null, wording: Wording): Document {
  const wanted = about && new Set(variablesOf(about));
  if (wanted?.size === 0) return '';
  const seen = new Set<Meta | Skolem>();
  const lines: Document[] = [];
  let suppressed = false;
  for (const { name, type } of visibleBindings(wording.site)) {
    const variables = variablesOf([type]);
    if (wanted && !variables.some((variable) => wanted.has(variable))) continue;
    // Past the limit, a binding is still shown if it is the first to mention some variable.
    if (lines.length >= MOST_BINDINGS && variables.every((variable) => seen.has(variable))) {
      suppressed = true;
      continue;
    }
    for (const variable of variables) seen.add(variable);
    const place = `(bound at ${describeStart(wording.file, name.span)})`;
    lines.push(sep([typed(prefixName(name), wording.printer.type(type)), nest(2, place)]));
  }
  if (lines.length === 0) return '';
  return hang('Relevant bindings include', 2, vcat([...lines, suppressed ? SUPPRESSED : '']));
}
