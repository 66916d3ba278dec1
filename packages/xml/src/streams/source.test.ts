import { extractStream, streamXml } from '@anyxpath/xml';
import { createReadStream } from 'node:fs';
import { PassThrough } from 'node:stream';
import { setImmediate, setTimeout } from 'node:timers/promises';

const NEVER = new Promise(() => {});

/** Sources that give one chunk and then stall, each with a way to ask whether it has been closed. */
const SOURCES = {
  "Node's stream"(chunk) {
    const stream = new PassThrough();
    stream.write(chunk);
    return [stream, () => stream.destroyed];
  },
  'a web stream'(chunk) {
    let isCancelled = false;
    const stream = new ReadableStream({
      start: (controller) => controller.enqueue(Buffer.from(chunk)),
      cancel: () => void (isCancelled = true),
    });
    return [stream, () => isCancelled && !stream.locked];
  },
  'an async iterable'(chunk) {
    const chunks = [chunk];
    let returns = 0;
    const iterator = {
      next: async () => (chunks.length > 0 ? { done: false, value: chunks.pop() } : NEVER),
      return: async () => ({ done: true, value: returns++ }),
    };
    return [{ [Symbol.asyncIterator]: () => iterator }, () => returns === 1];
  },
};

async function drain(stream, seen = []) {
  for await (const item of stream) seen.push(item);
  return seen;
}

const failsWith = (code, work) => expect((async () => work())()).rejects.toMatchObject({ code });

const WAYS_OUT = {
  'a syntax error': (source) => failsWith('SYNTAX_ERROR', () => streamXml(source, '//a[')),
  'a refused path': (source) => failsWith('NOT_STREAMABLE', () => streamXml(source, '//a/..')),
  'a bad template': (source) => failsWith('WRONG_TYPE', () => extractStream({ a: '.' }, source)),
  'a bad time limit': (source) =>
    failsWith('WRONG_TYPE', () => streamXml(source, '//a', { timeoutMs: -1 })),
  'an unknown encoding': (source) =>
    failsWith('BAD_ENCODING', () => drain(streamXml(source, '//a', { encoding: 'none' }))),
  'an unbound prefix': (source) =>
    failsWith('UNBOUND_PREFIX', () => drain(streamXml(source, '//p:a'))),
  'a function that throws': (source) =>
    failsWith('FUNCTION_FAILED', () => drain(extractStream(['//a', () => JSON.parse('')], source))),
  'the time limit': (source) =>
    failsWith('TIMEOUT', () => drain(streamXml(source, '//a', { timeoutMs: 30 }))),
  'return() before the start': (source) => streamXml(source, '//a').return(),
  'throw()': (source) => failsWith('MINE', () => streamXml(source, '//a').throw({ code: 'MINE' })),
  async break(source) {
    for await (const node of streamXml(source, '//a')) if (node) break;
  },
  async 'return() while it waits'(source) {
    const stream = streamXml(source, '//b');
    void stream.next();
    await setImmediate();
    await stream.return();
  },
};

describe.each(Object.entries(SOURCES))('%s', (_name, create) => {
  it.each(Object.entries(WAYS_OUT))('is closed by %s', async (_way, leave) => {
    const [source, isClosed] = create('<r><a>1</a>');
    await leave(source);
    await setImmediate();
    expect(isClosed()).toBe(true);
  });
});

it('closes a file that cannot be opened, without a stray error', async () => {
  const file = createReadStream('no such file');
  expect(() => streamXml(file, '/')).toThrow('cannot be streamed');
  await new Promise((resolve) => file.on('close', resolve));
});

describe.each([
  ['a long comment', `<r><a/><!--${'x'.repeat(200_000)}--><a/><a/>`],
  ['a long tag', `<r><a/><b k="${'x'.repeat(200_000)}"/><a/><a/>`],
  ['many open elements', `<r><a/>${'<b>'.repeat(30_000)}<a/><a/>`],
])('the results after %s', (_what, xml) => {
  async function* endingIn(last) {
    for (let at = 0; at < xml.length; at += 1000) yield xml.slice(at, at + 1000);
    await last();
  }

  it('come before the error of a source that fails', async () => {
    const seen = [];
    const stream = streamXml(
      endingIn(() => Promise.reject(new Error('lost'))),
      '//a',
    );
    await expect(drain(stream, seen)).rejects.toThrow('lost');
    expect(seen).toHaveLength(3);
  });

  it('come while the source stalls', async () => {
    let count = 0;
    for await (const node of streamXml(
      endingIn(() => NEVER),
      '//a',
    ))
      if (node && ++count === 3) break;
    expect(count).toBe(3);
  });
});

describe('timeoutMs', () => {
  it.each([
    ['streamXml', (source, options) => streamXml(source, '//a', options)],
    ['extractStream', (source, options) => extractStream(['//a'], source, options)],
  ])('lets %s flow for longer, chunk after chunk', async (_name, open) => {
    async function* steady() {
      yield '<r>';
      for (let i = 0; i < 60; i++) yield setTimeout(10, '<a/>');
      yield '</r>';
    }
    expect(await drain(open(steady(), { timeoutMs: 500 }))).toHaveLength(60);
  });

  it('ends a stream whose source stalls, after the results so far', async () => {
    const [source] = SOURCES['an async iterable']('<r><a>1</a>');
    const seen = [];
    await expect(
      drain(extractStream(['//a'], source, { timeoutMs: 300 }), seen),
    ).rejects.toMatchObject({ code: 'TIMEOUT', message: expect.stringContaining('stalled') });
    expect(seen).toEqual(['1']);
  });

  it('does not blame the source for other work that blocks the event loop', async () => {
    async function* interrupted() {
      yield '<r>';
      await setImmediate();
      for (const until = Date.now() + 500; Date.now() < until;);
      yield setTimeout(1, '<a/></r>');
    }
    expect(await drain(streamXml(interrupted(), '//a', { timeoutMs: 400 }))).toHaveLength(1);
  });

  const RUNAWAY = 'sum(following-sibling::a) = sum(preceding-sibling::a)';
  it.each([
    ['path', [`/r[a]/a[${RUNAWAY}]`]],
    ['field', ['/r/a', RUNAWAY]],
    ['field that gives long texts', ['/r/a', 'concat(.., .)']],
  ])('ends a runaway %s', async (_part, template) => {
    const stream = extractStream(template, [`<r>${'<a>1234567890</a>'.repeat(100_000)}</r>`], {
      timeoutMs: 100,
    });
    await failsWith('TIMEOUT', async () => {
      while (!(await stream.next()).done);
    });
  });

  it("does not count the consumer's time", async () => {
    const texts = [];
    for await (const text of extractStream(['//a'], ['<r><a>1</a>', '<a>2</a></r>'], {
      timeoutMs: 1000,
    }))
      texts.push(await setTimeout(texts.length === 0 ? 1100 : 0, text));
    expect(texts).toEqual(['1', '2']);
  });
});

it('answers calls of next() in their order, when they do not wait for one another', async () => {
  const stream = extractStream(['//a'], ['<r><a>1</a><a>2</a>', '<a>3</a></r>']);
  const results = await Promise.all(Array.from({ length: 5 }, () => stream.next()));
  expect(results.map(({ value }) => value)).toEqual(['1', '2', '3', undefined, undefined]);
});
