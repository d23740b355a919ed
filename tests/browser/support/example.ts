import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';

/** An example or the playground, worked as a reader would. */
export class ExampleHandle {
  readonly root: Locator;
  readonly editor: Locator;
  readonly log: Locator;
  readonly status: Locator;

  constructor(root: Locator) {
    this.root = root;
    this.editor = root.locator('.cm-content');
    this.log = root.getByRole('log');
    this.status = root.locator('.example-status');
  }

  button(name: string) {
    return this.root.getByRole('button', { name, exact: true });
  }

  state() {
    return this.root.getAttribute('data-state');
  }

  async output() {
    return (await this.root.locator('.console-log').textContent()) ?? '';
  }

  /** Presses Run, and gives the state in which the run ends or first waits for input. */
  async run() {
    await this.button('Run').click();
    return this.settled();
  }

  async settled() {
    await this.root.and(this.root.page().locator(':not([data-state=running])')).waitFor();
    return this.state();
  }

  /** Replaces the code, opening the editor if need be. */
  async write(source: string) {
    const isPlayground = await this.root.evaluate((root) => root.matches('.playground'));
    if (!isPlayground && (await this.button('Edit').isVisible())) await this.button('Edit').click();
    await this.editor.press('ControlOrMeta+a');
    await this.root.page().keyboard.insertText(source);
  }

  /** The editor's text, without the types that are shown within it. */
  async code() {
    const lines = await this.editor.locator('.cm-line').allTextContents();
    return lines.join('\n');
  }

  /** Types a line at the console. */
  async send(line: string) {
    const field = this.root.locator('.console-input textarea');
    await field.fill(line);
    await field.press('Enter');
  }

  async expectOutput(text: string) {
    await expect.poll(() => this.output()).toContain(text);
  }
}

export function example(page: Page, id: string) {
  return new ExampleHandle(page.locator(`#${id}[data-example]`));
}

export function playground(page: Page) {
  return new ExampleHandle(page.locator('.playground'));
}

export function clipboard(page: Page) {
  return page.evaluate(() => navigator.clipboard.readText());
}
