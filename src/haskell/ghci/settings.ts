/** `:set`, `:seti` and `:unset`. */
import { classifySetting, editionOf, extensionsOf } from '../syntax/extensions.ts';
import { isKnownFlag } from '../syntax/lexer/header.ts';
import type { Prompt } from './prompt.ts';

const SWITCHES = ['+t', '+s', '+m'];
const UNSUPPORTED_SWITCHES = ['+r', '+c'];

function negated(setting: string): string {
  const positive = setting.slice(2);
  const isNegative = setting.startsWith('No') && classifySetting(positive) !== 'unknown';
  return isNegative ? positive : `No${setting}`;
}

/** Whether GHC knows the extension. */
function applyExtension(prompt: Prompt, setting: string, filesToo: boolean): boolean {
  const support = classifySetting(setting);
  if (support === 'unsupported') {
    prompt.complain(`Thunkbook does not support the ${setting} extension.`);
  } else if (support === 'supported') {
    prompt.settings.push(setting);
    if (filesToo) prompt.fileSettings.push(setting);
    prompt.workspace.implicitPrelude = extensionsOf(prompt.settings).has('ImplicitPrelude');
  }
  return support !== 'unknown';
}

function setOne(prompt: Prompt, word: string, filesToo: boolean): boolean {
  if (word.startsWith('-X')) return applyExtension(prompt, word.slice(2), filesToo);
  if (SWITCHES.includes(word)) prompt.switches.add(word);
  else if (UNSUPPORTED_SWITCHES.includes(word))
    prompt.complain(`Thunkbook does not support ${word}.`);
  else if (isKnownFlag(word)) prompt.workspace.flags.push(word);
  else return false;
  return true;
}

function unsetOne(prompt: Prompt, word: string): boolean {
  if (word.startsWith('-X')) return applyExtension(prompt, negated(word.slice(2)), true);
  prompt.switches.delete(word);
  prompt.workspace.flags = prompt.workspace.flags.filter((flag) => flag !== word);
  return SWITCHES.includes(word) || isKnownFlag(word);
}

function complainOf(prompt: Prompt, unknown: string[]): void {
  if (unknown.length > 0)
    prompt.complain(`Some flags have not been recognized: ${unknown.join(' ')}`);
}

/** `:seti` leaves files alone. */
export function set(prompt: Prompt, words: string[], filesToo: boolean): void {
  const [first, ...rest] = words;
  if (first === 'prompt') prompt.text = rest.join(' ');
  else if (first === 'args') prompt.workspace.linked.runtime.arguments = rest;
  else if (first === 'prog') prompt.workspace.linked.runtime.programName = rest.join(' ');
  else if (words.length === 0) showLanguage(prompt, filesToo);
  else
    complainOf(
      prompt,
      words.filter((word) => !setOne(prompt, word, filesToo)),
    );
}

export function unset(prompt: Prompt, words: string[]): void {
  complainOf(
    prompt,
    words.filter((word) => !unsetOne(prompt, word)),
  );
}

export function showLanguage(prompt: Prompt, forFiles: boolean): void {
  const settings = forFiles ? prompt.fileSettings : prompt.settings;
  prompt.print(`base language is: ${editionOf(settings)}`);
  prompt.print('with the following modifiers:');
  for (const setting of new Set(settings)) prompt.print(`  -X${setting}`);
}
