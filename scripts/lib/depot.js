// A throw-away Perforce server. It is started over a pipe for each command, and so never opens a socket.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { BIN, env, scratchFolder } from './sandbox.js';

/** The variables that point p4 at a server in `folder`, and at none of the user's servers. */
export function serverVariables(folder, flags = []) {
  mkdirSync(join(folder, 'root'), { recursive: true });
  return {
    ...Object.fromEntries(Object.keys(env).flatMap((name) => (/^P4/i.test(name) ? [[name, undefined]] : []))),
    P4PORT: ['rsh:p4d', `-r "${join(folder, 'root')}"`, ...flags, '-J off -L log -i'].join(' '),
    P4USER: 'casegate',
    P4CLIENT: 'ws',
    P4CONFIG: 'no-such-config',
    P4ENVIRO: join(folder, 'enviro'),
    P4TICKETS: join(folder, 'tickets'),
    XDG_CACHE_HOME: join(folder, 'cache'),
  };
}

export const clientForm = (root, view = ['//depot/main/... //ws/...']) =>
  `Client: ws\nRoot: ${root}\nView:\n${view.map((line) => `\t${line}\n`).join('')}`;

/** Over a pipe, a trigger would inherit the submitter's workspace. On a real server it has none. */
export function triggerForm(words) {
  const command = ['env', '-uP4CLIENT', ...words]
    .map((word) => (word.includes(' ') ? `%quote%${word}%quote%` : word))
    .join(' ');
  return `Triggers:\n\tcasegate change-content //... "${command}"\n`;
}

export const triggerWords = (...args) => [process.execPath, BIN, 'hook', 'p4-change-content', '%change%', ...args];

export const hasPerforce = () => ['p4', 'p4d'].every((name) => spawnSync(name, ['-V'], { env }).status === 0);

/** A workspace of a server whose //depot/main has these files, each a path and its text. */
export function depotOf(files) {
  const [cwd, server] = [scratchFolder('workspace'), scratchFolder('server')];
  const extraEnv = { ...serverVariables(server), PWD: cwd };
  const p4 = (args, input) =>
    execFileSync('p4', args, {
      cwd,
      env: { ...env, ...extraEnv },
      input,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: Infinity,
    });
  const open = (action, files, ...flags) => {
    const names = files.map(([path]) => path).join('\n');
    if (action !== 'add') p4(['-x', '-', action], names);
    for (const [path, text] of files) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    if (action === 'add') p4(['-b', '10000', '-x', '-', action, ...flags], names);
  };
  p4(['client', '-i'], clientForm(cwd));
  open('add', files, '-t', 'text');
  p4(['submit', '-d', 'all']);
  return { cwd, extraEnv, p4, open };
}

/**
 * A job for `measure`: the whole submit of `added` to a depot of `files`, which the trigger must refuse with `count`
 * findings. Undefined without p4 and p4d.
 */
export function refusedSubmitJob(files, added, count) {
  if (!hasPerforce()) return undefined;
  const { cwd, extraEnv, p4, open } = depotOf(files);
  p4(['triggers', '-i'], triggerForm(triggerWords('//depot/main', '--no-cache', '--format', 'json')));
  open('add', added);
  const verify = ({ status, stderr }) => status === 1 && findingsIn(stderr).length === count;
  return { cwd, extraEnv, command: ['p4', 'submit', '-d', 'change'], verify };
}

/** The JSON report inside p4's output for a submit. */
export const findingsIn = (output) =>
  JSON.parse(output.slice(output.indexOf('{'), output.lastIndexOf('}') + 1)).findings;
