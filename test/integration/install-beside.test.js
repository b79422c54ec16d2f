// Hooks that existed before `install`.
import fs from 'node:fs';
import { beforeEach, describe, expect, test } from 'vitest';
import { BASE, commit, expectGuarded, expectPushGuarded, lastCommand, push, serverAndClone } from '../support/hooks.js';
import { expectCouldNotCheck, GOOD, needs, Repo, run, skip, symlink } from '../support/repo.js';

beforeEach(() => needs('sh-children'));

const RECORDER = '{ echo "$0 $PWD $*"; cat; } >.git/seen\ntest ! -e veto\n';
const SCRIPTS = {
  perl: '#!/usr/bin/env perl\nopen my $f, ">", ".git/seen"; print $f "$0 @ARGV\\n", <STDIN>;\n',
  python3:
    '#!/usr/bin/env python3\nimport sys\nopen(".git/seen", "w").write(" ".join(sys.argv) + "\\n" + sys.stdin.read())\n',
  sh: '#!/bin/sh\n{ echo "$0 $*"; cat; [ $PPID ]; } >.git/seen\n',
};

const hasConfigHooks = () => {
  const [major, minor] = run('git', ['version']).stdout.match(/\d+/g).map(Number);
  return major > 2 || minor >= 54;
};

/** What the pre-push hook writes down, for a push that can be repeated. */
function seenBy(repo) {
  repo.write({ '.git/seen': null });
  expect(repo.tryGit(['push', '-q', '--dry-run'])).toMatchObject({ status: 0, output: '' });
  return repo.read('.git/seen');
}

test.each(['#!/bin/sh\n', '#!/bin/sh -eu\n', '#!/usr/bin/env -S bash -euo pipefail\n', ''])(
  'a script that starts %j keeps its name, folder, arguments, input and veto, and comes back as it was',
  (head) => {
    if (head.includes('bash')) needs('bash');
    const { repo } = serverAndClone();
    repo.write({ '.git/hooks/pre-push': head + RECORDER }, 0o750).commit({ 'a.c': GOOD });
    const [before, seen] = [repo.snapshot('.git/hooks'), seenBy(repo)];
    expect(seen).toContain(repo.head());
    expect(seenBy(repo.install().install())).toBe(seen);
    expectPushGuarded(repo);
    expect(push(repo.write({ veto: '' })).status).toBe(1);
    repo.casegate('uninstall');
    expect(repo.snapshot('.git/hooks')).toEqual(before);
  },
);

test('one script that serves several hooks, and runs their neighbours', () => {
  needs('symlinks');
  const files = {
    '.git/hooks/pre-commit': '#!/bin/sh\nfor each in "$0".d/*; do "$each" || exit; done\n',
    '.git/hooks/commit-msg': symlink('pre-commit'),
    '.git/hooks/pre-commit.d/a': '#!/bin/sh\necho first\n',
    '.git/hooks/commit-msg.d/a': '#!/bin/sh\necho second\n',
  };
  const repo = Repo.create(BASE).write(files, 0o755).install();
  expect(commit(repo)).toMatchObject({ status: 0, output: 'first\nsecond\n' });
  expectGuarded(repo);
});

test('casegate sees what the script has staged', () => {
  const script = '#!/bin/sh\ngit rm -qf --ignore-unmatch bad.c\n';
  const repo = Repo.create(BASE).write({ '.git/hooks/pre-commit': script }, 0o755).install();
  expect(commit(repo.stage({ 'bad.c': '#include "gauge.h"\n' })).status).toBe(0);
});

test('a hook that is not executable stays inactive, and no file is overwritten', () => {
  needs('modes');
  const repo = Repo.create(BASE).write({ '.git/hooks/pre-commit': 'exit 1\n' });
  const before = repo.snapshot('.git/hooks');
  expect(commit(repo.install()).status).toBe(0);
  repo.casegate('uninstall');
  expect(repo.snapshot('.git/hooks')).toEqual(before);
  repo.install().write({ '.git/hooks/pre-commit': 'second' });
  if (hasConfigHooks()) repo.install();
  else expectCouldNotCheck(repo.casegate('install'), /already exists and is not executable/);
  expect(repo.read('.git/hooks/pre-commit')).toBe('second');
  expect(repo.read('.git/hooks/pre-commit.before-casegate')).toBe('exit 1\n');
});

