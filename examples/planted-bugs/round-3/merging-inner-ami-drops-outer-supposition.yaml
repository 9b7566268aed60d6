format: 1
cases:
  - id: witness/round-3/merging-inner-ami-drops-outer-supposition
    about: "Types under two tests are equal only by the outer test."
    rules: []
    origin: generated
    readings: [repaired]
    operation: merge
    process: "A"
    left: "Fun X. Fun Y. ami X then (ami Y then (fun x: Int. x) else bot) else bot"
    right: "Fun X. Fun Y. ami X then (ami Y then (fun x: (ami X then Int else bot). x) else bot) else bot"
    expect:
      term: "Fun X. Fun Y. ami X then (ami Y then (fun x: Int. x) else bot) else bot"
