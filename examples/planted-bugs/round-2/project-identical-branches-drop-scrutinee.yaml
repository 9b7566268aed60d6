format: 1
cases:
  - id: witness/round-2/project-identical-branches-drop-scrutinee
    about: "When both branches of a case project to the very same variable or function name, that is returned at once and the process's part in the scrutinee is lost."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "let y = 1@B in if com[fun X::Proc. Bool@X] B A true@B then y else y"
    expect: {"network": "B[((fun y'10: Int. ((fun z'34: bot. y'10) (send[A] (inl[Unit] ())))) 1)] | A[((fun y'10: bot. (case (recv[B] bot) of inl unused'17 => bot | inr unused'18 => bot)) bot)]"}
