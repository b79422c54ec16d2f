import type { Entry } from '../../../tree/entry.js';
import { ancestorsOf } from '../../../tree/paths.js';
import { IncludePathBuilder } from '../script/include-path.js';
import type { SourceTree } from '../script/source-tree.js';
import { absolute, anyOf, outside } from '../script/values.js';
import type { Origin, Target } from '../target.js';
import { addOptionsOf } from './gnu-make.js';
import type { Makefile } from './makefile.js';

export const isKbuild = (text: string): boolean => /^(obj|lib|(subdir-)?ccflags)-(y|m|\$[({]CONFIG_)/m.test(text);

/** Most Makefiles of a kernel only list objects. */
export const mayAddFolder = (text: string): boolean =>
  /-[Ii]|include|FLAGS.{0,80}\$[({]|flags.{0,80}=.{0,80}\$[({]/.test(text);

/** Whether the tree is a kernel, and not a module that is built against one. */
const isKernel = ({ tree }: SourceTree): boolean => tree.get('scripts/Makefile.build') !== undefined;

/** The files of Kbuild itself.  */
export function isPartOfKbuild(sources: SourceTree, { path }: Entry): boolean {
  return isKernel(sources) && /^(Makefile$|scripts\/Makefile\.)/.test(path);
}

/** A Kconfig near the root counts as a build file, since its folder may be the root of a kernel. */
export const mayMarkKernel = ({ name, path }: Entry): boolean => name === 'Kconfig' && path.split('/').length <= 3;

/** Every option counts as switched on. */
export function kbuildVariable({ sources, folder }: Makefile, name: string): string | undefined {
  if (name.startsWith('CONFIG_')) return 'y';
  if (/^(src|obj|M|KBUILD_EXTMOD)$/.test(name)) return absolute(folder);
  if (name !== 'srctree' && name !== 'objtree') return undefined;
  if (isKernel(sources)) return absolute('');
  // The outermost Kconfig is that of a kernel in a subfolder, or of a module that is built against another kernel.
  const top = ancestorsOf(folder).findLast((each) => {
    const file = sources.tree.folder(each)!.child('Kconfig');
    return file && mayMarkKernel(file);
  });
  return anyOf([...(top === undefined ? [] : [absolute(top)]), outside(`$(${name})`)]);
}

/** The flags hold for the whole folder, so its objects need not be listed. `inherited` is from the Makefile above. */
export function targetsOfKbuild(
  makefile: Makefile,
  origin: Origin,
  inherited: IncludePathBuilder | undefined,
): { targets: Target[]; forSubfolders: IncludePathBuilder } {
  const { sources, folder, expander, unread } = makefile;
  const kernel = (): IncludePathBuilder =>
    isKernel(sources)
      ? new IncludePathBuilder(sources)
          .add('', 'include', origin)
          .add('', 'include/uapi', origin)
          .addGap('unknown', '$(LINUXINCLUDE)', origin)
      : new IncludePathBuilder(sources).addGap('outside', '$(LINUXINCLUDE)', origin);
  const forSubfolders = addOptionsOf(
    makefile,
    inherited?.copy() ?? kernel(),
    ['subdir-ccflags-y', 'NOSTDINC_FLAGS', 'KBUILD_CFLAGS'],
    origin,
  );
  const ofObjects = expander.variables.names().filter((name) => /^CFLAGS_(?!REMOVE_)/.test(name));
  const path = addOptionsOf(
    makefile,
    forSubfolders.copy(),
    ['ccflags-y', 'ccflags-m', 'EXTRA_CFLAGS', ...ofObjects],
    origin,
  );
  return {
    targets: [{ name: origin.path, origin, sources: [], folder, ...path.addAll(unread).result() }],
    forSubfolders,
  };
}
