import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { formatOfName } from '@anyxpath/documents/formats';
import { isEditing, type Settings } from '../settings.js';

function isKind(path: string, kind: 'isFile' | 'isDirectory'): boolean {
  try {
    return statSync(path)[kind]();
  } catch {
    return false;
  }
}

/** Whether a path leads to a file. */
export function isFile(path: string): boolean {
  return isKind(path, 'isFile');
}

/** Links to folders are not followed, since they can form a circle. */
function* filesIn(
  folder: string,
  isWanted: (name: string) => boolean,
  onError: (error: unknown, path: string) => void,
): Generator<string> {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) =>
      a.name < b.name ? -1 : 1,
    );
    for (const entry of entries) {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) yield* filesIn(path, isWanted, onError);
      else if (isWanted(entry.name) && isFile(path)) yield path;
    }
  } catch (error) {
    onError(error, folder);
  }
}

/** The inputs of a command line, with `-` for standard input. */
export function listFiles(
  settings: Settings,
  onError: (error: unknown, path: string) => void,
): string[] {
  const { files, recursive } = settings;
  if (!recursive) return files.length > 0 ? [...files] : ['-'];
  const needsXml = isEditing(settings) || settings.stream;
  const isWanted = (name: string): boolean => {
    const format = formatOfName(name);
    if (settings.lineNumber && format?.startsWith('json')) return false;
    return needsXml ? format === 'xml' : format !== undefined;
  };
  return (files.length > 0 ? files : ['.']).flatMap((path) =>
    isKind(path, 'isDirectory') ? [...filesIn(path, isWanted, onError)] : path,
  );
}
