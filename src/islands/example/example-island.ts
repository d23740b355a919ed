import { type Block, decodeExample, type Example } from '../../examples/example.ts';
import { Terminal } from '../console/terminal.ts';
import { element, required } from '../dom.ts';
import { SavedEdit } from '../storage/saved-edits.ts';
import { CodeArea } from './code-area.ts';
import { PlaygroundLink } from './playground-link.ts';
import { Toolbar } from './toolbar.ts';

/** Brings every checked example of the page to life, and gives a function that ends their runs. */
export function mountExamples(): () => void {
  const earlier: ExampleIsland[] = [];
  for (const root of document.querySelectorAll<HTMLElement>('[data-example]')) {
    earlier.push(new ExampleIsland(root, [...earlier]));
  }
  return () => earlier.forEach((island) => island.endRun());
}

/** One example of a page, with its controls. */
class ExampleIsland {
  private readonly root: HTMLElement;
  private readonly original: Example;
  /** The examples above it, whose edits it runs with if it builds on them. */
  private readonly earlier: ExampleIsland[];
  private readonly later: ExampleIsland[] = [];
  private readonly code: CodeArea;
  private readonly toolbar: Toolbar;
  private readonly link = PlaygroundLink.create();
  private readonly typeInput = element('input', { type: 'checkbox' });
  private terminal: Terminal | null = null;

  constructor(root: HTMLElement, earlier: ExampleIsland[]) {
    this.root = root;
    this.original = decodeExample(root.dataset.example ?? '{}');
    this.earlier = earlier;
    for (const island of earlier) island.later.push(this);
    this.code = new CodeArea(
      required(root, '.example-code'),
      this.original,
      new SavedEdit(root.id),
      {
        baseExample: () => this.withEditedBlocks(),
        onChange: () => this.refresh(),
        onRun: () => this.run(),
        tell: (news) => this.toolbar.tell(news),
      },
    );
    this.toolbar = new Toolbar(root, this.code, {
      run: () => this.run(),
      stop: () => this.terminal?.stop(),
      reset: () => this.reset(),
    });
    this.addControls();
    if (this.code.isEdited) this.restoreEdit();
  }

  endRun(): void {
    this.terminal?.reset();
  }

  private addControls(): void {
    required(this.root, '.example-code').after(this.toolbar.element);
    if (this.link) this.toolbar.add(this.link.element);
    void this.link?.pointAt(this.code.example);
    const choice = element('label', { class: 'example-choice' }, this.typeInput, 'Type it myself');
    this.root.querySelector('[data-companion=stdin] .example-label')?.after(choice);
  }

  private restoreEdit(): void {
    this.toolbar.tell('Your saved edit');
    this.root.closest('details')?.setAttribute('open', '');
    void this.code.edit({ focus: false });
  }

  private refresh(): void {
    this.toolbar.refresh();
    const dependants = this.later.filter((island) => island.buildsOn(this));
    for (const island of [this, ...dependants]) void island.link?.pointAt(island.code.example);
  }

  private run(): void {
    const { example } = this.code;
    const isChanged =
      this.code.isEdited ||
      this.earlier.some((island) => island.code.isEdited && this.buildsOn(island));
    // New code may read where the page's did not, and should then wait for the reader.
    const typesInput = this.typeInput.checked || (isChanged && example.stdin === '');
    // Messages name lines and quote code, so they are not the page's once `do` is gone.
    const { error, warning, stderr } = example.expected;
    const isReworded = this.code.isWithoutDo && Boolean(error ?? warning ?? stderr);
    const isAsOnPage = !isChanged && !typesInput && !isReworded;
    this.terminal ??= this.createTerminal();
    void this.terminal.run({ example, typesInput, isAsOnPage });
  }

  private reset(): void {
    this.endRun();
    this.typeInput.checked = false;
    this.code.reset();
    this.toolbar.tell('');
  }

  private createTerminal(): Terminal {
    const terminal = new Terminal({
      root: this.root,
      currentExample: () => this.code.example,
      showStatus: (status) => this.toolbar.showStatus(status),
      hasStandingPrompt: false,
    });
    this.root.append(terminal.element);
    return terminal;
  }

  private buildsOn(other: ExampleIsland): boolean {
    const { joined, modules } = this.original;
    return [...joined, ...modules].some((block) => this.islandOf(block) === other);
  }

  /** A joined block is named by its anchor, but a module by its header, so that goes by its text. */
  private islandOf({ name, source }: Block): ExampleIsland | undefined {
    const alike = this.earlier.filter(({ original }) => original.source === source);
    return alike.find(({ root }) => root.id === name) ?? alike.at(-1);
  }

  private withEditedBlocks(): Example {
    const edited = <Found extends Block>(block: Found): Found => ({
      ...block,
      source: this.islandOf(block)?.code.text ?? block.source,
    });
    const { joined, modules } = this.original;
    return { ...this.original, joined: joined.map(edited), modules: modules.map(edited) };
  }
}
