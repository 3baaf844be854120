base: car
examples:
  - name: one trace for two runs
    change: {runs.RV.trace.at: {600: 11.2, 750: 11.6, 900: 12}}
    expect: {integrity: review}
    never_says: {integrity: No two}
  - name: traces that all differ
    expect: {integrity: pass}
    says: {integrity: No two of the 6}
  - name: a single scan
    change: {ambient: null, runs.LV: null, runs.RH: null, runs.RV: null}
    expect: {integrity: pass}
  - name: no scans
    change: {ambient: null, runs: null}
    expect: {integrity: not_applicable}
  - name: a cable and its loss included
    base: reading_car
    change: {runs.LH.cable: C1, runs.LH.cable_loss_included: true}
    expect: {integrity: review}
