import { SearchDialog } from './search-dialog.ts';

/** Opens search from its buttons, with `/`, and with Ctrl-K or Cmd-K. */
export function enableSearch(): void {
  const dialog = document.querySelector<HTMLDialogElement>('dialog#search');
  if (!dialog) return;
  const search = new SearchDialog(dialog);
  for (const button of document.querySelectorAll('[data-open-search]')) {
    button.addEventListener('click', () => search.open());
  }
  document.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || !isShortcut(event)) return;
    event.preventDefault();
    search.open();
  });
}

function isShortcut({ key, ctrlKey, metaKey, target }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey) return key === 'k';
  const isTyping = target instanceof Element && target.matches(':read-write');
  return key === '/' && !isTyping;
}
