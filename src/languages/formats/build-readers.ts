// The readers of build scripts in which a string's meaning depends on more than the call around it.
import { calls, HASH_COMMENT, LUA_COMMENT, type KeyedText, type Reader } from './readers.js';

const hashCalls = calls(HASH_COMMENT);
const luaCalls = calls(LUA_COMMENT);

/** The arguments of Meson's functions that must name files. */
export const MESON_FILES =
  /^(files|install_(data|headers|man))\(\d|\w\((sources|input|depend_files|extra_files)$|^(executable|(shared_|static_)?library|both_libraries|shared_module)\([1-9]/;

/**
 * A string in a variable is a file only where a target takes the variable. If this file shows that, the string gets the
 * key `files(0`. If this file loops over the variable, the string may be anything, and is passed over.
 */
export const meson: Reader = (text, visit) => {
  const values: KeyedText[] = [];
  const [taken, looped] = [new Set<string>(), new Set<string>()];
  hashCalls(
    text,
    (value) => values.push(value),
    ({ key, start, text: name }) => {
      const before = text.slice(Math.max(0, start - 80), start);
      if (/\bforeach\s+[\w, ]+:\s*$/.test(before)) looped.add(`(${name}`);
      // A method, an index or an operator makes something else of it.
      else if (
        MESON_FILES.test(key) &&
        /^\s*[,)\]]/.test(text.substr(start + name.length, 80)) &&
        !/[/+]\s*$/.test(before)
      )
        taken.add(`(${name}`);
    },
  );
  for (const value of values) {
    if (taken.has(value.key)) visit({ ...value, key: 'files(0' });
    else if (!looped.has(value.key)) visit(value);
  }
};

export const BAZEL_FILES = /\((srcs?|hdrs|textual_hdrs|data|main|resources|template)$|\b(load|exports_files)\(0/;
const BAZEL_DEPENDENCIES = /\((\w*deps|exports|tools|actual)$/;
const NO_PACKAGE = /^(visibility|conditions|command_line_option|external)$/;

/**
 * A label such as //lib/pump:valve.h is a package, and a name that starts from there. The keys `package` and `label`
 * are followed by what the script does with the label: `load`, `needed` or `named`.
 */
export const starlark: Reader = (text, visit) =>
  hashCalls(text, (value) => {
    const { key } = value;
    const [, folder, name] = /^(?:\/\/([^:]*))?(?::|$)(.*)/.exec(value.text) ?? [];
    if (name === undefined) return visit(value);
    const start = value.start + value.text.length - name.length;
    if (folder === undefined) return visit({ key, start, text: name });
    if (NO_PACKAGE.test(folder)) return;
    const use = key === 'load(0' ? 'load' : BAZEL_FILES.test(key) || BAZEL_DEPENDENCIES.test(key) ? 'needed' : 'named';
    visit({ key: `package ${use}`, start: value.start + 2, text: folder });
    if (BAZEL_FILES.test(key)) visit({ key: `label ${use}`, start, text: name, base: folder || '.' });
  });

/** In a function, a path starts from the folder of the script that calls it. There the key gets `function ` in front. */
export const premake: Reader = (text, visit) => {
  const blocks: string[] = [];
  let functions = 0;
  luaCalls(
    text,
    (value) => visit(functions > 0 ? { ...value, key: `function ${value.key}` } : value),
    ({ text: word }) => {
      if (/^(function|do|if|repeat)$/.test(word)) blocks.push(word);
      if (word === 'function') functions++;
      if (/^(end|until)$/.test(word) && blocks.pop() === 'function') functions--;
    },
  );
};
