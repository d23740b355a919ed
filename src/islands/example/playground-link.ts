import type { Example } from '../../examples/index.ts';
import { moduleFile, programOf } from '../../examples/source/program.ts';
import { element } from '../dom.ts';
import { featureUrl } from '../site-features.ts';
import { encodeShared, type Shared } from '../storage/share-link.ts';
import { editableText } from './editable-text.ts';
import { dress } from './toolbar.ts';

/** A link that opens an example in the site's playground. */
export class PlaygroundLink {
  readonly element = dress(element('a', {}), 'playground', 'Open in playground');
  private readonly url: string;
  private latest: Example | null = null;

  private constructor(url: string) {
    this.url = url;
  }

  /** Null on a site that has no playground. */
  static create(): PlaygroundLink | null {
    const url = featureUrl('playground');
    return url === null ? null : new PlaygroundLink(url);
  }

  async pointAt(example: Example): Promise<void> {
    this.latest = example;
    const fragment = await encodeShared(toShared(example));
    if (example === this.latest) this.element.href = this.url + fragment;
  }
}

/** The playground has one editor, so joined blocks become one module. */
function toShared(example: Example): Shared {
  return {
    source: withoutLinePragmas(programOf(example)?.text ?? ''),
    prompt: example.kind === 'transcript' ? editableText(example) : '',
    stdin: example.stdin,
    files: example.files,
    arguments: example.arguments,
    modules: example.modules.map((block) => ({
      name: block.name,
      source: withoutLinePragmas(moduleFile(block).program.text),
    })),
  };
}

/** Each marks the start of a joined piece, which a blank line does better for a reader. */
function withoutLinePragmas(text: string): string {
  return text.replace(/\n*^\{-# LINE \d+ "Main\.hs" #-\}\n+/gm, (_, offset) =>
    offset === 0 ? '' : '\n\n',
  );
}
