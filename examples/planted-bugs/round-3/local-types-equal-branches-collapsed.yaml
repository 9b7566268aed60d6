format: 1
cases:
  - id: witness/round-3/local-types-equal-branches-collapsed
    about: "A stuck ami that is applied stays an application, even with equal branches."
    rules: []
    origin: generated
    readings: [repaired]
    operation: local-equivalent
    process: "A"
    left: "forall X. (ami X then (fun Y. Y) else (fun Y. Y)) Int"
    right: "forall X. Int"
    expect:
      holds: false
