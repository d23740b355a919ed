import type { NameType } from '../../examples/index.ts';
import { element } from '../dom.ts';

/** A name's general type and, where that says more, its type at this use. */
export function typeCard({ name, general, atUse }: Omit<NameType, 'start' | 'end'>): HTMLElement {
  const shownName = /^[\p{L}_([]/u.test(name) ? name : `(${name})`;
  const row = (label: string, type: string): HTMLElement =>
    element(
      'div',
      {},
      ...(atUse === null ? [] : [element('small', {}, label), ' ']),
      element('code', {}, element('b', {}, shownName), ` :: ${type}`),
    );
  const rows = [row('in general', general), ...(atUse === null ? [] : [row('here', atUse)])];
  return element('div', { class: 'type-card', translate: 'no' }, ...rows);
}
