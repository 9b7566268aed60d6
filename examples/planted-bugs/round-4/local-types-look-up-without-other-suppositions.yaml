format: 1
cases:
  - id: witness/round-4/local-types-look-up-without-other-suppositions
    about: "A stuck type is looked up among the suppositions with none of them in force, so two applications that are equal only by an outer case are told apart."
    rules: []
    origin: generated
    readings: [repaired]
    operation: local-equivalent
    process: "A"
    left: "forall F. forall X. ami X then (ami F (ami X then Int else bot) then Int else bot) else bot"
    right: "forall F. forall X. ami X then (ami F Int then Int else bot) else bot"
    expect:
      holds: true
