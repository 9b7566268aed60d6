format: 1
cases:
  - id: witness/round-2/project-leaves-shared-if-only-in-kinds
    about: "A Fun whose variable is used in no type of its body projects the body at one presence for every leaf, overlooking uses in the restriction of an inner Fun."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "(Fun X::Proc. Fun Y::Proc without {X}. 1@Y) [A] [B]"
    expect: {"network": "A[(((Fun X'9. (ami X'9 then (Fun Y'12. (ami Y'12 then bot else bot)) else (Fun Y'12. (ami Y'12 then 1 else bot)))) [A]) [B])] | B[(((Fun X'9. (ami X'9 then (Fun Y'12. (ami Y'12 then bot else bot)) else (Fun Y'12. (ami Y'12 then 1 else bot)))) [A]) [B])]"}
