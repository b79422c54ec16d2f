import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { CasegateError, messageOf } from '../errors.js';
import { GitFailure } from '../sources/git/process.js';
import { installTargetOf, type InstallTarget } from '../install/install-target.js';
import { Session } from '../run/session.js';
import { sessionOptions } from './checking.js';
import { EXIT, type Invocation } from './command.js';
import { complain } from './output.js';

type InstallJob = (installTarget: InstallTarget, session: Session) => Promise<number>;

/** Runs the job for each repository that is named, or else for this one. A failure does not stop the others. */
export async function forEachTarget(invocation: Invocation, job: InstallJob): Promise<number> {
  const { cwd, operands, has } = invocation;
  if (operands.length === 0) return atTarget(invocation, job);
  if (!has('server')) throw new CasegateError('repositories can be named only with --server. For a clone, use -C');
  let worst: number = EXIT.passed;
  for (const operand of operands) {
    const path = resolve(cwd, operand);
    const folder = existsSync(path) ? realpathSync.native(path) : path;
    const status = await atTarget({ ...invocation, cwd: folder }, (installTarget, session) => {
      // Otherwise a plain folder in the list would be taken for the repository that contains it.
      if (![installTarget.gitDir, installTarget.workTree].includes(folder))
        throw new CasegateError('this is not a repository');
      return job(installTarget, session);
    }).catch((error: unknown) => complain(`${operand}: ${messageOf(error)}`));
    worst = Math.max(worst, status ?? EXIT.couldNotCheck);
  }
  return worst;
}

async function atTarget(invocation: Invocation, job: InstallJob): Promise<number> {
  const onServer = invocation.has('server');
  const attempt = (): Promise<number> =>
    Session.use(sessionOptions(invocation), async (session) =>
      job(await installTargetOf(session.repository, onServer), session),
    );
  try {
    return await attempt();
  } catch (error) {
    if (!onServer || !(error instanceof GitFailure) || !/safe\.bareRepository/.test(error.stderr)) throw error;
    // safe.bareRepository requires an explicit GIT_DIR. With --server, the user has named the repository.
    process.env.GIT_DIR = invocation.cwd;
    return await attempt().finally(() => delete process.env.GIT_DIR);
  }
}

/** Client hooks make no sense in a bare repository. */
export function requireWorkTree({ onServer, workTree }: InstallTarget, command: string): void {
  if (!onServer && workTree === undefined)
    throw new CasegateError(`there is no work tree here. On a server, run \`casegate ${command} --server\``);
}
