import { createExample } from '../example.ts';
import { isUnclosed, parseTranscript } from '../source/transcript.ts';
import { addCompanion, isCompanion } from './companions.ts';
import { Dependencies } from './dependencies.ts';
import { BLOCK_OPENING, type Fence, isBlock } from './fence.ts';
import { intendedLanguage } from './fence-info.ts';
import { FenceError, type OptionTable, parseOptions, splitArguments } from './fence-options.ts';
import type { PageContents, PageExample, PageProblem } from './page.ts';

const COMMON_OPTIONS: OptionTable = {
  id: 'value',
  with: 'value',
  hidden: 'flag',
  args: 'value',
  endless: 'flag',
  unchecked: 'value',
};
const MODULE_OPTIONS: OptionTable = { ...COMMON_OPTIONS, exit: 'value' };
const TRANSCRIPT_OPTIONS: OptionTable = { ...COMMON_OPTIONS, exact: 'flag' };

const DEFECTS = {
  unclosed: 'This fence is never closed, so it swallows the text and the fences after it.',
  insideHtml:
    'Markdown reads this fence as part of the HTML above it. Put a blank line between them.',
};

/** Gathers a page's fences into examples, and lists all that is wrong with them. */
export function extractExamples(fences: Fence[]): PageContents {
  const examples: PageExample[] = [];
  const problems: PageProblem[] = [];
  const dependencies = new Dependencies();
  const groups = groupFences(fences);
  for (const [index, [first, ...companions]] of groups.entries()) {
    if (!isBlock(first.language)) {
      const followsBlock = first.followsFence && isBlock(groups[index - 1]?.[0].language ?? '');
      problems.push(...strayFenceProblems(first, followsBlock));
      continue;
    }
    const placed = placeBlock(first, examples.length + 1);
    const found = [
      ...attempt(first, () => applyOptions(placed, dependencies)),
      ...transcriptProblems(placed),
      ...companions.flatMap((fence) => attempt(fence, () => attach(placed, fence))),
    ];
    placed.isMalformed ||= found.length > 0;
    dependencies.offer(placed);
    examples.push(placed);
    problems.push(...found);
  }
  return { examples, problems };
}

/** A block with its companions is one group. Every other fence is a group by itself. */
function groupFences(fences: Fence[]): [Fence, ...Fence[]][] {
  const groups: [Fence, ...Fence[]][] = [];
  for (const fence of fences) {
    const group = groups.at(-1);
    const followsBlock = group && fence.followsFence && isBlock(group[0].language);
    if (followsBlock && isCompanion(fence.language)) group.push(fence);
    else groups.push([fence]);
  }
  return groups;
}

function strayFenceProblems(fence: Fence, followsBlock: boolean): PageProblem[] {
  const { language, line, defect, text } = fence;
  if (isCompanion(language)) {
    const message =
      `This \`${language}\` fence has no block. ` +
      'It must follow a `haskell` or `ghci` block, or its companions, with no text between.';
    return [{ line, message }];
  }
  const intended = intendedLanguage(language, followsBlock);
  if (intended) {
    const message = `A \`${language}\` fence would not be checked. Did you mean \`${intended}\`?`;
    return [{ line, message }];
  }
  const hidesExample = defect !== null && BLOCK_OPENING.test(text);
  return hidesExample ? [{ line, message: DEFECTS[defect] }] : [];
}

function attempt(fence: Fence, read: () => void): PageProblem[] {
  try {
    if (fence.defect) throw new FenceError(DEFECTS[fence.defect]);
    read();
    return [];
  } catch (error) {
    if (!(error instanceof FenceError)) throw error;
    return [{ line: fence.line, message: error.message }];
  }
}

function placeBlock(fence: Fence, number: number): PageExample {
  const kind = fence.language === 'ghci' ? 'transcript' : 'module';
  return {
    example: createExample({ kind, source: fence.text }),
    id: null,
    anchor: `example-${number}`,
    hidden: false,
    unchecked: null,
    fence,
    companions: [],
    blockLines: new Map(),
    isMalformed: false,
  };
}

function applyOptions(placed: PageExample, dependencies: Dependencies): void {
  const { example, fence } = placed;
  const allowed = example.kind === 'module' ? MODULE_OPTIONS : TRANSCRIPT_OPTIONS;
  const options = parseOptions(fence.meta, fence.language, allowed);
  placed.id = checkedId(options.get('id'));
  placed.anchor = placed.id ?? placed.anchor;
  placed.hidden = options.has('hidden');
  placed.unchecked = options.get('unchecked') ?? null;
  example.arguments = splitArguments(options.get('args') ?? '');
  example.exitCode = checkedExitCode(options.get('exit') ?? '0');
  example.endless = options.has('endless');
  example.exact = options.has('exact');
  if (example.endless && options.has('exit')) {
    throw new FenceError('An `endless` block never exits, so it takes no `exit`.');
  }
  dependencies.resolve(placed, options.get('with'));
}

function checkedId(id: string | undefined): string | null {
  if (id === undefined) return null;
  if (id === 'none') throw new FenceError('`none` cannot be an id: `with=none` means no block.');
  if (/[\s,]/.test(id)) throw new FenceError(`The id \`${id}\` holds a space or a comma.`);
  return id;
}

function checkedExitCode(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 255) return Number(text);
  throw new FenceError(`\`exit\` must be a number from 0 to 255, not \`${text}\`.`);
}

function attach(placed: PageExample, fence: Fence): void {
  if (!isCompanion(fence.language)) return;
  placed.companions.push(addCompanion(placed.example, fence.language, fence, placed.companions));
}

function transcriptProblems({ example, fence, unchecked }: PageExample): PageProblem[] {
  if (example.kind !== 'transcript' || unchecked !== null || fence.defect) return [];
  const { preamble, exchanges } = parseTranscript(example.source);
  const stray = preamble.findIndex((line) => line.trim() !== '');
  if (stray !== -1 || exchanges.length === 0) {
    const message = 'A `ghci` block must start with a prompt, such as `ghci> `.';
    return [{ line: fence.line + stray + 1, message }];
  }
  return exchanges.filter(isUnclosed).map(({ line }) => ({
    line: fence.line + line,
    message: 'This `:{` is never closed by `:}`. The lines inside it take the prompt `ghci| `.',
  }));
}
