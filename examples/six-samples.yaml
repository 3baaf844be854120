# Six scooters from production in a chamber, judged by the statistic. Each trace lists maxima only.
format: j551-session/1
id: scooter-batch-12
laboratory: Example laboratory
customer: Example customer
report_number: R-2026-078
tested_by: Example engineer
date: 2026-09-08
notes: Synthetic data. No vehicle was measured.
purpose: surveillance

test_object:
  kind: vehicle
  description: Scooter, 125 cc
  manufacturer: Example Motors
  model: S125
  serial: SYNTHETIC00000121 to 126
  length_m: 1.9
  engines:
    - {id: petrol, type: spark_ignition, cylinders: 1, idle_rpm: 1600}

site:
  name: Hall 2
  temperature_c: 22
  humidity_percent: 45
  type: alse
  correlated_with_oats: true
  antenna_interaction_avoided: true

instrument:
  type: receiver
  manufacturer: Example Instruments
  model: RX 7
  serial: "100231"
  cispr16_compliant: true
  uncertainty_db: 4.4
  frequency_tolerance_percent: 0.001
  repeatability_checked: true
  calibrated_on: 2026-01-20
  calibration_due: 2027-01-20

antennas:
  - id: bilog
    manufacturer: Example Antennas
    model: BL 30
    serial: "4417"
    type: broadband
    linearly_polarized: true
    normalized_to_dipole: true
    calibrated_on: 2026-02-09
    calibration_due: 2028-02-09

ambient:
  - when: periodic
    engine_running: false
    bandwidth_khz: 120
    trace: {file: data/scooters/ambient.csv, range_mhz: [30, 1000]}

run_defaults:
  antenna: bilog
  bandwidth_khz: 120
  antenna_height_m: 3.0
  antenna_distance_m: 10.0
  scan: automatic
  scan_time_ms_per_mhz: 20000
  weather: dry
  engine_rpm: 2500
  engine_warm: true
  only_essential_equipment: true

runs:
  - {id: 1-LH, sample: 1, side: left, polarization: horizontal,
     trace: {file: data/scooters/1-left-horizontal.csv, range_mhz: [30, 1000]}}
  - {id: 1-LV, sample: 1, side: left, polarization: vertical,
     trace: {file: data/scooters/1-left-vertical.csv, range_mhz: [30, 1000]}}
  - {id: 1-RH, sample: 1, side: right, polarization: horizontal,
     trace: {file: data/scooters/1-right-horizontal.csv, range_mhz: [30, 1000]}}
  - {id: 1-RV, sample: 1, side: right, polarization: vertical,
     trace: {file: data/scooters/1-right-vertical.csv, range_mhz: [30, 1000]}}
  - {id: 2-LH, sample: 2, side: left, polarization: horizontal,
     trace: {file: data/scooters/2-left-horizontal.csv, range_mhz: [30, 1000]}}
  - {id: 2-LV, sample: 2, side: left, polarization: vertical,
     trace: {file: data/scooters/2-left-vertical.csv, range_mhz: [30, 1000]}}
  - {id: 2-RH, sample: 2, side: right, polarization: horizontal,
     trace: {file: data/scooters/2-right-horizontal.csv, range_mhz: [30, 1000]}}
  - {id: 2-RV, sample: 2, side: right, polarization: vertical,
     trace: {file: data/scooters/2-right-vertical.csv, range_mhz: [30, 1000]}}
  - {id: 3-LH, sample: 3, side: left, polarization: horizontal,
     trace: {file: data/scooters/3-left-horizontal.csv, range_mhz: [30, 1000]}}
  - {id: 3-LV, sample: 3, side: left, polarization: vertical,
     trace: {file: data/scooters/3-left-vertical.csv, range_mhz: [30, 1000]}}
  - {id: 3-RH, sample: 3, side: right, polarization: horizontal,
     trace: {file: data/scooters/3-right-horizontal.csv, range_mhz: [30, 1000]}}
  - {id: 3-RV, sample: 3, side: right, polarization: vertical,
     trace: {file: data/scooters/3-right-vertical.csv, range_mhz: [30, 1000]}}
  - {id: 4-LH, sample: 4, side: left, polarization: horizontal,
     trace: {file: data/scooters/4-left-horizontal.csv, range_mhz: [30, 1000]}}
  - {id: 4-LV, sample: 4, side: left, polarization: vertical,
     trace: {file: data/scooters/4-left-vertical.csv, range_mhz: [30, 1000]}}
  - {id: 4-RH, sample: 4, side: right, polarization: horizontal,
     trace: {file: data/scooters/4-right-horizontal.csv, range_mhz: [30, 1000]}}
  - {id: 4-RV, sample: 4, side: right, polarization: vertical,
     trace: {file: data/scooters/4-right-vertical.csv, range_mhz: [30, 1000]}}
  - {id: 5-LH, sample: 5, side: left, polarization: horizontal,
     trace: {file: data/scooters/5-left-horizontal.csv, range_mhz: [30, 1000]}}
  - {id: 5-LV, sample: 5, side: left, polarization: vertical,
     trace: {file: data/scooters/5-left-vertical.csv, range_mhz: [30, 1000]}}
  - {id: 5-RH, sample: 5, side: right, polarization: horizontal,
     trace: {file: data/scooters/5-right-horizontal.csv, range_mhz: [30, 1000]}}
  - {id: 5-RV, sample: 5, side: right, polarization: vertical,
     trace: {file: data/scooters/5-right-vertical.csv, range_mhz: [30, 1000]}}
  - {id: 6-LH, sample: 6, side: left, polarization: horizontal,
     trace: {file: data/scooters/6-left-horizontal.csv, range_mhz: [30, 1000]}}
  - {id: 6-LV, sample: 6, side: left, polarization: vertical,
     trace: {file: data/scooters/6-left-vertical.csv, range_mhz: [30, 1000]}}
  - {id: 6-RH, sample: 6, side: right, polarization: horizontal,
     trace: {file: data/scooters/6-right-horizontal.csv, range_mhz: [30, 1000]}}
  - {id: 6-RV, sample: 6, side: right, polarization: vertical,
     trace: {file: data/scooters/6-right-vertical.csv, range_mhz: [30, 1000]}}
