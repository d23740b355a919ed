export interface Topic {
  id: string;
  name: string;
  /** A scrap of Haskell that stands for the topic. */
  emblem: string;
  summary: string;
}

/** In the suggested reading order. */
export const TOPICS = [
  {
    id: 'io-basics',
    name: 'IO basics',
    emblem: 'IO',
    summary: 'Printing, reading, and getting values from actions to pure functions.',
  },
  {
    id: 'bindings-and-state',
    name: 'Bindings and state',
    emblem: 'let',
    summary: 'What a name means, and how to keep track of things when nothing can change.',
  },
  {
    id: 'type-errors',
    name: 'Type errors',
    emblem: '::',
    summary: 'Messages that puzzle everyone once, and what GHC is trying to say.',
  },
  {
    id: 'lists-of-actions',
    name: 'Lists of actions',
    emblem: '[m]',
    summary: 'Turning many actions into one, and collecting what they give back.',
  },
  {
    id: 'reading-and-parsing',
    name: 'Reading and parsing',
    emblem: '<|>',
    summary: 'From lines of text to values, with read, with loops and with parsers.',
  },
  {
    id: 'monads-and-transformers',
    name: 'Monads and transformers',
    emblem: '>>=',
    summary: 'Either, Writer, State and lists, alone and stacked on top of IO.',
  },
  {
    id: 'time-and-concurrency',
    name: 'Time and concurrency',
    emblem: 'µs',
    summary: 'Pausing between actions, and measuring how long things take.',
  },
  {
    id: 'laziness-and-streaming',
    name: 'Laziness and streaming',
    emblem: '1..',
    summary: 'What runs and when, and how to stop as soon as the answer is known.',
  },
] as const satisfies readonly Topic[];

export const TOPIC_IDS = TOPICS.map(({ id }) => id);
