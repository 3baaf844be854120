format: j551-session/1
notes: Synthetic data.
date: '2026-06-15'
purpose: type_test
test_object:
  kind: vehicle
  length_m: 4.4
  engines:
  - {id: main, type: spark_ignition, cylinders: 4.0, idle_rpm: 800.0}
site:
  type: oats
  clear_radius_m: 40.0
  measuring_set: outside
  antenna_interaction_avoided: true
  extra: {wind: 12}
instrument: {type: receiver, cispr16_compliant: true, uncertainty_db: 2.5, frequency_tolerance_percent: 0.1, repeatability_checked: true,
  calibrated_on: '2026-01-10', calibration_due: '2027-01-10'}
antennas:
- id: A1
  type: broadband
  linearly_polarized: true
  normalized_to_dipole: true
  calibrated_on: '2026-03-01'
  calibration_due: '2027-03-01'
  factor:
    frequency_mhz: [30.0, 1000.0]
    db: [12.0, 12.0]
ambient:
- when: before
  engine_running: false
  detector: quasi_peak
  bandwidth_khz: 120.0
  trace:
    unit: dBuV/m
    range_mhz: [30.0, 1000.0]
    frequency_mhz: [32.0, 40.0, 55.0, 70.0, 90.0, 115.0, 150.0, 200.0, 270.0, 350.0, 460.0, 600.0, 750.0, 900.0]
    level: [5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0]
- when: after
  engine_running: false
  detector: quasi_peak
  bandwidth_khz: 120.0
  trace:
    unit: dBuV/m
    range_mhz: [30.0, 1000.0]
    frequency_mhz: [32.0, 40.0, 55.0, 70.0, 90.0, 115.0, 150.0, 200.0, 270.0, 350.0, 460.0, 600.0, 750.0, 900.0]
    level: [5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 5.0, 6.0]
run_defaults: {detector: quasi_peak, bandwidth_khz: 120.0, antenna: A1, antenna_height_m: 3.0, antenna_distance_m: 10.0,
  scan: automatic, scan_time_ms_per_mhz: 25000.0, weather: dry, engine_rpm: 1500.0, engine_warm: true, only_essential_equipment: true,
  cable: C1}
runs:
- id: LH
  side: left
  polarization: horizontal
  trace:
    unit: dBuV
    range_mhz: [30.0, 1000.0]
    frequency_mhz: [32.0, 40.0, 55.0, 70.0, 90.0, 115.0, 150.0, 200.0, 270.0, 350.0, 460.0, 600.0, 750.0, 900.0]
    level: [10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 11.0]
  scan: time_domain
- id: LV
  side: left
  polarization: vertical
  trace:
    unit: dBuV/m
    range_mhz: [30.0, 1000.0]
    frequency_mhz: [32.0, 40.0, 55.0, 70.0, 90.0, 115.0, 150.0, 200.0, 270.0, 350.0, 460.0, 600.0, 750.0, 900.0]
    level: [10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 12.0]
- id: RH
  side: right
  polarization: horizontal
  trace:
    unit: dBuV/m
    range_mhz: [30.0, 1000.0]
    frequency_mhz: [32.0, 40.0, 55.0, 70.0, 90.0, 115.0, 150.0, 200.0, 270.0, 350.0, 460.0, 600.0, 750.0, 900.0]
    level: [10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 13.0]
- id: RV
  side: right
  polarization: vertical
  trace:
    unit: dBuV/m
    range_mhz: [30.0, 1000.0]
    frequency_mhz: [32.0, 40.0, 55.0, 70.0, 90.0, 115.0, 150.0, 200.0, 270.0, 350.0, 460.0, 600.0, 750.0, 900.0]
    level: [10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 10.0, 14.0]
cables:
- id: C1
  checked_on: '2026-06-01'
  loss: {file: loss.csv}
