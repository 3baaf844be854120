# An approval test outdoors, in both modes. Audit it with --rules eu-2015-208.
format: j551-session/1
id: tractor-01
laboratory: Example laboratory
customer: Example customer
report_number: R-2026-063
tested_by: Example engineer
date: 2026-06-23
notes: Synthetic data. No vehicle was measured.
purpose: type_test

test_object:
  kind: vehicle
  description: Wheeled tractor, common-rail diesel
  manufacturer: Example Tractors
  model: T95
  serial: SYNTHETIC00000006
  length_m: 4.3
  highest_oscillator_khz: 16000
  engines:
    - {id: diesel, type: compression_ignition, cylinders: 4, idle_rpm: 850}

site:
  name: North field
  temperature_c: 21
  humidity_percent: 49
  type: oats
  clear_radius_m: 34
  measuring_set: outside
  extra:
    flat: true

instrument:
  type: receiver
  manufacturer: Example Instruments
  model: RX 7
  serial: "100231"
  cispr16_compliant: true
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
    factor: {file: exports/antenna-factor.csv}

cables:
  - id: mast
    manufacturer: Example Cables
    model: N 20
    serial: K-12
    loss: {file: exports/cable-loss.csv}

known_transmissions:
  - {name: FM radio, from_mhz: 87.5, to_mhz: 108}
  - {name: Mobile base stations, from_mhz: 935, to_mhz: 960}

# Detector and bandwidth come from the header of each file. The average scans are for the narrowband limit.
ambient:
  - when: before
    engine_running: false
    antenna: bilog
    polarization: vertical
    cable: mast
    trace: {file: exports/ambient-before.dat}
  - when: before
    engine_running: false
    antenna: bilog
    polarization: vertical
    cable: mast
    trace: {file: exports/ambient-before-average.dat}
  - when: after
    engine_running: false
    antenna: bilog
    polarization: vertical
    cable: mast
    trace: {file: exports/ambient-after.dat}
  - when: after
    engine_running: false
    antenna: bilog
    polarization: vertical
    cable: mast
    trace: {file: exports/ambient-after-average.dat}

run_defaults:
  antenna: bilog
  cable: mast
  antenna_height_m: 3.0
  antenna_distance_m: 10.0
  weather: dry
  # With the engine running
  engine_rpm: 1500
  engine_warm: true
  # With the key on
  normal_operation: true
  extra:
    element_height_m: 2.3
    in_line_with_engine: true
    # With the engine running
    in_neutral: true
    # With the key on
    at_rest: true

runs:
  - id: LH
    side: left
    polarization: horizontal
    trace: {file: exports/running-left-horizontal.dat}
  - id: LV
    side: left
    polarization: vertical
    trace: {file: exports/running-left-vertical.dat}
  - id: RH
    side: right
    polarization: horizontal
    trace: {file: exports/running-right-horizontal.dat}
  - id: RV
    side: right
    polarization: vertical
    trace: {file: exports/running-right-vertical.dat}
  - id: KLH
    mode: key_on_engine_off
    side: left
    polarization: horizontal
    trace: {file: exports/key-on-left-horizontal.dat}
  - id: KLV
    mode: key_on_engine_off
    side: left
    polarization: vertical
    trace: {file: exports/key-on-left-vertical.dat}
  - id: KRH
    mode: key_on_engine_off
    side: right
    polarization: horizontal
    trace: {file: exports/key-on-right-horizontal.dat}
  - id: KRV
    mode: key_on_engine_off
    side: right
    polarization: vertical
    trace: {file: exports/key-on-right-vertical.dat}
