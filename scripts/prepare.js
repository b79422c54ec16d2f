// Runs after `npm ci`, before `npm pack`, and when npm installs casegate from a Git URL.
import { existsSync } from 'node:fs';
import husky from 'husky';
import './build.js';

// Elsewhere husky would only complain, in the middle of npm's own output.
if (existsSync('.git')) husky();
