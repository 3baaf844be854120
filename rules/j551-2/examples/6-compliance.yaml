base: car
examples:
  - name: a type test on its margin
    change: {runs.LH.trace.at: {55: 32}}
    expect: {6.2.1.1: pass, 6.1.1: pass, 6.1.2: not_applicable, 6.3.1: not_applicable, 6.4: not_applicable}
    margin: {6.2.1.1: 0}
    says: {6.1.1: every point}
    never_says: {6.2.1.1: SI}
  - name: a type test past its margin
    change: {runs.LH.trace.at: {55: 32.001}}
    expect: {6.2.1.1: fail}
    verdict: non_compliant
  - name: the edges of the range are judged
    change: {runs.LH.trace.at: {30: 33}, runs.LV.trace.at: {1000: 44}}
    expect: {6.2.1.1: fail}
    says: {6.2.1.1: [at 30 MHz, at 1000 MHz]}
  - name: points outside the range are not
    change: {runs.LH.trace.at: {29.9: 90, 1000.1: 90}}
    expect: {6.2.1.1: pass}
  - name: no run inside the range
    change: {runs.*.trace: {unit: dBuV/m, frequency_mhz: [20], level: [9]}}
    expect: {6.2.1.1: missing}
  - name: a single point is judged
    change:
      purpose: prototype_check
      runs.LV: null
      runs.RH: null
      runs.RV: null
      runs.LH.trace: {unit: dBuV/m, frequency_mhz: [55], level: [34]}
    expect: {6.4: pass}
    margin: {6.4: 0}
    verdict: indicative
  - name: a guard band
    change: {runs.LH.trace.at: {55: 32}}
    expect: {6.2.1.1: fail}
    margin: {6.2.1.1: -1.5}
    set: {guard_band: 1.5 dB}
  - name: no margin to spare on the slope
    change: {runs.LH.trace.at: {75: 32}}
    expect: {6.2.1.1: pass}
    says: {6.2.1.1: passes by only 0 dB}
  - name: a thin margin on the slope
    change: {runs.LH.trace.at: {400: 42.51}}
    says: {6.2.1.1: passes by only 0.49 dB}
  - name: enough margin on the slope
    change: {runs.LH.trace.at: {400: 42.5}}
    never_says: {6.2.1.1: passes by only}
  - name: characteristic levels on their margin
    change: {evaluation: characteristic_levels, runs.LH.trace.at: {78: 32}}
    expect: {6.2.1.1: pass}
    margin: {6.2.1.1: 0}
    says: {6.1.1: characteristic frequency}
  - name: a thin margin of a characteristic level
    change: {evaluation: characteristic_levels, runs.LH.trace.at: {81: 33}}
    expect: {6.2.1.1: pass}
    margin: {6.2.1.1: 0.198}
    says: {6.2.1.1: passes by only}
  - name: a broadcast set aside
    base: broadcast_car
    change: {runs.LH.trace.at: {96: 53}}
    expect: {6.2.1.1: pass}
    says: {6.2.1.1: "Run LH: set aside as known transmissions: 1 point at 96 MHz"}
    never_says: {6.2.1.1: "transmissions: none"}
  - name: stronger than the broadcast
    base: broadcast_car
    change: {runs.LH.trace.at: {96: 60.01}}
    expect: {6.2.1.1: fail}
  - name: a broadcast just within reach
    base: broadcast_car
    change: {ambient.0.trace.at: {96.25: 5}, runs.LH.trace.at: {96.25: 50}}
    expect: {6.2.1.1: pass}
  - name: a broadcast just out of reach
    base: broadcast_car
    change: {ambient.0.trace.at: {96.26: 5}, runs.LH.trace.at: {96.26: 50}}
    expect: {6.2.1.1: fail}
  - name: a broadcast in an ambient scan without a unit
    base: broadcast_car
    change: {ambient.0.trace.unit: null, runs.LH.trace.at: {96: 50}}
    expect: {6.2.1.1: missing}
  - name: a broadcast seen with another detector
    base: broadcast_car
    change: {ambient.0.detector: peak, runs.LH.trace.at: {96: 50}}
    expect: {6.2.1.1: fail}
  - name: a final set aside
    base: broadcast_car
    change:
      runs.LH.detector: peak
      runs.LH.quasi_peak_finals: {unit: dBuV/m, frequency_mhz: [96], level: [50]}
      runs.LV.detector: peak
      runs.LV.quasi_peak_finals: {unit: dBuV/m, frequency_mhz: [55], level: [9]}
    expect: {6.2.1.1: pass}
    says: {6.2.1.1: finals set aside}
    never_says: {6.2.1.1: "transmissions: none"}
  - name: finals do not condemn peaks that pass
    base: prescan_car
    change: {runs.LH.trace.at: {55: 52, 600: 60}, runs.LH.quasi_peak_finals.at: {600: 41}}
    expect: {5.1.1.1: pass, 6.2.1.1: pass}
    margin: {6.2.1.1: 0}
    verdict: compliant
  - name: just over the peak level, it is a pre-scan
    base: prescan_car
    change: {runs.LH.trace.at: {55: 52.01, 600: 60}, runs.LH.quasi_peak_finals.at: {600: 41}}
    expect: {5.1.1.1: fail, 6.2.1.1: fail}
  - name: finals beside passing peaks, on their own margin
    base: prescan_car
    change: {runs.LH.trace.at: {75: 50}, runs.LH.quasi_peak_finals.at: {75: 32}}
    expect: {6.2.1.1: pass}
    margin: {6.2.1.1: 0}
    says: {6.2.1.1: passes by only}
  - name: finals beside passing peaks, over their own margin
    base: prescan_car
    change: {runs.LH.trace.at: {55: 50}, runs.LH.quasi_peak_finals.at: {55: 32.01}}
    expect: {6.2.1.1: fail}
  - name: such finals as characteristic levels
    base: prescan_car
    change: {evaluation: characteristic_levels, runs.LH.quasi_peak_finals.at: {81: 33}}
    margin: {6.2.1.1: 0.198}
  - name: wet peaks under surveillance pass only with the whole penalty
    base: prescan_car
    change:
      purpose: surveillance
      runs.LH.weather: precipitation
      runs.LH.trace.at: {55: 45}
      runs.LH.quasi_peak_finals.at: {55: 24}
    expect: {5.3.1.2: pass, 6.3.1: pass}
  - name: peaks that pass surveillance need no finals
    base: prescan_car
    change: {purpose: surveillance, runs.LH.trace.at: {55: 56}}
    expect: {5.1.1.1: pass, 6.3.1: pass}
  - name: the peaks of a prototype have no allowance
    base: prescan_car
    change: {purpose: prototype_check, runs.LH.trace.at: {55: 54.01}}
    expect: {5.1.1.1: fail}
  - name: wet finals beside passing peaks
    base: prescan_car
    change: {purpose: surveillance, runs.LH.weather: precipitation, runs.LH.quasi_peak_finals.at: {55: 24}}
    expect: {5.3.1.2: pass}
    margin: {5.3.1.2: 0}
  - name: wet finals over the penalty
    base: prescan_car
    change: {purpose: surveillance, runs.LH.weather: precipitation, runs.LH.quasi_peak_finals.at: {55: 24.01}}
    expect: {5.3.1.2: fail, 6.3.1: pass}
  - name: a wet type test whose peaks pass the penalty but not the margin
    base: prescan_car
    change: {runs.LH.weather: precipitation, runs.LH.trace.at: {55: 43}, runs.LH.quasi_peak_finals.at: {55: 20}}
    expect: {6.2.1.1: pass}
  - name: surveillance on its allowance
    change: {purpose: surveillance, runs.LH.trace.at: {55: 36}}
    expect: {6.3.1: pass, 6.2.1.1: not_applicable, 6.3.2: not_applicable}
    margin: {6.3.1: 0}
  - name: surveillance past its allowance
    change: {purpose: surveillance, runs.LH.trace.at: {55: 36.01}}
    expect: {6.3.1: fail}
  - name: surveillance without runs
    change: {purpose: surveillance, runs: null}
    expect: {6.3.1: missing, 6.3.2: missing}
  - name: a prototype over the limit
    change: {purpose: prototype_check, runs.LH.trace.at: {55: 34.01}}
    expect: {6.4: fail}
  - name: a prototype without runs
    change: {purpose: prototype_check, runs: null}
    expect: {6.4: missing}

  - name: five samples are judged one by one
    change: {samples: 5, runs.LH.trace.at: {55: 33}}
    expect: {6.2.1.1: fail, 6.2.1.2: not_applicable, B.1: not_applicable}
  - name: six samples on the limit
    change: {runs.LH.trace.at: {55: 34}, samples: 6}
    expect: {6.2.1.2: pass, 6.2.1.1: not_applicable, 6.1.2: pass, B.1: pass}
    margin: {6.2.1.2: 0}
  - name: six samples over the limit
    change: {runs.LH.trace.at: {55: 34.01}, samples: 6}
    expect: {6.2.1.2: fail, B.1: fail}
    says: {B.1: pooled}
  - name: six samples with a thin margin
    change: {runs.LH.trace.at: {90: 35}, samples: 6}
    expect: {6.2.1.2: pass}
    says: {6.2.1.2: passes by only}
  - name: six samples with a broadcast
    base: broadcast_car
    change: {runs.LH.trace.at: {96: 50}, samples: 6}
    expect: {6.2.1.2: pass}
    says: {6.2.1.2: set aside}
  - name: six samples under surveillance
    base: broadcast_car
    change: {purpose: surveillance, runs.LH.trace.at: {55: 34, 96: 50}, samples: 6}
    expect: {6.3.2: pass, 6.3.1: not_applicable}
    says: {6.3.2: set aside}
  - name: surveillance of six has no allowance
    change: {purpose: surveillance, runs.LH.trace.at: {55: 34.01}, samples: 6}
    expect: {6.3.2: fail}
  - name: six samples, one measured in two ranges
    base: six_cars
    change: {runs.+: {like: LH, id: X, trace: {unit: dBuV/m, frequency_mhz: [55], level: [9]}}}
    expect: {6.2.1.2: pass}
  - name: six samples, one without a sub-band
    base: six_cars
    change:
      runs.LH.trace.at: {150: null}
      runs.LV.trace.at: {150: null}
      runs.RH.trace.at: {150: null}
      runs.RV.trace.at: {150: null}
    expect: {6.2.1.2: missing}
    says: {6.2.1.2: a sample has no point}
  - name: six samples, a peak run among them
    base: six_cars
    change: {runs.LH.detector: peak, runs.LH.trace.at: {55: 50}}
    margin: {6.2.1.2: 9.072}
  - name: 6 samples
    change: {samples: 6, runs.LH.trace.at: {55: 30}}
    expect: {6.2.1.2: pass}
    margin: {6.2.1.2: 9.072}
  - name: 7 samples
    change: {samples: 7, runs.LH.trace.at: {55: 30}}
    expect: {6.2.1.2: pass}
    margin: {6.2.1.2: 10.938}
  - name: 8 samples
    change: {samples: 8, runs.LH.trace.at: {55: 30}}
    expect: {6.2.1.2: pass}
    margin: {6.2.1.2: 12.308}
  - name: 9 samples
    change: {samples: 9, runs.LH.trace.at: {55: 30}}
    expect: {6.2.1.2: pass}
    margin: {6.2.1.2: 13.311}
  - name: 10 samples
    change: {samples: 10, runs.LH.trace.at: {55: 30}}
    expect: {6.2.1.2: pass}
    margin: {6.2.1.2: 14.158}
  - name: 11 samples
    change: {samples: 11, runs.LH.trace.at: {55: 30}}
    expect: {6.2.1.2: pass}
    margin: {6.2.1.2: 14.885}
  - name: 12 samples
    change: {samples: 12, runs.LH.trace.at: {55: 30}}
    expect: {6.2.1.2: pass}
    margin: {6.2.1.2: 15.405}
  - name: 13 samples
    change: {samples: 13, runs.LH.trace.at: {55: 30}}
    expect: {6.2.1.2: pass}
    margin: {6.2.1.2: 15.805}
