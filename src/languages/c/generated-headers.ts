// Headers that are not in the tree, but whose sources are: ui_pane.h stands for pane.ui.
import { outputName, sourcesOf, SURE_GENERATORS, type Generator } from '../../language/generated.js';
import type { Move, Project, Reference, Resolution } from '../../language/language.js';
import { respell } from '../../language/notation.js';
import type { Entry } from '../../tree/entry.js';
import { fold } from '../../tree/fold.js';
import { isWithin, joinPath, nameOf, parentOf, relativePath } from '../../tree/paths.js';
import { INCLUDE_NOTATION } from './forms.js';

export function generatedHeader(project: Project, file: Entry, reference: Reference): Resolution | undefined {
  const parts = reference.path.split('/');
  const found = sourcesOf(project.tree, parts.at(-1)!, SURE_GENERATORS).flatMap(({ generator, source }) => {
    if (generator.sourceIs === 'includer' && source.path !== file.path) return [];
    const root = parentOf(source.path).split('/');
    const folders =
      generator.sourceIs === 'mirrored' ? root.splice(root.length - parts.length + 1) : parts.slice(0, -1);
    const spelled = [...folders, outputName(generator, source.name)!];
    const exact = spelled.join('/') === reference.path;
    return fold(spelled.join('/')) === fold(reference.path) ? { source, root: root.join('/'), spelled, exact } : [];
  });
  // Every example of a Qt project may have its own mainwindow.ui.
  const beside = found.filter(({ source }) => parentOf(source.path) === parentOf(file.path));
  const likely = beside.length > 0 ? beside : found;
  const best = likely.find(({ exact }) => exact) ?? likely[0];
  if (!best) return undefined;
  const { source: target, root, spelled, exact } = best;
  if (exact) return { status: 'exact', target, root, assumed: true };
  return { status: 'folded', target, root, expected: respell(reference, parts, spelled, INCLUDE_NOTATION) };
}

/** The generator whose output an include names, if the include does not name `source` itself. */
export function generatorOf({ path }: Reference, source: Entry): Generator | undefined {
  return SURE_GENERATORS.find((generator) => outputName(generator, source.name) === nameOf(path));
}

/** The include that stands for the source in its new place. */
export function generatedPath(generator: Generator, { reference, before, target }: Move): string | undefined {
  const name = outputName(generator, target.name);
  const folder = parentOf(reference.path);
  if (!name || generator.sourceIs !== 'mirrored' || folder === '') return name && joinPath(folder, name);
  const path = joinPath(parentOf(target.path), name);
  return isWithin(path, before.root) ? relativePath(before.root, path) : undefined;
}
