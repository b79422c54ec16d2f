// Other tools that install hooks, each of them the real one.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { beforeEach, describe, expect, test } from 'vitest';
import { packagedFile } from '../../scripts/lib/on-demand.js';
import { prekBinary } from '../../scripts/lib/prek.js';
import { scratchFolder } from '../../scripts/lib/sandbox.js';
import {
  BASE,
  commit,
  expectBlocked,
  expectGuarded,
  expectPushGuarded,
  lastCommand,
  push,
  serverAndClone,
} from '../support/hooks.js';
import { BAD, BIN, GOOD, HEADER, needs, PROJECT, Repo, run, tempFolder } from '../support/repo.js';

const tool = (repo, name, args) => run(`${PROJECT}node_modules/.bin/${name}`, args, { cwd: repo.root });

function succeeds(result) {
  expect(result.status, result.output).toBe(0);
  return result;
}

beforeEach(() => needs('sh-children'));

describe('a hook manager', () => {
  const framework = (program) => ({
    files: {
      '.pre-commit-config.yaml':
        'repos:\n- repo: local\n  hooks:\n  - { id: theirs, name: theirs, entry: git tag -f ran, language: system, always_run: true, pass_filenames: false }\n',
    },
    install: () => [program(), ['install', '-t', 'pre-commit', '-t', 'pre-push']],
  });
  const job = ':\n  commands:\n    theirs:\n      run: git tag -f ran\n';
  const MANAGERS = {
    'pre-commit': framework(() => (needs('pre-commit'), 'pre-commit')),
    prek: framework(prekBinary),
    lefthook: {
      files: { 'lefthook.yml': `pre-commit${job}pre-push${job}` },
      install: () => [packagedFile('lefthook@2.3.3', /lefthook-.*\/bin\/lefthook(\.exe)?$/), ['install']],
    },
    husky: {
      files: { '.husky/pre-commit': 'git tag -f ran\n', '.husky/pre-push': 'git tag -f ran\n' },
      install: () => [`${PROJECT}node_modules/.bin/husky`, []],
    },
  };

  const orders = ['us them us them', 'them us them us'];
  test.each(Object.keys(MANAGERS).flatMap((name) => orders.map((order) => [name, order])))('%s: %s', (name, order) => {
    const { files, install } = MANAGERS[name];
    const { repo } = serverAndClone(files);
    const options = { cwd: repo.root, env: { PRE_COMMIT_HOME: tempFolder(), PREK_HOME: tempFolder() } };
    const expectTheirsRuns = (action) => (succeeds(action(repo, options)), repo.git('tag', '-d', 'ran'));

    for (const [step, who] of order.split(' ').entries()) {
      succeeds(who === 'us' ? repo.casegate('install') : run(...install(), options));
      repo.git('add', '-A');
      repo.commit();
      if (step > 0) expectGuarded(repo, options);
    }
    succeeds(repo.casegate('status'));
    expectPushGuarded(repo, options);
    repo.stage({ 'a.c': GOOD }).tryGit(['tag', '-d', 'ran']);
    [commit, push].forEach(expectTheirsRuns);

    succeeds(repo.casegate('uninstall'));
    repo.git('add', '-A');
    repo.stage({ 'bad.c': BAD });
    expectTheirsRuns(commit);
    expect(repo.git('ls-files', '--others', '--cached')).not.toMatch(/casegate|local/);
  });
});

describe('husky', () => {
  test.each([
    ['no script', {}],
    ['a script with no final newline', { '.husky/pre-commit': 'echo theirs' }],
    [
      'scripts that exit, and read the refs',
      { '.husky/pre-commit': '#!/bin/sh\necho theirs\nexit 0\n', '.husky/pre-push': 'cat > .git/seen\n' },
    ],
  ])('with %s', (_, scripts) => {
    const { repo } = serverAndClone(scripts);
    tool(repo, 'husky', []);
    const before = repo.snapshot('.husky');
    repo.install().install();
    const output = '.husky/pre-commit' in scripts ? 'theirs\n' : '';
    expect(commit(repo.stage({ 'a.c': GOOD }))).toMatchObject({ status: 0, output });
    succeeds(push(repo));
    if ('.husky/pre-push' in scripts) {
      expect(repo.read('.git/seen')).toContain(repo.head());
      succeeds(push(repo));
      expect(repo.read('.git/seen'), 'with nothing to push').toBe('');
    }
    expectGuarded(repo);
    expectPushGuarded(repo);
    repo.casegate('uninstall');
    expect(repo.snapshot('.husky')).toEqual(before);
  });

  test("a failure in the script's last line still stops the commit", () => {
    const repo = Repo.create({ ...BASE, '.husky/pre-commit': 'false && true\n' });
    tool(repo, 'husky', []);
    expect(commit(repo.install()).status).toBe(1);
  });
});

