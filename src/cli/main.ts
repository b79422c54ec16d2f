import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { VERSION } from '../build-info.js';
import { CasegateError, codeOf, messageOf } from '../errors.js';
import { stopAllGit } from '../sources/git/process.js';
import { wordsMeant } from '../platform/arguments.js';
import { helpFor, parseInvocation, table } from './arguments.js';
import { EXIT, oneOf, type Command } from './command.js';
import { complain, complainOnStdout, print } from './output.js';
import { clearProgress, showProgress } from './progress-line.js';

const COMMANDS = {
  'check-staged': ['report what the staged change introduces', () => import('./commands/check-staged.js')],
  check: ['check a commit, a range or the files on disk', () => import('./commands/check.js')],
  fix: ['fix the staged findings, in the index and on disk', () => import('./commands/fix.js')],
  mv: ['rename a file or folder, and fix the references', () => import('./commands/mv.js')],
  init: ['write include paths into .casegate.json', () => import('./commands/init.js')],
  install: ['install the hooks', () => import('./commands/install.js')],
  uninstall: ['remove the hooks', () => import('./commands/uninstall.js')],
  status: ['say which hooks guard this repository', () => import('./commands/status.js')],
  hook: ['run as a Git hook', () => import('./commands/hook.js')],
  lsp: ['run as a language server, for an editor', () => import('./commands/lsp.js')],
  explain: ["say how a file's includes are resolved, and why", () => import('./commands/explain.js')],
  refs: ['list each referenced name and what it resolves to', () => import('./commands/refs.js')],
  'true-path': ['print paths as they are really spelled', () => import('./commands/true-path.js')],
  'p4-edit': ['open files in Perforce under their real spelling', () => import('./commands/p4-edit.js')],
} satisfies Record<string, [string, () => Promise<{ command: Command }>]>;

const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 };

function overview(): string {
  return `Usage: casegate [-C DIR] COMMAND [OPTION...]

Stops commits whose includes or paths work on Windows or macOS, but would fail
on Linux or with a case-sensitive Perforce server.

Commands:
${table(Object.entries(COMMANDS).map(([name, [summary]]) => [name, summary]))}
Exit status: 0 no errors, 1 errors found, 2 could not check.

Example:
  casegate install
  casegate check --help
`;
}

async function main(given: string[]): Promise<number> {
  const argv = wordsMeant(given);
  if (argv.includes('hook') && argv.includes('p4-change-content')) complainOnStdout();
  let cwd = process.cwd();
  while (argv[0] === '-C') {
    const [, folder] = argv.splice(0, 2);
    if (folder === undefined) throw new CasegateError('-C needs a folder');
    cwd = resolve(cwd, folder);
    // Git reports real paths, so resolve links here too.
    if (existsSync(cwd)) cwd = realpathSync.native(cwd);
  }
  const [word, ...args] = argv[0] === 'help' ? [...argv.slice(1, 2), '--help'] : argv;
  if (word === undefined) throw new CasegateError('name a command. `casegate --help` lists them');
  if (/^(--help|-h|--version)$/.test(word)) {
    await print(word === '--version' ? `${VERSION}\n` : overview());
    return EXIT.passed;
  }
  const name = oneOf('command', word, Object.keys(COMMANDS) as (keyof typeof COMMANDS)[]);
  const { command } = await COMMANDS[name][1]();
  const invocation = parseInvocation(name, command, args, cwd);
  if (!invocation.has('help')) return command.run(invocation);
  await print(helpFor(name, command));
  return EXIT.passed;
}

function exit(status: number): never {
  stopAllGit();
  clearProgress();
  process.exit(status);
}

async function fail(error: unknown): Promise<never> {
  const isExpected = error instanceof CasegateError || /^E[A-Z]+$/.test(codeOf(error) ?? '');
  if (process.env.CASEGATE_DEBUG) console.error(error);
  await complain(
    isExpected ? messageOf(error) : `internal error: ${messageOf(error)}. Set CASEGATE_DEBUG=1 for the details`,
  );
  exit(EXIT.couldNotCheck);
}

// If the event loop runs empty before `main` ends, Node exits. That must not look like a pass.
process.exitCode = EXIT.couldNotCheck;
process.on('uncaughtException', fail);
for (const [signal, number] of Object.entries(SIGNALS)) process.on(signal, () => exit(128 + number));
showProgress();
main(process.argv.slice(2)).then(exit, fail);
