// `[@k = preceding::a/@k]`, by binary search: a table says which candidate is the first with each value.
import {
  createPrefixMatcher,
  lengthOfAll,
  MAX_HASHED_VALUES,
} from '../../../model/values/comparisons.js';
import { Summary } from '../../../runtime/result-cache.js';
import type { Sink } from '../../../runtime/run.js';
import type { ComparisonOperator, Expr } from '../../../syntax/expr.js';
import { relativePath } from '../../../syntax/forms.js';
import { isFollowingOrPreceding } from '../../../syntax/step.js';
import type { Compiler, Frequency } from '../../compiler.js';
import { compileSearch, splitForSearch } from './candidates.js';

/** Tests `probe operator path`, if `path` has a following or preceding step without positions. `walk` is the plain way. */
export function compareBySearch<N>(
  compiler: Compiler<N>,
  operator: ComparisonOperator,
  probe: Expr,
  path: Expr,
  asNumbers: boolean,
  frequency: Frequency,
  walk: Sink<N>,
): Sink<N> | undefined {
  const split = splitForSearch(compiler, path, frequency);
  if (!split || operator === '!=' || compiler.analysis.hasPositions(split.step)) return undefined;
  // From every candidate a second long axis would be read in full.
  if (split.tail.some(({ axis }) => isFollowingOrPreceding(axis))) return undefined;
  const probes = compiler.atoms(probe, frequency);
  const texts = compiler.strings(relativePath(...split.tail), 'many');
  const search = compileSearch(compiler, split, (candidates, run) => {
    if (operator === '=' && candidates.length > MAX_HASHED_VALUES) return new Summary(undefined, 0);
    let characters = 0;
    const atomsOf = (index: number): string[] => {
      const atoms = texts(candidates[index], run);
      characters += lengthOfAll(atoms);
      return atoms;
    };
    const matches = createPrefixMatcher(operator, candidates.length, atomsOf, asNumbers);
    return new Summary(matches, candidates.length, asNumbers ? 0 : characters);
  });
  return (node, run) => {
    const { length = 0, prepared: matches } = search(node, run) ?? {};
    return matches ? probes(node, run).some((atom) => matches(atom, length)) : walk(node, run);
  };
}
