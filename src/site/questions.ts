import { type CollectionEntry, getCollection, getEntry } from 'astro:content';
import { type Topic, TOPICS } from './topics.ts';

export type Question = CollectionEntry<'questions'>;

export interface Chapter {
  topic: Topic;
  questions: Question[];
}

/** Every topic with its questions, all in reading order. */
export async function getChapters(): Promise<Chapter[]> {
  const all = await getCollection('questions');
  const ordered = all.toSorted((a, b) => a.data.order - b.data.order || a.id.localeCompare(b.id));
  return TOPICS.map((topic) => ({
    topic,
    questions: ordered.filter(({ data }) => data.topic === topic.id),
  }));
}

/** Every question, in reading order. */
export async function getQuestions(): Promise<Question[]> {
  return (await getChapters()).flatMap(({ questions }) => questions);
}

/** The questions that a page's front matter names. Astro alone would let an unknown one pass. */
export function relatedQuestions(question: Question, all: Question[]): Question[] {
  return question.data.related.map(({ id }) => {
    const found = all.find((other) => other.id === id);
    if (!found) throw new Error(`${question.filePath}: the related question "${id}" has no page`);
    return found;
  });
}

/** One of the pages directly under content/. */
export async function getPage(id: string): Promise<CollectionEntry<'pages'>> {
  const page = await getEntry('pages', id);
  if (!page) throw new Error(`content/${id}.mdx is missing`);
  return page;
}
