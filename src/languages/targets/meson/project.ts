import type { Entry } from '../../../tree/entry.js';
import { nameOf, parentOf } from '../../../tree/paths.js';
import { Evaluator, type Call } from '../expressions/evaluator.js';
import { joinPaths } from '../expressions/operators.js';
import type { Script } from '../expressions/syntax.js';
import { elementsOf, flatten, isKind, merge, textOf, type ScriptTable, type Value } from '../expressions/values.js';
import { IncludePathBuilder } from '../script/include-path.js';
import type { Run } from '../script/roots.js';
import { absoluteIn, type SourceTree } from '../script/source-tree.js';
import {
  absolute,
  alternativesOf,
  anyOf,
  concatenate,
  isKnown,
  isOutside,
  mapKnown,
  outside,
  unknown,
} from '../script/values.js';
import type { Target } from '../target.js';
import { targetOf } from './target.js';

const DEFINES_TARGET =
  /^(executable|(shared_|static_)?library|both_libraries|shared_module|build_target|extension_module)$/;
/** Functions whose result is only their arguments, which are read when a target uses it. */
const MAKES_OBJECT = /^(include_directories|declare_dependency)$/;
const FROM_OUTSIDE =
  /^(find_library|find_program|configure_file|custom_target|vcs_tag|import|dependency|\w+_build_(dir|root)|build_root)$/;

interface Subproject {
  folder: string;
  /** From `add_project_arguments` and the like. */
  common: ScriptTable[];
}

/** Runs a Meson project, with its subdirectories and the subprojects that are in the tree. */
export class MesonProject extends Evaluator implements Run {
  private readonly defined: { target: ScriptTable; project: Subproject; unread: IncludePathBuilder }[] = [];
  private readonly subprojects = new Map<string, Value>();
  private readonly overrides = new Map<string, Value>();
  private readonly global: ScriptTable[] = [];
  /** The subdirectories that could not be read. They bear on the targets that come after them. */
  private readonly unread: IncludePathBuilder;
  private project: Subproject;

  constructor(
    sources: SourceTree,
    scriptOf: (file: Entry) => Script | undefined,
    private readonly root: Entry,
  ) {
    super(sources, scriptOf);
    this.project = { folder: parentOf(root.path), common: [] };
    this.unread = new IncludePathBuilder(sources);
  }

  read(): void {
    if (this.runFile(this.root)) return;
    for (const { unread } of this.defined) unread.addGap('unknown', this.root.path, { path: this.root.path, line: 1 });
  }

  targets(): Target[] {
    return this.defined.map(({ target, project, unread }) =>
      targetOf(this.sources, target, [...project.common, ...this.global], unread),
    );
  }

  protected builtInValue(): undefined {
    return undefined;
  }

  protected callBuiltIn(call: Call): Value {
    const { name, owner, args, keywords, origin } = call;
    const { folder, sources, variables } = this;
    const first = textOf(args[0]);
    const made = (): ScriptTable => {
      const given = keywords.get('kwargs');
      return {
        kind: 'table',
        items: args,
        fields: new Map([...(isKind(given, 'table') ? given.fields : []), ...keywords]),
        maker: { name, folder, origin },
      };
    };
    if (DEFINES_TARGET.test(name))
      return this.defined[this.defined.push({ target: made(), project: this.project, unread: this.unread.copy() }) - 1]!
        .target;
    if (owner !== undefined) return this.callMethod(call, owner);
    if (MAKES_OBJECT.test(name)) return made();
    if (name === 'files')
      return flatten(args, sources.budget).map((each) => mapKnown(textOf(each), (text) => absoluteIn(folder, text)));
    if (name === 'join_paths') return joinPaths(flatten(args, sources.budget).map(textOf));
    if (name === 'subproject') return this.subproject(first);
    if (name === 'dependency') return this.dependency(first, keywords.get('fallback'));
    if (name === 'get_variable')
      return merge(
        alternativesOf(first).map((each) => variables.get(each) ?? args[1] ?? unknown(each)),
        sources.budget,
      );
    if (name === 'set_variable') variables.set(first, args[1]);
    else if (/^add_(project|global)_(arguments|dependencies)$/.test(name))
      (name.includes('global') ? this.global : this.project.common).push(made());
    else if (name === 'subdir') {
      variables.oneOf(alternativesOf(first), (each) => {
        const file = sources.find(folder, `${each}/meson.build`, 'file');
        if (!file || !this.runFile(file)) this.unread.addGap('unknown', `subdir(${each})`, origin);
      });
    }
    return (FROM_OUTSIDE.test(name) ? outside : unknown)(`${name}(${typeof args[0] === 'string' ? first : ''})`);
  }

