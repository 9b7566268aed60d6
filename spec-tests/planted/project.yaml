format: 1
cases:
- id: planted/kind-application-by-declared-result
  about: 'It catches this bug: an application is kinded by subkinding its declared result kind, so a partly applied type function cannot meet a restriction on its eventual result.'
  rules: [PInt, PIntBot, PTAbsAsk, PTApp, PNetwork, PTyAbsent, PTyInt, PTyAbs]
  origin: generated
  readings: [repaired]
  operation: project
  program: (Fun F::Proc => * without {B}. 1@B) [(fun X::Proc without {B}. fun Y::Proc. Int@X) A]
  expect:
    network: B[((Fun F'13. (ami (F'13 bot) then 1 else (ami (F'13 B) then 1 else 1))) [(fun X'38. bot)])] | A[((Fun F'13. (ami (F'13 bot) then bot else (ami (F'13 A) then bot else bot))) [(fun X'41. Int)])]
- id: planted/local-equivalent-binder-drops-suppositions
  about: 'It catches this bug: the bodies of two binders are compared under a fresh view, without the suppositions made outside them.'
  rules: [LCases, MergeLeaf, MergeTAbs, MergeTApp, MergeAmI, PUnit, PUnitBot, PInt, PIntBot, PTAbsAsk, PTApp, PInlBot, PInl, PCase, PCaseMerge, PNetwork, PTyAbsent, PTyAsk, PTyVar, PTyUnit, PTyInt, PTyArrow, PTyAll, PTyApp]
  origin: generated
  readings: [repaired]
  operation: project
  program: processes A, B; if true@A then (Fun T::*. 1@B) [forall F::* => *. forall X::Proc. Int@X -{F (forall Y::Proc. Int@X -{Y}-> Int@A)}-> Int@X] else (Fun T::*. 1@B) [forall F::* => *. forall X::Proc. Int@X -{F (forall Y::Proc. Int@A -{Y}-> Int@A)}-> Int@X]
  expect:
    network: A[(case (inl[Unit] ()) of inl unused'0 => ((Fun T'1. (ami T'1 then bot else bot)) [(forall X'2. (forall X'3. (ami (X'3 + (X'2 (forall X'4. ((ami X'3 then Int else bot) -> Int)))) then ((ami X'3 then Int else bot) -> (ami X'3 then Int else bot)) else bot)))]) | inr unused'5 => ((Fun T'6. (ami T'6 then bot else bot)) [(forall X'7. (forall X'8. (ami ((X'7 (forall X'9. (Int -> Int))) + X'8) then ((ami X'8 then Int else bot) -> (ami X'8 then Int else bot)) else bot)))]))] | B[((Fun T'1. (ami T'1 then 1 else 1)) [(forall X'10. (forall X'11. (ami (X'11 + (X'10 (forall X'12. (ami (X'11 + X'12) then ((ami X'11 then Int else bot) -> bot) else bot)))) then ((ami X'11 then Int else bot) -> (ami X'11 then Int else bot)) else bot)))])]
- id: planted/local-equivalent-eta-checks-head-only
  about: 'It catches this bug: the side condition of eta looks only at the head of the application, so `fun X. F X X` is contracted and X escapes.'
  rules: [MergeLeaf, MergeTAbs, MergeTApp, MergeAmI, PUnit, PUnitBot, PInt, PIntBot, PTAbsAsk, PTApp, PInlBot, PInl, PCase, PCaseMerge, PNetwork, PTyVar, PTyUnit, PTyAll, PTyApp, PTyAbs]
  origin: generated
  readings: [repaired]
  operation: project
  program: processes A, B; if true@A then (Fun T::*. 1@B) [forall F::Proc => Proc => *. forall H::(Proc => *) => *. H (fun X::Proc. F X X)] else (Fun T::*. 1@B) [forall F::Proc => Proc => *. forall H::(Proc => *) => *. H (fun X::Proc. F X X)]
  expect:
    network: A[(case (inl[Unit] ()) of inl unused'0 => ((Fun T'1. (ami T'1 then bot else bot)) [(forall X'2. (forall X'3. (X'3 (fun X'4. ((X'2 X'4) X'4)))))]) | inr unused'5 => ((Fun T'6. (ami T'6 then bot else bot)) [(forall X'7. (forall X'8. (X'8 (fun X'9. ((X'7 X'9) X'9)))))]))] | B[((Fun T'1. (ami T'1 then 1 else 1)) [(forall X'10. (forall X'11. (X'11 (fun X'12. ((X'10 X'12) X'12)))))])]
- id: planted/merge-excluded-leaf-is-wildcard
  about: 'It catches this bug: a bot in the first branch of an ami on a variable is taken for an unreachable excluded leaf and merges with anything.'
  rules: [MergeLeaf, MergeTAbs, MergeTApp, MergeAmI, PCaseMerge]
  origin: generated
  readings: [repaired]
  operation: project
  program: if true@A then (Fun X::Proc without {B}. 1@B) [A] else (Fun X::Proc. 1@B) [A]
  expect:
    error: project
- id: planted/merge-offer-fewer-labels-absorbed
  about: 'It catches this bug: an offer whose labels are a proper subset of the left one''s is absorbed without merging the continuations of the labels that they share.'
  rules: [MergeOffer, PUnit, PUnitBot, PInt, PIntBot, PInlBot, PInl, PInrBot, PInr, PCase, PCaseMerge, PSelChoose, PSelOffer, PNetwork, PTyProcess, PTyUnit]
  origin: generated
  readings: [repaired]
  operation: project
  program: if true@A then (if false@A then select A B l select A B x 1@B else select A B r 2@B) else select A B l select A B y 3@B
  expect:
    network: 'A[(case (inl[Unit] ()) of inl unused''0 => (case (inr[Unit] ()) of inl unused''1 => (choose B l (choose B x bot)) | inr unused''2 => (choose B r bot)) | inr unused''3 => (choose B l (choose B y bot)))] | B[(offer A {l: (offer A {x: 1, y: 3}), r: 2})]'
- id: planted/merge-offers-disjoint-by-first-label
  about: 'It catches this bug: two offers are taken to be disjoint if the right one''s first label is new, so a later shared label overwrites the left branch without being merged.'
  rules: [MergeOffer, PUnit, PUnitBot, PInt, PIntBot, PInlBot, PInl, PInrBot, PInr, PCase, PCaseMerge, PSelChoose, PSelOffer, PNetwork, PTyProcess, PTyUnit]
  origin: generated
  readings: [repaired]
  operation: project
  program: if true@A then select A B go (select A B one 1@B) else if false@A then select A B stop 0@B else select A B go (select A B two 2@B)
  expect:
    network: 'A[(case (inl[Unit] ()) of inl unused''12 => (choose B go (choose B one bot)) | inr unused''15 => (case (inr[Unit] ()) of inl unused''13 => (choose B stop bot) | inr unused''14 => (choose B go (choose B two bot))))] | B[offer A {go: offer A {one: 1, two: 2}, stop: 0}]'
- id: planted/merge-sub-ends-unordered
  about: 'It catches this bug: two `sub` with the same ends in opposite orders merge, since they swap the same names.'
  rules: [MergeLeaf, MergeApp, MergeSnd, PCaseMerge]
  origin: generated
  readings: [repaired]
  operation: project
  program: if true@A then select A B l snd (com[fun X::Proc. Int@X * Int@C] A B (1@A, 2@C)) else select A B r snd (com[fun X::Proc. Int@X * Int@C] B A (1@B, 2@C))
  expect:
    error: project
- id: planted/merge-sub-ends-unordered-2
  about: 'It catches this bug: two subs merge when they name the same two processes in opposite orders, on the ground that a swap is symmetric.'
  rules: [MergeLeaf, MergeApp, MergeSnd, PCaseMerge]
  origin: generated
  readings: [repaired]
  operation: project
  program: if true@A then select A B l (snd (com[fun X::Proc. Int@X * Int@C] A B (1@A, 2@C))) else select A B r (snd (com[fun X::Proc. Int@X * Int@C] B A (1@B, 2@C)))
  expect:
    error: project
- id: planted/merge-variables-by-source-name
  about: 'It catches this bug: after binders are renamed to agree, merging compares variables by their source names, so a shadowed variable merges with the one that shadows it.'
  rules: [MergeLeaf, MergeAbs, MergeApp, PCaseMerge]
  origin: generated
  readings: [repaired]
  operation: project
  program: if true@A then (let x = 1@B in let x = 2@B in x) else (let x = 1@B in let y = 2@B in x)
  expect:
    error: project
- id: planted/merging-excluded-leaf-is-neutral
  about: 'It catches this bug: a `bot` in the first branch of an `ami` is taken for an excluded leaf, and merges with anything.'
  rules: [MergeLeaf, MergeTAbs, MergeTApp, MergeAmI, PCaseMerge]
  origin: generated
  readings: [repaired]
  operation: project
  program: processes A, B; if true@A then (Fun X::Proc without {B}. 1@X) [A] else (Fun X::Proc. 1@X) [A]
  expect:
    error: project
- id: planted/merging-other-processes-as-type-arguments
  about: 'It catches this bug: two type applications merge when both arguments are other processes, though the function may use its argument as a partner.'
  rules: [MergeTApp, PCaseMerge]
  origin: generated
  readings: [repaired]
  operation: project
  program: processes A, B, C; let f = Fun X::Proc. select X C Go 1@C in if true@A then select A B L (f [A]) else select A B R (f [B])
  expect:
    error: project
- id: planted/merging-right-only-label-not-renamed
  about: 'It catches this bug: merging renames the right side''s bound variables as it goes down, but copies a label that only the right offer has without renaming.'
  rules: [MergeOffer, MergeLeaf, MergeAbs, MergeApp, PVarBot, PVar, PUnit, PUnitBot, PInt, PIntBot, PAbs, PApp, PInlBot, PInl, PCase, PCaseMerge, PSelChoose, PSelOffer, PNetwork, PTyAbsent, PTyProcess, PTyUnit, PTyInt]
  origin: generated
  readings: [repaired]
  operation: project
  program: processes A, B; if true@A then (let x = 1@B in select A B L x) else (let y = 1@B in select A B R y)
  expect:
    network: 'A[(case (inl[Unit] ()) of inl unused_374 => ((fun x_373: bot. (choose B L bot)) bot) | inr unused_376 => ((fun y_375: bot. (choose B R bot)) bot))] | B[((fun x_373: Int. offer A {L: x_373, R: x_373}) 1)]'
- id: planted/merging-same-labels-paired-by-position
  about: 'It catches this bug: two inner conditionals select the same labels in opposite orders.'
  rules: [MergeOffer, MergeLeaf, PUnit, PUnitBot, PInt, PIntBot, PInlBot, PInl, PInrBot, PInr, PCase, PCaseMerge, PSelChoose, PSelOffer, PNetwork, PTyProcess, PTyUnit]
  origin: generated
  readings: [repaired]
  operation: project
  program: if true@A then (if true@A then select A B L 1@B else select A B R 2@B) else (if false@A then select A B R 2@B else select A B L 1@B)
  expect:
    network: 'A[(case (inl[Unit] ()) of inl unused''82 => (case (inl[Unit] ()) of inl unused''80 => (choose B L bot) | inr unused''81 => (choose B R bot)) | inr unused''85 => (case (inr[Unit] ()) of inl unused''83 => (choose B R bot) | inr unused''84 => (choose B L bot)))] | B[offer A {L: 1, R: 2}]'
- id: planted/merging-sub-ends-unordered
  about: 'It catches this bug: a third party cannot merge two communications that go in opposite directions.'
  rules: [MergeLeaf, MergeApp, PCaseMerge]
  origin: generated
  readings: [repaired]
  operation: project
  program: if true@A then select A B L (com[fun X::Proc. Int@C] A B 1@C) else select A B R (com[fun X::Proc. Int@C] B A 1@C)
  expect:
    error: project
- id: planted/merging-type-arguments-without-eta
  about: 'It catches this bug: two branches pass a type function and its eta expansion.'
  rules: [LEta, MergeLeaf, MergeTApp, PName, PUnit, PUnitBot, PInt, PIntBot, PTAbsProc, PTAbsAsk, PTApp, PInlBot, PInl, PCase, PCaseMerge, PDefs, PNetwork, PTyVar, PTyProcess, PTyUnit, PTyApp, PTyAbs]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'def f: forall G::Proc => *. forall X::Proc. Int@X = Fun G::Proc => *. Fun X::Proc. 1@X; Fun F::Proc => *. if true@A then f [F] [B] else f [fun Y::Proc. F Y] [B]'
  expect:
    network: def f@A = (Fun G'111. (ami (G'111 bot) then (Fun X'112. (ami X'112 then 1 else bot)) else (ami (G'111 A) then (Fun X'112. (ami X'112 then 1 else bot)) else (Fun X'112. (ami X'112 then 1 else bot))))); def f@B = (Fun G'111. (ami (G'111 bot) then (Fun X'112. (ami X'112 then 1 else bot)) else (ami (G'111 B) then (Fun X'112. (ami X'112 then 1 else bot)) else (Fun X'112. (ami X'112 then 1 else bot))))); A[(Fun F'113. (ami (F'113 bot) then (case (inl[Unit] ()) of inl unused'115 => ((f [F'113]) [B]) | inr unused'119 => ((f [(fun X'132. (F'113 X'132))]) [B])) else (ami (F'113 A) then (case (inl[Unit] ()) of inl unused'115 => ((f [F'113]) [B]) | inr unused'119 => ((f [(fun X'136. (F'113 X'136))]) [B])) else (case (inl[Unit] ()) of inl unused'115 => ((f [F'113]) [B]) | inr unused'119 => ((f [(fun X'139. (F'113 X'139))]) [B])))))] | B[(Fun F'113. (ami (F'113 bot) then ((f [F'113]) [B]) else (ami (F'113 B) then ((f [F'113]) [B]) else ((f [F'113]) [B]))))]
- id: planted/normal-beta-on-name-not-renormalised
  about: 'It catches this bug: a beta step whose argument is a plain name is treated as a renaming and not normalised again, so an arrow''s set keeps a member that is now in one of its sides.'
  rules: [PVar, PInt, PAbs, PApp, PNetwork, PTyInt, PTyArrow]
  origin: generated
  readings: [repaired]
  operation: project
  program: '(fun f: (fun X::Proc. Int@X -{A}-> Int@X) A. f 1@A) (fun x: Int@A. x)'
  expect:
    network: 'A[((fun f''0: (Int -> Int). (f''0 1)) (fun x''1: Int. x''1))]'
- id: planted/normal-bound-head-last-argument
  about: 'It catches this bug: seen from outside a type function, an application headed by its parameter contributes only the atoms of its last argument.'
  rules: [PVarBot, PVar, PAbs, PNetwork, PTyAbsent, PTyInt]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'fun x: Int@A with {fun F::Proc => Proc => *. F B A}. x'
  expect:
    network: 'A[(fun x''18: Int. x''18)] | B[(fun x''18: bot. bot)]'
- id: planted/normal-curried-argument-atoms
  about: 'It catches this bug: seen from outside its head variable, an application with several arguments keeps only the atoms of the last one.'
  rules: [PVarBot, PVar, PAbs, PNetwork, PTyAbsent, PTyInt]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A, B, C; fun x: Int@C with {fun F::Proc => Proc => *. F A B}. x'
  expect:
    network: 'A[(fun x''0: bot. bot)] | B[(fun x''0: bot. bot)] | C[(fun x''0: Int. x''0)]'
- id: planted/parse-binder-in-scope-in-own-kind
  about: 'It catches this bug: a type binder''s name is in scope in its own kind, so a restriction that names the process or variable being shadowed names the new variable instead.'
  rules: [PInt, PIntBot, PTAbsProc, PExcluded, PTApp, PNetwork, PTyProcess]
  origin: generated
  readings: [repaired]
  operation: project
  program: processes A, B; (Fun A::Proc without {A}. 1@A) [B]
  expect:
    network: A[((Fun A'0. (ami A'0 then bot else bot)) [B])] | B[((Fun A'0. (ami A'0 then 1 else bot)) [B])]
- id: planted/parse-one-scope-for-both-sorts
  about: 'It catches this bug: term and type binders share one scope, so a binder of one sort hides an enclosing binder of the other sort with the same name.'
  rules: [PVar, PInt, PAbsBot, PAbs, PApp, PTAbsProc, PTApp, PPair, PNetwork, PTyProcess, PTyInt]
  origin: generated
  readings: [repaired]
  operation: project
  program: '(Fun p::Proc. fun p: Int@p. (p, 1@p)) [A] 2@A'
  expect:
    network: 'A[(((Fun p''9. (ami p''9 then (fun p''11: Int. (p''11, 1)) else bot)) [A]) 2)]'
- id: planted/parse-shadowed-type-binder-forgotten
  about: 'It catches this bug: when a type binder that shadows another one ends, the name leaves the scope altogether, so later uses of the outer variable read as a process.'
  rules: [PInt, PIntBot, PApp, PTAbsProc, PPair, PComSend, PComRecv, PNetwork, PTyProcess]
  origin: generated
  readings: [repaired]
  operation: project
  program: Fun X::Proc. (com[fun X::Proc. Int@X] A B 1@A, 2@X)
  expect:
    network: A[(Fun X'0. (ami X'0 then (((send[B]) 1), 2) else (((send[B]) 1), bot)))] | B[(Fun X'0. (ami X'0 then (((recv[A]) bot), 2) else (((recv[A]) bot), bot)))]
- id: planted/project-absent-summand-is-bot
  about: 'It catches this bug: the annotation of an injection becomes bot whenever the process is absent from it, although a stuck application has to project part by part.'
  rules: [PInt, PIntBot, PTAbsAsk, PInlBot, PInl, PNetwork, PTyVar, PTyProcess, PTyApp]
  origin: generated
  readings: [repaired]
  operation: project
  program: Fun F::Proc => *. inl[F B] 1@A
  expect:
    network: B[(Fun F'9. (ami (F'9 bot) then (inl[(F'9 B)] bot) else (ami (F'9 B) then (inl[(F'9 B)] bot) else bot)))] | A[(Fun F'9. (ami (F'9 bot) then (inl[(F'9 B)] 1) else (ami (F'9 A) then (inl[(F'9 B)] 1) else (inl[(F'9 B)] 1))))]
- id: planted/project-case-inert-scrutinee-dropped
  about: 'It catches this bug: a process outside a case sequences the scrutinee only if its projection is an application, a case or a selection, and drops one such as a type application or a projection from a pair.'
  rules: [MergeOffer, PUnit, PUnitBot, PInt, PIntBot, PAppBot, PApp, PTAbsProc, PTApp, PInlBot, PInl, PCase, PCaseSequence, PSelChoose, PSelOffer, PComSelf, PComSend, PComRecv, PComBot, PNetwork, PTyVar, PTyProcess, PTyUnit, PTySum]
  origin: generated
  readings: [repaired]
  operation: project
  program: if (Fun X::Proc. com[fun Z::Proc. Bool@Z] X A true@X) [B] then select A B yes 1@B else select A B no 2@B
  expect:
    network: 'A[(case ((Fun X''0. (ami X''0 then ((fun x''1: (Unit + Unit). x''1) (inl[Unit] ())) else ((recv[X''0]) bot))) [B]) of inl unused''2 => (choose B yes bot) | inr unused''3 => (choose B no bot))] | B[((fun z''4: bot. (offer A {yes: 1, no: 2})) ((Fun X''0. (ami X''0 then ((send[A]) (inl[Unit] ())) else bot)) [B]))]'
- id: planted/project-excluded-last-restriction-only
  about: 'It catches this bug: PExcluded reads the restriction from the kind as written, so of several stacked `without` only the last one counts.'
  rules: [PInt, PIntBot, PTAbsProc, PExcluded, PTApp, PNetwork, PTyProcess]
  origin: generated
  readings: [repaired]
  operation: project
  program: processes A, B, C; (Fun X::Proc without {A} without {B}. 1@X) [C]
  expect:
    network: A[((Fun X'0. (ami X'0 then bot else bot)) [C])] | B[((Fun X'0. (ami X'0 then bot else bot)) [C])] | C[((Fun X'0. (ami X'0 then 1 else bot)) [C])]
- id: planted/project-function-shared-between-leaves
  about: 'It catches this bug: a function in whose text no type variable is free is projected once for all the leaves of a Fun, although the type of a variable that it captures may depend on the leaf.'
  rules: [PVarBot, PVar, PAbs, PTAbsProc, PNetwork, PTyAbsent, PTyInt]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'Fun X::Proc. fun x: Int@X. fun y: Int@A. x'
  expect:
    network: 'A[(Fun X''0. (ami X''0 then (fun x''1: Int. (fun y''2: Int. x''1)) else (fun x''1: bot. (fun y''2: Int. bot))))]'
- id: planted/project-identical-branches-drop-scrutinee
  about: 'It catches this bug: when both branches of a case project to the very same variable or function name, that is returned at once and the process''s part in the scrutinee is lost.'
  rules: [MergeLeaf, PVarBot, PVar, PUnit, PUnitBot, PInt, PIntBot, PAbs, PApp, PInlBot, PInl, PCase, PCaseSequence, PComSend, PComRecv, PNetwork, PTyAbsent, PTyProcess, PTyUnit, PTyInt]
  origin: generated
  readings: [repaired]
  operation: project
  program: let y = 1@B in if com[fun X::Proc. Bool@X] B A true@B then y else y
  expect:
    network: 'B[((fun y''10: Int. ((fun z''34: bot. y''10) (send[A] (inl[Unit] ())))) 1)] | A[((fun y''10: bot. (case (recv[B] bot) of inl unused''17 => bot | inr unused''18 => bot)) bot)]'
- id: planted/project-leaves-shared-if-only-in-kinds
  about: 'It catches this bug: a Fun whose variable is used in no type of its body projects the body at one presence for every leaf, overlooking uses in the restriction of an inner Fun.'
  rules: [PInt, PIntBot, PTAbsProc, PExcluded, PTApp, PNetwork, PTyProcess]
  origin: generated
  readings: [repaired]
  operation: project
  program: (Fun X::Proc. Fun Y::Proc without {X}. 1@Y) [A] [B]
  expect:
    network: A[(((Fun X'9. (ami X'9 then (Fun Y'12. (ami Y'12 then bot else bot)) else (Fun Y'12. (ami Y'12 then 1 else bot)))) [A]) [B])] | B[(((Fun X'9. (ami X'9 then (Fun Y'12. (ami Y'12 then bot else bot)) else (Fun Y'12. (ami Y'12 then 1 else bot)))) [A]) [B])]
- id: planted/project-presence-latest-yes-only
  about: 'It catches this bug: a tuple of presences is implied only by the latest tuple answered yes, which loses an earlier incomparable one when a kind takes several arguments.'
  rules: [PVar, PAbsBot, PAbs, PTAbsAsk, PNetwork, PTyVar, PTyProcess, PTyApp]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A, B; Fun F::Proc => Proc => *. fun x: F B A. x'
  expect:
    network: 'A[(Fun F''0. (ami ((F''0 bot) bot) then (fun x''1: ((F''0 B) A). x''1) else (ami ((F''0 bot) A) then (ami ((F''0 A) bot) then (fun x''1: ((F''0 B) A). x''1) else (fun x''1: ((F''0 B) A). x''1)) else (ami ((F''0 A) bot) then bot else (ami ((F''0 A) A) then bot else bot)))))] | B[(Fun F''0. (ami ((F''0 bot) bot) then (fun x''1: ((F''0 B) A). x''1) else (ami ((F''0 bot) B) then (ami ((F''0 B) bot) then (fun x''1: ((F''0 B) A). x''1) else bot) else (ami ((F''0 B) bot) then (fun x''1: ((F''0 B) A). x''1) else (ami ((F''0 B) B) then bot else bot)))))]'
- id: planted/project-presence-least-argument-only
  about: 'It catches this bug: presence in a type function is read from the table''s entry for the least argument alone, although at a higher-order kind several arguments lack the process.'
  rules: [PVarBot, PVar, PAbsBot, PAbs, PTAbsAsk, PNetwork, PTyAbsent, PTyInt]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A, B; Fun G::(Proc => *) => *. fun x: Int@A with {G}. x'
  expect:
    network: 'A[(Fun G''10. (ami (G''10 (fun A''22. (ami A''22 then bot else bot))) then (fun x''14: Int. x''14) else (ami (G''10 (fun A''26. (ami A''26 then A else bot))) then (fun x''14: Int. x''14) else (ami (G''10 (fun A''30. (ami A''30 then A else A))) then (fun x''14: Int. x''14) else (fun x''14: Int. x''14)))))] | B[(Fun G''10. (ami (G''10 (fun A''34. (ami A''34 then bot else bot))) then (fun x''14: bot. bot) else (ami (G''10 (fun A''38. (ami A''38 then B else bot))) then (fun x''14: bot. bot) else (ami (G''10 (fun A''42. (ami A''42 then B else B))) then bot else bot))))]'
- id: planted/project-third-party-self-com-identity
  about: 'It catches this bug: a third party to a com whose two ends are the same name gets an identity function instead of `sub`.'
  rules: [PInt, PIntBot, PApp, PPair, PComSelf, PComSub, PNetwork, PTyAbsent, PTyProcess, PTyInt, PTyProd]
  origin: generated
  readings: [repaired]
  operation: project
  program: com[fun X::Proc. Int@X * Int@C] A A (1@A, 2@C)
  expect:
    network: 'C[((sub[A, A]) (bot, 2))] | A[((fun x''0: (Int * bot). x''0) (1, bot))]'
- id: planted/project-type-nobody-constant
  about: 'It catches this bug: nobody at a kind with arguments is the constant `bot` function rather than the sum of its arguments'' tests, which shows when a set member takes a type function.'
  rules: [PInt, PIntBot, PAbs, PNetwork, PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyArrow, PTyAll]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A, B; fun g: (forall H::(Proc => *) => *. Int@A -{H}-> Int@A). 1@A'
  expect:
    network: 'A[(fun g''0: (forall X''1. (Int -> Int)). 1)] | B[(fun g''0: (forall X''2. (ami (X''2 (fun A''3. A''3)) then (bot -> bot) else bot)). bot)]'
- id: planted/projection-absence-shortcut-misses-all
  about: 'It catches this bug: a function whose set is all is kept at a process that it does not name.'
  rules: [PVarBot, PVar, PInt, PIntBot, PAbs, PApp, PNetwork, PTyAbsent, PTyInt]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A, B; (fun x: Int@A with {all}. x) 1@A'
  expect:
    network: 'A[((fun x''59: Int. x''59) 1)] | B[((fun x''59: bot. bot) bot)]'
- id: planted/projection-constant-table-by-atoms
  about: 'It catches this bug: a higher-order variable is applied to a type function that passes its parameter on to another variable.'
  rules: [PVar, PAbsBot, PAbs, PTAbsAsk, PNetwork, PTyVar, PTyApp, PTyAbs]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A; Fun F::Proc => *. Fun H::(Proc => *) => *. fun x: H (fun Y::Proc. F Y). x'
  expect:
    network: 'A[(Fun F''153. (ami (F''153 bot) then (Fun H''155. (ami (H''155 (fun A''178. (ami A''178 then bot else bot))) then (fun x''160: (H''155 (fun X''182. (F''153 X''182))). x''160) else (ami (H''155 (fun A''186. (ami A''186 then A else bot))) then (fun x''160: (H''155 (fun X''190. (F''153 X''190))). x''160) else (ami (H''155 (fun A''194. (ami A''194 then A else A))) then (fun x''160: (H''155 (fun X''198. (F''153 X''198))). x''160) else bot)))) else (ami (F''153 A) then (Fun H''155. (ami (H''155 (fun A''203. (ami A''203 then bot else bot))) then (fun x''160: (H''155 (fun X''207. (F''153 X''207))). x''160) else (ami (H''155 (fun A''211. (ami A''211 then A else bot))) then (fun x''160: (H''155 (fun X''215. (F''153 X''215))). x''160) else (ami (H''155 (fun A''219. (ami A''219 then A else A))) then bot else bot)))) else (Fun H''155. (ami (H''155 (fun A''223. (ami A''223 then bot else bot))) then (fun x''160: (H''155 (fun X''227. (F''153 X''227))). x''160) else (ami (H''155 (fun A''231. (ami A''231 then A else bot))) then bot else (ami (H''155 (fun A''235. (ami A''235 then A else A))) then bot else bot)))))))]'
- id: planted/projection-curried-head-not-projected
  about: 'It catches this bug: a decided variable is the first of two arguments of a type variable.'
  rules: [PVar, PAbs, PTAbsProc, PNetwork, PTyVar, PTyProcess, PTyAll, PTyApp]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A; Fun X::Proc. fun f: (forall F::Proc => Proc => *. F X A). f'
  expect:
    network: 'A[(Fun X''279. (ami X''279 then (fun f''285: (forall X''296. ((X''296 A) A)). f''285) else (fun f''285: (forall X''302. ((X''302 X''279) A)). f''285)))]'
- id: planted/projection-definition-shared-without-proc-binder
  about: 'It catches this bug: a definition with no `Fun` over processes is projected once for everybody, though the questions about a higher kind name the process.'
  rules: [PVar, PInt, PIntBot, PAbsBot, PAbs, PTAbsAsk, PDefs, PNetwork, PTyVarBot, PTyVar, PTyApp]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A, B; def id: forall F::* => *. forall T::*. F T -> F T = Fun F::* => *. Fun T::*. fun x: F T. x; 1@A'
  expect:
    network: 'def id@A = (Fun F_310. (ami (F_310 bot) then (Fun T_311. (ami T_311 then (fun x_313: (F_310 T_311). x_313) else (fun x_313: (F_310 bot). x_313))) else (ami (F_310 A) then (Fun T_311. (ami T_311 then (fun x_313: (F_310 T_311). x_313) else bot)) else (Fun T_311. (ami T_311 then bot else bot))))); def id@B = (Fun F_310. (ami (F_310 bot) then (Fun T_311. (ami T_311 then (fun x_313: (F_310 T_311). x_313) else (fun x_313: (F_310 bot). x_313))) else (ami (F_310 B) then (Fun T_311. (ami T_311 then (fun x_313: (F_310 T_311). x_313) else bot)) else (Fun T_311. (ami T_311 then bot else bot))))); A[1] | B[bot]'
- id: planted/projection-excluded-by-result-restriction
  about: 'It catches this bug: a restriction on the result of a `Fun`''s arrow kind excludes leaves as if it were the outer restriction.'
  rules: [PInt, PTAbsAsk, PNetwork]
  origin: generated
  readings: [repaired]
  operation: project
  program: processes A; Fun F::Proc => * without {A}. 1@A
  expect:
    network: A[(Fun F_267. (ami (F_267 bot) then 1 else (ami (F_267 A) then 1 else 1)))]
- id: planted/projection-excluded-reads-last-restriction
  about: 'It catches this bug: both of two stacked restrictions exclude a leaf.'
  rules: [PIntBot, PTAbsProc, PExcluded, PNetwork]
  origin: generated
  readings: [repaired]
  operation: project
  program: Fun X::Proc without {A} without {B}. 1@X
  expect:
    network: A[(Fun X'242. (ami X'242 then bot else bot))] | B[(Fun X'242. (ami X'242 then bot else bot))]
- id: planted/projection-fst-absence-by-local-type
  about: 'It catches this bug: `fst` and `snd` are dropped only if the pair''s type projects to `bot`, which it does not when the process is absent from a stuck application in it.'
  rules: [PVarBot, PVar, PInt, PIntBot, PAbs, PTAbsAsk, PPairBot, PPair, PFstBody, PFst, PSelChoose, PSelOffer, PNetwork, PTyVar, PTyProcess, PTyApp]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A, B; Fun F::Proc => *. fun x: F B. fst (select A B Go (x, 1@B))'
  expect:
    network: 'A[(Fun F_293. (ami (F_293 bot) then (fun x_295: (F_293 B). (fst (choose B Go (x_295, bot)))) else (ami (F_293 A) then (fun x_295: (F_293 B). (choose B Go bot)) else (fun x_295: (F_293 B). (choose B Go bot)))))] | B[(Fun F_293. (ami (F_293 bot) then (fun x_295: (F_293 B). (fst offer A {Go: (x_295, 1)})) else (ami (F_293 B) then (fun x_295: (F_293 B). (fst offer A {Go: (x_295, 1)})) else (fun x_295: (F_293 B). (fst offer A {Go: (bot, 1)})))))]'
- id: planted/projection-fst-asks-projected-type
  about: 'It catches this bug: a process works on a pair in which it is absent, and the pair''s type has an applied variable.'
  rules: [PVarBot, PVar, PAbs, PTAbsAsk, PSndBody, PSnd, PSelChoose, PSelOffer, PNetwork, PTyAbsent, PTyAsk, PTyVar, PTyProcess, PTyInt, PTyProd, PTyApp]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'Fun F::Proc => *. fun p: F B * Int@B. snd (select A B Go p)'
  expect:
    network: 'B[(Fun F''62. (ami (F''62 bot) then (fun p''66: ((F''62 B) * Int). (snd offer A {Go: p''66})) else (ami (F''62 B) then (fun p''66: ((F''62 B) * Int). (snd offer A {Go: p''66})) else (fun p''66: ((F''62 B) * Int). (snd offer A {Go: p''66})))))] | A[(Fun F''62. (ami (F''62 bot) then (fun p''66: (ami (F''62 B) then ((F''62 B) * bot) else bot). (snd (choose B Go p''66))) else (ami (F''62 A) then (fun p''66: (ami (F''62 B) then ((F''62 B) * bot) else bot). (choose B Go bot)) else (fun p''66: (ami (F''62 B) then ((F''62 B) * bot) else bot). (choose B Go bot)))))]'
- id: planted/projection-fun-atom-tested-unapplied
  about: 'It catches this bug: an arrow''s set holds a type function around a stuck application.'
  rules: [LEta, PVar, PAbs, PNetwork, PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyArrow, PTyAll, PTyApp, PTyAbs]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A, B; fun f: (forall F::Proc => *. Int@B -{fun Y::Proc. F Y}-> Int@B). f'
  expect:
    network: 'A[(fun f''313: (forall X''326. (ami ((fun X''333. (X''326 X''333)) bot) then (bot -> bot) else bot)). f''313)] | B[(fun f''313: (forall X''342. (Int -> Int)). f''313)]'
- id: planted/projection-function-table-shares-memo
  about: 'It catches this bug: the rows of a type function''s presence table share one memo, so a compound body keeps the presence that it had in the first row.'
  rules: [PVar, PAbsBot, PAbs, PTAbsAsk, PNetwork, PTyAsk, PTyVar, PTyInt, PTyApp, PTyAbs]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A; Fun H::(Proc => *) => *. fun x: H (fun Y::Proc. Int@Y). x'
  expect:
    network: 'A[(Fun H_26. (ami (H_26 (fun A_39. (ami A_39 then bot else bot))) then (fun x_31: (H_26 (fun X_43. (ami X_43 then Int else bot))). x_31) else (ami (H_26 (fun A_48. (ami A_48 then A else bot))) then (fun x_31: (H_26 (fun X_52. (ami X_52 then Int else bot))). x_31) else (ami (H_26 (fun A_57. (ami A_57 then A else A))) then bot else bot))))]'
- id: planted/projection-inner-fun-memo-misses-captured-types
  about: 'It catches this bug: an inner Fun depends on an outer variable only through a captured variable''s type.'
  rules: [PVarBot, PVar, PInt, PIntBot, PAbs, PTAbsProc, PPairBot, PPair, PNetwork, PTyAbsent, PTyInt]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A; Fun X::Proc. fun x: Int@X. Fun Y::Proc. (x, 1@Y)'
  expect:
    network: 'A[(Fun X''9. (ami X''9 then (fun x''11: Int. (Fun Y''12. (ami Y''12 then (x''11, 1) else (x''11, bot)))) else (fun x''11: bot. (Fun Y''12. (ami Y''12 then (bot, 1) else bot)))))]'
- id: planted/projection-nobody-skips-inner-tests
  about: 'It catches this bug: a set holds a variable whose argument takes a type function.'
  rules: [PVar, PAbs, PNetwork, PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyArrow, PTyAll]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A, B; fun f: (forall H::((Proc => *) => *) => *. Int@B -{H}-> Int@B). f'
  expect:
    network: 'A[(fun f''442: (forall X''445. (ami (X''445 (fun A''448. (A''448 bot))) then (bot -> bot) else bot)). f''442)] | B[(fun f''442: (forall X''454. (Int -> Int)). f''442)]'
- id: planted/projection-presence-eta-repeated-variable
  about: 'It catches this bug: the presence of `fun Y. F Y` is taken to be that of F, even when Y is also free in F.'
  rules: [PVar, PAbsBot, PAbs, PTAbsAsk, PNetwork, PTyVar, PTyApp, PTyAbs]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A; Fun G::Proc => Proc => *. Fun H::(Proc => *) => *. fun x: H (fun Y::Proc. G Y Y). x'
  expect:
    network: 'A[(Fun G_62. (ami ((G_62 bot) bot) then (Fun H_63. (ami (H_63 (fun A_90. (ami A_90 then bot else bot))) then (fun x_69: (H_63 (fun X_94. ((G_62 X_94) X_94))). x_69) else (ami (H_63 (fun A_99. (ami A_99 then A else bot))) then (fun x_69: (H_63 (fun X_103. ((G_62 X_103) X_103))). x_69) else (ami (H_63 (fun A_108. (ami A_108 then A else A))) then (fun x_69: (H_63 (fun X_112. ((G_62 X_112) X_112))). x_69) else bot)))) else (ami ((G_62 bot) A) then (ami ((G_62 A) bot) then (Fun H_63. (ami (H_63 (fun A_120. (ami A_120 then bot else bot))) then (fun x_69: (H_63 (fun X_124. ((G_62 X_124) X_124))). x_69) else (ami (H_63 (fun A_129. (ami A_129 then A else bot))) then (fun x_69: (H_63 (fun X_133. ((G_62 X_133) X_133))). x_69) else (ami (H_63 (fun A_138. (ami A_138 then A else A))) then bot else bot)))) else (Fun H_63. (ami (H_63 (fun A_142. (ami A_142 then bot else bot))) then (fun x_69: (H_63 (fun X_146. ((G_62 X_146) X_146))). x_69) else (ami (H_63 (fun A_151. (ami A_151 then A else bot))) then (fun x_69: (H_63 (fun X_155. ((G_62 X_155) X_155))). x_69) else (ami (H_63 (fun A_160. (ami A_160 then A else A))) then bot else bot))))) else (ami ((G_62 A) bot) then (Fun H_63. (ami (H_63 (fun A_164. (ami A_164 then bot else bot))) then (fun x_69: (H_63 (fun X_168. ((G_62 X_168) X_168))). x_69) else (ami (H_63 (fun A_173. (ami A_173 then A else bot))) then (fun x_69: (H_63 (fun X_177. ((G_62 X_177) X_177))). x_69) else (ami (H_63 (fun A_182. (ami A_182 then A else A))) then bot else bot)))) else (ami ((G_62 A) A) then (Fun H_63. (ami (H_63 (fun A_187. (ami A_187 then bot else bot))) then (fun x_69: (H_63 (fun X_191. ((G_62 X_191) X_191))). x_69) else (ami (H_63 (fun A_196. (ami A_196 then A else bot))) then (fun x_69: (H_63 (fun X_200. ((G_62 X_200) X_200))). x_69) else (ami (H_63 (fun A_205. (ami A_205 then A else A))) then bot else bot)))) else (Fun H_63. (ami (H_63 (fun A_209. (ami A_209 then bot else bot))) then (fun x_69: (H_63 (fun X_213. ((G_62 X_213) X_213))). x_69) else (ami (H_63 (fun A_218. (ami A_218 then A else bot))) then bot else (ami (H_63 (fun A_222. (ami A_222 then A else A))) then bot else bot)))))))))]'
- id: planted/projection-presence-later-arguments
  about: 'It catches this bug: to see if a process is present in a type function, only the first argument is kept free of it, so a function that passes on its second argument counts as having it.'
  rules: [PInt, PTAbsAsk, PExcluded, PNetwork]
  origin: generated
  readings: [repaired]
  operation: project
  program: processes A; Fun G::(Proc => Proc => *) without {A}. 1@A
  expect:
    network: A[(Fun G_453. (ami ((G_453 bot) bot) then bot else (ami ((G_453 bot) A) then (ami ((G_453 A) bot) then 1 else 1) else (ami ((G_453 A) bot) then 1 else (ami ((G_453 A) A) then 1 else 1)))))]
- id: planted/projection-present-tries-least-argument
  about: 'It catches this bug: a higher-order variable in a set is present when it answers yes to the identity table.'
  rules: [PVarBot, PVar, PAbsBot, PAbs, PTAbsAsk, PNetwork, PTyAbsent, PTyInt]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A, B; Fun H::(Proc => *) => *. fun x: Int@B with {H}. x'
  expect:
    network: 'A[(Fun H''247. (ami (H''247 (fun A''255. (ami A''255 then bot else bot))) then (fun x''249: bot. bot) else (ami (H''247 (fun A''259. (ami A''259 then A else bot))) then (fun x''249: bot. bot) else (ami (H''247 (fun A''263. (ami A''263 then A else A))) then bot else bot))))] | B[(Fun H''247. (ami (H''247 (fun A''267. (ami A''267 then bot else bot))) then (fun x''249: Int. x''249) else (ami (H''247 (fun A''271. (ami A''271 then B else bot))) then (fun x''249: Int. x''249) else (ami (H''247 (fun A''275. (ami A''275 then B else B))) then (fun x''249: Int. x''249) else (fun x''249: Int. x''249)))))]'
- id: planted/projection-sub-needs-a-free-name
  about: 'It catches this bug: a third party gets `bot` for a `com` whose transformer has no free name, which overlooks a `forall` or `all` in it.'
  rules: [PInt, PIntBot, PApp, PTAbsProc, PComSend, PComRecv, PComSub, PNetwork, PTyProcess]
  origin: generated
  readings: [repaired]
  operation: project
  program: processes A, B, C; com[fun X::Proc. forall Y::Proc. Int@X] A B (Fun Y::Proc. 1@A)
  expect:
    network: A[(send[B] (Fun Y_278. (ami Y_278 then 1 else 1)))] | B[(recv[A] (Fun Y_278. (ami Y_278 then bot else bot)))] | C[(sub[A, B] (Fun Y_278. (ami Y_278 then bot else bot)))]
- id: planted/projection-tables-ordered-as-a-chain
  about: 'It catches this bug: presence tables are compared lexicographically and not entry by entry, which is wrong once a kind has two tables that are not comparable.'
  rules: [PInt, PTAbsAsk, PNetwork]
  origin: generated
  readings: [repaired]
  operation: project
  program: processes A; Fun H::(Proc => Proc => *) => *. 1@A
  expect:
    network: A[(Fun H_379. (ami (H_379 (fun A_382. (ami A_382 then (fun A_383. (ami A_383 then bot else bot)) else (fun A_386. (ami A_386 then bot else bot))))) then 1 else (ami (H_379 (fun A_392. (ami A_392 then (fun A_393. (ami A_393 then A else bot)) else (fun A_396. (ami A_396 then bot else bot))))) then 1 else (ami (H_379 (fun A_402. (ami A_402 then (fun A_403. (ami A_403 then A else A)) else (fun A_406. (ami A_406 then bot else bot))))) then (ami (H_379 (fun A_412. (ami A_412 then (fun A_413. (ami A_413 then A else bot)) else (fun A_416. (ami A_416 then A else bot))))) then 1 else 1) else (ami (H_379 (fun A_422. (ami A_422 then (fun A_423. (ami A_423 then A else bot)) else (fun A_426. (ami A_426 then A else bot))))) then 1 else (ami (H_379 (fun A_432. (ami A_432 then (fun A_433. (ami A_433 then A else A)) else (fun A_436. (ami A_436 then A else bot))))) then 1 else (ami (H_379 (fun A_442. (ami A_442 then (fun A_443. (ami A_443 then A else A)) else (fun A_446. (ami A_446 then A else A))))) then 1 else 1)))))))]
- id: planted/projection-type-cache-keyed-on-atoms
  about: 'It catches this bug: a decided variable under a forall projects differently at each leaf.'
  rules: [PVar, PAbs, PTAbsProc, PNetwork, PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyArrow, PTyAll]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A; Fun X::Proc. fun f: (forall Y::Proc. Int@X -> Int@Y). f'
  expect:
    network: 'A[(Fun X''29. (ami X''29 then (fun f''35: (forall X''44. (Int -> (ami X''44 then Int else bot))). f''35) else (fun f''35: (forall X''50. (ami X''50 then (bot -> (ami X''50 then Int else bot)) else bot)). f''35)))]'
- id: planted/projection-type-one-test-per-head
  about: 'It catches this bug: the tests of a projected type are listed once for each variable, so of two applications of one type function only one is asked about.'
  rules: [PVar, PAbsBot, PAbs, PTAbsAsk, PNetwork, PTyAsk, PTyVar, PTyProcess, PTyProd, PTyApp]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A, B; Fun F::Proc => *. fun x: F A * F B. x'
  expect:
    network: 'A[(Fun F_226. (ami (F_226 bot) then (fun x_231: (ami ((F_226 A) + (F_226 B)) then ((F_226 A) * (F_226 B)) else bot). x_231) else (ami (F_226 A) then (fun x_231: (ami ((F_226 A) + (F_226 B)) then ((F_226 A) * (F_226 B)) else bot). x_231) else bot)))] | B[(Fun F_226. (ami (F_226 bot) then (fun x_231: (ami ((F_226 A) + (F_226 B)) then ((F_226 A) * (F_226 B)) else bot). x_231) else (ami (F_226 B) then (fun x_231: (ami ((F_226 A) + (F_226 B)) then ((F_226 A) * (F_226 B)) else bot). x_231) else bot)))]'
- id: planted/projection-type-skips-fun-atoms
  about: 'It catches this bug: only variables and applications count as undecided atoms of a type, so an application under `fun` in an arrow''s set is never tested.'
  rules: [LEta, PInt, PIntBot, PAbs, PTAbsAsk, PNetwork, PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyArrow, PTyApp, PTyAbs]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A, B; Fun F::Proc => *. fun g: Int@B -{fun Y::Proc. F Y}-> Int@B. 1@A'
  expect:
    network: 'A[(Fun F_331. (ami (F_331 bot) then (fun g_337: (ami ((fun X_352. (F_331 X_352)) bot) then (bot -> bot) else bot). 1) else (ami (F_331 A) then (fun g_337: (ami ((fun X_360. (F_331 X_360)) bot) then (bot -> bot) else bot). 1) else (fun g_337: (ami ((fun X_365. (F_331 X_365)) bot) then (bot -> bot) else bot). 1))))] | B[(Fun F_331. (ami (F_331 bot) then (fun g_337: (Int -> Int). bot) else (ami (F_331 B) then (fun g_337: (Int -> Int). bot) else (fun g_337: (Int -> Int). bot))))]'
- id: planted/ptype-equal-guards-factored-out
  about: 'It catches this bug: under a type''s own ami, two sides with the same test lose their guards, which is wrong for an arrow whose set adds another undecided atom to the outer test.'
  rules: [PInt, PAbs, PNetwork, PTyAsk, PTyVar, PTyInt, PTyArrow, PTyAll]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'processes A; fun f: forall X::Proc. forall Y::Proc. Int@X -{Y}-> Int@X. 1@A'
  expect:
    network: 'A[(fun f''16: (forall X''29. (forall X''33. (ami (X''29 + X''33) then ((ami X''29 then Int else bot) -> (ami X''29 then Int else bot)) else bot))). 1)]'
- id: planted/ptype-one-test-per-head
  about: 'It catches this bug: the undecided atoms of a type are deduplicated by their head variable, so of two applications of one type function only one is tested.'
  rules: [PInt, PIntBot, PAbs, PNetwork, PTyAsk, PTyVar, PTyProcess, PTyProd, PTyAll, PTyApp]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'fun f: forall F::Proc => *. F A * F B. 1@A'
  expect:
    network: 'A[(fun f''16: (forall X''24. (ami ((X''24 A) + (X''24 B)) then ((X''24 A) * (X''24 B)) else bot)). 1)] | B[(fun f''16: (forall X''31. (ami ((X''31 A) + (X''31 B)) then ((X''31 A) * (X''31 B)) else bot)). bot)]'
- id: planted/ptype-partial-application-untested
  about: 'It catches this bug: an application among the undecided atoms is taken to be complete, so a partly applied type function in a set is tested without being applied to nobody.'
  rules: [PInt, PIntBot, PAbs, PNetwork, PTyAbsent, PTyAsk, PTyVar, PTyProcess, PTyInt, PTyArrow, PTyAll, PTyApp]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'fun f: forall F::Proc => Proc => *. Int@A -{F A}-> Int@A. 1@B'
  expect:
    network: 'A[(fun f''17: (forall X''26. (Int -> Int)). bot)] | B[(fun f''17: (forall X''32. (ami ((X''32 A) bot) then (bot -> bot) else bot)). 1)]'
- id: planted/type-com-ends-implied-by-parameter
  about: 'It catches this bug: the ends of a com are left out of its arrow''s set whenever the transformer uses its parameter, although a use under a stuck application does not put them among the atoms of the sides.'
  rules: [PVarBot, PVar, PAbs, PApp, PTAbsAsk, PExcluded, PComSend, PComRecv, PNetwork, PTyVar, PTyProcess, PTyApp]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'Fun F::(Proc => *) without {A, B}. fun x: F A. com[fun X::Proc. F X] A B x'
  expect:
    network: 'A[(Fun F''13. (ami (F''13 bot) then bot else (ami (F''13 A) then (fun x''15: (F''13 A). (send[B] x''15)) else (fun x''15: (F''13 A). (send[B] bot)))))] | B[(Fun F''13. (ami (F''13 bot) then bot else (ami (F''13 B) then (fun x''15: (F''13 A). (recv[A] bot)) else (fun x''15: (F''13 A). (recv[A] bot)))))]'
- id: planted/type-inner-function-summarised-by-type
  about: 'It catches this bug: what a nested function or let mentions is read off its arrow type, which loses the names in its body when all or a forall has absorbed its set.'
  rules: [PVarBot, PVar, PAbsBot, PAbs, PApp, PTAbsAsk, PComSend, PComRecv, PNetwork, PTyAbsent, PTyAsk, PTyVar, PTyProcess, PTyInt, PTyArrow, PTyAll]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'fun x: Int@A. let id = Fun T::*. fun t: T. t in com[fun Z::Proc. Int@Z] B A (com[fun Z::Proc. Int@Z] A B x)'
  expect:
    network: 'A[(fun x''11: Int. ((fun id''14: (forall X''44. (ami X''44 then (X''44 -> X''44) else bot)). (recv[B] (send[B] x''11))) (Fun T''12. (ami T''12 then (fun t''13: T''12. t''13) else bot))))] | B[(fun x''11: bot. ((fun id''14: (forall X''49. (ami X''49 then (X''49 -> X''49) else bot)). (send[A] (recv[A] bot))) (Fun T''12. (ami T''12 then (fun t''13: T''12. t''13) else bot))))]'
- id: planted/type-inner-with-set-not-needed
  about: 'It catches this bug: the members of an inner function''s `with` set are not counted among the needs of an enclosing function, as if the inner body always accounted for them.'
  rules: [PVarBot, PVar, PAbs, PApp, PNetwork, PTyAbsent, PTyInt]
  origin: generated
  readings: [repaired]
  operation: project
  program: 'fun x: Int@A. (fun y: Int@A with {B}. y) x'
  expect:
    network: 'A[(fun x''0: Int. ((fun y''1: Int. y''1) x''0))] | B[(fun x''0: bot. ((fun y''1: bot. bot) bot))]'
