format: j551-session/1
id: magnetic-1
notes: Synthetic data.
date: 2026-06-15
purpose: type_test
test_object:
  kind: vehicle
  engines: [{id: motor, type: electric}]
  extra:
    chargers:
      - {name: socket, rated_current: 10}
      - {name: wall box, rated_current: 32 A}
site: {type: alse}
antennas:
  - {id: L1, type: loop, factor: {file: loop.csv}}
cables:
  - {id: C1, loss: {file: cable.csv}}
run_defaults: {bandwidth_khz: 9, antenna: L1, cable: C1}
runs:
  - {id: DR, extra: {loop: radial}, trace: {file: driving-radial.csv}}
  - {id: DT, extra: {loop: transverse}, trace: {file: driving-transverse.csv}}
  - {id: CR, mode: charging, extra: {loop: radial, current: 30}, trace: {file: charging-radial.csv}}
  - {id: CT, mode: charging, extra: {loop: transverse, current: 30}, trace: {file: charging-transverse.csv}}
