format: 1
cases:
  - id: witness/round-2/eval-com-ends-caller-first
    about: "The ends of a com value are looked up in the caller's environment before its own, which shows when it is called from another instantiation of the Fun that made it."
    rules: []
    origin: generated
    readings: [repaired]
    operation: evaluate
    program: "let h = Fun X::Proc. Fun Y::Proc. fun k: Int@Y -> Int@X. (k 1@Y, com[fun Z::Proc. Int@Z] X Y) in fst (h [B] [A] (snd (h [A] [B] (fun n: Int@B. 0@A))))"
    expect: {"term": "1@B", "messages": ["A -> B"]}
