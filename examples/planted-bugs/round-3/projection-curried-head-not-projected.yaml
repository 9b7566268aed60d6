format: 1
cases:
  - id: witness/round-3/projection-curried-head-not-projected
    about: "A decided variable is the first of two arguments of a type variable."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A; Fun X::Proc. fun f: (forall F::Proc => Proc => *. F X A). f"
    expect:
      network: "A[(Fun X'279. (ami X'279 then (fun f'285: (forall X'296. ((X'296 A) A)). f'285) else (fun f'285: (forall X'302. ((X'302 X'279) A)). f'285)))]"
