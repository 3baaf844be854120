base: key_on_car
examples:
  - name: a broadcast over the average limit may fade in a key-on run
    change:
      known_transmissions: [{from_mhz: 95, to_mhz: 97}]
      ambient.+: {like: 0, detector: average}
      ambient.2.trace.at: {96: 31}
      runs.KLH.trace.at: {96: 35}
    set: {average_limit_low: 30, average_limit_high: 37}
    expect: {4.3: pass, 5.2.1.3: review}
