base: car
examples:
  - name: a suitable receiver
    expect: {5.1: pass, 5.1.1: not_applicable, 5.1.2: pass, 5.1.3: pass, 5.1.3.2: pass, 5.1.4: pass}
  - name: an instrument that is not described
    change: {instrument: null}
    expect: {5.1: missing, 5.1.1: missing, 5.1.2: missing, 5.1.4: missing}
  - name: a pre-scan just under the limit
    base: prescan_car
    change: {purpose: prototype_check, runs.LH.trace.at: {55: 33.99}}
    expect: {5.1: pass}
  - name: a pre-scan at the limit
    base: prescan_car
    change: {purpose: prototype_check, runs.LH.trace.at: {55: 34}}
    expect: {5.1: fail}
  - name: peak data of one sample need no finals
    base: prescan_car
    change: {runs.LH.trace.at: {55: 52}}
    expect: {5.1: pass, 6.4.1: pass}
  - name: a deciding final that may have missed the emission
    base: prescan_car
    change: {runs.LH.trace.at: {55: 52.01}, runs.LH.quasi_peak_finals.at: {55: 22}}
    expect: {5.1: review, 6.4.1: pass}
  - name: a low final that decides nothing
    base: prescan_car
    change: {runs.LH.trace.at: {55: 52}, runs.LH.quasi_peak_finals.at: {55: 12}}
    expect: {5.1: pass}
  - name: a wide bandwidth reads higher than its final
    base: prescan_car
    change: {runs.LH.bandwidth_khz: 1000, runs.LH.trace.at: {55: 75}, runs.LH.quasi_peak_finals.at: {55: 27}}
    expect: {5.1: pass, 6.4.1: pass}
  - name: steps wider than the bandwidth
    change: {run_defaults.step_khz: 121}
    expect: {5.4: review}
  - name: an analyzer at the recommended speeds
    base: analyzer_car
    change:
      run_defaults.scan_time_ms_per_mhz: 100
      runs.LH.bandwidth_khz: 100
      runs.RV.detector: quasi_peak
      runs.RV.scan_time_ms_per_mhz: 20000
    expect: {5.1.1: pass, 5.1.2: not_applicable}
  - name: an analyzer too fast in peak
    base: analyzer_car
    change: {run_defaults.scan_time_ms_per_mhz: 99}
    expect: {5.1.1: warning}
  - name: an analyzer too fast in quasi-peak
    base: analyzer_car
    change: {run_defaults.detector: quasi_peak, run_defaults.scan_time_ms_per_mhz: 19999}
    expect: {5.1.1: warning}
  - name: an analyzer at another bandwidth
    base: analyzer_car
    change: {runs.LH.bandwidth_khz: 9}
    expect: {5.1.1: warning}
  - name: an analyzer's video bandwidth too narrow
    base: analyzer_car
    change: {run_defaults.video_bandwidth_khz: 359}
    expect: {5.1.1: fail}
  - name: an analyzer's noise floor not shown
    base: analyzer_car
    change: {ambient.0.trace.at: {55: 29}}
    expect: {5.1.1: missing}
  - name: a receiver's noise floor too high
    change:
      noise_floor: [{detector: quasi_peak, bandwidth_khz: 120}]
      noise_floor.0.trace: {unit: dBuV/m, frequency_mhz: [30, 1000], level: [28.01, 0]}
    expect: {5.1.2: fail}
  - name: the shortest peak dwell
    base: peak_car
    change: {run_defaults.dwell_ms: 5}
    expect: {5.1.2: pass}
  - name: too short a peak dwell
    base: peak_car
    change: {run_defaults.dwell_ms: 4.99}
    expect: {5.1.2: warning}
  - name: too short a quasi-peak dwell
    change: {run_defaults.dwell_ms: 999}
    expect: {5.1.2: warning}
  - name: steps too wide
    change: {run_defaults.step_khz: 50.1}
    expect: {5.1.2: warning}
  - name: a receiver at another bandwidth
    base: peak_car
    change: {runs.LH.bandwidth_khz: 100}
    expect: {5.1.2: warning}
  - name: an overdue instrument
    change: {instrument.calibration_due: 2026-06-14}
    expect: {5.1.3: review}
  - name: a dipole that keeps its length
    change: {antennas.A1.type: dipole, antennas.A1.lowest_tuning_mhz: 80}
    expect: {5.1.3.1: pass, 5.1.3.2: fail}
  - name: a dipole tuned further down
    change: {antennas.A1.type: dipole, antennas.A1.lowest_tuning_mhz: 30}
    expect: {5.1.3.1: fail}
  - name: uncertainty on its bound
    change: {instrument.uncertainty_db: 3}
    expect: {5.1.4: pass}
  - name: too uncertain
    change: {instrument.uncertainty_db: 3.01}
    expect: {5.1.4: fail}

  - name: the least clear radius
    change: {site.clear_radius_m: 30}
    expect: {5.2.1.1: pass, 5.2.1.3: pass, 5.2.3: pass}
  - name: too small a clear radius
    change: {site.clear_radius_m: 29.99}
    expect: {5.2.1.1: fail}
  - name: the measuring set in the wrong place
    change: {site.measuring_set: elsewhere}
    expect: {5.2.1.1: fail}
  - name: a site that is not described
    change: {site: null}
    expect: {5.2.1.1: missing, 5.2.1.3: missing, 5.2.2.2: missing}
  - name: a small object on a small site
    change:
      site.clear_radius_m: 10
      site.meets_cispr16_1_4: true
      test_object.length_m: 1.99
      test_object.width_m: 1.99
    expect: {5.2.1.1: pass}
  - name: too long for a small site
    change:
      site.clear_radius_m: 10
      site.meets_cispr16_1_4: true
      test_object.length_m: 2
      test_object.width_m: 1
    expect: {5.2.1.1: fail}
  - name: too wide for a small site
    change:
      site.clear_radius_m: 10
      site.meets_cispr16_1_4: true
      test_object.length_m: 1
      test_object.width_m: 2
    expect: {5.2.1.1: fail}
  - name: a wet test needs no lower ambient
    change: {runs.LH.weather: precipitation, ambient.0.trace.at: {55: 28}}
    expect: {5.2.1.3: pass, 6.2.2: pass}
    margin: {5.2.1.3: 0}
  - name: an ambient too high
    change: {ambient.0.trace.at: {55: 28.01}}
    expect: {5.2.1.3: fail}
  - name: a chamber
    base: chamber_car
    expect: {5.2.2.2: pass}
  - name: a chamber's ambient too high
    base: chamber_car
    change: {ambient.0.trace.at: {55: 28.01}}
    expect: {5.2.2.2: fail}
  - name: no vertical run on one side
    change: {runs.RV: null}
    expect: {5.2.3: fail}
  - name: the long distance on its bounds
    change:
      runs.LH.antenna_height_m: 2.95
      runs.LV.antenna_height_m: 3.05
      runs.LH.antenna_distance_m: 9.8
      runs.LV.antenna_distance_m: 10.2
    expect: {5.2.3.1: pass, 5.2.3.2: pass, 5.2.3.4: not_applicable}
  - name: the long distance past its bounds
    change: {runs.LH.antenna_height_m: 3.051, runs.LH.antenna_distance_m: 10.201}
    expect: {5.2.3.1: fail, 5.2.3.2: fail}
  - name: the short distance on its bounds
    base: near_car
    change:
      runs.LH.antenna_height_m: 1.75
      runs.LV.antenna_height_m: 1.85
      runs.LH.antenna_distance_m: 2.95
      runs.LV.antenna_distance_m: 3.05
    expect: {5.2.3.1: pass, 5.2.3.2: pass}
  - name: the short distance past its bounds
    base: near_car
    change: {runs.LH.antenna_height_m: 1.851, runs.LH.antenna_distance_m: 3.051}
    expect: {5.2.3.1: fail, 5.2.3.2: fail}
  - name: a facing antenna, crossed
    change: {runs.LH.auxiliary_antenna: {facing: true, polarization: vertical, clear_radius_m: 30}}
    expect: {5.2.3.3: pass}
  - name: a facing antenna, not crossed
    change: {runs.LV.auxiliary_antenna: {facing: true, polarization: vertical, clear_radius_m: 30}}
    expect: {5.2.3.3: fail}
  - name: the longest object in one beam
    base: near_car
    change: {test_object.length_m: 3.46}
    expect: {5.2.3.4: pass}
  - name: too long for one beam
    base: near_car
    change: {test_object.length_m: 3.47}
    expect: {5.2.3.4: fail}
  - name: a small gain loss inside the beam
    base: near_car
    change: {run_defaults.edge_gain_loss_db: 1}
    expect: {5.2.3.4: pass}
  - name: too small a gain loss for the length
    base: near_car
    change: {test_object.length_m: 8, run_defaults.edge_gain_loss_db: 2.99}
    expect: {5.2.3.4: review}
  - name: one position with the gain loss taken off
    base: near_car
    change: {test_object.length_m: 8, run_defaults.edge_gain_loss_db: 3}
    expect: {5.2.3.4: pass}
    says: {5.2.3.4: lowered by}

  - name: a long bus at one position
    change: {test_object.length_m: 12}
    expect: {5.3.2: pass, 5.3.2.2: pass}
  - name: one side only
    change: {runs.RH: null, runs.RV: null}
    expect: {5.3.2: fail}
  - name: automatic equipment off
    change: {runs.LH.automatic_equipment_running: false}
    expect: {5.3.2: fail}
  - name: a cold engine
    change: {runs.LH.engine_warm: false}
    expect: {5.3.2: fail}
  - name: an auxiliary engine out of normal operation
    base: camper
    change: {runs.LH2.normal_operation: false}
    expect: {5.3.2: fail}
  - name: a hybrid whose drives cannot run together
    base: hybrid
    expect: {5.3.2: pass, 5.3.2.2: pass}
  - name: such a hybrid with both drives on
    base: hybrid
    change: {runs.LH.other_engines_running: true}
    expect: {5.3.2: fail}
  - name: a hybrid with both drives together
    base: hybrid
    change:
      test_object.combined_drive_possible: true
      run_defaults.other_engines_running: true
      run_defaults.engine_rpm: 2200
      runs.LH2: null
      runs.LV2: null
      runs.RH2: null
      runs.RV2: null
    expect: {5.3.2: pass, 5.3.2.2: pass}
  - name: such a hybrid from one side
    base: hybrid
    change:
      test_object.combined_drive_possible: true
      run_defaults.other_engines_running: true
      runs.*.side: left
    expect: {5.3.2: fail}
  - name: key-on runs out of normal operation
    base: key_on_car
    change: {runs.KLH.normal_operation: false}
    expect: {5.3.2.1: fail}
  - name: key-on runs from one side
    base: key_on_car
    change: {runs.KRH: null, runs.KRV: null}
    expect: {5.3.2.1: fail}
  - name: key-on runs in one polarization
    base: key_on_car
    change: {runs.KRV: null}
    expect: {5.3.2.1: fail}
  - name: a key-on run that stops short
    base: key_on_car
    change: {runs.KRV.trace.range_mhz: [30, 950]}
    expect: {5.3.2.1: fail}
  - name: a device with the key on, in one plane
    base: saw
    change:
      test_object.cispr25_average_met: null
      run_defaults.normal_operation: true
      runs.+: [{like: LH, id: KH, mode: key_on_engine_off}, {like: LV, id: KV, mode: key_on_engine_off}]
    expect: {5.3.2.1: fail}
  - name: key-on operation unknown
    base: key_on_car
    change: {run_defaults.normal_operation: null}
    expect: {5.3.2.1: missing}
  - name: peak below the table speed
    base: peak_car
    change: {run_defaults.engine_rpm: 1349}
    expect: {5.3.2.2: fail}
  - name: finals below the table speed
    base: prescan_car
    change: {runs.LH.quasi_peak_finals.at: {55: 9}, runs.LH.finals_engine_rpm: 1349}
    expect: {5.3.2.2: fail}
  - name: road speeds on their bounds
    base: electric_car
    change: {runs.LH.speed_kmh: 36, runs.LV.speed_kmh: 44, runs.RH.detector: quasi_peak}
    expect: {5.3.2.2: pass, 5.3.2: pass}
  - name: driven too fast
    base: electric_car
    change: {runs.LH.speed_kmh: 44.1}
    expect: {5.3.2.2: fail}
  - name: conductive axle stands
    base: electric_car
    change: {run_defaults.support: axle_stands, run_defaults.stands_nonconductive: false}
    expect: {5.3.2.2: fail}
  - name: a device idling and at full load
    base: saw
    expect: {5.3.3: pass, 6.2.1: pass}
  - name: a device at part load
    base: saw
    change: {runs.XH-load.full_load: false}
    expect: {5.3.3: fail}
  - name: a device above idle
    base: saw
    change: {runs.LH.engine_rpm: 3301}
    expect: {5.3.3: fail}
  - name: a device never loaded
    base: saw
    change: {runs.*.loaded: false}
    expect: {5.3.3: fail}
    says: {5.3.3: "under load yes: the number of runs in this state is 0"}
    never_says: {5.3.3: planes is 0}
  - name: a device loaded in one run
    base: saw
    change: {runs.*.loaded: false, runs.XH-load.loaded: true}
    expect: {5.3.3: fail}
    says: {5.3.3: ["runs in this state is 1 (run XH-load); allowed is at least 1", planes is 1]}
  - name: a device with its operator
    base: saw
    change: {runs.LH.operator_present: true}
    expect: {5.3.3: fail}
  - name: a device loaded in two planes
    base: saw
    change: {runs.ZH-load: null, runs.ZV-load: null}
    expect: {5.3.3: fail}
  - name: a device loaded in one polarization
    base: saw
    change: {runs.ZV-load: null}
    expect: {5.3.3: fail}
  - name: a loaded run that stops short
    base: saw
    change: {runs.ZV-load.trace.range_mhz: [30, 950]}
    expect: {5.3.3: fail}
  - name: a device's load unknown
    base: saw
    change: {run_defaults.loaded: null}
    expect: {5.3.3: missing}
  - name: the whole range
    expect: {5.4: pass, A.2: pass}
  - name: a run that stops short
    change: {runs.LH.trace.range_mhz: [30, 950]}
    expect: {5.4: fail}
  - name: a sub-band without a point
    change: {runs.LH.trace.at: {150: null}}
    expect: {5.4: fail}
  - name: a dry run repeats a dry one
    change: {runs.+: {like: LH, id: W, superseded_by: LH}}
    expect: {5.4: review}
  - name: sub-bands on their ratio
    base: own_bands
    change: {sub_bands.3.to_mhz: 100.5, sub_bands.4.from_mhz: 100.5}
    expect: {A.2: pass}
  - name: a sub-band past its ratio
    base: own_bands
    change: {sub_bands.3.to_mhz: 100.6, sub_bands.4.from_mhz: 100.6}
    expect: {A.2: fail}
  - name: a sub-band without a characteristic frequency
    base: own_bands
    change: {sub_bands.0.characteristic_mhz: null}
    expect: {A.2: missing}
