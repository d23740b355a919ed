/**
 * A table stored as one line for each entry: its key, a tab, and JSON. A program uses few of a
 * library's entries, so an entry is found by searching the text and is parsed only when asked for.
 */

/** Keeps the text within Latin-1, which JavaScript engines hold in one byte for each character. */
export function asciiJson(value: unknown, omit?: string): string {
  const json = JSON.stringify(value, (key, inner: unknown) => (key === omit ? undefined : inner));
  return json.replaceAll(
    /[\x7f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** `omit` names a property to leave out of the values, at any depth. */
export function encodeTable(table: ReadonlyMap<string, unknown>, omit?: string): string {
  const lines = [...table].map(([key, value]) => `\n${key}\t${asciiJson(value, omit)}`);
  return `${lines.join('')}\n`;
}

/** Reads what `encodeTable` wrote. It is not for writing to. */
export class LazyTable<Value> extends Map<string, Value> {
  private readonly text: string;
  private readonly absent = new Set<string>();

  constructor(text: string) {
    super();
    this.text = text;
  }

  override get(key: string): Value | undefined {
    const known = super.get(key);
    if (known !== undefined || this.absent.has(key)) return known;
    const start = this.text.indexOf(`\n${key}\t`);
    if (start < 0) {
      this.absent.add(key);
      return undefined;
    }
    const json = this.text.slice(start + key.length + 2, this.text.indexOf('\n', start + 1));
    const value = JSON.parse(json) as Value;
    super.set(key, value);
    return value;
  }

  override has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  override get size(): number {
    return this.decodeAll().size;
  }

  override keys(): MapIterator<string> {
    return this.decodeAll().keys();
  }

  override values(): MapIterator<Value> {
    return this.decodeAll().values();
  }

  override entries(): MapIterator<[string, Value]> {
    return this.decodeAll().entries();
  }

  override [Symbol.iterator](): MapIterator<[string, Value]> {
    return this.entries();
  }

  override forEach(visit: (value: Value, key: string, table: Map<string, Value>) => void): void {
    for (const [key, value] of this) visit(value, key, this);
  }

  /** In the stored order, whatever has been asked for so far. */
  private decodeAll(): Map<string, Value> {
    const all = new Map<string, Value>();
    for (const [, key] of this.text.matchAll(/\n([^\t\n]*)\t/g)) {
      const value = this.get(key);
      if (value !== undefined) all.set(key, value);
    }
    return all;
  }
}
