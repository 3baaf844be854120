base: twins
examples:
  - name: a copy that was shifted, and changed at one point in ten
    expect: {integrity: review}
    says: {integrity: [Runs LH and LV, one constant]}
    never_says: {integrity: No two}
  - name: changed at two points in ten
    change: {runs.LV.trace.at: {40: 20}}
    expect: {integrity: pass}
  - name: changed at two points in fourteen
    base: car
    change: {runs.LV.trace.at: {600: 10.8}}
    expect: {integrity: pass}
  - name: a copy that was rounded
    change: {runs.LV.trace.at: {40: 13.52, 50: 14.48}}
    expect: {integrity: review}
  - name: too far from one constant
    change: {runs.LV.trace.at: {40: 13.521, 50: 14.48, 60: 15.521, 70: 16.48}}
    expect: {integrity: pass}
  - name: nine points may run parallel by chance
    change: {runs.LH.trace.at: {130: null}, runs.LV.trace.at: {130: null}}
    expect: {integrity: pass}
  - name: at other frequencies it is no near copy
    change: {runs.LV.trace.at: {130: null, 131: 9}}
    expect: {integrity: pass}

  - name: dry, and long enough after rain
    base: car
    change: {run_defaults.minutes_since_precipitation: 10.01}
    expect: {integrity: pass}
  - name: dry, and too soon after rain
    base: car
    change: {run_defaults.minutes_since_precipitation: 3}
    expect: {integrity: review}
  - name: wet, and said to be
    base: car
    change: {run_defaults.weather: after_precipitation, run_defaults.minutes_since_precipitation: 3}
    expect: {integrity: pass}
  - name: a scan time as long as dwell and step allow
    base: car
    change: {run_defaults.dwell_ms: 1000, run_defaults.step_khz: 50, runs.LH.scan_time_ms_per_mhz: 20200}
    expect: {integrity: pass}
  - name: a scan time longer than that
    base: car
    change: {run_defaults.dwell_ms: 1000, run_defaults.step_khz: 50, runs.LH.scan_time_ms_per_mhz: 20201}
    expect: {integrity: review}

records:
  twins:
    base: car
    change:
      runs.LH.trace.frequency_mhz: &axis [40, 50, 60, 70, 80, 90, 100, 110, 120, 130]
      runs.LH.trace.level: [11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
      runs.LV.trace.frequency_mhz: *axis
      runs.LV.trace.level: [13.5, 14.5, 15.5, 16.5, 17.5, 18.5, 19.5, 20.5, 21.5, 9]
