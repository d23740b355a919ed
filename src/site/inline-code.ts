export interface TextPiece {
  text: string;
  isCode: boolean;
}

/** Divides a title or summary at its backticks. Apostrophes curl, as they do in prose. */
export function splitInlineCode(text: string): TextPiece[] {
  return text.split('`').map((piece, index) => {
    const isCode = index % 2 === 1;
    return { text: isCode ? piece : piece.replaceAll("'", '’'), isCode };
  });
}

/** A title or summary for a place that cannot show code, such as a browser's tab. */
export function plainText(text: string): string {
  return text.replaceAll('`', '');
}
