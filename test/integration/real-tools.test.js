// The build tools judge casegate. For a long run: CASEGATE_PROJECTS=200, and CASEGATE_SEED for the first project.
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { cmake, make } from '../support/buildable/c.js';
import { addOldFindings, change } from '../support/buildable/changes.js';
import { node, tsc } from '../support/buildable/scripts.js';
import { Sketch } from '../support/buildable/sketch.js';
import { cmakeTargets, makeTargets, mesonTargets } from '../support/buildable/targets.js';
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

function buildFiles(tool, files) {
  const { status, output } = tool.build(new Repo(tempFolder()).write(files).root);
  return { builds: status === 0, output };
}

function stage(repo, files) {
  repo.git('rm', '-rqf', '--ignore-unmatch', '.');
  repo.write(files).git('add', '--all');
  return repo;
}

const isError = ({ severity }) => severity === 'error';
/** A change of case is always reported, whether or not it breaks anything. */
const findingsIn = (repo) => repo.findings().filter(({ rule }) => rule !== 'case-only-rename');
const listed = (findings) => findings.map((finding) => `${brief(finding)}: ${finding.message}`).join('\n');

function fixesAll(repo) {
  repo.commit().casegate(['fix', '--all']);
  return repo.commit().findings('check').length === 0;
}

/** The outcome of the staged change, or else the first promise that casegate breaks on it, with the evidence. */
function judge(tool, repo, { builds, output }, hasOldFindings) {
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
  // With old findings, Linux can judge the fix only once those are fixed too.
  const canBuild = hasOldFindings ? isWhole && fixesAll(repo) : builds || isWhole;
  const fixed = canBuild && build(tool, repo);
  if (fixed && !fixed.builds) return { broken: `It does not build after fix:\n${said}\n${report}\n${fixed.output}` };
  return {
    outcome: builds ? 'builds, warned of' : isWhole ? 'fixed' : findings.some(isError) ? 'blocked' : 'warned of',
  };
}

/** Projects with several targets take longer to build, so half as many are tried. */
const HALF = Math.ceil(SEEDS.length / 2);
const TOOLS = [
  ...Object.entries({ make, cmake, tsc, node }).map(([name, tool]) => [name, tool, SEEDS]),
  ['make with several targets', makeTargets, SEEDS.slice(0, HALF)],
  ['cmake with several targets', cmakeTargets, SEEDS.slice(-HALF)],
  ['meson with several targets', mesonTargets, SEEDS.slice(0, HALF)],
];
const KINDS = TOOLS.flatMap(([name, tool, seeds]) => [
  [name, tool, seeds, false],
  [`${name}, with old findings,`, tool, seeds, true],
]);

describe.each(KINDS)('%s', (name, tool, seeds, hasOldFindings) => {
  const tally = {};
  let brokenBuilds = 0;
  afterAll(() => process.env.CASEGATE_PROJECTS && console.log(name, { brokenBuilds, ...tally }));

  test.each(seeds)('agrees with casegate about a change to project %i', (seed) => {
    needs('twins', ...tool.needs);
    const sketch = new Sketch(seed);
    tool.draw(sketch);
    sketch.settle();
    const renderForBuild = hasOldFindings ? addOldFindings(sketch) : () => sketch.render();
    const base = sketch.render();
    const repo = Repo.create(base);
    expect(buildFiles(tool, renderForBuild()), 'the project before the change').toMatchObject({ builds: true });

    const steps = change(sketch);
    const diff = stage(repo, sketch.render()).git('diff', '--cached', '--find-renames', '--unified=0');
    const result = buildFiles(tool, renderForBuild());
    const { broken, outcome = 'no name is at fault' } = judge(tool, repo, result, hasOldFindings);
    // Some layouts cannot build, however their references are written.
    const isExcused = () => /^It does not/.test(broken) && !buildFiles(tool, sketch.settle().render()).builds;
    const settings = Object.entries(base).filter(([path]) => !/\.(c|h|js|ts)$/.test(path));
    if (broken && !isExcused()) expect.fail([...steps, broken, diff, ...settings.flat()].join('\n'));
    tally[outcome] = (tally[outcome] ?? 0) + 1;
    if (!broken && !result.builds) brokenBuilds++;
  });

  test('enough of the random changes broke the build for the comparison to count', () => {
    needs('twins', ...tool.needs);
    expect(brokenBuilds).toBeGreaterThanOrEqual(Math.ceil(seeds.length / 3));
  });
});
