import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CONFIG_NAME } from '../../config/config.js';
import { messageOf } from '../../errors.js';
import { perforceSigns } from '../../sources/git/perforce-signs.js';
import { namesIn } from '../../install/files.js';
import { hookStatuses, tryRuntime, type HookStatus } from '../../install/hook-status.js';
import type { InstallTarget } from '../../install/install-target.js';
import { ownCommand } from '../../platform/self.js';
import { commandLine } from '../../platform/shell.js';
import { readConfigFile } from '../../run/load-config.js';
import { printable } from '../../text/printable.js';
import { table } from '../arguments.js';
import { EXIT, type Command } from '../command.js';
import { print, say } from '../output.js';
import { forEachTarget, requireWorkTree } from '../install-targets.js';

const SETTINGS = [
  'config',
  'refs',
  'reportOnly',
  'log',
  'allowBypass',
  'everyCommit',
  'trustFirstPush',
  'maxPaths',
  'maxReferences',
  'maxFindings',
  'node',
];

export const command: Command = {
  usage: '[--server [REPOSITORY...]]',
  description:
    'Says which hooks guard this repository, what they run, and with which configuration.\n' +
    'Exits with 1 if a hook is missing, displaced or cannot run.',
  example: 'status',
  options: { server: { help: 'look at the pre-receive hook' } },
  maxOperands: Infinity,
  run: (invocation) =>
    forEachTarget(invocation, async (installTarget) => {
      requireWorkTree(installTarget, 'status');
      const hooks = hookStatuses(
        installTarget,
        !installTarget.onServer && (await perforceSigns(installTarget.repository)).usesGitP4,
      );
      const folders = new Set(hooks.flatMap(({ runtime }) => runtime ?? []));
      const statuses = [
        ...hooks,
        ...(await Promise.all([...folders].map((folder) => tryRuntime(installTarget, folder)))),
      ];
      const config = configuration(installTarget);
      const rows = [...statuses, config, ...settingsOf(installTarget), await cache(installTarget)];
      await say(installTarget.onServer ? installTarget.gitDir : installTarget.workTree!);
      await print(table(rows.map(({ name, text }) => [name, printable(text)])));
      if (statuses.every(({ works }) => works)) return config.works ? EXIT.passed : EXIT.found;

      const where = invocation.cwd === process.cwd() ? [] : ['-C', invocation.cwd];
      const fix = commandLine([...ownCommand(), ...where, 'install', ...(installTarget.onServer ? ['--server'] : [])]);
      await say(`Not fully guarded.${fix ? ` Run \`${fix}\`.` : ''}`);
      return EXIT.found;
    }),
};

function configuration({ onServer, settings, gitDir, workTree }: InstallTarget): HookStatus {
  const result = (text: string, works = true): HookStatus => ({ name: 'configuration', works, text });
  const pinned = onServer && settings.get('casegate.config');
  if (onServer && !pinned) return result(`the ${CONFIG_NAME} of each push`);
  const file = pinned ? resolve(gitDir, pinned) : join(workTree!, CONFIG_NAME);
  if (!pinned && !existsSync(file)) return result(`the defaults: there is no ${CONFIG_NAME}`);
  try {
    return result(`${file}: ${JSON.stringify(readConfigFile(file))}`);
  } catch (error) {
    return result(messageOf(error), false);
  }
}

const settingsOf = ({ settings }: InstallTarget): Pick<HookStatus, 'name' | 'text'>[] =>
  SETTINGS.flatMap((key) => settings.all(`casegate.${key}`).map((text) => ({ name: `casegate.${key}`, text })));

async function cache({ repository }: InstallTarget): Promise<Pick<HookStatus, 'name' | 'text'>> {
  const folder = await repository.cacheFolder();
  const sizes = namesIn(folder).map((name) => statSync(join(folder, name), { throwIfNoEntry: false })?.size ?? 0);
  const kilobytes = Math.ceil(sizes.reduce((sum, size) => sum + size, 0) / 1024);
  return { name: 'cache', text: sizes.length > 0 ? `${folder}, ${kilobytes} KiB` : 'none yet' };
}
