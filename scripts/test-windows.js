// Runs the unit tests and the Windows journeys on Windows' Node and Git, under Wine unless this is Windows.
// Arguments go to Vitest in place of those two folders. `--set-up` only gets Wine ready.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, unlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratchFolder } from './lib/sandbox.js';
import { obstacle, windowsMachine, windowsModules } from './lib/wine-setup.js';
import { DEVICES, DRIVE_C, runInside, WINE } from './lib/wine.js';

/** As in Automake, so that .ci/run can tell it from a failure. */
const CANNOT_RUN = 77;

const project = fileURLToPath(new URL('..', import.meta.url));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : ['test/unit', 'test/windows'];
const vitest = ['node_modules/vitest/vitest.mjs', 'run', ...chosen];

/** A build empties dist/, so it runs in a copy of the project. */
function copyOfProject() {
  const copy = scratchFolder('project');
  const filter = (path) => !['.git', 'node_modules', 'dist'].some((name) => path === join(project, name));
  cpSync(project, copy, { recursive: true, filter });
  return copy;
}

/** Built from the sources, unless CASEGATE_EXE names the one to test. */
function executable() {
  if (process.env.CASEGATE_EXE) return process.env.CASEGATE_EXE;
  const cwd = copyOfProject();
  const run = (...args) => execFileSync(process.execPath, args, { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
  symlinkSync(join(project, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  run('scripts/build.js', '--no-types');
  run('scripts/build-exe.js', '--target', 'win-x64');
  unlinkSync(join(cwd, 'node_modules'));
  return join(cwd, 'dist', 'casegate-win-x64.exe');
}

function homeFolder() {
  const home = scratchFolder('home');
  mkdirSync(join(home, 'AppData/Local/Temp'), { recursive: true });
  return home;
}

function cannotRun(reason) {
  console.error(`The Windows tests did not run: ${reason}`);
  return CANNOT_RUN;
}

async function underWine() {
  const reason = obstacle();
  if (reason) return cannotRun(reason);
  const root = await windowsMachine().catch((error) => error);
  if (root instanceof Error) return cannotRun(`Wine could not be set up. ${root.message}`);
  const modules = await windowsModules(project);
  if (chosen[0] === '--set-up') return 0;

  const [cwd, exe] = [`${DRIVE_C}/casegate`, executable()];
  const folders = {
    [cwd]: copyOfProject(),
    [`${cwd}/node_modules`]: modules,
    [`${DRIVE_C}/download`]: dirname(exe),
    [`${DRIVE_C}/users/root`]: homeFolder(),
    [`${DEVICES}/w:`]: scratchFolder('drive'),
    [`${DEVICES}/unc/localhost/share`]: scratchFolder('share'),
  };
  const env = {
    NO_COLOR: '1',
    CASEGATE_QUICK_BUILD: '1',
    CASEGATE_EXE: `C:\\download\\${basename(exe)}`,
    CASEGATE_EMPTY_DRIVE: 'W:\\',
    CASEGATE_EMPTY_SHARE: '\\\\localhost\\share\\',
  };
  return runInside(root, [WINE, 'node', ...vitest], { cwd, folders, env });
}

function onWindows() {
  const env = { ...process.env, CASEGATE_EXE: executable() };
  return spawnSync(process.execPath, vitest, { cwd: project, env, stdio: 'inherit' }).status ?? 1;
}

process.exitCode = process.platform === 'win32' ? onWindows() : await underWine();
