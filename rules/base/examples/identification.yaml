records:
  named_car:
    base: car
    change:
      laboratory: Example laboratory
      customer: Example customer
      report_number: R-1
      tested_by: Example engineer
      test_object.manufacturer: Example Motors
      test_object.model: M 1
      test_object.serial: SYNTHETIC00000001
      site.name: North field
      site.temperature_c: 18
      site.humidity_percent: 55
      instrument.manufacturer: Example Instruments
      instrument.model: RX 7
      instrument.serial: 1
      antennas.A1.manufacturer: Example Antennas
      antennas.A1.model: BL 30
      antennas.A1.serial: 2

base: named_car
examples:
  - name: all is named
    expect: {identification: pass}
  - name: no laboratory, customer, number, engineer or date
    change: {laboratory: null, customer: null, report_number: null, tested_by: null, date: null}
    expect: {identification: warning}
    says:
      identification:
        - not give the laboratory
        - not give the customer
        - not give the report number
        - not give the person who did the test
        - not give the date of the test
  - name: an unnamed object
    change: {test_object.manufacturer: null, test_object.model: null, test_object.serial: null}
    says:
      identification:
        - not give the object's manufacturer
        - not give the object's model
        - not give the object's serial number
  - name: an unnamed site
    change: {site.name: null, site.temperature_c: null, site.humidity_percent: null}
    says:
      identification: [not give the site's name, not give the temperature, not give the relative humidity]
  - name: an instrument without a serial number
    change: {instrument.serial: null}
    expect: {identification: warning}
  - name: an antenna without a serial number
    change: {antennas.A1.serial: null}
    expect: {identification: warning}
  - name: a run that names no antenna
    change: {run_defaults.antenna: null}
    expect: {identification: warning}
  - name: an unnamed cable of an ambient scan
    change: {cables: [{id: C1}], ambient.0.cable: C1}
    expect: {identification: warning}
  - name: an unnamed preamplifier
    change: {preamplifiers: [{id: P1}], runs.LH.preamplifier: P1}
    expect: {identification: warning}
  - name: unnamed equipment that no scan used
    change: {antennas.+: {id: A2}, cables: [{id: C1}], preamplifiers: [{id: P1}]}
    expect: {identification: pass}
