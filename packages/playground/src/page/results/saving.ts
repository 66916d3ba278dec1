import type { Notation } from '../../protocol.js';
import { offerCopy, showFailure } from '../dialog.js';
import { byId, create } from '../elements.js';

const FILES: Readonly<Record<Notation, { name: string; type: string }>> = {
  text: { name: 'results.txt', type: 'text/plain' },
  json: { name: 'results.json', type: 'application/json' },
  csv: { name: 'results.csv', type: 'text/csv' },
};

/** A browser has started to read a download's address well before this. */
const DOWNLOAD_MS = 60_000;

async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    byId('saved').textContent = 'Copied.';
  } catch {
    await offerCopy('Results', text);
  }
}

function save(text: string, notation: Notation): void {
  const { name, type } = FILES[notation];
  const href = URL.createObjectURL(new Blob([text], { type }));
  create('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
  byId('saved').textContent = `Saved as ${name}.`;
}

/** Makes the buttons work that copy and save all results. */
export function listenForSaving(write: (notation: Notation) => Promise<string>): void {
  const run = async (deliver: (text: string, notation: Notation) => unknown): Promise<void> => {
    const notation = byId<HTMLSelectElement>('notation').value as Notation;
    byId('saved').textContent = 'Working…';
    try {
      await deliver(await write(notation), notation);
    } catch (error) {
      byId('saved').textContent = '';
      showFailure('The results cannot be written', error);
    }
  };
  byId('copy-results').onclick = () => run(copy);
  byId('save-results').onclick = () => run(save);
}
