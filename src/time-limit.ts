import { createContext, Script } from 'node:vm';
import { once } from './collections.js';
import { codeOf } from './errors.js';

const sandbox = once(() => ({ context: createContext({}), call: new Script('work()') }));

/**
 * Runs code that some input can keep busy almost forever, such as a regular expression. Undefined if it had to be
 * stopped.
 */
export function withinTime<Result>(milliseconds: number, work: () => Result): Result | undefined {
  const { context, call } = sandbox();
  context.work = work;
  try {
    return call.runInContext(context, { timeout: Math.ceil(milliseconds) }) as Result;
  } catch (error) {
    if (codeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}