describe('a hook that cannot take our line', () => {
  const setUp = (language) => {
    needs(language);
    const { repo } = serverAndClone();
    return repo.write({ '.git/hooks/pre-push': SCRIPTS[language] }, 0o755).commit({ 'a.c': GOOD });
  };

  test.each(Object.keys(SCRIPTS))('in %s is left alone, and the line that install prints works', (language) => {
    if (hasConfigHooks()) skip('needs a Git older than 2.54');
    const repo = setUp(language);
    const [before, seen] = [repo.snapshot('.git/hooks'), seenBy(repo)];
    const refused = repo.casegate('install');
    expectCouldNotCheck(refused, /nothing was changed.*Add this line/);
    expect(repo.snapshot('.git/hooks')).toEqual(before);

    const script = SCRIPTS[language].replace('\n', () => `\n${lastCommand(refused.stderr)}\n`);
    repo.write({ '.git/hooks/pre-push': script }, 0o755).install();
    expect(seenBy(repo)).toBe(seen);
    expectPushGuarded(repo);
    expect(repo.casegate('status').status).toBe(0);
  });

  test.each([
    ['sh', '[ $PPID ] && echo theirs'],
    ['python3', 'print("theirs")'],
    ['perl', 'print "theirs\\n";'],
    ['ruby', 'puts "theirs"'],
    ['node', 'console.log("theirs");'],
  ])('in %s, with no input, gets a line that works too', (language, code) => {
    if (hasConfigHooks()) skip('needs a Git older than 2.54');
    needs(language);
    const repo = Repo.create(BASE);
    const hookWith = (line) =>
      repo.write({ '.git/hooks/pre-commit': `#!/usr/bin/env ${language}\n${line}\n${code}\n` }, 0o755);
    hookWith(lastCommand(hookWith('').casegate('install').stderr)).install();
    expect(commit(repo)).toMatchObject({ status: 0, output: 'theirs\n' });
    expectGuarded(repo);
  });

  test("is left alone, and Git's configuration runs casegate", () => {
    if (!hasConfigHooks()) skip('needs Git 2.54');
    const repo = setUp('sh');
    const [before, seen] = [repo.snapshot('.git/hooks'), seenBy(repo)];
    expect(seenBy(repo.install().install())).toBe(seen);
    expectPushGuarded(repo);
    expect(repo.casegate('status').stdout).toMatch(/pre-push +Git's configuration/);
    repo.git('config', 'hook.casegate-pre-push.enabled', 'false');
    expect(repo.casegate('status').status).toBe(1);
    repo.casegate('uninstall');
    expect([repo.snapshot('.git/hooks'), repo.read('.git/config')]).toEqual([
      before,
      expect.not.stringContaining('[hook'),
    ]);
  });

  test('on a server, as a link, is not edited and can still refuse a push', () => {
    needs('symlinks');
    const { server, repo } = serverAndClone();
    const policy = '#!/bin/sh\n! grep -q refs/heads/closed\n';
    server.write({ policy, 'hooks/pre-receive': symlink('../policy') }, 0o755).install('--server');
    expect(server.read('policy')).toBe(policy);
    expectPushGuarded(repo);
    expect(repo.tryGit(['push', '-q', 'origin', 'HEAD:refs/heads/closed']).status).toBe(1);
    expect(server.casegate(['status', '--server']).status).toBe(0);
  });
});

test.each([
  ['every file', '"$0".d/*', true],
  ['only some files', '"$0".d/*.sh', false],
])('a server whose hook runs %s of pre-receive.d', (_, glob, isDropIn) => {
  const { server, repo } = serverAndClone();
  const dispatcher = `#!/bin/sh\nrefs=$(cat)\nfor each in ${glob}; do echo "$refs" | "$each" || exit; done\n`;
  const policy = '#!/bin/sh\n! grep -q refs/heads/closed\n';
  server.write({ 'hooks/pre-receive': dispatcher, 'hooks/pre-receive.d/policy.sh': policy }, 0o755).install('--server');
  expect(fs.existsSync(server.path('hooks/pre-receive.d/casegate'))).toBe(isDropIn);
  expectPushGuarded(repo);
  expect(repo.tryGit(['push', '-q', 'origin', 'HEAD:refs/heads/closed']).status).toBe(1);
});

describe('the hooks of the first release', () => {
  /** A hook as the first release wrote it: its markers, and its behaviour. */
  const released = (name) =>
    `#!/bin/sh\n# This hook was put here by \`casegate install\`. \`casegate uninstall\` takes it out.\nprevious_shell=''\n` +
    `[ ! -x "$0.before-casegate" ] || "$0.before-casegate" || exit\nexec /bin/sh "\${0%/*}/casegate/launcher.sh" ${name} "$@"\n`;
  const setUp = (theirs) => {
    const repo = Repo.create(BASE).write({ '.git/hooks/pre-commit': theirs }, 0o755);
    const before = repo.snapshot('.git/hooks');
    const names = ['pre-commit', 'pre-merge-commit', 'pre-push', 'p4-pre-submit'];
    repo.write(Object.fromEntries(names.map((name) => [`.git/hooks/${name}`, released(name)])), 0o755);
    const others = { '.git/hooks/pre-commit.before-casegate': theirs, '.git/hooks/casegate/casegate.cjs': '' };
    return { repo: repo.write(others, 0o755), before };
  };
  const NAMED = '#!/bin/sh\necho "${0##*/}"\n';

  test('are removed', () => {
    const { repo, before } = setUp(NAMED);
    repo.casegate('uninstall');
    expect(repo.snapshot('.git/hooks')).toEqual(before);
  });

  test.each([
    ['sh', NAMED, 'pre-commit\n'],
    ['perl', '#!/usr/bin/env perl\nprint "theirs\\n";\n', 'theirs\n'],
  ])('are upgraded beside a hook in %s', (language, theirs, output) => {
    needs(language);
    const { repo, before } = setUp(theirs);
    expect(commit(repo.install())).toMatchObject({ status: 0, output });
    expect(fs.existsSync(repo.path('.git/hooks/p4-pre-submit'))).toBe(false);
    expectGuarded(repo);
    expect(repo.casegate('status').status).toBe(0);
    repo.casegate('uninstall');
    expect(repo.snapshot('.git/hooks')).toEqual(before);
  });
});
