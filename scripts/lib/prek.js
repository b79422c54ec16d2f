// prek is installed on first use, not by `npm ci`: only the benchmark and two tests need its large native binary.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const VERSION = '0.5.3';
const folder = fileURLToPath(new URL(`../../node_modules/.cache/prek-${VERSION}`, import.meta.url));

function install() {
  mkdirSync(dirname(folder), { recursive: true });
  const partial = mkdtempSync(`${folder}-`);
  const npm = process.env.npm_execpath;
  const [program, ...args] = npm?.endsWith('npm-cli.js') ? [process.execPath, npm] : ['npm'];
  const options = ['--prefix', partial, '--no-save', '--no-audit', '--no-fund', '--ignore-scripts'];
  try {
    execFileSync(program, [...args, 'install', ...options, `@j178/prek@${VERSION}`], { stdio: 'pipe' });
    renameSync(partial, folder);
  } catch (error) {
    rmSync(partial, { recursive: true, force: true });
    // Another test may have got there first.
    if (!existsSync(folder)) throw error;
  }
}

/** The native binary, not npm's wrapper, which would add Node's start-up to its time. */
export function prekBinary() {
  if (!existsSync(folder)) install();
  const binary = readdirSync(folder, { recursive: true }).find((path) =>
    /@j178[\\/]prek-.*[\\/]prek(\.exe)?$/.test(path),
  );
  if (!binary) throw new Error(`prek ${VERSION} has no binary for this system`);
  return join(folder, binary);
}
