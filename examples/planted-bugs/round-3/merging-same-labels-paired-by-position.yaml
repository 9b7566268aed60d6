format: 1
cases:
  - id: witness/round-3/merging-same-labels-paired-by-position
    about: "Two inner conditionals select the same labels in opposite orders."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "if true@A then (if true@A then select A B L 1@B else select A B R 2@B) else (if false@A then select A B R 2@B else select A B L 1@B)"
    expect:
      network: "A[(case (inl[Unit] ()) of inl unused'82 => (case (inl[Unit] ()) of inl unused'80 => (choose B L bot) | inr unused'81 => (choose B R bot)) | inr unused'85 => (case (inr[Unit] ()) of inl unused'83 => (choose B R bot) | inr unused'84 => (choose B L bot)))] | B[offer A {L: 1, R: 2}]"
