import { describeError } from '../language/faults.js';
import type { Service } from '../protocol.js';
import { Session } from './session.js';

const session = new Session();

onmessage = ({ data: [method, ...args] }: MessageEvent<[keyof Service, ...never[]]>) => {
  try {
    postMessage({ value: (session[method] as (...args: never[]) => unknown)(...args) });
  } catch (error) {
    postMessage({ failure: describeError(error) });
  }
};
