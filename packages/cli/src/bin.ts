#!/usr/bin/env node
import { run } from './run.js';

// A failed write reaches `run` through its callback; without a listener it would also be thrown.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

void run(process.argv.slice(2)).then((status) => (process.exitCode = status));
