# Synthetic base records. Their levels are low, so that an example decides the margin. Each trace has
# its own last three, so that none is flat or another's near copy.
tried_in: j551-2

records:
  car:
    format: j551-session/1
    notes: Synthetic data.
    date: 2026-06-15
    purpose: type_test
    test_object:
      kind: vehicle
      length_m: 4.4
      engines: [{id: main, type: spark_ignition, cylinders: 4, idle_rpm: 800}]
    site: {type: oats, clear_radius_m: 40, measuring_set: outside, antenna_interaction_avoided: true}
    instrument:
      {type: receiver, cispr16_compliant: true, uncertainty_db: 2.5, frequency_tolerance_percent: 0.1,
       repeatability_checked: true, calibrated_on: 2026-01-10, calibration_due: 2027-01-10}
    antennas:
      - {id: A1, type: broadband, linearly_polarized: true, normalized_to_dipole: true,
         calibrated_on: 2026-03-01, calibration_due: 2027-03-01}
    ambient:
      - when: before
        engine_running: false
        detector: quasi_peak
        bandwidth_khz: 120
        trace: &trace
          unit: dBuV/m
          range_mhz: [30, 1000]
          frequency_mhz: [32, 40, 55, 70, 90, 115, 150, 200, 270, 350, 460, 600, 750, 900]
          level: [5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5.1, 5.2, 5.3]
      - when: after
        engine_running: false
        detector: quasi_peak
        bandwidth_khz: 120
        trace: {<<: *trace, level: [5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5.5, 5.7, 6]}
    run_defaults:
      {detector: quasi_peak, bandwidth_khz: 120, antenna: A1, antenna_height_m: 3, antenna_distance_m: 10,
       scan: automatic, scan_time_ms_per_mhz: 20000, weather: dry, engine_rpm: 1500, engine_warm: true,
       only_essential_equipment: true}
    runs:
      - {id: LH, side: left, polarization: horizontal,
         trace: {<<: *trace, level: [10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10.8, 10.9, 11]}}
      - {id: LV, side: left, polarization: vertical,
         trace: {<<: *trace, level: [10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 11.2, 11.6, 12]}}
      - {id: RH, side: right, polarization: horizontal,
         trace: {<<: *trace, level: [10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 11.6, 12.3, 13]}}
      - {id: RV, side: right, polarization: vertical,
         trace: {<<: *trace, level: [10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 12, 13, 14]}}

  peak_car:
    base: car
    change: {run_defaults.detector: peak}

  prescan_car:
    base: peak_car
    change: {runs.*.quasi_peak_finals: {unit: dBuV/m, frequency_mhz: [], level: []}}

  # Its run LH is over the peak level allowed, so that its finals decide.
  loud_prescan_car:
    base: prescan_car
    change: {runs.LH.trace.at: {600: 65}, runs.LH.quasi_peak_finals.at: {600: 36}}

  six_cars:
    base: car
    change: {samples: 6}

  broadcast_car:
    base: car
    change:
      known_transmissions: [{name: FM, from_mhz: 95, to_mhz: 99}]
      ambient.0.trace.at: {96: 50}

  reading_car:
    base: car
    change:
      antennas.A1.factor: {frequency_mhz: [30, 400, 1000], db: [12, 12, 20]}
      cables: [{id: C1, checked_on: 2026-06-01, loss: {frequency_mhz: [30, 1000], db: [2, 2]}}]
      run_defaults.cable: C1
      runs.LH.trace.unit: dBuV

  chamber_car:
    base: car
    change:
      site: {type: alse, correlated_with_oats: true, antenna_interaction_avoided: true}
      ambient.1: null
      ambient.0.when: periodic

  electric_car:
    base: peak_car
    change:
      test_object.engines: [{id: motor, type: electric, max_speed_kmh: 140}]
      run_defaults.support: dynamometer
      run_defaults.loaded: false
      run_defaults.speed_kmh: 20
      run_defaults.engine_rpm: null
      run_defaults.engine_warm: null

  two_engines:
    base: peak_car
    change:
      test_object.engines.+: {id: second, type: electric, max_speed_kmh: 60}
      run_defaults.engine: main
      run_defaults.other_engines_running: false
      runs.+:
        - {like: LH, id: LH2, engine: second}
        - {like: LV, id: LV2, engine: second}
        - {like: RH, id: RH2, engine: second}
        - {like: RV, id: RV2, engine: second}

  camper:
    base: two_engines
    change:
      test_object.engines.second: {id: second, type: spark_ignition, role: auxiliary}
      run_defaults.normal_operation: true

  boat:
    base: car
    change:
      test_object.kind: motorboat
      test_object.outboard: false
      site.type: water
      site.water: fresh
      site.measuring_set_on: land

  saw:
    base: car
    change:
      test_object.kind: device
      test_object.length_m: 0.8
      test_object.position_variable: true
      test_object.three_planes_practical: true
      test_object.engines.main.idle_rpm: 3000
      run_defaults.engine_rpm: 3000
      run_defaults.loaded: false
      run_defaults.normal_position: true
      run_defaults.maximum_direction: true
      run_defaults.operator_present: false
      run_defaults.spark_plug_height_m: 1
      run_defaults.surfaces_dry: true
      runs.*.side: null
      runs.LH.plane: x
      runs.LV.plane: x
      runs.RH.plane: y
      runs.RV.plane: y
      runs.+: [{like: LH, id: ZH, plane: z}, {like: LV, id: ZV, plane: z}]

  substituted:
    base: car
    change:
      antennas.A1.substitution:
        {generator: impulse, generator_uncertainty_db: 1, generator_flatness_db: 3, distance_m: 10,
         height_m: 1, same_reference_point: true, signal_over_floor_db: 10, both_polarizations: true}
