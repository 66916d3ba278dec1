// Most tags of an element that has an attribute list in the DTD need nothing from it. Those stay in the kernel.
import { SPACE } from '../bytes.js';
import type { AttributeList } from '../general/dtd.js';
import { ESCAPED, IS_ID } from '../rows.js';
import type { ReaderState } from '../state.js';
import type { Kernel } from './instance.js';

/** Whether the value in a row of the kernel has no white space, and so reads the same under every type. */
function isOneWord({ start, length, flags }: Kernel, bytes: Uint8Array, row: number): boolean {
  const stop = start[row] + length[row];
  for (let at = start[row]; at < stop; at++) if (bytes[at] === SPACE) return false;
  return (flags[row] & ESCAPED) === 0;
}

/** Marks the IDs among some attribute rows of the kernel. False if the list would add an attribute, or might change a value. */
export function fitsAttributeList(
  kernel: Kernel,
  { names, document }: ReaderState,
  { definitions, withDefaults }: AttributeList,
  first: number,
  past: number,
): boolean {
  let missing = withDefaults.length;
  for (let row = first; row < past; row++) {
    const definition = definitions.get(names.all[kernel.name[row]].written!);
    if (!definition) continue;
    if (definition.defaultValue !== undefined) missing--;
    if (definition.type !== 'CDATA' && !isOneWord(kernel, document.bytes, row)) return false;
    if (definition.type === 'ID') kernel.flags[row] |= IS_ID;
  }
  return missing === 0;
}
