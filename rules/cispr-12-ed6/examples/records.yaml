# Synthetic base records. Those of J551-2 are inherited, with what CISPR 12 asks besides.
records:
  car:
    base: car
    change:
      test_object.cispr25_average_met: true
      run_defaults.automatic_equipment_running: true
      run_defaults.step_khz: 50
      run_defaults.dwell_ms: 1000

  electric_car:
    base: electric_car
    change: {run_defaults.speed_kmh: 40}

  hybrid:
    base: two_engines
    change:
      test_object.combined_drive_possible: false
      run_defaults.support: dynamometer
      run_defaults.loaded: false
      run_defaults.speed_kmh: 40

  saw:
    base: saw
    change:
      run_defaults.full_load: true
      runs.+:
        - {like: LH, id: XH-load, loaded: true}
        - {like: LV, id: XV-load, loaded: true}
        - {like: RH, id: YH-load, loaded: true}
        - {like: RV, id: YV-load, loaded: true}
        - {like: ZH, id: ZH-load, loaded: true}
        - {like: ZV, id: ZV-load, loaded: true}

  near_car:
    base: car
    change:
      test_object.length_m: 3.4
      antennas.A1.beamwidth_deg: 60
      run_defaults.antenna_distance_m: 3
      run_defaults.antenna_height_m: 1.8

  analyzer_car:
    base: peak_car
    change: {instrument.type: spectrum_analyzer, run_defaults.video_bandwidth_khz: 1000}

  key_on_car:
    base: car
    change:
      test_object.cispr25_average_met: null
      run_defaults.normal_operation: true
      runs.+:
        - {like: LH, id: KLH, mode: key_on_engine_off, detector: average}
        - {like: LV, id: KLV, mode: key_on_engine_off, detector: average}
        - {like: RH, id: KRH, mode: key_on_engine_off, detector: average}
        - {like: RV, id: KRV, mode: key_on_engine_off, detector: average}