  private callMethod(call: Call, owner: Value): Value {
    const { name, args } = call;
    const { budget } = this.sources;
    const first = textOf(args[0]);
    if (name === 'current_source_dir') return absolute(this.folder);
    if (name === 'project_source_root') return absolute(this.project.folder);
    if (name === 'source_root' || name === 'global_source_root') return absolute(parentOf(this.root.path));
    if (name === 'override_dependency') this.overrides.set(first, args[1] ?? []);
    if (/^(partial_dependency|as_system|as_link_whole|to_string)$/.test(name)) return owner;
    if (name === 'get' || (name === 'get_variable' && typeof owner === 'object')) {
      const value = this.index(owner, args[0] ?? '');
      return args[1] !== undefined && value === unknown(first) ? args[1] : value;
    }
    if (/^(get_supported_arguments|first_supported_argument)$/.test(name))
      return { kind: 'choice', items: flatten(args, budget) };
    if (typeof owner === 'string') {
      const result = this.callOnText(name, owner, args);
      if (result !== undefined) return result;
    }
    const isFromOutside =
      FROM_OUTSIDE.test(name) ||
      (name !== 'found' && elementsOf(owner).every((each) => typeof each === 'string' && isOutside(each)));
    return (isFromOutside ? outside : unknown)(`${name}()`);
  }

  private callOnText(name: string, text: string, args: Value[]): Value | undefined {
    const { budget } = this.sources;
    const [first = '', second = ''] = args.map(textOf);
    const joined = (pieces: string[]): string => {
      budget.spend(pieces.reduce((sum, piece) => sum + piece.length, 0));
      return concatenate(pieces);
    };
    if (name === 'format')
      return mapKnown(text, (each) =>
        joined(each.split(/@(\d+)@/).map((piece, at) => (at % 2 ? textOf(args[Number(piece)]) : piece))),
      );
    if (name === 'to_lower' || name === 'to_upper')
      return mapKnown(text, (each) => (name === 'to_lower' ? each.toLowerCase() : each.toUpperCase()));
    if (name === 'underscorify') return mapKnown(text, (each) => each.replace(/\W/g, '_'));
    if (name === 'strip') return text.trim();
    if (!isKnown(text))
      return name === 'parent' ? mapKnown(first, parentOf) : name === 'name' ? mapKnown(first, nameOf) : undefined;
    if (name === 'split') return args.length > 0 ? text.split(first) : text.trim().split(/\s+/);
    if (name === 'join')
      return joined(flatten(args, budget).flatMap((each, at) => (at > 0 ? [text, textOf(each)] : textOf(each))));
    if (name === 'replace' && isKnown(first))
      return joined(text.split(first).flatMap((piece, at) => (at > 0 ? [second, piece] : piece)));
    return undefined;
  }

  /** A dependency comes from the machine, or from a subproject that is in the tree. */
  private dependency(name: string, fallback: Value | undefined): Value {
    const [project = name, variable] = flatten(fallback, this.sources.budget).map(textOf);
    const subproject = this.subproject(project);
    const own =
      variable === undefined || !isKind(subproject, 'table')
        ? this.overrides.get(name)
        : subproject.fields.get(variable);
    const fromMachine = outside(`dependency(${name})`);
    if (own !== undefined) return { kind: 'choice', items: [own, fromMachine] };
    return typeof subproject === 'string' && isOutside(subproject)
      ? fromMachine
      : anyOf([fromMachine, unknown(`subproject(${project})`)]);
  }

  /** The variables of a subproject. A subproject that is not in the tree is downloaded. */
  private subproject(name: string): Value {
    const known = this.subprojects.get(name);
    if (known !== undefined) return known;
    const folder = this.sources.find(parentOf(this.root.path), `subprojects/${name}`, 'folder');
    const file = folder && this.sources.find(folder.path, 'meson.build', 'file');
    this.subprojects.set(name, (folder ? unknown : outside)(`subproject(${name})`));
    if (file) {
      const outer = this.project;
      let isRead = false;
      this.project = { folder: folder.path, common: [] };
      const settings = this.variables.scoped(() => (isRead = this.runFile(file)));
      this.project = outer;
      const fields = new Map([...settings].map(([key, value]) => [key, value ?? []]));
      if (isRead) this.subprojects.set(name, { kind: 'table', items: [], fields });
    }
    return this.subprojects.get(name)!;
  }
}
