import type { Format } from '../../protocol.js';
import { NO_WORK, type Work } from './work.js';

function sample(format: Format, expression: string, template: string, text: string): Work {
  return { ...NO_WORK, format, expression, template, text };
}

/** The documents to start from, by their names in the menu. */
export const SAMPLES: Readonly<Record<string, Work>> = {
  Books: sample(
    'xml',
    '//book[price > 30]/title',
    `['//book', { id: '@id', title: 'title', price: 'number(price)' }]`,
    `<?xml version="1.0" encoding="UTF-8"?>
<library xmlns:dc="http://purl.org/dc/elements/1.1/">
  <book id="b1" lang="fr">
    <title>Les Misérables</title>
    <dc:creator>Victor Hugo</dc:creator>
    <price currency="€">34.5</price>
  </book>
  <book id="b2" lang="en">
    <title>Pride &amp; Prejudice</title>
    <dc:creator>Jane Austen</dc:creator>
    <price currency="£">12</price>
  </book>
  <book id="b3" lang="de">
    <title>Der Prozeß</title>
    <dc:creator>Franz Kafka</dc:creator>
    <price currency="€">41</price>
  </book>
</library>
`,
  ),
  'A feed with namespaces': sample(
    'xml',
    '//entry/title',
    `['//*:entry', { title: '*:title', link: '*:link/@href' }]`,
    `<feed xmlns="http://www.w3.org/2005/Atom">
  <title>Release notes</title>
  <entry>
    <title>Version 2.1</title>
    <link href="https://example.org/2.1"/>
    <updated>2026-03-02T09:00:00Z</updated>
  </entry>
  <entry>
    <title>Version 2.0</title>
    <link href="https://example.org/2.0"/>
    <updated>2026-01-15T09:00:00Z</updated>
  </entry>
</feed>
`,
  ),
  'A web page': sample(
    'html',
    '//tr[has-class("sale")]//a/@href',
    `['//tr[td]', { tea: 'td[1]', link: './/@href', price: 'number(td[2])' }]`,
    `<!doctype html>
<title>Tea shop</title>
<table>
  <tr><th>Tea<th>Price
  <tr class="item sale"><td><a href="/sencha">Sencha</a><td>4.50
  <tr class="item"><td><a href="/assam">Assam</a><td>3.80
  <tr class="item sale"><td><a href="/oolong">Oolong</a><td>6.20
</table>
`,
  ),
  'Orders in JSON': sample(
    'json',
    '/orders[total > 10]/id',
    `['/orders', { id: 'id', total: 'total', items: ['items'] }]`,
    `{
  "orders": [
    { "id": "A-1", "total": 8.3, "items": ["Assam", "Sencha"] },
    { "id": "A-2", "total": 24.8, "items": ["Oolong"] },
    { "id": "A-3", "total": 13.5, "items": ["Sencha"] }
  ]
}
`,
  ),
};
