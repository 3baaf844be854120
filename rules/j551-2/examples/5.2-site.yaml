base: car
examples:
  - name: the least clear radius
    change: {site.clear_radius_m: 30}
    expect: {5.2.1.1: pass, 5.2.1.2: pass, 5.2.2.1: not_applicable, 5.2.2.2: not_applicable}
  - name: too small a clear radius
    change: {site.clear_radius_m: 29.99}
    expect: {5.2.1.1: fail}
  - name: a car on a water site
    change: {site.type: water, site.clear_radius_m: 20}
    expect: {5.2.1.1: fail}
  - name: a site that is not described
    change: {site: null}
    expect: {5.2.1.1: missing, 5.2.1.2: missing, 5.2.1.3: missing, 5.2.2.1: missing, 5.2.3: missing}
  - name: the measuring set in the wrong place
    change: {site.measuring_set: elsewhere}
    expect: {5.2.1.2: fail}

  - name: an ambient on its bound
    change: {ambient.1.trace.at: {55: 28}}
    expect: {5.2.1.3: pass}
    margin: {5.2.1.3: 0}
  - name: an ambient too high
    change: {ambient.1.trace.at: {55: 28.01}}
    expect: {5.2.1.3: fail}
  - name: the ambient of a wet test
    change: {runs.LH.weather: precipitation, ambient.1.trace.at: {55: 18.1}}
    expect: {5.2.1.3: fail}
    margin: {5.2.1.3: -0.1}
  - name: no ambient scan after the test
    change: {ambient.1: null}
    expect: {5.2.1.3: fail}
    says: {5.2.1.3: "after: the number of ambient scans is 0"}
    never_says: {5.2.1.3: no value}
  - name: no ambient scans
    change: {ambient: []}
    expect: {5.2.1.3: missing}
  - name: an average scan proves nothing
    change: {ambient.1.detector: average}
    expect: {5.2.1.3: fail}
  - name: an ambient scan with the engine on
    change: {ambient.0.engine_running: true}
    expect: {5.2.1.3: fail}
  - name: an ambient scan that stops short
    change: {ambient.0.trace.range_mhz: [30, 950]}
    expect: {5.2.1.3: fail}
  - name: peak ambient scans for quasi-peak runs
    change: {ambient.*.detector: peak}
    margin: {5.2.1.3: 23}
  - name: peak ambient scans for peak runs
    base: peak_car
    change: {ambient.*.detector: peak}
    margin: {5.2.1.3: 43}
  - name: a peak scan beside a quasi-peak one
    change: {ambient.0.detector: peak, ambient.0.trace.at: {55: 47}}
    margin: {5.2.1.3: 1}
  - name: a stray quasi-peak scan proves nothing
    change:
      ambient.*.detector: peak
      ambient.+: {like: 0, when: periodic, detector: quasi_peak}
      ambient.2.trace.range_mhz: [30, 999.87]
      ambient.0.trace.at: {55: 29}
    expect: {5.2.1.3: missing}
  - name: a peak scan on the quasi-peak mark
    change: {ambient.*.detector: peak, ambient.0.trace.at: {55: 28}}
    expect: {5.2.1.3: pass}
  - name: a peak scan on its own mark
    change: {ambient.*.detector: peak, ambient.0.trace.at: {55: 48}}
    expect: {5.2.1.3: missing}
  - name: a peak scan over its own mark
    change: {ambient.*.detector: peak, ambient.0.trace.at: {55: 48.01}}
    expect: {5.2.1.3: fail}
    margin: {5.2.1.3: -0.01}
  - name: a peak scan whose own mark is a little higher
    change: {ambient.*.detector: peak, ambient.*.bandwidth_khz: 13, ambient.0.trace.at: {55: 28.2}}
    expect: {5.2.1.3: missing}
  - name: a quasi-peak scan with a gap of its bandwidth
    change: {ambient.0.detector: peak, ambient.1.trace.range_mhz: [30, 999.88], ambient.0.trace.at: {55: 29}}
    expect: {5.2.1.3: pass}
  - name: a narrow peak scan keeps its own lower limit
    change: {ambient.*.detector: peak, ambient.*.bandwidth_khz: 1}
    margin: {5.2.1.3: 1}
  - name: a peak limit just over the quasi-peak limit
    change: {ambient.*.detector: peak, ambient.*.bandwidth_khz: 13}
    margin: {5.2.1.3: 23}
  - name: an ambient scan with no point in the range
    change: {ambient.0.trace: {unit: dBuV/m, range_mhz: [25, 1000], frequency_mhz: [25], level: [5]}}
    expect: {5.2.1.3: fail}
  - name: a day whose ambient scans cover too little
    change:
      runs.RV.date: 2026-06-16
      ambient.+: [{like: 0, date: 2026-06-16}, {like: 1, date: 2026-06-16}]
      ambient.3.trace.range_mhz: [30, 500]
    expect: {5.2.1.3: review}
  - name: a day with only a scan before and a periodic one
    change:
      runs.RV.date: 2026-06-16
      ambient.+: [{like: 0, date: 2026-06-16}, {like: 1, date: 2026-06-16, when: periodic}]
    expect: {5.2.1.3: review}
  - name: a day whose ambient scans cover its runs
    change:
      runs.+: {like: RV, id: X, date: 2026-06-16}
      runs.X.trace.range_mhz: [30, 500]
      ambient.+: [{like: 0, date: 2026-06-16}, {like: 1, date: 2026-06-16}]
      ambient.3.trace.range_mhz: [30, 500]
    expect: {5.2.1.3: pass}
  - name: a day without its own ambient scans
    change: {runs.RV.date: 2026-06-16}
    expect: {5.2.1.3: review}
  - name: a declared broadcast
    base: broadcast_car
    expect: {5.2.1.3: pass}
  - name: a broadcast that fades is put to a person
    base: broadcast_car
    change: {runs.LH.trace.at: {96: 56}}
    expect: {5.2.1.3: review, 6.2.1.1: pass}
  - name: three quarters of a sub-band declared
    change: {known_transmissions: [{from_mhz: 85, to_mhz: 100}]}
    expect: {5.2.1.3: pass}
  - name: more than that declared
    change: {known_transmissions: [{from_mhz: 84.9, to_mhz: 100}]}
    expect: {5.2.1.3: review}
  - name: an ambient scan of one point
    change: {ambient.0.trace: {unit: dBuV/m, range_mhz: [30, 1000], frequency_mhz: [55], level: [29]}}
    expect: {5.2.1.3: fail, 5.1.1.3: missing}
  - name: an ambient scan that shows only a broadcast
    base: broadcast_car
    change: {ambient.0.trace: {unit: dBuV/m, range_mhz: [30, 1000], frequency_mhz: [96], level: [50]}}
    expect: {5.2.1.3: review, 5.1.1.3: pass}

  - name: a chamber
    base: chamber_car
    expect: {5.2.2.1: pass, 5.2.2.2: pass, 5.2.1.1: not_applicable, 5.2.1.3: not_applicable}
  - name: a chamber that is not correlated
    base: chamber_car
    change: {site.correlated_with_oats: false}
    expect: {5.2.2.1: fail}
  - name: a chamber's ambient too high
    base: chamber_car
    change: {ambient.0.trace.at: {55: 28.01}}
    expect: {5.2.2.2: fail}
  - name: a chamber's ambient scan that stops short
    base: chamber_car
    change: {ambient.0.trace.range_mhz: [30, 950]}
    expect: {5.2.2.2: fail}
  - name: a chamber without ambient scans
    base: chamber_car
    change: {ambient: null}
    expect: {5.2.2.2: missing}
  - name: a chamber with only an average scan
    base: chamber_car
    change: {ambient.0.detector: average}
    expect: {5.2.2.2: fail}

  - name: both polarizations
    expect: {5.2.3: pass}
  - name: no vertical run on one side
    change: {runs.RV: null}
    expect: {5.2.3: fail}
  - name: a run without its polarization
    change: {runs.RV.polarization: null}
    expect: {5.2.3: missing}
  - name: a mast that couples
    change: {site.antenna_interaction_avoided: false}
    expect: {5.2.3: fail}
  - name: the antenna on its bounds
    change:
      runs.LH.antenna_height_m: 2.95
      runs.LV.antenna_height_m: 3.05
      runs.LH.antenna_distance_m: 9.8
      runs.LV.antenna_distance_m: 10.2
    expect: {5.2.3.1: pass, 5.2.3.2: pass}
  - name: the antenna too low and too near
    change: {runs.LH.antenna_height_m: 2.949, runs.LH.antenna_distance_m: 9.799}
    expect: {5.2.3.1: fail, 5.2.3.2: fail}
  - name: the antenna too high and too far
    change: {runs.LH.antenna_height_m: 3.051, runs.LH.antenna_distance_m: 10.201}
    expect: {5.2.3.1: fail, 5.2.3.2: fail}
  - name: the antenna's place unknown
    change: {run_defaults.antenna_height_m: null, run_defaults.antenna_distance_m: null}
    expect: {5.2.3.1: missing, 5.2.3.2: missing}
  - name: a facing antenna, crossed
    change: {runs.LH.auxiliary_antenna: {facing: true, polarization: vertical, clear_radius_m: 30}}
    expect: {5.2.3.3: pass}
  - name: a facing antenna, not crossed
    change: {runs.LV.auxiliary_antenna: {facing: true, polarization: vertical, clear_radius_m: 30}}
    expect: {5.2.3.3: fail}
  - name: an auxiliary antenna without its clear circle
    change: {runs.LH.auxiliary_antenna: {facing: false, clear_radius_m: 29.9}}
    expect: {5.2.3.3: fail}
  - name: a broadcast that was not declared is pointed out
    change: {ambient.0.trace.at: {93: 15, 94: 50}}
    says: {5.2.1.3: narrow peaks in broadcast bands}
