import { flatten, isKind, textOf, type ScriptTable, type Value } from '../expressions/values.js';
import { IncludePathBuilder } from '../script/include-path.js';
import { ownedFolder, type SourceTree } from '../script/source-tree.js';
import { alternativesOf, describe, isOutside } from '../script/values.js';
import type { Target } from '../target.js';

/** `common` holds the calls that give arguments or dependencies to every target of the project. */
export function targetOf(
  sources: SourceTree,
  target: ScriptTable,
  common: readonly ScriptTable[],
  unread: IncludePathBuilder,
): Target {
  const { folder, origin } = target.maker!;
  const all = (value: Value | undefined): Value[] => flatten(value, sources.budget);
  const textsIn = (value: Value | undefined): string[] =>
    all(value)
      .filter((each) => typeof each === 'string')
      .flatMap(alternativesOf);
  const path = new IncludePathBuilder(sources);
  const addOptions = ({ maker }: ScriptTable, value: Value | undefined): void =>
    void path.addOptionsInBuildFolder(textsIn(value), maker!.origin);

  const dependencies = new Set<ScriptTable>();
  const gaps = new IncludePathBuilder(sources);
  const follow = (value: Value | undefined): void => {
    for (const text of textsIn(value)) gaps.addGap(isOutside(text) ? 'outside' : 'unknown', text, origin);
    for (const each of all(value)) {
      if (!isKind(each, 'table') || dependencies.has(each)) continue;
      dependencies.add(each);
      sources.budget.nested(() => follow(each.fields.get('dependencies')));
    }
  };
  follow(target.fields.get('dependencies'));
  for (const call of common) if (call.maker!.name.endsWith('dependencies')) follow(call.items);

  if (target.fields.get('implicit_include_directories') !== false) path.add(folder, '.', origin);
  for (const language of ['c', 'cpp', 'objc', 'cuda']) addOptions(target, target.fields.get(`${language}_args`));
  for (const owner of [target, ...dependencies]) {
    for (const item of all(owner.fields.get('include_directories'))) {
      const [{ maker }, written] = isKind(item, 'table') ? [item, item.items] : [owner, item];
      for (const text of textsIn(written)) path.add(maker!.folder, text, maker!.origin);
    }
  }
  for (const each of dependencies) addOptions(each, each.fields.get('compile_args'));
  for (const call of common) if (call.maker!.name.endsWith('arguments')) addOptions(call, call.items);
  if (target.fields.has('kwargs') && !isKind(target.fields.get('kwargs'), 'table'))
    path.addGap('unknown', 'kwargs', origin);

  const listed = (owner: ScriptTable): Value[] => [
    owner === target ? owner.items.slice(1) : [],
    owner.fields.get('sources') ?? [],
  ];
  const files = [
    ...new Set(
      [target, ...dependencies].flatMap((owner) => sources.filesNamed(owner.maker!.folder, textsIn(listed(owner)))),
    ),
  ];
  path.addAll(gaps).addGap('outside', 'the build folder', origin).addAll(unread);
  return {
    name: describe(textOf(target.items[0])),
    origin,
    sources: files,
    folder: ownedFolder(folder, files),
    ...path.result(),
  };
}
