packages:
  - packages/*
engineStrict: true
allowBuilds:
  '@parcel/watcher': false
  esbuild: false
  unrs-resolver: false
