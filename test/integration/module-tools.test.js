// The real tools judge the verdicts that test/unit/modules.test.js checks casegate against.
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { introduced, treeOf } from '../support/memory.js';
import { MODULE_CASES, withFixes } from '../support/module-cases.js';
import { needs, run, runLine, skip, tempFolder } from '../support/repo.js';

const JAVAC = 'javac -J-XX:TieredStopAtLevel=1 -d out';
/** The programs that each needs, and its command. Nothing is downloaded. */
const TOOLS = {
  python: ['python3', 'python3 -B main.py'],
  setuptools: ['python3', 'python3 setup.py -q build'],
  javac: ['javac java', `${JAVAC} -sourcepath . Main.java && java -cp out:. Main`],
  'javac with every source': ['javac', `${JAVAC} */*.java`],
  rustc: ['rustc', 'rustc --crate-type lib --emit metadata lib.rs'],
  go: ['go', 'GOPROXY=off GOTOOLCHAIN=local GOCACHE="$PWD/.cache" CGO_ENABLED=0 go list -deps .'],
  lua: ['lua5.4', 'lua5.4 main.lua'],
  php: ['php', 'php main.php'],
  composer: [
    'php composer',
    'COMPOSER_DISABLE_NETWORK=1 COMPOSER_HOME=.home composer -qn dump-autoload && php main.php',
  ],
  ruby: ['ruby', 'ruby --disable-gems -Ilib main.rb'],
  fpc: ['fpc', 'fpc -s main.pas'],
  pdflatex: ['pdflatex', 'pdflatex -interaction=nonstopmode -halt-on-error -output-format=dvi main.tex'],
  gcc: ['gcc', 'gcc main.c && ./a.out'],
  sh: ['sh', 'sh main.sh'],
  node: ['node', 'node main.cjs'],
};

function expectWorks(tool, files, isDue) {
  const cwd = tempFolder();
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(cwd, path)), { recursive: true });
    fs.writeFileSync(join(cwd, path), content);
  }
  const { status, output } = runLine(TOOLS[tool][1], { cwd });
  expect(status === 0, output).toBe(isDue);
}

test.each(MODULE_CASES)('$tool, $verdict: $title', async ({ tool, verdict, files }) => {
  needs('posix', 'twins', ...TOOLS[tool][0].split(' '));
  if (tool === 'setuptools' && run('python3', ['-c', 'import setuptools']).status !== 0) skip('needs setuptools');
  expectWorks(tool, files, verdict !== 'error');
  if (verdict === 'error') expectWorks(tool, withFixes(files, await introduced(undefined, treeOf(files))), true);
});
