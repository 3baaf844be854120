base: car
examples:
  - name: a car with an engine
    expect: {1.1: pass, 6.1.2: pass, 6.2.2: pass, 6.3.2: pass, 7.2.2: not_applicable}
  - name: a boat
    base: boat
    verdict: out_of_scope
  - name: a device
    base: saw
    verdict: out_of_scope
  - name: no test plan
    change: {extra.test_plan_agreed: false}
    expect: {6.1.2: fail}
  - name: nothing said of a test plan
    change: {extra: null}
    expect: {6.1.2: missing}

  - name: the broadband limit
    holds:
      - quasi_peak_limit at 30 MHz is 32 dBuV/m
      - quasi_peak_limit at 75 MHz is 32 dBuV/m
      - quasi_peak_limit at 200 MHz within 38.445 dBuV/m ± 0.001 dB
      - quasi_peak_limit at 400 MHz is 43 dBuV/m
      - quasi_peak_limit at 1000 MHz is 43 dBuV/m
      - quasi_peak_limit at 29.9 MHz is not given
      - quasi_peak_limit at 1001 MHz is not given
  - name: the narrowband limit
    holds:
      - average_limit at 30 MHz is 28 dBuV/m
      - average_limit at 230 MHz is 28 dBuV/m
      - average_limit at 230.001 MHz is 35 dBuV/m
      - average_limit at 1000 MHz is 35 dBuV/m
      - average_limit at 29.9 MHz is not given
      - average_limit at 1001 MHz is not given

  - name: just below the limit
    change: {runs.LH.trace.at: {55: 31.99}}
    expect: {6.2.2: pass}
    margin: {6.2.2: 0.01}
    never_says: {6.2.2: [not judged, set aside]}
  - name: on the limit
    change: {runs.LH.trace.at: {55: 32}}
    expect: {6.2.2: fail}
    margin: {6.2.2: 0}
  - name: production, on its allowance
    change: {purpose: surveillance, runs.LH.trace.at: {55: 36}}
    expect: {6.2.2: pass}
    margin: {6.2.2: 0}
  - name: production, past its allowance
    change: {purpose: surveillance, runs.LH.trace.at: {55: 36.01}}
    expect: {6.2.2: fail}
  - name: a wet run in production has no allowance
    change: {purpose: surveillance, runs.LH.weather: precipitation, runs.LH.trace.at: {55: 22.01}}
    expect: {6.2.2: fail, CISPR.6.2.2: fail}
  - name: a prototype has no allowance, and needs no other mode
    base: electric_car
    change: {purpose: prototype_check, test_object.highest_oscillator_khz: 100, test_object.extra.charges_from_grid: true, runs.LH.trace.at: {55: 52}}
    expect: {6.2.2: fail, 6.3.2: not_applicable, 7.2.2: not_applicable, Annex4.4.4: not_applicable}
    verdict: indicative
  - name: six samples have no statistic
    change: {samples: 6, runs.LH-2.trace.at: {55: 32}}
    expect: {6.2.2: fail}
  - name: characteristic levels lift no limit
    change: {evaluation: characteristic_levels, runs.LH.trace.at: {81: 33}}
    expect: {6.2.2: fail}
  - name: at the short distance
    base: near_car
    change: {runs.LH.trace.at: {55: 41.5}}
    expect: {6.2.2: pass}
    margin: {6.2.2: 0.5}
  - name: at neither distance
    change: {runs.LH.antenna_distance_m: 5}
    expect: {6.2.2: fail}
  - name: no distance
    change: {run_defaults.antenna_distance_m: null}
    expect: {6.2.2: missing}

  - name: peak data below their limit
    base: peak_car
    change: {runs.LH.trace.at: {55: 51.5}, runs.LV.bandwidth_khz: 100}
    expect: {6.2.2: pass}
    margin: {6.2.2: 0.5}
  - name: peak data on their limit
    base: peak_car
    change: {runs.LH.trace.at: {55: 52}}
    expect: {6.2.2: fail}
  - name: a final decides peak data on their limit
    base: prescan_car
    change: {runs.LH.trace.at: {55: 52}, runs.LH.quasi_peak_finals.at: {55: 31}}
    expect: {6.2.2: pass}
    margin: {6.2.2: 1}
  - name: a final on the limit
    base: prescan_car
    change: {runs.LH.trace.at: {55: 55}, runs.LH.quasi_peak_finals.at: {55: 32}}
    expect: {6.2.2: fail}
  - name: a wide peak bandwidth has no limit
    base: peak_car
    change: {runs.LH.bandwidth_khz: 121}
    expect: {6.2.2: missing}
  - name: nor has a narrow one
    base: peak_car
    change: {runs.LH.bandwidth_khz: 99}
    expect: {6.2.2: missing}
  - name: an average run beside the others
    change: {runs.+: {like: LH, id: X, detector: average}}
    expect: {6.2.2: pass}
    says: {6.2.2: not judged}
  - name: average runs only
    change: {run_defaults.detector: average}
    expect: {6.2.2: fail}
  - name: one run with the engine running is enough for this clause
    change: {runs.LV: null, runs.RH: null, runs.RV: null}
    expect: {6.2.2: pass}
  - name: a broadcast is listed
    base: broadcast_car
    change: {runs.LH.trace.at: {96: 50}}
    expect: {6.2.2: pass}
    says: {6.2.2: set aside}

  - name: narrowband just below the limit
    base: key_on_car
    change: {runs.KLH.trace.at: {230: 27.99, 231: 34.9}}
    expect: {6.3.2: pass}
    margin: {6.3.2: 0.01}
  - name: narrowband on the limit
    base: key_on_car
    change: {runs.KLH.trace.at: {230: 28}}
    expect: {6.3.2: fail}
  - name: narrowband in production
    base: key_on_car
    change: {purpose: surveillance, runs.KLH.trace.at: {230: 32}}
    expect: {6.3.2: pass}
    margin: {6.3.2: 0}
  - name: narrowband at the short distance
    base: key_on_car
    change: {runs.KLH.antenna_distance_m: 3, runs.KLH.trace.at: {230: 37}}
    margin: {6.3.2: 1}
  - name: narrowband at neither distance
    base: key_on_car
    change: {runs.KLH.antenna_distance_m: 10.21}
    expect: {6.3.2: fail}
  - name: peak data over the narrowband limit
    base: key_on_car
    change: {runs.KLH.detector: peak, runs.KLH.trace.at: {55: 28}}
    expect: {6.3.2: missing}
  - name: neither the radio aerial nor CISPR 25 is a shortcut
    change: {test_object.highest_oscillator_khz: 9.01, test_object.radio_antenna_level_dbuv: 5}
    expect: {6.3.2: fail}
  - name: the radio antenna plays no part
    change: {test_object.highest_oscillator_khz: 9, test_object.radio_antenna_level_dbuv: -60}
    expect: {6.3.2: pass}
  - name: nothing said of oscillators
    change: {test_object.highest_oscillator_khz: null}
    expect: {6.3.2: missing}
  - name: an average run that misses even the quasi-peak limit
    change: {runs.+: {like: LH, id: X, detector: average, position: 2}, runs.X.trace.at: {55: 32}}
    expect: {6.2.2: review}
