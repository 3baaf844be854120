# A type test that meets every clause. Five broadcasts are set aside.
format: j551-session/1
id: hatchback-01
laboratory: Example laboratory
customer: Example customer
report_number: R-2026-041
tested_by: Example engineer
date: 2026-05-19
notes: Synthetic data. No vehicle was measured.
purpose: type_test

test_object:
  kind: vehicle
  description: Five-door hatchback, 1.4 l petrol
  manufacturer: Example Motors
  model: H14
  serial: SYNTHETIC00000001
  length_m: 4.1
  engines:
    - {id: petrol, type: spark_ignition, cylinders: 4, idle_rpm: 780}
  variants:
    - {name: Estate, differences: [body_style, wheels_or_tires]}

site:
  name: North field
  temperature_c: 17
  humidity_percent: 58
  type: oats
  clear_radius_m: 34
  measuring_set: outside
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
    factor: {file: data/antenna-factor.csv}

cables:
  - id: mast
    manufacturer: Example Cables
    model: N 20
    serial: K-12
    checked_on: 2026-05-04
    loss: {file: data/cable-loss.csv}

known_transmissions:
  - {name: FM radio, from_mhz: 87.5, to_mhz: 108}
  - {name: Mobile base stations, from_mhz: 935, to_mhz: 960}

# Detector and bandwidth come from the header of each file.
ambient:
  - when: before
    engine_running: false
    antenna: bilog
    polarization: vertical
    cable: mast
    trace: {file: data/hatchback/ambient-before.dat}
  - when: after
    engine_running: false
    antenna: bilog
    polarization: vertical
    cable: mast
    trace: {file: data/hatchback/ambient-after.dat}

run_defaults:
  antenna: bilog
  cable: mast
  antenna_height_m: 3.0
  antenna_distance_m: 10.0
  scan: automatic
  scan_time_ms_per_mhz: 20000
  weather: dry
  engine_rpm: 1520
  engine_warm: true
  only_essential_equipment: true

runs:
  - id: LH
    side: left
    polarization: horizontal
    trace: {file: data/hatchback/left-horizontal.dat}
  - id: LV
    side: left
    polarization: vertical
    trace: {file: data/hatchback/left-vertical.dat}
  - id: RH
    side: right
    polarization: horizontal
    trace: {file: data/hatchback/right-horizontal.dat}
  - id: RV
    side: right
    polarization: vertical
    trace: {file: data/hatchback/right-vertical.dat}
