format: 1
cases:
  - id: witness/round-2/merge-offers-disjoint-by-first-label
    about: "Two offers are taken to be disjoint if the right one's first label is new, so a later shared label overwrites the left branch without being merged."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "if true@A then select A B go (select A B one 1@B) else if false@A then select A B stop 0@B else select A B go (select A B two 2@B)"
    expect: {"network": "A[(case (inl[Unit] ()) of inl unused'12 => (choose B go (choose B one bot)) | inr unused'15 => (case (inr[Unit] ()) of inl unused'13 => (choose B stop bot) | inr unused'14 => (choose B go (choose B two bot))))] | B[offer A {go: offer A {one: 1, two: 2}, stop: 0}]"}
