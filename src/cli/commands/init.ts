import { resolve } from 'node:path';
import { Config, CONFIG_NAME } from '../../config/config.js';
import { ConfigFile } from '../../init/config-file.js';
import { databasePaths } from '../../init/database-paths.js';
import { inferredPaths } from '../../init/inferred-paths.js';
import { updateOverrides } from '../../init/update.js';
import { Session } from '../../run/session.js';
import { isUnderGit } from '../../sources/folder/root.js';
import { counted } from '../../text/printable.js';
import { sessionOptions } from '../checking.js';
import { EXIT, type Command, type Invocation } from '../command.js';
import { complain, print, say } from '../output.js';

export const command: Command = {
  usage: '[--compile-commands FILE] [--dry-run]',
  description: `Writes the include path of each folder into "overrides" in ${CONFIG_NAME}. With no database, the paths are inferred.`,
  example: 'init --compile-commands build/compile_commands.json',
  options: {
    'compile-commands': { value: 'FILE', help: 'take the paths from this compilation database' },
    'dry-run': { short: 'n', help: 'print the new file, and write nothing' },
  },
  maxOperands: 0,
  run: (invocation) => Session.use(sessionOptions(invocation), (session) => init(invocation, session)),
};

async function init({ cwd, has, value }: Invocation, session: Session): Promise<number> {
  const source = await session.diskSource();
  const rootDir = (await source.rootDir())!;
  const file = new ConfigFile(rootDir);
  const { tree } = (await source.change()).tip;
  const database = value('compile-commands');
  const paths =
    database === undefined
      ? await inferredPaths(tree, new Config(file.data), session.checker(source).contents)
      : databasePaths(resolve(cwd, database), tree, rootDir, complain);
  const update = updateOverrides(file.text, file.data.overrides ?? [], tree.root, paths);
  // With --dry-run, stdout holds nothing but the file.
  const tell = has('dry-run') ? complain : say;
  if (!update) {
    await tell('Nothing to write: no source needs a new include path.');
    return EXIT.passed;
  }
  const bytes = file.encoded(update.text);
  const replaced = update.removed > 0 ? `, in place of ${update.removed}` : '';
  const summary = `${counted(update.added, 'override')} for ${counted(paths.size, 'source')} to ${file.path}${replaced}`;
  if (has('dry-run')) {
    await print(Buffer.from(update.text));
    await tell(`would write ${summary}`);
    return EXIT.passed;
  }
  file.write(bytes);
  await tell(`Wrote ${summary}.`);
  if (database === undefined) await tell('The paths are inferred from the includes. Compare them with your build.');
  const next = isUnderGit(rootDir) ? 'Commit' : file.isNew ? 'In Perforce, add and submit' : 'In Perforce, submit';
  await tell(`${next} the file, so that the hooks and the server use it.`);
  return EXIT.passed;
}
