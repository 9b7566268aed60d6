format: 1
cases:
  - id: witness/round-4/merging-inner-ami-forgets-supposition
    about: "Merging under an `ami` starts from that test's supposition alone, and forgets those of the `ami` around it."
    rules: []
    origin: generated
    readings: [repaired]
    operation: merge
    process: "A"
    left: "Fun X. Fun Y. ami X then (ami Y then (fun x: Int. x) else bot) else bot"
    right: "Fun X. Fun Y. ami X then (ami Y then (fun x: ami X then Int else bot. x) else bot) else bot"
    expect:
      term: "Fun X. Fun Y. ami X then (ami Y then (fun x: Int. x) else bot) else bot"
