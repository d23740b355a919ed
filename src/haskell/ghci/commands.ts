/** GHCi's commands. Any beginning of a name will do, and means the first command that has it. */
import { vcat } from '../syntax/document.ts';
import { printImport } from '../syntax/printer/imports.ts';
import { evaluateHaskell, showKind, showType } from './evaluate.ts';
import { browse, showBindings, showInfo } from './info.ts';
import { changeModules, load, reload } from './load.ts';
import type { Exchange, Fragment, Prompt } from './prompt.ts';
import { set, showLanguage, unset } from './settings.ts';

interface Command {
  name: string;
  /** The argument, and what the command does, for `:help`. */
  help: [argument: string, summary: string];
  run(prompt: Prompt, exchange: Exchange, argument: Fragment): void | Promise<void>;
}

/** The rest of GHCi's commands, which are told apart from mistakes. */
const UNSUPPORTED = (
  'abandon add back break cd cmd complete continue def delete doc edit force forward history ' +
  'instances issafe list print run script sprint step trace unadd undef'
).split(' ');

const HELP_COLUMN = 26;

/** Splits at spaces, except between double quotes. */
function wordsOf({ text }: Fragment): string[] {
  return [...text.matchAll(/"([^"]*)"|\S+/g)].map(([whole, quoted]) => quoted ?? whole);
}

async function runMain(prompt: Prompt, exchange: Exchange, argument: Fragment): Promise<void> {
  const { runtime } = prompt.workspace.linked;
  const usual = runtime.arguments;
  runtime.arguments = wordsOf(argument);
  try {
    await evaluateHaskell(prompt, exchange, { text: '_ <- main', offset: 0 });
    exchange.reply.names = [];
  } finally {
    runtime.arguments = usual;
  }
}

function showImports(prompt: Prompt): void {
  const { program, imports } = prompt.workspace;
  const loaded = program?.root.compiled?.name;
  if (loaded !== undefined) prompt.print(`:module +*${loaded} -- added automatically`);
  for (const declaration of imports) prompt.print(printImport(declaration));
  if (loaded === undefined && !imports.some(({ module }) => module === 'Prelude')) {
    prompt.print('import Prelude -- implicit');
  }
}

function show(prompt: Prompt, _exchange: Exchange, { text }: Fragment): void | Promise<void> {
  if (text === 'bindings') return showBindings(prompt);
  if (text === 'imports') return showImports(prompt);
  if (text === 'language') return showLanguage(prompt, true);
  return prompt.complain('syntax:  :show [ bindings | imports | language ]');
}

function showHelp(prompt: Prompt): void {
  const rows = [
    ['<statement>', 'evaluate or run it, or take in declarations and imports'],
    [':{ … :}', 'the same for the lines in between'],
    ...COMMANDS.map(({ name, help }) => [`:${name} ${help[0]}`, help[1]]),
  ];
  prompt.print(vcat(rows.map(([form, summary]) => `  ${form.padEnd(HELP_COLUMN)}${summary}`)));
}

const COMMANDS: Command[] = [
  {
    name: 'type',
    help: ['[+d] <expression>', 'show its type; with +d, after defaulting'],
    run: showType,
  },
  {
    name: 'kind',
    help: ['<type>', 'show its kind'],
    run: (prompt, exchange, type) => showKind(prompt, exchange, type, false),
  },
  {
    name: 'kind!',
    help: ['<type>', 'show its kind, and what it reduces to'],
    run: (prompt, exchange, type) => showKind(prompt, exchange, type, true),
  },
  {
    name: 'info',
    help: ['<name> …', 'show declarations, fixities and instances'],
    run: (prompt, exchange, { text }) => showInfo(prompt, exchange, text.match(/\S+/g) ?? []),
  },
  {
    name: 'browse',
    help: ['[<module>]', 'list what a module exports'],
    run: (prompt, exchange, { text }) => browse(prompt, exchange, text),
  },
  {
    name: 'load',
    help: ['[<file>]', 'load a file or a module, and forget all else'],
    run: (prompt, exchange, argument) => load(prompt, exchange, wordsOf(argument)),
  },
  { name: 'reload', help: ['', 'load it again'], run: reload },
  {
    name: 'module',
    help: ['[+/-] <module> …', 'add, remove or replace imports'],
    run: (prompt, exchange, { text }) => changeModules(prompt, exchange, text),
  },
  { name: 'main', help: ['[<argument> …]', 'run main with these arguments'], run: runMain },
  {
    name: 'set',
    help: ['<option> …', 'switch on -X<extension>, -W<warning>, +t, +s or +m; set args or prompt'],
    run: (prompt, _exchange, argument) => set(prompt, wordsOf(argument), true),
  },
  {
    name: 'seti',
    help: ['<option> …', 'the same, but not for files'],
    run: (prompt, _exchange, argument) => set(prompt, wordsOf(argument), false),
  },
  {
    name: 'unset',
    help: ['<option> …', 'switch them off'],
    run: (prompt, _exchange, argument) => unset(prompt, wordsOf(argument)),
  },
  { name: 'show', help: ['<what>', 'list the bindings, imports or language'], run: show },
  { name: 'help', help: ['', 'show this list (also :?)'], run: showHelp },
  {
    name: 'quit',
    help: ['', 'leave'],
    run: (_prompt, { reply }) => {
      reply.outcome = 'quit';
    },
  },
];

/** `input` starts with a colon. */
export async function runCommand(
  prompt: Prompt,
  exchange: Exchange,
  input: Fragment,
): Promise<void> {
  const [head, written] = /^:(\S*)\s*/.exec(input.text) ?? [input.text, ''];
  const argument = {
    text: input.text.slice(head.length).trimEnd(),
    offset: input.offset + head.length,
  };
  const [stem, bang] = written.endsWith('!') ? [written.slice(0, -1), true] : [written, false];
  const wanted = stem === '?' ? 'help' : stem;
  const command = COMMANDS.find(
    ({ name }) => name.startsWith(wanted) && name.endsWith('!') === bang,
  );
  if (command !== undefined && wanted !== '') return command.run(prompt, exchange, argument);
  if (UNSUPPORTED.includes(stem) || written.startsWith('!')) {
    return prompt.complain(`Thunkbook does not support the command ':${written}'.`);
  }
  prompt.complain(`unknown command ':${written}'\nuse :? for help.`);
}
