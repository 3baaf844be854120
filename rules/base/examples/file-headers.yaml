base: car
examples:
  - name: a header fills in the record
    change:
      run_defaults.detector: null
      run_defaults.bandwidth_khz: null
      run_defaults.scan_time_ms_per_mhz: null
      runs.LV: null
      runs.RH: null
      runs.RV: null
      runs.LH.trace: {file: files/peak.csv}
    expect: {integrity: pass}
    holds: [first(runs).detector is peak, first(runs).scan_time is given]
  - name: settings on the tolerance
    base: from_file
    change: {runs.LH.bandwidth_khz: 121.2, runs.LH.video_bandwidth_khz: 990}
    expect: {integrity: pass}
  - name: another detector than the file's
    base: from_file
    change: {runs.LH.detector: quasi_peak}
    expect: {integrity: review}
  - name: another bandwidth than the file's
    base: from_file
    change: {runs.LH.bandwidth_khz: 121.21}
    expect: {integrity: review}
    says: {integrity: [121.21 kHz, says 120 kHz]}
  - name: another video bandwidth than the file's
    base: from_file
    change: {runs.LH.video_bandwidth_khz: 300}
    expect: {integrity: review}
  - name: another scan time than the file's
    base: from_file
    change: {runs.LH.scan_time_ms_per_mhz: 200}
    expect: {integrity: review}
  - name: finals from a peak file
    base: from_file
    change: {runs.LH.quasi_peak_finals: {file: files/peak.csv}}
    expect: {integrity: review}
  - name: a file and no detector
    base: from_file
    change: {runs.LH.trace.file: files/doubtful.csv, run_defaults.detector: null}
    expect: {integrity: missing}
  - name: a doubtful file
    base: from_file
    change: {runs.LH.trace.file: files/doubtful.csv}
    expect: {integrity: review}
    says: {integrity: [hides peaks, count twice, says 9 kHz]}
  - name: a scan time on the tolerance, below
    base: from_file
    change: {runs.LH.scan_time_ms_per_mhz: 99}
    expect: {integrity: pass}
  - name: a scan time on the tolerance, above
    base: from_file
    change: {runs.LH.scan_time_ms_per_mhz: 101}
    expect: {integrity: pass}
  - name: a scan time just under the file's
    base: from_file
    change: {runs.LH.scan_time_ms_per_mhz: 98.9}
    expect: {integrity: review}
  - name: a scan time just over the file's
    base: from_file
    change: {runs.LH.scan_time_ms_per_mhz: 101.1}
    expect: {integrity: review}
  - name: ranges outside what is judged do not count
    base: from_receiver
    expect: {integrity: pass}
    never_says: {integrity: [shifted, logarithmic, points. A measuring]}
  - name: only the ranges that are judged fill in the record
    base: from_receiver
    change:
      run_defaults.bandwidth_khz: null
      run_defaults.scan_time_ms_per_mhz: null
      runs.LH.scan_time_ms_per_mhz: null
    holds: [first(runs).bandwidth is 120 kHz, first(runs).scan_time is 20 s/MHz]
  - name: a range that ends on the lowest judged frequency
    base: from_receiver
    change: {runs.LH.trace: {file: files/edges.csv, trace: Low}}
    expect: {integrity: review}
  - name: a range that starts on the highest judged frequency
    base: from_receiver
    change: {runs.LH.trace: {file: files/edges.csv, trace: High}}
    expect: {integrity: review}
  - name: a scan time that dwell and step just allow
    base: from_receiver
    change: {runs.LH.scan_time_ms_per_mhz: 20200}
    expect: {integrity: pass}
  - name: a scan time longer than dwell and step allow
    base: from_receiver
    change: {runs.LH.scan_time_ms_per_mhz: 20201}
    expect: {integrity: review}
    says: {integrity: gives a dwell of}
  - name: another step than the file's
    base: from_receiver
    change: {runs.LH.step_khz: 40}
    expect: {integrity: review}
  - name: another dwell than the file's
    base: from_receiver
    change: {runs.LH.dwell_ms: 2000}
    expect: {integrity: review}
  - name: one range with another detector
    base: from_receiver
    change: {runs.LH.trace.file: files/two-detectors.dat}
    expect: {integrity: review}
    says: {integrity: [rms, from 30 MHz to 200 MHz]}
  - name: rows that agree with the record
    base: from_table
    expect: {integrity: pass}
  - name: rows fill in the record
    base: from_table
    change: {runs.LH.polarization: null, run_defaults.antenna_height_m: null}
    expect: {integrity: pass}
    holds: [first(runs).polarization is horizontal, first(runs).antenna_height is 3 m]
  - name: rows of the other polarization
    base: from_table
    change: {runs.LH.polarization: vertical}
    expect: {integrity: review}
  - name: rows of another height
    base: from_table
    change: {runs.LH.antenna_height_m: 3.04}
    expect: {integrity: review}
  - name: a distance on the tolerance of the file's
    change: {runs.LH.trace: {file: files/distance.csv}, runs.LH.antenna_distance_m: 10.5}
    expect: {integrity: pass}
  - name: another distance than the file's
    change: {runs.LH.trace: {file: files/distance.csv}, runs.LH.antenna_distance_m: 10.51}
    expect: {integrity: review}
  - name: a file fills in the distance
    change: {runs.LH.trace: {file: files/distance.csv}, run_defaults.antenna_distance_m: null}
    expect: {integrity: pass}
    holds: [first(runs).antenna_distance is 10 m]
  - name: finals at another distance
    base: peak_car
    change: {runs.LH.quasi_peak_finals: {file: files/distance.csv}, runs.LH.antenna_distance_m: 3}
    expect: {integrity: review}
  - name: finals that agree with their run
    base: peak_car
    change: {runs.LH.quasi_peak_finals: {file: files/results.csv}}
    expect: {integrity: pass}
  - name: finals of the other polarization
    base: peak_car
    change: {runs.LV.quasi_peak_finals: {file: files/results.csv}}
    expect: {integrity: review}
  - name: finals of another height
    base: peak_car
    change: {runs.LH.quasi_peak_finals: {file: files/results.csv}, runs.LH.antenna_height_m: 2.96}
    expect: {integrity: review}
  - name: an instrument that changed nothing
    change: {runs.LH.trace: {file: files/unchanged.csv}}
    expect: {integrity: pass}
    never_says: {integrity: [logarithmic, points. A measuring]}
  - name: an instrument that changed its readings in every way
    change: {runs.LH.trace: {file: files/changed.csv, unit: dBm}}
    expect: {integrity: review}
    says:
      integrity:
        [is -0.5 dB, is 20 dB, trace arithmetic, normalizing, is 75 ohm, overloaded, not understood,
         3 dB points, logarithmic]
  - name: a small offset in readings
    change: {runs.LH.trace: {file: files/offset.csv}}
    expect: {integrity: review}
  - name: an offset in field strengths is not applied twice
    change: {runs.LH.trace: {file: files/changed.csv, unit: dBuV/m}}
    says: {integrity: by 20 dB}
    never_says: {integrity: [count twice, 75 ohm]}
  - name: an overload in the record
    change: {ambient.0.overload: true}
    expect: {integrity: review}
  - name: no overload in the record
    change: {run_defaults.overload: false}
    expect: {integrity: pass}
  - name: the tables taken are named
    base: reading_car
    change:
      ambient: null
      runs.LV: null
      runs.RH: null
      runs.RV: null
      antennas.A1.factor: {file: files/tables.csv}
      cables.C1.loss: {file: files/tables.csv}
      preamplifiers: [{id: P1, gain: {file: files/tables.csv}}]
    says: {integrity: [column 2, column 3, column 4]}
  - name: tables and no scans
    change: {ambient: null, runs: null, antennas.A1.factor: {file: files/tables.csv}}
    expect: {integrity: not_applicable}

records:
  from_file:
    base: peak_car
    change:
      runs.LH.trace: {file: files/peak.csv}
      runs.LH.scan_time_ms_per_mhz: 100
  from_receiver:
    base: car
    change:
      runs.LH.trace: {file: files/three-ranges.dat}
      runs.LH.scan_time_ms_per_mhz: 20000
  from_table:
    base: peak_car
    change: {runs.LH.trace: {file: files/results.csv}}

equivalent:
  "rule times_are_as_in_file: '>' -> '>=' in count(video) > 0":
    Of no ranges the figure is unknown, and then nothing is compared.
  "rule times_are_as_in_file: '>' -> '>=' in count(stepped) > 0":
    Of no ranges the figure is unknown, and then nothing is compared.
  "rule times_are_as_in_file: '>' -> '>=' in count(dwelling) > 0":
    Of no ranges the figure is unknown, and then nothing is compared.
