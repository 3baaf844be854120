base: car
examples:
  - name: a superseded run tells how far over it was
    change: {runs.+: {like: LH, id: W, superseded_by: LH}, runs.W.trace.at: {55: 32.5}}
    says: {5.5.1: "Run W: it was 0.5 dB over the level allowed, at 55 MHz"}
    never_says: {5.5.1: within the level}
  - name: a superseded run that was on the level allowed
    change: {runs.+: {like: LH, id: W, superseded_by: LH}, runs.W.trace.at: {55: 32}}
    says: {5.5.1: "it was within the level allowed, by 0 dB"}
    never_says: {5.5.1: over the level}
