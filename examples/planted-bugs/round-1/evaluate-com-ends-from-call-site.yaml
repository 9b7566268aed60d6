format: 1
cases:
  - id: witness/round-1/evaluate-com-ends-from-call-site
    about: "The ends of a com value are looked up at the call site before its own closure, which shows when it is passed into another instance of the Fun that made it."
    rules: []
    origin: generated
    readings: [repaired]
    operation: evaluate
    program: "def f: forall X::Proc. forall Y::Proc. (Int@Y -> Int@X) -> Int@X * (Int@X -> Int@Y) = Fun X::Proc. Fun Y::Proc. fun c: Int@Y -> Int@X. (c 1@Y, com[fun Z::Proc. Int@Z] X Y); fst (f [B] [A] (snd (f [A] [B] (fun n: Int@B. 0@A))))"
    expect: {"term": "1@B", "messages": ["A -> B"]}
