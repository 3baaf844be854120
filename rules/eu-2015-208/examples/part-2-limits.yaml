base: key_on_car
examples:
  - name: a vehicle in both modes
    verdict: compliant
    expect: {3.2.2: pass, 3.3.2: pass, integrity: pass, plausibility: pass}
    never_says: {3.2.2: not judged}
  - name: the limits
    holds:
      - quasi_peak_limit at 30 MHz is 34 dBuV/m
      - quasi_peak_limit at 200 MHz within 40.445 dBuV/m ± 0.001 dB
      - quasi_peak_limit at 1000 MHz is 45 dBuV/m
      - quasi_peak_limit at 29.9 MHz is not given
      - quasi_peak_limit at 1001 MHz is not given
      - average_limit at 30 MHz is 24 dBuV/m
      - average_limit at 200 MHz within 30.445 dBuV/m ± 0.001 dB
      - average_limit at 1000 MHz is 35 dBuV/m
      - average_limit at 29.9 MHz is not given
      - average_limit at 1001 MHz is not given
  - name: the peak limits
    holds:
      - peak_offset(1 kHz) is -22 dB
      - peak_offset(120 kHz) is 20 dB
      - peak_offset(1 MHz) is 38 dB
      - peak_offset(10 kHz) is -2 dB
      - peak_offset(0.95 kHz) < -22 dB and peak_offset(1.05 kHz) > -22 dB
      - peak_offset(950 kHz) < 38 dB and peak_offset(1050 kHz) > 38 dB

  - name: approval on its margin
    change: {runs.LH.trace.at: {55: 32}, runs.KLH.trace.at: {55: 22}}
    expect: {3.2.2: pass, 3.3.2: pass}
    margin: {3.2.2: 0, 3.3.2: 0}
  - name: approval past its margin
    change: {runs.LH.trace.at: {55: 32.01}, runs.KLH.trace.at: {55: 22.01}}
    expect: {3.2.2: fail, 3.3.2: fail}
  - name: production on the limit
    change: {purpose: surveillance, runs.LH.trace.at: {55: 34}, runs.KLH.trace.at: {55: 24}}
    expect: {3.2.2: pass, 3.3.2: pass}
    margin: {3.2.2: 0, 3.3.2: 0}
  - name: production over the limit
    change: {purpose: surveillance, runs.LH.trace.at: {55: 34.01}}
    expect: {3.2.2: fail}
  - name: a guard band
    change: {runs.LH.trace.at: {55: 32}, runs.KLH.trace.at: {55: 22}}
    set: {guard_band: 1}
    margin: {3.2.2: -1, 3.3.2: -1}
  - name: six samples have no statistic
    change: {samples: 6, runs.LH-2.trace.at: {55: 33}, runs.KLH-2.trace.at: {55: 23}}
    expect: {3.2.2: fail, 3.3.2: fail}
  - name: at the short distance
    change: {run_defaults.antenna_distance_m: 3, runs.LH.trace.at: {900: 53}, runs.KLH.trace.at: {900: 43}}
    margin: {3.2.2: 0, 3.3.2: 0}
  - name: at neither distance
    change: {run_defaults.antenna_distance_m: 5}
    expect: {3.2.2: fail, 3.3.2: fail}
  - name: no distance
    change: {run_defaults.antenna_distance_m: null}
    expect: {3.2.2: missing, 3.3.2: missing}
  - name: peak data at 1 MHz
    change: {runs.LH.detector: peak, runs.LH.bandwidth_khz: 1000, runs.LH.trace.at: {55: 70}}
    margin: {3.2.2: 0}
  - name: an average run with the engine running
    change: {runs.+: {like: LH, id: X, detector: average}}
    says: {3.2.2: not judged}
  - name: peak data miss the narrowband limit too
    change: {runs.KLH.detector: peak, runs.KLH.trace.at: {55: 22.01}}
    expect: {3.3.2: fail, Part4.1.2: pass}
  - name: quasi-peak data do not
    change: {runs.KLH.detector: quasi_peak, runs.KLH.trace.at: {55: 22.01}}
    expect: {3.3.2: missing, Part4.1.2: fail}

  - name: no oscillator
    base: car
    expect: {3.3.2: pass, Part4.4.1: not_applicable}
  - name: peak data contradict an oscillator of 8 MHz typed as 8
    change: {test_object.highest_oscillator_khz: 8, runs.KLH.detector: peak, runs.KLH.trace.at: {55: 22.01}}
    expect: {3.3.2: review}
  - name: a quiet radio aerial, in production too
    base: car
    change: {purpose: surveillance, test_object.highest_oscillator_khz: 100, test_object.radio_antenna_level_dbuv: 19.9}
    expect: {3.3.2: pass}
  - name: CISPR 25 is no shortcut
    base: car
    change: {test_object.highest_oscillator_khz: 100, test_object.radio_antenna_level_dbuv: 20}
    expect: {3.3.2: fail}
  - name: an average run that misses even the quasi-peak limit
    change: {runs.+: {like: LH, id: X, detector: average, position: 2}, runs.X.trace.at: {55: 32.01}}
    expect: {3.2.2: review}
