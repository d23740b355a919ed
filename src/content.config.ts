import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { defineCollection, reference } from 'astro:content';
import { TOPIC_IDS } from './site/topics.ts';

// Without `deferRender`, Astro caches a rendered .md file and its examples go unchecked.
const filesIn = (base: string) => glob({ base, pattern: '*.{md,mdx}', deferRender: true });

/** In both fields, text between backticks is shown as code. */
const described = { title: z.string().min(1), summary: z.string().min(1).max(200) };

const questions = defineCollection({
  loader: filesIn('./content/questions'),
  schema: z.strictObject({
    ...described,
    topic: z.enum(TOPIC_IDS),
    /** The page's place in the reading order of its topic. */
    order: z.number().positive(),
    related: z.array(reference('questions')).default([]),
  }),
});

const pages = defineCollection({ loader: filesIn('./content'), schema: z.strictObject(described) });

export const collections = { questions, pages };
