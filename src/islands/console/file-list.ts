import { element } from '../dom.ts';
import { type OpenedFile, OUTPUT_LIMIT } from '../worker/protocol.ts';

/** A file that opens to show its contents. They are laid out only then. */
export function renderFile({ path, size, wasWritten, text }: OpenedFile): HTMLElement {
  const facts = `${wasWritten ? 'written' : 'read'}, ${size.toLocaleString('en')} ${size === 1 ? 'byte' : 'bytes'}`;
  const summary = element('summary', {}, element('code', {}, path), ` ${facts}`);
  const file = element('details', { class: 'console-file' }, summary);
  if (text === null) file.append(element('p', {}, 'This file is not text.'));
  else file.append(element('pre', { tabindex: '0' }, text));
  if (text !== null && size > OUTPUT_LIMIT)
    file.append(element('p', {}, 'Only its start is shown.'));
  return file;
}
