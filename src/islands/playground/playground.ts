import { createExample, type Example } from '../../examples/example.ts';
import { Terminal } from '../console/terminal.ts';
import { element } from '../dom.ts';
import { CodeArea, plainListing } from '../example/code-area.ts';
import { action, Toolbar } from '../example/toolbar.ts';
import { SavedEdit } from '../storage/saved-edits.ts';
import { encodeShared } from '../storage/share-link.ts';
import { type Opening, readOpening } from './opening.ts';

/** Fills `host` with the playground, and again whenever another share link is followed. */
export async function mountPlayground(host: HTMLElement): Promise<void> {
  let playground = new Playground(host, await readOpening(location.hash));
  const reopen = async (): Promise<void> => {
    // The page has anchors of its own, such as the one that its skip link goes to.
    if (document.getElementById(location.hash.slice(1))) return;
    const opening = await readOpening(location.hash);
    playground.close();
    playground = new Playground(host, opening);
  };
  addEventListener('hashchange', () => void reopen());
}

/** An editor, the program's input, and a console with a GHCi prompt. */
class Playground {
  private readonly root = element('div', { class: 'example playground' });
  private readonly input = element('textarea', {
    rows: '2',
    spellcheck: 'false',
    autocapitalize: 'off',
    placeholder: 'Leave this empty to type while the program runs',
  });
  private readonly linkField = element('input', {
    readonly: '',
    'aria-label': 'Share link',
    hidden: '',
  });
  private readonly original: Example;
  private readonly savedInput: SavedEdit;
  private readonly code: CodeArea;
  private readonly toolbar: Toolbar;
  private readonly terminal: Terminal;

  constructor(host: HTMLElement, { shared: { prompt, ...fields }, draft, news }: Opening) {
    const listing = plainListing(fields.source);
    const codePane = element('div', { class: 'playground-code' }, listing);
    this.original = createExample(fields);
    this.savedInput = new SavedEdit(`${draft}/stdin`);
    this.input.value = this.savedInput.load() ?? fields.stdin;
    this.input.addEventListener('input', () => this.saveInput());
    this.code = new CodeArea(listing, this.original, new SavedEdit(draft), {
      baseExample: () => ({ ...this.original, stdin: this.stdin }),
      onChange: () => this.refresh(),
      onRun: () => this.run(),
      tell: (told) => this.toolbar.tell(told),
    });
    this.toolbar = new Toolbar(this.root, this.code, {
      run: () => this.run(),
      stop: () => this.terminal.stop(),
      reset: () => this.reset(),
    });
    this.toolbar.add(action('share', 'Share', () => void this.share()));
    this.terminal = new Terminal({
      root: this.root,
      currentExample: () => this.code.example,
      showStatus: (status) => this.toolbar.showStatus(status),
      hasStandingPrompt: true,
    });
    this.terminal.suggest(prompt);
    this.root.append(this.toolbar.element, this.linkField, codePane, this.consolePane());
    const notes = [news, describeExtras(this.original)].flatMap((note) => note ?? []);
    host.replaceChildren(...notes.map((note) => element('p', { role: 'note' }, note)), this.root);
    void this.code.edit({ focus: false });
  }

  close(): void {
    this.terminal.reset();
  }

  /** Like a `stdin` fence, the input always ends with a newline. */
  private get stdin(): string {
    return this.input.value.replace(/[^\n]$/, '$&\n');
  }

  private consolePane(): HTMLElement {
    const title = (text: string) => element('span', { class: 'example-label' }, text);
    const input = element('label', { class: 'playground-input' }, title('Input'), this.input);
    return element(
      'div',
      { class: 'playground-console' },
      input,
      title('Console'),
      this.terminal.element,
    );
  }

  private saveInput(): void {
    this.savedInput.save(this.input.value === this.original.stdin ? null : this.input.value);
    this.refresh();
  }

  private refresh(): void {
    this.toolbar.refresh();
    this.linkField.hidden = true;
  }

  private run(): void {
    const { example } = this.code;
    void this.terminal.run({ example, typesInput: example.stdin === '', isAsOnPage: false });
  }

  private reset(): void {
    this.terminal.reset();
    this.input.value = this.original.stdin;
    this.saveInput();
    this.code.reset();
    void this.code.edit({ focus: true });
  }

  /** The link is shown as well as copied, since a browser may refuse the copying. */
  private async share(): Promise<void> {
    const { source, stdin, files, modules, arguments: words } = this.code.example;
    const fragment = await encodeShared({
      source,
      stdin,
      files,
      modules,
      arguments: words,
      prompt: '',
    });
    this.linkField.value = new URL(fragment, location.href).href;
    this.linkField.hidden = false;
    this.linkField.select();
    await this.toolbar.copy(this.linkField.value, 'Link copied');
  }
}

/** What came with a link, but has no field of its own. */
function describeExtras({ files, modules, arguments: words }: Example): string | null {
  const extras = [
    ...Object.keys(files).map((path) => `the file ${path}`),
    ...modules.map(({ name }) => `the module ${name}`),
    ...(words.length > 0 ? [`the arguments ${words.join(' ')}`] : []),
  ];
  return extras.length > 0 ? `It runs with ${new Intl.ListFormat('en').format(extras)}.` : null;
}
