import { GL_NO_ERROR, GL_OUT_OF_MEMORY } from '../../constants/index.js';
import { enumName, GLError } from '../../util/errors.js';

export * from '../../util/errors.js';

/** Past this many, a context says nothing more on the console. */
const MAX_MESSAGES = 64;

/** Keeps a context's error flag, and tells the console of each fault once. */
export class ErrorLog {
  private flag: number = GL_NO_ERROR;
  private readonly told = new Set<string>();

  constructor(private readonly debug: boolean) {}

  /** Reports what a command threw. Anything but a GL error, or a failure to allocate, goes on up. */
  report(command: string, thrown: unknown): void {
    const error = thrown instanceof RangeError ? new GLError(GL_OUT_OF_MEMORY, thrown.message) : thrown;
    if (!(error instanceof GLError)) throw error;
    this.flag ||= error.code;
    const message = `${command}: ${error.message} (${enumName(error.code)})`;
    if (this.debug) throw new Error(message);
    if (this.isNews(message)) console.error(message);
  }

  /** Tells of something that is surely a mistake, but for which GL has no error. */
  warn(command: string, cause: string): void {
    const message = `${command}: ${cause}`;
    if (this.isNews(message)) console.warn(message);
  }

  /** Returns the first error since the last call. */
  take(): number {
    const { flag } = this;
    this.flag = GL_NO_ERROR;
    return flag;
  }

  private isNews(message: string): boolean {
    // A fault that comes back each frame with other numbers is the same fault.
    const fault = message.replace(/(?<![\w])-?\d[\w.+-]*/g, '#');
    if (this.told.has(fault) || this.told.size > MAX_MESSAGES) return false;
    this.told.add(fault);
    if (this.told.size <= MAX_MESSAGES) return true;
    console.warn(
      `gl1x: ${MAX_MESSAGES} different faults so far; no more will be shown, but glGetError still reports them`,
    );
    return false;
  }
}
