// The work is kept in IndexedDB, which holds large documents. The document and the query have a key
// each, so that typing a query does not write the document again.
import { createStore, get, getMany, promisifyRequest } from 'idb-keyval';
import type { DocumentSource, Query } from '../../protocol.js';
import { toWork, type Work } from './work.js';

/** What is kept under each key. */
export interface Kept {
  readonly document: DocumentSource;
  readonly query: Query;
  /** The work that samples, files and links have replaced, with the latest last. */
  readonly setAside: readonly Work[];
}

const store = createStore('anyxpath-playground', 'work');

/** Tells the other tabs which key has changed. */
const channel = new BroadcastChannel('anyxpath-playground');

function toWorks(values: unknown[] = []): Work[] {
  return values.flatMap((each) => toWork(each) ?? []);
}

async function write(keys: (keyof Kept)[], change: (table: IDBObjectStore) => void): Promise<void> {
  await store('readwrite', (table) => {
    change(table);
    // Otherwise the commit waits for an answer to the page, which a reload cuts off.
    table.transaction.commit();
    return promisifyRequest(table.transaction);
  });
  for (const key of keys) channel.postMessage(key);
}

/** What was kept. Where the browser forbids storage, that is nothing. */
export async function load(): Promise<{ work?: Work; setAside: Work[] }> {
  try {
    const [document, query, setAside] = await getMany(['document', 'query', 'setAside'], store);
    return {
      work: toWork({ ...document, ...query }),
      setAside: toWorks(setAside),
    };
  } catch {
    return { setAside: [] };
  }
}

/** The work that is set aside, as the last tab to change it left it. */
export async function loadSetAside(): Promise<Work[]> {
  return toWorks(await get('setAside', store));
}

/** Keeps one part. It rejects if the browser forbids storage, or has no room. */
export async function keep<K extends keyof Kept>(key: K, value: Kept[K]): Promise<void> {
  await write([key], (table) => table.put(value, key));
}

/** Deletes all that is kept. */
export async function forget(): Promise<void> {
  await write(['document', 'query', 'setAside'], (table) => table.clear());
}

/** Hears of each key that another tab writes or deletes. */
export function listenToOtherTabs(onChange: (key: keyof Kept) => void): void {
  channel.onmessage = ({ data }: MessageEvent<keyof Kept>) => onChange(data);
}
