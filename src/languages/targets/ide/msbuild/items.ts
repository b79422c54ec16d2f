// MSBuild's later passes: item definitions, and then items. Both see the last value of every property.
import type { Entry } from '../../../../tree/entry.js';
import type { Origin } from '../../target.js';
import { foldersInOptions } from '../options.js';
import type { MsbuildTruth } from './conditions.js';
import { splitList, type Evaluation, type Group } from './evaluation.js';

export interface WrittenFolder {
  written: string;
  origin: Origin;
}

/** The metadata of an item that bears on its include path. */
export interface Metadata {
  additionalincludedirectories: readonly WrittenFolder[];
  additionaloptions: readonly WrittenFolder[];
  isExcluded: boolean;
}

/** The items of one type. */
export interface Items {
  defaults: Metadata;
  files: Map<Entry, Metadata>;
}

const ITEM_TYPES = ['clcompile', 'clinclude', 'resourcecompile', 'projectreference'] as const;
export type ItemsByType = Record<(typeof ITEM_TYPES)[number], Items>;

const LISTS = [
  ['additionalincludedirectories', splitList, /%\((?:\w{1,20}\.)?AdditionalIncludeDirectories\)/i],
  ['additionaloptions', foldersInOptions, /%\((?:\w{1,20}\.)?AdditionalOptions\)/i],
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
  const assign = (name: string, text: string, origin: Origin, truth: MsbuildTruth): void => {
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

export function itemsOf(evaluation: Evaluation): ItemsByType {
  const none: Metadata = { additionalincludedirectories: [], additionaloptions: [], isExcluded: false };
  const byType = new Map<string, Items>(ITEM_TYPES.map((type) => [type, { defaults: none, files: new Map() }]));
  for (const definition of applying(evaluation, evaluation.definitionGroups)) {
    const items = byType.get(definition.node.name);
    if (items) items.defaults = withMetadata(evaluation, items.defaults, definition);
  }
  for (const item of applying(evaluation, evaluation.itemGroups)) {
    const items = byType.get(item.node.name);
    if (items) apply(evaluation, item, items);
  }
  return Object.fromEntries(byType) as ItemsByType;
}

function apply(evaluation: Evaluation, item: Group, { defaults, files }: Items): void {
  const named = (attribute: string): Entry[] => {
    const list = item.node.attributes.get(attribute);
    return list === undefined ? [] : evaluation.filesIn(evaluation.home, evaluation.expand(list));
  };
  const excluded = new Set(named('exclude'));
  const metadata = withMetadata(evaluation, defaults, item);
  for (const file of named('include')) if (!excluded.has(file)) files.set(file, metadata);
  for (const file of item.truth === true ? named('remove') : []) files.delete(file);
  for (const file of named('update')) {
    const old = files.get(file);
    if (old) files.set(file, withMetadata(evaluation, old, item));
  }
}
