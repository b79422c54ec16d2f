import { Session } from '../../run/session.js';
import { CasegateError, messageOf } from '../../errors.js';
import { prePush } from '../../run/hooks/client.js';
import { asksForBypass, BYPASS_OPTION, readPolicy, receive } from '../../run/hooks/server.js';
import { decodePath } from '../../text/path-bytes.js';
import { CHECK_OPTIONS, formatOf, report, sessionOptions } from '../checking.js';
import { EXIT, oneOf, type Command, type Invocation } from '../command.js';
import { complain, prefixLines, readStdin } from '../output.js';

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
  'p4-change-content': (session, invocation, [change, root, extra]) =>
    enforce(invocation.has('report-only'), 'submit', async () => {
      if (root === undefined || extra !== undefined)
        throw new CasegateError('the trigger needs %change% and one folder of the depot, such as //depot/main');
      const { checkSubmit } = await import('../../run/hooks/perforce.js');
      return report(invocation, await checkSubmit(session, change!, root), 'submit');
    }),
} satisfies Record<string, Hook>;

const NAMES = Object.keys(HOOKS) as (keyof typeof HOOKS)[];

export const command: Command = {
  usage: 'NAME [ARG...]',
  description: `Runs as a Git hook or a Perforce trigger, with its arguments and input. NAME is one of:\n${NAMES.join(', ')}.`,
  example: 'hook pre-commit',
  options: { ...CHECK_OPTIONS, 'report-only': { help: 'for p4-change-content: report, but refuse nothing' } },
  maxOperands: Infinity,
  async run(invocation) {
    const [word, ...args] = invocation.operands;
    if (word === undefined) throw new CasegateError(`name the hook: ${NAMES.join(', ')}`);
    const name = oneOf('hook', word, NAMES);
    if (invocation.has('report-only') && name !== 'p4-change-content')
      throw new CasegateError(
        '--report-only is for p4-change-content. A Git server has git config casegate.reportOnly',
      );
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
  const policy = readPolicy(await session.repository.settings());
  if (asksForBypass(process.env)) {
    await complain(
      policy.allowsBypass
        ? `not checked, as -o ${BYPASS_OPTION} asks`
        : `this server does not allow -o ${BYPASS_OPTION}`,
    );
    if (policy.allowsBypass) return EXIT.passed;
  }
  return enforce(policy.reportOnly, 'push', async () =>
    report(invocation, await receive(session, policy, lines), 'received'),
  );
}

/** A server that only reports lets all through, even what it could not check. */
async function enforce(reportOnly: boolean, what: string, judge: () => Promise<number>): Promise<number> {
  if (!reportOnly) return judge();
  const status = await judge().catch((error: unknown) => complain(messageOf(error)));
  if (status !== EXIT.passed) await complain(`this server only reports for now, so the ${what} goes ahead`);
  return EXIT.passed;
}
