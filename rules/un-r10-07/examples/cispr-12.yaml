base: car
examples:
  - name: as CISPR 12 asks
    expect:
      {CISPR.5.1: pass, CISPR.5.1.1: pass, CISPR.5.1.3: pass, CISPR.5.2.1.3: pass, CISPR.5.2.3: pass,
       CISPR.5.3.2: pass, CISPR.5.3.2.2: pass}
  - name: the ambient follows the limit of R10
    change: {ambient.0.trace.at: {55: 26.01}}
    expect: {CISPR.5.2.1.3: fail, CISPR.5.1.1: missing}
  - name: a high noise floor
    change: {noise_floor.+: {detector: quasi_peak, bandwidth_khz: 120, trace: {unit: dBuV/m, frequency_mhz: [30, 1000], level: [26.01, 5]}}}
    expect: {CISPR.5.1.1: fail}
  - {name: a cold engine, change: {runs.LH.engine_warm: false}, expect: {CISPR.5.3.2: fail}}
  - {name: a slow engine, change: {runs.LH.engine_rpm: 1349}, expect: {CISPR.5.3.2.2: fail}}
  - name: no engines listed
    change: {test_object.engines: null}
    expect: {CISPR.5.3.2: missing, CISPR.5.3.2.2: missing}
  - name: a trailer
    base: trailer
    expect: {CISPR.5.3.2: not_applicable, CISPR.5.3.2.2: not_applicable}
    verdict: compliant
  - name: a trailer with a cooling unit that was not run
    base: trailer
    change: {test_object.engines: [{id: cooler, type: compression_ignition, role: auxiliary}], run_defaults.normal_operation: false}
    expect: {CISPR.5.3.2: fail}
  - name: a car that is called a trailer
    change: {test_object.extra.trailer: true, runs.LH.engine_rpm: 800}
    expect: {CISPR.5.3.2.2: fail}
  - {name: a wet run far under the limit, change: {runs.LH.weather: precipitation}, expect: {CISPR.6.2.2: pass}}
  - name: the inherited clauses reach charging runs
    base: plug_in_car
    change: {runs.CLH.antenna_height_m: 2, runs.CLV: null, runs.CRH.trace.unit: dBuV, runs.CRH.weather: after_precipitation}
    expect: {CISPR.5.2.3.1: fail, CISPR.5.2.3: fail, CISPR.5.1.3: missing, CISPR.6.2.2: missing}
  - name: poor equipment in a noisy chamber
    base: chamber_car
    change: {instrument.cispr16_compliant: false, instrument.calibration_due: 2026-01-01, ambient.0.trace.at: {55: 27}, antennas.A1.factor: {frequency_mhz: [30, 1000], db: [0, 0]}}
    expect: {CISPR.5.1: fail, CISPR.5.1.3: review, CISPR.5.2.2.2: fail, plausibility: review}
  - name: nothing said of instrument or site
    change: {instrument: null, site: null}
    expect: {CISPR.5.1: missing, CISPR.5.2.1.3: missing, CISPR.5.2.2.2: missing, CISPR.5.2.3: missing}
  - name: readings without their tables
    change: {runs.LH.trace.unit: dBuV}
    expect: {6.2.2: missing}
