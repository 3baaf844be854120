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
  - name: a header fills in the record
    change:
      run_defaults.detector: null
      run_defaults.bandwidth_khz: null
      run_defaults.scan_time_ms_per_mhz: null
      runs.LV: null
      runs.RH: null
      runs.RV: null
      runs.LH.trace: {file: files/peak.csv}
    expect: {integrity: pass}
    holds: [first(runs).detector is peak, first(runs).scan_time is given]
  - name: settings on the tolerance
    base: from_file
    change: {runs.LH.bandwidth_khz: 121.2, runs.LH.video_bandwidth_khz: 990}
    expect: {integrity: pass}
  - name: another detector than the file's
    base: from_file
    change: {runs.LH.detector: quasi_peak}
    expect: {integrity: review}
  - name: another bandwidth than the file's
    base: from_file
    change: {runs.LH.bandwidth_khz: 121.21}
    expect: {integrity: review}
    says: {integrity: [121.21 kHz, says 120 kHz]}
  - name: another video bandwidth than the file's
    base: from_file
    change: {runs.LH.video_bandwidth_khz: 300}
    expect: {integrity: review}
  - name: another scan time than the file's
    base: from_file
    change: {runs.LH.scan_time_ms_per_mhz: 200}
    expect: {integrity: review}
  - name: finals from a peak file
    base: from_file
    change: {runs.LH.quasi_peak_finals: {file: files/peak.csv}}
    expect: {integrity: review}
  - name: a file and no detector
    base: from_file
    change: {runs.LH.trace.file: files/doubtful.csv, run_defaults.detector: null}
    expect: {integrity: missing}
  - name: a doubtful file
    base: from_file
    change: {runs.LH.trace.file: files/doubtful.csv}
    expect: {integrity: review}
    says: {integrity: [hides peaks, count twice, different bandwidth]}

records:
  from_file:
    base: peak_car
    change:
      runs.LH.trace: {file: files/peak.csv}
      runs.LH.scan_time_ms_per_mhz: 100
