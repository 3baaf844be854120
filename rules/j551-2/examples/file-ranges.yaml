base: car
examples:
  - name: a slow range does not make up for a fast one
    change: {runs.LH.trace: {file: files/one-fast-range.dat}}
    expect: {5.1.1.2: fail, integrity: pass}
    says: {5.1.1.2: from 30 MHz to 200 MHz}
  - name: each range is just slow enough
    change: {runs.LH.trace: {file: files/slow-ranges.dat}}
    expect: {5.1.1.2: pass, integrity: pass}
  - name: a single sweep that contradicts the record is a doubt
    change: {runs.LH.trace: {file: files/fast-sweep.dat}}
    expect: {5.1.1.2: pass, integrity: review}
