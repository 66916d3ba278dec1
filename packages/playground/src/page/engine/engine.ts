import type { Service } from '../../protocol.js';

/** The worker's code, which the build puts here. */
declare const WORKER_SOURCE: string;

const WORKER_URL = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));

/** What a call is rejected with when the worker is stopped. */
export class Stopped extends Error {}

interface Call {
  resolve(value: never): void;
  reject(error: Error): void;
}

/** A worker that answers calls in order, and can be stopped at any time. */
export class Engine {
  #worker: Worker | undefined;
  #calls: Call[] = [];

  call<M extends keyof Service>(
    method: M,
    ...args: Parameters<Service[M]>
  ): Promise<ReturnType<Service[M]>> {
    (this.#worker ??= this.#start()).postMessage([method, ...args]);
    return new Promise((resolve, reject) => this.#calls.push({ resolve, reject }));
  }

  /** Ends the worker. The next call starts a new one, which has no document. */
  stop(reason: Error = new Stopped()): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#calls.splice(0)) reject(reason);
  }

  #start(): Worker {
    const worker = new Worker(WORKER_URL);
    worker.onmessage = ({ data }: MessageEvent<{ value: never; failure?: string }>) => {
      const call = worker === this.#worker ? this.#calls.shift() : undefined;
      if (data.failure === undefined) call?.resolve(data.value);
      else call?.reject(new Error(data.failure));
    };
    worker.onerror = ({ message }) => this.stop(new Error(message));
    return worker;
  }
}
