import type { Layered } from '../../language/scan.js';
import { go } from './go.js';
import { java, otherJvm } from './java.js';
import { moduleLanguage, type ModuleRow } from './language.js';
import { latex } from './latex.js';
import { lua } from './lua.js';
import { pascal } from './pascal.js';
import { php } from './php.js';
import { pythonProject } from './python-projects.js';
import { python } from './python.js';
import { ruby } from './ruby.js';
import { rust } from './rust.js';

const ROWS: readonly ModuleRow[] = [python, pythonProject, java, otherJvm, rust, go, lua, php, ruby, pascal, latex];

export const MODULE_LANGUAGES: readonly Layered[] = ROWS.map(moduleLanguage);
