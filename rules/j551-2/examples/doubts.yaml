# The doubts of base hold in this pack too. Their bounds are among the examples of base.
base: car
examples:
  - name: sound data
    expect: {integrity: pass, plausibility: pass}
  - name: a run over this pack's limit that is called an average
    change: {runs.+: {like: LH, id: X, detector: average}, runs.X.trace.at: {55: 34.01}}
    expect: {integrity: review, plausibility: review}
  - name: dry, but as soon after rain as is still wet
    change: {run_defaults.minutes_since_precipitation: 10}
    expect: {integrity: review}
