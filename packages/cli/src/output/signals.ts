const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Node hears of signals once in each turn of its loop, and the current turn may be past that point. */
function letSignalsIn(): Promise<void> {
  return new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}

/**
 * Does work that must not be cut short. A signal that comes meanwhile ends the process afterwards.
 * The work can ask whether one has come.
 */
export async function holdingSignals(
  work: (isInterrupted: () => Promise<boolean>) => Promise<void>,
): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const note = (signal: NodeJS.Signals): void => void (received ??= signal);
  for (const signal of ENDING_SIGNALS) process.on(signal, note);
  try {
    await work(() => letSignalsIn().then(() => received !== undefined));
  } finally {
    await letSignalsIn();
    for (const signal of ENDING_SIGNALS) process.off(signal, note);
    // A program that calls `run` and listens for the signal has heard it already.
    if (received && process.listenerCount(received) === 0) process.kill(process.pid, received);
  }
}
