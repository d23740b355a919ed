import type { Element } from 'hast';
import { createHighlighter, type ShikiTransformer, type ThemeRegistration } from 'shiki';

/** Haskell as one `span.line` for each line. */
export type Highlight = (source: string, transformer: ShikiTransformer) => Element[];

/**
 * The scopes of each kind of token. A kind becomes a class, such as `tok-keyword`, and not an
 * inline colour: pages are smaller, and one style sheet serves both themes and the editor.
 */
const SCOPES = {
  keyword: ['keyword'],
  operator: ['keyword.operator', 'punctuation.backtick'],
  comment: ['comment', 'punctuation.definition.comment'],
  string: ['string', 'constant.character'],
  number: ['constant.numeric'],
  typeName: ['storage.type', 'constant.other', 'entity.name.namespace'],
  definition: ['entity.name.function'],
  meta: ['meta.preprocessor', 'keyword.other.preprocessor'],
};

const THEME: ThemeRegistration = {
  name: 'token-kinds',
  fg: 'plain',
  tokenColors: Object.entries(SCOPES).map(([kind, scope]) => ({
    scope,
    settings: { foreground: `tok-${kind}` },
  })),
};

/** The class of a token, from the colour that the theme gave it. */
export function tokenClass(colour: string | undefined): string | null {
  return colour?.startsWith('tok-') ? colour : null;
}

/** Loads Shiki with the Haskell grammar alone. */
export async function createHighlight(): Promise<Highlight> {
  const highlighter = await createHighlighter({ langs: ['haskell'], themes: [THEME] });
  return (source, transformer) => {
    let lines: Element[] = [];
    const keepLines: ShikiTransformer = {
      root() {
        lines = this.lines;
      },
    };
    highlighter.codeToHast(source, {
      lang: 'haskell',
      theme: THEME.name ?? '',
      mergeWhitespaces: false,
      // Shiki's default gives up on a line after half a second, so a busy machine would change pages.
      tokenizeTimeLimit: 0,
      tokenizeMaxLineLength: 2000,
      transformers: [transformer, keepLines],
    });
    return lines;
  };
}