describe('Git LFS', () => {
  const lfs = (repo, ...args) => repo.tryGit(['lfs', ...args]);

  function expectUploads({ server, repo }) {
    succeeds(lfs(repo, 'track', '*.psd'));
    repo.write({ 'art.psd': randomBytes(100) }).git('add', '-A');
    [commit, push].forEach((action) => succeeds(action(repo)));
    const [id] = /\w{64}/.exec(repo.staged('art.psd'));
    expect(fs.existsSync(server.path('lfs/objects', id.slice(0, 2), id.slice(2, 4), id))).toBe(true);
  }

  function setUp() {
    needs('git-lfs');
    const both = serverAndClone();
    succeeds(lfs(both.repo, 'install', '--local', '--skip-repo'));
    return both;
  }

  test('installed before casegate: it works after install, a second install and uninstall', () => {
    const both = setUp();
    succeeds(lfs(both.repo, 'install', '--local'));
    const before = both.repo.snapshot('.git/hooks');
    succeeds(lfs(both.repo.install(), 'install', '--local'));
    expectUploads(both);
    expectPushGuarded(both.repo);
    both.repo.casegate('uninstall');
    expect(both.repo.snapshot('.git/hooks')).toEqual(before);
  });

  test('installed after casegate: our hook uploads, and the next install gives LFS its own hooks', () => {
    const both = setUp();
    const { repo } = both;
    repo.install();
    expectUploads(both);
    expectPushGuarded(repo);
    expect(repo.install().read('.git/hooks/post-checkout')).toContain('git lfs');
    expectUploads(both);
    expectPushGuarded(repo);
  });

  test('when git lfs install stops at our hook, its output says what to do', () => {
    const { repo } = setUp();
    expect(lfs(repo.install(), 'install', '--local').output).toContain('run `casegate install` again');
    succeeds(lfs(repo.install(), 'install', '--local'));
    expectPushGuarded(repo);
  });

  test('installed after casegate, with lfs.storage set: uninstall restores its hook', () => {
    const both = setUp();
    both.repo.install().git('config', 'lfs.storage', tempFolder());
    expectUploads(both);
    both.repo.casegate('uninstall');
    expect(both.repo.read('.git/hooks/pre-push')).toContain('git lfs pre-push');
  });

  test('installed after casegate and husky 8, whose scripts Git runs itself', () => {
    const both = setUp();
    const husky = packagedFile('husky@8.0.3', /husky\/lib\/bin\.js$/);
    succeeds(run(process.execPath, [husky, 'install'], { cwd: both.repo.root }));
    succeeds(both.repo.install().casegate('status'));
    expectUploads(both);
    expectPushGuarded(both.repo);
  });
});

test('gitolite: our hook outlives its set-up, and beside its own dispatcher the printed advice works', () => {
  needs('gitolite');
  // gitolite takes no spaces in its home.
  const home = new Repo(scratchFolder('gitolite'));
  const gitolite = (args, cwd = home.root) => run('gitolite', args, { cwd, env: { HOME: home.root, USER: 'git' } });
  const configure = (line) => {
    fs.appendFileSync(home.path('.gitolite/conf/gitolite.conf'), `repo testing\n${line}\n`);
    for (const args of ['compile', 'trigger POST_COMPILE', 'setup --hooks-only']) succeeds(gitolite(args.split(' ')));
  };
  succeeds(gitolite(['setup', '--admin', 'admin']));
  const rc = home
    .read('.gitolite.rc')
    .replace('ENABLE => [', `LOCAL_CODE => "${home.path('local')}", $& 'repo-specific-hooks',`);
  home.write({ '.gitolite.rc': rc, 'local/hooks/repo-specific/policy': '#!/bin/sh\n! grep -q closed\n' }, 0o755);

  const server = new Repo(home.path('repositories/testing.git')).install('--server');
  const repo = Repo.create(BASE).commit({ 'bad.c': BAD });
  const send = (refspec) => gitolite(['push', '-q', server.root, refspec], repo.root);
  configure('');
  succeeds(send('HEAD~:refs/heads/main'));
  expectBlocked(send('main'));

  configure('option hook.pre-receive = policy');
  expect(server.casegate(['status', '--server']).stdout).toMatch(/pre-receive +displaced/);
  const { status, stderr } = server.casegate(['install', '--server']);
  // Git 2.54 needs no advice.
  if (status !== 0) {
    home.write({ 'local/hooks/repo-specific/casegate': `#!/bin/sh\n${lastCommand(stderr)}\n` }, 0o755);
    configure(/"(option .*?)"/.exec(stderr)[1]);
  }
  succeeds(server.casegate(['status', '--server']));
  expectBlocked(send('main'));
  expect(send('HEAD~:refs/heads/closed').status).not.toBe(0);
  succeeds(send('HEAD~:refs/heads/open'));
});

test('lint-staged, in parallel chunks, and what it cannot see', () => {
  const repo = Repo.create({
    ...BASE,
    'package.json': '{}',
    'gauge.h': HEADER,
    'low.c': BAD,
    '.lintstagedrc': JSON.stringify({ '*': `node "${BIN}" check-staged` }),
  });
  const lintStaged = () => tool(repo, 'lint-staged', ['--max-arg-length', '200']);
  repo.stage({ 'gauge.h': null });
  expect([lintStaged().status, repo.casegate('check-staged').status]).toEqual([0, 1]);

  repo
    .commit({ 'low.c': GOOD })
    .stage(Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`u${index}.c`, GOOD])));
  expect(lintStaged().status).toBe(0);
  repo.stage({ 'u7.c': BAD });
  const { status, output } = lintStaged();
  expect([status, output.match(/u7\.c:1:11/g)]).toEqual([1, ['u7.c:1:11']]);
});
