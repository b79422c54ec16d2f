// Small projects in each language, with casegate's verdict. test/integration/module-tools.test.js runs the real tools on them.
// Verdicts: an `error` fails and works once fixed, a `warning` works or may work, and `silent` works.

const composer = (autoload) => ({ 'composer.json': JSON.stringify({ autoload }) });
const PSR4 = composer({ 'psr-4': { 'Kiln\\': 'lib/' } });
const php = (code) => `<?php\n${code}\n`;
const usesOven = php("require 'vendor/autoload.php';\nnew Kiln\\Oven();");
const GO_MOD = { 'go.mod': 'module example.com/kiln\n\ngo 1.16\n' };
const goMain = (head, body = '') => ({ 'main.go': `package main\n\n${head}\n\nfunc main() {${body}}\n` });
const unit = (name) => `unit ${name};\ninterface\nimplementation\nend.\n`;
const program = (head) => ({ 'main.pas': `program main;\n${head}\nbegin end.\n` });
const paper = (body) => ({ 'main.tex': `\\documentclass{article}\n\\begin{document}x\n${body}\n\\end{document}\n` });
const javaMain = (body) => `class Main { public static void main(String[] a) throws Exception { ${body} } }\n`;
const cMain = (body) => ({ 'main.c': `#include <stdio.h>\nint main(void) {\n${body}\n}\n` });
const PACKAGE = { 'pkg/__init__.py': '' };
const FONT = { 'Data/font.txt': 'x\n' };

