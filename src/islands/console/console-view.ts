import type { Message } from '../../examples/index.ts';
import { element } from '../dom.ts';
import { OUTPUT_LIMIT, type Piece, type RunReport } from '../worker/protocol.ts';
import { errorLinks } from './error-links.ts';
import { renderFile } from './file-list.ts';

/** A long session drops its oldest output beyond this many characters, or this many pieces. */
const MOST_CHARACTERS = 2 * OUTPUT_LIMIT;
const MOST_PIECES = 2000;

/** How near the end, in pixels, the reader must be for the log to follow new output. */
const FOLLOW_MARGIN = 40;

/** What a console shows. Everything in it is text, never markup. */
export class ConsoleView {
  readonly element: HTMLElement;
  private readonly log = element('div', {
    class: 'console-log',
    role: 'log',
    'aria-label': 'Output',
    tabindex: '0',
    translate: 'no',
  });
  private readonly files = element('div', { class: 'console-files' });
  private characters = 0;

  constructor(inputLine: HTMLElement) {
    this.element = element('div', { class: 'console' }, this.log, inputLine, this.files);
  }

  clear(): void {
    this.log.replaceChildren();
    this.files.replaceChildren();
    this.characters = 0;
  }

  print(pieces: Piece[]): void {
    const newest = pieces.slice(-MOST_PIECES);
    this.append(newest.map(({ stream, text }) => element('samp', { 'data-stream': stream }, text)));
  }

  /** Says something in the site's own voice, on a line of its own. */
  notice(...content: (Node | string)[]): void {
    this.append([element('p', { class: 'console-notice' }, ...content)]);
  }

  /** Shows what a run found, beyond what it printed. */
  showReport({ unprinted, messages, files }: RunReport): void {
    this.showMessages(unprinted);
    this.explain(messages);
    this.files.replaceChildren(...files.map(renderFile));
  }

  /** Shows the start of the log, where the first error is. */
  rewind(): void {
    this.log.scrollTop = 0;
  }

  /** A message about another block names that block. */
  private showMessages(messages: Message[]): void {
    for (const { severity, text, block, line } of messages) {
      this.append([element('samp', { class: 'console-message', 'data-severity': severity }, text)]);
      if (block !== null) this.notice(`This is at line ${line} of `, blockLink(block), '.');
    }
  }

  /** Adds the hints of some messages, and links to the pages that explain their codes. */
  private explain(messages: Message[]): void {
    for (const hint of new Set(messages.flatMap(({ hint }) => hint ?? []))) {
      this.notice(element('b', {}, 'Hint'), ` ${hint}`);
    }
    const errors = messages.filter(({ severity }) => severity === 'error');
    for (const code of new Set(errors.flatMap(({ code }) => code ?? []))) {
      const place = element('div', {});
      this.append([place]);
      const summary = errors.find((error) => error.code === code)?.summary ?? '';
      void errorLinks(`GHC-${code}`, summary).then((links) => this.fill(place, links));
    }
  }

  /** Links come late, and must not scroll away the start of the error that they explain. */
  private fill(place: HTMLElement, links: HTMLElement | null): void {
    if (links === null) return;
    if (this.log.scrollTop === 0) place.append(links);
    else this.following(() => place.append(links));
  }

  private append(nodes: HTMLElement[]): void {
    this.following(() => {
      this.log.append(...nodes);
      this.characters += nodes.reduce((total, node) => total + node.textContent.length, 0);
      this.dropOldest();
    });
  }

  private dropOldest(): void {
    let pieces = this.log.childElementCount;
    while (pieces > 1 && (this.characters > MOST_CHARACTERS || pieces > MOST_PIECES)) {
      this.characters -= this.log.firstChild?.textContent?.length ?? 0;
      this.log.firstChild?.remove();
      pieces--;
    }
  }

  private following(change: () => void): void {
    const { scrollHeight, scrollTop, clientHeight } = this.log;
    change();
    const wasAtEnd = scrollHeight - scrollTop - clientHeight < FOLLOW_MARGIN;
    if (wasAtEnd) this.log.scrollTop = this.log.scrollHeight;
  }
}

function blockLink(name: string): HTMLElement {
  const code = element('code', {}, name);
  return document.getElementById(name)
    ? element('a', { href: `#${encodeURIComponent(name)}` }, code)
    : code;
}
