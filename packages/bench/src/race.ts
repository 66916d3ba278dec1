import type { Engine } from './engines.js';
import { time } from './measure.js';
import { checkAnswer } from './report.js';
import type { Workload } from './workloads.js';

/** Times each query on each engine, after checking its answer against the first engine's. */
export function race(
  { queries, namespaces }: Pick<Workload, 'queries' | 'namespaces'>,
  engines: Readonly<Record<string, Engine>>,
): Record<string, number[]> {
  const results = Object.fromEntries(
    Object.keys(engines).map((name): [string, number[]] => [name, []]),
  );
  for (const [id, expression] of Object.entries(queries)) {
    let expected: string | undefined;
    for (const [name, engine] of Object.entries(engines)) {
      const query = engine(expression, namespaces);
      const answer = query.answer();
      checkAnswer(`${name} on ${id}`, answer, (expected ??= answer));
      results[name].push(time(query.run));
    }
  }
  return results;
}
