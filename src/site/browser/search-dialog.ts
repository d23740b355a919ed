import { element, required } from '../../islands/dom.ts';
import { loadEngine, search, type SearchHit } from './search-engine.ts';
import { operatorOf, searchOperator } from './search-operators.ts';

const INVITATION = 'Try “print each line”, “>>=” or “GHC-83865”.';

const FAILURE = import.meta.env.DEV
  ? 'Search needs the built site: use “npm run build” and “npm run preview”.'
  : 'Search could not be downloaded. Check your connection, and press Enter to try again.';

/** The behaviour of components/search-dialog.astro. */
export class SearchDialog {
  private readonly dialog: HTMLDialogElement;
  private readonly input: HTMLInputElement;
  private readonly status: HTMLElement;
  private readonly results: HTMLElement;

  constructor(dialog: HTMLDialogElement) {
    this.dialog = dialog;
    this.input = required(dialog, 'input');
    this.status = required(dialog, '[role=status]');
    this.results = required(dialog, '.search-results');
    this.input.addEventListener('input', () => void this.update());
    this.results.addEventListener('click', () => dialog.close());
    required(dialog, '[data-close]').addEventListener('click', () => dialog.close());
    dialog.addEventListener('keydown', (event) => this.moveFocus(event));
    dialog.addEventListener('submit', (event) => this.followFirst(event));
  }

  open(): void {
    if (!this.dialog.open) this.dialog.showModal();
    this.input.select();
    void this.update();
  }

  private async update(): Promise<void> {
    const typed = this.input.value;
    const query = typed.trim();
    if (query === '') this.show(INVITATION, []);
    else this.status.textContent = 'Searching…';
    try {
      await loadEngine();
      if (query === '' || typed !== this.input.value) return;
      const operator = operatorOf(query);
      const hits = await (operator === null ? search(query) : searchOperator(operator));
      if (typed === this.input.value) this.show(describeHits(hits.length, query), hits);
    } catch {
      this.show(FAILURE, []);
    }
  }

  private show(status: string, hits: SearchHit[]): void {
    this.status.textContent = status;
    this.results.replaceChildren(...hits.map(renderHit));
  }

  private followFirst(event: Event): void {
    event.preventDefault();
    const first = this.results.querySelector('a');
    if (first) first.click();
    else void this.update();
  }

  private moveFocus(event: KeyboardEvent): void {
    // A search field would keep the first Escape for clearing itself.
    if (event.key === 'Escape') return this.dialog.close();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const stops = [this.input, ...this.results.querySelectorAll('a')];
    stops[stops.findIndex((stop) => stop === document.activeElement) + step]?.focus();
  }
}

function describeHits(count: number, query: string): string {
  return count === 0 ? `Nothing found for “${query}”.` : `Best matches for “${query}”`;
}

function renderHit({ url, title, excerpt, isCode }: SearchHit): HTMLElement {
  const pieces = excerpt.map(({ text, isMatch }) => (isMatch ? element('mark', {}, text) : text));
  const link = element(
    'a',
    { href: url },
    element('strong', {}, title),
    element(isCode ? 'code' : 'span', {}, ...pieces),
  );
  return element('li', {}, link);
}
