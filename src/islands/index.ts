/** The script of every page. The editor and the interpreter are fetched when they are first used. */
import { mountExamples } from './example/example-island.ts';
import { enableTypeTips } from './types/type-tips.ts';

let endRuns = mountExamples();
enableTypeTips();

// A site with Astro's client router replaces the page, and does not run this script again.
document.addEventListener('astro:after-swap', () => {
  endRuns();
  endRuns = mountExamples();
});
