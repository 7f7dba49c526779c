// Mesa in a process of its own. Some calls corrupt its heap, and so a crash must end one program and not the run.
import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';

/** For llvmpipe: compile quickly, and filter textures by the specification's formulas. It reads them once a process. */
const SETTINGS = {
  GALLIVM_PERF: 'nopt,no_aos_sampling,no_rho_approx,no_quad_lod',
  LP_NUM_THREADS: '0',
  DRAW_USE_LLVM: '0',
  MESA_SHADER_CACHE_DISABLE: 'true',
};

/** Mesa leaks with each context, so a process is replaced after this many. */
const LIFETIME = 2000;

export class MesaProcess<Result> {
  private child?: ChildProcess;
  private calls = 0;

  /** `module` is a file under this folder that exports `onMesa`. */
  constructor(private readonly module: string) {}

  /** Calls `onMesa`. A crash may be the doing of an earlier program, so only a second one, in a new process, throws. */
  async call(...values: unknown[]): Promise<Result> {
    if (++this.calls % LIFETIME === 0) this.stop();
    return this.attempt(values).catch((crash) => {
      console.warn(String(crash));
      return this.attempt(values);
    });
  }

  stop() {
    this.child?.kill();
    this.child = undefined;
  }

  private attempt(values: unknown[]) {
    const here = (file: string) => join(import.meta.dirname, file);
    const options = { env: { ...process.env, ...SETTINGS }, execArgv: [], serialization: 'advanced' as const };
    const child = (this.child ??= fork(here('mesa-child.js'), [here(this.module)], options));
    return new Promise<Result>((resolve, reject) => {
      const ended = (code: number, signal: string) => {
        this.child = undefined;
        reject(new Error(`Mesa's process ended with ${signal ?? code}`));
      };
      child.once('exit', ended).once('message', (result) => {
        child.off('exit', ended);
        resolve(result as Result);
      });
      // If it has died, 'exit' says so.
      child.send(values, () => {});
    });
  }
}
