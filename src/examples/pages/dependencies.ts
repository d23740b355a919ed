import type { Block } from '../example.ts';
import { outlineModule } from '../source/outline.ts';
import { FenceError } from './fence-options.ts';
import type { PageExample } from './page.ts';

/** The name of a block without an `id` that a transcript loads. */
const UNNAMED = 'Main';

/** Finds the earlier blocks of one page that an example is joined with, loads or may import. */
export class Dependencies {
  private readonly byId = new Map<string, PageExample>();
  private readonly joinedWith = new Map<PageExample, PageExample[]>();
  private readonly modules = new Map<string, PageExample>();
  private loadable: PageExample | null = null;

  /** Fills in the example's `joined` and `modules`, from the value of its `with` option. */
  resolve(placed: PageExample, option: string | undefined): void {
    const { example, id } = placed;
    const namesake = id === null ? undefined : this.byId.get(id);
    if (namesake) {
      throw new FenceError(`The id \`${id}\` is already used, on line ${namesake.fence.line}.`);
    }
    const named = this.named(option, example.kind === 'transcript');
    const closure = new Set(
      named.flatMap((block) => [...(this.joinedWith.get(block) ?? []), block]),
    );
    const joined = [...closure].sort((first, second) => first.fence.line - second.fence.line);
    const ownName = example.kind === 'module' ? moduleNameOf(placed) : null;
    const modules = [...this.modules].filter(([name]) => name !== ownName);
    const use = (name: string, block: PageExample): Block => {
      placed.blockLines.set(name, block.fence.line);
      return { name, source: block.example.source };
    };
    this.joinedWith.set(placed, joined);
    example.joined = joined.map((block) => use(block.id ?? UNNAMED, block));
    example.modules = modules.map(([name, block]) => {
      const { joined: moduleJoined } = block.example;
      return moduleJoined.length === 0
        ? use(name, block)
        : { ...use(name, block), joined: moduleJoined };
    });
    placed.isMalformed ||= joined.some((block) => block.isMalformed);
  }

  /** Offers an example to later ones, once its companions have shown whether it compiles. */
  offer(placed: PageExample): void {
    if (placed.id !== null && !this.byId.has(placed.id)) this.byId.set(placed.id, placed);
    const { kind, expected } = placed.example;
    if (kind !== 'module' || expected.error || placed.unchecked !== null) return;
    this.loadable = placed;
    const name = moduleNameOf(placed);
    if (name !== null && name !== 'Main') this.modules.set(name, placed);
  }

  private named(option: string | undefined, isTranscript: boolean): PageExample[] {
    if (option === undefined) return isTranscript && this.loadable ? [this.loadable] : [];
    if (option === 'none') return [];
    return option.split(',').map((id) => this.find(id.trim()));
  }

  private find(id: string): PageExample {
    const block = this.byId.get(id);
    if (!block) {
      const known = [...this.byId.keys()].join(', ');
      const advice = known === '' ? 'No block above has an id.' : `The ids above are: ${known}.`;
      throw new FenceError(`Unknown id \`${id}\` in \`with\`. ${advice}`);
    }
    if (block.example.kind !== 'module') {
      throw new FenceError(`\`${id}\` is a \`ghci\` block. Only \`haskell\` blocks can be joined.`);
    }
    return block;
  }
}

function moduleNameOf({ example }: PageExample): string | null {
  return outlineModule(example.source).moduleName;
}
