base: key_on_car
examples:
  - name: six key-on samples on the limit
    change: {runs.KLH.trace.at: {55: 30}, samples: 6}
    expect: {4.3: pass}
    margin: {4.3: 0}
  - name: six key-on samples over the limit
    change: {runs.KLH.trace.at: {55: 30.01}, samples: 6}
    expect: {4.3: fail}
    says: {4.3: second sample}
  - name: the spread counts
    # Mean 23 and S 2.449, so 23 + 1.42 * 2.449 = 26.478.
    change: {runs.KLH.trace.at: {55: 22}, samples: 6, runs.KLH-2.trace.at: {55: 28}}
    margin: {4.3: 3.522}
  - name: one sample may be over the limit
    change: {runs.KLH.trace.at: {55: 20}, samples: 6, runs.KLH-2.trace.at: {55: 31}}
    expect: {4.3: pass}
  - name: five key-on samples are judged one by one
    change: {runs.KLH.trace.at: {55: 28.01}, samples: 5}
    expect: {4.3: fail}
  - name: under the step, the lower limit holds in the statistic too
    change: {runs.KLH.trace.at: {228: 30.5}, samples: 6}
    margin: {4.3: -0.5}
  - name: the statistic under surveillance, with a guard band
    change: {purpose: surveillance, runs.KLH.trace.at: {55: 30}, samples: 6}
    set: {guard_band: 0.5}
    margin: {4.3: 1.5}
  - name: a statistic of peak data on the limit
    change: {runs.KLH.detector: peak, runs.KLH.trace.at: {55: 30}, samples: 6}
    expect: {4.3: pass}
    margin: {4.3: 0}
  - name: a statistic of peak data over the limit proves nothing
    change: {runs.KLH.detector: peak, runs.KLH.trace.at: {55: 30.01}, samples: 6}
    expect: {4.3: missing}
  - name: peak data in another sub-band excuse nothing
    change:
      runs.KLH.trace.at: {55: 31}
      runs.+: {like: KLH, id: KP, detector: peak, trace: {unit: dBuV/m, frequency_mhz: [500], level: [20]}}
      samples: 6
    expect: {4.3: fail}
  - name: a wet run in the statistic also meets its own limit
    change: {samples: 6, runs.KLH.weather: precipitation, runs.KLH.trace.at: {55: 20.5}}
    margin: {4.3: -0.5}
  - name: a sample with one key-on run counts
    change: {runs.KLV: null, runs.KRH: null, runs.KRV: null, samples: 6}
    expect: {4.3: pass}
  - name: a sample without a point in a sub-band
    change: {runs.KLV: null, runs.KRH: null, runs.KRV: null, samples: 6, runs.KLH-2.trace.at: {55: null}}
    expect: {4.3: missing}
