import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { startProgram } from '../platform/programs.js';
import { findProgram } from '../platform/search-path.js';
import { isSwitchedOff, isInConfig } from './config-hooks.js';
import { readIfThere } from './files.js';
import { callsCasegate, canRun, dropInOf, hasOurLine, isOwnHook, legacyOf, sharedRuntimeOf } from './hook-files.js';
import { huskyOf, runtimeIn, type Husky } from './husky.js';
import { runtimeParentOf, hooksOf } from './install.js';
import { hasLefthookRc } from './lefthook.js';
import { forgejoHookOf, locateHook } from './hook-locations.js';
import { BUNDLE, EXECUTABLE_PATH, NODE_PATH, ownBundle, programIn, RUNTIME } from './runtime.js';
import { backupOf, isFirstRelease } from './renamed-hooks.js';
import { GIT_HOOKS, OLD_P4_HOOK, P4_HOOK, SERVER_HOOK, type InstallTarget } from './install-target.js';

/** One row of `casegate status`. */
export interface HookStatus {
  name: string;
  works: boolean;
  text: string;
  /** The folder of the launcher that the hook runs. */
  runtime?: string;
}

export function hookStatuses(installTarget: InstallTarget, usesGitP4: boolean): HookStatus[] {
  const husky = huskyOf(installTarget);
  const throughHusky = husky?.isSetUp ? GIT_HOOKS.map((name) => huskyStatus(installTarget, husky, name)) : [];
  const statuses = [...throughHusky, ...hooksOf(installTarget, usesGitP4).map((name) => statusAt(installTarget, name))];
  const forgejoHook = forgejoHookOf(installTarget);
  if (!forgejoHook || canRun(forgejoHook) || !statuses.every(({ works }) => works)) return statuses;
  // Earlier releases did not write Forgejo's hook, and other servers do not need it. So its absence is no failure.
  const text = `Forgejo would run no hook, since ${forgejoHook} is missing. Install again to add it`;
  return [...statuses, { name: `${SERVER_HOOK}.d`, works: true, text }];
}

/** Whether `install` has run for this side. Its copy of casegate stays when another tool overwrites the hook. */
function wasInstalled({ folder, onServer }: InstallTarget): boolean {
  const isAt = (name: string): boolean => hasOurLine(join(folder, name));
  if (onServer && hasOurLine(dropInOf(join(folder, SERVER_HOOK)))) return true;
  const isForOtherSide = onServer ? GIT_HOOKS.some(isAt) : isAt(SERVER_HOOK) && !GIT_HOOKS.some(isAt);
  return existsSync(join(folder, RUNTIME)) && !isForOtherSide;
}

function huskyStatus(installTarget: InstallTarget, husky: Husky, name: string): HookStatus {
  const script = join(husky.folder, name);
  const path = runtimeIn(script);
  if (!path && !callsCasegate(readIfThere(script) ?? ''))
    return { name, works: false, text: `missing from husky's ${script}` };
  if (!canRun(join(installTarget.folder, name)))
    return {
      name,
      works: false,
      text: `cannot run: husky's ${join(installTarget.folder, name)} is missing or not executable`,
    };
  const runtime = path && join(installTarget.workTree!, path);
  return { name, works: true, text: `${script}, through husky`, runtime };
}

function statusAt(installTarget: InstallTarget, wanted: string): HookStatus {
  const { name, method, file } = locateHook(installTarget, wanted);
  const runtime = sharedRuntimeOf(file) ?? join(runtimeParentOf(installTarget, method), RUNTIME);
  const working = (text: string): HookStatus => ({ name, works: true, text, runtime });
  const broken = (text: string): HookStatus => ({ name: wanted, works: false, text });
  const main = join(installTarget.folder, wanted === P4_HOOK ? OLD_P4_HOOK : wanted);
  const old = [file, main].find((each) => isFirstRelease(each) && canRun(each));
  if (old) return working(`${old}, of an earlier release${canRun(backupOf(old)) ? `, after ${backupOf(old)}` : ''}`);
  if (method === 'manual-call')
    return { ...working(`${file}, in a call that casegate did not write`), runtime: undefined };
  if (isInConfig(installTarget, name) && method === 'config')
    return isSwitchedOff(installTarget, name)
      ? broken("switched off in Git's configuration")
      : working("Git's configuration");
  if (method === 'line' && (hasOurLine(file) || hasLefthookRc(file))) {
    if (!canRun(file)) return broken(`cannot run: ${file} is not executable`);
    if (!existsSync(join(runtime, 'hook.sh'))) return broken(`cannot run: ${join(runtime, 'hook.sh')} is missing`);
    const via = file === legacyOf(main) ? ', through the pre-commit framework' : '';
    return working(`${file}${via}${isOwnHook(file) ? '' : ', after the rest of that script'}`);
  }
  const otherHook = join(installTarget.folder, wanted);
  if (existsSync(otherHook) && wasInstalled(installTarget))
    return broken(`displaced: ${otherHook} does not run casegate`);
  const isBypassed =
    installTarget.folder !== installTarget.defaultFolder && hasOurLine(join(installTarget.defaultFolder, wanted));
  return broken(
    isBypassed ? `displaced: core.hooksPath now names ${installTarget.folder}` : `missing from ${installTarget.folder}`,
  );
}

/** Starts what the launcher in `folder` would start. */
export async function tryRuntime(installTarget: InstallTarget, folder: string): Promise<HookStatus> {
  const result = (works: boolean, text: string): HookStatus => ({ name: 'runtime', works, text });
  const bundle = [join(folder, BUNDLE), join(folder, '..', 'dist', BUNDLE)].find(existsSync);
  if (!bundle || !existsSync(join(folder, 'launcher.sh'))) return result(false, `cannot run: ${folder} is incomplete`);
  const [executable, lastNode] = [EXECUTABLE_PATH, NODE_PATH].map((pointer) => {
    const program = programIn(folder, pointer);
    return program && canRun(program) ? program : undefined;
  });
  const node = installTarget.settings.get('casegate.node') || (lastNode ?? findProgram('node'));
  if (!executable && !node)
    return result(false, `cannot run: ${programIn(folder, EXECUTABLE_PATH) ?? 'Node'} is missing`);
  const words = executable ? [executable] : [node!, bundle];
  const version = await outputOf([...words, '--version'], folder);
  if (!version) return result(false, `cannot run: ${words.join(' ')}`);
  const build = readIfThere(bundle) === ownBundle() ? '' : ', another build than this one';
  return result(true, `casegate ${version}${build}: ${words.join(' ')}`);
}

function outputOf([program, ...args]: string[], cwd: string): Promise<string | undefined> {
  return new Promise((resolve) => {
    let output = '';
    const env = { ...process.env, PATH: dirname(program!) };
    const child = startProgram(basename(program!, '.exe'), args, { cwd, env });
    child.stdout.on('data', (chunk: Buffer) => (output += chunk.toString()));
    child.on('error', () => resolve(undefined));
    child.on('close', (status) => resolve(status === 0 ? output.trim() : undefined));
  });
}
