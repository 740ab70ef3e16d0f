packages:
  - packages/*/*
  - apps/*

allowBuilds:
  "@parcel/watcher": false
  es5-ext: false
  esbuild: true
  msgpackr-extract: false

overrides:
  # 5.1 needs Node 22.
  mocha>strip-json-comments: ~5.0.3

updateNotifier: false
