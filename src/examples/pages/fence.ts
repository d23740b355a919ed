/** A fenced code block of a page. */
export interface Fence {
  /** In lower case. */
  language: string;
  /** The rest of the opening line. */
  meta: string;
  /** The contents, with `\n` line ends and without the indentation or `>` of what holds it. */
  text: string;
  /** The page's line of the opening fence, counted from 1. */
  line: number;
  /** The lines between the fences. An empty `text` may be no line or one blank line. */
  lineCount: number;
  /** The backticks or tildes that open it. */
  marker: string;
  /** Whether only blank lines stand between it and the fence before. */
  followsFence: boolean;
  /** Why Markdown does not read it as its author meant, if it does not. */
  defect: 'unclosed' | 'insideHtml' | null;
}

const BLOCK_LANGUAGES = ['haskell', 'hs', 'ghci'];

/** Whether a fence in this language starts an example. */
export function isBlock(language: string): boolean {
  return BLOCK_LANGUAGES.includes(language);
}

/** Matches a line that opens an example's block. */
export const BLOCK_OPENING = new RegExp(
  `^[ \\t>]*(\`{3,}|~{3,})[ \\t]*(?:\\{[^}\\n]*?)?\\b(${BLOCK_LANGUAGES.join('|')})\\b`,
  'im',
);
