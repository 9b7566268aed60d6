format: 1
cases:
  - id: witness/round-1/parse-shadowed-type-binder-forgotten
    about: "When a type binder that shadows another one ends, the name leaves the scope altogether, so later uses of the outer variable read as a process."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "Fun X::Proc. (com[fun X::Proc. Int@X] A B 1@A, 2@X)"
    expect: {"network": "A[(Fun X'0. (ami X'0 then (((send[B]) 1), 2) else (((send[B]) 1), bot)))] | B[(Fun X'0. (ami X'0 then (((recv[A]) bot), 2) else (((recv[A]) bot), bot)))]"}
