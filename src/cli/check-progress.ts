import type { PageReport } from '../examples/report/failure.ts';
import { count } from '../examples/report/format-report.ts';

/** Where progress is shown. */
export interface ProgressStream {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

const BAR_WIDTH = 24;
const ERASE_LINE = '\r\u001B[2K';

/** Shows a bar that is redrawn and then erased on a terminal, and elsewhere a line for each page. */
export function createProgress(stream: ProgressStream) {
  let failures = 0;
  return (page: PageReport, done: number, total: number): void => {
    failures += page.failures.length;
    if (!stream.isTTY) {
      stream.write(
        `${statusOf(page).padEnd(8)}${page.file} (${count(page.examples, 'example')})\n`,
      );
      return;
    }
    const bar = '█'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '░');
    const line = `${bar} ${done}/${total} pages${failures > 0 ? `, ${count(failures, 'failure')}` : ''}`;
    stream.write(ERASE_LINE + (done < total ? line.slice(0, (stream.columns || 80) - 1) : ''));
  };
}

function statusOf({ failures, updated }: PageReport): string {
  if (failures.length > 0) return 'FAILED';
  return updated > 0 ? 'updated' : 'ok';
}
