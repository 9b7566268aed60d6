format: 1
cases:
  - id: witness/round-1/normal-beta-on-name-not-renormalised
    about: "A beta step whose argument is a plain name is treated as a renaming and not normalised again, so an arrow's set keeps a member that is now in one of its sides."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "(fun f: (fun X::Proc. Int@X -{A}-> Int@X) A. f 1@A) (fun x: Int@A. x)"
    expect: {"network": "A[((fun f'0: (Int -> Int). (f'0 1)) (fun x'1: Int. x'1))]"}
