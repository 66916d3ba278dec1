/** How many items pass a test, in a list where all that pass come first. */
export function countWhile<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let least = 0;
  for (let most = items.length; least < most;) {
    const middle = (least + most) >>> 1;
    if (passes(items[middle])) least = middle + 1;
    else most = middle;
  }
  return least;
}
