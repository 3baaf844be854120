format: j551-session/1
id: aerial-1
notes: Synthetic data.
date: 2026-06-15
purpose: type_test
test_object:
  kind: vehicle
  engines: [{id: motor, type: electric}]
  extra: {radios: [am, fm, dab]}
site: {type: alse}
cables:
  - {id: C1, loss: {file: cable.csv}}
run_defaults: {cable: C1}
runs:
  - {id: AM, bandwidth_khz: 9, trace: {file: am.csv}}
  - {id: VHF, bandwidth_khz: 120, trace: {file: vhf.csv}}
