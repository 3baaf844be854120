# A test of an electric van that leaves facts out, and has a scan that a person must judge.
format: j551-session/1
id: van-03
laboratory: Example laboratory
customer: Example customer
report_number: R-2026-060
tested_by: Example engineer
date: 2026-07-14
notes: Synthetic data. No vehicle was measured.
purpose: type_test

test_object:
  kind: vehicle
  description: Electric delivery van
  manufacturer: Example Motors
  model: V50
  serial: SYNTHETIC00000003
  length_m: 5.0
  engines:
    - {id: motor, type: electric, max_speed_kmh: 130}

site:
  name: North field
  temperature_c: 24
  humidity_percent: 41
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
    checked_on: 2026-07-01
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
    trace: {file: data/van/ambient-before.dat}
  - when: after
    engine_running: false
    antenna: bilog
    polarization: vertical
    cable: mast
    trace: {file: data/van/ambient-after.dat}

run_defaults:
  antenna: bilog
  cable: mast
  antenna_height_m: 3.0
  antenna_distance_m: 10.0
  scan: automatic
  scan_time_ms_per_mhz: 100
  weather: dry
  support: dynamometer
  speed_kmh: 20
  only_essential_equipment: true

runs:
  - id: LH
    side: left
    polarization: horizontal
    trace: {file: data/van/left-horizontal.dat}
  - id: LV
    side: left
    polarization: vertical
    scan: time_domain
    trace: {file: data/van/left-vertical.dat}
  - id: RH
    side: right
    polarization: horizontal
    trace: {file: data/van/right-horizontal.dat}
  - id: RV
    side: right
    polarization: vertical
    trace: {file: data/van/right-vertical.dat}
