import { CasegateError } from '../errors.js';
import { ownCommand } from '../platform/self.js';
import { commandLine } from '../platform/shell.js';
import { IS_WINDOWS } from '../platform/system.js';
import { readIfThere } from './files.js';
import { canRun } from './hook-files.js';
import { isGitolite, type HookLocation } from './hook-locations.js';

type SetupLine = (words: string[], command: string) => string;

const list = (words: string[]): string => words.map((word) => `'${word.replace(/['\\]/g, '\\$&')}'`).join(', ');

/**
 * For each interpreter: a line that runs casegate and fails if casegate fails. The second line is for a hook that
 * reads stdin, and restores stdin for the rest of the script.
 */
const LINES: [RegExp, SetupLine, SetupLine?][] = [
  [
    /\b(ba|da|a|k|z)?sh\b/,
    (_, command) => `${command} "$@" || exit`,
    (_, command) =>
      `refs=$(mktemp) && cat >"$refs" && exec 8<"$refs" <"$refs" && rm "$refs" && ${command} "$@" <&8 || exit`,
  ],
  [
    /python/,
    (words) => `import subprocess, sys; subprocess.call([${list(words)}] + sys.argv[1:]) and sys.exit(1)`,
    (words) =>
      'import os, subprocess, sys, tempfile; refs = tempfile.TemporaryFile(); ' +
      "refs.write(open(0, 'rb', closefd=False).read()); refs.seek(0); os.dup2(refs.fileno(), 0); " +
      `subprocess.call([${list(words)}] + sys.argv[1:]) and sys.exit(1); os.lseek(0, 0, 0)`,
  ],
  [
    /perl/,
    (words) => `system(${list(words)}, @ARGV) == 0 or exit 1;`,
    (words) =>
      "{ open my $refs, '+>', undef; print $refs <STDIN>; seek $refs, 0, 0; open STDIN, '<&', $refs; " +
      `system(${list(words)}, @ARGV) == 0 or exit 1; seek STDIN, 0, 0 }`,
  ],
  [/ruby/, (words) => `system(${list(words)}, *ARGV) or exit 1`],
  [
    /node/,
    ([program, ...args]) =>
      `require('node:child_process').spawnSync(${list([program!])}, [${list(args)}, ...process.argv.slice(2)], ` +
      "{ stdio: 'inherit' }).status === 0 || process.exit(1);",
  ],
];

/** For a hook that casegate cannot edit: tells the user how to add casegate by hand. */
export function manualSetupError({ name, file }: HookLocation): CasegateError {
  const words = [...ownCommand(), 'hook', name].map((word) => (IS_WINDOWS ? word.replaceAll('\\', '/') : word));
  const command = commandLine(words, false)!;
  const refuse = (why: string, how: string): CasegateError =>
    new CasegateError(`nothing was changed, since ${why}. ${how}`);
  if (isGitolite(file)) {
    return refuse(
      `gitolite writes ${file} again whenever its configuration changes`,
      `Add "option hook.${name}.casegate = casegate" to gitolite.conf, and make hooks/repo-specific/casegate ` +
        `under LOCAL_CODE an executable sh script with this line: \`exec ${command}\``,
    );
  }
  if (!canRun(file)) return refuse(`${file} already exists and is not executable`, 'Make it executable, or remove it');

  const hasInput = /^pre-(push|receive)$/.test(name);
  const interpreter = /^#!.*/.exec(readIfThere(file) ?? '')?.[0].replace(/^.*\//, '') ?? '';
  const line = LINES.find(([pattern]) => pattern.test(interpreter))?.[hasInput ? 2 : 1];
  const why = `casegate cannot safely add a line to ${file}`;
  if (line) return refuse(why, `Add this line near its top, then install again: \`${line(words, command)}\``);
  const given = hasInput ? 'its arguments and a copy of its input' : 'its arguments';
  return refuse(
    why,
    `Make the hook run this command with ${given}, and fail if the command fails. Then install again: \`${command}\``,
  );
}
