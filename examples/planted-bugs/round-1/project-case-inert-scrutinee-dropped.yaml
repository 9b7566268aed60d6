format: 1
cases:
  - id: witness/round-1/project-case-inert-scrutinee-dropped
    about: "A process outside a case sequences the scrutinee only if its projection is an application, a case or a selection, and drops one such as a type application or a projection from a pair."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "if (Fun X::Proc. com[fun Z::Proc. Bool@Z] X A true@X) [B] then select A B yes 1@B else select A B no 2@B"
    expect: {"network": "A[(case ((Fun X'0. (ami X'0 then ((fun x'1: (Unit + Unit). x'1) (inl[Unit] ())) else ((recv[X'0]) bot))) [B]) of inl unused'2 => (choose B yes bot) | inr unused'3 => (choose B no bot))] | B[((fun z'4: bot. (offer A {yes: 1, no: 2})) ((Fun X'0. (ami X'0 then ((send[A]) (inl[Unit] ())) else bot)) [B]))]"}
