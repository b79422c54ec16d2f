// The least that a run could take: Node starts the same Git commands, all at once, and does nothing with their answers.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../lib/sandbox.js';
import { measure } from './measure.js';

const RECORD = `
const processes = require('node:child_process');
const { spawn } = processes;
const calls = [];
processes.spawn = (program, args, options) => {
  const child = spawn(program, args, options);
  const call = { program, args, cwd: options.cwd, input: '' };
  calls.push(call);
  for (const method of ['write', 'end']) {
    const original = child.stdin[method].bind(child.stdin);
    child.stdin[method] = (data) => ((call.input += data ?? ''), original(data));
  }
  return child;
};
process.on('exit', () => require('node:fs').writeFileSync(__dirname + '/calls.json', JSON.stringify(calls)));
`;

const REPLAY = `
for (const { program, args, cwd, input } of require('./calls.json')) {
  const child = require('node:child_process').spawn(program, args, { cwd });
  child.stdout.resume();
  child.stdin.on('error', () => {}).end(input);
}
`;

export function floorJob(job) {
  const folder = scratchFolder('floor');
  const script = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));
  const [node, ...args] = job.command;
  // The first run may fill a cache that the rest will find.
  measure(job);
  measure({ ...job, command: [node, '--require', script('record.cjs', RECORD), ...args] });
  return { cwd: job.cwd, extraEnv: { GIT_OPTIONAL_LOCKS: '0' }, command: [node, script('replay.cjs', REPLAY)] };
}