// prettier-ignore
const CASES = {
  python: [
    ['error', 'a module beside the script', { 'Shapes.py': 'a = 1\n', 'main.py': 'from shapes import a\n' }],
    ['error', 'a name that the file goes on to use', { 'Shapes.py': 'a = 1\n', 'main.py': 'import os, shapes\nshapes.a\n' }],
    ['error', 'a dotted name that the file goes on to use', { ...PACKAGE, 'pkg/Net.py': 'a = 1\n', 'main.py': 'import pkg.net\npkg.net.a\n' }],
    ['error', 'a relative import', { ...PACKAGE, 'pkg/Util.py': 'a = 1\n', 'pkg/sub/b.py': 'from ..util import a\n', 'main.py': 'import pkg.sub.b\n' }],
    ['error', 'a module in a list of members', { ...PACKAGE, 'pkg/Util.py': '', 'pkg/b.py': '', 'main.py': 'from pkg import (\n  b,  # c\n  util,\n)\nprint(util)\n' }],
    ['error', 'a package in a src layout', { 'src/Kiln/__init__.py': '', 'pyproject.toml': '', 'main.py': 'import sys\nsys.path.append("src")\nimport kiln as k\n' }],
    ['error', 'an extension in capitals', { 'shapes.PY': '', 'main.py': 'import shapes\n' }],
    ['error', 'import_module', { 'Shapes.py': '', 'main.py': 'import importlib\nimportlib.import_module("shapes")\n' }],
    ['warning', 'an import that may fail', { 'Local.py': '', 'main.py': 'try:\n    a = 1\n    import local\nexcept ImportError:\n    pass\n' }],
    ['warning', 'another folder has the spelling', { 'Util.py': '', 'x/util.py': '', 'main.py': 'import sys\nsys.path.append("x")\nimport util\n' }],
    ['silent', 'the standard library', { 'Random.py': '', 'main.py': 'import random\n' }],
    ['silent', 'a class that the package defines', { 'pkg/__init__.py': 'from .kiln import Kiln\n', 'pkg/kiln.py': 'class Kiln: pass\n', 'main.py': 'from pkg import Kiln\n' }],
    ['silent', 'a class that a star brings', { 'pkg/__init__.py': 'from .kiln import *\n', 'pkg/kiln.py': 'class Kiln: pass\n', 'main.py': 'from pkg import Kiln\n' }],
    ['silent', 'a class of a module that is named like its folder', { 'snake/snake.py': 'class Snake: pass\n', 'snake/play.py': 'from snake import Snake\n', 'main.py': 'import subprocess, sys\nsubprocess.check_call([sys.executable, "snake/play.py"])\n' }],
    ['silent', 'comments and strings', { 'Shapes.py': '', 'main.py': '"""\nimport shapes\n"""\n# import shapes\na = "import shapes"\n' }],
    ['error', 'open', { ...FONT, 'main.py': 'open("data/font.txt", encoding="utf8")\n' }],
    ['error', 'open, with backslashes', { ...FONT, 'main.py': 'open("Data\\\\font.txt")\n' }],
    ['error', 'open, with a joined path', { ...FONT, 'main.py': 'import os\nopen(os.path.join("data", "Font.txt"), "rb")\n' }],
    ['error', '__file__', { ...FONT, 'main.py': 'import os\nHERE = os.path.dirname(os.path.abspath(__file__))\np = os.path.join(HERE, "data", "font.txt")\nos.path.getsize(p)\n' }],
    ['error', 'pathlib', { ...FONT, 'x/a.py': 'from pathlib import Path\nROOT = Path(__file__).resolve().parents[1]\n(ROOT / "Data" / "FONT.txt").read_text()\n', 'main.py': 'import x.a\n' }],
    ['error', 'pathlib, with no call that reads', { ...FONT, 'main.py': 'from pathlib import Path\nlogo = Path(__file__).parent / "data/font.txt"\nprint(logo.owner())\n' }],
    ['error', 'a module that its package exports', { 'pkg/__init__.py': 'from . import util\n', 'pkg/Util.py': '', 'main.py': 'import pkg\npkg.util\n' }],
    ['warning', 'a mode on another line', { 'Notes.txt': '', 'main.py': 'from pathlib import Path\nopen(\n  Path(__file__).parent / "notes.txt",\n  "w",\n)\n' }],
    ['error', 'an f-string from a known folder', { ...FONT, 'main.py': 'import os\nHERE = os.path.dirname(__file__)\nopen(f"{HERE}/data/font.txt")\n' }],
    ['error', 'the folders before an interpolation', { 'Data/Maps/a.txt': '', 'main.py': 'n = "a"\nopen(f"Data/maps/{n}.txt")\n' }],
    ['warning', 'a file that is written', { 'Log.txt': '', 'main.py': 'open("log.txt", "w").close()\nopen("log.txt")\n' }],
    ['warning', 'a probe', { ...FONT, 'main.py': 'import os\nif os.path.exists("data/font.txt"):\n    open("data/font.txt")\n' }],
  ],
  setuptools: [
    ['error', 'packages', { 'TinyLib/__init__.py': '', 'setup.py': 'from setuptools import setup\nsetup(name="x", packages=["tinylib"])\n' }],
    ['error', 'packages beneath package_dir', { 'lib/Tiny/__init__.py': '', 'setup.py': 'from setuptools import setup\nsetup(name="x", package_dir={"": "lib"}, packages=["tiny"])\n' }],
    ['error', 'pyproject.toml', { 'Tiny/__init__.py': '', 'setup.py': 'from setuptools import setup\nsetup()\n', 'pyproject.toml': '[project]\nname = "x"\nversion = "1"\n[tool.setuptools]\npackages = [\n  "tiny",\n]\n' }],
    ['error', 'setup.cfg', { 'Tiny/__init__.py': '', 'setup.py': 'from setuptools import setup\nsetup()\n', 'setup.cfg': '[options]\npackages =\n    tiny\nzip_safe = False\n' }],
    ['silent', 'a package with a folder of its own', { 'Tiny/__init__.py': '', 'setup.py': 'from setuptools import setup\nsetup(name="x", package_dir={"tiny": "Tiny"}, packages=["tiny"])\n' }],
  ],
  javac: [
    ['error', 'a public class', { 'Heatsensor.java': 'public final class HeatSensor {}\n', 'Main.java': javaMain('new HeatSensor();') }],
    ['error', 'a package on the source path', { 'Kiln/Oven.java': 'package kiln;\npublic class Oven {}\n', 'Main.java': javaMain('new kiln.Oven();') }],
    ['error', 'a resource', { 'Font.txt': '', 'Main.java': javaMain('Main.class.getResource("font.txt").getPath();') }],
    ['error', 'a file that is read', { ...FONT, 'Main.java': javaMain('new java.io.FileReader("data/font.txt");') }],
    ['silent', 'an inner class', { 'Main.java': `class Outer { public class MAIN {} }\n${javaMain('')}` }],
  ],
  'javac with every source': [
    ['warning', 'a package in a Maven project', { 'pom.xml': '<project/>', 'Kiln/Oven.java': 'package kiln;\npublic class Oven {}\n' }],
    ['silent', 'a class that is not public', { 'Kiln/oven.java': 'package Kiln;\nclass Oven {}\n' }],
  ],
  rustc: [
    ['error', 'mod', { 'Board.rs': 'pub fn a() {}\n', 'lib.rs': 'mod board;\npub use board::a;\n' }],
    ['error', 'mod, with a folder', { 'Board/mod.rs': '', 'lib.rs': "fn a<'a>(_: &'a str) { '{'; }\npub(crate) mod board;\n" }],
    ['error', 'the folder of a module', { 'board.rs': 'mod cell;\n', 'Board/cell.rs': '', 'lib.rs': 'mod board;\n' }],
    ['error', 'an inline module', { 'a/Cell.rs': '', 'lib.rs': 'mod a { mod cell; }\n' }],
    ['error', '#[path]', { 'x/Board.rs': '', 'lib.rs': '#[path = "x/board.rs"]\nmod a;\n' }],
    ['error', 'include_str!', { ...FONT, 'lib.rs': 'pub const A: &str = include_str!("data/font.txt");\n' }],
    ['warning', 'a module for Windows', { 'Win.rs': '', 'lib.rs': '#[cfg(windows)]\nmod win;\n' }],
    ['silent', 'a module with a path', { 'Board.rs': '', 'lib.rs': '#[path = "Board.rs"]\nmod board;\n' }],
    ['silent', 'a module with a conditional path', { 'Board.rs': '', 'lib.rs': '#[cfg_attr(unix, path = "Board.rs")]\nmod board;\n' }],
    ['silent', 'a raw string', { 'Board.rs': '', 'lib.rs': 'pub const A: &str = r#"" mod board; "#;\n' }],
  ],
  go: [
    ['error', 'a package', { ...GO_MOD, 'x/heat/a.go': 'package heat\n', ...goMain('import (\n\t// (a)\n\t_ "example.com/kiln/x/Heat"\n)') }],
    ['error', 'go:embed', { ...GO_MOD, ...FONT, ...goMain('import "embed"\n\n//go:embed data/*.txt\nvar a embed.FS') }],
    ['silent', 'the standard library', { ...GO_MOD, 'Net/Url/a.go': 'package url\n', ...goMain('import _ "net/url"') }],
  ],
  lua: [
    ['error', 'require', { 'util/strict.lua': '', 'main.lua': "require('util.Strict')\n" }],
    ['error', 'require, with a folder', { 'Util/init.lua': '', 'main.lua': 'local a = require "util"\n' }],
    ['error', 'dofile', { 'Data/a.lua': '', 'main.lua': 'dofile("data/a.lua")\n' }],
    ['silent', 'the standard library', { 'Math.lua': '', 'main.lua': 'require "math"\n' }],
    ['silent', 'comments and long strings', { 'Util.lua': '', 'main.lua': '-- require "util"\nlocal a = [[\nrequire "util"\n]]\n' }],
  ],
  php: [
    ['error', 'require', { 'inc/Db.php': '', 'main.php': `<p>It's</p>\n${php("require_once 'inc/db.php';")}` }],
    ['error', 'require, with a backslash', { 'inc/db.php': '', 'main.php': php("require('inc\\db.php');") }],
    ['error', '__DIR__', { 'inc/Db.php': '', 'main.php': php("require __DIR__ . '/inc/db.php';") }],
    ['error', 'a constant for a folder', { 'Db.php': '', 'x/a.php': php("define('ROOT', dirname(__DIR__) . '/');\nrequire ROOT . 'db.php';"), 'main.php': php("require 'x/a.php';") }],
    ['warning', 'a probe', { 'Local.php': '', 'main.php': php("if (file_exists('local.php')) require 'local.php';") }],
    ['silent', 'a probe from __DIR__', { 'Local.txt': '', 'main.php': php("$a = __DIR__ . '/local.txt';\nif (file_exists($a)) { readfile($a); }") }],
  ],
  composer: [
    ['error', 'a class in another file', { ...PSR4, 'lib/oven.php': php('namespace Kiln;\nclass Oven {}'), 'main.php': usesOven }],
    ['error', 'a namespace in another folder', { ...PSR4, 'lib/parts/Door.php': php('namespace Kiln\\Parts;\nfinal class Door {}'), 'main.php': php("require 'vendor/autoload.php';\nnew Kiln\\Parts\\Door();") }],
    ['error', 'use', { ...PSR4, 'lib/Oven.php': php('namespace Kiln;\nclass Oven {}'), 'main.php': php("use Kiln\\oven;\nrequire 'vendor/autoload.php';\nnew oven();") }],
    ['warning', 'a use that loads nothing', { ...PSR4, 'lib/Oven.php': php('namespace Kiln;\nclass Oven {}'), 'main.php': php('use Kiln\\oven;\nfunction a(oven $b) {}') }],
    ['silent', 'a class map', { ...composer({ 'psr-4': { 'Kiln\\': 'lib' }, classmap: ['lib'] }), 'lib/oven.php': php('namespace Kiln;\nclass Oven {}'), 'main.php': usesOven }],
  ],
  ruby: [
    ['error', 'require_relative', { 'lib/heat.rb': '', 'main.rb': "require_relative 'lib/Heat'\n" }],
    ['error', 'require', { 'lib/kiln/heat.rb': '', 'main.rb': 'require "Kiln/heat.rb"\n' }],
    ['error', '__dir__', { ...FONT, 'main.rb': "File.size(File.join(__dir__, 'data', 'font.txt'))\n" }],
    ['error', '__FILE__', { ...FONT, 'main.rb': "File.size(File.expand_path('../data/font.txt', __FILE__))\n" }],
    ['warning', 'a require that may fail', { 'lib/Heat.rb': '', 'main.rb': "begin\n  require 'heat'\nrescue LoadError\nend\n" }],
    ['silent', 'the standard library', { 'lib/english.rb': '', 'main.rb': "require 'English'\n" }],
    ['silent', 'a here-document', { 'lib/Heat.rb': '', 'main.rb': "a = <<~CODE\n  require 'heat'\nCODE\n" }],
  ],
  fpc: [
    ['error', 'a unit in mixed case', { 'HTMLBits.pas': unit('HTMLBits'), ...program('uses SysUtils, { a; } Htmlbits;') }],
    ['warning', 'a unit that another file has loaded', { 'HTMLBits.pas': unit('HTMLBits'), 'view.pas': unit('view').replace('impl', 'uses Htmlbits;\nimpl'), ...program('uses HTMLBits, view;') }],
    ['error', 'an include', { 'Defs.inc': '', ...program('{$I defs.inc}') }],
    ['silent', 'lower case', { 'htmlbits.pp': unit('HTMLBits'), 'inc/defs.inc': '', ...program('uses HTMLBits; {$I Inc/Defs}') }],
    ['silent', 'upper case', { 'HTMLBITS.PAS': unit('HTMLBits'), ...program('uses HtmlBits;') }],
    ['silent', "the compiler's own units", { 'x/MATh.pas': unit('Math'), ...program('uses Math;') }],
  ],
  pdflatex: [
    ['error', 'a folder', { 'Parts/a.tex': '', ...paper('\\input{parts/a}') }],
    ['warning', "a file's own name, which TeX Live tries in any case", { 'FrontMatter.tex': '', ...paper('\\input{Frontmatter}') }],
    ['silent', 'comments and verbatim text', { 'Parts/a.tex': '', ...paper('% \\input{parts/a}\n\\verb|\\input{parts/a}|') }],
  ],
  gcc: [
    ['error', 'fopen', { ...FONT, ...cMain('return !fopen("data/font.txt", "rb");') }],
    ['error', 'fopen, with backslashes', { ...FONT, ...cMain('return !fopen("Data\\\\font.txt", "r");') }],
    ['warning', 'several spellings are tried', { ...FONT, ...cMain('return !(fopen("data/font.txt", "r") || fopen("Data/font.txt", "r"));') }],
    ['warning', 'code for Windows', { ...FONT, ...cMain('#ifdef _WIN32\nfopen("data/font.txt", "r");\n#endif') }],
    ['silent', 'backslashes for Windows', { ...FONT, ...cMain('#ifdef _WIN32\nfopen("Data\\\\font.txt", "r");\n#endif') }],
  ],
  sh: [
    ['error', 'dirname', { ...FONT, 'main.sh': 'cat "$(dirname "$0")/data/font.txt"\n' }],
    ['error', 'a variable for the folder', { ...FONT, 'x/a.sh': 'ROOT="$(cd "$(dirname "$0")/.." && pwd)"\ncat "${ROOT}"/data/font.txt\n', 'main.sh': 'sh x/a.sh\n' }],
    ['silent', 'a redirection', { 'Log.txt': '', 'main.sh': 'date > "$(dirname "$0")/log.txt"\n' }],
  ],
  node: [
    ['error', '__dirname', { ...FONT, 'main.cjs': "const path = require('path');\nrequire('fs').openSync(path.join(__dirname, 'data', 'font.txt'));\n" }],
    ['error', 'readFileSync', { ...FONT, 'main.cjs': "require('fs').readFileSync('./data/font.txt', 'utf8');\n" }],
  ],
};

export const MODULE_CASES = Object.entries(CASES).flatMap(([tool, rows]) =>
  rows.map(([verdict, title, files]) => ({ tool, verdict, title, files })),
);

/** The files with each finding's edit made, or its proposed rename. */
export function withFixes(files, findings) {
  const texts = { ...files };
  for (const { path, line, column, written, expected } of findings.toReversed()) {
    if (expected === undefined) continue;
    const lines = texts[path].split('\n');
    lines[line - 1] =
      lines[line - 1].slice(0, column - 1) + expected + lines[line - 1].slice(column - 1 + written.length);
    texts[path] = lines.join('\n');
  }
  const { from, to } = findings.find(({ proposal }) => proposal)?.proposal ?? {};
  const renamed = (path) => (`${path}/`.startsWith(`${from}/`) ? to + path.slice(from.length) : path);
  return Object.fromEntries(Object.entries(texts).map(([path, text]) => [renamed(path), text]));
}
