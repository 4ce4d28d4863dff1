packages:
  - packages/*
  - playground
  - test
  - test/node22
allowBuilds:
  '@parcel/watcher': false
  bun: false
  core-js: false
  esbuild: false
autoInstallPeers: false
updateNotifier: false
