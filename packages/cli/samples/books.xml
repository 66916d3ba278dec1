<?xml version="1.0" encoding="UTF-8"?>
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
