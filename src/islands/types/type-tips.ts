/** Shows the type of a name in a listing, for the mouse, touch and the keyboard. */
import { element } from '../dom.ts';
import { typeCard } from './type-card.ts';

const NAME = '.example-code [data-type]';

/** The space between a tip and the window's edge, in pixels. */
const MARGIN = 8;

/** The time that the pointer has to cross from a name to its tip, in milliseconds. */
const LINGER = 200;

const tip = element('div', { class: 'type-tip', role: 'status', 'data-pagefind-ignore': '' });
let current: HTMLElement | null = null;
let hideTimer: ReturnType<typeof setTimeout> | undefined;

/** One set of listeners serves every listing of the page. */
export function enableTypeTips(): void {
  document.addEventListener('pointerover', ({ pointerType, target }) => {
    if (pointerType !== 'touch') point(target, LINGER);
  });
  document.addEventListener('pointerup', ({ target }) => point(target, 0));
  document.addEventListener('keydown', onKey);
  document.addEventListener('focusout', ({ target }) => {
    if (target instanceof Node && target.contains(current) && !tip.matches(':hover')) hide();
  });
  document.addEventListener('scroll', place, { capture: true, passive: true });
}

function point(target: EventTarget | null, linger: number): void {
  if (!(target instanceof Element)) return;
  clearTimeout(hideTimer);
  const name = target.closest<HTMLElement>(NAME);
  if (name) show(name);
  else if (current && !tip.contains(target)) hideTimer = setTimeout(hide, linger);
}

/** A listing is one tab stop, within which the left and right arrows go from name to name. */
function onKey(event: KeyboardEvent): void {
  if (event.key === 'Escape') return hide();
  const { target, key, shiftKey, altKey, metaKey, ctrlKey } = event;
  const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
  if (step === undefined || shiftKey || altKey || metaKey || ctrlKey) return;
  if (!(target instanceof Element) || !target.matches('.example-code')) return;
  const names = [...target.querySelectorAll<HTMLElement>(NAME)];
  const next = names[current && names.includes(current) ? names.indexOf(current) + step : 0];
  // Past the last name, the key scrolls the listing as usual.
  if (!next) return;
  event.preventDefault();
  clearTimeout(hideTimer);
  next.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  show(next);
}

function show(name: HTMLElement): void {
  if (name === current) return;
  current?.removeAttribute('data-current');
  current = name;
  name.setAttribute('data-current', '');
  const { type = '', use = null } = name.dataset;
  // Inside the example, it takes the example's colours and is read out in the right place.
  const example = name.closest('.example');
  if (tip.parentElement !== example) example?.append(tip);
  tip.hidden = false;
  tip.replaceChildren(typeCard({ name: name.textContent, general: type, atUse: use }));
  place();
}

function hide(): void {
  current?.removeAttribute('data-current');
  current = null;
  tip.hidden = true;
}

/** Below the name if there is room, so that it does not cover the line that is being read. */
function place(): void {
  const origin = tip.offsetParent?.getBoundingClientRect();
  if (!current || !origin) return;
  const name = current.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const left = Math.max(MARGIN, Math.min(name.left, clientWidth - tip.offsetWidth - MARGIN));
  const fitsBelow = name.bottom + tip.offsetHeight + MARGIN < clientHeight;
  const top = fitsBelow ? name.bottom + MARGIN / 2 : name.top - tip.offsetHeight - MARGIN / 2;
  tip.style.left = `${left - origin.left}px`;
  tip.style.top = `${top - origin.top}px`;
}
