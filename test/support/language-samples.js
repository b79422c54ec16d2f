// How to write a file of each language, for the warm-session test. A new language needs a row here.
//
// A row is: the language's name, its file names, and lines that refer to a file. In a line, PATH stands for the path of
// a file, FOLDER for its folder, STEM for its path without the extension, DOTTED for that with dots in place of slashes,
// and NAME for its last name without the extension. In a file name, * stands for any stem.
// A fourth cell, where there is one, is the text around the lines, which go in place of LINES.

const STRING = 'load("PATH")';
const OPEN = 'fopen("PATH", "r"); open("PATH")';
const INCLUDES = [OPEN, '#include "PATH"', '#include <PATH>', '#include "NAME.h"', '#include <NAME.h>', STRING];
const IMPORTS = ["import './PATH';", "import './STEM';", "require('./FOLDER');", STRING];
const ALIAS = "config({ alias: { gauge: './FOLDER' } });";
const CMAKE = ['add_library(x a.c PATH)', 'include_directories(a FOLDER)', 'add_subdirectory(FOLDER)', 'include(PATH)'];
const MAKE = ['SRC += a.c PATH', 'CFLAGS += -Ia -IFOLDER', 'app: a.o STEM.o', 'include PATH'];
const QMAKE = ['SOURCES += a.c PATH', 'INCLUDEPATH += a FOLDER', 'include(PATH)'];
const MSBUILD = ['<ClCompile Include="PATH"/>', '<IncludePath>FOLDER</IncludePath>', '<Import Project="PATH"/>'];
const PROJECT = '<Project>\nLINES</Project>\n';

