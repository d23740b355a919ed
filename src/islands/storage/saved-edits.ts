/** Edits, kept in `localStorage`. docs/reading.md gives the format. */
const VERSION = 1;

/** One text of a page that the reader may edit. */
export class SavedEdit {
  private readonly key: string;

  /** `name` tells it from the page's other texts. */
  constructor(name: string) {
    this.key = `thunkbook:edit:${location.pathname.replace(/index\.html$/, '')}#${name}`;
  }

  /** Null if there is none, or none that this version can read. Such an entry is left as it is. */
  load(): string | null {
    try {
      const entry = JSON.parse(localStorage.getItem(this.key) ?? '{}') as Record<string, unknown>;
      return entry.version === VERSION && typeof entry.text === 'string' ? entry.text : null;
    } catch {
      return null;
    }
  }

  /** Keeps a text, or with null forgets it. False if storage is blocked or full. */
  save(text: string | null): boolean {
    try {
      if (text === null) localStorage.removeItem(this.key);
      else localStorage.setItem(this.key, JSON.stringify({ version: VERSION, text }));
      return true;
    } catch {
      return false;
    }
  }
}
