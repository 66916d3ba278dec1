import type { DecodedFile } from '../../protocol.js';
import { byId } from '../elements.js';
import { Engine } from '../engine/engine.js';
import { MAX_UNPACKED_BYTES, transform } from '../work/share-link.js';

/** The text and the format of a file, which may be gzipped. A worker of its own decodes it. */
export async function readFile(file: File): Promise<DecodedFile> {
  let bytes = new Uint8Array(await file.arrayBuffer());
  if (bytes[0] === 0x1f && bytes[1] === 0x8b)
    bytes = await transform(file, new DecompressionStream('gzip'), 10 * MAX_UNPACKED_BYTES);
  const engine = new Engine();
  try {
    return await engine.call('decode', bytes, file.name);
  } finally {
    engine.stop();
  }
}

/** Hears of each file that the user picks, or drops anywhere on the page. */
export function listenForFiles(onFile: (file: File) => void): void {
  const input = byId<HTMLInputElement>('file');
  byId('open').onclick = () => input.click();
  input.onchange = () => {
    if (input.files?.length) onFile(input.files[0]);
    input.value = '';
  };
  addEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    onFile(file);
  });
}
