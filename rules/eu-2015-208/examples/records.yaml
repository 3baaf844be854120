# Synthetic base records. The car of CISPR 12 stands for a tractor, with what the regulation asks besides.
records:
  car:
    base: car
    change:
      test_object.highest_oscillator_khz: 0
      site.extra: {flat: true}
      run_defaults.extra: {element_height_m: 2.3, in_line_with_engine: true, in_neutral: true, at_rest: true}

  key_on_car:
    base: key_on_car
    change:
      test_object.highest_oscillator_khz: 40000
      test_object.radio_antenna_level_dbuv: 30
      ambient.*.trace.at: {180: 5}
      runs.*.trace.at: {180: 10}
      runs.KLH.trace.at: {600: 9.1, 750: 9.2}
      runs.KLV.trace.at: {600: 9.3, 750: 9.5}
      runs.KRH.trace.at: {600: 9.6, 750: 9.9}
      runs.KRV.trace.at: {600: 8.1, 750: 8.7}

  chamber_car:
    base: chamber_car
    change:
      ambient: null
      site.extra: {absorber_distance_m: 1.0, wall_distance_m: 1.5, path_free_of_absorber: true}

  # Ambient scans with the average detector besides.
  quiet_site:
    base: key_on_car
    change: {ambient.+: [{like: 0, detector: average}, {like: 1, detector: average}]}

  spot_check:
    base: key_on_car
    change:
      extra: {authority_spot_check: true}
      runs.*.trace.range_mhz: null
      runs.LH.trace: &spots
        unit: dBuV/m
        frequency_mhz: [45, 65, 90, 120, 150, 190, 230, 280, 380, 450, 600, 750, 900]
        level: [10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 11]
      runs.LV.trace: *spots
      runs.RH.trace: {<<: *spots, frequency_mhz: [40, 60, 85, 115, 145, 185, 225, 260, 360, 430, 580, 730, 880]}
      runs.RV.trace: {<<: *spots, frequency_mhz: [50, 70, 95, 125, 155, 195, 235, 300, 400, 470, 620, 770, 920]}
