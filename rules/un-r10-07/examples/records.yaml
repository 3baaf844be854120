# Synthetic base records. Those of CISPR 12 are inherited, with what R10 asks besides.
records:
  car:
    base: car
    change:
      extra: {test_plan_agreed: true}
      test_object.highest_oscillator_khz: 0
      test_object.extra: {two_wheeled: false}
      antennas.A1.beamwidth_deg: 60
      run_defaults.extra: {antenna_centred: true, equipment_at_full_load: true, at_rest: true}

  key_on_car:
    base: key_on_car
    change:
      test_object.highest_oscillator_khz: 40000
      runs.KLH.trace.at: {600: 9.1, 750: 9.2}
      runs.KLV.trace.at: {600: 9.3, 750: 9.5}
      runs.KRH.trace.at: {600: 9.6, 750: 9.9}
      runs.KRV.trace.at: {600: 8.1, 750: 8.7}

  plug_in_car:
    base: key_on_car
    change:
      extra.charging_set_ups_complete: true
      test_object.engines: [{id: motor, type: electric, max_speed_kmh: 140}]
      run_defaults.support: dynamometer
      run_defaults.loaded: false
      run_defaults.speed_kmh: 40
      run_defaults.extra:
        {antenna_centred: true, equipment_at_full_load: true, at_rest: true, supply: ac, switched_off: true,
         network_inductance_uh: 50, network_impedance_ohm: 50, network_bonded: true, network_terminated: true,
         network_distance_m: 0.9, harness_height_mm: 100, harness_drop_mm: 200}
      runs.+:
        - {like: LH, id: CLH, mode: charging}
        - {like: LV, id: CLV, mode: charging}
        - {like: RH, id: CRH, mode: charging}
        - {like: RV, id: CRV, mode: charging}
      runs.CLH.trace.at: {32: 11.1, 40: 11.2}
      runs.CLV.trace.at: {32: 11.3, 40: 11.5}
      runs.CRH.trace.at: {32: 11.6, 40: 11.9}
      runs.CRV.trace.at: {32: 12.1, 40: 12.7}

  fft_car:
    base: key_on_car
    change: {run_defaults.scan: time_domain, instrument.extra: {gapless: true}}

  confirmed_car:
    base: key_on_car
    change:
      extra.full_range_report: Report 7
      extra.strongest_frequencies_chosen: true
      run_defaults.scan: manual
      run_defaults.step_khz: null
      runs.*.trace.range_mhz: null

  scooter:
    base: key_on_car
    change: {test_object.extra: {two_wheeled: true, stand_insulator_mm: 10}}

  trailer:
    base: car
    change: {test_object.engines: null, test_object.extra.trailer: true, test_object.extra.charges_from_grid: false}
