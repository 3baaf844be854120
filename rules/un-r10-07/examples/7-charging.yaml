base: plug_in_car
examples:
  - name: an electric car in all three modes
    expect: {6.2.2: pass, 6.3.2: pass, 7.2.2: pass, Annex4.2.2: pass, integrity: pass, plausibility: pass}
    verdict: compliant
  - name: charging on the limit
    change: {runs.CLH.trace.at: {55: 32}}
    expect: {6.2.2: pass, 7.2.2: fail}
    margin: {7.2.2: 0}
  - name: running on the limit
    change: {runs.LH.trace.at: {55: 32}}
    expect: {6.2.2: fail, 7.2.2: pass}
  - name: charging in production
    change: {purpose: surveillance, runs.CLH.trace.at: {55: 36}}
    expect: {7.2.2: pass}
    margin: {7.2.2: 0}
  - name: charging runs are judged whatever the record says of the socket
    change: {test_object.extra.charges_from_grid: false, runs.CLH.trace.at: {55: 33}}
    expect: {7.2.2: fail}
  - name: charging measured with the average detector
    change: {runs.CLH.detector: average, runs.CLV.detector: average, runs.CRH.detector: average, runs.CRV.detector: average}
    expect: {7.2.2: fail, Annex4.2.2: not_applicable}
  - name: one charging run is enough for the limit, and not for the method
    change: {runs.CLV: null, runs.CRH: null, runs.CRV: null}
    expect: {7.2.2: pass, Annex4.2.2: pass, Annex4.4.6: fail}
  - name: an electric car of which nothing is said
    base: electric_car
    expect: {7.2.2: missing}
  - name: an electric car that cannot be plugged in
    base: electric_car
    change: {test_object.extra.charges_from_grid: false}
    expect: {7.2.2: not_applicable}
  - name: a car that can be plugged in and was not
    base: car
    change: {test_object.extra.charges_from_grid: true}
    expect: {7.2.2: fail}
  - name: a second vehicle that was only charged
    change: {runs.+: {like: CLH, id: X, sample: "2"}}
    expect: {6.2.2: fail}
  - name: a second vehicle that was not charged
    change: {runs.+: {like: LH, id: X, sample: "2"}}
    expect: {7.2.2: fail, Annex4.2.2: review}

  - name: running data do not decide a peak while charging
    change: {runs.CLH.detector: peak, runs.CLH.trace.at: {55: 60}}
    expect: {7.2.2: fail}
  - name: quasi-peak data of the same set-up do
    change: {runs.+: {like: CLH, id: X, detector: peak}, runs.X.trace.at: {55: 60}}
    expect: {7.2.2: pass}
  - name: those of another supply do not
    change: {runs.+: {like: CLH, id: X, detector: peak, extra: {supply: dc}}, runs.X.trace.at: {55: 60}}
    expect: {7.2.2: fail}
  - name: nor do those of another set-up
    change: {runs.+: {like: CLH, id: X, detector: peak, extra: {charging_set_up: mode 2}}, runs.X.trace.at: {55: 60}}
    expect: {7.2.2: fail}
  - name: a running scan does not stand in for a polarization while charging
    change: {runs.CLV: null}
    expect: {Annex4.4.6: fail}
  - name: a charging scan does not stand in for a side with the engine running
    change: {runs.RH: null, runs.RV: null}
    expect: {Annex4.4.6: fail, CISPR.5.3.2: fail}
  - name: nor for a part of the range
    change: {runs.LH.trace.range_mhz: [30, 950]}
    expect: {Annex4.4.4: fail}
  - name: one side on AC and the other on DC
    change: {runs.CRH.extra: {supply: dc}, runs.CRV.extra: {supply: dc}}
    expect: {Annex4.4.6: fail}
  - name: a charging run needs no road speed
    change: {runs.CLH.speed_kmh: 0}
    expect: {CISPR.5.3.2.2: pass}

  - name: the layout on its lower bounds
    change: {runs.CLH.extra: {network_distance_m: 0.8, harness_height_mm: 75, harness_drop_mm: 100}}
    expect: {Annex4.2.2: pass}
  - name: the layout on its upper bounds
    change: {runs.CLH.extra: {network_distance_m: 1.0, harness_height_mm: 125, harness_drop_mm: 300}}
    expect: {Annex4.2.2: pass}
  - {name: a network too near, change: {runs.CLH.extra: {network_distance_m: 0.79}}, expect: {Annex4.2.2: fail}}
  - {name: a network too far, change: {runs.CLH.extra: {network_distance_m: 1.01}}, expect: {Annex4.2.2: fail}}
  - {name: a harness too low, change: {runs.CLH.extra: {harness_height_mm: 74}}, expect: {Annex4.2.2: fail}}
  - {name: a harness too high, change: {runs.CLH.extra: {harness_height_mm: 126}}, expect: {Annex4.2.2: fail}}
  - {name: a drop too near, change: {runs.CLH.extra: {harness_drop_mm: 99}}, expect: {Annex4.2.2: fail}}
  - {name: a drop too far, change: {runs.CLH.extra: {harness_drop_mm: 301}}, expect: {Annex4.2.2: fail}}
  - {name: not at rest, change: {runs.CLH.extra: {at_rest: false}}, expect: {Annex4.2.2: fail}}
  - {name: equipment on, change: {runs.CLH.extra: {switched_off: false}}, expect: {Annex4.2.2: fail}}
  - {name: not bonded, change: {runs.CLH.extra: {network_bonded: false}}, expect: {Annex4.2.2: fail}}
  - {name: not terminated, change: {runs.CLH.extra: {network_terminated: false}}, expect: {Annex4.2.2: fail}}
  - {name: another impedance, change: {runs.CLH.extra: {network_impedance_ohm: 75}}, expect: {Annex4.2.2: fail}}
  - {name: DC through its network, change: {runs.CLH.extra: {supply: dc, network_inductance_uh: 5}}, expect: {Annex4.2.2: pass}}
  - {name: DC through the mains network, change: {runs.CLH.extra: {supply: dc}}, expect: {Annex4.2.2: fail}}
  - {name: no supply named, change: {run_defaults.extra.supply: null}, expect: {Annex4.2.2: missing}}
  - {name: a set-up left out, change: {extra.charging_set_ups_complete: false}, expect: {Annex4.2.2: fail}}
