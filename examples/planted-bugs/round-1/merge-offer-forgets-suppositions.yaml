format: 1
cases:
  - id: witness/round-1/merge-offer-forgets-suppositions
    about: "The shared branches of two offers are merged under a fresh view, without the suppositions of an enclosing `ami`."
    rules: []
    origin: generated
    readings: [repaired]
    operation: merge
    process: "A"
    left: "Fun X. ami X then offer B {l: fun x: ami X then Int else bot. x} else bot"
    right: "Fun X. ami X then offer B {l: fun x: Int. x} else bot"
    expect: {"term": "(Fun X'0. (ami X'0 then (offer B {l: (fun x'1: (ami X'0 then Int else bot). x'1)}) else bot))"}
