format: 1
cases:
  - id: witness/round-3/local-types-lookup-forgets-other-suppositions
    about: "A stuck type equals an earlier supposition only under a later one."
    rules: []
    origin: generated
    readings: [repaired]
    operation: local-equivalent
    process: "A"
    left: "forall F. forall X. ami F Int then (ami X then (ami F (ami X then Int else Unit) then Int else Unit) else bot) else bot"
    right: "forall F. forall X. ami F Int then (ami X then Int else bot) else bot"
    expect:
      holds: true
