base: key_on_car
examples:
  - name: the method as prescribed
    expect:
      {Annex4.2: not_applicable, Annex4.2.1: pass, Annex4.3: pass, Annex4.4.2: pass, Annex4.4.3: pass, Annex4.4.4: pass,
       Annex4.4.6: pass, Annex5.2: pass, Annex5.2.1: not_applicable, Annex5.3: pass, Annex5.4.2: pass,
       Annex5.4.3: pass, Annex5.4.4: pass, Annex5.4.6: pass}
  - name: key-on runs that are not needed are not examined
    change: {test_object.highest_oscillator_khz: 9, runs.KLV: null}
    expect: {Annex5.2: not_applicable, Annex5.3: not_applicable, Annex5.4.6: not_applicable}
  - name: a record that says little
    change: {runs: null, site: null, test_object.extra: null}
    expect:
      {Annex4.2: missing, Annex4.3: missing, Annex4.4.2: missing, Annex4.4.3: missing, Annex4.4.4: missing,
       Annex4.4.6: missing, Annex5.2: missing, Annex5.2.1: missing, Annex5.3: missing, Annex5.4.2: missing,
       Annex5.4.3: missing, Annex5.4.4: missing, Annex5.4.6: missing}

  - {name: the thinnest insulator, base: scooter, change: {test_object.extra.stand_insulator_mm: 5}, expect: {Annex4.2: pass, Annex5.2.1: pass}}
  - {name: the thickest insulator, base: scooter, change: {test_object.extra.stand_insulator_mm: 20}, expect: {Annex4.2: pass}}
  - {name: an insulator too thin, base: scooter, change: {test_object.extra.stand_insulator_mm: 4.9}, expect: {Annex4.2: fail, Annex5.2.1: fail}}
  - {name: an insulator too thick, base: scooter, change: {test_object.extra.stand_insulator_mm: 20.1}, expect: {Annex4.2: fail}}
  - {name: on water, change: {site.type: water}, expect: {Annex4.3: fail, Annex5.3: fail}}
  - name: a chamber needs no correlation
    base: chamber_car
    change: {site.correlated_with_oats: false}
    expect: {Annex4.3: pass, CISPR.5.2.2.2: pass}

  - name: another state that was agreed
    change: {runs.LH.engine_rpm: 900, runs.LH.extra: {agreed_state: idling}}
    expect: {Annex4.2.1: review, CISPR.5.3.2.2: pass}
  - {name: wipers off, change: {runs.LH.extra: {equipment_at_full_load: false}}, expect: {Annex4.2.1: warning}}
  - {name: rolling with the key on, change: {runs.KLH.extra: {at_rest: false}}, expect: {Annex5.2: fail}}
  - {name: electronics asleep, change: {runs.KLH.normal_operation: false}, expect: {Annex5.2: fail}}

  - {name: quasi-peak at another bandwidth, change: {runs.LH.bandwidth_khz: 100}, expect: {Annex4.4.2: fail, Annex4.4.3: fail}}
  - {name: key-on with the peak detector, change: {runs.KLH.detector: peak}, expect: {6.3.2: pass, Annex5.4.2: review}}
  - {name: a peak scan beside the average one, change: {runs.+: {like: KLH, id: X, detector: peak}}, expect: {Annex5.4.2: pass}}

  - name: a receiver on its bounds
    change: {run_defaults.step_khz: 60, runs.KLH.dwell_ms: 5}
    expect: {Annex4.4.3: pass, Annex5.4.3: pass}
  - {name: steps too wide, change: {run_defaults.step_khz: 61}, expect: {Annex4.4.3: fail, Annex5.4.3: fail}}
  - name: wide steps will do for purely broadband noise, and never for narrowband
    change: {run_defaults.step_khz: 120, run_defaults.extra.purely_broadband: true}
    expect: {Annex4.4.3: pass, Annex5.4.3: fail}
  - name: steps wider than the bandwidth
    change: {run_defaults.step_khz: 121, run_defaults.extra.purely_broadband: true}
    expect: {Annex4.4.3: fail}
  - {name: a short dwell, change: {runs.LH.dwell_ms: 999, runs.KLH.dwell_ms: 4.9}, expect: {Annex4.4.3: fail, Annex5.4.3: fail}}
  - {name: a short dwell by hand, base: confirmed_car, change: {runs.LH.dwell_ms: 999}, expect: {Annex4.4.3: fail}}
  - {name: a receiver at 100 kHz, change: {runs.KLH.bandwidth_khz: 100}, expect: {Annex5.4.3: fail}}
  - name: a receiver needs no sweep time or video filter
    base: peak_car
    change: {run_defaults.scan_time_ms_per_mhz: 1}
    expect: {Annex4.4.3: pass}
  - name: an analyzer on its bounds
    base: analyzer_car
    change:
      run_defaults.bandwidth_khz: 100
      run_defaults.video_bandwidth_khz: 300
      run_defaults.scan_time_ms_per_mhz: 100
      run_defaults.step_khz: null
      run_defaults.dwell_ms: null
    expect: {Annex4.4.3: pass}
  - {name: a fast sweep, base: analyzer_car, change: {runs.LH.scan_time_ms_per_mhz: 99}, expect: {Annex4.4.3: fail}}
  - {name: a narrow video filter, base: analyzer_car, change: {runs.LH.video_bandwidth_khz: 359}, expect: {Annex4.4.3: fail}}
  - {name: an analyzer at 110 kHz, base: analyzer_car, change: {runs.LH.bandwidth_khz: 110}, expect: {Annex4.4.3: fail}}
  - name: an analyzer in quasi-peak and average needs no video filter
    change: {instrument.type: spectrum_analyzer, runs.KLH.bandwidth_khz: 100}
    expect: {Annex4.4.3: pass, Annex5.4.3: pass}
  - name: an analyzer in quasi-peak at 100 kHz
    change: {instrument.type: spectrum_analyzer, runs.LH.bandwidth_khz: 100}
    expect: {Annex4.4.3: fail}
  - {name: an FFT receiver, base: fft_car, expect: {Annex4.4.3: pass, Annex5.4.3: pass}}
  - {name: an FFT receiver that looks briefly, base: fft_car, change: {runs.KLH.dwell_ms: 999}, expect: {Annex5.4.3: fail}}
  - {name: an FFT receiver with gaps, base: fft_car, change: {instrument.extra.gapless: false}, expect: {Annex4.4.3: fail}}
  - {name: no scan method, change: {run_defaults.scan: null}, expect: {Annex4.4.3: missing}}

  - {name: a short key-on scan, change: {runs.KLH.trace.range_mhz: [30, 950]}, expect: {Annex4.4.4: pass, Annex5.4.4: fail}}
  - {name: a whole scan by hand, change: {runs.LH.scan: manual}, expect: {Annex4.4.4: review}}
  - {name: a repeat, change: {runs.+: {like: LH, id: X, superseded_by: LH}}, expect: {Annex4.4.4: review}}
  - name: the strongest frequencies of a recognised laboratory's report
    base: confirmed_car
    expect: {Annex4.4.3: pass, Annex4.4.4: pass, Annex5.4.4: pass}
    says: {Annex4.4.4: Report 7}
  - {name: spot readings with no report, base: confirmed_car, change: {extra.full_range_report: null}, expect: {Annex4.4.4: fail}}
  - {name: other frequencies, base: confirmed_car, change: {extra.strongest_frequencies_chosen: false}, expect: {Annex4.4.4: fail}}
  - name: a sub-band left out, and sub-bands of the record's own
    base: confirmed_car
    change: {sub_bands: [{from_mhz: 30, to_mhz: 1000, characteristic_mhz: 100}], runs.KLH.trace.at: {55: null}}
    expect: {Annex5.4.4: fail}

  - {name: one key-on side, change: {runs.KLH: null, runs.KLV: null}, expect: {Annex4.4.6: pass, Annex5.4.6: fail}}
  - {name: one key-on polarization, change: {runs.KRV: null}, expect: {Annex5.4.6: fail}}
  - {name: off centre, change: {runs.LH.extra: {antenna_centred: false}}, expect: {Annex4.4.6: fail}}
  - {name: as long as the beam is wide, change: {test_object.length_m: 11.54}, expect: {Annex4.4.6: pass}}
  - {name: a bus needs two positions at 10 m, change: {test_object.length_m: 11.55}, expect: {Annex4.4.6: fail, Annex5.4.6: fail}}
  - {name: no beamwidth, change: {antennas.A1.beamwidth_deg: null}, expect: {Annex4.4.6: missing}}
  - name: a gain loss makes up for no position
    base: near_car
    change: {test_object.length_m: 4.4, run_defaults.edge_gain_loss_db: 4}
    expect: {Annex4.4.6: fail}
  - name: an auxiliary engine is measured from both sides too
    base: camper
    change: {runs.RH2: null, runs.RV2: null}
    expect: {Annex4.4.6: fail}
