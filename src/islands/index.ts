/** The script of every page. The editor and the interpreter are fetched when they are first used. */
import { mountExamples } from './example/example-island.ts';
import { enableTypeTips } from './types/type-tips.ts';

mountExamples();
enableTypeTips();
