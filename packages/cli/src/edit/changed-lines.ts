// Myers' algorithm, which the `diff` package has, takes time by the square of the number of changes.
// So a file with very many is cut into parts that have few.

/** Lines of the old file and of the new one, from the first up to the one past the last. */
export interface Ranges {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

const MAX_CHANGES_IN_A_PART = 64;

const ABSENT = -1;
const REPEATED = -2;

/** Two files, with equal lines as equal numbers. */
class Comparison {
  readonly changes: Ranges[] = [];
  readonly #old: Int32Array;
  readonly #new: Int32Array;
  /** For each distinct line, where it stands in the file; or that it is `ABSENT` or `REPEATED`. */
  readonly #placesInOld: Int32Array;
  readonly #placesInNew: Int32Array;

  constructor(oldLines: readonly string[], newLines: readonly string[]) {
    const numbers = new Map<string, number>();
    const numberOf = (line: string): number =>
      numbers.get(line) ?? numbers.set(line, numbers.size).size - 1;
    const placesIn = (lines: Int32Array): Int32Array => {
      const places = new Int32Array(numbers.size).fill(ABSENT);
      lines.forEach((line, at) => (places[line] = places[line] === ABSENT ? at : REPEATED));
      return places;
    };
    this.#old = Int32Array.from(oldLines, numberOf);
    this.#new = Int32Array.from(newLines, numberOf);
    this.#placesInOld = placesIn(this.#old);
    this.#placesInNew = placesIn(this.#new);
  }

  /** Adds the changes in a part. */
  compare(whole: Ranges): void {
    const part = this.#withoutEqualEnds(whole);
    if (part.oldStart === part.oldEnd || part.newStart === part.newEnd) return this.#add(part);
    if (this.#compareIfAlike(part)) return;
    const [oldCut, newCut] = this.#cutOf(part);
    this.compare({ ...part, oldEnd: oldCut, newEnd: newCut });
    this.compare({ ...part, oldStart: oldCut, newStart: newCut });
  }

  #withoutEqualEnds({ oldStart, oldEnd, newStart, newEnd }: Ranges): Ranges {
    const hasBoth = (): boolean => oldStart < oldEnd && newStart < newEnd;
    for (; hasBoth() && this.#old[oldStart] === this.#new[newStart]; newStart++) oldStart++;
    for (; hasBoth() && this.#old[oldEnd - 1] === this.#new[newEnd - 1]; newEnd--) oldEnd--;
    return { oldStart, oldEnd, newStart, newEnd };
  }

  #compareIfAlike({ oldStart, oldEnd, newStart, newEnd }: Ranges): boolean {
    if (Math.abs(oldEnd - oldStart - (newEnd - newStart)) > MAX_CHANGES_IN_A_PART) return false;
    const { diffArrays } = require('diff') as typeof import('diff');
    const runs = diffArrays(
      Array.from(this.#old.subarray(oldStart, oldEnd)),
      Array.from(this.#new.subarray(newStart, newEnd)),
      { maxEditLength: MAX_CHANGES_IN_A_PART },
    );
    for (const { added, removed, count } of runs ?? []) {
      const [oldPast, newPast] = [oldStart + (added ? 0 : count), newStart + (removed ? 0 : count)];
      if (added || removed) this.#add({ oldStart, oldEnd: oldPast, newStart, newEnd: newPast });
      [oldStart, newStart] = [oldPast, newPast];
    }
    return runs !== undefined;
  }

  /** Near the middle, a line that each file has once; or else the middle. Any cut gives a true diff. */
  #cutOf({ oldStart, oldEnd, newStart, newEnd }: Ranges): [oldCut: number, newCut: number] {
    const middle = (oldStart + oldEnd) >>> 1;
    for (let distance = 0; distance < (oldEnd - oldStart) / 4; distance++)
      for (const at of [middle + distance, middle - distance]) {
        const line = this.#old[at];
        const partner = this.#placesInNew[line];
        if (this.#placesInOld[line] === at && partner >= newStart && partner < newEnd)
          return [at, partner];
      }
    return [middle, (newStart + newEnd) >>> 1];
  }

  #add(change: Ranges): void {
    if (change.oldStart === change.oldEnd && change.newStart === change.newEnd) return;
    const last = this.changes.at(-1);
    if (last?.oldEnd !== change.oldStart) this.changes.push(change);
    else [last.oldEnd, last.newEnd] = [change.oldEnd, change.newEnd];
  }
}

/** The runs of lines that differ, in order. */
export function changedLines(oldLines: readonly string[], newLines: readonly string[]): Ranges[] {
  const comparison = new Comparison(oldLines, newLines);
  comparison.compare({
    oldStart: 0,
    oldEnd: oldLines.length,
    newStart: 0,
    newEnd: newLines.length,
  });
  return comparison.changes;
}
