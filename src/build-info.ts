// scripts/build.js supplies these.
declare const BUILD_INFO: { version: string; id: number; launcher: string; hook: string };

export const { version: VERSION, id: BUILD_ID, launcher: LAUNCHER_SCRIPT, hook: HOOK_SCRIPT } = BUILD_INFO;
