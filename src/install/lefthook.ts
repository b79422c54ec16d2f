import { join } from 'node:path';
import { namesIn, readIfThere, remove, writeIfChanged } from './files.js';
import { LINE_MARKER } from './hook-files.js';
import { RUNTIME } from './runtime.js';
import type { InstallTarget } from './install-target.js';

// lefthook writes its hooks again when it is installed or its configuration changes, and our line is then gone.
// But each hook that it writes sources the file that `rc` names, and a user's own settings may name one.

const CONFIG = /^(\.?lefthook)(-local)?\.(ya?ml|toml|jsonc?)$/;
const RC = `rc: '"\${0%[/\\\\]*}/${RUNTIME}/hook.sh"' ${LINE_MARKER}\n`;
const UNTRACKED = `${LINE_MARKER}\n*lefthook-local.yml\n`;

const excludeFile = ({ commonDir }: InstallTarget): string => join(commonDir, 'info', 'exclude');
const configsOf = ({ workTree }: InstallTarget): string[] =>
  (workTree ? namesIn(workTree) : []).filter((n) => CONFIG.test(n));

/** Returns what to tell the user. */
export function addToLefthook(installTarget: InstallTarget): string[] {
  const configs = configsOf(installTarget);
  const read = (name: string): string => readIfThere(join(installTarget.workTree!, name)) ?? '';
  if (configs.length === 0 || configs.some((name) => read(name).includes(RC))) return [];
  const local = configs.find((name) => name.includes('-local')) ?? configs[0]!.replace(CONFIG, '$1-local.yml');
  const hasRc = configs.some((name) => /^\W*rc\W*[:=]/m.test(read(name)));
  // A line can go first only in a plain YAML map.
  if (hasRc || !/\.ya?ml$/.test(local) || /^(---|[{%\xef])/m.test(read(local)))
    return [
      'lefthook takes casegate out whenever it writes its hooks. Run `casegate install` after `lefthook install`.',
    ];
  if (!configs.includes(local))
    writeIfChanged(
      excludeFile(installTarget),
      UNTRACKED + (readIfThere(excludeFile(installTarget)) ?? '').replace(UNTRACKED, ''),
    );
  writeIfChanged(join(installTarget.workTree!, local), RC + read(local));
  return [`Added a line to ${local}, so that the hooks which lefthook writes run casegate too.`];
}

export function removeFromLefthook(installTarget: InstallTarget): void {
  const files = configsOf(installTarget).map((name) => join(installTarget.workTree!, name));
  for (const [file, ours] of [
    ...files.map((each) => [each, RC] as const),
    [excludeFile(installTarget), UNTRACKED] as const,
  ]) {
    const text = readIfThere(file);
    if (text === ours) remove(file);
    else if (text?.includes(ours)) writeIfChanged(file, text.replace(ours, ''));
  }
}

/** Whether lefthook has written the hook with our `rc`. */
export const hasLefthookRc = (file: string): boolean =>
  new RegExp(`^\\[ -f .*/${RUNTIME}/hook\\.sh"`, 'm').test(readIfThere(file) ?? '');
