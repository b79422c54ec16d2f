import { resolve } from 'node:path';
import { Session } from '../../run/session.js';
import { CasegateError } from '../../errors.js';
import { prePush } from '../../run/hooks/client.js';
import {
  asksForBypass,
  BYPASS_OPTION,
  pusherOf,
  readPolicy,
  receive,
  recordAccepted,
  type Policy,
} from '../../run/hooks/server.js';
import { decodePath } from '../../text/path-bytes.js';
import { CHECK_OPTIONS, formatOf, report, sessionOptions } from '../checking.js';
import { EXIT, oneOf, type Command, type Invocation } from '../command.js';
import { complain, prefixLines, readStdin } from '../output.js';
import { runServerHook, SERVER_OPTIONS, type ServerRequest } from '../server-hook.js';

type Hook = (session: Session, invocation: Invocation, args: string[]) => Promise<number>;

const beforeCommit: Hook = async (session, invocation) => report(invocation, [await session.staged()], 'staged');

const HOOKS = {
  'pre-commit': beforeCommit,
  'pre-merge-commit': beforeCommit,
  'pre-push': async (session, invocation, [, url]) =>
    report(invocation, await prePush(session, await stdinLines(), url), 'push'),
  'pre-receive': async (session, invocation) => onServer(session, invocation, await stdinLines()),
  async update(session, invocation, [ref, oldId, newId]) {
    if (newId === undefined) throw new CasegateError('the update hook needs a ref, its old id and its new id');
    return onServer(session, invocation, [`${oldId} ${newId} ${ref}`]);
  },
  // Perforce's code is loaded on demand, so that a commit does not pay for it.
  async 'p4-changelist'(session, invocation, [form]) {
    if (form === undefined) throw new CasegateError('the p4-changelist hook needs the file that git-p4 gives it');
    const { p4Changelist } = await import('../../run/hooks/git-p4.js');
    return report(invocation, await p4Changelist(session, form), 'git-p4');
  },
  async 'p4-pre-submit'(session, invocation) {
    const { p4PreSubmit } = await import('../../run/hooks/git-p4.js');
    return report(invocation, await p4PreSubmit(session), 'git-p4');
  },
  'p4-change-content'(session, invocation, args) {
    const request: ServerRequest = { changelist: args[0] };
    return runServerHook(invocation, {
      kind: 'submit',
      request,
      async check() {
        const { checkSubmit } = await import('../../run/hooks/perforce.js');
        return checkSubmit(session, args, invocation.value('log') ? request : undefined);
      },
    });
  },
} satisfies Record<string, Hook>;

const NAMES = Object.keys(HOOKS) as (keyof typeof HOOKS)[];
const SERVER_HOOKS = ['pre-receive', 'update', 'p4-change-content'];

export const command: Command = {
  usage: 'NAME [ARG...]',
  description: `Runs as a Git hook or a Perforce trigger, with its arguments and input. NAME is one of:\n${NAMES.join(', ')}.`,
  example: 'hook pre-commit',
  options: { ...CHECK_OPTIONS, ...SERVER_OPTIONS },
  maxOperands: Infinity,
  async run(invocation) {
    const [word, ...args] = invocation.operands;
    if (word === undefined) throw new CasegateError(`name the hook: ${NAMES.join(', ')}`);
    const name = oneOf('hook', word, NAMES);
    const serverOption = Object.keys(SERVER_OPTIONS).find((key) => invocation.has(key) || invocation.value(key));
    if (serverOption && !SERVER_HOOKS.includes(name))
      throw new CasegateError(`--${serverOption} is only for the hooks of a server: ${SERVER_HOOKS.join(', ')}`);
    // GitLab's web pages show only the lines that start like this.
    const isGitLab =
      /^(pre-receive|update)$/.test(name) && ['GL_ID', 'GL_REPOSITORY', 'GL_PROTOCOL'].some((key) => process.env[key]);
    if (isGitLab && formatOf(invocation) === 'text') prefixLines('GL-HOOK-ERR: ');
    return Session.use(sessionOptions(invocation), (session) => HOOKS[name](session, invocation, args));
  },
};

async function stdinLines(): Promise<string[]> {
  return decodePath(await readStdin())
    .split(/\r?\n/)
    .filter(Boolean);
}

async function onServer(session: Session, invocation: Invocation, lines: string[]): Promise<number> {
  const { repository } = session;
  let policy: Policy | undefined;
  const status = await runServerHook(invocation, {
    kind: 'push',
    request: { user: pusherOf(process.env), refs: lines.map((line) => line.slice(line.lastIndexOf(' ') + 1)) },
    async options() {
      const settings = await repository.settings();
      const log = settings.get('casegate.log');
      return {
        reportOnly: settings.flag('casegate.reportOnly'),
        log: log && resolve((await repository.layout()).commonDir, log),
      };
    },
    async check() {
      policy = readPolicy(await repository.settings());
      if (!asksForBypass(process.env)) return receive(session, policy, lines);
      if (policy.allowsBypass) {
        await complain(`not checked, as -o ${BYPASS_OPTION} asks`);
        return [];
      }
      await complain(`this server does not allow -o ${BYPASS_OPTION}`);
      return receive(session, policy, lines);
    },
  });
  if (policy && status === EXIT.passed) await recordAccepted(session, policy, lines);
  return status;
}
