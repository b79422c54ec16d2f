import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { prekBinary } from '../lib/prek.js';
import { scratchFolder } from '../lib/sandbox.js';

const home = scratchFolder('prek');
const config = join(home, 'config.yaml');
writeFileSync(config, 'repos:\n  - repo: builtin\n    hooks:\n      - id: check-case-conflict\n');

export function prekJob(cwd) {
  return {
    name: 'prek',
    cwd,
    command: [prekBinary(), 'run', '--config', config],
    extraEnv: { PREK_HOME: home },
    verify: ({ status, stdout }) => status === 0 && stdout.includes('Passed'),
  };
}

/** The least that Node can do to learn whether any file of a folder has changed. */
export function bareWalkJob(cwd) {
  const walk = `(function walk(folder) {
    for (const name of fs.readdirSync(folder)) if (fs.lstatSync(folder + '/' + name).isDirectory()) walk(folder + '/' + name);
  })(process.cwd())`;
  return { name: 'a bare walk', cwd, command: [process.execPath, '-e', walk] };
}
