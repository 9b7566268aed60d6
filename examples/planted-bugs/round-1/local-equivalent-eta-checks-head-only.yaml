format: 1
cases:
  - id: witness/round-1/local-equivalent-eta-checks-head-only
    about: "The side condition of eta looks only at the head of the application, so `fun X. F X X` is contracted and X escapes."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B; if true@A then (Fun T::*. 1@B) [forall F::Proc => Proc => *. forall H::(Proc => *) => *. H (fun X::Proc. F X X)] else (Fun T::*. 1@B) [forall F::Proc => Proc => *. forall H::(Proc => *) => *. H (fun X::Proc. F X X)]"
    expect: {"network": "A[(case (inl[Unit] ()) of inl unused'0 => ((Fun T'1. (ami T'1 then bot else bot)) [(forall X'2. (forall X'3. (X'3 (fun X'4. ((X'2 X'4) X'4)))))]) | inr unused'5 => ((Fun T'6. (ami T'6 then bot else bot)) [(forall X'7. (forall X'8. (X'8 (fun X'9. ((X'7 X'9) X'9)))))]))] | B[((Fun T'1. (ami T'1 then 1 else 1)) [(forall X'10. (forall X'11. (X'11 (fun X'12. ((X'10 X'12) X'12)))))])]"}
