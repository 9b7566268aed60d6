format: 1
cases:
  - id: witness/round-1/local-equivalent-binder-drops-suppositions
    about: "The bodies of two binders are compared under a fresh view, without the suppositions made outside them."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "processes A, B; if true@A then (Fun T::*. 1@B) [forall F::* => *. forall X::Proc. Int@X -{F (forall Y::Proc. Int@X -{Y}-> Int@A)}-> Int@X] else (Fun T::*. 1@B) [forall F::* => *. forall X::Proc. Int@X -{F (forall Y::Proc. Int@A -{Y}-> Int@A)}-> Int@X]"
    expect: {"network": "A[(case (inl[Unit] ()) of inl unused'0 => ((Fun T'1. (ami T'1 then bot else bot)) [(forall X'2. (forall X'3. (ami (X'3 + (X'2 (forall X'4. ((ami X'3 then Int else bot) -> Int)))) then ((ami X'3 then Int else bot) -> (ami X'3 then Int else bot)) else bot)))]) | inr unused'5 => ((Fun T'6. (ami T'6 then bot else bot)) [(forall X'7. (forall X'8. (ami ((X'7 (forall X'9. (Int -> Int))) + X'8) then ((ami X'8 then Int else bot) -> (ami X'8 then Int else bot)) else bot)))]))] | B[((Fun T'1. (ami T'1 then 1 else 1)) [(forall X'10. (forall X'11. (ami (X'11 + (X'10 (forall X'12. (ami (X'11 + X'12) then ((ami X'11 then Int else bot) -> bot) else bot)))) then ((ami X'11 then Int else bot) -> (ami X'11 then Int else bot)) else bot)))])]"}
