import { button, element } from '../dom.ts';

/** A line that was typed, or null for the end of input. */
type Typed = string | null;

/** The line at the foot of a console. As on a terminal, what is typed early waits its turn. */
export class InputLine {
  readonly element: HTMLFormElement;
  private readonly label = element('span', { class: 'prompt', 'aria-hidden': 'true' });
  private readonly field = element('textarea', {
    rows: '1',
    autocapitalize: 'off',
    autocomplete: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
    enterkeyhint: 'send',
  });
  private readonly endButton = button('End input', () => this.submit(true));
  private readonly history: string[] = [];
  private historyPlace = 0;
  private queue: Typed[] = [];
  private receiver: ((typed: Typed) => void) | null = null;

  constructor(onInterrupt: () => void) {
    const send = button('Send', () => this.submit(false));
    const parts = [this.label, this.field, send, this.endButton];
    this.element = element('form', { class: 'console-input', hidden: '' }, ...parts);
    this.endButton.title = 'Ctrl-D';
    this.field.addEventListener('keydown', (event) => {
      const action = event.isComposing ? null : this.actionFor(event, onInterrupt);
      if (!action) return;
      event.preventDefault();
      action();
    });
  }

  /** Asks for a line on behalf of a running program. */
  readForProgram(receive: (typed: Typed) => void): void {
    this.dress('›', 'Input for the program', 'The program is waiting for a line');
    this.endButton.hidden = false;
    this.read(receive);
  }

  /** Asks for a line at GHCi's prompt. */
  readAtPrompt(prompt: string, receive: (line: string) => void): void {
    this.dress(prompt, 'GHCi prompt', 'An expression, or :type and a name');
    this.endButton.hidden = true;
    this.read((typed) => (typed === null ? this.readAtPrompt(prompt, receive) : receive(typed)));
  }

  /** Withdraws the request for a line. */
  pause(): void {
    this.receiver = null;
    this.field.placeholder = '';
  }

  /** Forgets the lines that were typed early. */
  discard(): void {
    this.pause();
    this.queue = [];
  }

  hide(): void {
    this.discard();
    this.element.hidden = true;
  }

  fill(text: string): void {
    this.field.value = text;
  }

  focus(): void {
    this.field.focus();
  }

  private dress(prompt: string, name: string, placeholder: string): void {
    this.label.textContent = prompt;
    this.field.ariaLabel = name;
    this.field.placeholder = placeholder;
    this.element.hidden = false;
  }

  private read(receive: (typed: Typed) => void): void {
    this.receiver = receive;
    this.deliver();
  }

  private deliver(): void {
    const { receiver } = this;
    const typed = receiver ? this.queue.shift() : undefined;
    if (typed === undefined) return;
    this.pause();
    receiver?.(typed);
  }

  private actionFor(event: KeyboardEvent, onInterrupt: () => void): (() => void) | null {
    const { key, ctrlKey, shiftKey } = event;
    const { value, selectionStart, selectionEnd } = this.field;
    if (key === 'Enter' && !shiftKey) return () => this.submit(false);
    if (ctrlKey && key === 'd' && !this.endButton.hidden) return () => this.submit(true);
    if (ctrlKey && key === 'c' && selectionStart === selectionEnd) return onInterrupt;
    const step = { ArrowUp: -1, ArrowDown: 1 }[key];
    return step === undefined || value.includes('\n') ? null : () => this.recall(step);
  }

  private submit(endsInput: boolean): void {
    const { value } = this.field;
    const lines = endsInput && value === '' ? [] : value.replace(/\n$/, '').split('\n');
    this.history.push(...lines.filter((line) => line !== ''));
    this.historyPlace = this.history.length;
    this.queue.push(...lines, ...(endsInput ? [null] : []));
    this.field.value = '';
    this.deliver();
  }

  private recall(step: number): void {
    const place = this.historyPlace + step;
    if (place < 0 || place > this.history.length) return;
    this.historyPlace = place;
    this.field.value = this.history[place] ?? '';
  }
}
