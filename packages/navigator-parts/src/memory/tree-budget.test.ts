import { getHeapStatistics } from 'node:v8';
import { readWithinBudget } from './read-within-budget.js';
import { TreeBudget } from './tree-budget.js';

const HEAP = getHeapStatistics().heap_size_limit;
const TOO_LARGE = expect.objectContaining({
  code: 'TREE_TOO_LARGE',
  advice: { option: 'max-old-space-size' },
});

describe('TreeBudget', () => {
  it('adds up what is spent, and refuses before the heap is full', () => {
    const budget = new TreeBudget(0);
    budget.spend(HEAP / 8);
    expect(() => budget.spend(HEAP * 0.7)).toThrow(TOO_LARGE);
  });

  it("counts the document's own characters", () => {
    expect(() => new TreeBudget(HEAP / 2)).toThrow(TOO_LARGE);
  });

  it('keeps the alternative out of the fact', () => {
    expect(() => new TreeBudget(HEAP, 'stream it')).toThrow(
      expect.objectContaining({
        fact: expect.stringMatching(/ MB$/),
        message: expect.stringMatching(/--max-old-space-size, or stream it$/),
      }),
    );
  });
});

describe('readWithinBudget', () => {
  const sizes = { element: HEAP / 16, attribute: HEAP / 16, leaf: 1, cdata: HEAP / 16 };
  const read = (content) => readWithinBudget(`<r>${content.repeat(16)}</r>`, {}, sizes);

  it.each(['<a/>', '<![CDATA[x]]>'])('refuses too many of %s', (content) => {
    expect(() => read(content)).toThrow(TOO_LARGE);
  });

  it('prices each node by its kind', () => {
    expect(read('x<!---->').rows.size).toBe(34);
  });
});
