# An approval test in a chamber, in all three modes. Audit it with --rules un-r10-07.
format: j551-session/1
id: electric-car-01
laboratory: Example laboratory
customer: Example customer
report_number: R-2026-058
tested_by: Example engineer
date: 2026-06-09
notes: Synthetic data. No vehicle was measured.
purpose: type_test
extra:
  test_plan_agreed: true
  charging_set_ups_complete: true

test_object:
  kind: vehicle
  description: Battery-electric city car with an AC inlet only
  manufacturer: Example Motors
  model: E3
  serial: SYNTHETIC00000005
  length_m: 3.7
  highest_oscillator_khz: 40000
  engines:
    - {id: motor, type: electric, max_speed_kmh: 130}
  extra:
    charges_from_grid: true
    two_wheeled: false

site:
  name: Vehicle chamber
  temperature_c: 22
  humidity_percent: 44
  type: alse
  antenna_interaction_avoided: true

instrument:
  type: receiver
  manufacturer: Example Instruments
  model: RX 9 FFT
  serial: "100874"
  cispr16_compliant: true
  uncertainty_db: 2.8
  frequency_tolerance_percent: 0.001
  calibrated_on: 2026-01-20
  calibration_due: 2027-01-20
  extra:
    gapless: true

antennas:
  - id: bilog
    manufacturer: Example Antennas
    model: BL 30
    serial: "4417"
    type: broadband
    linearly_polarized: true
    normalized_to_dipole: true
    beamwidth_deg: 60
    calibrated_on: 2026-02-09
    calibration_due: 2028-02-09
    factor: {file: exports/antenna-factor.csv}

cables:
  - id: mast
    manufacturer: Example Cables
    model: N 20
    serial: K-12
    loss: {file: exports/cable-loss.csv}

# Detector and bandwidth come from the header of each file. The files keep the highest level of each 0.5 MHz.
ambient:
  - when: before
    engine_running: false
    antenna: bilog
    polarization: vertical
    cable: mast
    trace: {file: exports/ambient-before.dat}

run_defaults:
  antenna: bilog
  cable: mast
  antenna_height_m: 3.0
  antenna_distance_m: 10.0
  scan: time_domain
  step_khz: 30
  dwell_ms: 1000
  weather: dry
  # With the motor running
  support: dynamometer
  loaded: false
  speed_kmh: 40
  automatic_equipment_running: true
  # With the key on
  normal_operation: true
  extra:
    antenna_centred: true
    # With the motor running
    equipment_at_full_load: true
    # With the key on, and while charging
    at_rest: true
    # While charging
    supply: ac
    switched_off: true
    network_inductance_uh: 50
    network_impedance_ohm: 50
    network_bonded: true
    network_terminated: true
    network_distance_m: 0.85
    harness_height_mm: 100
    harness_drop_mm: 180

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
  - id: CLH
    mode: charging
    side: left
    polarization: horizontal
    trace: {file: exports/charging-left-horizontal.dat}
  - id: CLV
    mode: charging
    side: left
    polarization: vertical
    trace: {file: exports/charging-left-vertical.dat}
  - id: CRH
    mode: charging
    side: right
    polarization: horizontal
    trace: {file: exports/charging-right-horizontal.dat}
  - id: CRV
    mode: charging
    side: right
    polarization: vertical
    trace: {file: exports/charging-right-vertical.dat}
