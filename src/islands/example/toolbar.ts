import { maskSource } from '../../examples/source/mask.ts';
import type { Status } from '../console/status.ts';
import { button, element } from '../dom.ts';
import type { CodeArea } from './code-area.ts';

export interface ToolbarActions {
  run(): void;
  stop(): void;
  reset(): void;
}

/** The row of buttons below an example's code, with the status of its run. */
export class Toolbar {
  readonly element: HTMLElement;
  private readonly root: HTMLElement;
  private readonly code: CodeArea;
  private readonly status = element('span', { class: 'example-status', role: 'status' });
  private readonly extras = element('span', { class: 'example-actions' });
  private readonly buttons: Record<'run' | 'stop' | 'edit' | 'reset' | 'withoutDo', HTMLElement>;
  private state: Status['state'] = 'idle';
  /** The code that the status speaks of. */
  private described: string;

  constructor(root: HTMLElement, code: CodeArea, actions: ToolbarActions) {
    this.root = root;
    this.code = code;
    this.described = code.text;
    this.buttons = {
      run: action('run', 'Run', () => actions.run()),
      stop: action('stop', 'Stop', () => actions.stop()),
      edit: action('edit', 'Edit', () => void code.edit({ focus: true })),
      reset: action('reset', 'Reset', () => actions.reset()),
      withoutDo: action('without-do', 'Show without do', () => void code.toggleDo()),
    };
    const { run, stop, edit, reset, withoutDo } = this.buttons;
    const copy = action('copy', 'Copy', () => void this.copy(code.shownText, 'Copied'));
    this.extras.append(withoutDo, reset, edit, copy);
    const attributes = { class: 'example-toolbar', 'data-pagefind-ignore': '' };
    this.element = element('div', attributes, run, stop, this.status, this.extras);
    this.refresh();
  }

  /** Adds a control at the end of the row. */
  add(control: HTMLElement): void {
    this.extras.append(control);
  }

  showStatus({ state, text }: Status): void {
    this.state = state;
    this.status.textContent = text;
    this.status.dataset.tone = state;
    this.refresh();
  }

  /** Says something that is not about a run. */
  tell(news: string): void {
    this.status.textContent = news;
    delete this.status.dataset.tone;
  }

  async copy(text: string, confirmation: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.tell(confirmation);
    } catch {
      this.tell('This browser does not allow copying from a button.');
    }
  }

  /** Offers only the buttons that would do something. */
  refresh(): void {
    const { code, state } = this;
    const { stop, edit, reset, withoutDo } = this.buttons;
    const hasDo =
      code.example.kind === 'module' && /(?<![\w'])do(?![\w'])/.test(maskSource(code.text));
    const isBusy = state === 'running' || state === 'waiting';
    if (code.text !== this.described && !isBusy) this.tell('');
    this.described = code.text;
    this.offer(stop, isBusy);
    this.offer(edit, !code.isEditing);
    this.offer(reset, code.isEditing || code.isEdited || state !== 'idle');
    this.offer(withoutDo, hasDo);
    withoutDo.ariaPressed = String(code.isWithoutDo);
    this.root.dataset.state = state;
    this.root.toggleAttribute('data-edited', code.isEdited);
  }

  private offer(control: HTMLElement, isOffered: boolean): void {
    if (!isOffered && document.activeElement === control) this.buttons.run.focus();
    control.hidden = !isOffered;
  }
}

/** A toolbar button. Its name picks its icon, which stands alone where there is little room. */
export function action(name: string, label: string, onClick: () => void): HTMLElement {
  return dress(button('', onClick), name, label);
}

/** Gives a button or link the look of a toolbar button. */
export function dress<Control extends HTMLElement>(
  control: Control,
  name: string,
  label: string,
): Control {
  control.className = 'example-button';
  control.dataset.action = name;
  control.title = label;
  control.append(element('span', {}, label));
  return control;
}
