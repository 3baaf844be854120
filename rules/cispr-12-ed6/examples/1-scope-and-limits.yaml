base: car
examples:
  - name: a complete test of a car
    expect: {1: pass, 4.1: pass, 4.2: pass, 4.3: pass, 5.3.2.1: not_applicable, integrity: pass}
    verdict: compliant
  - name: the longest boat
    base: boat
    change: {test_object.length_m: 15}
    expect: {1: pass}
  - name: too long a boat
    base: boat
    change: {test_object.length_m: 15.01}
    verdict: out_of_scope
  - name: a boat of unknown length
    base: boat
    change: {test_object.length_m: null}
    expect: {1: missing}
  - name: a diesel device
    base: saw
    change: {test_object.engines.main.type: compression_ignition}
    expect: {1: pass}
  - name: an electric device
    base: saw
    change: {test_object.engines.main.type: electric}
    verdict: out_of_scope
  - name: no runs at all
    change: {runs: null}
    expect: {4.1: missing, 4.2: missing, 5.1.3: missing, 5.1.3.1: missing, 5.1.3.2: missing, 5.2.3: missing, 5.2.3.1: missing, 5.2.3.2: missing, 5.2.3.3: missing, 5.2.3.4: missing}
  - name: no runs to judge
    change: {runs: null}
    expect: {5.3.2: missing, 5.3.2.2: missing, 5.4: missing, 6.2.1: missing, 6.2.2: missing, 6.3: missing, 6.4.1: missing, 6.4.2: missing, A.1: missing}

  - name: quasi-peak at another bandwidth
    change: {runs.LH.bandwidth_khz: 9}
    expect: {4.2: fail}
  - name: the peak limits
    holds:
      - peak_offset(120 kHz) is 20 dB and peak_offset(1 MHz) is 38 dB
      - peak_offset(100 kHz) within 18.416 dB ± 0.001 dB
      - peak_offset(0.5 kHz) within -27.604 dB ± 0.001 dB
      - peak_offset(2 MHz) within 44.021 dB ± 0.001 dB
  - name: the limit lines
    holds:
      - limit_line(quasi_peak, nothing, 3 m) at 50 MHz is 44 dBuV/m
      - limit_line(peak, nothing, 5 m) is not given
      - limit_line(average, nothing, nothing) at 30 MHz is 30 dBuV/m
      - limit_line(average, nothing, nothing) at 1000 MHz is 37 dBuV/m
      - average_limit at 29.9 MHz is not given and average_limit at 1000.1 MHz is not given
      - is_close_range(6.49 m) and not is_close_range(6.5 m)
  - name: at the short distance
    base: near_car
    change: {runs.LH.trace.at: {55: 42}, ambient.0.trace.at: {55: 38}}
    expect: {6.4.1: pass, 5.2.1.3: pass}
    margin: {6.4.1: 0, 5.2.1.3: 0}
  - name: the limit lowered by the gain loss
    base: near_car
    change: {runs.LH.trace.at: {55: 42}, runs.LH.edge_gain_loss_db: 2.5}
    expect: {6.4.1: fail}
    margin: {6.4.1: -2.5}

  - name: no oscillator above its bound
    change:
      test_object.cispr25_average_met: false
      test_object.highest_oscillator_khz: 9
      test_object.radio_antenna_level_dbuv: 30
    expect: {4.1: pass, 4.3: pass}
  - name: a quiet radio antenna
    change:
      test_object.cispr25_average_met: false
      test_object.highest_oscillator_khz: 100
      test_object.radio_antenna_level_dbuv: 19.99
    expect: {4.1: pass, 4.3: pass}
  - name: a radio level in dBm
    change: {test_object.cispr25_average_met: null, test_object.radio_antenna_level_dbuv: -20.01}
    expect: {4.3: review}
    says: {4.3: dBm}
  - name: a radio level that can just be measured
    change: {test_object.cispr25_average_met: null, test_object.radio_antenna_level_dbuv: -20}
    expect: {4.3: pass}
  - name: nothing that deems the average limit met
    change:
      test_object.cispr25_average_met: false
      test_object.highest_oscillator_khz: 9.01
      test_object.radio_antenna_level_dbuv: 20
    expect: {4.1: fail, 4.3: not_applicable}
  - name: a quiet radio antenna under surveillance
    change:
      purpose: surveillance
      test_object.cispr25_average_met: false
      test_object.highest_oscillator_khz: 100
      test_object.radio_antenna_level_dbuv: 10
    expect: {4.1: fail}
  - name: nothing said of the key-on mode
    change: {test_object.cispr25_average_met: null}
    expect: {4.1: missing}
  - name: key-on runs only
    base: key_on_car
    change: {runs.*.mode: key_on_engine_off}
    expect: {4.1: fail}
  - name: one run in each mode
    base: key_on_car
    change: {runs.LV: null, runs.RH: null, runs.RV: null, runs.KLV: null, runs.KRH: null, runs.KRV: null}
    expect: {4.1: pass}
  - name: one key-on run where it is needed
    base: key_on_car
    change:
      test_object.cispr25_average_met: false
      test_object.highest_oscillator_khz: 100
      test_object.radio_antenna_level_dbuv: 30
      runs.KLV: null
      runs.KRH: null
      runs.KRV: null
    expect: {4.1: pass}
  - name: a single peak point over the average limit
    base: key_on_car
    change: {runs.KLH.detector: peak, runs.KLH.trace: {unit: dBuV/m, frequency_mhz: [55], level: [40]}}
    expect: {4.3: missing}
  - name: key-on runs under the average limit
    base: key_on_car
    expect: {4.1: pass, 4.3: pass, 5.3.2.1: pass}
  - name: an average limit from the laboratory's own copy
    base: key_on_car
    set: {average_limit_low: 11.5, average_limit_high: 40}
    expect: {4.3: fail}
    margin: {4.3: -0.5}
  - name: the average limit met on its margin
    base: key_on_car
    change: {runs.KLH.trace.at: {230: 28, 230.01: 35}}
    expect: {4.3: pass}
    margin: {4.3: 0}
  - name: the average limit missed
    base: key_on_car
    change: {runs.KLH.trace.at: {230: 28.01}}
    expect: {4.3: fail}
  - name: peak data under the average limit
    base: key_on_car
    change: {runs.KLH.detector: peak, runs.KLH.trace.at: {55: 28}}
    expect: {4.3: pass}
    margin: {4.3: 0}
  - name: peak data over the average limit
    base: key_on_car
    change: {runs.KLH.detector: peak, runs.KLH.trace.at: {55: 28.01}}
    expect: {4.3: missing}
  - name: a wet key-on run under surveillance
    base: key_on_car
    change: {purpose: surveillance, runs.KLH.weather: precipitation, runs.KLH.trace.at: {150: 21.5}}
    expect: {4.3: fail}
    margin: {4.3: -1.5}
  - name: the narrowest key-on bandwidth
    base: key_on_car
    change: {runs.KLH.bandwidth_khz: 100}
    expect: {4.3: pass}
    never_says: {4.3: set aside}
  - name: a key-on bandwidth too narrow
    base: key_on_car
    change: {runs.KLH.bandwidth_khz: 99}
    expect: {4.3: review}
  - name: a key-on bandwidth too wide
    base: key_on_car
    change: {runs.KLH.bandwidth_khz: 121}
    expect: {4.3: review}
  - name: a broadcast in a key-on run
    base: key_on_car
    change:
      known_transmissions: [{from_mhz: 95, to_mhz: 97}]
      ambient.+: {like: 0, detector: average}
      ambient.2.trace.at: {96: 50}
      runs.KLH.trace.at: {96: 50}
    expect: {4.3: pass}
    says: {4.3: set aside}
  - name: average data decide over peak data
    base: key_on_car
    change: {runs.+: {like: KLH, id: KP, detector: peak}, runs.KP.trace.at: {55: 50}}
    expect: {4.3: pass}
  - name: an average reading that is tuned to the peak decides it
    base: key_on_car
    change:
      runs.+: {like: KLH, id: KA, trace: {unit: dBuV/m, frequency_mhz: [900.12], level: [20]}}
      runs.KLH.detector: peak
      runs.KLH.trace.at: {900: 50}
    expect: {4.3: pass}
  - name: one that is tuned beside it does not
    base: key_on_car
    change:
      runs.+: {like: KLH, id: KA, trace: {unit: dBuV/m, frequency_mhz: [900.13], level: [20]}}
      runs.KLH.detector: peak
      runs.KLH.trace.at: {900: 50}
    expect: {4.3: missing}
  - name: a whole average scan need not have the very frequency
    base: key_on_car
    change: {runs.+: {like: KLH, id: KP, detector: peak}, runs.KP.trace.at: {905: 50}}
    expect: {4.3: pass}
  - name: an oscillator of 8 MHz typed as 8
    base: key_on_car
    change: {test_object.highest_oscillator_khz: 8, runs.KLH.trace.at: {55: 28.01}}
    expect: {4.3: review}
  - name: quiet key-on runs do not contradict it, nor do loud peaks
    base: key_on_car
    change:
      test_object.highest_oscillator_khz: 8
      runs.KLH.trace.at: {55: 28}
      runs.KLV.detector: peak
      runs.KLV.trace.at: {55: 40}
    expect: {4.3: pass}
