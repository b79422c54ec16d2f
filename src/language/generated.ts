import { remember } from '../collections.js';
import type { Entry } from '../tree/entry.js';
import { fold } from '../tree/fold.js';
import type { Tree } from '../tree/tree.js';

/** A file that a tool names after its source. Each `*` stands for the part that the two names share. */
export interface Generator {
  source: string;
  output: string;
  /**
   * Set only if the tool always names its output this way. The source is in any folder (`anywhere`), in the same
   * relative folder as the output (`mirrored`), or is the file that includes the output (`includer`).
   */
  sourceIs?: 'anywhere' | 'mirrored' | 'includer';
}

const rows = (sources: string, outputs: string, sourceIs?: Generator['sourceIs']): Generator[] =>
  sources.split(' ').flatMap((source) => outputs.split(' ').map((output) => ({ source, output, sourceIs })));

const GENERATORS = [
  ...rows('*.in *.cmake *.cmakein *.cmake.in *.template *.meson', '*'),
  ...rows('*.y *.yy *.ypp *.idl *.mc', '*.h *.hh *.hpp'),
  ...rows('*.ui', 'ui_*.h', 'anywhere'),
  ...rows('*.h *.hpp', 'moc_*.cpp', 'anywhere'),
  ...rows('*.cpp *.cc *.cxx *.mm', '*.moc', 'includer'),
  ...rows('*.h', '*.generated.h', 'includer'),
  ...rows('*.proto', '*.pb.h *.grpc.pb.h *.pb-c.h', 'mirrored'),
  ...rows('*.fbs', '*_generated.h', 'anywhere'),
];
const USUALLY_GENERATED = /^(config|version|autoconf|revision|git_?version|build_?info)\.(h|hh|hpp)$/;

export function isUsuallyGenerated(name: string): boolean {
  return USUALLY_GENERATED.test(name);
}

/** If `name` matches the pattern `from`, ignoring case: the same name in the pattern `to`. */
function translate(name: string, from: string, to: string): string | undefined {
  const star = from.indexOf('*');
  const end = name.length - (from.length - star - 1);
  if (end <= star || fold(`${name.slice(0, star)}*${name.slice(end)}`) !== from) return undefined;
  return to.replace('*', () => name.slice(star, end));
}

export const outputName = ({ source, output }: Generator, name: string): string | undefined =>
  translate(name, source, output);

/** The files from which a build would generate a file of this name, ignoring case. */
export function sourcesOf(
  tree: Tree,
  name: string,
  generators = GENERATORS,
): { generator: Generator; source: Entry }[] {
  return generators.flatMap((generator) => {
    const sourceName = translate(name, generator.output, generator.source);
    const sources = sourceName ? tree.named(sourceName).filter(({ kind }) => kind === 'file') : [];
    return sources.map((source) => ({ generator, source }));
  });
}

export const SURE_GENERATORS = GENERATORS.filter(({ sourceIs }) => sourceIs);

const templates = new WeakMap<Tree, Map<string, Entry[]>>();

/** The files that a build would turn into a file of exactly this name. */
export function templatesOf(tree: Tree, name: string): readonly Entry[] {
  const known = remember(templates, tree, () => new Map());
  return remember(known, name, () =>
    sourcesOf(tree, name).flatMap(({ generator, source }) =>
      outputName(generator, source.name) === name ? source : [],
    ),
  );
}

export const hasTemplate = (tree: Tree, name: string): boolean => templatesOf(tree, name).length > 0;

/** The names of the files that a build may make from this entry. */
export function generatedNames({ name }: Entry): string[] {
  return GENERATORS.flatMap((generator) => outputName(generator, name) ?? []);
}
