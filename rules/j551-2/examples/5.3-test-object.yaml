base: car
examples:
  - name: a dry test
    expect: {5.3.1.1: pass, 5.3.1.2: not_applicable}
  - name: dew on a device
    base: saw
    change: {runs.LH.surfaces_dry: false}
    expect: {5.3.1.1: fail}
  - name: a wet outboard engine
    base: boat
    change: {test_object.outboard: true, run_defaults.surfaces_dry: false}
    expect: {5.3.1.1: fail}
  - name: unknown weather
    change: {run_defaults.weather: null}
    expect: {5.3.1.1: missing, 5.3.1.2: missing, 6.2.1.1: missing}
  - name: a wet run on its bound
    change: {runs.LH.weather: precipitation, runs.LH.trace.at: {55: 24}}
    expect: {5.3.1.2: pass, 6.2.1.1: fail}
    margin: {5.3.1.2: 0, 6.2.1.1: -2}
    says: {5.3.1.2: dry test settles}
  - name: a wet run too high
    change: {purpose: surveillance, runs.LH.weather: precipitation, runs.LH.trace.at: {55: 24.01}}
    expect: {5.3.1.2: fail, 6.3.1: pass}
  - name: wet margins that do not add
    change: {runs.LH.weather: precipitation, runs.LH.trace.at: {55: 24}}
    expect: {6.2.1.1: pass}
    margin: {6.2.1.1: 0}
    set: {wet_margins_add: false}
  - name: the last wet minute
    change: {runs.LH.weather: after_precipitation, runs.LH.minutes_since_precipitation: 10}
    expect: {5.3.1.2: pass}
  - name: just dry again
    change: {runs.LH.weather: after_precipitation, runs.LH.minutes_since_precipitation: 10.1}
    expect: {5.3.1.2: not_applicable}

  - name: the longest object for one position
    change: {test_object.length_m: 6}
    expect: {5.3.2: pass}
  - name: too long for one position
    change: {test_object.length_m: 6.01}
    expect: {5.3.2: fail}
  - name: a device too long for one position
    base: saw
    change: {test_object.length_m: 6.01}
    expect: {5.3.2: fail}
  - name: a device at one position
    base: saw
    expect: {5.3.2: pass, 5.2.3: pass, 5.3.2.1: not_applicable}
  - name: no length
    change: {test_object.length_m: null}
    expect: {5.3.2: missing}
  - name: no length, and one side only
    change: {test_object.length_m: null, runs.RH: null, runs.RV: null}
    expect: {5.3.2: fail}
    says: {5.3.2: "right: the number of antenna positions is 0"}
  - name: no propulsion system listed
    change: {test_object.engines.main.role: auxiliary}
    expect: {5.3.2: missing}
  - name: only average runs
    change: {run_defaults.detector: average}
    expect: {5.3.2: fail, 6.2.1.1: missing}
  - name: a sample of which no run counts
    change: {runs.+: {like: LH, id: X, sample: 2, detector: average}}
    expect: {5.3.2: review}
  - name: a cold engine
    change: {runs.LH.engine_warm: false}
    expect: {5.3.2: fail}
  - name: more than the essential equipment
    change: {runs.LH.only_essential_equipment: false}
    expect: {5.3.2: fail}
  - name: two propulsion systems, each alone
    base: two_engines
    expect: {5.3.2: pass}
  - name: two propulsion systems together
    base: two_engines
    change: {runs.LH.other_engines_running: true}
    expect: {5.3.2: fail}

  - name: engine speeds on their bounds
    change: {runs.LH.engine_rpm: 1350, runs.LV.engine_rpm: 1650, test_object.engines.main.cylinders: 2}
    expect: {5.3.2.1: pass, 5.3.2.2: not_applicable}
  - name: an engine too slow
    change: {runs.LH.engine_rpm: 1349}
    expect: {5.3.2.1: fail}
  - name: an engine too fast
    change: {runs.LH.engine_rpm: 1651}
    expect: {5.3.2.1: fail}
  - name: one cylinder on its bounds
    change: {test_object.engines.main.cylinders: 1, run_defaults.engine_rpm: 2250, runs.LH.engine_rpm: 2750}
    expect: {5.3.2.1: pass}
  - name: peak just above idle
    base: peak_car
    change: {run_defaults.engine_rpm: 801}
    expect: {5.3.2.1: pass}
  - name: peak at idle
    base: peak_car
    change: {run_defaults.engine_rpm: 800}
    expect: {5.3.2.1: fail}
  - name: finals at the pre-scan's speed
    base: prescan_car
    change: {run_defaults.engine_rpm: 900, runs.LH.quasi_peak_finals.at: {55: 9}}
    expect: {5.3.2.1: fail}
  - name: a pre-scan that needed no finals
    base: prescan_car
    change: {run_defaults.engine_rpm: 900}
    expect: {5.3.2.1: pass}
  - name: no engine speed
    change: {run_defaults.engine_rpm: null}
    expect: {5.3.2.1: missing}

  - name: road speeds on their bounds
    base: electric_car
    change: {runs.LH.speed_kmh: 18, runs.LV.speed_kmh: 22}
    expect: {5.3.2.2: pass, 5.3.2: pass}
  - name: driven too fast
    base: electric_car
    change: {runs.LH.speed_kmh: 22.1}
    expect: {5.3.2.2: fail}
  - name: a slow vehicle at its top speed
    base: electric_car
    change: {test_object.engines.motor.max_speed_kmh: 12, run_defaults.speed_kmh: 12}
    expect: {5.3.2.2: pass}
  - name: driven on the road
    base: electric_car
    change: {runs.LH.support: road}
    expect: {5.3.2.2: fail}
  - name: driven under load
    base: electric_car
    change: {runs.LH.loaded: true}
    expect: {5.3.2.2: fail}
  - name: an electric drive in quasi-peak
    base: electric_car
    change: {runs.LH.detector: quasi_peak}
    expect: {5.3.2.2: fail}
  - name: an electric drive with finals
    base: electric_car
    change: {runs.LH.quasi_peak_finals: {unit: dBuV/m, frequency_mhz: [55], level: [9]}}
    expect: {5.3.2.2: fail}
  - name: no road speed
    base: electric_car
    change: {run_defaults.speed_kmh: null}
    expect: {5.3.2.2: missing}
  - name: an electric boat
    base: electric_car
    change: {test_object.kind: motorboat}
    expect: {5.3.2.2: review}

  - name: an auxiliary engine, alone
    base: camper
    expect: {5.3.2.3: pass}
  - name: an auxiliary run without its side
    base: camper
    change: {runs.LH2.side: null}
    expect: {5.2.3: missing}
  - name: an auxiliary engine measured from no stated side
    base: camper
    change: {runs.RH2: null, runs.RV2: null, runs.LH2.side: null, runs.LV2.side: null}
    expect: {5.2.3: pass}
  - name: an auxiliary engine with one run
    base: camper
    change: {runs.LV2: null, runs.RH2: null, runs.RV2: null}
    expect: {5.3.2.3: pass}
  - name: an auxiliary engine that was not measured
    base: camper
    change: {runs.LH2: null, runs.LV2: null, runs.RH2: null, runs.RV2: null}
    expect: {5.3.2.3: fail}
  - name: an auxiliary engine out of normal operation
    base: camper
    change: {runs.LH2.normal_operation: false}
    expect: {5.3.2.3: fail}
  - name: an auxiliary engine with the main one on
    base: camper
    change: {runs.LH2.other_engines_running: true}
    expect: {5.3.2.3: review}
  - name: an auxiliary engine's operation unknown
    base: camper
    change: {run_defaults.normal_operation: null}
    expect: {5.3.2.3: missing}

  - name: spark plug heights on their bounds
    base: saw
    change: {runs.LH.spark_plug_height_m: 0.8, runs.LV.spark_plug_height_m: 1.2}
    expect: {5.3.3: pass}
  - name: a spark plug too high
    base: saw
    change: {runs.LH.spark_plug_height_m: 1.201}
    expect: {5.3.3: fail}
  - name: a device out of its normal position
    base: saw
    change: {runs.LH.normal_position: false}
    expect: {5.3.3: fail}
  - name: a device away from its maximum
    base: saw
    change: {runs.LH.maximum_direction: false}
    expect: {5.3.3: fail}
  - name: a device with its operator
    base: saw
    change: {runs.LH.operator_present: true}
    expect: {5.3.3: fail}
  - name: a device under load
    base: saw
    change: {runs.LH.loaded: true}
    expect: {5.3.3: fail}
  - name: a device above idle
    base: saw
    change: {runs.LH.engine_rpm: 3301}
    expect: {5.3.3: fail}
  - name: a device in two planes
    base: saw
    change: {runs.ZH: null, runs.ZV: null}
    expect: {5.3.3: fail}
  - name: a device's planes unknown
    base: saw
    change: {runs.*.plane: null}
    expect: {5.3.3: missing}

  - name: a boat from the shore
    base: boat
    change: {site.clear_radius_m: 30}
    expect: {5.3.4: pass, 5.3.4.1: pass, 5.3.4.2: not_applicable, 5.2.1.1: not_applicable}
  - name: a boat on too small a site
    base: boat
    change: {site.clear_radius_m: 29.99}
    expect: {5.3.4: fail}
  - name: a boat ashore
    base: boat
    change: {site.type: oats}
    expect: {5.3.4: fail}
  - name: the kind of water unknown
    base: boat
    change: {site.water: null, site.measuring_set_on: null}
    expect: {5.3.4: missing, 5.3.4.1: missing, 5.3.4.2: missing}
  - name: a marine engine on a metal fixture
    base: boat
    change: {test_object.kind: marine_engine, test_object.fixture_nonmetallic: false}
    expect: {5.3.4: fail}
  - name: the measuring set misplaced on the shore
    base: boat
    change: {site.measuring_set: elsewhere}
    expect: {5.3.4.1: fail}
  - name: a boat from a raft
    base: boat
    change: {site.measuring_set_on: water, site.platform_nonmetallic: true}
    expect: {5.3.4.2: pass}
  - name: a metal raft
    base: boat
    change: {site.measuring_set_on: water, site.platform_nonmetallic: false}
    expect: {5.3.4.2: fail}
  - name: a raft in the wrong place
    base: boat
    change: {site.measuring_set_on: water, site.platform_nonmetallic: true, site.measuring_set: elsewhere}
    expect: {5.3.4.2: fail}