// prettier-ignore
export const LANGUAGE_SAMPLES = [
  ['c', '*.c *.h', INCLUDES],
  ['c++', '*.cpp *.hpp', [...INCLUDES, 'import "PATH";']],
  ['assembly', '*.s', ['.include "PATH"', '#include "PATH"']],
  ['fortran', '*.f90', ["include 'PATH'"]],
  ['protobuf', '*.proto', ['import "PATH";']],
  ['qt form', '*.ui', ['<header>PATH</header>'], '<ui>\nLINES</ui>\n'],
  ['resource script', '*.rc', ['1 ICON "PATH"', '#include "PATH"']],
  ['symlink', '*.link', ['PATH', 'FOLDER']],

  ['cmake', 'CMakeLists.txt', CMAKE],
  ['cmake script', '*.cmake', CMAKE.map((line) => line.replace(/PATH|FOLDER/, '${CMAKE_CURRENT_LIST_DIR}/$&'))],
  ['makefile', 'Makefile', MAKE],
  ['included makefile', '*.mk', MAKE],
  ['qmake', '*.pro', QMAKE],
  ['qmake include', '*.pri', QMAKE.map((line) => line.replace(/\b(PATH|FOLDER)/, '$$$$PWD/$&'))],
  ['msbuild', '*.vcxproj', MSBUILD, PROJECT],
  ['msbuild filters', '*.vcxproj.filters', MSBUILD, PROJECT],
  ['msbuild import', '*.props', MSBUILD, PROJECT],
  ['solution', '*.sln', ['Project("{8BC9CEB8}") = "NAME", "STEM.vcxproj", "{1}"\nEndProject']],
  ['meson', 'meson.build', ["files('a.c', 'PATH')", "subdir('FOLDER')", "include_directories('FOLDER')"]],
  ['bazel', 'BUILD.bazel', ['cc_library(name = "x", srcs = ["PATH"])']],
  ['starlark', '*.bzl', ['load(":STEM.bzl", "x")']],
  ['premake', 'premake5.lua', ['files { "PATH" }', 'includedirs { "FOLDER" }']],
  ['platformio', 'platformio.ini', ['build_flags = -I FOLDER', 'extra_scripts = PATH'], '[env:x]\nLINES'],
  ['eclipse', '.cproject', ['<entry kind="sourcePath" name="FOLDER"/>'], '<cproject>\nLINES</cproject>\n'],
  ['eclipse links', '.project', ['<link><locationURI>PROJECT_LOC/PATH</locationURI></link>'], '<links>\nLINES</links>\n'],
  ['visual c++ 6', '*.dsp', ['SOURCE=./PATH', '# ADD CPP /I "FOLDER"']],
  ['keil', '*.uvprojx', ['<FilePath>PATH</FilePath>', '<IncludePath>FOLDER</IncludePath>'], PROJECT],
  ['iar', '*.ewp', ['<file><name>$PROJ_DIR$/PATH</name></file>'], '<project>\nLINES</project>\n'],
  ['qt resources', '*.qrc', ['<file>PATH</file>'], '<RCC><qresource>\nLINES</qresource></RCC>\n'],
  ['godot', '*.tscn', ['[ext_resource path="res://PATH"]']],
  ['submodules', '.gitmodules', ['[submodule "NAME"]\n\tpath = FOLDER']],
  ['dockerfile', 'Dockerfile', ['COPY a.c PATH .'], 'FROM x\nLINES'],
  ['yaml', 'compose.yaml', ['      - PATH'], 'services:\n  x:\n    env_file:\nLINES'],

  ['javascript', '*.js', IMPORTS],
  ['typescript', '*.ts', IMPORTS],
  ['bundler config in javascript', 'webpack.config.js', [...IMPORTS, ALIAS]],
  ['bundler config in typescript', 'vite.config.ts', [...IMPORTS, ALIAS]],
  ['tsx', '*.tsx', IMPORTS],
  ['component', '*.vue', IMPORTS, '<script>\nLINES</script>\n'],
  ['package', 'package.json', ['"./PATH",'], '{ "exports": { ".": [\nLINES"./index.js"] } }\n'],
  ['tsconfig', 'tsconfig.json', ['"PATH",'], '{ "files": [\nLINES"index.ts"] }\n'],
  ['json', '*.json', ['"PATH",'], '[\nLINES""]\n'],
  ['css', '*.css', ['a { b: url(PATH) }']],
  ['sass', '*.scss', ['@use "STEM";', 'a { b: url(PATH) }']],
  ['less', '*.less', ['@import "STEM";', 'a { b: url(PATH) }']],
  ['html', '*.html', ['<img src="PATH">', '<img src="/PATH">']],
  ['page template', '*.njk', ['<img src="/PATH">']],
  ['markdown', '*.md', ['[a](PATH)']],

  ['python', '*.py __init__.py', ['import DOTTED', 'from . import NAME', 'from .DOTTED import a', OPEN, 'join(dirname(__file__), "PATH")']],
  ['python project', 'pyproject.toml', ['"FOLDER",', '"DOTTED",'], 'packages = [\nLINES]\ndependencies = ["gauge", "dial"]\n'],
  ['java', '*.java', ['package FOLDER;', 'public class NAME {}', 'getResource("PATH")', 'getResource("/PATH")']],
  ['jvm', '*.kt', ['getResource("PATH")', 'FileReader("PATH")']],
  ['rust', '*.rs mod.rs', ['mod NAME;', '#[path = "PATH"] mod a;', 'include_str!("PATH")']],
  ['go', '*.go', ['import "a.b/FOLDER"', '//go:embed PATH', 'os.Open("PATH")']],
  ['lua', '*.lua init.lua main.lua', ['require "DOTTED"', 'require "FOLDER"', 'dofile("PATH")', STRING]],
  ['php', '*.php', ['require "PATH";', 'require __DIR__ . "/PATH";', 'class NAME {}'], '<?php\nLINES'],
  ['ruby', '*.rb', ['require "STEM"', 'require_relative "STEM"', 'File.read("PATH")']],
  ['pascal', '*.pas', ['uses NAME;', '{$I PATH}']],
  ['latex', '*.tex', ['\\input{STEM}', '\\includegraphics{PATH}']],
  ['c#', '*.cs', ['File.OpenRead("PATH")', STRING]],
  ['shell', '*.sh', ['cat "$(dirname "$0")/PATH"', 'cat PATH', 'cat FOLDER/*.h']],

  ['strings in code', '*.swift', [STRING]],
  ['strings in scripts', '*.toml', [STRING]],
  ['strings in markup', '*.xml', ['<a b="PATH"/>']],
  ['strings in words', '*.ini', ['a = PATH']],
].map(([name, files, lines, frame = 'LINES']) => ({ name, files: files.split(' '), lines, frame }));
