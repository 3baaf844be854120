base: car
examples:
  - name: a complete test of a car
    expect: {1: pass, 4: pass, integrity: pass}
    verdict: compliant
  - name: an aircraft
    change: {test_object.kind: aircraft}
    expect: {1: not_applicable}
    verdict: out_of_scope
  - name: a device with spark ignition
    base: saw
    expect: {1: pass}
  - name: a diesel device
    base: saw
    change: {test_object.engines.main.type: compression_ignition}
    verdict: out_of_scope
  - name: a device whose engine is not described
    base: saw
    change: {test_object.engines.main.type: null}
    expect: {1: missing}
  - name: no runs at all
    change: {runs: []}
    expect: {4: missing, 5.1.2.1: missing, 5.2.3.3: missing, 5.4: missing, 5.5.1: missing, 5.5.2: missing, 5.5.3: missing, 6.1.1: missing, 6.1.2: missing, 6.2.1.1: missing, 6.2.1.2: missing, B.1: missing}
    verdict: incomplete

  - name: quasi-peak at another bandwidth
    change: {runs.LH.bandwidth_khz: 9}
    expect: {4: fail, 6.2.1.1: missing}
  - name: a pre-scan at another bandwidth
    base: loud_prescan_car
    change: {runs.LH.bandwidth_khz: 100}
    expect: {4: fail}
  - name: finals beside peaks that pass at another bandwidth
    base: loud_prescan_car
    change: {runs.LH.bandwidth_khz: 1000}
    expect: {4: pass, 6.2.1.1: pass}
    margin: {6.2.1.1: 7}
  - name: the narrowest peak bandwidth
    base: peak_car
    change: {runs.LH.bandwidth_khz: 1}
    expect: {4: pass, 5.5.3: not_applicable}
  - name: the widest peak bandwidth
    base: peak_car
    change: {runs.LH.bandwidth_khz: 1000}
    expect: {4: pass, 5.5.3: not_applicable}
  - name: a peak bandwidth too narrow
    base: peak_car
    change: {runs.LH.bandwidth_khz: 0.99}
    expect: {4: review}
  - name: a peak bandwidth too wide
    base: peak_car
    change: {runs.LH.bandwidth_khz: 1001}
    expect: {4: review}
  - name: an ambient bandwidth typed in Hz
    change: {ambient.0.detector: peak, ambient.0.bandwidth_khz: 120000}
    expect: {4: review}
  - name: finals on a quasi-peak run
    change: {runs.LH.quasi_peak_finals: {unit: dBuV/m, frequency_mhz: [55], level: [9]}}
    expect: {4: review}
  - name: another peak bandwidth
    base: peak_car
    change: {runs.LH.bandwidth_khz: 100}
    expect: {5.5.3: pass}
    says: {5.5.3: correction is 40 dB}
  - name: the quasi-peak limit
    holds:
      - quasi_peak_limit at 30 MHz is 34 dBuV/m
      - quasi_peak_limit at 200 MHz within 40.445 dBuV/m ± 0.001 dB
      - quasi_peak_limit at 400 MHz is 45 dBuV/m
      - quasi_peak_limit at 1000 MHz is 45 dBuV/m
      - quasi_peak_limit at 29.9 MHz is not given
      - quasi_peak_limit at 1000.1 MHz is not given
  - name: the peak limits
    holds:
      - limit(peak, 120 kHz) at 50 MHz is 54 dBuV/m
      - limit(peak, 1 MHz) at 50 MHz is 72 dBuV/m
      - limit(peak, 1 kHz) at 50 MHz is 12 dBuV/m
      - limit(peak, 9 kHz) at 50 MHz within 31.085 dBuV/m ± 0.001 dB
  - name: peak limits beside the listed bandwidths
    holds:
      - peak_offset(0.95 kHz) < -22.4 dB and peak_offset(1.05 kHz) > -21.6 dB
      - peak_offset(950 kHz) < 37.6 dB and peak_offset(1050 kHz) > 38.4 dB
  - name: the limit line
    holds:
      - limit_line(quasi_peak, nothing, nothing) at 50 MHz is 34 dBuV/m
      - limit_line(peak, 120 kHz, 3 m) is not given
      - limit_range.from is 30 MHz and limit_range.to is 1000 MHz
