base: car
examples:
  - name: a suitable instrument
    expect: {5.1.1.1: pass, 5.1.1.3: pass, 5.1.2.1: not_applicable, 5.1.2.2: pass, 5.1.3: pass, 5.1.5: pass}
  - name: an instrument that is not described
    change: {instrument: null}
    expect: {5.1.1.1: missing, 5.1.1.3: missing, 5.1.4: missing, 5.1.5: missing}
  - name: an instrument that does not meet CISPR 16
    change: {instrument.cispr16_compliant: false}
    expect: {5.1.1.1: fail}
  - name: a pre-scan just not close to the limit
    base: loud_prescan_car
    change: {runs.LH.trace.at: {55: 28}}
    expect: {5.1.1.1: pass}
  - name: pre-scans of six samples with no close point
    base: prescan_car
    change: {runs.LV.trace.at: {55: 30}, runs.LV.quasi_peak_finals.at: {55: 20}, samples: 6}
    expect: {5.1.1.1: pass}
    says: {5.1.1.1: "LH: no point"}
    never_says: {5.1.1.1: "LV: no point"}
  - name: a close point without a final
    base: loud_prescan_car
    change: {runs.LH.trace.at: {55: 28.01}}
    expect: {5.1.1.1: fail}
    never_says: {5.1.1.1: another emission}
  - name: a final at the edge of its window
    base: loud_prescan_car
    change: {runs.LH.trace.at: {50: 40}, runs.LH.quasi_peak_finals.at: {50.5: 31}}
    expect: {5.1.1.1: pass, 6.2.1.1: pass}
    margin: {6.2.1.1: 1}
  - name: a final outside its window
    base: loud_prescan_car
    change: {runs.LH.trace.at: {50: 40}, runs.LH.quasi_peak_finals.at: {50.51: 31}}
    expect: {5.1.1.1: fail, 6.2.1.1: pass}
  - name: a second close point without a final
    base: loud_prescan_car
    change: {runs.LH.trace.at: {50: 40, 58: 39}, runs.LH.quasi_peak_finals.at: {50: 31}}
    expect: {5.1.1.1: review}
  - name: a final set aside stands in for its broadcast
    base: broadcast_car
    change:
      runs.LH.detector: peak
      runs.LH.trace.at: {96: 58}
      runs.LH.quasi_peak_finals: {unit: dBuV/m, frequency_mhz: [96], level: [50]}
    expect: {5.1.1.1: pass, 6.2.1.1: pass}
  - name: but not for a point beside it
    base: broadcast_car
    change:
      known_transmissions.0.to_mhz: 96.2
      runs.LH.detector: peak
      runs.LH.trace.at: {96.8: 80}
      runs.LH.quasi_peak_finals: {unit: dBuV/m, frequency_mhz: [96], level: [50]}
    expect: {5.1.1.1: fail, 6.2.1.1: fail}
  - name: a final stands in for its own sub-band only
    base: loud_prescan_car
    change: {runs.LH.trace.at: {50: 40, 40: 33}, runs.LH.quasi_peak_finals.at: {50: 20}}
    expect: {5.1.1.1: fail}
    margin: {6.2.1.1: -1}

  - name: a scan time from dwell and step
    change: {run_defaults.scan_time_ms_per_mhz: null, run_defaults.dwell_ms: 1000, run_defaults.step_khz: 50}
    expect: {5.1.1.2: pass}
  - name: too short a dwell
    change: {run_defaults.scan_time_ms_per_mhz: null, run_defaults.dwell_ms: 999, run_defaults.step_khz: 50}
    expect: {5.1.1.2: fail}
  - name: a dwell without its step
    change: {run_defaults.scan_time_ms_per_mhz: null, run_defaults.dwell_ms: 1000}
    expect: {5.1.1.2: missing}
    says: {5.1.1.2: scan time}
  - name: a stated scan time goes before dwell and step
    change: {run_defaults.scan_time_ms_per_mhz: 100, run_defaults.dwell_ms: 1000, run_defaults.step_khz: 50}
    expect: {5.1.1.2: fail}
  - name: quasi-peak at the least scan time
    change: {run_defaults.scan_time_ms_per_mhz: 20000}
    expect: {5.1.1.2: pass}
  - name: quasi-peak too fast
    change: {run_defaults.scan_time_ms_per_mhz: 19999}
    expect: {5.1.1.2: fail}
  - name: peak at the least scan time
    base: peak_car
    change: {run_defaults.scan_time_ms_per_mhz: 1, run_defaults.bandwidth_khz: 10.1}
    expect: {5.1.1.2: pass}
  - name: peak too fast
    base: peak_car
    change: {run_defaults.scan_time_ms_per_mhz: 0.99}
    expect: {5.1.1.2: fail}
  - name: narrow peak at the least scan time
    base: peak_car
    change: {run_defaults.scan_time_ms_per_mhz: 100, run_defaults.bandwidth_khz: 10}
    expect: {5.1.1.2: pass}
  - name: narrow peak too fast
    base: peak_car
    change: {run_defaults.scan_time_ms_per_mhz: 99, run_defaults.bandwidth_khz: 10}
    expect: {5.1.1.2: fail}
  - name: no scan time
    change: {run_defaults.scan_time_ms_per_mhz: null}
    expect: {5.1.1.2: missing}
  - name: a manual scan
    change: {run_defaults.scan: manual}
    expect: {5.1.1.2: not_applicable}
  - name: a time-domain scan
    change: {runs.LH.scan: time_domain}
    expect: {5.1.1.2: review}

  - name: a noise floor on its bound
    change:
      noise_floor: [{detector: quasi_peak, bandwidth_khz: 120}]
      noise_floor.0.trace: {unit: dBuV/m, frequency_mhz: [30.12, 1000], level: [28, 0]}
    expect: {5.1.1.3: pass}
    margin: {5.1.1.3: 0}
  - name: a noise floor too high
    change:
      noise_floor: [{detector: quasi_peak, bandwidth_khz: 120}]
      noise_floor.0.trace: {unit: dBuV/m, frequency_mhz: [30, 1000], level: [28.01, 0]}
    expect: {5.1.1.3: fail}
  - name: a noise floor over part of the range
    change:
      noise_floor: [{detector: quasi_peak, bandwidth_khz: 120}]
      noise_floor.0.trace: {unit: dBuV/m, frequency_mhz: [30, 900], level: [0, 0]}
    expect: {5.1.1.3: missing}
  - name: an ambient that just proves the noise floor
    change: {ambient.0.trace.at: {55: 28}}
    expect: {5.1.1.3: pass}
  - name: an ambient too high to prove it
    change: {ambient.0.trace.at: {55: 28.01}}
    expect: {5.1.1.3: missing}
  - name: video bandwidth on its bound
    base: peak_car
    change: {instrument.type: spectrum_analyzer, run_defaults.video_bandwidth_khz: 360}
    expect: {5.1.1.3: pass}
  - name: video bandwidth too narrow
    base: peak_car
    change: {instrument.type: spectrum_analyzer, run_defaults.video_bandwidth_khz: 359}
    expect: {5.1.1.3: fail}
  - name: an average run beside its peak run
    base: peak_car
    change: {runs.+: {like: LH, id: AV, detector: average}, runs.AV.trace.at: {55: 90}}
    expect: {5.1.1.3: pass, 6.2.1.1: pass}
  - name: an average run at another bandwidth
    base: peak_car
    change: {runs.+: {like: LH, id: AV, detector: average, bandwidth_khz: 9}}
    expect: {5.1.1.3: fail}
  - name: the usual bandwidths
    base: peak_car
    change: {runs.LH.bandwidth_khz: 1, runs.LV.bandwidth_khz: 9, runs.RH.bandwidth_khz: 1000}
    expect: {5.1.1.3: pass}
  - name: an unusual bandwidth
    base: peak_car
    change: {runs.LH.bandwidth_khz: 100}
    expect: {5.1.1.3: warning}

  - name: a dipole, tuned by hand
    change: {antennas.A1.type: dipole, run_defaults.scan: manual}
    expect: {5.1.2.1: pass, 5.1.2.2: not_applicable}
  - name: a dipole in an automatic scan
    change: {antennas.A1.type: dipole}
    expect: {5.1.2.2: fail}
  - name: an antenna that is not linearly polarized
    change: {antennas.A1.linearly_polarized: false}
    expect: {5.1.2.2: fail}
  - name: an antenna that is not normalized
    change: {antennas.A1.normalized_to_dipole: false}
    expect: {5.1.2.2: fail}
  - name: no antenna named
    change: {run_defaults.antenna: null}
    expect: {5.1.2.2: missing}

  - name: readings with factor and loss
    base: reading_car
    expect: {5.1.3: pass, 5.5.2: pass}
    margin: {6.2.1.1: 8}
  - name: readings in dBm through a preamplifier
    base: reading_car
    change:
      preamplifiers: [{id: P, gain: {frequency_mhz: [30, 1000], db: [120, 120]}}]
      runs.LH.preamplifier: P
      runs.LH.trace.unit: dBm
    margin: {6.2.1.1: 21.010}
  - name: the loss included in the readings
    base: reading_car
    change: {runs.LH.cable_loss_included: true}
    expect: {integrity: pass}
    margin: {6.2.1.1: 10}
  - name: a horizontal factor of its own
    base: reading_car
    change: {antennas.A1.factor_horizontal: {frequency_mhz: [30, 1000], db: [15, 15]}}
    margin: {6.2.1.1: 5}
  - name: a vertical factor of its own
    base: reading_car
    change: {antennas.A1.factor_vertical: {frequency_mhz: [30, 1000], db: [16, 16]}, runs.LV.trace.unit: dBuV}
    margin: {6.2.1.1: 4}
  - name: a vertical factor is not for horizontal runs
    base: reading_car
    change: {antennas.A1.factor_vertical: {frequency_mhz: [30, 1000], db: [16, 16]}}
    margin: {6.2.1.1: 8}
  - name: a factor that stops short
    base: reading_car
    change: {antennas.A1.factor.frequency_mhz: [30, 400, 800]}
    expect: {5.1.3: missing, 5.5.2: missing, 6.2.1.1: missing}
  - name: readings without a cable
    base: reading_car
    change: {run_defaults.cable: null}
    expect: {5.1.3: missing}
  - name: an average run with no peak run beside it
    change: {runs.+: {like: LH, id: AV, detector: average, bandwidth_khz: 9}}
    expect: {5.1.1.3: pass}
  - name: a peak noise floor that proves nothing of quasi-peak
    change: {noise_floor: [{detector: peak, bandwidth_khz: 120}], noise_floor.0.trace: {unit: dBuV/m, frequency_mhz: [30, 1000], level: [48, 9]}}
    expect: {5.1.1.3: missing}
  - name: a peak noise floor over its own mark
    change: {noise_floor: [{detector: peak, bandwidth_khz: 120}], noise_floor.0.trace: {unit: dBuV/m, frequency_mhz: [30, 1000], level: [48.01, 9]}}
    expect: {5.1.1.3: fail}
    margin: {5.1.1.3: -0.01}
  - name: a final that cannot be converted
    base: loud_prescan_car
    change: {runs.LH.quasi_peak_finals: {unit: dBuV, frequency_mhz: [55], level: [9]}}
    expect: {5.1.3: missing}
  - name: readings outside the range need no tables
    change: {runs.+: {like: LH, id: X, trace: {unit: dBuV, frequency_mhz: [1100], level: [90]}}}
    expect: {5.1.3: pass, 6.2.1.1: pass}
  - name: calibrated and due on the day
    change: {instrument.calibrated_on: 2026-06-15, instrument.calibration_due: 2026-06-15}
    expect: {5.1.3: pass}
  - name: an instrument calibrated after the test
    change: {instrument.calibrated_on: 2026-06-16}
    expect: {5.1.3: warning}
  - name: an antenna with no date of calibration
    change: {antennas.A1.calibrated_on: null}
    expect: {5.1.3: warning}
  - name: an antenna that is overdue
    change: {antennas.A1.calibration_due: 2026-06-14}
    expect: {5.1.3: review}

  - name: accuracy on its bounds
    change: {instrument.uncertainty_db: 5, instrument.frequency_tolerance_percent: 0.99}
    expect: {5.1.4: pass}
  - name: too uncertain
    change: {instrument.uncertainty_db: 5.01}
    expect: {5.1.4: fail}
  - name: a frequency tolerance that is not less than its bound
    change: {instrument.frequency_tolerance_percent: 1}
    expect: {5.1.4: fail}
  - name: repeatability unchecked
    change: {instrument.repeatability_checked: false}
    expect: {5.1.5: fail}
