import { byId } from './elements.js';
import { Stopped } from './engine/engine.js';

/** Shows a text, and puts it on the clipboard. Where the browser forbids that, it is selected instead. */
export async function offerCopy(title: string, text: string): Promise<void> {
  const field = byId<HTMLTextAreaElement>('copied-text');
  show(title, '');
  field.hidden = false;
  field.value = text;
  field.rows = Math.min(text.split('\n').length + 2, 20);
  try {
    await navigator.clipboard.writeText(text);
    byId('dialog-note').textContent = 'It is on your clipboard.';
  } catch {
    field.select();
    byId('dialog-note').textContent = 'Copy it from here.';
  }
}

/** Shows a message. */
export function show(title: string, note: string): void {
  byId('dialog-title').textContent = title;
  byId('dialog-note').textContent = note;
  byId('copied-text').hidden = true;
  byId<HTMLDialogElement>('dialog').showModal();
}

/** Shows why something could not be done, unless the user's own change cut it short. */
export function showFailure(title: string, error: unknown): void {
  if (!(error instanceof Stopped)) show(title, (error as Error).message);
}
