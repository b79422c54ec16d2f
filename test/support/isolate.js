import { env } from '../../scripts/lib/sandbox.js';

// For the code that runs in this process, and for whatever it starts.
for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
Object.assign(process.env, env);
