type EditorModule = typeof import('./editor.ts');

let loaded: EditorModule | null = null;
let failedUrl: string | undefined;

/** Fetches the editor, once. Null if the download fails, and then the next call tries again. */
export async function loadEditor(): Promise<EditorModule | null> {
  try {
    // Chromium remembers that a module's address failed, so a new try needs another address.
    loaded ??= failedUrl
      ? ((await import(/* @vite-ignore */ `${failedUrl}?try=${Date.now()}`)) as EditorModule)
      : await import('./editor.ts');
  } catch (error) {
    failedUrl ??= /https?:\S+\.js/.exec(String(error))?.[0];
  }
  return loaded;
}
