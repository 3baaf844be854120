base: broadcast_car
examples:
  - name: a broadcast that matches the ambient
    change: {runs.LH.trace.at: {96: 53}}
    expect: {5.2.1.3: pass, 6.2.1.1: pass}
  - name: a broadcast that fades a little
    change: {runs.LH.trace.at: {96: 53.01}}
    expect: {5.2.1.3: review, 6.2.1.1: pass}
    says: {5.2.1.3: [3.01 dB above, 96 MHz]}
    verdict: incomplete
  - name: a broadcast that fades as far as it may
    change: {runs.LH.trace.at: {96: 60}}
    expect: {5.2.1.3: review, 6.2.1.1: pass}
  - name: a final of a broadcast that fades
    change: {runs.LH.detector: peak, runs.LH.quasi_peak_finals: {unit: dBuV/m, frequency_mhz: [96], level: [55]}}
    expect: {5.2.1.3: review, 6.2.1.1: pass}
  - name: an ambient on the limit is no broadcast that fades
    change: {known_transmissions.0.from_mhz: 74, ambient.0.trace.at: {75: 34}, runs.LH.trace.at: {75: 38}}
    expect: {6.2.1.1: fail}
  - name: the nearest ambient point, as far away as it may be
    change: {runs.LH.trace.at: {97: 50}}
    expect: {6.2.1.1: pass}
  - name: the nearest ambient point too far away
    change: {runs.LH.trace.at: {97.01: 50}}
    expect: {6.2.1.1: fail}
  - name: a chamber excuses no broadcast
    change: {site.type: alse, runs.LH.trace.at: {96: 50}}
    expect: {5.2.2.2: fail, 6.2.1.1: fail}
  - name: a site that may be a chamber
    change: {site.type: null, runs.LH.trace.at: {96: 50}}
    expect: {6.2.1.1: missing, plausibility: pass}
  - name: half of the range declared
    base: much_declared
    expect: {5.2.1.3: pass}
  - name: more than half of the range declared
    base: much_declared
    change: {known_transmissions.0.from_mhz: 329.9}
    expect: {5.2.1.3: review}

  - name: an ambient scan that shows nothing but a broadcast
    change: {ambient.+: {like: 0, trace: {unit: dBuV/m, frequency_mhz: [96], level: [50]}}}
    expect: {5.2.1.3: review}
    says: {5.2.1.3: "no. 3 (before): all its points"}
  - name: the ambient of a record without runs
    base: chamber_car
    change: {runs: null}
    margin: {5.2.2.2: 23}
  - name: of runs with one limit, the first sets that of the ambient
    holds: strictest_run is first(runs)
  - name: ambient scans that leave a sub-band without a point
    change: {ambient.1.trace.at: {150: null}}
    expect: {5.2.1.3: review}
    says: {5.2.1.3: "after: the number of sub-bands without a point is 1 (sub-band 130 to 170 MHz)"}
  - name: a day whose own ambient scan leaves out a sub-band
    change:
      runs.RV.date: 2026-06-16
      ambient.+: [{like: 0, date: 2026-06-16}, {like: 1, date: 2026-06-16}]
      ambient.3.trace.at: {150: null}
    expect: {5.2.1.3: review}

  - name: a final as far under its point as it may be
    base: loud_prescan_car
    change: {runs.LH.quasi_peak_finals.at: {600: 35}}
    expect: {5.1.1.1: pass}
  - name: a final that may have missed the emission
    base: loud_prescan_car
    change: {runs.LH.quasi_peak_finals.at: {600: null, 594: 34.99}}
    expect: {5.1.1.1: review}
    says: {5.1.1.1: 30.01 dB under the peak level at 600 MHz}

  - name: tables that end a step short
    base: reading_car
    change:
      antennas.A1.factor.frequency_mhz: [30.03, 400, 999.001]
      cables.C1.loss.frequency_mhz: [30.03, 999.001]
      preamplifiers: [{id: P, gain: {frequency_mhz: [30.03, 999.001], db: [5, 5]}}]
      runs.LH.preamplifier: P
      runs.LH.trace.at: {30: 10, 1000: 26}
    expect: {5.1.3: pass}
    margin: {6.2.1.1: 0}
  - name: a table that ends too short
    base: reading_car
    change: {cables.C1.loss.frequency_mhz: [30, 999], runs.LH.trace.at: {1000: 10}}
    expect: {5.1.3: missing}
  - name: an instrument that is overdue on the second day
    change: {instrument.calibration_due: 2026-06-15, runs.RV.date: 2026-06-16}
    expect: {5.1.3: review}
  - name: without a date, nothing is known to be overdue
    change: {date: null}
    expect: {5.1.3: warning}
  - name: equipment that was not used
    change:
      antennas.+: {id: spare, calibration_due: 2020-01-01, damaged: true}
      cables: [{id: old, damaged: true}]
    expect: {5.1.3: pass}
  - name: a damaged antenna of an ambient scan
    change: {antennas.+: {id: second, damaged: true}, ambient.0.antenna: second}
    expect: {5.1.3: review}
  - name: a damaged cable
    base: reading_car
    change: {cables.C1.damaged: true}
    expect: {5.1.3: review}
  - name: an antenna that was calibrated on the day of its drift
    change: {antennas.A1.damaged: false, antennas.A1.drift_found_on: 2026-03-01}
    expect: {5.1.3: pass}
  - name: an antenna that has drifted since
    change: {antennas.A1.drift_found_on: 2026-03-02}
    expect: {5.1.3: review}
  - name: a cable that has drifted and was never calibrated
    base: reading_car
    change: {cables.C1.drift_found_on: 2026-03-02}
    expect: {5.1.3: review}

records:
  much_declared:
    base: car
    change:
      known_transmissions:
        - {from_mhz: 330, to_mhz: 400}
        - {from_mhz: 400, to_mhz: 490}
        - {from_mhz: 525, to_mhz: 650}
        - {from_mhz: 700, to_mhz: 800}
        - {from_mhz: 850, to_mhz: 950}

equivalent:
  "define stands_in_for_quasi_peak: '>' -> '>=' in max(peak_headroom(scan.bandwidth) at in_range(scan.trace.frequencie...":
    With no headroom, the peak limit is the quasi-peak limit.
  "define has_transmissions: '>' -> '>=' in count(transmissions) > 0":
    It only saves work. With no transmissions nothing is declared, set aside or heard.
  "rule set_aside_is_listed: '>' -> '>=' in count(known_transmissions) > 0":
    It only saves work. With no transmissions nothing is set aside, so there is nothing to list.
  "rule has_every_sub_band: '>' -> '>=' in count(known_transmissions) > 0":
    It only saves work. With no transmissions nothing is set aside, so no sub-band is emptied.
