import { resolve, sep } from 'node:path';
import { Speller } from '../../disk/true-path.js';
import { whyUnsupported, open } from '../../sources/perforce/edit.js';
import { checkChangelist, escapeForPerforce } from '../../sources/perforce/syntax.js';
import { commandLine } from '../../platform/shell.js';
import { EXIT, type Command } from '../command.js';
import { complain, say } from '../output.js';
import { givenPaths, spellAll } from '../spelling.js';

export const command: Command = {
  usage: '[-c CHANGELIST] [--dry-run] PATH...',
  description: "Opens files in Perforce under the depot's spelling. A PATH of - reads paths from stdin.",
  example: 'p4-edit -c 1234 src/gauge.h',
  options: {
    changelist: { short: 'c', value: 'NUMBER', help: 'open them in this changelist' },
    'dry-run': { short: 'n', help: "print a p4 command with the disk's spelling, and run nothing" },
  },
  maxOperands: Infinity,
  async run(invocation) {
    const { cwd } = invocation;
    const changelist = invocation.value('changelist');
    if (changelist !== undefined) checkChangelist(changelist);
    // Absolute, because the current folder may be in the wrong case too.
    const given = (await givenPaths(invocation)).map((path) => resolve(cwd, path.replace(/^\\/, sep)));
    const spelled = await spellAll(new Speller(cwd), given, 'on disk');
    const paths = [...new Set(spelled)];

    const isComplete = await (invocation.has('dry-run')
      ? printCommand(paths, changelist)
      : openAll(cwd, paths, changelist));
    return isComplete && spelled.length === given.length ? EXIT.passed : EXIT.found;
  },
};

/** Returns whether all files are open. */
async function openAll(cwd: string, paths: readonly string[], changelist?: string): Promise<boolean> {
  const results = await open(cwd, paths, changelist);
  for (const [path, { isOpen, message }] of results)
    await (isOpen ? say(`${path} - ${message}`) : complain(`${path} was not opened: ${message}`));
  return [...results.values()].every(({ isOpen }) => isOpen);
}

/** Returns whether the command names every file. */
async function printCommand(paths: readonly string[], changelist?: string): Promise<boolean> {
  const names = paths.filter((path) => !whyUnsupported(path)).map(escapeForPerforce);
  const words = ['p4', 'edit', ...(changelist ? ['-c', changelist] : []), ...names];
  if (names.length > 0) await say(commandLine(words) ?? words.join(' '));
  for (const path of paths.filter(whyUnsupported)) await complain(`${path} was not opened: ${whyUnsupported(path)}`);
  return names.length === paths.length;
}
