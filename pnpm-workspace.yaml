packages:
  - packages/*
  - playground
  - test
allowBuilds:
  esbuild: false
autoInstallPeers: false
updateNotifier: false
