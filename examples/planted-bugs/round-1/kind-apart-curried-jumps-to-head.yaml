format: 1
cases:
  - id: witness/round-1/kind-apart-curried-jumps-to-head
    about: "Apartness of an application goes straight to its head, passing over the earlier arguments and the declared kinds of partial applications."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B; fun g: (forall F::Proc => (Proc => *) without {B}. forall H::* without {B} => *. H (F A A)). 1@A"
    expect: {"network": "A[(fun g'0: (forall X'1. (forall X'2. (X'2 ((X'1 A) A)))). 1)] | B[(fun g'0: (forall X'3. (forall X'4. (X'4 ((X'3 A) A)))). bot)]"}
