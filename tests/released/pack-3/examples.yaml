records:
  charging_car:
    format: j551-session/1
    notes: Synthetic data.
    purpose: type_test
    test_object: {kind: vehicle, extra: {chargers: [{name: wall box, power: 6900}]}}
    antennas: [{id: L1, factor: {unit: dB(1/Ωm), frequency_mhz: [1, 30], db: [-30, -30]}}]
    runs:
      - {id: C, mode: charging, detector: quasi_peak, bandwidth_khz: 9, antenna: L1, cable_loss_included: true,
         extra: {currents: [10, 10, 9.5 A]},
         trace: {unit: dBuV, frequency_mhz: [1, 5, 20, 30], level: [40, 99, 48, 35]}}

base: charging_car
examples:
  - name: readings, loud only in the gap
    verdict: compliant
    margin: {2: 2}
  - name: levels of the quantity itself, over the limit past the step
    change: {runs.C.trace: {unit: dBuAm, frequency_mhz: [20, 20.1], level: [11, 11]}}
    expect: {2: fail}
    margin: {2: -1}
  - name: another quantity
    change: {runs.C.trace.unit: dBuV/m}
    expect: {2: missing}
  - name: too little current
    change: {runs.C.extra.currents: [10, 10, 9.4]}
    expect: {1: fail}
    says: {1: wall box}
