base: key_on_car
examples:
  - name: the method as prescribed
    expect:
      {1.1: pass, 1.2: pass, 3.1: pass, 3.2: pass, 3.4: pass, 5.1: pass, 5.2.1: pass, 5.2.2.3: not_applicable, 5.3: pass,
       5.4: pass, 6: pass, Part3.2: pass, Part3.4.1: pass, Part3.4.2: pass, Part4.1.2: pass, Part4.4.1: pass,
       Part4.4.2: pass, Part4.4.3: pass, calibration: pass}
  - name: a record that says little
    change: {runs: null, site: null, instrument: null}
    expect:
      {1.2: missing, 3.1: missing, 3.2: missing, 3.4: missing, 5.1: missing, 5.2.1: missing, 5.2.2.3: missing,
       5.3: missing, 5.4: missing, 6: missing, Part3.2: missing, Part3.4.1: missing, Part3.4.2: missing,
       Part4.1.2: missing, Part4.4.1: missing, Part4.4.2: missing, Part4.4.3: missing, calibration: missing}
  - {name: a boat, base: boat, verdict: out_of_scope}
  - name: poor equipment
    change:
      instrument.cispr16_compliant: false
      instrument.calibration_due: 2026-01-01
      antennas.A1.normalized_to_dipole: false
      antennas.A1.factor: {frequency_mhz: [30, 1000], db: [0, 0]}
    expect: {1.2: fail, 5.1: fail, calibration: review, plausibility: review}
  - {name: the dipole itself, change: {antennas.A1.type: dipole, antennas.A1.normalized_to_dipole: null}, expect: {5.1: pass}}
  - {name: quasi-peak at another bandwidth, change: {runs.LH.bandwidth_khz: 100}, expect: {Part3.2: fail}}

  - {name: the smallest clear circle, change: {site.clear_radius_m: 30}, expect: {3.1: pass}}
  - {name: a clear circle too small, change: {site.clear_radius_m: 29.9}, expect: {3.1: fail}}
  - {name: a slope, change: {site.extra.flat: false}, expect: {3.1: fail}}
  - {name: on water, change: {site.type: water}, expect: {3.1: fail}}
  - {name: a hut in the way, change: {site.measuring_set: elsewhere}, expect: {3.2: fail}}
  - {name: another antenna far enough, change: {runs.LH.auxiliary_antenna: {extra: {distance_m: 10}}}, expect: {3.2: pass}}
  - {name: another antenna too near, change: {runs.LH.auxiliary_antenna: {extra: {distance_m: 9.9}}}, expect: {3.2: fail}}

  - name: a chamber on its bounds, with no ambient scans
    base: chamber_car
    expect: {3.1: not_applicable, 3.2: not_applicable, 3.3: pass, 3.4: not_applicable, 5.2.2.3: pass}
  - {name: a chamber not correlated, base: chamber_car, change: {site.correlated_with_oats: false}, expect: {3.3: fail}}
  - {name: absorbers too near, base: chamber_car, change: {site.extra.absorber_distance_m: 0.99}, expect: {5.2.2.3: fail}}
  - {name: a wall too near, base: chamber_car, change: {site.extra.wall_distance_m: 1.49}, expect: {5.2.2.3: fail}}
  - {name: an absorber in the path, base: chamber_car, change: {site.extra.path_free_of_absorber: false}, expect: {5.2.2.3: fail}}

  - name: the broadband ambient on its margin
    base: car
    change: {ambient.*.trace.at: {180: 5}, ambient.0.trace.at: {55: 24}}
    expect: {3.4: pass}
    margin: {3.4: 0}
  - {name: the broadband ambient too high, base: car, change: {ambient.0.trace.at: {55: 24.01}}, expect: {3.4: fail}}
  - {name: no ambient after, change: {ambient.1: null}, expect: {3.4: fail}}
  - name: quasi-peak scans prove the narrowband ambient
    change: {ambient.1.trace.at: {55: 14}}
    expect: {3.4: pass}
    margin: {3.4: 0}
  - name: higher ones prove nothing, for a single key-on run too
    change: {ambient.1.trace.at: {55: 14.01}, runs.KLV: null, runs.KRH: null, runs.KRV: null}
    expect: {3.4: missing}
  - name: average scans from before the test say nothing of the time after it
    change: {ambient.+: {like: 0, detector: average}, ambient.1.trace.at: {55: 20}}
    expect: {3.4: missing}
  - name: only the scans before and after are held against the narrowband limit
    change: {ambient.+: {like: 0, when: periodic}, ambient.2.trace.at: {55: 20}}
    expect: {3.4: pass}
  - name: average scans then decide
    base: quiet_site
    change: {ambient.1.trace.at: {55: 20}, ambient.3.trace.at: {55: 14}}
    expect: {3.4: pass}
    margin: {3.4: 0}
  - {name: and may decide against, base: quiet_site, change: {ambient.3.trace.at: {55: 14.01}}, expect: {3.4: fail}}
  - {name: an average scan with a hole, base: quiet_site, change: {ambient.3.trace.at: {55: null, 70: null}}, expect: {3.4: review}}
  - {name: an average scan at a narrow bandwidth, base: quiet_site, change: {ambient.3.bandwidth_khz: 9}, expect: {3.4: missing}}
  - name: the narrowband ambient at the short distance
    change: {run_defaults.antenna_distance_m: 3, ambient.1.trace.at: {55: 24}}
    margin: {3.4: 0}

  - {name: elements on their bound, change: {runs.KLV.extra: {element_height_m: 0.25}}, expect: {5.2.1: pass}}
  - {name: elements too low, change: {runs.KLV.extra: {element_height_m: 0.24}}, expect: {5.2.1: fail}}
  - {name: the height of the other distance, change: {runs.LH.antenna_height_m: 1.8}, expect: {5.2.1: fail}}
  - {name: one side running, change: {runs.LH: null, runs.LV: null}, expect: {5.3: fail}}
  - {name: one side with the key on, change: {runs.KLH: null, runs.KLV: null}, expect: {5.3: fail}}
  - {name: not abreast of the engine, change: {runs.KLH.extra: {in_line_with_engine: false}}, expect: {5.3: fail}}
  - {name: a long vehicle needs one position, change: {test_object.length_m: 12}, expect: {5.3: pass}}
  - {name: one polarization running, change: {runs.LV: null}, expect: {5.4: fail}}
  - {name: one polarization with the key on, change: {runs.KLV: null}, expect: {5.4: fail}}

  - {name: in gear, change: {runs.LH.extra: {in_neutral: false}}, expect: {Part3.4.1: fail}}
  - {name: a cold engine, change: {runs.LH.engine_warm: false}, expect: {Part3.4.1: fail}}
  - {name: the slowest engine, change: {runs.LH.engine_rpm: 1350}, expect: {Part3.4.1: pass}}
  - {name: an engine too slow, change: {runs.LH.engine_rpm: 1349}, expect: {Part3.4.1: fail}}
  - name: a diesel has no table speed
    change: {test_object.engines.main.type: compression_ignition, run_defaults.engine_rpm: null}
    expect: {Part3.4.1: pass}
  - {name: rolling with the key on, change: {runs.KLH.extra: {at_rest: false}}, expect: {Part4.4.1: fail}}
  - {name: electronics asleep, change: {runs.KLH.normal_operation: false}, expect: {Part4.4.1: fail}}
  - name: in the rain, however quiet
    change: {runs.LH.weather: precipitation}
    expect: {Part3.4.2: fail, Part4.4.3: pass, 3.2.2: pass}
  - name: ten minutes after rain
    change: {runs.KLH.weather: after_precipitation, runs.KLH.minutes_since_precipitation: 10}
    expect: {Part3.4.2: pass, Part4.4.3: fail}
  - name: later than that
    change: {run_defaults.weather: after_precipitation, run_defaults.minutes_since_precipitation: 10.1}
    expect: {Part3.4.2: pass, Part4.4.3: pass}

  - {name: a short running scan, change: {runs.LH.trace.range_mhz: [30, 950]}, expect: {6: fail}}
  - {name: a short key-on scan, change: {runs.KLH.trace.range_mhz: [30, 950]}, expect: {6: fail}}
  - {name: steps wider than the bandwidth, change: {runs.LH.step_khz: 121}, expect: {6: review}}
  - {name: a band without a point, change: {runs.KLH.trace.at: {180: null}}, expect: {6: review}}
  - {name: a repeat, change: {runs.+: {like: LH, id: X, superseded_by: LH}}, expect: {6: review}}
  - name: a prototype check
    change: {purpose: prototype_check, runs.LH.trace.at: {55: 34}}
    expect: {6: not_applicable, 3.2.2: pass}
    verdict: indicative
  - name: an authority's spot check, to the edges of its tolerances
    base: spot_check
    expect: {6: pass}
    says: {6: only spot frequencies}
  - {name: spot readings of a laboratory, base: spot_check, change: {extra: null}, expect: {6: fail}}
  - {name: a low spot out of tolerance, base: spot_check, change: {runs.RH.trace.at: {40: null, 39.9: 10}}, expect: {6: review}}
  - {name: a high spot out of tolerance, base: spot_check, change: {runs.RV.trace.at: {920: null, 920.1: 10}}, expect: {6: review}}
  - {name: a narrowband band left out, base: spot_check, change: {runs.KLH.trace.at: {180: null}}, expect: {6: fail}}
  - name: the bands span the range
    holds:
      - min(analysis_bands.from) is 30 MHz
      - max(analysis_bands.to) is 1000 MHz
      - covered(analysis_bands.range, test_range) is 970 MHz
