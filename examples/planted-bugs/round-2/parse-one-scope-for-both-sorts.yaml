format: 1
cases:
  - id: witness/round-2/parse-one-scope-for-both-sorts
    about: "Term and type binders share one scope, so a binder of one sort hides an enclosing binder of the other sort with the same name."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "(Fun p::Proc. fun p: Int@p. (p, 1@p)) [A] 2@A"
    expect: {"network": "A[(((Fun p'9. (ami p'9 then (fun p'11: Int. (p'11, 1)) else bot)) [A]) 2)]"}
