base: car
examples:
  - name: sound data
    expect: {plausibility: pass}
    says: {plausibility: "gives: 6"}
  - name: a single scan
    change: {ambient: null, runs.LV: null, runs.RH: null, runs.RV: null}
    says: {plausibility: "gives: 1"}
  - name: absent facts raise no doubt
    change: {run_defaults: null, instrument: null, site: null, antennas: null, test_object.engines: null}
    expect: {plausibility: pass}
  - name: nothing to doubt
    change: {run_defaults: null, runs: null, ambient: null, instrument: null, test_object: {kind: vehicle}}
    expect: {plausibility: not_applicable}

  # Thermal noise in 120 kHz is -16.218 dBuV. At 600 MHz a 12 dBi antenna adds 13.773 dB.
  - name: a sub-band just within reach of thermal noise
    change: {runs.LH.trace.at: {600: -5.44}}
    expect: {plausibility: pass}
  - name: a sub-band under thermal noise
    change: {runs.LH.trace.at: {600: -5.45}}
    expect: {plausibility: review}
    says: {plausibility: [1 of 14 sub-bands, between 525 MHz and 700 MHz, 3 dB or more, dBm called]}
  - name: a single low point among others
    change: {runs.LH.trace.at: {601: -50}}
    expect: {plausibility: pass}
  - name: most points under thermal noise, between peaks that are not
    base: reading_car
    change: {runs.LH.bandwidth_khz: 200, runs.LH.trace: {unit: dBuV, frequency_mhz: [54, 55, 56], level: [-19.01, 9, -30]}}
    expect: {plausibility: review}
    says: {plausibility: [2 of its 3 points, not in line]}
  - name: half of them, and one on the bound
    base: reading_car
    change:
      runs.LH.bandwidth_khz: 200
      runs.LH.trace: {unit: dBuV, frequency_mhz: [54, 55, 56, 57], level: [-19, 9, -30, -30]}
    expect: {plausibility: pass}
  - name: a silent sub-band says it all
    change: {runs.LH.trace: {unit: dBuV/m, frequency_mhz: [55], level: [-100]}}
    expect: {plausibility: review}
    never_says: {plausibility: between its peaks}
  - name: a reading exactly on the bound
    base: reading_car
    change: {runs.LH.bandwidth_khz: 200, runs.LH.trace.at: {55: -19, 40: -30, 41: 9}}
    expect: {plausibility: pass}
  - name: a reading under the bound
    base: reading_car
    change: {runs.LH.bandwidth_khz: 200, runs.LH.trace.at: {55: -19.01}}
    expect: {plausibility: review}
  - name: field strength under the noise of its own antenna
    base: reading_car
    change: {runs.LV.trace.at: {55: -8}}
    expect: {plausibility: review}
  - name: an ambient scan in dBm
    change: {ambient.0.trace.at: {55: -100}}
    expect: {plausibility: review}
  - name: finals in dBm
    base: prescan_car
    change: {runs.LH.quasi_peak_finals.at: {55: -80}}
    expect: {plausibility: review}
  - name: a bad run that was repeated
    change: {runs.+: {like: LH, id: W, superseded_by: LH}, runs.W.trace.at: {55: -100}}
    expect: {plausibility: pass}

  - name: a flat trace
    change: {runs.LH.trace.at: {460: null, 600: null, 750: null, 900: null}}
    expect: {plausibility: review}
    says: {plausibility: all 10 points}
  - name: nine points may be level by chance
    change: {runs.LH.trace.at: {350: null, 460: null, 600: null, 750: null, 900: null}}
    expect: {plausibility: pass}

  # At 1000 MHz an isotropic antenna has the factor 30.21 dB/m.
  - name: the greatest gain
    base: reading_car
    change: {antennas.A1.factor.db: [12, 16, 18.21], runs.LH.trace.at: {1000: 10}}
    expect: {plausibility: pass}
  - name: more gain than that
    base: reading_car
    change: {antennas.A1.factor.db: [12, 16, 18.2], runs.LH.trace.at: {1000: 10}}
    expect: {plausibility: review}
    says: {plausibility: [Antenna A1, 12.01 dB]}
  - name: the isotropic factor spans all radio frequencies
    holds:
      - isotropic_factor at 1 Hz is given and isotropic_factor at 0.96 Hz is not given
      - isotropic_factor at 1000 GHz is given and isotropic_factor at 1001 GHz is not given
  - name: a wrong factor where nothing was measured
    base: reading_car
    change: {antennas.A1.factor: {frequency_mhz: [30, 400, 900, 1000], db: [12, 12, 20, 0]}}
    expect: {plausibility: pass}
  - name: a wrong factor that ends short
    change: {antennas.A1.factor: {frequency_mhz: [30, 500], db: [0, 0]}}
    expect: {plausibility: review}
  - name: beyond the end of a factor, no gain is assumed
    change: {antennas.A1.factor: {frequency_mhz: [30, 500], db: [30, 30]}}
    set: {greatest_gain: 0 dB}
    never_says: {plausibility: a gain of}
  - name: a wrong factor at a final
    base: reading_car
    change:
      antennas.A1.factor: {frequency_mhz: [30, 400, 900, 1000], db: [12, 12, 20, 0]}
      runs.LH.quasi_peak_finals: {unit: dBuV, frequency_mhz: [1000], level: [10]}
    expect: {plausibility: review}
  - name: a wrong factor of an antenna that was not used
    change: {antennas.+: {id: spare, factor: {frequency_mhz: [30, 1000], db: [0, 0]}}}
    expect: {plausibility: pass}
  - name: the greatest gain of a dipole
    base: reading_car
    change: {antennas.A1.type: dipole, antennas.A1.factor.db: [12, 20, 25.21], runs.LH.trace.at: {1000: 10}}
    expect: {plausibility: pass}
  - name: more gain than a dipole has
    base: reading_car
    change: {antennas.A1.type: dipole, antennas.A1.factor.db: [12, 20, 25.2], runs.LH.trace.at: {1000: 10}}
    expect: {plausibility: review}

  - name: under the ambient in half of the sub-bands, and on the bound in the next
    base: low_run
    expect: {plausibility: pass}
  - name: under the ambient in most sub-bands
    base: low_run
    change: {runs.LH.trace.at: {200: -1.01}}
    expect: {plausibility: review}
    says: {plausibility: [8 of 14 sub-bands, preamplifier]}
  - name: not under every ambient scan
    base: low_run
    change: {runs.LH.trace.at: {200: -1.01}, ambient.1.trace.at: {200: 4}}
    expect: {plausibility: pass}
  - name: under ambient scans of another bandwidth
    base: low_run
    change: {runs.LH.trace.at: {200: -1.01}, ambient.*.bandwidth_khz: 200}
    expect: {plausibility: pass}
  - name: each sub-band is held against its own ambient, however narrow the next
    base: low_run
    change:
      sub_bands: [{from_mhz: 31.5, to_mhz: 32.5}, {from_mhz: 32.5, to_mhz: 33.5}]
      ambient.0.trace.at: {33: -10}
      runs.LH.trace.at: {33: -16.5}
    says: {plausibility: in 2 of 2 sub-bands it lies}
  - name: the run of one antenna under the ambient
    change: {runs.LH.trace: {unit: dBuV/m, frequency_mhz: [32, 40, 55, 70], level: [-2, -2, -2, 9]}}
    expect: {plausibility: review}
  - name: three spot readings under the ambient
    change: {runs.LH.trace: {unit: dBuV/m, frequency_mhz: [32, 40, 55], level: [-2, -2, -2]}}
    expect: {plausibility: pass}

  - name: a broadcast that is much weaker in a run
    base: broadcast_car
    change: {runs.LH.trace.at: {96: 30}}
    expect: {plausibility: pass}
  - name: a broadcast that is gone from a run
    base: broadcast_car
    change: {runs.LH.trace.at: {96.25: 29.99}}
    expect: {plausibility: review}
    says: {plausibility: antenna connected}
  - name: one broadcast gone and another there
    base: broadcast_car
    change: {ambient.0.trace.at: {98: 45}, runs.LH.trace.at: {96: 10, 98: 40}}
    expect: {plausibility: pass}
  - name: a run with no point at the broadcast
    base: broadcast_car
    change: {runs.LH.trace.at: {96.26: 10}}
    expect: {plausibility: pass}
  - name: a broadcast that is not over the limit may be gone
    change: {known_transmissions: [{from_mhz: 54, to_mhz: 56}], ambient.0.trace.at: {55: 34}}
    expect: {plausibility: pass}

  - name: an average run on the quasi-peak limit
    change: {runs.+: {like: LH, id: X, detector: average}, runs.X.trace.at: {55: 34}}
    expect: {plausibility: pass}
  - name: a key-on run as far above the running one as it may be
    change: {runs.+: {like: LH, id: X, mode: key_on_engine_off}, runs.X.trace.at: {55: 36}, runs.LH.trace.at: {46: 30}}
    expect: {plausibility: pass}
  - name: a key-on run further above it, whatever other set-ups show
    change:
      runs.+: {like: LH, id: X, mode: key_on_engine_off}
      runs.X.trace.at: {55: 36.01}
      runs.LH.trace.at: {46: 30}
      runs.LV.trace.at: {55: 32}
      runs.RH.trace.at: {55: 32}
    expect: {plausibility: review}
    says: {plausibility: [Run X, 55 MHz, another name]}
  - name: quiet finals beside an average run
    change:
      runs.+: {like: LH, id: X, detector: average}
      runs.X.quasi_peak_finals: {unit: dBuV/m, frequency_mhz: [55], level: [30]}
    expect: {plausibility: pass}
  - name: loud finals beside an average run
    change:
      runs.+: {like: LH, id: X, detector: average}
      runs.X.quasi_peak_finals: {unit: dBuV/m, frequency_mhz: [55], level: [34.01]}
    expect: {plausibility: review}
    says: {plausibility: [Run X, 55 MHz, not judged]}
  - name: a loud average run at a position where no run is judged
    change: {runs.+: {like: LH, id: X, detector: average, position: 2}, runs.X.trace.at: {55: 44}}
    expect: {plausibility: review}
    says: {plausibility: [Run X, 34 dB above]}

  - name: figures on their bounds
    change: {test_object.engines.main.idle_rpm: 200, test_object.length_m: 0.5, instrument.uncertainty_db: 1}
    expect: {plausibility: pass}
  - name: an idle speed that has slipped
    change: {test_object.engines.main.idle_rpm: 199}
    expect: {plausibility: review}
  - name: a length that has slipped
    change: {test_object.length_m: 0.49}
    expect: {plausibility: review}
  - name: an uncertainty that has slipped
    change: {instrument.uncertainty_db: 0.99}
    expect: {plausibility: review}
  - name: a small device
    base: saw
    change: {test_object.length_m: 0.3}
    expect: {plausibility: pass}

records:
  low_run:
    base: car
    change: {runs.LH.trace.at: {32: -2, 40: -2, 55: -2, 70: -2, 90: -2, 115: -2, 150: -2, 200: -1}}

equivalent:
  "rule can_be_measured: '<' -> '<=' in min(voltage) < least_possible":
    It only saves work. Each sub-band is then held against the same bound.
  "rule unjudged_runs_hide_nothing: '>' -> '>=' in count(over_quasi_peak_limit(run)) > 0":
    It only saves work. With no point over the limit, none is too high.
