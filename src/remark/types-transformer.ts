import type { ElementContent, Properties } from 'hast';
import { type ShikiTransformer, splitTokens, type ThemedToken } from 'shiki';
import type { Message, NameType } from '../examples/outcome.ts';
import { element, toContent } from './elements.ts';
import { tokenClass } from './highlighter.ts';

/** What is known about a stretch of source. Offsets refer to the text that is highlighted. */
export interface Annotations {
  names: NameType[];
  messages: Pick<Message, 'start' | 'end' | 'severity'>[];
}

/** A Shiki transformer that gives each name its types, and underlines what messages point at. */
export function typesTransformer({ names, messages }: Annotations): ShikiTransformer {
  const nameAt = new Map(names.map((name) => [name.start, name]));
  const boundaries = [...names, ...messages].flatMap(({ start, end }) => [start, end]);

  function toNode(token: ThemedToken): ElementContent {
    const over = messages.filter(({ start, end }) => start <= token.offset && token.offset < end);
    const severity =
      over.find((found) => found.severity === 'error')?.severity ?? over[0]?.severity;
    const classes = [tokenClass(token.color), severity && `has-${severity}`].filter(isPresent);
    const name = nameAt.get(token.offset);
    if (!name && classes.length === 0) return toContent(token.content);
    const properties: Properties = {
      className: classes.length > 0 ? classes : undefined,
      dataType: name?.general,
      dataUse: name?.atUse ?? undefined,
    };
    return element('span', properties, token.content);
  }

  return {
    name: 'thunkbook:types',
    tokens: (lines) => splitTokens(lines, boundaries).map((line) => mergeNames(line, nameAt)),
    line(node, number) {
      node.children = (this.tokens[number - 1] ?? []).map(toNode);
    },
  };
}

/** The grammar cuts `Map.lookup` in two, but a name must be one element. */
function mergeNames(line: ThemedToken[], nameAt: Map<number, NameType>): ThemedToken[] {
  const merged: ThemedToken[] = [];
  for (const token of line) {
    const previous = merged.at(-1);
    if (previous && token.offset < (nameAt.get(previous.offset)?.end ?? 0)) {
      const content = previous.content + token.content;
      const { color } = token.content === ')' || token.content === '`' ? previous : token;
      merged[merged.length - 1] = { offset: previous.offset, content, color };
    } else {
      merged.push(token);
    }
  }
  return merged;
}

function isPresent(value: string | null | undefined): value is string {
  return Boolean(value);
}
