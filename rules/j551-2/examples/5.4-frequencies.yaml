base: car
examples:
  - name: a gap as wide as the bandwidth
    change: {runs.LH.trace.range_mhz: [30.12, 999.88]}
    expect: {5.4: pass, 5.5.1: pass}
  - name: a gap at the start
    change: {runs.LH.trace.range_mhz: [30.13, 1000]}
    expect: {5.4: fail}
  - name: a gap at the end
    change: {runs.LH.trace.range_mhz: [30, 999.87]}
    expect: {5.4: fail}
  - name: two ranges that add up
    change:
      runs.+: {like: LH, id: LH2}
      runs.LH.trace.range_mhz: [30, 200]
      runs.LH2.trace.range_mhz: [200, 1000]
    expect: {5.4: pass}
  - name: the widest step of a sweep
    change: {runs.+: {like: LH, id: X, trace: {unit: dBuV/m, frequency_mhz: [50, 55], level: [9, 9]}}}
    expect: {5.4: pass}
  - name: what may be spot readings
    change: {runs.+: {like: LH, id: X, trace: {unit: dBuV/m, frequency_mhz: [50, 55.1], level: [9, 9]}}}
    expect: {5.4: review}
  - name: steps as wide as the bandwidth
    change: {run_defaults.step_khz: 120}
    expect: {5.4: pass}
  - name: steps wider than the bandwidth
    change: {run_defaults.step_khz: 120.1}
    expect: {5.4: review}
  - name: an analyzer sweeps between its points
    change: {run_defaults.step_khz: 1000, instrument.type: spectrum_analyzer}
    expect: {5.4: pass}
  - name: a prototype check
    change: {purpose: prototype_check}
    expect: {5.4: not_applicable, 5.5.1: not_applicable}

  - name: the standard's own sub-bands
    expect: {5.4.1: pass}
    holds:
      - no f in [32 MHz, 40 MHz, 55 MHz, 70 MHz, 90 MHz, 115 MHz, 150 MHz] where f not in example_bands.characteristic
      - no f in [200 MHz, 270 MHz, 350 MHz, 460 MHz, 600 MHz, 750 MHz, 900 MHz] where f not in example_bands.characteristic
  - name: sub-bands on their ratios
    base: own_bands
    expect: {5.4.1: pass}
  - name: a wide sub-band that ends where the slope starts
    base: own_bands
    change: {sub_bands.1.to_mhz: 55, sub_bands.2.from_mhz: 55}
    expect: {5.4.1: pass}
  - name: a wide sub-band that reaches into the slope
    base: own_bands
    change:
      sub_bands.1.to_mhz: 55
      sub_bands.2.from_mhz: 55
      sub_bands.2.to_mhz: 76
      sub_bands.3.from_mhz: 76
    expect: {5.4.1: fail}
  - name: a wide sub-band that starts where the slope ends
    base: own_bands
    change: {sub_bands.9.to_mhz: 540, sub_bands.10.from_mhz: 540}
    expect: {5.4.1: pass}
  - name: a wide sub-band that starts on the slope
    base: own_bands
    change:
      sub_bands.8.to_mhz: 399
      sub_bands.9.from_mhz: 399
      sub_bands.9.to_mhz: 540
      sub_bands.10.from_mhz: 540
    expect: {5.4.1: fail}
  - name: a very wide sub-band where the limit is flat
    base: own_bands
    change: {sub_bands.0.to_mhz: 45.1, sub_bands.1.from_mhz: 45.1}
    expect: {5.4.1: warning}
  - name: a characteristic frequency at the start of the upper third
    base: own_bands
    change: {sub_bands.4.characteristic_mhz: 120, sub_bands.0.characteristic_mhz: 44}
    expect: {5.4.1: pass}
  - name: a characteristic frequency in the upper third
    base: own_bands
    change: {sub_bands.4.characteristic_mhz: 120.1}
    expect: {5.4.1: review}
  - name: too few sub-bands
    base: own_bands
    change: {sub_bands.13: null, sub_bands.12.to_mhz: 1000}
    expect: {5.4.1: fail}
  - name: a gap between sub-bands
    base: own_bands
    change: {sub_bands.13.from_mhz: 851}
    expect: {5.4.1: fail}
  - name: sub-bands that overlap
    base: own_bands
    change: {sub_bands.13.from_mhz: 849}
    expect: {5.4.1: fail}
  - name: a characteristic frequency outside its sub-band
    base: own_bands
    change: {sub_bands.0.characteristic_mhz: 45}
    expect: {5.4.1: fail}
  - name: a sub-band without a characteristic frequency
    base: own_bands
    change: {sub_bands.0.characteristic_mhz: null}
    expect: {5.4.1: missing}

  - name: a sub-band without a point
    change: {runs.LH.trace.at: {150: null}}
    expect: {5.5.1: fail}
  - name: a sub-band does not hold its upper edge
    change: {runs.LH.trace.at: {150: null, 170: 10}}
    expect: {5.5.1: fail}
  - name: the last sub-band holds its upper edge
    change: {runs.LH.trace.at: {900: null, 1000: 10}}
    expect: {5.5.1: pass}
  - name: a sub-band wholly set aside
    base: broadcast_car
    change: {runs.LH.trace.at: {90: null, 96: 50}}
    expect: {5.5.1: review}
  - name: a sub-band partly set aside
    base: broadcast_car
    change: {runs.LH.trace.at: {96: 50}}
    expect: {5.5.1: pass}
  - name: a dry run repeats a wet one
    change: {runs.+: {like: LH, id: W, weather: precipitation, superseded_by: LH}, runs.W.trace.at: {55: 60}}
    expect: {5.5.1: pass, 6.2.1.1: pass}
    says: {5.5.1: not judged}
  - name: a dry run repeats a dry one
    change: {runs.+: {like: LH, id: W, superseded_by: LH}}
    expect: {5.5.1: review}
  - name: an average run repeats a wet one
    change:
      runs.+: [{like: LH, id: AV, detector: average}, {like: LH, id: W, weather: precipitation, superseded_by: AV}]
    expect: {5.5.1: review}
  - name: an average run repeats a wet average run
    change:
      runs.+: [{like: LH, id: AV, detector: average}, {like: LH, id: W, detector: average}]
      runs.W.weather: precipitation
      runs.W.superseded_by: AV
    expect: {5.5.1: pass}
  - name: a repeat from the other side
    change: {runs.+: {like: LH, id: W, weather: precipitation, superseded_by: RH}}
    expect: {5.5.1: fail}
  - name: a run with the engine off
    change: {runs.+: {like: LH, id: K, mode: key_on_engine_off}, runs.K.trace.at: {55: 60}}
    expect: {5.5.2: pass, 6.2.1.1: pass}
    says: {5.5.2: "Run K: the engine was off"}

records:
  own_bands:
    base: car
    change:
      sub_bands:
        - {from_mhz: 30, to_mhz: 45, characteristic_mhz: 37}
        - {from_mhz: 45, to_mhz: 60, characteristic_mhz: 52}
        - {from_mhz: 60, to_mhz: 75, characteristic_mhz: 67}
        - {from_mhz: 75, to_mhz: 100, characteristic_mhz: 87}
        - {from_mhz: 100, to_mhz: 130, characteristic_mhz: 115}
        - {from_mhz: 130, to_mhz: 170, characteristic_mhz: 150}
        - {from_mhz: 170, to_mhz: 225, characteristic_mhz: 197}
        - {from_mhz: 225, to_mhz: 300, characteristic_mhz: 262}
        - {from_mhz: 300, to_mhz: 400, characteristic_mhz: 350}
        - {from_mhz: 400, to_mhz: 500, characteristic_mhz: 450}
        - {from_mhz: 500, to_mhz: 600, characteristic_mhz: 550}
        - {from_mhz: 600, to_mhz: 700, characteristic_mhz: 650}
        - {from_mhz: 700, to_mhz: 850, characteristic_mhz: 775}
        - {from_mhz: 850, to_mhz: 1000, characteristic_mhz: 925}
