import { join, resolve } from 'node:path';
import { CONFIG_NAME } from '../../config/config.js';
import { CasegateError, messageOf } from '../../errors.js';
import { perforceSigns } from '../../sources/git/perforce-signs.js';
import { startCheckedTags } from '../../sources/git/checked-tags.js';
import { readIfThere } from '../../install/files.js';
import { install } from '../../install/install.js';
import { installTemplate } from '../../install/template.js';
import { SESSION_OPTIONS } from '../checking.js';
import { EXIT, type Command, type Invocation } from '../command.js';
import { complain, say } from '../output.js';
import { forEachTarget, requireWorkTree } from '../install-targets.js';

export const command: Command = {
  usage: '[--server [REPOSITORY... | --template DIR]]',
  description:
    'Installs the hooks, with a copy of casegate. Existing hooks keep running. Run it again to upgrade.\n' +
    'If nothing changes, it prints nothing.',
  example: 'install --server /srv/git/*.git',
  options: {
    server: { help: 'install the pre-receive hook, on a server' },
    template: { value: 'DIR', help: 'with --server: write a Git template, which guards new repositories' },
    'no-cache': SESSION_OPTIONS['no-cache']!,
  },
  maxOperands: Infinity,
  run: (invocation) =>
    invocation.value('template') === undefined ? inRepositories(invocation) : inTemplate(invocation),
};

async function inTemplate({ has, value, operands, cwd }: Invocation): Promise<number> {
  if (!has('server') || operands.length > 0)
    throw new CasegateError('--template needs --server, and takes no repository');
  for (const message of installTemplate(resolve(cwd, value('template')!))) await say(message);
  return EXIT.passed;
}

function inRepositories(invocation: Invocation): Promise<number> {
  return forEachTarget(invocation, async (installTarget, session) => {
    requireWorkTree(installTarget, 'install');
    const { usesGitP4, sign } = await perforceSigns(session.repository);
    const messages = await install(installTarget, usesGitP4);
    if (installTarget.onServer) await startCheckedTags(session.repository);
    // Stay quiet, since a build may run `install` every time.
    if (messages.length === 0) return EXIT.passed;

    for (const message of messages) await say(message);
    const isDecided =
      installTarget.workTree && readIfThere(join(installTarget.workTree, CONFIG_NAME))?.includes('"perforce"');
    if (sign && !isDecided) {
      await say(
        `Found ${sign}. If this repository is mirrored to or from Perforce, put { "perforce": true } in ${CONFIG_NAME}.`,
      );
    }
    if (!invocation.has('no-cache')) {
      await session.warmCache().catch((error: unknown) => complain(`the cache was not warmed: ${messageOf(error)}`));
    }
    return EXIT.passed;
  });
}
