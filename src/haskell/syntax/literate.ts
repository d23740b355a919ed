/** The program in a literate file (Report 10.4), with every line and column where it was. */
export function unliterate(text: string): string {
  let inCode = false;
  const lines = text.split('\n').map((line) => {
    if (line.startsWith('\\end{code}')) inCode = false;
    if (inCode) return line;
    inCode = line.startsWith('\\begin{code}');
    return line.startsWith('>') ? ` ${line.slice(1)}` : ' '.repeat(line.length);
  });
  return lines.join('\n');
}
