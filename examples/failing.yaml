# A type test that fails in several ways: emission, site, antenna height and engine speed.
format: j551-session/1
id: pickup-07
laboratory: Example laboratory
customer: Example customer
report_number: R-2026-047
tested_by: Example engineer
date: 2026-06-02
notes: Synthetic data. No vehicle was measured.
purpose: type_test

test_object:
  kind: vehicle
  description: Pickup, 3.0 l petrol, without suppressors
  manufacturer: Example Motors
  model: P30
  serial: SYNTHETIC00000007
  length_m: 5.3
  engines:
    - {id: petrol, type: spark_ignition, cylinders: 6, idle_rpm: 650}

site:
  name: North field
  temperature_c: 21
  humidity_percent: 49
  type: oats
  clear_radius_m: 27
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
    checked_on: 2026-03-30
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
    trace: {file: data/pickup/ambient-before.dat}
  - when: after
    engine_running: false
    antenna: bilog
    polarization: vertical
    cable: mast
    trace: {file: data/pickup/ambient-after.dat}

run_defaults:
  antenna: bilog
  cable: mast
  antenna_height_m: 3.0
  antenna_distance_m: 10.0
  scan: automatic
  scan_time_ms_per_mhz: 20000
  weather: dry
  engine_rpm: 1500
  engine_warm: true
  only_essential_equipment: true

runs:
  - id: LH
    side: left
    polarization: horizontal
    trace: {file: data/pickup/left-horizontal.dat}
  - id: LV
    side: left
    polarization: vertical
    trace: {file: data/pickup/left-vertical.dat}
  - id: RH
    side: right
    polarization: horizontal
    antenna_height_m: 3.08
    trace: {file: data/pickup/right-horizontal.dat}
  - id: RV
    side: right
    polarization: vertical
    engine_rpm: 1800
    trace: {file: data/pickup/right-vertical.dat}
