import { rmSync } from 'node:fs';
import { uninstall } from '../../install/uninstall.js';
import { removeCheckedTags } from '../../sources/git/checked-tags.js';
import { EXIT, type Command } from '../command.js';
import { say } from '../output.js';
import { forEachTarget } from '../install-targets.js';

export const command: Command = {
  usage: '[--server [REPOSITORY...]]',
  description: 'Takes out what `install` put in, with the cache, and leaves other hooks as they were before.',
  example: 'uninstall',
  options: { server: { help: 'take out the pre-receive hook' } },
  maxOperands: Infinity,
  run: (invocation) =>
    forEachTarget(invocation, async (installTarget) => {
      const notes = await uninstall(installTarget);
      if (installTarget.onServer) await removeCheckedTags(installTarget.repository);
      rmSync(await installTarget.repository.cacheFolder(), { recursive: true, force: true });
      for (const note of notes) await say(invocation.operands.length > 0 ? `${installTarget.gitDir}: ${note}` : note);
      return EXIT.passed;
    }),
};
