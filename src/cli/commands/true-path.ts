import { spellerFor } from '../../run/spellers.js';
import { encodePath } from '../../text/path-bytes.js';
import { printable } from '../../text/printable.js';
import { EXIT, type Command } from '../command.js';
import { print } from '../output.js';
import { givenPaths, spellAll } from '../spelling.js';

export const command: Command = {
  usage: '[--tracked] [-z] PATH...',
  description: 'Prints each path as it is really spelled. A PATH of - reads paths from stdin.',
  example: 'true-path SRC/gauge.H',
  options: {
    tracked: { help: "answer from Git's index instead of the disk" },
    null: { short: 'z', help: 'paths on stdin and stdout end with NUL' },
  },
  maxOperands: Infinity,
  async run(invocation) {
    const paths = await givenPaths(invocation);
    const tracked = invocation.has('tracked');
    const spelled = await spellAll(
      await spellerFor(invocation.cwd, tracked),
      paths,
      tracked ? "in Git's index" : 'on disk',
    );
    // Scripts read this output, so control characters are escaped only for a terminal.
    const shown = process.stdout.isTTY ? spelled.map(printable) : spelled;
    await print(encodePath(shown.map((path) => path + (invocation.has('null') ? '\0' : '\n')).join('')));
    return spelled.length === paths.length ? EXIT.passed : EXIT.found;
  },
};
