format: 1
cases:
  - id: witness/round-1/merge-offer-fewer-labels-absorbed
    about: "An offer whose labels are a proper subset of the left one's is absorbed without merging the continuations of the labels that they share."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "if true@A then (if false@A then select A B l select A B x 1@B else select A B r 2@B) else select A B l select A B y 3@B"
    expect: {"network": "A[(case (inl[Unit] ()) of inl unused'0 => (case (inr[Unit] ()) of inl unused'1 => (choose B l (choose B x bot)) | inr unused'2 => (choose B r bot)) | inr unused'3 => (choose B l (choose B y bot)))] | B[(offer A {l: (offer A {x: 1, y: 3}), r: 2})]"}
