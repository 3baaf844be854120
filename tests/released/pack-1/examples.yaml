base: car
examples:
  - name: calm
    change: {site.extra.wind: 20, runs.LH.trace.at: {55: 28}}
    expect: {7: pass}
    margin: {6.2.1.1: 0}
