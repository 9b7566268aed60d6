format: 1
cases:
  - id: witness/round-3/projection-type-cache-keyed-on-atoms
    about: "A decided variable under a forall projects differently at each leaf."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A; Fun X::Proc. fun f: (forall Y::Proc. Int@X -> Int@Y). f"
    expect:
      network: "A[(Fun X'29. (ami X'29 then (fun f'35: (forall X'44. (Int -> (ami X'44 then Int else bot))). f'35) else (fun f'35: (forall X'50. (ami X'50 then (bot -> (ami X'50 then Int else bot)) else bot)). f'35)))]"
