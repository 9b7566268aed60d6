format: 1
cases:
- id: distilled/evaluate-8c6d997e
  about: The run has no messages and reaches its result. In this case, the program projects to a network in which NProj2 fires under NFst, which is under NSnd.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    snd (fst (fst (snd ((Fun T::Proc => *.
      fun x: T Bob.
        let y =
          let y = fun y: Int@Bob. (y, x) in Fun S::*. fun z: S + T Bob. (x, (snd (y 1@Bob), (z, x))) in
        y)
      [fun X::Proc. (Int@X * Int@X) * Unit@X]
      ((2@Bob, 3@Bob), ()@Bob)
      [Int@Bob -> Int@Alice]
      (inr[Int@Bob -> Int@Alice] ((4@Bob, 5@Bob), ()@Bob))))))
  expect:
    term: 3@Bob
    messages: []
- id: distilled/evaluate-cc76a96a
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the left side of a product, which is somewhere inside the body of a `Fun`.
  rules: [AppTAbs, MTApp1, AppAbs, App1, CaseL, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    fst ((if true@Alice then
      Fun Y::Proc without {} => Proc without {Bob}.
        fun y: (fun X::Proc. (fun X::Proc. Int@X) (Y Bob)) (Y Bob) * Int@Alice. y
    else
      Fun Y::Proc without {} => Proc without {Bob}. fun y: (fun X::Proc. Int@X) (Y Bob) * Int@Alice. y)
      [fun Y::Proc. Alice]
      (-2@Alice, 2147483648@Alice))
  expect:
    term: -2@Alice
    messages: []
- id: distilled/evaluate-7e009721
  about: The run has 2 messages and reaches its result. In this case, the rules Tfun and MergeInr are both used.
  rules: [AppTAbs, MTApp1, Def, Sel, AppAbs, App1, App2, Inr, CaseL, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X = Fun X::Proc. 2@X;
    let x = Fun T::Proc => *. fun x: T Bob + T Bob. (x, f [Dave]) in
    (snd (if true@Alice then
        select Alice Dave L select Alice Bob L x [fun X::Proc. Int@Carol] (inr[Int@Carol] (f [Carol]))
      else
        select Alice Dave R select Alice Bob R x [fun X::Proc. Int@Carol] (inr[Int@Carol] (f [Carol]))),
      f [Bob])
  expect:
    term: (2@Dave, 2@Bob)
    messages:
    - Alice -> Dave L
    - Alice -> Bob L
- id: distilled/evaluate-6884ee2b
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, inside the right side of a pair, which is somewhere inside the body of a `Fun`.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let u =
      let u =
        Fun S::Proc without {Alice, Carol} => *.
          fun y: S ((fun Y::Proc. Y) Bob) * S ((fun Z::Proc. Z) Bob).
            fun u: Int@Carol. ((u, fst y), fun u: Int@Bob with {S}. 1@Alice) in
      let x =
        u [fun W::Proc without {Alice, Carol}. (Int@W + Unit@W) + Int@W + Int@W]
          (inr[Int@Bob + Unit@Bob] (inr[Int@Bob] 2@Bob),
            inl[(fun W::Proc. Int@W + Int@W) Bob] (inr[Int@Bob] ()@Bob)) in
      let z =
        u [fun Carol::Proc. forall Carol::Proc. Int@Carol * Int@Carol]
          (Fun Z::Proc. (3@Z, 4@Z), Fun W::Proc. (5@W, 6@W)) in
      (snd (x 8@Carol) 9@Bob, snd (snd (fst (z 7@Carol)) [Alice])) in
    10@Alice
  expect:
    term: 10@Alice
    messages: []
- id: distilled/evaluate-eb73d78b
  about: The run has no messages and reaches its result. In this case, the rules Tsel and LBeta are both used.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    Fun Y::* => * => *.
      fun x: Y (Y (Int@Alice -{Y}-> Int@Bob) (Int@Alice -{Y}->
        Int@Carol)) (Int@Bob -{Y, fun X::(Proc => *) without {Y} without {Alice}.
          Y (Int@Alice -{X}-> Int@Alice)}->
        Int@Bob).
        fun y: Unit@Alice with {Alice, Bob, Carol, Y}.
          if true@Alice then select Alice Bob L snd (x, y) else select Alice Bob R snd (x, y)
  expect:
    term: 'Fun Y::* => * => *. fun x: Y (Y (Int@Alice -{Y}-> Int@Bob) (Int@Alice -{Y}-> Int@Carol)) (Int@Bob -{Y, fun X::(Proc => *) without {Y} without {Alice}. Y (Int@Alice -{X}-> Int@Alice)}-> Int@Bob). fun y: Unit@Alice with {Alice, Bob, Carol, Y}. if true@Alice then select Alice Bob L snd (x, y) else select Alice Bob R snd (x, y)'
    messages: []
- id: distilled/evaluate-014b1130
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a type application and the other a `fst`, at the function of an application.
  rules: [AppTAbs, MTApp1, Def, Com, AppAbs, App1, App2, Inl, CaseL, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. forall H::* without {X}. H + Int@X -> Unit@X =
      Fun U::Proc.
        com[fun V::Proc. forall S::* without {V}. S + Int@V -> Unit@V] U U
          (let z = Fun G::* without {U}. fun x: G + Int@U. ()@U in z);
    f [Bob] [Int@Alice]
      (let y = (fun u: Int@Alice + (Int@Bob -> Int@Bob). 1@Alice, 2@Alice) in
      let z =
        fst (f [Alice] [Int@Bob] (inr[Int@Bob] 3@Alice),
          fst y (inl[Int@Bob -> Int@Bob] (snd (if true@Alice then y else y)))) in
      inr[Int@Alice] 4@Bob)
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-2077b07d
  about: The run has 1 message and reaches its result. In this case, the variable of a `Fun` has the name of a process, and is used as the other summand of an `inl`.
  rules: [AppTAbs, Sel, AppAbs, App1, App2, Pair1, Pair2, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A2, A10, __proto__, a;
    let w =
      Fun A2::*.
        fun w: A2.
          (let w': (fun __proto__::Proc. (A2 + Int@__proto__) + A2) A10 = inl[A2] (inr[A2] 1@A10) in
          fun w'2: (A2 + A2) + Int@a. let w = (w'2, (w, w')) in fst w)
            (inl[Int@a] (inr[A2] w)) in
    (let w = select __proto__ A10 AB w [Int@A10 * Int@__proto__] in w (9@A10, 5@__proto__),
      w [(forall A10::*. A10 -{A10}-> Int@a) + Int@a])
  expect:
    term: '(inl[Int@a] (inr[Int@A10 * Int@__proto__] (9@A10, 5@__proto__)), fun w: (forall A10::*. A10 -> Int@a) + Int@a with {A10}. (let w'': (fun __proto__::Proc. (((forall A10::*. A10 -> Int@a) + Int@a) + Int@__proto__) + (forall A10::*. A10 -> Int@a) + Int@a) A10 = inl[(forall A10::*. A10 -> Int@a) + Int@a] (inr[(forall A10::*. A10 -> Int@a) + Int@a] 1@A10) in fun w''2: (((forall A10::*. A10 -> Int@a) + Int@a) + (forall A10::*. A10 -> Int@a) + Int@a) + Int@a with {A10}. let w: ((((forall A10::*. A10 -> Int@a) + Int@a) + (forall A10::*. A10 -> Int@a) + Int@a) + Int@a) * ((forall A10::*. A10 -> Int@a) + Int@a) * ((((forall A10::*. A10 -> Int@a) + Int@a) + Int@A10) + (forall A10::*. A10 -> Int@a) + Int@a) = (w''2, (w, w'')) in fst w) (inl[Int@a] (inr[(forall A10::*. A10 -> Int@a) + Int@a] w)))'
    messages:
    - __proto__ -> A10 AB
- id: distilled/evaluate-5e5a1902
  about: The run has no messages and reaches its result. In this case, Def fires under Snd, which is under Case.
  rules: [AppTAbs, MTApp1, Def, Com, AppAbs, App2, Inl, Case, CaseL, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall Y::Proc. Int@Y =
      Fun Z::Proc. case inl[forall Z::Proc. Unit@Z] 9@Z of inl x => x | inr x => 9@Z;
    let u = let y = f [Alice] in let z = f [Alice] in (z, y) in
    case snd (snd (com[fun Y::Proc.
        (forall X::Proc => *. Unit@Alice) *
        (Unit@Alice * Int@Y) * (Int@Y + (Int@Alice -> Int@Y))] Bob Bob
        (Fun Z::Proc => *. ()@Alice, ((()@Alice, f [Bob]), inl[Int@Alice -> Int@Bob] (f [Bob]))))) of
      inl u => ()@Alice
    | inr x => ()@Alice
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-91e07114
  about: The run has no messages and reaches its result. In this case, the rules EqAll and MergeFst are both used.
  rules: [AppTAbs, AppAbs, App1, CaseL, Pair1, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (if true@Bob then
      (Fun X::(* => Proc) without {Bob}.
        fun x: forall Y::*. Y -{Alice, Bob, X, Y}-> Y + Y.
          fst (x [Int@Alice * Int@Alice -{Alice, X}-> Int@Bob * Int@Alice]
              (fun x: Int@Alice * Int@Alice with {X}. (7@Bob, snd x)),
            ()@Bob))
        [fun X::*. Alice]
    else
      (Fun X::(* => Proc) without {Bob}.
        fun x: forall Y::*. Y -{Alice, Bob, X, Y}-> Y + Y.
          fst (x [Int@Alice * Int@Alice -{Alice, X}-> Int@Bob * Int@Alice]
              (fun x: Int@Alice * Int@Alice with {X}. (7@Bob, snd x)),
            ()@Bob))
        [fun X::*. Alice])
      (Fun X::*. fun x: X with {Alice, Bob}. inr[X] x)
  expect:
    term: 'inr[Int@Alice * Int@Alice -> Int@Bob * Int@Alice] (fun x: Int@Alice * Int@Alice with {fun X::*. Alice}. (7@Bob, snd x))'
    messages: []
- id: distilled/evaluate-6151d2c0
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in that one has `Proc` and the other `*`, at the kind of a type function.
  rules: [AppTAbs, MTApp1, Sel, Com, AppAbs, App1, App2, Inr, CaseL, Pair2, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes tau, null;
    let x' =
      fun x': (Unit@null -> Int@tau) * (Int@tau -{tau}-> Int@tau).
        (let `10` = Fun `2`::*. fun `10`: `2`. fst x' ()@null in `10`) [Int@tau] in
    com[fun z::Proc. Int@z + Unit@null] tau tau
      (inr[Int@tau]
        (select tau null Λίνα
        let `10` =
          (if true@null then x' else x')
            (fun `10`: Unit@null with {}. 1@tau, fun `10`: Int@tau with {}. `10`)
            2@tau in
        select tau tau offer
        let `2` =
          (`10`,
            x'
              (fun `2`: (fun z::Proc. Unit@z) null with {}. `10`,
                fun `2`: (fun `2`::*. `2`) Int@tau with {}. `2`)
              `10`) in
        ()@null))
  expect:
    term: inr[Int@tau] ()@null
    messages:
    - tau -> null Λίνα
- id: distilled/evaluate-f2e08bc1
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a variable and the other an integer, somewhere inside the body of an `inl`.
  rules: [Sel, AppAbs, App2, Inl, Case, CaseL, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    if snd (inr[(fun W::Proc. Int@Carol) Alice] ()@Bob, true@Carol) then
      let z = select Erin Bob Go 1@Alice in
      case inl[Int@Alice] (select Carol Alice Right z) of inl w => w | inr u => u
    else
      let z = select Erin Bob Go 1@Alice in
      case inl[Int@Alice] (select Carol Alice Go 2@Alice) of inl w => w | inr v => v
  expect:
    term: 1@Alice
    messages:
    - Erin -> Bob Go
    - Carol -> Alice Right
- id: distilled/evaluate-c4658f12
  about: The run has 5 messages and reaches its result. In this case, Com fires under App1, which is under Fst.
  rules: [AppTAbs, MTApp1, Sel, Com, AppAbs, App1, App2, CaseL, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun Z::Proc without {Alice} without {} without {Alice}.
        let z =
          com[fun Bob::Proc. Int@Bob] Alice Z
            (let z =
              case inl[Int@Z] 1@Z of inl x => select Z Alice Stop 2@Alice
              | inr y => select Z Alice Again 3@Alice in
            let x = z in
            z) in
        Fun X::Proc.
          Fun F::(* => *) without {Alice}.
            fun x: F ((Int@Bob -{Bob, Z}-> Int@X) + (Int@Alice -> Int@Z)). (x, z) in
    (Fun Alice::*. fun z: Alice. x,
      fst (snd (x [Bob], x [Bob]) [Alice] [fun S::*. Int@Bob]
        (com[fun Y::Proc. Int@Y] Alice Bob 4@Alice)))
  expect:
    term: '(Fun Alice''::*. fun z: Alice''. Fun Z::Proc without {Alice} without {} without {Alice}. let z: Int@Z = com[fun Bob::Proc. Int@Bob] Alice Z (let z: Int@Alice = case inl[Int@Z] 1@Z of inl x => select Z Alice Stop 2@Alice | inr y => select Z Alice Again 3@Alice in let x: Int@Alice = z in z) in Fun X::Proc. Fun F::(* => *) without {Alice}. fun x: F ((Int@Bob -{Bob, Z}-> Int@X) + (Int@Alice -> Int@Z)). (x, z), 4@Bob)'
    messages:
    - Bob -> Alice Stop
    - Alice -> Bob
    - Bob -> Alice Stop
    - Alice -> Bob
    - Alice -> Bob
- id: distilled/evaluate-4295da5e
  about: The run has 1 message and reaches its result. In this case, the program projects to a network in which the name of a `forall` is "AB'".
  rules: [AppTAbs, MTApp1, Com, AppAbs, App1, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A', A1, AB, Frank, X', A;
    let A2 =
      Fun x::* without {A', A1, X'} => Proc.
        fun A2: (fun x::Proc. Int@x) (x Unit@AB).
          com[fun x::Proc. forall AB::Proc => *. AB x -> AB x] A Frank
            (Fun x::Proc => *. fun A2: (fun AB::Proc. x ((fun x::Proc. x) AB)) A. A2) in
    let A1: (fun x::Proc. Int@x -> forall AB::Proc => *. AB x -> AB x) Frank =
      A2 [fun x::* without {A', A1, X'}. Frank] in
    let A2 = A2 [fun x::* without {A1, X'}. X'] 1@X' [fun x::Proc. Int@x] 2@Frank in
    A2
  expect:
    term: 2@Frank
    messages:
    - A -> Frank
- id: distilled/evaluate-3333193a
  about: The run has 1 message and reaches its result. In this case, Sel fires under MTApp1, which is under Inl.
  rules: [AppTAbs, MTApp1, Def, Sel, AppAbs, App1, App2, Inl, Inr, Case, CaseL, CaseR, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Z::Proc. Int@Z =
      Fun Z::Proc.
        (Fun X::*. fun u: X with {Z}. select Z Z Left u) [Int@Z -{Z}-> Int@Z] (fun z: Int@Z with {}. z)
          1@Z;
    let y =
      case inr[Int@Alice]
          (inl[Int@Bob]
            ((if true@Carol then select Carol Bob L f else select Carol Bob R f) [Carol])) of
        inl x => x
      | inr x => f [Alice] in
    let z = Fun Y::Proc. Fun Carol::Proc. (y, f) in
    (fst (z [Alice] [Bob]), (y, f [Bob]))
  expect:
    term: (1@Alice, (1@Alice, 1@Bob))
    messages:
    - Carol -> Bob L
- id: distilled/evaluate-d357c4da
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, inside the location of an integer, which is somewhere inside the operand of a `snd`.
  rules: [AppTAbs, MTApp1, Def, Com, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall R::*. R + R -> (R + R) * (R + R) = Fun F::* without {}. fun z: F + F. (z, z);
    def h: forall R::*. R -> (R + R -> R * (R + R)) * R =
      Fun R::* without {}. fun x: R. (fun w: R + R. (x, w), x);
    (((snd (f [Int@Alice] (inr[Int@Alice] 5@Alice)), snd (h [Int@Bob] 2@Bob)),
        Fun R::*. fun z: R + Int@Alice. h),
      snd (com[fun V::Proc. Bool@Bob * Int@V] Alice Alice
        (snd (f [Unit@Bob] true@Bob),
          fst (fst (h [forall S::*. S -{S}-> S] (Fun T::*. fun w: T with {}. w))
            (inl[forall R::*. R -> R] (Fun T::*. fun w: T with {}. w)))
            [Int@Alice]
            0@Alice)))
  expect:
    term: '(((inr[Int@Alice] 5@Alice, 2@Bob), Fun R::*. fun z: R + Int@Alice. h), 0@Alice)'
    messages: []
- id: distilled/evaluate-4d6c27e0
  about: The run has no messages and reaches its result. In this case, Sel fires while, in the body of its redex, a pair is the body of an `inl`.
  rules: [AppTAbs, Sel, AppAbs, App1, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes x', X, X';
    let w =
      Fun _1::Proc.
        select _1 _1 `2`
        (Fun x::*. fun w: x. w) [Int@x' * Int@_1 + Unit@_1 + Unit@X']
          (inl[Unit@_1 + Unit@X'] (-1@x', -1@_1)) in
    let a = w [X'] in
    let A1 = w [x'] in
    (A1, a)
  expect:
    term: (inl[Unit@x' + Unit@X'] (-1@x', -1@x'), inl[Bool@X'] (-1@x', -1@X'))
    messages: []
- id: distilled/evaluate-df6df4de
  about: The run has 5 messages and reaches its result. In this case, the rules PCaseScrutinee and PFstBody are both used.
  rules: [AppTAbs, Sel, Com, AppAbs, App1, App2, Inr, Case, CaseR, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken;
    let x =
      fun x: Unit@Grace.
        fun y: forall X::Proc. Unit@X.
          ((x, y [Carol]),
            com[fun X::Proc. Int@X] Alice Grace
              (case com[fun X::Proc. Bool@Carol] Grace Alice (inr[Unit@Carol] (y [Carol])) of
                inl z => 1@Alice
              | inr z => 1@Alice)) in
    let y = snd (fst (x ()@Grace (Fun X::Proc. ()@X))) in
    snd (x (select Frank Heidi Right ()@Grace) (Fun X::Proc. ()@X))
  expect:
    term: 1@Grace
    messages:
    - Grace -> Alice
    - Alice -> Grace
    - Frank -> Heidi Right
    - Grace -> Alice
    - Alice -> Grace
- id: distilled/evaluate-45c08857
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ only in that one has an application and the other a `snd`, at the body of a `select`.
  rules: [AppTAbs, Sel, Com, AppAbs, App2, Inl, Case, CaseL, CaseR, Pair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes _, `1`, _1, x;
    (case inl[Int@_1 * Int@x] ((Fun `1`::Proc. 1@`1`) [x]) of
        inl __proto__ =>
          let __proto__' = (()@`1`, 3@_) in
          select x _ x
          select x `1` A'
          com[fun `λ`::Proc. Int@x] _ `1`
            (if inr[Unit@_] (inr[Int@_1] 2@x) then select _1 x A1 __proto__ else __proto__)
      | inr __proto__ => let __proto__' = (()@`1`, 3@_) in select x _ A1 select x `1` A10 snd __proto__,
      fun __proto__: (fun `1`::Proc. Int@`1` * (Int@`1` -{x}-> Int@x)) _1.
        com[fun `1`::Proc. Int@`1`] _1 x (fst __proto__))
  expect:
    term: '(1@x, fun __proto__: (fun `1`::Proc. Int@`1` * (Int@`1` -{x}-> Int@x)) _1. com[fun `1`::Proc. Int@`1`] _1 x (fst __proto__))'
    messages:
    - x -> _ x
    - x -> 1 A'
    - _ -> 1
- id: distilled/evaluate-6c2867eb
  about: The run has 2 messages and reaches its result. In this case, the program projects to a network in which NCho fires under NSnd, which is under NPair1.
  rules: [AppTAbs, Sel, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let y = Fun Z::Proc. select Bob Z Left fun x: Int@Z with {Alice}. ()@Z in
    select Alice Alice No
    y [Bob]
      ((Fun Y::Proc.
        select Bob Y Left
        select Y Bob No
        select Y Alice Stop
        fst (select Y Y Again 1@Y,
          let x = select Bob Y Go fun z: Int@Y + Int@Y. com[fun Y::Proc. Int@Y + Int@Y] Y Bob z in
          snd (snd (select Y Alice Yes
            (Fun T::Proc => *. fun x: T Alice with {Y, T}. 2@Alice,
              (Fun T::*. fun y: T with {}. y) [Int@Y * Unit@Y] (3@Y, ()@Y))),
            inl[Int@Alice] 4@Y)))
        [Bob])
  expect:
    term: ()@Bob
    messages:
    - Bob -> Alice Stop
    - Bob -> Alice Yes
- id: distilled/evaluate-5959d494
  about: The run has 3 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a `select` and the other an `inl`, at the body of a `select`.
  rules: [Sel, AppAbs, CaseL, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `007`, `10`, `2`;
    if true@`2` then
      fst (select `2` `007` `λ`
        select `2` `10` 甲
        let x' = Fun __proto__::Proc. 2@__proto__ in
        inl[Int@`2`] 3@`007`,
        select `10` `007` `λ` inl[Int@`2`] 1@`007`)
    else
      fst (select `2` `007` 甲
        select `2` `10` `λ`
        inl[Int@`2`] (com[fun `all`::Proc. Int@`all`] `2` `007` 4@`2`),
        select `10` `007` `λ` inl[Int@`2`] 1@`007`)
  expect:
    term: inl[Int@`2`] 3@`007`
    messages:
    - 2 -> 007 λ
    - 2 -> 10 甲
    - 10 -> 007 λ
- id: distilled/evaluate-bf72bd33
  about: The run has 2 messages and reaches its result. In this case, CaseR fires while, in the right side of its redex, a `select` is the scrutinee of a `case`.
  rules: [Sel, AppAbs, Inr, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inr[Int@Bob] (let x = Fun T::* without {Bob}. fun x: T. x in 1@Bob) of
      inl x => select Bob Alice Yes 2@Bob
    | inr x =>
      select Bob Alice Go
      case select Bob Alice No inr[Int@Bob] x of
        inl y => let y = Fun T::Proc => * without {Alice} => *. fun x: T Bob Int@Bob. x in x
      | inr y => let y = Fun T::Proc => * without {Alice} => *. fun x: T Bob Int@Bob. x in x
  expect:
    term: 1@Bob
    messages:
    - Bob -> Alice Go
    - Bob -> Alice No
- id: distilled/evaluate-233ee0d3
  about: The run has 2 messages and reaches its result. In this case, the program projects to a network in which NAmINotIn fires under NTApp1, which is under NFst.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App2, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes a, null, None, Erin, A;
    let _: forall A1::Proc => Proc. forall A1::* => *. Int@None * Int@a =
      Fun A1::Proc => Proc. Fun A1::* => *. select A a z (4@None, snd (select a a X (3@a, 9@a))) in
    let _' = snd (_ [fun A10::Proc. A10] [fun A1::*. Int@null]) in
    let _ = fst (_ [fun A10::Proc. A10] [fun A1::*. (A1 -{A, A1}-> A1) + Int@null]) in
    (_, snd (_', _'))
  expect:
    term: (4@None, 9@a)
    messages:
    - A -> a z
    - A -> a z
- id: distilled/evaluate-155b4efb
  about: The run has 1 message and reaches its result. In this case, the rules Tfun and MergeSnd are both used.
  rules: [AppTAbs, MTApp1, Def, Sel, AppAbs, App2, CaseL, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes bot, `λ`, Zoë;
    def ami: forall z::Proc. (Int@z + Unit@z) * (forall z::Proc. Int@z + Unit@z) =
      Fun `2`::Proc without {}. (`λ` [`2`], `λ`);
    def `λ`: forall `2`::Proc. Int@`2` + Unit@`2` = Fun `2`::Proc. inr[Int@`2`] ()@`2`;
    let `in` = fst (ami [`λ`]) in
    let null =
      (if true@Zoë then select Zoë `λ` L snd (ami [bot]) else select Zoë `λ` R snd (ami [bot]))
        [(fun z::Proc. z) Zoë] in
    (`in`, (ami [`λ`], (null, `λ` [(fun `2`::Proc. `2`) bot])))
  expect:
    term: (inr[Int@`λ`] ()@`λ`, ((inr[Int@`λ`] ()@`λ`, Fun `2`::Proc. inr[Int@`2`] ()@`2`), (inr[Int@Zoë] ()@Zoë, inr[Int@bot] ()@bot)))
    messages:
    - Zoë -> λ L
- id: distilled/evaluate-5bd9e505
  about: The run has no messages and reaches its result. In this case, the variable of a `Fun` shadows that of a `Fun`, and is used as the set of a function.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun Y::Proc.
        Fun Bob::Proc.
          fun x: Int@Bob -> forall X::(* => *) => *. X (fun Bob::*. Bob) -{Y, X}-> X (fun Y::*. Y).
            (x,
              (Fun Y::Proc.
                fun x: Int@Y with {}.
                  select Alice Bob Right Fun Y::(* => *) => *. fun y: Y (fun Y::*. Y) with {Bob, Y}. y)
                [Y]) in
    fst (x [Bob] [Bob]
      (snd (x [Bob] [Bob]
        (fun y: Int@Bob with {}. Fun X::(* => *) => *. fun x: X (fun Y::*. Y) with {Bob, X}. x))))
  expect:
    term: 'fun x: Int@Bob. select Alice Bob Right Fun Y''5::(* => *) => *. fun y: Y''5 (fun Y::*. Y) with {Bob, Y''5}. y'
    messages: []
- id: distilled/evaluate-3dbee125
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in the number of members, somewhere inside the kind of a `forall`.
  rules: [AppTAbs, Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then
      select Alice Carol L
      (Fun Wanted::*. ()@Alice)
        [(fun X::*. Int@Bob) Unit@Carol +
        (forall X::Proc => * without {Alice, fun X::*. Int@Bob}. X Bob)]
    else
      select Alice Carol R
      (Fun Wanted::*. ()@Alice)
        [(fun X::*. Int@Bob) Unit@Carol + (forall X::Proc => * without {Alice}. X Bob)]
  expect:
    term: ()@Alice
    messages:
    - Alice -> Carol L
- id: distilled/evaluate-2bd491c9
  about: The run has no messages and reaches its result. In this case, the rules MergeInl and PComSub are both used.
  rules: [Com, App2, CaseR, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes _1, x, _;
    com[fun `1`::Proc.
      (Int@`1` ->
      (forall V::Proc. Int@x) ->
      Int@x + Int@`1` -{all}->
      ((Int@`1` -{_}-> Unit@`1`) + Int@_ + Unit@_) * (Int@x + Int@`1`) * Int@x) *
      (Int@`1` + Unit@x)] _1 _1
      (fun here: Int@_1.
          fun tau: forall `1`::Proc. Int@x.
            fun `in`: Int@x + Int@_1.
              let `Int` = Fun `1`::Proc. Fun `Int`::*. fun `all`: `Int`. (`in`, `all`) in
              (snd (`Int` [x] [(Int@_1 -{_}-> Unit@_1) + Int@_ + Unit@_]
                  (inr[Int@_1 -{_}-> Unit@_1] (inl[Unit@_] 1@_))),
                (`in`, tau [x])),
        case inr[Int@_1] 2@_1 of inl here => inl[Unit@x] 3@_1 | inr here => inl[Unit@x] 3@_1)
  expect:
    term: '(fun here: Int@_1. fun tau: forall `1`::Proc. Int@x. fun `in`: Int@x + Int@_1 with {all}. let `Int`: forall `1`::Proc. forall `Int`::*. `Int` -> (Int@x + Int@_1) * `Int` = Fun `1`::Proc. Fun `Int`::*. fun `all`: `Int`. (`in`, `all`) in (snd (`Int` [x] [(Int@_1 -{_}-> Unit@_1) + Int@_ + Unit@_] (inr[Int@_1 -{_}-> Unit@_1] (inl[Unit@_] 1@_))), (`in`, tau [x])), inl[Unit@x] 3@_1)'
    messages: []
- id: distilled/evaluate-99f3cac1
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the codomain of an arrow.
  rules: [Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Dave, `Int`, tau;
    if true@tau then
      select tau Dave L
      fun x: Unit@tau -{Dave, `Int`}->
        (Unit@tau + Unit@`Int`) * (fun X::Proc without {fun x::Proc. x}. Int@X) tau.
        x
    else
      select tau Dave R
      fun x: Unit@tau -{Dave, `Int`}->
        (Unit@tau + Unit@`Int`) * (fun X::Proc without {fun Y::Proc. Y}. Int@X) tau.
        x
  expect:
    term: 'fun x: Unit@tau -{Dave, `Int`}-> (Unit@tau + Unit@`Int`) * (fun X::Proc without {fun x::Proc. x}. Int@X) tau. x'
    messages:
    - tau -> Dave L
- id: distilled/evaluate-b06416d3
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has an integer and the other a `case`, at the body of an `inr`.
  rules: [Sel, AppAbs, App1, App2, Inr, CaseL, CaseR, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = fun x: Unit@Bob + Int@Bob. fun y: Unit@Alice. x in
    x
      (case inr[Int@Bob] (2@Bob, 4@Bob) of
        inl y => let x = x in select Bob Alice Right inr[Unit@Bob] 6@Bob
      | inr y => let x = x in select Bob Alice Left inr[Unit@Bob] (if true@Alice then fst y else fst y))
      (let x = (3@Alice, x) in fst (()@Alice, 1@Bob))
  expect:
    term: inr[Unit@Bob] 2@Bob
    messages:
    - Bob -> Alice Left
- id: distilled/evaluate-2b23b839
  about: The run has no messages and reaches its result. In this case, an application holds a `fst`, then an integer.
  rules: [AppTAbs, MTApp1, AppAbs, App1, Pair2, Fst, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A10, a, A';
    let `007` =
      (Fun `2`::*. fun `007`: `2` * `2`. `007`,
        (Fun `2`::* without {A'}.
            fun `007`: `2` * `2`. fun Zoë: Int@A10 -{`2`}-> Unit@A' + Int@a. (Zoë, fst `007`),
          fun `007`: Int@A10 * Unit@a. `007`)) in
    let Zoë = `007` in
    fst (fst (snd `007`) [Unit@A10] (()@A10, ()@A10) (fun ami: Int@A10 with {}. inl[Int@a] ()@A')) 1@A10
  expect:
    term: inl[Int@a] ()@A'
    messages: []
- id: distilled/evaluate-b39e0284
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ, among other things, in a name, somewhere inside the domain of an arrow.
  rules: [AppTAbs, MTApp1, Def, Com, AppAbs, App1, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Unit@X -> Unit@X = Fun X::Proc. fun x: Unit@X. x;
    let x: Unit@Bob * (forall X::Proc. Unit@X -> Unit@X) =
      snd (com[fun X::Proc. Unit@X * (forall Y::Proc. Unit@Y -> Unit@Y)] Carol Bob
          (f [Carol] ()@Carol, f),
        com[fun X::Proc. Unit@X * (forall Carol::Proc. Unit@Carol -> Unit@Carol)] Carol Bob
          (f [Carol] ()@Carol, f)) in
    3@Alice
  expect:
    term: 3@Alice
    messages:
    - Carol -> Bob
    - Carol -> Bob
- id: distilled/evaluate-4a49f886
  about: The run has 3 messages and reaches its result. In this case, an `inr` holds a product, then a function.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, App2, Inr, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Heidi, null, `Int`, __proto__, A', `all`, `in`, None;
    (Fun A'7::* => Proc.
      fun _1: (fun A'::*. A') ((fun A'::Proc. Int@A') (A'7 (Int@None -{Heidi, `Int`, None}->
        Int@null)) +
        Int@`all`).
        fun _1: Int@null * Int@null.
          fun _1: Unit@Heidi * Int@A' + (Unit@`Int` -{A', A'7 Int@None}-> Int@`all`).
            Fun A'::Proc without {null, __proto__, `all`, A'7}. select A' A' A' _1)
      [fun A'::*. null]
      (select A' null A10 inr[Int@null] (snd (1@`all`, 1@`all`)))
      (select Heidi null AB select `all` None AB (2@null, 3@null))
      (inr[Unit@Heidi * Int@A'] (fun _1: Unit@`Int` with {A', null}. 4@`all`))
      [A']
  expect:
    term: 'inr[Unit@Heidi * Int@A''] (fun _1: Unit@`Int` with {A'', null}. 4@`all`)'
    messages:
    - A' -> null A10
    - Heidi -> null AB
    - all -> None AB
- id: distilled/evaluate-6d2e7e6d
  about: The run has no messages and reaches its result. In this case, an applied type function holds an applied type function, then a sum.
  rules: [AppTAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun Wanted::(* => * => * => *) => *. ()@Alice)
      [(fun Y::*. fun X::* => * => * => *. X Y (Int@Bob + Y) (X Y Y Y)) ((forall Y::*. Y) ->
      Int@Alice * Int@Alice)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-cb5bbcbe
  about: The run has 2 messages and reaches its result. In this case, the variable of a `Fun` shadows that of a `Fun`, and is used as the domain of a function type.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App2, Inr, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      fun x: Int@Alice.
        (Fun T::Proc => *.
          Fun T::(Proc => *) without {Bob, T Alice}.
            inr[(fun X::Proc. Int@Alice -> Int@X) Bob]
              (select Bob Alice Right
              Fun T::*.
                (Fun T::*. fun x: T with {}. x) [T -{Alice}-> Unit@Bob]
                  (fun x: T with {Alice}. ()@Bob)))
          [fun X::Proc. Int@X]
          [fun X::Proc. Int@X] in
    let x' = fun x': Int@Alice. (x', x x') in
    snd (x' (let x = (fst (x' 1@Alice), x) in 2@Alice))
  expect:
    term: 'inr[(fun X::Proc. Int@Alice -> Int@X) Bob] (Fun T''4::*. (Fun T''5::*. fun x: T''5. x) [T''4 -{Alice}-> Unit@Bob] (fun x: T''4 with {Alice}. ()@Bob))'
    messages:
    - Bob -> Alice Right
    - Bob -> Alice Right
- id: distilled/evaluate-b5a338c4
  about: The run has 2 messages and reaches its result. In this case, a `case` holds a `select`, then a `com`, then a `com`.
  rules: [Sel, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case select Bob Carol Go
      if true@Carol then
        select Carol Bob L inr[(fun V::Proc. Unit@V) Bob] (Fun F::*. fun v: F with {}. v)
      else select Carol Bob R inr[(fun V::Proc. Unit@V) Bob] (Fun F::*. fun v: F with {}. v) of
      inl u => com[fun Y::Proc. Int@Y] Bob Alice
    | inr w => com[fun W::Proc. Int@W] Bob Alice
  expect:
    term: com[fun W::Proc. Int@W] Bob Alice
    messages:
    - Bob -> Carol Go
    - Carol -> Bob L
- id: distilled/evaluate-abebc8e4
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a variable and the other a `fst`, at the operand of a `snd`.
  rules: [AppTAbs, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      Fun X::Proc without {Bob}.
        (((Fun T::*. fun x: T with {}. x) [Unit@X] ()@X, 1@Alice),
          inr[(fun T::*. T) Unit@Bob] 2@Dave) in
    let x' = fst (x [Dave]) in
    let x'2 = x [Dave] in
    let x = snd (x [Dave]) in
    (x, (snd x', snd (fst x'2)))
  expect:
    term: (inr[(fun T::*. T) Unit@Bob] 2@Dave, (1@Alice, 1@Alice))
    messages: []
- id: distilled/evaluate-02e8a0ce
  about: The run has no messages and reaches its result. In this case, a `forall` holds an arrow kind, then a type variable.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Home, Other;
    Fun X::((* => Proc => Proc) => Proc) => Proc.
      Fun Y::Proc. Fun F::*. fun x: (F -> F) * (forall G::* => *. F). snd (x, x)
  expect:
    term: 'Fun X::((* => Proc => Proc) => Proc) => Proc. Fun Y::Proc. Fun F::*. fun x: (F -> F) * (forall G::* => *. F). snd (x, x)'
    messages: []
- id: distilled/evaluate-f106bf4a
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in a number, somewhere inside the operand of a `fst`.
  rules: [AppTAbs, Sel, AppAbs, App1, CaseL, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Alice L
      fst ((Fun R::* => *.
        fun w: R Int@Carol * R Int@Carol. select Alice Carol Maybe (1@Carol, 2@Carol))
        [fun H::*. Int@Alice]
        (3@Alice, 4@Alice))
    else
      select Bob Alice R
      fst ((Fun R::* => *.
        fun w: R Int@Carol * R Int@Carol. select Alice Carol Maybe (1@Carol, 3@Carol))
        [fun H::*. Int@Alice]
        (3@Alice, 4@Alice))
  expect:
    term: 1@Carol
    messages:
    - Bob -> Alice L
    - Alice -> Carol Maybe
- id: distilled/evaluate-a7cfdc11
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has an integer and the other a pair, at the body of a function.
  rules: [AppTAbs, AppAbs, App1, App2, Fst, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun X::Proc.
        snd (fun x: (forall X::Proc. Int@X) + Int@Alice * Int@X.
            let x' =
              Fun X::Proc without {Bob, X} without {Alice}.
                Fun T::* => * without {Bob, X}. fun x': T Int@X. x in
            3@Bob,
          fun x: (forall X::Proc. Int@X) + Int@Alice * Int@X.
            let x' =
              Fun X::Proc without {Bob, X} without {Alice}.
                Fun T::* => * without {Bob, X}. fun x': T Int@X. x in
            (x, x')) in
    let x' = fst (x [Alice] (inl[Int@Alice * Int@Alice] (Fun Bob::Proc. 1@Bob))) in
    let x = fst (x [Bob] (inr[forall X::Proc. Int@X] (2@Alice, 3@Bob))) in
    (x, x')
  expect:
    term: (inr[forall X::Proc. Int@X] (2@Alice, 3@Bob), inl[Int@Alice * Int@Alice] (Fun Bob'::Proc. 1@Bob'))
    messages: []
- id: distilled/evaluate-c9ef8716
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has an application and the other a function, at the body of a `Fun`.
  rules: [AppTAbs, Sel, Com, App2, Inl, Case, CaseL, Pair1, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Int@X] Alice Bob
      (snd (snd ((Fun X::Proc.
          case inl[Unit@Carol -{Bob}-> Int@Alice] (com[fun X::Proc. Unit@X] X Alice ()@X) of
            inl x =>
              select Carol X Left
              Fun X'::(Proc => Proc) without {Alice, X}.
                (Fun X'4::*. fun x: X'4 with {Bob, X, X', Alice}. x)
                  [Int@(X' X) -{X', X' Alice}-> Int@X]
                  (fun x: Int@(X' X) with {X', X' Alice}. 1@X)
          | inr x =>
            select Carol X Right
            Fun X'::(Proc => Proc) without {Alice, X}. fun x: Int@(X' X) with {X', X' Alice}. 2@X)
          [Carol],
        (()@Bob, 3@Alice))))
  expect:
    term: 3@Bob
    messages:
    - Carol -> Alice
    - Alice -> Bob
- id: distilled/evaluate-db582508
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only inside the body of an `inr`, which is somewhere inside the body of an `inl`.
  rules: [AppTAbs, Sel, Inl, Inr, Case, CaseL, CaseR, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, 甲;
    if false@Bob then
      case inl[Int@甲]
          (case inr[Int@甲] (select Bob 甲 A select Bob Bob A snd ((8@Bob, 1@甲), 8@甲)) of
            inl `in` => `in`
          | inr `in` => `in`) of
        inl `in` => `in`
      | inr here => here
    else
      case inl[Int@甲]
          (case inr[Int@甲]
              (select Bob 甲 __proto__ (Fun V::Proc. fst (4@V, inr[Unit@甲] ()@Bob)) [甲]) of
            inl `in` => `in`
          | inr tau => tau) of
        inl `Int` => `Int`
      | inr __proto__ => __proto__
  expect:
    term: 4@甲
    messages:
    - Bob -> 甲 __proto__
- id: distilled/evaluate-9af64cbf
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in a name, somewhere inside the body of a `forall`.
  rules: [AppTAbs, Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `1`, Carol, z;
    if true@z then
      select z `1` L
      (Fun Wanted::*. ()@`1`)
        [((forall X::*. X) -> Int@Carol + Int@`1`) -{Int@Carol -> Int@Carol}->
        forall Y::Proc => Proc. (Int@`1` * Unit@Carol) * Int@Carol * Unit@z]
    else
      select z `1` R
      (Fun Wanted::*. ()@`1`)
        [((forall X::*. X) -> Int@Carol + Int@`1`) -{Int@Carol -> Int@Carol}->
        forall Y::Proc => Proc. (Int@z * Unit@Carol) * Int@Carol * Unit@z]
  expect:
    term: ()@`1`
    messages:
    - z -> 1 L
- id: distilled/evaluate-a323af82
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ only inside the left side of a pair, which is somewhere inside the body of a `Fun`.
  rules: [AppTAbs, Sel, AppAbs, App1, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    snd ((Fun X::* => * without {}.
        fun x: X Unit@Dave.
          let y = fun y: forall Y::Proc without {Carol, Dave}. X Unit@Dave. (x, y [Alice]) in x)
        [fun X::*. X],
      (Fun X::* => * without {}.
        fun x: X Unit@Dave.
          let y = fun y: forall Y::Proc without {Carol, Dave}. X Unit@Dave. (y, y [Alice]) in x)
        [fun X::*. X])
      (select Carol Alice Again (Fun Carol::Proc without {Bob}. select Carol Bob Go ()@Carol) [Dave])
  expect:
    term: ()@Dave
    messages:
    - Carol -> Alice Again
    - Dave -> Bob Go
- id: distilled/evaluate-bc09e440
  about: The run has no messages and reaches its result. In this case, Def fires under Fst, which is under Inr.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App1, App2, Inr, Case, CaseR, Pair1, Pair2, Fst, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall U::Proc. Int@U = Fun V::Proc. snd (1@V, 2@V);
    let v = f [Carol] in
    case inr[Int@Dave]
        (fst ((Fun F::*. fun y: F with {}. y) [(Int@Dave -{Alice}-> Int@Bob) * Int@Alice * Int@Bob]
          (fun y: Int@Dave with {Alice}. f [Bob], (3@Alice, f [Bob])))) of
      inl w => let x = (f [Dave], v) in 4@Bob
    | inr u => let z = (f [Dave], v) in 5@Bob
  expect:
    term: 5@Bob
    messages: []
- id: distilled/evaluate-7e160674
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in that one has an integer and the other a variable, at the left side of a pair.
  rules: [Sel, AppAbs, App2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes 0x, _1, _, `10`, `007`;
    let 0x = fun 0x: Unit@`10`. ((1@0x, fun 0x: forall AB::*. AB -{`10`}-> Int@`007`. 0x), (0x, 0x)) in
    let 0x' = fst (fst (0x (select _1 _ None ()@`10`))) in
    let 0x = fst (fst (0x ()@`10`)) in
    (0x', 0x)
  expect:
    term: (1@0x, 1@0x)
    messages:
    - _1 -> _ None
- id: distilled/evaluate-52cf73f8
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ, among other things, inside the location of an integer, which is somewhere inside the body of an `inr`.
  rules: [Sel, Com, Inr, CaseL, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Carol, AB, x';
    (select AB x' `10` inl[Unit@AB] 9@AB,
      (case inl[Int@x'] 2@AB of inl x => inr[Int@AB] (com[fun `λ`::Proc. Int@`λ`] Carol AB 8@Carol)
        | inr w => inr[Int@AB] (com[fun send::Proc. Int@send] Carol AB 8@Carol),
        Fun _::* without {Carol}. fun x: _. 3@Carol))
  expect:
    term: '(inl[Unit@AB] 9@AB, (inr[Int@AB] 8@AB, Fun _::* without {Carol}. fun x: _. 3@Carol))'
    messages:
    - AB -> x' 10
    - Carol -> AB
- id: distilled/evaluate-49e2eb6d
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in whether there is `all`, somewhere inside the body of a `forall`.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    ((Fun Wanted::*. ()@Alice)
        [forall Y::* => Proc without {Carol, Alice, fun X::*. fun Y::*. Bob}.
          forall F::(* => Proc) without {Y ((fun F::* without {Y} => *.
            Int@Alice) (fun X::* without {Y}. Unit@Carol)), all}.
            Int@Carol],
      (Fun Wanted::*. ()@Alice)
        [forall Y::* => Proc without {Carol, Alice, fun X::*. fun Y::*. Bob}.
          forall F::(* => Proc) without {Y ((fun F::* without {Y, all} => *.
            Int@Alice) (fun X::* without {Y}. Unit@Carol)), all}.
            Int@Carol])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-825ea2b5
  about: The run has no messages and reaches its result. In this case, the rules MergeSnd and PFstBody are both used.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, CaseL, Pair1, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let w =
      Fun V::Proc.
        Fun X::Proc.
          fun v: Int@X -> Int@X -> Int@V. (v 1@X, fun w: Int@V with {}. com[fun Y::Proc. Int@Y] V X) in
    fst (w [Bob] [Bob]
      (if true@Alice then snd (w [Bob] [Bob] (fun x: Int@Bob with {}. fun u: Int@Bob with {}. u))
      else snd (w [Bob] [Bob] (fun x: Int@Bob with {}. fun u: Int@Bob with {}. u))))
  expect:
    term: com[fun Y::Proc. Int@Y] Bob Bob
    messages: []
- id: distilled/evaluate-a8104da2
  about: The run has 1 message and reaches its result. In this case, the program projects to a network in which NCaseL follows NCaseL at one process at least 2 times.
  rules: [AppTAbs, Com, AppAbs, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let v =
      Fun Y::Proc.
        if com[fun Z::Proc. Bool@Z] Bob Y true@Bob then
          if inl[(fun X::Proc. Unit@Y) Alice] ()@Y then
            if true@Y then ()@Y else if true@Y then ()@Y else ()@Y
          else ()@Y
        else ()@Y in
    v [Alice]
  expect:
    term: ()@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-4de153de
  about: The run has 3 messages and reaches its result. In this case, the components of a pair differ, among other things, in a number, somewhere inside the operand of a `snd`.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let z =
      Fun S::Proc => *.
        fun v: (fun U::Proc. S Bob * Int@U) Carol.
          select Alice Bob Stop let y = Fun W::Proc. Fun R::Proc => *. fun u: R W. (fst v, u) in y in
    let v =
      fst (z [fun Z::Proc. Unit@Z] (()@Bob, 8@Carol) [Carol]
        [fun V::Proc. (Int@Bob + Int@V) + Int@Carol * Unit@V]
        (inl[Int@Carol * Unit@Carol] (inl[Int@Carol] 6@Bob))) in
    let y = z [fun V::Proc. Unit@V -{Bob, V}-> Int@V] in
    let w = z [fun W::Proc. Int@W] (5@Bob, 7@Carol) [Bob] in
    (v,
      (snd (w [fun Z::Proc. Int@Z] 5@Bob),
        snd (y (fun u: Unit@Bob with {}. 2@Bob, 7@Carol) [Bob] [fun Z::Proc. Int@Z] 2@Bob)))
  expect:
    term: (()@Bob, (5@Bob, 2@Bob))
    messages:
    - Alice -> Bob Stop
    - Alice -> Bob Stop
    - Alice -> Bob Stop
- id: distilled/evaluate-fdf1b295
  about: The run has 1 message and reaches its result. In this case, an application holds an application, then a `fst`.
  rules: [AppTAbs, MTApp1, Sel, Com, AppAbs, App1, App2, CaseL, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A10, A2;
    com[fun V::Proc. Int@V * Int@V] A10 A2
      (select A10 A10 `Int`
      let offer = Fun x::* without {}. fun `Int`: x + Int@A2. fun send: Int@A10. (send, `Int`) in
      let `Int` = offer [Unit@A2 -{A2}-> Int@A10 + Int@A10] in
      let send =
        (if true@A10 then offer else offer) [Int@A2 + Int@A10 -{A2}-> Int@A2 + Int@A10]
          (inl[Int@A2] (fun bot: Int@A2 + Int@A10 with {}. bot))
          1@A10 in
      (fst (`Int` (inl[(fun 甲::Proc. Int@甲) A2] (fun bot: Unit@A2 with {}. inl[Int@A10] 2@A10))
          (fst send)),
        fst send))
  expect:
    term: (1@A2, 1@A2)
    messages:
    - A10 -> A2
- id: distilled/evaluate-bbaa635d
  about: The run has 4 messages and reaches its result. In this case, the program projects to a network in which Noff fires under NApp1, which is under NPair1.
  rules: [Sel, Com, App1, CaseL, Pair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `2`, `1`, _, Zoë, Erin;
    ((if true@Zoë then
        select Zoë _ L
        select Zoë `1` L
        select Zoë `2` L
        com[fun V::Proc. forall offer::*. offer -> offer] Erin _
      else
        select Zoë _ R
        select Zoë `1` R
        select Zoë `2` R
        com[fun V::Proc. forall offer::*. offer -{offer -> offer}-> offer] Erin _)
        (Fun null::*. fun AB: (fun None::*. None) null. AB),
      (1@_, 2@`1`))
  expect:
    term: '(Fun null::*. fun AB: (fun None::*. None) null. AB, (1@_, 2@`1`))'
    messages:
    - Zoë -> _ L
    - Zoë -> 1 L
    - Zoë -> 2 L
    - Erin -> _
- id: distilled/evaluate-fb5c7303
  about: The run has 3 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an integer and the other a `fst`, at the body of a `Fun`.
  rules: [AppTAbs, Sel, Com, AppAbs, App2, Inr, CaseL, Pair1, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let v: forall Y::Proc without {Carol}. Unit@Y =
      com[fun V::Proc. forall W::Proc without {V}. Unit@W] Alice Carol
        (snd (Fun Y::Proc. 1@Y,
          Fun W::Proc without {Alice}.
            fst (snd (inr[Unit@Carol]
                (if true@Carol then select Carol Bob L 3@Carol else select Carol Bob R 2@Carol),
              (()@W, Fun X::Proc. 3@X))))) in
    (Fun W::Proc. let w = v [Bob] in v [Alice]) [Bob]
  expect:
    term: ()@Alice
    messages:
    - Alice -> Carol
    - Alice -> Bob L
    - Alice -> Bob L
- id: distilled/evaluate-bf53684a
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a type application and the other a pair, at the body of a `select`.
  rules: [AppTAbs, Sel, AppAbs, App2, Inl, Case, CaseL, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y =
      Fun V::Proc.
        (3@V,
          case (Fun X::Proc without {Alice}. inl[(fun U::Proc. Int@U) X] 4@X) [Carol] of
            inl w => (Fun U::Proc without {Carol}. 5@U) [Alice]
          | inr y => (Fun Z::Proc without {Carol}. 5@Z) [Alice]) in
    case inl[Int@Bob * Int@Carol] (select Carol Carol Left 6@Carol) of
      inl u =>
        let x = snd (y [Bob]) in
        select Bob Alice Left
        (Fun W::Proc without {Alice}. select Carol W Left (7@W, 8@W)) [Bob]
    | inr z => let x = snd (y [Bob]) in select Bob Alice Right (fst z, 9@Bob)
  expect:
    term: (7@Bob, 8@Bob)
    messages:
    - Bob -> Alice Left
    - Carol -> Bob Left
- id: distilled/evaluate-6bc996c9
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in that one has an integer and the other a unit, at the type of a function.
  rules: [Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun X::Proc. forall X'::Proc. Int@Carol * Int@X' * Unit@X -> forall X::Proc. Unit@X] Alice Dave
      (Fun X::Proc.
        fun x: Int@Carol * Int@X * Unit@Alice.
          Fun X'::Proc.
            let x =
              Fun X::Proc.
                fun x': (Int@X -> Int@X') * (Unit@X -{Carol}-> Int@X).
                  com[fun X::Proc. Unit@X] Alice X (snd (snd x)) in
            x [X'] (select X X Left (fun x: Int@X' with {}. x, fun x: Unit@X' with {Carol}. 1@X')))
  expect:
    term: 'Fun X::Proc. fun x: Int@Carol * Int@X * Unit@Dave. Fun X''::Proc. let x: forall X''6::Proc. (Int@X''6 -> Int@X'') * (Unit@X''6 -{Carol}-> Int@X''6) -{Dave, X}-> Unit@X''6 = Fun X''6::Proc. fun x'': (Int@X''6 -> Int@X'') * (Unit@X''6 -{Carol}-> Int@X''6) with {Dave, X}. com[fun X::Proc. Unit@X] Dave X''6 (snd (snd x)) in x [X''] (select X X Left (fun x: Int@X''. x, fun x: Unit@X'' with {Carol}. 1@X''))'
    messages:
    - Alice -> Dave
- id: distilled/evaluate-7d60014c
  about: The run has no messages and reaches its result. In this case, the rules Kprod and LEta are both used.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    Fun X::Proc => * => *.
      fun x: ((Int@Carol -{X, fun Y::Proc without {X}. X Y}-> Int@Bob) -{fun Y::*. X Carol Y}->
        X Bob (Int@Carol ->
        Int@Alice)) -{fun Y::(* without {Bob} => Proc without {X, Alice}) without {Bob, Carol}.
          X (Y Int@Carol)}->
        X Alice (Int@Alice -{X}-> Int@Bob) * X Carol (Int@Carol -{X}-> Int@Alice).
        x
  expect:
    term: 'Fun X::Proc => * => *. fun x: ((Int@Carol -{X, fun Y::Proc without {X}. X Y}-> Int@Bob) -{fun Y::*. X Carol Y}-> X Bob (Int@Carol -> Int@Alice)) -{fun Y::(* without {Bob} => Proc without {X, Alice}) without {Bob, Carol}. X (Y Int@Carol)}-> X Alice (Int@Alice -{X}-> Int@Bob) * X Carol (Int@Carol -{X}-> Int@Alice). x'
    messages: []
- id: distilled/evaluate-cfa6ab7d
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a `Fun` and the other a `select`, at the argument of an application.
  rules: [Sel, Com, AppAbs, App1, App2, Pair1, Pair2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes send, Λίνα;
    let ami =
      (com[fun `all`::Proc. forall a::*. a + a -> Int@`all` -> Int@`all` * (a + a)] send Λίνα
          (Fun __proto__::*. fun `λ`: __proto__ + __proto__. fun ami: Int@send. (ami, `λ`)),
        let `λ` = select send Λίνα send fun 甲: Int@send. 1@send in `λ`) in
    let 甲 = snd ami (snd ami 2@send) in
    snd ami 甲
  expect:
    term: 1@send
    messages:
    - send -> Λίνα
    - send -> Λίνα send
- id: distilled/evaluate-0f18ed4c
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in a name, somewhere inside the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    Fun Y::* => * without {}.
      snd (fun x: Int@Bob -{Y, fun F::* => *.
            fun X::* => *.
              Int@Bob -{X Int@Bob -{X}-> Int@Alice, fun F::* => *.
                fun X::* => *. X Int@Bob -{X}-> Int@Alice}->
              Int@Bob}->
          Int@Bob.
          x,
        fun x: Int@Bob -{Y, fun F::* => *. fun X::* => *. X Int@Bob -{X}-> Int@Alice}-> Int@Bob. x)
  expect:
    term: 'Fun Y::* => * without {}. snd (fun x: Int@Bob -{Y, fun F::* => *. fun X::* => *. Int@Bob -{X Int@Bob -{X}-> Int@Alice, fun F::* => *. fun X::* => *. X Int@Bob -{X}-> Int@Alice}-> Int@Bob}-> Int@Bob. x, fun x: Int@Bob -{Y, fun F::* => *. fun X::* => *. X Int@Bob -{X}-> Int@Alice}-> Int@Bob. x)'
    messages: []
- id: distilled/evaluate-7e2a60c7
  about: The run has 2 messages and reaches its result. In this case, CaseR fires under App2, which is under Fst.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, App2, CaseR, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x: (fun X::Proc.
        forall Y::Proc.
          forall Z::Proc.
            (Int@Z -{Y}-> Int@Z * Int@Z) -{X}-> Int@Z * (Int@Y -{Z}-> Int@Y * Int@Y)) Alice =
      Fun X::Proc.
        Fun Y::Proc.
          fun x: Int@Y -{X}-> Int@Y * Int@Y.
            (fst (x 7@Y),
              case inr[Int@Y] (com[fun Z::Proc. Int@Z] Alice Y) of
                inl y => select Y X Nobody fun z: Int@X with {Y}. (z, z)
              | inr y => select Y X Left fun z: Int@X with {Y}. (z, z)) in
    fst (x [Dave] [Carol] (snd (x [Carol] [Dave] (fun y: Int@Dave with {Carol}. (y, y)))))
  expect:
    term: 7@Carol
    messages:
    - Dave -> Carol Left
    - Carol -> Dave Left
- id: distilled/evaluate-56693cfc
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ only in a name, somewhere inside the kind of a type function.
  rules: [AppTAbs, Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    if true@Bob then
      select Bob Erin L
      select Bob Dave L
      select Bob Alice L
      (Fun Wanted::*. ()@Alice)
        [Unit@((fun X::* without {Bob, Alice, Int@Bob, Int@Alice, Unit@Alice}. Dave) Unit@Erin)]
    else
      select Bob Erin R
      select Bob Dave R
      select Bob Alice R
      (Fun Wanted::*. ()@Alice)
        [Unit@((fun X::* without {Bob, Alice, Int@Bob, Int@Carol, Unit@Alice}. Dave) Unit@Erin)]
  expect:
    term: ()@Alice
    messages:
    - Bob -> Erin L
    - Bob -> Dave L
    - Bob -> Alice L
- id: distilled/evaluate-7a693da4
  about: The run has no messages and reaches its result. In this case, a sum holds a product, then a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes _, _1, x;
    fun x: Int@x * Int@x +
      (forall Y::(* => * without {_, forall Y::* => * => *. Int@_1, Unit@_ -{_, Unit@x}->
      Int@_1, _1}) without {fun Y::Proc. Int@Y -{Y, x}-> Int@_1}.
        Y Int@x).
      fun y: Unit@_. snd (if true@x then select x _1 L (x, y) else select x _1 R (x, y))
  expect:
    term: 'fun x: Int@x * Int@x + (forall Y::(* => * without {_, forall Y::* => * => *. Int@_1, Unit@_ -{_, Unit@x}-> Int@_1, _1}) without {fun Y::Proc. Int@Y -{Y, x}-> Int@_1}. Y Int@x). fun y: Unit@_ with {all}. snd (if true@x then select x _1 L (x, y) else select x _1 R (x, y))'
    messages: []
- id: distilled/evaluate-dc50a148
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ only in the number of members, at the set of an arrow.
  rules: [AppTAbs, Sel, Com, AppAbs, App1, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun X::Proc. Int@X] Carol Alice
      (select Carol Bob No
      snd ((Fun X::(Proc => *) => *.
          fun x: X (fun X::Proc. Int@X + (forall X'::Proc => *. X' Carol -{Carol, X, X'}-> Int@X)). x)
          [fun X::Proc => *. Int@Carol]
          1@Carol,
        (Fun X::(Proc => *) => *.
          fun x: X (fun X::Proc. Int@X + (forall X'::Proc => *. X' Carol -{Carol, X}-> Int@X)). x)
          [fun X::Proc => *. Int@Carol]
          1@Carol))
  expect:
    term: 1@Alice
    messages:
    - Carol -> Bob No
    - Carol -> Alice
- id: distilled/evaluate-84f12e52
  about: The run has 1 message and reaches its result. In this case, the program projects to a network in which NRecv fires under NFst, which is under NInr.
  rules: [Com, Inr, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    inr[(fun X::*. X) (forall X::* => *.
      X (Unit@Bob * Int@Bob) -{Alice, Bob, X}-> X (Unit@Bob * Int@Bob))]
      (fst (com[fun X::Proc. Unit@Alice * Unit@X] Dave Bob (()@Alice, ()@Dave)))
  expect:
    term: inr[(fun X::*. X) (forall X::* => *. X (Unit@Bob * Int@Bob) -{Alice, Bob, X}-> X (Unit@Bob * Int@Bob))] ()@Alice
    messages:
    - Dave -> Bob
- id: distilled/evaluate-04d6bb27
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the other summand of an `inr`.
  rules: [AppTAbs, AppAbs, Inl, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes None;
    case inl[Int@None]
        ((fun A10: Int@None -> Int@None with {}. 7@None)
          (fun A10: (fun `in`::Proc. Int@`in`) None with {}. A10)) of
      inl X => let X = 0@None in (Fun tau::Proc. inr[(fun `2`::*. `2`) Int@tau] ()@tau) [None]
    | inr X => let X = 0@None in (Fun `in`::Proc. inr[(fun `2`::*. `2`) Int@`in`] ()@`in`) [None]
  expect:
    term: inr[(fun `2`::*. `2`) Int@None] ()@None
    messages: []
- id: distilled/evaluate-730da5f8
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, inside the operand of a `fst`, which is somewhere inside the right side of a pair.
  rules: [AppTAbs, MTApp1, Def, Com, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc.
        (Unit@X * Int@X) * (forall T::Proc => Proc => Proc. Int@(T X X) -> Int@(T X X)) =
      Fun X::Proc. ((()@X, 1@X), Fun T::Proc => Proc => Proc. fun x: (fun X::Proc. Int@X) (T X X). x);
    com[fun X::Proc.
      ((forall X::Proc.
        (Unit@X * Int@X) * (forall T::Proc => Proc => Proc. Int@(T X X) -> Int@(T X X))) *
      Unit@Carol) *
      (Int@X -> Int@X) * Unit@X * Int@X] Bob Alice
      ((f, fst (fst (f [Carol]))), (snd (f [Bob]) [fun X::Proc. fun X::Proc. X], fst (f [Bob])))
  expect:
    term: '((Fun X::Proc. ((()@X, 1@X), Fun T::Proc => Proc => Proc. fun x: (fun X::Proc. Int@X) (T X X). x), ()@Carol), (fun x: (fun X::Proc. Int@X) ((fun X::Proc. fun X::Proc. X) Alice Alice). x, (()@Alice, 1@Alice)))'
    messages:
    - Bob -> Alice
- id: distilled/evaluate-6f78d8e0
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, inside the body of a function, which is somewhere inside the body of a `Fun`.
  rules: [AppTAbs, MTApp1, Com, AppAbs, App1, App2, CaseL, CaseR, Pair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Int@X -> Int@X = Fun Bob::Proc. fun x: Int@Bob with {}. f [Bob] x;
    let y =
      com[fun Z::Proc. forall Bob::Proc. Int@Z * Int@Z -> forall Bob::*. Bob -> Int@Z] Bob Alice
        (Fun Y::Proc.
          fun f: Int@Bob * Int@Bob.
            case inr[Int@Alice] (inl[(fun Bob::Proc. Int@Bob) Y] ()@Bob) of
              inl z => Fun X::*. fun y: X with {}. 6@Bob
            | inr y => Fun Y::*. fun z: (fun Z::*. Z) Y with {}. 5@Bob) in
    let x: Int@Alice = y [(fun Z::Proc. Z) Bob] (2@Alice, 9@Alice) [Unit@Alice] ()@Alice in
    y [Bob] (x, x) [Int@Bob * (Int@Bob + Int@Bob)]
      (if true@Bob then 2@Bob else 2@Bob, inr[Int@Bob] 0@Bob)
  expect:
    term: 5@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-3d632bd3
  about: The run has no messages and reaches its result. In this case, the program projects to a network in which an `inr` holds a sum, then a type application.
  rules: [AppTAbs, AppAbs, App1, App2, Inr, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let v =
      Fun H::*.
        inr[Int@Alice + Int@Alice] ((Fun F::*. fun x: (fun G::*. G) F with {}. x) [Int@Bob] 1@Bob) in
    let u: (Int@Alice + Int@Alice) + Int@Bob = v [Int@Bob] in
    let z = v [Int@Bob] in
    if true@Alice then (u, z) else (u, z)
  expect:
    term: (inr[Int@Alice + Int@Alice] 1@Bob, inr[Int@Alice + Int@Alice] 1@Bob)
    messages: []
- id: distilled/evaluate-2e6b97e5
  about: The run has 1 message and reaches its result. In this case, the variable of a function shadows that of a `case`, and is used as the function of an application.
  rules: [AppTAbs, Sel, AppAbs, App2, Case, CaseR, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `2`, Carol, `1`;
    case select Carol `2` `1`
      (fun w: Int@Carol with {}.
        inr[Int@Carol] (Fun A'::* => *. fun w: A' Int@Carol with {Carol, `1`, A'}. 1@`2`))
        ((Fun 0x::Proc without {`1`}. 5@0x) [Carol]) of
      inl w => (Fun 0x::Proc. 8@0x) [`1`]
    | inr w =>
      snd (let w = fun X: forall 0x::Proc without {`2`}. Unit@`1`. (w, X [Carol]) in
      let w =
        fun X: Int@`2`.
          com[fun 0x::Proc.
            Int@0x * (forall A'::* => *. A' Int@Carol -{Carol, `1`, A'}-> Int@0x) * Unit@`1`] `2` `2`
            (X, w (Fun 0x::Proc without {`2`}. ()@`1`)) in
      (()@`1`, 4@`1`))
  expect:
    term: 4@`1`
    messages:
    - Carol -> 2 1
- id: distilled/evaluate-6fbde0c5
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has an integer and the other a unit, at the left side of a product.
  rules: [Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then
      select Alice Carol L
      fun x: (Int@Carol -{Carol}-> Int@Bob) +
        (forall X::Proc without {Alice, Int@Alice * Int@Alice} without {Carol}. Int@X + Unit@X).
        x
    else
      select Alice Carol R
      fun x: (Int@Carol -{Carol}-> Int@Bob) +
        (forall X::Proc without {Alice, Unit@Alice * Int@Alice} without {Carol}. Int@X + Unit@X).
        x
  expect:
    term: 'fun x: (Int@Carol -{Carol}-> Int@Bob) + (forall X::Proc without {Alice, Int@Alice * Int@Alice} without {Carol}. Int@X + Unit@X). x'
    messages:
    - Alice -> Carol L
- id: distilled/evaluate-8b9465ec
  about: The run has no messages and reaches its result. In this case, a function holds a product, then a process name, then an `inr`.
  rules: [AppAbs, App2, Inr, Case, CaseL, CaseR, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `007`, `λ`, Zoë, `10`;
    let w = fun w: (Int@`λ` + Int@`λ`) + (Int@Zoë -{`λ`}-> Int@Zoë). w in
    let X = w (inl[Int@Zoë -{`λ`}-> Int@Zoë] (inr[Int@`λ`] 1@`λ`)) in
    let X: (Int@`λ` + Int@`λ`) + (Int@Zoë -{`λ`}-> Int@Zoë) = X in
    let w =
      if (fun w: Int@`007` * Int@`λ` with {Zoë}. inr[Int@`10`] (snd w)) (2@`007`, 3@`λ`) then
        case w X of inl w => fun w: Unit@`10` with {}. 4@`λ` | inr w => fun w: Unit@`10` with {}. 4@`λ`
      else
        case w X of inl w => fun w: Unit@`10` with {}. 5@`λ`
        | inr w => fun w: Unit@`10` with {}. 5@`λ` in
    6@`λ`
  expect:
    term: 6@`λ`
    messages: []
- id: distilled/evaluate-caaabe08
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an `inl` and the other a `fst`, at the body of a function.
  rules: [AppTAbs, Com, AppAbs, App1, App2, Case, CaseL, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (case fst ((Fun S::*. fun u: S with {}. u)
          [(Int@Alice + Int@Bob * Int@Alice) * (Unit@Alice -> Int@Bob)]
          ((Fun V::Proc without {}.
            (inl[(fun R::*. R) (Int@Bob * Int@V)] 3@V, fun y: Unit@V with {}. 4@Bob))
            [Alice])) of
        inl w => inl[(fun G::*. G) Int@Alice] 5@Bob
      | inr y =>
        fst (fun w: Int@Bob + Unit@Bob with {}. inl[Int@Alice] 6@Bob, fun x: Int@Alice with {}. fst y)
          (com[fun W::Proc. Int@W + Unit@W] Alice Bob (inl[Unit@Alice] 7@Alice)),
      com[fun V::Proc. Int@V] Bob Alice (com[fun U::Proc. Int@U] Alice Bob 8@Alice))
  expect:
    term: (inl[(fun G::*. G) Int@Alice] 5@Bob, 8@Alice)
    messages:
    - Alice -> Bob
    - Bob -> Alice
- id: distilled/evaluate-c50cd3e1
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has an application and the other a `fst`, at the body of a `select`.
  rules: [Sel, Com, App2, Inl, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes _1, x';
    case inl[Int@x'] (com[fun A2::Proc. Int@A2] x' x' (com[fun X::Proc. Int@X] _1 x' 1@_1)) of
      inl `2` => select x' _1 A2 com[fun A'::Proc. Int@A'] _1 _1 2@_1
    | inr `2` =>
      select x' _1 A10
      fst (case inr[Int@_1] (if true@x' then (3@_1, 4@_1) else (3@_1, 4@_1)) of
        inl z => select _1 x' A10 (z, inr[Int@x'] 5@_1)
      | inr `10` => select _1 x' A1 (6@_1, inr[Int@x'] (fst `10`)))
  expect:
    term: 2@_1
    messages:
    - _1 -> x'
    - x' -> _1 A2
- id: distilled/evaluate-8e9a03b7
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has an integer and the other a `snd`, at the body of an `inr`.
  rules: [AppTAbs, AppAbs, Inl, Case, CaseL, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inl[Unit@Alice]
        (snd ((fun y: forall T::Proc => *. T Bob -{Alice, T}-> Int@Bob with {}.
          (fun w: Int@Bob with {Alice}. w, ()@Alice))
          (Fun G::Proc => *. fun u: (fun V::Proc. G Bob) Alice with {Alice, G}. 1@Bob))) of
      inl z =>
        snd (snd ((Fun V::Proc without {}. (fun x: Int@V with {}. ()@V, (inr[Int@V] 2@Bob, 3@Bob)))
          [Alice]))
    | inr u =>
      snd (snd ((Fun Y::Proc without {}.
        (fun v: Int@Y with {}. ()@Y, (inr[Int@Y] (snd (2@Bob, 2@Bob)), 3@Bob)))
        [Alice]))
  expect:
    term: 3@Bob
    messages: []
- id: distilled/evaluate-edaec48c
  about: The run has no messages and reaches its result. In this case, a function holds an `Int` type, then a type variable, then a type application.
  rules: [Com, App1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Zoë, bot;
    def z: forall bot::Proc. Int@bot = Fun send::Proc. 1@send;
    snd (com[fun send::Proc.
        (Int@send -> Int@send) ->
        forall bot::* => Proc without {bot}.
          Int@(bot (forall send::Proc. Int@send)) -{bot}-> Int@send] Zoë Zoë,
      com[fun send::Proc.
        (Int@send -> Int@send) ->
        forall bot::* => Proc without {bot}.
          Int@(bot (forall send::Proc. Int@send)) -{bot}-> Int@send] Zoë Zoë)
      (fun X': Int@Zoë -> Int@Zoë with {}.
        Fun bot::* => Proc without {bot}.
          fun X': Int@(bot (forall send::Proc. Int@send)) with {bot}. z [Zoë])
  expect:
    term: 'fun X'': Int@Zoë -> Int@Zoë. Fun bot''::* => Proc without {bot}. fun X'': Int@(bot'' (forall send::Proc. Int@send)) with {bot''}. z [Zoë]'
    messages: []
- id: distilled/evaluate-33702204
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a product and the other an integer, at the type of a function.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `1`, Zoë, `007`;
    let w =
      (fun w: Int@`1` * Unit@`1`. Fun `1`::Proc. fst w,
        fun w: Int@`007`.
          let w' = Fun offer::*. fun w: offer * Unit@`1`. fun w: Unit@`1`. 1@`1` in w) in
    fst w (fst ((2@`1`, ()@`1`), inr[Int@`007`] 3@`1`)) [`007`]
  expect:
    term: 2@`1`
    messages: []
- id: distilled/evaluate-7ae551be
  about: The run has no messages and reaches its result. In this case, the variable of a function shadows that of a function, and is used as the body of an `inr`.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      fun x: Unit@Alice + Int@Bob.
        select Alice Bob Right
        inl[Unit@Alice -{Bob}-> Int@Alice]
          (Fun T::*.
            fun x: T with {}.
              (case inr[T] x of inl x => fun x': T * T with {}. x
              | inr x' => (Fun Bob::*. fun x: Bob with {}. x) [T * T -> T] (fun x': T * T with {}. x))
                (x, x)) in
    Fun T::Proc => *. fun x': (fun X::Proc. T X) Alice. (x', x (inr[Unit@Alice] 3@Bob))
  expect:
    term: 'Fun T::Proc => *. fun x'': (fun X::Proc. T X) Alice. (x'', let x: Unit@Alice + Int@Bob = inr[Unit@Alice] 3@Bob in select Alice Bob Right inl[Unit@Alice -{Bob}-> Int@Alice] (Fun T::*. fun x: T. (case inr[T] x of inl x => fun x'': T * T. x | inr x'' => (Fun Bob''::*. fun x: Bob''. x) [T * T -> T] (fun x'': T * T. x)) (x, x)))'
    messages: []
- id: distilled/evaluate-cb8bf703
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a pair and the other a variable, at the right side of a pair.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def h: forall X::Proc. Int@X = Fun X::Proc. (let x: Int@X = 1@X in f) [(fun X::Proc. X) X] 2@X;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X. x;
    fst (snd (snd (let x: Int@Alice = h [Alice] in (h, ((f [Bob], (x, h [Alice])), (h [Bob], x))))))
  expect:
    term: 2@Bob
    messages: []
- id: distilled/evaluate-d9ad9ae3
  about: The run has 3 messages and reaches its result. In this case, a `case` is the operand of a `snd`, which is the body of a `Fun`.
  rules: [AppTAbs, Sel, Com, App2, Inr, Case, CaseR, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes ami, send, Λίνα;
    case inr[Int@ami] (com[fun A'::Proc. Int@A'] ami ami (com[fun A'::Proc. Int@A'] send ami 1@send)) of
      inl offer => select ami send `Int` select ami Λίνα tau offer
    | inr 0x =>
      select ami send A
      select ami Λίνα `Int`
      select ami ami a
      (Fun A2::Proc.
        snd (case inr[Int@send] (fun bot: Int@A2 with {all}. 2@Λίνα) of inl offer => (()@A2, 3@A2)
        | inr w => (()@A2, 4@A2)))
        [ami]
  expect:
    term: 4@ami
    messages:
    - send -> ami
    - ami -> send A
    - ami -> Λίνα Int
- id: distilled/evaluate-941b4d15
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a sum and the other a product, at the body of a type function.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes here, tau;
    if true@tau then
      (Fun Wanted::Proc. ()@here)
        [(fun X::(* => *) => Proc without {here}. X (fun X::*. X + X)) (fun Y::* => *. tau)]
    else
      (Fun Wanted::Proc. ()@here)
        [(fun X::(* => *) => Proc without {here}. X (fun X::*. X * X)) (fun Y::* => *. tau)]
  expect:
    term: ()@here
    messages: []
- id: distilled/evaluate-c4255e8d
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has an integer and the other a `fst`, at the left side of a pair.
  rules: [Sel, AppAbs, CaseL, Pair2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      if true@Carol then let w = (1@Bob, 2@Bob) in select Carol Bob Left (3@Bob, snd w)
      else let v = (1@Bob, 2@Bob) in select Carol Bob Go (fst v, snd v)
    else
      if true@Carol then
        let u = (1@Bob, 2@Bob) in
        select Carol Bob Left
        (3@Bob, if true@Carol then select Carol Alice L snd u else select Carol Alice R snd u)
      else let z = (1@Bob, 2@Bob) in select Carol Bob Stop (4@Bob, fst z)
  expect:
    term: (3@Bob, 2@Bob)
    messages:
    - Carol -> Bob Left
- id: distilled/evaluate-e7b9f9d7
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `select` and the other a variable, at the operand of a `fst`.
  rules: [Sel, AppAbs, App2, Inl, Case, CaseL, Pair1, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      fun x: Int@Bob * Int@Bob.
        case inl[Unit@Bob * Int@Alice] (fst x) of
          inl x => fst (select Bob Bob Maybe (1@Bob, com[fun Bob::Proc. Int@Bob] Bob Alice))
        | inr y => fst x in
    let y = x (2@Bob, 3@Bob) in
    let x' = x (if true@Alice then y else y, y) in
    let x'3 = x (x', 4@Bob) in
    let x = x (5@Bob, x'3) in
    (x', (y, (x'3, x)))
  expect:
    term: (1@Bob, (1@Bob, (1@Bob, 1@Bob)))
    messages: []
- id: distilled/evaluate-df669937
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an integer and the other a unit, at the left side of a pair.
  rules: [AppTAbs, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let w =
      Fun R::*. fun u: R * R. (1@Bob, fst ((Fun Y::Proc. (2@Y, inr[Int@Carol] 3@Carol)) [Alice])) in
    let v = w [Int@Bob] in
    let x = w [Unit@Carol] in
    (snd (snd (inr[Int@Carol] v, v) (4@Bob, 5@Bob)), snd (x (()@Carol, ()@Carol)))
  expect:
    term: (2@Alice, 2@Alice)
    messages: []
- id: distilled/evaluate-9dd3014c
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ, among other things, inside the right side of a pair, which is somewhere inside the body of a `Fun`.
  rules: [AppTAbs, Sel, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes x, x', AB;
    (Fun here::* without {AB}.
      case select AB x null inr[Int@x] (()@x, ()@x) of
        inl `2` =>
          case inr[Int@AB] 8@x' of
            inl `2` =>
              select x x' null
              select x' AB A
              case inr[Int@x'] 1@x' of inl `2` => (2@x', 3@x') | inr `2` => (4@x', 5@x')
          | inr `2` =>
            select x x' null
            select x' AB A
            case inr[Int@x'] 1@x' of inl `2` => (2@x', 3@x') | inr `2` => (4@x', 5@x')
      | inr `2` =>
        case inr[Int@AB] 8@x' of
          inl `2` => select x x' Go select x' AB Go (Fun AB::Proc. (6@AB, 7@AB)) [x']
        | inr `2` => select x x' Go select x' AB Go (Fun z::Proc. (6@z, 7@z)) [x'])
      [Int@x]
  expect:
    term: (6@x', 7@x')
    messages:
    - AB -> x null
    - x -> x' Go
    - x' -> AB Go
- id: distilled/evaluate-adcc3bbb
  about: The run has 3 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an `inl` and the other an integer, at the argument of an application.
  rules: [AppTAbs, MTApp1, Com, AppAbs, App1, App2, Pair1, Pair2, Fst, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      Fun X::Proc.
        com[fun X::Proc.
          (forall X::Proc without {X}. forall X::*. X -> X) *
          (forall X'::Proc. Int@X' -> Int@X)] X Carol
          (snd (Fun X::Proc without {X}. Fun X::*. fun x: X. x,
              Fun X::Proc without {X}. Fun X::*. fun x: X. x),
            Fun X'::Proc. fun x: Int@X'. 1@X) in
    let x' = fst (x [Dave]) [Dave] in
    let x'2 = x [(fun X::Proc. X) Bob] in
    let x = fst (x [Alice]) [Alice] in
    (x', (x [Int@Alice + Unit@Alice] (inl[Unit@Alice] 3@Alice), snd x'2 [Dave] 2@Dave))
  expect:
    term: '(Fun X''6::*. fun x: X''6. x, (inl[Unit@Alice] 3@Alice, 1@Carol))'
    messages:
    - Dave -> Carol
    - Bob -> Carol
    - Alice -> Carol
- id: distilled/evaluate-52cb3f2a
  about: The run has 2 messages and reaches its result. In this case, the program projects to a network in which NSend fires under NPair1, which is under NInl.
  rules: [AppTAbs, MTApp1, Sel, Com, AppAbs, App2, Inl, Case, CaseL, Pair1, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (let w: Int@Alice * Unit@Alice + (Int@Bob -> Unit@Bob) =
      case let w = 8@Bob in inl[forall Z::Proc without {all}. Int@Z] w of
        inl v => inl[Int@Bob -> Unit@Bob] (com[fun X::Proc. Int@X] Bob Alice v, ()@Alice)
      | inr x =>
        inr[Int@Alice * Unit@Alice]
          (com[fun Z::Proc. Int@Z -> Unit@Z] Alice Bob (fun y: Int@Alice with {}. ()@Alice)) in
    Fun H::Proc => * without {}.
      com[fun W::Proc. Int@W] Alice Bob
        ((Fun V::Proc.
          case w of inl v => select Alice V Yes fst v
          | inr x => select Alice V No com[fun W::Proc. Int@W] V Alice 7@V)
          [Alice]))
      [fun X::Proc. forall R::*. Int@X]
  expect:
    term: 8@Bob
    messages:
    - Bob -> Alice
    - Alice -> Bob
- id: distilled/evaluate-6e84c87f
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a unit and the other a product, at the type of a function.
  rules: [AppTAbs, Sel, AppAbs, App2, Inl, Inr, Case, CaseR, Pair1, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes X, A2, X';
    case let AB = Fun x::Proc. 1@x in (Fun x::Proc. inr[Int@x] (inl[Int@x] (AB [X']))) [X] of
      inl x => select X' A2 `in` (fun A10: Unit@X' with {}. ()@X) ()@X'
    | inr A10 =>
      select X' A2 None
      (fun z: Int@X' * Unit@X with {}. (fun x: Int@X + Int@X' with {}. ()@X) (inl[Int@X'] 2@X))
        (fst (select X X None (3@X', Fun R::*. fun z: R with {}. z)), ()@X)
  expect:
    term: ()@X
    messages:
    - X' -> A2 None
- id: distilled/evaluate-9942b918
  about: The run has 2 messages and reaches its result. In this case, an `inl` holds a `Unit` type, then a `com`.
  rules: [Sel, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      case inl[Unit@Alice] (com[fun X::Proc. Unit@X] Bob Alice) of
        inl x => select Alice Bob Again com[fun X::Proc. Int@X] Bob Alice
      | inr x => com[fun X::Proc. Int@X] Bob Alice in
    select Alice Bob Stop
    fun x: Unit@Bob. 1@Alice
  expect:
    term: 'fun x: Unit@Bob. 1@Alice'
    messages:
    - Alice -> Bob Again
    - Alice -> Bob Stop
- id: distilled/evaluate-9d6afd18
  about: The run has no messages and reaches its result. In this case, a product holds a `forall`, then a type variable.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Home, Other;
    (Fun Wanted::*. if true@Other then ()@Home else ()@Home) [forall Y::*. Y + (forall X::*. Y) * Y]
  expect:
    term: ()@Home
    messages: []
- id: distilled/evaluate-4c394bf7
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a `com` and the other a function, somewhere inside the body of an `inr`.
  rules: [Sel, Inr, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if false@Alice then
      case inr[Int@Alice -> Int@Carol] (select Alice Carol Right com[fun X::Proc. Int@X] Alice Carol) of
        inl x => x
      | inr x => x
    else
      case inr[Int@Alice -> Int@Carol]
          (select Alice Carol Left
          fun x: (fun X::Proc. Int@X) Alice with {}. snd (select Alice Carol Right 1@Carol, 1@Carol)) of
        inl x => x
      | inr x => x
  expect:
    term: 'fun x: (fun X::Proc. Int@X) Alice. snd (select Alice Carol Right 1@Carol, 1@Carol)'
    messages:
    - Alice -> Carol Left
- id: distilled/evaluate-1a283edb
  about: The run has no messages and reaches its result. In this case, the program projects to a network in which a question about a sum is asked again in the `then` branch of an `ami` type, inside the left side of a sum.
  rules: [AppTAbs, AppAbs, App1, App2, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun T::* => * without {Bob} without {Bob}.
        fun x: T Int@Bob. fun y: Int@Alice. inr[T Int@Bob -{Bob, T}-> T Int@Bob] (inr[T Int@Bob] x) in
    let y = x [fun T::*. Unit@Alice] ()@Alice 1@Alice in
    let x': (Int@Alice -{Bob}-> Int@Alice) + Int@Alice + Int@Alice =
      x [fun T::*. Int@Alice] 2@Alice 3@Alice in
    let x = x [fun T::*. Int@Alice] in
    (y, (x 4@Alice 5@Alice, x'))
  expect:
    term: (inr[(fun T::*. Unit@Alice) Int@Bob -{Bob, fun T::*. Unit@Alice}-> (fun T::*. Unit@Alice) Int@Bob] (inr[(fun T::*. Unit@Alice) Int@Bob] ()@Alice), (inr[(fun T::*. Int@Alice) Int@Bob -{Bob, fun T::*. Int@Alice}-> (fun T::*. Int@Alice) Int@Bob] (inr[(fun T::*. Int@Alice) Int@Bob] 4@Alice), inr[(fun T::*. Int@Alice) Int@Bob -{Bob, fun T::*. Int@Alice}-> (fun T::*. Int@Alice) Int@Bob] (inr[(fun T::*. Int@Alice) Int@Bob] 2@Alice)))
    messages: []
- id: distilled/evaluate-f1cdbcd8
  about: The run has 3 messages and reaches its result. In this case, Sel fires under MTApp1, which is under Fst.
  rules: [AppTAbs, MTApp1, Sel, Com, AppAbs, App1, App2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y = fun y: Int@Carol -{Bob}-> Int@Bob. y 1@Carol in
    let z = y (com[fun Y::Proc. Int@Y] Carol Bob) in
    (Fun Y::Proc => * without {Bob}.
      fun y: Y ((fun X::Proc. X) Carol).
        fst ((Fun Z::Proc => *. fun y: Z Carol. fun x: Y Carol. Fun Y::Proc. (x, y))
          [fun Z::Proc. forall X::* without {Y, Z} => * without {Alice, Bob, Z}. Int@Z + Y Carol]
          (Fun Z::* without {Y, Carol} => * without {Alice, Bob, Carol}. inl[Y Carol] 2@Carol)
          (select Carol Alice Right y)
          [Bob]))
      [fun X::Proc. Unit@Carol + Int@Carol]
      (com[fun X::Proc. Unit@X + Int@X] Alice Carol (let y = y in inr[Unit@Alice] 3@Alice))
  expect:
    term: inr[Unit@Carol] 3@Carol
    messages:
    - Carol -> Bob
    - Alice -> Carol
    - Carol -> Alice Right
- id: distilled/evaluate-15af4196
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, inside the operand of a `fst`, which is somewhere inside the body of a `Fun`.
  rules: [AppTAbs, Sel, CaseL, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Carol, a, A10;
    (inr[(fun bot::Proc. Int@bot) A10] (fun AB: Unit@a with {}. select Carol a No 1@Carol),
      if true@A10 then
        if true@A10 then (Fun 甲::Proc. fst (select A10 a A1 7@a, 2@a)) [a]
        else (Fun send::Proc. fst (select A10 a a 4@a, 2@a)) [a]
      else
        if false@A10 then (Fun 甲::Proc. fst (select A10 a a 4@a, 2@a)) [a]
        else
          if true@A10 then (Fun ami::Proc. fst (select A10 a A' 3@a, 2@a)) [a]
          else
            if true@A10 then (Fun ami::Proc. fst (select A10 a AB 5@a, 2@a)) [a]
            else (Fun 甲::Proc. fst (select A10 a A10 6@a, 2@a)) [a])
  expect:
    term: '(inr[(fun bot::Proc. Int@bot) A10] (fun AB: Unit@a. select Carol a No 1@Carol), 7@a)'
    messages:
    - A10 -> a A1
- id: distilled/evaluate-51bab930
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has an integer and the other a `snd`, at the left side of a pair.
  rules: [AppTAbs, Sel, AppAbs, App2, CaseR, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun X::Proc without {Alice}.
        case inr[Int@Bob] (1@Alice, 2@X) of inl x => let y = 6@X in select X Carol Right (3@X, 4@Carol)
        | inr x => let y = 6@X in select X Carol Stop (snd x, 5@Carol) in
    let y = snd (x [Carol]) in
    let z = x [Carol] in
    let u = snd (x [Bob]) in
    let v = fst (x [Carol]) in
    (v, (fst z, (y, u)))
  expect:
    term: (2@Carol, (2@Carol, (5@Carol, 5@Carol)))
    messages:
    - Bob -> Carol Stop
- id: distilled/evaluate-31d8bf46
  about: The run has 1 message and reaches its result. In this case, AppAbs fires under Inl, which is under Pair1.
  rules: [AppTAbs, Com, AppAbs, App2, Inl, Pair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (inl[Int@Alice * Unit@Alice]
        ((fun x: Int@Alice + Unit@Bob with {}. com[fun X::Proc. Int@X] Alice Bob 1@Alice)
          (inl[Unit@Bob] ((Fun X::Proc. 2@X) [Alice]))),
      (fun x: Int@Bob. 3@Alice, inr[Int@Alice] 4@Bob))
  expect:
    term: '(inl[Int@Alice * Unit@Alice] 1@Bob, (fun x: Int@Bob. 3@Alice, inr[Int@Alice] 4@Bob))'
    messages:
    - Alice -> Bob
- id: distilled/evaluate-144155f5
  about: The run has 1 message and reaches its result. In this case, the program projects to a network in which NSub fires under NInl.
  rules: [AppTAbs, Com, AppAbs, App2, Inl, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case com[fun X::Proc. Unit@Carol + Int@X + Int@Carol] Bob Alice
        (inl[Int@Bob + Int@Carol] (com[fun U::Proc. Unit@Carol] Alice Alice ()@Carol)) of
      inl v => (Fun X::Proc. let x = 9@X in 0@X) [Alice]
    | inr x => (Fun U::Proc. let w = 9@U in 0@U) [Alice]
  expect:
    term: 0@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-0243c373
  about: The run has no messages and reaches its result. In this case, a restricted kind holds `*`, then a type variable, then an applied type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, Other;
    Fun X::* => * => Proc.
      Fun F::Proc => * without {X, X Unit@Bob Int@Bob}.
        if true@Bob then fun x: Int@Bob -{F}-> F Bob. x
        else fun x: Int@Bob -{F, Int@Bob -{F}-> F Bob}-> F Bob. x
  expect:
    term: 'Fun X::* => * => Proc. Fun F::Proc => * without {X, X Unit@Bob Int@Bob}. if true@Bob then fun x: Int@Bob -{F}-> F Bob. x else fun x: Int@Bob -{F, Int@Bob -{F}-> F Bob}-> F Bob. x'
    messages: []
- id: distilled/evaluate-0d688d4b
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, inside the body of a `forall`, which is somewhere inside the body of a `forall`.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Home, Other;
    if true@Home then
      (Fun X::*. ()@Home) [forall Y::Proc. (forall Wanted::Proc => *. Wanted Y) -> Int@Y]
    else (Fun Wanted::*. ()@Home) [forall Y::Proc. (forall X::Proc => *. X Y) -> Int@Y]
  expect:
    term: ()@Home
    messages: []
- id: distilled/evaluate-6259f6b5
  about: The run has no messages and reaches its result. In this case, a `case` holds an application, then a `snd`, then an application.
  rules: [Com, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes tau;
    com[fun AB::Proc. forall `2`::Proc => *. `2` AB * Int@AB -{`2`}-> Int@AB] tau tau
      (com[fun x'::Proc. forall `007`::Proc => *. `007` x' * Int@x' -{`007`}-> Int@x'] tau tau
        (Fun _::Proc => *.
          fun A: _ tau * Int@tau.
            com[fun AB::Proc. Int@AB] tau tau
              (case let A1 = 0@tau in
                (fun X: Unit@tau + Int@tau with {}. inr[Int@tau] 0@tau) (inr[Unit@tau] (snd A)) of
                inl A2 => snd (Fun x'::Proc. 1@tau, 6@tau)
              | inr w =>
                let A1 =
                  let A2 = Fun `007`::*. Fun x'::Proc. (w, fst A) in
                  (w, (snd (A2 [forall A1::Proc. Unit@A1] [tau]), fst A)) in
                w)))
  expect:
    term: 'Fun _::Proc => *. fun A: _ tau * Int@tau with {_}. com[fun AB::Proc. Int@AB] tau tau (case (fun A1: Int@tau with {_ tau}. let X: Unit@tau + Int@tau = inr[Unit@tau] (snd A) in inr[Int@tau] 0@tau) 0@tau of inl A2 => snd (Fun x''::Proc. 1@tau, 6@tau) | inr w => let A1: Int@tau * _ tau * _ tau = let A2: forall `007`::*. forall x''::Proc. Int@tau * _ tau = Fun `007`::*. Fun x''::Proc. (w, fst A) in (w, (snd (A2 [forall A1::Proc. Unit@A1] [tau]), fst A)) in w)'
    messages: []
- id: distilled/evaluate-dc083511
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `select` and the other an `inr`, at the body of a `select`.
  rules: [AppTAbs, Sel, AppAbs, App1, App2, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun F::(Proc => Proc without {Alice, Carol} => *) without {Alice}.
        fun v: F Bob Bob.
          case inr[Int@Carol] 3@Alice of
            inl x => select Carol Bob Right select Alice Alice Go inl[F Bob Bob] 4@Alice
          | inr x => select Carol Bob Go inr[Int@Alice] v in
    let y = x [fun W::Proc. fun U::Proc without {Alice}. Unit@W] ()@Bob in
    let z = x [fun Y::Proc. fun Z::Proc without {Alice, Carol}. Int@Z] 5@Bob in
    (y, z)
  expect:
    term: (inr[Int@Alice] ()@Bob, inr[Int@Alice] 5@Bob)
    messages:
    - Carol -> Bob Go
    - Carol -> Bob Go
- id: distilled/evaluate-28b1a14c
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in the number of members, at the set of a function.
  rules: [Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      select Carol Alice L
      case inl[forall G::* => Proc. Int@(G Int@Carol) -{all}-> Unit@Carol] 1@Carol of
        inl u => fun x: (fun U::Proc. Int@Alice) Carol with {Bob}. 2@Carol
      | inr z => fun v: Int@Alice with {Bob}. 3@Carol
    else
      select Carol Alice R
      case inl[forall G::* => Proc. Int@(G Int@Carol) -{all}-> Unit@Carol] 1@Carol of
        inl u => fun x: (fun U::Proc. Int@Alice) Carol with {Bob}. 2@Carol
      | inr z => fun v: Int@Alice with {Bob, fun U::Proc. Int@Alice}. 3@Carol
  expect:
    term: 'fun x: (fun U::Proc. Int@Alice) Carol with {Bob}. 2@Carol'
    messages:
    - Carol -> Alice L
- id: distilled/evaluate-6d25c5a2
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the right side of a pair.
  rules: [Sel, AppAbs, CaseR, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Alice then
      snd (1@Bob,
        let x = (()@Alice, 2@Bob) in
        let x = (()@Alice, 3@Bob) in
        select Bob Alice Stop
        (()@Alice, 4@Bob))
    else snd (1@Bob, let x = (()@Alice, 2@Bob) in let y = (()@Alice, 3@Bob) in select Alice Bob Right x)
  expect:
    term: (()@Alice, 2@Bob)
    messages:
    - Alice -> Bob Right
- id: distilled/evaluate-b99ae7ac
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `Fun` and the other a `select`, at the body of a `select`.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, Case, CaseR, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes X, A10, Dave, X';
    select X' X' _
    (let __proto__: Int@X' * Int@Dave = (2@X', 3@Dave) in
    case select Dave X _1 inr[(fun `2`::Proc. Int@`2`) Dave] (inl[Unit@A10] 1@Dave) of
      inl `in` =>
        select Dave X' _
        select Dave X _1
        Fun A2::((Proc => * without {Dave, X'}) => Proc) without {X, X'}. fst __proto__
    | inr `in` =>
      select Dave X' _1
      select Dave X _
      select X' X' _
      Fun A2::((Proc => * without {Dave, X'}) => Proc) without {X, X'}. fst __proto__)
      [fun A2::Proc => * without {Dave, X'}. A10]
  expect:
    term: 2@X'
    messages:
    - Dave -> X _1
    - Dave -> X' _1
    - Dave -> X _
- id: distilled/evaluate-36f75d07
  about: The run has 4 messages and reaches its result. In this case, the components of a pair differ only in the number of members, somewhere inside the body of a `select`.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun X::Proc.
        Fun Y::Proc.
          fun x: Unit@Y -> Int@X + Int@Y.
            (x ()@Y,
              snd (select Carol Y Again fun y: Unit@X with {}. inl[(fun T::*. T) Int@X] 1@Y,
                select Carol Y Again fun y: Unit@X with {Int@X}. inl[(fun T::*. T) Int@X] 1@Y)) in
    fst (x [Alice] [Alice]
      (snd (x [Alice] [Alice]
        (select Carol Carol Left fun y: Unit@Alice with {}. inr[Int@Alice] 2@Alice))))
  expect:
    term: inl[(fun T::*. T) Int@Alice] 1@Alice
    messages:
    - Carol -> Alice Again
    - Carol -> Alice Again
    - Carol -> Alice Again
    - Carol -> Alice Again
- id: distilled/evaluate-72ba2cdd
  about: The run has no messages and reaches its result. In this case, a restricted kind holds `Proc`, then a sum.
  rules: [AppTAbs, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes AB, X', x';
    (Fun Wanted::*. snd (()@AB, ()@AB))
      [((forall Y::Proc without {Int@AB + Int@X'}. forall X::*. X) -{AB}->
      Unit@X' -{Unit@x', Unit@X'}-> Int@x') ->
      Unit@AB]
  expect:
    term: ()@AB
    messages: []
- id: distilled/evaluate-fc5cf724
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in a name, somewhere inside the body of an `inl`.
  rules: [Com, AppAbs, App2, Inl, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes tau, `all`, null, Dave;
    case com[fun offer::Proc. Int@offer + (forall tau::Proc. Int@tau)] Dave tau
        (com[fun Dave::Proc. Int@Dave + (forall Dave::Proc. Int@Dave)] `all` Dave
          (inl[forall tau::Proc. Int@tau] 1@`all`)) of
      inl null => inl[Int@tau] (let None = ()@`all` in 2@tau)
    | inr null => inl[Int@tau] (let null = ()@`all` in 2@tau)
  expect:
    term: inl[Int@tau] 2@tau
    messages:
    - all -> Dave
    - Dave -> tau
- id: distilled/evaluate-ff881bc6
  about: The run has no messages and reaches its result. In this case, the variable of a type function shadows that of a `forall`, and is used as the body of a type function.
  rules: [AppTAbs, MTApp1, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Other;
    (if true@Alice then Fun Wanted::*. ()@Alice else Fun Wanted::*. ()@Alice)
      [Int@Alice +
      ((fun Y::Proc => Proc. Unit@Alice) (fun X::Proc. X) ->
      forall Y::(Proc => *) => (* => Proc => *) => Proc.
        Int@(Y (fun Y::Proc. Int@Y) (fun Y::*. fun Y'::Proc. Y)))]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-69ab1122
  about: The run has no messages and reaches its result. In this case, the variable of a function has the name of a process, and is used as the operand of a `fst`.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, App2, Pair2, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `2`, 0x;
    (Fun `2`::*.
      fun `λ`: `2`.
        select 0x 0x `Int`
        snd (snd (snd ((Fun Zoë::*.
          fun `λ`: Zoë.
            (fun `2`: Int@0x. `λ`,
              (fun `2`: `2` -{`2`}-> `2`. `λ`, Fun `2`::*. fun `2`: `2` * `2`. (`λ`, fst `2`))))
          [Int@0x]
          1@0x))
          [`2`]
          (`λ`, `λ`)))
      [Int@0x]
      ((fun `λ`: (fun X::Proc. Int@X) `2` with {}. 9007199254740992@0x)
        (select 0x 0x `Int` -9223372036854775808@`2`))
  expect:
    term: 9007199254740992@0x
    messages: []
- id: distilled/evaluate-83c15db6
  about: The run has 4 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `com` and the other an application, at the body of a `select`.
  rules: [AppTAbs, Sel, Com, AppAbs, App1, App2, Inl, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes tau, null, Carol;
    (case inl[Int@tau + Int@Carol] ((Fun V::Proc. 1@V) [Carol]) of
      inl `007` => select tau null `Int` com[fun V::Proc. Int@V] tau null
    | inr `007` =>
      select tau null `all`
      (let `10` = `007` in fun send: Int@tau with {Carol}. com[fun V::Proc. Int@V] tau null)
        (snd (com[fun V::Proc. (forall `Int`::Proc. Int@Carol) * Int@V] null tau
          (Fun V::Proc. 2@Carol, 3@null))))
      (let `007` =
        case inr[(fun V::Proc. Int@V) null] 4@null of
          inl `007` => select null tau `all` inr[Int@null] 5@tau
        | inr `007` => select null tau tau inl[Int@tau] `007` in
      com[fun V::Proc. Int@V] Carol tau ((Fun V::Proc. 6@V) [Carol]))
  expect:
    term: 6@null
    messages:
    - tau -> null Int
    - null -> tau tau
    - Carol -> tau
    - tau -> null
- id: distilled/evaluate-c9ec332a
  about: The run has no messages and reaches its result. In this case, AppAbs fires under Case, which is under Pair2.
  rules: [AppTAbs, AppAbs, Case, CaseL, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes 甲, ami;
    let w = Fun A10::Proc without {}. 1@甲 in
    (Fun A10::Proc. (w, w [甲]),
      case let x = ()@甲 in (Fun A10::Proc. inl[Unit@A10] ()@ami) [甲] of inl x => 2@ami
      | inr x =>
        case inl[Int@甲 -> Unit@ami] 3@甲 of inl a => (Fun A10::Proc. 4@A10) [ami] | inr a => 5@ami)
  expect:
    term: (Fun A10::Proc. (Fun A10::Proc without {}. 1@甲, (Fun A10::Proc without {}. 1@甲) [甲]), 2@ami)
    messages: []
- id: distilled/evaluate-a6784a5e
  about: The run has 1 message and reaches its result. In this case, Def fires under Fst, which is under Inl.
  rules: [AppTAbs, MTApp1, Def, Sel, AppAbs, App1, Inl, Inr, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. forall G::Proc => *. G X * G X -{X}-> G X =
      Fun Z::Proc.
        Fun F::(Proc => *) without {}.
          fun x: F Z * F Z.
            snd ((Fun G::Proc without {Z} => *. fun y: forall H::* without {}. H -{Z}-> H. x)
              [fun W::Proc without {Z}. Int@W]
              (Fun S::*. fun z: S with {Z}. z));
    inr[Int@Bob -{Dave}-> Int@Alice]
      (let u = 5@Carol in
      inl[Int@Bob]
        (select Alice Carol Yes
        fst (f [Dave] [fun X::Proc. Unit@X * Int@X] ((()@Dave, 2@Dave), (()@Dave, 9@Dave)))))
  expect:
    term: inr[Int@Bob -{Dave}-> Int@Alice] (inl[Int@Bob] ()@Dave)
    messages:
    - Alice -> Carol Yes
- id: distilled/evaluate-95647da9
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in the number of members, somewhere inside the left side of a sum.
  rules: [AppTAbs, AppAbs, App1, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes X, x, X';
    snd ((Fun AB::Proc.
        fun w: (forall A2::Proc without {AB, all} without {X', AB}. Int@A2) + Unit@AB.
          fun A': Int@AB. 1@AB)
        [x],
      (Fun AB::Proc.
        fun w: (forall A2::Proc without {X', AB, all} without {X', AB}. Int@A2) + Unit@AB.
          fun A': Int@AB. 1@AB)
        [x])
      (inl[Unit@x] (Fun A2::Proc without {all}. 2@A2))
      3@x
  expect:
    term: 1@x
    messages: []
- id: distilled/evaluate-510f6848
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in whether there is `all`, somewhere inside the right side of a sum.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then
      (Fun Wanted::*. ()@Alice)
        [(forall X::Proc. (Unit@Alice + Unit@X) + Int@Bob) + (fun Y::Proc. Unit@Y -{Y}-> Unit@Y) Alice]
    else
      (Fun Wanted::*. ()@Alice)
        [(forall X::Proc. (Unit@Alice + Unit@X) + Int@Bob) +
        (fun Y::Proc. Unit@Y -{Y, all}-> Unit@Y) Alice]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-05f1d629
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has an integer and the other a `snd`, at the body of a `Fun`.
  rules: [AppTAbs, Sel, AppAbs, App1, App2, CaseR, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Alice then
      let x = 8@Alice in
      (select Alice Bob Right com[fun X::Proc. Int@X] Alice Bob) ((Fun Alice::Proc. 5@Alice) [Alice])
    else
      let x = 8@Alice in
      (select Alice Bob Yes fun x: Int@Alice with {}. 8@Bob)
        ((Fun Alice::Proc. snd (5@Alice, 5@Alice)) [Alice])
  expect:
    term: 8@Bob
    messages:
    - Alice -> Bob Yes
- id: distilled/evaluate-a6e95919
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in the number of members, somewhere inside the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    Fun Y::Proc => Proc => *.
      Fun F::Proc => Proc => *.
        snd (Fun X::(Proc => Proc => *) without {Y}.
            fun x: F Alice Alice -{fun G::(Proc without {} => Proc) without {F, Bob}. Y (G Bob)}->
              X Bob Bob.
              fun y: Unit@Alice. snd (x, y),
          Fun X::(Proc => Proc => *) without {Y}.
            fun x: F Alice Alice -{fun G::(Proc without {Alice} => Proc) without {F, Bob}. Y (G Bob)}->
              X Bob Bob.
              fun y: Unit@Alice. snd (x, y))
  expect:
    term: 'Fun Y::Proc => Proc => *. Fun F::Proc => Proc => *. snd (Fun X::(Proc => Proc => *) without {Y}. fun x: F Alice Alice -{fun G::(Proc without {} => Proc) without {F, Bob}. Y (G Bob)}-> X Bob Bob with {Bob, F, X, Y}. fun y: Unit@Alice with {F Alice Alice, X Bob Bob, fun G::(Proc => Proc) without {Bob, F}. Y (G Bob)}. snd (x, y), Fun X::(Proc => Proc => *) without {Y}. fun x: F Alice Alice -{fun G::(Proc without {Alice} => Proc) without {F, Bob}. Y (G Bob)}-> X Bob Bob with {Bob, F, X, Y}. fun y: Unit@Alice with {F Alice Alice, X Bob Bob, fun G::(Proc without {Alice} => Proc) without {F, Bob}. Y (G Bob)}. snd (x, y))'
    messages: []
- id: distilled/evaluate-934a4e20
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `case` and the other a unit, at the body of a `select`.
  rules: [Sel, Com, AppAbs, App2, Case, CaseL, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let u =
      fun z: (Int@Alice -> Int@Bob) * Unit@Bob.
        case let w = fst z in inl[Int@Alice] ()@Alice of
          inl x =>
            select Alice Bob Right
            case com[fun Z::Proc. Int@Z + (Int@Alice -> Int@Alice)] Bob Bob
                (inl[Int@Alice -> Int@Alice] 256@Bob) of
              inl u => snd z
            | inr v => snd z
        | inr x => select Alice Bob Left ()@Bob in
    u
      (let z = u (fun y: Int@Alice with {}. 9223372036854775807@Bob, ()@Bob) in
      (com[fun X::Proc. Int@X] Alice Bob, ()@Bob))
  expect:
    term: ()@Bob
    messages:
    - Alice -> Bob Right
    - Alice -> Bob Right
- id: distilled/evaluate-c759229d
  about: The run has no messages and reaches its result. In this case, a function name is the body of a `Fun`, which is the right side of a pair.
  rules: [AppAbs, App2, CaseR, Pair1, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `all`, Bob;
    def q: forall a::Proc. Int@a * Int@a = Fun a::Proc. (1@a, -2@a);
    let tau = (case inr[Int@Bob] 2147483648@Bob of inl tau => tau | inr tau => tau, Fun a::Proc. q) in
    fst tau
  expect:
    term: 2147483648@Bob
    messages: []
- id: distilled/evaluate-5540f590
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `fst` and the other a pair, at the body of a `select`.
  rules: [Sel, Com, App2, Case, CaseR, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `Int`, ami;
    com[fun `Int`::Proc. Unit@`Int`] ami `Int`
      (snd (case select `Int` `Int` X inr[Int@ami] 1@ami of
        inl 0x => select ami `Int` X fst (select ami ami x select ami `Int` x ((2@`Int`, ()@ami), 0x))
      | inr 0x => select ami `Int` x (3@`Int`, ()@ami)))
  expect:
    term: ()@`Int`
    messages:
    - ami -> Int x
    - ami -> Int
- id: distilled/evaluate-34eb2ba1
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a pair and the other an `inl`, at the left side of a pair.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, Pair1, Pair2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x = Fun X::Proc. Fun T::* => *. fun x: T ((Int@X + Int@X) + Int@Bob) * Unit@X. snd x in
    let y =
      x [Carol]
        [fun T::*.
          (T * Int@Carol) *
          (forall S::(Proc => * without {}) without {Alice} without {Bob, Carol}.
            S Carol -{Alice, Carol, T, S}-> T)] in
    let x = x [Alice] in
    (y
        (((inl[Int@Bob] (inl[(fun X::Proc. Int@X) Carol] 2@Carol), 3@Carol),
            Fun T::(Proc => *) without {Alice, Bob, Carol}.
              fun x: T Carol with {Alice, T}. inr[Int@Carol + Int@Carol] 4@Bob),
          ()@Carol),
      x [fun T::*. T + T]
        (inl[(fun X::Proc. (Int@X + Int@X) + Int@Bob) Alice] (inr[Int@Alice + Int@Alice] 1@Bob),
          ()@Alice))
  expect:
    term: (()@Carol, ()@Alice)
    messages: []
- id: distilled/evaluate-5842908f
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in the number of members, somewhere inside the function of a type application.
  rules: [AppAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Bob then
      let x: forall X::* without {Bob}. X -{Bob}-> X + X =
        Fun X::* without {Bob}.
          fun x: X.
            (Fun X::Proc => * without {Bob} without {}. fun x: X Bob + X Bob. x) [fun X'::Proc. X]
              (inr[X] x) in
      -1@Alice
    else
      let x: forall X::* without {Bob}. X -{Bob}-> X + X =
        Fun X::* without {Bob}.
          fun x: X.
            (Fun X::Proc => * without {Bob} without {Bob}. fun x: X Bob + X Bob. x) [fun X'::Proc. X]
              (inr[X] x) in
      -1@Alice
  expect:
    term: -1@Alice
    messages: []
- id: distilled/evaluate-7393c211
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in a name, somewhere inside the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    Fun Y::* => *.
      Fun F::* => *.
        snd (fun x: (forall Y::(* => *) => *. F (Int@Carol -{Bob}-> Int@Bob)) *
            F (Int@Bob -{F, Bob}-> Int@Alice).
            x,
          fun x: (forall Y::(* => *) => *. F (Int@Carol -{Bob}-> Int@Alice)) *
            F (Int@Bob -{F, Bob}-> Int@Alice).
            x)
  expect:
    term: 'Fun Y::* => *. Fun F::* => *. snd (fun x: (forall Y::(* => *) => *. F (Int@Carol -{Bob}-> Int@Bob)) * F (Int@Bob -{F, Bob}-> Int@Alice). x, fun x: (forall Y::(* => *) => *. F (Int@Carol -{Bob}-> Int@Alice)) * F (Int@Bob -{F, Bob}-> Int@Alice). x)'
    messages: []
- id: distilled/evaluate-f749a696
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the name of a variable, which is somewhere inside the body of a function.
  rules: [Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes x', Bob;
    com[fun 0x::Proc. forall _::*. _ -{0x, x'}-> _] Bob Bob
      (Fun `2`::*.
        fun `1`: `2`.
          if inl[(fun 甲::Proc. Unit@甲) Bob] ()@Bob then
            if true@Bob then let `2` = `1` in snd (`1`, select Bob x' send `2`)
            else let `2` = `1` in snd (`1`, select Bob x' send `1`)
          else let `2` = `1` in snd (`1`, select Bob x' `λ` select Bob x' `λ` `2`))
  expect:
    term: 'Fun `2`::*. fun `1`: `2` with {Bob, x''}. if inl[(fun 甲::Proc. Unit@甲) Bob] ()@Bob then if true@Bob then (fun `2`: `2` with {Bob, x''}. snd (`1`, select Bob x'' send `2`)) `1` else (fun `2`: `2` with {Bob, x''}. snd (`1`, select Bob x'' send `1`)) `1` else (fun `2`: `2` with {Bob, x''}. snd (`1`, select Bob x'' `λ` select Bob x'' `λ` `2`)) `1`'
    messages: []
- id: distilled/evaluate-6fd75148
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has `Proc` and the other `*`, at the codomain of an arrow.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::*. ()@Alice)
        [forall X::(Proc => *) without {fun Y::Proc. Int@Y}.
          X Bob -{X, fun F::(Proc without {Bob} => Proc) without {X}. X Bob}-> Int@Alice],
      (Fun Wanted::*. ()@Alice)
        [forall X::(Proc => *) without {fun Y::Proc. Int@Y}.
          X Bob -{X, fun F::(Proc => *) without {X}. X Bob}-> Int@Alice])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-98defc59
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the operand of a `fst`.
  rules: [AppTAbs, Com, AppAbs, App1, App2, Inl, Case, CaseL, CaseR, Pair1, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Bob then fst (let y = com[fun Y::Proc. Int@Y] Alice Bob 8@Alice in y, 9@Alice)
    else
      if if true@Alice then false@Bob else false@Bob then
        fst (let x = com[fun X::Proc. Int@X] Alice Bob 8@Alice in x, 9@Alice)
      else
        if inl[Unit@Bob] ((Fun X::*. fun x: X with {}. x) [Unit@Bob] ()@Bob) then
          fst (let x = com[fun Y::Proc. Int@Y] Alice Bob 8@Alice in x, 9@Alice)
        else fst (let x = com[fun Z::Proc. Int@Z] Alice Bob 8@Alice in x, 9@Alice)
  expect:
    term: 8@Bob
    messages:
    - Alice -> Bob
- id: distilled/evaluate-935fe659
  about: The run has 4 messages and reaches its result. In this case, the program projects to a network in which NCho fires under NFst, which is under NApp1.
  rules: [Sel, Com, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    fst (snd (Fun T::*. fun x: T. let y: T = x in Fun X::Proc. fun z: Int@X. fun u: T. fun v: Int@X. v,
      (fun x: Int@Dave with {Alice, Bob}. 4@Carol, select Alice Bob Left 1@Dave)))
      (fst (fst (select Alice Bob v 1@Dave,
          com[fun X::Proc. Unit@X] Bob Alice (select Alice Carol Left ()@Bob)),
        7@Bob))
  expect:
    term: 4@Carol
    messages:
    - Alice -> Bob Left
    - Alice -> Bob v
    - Alice -> Carol Left
    - Bob -> Alice
- id: distilled/evaluate-fbfc8fdc
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a `case` and the other an `inr`, at the left side of a `case`.
  rules: [CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A';
    if true@A' then
      if false@A' then if false@A' then inr[Int@A'] 4@A' else inr[Int@A'] 6@A' else inl[Int@A'] 3@A'
    else
      if false@A' then inr[(fun ami::Proc. Int@ami) A'] 7@A'
      else
        if inr[Unit@A'] ((Fun ami::Proc. ()@ami) [A']) then inr[Int@A'] 1@A'
        else inl[(fun `007`::*. `007`) Int@A'] 1@A'
  expect:
    term: inl[Int@A'] 3@A'
    messages: []
- id: distilled/evaluate-9f9907ab
  about: The run has no messages and reaches its result. In this case, a `fst` is the body of a `Fun`, which is the left side of a `case`.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Unit@X -> forall T::* => *. T (Int@X * Unit@X) -> T (Int@X * Unit@X) =
      Fun X::Proc. fun x: Unit@X. Fun T::* => *. fun x: T (Int@X * Unit@X). x;
    let x =
      if true@Alice then Fun X::Proc without {Alice}. fst (f [Bob] ()@Bob [fun T::*. T] (2@Bob, ()@Bob))
      else Fun T::Proc without {Alice}. fst (f [Bob] ()@Bob [fun T::*. T] (2@Bob, ()@Bob)) in
    f [Alice]
  expect:
    term: 'fun x: Unit@Alice. Fun T::* => *. fun x: T (Int@Alice * Unit@Alice). x'
    messages: []
- id: distilled/evaluate-fe109790
  about: The run has no messages and reaches its result. In this case, the program projects to a network in which NAmINotIn fires under NApp1, which is under NInr.
  rules: [AppTAbs, AppAbs, App1, App2, Inr, CaseL, CaseR, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes __proto__, Carol, here;
    let 甲 =
      Fun `all`::Proc => *.
        fun tau: `all` here + Int@Carol.
          case tau of inl send => 9223372036854775807@Carol | inr ami => ami in
    甲 [fun `2`::Proc. Int@`2`]
      (inr[Int@here]
        (甲 [fun `10`::Proc. Int@here * Int@`10`]
          (fst (inl[Int@Carol] (-1@here, 1@here), ()@__proto__))))
  expect:
    term: 9223372036854775807@Carol
    messages: []
- id: distilled/evaluate-2ee76495
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in that one has a pair and the other a variable, at the body of a function.
  rules: [Sel, AppAbs, App1, Case, CaseR, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case snd (snd (fst ((let y = fun u: Unit@Alice. 1@Alice in
      fun x: Unit@Alice with {}. ((inr[Unit@Bob] 2@Bob, (6@Alice, false@Bob)), Fun R::*. 8@Alice))
        ()@Alice))) of
      inl v => select Bob Alice Right (Fun W::Proc. com[fun Y::Proc. Unit@Y] Bob W v) [Alice]
    | inr z =>
      select Bob Alice Go
      fst (snd (fst ((fun y: Int@Bob -> Int@Alice with {}.
        (fun u: Bool@Bob with {}. (5@Bob, (()@Alice, (1@Alice, 2@Bob))),
          fun u: Int@Bob with {Alice}. z))
        (fun y: Int@Bob with {}. 3@Alice))
        (inr[Unit@Bob] z)))
  expect:
    term: ()@Alice
    messages:
    - Bob -> Alice Go
- id: distilled/evaluate-d67688e6
  about: The run has no messages and reaches its result. In this case, CaseL fires under Inl, which is under Inl.
  rules: [AppTAbs, AppAbs, App1, App2, Inl, CaseL, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let u: (Int@Alice + Int@Bob) + Int@Bob * Int@Bob =
      snd (let z = Fun Z::Proc without {Alice}. Fun W::Proc without {Z}. 2147483648@W in
      (Fun X::Proc.
        (256@X, inl[(fun Z::Proc. Int@Bob * Int@Bob) X] (inl[Int@Bob] (if true@Bob then 0@X else 0@X))))
        [Alice]) in
    let y = Fun T::* without {}. fun y: T + Int@Alice. (u, y) in
    let v = y in
    snd (y [forall H::* without {}. H -> Int@Bob]
      ((Fun U::Proc. inr[forall H::*. H -> Int@U] 1@Alice) [Bob]))
  expect:
    term: inr[forall H::*. H -> Int@Bob] 1@Alice
    messages: []
- id: distilled/evaluate-fd2e719d
  about: The run has no messages and reaches its result. In this case, the rules Tfun and MergeInl are both used.
  rules: [AppAbs, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    def f: forall X::Proc. forall X::*. forall X::Proc without {X}. Int@X =
      Fun X::Proc without {}. Fun X::* without {}. Fun X::Proc without {X}. 1@X;
    let x = fun x: Unit@Grace. f in
    case inr[Int@Erin] 2@Erin of inl y => let x = x in inl[Int@Alice] y
    | inr y => let x = x in inl[Int@Alice] y
  expect:
    term: inl[Int@Alice] 2@Erin
    messages: []
- id: distilled/evaluate-189de85a
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only in that one has a unit and the other an integer, at the argument of a type application.
  rules: [AppTAbs, Com, AppAbs, App1, App2, CaseL, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun H::*.
        Fun T::*.
          (if true@Alice then com[fun X::Proc. Int@X + Int@X] Alice Bob
          else com[fun X::Proc. Int@X + Int@X] Alice Bob)
            (inr[Int@Alice] 7@Alice) in
    let y = x [Int@Bob] in
    (y [Unit@Alice], x [Int@Alice])
  expect:
    term: (inr[Int@Bob] 7@Bob, Fun T::*. (if true@Alice then com[fun X::Proc. Int@X + Int@X] Alice Bob else com[fun X::Proc. Int@X + Int@X] Alice Bob) (inr[Int@Alice] 7@Alice))
    messages:
    - Alice -> Bob
- id: distilled/evaluate-4a49c03d
  about: The run has no messages and reaches its result. In this case, Def fires under Fst, which is under Snd.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def h: forall V::Proc. Int@V = Fun Z::Proc. snd (f [Z] (fst (f [Z] (1@Z, 2@Z))));
    def m: forall U::Proc. Int@U * Int@U = Fun Z::Proc. (snd (fst (f [Z] (h [Z], h [Z]))), h [Z]);
    def f: forall Y::Proc. Int@Y * Int@Y -> (Int@Y * Int@Y) * Int@Y =
      Fun V::Proc. fun y: Int@V * Int@V. (y, snd y);
    def p: forall Y::Proc. forall X::Proc. Int@Y = Fun X::Proc. Fun V::Proc. let u = 3@X in u;
    let y: Int@Bob *
      (forall X::Proc. Int@X) * Int@Bob * (forall U::Proc. forall X::Proc. Int@U) * Int@Dave =
      let z = p in (fst (m [Bob]), (h, (fst (fst (f [Bob] (m [Bob]))), (z, p [Dave] [Bob])))) in
    fst y
  expect:
    term: 2@Bob
    messages: []
- id: distilled/evaluate-c9a749c7
  about: The run has 3 messages and reaches its result. In this case, Sel fires under MTApp1, which is under Pair1.
  rules: [AppTAbs, MTApp1, Sel, CaseL, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes offer, ami, bot, 甲;
    (fst (fst ((Fun X::Proc. ()@offer, 1@ami), select offer 甲 X 2@甲)) [甲],
      if true@甲 then select 甲 ami L select 甲 offer L 3@甲
      else select 甲 ami R select 甲 offer R 3@甲)
  expect:
    term: (()@offer, 3@甲)
    messages:
    - offer -> 甲 X
    - 甲 -> ami L
    - 甲 -> offer L
- id: distilled/evaluate-abcfce4f
  about: The run has 1 message and reaches its result. In this case, a function type holds a product, then a `Unit` type.
  rules: [Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun X::Proc.
      forall Y::* without {Dave}.
        Y -> forall Z::*. Z -> (Int@X * Y -> Unit@Bob) -> Z * Unit@Bob] Alice Carol
      (Fun Y::* without {Dave}.
        fun u: Y.
          let y =
            Fun W::*. fun y: W. fun z: Int@Alice * Y -{Alice, Y}-> Unit@Bob. (y, z (9@Alice, u)) in
          y)
  expect:
    term: 'Fun Y::* without {Dave}. fun u: Y. let y: forall W::*. W -> (Int@Carol * Y -> Unit@Bob) -> W * Unit@Bob = Fun W::*. fun y: W. fun z: Int@Carol * Y -{Carol, Y}-> Unit@Bob. (y, z (9@Carol, u)) in y'
    messages:
    - Alice -> Carol
- id: distilled/evaluate-bfc56a47
  about: The run has no messages and reaches its result. In this case, a restricted kind holds `*`, then a type function, then a `forall`.
  rules: [AppTAbs, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun Wanted::*. snd (()@Alice, ()@Alice))
      [forall Y::(* => * without {fun X::* => *. X Int@Alice, forall X::Proc.
        Int@X}) without {Int@Carol -{Bob, Alice}-> Int@Alice, Bob}.
        Y (Y Unit@Alice -{forall X::Proc => Proc. Int@Alice}-> Y Unit@Bob)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-2e8a56c6
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the kind of a type function, which is somewhere inside the set of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A10, Other;
    Fun X::*.
      Fun Y::* without {X}.
        Fun F::* => *.
          if true@Other then
            fun x: F ((Int@A10 -{F}-> Int@A10) -{fun T::(* => *) without {A10, all}. F (T Y)}-> X). x
          else
            fun x: F ((Int@A10 -{F}-> Int@A10) -{fun T::(* => *) without {A10, all} without {A10, all}.
                F (T Y)}->
              X).
              x
  expect:
    term: 'Fun X::*. Fun Y::* without {X}. Fun F::* => *. if true@Other then fun x: F ((Int@A10 -{F}-> Int@A10) -{fun T::(* => *) without {A10, all}. F (T Y)}-> X). x else fun x: F ((Int@A10 -{F}-> Int@A10) -{fun T::(* => *) without {A10, all} without {A10, all}. F (T Y)}-> X). x'
    messages: []
- id: distilled/evaluate-d8596631
  about: The run has no messages and reaches its result. In this case, a `case` is the function of a type application, which is the function of a type application.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App1, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `Int`, `in`;
    def null: forall _1::Proc. forall x'::Proc => * without {_1}. x' _1 + x' _1 -> x' _1 + x' _1 =
      Fun _1::Proc. Fun x'::(Proc => * without {_1}) without {}. fun 0x: x' _1 + x' _1. 0x;
    (if true@`in` then null else null) [`Int`] [fun _1::Proc. Unit@`in`] false@`in`
  expect:
    term: false@`in`
    messages: []
- id: distilled/evaluate-0bb8f0b9
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only inside the body of an `inl`, which is somewhere inside the body of a `Fun`.
  rules: [AppTAbs, Sel, AppAbs, App1, Inl, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `all`, ami, `Int`;
    if (Fun `all`::*. fun x': `all` with {}. x') [Bool@`Int`] false@`Int` then
      (Fun `10`::Proc without {`all`}.
        case inl[Int@`all` + Int@ami]
            (select `Int` ami X'
            if true@`Int` then select `Int` `all` L select ami `all` A2 inl[Int@ami] 2@`all`
            else select `Int` `all` R select ami `all` A2 inl[Int@ami] 2@`all`) of
          inl x' => x'
        | inr x' => x')
        [ami]
    else
      (Fun `10`::Proc without {`all`}.
        case inl[Int@`all` + Int@ami] (select `Int` ami A2 select ami `all` X' inl[Int@ami] 1@`all`) of
          inl A2 => A2
        | inr w => w)
        [ami]
  expect:
    term: inl[Int@ami] 1@`all`
    messages:
    - Int -> ami A2
    - ami -> all X'
- id: distilled/evaluate-211c9914
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in a number, somewhere inside the body of a function.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, Pair1, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
    let z =
      Fun Z::Proc without {Erin, Grace, Heidi, Ivan, Ken}.
        ((fun u: (fun Y::Proc. Int@Y) Lena with {}. 1@Z, fun y: Unit@Z with {all}. 2@Z),
          (3@Alice, 4@Z)) in
    let u = snd (fst (z [Carol])) ()@Carol in
    let v: ((Int@Lena -> Int@Alice) * (Unit@Alice -{all}-> Int@Alice)) * Int@Alice * Int@Alice =
      snd (snd (fst (z [Carol])) ()@Carol, z) [Alice] in
    (fst (snd v), u)
  expect:
    term: (3@Alice, 2@Carol)
    messages: []
- id: distilled/evaluate-74af3c24
  about: The run has 1 message and reaches its result. In this case, Proj2 fires under App2, which is under Inl.
  rules: [AppTAbs, Com, AppAbs, App2, Inl, Pair2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let w =
      let u = (1@Bob, 2@Bob) in
      Fun V::Proc. inl[Int@V] (let v = snd u in (Fun Y::Proc without {}. 3@Y) [V]) in
    com[fun Y::Proc. (forall Z::Proc. Int@Z + Int@Z) * (Int@Y + Int@Y)] Bob Alice (w, w [Bob])
  expect:
    term: '(Fun V::Proc. inl[Int@V] (let v: Int@Alice = snd (1@Alice, 2@Alice) in (Fun Y::Proc without {}. 3@Y) [V]), inl[Int@Alice] 3@Alice)'
    messages:
    - Bob -> Alice
- id: distilled/evaluate-d2ff9594
  about: The run has no messages and reaches its result. In this case, the rules Teq and LEta are both used.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Carol;
    Fun X::(* => *) => *.
      fun x: X (fun F::*.
          X (fun Y::*.
            Int@Alice -{Y, fun T::(* => * => * without {X, Carol, F}) without {Y} without {Y, all}.
              X (fun G::*. T F G)}->
            Y)).
        fun y: Unit@Alice. snd (x, y)
  expect:
    term: 'Fun X::(* => *) => *. fun x: X (fun F::*. X (fun Y::*. Int@Alice -{Y, fun T::(* => * => * without {X, Carol, F}) without {Y} without {Y, all}. X (fun G::*. T F G)}-> Y)) with {X}. fun y: Unit@Alice with {X (fun F::*. X (fun Y::*. Int@Alice -{fun T::(* => * => * without {Carol, F, X}) without {all}. X (fun G::*. T F G)}-> Y))}. snd (x, y)'
    messages: []
- id: distilled/evaluate-fd388c14
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a `case` and the other a `snd`, at the right side of a `case`.
  rules: [AppTAbs, Inr, Case, CaseL, CaseR, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if inr[Unit@Bob] ((Fun X::Proc without {Alice}. ()@X) [Bob]) then
      if false@Bob then snd (1@Bob, 3@Bob)
      else
        if true@Bob then snd (1@Bob, 4@Bob)
        else if false@Bob then snd (1@Bob, 4@Bob) else snd (1@Bob, 4@Bob)
    else if true@Bob then snd (1@Bob, 2@Bob) else snd (1@Bob, 5@Bob)
  expect:
    term: 2@Bob
    messages: []
- id: distilled/evaluate-1fd9cb1c
  about: The run has no messages and reaches its result. In this case, a function holds a type variable, then an `inr`.
  rules: [AppTAbs, AppAbs, App1, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = Fun X::*. fun x: X. inr[X -> X] (Fun X::Proc. x) in
    let y = x [Int@Bob * Int@Bob] (2@Bob, 8@Bob) in
    let x = x [Int@Bob] 8@Bob in
    (x, y)
  expect:
    term: (inr[Int@Bob -> Int@Bob] (Fun X'::Proc. 8@Bob), inr[Int@Bob * Int@Bob -> Int@Bob * Int@Bob] (Fun X'::Proc. (2@Bob, 8@Bob)))
    messages: []
- id: distilled/evaluate-cb457e24
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a variable and the other a `fst`, at the body of a function.
  rules: [AppTAbs, Sel, AppAbs, App2, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      fun x: Int@Bob.
        case (Fun X::Proc without {Bob}. let x = x in inr[Int@X] 1@X) [Alice] of
          inl x =>
            select Alice Bob Stop
            case inr[Unit@Alice] (x, ()@Bob) of inl x' => let x' = 2@Alice in x
            | inr x => let x' = 2@Alice in fst x
        | inr x => select Alice Bob Right x in
    let x' = x 3@Bob in
    x 4@Bob
  expect:
    term: 1@Alice
    messages:
    - Alice -> Bob Right
    - Alice -> Bob Right
- id: distilled/evaluate-6ff08569
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has an integer and the other an application, at the body of a `Fun`.
  rules: [AppAbs, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes X, Bob;
    let __proto__ = fun __proto__: forall 甲::Proc. Int@X. __proto__ [X] in
    snd (fun w: Int@X * Int@Bob. (fst w, __proto__ (Fun Zoë::Proc. 1@X)),
      fun w: Int@X * Int@Bob. (fst w, __proto__ (Fun Zoë::Proc. __proto__ (Fun Zoë::Proc. 1@X))))
  expect:
    term: 'fun w: Int@X * Int@Bob with {all}. (fst w, let __proto__: forall 甲::Proc. Int@X = Fun Zoë::Proc. let __proto__: forall 甲::Proc. Int@X = Fun Zoë''::Proc. 1@X in __proto__ [X] in __proto__ [X])'
    messages: []
- id: distilled/evaluate-2214af78
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only inside the location of a unit, which is somewhere inside the location of an integer.
  rules: [AppTAbs, AppAbs, App1, App2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      snd (Fun X::* => Proc. fun x: (fun Y::Proc. Int@(X Unit@Y)) Bob with {all}. ()@Bob,
        Fun X::* => Proc. fun x: (fun Y::Proc. Int@(X Unit@Bob)) Bob with {all}. ()@Bob) in
    x [fun X::*. Alice] 6@Alice
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-4c42ae52
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in the number of members, at the set of an arrow.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, Other;
    if true@Bob then
      (Fun Wanted::Proc. ()@Bob) [(fun X::*. Bob) (forall X::Proc. Int@Bob -{X, all}-> Unit@X)]
    else (Fun Wanted::Proc. ()@Bob) [(fun X::*. Bob) (forall X::Proc. Int@Bob -> Unit@X)]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-f42b612a
  about: The run has 4 messages and reaches its result. In this case, the program projects to a network in which NSub fires under NSnd, which is under NInr.
  rules: [AppTAbs, Sel, Com, AppAbs, App2, Inr, Pair1, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy;
    let x =
      Fun X::Proc.
        select Heidi Judy Right
        inr[Int@X + Unit@X]
          (snd (com[fun Y::Proc. Unit@Y -> Int@Frank] Bob Alice (fun x: Unit@Bob with {}. 1@Frank),
            2@X)) in
    let y = x [Carol] in
    let z: (Int@Frank + Unit@Frank) + Int@Frank = x [Frank] in
    snd ((y, z), y)
  expect:
    term: inr[Int@Carol + Unit@Carol] 2@Carol
    messages:
    - Heidi -> Judy Right
    - Bob -> Alice
    - Heidi -> Judy Right
    - Bob -> Alice
- id: distilled/evaluate-4b7e8b83
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, inside the body of a `Fun`, which is somewhere inside the right side of a pair.
  rules: [Sel, AppAbs, Inr, Case, CaseR, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A', __proto__, Dave, null;
    case inr[Int@A']
        (let A1 = ()@A' in
        snd (snd (((5@null, ()@null), Fun A::Proc. 4@Dave),
          ((5@Dave, ()@Dave), Fun A::Proc. 4@null)))) of
      inl A1 => select A' null send Fun a::Proc. 7@a
    | inr A1 =>
      select __proto__ Dave send
      Fun a::Proc.
        (fun None: Unit@null with {A'}. select A' null send select A' a 甲 1@a)
          ((Fun AB::Proc. (Fun X::Proc. ()@X) [AB]) [null])
  expect:
    term: 'Fun a::Proc. (fun None: Unit@null with {A''}. select A'' null send select A'' a 甲 1@a) ((Fun AB::Proc. (Fun X::Proc. ()@X) [AB]) [null])'
    messages:
    - __proto__ -> Dave send
- id: distilled/evaluate-31718e68
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only inside the operand of a `fst`, which is somewhere inside the argument of an application.
  rules: [Sel, AppAbs, App2, Inr, CaseL, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Carol L
      let u = fun y: Int@Bob. y in
      u (fst (8@Bob, select Bob Alice Right inr[Int@Alice] (u 7@Bob)))
    else
      select Bob Carol R
      let u = fun y: Int@Bob. y in
      u (fst (9@Bob, select Bob Alice Right inr[Int@Alice] (u 7@Bob)))
  expect:
    term: 8@Bob
    messages:
    - Bob -> Carol L
    - Bob -> Alice Right
- id: distilled/evaluate-e45831f4
  about: The run has 1 message and reaches its result. In this case, Com fires under Fst, which is under App1.
  rules: [AppTAbs, Com, AppAbs, App1, App2, Pair2, Fst, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    fst ((Fun X::Proc without {Alice, Carol} without {}.
      (fun x: Unit@X * Int@Carol + Int@Carol * Unit@Alice. x,
        snd (com[fun X::Proc. Int@X] X Carol, com[fun X::Proc. Int@X] X Carol)
          (let x = 1@Bob in com[fun X::Proc. Int@X] Bob X x)))
      [Bob])
      (let y = 2@Alice in inr[(fun X::*. X) (Unit@Bob * Int@Carol)] (3@Carol, ()@Alice))
  expect:
    term: inr[(fun X::*. X) (Unit@Bob * Int@Carol)] (3@Carol, ()@Alice)
    messages:
    - Bob -> Carol
- id: distilled/evaluate-3a731550
  about: The run has 4 messages and reaches its result. In this case, the program projects to a network in which NSub fires under NSnd, which is under NApp1.
  rules: [AppTAbs, MTApp1, Sel, Com, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      fun x: (fun T::*. T) ((forall T::*. Int@Bob) -> forall T::* without {Bob}. T -{Bob}-> Int@Alice).
        com[fun X::Proc.
          Int@Alice * ((forall T::*. Int@X) -> forall T::* without {X}. T -{X}-> Int@Alice)] Bob Bob
          (select Alice Bob Right com[fun X::Proc. Int@X] Bob Alice (select Bob Bob Right 6@Bob), x) in
    let y =
      fst (x
        (fun x: forall T::*. Int@Bob with {}. Fun T::* without {Bob}. fun x: T with {Bob}. 0@Alice)) in
    let x =
      snd (x
        (fun x: (fun X::Proc. forall T::*. Int@X) Bob with {}.
          Fun T::* without {Bob}. fun x: T with {Bob}. y))
        (Fun T::*. 0@Bob)
        [Int@Alice] in
    (y, x 6@Alice)
  expect:
    term: (6@Alice, 6@Alice)
    messages:
    - Alice -> Bob Right
    - Bob -> Alice
    - Alice -> Bob Right
    - Bob -> Alice
- id: distilled/evaluate-aa42b987
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a unit and the other a variable, at the body of a function.
  rules: [AppAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes null;
    if true@null then
      if true@null then let z = ()@null in z
      else
        if inl[Unit@null] ((Fun null::Proc. ()@null) [null]) then select null null x ()@null
        else let z = ()@null in z
    else
      if true@null then if true@null then let z = ()@null in z else let z = ()@null in z
      else if false@null then let z = ()@null in ()@null else let z = ()@null in z
  expect:
    term: ()@null
    messages: []
- id: distilled/evaluate-0082b6eb
  about: The run has no messages and reaches its result. In this case, the rules MergeInl and PFstBot are both used.
  rules: [Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case case inr[Unit@Bob] (inl[Int@Bob] ()@Bob) of
        inl y => inl[forall X::*. X -{Bob}-> Int@Alice] 1@Bob
      | inr x => inl[forall Y::*. Y -{Bob}-> Int@Alice] 1@Bob of
      inl x => ()@Alice
    | inr x =>
      if true@Alice then select Alice Bob Left let x = x [Unit@Bob] ()@Bob in ()@Alice
      else
        if false@Alice then
          select Alice Bob Right
          (Fun Y::Proc.
            fst (select Alice Y Go (select Y Y Left ()@Y, inr[(fun Y::Proc. Unit@Y) Y] 2@Y)))
            [Alice]
        else select Alice Bob Left let x = x [Unit@Bob] ()@Bob in ()@Alice
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-890fd883
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has an arrow and the other a product, at the set of an arrow.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `2`, Carol, _1;
    ((Fun Wanted::*. ()@`2`)
        [Int@_1 * (fun Y::*. Y) Int@`2` ->
        Int@`2` * Int@Carol -{Int@`2` * Int@Carol -{Unit@Carol * Int@`2`}-> Int@`2` -> Int@_1}->
        Int@`2` -> Int@_1],
      (Fun Wanted::*. ()@`2`)
        [Int@_1 * (fun Y::*. Y) Int@`2` ->
        Int@`2` * Int@Carol -{Unit@Carol * Int@`2`}-> Int@`2` -> Int@_1])
  expect:
    term: (()@`2`, ()@`2`)
    messages: []
- id: distilled/evaluate-91847856
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only inside the body of a `forall`, which is somewhere inside the body of a function.
  rules: [AppAbs, App2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      snd (fun x: Unit@Carol. fun y: forall X::Proc. Unit@X * Int@Alice. (y, x),
        fun x: Unit@Carol. fun y: forall X::Proc. Unit@X * Unit@X * Int@Alice. (y, x)) in
    x
  expect:
    term: 'fun x: Unit@Carol. fun y: forall X::Proc. Unit@X * Unit@X * Int@Alice. (y, x)'
    messages: []
- id: distilled/evaluate-60310787
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in the number of members, at the set of a restricted kind.
  rules: [AppTAbs, AppAbs, App1, App2, Fst, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `1`, _, `2`, X', x', Frank;
    (Fun `2`::Proc without {`2`, X'} => *.
      fun `λ`: `2` Frank. fun `λ`: `2` Frank. fun λ': Int@`1`. select Frank X' z (λ', `λ`))
      [fun 1'::Proc without {`2`, X'}. forall `1`::* without {`1`, `2`, 1'}. Unit@x']
      (fst ((Fun 1'::Proc.
        (Fun `1`::* without {`1`, `2`, Frank}. ()@x', Fun `2`::Proc without {`1`}. 1@1'))
        [X']))
      (snd (inr[Int@X'] 2@X', Fun `1`::* without {`1`, `2`, Frank}. ()@x'))
  expect:
    term: 'fun λ'': Int@`1` with {Frank, X''}. select Frank X'' z (λ'', Fun 1''::* without {`1`, `2`, Frank}. ()@x'')'
    messages: []
- id: distilled/evaluate-327a700e
  about: The run has no messages and reaches its result. In this case, a function type holds a sum, then an applied type function.
  rules: [CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Carol;
    if true@Alice then Fun X::*. fun x: X + Int@Carol + X -> (fun F::* => Proc. X) (fun Y::*. Alice). x
    else Fun X::*. fun x: X + Int@Carol + X -{Int@Carol}-> (fun F::* => Proc. X) (fun Y::*. Alice). x
  expect:
    term: 'Fun X::*. fun x: X + Int@Carol + X -> (fun F::* => Proc. X) (fun Y::*. Alice). x'
    messages: []
- id: distilled/evaluate-b5d993ed
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has an integer and the other a unit, at the set of a restricted kind.
  rules: [AppTAbs, MTApp1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    snd (Fun Wanted::* without {fun Y::*. Y, Int@Alice}. ()@Alice,
      Fun Wanted::* without {fun Y::*. Y, Unit@Alice}. ()@Alice)
      [Int@Bob]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-e2c331c0
  about: The run has no messages and reaches its result. In this case, the program projects to a network in which NCaseL fires under NInl, which is under NCase.
  rules: [AppAbs, App2, Inl, Case, CaseL, Pair1, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let y =
      case inl[Int@Bob * Int@Alice]
          (snd (case inl[Int@Bob * Int@Alice] 1@Alice of inl y => ()@Bob | inr z => ()@Bob, 1@Alice)) of
        inl y => ()@Bob
      | inr z => ()@Bob in
    y
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-22a30235
  about: The run has 2 messages and reaches its result. In this case, the rules MergeFst and PComSub are both used.
  rules: [Com, AppAbs, App2, Inl, Case, CaseR, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun X::Proc. Unit@X * (Int@X + Unit@Dave)] Carol Carol
      (()@Carol,
        let x =
          case com[fun X::Proc. Int@X + Int@X] Carol Bob (inr[Int@Carol] 5@Carol) of
            inl x =>
              fst (com[fun X::Proc. Int@X * Unit@Alice * Int@Bob] Dave Dave (6@Dave, (()@Alice, 7@Bob)))
          | inr x =>
            fst (com[fun X::Proc. Int@X * Unit@Alice * Int@Bob] Dave Dave
              (6@Dave, (()@Alice, 7@Bob))) in
        inl[Unit@Dave] (let x = x in com[fun X::Proc. Int@X] Alice Carol 8@Alice))
  expect:
    term: (()@Carol, inl[Unit@Dave] 8@Carol)
    messages:
    - Carol -> Bob
    - Alice -> Carol
- id: distilled/evaluate-be006573
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a variable and the other an integer, at the body of a `select`.
  rules: [Sel, Com, AppAbs, App2, CaseL, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes here, Bob;
    com[fun A2::Proc. Unit@A2] here Bob
      (let A =
        let A =
          case inl[forall null::(Proc => *) without {Bob}. null Bob -{Bob, null}-> null Bob] 1@here of
            inl A => (select here Bob Again A, select here here Again 256@Bob)
          | inr A => (-9223372036854775808@here, 1@Bob) in
        ()@here in
      A)
  expect:
    term: ()@Bob
    messages:
    - here -> Bob Again
    - here -> Bob
- id: distilled/evaluate-f4e628d4
  about: The run has 2 messages and reaches its result. In this case, the program projects to a network in which a question about an application is asked again in the `then` branch of an `ami`, inside the scrutinee of a `case`.
  rules: [AppTAbs, Sel, AppAbs, App1, App2, Inl, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun T::(* => *) without {Bob, Carol}.
      fun w: (fun Y::Proc. T Int@Y) Alice.
        case inl[Int@Carol -{Bob, T Bool@Carol}-> Int@Carol]
            ((Fun S::*. fun x: S with {}. x) [Int@Bob] 9007199254740993@Bob) of
          inl x => select Carol Alice Left w
        | inr x => select Carol Alice Right (Fun R::*. fun v: R with {Alice, T}. v) [T Int@Alice] w)
      [fun S::*. Int@Alice]
      ((Fun H::*. fun x: H with {}. x) [Int@Alice] (select Alice Bob Again -1@Alice))
  expect:
    term: -1@Alice
    messages:
    - Alice -> Bob Again
    - Carol -> Alice Left
- id: distilled/evaluate-b95c7669
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a function and the other a `com`, at the function of an application.
  rules: [AppTAbs, Sel, Com, App2, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A10, X, AB;
    if (Fun null::Proc without {A10}. false@null) [X] then
      select X A10 x' select A10 AB X' let 0x = 1@X in Fun null::Proc. 2@AB
    else
      select X A10 X'
      select A10 AB A1
      com[fun null::Proc. forall null'::Proc. Int@null] AB AB (select X AB X' Fun null::Proc. 2@AB)
  expect:
    term: Fun null::Proc. 2@AB
    messages:
    - X -> A10 X'
    - A10 -> AB A1
    - X -> AB X'
- id: distilled/evaluate-75d86cde
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a pair and the other an integer, at the argument of an application.
  rules: [Sel, Com, AppAbs, App2, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let y: Unit@Bob * Int@Alice + Int@Bob + Int@Bob =
      case inl[Unit@Bob -> Int@Alice] 6@Bob of inl x => inr[Unit@Bob * Int@Alice] (inl[Int@Bob] x)
      | inr x => inl[Int@Bob + Int@Bob] (()@Bob, 7@Alice) in
    case inr[Int@Alice] 1@Alice of
      inl y =>
        select Alice Bob Stop
        (fun y: Int@Alice with {}. fun y: Int@Bob * Int@Bob with {Alice}. 2@Bob) y (3@Bob, 4@Bob)
    | inr y => select Alice Bob Go com[fun Y::Proc. Int@Y] Bob Bob 5@Bob
  expect:
    term: 5@Bob
    messages:
    - Alice -> Bob Go
- id: distilled/evaluate-5c8e274e
  about: The run has no messages and reaches its result. In this case, a `Fun` holds an arrow kind, then a variable.
  rules: [Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc.
      forall Y::Proc. forall T::Proc => *. T Y -> forall R::Proc => Proc => *. T Y] Bob Bob
      (Fun W::Proc.
        Fun R::Proc => *.
          let z = (Fun Y::Proc. 1@Y) [W] in fun u: R W with {}. Fun T::Proc => Proc => *. u)
  expect:
    term: 'Fun W::Proc. Fun R::Proc => *. let z: Int@W = (Fun Y::Proc. 1@Y) [W] in fun u: R W. Fun T::Proc => Proc => *. u'
    messages: []
- id: distilled/evaluate-7939c904
  about: The run has 4 messages and reaches its result. In this case, the components of a pair differ only in a number, somewhere inside the function of a type application.
  rules: [AppTAbs, Sel, Case, CaseL, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case (Fun X::Proc. (Fun X::Proc. inl[Unit@X] 0@Alice) [X]) [Dave] of
      inl x =>
        select Dave Carol Right
        select Carol Bob Left
        (Fun X::Proc without {Bob}.
          snd (select X X Left
            select X Alice Right
            (Fun Y::Proc. (Fun Z::Proc. select Z X Right select Dave Y Left 0@Z) [Y]) [X],
            select X X Left
            select X Alice Right
            (Fun Y::Proc. (Fun Z::Proc. select Z X Right select Dave Y Left 1@Z) [Y]) [X]))
          [Dave]
    | inr x => select Dave Carol Left select Carol Bob Right 9007199254740992@Dave
  expect:
    term: 1@Dave
    messages:
    - Dave -> Carol Right
    - Carol -> Bob Left
    - Dave -> Alice Right
    - Dave -> Alice Right
- id: distilled/evaluate-1cd1fb90
  about: The run has no messages and reaches its result. In this case, a product is the other summand of an `inl`, which is the body of a `Fun`.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y =
      Fun Z::Proc.
        Fun X::Proc.
          inl[Int@Bob * Int@Z]
            (select X Alice Go
            Fun Y::Proc => *.
              com[fun X::Proc. Int@X] Bob X (com[fun Alice::Proc. Int@Alice] X Bob 6@X)) in
    inr[Int@Bob] 7@Alice
  expect:
    term: inr[Int@Bob] 7@Alice
    messages: []
- id: distilled/evaluate-1f7202fd
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an application and the other a function name, at the function of a type application.
  rules: [AppTAbs, MTApp1, Def, Sel, Com, AppAbs, App1, App2, Inl, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X = Fun X::Proc. com[fun Y::Proc. Int@Y] X X 1@X;
    def h: forall X::Proc. forall Y::Proc. Int@X + Unit@X -> forall Z::Proc. Int@Z =
      Fun X::Proc. Fun Y::Proc without {}. fun x: Int@X + Unit@X. f;
    fst (select Carol Carol Stop (h [Bob] [Carol] (inl[Unit@Bob] (f [Bob])) [Carol], f [Alice]))
  expect:
    term: 1@Carol
    messages: []
- id: distilled/evaluate-62d352fc
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the kind of a restricted kind, which is somewhere inside the body of a `Fun`.
  rules: [CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `λ`, Other;
    if true@Other then
      Fun Y::*.
        Fun F::(* without {Y -> Y, Y} => * without {Y, `λ`}) without {Y} without {Y}. fun x: Y. x
    else Fun Y::*. Fun F::(* without {Y -> Y, Y} => * without {Y, `λ`}) without {Y}. fun x: Y. x
  expect:
    term: 'Fun Y::*. Fun F::(* without {Y -> Y, Y} => * without {Y, `λ`}) without {Y} without {Y}. fun x: Y. x'
    messages: []
- id: distilled/evaluate-951cd95c
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a `com` and the other a `snd`, at the body of a `select`.
  rules: [AppTAbs, Sel, CaseR, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if false@Carol then
      (Fun T::*. select Carol Alice Left com[fun X::Proc. Int@X] Carol Alice) [Int@Bob + Int@Bob]
    else
      (Fun T::*. select Carol Alice Right snd (1@Alice, fun x: Int@Carol with {}. 1@Alice))
        [Int@Bob + Int@Bob]
  expect:
    term: 'fun x: Int@Carol. 1@Alice'
    messages:
    - Carol -> Alice Right
- id: distilled/evaluate-ec231b0e
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in a number, somewhere inside the operand of a `fst`.
  rules: [Sel, CaseL, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    if true@Alice then
      fst (select Alice Carol Go fun x: (fun X::Proc. Int@X) Carol with {}. 3@Alice,
        select Bob Carol Go 9@Alice)
    else fst (select Alice Carol No fun x: Int@Carol with {}. 6@Alice, 9@Alice)
  expect:
    term: 'fun x: (fun X::Proc. Int@X) Carol. 3@Alice'
    messages:
    - Alice -> Carol Go
    - Bob -> Carol Go
- id: distilled/evaluate-d08c4ead
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only in a number, somewhere inside the left side of a `case`.
  rules: [Com, App2, CaseR, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes None, A, a;
    com[fun here::Proc. Int@here * Int@here] A a
      (snd ((1@A, case inr[Unit@A] ()@a of inl ami => 2@A | inr bot => 2@A),
        (1@A, case inr[Unit@A] ()@a of inl ami => 3@A | inr bot => 2@A)))
  expect:
    term: (1@a, 2@a)
    messages:
    - A -> a
- id: distilled/evaluate-b97162e2
  about: The run has no messages and reaches its result. In this case, a function holds a product, then an `inl`.
  rules: [AppTAbs, AppAbs, App1, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `λ`, ami, 甲;
    def 甲: forall X::*. X * X -> X = Fun X::*. fun A10: X * X. fst A10;
    let A10 = Fun X'::* without {`λ`, 甲}. fun w: X'. fun A10: Int@ami * X' + (X' -> X'). (w, A10) in
    snd (A10 [Int@ami * Int@ami -> Int@ami + Int@ami]
      (fun w: Int@ami * Int@ami with {}. inl[Int@ami] (fst w))
      (inl[(Int@ami * Int@ami -> Int@ami + Int@ami) -> Int@ami * Int@ami -> Int@ami + Int@ami]
        (5@ami, fun w: (fun X'::*. X') (Int@ami * Int@ami) with {}. inl[Int@ami] (snd w))))
  expect:
    term: 'inl[(Int@ami * Int@ami -> Int@ami + Int@ami) -> Int@ami * Int@ami -> Int@ami + Int@ami] (5@ami, fun w: (fun X''::*. X'') (Int@ami * Int@ami). inl[Int@ami] (snd w))'
    messages: []
- id: distilled/evaluate-e32ad4fc
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the body of a type function, which is somewhere inside the kind of a `forall`.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Carol;
    if true@Carol then
      (Fun Wanted::* => *. ()@Alice)
        [fun X::*. forall F::* without {(fun F::Proc without {Alice}. fun G::* => Proc. X) Carol}. F]
    else
      (Fun Wanted::* => *. ()@Alice)
        [fun X::*. forall F::* without {(fun F::Proc without {Alice}. Carol) Carol}. F]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-acdeefd4
  about: The run has no messages and reaches its result. In this case, the variable of a type function shadows that of a `forall`, and is used as the location of a `Unit` type.
  rules: [AppTAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun Wanted::*. ()@Alice)
      [forall Y::(Proc => Proc) without {fun X::*. X + X, Alice} => Proc.
        (fun Y::Proc. Unit@Y) Alice * (Unit@Bob -> Int@Alice)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-0b2672de
  about: The run has 3 messages and reaches its result. In this case, the components of a pair differ only in a number, somewhere inside the argument of an application.
  rules: [AppTAbs, Sel, Com, AppAbs, App2, Inr, Case, CaseR, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      fun x: forall X::Proc. Int@Bob.
        com[fun X::Proc. Int@X] Alice Bob (let y = 1@Alice in let z = y in let u = z in z) in
    let y = x in
    case (Fun X::Proc without {Alice}. inr[Int@X] 2@X) [Bob] of
      inl z =>
        let u = (y (snd (Fun X::Proc. 6@X, Fun X::Proc. 6@Bob)), x (Fun X::Proc. 5@Bob)) in
        select Bob Alice Stop
        inr[Int@Bob] ((Fun T::* without {}. fun v: T with {}. v) [Int@Alice] 3@Alice)
    | inr z =>
      let u = (y (Fun X::Proc. 6@Bob), x (Fun X::Proc. 5@Bob)) in
      select Bob Alice Right
      inr[(fun X::Proc. Int@X) Bob] ((Fun X::Proc. 4@X) [Alice])
  expect:
    term: inr[(fun X::Proc. Int@X) Bob] 4@Alice
    messages:
    - Alice -> Bob
    - Alice -> Bob
    - Bob -> Alice Right
- id: distilled/evaluate-9230b2c0
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ only inside the operand of a `snd`, which is somewhere inside the operand of a `fst`.
  rules: [AppTAbs, Com, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x: forall X::(Proc => * => *) without {Bob}.
        X Alice Int@Bob -> Int@Carol * Int@Carol * X Alice Int@Bob =
      let x = com[fun X::Proc. Int@X] Alice Carol 1@Alice in
      let x' = x in
      Fun X::(Proc => * => *) without {Bob}. fun x'2: X Alice Int@Bob. (x', (x, x'2)) in
    com[fun X::Proc. Int@X] Carol Bob
      (snd (fst (snd (x [fun X::Proc. fun X'::*. Int@Alice * Int@Alice] (2@Alice, 3@Alice))),
        fst (snd (x [fun X::Proc. fun X'::*. Int@Alice * Int@X] (2@Alice, 3@Alice)))))
  expect:
    term: 1@Bob
    messages:
    - Alice -> Carol
    - Carol -> Bob
- id: distilled/evaluate-09a4cb8a
  about: The run has 1 message and reaches its result. In this case, a `forall` is the argument of a type application, which is the body of a function.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A, None, __proto__;
    let X' = fun X': Int@None. X' in
    let X' = Fun bot::*. fun X'1: bot. (X'1, X' 8@None) in
    (if true@A then select A None L X' else select A None R X')
      [forall bot::*. bot -> bot -{None, bot, all}-> bot]
  expect:
    term: 'fun X''1: forall bot::*. bot -> bot -{all}-> bot. (X''1, let X'': Int@None = 8@None in X'')'
    messages:
    - A -> None L
- id: distilled/evaluate-d1d07e65
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a `snd` and the other a `com`, at the body of a `select`.
  rules: [Sel, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes z, x;
    if false@x then select x z 0x snd (fun x: Int@x with {}. 1@z, fun Λίνα: Int@x with {}. 1@z)
    else select x z bot com[fun tau::Proc. Int@tau] x z
  expect:
    term: com[fun tau::Proc. Int@tau] x z
    messages:
    - x -> z bot
- id: distilled/evaluate-764e6157
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in a name, somewhere inside the left side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (fun w: Int@Carol + Unit@Alice. ()@Carol, fun w: Int@Alice + Unit@Carol. ()@Alice)
  expect:
    term: '(fun w: Int@Carol + Unit@Alice. ()@Carol, fun w: Int@Alice + Unit@Carol. ()@Alice)'
    messages: []
- id: distilled/evaluate-0127178a
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a unit and the other a process name, at the set of an arrow.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, Other;
    if true@Bob then (Fun Wanted::* => *. ()@Bob) [fun Y::*. (Y -{Unit@Bob}-> Y) * (Y -> Y)]
    else (Fun Wanted::* => *. ()@Bob) [fun Y::*. (Y -{Bob}-> Y) * (Y -> Y)]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-91a975c2
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, inside the name of a function, which is somewhere inside the body of a `Fun`.
  rules: [CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then (1@Bob, Fun S::*. fun v: S with {}. 2@Bob)
    else (1@Bob, Fun v::*. fun S: v with {}. 2@Bob)
  expect:
    term: '(1@Bob, Fun S::*. fun v: S. 2@Bob)'
    messages: []
- id: distilled/evaluate-45a7bef4
  about: The run has no messages and reaches its result. In this case, an `inr` holds a `forall`, then an `inr`.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun X::* without {Bob, Carol}.
        fun x: X + Int@Bob.
          (Fun X::Proc. inr[forall X'::Proc. Int@X] (inr[Int@X] (select Bob X Stop 1@Bob))) [Alice] in
    let x = 2@Carol in
    3@Alice
  expect:
    term: 3@Alice
    messages: []
- id: distilled/evaluate-0100b7ac
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the body of a `forall`, which is somewhere inside the body of a `forall`.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A10, X';
    if true@X' then
      (Fun Wanted::*. ()@A10)
        [forall F::* => Proc.
          forall Y::(* => Proc) => *.
            forall G::((* => Proc) => *) => *.
              ((forall T::Proc. Unit@T) + Y F) * (Int@X' * Int@X' + Y (fun T::*. A10))]
    else
      (Fun Wanted::*. ()@A10)
        [forall F::* => Proc.
          forall Y::(* => Proc) => *.
            forall G::((* => Proc) => *) => *.
              ((forall T::Proc. Unit@A10) + Y F) * (Int@X' * Int@X' + Y (fun T::*. A10))]
  expect:
    term: ()@A10
    messages: []
- id: distilled/evaluate-0721747e
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in that one has a `forall` and the other an integer, at the type of a function.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, App2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun X::Proc.
      (Fun X::Proc. Fun X::*. fun x: X. let x = ()@Alice in let y = x in x) [X]
        [Int@Alice -{Bob}-> Int@Alice]
        ((select X Bob Right
        fst (select X X Yes
        (Fun X::*. fun x: X with {}. x)
          [((forall X::Proc without {Alice, X}. Int@Alice) -> Int@Alice -{Bob}-> Int@Alice) *
          (Int@Alice -{all}-> Int@X)]
          (fun x: forall X::Proc without {Alice, X}. Int@Alice with {}. fun x: Int@Alice with {Bob}. x,
            fun x: Int@Alice with {all}. 1@X)))
          (select X X Right Fun X::Proc without {Alice, X}. 2@Alice)))
      [(fun X::Proc. Alice) Bob]
  expect:
    term: ()@Alice
    messages:
    - Alice -> Bob Right
- id: distilled/evaluate-ae70426c
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has an integer and the other a unit, at the body of a type function.
  rules: [AppAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then
      let x = Fun X::Proc => Proc. fun x: (fun X::Proc. Int@X) (X Alice). x in
      Fun X::* => * => Proc. ()@Bob
    else
      let x = Fun X::Proc => Proc. fun x: (fun X::Proc. Unit@X) (X Alice). x in
      Fun X::* => * => Proc. ()@Bob
  expect:
    term: Fun X::* => * => Proc. ()@Bob
    messages: []
- id: distilled/evaluate-10d7c272
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in whether there is `all`, somewhere inside the body of a `Fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, Carol;
    Fun Y::Proc => Proc => Proc.
      snd (Fun F::(Proc => Proc => Proc) => *.
          fun x: (Int@Carol -{F, forall G::(Proc without {all} => Proc without {} => Proc) => *.
              Int@Bob}->
            Int@Carol) *
            (Int@Bob -{F}-> Int@Bob).
            x,
        Fun F::(Proc => Proc => Proc) => *.
          fun x: (Int@Carol -{F, forall G::(Proc without {all} => Proc without {all} => Proc) => *.
              Int@Bob}->
            Int@Carol) *
            (Int@Bob -{F}-> Int@Bob).
            x)
  expect:
    term: 'Fun Y::Proc => Proc => Proc. snd (Fun F::(Proc => Proc => Proc) => *. fun x: (Int@Carol -{F, forall G::(Proc without {all} => Proc without {} => Proc) => *. Int@Bob}-> Int@Carol) * (Int@Bob -{F}-> Int@Bob). x, Fun F::(Proc => Proc => Proc) => *. fun x: (Int@Carol -{F, forall G::(Proc without {all} => Proc without {all} => Proc) => *. Int@Bob}-> Int@Carol) * (Int@Bob -{F}-> Int@Bob). x)'
    messages: []
- id: distilled/evaluate-e9b3876c
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in that one has a function name and the other an `inr`, at the argument of an application.
  rules: [AppTAbs, MTApp1, Def, Com, AppAbs, App1, App2, CaseR, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall Z::Proc. Bool@Z -> Bool@Z -> Int@Z =
      Fun W::Proc.
        fun x: Bool@W. fun y: Bool@W with {}. if x then let y = f [W] y false@W in y else 1@W;
    snd (com[fun X::Proc. forall X::Proc. Bool@X -> Bool@X -> Int@X] Alice Bob f, f [Bob] false@Bob)
      true@Bob
  expect:
    term: 1@Bob
    messages:
    - Alice -> Bob
- id: distilled/evaluate-4ac01199
  about: The run has 1 message and reaches its result. In this case, Proj2 fires under Snd, which is under Inl.
  rules: [Sel, Com, App2, Inl, Pair1, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (com[fun X::Proc. Unit@Carol * Unit@X + Int@Alice + Int@X] Bob Bob
        (inl[Int@Alice + Int@Bob]
          (snd (select Carol Bob Go
          snd (fun y: Int@Bob with {}. -9223372036854775808@Alice,
            (Fun Y::Proc. 1@Y, (()@Carol, ()@Bob)))))),
      fun z: Unit@Alice. (fun y: Int@Bob with {}. -9223372036854775808@Alice) -1@Bob)
  expect:
    term: '(inl[Int@Alice + Int@Bob] (()@Carol, ()@Bob), fun z: Unit@Alice with {Bob}. let y: Int@Bob = -1@Bob in -9223372036854775808@Alice)'
    messages:
    - Carol -> Bob Go
- id: distilled/evaluate-640aaa6e
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only inside the name of a process name, which is somewhere inside the operand of a `snd`.
  rules: [AppTAbs, MTApp1, AppAbs, App1, Pair1, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes ami, Λίνα, 甲, bot;
    let __proto__ =
      (Fun send::*. fun __proto__: send * Int@bot. fst __proto__,
        Fun send::*. fun __proto__: send. fun null: Unit@甲. Fun `in`::*. fun a: `in` * send. 1@ami) in
    fst ((let null: Int@`Λίνα` = 3@Λίνα in
    Fun V::Proc.
      fun a: forall 0x::Proc. Int@0x * Unit@0x.
        let A2 =
          Fun send::*.
            let A2 = fun A2: Int@V. null in
            (snd (fun A1: Int@ami -{`Λίνα`, bot}-> Int@`Λίνα`. snd (a [bot]),
                fun A1: Int@ami -{`Λίνα`, bot}-> Int@`Λίνα`. snd (a [ami])),
              __proto__) in
        A2)
      [甲]
      (Fun V::Proc. (3@V, ()@V))
      [Unit@Λίνα])
      (fun null: Int@ami with {bot}. 9@Λίνα)
  expect:
    term: ()@ami
    messages: []
- id: distilled/evaluate-1e664803
  about: The run has 5 messages and reaches its result. In this case, Def fires under App2, which is under App1.
  rules: [AppTAbs, MTApp1, Def, Sel, AppAbs, App1, App2, Inr, CaseL, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes x, A1, A2, x', a, X, A10;
    def A': forall `007`::Proc. Int@`007` = Fun `007`::Proc. 1@`007`;
    (Fun tau::*. fun _: Int@A10. fun _: (forall `007`::Proc. Int@x') * (Int@x' + Int@A2). A' [A10])
      [Int@x' + Int@x]
      (A' [A10])
      (Fun `007`::Proc. A' [x'],
        inr[Int@x']
          ((if true@x then select x A10 L select x X L select x a L select x x' L select x A2 L A'
          else select x A10 R select x X R select x a R select x x' R select x A2 R A')
            [A2]))
  expect:
    term: 1@A10
    messages:
    - x -> A10 L
    - x -> X L
    - x -> a L
    - x -> x' L
    - x -> A2 L
- id: distilled/evaluate-bb9545a9
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a variable and the other a `case`, at the right side of a `case`.
  rules: [Sel, Com, AppAbs, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if (fun w: Unit@Bob + Int@Bob with {}. false@Bob) (inr[(fun W::Proc. Unit@Bob) Alice] 2@Bob) then
      select Bob Alice Go case inl[Int@Bob] 1@Alice of inl z => 5@Bob | inr z => z
    else
      select Bob Alice Again
      if com[fun V::Proc. Bool@V] Alice Bob true@Alice then 1@Bob
      else if false@Bob then if true@Bob then 2@Bob else 1@Bob else 4@Bob
  expect:
    term: 1@Bob
    messages:
    - Bob -> Alice Again
    - Alice -> Bob
- id: distilled/evaluate-fcc0ca86
  about: The run has no messages and reaches its result. In this case, a sum holds a sum, then a `forall`.
  rules: [AppTAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun Wanted::Proc => *. ()@Alice)
      [fun Y::Proc.
        (Int@Y + Int@Bob) + (forall X::*. X) -{Y}->
        (forall F::Proc. Int@Y) + (Int@Y -{Y, Alice}-> Int@Y)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-dd8d1c17
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has an `inl` and the other an integer, at the argument of an application.
  rules: [AppTAbs, AppAbs, App1, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case case inl[Int@Alice] ()@Bob of inl x => inr[Int@Bob] (fun x: Unit@Alice with {Carol}. 6@Alice)
      | inr x => inr[Int@Bob] (fun x: Unit@Alice with {Carol}. 6@Alice) of
      inl x =>
        let x =
          inl[Int@Alice + Int@Bob]
            (case true@Carol of
              inl x =>
                select Carol Alice Stop
                select Alice Bob Right
                let x = Fun X::*. fun x': X + Int@Carol. x in
                ()@Bob
            | inr x => select Carol Alice Right select Alice Bob Go (Fun X::Proc. ()@X) [Bob]) in
        2@Carol
    | inr x => (Fun X::*. fun x: X with {}. x) [Int@Carol] 3@Carol
  expect:
    term: 3@Carol
    messages: []
- id: distilled/evaluate-2ba7849a
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `select` and the other a variable, at the body of a function.
  rules: [AppTAbs, AppAbs, App1, App2, Inl, CaseR, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun X::Proc.
        (Fun Y::*.
          fun y: Y + Int@Alice.
            case inr[Unit@Bob] (6@X, 9@Bob) of inl y => fun x: Int@X with {}. select X X y 9@X
            | inr X => fun y: Int@X with {}. y)
          [Int@X]
          (inl[Int@Alice]
            (fst (fst (snd ((fun x: Unit@Alice with {}.
              ((7@Bob, 4@Alice), ((6@X, fun x: Int@Bob with {}. x), fun y: Int@X with {}. y)))
              ()@Alice)))))
          ((let y = 7@X in fun y: Int@X with {}. y) 6@X) in
    x [Bob]
  expect:
    term: 6@Bob
    messages: []
- id: distilled/evaluate-f2eaa0d6
  about: The run has no messages and reaches its result. In this case, Def fires under Pair1, which is under Inr.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App1, App2, Inr, Case, CaseR, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def h: forall X::Proc. Int@X = Fun Y::Proc. f [Y] ()@Y;
    def f: forall X::Proc. Unit@X -> Int@X = Fun Z::Proc. fun w: Unit@Z. 1@Z;
    case inr[Int@Alice] (h [Bob], h [Carol]) of inl y => let w = (f [Bob] ()@Bob, h [Bob]) in 2@Carol
    | inr z => let v = (f [Bob] ()@Bob, h [Bob]) in 3@Carol
  expect:
    term: 3@Carol
    messages: []
- id: distilled/evaluate-284bc189
  about: The run has no messages and reaches its result. In this case, the rules EqAll and PInlBody are both used.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, Inl, Pair1, Pair2, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let v =
      Fun T::* => Proc.
        fun w: (fun W::Proc. Int@W) (T Unit@Alice) * Int@Bob.
          Fun F::Proc => *. fun v: F Bob + F Bob. (v, snd w) in
    let x =
      v [fun F::*. Bob] (1@Bob, 2@Bob)
        [fun X::Proc. Int@X * Int@X -{Alice, Bob, X}-> forall Z::Proc. Unit@Z]
        (inl[Int@Bob * Int@Bob -> forall V::Proc. Unit@V]
          (fun z: Int@Bob * Int@Bob with {}. Fun X::Proc. ()@X)) in
    let z = v [fun S::*. Alice] (3@Alice, snd x) in
    (fst x, snd (z [fun Y::Proc. Int@Y * Int@Y] (inl[Int@Bob * Int@Bob] (snd x, 4@Bob))))
  expect:
    term: '(inl[Int@Bob * Int@Bob -> forall V::Proc. Unit@V] (fun z: Int@Bob * Int@Bob. Fun X::Proc. ()@X), 2@Bob)'
    messages: []
- id: distilled/evaluate-4b243adc
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a sum and the other an integer, at the left side of a sum.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, Carol;
    ((Fun Wanted::*. ()@Bob)
        [(Unit@Carol -> Unit@Carol) + (Int@Carol + Int@Carol + Unit@Bob) + Unit@Bob],
      (Fun Wanted::*. ()@Bob) [(Unit@Carol -> Unit@Carol) + Int@Carol + Unit@Bob])
  expect:
    term: (()@Bob, ()@Bob)
    messages: []
- id: distilled/evaluate-0c4a0822
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only in a name, somewhere inside the body of an `inl`.
  rules: [Sel, Inl, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `1`, Erin, z, `10`, _1;
    (inl[Int@`1`] (select `1` `10` None 1@z), inl[Int@`1`] (select `1` `1` None 1@z))
  expect:
    term: (inl[Int@`1`] 1@z, inl[Int@`1`] 1@z)
    messages:
    - 1 -> 10 None
- id: distilled/evaluate-a3a6970c
  about: The run has 1 message and reaches its result. In this case, the variable of a `Fun` has the name of a definition, and is used as the location of a unit.
  rules: [AppTAbs, MTApp1, Def, Sel, Com, AppAbs, App1, App2, Inr, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `in`, here, tau;
    def q: forall tau::Proc. Bool@tau -> Bool@tau -> Int@tau =
      Fun tau::Proc.
        fun A10: Bool@tau.
          fun X: Bool@tau with {}.
            if A10 then let X = q [tau] X false@tau in X else select tau tau X' 1@tau;
    def send: forall tau::Proc. Bool@tau -> Int@tau -> Int@tau =
      Fun send::Proc.
        fun A10: Bool@send.
          fun q: Int@send with {}. if A10 then let A10 = send [send] false@send 2@send in q else q;
    com[fun tau::Proc. (forall send::*. Int@tau) + Int@tau] here tau
      (inr[forall offer::*. Int@here] (q [here] false@here false@here))
  expect:
    term: inr[forall offer::*. Int@tau] 1@tau
    messages:
    - here -> tau
- id: distilled/evaluate-4ea51cec
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only in a name, somewhere inside the body of a `select`.
  rules: [Sel, CaseL, CaseR, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, null;
    if inl[(fun X::Proc. Unit@X) null] ()@null then
      if false@null then snd (()@Bob, select null Bob A2 select null Bob x 2@Bob)
      else snd (()@Bob, select null Bob x' 3@Bob)
    else
      snd (snd (()@Bob, select null Bob A2 select Bob Bob x' 6@Bob),
        snd (()@Bob, select null Bob A2 select null Bob x' 6@Bob))
  expect:
    term: 3@Bob
    messages:
    - null -> Bob x'
- id: distilled/evaluate-517c3b90
  about: The run has no messages and reaches its result. In this case, a product is the right side of a product, which is the left side of a sum.
  rules: [AppTAbs, AppAbs, App1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun X::(* => * without {}) without {Bob}. fun x: X (Int@Bob * Int@Bob * Int@Alice) + Int@Alice. x)
      [fun X::*. X * (X + Int@Alice)]
      (inr[(Int@Bob * Int@Bob * Int@Alice) * (Int@Bob * Int@Bob * Int@Alice + Int@Alice)] 8@Alice)
  expect:
    term: inr[(Int@Bob * Int@Bob * Int@Alice) * (Int@Bob * Int@Bob * Int@Alice + Int@Alice)] 8@Alice
    messages: []
- id: distilled/evaluate-833fc1c4
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, inside the body of a `Fun`, which is somewhere inside the body of a `Fun`.
  rules: [AppTAbs, MTApp1, Sel, CaseL, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (if true@Alice then select Alice Bob L Fun X::*. snd ((Fun W::Proc. (0@W, 9@Alice)) [Carol])
    else select Alice Bob R Fun X::*. snd ((Fun X::Proc. (0@X, 9@Alice)) [Carol]))
      [(Int@Bob -> Unit@Bob) -> Int@Bob -> Int@Carol]
  expect:
    term: 9@Alice
    messages:
    - Alice -> Bob L
- id: distilled/evaluate-0b943f80
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the type of a function.
  rules: [Sel, AppAbs, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case inr[Int@Alice] ()@Carol of
      inl u =>
        let y = ()@Carol in
        select Dave Carol Stop
        Fun Z::* without {Alice, Carol}. fun u: Z with {Alice}. u
    | inr Dave =>
      let y = ()@Carol in
      select Dave Carol Yes
      Fun X::* without {Alice, Carol}. fun u: X with {Alice}. u
  expect:
    term: 'Fun X::* without {Alice, Carol}. fun u: X with {Alice}. u'
    messages:
    - Dave -> Carol Yes
- id: distilled/evaluate-8c114efd
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a `select` and the other an integer, at the body of a `select`.
  rules: [Sel, AppAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Carol, here, A;
    if true@Carol then
      if true@Carol then let z = 1@A in select Carol A Zoë z
      else let _1 = 1@A in select Carol A Go select Carol A Go 3@A
    else
      if true@Carol then let z = 1@A in select Carol A Go select Carol A Zoë z
      else let z = 1@A in select Carol A `10` 2@A
  expect:
    term: 1@A
    messages:
    - Carol -> A Zoë
- id: distilled/evaluate-41596992
  about: The run has 5 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an application and the other an integer, at the argument of an application.
  rules: [Sel, Com, AppAbs, App2, Inl, Case, CaseL, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (fun x: Int@Carol -{Bob}-> Int@Alice with {}.
        (Fun X::Proc without {Alice}. 9007199254740993@X) [Carol],
      case inl[Int@Alice]
          (fst (select Bob Alice Right
          com[fun X::Proc. Int@X * Unit@X] Bob Alice
            (select Alice Bob Right (2147483648@Bob, ()@Bob)))) of
        inl x =>
          (com[fun X::Proc. Int@X] Alice Carol ((fun x: Int@Bob with {}. 1@Alice) 1@Bob),
            com[fun X::Proc. Int@X] Alice Bob 9223372036854775807@Alice)
      | inr x =>
        (com[fun X::Proc. Int@X] Alice Carol ((fun x: Int@Bob with {}. 1@Alice) 1@Bob),
          com[fun X::Proc. Int@X] Alice Bob 9223372036854775807@Alice))
  expect:
    term: '(fun x: Int@Carol -{Bob}-> Int@Alice. (Fun X::Proc without {Alice}. 9007199254740993@X) [Carol], (1@Carol, 9223372036854775807@Bob))'
    messages:
    - Bob -> Alice Right
    - Alice -> Bob Right
    - Bob -> Alice
    - Alice -> Carol
    - Alice -> Bob
- id: distilled/evaluate-9bac0c4f
  about: The run has 2 messages and reaches its result. In this case, a function holds an applied type function, then a process name, then a unit.
  rules: [Com, AppAbs, App1, App2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      (Fun V::Proc.
          inr[Unit@V + Int@V]
            (select V V Left
            select V Alice Right
            select V V Right
            fun w: (fun U::Proc. Unit@U) V with {Alice}. ()@Carol),
        fun y: Int@Bob. y) in
    com[fun W::Proc. Int@W] Alice Carol (com[fun X::Proc. Int@X] Bob Alice (snd x 1@Bob))
  expect:
    term: 1@Carol
    messages:
    - Bob -> Alice
    - Alice -> Carol
- id: distilled/evaluate-afced291
  about: The run has no messages and reaches its result. In this case, the variable of a function shadows that of a function, and is used as the body of a `Fun`.
  rules: [AppTAbs, MTApp1, AppAbs, App1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Carol, tau, `all`;
    let tau = Fun 甲::*. fun tau: 甲. Fun 甲::*. fun tau: 甲. tau in
    (Fun 甲::*.
      fun tau': 甲.
        tau [(Int@`all` + Int@tau) + Unit@tau + Int@Carol]
          (inr[Int@`all` + Int@tau] (inl[Int@Carol] ()@tau))
          [甲]
          tau')
      [forall 甲::*. 甲 -{tau, `all`}-> forall 甲'::*. 甲]
      (Fun 甲::*. fun tau: 甲 with {all}. Fun 甲::*. tau)
      [Int@tau]
  expect:
    term: 'fun tau: Int@tau with {all}. Fun 甲''::*. tau'
    messages: []
- id: distilled/evaluate-33b27ed9
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a variable and the other an integer, at the body of an `inl`.
  rules: [Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      select Carol Bob L
      case inl[Unit@Alice * Unit@Alice * Int@Bob] 1@Carol of inl x => inl[Int@Carol] x
      | inr x => inl[Int@Carol] 2147483648@Carol
    else
      select Carol Bob R
      case inl[Unit@Alice * Int@Bob] 1@Carol of inl x => inl[Int@Carol] x
      | inr x => inl[Int@Carol] 2147483648@Carol
  expect:
    term: inl[Int@Carol] 1@Carol
    messages:
    - Carol -> Bob L
- id: distilled/evaluate-dc24854a
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `case` and the other an integer, at the body of a `select`.
  rules: [Def, Sel, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes z, _1, _;
    def `10`: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun A': Int@X. 1@X;
    case inl[Int@z + Int@_] ()@_ of
      inl A' =>
        let None = `10` in select z _1 `Int` if true@_ then select _ z L 3@_ else select _ z R 2@_
    | inr A' => let None = `10` in select z _1 Yes 3@_
  expect:
    term: 3@_
    messages:
    - z -> _1 Int
    - _ -> z L
- id: distilled/evaluate-cc70f636
  about: The run has no messages and reaches its result. In this case, the rules Kall and LBeta are both used.
  rules: [AppTAbs, MTApp1, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Carol;
    (if true@Carol then Fun Wanted::*. ()@Alice else Fun Wanted::*. ()@Alice)
      [forall X::Proc => * => Proc.
        forall Y::* => Proc => Proc.
          Int@Carol -{Y, fun F::* without {Carol, X, Alice, Y}. Y (F * F)}-> Int@Carol]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-993b2bd2
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only inside the body of a `Fun`, which is somewhere inside the operand of a `fst`.
  rules: [AppTAbs, Sel, Com, AppAbs, CaseL, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then
      if true@Alice then
        fst (let z = com[fun Z::Proc. Int@Z] Bob Alice in
          (Fun Y::Proc without {Alice}. select Alice Bob Go com[fun Y::Proc. Int@Y] Bob Alice) [Bob],
          com[fun Y::Proc. Int@Y] Bob Alice 1@Bob)
      else
        fst (let z = com[fun Z::Proc. Int@Z] Bob Alice in
          (Fun Z::Proc without {Alice}. select Alice Bob Stop fun y: Int@Bob with {}. 2@Alice) [Bob],
          com[fun Y::Proc. Int@Y] Bob Alice 1@Bob)
    else
      fst (let z = com[fun Z::Proc. Int@Z] Bob Alice in
        (Fun Y::Proc without {Alice}. select Alice Bob Stop fun x: Int@Bob with {}. 2@Alice) [Bob],
        com[fun Z::Proc. Int@Z] Bob Alice 1@Bob)
  expect:
    term: com[fun Y::Proc. Int@Y] Bob Alice
    messages:
    - Alice -> Bob Go
    - Bob -> Alice
- id: distilled/evaluate-866462ca
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in that one has `Proc` and the other `*`, at the kind of a `Fun`.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, App2, Inl, Pair1, Pair2, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A', a, A, None, A10, A2;
    let Λίνα =
      ((Fun `λ`::*. fun Λίνα: `λ`. Λίνα) [forall `λ`::Proc without {None}. Int@A + Int@None]
          (Fun `λ`::Proc without {None}.
            inl[Int@None] (let Λίνα = -9223372036854775808@A10 in -9223372036854775808@A)),
        select A a None
        (Fun `λ`::(* => *) without {A10, A2, None}.
            fun Λίνα: `λ` Int@A with {None, `λ`, A}. 2147483648@A',
          (Fun `λ`::Proc. let Λίνα: Int@A' = 9223372036854775807@A' in Λίνα,
            Fun `λ`::*. Fun `λ`::Proc. Fun `λ`::Proc. 256@A10))) in
    fst Λίνα [A10]
  expect:
    term: inl[Int@None] -9223372036854775808@A
    messages:
    - A -> a None
- id: distilled/evaluate-a6606f7b
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in a number, somewhere inside the left side of a pair.
  rules: [AppTAbs, Def, AppAbs, App1, App2, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc without {all}. Unit@X =
      Fun X::Proc without {all} without {}.
        snd ((Fun X::*. fun x: X * X. snd x) [Int@X * (forall X::Proc. Unit@X)]
          ((5@X, Fun X::Proc. ()@X), (7@X, Fun X::Proc. ()@X)))
          [X];
    let x: forall X::Proc without {all}. Unit@X = f in
    fst ((Fun X::Proc. fun y: Int@Carol. ((x, (y, f)), (f, (x, y)))) [(fun X::Proc. X) Carol] 0@Carol)
  expect:
    term: '(Fun X::Proc without {all} without {}. snd ((Fun X''::*. fun x: X'' * X''. snd x) [Int@X * (forall X::Proc. Unit@X)] ((5@X, Fun X''::Proc. ()@X''), (7@X, Fun X''::Proc. ()@X''))) [X], (0@Carol, Fun X::Proc without {all} without {}. snd ((Fun X''::*. fun x: X'' * X''. snd x) [Int@X * (forall X::Proc. Unit@X)] ((5@X, Fun X''::Proc. ()@X''), (7@X, Fun X''::Proc. ()@X''))) [X]))'
    messages: []
- id: distilled/evaluate-1fc4a0ba
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ, among other things, inside the name of a `Fun`, which is somewhere inside the left side of a pair.
  rules: [Sel, Com, App2, CaseR, Pair1, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A1, A', __proto__;
    com[fun X::Proc. Int@X * (Int@A1 -{X}-> Int@A1)] A' __proto__
      (fst (select A' A1 A1
        snd (case inr[Int@__proto__] (fun a: Int@__proto__ with {A1}. a) of
          inl X => (Fun AB::Proc. 9@A', (5@A', fun AB: Int@__proto__ with {A'}. AB))
        | inr AB => (Fun A::Proc. 9@A', (5@A', fun a: Int@__proto__ with {A'}. a)))),
        fun X: Int@A1 with {A'}.
          snd (if true@A' then select A' A1 L (inr[Int@A'] 1@A', X)
          else select A' A1 R (inr[Int@A'] 1@A', X)))
  expect:
    term: '(5@__proto__, fun X: Int@A1 with {__proto__}. snd (if true@__proto__ then select __proto__ A1 L (inr[Int@__proto__] 1@__proto__, X) else select __proto__ A1 R (inr[Int@__proto__] 1@__proto__, X)))'
    messages:
    - A' -> A1 A1
    - A' -> __proto__
- id: distilled/evaluate-8d020a6b
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in whether it is written out, at the set of a function.
  rules: [AppTAbs, AppAbs, App1, CaseL, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (if true@Alice then (Fun H::*. fun x: H. snd (let w: H = x in (x, w))) [Int@Bob]
    else (Fun H::*. fun x: H. snd ((fun w: H with {}. (x, w)) x)) [Int@Bob])
      2147483648@Bob
  expect:
    term: 2147483648@Bob
    messages: []
- id: distilled/evaluate-66baa87c
  about: The run has no messages and reaches its result. In this case, Com fires while, in the argument of its redex, a `case` is the body of a `Fun`.
  rules: [Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes 0x, `2`;
    com[fun `all`::Proc.
      forall offer::Proc => *.
        offer 0x + offer 0x ->
        (Unit@`all` -{offer 0x}-> Int@0x) -{offer}-> Int@0x -{`all`, offer 0x}-> Int@0x] `2` `2`
      (Fun `all`::Proc => *.
        if true@`2` then
          fun null: `all` 0x + `all` 0x.
            fun null: Unit@`2` -{`all` 0x}-> Int@0x. fun `in`: Int@0x. null ()@`2`
        else
          fun null: `all` 0x + `all` 0x.
            fun null: Unit@`2` -{`all` 0x}-> Int@0x. fun `in`: Int@0x. null ()@`2`)
  expect:
    term: 'Fun `all`::Proc => *. if true@`2` then fun null: `all` 0x + `all` 0x. fun null: Unit@`2` -{`all` 0x}-> Int@0x with {`all`}. fun `in`: Int@0x with {`2`, `all` 0x}. null ()@`2` else fun null: `all` 0x + `all` 0x. fun null: Unit@`2` -{`all` 0x}-> Int@0x with {`all`}. fun `in`: Int@0x with {`2`, `all` 0x}. null ()@`2`'
    messages: []
- id: distilled/evaluate-c7f5a78f
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the left side of a sum.
  rules: [AppTAbs, Sel, AppAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `007`, Carol, `1`;
    let null = Fun None::* without {`007`, `1`} => *. 1@`1` in
    if true@`1` then select `1` `007` L null [fun A::* without {`007`, `1`}. (forall V::Proc. A) + A]
    else select `1` `007` R null [fun A::* without {`007`, `1`}. (forall `007`::Proc. A) + A]
  expect:
    term: 1@`1`
    messages:
    - 1 -> 007 L
- id: distilled/evaluate-a30fdceb
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has an integer and the other a type application, at the left side of a pair.
  rules: [CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    case inl[forall X::Proc. Int@X] 1@Dave of
      inl x =>
        case inl[Unit@Alice] 3@Carol of inl y => (2@Alice, ()@Alice) | inr y => (2@Alice, ()@Alice)
    | inr x =>
      case inl[Unit@Alice] 3@Carol of inl y => (x [Alice], ()@Alice) | inr y => (x [Alice], ()@Alice)
  expect:
    term: (2@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-1a0f0778
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a variable and the other a `Fun`, at the body of a function.
  rules: [AppTAbs, MTApp1, Com, AppAbs, App2, Case, CaseL, CaseR, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes bot;
    com[fun None::Proc. Int@None] bot bot
      ((if fst (false@bot, 3@bot) then let w = Fun `007`::* without {bot} => *. 8@bot in w
      else
        if false@bot then let w = Fun `007`::* without {bot} => *. 8@bot in w
        else
          if true@bot then let w = Fun `10`::* without {bot} => *. 8@bot in w
          else
            let ami = Fun `007`::* without {bot} => *. 8@bot in
            Fun 甲::* without {bot} => *. ami [fun `007`::* without {bot}. Int@bot])
        [fun Λίνα::* without {bot}. Int@bot])
  expect:
    term: 8@bot
    messages: []
- id: distilled/evaluate-2e811473
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, inside the body of a type function, which is somewhere inside the body of a `Fun`.
  rules: [Sel, AppAbs, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case (fun u: Unit@Bob with {}. inr[Int@Alice] 5@Alice) ()@Bob of
      inl z =>
        let w =
          Fun R::(Proc => * => Proc) => Proc.
            fun x: (fun V::Proc. Int@V) (R (fun U::Proc. fun H::*. Bob)). ()@Bob in
        let u = 5@Bob in
        u
    | inr u =>
      let x =
        Fun S::(Proc => * => Proc) => Proc.
          fun x: (fun Y::Proc. Int@Y) (S (fun Y::Proc. fun R::*. Y)). ()@Bob in
      select Alice Bob Right
      6@Bob
  expect:
    term: 6@Bob
    messages:
    - Alice -> Bob Right
- id: distilled/evaluate-5b5a9c5d
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a `snd` and the other a unit, at the right side of a `case`.
  rules: [CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if false@Bob then
      if false@Bob then if false@Bob then ()@Bob else snd (()@Bob, ()@Bob)
      else if inr[(fun V::Proc. Unit@V) Bob] ()@Bob then ()@Bob else ()@Bob
    else ()@Bob
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-eed19f4e
  about: The run has no messages and reaches its result. In this case, the variable of a `forall` is used under 4 other binders.
  rules: [AppTAbs, MTApp1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Carol, Other;
    snd (Fun Wanted::*. ()@Carol, Fun Wanted::*. ()@Carol)
      [forall Y::(Proc => * => *) => *.
        Y (fun X::Proc.
          fun G::*.
            Y (fun F::Proc.
              fun H::*. Y (fun T::Proc. fun V::*. Y (fun V'::Proc. fun V'11::*. Int@Carol))))]
  expect:
    term: ()@Carol
    messages: []
- id: distilled/evaluate-9a1d1f16
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only in a name, somewhere inside the location of a unit.
  rules: [Com, AppAbs, App2, Inr, Case, CaseR, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, x;
    com[fun z::Proc. Int@z] Bob x
      (case inr[Int@Bob] (fst (2@Bob, (()@x, ()@Bob))) of
        inl A2 =>
          let AB = (fun A2: Int@Bob with {}. ()@x, fun A2: Int@x with {Bob}. A2) in
          case inr[Int@x] 9@x of inl A2 => 5@Bob
          | inr AB =>
            snd (let A2: (Int@Bob + Int@x) * Int@Bob = (inr[Int@Bob] AB, A2) in
            (fun A2: Int@Bob with {}. ()@Bob, snd A2))
      | inr A2 => let AB = (fun A2: Int@Bob with {}. ()@x, fun A2: Int@x with {Bob}. A2) in A2)
  expect:
    term: 2@x
    messages:
    - Bob -> x
- id: distilled/evaluate-2b2bcb99
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in the number of members, somewhere inside the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Home, Other;
    Fun X::Proc.
      Fun Y::Proc.
        snd (fun x: (Int@X -{X, Y}-> Unit@X -{X}-> Int@X) * (Int@X -{Y}-> Int@Y) * Int@X. x,
          fun x: (Int@X -{Y}-> Int@Y) * Int@X. x)
  expect:
    term: 'Fun X::Proc. Fun Y::Proc. snd (fun x: (Int@X -{X, Y}-> Unit@X -{X}-> Int@X) * (Int@X -{Y}-> Int@Y) * Int@X. x, fun x: (Int@X -{Y}-> Int@Y) * Int@X. x)'
    messages: []
- id: distilled/evaluate-7c84b7e0
  about: The run has 4 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the sender of a `com`.
  rules: [AppTAbs, Sel, Com, AppAbs, App1, App2, Case, CaseR, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy;
    case select Dave Erin Left
      snd (com[fun Y::Proc.
          Int@Y + (forall V::Proc without {Carol, Erin, Grace, Heidi, Ivan}. Int@V)] Bob Frank,
        com[fun Y::Proc.
          Int@Y + (forall V::Proc without {Carol, Erin, Grace, Heidi, Ivan}. Int@V)] Bob Frank)
        (inr[(fun H::*. H) Int@Bob] (Fun Z::Proc without {Carol, Erin, Grace, Heidi, Ivan}. 6@Z)) of
      inl y => com[fun W::Proc. Unit@W] Ivan Carol ()@Ivan
    | inr v =>
      com[fun U::Proc. Unit@U] Dave Carol
        (com[fun U::Proc. Unit@U] Erin Dave ((Fun H::*. fun w: H with {}. w) [Unit@Erin] ()@Erin))
  expect:
    term: ()@Carol
    messages:
    - Dave -> Erin Left
    - Bob -> Frank
    - Erin -> Dave
    - Dave -> Carol
- id: distilled/evaluate-e8e5a7ca
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has an application and the other an arrow, at the set of an arrow.
  rules: [AppTAbs, Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      select Carol Alice L
      (Fun Y::Proc.
        Fun F::(Proc => Proc without {Carol}) without {Alice, Bob, all}.
          fun u: (Int@Y * Int@Y) * (Int@Y -{F Y}-> Int@Alice). u)
        [Carol]
    else
      select Carol Alice R
      (Fun Y::Proc.
        Fun F::(Proc => Proc without {Carol}) without {Alice, Bob, all}.
          fun u: (Int@Y * Int@Y) * (Int@Y -{Int@Y -{F Y}-> Int@Alice}-> Int@Alice). u)
        [Carol]
  expect:
    term: 'Fun F::(Proc => Proc without {Carol}) without {Alice, Bob, all}. fun u: (Int@Carol * Int@Carol) * (Int@Carol -{F Carol}-> Int@Alice). u'
    messages:
    - Carol -> Alice L
- id: distilled/evaluate-14253da7
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the kind of a `Fun`.
  rules: [AppTAbs, MTApp1, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (if true@Alice then Fun Wanted::Proc without {fun X::Proc. Int@X, Alice} => *. ()@Alice
    else Fun X::Proc without {fun Wanted::Proc. Int@Wanted, Alice} => *. ()@Alice)
      [fun Y::Proc. (fun F::*. F) (forall X::Proc without {} => *. Int@Bob -> Unit@Y)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-7f1efecd
  about: The run has no messages and reaches its result. In this case, Sel fires while, in the body of its redex, a `case` is the operand of a `fst`.
  rules: [AppTAbs, Sel, AppAbs, App1, CaseL, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun T::* => *.
      fun x: T Unit@Alice * T Unit@Alice. select Bob Bob Left fst (if true@Bob then x else x))
      [fun T::*. T]
      (()@Alice, ()@Alice)
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-7913eea5
  about: The run has 1 message and reaches its result. In this case, Sel fires under MTApp1, which is under Snd.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy;
    let x =
      Fun Y::Proc without {Erin, Frank, Judy}.
        select Bob Y Right
        let y =
          let y = fun y: Int@Judy. y in
          fun x: Int@Y * Unit@Carol.
            Fun X::Proc without {Dave, Erin, Frank, Heidi}. Fun Y::Proc. (y 1@Judy, snd x) in
        y in
    let y = x [Dave] in
    let x = snd (x [Bob] (2@Bob, ()@Carol) [Bob] [Judy]) in
    (x, snd (y (3@Dave, x) [Alice] [Frank]))
  expect:
    term: (()@Carol, ()@Carol)
    messages:
    - Bob -> Dave Right
- id: distilled/evaluate-b7a1b5fe
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in a number, somewhere inside the operand of a `fst`.
  rules: [AppTAbs, AppAbs, Inl, Case, CaseL, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inl[Int@Alice] ((fun x: Unit@Alice * Int@Bob with {}. 8@Alice) (()@Alice, 4@Bob)) of
      inl x =>
        snd (fst ((Fun X::Proc. (0@X, inr[(fun T::*. T) Unit@Bob] 9@Bob)) [Alice]),
          fst ((Fun X::Proc. (0@X, inr[(fun T::*. T) Unit@Bob] 8@Bob)) [Alice]))
    | inr x => fst ((Fun X::Proc. (0@X, inr[(fun T::*. T) Unit@Bob] 8@Bob)) [Alice])
  expect:
    term: 0@Alice
    messages: []
- id: distilled/evaluate-b2817560
  about: The run has 6 messages and reaches its result. In this case, the branches of a `case` differ, among other things, inside the receiver of a `select`, which is somewhere inside the body of a `Fun`.
  rules: [AppTAbs, Sel, AppAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    if true@Carol then
      let x = fun x: Int@Bob with {Dave}. 4@Alice in
      (Fun X::Proc.
        select X Carol Left
        select Carol Frank Go
        select Carol Bob Right
        select Bob Erin Left
        select Frank Dave Left
        select Dave Alice Left
        select Frank X Right
        fun y: Int@Bob with {Dave}. 8@Alice)
        [Carol]
    else
      let x = fun x: Int@Bob with {Dave}. 4@Alice in
      (Fun X::Proc.
        select X Carol Left
        select Carol Frank Right
        select Carol Bob Left
        select Bob Erin Go
        select Frank Dave Right
        select Frank X Left
        (Fun Y::Proc. fun y: Int@Y with {Dave}. 2@Alice) [Bob])
        [Carol]
  expect:
    term: 'fun y: Int@Bob with {Dave}. 8@Alice'
    messages:
    - Carol -> Frank Go
    - Carol -> Bob Right
    - Bob -> Erin Left
    - Frank -> Dave Left
    - Dave -> Alice Left
    - Frank -> Carol Right
- id: distilled/evaluate-ee167990
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the scrutinee of a `case`.
  rules: [Com, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if com[fun X::Proc. Bool@X] Bob Alice false@Bob then
      if true@Alice then if false@Alice then 4@Alice else 3@Alice else 7@Alice
    else if true@Bob then 6@Alice else 7@Alice
  expect:
    term: 6@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-ad674062
  about: The run has no messages and reaches its result. In this case, a pair holds a function name, then a `snd`.
  rules: [AppTAbs, MTApp1, Def, AppAbs, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `in`, null, Carol;
    def here: forall __proto__::Proc. forall __proto__::Proc. Int@__proto__ = Fun __proto__::Proc. None;
    def None: forall __proto__::Proc. Int@__proto__ = Fun __proto__::Proc without {}. 1@__proto__;
    let 0x = Fun `007`::*. fun 0x: `007` * `007`. (None [Carol], (here, snd 0x)) in
    (snd (here, here) [null] [Carol], 0x)
  expect:
    term: '(1@Carol, Fun `007`::*. fun 0x: `007` * `007`. (None [Carol], (here, snd 0x)))'
    messages: []
- id: distilled/evaluate-50dc59b3
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a `case` and the other a type application, at the body of a function.
  rules: [Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. forall X::Proc. Unit@X -> Int@X] Alice Bob
      (Fun X::Proc.
        fun x: Unit@X with {}.
          case inr[Int@X] (let x = ()@X in 1@X) of
            inl y =>
              let z = select X X Maybe x in
              if inl[Unit@X] x then
                if false@X then y else if inr[Unit@X] x then if inr[Unit@X] x then y else y else y
              else y
          | inr y => let x = select X X Maybe x in (Fun Y::Proc. com[fun X::Proc. Int@X] X Y 2@X) [X])
  expect:
    term: 'Fun X::Proc. fun x: Unit@X. case inr[Int@X] (let x: Unit@X = ()@X in 1@X) of inl y => let z: Unit@X = select X X Maybe x in if inl[Unit@X] x then if false@X then y else if inr[Unit@X] x then if inr[Unit@X] x then y else y else y else y | inr y => let x: Unit@X = select X X Maybe x in (Fun Y::Proc. com[fun X::Proc. Int@X] X Y 2@X) [X]'
    messages:
    - Alice -> Bob
- id: distilled/evaluate-0e8c5fa5
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a variable and the other an integer, at the body of a `select`.
  rules: [Sel, AppAbs, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    if true@Carol then
      if false@Carol then let x = 7@Bob in select Carol Bob Stop x
      else let x = 7@Bob in select Carol Bob Right 3@Bob
    else
      if inr[Unit@Carol] (com[fun X::Proc. Unit@X] Alice Carol ()@Alice) then
        let x = 7@Bob in select Carol Bob Go 1@Bob
      else let x = 7@Bob in select Carol Bob Left x
  expect:
    term: 3@Bob
    messages:
    - Carol -> Bob Right
- id: distilled/evaluate-fde44135
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in a name, somewhere inside the operand of a `fst`.
  rules: [AppTAbs, MTApp1, Def, Com, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X -> Int@X * Int@X = Fun W::Proc without {}. fun w: Int@W. (w, w);
    ((Fun H::*. fun y: H * H. (fst (f [Alice] 2@Alice), fst y), (3@Bob, 4@Bob)),
      com[fun V::Proc. Int@V * Int@Alice] Bob Carol
        (let v =
          fun x: Int@Carol + (Int@Alice -{Carol}-> Int@Carol).
            ((snd (f [Alice] 5@Alice), x), (x, f [Bob])) in
        (fst (snd (snd (v (inl[Int@Alice -> Int@Carol] 7@Carol))) 8@Bob), fst (f [Alice] 6@Alice))))
  expect:
    term: '((Fun H::*. fun y: H * H. (fst (f [Alice] 2@Alice), fst y), (3@Bob, 4@Bob)), (8@Carol, 6@Alice))'
    messages:
    - Bob -> Carol
- id: distilled/evaluate-1eb75d6e
  about: The run has no messages and reaches its result. In this case, Proj2 fires while, in the operand of its redex, a `Fun` is the body of an `inl`.
  rules: [AppTAbs, AppAbs, App1, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let y =
      Fun Alice::(* => *) without {Alice, Bob}.
        fun x: Alice (forall X::Proc. Int@X). let x = x in fun y: Int@Bob. (x, y) in
    (y [fun X::*. X],
      snd (y [fun Y::*. Y + Y * Y]
        (inl[(forall Alice::Proc. Int@Alice) * (forall Y::Proc. Int@Y)] (Fun Y::Proc. 1@Y))
        2@Bob))
  expect:
    term: '(fun x: (fun X::*. X) (forall X::Proc. Int@X) with {fun X::*. X}. let x: (fun X::*. X) (forall X::Proc. Int@X) = x in fun y: Int@Bob. (x, y), 2@Bob)'
    messages: []
- id: distilled/evaluate-47655d98
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ only in that one has a function and the other a `com`, at the function of an application.
  rules: [Com, AppAbs, App2, Inl, Inr, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `2`, X', x', _, x;
    let _1 =
      fun _1: (fun null::Proc. Int@_ -{_, x}-> Int@x') `2`.
        inl[Int@x']
          (inr[Int@_]
            (let _1 = _1 in
            com[fun null::Proc. Int@null] _ x'
              (snd (let _1 = 6@x' in com[fun null::Proc. Int@null] x' _,
                com[fun null::Proc. Int@null] x' _ 6@x')))) in
    _1 (fun _1: Int@_ with {x}. com[fun null::Proc. Int@null] x x' 4@x)
  expect:
    term: inl[Int@x'] (inr[Int@_] 6@x')
    messages:
    - x' -> _
    - _ -> x'
- id: distilled/evaluate-f60b8d7e
  about: The run has 3 messages and reaches its result. In this case, Sel fires under App2, which is under Inr.
  rules: [Sel, Com, App2, Inr, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inr[Int@Bob] (com[fun X::Proc. Int@X] Alice Bob (select Alice Bob Stop 8@Alice)) of
      inl x => select Bob Alice Go 4@Alice
    | inr x =>
      select Bob Alice Stop
      select Alice Alice Stop
      case inr[Int@Alice] (()@Alice, ()@Bob) of inl x => x | inr x => 6@Alice
  expect:
    term: 6@Alice
    messages:
    - Alice -> Bob Stop
    - Alice -> Bob
    - Bob -> Alice Stop
- id: distilled/evaluate-76547111
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in a name, somewhere inside the left side of a sum.
  rules: [AppTAbs, Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes None, a, here;
    if true@a then
      select a here L
      (Fun Wanted::(* => Proc) => *. ()@None)
        [fun Y::* => Proc. (Int@a + Unit@here) + Unit@None + Int@a]
    else
      select a here R
      (Fun Wanted::(* => Proc) => *. ()@None) [fun Y::* => Proc. (Int@a + Unit@here) + Unit@a + Int@a]
  expect:
    term: ()@None
    messages:
    - a -> here L
- id: distilled/evaluate-1ea76e13
  about: The run has 1 message and reaches its result. In this case, CaseL fires under Inl, which is under Pair1.
  rules: [Sel, Inl, CaseL, Pair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (inl[(fun W::Proc. Int@W) Carol]
        (select Alice Bob Right
        case inl[Int@Bob + Int@Carol] 1@Carol of inl w => (2@Bob, 3@Carol) | inr u => (4@Bob, 5@Carol)),
      Fun U::Proc. fun z: Int@U. z)
  expect:
    term: '(inl[(fun W::Proc. Int@W) Carol] (2@Bob, 3@Carol), Fun U::Proc. fun z: Int@U. z)'
    messages:
    - Alice -> Bob Right
- id: distilled/evaluate-a3349c68
  about: The run has no messages and reaches its result. In this case, the rules EqBase and PCaseBot are both used.
  rules: [Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Z::Proc. forall S::* => *. Int@Z = Fun W::Proc. Fun T::* => *. 9@W;
    com[fun Y::Proc. forall Z::Proc. Int@Y] Bob Bob
      (Fun U::Proc.
        (if true@Bob then select Bob Alice L com[fun W::Proc. Int@W] U Bob
        else select Bob Alice R com[fun W::Proc. Int@W] U Bob)
          (f [(fun V::Proc. V) U] [fun G::*. Int@U]))
  expect:
    term: Fun U::Proc. (if true@Bob then select Bob Alice L com[fun W::Proc. Int@W] U Bob else select Bob Alice R com[fun W::Proc. Int@W] U Bob) (f [(fun V::Proc. V) U] [fun G::*. Int@U])
    messages: []
- id: distilled/evaluate-17c73ddc
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an arrow and the other `*`, at the codomain of an arrow.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      fst (Fun X::Proc => (Proc => * without {Alice}) => *.
          fun x: (fun Y::Proc. X Y (fun X::Proc. Int@Bob)) Alice. x,
        Fun X::Proc => *. fun x: X Bob. x)
        [fun X::Proc. fun X::Proc => * without {Alice}. Int@Alice]
        1@Alice in
    x
  expect:
    term: 1@Alice
    messages: []
- id: distilled/evaluate-19c7e418
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an arrow and the other `Proc`, at the kind of a `Fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun X::Proc => * without {Alice, Bob, all}. fun x: X Bob * X Bob. (0@Alice, 9007199254740992@Bob),
      Fun X::Proc.
        Fun Y::(Proc => *) => Proc => *.
          fun x: Y (fun Y::Proc. Int@X) Bob.
            case let x = 0@X in
              inr[Y (fun Y::Proc. Int@X) Bob]
                (fun x: (fun X::Proc. Y (fun Y::Proc. Int@X) Bob) X with {Bob, X, Y}. x) of
              inl x => select X Alice Left fst (x, fun y: Unit@X with {Bob, Y}. x)
            | inr y => select X Alice Stop let y = (y x, x) in x)
  expect:
    term: '(Fun X::Proc => * without {Alice, Bob, all}. fun x: X Bob * X Bob. (0@Alice, 9007199254740992@Bob), Fun X::Proc. Fun Y::(Proc => *) => Proc => *. fun x: Y (fun Y::Proc. Int@X) Bob with {Alice, Bob, X, Y}. case let x: Int@X = 0@X in inr[Y (fun Y::Proc. Int@X) Bob] (fun x: (fun X::Proc. Y (fun Y::Proc. Int@X) Bob) X with {Bob, X, Y}. x) of inl x => select X Alice Left fst (x, fun y: Unit@X with {Bob, Y}. x) | inr y => select X Alice Stop let y: Y (fun Y::Proc. Int@X) Bob * Y (fun Y::Proc. Int@X) Bob = (y x, x) in x)'
    messages: []
- id: distilled/evaluate-a38123ae
  about: The run has 2 messages and reaches its result. In this case, the program projects to a network in which Noff follows NBotPair at one process at least 1 time.
  rules: [Sel, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: processes A', A, Carol; ((select Carol A A ()@Carol, 0@A'), (select Carol A A ()@Carol, 0@A'))
  expect:
    term: ((()@Carol, 0@A'), (()@Carol, 0@A'))
    messages:
    - Carol -> A A
    - Carol -> A A
- id: distilled/evaluate-f8f174e6
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the left side of a sum, which is somewhere inside the right side of a sum.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Bob then
      (Fun Wanted::*. ()@Alice)
        [(fun X::Proc without {Bob}. (forall F::Proc. Int@Alice) + Int@Alice + Int@X) Alice]
    else
      (Fun Wanted::*. ()@Alice)
        [(fun X::Proc without {Bob}. (forall F::Proc. Int@Alice) + Int@X + Int@X) Alice]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-0d9921ad
  about: The run has 1 message and reaches its result. In this case, Com fires under Pair1, which is under Inr.
  rules: [Com, AppAbs, Inr, Case, CaseR, Pair1, Pair2, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inr[Int@Carol] (com[fun X::Proc. Unit@X] Carol Alice ()@Carol, 8@Bob) of
      inl x =>
        let x = (Fun X::Proc. x) [Bob] in fst (snd ((3@Carol, 8@Alice), ()@Alice), inr[Int@Carol] 1@Bob)
    | inr x =>
      snd (case inr[(fun X::Proc. Unit@X) Carol] (fun x: Int@Carol with {}. 5@Bob) of
          inl x => let x = 9@Alice in 3@Carol
        | inr x => let x = 9@Alice in 3@Carol,
        fst x)
  expect:
    term: ()@Alice
    messages:
    - Carol -> Alice
- id: distilled/evaluate-4e137091
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a function and the other a `snd`, at the body of a `select`.
  rules: [Sel, Com, AppAbs, App2, Inr, Case, CaseR, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      case select Bob Bob Left
        com[fun X::Proc. Int@X + Unit@Bob + Int@X] Alice Alice
          (inr[Int@Alice] (inr[Unit@Bob] (select Bob Alice Go 8@Alice))) of
        inl x => x
      | inr x => 0@Alice in
    let y = x in
    let z = x in
    case inr[Int@Bob] 4@Bob of inl u => select Bob Alice Left fun v: Int@Alice with {}. v
    | inr u => select Bob Alice Stop snd (fun v: Int@Alice with {}. y, fun v: Int@Alice with {}. y)
  expect:
    term: 'fun v: Int@Alice. 0@Alice'
    messages:
    - Bob -> Alice Go
    - Bob -> Alice Stop
- id: distilled/evaluate-9db3884a
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a `snd` and the other a variable, at the body of a `select`.
  rules: [Sel, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inr[Int@Alice] 1@Alice of
      inl x =>
        select Alice Bob Again
        snd (select Alice Bob Left
          case inr[Int@Alice] 1@Alice of inl x => select Alice Bob Again select Alice Bob Left x
          | inr x => select Alice Bob Right x,
          select Alice Bob Left x)
    | inr x => select Alice Bob Right x
  expect:
    term: 1@Alice
    messages:
    - Alice -> Bob Right
- id: distilled/evaluate-b8cb070a
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the set of an arrow, which is somewhere inside the body of a function.
  rules: [Com, AppAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then
      let y = 1@Bob in
      com[fun X::Proc. forall Alice::*. Alice * Alice -{Alice}-> Alice * Int@X] Bob Bob
        (Fun T::*. fun x: T * T. (snd x, y))
    else
      let y = 1@Bob in
      com[fun X::Proc. forall Alice::*. Alice * Alice -> Alice * Int@X] Bob Bob
        (Fun T::*. fun x: T * T. (snd x, y))
  expect:
    term: 'Fun T::*. fun x: T * T. (snd x, 1@Bob)'
    messages: []
- id: distilled/evaluate-f73de178
  about: The run has no messages and reaches its result. In this case, a type function holds an arrow kind, then a product.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A1, Other;
    (Fun Wanted::(Proc => *) => *. if true@A1 then ()@A1 else ()@A1)
      [fun X::Proc => *. (Int@A1 * Int@A1 -> X A1) * (X A1 -{fun X::Proc. X}-> X A1)]
  expect:
    term: ()@A1
    messages: []
- id: distilled/evaluate-0c80969c
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a type application and the other a `snd`, at the body of a `select`.
  rules: [AppTAbs, Sel, AppAbs, App1, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun T::* without {Alice}.
      fun x: T + Int@Carol.
        if false@Bob then select Bob Alice Right select Alice Carol Go (Fun X::Proc. 1@X) [Bob]
        else
          if true@Bob then select Bob Alice Right select Alice Carol Go (Fun X::Proc. 1@X) [Bob]
          else
            select Bob Alice Stop
            select Alice Carol Stop
            snd ((Fun X::Proc. (fun x: Int@X with {Carol, T}. ()@Alice, 2@X)) [Bob]))
      [Int@Bob * Int@Bob + Unit@Carol + Int@Carol]
      (inr[Int@Bob * Int@Bob + Unit@Carol + Int@Carol] 3@Carol)
  expect:
    term: 1@Bob
    messages:
    - Bob -> Alice Right
    - Alice -> Carol Go
- id: distilled/evaluate-4df133c3
  about: The run has 1 message and reaches its result. In this case, Sel fires under Fst, which is under Snd.
  rules: [Sel, AppAbs, App1, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `2`, _1;
    snd (fst ((select _1 `2` A2 fun w: (fun `10`::Proc. Unit@`2` * (Int@`10` + Int@`2`)) _1. (w, w))
      (()@`2`, inl[Int@`2`] 1@_1)))
  expect:
    term: inl[Int@`2`] 1@_1
    messages:
    - _1 -> 2 A2
- id: distilled/evaluate-0b67e2f4
  about: The run has no messages and reaches its result. In this case, the rules SKWithoutUnion and PFst are both used.
  rules: [AppTAbs, AppAbs, App1, App2, Pair2, Fst, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes here, null, None, `all`;
    (Fun R::(* => Proc) without {null, None, `all`} => * without {None}.
      fun 甲: R (fun tau::*. (fun x'::Proc. x') here) * R (fun tau::*. (fun AB::Proc. AB) here). snd 甲)
      [fun R::(* => Proc) without {None}. Int@`all`]
      (fst ((1@`all`, 2@`all`), snd (3@here, 2@`all`)))
  expect:
    term: 2@`all`
    messages: []
- id: distilled/evaluate-b112316f
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has an `inl` and the other an `inr`, at the body of a `select`.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes offer, `in`;
    let ami =
      Fun Λίνα::Proc.
        Fun __proto__::Proc => Proc without {Λίνα} => * => Proc.
          if true@Λίνα then select Λίνα `in` None inl[Unit@Λίνα] ()@`in`
          else
            if true@Λίνα then
              if inr[Unit@Λίνα] (com[fun Λίνα::Proc. Unit@Λίνα] Λίνα Λίνα ()@Λίνα) then
                select Λίνα `in` `in` inl[Unit@Λίνα] ()@`in`
              else select Λίνα `in` A inl[Unit@Λίνα] ()@`in`
            else
              if false@Λίνα then select Λίνα `in` None inl[Unit@Λίνα] ()@`in`
              else select Λίνα `in` `Int` inr[Unit@`in`] ()@Λίνα in
    ami
  expect:
    term: Fun Λίνα::Proc. Fun __proto__::Proc => Proc without {Λίνα} => * => Proc. if true@Λίνα then select Λίνα `in` None inl[Unit@Λίνα] ()@`in` else if true@Λίνα then if inr[Unit@Λίνα] (com[fun Λίνα::Proc. Unit@Λίνα] Λίνα Λίνα ()@Λίνα) then select Λίνα `in` `in` inl[Unit@Λίνα] ()@`in` else select Λίνα `in` A inl[Unit@Λίνα] ()@`in` else if false@Λίνα then select Λίνα `in` None inl[Unit@Λίνα] ()@`in` else select Λίνα `in` `Int` inr[Unit@`in`] ()@Λίνα
    messages: []
- id: distilled/evaluate-e120ce37
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a pair and the other an integer, at the right side of a pair.
  rules: [AppTAbs, Com, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    fst (snd (fst ((let z: Int@Bob = (Fun X::*. fun u: (fun Y::*. Y) X with {}. u) [Int@Bob] 3@Bob in
    fun u: (Unit@Bob -> Int@Alice) -{Unit@Bob}-> Int@Bob -> Int@Bob.
      let x =
        com[fun Alice::Proc. forall Alice::Proc. Int@Alice] Alice Bob
          (Fun Z::Proc. com[fun X::Proc. Int@X] Bob Z z) in
      ((x [Alice], (z, u (fun z: Unit@Bob with {}. 1@Alice) (x [Bob]))), (z, 2@Alice)))
      (fun x: Unit@Bob -> Int@Alice with {}. fun z: Int@Bob with {}. z))))
  expect:
    term: 3@Bob
    messages:
    - Alice -> Bob
    - Alice -> Bob
- id: distilled/evaluate-257bb238
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in a name, somewhere inside the set of an arrow.
  rules: [AppTAbs, Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      select Carol Bob L
      (Fun Wanted::Proc. ()@Alice)
        [(fun X::*. Alice) (Unit@Alice + Int@Bob -> Unit@Carol -{fun Y::*. Alice}-> Int@Bob)]
    else
      select Carol Bob R
      (Fun Wanted::Proc. ()@Alice)
        [(fun X::*. Alice) (Unit@Alice + Int@Bob -> Unit@Carol -{fun Y::*. Bob}-> Int@Bob)]
  expect:
    term: ()@Alice
    messages:
    - Carol -> Bob L
- id: distilled/evaluate-5baf5379
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a variable and the other a `select`, at the body of a function.
  rules: [Sel, AppAbs, CaseL, CaseR, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Alice then
      if false@Alice then snd ((1@Alice, 2@Bob), let x = (3@Alice, 4@Bob) in x)
      else snd ((1@Alice, 2@Bob), let x = (3@Alice, 4@Bob) in select Alice Bob Yes (fst x, 9@Bob))
    else
      if true@Alice then snd ((1@Alice, 2@Bob), let x = (3@Alice, 4@Bob) in select Alice Bob Right x)
      else
        if true@Alice then
          snd ((1@Alice, 2@Bob), let x = (3@Alice, 4@Bob) in select Alice Bob Stop (5@Alice, 6@Bob))
        else snd ((1@Alice, 2@Bob), let x = (3@Alice, 4@Bob) in select Alice Bob Left (7@Alice, 8@Bob))
  expect:
    term: (3@Alice, 4@Bob)
    messages:
    - Alice -> Bob Right
- id: distilled/evaluate-7b905c23
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in the number of members, at the set of an arrow.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Other;
    if true@Other then
      (Fun Wanted::*. ()@Alice)
        [forall X::Proc.
          forall Y::Proc without {X}.
            forall F::Proc without {Y, X}.
              ((forall G::Proc without {Alice}. Unit@Y) -{X, F}-> Int@Y) -{Y}-> Unit@Y + Int@Y -> Int@F]
    else
      (Fun Wanted::*. ()@Alice)
        [forall X::Proc.
          forall Y::Proc without {X}.
            forall F::Proc without {Y, X}. (Unit@Y + Int@Y -> Int@F) -{Y}-> Unit@Y + Int@Y -> Int@F]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-c5b3c154
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only inside the body of a type function, which is somewhere inside the kind of a `forall`.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `10`, Bob;
    ((Fun Wanted::(Proc => Proc) without {all} => Proc. ()@`10`)
        [fun Y::(Proc => Proc) without {`10`, forall Y::Proc without {fun Y::*. Y}. Unit@Y}. Bob],
      (Fun Wanted::(Proc => Proc) without {all} => Proc. ()@`10`)
        [fun Y::(Proc => Proc) without {`10`, forall Y::Proc without {fun Y::*. Bob}. Unit@Y}. Bob])
  expect:
    term: (()@`10`, ()@`10`)
    messages: []
- id: distilled/evaluate-ee9dcfbe
  about: The run has no messages and reaches its result. In this case, `*` is the kind of a type function, which is the set of a function.
  rules: [CaseL, Pair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (if true@Alice then fun x: (fun T::*. T) Int@Alice with {fun T::*. T}. ()@Alice
      else fun x: (fun T::*. T) Int@Alice with {}. ()@Alice,
      inl[(fun X::Proc. Int@X) Bob] 1@Bob)
  expect:
    term: '(fun x: (fun T::*. T) Int@Alice with {fun T::*. T}. ()@Alice, inl[(fun X::Proc. Int@X) Bob] 1@Bob)'
    messages: []
- id: distilled/evaluate-9966b5c0
  about: The run has no messages and reaches its result. In this case, the rules MergeAmI and PCaseScrutinee are both used.
  rules: [AppTAbs, MTApp1, AppAbs, App1, Inr, Case, CaseR, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inr[(fun X::Proc. Unit@X) Bob]
        (snd (Fun X::Proc. (Fun X::Proc. ()@X) [X], Fun X::Proc. (Fun X::Proc. ()@X) [X]) [Bob]) of
      inl x =>
        case (Fun X::*. fun x: X with {}. x) [Int@Bob + Int@Bob] (inr[Int@Bob] 1@Bob) of inl x => x
        | inr x => x
    | inr x => (Fun X::*. fun x: X with {}. x) [Int@Bob] 2@Bob
  expect:
    term: 2@Bob
    messages: []
- id: distilled/evaluate-b88aaf7f
  about: The run has no messages and reaches its result. In this case, the program projects to a network in which the variable of a `case` shadows that of a function, and is used as the body of an `inr`.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Zoë, `λ`, 0x, Erin, `1`;
    let A10 =
      Fun `all`::Proc without {Zoë, `1`}.
        select Zoë 0x `1`
        fun A10: (fun `all`::*. `all`) (Int@`all` + Int@Zoë).
          case A10 of inl A10 => inr[Int@`all`] A10
          | inr A10' => let A10 = (A10', A10) in inl[Int@`all`] 1@`all` in
    A10
  expect:
    term: 'Fun `all`::Proc without {Zoë, `1`}. select Zoë 0x `1` fun A10: (fun `all`::*. `all`) (Int@`all` + Int@Zoë). case A10 of inl A10 => inr[Int@`all`] A10 | inr A10'' => let A10: Int@Zoë * (Int@`all` + Int@Zoë) = (A10'', A10) in inl[Int@`all`] 1@`all`'
    messages: []
- id: distilled/evaluate-a2289b79
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ only in a name, at the name of a `Fun`.
  rules: [AppTAbs, MTApp1, Com, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (com[fun Y::Proc. forall V::Proc. Int@Y] Carol Alice (Fun Z::Proc. 1@Carol)
        [(fun W::Proc. W) Carol],
      com[fun Y::Proc. forall V::Proc. Int@Y] Carol Alice (Fun W::Proc. 1@Carol)
        [(fun W::Proc. W) Carol])
  expect:
    term: (1@Alice, 1@Alice)
    messages:
    - Carol -> Alice
    - Carol -> Alice
- id: distilled/evaluate-311211bc
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in a number, somewhere inside the body of an `inl`.
  rules: [Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `in`, `Int`, offer, `all`;
    com[fun AB::Proc. (Int@offer -> Unit@AB) -{`all`}-> Int@offer + Int@offer] `in` `in`
      (fun A1: Int@offer -> Unit@`in` with {`all`}.
        snd (inl[Int@offer]
            (let here = ()@`in` in case inl[Int@`in`] 4@`in` of inl A => 3@offer | inr A => 9@offer),
          inl[Int@offer]
            (let here = ()@`in` in case inl[Int@`in`] 4@`in` of inl A => 2@offer | inr A => 9@offer)))
  expect:
    term: 'fun A1: Int@offer -> Unit@`in` with {`all`}. snd (inl[Int@offer] (let here: Unit@`in` = ()@`in` in case inl[Int@`in`] 4@`in` of inl A => 3@offer | inr A => 9@offer), inl[Int@offer] (let here: Unit@`in` = ()@`in` in case inl[Int@`in`] 4@`in` of inl A => 2@offer | inr A => 9@offer))'
    messages: []
- id: distilled/evaluate-75543bc8
  about: The run has no messages and reaches its result. In this case, the variable of a `Fun` shadows that of a `Fun`, and is used as the sender of a `com`.
  rules: [AppTAbs, Com, App2, Pair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A1, Bob;
    com[fun z::Proc.
      Int@z * ((forall z'::* without {z}. z' -{all}-> Int@z) + (Int@z -> Unit@A1))] Bob Bob
      ((Fun z::Proc without {}. 1@z) [Bob],
        inl[Int@Bob -> Unit@A1]
          (Fun z::* without {Bob}.
            fun __proto__: z with {all}.
              let __proto__ =
                Fun z::Proc.
                  (Fun z'::Proc.
                    fst (2@z',
                      select z z X'
                      (Fun z'::Proc. com[fun z::Proc. Int@z] z' z' (com[fun z::Proc. Int@z] z z' 3@z))
                        [z']))
                    [z] in
              __proto__ [Bob]))
  expect:
    term: '(1@Bob, inl[Int@Bob -> Unit@A1] (Fun z::* without {Bob}. fun __proto__: z with {all}. let __proto__: forall z''::Proc. Int@z'' = Fun z''::Proc. (Fun z''2::Proc. fst (2@z''2, select z'' z'' X'' (Fun z''3::Proc. com[fun z::Proc. Int@z] z''3 z''3 (com[fun z::Proc. Int@z] z'' z''3 3@z'')) [z''2])) [z''] in __proto__ [Bob]))'
    messages: []
- id: distilled/evaluate-0c13bd5d
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in the number of members, somewhere inside the other summand of an `inr`.
  rules: [AppTAbs, MTApp1, Sel, Com, AppAbs, App1, Inr, CaseL, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      Fun X::Proc without {Alice, Bob, Dave}.
        Fun Y::Proc.
          fun x: Int@X -{Bob, Carol, Dave, X, Y}-> Int@Alice.
            if true@Alice then
              select Alice Dave L
              select Alice Carol L
              inr[Int@Carol -{Int@Carol}-> Int@Y]
                ((Fun Z::Proc. (1@Y, com[fun W::Proc. Int@W] Y Z 2@Y)) [Bob])
            else
              select Alice Dave R
              select Alice Carol R
              inr[Int@Carol -> Int@Y] ((Fun Z::Proc. (1@Y, com[fun W::Proc. Int@W] Y Z 2@Y)) [Bob]) in
    x [Carol] [Bob] (fun y: Int@Carol with {Bob, Dave}. 3@Alice)
  expect:
    term: inr[Int@Carol -{Int@Carol}-> Int@Bob] (1@Bob, 2@Bob)
    messages:
    - Alice -> Dave L
    - Alice -> Carol L
- id: distilled/evaluate-e60046c9
  about: The run has 3 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a unit and the other a `select`, at the right side of a pair.
  rules: [Def, Sel, Com, AppAbs, App2, CaseL, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Unit@X * Int@X = Fun X::Proc. (()@X, 1@X);
    (f,
      select Carol Bob Stop
      (com[fun X::Proc. Int@X * Unit@Carol] Bob Alice
          (if true@Alice then select Alice Carol L 3@Bob else select Alice Carol R 2@Bob, ()@Carol),
        let x = (3@Bob, select Carol Carol Right f) in x))
  expect:
    term: (Fun X::Proc. (()@X, 1@X), ((3@Alice, ()@Carol), (3@Bob, Fun X::Proc. (()@X, 1@X))))
    messages:
    - Carol -> Bob Stop
    - Alice -> Carol L
    - Bob -> Alice
- id: distilled/evaluate-f479ed72
  about: The run has 3 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a unit and the other an application, at the argument of an application.
  rules: [AppTAbs, MTApp1, Com, AppAbs, App1, App2, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A1, A';
    let here =
      Fun null::* without {}.
        com[fun None::Proc.
          forall A'::*. A' -> forall null::* => Proc. (forall null::*. A') -> A'] A' A1
          (let __proto__ =
            Fun R::*.
              fun None: R. Fun A2::* => Proc. fun here: forall A2::*. R. here [Int@A' * Unit@A1] in
          __proto__) in
    let A = here [(Unit@A1 * Int@A') * Int@A' * Unit@A'] in
    let here = here [Int@A1] [Unit@A' -> Int@A1] (fun A: (fun ami::Proc. Unit@ami) A' with {}. 9@A1) in
    (here [fun null::*. A'] (Fun null::*. fun here: Unit@A' with {}. 0@A1) ()@A',
      A [Int@A'] (com[fun None::Proc. Int@None] A1 A' 9@A1))
  expect:
    term: '(0@A1, Fun A2::* => Proc. fun here: forall A2::*. Int@A''. here [Int@A1 * Unit@A''])'
    messages:
    - A' -> A1
    - A' -> A1
    - A1 -> A'
- id: distilled/evaluate-26d24db2
  about: The run has no messages and reaches its result. In this case, the variable of a function shadows that of a `case`, and is used as the body of an `inl`.
  rules: [AppTAbs, AppAbs, App1, App2, Inl, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      fun x: Int@Bob with {Alice}.
        (Fun T::*.
          case inl[forall X::Proc. Unit@X] (let x = x in -1@Carol) of
            inl x =>
              (Fun X::Proc.
                (Fun Carol::*. fun x: Carol with {X}. x) [T -{X}-> T] (fun x: T with {X}. x))
                [Alice]
          | inr x =>
            fun x: T with {Alice}. case inl[forall X::Proc. Unit@X] x of inl x' => x | inr x' => x)
          [Int@Carol]
          (let x = x in -1@Carol) in
    x ((Fun X::Proc. 256@X) [Bob])
  expect:
    term: -1@Carol
    messages: []
- id: distilled/evaluate-1a0ed44c
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in the number of members, at the set of a restricted kind.
  rules: [Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      select Carol Alice L
      fun x: (fun Bob::Proc. Unit@Bob) Carol with {Bob}.
        (Fun T::* without {Bob}. fun x: T with {Carol}. x) [Int@Alice] 1@Alice
    else
      select Carol Alice R
      fun x: (fun Bob::Proc. Unit@Bob) Carol with {Bob}.
        (Fun T::* without {}. fun x: T with {Carol}. x) [Int@Alice] 1@Alice
  expect:
    term: 'fun x: (fun Bob::Proc. Unit@Bob) Carol with {Bob}. (Fun T::* without {Bob}. fun x: T with {Carol}. x) [Int@Alice] 1@Alice'
    messages:
    - Carol -> Alice L
- id: distilled/evaluate-8e3cf431
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only in that one has a `select` and the other a unit, at the body of a `Fun`.
  rules: [AppTAbs, MTApp1, Sel, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace;
    select Carol Erin Left
    snd (Fun X::Proc. select Carol Erin Left (Fun X::Proc. ()@Carol) [Grace], Fun X::Proc. ()@Carol)
      [Grace]
  expect:
    term: ()@Carol
    messages:
    - Carol -> Erin Left
- id: distilled/evaluate-6bf8fdab
  about: The run has no messages and reaches its result. In this case, the program projects to a network in which a question about an application is asked again in the `else` branch of an `ami`, inside the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    Fun Y::* => * => *.
      fun x: Y (Y (Y Int@Carol (Int@Bob -{Y, Bob}->
        Int@Alice)) (forall X::(* without {all} => * without {all} => *) => *.
          Int@Alice -{Y}-> Int@Carol)) (Y (Y Int@Bob (Int@Bob -> Int@Bob)) ((Int@Bob -{Y}-> Int@Bob) *
        (Int@Alice -{Y, Carol}-> Int@Carol))).
        snd (x, x)
  expect:
    term: 'Fun Y::* => * => *. fun x: Y (Y (Y Int@Carol (Int@Bob -{Y, Bob}-> Int@Alice)) (forall X::(* without {all} => * without {all} => *) => *. Int@Alice -{Y}-> Int@Carol)) (Y (Y Int@Bob (Int@Bob -> Int@Bob)) ((Int@Bob -{Y}-> Int@Bob) * (Int@Alice -{Y, Carol}-> Int@Carol))). snd (x, x)'
    messages: []
- id: distilled/evaluate-d4a9ca73
  about: The run has 1 message and reaches its result. In this case, CaseR fires under Inl, which is under App2.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, App2, Inl, CaseR, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `in`, here, `Int`;
    let z =
      inl[Int@`in` -> Int@here]
        (1@`Int`,
          case inr[Int@`Int`] (com[fun 甲::Proc. Int@甲] `Int` `in`) of
            inl w => snd ((()@`Int`, 2@here), ()@`Int`)
          | inr `1` => snd ((()@`Int`, 2@here), ()@`Int`)) in
    let w = z in
    let x =
      Fun V::Proc.
        Fun offer::Proc.
          fun x: Int@offer -> Int@V -{all}-> Int@V.
            (x 3@offer 4@V,
              select offer `Int` Again fun `1`: Int@V with {}. fun _: Int@offer with {all}. _) in
    fst (x [here] [`Int`]
      (snd (x [`Int`] [here] (fun _: Int@here with {}. fun `1`: Int@`Int` with {all}. `1`))))
  expect:
    term: 4@here
    messages:
    - here -> Int Again
- id: distilled/evaluate-a2c64237
  about: The run has no messages and reaches its result. In this case, Proj2 fires under Inr, which is under Pair1.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, App2, Inr, Pair1, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, V, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken;
    let z =
      Fun W::Proc.
        Fun V::Proc.
          fun w: Int@W -{V}-> Int@W + Unit@W.
            (w 1@W, fun v: Int@V with {W}. inr[Int@V] (select V V Stop snd ((2@V, 3@V), ()@V))) in
    fst (z [Ken] [Frank] (snd (z [Frank] [Ken] (fun v: Int@Frank with {Ken}. inl[Unit@Frank] 4@Frank))))
  expect:
    term: inr[Int@Ken] ()@Ken
    messages: []
- id: distilled/evaluate-0bac4c6a
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has an arrow and the other `*`, at the codomain of an arrow.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Carol;
    ((Fun Wanted::*. ()@Alice)
        [Unit@Carol +
        (forall X::Proc. forall Y::(Proc => Proc => *) without {X, Alice}. Unit@X -> Int@X)],
      (Fun Wanted::*. ()@Alice)
        [Unit@Carol + (forall X::Proc. forall Y::(Proc => *) without {X, Alice}. Unit@X -> Int@X)])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-7ba58c9e
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in a name, at the name of a `Fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Carol;
    (Fun X::(* => *) without {Alice, Carol}.
        Fun x::(* => *) => *. fun Y: X Int@Carol. fun y: Unit@Alice. snd (Y, y),
      Fun X::(* => *) without {Alice, Carol}.
        Fun Y::(* => *) => *. fun x: X Int@Carol. fun y: Unit@Alice. snd (x, y))
  expect:
    term: '(Fun X::(* => *) without {Alice, Carol}. Fun x::(* => *) => *. fun Y: X Int@Carol with {Carol, X}. fun y: Unit@Alice with {X Int@Carol}. snd (Y, y), Fun X::(* => *) without {Alice, Carol}. Fun Y::(* => *) => *. fun x: X Int@Carol with {Carol, X}. fun y: Unit@Alice with {X Int@Carol}. snd (x, y))'
    messages: []
- id: distilled/evaluate-890b4fed
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a `case` and the other a unit, at the body of a function.
  rules: [Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then
      case inl[Int@Bob -> Unit@Alice]
          (fun y: Int@Bob with {}.
            if true@Bob then select Bob Alice L ()@Alice else select Bob Alice R ()@Alice) of
        inl z => select Alice Bob Right z
      | inr u => select Alice Bob Right u
    else
      case inl[Int@Bob -> Unit@Alice] (fun u: Int@Bob with {}. ()@Alice) of
        inl w => select Alice Bob Left w
      | inr v => select Alice Bob Left v
  expect:
    term: 'fun y: Int@Bob. if true@Bob then select Bob Alice L ()@Alice else select Bob Alice R ()@Alice'
    messages:
    - Alice -> Bob Right
- id: distilled/evaluate-6714ca72
  about: The run has 4 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the receiver of a `com`.
  rules: [Sel, Com, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A1, Lena, A10, `in`, here, A, `Int`, `all`, offer, null, __proto__, tau;
    if true@A then
      select A `all` AB
      select A `Int` A2
      select A Lena x
      com[fun null::Proc. Unit@Lena] `all` `Int` ()@Lena
    else select A `all` X select A `Int` X select A Lena x' com[fun a::Proc. Unit@a] `all` Lena ()@`all`
  expect:
    term: ()@Lena
    messages:
    - A -> all AB
    - A -> Int A2
    - A -> Lena x
    - all -> Int
- id: distilled/evaluate-7c9863c3
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in the number of members, somewhere inside the body of an `inr`.
  rules: [AppAbs, App2, CaseR, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A10, Carol, AB;
    (let 甲 =
        case inr[Int@Carol] (fun bot: Int@Carol with {AB, Carol}. 2@A10) of inl bot => 7@A10
        | inr bot => 2@A10 in
      甲,
      let 甲 =
        case inr[Int@Carol] (fun bot: Int@Carol with {AB}. 2@A10) of inl bot => 7@A10
        | inr bot => 2@A10 in
      甲)
  expect:
    term: (2@A10, 2@A10)
    messages: []
- id: distilled/evaluate-abe79b19
  about: The run has 6 messages and reaches its result. In this case, the branches of a `case` differ, among other things, inside the sender of a `select`, which is somewhere inside the body of a `select`.
  rules: [AppTAbs, MTApp1, Def, Sel, AppAbs, Inl, Case, CaseL, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A1, null, A', A;
    def `2`: forall `in`::Proc. Int@`in` =
      Fun `all`::Proc. fst (let X': Int@`all` = 1@`all` in (X', X'));
    let w =
      fun w: (Int@A' -{A1, all}-> Int@A1) + Int@null.
        case select null A' A2 select A A1 Yes inl[Int@A1] (`2` [A1]) of
          inl X' => select A1 null z select null A X select A1 A' Yes select A' null A10 2@A'
        | inr A1 =>
          select A1 null A2
          select null A Yes
          select A1 A' A2
          select null A' Yes
          select A A A10
          `2` [A'] in
    w (inr[(fun V::Proc. Int@V -{all}-> Int@A1) A'] 3@null)
  expect:
    term: 2@A'
    messages:
    - null -> A' A2
    - A -> A1 Yes
    - A1 -> null z
    - null -> A X
    - A1 -> A' Yes
    - A' -> null A10
- id: distilled/evaluate-c55cd6ec
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has an integer and the other a unit, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `10`, Zoë;
    Fun X::((Proc => *) => *) => * without {Unit@`10`, all}.
      snd (Fun Y::(Proc => *) => *.
          Fun X::((Proc => *) without {all} => *) => *.
            fun x: X (fun F::(Proc => *) without {all}.
                (Int@Zoë -> Int@Zoë) * (Int@`10` -{X}-> Int@`10`)).
              x,
        Fun Y::(Proc => *) => *.
          Fun X::((Proc => *) without {all} => *) => *.
            fun x: X (fun F::(Proc => *) without {all}.
                (Int@Zoë -> Unit@Zoë) * (Int@`10` -{X}-> Int@`10`)).
              x)
  expect:
    term: 'Fun X::((Proc => *) => *) => * without {Unit@`10`, all}. snd (Fun Y::(Proc => *) => *. Fun X''::((Proc => *) without {all} => *) => *. fun x: X'' (fun F::(Proc => *) without {all}. (Int@Zoë -> Int@Zoë) * (Int@`10` -{X''}-> Int@`10`)). x, Fun Y::(Proc => *) => *. Fun X''::((Proc => *) without {all} => *) => *. fun x: X'' (fun F::(Proc => *) without {all}. (Int@Zoë -> Unit@Zoë) * (Int@`10` -{X''}-> Int@`10`)). x)'
    messages: []
- id: distilled/evaluate-c2c6a7bc
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the domain of an arrow, which is somewhere inside the body of a type function.
  rules: [CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then
      fun x: (fun X::Proc. Int@X -> Int@Alice) Bob. (fun u: Int@Bob with {all}. u) 9@Bob
    else fun x: (fun X::Proc. Int@Bob -> Int@Alice) Bob. (fun u: Int@Bob with {all}. u) 9@Bob
  expect:
    term: 'fun x: (fun X::Proc. Int@X -> Int@Alice) Bob. (fun u: Int@Bob with {all}. u) 9@Bob'
    messages: []
- id: distilled/evaluate-db7cee2c
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, inside the domain of an arrow, which is somewhere inside the kind of a `Fun`.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::(Proc => *) without {Int@Bob -> Int@Alice, fun X::*. Bob} => *. ()@Alice)
        [fun X::(Proc => *) without {Int@Bob -> Int@Alice, fun X::*. Bob}.
          (fun F::Proc. Int@F + Int@F) ((fun F::Proc. F) Bob)],
      (Fun Wanted::(Proc => *) without {Alice, Bob} => *. ()@Alice)
        [fun X::(Proc => *) without {Int@Bob -> Int@Alice, fun X::*. Bob}.
          (fun F::Proc. Int@F + Int@F) ((fun F::Proc. F) Bob)])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-36a291ee
  about: The run has 2 messages and reaches its result. In this case, a `com` is the left side of a `case`, which is the right side of a pair.
  rules: [AppTAbs, MTApp1, Com, AppAbs, App1, App2, CaseL, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes here, null;
    let x =
      let X' =
        Fun tau::Proc.
          Fun __proto__::Proc.
            fun A10: Int@tau -> Int@__proto__.
              (A10,
                if true@here then com[fun V::Proc. Int@V] __proto__ tau
                else com[fun V::Proc. Int@V] __proto__ tau) in
      fst (X' [null] [here] (snd (X' [here] [null] (fun x': Int@here with {}. 1@null)))) in
    let A10 = x 2@null in
    let w = x 3@null in
    (w, A10)
  expect:
    term: (3@here, 2@here)
    messages:
    - null -> here
    - null -> here
- id: distilled/evaluate-b924ad81
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only inside the kind of a `Fun`, which is somewhere inside the body of a `Fun`.
  rules: [AppTAbs, MTApp1, AppAbs, App2, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (let x =
        (Fun X::Proc. Fun X'::(Proc => *) without {Alice}. (Fun X::Proc. 1@X) [X]) [Carol]
          [fun X::Proc. Int@X] in
      x,
      let x =
        (Fun X::Proc. Fun X'::(Proc => *) without {Int@X}. (Fun X::Proc. 1@X) [X]) [Carol]
          [fun X::Proc. Int@X] in
      x)
  expect:
    term: (1@Carol, 1@Carol)
    messages: []
- id: distilled/evaluate-1fdc7218
  about: The run has 1 message and reaches its result. In this case, the program projects to a network in which a `sub` is the left side of a `case`.
  rules: [Com, App1, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. Int@X] Bob Alice
      ((if true@Bob then com[fun X::Proc. Int@Bob] Alice Alice
      else com[fun X::Proc. Int@Bob] Alice Alice)
        1@Bob)
  expect:
    term: 1@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-e12d8b5e
  about: The run has 1 message and reaches its result. In this case, a pair holds a `case`, then a `select`.
  rules: [Sel, CaseL, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (if true@Bob then Fun Nobody::*. Fun X::*. fun x: X. x else Fun X::*. Fun X::*. fun x: X. x,
      select Alice Bob Stop ()@Alice)
  expect:
    term: '(Fun Nobody::*. Fun X::*. fun x: X. x, ()@Alice)'
    messages:
    - Alice -> Bob Stop
- id: distilled/evaluate-4d83a403
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only in that one has a variable and the other an arrow, at the set of an arrow.
  rules: [Com, App1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    snd (com[fun X::Proc. forall X'::*. X' -{X}-> X'] Bob Dave,
      com[fun X::Proc. forall X'::*. X' -{X' -{X}-> X'}-> X'] Bob Dave)
      (Fun X::*. fun x: X with {Bob}. x)
  expect:
    term: 'Fun X::*. fun x: X with {Dave}. x'
    messages:
    - Bob -> Dave
- id: distilled/evaluate-81b18cea
  about: The run has 3 messages and reaches its result. In this case, Sel fires while, in the body of its redex, a unit is the body of a `Fun`.
  rules: [AppTAbs, Sel, Inl, Inr, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes x', x;
    if inr[Unit@x'] (select x' x A select x' x' Right ()@x') then
      if false@x' then
        select x' x A
        (Fun `Int`::Proc.
          case inl[forall `Int`::Proc. Unit@`Int`]
              (select x' `Int` Right select `Int` x A Fun `Int`::Proc. ()@`Int`) of
            inl w => w
          | inr w => w)
          [x']
      else
        select x' x Right
        (Fun `Int`::* without {}. fun w: `Int` with {}. w) [forall `Int`::Proc. Unit@`Int`]
          (Fun `Int`::Proc. ()@`Int`)
    else
      select x' x A
      (Fun `Int`::Proc.
        case inl[forall `Int`::Proc. Unit@`Int`]
            (select x' `Int` A select `Int` x Right Fun `Int`::Proc. ()@`Int`) of
          inl w => w
        | inr w => w)
        [x']
  expect:
    term: Fun Int'::Proc. ()@Int'
    messages:
    - x' -> x A
    - x' -> x A
    - x' -> x Right
- id: distilled/evaluate-5733a1ea
  about: The run has no messages and reaches its result. In this case, the program projects to a network in which NAmIIn fires under NTApp1, which is under NPair1.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes x', a, z, A2, A10, A', X', x, A, AB;
    let w = Fun _::*. Fun _::*. fun w: _ * _. let w = Fun _::Proc => *. fun w: _ a + _ a. w in 1@A10 in
    let A' =
      snd (w [Unit@x -{A2, A10, x}-> Int@a] [Int@AB] (2@AB, 3@AB),
        w [Unit@AB -{A2, A10, AB}-> Int@a] [Int@x] (2@x, 3@x)) in
    let w: Unit@A' * Unit@A' -{a}-> Int@A10 = w [(Int@A10 + Int@A') + Int@AB * Int@x'] [Unit@A'] in
    (w (()@A', ()@A'), A')
  expect:
    term: (1@A10, 1@A10)
    messages: []
- id: distilled/evaluate-ac67e9de
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the kind of a `forall`, which is somewhere inside the domain of an arrow.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then
      (Fun Wanted::*. ()@Alice)
        [(forall X::((Proc without {Bob, Int@Alice} => * => *) without {Unit@Alice} => ((Proc => *) => Proc) without {}) without {fun Y::*.
          Unit@Bob, Alice, Bob}.
          (fun Y::*. Int@Alice) Unit@Alice) -{Bob, Int@Alice * Unit@Bob}->
        Int@Alice -{Alice}-> Unit@Alice]
    else
      (Fun Wanted::*. ()@Alice)
        [(forall X::((Proc without {Bob, Int@Alice} => * => *) without {Unit@Alice} => (Proc => *) => Proc) without {fun Y::*.
          Unit@Bob, Alice, Bob}.
          (fun Y::*. Int@Alice) Unit@Alice) -{Bob, Int@Alice * Unit@Bob}->
        Int@Alice -{Alice}-> Unit@Alice]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-5bc26df9
  about: The run has no messages and reaches its result. In this case, an application holds a `fst`, then a variable.
  rules: [AppTAbs, AppAbs, App1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes X;
    (Fun `all`::Proc => Proc.
      fun w: (fun `all`::Proc. Int@`all`) (`all` X).
        let None =
          Fun tau::Proc => *.
            fun w: (fun `Int`::Proc. tau (`all` `Int`)) X.
              fun None: (tau (`all` X) -{X, `all`, tau}-> tau (`all` X)) *
                (forall `Int`::Proc => Proc. tau (`all` X)).
                (fst None w, w) in
        Fun `all`::((* without {X} => Proc) without {X, `all`} => * without {X, `all`}) without {X, `all`}.
          w)
      [fun `all`::Proc. (fun `all`::Proc. `all`) `all`]
      1@X
  expect:
    term: Fun all'::((* without {X} => Proc) without {X, fun `all`::Proc. `all`} => * without {X, fun `all`::Proc. `all`}) without {X, fun `all`::Proc. `all`}. 1@X
    messages: []
- id: distilled/evaluate-99900b0a
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a pair and the other a variable, at the body of a `select`.
  rules: [Sel, AppAbs, Inr, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Carol, AB, A1;
    if true@Carol then
      if false@Carol then
        let ami = (1@Carol, 2@A1) in
        let ami' = 3@AB in
        case inr[Int@Carol * Int@A1] (select Carol A1 ami select Carol AB Λίνα (4@Carol, snd ami)) of
          inl ami => ami
        | inr ami => ami
      else
        let ami = (1@Carol, 2@A1) in
        let ami' = 3@AB in
        case inr[Int@Carol * Int@A1] (select Carol A1 `λ` select Carol AB `λ` ami) of inl ami => ami
        | inr ami => ami
    else
      let ami = (1@Carol, 2@A1) in
      let ami' = 3@AB in
      case inr[Int@Carol * Int@A1] (select Carol A1 offer select Carol AB 0x ami) of inl ami => ami
      | inr ami => ami
  expect:
    term: (1@Carol, 2@A1)
    messages:
    - Carol -> A1 λ
    - Carol -> AB λ
- id: distilled/evaluate-8db8c4fb
  about: The run has no messages and reaches its result. In this case, an `inr` holds a `forall`, then a `Fun`.
  rules: [AppTAbs, AppAbs, App1, App2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    let x = Fun X::Proc => Proc => *. fun x: X Erin Frank + X Erin Frank. x in
    x [fun X::Proc. fun X::Proc. forall X::Proc. Int@Heidi]
      (snd (inr[forall X::Proc. Int@Heidi] (Fun X::Proc. 1@Heidi),
        inr[forall X::Proc. Int@Heidi] (Fun X::Proc. 1@Heidi)))
  expect:
    term: inr[forall X::Proc. Int@Heidi] (Fun X::Proc. 1@Heidi)
    messages: []
- id: distilled/evaluate-cb4ae70e
  about: The run has 2 messages and reaches its result. In this case, Sel fires under Case, which is under Inr.
  rules: [Sel, AppAbs, Inr, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      fun x: Unit@Carol with {Dave}.
        case (Fun X::Proc. select X Dave Maybe inl[Int@X] 5@X) [Carol] of
          inl x => select Carol Dave Yes x
        | inr x' => select Carol Dave Again let x: Unit@Carol * Int@Carol = (x, x') in x' in
    inr[Int@Carol]
      (case select Carol Alice Left inl[Int@Carol + Int@Carol] 6@Alice of
        inl x => select Carol Dave Go inr[Int@Carol] 7@Dave
      | inr x => select Carol Dave Stop inl[Int@Dave] 8@Carol)
  expect:
    term: inr[Int@Carol] (inr[Int@Carol] 7@Dave)
    messages:
    - Carol -> Alice Left
    - Carol -> Dave Go
- id: distilled/evaluate-fb3a8bf7
  about: The run has no messages and reaches its result. In this case, CaseL fires under Fst, which is under App1.
  rules: [AppAbs, App1, App2, CaseL, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    fst (let x: (Int@Alice -> Int@Bob) -> Int@Alice =
      if true@Alice then fun x: Int@Alice -> Int@Bob with {Int@Alice -> Int@Bob}. 1@Alice
      else fun x: Int@Alice -> Int@Bob with {}. 1@Alice in
    (x, x (com[fun X::Proc. Int@X] Alice Bob)))
      (fun x: Int@Alice with {}. 2@Bob)
  expect:
    term: 1@Alice
    messages: []
- id: distilled/evaluate-044cdf1b
  about: The run has no messages and reaches its result. In this case, Proj2 fires under MTApp1, which is under Case.
  rules: [AppTAbs, MTApp1, Case, CaseR, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case snd (Fun X::Proc. inr[Int@Alice] (1@X, 2@Alice), Fun X::Proc. inr[Int@Alice] (1@X, 2@Alice))
        [Bob] of
      inl v => v
    | inr u => snd u
  expect:
    term: 2@Alice
    messages: []
- id: distilled/evaluate-259b8c43
  about: The run has no messages and reaches its result. In this case, a `case` holds an `inr`, then a `snd`, then an application.
  rules: [AppTAbs, MTApp1, Def, Com, AppAbs, App1, App2, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall Bob::Proc. (Int@Bob -> Int@Bob) -> Int@Bob =
      Fun W::Proc. fun z: Int@W -{W}-> Int@W. com[fun W::Proc. Int@W] W W (z (z 0@W));
    case inr[Int@Bob] (Fun Bob::Proc. (Fun Y::Proc. f [Y] (fun z: Int@Y with {}. z)) [Alice]) of
      inl y => snd (let z = f in (Fun X::Proc. inl[Int@X] 0@X) [Alice], 5@Alice)
    | inr z =>
      let y = Fun X::Proc without {Alice}. Fun Bob::* without {Alice, Bob}. fun z: Bob + Bob. f in
      z [Alice]
  expect:
    term: 0@Alice
    messages: []
- id: distilled/evaluate-158c3a48
  about: The run has no messages and reaches its result. In this case, a pair holds a `com`, then an application.
  rules: [AppTAbs, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      (Fun Y::Proc.
        let x =
          inl[Int@Y * Int@Y]
            (fun x: Int@Y with {}.
              com[fun Y::Proc. Unit@Y] Bob Bob (com[fun X::Proc. Unit@X] Bob Bob ()@Bob)) in
        let y = x in
        x)
        [Alice] in
    let x: Int@Bob -{Bob}-> Int@Alice =
      case x of inl x => com[fun Y::Proc. Int@Y] Bob Alice
      | inr y => fst (com[fun X::Proc. Int@X] Bob Alice, com[fun Y::Proc. Int@Y] Alice Bob (fst y)) in
    Fun X::Proc without {Alice, Bob}. com[fun Y::Proc. Int@Y] Bob X (com[fun Y::Proc. Int@Y] X Bob 6@X)
  expect:
    term: Fun X::Proc without {Alice, Bob}. com[fun Y::Proc. Int@Y] Bob X (com[fun Y::Proc. Int@Y] X Bob 6@X)
    messages: []
- id: distilled/evaluate-66c88823
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only inside the set of an arrow, which is somewhere inside the domain of an arrow.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    ((Fun Wanted::*. ()@Alice)
        [forall Y::Proc => Proc.
          forall X::* => *.
            ((Int@Bob -{Alice, all}-> Int@Carol) -{Y, all}-> Int@Bob) +
            X (Int@Carol -{X, Alice, all}-> Int@Alice)],
      (Fun Wanted::*. ()@Alice)
        [forall Y::Proc => Proc.
          forall X::* => *.
            ((Int@Bob -{Y, all}-> Int@Carol) -{Y, all}-> Int@Bob) +
            X (Int@Carol -{X, Alice, all}-> Int@Alice)])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-24402d17
  about: The run has 1 message and reaches its result. In this case, the variable of a `case` shadows that of a function, and is used as the function of a type application.
  rules: [AppTAbs, Sel, Com, AppAbs, App2, Case, CaseR, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x = com[fun X::Proc. Int@X] Bob Carol 1@Bob in
    ((Fun X::Proc.
        case select Bob X No inr[Int@Alice] (Fun X::Proc. 9223372036854775807@X) of inl x => 0@X
        | inr x => x [X])
        [Bob],
      let x = false@Carol in let x = x in (1@Bob, x))
  expect:
    term: (9223372036854775807@Bob, (1@Bob, false@Carol))
    messages:
    - Bob -> Carol
- id: distilled/evaluate-6787ed70
  about: The run has 4 messages and reaches its result. In this case, Com fires 4 times at one place of the text.
  rules: [Com, AppAbs, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes 甲, send, Carol;
    let None = fun None: Int@甲 + Int@send. com[fun `1`::Proc. Int@`1` + Int@send] 甲 Carol None in
    let None': Int@Carol + Int@send = None (inr[Int@甲] 9@send) in
    let None'2 = None (inr[Int@甲] 6@send) in
    let None'3 = None (inl[Int@send] 8@甲) in
    let None = None (inl[Int@send] 2@甲) in
    (None'3, (None', (None, None'2)))
  expect:
    term: (inl[Int@send] 8@Carol, (inr[Int@Carol] 9@send, (inl[Int@send] 2@Carol, inr[Int@Carol] 6@send)))
    messages:
    - 甲 -> Carol
    - 甲 -> Carol
    - 甲 -> Carol
    - 甲 -> Carol
- id: distilled/evaluate-bd3c4fdb
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has `Proc` and the other an arrow, at the kind of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (fun x: (fun Y::Proc. (fun X::*. Int@Y) Unit@Y) Bob *
        (Int@Alice -{Carol, fun X::Proc. fun Y::Proc. fun G::Proc. G}-> Int@Alice) *
        (Unit@Alice -> Int@Alice).
        x,
      fun x: (fun Y::Proc. (fun X::*. Int@Y) Unit@Y) Bob *
        (Int@Alice -{Carol, fun X::* => *. fun Y::Proc. fun G::Proc. G}-> Int@Alice) *
        (Unit@Alice -> Int@Alice).
        x)
  expect:
    term: '(fun x: (fun Y::Proc. (fun X::*. Int@Y) Unit@Y) Bob * (Int@Alice -{Carol, fun X::Proc. fun Y::Proc. fun G::Proc. G}-> Int@Alice) * (Unit@Alice -> Int@Alice). x, fun x: (fun Y::Proc. (fun X::*. Int@Y) Unit@Y) Bob * (Int@Alice -{Carol, fun X::* => *. fun Y::Proc. fun G::Proc. G}-> Int@Alice) * (Unit@Alice -> Int@Alice). x)'
    messages: []
- id: distilled/evaluate-497512c4
  about: The run has 4 messages and reaches its result. In this case, the branches of a `case` differ, among other things, inside the label of a `select`, which is somewhere inside the operand of a `snd`.
  rules: [Sel, AppAbs, App1, App2, CaseL, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    if inl[(fun X::Proc. Unit@X) Alice] ()@Alice then
      let x =
        snd (2@Bob,
          select Alice Carol Left
          select Alice Bob Stop
          select Bob Dave Stop
          fun x: Int@Dave with {Bob, Carol}. x)
          (select Erin Alice Go 1@Dave) in
      select Bob Bob Stop
      x
    else
      let x =
        snd (2@Bob,
          select Alice Carol Stop
          select Alice Bob Right
          select Bob Dave Left
          fun x: Int@Dave with {Bob, Carol}. x)
          (select Erin Alice Go 1@Dave) in
      select Bob Bob Stop
      x
  expect:
    term: 1@Dave
    messages:
    - Alice -> Carol Left
    - Alice -> Bob Stop
    - Bob -> Dave Stop
    - Erin -> Alice Go
- id: distilled/evaluate-a64ae682
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in a name, somewhere inside the operand of a `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (fun y: Int@Bob + Int@Alice with {}. fst ((1@Carol, 2@Alice), 3@Bob),
      fun y: Int@Bob + Int@Alice with {}. fst ((1@Bob, 2@Alice), 3@Bob))
  expect:
    term: '(fun y: Int@Bob + Int@Alice. fst ((1@Carol, 2@Alice), 3@Bob), fun y: Int@Bob + Int@Alice. fst ((1@Bob, 2@Alice), 3@Bob))'
    messages: []
- id: distilled/evaluate-42337420
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a `fst` and the other a variable, at the left side of a pair.
  rules: [Com, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Dave, A10, A2, a;
    (fun w: (fun x::Proc. Int@x) A10.
        fun bot: Int@a.
          fun send: Int@A10 * Int@Dave.
            (select A2 A2 Stop ((w, (fst send, bot)), (fst send, (w, bot))), (bot, (snd send, w))),
      com[fun AB::Proc.
        (Int@A10 ->
        (forall x'::(Proc => *) without {AB, a} => *.
          x' (fun AB::Proc. Int@AB) -> Int@AB -{x'}-> x' (fun AB::Proc. Int@AB)) ->
        Int@Dave -> Int@A10) *
        Int@A10] A2 A2
        (fun bot: Int@A10.
            fun send: forall x::(Proc => *) without {A2, a} => *.
                x (fun x::Proc. Int@x) -{A2, x}->
                Int@A2 -{x (fun x::Proc. Int@x), x}-> x (fun x::Proc. Int@x).
              fun w: Int@Dave. bot,
          3@A10))
  expect:
    term: '(fun w: (fun x::Proc. Int@x) A10. fun bot: Int@a. fun send: Int@A10 * Int@Dave with {A2}. (select A2 A2 Stop ((w, (fst send, bot)), (fst send, (w, bot))), (bot, (snd send, w))), (fun bot: Int@A10. fun send: forall x::(Proc => *) without {A2, a} => *. x (fun x::Proc. Int@x) -{A2, x}-> Int@A2 -{x (fun x::Proc. Int@x), x}-> x (fun x::Proc. Int@x). fun w: Int@Dave. bot, 3@A10))'
    messages: []
- id: distilled/evaluate-9f89863b
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `Fun` and the other a variable, at the left side of a pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Home, Other;
    Fun X::*.
      if true@Other then
        Fun Y::Proc without {X}.
          fun x: X.
            fun y: Unit@Home with {X}.
              snd (Fun Y::Proc without {X}. fun x: X. fun y: Unit@Home with {X}. snd (x, y), y)
      else Fun Y::Proc without {X}. fun x: X. fun y: Unit@Home with {X}. snd (x, y)
  expect:
    term: 'Fun X::*. if true@Other then Fun Y::Proc without {X}. fun x: X. fun y: Unit@Home with {X}. snd (Fun Y''::Proc without {X}. fun x: X. fun y: Unit@Home with {X}. snd (x, y), y) else Fun Y::Proc without {X}. fun x: X. fun y: Unit@Home with {X}. snd (x, y)'
    messages: []
- id: distilled/evaluate-c927cb81
  about: The run has no messages and reaches its result. In this case, Com fires under Inr, which is under Pair2.
  rules: [Com, Inr, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Dave, _1, x', z;
    (inr[Int@_1 * Unit@z]
        (com[fun `λ`::Proc. Int@`λ` -{all}-> Int@`λ`] _1 _1 (fun _: Int@_1 with {all}. _)),
      inr[Int@_1 * Unit@z]
        (com[fun `λ`::Proc. Int@`λ` -{all}-> Int@`λ`] _1 _1 (fun _: Int@_1 with {all}. _)))
  expect:
    term: '(inr[Int@_1 * Unit@z] (fun _: Int@_1 with {all}. _), inr[Int@_1 * Unit@z] (fun _: Int@_1 with {all}. _))'
    messages: []
- id: distilled/evaluate-fe81a943
  about: The run has no messages and reaches its result. In this case, the program projects to a network in which NDef fires under NPair1, which is under NApp1.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App1, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `2`, 0x, Carol;
    def x: forall a::Proc. forall A10::*. Int@a -> Int@a =
      Fun a::Proc. Fun A10::*. fun `in`: Int@a. `in`;
    def X': forall a::Proc. Int@a = Fun a::Proc. x [a] [Int@a] 1@a;
    snd (x [0x] [forall A10::*. A10 -> A10], x [0x] [forall A10::*. A10 -> A10]) (X' [0x])
  expect:
    term: 1@0x
    messages: []
- id: distilled/evaluate-29452022
  about: The run has 2 messages and reaches its result. In this case, the program projects to a network in which NCho fires under NInr, which is under NInl.
  rules: [AppTAbs, Sel, AppAbs, App1, App2, Inl, Inr, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `10`, `1`, _1, `007`;
    (Fun `10`::*. fun send: `10` + `10`. send) [Int@_1 + Int@`007`]
      ((Fun `10`::Proc without {`1`, `007`}.
        inl[Int@`10` + Int@`007`]
          (inr[Int@`10`]
            (if true@`007` then select `007` `1` L select `007` `10` L 2@`007`
            else select `007` `1` R select `007` `10` R 2@`007`)))
        [_1])
  expect:
    term: inl[Int@_1 + Int@`007`] (inr[Int@_1] 2@`007`)
    messages:
    - 007 -> 1 L
    - 007 -> _1 L
- id: distilled/evaluate-f0a402cb
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the right side of a sum.
  rules: [AppTAbs, Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Carol L
      (Fun Wanted::*. ()@Alice)
        [(fun Y::*. Unit@Alice -{Y}-> Int@Bob) ((fun Y::Proc. Int@Carol) Carol) *
        (forall Y::Proc.
          (forall F::Proc => Proc. Int@Y) + (fun F::* => Proc. Unit@Carol) (fun X::*. Y))]
    else
      select Bob Carol R
      (Fun Wanted::*. ()@Alice)
        [(fun Y::*. Unit@Alice -{Y}-> Int@Bob) ((fun Y::Proc. Int@Carol) Carol) *
        (forall Y::Proc.
          (forall F::Proc => Proc. Int@Y) + (fun Alice::* => Proc. Unit@Carol) (fun X::*. Y))]
  expect:
    term: ()@Alice
    messages:
    - Bob -> Carol L
- id: distilled/evaluate-65b5113f
  about: The run has 3 messages and reaches its result. In this case, the program projects to a network in which a question about an application is asked again in the `then` branch of an `ami`, inside the body of an `inl`.
  rules: [AppTAbs, Sel, AppAbs, App1, App2, Inl, CaseL, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    fst ((Fun T::Proc => Proc.
      fun x: (fun X::Proc. (fun Y::Proc. Int@Y) (T X)) Bob.
        (case true@Alice of
            inl y =>
              let z = x in select Alice Dave Left select Dave Bob Right select Alice Carol Right 1@Dave
          | inr y =>
            let z = x in select Alice Dave Stop select Dave Bob Stop select Alice Carol Left 2@Dave,
          inl[Unit@Carol + Int@Bob] (let y = fst (let y: Unit@Carol = ()@Carol in (x, y)) in 3@Dave)))
      [fun X::Proc. X]
      4@Bob)
  expect:
    term: 1@Dave
    messages:
    - Alice -> Dave Left
    - Dave -> Bob Right
    - Alice -> Carol Right
- id: distilled/evaluate-510a9cb6
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in a name, at the name of a type function.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, Other;
    ((Fun Wanted::*. ()@Bob)
        [forall Y::*. forall G::Proc. (fun X::(* => Proc) => Proc. Y) (fun X::* => Proc. Bob)],
      (Fun Wanted::*. ()@Bob)
        [forall Y::*. forall X::Proc. (fun G::(* => Proc) => Proc. Y) (fun G::* => Proc. Bob)])
  expect:
    term: (()@Bob, ()@Bob)
    messages: []
- id: distilled/evaluate-f3aa56fb
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an integer and the other an arrow, at the left side of a product.
  rules: [AppTAbs, AppAbs, App1, App2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, Zoë;
    let `10` =
      snd (Fun X'::Proc without {}. fun _1: Int@Zoë * Int@Bob. ()@Zoë,
        Fun X'::Proc without {}. fun _1: (Int@X' -> Int@X') * Int@Zoë * Int@Bob. ()@Zoë) in
    `10` [Zoë] (com[fun X'::Proc. Int@X'] Zoë Zoë, (1@Zoë, 2@Bob))
  expect:
    term: ()@Zoë
    messages: []
- id: distilled/evaluate-b20c2a67
  about: The run has no messages and reaches its result. In this case, an application holds a `snd`, then a `fst`.
  rules: [AppAbs, App1, App2, CaseL, Pair1, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      fun x: Int@Alice.
        (()@Bob, fun y: (fun X::Proc. Unit@X) Bob with {}. if true@Alice then x else x) in
    let y = x 9@Alice in
    let z = snd (x 3@Alice) (fst y) in
    (fst y, z)
  expect:
    term: (()@Bob, 3@Alice)
    messages: []
- id: distilled/evaluate-38084bb3
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the name of a variable, which is somewhere inside the body of a function.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, App2, Inl, Inr, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice;
    (select Alice Alice Go
    fun x: Int@Alice with {}.
      inl[Int@Alice]
        (case inr[Int@Alice] (select Alice Alice Again x) of inl y => let z = x in y
        | inr y => let z = x in x))
      (select Alice Alice Stop
      let x = Fun T::Proc => *. fun x: T Alice. x in
      x [fun X::Proc. forall T::*. T -{X}-> T] (Fun T::*. fun y: (fun S::*. S) T with {Alice}. y)
        [Int@Alice]
        1@Alice)
  expect:
    term: inl[Int@Alice] 1@Alice
    messages: []
- id: distilled/evaluate-ff7708ea
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a sum and the other a unit, at the type of a function.
  rules: [AppTAbs, MTApp1, Def, Sel, AppAbs, App1, App2, Case, CaseL, CaseR, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice;
    def f: forall X::Proc. Bool@X -> Int@X =
      Fun W::Proc. fun w: Bool@W with {}. if w then let y = f [W] false@W in y else 1@W;
    f [Alice]
      (fst (fun w: Int@Alice + Int@Alice with {}. false@Alice, fun x: Unit@Alice with {}. 2@Alice)
        (select Alice Alice Go
        case (Fun V::Proc. inl[Int@V] 3@V) [Alice] of inl y => inr[Int@Alice] 4@Alice
        | inr y => inr[Int@Alice] 4@Alice))
  expect:
    term: 1@Alice
    messages: []
- id: distilled/evaluate-cf160255
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a variable and the other a function name, at the body of a function.
  rules: [Def, AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    def f: forall Bob::Proc. Int@Bob = Fun Bob::Proc. 4@Bob;
    let x = Fun X::*. snd (fun y: X. y, fun y: X. f) in f
  expect:
    term: Fun Bob'::Proc. 4@Bob'
    messages: []
- id: distilled/evaluate-035496df
  about: The run has 3 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an integer and the other a `forall`, at the type of a function.
  rules: [AppTAbs, Sel, Com, AppAbs, App1, App2, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    let x =
      (fun x: Int@Dave. fun y: Int@Bob. fun z: (fun T::*. T) Int@Bob. z,
        fun x: forall X::Proc. Int@Carol. x [Bob]) in
    let y = fst x in
    fst x (com[fun X::Proc. Int@X] Erin Dave (select Alice Erin Again 4@Erin))
      (select Alice Bob Right (Fun T::*. fun z: T with {Erin}. z) [Int@Bob] 8@Bob)
      (y 0@Dave 1@Bob 1@Bob)
  expect:
    term: 1@Bob
    messages:
    - Alice -> Erin Again
    - Erin -> Dave
    - Alice -> Bob Right
- id: distilled/evaluate-a3395ea0
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a `snd` and the other an integer, at the right side of a pair.
  rules: [AppTAbs, Sel, Com, AppAbs, App2, Case, CaseL, Pair1, Pair2, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `10`, `007`;
    let None =
      case let None = 3@`10` in com[fun 甲::Proc. Int@甲 + Int@甲] `10` `10` (inl[Int@`10`] 8@`10`) of
        inl None =>
          select `10` `007` `007`
          ((Fun 甲::Proc. select `007` `10` `10` ()@甲) [`007`],
            snd (com[fun 甲::Proc. (Int@甲 + Int@甲) * Int@甲] `10` `007`
              (inl[Int@`10`] 3@`10`, 5@`10`)))
      | inr None => select `10` `007` `10` (select `10` `007` send ()@`007`, 5@`007`) in
    fst None
  expect:
    term: ()@`007`
    messages:
    - 10 -> 007 007
    - 007 -> 10 10
    - 10 -> 007
- id: distilled/evaluate-2442ca45
  about: The run has no messages and reaches its result. In this case, a product holds an applied type function, then a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    Fun X::(* => Proc) => *.
      Fun F::* => *.
        if true@Alice then
          fun x: F (F Unit@Bob) * (X (fun Y::*. Alice) + (Unit@Alice -{F}-> Int@Alice)). x
        else fun x: F (F Unit@Bob) * (X (fun Y::*. Alice) + (Unit@Alice -{F}-> Int@Alice)). x
  expect:
    term: 'Fun X::(* => Proc) => *. Fun F::* => *. if true@Alice then fun x: F (F Unit@Bob) * (X (fun Y::*. Alice) + (Unit@Alice -{F}-> Int@Alice)). x else fun x: F (F Unit@Bob) * (X (fun Y::*. Alice) + (Unit@Alice -{F}-> Int@Alice)). x'
    messages: []
- id: distilled/evaluate-1285524c
  about: The run has no messages and reaches its result. In this case, a type application is the body of a function, which is the left side of a `case`.
  rules: [AppTAbs, AppAbs, App1, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes tau, `in`;
    (if true@`in` then fun a: forall X::*. X -> X. a [Int@`in`]
    else fun a: forall X::*. X -> X. a [Int@`in`])
      (Fun X::*. fun a: X. a)
  expect:
    term: 'fun a: Int@`in`. a'
    messages: []
- id: distilled/evaluate-c8a52568
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an integer and the other an application, at the left side of a pair.
  rules: [AppAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    ((1@Alice, fun x: Int@Alice. 2@Alice), (let x: Unit@Carol = ()@Carol in x, let x = 3@Carol in x))
  expect:
    term: '((1@Alice, fun x: Int@Alice. 2@Alice), (()@Carol, 3@Carol))'
    messages: []
- id: distilled/evaluate-850f4fc8
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in a name, somewhere inside the body of an `inr`.
  rules: [Sel, AppAbs, App2, Inr, Case, CaseL, CaseR, Pair1, Pair2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      (if true@Alice then
          case inr[Unit@Alice] (select Alice Bob Left ()@Alice) of inl x => x | inr x => x
        else case inr[Unit@Alice] (select Alice Bob Right ()@Alice) of inl x => x | inr x => x,
        let x =
          Fun T::(* without {} => * without {Alice, Bob}) without {}.
            fun x: T (Unit@Alice * Unit@Alice) * T (Unit@Alice * Unit@Alice).
              fun y: Int@Bob. (y, snd x) in
        x) in
    snd x
  expect:
    term: 'Fun T::(* without {} => * without {Alice, Bob}) without {}. fun x: T (Unit@Alice * Unit@Alice) * T (Unit@Alice * Unit@Alice). fun y: Int@Bob. (y, snd x)'
    messages:
    - Alice -> Bob Left
- id: distilled/evaluate-bb5d361b
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in whether there is `all`, at the set of a function.
  rules: [Def, Sel, AppAbs, App2, CaseL, Pair1, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def h: forall X::Proc without {all}. Int@X =
      Fun Bob::Proc without {all}.
        select Bob Bob Again let x: Int@Bob = 5@Bob in snd (f [Bob] [(fun Z::Proc. Z) Bob]);
    def f: forall Z::Proc. forall Bob::Proc. Int@Z * Int@Z =
      Fun Y::Proc. let f: forall Z::Proc. Int@Y * Int@Y = Fun Z::Proc without {}. (9@Y, 4@Y) in f;
    if true@Bob then
      select Bob Carol L
      snd (let y: Int@Bob = snd (fun y: Int@Carol with {}. ()@Carol, 0@Bob) in (h, y))
    else
      select Bob Carol R
      snd (let y: Int@Bob = snd (fun y: Int@Carol with {all}. ()@Carol, 0@Bob) in (h, y))
  expect:
    term: 0@Bob
    messages:
    - Bob -> Carol L
- id: distilled/evaluate-9baceb5c
  about: The run has 4 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a function and the other a `com`, at the body of a function.
  rules: [AppTAbs, Sel, Com, AppAbs, App1, App2, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if false@Alice then
      (select Alice Bob Stop
      select Alice Carol Stop
      fun z: Unit@Alice with {}. fun x: (fun X::Proc. Int@X) Carol with {}. 2@Bob)
        ((Fun W::Proc. ()@W) [Alice])
        (select Alice Bob Again 1@Carol)
    else
      (select Alice Bob Go
      select Alice Carol Left
      fun y: Unit@Alice with {}. com[fun W::Proc. Int@W] Carol Bob)
        ((Fun Y::Proc. ()@Y) [Alice])
        (select Alice Bob Again 1@Carol)
  expect:
    term: 1@Bob
    messages:
    - Alice -> Bob Go
    - Alice -> Carol Left
    - Alice -> Bob Again
    - Carol -> Bob
- id: distilled/evaluate-31ed645e
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only inside the operand of a `snd`, which is somewhere inside the operand of a `fst`.
  rules: [Sel, CaseL, Pair1, Pair2, Fst, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then fst (snd (2@Alice, 5@Alice), select Alice Bob Stop 1@Alice)
    else
      if true@Alice then
        if false@Alice then fst (snd (2@Alice, 3@Alice), select Alice Bob Stop 1@Alice)
        else fst (snd (2@Alice, 4@Alice), select Alice Bob Stop 1@Alice)
      else
        if false@Alice then fst (snd (2@Alice, 6@Alice), select Alice Bob Stop 1@Alice)
        else fst (snd (2@Alice, 6@Alice), select Alice Bob Stop 1@Alice)
  expect:
    term: 5@Alice
    messages:
    - Alice -> Bob Stop
- id: distilled/evaluate-a7232ef0
  about: The run has 2 messages and reaches its result. In this case, an `inr` holds a `forall`, then a `select`.
  rules: [Sel, Inr, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      case inr[forall X::*. X -> Unit@Alice]
          (select Carol Bob Stop select Bob Alice Go Fun Bob::*. fun x: Bob with {}. ()@Alice) of
        inl x => x
      | inr y => y
    else
      case inr[forall X::*. X -> Unit@Alice]
          (select Carol Bob Left select Bob Alice Left Fun Bob::*. fun y: Bob with {}. ()@Alice) of
        inl y => y
      | inr y => y
  expect:
    term: 'Fun Bob''::*. fun x: Bob''. ()@Alice'
    messages:
    - Carol -> Bob Stop
    - Bob -> Alice Go
- id: distilled/evaluate-98676551
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only inside the body of an `inl`, which is somewhere inside the operand of a `snd`.
  rules: [AppTAbs, Sel, Inl, Case, CaseL, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then
      snd (1@Alice,
        case inl[Int@Alice] (select Alice Bob Again (Fun Z::Proc. (Fun W::Proc. 3@W) [Z]) [Alice]) of
          inl u => u
        | inr w => w)
    else
      snd (1@Alice,
        case inl[Int@Alice]
            (select Alice Bob Yes fst (2@Alice, fun v: Int@Alice with {Bob}. ()@Alice)) of
          inl z => z
        | inr y => y)
  expect:
    term: 3@Alice
    messages:
    - Alice -> Bob Again
- id: distilled/evaluate-d8622092
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only in a number, somewhere inside the body of an `inl`.
  rules: [Com, App2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes X', A2, Carol;
    com[fun V::Proc. forall X'::Proc. Int@Carol * Int@V + Int@V] A2 X'
      (snd (Fun V::Proc. let w: Int@Carol * Int@A2 + Int@A2 = inl[Int@A2] (1@Carol, 3@A2) in w,
        Fun V::Proc. let w: Int@Carol * Int@A2 + Int@A2 = inl[Int@A2] (1@Carol, 2@A2) in w))
  expect:
    term: 'Fun V::Proc. let w: Int@Carol * Int@X'' + Int@X'' = inl[Int@X''] (1@Carol, 2@X'') in w'
    messages:
    - A2 -> X'
- id: distilled/evaluate-ec3fb0d5
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a `snd` and the other an integer, at the body of an `inr`.
  rules: [Sel, CaseR, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Bob then
      snd (inl[Int@Alice] ()@Alice, select Bob Alice Stop inr[Unit@Alice] (snd (6@Alice, 7@Alice)))
    else snd (inl[Int@Alice] ()@Alice, select Bob Alice Yes inr[Unit@Alice] 1@Alice)
  expect:
    term: inr[Unit@Alice] 1@Alice
    messages:
    - Bob -> Alice Yes
- id: distilled/evaluate-6745e668
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a sum and the other a product, at the body of a `forall`.
  rules: [AppTAbs, Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Carol L
      (Fun Wanted::*. ()@Alice)
        [((Int@Alice -{Alice, Carol}-> Unit@Alice) -{Carol}-> forall X::*. X) -{forall X::*.
          X + X, Bob, Carol, all}->
        Int@Bob]
    else
      select Bob Carol R
      (Fun Wanted::*. ()@Alice)
        [((Int@Alice -{Alice, Carol}-> Unit@Alice) -{Carol}-> forall X::*. X) -{forall X::*.
          X * X, Bob, Carol, all}->
        Int@Bob]
  expect:
    term: ()@Alice
    messages:
    - Bob -> Carol L
- id: distilled/evaluate-ee01b8a9
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a unit and the other an integer, at the right side of a sum.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Bob then
      (Fun Wanted::(* without {Bob} => Proc) without {fun Y::Proc. Int@Y + Unit@Y, Bob}. ()@Alice)
        [fun Y::*. Alice]
    else
      (Fun Wanted::(* without {Bob} => Proc) without {fun Y::Proc. Int@Y + Int@Y, Bob}. ()@Alice)
        [fun Y::*. Alice]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-89ad3b4c
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has `*` and the other `Proc`, at the domain of an arrow.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, Carol;
    ((Fun Wanted::*. ()@Bob) [(forall Y::* => Proc. Unit@Carol -> Int@Bob) * Int@Bob],
      (Fun Wanted::*. ()@Bob) [(forall Y::Proc => Proc. Unit@Carol -> Int@Bob) * Int@Bob])
  expect:
    term: (()@Bob, ()@Bob)
    messages: []
- id: distilled/evaluate-a287e83d
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a variable and the other an integer, at the body of a function.
  rules: [AppTAbs, Sel, AppAbs, App1, App2, Case, CaseR, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun G::Proc without {Alice, Bob} => Proc without {} => Proc.
      fun u: (fun Z::Proc. Int@Z) (G Carol Carol) + (fun Y::Proc. Int@Y) (G Carol Carol).
        select Alice Carol Go
        (Fun X::Proc. fun z: Int@Alice + Int@X. u) [Alice] (inr[(fun W::Proc. Int@W) Alice] 1@Alice))
      [fun W::Proc without {Alice, Bob}. fun Y::Proc. W]
      (fst (case select Bob Alice Go inr[Int@Bob] (com[fun Y::Proc. Int@Y] Alice Bob) of
        inl z => select Bob Carol Left (inr[Int@Carol] 2@Carol, fun u: Int@Carol with {}. z)
      | inr v => select Bob Carol Right (inr[Int@Carol] 3@Carol, fun z: Int@Carol with {}. 4@Bob)))
  expect:
    term: inr[Int@Carol] 3@Carol
    messages:
    - Bob -> Alice Go
    - Bob -> Carol Right
    - Alice -> Carol Go
- id: distilled/evaluate-c6368c3f
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a variable and the other a `fst`, at the left side of a pair.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let u = 256@Alice in
    let v = u in
    fun w: Int@Bob with {}.
      case inl[Int@Alice * Int@Bob] w of inl x => (v, 1@Alice)
      | inr x => (fst x, if true@Bob then fst x else fst x)
  expect:
    term: 'fun w: Int@Bob. case inl[Int@Alice * Int@Bob] w of inl x => (256@Alice, 1@Alice) | inr x => (fst x, if true@Bob then fst x else fst x)'
    messages: []
- id: distilled/evaluate-6e638489
  about: The run has no messages and reaches its result. In this case, the rules EqAbs and Tfun are both used.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def h: forall X::Proc. Unit@X = Fun X::Proc. f [X] [fun Y::* => *. Int@X] 1@X;
    def f: forall X::Proc.
        forall Y::(* => *) => *.
          Y (fun Z::*. forall Y::(Proc => *) without {X, Y}. Y X -{X, Y}-> Z) -> Unit@X =
      Fun X::Proc.
        Fun Y::(* => *) => *.
          fun x: Y (fun Z::*.
              forall Y::(Proc => *) without {X, Y}. Y ((fun X::Proc. X) X) -{X, Z, Y}-> Z).
            ()@X;
    (inr[Unit@Alice + Int@Alice] (com[fun X::Proc. Int@X] Alice Bob),
      inr[Unit@Alice + Int@Alice] (com[fun X::Proc. Int@X] Alice Bob))
  expect:
    term: (inr[Unit@Alice + Int@Alice] (com[fun X::Proc. Int@X] Alice Bob), inr[Unit@Alice + Int@Alice] (com[fun X::Proc. Int@X] Alice Bob))
    messages: []
- id: distilled/evaluate-d377aa99
  about: The run has 4 messages and reaches its result. In this case, the components of a pair differ only in that one has an `inl` and the other an integer, at the argument of an application.
  rules: [AppTAbs, Com, AppAbs, App2, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    fst (let x =
      fun x: Unit@Dave + (Int@Dave -> Int@Bob).
        com[fun X::Proc. Unit@Dave + (Int@Dave -> Int@X)] Alice Carol
          (com[fun X::Proc. Unit@Dave + (Int@Dave -> Int@X)] Bob Alice ((Fun X::Proc. x) [Dave])) in
    let y = let y = fun y: Int@Dave. x (inr[Unit@Dave] (com[fun X::Proc. Int@X] Dave Bob)) in y in
    (x (inl[Int@Dave -> Int@Bob] ()@Dave), y 2@Dave))
  expect:
    term: inl[Int@Dave -> Int@Carol] ()@Dave
    messages:
    - Bob -> Alice
    - Alice -> Carol
    - Bob -> Alice
    - Alice -> Carol
- id: distilled/evaluate-040c329e
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a `case` and the other an integer, at the body of a `Fun`.
  rules: [AppTAbs, Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then
      (Fun H::*. select Alice Bob Go Fun Y::Proc. if true@Alice then 1@Y else 1@Y) [Unit@Bob]
    else (Fun G::*. select Alice Bob Again Fun W::Proc. 8@W) [Unit@Bob]
  expect:
    term: Fun Y::Proc. if true@Alice then 1@Y else 1@Y
    messages:
    - Alice -> Bob Go
- id: distilled/evaluate-c8160811
  about: The run has no messages and reaches its result. In this case, the rules Tfun and PCaseScrutinee are both used.
  rules: [AppTAbs, MTApp1, Def, Inr, Case, CaseR, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X = Fun X::Proc. 9223372036854775807@X;
    (case inr[Int@Bob] (f [Bob]) of inl x => ()@Bob | inr x => ()@Bob,
      case inr[Int@Bob] (f [Bob]) of inl x => ()@Bob | inr x => ()@Bob)
  expect:
    term: (()@Bob, ()@Bob)
    messages: []
- id: distilled/evaluate-47d83518
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, inside the body of a `forall`, which is somewhere inside the right side of a pair.
  rules: [Sel, AppAbs, App2, Case, CaseL, CaseR, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case snd (case inr[Unit@Bob] 1@Carol of
        inl u => (inr[Int@Bob] 2@Bob, inl[forall T::*. T -{Bob}-> Int@Carol] 3@Alice)
      | inr y => (inr[Int@Bob] 2@Bob, inl[forall F::*. F -{Bob}-> Int@Carol] 3@Alice)) of
      inl y =>
        let x =
          select Alice Carol Right
          fun z: forall T::* without {Alice, Carol}. T -{Alice, Bob, T}-> Int@Bob.
            (z [Int@Bob * Int@Bob -{Bob}-> Int@Bob * Int@Bob] (fun x: Int@Bob * Int@Bob with {}. x),
              y) in
        fun u: Int@Bob with {Alice}. 4@Carol
    | inr y =>
      (fun u: Int@Alice with {}. fun y: Int@Bob with {Alice}. com[fun X::Proc. Int@X] Alice Carol u)
        5@Alice
  expect:
    term: 'fun u: Int@Bob with {Alice}. 4@Carol'
    messages:
    - Alice -> Carol Right
- id: distilled/evaluate-97ac0b2b
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, inside the left side of a `case`, which is somewhere inside the body of a function.
  rules: [AppAbs, App2, Inl, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inl[Int@Bob * Int@Alice]
        (case inr[Int@Carol]
            (Fun G::(* => Proc) without {Carol}.
              fun u: Int@(G (Unit@Alice * Int@Alice)) with {Bob, G}. 1@Alice) of
          inl x => x
        | inr u => 2@Carol) of
      inl u =>
        let x = let x: Int@Carol = 7@Carol in x in
        case false@Alice of inl y => let z = (y, u) in 3@Carol | inr u => 4@Carol
    | inr z =>
      let u = let y: Int@Carol = 7@Carol in y in
      case inl[(fun Z::Proc. Int@Alice) Bob] (fst z) of inl y => 5@Carol | inr u => 6@Carol
  expect:
    term: 4@Carol
    messages: []
- id: distilled/evaluate-4378709f
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has an integer and the other a unit, at the right side of a sum.
  rules: [AppTAbs, AppAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A', here, A10, __proto__, A1, A2, tau, AB, None, Lena, A, null;
    (let X' = Fun A::Proc => *. fun w: A AB + Int@A2. w in X' [fun z::Proc. Int@A],
      let X' = Fun A::Proc => *. fun w: A AB + Unit@A2. w in X' [fun z::Proc. Int@A])
  expect:
    term: '(fun w: (fun z::Proc. Int@A) AB + Int@A2. w, fun w: (fun z::Proc. Int@A) AB + Unit@A2. w)'
    messages: []
- id: distilled/evaluate-a7a8fe88
  about: The run has 2 messages and reaches its result. In this case, an `inl` holds a sum, then a variable.
  rules: [AppTAbs, MTApp1, Def, Sel, Com, AppAbs, App1, App2, Pair1, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall F::*. F -> F = Fun S::*. fun u: S. u;
    def h: forall G::*. G -> G = Fun R::*. fun u: R. (Fun T::*. fun v: T * R. fst v) [R] (u, u);
    def m: forall H::*. H -> H + H + H = Fun S::*. fun v: S. inl[S + S] v;
    fst (h [Int@Alice * Int@Dave]
      (com[fun U::Proc. Int@U] Bob Alice (select Bob Dave Go 1@Bob), 2@Dave))
  expect:
    term: 1@Alice
    messages:
    - Bob -> Dave Go
    - Bob -> Alice
- id: distilled/evaluate-868631f2
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only inside the body of a `select`, which is somewhere inside the body of a function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (fun z: Int@Bob. select Alice Bob Again 0@Alice, fun z: Int@Bob. select Alice Bob Again 1@Alice)
  expect:
    term: '(fun z: Int@Bob. select Alice Bob Again 0@Alice, fun z: Int@Bob. select Alice Bob Again 1@Alice)'
    messages: []
- id: distilled/evaluate-a1f0f880
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in whether there is `all`, at the set of a restricted kind.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Carol;
    if true@Alice then
      (Fun Wanted::(* without {Alice} => Proc without {Alice}) without {Alice}. ()@Alice)
        [fun X::*. Carol]
    else
      (Fun Wanted::(* without {Alice, all} => Proc without {Alice}) without {Alice}. ()@Alice)
        [fun X::*. Carol]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-7c413f61
  about: The run has 1 message and reaches its result. In this case, CaseL fires under App1, which is under Snd.
  rules: [Sel, AppAbs, App1, App2, CaseL, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      fun u: Int@Alice.
        fun w: (Int@Bob -{Alice, Bob}-> Int@Alice) + Int@Alice.
          let v: Int@Alice * ((Int@Bob -> Int@Alice) + Int@Alice) = (u, w) in v in
    let z = fst (x 1@Alice (inl[Int@Alice] (fun w: (fun V::Proc. Int@V) Bob with {}. 2@Alice))) in
    let v = x z in
    let u = x z in
    (fst (u (inr[Int@Bob -> Int@Alice] 3@Alice)),
      (z,
        snd ((if true@Bob then select Bob Carol L v else select Bob Carol R v)
          (inl[Int@Alice] (com[fun V::Proc. Int@V] Bob Alice)))))
  expect:
    term: (1@Alice, (1@Alice, inl[Int@Alice] (com[fun V::Proc. Int@V] Bob Alice)))
    messages:
    - Bob -> Carol L
- id: distilled/evaluate-4b895a07
  about: The run has 2 messages and reaches its result. In this case, a `fst` is the body of a `select`, which is the operand of a `snd`.
  rules: [AppTAbs, MTApp1, Sel, Com, AppAbs, App1, App2, Pair1, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Zoë, _, `10`, `007`, `2`, _1, `λ`, 甲, `1`, bot;
    let A2: forall `Λίνα`::Proc.
        forall Zoë::Proc.
          (Int@Zoë -> Int@Zoë -> Int@`Λίνα`) -> Int@`Λίνα` * (Int@`Λίνα` -> Int@`Λίνα` -> Int@Zoë) =
      Fun Λίνα::Proc.
        Fun Zoë::Proc.
          fun A: Int@Zoë -> Int@Zoë -> Int@`Λίνα`.
            (A 3@Zoë 7@Zoë,
              fun A2: Int@`Λίνα` with {}.
                snd (select Zoë Λίνα None
                fst ((3@Zoë, fun A2: Int@`Λίνα` with {}. 4@Zoë),
                  Fun Λίνα::Proc without {`2`, _1, `λ`, Zoë}. ()@Zoë))) in
    fst (A2 [`1`] [_1]
      (snd (A2 [_1] [`1`] (fun A: Int@`1` with {}. com[fun Zoë::Proc. Int@Zoë] `1` _1))))
  expect:
    term: 4@`1`
    messages:
    - 1 -> _1
    - 1 -> _1 None
- id: distilled/evaluate-aa1ea026
  about: The run has no messages and reaches its result. In this case, a restricted kind holds `Proc`, then a `forall`, then a process name.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, 甲;
    Fun X::Proc without {forall X::(((* => Proc) => *) => * without {Bob, 甲}) without {Bob, fun Y::* => *.
      Bob}.
      (fun Y::* without {X (fun Y::* => Proc. Int@甲), X} without {X (fun F::* => Proc. Int@Bob)}.
        Y) Unit@Bob, Bob, fun Y::Proc.
      fun F::Proc.
        (fun G::Proc => Proc => Proc. Unit@F) (fun X::Proc. fun T::Proc. Bob)} without {fun X::Proc.
      Int@Bob -{甲, X}-> Unit@X, Unit@甲 + Unit@Bob, all}.
      Fun Y::(Proc => *) without {X, fun Y::*. Y}.
        if true@Bob then fun x: (fun G::Proc without {X}. Unit@Bob) X. x
        else fun x: (fun X::Proc without {X}. Unit@Bob) X. x
  expect:
    term: 'Fun X::Proc without {forall X::(((* => Proc) => *) => * without {Bob, 甲}) without {Bob, fun Y::* => *. Bob}. (fun Y::* without {X (fun Y::* => Proc. Int@甲), X} without {X (fun F::* => Proc. Int@Bob)}. Y) Unit@Bob, Bob, fun Y::Proc. fun F::Proc. (fun G::Proc => Proc => Proc. Unit@F) (fun X::Proc. fun T::Proc. Bob)} without {fun X::Proc. Int@Bob -{甲, X}-> Unit@X, Unit@甲 + Unit@Bob, all}. Fun Y::(Proc => *) without {X, fun Y::*. Y}. if true@Bob then fun x: (fun G::Proc without {X}. Unit@Bob) X. x else fun x: (fun X::Proc without {X}. Unit@Bob) X. x'
    messages: []
- id: distilled/evaluate-4ebada37
  about: The run has 4 messages and reaches its result. In this case, the branches of a `case` differ only in a name, somewhere inside the operand of a `fst`.
  rules: [Sel, AppAbs, CaseL, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (()@Bob,
      case inl[Int@Carol] 7@Carol of
        inl x =>
          select Carol Alice Right
          select Carol Bob Go
          let z = x in
          if true@Dave then
            select Dave Carol L select Dave Bob L fst (let z = z in (0@Alice, false@Bob))
          else
            select Dave Carol R select Dave Bob R fst (let z = z in (0@Alice, inr[Unit@Alice] ()@Bob))
      | inr x => select Carol Alice Left select Carol Bob Right 3@Alice)
  expect:
    term: (()@Bob, 0@Alice)
    messages:
    - Carol -> Alice Right
    - Carol -> Bob Go
    - Dave -> Carol L
    - Dave -> Bob L
- id: distilled/evaluate-78f74bff
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only inside the name of a type function, which is somewhere inside the kind of a `Fun`.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Dave, `Int`, __proto__;
    ((Fun Wanted::* without {Dave, `Int`} without {fun X::Proc. __proto__} => Proc. ()@Dave)
        [fun Y::* without {Dave, `Int`}. Dave],
      (Fun Wanted::* without {Dave, `Int`} without {fun Dave::Proc. __proto__} => Proc. ()@Dave)
        [fun Y::* without {Dave, `Int`}. Dave])
  expect:
    term: (()@Dave, ()@Dave)
    messages: []
- id: distilled/evaluate-374db38b
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in that one has a function and the other a `Fun`, at the argument of an application.
  rules: [AppTAbs, Sel, AppAbs, App1, App2, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes X, Dave, x, X';
    ((let null = fun null: Int@x. null in null 1@x,
        let null = Fun V::Proc without {Dave}. fun null: Int@V + Int@Dave. fun tau: Int@V. null in
        let tau = null [X'] in
        let null = null [X'] in
        (tau (inr[Int@X'] 4@Dave) 5@X', null (inl[Int@Dave] 2@X') 3@X')),
      select X' x No fun null: Int@X'. null)
  expect:
    term: '((1@x, (inr[Int@X''] 4@Dave, inl[Int@Dave] 2@X'')), fun null: Int@X''. null)'
    messages:
    - X' -> x No
- id: distilled/evaluate-6be2099d
  about: The run has 2 messages and reaches its result. In this case, the program projects to a network in which NCho fires under NInl, which is under NPair2.
  rules: [Sel, Inl, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (select Alice Bob Right fun x: Int@Bob -{Alice}-> Int@Bob. x 2@Bob,
      inl[Int@Bob] (snd (4@Alice, select Alice Bob Right 4@Alice)))
  expect:
    term: '(fun x: Int@Bob -{Alice}-> Int@Bob. x 2@Bob, inl[Int@Bob] 4@Alice)'
    messages:
    - Alice -> Bob Right
    - Alice -> Bob Right
- id: distilled/evaluate-a6ac154d
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in that one has a function name and the other a `snd`, at the function of a type application.
  rules: [Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def h: forall X::Proc. Unit@X + Int@X = Fun X::Proc. f [X];
    def f: forall X::Proc. Unit@X + Int@X = Fun X::Proc. inr[Unit@X] 1@X;
    com[fun X::Proc.
      Int@Alice * (forall T::Proc without {Alice} => *. Int@X) -> (Unit@X + Int@X) * Int@X] Bob Carol
      (fun x: Int@Alice * (forall T::Proc without {Alice} => *. Int@Bob).
        (h [Bob], snd (snd (x, x)) [fun X::Proc. Int@X]))
  expect:
    term: 'fun x: Int@Alice * (forall T::Proc without {Alice} => *. Int@Carol). (h [Carol], snd (snd (x, x)) [fun X::Proc. Int@X])'
    messages:
    - Bob -> Carol
- id: distilled/evaluate-866747ff
  about: The run has no messages and reaches its result. In this case, an `inl` holds a `Unit` type, then a `case`.
  rules: [Inl, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: processes A, B; inl[Unit@A] (if true@A then true@B else true@B)
  expect:
    term: inl[Unit@A] true@B
    messages: []
- id: distilled/evaluate-a89fccb6
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in a number, somewhere inside the scrutinee of a `case`.
  rules: [CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice;
    if false@Alice then
      case inr[(fun R::*. R) (Int@Alice + Int@Alice)] (inl[Int@Alice] 2@Alice) of inl v => v
      | inr v => v
    else
      case inr[(fun S::*. S) (Int@Alice + Int@Alice)] (inl[Int@Alice] 1@Alice) of inl x => x
      | inr x => x
  expect:
    term: inl[Int@Alice] 1@Alice
    messages: []
- id: distilled/evaluate-905da27f
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `case` and the other an integer, at the right side of a `case`.
  rules: [AppTAbs, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes z, _, x', Dave;
    if false@_ then
      if com[fun `λ`::Proc. Bool@`λ`] z _ false@z then
        if true@_ then 8@_ else if false@_ then if true@_ then 7@_ else 4@_ else 2@_
      else if true@_ then 8@_ else 6@_
    else if (Fun `λ`::Proc. false@`λ`) [_] then snd (1@_, 0@_) else 7@_
  expect:
    term: 7@_
    messages: []
- id: distilled/evaluate-11301154
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only in the number of members, at the set of a function.
  rules: [AppTAbs, Sel, AppAbs, App1, Case, CaseR, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes AB, x, z;
    if false@AB then
      if false@AB then
        snd (fst (fun None: Int@AB with {}. None, select x AB `007` fun None: Int@AB with {}. None),
          fst (fun None: Int@AB with {AB}. None, select x AB `007` fun None: Int@AB with {}. None))
      else
        fst (fun None: (fun 甲::Proc. Int@甲) AB with {}. None,
          select x AB `007` fun None: Int@AB with {}. None)
    else
      if (Fun tau::* without {z}. fun None: tau with {x}. None) [Bool@AB] false@AB then
        fst (fun None: Int@AB with {}. None, select x AB `007` fun None: Int@AB with {}. None)
      else fst (com[fun 甲::Proc. Int@甲] AB AB, select x AB `007` fun None: Int@AB with {}. None)
  expect:
    term: com[fun 甲::Proc. Int@甲] AB AB
    messages:
    - x -> AB 007
- id: distilled/evaluate-89b01260
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only in that one has a pair and the other an application, at the operand of a `fst`.
  rules: [AppTAbs, Sel, AppAbs, App1, App2, Inl, Inr, Case, CaseR, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun Z::Proc.
      fun x: Unit@Z * Int@Alice + Int@Z + Unit@Z.
        case inr[Int@Z] (select Bob Z Right 0@Z) of inl y => 2@Z | inr z => z)
      [Carol]
      (inl[Int@Carol + Unit@Carol]
        (fst (()@Carol, inr[Int@Bob] 2@Bob),
          fst ((fun x: Int@Carol + Int@Alice with {}. (3@Alice, 9@Carol)) (inr[Int@Carol] 4@Alice))))
  expect:
    term: 0@Carol
    messages:
    - Bob -> Carol Right
- id: distilled/evaluate-478688bb
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a `com` and the other a variable, at the body of a `select`.
  rules: [AppTAbs, Sel, AppAbs, CaseL, Pair1, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then
      select Bob Bob Again
      (Fun X::*. let x = com[fun Alice::Proc. Int@Alice] Alice Bob in fst (select Alice Bob Stop x, x))
        [Int@Alice]
    else
      if false@Alice then
        select Bob Bob Again
        (Fun X::*.
          let z = com[fun Y::Proc. Int@Y] Alice Bob in
          fst (select Alice Bob Yes com[fun Y::Proc. Int@Y] Alice Bob, z))
          [Int@Alice]
      else
        select Bob Bob Again
        (Fun X::*. let z = com[fun Y::Proc. Int@Y] Alice Bob in fst (select Alice Bob Go z, z))
          [Int@Alice]
  expect:
    term: com[fun Alice::Proc. Int@Alice] Alice Bob
    messages:
    - Alice -> Bob Stop
- id: distilled/evaluate-4d93069c
  about: The run has no messages and reaches its result. In this case, an `inr` holds a function type, then a function.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall T::*. T + T -> T + T = Fun Bob::*. fun x: (fun T::*. T) (Bob + Bob). x;
    f [Int@Bob + Unit@Carol -{Alice}-> Int@Alice * Int@Bob]
      (inr[Int@Bob + Unit@Carol -> Int@Alice * Int@Bob]
        (fun x: Int@Bob + Unit@Carol with {}. (1@Alice, 2@Bob)))
  expect:
    term: 'inr[Int@Bob + Unit@Carol -> Int@Alice * Int@Bob] (fun x: Int@Bob + Unit@Carol. (1@Alice, 2@Bob))'
    messages: []
- id: distilled/evaluate-97c4cbf2
  about: The run has no messages and reaches its result. In this case, Proj2 fires under Inr, which is under Inr.
  rules: [Inr, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: processes Bob, `all`; inr[Int@Bob * Int@`all`] (inr[Int@`all`] (snd (inr[Int@`all`] 1@Bob, 1@Bob)))
  expect:
    term: inr[Int@Bob * Int@`all`] (inr[Int@`all`] 1@Bob)
    messages: []
- id: distilled/evaluate-5d85e1ad
  about: The run has no messages and reaches its result. In this case, a function holds an applied type function, then a function name.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A, A10, a;
    def `all`: forall __proto__::Proc. Int@__proto__ = Fun None::Proc. -2@None;
    let _1 =
      Fun here::* without {A} => *.
        if true@a then select a A L fun x: here Unit@A10. `all`
        else select a A R fun x: here Unit@A10. `all` in
    -1@a
  expect:
    term: -1@a
    messages: []
- id: distilled/evaluate-88bec826
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ only in a name, somewhere inside the body of a `select`.
  rules: [Sel, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: processes Alice, Bob; (select Bob Alice Left (1@Bob, 2@Bob), select Bob Alice Left (1@Bob, 2@Alice))
  expect:
    term: ((1@Bob, 2@Bob), (1@Bob, 2@Alice))
    messages:
    - Bob -> Alice Left
    - Bob -> Alice Left
- id: distilled/evaluate-d37b98b3
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in a name, somewhere inside the function of a type application.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, CaseL, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `1`, 0x, Dave, `2`;
    let null =
      Fun x'::* without {`1`}.
        Fun A1::* => Proc.
          fun tau: (fun V::Proc. Int@V) (A1 (Int@Dave * Unit@`2` + (Int@Dave -> Int@Dave))) *
            (fun V::Proc. Int@V) (A1 (Int@Dave * Unit@`2` + (Int@Dave -> Int@Dave))).
            tau in
    if true@0x then
      select 0x `2` L select 0x Dave L fst (null [Unit@Dave] [fun x'::*. `2`] (0@`2`, 4@`2`))
    else select 0x `2` R select 0x Dave R fst (null [Unit@`2`] [fun x'::*. `2`] (0@`2`, 4@`2`))
  expect:
    term: 0@`2`
    messages:
    - 0x -> 2 L
    - 0x -> Dave L
- id: distilled/evaluate-9b476a64
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `select` and the other an integer, somewhere inside the body of a `Fun`.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let z =
      Fun Y::Proc.
        if false@Y then
          if inl[Unit@Y] (com[fun U::Proc. Unit@U] Y Y ()@Y) then
            (Fun U::Proc. select Y Bob Left select Y Bob Again 8@Bob) [Y]
          else (Fun U::Proc. select Y Bob Stop 1@Bob) [Y]
        else
          if fst (true@Y, (3@Y, 5@Y)) then (Fun W::Proc. select Y Bob Left select Y Bob Again 8@Bob) [Y]
          else (Fun Z::Proc. select Y Bob Left select Y Bob Stop 7@Bob) [Y] in
    z
  expect:
    term: Fun Y::Proc. if false@Y then if inl[Unit@Y] (com[fun U::Proc. Unit@U] Y Y ()@Y) then (Fun U::Proc. select Y Bob Left select Y Bob Again 8@Bob) [Y] else (Fun U::Proc. select Y Bob Stop 1@Bob) [Y] else if fst (true@Y, (3@Y, 5@Y)) then (Fun W::Proc. select Y Bob Left select Y Bob Again 8@Bob) [Y] else (Fun Z::Proc. select Y Bob Left select Y Bob Stop 7@Bob) [Y]
    messages: []
- id: distilled/evaluate-1d650660
  about: The run has 4 messages and reaches its result. In this case, the branches of a `case` differ only in the number of members, somewhere inside the operand of a `snd`.
  rules: [Sel, Com, AppAbs, App2, CaseL, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      fun x: Int@Carol -> Int@Alice with {}.
        let v =
          if true@Alice then
            select Alice Bob L
            x (snd (Fun Z::Proc without {}. ()@Bob, com[fun X::Proc. Int@X] Carol Carol 1@Carol))
          else
            select Alice Bob R
            x
              (snd (Fun Z::Proc without {Alice}. ()@Bob,
                com[fun X::Proc. Int@X] Carol Carol 1@Carol)) in
        2@Bob in
    let y: Int@Bob = x (com[fun W::Proc. Int@W] Carol Alice) in
    x (com[fun Z::Proc. Int@Z] Carol Alice)
  expect:
    term: 2@Bob
    messages:
    - Alice -> Bob L
    - Carol -> Alice
    - Alice -> Bob L
    - Carol -> Alice
- id: distilled/evaluate-afe071a4
  about: The run has no messages and reaches its result. In this case, a `case` holds an `inl`, then an `inl`, then an `inr`.
  rules: [AppTAbs, MTApp1, CaseL, Pair1, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    snd (snd ((Fun Y::Proc.
      (case inl[(fun X::Proc. forall T::Proc without {Alice, X} => * without {Alice, Bob, X}. Unit@X) Y]
            1@Bob of
          inl x => inl[Int@Y] 2@Y
        | inr y => inr[Int@Y] 3@Y,
        (4@Bob, Fun X::Proc without {Y}. 5@Bob)))
      [Alice]))
      [Bob]
  expect:
    term: 5@Bob
    messages: []
- id: distilled/evaluate-08fb747b
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `snd` and the other an application, at the body of a function.
  rules: [AppAbs, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice;
    case case inl[Unit@Alice * Int@Alice] ()@Alice of inl `2` => inr[Int@Alice] (7@Alice, 6@Alice)
      | inr `2` => inl[Int@Alice * Int@Alice] 7@Alice of
      inl _1 => let X = inl[Unit@Alice] (select Alice Alice _1 ()@Alice) in _1
    | inr _ =>
      case inr[(fun bot::Proc. Unit@bot) Alice] ()@Alice of
        inl `2` => let x' = fun x': Int@Alice. (x', snd _) in snd _
      | inr x' =>
        let `2` = fun `2`: Int@Alice. (`2`, snd _) in (fun _1: Int@Alice with {}. 1@Alice) 3@Alice
  expect:
    term: 1@Alice
    messages: []
- id: distilled/evaluate-cc51d5b5
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a unit and the other a `Fun`, at the body of a `Fun`.
  rules: [AppTAbs, MTApp1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, Other;
    snd (Fun Wanted::*. ()@Bob, Fun Wanted::*. Fun Wanted::*. ()@Bob)
      [forall Y::Proc. forall F::(* => Proc) => * => *. F (fun X::*. Bob) Unit@Y]
  expect:
    term: Fun Wanted'::*. ()@Bob
    messages: []
- id: distilled/evaluate-33d1cb28
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in a name, somewhere inside the kind of a `Fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    fun w: forall F::* without {Bob}. F -{F}-> Int@Bob + Unit@Bob.
      (Fun H::* without {Alice}. fun z: H with {}. z,
        Fun H::* without {Bob}. fun u: H with {Alice}. snd (u, u))
  expect:
    term: 'fun w: forall F::* without {Bob}. F -{F}-> Int@Bob + Unit@Bob. (Fun H::* without {Alice}. fun z: H. z, Fun H::* without {Bob}. fun u: H with {Alice}. snd (u, u))'
    messages: []
- id: distilled/evaluate-021772ea
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ only in that one has a product and the other a sum, at the other summand of an `inl`.
  rules: [Sel, Com, AppAbs, App2, Inl, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `10`, `2`;
    (Fun offer::Proc => *. fun __proto__: offer `2`. __proto__,
      let __proto__ =
        snd (inl[Int@`2` * Int@`10`]
            (inl[Int@`10`] (com[fun x'::Proc. Int@x'] `10` `2` (select `2` `2` Yes 1@`10`))),
          inl[Int@`2` + Int@`10`]
            (inl[Int@`10`] (com[fun x'::Proc. Int@x'] `10` `2` (select `2` `2` Yes 1@`10`)))) in
      __proto__)
  expect:
    term: '(Fun offer::Proc => *. fun __proto__: offer `2`. __proto__, inl[Int@`2` + Int@`10`] (inl[Int@`10`] 1@`2`))'
    messages:
    - 10 -> 2
    - 10 -> 2
- id: distilled/evaluate-d84c83d5
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in a name, at the left variable of a `case`.
  rules: [Sel, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case case inr[Int@Carol] 1@Carol of
        inl y =>
          select Carol Alice Left select Alice Bob Left inr[Int@Carol] (fun y: Int@Alice with {}. 2@Bob)
      | inr x =>
        select Carol Alice Right
        select Alice Bob Go
        inr[Int@Carol] (com[fun Z::Proc. Int@Z] Alice Bob) of
      inl x =>
        case inl[Int@Carol] 3@Carol of inl x => select Carol Alice Left (4@Alice, 5@Alice)
        | inr y => select Carol Alice Right (6@Alice, 7@Alice)
    | inr y =>
      case inl[Int@Carol] 3@Carol of inl z => select Carol Alice Left (4@Alice, 5@Alice)
      | inr z => select Carol Alice Right (6@Alice, 7@Alice)
  expect:
    term: (4@Alice, 5@Alice)
    messages:
    - Carol -> Alice Right
    - Alice -> Bob Go
    - Carol -> Alice Left
- id: distilled/evaluate-92c30640
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in a number, somewhere inside the body of an `inr`.
  rules: [Sel, AppAbs, Inl, Case, CaseL, Pair1, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inl[Int@Alice] (fst (select Bob Bob Maybe 1@Alice, 2@Carol)) of
      inl x =>
        let x' = (3@Bob, inr[Int@Bob] 5@Bob) in
        select Alice Bob Stop
        select Bob Carol Left
        Fun X::Proc. x
    | inr x =>
      let x' = (3@Bob, inr[Int@Bob] 4@Bob) in
      select Alice Bob Left
      select Bob Carol Right
      let x' = x in
      Fun X::Proc. x
  expect:
    term: Fun X::Proc. 1@Alice
    messages:
    - Alice -> Bob Stop
    - Bob -> Carol Left
- id: distilled/evaluate-e8e7ad65
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in that one has a pair and the other an integer, at the argument of an application.
  rules: [Com, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (com[fun Y::Proc. Int@Carol * Int@Y] Bob Bob (3@Carol, 3@Bob),
      com[fun Z::Proc. Int@Z] Carol Bob 1@Carol)
  expect:
    term: ((3@Carol, 3@Bob), 1@Bob)
    messages:
    - Carol -> Bob
- id: distilled/evaluate-d96c4f8f
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in a name, somewhere inside the body of an `inr`.
  rules: [CaseR, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (case inr[Int@Carol] (fun z: Int@Dave with {Bob}. 1@Carol) of inl v => 2@Alice | inr z => 3@Alice,
      case inr[Int@Carol] (fun z: Int@Dave with {Bob}. 1@Alice) of inl v => 2@Alice | inr z => 3@Alice)
  expect:
    term: (3@Alice, 3@Alice)
    messages: []
- id: distilled/evaluate-b3dfe908
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an `inr` and the other a function, at the argument of an application.
  rules: [AppTAbs, Sel, Com, AppAbs, App1, CaseL, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    ((Fun T::Proc => *. fun x: T Bob. com[fun X::Proc. Int@Alice] Carol Bob 1@Alice)
        [fun X::Proc. Int@X + Int@X]
        (inr[Int@Bob] 2@Bob),
      (if true@Alice then select Alice Carol L com[fun X::Proc. Unit@X -> Int@Alice -> Unit@X] Bob Bob
      else select Alice Carol R com[fun X::Proc. Unit@X -> Int@Alice -> Unit@X] Bob Bob)
        (fun x: Unit@Bob. fun y: Int@Alice. x))
  expect:
    term: '(1@Alice, fun x: Unit@Bob. fun y: Int@Alice. x)'
    messages:
    - Carol -> Bob
    - Alice -> Carol L
- id: distilled/evaluate-864d8ef8
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an integer and the other an application, at the argument of an application.
  rules: [AppTAbs, MTApp1, Com, AppAbs, App1, App2, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    ((let z: (Int@Bob -{Alice}-> Int@Bob) + Unit@Alice * Int@Bob =
        inr[Int@Bob -{Alice}-> Int@Bob] (()@Alice, 1@Bob) in
      com[fun V::Proc.
        forall G::(Proc => *) without {V}.
          G Bob -> (Int@Bob -{V}-> Int@Bob) + Unit@V * Int@Bob] Alice Carol
        (Fun R::(Proc => *) without {Alice}. fun y: R Bob. z))
        [fun Y::Proc. Int@Y]
        2@Bob,
      let z = com[fun X::Proc. Int@X] Carol Bob 3@Carol in z)
  expect:
    term: (inr[Int@Bob -{Carol}-> Int@Bob] (()@Carol, 1@Bob), 3@Bob)
    messages:
    - Alice -> Carol
    - Carol -> Bob
- id: distilled/evaluate-2476172c
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has an application and the other a `select`, at the body of a function.
  rules: [Sel, Com, AppAbs, App2, CaseR, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Int@X] Carol Alice
      (case inr[Int@Bob] (1@Carol, 2@Carol) of
        inl x =>
          let x = Fun T::*. fun x: T * T. fst x in (Fun T::*. fun x: T with {}. x) [Int@Carol] 3@Carol
      | inr x => let y = Fun T::*. fun x: T * T. fst x in select Carol Alice Go fst x)
  expect:
    term: 1@Alice
    messages:
    - Carol -> Alice Go
    - Carol -> Alice
- id: distilled/evaluate-c8678e86
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in that one has an integer and the other a `case`, at the body of a function.
  rules: [AppTAbs, Sel, AppAbs, App1, App2, Pair1, Fst, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun X::(Proc => Proc => *) without {Alice, Bob}.
        fun x: X Bob Alice * X Bob Alice.
          ((Fun X::*. fun x: X. select Carol Bob Left x) [Unit@Alice] ()@Alice,
            fun x': Int@Carol * Int@Carol. fst x) in
    fst (x [fun Bob::Proc. fun X::Proc. (Unit@X -{X}-> Int@Carol) * (Int@Bob + Unit@X)]
      (snd (()@Bob,
        ((fun x: (fun Bob::*. Bob) Unit@Alice with {}. 2@Carol, inl[Unit@Alice] 5@Bob),
          (fun x: Unit@Alice with {}.
              if true@Carol then select Carol Alice L 8@Carol else select Carol Alice R 8@Carol,
            inl[Unit@Alice] 7@Bob)))))
  expect:
    term: ()@Alice
    messages:
    - Carol -> Bob Left
- id: distilled/evaluate-4632033c
  about: The run has 1 message and reaches its result. In this case, a `case` holds an `inl`, then a `select`, then a `Fun`.
  rules: [Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. forall T::*. T -> forall Y::Proc. T] Alice Bob
      (Fun T::*.
        fun x: (fun S::*. S) T.
          let y = let y = Fun S::*. x in (y [T], x) in
          let z: T = fst y in
          case inl[Int@Alice] 1@Bob of inl u => select Bob Alice Again Fun X::Proc. select Bob X Again z
          | inr u => Fun X::Proc. z)
  expect:
    term: 'Fun T::*. fun x: (fun S::*. S) T. let y: T * T = let y: forall S::*. T = Fun S::*. x in (y [T], x) in let z: T = fst y in case inl[Int@Bob] 1@Alice of inl u => select Alice Bob Again Fun X::Proc. select Alice X Again z | inr u => Fun X::Proc. z'
    messages:
    - Alice -> Bob
- id: distilled/evaluate-19e99a49
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a variable and the other a `snd`, at the body of a `select`.
  rules: [Sel, Com, Inr, Case, CaseR, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    if false@Dave then
      case inr[Int@Alice]
          (case com[fun Dave::Proc. Int@Dave + Int@Dave] Frank Alice (inr[Int@Frank] 8@Frank) of
            inl x => select Dave Alice Left x
          | inr x => select Dave Alice Left x) of
        inl x => x
      | inr x => x
    else
      case inr[Int@Alice]
          (case com[fun X::Proc. Int@X + Int@X] Frank Alice (inr[Int@Frank] 8@Frank) of
            inl x => select Dave Alice Go x
          | inr x => select Dave Alice Go snd (x, x)) of
        inl x => x
      | inr x => x
  expect:
    term: 8@Alice
    messages:
    - Frank -> Alice
    - Dave -> Alice Go
- id: distilled/evaluate-de1e6029
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the location of a unit, which is somewhere inside the body of a `Fun`.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Erin, Other;
    if true@Erin then (Fun Wanted::Proc. ()@Erin) [Erin] else (Fun Erin::Proc. ()@Erin) [Erin]
  expect:
    term: ()@Erin
    messages: []
- id: distilled/evaluate-9e04e77f
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has an arrow and the other `*`, at the domain of an arrow.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Carol, Other;
    ((Fun Wanted::(* => Proc) => Proc. ()@Carol)
        [fun Y::* => Proc. Y ((fun X::Proc. forall G::(Proc => *) => Proc. Int@X) Carol)],
      (Fun Wanted::(* => Proc) => Proc. ()@Carol)
        [fun Y::* => Proc. Y ((fun X::Proc. forall G::* => Proc. Int@X) Carol)])
  expect:
    term: (()@Carol, ()@Carol)
    messages: []
- id: distilled/evaluate-c078f24c
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has an `inl` and the other an `inr`, somewhere inside the body of a function.
  rules: [AppTAbs, Sel, AppAbs, App1, App2, Inr, Case, CaseR, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes _, _1, x';
    (let offer: (Unit@_1 -> Int@_) + (forall _::Proc. Int@_) =
      inr[Unit@_1 -> Int@_] (Fun x::Proc. 6@x) in
    fun None: Int@_ -> Unit@_.
      case inr[(fun x::Proc. Int@_1) x'] ((Fun _::Proc. 1@_) [_1]) of
        inl offer' => let None = (offer, None 5@_) in select _1 x' A10 select _1 _ A10 inl[Int@x'] 2@x'
      | inr offer' =>
        let offer = (offer, None 5@_) in
        select _1 x' A2
        select _1 _ A2
        inr[Int@x']
          ((fun None: (fun _::Proc. Int@_) x' with {}. None)
            (let offer = 3@_1 in let None = offer in 4@x')))
      (fun None: Int@_ with {}. ()@_)
  expect:
    term: inr[Int@x'] 4@x'
    messages:
    - _1 -> x' A2
    - _1 -> _ A2
- id: distilled/evaluate-a1c17444
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has an integer and the other a variable, at the body of a function.
  rules: [AppTAbs, AppAbs, App1, App2, CaseR, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, None;
    (Fun A::Proc. 1@Bob,
      let w: (fun offer::*. offer) Int@None =
        fst (case inr[Int@Bob] (fun w: Int@None with {}. w) of
          inl w => let `all` = 5@Bob in (3@None, fun bot: Int@Bob with {}. bot)
        | inr w => let `all` = 5@Bob in (4@None, fun bot: Int@Bob with {}. bot)) in
      snd (snd ((Fun offer::(Proc => * => *) without {Bob, None} without {None}.
        fun `all`: offer None (Int@Bob * Int@Bob). ((`all`, w), (w, `all`)))
        [fun A::Proc. fun offer::*. Int@A]
        (case inr[(fun A::Proc. Int@A) None] ()@Bob of inl `all` => let bot = w in 2@None
        | inr `all` => let bot = w in w))))
  expect:
    term: (Fun A::Proc. 1@Bob, 4@None)
    messages: []
- id: distilled/evaluate-2f37cf54
  about: The run has no messages and reaches its result. In this case, a unit is the body of an `inr`, which is the body of an `inr`.
  rules: [AppTAbs, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Dave, x', _1, z;
    let `in` =
      Fun A1::*.
        fun `in`: A1.
          fun w: forall A10::*. A10 -{Dave}-> A10 * Int@x'.
            (`in`,
              fst (w [forall A10::Proc => * without {Dave, _1, A1}. A10 _1 -{A1, _1, A10}-> Int@z]
                (Fun A10::Proc => * without {Dave, _1, A1}.
                  fun `all`: A10 _1 with {A1, _1, A10}. 1@z))) in
    let w = snd (`in` [Int@z] 2@z (Fun A1::*. fun w: A1 with {Dave}. (w, 3@x'))) in
    let `all` =
      `in` [(Unit@Dave + Int@z) + Int@z + Unit@Dave] (inr[Unit@Dave + Int@z] (inr[Int@z] ()@Dave))
        (Fun A1::*. fun `all`: A1 with {Dave}. (`all`, 4@x')) in
    (fst `all`, w)
  expect:
    term: '(inr[Unit@Dave + Int@z] (inr[Int@z] ()@Dave), Fun A10::Proc => * without {Dave, _1, Int@z}. fun `all`: A10 _1 with {Int@z, _1, A10}. 1@z)'
    messages: []
- id: distilled/evaluate-04d03320
  about: The run has 3 messages and reaches its result. In this case, Sel fires under App1, which is under Case.
  rules: [Sel, AppAbs, App1, App2, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case (select Alice Carol Right
      fun y: (fun X::Proc. Int@X) Bob with {}. inr[Int@Dave] (fun x: Int@Carol with {}. ()@Alice))
        1@Bob of
      inl x => select Carol Bob Go 2@Bob
    | inr x =>
      select Carol Bob Left (fun y: Int@Bob with {Alice, Carol}. y) (select Bob Alice Right 3@Bob)
  expect:
    term: 3@Bob
    messages:
    - Alice -> Carol Right
    - Carol -> Bob Left
    - Bob -> Alice Right
- id: distilled/evaluate-e4df810b
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in the order of the parts of a pair, at the argument of an application.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun X::Proc.
        fun x: Int@X * Int@X -> Unit@X * Int@Bob.
          fun y: Int@Alice. (if true@Bob then fst (x (2@X, 1@X)) else fst (x (1@X, 2@X)), y) in
    x
  expect:
    term: 'Fun X::Proc. fun x: Int@X * Int@X -> Unit@X * Int@Bob. fun y: Int@Alice with {Bob}. (if true@Bob then fst (x (2@X, 1@X)) else fst (x (1@X, 2@X)), y)'
    messages: []
- id: distilled/evaluate-b339b788
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only inside the location of a unit, which is somewhere inside the body of an `inr`.
  rules: [AppAbs, App2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice;
    let x =
      snd (inr[Int@Alice] (fun x: (fun X::Proc. Unit@Alice) Alice with {}. 1@Alice),
        inr[Int@Alice] (fun x: (fun X::Proc. Unit@X) Alice with {}. 1@Alice)) in
    x
  expect:
    term: 'inr[Int@Alice] (fun x: (fun X::Proc. Unit@X) Alice. 1@Alice)'
    messages: []
- id: distilled/evaluate-1eaa206b
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a function and the other a type application, at the body of a `select`.
  rules: [AppTAbs, Sel, Com, AppAbs, App1, CaseR, Pair1, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Alice then
      (Fun T::*. fst ((select Alice Bob Again fun x: Int@Alice with {}. x) 2@Alice, 1@Bob)) [Unit@Alice]
    else
      (Fun T::*.
        fst ((select Alice Bob No
          (Fun X::Proc. com[fun Y::Proc. Int@Y -> Int@Y] Alice X (fun x: Int@Alice with {}. 3@Alice))
            [Alice])
            2@Alice,
          1@Bob))
        [Unit@Alice]
  expect:
    term: 3@Alice
    messages:
    - Alice -> Bob No
- id: distilled/evaluate-e18497ff
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, inside the left side of a pair, which is somewhere inside the body of an `inr`.
  rules: [AppTAbs, Sel, AppAbs, App1, App2, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes send, bot, ami, `all`;
    let AB = Fun _1::* without {}. fun AB: _1 * _1. ()@ami in
    let A10 = AB [(Unit@send + Int@send) + Int@send * Int@send] in
    let x': Unit@ami =
      fst (A10
          (select `all` bot Λίνα
          (inr[(fun `007`::Proc. Unit@`007` + Int@`007`) send] (1@send, 2@send),
            inr[Unit@send + Int@send] (3@send, 4@send))),
        AB [Int@send -{bot, `all`}-> Unit@ami]
          (fun x: Int@send with {bot, `all`}. ()@ami, fun w: Int@send with {bot, `all`}. ()@ami)) in
    x'
  expect:
    term: ()@ami
    messages:
    - all -> bot Λίνα
- id: distilled/evaluate-8d5b88e9
  about: The run has 1 message and reaches its result. In this case, a pair holds a `snd`, then a function.
  rules: [AppTAbs, Com, AppAbs, App1, App2, Pair1, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun X::Proc.
      snd ((Fun X'::*.
        fun x: X'.
          let x' = Fun X'5::Proc. select Alice Bob Yes fun x: Int@X with {Bob, Carol, X', X'5}. ()@X in
          x)
        [Int@Bob * (Unit@Carol -{Bob, X}-> Int@Alice)]
        (snd (3@Bob, 2@Bob), fun x: Unit@Carol with {Bob, X}. 1@Alice))
        (com[fun X::Proc. Unit@X] X Carol ()@X))
      [Bob]
  expect:
    term: 1@Alice
    messages:
    - Bob -> Carol
- id: distilled/evaluate-96a686eb
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only inside the type of a function, which is somewhere inside the body of a `select`.
  rules: [Sel, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes bot, Carol, `all`;
    let x: forall a::Proc => *. a `all` -> forall A10::*. A10 -> A10 =
      if true@Carol then
        select Carol `all` L
        Fun a::Proc => *.
          fun _: a `all`. let _ = fun _: forall a::Proc => *. a `all`. _ in Fun A10::*. fun x: A10. x
      else
        select Carol `all` R
        Fun a::Proc => *. fun _: a `all`. let _ = fun _: a `all`. _ in Fun A10::*. fun x: A10. x in
    x
  expect:
    term: 'Fun a::Proc => *. fun _: a `all`. let _: (forall a::Proc => *. a `all`) -> forall a::Proc => *. a `all` = fun _: forall a::Proc => *. a `all`. _ in Fun A10::*. fun x: A10. x'
    messages:
    - Carol -> all L
- id: distilled/evaluate-83f08256
  about: The run has no messages and reaches its result. In this case, an application is the function of a type application, which is the left side of a `case`.
  rules: [AppTAbs, MTApp1, Com, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = fun x: Unit@Alice. Fun X::Proc. Fun X::Proc. x in
    com[fun X::Proc. Unit@X] Alice Alice
      ((if true@Alice then x ()@Alice [Alice] else x ()@Alice [Alice]) [Bob])
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-7168043c
  about: The run has no messages and reaches its result. In this case, the variable of a `Fun` has the name of a definition, and is used as the type of a function.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App2, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `1`, `2`, 0x, Λίνα, _1, x', z, `10`, X', x, Zoë;
    def `1`: forall `1`::Proc. forall X'::Proc without {`1`}. Int@`1` =
      Fun `1`::Proc. Fun X'::Proc without {`1`}. 1@`1`;
    def z: forall `1`::Proc.
        forall `1`::*. `1` -> forall `1`::Proc. forall X'::Proc without {`1`}. Int@`1` =
      Fun `1`::Proc without {}. Fun `1`::*. fun w: `1`. `1`;
    let w = let w = ()@`10` in (w, z [`1`]) in w
  expect:
    term: '(()@`10`, Fun 1''12::*. fun w: 1''12. `1`)'
    messages: []
- id: distilled/evaluate-66059aa7
  about: The run has no messages and reaches its result. In this case, a pair holds a variable, then a `Fun`.
  rules: [AppTAbs, AppAbs, App2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y =
      fun y: Unit@Alice * Int@Carol + Int@Bob. snd (y, Fun X::Proc. inl[Int@X] (()@Alice, 6@Carol)) in
    y ((Fun X::Proc. inl[Int@X] (()@Alice, 6@Carol)) [Bob])
  expect:
    term: Fun X::Proc. inl[Int@X] (()@Alice, 6@Carol)
    messages: []
- id: distilled/evaluate-f4e1e878
  about: The run has 3 messages and reaches its result. In this case, a type application holds a `case`, then a type variable.
  rules: [AppTAbs, MTApp1, Def, Sel, AppAbs, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes x, _1, _;
    def A': forall A10::Proc. Int@A10 = Fun A10::Proc without {}. select A10 A10 A' 1@A10;
    let 0x: Unit@x = ()@x in
    case select _1 _1 A' inl[Int@_1] 2@_1 of
      inl `007` =>
        select _1 x A'
        select _1 _ A'
        (Fun None::Proc. (if true@x then select x _ L A' else select x _ R A') [None]) [x]
    | inr `007` => select _1 x Go select _1 _ A10 3@x
  expect:
    term: 1@x
    messages:
    - _1 -> x A'
    - _1 -> _ A'
    - x -> _ L
- id: distilled/evaluate-b3f8f408
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has an integer and the other a `case`, at the body of a `Fun`.
  rules: [AppTAbs, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Bob then
      if false@Bob then
        if true@Bob then (Fun X::*. -1@Bob) [Unit@Alice * Int@Alice]
        else (Fun X::*. if true@Bob then -1@Bob else -1@Bob) [Unit@Alice * Int@Alice]
      else (Fun X::*. 9007199254740993@Bob) [Unit@Alice * Int@Alice]
    else (Fun X::*. 2147483648@Bob) [Unit@Alice * Int@Alice]
  expect:
    term: 2147483648@Bob
    messages: []
- id: distilled/evaluate-f071ef2a
  about: The run has 4 messages and reaches its result. In this case, the components of a pair differ only in whether it is written out, at the set of a function.
  rules: [AppTAbs, MTApp1, Com, AppAbs, App1, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A, a, here, A';
    (com[fun X'::Proc. Int@X'] A a
        (snd ((Fun x'::Proc without {here, A'}.
          (com[fun A1::Proc. Int@A1] a a (com[fun A10::Proc. Int@A10] x' a 1@x'),
            Fun `in`::*. fun 甲: `in` * `in` with {}. 2@x'))
          [A])
          [Int@A']
          (3@A', 4@A')),
      com[fun X'::Proc. Int@X'] A a
        (snd ((Fun x'::Proc without {here, A'}.
          (com[fun A1::Proc. Int@A1] a a (com[fun A10::Proc. Int@A10] x' a 1@x'),
            Fun `in`::*. fun 甲: `in` * `in`. 2@x'))
          [A])
          [Int@A']
          (3@A', 4@A')))
  expect:
    term: (2@a, 2@a)
    messages:
    - A -> a
    - A -> a
    - A -> a
    - A -> a
- id: distilled/evaluate-be9a7ede
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only inside the set of a function, which is somewhere inside the left side of a pair.
  rules: [AppTAbs, MTApp1, Def, Sel, AppAbs, App1, App2, CaseL, Pair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X -> Int@X -> forall T::* => *. T (Unit@X -> Int@X) -> Int@X =
      Fun X::Proc. fun x: Int@X. fun y: Int@X. Fun T::* => *. fun z: T (Unit@X -> Int@X). y;
    let x = f [(fun X::Proc. X) Dave] 1@Dave in
    let y = f [Dave] 2@Dave in
    if true@Alice then
      select Alice Carol L
      select Alice Bob L
      (x 3@Dave [fun T::*. T] (fun z: Unit@Dave with {Unit@Dave}. 4@Dave), y)
    else
      select Alice Carol R
      select Alice Bob R
      (x 3@Dave [fun T::*. T] (fun z: Unit@Dave with {}. 4@Dave), y)
  expect:
    term: '(3@Dave, fun y: Int@Dave. Fun T::* => *. fun z: T (Unit@Dave -> Int@Dave). y)'
    messages:
    - Alice -> Carol L
    - Alice -> Bob L
- id: distilled/evaluate-d8d303ea
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a pair and the other a function, at the argument of an application.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App1, App2, CaseR, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `10`, `007`;
    def None: forall Λίνα::Proc. Int@Λίνα * Int@Λίνα -> Int@Λίνα =
      Fun `007`::Proc. fun `in`: Int@`007` * Int@`007`. snd `in`;
    case inr[Int@`10`] (fun null: Int@`007` with {}. None [`007`] (1@`007`, null)) of
      inl w => None [`007`] (2@`007`, 3@`007`)
    | inr `Int` =>
      (fun null: Int@`007` -> Int@`007` with {`10`}. `Int` (null 4@`007`)) (fun w: Int@`007` with {}. w)
  expect:
    term: 4@`007`
    messages: []
- id: distilled/evaluate-33dc77da
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ only in that one has a `forall` and the other an integer, at the other summand of an `inl`.
  rules: [Sel, AppAbs, App2, Case, CaseL, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      case snd (select Alice Bob Yes inl[forall T::*. T -> Int@Bob] 2@Bob,
          select Alice Bob Yes inl[Int@Carol] 2@Bob) of
        inl x => ()@Carol
      | inr x => ()@Carol in
    fun y: Int@Carol. (y, x)
  expect:
    term: 'fun y: Int@Carol. (y, ()@Carol)'
    messages:
    - Alice -> Bob Yes
    - Alice -> Bob Yes
- id: distilled/evaluate-806cb4c1
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a unit and the other an integer, at the body of a type function.
  rules: [AppTAbs, MTApp1, AppAbs, App1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    let x =
      Fun X::Proc.
        Fun Y::Proc => Proc.
          snd (fun x: (fun X::Proc. Unit@X) (Y Carol) + Int@X. x,
            fun x: (fun X::Proc. Int@X) (Y Carol) + Int@X. x) in
    x [(fun X::Proc. X) Carol] [fun X::Proc. X] (inr[Int@Carol] 2@Carol)
  expect:
    term: inr[Int@Carol] 2@Carol
    messages: []
- id: distilled/evaluate-45fd1b71
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, inside the body of a function, which is somewhere inside the body of an `inl`.
  rules: [Sel, AppAbs, Inl, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Bob then
      if inr[(fun H::*. H) Unit@Bob] ()@Bob then
        select Bob Alice Stop
        select Bob Alice Right
        inr[Int@Bob]
          ((fun y: forall W::Proc without {Alice}. Unit@W with {}. 4@Bob)
            (Fun W::Proc without {Alice}. ()@W))
      else
        if false@Bob then
          select Bob Alice No
          inl[Int@Bob]
            (let x = fun Bob: (Int@Alice -> Int@Alice) -{Alice}-> Int@Alice. 2@Alice in 3@Bob)
        else select Bob Alice Left inl[Int@Bob] (let v = Fun V::Proc. fun u: Unit@V. u in 1@Bob)
    else select Bob Alice Left inl[Int@Bob] (let v = Fun Y::Proc. fun u: Unit@Y. u in 1@Bob)
  expect:
    term: inl[Int@Bob] 1@Bob
    messages:
    - Bob -> Alice Left
- id: distilled/evaluate-d5de99ee
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ, among other things, inside the kind of a `Fun`, which is somewhere inside the body of a function.
  rules: [AppTAbs, Sel, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then
      let x = select Carol Bob Go ()@Bob in
      (Fun X::Proc without {Carol} without {Carol}. select Alice Bob Go x) [Bob]
    else
      let x = select Carol Bob Go ()@Bob in (Fun X::Proc without {Carol}. select Bob Bob Stop x) [Bob]
  expect:
    term: ()@Bob
    messages:
    - Carol -> Bob Go
    - Alice -> Bob Go
- id: distilled/evaluate-69955bf9
  about: The run has no messages and reaches its result. In this case, the variable of a type function is used under 4 other binders.
  rules: [Com, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice;
    let x =
      let x =
        Fun X::Proc without {Alice}.
          Fun Y::Proc.
            Fun X'::(Proc => Proc) => *.
              ((Fun X::Proc. inl[Int@Alice] 1@X) [Y], fun x: Int@Y with {Alice, X}. ()@Y) in
      com[fun X::Proc.
        forall Y::Proc => *.
          Y X ->
          Y X *
          (forall Y::Proc without {X}.
            forall X'::Proc.
              forall X'3::(Proc => Proc) => *.
                (Int@X' + Int@X) * (Int@X' -{X, Y}-> Unit@X'))] Alice Alice
        (Fun X::Proc => *. fun y: X Alice. (y, x)) in
    case inl[Int@Alice -> Int@Alice] ()@Alice of inl x => Fun X::* => *. 2@Alice
    | inr x => Fun X::* => *. 2@Alice
  expect:
    term: Fun X::* => *. 2@Alice
    messages: []
- id: distilled/evaluate-58bb46e8
  about: The run has 1 message and reaches its result. In this case, a `case` holds an `inr`, then an `inl`, then a `case`.
  rules: [Sel, Inl, CaseL, CaseR, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inr[Int@Carol] (()@Bob, 1@Alice) of inl y => inl[(fun Z::Proc. Unit@Z) Bob] 2@Alice
    | inr v =>
      if true@Bob then select Bob Carol L inl[Unit@Bob] (snd v)
      else select Bob Carol R inl[Unit@Bob] (snd v)
  expect:
    term: inl[Unit@Bob] 1@Alice
    messages:
    - Bob -> Carol L
- id: distilled/evaluate-81f33da5
  about: The run has no messages and reaches its result. In this case, the program projects to a network in which NBotPair fires under NSnd, which is under NTApp1.
  rules: [AppTAbs, MTApp1, Def, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes x, A10, AB, X';
    def AB: forall `all`::Proc. Int@`all` = Fun `all`::Proc. 8@`all`;
    snd (snd (AB [A10], AB [A10]), AB) [AB]
  expect:
    term: 8@AB
    messages: []
- id: distilled/evaluate-6ee81219
  about: The run has no messages and reaches its result. In this case, a type application is the operand of a `snd`, which is the function of an application.
  rules: [AppTAbs, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun X::Proc without {Alice}.
        (()@X,
          fun x: (fun T::*. T) (Int@X * Int@Carol -{Alice}-> Int@Carol * Unit@Alice).
            snd (x (2@X, 7@Carol))) in
    let x' = fst (x [Bob]) in
    let x'2 = x [Bob] in
    let x = snd (x [Bob]) (fun x: Int@Bob * Int@Carol with {}. (snd x, ()@Alice)) in
    (x, (fst x'2, x'))
  expect:
    term: (()@Alice, (()@Bob, ()@Bob))
    messages: []
- id: distilled/evaluate-9832691d
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in a name, at the name of a function.
  rules: [Sel, AppAbs, App2, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Bob then
      if fst (select Bob Bob Go (false@Bob, 1@Bob)) then
        if true@Bob then
          if inl[(fun Z::Proc. Unit@Z) Bob] ()@Bob then
            let u = select Bob Alice No select Bob Alice Go ()@Bob in u
          else let v = select Bob Alice Left ()@Bob in v
        else let u = select Bob Alice Left ()@Bob in u
      else let z = ()@Bob in z
    else
      if false@Bob then let y = select Bob Alice No select Bob Alice Stop ()@Bob in y
      else let v = select Bob Alice No select Bob Alice No ()@Bob in v
  expect:
    term: ()@Bob
    messages:
    - Bob -> Alice No
    - Bob -> Alice No
- id: distilled/evaluate-4b29272e
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has an application and the other a variable, at the body of a function.
  rules: [AppTAbs, Sel, Com, AppAbs, App1, App2, Inl, Inr, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. (Int@X + Unit@X) + Int@X * Int@X] Alice Carol
      (inl[Int@Alice * Int@Alice]
        (inr[(fun F::*. F) Int@Alice]
          ((if true@Carol then
            select Carol Alice L
            (Fun F::*.
              fun x: F with {Alice}. (Fun F::*. fun x: F with {Alice}. x) [Unit@Alice] ()@Alice)
              [Unit@Alice]
          else select Carol Alice R (Fun F::*. fun x: F with {Alice}. x) [Unit@Alice])
            ()@Alice)))
  expect:
    term: inl[Int@Carol * Int@Carol] (inr[(fun F::*. F) Int@Carol] ()@Carol)
    messages:
    - Carol -> Alice L
    - Alice -> Carol
- id: distilled/evaluate-048fc4ef
  about: The run has no messages and reaches its result. In this case, a `case` holds an `inl`, then a type application, then a pair.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App1, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc without {}. fun x: Int@X. x;
    let x = f [Carol] 4@Carol in
    let x = x in
    inl[Int@Alice -> Int@Carol]
      (fun x: Int@Carol with {}.
        snd ((0@Carol, 0@Carol),
          snd (case inl[Int@Carol] 6@Carol of
            inl x => (Fun X::Proc. (com[fun X::Proc. Int@X] X X, 6@X)) [Carol]
          | inr x' => (fun x: Int@Carol with {}. x, x))))
  expect:
    term: 'inl[Int@Alice -> Int@Carol] (fun x: Int@Carol. snd ((0@Carol, 0@Carol), snd (case inl[Int@Carol] 6@Carol of inl x => (Fun X::Proc. (com[fun X::Proc. Int@X] X X, 6@X)) [Carol] | inr x'' => (fun x: Int@Carol. x, x))))'
    messages: []
- id: distilled/evaluate-fa9bf7a9
  about: The run has no messages and reaches its result. In this case, a `fst` is the left side of a `case`, which is the body of a `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: 'processes A, Bob; fun 甲: Int@A * Int@Bob. select Bob A Go if true@Bob then fst 甲 else fst 甲'
  expect:
    term: 'fun 甲: Int@A * Int@Bob. select Bob A Go if true@Bob then fst 甲 else fst 甲'
    messages: []
- id: distilled/evaluate-8c8e316f
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a `snd` and the other a `Fun`, at the left side of a pair.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun X::Proc.
        Fun Y::Proc.
          Fun T::* => *.
            fun x: T ((forall T::((* => *) => * without {Bob, X, Y, T}) without {Carol, Y}.
                T (fun T::*. T -> Int@Bob) -{Bob, T}-> T (fun T::*. T -> Int@Bob)) *
              (Int@Carol -> Int@Y)) *
              Int@Alice.
              (snd x,
                Fun Z::Proc.
                  (Fun Z::Proc.
                    fst (snd (select Bob Z Go
                    (select Z Z Right
                    let x = x in
                    fun x: Unit@Z * Int@Carol with {}.
                      ((snd x, 2@Y), (Fun X::Proc without {Bob, T Int@Carol}. 7@Z, (6@Z, ()@X))))
                      (()@Z, 4@Carol))))
                    [Y]) in
    x
  expect:
    term: 'Fun X::Proc. Fun Y::Proc. Fun T::* => *. fun x: T ((forall T::((* => *) => * without {Bob, X, Y, T}) without {Carol, Y}. T (fun T::*. T -> Int@Bob) -{Bob, T}-> T (fun T::*. T -> Int@Bob)) * (Int@Carol -> Int@Y)) * Int@Alice. (snd x, Fun Z::Proc. (Fun Z''::Proc. fst (snd (select Bob Z'' Go (select Z'' Z'' Right let x: T ((forall T::((* => *) => * without {Bob, X, Y, T}) without {Carol, Y}. T (fun T::*. T -> Int@Bob) -{Bob, T}-> T (fun T::*. T -> Int@Bob)) * (Int@Carol -> Int@Y)) * Int@Alice = x in fun x: Unit@Z'' * Int@Carol. ((snd x, 2@Y), (Fun X''::Proc without {Bob, T Int@Carol}. 7@Z'', (6@Z'', ()@X)))) (()@Z'', 4@Carol)))) [Y])'
    messages: []
- id: distilled/evaluate-d280208b
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in a name, at the name of a function name.
  rules: [Def, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes null, tau;
    def Zoë: forall R::Proc => *.
        forall R::(* => * => Proc) without {R}.
          Int@(R (forall R::*. R -{all}-> R) (forall R::*. forall R::*. R -> R)) ->
          Int@(R (forall R::*. R -{all}-> R) (forall R::*. forall R::*. R -> R)) =
      Fun R::(Proc => *) without {}.
        Fun R::(* without {} => * => Proc without {}) without {R} without {R}.
          fun `all`: (fun AB::Proc. Int@AB) (R (forall R::*. R -{all}-> R) (forall R::*.
              forall R::*. R -{R}-> R)).
            `all`;
    def 0x: forall R::*. R * R -> R = Fun R::* without {}. fun `all`: R * R. snd `all`;
    (Zoë, 0x)
  expect:
    term: '(Fun R::(Proc => *) without {}. Fun R''::(* without {} => * => Proc without {}) without {R} without {R}. fun `all`: (fun AB::Proc. Int@AB) (R'' (forall R::*. R -{all}-> R) (forall R::*. forall R::*. R -{R}-> R)). `all`, Fun R::* without {}. fun `all`: R * R. snd `all`)'
    messages: []
- id: distilled/evaluate-000a6984
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a function and the other an integer, at the body of a `Fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    ((Fun T::Proc => * without {Alice, Dave}.
          fun x: T ((fun X::Proc. X) Alice) + T ((fun X::Proc. X) Alice). x,
        Fun T::Proc => * without {Alice, Dave}. 1@Bob),
      (Fun T::Proc => * without {Alice, Dave}.
          fun x: T ((fun X::Proc. X) Alice) + T ((fun X::Proc. X) Alice). x,
        Fun T::Proc => *. 1@Bob))
  expect:
    term: '((Fun T::Proc => * without {Alice, Dave}. fun x: T ((fun X::Proc. X) Alice) + T ((fun X::Proc. X) Alice). x, Fun T::Proc => * without {Alice, Dave}. 1@Bob), (Fun T::Proc => * without {Alice, Dave}. fun x: T ((fun X::Proc. X) Alice) + T ((fun X::Proc. X) Alice). x, Fun T::Proc => *. 1@Bob))'
    messages: []
- id: distilled/evaluate-02d03c68
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a `Fun` and the other a unit, at the argument of an application.
  rules: [AppTAbs, Sel, AppAbs, CaseR, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = fun x: forall X::Proc. Unit@Bob * Int@Bob. snd (x [Bob]) in
    if false@Alice then
      if true@Alice then select Alice Bob Again x (Fun X::Proc. (()@Bob, 3@Bob))
      else select Bob Bob Stop let x = ()@Bob in select Alice Bob Stop 1@Bob
    else
      if false@Alice then select Alice Bob Stop let x = ()@Bob in select Alice Bob Again 3@Bob
      else select Alice Bob Again x (Fun X::Proc. (()@Bob, 3@Bob))
  expect:
    term: 3@Bob
    messages:
    - Alice -> Bob Again
- id: distilled/evaluate-3d0e4f1d
  about: The run has 4 messages and reaches its result. In this case, Com fires under Inl, which is under Inr.
  rules: [Sel, Com, AppAbs, App2, Inl, Inr, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      inr[Int@Alice -> Int@Bob]
        (inl[Unit@Bob]
          (let x =
            inl[Int@Bob + Unit@Bob]
              (let x = fun x: Int@Alice. select Bob Alice Right ()@Bob in
              com[fun X::Proc. Unit@X] Bob Alice
                (case inl[Unit@Alice] 1@Alice of inl y => select Alice Bob Left ()@Bob
                | inr y => select Alice Bob Right ()@Bob)) in
          com[fun X::Proc. Int@X] Alice Bob
            (case inr[Int@Bob] 2@Bob of inl y => let z = ()@Alice in select Bob Alice Left 3@Alice
            | inr y => let z = ()@Alice in select Bob Alice Right 4@Alice))) in
    5@Bob
  expect:
    term: 5@Bob
    messages:
    - Alice -> Bob Left
    - Bob -> Alice
    - Bob -> Alice Right
    - Alice -> Bob
- id: distilled/evaluate-6d4a8128
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has an integer and the other a unit, at the domain of an arrow.
  rules: [AppTAbs, Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      select Carol Alice L
      (Fun Wanted::*. ()@Alice)
        [(Int@Bob -> Unit@Alice) -{Bob, (fun Y::Proc. fun F::*. Bob) Alice}->
        Unit@((fun X::*. Carol) Int@Carol)]
    else
      select Carol Alice R
      (Fun Wanted::*. ()@Alice)
        [(Unit@Bob -> Unit@Alice) -{Bob, (fun Y::Proc. fun F::*. Bob) Alice}->
        Unit@((fun X::*. Carol) Int@Carol)]
  expect:
    term: ()@Alice
    messages:
    - Carol -> Alice L
- id: distilled/evaluate-eaad659f
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in that one has a `Fun` and the other a unit, at the right side of a pair.
  rules: [Sel, CaseL, Pair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    ((if true@Carol then select Carol Bob L ()@Carol else select Carol Bob R ()@Carol,
        Fun X::Proc. 1@Alice),
      ((2@Alice, 3@Carol), ()@Bob))
  expect:
    term: ((()@Carol, Fun X::Proc. 1@Alice), ((2@Alice, 3@Carol), ()@Bob))
    messages:
    - Carol -> Bob L
- id: distilled/evaluate-9fb35eff
  about: The run has no messages and reaches its result. In this case, a process is called "U".
  rules: [AppAbs, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: 'processes Alice, Bob, U, Dave; let x = let x = Fun U::Proc. fun Dave: Int@Dave. 4@U in x in 9@Alice'
  expect:
    term: 9@Alice
    messages: []
- id: distilled/evaluate-90d9d32a
  about: The run has 1 message and reaches its result. In this case, CaseL fires while, in the scrutinee of its redex, an arrow kind is the kind of a `Fun`.
  rules: [Sel, AppAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A, B;
    if inl[Unit@A] (Fun F::* => *. fun x: F (F Int@A). x) then
      let x = 5@B in let y = 6@B in select A B L x
    else let y = 5@B in let x = 6@B in select A B R x
  expect:
    term: 5@B
    messages:
    - A -> B L
- id: distilled/evaluate-d7a844ac
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has an application and the other an `inr`, at the scrutinee of a `case`.
  rules: [CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if false@Carol then
      if inr[(fun Z::Proc. Unit@Carol) Bob] ()@Carol then
        if true@Carol then
          if com[fun Alice::Proc. Bool@Alice] Alice Carol true@Alice then ()@Carol else ()@Carol
        else if false@Carol then ()@Carol else ()@Carol
      else if false@Carol then ()@Carol else ()@Carol
    else case false@Carol of inl Alice => ()@Carol | inr _ => ()@Carol
  expect:
    term: ()@Carol
    messages: []
- id: distilled/evaluate-97327ec1
  about: The run has no messages and reaches its result. In this case, Def fires under Snd, which is under Inl.
  rules: [AppTAbs, MTApp1, Def, Sel, AppAbs, App1, App2, Inl, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def h: forall X::Proc. Int@X = Fun X::Proc without {}. snd (f [X] [X]);
    def f: forall X::Proc. forall X::Proc. Int@X * Int@X =
      Fun X::Proc without {}. Fun X::Proc. (7@X, select X X Left 1@X);
    let x =
      Fun X::Proc.
        Fun Y::Proc. fun x: Int@X -> Int@Y + Int@X. (x 6@X, fun x: Int@Y with {}. inl[Int@Y] (h [X])) in
    fst (x [Bob] [Dave]
      (snd (x [Dave] [Bob] (fun x: (fun T::*. T) Int@Dave with {}. inr[Int@Bob] 0@Dave))))
  expect:
    term: inl[Int@Bob] 1@Dave
    messages: []
- id: distilled/evaluate-768234c6
  about: The run has 2 messages and reaches its result. In this case, the program projects to a network in which Noff fires under NCase, which is under NPair1.
  rules: [Sel, AppAbs, App2, Case, CaseL, Pair1, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y =
      case select Bob Carol Right inl[Int@Bob -> Int@Alice] ()@Carol of
        inl x =>
          snd (case select Bob Carol Right inl[Int@Bob -> Int@Alice] ()@Carol of inl x => 1@Alice
            | inr y => 2@Alice,
            1@Alice)
      | inr y => 2@Alice in
    y
  expect:
    term: 1@Alice
    messages:
    - Bob -> Carol Right
    - Bob -> Carol Right
- id: distilled/evaluate-ec3952c3
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a unit and the other a function name, at the argument of an application.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App1, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall Z::Proc. Int@Z -> Unit@Z -> Unit@Z =
      Fun X::Proc without {}. fun y: Int@X. fun x: Unit@X with {}. ()@X;
    let x = f in
    snd (f [Alice] 9223372036854775807@Alice ()@Alice, let f = f in f [Alice] 1@Alice ()@Alice)
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-03ac2dee
  about: The run has 3 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has `Proc` and the other an arrow, at the kind of a `Fun`.
  rules: [Com, AppAbs, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (((Fun X::Proc. 1@Alice, Fun X::* => * without {Bob}. fun x: X Int@Alice. x), let x = 2@Alice in x),
      (com[fun X::Proc. Int@X] Bob Alice
          (snd (let x: Int@Alice -> Int@Bob = com[fun X::Proc. Int@X] Alice Bob in
          (x 3@Alice, x 4@Alice))),
        5@Bob))
  expect:
    term: '(((Fun X::Proc. 1@Alice, Fun X::* => * without {Bob}. fun x: X Int@Alice. x), 2@Alice), (4@Alice, 5@Bob))'
    messages:
    - Alice -> Bob
    - Alice -> Bob
    - Bob -> Alice
- id: distilled/evaluate-f1b516ec
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a unit and the other an `inl`, at the body of an `inl`.
  rules: [Sel, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Bob then
      if false@Bob then select Bob Alice Go 1@Bob
      else if true@Bob then select Bob Alice Stop 3@Bob else select Bob Alice Left 2@Bob
    else
      if false@Bob then select Bob Alice Go 1@Bob
      else if inl[Unit@Bob] true@Bob then select Bob Alice Stop 3@Bob else select Bob Alice Left 2@Bob
  expect:
    term: 3@Bob
    messages:
    - Bob -> Alice Stop
- id: distilled/evaluate-41bd6aa2
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in a number, somewhere inside the argument of an application.
  rules: [AppTAbs, MTApp1, Def, Sel, AppAbs, App1, App2, CaseL, CaseR, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. forall Y::Proc. Bool@X -> Int@X -{Y}-> Int@X =
      Fun X::Proc.
        Fun Y::Proc.
          fun x: Bool@X.
            fun y: Int@X with {Y}.
              if x then select X Y Go let x = f [Y] [X] false@Y 1@Y in (fun x: Int@X with {}. x) 2@X
              else y;
    let x = f [Alice] in fst (f [Alice] [Alice] true@Alice 4@Alice, x [Alice] false@Alice 3@Alice)
  expect:
    term: 2@Alice
    messages: []
- id: distilled/evaluate-0ca49d60
  about: The run has 2 messages and reaches its result. In this case, the name of a `Fun` is "A'1".
  rules: [AppTAbs, MTApp1, Def, Com, AppAbs, App1, App2, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A2, x', Ivan, _, z, X', x, X, A10;
    def tau: forall A'::Proc. Int@A' -> Int@A' = Fun A'::Proc. fun __proto__: Int@A'. 1@A';
    def a: forall A'::Proc. forall A'1::Proc. forall A'2::Proc. Int@A' -{A'1, A'2}-> Int@A' =
      Fun A'::Proc.
        Fun A'1::Proc. Fun A'2::Proc. fun __proto__: Int@A' with {A'1, A'2}. a [A'] [A'2] [A'1] 2@A';
    (com[fun A'::Proc. Int@A'] X X' (tau [X] 2@X), com[fun A'::Proc. Int@A'] X X' (tau [X] 3@X))
  expect:
    term: (1@X', 1@X')
    messages:
    - X -> X'
    - X -> X'
- id: distilled/evaluate-bb0064a0
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in that one has an application and the other a variable, at the left side of a pair.
  rules: [Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc.
      forall T::*.
        T -> Int@Alice -> T -> (Int@X -{Alice}-> T) -> ((T * T) * Int@Alice * T * T) * T] Carol Bob
      (Fun T::*.
        fun x: T.
          fun y: Int@Alice.
            fun z: T.
              fun u: Int@Carol -{Alice, Carol, T}-> T. (((u 12@Carol, z), (y, (z, u 13@Carol))), z))
  expect:
    term: 'Fun T::*. fun x: T. fun y: Int@Alice. fun z: T. fun u: Int@Bob -{Alice, Bob, T}-> T. (((u 12@Bob, z), (y, (z, u 13@Bob))), z)'
    messages:
    - Carol -> Bob
- id: distilled/evaluate-9294cad2
  about: The run has 2 messages and reaches its result. In this case, AppAbs fires while, in the argument of its redex, a sum is the body of a `forall`.
  rules: [AppTAbs, MTApp1, Sel, Com, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y =
      com[fun W::Proc.
        (forall T::(Proc => Proc without {Alice}) => *. Int@W + Int@W) -> Int@W + Int@W] Carol Bob
        (fun z: forall G::(Proc => Proc without {Alice}) => *. Int@Carol + Int@Carol.
          (if true@Bob then select Bob Carol L z else select Bob Carol R z)
            [fun S::Proc => Proc without {Alice}. Int@Alice]) in
    y (Fun T::(Proc => Proc without {Alice}) => *. inl[Int@Bob] 1@Bob)
  expect:
    term: inl[Int@Bob] 1@Bob
    messages:
    - Carol -> Bob
    - Carol -> Bob L
- id: distilled/evaluate-7ec18a43
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in the order of the parts of a sum, at the left side of a product.
  rules: [Com, App1, App2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. (Int@Bob + Unit@X) * Unit@X] Alice Alice
      (snd (com[fun X::Proc. (Unit@Alice + Int@X) * Unit@Alice] Bob Bob,
        com[fun X::Proc. (Int@X + Unit@Alice) * Unit@Alice] Bob Bob)
        (inr[Int@Bob] ()@Alice, ()@Alice))
  expect:
    term: (inr[Int@Bob] ()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-be4af9b2
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a `Fun` and the other an integer, at the left side of a pair.
  rules: [AppTAbs, AppAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    ((Fun T::(Proc => *) without {Alice, Carol, Dave}.
          fun x: T Carol * T Carol. fun x: Int@Alice + Int@Frank. fun y: Unit@Frank. (y, x),
        let x = Fun T::Proc => *. Fun X::Proc. 1@Alice in x [fun X::Proc. Int@Dave + Int@Bob]),
      (2@Frank, let x = 3@Bob in let y = x in x))
  expect:
    term: '((Fun T::(Proc => *) without {Alice, Carol, Dave}. fun x: T Carol * T Carol. fun x: Int@Alice + Int@Frank. fun y: Unit@Frank. (y, x), Fun X::Proc. 1@Alice), (2@Frank, 3@Bob))'
    messages: []
- id: distilled/evaluate-36b41ef8
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in a name, somewhere inside the kind of a type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    Fun X::* without {Alice}.
      Fun F::Proc.
        Fun G::*.
          snd (Fun T::Proc without {F, Bob, all}.
              fun x: (fun F::* without {Unit@T}. Unit@Alice) Unit@T. x,
            Fun T::Proc without {F, Bob, all}. fun x: (fun F::* without {Unit@F}. Unit@Alice) Unit@T. x)
  expect:
    term: 'Fun X::* without {Alice}. Fun F::Proc. Fun G::*. snd (Fun T::Proc without {F, Bob, all}. fun x: (fun F::* without {Unit@T}. Unit@Alice) Unit@T. x, Fun T::Proc without {F, Bob, all}. fun x: (fun F::* without {Unit@F}. Unit@Alice) Unit@T. x)'
    messages: []
- id: distilled/evaluate-1f96d2f8
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has an arrow and the other `*`, at the domain of an arrow.
  rules: [AppTAbs, MTApp1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Home, Other;
    snd (Fun Wanted::Proc => * => (Proc => * => * => Proc) => Proc. ()@Home,
      Fun Wanted::Proc => * => * => Proc. ()@Home)
      [fun X::Proc. fun F::*. fun G::*. X]
  expect:
    term: ()@Home
    messages: []
- id: distilled/evaluate-e0a80636
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a `Fun` and the other an application, at the body of a `select`.
  rules: [Sel, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Bob then
      select Bob Alice Right
      Fun X::Proc => Proc without {Bob}. (Fun X'::Proc. fun x: Int@(X X') with {X, X Alice}. 6@X') [Bob]
    else
      if true@Bob then
        select Bob Alice Go
        Fun X::Proc => Proc without {Bob}.
          (Fun X'::Proc. (Fun X'2::Proc. fun x: Int@(X X'2) with {X, X X'}. 2@X'2) [Bob]) [Alice]
      else
        select Bob Alice Again
        (Fun X::*. fun x: X with {Alice}. x)
          [forall X::Proc => Proc without {Bob}. Int@(X Bob) -{X, X Alice}-> Int@Bob]
          (Fun X::Proc => Proc without {Bob}. fun x: Int@(X Bob) with {X, X Alice}. 9@Bob)
  expect:
    term: 'Fun X::Proc => Proc without {Bob}. (Fun X''::Proc. (Fun X''2::Proc. fun x: Int@(X X''2) with {X, X X''}. 2@X''2) [Bob]) [Alice]'
    messages:
    - Bob -> Alice Go
- id: distilled/evaluate-0508bd1f
  about: The run has no messages and reaches its result. In this case, a `case` holds an application, then a `snd`, then a `case`.
  rules: [AppAbs, App2, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x: Int@Bob =
      case let x: Int@Carol = 1@Carol in inr[Int@Carol] (inl[Int@Alice] ()@Bob) of
        inl x => snd (2@Bob, 2@Bob)
      | inr x => case x of inl x => 3@Bob | inr x => select Bob Alice Right 4@Bob in
    let x = x in
    5@Alice
  expect:
    term: 5@Alice
    messages: []
- id: distilled/evaluate-463f5dcf
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in whether it is written out, at the type of a function.
  rules: [Sel, AppAbs, App2, CaseL, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (let u = case inl[Int@Carol] 5@Carol of inl u => select Carol Bob Right ()@Bob | inr w => ()@Bob in
      u,
      let u: (Unit@Carol -{Carol}-> Int@Carol) -{all}-> Unit@Bob =
        fun v: Unit@Carol -> Int@Carol with {all}. ()@Bob in
      u (fun v: Unit@Carol with {}. 6@Carol))
  expect:
    term: (()@Bob, ()@Bob)
    messages:
    - Carol -> Bob Right
- id: distilled/evaluate-3dde3370
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in that one has a function and the other a pair, at the right side of a pair.
  rules: [Com, AppAbs, App1, App2, Pair1, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let z =
      ((com[fun X::Proc. forall R::* without {Alice, Bob}. R -> R] Carol Dave
            (Fun S::* without {Bob} without {Alice, Bob}. fun w: S. w),
          fun y: Int@Dave. y),
        ((3@Bob, fun x: Int@Bob * (Unit@Dave -{Carol}-> Int@Bob). 4@Dave),
          (5@Carol, (6@Alice, 7@Dave)))) in
    let u = fst (fst (snd z)) in
    snd (fst z) 8@Dave
  expect:
    term: 8@Dave
    messages:
    - Carol -> Dave
- id: distilled/evaluate-dccb0a70
  about: The run has 1 message and reaches its result. In this case, a pair is the argument of an application, which is the body of an `inr`.
  rules: [AppTAbs, Sel, AppAbs, Inr, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let w =
      Fun U::Proc.
        case (Fun X::Proc. inl[Int@X] 3@Carol) [Alice] of
          inl w =>
            select Carol U Go
            select Carol Bob Stop
            let v: Int@Carol = w in
            inr[Int@U] (let x = (v, w) in 3@U)
        | inr z => select Carol U Stop select Carol Bob Again inl[Int@U] 6@U in
    w [Carol]
  expect:
    term: inr[Int@Carol] 3@Carol
    messages:
    - Carol -> Bob Stop
- id: distilled/evaluate-ab11ed1b
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, inside the sender of a `com`, which is somewhere inside the body of a `Fun`.
  rules: [Sel, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall W::Proc. forall U::Proc. Int@W -{U}-> Int@W =
      Fun U::Proc. Fun Z::Proc. fun w: Int@U with {Z}. f [U] [Z] w;
    let z =
      if true@Carol then
        select Carol Alice L
        Fun Alice::Proc. com[fun U::Proc. Int@U] Alice Carol (f [Alice] [Bob] 1@Alice)
      else
        select Carol Alice R
        Fun W::Proc. com[fun U::Proc. Int@U] Alice Carol (f [Alice] [Bob] 1@Alice) in
    Fun V::Proc without {}.
      com[fun Z::Proc. forall W::Proc. Int@Z -{W}-> Int@Z] V Carol
        (com[fun Z::Proc. forall W::Proc. Int@Z -{W}-> Int@Z] Bob V
          (com[fun X::Proc. forall Y::Proc. Int@X -{Y}-> Int@X] Carol Bob (f [Carol])))
  expect:
    term: Fun V::Proc without {}. com[fun Z::Proc. forall W::Proc. Int@Z -{W}-> Int@Z] V Carol (com[fun Z::Proc. forall W::Proc. Int@Z -{W}-> Int@Z] Bob V (com[fun X::Proc. forall Y::Proc. Int@X -{Y}-> Int@X] Carol Bob (f [Carol])))
    messages:
    - Carol -> Alice L
- id: distilled/evaluate-67cc9618
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in a name, somewhere inside the right side of a sum.
  rules: [Com, AppAbs, App2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let y =
      com[fun X::Proc. Int@X * Int@X + Unit@X + Int@Bob -> Int@X * Int@X + Unit@X + Int@Bob] Alice Alice
        (fun y: Int@Alice * Int@Alice + Unit@Alice + Int@Bob. y) in
    y
      (snd (inl[Unit@Alice + Int@Alice] (6@Alice, 1@Alice),
        inl[Unit@Alice + Int@Bob] (6@Alice, 1@Alice)))
  expect:
    term: inl[Unit@Alice + Int@Bob] (6@Alice, 1@Alice)
    messages: []
- id: distilled/evaluate-0803b656
  about: The run has no messages and reaches its result. In this case, a `snd` is the function of an application, which is the body of an `inl`.
  rules: [AppTAbs, AppAbs, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let v =
      Fun X::Proc without {Alice}.
        (256@Alice,
          fun x: Int@X with {}.
            case inl[Int@X]
                (snd ((Fun R::*. fun z: R with {}. z) [Int@X], (Fun R::*. fun z: R with {}. z) [Int@X])
                  -1@X) of
              inl v => -1@X
            | inr u => com[fun U::Proc. Int@U] X X u) in
    fst (v [Bob])
  expect:
    term: 256@Alice
    messages: []
- id: distilled/evaluate-e1ae5b79
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a pair and the other a `snd`, at the body of a `select`.
  rules: [Sel, AppAbs, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case let u = Fun U::Proc without {Alice}. fun y: Int@U. y in inl[Int@Alice] 1@Alice of
      inl z => select Alice Bob Go (()@Bob, 2@Bob)
    | inr y => select Alice Bob Left snd (snd (y, ((y, y), (()@Bob, 3@Bob))))
  expect:
    term: (()@Bob, 2@Bob)
    messages:
    - Alice -> Bob Go
- id: distilled/evaluate-28ef6c61
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, inside the sender of a `com`, which is somewhere inside the body of a `select`.
  rules: [Com, AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun X::Proc without {Alice, Carol}.
        if true@Carol then select Carol Bob L com[fun Bob::Proc. Int@Carol] Bob X 3@Carol
        else select Carol Bob R com[fun X::Proc. Int@Carol] X Bob 3@Carol in
    com[fun X::Proc. forall X'::Proc without {Alice, X}. Int@X] Carol Bob x
  expect:
    term: Fun X::Proc without {Alice, Bob}. if true@Bob then select Bob Carol L com[fun Bob'::Proc. Int@Bob] Carol X 3@Bob else select Bob Carol R com[fun X::Proc. Int@Bob] X Carol 3@Bob
    messages:
    - Carol -> Bob
- id: distilled/evaluate-4a9a86b1
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the set of a function, which is somewhere inside the body of an `inr`.
  rules: [AppAbs, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `all`, `Int`;
    case if true@`Int` then inr[Int@`all`] (fun `007`: Int@`Int` with {`all`}. `007`)
      else inr[Int@`all`] (fun `007`: Int@`Int` with {Int@`all`}. `007`) of
      inl `007` => let ami = 1@`Int` in ()@`all`
    | inr `007` => let ami = 1@`Int` in ()@`all`
  expect:
    term: ()@`all`
    messages: []
- id: distilled/evaluate-77ade492
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ, among other things, inside the location of a unit, which is somewhere inside the left side of a pair.
  rules: [AppTAbs, Com, App2, Inl, Case, CaseL, Pair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Erin, a, A', X', AB;
    case inl[Int@a]
        (com[fun `1`::Proc. Int@`1`] AB a
          ((Fun x::Proc without {Erin, a, A'} without {Erin, A'}. 1@x) [AB])) of
      inl 甲 => (com[fun x::Proc. Unit@x] a AB (com[fun `1`::Proc. Unit@`1`] AB a ()@AB), 2@X')
    | inr bot => (com[fun x::Proc. Unit@x] a AB (com[fun x::Proc. Unit@x] AB a ()@AB), 2@X')
  expect:
    term: (()@AB, 2@X')
    messages:
    - AB -> a
    - AB -> a
    - a -> AB
- id: distilled/evaluate-9a2c8994
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only inside the body of a type function, which is somewhere inside the kind of a `Fun`.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `2`, _1;
    ((Fun Wanted::Proc without {fun Y::Proc without {`2`}. fun Y::Proc without {`2`}. Y}. ()@`2`) [_1],
      (Fun Wanted::Proc without {fun Y::Proc without {`2`}. Y}. ()@`2`) [_1])
  expect:
    term: (()@`2`, ()@`2`)
    messages: []
- id: distilled/evaluate-959e0287
  about: The run has 3 messages and reaches its result. In this case, the components of a pair differ only in that one has a function and the other a variable, at the body of a `Fun`.
  rules: [Sel, Com, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A2, x, Carol;
    com[fun Carol::Proc.
      (forall x'::Proc. Int@x -> Int@x * (Int@x + Int@Carol)) *
      (forall x'::Proc. Int@x + Int@Carol)] A2 Carol
      (let A2 =
        if true@A2 then select A2 x A select A2 Carol A' inr[Int@x] 8@A2
        else select A2 x A' select A2 Carol A inr[Int@x] (select x Carol here 1@A2) in
      (Fun Carol::Proc. fun A2': Int@x. (A2', A2), Fun x::Proc. A2))
  expect:
    term: '(Fun Carol''::Proc. fun A2'': Int@x. (A2'', inr[Int@x] 8@Carol), Fun x''::Proc. inr[Int@x] 8@Carol)'
    messages:
    - A2 -> x A
    - A2 -> Carol A'
    - A2 -> Carol
- id: distilled/evaluate-4423a6b1
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in a name, somewhere inside the sender of a `com`.
  rules: [Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes x, Carol, AB;
    com[fun a::Proc. (Unit@x + Int@a) * Int@x -> Int@Carol * Int@x] AB AB
      (fun `all`: (Unit@x + Int@AB) * Int@x.
        if false@Carol then
          select Carol x `007`
          select x Carol Again
          (com[fun a::Proc. Int@a] Carol Carol 3@Carol,
            com[fun a::Proc. Int@a] AB x (com[fun a::Proc. Int@a] x AB (snd `all`)))
        else
          select AB x `10`
          select x AB `007`
          (Fun a::*. let `all` = 3@AB in fun `all`: a with {}. `all`) [Int@Carol * Int@x]
            ((Fun a::*. fun `all`: a with {}. `all`) [Int@Carol * Int@x] (8@Carol, 3@x)))
  expect:
    term: 'fun `all`: (Unit@x + Int@AB) * Int@x. if false@Carol then select Carol x `007` select x Carol Again (com[fun a::Proc. Int@a] Carol Carol 3@Carol, com[fun a::Proc. Int@a] AB x (com[fun a::Proc. Int@a] x AB (snd `all`))) else select AB x `10` select x AB `007` (Fun a::*. let `all`: Int@AB = 3@AB in fun `all`: a. `all`) [Int@Carol * Int@x] ((Fun a::*. fun `all`: a. `all`) [Int@Carol * Int@x] (8@Carol, 3@x))'
    messages: []
- id: distilled/evaluate-a78cdbcb
  about: The run has 1 message and reaches its result. In this case, CaseL fires under App1, which is under Inl.
  rules: [Com, App1, Inl, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    inl[(fun Y::Proc. forall U::Proc without {Alice, Y}. Int@Y) Bob]
      ((if true@Alice then com[fun Y::Proc. Int@Y] Bob Alice else com[fun Y::Proc. Int@Y] Bob Alice)
        6@Bob)
  expect:
    term: inl[(fun Y::Proc. forall U::Proc without {Alice, Y}. Int@Y) Bob] 6@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-b8eeb40e
  about: The run has no messages and reaches its result. In this case, a function type holds a `Unit` type, then an `Int` type, then an `Int` type.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    fun x: ((Unit@Carol -{Int@Bob}-> Int@Carol) -{Carol, Int@Bob -{Alice, Int@Alice, Carol}->
      Unit@Alice, Int@Carol}->
      Int@Carol * Int@Bob) *
      (Int@Alice * Int@Bob -{Carol, Int@Carol -> Unit@Carol}-> Int@Bob * Int@Carol).
      fun y: Unit@Alice. snd (x, if true@Alice then select Alice Bob L y else select Alice Bob R y)
  expect:
    term: 'fun x: ((Unit@Carol -{Int@Bob}-> Int@Carol) -{Carol, Int@Bob -{Alice, Int@Alice, Carol}-> Unit@Alice, Int@Carol}-> Int@Carol * Int@Bob) * (Int@Alice * Int@Bob -{Carol, Int@Carol -> Unit@Carol}-> Int@Bob * Int@Carol). fun y: Unit@Alice with {Bob, Carol}. snd (x, if true@Alice then select Alice Bob L y else select Alice Bob R y)'
    messages: []
- id: distilled/evaluate-04f015f2
  about: The run has 4 messages and reaches its result. In this case, the branches of a `case` differ only in that one has an application and the other a `select`, at the body of a `select`.
  rules: [Sel, Com, Inr, Case, CaseR, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A, a, __proto__;
    case inr[Unit@A]
        (inr[Int@A]
          (fst (com[fun A2::Proc. Int@A * Unit@A2 * Int@A2] a __proto__ (1@A, (()@a, 2@a))))) of
      inl A' =>
        select A a z
        select A __proto__ x
        let X = A' in
        snd (snd (5@__proto__,
          (fun AB: Int@A -> Int@__proto__ with {}. (inr[Int@__proto__] ()@__proto__, 6@A))
            (com[fun A2::Proc. Int@A2] A __proto__)))
    | inr A' => select A a x select A __proto__ A10 select a __proto__ X' 7@A
  expect:
    term: 7@A
    messages:
    - a -> __proto__
    - A -> a x
    - A -> __proto__ A10
    - a -> __proto__ X'
- id: distilled/evaluate-c62f3a02
  about: The run has no messages and reaches its result. In this case, a `case` is the body of an `inl`, which is the body of a `Fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    Fun X::* without {}.
      Fun X::Proc.
        inl[Int@Alice] (if true@Carol then select Carol Bob L ()@X else select Carol Bob R ()@X)
  expect:
    term: Fun X::* without {}. Fun X'::Proc. inl[Int@Alice] (if true@Carol then select Carol Bob L ()@X' else select Carol Bob R ()@X')
    messages: []
- id: distilled/evaluate-baa48ff8
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a variable and the other a unit, at the body of an `inl`.
  rules: [CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes _, x';
    case inr[Unit@x'] (fun w: Unit@x' with {}. 3@_) of inl AB => inl[Int@_] AB
    | inr z => inl[Int@_] ()@x'
  expect:
    term: inl[Int@_] ()@x'
    messages: []
- id: distilled/evaluate-e91b98d9
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a variable and the other an `inl`, at the body of a `select`.
  rules: [Sel, Com, AppAbs, App2, Inr, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun W::Proc. Int@W + Int@Bob] Alice Alice
      (if true@Alice then
        if true@Alice then
          case inr[Int@Alice + Int@Bob]
              (let y = inr[Int@Alice] 1@Bob in let z = 2@Alice in select Alice Bob Stop y) of
            inl z => z
          | inr u => u
        else
          case inr[Int@Alice + Int@Bob]
              (let u = inr[Int@Alice] 1@Bob in
              let u = 2@Alice in
              select Alice Bob Right
              inl[Int@Bob] u) of
            inl x => x
          | inr y => y
      else
        case inr[Int@Alice + Int@Bob]
            (let u = inr[Int@Alice] 1@Bob in let z = 2@Alice in select Alice Bob Again u) of
          inl y => y
        | inr x => x)
  expect:
    term: inr[Int@Alice] 1@Bob
    messages:
    - Alice -> Bob Stop
- id: distilled/evaluate-d2761ed2
  about: The run has 3 messages and reaches its result. In this case, the components of a pair differ, among other things, in a name, at the label of a `select`.
  rules: [Sel, Com, App2, CaseR, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun Z::Proc. Unit@Z] Bob Carol
      (snd (case inr[Int@Carol] 1@Carol of inl u => select Carol Bob w ()@Bob
        | inr Right => select Carol Bob Left ()@Bob,
        case inr[Int@Carol] 1@Carol of inl u => select Carol Bob Right ()@Bob
        | inr w => select Carol Bob Left ()@Bob))
  expect:
    term: ()@Carol
    messages:
    - Carol -> Bob Left
    - Carol -> Bob Left
    - Bob -> Carol
- id: distilled/evaluate-067201e2
  about: The run has 1 message and reaches its result. In this case, the program projects to a network in which NAmIIn fires under NApp2, which is under NInl.
  rules: [AppTAbs, Com, AppAbs, App1, App2, Inl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes offer, `all`;
    let here = Fun offer'::* without {offer}. fun here: offer'. 5@offer in
    let here' = here in
    let here =
      here [Int@`all` + Unit@`all`]
        (let here =
          Fun offer::Proc without {} without {offer, Int@offer + Unit@offer}.
            Fun offer::Proc. here' [Int@`all`] in
        com[fun offer::Proc. Int@offer + Unit@offer] `all` `all`
          (inl[Unit@`all`]
            (com[fun offer::Proc. Int@offer] offer `all`
              (here' [Int@`all` * Int@`all`] (1@`all`, 7@`all`))))) in
    1@offer
  expect:
    term: 1@offer
    messages:
    - offer -> all
- id: distilled/evaluate-52c995ec
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the set of an arrow, which is somewhere inside the body of a `forall`.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, Other;
    if true@Other then (Fun Wanted::*. ()@Bob) [forall X::Proc without {Bob}. Int@X -{Bob}-> Int@X]
    else (Fun Wanted::*. ()@Bob) [forall X::Proc without {Bob}. Int@X -{X}-> Int@X]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-b0ab5db4
  about: The run has no messages and reaches its result. In this case, a unit is the left side of a `case`, which is the body of an `inr`.
  rules: [AppTAbs, MTApp1, Def, Com, AppAbs, App2, Inr, CaseL, Pair1, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes AB, X';
    def _1: forall ami::Proc. Int@ami = Fun ami::Proc. 1@ami;
    com[fun ami::Proc. Int@ami + Unit@AB] X' X'
      (snd (let X: Int@X' + Unit@AB = inr[Int@X'] (if true@AB then ()@AB else ()@AB) in
      com[fun ami::Proc. Int@X' * (Int@X' + Unit@ami)] AB AB (_1 [X'], X)))
  expect:
    term: inr[Int@X'] ()@AB
    messages: []
- id: distilled/evaluate-c6d43e15
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a variable and the other a `snd`, at the body of a function.
  rules: [AppTAbs, AppAbs, App1, App2, Case, CaseR, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case let x = 7@Bob in inr[Int@Alice] ()@Alice of
      inl x => let y = (Fun Y::Proc => *. fun z: Y Bob. z) [fun Z::Proc. Int@Alice] 6@Alice in 7@Bob
    | inr x =>
      let x = (Fun Z::Proc => *. fun z: Z Bob. snd (z, z)) [fun Y::Proc. Int@Alice] 6@Alice in 7@Bob
  expect:
    term: 7@Bob
    messages: []
- id: distilled/evaluate-42befb62
  about: The run has 2 messages and reaches its result. In this case, a sum holds a `Unit` type, then a product.
  rules: [AppTAbs, Sel, Com, AppAbs, App1, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      com[fun X::Proc.
        forall Y::* => *. Y (Unit@X + Int@X * Int@X) -> Y (Unit@X + Int@X * Int@X)] Alice Bob
        (com[fun X::Proc.
          forall Y::* => *. Y (Unit@X + Int@X * Int@X) -> Y (Unit@X + Int@X * Int@X)] Alice Alice
          (select Alice Bob Left Fun X::* => *. fun x: X (Unit@Alice + Int@Alice * Int@Alice). x)) in
    x [fun X::*. X]
      (let x: (fun X::Proc. Unit@X + Int@X * Int@X) Bob =
        x [fun X::*. X] (inr[Unit@Bob] (2@Bob, 4@Bob)) in
      inl[Int@Bob * Int@Bob] ()@Bob)
  expect:
    term: inl[Int@Bob * Int@Bob] ()@Bob
    messages:
    - Alice -> Bob Left
    - Alice -> Bob
- id: distilled/evaluate-cf068305
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an integer and the other a `Fun`, at the right side of a pair.
  rules: [AppTAbs, Sel, AppAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Zoë, Carol, bot;
    let A' =
      Fun here::Proc. ((1@Carol, 2@bot), (select bot bot tau 3@Zoë, Fun `all`::Proc. ()@`all`)) in
    (A' [Carol], (Fun `all`::* => * without {}. fst (A' [Carol]), A'))
  expect:
    term: (((1@Carol, 2@bot), (3@Zoë, Fun `all`::Proc. ()@`all`)), (Fun `all`::* => * without {}. fst ((Fun here::Proc. ((1@Carol, 2@bot), (select bot bot tau 3@Zoë, Fun `all`::Proc. ()@`all`))) [Carol]), Fun here::Proc. ((1@Carol, 2@bot), (select bot bot tau 3@Zoë, Fun `all`::Proc. ()@`all`))))
    messages: []
- id: distilled/evaluate-97100c17
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only inside the receiver of a `select`, which is somewhere inside the body of a `Fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    fun x: Int@Bob. snd (Fun X::Proc. select Bob Alice Yes ()@Bob, Fun X::Proc. select Bob X Yes ()@Bob)
  expect:
    term: 'fun x: Int@Bob. snd (Fun X::Proc. select Bob Alice Yes ()@Bob, Fun X::Proc. select Bob X Yes ()@Bob)'
    messages: []
- id: distilled/evaluate-2d5e5e9b
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a variable and the other a pair, somewhere inside the body of a `Fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Home, Other;
    (Fun X::(* => Proc) => Proc.
        Fun Y::((* => Proc) => Proc) => *.
          Fun G::(* => Proc) => Proc. fun x: Y X * Y G. fun y: Unit@Home. snd x,
      Fun X::(* => Proc) => Proc.
        Fun Y::((* => Proc) => Proc) => *.
          Fun G::(* => Proc) => Proc. fun x: Y X * Y G. fun y: Unit@Home. snd (x, y))
  expect:
    term: '(Fun X::(* => Proc) => Proc. Fun Y::((* => Proc) => Proc) => *. Fun G::(* => Proc) => Proc. fun x: Y X * Y G with {X, Y}. fun y: Unit@Home with {Y X}. snd x, Fun X::(* => Proc) => Proc. Fun Y::((* => Proc) => Proc) => *. Fun G::(* => Proc) => Proc. fun x: Y X * Y G with {G, X, Y}. fun y: Unit@Home with {Y G, Y X}. snd (x, y))'
    messages: []
- id: distilled/evaluate-48e67c89
  about: The run has 1 message and reaches its result. In this case, a `forall` is the left side of a sum, which is the domain of a function type.
  rules: [Com, AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes null, `Int`, Carol;
    let _1 = fun _1: Unit@Carol. 1@Carol in
    com[fun z::Proc.
      (forall `Int`::*. `Int` -{Carol, z}-> `Int`) + Int@z ->
      Int@z -> ((forall `Int`::*. `Int` -{Carol, z}-> `Int`) + Int@z) * Int@z * Int@Carol] `Int` null
      (fun _1': (forall z::*. z -{`Int`, Carol, z}-> z) + Int@`Int`.
        fun _1'2: Int@`Int`. (_1', (_1'2, _1 ()@Carol)))
  expect:
    term: 'fun _1'': (forall z::*. z -{null, Carol, z}-> z) + Int@null. fun _1''2: Int@null. (_1'', (_1''2, let _1: Unit@Carol = ()@Carol in 1@Carol))'
    messages:
    - Int -> null
- id: distilled/evaluate-92dc6cc2
  about: The run has no messages and reaches its result. In this case, a type variable is the set of a function type, which is the other summand of an `inl`.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let u =
      fun z: Int@Alice.
        let w =
          Fun G::(* => *) without {Bob, Carol}.
            fun w: G Int@Alice.
              case inl[G Int@Alice -{Carol, G, Alice}-> G Int@Alice] w of
                inl x => let y = (w, z) in select Carol Bob Left x
              | inr y => let Nobody = (w, z) in select Carol Bob Go w in
        w [fun G::*. Unit@Alice -{G}-> Int@Alice] in
    ()@Carol
  expect:
    term: ()@Carol
    messages: []
- id: distilled/evaluate-1013e8b7
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a `snd` and the other a `Fun`, at the body of a `select`.
  rules: [Sel, Inr, Case, CaseR, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case select Carol Carol Left inr[Int@Bob] (snd (inr[Int@Carol] 1@Carol, inr[Int@Carol] 1@Carol)) of
      inl u =>
        select Bob Alice Go
        snd (com[fun U::Proc. Unit@U * (forall V::Proc. Int@V)] Alice Carol
          (()@Alice, Fun U::Proc. 2@U))
    | inr u => select Bob Alice Right Fun X::Proc. 3@X
  expect:
    term: Fun X::Proc. 3@X
    messages:
    - Bob -> Alice Right
- id: distilled/evaluate-2a7d7566
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has `Proc` and the other an arrow, at the codomain of an arrow.
  rules: [AppTAbs, MTApp1, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, Carol;
    (if true@Carol then
      Fun Wanted::(* without {Carol} => *) without {Carol, (fun Y::* without {Bob}.
        Carol) Unit@Carol, Bob, fun X::Proc => Proc. X Bob}.
        ()@Bob
    else
      Fun Wanted::(* without {Carol} => *) without {Carol, (fun Y::* without {Bob}.
        Carol) Unit@Carol, Bob, fun X::Proc => Proc => *. X Bob}.
        ()@Bob)
      [fun Y::*. Y]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-bfd3a76a
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a pair and the other a `select`, at the body of a `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun V::Proc.
        fun w: Int@Bob.
          select V V Go
          case select Alice V Right inl[Int@Bob] 1@Bob of
            inl x => select Bob V Right select V Alice Stop (x, 2@V)
          | inr y => select Bob V Again select V Alice Right select V Bob Right (w, 3@V),
      Fun S::* without {Alice}. fun u: S + S. u)
  expect:
    term: '(Fun V::Proc. fun w: Int@Bob with {Alice}. select V V Go case select Alice V Right inl[Int@Bob] 1@Bob of inl x => select Bob V Right select V Alice Stop (x, 2@V) | inr y => select Bob V Again select V Alice Right select V Bob Right (w, 3@V), Fun S::* without {Alice}. fun u: S + S. u)'
    messages: []
- id: distilled/evaluate-d06a6cad
  about: The run has no messages and reaches its result. In this case, the variable of a `Fun` shadows that of a `Fun`, and is used as the body of a type function.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App1, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X. x;
    let x =
      Fun T::(* => Proc) without {Dave, Frank, Ivan, Ken}.
        Fun T::(* => Proc without {Frank, Ivan, T ((Int@Frank + Int@Ivan) *
        (forall T::(Proc => Proc) without {Frank, Grace, Ken}.
          (fun X::Proc. Int@X) (T Heidi) -{Judy, T Dave, Heidi, T}->
          Int@Frank))} => *) without {Erin, Frank, Grace}.
          let x = Fun T::*. fun x: (fun X::Proc. T) Judy. x in x [Int@Ivan] in
    (f [Erin] 2@Erin,
      x [fun T::*. Erin] [fun T::*. fun X::Proc without {Erin, Frank, Ivan}. T * T] 1@Ivan)
  expect:
    term: (2@Erin, 1@Ivan)
    messages: []
- id: distilled/evaluate-f263ece7
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only in the number of members, somewhere inside the left side of a pair.
  rules: [Com, App2, Pair1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun X::Proc.
      ((forall Y::Proc. (forall Z::Proc without {Alice, X, Y}. Int@Z) -> Unit@Alice) * Unit@Alice) *
      Unit@X] Bob Carol
      (snd ((Fun X::Proc. fun x: forall Y::Proc without {Bob, X}. Int@Y. ()@Alice, ()@Alice),
          (Fun X::Proc. fun x: forall Y::Proc without {Alice, Bob, X}. Int@Y. ()@Alice, ()@Alice)),
        ()@Bob)
  expect:
    term: '((Fun X::Proc. fun x: forall Y::Proc without {Alice, Carol, X}. Int@Y. ()@Alice, ()@Alice), ()@Carol)'
    messages:
    - Bob -> Carol
- id: distilled/evaluate-28a05239
  about: The run has no messages and reaches its result. In this case, an `inr` holds a type variable, then a function.
  rules: [AppAbs, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      let x =
        Fun X::*.
          fun x: X.
            com[fun X::Proc. forall X::*. X -> X] Carol Alice (Fun X::*. fun x: X. x)
              [X + (Unit@Dave -{Bob, Carol, Dave}-> X)]
              (inr[X] (fun y: Unit@Dave with {Bob, Carol}. x)) in
      x in
    x
  expect:
    term: 'Fun X::*. fun x: X with {Alice}. com[fun X::Proc. forall X::*. X -> X] Carol Alice (Fun X''::*. fun x: X''. x) [X + (Unit@Dave -{Bob, Carol, Dave}-> X)] (inr[X] (fun y: Unit@Dave with {Bob, Carol}. x))'
    messages: []
- id: distilled/evaluate-e8cce782
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only inside the location of an integer, which is somewhere inside the body of a `select`.
  rules: [AppTAbs, Sel, AppAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then select Bob Alice L let x = Fun X::Proc. 7@X in x [Carol]
    else select Bob Alice R let x = Fun X::Proc. 7@Carol in x [Carol]
  expect:
    term: 7@Carol
    messages:
    - Bob -> Alice L
- id: distilled/evaluate-d4250957
  about: The run has 1 message and reaches its result. In this case, an `inr` is the left side of a `case`, which is the body of a `Fun`.
  rules: [AppTAbs, MTApp1, Com, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes 0x, `2`;
    let here =
      Fun Zoë::Proc.
        case inl[Int@0x -> Int@Zoë] 1@0x of inl `in` => inr[Int@0x] ()@Zoë
        | inr `in` => inr[Int@0x] ()@Zoë in
    com[fun ami::Proc. Int@ami + Unit@ami] 0x `2` ((if true@`2` then here else here) [0x])
  expect:
    term: inr[Int@`2`] ()@`2`
    messages:
    - 0x -> 2
- id: distilled/evaluate-5658ce6f
  about: The run has no messages and reaches its result. In this case, the program projects to a network in which a question about an application is asked again in the `else` branch of an `ami`, inside the body of a `choose`.
  rules: [CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case inr[Int@Carol]
        (Fun R::(Proc => Proc) without {Carol}.
          if true@Alice then
            select Alice Dave L
            select Alice Carol L
            fun y: (fun S::*. S) Int@(R Alice) with {Dave, Alice, R}. -2@Bob
          else
            select Alice Dave R
            select Alice Carol R
            fun y: (fun S::*. S) Int@(R Alice) with {Dave, Alice, R}. -2@Bob) of
      inl x => x
    | inr y => -9223372036854775808@Carol
  expect:
    term: -9223372036854775808@Carol
    messages: []
- id: distilled/evaluate-b9a0d614
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the body of a `forall`, which is somewhere inside the body of a type function.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Home, Other;
    if true@Other then
      (Fun Wanted::* => * => *. ()@Home)
        [fun X::*.
          fun X::*. forall G::(* => *) without {X}. (fun X::*. forall G::(* => *) without {X}. G X) X]
    else (Fun Wanted::* => * => *. ()@Home) [fun X::*. fun X::*. forall G::(* => *) without {X}. G X]
  expect:
    term: ()@Home
    messages: []
- id: distilled/evaluate-cde739a7
  about: The run has no messages and reaches its result. In this case, the program projects to a network in which a `sub` is the body of a function.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x = fun x: Int@Carol -> Int@Alice. 1@Bob in com[fun X::Proc. Int@Dave + Int@Dave] Alice Bob
  expect:
    term: com[fun X::Proc. Int@Dave + Int@Dave] Alice Bob
    messages: []
- id: distilled/evaluate-9cb2bc58
  about: The run has 1 message and reaches its result. In this case, the variable of a `forall` shadows that of a `forall`, and is used as the left side of a product.
  rules: [AppTAbs, MTApp1, Def, Com, AppAbs, App1, App2, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    def f: forall X::Proc. forall Y::* => *. Y Unit@X -> Y Unit@X =
      Fun X::Proc. Fun Y::* => *. fun x: Y Unit@X. x;
    def h: forall X::Proc.
        forall X::Proc without {X}.
          forall X::*. X * X -> forall X::Proc. forall Y::* => *. Y Unit@X -> Y Unit@X =
      Fun X::Proc without {}. Fun X::Proc without {X}. Fun X::*. fun x: X * X. f;
    com[fun X::Proc. Int@X] Alice Carol
      (snd (Fun Y::* => *. h, h) [Alice] [Carol] [Unit@Alice] (()@Alice, ()@Alice) [Erin]
        [fun X::*. Int@Alice]
        0@Alice)
  expect:
    term: 0@Carol
    messages:
    - Alice -> Carol
- id: distilled/evaluate-f64f9d78
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has `Proc` and the other `*`, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Other;
    Fun Y::((* => * => *) => *) => (Proc => Proc) => *.
      snd (Fun X::*.
          Fun F::Proc.
            Fun G::Proc.
              fun x: Y (fun H::* => * => *. X) (fun H::Proc. Alice) * (forall T::Proc => *. X). x,
        Fun X::*.
          Fun F::Proc.
            Fun G::Proc.
              fun x: Y (fun H::* => * => *. X) (fun H::Proc. Alice) * (forall T::* => *. X). x)
  expect:
    term: 'Fun Y::((* => * => *) => *) => (Proc => Proc) => *. snd (Fun X::*. Fun F::Proc. Fun G::Proc. fun x: Y (fun H::* => * => *. X) (fun H::Proc. Alice) * (forall T::Proc => *. X). x, Fun X::*. Fun F::Proc. Fun G::Proc. fun x: Y (fun H::* => * => *. X) (fun H::Proc. Alice) * (forall T::* => *. X). x)'
    messages: []
- id: distilled/evaluate-6bea83f0
  about: The run has no messages and reaches its result. In this case, Sel fires while, in the body of its redex, a `Fun` is the left side of a `case`.
  rules: [Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    select Alice Alice Left
    if true@Alice then
      Fun T::(Proc => * without {} => *) without {Bob}.
        fun y: T Bob (forall W::Proc without {Bob}. Int@Bob). y
    else
      Fun T::(Proc => * without {} => *) without {Bob}.
        fun y: T Bob (forall W::Proc without {Bob}. Int@Bob). y
  expect:
    term: 'Fun T::(Proc => * without {} => *) without {Bob}. fun y: T Bob (forall W::Proc without {Bob}. Int@Bob). y'
    messages: []
- id: distilled/evaluate-683e96bf
  about: The run has 1 message and reaches its result. In this case, a type application holds a `select`, then an `Int` type.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, CaseL, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    fst ((select Alice Bob Go Fun R::*. fun v: R * R. if true@Bob then v else v) [Int@Alice]
      (1@Alice, 2@Alice))
  expect:
    term: 1@Alice
    messages:
    - Alice -> Bob Go
- id: distilled/evaluate-2af6a763
  about: The run has 1 message and reaches its result. In this case, the rules Ksub and MergeCase are both used.
  rules: [AppTAbs, MTApp1, Com, AppAbs, App1, App2, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun V::Proc. forall R::Proc => *. R V -> R V] Bob Alice
      ((Fun T::(Proc without {Bob} => *) without {Alice, Bob}.
        Fun H::Proc => *. fun z: (fun Y::Proc. H Y) Bob. z)
        [fun Y::Proc without {Bob}. Int@Y])
      [fun X::Proc. forall R::*. Unit@X]
      (if true@Bob then
        case inr[Int@Alice] 1@Alice of inl y => Fun H::*. ()@Alice | inr x => Fun R::*. ()@Alice
      else case inr[Int@Alice] 1@Alice of inl y => Fun H::*. ()@Alice | inr x => Fun R::*. ()@Alice)
      [Int@Bob]
  expect:
    term: ()@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-49f77b81
  about: The run has no messages and reaches its result. In this case, a product holds a `Unit` type, then an applied type function.
  rules: [AppTAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, Other;
    (Fun Wanted::* => *. ()@Bob)
      [fun X::*. Unit@((fun F::*. Bob) X) * (fun Y::Proc => Proc. X) (fun Y::Proc. Y)]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-125e067b
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an integer and the other a `Fun`, at the argument of an application.
  rules: [AppTAbs, MTApp1, Def, Com, AppAbs, App1, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Carol, `007`, `10`;
    def 甲: forall V::Proc. Int@V -> Int@V = Fun V::Proc. fun a: Int@V. a;
    def q: forall V::Proc. Int@V -> (forall None::*. None -{V}-> None) -> Int@V =
      Fun V::Proc.
        fun a: Int@V.
          fun a': forall None::*. None -{V}-> None.
            snd (snd (let a'2: Int@V -> Int@V = fun a: Int@V with {}. a in
            (a'2 1@V,
              (a,
                snd (snd (a' [(Int@V -> Int@V) * Int@V * Int@V] (fun a: Int@V with {}. a, (a, a))))))));
    com[fun V::Proc. Int@`007` * Int@V] Carol Carol
      (甲 [(fun V::Proc. V) `007`] 3@`007`,
        q [Carol] 2@Carol (Fun None::*. fun a: None with {Carol}. a))
  expect:
    term: (3@`007`, 2@Carol)
    messages: []
- id: distilled/evaluate-45a108a1
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `Fun` and the other a `snd`, at the body of a `select`.
  rules: [Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case true@Bob of
      inl Bob =>
        select Bob Carol Left
        select Bob Alice Left
        Fun T::*. select Bob Carol Right (Fun X::Proc. fun x: T with {X}. 3@Bob) [Carol]
    | inr _ =>
      select Bob Carol Right
      select Bob Alice Right
      snd (select Carol Bob Left (1@Alice, Fun T::*. fun x: T with {Carol}. 2@Bob))
  expect:
    term: 'Fun T::*. select Bob Carol Right (Fun X::Proc. fun x: T with {X}. 3@Bob) [Carol]'
    messages:
    - Bob -> Carol Left
    - Bob -> Alice Left
- id: distilled/evaluate-b81381da
  about: The run has no messages and reaches its result. In this case, a function type holds an applied type function, then a type variable, then an applied type function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes here, tau;
    Fun Y::* => *.
      fun x: Y Int@tau -{Y}-> Y (Int@here -{Y, here}-> Int@here). fun y: Unit@here. snd (snd (x, x), y)
  expect:
    term: 'Fun Y::* => *. fun x: Y Int@tau -{Y}-> Y (Int@here -{Y, here}-> Int@here) with {tau}. fun y: Unit@here with {Y, Y Int@tau}. snd (snd (x, x), y)'
    messages: []
- id: distilled/evaluate-c7039a37
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only inside the type of a function, which is somewhere inside the body of a function.
  rules: [Sel, AppAbs, App1, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (if true@Alice then
      select Bob Alice Go
      fun x: Int@Alice.
        fun x: (fun X::Proc. Unit@X) Alice.
          fun y: Int@Alice.
            let y = Fun X::Proc. fun x: Int@Alice. com[fun X::Proc. Int@X] Alice X y in x
    else
      select Bob Alice Go
      fun x: Int@Alice.
        fun x: (fun X::Proc. Unit@X) Alice.
          fun y: Int@Alice. let y = Fun X::Proc. fun x: Int@X. com[fun X::Proc. Int@X] Alice X y in x)
      256@Alice
      ()@Alice
      2147483648@Alice
  expect:
    term: ()@Alice
    messages:
    - Bob -> Alice Go
- id: distilled/evaluate-1ab47363
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the name of a variable, which is somewhere inside the right side of a pair.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let w =
      fun x: Int@Alice.
        case com[fun W::Proc. Int@Carol + (forall R::*. R -{W, Carol}-> R)] Bob Alice
            (inr[Int@Carol] (Fun T::*. fun y: T with {Bob, Carol}. y)) of
          inl v =>
            fst (case inr[Int@Bob] 1@Bob of inl z => (fun y: Unit@Bob with {}. x, z)
            | inr w => (fun y: Unit@Bob with {}. x, w))
        | inr y =>
          fst (case inr[Int@Bob] 1@Bob of inl u => (fun z: Unit@Bob with {}. x, u)
          | inr u => (fun z: Unit@Bob with {}. x, u)) in
    w
  expect:
    term: 'fun x: Int@Alice with {Carol}. case com[fun W::Proc. Int@Carol + (forall R::*. R -{W, Carol}-> R)] Bob Alice (inr[Int@Carol] (Fun T::*. fun y: T with {Bob, Carol}. y)) of inl v => fst (case inr[Int@Bob] 1@Bob of inl z => (fun y: Unit@Bob. x, z) | inr w => (fun y: Unit@Bob. x, w)) | inr y => fst (case inr[Int@Bob] 1@Bob of inl u => (fun z: Unit@Bob. x, u) | inr u => (fun z: Unit@Bob. x, u))'
    messages: []
- id: distilled/evaluate-2f4cc901
  about: The run has no messages and reaches its result. In this case, a `case` holds a `select`, then an integer, then an application.
  rules: [Sel, AppAbs, Case, CaseR, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes ami, offer;
    case select ami ami `λ` inr[Int@offer] (fun X: Int@ami with {}. snd (X, X)) of inl X => 1@ami
    | inr X' => X' 2@ami
  expect:
    term: 2@ami
    messages: []
- id: distilled/evaluate-8307ad6e
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only inside the kind of a restricted kind, which is somewhere inside the kind of a `Fun`.
  rules: [AppTAbs, MTApp1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, Other;
    snd (Fun Wanted::* without {Bob, all} without {Bob} => *. ()@Bob,
      Fun Wanted::Proc without {Bob} => *. ()@Bob)
      [fun X::Proc without {Bob}. (forall F::* without {Bob, all}. Unit@X) -{X}-> Int@X]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-43bda723
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a sum and the other a unit, at the domain of an arrow.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    ((Fun Wanted::*. ()@Alice)
        [(Unit@Alice + Int@Carol -{Bob}-> Int@Alice -{Bob}-> Unit@Alice) + (fun Y::*. Y) Int@Bob],
      (Fun Wanted::*. ()@Alice)
        [(Unit@Alice -{Bob}-> Int@Alice -{Bob}-> Unit@Alice) + (fun Y::*. Y) Int@Bob])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-d24ed71a
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a variable and the other an application, at the body of a function.
  rules: [AppAbs, App2, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes send, Λίνα, bot, `λ`, 0x;
    (let `2`: Int@`Λίνα` = 1@Λίνα in `2`,
      let _ = fun w: Int@bot. let _ = w in _ in let X' = _ 2@bot in let `2` = _ X' in (X', `2`))
  expect:
    term: (1@Λίνα, (2@bot, 2@bot))
    messages: []
- id: distilled/evaluate-47d14ce1
  about: The run has 1 message and reaches its result. In this case, the program projects to a network in which a pair holds a function name, then an integer.
  rules: [Def, Sel, CaseL, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes None, null, Carol;
    def A10: forall here::Proc. Int@here = Fun here::Proc. 1@here;
    (A10, (if true@Carol then select Carol null L A10 else select Carol null R A10, 2@None))
  expect:
    term: (Fun here::Proc. 1@here, (Fun here::Proc. 1@here, 2@None))
    messages:
    - Carol -> null L
- id: distilled/evaluate-c1ba3449
  about: The run has no messages and reaches its result. In this case, a pair is the right side of a pair, which is the body of an `inr`.
  rules: [AppTAbs, AppAbs, App1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun T::(Proc => *) without {}.
        fun x: T Alice + T Alice. let y = fun y: Int@Alice -> Int@Bob. x in y in
    x [fun X::Proc. (Int@X + Unit@Bob) * Int@X * Int@Bob]
      (inr[(Int@Alice + Unit@Bob) * Int@Alice * Int@Bob] (inr[Int@Alice] ()@Bob, (256@Alice, 0@Bob)))
      (fun y: Int@Alice with {}. 9223372036854775807@Bob)
  expect:
    term: inr[(Int@Alice + Unit@Bob) * Int@Alice * Int@Bob] (inr[Int@Alice] ()@Bob, (256@Alice, 0@Bob))
    messages: []
- id: distilled/evaluate-37bc1a51
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a unit and the other a `case`, at the right side of a `case`.
  rules: [AppTAbs, Sel, AppAbs, App2, Inr, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let w: Unit@Alice =
      case (Fun X::Proc. inr[Unit@X] (let y = ()@Alice in select Bob X Right ()@X)) [Alice] of
        inl y =>
          select Alice Bob No
          case inr[(fun Z::Proc. Int@Z) Alice] -1@Alice of inl z => y | inr w => ()@Alice
      | inr v =>
        select Alice Bob Again
        case inl[(fun U::Proc. Int@U -> Int@U) Bob] -2@Bob of inl y => select Bob Alice No ()@Alice
        | inr w =>
          if true@Alice then select Bob Alice Go ()@Alice else select Alice Alice Go ()@Alice in
    256@Alice
  expect:
    term: 256@Alice
    messages:
    - Bob -> Alice Right
    - Alice -> Bob Again
    - Bob -> Alice No
- id: distilled/evaluate-de8d29df
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in a number, somewhere inside the argument of an application.
  rules: [AppTAbs, Sel, AppAbs, App1, App2, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case (Fun Y::*. (Fun X::Proc. fun x: Y with {X}. x) [Alice]) [Int@Bob + Int@Bob]
        (select Alice Alice No inl[Int@Bob] 1@Bob) of
      inl z => (Fun X::Proc. (Fun Z::Proc. (Fun Z::*. fun y: Z with {}. y) [Int@Z] 2@Z) [X]) [Alice]
    | inr z => (Fun Z::Proc. (Fun Z::Proc. (Fun Z::*. fun y: Z with {}. y) [Int@Z] 3@Z) [Z]) [Alice]
  expect:
    term: 2@Alice
    messages: []
- id: distilled/evaluate-754b6d95
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the name of a variable, which is somewhere inside the operand of a `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: 'processes Bob, Other; fun x: Int@Bob. fun y: Unit@Bob. if true@Bob then snd (y, y) else snd (x, y)'
  expect:
    term: 'fun x: Int@Bob. fun y: Unit@Bob. if true@Bob then snd (y, y) else snd (x, y)'
    messages: []
- id: distilled/evaluate-b41859b8
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an arrow and the other a unit, at the type of a function.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App1, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. forall S::Proc => *. S X -{S}-> Int@X =
      Fun Y::Proc without {} without {}.
        Fun T::Proc => *. fun x: T ((fun X::Proc. X) Y). let x = fun y: T Y. (y, x) in 1@Y;
    fst (snd (let y: Int@Carol -{Carol}-> Unit@Dave = fun x: Int@Carol with {}. ()@Dave in
    ((y 3@Carol, f [Carol] [fun X::Proc. Int@X] 2@Carol),
      (fun x: Int@Dave -{Dave, all}-> Int@Carol.
          (f [Alice] [fun Y::Proc. Int@Y] 6@Alice, (y 5@Carol, x 4@Dave)),
        fun x: Unit@Alice. 7@Dave))))
      (fun x: Int@Dave with {all}. 8@Carol)
  expect:
    term: (1@Alice, (()@Dave, 8@Carol))
    messages: []
- id: distilled/evaluate-d0fc9983
  about: The run has 1 message and reaches its result. In this case, the variable of a function has the name of a process, and is used as the argument of an application.
  rules: [AppTAbs, Com, AppAbs, App2, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes null, here;
    let __proto__ = let null = Fun 0x::Proc. 1@null in let __proto__ = null in null [null] in
    let __proto__ = __proto__ in
    let null =
      let null = fun __proto__: Unit@here with {}. 2@here in
      case false@here of inl __proto__ => ()@here | inr __proto__ => __proto__ in
    com[fun null::Proc.
      forall `1`::Proc.
        (Int@`1` -> forall null::Proc => *. null `1` -{`1`, null}-> null `1`) -> Int@`1`] here null
      (Fun null::Proc.
        fun 0x: (fun null::Proc.
            Int@null ->
            forall `1`::Proc => *. `1` ((fun 0x::Proc. 0x) null) -{null, `1`}-> `1` null) null.
          3@null)
  expect:
    term: 'Fun null''::Proc. fun 0x: (fun null::Proc. Int@null -> forall `1`::Proc => *. `1` ((fun 0x::Proc. 0x) null) -{null, `1`}-> `1` null) null''. 3@null'''
    messages:
    - here -> null
- id: distilled/evaluate-ef7a0861
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the left side of a product.
  rules: [AppAbs, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    case let x = (1@Dave, 2@Alice) in inl[Int@Bob] 3@Bob of
      inl x =>
        let x =
          Fun Bob::(Proc without {Bob, Dave} => *) without {Alice, Dave, Erin}.
            fun x: Bob ((fun X::Proc. X) Alice) * Bob ((fun X::Proc. X) Alice). snd x in
        4@Erin
    | inr x =>
      let x =
        Fun T::(Proc without {Bob, Dave} => *) without {Alice, Dave, Erin}.
          fun x: T ((fun X::Proc. X) Alice) * T ((fun X::Proc. X) Alice). snd x in
      4@Erin
  expect:
    term: 4@Erin
    messages: []
- id: distilled/evaluate-253f44bd
  about: The run has no messages and reaches its result. In this case, a process is called "F".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: 'processes A, F; Fun F::Proc => *. fun x: Int@A with {F}. x'
  expect:
    term: 'Fun F''::Proc => *. fun x: Int@A with {F''}. x'
    messages: []
- id: distilled/evaluate-13e17fa6
  about: The run has no messages and reaches its result. In this case, Def fires under Inr, which is under Pair1.
  rules: [AppTAbs, MTApp1, Def, Com, AppAbs, App1, App2, Inr, Pair1, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `in`, tau, Carol;
    def A2: forall z::Proc. Int@z =
      Fun `2`::Proc without {} without {}. com[fun X'::Proc. Int@X'] `2` `2` 4@`2`;
    let Λίνα =
      Fun X'::Proc.
        Fun x::Proc.
          fun w: Int@x -> Int@X' + Int@x.
            (w (A2 [x]),
              fun `1`: (fun V::Proc. Int@V) X' with {}. inr[(fun `2`::Proc. Int@`2`) x] (A2 [X'])) in
    fst (Λίνα [Carol] [tau]
      (snd (Λίνα [tau] [Carol] (fun w: Int@Carol with {}. inl[(fun `2`::Proc. Int@Carol) tau] 6@tau))))
  expect:
    term: inr[(fun `2`::Proc. Int@`2`) Carol] 4@tau
    messages: []
- id: distilled/evaluate-5e027ce5
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `snd` and the other an integer, at the body of a `select`.
  rules: [AppTAbs, MTApp1, Def, Sel, Inr, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X = Fun X::Proc. 8@X;
    case inr[Int@Carol] (f [Carol]) of
      inl x =>
        select Carol Bob No
        select Carol Alice Right
        select Carol Dave Maybe
        snd (f [Dave], (select Carol Dave Maybe f) [Dave])
    | inr u => select Carol Bob Yes select Carol Alice Maybe select Carol Dave Yes 3@Dave
  expect:
    term: 3@Dave
    messages:
    - Carol -> Bob Yes
    - Carol -> Alice Maybe
    - Carol -> Dave Yes
- id: distilled/evaluate-99221242
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only inside the name of a process name, which is somewhere inside the kind of a `Fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Carol;
    (Fun Y::Proc => ((Proc => Proc) => Proc without {Carol, Alice}) without {Alice}.
        Fun F::(Proc => (Proc => Proc) => Proc) => * without {forall X::* without {Y, all}. X, all}.
          fun x: Unit@Alice. x,
      Fun Y::Proc => ((Proc => Proc) => Proc without {Carol, Alice}) without {Carol}.
        Fun F::(Proc => (Proc => Proc) => Proc) => * without {forall X::* without {Y, all}. X, all}.
          fun x: Unit@Alice. x)
  expect:
    term: '(Fun Y::Proc => ((Proc => Proc) => Proc without {Carol, Alice}) without {Alice}. Fun F::(Proc => (Proc => Proc) => Proc) => * without {forall X::* without {Y, all}. X, all}. fun x: Unit@Alice. x, Fun Y::Proc => ((Proc => Proc) => Proc without {Carol, Alice}) without {Carol}. Fun F::(Proc => (Proc => Proc) => Proc) => * without {forall X::* without {Y, all}. X, all}. fun x: Unit@Alice. x)'
    messages: []
- id: distilled/evaluate-b51301ed
  about: The run has 1 message and reaches its result. In this case, a `case` holds a `select`, then an application, then a pair.
  rules: [AppTAbs, Sel, AppAbs, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case select Bob Carol Left (Fun X::Proc. inl[Int@Alice -{Bob}-> Int@X] 7@X) [Carol] of
      inl x => let x = x in (()@Bob, 5@Alice)
    | inr x =>
      (com[fun X::Proc. Unit@X] Carol Bob ()@Carol, (Fun X::*. fun x: X with {}. x) [Int@Alice] 2@Alice)
  expect:
    term: (()@Bob, 5@Alice)
    messages:
    - Bob -> Carol Left
- id: distilled/evaluate-06277f5c
  about: The run has no messages and reaches its result. In this case, a function type is the domain of a function type, which is the right side of a sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    fun x: ((fun Y::*. Int@Carol) Int@Bob -{Alice}-> forall Y::Proc => * without {Carol, Bob}. Y Bob) +
      ((Int@Bob -> Unit@Bob) -> Unit@Alice -> Int@Alice).
      x
  expect:
    term: 'fun x: ((fun Y::*. Int@Carol) Int@Bob -{Alice}-> forall Y::Proc => * without {Carol, Bob}. Y Bob) + ((Int@Bob -> Unit@Bob) -> Unit@Alice -> Int@Alice). x'
    messages: []
- id: distilled/evaluate-a3f624b3
  about: The run has 5 messages and reaches its result. In this case, the branches of a `case` differ only in a number, somewhere inside the operand of a `snd`.
  rules: [AppTAbs, Sel, Com, App2, CaseL, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun V::Proc. Int@V] Bob Alice
      (com[fun U::Proc. Int@U] Alice Bob
        (com[fun Y::Proc. Int@Y] Bob Alice
          (select Alice Bob Left
          if true@Alice then
            if true@Alice then
              (Fun W::Proc. snd (4@W, select Alice Bob Left 1@Bob)) [(fun V::Proc. V) Alice]
            else (Fun Y::Proc. snd (4@Y, select Alice Bob Maybe 0@Bob)) [(fun W::Proc. W) Alice]
          else
            if com[fun Y::Proc. Bool@Y] Bob Alice false@Bob then
              (Fun V::Proc. snd (4@V, select Alice Bob Maybe 0@Bob)) [(fun Z::Proc. Z) Alice]
            else (Fun V::Proc. snd (4@V, select Alice Bob Yes 3@Bob)) [(fun Y::Proc. Y) Alice])))
  expect:
    term: 1@Alice
    messages:
    - Alice -> Bob Left
    - Alice -> Bob Left
    - Bob -> Alice
    - Alice -> Bob
    - Bob -> Alice
- id: distilled/evaluate-22d63436
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a variable and the other a `select`, at the body of a function.
  rules: [Sel, AppAbs, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case case select Alice Dave Again inr[Int@Dave] 1@Dave of
        inl x => inr[Int@Carol] (Fun T::*. fun x: T with {Alice, Dave}. 2@Bob)
      | inr x => inr[Int@Carol] (Fun T::*. fun x: T with {Alice, Dave}. 2@Bob) of
      inl x =>
        let x' =
          fun x: forall Bob::Proc => Proc => *.
              Bob Carol ((fun X::Proc. X) Alice) -{Alice, Carol, Bob}-> Bob Carol Alice.
            x [fun X::Proc. fun X'::Proc. Int@X] 4@Carol in
        x
    | inr x =>
      let x =
        fun x: forall Bob::Proc => Proc => *.
            Bob Carol ((fun X::Proc. X) Alice) -{Alice, Carol, Bob}-> Bob Carol Alice.
          x [fun X::Proc. fun X'::Proc. Int@X] 4@Carol in
      select Dave Bob Stop
      3@Carol
  expect:
    term: 3@Carol
    messages:
    - Alice -> Dave Again
    - Dave -> Bob Stop
- id: distilled/evaluate-7cd834b0
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in a number, somewhere inside the body of an `inr`.
  rules: [Sel, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if inl[(fun X::Proc. Unit@X) Bob] ()@Bob then
      case if true@Alice then select Alice Carol L inr[Int@Bob] 3@Bob
        else select Alice Carol R inr[Int@Bob] 3@Bob of
        inl y => y
      | inr z => z
    else
      if false@Bob then case inr[Int@Bob] 2@Bob of inl y => y | inr z => z
      else case inr[Int@Bob] 1@Bob of inl y => y | inr z => z
  expect:
    term: 3@Bob
    messages:
    - Alice -> Carol L
- id: distilled/evaluate-25d87c53
  about: The run has 4 messages and reaches its result. In this case, the program projects to a network in which NAmINotIn follows NAmIIn at one process at least 2 times.
  rules: [AppTAbs, Sel, Com, AppAbs, App1, App2, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = Fun T::* => Proc without {} => *. fun y: T Unit@Alice Bob. select Bob Bob Go y in
    let y = x [fun X::*. fun X::Proc. Int@X] in
    x [fun F::*. fun Z::Proc. Int@Z + Unit@Z + Int@Alice]
      (fst (inr[Int@Bob] (inl[Int@Alice] ()@Bob),
        select Alice Bob Go
        let y = let y = y 1@Bob in y in
        select Bob Alice Again
        com[fun Y::Proc. Int@Y * Int@Y] Alice Bob (com[fun Z::Proc. Int@Z * Int@Z] Bob Alice (y, y))))
  expect:
    term: inr[Int@Bob] (inl[Int@Alice] ()@Bob)
    messages:
    - Alice -> Bob Go
    - Bob -> Alice Again
    - Bob -> Alice
    - Alice -> Bob
- id: distilled/evaluate-113ff3b7
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in the order of the parts of a `com`, at the argument of an application.
  rules: [Sel, AppAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      select Carol Alice L let y = com[fun U::Proc. Int@U] Carol Alice in fun z: Int@Carol. z
    else select Carol Alice R let y = com[fun U::Proc. Int@U] Alice Carol in fun z: Int@Carol. z
  expect:
    term: 'fun z: Int@Carol. z'
    messages:
    - Carol -> Alice L
- id: distilled/evaluate-21954b28
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in a name, at the name of a `forall`.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Home, Other;
    ((Fun Wanted::Proc => *. ()@Home) [fun Y::Proc. forall X::Proc. forall G::*. G],
      (Fun Wanted::Proc => *. ()@Home) [fun Y::Proc. forall Home::Proc. forall G::*. G])
  expect:
    term: (()@Home, ()@Home)
    messages: []
- id: distilled/evaluate-2f315914
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in the number of members, somewhere inside the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, 甲;
    Fun X::* => Proc => Proc.
      if true@甲 then
        fun x: (forall Y::(* without {all} => Proc without {all} => Proc) => *.
            Y (fun Y::* without {X, all}. X Y)) -{X}->
          (Int@Bob -{X}-> Int@甲) -{X, fun Y::(Proc => *) without {X}. X (Int@甲 -{Y}-> Int@Bob)}->
          Int@甲.
          fun y: Unit@Bob. snd (x, y)
      else
        fun x: (forall Y::(* without {all} => Proc without {all} => Proc) => *.
            Y (fun Y::* without {all}. X Y)) -{X}->
          (Int@Bob -{X}-> Int@甲) -{X, fun Y::(Proc => *) without {X}. X (Int@甲 -{Y}-> Int@Bob)}->
          Int@甲.
          fun y: Unit@Bob. snd (x, y)
  expect:
    term: 'Fun X::* => Proc => Proc. if true@甲 then fun x: (forall Y::(* without {all} => Proc without {all} => Proc) => *. Y (fun Y::* without {X, all}. X Y)) -{X}-> (Int@Bob -{X}-> Int@甲) -{X, fun Y::(Proc => *) without {X}. X (Int@甲 -{Y}-> Int@Bob)}-> Int@甲. fun y: Unit@Bob with {all}. snd (x, y) else fun x: (forall Y::(* without {all} => Proc without {all} => Proc) => *. Y (fun Y::* without {all}. X Y)) -{X}-> (Int@Bob -{X}-> Int@甲) -{X, fun Y::(Proc => *) without {X}. X (Int@甲 -{Y}-> Int@Bob)}-> Int@甲. fun y: Unit@Bob with {all}. snd (x, y)'
    messages: []
- id: distilled/evaluate-99d1228c
  about: The run has no messages and reaches its result. In this case, a `case` is the operand of a `fst`, which is the function of a type application.
  rules: [Com, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. (forall T::*. T -{Bob}-> T) * Int@X * Int@Bob -> Int@X] Alice Alice
      (com[fun X::Proc. (forall T::*. T -{X}-> T) * Int@Alice * Int@X -> Int@Alice] Bob Bob
        (fun x: (forall T::*. T -{Bob}-> T) * Int@Alice * Int@Bob.
          fst (if true@Alice then x else x) [Int@Alice] 2@Alice))
  expect:
    term: 'fun x: (forall T::*. T -{Bob}-> T) * Int@Alice * Int@Bob. fst (if true@Alice then x else x) [Int@Alice] 2@Alice'
    messages: []
- id: distilled/evaluate-e743f8d9
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the other summand of an `inl`, which is somewhere inside the body of a function.
  rules: [AppAbs, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let x =
      fun x: Int@Carol + Unit@Carol.
        case inr[Unit@Dave] (1@Alice, 2@Bob) of
          inl y => let x = fun y: Unit@Alice. (y, x) in inl[(fun X::Proc. Int@X) Dave] ()@Bob
        | inr y => let x = fun y: Unit@Alice. (y, x) in inl[Int@Dave] ()@Bob in
    x (inl[Unit@Carol] 3@Carol)
  expect:
    term: inl[Int@Dave] ()@Bob
    messages: []
- id: distilled/evaluate-5e567481
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only inside the set of an arrow, which is somewhere inside the kind of a type function.
  rules: [AppTAbs, Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `Int`, here, null;
    if true@null then
      select null `Int` L
      (Fun Wanted::Proc without {Unit@here -{here, fun Y::* without {Int@null}. null}->
      Int@`Int`} without {Unit@null} => *.
        ()@`Int`)
        [fun X::Proc without {Unit@here -{here, fun Y::* without {Int@null}. null}-> Int@`Int`}.
          forall Y::(Proc => *) without {X}. Y X]
    else
      select null `Int` R
      (Fun Wanted::Proc without {Unit@here -{here, fun Y::* without {Int@null}. null}->
      Int@`Int`} without {Unit@null} => *.
        ()@`Int`)
        [fun X::Proc without {Unit@here -{here, null}-> Int@`Int`}.
          forall Y::(Proc => *) without {X}. Y X]
  expect:
    term: ()@`Int`
    messages:
    - null -> Int L
- id: distilled/evaluate-279999ee
  about: The run has no messages and reaches its result. In this case, the program projects to a network in which a question about an application is asked again in the `then` branch of an `ami`, inside the operand of a `fst`.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun Y::(Proc => Proc) without {Alice}.
      Fun X::Proc => * without {Alice, Bob}.
        fun x: X Bob.
          fun y: Int@Alice.
            let y = Fun Z::* without {Alice}. fun z: Z + X Bob. (y, z) in
            let z = y in
            fst (y [Int@Carol * X Bob] (inl[X Bob] (1@Carol, x))))
      [fun X::Proc. X]
      [fun X::Proc. Int@Carol]
      2@Carol
      (let y = fun x: Int@Carol * Unit@Carol + Int@Carol. x in
      (fun x: Int@Alice + Int@Bob with {}. 3@Alice) (inl[Int@Bob] 4@Alice))
  expect:
    term: 3@Alice
    messages: []
- id: distilled/evaluate-e048caa2
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a unit and the other a `case`, at the right side of a pair.
  rules: [Sel, CaseL, CaseR, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inr[Int@Alice] 0@Alice of inl x => select Alice Bob Right (0@Bob, ()@Alice)
    | inr v => select Alice Bob Left (2147483648@Bob, if true@Bob then ()@Alice else ()@Alice)
  expect:
    term: (2147483648@Bob, ()@Alice)
    messages:
    - Alice -> Bob Left
- id: distilled/evaluate-4bbf7ee6
  about: The run has 1 message and reaches its result. In this case, the variable of a `forall` shadows that of a `Fun`, and is used as the left side of a sum.
  rules: [AppTAbs, MTApp1, Com, AppAbs, App1, App2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun X::Proc without {Bob} without {}.
        com[fun X::Proc. forall X::*. X + X -> X + X] Bob X (Fun X::*. fun x: X + X. x) in
    x [(fun X::Proc. X) Alice] [Int@Carol] (snd (x, inr[Int@Carol] 1@Carol))
  expect:
    term: inr[Int@Carol] 1@Carol
    messages:
    - Bob -> Alice
- id: distilled/evaluate-cd562b9b
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a variable and the other a pair, at the left side of a pair.
  rules: [AppTAbs, Com, AppAbs, App1, App2, Pair1, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun Y::Proc. Int@Y * Int@Y] Carol Bob
      (fst (snd (let w: Int@Carol =
        snd (snd ((Fun S::*. fun z: S with {Alice, Carol}. z)
            [Int@Carol * (Int@Bob -{Int@Alice}-> Int@Alice)]
            (2@Carol, com[fun U::Proc. Int@U] Bob Alice)),
          3@Carol) in
      (com[fun Y::Proc. Int@Y] Carol Bob w, ((w, 1@Carol), ((w, w), (w, w)))))))
  expect:
    term: (3@Bob, 1@Bob)
    messages:
    - Carol -> Bob
    - Carol -> Bob
- id: distilled/evaluate-70944e4c
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a product and the other a sum, at the type of a function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun G::* without {Bob, Carol}. fun x: G * Int@Carol. ()@Alice,
      Fun Z::Proc.
        fun x: (Int@Alice + Int@Bob) + Int@Carol + Unit@Z.
          fun y: Int@Z * Int@Z with {Bob}. (Fun X::Proc. (()@X, ()@Alice)) [Z])
  expect:
    term: '(Fun G::* without {Bob, Carol}. fun x: G * Int@Carol. ()@Alice, Fun Z::Proc. fun x: (Int@Alice + Int@Bob) + Int@Carol + Unit@Z. fun y: Int@Z * Int@Z with {Bob}. (Fun X::Proc. (()@X, ()@Alice)) [Z])'
    messages: []
- id: distilled/evaluate-9c7c3c62
  about: The run has no messages and reaches its result. In this case, the program projects to a network in which a type application holds a `snd`, then an applied type function.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    fst (snd (snd ((Fun Dave::Proc => Proc without {Alice, Dave, Erin}.
      fun x: (fun X::Proc. Int@X) (Dave Carol) + (fun Dave::Proc. Int@Dave) (Dave Carol).
        let x =
          fun x': (fun Dave::Proc. Int@Dave * (forall X::Proc. Unit@X)) Carol.
            let x = (fst x', (fst x', x)) in (snd x' [Dave ((fun X::Proc. X) Alice)], x) in
        x)
      [fun X::Proc. Bob]
      (inl[Int@Bob] 9223372036854775807@Bob)
      (-9223372036854775808@Carol, Fun Dave::Proc. ()@Dave))))
  expect:
    term: -9223372036854775808@Carol
    messages: []
- id: distilled/evaluate-f40a68f2
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in whether there is `all`, at the set of an arrow.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, Carol;
    if true@Bob then (Fun Wanted::* => *. ()@Bob) [fun X::*. X -{Carol}-> X -{Carol, Bob}-> X]
    else (Fun Wanted::* => *. ()@Bob) [fun X::*. X -{Carol}-> X -{Carol, Bob, all}-> X]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-0b60ee6b
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has an integer and the other an application, at the right side of a pair.
  rules: [Com, Case, CaseR, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Zoë, 甲, send, `007`, `λ`, bot, ami;
    case snd (com[fun `Int`::Proc. Int@`Int`] `λ` Zoë 1@`λ`,
        inr[Int@甲]
          (Fun X'::(Proc => Proc => *) without {Zoë, 甲, `λ`, bot, ami}.
            fun w: X' `λ` send with {`λ`, ami, X', send}. 2@甲)) of
      inl __proto__ => (3@send, 4@ami)
    | inr a => (5@send, com[fun `Int`::Proc. Int@`Int`] `007` ami 6@`007`)
  expect:
    term: (5@send, 6@ami)
    messages:
    - λ -> Zoë
    - 007 -> ami
- id: distilled/evaluate-f56b044c
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only in that one has an arrow and the other an integer, at the codomain of an arrow.
  rules: [AppTAbs, Com, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken;
    case (Fun U::Proc without {Frank, Grace, Heidi, Ken}. true@U) [Judy] of
      inl w =>
        com[fun Z::Proc. forall T::Proc => *. T Z -{all}-> Int@Frank] Judy Grace
          (Fun S::Proc => *. fun x: S Judy with {all}. 2@Frank)
    | inr w =>
      snd (com[fun V::Proc. forall T::Proc => *. T V -{all}-> Int@Frank -{all}-> Int@Frank] Judy Grace,
        com[fun V::Proc. forall T::Proc => *. T V -{all}-> Int@Frank] Judy Grace)
        (Fun H::Proc => *. fun y: H Judy with {all}. 2@Frank)
  expect:
    term: 'Fun S::Proc => *. fun x: S Grace with {all}. 2@Frank'
    messages:
    - Judy -> Grace
- id: distilled/evaluate-60d4af75
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, inside the location of an integer, which is somewhere inside the right side of a sum.
  rules: [Com, App1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    snd (com[fun X::Proc. Unit@X + Int@Bob] Carol Alice, com[fun X::Proc. Unit@X + Int@Carol] Bob Alice)
      (inl[Int@Carol] ()@Bob)
  expect:
    term: inl[Int@Carol] ()@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-d304f453
  about: The run has 1 message and reaches its result. In this case, Sel fires while, in the body of its redex, a `Unit` type is the argument of a type application.
  rules: [AppTAbs, Sel, AppAbs, App1, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A, __proto__;
    (Fun 0x::Proc without {}.
      let send: forall V::Proc. Unit@0x =
        Fun bot::Proc without {}.
          case false@bot of
            inl Λίνα => select bot __proto__ `Int` select __proto__ 0x `all` select 0x A `all` ()@0x
          | inr Λίνα =>
            select bot __proto__ `all`
            select __proto__ 0x `Int`
            select 0x A `Int`
            (Fun send::*. fun `Int`: send with {}. `Int`) [Unit@0x] ()@0x in
      send [0x])
      [__proto__]
  expect:
    term: ()@__proto__
    messages:
    - __proto__ -> A Int
- id: distilled/evaluate-7dec6995
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `select` and the other an integer, at the body of a function.
  rules: [AppTAbs, MTApp1, Sel, Com, AppAbs, App2, Inl, Case, CaseL, Pair1, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes here, __proto__, `in`, A;
    com[fun `1`::Proc. Int@`1`] `in` __proto__
      (let send =
        (com[fun `1`::Proc. Int@`1`] `in` __proto__ 7@`in`, Fun `1`::Proc without {A}. 3@`1`) in
      case inl[forall bot::*. bot -> Int@A] (snd (8@here, 9@here)) of
        inl offer => let `Int` = fst send in select A `in` _1 snd send [`in`]
      | inr offer => let `Int` = fst send in 0@`in`)
  expect:
    term: 3@__proto__
    messages:
    - in -> __proto__
    - A -> in _1
    - in -> __proto__
- id: distilled/evaluate-19380858
  about: The run has 2 messages and reaches its result. In this case, Sel fires under Snd, which is under Inr.
  rules: [Sel, Inr, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes __proto__, Carol, A;
    inr[Int@__proto__] (snd (select __proto__ A A10 3@A, select __proto__ A A10 3@A))
  expect:
    term: inr[Int@__proto__] 3@A
    messages:
    - __proto__ -> A A10
    - __proto__ -> A A10
- id: distilled/evaluate-1e4ff18d
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only in that one has a `Fun` and the other a `snd`, at the argument of an application.
  rules: [AppTAbs, MTApp1, Def, Com, AppAbs, App2, Pair1, Pair2, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. (forall Alice::Proc. Unit@X) * Int@X =
      Fun X::Proc.
        com[fun X::Proc. (forall Alice::Proc. Unit@X) * Int@X] X X (Fun Alice::Proc. ()@X, 2@X);
    com[fun X::Proc. Int@X] Bob Alice
      (let x = let x = f [Alice] in let f = snd (f [Bob]) in (f, fst x [Alice]) in
      snd (let f = Fun Alice::Proc. snd x in fst x, let f = snd x in fst x))
  expect:
    term: 2@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-2f85e103
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a `select` and the other a unit, at the left side of a pair.
  rules: [Sel, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inr[Unit@Alice] (fun u: Int@Bob with {Alice}. u) of
      inl v =>
        select Alice Carol Stop
        (select Carol Alice Yes select Alice Carol Again ()@Bob,
          com[fun X::Proc. Int@X] Carol Alice 2@Carol)
    | inr y => select Alice Carol Right (()@Bob, 7@Alice)
  expect:
    term: (()@Bob, 7@Alice)
    messages:
    - Alice -> Carol Right
- id: distilled/evaluate-1394db63
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has `*` and the other `Proc`, at the kind of a type function.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes here, `in`, `Int`, tau, null, send;
    let `10` =
      Fun V::Proc without {here, `Int`, tau, send}.
        fun `007`: forall x'::Proc => Proc.
            (fun V::Proc. Int@V) (x' null) -{here, `in`, null, send, x'}-> Int@V.
          if false@V then
            if false@V then
              if true@V then fun `007`: (fun x'::*. x') Int@V with {}. `007`
              else fun `007`: (fun x'::Proc. Int@x') V with {}. `007`
            else fun `007`: Int@V with {}. `007`
          else if true@V then fun `007`: Int@V with {}. `007` else fun `007`: Int@V with {}. `007` in
    `10`
  expect:
    term: 'Fun V::Proc without {here, `Int`, tau, send}. fun `007`: forall x''::Proc => Proc. (fun V::Proc. Int@V) (x'' null) -{here, `in`, null, send, x''}-> Int@V. if false@V then if false@V then if true@V then fun `007`: (fun x''::*. x'') Int@V. `007` else fun `007`: (fun x''::Proc. Int@x'') V. `007` else fun `007`: Int@V. `007` else if true@V then fun `007`: Int@V. `007` else fun `007`: Int@V. `007`'
    messages: []
- id: distilled/evaluate-5feed91e
  about: The run has 4 messages and reaches its result. In this case, the components of a pair differ only in a name, at the label of a `select`.
  rules: [Sel, Com, App2, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (com[fun Y::Proc. Unit@Y] Alice Bob (select Alice Bob Go ()@Alice),
      com[fun Y::Proc. Unit@Y] Alice Bob (select Alice Bob Bob ()@Alice))
  expect:
    term: (()@Bob, ()@Bob)
    messages:
    - Alice -> Bob Go
    - Alice -> Bob
    - Alice -> Bob Bob
    - Alice -> Bob
- id: distilled/evaluate-75fe0149
  about: The run has no messages and reaches its result. In this case, a function holds a sum, then a process name, then a process name.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let x = fun x: Int@Dave -{Alice}-> Unit@Erin. x (let y = x 1@Dave in select Dave Bob Go 2@Dave) in
    fun y: (fun X::Proc. Int@X) Bob.
      Fun X::Proc without {Dave}.
        fun z: Unit@Carol.
          fun u: Int@Bob.
            fun v: Int@Carol.
              fun w: Int@X.
                Fun T::* => *.
                  fun x': (fun Y::Proc. T Unit@Y) X.
                    Fun Y::Proc.
                      let x'15 =
                        fun x'15: T Unit@X + T Unit@X -{Carol, Erin, Y, X, T}-> Int@Y.
                          fun x'16: Unit@Y. fun x'17: (fun S::*. S) (T Unit@X). x' in
                      x'15 (fun x'16: T Unit@X + T Unit@X with {Carol, Erin, X, T}. 7@Y) ()@Y x'
  expect:
    term: 'fun y: (fun X::Proc. Int@X) Bob. Fun X::Proc without {Dave}. fun z: Unit@Carol. fun u: Int@Bob. fun v: Int@Carol. fun w: Int@X. Fun T::* => *. fun x'': (fun Y::Proc. T Unit@Y) X. Fun Y::Proc. let x''15: (T Unit@X + T Unit@X -{Carol, Erin, T, X}-> Int@Y) -> Unit@Y -{T, X}-> T Unit@X -> T Unit@X = fun x''15: T Unit@X + T Unit@X -{Carol, Erin, Y, X, T}-> Int@Y. fun x''16: Unit@Y with {T, X}. fun x''17: (fun S::*. S) (T Unit@X). x'' in x''15 (fun x''16: T Unit@X + T Unit@X with {Carol, Erin, X, T}. 7@Y) ()@Y x'''
    messages: []
- id: distilled/evaluate-a5177cc3
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has an application and the other a function, at the body of a `select`.
  rules: [AppTAbs, Sel, AppAbs, App1, Inr, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let y =
      Fun W::Proc.
        fun w: Int@Alice -{Alice, Bob}-> Unit@W.
          case inr[(fun Y::Proc. Int@Alice) W] (select W Bob Stop (Fun U::Proc. 0@U) [Alice]) of
            inl y =>
              select Alice Bob Go
              select Alice W Stop
              let v: (fun U::Proc. Int@U -{Bob}-> Unit@W) Alice = w in
              case if true@Alice then inl[Int@W -> Unit@Bob] 8@Alice
                else inl[Int@W -> Unit@Bob] 9@Alice of
                inl x => fun z: Int@W with {}. z
              | inr u => fun x: Int@W with {}. x
          | inr x => select Alice Bob Stop select Alice W Right fun y: Int@W with {}. let z = y in y in
    y [Alice] (fun z: Int@Alice with {Bob}. ()@Alice) 7@Alice
  expect:
    term: 7@Alice
    messages:
    - Alice -> Bob Stop
    - Alice -> Bob Stop
- id: distilled/evaluate-168f858e
  about: The run has 1 message and reaches its result. In this case, a sum holds a type variable, then a `Unit` type.
  rules: [Com, AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    let x =
      Fun S::Proc => *.
        fun y: S Alice.
          fun x: (S Alice -{Bob, Dave, Alice, S}-> Int@Alice) * S Alice.
            select Erin Alice Right (y, snd x) in
    com[fun Y::Proc.
      forall Erin::Proc without {Alice, Y}.
        forall T::*. T + Unit@Erin -{all}-> Int@Alice * (T + Unit@Erin)] Bob Dave
      (Fun Y::Proc without {Alice, Bob}.
        Fun S::*.
          fun y: S + Unit@Y.
            (snd (snd (x [fun Erin::Proc. Int@Erin * Int@Erin] (1@Alice, 2@Alice)
                (fun x: Int@Alice * Int@Alice with {Bob, Dave}. snd x, (3@Alice, 4@Alice)))),
              y))
  expect:
    term: 'Fun Y::Proc without {Alice, Dave}. Fun S::*. fun y: S + Unit@Y with {all}. (snd (snd ((Fun S::Proc => *. fun y: S Alice. fun x: (S Alice -{Dave, Bob, Alice, S}-> Int@Alice) * S Alice with {Erin}. select Erin Alice Right (y, snd x)) [fun Erin::Proc. Int@Erin * Int@Erin] (1@Alice, 2@Alice) (fun x: Int@Alice * Int@Alice with {Dave, Bob}. snd x, (3@Alice, 4@Alice)))), y)'
    messages:
    - Bob -> Dave
- id: distilled/evaluate-0a24fb85
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a `fst` and the other a `snd`, at the right side of a pair.
  rules: [AppTAbs, AppAbs, App1, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    fst ((Fun X::Proc without {Bob}.
      fun x: (Int@Carol -{Alice}-> Int@X) -{Carol}-> Int@Alice -{Carol, X}-> Int@X.
        (Fun T::* without {}.
            fun y: T.
              fun z: forall Y::Proc. Int@X -{Bob, Y}-> T. snd (y, fst (let u: T = y in (1@X, ()@X))),
          fst (snd (let y: Unit@X * Int@X = (()@X, 3@X) in
          ((x (fun z: Int@Carol with {Alice}. 2@X) 4@Alice, fst y),
            (x (fun z: Int@Carol with {Alice}. snd y) 2@Alice, snd y))))))
      [Alice]
      (fun x: Int@Carol -> Int@Alice with {}. fun y: Int@Alice with {Carol}. y))
  expect:
    term: 'Fun T::* without {}. fun y: T. fun z: forall Y::Proc. Int@Alice -{Bob, Y}-> T. snd (y, fst (let u: T = y in (1@Alice, ()@Alice)))'
    messages: []
- id: distilled/evaluate-d21620a0
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only inside the label of a `select`, which is somewhere inside the body of a `select`.
  rules: [AppTAbs, Sel, CaseR, Pair1, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    (Fun Z::Proc without {Carol, Dave}.
      if false@Dave then
        if true@Dave then fst (select Dave Z Right select Dave Z Stop ()@Z, ()@Alice)
        else
          if true@Dave then fst (select Dave Z Right select Dave Z Left ()@Z, ()@Alice)
          else
            if false@Dave then fst (select Dave Z Stop select Dave Z Go ()@Z, ()@Alice)
            else fst (select Dave Z Stop select Dave Z Right ()@Z, ()@Alice)
      else fst (select Dave Z Stop select Dave Z Left ()@Z, ()@Alice))
      [Erin]
  expect:
    term: ()@Erin
    messages:
    - Dave -> Erin Stop
    - Dave -> Erin Left
- id: distilled/evaluate-2538aaa7
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in that one has an integer and the other an `inl`, at the body of a function.
  rules: [AppTAbs, Com, AppAbs, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    let x =
      (Fun X::Proc without {Dave, Heidi} => *. fun x: X Grace. x)
        [fun X::Proc without {Dave, Heidi}. Unit@X] in
    com[fun X::Proc.
      forall X'::Proc => *. X' X + X' X -{Grace, X'}-> Int@X * (Int@Heidi + Int@Bob)] Dave Erin
      (Fun X::Proc => *.
        fun x': X Dave + X Dave.
          (let x: Unit@Grace =
              com[fun X::Proc. Unit@X] Grace Grace (let x = x ((Fun X::Proc. ()@X) [Grace]) in x) in
            1@Dave,
            let x = (x ()@Grace, x') in inl[(fun X::Proc. Int@Bob) Carol] 2@Heidi))
  expect:
    term: 'Fun X::Proc => *. fun x'': X Erin + X Erin with {Grace, X}. (let x: Unit@Grace = com[fun X::Proc. Unit@X] Grace Grace (let x: Unit@Grace = let x: (fun X::Proc without {Erin, Heidi}. Unit@X) Grace = (Fun X''::Proc. ()@X'') [Grace] in x in x) in 1@Erin, let x: Unit@Grace * (X Erin + X Erin) = (let x: (fun X::Proc without {Erin, Heidi}. Unit@X) Grace = ()@Grace in x, x'') in inl[(fun X::Proc. Int@Bob) Carol] 2@Heidi)'
    messages:
    - Dave -> Erin
- id: distilled/evaluate-cd26b3e8
  about: The run has 2 messages and reaches its result. In this case, a `Fun` is the body of a `select`, which is the right side of a pair.
  rules: [Sel, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (select Alice Bob Again Fun X::Proc. 1@X, select Alice Bob Again Fun X::Proc. 1@X)
  expect:
    term: (Fun X::Proc. 1@X, Fun X::Proc. 1@X)
    messages:
    - Alice -> Bob Again
    - Alice -> Bob Again
- id: distilled/evaluate-ded3b34e
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in whether there is `all`, somewhere inside the body of a `Fun`.
  rules: [AppAbs, CaseL, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (1@Alice,
      if true@Bob then let x = Fun X::Proc. fun x: Int@X -> Int@X. x 2@X in fun y: Int@Bob. y
      else let x = Fun X::Proc. fun x: Int@X -{all}-> Int@X. x 2@X in fun y: Int@Bob. y)
  expect:
    term: '(1@Alice, fun y: Int@Bob. y)'
    messages: []
- id: distilled/evaluate-060ea420
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an arrow and the other a restricted kind, at the kind of a `Fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    (Fun R::* => * without {Alice, Carol}.
        fun u: R ((forall G::Proc => *. G Dave -{Bob, Dave, G}-> Int@Alice) +
          (forall W::Proc without {Carol, R}. Unit@Alice)) with {Erin, Alice, Bob, Dave, R}.
          3@Carol,
      Fun Y::Proc without {Alice, Bob, Dave}. Fun Z::Proc. select Erin Bob Again ()@Z)
  expect:
    term: '(Fun R::* => * without {Alice, Carol}. fun u: R ((forall G::Proc => *. G Dave -{Bob, Dave, G}-> Int@Alice) + (forall W::Proc without {Carol, R}. Unit@Alice)) with {Erin, Alice, Bob, Dave, R}. 3@Carol, Fun Y::Proc without {Alice, Bob, Dave}. Fun Z::Proc. select Erin Bob Again ()@Z)'
    messages: []
- id: distilled/evaluate-060c0c63
  about: The run has 4 messages and reaches its result. In this case, the components of a pair differ only inside the right side of a product, which is somewhere inside the body of a `Fun`.
  rules: [AppTAbs, Sel, Com, AppAbs, App1, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    snd (snd ((Fun T::*. fun x: T. fun y: T. fun z: Int@Alice * Int@Alice. x) [Int@Alice * Int@Alice]
        (3@Alice, 1@Alice)
        (com[fun X::Proc. Int@X * Int@X] Bob Alice (select Alice Bob Left (6@Bob, 8@Bob))),
      (Fun T::*. fun x: T. fun y: T. fun z: Int@Alice * T. x) [Int@Alice * Int@Alice] (3@Alice, 1@Alice)
        (com[fun X::Proc. Int@X * Int@X] Bob Alice (select Alice Bob Left (6@Bob, 8@Bob))))
      (select Alice Alice No (8@Alice, (9@Alice, 1@Alice))))
  expect:
    term: 1@Alice
    messages:
    - Alice -> Bob Left
    - Bob -> Alice
    - Alice -> Bob Left
    - Bob -> Alice
- id: distilled/evaluate-76a0b6df
  about: The run has 3 messages and reaches its result. In this case, the components of a pair differ only in that one has an application and the other a type application, at the operand of a `fst`.
  rules: [AppTAbs, Sel, Com, AppAbs, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes _1, `2`, `10`;
    let bot =
      let `all`: forall X'::Proc. Unit@X' * Int@X' = Fun _::Proc. (()@_, 1@_) in
      let bot: Int@`10` -{all}-> Int@`10` * Int@`2` =
        fun send: Int@`10`. com[fun V::Proc. Int@`10` * Int@V] _1 `2` (send, snd (`all` [_1])) in
      select _1 `10` tau
      let 甲 = (fst (bot 7@`10`), fst (`all` [(fun _::Proc. _) `2`])) in
      (fst 甲, snd (bot 7@`10`)) in
    fst bot
  expect:
    term: 7@`10`
    messages:
    - _1 -> 10 tau
    - _1 -> 2
    - _1 -> 2
- id: distilled/evaluate-ab262034
  about: The run has no messages and reaches its result. In this case, the program projects to a network in which NBAbs follows NProj1 at one process at least 3 times.
  rules: [AppTAbs, MTApp1, AppAbs, App2, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun X::Proc. fst (let y: forall Y::Proc. Int@Alice = Fun W::Proc. 1@Alice in (y, y [X])) [X] in
    let y: Int@Alice = x [Alice] in
    let z = x [Bob] in
    let u = x [Bob] in
    (z, (y, u))
  expect:
    term: (1@Alice, (1@Alice, 1@Alice))
    messages: []
- id: distilled/evaluate-ef3d2c09
  about: The run has 1 message and reaches its result. In this case, the program projects to a network in which NSend fires under NInr, which is under NPair1.
  rules: [Com, AppAbs, App2, Inr, Pair1, Pair2, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      (inr[(fun X::Proc. forall T::*. T -{forall T::*. T -> Int@X}-> Int@X) Alice]
          (com[fun X::Proc. Int@X] Bob Alice 1@Bob),
        let x =
          Fun T::* without {Alice, Bob}.
            fun x: T + T. fun x: Int@Bob * Int@Bob + Int@Alice * Int@Alice. x in
        x) in
    fst x
  expect:
    term: inr[(fun X::Proc. forall T::*. T -{forall T::*. T -> Int@X}-> Int@X) Alice] 1@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-d33aff32
  about: The run has 1 message and reaches its result. In this case, the variable of a `forall` shadows that of a `forall`, and is used as the right side of a sum.
  rules: [Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. forall X'::Proc. forall X'::*. X' -> Int@X + X'] Alice Bob
      (Fun X::Proc.
        com[fun X::Proc. forall X'::*. X' -> Int@X + X'] X Alice
          (Fun X'::*. fun x: X' with {}. inl[X'] (com[fun X::Proc. Int@X] X X 1@X)))
  expect:
    term: 'Fun X::Proc. com[fun X::Proc. forall X''::*. X'' -> Int@X + X''] X Bob (Fun X''::*. fun x: X''. inl[X''] (com[fun X::Proc. Int@X] X X 1@X))'
    messages:
    - Alice -> Bob
- id: distilled/evaluate-2e55f2cb
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a variable and the other a `snd`, at the body of an `inr`.
  rules: [Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case inl[Unit@Alice * Int@Bob] 4@Alice of inl x => select Bob Dave Stop inr[Int@Dave] x
    | inr x => select Bob Dave Left inr[(fun X::Proc. Int@X) Dave] (snd (5@Alice, 5@Alice))
  expect:
    term: inr[Int@Dave] 4@Alice
    messages:
    - Bob -> Dave Stop
- id: distilled/evaluate-b7cc9c9b
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in a number, somewhere inside the function of an application.
  rules: [AppTAbs, AppAbs, App1, App2, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y =
      Fun X::(* => *) without {}.
        fun z: X (Int@Bob + Int@Bob + Int@Bob) + Int@Alice.
          fun x: forall Y::Proc without {Alice, Carol}. Int@Y. z in
    let x = y [fun X::*. Int@Bob] in
    let z: (Int@Bob + Int@Bob + Int@Bob) + Int@Alice ->
      (forall Y::Proc without {Alice, Carol}. Int@Y) -> (Int@Bob + Int@Bob + Int@Bob) + Int@Alice =
      y [fun Carol::*. Carol] in
    (x (inr[Int@Bob] 3@Alice) (Fun Carol::Proc without {Alice, Carol}. 4@Carol),
      z (inr[Int@Bob + Int@Bob + Int@Bob] 1@Alice) (Fun Carol::Proc without {Alice, Carol}. 2@Carol))
  expect:
    term: (inr[Int@Bob] 3@Alice, inr[Int@Bob + Int@Bob + Int@Bob] 1@Alice)
    messages: []
- id: distilled/evaluate-bec1c4d6
  about: The run has no messages and reaches its result. In this case, CaseL fires under App2, which is under Case.
  rules: [AppTAbs, AppAbs, App1, App2, Inl, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `all`, ami;
    case (Fun a::*. fun send: a with {}. send) [Int@ami + Int@`all` + Int@`all`]
        (inl[Int@`all` + Int@`all`] (if true@`all` then 1@ami else 1@ami)) of
      inl send => send
    | inr send => 2@ami
  expect:
    term: 1@ami
    messages: []
- id: distilled/evaluate-333a0b1c
  about: The run has 1 message and reaches its result. In this case, a `select` is the argument of an application, which is the body of a `Fun`.
  rules: [Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes AB, A10, Carol;
    com[fun X'::Proc. forall X'1::Proc. Unit@X'] Carol AB
      (Fun X'::Proc.
        (Fun X'::*. fun `007`: X'. fun 007': X'. let `007` = `007` in let 007' = `007` in `007`)
          [Unit@Carol]
          ()@Carol
          (select AB X' x ()@Carol))
  expect:
    term: 'Fun X''::Proc. (Fun X''4::*. fun `007`: X''4. fun 007'': X''4. let `007`: X''4 = `007` in let 007'': X''4 = `007` in `007`) [Unit@AB] ()@AB (select Carol X'' x ()@AB)'
    messages:
    - Carol -> AB
- id: distilled/evaluate-f754f597
  about: The run has 7 messages and reaches its result. In this case, the branches of a `case` differ only in that one has an `inl` and the other a `case`, at the body of a `select`.
  rules: [Sel, Inr, Case, CaseL, CaseR, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case select Carol Bob Left inr[Int@Alice] (select Alice Bob Right fst (1@Bob, ()@Carol)) of
      inl u =>
        select Alice Carol Left
        select Alice Dave Again
        inl[Int@Bob]
          (select Alice Alice Stop select Bob Carol Left com[fun X::Proc. Unit@X] Bob Dave ()@Bob)
    | inr x =>
      select Alice Carol Go
      select Alice Dave Right
      case inl[Int@Alice] 0@Alice of
        inl w => select Alice Bob Stop select Alice Carol Stop select Bob Dave Stop inr[Unit@Dave] 1@Bob
      | inr w =>
        select Alice Bob Go
        select Alice Carol Again
        select Bob Dave Go
        select Carol Bob Stop
        select Carol Bob Left
        inr[Unit@Dave] x
  expect:
    term: inr[Unit@Dave] 1@Bob
    messages:
    - Carol -> Bob Left
    - Alice -> Bob Right
    - Alice -> Carol Go
    - Alice -> Dave Right
    - Alice -> Bob Stop
    - Alice -> Carol Stop
    - Bob -> Dave Stop
- id: distilled/evaluate-c8b86189
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a `fst` and the other a type application, at the function of an application.
  rules: [AppTAbs, MTApp1, Def, Sel, AppAbs, App1, App2, CaseL, CaseR, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall U::Proc. Bool@U -> Int@U -> Int@U =
      Fun Y::Proc. fun x: Bool@Y. fun w: Int@Y with {}. if x then let z = g [Y] false@Y w in z else 1@Y;
    def g: forall Y::Proc. Bool@Y -> Int@Y -> Int@Y =
      Fun X::Proc.
        fun y: Bool@X.
          fun u: Int@X with {}.
            if y then let x = f [X] false@X u in (Fun Z::Proc. select X Z Stop 2@Z) [X] else 3@X;
    let v = Fun W::Proc without {Alice}. (f [Bob], g [W] false@W 4@W) in
    (f [Alice] true@Alice, (fst (v [Bob]) false@Bob 6@Bob, g [Bob] true@Bob 5@Bob))
  expect:
    term: '(fun w: Int@Alice. if true@Alice then let z: Int@Alice = g [Alice] false@Alice w in z else 1@Alice, (1@Bob, 2@Bob))'
    messages: []
- id: distilled/evaluate-ab2086cf
  about: The run has 10 messages and reaches its result. In this case, the components of a pair differ only inside the body of a `select`, which is somewhere inside the body of a `select`.
  rules: [Sel, Com, AppAbs, App1, App2, Case, CaseR, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    case com[fun W::Proc. Int@W + Int@Bob + Int@Alice] Carol Dave
        (inr[Int@Carol] (inr[Int@Bob] 1@Alice)) of
      inl y => select Alice Erin Left select Bob Carol Go 2@Alice
    | inr x =>
      snd (select Alice Erin Right
        select Bob Carol Right
        let y: Int@Bob + Int@Alice = x in
        com[fun Bob::Proc. Int@Bob] Dave Alice (com[fun Y::Proc. Int@Y] Alice Dave 3@Alice),
        select Alice Erin Right
        select Bob Carol Right
        let y: Int@Bob + Int@Alice = x in
        com[fun Bob::Proc. Int@Bob] Dave Alice
          ((select Alice Erin Right com[fun Y::Proc. Int@Y] Alice Dave) 3@Alice))
  expect:
    term: 3@Alice
    messages:
    - Carol -> Dave
    - Alice -> Erin Right
    - Bob -> Carol Right
    - Alice -> Dave
    - Dave -> Alice
    - Alice -> Erin Right
    - Bob -> Carol Right
    - Alice -> Erin Right
    - Alice -> Dave
    - Dave -> Alice
- id: distilled/evaluate-5fa08fcb
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in the order of the parts of a pair, at the operand of a `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Home, Other;
    Fun X::(Proc => Proc) => Proc.
      Fun F::Proc.
        Fun Y::Proc.
          fun x: Unit@F -{X (fun G::Proc. G), Y}-> Unit@F.
            snd (fun y: Unit@Home. snd (x, y), fun y: Unit@Home. snd (y, x))
  expect:
    term: 'Fun X::(Proc => Proc) => Proc. Fun F::Proc. Fun Y::Proc. fun x: Unit@F -{X (fun G::Proc. G), Y}-> Unit@F with {X}. snd (fun y: Unit@Home with {F, Y, X (fun G::Proc. G)}. snd (x, y), fun y: Unit@Home. snd (y, x))'
    messages: []
- id: distilled/evaluate-cf8abd77
  about: The run has no messages and reaches its result. In this case, Proj1 fires under Case, which is under Inr.
  rules: [Inl, Inr, Case, CaseL, CaseR, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice;
    case inr[Int@Alice]
        (case inl[Int@Alice] (fst (1@Alice, 2@Alice)) of inl x => fst (1@Alice, 2@Alice)
        | inr y => y) of
      inl x => x
    | inr y => y
  expect:
    term: 1@Alice
    messages: []
- id: distilled/evaluate-11b70334
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has an integer and the other a `snd`, at the body of a `select`.
  rules: [Sel, AppAbs, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case let y = fun z: (Unit@Bob -> Int@Alice) -{Bob}-> Int@Alice -> Int@Bob. 1@Alice in true@Carol of
      inl x => select Carol Bob Right select Carol Alice Go 2@Bob
    | inr z =>
      select Carol Bob Go
      select Carol Alice Left
      (Fun Z::Proc.
        select Carol Bob Left
        case inr[(fun Z::*. Z) Int@Alice] (()@Z, 3@Z) of
          inl x => select Alice Bob Left select Alice Carol Right 4@Z
        | inr x => select Alice Bob Right select Alice Carol Go snd x)
        [Bob]
  expect:
    term: 2@Bob
    messages:
    - Carol -> Bob Right
    - Carol -> Alice Go
- id: distilled/evaluate-6b6a4834
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ, among other things, in a name, somewhere inside the body of a `select`.
  rules: [Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    case inl[Int@Bob -{Carol, Frank}-> Int@Dave] 9223372036854775807@Bob of
      inl y =>
        select Bob Alice Go
        select Frank Erin Yes
        fun x: Unit@Alice with {Carol}. -9223372036854775808@Frank
    | inr y =>
      snd (select Bob Alice Right select Erin Frank Right fun x: Unit@Alice with {Carol}. -2@Erin,
        select Bob Alice Right select Frank Erin Right fun x: Unit@Alice with {Carol}. -2@Frank)
  expect:
    term: 'fun x: Unit@Alice with {Carol}. -9223372036854775808@Frank'
    messages:
    - Bob -> Alice Go
    - Frank -> Erin Yes
- id: distilled/evaluate-e58350a8
  about: The run has 4 messages and reaches its result. In this case, the components of a pair differ only in that one has a `com` and the other an integer, at the body of a `Fun`.
  rules: [AppTAbs, Com, AppAbs, App1, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let w =
      Fun H::((Proc => * without {Bob}) => *) without {}.
        let v =
          snd (let w = com[fun Y::Proc. Int@Y] Carol Alice 1@Carol in
            Fun V::Proc without {Bob, Carol, H}. com[fun Y::Proc. Int@Y] Carol Alice,
            let w = com[fun Y::Proc. Int@Y] Carol Alice 1@Carol in
            Fun V::Proc without {Bob, Carol, H}. 2@V) in
        fun w: Int@Bob with {H (fun V::Proc. Unit@Alice)}. 3@Carol in
    let u = w [fun G::Proc => * without {Bob}. Int@Bob] 4@Bob in
    let v = w [fun G::Proc => * without {Bob}. G Bob] in
    (u, v (snd ((Fun U::Proc. (fun x: Int@Bob with {Alice}. 5@U, 6@Bob)) [Carol])))
  expect:
    term: (3@Carol, 3@Carol)
    messages:
    - Carol -> Alice
    - Carol -> Alice
    - Carol -> Alice
    - Carol -> Alice
- id: distilled/evaluate-7f564287
  about: The run has 3 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a `select` and the other an integer, at the argument of an application.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes 甲, x', `007`, `1`, Λίνα, Zoë, `10`, 0x, bot, Lena, _1, x;
    let null =
      Fun _1'::Proc.
        Fun _1'4::Proc.
          fun null: Int@_1' -> Int@_1' -> Int@_1'4.
            (null (select x' _1'4 `2` 9@_1'),
              let null = 0@x in
              (Fun _1'3::Proc.
                select x' _1 `2` fun null: Int@_1'3 with {}. fun null: Int@_1'3 with {}. 5@_1')
                [_1'4]) in
    fst (null [`1`] [x']
      (snd (null [x'] [`1`] (fun null: Int@x' with {}. fun null: Int@x' with {}. 3@`1`))))
  expect:
    term: 'fun null: Int@`1`. 5@x'''
    messages:
    - x' -> 1 2
    - x' -> _1 2
    - x' -> _1 2
- id: distilled/evaluate-616abcc1
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a restricted kind and the other `*`, at the kind of a `Fun`.
  rules: [AppTAbs, Sel, AppAbs, App1, App2, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    if false@Dave then
      select Dave Carol Right
      select Dave Bob Left
      select Dave Alice Again
      (Fun T::* without {Dave}. fun x: T with {Alice, Bob, Carol}. x) [Int@Alice]
        ((Fun T::*. fun x: T with {}. x) [Int@Alice]
          ((Fun X::Proc. (Fun T::*. fun x: T with {}. x) [Int@X] 1@X) [Alice]))
    else
      select Dave Carol Left
      select Dave Bob Right
      select Dave Alice Left
      (Fun T::*. (Fun X::Proc. fun x: (fun X::Proc. T) X with {Carol, X}. x) [Dave]) [Int@Alice]
        ((Fun X::Proc. 2@X) [Alice])
  expect:
    term: 2@Alice
    messages:
    - Dave -> Carol Left
    - Dave -> Bob Right
    - Dave -> Alice Left
- id: distilled/evaluate-763d4614
  about: The run has no messages and reaches its result. In this case, an arrow kind is somewhere inside the location of a `Unit` type.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    fun x: (Int@Bob * Unit@Alice -{Alice}-> (fun X::Proc. Int@X) Alice) +
      Unit@((fun X::Proc => Proc. Alice) (fun X::Proc. X)).
      snd (fun y: Unit@Alice. snd (x, y), fun y: Unit@Alice. snd (x, y))
  expect:
    term: 'fun x: (Int@Bob * Unit@Alice -{Alice}-> (fun X::Proc. Int@X) Alice) + Unit@((fun X::Proc => Proc. Alice) (fun X::Proc. X)). snd (fun y: Unit@Alice with {Bob}. snd (x, y), fun y: Unit@Alice with {Bob}. snd (x, y))'
    messages: []
- id: distilled/evaluate-761bd3fe
  about: The run has no messages and reaches its result. In this case, the name of a `Fun` is "_'".
  rules: [AppTAbs, AppAbs, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `all`, send, `Int`, offer;
    let `in` =
      Fun _::Proc without {`Int`}.
        let `in` = Fun _'::Proc => *. fun `in`: _' _ * _' _. (1@send, ()@send) in 2@_ in
    let in' = `in` [send] in
    let in'2 = `in` [offer] in
    let `in` = `in` [offer] in
    (in', (`in`, in'2))
  expect:
    term: (2@send, (2@offer, 2@offer))
    messages: []
- id: distilled/evaluate-16ff3041
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a unit and the other an integer, at the body of an `inl`.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      Fun G::*.
        fun y: G + G.
          Fun R::*.
            fun u: R.
              fun v: Int@Dave. fun z: R. fun w: forall H::*. H -{Carol, H}-> Unit@Bob. Fun Y::Proc. z in
    let w = x [Unit@Bob] in
    let v = x [Int@Dave] in
    let y =
      x [forall F::*. F -> Int@Bob]
        (inl[(fun X::Proc. forall F::*. F -> Int@Bob) Alice] (Fun S::*. fun u: S with {}. 1@Bob)) in
    (y [Int@Carol -> Unit@Bob -{Alice, Carol}-> Int@Dave],
      (w true@Bob [Int@Bob -{Alice, Carol}-> Int@Carol], v (inl[Int@Dave] 2@Dave) [Int@Bob]))
  expect:
    term: '(fun u: Int@Carol -> Unit@Bob -{Alice, Carol}-> Int@Dave. fun v: Int@Dave. fun z: Int@Carol -> Unit@Bob -{Alice, Carol}-> Int@Dave. fun w: forall H::*. H -{Carol, H}-> Unit@Bob. Fun Y::Proc. z, (fun u: Int@Bob -{Alice}-> Int@Carol. fun v: Int@Dave. fun z: Int@Bob -{Alice}-> Int@Carol. fun w: forall H::*. H -{Carol, H}-> Unit@Bob. Fun Y::Proc. z, fun u: Int@Bob. fun v: Int@Dave. fun z: Int@Bob. fun w: forall H::*. H -{Carol, H}-> Unit@Bob. Fun Y::Proc. z))'
    messages: []
- id: distilled/evaluate-6cc08f4b
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a variable and the other an `inr`, at the body of a function.
  rules: [AppAbs, App2, Inr, CaseL, Pair1, Pair2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `all`, `Int`;
    let tau =
      (let tau = 1@`Int` in tau,
        let null = 2@`Int` in inr[Unit@`Int`] (if true@`Int` then 3@`all` else 3@`all`)) in
    let `Int` = snd tau in
    let tau = snd tau in
    let `Int` = tau in
    tau
  expect:
    term: inr[Unit@`Int`] 3@`all`
    messages: []
- id: distilled/evaluate-356ecb6d
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `case` and the other a variable, at the left side of a pair.
  rules: [CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inr[Int@Alice] 1@Alice of inl x => (if true@Alice then x else x, ()@Alice)
    | inr x => (x, ()@Alice)
  expect:
    term: (1@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-e6d4de32
  about: The run has no messages and reaches its result. In this case, a function name is the left side of a pair, which is the body of a `select`.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall W::Proc. Int@W -> Int@W = Fun X::Proc. fun x: Int@X with {}. f [X] x;
    let z =
      fun x: Unit@Bob. if true@Bob then select Bob Carol L (f, f) else select Bob Carol R (f, f) in
    z
  expect:
    term: 'fun x: Unit@Bob. if true@Bob then select Bob Carol L (f, f) else select Bob Carol R (f, f)'
    messages: []
- id: distilled/evaluate-cef929ad
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ, among other things, inside the label of a `select`, which is somewhere inside the function of a type application.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      select Carol Bob L
      (select Carol Bob Nobody let y = Fun Y::Proc. fun w: Int@Y. w in y) [Alice] 1@Alice
    else
      select Carol Bob R
      (select Carol Bob Left let y = Fun Y::Proc. fun w: Int@Y. w in y) [Alice] 1@Alice
  expect:
    term: 1@Alice
    messages:
    - Carol -> Bob L
    - Carol -> Bob Nobody
- id: distilled/evaluate-fd37bb06
  about: The run has 1 message and reaches its result. In this case, CaseL fires under App1, which is under MTApp1.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (if true@Carol then
      select Carol Alice L fun x: Int@Carol. Fun X::Proc without {Carol}. fun y: Unit@Carol. y
    else select Carol Alice R fun x: Int@Carol. Fun X::Proc without {Carol}. fun y: Unit@Carol. y)
      -2@Carol
      [Alice]
      ()@Carol
  expect:
    term: ()@Carol
    messages:
    - Carol -> Alice L
- id: distilled/evaluate-a97a460e
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a unit and the other a variable, at the body of an `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes bot, Λίνα, ami;
    (fun X': Unit@ami with {}.
        if com[fun V::Proc. Bool@V] ami ami (inr[Unit@ami] X') then 2@ami
        else
          if inl[Unit@ami] X' then if true@ami then 4@ami else 5@ami
          else if inl[Unit@ami] X' then 1@ami else if inr[Unit@ami] X' then 3@ami else 2@ami,
      fun X': Int@ami. X')
  expect:
    term: '(fun X'': Unit@ami. if com[fun V::Proc. Bool@V] ami ami (inr[Unit@ami] X'') then 2@ami else if inl[Unit@ami] X'' then if true@ami then 4@ami else 5@ami else if inl[Unit@ami] X'' then 1@ami else if inr[Unit@ami] X'' then 3@ami else 2@ami, fun X'': Int@ami. X'')'
    messages: []
- id: distilled/evaluate-12020ca2
  about: The run has 1 message and reaches its result. In this case, the rules SKWithoutUnion and PAppBot are both used.
  rules: [AppTAbs, MTApp1, Com, AppAbs, App1, App2, Pair1, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    snd ((Fun T::Proc without {Bob, Carol} => *.
      fun x: T Dave * Int@Bob.
        fun x': Int@Alice.
          Fun T::(Proc => * without {Dave, T Dave}) => Proc => * without {Dave, T Dave}.
            Fun Carol::Proc. (snd x, x'))
      [fun X::Proc without {Carol}. Int@Alice]
      ((Fun Carol::Proc. (2@Carol, 5@Bob)) [Alice])
      (com[fun Carol::Proc. Int@Carol] Bob Alice 1@Bob)
      [fun T::Proc => * without {Alice, Dave}. T]
      [Alice])
  expect:
    term: 1@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-a8fd610f
  about: The run has no messages and reaches its result. In this case, Proj2 fires under App2, which is under MTApp1.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App1, App2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes x, x';
    def `007`: forall tau::Proc. (forall V::Proc. Int@tau) -> forall V::Proc. Int@tau =
      Fun tau::Proc without {}. fun A10: forall V::Proc. Int@tau. A10;
    def Λίνα: forall tau::Proc. Int@tau = Fun tau::Proc. 1@tau;
    `007` [x'] (snd (Fun tau::Proc. Λίνα [x'], Fun tau::Proc. Λίνα [x'])) [x']
  expect:
    term: 1@x'
    messages: []
- id: distilled/evaluate-3143cae0
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in a name, at the name of a `forall`.
  rules: [AppTAbs, Sel, Com, App2, Inl, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case inl[Unit@Carol] ((Fun X::Proc. ()@X) [Carol]) of
      inl x =>
        select Bob Dave Again
        com[fun X::Proc. forall Again::Proc without {Bob, Carol}. Int@X] Alice Dave
          ((Fun X::Proc. Fun X'::Proc without {Bob, Carol}. 1@X) [Alice])
    | inr x =>
      select Bob Dave Again
      com[fun X::Proc. forall X'::Proc without {Bob, Carol}. Int@X] Alice Dave
        ((Fun X::Proc. Fun X'::Proc without {Bob, Carol}. 1@X) [Alice])
  expect:
    term: Fun X'::Proc without {Bob, Carol}. 1@Dave
    messages:
    - Bob -> Dave Again
    - Alice -> Dave
- id: distilled/evaluate-da4b8472
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only inside the left side of a `case`, which is somewhere inside the body of a `select`.
  rules: [Sel, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    if true@Bob then
      select Bob Dave L
      select Bob Alice L
      let z = fun y: Int@Dave. y in
      z (case inl[Int@Bob] 1@Bob of inl x => 2@Dave | inr z => 2@Dave)
    else
      select Bob Dave R
      select Bob Alice R
      let z = fun y: Int@Dave. y in
      z
        (case inl[Int@Bob] 1@Bob of
          inl x => z (case inl[Int@Bob] 1@Bob of inl x => 2@Dave | inr z => 2@Dave)
        | inr z => 2@Dave)
  expect:
    term: 2@Dave
    messages:
    - Bob -> Dave L
    - Bob -> Alice L
- id: distilled/evaluate-9903cd34
  about: The run has no messages and reaches its result. In this case, Sel fires under Fst, which is under Inr.
  rules: [Sel, AppAbs, App2, Inr, CaseL, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let v: (fun S::*. S) (Int@Bob + Int@Alice) =
      if true@Bob then inr[Int@Bob] (fst (select Alice Alice Again (6@Alice, 2@Bob)))
      else inr[Int@Bob] (fst (select Alice Alice Again (6@Alice, 2@Bob))) in
    v
  expect:
    term: inr[Int@Bob] 6@Alice
    messages: []
- id: distilled/evaluate-b236bca5
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in a name, somewhere inside the left side of a sum.
  rules: [AppTAbs, Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      select Carol Bob L
      (Fun Wanted::*. ()@Alice) [(Int@Carol + Unit@Bob) + (fun Y::*. Int@Alice) Int@Alice]
    else
      select Carol Bob R
      (Fun Wanted::*. ()@Alice) [(Int@Carol + Unit@Carol) + (fun Y::*. Int@Alice) Int@Alice]
  expect:
    term: ()@Alice
    messages:
    - Carol -> Bob L
- id: distilled/evaluate-932ac566
  about: The run has 2 messages and reaches its result. In this case, an `inr` is the body of an `inl`, which is the body of an `inl`.
  rules: [AppTAbs, Sel, Com, AppAbs, App1, App2, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Zoë, `λ`, Carol;
    let A' =
      Fun `2`::Proc => *. fun A': (fun `007`::Proc. `2` `007` + `2` `007`) Carol. fun A': Int@Zoë. A' in
    case com[fun x::Proc. Int@x + Int@x] Carol Carol ((Fun x'::Proc. inl[Int@x'] 1@x') [Carol]) of
      inl X =>
        select Carol `λ` x
        select `λ` Zoë z
        let A' =
          A' [fun x'::Proc. (Unit@x' + Int@Carol) + (Unit@x' -{Zoë}-> Unit@x')]
            (inl[(Unit@Carol + Int@Carol) + (Unit@Carol -{Zoë}-> Unit@Carol)]
              (inl[Unit@Carol -{Zoë}-> Unit@Carol] (inr[Unit@Carol] X)))
            2@Zoë in
        (3@Carol, 4@`λ`)
    | inr A' => select Carol `λ` Maybe select `λ` Zoë Maybe (5@Carol, 6@`λ`)
  expect:
    term: (3@Carol, 4@`λ`)
    messages:
    - Carol -> λ x
    - λ -> Zoë z
- id: distilled/evaluate-dba36982
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a `com` and the other an `inl`, at the argument of an application.
  rules: [AppTAbs, Sel, AppAbs, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `all`, tau;
    if false@`all` then
      select `all` tau x'
      com[fun _1::Proc. Int@_1] tau `all` (com[fun _1::Proc. Int@_1] `all` tau 8@`all`)
    else
      if false@`all` then
        if true@`all` then select `all` tau `1` let w = com[fun _1::Proc. Int@_1] `all` tau in 8@`all`
        else
          select `all` tau x'
          com[fun _1::Proc. Int@_1] tau `all` (com[fun Zoë::Proc. Int@Zoë] `all` tau 8@`all`)
      else
        if (Fun `all`::Proc. true@`all`) [`all`] then
          select `all` tau X let `10` = inl[Int@tau] ()@`all` in 3@`all`
        else
          select `all` tau x'
          com[fun z::Proc. Int@z] tau `all` (com[fun z::Proc. Int@z] `all` tau 8@`all`)
  expect:
    term: 3@`all`
    messages:
    - all -> tau X
- id: distilled/evaluate-574c6164
  about: The run has 4 messages and reaches its result. In this case, the branches of a `case` differ only in that one has an `inl` and the other a `snd`, at the body of a `select`.
  rules: [Sel, Com, App2, Inl, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case inl[Int@Dave]
        (com[fun X::Proc. Int@X] Alice Bob (com[fun X::Proc. Int@X] Carol Alice 3@Carol)) of
      inl u => select Dave Carol Right select Carol Alice Right inl[Int@Bob] 2@Carol
    | inr x =>
      select Dave Carol Stop
      select Carol Alice Stop
      snd (case true@Dave of
        inl y =>
          select Dave Carol Left
          select Dave Alice Go
          select Alice Bob Go
          (inl[Int@Carol] 2@Alice, inr[Int@Carol] 4@Bob)
      | inr z =>
        select Dave Carol Go
        select Dave Alice Left
        select Alice Bob Stop
        (inl[Int@Carol] 9@Alice, inl[Int@Bob] 6@Carol))
  expect:
    term: inl[Int@Bob] 2@Carol
    messages:
    - Carol -> Alice
    - Alice -> Bob
    - Dave -> Carol Right
    - Carol -> Alice Right
- id: distilled/evaluate-0b45006e
  about: The run has 4 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the kind of a `forall`.
  rules: [Sel, Com, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    if true@Erin then
      select Erin Dave L
      select Erin Carol L
      select Erin Alice L
      let x =
        let z =
          fun x: Int@Carol * (forall Z::Proc without {Alice, Bob, Carol}. Int@Bob).
            fun y: (fun T::*. T) Int@Erin. (y, x) in
        z in
      com[fun Z::Proc. Int@Z] Alice Bob 1@Alice
    else
      select Erin Dave R
      select Erin Carol R
      select Erin Alice R
      let x =
        let z =
          fun x: Int@Carol * (forall Z::Proc without {Erin, Bob, Carol}. Int@Bob).
            fun y: (fun T::*. T) Int@Alice. (y, x) in
        z in
      com[fun Z::Proc. Int@Z] Alice Bob 1@Alice
  expect:
    term: 1@Bob
    messages:
    - Erin -> Dave L
    - Erin -> Carol L
    - Erin -> Alice L
    - Alice -> Bob
- id: distilled/evaluate-0a2b0561
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a `fst` and the other an application, at the body of a function.
  rules: [AppAbs, Pair1, Pair2, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (let z = (5@Alice, 9@Carol) in fst z,
      let y: forall T::* without {Alice, Bob, Carol}. T + T -> Int@Carol =
        Fun H::* without {Alice, Bob, Carol}. fun w: H + H. 3@Carol in
      let u =
        Fun R::*.
          fun v: R.
            let w = (v, y [Int@Dave] (inr[(fun Y::Proc. Int@Y) Dave] 6@Dave)) in
            (v, (snd w, snd (y, y))) in
      u)
  expect:
    term: '(5@Alice, Fun R::*. fun v: R. let w: R * Int@Carol = (v, (Fun H::* without {Alice, Bob, Carol}. fun w: H + H. 3@Carol) [Int@Dave] (inr[(fun Y::Proc. Int@Y) Dave] 6@Dave)) in (v, (snd w, snd (Fun H::* without {Alice, Bob, Carol}. fun w: H + H. 3@Carol, Fun H::* without {Alice, Bob, Carol}. fun w: H + H. 3@Carol))))'
    messages: []
- id: distilled/evaluate-0ec9d910
  about: The run has no messages and reaches its result. In this case, a type application holds a type application, then a product.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice;
    fst (snd (let x = Fun T::*. Fun S::*. fun x: forall X::Proc without {Alice, T}. Int@X. x in
    let y = x [Int@Alice] [Int@Alice] in
    let x' = x [(Int@Alice + Int@Alice) * (Int@Alice + Int@Alice)] [Int@Alice * Unit@Alice] in
    let x = x [(Int@Alice -> Unit@Alice) -> forall T::* without {Alice}. Int@Alice] in
    (x', (y (Fun X::Proc without {Alice}. 2@X), x [Unit@Alice] (Fun X::Proc without {all}. 1@X)))))
  expect:
    term: Fun X::Proc without {Alice}. 2@X
    messages: []
- id: distilled/evaluate-9c5be06b
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has an `inl` and the other a `com`, at the left side of a pair.
  rules: [Com, AppAbs, App2, Case, CaseR, Pair1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. Unit@X * Int@X] Alice Bob
      (case (fun x: Unit@Bob with {}. inr[Int@Bob] 0@Bob) ()@Bob of
        inl x => (snd (inl[Unit@Alice] 9@Bob, ()@Alice), 8@Alice)
      | inr x => (snd (com[fun X::Proc. Unit@X * Int@X] Alice Bob, ()@Alice), 9@Alice))
  expect:
    term: (()@Bob, 9@Bob)
    messages:
    - Alice -> Bob
- id: distilled/evaluate-65af556e
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has an arrow and the other `Proc`, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A, Other;
    (Fun X::((* => (* => Proc) => *) => *) => *. fun x: Int@A. fun y: Unit@A. snd (x, y),
      Fun X::((* => Proc) => *) => *. fun x: Int@A. fun y: Unit@A. snd (x, y))
  expect:
    term: '(Fun X::((* => (* => Proc) => *) => *) => *. fun x: Int@A. fun y: Unit@A. snd (x, y), Fun X::((* => Proc) => *) => *. fun x: Int@A. fun y: Unit@A. snd (x, y))'
    messages: []
- id: distilled/evaluate-7714474b
  about: The run has 3 messages and reaches its result. In this case, the components of a pair differ only in a name, somewhere inside the receiver of a `com`.
  rules: [AppTAbs, Sel, Com, AppAbs, App1, App2, Inr, Case, CaseR, Fst, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Int@X] Carol Alice
      (case inr[Int@Alice]
          (snd (com[fun X::Proc. Int@X] Bob Alice, com[fun X::Proc. Int@X] Bob Bob) 8@Bob) of
        inl x =>
          select Alice Bob Right
          select Bob Carol Left
          case inr[Int@Alice] (()@Alice, 5@Carol) of inl y => let z = ()@Bob in 1@Carol
          | inr y => let z = ()@Bob in snd y
      | inr x =>
        select Alice Bob Left
        select Bob Carol Right
        fst ((Fun T::*. fun y: T with {}. y) [Int@Carol * (Unit@Carol + Int@Bob)]
          (3@Carol, inl[Int@Bob] ()@Carol)))
  expect:
    term: 3@Alice
    messages:
    - Alice -> Bob Left
    - Bob -> Carol Right
    - Carol -> Alice
- id: distilled/evaluate-bf2815c3
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a unit and the other a variable, at the left side of a pair.
  rules: [Sel, AppAbs, App2, Inl, Case, CaseR, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case let u = inl[Unit@Bob] (select Carol Alice Left snd (1@Carol, 1@Carol)) in
      inr[(fun Z::*. Z) Int@Bob] 2@Bob of
      inl z =>
        select Bob Carol Go
        select Carol Alice Right
        let u = (()@Alice, z) in
        com[fun X::Proc. Int@X] Carol Bob
          (case true@Alice of
            inl u => select Alice Carol Yes select Alice Bob Yes com[fun Z::Proc. Int@Z] Bob Carol 3@Bob
          | inr y => select Alice Carol Left select Alice Bob Stop 4@Carol)
    | inr u => select Bob Carol Again select Carol Alice Stop let u = (u, u) in fst u
  expect:
    term: 2@Bob
    messages:
    - Carol -> Alice Left
    - Bob -> Carol Again
    - Carol -> Alice Stop
- id: distilled/evaluate-02d010e4
  about: The run has no messages and reaches its result. In this case, CaseL fires under MTApp1, which is under Snd.
  rules: [AppTAbs, MTApp1, CaseL, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    snd ((if true@Bob then Fun Alice::Proc. (()@Alice, 7@Alice)
    else Fun Alice::Proc. (()@Alice, 7@Alice))
      [Bob])
  expect:
    term: 7@Bob
    messages: []
- id: distilled/evaluate-69fc1d47
  about: The run has no messages and reaches its result. In this case, an application holds a type application, then a function name.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App1, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `Int`, `in`;
    def X: forall tau::Proc. forall send::Proc. Int@send =
      Fun tau::Proc. Fun send::Proc. let bot: Int@send = 1@send in bot;
    def q: forall tau::Proc. Int@tau =
      Fun tau::Proc. A1 [tau] [forall send::Proc. forall V::Proc. Int@V] X;
    def A1: forall tau::Proc. forall R::*. R -> Int@tau = Fun tau::Proc. Fun R::*. fun bot: R. 2@tau;
    let tau = A1 [`Int`] [Int@`Int`] in let bot = q [`Int`] in tau bot
  expect:
    term: 2@`Int`
    messages: []
- id: distilled/evaluate-1a35c525
  about: The run has 4 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the sender of a `com`.
  rules: [Sel, Com, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    if false@Dave then
      select Dave Bob Left
      select Bob Alice Right
      select Bob Carol Go
      com[fun Z::Proc. forall F::*. F -{Z, Carol}-> F] Dave Alice
        (Fun G::*. fun w: G with {Dave, Carol}. w)
    else
      select Dave Bob Right
      select Bob Alice Stop
      select Alice Carol Right
      com[fun U::Proc. forall T::*. T -{U, Carol}-> T] Bob Alice
        (Fun H::*. fun x: H with {Bob, Carol}. x)
  expect:
    term: 'Fun H::*. fun x: H with {Alice, Carol}. x'
    messages:
    - Dave -> Bob Right
    - Bob -> Alice Stop
    - Alice -> Carol Right
    - Bob -> Alice
- id: distilled/evaluate-7fba75ff
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a `Fun` and the other an integer, at the body of a function.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let w =
      (let v: Int@Bob * Int@Bob -> Int@Bob + Int@Alice =
        fun x: Int@Bob * Int@Bob with {}. inr[Int@Bob] 2@Alice in
      Fun H::*. snd (fun z: H. Fun H::*. fun z: H. 1@Bob, fun z: H. 1@Bob))
        [forall W::Proc. Int@W]
        (Fun X::Proc. 8@X) in
    ()@Bob
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-b9e43130
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a variable and the other an application, at the operand of a `fst`.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let v =
      fun z: Unit@Bob.
        Fun S::* without {Alice} => * without {} without {Alice}.
          fun u: S (Int@Bob + Unit@Bob -> Unit@Bob) + Int@Alice. (u, z) in
    let y = v ()@Bob [fun F::* without {Alice}. (F * Unit@Bob) * Int@Bob] in
    let w = v ()@Bob [fun T::* without {Alice}. Int@Bob] (inl[Int@Alice] 1@Bob) in
    (fst w, fst (y (inr[((Int@Bob + Unit@Bob -> Unit@Bob) * Unit@Bob) * Int@Bob] 2@Alice)))
  expect:
    term: (inl[Int@Alice] 1@Bob, inr[((Int@Bob + Unit@Bob -> Unit@Bob) * Unit@Bob) * Int@Bob] 2@Alice)
    messages: []
- id: distilled/evaluate-1ad5e0d4
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has an integer and the other a variable, at the body of a `select`.
  rules: [Sel, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then
      let x = 1@Alice in
      case inl[Int@Carol] 2@Carol of inl y => let z = x in let u = select Alice Carol Again 3@Carol in y
      | inr y => let z = x in let u = select Alice Carol Again 3@Carol in y
    else
      let x = 1@Alice in
      case inl[Int@Carol] 2@Carol of inl y => let z = x in let u = select Alice Carol Yes y in y
      | inr y => let z = x in let u = select Alice Carol Yes y in y
  expect:
    term: 2@Carol
    messages:
    - Alice -> Carol Again
- id: distilled/evaluate-4952acca
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in the order of the parts of an arrow, at the body of a `forall`.
  rules: [Com, App1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall T::*. T + T -> T + T = Fun T::*. fun x: T + T. x;
    def h: forall T::*.
        T ->
        (T -> forall S::*. S -{T}-> S) + (T -> forall S::*. S -{T}-> S) ->
        (T -> forall S::*. S -{T}-> S) + (T -> forall S::*. S -{T}-> S) =
      Fun T::*. fun x: T. f [T -> forall S::* without {}. S -{T}-> S];
    snd (com[fun X::Proc. forall T::*. T -> forall S::*. S -> T] Carol Carol,
      com[fun X::Proc. forall S::*. S -> forall T::*. T -> S] Carol Carol)
      (Fun T::*. fun x: T. Fun S::*. fun y: S. x)
  expect:
    term: 'Fun T::*. fun x: T. Fun S::*. fun y: S. x'
    messages: []
- id: distilled/evaluate-ae775722
  about: The run has no messages and reaches its result. In this case, a pair holds a `case`, then a function name.
  rules: [Def, CaseL, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall Y::Proc. Int@Y -> Int@Y = Fun X::Proc. fun x: Int@X with {}. f [X] x;
    (if true@Alice then f else f, f)
  expect:
    term: '(Fun X::Proc. fun x: Int@X. f [X] x, Fun X::Proc. fun x: Int@X. f [X] x)'
    messages: []
- id: distilled/evaluate-35e0c9e1
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has an `inr` and the other an `inl`, at the body of an `inr`.
  rules: [AppTAbs, AppAbs, App1, App2, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case case inr[Unit@Bob] (inr[Int@Bob] 256@Alice) of
        inl u => inr[Int@Alice] (inr[(fun W::Proc. Int@W) Bob] 9007199254740993@Alice)
      | inr y => inr[Int@Alice] (inl[Int@Alice] 256@Bob) of
      inl u => u
    | inr u =>
      let x = u in
      let y = u in
      let z =
        (Fun S::*. fun z: S. z) [(forall Z::Proc. Int@Z) -{Alice}-> Int@Bob]
          (fun v: (fun F::*. F) (forall V::Proc. Int@V) with {}. -2@Bob)
          (Fun Z::Proc. 1@Z) in
      -9223372036854775808@Alice
  expect:
    term: -9223372036854775808@Alice
    messages: []
- id: distilled/evaluate-3edea1e7
  about: The run has no messages and reaches its result. In this case, Proj1 fires under Pair1, which is under Pair1.
  rules: [AppTAbs, Com, AppAbs, App1, App2, Pair1, Pair2, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes 0x, Carol, _1;
    let `2` =
      let `2` =
        (Fun Carol::*. fun `2`: Carol * Carol. fun 2': Int@0x. fst `2`) [Int@_1] (3@_1, 6@_1)
          (com[fun Carol::Proc. Int@Carol] 0x 0x 0@0x) in
      (`2`, `2`) in
    ((fst `2`, fst `2`), fst `2`)
  expect:
    term: ((3@_1, 3@_1), 3@_1)
    messages: []
- id: distilled/evaluate-d56a491c
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `fst` and the other an integer, at the body of a `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (1@Alice,
      Fun W::Proc.
        fun w: forall U::Proc. Int@U -{Alice, U}-> Int@Bob.
          fun z: Unit@Alice.
            ((w [Bob] 2@Bob, z),
              case fst (inr[Int@W] (fun x: Int@Bob with {}. x), inr[Int@Alice] z) of
                inl u =>
                  select W Alice Stop
                  fst (3@W,
                    let v = (u, (w [W] u, z)) in
                    com[fun Z::Proc. Int@Z] W Alice (select W Alice Right u))
              | inr v => select W Alice Go 4@W))
  expect:
    term: '(1@Alice, Fun W::Proc. fun w: forall U::Proc. Int@U -{Alice, U}-> Int@Bob. fun z: Unit@Alice with {all}. ((w [Bob] 2@Bob, z), case fst (inr[Int@W] (fun x: Int@Bob. x), inr[Int@Alice] z) of inl u => select W Alice Stop fst (3@W, let v: Int@W * Int@Bob * Unit@Alice = (u, (w [W] u, z)) in com[fun Z::Proc. Int@Z] W Alice (select W Alice Right u)) | inr v => select W Alice Go 4@W))'
    messages: []
- id: distilled/evaluate-2bc5160c
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `forall` and the other an application, at the set of a restricted kind.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Other;
    if true@Alice then
      (Fun Wanted::*. ()@Alice)
        [forall X::*.
          forall F::(Proc => *) without {X}.
            forall Y::* without {F, X}.
              forall G::* without {forall X::*.
                forall F::(Proc => *) without {X}.
                  forall Y::* without {F, X}. forall G::* without {F Alice, Y}. G + G, Y}.
                G + G]
    else
      (Fun Wanted::*. ()@Alice)
        [forall X::*.
          forall F::(Proc => *) without {X}.
            forall Y::* without {F, X}. forall G::* without {F Alice, Y}. G + G]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-57b7e753
  about: The run has 1 message and reaches its result. In this case, the rules MergeFst and PSndBody are both used.
  rules: [AppTAbs, MTApp1, Def, Com, AppAbs, App2, CaseR, Pair1, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes offer, send, Carol;
    def bot: forall offer::Proc. Int@offer * Int@offer * Int@offer =
      Fun offer::Proc. (com[fun offer::Proc. Int@offer] offer offer 2@offer, (3@offer, 4@offer));
    let `λ` = com[fun offer::Proc. Int@offer] send Carol (snd (snd (bot [send]))) in
    let bot = (fst (snd (bot [send])), `λ`) in
    case inr[Int@Carol] 5@Carol of inl `1` => fst bot | inr `λ` => fst bot
  expect:
    term: 3@send
    messages:
    - send -> Carol
- id: distilled/evaluate-a87164f1
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a `case` and the other an integer, at the right side of a `case`.
  rules: [Com, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice;
    if false@Alice then if false@Alice then 5@Alice else if true@Alice then 3@Alice else 4@Alice
    else if com[fun Z::Proc. Bool@Z] Alice Alice false@Alice then 1@Alice else 2@Alice
  expect:
    term: 2@Alice
    messages: []
- id: distilled/evaluate-dc30d601
  about: The run has no messages and reaches its result. In this case, CaseL fires under Fst, which is under Fst.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, CaseL, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes X, A10;
    let w =
      Fun null::Proc => *.
        Fun A::Proc => *.
          fun w: A X.
            (w,
              let x =
                fun _: A X.
                  fun z: Int@X -{X, A}-> A X.
                    fun X': A X -{X, A}-> A X.
                      fun _1: A X.
                        Fun None::* without {null}.
                          fun x: None.
                            fun _1': (fun A2::Proc. Int@A2 + Unit@A2) X.
                              let _1'12 = 1@A10 in let _1'13 = _1'12 in _1'12 in
              if inl[(fun here::*. here) (A X)] w then w else w) in
    let x = w [fun x::Proc. Int@A10 -{A10}-> Unit@x] in
    fst (fst (w [fun V::Proc. Unit@V] [fun a::Proc. Int@a * Unit@a] (2@X, ()@X)))
  expect:
    term: 2@X
    messages: []
- id: distilled/evaluate-70e0b76a
  about: The run has no messages and reaches its result. In this case, a pair is the body of a function, which is the body of an `inl`.
  rules: [AppTAbs, AppAbs, App1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun T::Proc => *. fun x: T Alice + T Alice. fun x: Int@Bob. x)
      [fun X::Proc. (forall T::*. T -{Alice}-> Int@Bob) -{Bob, X}-> Int@X * Unit@Alice]
      (inl[(forall T::*. T -{Alice}-> Int@Bob) -> Int@Alice * Unit@Alice]
        (fun x: forall T::*. T -{Alice}-> Int@Bob with {}. (1@Alice, snd (()@Alice, ()@Alice))))
      2@Bob
  expect:
    term: 2@Bob
    messages: []
- id: distilled/evaluate-8025e058
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a function and the other a `select`, at the function of an application.
  rules: [Sel, Com, AppAbs, App1, App2, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. Int@X] Bob Alice
      (case case false@Bob of inl x => select Bob Alice Right inl[Unit@Alice] 1@Bob
        | inr x => select Bob Alice Left inr[Int@Bob] ()@Alice of
        inl x =>
          let y = x in
          let x = (fun x: Int@Alice with {}. 2@Bob, (x, 3@Bob)) in
          (Fun X::Proc. snd (fun x: Int@X with {Alice}. x, 4@X)) [Bob]
      | inr x => (select Bob Alice Again fun x: Int@Alice with {}. 5@Bob) 6@Alice)
  expect:
    term: 5@Alice
    messages:
    - Bob -> Alice Left
    - Bob -> Alice Again
    - Bob -> Alice
- id: distilled/evaluate-ac4c2519
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only inside the name of a function, which is somewhere inside the body of a `select`.
  rules: [Sel, AppAbs, App2, Case, CaseR, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `Int`, Grace, ami, bot, `λ`, `in`, send;
    let x' =
      case fst (inr[Int@`in`] 1@`in`, com[fun __proto__::Proc. Int@__proto__] `in` bot) of
        inl x' => select send `Int` Right fst (2@Grace, fun `2`: Int@send with {bot}. ()@send)
      | inr `10` => select send `Int` Right fst (2@Grace, fun `1`: Int@send with {bot}. ()@send) in
    let z = let z = x' in let `1`: Int@Grace = z in z in
    x'
  expect:
    term: 2@Grace
    messages:
    - send -> Int Right
- id: distilled/evaluate-74253eb6
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a unit and the other a type application, at the body of a `Fun`.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Home, Other;
    ((Fun Wanted::*. ()@Home) [forall Y::*. Y],
      (Fun Wanted::*. (Fun Wanted::*. ()@Home) [forall Y::*. Y]) [forall Y::*. Y])
  expect:
    term: (()@Home, ()@Home)
    messages: []
- id: distilled/evaluate-549280cc
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only inside the location of a unit, which is somewhere inside the body of a `forall`.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Other;
    if true@Other then (Fun Wanted::*. ()@Alice) [(fun X::Proc. forall Y::Proc. Unit@X) Alice]
    else (Fun Wanted::*. ()@Alice) [(fun X::Proc. forall Y::Proc. Unit@Alice) Alice]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-166a0635
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in the number of members, somewhere inside the body of an `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes a, A10;
    (inl[Int@a + Int@a] (Fun `007`::*. fun x': (fun `λ`::Proc. `007`) A10 with {a, A10}. x'),
      inl[Int@a + Int@a] (Fun `007`::*. fun x': (fun `λ`::Proc. `007`) A10 with {a}. x'))
  expect:
    term: '(inl[Int@a + Int@a] (Fun `007`::*. fun x'': (fun `λ`::Proc. `007`) A10 with {a, A10}. x''), inl[Int@a + Int@a] (Fun `007`::*. fun x'': (fun `λ`::Proc. `007`) A10 with {a}. x''))'
    messages: []
- id: distilled/evaluate-ef9681ca
  about: The run has no messages and reaches its result. In this case, the program projects to a network in which NAmINotIn fires under NApp1, which is under NInl.
  rules: [AppTAbs, AppAbs, App1, App2, Inl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let z = fun y: (fun F::*. F) (Int@Alice + Int@Carol). y in
    z
      (z
        ((Fun Y::Proc.
          inl[(fun V::Proc. Int@Y) Alice]
            ((Fun W::Proc. (Fun Z::Proc. (Fun R::*. fun v: R with {Alice, Y, W, Z}. v) [Int@Z] 2@Z) [W])
              [Alice]))
          [Carol]))
  expect:
    term: inl[(fun V::Proc. Int@Carol) Alice] 2@Alice
    messages: []
- id: distilled/evaluate-b4c86af9
  about: The run has 2 messages and reaches its result. In this case, a function holds a type variable, then a process name, then a `fst`.
  rules: [AppTAbs, MTApp1, Com, AppAbs, App1, App2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes __proto__, Carol, None;
    let null =
      Fun x'::* without {__proto__, Carol, None}. Fun x::Proc. Fun x'::*. fun null: x' + x'. null in
    let null: forall x'::*. x' -{None, __proto__}-> Int@Carol =
      Fun x'::*.
        fun null: x'.
          com[fun x::Proc. forall x'::*. x' -{None}-> Int@x] __proto__ Carol
            (Fun x'::*. fun null: x' with {None}. 1@__proto__)
            [Int@__proto__]
            2@__proto__ in
    let null' = null [Unit@None] (snd ((3@None, 4@None), ()@None)) in
    null [forall x'::*. x' -{None}-> Int@Carol]
      (Fun x'::*. fun null: x' with {None}. fst (5@Carol, inl[x'] null))
  expect:
    term: 1@Carol
    messages:
    - __proto__ -> Carol
    - __proto__ -> Carol
- id: distilled/evaluate-8be2eb83
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in a number, somewhere inside the body of an `inl`.
  rules: [Sel, Inl, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: processes A, B; if true@A then inl[Unit@B] (select A B L 1@B) else inl[Unit@B] (select B A R 2@B)
  expect:
    term: inl[Unit@B] 1@B
    messages:
    - A -> B L
- id: distilled/evaluate-577ea195
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only inside the name of a function, which is somewhere inside the function of an application.
  rules: [AppAbs, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
    let x =
      let x =
        let x: forall X::Proc. Unit@X =
          Fun X::Proc. (Fun Frank::Proc. Fun Frank::Proc. ()@X) [Bob] [X] in
        snd (let Alice: Int@Alice = 2@Alice in 1@Ken, let x: Int@Alice = 2@Alice in 1@Ken) in
      3@Heidi in
    let x = 4@Ivan in
    (let x = ()@Bob in 5@Ivan,
      let x = Fun X::Proc. 6@Frank in
      let x = fun x: Int@Dave. fun x: Int@Grace. fun x': Int@Lena. let x = (x, x') in x in
      x 7@Dave)
  expect:
    term: '(5@Ivan, fun x: Int@Grace. fun x'': Int@Lena. let x: Int@Grace * Int@Lena = (x, x'') in x)'
    messages: []
- id: distilled/evaluate-6d59d92e
  about: The run has 1 message and reaches its result. In this case, a pair holds a `Fun`, then an `inl`.
  rules: [Com, Case, CaseL, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case snd (Fun X::Proc without {Alice, Carol}. ()@Carol, inl[Int@Bob * Int@Carol] ()@Alice) of
      inl x => com[fun X::Proc. Int@X] Carol Alice 1@Carol
    | inr x => 2@Alice
  expect:
    term: 1@Alice
    messages:
    - Carol -> Alice
- id: distilled/evaluate-2203ae27
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a unit and the other an application, at the other summand of an `inl`.
  rules: [Com, Inl, Case, CaseL, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if inl[(fun V::Proc. Unit@V) Alice] ()@Alice then
      if com[fun Y::Proc. Bool@Y] Bob Alice true@Bob then
        if inl[(fun U::Proc. Unit@U) Alice] (snd (()@Alice, ()@Alice)) then false@Alice
        else if false@Alice then true@Alice else false@Alice
      else
        if inr[(fun W::Proc. Unit@W) Alice] ()@Alice then false@Alice
        else inr[(fun U::Proc. Unit@U) Alice] ()@Alice
    else
      if true@Alice then if true@Alice then true@Alice else inl[(fun Y::Proc. Unit@Y) Alice] ()@Alice
      else inr[(fun X::Proc. Unit@X) Alice] ()@Alice
  expect:
    term: false@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-cff4ab64
  about: The run has no messages and reaches its result. In this case, a product holds a sum, then a type variable.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App1, Pair1, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice;
    def h: forall S::*. S -> (S + S) * S = Fun T::*. fun y: (fun T::*. T) T. (f [T] (inl[T] y), y);
    def f: forall T::*. T + T -> T + T = Fun S::* without {}. fun x: S + S. x;
    fst ((Fun S::*. fun x: S. (h, x)) [Int@Alice] 1@Alice) [Unit@Alice + Int@Alice]
      (inr[Unit@Alice] 2@Alice)
  expect:
    term: (inl[Unit@Alice + Int@Alice] (inr[Unit@Alice] 2@Alice), inr[Unit@Alice] 2@Alice)
    messages: []
- id: distilled/evaluate-4c2cdc79
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a variable and the other a process name, at the location of an integer.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    let x =
      Fun T::*.
        fun x: T + Int@Grace.
          snd (case inl[(fun X::Proc. Int@X) Heidi] 8@Heidi of
              inl x => select Heidi Grace Left inl[Int@Grace] 6@Heidi
            | inr x => select Heidi Grace No inr[Int@Heidi] 3@Grace,
            case inl[(fun X::Proc. Int@Grace) Heidi] 8@Heidi of
              inl x => select Heidi Grace Left inl[Int@Grace] 6@Heidi
            | inr x => select Heidi Grace No inr[Int@Heidi] 3@Grace) in
    x
  expect:
    term: 'Fun T::*. fun x: T + Int@Grace. snd (case inl[(fun X::Proc. Int@X) Heidi] 8@Heidi of inl x => select Heidi Grace Left inl[Int@Grace] 6@Heidi | inr x => select Heidi Grace No inr[Int@Heidi] 3@Grace, case inl[(fun X::Proc. Int@Grace) Heidi] 8@Heidi of inl x => select Heidi Grace Left inl[Int@Grace] 6@Heidi | inr x => select Heidi Grace No inr[Int@Heidi] 3@Grace)'
    messages: []
- id: distilled/evaluate-2a7d9da5
  about: The run has no messages and reaches its result. In this case, CaseL fires while, in the scrutinee of its redex, a pair is the body of a function.
  rules: [CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. (Int@X -> Unit@X) -> Int@X -> Int@X * Unit@X =
      Fun Y::Proc. fun y: Int@Y -> Unit@Y. fun z: Int@Y. (z, y 1@Y);
    if inl[Unit@Bob] (Fun Y::Proc. fun y: Int@Y -> Unit@Y. fun z: Int@Y. (z, y 1@Y)) then
      if true@Bob then 2@Bob else 4@Bob
    else 3@Bob
  expect:
    term: 2@Bob
    messages: []
- id: distilled/evaluate-d29a0611
  about: The run has no messages and reaches its result. In this case, Com fires while, in the argument of its redex, a `fst` is the body of a function.
  rules: [Com, AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let z =
      fun u: Int@Bob.
        let y = Fun H::(* without {Alice} => *) without {Alice}. fun z: H Int@Bob. (u, z) in
        y [fun T::* without {Alice}. Int@Bob] in
    com[fun U::Proc. forall F::*. F + F -{U}-> F + F] Bob Bob
      (Fun G::*. fun y: G + G. let u = (y, z 1@Bob) in fst u)
  expect:
    term: 'Fun G::*. fun y: G + G with {Bob}. let u: (G + G) * (Int@Bob -> Int@Bob * Int@Bob) = (y, let u: Int@Bob = 1@Bob in let y: forall H::(* without {Alice} => *) without {Alice}. H Int@Bob -> Int@Bob * H Int@Bob = Fun H::(* without {Alice} => *) without {Alice}. fun z: H Int@Bob. (u, z) in y [fun T::* without {Alice}. Int@Bob]) in fst u'
    messages: []
- id: distilled/evaluate-4cc48eab
  about: The run has no messages and reaches its result. In this case, an `inl` holds an `Int` type, then a `Fun`.
  rules: [Sel, AppAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes AB, X';
    (select X' X' Yes
      Fun null::Proc => * without {AB}.
        fun `007`: null X'.
          fun `007`: null X'.
            let `10` =
              Fun tau::(* => *) without {AB, null AB}.
                fun Zoë: tau (null X') + tau (null X'). (Zoë, `007`) in
            let z = `10` in
            `10`,
      (1@AB,
        let Zoë =
          inl[Int@AB]
            (Fun tau::* => *. fun `10`: tau Int@AB with {AB, tau}. (Fun `1`::Proc. 3@`1`) [X']) in
        Zoë))
  expect:
    term: '(Fun null::Proc => * without {AB}. fun `007`: null X''. fun `007`: null X''. let `10`: forall tau::(* => *) without {AB, null AB}. tau (null X'') + tau (null X'') -> (tau (null X'') + tau (null X'')) * null X'' = Fun tau::(* => *) without {AB, null AB}. fun Zoë: tau (null X'') + tau (null X''). (Zoë, `007`) in let z: forall tau::(* => *) without {AB, null AB}. tau (null X'') + tau (null X'') -> (tau (null X'') + tau (null X'')) * null X'' = `10` in `10`, (1@AB, inl[Int@AB] (Fun tau::* => *. fun `10`: tau Int@AB with {AB, tau}. (Fun `1`::Proc. 3@`1`) [X''])))'
    messages: []
- id: distilled/evaluate-178faf57
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has `Proc` and the other a restricted kind, at the kind of a restricted kind.
  rules: [Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. forall X'::Proc. Int@X -{X'}-> Int@X =
      Fun X::Proc. Fun X'::Proc. fun x: Int@X with {X'}. let x' = f [X'] [X] 1@X' in x;
    if true@Bob then select Bob Alice L Fun X::Proc without {Alice, Bob, Carol}. f
    else select Bob Alice R Fun X::Proc without {Alice, Bob, Carol} without {Alice, Bob, Carol}. f
  expect:
    term: Fun X::Proc without {Alice, Bob, Carol}. f
    messages:
    - Bob -> Alice L
- id: distilled/evaluate-f6e6e377
  about: The run has no messages and reaches its result. In this case, a function type holds a function type, then a type variable, then an applied type function.
  rules: [AppTAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun Wanted::(Proc => Proc) => *. ()@Alice)
      [fun Y::Proc => Proc. (Int@Alice -> Unit@Alice) -{Y}-> (fun X::Proc. Unit@X) Bob]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-2a1ab6ce
  about: The run has 1 message and reaches its result. In this case, a `case` holds an application, then a `fst`, then an integer.
  rules: [Sel, Com, Case, CaseL, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Zoë, `λ`, 甲;
    case com[fun V::Proc. Int@V + (forall V'::Proc. Int@V)] Zoë Zoë
        (inl[forall V::Proc. Int@Zoë] 1@Zoë) of
      inl A10 =>
        fst (select `λ` Zoë bot
        select Zoë Zoë 甲
        select `λ` `λ` 甲
        (2@`λ`, com[fun V::Proc. Int@V] 甲 Zoë))
    | inr A10 => 3@`λ`
  expect:
    term: 2@`λ`
    messages:
    - λ -> Zoë bot
- id: distilled/evaluate-dc0d9c53
  about: The run has no messages and reaches its result. In this case, a `case` holds a `select`, then a variable, then a unit.
  rules: [Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. forall Y::Proc without {X, Bob}. Unit@Carol] Alice Alice
      (Fun X::Proc without {Alice, Bob}.
        select X Bob Right
        select Alice Alice Right
        com[fun Y::Proc. Unit@Y] X Carol
          (case select X Carol Right inl[(fun Y::Proc. Int@X -{Y}-> Int@X) Alice] ()@X of inl x => x
          | inr x => ()@X))
  expect:
    term: Fun X::Proc without {Alice, Bob}. select X Bob Right select Alice Alice Right com[fun Y::Proc. Unit@Y] X Carol (case select X Carol Right inl[(fun Y::Proc. Int@X -{Y}-> Int@X) Alice] ()@X of inl x => x | inr x => ()@X)
    messages: []
- id: distilled/evaluate-df5d925f
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a variable and the other an arrow, at the body of a `forall`.
  rules: [AppAbs, App2, Pair1, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes _, AB, x', z;
    let AB =
      ((snd (fun AB: forall A2::*. A2. (1@z, 2@_),
            fun AB: forall A2::*. A2 -{AB, x'}-> Int@AB + Int@x'. (1@z, 2@_)),
          3@x'),
        (4@_, 5@x')) in
    snd (snd AB)
  expect:
    term: 5@x'
    messages: []
- id: distilled/evaluate-e41461bf
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has an application and the other a process name, at the location of an integer.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, Other;
    ((Fun Wanted::*. ()@Bob) [forall X::Proc => Proc. Int@(X (X Bob))],
      (Fun Wanted::*. ()@Bob) [forall X::Proc => Proc. Int@Bob])
  expect:
    term: (()@Bob, ()@Bob)
    messages: []
- id: distilled/evaluate-6aa3fdfc
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an integer and the other a unit, at the body of a type function.
  rules: [Sel, AppAbs, App2, Inr, Case, CaseR, Pair1, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    case inr[Int@Frank]
        (snd (snd (4@Grace, (fun z: Int@Heidi with {Dave}. ()@Frank, 2@Grace))), 3@Erin) of
      inl w =>
        select Grace Alice Left
        select Grace Carol Stop
        fst (fun v: Int@Carol with {Frank, Grace}. 5@Erin, (5@Grace, 4@Alice))
    | inr x =>
      select Grace Alice Right
      select Grace Carol Left
      let z = snd x in
      fun u: Int@Carol with {Frank, Grace}.
        fst (3@Erin,
          (com[fun Z::Proc. Int@Z] Frank Frank 1@Frank, com[fun W::Proc. Unit@W] Frank Grace ()@Frank))
  expect:
    term: 'fun u: Int@Carol with {Frank, Grace}. fst (3@Erin, (com[fun Z::Proc. Int@Z] Frank Frank 1@Frank, com[fun W::Proc. Unit@W] Frank Grace ()@Frank))'
    messages:
    - Grace -> Alice Right
    - Grace -> Carol Left
- id: distilled/evaluate-b5ebc803
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only in a number, somewhere inside the body of a `select`.
  rules: [Sel, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Bob then
      if true@Bob then
        if false@Bob then select Bob Alice Again inl[Int@Bob] 4@Alice
        else select Bob Alice Go inr[Int@Alice] 2@Bob
      else
        if false@Bob then
          snd (select Bob Alice Left inr[Int@Alice] 1@Bob, select Bob Alice Left inr[Int@Alice] 0@Bob)
        else select Bob Alice Stop inl[Int@Bob] 3@Alice
    else select Bob Alice Stop inl[Int@Bob] 3@Alice
  expect:
    term: inr[Int@Alice] 2@Bob
    messages:
    - Bob -> Alice Go
- id: distilled/evaluate-87a0e2a7
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a `case` and the other a unit, at the left side of a `case`.
  rules: [CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    if true@Carol then
      if true@Carol then if inr[(fun X::Proc. Unit@X) Carol] ()@Carol then ()@Carol else ()@Carol
      else ()@Carol
    else
      if inl[(fun X::*. X) Unit@Carol] ()@Carol then ()@Carol
      else
        if false@Carol then ()@Carol
        else if false@Carol then ()@Carol else if true@Carol then ()@Carol else ()@Carol
  expect:
    term: ()@Carol
    messages: []
- id: distilled/evaluate-dbadf446
  about: The run has no messages and reaches its result. In this case, a function type holds an `Int` type, then a type variable.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes tau, `all`, offer;
    def `Int`: forall `2`::Proc. forall Zoë::* without {`2`}. Zoë -> Int@`2` -> Int@`2` -> Zoë =
      Fun `2`::Proc.
        Fun Zoë::* without {`2`}. fun Λίνα: Zoë. fun Λίνα': Int@`2`. fun Λίνα': Int@`2` with {}. Λίνα;
    def ami: forall `2`::Proc. Unit@`2` = Fun `2`::Proc without {}. ()@`2`;
    let Λίνα = ami [offer] in
    let Λίνα' = ami [`all`] in
    let Λίνα'3 = ami [`all`] in
    let Λίνα'4 = ami [tau] in
    (Λίνα'4, (Λίνα'3, (Λίνα, Λίνα')))
  expect:
    term: (()@tau, (()@`all`, (()@offer, ()@`all`)))
    messages: []
- id: distilled/evaluate-7d1bef4b
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in a name, somewhere inside the argument of an application.
  rules: [AppAbs, Inl, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    if false@Alice then
      if true@Alice then
        if false@Alice then
          case inl[Int@Heidi] (let x = select Alice Heidi Right 6@Heidi in x) of inl x => x | inr x => x
        else case inl[Int@Heidi] (let x = select Alice Heidi Go 6@Heidi in x) of inl x => x | inr x => x
      else case inl[Int@Heidi] (let x = select Alice Heidi Left 1@Heidi in x) of inl x => x | inr x => x
    else case inl[Int@Heidi] (let x = 5@Heidi in x) of inl x => x | inr x => x
  expect:
    term: 5@Heidi
    messages: []
- id: distilled/evaluate-e924a461
  about: The run has no messages and reaches its result. In this case, the variable of a function has the name of a process, and is used as the left side of a `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes X', x;
    fun x: Unit@x -{X'}-> Int@x * Int@x. fun y: Unit@X'. snd (if true@x then x else x, y)
  expect:
    term: 'fun x: Unit@x -{X''}-> Int@x * Int@x. fun y: Unit@X'' with {x}. snd (if true@x then x else x, y)'
    messages: []
- id: distilled/evaluate-7aec030e
  about: The run has no messages and reaches its result. In this case, an `inr` is the body of an `inr`, which is the right side of a pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (inr[Unit@Bob -{all}-> Unit@Alice] (inr[Unit@Alice] 1@Alice),
      inr[Unit@Bob -{all}-> Unit@Alice] (inr[Unit@Alice] 1@Alice))
  expect:
    term: (inr[Unit@Bob -{all}-> Unit@Alice] (inr[Unit@Alice] 1@Alice), inr[Unit@Bob -{all}-> Unit@Alice] (inr[Unit@Alice] 1@Alice))
    messages: []
- id: distilled/evaluate-d8c4eb08
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a pair and the other a variable, at the left side of a pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Other;
    fun x: Int@Alice + Int@Alice.
      snd (fun y: Unit@Alice with {Alice}. snd ((x, x), y), fun y: Unit@Alice with {Alice}. snd (x, y))
  expect:
    term: 'fun x: Int@Alice + Int@Alice. snd (fun y: Unit@Alice with {Alice}. snd ((x, x), y), fun y: Unit@Alice with {Alice}. snd (x, y))'
    messages: []
- id: distilled/evaluate-519ae12d
  about: The run has no messages and reaches its result. In this case, a `case` holds a `snd`, then a `fst`, then an application.
  rules: [Com, Case, CaseR, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, here;
    case snd (1@Bob, inr[Int@here] (2@Bob, ()@here)) of
      inl tau => fst ((Fun `1`::Proc. (()@Bob, Fun _1::Proc. 3@`1`)) [here])
    | inr tau => com[fun here::Proc. Unit@here] Bob Bob ()@Bob
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-7b7b4672
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has an arrow and the other an integer, at the domain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    Fun U::Proc.
      Fun X::Proc.
        snd (fun w: (Int@Alice -{X}-> Int@Alice) -{X}-> Unit@U. w, fun w: Int@Alice -{X}-> Unit@U. w)
  expect:
    term: 'Fun U::Proc. Fun X::Proc. snd (fun w: (Int@Alice -{X}-> Int@Alice) -{X}-> Unit@U. w, fun w: Int@Alice -{X}-> Unit@U. w)'
    messages: []
- id: distilled/evaluate-c9fa9c9c
  about: The run has no messages and reaches its result. In this case, an `inr` holds a `Unit` type, then a `Fun`.
  rules: [AppAbs, App2, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `10`, 0x, Carol;
    let `Int` =
      case inr[Unit@`10`]
          (Fun A10::Proc.
            snd (1@`10`,
              case inr[Unit@`10`] (Fun A10::Proc. 1@`10`) of inl `Int` => 2@0x | inr `Int` => 3@0x)) of
        inl `Int` => 2@0x
      | inr `Int` => 3@0x in
    `Int`
  expect:
    term: 3@0x
    messages: []
- id: distilled/evaluate-995d91b9
  about: The run has 1 message and reaches its result. In this case, the rules SKWithoutUnion and MergeAmI are both used.
  rules: [AppTAbs, Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes ami, 甲, send, `all`;
    if true@`all` then
      if true@`all` then
        (Fun here::Proc => * => Proc without {send, `all`} without {ami, `all`} => *.
          select `all` send AB 3@send)
          [fun here::Proc. fun here::*. fun ami::Proc without {`all`, send}. here]
      else
        (Fun ami::Proc => * => Proc without {send, `all`} without {ami, `all`} => *.
          select `all` send a 1@send)
          [fun here::Proc. fun ami::*. fun `all`::Proc without {`all`, send}. ami]
    else
      (Fun here::Proc => * => Proc without {send, `all`} without {ami, `all`} => *.
        select `all` send A2 2@send)
        [fun ami::Proc. fun here::*. fun ami::Proc without {`all`, send}. here]
  expect:
    term: 3@send
    messages:
    - all -> send AB
- id: distilled/evaluate-b790afc7
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has an `inl` and the other a `select`, at the body of a `select`.
  rules: [Sel, CaseR, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, Carol;
    if false@Carol then
      if false@Carol then snd (inl[Unit@Carol] ()@Bob, select Carol Bob Stop inl[Unit@Carol] ()@Bob)
      else
        snd (inl[Unit@Carol] ()@Bob,
          select Carol Bob Again select Carol Bob Again inl[Unit@Carol] ()@Bob)
    else
      snd (inl[Unit@Carol] ()@Bob, select Carol Bob Again select Carol Bob Stop inl[Unit@Carol] ()@Bob)
  expect:
    term: inl[Unit@Carol] ()@Bob
    messages:
    - Carol -> Bob Again
    - Carol -> Bob Stop
- id: distilled/evaluate-456cd34e
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `select` and the other a variable, at the left side of a `case`.
  rules: [CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Bob then
      case inl[Int@Alice] 1@Alice of inl u => select Bob Alice Yes u | inr v => select Bob Alice Yes v
    else
      if false@Bob then
        if false@Bob then
          case inl[Int@Alice] 1@Alice of inl u => select Bob Alice Yes u
          | inr w => select Bob Alice Yes w
        else
          case inl[Int@Alice] 1@Alice of inl u => select Bob Alice Right u
          | inr v => select Bob Alice Right v
      else
        if inr[(fun X::Proc. Unit@X) Bob] ()@Bob then
          case inl[Int@Alice] 1@Alice of inl x => select Bob Alice Yes x
          | inr z => select Bob Alice Yes z
        else case inl[Int@Alice] 1@Alice of inl x => x | inr u => select Bob Alice No u
  expect:
    term: 1@Alice
    messages: []
- id: distilled/evaluate-1661cc03
  about: The run has 2 messages and reaches its result. In this case, the program projects to a network in which NRecv follows NCaseL at one process at least 2 times.
  rules: [Com, AppAbs, App1, App2, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let z = 1@Bob in
    let u =
      fun x: Int@Bob.
        fun v: Int@Bob.
          case inr[Int@Alice] x of inl y => ()@Alice
          | inr y =>
            com[fun W::Proc. Unit@W] Bob Alice
              (case inl[Int@Bob * Int@Alice] 2@Alice of inl u => ()@Bob | inr u => ()@Bob) in
    let v = u z z in
    u 3@Bob z
  expect:
    term: ()@Alice
    messages:
    - Bob -> Alice
    - Bob -> Alice
- id: distilled/evaluate-0e66efcc
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in a name, somewhere inside the codomain of an arrow.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then
      (Fun Wanted::*. ()@Alice)
        [(Int@Alice -{Alice, Bob, Unit@Bob}-> Int@Bob) + (Unit@Alice -> Int@Alice)]
    else
      (Fun Wanted::*. ()@Alice)
        [(Int@Alice -{Alice, Bob, Unit@Bob}-> Int@Bob) + (Unit@Alice -> Int@Bob)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-de95b32c
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, inside the transformer of a `com`, which is somewhere inside the body of a `Fun`.
  rules: [AppTAbs, Com, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then (Fun F::* without {Alice}. com[fun V::Proc. Int@V] Bob Carol 2@Bob) [Bool@Bob]
    else (Fun S::* without {Alice}. com[fun Z::Proc. Int@Z] Bob Carol 2@Bob) [Bool@Bob]
  expect:
    term: 2@Carol
    messages:
    - Bob -> Carol
- id: distilled/evaluate-c7135e19
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a unit and the other a `fst`, at the body of a `select`.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, App2, Inr, Case, CaseR, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    (Fun X::Proc.
      Fun T::*.
        fun x: (fun Y::Proc. T) Bob.
          let y = let y = x in (x, y) in
          case select Bob X Right inr[T] (snd y) of inl z => x | inr z => z)
      [Erin]
      [Unit@Erin]
      (case inr[(fun X::Proc. Unit@X) Bob] (fun x: Int@Alice with {Carol}. 5@Bob) of
        inl x => select Carol Erin Left select Alice Dave Left ()@Erin
      | inr x => select Carol Erin Right select Alice Dave Right fst (()@Erin, 6@Dave))
  expect:
    term: ()@Erin
    messages:
    - Carol -> Erin Right
    - Alice -> Dave Right
    - Bob -> Erin Right
- id: distilled/evaluate-76d644c9
  about: The run has no messages and reaches its result. In this case, a `fst` is the body of an `inr`, which is the body of a `Fun`.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x = fun x: Int@Bob * Unit@Bob. Fun X::*. inr[Int@Dave] (fst x) in x
  expect:
    term: 'fun x: Int@Bob * Unit@Bob. Fun X::*. inr[Int@Dave] (fst x)'
    messages: []
- id: distilled/evaluate-6b8b3b34
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in a name, somewhere inside the right side of a product.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    ((Fun Wanted::*. ()@Alice)
        [(Int@Carol * Int@Carol -{Alice, Int@Bob + Int@Bob}-> Unit@Alice) *
        (forall X::Proc => *.
          X ((fun Y::(Proc => Proc => *) without {X Bob, all} => Proc.
            Carol) (fun X::(Proc => Proc => *) without {X Bob, all}. Carol)))],
      (Fun Wanted::*. ()@Alice)
        [(Int@Carol * Int@Carol -{Alice, Int@Bob + Int@Bob}-> Unit@Alice) *
        (forall X::Proc => *.
          X ((fun Bob::(Proc => Proc => *) without {X Bob, all} => Proc.
            Carol) (fun X::(Proc => Proc => *) without {X Bob, all}. Carol)))])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-4a5d848c
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only inside the body of a `Fun`, which is somewhere inside the body of a function.
  rules: [AppTAbs, Com, AppAbs, App2, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case com[fun X::Proc. Int@X + Int@X] Bob Alice
        (let x = 1@Alice in com[fun X::Proc. Int@X + Int@X] Alice Bob (inr[Int@Alice] x)) of
      inl x =>
        let x: Int@Bob * Int@Bob * Int@Bob = (2@Bob, (3@Bob, 4@Bob)) in (Fun X::Proc. 5@Bob) [Bob]
    | inr x => let x: Int@Bob * Int@Bob * Int@Bob = (2@Bob, (3@Bob, 4@Bob)) in (Fun X::Proc. 5@X) [Bob]
  expect:
    term: 5@Bob
    messages:
    - Alice -> Bob
    - Bob -> Alice
- id: distilled/evaluate-85760318
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, inside the name of a function, which is somewhere inside the body of a `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    Fun R::*.
      if true@Bob then select Bob Carol L fun u: R. fun R: R. 1@Alice
      else select Bob Carol R fun u: R. fun v: R. 1@Alice
  expect:
    term: 'Fun R::*. if true@Bob then select Bob Carol L fun u: R. fun R: R. 1@Alice else select Bob Carol R fun u: R. fun v: R. 1@Alice'
    messages: []
- id: distilled/evaluate-c0e87982
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in the number of members, somewhere inside the kind of a `Fun`.
  rules: [AppAbs, App2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let u: Int@Bob -{Alice}-> Int@Bob =
      snd (fun v: Int@Bob.
          let x = fun z: Int@Alice. v in
          fst ((Fun V::Proc without {Carol, Bob}.
            let w = Fun U::Proc. Fun Z::Proc. (x 1@Alice, v) in (x 2@Alice, w [Bob] [V]))
            [(fun V::Proc. V) Alice]),
        fun v: Int@Bob.
          let x = fun z: Int@Alice. v in
          fst ((Fun V::Proc without {Carol}.
            let w = Fun U::Proc. Fun Z::Proc. (x 1@Alice, v) in (x 2@Alice, w [Bob] [V]))
            [(fun V::Proc. V) Alice])) in
    3@Bob
  expect:
    term: 3@Bob
    messages: []
- id: distilled/evaluate-5711bfcc
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a `case` and the other an integer, at the body of a function.
  rules: [Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. ((Int@X -> Int@Alice) -> Bool@X) -> Bool@X] Bob Bob
      (fun z: (Int@Bob -{Alice}-> Int@Alice) -> Bool@Bob.
        let u = Fun T::(Proc => *) without {}. fun u: T Alice * Int@Bob. z in
        com[fun U::Proc. Bool@U] Bob Bob
          (z
            (case inr[Int@Alice] ()@Bob of
              inl v => select Bob Bob Stop fun y: Int@Bob with {}. if true@Bob then v else v
            | inr x => select Bob Alice Again fun v: Int@Bob with {}. 1@Alice)))
  expect:
    term: 'fun z: (Int@Bob -{Alice}-> Int@Alice) -> Bool@Bob. let u: forall T::Proc => *. T Alice * Int@Bob -> (Int@Bob -> Int@Alice) -> Bool@Bob = Fun T::(Proc => *) without {}. fun u: T Alice * Int@Bob. z in com[fun U::Proc. Bool@U] Bob Bob (z (case inr[Int@Alice] ()@Bob of inl v => select Bob Bob Stop fun y: Int@Bob. if true@Bob then v else v | inr x => select Bob Alice Again fun v: Int@Bob. 1@Alice))'
    messages: []
- id: distilled/evaluate-d374d588
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has an integer and the other an arrow, at the domain of an arrow.
  rules: [Pair2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun W::Proc.
        Fun U::Proc.
          fun w: Int@W * Int@U -{Alice, Bob}-> forall S::* without {Carol}. S -{Bob, W}-> S.
            w (1@W, 2@U) [Unit@Alice],
      snd (fun y: Int@Carol -{Alice}-> Unit@Carol. ()@Bob,
        fun y: (Int@Carol -{Alice}-> Unit@Carol) -{Alice}-> Unit@Carol. ()@Bob))
  expect:
    term: '(Fun W::Proc. Fun U::Proc. fun w: Int@W * Int@U -{Alice, Bob}-> forall S::* without {Carol}. S -{Bob, W}-> S. w (1@W, 2@U) [Unit@Alice], fun y: (Int@Carol -{Alice}-> Unit@Carol) -{Alice}-> Unit@Carol. ()@Bob)'
    messages: []
- id: distilled/evaluate-d531130b
  about: The run has no messages and reaches its result. In this case, the name of a function is "send'".
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes bot, Zoë, Dave, 甲;
    let send = fun send: (fun `007`::Proc. Int@`007`) bot. fun send: Int@甲 * Int@Dave. 1@Dave in
    fun send': Int@Dave. fun send'2: Int@甲. (send'2, (send', send 2@bot (3@甲, send')))
  expect:
    term: 'fun send'': Int@Dave. fun send''2: Int@甲 with {bot}. (send''2, (send'', (let send: (fun `007`::Proc. Int@`007`) bot = 2@bot in fun send: Int@甲 * Int@Dave. 1@Dave) (3@甲, send'')))'
    messages: []
- id: distilled/evaluate-e76c5976
  about: The run has no messages and reaches its result. In this case, the variable of a `forall` has the name of a definition, and is used as the location of a `Unit` type.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A10, _, z, A1, x', AB, X, A', A, _1, A2;
    def AB: forall AB::Proc. forall AB::Proc. forall AB::Proc. Unit@AB -> Unit@AB =
      Fun AB::Proc. Fun AB::Proc without {}. Fun AB::Proc. fun w: (fun AB::Proc. Unit@AB) AB. w;
    AB [A'] [z] [(fun AB::Proc. AB) A'] ()@A'
  expect:
    term: ()@A'
    messages: []
- id: distilled/evaluate-607c92b9
  about: The run has no messages and reaches its result. In this case, a function type holds a `Unit` type, then a type variable, then a `forall`.
  rules: [AppTAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun Wanted::*. ()@Alice)
      [forall Y::((Proc => Proc) => Proc => Proc) without {Unit@Bob * Int@Alice, Bob}.
        Unit@(Y (fun F::Proc. F) Alice) -{Y, all}->
        forall F::(((Proc => Proc) => Proc without {Carol, Y} => Proc) => *) without {Y, Y (fun F::Proc.
          F) Bob}.
          Unit@Bob]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-f5276f84
  about: The run has no messages and reaches its result. In this case, Proj1 fires under MTApp1, which is under Fst.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall W::Proc. (Int@W * Int@W) * (Int@W -> Int@W) =
      Fun Z::Proc without {}. ((-9223372036854775808@Z, 256@Z), fun x: Int@Z with {}. x);
    def h: forall U::Proc. Int@U * (forall V::Proc. (Int@V * Int@V) * (Int@V -> Int@V)) =
      Fun U::Proc without {}. (fst (fst (f [U])), f);
    let x = fst (snd (h [(fun U::Proc. Alice) Carol]) [(fun V::Proc. V) Alice]) in
    fst (h [(fun Y::Proc. Y) Carol])
  expect:
    term: -9223372036854775808@Carol
    messages: []
- id: distilled/evaluate-4f1b092b
  about: The run has no messages and reaches its result. In this case, the label of a `select` is "T".
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x = inl[Unit@Bob] 0@Bob in
    let y = x in
    fun x': Unit@Alice.
      case x of
        inl x'3 =>
          select Bob Carol Left
          select Bob Alice Left
          com[fun X::Proc. Int@X] Carol Carol
            (let x = (y, (x, (x', x'3))) in let x = Fun Right::*. fun x: Right. x'3 in 256@Carol)
      | inr x => select Bob Carol T select Bob Alice T 1@Carol
  expect:
    term: 'fun x'': Unit@Alice with {Bob}. case inl[Unit@Bob] 0@Bob of inl x''3 => select Bob Carol Left select Bob Alice Left com[fun X::Proc. Int@X] Carol Carol (let x: (Int@Bob + Unit@Bob) * (Int@Bob + Unit@Bob) * Unit@Alice * Int@Bob = (inl[Unit@Bob] 0@Bob, (inl[Unit@Bob] 0@Bob, (x'', x''3))) in let x: forall Right::*. Right -> Int@Bob = Fun Right::*. fun x: Right. x''3 in 256@Carol) | inr x => select Bob Carol T select Bob Alice T 1@Carol'
    messages: []
- id: distilled/evaluate-53328928
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only in a name, somewhere inside the other summand of an `inr`.
  rules: [AppTAbs, MTApp1, Com, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes offer, ami, send;
    com[fun AB::Proc. Int@AB + Int@AB] send offer
      (snd ((Fun `λ`::Proc => Proc => Proc without {send}.
          Fun AB::Proc. Fun Zoë::Proc without {`λ`} => *. inr[Int@offer] 4@AB)
          [fun AB::Proc. fun X::Proc. offer],
        (Fun `λ`::Proc => Proc => Proc without {send}.
          Fun AB::Proc. Fun Zoë::Proc without {`λ`} => *. inr[Int@send] 4@AB)
          [fun AB::Proc. fun X::Proc. offer])
        [send]
        [fun AB::Proc. Unit@AB -{send}-> Int@AB])
  expect:
    term: inr[Int@offer] 4@offer
    messages:
    - send -> offer
- id: distilled/evaluate-b142cfce
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a restricted kind and the other `*`, at the kind of a restricted kind.
  rules: [AppTAbs, MTApp1, Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (if true@Alice then
      select Alice Bob L
      Fun Wanted::* without {fun Y::Proc => Proc. Y Carol, Bob, Carol} without {fun Y::Proc => Proc.
        Y Carol, Bob, Carol}.
        ()@Alice
    else select Alice Bob R Fun Wanted::* without {fun Y::Proc => Proc. Y Carol, Bob, Carol}. ()@Alice)
      [Unit@Alice]
  expect:
    term: ()@Alice
    messages:
    - Alice -> Bob L
- id: distilled/evaluate-f9ab2c1e
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has an arrow and the other an integer, at the codomain of an arrow.
  rules: [CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, `all`;
    if true@`all` then
      case inl[Int@Bob -> Int@Bob -> Int@`all`] ()@`all` of inl ami => 1@Bob | inr ami => 2@Bob
    else case inl[Int@Bob -> Int@`all`] ()@`all` of inl ami => 1@Bob | inr ami => 2@Bob
  expect:
    term: 1@Bob
    messages: []
- id: distilled/evaluate-fda51e48
  about: The run has no messages and reaches its result. In this case, an `inl` holds a sum, then a function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `all`, `Int`;
    (inl[Int@`all` + Unit@`all`] (fun here: Unit@`Int` with {}. 0@`all`),
      inl[Int@`all` + Unit@`all`] (fun here: Unit@`Int` with {}. 0@`all`))
  expect:
    term: '(inl[Int@`all` + Unit@`all`] (fun here: Unit@`Int`. 0@`all`), inl[Int@`all` + Unit@`all`] (fun here: Unit@`Int`. 0@`all`))'
    messages: []
- id: distilled/evaluate-cd13104a
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has `*` and the other a restricted kind, at the kind of a restricted kind.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::*. ()@Alice)
        [forall Y::* without {}.
          forall X::* without {Y, Alice, all}.
            (fun X::* without {Y, X, all} without {Y} without {Y, all}. Unit@Bob) X],
      (Fun Wanted::*. ()@Alice)
        [forall Y::* without {}.
          forall X::* without {Y, Alice, all}.
            (fun X::* without {Y, X, all} without {Y} without {Y, X, all} without {Y} without {Y, all}.
              Unit@Bob) X])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-3268088d
  about: The run has 4 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an `inl` and the other an `inr`, at the scrutinee of a `case`.
  rules: [Com, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Int@Bob + Int@Bob -> Int@Bob * Int@X] Carol Alice
      (com[fun Z::Proc. Int@Z + Int@Z -> Int@Z * Int@Carol] Alice Bob
        (com[fun W::Proc. Int@Alice + Int@Alice -> Int@Alice * Int@W] Bob Carol
          (com[fun Z::Proc. Int@Alice + Int@Alice -> Int@Alice * Int@Z] Carol Bob
            (fun u: Int@Alice + Int@Alice with {}.
              let x = u in
              (case inl[Int@Alice * Int@Alice] 1@Carol of inl w => 2@Alice | inr w => snd w,
                case inr[Int@Alice] ()@Alice of inl z => select Alice Carol Go let v = (x, z) in 3@Carol
                | inr v => select Alice Carol Again 5@Carol)))))
  expect:
    term: 'fun u: Int@Bob + Int@Bob. let x: Int@Bob + Int@Bob = u in (case inl[Int@Bob * Int@Bob] 1@Alice of inl w => 2@Bob | inr w => snd w, case inr[Int@Bob] ()@Bob of inl z => select Bob Alice Go let v: (Int@Bob + Int@Bob) * Int@Bob = (x, z) in 3@Alice | inr v => select Bob Alice Again 5@Alice)'
    messages:
    - Carol -> Bob
    - Bob -> Carol
    - Alice -> Bob
    - Carol -> Alice
- id: distilled/evaluate-1fc72024
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a restricted kind and the other an arrow, at the domain of an arrow.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Other;
    ((Fun Wanted::*. ()@Alice)
        [forall Y::(* => Proc) => *.
          (forall F::((* => Proc) without {all} => *) => *. Int@Alice -{F}-> Int@Alice) *
          Y (fun F::*. Alice)],
      (Fun Wanted::*. ()@Alice)
        [forall Y::(* => Proc) => *.
          (forall F::(((* => Proc) without {all} => *) => *) => *. Int@Alice -{F}-> Int@Alice) *
          Y (fun F::*. Alice)])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-e393ccfd
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a `snd` and the other a variable, at the right side of a pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Home, Other;
    (Fun X::*. Fun F::* => *. fun x: F X. fun y: Unit@Home. snd (x, snd (x, y)),
      Fun X::*. Fun F::* => *. fun x: F X. fun y: Unit@Home. snd (x, y))
  expect:
    term: '(Fun X::*. Fun F::* => *. fun x: F X with {F, X}. fun y: Unit@Home with {F X}. snd (x, snd (x, y)), Fun X::*. Fun F::* => *. fun x: F X with {F, X}. fun y: Unit@Home with {F X}. snd (x, y))'
    messages: []
- id: distilled/evaluate-540a781a
  about: The run has no messages and reaches its result. In this case, the variable of a `case` has the name of a process, and is used as the left side of a `case`.
  rules: [CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: processes A, B; case inl[Int@A] 1@A of inl B => B | inr y => y
  expect:
    term: 1@A
    messages: []
- id: distilled/evaluate-f5f9cf92
  about: The run has no messages and reaches its result. In this case, the program projects to a network in which a question about a sum is asked again in the `then` branch of an `ami` type, inside the right side of a sum.
  rules: [AppTAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Dave, Other;
    (Fun Wanted::*. ()@Dave) [forall Y::*. forall X::Proc without {Dave}. Y + (Unit@X -{X}-> Y)]
  expect:
    term: ()@Dave
    messages: []
- id: distilled/evaluate-53b8ee1c
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only inside the body of an `inr`, which is somewhere inside the body of a `Fun`.
  rules: [AppTAbs, Sel, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    if false@Alice then
      if true@Alice then
        (Fun T::*. select Alice Carol Go inr[(fun X::Proc. Int@X) Carol] 1@Alice)
          [Int@Alice + Unit@Alice]
      else (Fun T::*. select Alice Carol Right inr[Int@Carol] 2@Alice) [Int@Alice + Unit@Alice]
    else
      if true@Alice then
        (Fun T::*. select Alice Carol Right inr[Int@Carol] 2@Alice) [Int@Alice + Unit@Alice]
      else (Fun T::*. select Alice Carol Left inr[Int@Carol] 3@Alice) [Int@Alice + Unit@Alice]
  expect:
    term: inr[Int@Carol] 2@Alice
    messages:
    - Alice -> Carol Right
- id: distilled/evaluate-76a1b9b0
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a variable and the other a `Fun`, at the body of a `Fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice;
    (fun None: Int@Alice. Fun bot::Proc. None, fun None: Int@Alice. Fun bot::Proc. Fun bot::Proc. None)
  expect:
    term: '(fun None: Int@Alice. Fun bot::Proc. None, fun None: Int@Alice. Fun bot::Proc. Fun bot''::Proc. None)'
    messages: []
- id: distilled/evaluate-b9460430
  about: The run has no messages and reaches its result. In this case, a `forall` is the right side of a sum, which is the right side of a sum.
  rules: [AppTAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Other;
    (Fun Wanted::*. ()@Alice)
      [(forall X::* without {Int@Alice}. Int@Alice) +
      (Int@Alice -{Alice}-> Int@Alice) +
      (forall X::Proc without {Alice, Unit@Alice}. forall F::Proc without {X}. Unit@Alice)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-35c6db6f
  about: The run has 4 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `case` and the other a type application, at the body of a `select`.
  rules: [AppTAbs, Sel, AppAbs, App1, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case case select Carol Bob Go inl[Int@Carol] 1@Carol of
        inl x => select Carol Bob No select Carol Alice No inr[Int@Alice] (inr[Int@Bob] 2@Bob)
      | inr x => select Carol Bob Right select Carol Alice Yes inl[Int@Bob + Int@Bob] 3@Alice of
      inl x =>
        select Alice Carol Yes
        case select Alice Bob No inl[Int@Bob -> Int@Bob] 4@Bob of inl x => 5@Bob | inr x => 5@Bob
    | inr x =>
      select Alice Carol Stop
      (Fun X::Proc. (select Bob X Stop fun x: Int@X + Unit@Alice with {}. 6@X) (inl[Unit@Alice] 7@X))
        [Bob]
  expect:
    term: 6@Bob
    messages:
    - Carol -> Bob Go
    - Carol -> Bob No
    - Carol -> Alice No
    - Alice -> Carol Stop
- id: distilled/evaluate-60028b45
  about: The run has no messages and reaches its result. In this case, the program projects to a network in which the name of a `Fun` is "S'".
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun S::* => Proc.
        Fun W::Proc. snd (1@W, let x = Fun S::* => Proc. Fun W::Proc. 1@W in (2@Carol, 3@Carol)) in
    (2@Carol, 3@Carol)
  expect:
    term: (2@Carol, 3@Carol)
    messages: []
- id: distilled/evaluate-d12452d9
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a variable and the other an arrow, at the domain of an arrow.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Other;
    ((Fun Wanted::*. ()@Alice) [forall X::*. X -{Alice}-> Int@Alice],
      (Fun Wanted::*. ()@Alice) [forall X::*. (X -{Alice}-> X) -{Alice}-> Int@Alice])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-78114a43
  about: The run has no messages and reaches its result. In this case, a type application is the left side of a `case`, which is the left side of a pair.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def h: forall X::Proc. Int@X = Fun X::Proc. 2@X;
    def f: forall X::Proc. forall X::Proc. Int@X = Fun Z::Proc. Fun Z::Proc. 1@Z;
    let z =
      Fun T::(* => *) without {Alice, Bob}.
        fun z: T Int@Bob.
          (fun y: T Int@Bob. 3@Bob,
            (h [Alice], (if true@Bob then f [Bob] [Bob] else f [Bob] [Bob], z))) in
    z
  expect:
    term: 'Fun T::(* => *) without {Alice, Bob}. fun z: T Int@Bob with {T}. (fun y: T Int@Bob. 3@Bob, (h [Alice], (if true@Bob then f [Bob] [Bob] else f [Bob] [Bob], z)))'
    messages: []
- id: distilled/evaluate-4a732dd8
  about: The run has 1 message and reaches its result. In this case, a `forall` is the right side of a product, which is the right side of a product.
  rules: [Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun Z::Proc.
      Int@Z * Int@Alice ->
      forall Y::Proc => *.
        Y Alice ->
        Y Alice * Unit@Z -> (Y Alice * Unit@Z) * Y Alice * (forall Z::Proc. Y Alice)] Dave Bob
      (fun u: Int@Dave * Int@Alice.
        Fun X::Proc => *.
          fun z: X ((fun X::Proc. X) Alice).
            fun u: X Alice * Unit@Dave. ((z, snd u), let x = Fun Z::Proc. z in (fst u, x)))
  expect:
    term: 'fun u: Int@Bob * Int@Alice. Fun X::Proc => *. fun z: X ((fun X::Proc. X) Alice). fun u: X Alice * Unit@Bob. ((z, snd u), let x: forall Z::Proc. X Alice = Fun Z::Proc. z in (fst u, x))'
    messages:
    - Dave -> Bob
- id: distilled/evaluate-73966e8b
  about: The run has 1 message and reaches its result. In this case, an `inl` holds a `forall`, then a unit.
  rules: [Sel, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case select Alice Bob Right inl[forall R::*. R -{Alice}-> R] ()@Alice of inl w => ()@Carol
    | inr z => (Fun Y::Proc without {Bob}. ()@Y) [Carol]
  expect:
    term: ()@Carol
    messages:
    - Alice -> Bob Right
- id: distilled/evaluate-acc9b3fb
  about: The run has 3 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a `select` and the other a pair, at the right side of a pair.
  rules: [Sel, Com, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, Carol, Dave, Erin;
    ((Fun H::Proc => *.
          let x = fun w: Int@Erin. w in x (x (x (select Carol Erin Right 9007199254740993@Erin))),
        select Bob Carol Right (()@Erin, 9007199254740993@Erin)),
      (com[fun W::Proc. forall U::Proc without {W}. forall S::*. S -> S] Bob Dave
          (Fun X::Proc without {Bob}. Fun H::*. fun z: H. z),
        (com[fun W::Proc. Unit@Bob * Int@W] Carol Erin (()@Bob, -2@Carol), 9007199254740993@Erin)))
  expect:
    term: '((Fun H::Proc => *. (fun x: Int@Erin -> Int@Erin with {Carol}. x (x (x (select Carol Erin Right 9007199254740993@Erin)))) (fun w: Int@Erin. w), (()@Erin, 9007199254740993@Erin)), (Fun X::Proc without {Dave}. Fun H::*. fun z: H. z, ((()@Bob, -2@Erin), 9007199254740993@Erin)))'
    messages:
    - Bob -> Carol Right
    - Bob -> Dave
    - Carol -> Erin
- id: distilled/evaluate-c2bd9e73
  about: The run has no messages and reaches its result. In this case, a sum holds a `Unit` type, then an applied type function.
  rules: [AppTAbs, MTApp1, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (if true@Bob then Fun Wanted::*. ()@Alice else Fun Wanted::*. ()@Alice)
      [(Int@Alice -{fun X::Proc. X}-> Int@Bob) * (Unit@Bob -{Alice}-> Int@Bob) +
      Unit@Alice + (fun Y::* => *. Int@Alice) (fun Y::*. Y)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-59befc69
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only inside the argument of an application, which is somewhere inside the left side of a sum.
  rules: [AppAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (let x = Fun T::(Proc => *) without {Alice}. fun x: T ((fun X::Proc. X) Alice) + Unit@Alice. x in
      7@Bob,
      let x = Fun T::(Proc => *) without {Alice}. fun x: T Alice + Unit@Alice. x in 7@Bob)
  expect:
    term: (7@Bob, 7@Bob)
    messages: []
- id: distilled/evaluate-9a66b661
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a `select` and the other a `case`, at the left side of a `case`.
  rules: [AppTAbs, Sel, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Alice then
      case (Fun W::Proc. true@W) [Bob] of inl y => select Alice Bob Right select Alice Bob Left y
      | inr u => select Alice Bob Right select Alice Bob Left u
    else
      if true@Alice then
        case (Fun V::Proc. true@V) [Bob] of inl w => select Alice Bob Left w
        | inr w => select Alice Bob Left w
      else
        case (Fun Y::Proc. true@Y) [Bob] of inl u => select Alice Bob Right select Alice Bob Right u
        | inr v => select Alice Bob Right select Alice Bob Right v
  expect:
    term: ()@Bob
    messages:
    - Alice -> Bob Left
- id: distilled/evaluate-911329e2
  about: The run has 6 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a type application and the other a `select`, at the body of a `select`.
  rules: [Sel, Com, App2, Case, CaseR, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A, A1, A10, a;
    com[fun bot::Proc. Int@bot] A1 A
      (fst (case com[fun `λ`::Proc. Int@`λ` + Int@`λ`] a a
          (select A A1 Right inr[(fun `007`::Proc. Int@`007`) a] 0@a) of
        inl A' =>
          select a A1 Right select A1 A10 Right select a A Right (Fun 0x::Proc. (1@0x, 5@A10)) [A1]
      | inr null => select a A1 `2` select A1 A10 `2` select a A `2` select A A10 `2` (7@A1, 6@A10)))
  expect:
    term: 7@A
    messages:
    - A -> A1 Right
    - a -> A1 2
    - A1 -> A10 2
    - a -> A 2
    - A -> A10 2
    - A1 -> A
- id: distilled/evaluate-39ff1006
  about: The run has no messages and reaches its result. In this case, a `case` holds a variable, then a type application, then an integer.
  rules: [AppTAbs, Sel, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      fun x: (Int@Alice -{all}-> Int@Alice) + Unit@Alice.
        select Alice Alice Right case x of inl x => (Fun X::Proc. 1@X) [Bob] | inr x => 3@Bob in
    let x' = x (inl[Unit@Alice] (fun x: Int@Alice with {all}. 1@Alice)) in
    let x = x (inl[Unit@Alice] (fun x: (fun X::Proc. Int@Alice) Alice with {all}. x)) in
    (x', x)
  expect:
    term: (1@Bob, 1@Bob)
    messages: []
- id: distilled/evaluate-b1a0259b
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in that one has an application and the other a `select`, at the body of a `select`.
  rules: [Sel, AppAbs, Inl, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inl[Unit@Alice + Int@Bob] (select Alice Bob Yes let y = -2@Bob in 9007199254740993@Bob) of
      inl z => 2147483648@Bob
    | inr u =>
      fst (select Alice Bob Left
        com[fun W::Proc. Int@W] Bob Bob
          (select Alice Bob Go select Bob Alice Right select Alice Bob Go select Bob Bob Go -2@Bob),
        select Bob Alice Go
        select Alice Bob Stop
        case select Bob Bob Again inr[Int@Bob] 1@Bob of inl x => select Bob Alice Yes -2@Alice
        | inr y => select Bob Alice Stop 256@Alice)
  expect:
    term: 2147483648@Bob
    messages:
    - Alice -> Bob Yes
- id: distilled/evaluate-01606fcd
  about: The run has 1 message and reaches its result. In this case, the variable of a function shadows that of a function, and is used as the scrutinee of a `case`.
  rules: [AppTAbs, Com, AppAbs, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x = com[fun X::Proc. Unit@X] Bob Alice ()@Bob in
    com[fun X::Proc. Unit@X + Int@X -{Carol}-> Unit@X] Alice Alice
      ((Fun X::Proc.
        fun x: Unit@X + Int@X.
          case x of inl x => select X Carol Yes ()@X
          | inr x => select X Carol Left (fun x: Int@X * Int@Carol with {}. ()@X) (x, 1@Carol))
        [Alice])
  expect:
    term: 'fun x: Unit@Alice + Int@Alice with {Carol}. case x of inl x => select Alice Carol Yes ()@Alice | inr x => select Alice Carol Left let x: Int@Alice * Int@Carol = (x, 1@Carol) in ()@Alice'
    messages:
    - Bob -> Alice
- id: distilled/evaluate-0419deb3
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ only in that one has an integer and the other a sum, at the argument of an application.
  rules: [AppTAbs, Sel, AppAbs, App1, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    if true@Alice then
      select Alice Erin L
      select Alice Dave L
      select Alice Carol L
      (Fun Z::* => Proc. fun y: (fun Z::Proc. Int@Z) (Z Int@Alice). y) [fun Z::*. Dave] 5@Dave
    else
      select Alice Erin R
      select Alice Dave R
      select Alice Carol R
      (Fun Z::* => Proc. fun y: (fun Z::Proc. Int@Z) (Z (Int@Alice + Int@Alice)). y) [fun Z::*. Dave]
        5@Dave
  expect:
    term: 5@Dave
    messages:
    - Alice -> Erin L
    - Alice -> Dave L
    - Alice -> Carol L
- id: distilled/evaluate-ae013452
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in the order of the parts of an arrow, at the type of a function.
  rules: [Sel, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    select Alice Alice Right
    snd (fun x: Int@Alice -> Int@Bob with {all}. inr[Unit@Bob] 1@Alice,
      fun x: Int@Bob -> Int@Alice with {all}. inr[Unit@Alice] 1@Bob)
  expect:
    term: 'fun x: Int@Bob -> Int@Alice with {all}. inr[Unit@Alice] 1@Bob'
    messages: []
- id: distilled/evaluate-7c94df6b
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has an integer and the other a pair, at the right side of a pair.
  rules: [Def, AppAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Int@X = Fun X::Proc without {}. 1@X;
    if true@Alice then let x = (()@Alice, 2@Bob) in f else let x = (()@Alice, (()@Alice, 2@Bob)) in f
  expect:
    term: Fun X::Proc without {}. 1@X
    messages: []
- id: distilled/evaluate-e362c7a7
  about: The run has no messages and reaches its result. In this case, a `com` is the body of a function, which is the body of a `Fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    Fun F::Proc => *.
      fun x: Int@Alice. com[fun Z::Proc. forall F::Proc without {} => *. Int@Z] Alice Bob
  expect:
    term: 'Fun F::Proc => *. fun x: Int@Alice. com[fun Z::Proc. forall F::Proc without {} => *. Int@Z] Alice Bob'
    messages: []
- id: distilled/evaluate-d2f508ed
  about: The run has no messages and reaches its result. In this case, the name of a `Fun` is "all'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes bot, 甲;
    def X': forall `all`::Proc.
        forall all'::Proc. forall all'2::Proc. Int@`all` -{all', all'2}-> Int@`all` =
      Fun `all`::Proc.
        Fun all'::Proc.
          Fun all'2::Proc. fun w: Int@`all` with {all', all'2}. X' [`all`] [all'2] [all'] w;
    Fun A'::*. fun X': A' with {}. X'
  expect:
    term: 'Fun A''::*. fun X'': A''. X'''
    messages: []
- id: distilled/evaluate-3fbb8399
  about: The run has no messages and reaches its result. In this case, CaseL fires under MTApp1, which is under Pair1.
  rules: [AppTAbs, MTApp1, Def, Com, AppAbs, App2, CaseL, Pair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Int@X = Fun X::Proc without {}. 3@X;
    let x = com[fun X::Proc. Int@X] Alice Alice (f [Alice]) in ((if true@Alice then f else f) [Bob], x)
  expect:
    term: (3@Bob, 3@Alice)
    messages: []
- id: distilled/evaluate-7f879602
  about: The run has 4 messages and reaches its result. In this case, the branches of a `case` differ only in that one has an application and the other a `Fun`, at the body of a `select`.
  rules: [Sel, Com, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let y =
      com[fun Y::Proc. Int@Y -> Int@Y] Alice Bob
        (com[fun Y::Proc. Int@Y -> Int@Y] Bob Alice (fun x: Int@Bob. x)) in
    let x =
      fun x: Int@Alice.
        inr[Int@Bob + Int@Bob]
          (select Alice Bob Left
          (com[fun W::Proc. Int@W] Bob Alice (y 1@Bob), y (com[fun Z::Proc. Int@Z] Alice Bob x))) in
    case inl[Int@Alice] 2@Alice of
      inl y =>
        select Alice Bob Right
        com[fun X::Proc. forall Alice::Proc. Int@Alice] Alice Bob (Fun Y::Proc. 3@Y)
    | inr y => select Alice Bob Right Fun X::Proc. com[fun Alice::Proc. Int@Alice] Bob X 4@Bob
  expect:
    term: Fun Y::Proc. 3@Y
    messages:
    - Bob -> Alice
    - Alice -> Bob
    - Alice -> Bob Right
    - Alice -> Bob
- id: distilled/evaluate-ee7dae62
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a unit and the other a product, at the codomain of an arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    ((fun x: Unit@Erin * Int@Erin -{Erin}-> Int@Alice -{Alice}-> Unit@Erin. 5@Dave, 6@Carol),
      (fun x: Unit@Erin * Int@Erin -{Erin}-> Int@Alice -{Alice}-> Unit@Erin * Unit@Erin. 5@Dave,
        6@Carol))
  expect:
    term: '((fun x: Unit@Erin * Int@Erin -{Erin}-> Int@Alice -{Alice}-> Unit@Erin. 5@Dave, 6@Carol), (fun x: Unit@Erin * Int@Erin -{Erin}-> Int@Alice -{Alice}-> Unit@Erin * Unit@Erin. 5@Dave, 6@Carol))'
    messages: []
- id: distilled/evaluate-55e02fe0
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a pair and the other an integer, at the body of an `inl`.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, CaseL, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = Fun X::*. fun x: X + X. fun x': Int@Alice. x in
    let x' = x [Int@Alice * Int@Alice] in
    let x'2 = x [Int@Bob] in
    let x'3 = x [Int@Bob * Int@Alice] in
    let x = (if true@Alice then x else x) [Int@Alice] in
    (x'2 (inl[(fun X::Proc. Int@X) Bob] 5@Bob) 7@Alice,
      (x' (inl[Int@Alice * Int@Alice] (4@Alice, 7@Alice)),
        (x'3 (inl[Int@Bob * Int@Alice] (4@Bob, 5@Alice)) 0@Alice,
          x (inl[(fun X::Proc. Int@X) Alice] 1@Alice) 5@Alice)))
  expect:
    term: '(inl[(fun X::Proc. Int@X) Bob] 5@Bob, (fun x'': Int@Alice. inl[Int@Alice * Int@Alice] (4@Alice, 7@Alice), (inl[Int@Bob * Int@Alice] (4@Bob, 5@Alice), inl[(fun X::Proc. Int@X) Alice] 1@Alice)))'
    messages: []
- id: distilled/evaluate-cf5f41c3
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `select` and the other a function, at the body of a `Fun`.
  rules: [Sel, AppAbs, App2, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Λίνα, Zoë, 甲, `007`;
    case let 0x = select 甲 Zoë x' 9223372036854775807@Λίνα in inr[Int@Λίνα] 0x of
      inl `1` =>
        select `007` Zoë x'
        let 0x = Fun bot::Proc. select bot Zoë AB fun 0x: Int@bot with {}. 0x in
        ()@甲
    | inr w => select `007` Zoë x' let `1` = Fun bot::Proc. fun `1`: Int@bot with {}. `1` in ()@甲
  expect:
    term: ()@甲
    messages:
    - 甲 -> Zoë x'
    - 007 -> Zoë x'
- id: distilled/evaluate-fdc92eac
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in a name, somewhere inside the set of an arrow.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Carol;
    ((Fun Wanted::*. ()@Alice) [Int@Alice -{Carol, Int@Alice, Alice}-> Unit@Carol],
      (Fun Wanted::*. ()@Alice) [Int@Alice -{Carol, Int@Carol, Alice}-> Unit@Carol])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-8009d8d1
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a process name and the other a unit, at the set of a restricted kind.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then (Fun Wanted::* without {Alice}. ()@Alice) [(fun Y::*. Y) Unit@Bob]
    else (Fun Wanted::* without {Unit@Alice}. ()@Alice) [(fun Y::*. Y) Unit@Bob]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-4a4a9fc6
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, inside the body of a `forall`, which is somewhere inside the type of a function.
  rules: [AppTAbs, MTApp1, AppAbs, App1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    snd (fun x: forall x::Proc. Int@x. x, fun x: forall X::Proc. Int@X. x) (Fun X::Proc. 0@X) [Bob]
  expect:
    term: 0@Bob
    messages: []
- id: distilled/evaluate-8c7fc9e6
  about: The run has no messages and reaches its result. In this case, a restricted kind holds `*`, then a function type, then a process name.
  rules: [AppTAbs, MTApp1, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (if true@Bob then Fun Wanted::*. ()@Alice else Fun Wanted::*. ()@Alice)
      [((forall X::* without {Unit@Bob -{Alice, Int@Alice}-> Unit@Alice, Bob, Alice}.
        X) -{Bob, fun Y::Proc. Alice, Alice}->
      Unit@Alice + Unit@Bob) +
      (fun X::Proc without {Bob}. Int@X * Unit@X) Alice]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-4fa49916
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ, among other things, inside the location of an integer, which is somewhere inside the right side of a product.
  rules: [AppTAbs, Com, Inl, Case, CaseL, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case (Fun W::Proc. inl[Int@W] (snd (4@W, 4@W))) [Bob] of
      inl y => com[fun V::Proc. Int@Carol * Int@V] Dave Alice (3@Carol, 1@Dave)
    | inr y => com[fun Y::Proc. Int@Carol * Int@Y] Dave Alice (3@Carol, 1@Dave)
  expect:
    term: (3@Carol, 1@Alice)
    messages:
    - Dave -> Alice
- id: distilled/evaluate-ca57e8e1
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `fst` and the other a `select`, at the body of a `select`.
  rules: [Sel, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    if false@Alice then
      if inl[Unit@Alice] (com[fun X::Proc. Unit@X] Carol Alice ()@Carol) then
        if false@Alice then select Alice Dave Left select Alice Dave Go 5@Dave
        else
          if false@Alice then select Alice Dave Right fst (select Alice Dave Right 8@Dave, 6@Dave)
          else select Alice Dave Left select Alice Dave Right 4@Dave
      else
        if false@Alice then select Alice Dave Go 1@Dave
        else select Alice Dave Left select Alice Dave Left select Alice Dave Left 2@Dave
    else
      if true@Alice then select Alice Dave Left select Alice Dave Left select Alice Dave Right 3@Dave
      else select Alice Dave Right fst (select Alice Dave Go 7@Dave, 6@Dave)
  expect:
    term: 3@Dave
    messages:
    - Alice -> Dave Left
    - Alice -> Dave Left
    - Alice -> Dave Right
- id: distilled/evaluate-2b210056
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has an arrow and the other `Proc`, at the kind of a type function.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, Other;
    ((Fun Wanted::* => Proc. ()@Bob)
        [fun Y::* without {fun X::* => Proc. fun F::Proc. F, fun X::Proc. X}. Bob],
      (Fun Wanted::* => Proc. ()@Bob)
        [fun Y::* without {fun X::Proc. fun F::Proc. F, fun X::Proc. X}. Bob])
  expect:
    term: (()@Bob, ()@Bob)
    messages: []
- id: distilled/evaluate-e2dbc500
  about: The run has no messages and reaches its result. In this case, a pair holds an `inr`, then a `snd`.
  rules: [Sel, Pair2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    select Bob Bob Left
    (inr[Int@Alice] 1@Alice,
      snd (fun x: (fun S::*. S) Int@Alice with {}. x,
        fun x: (fun S::*. S) Int@Alice with {(fun S::*. S) Int@Alice}. x))
  expect:
    term: '(inr[Int@Alice] 1@Alice, fun x: (fun S::*. S) Int@Alice with {(fun S::*. S) Int@Alice}. x)'
    messages: []
- id: distilled/evaluate-cd1e44ed
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in a name, at the right variable of a `case`.
  rules: [CaseR, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice;
    (if false@Alice then if false@Alice then 1@Alice else 3@Alice else 2@Alice,
      if false@Alice then case false@Alice of inl _ => 1@Alice | inr Alice => 3@Alice else 2@Alice)
  expect:
    term: (2@Alice, 2@Alice)
    messages: []
- id: distilled/evaluate-08939a7b
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has an integer and the other a unit, at the domain of an arrow.
  rules: [AppTAbs, Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `2`, Dave, Λίνα;
    if true@Λίνα then
      select Λίνα `2` L
      (Fun Wanted::*. ()@`2`)
        [Unit@Dave -{Λίνα}-> forall X::((* => *) => *) => (* => Proc) => Proc. Int@`2` -> Unit@Dave]
    else
      select Λίνα `2` R
      (Fun Wanted::*. ()@`2`)
        [Unit@Dave -{Λίνα}-> forall X::((* => *) => *) => (* => Proc) => Proc. Unit@`2` -> Unit@Dave]
  expect:
    term: ()@`2`
    messages:
    - Λίνα -> 2 L
- id: distilled/evaluate-65c0e359
  about: The run has no messages and reaches its result. In this case, an arrow kind is somewhere inside the location of an `Int` type.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    Fun X::* => Proc.
      fun x: Int@(X (forall Y::(* without {all} => Proc) => *.
          (Int@Alice -{Y, Bob}-> Int@Alice) * (Int@Carol -> Int@Bob))).
        if true@Carol then select Carol Alice L x else select Carol Alice R x
  expect:
    term: 'Fun X::* => Proc. fun x: Int@(X (forall Y::(* without {all} => Proc) => *. (Int@Alice -{Y, Bob}-> Int@Alice) * (Int@Carol -> Int@Bob))) with {Alice, Carol}. if true@Carol then select Carol Alice L x else select Carol Alice R x'
    messages: []
- id: distilled/evaluate-102a5981
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a process name and the other an application, at the argument of a type application.
  rules: [AppTAbs, MTApp1, Def, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Λίνα, `007`, 0x;
    def None: forall `λ`::Proc. forall `λ`::Proc. Int@`λ` = Fun `λ`::Proc. Fun `λ`::Proc. 1@`λ`;
    def __proto__: forall `λ`::Proc. forall 0x::Proc. forall λ'::Proc. Int@`λ` -{0x, λ'}-> Int@`λ` =
      Fun `λ`::Proc.
        Fun 0x::Proc. Fun λ'::Proc. fun AB: Int@`λ` with {0x, λ'}. __proto__ [`λ`] [0x] [λ'] AB;
    (__proto__ [0x] [Λίνα] [0x], None [(fun `λ`::Proc. `λ`) `007`])
  expect:
    term: '(fun AB: Int@0x with {Λίνα, 0x}. __proto__ [0x] [Λίνα] [0x] AB, Fun λ''::Proc. 1@λ'')'
    messages: []
- id: distilled/evaluate-2d3c1499
  about: The run has 1 message and reaches its result. In this case, a `case` holds an `inr`, then a pair, then a `snd`.
  rules: [Com, App2, CaseR, Pair1, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun Y::Proc. Int@Y * Int@Y] Bob Alice
      (case inr[Int@Bob] (Fun S::*. fun v: S with {Bob}. v) of inl w => (1@Bob, 6@Bob)
      | inr y =>
        snd (case inr[Int@Bob] (Fun S::*. fun v: S with {Bob}. v) of inl w => (1@Bob, 6@Bob)
          | inr y => (1@Bob, 6@Bob),
          (1@Bob, 6@Bob)))
  expect:
    term: (1@Alice, 6@Alice)
    messages:
    - Bob -> Alice
- id: distilled/evaluate-757c0e9f
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has `*` and the other an arrow, at the kind of a `Fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A', AB, A2, x, _, z, Heidi, A1;
    (Fun `007`::*. fun 甲: `007`. 甲,
      Fun `007`::Proc => Proc.
        fun 甲: (fun X::Proc. Int@X) (`007` x) + (fun X::Proc. Int@X) (`007` x).
          fun tau: Int@A1 -{Heidi}-> Unit@A'. snd (2@Heidi, 2@Heidi))
  expect:
    term: '(Fun `007`::*. fun 甲: `007`. 甲, Fun `007`::Proc => Proc. fun 甲: (fun X::Proc. Int@X) (`007` x) + (fun X::Proc. Int@X) (`007` x). fun tau: Int@A1 -{Heidi}-> Unit@A''. snd (2@Heidi, 2@Heidi))'
    messages: []
- id: distilled/evaluate-1e5b007b
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a pair and the other a `fst`, at the operand of a `snd`.
  rules: [Sel, AppAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Alice L
      let x =
        fun x: Int@Carol.
          fun y: (Unit@Bob * Int@Carol) * (Int@Carol -{all}-> Int@Carol). (snd (fst y, x), x) in
      x 5@Carol
    else
      select Bob Alice R
      let x =
        fun x: Int@Carol.
          fun y: (Unit@Bob * Int@Carol) * (Int@Carol -{all}-> Int@Carol). (snd (fst y), x) in
      x 5@Carol
  expect:
    term: 'fun y: (Unit@Bob * Int@Carol) * (Int@Carol -{all}-> Int@Carol). (snd (fst y, 5@Carol), 5@Carol)'
    messages:
    - Bob -> Alice L
- id: distilled/evaluate-9749b816
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a unit and the other an integer, at the left side of a pair.
  rules: [Inr, Case, CaseR, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice;
    case inr[(fun X::Proc. Int@X) Alice] (snd ((()@Alice, 2@Alice), (1@Alice, 2@Alice))) of
      inl x => (x, x)
    | inr x => x
  expect:
    term: (1@Alice, 2@Alice)
    messages: []
- id: distilled/evaluate-ebe331e4
  about: The run has no messages and reaches its result. In this case, CaseL fires under Fst, which is under Pair1.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, CaseL, Pair1, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes offer, `Int`;
    let x' =
      Fun X'::Proc.
        Fun X'1::Proc.
          fun x': Int@X'1 -{X'}-> Int@X'1 * Int@X'1.
            (fst ((if true@`Int` then x' else x') -2@X'1), fun x': Int@X' with {X'1}. (x', x')) in
    fst (x' [offer] [`Int`] (snd (x' [`Int`] [offer] (fun x': Int@offer with {`Int`}. (x', x')))))
  expect:
    term: -2@`Int`
    messages: []
- id: distilled/evaluate-7f40184a
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a unit and the other a variable, at the argument of an application.
  rules: [AppTAbs, MTApp1, Def, Sel, Com, AppAbs, App1, App2, Inr, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Int@X =
      Fun X::Proc without {}.
        snd ((let x: Bool@X = true@X in fun x: Unit@X. (-9223372036854775808@X, -2@X)) ()@X);
    let x = f [Bob] in
    let x': forall X::Proc. Int@X = Fun X::Proc. 9007199254740993@X in
    inr[Int@Alice]
      (select Alice Bob Stop snd (com[fun X::Proc. Unit@X] Bob Alice ()@Bob, let x = x in -1@Bob))
  expect:
    term: inr[Int@Alice] -1@Bob
    messages:
    - Alice -> Bob Stop
    - Bob -> Alice
- id: distilled/evaluate-06db1e45
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `select` and the other a `snd`, at the body of a function.
  rules: [Sel, AppAbs, CaseR, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Unit@X * (Int@X -{all}-> Int@X) -> Int@X =
      Fun X::Proc. fun x: Unit@X * (Int@X -{all}-> Int@X). 1@X;
    if false@Alice then let x = (2@Bob, 3@Alice) in select Alice Bob Left x
    else let f = (2@Bob, 3@Alice) in snd (select Alice Bob Go 2@Bob, select Alice Bob Go f)
  expect:
    term: (2@Bob, 3@Alice)
    messages:
    - Alice -> Bob Go
    - Alice -> Bob Go
- id: distilled/evaluate-0df08b50
  about: The run has 1 message and reaches its result. In this case, a `case` is the function of an application, which is the body of a `select`.
  rules: [Sel, AppAbs, App1, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inl[Int@Alice] 9@Alice of
      inl y =>
        select Alice Bob Again
        select Alice Alice Go
        (if true@Alice then fun z: forall W::Proc. Int@Bob with {}. 7@Bob
        else fun W: forall W::Proc. Int@Bob with {}. 7@Bob)
          (Fun Y::Proc. 8@Bob)
    | inr x => select Alice Bob Left 0@Bob
  expect:
    term: 7@Bob
    messages:
    - Alice -> Bob Again
- id: distilled/evaluate-c8c048ad
  about: The run has 2 messages and reaches its result. In this case, the components of a pair differ only in that one has a function name and the other a `case`, at the function of a type application.
  rules: [AppTAbs, MTApp1, Def, Sel, Com, AppAbs, App1, App2, CaseL, CaseR, Pair1, Pair2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. forall Y::Proc. Bool@X -> Bool@X -{Y}-> Int@X =
      Fun X::Proc.
        Fun Y::Proc.
          fun x: Bool@X.
            fun y: Bool@X with {Y}.
              if x then select X Y Go let x = f [X] [Y] y false@X in x else select X Y Left 1@X;
    def h: forall X::Proc. Int@X =
      Fun X::Proc. com[fun X::Proc. Int@X] X X ((select X X Right f) [X] [X] true@X true@X);
    def m: forall X::Proc. Int@X = Fun X::Proc without {}. let x = f [X] [X] true@X false@X in x;
    let x =
      (m [Alice],
        (if true@Bob then select Bob Dave L select Bob Alice L h
        else select Bob Dave R select Bob Alice R h)
          [Alice]) in
    snd x
  expect:
    term: 1@Alice
    messages:
    - Bob -> Dave L
    - Bob -> Alice L
- id: distilled/evaluate-789a3b1d
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a `case` and the other an integer, at the body of a `Fun`.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, Pair1, Fst, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let w = Fun F::* => *. fun x: F Int@Alice * F Int@Alice. snd x in
    let v = fst (w [fun S::*. Int@Bob * Int@Bob] ((-2@Bob, 9007199254740993@Bob), (256@Bob, 1@Bob))) in
    let u =
      w [fun F::*. (forall Y::Proc. Int@Y) * (F + Int@Bob)]
        ((Fun Z::Proc. if true@Bob then select Bob Alice L 1@Z else select Bob Alice R 1@Z,
            inr[Int@Alice] -1@Bob),
          (Fun X::Proc. 9007199254740992@X, inr[Int@Alice] -9223372036854775808@Bob)) in
    (fst u [Carol], v)
  expect:
    term: (9007199254740992@Carol, 256@Bob)
    messages: []
- id: distilled/evaluate-38aa4727
  about: The run has 4 messages and reaches its result. In this case, the components of a pair differ, among other things, in a number, somewhere inside the body of a `select`.
  rules: [Sel, CaseR, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
    if false@Erin then snd (select Alice Frank Stop 1@Grace, select Erin Grace Left 3@Grace)
    else
      snd (select Alice Frank Stop 1@Grace,
        snd (select Erin Grace Yes 2@Grace, select Erin Grace Yes select Erin Grace Yes 2@Grace))
  expect:
    term: 2@Grace
    messages:
    - Alice -> Frank Stop
    - Erin -> Grace Yes
    - Erin -> Grace Yes
    - Erin -> Grace Yes
- id: distilled/evaluate-cbd9cec5
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only inside the location of a unit, which is somewhere inside the left side of a sum.
  rules: [Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace;
    com[fun W::Proc. (Int@W -> Unit@Dave -{all}-> Int@Erin) -> Unit@Bob + Int@Carol] Grace Alice
      (fun v: Int@Grace -{Dave}-> Unit@Dave -{Bob, Carol, Frank, all}-> Int@Erin.
        snd (com[fun X::Proc. Unit@Frank + Int@Carol] Dave Bob,
          com[fun X::Proc. Unit@X + Int@Carol] Dave Bob)
          (inl[Int@Carol] ()@Dave))
  expect:
    term: 'fun v: Int@Alice -{Dave}-> Unit@Dave -{Bob, Carol, Frank, all}-> Int@Erin. snd (com[fun X::Proc. Unit@Frank + Int@Carol] Dave Bob, com[fun X::Proc. Unit@X + Int@Carol] Dave Bob) (inl[Int@Carol] ()@Dave)'
    messages:
    - Grace -> Alice
- id: distilled/evaluate-8719373c
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a type application and the other an integer, at the argument of an application.
  rules: [AppTAbs, Sel, Com, AppAbs, App1, App2, Inl, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inl[(fun Y::Proc. Unit@Y) Alice]
        (case inl[Int@Alice] 1@Alice of inl z => ()@Alice | inr u => ()@Alice) of
      inl y =>
        select Alice Bob Go
        (let y = y in
        case inl[Int@Alice] 2@Bob of inl x => com[fun Y::Proc. Int@Y] Alice Bob
        | inr z => fun y: Int@Alice with {}. 3@Bob)
          ((Fun Y::Proc. 4@Y) [Alice])
    | inr x => select Bob Bob Left (Fun Z::*. fun u: Z with {}. u) [Int@Bob] 5@Bob
  expect:
    term: 4@Bob
    messages:
    - Alice -> Bob Go
    - Alice -> Bob
- id: distilled/evaluate-4bea8a82
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `fst` and the other an `inr`, at the body of a `select`.
  rules: [AppTAbs, Sel, Com, AppAbs, App1, App2, Inl, CaseL, Pair2, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (fun x: (Unit@Alice -{Alice}-> Int@Carol) + (Unit@Alice -{Alice}-> Int@Bob).
        fun y: Unit@Carol. fun x': Int@Bob. (y, (x', x)),
      let x =
        Fun X::Proc => *.
          fun x: X Carol.
            case inl[Unit@Bob] x of
              inl x =>
                select Bob Carol Stop select Carol Alice Stop fst (inl[X Carol] x, inr[X Carol] 4@Carol)
            | inr y => select Bob Carol Left select Carol Alice Right inr[X Carol] x in
      x [fun X::Proc. Int@X + Unit@X] (inl[Unit@Carol] (com[fun X::Proc. Int@X] Bob Carol 5@Bob)))
  expect:
    term: '(fun x: (Unit@Alice -{Alice}-> Int@Carol) + (Unit@Alice -{Alice}-> Int@Bob). fun y: Unit@Carol. fun x'': Int@Bob. (y, (x'', x)), inl[(fun X::Proc. Int@X + Unit@X) Carol] (inl[Unit@Carol] 5@Carol))'
    messages:
    - Bob -> Carol
    - Bob -> Carol Stop
    - Carol -> Alice Stop
- id: distilled/evaluate-724e666b
  about: The run has 1 message and reaches its result. In this case, a `snd` is the body of a `Fun`, which is the left side of a pair.
  rules: [Com, Pair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `007`, `1`, `10`;
    (com[fun A10::Proc.
        (forall Λίνα::((* => Proc) => * => Proc) without {`007`}.
          Int@(Λίνα (fun Λίνα::*. A10) (Int@A10 -> Int@`007`)) -> Int@A10) *
        Int@`007`] `10` `1`
        (Fun Λίνα::((* => Proc) => * => Proc) without {`007`}.
            snd (1@`10`,
              fun A10: (fun A1::Proc. Int@A1) (`Λίνα` (fun 甲::*. `10`) (Int@`10` -{`007`}->
                Int@`007`)).
                1@`10`),
          2@`007`),
      fun A10: Unit@`007`. A10)
  expect:
    term: '((Fun Λίνα::((* => Proc) => * => Proc) without {`007`}. snd (1@`1`, fun A10: (fun A1::Proc. Int@A1) (`Λίνα` (fun 甲::*. `1`) (Int@`1` -{`007`}-> Int@`007`)). 1@`1`), 2@`007`), fun A10: Unit@`007`. A10)'
    messages:
    - 10 -> 1
- id: distilled/evaluate-b1bfb455
  about: The run has no messages and reaches its result. In this case, Proj2 fires under Inr, which is under Pair2.
  rules: [AppTAbs, Com, Inr, Case, CaseR, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (case snd (snd ((Fun W::Proc.
          (fun z: Int@Alice with {}. z,
            (fun z: Unit@Alice with {}. 9007199254740992@W,
              inr[Int@Alice] (snd ((9007199254740992@W, ()@W), (()@W, 9007199254740992@W))))))
          [Bob])) of
        inl y => fun x: Int@Alice with {}. x
      | inr u => com[fun W::Proc. Int@W] Alice Alice,
      com[fun Y::Proc. (Int@Y + Int@Y) * Int@Bob * Int@Bob -> Int@Y] Alice Alice
        (fun y: (Int@Alice + Int@Alice) * Int@Bob * Int@Bob. 256@Alice))
  expect:
    term: '(com[fun W::Proc. Int@W] Alice Alice, fun y: (Int@Alice + Int@Alice) * Int@Bob * Int@Bob. 256@Alice)'
    messages: []
- id: distilled/evaluate-e3c98dad
  about: The run has no messages and reaches its result. In this case, a pair holds a function name, then a `Fun`.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App2, Pair1, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes offer, `in`;
    def x': forall A10::Proc. Int@A10 = Fun A10::Proc. 1@A10;
    let `Int` = snd (x', Fun A10::Proc. 1@A10) [offer] in `Int`
  expect:
    term: 1@offer
    messages: []
- id: distilled/evaluate-8a4fdc8d
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has an integer and the other an `inl`, at the left side of a pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: processes Alice, Bob, Carol; ((9@Carol, ()@Bob), (inl[Int@Carol] 9@Carol, ()@Bob))
  expect:
    term: ((9@Carol, ()@Bob), (inl[Int@Carol] 9@Carol, ()@Bob))
    messages: []
- id: distilled/evaluate-b6244e68
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an application and the other a variable, at the function of an application.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let z = fun v: Int@Dave. v in
    fun y: forall G::* => *.
        G Int@Alice -{Bob, Alice, G}->
        Unit@Bob -{Unit@Bob -{G Int@Bob, Alice, G}-> G Int@Alice, Alice, G}-> G Int@Alice.
      (y [fun H::*. H] 2@Alice ()@Bob, z 6@Dave)
  expect:
    term: 'fun y: forall G::* => *. G Int@Alice -{Bob, Alice, G}-> Unit@Bob -{Unit@Bob -{G Int@Bob, Alice, G}-> G Int@Alice, Alice, G}-> G Int@Alice. (y [fun H::*. H] 2@Alice ()@Bob, let v: Int@Dave = 6@Dave in v)'
    messages: []
- id: distilled/evaluate-fac027d4
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has an integer and the other a process name, at the set of an arrow.
  rules: [Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Alice L
      fun x: (forall X::*. Int@Alice) -{Int@Bob, Carol}-> Int@Carol. fun x: Int@Alice. x
    else
      select Bob Alice R fun x: (forall X::*. Int@Alice) -{Bob, Carol}-> Int@Carol. fun x: Int@Alice. x
  expect:
    term: 'fun x: (forall X::*. Int@Alice) -{Int@Bob, Carol}-> Int@Carol. fun x: Int@Alice. x'
    messages:
    - Bob -> Alice L
- id: distilled/evaluate-f9454502
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only inside the kind of a `forall`, which is somewhere inside the left side of a sum.
  rules: [AppTAbs, MTApp1, Def, Sel, AppAbs, App1, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall T::Proc => *. forall S::*. S + S -> S + S =
      Fun T::Proc without {} => * without {}. Fun S::*. fun x: S + S. x;
    (if true@Carol then
      select Carol Dave L
      select Carol Bob L
      f [fun X::Proc. (forall T::Proc => *. Unit@Dave) + (Int@Carol -{Carol}-> Int@X)]
    else
      select Carol Dave R
      select Carol Bob R
      f
        [fun X::Proc.
          (forall T::Proc => * without {Alice, Bob, Dave, X}. Unit@Dave) +
          (Int@Carol -{Carol}-> Int@X)])
      [Unit@Alice -{Alice, Bob}-> Int@Carol]
      (inl[Unit@Alice -{Bob}-> Int@Carol] (fun x: Unit@Alice with {Bob}. 1@Carol))
  expect:
    term: 'inl[Unit@Alice -{Bob}-> Int@Carol] (fun x: Unit@Alice with {Bob}. 1@Carol)'
    messages:
    - Carol -> Dave L
    - Carol -> Bob L
- id: distilled/evaluate-48d756cc
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a process name and the other a variable, at the set of a restricted kind.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    Fun X::* without {forall Y::* => Proc. Int@Bob -{Alice, Y}-> Int@Bob}.
      Fun F::(* => *) without {X}.
        snd (fun x: (forall Y::(* => *) without {Alice} without {X, Carol, F}. Int@Alice) * F X. x,
          fun x: (forall Y::(* => *) without {X} without {X, Carol, F}. Int@Alice) * F X. x)
  expect:
    term: 'Fun X::* without {forall Y::* => Proc. Int@Bob -{Alice, Y}-> Int@Bob}. Fun F::(* => *) without {X}. snd (fun x: (forall Y::(* => *) without {Alice} without {X, Carol, F}. Int@Alice) * F X. x, fun x: (forall Y::(* => *) without {X} without {X, Carol, F}. Int@Alice) * F X. x)'
    messages: []
- id: distilled/evaluate-9845828f
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a unit and the other an integer, at the right side of a product.
  rules: [AppTAbs, AppAbs, App2, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    (let z = let y = Fun R::*. ()@Frank in y [Int@Erin * Unit@Erin] in ()@Dave,
      let z = let y = Fun R::*. ()@Frank in y [Int@Erin * Int@Erin] in ()@Dave)
  expect:
    term: (()@Dave, ()@Dave)
    messages: []
- id: distilled/evaluate-5c2291d8
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a variable and the other a `forall`, at the set of an arrow.
  rules: [AppTAbs, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Home, Other;
    ((Fun Wanted::*. ()@Home)
        [forall Y::Proc => *.
          forall F::Proc => *. forall G::Proc. (forall T::Proc => *. Int@G) -{F}-> F G],
      (Fun Wanted::*. ()@Home)
        [forall Y::Proc => *.
          forall F::Proc => *.
            forall G::Proc.
              (forall T::Proc => *. Int@G) -{forall Y::Proc => *.
                forall F::Proc => *. forall G::Proc. (forall T::Proc => *. Int@G) -{F}-> F G}->
              F G])
  expect:
    term: (()@Home, ()@Home)
    messages: []
- id: distilled/evaluate-c5448949
  about: The run has 2 messages and reaches its result. In this case, an application holds a `select`, then a `snd`.
  rules: [Sel, Com, AppAbs, App1, App2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (select Alice Bob Left
    com[fun X::Proc. Int@X -{Bob}-> Int@Alice] Carol Carol
      (fun x: Int@Carol with {Bob}. select Carol Alice Right 3@Alice))
      (snd (1@Carol, 1@Carol))
  expect:
    term: 3@Alice
    messages:
    - Alice -> Bob Left
    - Carol -> Alice Right
- id: distilled/evaluate-1fecbccd
  about: The run has no messages and reaches its result. In this case, the name of a `Fun` is "A1'".
  rules: [AppAbs, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A10, X', X;
    let _ =
      Fun A1::Proc.
        Fun A1'::Proc without {} without {A10, X', X}.
          fun _: Int@A1'. let _ = Fun A1'4::Proc. fun _: Int@A1' with {X', A1}. 1@A10 in _ in
    snd (2@X, 2@X)
  expect:
    term: 2@X
    messages: []
- id: distilled/evaluate-fe8a301c
  about: The run has 1 message and reaches its result. In this case, a `case` holds an `inl`, then a `snd`, then a `select`.
  rules: [Com, Inl, Case, CaseL, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inl[Int@Alice + Int@Bob] (com[fun Z::Proc. Int@Z] Bob Alice 1@Bob) of
      inl y => snd (fst ((y, 2@Bob), Fun Z::Proc without {Bob}. 3@Z))
    | inr y => select Alice Bob Go select Bob Bob Go com[fun Alice::Proc. Int@Alice] Alice Bob 4@Alice
  expect:
    term: 2@Bob
    messages:
    - Bob -> Alice
- id: distilled/evaluate-329bab78
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only in that one has an application and the other a `snd`, at the body of a function.
  rules: [AppTAbs, MTApp1, Com, AppAbs, App1, App2, Pair1, Pair2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y = fun x: Int@Alice. x in
    (com[fun Y::Proc. Unit@Y] Carol Bob ()@Carol,
      snd (Fun Y::Proc.
          (Fun X::*. fun y: X with {}. let y = snd (y, y) in y) [Unit@Y] (snd (2@Alice, ()@Y)),
        Fun Y::Proc. (Fun X::*. fun y: X with {}. snd (y, y)) [Unit@Y] (snd (2@Alice, ()@Y)))
        [Carol])
  expect:
    term: (()@Bob, ()@Carol)
    messages:
    - Carol -> Bob
- id: distilled/evaluate-dfec4adc
  about: The run has 6 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has an integer and the other a `case`, at the argument of an application.
  rules: [Sel, Com, AppAbs, App2, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case com[fun Alice::Proc. Int@Alice + Int@Alice] Bob Carol (inr[(fun Bob::*. Bob) Int@Bob] 4@Bob) of
      inl x =>
        let x = Fun X::Proc. inr[Int@Alice] 3@Bob in
        select Carol Bob Left
        select Carol Alice Right
        (Fun S::* without {Alice, Bob}. fun x: S with {}. x) [Int@Carol] 7@Carol
    | inr y =>
      let y = Fun X::Proc. inr[Int@Alice] 3@Bob in
      select Carol Bob Go
      select Carol Alice Right
      com[fun X::Proc. Int@X] Bob Carol
        (case true@Carol of inl x => select Carol Bob Right select Carol Alice Left 5@Bob
        | inr x => select Carol Bob Go select Carol Alice Go 9@Bob)
  expect:
    term: 5@Carol
    messages:
    - Bob -> Carol
    - Carol -> Bob Go
    - Carol -> Alice Right
    - Carol -> Bob Right
    - Carol -> Alice Left
    - Bob -> Carol
- id: distilled/evaluate-2c4efa69
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ only inside the sender of a `select`, which is somewhere inside the body of an `inl`.
  rules: [Sel, AppAbs, App1, Inl, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    if true@Bob then
      case inl[Int@Dave -> Int@Carol]
          ((select Bob Carol Go
          select Carol Dave Go
          select Dave Alice Yes
          fun x: Int@Dave -> Int@Carol with {Alice}. x)
            (com[fun X::Proc. Int@X] Dave Carol)) of
        inl x => x
      | inr x => x
    else
      case inl[Int@Dave -> Int@Carol]
          ((select Bob Carol Maybe
          select Carol Dave Yes
          select Carol Alice Left
          fun x: Int@Dave -> Int@Carol with {Alice}. x)
            (com[fun X::Proc. Int@X] Dave Carol)) of
        inl x => x
      | inr x => x
  expect:
    term: com[fun X::Proc. Int@X] Dave Carol
    messages:
    - Bob -> Carol Go
    - Carol -> Dave Go
    - Dave -> Alice Yes
- id: distilled/evaluate-f2f05b44
  about: The run has 5 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a variable and the other a `select`, at the body of a `select`.
  rules: [AppTAbs, MTApp1, Sel, Com, AppAbs, App1, App2, Inl, Case, CaseL, Pair1, Pair2, Fst, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y =
      (Fun T::Proc => *. fun u: (fun W::Proc. T W) Carol. u,
        com[fun Carol::Proc. Int@Carol] Bob Bob 1@Bob) in
    let z = y in
    fst y [fun Y::Proc. Int@Carol]
      (let x: Int@Bob =
        case inl[Int@Bob] (snd z) of inl u => select Alice Carol Again u
        | inr y => select Bob Alice Again select Alice Carol Yes snd z in
      fst (select Bob Alice Stop
      (com[fun X::Proc. Int@X] Bob Carol x,
        com[fun Y::Proc. Int@Y * Int@Y] Bob Carol (select Carol Bob Yes (x, snd y)))))
  expect:
    term: 1@Carol
    messages:
    - Alice -> Carol Again
    - Bob -> Alice Stop
    - Bob -> Carol
    - Carol -> Bob Yes
    - Bob -> Carol
- id: distilled/evaluate-805829f3
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a sum and the other an arrow, at the codomain of an arrow.
  rules: [AppTAbs, Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Alice L
      (Fun Wanted::(* => Proc without {Alice, Carol}) => Proc without {Alice, Carol}. ()@Alice)
        [fun Y::* => Proc without {Carol, Alice}.
          Y ((forall X::Proc => * without {Carol, Y (Unit@Bob + Int@Carol)}. Int@Carol) ->
          Int@Bob + Int@Carol)]
    else
      select Bob Alice R
      (Fun Wanted::(* => Proc without {Alice, Carol}) => Proc without {Alice, Carol}. ()@Alice)
        [fun Y::* => Proc without {Carol, Alice}.
          Y ((forall X::Proc => * without {Carol, Y (Unit@Bob + Int@Carol)}. Int@Carol) ->
          Int@Bob + Int@Carol -> Int@Bob + Int@Carol)]
  expect:
    term: ()@Alice
    messages:
    - Bob -> Alice L
- id: distilled/evaluate-e0923658
  about: The run has no messages and reaches its result. In this case, a function type holds a `forall`, then a process name, then a sum.
  rules: [AppTAbs, MTApp1, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (if true@Alice then Fun Wanted::*. ()@Alice else Fun Wanted::*. ()@Alice)
      [(forall X::* without {Alice, fun X::Proc. X} => Proc.
        Int@Bob * Int@Alice -{fun F::Proc. Int@Bob, X}-> Int@Bob -{X}-> Int@Bob) +
      ((forall X::(* => Proc) => Proc. Unit@(X (fun X::*. Bob))) -{Bob}-> Unit@Alice + Unit@Bob)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-cb67fa1e
  about: The run has no messages and reaches its result. In this case, a `Fun` is the body of an `inr`, which is the body of a `Fun`.
  rules: [AppTAbs, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case (Fun X::Proc. inr[Int@X] (Fun T::Proc => *. fun x: T Bob with {Bob, T}. x)) [Alice] of
      inl x => 1@Bob
    | inr x => 2@Bob
  expect:
    term: 2@Bob
    messages: []
- id: distilled/evaluate-489b7084
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has an `inl` and the other an `inr`, at the scrutinee of a `case`.
  rules: [AppTAbs, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if false@Bob then
      if inr[Unit@Bob] (com[fun W::Proc. Unit@W] Alice Bob ()@Alice) then
        (Fun G::Proc without {Bob} => *. ()@Bob) [fun W::Proc without {Bob}. Unit@W]
      else (Fun G::Proc without {Bob} => *. ()@Bob) [fun U::Proc without {Bob}. Unit@U]
    else
      if false@Bob then
        if true@Bob then (Fun S::Proc without {Bob} => *. ()@Bob) [fun Z::Proc without {Bob}. Unit@Z]
        else (Fun S::Proc without {Bob} => *. ()@Bob) [fun U::Proc without {Bob}. Unit@U]
      else
        if false@Bob then (Fun S::Proc without {Bob} => *. ()@Bob) [fun V::Proc without {Bob}. Unit@V]
        else (Fun G::Proc without {Bob} => *. ()@Bob) [fun W::Proc without {Bob}. Unit@W]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-1ff781dc
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has an arrow and the other a product, at the set of an arrow.
  rules: [Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      select Carol Bob L
      Fun Y::(Proc => Proc => *) without {Carol} => * without {Carol}.
        fun x: Int@Carol -{Y, Int@Bob -> (Int@Bob -> Int@Carol) * (Int@Bob -{Y, Alice}-> Int@Bob)}->
          Int@Bob.
          x
    else
      select Carol Bob R
      Fun Y::(Proc => Proc => *) without {Carol} => * without {Carol}.
        fun x: Int@Carol -{Y, (Int@Bob -> Int@Carol) * (Int@Bob -{Y, Alice}-> Int@Bob)}-> Int@Bob. x
  expect:
    term: 'Fun Y::(Proc => Proc => *) without {Carol} => * without {Carol}. fun x: Int@Carol -{Y, Int@Bob -> (Int@Bob -> Int@Carol) * (Int@Bob -{Y, Alice}-> Int@Bob)}-> Int@Bob. x'
    messages:
    - Carol -> Bob L
- id: distilled/evaluate-1500f92a
  about: The run has no messages and reaches its result. In this case, a function holds an applied type function, then a type application.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. forall Y::Proc. forall Z::Proc. Int@Z =
      Fun X::Proc without {}. Fun Y::Proc. Fun Z::Proc. 1@Z;
    let x =
      Fun T::Proc => * => Proc.
        fun x: (fun X::Proc. Int@X) (T Bob Int@Bob).
          f [T Bob (Int@Bob -> Int@Alice -{Alice}-> Int@Alice)]
            [T Bob (Unit@Carol -{Bob, Carol}-> Int@Alice)]
            [(fun X::Proc. X) Alice] in
    x
  expect:
    term: 'Fun T::Proc => * => Proc. fun x: (fun X::Proc. Int@X) (T Bob Int@Bob) with {Bob, Carol, T}. f [T Bob (Int@Bob -> Int@Alice -{Alice}-> Int@Alice)] [T Bob (Unit@Carol -{Bob, Carol}-> Int@Alice)] [(fun X::Proc. X) Alice]'
    messages: []
- id: distilled/evaluate-25b46b10
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the operand of a `fst`.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x = fun y: Int@Carol -> Int@Bob. fun z: Int@Bob. fun x: Int@Alice. fun x: Int@Bob. 5@Alice in
    let y =
      Fun Y::Proc => Proc.
        fun z: (fun Z::Proc. Int@Z) (Y Carol).
          let y: (fun W::Proc. Int@W -> Int@Alice + Int@Carol -> (Int@Alice + Int@Carol) * Int@W) Bob =
            fun z: Int@Bob. fun u: Int@Alice + Int@Carol. (u, z) in
          if false@Alice then
            if false@Alice then
              fst (select Alice Bob No ()@Bob, com[fun X::Proc. Unit@X] Bob Bob ()@Bob)
            else fst (select Alice Bob Maybe ()@Bob, com[fun Z::Proc. Unit@Z] Bob Bob ()@Bob)
          else fst (select Alice Bob Left ()@Bob, com[fun Y::Proc. Unit@Y] Bob Bob ()@Bob) in
    y
  expect:
    term: 'Fun Y::Proc => Proc. fun z: (fun Z::Proc. Int@Z) (Y Carol) with {Alice, Carol}. let y: (fun W::Proc. Int@W -> Int@Alice + Int@Carol -> (Int@Alice + Int@Carol) * Int@W) Bob = fun z: Int@Bob. fun u: Int@Alice + Int@Carol. (u, z) in if false@Alice then if false@Alice then fst (select Alice Bob No ()@Bob, com[fun X::Proc. Unit@X] Bob Bob ()@Bob) else fst (select Alice Bob Maybe ()@Bob, com[fun Z::Proc. Unit@Z] Bob Bob ()@Bob) else fst (select Alice Bob Left ()@Bob, com[fun Y::Proc. Unit@Y] Bob Bob ()@Bob)'
    messages: []
- id: distilled/evaluate-8850b128
  about: The run has no messages and reaches its result. In this case, a sum holds a product, then a type variable.
  rules: [AppTAbs, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: processes Home, Other; (Fun Wanted::* => *. snd (()@Home, ()@Home)) [fun X::*. X * X + X]
  expect:
    term: ()@Home
    messages: []
- id: distilled/evaluate-d15999c4
  about: The run has no messages and reaches its result. In this case, Proj2 fires under Inl, which is under Inl.
  rules: [Inl, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: processes _1, _, `2`; inl[Unit@_ + Int@_1] (inl[Int@_1] (snd (1@`2`, inl[Int@_1] 1@`2`)))
  expect:
    term: inl[Unit@_ + Int@_1] (inl[Int@_1] (inl[Int@_1] 1@`2`))
    messages: []
- id: distilled/evaluate-2176bb1a
  about: The run has no messages and reaches its result. In this case, an `inr` holds a `forall`, then a variable.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: 'processes Alice, Bob; fun x: Int@Bob. snd (inr[forall X::Proc without {Bob}. Int@X] x, x)'
  expect:
    term: 'fun x: Int@Bob. snd (inr[forall X::Proc without {Bob}. Int@X] x, x)'
    messages: []
- id: distilled/evaluate-2d645e84
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in the order of the parts of a sum, at the right side of a product.
  rules: [AppTAbs, Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then
      select Alice Bob L
      (Fun Wanted::*. ()@Alice)
        [(forall Y::Proc. Int@Y + Unit@Y) -{Int@Bob * Unit@Carol}->
        (Int@Alice * Int@Carol) * (Unit@Bob + Unit@Alice)]
    else
      select Alice Bob R
      (Fun Wanted::*. ()@Alice)
        [(forall Y::Proc. Int@Y + Unit@Y) -{Int@Bob * Unit@Carol}->
        (Int@Alice * Int@Carol) * (Unit@Alice + Unit@Bob)]
  expect:
    term: ()@Alice
    messages:
    - Alice -> Bob L
- id: distilled/evaluate-14a4c9f6
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only inside the name of a type function, which is somewhere inside the argument of a type application.
  rules: [AppTAbs, Com, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `007`, Bob;
    com[fun `1`::Proc. Int@`1`] Bob `007`
      (let `1` = Fun R::* => Proc. 1@Bob in
      let 1' = if true@`007` then `1` [fun Nobody::*. `007`] else `1` [fun R::*. `007`] in
      `1` [fun R::*. Bob])
  expect:
    term: 1@`007`
    messages:
    - Bob -> 007
- id: distilled/evaluate-32e95cf2
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in a number, somewhere inside the body of an `inl`.
  rules: [Sel, AppAbs, App2, Inl, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Bob then
      let v = select Alice Bob Right 1@Bob in
      case inl[Int@Alice] (select Bob Alice Right 3@Alice) of inl u => u | inr w => w
    else
      if true@Bob then
        let z = select Alice Bob Right 1@Bob in
        case inl[Int@Alice] (select Bob Alice Right 3@Alice) of inl y => y | inr w => w
      else
        let y = select Alice Bob Right 1@Bob in
        case inl[Int@Alice] (select Bob Alice Right 2@Alice) of inl u => u | inr z => z
  expect:
    term: 3@Alice
    messages:
    - Alice -> Bob Right
    - Bob -> Alice Right
- id: distilled/evaluate-7136ef92
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `Fun` and the other a `case`, at the body of a `select`.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      fun z: Unit@Carol + Int@Bob.
        select Dave Bob Again
        fun u: Int@Alice.
          case z of
            inl y =>
              select Carol Alice Left
              select Bob Dave Stop
              Fun W::* without {Bob, Carol}. select Bob Bob Left fun x: W with {all}. x
          | inr x =>
            select Carol Alice Stop
            select Bob Dave No
            case select Dave Bob No inr[Int@Carol] u of
              inl x => Fun Y::* without {Bob, Carol}. fun y: Y with {all}. y
            | inr y => Fun X::* without {Bob, Carol}. fun y: X with {all}. y in
    x (inl[Int@Bob] ()@Carol) 5@Alice [Int@Dave] 9@Dave
  expect:
    term: 9@Dave
    messages:
    - Dave -> Bob Again
    - Carol -> Alice Left
    - Bob -> Dave Stop
- id: distilled/evaluate-d5ecf70c
  about: The run has 1 message and reaches its result. In this case, the rules MergeChoose and PTyApp are both used.
  rules: [AppTAbs, Com, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case (Fun X::Proc. com[fun X::Proc. Int@X + Int@X] Bob X (inr[Int@Bob] 1@Bob)) [Alice] of
      inl x =>
        Fun T::Proc => *. let x = 2@Alice in select Carol Alice Go fun y: T Alice with {Carol, T}. x
    | inr x =>
      Fun T::Proc => *. let x = 2@Alice in select Carol Alice Go fun y: T Alice with {Carol, T}. x
  expect:
    term: 'Fun T::Proc => *. let x: Int@Alice = 2@Alice in select Carol Alice Go fun y: T Alice with {Carol, T}. x'
    messages:
    - Bob -> Alice
- id: distilled/evaluate-7d7fbe6d
  about: The run has 6 messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an integer and the other a product, at the body of a type function.
  rules: [Sel, Com, AppAbs, App2, CaseL, Pair1, Pair2, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      com[fun X::Proc. Int@X] Alice Bob
        (com[fun X::Proc. Int@Alice] Bob Bob
          (let x =
            (let x = com[fun X::Proc. Int@X] Bob Alice (select Alice Bob Left 1@Bob) in x,
              com[fun X::Proc. Int@X * Int@X] Alice Bob
                (com[fun X::Proc. Int@X * Int@X] Bob Alice
                  (com[fun X::Proc. Int@X * Int@X] Alice Bob (2@Alice, 3@Alice)))) in
          fst x)) in
    let x' = Fun T::* without {Bob}. fun x': T * Int@Bob. x in
    case inl[Int@Alice -> Int@Bob] x of inl x => let x = x' in 4@Alice | inr x => let x = x' in 5@Alice
  expect:
    term: 4@Alice
    messages:
    - Alice -> Bob Left
    - Bob -> Alice
    - Alice -> Bob
    - Bob -> Alice
    - Alice -> Bob
    - Alice -> Bob
- id: distilled/evaluate-063d8bb5
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `case` and the other an application, at the body of a `select`.
  rules: [AppTAbs, Sel, Com, AppAbs, App2, Inl, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes X', Bob;
    let A' =
      Fun `in`::Proc.
        let __proto__ =
          if inl[Int@X' -> Int@`in`]
              (com[fun tau::Proc. Unit@tau] `in` `in` (select Bob Bob send ()@`in`)) then
            select `in` Bob send
            case inr[Int@`in`] 8@Bob of inl A' => select Bob X' send 9@X'
            | inr A1 => select Bob X' ami 10@X'
          else select `in` Bob `λ` com[fun V::Proc. Int@V] `in` X' 11@`in` in
        let A' = __proto__ in
        __proto__ in
    A' [X']
  expect:
    term: 10@X'
    messages:
    - X' -> Bob send
    - Bob -> X' ami
- id: distilled/evaluate-14603811
  about: The run has 2 messages and reaches its result. In this case, a pair holds a `fst`, then a `select`.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun X::Proc.
        Fun Y::Proc.
          fun x: Int@X -{Y}-> Int@X * Int@X.
            (fst (x 1@X), select Y Y Yes fun x: Int@Y with {X}. select X Y Left (x, 2@Y)) in
    fst (x [Alice] [Carol]
      (snd (x [Carol] [Alice]
        (select Alice Carol Go fun x: (fun X::Proc. Int@X) Carol with {Alice}. (x, x)))))
  expect:
    term: 1@Alice
    messages:
    - Alice -> Carol Go
    - Carol -> Alice Left
- id: distilled/evaluate-39d25b73
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a function name and the other a type application, at the function of a type application.
  rules: [AppTAbs, MTApp1, Def, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes __proto__, `Int`, here, Erin, None;
    def A: forall V::Proc. forall V::Proc. Int@V = Fun V::Proc. Fun V::Proc. 2@V;
    (A [Erin], A [`Int`] [Erin])
  expect:
    term: (Fun V'::Proc. 2@V', 2@Erin)
    messages: []
- id: distilled/evaluate-dd12997e
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has `*` and the other `Proc`, at the kind of a restricted kind.
  rules: [Com, App1, Pair2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    (9007199254740992@Alice,
      snd (com[fun X::Proc.
          forall Y::Proc. forall Z::* without {Bob, Dave, Frank, Y}. Int@X -> Int@Y] Alice Alice,
        com[fun X::Proc.
          forall Y::Proc. forall Z::Proc without {Bob, Dave, Frank, Y}. Int@X -> Int@Y] Alice Alice)
        (Fun U::Proc. Fun V::Proc without {Bob, Dave, Frank, U}. fun w: Int@Alice. -2@U))
  expect:
    term: '(9007199254740992@Alice, Fun U::Proc. Fun V::Proc without {Bob, Dave, Frank, U}. fun w: Int@Alice. -2@U)'
    messages: []
- id: distilled/evaluate-cd55ac58
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has an `inr` and the other an `inl`, at the body of a `select`.
  rules: [Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `2`, Bob;
    if true@Bob then select Bob `2` `λ` inr[Int@Bob] 2@`2`
    else
      if false@Bob then
        if false@Bob then select Bob `2` Λίνα (Fun `λ`::Proc. inr[Int@Bob] 3@`λ`) [`2`]
        else inl[Int@`2`] 5@Bob
      else
        if true@Bob then select Bob `2` send inr[Int@Bob] 4@`2`
        else select Bob `2` `007` inl[Int@`2`] 1@Bob
  expect:
    term: inr[Int@Bob] 2@`2`
    messages:
    - Bob -> 2 λ
- id: distilled/evaluate-cad7d498
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only inside the location of an integer, which is somewhere inside the domain of an arrow.
  rules: [AppAbs, App2, Case, CaseL, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `2`, `10`, `007`;
    let `in`: Int@`007` =
      case snd (inl[Int@`10` -> Int@`007`] 2147483648@`007`,
          inl[Int@`007` -> Int@`007`] 2147483648@`007`) of
        inl `in` => 9007199254740993@`007`
      | inr `in` => 9007199254740993@`007` in
    let send = `in` in
    (send, `in`)
  expect:
    term: (9007199254740993@`007`, 9007199254740993@`007`)
    messages: []
- id: distilled/evaluate-95fdeb20
  about: The run has 1 message and reaches its result. In this case, a `com` is the body of a `select`, which is the right side of a pair.
  rules: [AppTAbs, MTApp1, Sel, Com, AppAbs, App1, App2, Pair1, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun X::Proc.
        Fun Alice::Proc.
          fun x: Int@Alice -> Int@X.
            (x 0@Alice, select Alice Alice Stop com[fun X::Proc. Int@X] X Alice) in
    fst (x [Bob] [Alice] (snd (x [Alice] [Bob] (fun x: Int@Bob with {}. 9223372036854775807@Alice))))
  expect:
    term: 0@Bob
    messages:
    - Alice -> Bob
- id: distilled/evaluate-34cd9da0
  about: The run has 4 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a `snd` and the other a type application, at the body of a function.
  rules: [Sel, Com, AppAbs, App2, Case, CaseL, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun U::Proc. Int@U] Bob Alice
      (select Bob Bob Go
      case com[fun V::Proc. Bool@V] Alice Bob (let u = 1@Alice in true@Alice) of
        inl z =>
          select Bob Alice Go
          let w = com[fun U::Proc. Unit@U] Bob Alice z in
          snd (select Alice Alice Right (fun v: Int@Bob with {}. v, 2@Bob))
      | inr x =>
        select Bob Alice Right
        let z = select Bob Bob Go x in
        (Fun X::Proc. (Fun W::Proc. let u = (x, z) in 4@W) [X]) [Bob])
  expect:
    term: 2@Alice
    messages:
    - Alice -> Bob
    - Bob -> Alice Go
    - Bob -> Alice
    - Bob -> Alice
- id: distilled/evaluate-defbacc6
  about: The run has 1 message and reaches its result. In this case, a pair holds a type application, then an integer.
  rules: [AppTAbs, MTApp1, Def, Com, AppAbs, App1, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X -> Int@X = Fun Z::Proc. fun y: Int@Z. 1@Z;
    com[fun X::Proc. (Int@Bob -> forall Bob::Proc. Int@Bob -> Int@Bob) * Int@X] Alice Dave
      (fun y: Int@Bob. select Alice Carol Right f, f [Alice] (snd (f [Alice], 2@Alice)))
  expect:
    term: '(fun y: Int@Bob. select Dave Carol Right f, 1@Dave)'
    messages:
    - Alice -> Dave
- id: distilled/evaluate-49ebe3f9
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has a variable and the other a function, at the left side of a pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Home, Other;
    Fun F::Proc without {}.
      Fun Y::Proc.
        if true@Home then Fun G::*. fun x: Unit@Y + G. fun y: Unit@Home. snd (x, y)
        else
          Fun G::*.
            fun x: Unit@Y + G.
              fun y: Unit@Home. snd (fun x: Unit@Y + G. fun y: Unit@Home. snd (x, y), y)
  expect:
    term: 'Fun F::Proc without {}. Fun Y::Proc. if true@Home then Fun G::*. fun x: Unit@Y + G. fun y: Unit@Home with {G, Y}. snd (x, y) else Fun G::*. fun x: Unit@Y + G. fun y: Unit@Home with {G, Y}. snd (fun x: Unit@Y + G. fun y: Unit@Home with {G, Y}. snd (x, y), y)'
    messages: []
- id: distilled/evaluate-680636be
  about: The run has no messages and reaches its result. In this case, a `Fun` is the body of a function, which is the left side of a `case`.
  rules: [Com, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc.
      (Int@X -> Int@X) + (forall Y::Proc. Int@Y) -> forall T::* without {X}. T -{Bob}-> T] Alice Alice
      (if true@Bob then
        fun x: (Int@Alice -> Int@Alice) + (forall X::Proc. Int@X).
          Fun T::* without {Alice}. fun y: T with {Bob}. y
      else
        fun T: (Int@Alice -> Int@Alice) + (forall X::Proc. Int@X).
          Fun T::* without {Alice}. fun y: T with {Bob}. y)
  expect:
    term: 'fun x: (Int@Alice -> Int@Alice) + (forall X::Proc. Int@X). Fun T::* without {Alice}. fun y: T with {Bob}. y'
    messages: []
- id: distilled/evaluate-609a29ae
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `select` and the other a `Fun`, at the body of a `select`.
  rules: [Sel, Inl, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then
      case inl[forall F::*. F -{Bob}-> F]
          (select Alice Bob Stop select Alice Bob Go Fun F::*. fun v: F with {Bob}. v) of
        inl v => v
      | inr x => x
    else
      if true@Alice then
        case inl[forall F::*. F -{Bob}-> F]
            (select Alice Bob Stop select Alice Bob Left Fun S::*. fun x: S with {Bob}. x) of
          inl w => w
        | inr z => z
      else
        case inl[forall S::*. S -{Bob}-> S] (select Alice Bob Right Fun H::*. fun w: H with {Bob}. w) of
          inl z => z
        | inr z => z
  expect:
    term: 'Fun F::*. fun v: F with {Bob}. v'
    messages:
    - Alice -> Bob Stop
    - Alice -> Bob Go
- id: distilled/evaluate-a20ee45b
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a unit and the other a `case`, at the left side of a pair.
  rules: [Def, Sel, AppAbs, App2, CaseL, CaseR, Pair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc without {}. fun x: Int@X. x;
    case inr[Int@Carol] 1@Carol of
      inl x => let x = f in select Carol Alice Left select Alice Bob Maybe (()@Alice, ()@Alice)
    | inr x =>
      let x = f in
      select Carol Alice No
      select Alice Bob Left
      (if true@Alice then select Alice Carol L ()@Alice else select Alice Carol R ()@Alice, ()@Alice)
  expect:
    term: (()@Alice, ()@Alice)
    messages:
    - Carol -> Alice No
    - Alice -> Bob Left
    - Alice -> Carol L
- id: distilled/evaluate-dab482d0
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ, among other things, in that one has a unit and the other an integer, at the body of an `inl`.
  rules: [Sel, Case, CaseL, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if fst (true@Alice, inl[Int@Bob] 4@Alice) then
      select Alice Bob Left fst (2@Alice, select Bob Bob Left 3@Alice)
    else select Bob Bob Right (Fun Y::Proc. com[fun V::Proc. Int@V] Bob Y 1@Bob) [Alice]
  expect:
    term: 2@Alice
    messages:
    - Alice -> Bob Left
- id: distilled/evaluate-e1a83410
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a pair and the other a unit, at the body of an `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: processes Alice, Bob; inl[Bool@Alice * Bool@Bob] (inl[Unit@Alice] (()@Alice, true@Bob), true@Bob)
  expect:
    term: inl[Bool@Alice * Bool@Bob] (inl[Unit@Alice] (()@Alice, true@Bob), true@Bob)
    messages: []
- id: distilled/evaluate-821ef53e
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has an integer and the other a unit, at the other summand of an `inr`.
  rules: [Sel, AppAbs, App2, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Carol, send, `Int`;
    if true@`Int` then
      select `Int` Carol L
      let A2 =
        case inr[Int@`Int`] (fun w: Unit@`Int` with {}. 5@send) of inl X => 3@`Int`
        | inr A => 3@`Int` in
      A2
    else
      select `Int` Carol R
      let A2 =
        case inr[Unit@`Int`] (fun w: Unit@`Int` with {}. 5@send) of inl X => 3@`Int`
        | inr A => 3@`Int` in
      A2
  expect:
    term: 3@`Int`
    messages:
    - Int -> Carol L
- id: distilled/evaluate-3ac449ed
  about: The run has 6 messages and reaches its result. In this case, the program projects to a network in which Noff follows Noff at one process at least 3 times.
  rules: [AppTAbs, Sel, AppAbs, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes AB, X;
    let 甲 = Fun tau::Proc. select tau X Right snd (select AB X `all` 5@tau, select AB X `all` 5@tau) in
    let `all`: Int@AB = 甲 [AB] in
    甲 [AB]
  expect:
    term: 5@AB
    messages:
    - AB -> X Right
    - AB -> X all
    - AB -> X all
    - AB -> X Right
    - AB -> X all
    - AB -> X all
- id: distilled/evaluate-b1502450
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has an integer and the other an application, at the type of a function.
  rules: [AppTAbs, MTApp1, Com, AppAbs, App1, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    (let x: forall X::Proc without {Carol, Erin}. Int@X + Unit@Carol =
      Fun Alice::Proc without {Carol, Erin}. inr[Int@Alice] ()@Carol in
    fun x: Int@Carol.
      let x = Fun Bob::* without {Carol}. fun x: Bob * Bob. 9223372036854775807@Carol in
      Fun T::(* without {Alice, Bob, Carol, Dave} => *) without {Erin} without {Alice, Bob, Dave}.
        let x = com[fun X::Proc. forall T::* without {X}. T * T -> Int@X] Carol Carol x in x)
      256@Carol
      [fun Bob::* without {Dave}. (Int@Carol -{Bob}-> Int@Carol) + Bob]
      [Int@Bob -> Unit@Bob]
      (fun x: Int@Bob with {}. ()@Bob, fun x: (fun X::Proc. Int@Bob) Dave with {}. ()@Bob)
  expect:
    term: 9223372036854775807@Carol
    messages: []
- id: distilled/evaluate-b7265fc4
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only inside the name of a variable, which is somewhere inside the operand of a `snd`.
  rules: [AppAbs, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      fun x: forall X::Proc. Int@X.
        (1@Bob, inl[Int@Dave -{Carol}-> Unit@Bob] (com[fun X::Proc. Int@X] Carol Alice)) in
    let y = x (Fun X::Proc. 2@X) in
    let z = snd (x (Fun X::Proc. 3@X)) in
    let u = x (Fun X::Proc. 4@X) in
    (z, (snd u, snd y))
  expect:
    term: (inl[Int@Dave -{Carol}-> Unit@Bob] (com[fun X::Proc. Int@X] Carol Alice), (inl[Int@Dave -{Carol}-> Unit@Bob] (com[fun X::Proc. Int@X] Carol Alice), inl[Int@Dave -{Carol}-> Unit@Bob] (com[fun X::Proc. Int@X] Carol Alice)))
    messages: []
- id: distilled/evaluate-cddb56d4
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a sum and the other a product, at the left side of a product.
  rules: [AppAbs, App2, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (let x = let x = fun x: (Unit@Bob + Int@Bob) * Int@Bob. x in x in x,
      let x = let x = fun x: (Unit@Bob * Int@Bob) * Int@Bob. x in x in x)
  expect:
    term: '(fun x: (Unit@Bob + Int@Bob) * Int@Bob. x, fun x: (Unit@Bob * Int@Bob) * Int@Bob. x)'
    messages: []
- id: distilled/evaluate-0709f088
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a function name and the other a variable, at the function of a type application.
  rules: [Def, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def h: forall W::Proc.
        (forall T::(Proc without {W} => Proc) without {W}. Unit@W) -> Int@W * Unit@W =
      Fun Z::Proc without {}.
        fun v: forall S::(Proc without {Z} => Proc) without {Z}. Unit@Z.
          (f [Z], v [fun W::Proc. (fun X::Proc. X) W]);
    def f: forall X::Proc. Int@X = Fun Z::Proc. 1@Z;
    ((2@Bob, f), (2@Bob, f))
  expect:
    term: ((2@Bob, Fun Z::Proc. 1@Z), (2@Bob, Fun Z::Proc. 1@Z))
    messages: []
- id: distilled/evaluate-9d92e7ba
  about: The run has 4 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a `select` and the other a `com`, at the function of an application.
  rules: [AppTAbs, Com, App2, Inr, Case, CaseR, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `Int`, null, here, `in`;
    com[fun Zoë::Proc. (Int@Zoë -> Int@Zoë) * Int@Zoë] here `in`
      (fun Zoë: Int@here. Zoë,
        case inr[Int@null]
            (com[fun z::Proc. forall _::Proc without {z}. Int@z] `in` null
              (Fun _::Proc without {`in`}. 1@`in`)) of
          inl Zoë =>
            (select `Int` `in` `λ` select here here `007` fun bot: Int@here with {}. bot) 2@here
        | inr Zoë =>
          com[fun _::Proc. Int@_] `in` here
            (com[fun _::Proc. Int@_] `Int` `in` ((Fun Zoë::Proc without {}. 3@Zoë) [`Int`])))
  expect:
    term: '(fun Zoë: Int@`in`. Zoë, 3@`in`)'
    messages:
    - in -> null
    - Int -> in
    - in -> here
    - here -> in
- id: distilled/evaluate-0fcd822f
  about: The run has 5 messages and reaches its result. In this case, the branches of a `case` differ only in that one has an application and the other a variable, somewhere inside the body of a function.
  rules: [AppTAbs, Sel, Com, AppAbs, App2, CaseL, Pair1, Pair2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes 甲, ami, Carol;
    let `10` =
      select Carol 甲 offer (Fun `Int`::Proc. fun `10`: Int@Carol * Int@`Int`. 6@`Int`) [ami] in
    com[fun `Int`::Proc. Int@`Int`] ami Carol
      (`10`
        (let 10': Int@Carol = 5@Carol in
          case inl[Int@Carol] ()@Carol of
            inl 10'2 =>
              let `10` = (10', `10` (10', 3@ami)) in
              select Carol 甲 ami
              com[fun `Int`::Proc. Int@`Int`] 甲 Carol 9@甲
          | inr 10'2 => let `10` = (10', `10` (10', 3@ami)) in select Carol 甲 `007` 10'2,
          select 甲 ami ami 2@ami))
  expect:
    term: 6@Carol
    messages:
    - Carol -> 甲 offer
    - Carol -> 甲 ami
    - 甲 -> Carol
    - 甲 -> ami ami
    - ami -> Carol
- id: distilled/evaluate-6b0e5d75
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a variable and the other a `Fun`, at the right side of a pair.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App1, Pair1, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall T::*. T + T -> T + T = Fun T::*. fun x: T + T. x;
    fst (snd ((Fun T::*.
      fun x: T.
        ((f [Int@Bob * T] (inl[Int@Bob * T] (1@Bob, x)), x),
          (()@Bob,
            Fun S::(Proc without {Alice, T} => Proc without {Bob, Carol, T}) without {Carol, T}.
              fun y: forall F::(* => *) without {Alice, Bob}. T. (x, y [fun T::*. Int@Carol]))))
      [Unit@Alice]
      ()@Alice))
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-30543359
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a `snd` and the other a `fst`, at the body of a function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: 'processes Alice, Bob, Carol; (fun v: Int@Alice * Unit@Bob. snd v, fun w: Int@Alice * Int@Bob. fst w)'
  expect:
    term: '(fun v: Int@Alice * Unit@Bob. snd v, fun w: Int@Alice * Int@Bob. fst w)'
    messages: []
- id: distilled/evaluate-17ee8719
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in a name, somewhere inside the body of a `Fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Λίνα, Other;
    Fun Y::*.
      if true@Λίνα then Fun X::* => *. Fun G::(* => *) => *. fun x: Unit@((fun T::*. `Λίνα`) Y). x
      else Fun X::* => *. Fun G::(* => *) => *. fun x: Unit@((fun Y::*. `Λίνα`) Y). x
  expect:
    term: 'Fun Y::*. if true@Λίνα then Fun X::* => *. Fun G::(* => *) => *. fun x: Unit@((fun T::*. `Λίνα`) Y). x else Fun X::* => *. Fun G::(* => *) => *. fun x: Unit@((fun Y::*. `Λίνα`) Y). x'
    messages: []
- id: distilled/evaluate-bdc4b758
  about: The run has no messages and reaches its result. In this case, a `com` is the left side of a pair, which is the body of an `inl`.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Y::*. Y + Y -> Y + Y = Fun X::* without {}. fun z: X + X. z;
    let z =
      snd (f [(Int@Bob -{Bob}-> Int@Carol) * Int@Alice * Int@Alice],
        f [(Int@Bob -{Bob}-> Int@Carol) * Int@Alice * Int@Alice]) in
    let x: (Int@Alice * Int@Carol) * (Int@Bob -> Int@Carol) =
      ((3@Alice, 4@Carol), fun x: Int@Bob with {}. 5@Carol) in
    z
      (inl[(Int@Bob -> Int@Carol) * Int@Alice * Int@Alice]
        (com[fun Y::Proc. Int@Y] Bob Carol, (1@Alice, 2@Alice)))
  expect:
    term: inl[(Int@Bob -> Int@Carol) * Int@Alice * Int@Alice] (com[fun Y::Proc. Int@Y] Bob Carol, (1@Alice, 2@Alice))
    messages: []
- id: distilled/evaluate-6b656030
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `case` and the other an `inl`, at the body of a `select`.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, Inl, Case, CaseL, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Bob, A;
    (Fun A2::Proc without {A}.
      Fun A1::Proc.
        case inl[Unit@A2] (let __proto__ = fun __proto__: Unit@A1. -9223372036854775808@A2 in ()@A2) of
          inl __proto__ =>
            select A2 A1 `10`
            if inr[Unit@A2] __proto__ then
              if snd (fun __proto__: Int@A1 with {}. __proto__, false@A2) then
                select A2 A1 `1` inr[Int@A2] ()@A1
              else select A2 A1 z inr[Int@A2] ()@A1
            else select A2 A1 `10` inl[Unit@A1] -1@A2
        | inr __proto__ => select A2 A1 _ inl[Unit@A1] 0@A2)
      [Bob]
      [A]
  expect:
    term: inl[Unit@A] -1@Bob
    messages:
    - Bob -> A 10
    - Bob -> A 10
- id: distilled/evaluate-c045cada
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in whether there is `all`, at the set of a function.
  rules: [AppAbs, App2, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes null, a;
    let __proto__ = snd (fun w: Int@a with {null, all}. 1@a, fun w: Int@a with {null}. 1@a) in
    Fun A10::((* => *) => * => *) => *.
      fun A: (fun AB::*. AB) (A10 (fun AB::* => *. fun z::*. Unit@a)). __proto__ 2@a
  expect:
    term: 'Fun A10::((* => *) => * => *) => *. fun A: (fun AB::*. AB) (A10 (fun AB::* => *. fun z::*. Unit@a)) with {null}. (fun w: Int@a with {null}. 1@a) 2@a'
    messages: []
- id: distilled/evaluate-2348beef
  about: The run has 2 messages and reaches its result. In this case, Sel sends a message while, in the body of its redex, a `forall` is the left side of a product.
  rules: [Sel, Com]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    select Alice Carol Right
    com[fun X::Proc.
      forall T::* => *.
        T ((forall S::* without {X}. Int@Dave) * Int@Dave * Int@X) -> Int@Carol] Alice Bob
      (Fun T::* => *.
        fun x: T ((forall S::* without {Alice}. Int@Dave) * Int@Dave * Int@Alice). 9@Carol)
  expect:
    term: 'Fun T::* => *. fun x: T ((forall S::* without {Bob}. Int@Dave) * Int@Dave * Int@Bob). 9@Carol'
    messages:
    - Alice -> Carol Right
    - Alice -> Bob
- id: distilled/evaluate-101fddde
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has a pair and the other a unit, at the right side of a pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: processes A1, Dave, A2, X; ((inr[(fun Zoë::Proc. Unit@Zoë) X] 3@Dave, (7@X, ()@A2)), (8@A1, ()@A1))
  expect:
    term: ((inr[(fun Zoë::Proc. Unit@Zoë) X] 3@Dave, (7@X, ()@A2)), (8@A1, ()@A1))
    messages: []
- id: distilled/evaluate-2424f632
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only inside the location of a unit, which is somewhere inside the body of a function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    ((fun x: Int@Alice with {}. ()@Bob, fun x: Int@Bob with {}. 1@Alice),
      (fun x: Int@Alice with {}. ()@Alice, fun x: Int@Bob with {}. 1@Alice))
  expect:
    term: '((fun x: Int@Alice. ()@Bob, fun x: Int@Bob. 1@Alice), (fun x: Int@Alice. ()@Alice, fun x: Int@Bob. 1@Alice))'
    messages: []
- id: distilled/evaluate-bf0c1659
  about: The run has 1 message and reaches its result. In this case, the program projects to a network in which NSend fires under NApp1, which is under NApp1.
  rules: [AppTAbs, MTApp1, Com, AppAbs, App1, App2, Pair2, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `all`, 甲, bot;
    let `Int` =
      Fun X::Proc.
        Fun R::*.
          fun `Int`: R.
            let offer =
              ((fun offer: Int@bot with {}. `Int`,
                  Fun X'::Proc without {`all`, 甲, bot} without {`all`, X}. `Int`),
                let offer = `Int` in let `λ` = offer in offer) in
            let `λ` = fst (fst offer) (com[fun X'::Proc. Int@X'] `all` bot 2@`all`) in
            offer in
    snd (`Int` [`all`] [(Int@bot -> Int@`all`) -> Unit@甲 -{`all`}-> Int@`all`]
      (fun offer: Int@bot -> Int@`all` with {}. fun `λ`: Unit@甲 with {}. 1@`all`))
      (com[fun X::Proc. Int@X] bot `all`)
      ()@甲
  expect:
    term: 1@`all`
    messages:
    - all -> bot
- id: distilled/evaluate-44b360ff
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in a number, somewhere inside the body of an `inr`.
  rules: [AppTAbs, MTApp1, AppAbs, App1, App2, Pair1, Fst, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun X::Proc.
        Fun Y::Proc.
          snd (fun x: Unit@X -{Y}-> Unit@X + Int@X. (x ()@X, fun x: Unit@Y with {X}. inr[Unit@Y] 0@Y),
            fun x: Unit@X -{Y}-> Unit@X + Int@X. (x ()@X, fun x: Unit@Y with {X}. inr[Unit@Y] 1@Y)) in
    fst (x [Bob] [Alice] (snd (x [Alice] [Bob] (fun x: Unit@Alice with {Bob}. inl[Int@Alice] x))))
  expect:
    term: inr[Unit@Bob] 1@Bob
    messages: []
- id: distilled/evaluate-fbd64628
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in whether it is written out, at the type of a function.
  rules: [AppAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun X::Proc.
        fun x: Int@X.
          case let x = x in inr[Int@X] (1@X, 2@Alice) of
            inl x' => select X Bob Left (fun x: Int@X with {Alice}. x) x
          | inr x' =>
            select X Bob Right
            let x = x in
            case com[fun X::Proc. Bool@X] Alice X false@Alice of
              inl x' => select X Bob Stop select Bob Alice Go (Fun T::*. fun x: T with {X}. x) [Int@X] x
            | inr x => select X Bob Left select Bob Alice Right 3@X in
    x
  expect:
    term: 'Fun X::Proc. fun x: Int@X with {Alice, Bob}. case let x: Int@X = x in inr[Int@X] (1@X, 2@Alice) of inl x'' => select X Bob Left (fun x: Int@X with {Alice}. x) x | inr x'' => select X Bob Right (fun x: Int@X with {Alice, Bob}. case com[fun X::Proc. Bool@X] Alice X false@Alice of inl x'' => select X Bob Stop select Bob Alice Go (Fun T::*. fun x: T with {X}. x) [Int@X] x | inr x => select X Bob Left select Bob Alice Right 3@X) x'
    messages: []
- id: distilled/evaluate-46dcc78f
  about: The run has no messages and reaches its result. In this case, a pair is the left side of a pair, which is the left side of a `case`.
  rules: [CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: processes `007`, Zoë; if true@Zoë then ((()@Zoë, 5@`007`), 3@Zoë) else ((()@Zoë, 5@`007`), 3@Zoë)
  expect:
    term: ((()@Zoë, 5@`007`), 3@Zoë)
    messages: []
- id: distilled/evaluate-fd23ba03
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has a unit and the other an integer, at the body of a function.
  rules: [AppTAbs, Sel, Com, AppAbs, App2, Inr, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Int@X + Unit@Carol] Alice Bob
      (inr[Int@Alice]
        (case inr[Int@Bob] 1@Bob of
          inl x =>
            let y = fun y: Unit@Alice with {}. ()@Carol in
            select Bob Carol Stop
            select Bob Alice Right
            ()@Carol
        | inr x =>
          let y = fun y: Unit@Alice with {}. 0@Carol in
          select Bob Carol Left
          select Bob Alice Left
          (fun z: forall X::Proc. Int@X with {}.
            com[fun X::Proc. Unit@X] Carol Carol ((Fun X::Proc. ()@X) [Carol]))
            (Fun X::Proc. 9@X)))
  expect:
    term: inr[Int@Bob] ()@Carol
    messages:
    - Bob -> Carol Left
    - Bob -> Alice Left
    - Alice -> Bob
- id: distilled/evaluate-0e117a78
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ only in that one has `Proc` and the other a restricted kind, at the kind of a `forall`.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Other;
    if true@Other then
      (Fun Wanted::*. ()@Alice)
        [forall X::Proc => *. forall F::Proc. (forall G::(* => Proc) => *. X F) + X F]
    else
      (Fun Wanted::*. ()@Alice)
        [forall X::Proc => *.
          forall F::Proc without {Alice, X}. (forall G::(* => Proc) => *. X F) + X F]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-297e561b
  about: The run has no messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has `*` and the other an arrow, at the kind of a `Fun`.
  rules: [AppTAbs, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A, B;
    if true@A then (Fun T::*. 0@B) [Int@A] else (Fun F::Proc => *. 0@B) [fun A::Proc. Int@A]
  expect:
    term: 0@B
    messages: []
- id: distilled/evaluate-6f8bb9b8
  about: The run has 3 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `com` and the other a `select`, at the body of a `select`.
  rules: [Sel, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Bob then
      if true@Bob then select Alice Bob Left select Bob Alice Stop com[fun X::Proc. Int@X] Alice Bob
      else
        select Alice Bob Left
        select Bob Alice Left
        select Bob Alice Left
        fun x: Int@Alice with {}. 2@Bob
    else select Alice Bob Left select Bob Alice Left select Bob Alice Go fun x: Int@Alice with {}. 1@Bob
  expect:
    term: 'fun x: Int@Alice. 1@Bob'
    messages:
    - Alice -> Bob Left
    - Bob -> Alice Left
    - Bob -> Alice Go
- id: distilled/evaluate-75081067
  about: The run has no messages and reaches its result. In this case, a function type holds a `forall`, then a function type, then a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    fun x: (forall X::Proc. forall Y::Proc. Int@Bob) -{Int@Alice -{Unit@Bob}-> Int@Bob, forall Y::*.
        Y}->
      Int@Alice * Int@Alice + Int@Alice.
      x
  expect:
    term: 'fun x: (forall X::Proc. forall Y::Proc. Int@Bob) -{Int@Alice -{Unit@Bob}-> Int@Bob, forall Y::*. Y}-> Int@Alice * Int@Alice + Int@Alice. x'
    messages: []
- id: distilled/evaluate-6e44119f
  about: The run has 1 message and reaches its result. In this case, a type application holds a `fst`, then a `forall`.
  rules: [AppTAbs, MTApp1, Com, AppAbs, App1, App2, Pair1, Snd, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    (let y: (fun X::Proc. Int@Alice * Int@X) Grace = (2@Alice, 3@Grace) in
    fun y: (Int@Alice -{Alice}-> Int@Frank) -{Erin}-> Int@Frank * Int@Frank.
      com[fun X::Proc. Unit@X] Grace Bob
        (snd ((let y: Unit@Grace = ()@Grace in
        fun x: (forall Grace::*. Grace -{Grace}-> Unit@Carol) * Int@Alice.
          (fst x [forall Y::Proc. Unit@Y] (Fun Y::Proc. ()@Y), y))
          (Fun Grace::*. fun x: Grace with {}. ()@Carol, 1@Alice))))
      (fun z: Int@Alice -> Int@Frank with {Erin}. (4@Frank, 5@Frank))
  expect:
    term: ()@Bob
    messages:
    - Grace -> Bob
- id: distilled/evaluate-1d28d1ee
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a `select` and the other a pair, at the body of a `select`.
  rules: [Sel, AppAbs, App2, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      case inr[Int@Carol] 1@Carol of inl y => select Carol Bob Go 2@Bob
      | inr x => select Carol Bob Right let y: Int@Carol = x in let x = (x, y) in 3@Bob in
    Fun T::(* => Proc) without {Alice, Carol} => Proc without {Alice, Carol}.
      fst (case com[fun Y::Proc. Int@Y + Int@Y] Alice Bob (inl[Int@Alice] 4@Alice) of
        inl x =>
          select Bob Carol Go select Carol Alice Stop select Alice Bob Left (x, inr[Int@Carol] 5@Alice)
      | inr y => select Bob Carol Again select Carol Alice Right (x, inl[Int@Alice] 6@Carol))
  expect:
    term: Fun T::(* => Proc) without {Alice, Carol} => Proc without {Alice, Carol}. fst (case com[fun Y::Proc. Int@Y + Int@Y] Alice Bob (inl[Int@Alice] 4@Alice) of inl x => select Bob Carol Go select Carol Alice Stop select Alice Bob Left (x, inr[Int@Carol] 5@Alice) | inr y => select Bob Carol Again select Carol Alice Right (3@Bob, inl[Int@Alice] 6@Carol))
    messages:
    - Carol -> Bob Right
- id: distilled/evaluate-994056da
  about: The run has 1 message and reaches its result. In this case, a function holds a sum, then a type variable, then a type variable.
  rules: [Def, Com, AppAbs, App2, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A', __proto__, A1, A, A10;
    def `λ`: forall a::Proc. forall a'::Proc. forall a'2::Proc. Bool@a -{a', a'2}-> Int@a =
      Fun a::Proc.
        Fun a'::Proc.
          Fun a'2::Proc.
            fun `in`: Bool@a with {a', a'2}.
              if `in` then
                select a a'2 ami
                select a a' 甲
                let `in` = `λ` [a'2] [a'] [a] false@a'2 in
                let `in` = ()@a'2 in
                1@a
              else select a a'2 甲 select a a' ami (Fun a::Proc. 2@a) [a];
    com[fun a::Proc. Int@a + Int@a] A10 A1
      (case inl[(fun a::*. a) (Int@A1 + Int@A10)] 3@A of
        inl `in` => let `in` = `λ` in inl[Int@A10] 4@A10
      | inr `in` => let `in` = `λ` in inl[Int@A10] 5@A10)
  expect:
    term: inl[Int@A1] 4@A1
    messages:
    - A10 -> A1
- id: distilled/evaluate-be2a8712
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has a variable and the other a process name, at the receiver of a `select`.
  rules: [AppTAbs, MTApp1, Sel, AppAbs, App1, App2, Case, CaseR, Pair1, Fst, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = Fun X::Proc. Fun Y::Proc. fun x: (forall Z::Proc. Int@Z) * Unit@Y * Int@Y. fst (snd x) in
    let y = x [(fun X::Proc. Bob) Alice] [Alice] in
    x [Bob] [Alice]
      ((Fun X::Proc.
        case (Fun Y::Proc. inr[Int@Y] 1@Y) [X] of
          inl z =>
            select X Alice Right
            select Alice Bob Left
            (Fun Y::Proc. 2@Y,
              if true@Alice then select Bob X Right select X Bob Right (()@X, z)
              else select Bob Alice Right select X Bob Right (()@X, z))
        | inr z =>
          select X Alice Go select Alice Bob Right (select X X Right Fun Y::Proc. 3@Y, (()@X, z)))
        [Alice])
  expect:
    term: ()@Alice
    messages:
    - Alice -> Bob Right
- id: distilled/evaluate-67fc5e00
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `snd` and the other an application, at the body of a `select`.
  rules: [Sel, AppAbs, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes None, A, Carol;
    case let z = fun z: (Int@Carol -{all}-> Int@Carol) -{None, A}-> Unit@A + Int@A. 1@Carol in
      false@A of
      inl z =>
        select A Carol tau
        select A None `in`
        snd (fst ((Fun AB::Proc without {A}. ((2@None, snd (3@AB, 3@AB)), inl[Int@None] 4@A)) [Carol]))
    | inr z =>
      select A Carol offer
      select A None tau
      (fun w: forall a::Proc => *. Int@None with {}. 5@Carol) (Fun a::Proc => *. 6@None)
  expect:
    term: 5@Carol
    messages:
    - A -> Carol offer
    - A -> None tau
- id: distilled/evaluate-69a6d0fd
  about: The run has 1 message and reaches its result. In this case, a type variable is the transformer of a `com`, which is the function of an application.
  rules: [AppTAbs, Com, AppAbs, App1, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let y =
      Fun S::(Proc => *) without {Alice, Bob}.
        fun y: (fun X::Proc. S X) Bob. com[fun X::Proc. S X] Alice Alice (com[S] Bob Alice y) in
    y [fun X::Proc. Int@X] ((Fun X::Proc. (Fun Y::Proc. 1@Y) [X]) [Bob])
  expect:
    term: 1@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-42c87152
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has a variable and the other an integer, at the argument of an application.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall Y::Proc. Int@Y -> Int@Y = Fun W::Proc. fun z: Int@W. z;
    (fun x: Int@Alice. (f [Alice] x, x), fun x: Int@Alice. (f [Alice] 3@Alice, x))
  expect:
    term: '(fun x: Int@Alice. (f [Alice] x, x), fun x: Int@Alice. (f [Alice] 3@Alice, x))'
    messages: []
- id: distilled/evaluate-1e784207
  about: The run has 2 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the receiver of a `com`.
  rules: [Sel, Com, CaseL, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes A, B, C;
    if true@A then select A B L snd (com[fun X::Proc. Int@X * Int@C] A B (1@A, 2@C))
    else select A B R snd (com[fun X::Proc. Int@X * Int@C] A A (1@A, 3@C))
  expect:
    term: 2@C
    messages:
    - A -> B L
    - A -> B
- id: distilled/evaluate-8612e57a
  about: The run has 2 messages and reaches its result. In this case, a pair holds a `select`, then a `case`.
  rules: [AppTAbs, Sel, AppAbs, App1, App2, Inl, CaseL, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun U::Proc. fun z: Int@U. z) [Bob]
      (snd (select Bob Alice Stop inl[(fun X::Proc. Int@X) Bob] (select Alice Bob Again ()@Alice),
        case inl[Int@Bob -{Alice}-> Unit@Bob] 1@Bob of inl w => w | inr y => 2@Bob))
  expect:
    term: 1@Bob
    messages:
    - Bob -> Alice Stop
    - Alice -> Bob Again
- id: distilled/evaluate-222eeb5e
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only in that one has an integer and the other a type function, at the set of an arrow.
  rules: [AppTAbs, Sel, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes `Int`, ami, `in`;
    if true@`Int` then
      select `Int` ami L
      (Fun Wanted::Proc => *. ()@`Int`)
        [fun X::Proc.
          Int@X + Int@X -{X, Int@ami}->
          forall F::(Proc => Proc => *) without {X, Int@X, `Int`}. Int@ami]
    else
      select `Int` ami R
      (Fun Wanted::Proc => *. ()@`Int`)
        [fun X::Proc.
          Int@X + Int@X -{X, fun F::Proc. `in`}->
          forall F::(Proc => Proc => *) without {X, Int@X, `Int`}. Int@ami]
  expect:
    term: ()@`Int`
    messages:
    - Int -> ami L
- id: distilled/evaluate-339a8005
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only in a name, at the name of a function.
  rules: [Com, AppAbs, App2, CaseL, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun X::Proc. Int@X] Dave Alice
      (snd (case inl[Int@Bob] 4@Bob of inl x => (fun Dave: Unit@Carol with {Bob}. 3@Dave) ()@Carol
        | inr x => 2@Dave,
        case inl[Int@Bob] 4@Bob of inl x => (fun x: Unit@Carol with {Bob}. 3@Dave) ()@Carol
        | inr x => 2@Dave))
  expect:
    term: 3@Alice
    messages:
    - Dave -> Alice
- id: distilled/evaluate-2714b510
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only inside the kind of a restricted kind, which is somewhere inside the body of a function.
  rules: [Sel, Com, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then
      select Alice Bob L
      com[fun Y::Proc. Unit@Bob -{Y}-> Unit@Bob] Carol Carol
        (fun u: Unit@Bob.
          let y =
            Fun Z::Proc without {Alice, Bob, Carol} without {Alice, Bob, Carol}.
              fun v: forall G::Proc => Proc. Unit@Carol + Int@Z. v in
          u)
    else
      select Alice Bob R
      com[fun Y::Proc. Unit@Bob -{Y}-> Unit@Bob] Carol Carol
        (fun u: Unit@Bob.
          let y =
            Fun Z::Proc without {Alice, Bob, Carol}.
              fun v: forall G::Proc => Proc. Unit@Carol + Int@Z. v in
          u)
  expect:
    term: 'fun u: Unit@Bob with {Carol}. let y: forall Z::Proc without {Alice, Bob, Carol}. (forall G::Proc => Proc. Unit@Carol + Int@Z) -> forall G::Proc => Proc. Unit@Carol + Int@Z = Fun Z::Proc without {Alice, Bob, Carol} without {Alice, Bob, Carol}. fun v: forall G::Proc => Proc. Unit@Carol + Int@Z. v in u'
    messages:
    - Alice -> Bob L
- id: distilled/evaluate-963e2430
  about: The run has no messages and reaches its result. In this case, the name of a `Fun` is "w".
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun w::* without {Carol}. fun H: w. H, Fun H::* without {Carol}. fun w: H. w)
  expect:
    term: '(Fun w::* without {Carol}. fun H: w. H, Fun H::* without {Carol}. fun w: H. w)'
    messages: []
- id: distilled/evaluate-42021850
  about: The run has 1 message and reaches its result. In this case, CaseL fires under Fst, which is under MTApp1.
  rules: [AppTAbs, MTApp1, Def, Sel, AppAbs, App1, CaseL, Pair1, Pair2, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. forall T::* => *. T Int@X + T Int@X -> T Int@X + T Int@X =
      Fun X::Proc without {}. Fun T::* => *. fun x: T Int@X + T Int@X. x;
    fst ((Fun T::* without {Carol}.
      fun x: T + T.
        (f,
          if true@Carol then
            if true@Carol then select Carol Dave Right 2@Dave else select Carol Dave Go 4@Dave
          else if true@Carol then select Carol Dave Stop 3@Dave else select Carol Dave Left 1@Dave))
      [Int@Alice]
      (inl[Int@Alice] 5@Alice))
      [Bob]
      [fun T::*. forall X::Proc without {Carol, Dave, T}. Int@Alice]
      (inl[forall X::Proc without {Bob, Carol, Dave}. Int@Alice]
        (Fun X::Proc without {Bob, Carol, Dave}. 6@Alice))
  expect:
    term: inl[forall X::Proc without {Bob, Carol, Dave}. Int@Alice] (Fun X::Proc without {Bob, Carol, Dave}. 6@Alice)
    messages:
    - Carol -> Dave Right
- id: distilled/evaluate-a583b7cf
  about: The run has 1 message and reaches its result. In this case, a function name is the body of a `Fun`, which is the argument of an application.
  rules: [Com, AppAbs, App2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes x, z, x', Dave;
    def offer: forall 甲::Proc. forall x::Proc. Int@甲 -> Int@甲 =
      Fun 甲::Proc. Fun x::Proc without {}. fun `10`: Int@甲. `10`;
    let `10` =
      com[fun 甲::Proc. forall 甲::Proc. forall 甲::Proc. forall x::Proc. Int@甲 -> Int@甲] x z
        (Fun 甲::Proc. offer) in
    `10`
  expect:
    term: Fun 甲::Proc. offer
    messages:
    - x -> z
- id: distilled/evaluate-b0bcda99
  about: The run has no messages and reaches its result. In this case, the components of a pair differ only in that one has an integer and the other a process name, at the set of a restricted kind.
  rules: [AppAbs, App1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    snd (fun x: forall X::Proc without {Int@Bob, Bob}. Int@Bob. x,
      fun x: forall X::Proc without {Alice, Bob}. Int@Bob. x)
      (Fun Y::Proc without {Alice, Bob}. com[fun W::Proc. Int@W] Y Bob (let y: Int@Y = 1@Y in y))
  expect:
    term: 'Fun Y::Proc without {Alice, Bob}. com[fun W::Proc. Int@W] Y Bob (let y: Int@Y = 1@Y in y)'
    messages: []
- id: distilled/evaluate-8fb3ae16
  about: The run has 4 messages and reaches its result. In this case, the rules EqBase and PInrBody are both used.
  rules: [AppTAbs, Sel, AppAbs, App1, App2, Inr, Case, CaseR]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let y: forall X::Proc. Int@X =
      Fun X::Proc.
        let y =
          Fun T::* without {Alice, Bob} => Proc.
            fun y: (fun Y::Proc. Int@Y) (T (Int@Carol -{Carol, Dave}-> Int@Dave)). y in
        y [fun T::* without {Bob}. X] 3@X in
    case inr[(fun X::Proc. Int@X) Dave] (select Carol Alice Yes y [Dave]) of
      inl x =>
        let x = y [(fun Y::Proc. Y) Alice] in
        select Dave Carol Stop
        select Carol Bob Right
        select Carol Alice Left
        y [Bob]
    | inr x =>
      let x = y [(fun Bob::Proc. Bob) Alice] in
      select Dave Carol Yes
      select Carol Bob Left
      select Carol Alice Again
      y [Bob]
  expect:
    term: 3@Bob
    messages:
    - Carol -> Alice Yes
    - Dave -> Carol Yes
    - Carol -> Bob Left
    - Carol -> Alice Again
- id: distilled/evaluate-c9ab1589
  about: The run has 1 message and reaches its result. In this case, the branches of a `case` differ only inside the body of a function, which is somewhere inside the operand of a `snd`.
  rules: [Sel, AppAbs, App2, CaseL, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Zoë, bot, send, Heidi, 甲, `007`, 0x, Λίνα;
    let `Int` = (1@Λίνα, select 甲 甲 Stop let `Int` = ()@Zoë in let 甲 = `Int` in `Int`) in
    if true@甲 then snd (()@Zoë, let `Int` = ()@0x in select 甲 0x `007` `Int`)
    else snd (()@Zoë, let `Int` = ()@0x in select 甲 0x Stop `Int`)
  expect:
    term: ()@0x
    messages:
    - 甲 -> 0x 007
- id: distilled/evaluate-a6f3376d
  about: The run has 4 messages and reaches its result. In this case, the branches of a `case` differ, among other things, in that one has an integer and the other a variable, at the left side of a pair.
  rules: [AppTAbs, Sel, Com, AppAbs, Inl, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let u = 2147483648@Carol in
    case (Fun Z::Proc.
        select Z Dave Right inl[(fun S::*. S) (Int@Alice -{Z}-> Int@Carol)] (select Z Dave No u))
        [Bob] of
      inl x =>
        select Alice Dave Again
        com[fun X::Proc. Int@X * Int@Bob] Dave Carol
          (-9223372036854775808@Dave, -9223372036854775808@Bob)
    | inr x =>
      select Alice Dave Maybe
      case inl[Int@Dave * Unit@Carol] 9007199254740993@Dave of
        inl u =>
          select Carol Alice Go select Alice Bob Stop (-9223372036854775808@Carol, 2147483648@Bob)
      | inr x => select Carol Alice Right select Alice Bob No (u, 9007199254740992@Bob)
  expect:
    term: (-9223372036854775808@Carol, -9223372036854775808@Bob)
    messages:
    - Bob -> Dave Right
    - Bob -> Dave No
    - Alice -> Dave Again
    - Dave -> Carol
- id: distilled/evaluate-94eaca44
  about: The run has no messages and reaches its result. In this case, a unit is the body of a `Fun`, which is the body of an `inr`.
  rules: [Sel, CaseR, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inr[Int@Alice] (Fun X::Proc => * without {Alice}. ()@Alice) of
      inl x => com[fun X::Proc. Int@X] Bob Alice (com[fun X::Proc. Int@X] Alice Bob x)
    | inr x => select Bob Bob Yes snd ((1@Alice, ()@Alice), 2@Alice)
  expect:
    term: 2@Alice
    messages: []
- id: distilled/evaluate-ce167f2e
  about: The run has 5 messages and reaches its result. In this case, the branches of a `case` differ only in that one has a `snd` and the other a `fst`, at the body of a `select`.
  rules: [AppTAbs, Sel, Com, AppAbs, App2, CaseL, CaseR, Fst, Proj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun W::Proc. Int@W] Bob Alice
      (let y: Int@Alice =
        case inr[Int@Bob] 4@Bob of
          inl z => select Bob Carol Go select Bob Dave Go select Bob Alice Stop snd (5@Dave, 6@Alice)
        | inr z =>
          select Bob Carol Stop
          select Bob Dave Right
          select Bob Alice Again
          fst (fst ((Fun X::Proc without {Bob, Carol}. let u = z in ((7@X, (8@X, z)), 9@Carol))
            [Alice])) in
      let x: Int@Bob -> Int@Bob = fun y: Int@Bob with {}. y in
      case inl[Int@Alice -{Dave}-> Int@Alice] 1@Alice of inl z => select Dave Bob Yes x 2@Bob
      | inr u => select Dave Bob Right x 3@Bob)
  expect:
    term: 2@Alice
    messages:
    - Bob -> Carol Stop
    - Bob -> Dave Right
    - Bob -> Alice Again
    - Dave -> Bob Yes
    - Bob -> Alice
- id: distilled/evaluate-a84780f8
  about: The run has no messages and reaches its result. In this case, an `inr` holds a function type, then a unit.
  rules: [AppTAbs, AppAbs, App2, Inl, Case, CaseL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    let y: (Int@Bob -{Bob, Dave, Erin}-> Int@Heidi) + Unit@Heidi =
      case inl[forall Y::Proc. Unit@Y] ((Fun U::Proc. 3@U) [Grace]) of
        inl x => let z = fun u: Int@Frank. u in inr[Int@Bob -{Dave, Erin}-> Int@Heidi] ()@Heidi
      | inr y => inr[Int@Bob -{Dave, Erin}-> Int@Heidi] (let u = ()@Bob in ()@Heidi) in
    y
  expect:
    term: inr[Int@Bob -{Dave, Erin}-> Int@Heidi] ()@Heidi
    messages: []
- id: distilled/evaluate-456d1358
  about: The run has no messages and reaches its result. In this case, the components of a pair differ, among other things, in that one has an integer and the other an `inl`, at the left side of a pair.
  rules: [AppTAbs, MTApp1, Def, AppAbs, App1, Pair1, Pair2, Fst, Proj1, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. forall S::* => *. S Int@X * S Int@X -> S Int@X =
      Fun Z::Proc. Fun T::* without {} => *. fun x: (fun Y::Proc. T Int@Y * T Int@Y) Z. snd x;
    let z = fun x: (Int@Alice + Int@Alice) * (Unit@Bob + Int@Bob). fst x in
    fst (f [Bob] [fun T::*. Int@Carol] (3@Carol, 4@Carol),
      z (inl[Int@Alice] 1@Alice, inr[Unit@Bob] 2@Bob))
  expect:
    term: 4@Carol
    messages: []
- id: distilled/evaluate-6738422c
  about: The run has 1 message and reaches its result. In this case, the components of a pair differ only in that one has a unit and the other an integer, at the body of a `select`.
  rules: [Sel, Com, AppAbs, App2, Pair1, Pair2, Snd, Proj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = Fun X::Proc. fun x: Int@Alice -> Int@Bob. ()@Alice in
    let x = x in
    com[fun X::Proc. Int@X] Alice Bob
      (let x =
        Fun X::Proc.
          case true@X of
            inl x =>
              select X Alice Right
              select Alice Bob Left
              (Fun X'::Proc. select X' Bob Yes fun x: Int@X' with {X}. 1@Alice) [Bob]
          | inr x => select X Alice Go select Alice Bob Go fun x: Int@Bob with {X}. 2@Alice in
      snd (select Bob Bob Left ()@Alice, select Bob Bob Left 3@Alice))
  expect:
    term: 3@Bob
    messages:
    - Alice -> Bob
