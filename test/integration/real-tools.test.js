// The build tools judge casegate. For a long run: CASEGATE_PROJECTS=200, and CASEGATE_SEED for the first project.
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { cmake, make } from '../support/buildable/c.js';
import { change } from '../support/buildable/changes.js';
import { node, tsc } from '../support/buildable/scripts.js';
import { Sketch } from '../support/buildable/sketch.js';
import { brief, needs, Repo, tempFolder } from '../support/repo.js';

const FIRST = Number(process.env.CASEGATE_SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.CASEGATE_PROJECTS ?? 6) }, (_, index) => FIRST + index);

/** Builds a fresh checkout of the index. */
function build(tool, repo) {
  const folder = join(tempFolder(), 'checkout');
  repo.git('checkout-index', '--all', `--prefix=${folder}/`);
  const { status, output } = tool.build(folder);
  return { builds: status === 0, output };
}

function stage(repo, files) {
  repo.git('rm', '-rqf', '--ignore-unmatch', '.');
  repo.write(files).git('add', '--all');
  return repo;
}

const isError = ({ severity }) => severity === 'error';
/** A change of case is always remarked on, whether or not it breaks anything. */
const findingsIn = (repo) => repo.findings().filter(({ rule }) => rule !== 'case-only-rename');
const listed = (findings) => findings.map((finding) => `${brief(finding)}: ${finding.message}`).join('\n');

/** What became of the staged change, or else the first promise that casegate breaks over it, with the evidence. */
function judge(tool, repo) {
  const { builds, output } = build(tool, repo);
  const findings = findingsIn(repo);
  const said = listed(findings);
  if (builds && findings.some(isError)) return { broken: `It builds, but is blocked:\n${said}` };
  if (findings.length === 0)
    return builds ? { outcome: 'builds' } : { broken: `It does not build, and nothing is reported:\n${output}` };

  const { status, output: report } = repo.casegate('fix');
  if (status > 1) return { broken: `fix failed:\n${report}` };
  const damage = repo.tryGit(['fsck', '--no-dangling']).output + repo.git('diff');
  if (damage) return { broken: `fix left damage:\n${damage}` };
  const left = findingsIn(repo);
  if (status === 0 && left.some(isError)) return { broken: `fix exits 0, but leaves:\n${listed(left)}` };
  const isWhole = status === 0 && left.length === 0;
  const fixed = (builds || isWhole) && build(tool, repo);
  if (fixed && !fixed.builds) return { broken: `It does not build after fix:\n${said}\n${report}\n${fixed.output}` };
  return {
    outcome: builds ? 'builds, warned of' : isWhole ? 'fixed' : findings.some(isError) ? 'blocked' : 'warned of',
  };
}

describe.each(Object.entries({ make, cmake, tsc, node }))('%s', (name, tool) => {
  const tally = {};
  afterAll(() => process.env.CASEGATE_PROJECTS && console.log(name, tally));

  test.each(SEEDS)('agrees with casegate about a change to project %i', (seed) => {
    needs('twins', ...tool.needs);
    const sketch = new Sketch(seed);
    tool.draw(sketch);
    const base = sketch.settle().render();
    const repo = Repo.create(base);
    expect(build(tool, repo), 'the project before the change').toMatchObject({ builds: true });

    const steps = change(sketch);
    const diff = stage(repo, sketch.render()).git('diff', '--cached', '--find-renames', '--unified=0');
    const { broken, outcome = 'no name is at fault' } = judge(tool, repo);
    // Some layouts cannot build, however their references are written.
    const isExcused = () => /^It does not/.test(broken) && !build(tool, stage(repo, sketch.settle().render())).builds;
    const settings = Object.entries(base).filter(([path]) => !/\.(c|h|js|ts)$/.test(path));
    if (broken && !isExcused()) expect.fail([...steps, broken, diff, ...settings.flat()].join('\n'));
    tally[outcome] = (tally[outcome] ?? 0) + 1;
  });
});
