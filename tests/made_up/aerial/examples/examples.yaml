records:
  car_with_radios:
    format: j551-session/1
    notes: Synthetic data.
    purpose: type_test
    test_object: {kind: vehicle, extra: {radios: [am, fm]}}
    run_defaults: {detector: peak, cable_loss_included: true}
    runs:
      - {id: AM, bandwidth_khz: 9, trace: {unit: dBuV, frequency_mhz: [0.5, 1, 1.8], level: [5, 6, 7]}}
      - {id: FM, bandwidth_khz: 120, trace: {unit: dBm, frequency_mhz: [76, 90, 108], level: [-100, -99, -98]}}

base: car_with_radios
examples:
  - name: a quiet car
    verdict: compliant
    expect: {1: pass, 2: pass, 3: pass}
    margin: {3: 15}
  - name: both ends of a band have its limit
    change: {runs.AM.trace.at: {0.5: 22, 1.8: 22}}
    expect: {3: pass}
    margin: {3: 0}
  - name: over the limit at the upper end
    change: {runs.AM.trace.at: {1.8: 22.1}}
    expect: {3: fail}
  - name: loud between the bands
    change: {runs.AM.trace.at: {1.801: 90, 75.9: 90}}
    expect: {3: pass}
  - name: a field strength is no voltage
    change: {runs.AM.trace.unit: dBuV/m}
    expect: {3: missing}
    says: {3: "the trace is in dBuV/m, not in dBuV"}
  - name: a reading of a measuring antenna
    change: {antennas: [{id: A1}], runs.FM.antenna: A1}
    expect: {1: review}
  - name: another detector
    change: {runs.FM.detector: average}
    expect: {1: fail}
  - name: no detector
    change: {run_defaults.detector: null}
    expect: {1: missing}
  - name: a radio whose band was not scanned
    change: {test_object.extra.radios: [am, fm, dab]}
    expect: {2: fail}
  - name: no word of the radios
    change: {test_object.extra: null}
    expect: {2: missing}
  - name: dBm called dBuV
    change: {runs.FM.trace.unit: dBuV}
    expect: {plausibility: review}
