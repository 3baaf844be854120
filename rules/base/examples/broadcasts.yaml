base: car
examples:
  - name: a narrow peak that fails the ambient is pointed out, and still fails
    change: {ambient.0.trace.at: {93: 15, 94: 50}}
    expect: {5.2.1.3: fail}
    says: {5.2.1.3: "narrow peaks in broadcast bands: 1 point at 94 MHz"}
    holds: frequency_of_max(offered_peaks) is 94 MHz and offered_margin is 0.25 MHz
  - name: one that is declared is not
    change:
      ambient.0.trace: {unit: dBuV/m, frequency_mhz: [93, 94], level: [15, 50]}
      known_transmissions: [{name: FM, from_mhz: 93.5, to_mhz: 94.5}]
    never_says: {5.2.1.3: narrow peaks}
    holds: count(offered_peaks) is 0
  - name: nor one that is low enough, though a new record offers it
    change: {ambient.0.trace.at: {469: 15, 470: 39}}
    expect: {5.2.1.3: pass}
    never_says: {5.2.1.3: narrow peaks}
    holds: count(offered_peaks) is 1
  - name: nor one in a chamber
    base: chamber_car
    change: {ambient.0.trace.at: {93: 15, 94: 50}}
    expect: {5.2.2.2: fail}
    never_says: {5.2.2.2: narrow peaks}
  - name: nor one whose limit is unknown
    change: {ambient.0.trace.at: {93: 15, 94: 50}, ambient.0.bandwidth_khz: null}
    never_says: {5.2.1.3: narrow peaks}
  - name: a peak falls by 10 dB within 5 MHz
    change: {ambient.0.trace: {unit: dBuV/m, frequency_mhz: [500, 505], level: [40, 50]}}
    says: {5.2.1.3: 1 point at 505 MHz}
  - name: a lower one is no peak
    change: {ambient.0.trace: {unit: dBuV/m, frequency_mhz: [500, 505], level: [40.01, 50]}}
    never_says: {5.2.1.3: narrow peaks}
  - name: nor is a wider one
    change: {ambient.0.trace: {unit: dBuV/m, frequency_mhz: [500, 505.01], level: [40, 50]}}
    never_says: {5.2.1.3: narrow peaks}
  - name: readings show their peaks without their tables
    change: {ambient.0.trace: {unit: dBuV, frequency_mhz: [93, 94], level: [5, 30]}}
    holds: max(offered_peaks) is 25 dB
  - name: the edges of the broadcast bands lie inside them
    change:
      ambient.0.trace:
        unit: dBuV/m
        frequency_mhz: [76, 77, 107, 108, 174, 175, 239, 240, 470, 471, 861, 862, 925, 926, 959, 960]
        level: [50, 15, 15, 50, 50, 15, 15, 50, 50, 15, 15, 50, 50, 15, 15, 50]
    holds: count(offered_peaks) is 8
  - name: a peak just outside them is not offered
    change:
      ambient.0.trace:
        unit: dBuV/m
        frequency_mhz: [75.99, 77, 107, 108.01, 173.99, 175, 239, 240.01, 469.99, 471, 861, 862.01, 924.99, 926, 959, 960.01]
        level: [50, 15, 15, 50, 50, 15, 15, 50, 50, 15, 15, 50, 50, 15, 15, 50]
    holds: count(offered_peaks) is 0

equivalent:
  "rule broadcasts_are_pointed_out: '>' -> '>=' in count(too_high) > 0":
    It only saves work. With no point too high, none is a narrow peak.
