packages:
  - packages/*
engineStrict: true
allowBuilds:
  '@parcel/watcher': false
  esbuild: false
  unrs-resolver: false
# Later versions of these parts of tsdown ask for Node 22.
overrides:
  ast-kit: 3.0.0-beta.1
  '@babel/parser@>=8.0.0-0': 8.0.0-rc.3
  '@babel/types@>=8.0.0-0': 8.0.0-rc.3
  '@babel/helper-string-parser@>=8.0.0-0': 8.0.0-rc.3
  '@babel/helper-validator-identifier@>=8.0.0-0': 8.0.0-rc.3
  # So does version 2 of xml2js's parser.
  xml2js>sax: ^1.4.1
# The versions that several packages share.
catalog:
  cheerio: 1.2.0
  esbuild: 0.28.2
  fast-check: 4.11.1
  fast-xml-parser-4: npm:fast-xml-parser@4.5.7
  jsdom: 26.1.0
  libxml2-wasm: 0.7.2
  playwright-core: 1.64.1
  xml-crypto: 6.4.0
  xmldom-0.8: npm:@xmldom/xmldom@0.8.15
  xpath: 0.1.0
# These are run from the root, though an install by git URL must not fetch them.
publicHoistPattern:
  - dependency-cruiser
  - eslint
  - jest-environment-jsdom
  - prettier
  - typedoc
