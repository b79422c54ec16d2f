import { once } from '../../../collections.js';
import type { Handler } from './context.js';
import { ESP_IDF_COMMANDS } from './esp-idf.js';
import { LIST_COMMANDS } from './list-commands.js';
import { PATH_COMMANDS } from './path-commands.js';
import { itemsOf } from './scope.js';
import { TARGET_COMMANDS } from './target-commands.js';
import { VARIABLE_COMMANDS } from './variable-commands.js';
import { ROOT_FOLDER } from '../../build/values.js';
import { outside, unknown } from '../script/values.js';

/** The commands of CMake, and of its common packages, that add no folder of the tree to an include path. */
const HARMLESS =
  /^(message|install|export|configure_\w+|source_group|mark_as_advanced|enable_\w+|include_(guard|regular_expression)|define_property|site_name|variable_watch|remove_definitions|(cmake|check|try|get|ctest|cpack|find|externalproject|fetchcontent|gtest|catch|doctest|doxygen|pico)_\w+|add_(test|dependencies|custom_\w+|compile_definitions|link_options|feature_info)|(target_)?link_(directories|options)|target_(compile_(definitions|features)|precompile_headers)|set_(tests|package)_properties|write_basic_\w+|generate_export_header|feature_summary|test_big_endian|qt\d?_\w+)$/;
/** Commands of packages that take a name and sources, as `add_library` does. */
const DEFINES_TARGET = /^((qt\d?|cuda|hip|python\d?)_add_(executable|library|plugin)|(pybind11|nanobind)_add_module)$/;
/** Commands that put the names of generated files into a variable. */
const GENERATES = /^(qt\d?_(wrap_\w+|add_resources|add_translation|create_translation)|protobuf_generate_cpp)$/;

const handlers = once(
  () =>
    new Map(
      Object.entries({
        ...VARIABLE_COMMANDS,
        ...LIST_COMMANDS,
        ...PATH_COMMANDS,
        ...TARGET_COMMANDS,
        ...ESP_IDF_COMMANDS,
      }),
    ),
);

const generate: Handler = ({ scope }, [name = '']) => scope.set(name, `${scope.current(name)};${outside(name)}`, true);

/** Undefined for a command that can be skipped. */
export function handlerOf(name: string): Handler | undefined {
  const handler = handlers().get(DEFINES_TARGET.test(name) ? 'add_library' : name);
  return handler ?? (GENERATES.test(name) ? generate : HARMLESS.test(name) ? undefined : unknownCommand(name));
}

/** Such a command may change the targets and variables that it is given, define one, or add the folders that it is given. */
const unknownCommand =
  (name: string): Handler =>
  ({ model, directory, sources, scope }, words, origin) => {
    const items = itemsOf(words);
    const targets = items.flatMap((item) => model.named(item));
    for (const { own, usage } of targets)
      for (const { path } of [own, usage]) path.addGap('unknown', `${name}()`, origin);
    if (targets.length > 0) return;
    for (const item of items) scope.doubt(item, unknown(`${name}()`));
    const isFolder = (item: string): boolean =>
      (item.includes('/') || item.startsWith(ROOT_FOLDER)) &&
      sources.find(directory.folder, item, 'folder') !== undefined;
    const hasFiles = sources.filesNamed(directory.folder, items).length > 0;
    model.hasUnreadTargets ||= hasFiles || /add_|librar/.test(name);
    if (name.includes('include') || (!hasFiles && items.some(isFolder)))
      for (const { own } of [directory, ...directory.targets]) own.path.addGap('unknown', `${name}()`, origin);
  };
