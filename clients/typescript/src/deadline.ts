import { RolecallError } from './errors.js';

/** Beyond this, a timer fires at once. */
const LONGEST_MS = 2 ** 31 - 1;

/** Ends a request when its time is up or its caller aborts. */
export class Deadline {
  readonly #controller = new AbortController();
  readonly #caller: AbortSignal | undefined;
  readonly #timer: ReturnType<typeof setTimeout>;
  readonly #abortForCaller = () => {
    this.#controller.abort(this.#caller?.reason);
  };

  constructor(timeoutMs: number, caller: AbortSignal | undefined) {
    if (!(timeoutMs > 0 && timeoutMs <= LONGEST_MS)) throw new TypeError(`timeoutMs is from 1 to ${LONGEST_MS}`);
    caller?.throwIfAborted();
    caller?.addEventListener('abort', this.#abortForCaller);
    this.#caller = caller;
    this.#timer = setTimeout(() => {
      this.#controller.abort(new RolecallError('timeout', `Rolecall did not answer within ${timeoutMs} ms`));
    }, timeoutMs);
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Also for work that heeds no signal, such as a token function. */
  race<T>(work: Promise<T>): Promise<T> {
    const { signal } = this;
    return new Promise((resolve, reject) => {
      const abort = () => {
        reject(signal.reason as Error);
      };
      if (signal.aborted) abort();
      signal.addEventListener('abort', abort);
      void work.then(resolve, reject).finally(() => {
        signal.removeEventListener('abort', abort);
      });
    });
  }

  /** From now on, only the caller ends the request. */
  lift(): void {
    clearTimeout(this.#timer);
  }

  /** Drops whatever of the reply is unread. */
  close(): void {
    this.lift();
    this.#caller?.removeEventListener('abort', this.#abortForCaller);
    this.#controller.abort();
  }
}
