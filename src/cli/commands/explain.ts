import { explain, type Outline } from '../../check/explanation.js';
import { TreeProject } from '../../check/project.js';
import { CasegateError } from '../../errors.js';
import { languageOf } from '../../languages/index.js';
import { loadConfig } from '../../run/load-config.js';
import { repositoryPath } from '../../run/path-filter.js';
import { Session } from '../../run/session.js';
import { printableLine } from '../../text/printable.js';
import { walk, withoutLinks } from '../../tree/walk.js';
import { CONFIG_OPTION, sessionOptions } from '../checking.js';
import { EXIT, type Command } from '../command.js';
import { print } from '../output.js';

const linesOf = ([text, ...inner]: Outline, indent = ''): string[] => [
  printableLine(indent + text),
  ...inner.flatMap((each) => linesOf(each, `${indent}  `)),
];

export const command: Command = {
  usage: 'FILE[:LINE]',
  description:
    "Shows a file's targets and include path, with the origin of each directory. Then, for each reference or for\n" +
    'those on one line: what Windows and Linux open, and the verdict. It reads the files on disk.',
  example: 'explain src/mesh.cpp:12',
  options: { config: CONFIG_OPTION },
  maxOperands: 1,
  async run(invocation) {
    // A place that is copied from a report may have a column too.
    const [, given, line] = /^(.+?)(?::(\d+)(?::\d+)?)?$/s.exec(invocation.operands[0] ?? '') ?? [];
    if (!given) throw new CasegateError('explain needs a FILE');
    return Session.use(sessionOptions(invocation), async (session) => {
      const source = await session.quickDiskSource();
      const { tip } = await source.change();
      const path = repositoryPath(given, invocation.cwd, (await source.rootDir())!);
      if (path === undefined) throw new CasegateError(`${given} is outside the repository`);
      const file = walk(withoutLinks(tip.tree), '', path.split('/'), 'any')?.entry;
      if (!file || file.isInSubmodule)
        throw new CasegateError(`${given} does not exist, is ignored, or lies in a submodule`);
      if (!languageOf(file)) throw new CasegateError(`${given} is not a kind of file that casegate reads`);

      const config = await loadConfig(tip, session.options);
      const checker = session.checker(source);
      const findings = await checker.introduced({ tip, bases: [] }, config, { files: [file.path] });
      const own = findings.filter((finding) => finding.path === file.path);
      const project = new TreeProject(tip.tree, config, checker.contents, source.where);
      const [outlines] = await checker.contents.map([file], () =>
        explain(project, file, own, line ? Number(line) : undefined),
      );
      await print(outlines!.map((outline) => linesOf(outline).join('')).join('\n'));
      return EXIT.passed;
    });
  },
};
