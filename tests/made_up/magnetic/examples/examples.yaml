records:
  magnetic_car:
    format: j551-session/1
    notes: Synthetic data.
    purpose: type_test
    test_object:
      kind: vehicle
      extra: {chargers: [{name: socket, rated_current: 10}, {name: wall box, rated_current: 30}]}
    antennas:
      - {id: L1, type: loop, factor: {unit: dB(S/m), frequency_mhz: [0.15, 30], db: [-30, -30]}}
    run_defaults: {detector: quasi_peak, bandwidth_khz: 9, antenna: L1, cable_loss_included: true}
    runs:
      - {id: R, extra: {loop: radial},
         trace: &trace {unit: dBuA/m, range_mhz: [0.15, 30], frequency_mhz: [0.15, 1, 10, 30], level: [0, 0, 0, 1]}}
      - {id: T, extra: {loop: transverse}, trace: {<<: *trace, unit: dBuV, level: [30, 30, 30, 32]}}
  charging_car:
    base: magnetic_car
    change: {run_defaults.mode: charging}

base: magnetic_car
examples:
  - name: a quiet car
    verdict: compliant
    expect: {1: pass, 2: pass, 3: not_applicable, 4: pass}
    margin: {4: 9}
  - name: the limit on its slope, on the step and past it
    holds:
      - made_up_limit at 150 kHz within 42.063 dBuA/m ± 0.001 dB
      - made_up_limit at 4 MHz within 26.377 dBuA/m ± 0.001 dB
      - made_up_limit at 4.001 MHz is 11 dBuA/m
      - made_up_limit at 30 MHz is 11 dBuA/m
  - name: a reading on the limit
    change: {runs.T.trace.at: {10: 41}}
    expect: {4: pass}
    margin: {4: 0}
  - name: a reading over it
    change: {runs.T.trace.at: {10: 41.1}}
    expect: {4: fail}
    says: {4: the level is 11.1 dBuA/m}
  - name: an electric field is no magnetic one
    change: {runs.R.trace.unit: dBuV/m}
    expect: {4: missing}
    says: {4: "the trace is in dBuV/m, not in dBuA/m"}
  - name: nor is an electric factor
    change: {antennas.L1.factor.unit: dB/m}
    expect: {4: missing}
  - name: another antenna
    change: {antennas.L1.type: broadband}
    expect: {1: fail}
  - name: another bandwidth
    change: {runs.R.bandwidth_khz: 10}
    expect: {1: fail}
  - name: no bandwidth
    change: {run_defaults.bandwidth_khz: null}
    expect: {1: missing, 2: missing}
  - name: one direction of the loop
    change: {runs.T.extra.loop: radial}
    expect: {2: fail}
  - name: a scan that starts late
    change: {runs.R.trace.range_mhz: [0.5, 30], runs.R.trace.at: {0.15: null}}
    expect: {2: fail}
  - name: the least current
    base: charging_car
    change: {run_defaults.extra.current: 26.5}
    expect: {3: pass}
  - name: too little current
    base: charging_car
    change: {run_defaults.extra.current: 26.49}
    expect: {3: fail}
    says: {3: 26.49 A}
  - name: no current
    base: charging_car
    expect: {3: missing}
  - name: a factor from which 51.5 dB were taken twice
    change: {antennas.L1.factor.db: [-81.5, -81.5]}
    expect: {plausibility: review}
    says: {plausibility: gain of up to 29.72 dB}
  - name: dBm called dBuV
    change: {runs.T.trace.level: [-77, -77, -77, -75]}
    expect: {plausibility: review}
    says: {plausibility: under thermal noise}
  - name: a field that the loop could not have heard
    change: {runs.R.trace.level: [-77, -77, -77, -75]}
    expect: {plausibility: review}
    says: {plausibility: under thermal noise}
