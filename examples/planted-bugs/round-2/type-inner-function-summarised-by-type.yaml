format: 1
cases:
  - id: witness/round-2/type-inner-function-summarised-by-type
    about: "What a nested function or let mentions is read off its arrow type, which loses the names in its body when all or a forall has absorbed its set."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "fun x: Int@A. let id = Fun T::*. fun t: T. t in com[fun Z::Proc. Int@Z] B A (com[fun Z::Proc. Int@Z] A B x)"
    expect: {"network": "A[(fun x'11: Int. ((fun id'14: (forall X'44. (ami X'44 then (X'44 -> X'44) else bot)). (recv[B] (send[B] x'11))) (Fun T'12. (ami T'12 then (fun t'13: T'12. t'13) else bot))))] | B[(fun x'11: bot. ((fun id'14: (forall X'49. (ami X'49 then (X'49 -> X'49) else bot)). (send[A] (recv[A] bot))) (Fun T'12. (ami T'12 then (fun t'13: T'12. t'13) else bot))))]"}
