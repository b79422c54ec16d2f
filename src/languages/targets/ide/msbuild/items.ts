// MSBuild's later passes: item definitions, and then items. Both see the last value of every property.
import type { Entry } from '../../../../tree/entry.js';
import type { Origin } from '../../target.js';
import { foldersInOptions } from '../options.js';
import type { XmlNode } from '../xml-tree.js';
import type { Truth } from './conditions.js';
import { splitList, type Evaluation, type Group } from './evaluation.js';

export interface WrittenFolder {
  written: string;
  origin: Origin;
}

/** The metadata of a `ClCompile` item that bears on its include path. */
export interface Metadata {
  additionalincludedirectories: readonly WrittenFolder[];
  additionaloptions: readonly WrittenFolder[];
  isExcluded: boolean;
}

export interface Items {
  defaults: Metadata;
  sources: Map<Entry, Metadata>;
  headers: Entry[];
  references: Entry[];
}

const LISTS = [
  ['additionalincludedirectories', splitList, /%\((?:ClCompile\.)?AdditionalIncludeDirectories\)/i],
  ['additionaloptions', foldersInOptions, /%\((?:ClCompile\.)?AdditionalOptions\)/i],
] as const;

function* applying(evaluation: Evaluation, groups: readonly Group[]): Generator<Group> {
  for (const group of groups) {
    const outer = evaluation.truthOf(group.node, group.truth);
    if (outer === false) continue;
    for (const node of group.node.children) {
      const truth = evaluation.truthOf(node, outer);
      if (truth !== false) yield { node, truth };
    }
  }
}

/** The same object if the element changes nothing. Metadata is a child element or an attribute. */
function withMetadata(evaluation: Evaluation, inherited: Metadata, { node, truth: outer }: Group): Metadata {
  let metadata = inherited;
  const assign = (name: string, text: string, origin: Origin, truth: Truth): void => {
    if (name === 'excludedfrombuild' && truth === true)
      metadata = { ...metadata, isExcluded: /^true$/i.test(evaluation.expand(text)) };
    for (const [key, split, itself] of LISTS) {
      if (name !== key || truth === false) continue;
      const [before = [], ...after] = evaluation
        .expand(text)
        .split(itself)
        // Projects often write `$(Name)` for `%(Name)`. Such a property is empty.
        .map((part) => split(part).filter((written) => written.toLowerCase() !== `$(${key})`))
        .map((folders) => folders.map((written) => ({ written, origin })));
      // What may not apply can add to a list, and cannot replace one.
      const kept = after.length > 0 || truth === 'maybe' ? metadata[key] : [];
      evaluation.workspace.budget.spend(kept.length);
      metadata = { ...metadata, [key]: [...before, ...kept, ...after.flat()] };
    }
  };
  for (const [name, text] of node.attributes) assign(name, text, node.origin, outer);
  evaluation.workspace.budget.spend(node.children.length + node.attributes.size);
  for (const child of node.children) {
    if (child.name === 'excludedfrombuild' || LISTS.some(([key]) => key === child.name))
      assign(child.name, child.text, child.origin, evaluation.truthOf(child, outer));
  }
  return metadata;
}

export function itemsOf(evaluation: Evaluation): Items {
  let defaults: Metadata = { additionalincludedirectories: [], additionaloptions: [], isExcluded: false };
  for (const definition of applying(evaluation, evaluation.definitionGroups)) {
    if (definition.node.name === 'clcompile') defaults = withMetadata(evaluation, defaults, definition);
  }
  const items: Items = { defaults, sources: new Map(), headers: [], references: [] };
  const named = (node: XmlNode, attribute: string): Entry[] => {
    const list = node.attributes.get(attribute);
    return list === undefined ? [] : evaluation.filesIn(evaluation.home, evaluation.expand(list));
  };
  for (const item of applying(evaluation, evaluation.itemGroups)) {
    const { node, truth } = item;
    if (!/^(clcompile|clinclude|projectreference)$/.test(node.name)) continue;
    const excluded = new Set(named(node, 'exclude'));
    const files = named(node, 'include').filter((file) => !excluded.has(file));
    if (node.name !== 'clcompile') {
      for (const file of files) (node.name === 'clinclude' ? items.headers : items.references).push(file);
      continue;
    }
    const metadata = withMetadata(evaluation, defaults, item);
    for (const file of files) items.sources.set(file, metadata);
    for (const file of truth === true ? named(node, 'remove') : []) items.sources.delete(file);
    for (const file of named(node, 'update')) {
      const old = items.sources.get(file);
      if (old) items.sources.set(file, withMetadata(evaluation, old, item));
    }
  }
  return items;
}
