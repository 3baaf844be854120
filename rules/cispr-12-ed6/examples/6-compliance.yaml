base: car
examples:
  - name: a type test on its margin
    change: {runs.LH.trace.at: {75: 32}}
    expect: {6.4.1: pass, 6.3: pass}
    margin: {6.4.1: 0}
    never_says: {6.4.1: [passes by only, quasi-peak data decide]}
  - name: a type test past its margin
    change: {runs.LH.trace.at: {55: 32.01}}
    expect: {6.4.1: fail}
  - name: one sample is judged on the whole scan
    change: {evaluation: characteristic_levels, runs.LH.trace.at: {81: 33}}
    expect: {6.4.1: fail}
  - name: peak data on their margin
    base: peak_car
    change:
      runs.LH.trace.at: {55: 52}
      runs.LH.quasi_peak_finals: {unit: dBuV/m, frequency_mhz: [55], level: [30]}
    expect: {6.4.1: pass}
    margin: {6.4.1: 0}
  - name: finals beside peak data that pass are judged too
    base: prescan_car
    change: {runs.LH.trace.at: {55: 52}, runs.LH.quasi_peak_finals.at: {55: 32.01}}
    expect: {6.4.1: fail}
  - name: peak data over the peak limit
    base: peak_car
    change: {runs.LH.trace.at: {55: 52.01}}
    expect: {6.4.1: fail}
  - name: a final decides in favour
    base: peak_car
    change:
      runs.LH.trace.at: {55: 60}
      runs.LH.quasi_peak_finals: {unit: dBuV/m, frequency_mhz: [55], level: [32]}
    expect: {6.4.1: pass}
    margin: {6.4.1: 0}
  - name: a final decides against
    base: peak_car
    change:
      runs.LH.trace.at: {55: 60}
      runs.LH.quasi_peak_finals: {unit: dBuV/m, frequency_mhz: [55], level: [32.01]}
    expect: {6.4.1: fail}
  - name: a final decides its own frequency only
    base: peak_car
    change:
      runs.LH.trace: {unit: dBuV/m, frequency_mhz: [55, 58], level: [60, 53]}
      runs.LH.quasi_peak_finals: {unit: dBuV/m, frequency_mhz: [55], level: [20]}
    expect: {6.4.1: fail}
    margin: {6.4.1: -1}
  - name: quasi-peak data at the low edge of their window
    base: peak_car
    change:
      runs.LH.trace.at: {100: 90}
      runs.+: {like: LH, id: Q, detector: quasi_peak, trace: {unit: dBuV/m, frequency_mhz: [99], level: [80]}}
    expect: {6.4.1: fail}
    says: {6.4.1: "LH and Q: the level is 80"}
  - name: quasi-peak data outside the window decide nothing
    base: peak_car
    change:
      runs.LH.trace.at: {100: 90}
      runs.+: {like: LH, id: Q, detector: quasi_peak}
      runs.Q.trace: {unit: dBuV/m, frequency_mhz: [98.99, 100], level: [80, 9]}
    says: {6.4.1: "LH: the level is 9"}
  - name: an idle run does not decide a loaded one
    base: saw
    change: {runs.XH-load.detector: peak, runs.XH-load.trace.at: {150: 95}}
    expect: {6.4.1: fail}
  - name: finals that decide need a quiet ambient
    base: peak_car
    change:
      ambient.*.detector: peak
      ambient.0.trace.at: {55: 29}
      runs.LH.trace.at: {55: 52.01}
      runs.LH.quasi_peak_finals: {unit: dBuV/m, frequency_mhz: [55], level: [20]}
    expect: {5.2.1.3: missing}
  - name: finals that are not needed do not
    base: peak_car
    change:
      ambient.*.detector: peak
      ambient.0.trace.at: {55: 29}
      runs.LH.trace.at: {55: 52}
      runs.LH.quasi_peak_finals: {unit: dBuV/m, frequency_mhz: [55], level: [20]}
    expect: {5.2.1.3: pass}
  - name: a quasi-peak run decides
    base: peak_car
    change:
      runs.+: {like: LH, id: Q, detector: quasi_peak}
      runs.LH.trace: {unit: dBuV/m, frequency_mhz: [55], level: [60]}
    expect: {6.4.1: pass}
  - name: dew on a device
    base: saw
    change: {runs.LH.surfaces_dry: false}
    expect: {6.2.1: fail}
  - name: a wet run too high
    change: {runs.LH.weather: precipitation, runs.LH.trace.at: {55: 24.01}}
    expect: {6.2.2: fail}
  - name: surveillance on its allowance
    change: {purpose: surveillance, runs.LH.trace.at: {55: 36}}
    expect: {6.5.1: pass}
  - name: surveillance past its allowance
    change: {purpose: surveillance, runs.LH.trace.at: {55: 36.01}}
    expect: {6.5.1: fail}
  - name: surveillance without runs
    change: {purpose: surveillance, runs: null}
    expect: {6.5.1: missing, 6.5.2: missing}
  - name: six samples on the limit
    change: {runs.LH.trace.at: {55: 34}, samples: 6}
    expect: {6.4.2: pass, A.1: pass}
    margin: {6.4.2: 0}
  - name: six samples over the limit
    change: {runs.LH.trace.at: {55: 34.01}, samples: 6}
    expect: {6.4.2: fail, A.1: fail}
  - name: six samples under surveillance, on the allowance
    change: {purpose: surveillance, runs.LH.trace.at: {55: 36}, samples: 6}
    expect: {6.5.2: pass}
    margin: {6.5.2: 0}
  - name: six samples under surveillance, past it
    change: {purpose: surveillance, runs.LH.trace.at: {55: 36.01}, samples: 6}
    expect: {6.5.2: fail}
  - name: six samples at one peak bandwidth
    base: peak_car
    change: {samples: 6}
    expect: {6.3: pass}
  - name: six samples at two peak bandwidths
    base: peak_car
    change: {samples: 6, runs.LH.bandwidth_khz: 1000}
    expect: {6.3: fail}
  - name: a prototype at the limit
    change: {purpose: prototype_check, runs.LH.trace.at: {55: 34}}
    expect: {6.6: pass, 4.1: not_applicable}
    margin: {6.6: 0}
  - name: a prototype in peak
    base: peak_car
    change: {purpose: prototype_check}
    expect: {6.6: fail}
  - name: a prototype without runs
    change: {purpose: prototype_check, runs: null}
    expect: {6.6: missing}
  - name: a quasi-peak run far under the peak that it decides may have missed it
    change: {runs.+: {like: LH, id: P, detector: peak}, runs.P.trace.at: {55: 60}}
    expect: {5.1: review, 6.4.1: pass}
  - name: one near enough is not doubted
    change: {runs.+: {like: LH, id: P, detector: peak}, runs.P.trace.at: {55: 60}, runs.LH.trace.at: {55: 30}}
    expect: {5.1: pass, 6.4.1: pass}
