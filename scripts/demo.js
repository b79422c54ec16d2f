// A real `git commit` is blocked, fixed and passed, in a throw-away repository.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, env, git, scratchFolder } from './lib/sandbox.js';

const repository = scratchFolder('demo');

function show(comment, command, expectedStatus) {
  console.log(`\n# ${comment}\n$ ${command}`);
  const [program, ...args] = command.split(' ');
  const [file, ...rest] = program === 'casegate' ? [process.execPath, BIN, ...args] : [program, ...args];
  const { status } = spawnSync(file, rest, { cwd: repository, env, stdio: ['ignore', 1, 1] });
  if (status !== expectedStatus) throw new Error(`"${command}" ended with ${status}, not ${expectedStatus}`);
}

git(repository, ['init', '-q', '-b', 'main']);
mkdirSync(join(repository, 'net'));
writeFileSync(join(repository, 'net', 'Socket.h'), '#pragma once\nint connect_to(const char *host);\n');
git(repository, ['add', '.']);
git(repository, ['commit', '-qm', 'Add the socket']);
show('A repository that holds net/Socket.h gets the hooks.', 'casegate install', 0);

writeFileSync(join(repository, 'app.cpp'), '#include <cstdio>\n#include "Net/socket.h"\n');
git(repository, ['add', '.']);
show(
  'The new app.cpp builds on Windows and macOS, but not on Linux. The commit is blocked.',
  'git commit -m Connect',
  1,
);
show('One command fixes it.', 'casegate fix', 0);
show('Now the commit passes, and the hook says nothing.', 'git commit -m Connect', 0);
