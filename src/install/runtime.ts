import { mkdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { LAUNCHER_SCRIPT } from '../build-info.js';
import { writeAtomically } from '../disk/atomic-write.js';

// The copy of casegate that hooks run, so that they outlive the checkout or the download that installed them.

const FOLDER = 'casegate';
const FILES = ['casegate.cjs', 'launcher.sh', 'node-path', '.gitignore', '.gitattributes'] as const;

export const LAUNCHER = `${FOLDER}/launcher.sh`;
export const EXECUTABLE = { like: { mode: 0o755 } };

export function copyRuntime(hooksDir: string): void {
  const contents = {
    'casegate.cjs': readFileSync(__filename),
    'launcher.sh': LAUNCHER_SCRIPT,
    'node-path': `${process.execPath.replaceAll('\\', '/')}\n`,
    // For a hooks folder that the team commits.
    '.gitignore': 'node-path\n',
    '.gitattributes': '* -text\n',
  };
  mkdirSync(join(hooksDir, FOLDER), { recursive: true });
  for (const name of FILES) {
    const mode = /\.(cjs|sh)$/.test(name) ? EXECUTABLE : { like: { mode: 0o644 } };
    writeAtomically(join(hooksDir, FOLDER, name), contents[name], mode);
  }
}

export function removeRuntime(hooksDir: string): void {
  try {
    for (const name of FILES) rmSync(join(hooksDir, FOLDER, name), { force: true });
    rmdirSync(join(hooksDir, FOLDER));
  } catch {
    // Not there, or it holds something that is not ours.
  }
}

export function readIfThere(path: string): string | undefined {
  try {
    return readFileSync(path, 'latin1');
  } catch {
    return undefined;
  }
}
