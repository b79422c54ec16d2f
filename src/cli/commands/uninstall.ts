import { rmSync } from 'node:fs';
import { uninstall } from '../../install/uninstall.js';
import { removeCheckedTags } from '../../sources/git/checked-tags.js';
import { EXIT, type Command } from '../command.js';
import { say } from '../output.js';
import { forEachTarget } from '../install-targets.js';

export const command: Command = {
  usage: '[--server [REPOSITORY...]]',
  description: 'Removes what `install` added, and the cache. Leaves other hooks as they were before.',
  example: 'uninstall',
  options: { server: { help: 'remove the pre-receive hook' } },
  maxOperands: Infinity,
  run: (invocation) =>
    forEachTarget(invocation, async (installTarget) => {
      const messages = await uninstall(installTarget);
      if (installTarget.onServer) await removeCheckedTags(installTarget.repository);
      rmSync(await installTarget.repository.cacheFolder(), { recursive: true, force: true });
      for (const message of messages)
        await say(invocation.operands.length > 0 ? `${installTarget.gitDir}: ${message}` : message);
      return EXIT.passed;
    }),
};
