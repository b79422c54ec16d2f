import { parentOf, withoutExtension } from '../../tree/paths.js';
import { C_COMMENT, tokens } from '../formats/readers.js';
import type { ModuleRow } from './language.js';
import { besideFile, neverEdit, type LookupContext, type SearchRoot, type Manifest } from './lookup.js';

const RUST_STRING = /\br(#{1,9})"[^]*?(?:"\1|$(?![^]))|"[^"\\]*(?:\\[^][^"\\]*)*"?|'(?:\\.|[^'\\])'/;

// RUST_STRING comes first, because it counts on its group being the first.
const read = tokens(
  RUST_STRING,
  C_COMMENT,
  /#\[\s*path\s*=\s*"(?<path>[^"\r\n]+)"/,
  /#\[(?<condition>cfg(?:_attr)?\([^\]]{0,500})/,
  /\bmod\s+(?:r#)?(?<module>[\w\u0080-\uffff]+\s*[;{])/,
  /\benv!\("CARGO_MANIFEST_DIR"\)\s*,\s*"\/(?<inCrate>[^"\\\r\n]+)"\s*\)/,
  /(?<mark>[{};])/,
);

/** The modules of a.rs are in a/, unless a.rs is the root of a crate or was loaded by its path. */
function roots(context: LookupContext): SearchRoot[] {
  const { name, path } = context.file;
  const ownFolder: SearchRoot = { folder: parentOf(path), prefix: [withoutExtension(name)], certainty: 'certain' };
  return [...(/^(lib|main|mod)\.rs$/.test(name) ? [] : [ownFolder]), ...besideFile(context)];
}

const CARGO: Manifest = { names: /^Cargo\.toml$/ };

const crateFolder = (context: LookupContext): SearchRoot[] => [
  { folder: context.manifestsAbove(CARGO)[0]?.folder ?? '', certainty: 'certain' },
];

export const rust: ModuleRow<'module' | 'path' | 'innerPath' | 'inCrate'> = {
  name: 'rust',
  files: 'rs',
  scan(source, add) {
    if (!/\bmod\s+[^\s;{]+\s*;|CARGO_MANIFEST_DIR/.test(source)) return;
    /** For each open brace, the folder that it adds: none for a block, and an unknown one after `#[path]`. */
    const open: (string | undefined)[] = [];
    let path: { start: number; text: string } | undefined;
    let conditions = '';
    read(source, ({ key, start, text }) => {
      if (key === 'inCrate') return add(key, { start, text });
      if (key === 'path') return (path = { start, text });
      if (key === 'condition') return (conditions = text + conditions.slice(0, 500));
      const name = key === 'module' ? text.slice(0, -1).trimEnd() : '';
      const isRedirected = path !== undefined || /\bpath\s*=/.test(conditions);
      if (text.endsWith('{')) open.push(name && isRedirected ? undefined : name);
      else if (text === '}') open.pop();
      else if (name && open.length < 20 && !open.includes(undefined)) {
        const folders = open.filter(Boolean);
        // Linux does not compile a module that is only for another system.
        const weak = /windows|macos|apple|wasm|any\(\)/.test(conditions) && !/not\(|unix|linux/.test(conditions);
        const kind = folders.length > 0 ? 'innerPath' : 'path';
        if (path) add(kind, { ...path, path: [...folders, path.text].join('/'), weak });
        else if (!isRedirected) add('module', { start, text: name, path: [...folders, name].join('/'), weak });
      }
      [path, conditions] = [undefined, ''];
    });
  },
  lookups: {
    module: { endings: ['.rs', '/mod.rs'], roots, edit: neverEdit },
    path: { roots: besideFile },
    innerPath: { roots },
    inCrate: { roots: crateFolder, rule: 'string-path-case' },
  },
  manifests: [CARGO],
};
