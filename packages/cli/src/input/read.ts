import { InputError } from '@anyxpath/core';
import type { ParsedDocument } from '@anyxpath/documents/document';
import { readDocument } from '@anyxpath/documents/read-document';
import type { Repairs } from '@anyxpath/documents/repairs';
import type { ParseOptions } from '@anyxpath/reader/faults';
import { explained } from '../output/messages.js';
import type { Job } from '../query/job.js';
import { isEditing, type Settings } from '../settings.js';
import { requireHeapForJson } from './heap.js';

/** How XML is read under a command line. */
export function parseOptionsOf({ encoding, recover }: Settings, repairs: Repairs): ParseOptions {
  return { encoding, recover, onWarning: recover ? repairs.onWarning : undefined };
}

/** The lines for standard error about an input's repairs. */
export function describeRepairs({ firstMessages, count }: Repairs): string[] {
  if (count === 0) return [];
  return [...firstMessages, `${count} ${count === 1 ? 'fault was' : 'faults were'} repaired`];
}

/** Parses a whole input. */
export function readInput(job: Job, bytes: Uint8Array, repairs: Repairs): ParsedDocument {
  const { format, settings } = job;
  const mayBeHtml = job.isGuessed && format === 'xml' && !isEditing(settings);
  if (format.startsWith('json')) requireHeapForJson(bytes);
  try {
    return readDocument(bytes, format, {
      ...parseOptionsOf(settings, repairs),
      keepsPlaces: settings.lineNumber,
      isGuessed: mayBeHtml,
    });
  } catch (error) {
    if (!mayBeHtml || !(error instanceof InputError)) throw error;
    throw explained(error, '', '; if it is HTML, pass --format html');
  }
}
