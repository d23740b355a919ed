/** How Chromium and Firefox, and how Safari, word a failed `import()`. It has no type of its own. */
const FAILED_IMPORT = /dynamically imported module|Importing a module script failed/;

/** Fetches for the worker, and tells a failed download from a fault of the interpreter. */
export class Downloads {
  private hasFailedFetch = false;

  async text(url: string): Promise<string> {
    try {
      const response = await fetch(url);
      if (!response.ok) throw new Error(`${url}: status ${response.status}`);
      return await response.text();
    } catch (error) {
      this.hasFailedFetch = true;
      throw error;
    }
  }

  /** `reason` is the message of what was thrown, if anything was. */
  haveFailed(reason = ''): boolean {
    return this.hasFailedFetch || FAILED_IMPORT.test(reason);
  }
}
