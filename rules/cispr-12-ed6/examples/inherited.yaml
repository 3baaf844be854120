base: reading_car
examples:
  - name: upkeep in order
    change: {antennas.A1.damaged: false}
    expect: {J551.A.1.1.1: pass, J551.A.1.1.2: pass, J551.A.1.1.3: pass}
    verdict: compliant
  - name: sound data
    expect: {integrity: pass, plausibility: pass}
  - name: a loud run that is called an average
    change: {runs.+: {like: LV, id: X, detector: average}, runs.X.trace.at: {55: 34.01}}
    expect: {integrity: review, plausibility: review}
  - name: calibrations in order
    change:
      antennas.A1.drift_found_on: 2026-03-01
      antennas.A1.replaced_on: 2026-03-01
      instrument.system_verified_on: 2026-01-10
    expect: {J551.A.1.1.4: pass, J551.A.1.2: pass, J551.A.13: pass}
  - name: upkeep neglected
    change: {cables.C1.checked_on: 2026-01-01, antennas.A1.checked_on: 2024-01-01, antennas.A1.damaged: true}
    expect: {J551.A.1.1.1: warning, J551.A.1.1.2: warning, J551.A.1.1.3: warning}
  - name: calibrations neglected
    change:
      antennas.A1.drift_found_on: 2026-03-02
      antennas.A1.replaced_on: 2026-03-02
      instrument.system_verified_on: 2024-01-10
    expect: {J551.A.1.1.4: warning, J551.A.1.2: warning, J551.A.13: warning}
  - name: a sound substitution
    base: substituted
    expect: {J551.A.7.1: pass, J551.A.9: pass, J551.A.10: pass, J551.A.11: pass}
  - name: a poor substitution
    base: substituted
    change: {antennas.A1.substitution: {generator: impulse}}
    expect: {J551.A.7.1: warning, J551.A.9: warning, J551.A.10: warning, J551.A.11: warning}
  - name: a strong tracking generator
    base: substituted
    change: {antennas.A1.substitution.generator: tracking}
    expect: {J551.A.8: pass}
  - name: a weak tracking generator
    base: substituted
    change: {antennas.A1.substitution.generator: tracking, antennas.A1.substitution.signal_over_floor_db: 5}
    expect: {J551.A.8: warning}
