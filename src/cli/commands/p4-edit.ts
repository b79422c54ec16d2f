import { resolve, sep } from 'node:path';
import { Speller } from '../../disk/true-path.js';
import { CasegateError } from '../../errors.js';
import { escapeForPerforce, objectionsTo, openForEdit } from '../../perforce/edit.js';
import { shellWord } from '../../text/printable.js';
import { EXIT, type Command } from '../command.js';
import { complain, say } from '../output.js';
import { givenPaths, spellAll } from '../spelling.js';

export const command: Command = {
  usage: '[-c CHANGELIST] [--dry-run] PATH...',
  description:
    'Opens files in Perforce under their real spelling, in one call of p4. A PATH of - reads paths from stdin.',
  example: 'p4-edit -c 1234 src/gauge.h',
  options: {
    changelist: { short: 'c', value: 'NUMBER', help: 'open them in this changelist' },
    'dry-run': { short: 'n', help: 'print the equivalent p4 command and run nothing' },
  },
  maxOperands: Infinity,
  async run(invocation) {
    const { cwd } = invocation;
    const changelist = invocation.value('changelist');
    if (changelist !== undefined && !/^(\d+|default)$/.test(changelist)) {
      throw new CasegateError(`a changelist is a number or "default", not "${changelist}"`);
    }
    // Absolute, because the current folder may be in the wrong case too.
    const given = (await givenPaths(invocation)).map((path) => resolve(cwd, path.replace(/^\\/, sep)));
    const spelled = await spellAll(new Speller(cwd), given, 'on disk');
    const paths = [...new Set(spelled)];

    const dryRun = invocation.has('dry-run');
    const failures = dryRun ? objectionsTo(paths) : openForEdit(cwd, paths, changelist);
    const opened = paths.filter((path) => !failures.has(path));
    if (!dryRun) for (const path of opened) await say(`${path} - opened for edit`);
    else if (opened.length > 0) {
      await say(
        ['p4', 'edit', ...(changelist ? ['-c', changelist] : []), ...opened.map(escapeForPerforce)]
          .map(shellWord)
          .join(' '),
      );
    }
    for (const [path, reason] of failures) await complain(`${path} was not opened: ${reason}`);
    return failures.size === 0 && spelled.length === given.length ? EXIT.passed : EXIT.found;
  },
};
