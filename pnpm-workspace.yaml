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
