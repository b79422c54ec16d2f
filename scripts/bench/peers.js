import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { scratchFolder } from '../lib/sandbox.js';

const home = scratchFolder('prek');
const config = join(home, 'config.yaml');
writeFileSync(config, 'repos:\n  - repo: builtin\n    hooks:\n      - id: check-case-conflict\n');

/** The native binary, not npm's wrapper, which would add Node's start-up to the peer's time. */
function prekBinary() {
  const folder = fileURLToPath(new URL('../../node_modules/@j178', import.meta.url));
  const binary = readdirSync(folder, { recursive: true }).find((path) =>
    /^prek-[^\\/]+.*[\\/]prek(\.exe)?$/.test(path),
  );
  if (!binary) throw new Error('prek is missing. Run `npm ci`');
  return join(folder, binary);
}

export function prekJob(cwd) {
  return {
    cwd,
    command: [prekBinary(), 'run', '--config', config],
    extraEnv: { PREK_HOME: home },
    verify: ({ status, stdout }) => status === 0 && stdout.includes('Passed'),
  };
}

/** pre-commit-hooks' checker, if it is on PATH. */
export function pythonPeerJob(cwd, paths) {
  const isInstalled = spawnSync('check-case-conflict', ['--help']).status === 0;
  return isInstalled ? { cwd, command: ['check-case-conflict', ...paths] } : undefined;
}
