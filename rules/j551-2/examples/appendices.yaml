base: reading_car
examples:
  - name: checks on their bounds
    change:
      cables.C1.checked_on: 2026-05-15
      antennas.A1.checked_on: 2025-06-14
      instrument.system_verified_on: 2025-06-14
    expect: {A.1.1.1: pass, A.1.1.2: pass, A.13: pass}
  - name: checks a day too old
    change:
      cables.C1.checked_on: 2026-05-14
      antennas.A1.checked_on: 2025-06-13
      instrument.system_verified_on: 2025-06-13
    expect: {A.1.1.1: warning, A.1.1.2: warning, A.13: warning}
    verdict: compliant
  - name: nothing said of upkeep
    base: car
    expect: {A.1.1.1: not_applicable, A.1.1.3: not_applicable, A.1.1.4: not_applicable, A.1.2: not_applicable, A.7.1: not_applicable, A.13: not_applicable, 6.2.2: not_applicable}
  - name: no damage
    change: {antennas.A1.damaged: false}
    expect: {A.1.1.3: pass}
  - name: a damaged cable
    change: {cables.C1.damaged: true}
    expect: {A.1.1.3: warning}
  - name: calibrated on the day of the change
    change: {antennas.A1.drift_found_on: 2026-03-01, antennas.A1.replaced_on: 2026-03-01}
    expect: {A.1.1.4: pass, A.1.2: pass}
  - name: changed after its calibration
    change: {antennas.A1.drift_found_on: 2026-03-02, antennas.A1.replaced_on: 2026-03-02}
    expect: {A.1.1.4: warning, A.1.2: warning}
  - name: a matched pair calibrated together
    change:
      antennas.A1.matched_cable: C1
      cables.C1.replaced_on: 2026-03-01
      cables.C1.calibrated_on: 2026-03-01
    expect: {A.1.2: pass}
  - name: a matched pair's cable calibrated alone
    change:
      antennas.A1.matched_cable: C1
      cables.C1.replaced_on: 2026-03-02
      cables.C1.calibrated_on: 2026-03-02
    expect: {A.1.2: warning}

  - name: a substitution on its bounds
    base: substituted
    expect: {A.7.1: pass, A.8: not_applicable, A.9: pass, A.10: pass, A.11: pass}
  - name: an uncertain generator
    base: substituted
    change: {antennas.A1.substitution.generator_uncertainty_db: 1.01}
    expect: {A.7.1: warning}
  - name: an uneven generator
    base: substituted
    change: {antennas.A1.substitution.generator_flatness_db: 3.01}
    expect: {A.7.1: warning}
  - name: a tracking generator on its bound
    base: substituted
    change: {antennas.A1.substitution.generator: tracking, antennas.A1.substitution.signal_over_floor_db: 6}
    expect: {A.8: pass, A.10: not_applicable}
  - name: a weak tracking generator
    base: substituted
    change:
      antennas.A1.substitution.generator: tracking
      antennas.A1.substitution.signal_over_floor_db: 5.99
    expect: {A.8: warning}
  - name: a source at another distance
    base: substituted
    change: {antennas.A1.substitution.distance_m: 3}
    expect: {A.9: warning}
  - name: a source at another height
    base: substituted
    change: {antennas.A1.substitution.height_m: 2}
    expect: {A.9: warning}
  - name: antennas at different points
    base: substituted
    change: {antennas.A1.substitution.same_reference_point: false}
    expect: {A.9: warning}
  - name: a field under the preferred one
    base: substituted
    change: {antennas.A1.substitution.signal_over_floor_db: 9.99}
    expect: {A.10: warning}
  - name: the weakest field
    base: substituted
    change: {antennas.A1.substitution.signal_over_floor_db: 3}
    says: {A.10: "is 3 dB; recommended is at least 3 dB"}
  - name: one polarization only
    base: substituted
    change: {antennas.A1.substitution.both_polarizations: false}
    expect: {A.11: warning}

  - name: a variant with other wheels
    change: {test_object.variants: [{name: V, differences: [wheels_or_tires]}]}
    expect: {6.2.2: pass, C.1: pass, C.2: not_applicable}
  - name: a variant with the steering on the other side
    change: {test_object.variants: [{name: V, differences: [steering_side]}]}
    expect: {6.2.2: warning, C.1: not_applicable, C.2: warning}
    never_says: {6.2.2: [neither list, result carries]}
  - name: a variant with an unlisted difference
    change: {test_object.variants: [{name: V, differences: [roof_rack]}]}
    expect: {6.2.2: warning}
  - name: a variant that is not described
    change: {test_object.variants: [{name: V, differences: []}]}
    expect: {6.2.2: warning}

  - name: the equations
    holds:
      - loss_from_voltages(1 V, 100 mV) is 20 dB
      - factor_by_substitution(10 dB/m, 50 dBuV, 53 dBuV) is 7 dB/m
      - loss_by_field_comparison(50 dBuV/m, 32 dBuV/m) is 18 dB
      - loss_in_box(45 dB, 20 dB) is 25 dB
      - box_range.from is 30 MHz and box_range.to is 300 MHz
      - loss_at_impedance(30 dB, 50 ohm, 75 ohm) within 26.478 dB ± 0.001 dB
