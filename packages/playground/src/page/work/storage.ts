// The work is kept in IndexedDB, which holds large documents. The document and the query have a key
// each, so that typing a query does not write the document again.
import { clear, createStore, getMany, set } from 'idb-keyval';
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

/** What was kept. Where the browser forbids storage, that is nothing. */
export async function load(): Promise<{ work?: Work; setAside: Work[] }> {
  try {
    const [document, query, setAside = []] = await getMany(
      ['document', 'query', 'setAside'],
      store,
    );
    return {
      work: toWork({ ...document, ...query }),
      setAside: (setAside as unknown[]).flatMap((each) => toWork(each) ?? []),
    };
  } catch {
    return { setAside: [] };
  }
}

/** Keeps one part. It rejects if the browser forbids storage, or has no room. */
export async function keep<K extends keyof Kept>(key: K, value: Kept[K]): Promise<void> {
  await set(key, value, store);
}

/** Deletes all that is kept. */
export async function forget(): Promise<void> {
  await clear(store);
}
