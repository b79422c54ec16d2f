// Visual C++ 6 projects. `!IF "$(CFG)" == "name"` selects a configuration, for the project and for each source.
import { pushTo } from '../../../collections.js';
import { splitLines } from '../../../text/lines.js';
import type { Entry } from '../../../tree/entry.js';
import { extensionOf, parentOf } from '../../../tree/paths.js';
import type { TargetReader } from '../target.js';
import { foldersInOptions } from './options.js';
import { absolutePath, projectFolder, type PathEntry } from './paths.js';
import { isCode, isResourceScript, type Configuration } from './project-targets.js';
import { IdeWorkspace } from './workspace.js';

/** Stands for the lines outside any `!IF`. */
const EVERY_CONFIGURATION = '';

/** The settings of the project or of one source, by configuration. */
interface Settings {
  added: Map<string, PathEntry[]>;
  subtracted: Map<string, PathEntry[]>;
  excluded: Set<string>;
}

interface Parsed {
  names: Set<string>;
  common: Settings;
  resourceFolders: Settings['added'];
  sources: { file: string; own: Settings }[];
}

export const dspReader: TargetReader = {
  name: 'Visual C++ 6',
  reads: ({ name }) => extensionOf(name) === 'dsp',
  targetsOf(build) {
    const workspace = new IdeWorkspace(build);
    return workspace.targetsOf(build.files, (project) => configurationsOf(workspace, project));
  },
};

const noSettings = (): Settings => ({ added: new Map(), subtracted: new Map(), excluded: new Set() });

function configurationsOf(workspace: IdeWorkspace, project: Entry): Configuration[] {
  const { names, common, resourceFolders, sources } = parse(workspace, project);
  return (names.size > 0 ? [...names] : [EVERY_CONFIGURATION]).map((name) => {
    const applying = (entries: Settings['added']): PathEntry[] =>
      [...new Set([EVERY_CONFIGURATION, name])].flatMap((key) => entries.get(key) ?? []);
    const path = applying(common.added);
    const resourcePath = [projectFolder(project), ...applying(resourceFolders)];
    workspace.budget.spendOnItems(path.length + resourcePath.length + sources.length);
    const files = sources.flatMap(({ file, own }) => {
      if (own.excluded.has(name) || own.excluded.has(EVERY_CONFIGURATION)) return [];
      if (isResourceScript(file)) return { file, path: resourcePath };
      const [added, subtracted] = [applying(own.added), applying(own.subtracted)];
      if (added.length + subtracted.length === 0) return { file };
      workspace.budget.spendOnItems(path.length + added.length + subtracted.length);
      const gone = new Set(subtracted.map(nameOfEntry));
      return { file, path: [...path.filter((entry) => !gone.has(nameOfEntry(entry))), ...added] };
    });
    return { name: name.slice(name.indexOf(' - ') + 1).replace(/^- /, ''), path, files };
  });
}

function nameOfEntry(entry: PathEntry): string {
  return 'path' in entry ? entry.path : entry.text;
}

function parse(workspace: IdeWorkspace, project: Entry): Parsed {
  const home = parentOf(project.path);
  const expand = (text: string): string => text.replace(/\$\(ProjDir\)/gi, () => absolutePath(home));
  const names = new Set<string>();
  const common = noSettings();
  const resourceFolders: Parsed['resourceFolders'] = new Map();
  const sources: Parsed['sources'] = [];
  let settings = common;
  let name = EVERY_CONFIGURATION;
  for (const [index, line] of splitLines(workspace.textOf(project) ?? '').entries()) {
    const selected = /^!(?:ELSE)?IF\s+"\$\(CFG\)"\s*==\s*"([^"]*)"/i.exec(line);
    const options = /^# (ADD CPP|SUBTRACT CPP|ADD RSC) /.exec(line);
    if (selected) names.add((name = selected[1]!));
    else if (/^!ENDIF/i.test(line)) name = EVERY_CONFIGURATION;
    else if (/^# Begin (Target|Group)|^# End Source File/.test(line)) settings = noSettings();
    else if (line.startsWith('# PROP Exclude_From_Build 1')) settings.excluded.add(name);
    else if (line.startsWith('SOURCE=')) {
      const file = workspace.paths.find(home, expand(line.slice('SOURCE='.length).trim().replaceAll('"', '')), 'file');
      settings = noSettings();
      if (file && (isCode(file.name) || isResourceScript(file.name))) sources.push({ file: file.path, own: settings });
    } else if (options) {
      const origin = { path: project.path, line: index + 1 };
      const isResource = options[1] === 'ADD RSC';
      const entries = isResource ? resourceFolders : options[1] === 'ADD CPP' ? settings.added : settings.subtracted;
      const rest = line.slice(options[0].length);
      for (const folder of foldersInOptions(isResource ? rest.replaceAll('/i ', '/I ') : rest)) {
        pushTo(entries, name, workspace.paths.includeDir(home, expand(folder), origin));
      }
    } else if (/^# TARGTYPE .*External Target/.test(line)) break;
  }
  return { names, common, resourceFolders, sources };
}
