format: 1
cases:
- id: distilled/evaluate-8c6d997e
  about: It has 626 traits that no earlier case has, such as NBAbs under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-988622df
  about: It has 841 traits that no earlier case has, such as NAmIL under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (let x: Unit@Bob = com[fun X::Proc. Unit@X] Carol Bob ()@Carol in
    Fun X::* without {Alice}.
      fun x': X.
        if true@Alice then
          select Alice Bob L
          fst (snd (let x'2 =
            Fun X::Proc.
              let x = Fun X::* without {Alice, Bob}. fun x: X + X. (x', x) in x [Int@Carol] in
          (fst (x'2 [Alice] (inr[Int@Carol] 3@Carol)), (x, x'))))
        else
          select Alice Bob R
          fst (snd (let x'2 =
            Fun X::Proc. let x = Fun X::* without {Alice}. fun x: X + X. (x', x) in x [Int@Carol] in
          (fst (x'2 [Alice] (inr[Int@Carol] 3@Carol)), (x, x')))))
      [Unit@Bob]
      (com[fun Alice::Proc. Unit@Alice] Carol Bob ()@Carol)
  expect:
    term: ()@Bob
    messages:
    - Carol -> Bob
    - Carol -> Bob
    - Alice -> Bob L
- id: distilled/evaluate-6884ee2b
  about: It has 602 traits that no earlier case has, such as NAmIR under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4b8cc3ef
  about: It has 451 traits that no earlier case has, such as NAmIR under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun T::Proc => Proc without {}.
        let y =
          Fun Y::Proc.
            (case inl[forall Y::Proc without {Y}. Int@Alice] 6@Y of inl x => 7@Bob | inr x => 4@Bob,
              snd (Fun S::(Proc => *) without {Bob, T Alice}.
                  fun y: (fun X::Proc. S (T Y)) Alice with {Alice, T, Y, S}. y,
                fun y: Int@Bob with {Alice}. 3@Y)) in
        snd (y [T Bob]) 0@Bob in
    case select Bob Bob Left inr[Int@Carol] (x [fun Y::Proc. Carol]) of
      inl y => select Carol Alice No (()@Alice, ()@Carol)
    | inr x => select Carol Alice Again (()@Alice, ()@Carol)
  expect:
    term: (()@Alice, ()@Carol)
    messages:
    - Carol -> Alice Again
- id: distilled/evaluate-5e5a1902
  about: It has 300 traits that no earlier case has, such as NDef under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-c4658f12
  about: It has 342 traits that no earlier case has, such as NRecv under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-284bc189
  about: It has 293 traits that no earlier case has, such as NProj2 under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-45f15863
  about: It has 300 traits that no earlier case has, such as NAmIIn under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes tau, null;
    let x' =
      fun x': (Unit@null -> Int@tau) * (Int@tau -{tau}-> Int@tau).
        (let `10` = Fun `2`::*. fun `10`: `2`. fst x' ()@null in `10`) [Int@tau] in
    com[fun z::Proc. Int@z + Unit@null] tau tau
      (inr[Int@tau]
        (select tau null Λίνα
        let `10` = x' (fun `10`: Unit@null with {}. 1@tau, fun `10`: Int@tau with {}. `10`) 2@tau in
        select tau tau offer
        let `2` =
          (`10`,
            snd (x', x')
              (fun `2`: (fun z::Proc. Unit@z) null with {}. `10`,
                fun `2`: (fun `2`::*. `2`) Int@tau with {}. `2`)
              `10`) in
        ()@null))
  expect:
    term: inr[Int@tau] ()@null
    messages:
    - tau -> null Λίνα
- id: distilled/evaluate-2077b07d
  about: It has 210 traits that no earlier case has, such as "a" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-80a0932d
  about: It has 216 traits that no earlier case has, such as Teq with MergeInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let y =
      select Carol Dave Go
      (fun v: Int@Carol with {}. v)
        (case (Fun W::Proc. inr[Int@W] 3@W) [Dave] of
          inl z =>
            fst (fst ((9@Carol, inr[Int@Alice] 1@Dave),
              select Alice Dave Stop inl[(fun G::*. G) Int@Alice] 6@Alice))
        | inr x =>
          fst (fst ((9@Carol, inr[Int@Alice] 1@Dave),
            select Alice Dave Stop inl[(fun T::*. T) Int@Alice] 6@Alice))) in
    y
  expect:
    term: 9@Carol
    messages:
    - Carol -> Dave Go
    - Alice -> Dave Stop
- id: distilled/evaluate-d357c4da
  about: It has 262 traits that no earlier case has, such as NSub under NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-8bc12a31
  about: It has 229 traits that no earlier case has, such as Kapp with Tfun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall W::Proc. Int@W + (forall X::* => *. X Int@W -{X}-> Int@W) =
      Fun Z::Proc.
        com[fun Z::Proc. Int@Z + (forall X::* => *. X Int@Z -{X}-> Int@Z)] Z Z
          (select Z Z Again inl[forall W::* => *. W Int@Z -{W}-> Int@Z] ((Fun X::Proc. 8@X) [Z]));
    let x = f in
    let f = (if true@Alice then f else f) [Alice] in
    let u = x [Bob] in
    let u: Int@Bob + (forall Z::* => *. Z Int@Bob -{Z}-> Int@Bob) = u in
    com[fun Y::Proc. Unit@Y] Alice Bob
      (let y = case u of inl y => let z = x in ()@Bob | inr f => let y = x in ()@Bob in ()@Alice)
  expect:
    term: ()@Bob
    messages:
    - Alice -> Bob
- id: distilled/evaluate-2bd491c9
  about: It has 247 traits that no earlier case has, such as NCaseR under NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-8fb3ae16
  about: It has 236 traits that no earlier case has, such as SKArr with Tsel.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-233ee0d3
  about: It has 155 traits that no earlier case has, such as type `lambda` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-3333193a
  about: It has 168 traits that no earlier case has, such as NDef under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-5bd9e505
  about: It has 168 traits that no earlier case has, such as type `sum` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-376e448a
  about: It has 151 traits that no earlier case has, such as "1" as the  of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes z, Carol, `1`;
    case inr[Int@z] (let w = fun w: Int@`1`. w in inl[Int@Carol] ()@z) of
      inl w =>
        snd (let w = 1@Carol in
        (Fun _::Proc.
          (Fun _::Proc.
            (inr[Int@z] (let w = fun w: Int@`1`. w in inl[Int@Carol] ()@z),
              Fun X::(* => *) without {_}. 3@_))
            [_])
          [Carol])
    | inr w =>
      snd (let w = 1@Carol in
      (Fun _::Proc. (Fun _::Proc. (()@z, Fun X::(* => *) without {_}. 2@_)) [_]) [Carol])
  expect:
    term: Fun X::(* => *) without {Carol}. 2@Carol
    messages: []
- id: distilled/evaluate-cf64ba3e
  about: It has 129 traits that no earlier case has, such as term `snd` of case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case fst (let z = 1@Alice in (inr[Int@Alice] (if true@Alice then 2@Alice else 2@Alice), z)) of
      inl y => select Alice Bob Right inr[Int@Alice] 3@Bob
    | inr x =>
      select Alice Bob Left
      select Alice Alice Right
      inr[(fun Z::Proc. Int@Z) Alice]
        (snd (case inl[Int@Bob * Unit@Bob] 4@Bob of inl z => (z, z) | inr y => (fst y, fst y)))
  expect:
    term: inr[(fun Z::Proc. Int@Z) Alice] 4@Bob
    messages:
    - Alice -> Bob Left
- id: distilled/evaluate-4d6c27e0
  about: It has 95 traits that no earlier case has, such as "X" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-45c08857
  about: It has 170 traits that no earlier case has, such as NSub under NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-5a545388
  about: It has 134 traits that no earlier case has, such as TabsT4 with MergeAmI.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Carol L
      (Fun Wanted::*. ()@Alice)
        [Int@Alice -{Alice, all}->
        Int@Alice -{fun Y::Proc without {Carol, fun Y::Proc. Carol, Bob} => *. Bob}-> Int@Carol]
    else
      select Bob Carol R
      (Fun Wanted::*. ()@Alice)
        [Int@Alice -{Alice, all}->
        Int@Alice -{fun Y::Proc without {Carol, fun Y::Proc. Alice, Bob} => *. Bob}-> Int@Carol]
  expect:
    term: ()@Alice
    messages:
    - Bob -> Carol L
- id: distilled/evaluate-730da5f8
  about: It has 158 traits that no earlier case has, such as EqApp with Tfun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-6c2867eb
  about: It has 160 traits that no earlier case has, such as term `snd` of offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e6f7a2bd
  about: It has 154 traits that no earlier case has, such as "in" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `Int`, `in`, offer;
    let offer =
      Fun x::*.
        fun offer: x.
          select `in` `in` No
          select `in` `Int` `1`
          case select `in` `Int` `1` select `in` offer z inr[Int@offer] (()@`in`, offer) of
            inl offer => select `in` `Int` 0x inr[Unit@`Int`] 0@`in`
          | inr `Int` =>
            select `in` `Int` `10`
            case select `Int` `in` z inr[x] offer of inl offer => inr[Unit@`Int`] 5@`in`
            | inr offer => inr[(fun x::*. x) Unit@`Int`] 5@`in` in
    com[fun x::Proc. Unit@`Int` + Int@x] `in` offer (offer [Int@`Int`] 0@`Int`)
  expect:
    term: inr[(fun x::*. x) Unit@`Int`] 5@offer
    messages:
    - in -> Int 1
    - in -> Int 1
    - in -> offer z
    - in -> Int 10
    - Int -> in z
    - in -> offer
- id: distilled/evaluate-9d533ff0
  about: It has 142 traits that no earlier case has, such as SKArr with TabsT1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun X::Proc.
        fun x: (forall X::Proc. Int@X) + Int@Alice * Int@X.
          let x' =
            Fun X::Proc without {Bob, X} without {Alice}.
              Fun T::* => * without {Bob, X}. fun x': T Int@X. x in
          (x, x') in
    let x' = fst (x [Alice] (inl[Int@Alice * Int@Alice] (Fun Bob::Proc. 1@Bob))) in
    if true@Alice then let x = fst (x [Bob] (inr[forall X::Proc. Int@X] (2@Alice, 3@Bob))) in (x, x')
    else let x = fst (x [Bob] (inr[forall X::Proc. Int@X] (2@Alice, 3@Bob))) in (x, x')
  expect:
    term: (inr[forall X::Proc. Int@X] (2@Alice, 3@Bob), inl[Int@Alice * Int@Alice] (Fun Bob'::Proc. 1@Bob'))
    messages: []
- id: distilled/evaluate-a537065b
  about: It has 143 traits that no earlier case has, such as NSub under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inr[Int@Bob] (let x = select Bob Alice No 5@Alice in inl[Int@Alice] 2@Bob) of
      inl x =>
        select Bob Carol Again
        (Fun X::Proc. inl[Unit@X] (case inr[Int@X] (snd (()@X, ()@X)) of inl y => ()@X | inr y => y))
          [Carol]
    | inr x =>
      select Bob Carol Yes
      inr[Unit@Carol]
        (com[fun X::Proc. Unit@X -{Bob}-> Unit@Carol] Alice Alice
          (fst (fun y: Unit@Alice with {Bob}. ()@Carol, 8@Alice))
          ((Fun X::Proc without {Bob}. com[fun Y::Proc. Unit@Y] Bob X ()@Bob) [Alice]))
  expect:
    term: false@Carol
    messages:
    - Bob -> Alice No
    - Bob -> Carol Yes
    - Bob -> Alice
- id: distilled/evaluate-8b9465ec
  about: It has 145 traits that no earlier case has, such as "10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e50bee32
  about: It has 139 traits that no earlier case has, such as NCaseR under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    let y =
      Fun H::((* without {} => * without {}) without {Alice} => *) without {}.
        fun y: H (fun R::*. R).
          if false@Alice then
            fst (fun z: H (fun R::*. R) with {H}. let u = (z, z) in z,
              fun v: H (fun G::*. G) with {H}. v)
              y
          else
            fst (fun z: (fun R::*. R) (H (fun R::*. R)) with {H}. let u = z in u,
              fun u: H (fun R::*. R) with {H}. u)
              y in
    fst (y [fun S::(* => *) without {Alice}. forall Y::Proc. Int@Y * Int@Alice]
      (Fun W::Proc. (1@W, 2@Alice))
      [Alice])
  expect:
    term: 1@Alice
    messages: []
- id: distilled/evaluate-fba00a67
  about: It has 127 traits that no earlier case has, such as term `app` of snd, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    fst (snd ((if true@Bob then
      select Bob Dave L
      select Bob Alice L
      (Fun T::*. fun x: T. Fun X::Proc. fun x': T * (T -> Unit@Bob). fun x'2: T. (snd x' x'2, (x'2, x)))
        [Int@Alice]
    else
      select Bob Dave R
      select Bob Alice R
      (Fun T::*.
        fun x: T.
          Fun X::Proc. fun x': T * (T -{T -> Unit@Bob}-> Unit@Bob). fun x'2: T. (snd x' x'2, (x'2, x)))
        [Int@Alice])
      9@Alice
      [(fun X::Proc. X) Alice]
      (7@Alice, fun x: Int@Alice with {}. ()@Bob)
      9@Alice))
  expect:
    term: 9@Alice
    messages:
    - Bob -> Dave L
    - Bob -> Alice L
- id: distilled/evaluate-c9ef8716
  about: It has 148 traits that no earlier case has, such as NSend under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-fd2e719d
  about: It has 93 traits that no earlier case has, such as Ksub with Tfun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2b23b839
  about: It has 93 traits that no earlier case has, such as "A'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-c90d0d65
  about: It has 80 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Other;
    (Fun Wanted::*. if true@Other then ()@Bob else ()@Bob)
      [forall X::((* => Proc) => *) => Proc.
        forall Y::Proc without {X (fun F::* => Proc. Int@(X (fun G::* => Proc. Unit@Bob))), X, Bob}.
          Unit@(X (fun F::* => Proc. Int@Y)) * ((Int@Y -> Int@Y) + (fun G::Proc. Int@G) Bob)]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-36ed8345
  about: It has 139 traits that no earlier case has, such as "A" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes 甲, bot, offer, ami, `λ`;
    com[fun 甲::Proc. (Int@甲 -{`λ`, ami}-> Unit@甲) * Unit@offer] bot bot
      (com[fun null::Proc. (Int@bot -{null, ami}-> Unit@bot) * Unit@offer] 甲 `λ`
        (case inr[Unit@`λ`] ()@bot of inl offer => fun `λ`: Int@bot with {甲, ami}. ()@bot
          | inr send => fun offer: Int@bot with {甲, ami}. ()@bot,
          com[fun 甲::Proc. Unit@甲] 甲 offer
            (if inl[Unit@甲] ((Fun None::Proc without {bot, ami}. ()@None) [甲]) then
              case inl[Unit@甲] (select `λ` offer A ()@甲) of inl `λ` => `λ` | inr offer => offer
            else case inl[Unit@甲] (select `λ` offer A ()@甲) of inl send => send | inr send => send)))
  expect:
    term: '(fun offer: Int@bot with {`λ`, ami}. ()@bot, ()@offer)'
    messages:
    - λ -> offer A
    - 甲 -> offer
    - 甲 -> λ
- id: distilled/evaluate-7e160674
  about: It has 64 traits that no earlier case has, such as "0x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-6b19553e
  about: It has 88 traits that no earlier case has, such as term `app` of recv, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. (forall Y::Proc. Int@X * Int@Y) -> Int@X * Int@X] Alice Alice
      (com[fun X::Proc. (forall Y::Proc. Int@X * Int@Y) -> Int@X * Int@X] Bob Alice
        (fun x: forall X::Proc. Int@Bob * Int@X.
          let y = Fun T::*. fun y: T * Int@Alice. ((fst (x [Bob]), fst y), (fst (x [Carol]), snd y)) in
          (fst (x [Carol]), fst (fst (y [Unit@Bob] (()@Bob, 8@Alice))))))
  expect:
    term: 'fun x: forall X::Proc. Int@Alice * Int@X. let y: forall T::*. T * Int@Bob -{all}-> (Int@Alice * T) * Int@Alice * Int@Bob = Fun T::*. fun y: T * Int@Bob with {all}. ((fst (x [Alice]), fst y), (fst (x [Carol]), snd y)) in (fst (x [Carol]), fst (fst (y [Unit@Alice] (()@Alice, 8@Bob))))'
    messages:
    - Bob -> Alice
- id: distilled/evaluate-89b66a4d
  about: It has 99 traits that no earlier case has, such as term `app` of var, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y = fun x: Int@Carol -{Bob}-> Int@Alice. ()@Carol in
    let z = y in
    (Fun Z::Proc.
      case inr[Int@Alice]
          (Fun T::(* => *) without {Alice}.
            fun y: T (forall T::Proc without {Carol, T} => * without {Bob, T}.
                T Alice -{Z, Alice, T}-> T Alice) with {Alice, T}.
              1@Z) of
        inl x => let x = z (fun x: Int@Carol with {Bob}. 4@Alice) in 2@Z
      | inr x => let z = z (fun y: Int@Carol with {Bob}. 4@Alice) in 3@Z)
      [Carol]
  expect:
    term: 3@Carol
    messages: []
- id: distilled/evaluate-7e2a60c7
  about: It has 112 traits that no earlier case has, such as NCaseR under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-ef0a99d2
  about: It has 106 traits that no earlier case has, such as "all" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `all`, ami;
    if true@ami then
      (Fun Wanted::*. ()@`all`)
        [(forall X::(* => *) without {Int@`all` -{ami}-> Int@`all`, fun X::Proc.
          (fun Y::Proc => *. `all`) (fun X::Proc. Int@X), Unit@ami} without {Int@`all` * Int@ami}.
          X Unit@ami) ->
        (fun Y::*. Y) Unit@`all`]
    else
      (Fun Wanted::*. ()@`all`)
        [(forall X::(* => *) without {Int@`all` -{ami}-> Int@`all`, fun X::Proc.
          (fun Y::Proc => *. `all`) (fun X::Proc. Int@X)} without {Int@`all` * Int@ami}.
          X Unit@ami) ->
        (fun Y::*. Y) Unit@`all`]
  expect:
    term: ()@`all`
    messages: []
- id: distilled/evaluate-dac0b3e5
  about: It has 98 traits that no earlier case has, such as term `app` of sub, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall W::Proc. Int@W * (Unit@W -> Int@W) =
      Fun W::Proc.
        com[fun Z::Proc. Int@Z * (Unit@Z -> Int@Z)] W W
          (5@W, fun u: Unit@W with {}. select W W Again 8@W);
    snd (f [Bob])
      ((Fun X::Proc.
        let v = snd (com[fun Z::Proc. forall W::Proc. Int@W * (Unit@W -> Int@W)] X Alice f [X]) ()@X in
        (select Carol X Right fun u: Unit@X with {Alice, Dave}. u)
          (snd (select Bob X Right select X X Stop (Fun Y::Proc. 5@Y, ()@X))))
        [Bob])
  expect:
    term: 8@Bob
    messages:
    - Bob -> Alice
    - Carol -> Bob Right
- id: distilled/evaluate-49ae136f
  about: It has 82 traits that no earlier case has, such as NBotPair under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes X', AB;
    def q: forall 甲::Proc. Int@甲 =
      Fun offer::Proc.
        case inl[forall send::Proc. Unit@send] 1@offer of inl A' => A' | inr A' => 2@offer;
    let A2 = let A10 = Fun Zoë::Proc. 3@X' in let X = A10 [AB] in (Fun send::Proc. q [AB]) [X'] in
    let X = q [AB] in
    case com[fun ami::Proc. Int@ami + Int@ami * Int@ami] X' AB (inr[Int@X'] (q [X'], q [X'])) of
      inl x => X
    | inr A10 => X
  expect:
    term: 1@AB
    messages:
    - X' -> AB
- id: distilled/evaluate-0f6ca48b
  about: It has 106 traits that no earlier case has, such as term `pair` of snd, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let v =
      Fun Y::Proc.
        (Fun H::*. fun y: H. y,
          let w = Fun F::*. fun y: Int@Y with {}. y in
          (w [Int@Alice * Unit@Bob -{Alice}-> forall X::Proc without {Alice}. Int@Carol], w)) in
    let w = snd (snd (v [Bob])) [Int@Bob] in
    let x = v [(fun X::Proc. X) Alice] in
    let y = v [Bob] in
    (w 6@Bob,
      (fst (snd (fst y [(Int@Carol -{Alice}-> Int@Bob) * Int@Carol * Int@Alice]
          (fun u: (fun S::*. S) Int@Carol with {Alice}. 3@Bob, (4@Carol, 5@Alice)))),
        fst x [forall T::*. T -> Int@Bob] (Fun S::*. fun z: S with {}. 1@Bob) [Int@Bob] 2@Bob))
  expect:
    term: (6@Bob, (4@Carol, 1@Bob))
    messages: []
- id: distilled/evaluate-4a49f886
  about: It has 112 traits that no earlier case has, such as type `sum` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e516b956
  about: It has 108 traits that no earlier case has, such as Teq with LCases.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun Y::Proc. forall G::*. G -{Y, Carol, Dave}-> G] Alice Bob
      (case (Fun S::*. fun y: S with {Bob}. y) [Int@Dave + Int@Alice * Int@Bob]
          (inl[Int@Alice * Int@Bob] 1@Dave) of
        inl x =>
          let z = Fun V::Proc without {Bob, Carol, Dave}. Fun Z::Proc. fun y: Int@Z * Int@V. 2@Dave in
          select Dave Carol Stop
          Fun S::*. fun u: S with {Alice, Carol, Dave}. u
      | inr y =>
        let w = Fun W::Proc without {Bob, Carol, Dave}. Fun U::Proc. fun x: Int@U * Int@W. 2@Dave in
        select Dave Carol Right
        Fun H::*. fun x: H with {Alice, Carol, Dave}. x)
  expect:
    term: 'Fun S::*. fun u: S with {Bob, Carol, Dave}. u'
    messages:
    - Dave -> Carol Stop
    - Alice -> Bob
- id: distilled/evaluate-9942b918
  about: It has 58 traits that no earlier case has, such as term `inl` of bot, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-34eb2ba1
  about: It has 116 traits that no earlier case has, such as Kset with EqAbs.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-ce6be023
  about: It has 89 traits that no earlier case has, such as term `fun` of inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      let x = inr[Int@Carol] 1@Bob in
      (Fun Y::(Proc => Proc) => Proc => Proc.
        let x = let y = select Bob Carol Stop select Carol Alice Left 3@Bob in y in inr[Int@Carol] x)
        [fun X::Proc => Proc. fun Alice::Proc. X Alice]
    else
      let x = inr[Int@Carol] 1@Bob in
      (Fun Y::(Proc => Proc) => Proc => Proc.
        let y = let y = select Bob Carol Go select Carol Alice Go 2@Bob in y in inr[Int@Carol] y)
        [fun Alice::Proc => Proc. fun X::Proc. Alice X]
  expect:
    term: inr[Int@Carol] 3@Bob
    messages:
    - Bob -> Carol Stop
    - Carol -> Alice Left
- id: distilled/evaluate-85a10dc9
  about: It has 70 traits that no earlier case has, such as Teq with MergeCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    if inl[(fun V::Proc. Unit@Alice) Carol] ()@Alice then
      snd (com[fun X::Proc. Int@X] Alice Dave 1@Alice,
        case inl[Int@Carol] (select Alice Carol Yes 3@Carol) of inl v => v | inr u => u)
    else
      snd (com[fun W::Proc. Int@W] Alice Dave 1@Alice,
        case inl[Int@Carol] (select Alice Carol Stop 2@Carol) of inl z => z | inr u => u)
  expect:
    term: 3@Carol
    messages:
    - Alice -> Dave
    - Alice -> Carol Yes
- id: distilled/evaluate-b06416d3
  about: It has 64 traits that no earlier case has, such as NCaseR under NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-0dbe0e32
  about: It has 47 traits that no earlier case has, such as term `pair` of sub, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      snd (com[fun X::Proc. forall T::*. T * T -> T * T -> T * T] Carol Carol,
        com[fun X::Proc. forall T::*. T * T -> T * T] Carol Carol)
        (Fun T::*. fun x: T * T. x) in
    x
  expect:
    term: 'Fun T::*. fun x: T * T. x'
    messages: []
- id: distilled/evaluate-cb5bbcbe
  about: It has 82 traits that no earlier case has, such as term `fun` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2a102215
  about: It has 68 traits that no earlier case has, such as NBotApp under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Zoë, `007`, `1`;
    def null: forall 0x::Proc. Int@0x -> Int@0x * Int@0x =
      Fun `1`::Proc without {}. fun `in`: Int@`1`. (`in`, None [`1`]);
    def None: forall Zoë::Proc. Int@Zoë = Fun Zoë::Proc. 1@Zoë;
    (snd ((fst (null [`1`] (None [`1`])), None [(fun `1`::Proc without {}. `1`) `007`]),
        (fst (null [`1`] (None [`1`])), None [(fun `1`::Proc. `1`) `007`])),
      None [Zoë])
  expect:
    term: ((1@`1`, 1@`007`), 1@Zoë)
    messages: []
- id: distilled/evaluate-5a95ea42
  about: It has 78 traits that no earlier case has, such as term `pair` of snd, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case fst ((Fun V::Proc.
        ((Fun W::Proc.
            inl[forall T::* => Proc => *.
              T (Unit@Dave * Int@W) W -{W, Dave, T}-> T (Unit@Dave * Int@W) W]
              1@V)
            [Alice],
          Fun T::*. fun x: T with {}. x))
        [Carol]) of
      inl z => z
    | inr w =>
      let v =
        snd (let z: Int@Dave * Int@Bob = (3@Dave, 4@Bob) in
        (snd (fst (w [fun F::*. fun Y::Proc. F * Int@Dave] ((()@Dave, 2@Alice), fst z))), snd z)) in
      5@Carol
  expect:
    term: 1@Carol
    messages: []
- id: distilled/evaluate-ede9c55b
  about: It has 53 traits that no earlier case has, such as "λ" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes x, X;
    (fun send: Unit@X. send,
      select X x `λ`
      let ami =
        Fun `λ`::Proc. select `λ` `λ` offer select `λ` x offer fun w: Unit@`λ`. fun `in`: Int@`λ`. w in
      let w = (if true@X then ami else ami) [X] in
      let bot = ami [X] ()@X in
      (bot 1@X, w ()@X 1@X))
  expect:
    term: '(fun send: Unit@X. send, (()@X, ()@X))'
    messages:
    - X -> x λ
    - X -> x offer
    - X -> x offer
- id: distilled/evaluate-75137bf7
  about: It has 67 traits that no earlier case has, such as 3 of term `case` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes send, bot;
    com[fun _::Proc. Unit@_] send send
      (let __proto__ =
        if snd (if true@send then ()@send else ()@send, true@send) then
          if inr[(fun V::Proc. Unit@V) send] ()@send then
            if true@send then ()@send else if false@send then ()@send else ()@send
          else ()@send
        else if true@send then if true@send then ()@send else ()@send else ()@send in
      __proto__)
  expect:
    term: ()@send
    messages: []
- id: distilled/evaluate-f479ed72
  about: It has 91 traits that no earlier case has, such as "A1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-a60c2546
  about: It has 45 traits that no earlier case has, such as term `fun` of sum, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes X', Bob;
    let 甲 =
      let 甲 =
        Fun 0x::Proc.
          Fun 0x'::*.
            fun 甲: 0x'.
              inl[0x'] (inl[0x'] (com[fun 0x::Proc. Int@0x] Bob 0x (select 0x 0x `in` 1@Bob))) in
      甲 [Bob] [Int@X'] 2@X' in
    3@Bob
  expect:
    term: 3@Bob
    messages: []
- id: distilled/evaluate-d586a984
  about: It has 64 traits that no earlier case has, such as term `fst` of case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes _1, x';
    case inl[Int@x'] (com[fun A2::Proc. Int@A2] x' x' (com[fun X::Proc. Int@X] _1 x' 1@_1)) of
      inl `2` => select x' _1 A2 com[fun A'::Proc. Int@A'] _1 _1 2@_1
    | inr `2` =>
      select x' _1 A10
      fst (case inr[Int@_1] (3@_1, 4@_1) of
        inl z => select _1 x' A10 (z, inr[Int@x'] (if true@x' then 5@_1 else 5@_1))
      | inr `10` => select _1 x' A1 (6@_1, inr[Int@x'] (fst `10`)))
  expect:
    term: 2@_1
    messages:
    - _1 -> x'
    - x' -> _1 A2
- id: distilled/evaluate-a9ae6705
  about: It has 51 traits that no earlier case has, such as term `app` of case, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let w =
      Fun V::Proc.
        Fun X::Proc.
          fun v: Int@X -> Int@X -> Int@V.
            ((if true@Bob then v else v) 1@X, fun w: Int@V with {}. com[fun Y::Proc. Int@Y] V X) in
    fst (w [Bob] [Bob] (snd (w [Bob] [Bob] (fun x: Int@Bob with {}. fun u: Int@Bob with {}. u))))
  expect:
    term: com[fun Y::Proc. Int@Y] Bob Bob
    messages: []
- id: distilled/evaluate-94a88ede
  about: It has 82 traits that no earlier case has, such as term `inl` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes 0x, `10`;
    let a = Fun tau::Proc. 2@`10` in
    case case inl[Int@`10`] (a [`10`]) of inl X' => select `10` 0x `007` inl[Int@0x + Int@`10`] 1@0x
      | inr A2 => select `10` 0x `2` inl[Int@0x + Int@`10`] 3@0x of
      inl X' =>
        (Fun V::Proc without {0x}.
          case inr[Int@0x] 1@0x of inl A1 => select 0x V `007` 8@V | inr w => select 0x V `2` 9@V)
          [`10`]
    | inr A1 =>
      (Fun `all`::Proc without {0x}.
        case snd (inr[Int@0x] 0@0x, inr[Int@0x] 1@0x) of inl w => select 0x `all` `007` 8@`all`
        | inr X' => select 0x `all` `2` 9@`all`)
        [`10`]
  expect:
    term: 9@`10`
    messages:
    - 10 -> 0x 007
    - 0x -> 10 2
- id: distilled/evaluate-014b1130
  about: It has 75 traits that no earlier case has, such as term `inl` of bot, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4c057445
  about: It has 85 traits that no earlier case has, such as SKArr with Tcom.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case let x = select Bob Bob Left 1@Alice in
      com[fun U::Proc. Int@U + Unit@Bob] Carol Alice (inl[Unit@Bob] 2@Carol) of
      inl y =>
        select Bob Carol Left
        select Bob Carol Left
        let u =
          (Fun X::Proc. Fun H::(Proc => * without {X, Bob}) without {}. fun w: H X. w) [Carol]
            [fun W::Proc. Int@Alice]
            3@Alice in
        4@Carol
    | inr v =>
      select Bob Carol Left
      select Bob Carol Left
      let u =
        (Fun Y::Proc. Fun H::(Proc => * without {Bob, Y}) without {}. fun w: H Y. w) [Carol]
          [fun W::Proc. Int@Alice]
          3@Alice in
      4@Carol
  expect:
    term: 4@Carol
    messages:
    - Carol -> Alice
    - Bob -> Carol Left
    - Bob -> Carol Left
- id: distilled/evaluate-ad24dcb3
  about: It has 33 traits that no earlier case has, such as type `ami` of app, bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Other;
    snd (Fun Wanted::((Proc => *) => Proc) => *. ()@Bob, Fun Wanted::(Proc => *) => Proc. ()@Bob)
      [fun X::Proc => *. Bob]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-15af4196
  about: It has 82 traits that no earlier case has, such as "a" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-bacaed19
  about: It has 58 traits that no earlier case has, such as type `sum` of product, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Carol;
    if true@Carol then
      (Fun Wanted::*. ()@Alice)
        [forall Y::Proc.
          forall X::* without {Carol, Unit@Alice -> Int@Y}.
            forall F::*. (fun X::Proc. Int@Carol * F) Alice + X]
    else
      (Fun Wanted::*. ()@Alice)
        [forall Y::Proc.
          forall X::* without {Carol, Unit@Alice -> Int@Y}.
            forall F::*. (fun X::Proc. Unit@Carol * F) Alice + X]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-7e6be5cd
  about: It has 49 traits that no earlier case has, such as type `sum` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, X';
    snd ((Fun X::(* => *) without {Bob, X'}.
      fun offer: X Unit@Bob.
        com[fun a::Proc. X Unit@a -> X Unit@a * X Unit@a] Bob Bob
          (fun `Int`: X Unit@Bob. (offer, `Int`)))
      [fun z::*. (z -{z}-> z) + z]
      (inr[Unit@Bob -> Unit@Bob] ()@Bob)
      (inr[Unit@Bob -> Unit@Bob] ()@Bob))
  expect:
    term: inr[Unit@Bob -> Unit@Bob] ()@Bob
    messages: []
- id: distilled/evaluate-6567c54c
  about: It has 51 traits that no earlier case has, such as term `fun` of unit, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes x';
    (case inr[Unit@x'] (1@x', ()@x') of
        inl bot =>
          case select x' x' null inr[Unit@x'] (bot, bot) of inl `all` => let w = bot in inr[Int@x'] 2@x'
          | inr send => let `all` = bot in inl[Int@x'] 3@x'
      | inr w => inl[Int@x'] (fst w),
      case inl[Int@x'] 4@x' of inl bot => 5@x' | inr `Int` => `Int`)
  expect:
    term: (inl[Int@x'] 1@x', 5@x')
    messages: []
- id: distilled/evaluate-935fe659
  about: It has 53 traits that no earlier case has, such as NSend under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2c7f0605
  about: It has 80 traits that no earlier case has, such as NRecv under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes a, None;
    com[fun `10`::Proc. Int@`10` + Int@`10`] None a
      (case inr[Unit@a]
          (fun `10`: Int@a with {}.
            (fun x': forall 甲::Proc. Int@甲 with {}. ()@None) (Fun `1`::Proc. 0@`1`)) of
        inl `2` => (Fun `10`::Proc. (Fun `1`::Proc. let z = `2` in inl[Int@`1`] 9@`1`) [`10`]) [None]
      | inr _1 =>
        inr[Int@None]
          (let z = (com[fun `1`::Proc. Int@`1`] a None 5@a, _1 7@a) in
          fst (fst (com[fun `λ`::Proc. (Int@`λ` * (Unit@`λ` + Int@`λ`)) * (Int@`λ` -> Int@`λ`)] a None
            ((7@a, inl[(fun `10`::Proc. Int@`10`) a] ()@a), fun `2`: Int@a with {}. `2`)))))
  expect:
    term: inr[Int@a] 7@a
    messages:
    - a -> None
    - a -> None
    - None -> a
- id: distilled/evaluate-9cb7de6e
  about: It has 54 traits that no earlier case has, such as "Ken" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
    let z =
      Fun Z::Proc.
        Fun U::Proc.
          fun x: Int@U -{Z}-> Unit@U + Int@U.
            (x 3@U, fun u: Int@Z with {U}. inl[Int@Z] (select U Z Right (Fun W::Proc. ()@W) [Z])) in
    fst (z [Ivan] [Erin] (snd (z [Erin] [Ivan] (fun v: Int@Ivan with {Erin}. inr[Unit@Ivan] v))))
  expect:
    term: inl[Int@Erin] ()@Erin
    messages:
    - Ivan -> Erin Right
- id: distilled/evaluate-2af6a763
  about: It has 68 traits that no earlier case has, such as Kall with MergeCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-1a283edb
  about: It has 57 traits that no earlier case has, such as type `lambda` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-d088fe27
  about: It has 42 traits that no earlier case has, such as SKArr with PCaseBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes tau, 甲;
    (Fun Wanted::(* => * without {all}) => * without {all}. if true@tau then ()@tau else ()@tau)
      [fun Y::* => * without {forall X::Proc.
        (fun Y::(Proc => Proc) => Proc => Proc. Int@X) (fun X::Proc => Proc. X), 甲}.
        Y (Y Unit@tau)]
  expect:
    term: ()@tau
    messages: []
- id: distilled/evaluate-eb22b3d9
  about: It has 41 traits that no earlier case has, such as term `pair` of case, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let v =
      Fun H::*.
        inr[Int@Alice + Int@Alice] ((Fun F::*. fun x: (fun G::*. G) F with {}. x) [Int@Bob] 1@Bob) in
    let u: (Int@Alice + Int@Alice) + Int@Bob = v [Int@Bob] in
    let z = v [Int@Bob] in
    (if true@Bob then u else u, z)
  expect:
    term: (inr[Int@Alice + Int@Alice] 1@Bob, inr[Int@Alice + Int@Alice] 1@Bob)
    messages: []
- id: distilled/evaluate-8cbd6df0
  about: It has 68 traits that no earlier case has, such as term `inl` of unit, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
        (fun v: Int@Y with {}. ()@Y, (inr[Int@Y] (snd (2@Bob, 3@Bob)), 3@Bob)))
        [Alice]))
  expect:
    term: 3@Bob
    messages: []
- id: distilled/evaluate-9bc012bb
  about: It has 71 traits that no earlier case has, such as term `app` of select, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if select Alice Alice Left inr[Unit@Alice] (select Bob Bob Left ()@Alice) then
      case inr[Int@Alice] 0@Alice of
        inl x =>
          fst ((select Alice Bob Go fun y: Int@Alice with {Bob}. 9007199254740993@Alice) x, 1@Bob)
      | inr x =>
        fst ((select Alice Bob Go fun y: Int@Alice with {Bob}. 9007199254740993@Alice) x, 1@Bob)
    else
      case inr[Int@Alice] 0@Alice of
        inl x => fst ((select Alice Bob Right fun y: (fun T::*. T) Int@Alice with {Bob}. y) x, 1@Bob)
      | inr x => fst ((fun y: (fun T::*. T) Int@Alice with {Bob}. y) x, 1@Bob)
  expect:
    term: 0@Alice
    messages: []
- id: distilled/evaluate-6aa9d6bc
  about: It has 61 traits that no earlier case has, such as 3 of term `inr` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A', a;
    com[fun _1::Proc.
      forall x'::*.
        (Int@_1 -> Int@a) + (forall X'::*. X' -{_1}-> X') -> Unit@a + (forall X'::*. X' -> X')] A' A'
      (Fun x'::*.
        fun 甲: (Int@A' -> Int@a) + (forall X'::*. X' -{A'}-> X').
          inr[(fun _1::Proc. Unit@_1) a]
            (Fun X'::*.
              case inr[Int@a] (inr[(fun _1::Proc. Unit@_1) a] 7@a) of
                inl Λίνα => fun `λ`: X' with {}. `λ`
              | inr Λίνα => fun `λ`: X' with {}. `λ`))
  expect:
    term: 'Fun x''::*. fun 甲: (Int@A'' -> Int@a) + (forall X''::*. X'' -{A''}-> X''). inr[(fun _1::Proc. Unit@_1) a] (Fun X''::*. case inr[Int@a] (inr[(fun _1::Proc. Unit@_1) a] 7@a) of inl Λίνα => fun `λ`: X''. `λ` | inr Λίνα => fun `λ`: X''. `λ`)'
    messages: []
- id: distilled/evaluate-dc1cc330
  about: It has 66 traits that no earlier case has, such as term `fun` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x: (fun X::Proc. forall Y::Proc. forall T::Proc => *. T Y * Int@X -{Alice, Carol}-> Int@Y) Bob =
      Fun X::Proc.
        Fun T::Proc => *.
          fun x: T X * Int@Bob.
            com[fun X::Proc. Int@X] Bob X
              (case fst (true@X, (1@Alice, 2@Carol)) of inl y => snd x | inr y => snd x) in
    let y =
      x [Carol] [fun X::Proc. Int@X -{Bob, Carol}-> Int@X]
        (fst ((fun x: Int@Carol with {Bob}. x, 3@Bob), 4@Alice)) in
    x [(fun X::Proc. X) Alice] [fun X::Proc. Int@X] (5@Alice, 6@Bob)
  expect:
    term: 6@Alice
    messages:
    - Bob -> Carol
    - Bob -> Alice
- id: distilled/evaluate-b6ff3c9b
  about: It has 52 traits that no earlier case has, such as 3 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    snd ((Fun X::Proc.
      let x =
        fun x: Unit@X with {}.
          Fun Y::Proc. Fun X::Proc => * without {Alice, Carol, X, Y, all} => Proc => Proc. (1@Y, x) in
      let y =
        x (select Carol Dave Right ()@X) [X] [fun X::Proc. fun X::* without {all}. fun X::Proc. X] in
      x ()@X [X])
      [Alice]
      [fun X::Proc. fun X::* without {all}. fun X::Proc. X])
  expect:
    term: ()@Alice
    messages:
    - Carol -> Dave Right
- id: distilled/evaluate-8a8469f2
  about: It has 47 traits that no earlier case has, such as 5 of term `pair` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    ((let x = Fun T::*. fun x: T + Int@Bob. x in
        select Carol Carol Right
        ((x [Int@Carol], x),
          (select Bob Bob Go
            fun y: Int@Carol.
              fun z: Int@Alice -{Bob}-> Int@Alice. select Alice Carol Go (1@Bob, z 2@Alice),
            ()@Carol)),
        ()@Bob),
      inr[Int@Carol] 3@Alice)
  expect:
    term: '((((fun x: Int@Carol + Int@Bob. x, Fun T::*. fun x: T + Int@Bob. x), (fun y: Int@Carol. fun z: Int@Alice -{Bob}-> Int@Alice with {Carol}. select Alice Carol Go (1@Bob, z 2@Alice), ()@Carol)), ()@Bob), inr[Int@Carol] 3@Alice)'
    messages: []
- id: distilled/evaluate-5959d494
  about: It has 53 traits that no earlier case has, such as "2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-db582508
  about: It has 61 traits that no earlier case has, such as NCaseR under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-dc836efd
  about: It has 63 traits that no earlier case has, such as type `forall` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      case com[fun X::Proc. Int@X + (forall Y::Proc. Unit@X)] Alice Alice
          (inr[Int@Alice] (Fun X::Proc. ()@Alice)) of
        inl x => ()@Bob
      | inr x => com[fun X::Proc. Unit@X] Alice Bob (x [Alice]) in
    let y =
      fun y: (fun T::*. T) (Int@Bob * Int@Bob) with {}.
        snd ((Fun T::*.
          snd ((fun z: Int@Bob with {}. (fst (if true@Bob then y else y), fun u: T with {}. u)) 4@Bob))
          [(Int@Bob -> Int@Bob) * Int@Bob]
          (fun z: Int@Bob with {}. z, 9@Bob)) in
    (y (0@Bob, 2@Bob), x)
  expect:
    term: (9@Bob, ()@Bob)
    messages:
    - Alice -> Bob
- id: distilled/evaluate-5b1b4670
  about: It has 42 traits that no earlier case has, such as type `arrow` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::*. ()@Alice)
        [forall X::* without {Alice}. (X -{X}-> X -> X) * (forall F::Proc. Unit@Alice -{Bob}-> X)],
      (Fun Wanted::*. ()@Alice)
        [forall X::* without {Alice}.
          (X -{X}-> X -> X) * (forall F::Proc. Unit@Alice -{Bob, Unit@Alice -{Bob}-> X}-> X)])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-3ce911ed
  about: It has 51 traits that no earlier case has, such as "send" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, A2;
    com[fun z::Proc. forall AB::Proc. Int@AB] A2 A2
      (Fun z::Proc.
        if true@A2 then let 0x = select z z here 1@z in fst (let `007` = select A2 z Yes 0x in 2@z, 0x)
        else
          if true@A2 then
            let 0x = select z z here 1@z in fst (let `007` = select A2 z here 3@z in 2@z, 0x)
          else let 0x = select z z here 1@z in fst (let `007` = select A2 z send 0x in 2@z, 0x))
  expect:
    term: 'Fun z::Proc. if true@A2 then (fun 0x: Int@z with {A2}. fst (let `007`: Int@z = select A2 z Yes 0x in 2@z, 0x)) (select z z here 1@z) else if true@A2 then (fun 0x: Int@z with {A2}. fst (let `007`: Int@z = select A2 z here 3@z in 2@z, 0x)) (select z z here 1@z) else (fun 0x: Int@z with {A2}. fst (let `007`: Int@z = select A2 z send 0x in 2@z, 0x)) (select z z here 1@z)'
    messages: []
- id: distilled/evaluate-293a513b
  about: It has 56 traits that no earlier case has, such as term `inl` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun Y::Proc. Int@Y + Int@Y + Int@Y] Bob Alice
      (inl[Int@Bob + Int@Bob]
        (let y =
          (let v = (fun v: Int@Bob with {Alice}. 1@Bob, inr[Int@Bob] 2@Bob) in
            let y = snd v in
            (case inr[Int@Alice] 3@Alice of inl x => select Alice Bob Go 4@Alice
              | inr u => select Alice Bob Left select Alice Bob Left u,
              5@Bob),
            ((Fun W::Proc. select Bob Bob Left 6@W) [Alice], 7@Bob)) in
        snd (fst y)))
  expect:
    term: inl[Int@Alice + Int@Alice] 5@Alice
    messages:
    - Alice -> Bob Left
    - Alice -> Bob Left
    - Bob -> Alice
- id: distilled/evaluate-78d321b8
  about: It has 50 traits that no earlier case has, such as term `app` of app, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (fst ((let z: Int@Alice = 9223372036854775807@Alice in
      fun x: (forall Y::Proc without {Bob, Carol} => Proc. Int@Alice) * (Int@Carol + Unit@Carol).
        com[fun Z::Proc. Int@Z * Int@Z] Alice Carol (fst x [fun Y::Proc without {Bob}. Y], z))
        (Fun Y::Proc without {Bob, Carol} => Proc. -1@Alice, inr[Int@Carol] ()@Carol)),
      select Bob Carol Right 9007199254740993@Bob)
  expect:
    term: (-1@Carol, 9007199254740993@Bob)
    messages:
    - Alice -> Carol
    - Bob -> Carol Right
- id: distilled/evaluate-875418b8
  about: It has 72 traits that no earlier case has, such as term `app` of fst, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc.
        ((Int@X * Int@X -> Int@X * Int@X) -> Int@X) *
        ((Int@X -> Int@X -> Int@X) -> Int@X -> Int@X -> Int@X) =
      Fun X::Proc.
        (select X X Go fun w: Int@X * Int@X -> Int@X * Int@X. snd (w (1@X, 2@X)),
          fun x: Int@X -> Int@X -> Int@X. x);
    fst (f [Alice])
      (snd (let u = f in
      case select Bob Alice No inr[(fun H::*. H) Int@Alice] 3@Alice of
        inl x =>
          select Alice Bob Right
          (com[fun Z::Proc. Int@Z] Bob Alice, fun z: Int@Alice * Int@Alice with {}. z)
      | inr x =>
        select Alice Bob Go
        (fun y: (fun W::Proc. Int@W) Bob with {}. x, fun v: Int@Alice * Int@Alice with {}. v)))
  expect:
    term: 2@Alice
    messages:
    - Bob -> Alice No
    - Alice -> Bob Go
- id: distilled/evaluate-c9ec332a
  about: It has 39 traits that no earlier case has, such as term `inl` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-b5a9b60c
  about: It has 48 traits that no earlier case has, such as "Dave'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    (Fun S::(Proc => *) => *.
      fun y: (fun Z::Proc. S (fun Dave::Proc. Int@Dave * Int@Dave -> Int@Dave -{Z}-> Unit@Dave)) Erin.
        snd (fun x: S (fun Dave::Proc. Int@Dave * Int@Dave -> Int@Dave -{S}-> Unit@Dave) * Int@Erin. y,
          fun x: S (fun Dave::Proc. Int@Dave * Int@Dave -> Int@Dave -{Erin}-> Unit@Dave) * Int@Erin. y))
      [fun Dave::Proc => *. Int@Erin]
  expect:
    term: 'fun y: (fun Z::Proc. (fun Dave::Proc => *. Int@Erin) (fun Dave::Proc. Int@Dave * Int@Dave -> Int@Dave -{Z}-> Unit@Dave)) Erin with {fun Dave::Proc => *. Int@Erin}. snd (fun x: (fun Dave::Proc => *. Int@Erin) (fun Dave::Proc. Int@Dave * Int@Dave -> Int@Dave -{fun Dave::Proc => *. Int@Erin}-> Unit@Dave) * Int@Erin. y, fun x: (fun Dave::Proc => *. Int@Erin) (fun Dave::Proc. Int@Dave * Int@Dave -> Int@Dave -{Erin}-> Unit@Dave) * Int@Erin. y)'
    messages: []
- id: distilled/evaluate-5c8e274e
  about: It has 35 traits that no earlier case has, such as term `ami` of app, var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-3e643f1b
  about: It has 47 traits that no earlier case has, such as type `sum` of sum, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Carol;
    if true@Carol then
      (Fun Wanted::Proc => *. ()@Bob)
        [fun Y::Proc.
          ((forall X::(* => Proc without {}) => Proc without {Bob, Y}. Int@Carol) +
          (Int@Y -{Y}-> Int@Bob)) +
          Int@Y]
    else
      (Fun Wanted::Proc => *. ()@Bob)
        [fun Y::Proc.
          ((forall X::(* => * without {}) => Proc without {Bob, Y}. Int@Carol) +
          (Int@Y -{Y}-> Int@Bob)) +
          Int@Y]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-ff609584
  about: It has 39 traits that no earlier case has, such as 2 of type `unit` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, `all`, send;
    ((Fun Wanted::Proc. ()@Carol)
        [(fun X::* without {Unit@((fun X::* without {Unit@send} without {Carol}.
          Carol) Unit@`all`)} without {Carol}.
          Carol) Unit@`all`],
      (Fun Wanted::Proc. ()@Carol) [(fun X::* without {Unit@send} without {Carol}. Carol) Unit@`all`])
  expect:
    term: (()@Carol, ()@Carol)
    messages: []
- id: distilled/evaluate-c8678e86
  about: It has 64 traits that no earlier case has, such as EqAbs with PFstBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-d74bdeb0
  about: It has 55 traits that no earlier case has, such as term `inr` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun T::* => *.
      fun x: (fun X::Proc. T Int@X + T Int@X) Carol. let y = let y = x in y in let z = y in y)
      [fun T::*. T * T * T]
      (case inl[(fun X::Proc. forall T::*. Int@Carol) Alice] 1@Bob of
        inl x =>
          inr[Int@Carol * Int@Carol * Int@Carol]
            (let y = fun y: (fun X::Proc. Int@X) Alice with {}. ()@Bob in (2@Carol, (3@Carol, 4@Carol)))
      | inr x =>
        inl[Int@Carol * Int@Carol * Int@Carol] (5@Carol, (snd (6@Carol, 7@Carol), x [Int@Carol])))
  expect:
    term: inr[Int@Carol * Int@Carol * Int@Carol] (2@Carol, (3@Carol, 4@Carol))
    messages: []
- id: distilled/evaluate-fcb2eb63
  about: It has 54 traits that no earlier case has, such as type `sum` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then
      select Alice Bob L
      (Fun Wanted::*. ()@Alice)
        [((Unit@Alice -> Unit@Bob) -> Int@Bob * Int@Bob) -{fun X::*. Bob}->
        Unit@Alice * Unit@Alice + (fun Y::* => *. Unit@Bob) (fun X::*. X)]
    else
      select Alice Bob R
      (Fun Wanted::*. ()@Alice)
        [((Unit@Alice -{Carol, fun Y::Proc. fun F::Proc. Y, Bob}-> Unit@Bob) ->
        Int@Bob * Int@Bob) -{fun X::*. Bob}->
        Unit@Alice * Unit@Alice + (fun Y::* => *. Unit@Bob) (fun X::*. X)]
  expect:
    term: ()@Alice
    messages:
    - Alice -> Bob L
- id: distilled/evaluate-66449bb0
  about: It has 43 traits that no earlier case has, such as NCaseR under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    inr[forall W::Proc. Int@W]
      (case snd (select Bob Alice Go inr[Int@Bob] (inr[Int@Bob] 1@Bob),
          select Bob Alice Go inr[Int@Bob] 1@Bob) of
        inl z => select Bob Alice Left select Alice Carol Left com[fun Z::Proc. Int@Z] Alice Carol
      | inr y => select Bob Alice Right select Alice Carol Right com[fun X::Proc. Int@X] Alice Carol)
  expect:
    term: inr[forall W::Proc. Int@W] (com[fun X::Proc. Int@X] Alice Carol)
    messages:
    - Bob -> Alice Go
    - Bob -> Alice Go
    - Bob -> Alice Right
    - Alice -> Carol Right
- id: distilled/evaluate-d67688e6
  about: It has 52 traits that no earlier case has, such as 3 of term `inl` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-6d25c5a2
  about: It has 35 traits that no earlier case has, such as MergeApp.1 failing with MergeAbs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-aad9fc42
  about: It has 64 traits that no earlier case has, such as "here" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `Int`, here, tau, ami;
    (let None =
        (Fun `all`::Proc.
          Fun `in`::Proc.
            snd ((Fun V::Proc.
              (Fun here'::Proc without {V, tau}. ()@`all`, com[fun here'::Proc. Int@here'] V tau 1@V))
              [ami]))
          [tau]
          [(fun `in`::Proc. tau) here] in
      com[fun `all`::Proc. Int@`all`] tau here None,
      let None =
        (Fun `all`::Proc.
          Fun `in`::Proc.
            snd ((Fun V::Proc.
              (Fun here'::Proc without {V}. ()@`all`, com[fun here'::Proc. Int@here'] V tau 1@V))
              [ami]))
          [tau]
          [(fun `in`::Proc. tau) here] in
      com[fun `all`::Proc. Int@`all`] tau here None)
  expect:
    term: (1@here, 1@here)
    messages:
    - ami -> tau
    - tau -> here
    - ami -> tau
    - tau -> here
- id: distilled/evaluate-24b984f7
  about: It has 41 traits that no earlier case has, such as "z" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, z;
    if false@z then
      (select z z z select z Bob a fun AB: (fun V::Proc. Int@z) Bob with {Bob, Unit@z}. inl[Int@z] AB)
        1@z
    else
      if true@z then
        (select z z z select z Bob A1 fun AB: (fun bot::*. bot) Int@z with {Bob}. inl[Int@z] AB) 1@z
      else (select z z z select z Bob x fun w: (fun V::Proc. Int@V) z with {Bob}. inl[Int@z] w) 1@z
  expect:
    term: inl[Int@z] 1@z
    messages:
    - z -> Bob A1
- id: distilled/evaluate-66421af3
  about: It has 57 traits that no earlier case has, such as EqAbs with Tfun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. forall T::Proc => *. T X + T X -> T X + T X =
      Fun X::Proc. Fun T::Proc => *. fun x: T X + T X. x;
    f [Bob] [fun X::Proc. (Unit@X + Int@X) + (forall Y::Proc without {Bob} without {Bob}. Int@Y)]
      (com[fun X::Proc.
        ((Unit@X + Int@X) + (forall Y::Proc without {X}. Int@Y)) +
        (Unit@X + Int@X) + (forall Y::Proc without {X}. Int@Y)] Alice Bob
        (inr[(fun T::*. T) ((Unit@Alice + Int@Alice) + (forall X::Proc without {Alice}. Int@X))]
          (inr[Unit@Alice + Int@Alice] (Fun X::Proc without {Alice}. 6@X))))
  expect:
    term: inr[(fun T::*. T) ((Unit@Bob + Int@Bob) + (forall X::Proc without {Bob}. Int@X))] (inr[Unit@Bob + Int@Bob] (Fun X::Proc without {Bob}. 6@X))
    messages:
    - Alice -> Bob
- id: distilled/evaluate-9a7e5f93
  about: It has 58 traits that no earlier case has, such as NCho under NInl under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (if false@Carol then
      case inl[forall T::*. T -> T]
          (select Carol Alice Right select Alice Bob Left Fun T::*. fun x: T with {}. x) of
        inl x => x
      | inr x => x
    else
      if true@Carol then
        case inl[forall T::*. T -> T]
            (select Carol Alice Left select Alice Bob Right Fun T::*. fun x: T with {}. x) of
          inl x => x
        | inr x => x
      else
        case inl[forall T::*. T -> T]
            (select Carol Alice Right select Alice Bob Left Fun T::*. fun x: T with {}. x) of
          inl x => x
        | inr x => x)
      [Int@Carol]
      8@Carol
  expect:
    term: 8@Carol
    messages:
    - Carol -> Alice Left
    - Alice -> Bob Right
- id: distilled/evaluate-2d0285b2
  about: It has 56 traits that no earlier case has, such as EqAbs with PAppBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (let x: Int@Alice -{Carol}-> Int@Bob =
      fun x: Int@Alice with {Carol}. com[fun X::Proc. Int@X] Carol Bob 2@Carol in
    fun x': Int@Carol -{Alice, Carol}-> Unit@Alice.
      case snd (inl[(fun X::Proc. Int@X + Int@Alice) Bob] (x 5@Alice),
          inl[(fun X::Proc. (Int@Alice -{Int@X}-> Int@Bob) + Int@Alice) Bob] (x 5@Alice)) of
        inl x => select Alice Carol Right (Fun X::Proc. fst (2@X, (8@X, x))) [Bob]
      | inr x' => select Alice Carol Left x 7@Alice)
      (fun x: Int@Carol with {}. com[fun X::Proc. Unit@X] Carol Alice ()@Carol)
  expect:
    term: 2@Bob
    messages:
    - Carol -> Bob
    - Carol -> Bob
    - Alice -> Carol Right
- id: distilled/evaluate-fbfc8fdc
  about: It has 37 traits that no earlier case has, such as term `case` of inr, inr, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4b6329e8
  about: It has 34 traits that no earlier case has, such as NSend under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan;
    ((()@Dave, 0@Frank),
      (inr[Unit@Frank -{Carol, Heidi}-> Int@Frank]
          (com[fun X::Proc. Int@X -{all}-> Int@Grace] Ivan Heidi (fun x: Int@Ivan with {all}. 5@Grace)),
        com[fun X::Proc. Int@X] Bob Carol 4@Bob))
  expect:
    term: '((()@Dave, 0@Frank), (inr[Unit@Frank -{Carol, Heidi}-> Int@Frank] (fun x: Int@Heidi with {all}. 5@Grace), 4@Carol))'
    messages:
    - Ivan -> Heidi
    - Bob -> Carol
- id: distilled/evaluate-888ed1f2
  about: It has 59 traits that no earlier case has, such as Tfun with MergeFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X = Fun X::Proc without {}. let x = 1@X in x;
    let x = let x = f in x [Bob] in
    if false@Alice then
      if false@Alice then
        fst (select Alice Bob Go select Alice Carol Go inr[Int@Carol] 5@Bob, inr[Int@Carol] 2@Bob)
      else fst (select Alice Bob Yes select Alice Carol Yes inl[Int@Bob] 3@Carol, inr[Int@Carol] 2@Bob)
    else
      if false@Alice then
        fst (select Alice Bob Stop select Alice Carol Again inl[Int@Bob] (f [Carol]),
          inr[Int@Carol] 2@Bob)
      else
        fst (select Alice Bob Again select Alice Carol Right inl[Int@Bob] 4@Carol, inr[Int@Carol] 2@Bob)
  expect:
    term: inl[Int@Bob] 4@Carol
    messages:
    - Alice -> Bob Again
    - Alice -> Carol Right
- id: distilled/evaluate-525722f9
  about: It has 57 traits that no earlier case has, such as Noff under NApp1 under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    fst (snd ((Fun T::*.
      fun x: T.
        ((Fun S::*. fun y: S with {}. y) [forall X::Proc without {Alice}. T]
            (Fun X::Proc without {Alice}. x),
          Fun S::*.
            case (Fun F::* without {}. fun y: F with {}. y) [T + Int@Bob] (inl[Int@Bob] x) of
              inl y => select Bob Alice Right fun z: (fun F::*. F) S with {}. y
            | inr y => select Bob Alice Left fun z: S with {}. x))
      [Int@Alice * (Int@Alice -{Alice, Bob}-> Int@Alice)]
      (1@Alice, fun x: Int@Alice with {Bob}. x))
      [Unit@Alice -{Bob}-> Int@Alice]
      (fun x: Unit@Alice with {Bob}. 2@Alice))
  expect:
    term: 1@Alice
    messages:
    - Bob -> Alice Right
- id: distilled/evaluate-189de85a
  about: It has 32 traits that no earlier case has, such as term `app` of case, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-c759229d
  about: It has 26 traits that no earlier case has, such as Tfun with PCaseBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `all`, Bob;
    def q: forall a::Proc. Int@a * Int@a = Fun a::Proc. (1@a, -2@a);
    let tau = (case inr[Int@Bob] 2147483648@Bob of inl tau => tau | inr tau => tau, Fun a::Proc. q) in
    fst tau
  expect:
    term: 2147483648@Bob
    messages: []
- id: distilled/evaluate-3760f780
  about: It has 50 traits that no earlier case has, such as NSub under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    fst (fun y: Int@Bob with {}. y,
      let v = Fun F::*. fun y: F. fun z: F. Fun G::* without {Bob, F} without {Bob}. fun u: G. z in
      com[fun Y::Proc. Int@Y] Alice Bob
        ((Fun T::*. fun u: (fun S::*. S) T. u) [Int@Alice]
          (com[fun X::Proc. Int@X] Bob Alice (com[fun X::Proc. Int@X] Alice Bob 1@Alice))))
      (com[fun W::Proc. Int@W] Alice Bob
        (select Alice Bob Stop
        select Alice Alice Go
        fst (com[fun U::Proc. Int@U * Unit@Bob] Alice Alice (snd (2@Bob, (3@Alice, ()@Bob))))))
  expect:
    term: 3@Bob
    messages:
    - Alice -> Bob
    - Bob -> Alice
    - Alice -> Bob
    - Alice -> Bob Stop
    - Alice -> Bob
- id: distilled/evaluate-237260c9
  about: It has 24 traits that no earlier case has, such as term `inl` of unit, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def ping: forall X::Proc. forall Y::Proc. Unit@Y = Fun X::Proc. Fun Y::Proc. select X Y Ping ()@Y;
    inl[Unit@Alice] (ping [Alice] [Bob], ping [Bob])
  expect:
    term: inl[Unit@Alice] (()@Bob, Fun Y::Proc. select Bob Y Ping ()@Y)
    messages:
    - Alice -> Bob Ping
- id: distilled/evaluate-11bdb29c
  about: It has 54 traits that no earlier case has, such as term `app` of sub, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    let x =
      Fun T::(* => Proc => * without {Alice, Bob, Dave, Erin, Frank} without {Bob}) without {Alice, Frank}.
        fun x: T ((Unit@Alice -{Alice, Dave}-> Unit@Alice) -{Bob, Frank}-> forall X::Proc. Unit@X) Bob.
          fun y: Int@Erin + Int@Frank. x in
    com[fun X::Proc.
      forall T::(* => Proc => * without {X, Bob, Dave, Erin, Frank}) without {X, Frank}.
        T ((Unit@X -{Dave}-> Unit@X) -> forall Y::Proc. Unit@Y) Bob ->
        Int@Erin + Int@Frank -> T ((Unit@X -{Dave}-> Unit@X) -> forall Y::Proc. Unit@Y) Bob] Alice Carol
      x
  expect:
    term: 'Fun T::(* => Proc => * without {Carol, Bob, Dave, Erin, Frank} without {Bob}) without {Carol, Frank}. fun x: T ((Unit@Carol -{Carol, Dave}-> Unit@Carol) -{Bob, Frank}-> forall X::Proc. Unit@X) Bob. fun y: Int@Erin + Int@Frank. x'
    messages:
    - Alice -> Carol
- id: distilled/evaluate-cc76a96a
  about: It has 36 traits that no earlier case has, such as SKArr with EqAbs.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-7efeb8bc
  about: It has 40 traits that no earlier case has, such as term `inl` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes offer, send, bot;
    let A10 = (2@offer, 8@offer) in
    Fun 甲::*.
      fun X: 甲.
        case inl[甲 + Unit@offer] X of
          inl A10 =>
            let A1 = X in
            select offer send `in`
            select offer bot `all`
            select offer send `in`
            case inl[甲] X of inl A1 => A10 | inr X => A10
        | inr A10 => let A1 = X in select offer send `Int` select offer bot null X
  expect:
    term: 'Fun 甲::*. fun X: 甲 with {bot, offer, send}. case inl[甲 + Unit@offer] X of inl A10 => (fun A1: 甲 with {bot, offer, send}. select offer send `in` select offer bot `all` select offer send `in` case inl[甲] X of inl A1 => A10 | inr X => A10) X | inr A10 => (fun A1: 甲 with {bot, offer, send}. select offer send `Int` select offer bot null X) X'
    messages: []
- id: distilled/evaluate-15756fb8
  about: It has 35 traits that no earlier case has, such as term `inr` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case let x = ()@Alice in inr[Int@Alice] (select Alice Alice Go 1@Alice) of
      inl x => inr[(fun X::Proc. Unit@X) Bob] (let y = Fun X::Proc. fun y: Unit@X. y in 2@Bob)
    | inr x =>
      inr[(fun X::Proc. Unit@X) Bob]
        (let y = Fun X::Proc. fun y: Unit@X. snd (select Alice Alice Go 1@Alice, y) in 2@Bob)
  expect:
    term: inr[(fun X::Proc. Unit@X) Bob] 2@Bob
    messages: []
- id: distilled/evaluate-b1ef008a
  about: It has 24 traits that no earlier case has, such as "Home" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Home, Other;
    snd (Fun Wanted::*. ()@Home, Fun Wanted::*. Fun Wanted::*. ()@Home)
      [forall Y::*. forall F::((* => *) => Proc) => Proc. Y + Y * (forall X::Proc. Unit@X)]
  expect:
    term: Fun Wanted'::*. ()@Home
    messages: []
- id: distilled/evaluate-7a80b873
  about: It has 39 traits that no earlier case has, such as NBotPair under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    snd (snd (snd ((Fun T::* without {Bob}.
      fun x: T. fun y: Int@Bob. fun z: T. let x' = select Alice Bob Yes z in (x', (y, (z, x))))
      [Int@Alice]
      (com[fun X::Proc. Int@X] Alice Alice 1@Alice)
      ((Fun T::*. fun x: T with {}. x) [Int@Bob] 2@Bob)
      (snd (fst (select Bob Bob Yes (3@Alice, (4@Bob, 4@Bob))),
        fst (select Bob Bob Yes (3@Alice, (4@Bob, 5@Bob))))))))
  expect:
    term: 1@Alice
    messages:
    - Alice -> Bob Yes
- id: distilled/evaluate-0c712a35
  about: It has 59 traits that no earlier case has, such as term `inl` of unit, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, 0x, 甲;
    let X': (Int@0x * Unit@0x) *
      (forall bot::Proc. (Int@Carol -{甲}-> Bool@bot) + (Int@Carol -{甲}-> Bool@bot)) =
      (((Fun Zoë::(* => *) without {甲} without {0x}. fun X': Zoë Int@0x * Zoë Int@0x. 4@0x)
            [fun Zoë::*. Zoë]
            (5@0x, 6@0x),
          ()@0x),
        Fun bot::Proc without {}.
          (Fun ami::Proc without {甲}. Fun Zoë::*. fun X': Zoë + Zoë. X') [Carol]
            [Int@Carol -{Carol, 甲}-> Bool@bot]
            (inl[Int@Carol -{甲}-> Bool@bot]
              (fun X': Int@Carol with {甲}. inl[Unit@bot] (snd (()@bot, ()@bot))))) in
    fun A': forall bot::Proc. Int@bot + Int@甲. com[fun bot::Proc. Int@bot] Carol 甲
  expect:
    term: 'fun A'': forall bot::Proc. Int@bot + Int@甲. com[fun bot::Proc. Int@bot] Carol 甲'
    messages: []
- id: distilled/evaluate-08d7afbe
  about: It has 55 traits that no earlier case has, such as term `fun` of var, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let z =
      Fun Y::Proc.
        snd (Fun X::*.
            fun y: X.
              inr[X]
                (fun x: Int@Bob with {Alice}.
                  (Fun X::* without {}. fun z: X with {Alice}. fun x: X with {}. x) [Int@Bob] 1@Bob),
          Fun X::*.
            fun y: X.
              inr[X]
                (fun x: Int@Bob with {Alice}.
                  (Fun X::* without {}. fun x: X with {}. x) [Int@Bob] 1@Bob)) in
    let x = z in
    (fun x: Int@Carol with {Alice, Bob}. x,
      select Bob Bob Left
      (Fun X::*. fun z: X with {Alice}. snd (2@Alice, z)) [Unit@Bob -> Int@Carol]
        (fun x: Unit@Bob with {}. 3@Carol))
  expect:
    term: '(fun x: Int@Carol with {Alice, Bob}. x, fun x: Unit@Bob. 3@Carol)'
    messages: []
- id: distilled/evaluate-13e17fa6
  about: It has 45 traits that no earlier case has, such as "1" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4f61e77f
  about: It has 48 traits that no earlier case has, such as term `pair` of offer, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A1, A', __proto__;
    com[fun X::Proc. Int@X * (Int@A1 -{X}-> Int@A1)] A' __proto__
      (fst (select A' A1 A1
        snd (case inr[Int@__proto__]
            (if true@__proto__ then select __proto__ A1 L fun a: Int@__proto__ with {A1}. a
            else select __proto__ A1 R fun a: Int@__proto__ with {A1}. a) of
          inl X => (Fun AB::Proc. 9@A', (5@A', fun AB: Int@__proto__ with {A'}. AB))
        | inr AB => (Fun A::Proc. 9@A', (5@A', fun a: Int@__proto__ with {A'}. a)))),
        fun X: Int@A1 with {A'}. snd (inr[Int@A'] 1@A', X))
  expect:
    term: '(5@__proto__, fun X: Int@A1 with {__proto__}. snd (inr[Int@__proto__] 1@__proto__, X))'
    messages:
    - A' -> A1 A1
    - __proto__ -> A1 L
    - A' -> __proto__
- id: distilled/evaluate-5e5d9912
  about: It has 22 traits that no earlier case has, such as "_" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes 0x, Λίνα, 甲;
    snd (case true@0x of inl `007` => select 0x Λίνα _ (()@0x, 1@Λίνα)
    | inr `007` => select 0x Λίνα X' (`007`, 2@Λίνα))
  expect:
    term: 1@Λίνα
    messages:
    - 0x -> Λίνα _
- id: distilled/evaluate-d31af2cd
  about: It has 44 traits that no earlier case has, such as type `sum` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Bob then
      (Fun Wanted::*. ()@Alice)
        [forall X::(* => Proc without {Alice, Bob}) => Proc.
          forall Y::Proc without {X}.
            (Unit@Alice -{X, Alice}-> Int@Y) * (forall F::Proc without {X}. Int@Y)]
    else
      (Fun Wanted::*. ()@Alice)
        [forall X::(* => Proc without {Alice, Bob}) => Proc.
          forall Y::Proc without {X}.
            (Unit@Alice -{X, Alice}-> Int@Y) *
            (forall F::Proc without {Alice, Y} without {Y, Bob}. Int@Y)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-cb457e24
  about: It has 36 traits that no earlier case has, such as term `case` of inr, bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e5e0ae8f
  about: It has 40 traits that no earlier case has, such as type `sum` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      fun x: (fun X::Proc. Int@X) Bob with {}. Fun X::Proc. com[fun X::Proc. Int@X] Carol X 1@Carol in
    Fun T::*.
      fun y: T.
        fst (snd (fst ((Fun X::Proc.
          Fun S::*.
            fun z: S + S.
              ((z, (x 2@Bob [Bob], y)),
                inl[Int@X + T] (select X Carol Maybe let x = y in select Alice X Go ()@Alice)))
          [Bob]
          [Int@Alice]
          (inr[Int@Alice] 3@Alice))))
  expect:
    term: 'Fun T::*. fun y: T with {all}. fst (snd (fst ((Fun X::Proc. Fun S::*. fun z: S + S with {all}. ((z, ((let x: (fun X::Proc. Int@X) Bob = 2@Bob in Fun X::Proc. com[fun X::Proc. Int@X] Carol X 1@Carol) [Bob], y)), inl[Int@X + T] (select X Carol Maybe (fun x: T with {X}. select Alice X Go ()@Alice) y))) [Bob] [Int@Alice] (inr[Int@Alice] 3@Alice))))'
    messages: []
- id: distilled/evaluate-0020328a
  about: It has 54 traits that no earlier case has, such as "m" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def h: forall T::*. T -> T * T -> (T + T) * T * T =
      Fun T::* without {}. fun x: T. fun y: T * T. (f [T] (inl[T] (snd y)), (fst y, x));
    def f: forall T::*. T + T -> T + T = Fun T::*. fun x: T + T. x;
    def m: forall T::*. T -> T + T = Fun T::* without {}. fun x: (fun S::*. S) T. f [T] (inr[T] x);
    def p: forall T::*. T -> (T + T) * (T -> T) =
      Fun T::* without {}. fun x: T. (inr[T] x, fun y: T with {}. x);
    (()@Carol,
      com[fun X::Proc.
        ((Int@Bob + Int@Bob) * (Int@X + Int@X)) * (forall T::*. T -> (T + T) * (T -> T))] Alice Alice
        ((m [Int@Bob] 2@Bob, fst (p [Int@Alice] 1@Alice)), p))
  expect:
    term: '(()@Carol, ((inr[Int@Bob] 2@Bob, inr[Int@Alice] 1@Alice), Fun T::* without {}. fun x: T. (inr[T] x, fun y: T. x)))'
    messages: []
- id: distilled/evaluate-24402d17
  about: It has 29 traits that no earlier case has, such as term `choose` of var, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-470e3524
  about: It has 27 traits that no earlier case has, such as term `ami` of app, snd, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun Wanted::(* => Proc) without {fun X::* => Proc. fun F::*. F + F}. snd (()@Alice, ()@Alice))
      [(fun Y::(Proc without {Int@Alice} => Proc) without {}.
        fun X::*. Bob) (fun X::Proc without {Int@Alice}. Carol)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-4c0c7350
  about: It has 51 traits that no earlier case has, such as term `inl` of int, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if false@Alice then
      case inl[Int@Bob]
          (snd (0@Bob,
            snd ((Fun X::Proc. 256@X) [Bob], select Alice Bob Go select Alice Bob Right 256@Bob))) of
        inl x => x
      | inr x => x
    else
      if true@Alice then
        case inl[Int@Bob]
            (snd (0@Bob,
              snd ((Fun X::Proc. 256@X) [Bob], select Alice Bob Right 9223372036854775807@Bob))) of
          inl x => x
        | inr x => x
      else
        case inl[Int@Bob]
            (snd (0@Bob,
              snd ((Fun X::Proc. 256@X) [Bob], select Alice Bob Go select Alice Bob Left 0@Bob))) of
          inl x => x
        | inr x => x
  expect:
    term: 9223372036854775807@Bob
    messages:
    - Alice -> Bob Right
- id: distilled/evaluate-4abe1658
  about: It has 34 traits that no earlier case has, such as term `pair` of inl, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Z::Proc. forall W::Proc => *. W Z -> Int@Z =
      Fun Y::Proc without {}. Fun Z::Proc => *. fun x: Z Y. 1@Y;
    (2@Carol,
      (inl[Int@Alice -> Int@Carol]
          (f [Bob] [fun X::Proc. Int@Carol * Int@X * Unit@X] (3@Carol, (4@Bob, ()@Bob))),
        select Carol Alice Stop fun y: Int@Carol with {}. (5@Bob, 6@Alice)))
  expect:
    term: '(2@Carol, (inl[Int@Alice -> Int@Carol] 1@Bob, fun y: Int@Carol. (5@Bob, 6@Alice)))'
    messages:
    - Carol -> Alice Stop
- id: distilled/evaluate-d2996def
  about: It has 28 traits that no earlier case has, such as term `case` of inl, int, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A1;
    if false@A1 then case (Fun bot::Proc. inr[Int@bot] 8@bot) [A1] of inl A2 => A2 | inr A10 => A10
    else
      if true@A1 then 8@A1
      else
        if false@A1 then
          case (Fun tau::Proc. inr[Int@tau] 8@tau) [A1] of inl null => null | inr null => null
        else 2@A1
  expect:
    term: 8@A1
    messages: []
- id: distilled/evaluate-dd30d2c4
  about: It has 34 traits that no earlier case has, such as term `inl` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (((select Alice Bob Left 4@Carol, inr[Int@Bob] 5@Alice), Fun X::Proc without {Carol}. 7@X),
      (let x = 5@Carol in inl[Unit@Carol] x,
        (if true@Carol then select Carol Bob L com[fun X::Proc. forall X::Proc. Int@X] Alice Carol
        else select Carol Bob R com[fun X::Proc. forall X::Proc. Int@X] Alice Carol)
          (Fun X::Proc. 5@X)))
  expect:
    term: (((4@Carol, inr[Int@Bob] 5@Alice), Fun X::Proc without {Carol}. 7@X), (inl[Unit@Carol] 5@Carol, Fun X::Proc. 5@X))
    messages:
    - Alice -> Bob Left
    - Carol -> Bob L
    - Alice -> Carol
- id: distilled/evaluate-27f8c642
  about: It has 25 traits that no earlier case has, such as term `app` of snd, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inr[Int@Alice] ()@Bob of inl y => fun v: Int@Bob with {}. v
    | inr z =>
      snd (com[fun V::Proc. Int@V -{all}-> Int@V] Alice Bob, com[fun V::Proc. Int@V -> Int@V] Alice Bob)
        (fun x: Int@Alice with {}. x)
  expect:
    term: 'fun x: Int@Bob. x'
    messages:
    - Alice -> Bob
- id: distilled/evaluate-517c3b90
  about: It has 26 traits that no earlier case has, such as type `sum` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun X::(* => * without {}) without {Bob}. fun x: X (Int@Bob * Int@Bob * Int@Alice) + Int@Alice. x)
      [fun X::*. X * (X + Int@Alice)]
      (inr[(Int@Bob * Int@Bob * Int@Alice) * (Int@Bob * Int@Bob * Int@Alice + Int@Alice)] 8@Alice)
  expect:
    term: inr[(Int@Bob * Int@Bob * Int@Alice) * (Int@Bob * Int@Bob * Int@Alice + Int@Alice)] 8@Alice
    messages: []
- id: distilled/evaluate-97e0e62c
  about: It has 39 traits that no earlier case has, such as type `arrow` of forall, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Carol;
    if true@Alice then
      (Fun Wanted::*. ()@Alice)
        [forall X::* => Proc.
          (forall F::*. forall Y::* without {Alice, X}. F) -{X (Unit@Alice -> Int@Alice), X}->
          (forall Y::*. Y) -{X, all}-> Int@(X Int@Carol)]
    else
      (Fun Wanted::*. ()@Alice)
        [forall X::* => Proc.
          (forall F::*. forall Y::* without {Alice, X}. F) -{X ((forall Y::*. Y) -> Int@Alice), X}->
          (forall Y::*. Y) -{X, all}-> Int@(X Int@Carol)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-6e84c87f
  about: It has 34 traits that no earlier case has, such as term `inr` of int, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-cb8bf703
  about: It has 28 traits that no earlier case has, such as term `fun` of int, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def h: forall X::Proc. Int@X = Fun X::Proc. (let x: Int@X = 1@X in f) [(fun X::Proc. X) X] 2@X;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X. x;
    fst (snd (snd (let x: Int@Alice = h [Alice] in (h, ((f [Bob], (x, h [Alice])), (h [Bob], x))))))
  expect:
    term: 2@Bob
    messages: []
- id: distilled/evaluate-33702204
  about: It has 26 traits that no earlier case has, such as type `product` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-69ab1122
  about: It has 38 traits that no earlier case has, such as "2'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-8c114efd
  about: It has 28 traits that no earlier case has, such as "Zoë" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-53b8ee1c
  about: It has 40 traits that no earlier case has, such as term `inr` as the body of term `offer` as the else of term `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-75543bc8
  about: It has 45 traits that no earlier case has, such as "z'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-caaabe08
  about: It has 45 traits that no earlier case has, such as term `fun` of sum, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-6714ca72
  about: It has 28 traits that no earlier case has, such as "X" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-22d63436
  about: It has 51 traits that no earlier case has, such as EqAll with MergeAbs.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-392b7979
  about: It has 19 traits that no earlier case has, such as type `app` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Carol;
    snd (Fun Wanted::(* => *) => Proc. ()@Alice, Fun Wanted::(* => * => Proc) => Proc. ()@Alice)
      [fun Y::* => * => Proc. Y Int@Carol Int@Alice]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-bc09e440
  about: It has 32 traits that no earlier case has, such as NDef under NFst under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-866462ca
  about: It has 44 traits that no earlier case has, such as TabsT3 with PInlBody.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-1eaa206b
  about: It has 30 traits that no earlier case has, such as MergeAmI with PComSelf.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-13d5bb21
  about: It has 40 traits that no earlier case has, such as 3 of term `offer` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    def f: forall X::Proc. forall Z::Proc. (Int@Z * Int@X -> Unit@Z * Unit@Z) -> Unit@X * Int@Z =
      Fun X::Proc. Fun W::Proc. fun x: Int@W * Int@X -{W}-> Unit@W * Unit@W. (()@X, 1@W);
    com[fun U::Proc. forall Z::Proc. Int@U * Unit@Z + Int@Z] Bob Erin
      (Fun X::Proc.
        inr[Int@Bob * Unit@X]
          (select Alice Erin Right
          case inr[Int@X] (select X Erin Again 2@X) of inl x => select X Erin Yes x
          | inr w => select X Erin Left select X Erin Again 3@X))
  expect:
    term: Fun X::Proc. inr[Int@Erin * Unit@X] (select Alice Bob Right case inr[Int@X] (select X Bob Again 2@X) of inl x => select X Bob Yes x | inr w => select X Bob Left select X Bob Again 3@X)
    messages:
    - Bob -> Erin
- id: distilled/evaluate-82f1af1f
  about: It has 43 traits that no earlier case has, such as term `pair` of def, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Y::Proc. forall X::Proc. Bool@Y -> Int@Y -{X}-> Int@Y =
      Fun Y::Proc.
        Fun X::Proc.
          fun x: Bool@Y.
            fun h: Int@Y with {X}.
              if x then select Y X Right let h = f [Y] [X] false@Y h in h else select Y X Left h;
    def h: forall X::Proc.
        Int@X -> (forall Y::Proc. forall X::Proc. Bool@Y -> Int@Y -{X}-> Int@Y) * Int@X =
      Fun Y::Proc.
        fun x: Int@Y.
          com[fun X::Proc. (forall Y::Proc. forall X::Proc. Bool@Y -> Int@Y -{X}-> Int@Y) * Int@X] Y Y
            (f, x);
    let h = (snd (h [Alice] 1@Alice), f) in h
  expect:
    term: '(1@Alice, Fun Y::Proc. Fun X::Proc. fun x: Bool@Y. fun h: Int@Y with {X}. if x then select Y X Right let h: Int@Y = f [Y] [X] false@Y h in h else select Y X Left h)'
    messages: []
- id: distilled/evaluate-3008506e
  about: It has 47 traits that no earlier case has, such as "V" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun S::*.
        fun z: (fun U::Proc. S + Unit@U) Alice.
          (let v: (Int@Bob -{Alice, Bob}-> Int@Bob) + Int@Alice =
            snd (9@Alice, inl[Int@Alice] (fun y: Int@Bob with {Alice}. y)) in
          Fun G::((Proc => *) => Proc => *) without {S}.
            fun x: G (fun Y::Proc. Int@Y) Alice + G (fun V::Proc. Int@V) Alice. z)
            [fun R::Proc => *. R]
            (com[fun W::Proc. Int@W + Int@W] Bob Alice (inl[Int@Bob] 10@Bob)) in
    (if true@Alice then x [Int@Bob * (Int@Bob + Int@Alice)] else x [Int@Bob * (Int@Bob + Int@Alice)])
      (inr[Int@Bob * (Int@Bob + Int@Alice)] (com[fun W::Proc. Unit@W] Bob Alice ()@Bob))
  expect:
    term: inr[Int@Bob * (Int@Bob + Int@Alice)] ()@Alice
    messages:
    - Bob -> Alice
    - Bob -> Alice
- id: distilled/evaluate-313979b8
  about: It has 25 traits that no earlier case has, such as Com under Inr under Case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun X::Proc.
        com[fun Bob::Proc. Int@Bob] Bob X (case inl[Int@X] 1@X of inl x => 2@Bob | inr x => 3@Bob) in
    case inr[Int@Alice] (x [Alice]) of inl x' => (x [Alice], x [Alice])
    | inr x' => ((if true@Alice then x else x) [Alice], x [Alice])
  expect:
    term: (2@Alice, 2@Alice)
    messages:
    - Bob -> Alice
    - Bob -> Alice
    - Bob -> Alice
- id: distilled/evaluate-f33a25e3
  about: It has 28 traits that no earlier case has, such as type `arrow` of int, process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Carol;
    if true@Bob then
      (Fun Wanted::(Proc => Proc) without {Carol, Int@Carol -{Carol, fun Y::Proc. Unit@Bob, Bob}->
      Int@Carol}.
        ()@Bob)
        [fun Y::Proc. Y]
    else
      (Fun Wanted::(Proc => Proc) without {Carol, Int@Carol -{Carol, fun Y::Proc. Unit@Carol, Bob}->
      Int@Carol}.
        ()@Bob)
        [fun Y::Proc. Y]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-71777fb6
  about: It has 26 traits that no earlier case has, such as term `case` of inl, type-app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then
      (Fun S::*. select Alice Carol Left fun u: (fun R::*. R) (Int@Carol * Int@Carol) with {}. u)
        [Unit@Bob]
        (7@Carol, 4@Carol)
    else
      (Fun S::*. select Alice Carol Go fun w: Int@Carol * Int@Carol with {Alice}. w) [Unit@Bob]
        (7@Carol, 4@Carol)
  expect:
    term: (7@Carol, 4@Carol)
    messages:
    - Alice -> Carol Left
- id: distilled/evaluate-183d85a6
  about: It has 37 traits that no earlier case has, such as NProj1 under NFst under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun X::Proc.
        (Fun Y::*.
          fun y: Y + Int@Alice.
            case inr[Unit@Bob] (6@X, 9@Bob) of inl y => fun x: Int@X with {}. select X X Right 9@X
            | inr x => fun y: Int@X with {}. y)
          [Int@X]
          (inl[Int@Alice]
            (fst (fst (snd ((fun x: Unit@Alice with {}.
              ((7@Bob, 4@Alice), ((6@X, fun x: Int@Bob with {}. x), fun y: Int@X with {}. y)))
              ()@Alice)))))
          ((let y = 7@X in fun y: Int@X with {}. y) 7@X) in
    x [Bob]
  expect:
    term: 7@Bob
    messages: []
- id: distilled/evaluate-060c0c63
  about: It has 36 traits that no earlier case has, such as NCho under NSnd under NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-cf068305
  about: It has 20 traits that no earlier case has, such as term `ami` of app, fst, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Zoë, Carol, bot;
    let A' =
      Fun here::Proc. ((1@Carol, 2@bot), (select bot bot tau 3@Zoë, Fun `all`::Proc. ()@`all`)) in
    (A' [Carol], (Fun `all`::* => * without {}. fst (A' [Carol]), A'))
  expect:
    term: (((1@Carol, 2@bot), (3@Zoë, Fun `all`::Proc. ()@`all`)), (Fun `all`::* => * without {}. fst ((Fun here::Proc. ((1@Carol, 2@bot), (select bot bot tau 3@Zoë, Fun `all`::Proc. ()@`all`))) [Carol]), Fun here::Proc. ((1@Carol, 2@bot), (select bot bot tau 3@Zoë, Fun `all`::Proc. ()@`all`))))
    messages: []
- id: distilled/evaluate-61ac94f5
  about: It has 41 traits that no earlier case has, such as term `app` of var, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan;
    let x = Fun T::*. fun x: T + T. x in
    let y = x [(forall T::*. T -{Dave}-> T) + Int@Bob + Int@Frank] in
    let z: (Int@Carol + Int@Grace * Int@Bob) + Int@Carol + Int@Grace * Int@Bob ->
      (Int@Carol + Int@Grace * Int@Bob) + Int@Carol + Int@Grace * Int@Bob =
      x [Int@Carol + Int@Grace * Int@Bob] in
    (z (inr[Int@Carol + Int@Grace * Int@Bob] (inr[Int@Carol] (0@Grace, 0@Bob))),
      y
        (inl[(forall T::*. T -{Dave}-> T) + Int@Bob + Int@Frank]
          (inl[Int@Bob + Int@Frank] (Fun T::*. fun u: T with {Dave}. u))))
  expect:
    term: '(inr[Int@Carol + Int@Grace * Int@Bob] (inr[Int@Carol] (0@Grace, 0@Bob)), inl[(forall T::*. T -{Dave}-> T) + Int@Bob + Int@Frank] (inl[Int@Bob + Int@Frank] (Fun T::*. fun u: T with {Dave}. u)))'
    messages: []
- id: distilled/evaluate-1430bacf
  about: It has 28 traits that no earlier case has, such as Tfun with MergeAmI.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `2`, _, _1;
    def `1`: forall x::Proc. Unit@x -> Int@x = Fun X'::Proc. fun X: Unit@X'. 1@X';
    snd ((Fun X'::Proc. Fun X::*. fun a: X * X. (`1` [`2`], snd a)) [_1] [forall A2::Proc. Unit@A2]
      (if true@`2` then select `2` _1 L (Fun A10::Proc. ()@A10, Fun x::Proc. ()@x)
      else select `2` _1 R (Fun A10::Proc. ()@A10, Fun x::Proc. ()@x)))
      [_]
  expect:
    term: ()@_
    messages:
    - 2 -> _1 L
- id: distilled/evaluate-1536013b
  about: It has 33 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the body of `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, A1, A10;
    if true@A10 then
      if true@A10 then
        case inr[Int@A1] (select A10 Carol z select A10 A1 X' 9@A1) of inl X' => X' | inr X' => X'
      else case inr[Int@A1] (select A10 Carol _ select A10 A1 x 3@A1) of inl X' => X' | inr X' => X'
    else
      if true@A10 then case inr[Int@A1] (select A10 A1 _ 7@A1) of inl X' => X' | inr X' => X'
      else case inr[Int@A1] (select A10 Carol X' select A10 A1 _ 7@A1) of inl X' => X' | inr X' => X'
  expect:
    term: 9@A1
    messages:
    - A10 -> Carol z
    - A10 -> A1 X'
- id: distilled/evaluate-fdf1b295
  about: It has 38 traits that no earlier case has, such as term `app` of app, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-934a4e20
  about: It has 37 traits that no earlier case has, such as term `pair` of recv, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-f4e628d4
  about: It has 35 traits that no earlier case has, such as term `inl` of ami, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-6377297b
  about: It has 22 traits that no earlier case has, such as "Home" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Home, Other;
    ((Fun Wanted::Proc => Proc. ()@Home)
        [fun Y::Proc. (fun X::Proc without {Home} => Proc. Y) (fun F::Proc. F)],
      (Fun Wanted::Proc => Proc. ()@Home)
        [fun Y::Proc. (fun X::Proc without {Y} => Proc. Y) (fun F::Proc. F)])
  expect:
    term: (()@Home, ()@Home)
    messages: []
- id: distilled/evaluate-c3ee8d59
  about: It has 24 traits that no earlier case has, such as type `app` as the body of type `forall` as the body of type `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Home, Other;
    if true@Home then
      (Fun Wanted::*. ()@Home)
        [forall X::Proc. forall F::Proc. (fun X::*. X) ((Int@X -{X, all}-> Int@X) * Int@F * Int@X)]
    else
      (Fun Wanted::*. ()@Home)
        [forall X::Proc. forall F::Proc. (fun X::*. X) ((Int@X -{X}-> Int@X) * Int@F * Int@X)]
  expect:
    term: ()@Home
    messages: []
- id: distilled/evaluate-ca363fa7
  about: It has 30 traits that no earlier case has, such as term `pair` of def, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes bot, `λ`, Zoë;
    def ami: forall z::Proc. (Int@z + Unit@z) * (forall z::Proc. Int@z + Unit@z) =
      Fun `2`::Proc without {}. (`λ` [`2`], `λ`);
    def `λ`: forall `2`::Proc. Int@`2` + Unit@`2` = Fun `2`::Proc. inr[Int@`2`] ()@`2`;
    let `in` = fst (ami [`λ`]) in
    let null = snd (snd (ami, ami) [bot]) [(fun z::Proc. z) Zoë] in
    (`in`, (ami [`λ`], (null, `λ` [(fun `2`::Proc. `2`) bot])))
  expect:
    term: (inr[Int@`λ`] ()@`λ`, ((inr[Int@`λ`] ()@`λ`, Fun `2`::Proc. inr[Int@`2`] ()@`2`), (inr[Int@Zoë] ()@Zoë, inr[Int@bot] ()@bot)))
    messages: []
- id: distilled/evaluate-40de24e4
  about: It has 21 traits that no earlier case has, such as "tau" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes AB, A10, Carol;
    case (Fun `Int`::Proc. select Carol `Int` tau inl[Int@`Int`] 2@`Int`) [AB] of
      inl ami => fst (3@AB, com[fun `Int`::Proc. Int@`Int`] Carol AB)
    | inr ami => fst (3@AB, com[fun `Int`::Proc. Int@`Int`] Carol AB)
  expect:
    term: 3@AB
    messages:
    - Carol -> AB tau
- id: distilled/evaluate-2265ee0d
  about: It has 41 traits that no earlier case has, such as silent CaseL on type `var` None as the other of term `inl` in its left.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Alice L
      (Fun X::*.
        fun x: X.
          case inl[X] x of inl y => let x = x in 3@Alice
          | inr y => let x = x in com[fun X::Proc. Int@X] Bob Alice (select Alice Bob Right 4@Bob))
        [Int@Bob]
        ((Fun X::*. fun x: (fun X::*. X) X with {}. x) [Int@Bob] 5@Bob)
    else
      select Bob Alice R
      (Fun X::*.
        fun x: X.
          case inl[X] x of inl y => let x = x in 3@Alice
          | inr y => let x = x in com[fun X::Proc. Int@X] Bob Alice (select Bob Alice Right 4@Bob))
        [Int@Bob]
        ((Fun X::*. fun x: (fun X::*. X) X with {}. x) [Int@Bob] 5@Bob)
  expect:
    term: 3@Alice
    messages:
    - Bob -> Alice L
- id: distilled/evaluate-1dc1e6d4
  about: It has 29 traits that no earlier case has, such as Sel under Fst under Inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let v =
      (Fun W::Proc.
        let x =
          inr[Int@W -> Int@Alice]
            (if true@Bob then inl[Int@Bob] (fst (select W W Stop 2@W, inl[Int@W] 7@Alice))
            else inl[Int@Bob] (fst (select W W Stop 2@W, inl[Int@W] 6@Alice))) in
        let y = x in
        x)
        [(fun V::Proc. V) Bob] in
    let w = ()@Alice in
    let x = Fun Y::Proc. 9@Y in
    fun y: Int@Bob. (w, (y, x [Bob]))
  expect:
    term: 'fun y: Int@Bob with {all}. (()@Alice, (y, (Fun Y::Proc. 9@Y) [Bob]))'
    messages: []
- id: distilled/evaluate-0b2672de
  about: It has 40 traits that no earlier case has, such as term `app` of var, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-f049f3de
  about: It has 26 traits that no earlier case has, such as MergeAmI.2 failing with MergeFst.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inl[Int@Alice] ((fun x: Unit@Alice * Int@Bob with {}. 8@Alice) (()@Alice, 4@Bob)) of
      inl x =>
        fst ((Fun X::Proc.
          snd ((0@X, inr[(fun T::*. T) Unit@Bob] 8@Bob), (0@X, inr[(fun T::*. T) Unit@Bob] 9@Bob)))
          [Alice])
    | inr x => fst ((Fun X::Proc. (0@X, inr[(fun T::*. T) Unit@Bob] 8@Bob)) [Alice])
  expect:
    term: 0@Alice
    messages: []
- id: distilled/evaluate-7629cbfe
  about: It has 27 traits that no earlier case has, such as "W'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun Y::Proc.
      forall X::Proc.
        forall Z::Proc => *.
          Z X ->
          (Z X * Int@Y) * Z X * Int@X -> forall W::Proc. Int@W -> (Z X * Int@Y) * Z X * Int@X] Alice Bob
      (Fun W::Proc.
        Fun Bob::Proc => *.
          fun y: Bob W.
            let z = fun z: (Bob W * Int@Alice) * Bob W * Int@W. Fun W::Proc. fun u: Int@W. z in z)
  expect:
    term: 'Fun W::Proc. Fun Bob''::Proc => *. fun y: Bob'' W. let z: (Bob'' W * Int@Bob) * Bob'' W * Int@W -> forall W''::Proc. Int@W'' -> (Bob'' W * Int@Bob) * Bob'' W * Int@W = fun z: (Bob'' W * Int@Bob) * Bob'' W * Int@W. Fun W''::Proc. fun u: Int@W''. z in z'
    messages:
    - Alice -> Bob
- id: distilled/evaluate-1bd07037
  about: It has 35 traits that no earlier case has, such as term `app` of sub, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes bot, Dave, `Int`, ami;
    def A1: forall _::Proc. Unit@_ * Unit@_ = Fun `1`::Proc. (()@`1`, ()@`1`);
    com[fun x'::Proc.
      Unit@x' *
      (forall `10`::Proc. Unit@`10` * Unit@`10`) * (forall X'::Proc. Unit@X' * Unit@X')] `Int` bot
      (fst (A1 [`Int`]),
        (com[fun X'::Proc. forall _::Proc. Unit@_ * Unit@_] Dave ami
            (if true@ami then select ami `Int` L select ami Dave L A1
            else select ami `Int` R select ami Dave R A1),
          com[fun _1::Proc. forall x'::Proc. Unit@x' * Unit@x'] ami bot A1))
  expect:
    term: (()@bot, (Fun `1`::Proc. (()@`1`, ()@`1`), Fun `1`::Proc. (()@`1`, ()@`1`)))
    messages:
    - ami -> Int L
    - ami -> Dave L
    - Dave -> ami
    - ami -> bot
    - Int -> bot
- id: distilled/evaluate-bd2db764
  about: It has 35 traits that no earlier case has, such as NBotApp under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Unit@X = Fun X::Proc. let x = Fun Y::*. fun x: Y * Y. 1@X in ()@X;
    (f,
      case inl[Int@Bob] 8@Carol of
        inl x =>
          select Carol Alice Again
          inl[Int@Alice]
            ((Fun X::* without {}. fun x: (fun Y::Proc. X) Bob with {}. x) [Unit@Carol] (f [Carol]))
      | inr x =>
        select Carol Alice Go
        select Bob Bob Right
        snd (com[fun X::Proc. (forall X::Proc. Int@X) * (Unit@Carol + Int@X)] Bob Alice
          (Fun X::Proc. 0@X, inl[Int@Bob] ()@Carol)))
  expect:
    term: '(Fun X::Proc. let x: forall Y::*. Y * Y -> Int@X = Fun Y::*. fun x: Y * Y. 1@X in ()@X, inl[Int@Alice] ()@Carol)'
    messages:
    - Carol -> Alice Again
- id: distilled/evaluate-a3a6970c
  about: It has 38 traits that no earlier case has, such as "q" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-52cb3f2a
  about: It has 41 traits that no earlier case has, such as NBotPair under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-34b1e771
  about: It has 21 traits that no earlier case has, such as type `lambda` as the function of type `app` as the domain of type `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Carol L (Fun Wanted::*. ()@Alice) [(fun Y::Proc. Int@Y * Int@Alice) Bob -> Int@Carol]
    else
      select Bob Carol R (Fun Wanted::*. ()@Alice) [(fun Y::Proc. Int@Bob * Int@Alice) Bob -> Int@Carol]
  expect:
    term: ()@Alice
    messages:
    - Bob -> Carol L
- id: distilled/evaluate-1cd1fb90
  about: It has 21 traits that no earlier case has, such as term `inl` of bot, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-7fc1cf57
  about: It has 34 traits that no earlier case has, such as term `inr` of app, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes a, Carol, __proto__;
    let tau =
      Fun X::(Proc => *) without {__proto__}.
        fun offer: (fun 甲::Proc. X ((fun V::Proc. V) 甲)) Carol.
          fun `in`: X Carol.
            (case inr[X Carol] (fun w: Int@a with {__proto__, Carol, X, fun V::Proc. Int@V}. `in`) of
              inl here => Fun AB::Proc => *. 1@a
            | inr w => Fun A1::Proc => *. 2@a)
              [X] in
    let offer = tau [fun `in`::Proc. Int@`in` * Int@`in`] (3@Carol, 4@Carol) (5@Carol, 6@Carol) in
    tau [fun V::Proc. Int@V] 7@Carol 8@Carol
  expect:
    term: 2@a
    messages: []
- id: distilled/evaluate-31ed645e
  about: It has 30 traits that no earlier case has, such as term `pair` of snd, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-96f2840b
  about: It has 24 traits that no earlier case has, such as SKArr with PSndBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, `all`, ami;
    (Fun Wanted::*. snd (()@Carol, ()@Carol))
      [forall X::(((* => Proc) => Proc) => Proc without {`all`, forall Y::(* => *) without {ami, Carol}.
        Int@Carol * Int@ami, Int@Carol + Int@Carol}) without {Int@ami}.
        forall F::*. forall G::Proc without {F, X}. Int@(X (fun X::* => Proc. Carol))]
  expect:
    term: ()@Carol
    messages: []
- id: distilled/evaluate-a10f191b
  about: It has 13 traits that no earlier case has, such as "Wanted" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, Other;
    if true@Other then (Fun Wanted::Proc. ()@Wanted) [A] else (Fun Wanted::Proc. ()@A) [A]
  expect:
    term: ()@A
    messages: []
- id: distilled/evaluate-51c64255
  about: It has 33 traits that no earlier case has, such as SKArr with Tfun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `all`;
    def 0x: forall x'::Proc. Int@x' = Fun x'::Proc. let `1` = fun `1`: Int@x'. `1` in `1` 5@x';
    case (Fun x'::*. fun `1`: x' with {}. `1`) [Unit@`all` + (Int@`all` -> Int@`all`)]
        (inl[Int@`all` -> Int@`all`] ()@`all`) of
      inl `1` =>
        (let `1` = Fun x'::* => * without {`all`}. fun `1`: x' Int@`all` * x' Int@`all`. 0x in
          0x [`all`],
          0@`all`)
    | inr `1` =>
      (let `1` = Fun x'::* => * without {`all`}. fun `1`: x' Int@`all` * x' Int@`all`. 0x in 0x [`all`],
        0@`all`)
  expect:
    term: (5@`all`, 0@`all`)
    messages: []
- id: distilled/evaluate-675c1a2a
  about: It has 22 traits that no earlier case has, such as type `arrow` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes X, _1;
    if true@_1 then
      (Fun Wanted::(* => Proc) => *. ()@X)
        [(fun Y::*. fun F::* => Proc. Int@X -> Y) (Int@X -{fun Y::Proc. Y}-> Int@_1)]
    else
      (Fun Wanted::(* => Proc) => *. ()@X)
        [(fun Y::*. fun F::* => Proc. Int@X -{all}-> Y) (Int@X -{fun Y::Proc. Y}-> Int@_1)]
  expect:
    term: ()@X
    messages: []
- id: distilled/evaluate-bf53684a
  about: It has 35 traits that no earlier case has, such as term `pair` of int, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-1b552acd
  about: It has 16 traits that no earlier case has, such as term `snd` as the left of term `case` as the left of term `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Bob then if true@Bob then snd (6@Alice, 9@Bob) else snd (6@Alice, 3@Bob)
    else if true@Bob then snd (6@Alice, 4@Bob) else snd (7@Alice, 5@Bob)
  expect:
    term: 4@Bob
    messages: []
- id: distilled/evaluate-0721747e
  about: It has 37 traits that no earlier case has, such as term `app` of fst, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-0c80969c
  about: It has 34 traits that no earlier case has, such as term `inr` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2d6348c1
  about: It has 36 traits that no earlier case has, such as NCho under NFst under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, A';
    case inl[Int@A'] (let _ = fun _: Int@A'. _ in _ ((Fun `λ`::Proc. 1@`λ`) [A'])) of
      inl _ =>
        select A' Bob Stop
        case fst (select A' Bob here
          (Fun `λ`::Proc without {}. (inr[Unit@Bob] 2@`λ`, Fun λ'::Proc. ()@`λ`)) [A']) of
          inl _ => Fun A10::Proc without {A'} => *. fun _: A10 Bob with {Bob, A10}. 3@A'
        | inr _ =>
          select Bob A' `in` Fun A10::Proc without {A'} => *. fun _': A10 Bob with {Bob, A10}. _
    | inr _ =>
      select A' Bob here
      Fun A10::Proc without {A'} => *. fun _': (fun `λ`::Proc. A10 Bob) A' with {Bob, A10}. _
  expect:
    term: 'Fun A10::Proc without {A''} => *. fun _'': A10 Bob with {Bob, A10}. 2@A'''
    messages:
    - A' -> Bob Stop
    - A' -> Bob here
    - Bob -> A' in
- id: distilled/evaluate-9378f27c
  about: It has 35 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    ((Fun Wanted::*. ()@Alice)
        [forall X::(((Proc => *) => *) => Proc) without {Carol}.
          forall F::Proc => *.
            (fun G::*. (G -{F Bob, all}-> G) -> F Bob) ((fun Y::(Proc => *) without {X}.
              Int@Alice) (fun G::Proc. Unit@G) +
            F Carol)],
      (Fun Wanted::*. ()@Alice)
        [forall X::(((Proc => *) => *) => Proc) without {Carol}.
          forall F::Proc => *.
            (fun G::*. (G -{F Bob, all}-> G) -> F Bob) ((fun Y::(Proc => *) without {}.
              Int@Alice) (fun G::Proc. Unit@G) +
            F Carol)])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-b2817560
  about: It has 40 traits that no earlier case has, such as term `select` of process, var, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-168f858e
  about: It has 37 traits that no earlier case has, such as term `pair` of snd, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-83761a3e
  about: It has 24 traits that no earlier case has, such as NCho under NTApp1 under NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    ((Fun T::Proc => *. fun x: T ((fun Y::Proc. Y) Alice). x) [fun X::Proc. Int@Bob] 2@Bob,
      (fun y: Int@Bob with {}. select Alice Bob Again 3@Alice,
        let y =
          Fun X::Proc.
            (select Bob Alice Stop ()@X, select X X Again select Bob Alice Yes Fun T::*. fun x: T. x) in
        snd (y [Bob]) [Int@Alice] 4@Alice))
  expect:
    term: '(2@Bob, (fun y: Int@Bob. select Alice Bob Again 3@Alice, 4@Alice))'
    messages:
    - Bob -> Alice Stop
    - Bob -> Alice Yes
- id: distilled/evaluate-1ea76e13
  about: It has 18 traits that no earlier case has, such as Noff under NInl under NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-fe9807ce
  about: It has 41 traits that no earlier case has, such as term `fun` of ami, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes 0x, Zoë;
    com[fun `in`::Proc. forall V::Proc. (Unit@`in` + Int@V) * (forall R::*. R -> R) -> Int@`in`] Zoë 0x
      (Fun None::Proc.
        fun x': (Unit@Zoë + Int@None) * (forall AB::*. AB -> AB).
          let X' =
            Fun x::* without {} => * => Proc.
              fun X': (fun here::Proc.
                  (fun V::Proc. Int@V) (x Int@None (Unit@None -{0x}-> Int@None + Int@here))) Zoë.
                case snd (inr[Int@Zoë] 8@Zoë, inr[Int@None] 8@Zoë) of
                  inl AB => fun w: Int@None with {}. com[fun a::Proc. Unit@a] None Zoë ()@None
                | inr z => fun AB: Int@None with {}. ()@Zoë in
          case inr[Int@Zoë] 4@Zoë of inl x => let AB = x' in x | inr x => let z = x' in x)
  expect:
    term: 'Fun None::Proc. fun x'': (Unit@0x + Int@None) * (forall AB::*. AB -> AB). let X'': forall x::* => * => Proc. Int@(x Int@None (Unit@None -{Zoë}-> Int@None + Int@0x)) -> Int@None -> Unit@0x = Fun x::* without {} => * => Proc. fun X'': (fun here::Proc. (fun V::Proc. Int@V) (x Int@None (Unit@None -{Zoë}-> Int@None + Int@here))) 0x. case snd (inr[Int@0x] 8@0x, inr[Int@None] 8@0x) of inl AB => fun w: Int@None. com[fun a::Proc. Unit@a] None 0x ()@None | inr z => fun AB: Int@None. ()@0x in case inr[Int@0x] 4@0x of inl x => let AB: (Unit@0x + Int@None) * (forall AB::*. AB -> AB) = x'' in x | inr x => let z: (Unit@0x + Int@None) * (forall AB::*. AB -> AB) = x'' in x'
    messages:
    - Zoë -> 0x
- id: distilled/evaluate-b51301ed
  about: It has 20 traits that no earlier case has, such as term `case` of offer, app, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-b88aaf7f
  about: It has 21 traits that no earlier case has, such as term `fun` of product, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-81ff5400
  about: It has 11 traits that no earlier case has, such as term `pair` of inr, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes Alice, Bob; (fst (inr[Unit@Bob] 1@Alice, 2@Alice), fst (3@Bob, ()@Bob))
  expect:
    term: (inr[Unit@Bob] 1@Alice, 3@Bob)
    messages: []
- id: distilled/evaluate-729f33b0
  about: It has 27 traits that no earlier case has, such as term `ami` of var, case, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Dave, `Int`, `in`, None;
    (Fun z::Proc without {`Int`}.
      case (Fun `10`::Proc. inr[Int@z] (fun _: Int@`Int` with {`10`, z}. ()@`in`)) [Dave] of
        inl 0x => select `in` None offer fun Λίνα: Int@z with {all}. 8@`Int`
      | inr _ =>
        select `in` None `Int`
        (Fun send::*. fun Λίνα: send with {z}. Λίνα) [Int@z -{all}-> Int@`Int`]
          (fun `007`: Int@z with {all}. 9@`Int`))
      [Dave]
      0@Dave
  expect:
    term: 9@`Int`
    messages:
    - in -> None Int
- id: distilled/evaluate-99120bd8
  about: It has 28 traits that no earlier case has, such as term `app` of var, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc.
      (forall Alice::Proc. Int@Alice) ->
      (Unit@X + Int@X -> Unit@Alice * Int@Alice) ->
      ((Int@Alice -> Int@X) -> forall Y::Proc without {X}. Int@X) -> Int@X] Bob Bob
      (fun x: forall Alice::Proc. Int@Alice.
        fun z: Unit@Bob + Int@Bob -{Bob}-> Unit@Alice * Int@Alice.
          fun y: (Int@Alice -> Int@Bob) -> forall X::Proc without {Bob}. Int@Bob.
            y (com[fun Z::Proc. Int@Z] Alice Bob) [Alice])
  expect:
    term: 'fun x: forall Alice::Proc. Int@Alice. fun z: Unit@Bob + Int@Bob -{Bob}-> Unit@Alice * Int@Alice. fun y: (Int@Alice -> Int@Bob) -> forall X::Proc without {Bob}. Int@Bob. y (com[fun Z::Proc. Int@Z] Alice Bob) [Alice]'
    messages: []
- id: distilled/evaluate-3f4a3fc6
  about: It has 24 traits that no earlier case has, such as term `inr` of var, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun T::*.
        fun x: T.
          fun y: Int@Bob * T.
            (snd y,
              case inr[T] (inl[T] (snd y)) of inl z => (snd y, 1@Alice) | inr z => (snd y, 1@Alice)) in
    case select Bob Bob Right inr[Int@Bob] (fun y: Int@Alice with {}. 2@Bob) of
      inl y => select Alice Carol Go y
    | inr y => select Alice Carol Stop 3@Bob
  expect:
    term: 3@Bob
    messages:
    - Alice -> Carol Stop
- id: distilled/evaluate-d0cdd7b3
  about: It has 38 traits that no earlier case has, such as Noff under NSnd under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      snd (Fun W::*.
          Fun Z::Proc.
            case snd (select Z Z Left
              select Bob Dave Right
              select Carol Alice Right
              ((3@Carol, 8@Z), inr[Int@Z] 9@Dave)) of
              inl x => select Z Z Right x
            | inr y => 5@Z,
        Fun W::*.
          Fun Z::Proc.
            case snd (select Z Z Left
              select Bob Dave Right
              select Carol Alice Right
              ((3@Carol, 8@Z), inr[Int@Z] 8@Dave)) of
              inl x => select Z Z Right x
            | inr y => 5@Z)
        [Int@Dave]
        [Bob] in
    let u = let z = x in z in
    let z = u in
    Fun W::Proc. Fun X::Proc => Proc. fun y: Int@W + Int@W. (z, y)
  expect:
    term: 'Fun W::Proc. Fun X::Proc => Proc. fun y: Int@W + Int@W. (5@Bob, y)'
    messages:
    - Bob -> Dave Right
    - Carol -> Alice Right
- id: distilled/evaluate-0a28653f
  about: It has 21 traits that no earlier case has, such as type `product` of forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    snd (Fun Wanted::*. ()@Alice,
      Fun Wanted::*.
        (Fun Wanted::*. ()@Alice)
          [(fun X::Proc. (fun Y::Proc. Unit@Y) X) Alice *
          (forall Y::Proc. Unit@Y -> Unit@Y) * Unit@Bob])
      [(fun X::Proc. (fun Y::Proc. Unit@Y) X) Alice * (forall Y::Proc. Unit@Y -> Unit@Y) * Unit@Bob]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-0cc032c2
  about: It has 37 traits that no earlier case has, such as term `inl` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun T::(Proc => * without {Bob}) without {Bob, Carol}.
        fun x: T Bob.
          let y =
            Fun S::(* => Proc => *) without {Alice, T}.
              fun y: S (T Bob + (Unit@Bob -{Carol, Bob, T}-> T Bob)) ((fun X::Proc. X) Bob). x in
          let x =
            y [fun T::*. fun X::Proc. T * T]
              (inl[Unit@Bob -{Carol, T}-> T Bob] x, inl[Unit@Bob -{Carol, T}-> T Bob] x) in
          y [fun T::*. fun X::Proc. T] (inl[Unit@Bob -{Carol, T}-> T Bob] x) in
    let y =
      x [fun X::Proc. Int@Alice]
        ((fun x: Int@Alice -> Int@Carol with {}. 4@Alice) (fun x: Int@Alice with {}. 7@Carol)) in
    x [fun X::Proc. Int@Alice] y
  expect:
    term: 4@Alice
    messages: []
- id: distilled/evaluate-aa42b987
  about: It has 24 traits that no earlier case has, such as term `fun` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-cbd642fc
  about: It has 37 traits that no earlier case has, such as term `offer` of var, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes x, Carol, x';
    case com[fun `1`::Proc. Int@`1` + Int@`1`] Carol x'
        (select x' Carol null inl[Int@Carol] (select Carol x tau select x Carol null 5@Carol)) of
      inl `2` => select x' Carol None select Carol x None select x' x `Int` Fun X::Proc. ()@x'
    | inr _1 =>
      select x' Carol tau
      select Carol x __proto__
      Fun `2`::Proc.
        (Fun `1`::Proc.
          select `1` Carol None
          com[fun X::Proc. Unit@X] x `1`
            (select `1` `2` null
            snd (select x' `1` tau com[fun X::Proc. Int@X] Carol `1` (select Carol x None 7@Carol),
              (fun _: Int@Carol -{`2`}-> Unit@x' with {}. ()@x) (fun _: Int@Carol with {`2`}. ()@x'))))
          [x']
  expect:
    term: Fun X::Proc. ()@x'
    messages:
    - x' -> Carol null
    - Carol -> x tau
    - x -> Carol null
    - Carol -> x'
    - x' -> Carol None
    - Carol -> x None
    - x' -> x Int
- id: distilled/evaluate-f42b612a
  about: It has 23 traits that no earlier case has, such as term `fun` of sum, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-17c73ddc
  about: It has 19 traits that no earlier case has, such as type `app` of app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-6878e304
  about: It has 30 traits that no earlier case has, such as term `pair` of app, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let u =
      Fun Y::Proc.
        if true@Bob then
          Fun X::Proc.
            fun w: Int@X -> Int@Y -> Int@X.
              (w 1@X, fst (fun x: Int@Y with {Int@X}. fun u: Int@X with {}. 2@Y, (3@Alice, 4@X)))
        else
          Fun X::Proc.
            fun w: Int@X -> Int@Y -> Int@X.
              (w 1@X, fst (fun x: Int@Y with {}. fun u: Int@X with {}. 2@Y, (3@Alice, 4@X))) in
    fst (u [Alice] [Alice]
      (snd (u [Alice] [Alice]
        (select Alice Alice Left fun x: Int@Alice with {}. fun w: Int@Alice with {}. w))))
  expect:
    term: 'fun u: Int@Alice. 2@Alice'
    messages: []
- id: distilled/evaluate-2a70aadd
  about: It has 30 traits that no earlier case has, such as type `arrow` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun T::* => * without {Alice, Bob}.
        fun x: T Unit@Bob. fun y: Int@Bob -{Bob, T}-> T Unit@Bob. (x, y) in
    let y = x [fun T::*. Int@Carol + Int@Carol] in
    let z = x [fun T::*. Int@Carol] 1@Carol in
    let u = x [fun T::*. Int@Carol] in
    (fst (z (fun v: Int@Bob with {}. 6@Carol)),
      (fst (u 4@Carol (fun v: Int@Bob with {}. 5@Carol)),
        fst (y (inr[Int@Carol] 2@Carol)
          (fun v: (fun T::*. T) Int@Bob with {}.
            snd (inl[Int@Carol] 3@Carol, inl[Int@Carol] 3@Carol)))))
  expect:
    term: (1@Carol, (4@Carol, inr[Int@Carol] 2@Carol))
    messages: []
- id: distilled/evaluate-3aed3754
  about: It has 28 traits that no earlier case has, such as NRecv under NInr under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A10, A1;
    com[fun null::Proc. Int@null + Int@null] A1 A1
      (case inr[(fun null::Proc. Int@null) A1] (com[fun null::Proc. Unit@null] A1 A10 ()@A1) of
        inl X' => let X' = com[fun null::Proc. Int@null] A1 A10 in inl[Int@A1] 1@A1
      | inr X' =>
        let X' = com[fun null::Proc. Int@null] A1 A10 in
        inl[Int@A1]
          ((fun X': forall null::Proc. Unit@A10 with {}. 2@A1)
            (com[fun null::Proc. forall null'::Proc. Unit@null] A1 A10 (Fun null::Proc. ()@A1))))
  expect:
    term: inl[Int@A1] 2@A1
    messages:
    - A1 -> A10
    - A1 -> A10
- id: distilled/evaluate-af8b1551
  about: It has 26 traits that no earlier case has, such as term `inr` of sum, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
      [forall 甲::*. 甲 -{tau, `all`, 甲 -{tau, `all`}-> forall 甲'::*. 甲}-> forall 甲'::*. 甲]
      (Fun 甲::*. fun tau: 甲 with {}. Fun 甲::*. tau)
      [Int@tau]
  expect:
    term: 'fun tau: Int@tau. Fun 甲''::*. tau'
    messages: []
- id: distilled/evaluate-ee2e85ed
  about: It has 27 traits that no earlier case has, such as term `pair` of var, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    let z =
      case case inr[Int@Alice] 1@Alice of inl y => inr[Int@Alice] 2@Alice
        | inr x => inr[Int@Alice] 3@Alice of
        inl x => (select Alice Alice Right 4@Alice, 5@Alice)
      | inr y =>
        (y,
          case inr[Int@Alice] 6@Alice of
            inl y => let x = fun x: Int@Alice * Int@Alice. ()@Alice in 7@Alice
          | inr z => (Fun Z::Proc. 8@Z) [Alice]) in
    let y = com[fun X::Proc. Int@X * Int@X] Alice Alice z in
    let z = fst z in
    9@Alice
  expect:
    term: 9@Alice
    messages: []
- id: distilled/evaluate-d280208b
  about: It has 33 traits that no earlier case has, such as "R'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-478688bb
  about: It has 30 traits that no earlier case has, such as term `fun` of arrow, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-9baceb5c
  about: It has 26 traits that no earlier case has, such as term `fun` of bot, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2284e095
  about: It has 11 traits that no earlier case has, such as MergeAbs.1 failing with MergeAbs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes A, B; if true@A then let x = 0@B in let y = ()@A in x else let y = 1@B in let x = 2@B in x
  expect:
    term: 0@B
    messages: []
- id: distilled/evaluate-0890d93a
  about: It has 19 traits that no earlier case has, such as type `unit` as the left of type `product` as the body of type `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes X', _, x';
    if true@x' then
      select x' _ L
      (Fun Wanted::*. ()@X')
        [(forall Y::Proc without {X', _} without {X', _}. Unit@x' * Unit@_) * Int@X' * Int@_]
    else
      select x' _ R
      (Fun Wanted::*. ()@X') [(forall Y::Proc without {X', _}. Unit@x' * Unit@_) * Int@X' * Int@_]
  expect:
    term: ()@X'
    messages:
    - x' -> _ L
- id: distilled/evaluate-6474cfd3
  about: It has 16 traits that no earlier case has, such as type `app` as the members of kind `without` as the codomain of kind `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Carol;
    (if true@Carol then Fun Wanted::* => Proc without {(fun X::Proc. Alice) Alice}. ()@Alice
    else Fun Wanted::* => Proc without {(fun X::Proc. fun Y::Proc. X) Alice}. ()@Alice)
      [fun X::*. Carol]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-32e95cf2
  about: It has 26 traits that no earlier case has, such as MergeInl.2 failing with MergeAbs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-a5684c76
  about: It has 23 traits that no earlier case has, such as type `app` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    snd (Fun Wanted::*. Fun Wanted::*. ()@Alice, Fun Wanted::*. ()@Alice)
      [forall Y::(* => Proc) => * => *.
        forall X::((Proc => Proc) => Proc => Proc => Proc) => (Proc => Proc) without {Y ((fun Y::*.
          fun F::*. Alice) Unit@Bob)} => Proc.
          forall G::Proc.
            Y ((fun F::Proc => *. fun Y::*. G) (fun F::Proc. Int@F)) (Y (fun T::*. Bob) Unit@G)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-29ff6443
  about: It has 23 traits that no earlier case has, such as "V'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes offer, `Int`, Carol;
    case (Fun V::Proc.
        (Fun A::Proc.
          (Fun V::Proc. select offer A A2 inl[(fun Zoë::*. Zoë) (forall A::Proc. Unit@A)] 3@V) [A])
          [V])
        [offer] of
      inl bot => (()@`Int`, 8@Carol)
    | inr bot =>
      let send: Unit@offer = bot [offer] in
      let `in` = send in
      (bot [`Int`], (Fun send::*. fun bot: send with {`Int`}. bot) [Int@Carol] 4@Carol)
  expect:
    term: (()@`Int`, 8@Carol)
    messages: []
- id: distilled/evaluate-dd8d1c17
  about: It has 33 traits that no earlier case has, such as type `sum` of unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-a6606f7b
  about: It has 24 traits that no earlier case has, such as term `fun` of forall, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-b97162e2
  about: It has 27 traits that no earlier case has, such as term `fun` of app, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-f1ee92fa
  about: It has 15 traits that no earlier case has, such as term `pair` of snd, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      case inr[Int@Alice] (1@Carol, 2@Alice) of inl y => select Alice Bob Right (y, 3@Bob)
      | inr y => select Alice Bob Go (snd y, select Bob Carol Left 4@Bob) in
    fst x
  expect:
    term: 2@Alice
    messages:
    - Alice -> Bob Go
    - Bob -> Carol Left
- id: distilled/evaluate-9230b2c0
  about: It has 28 traits that no earlier case has, such as type `arrow` of app, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e83bd4b3
  about: It has 28 traits that no earlier case has, such as term `inr` of sum, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. forall Y::Proc. forall Z::Proc. Int@Z -> Int@Z =
      Fun X::Proc without {} without {}. Fun Y::Proc. Fun Z::Proc. fun x: Int@Z. x;
    if true@Bob then
      case inr[Int@Alice + Int@Bob]
          (select Bob Alice Again fst (select Alice Bob Again (inl[Int@Bob] 2@Alice, false@Bob))) of
        inl x => x
      | inr x => x
    else
      case inr[Int@Alice + Int@Bob]
          (select Bob Alice Yes inr[Int@Alice] (com[fun X::Proc. Int@X] Alice Bob 1@Alice)) of
        inl x => x
      | inr x => x
  expect:
    term: inl[Int@Bob] 2@Alice
    messages:
    - Bob -> Alice Again
    - Alice -> Bob Again
- id: distilled/evaluate-30d532ce
  about: It has 27 traits that no earlier case has, such as NAmIL under NFst under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    fst (snd (fst ((let z: Int@Bob = (Fun X::*. fun u: (fun Y::*. Y) X with {}. u) [Int@Bob] 3@Bob in
    fun u: (Unit@Bob -> Int@Alice) -> Int@Bob -> Int@Bob.
      let x =
        com[fun Alice::Proc. forall Alice::Proc. Int@Alice] Alice Bob
          (Fun Z::Proc. com[fun X::Proc. Int@X] Bob Z z) in
      ((x [Alice], (z, u (fun z: Unit@Bob with {Unit@Bob -> Int@Alice}. 1@Alice) (x [Bob]))),
        (z, 2@Alice)))
      (fun x: Unit@Bob -> Int@Alice with {}. fun z: Int@Bob with {}. z))))
  expect:
    term: 3@Bob
    messages:
    - Alice -> Bob
    - Alice -> Bob
- id: distilled/evaluate-c040940f
  about: It has 18 traits that no earlier case has, such as term `ami` of app, snd, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X with {}. f [X] x;
    Fun T::(* => *) without {}.
      snd (fun x: T ((Unit@Bob -{Bob}-> Int@Bob) -> Int@Bob * Int@Bob). x,
        fun x: T ((Unit@Alice -{Bob}-> Int@Bob) -> Int@Bob * Int@Bob). x)
  expect:
    term: 'Fun T::(* => *) without {}. snd (fun x: T ((Unit@Bob -{Bob}-> Int@Bob) -> Int@Bob * Int@Bob). x, fun x: T ((Unit@Alice -{Bob}-> Int@Bob) -> Int@Bob * Int@Bob). x)'
    messages: []
- id: distilled/evaluate-6b9e0481
  about: It has 19 traits that no earlier case has, such as term `app` of case, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, X', x, A', x', AB, A1, Judy, __proto__, z;
    (case inl[forall _::Proc. Int@X'] (select z Judy offer -9223372036854775808@__proto__) of
      inl z => fun z: Unit@x' with {__proto__}. 256@x
    | inr z => fun z: Unit@x' with {__proto__}. -2@x)
      (select x' __proto__ bot let z = -2@Judy in ()@x')
  expect:
    term: 256@x
    messages:
    - z -> Judy offer
    - x' -> __proto__ bot
- id: distilled/evaluate-876f8c79
  about: It has 13 traits that no earlier case has, such as silent CaseL on type `sum` None as the right of type `sum` in its left.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Carol;
    if true@Bob then (Fun Wanted::*. ()@Bob) [Int@Carol + Unit@Bob + Int@Bob]
    else (Fun Wanted::*. ()@Bob) [Int@Carol + Unit@Carol + Int@Bob]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-50dc59b3
  about: It has 26 traits that no earlier case has, such as 5 of term `case` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-7debadb1
  about: It has 12 traits that no earlier case has, such as term `type-app` as the body of term `type-fun` as the left of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    (Fun Y::Proc without {Alice}. (Fun X::Proc without {Y}. 1@X) [Alice],
      Fun Y::Proc. (Fun X::Proc without {}. 1@X) [Alice])
  expect:
    term: (Fun Y::Proc without {Alice}. (Fun X::Proc without {Y}. 1@X) [Alice], Fun Y::Proc. (Fun X::Proc without {}. 1@X) [Alice])
    messages: []
- id: distilled/evaluate-1fd9cb1c
  about: It has 13 traits that no earlier case has, such as term `inr` of arrow, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-1c1578cb
  about: It has 32 traits that no earlier case has, such as "a" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes X', A2;
    let `007` =
      com[fun AB::Proc.
        (forall V::Proc. Int@V) ->
        Int@X' * Int@AB + (Int@X' -> Int@X') ->
        forall a::((Proc => *) => Proc) without {X'}.
          Int@(a (fun V::Proc. Int@V * Int@AB + Unit@V * Int@V)) ->
          Int@X' * Int@AB + (Int@X' -> Int@X')] A2 A2
        (fun Λίνα: forall X::Proc. Int@X.
          fun _1: Int@X' * Int@A2 + (Int@X' -> Int@X').
            Fun AB::((Proc => *) => Proc) without {X'}.
              fun 0x: (fun V::Proc. Int@V) (AB (fun a::Proc. Int@a * Int@A2 + Unit@a * Int@a)). _1) in
    `007` (Fun a::Proc. 9223372036854775807@a) (inr[Int@X' * Int@A2] (fun _1: Int@X' with {}. _1))
  expect:
    term: 'Fun AB::((Proc => *) => Proc) without {X''}. fun 0x: (fun V::Proc. Int@V) (AB (fun a::Proc. Int@a * Int@A2 + Unit@a * Int@a)). inr[Int@X'' * Int@A2] (fun _1: Int@X''. _1)'
    messages: []
- id: distilled/evaluate-d61cb26c
  about: It has 26 traits that no earlier case has, such as term `case` of inl, case, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun W::Proc. Int@W] Alice Bob
      (case inl[Int@Bob] (com[fun Y::Proc. Int@Y] Alice Alice (snd ((1@Alice, 2@Carol), 3@Alice))) of
        inl x =>
          select Alice Carol Yes
          case inr[Int@Bob]
              (Fun Y::(Proc => *) => Proc => *.
                fun y: Y (fun Carol::Proc. Unit@Carol) Alice with {Bob, Alice, Y}. y) of
            inl z => x
          | inr y => x
      | inr z => select Alice Carol Stop let x = z in com[fun X::Proc. Int@X] Bob Alice 4@Bob)
  expect:
    term: 3@Bob
    messages:
    - Alice -> Carol Yes
    - Alice -> Bob
- id: distilled/evaluate-ce735c08
  about: It has 15 traits that no earlier case has, such as type `arrow` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Carol;
    if true@Bob then
      (Fun Wanted::*. ()@Bob) [forall X::Proc. Unit@Carol -> Int@Carol -{X, Carol}-> Int@Bob]
    else (Fun Wanted::*. ()@Bob) [forall X::Proc. Unit@Carol -> Int@X -{X, Carol}-> Int@Bob]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-ffe2fed6
  about: It has 14 traits that no earlier case has, such as term `pair` of choose, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y =
      fun z: Int@Carol. (select Carol Bob Left Fun W::Proc. 1@W, fun x: Int@Alice with {Bob}. z) in
    let z = fst (y 2@Carol) [Bob] in
    let y = y 3@Carol in
    (y, z)
  expect:
    term: '((Fun W::Proc. 1@W, fun x: Int@Alice with {Bob}. 3@Carol), 1@Bob)'
    messages:
    - Carol -> Bob Left
    - Carol -> Bob Left
- id: distilled/evaluate-d53df23d
  about: It has 21 traits that no earlier case has, such as term `case` as the right of term `case` as the left of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (if false@Bob then case inr[(fun Z::*. Z) ((fun Z::*. Z) Int@Bob)] 0@Bob of inl z => z | inr z => z
      else case inr[(fun Y::*. Y) Int@Bob] 0@Bob of inl y => y | inr y => y,
      if false@Bob then case inr[(fun Z::*. Z) Int@Bob] 0@Bob of inl z => z | inr z => z
      else case inr[(fun Y::*. Y) Int@Bob] 0@Bob of inl y => y | inr y => y)
  expect:
    term: (0@Bob, 0@Bob)
    messages: []
- id: distilled/evaluate-7688c52a
  about: It has 29 traits that no earlier case has, such as term `app` of snd, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes None, `Int`, `in`;
    let w =
      (Fun `all`::*.
          fun _: `all` + `all`.
            let z = (inr[Int@None] 4@None, _) in
            Fun R::* => * without {`Int`, `all`}. fun X': (fun send::*. send) (R Int@`Int`). 5@None,
        let X': (fun tau::*. tau) (forall `all`::* without {`Int`}.
            `all` + Int@None -> `all` + Int@None) =
          Fun ami::* without {`Int`}. fun X': ami + Int@None. X' in
        X' [Int@None]) in
    snd (snd (fun `10`: Int@`Int`. (`10`, snd w (inl[Int@None] 7@None)),
      fun `10`: Int@`Int`. (`10`, snd w (inl[Int@None] 6@None)))
      7@`Int`)
  expect:
    term: inl[Int@None] 6@None
    messages: []
- id: distilled/evaluate-45a7bef4
  about: It has 15 traits that no earlier case has, such as term `inr` of bot, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4fe6e794
  about: It has 13 traits that no earlier case has, such as term `case` of inl, bot, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (1@Alice,
      case select Alice Alice Left inl[Int@Carol * Int@Alice] 2@Carol of inl y => inl[Int@Carol] y
      | inr v => inr[Int@Carol] (fst v))
  expect:
    term: (1@Alice, inl[Int@Carol] 2@Carol)
    messages: []
- id: distilled/evaluate-9b476a64
  about: It has 24 traits that no earlier case has, such as term `inl` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-a40fba76
  about: It has 29 traits that no earlier case has, such as NSend under NSnd under NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun X::Proc.
        (let x =
            Fun X'::Proc.
              Fun X'::Proc.
                fun x: (forall T::* without {X}. T -{Alice}-> Int@X) -{Alice, X'}->
                  Int@Alice -{X}-> Int@X'.
                  x in
          x,
          com[fun X::Proc. Int@X] Alice X
            (let x = Fun T::* => *. fun x: T (Unit@X + Int@Bob). x in
            select Alice Alice Again
            x [fun T::*. T -{Bob, X}-> Int@Alice] (fun x: Unit@X + Int@Bob with {}. 5@Alice)
              (inr[(fun X::Proc. Unit@X) X] 0@Bob))) in
    let x' = snd (x [Bob]) in
    snd (x [Alice])
  expect:
    term: 5@Alice
    messages:
    - Alice -> Bob
- id: distilled/evaluate-3b3e2443
  about: It has 28 traits that no earlier case has, such as term `fun` of ami, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x = Fun X::Proc. fun x: Unit@X. Fun T::* without {Bob, Carol, X}. fun y: T. (y, x) in
    Fun T::* => *.
      fun y: T (Int@Alice -{Alice}-> Int@Alice) + T (Int@Alice -{Alice}-> Int@Alice).
        inr[Int@Carol + Int@Bob]
          (case inl[Int@Carol] 1@Carol of
            inl z =>
              (com[fun X::Proc. Int@Alice] Carol Bob 2@Alice,
                com[fun X::Proc. Unit@X] Carol Alice ()@Carol)
          | inr z =>
            (com[fun X::Proc. Int@Alice] Carol Bob 2@Alice,
              com[fun X::Proc. Unit@X] Carol Alice ()@Carol))
  expect:
    term: 'Fun T::* => *. fun y: T (Int@Alice -{Alice}-> Int@Alice) + T (Int@Alice -{Alice}-> Int@Alice). inr[Int@Carol + Int@Bob] (case inl[Int@Carol] 1@Carol of inl z => (com[fun X::Proc. Int@Alice] Carol Bob 2@Alice, com[fun X::Proc. Unit@X] Carol Alice ()@Carol) | inr z => (com[fun X::Proc. Int@Alice] Carol Bob 2@Alice, com[fun X::Proc. Unit@X] Carol Alice ()@Carol))'
    messages: []
- id: distilled/evaluate-8eaca8e8
  about: It has 25 traits that no earlier case has, such as term `case` of type-app, case, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Alice then
      if (Fun X::Proc. false@X) [Alice] then
        if true@Alice then (select Alice Bob Go fun y: Int@Bob with {all}. y) 1@Bob
        else (select Alice Bob Right fun x: (fun S::*. S) Int@Bob with {all}. x) 1@Bob
      else (select Alice Bob Stop fun x: Int@Bob with {all}. x) 1@Bob
    else
      if true@Alice then (select Alice Bob Left fun z: (fun X::Proc. Int@X) Bob with {all}. z) 1@Bob
      else (select Alice Bob Go fun z: Int@Bob with {}. z) 1@Bob
  expect:
    term: 1@Bob
    messages:
    - Alice -> Bob Left
- id: distilled/evaluate-f69bb4ae
  about: It has 27 traits that no earlier case has, such as type `arrow` of int, app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Other;
    if true@Other then
      (Fun Wanted::*. ()@Alice)
        [forall X::(Proc => Proc) without {Int@Alice * Int@Alice}.
          Int@(X Alice) -{X (X Alice), X}->
          (Int@Alice -{X Alice, X}-> Int@Alice) -{Alice}->
          Int@((fun F::* without {X}. Alice) Unit@Alice)]
    else
      (Fun Wanted::*. ()@Alice)
        [forall X::(Proc => Proc) without {Int@Alice * Int@Alice}.
          Int@(X Alice) -{X (X Alice), X}->
          (Int@Alice -{X Alice, X}-> Int@Alice) -{Alice}->
          Int@((fun F::* without {}. Alice) Unit@Alice)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-158c3a48
  about: It has 27 traits that no earlier case has, such as term `pair` of recv, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-a2be2287
  about: It has 12 traits that no earlier case has, such as term `pair` of case, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    if true@Alice then
      fst (if true@Alice then fst (()@Alice, 1@Alice) else fst (()@Alice, 1@Alice), 1@Alice)
    else fst (()@Alice, 0@Alice)
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-11e41d5d
  about: It has 23 traits that no earlier case has, such as 5 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Other;
    ((Fun Wanted::*. ()@Bob)
        [forall Y::Proc without {fun Y::Proc. Y}.
          forall X::(Proc => Proc) => Proc.
            forall F::(* => * => *) without {X}. forall G::Proc. forall H::* without {Bob}. H],
      (Fun Wanted::*. ()@Bob)
        [forall Y::Proc without {fun Y::Proc. Y}.
          forall X::(Proc => Proc) => Proc.
            forall F::(* => Proc => *) without {X}. forall G::Proc. forall H::* without {Bob}. H])
  expect:
    term: (()@Bob, ()@Bob)
    messages: []
- id: distilled/evaluate-81dd5918
  about: It has 17 traits that no earlier case has, such as term `app` of snd, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    snd (fun x: Unit@Bob + Int@Bob -> Unit@Bob.
        inr[Unit@Carol] (fun x: Unit@Bob + Int@Bob -> Unit@Bob. inr[Unit@Carol] 3@Alice),
      fun x: Unit@Bob + Int@Bob -> Unit@Bob. inr[Unit@Carol] 3@Alice)
      (let x = 2@Carol in fun y: Unit@Bob + Int@Bob. ()@Bob)
  expect:
    term: inr[Unit@Carol] 3@Alice
    messages: []
- id: distilled/evaluate-14c179da
  about: It has 9 traits that no earlier case has, such as term `inl` of unit, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes Alice; (Fun X::Proc. if inl[Unit@X] true@X then 1@X else 2@X) [Alice]
  expect:
    term: 1@Alice
    messages: []
- id: distilled/evaluate-3e9df30a
  about: It has 18 traits that no earlier case has, such as type `arrow` of product, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case let x = Fun X::*. fun x: X * X. fst x in inr[Int@Alice] 1@Alice of
      inl x => select Alice Bob Left inr[Int@Bob] ()@Bob
    | inr x =>
      select Alice Bob Go
      inr[(fun X::Proc. Int@X) Bob]
        (case inl[(fun X::Proc. Unit@Bob -> Int@X) Alice] 2@Bob of inl x => ()@Bob | inr x => ()@Bob)
  expect:
    term: inr[(fun X::Proc. Int@X) Bob] ()@Bob
    messages:
    - Alice -> Bob Go
- id: distilled/evaluate-8b6605f5
  about: It has 17 traits that no earlier case has, such as term `app` of app, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    snd ((let x: Int@Alice = 3@Alice in
    fun z: forall Bob::Proc. Int@Bob.
      case inr[Unit@Bob] (z [Bob]) of
        inl x => let x = 2@Bob in select Alice Alice Right (z [Bob], z [Bob])
      | inr y => let z = 2@Bob in select Bob Alice Bob (y, 1@Bob))
      (Fun Z::Proc. 4@Z))
  expect:
    term: 1@Bob
    messages:
    - Bob -> Alice Bob
- id: distilled/evaluate-3fd71035
  about: It has 24 traits that no earlier case has, such as "A'5" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes a, A, Erin, A', AB;
    let __proto__ =
      let __proto__ =
        let __proto__ =
          snd (Fun A::(* => Proc) without {a, AB}.
              fun __proto__: (fun A10::Proc. (fun A10::Proc. Int@A10) (A (Unit@AB * Int@Erin))) a.
                1@Erin,
            Fun A::(* => Proc) without {a, AB}.
              fun __proto__: (fun A10::Proc. (fun A10::Proc. Int@A10) (A (Int@Erin * Unit@AB))) a.
                1@Erin) in
        __proto__ [fun A::*. Erin] in
      __proto__ in
    __proto__
  expect:
    term: 'fun __proto__: (fun A10::Proc. (fun A10::Proc. Int@A10) ((fun A::*. Erin) (Int@Erin * Unit@AB))) a. 1@Erin'
    messages: []
- id: distilled/evaluate-8e3cf431
  about: It has 13 traits that no earlier case has, such as term `type-app` as the body of term `offer` as the else of term `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-9f52c420
  about: It has 13 traits that no earlier case has, such as "None'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes null, A;
    com[fun None::Proc. forall V::Proc. forall None::* without {None}. None -> None] A A
      (Fun None::Proc. select null None Again Fun None::* without {A}. fun w: None. w)
  expect:
    term: 'Fun None::Proc. select null None Again Fun None''::* without {A}. fun w: None''. w'
    messages: []
- id: distilled/evaluate-0e8c5fa5
  about: It has 19 traits that no earlier case has, such as only sides of `case` differing in `int` against `var` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-c8b86189
  about: It has 26 traits that no earlier case has, such as term `app` of fst, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-9dbac370
  about: It has 16 traits that no earlier case has, such as NProj2 under NTApp1 under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let v =
      Fun X::Proc without {Alice}.
        (256@Alice,
          fun x: Int@X with {}.
            case inl[Int@X] ((Fun R::*. fun z: R with {}. z) [Int@X] -1@X) of inl v => -1@X
            | inr u => com[fun U::Proc. Int@U] X X u) in
    fst (snd (v, v) [Bob])
  expect:
    term: 256@Alice
    messages: []
- id: distilled/evaluate-9a1d1f16
  about: It has 24 traits that no earlier case has, such as term `pair` of fun, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-c5036716
  about: It has 23 traits that no earlier case has, such as NSub under NSnd under NTApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let v =
      let z =
        Fun V::Proc.
          Fun Z::Proc without {}.
            select Alice Z No
            com[fun X::Proc. (Int@X * Int@X) * (forall G::*. Int@X -> Int@X)] Z Alice
              ((6@Z, case false@Alice of inl u => 7@Z | inr x => 7@Z), Fun G::*. fun x: Int@Z. x) in
      snd (z [Alice] [Alice]) [Int@Bob * Int@Bob] 8@Alice in
    let w = Fun W::Proc. let y = Fun V::Proc. 9@V in com[fun Y::Proc. Int@Y] Alice W v in
    w [Alice]
  expect:
    term: 8@Alice
    messages: []
- id: distilled/evaluate-c7d96800
  about: It has 12 traits that no earlier case has, such as term `fun` of sum, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes None, here, A, `in`;
    fun A2: Unit@None + Int@here with {`in`}.
      fst (case A2 of inl A10 => (3@None, (3@here, 7@None)) | inr AB => (1@None, (9@here, 0@None)))
  expect:
    term: 'fun A2: Unit@None + Int@here with {`in`}. fst (case A2 of inl A10 => (3@None, (3@here, 7@None)) | inr AB => (1@None, (9@here, 0@None)))'
    messages: []
- id: distilled/evaluate-24281cf7
  about: It has 14 traits that no earlier case has, such as term `type-app` of case, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, Other;
    (if true@Other then Fun Wanted::*. ()@Carol else Fun Wanted::*. ()@Carol)
      [forall Y::*.
        forall X::Proc.
          forall G::*. forall F::Proc. (fun H::* without {}. Unit@Carol) (G -{X, G + G}-> G)]
  expect:
    term: ()@Carol
    messages: []
- id: distilled/evaluate-c2a8ebb0
  about: It has 18 traits that no earlier case has, such as type `lambda` as the argument of term `type-app` as the body of term `offer`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      select Carol Alice L
      (Fun Wanted::(Proc => *) without {Alice, Bob, Int@Carol, fun Y::Proc => *. Carol}. ()@Alice)
        [fun X::Proc. Int@X]
    else
      select Carol Alice R
      (Fun Wanted::(Proc => *) without {Alice, Bob, Int@Carol, fun Y::*. Carol}. ()@Alice)
        [fun X::Proc. Int@X]
  expect:
    term: ()@Alice
    messages:
    - Carol -> Alice L
- id: distilled/evaluate-8dd1e520
  about: It has 30 traits that no earlier case has, such as term `case` of fst, int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Unit@X =
      Fun X::Proc. (let x: Int@X -> Int@X = fun x: Int@X with {}. x in fun y: Unit@X. y) ()@X;
    let x: Unit@Carol = f [Carol] in
    snd (let y = x in
      let z: Unit@Carol = y in
      case fst (inr[Int@Alice] (Fun X::Proc. 1@X), fun u: Int@Bob with {}. 2@Alice) of inl u => 3@Bob
      | inr u => com[fun X::Proc. Int@X] Carol Bob (snd (inr[Unit@Bob] 4@Carol, u [Carol])),
      let y = x in
      let z: Unit@Carol = y in
      case fst (inr[Int@Alice] (Fun X::Proc. 1@X), fun u: Int@Bob with {Carol}. 2@Alice) of
        inl u => 3@Bob
      | inr u => com[fun X::Proc. Int@X] Carol Bob (snd (inr[Unit@Bob] 4@Carol, u [Carol])))
  expect:
    term: 1@Bob
    messages:
    - Carol -> Bob
    - Carol -> Bob
- id: distilled/evaluate-bf0c1659
  about: It has 28 traits that no earlier case has, such as term `app` of snd, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-b41859b8
  about: It has 26 traits that no earlier case has, such as term `app` of fst, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4d93069c
  about: It has 16 traits that no earlier case has, such as term `inr` of arrow, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-52211576
  about: It has 30 traits that no earlier case has, such as term `inr` of unit, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes tau;
    com[fun AB::Proc. forall `2`::Proc => *. `2` AB * Int@AB -{`2`}-> Int@AB] tau tau
      (com[fun x'::Proc. forall `007`::Proc => *. `007` x' * Int@x' -{`007`}-> Int@x'] tau tau
        (Fun _::Proc => *.
          fun A: _ tau * Int@tau.
            com[fun AB::Proc. Int@AB] tau tau
              (case let A1 = 1@tau in
                (fun X: Unit@tau + Int@tau with {}. inr[Int@tau] 0@tau) (inr[Unit@tau] (snd A)) of
                inl A2 => snd (Fun x'::Proc. 1@tau, 6@tau)
              | inr w =>
                let A1 =
                  let A2 = Fun `007`::*. Fun x'::Proc. (w, fst A) in
                  (w, (snd (A2 [forall A1::Proc. Unit@A1] [tau]), fst A)) in
                w)))
  expect:
    term: 'Fun _::Proc => *. fun A: _ tau * Int@tau with {_}. com[fun AB::Proc. Int@AB] tau tau (case (fun A1: Int@tau with {_ tau}. let X: Unit@tau + Int@tau = inr[Unit@tau] (snd A) in inr[Int@tau] 0@tau) 1@tau of inl A2 => snd (Fun x''::Proc. 1@tau, 6@tau) | inr w => let A1: Int@tau * _ tau * _ tau = let A2: forall `007`::*. forall x''::Proc. Int@tau * _ tau = Fun `007`::*. Fun x''::Proc. (w, fst A) in (w, (snd (A2 [forall A1::Proc. Unit@A1] [tau]), fst A)) in w)'
    messages: []
- id: distilled/evaluate-e5d84f35
  about: It has 28 traits that no earlier case has, such as term `fun` of app, var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inr[Int@Bob] (com[fun X::Proc. Int@X] Bob Alice 256@Bob) of
      inl x =>
        let y: Int@Carol + Unit@Bob = inl[Unit@Bob] 0@Carol in
        Fun T::(Proc => Proc) => *. fun z: (fun X::Proc. T (fun Y::Proc. X)) Carol with {T}. 256@Carol
    | inr x =>
      snd (let y: Int@Carol + Unit@Bob = inl[Unit@Bob] 0@Carol in
        Fun T::(Proc => Proc) => *.
          fun z: (fun X::Proc. T (fun Y::Proc. X)) Carol with {T, Unit@Bob}. 256@Carol,
        let y: Int@Carol + Unit@Bob = inl[Unit@Bob] 0@Carol in
        Fun T::(Proc => Proc) => *. fun z: (fun X::Proc. T (fun Y::Proc. X)) Carol with {T}. 256@Carol)
  expect:
    term: 'Fun T::(Proc => Proc) => *. fun z: (fun X::Proc. T (fun Y::Proc. X)) Carol with {T}. 256@Carol'
    messages:
    - Bob -> Alice
- id: distilled/evaluate-0666d9f0
  about: It has 28 traits that no earlier case has, such as term `app` of sub, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case com[fun W::Proc. Int@Carol + (Int@Carol -{W}-> Int@Carol)] Alice Bob
        (select Carol Bob Yes inl[Int@Carol -{Alice}-> Int@Carol] (select Carol Bob Stop -1@Carol)) of
      inl z =>
        select Bob Alice Right
        case select Alice Carol Right inl[Int@Carol] z of
          inl z =>
            select Carol Alice Go
            select Carol Bob Stop
            (fun z: forall Y::Proc. Int@Carol with {}. 9007199254740992@Alice) (Fun Y::Proc. z)
        | inr z =>
          select Carol Alice Yes select Carol Bob Left com[fun Z::Proc. Int@Z] Alice Alice -2@Alice
    | inr z => select Bob Alice Yes -2@Alice
  expect:
    term: 9007199254740992@Alice
    messages:
    - Carol -> Bob Yes
    - Carol -> Bob Stop
    - Alice -> Bob
    - Bob -> Alice Right
    - Alice -> Carol Right
    - Carol -> Alice Go
    - Carol -> Bob Stop
- id: distilled/evaluate-8c8e316f
  about: It has 31 traits that no earlier case has, such as term `app` of select, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-7aaed3d0
  about: It has 21 traits that no earlier case has, such as term `case` of app, var, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    let 0x =
      case (Fun here::*. fun 0x: here with {}. 0x)
          [Int@Alice + (forall here::* without {Alice}. here -> here)]
          (select Alice Alice z inl[forall here::* without {Alice}. here -> here] 1@Alice) of
        inl 0x => 0x
      | inr 0x => case inl[Int@Alice] 2@Alice of inl 0x => 0x | inr 0x => 0x in
    case inl[Int@Alice] 0x of inl 0x' => Fun here::Proc => *. 0x
    | inr 0x => Fun here::Proc => *. 3@Alice
  expect:
    term: Fun here::Proc => *. 1@Alice
    messages: []
- id: distilled/evaluate-b1afc99b
  about: It has 15 traits that no earlier case has, such as NCho under NPair1 under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let v =
      inr[Int@Alice]
        (let x = 1@Alice in
          select Alice Bob Go
          (fun y: (fun R::*. R) (forall S::*. S -> S) with {}. ()@Bob)
            (Fun G::*. fun w: (fun T::*. T) G with {}. w),
          select Bob Alice Again 2@Alice) in
    v
  expect:
    term: inr[Int@Alice] (()@Bob, 2@Alice)
    messages:
    - Alice -> Bob Go
    - Bob -> Alice Again
- id: distilled/evaluate-f366e8cb
  about: It has 21 traits that no earlier case has, such as "AB'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes AB, Carol, A1;
    com[fun AB::Proc. Int@AB + Int@Carol] AB A1
      (select A1 Carol `λ`
      fst ((Fun A2::(* => *) without {AB, Carol, A1}.
        fun X: A2 (Int@AB + Int@A1).
          com[fun A2'::Proc.
            A2 (Int@AB + Int@A2') -> A2 (Int@AB + Int@A2') * A2 (Int@AB + Int@A2')] A1 Carol
            (fun w: A2 (Int@AB + Int@A1). (X, w)))
        [fun AB::*. AB]
        (inl[(fun A2::Proc. Int@A2) A1] 1@AB)
        (inl[Int@Carol] 2@AB)))
  expect:
    term: inl[(fun A2::Proc. Int@A2) Carol] 1@A1
    messages:
    - A1 -> Carol λ
    - A1 -> Carol
    - AB -> A1
- id: distilled/evaluate-3035cb63
  about: It has 18 traits that no earlier case has, such as "A" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, __proto__, A';
    def q: forall bot::Proc. forall 甲::Proc. Unit@甲 =
      Fun bot::Proc without {} without {}. Fun 甲::Proc. ()@甲;
    def A: forall bot::Proc. Int@bot = Fun bot::Proc. 2@bot;
    let tau =
      (A [A'],
        (if true@__proto__ then select __proto__ A' L q [A'] else select __proto__ A' R q [A'])
          [__proto__]) in
    (snd tau, A)
  expect:
    term: (()@__proto__, Fun bot::Proc. 2@bot)
    messages:
    - __proto__ -> A' L
- id: distilled/evaluate-d1f22fb9
  about: It has 20 traits that no earlier case has, such as term `fun` of var, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `1`, `2`, 0x, Λίνα, _1, x', `λ`, `10`, X', x, Zoë;
    def `1`: forall `1`::Proc. forall X'::Proc without {`1`}. Int@`1` =
      Fun `1`::Proc. Fun X'::Proc without {`1`}. 1@`1`;
    def z: forall `1`::Proc.
        forall `1`::*. `1` -{all}-> forall `1`::Proc. forall X'::Proc without {`1`}. Int@`1` =
      Fun `1`::Proc without {}. Fun `1`::*. fun w: `1`. `1`;
    let w = let w = ()@`10` in (w, z [`1`]) in w
  expect:
    term: '(()@`10`, Fun 1''12::*. fun w: 1''12. `1`)'
    messages: []
- id: distilled/evaluate-e411d4c3
  about: It has 27 traits that no earlier case has, such as term `offer` as the left of term `case` as the left of term `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Bob then
      if false@Bob then
        if inl[Unit@Bob] (com[fun X::Proc. Unit@X] Bob Bob ()@Bob) then
          select Alice Bob Stop select Bob Alice Stop select Bob Alice Left ()@Bob
        else select Alice Bob Stop select Bob Alice Left ()@Bob
      else
        if true@Bob then select Alice Bob Stop select Bob Alice Go ()@Bob
        else select Alice Bob Stop select Bob Alice Stop select Bob Alice Right ()@Bob
    else
      if inl[(fun Alice::Proc. Unit@Alice) Bob] ()@Bob then
        select Alice Bob Stop select Bob Alice Right ()@Bob
      else select Alice Bob Stop select Bob Alice Go ()@Bob
  expect:
    term: ()@Bob
    messages:
    - Alice -> Bob Stop
    - Bob -> Alice Right
- id: distilled/evaluate-fa7bd145
  about: It has 29 traits that no earlier case has, such as term `type-app` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall T::*. T -> forall R::*. R + T -> T = Fun S::*. fun y: S. Fun F::*. fun v: F + S. y;
    def h: forall T::*. T + T -> T + T = Fun G::*. fun v: G + G. v;
    h [(Int@Carol -> Unit@Dave) * Int@Bob]
      (f [(Int@Carol -> Unit@Dave) * Int@Bob + (Int@Carol -> Unit@Dave) * Int@Bob]
        (inr[(Int@Carol -> Unit@Dave) * Int@Bob] (fun y: Int@Carol with {}. ()@Dave, 1@Bob))
        [(Int@Carol -> Unit@Dave) * Int@Bob + (Int@Carol -> Unit@Dave) * Int@Bob]
        (inl[(Int@Carol -> Unit@Dave) * Int@Bob + (Int@Carol -> Unit@Dave) * Int@Bob]
          (inl[(Int@Carol -> Unit@Dave) * Int@Bob] (fun z: Int@Carol with {}. ()@Dave, 2@Bob))))
  expect:
    term: 'inr[(Int@Carol -> Unit@Dave) * Int@Bob] (fun y: Int@Carol. ()@Dave, 1@Bob)'
    messages: []
- id: distilled/evaluate-a30fdceb
  about: It has 16 traits that no earlier case has, such as MergeTApp with PCaseBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-5dc37bec
  about: It has 28 traits that no earlier case has, such as 3 of term `fst` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inr[Int@Carol]
        (com[fun W::Proc. Int@W + Int@W] Alice Bob
          (fst (let z = Fun V::Proc. fun y: (Int@V -{Bob}-> Int@Carol) + (Int@V -{Bob}-> Int@V). y in
          (inr[Int@Alice] 1@Alice, fun y: Unit@Carol with {}. y)))) of
      inl z => select Bob Alice Left z
    | inr z =>
      select Bob Alice Stop
      let y =
        fst (fst ((Fun Y::Proc.
          Fun H::*.
            fun y: H. fun u: (fun Z::Proc. H * (Unit@Z + Int@Carol)) Y. (y, fst (snd (()@Alice, u))))
          [(fun Z::Proc. Z) Alice]
          [Unit@Bob * Unit@Alice]
          (()@Bob, ()@Alice)
          ((()@Bob, ()@Alice), inl[Int@Carol] ()@Alice))) in
      2@Carol
  expect:
    term: 2@Carol
    messages:
    - Alice -> Bob
    - Bob -> Alice Stop
- id: distilled/evaluate-993b2bd2
  about: It has 29 traits that no earlier case has, such as term `case` of inl, case, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-a0dbf856
  about: It has 11 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Alice then
      if true@Alice then if true@Bob then 6@Alice else 7@Alice
      else if true@Alice then 6@Alice else 9@Alice
    else 6@Alice
  expect:
    term: 6@Alice
    messages: []
- id: distilled/evaluate-776c5e61
  about: It has 19 traits that no earlier case has, such as term `pair` of inr, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    fst ((let w: Int@Dave =
      select Carol Carol Right let v = 1@Bob in com[fun X::Proc. Int@X] Carol Dave 2@Carol in
    fun y: (Int@Dave -{Bob, Carol}-> Int@Dave) + Int@Dave * Int@Alice. (w, y))
      (fst (select Alice Carol Yes
      snd ((3@Bob, 4@Dave),
        (inr[(fun Y::Proc. Int@Dave -{Y, Carol}-> Int@Dave) Bob] (5@Dave, 6@Alice),
          (7@Dave, ()@Dave))))))
  expect:
    term: 2@Dave
    messages:
    - Carol -> Dave
    - Alice -> Carol Yes
- id: distilled/evaluate-5b6ce13b
  about: It has 18 traits that no earlier case has, such as type `arrow` of unit, app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun Wanted::*. snd (()@Alice, ()@Alice))
      [(Int@Bob -{forall Y::((Proc => Proc) => *) without {forall Y::Proc without {Carol, Bob}.
        Int@Y -{Y}-> Int@Y, Alice, Carol}.
        Y (fun F::Proc. F)}->
      Int@Alice) *
      (Unit@Alice -{Carol}->
      forall Y::(Proc => *) without {Alice}. Unit@Carol -{Y Alice, Unit@Bob, Y Bob}-> Int@Bob)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-bb9545a9
  about: It has 18 traits that no earlier case has, such as term `offer` of process, case, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-7ed38243
  about: It has 22 traits that no earlier case has, such as term `case` of case, bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case case inr[Int@Bob] (Fun X::Proc. 4@Alice) of inl x => inl[Int@Bob * Int@Alice] 5@Alice
      | inr x => inl[Int@Bob * Int@Alice] 5@Alice of
      inl x => x
    | inr x =>
      let y =
        (Fun T::* => *. fun y: (fun X::Proc. T (forall S::*. S -{X}-> S)) Alice with {Alice, T}. y,
          Fun X::Proc without {}. fun y: Int@Bob. y) in
      (fun z: Int@Alice + Int@Alice with {Bob}. 6@Alice)
        (inl[Int@Alice] ((fun z: (fun T::*. T) Unit@Bob with {}. 7@Alice) ()@Bob))
  expect:
    term: 5@Alice
    messages: []
- id: distilled/evaluate-c2b3b975
  about: It has 15 traits that no earlier case has, such as term `pair` of send, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (fst (fst (let u: Int@Bob =
        let w = 3@Alice in let x = (fun z: Unit@Bob. (w, z), 4@Alice) in 5@Bob in
      ((1@Bob, u), (com[fun V::Proc. Int@V] Alice Bob, fun x: Int@Bob. ((()@Alice, 2@Bob), (x, u)))))),
      let u = Fun V::Proc without {}. 6@Alice in 7@Alice)
  expect:
    term: (1@Bob, 7@Alice)
    messages: []
- id: distilled/evaluate-5bc26df9
  about: It has 23 traits that no earlier case has, such as "all'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-dc083511
  about: It has 21 traits that no earlier case has, such as term `inl` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-04f015f2
  about: It has 21 traits that no earlier case has, such as term `fun` of unit, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-f07d63df
  about: It has 21 traits that no earlier case has, such as term `type-app` of def, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def h: forall X::Proc. Int@X + Int@X = Fun X::Proc. inl[Int@X] (select X X Yes 1@X);
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X. x;
    let x =
      com[fun X::Proc.
        forall Y::* => Proc.
          Int@(Y Int@X) -{X, Y}->
          Int@(Y Int@X) * (Int@(Y (Int@X * Int@X)) + Int@(Y (Int@X * Int@X)))] Bob Alice
        (Fun X::* => Proc.
          fun x: (fun X::Proc. Int@X) (X Int@Bob). let x = (x, h [X (Int@Bob * Int@Bob)]) in x) in
    x
  expect:
    term: 'Fun X::* => Proc. fun x: (fun X::Proc. Int@X) (X Int@Alice) with {Alice, X}. let x: Int@(X Int@Alice) * (Int@(X (Int@Alice * Int@Alice)) + Int@(X (Int@Alice * Int@Alice))) = (x, h [X (Int@Alice * Int@Alice)]) in x'
    messages:
    - Bob -> Alice
- id: distilled/evaluate-80b43c88
  about: It has 13 traits that no earlier case has, such as type `var` as the body of type `forall` as the right of type `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Other;
    if true@Bob then
      (Fun Wanted::*. ()@Bob) [forall Y::* without {Bob}. Int@Bob * (forall X::* without {Bob}. X)]
    else (Fun Wanted::*. ()@Bob) [forall Y::* without {Bob}. Int@Bob * (forall X::* without {Y}. X)]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-3a8539f4
  about: It has 12 traits that no earlier case has, such as "10" as the left_name of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes a, Bob;
    let `10` = (1@Bob, ()@Bob) in
    case inr[Int@Bob] (select a a None 2@Bob) of inl `10` => select Bob a `in` (3@Bob, `10`)
    | inr `10` => select Bob a here (`10`, (Fun AB::Proc. 4@AB) [Bob])
  expect:
    term: (2@Bob, 4@Bob)
    messages:
    - Bob -> a here
- id: distilled/evaluate-edfb069d
  about: It has 9 traits that no earlier case has, such as type `arrow` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun Wanted::* => *. snd (()@Alice, ()@Alice)) [fun X::*. (Unit@Bob -> X) + X -{X, Alice}-> X]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-e60046c9
  about: It has 16 traits that no earlier case has, such as term `pair` of case, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e76c5976
  about: It has 14 traits that no earlier case has, such as "AB" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A10, _, z, A1, x', AB, X, A', A, _1, A2;
    def AB: forall AB::Proc. forall AB::Proc. forall AB::Proc. Unit@AB -> Unit@AB =
      Fun AB::Proc. Fun AB::Proc without {}. Fun AB::Proc. fun w: (fun AB::Proc. Unit@AB) AB. w;
    AB [A'] [z] [(fun AB::Proc. AB) A'] ()@A'
  expect:
    term: ()@A'
    messages: []
- id: distilled/evaluate-fc5cf724
  about: It has 17 traits that no earlier case has, such as term `app` of recv, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-a287e83d
  about: It has 26 traits that no earlier case has, such as term `fun` of ami, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-98676551
  about: It has 17 traits that no earlier case has, such as term `case` of inl, snd, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-90b05823
  about: It has 22 traits that no earlier case has, such as term `pair` of inr, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X. x;
    f [Alice]
      (snd (fst ((fun x: Int@Carol * Int@Alice with {}.
        fun y: Int@Alice * Int@Alice with {}. ((inr[Int@Bob] (fst y), snd x), inl[Int@Bob] 2@Carol))
        (0@Carol, 2@Alice)
        (snd ((fun x: Int@Alice with {Bob}.
          ((9@Dave, ()@Alice),
            (if true@Bob then select Bob Dave L select Bob Alice L x
              else select Bob Dave R select Bob Alice R x,
              x)))
          6@Alice)))))
  expect:
    term: 2@Alice
    messages:
    - Bob -> Dave L
    - Bob -> Alice L
- id: distilled/evaluate-7c98e0d2
  about: It has 21 traits that no earlier case has, such as term `pair` of def, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
    def f: forall X::Proc. Unit@X + Int@X * Int@X -> Unit@X + Int@X * Int@X =
      Fun X::Proc. fun x: Unit@X + Int@X * Int@X. x;
    def h: forall X::Proc.
        (forall Y::Proc. Unit@Y + Int@Y * Int@Y -> Unit@Y + Int@Y * Int@Y) * (Unit@X + Int@X * Int@X) =
      Fun X::Proc without {}. (f, f [X] (inr[Unit@X] (2@X, 2@X)));
    select Carol Heidi Left fst (h [Grace]) [Alice] (inr[Unit@Alice] (2@Alice, 0@Alice))
  expect:
    term: inr[Unit@Alice] (2@Alice, 0@Alice)
    messages:
    - Carol -> Heidi Left
- id: distilled/evaluate-e66eac0a
  about: It has 13 traits that no earlier case has, such as type `lambda` of star, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes None, Other;
    if true@None then
      (Fun Wanted::Proc => * => *. ()@None) [fun Y::Proc. fun X::*. forall G::Proc. (Int@None + X) + X]
    else
      (Fun Wanted::Proc => * => *. ()@None) [fun Y::Proc. fun X::*. forall G::Proc. (X + Int@None) + X]
  expect:
    term: ()@None
    messages: []
- id: distilled/evaluate-f1cdbcd8
  about: It has 26 traits that no earlier case has, such as SKArr with EqAll.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-ce4a9560
  about: It has 22 traits that no earlier case has, such as term `inl` of var, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun G::(Proc => *) => * without {Alice, Bob}.
      Fun T::* without {Carol, G}.
        fun v: T.
          fun w: Int@Bob.
            Fun U::Proc.
              case select Alice U Stop inl[T] (select Carol U Stop v) of
                inl x => case inl[T] x of inl y => y | inr y => y
              | inr y => y)
      [fun G::Proc => *. Int@Carol]
      [Int@Bob]
      (fst (fst ((Fun Y::Proc. ((1@Bob, (2@Carol, 3@Carol)), fun v: Int@Y with {}. 4@Bob)) [Alice])))
      (let x = 5@Carol in select Alice Carol Right 6@Bob)
      [Carol]
  expect:
    term: 1@Bob
    messages:
    - Alice -> Carol Right
    - Alice -> Carol Stop
- id: distilled/evaluate-848a4fab
  about: It has 25 traits that no earlier case has, such as term `fun` of com.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A10, A', A, Frank, __proto__, a;
    if inr[Unit@a]
        (Fun `λ`::Proc => Proc.
          let z: Int@A = select A Frank offer 1@A in
          (fun z: Int@A' -{__proto__}-> Unit@A with {}.
            fun _: Int@(`λ` A10) with {A', A10, `λ`}. 2@__proto__)
            (fun _: Int@A' with {__proto__}. ()@A)) then
      (let _ = 3@A' in com[fun Frank::Proc. Int@Frank] __proto__ A')
        (com[fun `λ`::Proc. Int@`λ`] a __proto__ 4@a)
    else
      (fun z: Int@Frank with {A10, __proto__}. (Fun `λ`::Proc. select `λ` Frank Zoë 5@`λ`) [A'])
        (com[fun `2`::Proc. Int@`2`] A10 Frank (com[fun `2`::Proc. Int@`2`] Frank A10 6@Frank))
  expect:
    term: 5@A'
    messages:
    - Frank -> A10
    - A10 -> Frank
    - A' -> Frank Zoë
- id: distilled/evaluate-994056da
  about: It has 27 traits that no earlier case has, such as "ami" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-702f6544
  about: It has 13 traits that no earlier case has, such as type `sum` as the argument of term `type-app` as the body of term `offer`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Carol L (Fun Wanted::*. ()@Alice) [(Int@Alice + Unit@Carol) + (Int@Bob -> Unit@Carol)]
    else
      select Bob Carol R (Fun Wanted::*. ()@Alice) [(Int@Alice + Int@Carol) + (Int@Bob -> Unit@Carol)]
  expect:
    term: ()@Alice
    messages:
    - Bob -> Carol L
- id: distilled/evaluate-15a6eea9
  about: It has 17 traits that no earlier case has, such as term `case` of app, app, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case let x = 2@Bob in inl[forall X::Proc without {Alice}. Int@X] x of inl x => let y = x in x
    | inr x =>
      if true@Alice then
        com[fun X::Proc. Int@X] Alice Bob
          ((Fun T::* without {}. fun x: T with {}. x) [Int@Alice] 1@Alice)
      else
        com[fun X::Proc. Int@X] Alice Bob
          ((Fun T::* without {Bob}. fun x: T with {}. x) [Int@Alice] 1@Alice)
  expect:
    term: 2@Bob
    messages: []
- id: distilled/evaluate-cdaa6d99
  about: It has 10 traits that no earlier case has, such as type `sum` of forall, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Home, Other;
    (Fun Wanted::(Proc => Proc) => * => *. if true@Home then ()@Home else ()@Home)
      [fun X::Proc => Proc. fun F::*. (forall G::Proc. F) + F]
  expect:
    term: ()@Home
    messages: []
- id: distilled/evaluate-4b3713f2
  about: It has 18 traits that no earlier case has, such as NBotApp under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun X::*. fun x: X. let x = x in let y = x in x) [(Int@Alice + Int@Alice) + Int@Alice]
      (let x = let x = com[fun X::Proc. Unit@X] Alice Bob ()@Alice in x in
      inl[Int@Alice]
        (inr[Int@Alice]
          (com[fun X::Proc. Int@X] Bob Alice
            ((Fun X::*. let x = Fun X::Proc without {Bob}. x in fun x: X with {Bob}. x) [Int@Bob]
              ((Fun X::Proc without {Alice}. 1@X) [Bob])))))
  expect:
    term: inl[Int@Alice] (inr[Int@Alice] 1@Alice)
    messages:
    - Alice -> Bob
    - Bob -> Alice
- id: distilled/evaluate-99acd65e
  about: It has 18 traits that no earlier case has, such as type `lambda` of star, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    ((Fun Wanted::*. ()@Alice)
        [forall X::(* => *) => *.
          forall F::(* => *) without {X (fun F::*. X (fun G::*. Unit@Bob)), X}.
            X F * (Int@Carol * Unit@Alice -{X F, X}-> X F)],
      (Fun Wanted::*. ()@Alice)
        [forall X::(* => *) => *.
          forall F::(* => *) without {X (fun F::*. X (fun G::*. Unit@Bob)), X}.
            X F * (X F -{X F, X}-> Int@Carol * Unit@Alice)])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-18a94ba7
  about: It has 19 traits that no earlier case has, such as term `case` of offer, var, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case select Bob Carol Left select Carol Carol Go (Fun X::Proc. inr[Int@X] (1@X, 2@Alice)) [Carol] of
      inl y => select Alice Bob Left select Alice Bob Stop y
    | inr z =>
      select Alice Bob Stop
      case (Fun Z::Proc. inr[Int@Bob] (3@Z, ()@Bob)) [Carol] of
        inl u =>
          select Bob Alice Go
          fst (if true@Carol then select Carol Alice L z else select Carol Alice R z)
      | inr x => select Bob Alice Stop fst z
  expect:
    term: 1@Carol
    messages:
    - Bob -> Carol Left
    - Alice -> Bob Stop
    - Bob -> Alice Stop
- id: distilled/evaluate-60310787
  about: It has 19 traits that no earlier case has, such as "1'7" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-5a0598b9
  about: It has 14 traits that no earlier case has, such as term `inl` of sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes X', Bob;
    let `λ` =
      let Λίνα = Fun A2::Proc. select A2 A2 Right 1@A2 in
      let `λ` = Λίνα [(fun a::Proc. a) X'] in
      Λίνα [Bob] in
    case snd (inl[Int@X' + Int@Bob] ()@X', inl[Int@Bob + Int@X'] ()@X') of inl `2` => inr[Unit@Bob] `2`
    | inr `2` => inl[Unit@X'] ()@Bob
  expect:
    term: inr[Unit@Bob] ()@X'
    messages: []
- id: distilled/evaluate-cdcf8d19
  about: It has 9 traits that no earlier case has, such as term `app` of var, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let u = fun y: Int@Bob. y in
    u (fst (8@Bob, select Bob Alice Right inr[Int@Alice] (snd (u, u) 7@Bob)))
  expect:
    term: 8@Bob
    messages:
    - Bob -> Alice Right
- id: distilled/evaluate-4e77bc33
  about: It has 17 traits that no earlier case has, such as term `inl` of arrow, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x: Unit@Alice -> Int@Carol = fun x: Unit@Alice. 9223372036854775807@Carol in
    let y = x ((fun y: Int@Bob -> Int@Bob with {Carol}. ()@Alice) (fun y: Int@Bob with {}. 0@Bob)) in
    inl[Int@Carol -{all}-> Int@Bob]
      (case inr[Int@Carol] (inr[Int@Bob] -9223372036854775808@Carol) of inl z => ()@Bob
      | inr z => case z of inl u => ()@Bob | inr u => ()@Bob)
  expect:
    term: inl[Int@Carol -{all}-> Int@Bob] ()@Bob
    messages: []
- id: distilled/evaluate-36d536b1
  about: It has 15 traits that no earlier case has, such as "in'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes send, Erin, bot, Λίνα, `λ`;
    def 甲: forall bot::Proc. Int@bot + Int@bot = Fun `in`::Proc. inl[Int@`in`] 1@`in`;
    let A2 =
      Fun bot::Proc without {bot, `λ`}.
        Fun bot::Proc.
          Fun `in`::Proc.
            fun A2: Unit@`in`. (snd (Fun `in`::Proc. inl[Int@`in`] 1@`in`, 甲) [`in`], A2) in
    A2 [Λίνα]
  expect:
    term: 'Fun bot''6::Proc. Fun `in`::Proc. fun A2: Unit@`in`. (snd (Fun in''::Proc. inl[Int@in''] 1@in'', 甲) [`in`], A2)'
    messages: []
- id: distilled/evaluate-d5364520
  about: It has 16 traits that no earlier case has, such as term `inl` of forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case snd (select Alice Bob Left
      let z = Fun U::Proc. fun u: Unit@Bob. u in
      (fun u: (fun U::Proc. Int@U) Bob with {}. u,
        inl[forall W::Proc without {Alice}. Int@W] ()@Alice)) of
      inl v => 9@Alice
    | inr w =>
      case inl[(fun F::*. F) (Int@Bob -> Int@Alice)] 2@Alice of inl u => u
      | inr z => select Alice Bob Right 7@Alice
  expect:
    term: 9@Alice
    messages:
    - Alice -> Bob Left
- id: distilled/evaluate-d9c3039e
  about: It has 15 traits that no earlier case has, such as NSub under NApp2 under NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (com[fun X::Proc. Int@X] Carol Bob
        (com[fun X::Proc. Int@X] Bob Carol
          (com[fun X::Proc. Int@Bob] Alice Carol
            (com[fun X::Proc. Int@X] Alice Bob (select Bob Bob Go 1@Alice)))),
      let x = com[fun X::Proc. Unit@X + Int@Alice] Bob Carol (inl[Int@Alice] ()@Bob) in let x' = x in x)
  expect:
    term: (1@Bob, inl[Int@Alice] ()@Carol)
    messages:
    - Alice -> Bob
    - Alice -> Carol
    - Bob -> Carol
    - Carol -> Bob
    - Bob -> Carol
- id: distilled/evaluate-96586f1d
  about: It has 22 traits that no earlier case has, such as term `app` of app, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let u =
      Fun X::Proc => Proc.
        fun x: (fun Z::Proc. Int@Z) (X Bob).
          com[fun Z::Proc. (forall Y::Proc. Int@Z) -> Unit@Z] Bob Alice
            (com[fun X::Proc. (forall Z::Proc. Int@X) -> Unit@X] Alice Bob
              (fun z: forall Z::Proc. Int@Alice.
                case inr[Int@Alice] (inr[Int@Bob] ()@Bob) of inl y => ()@Alice
                | inr y =>
                  fst (let u = x in
                  com[fun W::Proc. Unit@W * Int@W] Alice Alice (()@Alice, z [Alice])))) in
    u [fun Y::Proc. Bob] 1@Bob (Fun Z::Proc. 2@Alice)
  expect:
    term: ()@Alice
    messages:
    - Alice -> Bob
    - Bob -> Alice
- id: distilled/evaluate-dd0126ca
  about: It has 23 traits that no earlier case has, such as EqAll with MergeTApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
              inr[Int@Carol -> Int@Y] ((Fun Z::Proc. (1@Y, com[fun W::Proc. Int@W] Y Z 2@Y)) [Bob])
            else
              select Alice Dave R
              select Alice Carol R
              inr[Int@Carol -> Int@Y] ((Fun Z::Proc. (1@Y, com[fun W::Proc. Int@W] Y Z 2@Y)) [Bob]) in
    x [Carol] [Bob] (fun y: Int@Carol with {Bob, Dave}. 3@Alice)
  expect:
    term: inr[Int@Carol -> Int@Bob] (1@Bob, 2@Bob)
    messages:
    - Alice -> Dave L
    - Alice -> Carol L
- id: distilled/evaluate-2b08d0da
  about: It has 11 traits that no earlier case has, such as "Λίνα" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `Int`, bot, `all`;
    (let `all`: Unit@`all` = ()@`all` in 1@`all`,
      let `all` = Fun 甲::* => *. fun offer: 甲 (Int@bot + Int@`all`). offer in
      `all` [fun Λίνα::*. Int@`Int`] 2@`Int`)
  expect:
    term: (1@`all`, 2@`Int`)
    messages: []
- id: distilled/evaluate-6d45bf70
  about: It has 21 traits that no earlier case has, such as SKArr with PComSelf.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes send, ami;
    let tau = Fun x::Proc. fun tau: Int@x * Int@ami. com[fun x::Proc. Int@x] x x (fst tau) in
    fst ((Fun x::(Proc without {send, ami} => Proc without {ami}) => *.
      fun tau': x (fun x::Proc without {ami}. x) + x (fun x::Proc without {ami, send}. x).
        fun tau'2: Int@ami. (tau', (tau [ami], tau'2)))
      [fun x::Proc without {send, ami} => Proc without {ami}. Int@send * Int@send * Int@ami]
      (inr[Int@send * Int@send * Int@ami] (9007199254740992@send, (-9223372036854775808@send, 0@ami)))
      -2@ami)
  expect:
    term: inr[Int@send * Int@send * Int@ami] (9007199254740992@send, (-9223372036854775808@send, 0@ami))
    messages: []
- id: distilled/evaluate-6fb6c251
  about: It has 22 traits that no earlier case has, such as Tproj2 giving a type `arrow` with atoms [3, 0, 0] and all.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes _, z, X', x', Frank, A10;
    com[fun null::Proc. Int@null] X' x'
      (let A = Fun null::Proc without {z, X', x', A10}. 1@X' in
      snd (snd ((Fun null::Proc.
          fun tau: Int@Frank.
            (fun None: Int@A10 with {all}. 2@z, fun None: forall R::*. R -{_, R}-> R -{Frank}-> R. A))
          [z],
        (Fun null::Proc.
          fun tau: Int@Frank.
            (fun None: Int@A10 with {all}. 2@z, fun None: forall R::*. R -{_, X'}-> R -{Frank}-> R. A))
          [z])
        3@Frank)
        (Fun R::*. fun tau: R with {_, X'}. fun None: R with {Frank}. None)
        [_])
  expect:
    term: 1@x'
    messages:
    - X' -> x'
- id: distilled/evaluate-f256a214
  about: It has 19 traits that no earlier case has, such as term `pair` of app, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X -> Int@X =
      Fun W::Proc. fun u: Int@W with {}. f [W] (select W W Stop u);
    def h: forall Y::Proc. Int@Y * (forall X::Proc. Int@X -> Int@X) =
      Fun Y::Proc without {}. let z = fun w: Int@Y. w in (z 1@Y, f);
    let y: Int@Alice = fst (h [Alice]) in
    snd (let z = Fun X::Proc without {Alice, Carol}. (fst (h [Carol]), y) in y,
      let z = Fun X::Proc without {Alice, Carol}. (fst (h [Carol], f), y) in y)
  expect:
    term: 1@Alice
    messages: []
- id: distilled/evaluate-1776c32b
  about: It has 9 traits that no earlier case has, such as type `bot` as the argument of term `type-app` as the then of term `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Other;
    ((Fun Wanted::*. (Fun Wanted::*. ()@Alice) [Bool@Alice]) [Bool@Alice],
      (Fun Wanted::*. ()@Alice) [Bool@Alice])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-6687d315
  about: It has 10 traits that no earlier case has, such as term `case` as the pair of term `snd` as the body of term `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. (forall X::Proc. Unit@X) * Int@X -> Int@X] Bob Bob
      (fun x: (forall X::Proc. Unit@X) * Int@Bob. snd (if true@Bob then x else x))
  expect:
    term: 'fun x: (forall X::Proc. Unit@X) * Int@Bob. snd (if true@Bob then x else x)'
    messages: []
- id: distilled/evaluate-a3395ea0
  about: It has 19 traits that no earlier case has, such as NRecv under NSnd under NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2a1ab6ce
  about: It has 14 traits that no earlier case has, such as term `pair` of bot, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-9f9907ab
  about: It has 17 traits that no earlier case has, such as MergeFst with PTyAbs.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4b895a07
  about: It has 26 traits that no earlier case has, such as "Zoë'" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2ffd21d9
  about: It has 18 traits that no earlier case has, such as term `case` of type-app, case, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if (Fun Y::Proc without {}. true@Y) [Alice] then
      case inl[Unit@Alice]
          (select Alice Bob Go
          select Bob Bob Go
          let y = fun u: Unit@Alice with {}. 2@Bob in
          ()@Alice) of
        inl z => z
      | inr z => z
    else
      case inl[Unit@Alice]
          (select Alice Bob No
          select Bob Alice Yes
          select Alice Bob Yes
          com[fun U::Proc. Unit@U] Bob Alice ()@Bob) of
        inl u => u
      | inr z => z
  expect:
    term: ()@Alice
    messages:
    - Alice -> Bob Go
- id: distilled/evaluate-913602af
  about: It has 22 traits that no earlier case has, such as MergeInl.1 failing with MergeApp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let v = Fun Z::Proc. 6@Z in
    let z =
      if true@Bob then
        com[fun V::Proc. Unit@V] Bob Alice
          (case inl[Unit@Bob -> Unit@Alice] 9@Alice of
            inl w => com[fun U::Proc. Unit@U] Alice Bob ((Fun V::Proc. ()@V) [Alice])
          | inr x => com[fun V::Proc. Unit@V] Alice Bob ()@Alice)
      else
        com[fun V::Proc. Unit@V] Bob Alice
          (case inl[Unit@Alice -> Unit@Alice] 9@Alice of
            inl w => com[fun U::Proc. Unit@U] Alice Bob ((Fun V::Proc. ()@V) [Alice])
          | inr x => com[fun V::Proc. Unit@V] Alice Bob ()@Alice) in
    5@Alice
  expect:
    term: 5@Alice
    messages:
    - Alice -> Bob
    - Bob -> Alice
- id: distilled/evaluate-969eb15c
  about: It has 16 traits that no earlier case has, such as type `process` as the at of type `int` as the members of type `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then
      (Fun Wanted::*. ()@Alice)
        [forall Y::((Proc => *) => (Proc => *) without {Bob}) => Proc.
          Int@Bob -{Y, Int@Bob, fun F::*. Int@Bob}-> Unit@Alice]
    else
      (Fun Wanted::*. ()@Alice)
        [forall Y::((Proc => *) => (Proc without {Bob} => *) without {Bob}) => Proc.
          Int@Bob -{Y, Int@Bob, fun F::*. Int@Bob}-> Unit@Alice]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-71969de9
  about: It has 24 traits that no earlier case has, such as term `pair` of def, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    def f: forall W::Proc.
        forall X::Proc.
          forall Y::Proc without {W, X}. (Int@Y -{X}-> Unit@Y) -> (Int@X -> Int@X) -> Int@X -> Int@X =
      Fun Z::Proc without {}.
        Fun V::Proc. Fun X::Proc without {Z, V}. fun y: Int@X -{V}-> Unit@X. fun u: Int@V -> Int@V. u;
    let u =
      Fun U::Proc without {} without {}.
        Fun Z::Proc without {Alice}.
          case inr[Int@Z] (com[fun W::Proc. Int@W] U U) of inl z => select Z Z Left 9@Z
          | inr z => select Z Z Left 9@Z in
    ((u [Alice], f [Alice] [Alice]),
      ((2@Alice, f [Alice]),
        let v = (f, snd (u, u)) in (u [Alice], (f [Alice] [Alice], fst v [Alice] [Alice]))))
  expect:
    term: '((Fun Z::Proc without {Alice}. case inr[Int@Z] (com[fun W::Proc. Int@W] Alice Alice) of inl z => select Z Z Left 9@Z | inr z => select Z Z Left 9@Z, Fun X::Proc without {Alice}. fun y: Int@X -{Alice}-> Unit@X. fun u: Int@Alice -> Int@Alice. u), ((2@Alice, Fun V::Proc. Fun X::Proc without {Alice, V}. fun y: Int@X -{V}-> Unit@X. fun u: Int@V -> Int@V. u), (Fun Z::Proc without {Alice}. case inr[Int@Z] (com[fun W::Proc. Int@W] Alice Alice) of inl z => select Z Z Left 9@Z | inr z => select Z Z Left 9@Z, (Fun X::Proc without {Alice}. fun y: Int@X -{Alice}-> Unit@X. fun u: Int@Alice -> Int@Alice. u, Fun X::Proc without {Alice}. fun y: Int@X -{Alice}-> Unit@X. fun u: Int@Alice -> Int@Alice. u))))'
    messages: []
- id: distilled/evaluate-ec231b0e
  about: It has 12 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the pair of `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4d881322
  about: It has 11 traits that no earlier case has, such as type `arrow` of app, var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun Wanted::(* => Proc) => Proc. if true@Alice then ()@Alice else ()@Alice)
      [fun X::* => Proc.
        X ((fun X::*. X) Int@Bob -{X, X (forall F::Proc. Int@F)}-> Int@Alice -{X}-> Int@Alice)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-89b01260
  about: It has 15 traits that no earlier case has, such as term `case` of inr, int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-0c61e371
  about: It has 11 traits that no earlier case has, such as term `pair` of var, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = Fun X::Proc. Fun Y::Proc. fun x: Int@X -> Int@Y. (x, com[fun Z::Proc. Int@Z] Y X) in
    fst (x [Bob] [Alice] (snd (x [Alice] [Bob] (select Alice Bob Go fun y: Int@Alice with {}. 2@Bob))))
  expect:
    term: com[fun Z::Proc. Int@Z] Bob Alice
    messages:
    - Alice -> Bob Go
- id: distilled/evaluate-a7c755a3
  about: It has 23 traits that no earlier case has, such as term `case` as the function of term `type-app` as the left of term `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if false@Alice then
      if true@Alice then
        if true@Alice then
          case false@Alice of
            inl y =>
              (if true@Carol then select Carol Bob L Fun R::*. ()@Alice
              else select Carol Bob R Fun R::*. ()@Alice)
                [Int@Bob]
          | inr x => (Fun S::*. ()@Alice) [Int@Bob]
        else case false@Alice of inl y => (Fun G::*. y) [Int@Bob] | inr w => (Fun T::*. w) [Int@Bob]
      else case false@Alice of inl w => (Fun G::*. w) [Int@Bob] | inr u => (Fun T::*. u) [Int@Bob]
    else case false@Alice of inl v => (Fun T::*. v) [Int@Bob] | inr z => (Fun H::*. z) [Int@Bob]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-75d86cde
  about: It has 18 traits that no earlier case has, such as term `inr` of product, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-b58d0ec7
  about: It has 14 traits that no earlier case has, such as type `arrow` of sum, process, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then
      select Alice Carol L
      (Fun Wanted::*. ()@Alice)
        [(Int@Carol -{Alice}-> Unit@Bob) + Unit@Alice -{Alice}-> forall X::Proc. Int@X]
    else
      select Alice Carol R
      (Fun Wanted::*. ()@Alice)
        [(Int@Carol -{Alice}-> Int@Bob) + Unit@Alice -{Alice}-> forall X::Proc. Int@X]
  expect:
    term: ()@Alice
    messages:
    - Alice -> Carol L
- id: distilled/evaluate-31e66934
  about: It has 15 traits that no earlier case has, such as term `app` of case, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    (if true@Alice then
      if false@Alice then com[fun X::Proc. Int@X] Alice Alice
      else
        if inr[(fun X::Proc. Unit@X) Alice] ()@Alice then fun x: Int@Alice with {}. x
        else fun x: Int@Alice with {}. x
    else if false@Alice then fun x: Int@Alice with {}. x else fun x: Int@Alice with {}. x)
      (com[fun X::Proc. Int@X] Alice Alice 1@Alice)
  expect:
    term: 1@Alice
    messages: []
- id: distilled/evaluate-a31c60d9
  about: It has 13 traits that no earlier case has, such as kind `without` of without, lambda, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Carol, Dave;
    if true@Alice then
      select Alice Dave L
      (Fun Wanted::Proc without {Alice} without {fun Y::* => Proc. Carol, Alice}. ()@Alice) [Dave]
    else
      select Alice Dave R
      (Fun Wanted::Proc without {Alice} without {fun Y::Proc => Proc. Carol, Alice}. ()@Alice) [Dave]
  expect:
    term: ()@Alice
    messages:
    - Alice -> Dave L
- id: distilled/evaluate-51bab930
  about: It has 15 traits that no earlier case has, such as NCaseR under NFst under NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-16ec128d
  about: It has 8 traits that no earlier case has, such as type `product` as the argument of term `type-app` as the left of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Erin, Grace;
    ((Fun Wanted::*. ()@Erin) [Int@Erin * Int@Grace], (Fun Wanted::*. ()@Erin) [Unit@Erin * Int@Grace])
  expect:
    term: (()@Erin, ()@Erin)
    messages: []
- id: distilled/evaluate-98969519
  about: It has 18 traits that no earlier case has, such as "x'3" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = Fun X::*. fun x: X + X. fun x': Int@Alice. x in
    let x' = x [Int@Alice * Int@Alice] in
    let x'2 = x [Int@Bob] in
    let x'3 = x [Int@Bob * Int@Alice] in
    let x = x [Int@Alice] in
    (x'2 (inl[(fun X::Proc. Int@X) Bob] (if true@Bob then 5@Bob else 5@Bob)) 7@Alice,
      (x' (inl[Int@Alice * Int@Alice] (4@Alice, 7@Alice)),
        (x'3 (inl[Int@Bob * Int@Alice] (4@Bob, 5@Alice)) 0@Alice,
          x (inl[(fun X::Proc. Int@X) Alice] 1@Alice) 5@Alice)))
  expect:
    term: '(inl[(fun X::Proc. Int@X) Bob] 5@Bob, (fun x'': Int@Alice. inl[Int@Alice * Int@Alice] (4@Alice, 7@Alice), (inl[Int@Bob * Int@Alice] (4@Bob, 5@Alice), inl[(fun X::Proc. Int@X) Alice] 1@Alice)))'
    messages: []
- id: distilled/evaluate-c4471e18
  about: It has 17 traits that no earlier case has, such as type `unit` as the left of type `product` as the domain of type `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    let x =
      Fun X::Proc.
        fun x: Int@Alice -{Alice}-> Unit@X.
          fun y: Unit@X * Int@Alice -{X}-> Int@X.
            snd (x (select Alice X Left (Fun X::*. fun x: X with {}. x) [Int@Alice] 1@Alice),
              x (select Alice X Left (Fun X::*. fun x: X with {all}. x) [Int@Alice] 1@Alice)) in
    x [Alice] (fun x: Int@Alice with {}. ()@Alice)
      (select Alice Alice Right fun x: Unit@Alice * Int@Alice with {}. snd x)
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-be006573
  about: It has 14 traits that no earlier case has, such as "A" as the left_name of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4fb18abb
  about: It has 18 traits that no earlier case has, such as kind `without` of star, process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Other;
    if true@Other then
      (Fun Wanted::(Proc => * without {Alice}) => Proc => Proc. ()@Alice)
        [fun X::Proc => * without {Alice, fun Y::Proc. Unit@Y * Int@Y}.
          (fun F::(* => *) without {X}. fun Y::Proc. Y) (fun X::*. X)]
    else
      (Fun Wanted::(Proc => * without {Alice}) => Proc => Proc. ()@Alice)
        [fun X::Proc => * without {Alice, fun Y::Proc. Unit@Y * Unit@Y * Int@Y}.
          (fun F::(* => *) without {X}. fun Y::Proc. Y) (fun X::*. X)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-463f5dcf
  about: It has 13 traits that no earlier case has, such as type `arrow` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-f6bea748
  about: It has 22 traits that no earlier case has, such as term `pair` of pair, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    ((1@Alice, com[fun V::Proc. Int@V] Bob Alice 2@Bob),
      if true@Bob then
        case (Fun S::*. fun u: S with {}. u) [Int@Alice + Int@Alice] (inr[Int@Alice] 3@Alice) of
          inl z => select Alice Bob Go fun u: (fun Z::Proc. Int@Alice) Alice with {}. 4@Bob
        | inr y => select Alice Bob Again com[fun V::Proc. Int@V] Alice Bob
      else
        case (Fun S::*. fun u: S with {}. u) [Int@Alice + Int@Alice] (inr[Int@Alice] 3@Alice) of
          inl z => select Alice Bob Go fun u: (fun Z::Proc. Int@Z) Alice with {}. 4@Bob
        | inr y => select Alice Bob Again com[fun V::Proc. Int@V] Alice Bob)
  expect:
    term: ((1@Alice, 2@Alice), com[fun V::Proc. Int@V] Alice Bob)
    messages:
    - Bob -> Alice
    - Alice -> Bob Again
- id: distilled/evaluate-e4916ed7
  about: It has 16 traits that no earlier case has, such as "x" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, 甲, Λίνα;
    def x: forall 甲::*. forall 甲::*. 甲 -> (甲 -{all}-> 甲) -> 甲 -> 甲 -{all}-> 甲 =
      Fun 甲::*. Fun 甲::*. fun __proto__: 甲. fun __proto__: 甲 -{甲, all}-> 甲. fun A': 甲. __proto__;
    fst (let __proto__ = x in
    (__proto__ [Unit@Carol] [Unit@甲] ()@甲 (fun __proto__: Unit@甲 with {all}. __proto__) ()@甲 ()@甲,
      x [forall 甲::*. Int@Λίνα]))
  expect:
    term: ()@甲
    messages: []
- id: distilled/evaluate-e1ae5b79
  about: It has 11 traits that no earlier case has, such as term `offer` of process, pair, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-8ebf06e4
  about: It has 8 traits that no earlier case has, such as term `snd` as the right of term `case` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    fun x: Bool@Alice. if x then snd (1@Bob, x) else snd (1@Carol, if x then x else snd (1@Carol, x))
  expect:
    term: 'fun x: Bool@Alice with {Bob, Carol}. if x then snd (1@Bob, x) else snd (1@Carol, if x then x else snd (1@Carol, x))'
    messages: []
- id: distilled/evaluate-f7157185
  about: It has 11 traits that no earlier case has, such as "007'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `10`, `2`;
    com[fun tau::Proc. forall `2`::*. `2` * `2` -> Int@tau -> Int@tau] `2` `10`
      (Fun `007`::*.
        fun X: (fun `2`::*. `2`) (`007` * `007`).
          (Fun `007`::*. fun X: `007`. fun X': Int@`2`. X) [Int@`2`] 0@`2`)
  expect:
    term: 'Fun `007`::*. fun X: (fun `2`::*. `2`) (`007` * `007`). (Fun 007''::*. fun X: 007''. fun X'': Int@`10`. X) [Int@`10`] 0@`10`'
    messages:
    - 2 -> 10
- id: distilled/evaluate-60d5c2e8
  about: It has 14 traits that no earlier case has, such as term `inl` of unit, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      fun x: (Int@Alice -{all}-> Int@Alice) + Unit@Alice.
        select Alice Alice Right case x of inl x => (Fun X::Proc. 1@X) [Bob] | inr x => 3@Bob in
    let x' = x (inl[Unit@Alice] (fun x: Int@Alice with {all}. 1@Alice)) in
    let x = x (inl[Unit@Alice] (fun x: (fun X::Proc. Int@X) Alice with {all}. x)) in
    (x, x')
  expect:
    term: (1@Bob, 1@Bob)
    messages: []
- id: distilled/evaluate-4632033c
  about: It has 14 traits that no earlier case has, such as term `ami` of var, offer, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-99bac16a
  about: It has 22 traits that no earlier case has, such as term `pair` of case, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun Y::Proc. Int@Y] Bob Alice
      (let x: forall Y::Proc. Int@Bob =
        Fun X::Proc.
          let x =
            case com[fun Y::Proc. Int@Y + Int@Y] X X (inr[Int@X] 1@X) of
              inl y =>
                select X Bob Yes
                snd (snd (case com[fun Y::Proc. Int@Y + Int@Y] X X (inr[Int@X] 1@X) of
                      inl y => select X Bob Yes snd ((y, y), 2@Bob)
                    | inr x => select X Bob Left 3@Bob,
                    (y, y)),
                  2@Bob)
            | inr x => select X Bob Left 3@Bob in
          let y: Int@Bob = x in
          x in
      let y = x [Carol] in
      x [Bob])
  expect:
    term: 3@Alice
    messages:
    - Carol -> Bob Left
    - Bob -> Alice
- id: distilled/evaluate-d5de99ee
  about: It has 12 traits that no earlier case has, such as partly sides of `case` differing in `without` against `proc` as the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2c0ddcf1
  about: It has 24 traits that no earlier case has, such as term `inr` of app, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall Y::Proc. forall Z::Proc. Int@Z + Unit@Z -> Unit@Z * Int@Z =
      Fun Y::Proc. Fun X::Proc. fun x: Int@X + Unit@X. (()@X, 1@X);
    case com[fun Z::Proc. Int@Bob + Int@Bob] Alice Carol (inr[(fun Z::Proc. Int@Bob) Dave] 2@Bob) of
      inl z =>
        let y = select Dave Carol Left f in
        select Bob Alice Go
        select Bob Dave Go
        select Bob Carol Left
        (fun z: Int@Carol + Int@Dave with {Alice}. (3@Dave, 4@Dave)) (inr[Int@Carol] 5@Dave)
    | inr y =>
      let z = select Dave Carol Left snd (f, inr[(fun Z::Proc. Int@Bob) Dave] f) in
      select Bob Alice Stop
      select Bob Dave Right
      select Bob Carol Stop
      select Alice Dave Go
      (6@Dave, 7@Dave)
  expect:
    term: (6@Dave, 7@Dave)
    messages:
    - Alice -> Carol
    - Dave -> Carol Left
    - Bob -> Alice Stop
    - Bob -> Dave Right
    - Bob -> Carol Stop
    - Alice -> Dave Go
- id: distilled/evaluate-135b0b28
  about: It has 14 traits that no earlier case has, such as term `app` of fst, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x: (Int@Bob -> Int@Bob) * (Int@Bob + Int@Alice) =
      (fun x: Int@Bob with {}. x, inl[Int@Alice] 2@Bob) in
    fst x
      (case inl[Unit@Alice * Int@Bob] (fst x 1@Bob) of
        inl y => let z = fun z: Int@Bob. fun u: Int@Alice. u in y
      | inr y => let z = fun z: Int@Bob. fun u: Int@Alice. u in fst x (fst x (fst x (snd y))))
  expect:
    term: 1@Bob
    messages: []
- id: distilled/evaluate-99900b0a
  about: It has 22 traits that no earlier case has, such as MergeInr with PSndBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-7c84b7e0
  about: It has 22 traits that no earlier case has, such as term `app` of snd, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-0c5782f1
  about: It has 12 traits that no earlier case has, such as term `case` of inl, case, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if false@Bob then
      if true@Bob then if true@Bob then snd (()@Bob, ()@Bob) else snd (()@Bob, ()@Bob)
      else snd (()@Bob, ()@Bob)
    else
      if false@Bob then snd (()@Bob, ()@Bob)
      else if true@Bob then snd (()@Bob, ()@Bob) else snd (()@Bob, ()@Bob)
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-2f54d7af
  about: It has 11 traits that no earlier case has, such as partly sides of `pair` differing in `forall` against `var` as the body of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Other;
    ((Fun Wanted::*. ()@Alice)
        [forall Y::*.
          forall X::(Proc => *) without {Y} => * without {Alice} => *. forall F::Proc without {Y}. Y],
      (Fun Wanted::*. ()@Alice) [forall Y::*. forall F::Proc without {Y}. Y])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-7f564287
  about: It has 18 traits that no earlier case has, such as "_1'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-9fb35eff
  about: It has 7 traits that no earlier case has, such as "U" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: 'processes Alice, Bob, U, Dave; let x = let x = Fun U::Proc. fun Dave: Int@Dave. 4@U in x in 9@Alice'
  expect:
    term: 9@Alice
    messages: []
- id: distilled/evaluate-116f8190
  about: It has 6 traits that no earlier case has, such as "F" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes A, B, F; Fun F::(Proc => *) without {A, B}. com[F] A B
  expect:
    term: Fun F'::(Proc => *) without {A, B}. com[F'] A B
    messages: []
- id: distilled/evaluate-b9e43130
  about: It has 16 traits that no earlier case has, such as type `product` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-d552bf73
  about: It has 13 traits that no earlier case has, such as kind `without` of arrow, lambda, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Other;
    ((Fun Wanted::*. ()@Bob)
        [forall X::(* => *) without {fun X::Proc. Int@Bob -{Bob}-> Int@X, Bob}.
          (fun F::Proc without {X}. Unit@Bob) Bob],
      (Fun Wanted::*. ()@Bob)
        [forall X::(* => *) without {fun X::Proc. Int@Bob -> Int@X, Bob}.
          (fun F::Proc without {X}. Unit@Bob) Bob])
  expect:
    term: (()@Bob, ()@Bob)
    messages: []
- id: distilled/evaluate-97ac0b2b
  about: It has 19 traits that no earlier case has, such as term `inl` of app, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-04d03320
  about: It has 13 traits that no earlier case has, such as term `app` of choose, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-ab314d1d
  about: It has 20 traits that no earlier case has, such as term `app` of snd, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x = fun x: Int@Bob with {}. Fun X::Proc without {Alice, Carol, Dave}. x in
    x
      (x
        (case inl[Int@Carol] 9223372036854775807@Carol of
          inl x' =>
            let x' = -1@Alice in
            select Carol Dave Yes
            select Carol Alice Go
            select Alice Bob Left
            snd (x, x) (select Dave Carol Go -1@Bob) [Bob]
        | inr x' =>
          let x' = -1@Alice in
          select Carol Dave Right
          select Carol Alice Yes
          select Alice Bob Stop
          x (com[fun X::Proc. Int@X] Bob Bob 0@Bob) [Bob])
        [Bob])
      [Bob]
  expect:
    term: -1@Bob
    messages:
    - Carol -> Dave Yes
    - Carol -> Alice Go
    - Alice -> Bob Left
    - Dave -> Carol Go
- id: distilled/evaluate-dc75e86c
  about: It has 11 traits that no earlier case has, such as term `inl` of sum, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `in`, `Int`;
    com[fun V::Proc. Int@V * Int@V -> Int@V + Unit@V] `in` `in`
      (fun bot: (fun V::Proc. Int@V * Int@V) `in` with {}.
        case inl[Int@`in` + Unit@`in`] (snd bot) of inl here => inl[Unit@`in`] (fst bot)
        | inr here => here)
  expect:
    term: 'fun bot: (fun V::Proc. Int@V * Int@V) `in`. case inl[Int@`in` + Unit@`in`] (snd bot) of inl here => inl[Unit@`in`] (fst bot) | inr here => here'
    messages: []
- id: distilled/evaluate-47d83518
  about: It has 22 traits that no earlier case has, such as EqAll with MergeInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2130fd77
  about: It has 22 traits that no earlier case has, such as term `case` of inl, sub, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (if true@Bob then
      com[fun X::Proc.
        forall T::* => *.
          T Int@X ->
          forall S::(Proc without {Bob, T} => *) without {X, Bob, T}.
            T Int@X -> forall Y::Proc. T Int@X -> Int@X -> T Int@X] Alice Alice
    else
      com[fun X::Proc.
        forall T::* => *.
          T Int@X -{Int@X}->
          forall S::(Proc without {Bob, T} => *) without {X, Bob, T}.
            T Int@X -> forall Y::Proc. T Int@X -> Int@X -> T Int@X] Alice Alice)
      (Fun T::* => *.
        fun x: T Int@Alice.
          Fun S::(Proc without {Bob, T} => *) without {Alice, Bob, T}.
            fun y: T Int@Alice. Fun X::Proc. fun z: T Int@Alice. fun u: Int@Alice. z)
  expect:
    term: 'Fun T::* => *. fun x: T Int@Alice. Fun S::(Proc without {Bob, T} => *) without {Alice, Bob, T}. fun y: T Int@Alice. Fun X::Proc. fun z: T Int@Alice. fun u: Int@Alice. z'
    messages: []
- id: distilled/evaluate-3b7dbb5a
  about: It has 14 traits that no earlier case has, such as type `sum` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case snd ((Fun X::* without {}. fun x: X with {}. x) [Int@Alice * (Int@Bob + Int@Alice + Int@Bob)]
        (9@Alice, inr[Int@Bob] (inl[Int@Bob] 3@Alice))) of
      inl x =>
        fun y: Int@Bob with {}.
          case inl[(fun X::*. X) Int@Alice] 3@Alice of inl y => let x = x in y | inr y => let x = x in y
    | inr x => fun x: Int@Bob with {}. 8@Alice
  expect:
    term: 'fun x: Int@Bob. 8@Alice'
    messages: []
- id: distilled/evaluate-bb0064a0
  about: It has 13 traits that no earlier case has, such as type `product` of product, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-c7011085
  about: It has 19 traits that no earlier case has, such as term `pair` of inr, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inl[Unit@Alice] (snd (select Alice Bob Again (inr[Unit@Alice] 1@Bob, ()@Alice))) of
      inl u =>
        select Alice Carol Go
        select Carol Bob Go
        select Carol Alice Left
        fun v: Int@Alice with {all}. 2@Carol
    | inr x =>
      select Alice Carol Right
      select Carol Bob Yes
      fun y: Int@Alice with {all}.
        com[fun U::Proc. Int@U] Bob Carol
          ((Fun X::Proc.
            com[fun V::Proc. Int@V] Alice X
              (snd (fst ((3@Carol, y), fun z: Int@Carol with {X}. snd (4@Carol, 5@Bob)))))
            [Bob])
  expect:
    term: 'fun v: Int@Alice with {all}. 2@Carol'
    messages:
    - Alice -> Bob Again
    - Alice -> Carol Go
    - Carol -> Bob Go
    - Carol -> Alice Left
- id: distilled/evaluate-3cc49e04
  about: It has 22 traits that no earlier case has, such as "a" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes x, Erin, A10, X, x';
    def A': forall a::Proc. Int@a * Int@a =
      Fun a::Proc. (A [a] [a] 7@a, a [a] [(fun x'::Proc. x') a] [a] false@a);
    def A: forall a::Proc. forall A'::Proc. Int@a -{A'}-> Int@a =
      Fun x'::Proc. Fun A::Proc. fun AB: Int@x' with {A}. A [x'] [A] AB;
    def a: forall x'::Proc. forall A::Proc. forall A'::Proc. Bool@x' -{A, A'}-> Int@x' =
      Fun a::Proc.
        Fun A::Proc.
          Fun A'::Proc.
            fun AB: Bool@a with {A, A'}.
              if AB then select a A' x select a A X' let A1 = a [A'] [A] [a] false@A' in 6@a
              else select a A' X' select a A z 7@a;
    let A1 = A' in Fun A::Proc without {A10}. a [A] [x] [x] false@A
  expect:
    term: Fun A::Proc without {A10}. a [A] [x] [x] false@A
    messages: []
- id: distilled/evaluate-a6784a5e
  about: It has 19 traits that no earlier case has, such as NDef under NFst under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-ca3eaa46
  about: It has 11 traits that no earlier case has, such as NAmIIn under NTApp1 under NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Zoë, `2`;
    let _ =
      Fun _1::*.
        Fun x::Proc without {Zoë}.
          Fun _::Proc without {`2`, x}. select `2` x here fun `1`: Unit@`2` with {Zoë}. ()@_ in
    snd (_ [Int@`2` * Unit@`2`] [`2`] [Zoë], _ [Int@`2` + Unit@`2`] [`2`] [Zoë]) ()@`2`
  expect:
    term: ()@Zoë
    messages: []
- id: distilled/evaluate-35938b87
  about: It has 9 traits that no earlier case has, such as kind `without` of star, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A1, A10;
    if true@A10 then (Fun Wanted::*. ()@A1) [forall X::* without {Unit@A1 -> Unit@A10}. X]
    else (Fun Wanted::*. ()@A1) [forall X::* without {Unit@A1 -> Int@A10}. X]
  expect:
    term: ()@A1
    messages: []
- id: distilled/evaluate-8e4eca30
  about: It has 12 traits that no earlier case has, such as term `fun` of int, int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = Fun X::Proc. Fun Y::Proc. fun x: Int@Y -{X}-> Int@Y. (x 1@Y, fun y: Int@X with {Y}. y) in
    fst (x [Bob] [Alice]
      (snd (x [Alice] [Bob]
        (select Alice Alice Stop
        if true@Bob then fun y: Int@Bob with {Int@Alice}. y else fun y: Int@Bob with {Alice}. y))))
  expect:
    term: 1@Alice
    messages: []
- id: distilled/evaluate-5d196263
  about: It has 14 traits that no earlier case has, such as partly sides of `case` differing in `app` against `var` as the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `all`, `Int`;
    let tau = (let tau = 1@`Int` in tau, let null = 2@`Int` in inr[Unit@`Int`] 3@`all`) in
    let `Int` = snd tau in
    if true@`all` then
      let tau = (let tau = 1@`Int` in tau, let null = 2@`Int` in inr[Unit@`Int`] 3@`all`) in
      let `Int` = snd tau in
      let tau = snd tau in
      let `Int` = tau in
      tau
    else let tau = snd tau in let `Int` = tau in tau
  expect:
    term: inr[Unit@`Int`] 3@`all`
    messages: []
- id: distilled/evaluate-d2fc3792
  about: It has 7 traits that no earlier case has, such as MergeInr.1 failing with MergeInr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, B;
    if true@A then if inr[Int@B] 0@B then 0@B else 0@B else if inr[Unit@B] 1@B then 0@B else 0@B
  expect:
    term: 0@B
    messages: []
- id: distilled/evaluate-e33a4e06
  about: It has 23 traits that no earlier case has, such as term `pair` of recv, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun W::Proc. Int@W] Alice Bob
      (case com[fun U::Proc. Int@Bob + (Int@Bob -> Unit@U)] Alice Alice
          (select Bob Alice Left
          inr[Int@Bob] (snd (fun y: Unit@Alice with {}. 3@Alice, fun v: Int@Bob with {}. ()@Alice))) of
        inl x => 0@Alice
      | inr v =>
        snd (case select Bob Bob Right inr[Int@Alice] (fun w: Int@Alice with {}. 2@Bob) of
          inl z => (fun u: Int@Bob with {}. z, 6@Alice)
        | inr x =>
          select Alice Bob Left
          com[fun U::Proc. (Int@Bob -> Int@U) * Int@U] Alice Alice
            ((fun y: Int@Alice + Unit@Alice with {}.
              select Alice Bob Right (com[fun Y::Proc. Int@Y] Bob Alice, 7@Alice))
              (inr[Int@Alice] ()@Alice))))
  expect:
    term: 7@Bob
    messages:
    - Bob -> Alice Left
    - Alice -> Bob Left
    - Alice -> Bob Right
    - Alice -> Bob
- id: distilled/evaluate-9e6d73c9
  about: It has 16 traits that no earlier case has, such as term `app` of case, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      fun x: Unit@Alice + Int@Bob.
        select Bob Bob Right
        inl[Unit@Alice -{Bob}-> Int@Alice]
          (Fun T::*.
            fun x: T with {}.
              (case inr[T] x of inl x => fun x': T * T with {}. x
              | inr x' => (Fun Bob::*. fun x: Bob with {}. x) [T * T -> T] (fun x': T * T with {}. x))
                (x, x)) in
    Fun T::Proc => *. fun x': (fun X::Proc. T X) Alice with {}. (x', x (inr[Unit@Alice] 3@Bob))
  expect:
    term: 'Fun T::Proc => *. fun x'': (fun X::Proc. T X) Alice. (x'', let x: Unit@Alice + Int@Bob = inr[Unit@Alice] 3@Bob in select Bob Bob Right inl[Unit@Alice -{Bob}-> Int@Alice] (Fun T::*. fun x: T. (case inr[T] x of inl x => fun x'': T * T. x | inr x'' => (Fun Bob''::*. fun x: Bob''. x) [T * T -> T] (fun x'': T * T. x)) (x, x)))'
    messages: []
- id: distilled/evaluate-b5192ac5
  about: It has 13 traits that no earlier case has, such as "all" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes x, x';
    def tau: forall x::Proc. forall offer::Proc. Int@offer = Fun x::Proc. Fun x::Proc. `all` [x];
    def `all`: forall x::Proc. Int@x =
      Fun offer::Proc. com[fun offer::Proc. Int@offer] offer offer 1@offer;
    com[fun offer::Proc. Int@offer] x' x
      (let `all` = (`all` [x'], tau [x] [x']) in let all' = fst `all` in fst `all`)
  expect:
    term: 1@x
    messages:
    - x' -> x
- id: distilled/evaluate-90f08e45
  about: It has 10 traits that no earlier case has, such as type `app` as the body of type `forall` as the body of type `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, Other;
    if true@Other then
      (Fun Wanted::*. ()@A)
        [forall X::* => Proc. (fun F::Proc. forall X::* => Proc. (fun F::Proc. Int@F) A) A]
    else (Fun Wanted::*. ()@A) [forall X::* => Proc. (fun F::Proc. Int@F) A]
  expect:
    term: ()@A
    messages: []
- id: distilled/evaluate-00f5a477
  about: It has 15 traits that no earlier case has, such as term `app` of case, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      fun x: Int@Alice.
        select Bob Alice Again
        Fun T::* without {Alice, Bob} => *. Fun X::Proc without {Bob}. fun y: Unit@X. 1@X in
    let y =
      (if true@Bob then x 2@Alice [fun T::* without {Alice, Bob} without {Alice, Bob}. T] [Alice]
      else x 2@Alice [fun T::* without {Alice, Bob}. T] [Alice])
        ()@Alice in
    x (com[fun X::Proc. Int@X] Bob Alice (select Bob Bob Again 3@Bob))
  expect:
    term: 'Fun T::* without {Alice, Bob} => *. Fun X::Proc without {Bob}. fun y: Unit@X. 1@X'
    messages:
    - Bob -> Alice Again
    - Bob -> Alice
    - Bob -> Alice Again
- id: distilled/evaluate-938be7d9
  about: It has 15 traits that no earlier case has, such as term `pair` of unit, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall T::*. T + T -> T + T = Fun T::*. fun x: T + T. x;
    snd (snd ((Fun T::*.
      fun x: T.
        ((f [Int@Bob * T] (inl[Int@Bob * T] (1@Bob, x)), x),
          (()@Bob,
            Fun S::(Proc without {Alice, T} => Proc without {Bob, Carol, T}) without {Carol, T}.
              fun y: forall F::(* => *) without {Alice, Bob}. T. (x, y [fun F::*. Int@Carol]))))
      [Unit@Alice]
      ()@Alice))
  expect:
    term: 'Fun S::(Proc without {Alice, Unit@Alice} => Proc without {Bob, Carol, Unit@Alice}) without {Carol, Unit@Alice}. fun y: forall F::(* => *) without {Alice, Bob}. Unit@Alice. (()@Alice, y [fun F::*. Int@Carol])'
    messages: []
- id: distilled/evaluate-259b8c43
  about: It has 16 traits that no earlier case has, such as "Bob'4" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-835e3d85
  about: It has 16 traits that no earlier case has, such as term `pair` of unit, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    ((7@Alice,
        ((2@Alice,
            select Alice Dave Left
            (select Bob Dave Left select Dave Bob Left ()@Bob, (6@Carol, 8@Dave))),
          select Dave Dave Right ((3@Carol, 9@Alice), (3@Carol, 4@Carol)))),
      com[fun Y::Proc. Unit@Y * Unit@Carol * (Unit@Carol -> Unit@Carol)] Alice Bob
        (select Carol Alice Go ()@Alice,
          com[fun W::Proc. Unit@W * (Unit@W -> Unit@W)] Bob Carol (()@Bob, fun y: Unit@Bob. y)))
  expect:
    term: '((7@Alice, ((2@Alice, (()@Bob, (6@Carol, 8@Dave))), ((3@Carol, 9@Alice), (3@Carol, 4@Carol)))), (()@Bob, (()@Carol, fun y: Unit@Carol. y)))'
    messages:
    - Alice -> Dave Left
    - Bob -> Dave Left
    - Dave -> Bob Left
    - Carol -> Alice Go
    - Bob -> Carol
    - Alice -> Bob
- id: distilled/evaluate-2713952a
  about: It has 14 traits that no earlier case has, such as term `case` of case, case, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Bob then
      if if true@Alice then true@Bob else true@Bob then
        if false@Bob then select Bob Alice Again inl[Int@Bob] 4@Alice
        else select Bob Alice Go inr[Int@Alice] 2@Bob
      else
        if false@Bob then select Bob Alice Left inr[Int@Alice] 1@Bob
        else select Bob Alice Stop inl[Int@Bob] 3@Alice
    else select Bob Alice Stop inl[Int@Bob] 3@Alice
  expect:
    term: inr[Int@Alice] 2@Bob
    messages:
    - Bob -> Alice Go
- id: distilled/evaluate-d81c9efb
  about: It has 7 traits that no earlier case has, such as term `type-fun` of star, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (snd ((Fun G::*. (0@Bob, -2@Bob)) [Unit@Bob]), snd ((Fun G::*. (-2@Bob, 0@Bob)) [Unit@Bob]))
  expect:
    term: (-2@Bob, 0@Bob)
    messages: []
- id: distilled/evaluate-0c4a0822
  about: It has 7 traits that no earlier case has, such as NCho under NInl under NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `1`, Erin, z, `10`, _1;
    (inl[Int@`1`] (select `1` `10` None 1@z), inl[Int@`1`] (select `1` `1` None 1@z))
  expect:
    term: (inl[Int@`1`] 1@z, inl[Int@`1`] 1@z)
    messages:
    - 1 -> 10 None
- id: distilled/evaluate-878f477f
  about: It has 22 traits that no earlier case has, such as term `case` of var, select, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      fun x: (fun V::Proc. Int@V + Int@V) Bob with {all}.
        case x of
          inl w =>
            select Bob Alice Again
            inr[Int@Bob]
              ((Fun V::Proc. snd (fun z: Unit@V with {}. select V V Again 1@V, select Bob Bob Stop 2@V))
                [Bob])
        | inr y =>
          snd (select Bob Alice Right
            select Bob Bob Again
            let z = let v = case x of inl z => ()@Bob | inr z => ()@Bob in (((x, y), v), (y, v)) in
            x,
            select Bob Alice Right
            select Bob Bob Again
            let z = let v = case x of inl z => ()@Bob | inr z => ()@Bob in ((v, (x, y)), (y, v)) in
            x) in
    com[fun X::Proc. Unit@X] Alice Alice ()@Alice
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-87fac316
  about: It has 12 traits that no earlier case has, such as type `product` of unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let z =
      Fun Y::Proc.
        let w =
          fun v: Int@Y + Int@Y.
            fun u: (fun S::*. S) Unit@Y.
              ((u, v),
                snd (snd (let w: Int@Y -> Int@Bob = com[fun W::Proc. Int@W] Y Bob in
                (u, (w 1@Y, v))))) in
        snd (fst (w (inl[Int@Y] 2@Y) ()@Y)) in
    z [Bob]
  expect:
    term: inl[Int@Bob] 2@Bob
    messages: []
- id: distilled/evaluate-aed3631c
  about: It has 7 traits that no earlier case has, such as term `case` of inr, snd, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    if false@Alice then snd (9@Alice, 2@Alice) else snd (snd ((9@Alice, 9@Alice), (()@Alice, 9@Alice)))
  expect:
    term: 9@Alice
    messages: []
- id: distilled/evaluate-fc2211a4
  about: It has 15 traits that no earlier case has, such as term `case` of inl, fun, select.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `10`, `007`;
    let A1 =
      case inl[Int@`007`] 7@`007` of inl w => fun A1: Int@`10` with {}. A1
      | inr A1 => select `007` `10` x fun X': Int@`10` with {}. X' in
    A1
      (fst (let AB = A1 3@`10` in (Fun here::Proc. 4@here) [`10`],
        com[fun here::Proc. Int@`10` -{here}-> Int@`10`] `007` `007`
          (fun AB: Int@`10` with {`007`}.
            case select `007` `007` A1 inl[Int@`10`] AB of inl w => w | inr A2 => AB)))
  expect:
    term: 4@`10`
    messages: []
- id: distilled/evaluate-fa912463
  about: It has 11 traits that no earlier case has, such as term `pair` of unit, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    let y =
      Fun V::Proc.
        Fun X::Proc.
          fun z: Int@V -> Unit@X * Unit@X.
            (fst (z 1@V), fun x: Int@X with {}. (()@V, select V X Go ()@V)) in
    fst (y [Alice] [Alice] (snd (y [Alice] [Alice] (fun w: Int@Alice with {}. (()@Alice, ()@Alice)))))
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-16ff3041
  about: It has 18 traits that no earlier case has, such as term `inl` of app, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-a4fc28b2
  about: It has 13 traits that no earlier case has, such as NDef under NInr under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall U::Proc. Int@U = Fun Y::Proc without {}. com[fun W::Proc. Int@W] Y Y 1@Y;
    case inr[Unit@Alice] (inr[Int@Alice] (f [Bob])) of
      inl x =>
        case select Bob Alice Go inr[Int@Alice] (f [(fun Y::Proc. Y) Alice]) of
          inl y => select Alice Bob Right y
        | inr y => select Alice Bob Stop y
    | inr w => f [Alice]
  expect:
    term: 1@Alice
    messages: []
- id: distilled/evaluate-56f87dd5
  about: It has 13 traits that no earlier case has, such as term `inr` of bot, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inl[forall X::Proc. Int@Bob] ((Fun H::*. fun y: H with {}. y) [Unit@Alice] ()@Alice) of
      inl z =>
        select Bob Bob Stop
        inr[Int@Alice]
          (case inl[Int@Bob -> Int@Bob] ()@Alice of inl x => 7@Bob
          | inr w => com[fun X::Proc. Int@X] Bob Bob 3@Bob)
    | inr z => inr[Int@Alice] (let u = z in snd (4@Bob, 4@Bob))
  expect:
    term: inr[Int@Alice] 7@Bob
    messages: []
- id: distilled/evaluate-ba5bcaf7
  about: It has 20 traits that no earlier case has, such as term `offer` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes here, null, Carol;
    def A2: forall _1::Proc. forall _::Proc. forall _'::Proc. Bool@_1 -> Int@_1 -{_, _'}-> Int@_1 =
      Fun _::Proc.
        Fun _1::Proc.
          Fun _'::Proc.
            fun `10`: Bool@_.
              fun `λ`: Int@_ with {_1, _'}.
                if `10` then
                  select _ _' Stop select _' _1 Stop let `λ` = A2 [_] [_1] [_'] false@_ 1@_ in `λ`
                else select _ _' A' select _' _1 A1 `λ`;
    (select Carol null Stop
    com[fun _1::Proc.
      forall _1::Proc. forall _::Proc. forall _'::Proc. Bool@_1 -> Int@_1 -{_, _'}-> Int@_1] null here
      A2)
      [here]
      [here]
      [here]
      true@here
      2@here
  expect:
    term: 1@here
    messages:
    - Carol -> null Stop
    - null -> here
- id: distilled/evaluate-063305b1
  about: It has 18 traits that no earlier case has, such as term `fun` as the body of term `inl` as the body of term `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    (let x = ()@Bob in
      inl[Int@Alice]
        (fun v: Unit@Dave with {}.
          let y = x in
          let u = Fun U::Proc. Fun F::Proc => *. fun u: F U. fun z: Unit@Dave. u in
          case inr[(fun V::Proc. Int@V) Bob] 1@Bob of inl w => 2@Bob | inr z => 2@Bob),
      let x = ()@Bob in
      inl[Int@Alice]
        (fun v: Unit@Dave with {}.
          let y = x in
          let u = Fun U::Proc. Fun F::Proc => *. fun u: F U. fun z: Int@Dave. u in
          case inr[(fun V::Proc. Int@V) Bob] 1@Bob of inl w => 2@Bob | inr z => 2@Bob))
  expect:
    term: '(inl[Int@Alice] (fun v: Unit@Dave. (fun y: Unit@Bob with {Dave}. let u: forall U::Proc. forall F::Proc => *. F U -> Unit@Dave -> F U = Fun U::Proc. Fun F::Proc => *. fun u: F U. fun z: Unit@Dave. u in case inr[(fun V::Proc. Int@V) Bob] 1@Bob of inl w => 2@Bob | inr z => 2@Bob) ()@Bob), inl[Int@Alice] (fun v: Unit@Dave. (fun y: Unit@Bob with {Dave}. let u: forall U::Proc. forall F::Proc => *. F U -> Int@Dave -> F U = Fun U::Proc. Fun F::Proc => *. fun u: F U. fun z: Int@Dave. u in case inr[(fun V::Proc. Int@V) Bob] 1@Bob of inl w => 2@Bob | inr z => 2@Bob) ()@Bob))'
    messages: []
- id: distilled/evaluate-7ca9672c
  about: It has 19 traits that no earlier case has, such as term `ami` of var, bot, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Unit@X = Fun Z::Proc. ()@Z;
    let f =
      Fun F::* without {} => *.
        fun y: F (forall X::Proc without {F}. Int@X + Int@Bob) +
          F (forall Z::Proc without {F}. Int@Z + Int@Bob).
          com[fun Z::Proc. Unit@Z] Alice Bob ()@Alice in
    fun y: Int@Alice + (forall X::Proc. Unit@Bob).
      (y,
        f [fun F::*. Int@Bob + F]
          (inl[Int@Bob + (forall X::Proc without {Bob}. Int@X + Int@Bob)]
            (inr[Int@Bob]
              (Fun Y::Proc without {Bob}.
                inr[(fun X::Proc. Int@X) Y] (snd (Fun F::* without {} => *. 1@Bob, 1@Bob))))))
  expect:
    term: 'fun y: Int@Alice + (forall X::Proc. Unit@Bob). (y, (Fun F::* without {} => *. fun y: F (forall X::Proc without {F}. Int@X + Int@Bob) + F (forall Z::Proc without {F}. Int@Z + Int@Bob) with {Alice}. com[fun Z::Proc. Unit@Z] Alice Bob ()@Alice) [fun F::*. Int@Bob + F] (inl[Int@Bob + (forall X::Proc without {Bob}. Int@X + Int@Bob)] (inr[Int@Bob] (Fun Y::Proc without {Bob}. inr[(fun X::Proc. Int@X) Y] (snd (Fun F::* without {} => *. 1@Bob, 1@Bob))))))'
    messages: []
- id: distilled/evaluate-1d191b5c
  about: It has 10 traits that no earlier case has, such as term `type-app` of snd, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes __proto__, null;
    snd (Fun Wanted::*. ()@__proto__, Fun Wanted::*. ()@__proto__)
      [((forall X::Proc. Int@null -{X}-> Int@X) -> forall X::Proc. Int@X) +
      (fun Y::*. Y) Unit@((fun X::Proc => Proc. __proto__) (fun Y::Proc. Y))]
  expect:
    term: ()@__proto__
    messages: []
- id: distilled/evaluate-87c80d1e
  about: It has 9 traits that no earlier case has, such as NAmIL under NPair1 under NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x = Fun X::Proc without {Bob, Carol}. ((7@Alice, 7@X), fun y: Int@Bob with {}. ()@X) in
    snd (snd (x [Alice], x [Alice])) (com[fun Z::Proc. Int@Z] Carol Bob 5@Carol)
  expect:
    term: ()@Alice
    messages:
    - Carol -> Bob
- id: distilled/evaluate-9aa60813
  about: It has 12 traits that no earlier case has, such as term `case` of inr, case, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Alice then
      if false@Alice then
        let x = 4@Alice in case inl[Int@Alice] 7@Alice of inl y => 1@Alice | inr y => 1@Alice
      else let x = 4@Alice in case inl[Int@Alice] 7@Alice of inl y => x | inr y => x
    else let x = 4@Alice in case inl[Int@Alice] 7@Alice of inl y => y | inr y => y
  expect:
    term: 7@Alice
    messages: []
- id: distilled/evaluate-0775fbcc
  about: It has 19 traits that no earlier case has, such as NDef under NInl under NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    def f: forall Y::Proc. Int@Y = Fun X::Proc. let y: Unit@X = ()@X in 4@X;
    (let y =
      Fun S::((* => Proc without {}) => * => Proc without {}) without {}.
        fun x: (fun X::Proc. (fun Y::Proc. Int@Y) (S (fun S::*. X) Int@X)) Alice.
          fst (snd ((Fun Y::Proc.
            Fun Y::Proc. fun y: Int@Y + Int@Y. (f [S (fun S::*. Y) (Int@Alice -> Int@Alice)], (x, y)))
            [S (fun S::*. Alice) (Int@Alice * Unit@Alice -> Int@Alice)]
            [Alice]
            (inl[Int@Alice] (f [Alice])))) in
    y)
      [fun T::* => Proc. fun S::*. Alice]
      (fst (5@Alice, fun x: Int@Alice with {}. x))
  expect:
    term: 5@Alice
    messages: []
- id: distilled/evaluate-9c8a7ae2
  about: It has 9 traits that no earlier case has, such as "Bob" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    def f: forall Y::Proc. forall S::*. S * S -> S * S = Fun Y::Proc. Fun T::*. fun y: T * T. y;
    (select Bob Dave Bob f, select Bob Dave Go f)
  expect:
    term: '(Fun Y::Proc. Fun T::*. fun y: T * T. y, Fun Y::Proc. Fun T::*. fun y: T * T. y)'
    messages:
    - Bob -> Dave Bob
    - Bob -> Dave Go
- id: distilled/evaluate-e7776095
  about: It has 13 traits that no earlier case has, such as term `pair` of app, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let u =
      (com[fun X::Proc. Int@X] Bob Alice 9@Bob,
        inr[Unit@Bob * Int@Bob]
          (com[fun X::Proc. Int@X -> Int@X] Alice Bob (fun y: Int@Alice with {}. y))) in
    inl[Int@Alice + Int@Alice]
      (com[fun Z::Proc. Int@Z + Int@Z] Alice Bob
        (case inr[Int@Alice] (fst u) of inl y => inl[Int@Alice] (fst u) | inr z => inl[Int@Alice] z))
  expect:
    term: inl[Int@Alice + Int@Alice] (inl[Int@Bob] 9@Bob)
    messages:
    - Bob -> Alice
    - Alice -> Bob
    - Alice -> Bob
- id: distilled/evaluate-ad69f0b0
  about: It has 18 traits that no earlier case has, such as term `pair` of case, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (let y: Unit@Carol * Int@Bob = (()@Carol, 3@Bob) in
    fun x: Int@Dave.
      snd (case inr[Int@Alice]
            (1@Carol,
              (let y: Unit@Carol * Int@Bob = (()@Carol, 3@Bob) in
              fun x: Int@Dave.
                case inr[Int@Alice] (1@Carol, 2@Carol) of inl x => ()@Bob | inr y => ()@Bob)
                (com[fun Y::Proc. Int@Y] Bob Dave 4@Bob)) of
          inl x => ()@Bob
        | inr y => ()@Bob,
        case inr[Int@Alice] (1@Carol, 2@Carol) of inl x => ()@Bob | inr y => ()@Bob))
      (com[fun Y::Proc. Int@Y] Bob Dave 4@Bob)
  expect:
    term: ()@Bob
    messages:
    - Bob -> Dave
    - Bob -> Dave
- id: distilled/evaluate-b3f6badc
  about: It has 8 traits that no earlier case has, such as NCaseL under NSnd under NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. Int@X * Int@X] Bob Alice
      (let x = 3@Bob in let y = fun x: Int@Bob. (9@Bob, x) in (x, snd (if true@Bob then y x else y x)))
  expect:
    term: (3@Alice, 3@Alice)
    messages:
    - Bob -> Alice
- id: distilled/evaluate-bf9287ce
  about: It has 15 traits that no earlier case has, such as type `forall` as the body of type `forall` as the left of type `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Carol;
    ((Fun Wanted::*. ()@Bob)
        [(forall X::Proc. forall Y::Proc without {} without {X}. Int@X -> Unit@Y) +
        ((forall Y::((Proc => Proc) => *) without {}. Y (fun X::Proc. X)) -> Unit@Carol -> Int@Bob)],
      (Fun Wanted::*. ()@Bob)
        [(forall X::Proc. forall Y::Proc without {} without {X}. Int@X -> Unit@Y) +
        ((forall Y::((Proc => Proc) => *) without {}. Y (fun X::Proc. X)) ->
        Unit@Carol -{all}-> Int@Bob)])
  expect:
    term: (()@Bob, ()@Bob)
    messages: []
- id: distilled/evaluate-3fb127f1
  about: It has 9 traits that no earlier case has, such as TappT giving a type `sum` with atoms [1, 1, 0] and all.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let y: (forall X::Proc. Unit@Alice) + Int@Alice + Int@Bob =
      (Fun Y::Proc without {}. (Fun X::Proc. inl[Int@Alice + Int@X] (Fun Y::Proc. ()@Alice)) [Y])
        [Bob] in
    y
  expect:
    term: inl[Int@Alice + Int@Bob] (Fun Y'::Proc. ()@Alice)
    messages: []
- id: distilled/evaluate-2424f632
  about: It has 8 traits that no earlier case has, such as partly sides of `pair` differing in `unit` against `int` as the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    ((fun x: Int@Alice with {}. ()@Bob, fun x: Int@Bob with {}. 1@Alice),
      (fun x: Int@Alice with {}. ()@Alice, fun x: Int@Bob with {}. 1@Alice))
  expect:
    term: '((fun x: Int@Alice. ()@Bob, fun x: Int@Bob. 1@Alice), (fun x: Int@Alice. ()@Alice, fun x: Int@Bob. 1@Alice))'
    messages: []
- id: distilled/evaluate-234777d5
  about: It has 13 traits that no earlier case has, such as term `fun` of app, var, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    let x =
      Fun T::(Proc => *) without {Alice}.
        case inr[Int@Alice] (select Alice Alice No ()@Alice) of
          inl x => fun y: T Alice with {T}. inr[Int@Alice] y
        | inr x =>
          (Fun S::*. fun y: S with {}. y) [T Alice -{T}-> Int@Alice + T Alice]
            (fun y: T Alice with {T}. inr[Int@Alice] y) in
    x [fun X::Proc. Unit@X -{X}-> Int@X]
  expect:
    term: 'fun y: (fun X::Proc. Unit@X -> Int@X) Alice with {fun X::Proc. Unit@X -> Int@X}. inr[Int@Alice] y'
    messages: []
- id: distilled/evaluate-3afdcf5f
  about: It has 13 traits that no earlier case has, such as "_1" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes x, AB, A2, Dave;
    if false@Dave then
      case inr[Int@A2 + Unit@AB] (inl[Unit@AB] 5@A2) of inl x => select Dave A2 _1 select Dave AB 0x x
      | inr x => select Dave A2 _1 select Dave AB 0x x
    else
      case inr[Int@A2 + Unit@AB] (inl[Unit@AB] 5@A2) of
        inl x => select Dave A2 `10` select Dave AB `λ` x
      | inr x => select Dave A2 `10` select Dave AB `λ` x
  expect:
    term: inl[Unit@AB] 5@A2
    messages:
    - Dave -> A2 10
    - Dave -> AB λ
- id: distilled/evaluate-bf0201df
  about: It has 12 traits that no earlier case has, such as "X'1" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes x', Bob;
    let X' = fun X': Int@Bob. X' in
    if true@Bob then
      let X'1: Int@Bob = X' 1@Bob in
      let X'2 = X' 2@Bob in
      let X'3 = X' X'1 in
      let X' = X' X'3 in
      (X', (X'2, (X'1, X')))
    else
      let X'1: Int@Bob = X' 1@Bob in
      let X'2 = X' 2@Bob in
      let X'3 = X' X'1 in
      let X' = X' X'3 in
      (X'3, (X'2, (X'1, X')))
  expect:
    term: (1@Bob, (2@Bob, (1@Bob, 1@Bob)))
    messages: []
- id: distilled/evaluate-bfd3a76a
  about: It has 12 traits that no earlier case has, such as term `offer` of process, pair, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-be4af9b2
  about: It has 12 traits that no earlier case has, such as type `bot` as the left of type `sum` as the body of type `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-faec4e8a
  about: It has 12 traits that no earlier case has, such as "Int" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `all`, `in`, None, tau;
    def `Int`: forall `1`::Proc. Unit@`1` = Fun `1`::Proc. select `1` `1` `in` ()@`1`;
    let AB =
      Fun `1`::Proc without {}.
        let AB =
          snd (fun AB: Int@tau. select `1` `1` 甲 `Int` [`1`],
            fun AB: Int@tau. select `1` `1` 甲 `Int` [(fun `in`::Proc. `in`) tau]) in
        7@`in` in
    AB
  expect:
    term: 'Fun `1`::Proc without {}. let AB: Int@tau -{`1`}-> Unit@tau = snd (fun AB: Int@tau. select `1` `1` 甲 `Int` [`1`], fun AB: Int@tau with {`1`}. select `1` `1` 甲 `Int` [(fun `in`::Proc. `in`) tau]) in 7@`in`'
    messages: []
- id: distilled/evaluate-73728e15
  about: It has 6 traits that no earlier case has, such as only sides of `pair` differing in `process` against `var` as the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes A1, Other; ((Fun Wanted::Proc. ()@A1) [A1], (Fun Wanted::Proc. ()@Wanted) [A1])
  expect:
    term: (()@A1, ()@A1)
    messages: []
- id: distilled/evaluate-069aed32
  about: It has 11 traits that no earlier case has, such as term `offer` of var, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun Y::Proc. Int@Y] Bob Alice
      (case (Fun W::Proc. select W Dave Go inl[(fun X::Proc. Unit@W -{all}-> Int@X) Bob] 5@Dave)
          [Alice] of
        inl z => com[fun X::Proc. Int@X] Alice Bob 1@Alice
      | inr y => com[fun Z::Proc. Int@Z] Alice Bob 1@Alice)
  expect:
    term: 1@Alice
    messages:
    - Alice -> Dave Go
    - Alice -> Bob
    - Bob -> Alice
- id: distilled/evaluate-3dde3370
  about: It has 13 traits that no earlier case has, such as 4 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-979f8e77
  about: It has 13 traits that no earlier case has, such as 4 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Bob then
      (Fun Wanted::Proc. ()@Alice)
        [(fun Y::Proc => * => *. Alice) ((fun Y::*.
          (fun F::*. fun G::Proc. fun T::*. Y) Int@Bob) (Int@Alice + Int@Bob))]
    else
      (Fun Wanted::Proc. ()@Alice)
        [(fun Y::Proc => * => *. Alice) ((fun Y::*.
          (fun F::*. fun G::Proc. fun T::*. Int@Alice + Int@Bob) Int@Bob) (Int@Alice + Int@Bob))]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-d2f508ed
  about: It has 11 traits that no earlier case has, such as "X'" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-7d76aa7c
  about: It has 19 traits that no earlier case has, such as silent CaseL on term `snd` None as the left of term `case` in its right.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    if true@Bob then
      if true@Bob then snd ((1@Alice, 2@Alice), select Bob Alice Left (9@Alice, 10@Alice))
      else snd ((1@Alice, 2@Alice), select Bob Alice Stop select Bob Alice Go (3@Alice, 4@Alice))
    else
      if inl[Unit@Bob] (select Dave Carol Stop select Alice Alice Left ()@Bob) then
        if inr[(fun Y::Proc. Unit@Y) Bob] ()@Bob then
          snd ((1@Alice, 2@Alice), select Bob Alice Stop select Bob Alice Left (5@Alice, 6@Alice))
        else snd ((1@Alice, 2@Alice), select Bob Alice Right (7@Alice, 8@Alice))
      else snd ((1@Alice, 2@Alice), select Bob Alice Go (11@Alice, 12@Alice))
  expect:
    term: (9@Alice, 10@Alice)
    messages:
    - Bob -> Alice Left
- id: distilled/evaluate-7d7d4725
  about: It has 7 traits that no earlier case has, such as type `product` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Other;
    (Fun Wanted::*. if true@Alice then ()@Alice else ()@Alice)
      [(forall X::*. X) * (fun X::Proc. Int@X) Alice]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-ba167401
  about: It has 7 traits that no earlier case has, such as type `app` as the test of type `ami` as the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Carol;
    (Fun Wanted::(* => Proc) => Proc. snd (()@Bob, ()@Bob))
      [fun X::* => Proc. X (Unit@(X Int@Bob) + Unit@Carol)]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-45a108a1
  about: It has 12 traits that no earlier case has, such as "Bob" as the left_name of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-63146f04
  about: It has 10 traits that no earlier case has, such as term `fst` as the right of term `pair` as the body of term `offer`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      (let x = let x = let x = 1@Alice in Fun X::Proc. inl[Int@Alice] 3@Bob in 4@Alice in x, 5@Bob) in
    case inr[Int@Bob] 6@Bob of inl y => select Bob Alice Yes (fst x, fst x)
    | inr y => select Bob Alice Go (fst x, 7@Alice)
  expect:
    term: (4@Alice, 7@Alice)
    messages:
    - Bob -> Alice Go
- id: distilled/evaluate-3a996449
  about: It has 14 traits that no earlier case has, such as silent CaseR on term `type-app` None as the pair of term `snd` in its left.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = fun x: forall x::Proc. Unit@Bob * Int@Bob. snd (x [Bob]) in
    if false@Alice then
      if true@Alice then select Alice Bob Again x (Fun X::Proc. (()@Bob, 3@Bob))
      else select Bob Bob Stop let x = ()@Bob in select Alice Bob Stop 1@Bob
    else
      if false@Alice then select Alice Bob Stop let x = ()@Bob in select Alice Bob Again 2@Bob
      else select Alice Bob Again x (Fun X::Proc. (()@Bob, 3@Bob))
  expect:
    term: 3@Bob
    messages:
    - Alice -> Bob Again
- id: distilled/evaluate-848d8e3d
  about: It has 8 traits that no earlier case has, such as type `sum` of product, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = fun x: Unit@Bob * Int@Bob. inr[Int@Alice * Unit@Bob] (let y = snd x in fst x) in
    let y = x (()@Bob, 4@Bob) in
    let x = x (()@Bob, 5@Bob) in
    (y, x)
  expect:
    term: (inr[Int@Alice * Unit@Bob] ()@Bob, inr[Int@Alice * Unit@Bob] ()@Bob)
    messages: []
- id: distilled/evaluate-47fa748c
  about: It has 11 traits that no earlier case has, such as type `sum` of forall, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (fun y: (forall V::Proc. Int@V) + (forall W::Proc without {Alice, Bob}. Int@Alice).
        Fun U::Proc. Fun R::Proc => *. fun z: R Bob. (y, z),
      case select Bob Alice Left inl[Int@Alice * Unit@Bob] 1@Alice of
        inl v => com[fun V::Proc. Int@V] Alice Bob v
      | inr x => 2@Bob)
  expect:
    term: '(fun y: (forall V::Proc. Int@V) + (forall W::Proc without {Alice, Bob}. Int@Alice). Fun U::Proc. Fun R::Proc => *. fun z: R Bob. (y, z), 1@Bob)'
    messages:
    - Bob -> Alice Left
    - Alice -> Bob
- id: distilled/evaluate-178482a2
  about: It has 18 traits that no earlier case has, such as term `app` of choose, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      fun x: Int@Dave.
        case inr[Int@Bob] 5@Bob of
          inl y =>
            select Bob Carol Go
            select Carol Alice Left
            select Alice Dave Stop
            Fun X::Proc without {Bob, Carol}. 9@X
        | inr y =>
          select Bob Carol Right
          select Carol Alice Go
          select Alice Dave Right
          (select Alice Dave Stop
          fun z: Int@Bob -> Int@Alice with {}. Fun X::Proc without {Bob, Carol}. 6@X)
            (com[fun X::Proc. Int@X] Bob Alice) in
    let y = x 8@Dave [Dave] in
    let z = x y [Dave] in
    let u = x 8@Dave [Dave] in
    y
  expect:
    term: 6@Dave
    messages:
    - Bob -> Carol Right
    - Carol -> Alice Go
    - Alice -> Dave Right
    - Alice -> Dave Stop
    - Bob -> Carol Right
    - Carol -> Alice Go
    - Alice -> Dave Right
    - Alice -> Dave Stop
    - Bob -> Carol Right
    - Carol -> Alice Go
    - Alice -> Dave Right
    - Alice -> Dave Stop
- id: distilled/evaluate-7cc2a7d0
  about: It has 7 traits that no earlier case has, such as "10'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes bot, Bob;
    let A' =
      (1@Bob,
        Fun `10`::Proc. Fun `10`::Proc. Fun `10`::Proc without {bot, `10`}. Fun V::Proc. 3@`10`) in
    A'
  expect:
    term: (1@Bob, Fun `10`::Proc. Fun 10'::Proc. Fun 10'4::Proc without {bot, 10'}. Fun V::Proc. 3@10'4)
    messages: []
- id: distilled/evaluate-81b18cea
  about: It has 20 traits that no earlier case has, such as "Int'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-f118e418
  about: It has 20 traits that no earlier case has, such as MergeInr.2 failing with MergeCase.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    if false@Alice then
      if true@Alice then
        case inr[Unit@Bob]
            (select Alice Bob Left
            if true@Dave then select Dave Erin L select Dave Bob L select Dave Alice L ()@Bob
            else select Dave Erin R select Dave Bob R select Dave Alice R ()@Bob) of
          inl x => x
        | inr x => x
      else
        case inr[Unit@Bob] (select Alice Bob Right select Alice Bob Again ()@Bob) of inl x => x
        | inr x => x
    else
      if true@Alice then
        case inr[Unit@Bob] (select Alice Bob Right select Alice Bob Stop ()@Bob) of inl x => x
        | inr x => x
      else case inr[Unit@Bob] (select Alice Bob Left ()@Bob) of inl x => x | inr x => x
  expect:
    term: ()@Bob
    messages:
    - Alice -> Bob Right
    - Alice -> Bob Stop
- id: distilled/evaluate-71df53cf
  about: It has 7 traits that no earlier case has, such as term `case` of snd, int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if com[fun V::Proc. Bool@V] Alice Bob false@Alice then
      if snd (true@Bob, true@Bob) then 3@Bob else 1@Bob
    else 2@Bob
  expect:
    term: 2@Bob
    messages:
    - Alice -> Bob
- id: distilled/evaluate-3b85aa92
  about: It has 18 traits that no earlier case has, such as NProj2 under NInr under NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y =
      fun x: Unit@Carol + Int@Carol -{Carol}-> Int@Bob.
        x
          (snd (inr[Unit@Carol]
              ((fun z: Int@Bob + Int@Carol with {Alice}.
                snd (fun y: (fun X::Proc. Int@X) Alice with {Bob}. 1@Carol, 2@Carol))
                (inr[(fun V::Proc. Int@V) Bob] 3@Carol)),
            inr[Unit@Carol]
              ((fun z: Int@Bob + Int@Carol with {Alice}. snd (1@Carol, 2@Carol))
                (inr[(fun V::Proc. Int@V) Bob] 3@Carol)))) in
    let z = y (fun w: Unit@Carol + Int@Carol with {}. 4@Bob) in
    let x = y (fun u: Unit@Carol + Int@Carol with {}. 5@Bob) in
    (x, z)
  expect:
    term: (5@Bob, 4@Bob)
    messages: []
- id: distilled/evaluate-6720bb2d
  about: It has 6 traits that no earlier case has, such as term `pair` of unit, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes Alice, Bob; if true@Alice then (()@Alice, snd (3@Alice, 3@Alice)) else (()@Alice, 4@Alice)
  expect:
    term: (()@Alice, 3@Alice)
    messages: []
- id: distilled/evaluate-6787ed70
  about: It has 12 traits that no earlier case has, such as "None'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-d7776c09
  about: It has 7 traits that no earlier case has, such as type `sum` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Other;
    snd (Fun Nobody::*. ()@Alice, Fun Wanted::*. ()@Alice)
      [forall Y::Proc. forall F::*. forall X::Proc. Unit@Alice + F]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-ee8c0106
  about: It has 15 traits that no earlier case has, such as term `case` of app, type-app, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Alice then
      if false@Alice then
        (Fun X::*. select Alice Bob Left select Alice Bob Right Fun X::Proc. 9@X) [Int@Alice]
      else (Fun X::*. select Alice Bob Right Fun X::Proc. 6@X) [Int@Alice]
    else
      if (Fun X::*. fun x: X with {}. x) [Bool@Alice] true@Alice then
        (Fun X::*. select Alice Bob Left select Alice Bob Right Fun X::Proc. 9@X) [Int@Alice]
      else (Fun X::*. select Alice Bob Left select Alice Bob Left Fun X::Proc. 5@X) [Int@Alice]
  expect:
    term: Fun X'::Proc. 9@X'
    messages:
    - Alice -> Bob Left
    - Alice -> Bob Right
- id: distilled/evaluate-8b9cbd71
  about: It has 15 traits that no earlier case has, such as term `case` of inl, type-fun, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A10;
    com[fun V::Proc. Int@V] A10 A10
      (let A' =
        if false@A10 then Fun V::Proc. 1@V
        else
          if false@A10 then
            if true@A10 then Fun V::Proc. 7@V
            else
              if false@A10 then Fun V::Proc. 5@V
              else if false@A10 then Fun V::Proc. 1@V else Fun V::Proc. 2@V
          else
            if inr[(fun V::Proc. Unit@V) A10] ()@A10 then
              if false@A10 then Fun V::Proc. 6@V else Fun V::Proc. 4@V
            else Fun V::Proc. 3@V in
      A' [A10])
  expect:
    term: 3@A10
    messages: []
- id: distilled/evaluate-7cf0cfd2
  about: It has 14 traits that no earlier case has, such as term `pair` of offer, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let u = fun u: Unit@Bob. let z = u in z in
    let z =
      (com[fun X::Proc. Unit@X -> Unit@X] Bob Alice (select Alice Carol Stop u),
        Fun X::((Proc => * without {Alice, Bob, Carol}) without {Alice, Carol} => Proc) without {Carol}.
          7@Carol) in
    let x = let z = Fun X::Proc without {Alice, Bob, Carol}. u ()@Bob in u in
    let x = ((fst z ()@Alice, x ()@Bob), (u ()@Bob, (x ()@Bob, fst z ()@Alice))) in
    u ()@Bob
  expect:
    term: ()@Bob
    messages:
    - Alice -> Carol Stop
    - Bob -> Alice
- id: distilled/evaluate-1f93b14d
  about: It has 13 traits that no earlier case has, such as kind `arrow` with equal sides within the left of type `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    ((Fun Wanted::*. ()@Alice)
        [(fun X::(Proc => Proc) => Proc. Int@Carol) (fun X::Proc => Proc. Bob) * Int@Bob +
        (Int@Bob -{Alice, Carol, Bob}-> Unit@Carol) + (forall X::*. X)],
      (Fun Wanted::*. ()@Alice)
        [(fun X::(Proc => Proc) => Proc. Int@Carol) (fun X::Proc => Proc. Alice) * Int@Bob +
        (Int@Bob -{Alice, Carol, Bob}-> Unit@Carol) + (forall X::*. X)])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-8dc45403
  about: It has 10 traits that no earlier case has, such as term `fun` of unit, var, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let z =
      Fun W::Proc.
        Fun Y::Proc.
          fun x: Unit@Y -{W, Unit@Y -{W}-> Int@Y * Unit@Y}-> Int@Y * Unit@Y.
            (x, fun u: Unit@W with {Y}. (3@W, u)) in
    fst (z [Bob] [Alice] (snd (z [Alice] [Bob] (fun z: Unit@Bob with {Alice}. (0@Bob, z)))))
  expect:
    term: 'fun u: Unit@Alice with {Bob}. (3@Alice, u)'
    messages: []
- id: distilled/evaluate-a4c1a488
  about: It has 18 traits that no earlier case has, such as type `product` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun V::Proc.
      forall T::*.
        T -> Int@V -> Int@V * ((Int@V -> T) + T -{all}-> ((Int@V -> T) + T) * Int@V)] Carol Alice
      (Fun R::*.
        fun z: (fun G::*. G) R.
          fun u: Int@Carol.
            let w = Fun H::(Proc => *) without {}. fun x: (fun W::Proc. H Bob) Alice. (u, (x, z)) in
            let v =
              Fun F::*.
                fun v: F.
                  (v,
                    fst (if true@Alice then select Alice Bob L w [fun U::Proc. F] v
                    else select Alice Bob R w [fun U::Proc. F] v)) in
            (fst (w [fun W::Proc. Int@W] 1@Bob), v [(Int@Carol -> R) + R]))
  expect:
    term: 'Fun R::*. fun z: (fun G::*. G) R. fun u: Int@Alice. let w: forall H::Proc => *. H Bob -> Int@Alice * H Bob * R = Fun H::(Proc => *) without {}. fun x: (fun W::Proc. H Bob) Carol. (u, (x, z)) in let v: forall F::*. F -{all}-> F * Int@Alice = Fun F::*. fun v: F with {all}. (v, fst (if true@Carol then select Carol Bob L w [fun U::Proc. F] v else select Carol Bob R w [fun U::Proc. F] v)) in (fst (w [fun W::Proc. Int@W] 1@Bob), v [(Int@Alice -> R) + R])'
    messages:
    - Carol -> Alice
- id: distilled/evaluate-adf7dfd3
  about: It has 11 traits that no earlier case has, such as term `fun` of ami, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, `all`, null, __proto__, tau, Ivan, A', here, a;
    let _ = Fun None::* without {tau, Ivan, A', here, a}. fun _: None with {null, Ivan}. _ in
    let z =
      Fun None::* => *.
        fun z: None Unit@A.
          fun w: None Unit@A -{A', None, A}-> Int@Ivan with {}.
            inl[None Unit@A] (select a A Stop 1@a) in
    2@A
  expect:
    term: 2@A
    messages: []
- id: distilled/evaluate-b7cc9c9b
  about: It has 17 traits that no earlier case has, such as type `arrow` of forall, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2f37cf54
  about: It has 18 traits that no earlier case has, such as term `fun` of app, var, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4423a6b1
  about: It has 17 traits that no earlier case has, such as silent Com on term `app` None as the right of term `pair` in its argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e91b98d9
  about: It has 19 traits that no earlier case has, such as term `inr` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-76b9fb91
  about: It has 9 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun Wanted::(Proc => (Proc => Proc) without {Alice, Bob}) => Proc. snd (()@Alice, ()@Alice))
      [fun Y::Proc => (Proc => Proc) without {Bob, Int@Alice}.
        Y ((fun F::Proc. Y F Bob) (Y Bob Alice)) Carol]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-4d1f8332
  about: It has 14 traits that no earlier case has, such as term `inr` of bot, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, A;
    com[fun bot::Proc. Int@bot] A Bob
      (let X' =
        Fun A2::* => Proc => Proc.
          fun X': (fun bot::Proc. Int@bot) (A2 Int@A Bob).
            case inr[Int@A] (com[fun bot::Proc. Int@bot] A Bob) of inl a => (()@A, 1@A)
            | inr a =>
              (com[fun bot::Proc. Unit@bot] Bob A (com[fun bot::Proc. Unit@bot] A Bob ()@A),
                com[fun bot::Proc. Int@bot] Bob A 2@Bob) in
      snd (X' [fun A2::*. fun bot::Proc. bot] 3@Bob))
  expect:
    term: 2@Bob
    messages:
    - A -> Bob
    - Bob -> A
    - Bob -> A
    - A -> Bob
- id: distilled/evaluate-76d644c9
  about: It has 6 traits that no earlier case has, such as term `fst` as the body of term `inr` as the else of term `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x = fun x: Int@Bob * Unit@Bob. Fun X::*. inr[Int@Dave] (fst x) in x
  expect:
    term: 'fun x: Int@Bob * Unit@Bob. Fun X::*. inr[Int@Dave] (fst x)'
    messages: []
- id: distilled/evaluate-c1d42389
  about: It has 11 traits that no earlier case has, such as term `app` of fst, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    fst ((Fun X::Proc.
      Fun T::*.
        fun x: T * T.
          (fun y: (fun Y::Proc. Int@Y) Bob. 1@Carol,
            fun y: Unit@X * Int@Alice with {Int@Alice, all}.
              let z = (snd y, fst x) in let u = snd x in 2@X))
      [Carol]
      [Int@Alice]
      (3@Alice, 4@Alice))
      (select Carol Bob Left 5@Bob)
  expect:
    term: 1@Carol
    messages:
    - Carol -> Bob Left
- id: distilled/evaluate-53f0390b
  about: It has 6 traits that no earlier case has, such as only sides of `pair` differing in `forall` against `int` as the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    ((fun z: forall Z::Proc. Int@Z. z, fun v: Int@Alice. v), (8@Dave, 0@Bob))
  expect:
    term: '((fun z: forall Z::Proc. Int@Z. z, fun v: Int@Alice. v), (8@Dave, 0@Bob))'
    messages: []
- id: distilled/evaluate-48c6cfc6
  about: It has 15 traits that no earlier case has, such as NSub under NFst under NTApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (let x = let x = Fun X::Proc. 1@Carol in x [Carol] in
      snd ((let y: forall T::(Proc => *) without {}. T Alice -{Alice, Carol, T}-> Int@Alice * Int@Bob =
        Fun T::Proc => *. fun y: T Alice with {Carol, T}. (2@Alice, 3@Bob) in
      y)
        [fun X::Proc. Int@X]
        4@Alice),
      let x =
        Fun X::Proc.
          (com[fun Y::Proc. forall Z::Proc. Int@Y] Alice Carol (Fun Y::Proc. 5@Alice),
            Fun T::Proc => *. fun x: T X. x) in
      fst (x [(fun X::Proc. X) Bob]) [Carol])
  expect:
    term: (3@Bob, 5@Carol)
    messages:
    - Alice -> Carol
- id: distilled/evaluate-ae2a41fd
  about: It has 12 traits that no earlier case has, such as term `app` of snd, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let z = com[fun V::Proc. Int@V] Alice Carol 7@Alice in
    (let x = (fun w: Int@Carol with {Bob}. 1@Alice, com[fun V::Proc. Int@V] Bob Alice) in
      let u: Int@Alice = fst x z in
      snd x
        (snd ((Fun F::*. fun y: (fun T::*. T) F with {}. y) [(Int@Bob -> Int@Alice) * Int@Bob]
          (com[fun W::Proc. Int@W] Bob Alice, 7@Bob))),
      (8@Carol, z))
  expect:
    term: (7@Alice, (8@Carol, 7@Carol))
    messages:
    - Alice -> Carol
    - Bob -> Alice
- id: distilled/evaluate-456d1358
  about: It has 12 traits that no earlier case has, such as type `arrow` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-d6d69cfe
  about: It has 14 traits that no earlier case has, such as "X'14" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    (Fun V::Proc.
      fun u: Unit@V -{Carol, Dave, V}-> Unit@Carol.
        Fun W::Proc.
          Fun U::Proc.
            let v: Int@Erin = 1@Erin in
            inr[Int@U]
              ((Fun X::Proc.
                (Fun Y::Proc. (Fun Z::Proc. (Fun X'::Proc. (Fun X'14::Proc. ()@X'14) [X']) [Z]) [Y])
                  [X])
                [Bob]))
      [Alice]
      (fun y: Unit@Alice with {Dave}. (Fun W::Proc. snd (()@W, ()@W)) [Carol])
      [Alice]
      [Bob]
  expect:
    term: inr[Int@Bob] ()@Bob
    messages: []
- id: distilled/evaluate-b7265fc4
  about: It has 10 traits that no earlier case has, such as term `inl` of bot, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-ceff9af2
  about: It has 10 traits that no earlier case has, such as Noff under NCase under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case let x = fun x: Int@Alice with {}. ()@Alice in inl[Int@Bob] 1@Bob of
      inl x =>
        select Bob Alice Go
        inr[Int@Alice] (case select Bob Alice Go inl[Int@Alice] 2@Bob of inl y => 3@Alice | inr y => y)
    | inr x => select Bob Alice Again inr[Int@Alice] 4@Alice
  expect:
    term: inr[Int@Alice] 3@Alice
    messages:
    - Bob -> Alice Go
    - Bob -> Alice Go
- id: distilled/evaluate-887575d4
  about: It has 14 traits that no earlier case has, such as "0x'12" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes _1, `2`, X', `1`, x', `007`, X, AB, x, `10`;
    let 0x =
      Fun __proto__::Proc.
        fun 0x: Int@__proto__ * Int@`1`.
          fun 0x': (fun x'12::*. x'12) Int@__proto__. inl[Int@x] 9007199254740992@X in
    let 0x' = 0x [x'] (9007199254740992@x', 2147483648@`1`) in
    let 0x'12: Int@X' * Int@`1` -> Int@X' -> Int@X + Int@x = 0x [X'] in
    let 0x'13 = 0x [_1] in
    let 0x'14 = 0x [_1] in
    (0x'14 (2147483648@_1, 0@`1`) -1@_1, (0x'13, (0x' 9223372036854775807@x', 0x'12)))
  expect:
    term: '(inl[Int@x] 9007199254740992@X, (fun 0x: Int@_1 * Int@`1`. fun 0x'': (fun x''12::*. x''12) Int@_1. inl[Int@x] 9007199254740992@X, (inl[Int@x] 9007199254740992@X, fun 0x: Int@X'' * Int@`1`. fun 0x'': (fun x''12::*. x''12) Int@X''. inl[Int@x] 9007199254740992@X)))'
    messages: []
- id: distilled/evaluate-21285b6a
  about: It has 6 traits that no earlier case has, such as term `fun` of int, process, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    fun f: forall X::Proc. Int@X. fun x: Int@Alice with {Bob, forall X::Proc. Int@X}. f [Alice]
  expect:
    term: 'fun f: forall X::Proc. Int@X. fun x: Int@Alice with {Bob, forall X::Proc. Int@X}. f [Alice]'
    messages: []
- id: distilled/evaluate-65eeefd3
  about: It has 19 traits that no earlier case has, such as type `arrow` of app, var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Alice L
      (Fun Wanted::*. ()@Alice)
        [forall Y::(* without {fun X::Proc. X, Carol} => Proc) without {(fun Y::*.
          fun Y::Proc. fun F::Proc. Y) Int@Bob, Bob, Alice}.
          ((Unit@Alice -> Unit@Alice) -{Y Unit@Alice}-> Int@(Y Int@Bob)) ->
          (fun F::*. F) Int@Bob -{Y}-> Int@Bob -{Y}-> Int@Alice]
    else
      select Bob Alice R
      (Fun Wanted::*. ()@Alice)
        [forall Y::(* without {fun X::Proc. X, Carol} => Proc) without {(fun Y::*.
          Int@Bob -{Y}-> Int@Alice) Int@Bob, Bob, Alice}.
          ((Unit@Alice -> Unit@Alice) -{Y Unit@Alice}-> Int@(Y Int@Bob)) ->
          (fun F::*. F) Int@Bob -{Y}-> Int@Bob -{Y}-> Int@Alice]
  expect:
    term: ()@Alice
    messages:
    - Bob -> Alice L
- id: distilled/evaluate-ecc115bc
  about: It has 10 traits that no earlier case has, such as Tapp giving a type `sum` with atoms [0, 0, 0] and all.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun Y::*.
      fun x: Y.
        fun y: Int@Carol with {Alice, Bob}.
          case inr[Y] x of inl z => let x = y in let y = y in inl[(fun Z::*. Z) Y] z
          | inr x => let y = y in inl[Y] x)
      [forall Y::*. Y -{all}-> Y]
      (Fun X::*. fun y: X with {all}. y)
      1@Carol
  expect:
    term: 'inl[forall Y::*. Y -{all}-> Y] (Fun X::*. fun y: X with {all}. y)'
    messages: []
- id: distilled/evaluate-5fd5e372
  about: It has 10 traits that no earlier case has, such as partly sides of `case` differing in `pair` against `app` as the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inl[Int@Carol] (com[fun W::Proc. Int@W] Bob Carol -1@Bob) of
      inl z => select Carol Alice Go let z = z in (z, z)
    | inr u =>
      select Carol Alice Right
      let x = 256@Alice in
      let x = (u, x) in
      com[fun Z::Proc. Int@Z * Int@Z] Alice Carol (snd x, snd x)
  expect:
    term: (-1@Carol, -1@Carol)
    messages:
    - Bob -> Carol
    - Carol -> Alice Go
- id: distilled/evaluate-e0c8c382
  about: It has 12 traits that no earlier case has, such as MergeAmI.3 failing with MergeAbs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then
      if true@Bob then let y = 1@Alice in (Fun Z::Proc. 3@Alice) [Alice]
      else let y = 1@Alice in (Fun Z::Proc. 3@Z) [Alice]
    else
      if true@Alice then let u = 1@Alice in (Fun Y::Proc. 4@Alice) [Alice]
      else
        if false@Alice then let z = 1@Alice in (Fun U::Proc. 5@Alice) [Alice]
        else let z = 1@Alice in (Fun V::Proc. 2@Alice) [Alice]
  expect:
    term: 3@Alice
    messages: []
- id: distilled/evaluate-0e804d3a
  about: It has 11 traits that no earlier case has, such as type `forall` as the left of type `sum` as the body of type `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then
      (Fun Wanted::*. ()@Alice)
        [forall Y::Proc without {Alice, Bob}.
          (forall F::Proc without {Y, Bob} without {Bob, Y}. Int@Y) + Int@Y]
    else
      (Fun Wanted::*. ()@Alice)
        [forall Y::Proc without {Alice, Bob}.
          (forall F::Proc without {Alice, Bob} without {Bob, Y}. Int@Y) + Int@Y]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-88ac4594
  about: It has 10 traits that no earlier case has, such as term `pair` of offer, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x: Int@Alice -> Int@Bob * Unit@Carol =
      fun x: Int@Alice with {}.
        (select Bob Alice Left fst (7@Bob, fun y: Int@Carol with {Alice}. 6@Bob),
          (Fun X::Proc. select X X Left ()@X) [Carol]) in
    (select Alice Carol Right snd (x 2@Alice), fst (x 4@Alice))
  expect:
    term: (()@Carol, 7@Bob)
    messages:
    - Alice -> Carol Right
    - Bob -> Alice Left
    - Bob -> Alice Left
- id: distilled/evaluate-932ac566
  about: It has 18 traits that no earlier case has, such as NAmIR under NApp2 under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e9a95b1d
  about: It has 16 traits that no earlier case has, such as CaseL under Inl under Case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if inl[(fun V::Proc. Unit@V) Alice] ()@Alice then
      if com[fun Y::Proc. Bool@Y] Bob Alice true@Bob then
        if inl[(fun U::Proc. Unit@U) Alice] (if true@Bob then ()@Alice else ()@Alice) then false@Alice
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
- id: distilled/evaluate-519ae12d
  about: It has 8 traits that no earlier case has, such as term `case` of snd, fst, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, here;
    case snd (1@Bob, inr[Int@here] (2@Bob, ()@here)) of
      inl tau => fst ((Fun `1`::Proc. (()@Bob, Fun _1::Proc. 3@`1`)) [here])
    | inr tau => com[fun here::Proc. Unit@here] Bob Bob ()@Bob
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-6d97c994
  about: It has 12 traits that no earlier case has, such as term `type-app` of snd, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let w = Fun T::* without {Bob}. fun y: T. fun u: Unit@Bob. y in
    snd (fst (let z = (Fun F::* without {Alice, Bob}. fun y: F. (y, w [Int@Alice] 1@Alice), w) in z,
      Fun G::* without {Alice, Bob}.
        fun z: G.
          Fun T::*.
            fun u: T + Int@Alice. if true@Bob then fun x: G. (u, let z = x in z) else fun x: G. (u, x)))
      [Unit@Alice]
      ()@Alice
      ()@Bob
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-bddfb306
  about: It has 6 traits that no earlier case has, such as type `sum` of product, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, Other;
    (Fun Wanted::*. snd (()@Carol, ()@Carol)) [forall X::* without {}. (X * X + X) * Unit@Carol]
  expect:
    term: ()@Carol
    messages: []
- id: distilled/evaluate-c99083e2
  about: It has 15 traits that no earlier case has, such as "ami'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A10, AB, Erin, a, X;
    let A =
      Fun ami::Proc.
        Fun ami'::*.
          fun A: ami'.
            let A = A in
            let A = A in
            Fun ami'4::*.
              fun A: ami'4.
                fun A': ami'.
                  fun A': ami'.
                    fun A': Int@ami + Int@ami.
                      Fun ami::Proc.
                        let A = A in
                        com[fun ami::Proc. Int@ami] ami X (com[fun ami::Proc. Int@ami] AB ami 1@AB) in
    A [Erin] [Int@a] 2@a [Int@A10] 3@A10 4@a 5@a (inl[Int@Erin] 6@Erin) [Erin]
  expect:
    term: 1@X
    messages:
    - AB -> Erin
    - Erin -> X
- id: distilled/evaluate-82679177
  about: It has 7 traits that no earlier case has, such as "in'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes tau, Carol, here;
    let `in` = fun `in`: Int@here. `in` in
    let in' = `in` 1@here in
    let in'2 = `in` 2@here in
    let `in` = `in` in'2 in
    (in'2, (`in`, in'))
  expect:
    term: (2@here, (2@here, 1@here))
    messages: []
- id: distilled/evaluate-aeedf648
  about: It has 12 traits that no earlier case has, such as type `arrow` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::*. ()@Alice)
        [forall X::Proc.
          forall F::Proc.
            forall G::(* => *) without {Alice}. (forall T::*. Unit@X) -{Bob, F, X}-> G (G Unit@F)],
      (Fun Wanted::*. ()@Alice)
        [forall X::Proc.
          forall F::Proc.
            forall G::(* => *) without {Alice}.
              ((forall T::*. Unit@X) -{F, X}-> G Int@X) -{Bob, F, X}-> G (G Unit@F)])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-79713f5d
  about: It has 10 traits that no earlier case has, such as term `offer` of var, snd, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun X::Proc.
        fun x: Int@X.
          Fun Y::Proc.
            let y: Int@Y =
              let y: Int@X * Int@Y = (x, 5@Y) in
              if false@X then (Fun Z::Proc. select X Y No snd y) [X]
              else (Fun Z::Proc. select X Y Again snd y) [X] in
            y in
    x [Bob]
  expect:
    term: 'fun x: Int@Bob. Fun Y::Proc. let y: Int@Y = let y: Int@Bob * Int@Y = (x, 5@Y) in if false@Bob then (Fun Z::Proc. select Bob Y No snd y) [Bob] else (Fun Z::Proc. select Bob Y Again snd y) [Bob] in y'
    messages: []
- id: distilled/evaluate-98e07c8a
  about: It has 12 traits that no earlier case has, such as Noff under NCase under NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Int@X] Carol Alice
      (let x =
        (case select Bob Alice Right inr[Int@Alice] (inr[Unit@Alice] 1@Carol) of
            inl x => Fun T::*. fun x: T with {}. 2@Alice
          | inr x => Fun T::*. fun x: T with {}. 2@Alice,
          com[fun X::Proc. Int@X] Bob Carol
            (snd ((let x: Int@Bob = 3@Bob in fun y: Int@Bob. (x, y)) 4@Bob))) in
      snd x)
  expect:
    term: 4@Alice
    messages:
    - Bob -> Alice Right
    - Bob -> Carol
    - Carol -> Alice
- id: distilled/evaluate-57b7e753
  about: It has 12 traits that no earlier case has, such as "bot" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-78836c34
  about: It has 18 traits that no earlier case has, such as 4 of term `choose` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace;
    def f: forall Y::Proc. Int@Y -> Int@Y = Fun X::Proc. fun v: Int@X. v;
    (f [Bob]
        (snd (if true@Frank then
          select Frank Grace L
          select Frank Erin L
          select Frank Dave L
          select Frank Bob L
          select Frank Alice L
          (Fun Y::Proc. (1@Y, (Fun Z::Proc. fun v: Int@Y with {}. 2@Z) [Bob] 3@Y)) [Grace]
        else
          select Frank Grace R
          select Frank Erin R
          select Frank Dave R
          select Frank Bob R
          select Frank Alice R
          (Fun Y::Proc. (1@Y, (Fun Z::Proc. fun v: Int@Y with {Erin}. 2@Z) [Bob] 3@Y)) [Grace])),
      let y: Unit@Erin = ()@Erin in 4@Alice)
  expect:
    term: (2@Bob, 4@Alice)
    messages:
    - Frank -> Grace L
    - Frank -> Erin L
    - Frank -> Dave L
    - Frank -> Bob L
    - Frank -> Alice L
- id: distilled/evaluate-49babcc0
  about: It has 11 traits that no earlier case has, such as NAmIR under NSnd under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let v =
      case inr[Int@Carol]
          (snd ((Fun V::Proc without {}. inr[Int@V] 1@V) [Alice],
            (Fun V::Proc without {}. inr[Int@V] ()@V) [Alice])) of
        inl z => select Alice Bob Right 2@Bob
      | inr u => select Alice Bob Stop let v = u in com[fun W::Proc. Int@W] Alice Bob 3@Alice in
    inl[Int@Carol] ()@Alice
  expect:
    term: inl[Int@Carol] ()@Alice
    messages:
    - Alice -> Bob Stop
    - Alice -> Bob
- id: distilled/evaluate-9ec7be80
  about: It has 17 traits that no earlier case has, such as term `offer` of process, offer, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun X::Proc.
        fun v: (Int@Alice -{Bob, X, all}-> Unit@X) -{all}-> Int@Bob.
          if inl[(fun Y::Proc. Unit@Y) Alice] ()@Alice then
            select Alice X Stop
            select Alice Bob Stop
            let u: Int@Bob = v (fun y: (fun R::*. R) Int@Alice with {all}. ()@X) in
            4@X
          else
            select Alice X Right
            select Alice Bob Right
            let z = 1@Alice in
            fst (select X Alice Again (2@X, 3@X)) in
    x [Bob]
      ((Fun U::Proc.
        fun y: Int@U -{all}-> Unit@Bob with {}.
          x [Bob] (fun v: Int@Alice -{all}-> Unit@Bob with {}. 5@Bob))
        [Alice])
  expect:
    term: 4@Bob
    messages:
    - Alice -> Bob Stop
    - Alice -> Bob Stop
    - Alice -> Bob Stop
    - Alice -> Bob Stop
- id: distilled/evaluate-d1b944ca
  about: It has 11 traits that no earlier case has, such as type `lambda` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Other;
    snd (Fun Wanted::(Proc => Proc) => *. ()@Bob,
      Fun Wanted::(Proc => Proc) => *.
        (Fun Wanted::(Proc => Proc) => *. ()@Bob)
          [fun Y::Proc => Proc. Unit@(Y Bob) + (forall X::Proc. forall G::(Proc => *) => Proc. Int@X)])
      [fun Y::Proc => Proc. Unit@(Y Bob) + (forall X::Proc. forall G::(Proc => *) => Proc. Int@X)]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-a0eef5b0
  about: It has 16 traits that no earlier case has, such as term `app` of case, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, A';
    (Fun `in`::Proc.
      (let A2 = fun A10: Int@Bob * Int@A'. snd A10 in
      (if true@Bob then
        fun a: Int@A' -{Bob}-> forall `007`::Proc => *. `007` `in` -{A', `007`, `in`}-> Int@`in`.
          fun A10: Int@`in` + Int@A'. a 1@A' [fun A::Proc. Int@Bob]
      else
        fun a: Int@A' -{Bob, `in`}-> forall `007`::Proc => *. `007` `in` -{A', `007`, `in`}-> Int@`in`.
          fun A10: Int@`in` + Int@A'. a 1@A' [fun A::Proc. Int@Bob])
        (fun None: Int@A' with {}. Fun 甲::Proc => *. fun a: 甲 `in` with {A', 甲}. 2@`in`)
        (inl[Int@A'] 3@`in`))
        4@Bob)
      [Bob]
  expect:
    term: 2@Bob
    messages: []
- id: distilled/evaluate-e292a79c
  about: It has 10 traits that no earlier case has, such as type `sum` as the type of term `fun` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      snd (fun v: (forall R::*. Int@Bob) + Int@Alice + Int@Alice. v,
        fun v: (forall R::*. R -{Bob}-> Unit@Bob) + Int@Alice + Int@Alice. v) in
    x
      ((fun v: Int@Bob -> Int@Bob with {}. inr[forall F::*. F -> Unit@Bob] (inr[Int@Alice] 7@Alice))
        (fun y: Int@Bob with {}. y))
  expect:
    term: inr[forall F::*. F -> Unit@Bob] (inr[Int@Alice] 7@Alice)
    messages: []
- id: distilled/evaluate-1eb75d6e
  about: It has 10 traits that no earlier case has, such as Tapp giving a type `arrow` with atoms [1, 0, 1].
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-384ca8cd
  about: It has 6 traits that no earlier case has, such as "B" as the left_name of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, B;
    case true@A of inl B => (Fun X::Proc. select B X L 0@B) [A]
    | inr _ => (Fun X::Proc. select B X R 0@B) [A]
  expect:
    term: 0@B
    messages:
    - B -> A L
- id: distilled/evaluate-d531130b
  about: It has 8 traits that no earlier case has, such as "send'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes bot, Zoë, Dave, 甲;
    let send = fun send: (fun `007`::Proc. Int@`007`) bot. fun send: Int@甲 * Int@Dave. 1@Dave in
    fun send': Int@Dave. fun send'2: Int@甲. (send'2, (send', send 2@bot (3@甲, send')))
  expect:
    term: 'fun send'': Int@Dave. fun send''2: Int@甲 with {bot}. (send''2, (send'', (let send: (fun `007`::Proc. Int@`007`) bot = 2@bot in fun send: Int@甲 * Int@Dave. 1@Dave) (3@甲, send'')))'
    messages: []
- id: distilled/evaluate-c078f24c
  about: It has 16 traits that no earlier case has, such as "_'" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-b7b28f80
  about: It has 10 traits that no earlier case has, such as type `sum` of product, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (9@Alice,
      ((9@Bob, ()@Alice),
        (select Carol Bob Left (7@Carol, ()@Bob),
          fst (Fun X::Proc. fun x: Int@Bob * Int@X + (forall Y::Proc without {Bob}. Int@Bob). x,
            2@Carol)
            [Carol]
            (inr[Int@Bob * Int@Carol] (Fun Z::Proc without {Bob}. 8@Bob)))))
  expect:
    term: (9@Alice, ((9@Bob, ()@Alice), ((7@Carol, ()@Bob), inr[Int@Bob * Int@Carol] (Fun Z::Proc without {Bob}. 8@Bob))))
    messages:
    - Carol -> Bob Left
- id: distilled/evaluate-d8ac1225
  about: It has 11 traits that no earlier case has, such as "in" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes tau, Bob;
    def `in`: forall V::Proc. forall V'::*. V' * V' -> Int@V * V' =
      Fun V::Proc. Fun V'::*. fun `in`: V' * V'. (__proto__ [V] -9223372036854775808@V, snd `in`);
    def __proto__: forall V::Proc. Int@V -> Int@V = Fun V::Proc. fun `in`: Int@V with {}. `in`;
    ((if true@Bob then `in` else `in`) [tau], __proto__ [tau] 9223372036854775807@tau)
  expect:
    term: '(Fun V''::*. fun `in`: V'' * V''. (__proto__ [tau] -9223372036854775808@tau, snd `in`), 9223372036854775807@tau)'
    messages: []
- id: distilled/evaluate-67e905b9
  about: It has 8 traits that no earlier case has, such as silent CaseL on type `sum` None as the left of type `product` in its right.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then select Alice Bob L (Fun Wanted::*. ()@Alice) [(Int@Carol * Unit@Alice) * Int@Bob]
    else select Alice Bob R (Fun Wanted::*. ()@Alice) [(Int@Carol + Unit@Alice) * Int@Bob]
  expect:
    term: ()@Alice
    messages:
    - Alice -> Bob L
- id: distilled/evaluate-160ca3ed
  about: It has 11 traits that no earlier case has, such as term `app` of choose, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. Unit@X] Alice Bob
      (case select Alice Bob Again
        (Fun X::Proc without {Bob}. inr[Int@X] (inr[Int@X] ()@Bob)) [Alice] of
        inl x => (select Bob Alice Left fun y: Int@Bob * Unit@Bob with {}. ()@Alice) (8@Bob, ()@Bob)
      | inr x => com[fun X::Proc. Unit@X] Bob Alice (com[fun X::Proc. Unit@X] Alice Bob ()@Alice))
  expect:
    term: ()@Bob
    messages:
    - Alice -> Bob Again
    - Alice -> Bob
    - Bob -> Alice
    - Alice -> Bob
- id: distilled/evaluate-9916ea15
  about: It has 9 traits that no earlier case has, such as SKWithoutUnion with PSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X + Int@X = Fun Z::Proc without {}. inl[Int@Z] 1@Z;
    let z = (f [Carol], Fun T::(* => * without {Bob, Carol, all}) => *. fun z: Int@Bob. f [Bob]) in
    snd z [fun S::* => * without {Bob, Carol}. Int@Alice] 2@Bob
  expect:
    term: inl[Int@Bob] 1@Bob
    messages: []
- id: distilled/evaluate-92c30640
  about: It has 11 traits that no earlier case has, such as MergeInr.2 failing with MergeApp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-10763178
  about: It has 5 traits that no earlier case has, such as "y" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: 'processes Alice, Bob, Carol, y, Erin; Fun Dave::* without {}. fun y: Int@Carol. y'
  expect:
    term: 'Fun Dave::* without {}. fun y: Int@Carol. y'
    messages: []
- id: distilled/evaluate-28d2aabc
  about: It has 15 traits that no earlier case has, such as term `fun` of unit, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Bob then
      fst (select Bob Alice Left fun x: Unit@Alice with {}. inl[Unit@Bob] x,
        fun x: Unit@Bob with {}. inl[Unit@Bob] x)
        ()@Alice
    else
      if false@Bob then
        fst (select Bob Alice Stop
          select Bob Alice Right
          fun x: Unit@Alice with {}. inr[Unit@Alice] ()@Bob,
          fun x: Unit@Alice with {}. inl[Unit@Bob] x)
          ()@Alice
      else
        fst (select Bob Alice Stop select Bob Alice Go fun x: Unit@Alice with {}. inl[Unit@Bob] x,
          fun x: Unit@Alice with {}. inl[Unit@Bob] x)
          ()@Alice
  expect:
    term: inl[Unit@Bob] ()@Alice
    messages:
    - Bob -> Alice Left
- id: distilled/evaluate-48e67c89
  about: It has 11 traits that no earlier case has, such as "_1'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-517de5ba
  about: It has 18 traits that no earlier case has, such as term `pair` of offer, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case case inl[Int@Alice + Int@Alice] ()@Bob of
        inl u =>
          select Alice Carol Stop
          inr[(fun Y::Proc. Unit@Y) Carol] (inl[(fun V::Proc. Int@V) Alice] 6@Bob)
      | inr z => select Alice Carol Right inl[Int@Bob + Int@Alice] ()@Carol of
      inl w => fst (select Alice Carol Left ()@Alice, inl[Int@Alice] ()@Carol)
    | inr z =>
      com[fun Y::Proc. Unit@Y] Carol Alice
        (let w = z in
        case z of
          inl u =>
            case w of inl x => select Bob Carol Left ()@Carol | inr x => select Bob Carol Left ()@Carol
        | inr y =>
          case w of inl u => select Bob Carol Go let v = w in ()@Carol
          | inr u => select Bob Carol Go let v = w in ()@Carol)
  expect:
    term: ()@Alice
    messages:
    - Alice -> Carol Stop
    - Bob -> Carol Left
    - Carol -> Alice
- id: distilled/evaluate-7d6b20b9
  about: It has 11 traits that no earlier case has, such as Noff under NApp1 under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inr[Unit@Alice] ((select Bob Alice Again com[fun U::Proc. Int@U] Bob Alice) 1@Bob) of
      inl w => select Alice Bob Go com[fun X::Proc. Unit@X] Alice Bob w
    | inr z =>
      select Alice Bob Again
      case inl[Int@Bob] 2@Bob of inl w => select Bob Alice Go ()@Bob
      | inr u => select Bob Alice Right com[fun W::Proc. Unit@W] Alice Bob ()@Alice
  expect:
    term: ()@Bob
    messages:
    - Bob -> Alice Again
    - Bob -> Alice
    - Alice -> Bob Again
    - Bob -> Alice Go
- id: distilled/evaluate-907f8756
  about: It has 13 traits that no earlier case has, such as term `case` of type-app, int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes z, _, x', Dave;
    if false@_ then
      snd (if com[fun `λ`::Proc. Bool@`λ`] z _ false@z then
          if true@_ then 8@_ else if false@_ then if true@_ then 7@_ else 4@_ else 2@_
        else if true@_ then 8@_ else 6@_,
        if com[fun `λ`::Proc. Bool@`λ`] z _ false@z then
          if true@_ then 8@_ else if false@_ then if true@_ then 7@_ else 5@_ else 2@_
        else if true@_ then 8@_ else 6@_)
    else if (Fun `λ`::Proc. false@`λ`) [_] then 1@_ else 7@_
  expect:
    term: 7@_
    messages: []
- id: distilled/evaluate-75fe0149
  about: It has 18 traits that no earlier case has, such as "x'15" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-bbb19235
  about: It has 6 traits that no earlier case has, such as "x'1" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes x', `1`, `2`, `10`, z, _1;
    let x' = fun x': Int@z. let x' = x' in x' in let x'1 = x' 1@z in let x' = x' 2@z in (x'1, x')
  expect:
    term: (1@z, 2@z)
    messages: []
- id: distilled/evaluate-57a990dd
  about: It has 9 traits that no earlier case has, such as term `fun` of def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    def f: forall X::Proc. Int@X = Fun X::Proc without {}. 5@X;
    let x =
      Fun T::Proc without {Bob, Dave} => Proc => * without {Alice, Bob, Carol}.
        select Carol Alice Left fun x: T Erin Carol with {Carol, Erin, T}. f [Alice] in
    f
  expect:
    term: Fun X::Proc without {}. 5@X
    messages: []
- id: distilled/evaluate-7f40184a
  about: It has 11 traits that no earlier case has, such as NRecv under NSnd under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-d24ed71a
  about: It has 7 traits that no earlier case has, such as partly sides of `pair` differing in `int` against `` as the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes send, Λίνα, bot, `λ`, 0x;
    (let `2`: Int@`Λίνα` = 1@Λίνα in `2`,
      let _ = fun w: Int@bot. let _ = w in _ in let X' = _ 2@bot in let `2` = _ X' in (X', `2`))
  expect:
    term: (1@Λίνα, (2@bot, 2@bot))
    messages: []
- id: distilled/evaluate-8f4cf159
  about: It has 9 traits that no earlier case has, such as "Carol" as the right_name of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes _, Bob, Carol;
    if true@Carol then
      if false@Carol then (()@Carol, 4@Carol)
      else if true@Carol then (()@Carol, 5@Carol) else (()@Carol, 2@Carol)
    else
      case inr[(fun X::*. X) Unit@Carol] ()@Carol of inl _ => (()@Carol, 3@Carol)
      | inr Carol => (()@Carol, 1@Carol)
  expect:
    term: (()@Carol, 5@Carol)
    messages: []
- id: distilled/evaluate-1a35c525
  about: It has 12 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-fb8e4345
  about: It has 16 traits that no earlier case has, such as NCaseR under NInl under NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      let x: Int@Carol -> Int@Carol + Int@Alice -> Int@Carol + Int@Alice =
        fun x: Int@Carol. fun y: Int@Carol + Int@Alice. y in
      fun y: (fun T::*. T) Int@Bob with {}.
        let z: Int@Bob = y in
        com[fun X::Proc. Int@X + Unit@X] Alice Alice
          (inl[Unit@Alice]
            (case inr[Int@Alice]
                (Fun X::Proc without {Alice}. select X Bob Right select X X Left ()@X) of
              inl u => u
            | inr u => com[fun X::Proc. Int@X] Bob Alice z)) in
    x
      (select Bob Alice Go
      let y = com[fun X::Proc. Int@X -> Int@Alice + Unit@Alice] Bob Carol x in
      256@Bob)
  expect:
    term: inl[Unit@Alice] 256@Alice
    messages:
    - Bob -> Alice Go
    - Bob -> Carol
    - Bob -> Alice
- id: distilled/evaluate-351bab0e
  about: It has 12 traits that no earlier case has, such as type `arrow` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let u =
      Fun F::* => (* => *) without {Alice, Bob}.
        fun v: F Unit@Carol Int@Alice * F Unit@Carol Int@Alice. snd v in
    case inr[Int@Bob] (select Bob Bob Stop (9@Alice, 1@Carol)) of
      inl w => let v = u [fun R::*. fun F::*. Int@Carol] (9@Carol, 3@Carol) in ()@Alice
    | inr y =>
      let w = u [fun G::*. fun H::*. Int@Carol] (2@Carol, 9@Carol) in
      com[fun V::Proc. Unit@V] Alice Alice ()@Alice
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-89a84619
  about: It has 8 traits that no earlier case has, such as type `sum` of int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes offer, bot, Frank, Zoë, `λ`, send;
    let Zoë =
      case inl[Int@send -{Zoë, bot}-> Int@offer] 3@send of inl Zoë => 6@bot | inr Zoë => 2@bot in
    Fun `λ`::Proc. fun Zoë: forall `λ`::Proc. Int@bot + Int@`λ`. Zoë [`λ`]
  expect:
    term: 'Fun λ''::Proc. fun Zoë: forall `λ`::Proc. Int@bot + Int@`λ`. Zoë [λ'']'
    messages: []
- id: distilled/evaluate-e185a6d0
  about: It has 6 traits that no earlier case has, such as kind `without` of proc, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Int@X =
      Fun X::Proc. snd (Fun Y::Proc without {forall X::Proc. Int@X}. 1@Y, 3@X);
    f [Bob]
  expect:
    term: 3@Bob
    messages: []
- id: distilled/evaluate-e04cf96a
  about: It has 10 traits that no earlier case has, such as term `case` of choose, app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes 甲, Λίνα, Zoë;
    case select 甲 Λίνα `007` inr[Int@Λίνα] (select Λίνα 甲 `10` Fun 0x::Proc. 1@甲) of
      inl a =>
        select Zoë Λίνα `1`
        let X = a in
        (Fun 0x::Proc. select 0x 0x No fst (select 甲 0x 甲 (2@0x, fun A1: Unit@0x with {all}. 3@0x)))
          [Λίνα]
    | inr A1 => 4@Λίνα
  expect:
    term: 4@Λίνα
    messages:
    - 甲 -> Λίνα 007
    - Λίνα -> 甲 10
- id: distilled/evaluate-9894d3a7
  about: It has 12 traits that no earlier case has, such as NProj2 under NSnd under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A', __proto__, Dave, null;
    case inr[Int@A']
        (let A1 = ()@A' in
        snd (snd (((5@null, ()@null), Fun A::Proc. 5@Dave),
          ((5@null, ()@null), Fun A::Proc. 4@Dave)))) of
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
- id: distilled/evaluate-4e847a0f
  about: It has 15 traits that no earlier case has, such as term `inl` of product, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case (Fun X::Proc without {Bob}. inr[Int@X] (select X Bob Stop (Fun X::Proc. 1@X) [X])) [Alice] of
      inl x =>
        select Alice Bob Stop
        select Alice Carol Stop
        inl[Int@Carol]
          (case inl[Unit@Alice * Int@Alice] 2@Bob of inl x => select Alice Carol Left 2@Alice
          | inr x => select Alice Carol Stop snd x)
    | inr x =>
      select Alice Bob Left
      case com[fun X::Proc. Int@Alice + Int@X * Int@Alice] Bob Carol (inl[Int@Bob * Int@Alice] x) of
        inl x => inl[(fun T::*. T) Int@Carol] 4@Alice
      | inr x => inr[Int@Alice] (fst x)
  expect:
    term: inl[(fun T::*. T) Int@Carol] 4@Alice
    messages:
    - Alice -> Bob Stop
    - Alice -> Bob Left
    - Bob -> Carol
- id: distilled/evaluate-b6fafd99
  about: It has 9 traits that no earlier case has, such as only sides of `case` differing within the at of `unit` within the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Carol, Dave;
    if true@Bob then
      select Bob Carol L
      (Fun Wanted::*. ()@Bob) [(Unit@Carol -> Unit@Bob) -{Bob}-> Int@((fun Y::*. Dave) Unit@Bob)]
    else
      select Bob Carol R
      (Fun Wanted::*. ()@Bob) [(Unit@Carol -> Unit@Bob) -{Bob}-> Int@((fun Y::*. Dave) Unit@Carol)]
  expect:
    term: ()@Bob
    messages:
    - Bob -> Carol L
- id: distilled/evaluate-ae775722
  about: It has 6 traits that no earlier case has, such as term `pair` of case, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall Y::Proc. Int@Y -> Int@Y = Fun X::Proc. fun x: Int@X with {}. f [X] x;
    (if true@Alice then f else f, f)
  expect:
    term: '(Fun X::Proc. fun x: Int@X. f [X] x, Fun X::Proc. fun x: Int@X. f [X] x)'
    messages: []
- id: distilled/evaluate-acbb055a
  about: It has 15 traits that no earlier case has, such as term `ami` of app, def, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes X', z, x';
    def x': forall bot::* => Proc => Proc.
        forall send::Proc => * => *. forall Λίνα::*. Λίνα -> (forall R::Proc => *. Λίνα) -> Λίνα =
      Fun bot::* => Proc => Proc. Fun send::Proc => * => *. a;
    def a: forall `λ`::*. `λ` -> (forall R::Proc => *. `λ`) -> `λ` =
      Fun R::*. fun __proto__: R. fun A1: (fun bot::*. bot) (forall `Λίνα`::Proc => *. R). __proto__;
    let here = a in
    let A1 =
      Fun send::Proc => *.
        fun A10: send z. fun __proto__: (fun `λ`::Proc. Int@`λ`) z with {send}. A10 in
    A1 [fun ami::Proc. Unit@x'] ()@x' 8@z
  expect:
    term: ()@x'
    messages: []
- id: distilled/evaluate-abebc8e4
  about: It has 9 traits that no earlier case has, such as NBotPair under NSnd under NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-cef066b3
  about: It has 14 traits that no earlier case has, such as sending Sel on term `snd` Some(None) as the body of term `type-fun` in its body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inl[Int@Carol] (com[fun X::Proc. Unit@X] Bob Alice ()@Bob) of
      inl x =>
        let x = fun x: Int@Bob * Unit@Carol. (9007199254740993@Carol, ()@Bob) in
        select Alice Bob Again
        (Fun X::Proc.
          snd (fun x: (fun X::*. X) Int@Bob with {Carol}. -9223372036854775808@Alice, (257@X, 0@X)))
          [Bob]
    | inr x =>
      let x = fun x: Int@Carol * Unit@Carol. (9007199254740993@Carol, ()@Bob) in
      select Alice Bob Right
      (let x = (-2@Bob, 0@Bob) in 9007199254740993@Bob, -9223372036854775808@Bob)
  expect:
    term: (257@Bob, 0@Bob)
    messages:
    - Bob -> Alice
    - Alice -> Bob Again
- id: distilled/evaluate-335e5adc
  about: It has 8 traits that no earlier case has, such as type `product` of forall, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Home, Other;
    if true@Other then
      (Fun Wanted::*. ()@Home)
        [forall Y::*. forall F::* without {Y}. (forall Y::*. forall F::* without {Y}. F * F) * F]
    else (Fun Wanted::*. ()@Home) [forall Y::*. forall F::* without {Y}. F * F]
  expect:
    term: ()@Home
    messages: []
- id: distilled/evaluate-95da7076
  about: It has 8 traits that no earlier case has, such as type `sum` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes __proto__, A10, AB, Frank, A2, A';
    let None =
      Fun __proto__::Proc.
        fun None: Unit@__proto__.
          Fun __proto__::(Proc => *) without {A10, Frank, A', __proto__}.
            fun None: __proto__ AB + Unit@A'. 2@A10 in
    None [A10]
  expect:
    term: 'fun None: Unit@A10. Fun __proto__''7::(Proc => *) without {A10, Frank, A''}. fun None: __proto__''7 AB + Unit@A''. 2@A10'
    messages: []
- id: distilled/evaluate-fb3f015d
  about: It has 10 traits that no earlier case has, such as NBotPair under NApp2 under NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let v =
      fun y: Int@Bob. fun z: Int@Carol * Int@Bob. fun u: (fun T::*. T) (forall Z::Proc. Int@Z). y in
    ((Fun X::Proc. fun w: forall V::Proc. Int@Carol. v 2@Bob (w [Carol], 3@Bob)) [Carol]
        (Fun V::Proc. 6@Carol)
        (Fun V::Proc. 9@V),
      v 8@Bob (3@Carol, 7@Bob) (select Carol Bob Left Fun X::Proc. 0@X))
  expect:
    term: (2@Bob, 8@Bob)
    messages:
    - Carol -> Bob Left
- id: distilled/evaluate-a87164f1
  about: It has 7 traits that no earlier case has, such as term `case` of app, int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    if false@Alice then if false@Alice then 5@Alice else if true@Alice then 3@Alice else 4@Alice
    else if com[fun Z::Proc. Bool@Z] Alice Alice false@Alice then 1@Alice else 2@Alice
  expect:
    term: 2@Alice
    messages: []
- id: distilled/evaluate-70e0b76a
  about: It has 10 traits that no earlier case has, such as term `pair` as the body of term `fun` as the body of term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-a7d433a1
  about: It has 8 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` within the kind of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Other;
    ((Fun Wanted::*. ()@Bob)
        [forall X::(* => Proc) without {}. forall Y::Proc. (fun G::Proc. Unit@G) Y],
      (Fun Wanted::*. ()@Bob)
        [forall X::(* => Proc) without {Bob, all}. forall Y::Proc. (fun G::Proc. Unit@G) Y])
  expect:
    term: (()@Bob, ()@Bob)
    messages: []
- id: distilled/evaluate-78e318cd
  about: It has 8 traits that no earlier case has, such as term `fun` of arrow, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy;
    def f: forall X::Proc. Int@X -> Int@X = Fun W::Proc. fun x: Int@W with {}. f [W] 7@W;
    select Dave Frank Right fun u: Int@Frank -{Frank, Grace}-> Unit@Alice + Int@Ivan. f
  expect:
    term: 'fun u: Int@Frank -{Frank, Grace}-> Unit@Alice + Int@Ivan. f'
    messages:
    - Dave -> Frank Right
- id: distilled/evaluate-bd3756d9
  about: It has 7 traits that no earlier case has, such as term `type-fun` as the body of term `fun` as the left of term `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Bob then fun y: Unit@Bob * Unit@Bob with {}. Fun Alice::*. fun x: Alice with {}. x
    else fun y: Unit@Bob * Unit@Bob with {all}. Fun Alice::*. fun x: Alice with {}. x
  expect:
    term: 'fun y: Unit@Bob * Unit@Bob. Fun Alice''::*. fun x: Alice''. x'
    messages: []
- id: distilled/evaluate-0f54bd0b
  about: It has 17 traits that no earlier case has, such as 4 of term `offer` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case case inl[Int@Bob -> Int@Alice] 1@Bob of inl x => let y = ()@Alice in false@Alice
      | inr x => let y = ()@Alice in select Alice Bob Yes true@Alice of
      inl x =>
        select Alice Bob Left
        let y: forall X::Proc. (Unit@X -> Unit@X) * Int@Alice * Int@Bob -> Int@Alice =
          Fun X::Proc.
            fun y: (Unit@X -> Unit@X) * Int@Alice * Int@Bob.
              select Alice X Left
              select Alice X Right
              select Bob X Right
              select Alice X Left
              fst (snd y) in
        select Alice Alice Stop
        com[fun X::Proc. Int@X] Alice Bob 2@Alice
    | inr x => select Alice Bob Right select Bob Bob Yes let y = select Alice Alice Left x in 3@Bob
  expect:
    term: 3@Bob
    messages:
    - Alice -> Bob Right
- id: distilled/evaluate-61753110
  about: It has 15 traits that no earlier case has, such as Tfun with MergeCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X -> Int@X -> Int@X = Fun X::Proc. fun x: Int@X. fun x: Int@X. x;
    f [Carol]
      (f [Carol] (f [Carol] 1@Carol 2@Carol)
        (com[fun X::Proc. Int@X] Carol Carol (com[fun X::Proc. Int@X] Bob Carol 3@Bob)))
      (com[fun X::Proc. Int@X] Bob Carol
        (if false@Bob then
          case inr[Int@Bob] (case inr[Int@Carol] 4@Carol of inl x => 6@Bob | inr x => 6@Bob) of
            inl x => x
          | inr x => x
        else
          case inr[Int@Bob] (case inr[Int@Carol] 4@Carol of inl x => 5@Bob | inr x => 5@Bob) of
            inl x => x
          | inr x => x))
  expect:
    term: 5@Carol
    messages:
    - Bob -> Carol
    - Bob -> Carol
- id: distilled/evaluate-c0c5616b
  about: It has 14 traits that no earlier case has, such as term `inl` of arrow, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inl[Int@Alice -{Bob, Carol}-> Unit@Alice]
        (fst (let v = 1@Bob in ()@Bob, fun u: Int@Bob with {}. u)) of
      inl x =>
        Fun X::Proc.
          case inl[Int@Alice -> Int@Alice] (com[fun U::Proc. Int@U] X Carol 2@X) of
            inl v =>
              select Alice X No
              select X Bob Again
              com[fun W::Proc. Int@W] X Alice ((Fun Y::Proc. 3@Y) [X])
          | inr u => select Alice X Yes select X Bob Go u 4@Alice
    | inr z => (Fun V::Proc. Fun Y::Proc. com[fun Z::Proc. Int@Z] Alice V 5@Alice) [Alice]
  expect:
    term: Fun X::Proc. case inl[Int@Alice -> Int@Alice] (com[fun U::Proc. Int@U] X Carol 2@X) of inl v => select Alice X No select X Bob Again com[fun W::Proc. Int@W] X Alice ((Fun Y::Proc. 3@Y) [X]) | inr u => select Alice X Yes select X Bob Go u 4@Alice
    messages: []
- id: distilled/evaluate-41bd6aa2
  about: It has 11 traits that no earlier case has, such as CaseR under Pair1 under Fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-b6de6f77
  about: It has 7 traits that no earlier case has, such as term `pair` of offer, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes None, A, a;
    com[fun here::Proc. Int@here * Int@here] A a
      (if true@None then select None A L 2@A else select None A R 1@A,
        case inr[Unit@A] ()@a of inl ami => 2@A | inr bot => 2@A)
  expect:
    term: (2@a, 2@a)
    messages:
    - None -> A L
    - A -> a
- id: distilled/evaluate-061ab2e4
  about: It has 13 traits that no earlier case has, such as term `pair` of unit, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    if inl[Unit@Erin] (select Dave Carol Right ()@Erin) then
      snd (()@Dave, select Erin Alice Stop select Erin Dave Again select Alice Erin Right ()@Dave)
    else
      if true@Erin then
        if false@Erin then
          snd (()@Dave, select Erin Alice Stop select Erin Dave Again select Alice Erin Right ()@Dave)
        else snd (()@Dave, select Erin Alice Again select Erin Dave Go ()@Dave)
      else snd (()@Dave, select Erin Alice Left select Erin Dave Right ()@Dave)
  expect:
    term: ()@Dave
    messages:
    - Dave -> Carol Right
    - Erin -> Alice Stop
    - Erin -> Dave Again
    - Alice -> Erin Right
- id: distilled/evaluate-5ada6f49
  about: It has 15 traits that no earlier case has, such as term `com` as the body of term `select` as the argument of term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Alice then
      case inr[Int@Alice] 5@Alice of
        inl x => (let y = fun y: Int@Alice with {}. y in fun z: Int@Alice with {}. z) 7@Alice
      | inr x =>
        (let y = select Alice Bob X fun y: Int@Alice with {}. y in fun z: Int@Alice with {}. z) 7@Alice
    else
      case inr[Int@Alice] 5@Alice of
        inl x =>
          (let y = select Alice Bob Again com[fun X::Proc. Int@X] Alice Alice in
          fun z: Int@Alice with {}. z)
            7@Alice
      | inr x =>
        (let y = select Alice Bob Again com[fun X::Proc. Int@X] Alice Alice in
        fun z: Int@Alice with {}. z)
          7@Alice
  expect:
    term: 7@Alice
    messages:
    - Alice -> Bob Again
- id: distilled/evaluate-42226584
  about: It has 15 traits that no earlier case has, such as term `pair` of var, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x: Int@Alice =
      let x = fun x: Int@Bob. x in
      com[fun Carol::Proc. Int@Carol] Bob Alice (x (select Carol Carol Again 1@Bob)) in
    let x = x in
    snd ((let x: forall Dave::((* => *) => * => *) => *.
        Dave (fun Dave::* => *. fun Dave::*. Dave) -{Carol, Dave}->
        Dave (fun Dave::* => *. fun T::*. T) =
      Fun Dave::((* => *) => * => *) => *.
        fun x: Dave (fun T::* => *. fun Dave::*. Dave) with {Carol, Dave}. x in
    fun x: (fun X::Proc. Int@X * (forall Carol::Proc without {Carol}. Int@X)) Alice. x)
      (x, Fun X::Proc without {Carol}. 2@Alice))
      [Bob]
  expect:
    term: 2@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-4bea8a82
  about: It has 14 traits that no earlier case has, such as term `inr` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-8393e2cd
  about: It has 10 traits that no earlier case has, such as type `arrow` of unit, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Carol;
    if true@Carol then
      (Fun Wanted::*. ()@Bob)
        [forall Y::Proc.
          forall X::Proc. Unit@Bob -{X, Y}-> Unit@Carol * Int@Bob + (Unit@Bob -{X, Y, all}-> Int@X)]
    else
      (Fun Wanted::*. ()@Bob)
        [forall Y::Proc.
          forall X::Proc.
            Unit@Bob -{X, Y}-> Unit@Carol * Int@Bob + (Unit@Bob -{X, Y, all}-> Unit@Carol)]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-f56b044c
  about: It has 14 traits that no earlier case has, such as "Ken" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-8ed05d5a
  about: It has 7 traits that no earlier case has, such as Some(NBAbs) after Some(NBotPair).
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x: forall X::Proc. Int@Bob = Fun X::Proc. 3@Bob in
    let x: (Int@Bob * Int@Carol) * Int@Alice * Int@Bob = ((x [Bob], 1@Carol), (2@Alice, x [Bob])) in
    snd (snd x)
  expect:
    term: 3@Bob
    messages: []
- id: distilled/evaluate-3d0e4f1d
  about: It has 15 traits that no earlier case has, such as NCho under NApp2 under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-178faf57
  about: It has 10 traits that no earlier case has, such as term `ami` of var, bot, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4fb0cc0f
  about: It has 11 traits that no earlier case has, such as term `case` of inl, inl, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Bool@X =
      Fun X::Proc without {}.
        case inl[forall Y::Proc. Unit@Y] ()@X of inl x => inl[(fun Y::Proc. Unit@Y) X] ()@X
        | inr x => inl[Unit@X] (x [X]);
    let x = let x = f [Alice] in let y = f [Bob] in (y, x) in
    let y = f [Alice] in
    let z = com[fun X::Proc. Bool@Bob * Bool@X] Alice Carol x in
    let u = snd z in
    fun v: Int@Bob with {}. 1@Alice
  expect:
    term: 'fun v: Int@Bob. 1@Alice'
    messages:
    - Alice -> Carol
- id: distilled/evaluate-3c5b2dc7
  about: It has 17 traits that no earlier case has, such as Tfun with MergeSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Λίνα, 甲;
    def X: forall _1::Proc. Int@_1 -> Int@_1 = Fun _1::Proc. fun w: Int@_1. w;
    if true@甲 then
      let w = let w = Fun _1::*. fun w: _1. (X [Λίνα] 1@Λίνα, w) in w in
      fun here: Int@`Λίνα` -{all}-> Unit@`Λίνα`.
        (select 甲 甲 null w [Int@甲],
          ((here 5@Λίνα, snd (w [forall _1::Proc. Int@_1] (Fun _1::Proc. 4@_1)) [甲]),
            (6@Λίνα, 7@Λίνα)))
    else
      let w = let w = Fun _1::*. fun w: _1. (X [Λίνα] 1@Λίνα, w) in w in
      fun here: Int@`Λίνα` -{all}-> Unit@`Λίνα`.
        (select 甲 甲 w w [Int@甲],
          ((here 5@Λίνα, snd (w [forall _1::Proc. Int@_1] (Fun _1::Proc. 4@_1)) [甲]),
            (6@Λίνα, 7@Λίνα)))
  expect:
    term: 'fun here: Int@`Λίνα` -{all}-> Unit@`Λίνα`. (select 甲 甲 null (Fun _1::*. fun w: _1. (X [Λίνα] 1@Λίνα, w)) [Int@甲], ((here 5@Λίνα, snd ((Fun _1::*. fun w: _1. (X [Λίνα] 1@Λίνα, w)) [forall _1::Proc. Int@_1] (Fun _1::Proc. 4@_1)) [甲]), (6@Λίνα, 7@Λίνα)))'
    messages: []
- id: distilled/evaluate-cf5f41c3
  about: It has 10 traits that no earlier case has, such as MergeAmI.3 failing with MergeApp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-30543359
  about: It has 5 traits that no earlier case has, such as partly sides of `pair` differing in `snd` against `fst` as the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: 'processes Alice, Bob, Carol; (fun v: Int@Alice * Unit@Bob. snd v, fun w: Int@Alice * Int@Bob. fst w)'
  expect:
    term: '(fun v: Int@Alice * Unit@Bob. snd v, fun w: Int@Alice * Int@Bob. fst w)'
    messages: []
- id: distilled/evaluate-2476172c
  about: It has 9 traits that no earlier case has, such as term `fst` as the body of term `select` as the body of term `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-c05e8f46
  about: It has 11 traits that no earlier case has, such as term `pair` of unit, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inl[(fun X::Proc. Int@Alice * Int@X) Carol] (snd ((1@Alice, 2@Carol), 3@Alice)) of
      inl x =>
        select Alice Bob Stop
        fun y: (fun X::Proc. Int@X) Bob with {}.
          fst ((Fun T::*. fun u: T with {}. u) [Unit@Carol * (Int@Bob + Int@Carol)]
            (()@Carol, inl[Int@Carol] 4@Bob))
    | inr x => select Alice Bob Right fun y: (fun X::Proc. Int@X) Bob with {}. ()@Carol
  expect:
    term: 'fun y: (fun X::Proc. Int@X) Bob. fst ((Fun T::*. fun u: T. u) [Unit@Carol * (Int@Bob + Int@Carol)] (()@Carol, inl[Int@Carol] 4@Bob))'
    messages:
    - Alice -> Bob Stop
- id: distilled/evaluate-5ab0f4db
  about: It has 12 traits that no earlier case has, such as "T'3" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    let x =
      Fun T::(Proc without {} => *) without {Alice}.
        Fun T::*.
          fun x: T.
            fun x: Int@Alice.
              fun x: Int@Alice.
                let x =
                  Fun T'::* => Proc.
                    fun x: (fun Alice::*. Alice) ((fun X::Proc. Int@X) (T' ((T -> T) * T))).
                      fun x: Int@Alice * T * T. fun x: T. ()@Alice in
                x in
    com[fun X::Proc. Int@X] Alice Alice (let x = 1@Alice in let x' = x in x)
  expect:
    term: 1@Alice
    messages: []
- id: distilled/evaluate-6ff422a5
  about: It has 8 traits that no earlier case has, such as NProj2 under NPair1 under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (Fun Y::*. fun y: Y + Y. y) [(Int@Bob * Int@Carol) * (Int@Bob + Int@Carol)]
      (inr[(Int@Bob * Int@Carol) * (Int@Bob + Int@Carol)]
        (snd ((((1@Bob, 2@Carol), 1@Bob), 2@Carol), (1@Bob, 2@Carol)), inl[Int@Carol] 3@Bob))
  expect:
    term: inr[(Int@Bob * Int@Carol) * (Int@Bob + Int@Carol)] ((1@Bob, 2@Carol), inl[Int@Carol] 3@Bob)
    messages: []
- id: distilled/evaluate-43373bd2
  about: It has 8 traits that no earlier case has, such as only sides of `pair` differing in `` against `` within the set of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, Dave, None, __proto__;
    case inl[Int@__proto__ + Int@__proto__] 1@A of
      inl w =>
        snd (snd (Fun `10`::Proc without {Dave}. 2@`10`, Fun `10`::Proc without {}. 2@`10`), 3@None)
    | inr null => snd (Fun `2`::Proc without {Dave}. 2@`2`, 3@None)
  expect:
    term: 3@None
    messages: []
- id: distilled/evaluate-43b34da4
  about: It has 12 traits that no earlier case has, such as type `lambda` of arrow, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Other;
    if true@Bob then
      (Fun Wanted::Proc => *. ()@Bob)
        [fun Y::Proc.
          (fun X::(Proc => Proc) => *.
            forall G::* => (* => *) => Proc. Int@Y -> Int@Y) (fun X::Proc => Proc.
            forall F::Proc. Int@F -> Int@Bob)]
    else
      (Fun Wanted::Proc => *. ()@Bob)
        [fun Y::Proc.
          (fun X::(Proc => Proc) => *.
            forall G::* => Proc => Proc. Int@Y -> Int@Y) (fun X::Proc => Proc.
            forall F::Proc. Int@F -> Int@Bob)]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-05385ca9
  about: It has 8 traits that no earlier case has, such as "0x'2" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes X, Carol, A1;
    let 0x = Fun Carol::*. fun 0x: Carol. 0x in
    let 0x' = Fun Carol::*. fun 0x: Carol. 0x in
    let 0x'2 = 0x [Int@A1] in
    let 0x'3 = 0x [Unit@X + Int@Carol] (inr[Unit@X] 1@Carol) in
    let 0x = 0x [Unit@A1] in
    (0x', (0x'2, (0x'3, 0x ()@A1)))
  expect:
    term: '(Fun Carol''::*. fun 0x: Carol''. 0x, (fun 0x: Int@A1. 0x, (inr[Unit@X] 1@Carol, ()@A1)))'
    messages: []
- id: distilled/evaluate-0d9921ad
  about: It has 11 traits that no earlier case has, such as term `pair` of snd, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-3a238e78
  about: It has 13 traits that no earlier case has, such as term `fun` of unit, process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun X::Proc => * without {Alice, Bob}. fun x: X Bob * X Bob. (0@Alice, 9007199254740992@Bob),
      Fun X::Proc.
        Fun Y::(Proc => *) => Proc => *.
          fun x: Y (fun Y::Proc. Int@X) Bob.
            case let x = 0@X in
              inr[Y (fun Y::Proc. Int@X) Bob]
                (fun x: (fun X::Proc. Y (fun Y::Proc. Int@X) Bob) X with {Alice, X, Y}. x) of
              inl x => select X Alice Left fst (x, fun y: Unit@X with {Bob, Y}. x)
            | inr y => select X Alice Stop let y = (y x, x) in x)
  expect:
    term: '(Fun X::Proc => * without {Alice, Bob}. fun x: X Bob * X Bob. (0@Alice, 9007199254740992@Bob), Fun X::Proc. Fun Y::(Proc => *) => Proc => *. fun x: Y (fun Y::Proc. Int@X) Bob with {Alice, Bob, X, Y}. case (fun x: Int@X with {Bob}. inr[Y (fun Y::Proc. Int@X) Bob] (fun x: (fun X::Proc. Y (fun Y::Proc. Int@X) Bob) X with {Alice, X, Y}. x)) 0@X of inl x => select X Alice Left fst (x, fun y: Unit@X with {Bob, Y}. x) | inr y => select X Alice Stop let y: Y (fun Y::Proc. Int@X) Bob * Y (fun Y::Proc. Int@X) Bob = (y x, x) in x)'
    messages: []
- id: distilled/evaluate-37bc1a51
  about: It has 13 traits that no earlier case has, such as term `case` of inr, var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e6e27c04
  about: It has 10 traits that no earlier case has, such as term `case` of inl, case, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if false@Alice then
      if true@Alice then
        if inl[Unit@Alice] (if true@Bob then ()@Alice else ()@Alice) then -2@Alice
        else 9007199254740993@Alice
      else
        if true@Alice then if true@Alice then -9223372036854775808@Alice else -1@Alice
        else 9223372036854775807@Alice
    else if true@Alice then 9223372036854775807@Alice else -1@Alice
  expect:
    term: 9223372036854775807@Alice
    messages: []
- id: distilled/evaluate-a7b2cc63
  about: It has 8 traits that no earlier case has, such as only sides of `pair` differing in `` against `` within the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    ((Fun Wanted::(* without {Carol, Alice} => *) without {Bob}. ()@Alice)
        [fun X::* without {Carol, Alice}. X],
      (Fun Wanted::(* without {Carol, Alice, all} => *) without {Bob}. ()@Alice)
        [fun X::* without {Carol, Alice}. X])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-ab262034
  about: It has 7 traits that no earlier case has, such as term `type-app` of fst, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-d4c07731
  about: It has 9 traits that no earlier case has, such as type `arrow` of sum, var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    ((Fun Wanted::Proc => *. ()@Alice)
        [(fun X::Proc without {Alice, Carol}.
          fun F::Proc. Unit@Alice + Unit@X -{F}-> Int@F -> Int@Alice) Bob],
      (Fun Wanted::Proc => *. ()@Alice)
        [(fun X::Proc without {Alice, Carol}. fun F::Proc. Bool@Alice -{F}-> Int@F -> Int@Alice) Bob])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-1a41442d
  about: It has 6 traits that no earlier case has, such as term `def` as the body of term `type-fun` as the left of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    def f: forall X::Proc. Unit@X = Fun X::Proc. ()@X;
    (snd (Fun X::Proc. f, f) [Carol], f [(fun X::Proc. X) Dave])
  expect:
    term: (()@Carol, ()@Dave)
    messages: []
- id: distilled/evaluate-ba196ba3
  about: It has 8 traits that no earlier case has, such as term `recv` as the argument of term `app` as the pair of term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      (fun x: (Int@Alice -{Alice}-> Int@Alice) -{all}-> Int@Bob. x (fun x: Int@Alice with {}. x),
        fun x: Int@Bob. fun x': Int@Bob -{Alice}-> Int@Alice. (x' x, x)) in
    let x = x in
    fst (snd x 1@Bob (com[fun X::Proc. Int@X] Bob Alice))
  expect:
    term: 1@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-77ced979
  about: It has 8 traits that no earlier case has, such as partly sides of `pair` differing in `inr` against `pair` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      (let u = fun u: Int@Alice. fun z: Int@Bob + Unit@Bob. u in u 1@Alice (inr[Int@Bob] ()@Bob),
        let z = Fun H::*. fun v: (fun S::*. S) (H * H). fst v in z [Int@Alice] (2@Alice, 3@Alice)) in
    com[fun X::Proc. Int@X] Alice Bob (fst x)
  expect:
    term: 1@Bob
    messages:
    - Alice -> Bob
- id: distilled/evaluate-d46516a8
  about: It has 8 traits that no earlier case has, such as silent CaseL on type `unit` None as the body of type `forall` in its left.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Other;
    if true@Other then
      (Fun Wanted::(Proc => Proc) => *. ()@Bob)
        [fun Y::Proc => Proc. Int@(Y Bob) * (forall X::Proc. Unit@X)]
    else
      (Fun Wanted::(Proc => Proc) => *. ()@Bob)
        [fun Y::Proc => Proc. Int@(Y Bob) * (forall X::Proc. Int@X)]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-fde44135
  about: It has 12 traits that no earlier case has, such as NBotPair under NApp1 under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-18f6619a
  about: It has 13 traits that no earlier case has, such as term `case` of var, inr, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `2`, Carol, `10`;
    case inl[Int@`2` + Int@`10`] (let `λ` = 1@`2` in let offer = 2@`10` in 3@`2`) of
      inl Nobody =>
        select `2` Carol A10
        inl[Int@`2`]
          (let `λ` = 4@Carol in
          let bot = 5@`2` in
          case inr[Int@`2`] 6@`2` of inl `λ` => select `2` `10` A2 7@`10`
          | inr offer => select `2` `10` A10 8@`10`)
    | inr offer =>
      select `2` Carol A2
      case offer of inl `λ` => select `10` Carol A2 inr[Int@`10`] 9@`2`
      | inr offer => select `10` Carol A10 inr[Int@`10`] (snd (10@Carol, 11@`2`))
  expect:
    term: inl[Int@`2`] 8@`10`
    messages:
    - 2 -> Carol A10
    - 2 -> 10 A10
- id: distilled/evaluate-eab13846
  about: It has 14 traits that no earlier case has, such as type `product` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes a, A', null, Erin, __proto__;
    com[fun V::Proc. Int@V] null __proto__
      (let A10 =
        Fun R::* without {A', null, Erin} => *.
          fun A10: R (Int@a * Int@a).
            let A1 =
              Fun `007`::(Proc => Proc) => Proc.
                fun None: (fun x::Proc. Int@x) (`007` (fun AB::Proc. AB)) + Int@a. (None, A10) in
            let None = Fun `007`::*. fun None: `007`. A1 [fun Zoë::Proc => Proc. Zoë Erin] in
            snd (None [Int@a] 0@a (inl[Int@a] 5@Erin)) in
      com[fun A1::Proc. Int@A1] a null
        (fst (A10 [fun `007`::* without {A', null, Erin}. `007`] (8@a, 6@a))))
  expect:
    term: 8@__proto__
    messages:
    - a -> null
    - null -> __proto__
- id: distilled/evaluate-cb994ead
  about: It has 7 traits that no earlier case has, such as "here" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `in`, ami, here, offer;
    def here: forall V::Proc. Int@V = Fun V::Proc without {}. 1@V;
    let 0x = Fun V::Proc without {offer}. com[fun V::Proc. forall V::Proc. Int@V] V ami here in
    inr[Int@ami] (here [offer])
  expect:
    term: inr[Int@ami] 1@offer
    messages: []
- id: distilled/evaluate-08fb747b
  about: It has 12 traits that no earlier case has, such as term `inl` of product, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e6d4de32
  about: It has 7 traits that no earlier case has, such as term `def` as the left of term `pair` as the body of term `offer`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-f3c41706
  about: It has 14 traits that no earlier case has, such as term `fun` of app, select.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let z: Int@Alice =
      let u =
        let z: (fun W::Proc. (Int@W + Int@W) + (forall W::Proc. Int@W)) Alice =
          inr[Int@Alice + Int@Alice] (snd (inr[Int@Bob] ()@Alice, Fun Z::Proc. 1@Z)) in
        select Bob Alice Go
        com[fun W::Proc. Int@W * Unit@W + Unit@W] Alice Bob
          (inr[Int@Alice * Unit@Alice]
            (case z of inl u => (Fun W::Proc. ()@W) [Alice]
            | inr u => select Bob Alice Stop ()@Alice)) in
      snd ((fun u: Int@Bob + Int@Alice with {}. (Fun Z::Proc without {Alice, Bob}. 2@Z, 3@Alice))
        (inr[Int@Bob] 4@Alice)) in
    if true@Alice then z else z
  expect:
    term: 3@Alice
    messages:
    - Bob -> Alice Go
    - Bob -> Alice Stop
    - Alice -> Bob
- id: distilled/evaluate-9f65565b
  about: It has 8 traits that no earlier case has, such as term `type-app` of offer, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A2, A10, A';
    (select A2 A10 send Fun `λ`::*. fun A10: `λ`. A10) [Int@A2]
      (select A10 A10 `λ`
      let A10: forall `λ`::Proc. Unit@A2 -> Int@`λ` = Fun Λίνα::Proc. fun w: Unit@A2. 0@Λίνα in
      com[fun Λίνα::Proc. Int@Λίνα] A' A2 (A10 [A'] ()@A2))
  expect:
    term: 0@A2
    messages:
    - A2 -> A10 send
    - A' -> A2
- id: distilled/evaluate-b5adfab9
  about: It has 7 traits that no earlier case has, such as term `snd` as the left of term `case` as the then of term `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    com[fun X::Proc. forall Y::Proc without {Alice, Bob, Erin}. Int@Y] Carol Frank
      (Fun X::Proc without {Alice, Bob, Erin}. if true@X then snd (1@X, 2@X) else snd (1@X, 3@X))
  expect:
    term: Fun X::Proc without {Alice, Bob, Erin}. if true@X then snd (1@X, 2@X) else snd (1@X, 3@X)
    messages:
    - Carol -> Frank
- id: distilled/evaluate-8e19ac6e
  about: It has 8 traits that no earlier case has, such as term `inr` of forall, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let v =
      Fun R::*. fun y: R + R. case y of inl u => ()@Alice | inr z => (Fun U::Proc. ()@U) [Alice] in
    v [forall U::Proc. Unit@U -{U}-> Int@U]
      (select Alice Alice Again
      inr[forall Y::Proc. Unit@Y -> Int@Y] (Fun W::Proc. fun w: Unit@W with {}. 3@W))
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-e18562f6
  about: It has 5 traits that no earlier case has, such as "y" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, B;
    case false@A of inl _ => let x = 1@B in select A B L x | inr Nobody => let y = 1@B in select A B y y
  expect:
    term: 1@B
    messages:
    - A -> B y
- id: distilled/evaluate-c293a6d5
  about: It has 14 traits that no earlier case has, such as "Z'" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let z =
      com[fun X::Proc.
        forall Z::Proc => (* => *) => Proc without {Alice, X, Carol}.
          Int@(Z Alice (fun Z::*. Unit@X)) ->
          Int@X -> Int@Alice -{Carol}-> Int@X * Int@(Z Alice (fun Y::*. Unit@X)) * Int@Alice] Bob Bob
        (Fun Z::Proc => (* => *) => Proc without {Alice, Bob, Carol}.
          fun y: (fun Y::*. Y) ((fun Y::Proc. Int@Y) (Z Alice (fun X::*. Unit@Bob))).
            fun z: Int@Bob.
              fun x: Int@Alice.
                select Alice Carol Left
                (if true@Carol then select Carol Alice L z else select Carol Alice R z, (y, x))) in
    z
  expect:
    term: 'Fun Z::Proc => (* => *) => Proc without {Alice, Bob, Carol}. fun y: (fun Y::*. Y) ((fun Y::Proc. Int@Y) (Z Alice (fun X::*. Unit@Bob))). fun z: Int@Bob. fun x: Int@Alice with {Carol}. select Alice Carol Left (if true@Carol then select Carol Alice L z else select Carol Alice R z, (y, x))'
    messages: []
- id: distilled/evaluate-95fdeb20
  about: It has 8 traits that no earlier case has, such as term `pair` of app, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-977480be
  about: It has 5 traits that no earlier case has, such as type `arrow` of int, arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun Z::Proc. Int@Z -{Int@Z -> Int@Z}-> Int@Z] Alice Bob (fun x: Int@Alice. fst (1@Alice, x))
  expect:
    term: 'fun x: Int@Bob. fst (1@Bob, x)'
    messages:
    - Alice -> Bob
- id: distilled/evaluate-29d8b495
  about: It has 8 traits that no earlier case has, such as type `arrow` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes ami, 甲;
    if true@甲 then
      (Fun Wanted::*. ()@ami)
        [forall X::*. forall F::(* => Proc) without {ami, X}. ((X -{F}-> X) -{X, 甲}-> X) -> X]
    else
      (Fun Wanted::*. ()@ami)
        [forall X::*. forall F::(Proc => *) without {ami, X}. ((X -{F}-> X) -{X, 甲}-> X) -> X]
  expect:
    term: ()@ami
    messages: []
- id: distilled/evaluate-033e9c64
  about: It has 8 traits that no earlier case has, such as term `pair` of type-app, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y =
      Fun X::Proc.
        Fun W::Proc.
          fun x: Int@W -> forall Z::Proc. Unit@Z.
            (x 1@W [Bob], fun y: Int@X with {}. Fun Y::Proc. x 2@W [Y]) in
    fst (y [Carol] [Carol] (snd (y [Carol] [Carol] (fun z: Int@Carol with {}. Fun V::Proc. ()@V))))
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-f61180f9
  about: It has 8 traits that no earlier case has, such as partly sides of `pair` differing in `arrow` against `proc` within the kind of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Home, Other;
    ((Fun Wanted::*. ()@Home)
        [forall X::(* => Proc => *) => Proc => *.
          forall Y::(* => Proc => *) => * => Proc. forall F::Proc. Int@F],
      (Fun Wanted::*. ()@Home)
        [forall X::Proc => *. forall Y::(* => Proc => *) => * => Proc. forall F::Proc. Int@F])
  expect:
    term: (()@Home, ()@Home)
    messages: []
- id: distilled/evaluate-50b1794a
  about: It has 15 traits that no earlier case has, such as term `fun` of arrow, process, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `in`, `Int`, offer, `all`;
    if true@offer then
      select offer `all` L
      select offer `in` L
      com[fun AB::Proc. (Int@offer -> Unit@AB) -{`all`}-> Int@offer + Int@offer] `in` `in`
        (fun A1: Int@offer -> Unit@`in` with {`all`}.
          inl[Int@offer]
            (let here = ()@`in` in case inl[Int@`in`] 4@`in` of inl A => 2@offer | inr A => 9@offer))
    else
      select offer `all` R
      select offer `in` R
      com[fun AB::Proc. (Int@offer -> Unit@AB) -{`all`}-> Int@offer + Int@offer] `in` `in`
        (fun A1: Int@offer -> Unit@`in` with {`all`}.
          inl[Int@offer]
            (let here = ()@`in` in case inl[Int@`in`] 4@`in` of inl A => 3@offer | inr A => 9@offer))
  expect:
    term: 'fun A1: Int@offer -> Unit@`in` with {`all`}. inl[Int@offer] (let here: Unit@`in` = ()@`in` in case inl[Int@`in`] 4@`in` of inl A => 2@offer | inr A => 9@offer)'
    messages:
    - offer -> all L
    - offer -> in L
- id: distilled/evaluate-42d7fd58
  about: It has 9 traits that no earlier case has, such as term `case` of inr, fst, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall H::*. H -> H * H = Fun R::*. fun y: R. (y, y);
    def h: forall R::*. R + R -> forall F::*. F -> F * F = Fun S::*. fun x: S + S. f;
    case inr[Int@Alice] (select Alice Carol Stop inr[Unit@Carol] ()@Bob) of
      inl u => fst (h [Int@Carol] (inr[Int@Carol] 1@Carol) [Int@Carol] 2@Carol)
    | inr x => 3@Carol
  expect:
    term: 3@Carol
    messages:
    - Alice -> Carol Stop
- id: distilled/evaluate-aa9deb6d
  about: It has 8 traits that no earlier case has, such as partly sides of `pair` differing in `int` against `pair` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun X::Proc.
        fun x: Int@Carol. Fun Carol::(Proc => *) without {Alice, Carol, X}. fun x: Carol X. 1@X in
    let x' = x [Bob] in
    let x = x [Carol] in
    (x 5@Carol [fun X::Proc. Int@Bob] 6@Bob, x' 2@Carol [fun X::Proc. Int@X * Int@X] (3@Bob, 4@Bob))
  expect:
    term: (1@Carol, 1@Bob)
    messages: []
- id: distilled/evaluate-74af3c24
  about: It has 7 traits that no earlier case has, such as term `ami` of var, inl, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-456cd34e
  about: It has 15 traits that no earlier case has, such as MergeCase.2 failing with MergeCase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-5c126f00
  about: It has 15 traits that no earlier case has, such as type `arrow` as the argument of term `type-app` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. forall Y::Proc. Bool@X -> Int@X -{Y}-> Int@X =
      Fun X::Proc.
        Fun Y::Proc.
          fun x: Bool@X.
            fun y: Int@X with {Y}.
              if x then select X Y Left let x = f [Y] [X] false@Y (select Y Y Left 1@Y) in y
              else select X Y Right y;
    let x =
      snd ((Fun T::*. fun x: Int@Dave. fun x: (forall X::Proc. Int@Dave) + Int@Bob + Int@Bob. 2@Alice)
          [Int@Carol -{Dave}-> Int@Dave],
        (Fun T::*. fun x: Int@Dave. fun x: (forall X::Proc. Int@Dave) + Int@Bob + Int@Alice. 2@Alice)
          [Int@Carol -{Dave}-> Int@Dave]) in
    let y = x in
    x 3@Dave (inl[Int@Bob + Int@Alice] (Fun X::Proc. 4@Dave))
  expect:
    term: 2@Alice
    messages: []
- id: distilled/evaluate-2ad251cf
  about: It has 8 traits that no earlier case has, such as only sides of `case` differing in `process` against `app` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Bob then
      let y = Fun X::Proc. let w = 8@Alice in w in
      let u = y [(fun X::Proc. X) Alice] in
      let z = y [Bob] in
      z
    else
      let y = Fun X::Proc. let w = 8@Alice in w in
      let u = y [(fun X::Proc. X) ((fun X::Proc. X) Alice)] in
      let z = y [Bob] in
      z
  expect:
    term: 8@Alice
    messages: []
- id: distilled/evaluate-5190e00e
  about: It has 6 traits that no earlier case has, such as term `unit` as the body of term `inr` as the else of term `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (Fun X::Proc.
        case inr[Int@Dave] 3@Dave of inl x => inr[Unit@Carol] ()@Alice
        | inr x => inr[Unit@Carol] ()@Alice,
      fun x: Int@Bob. x)
  expect:
    term: '(Fun X::Proc. case inr[Int@Dave] 3@Dave of inl x => inr[Unit@Carol] ()@Alice | inr x => inr[Unit@Carol] ()@Alice, fun x: Int@Bob. x)'
    messages: []
- id: distilled/evaluate-a1c17444
  about: It has 14 traits that no earlier case has, such as type `app` of app, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-ec562f4a
  about: It has 12 traits that no earlier case has, such as Some(NCho) after Some(NSub).
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case select Bob Alice Left inr[Unit@Bob] (select Alice Carol Right ()@Carol) of
      inl w => select Carol Alice Right let v = 1@Alice in 2@Carol
    | inr w =>
      select Carol Alice Left
      let x = Fun Y::Proc. 3@Y in
      com[fun Y::Proc. Unit@Y * Int@Carol -> Int@Carol] Bob Alice
        (if true@Bob then select Bob Carol L fun y: Unit@Bob * Int@Carol with {}. snd y
        else select Bob Carol R fun y: Unit@Bob * Int@Carol with {}. snd y)
        (select Carol Alice Left (()@Alice, 4@Carol))
  expect:
    term: 4@Carol
    messages:
    - Bob -> Alice Left
    - Alice -> Carol Right
    - Carol -> Alice Left
    - Bob -> Carol L
    - Bob -> Alice
    - Carol -> Alice Left
- id: distilled/evaluate-247cc77e
  about: It has 10 traits that no earlier case has, such as "007" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `2`, `λ`, x, _1, Zoë, `10`, z, Λίνα, `007`, x';
    def `007`: forall A1::*. A1 -> (A1 * A1) * A1 =
      Fun A1::* without {}.
        fun z: A1.
          let _1 = Fun A1::*. fun _1: A1 + A1. (z, z) in (_1 [A1 + A1] (inl[A1 + A1] (inl[A1] z)), z);
    let z = snd (fst (`007` [Int@`λ`] 1@`λ`)) in
    let _1 = fst (snd (`007` [Int@x * (Int@x -> Int@`2`)] (2@x, fun z: Int@x with {}. 3@`2`))) in
    (z, _1)
  expect:
    term: (1@`λ`, 2@x)
    messages: []
- id: distilled/evaluate-c1ac0b9c
  about: It has 15 traits that no earlier case has, such as NSub under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      let x =
        fun x: (fun X::Proc. Int@X) Bob.
          Fun X::Proc without {Bob, Carol}. com[fun X::Proc. Int@X] Bob X x in
      (Fun T::* without {Bob, Carol}.
        fun x: T + T.
          fun x: Int@Bob.
            Fun T::((* => *) => * => *) without {Alice, Bob}. fun y: T (fun T::*. T) Int@Bob. x)
        [(Int@Alice -> Int@Alice) + (Int@Alice -> Int@Alice)] in
    case inl[Int@Bob] 1@Bob of
      inl x =>
        select Bob Carol Right
        select Bob Alice Left
        inl[Int@Bob]
          (snd (com[fun X::Proc. (Int@X + Int@Alice) * Int@Alice] Bob Bob
            (inr[Int@Bob] 2@Alice, 3@Alice)))
    | inr x => select Bob Carol Left select Bob Alice Go inr[Int@Alice] x
  expect:
    term: inl[Int@Bob] 3@Alice
    messages:
    - Bob -> Carol Right
    - Bob -> Alice Left
- id: distilled/evaluate-e86c4fd8
  about: It has 7 traits that no earlier case has, such as partly sides of `pair` differing in `var` against `app` as the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    fst (Fun R::* without {} without {Carol}. fun u: R. u,
      Fun W::Proc. fun v: (fun U::Proc. Int@U * Int@Bob) Carol. snd v)
      [Int@Bob]
      (case inl[Int@Alice + Unit@Alice] 1@Bob of inl u => u | inr v => 2@Bob)
  expect:
    term: 1@Bob
    messages: []
- id: distilled/evaluate-7e9320d2
  about: It has 7 traits that no earlier case has, such as term `inr` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun R::*. fun z: R + Int@Bob. z)
      [(forall S::*. S -{Bob}-> Unit@Carol) -{Alice, Bob}-> Int@Carol + Int@Carol]
      (inr[(forall F::*. F -{Bob}-> Unit@Carol) -> Int@Carol + Int@Carol] 9223372036854775807@Bob)
  expect:
    term: inr[(forall F::*. F -{Bob}-> Unit@Carol) -> Int@Carol + Int@Carol] 9223372036854775807@Bob
    messages: []
- id: distilled/evaluate-f9cac0c7
  about: It has 9 traits that no earlier case has, such as term `case` of inr, app, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::*. X + X -> X + X = Fun X::* without {}. fun y: X + X. y;
    let z = f [Int@Alice] (inl[Int@Alice] 1@Alice) in
    case inr[Unit@Alice] (Fun Z::*. 2@Alice) of inl x => com[fun Z::Proc. Int@Z] Bob Alice 3@Bob
    | inr y =>
      select Bob Bob Left fst (let x = (z, y [forall Y::*. Y -> Y]) in (4@Alice, (5@Bob, ()@Alice)))
  expect:
    term: 4@Alice
    messages: []
- id: distilled/evaluate-d245463a
  about: It has 12 traits that no earlier case has, such as "甲" as the left_name of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `2`, `10`, `1`, 0x;
    case inr[Int@0x] ((fun w: Int@`1` with {`2`}. 1@0x) 2@`1`) of
      inl 甲 =>
        select 0x `10` Right
        select `10` `2` Right
        select 0x `1` Right
        let Λίνα = (fun Λίνα: Int@`1` with {}. select `1` `1` A2 ()@`10`, 3@`1`) in
        com[fun send::Proc. Unit@send] `2` `2` (select `2` `2` A2 ()@`2`)
    | inr 甲 =>
      select 0x `10` A2
      select `10` `2` A2
      select 0x `1` A2
      let Λίνα = fun w: (fun `in`::Proc. Unit@`2` * Int@`in` * Int@`10`) `1`. (4@`2`, 甲) in
      ()@`2`
  expect:
    term: ()@`2`
    messages:
    - 0x -> 10 A2
    - 10 -> 2 A2
    - 0x -> 1 A2
- id: distilled/evaluate-3b96ccc5
  about: It has 7 traits that no earlier case has, such as term `case` of inl, bot, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (let y = fun x: Int@Bob. x in let z: Int@Bob = y 1@Bob in let y = y 2@Bob in (z, y),
      Fun S::*.
        fun x: (fun Alice::*. Alice) S.
          case inl[S * Int@Bob] 3@Bob of inl x => let u = x in 4@Bob | inr x => snd x)
  expect:
    term: '((1@Bob, 2@Bob), Fun S::*. fun x: (fun Alice::*. Alice) S. case inl[S * Int@Bob] 3@Bob of inl x => let u: Int@Bob = x in 4@Bob | inr x => snd x)'
    messages: []
- id: distilled/evaluate-70944e4c
  about: It has 7 traits that no earlier case has, such as term `fun` of product, process, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-34cd9da0
  about: It has 11 traits that no earlier case has, such as a variable of the right of term `case` used past 3 binders.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-ef9681ca
  about: It has 8 traits that no earlier case has, such as NAmIIn under NInl under NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2b9c220f
  about: It has 13 traits that no earlier case has, such as "10'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes 0x, `1`, `2`, `007`;
    let `10` =
      Fun x'::Proc without {`1`}.
        fun `10`: Unit@x' * Int@`2` -{`1`}-> Int@`007`.
          select 0x x' x fun `10`: Int@`2`. fun `10`: Int@x'. `10` in
    let `2` = `10` [`007`] (fun `10`: Unit@`007` * Int@`2` with {`1`}. 1@`007`) 2@`2` in
    let 10' = `10` [`007`] in
    let 10'3 = `10` [`2`] in
    let `10` = `10` [`007`] (fun `10`: Unit@`007` * Int@`2` with {`1`}. 3@`007`) 4@`2` 5@`007` in
    (`10`,
      (10' (fun `2`: Unit@`007` * Int@`2` with {`1`}. `10`) 8@`2` 9@`007`,
        (10'3 (fun `2`: Unit@`2` * Int@`2` with {`1`}. `10`) 6@`2` 7@`2`, `2` `10`)))
  expect:
    term: (5@`007`, (9@`007`, (7@`2`, 5@`007`)))
    messages:
    - 0x -> 007 x
    - 0x -> 007 x
    - 0x -> 007 x
    - 0x -> 2 x
- id: distilled/evaluate-5c540d27
  about: It has 12 traits that no earlier case has, such as type `arrow` of unit, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, Bob;
    ((com[fun _1::Proc. Unit@_1 * Int@_1] Bob A (()@Bob, 9@Bob),
        (3@Bob, (Fun _1::Proc. fun x': Unit@_1 -> Unit@_1 * Int@A. 1@A, 4@A))),
      com[fun A::Proc. Unit@A] Bob A
        (case inr[(fun _1::Proc. Int@_1) Bob] 9@Bob of
          inl x' =>
            let x' = (1@A, 2@A) in
            select Bob A `10`
            com[fun _1::Proc. Unit@_1] A Bob
              (snd (fun x': (fun _1::Proc. Unit@A) Bob with {}. x', ()@A))
        | inr x' => let x' = (1@A, 2@A) in select Bob A 甲 com[fun _1::Proc. Unit@_1] Bob Bob ()@Bob))
  expect:
    term: '(((()@A, 9@A), (3@Bob, (Fun _1::Proc. fun x'': Unit@_1 -> Unit@_1 * Int@A. 1@A, 4@A))), ()@A)'
    messages:
    - Bob -> A
    - Bob -> A 甲
    - Bob -> A
- id: distilled/evaluate-cf843a9f
  about: It has 14 traits that no earlier case has, such as silent Sel on term `app` None as the left of term `case` in its body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun X::Proc.
      fun x: Int@Alice.
        com[fun X::Proc. Int@X] X Bob
          (select X X Left
          if true@Bob then
            let x =
              Fun Y::Proc.
                fun x: (forall X::(Proc => Proc) without {Bob, X}.
                    (fun X::Proc. Int@X) (X Bob) -{Alice, Bob, X}-> Int@Y) +
                  Int@X.
                  1@Alice in
            2@X
          else
            let x =
              Fun Y::Proc.
                fun x: (forall X::(Proc => Proc) without {Bob, X}.
                    (fun X::Proc. Int@X) (X Bob) -{Alice, Y, Bob, X}-> Int@Y) +
                  Int@X.
                  1@Alice in
            2@X))
      [Bob]
      3@Alice
  expect:
    term: 2@Bob
    messages: []
- id: distilled/evaluate-a08fee05
  about: It has 15 traits that no earlier case has, such as "2" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes tau, `all`, `in`;
    (let here =
      Fun V::((Proc => *) without {tau} without {`in`} => *) without {tau, `in`}.
        fun w: V (fun `10`::Proc. Int@`10` -> Int@`10`).
          let offer: Int@`all` =
            let offer = Fun `2`::Proc => *. fun here: `2` `in` * `2` `in`. (w, fst here) in
            fst ((select `in` tau Stop
            fun w: Int@`in` * V (fun `2`::Proc. Int@`2` -> Int@`2`) with {}.
              (1@`all`, fun `in`: V (fun V::Proc. Int@V -> Int@V) with {tau, V}. `in`))
              (2@`in`, w)) in
          w in
    here [fun `10`::(Proc => *) without {`in`, tau}. `10` `all`])
      ((Fun `2`::Proc. fun here: Int@`2` with {}. here) [`all`])
      (select tau `all` X' select `in` tau Stop 3@`all`)
  expect:
    term: 3@`all`
    messages:
    - in -> tau Stop
    - tau -> all X'
    - in -> tau Stop
- id: distilled/evaluate-bb62c89b
  about: It has 7 traits that no earlier case has, such as "Z" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Z, Frank, Grace, Heidi;
    def f: forall Z::Proc. (forall X::Proc. Int@X) -> forall X::Proc. Int@X =
      Fun Y::Proc. fun x: forall Grace::Proc. Int@Grace. x;
    f [Bob] (Fun Z::Proc. 1@Z) [(fun Z::Proc. Frank) Dave]
  expect:
    term: 1@Frank
    messages: []
- id: distilled/evaluate-2d76158e
  about: It has 8 traits that no earlier case has, such as term `offer` of process, int, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall Y::Proc. Int@Y = Fun Y::Proc without {}. 9@Y;
    case inr[(fun H::*. H) Unit@Bob] (f [Carol]) of
      inl y => let v = f in select Bob Dave Left select Carol Alice Again 1@Alice
    | inr z => let y = f in select Bob Dave Stop select Carol Alice Right f [Alice]
  expect:
    term: 9@Alice
    messages:
    - Bob -> Dave Stop
    - Carol -> Alice Right
- id: distilled/evaluate-ad345573
  about: It has 12 traits that no earlier case has, such as "_1" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes here, `in`, `Int`;
    def _1: forall A::Proc. forall A1::Proc. Int@A1 =
      Fun A::Proc without {}. Fun A1::Proc. select A1 A1 A1 let w = fun w: Int@A. 1@A1 in w 2@A;
    com[fun A::Proc. Unit@here] `Int` `in`
      (com[fun A::Proc. Unit@A] `Int` here
        (let w: Unit@`in` =
          fst (fst ((()@`in`, fun w: Int@`in` with {}. 3@here),
            (()@`in`, if true@`in` then select `in` here L 4@`in` else select `in` here R 4@`in`))) in
        com[fun A::Proc. Unit@A] `in` `Int` (let `007` = (w, _1 [`Int`] [`Int`]) in fst `007`)))
  expect:
    term: ()@here
    messages:
    - in -> here L
    - in -> Int
    - Int -> here
    - Int -> in
- id: distilled/evaluate-dbdb8699
  about: It has 6 traits that no earlier case has, such as term `pair` of var, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let v = Fun F::*. fun x: (fun G::*. G) F. (x, select Carol Alice Right x) in
    let w = snd (v [Int@Bob] 0@Bob) in
    let x = fst (v [Unit@Carol] ()@Carol) in
    (w, x)
  expect:
    term: (0@Bob, ()@Carol)
    messages:
    - Carol -> Alice Right
    - Carol -> Alice Right
- id: distilled/evaluate-8b8f05c4
  about: It has 12 traits that no earlier case has, such as type `arrow` of int, app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun T::Proc => Proc.
        fun x: (fun X::Proc. Int@X) (T Alice).
          fun x: Unit@Bob * Int@Alice.
            let x: Unit@Alice ->
              (Int@Alice -{T Alice}-> Int@Bob) + (Int@Alice -{all}-> Int@Bob) ->
              Int@Bob -> (Int@Alice -{T Alice}-> Int@Bob) + (Int@Alice -{all}-> Int@Bob) =
              fun x: Unit@Alice.
                fun x: (Int@Alice -{T Alice}-> Int@Bob) + (Int@Alice -{Alice, Bob, all}-> Int@Bob).
                  fun x': Int@Bob. if true@Bob then x else x in
            x in
    1@Bob
  expect:
    term: 1@Bob
    messages: []
- id: distilled/evaluate-7b4094cd
  about: It has 9 traits that no earlier case has, such as "AB'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes bot, `2`, `1`, `007`, Λίνα, `λ`, _1, send, Zoë, _, Ken;
    let AB =
      (let AB = ()@`1` in let AB = AB in select `λ` _1 A Fun x'::Proc. Fun x'::Proc. AB) [Ken] [bot] in
    let AB' = AB in
    let AB = AB in
    let AB = Fun x'::Proc. Fun x'::Proc. Fun x'::Proc. fun AB': Int@`1` -{Zoë}-> Int@x'. AB in
    AB [Zoë] [_] [_1] (fun AB: Int@`1` with {Zoë}. 1@_1)
  expect:
    term: ()@`1`
    messages:
    - λ -> _1 A
- id: distilled/evaluate-9535fab4
  about: It has 7 traits that no earlier case has, such as "10" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes X, x, z;
    def `10`: forall V::Proc. Bool@V -> Int@V -> Int@V =
      Fun V::Proc.
        fun Λίνα: Bool@V.
          fun 0x: Int@V with {Unit@V}. if Λίνα then let bot = `10` [V] false@V 0x in 0x else 0x;
    `10` [(fun V::Proc. V) X] true@X 1@X
  expect:
    term: 1@X
    messages: []
- id: distilled/evaluate-d3d50fa7
  about: It has 8 traits that no earlier case has, such as silent Proj2 on type `app` None as the left of type `sum` in its pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall U::Proc. forall Y::Proc without {U}. Int@Y =
      Fun Y::Proc. Fun X::Proc without {Y}. 8@X;
    let z = (f [Carol] [Alice], f) in
    snd (Fun T::Proc => *. fun w: T Carol + Int@Dave. (w, (f, fst z)),
      Fun T::Proc => *. fun w: T Carol + Int@Dave. (w, (w, fst z)))
  expect:
    term: 'Fun T::Proc => *. fun w: T Carol + Int@Dave with {all}. (w, (w, fst (8@Alice, Fun Y::Proc. Fun X::Proc without {Y}. 8@X)))'
    messages: []
- id: distilled/evaluate-01960cd1
  about: It has 7 traits that no earlier case has, such as term `pair` of select, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (select Bob Carol Again 1@Alice,
      if true@Alice then select Alice Carol L ((2@Bob, (3@Carol, 4@Carol)), (Fun X::Proc. 5@X, 6@Carol))
      else select Alice Carol R ((3@Bob, (3@Carol, 4@Carol)), (Fun X::Proc. 5@X, 6@Carol)))
  expect:
    term: (1@Alice, ((2@Bob, (3@Carol, 4@Carol)), (Fun X::Proc. 5@X, 6@Carol)))
    messages:
    - Bob -> Carol Again
    - Alice -> Carol L
- id: distilled/evaluate-616abcc1
  about: It has 12 traits that no earlier case has, such as partly sides of `case` differing in `app` against `type-app` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-b4eff608
  about: It has 11 traits that no earlier case has, such as term `case` of inl, unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `1`, x', _;
    let a =
      case inr[Int@`1`] (com[fun tau::Proc. Int@tau] _ `1` 6@_) of
        inl a => select `1` _ __proto__ select _ x' Yes com[fun tau::Proc. Unit@tau] x' _ ()@x'
      | inr a => select `1` _ tau select _ x' `Int` case true@_ of inl a => ()@_ | inr a => a in
    case inr[Int@`1`] (inr[Int@`1`] 0@`1`) of
      inl a' => let a = a in select `1` _ __proto__ com[fun tau::Proc. Int@tau] `1` _
    | inr a' => let a = a in select `1` _ `Int` com[fun tau::Proc. Int@tau] `1` _
  expect:
    term: com[fun tau::Proc. Int@tau] `1` _
    messages:
    - _ -> 1
    - 1 -> _ tau
    - _ -> x' Int
    - 1 -> _ Int
- id: distilled/evaluate-e8e7ad65
  about: It has 5 traits that no earlier case has, such as partly sides of `pair` differing in `pair` against `int` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (com[fun Y::Proc. Int@Carol * Int@Y] Bob Bob (3@Carol, 3@Bob),
      com[fun Z::Proc. Int@Z] Carol Bob 1@Carol)
  expect:
    term: ((3@Carol, 3@Bob), 1@Bob)
    messages:
    - Carol -> Bob
- id: distilled/evaluate-6f78d8e0
  about: It has 14 traits that no earlier case has, such as term `pair` of case, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-839254d3
  about: It has 10 traits that no earlier case has, such as "A'2" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes _1, X', X, z, x', `1`;
    snd (fst ((let A': Int@z -{X', z}-> Int@x' = fun A': Int@z with {X'}. 3@x' in
    Fun bot::*.
      fun A2: bot. fun A'2: Int@_1 -{z, bot}-> Int@z. fun A'3: bot. (A2, (A'2 2@_1, (A'3, A' 1@z))))
      [Int@x' * Unit@x' -{X}-> Int@X' * Int@z]
      (fun A': Int@x' * Unit@x' with {X}. (4@X', 5@z))
      (fun A': Int@_1 with {X, X', x'}. 6@z)
      (fun A': Int@x' * Unit@x' with {X}. (7@X', 8@z)))
      (9@x', ()@x'))
  expect:
    term: 5@z
    messages: []
- id: distilled/evaluate-a1c6fb69
  about: It has 6 traits that no earlier case has, such as type `arrow` of int, product, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun Wanted::*. if true@Alice then ()@Alice else ()@Alice)
      [(fun X::*. X) (Int@((fun X::Proc without {Alice}. X) Bob) -{Unit@Alice * Int@Alice, Bob, Alice}->
      Unit@Bob)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-9c91461b
  about: It has 10 traits that no earlier case has, such as term `case` of app, app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun Y::Proc. Int@Y] Carol Alice
      (com[fun Z::Proc. Int@Z] Bob Carol
        (case com[fun Z::Proc. Bool@Z] Alice Bob true@Alice of
          inl v =>
            let u = Fun V::Proc. Fun Z::Proc without {Carol}. 8@Z in
            snd (fst (let w = (u [Alice] [Alice], v) in (6@Bob, (6@Carol, 3@Carol))),
              fst (let w = (u [Alice] [Alice], v) in (7@Bob, (6@Carol, 3@Carol))))
        | inr z => 2@Bob))
  expect:
    term: 7@Alice
    messages:
    - Alice -> Bob
    - Bob -> Carol
    - Carol -> Alice
- id: distilled/evaluate-b38476c0
  about: It has 8 traits that no earlier case has, such as term `offer` of process, pair, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case (Fun X::Proc.
        (select X X Right
        fun x: Unit@Alice * Int@X with {}. inl[(fun X::Proc. Int@Carol + Int@X) X] (snd x))
          (()@Alice, 1@X))
        [Alice] of
      inl x => select Alice Bob Left (5@Bob, 5@Alice)
    | inr x => select Alice Bob Right let x = 0@Bob in (x, 7@Alice)
  expect:
    term: (5@Bob, 5@Alice)
    messages:
    - Alice -> Bob Left
- id: distilled/evaluate-67fc5e00
  about: It has 10 traits that no earlier case has, such as term `offer` of process, snd, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-d3cbc860
  about: It has 10 traits that no earlier case has, such as partly sides of `case` differing in `case` against `var` as the left of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `in`, tau;
    if inr[Unit@`in`] (com[fun X'::Proc. Unit@X'] tau `in` ()@tau) then
      if com[fun X'::Proc. Bool@X'] tau `in` false@tau then
        case inl[Int@tau] (select `in` tau A' select `in` tau A2 2@tau) of inl x' => x' | inr x' => x'
      else case inl[Int@tau] (select `in` tau A2 3@tau) of inl x' => x' | inr x' => x'
    else case inl[Int@tau] (select `in` tau A' select `in` tau A' 1@tau) of inl x' => x' | inr x' => x'
  expect:
    term: 1@tau
    messages:
    - tau -> in
    - in -> tau A'
    - in -> tau A'
- id: distilled/evaluate-324fdd7a
  about: It has 12 traits that no earlier case has, such as Tabs giving a type `arrow` with atoms [2, 2, 2].
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (let x: Int@Alice = 1@Alice in
    Fun T::*.
      fun y: T.
        (Fun S::* without {Bob}. fun z: S. z) [Int@Alice]
          (snd (snd ((select Bob Bob Stop
          fun z: T with {}.
            (x,
              (y,
                fun u: forall S::* => *.
                    S (Int@Bob -{Alice}-> T) -{Bob, T, S, S (Int@Alice -> Unit@Alice)}->
                    Int@Alice with {}.
                  x)))
            y))
            (Fun S::* => *.
              fun z: S (Int@Bob -{Alice}-> T) with {Bob, T, S, S (Int@Alice -> Unit@Alice)}. x)))
      [Int@Bob]
      2@Bob
  expect:
    term: 1@Alice
    messages: []
- id: distilled/evaluate-411ff12c
  about: It has 7 traits that no earlier case has, such as type `app` as the at of type `unit` as the body of type `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Carol;
    if true@Bob then
      (Fun Wanted::*. ()@Bob)
        [(fun X::*. (fun X::*. Unit@((fun Y::* => *. Bob) (fun Y::*. Y))) Unit@Carol) Unit@Carol]
    else (Fun Wanted::*. ()@Bob) [(fun X::*. Unit@((fun Y::* => *. Bob) (fun Y::*. Y))) Unit@Carol]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-4ec9f54d
  about: It has 5 traits that no earlier case has, such as Tproj2 giving a type `arrow` with atoms [0, 1, 0] and all.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall T::*. T + T -> T + T = Fun T::*. fun x: T + T. x;
    let x = Fun T::*. snd (fun x: T. f, fun x: T. f) in x
  expect:
    term: 'Fun T::*. snd (fun x: T. f, fun x: T. f)'
    messages: []
- id: distilled/evaluate-e1dd3d54
  about: It has 11 traits that no earlier case has, such as term `offer` as the body of term `offer` as the body of term `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    if false@Dave then
      if true@Dave then
        case inr[Int@Erin] (select Dave Erin Left select Dave Erin Left 2@Erin) of inl x => x
        | inr x => x
      else case inr[Int@Erin] (select Dave Erin Right 1@Erin) of inl x => x | inr x => x
    else
      if true@Dave then case inr[Int@Erin] (select Dave Erin Go 4@Erin) of inl x => x | inr x => x
      else
        case inr[Int@Erin] (select Dave Erin Left select Dave Erin Right 3@Erin) of inl x => x
        | inr x => x
  expect:
    term: 4@Erin
    messages:
    - Dave -> Erin Go
- id: distilled/evaluate-5e1096f4
  about: It has 6 traits that no earlier case has, such as "G'" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Home, Other;
    ((Fun Wanted::*. ()@Home) [forall X::*. (forall F::*. forall G::*. forall G::*. X) -> X + X],
      (Fun Wanted::*. ()@Home) [forall X::*. (forall F::*. forall G::*. X) -> X + X])
  expect:
    term: (()@Home, ()@Home)
    messages: []
- id: distilled/evaluate-fc214035
  about: It has 5 traits that no earlier case has, such as only sides of `pair` differing within the at of `int` within the body of `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    (let x = (1@Bob, inl[Int@Carol] 2@Alice) in snd x, let x = (1@Bob, inl[Int@Carol] 2@Carol) in snd x)
  expect:
    term: (inl[Int@Carol] 2@Alice, inl[Int@Carol] 2@Carol)
    messages: []
- id: distilled/evaluate-1d28d1ee
  about: It has 12 traits that no earlier case has, such as term `pair` of var, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-0a58a83f
  about: It has 7 traits that no earlier case has, such as term `ami` of var, offer, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    let x: forall X::Proc. Int@Erin =
      Fun X::Proc.
        select Heidi X Left case select X X Yes inr[Int@X] 1@X of inl x => 2@Erin | inr x => 2@Erin in
    let x' = x [Alice] in
    let x = x [Dave] in
    (x', x)
  expect:
    term: (2@Erin, 2@Erin)
    messages:
    - Heidi -> Alice Left
    - Heidi -> Dave Left
- id: distilled/evaluate-30b352a8
  about: It has 8 traits that no earlier case has, such as term `type-app` of case, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A10, Other;
    (if true@A10 then Fun Wanted::*. ()@A10 else Fun Wanted::*. ()@A10)
      [((fun Y::*. Y) Unit@A10 -{fun Y::*. forall X::Proc. Y, A10}->
      forall Y::Proc. (fun X::Proc => Proc. Unit@Y) (fun F::Proc. F)) *
      (forall Y::Proc. (fun F::(* => * => *) without {Y}. Int@Y -> Int@Y) (fun F::*. fun G::*. G))]
  expect:
    term: ()@A10
    messages: []
- id: distilled/evaluate-fcabd8ab
  about: It has 10 traits that no earlier case has, such as "X'6" as the name of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inl[Int@Alice] ((Fun X::Proc. (Fun X::Proc. 1@X) [X]) [Alice]) of
      inl x =>
        select Alice Carol Go
        select Carol Bob Go
        inl[Int@Carol]
          (fst ((Fun X::Proc.
            (Fun X::Proc.
              (Fun X::Proc. (Fun X::Proc. (2@X, snd (inl[Int@X] 3@X, inl[Int@X] ()@X))) [X]) [X])
              [X])
            [Alice]))
    | inr x => select Alice Carol Right select Carol Bob Left inr[Int@Alice] 4@Carol
  expect:
    term: inl[Int@Carol] 2@Alice
    messages:
    - Alice -> Carol Go
    - Carol -> Bob Go
- id: distilled/evaluate-9a849cdc
  about: It has 13 traits that no earlier case has, such as "X'10" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace;
    (Fun Y::Proc => Proc.
      fun x: (fun X::*. X) ((fun X::Proc. Int@X) (Y Alice)).
        (Fun X::Proc without {Frank}.
          fun x: Int@X.
            fun y: Int@X -> Int@Grace.
              snd ((Fun X'::(Proc => Proc) => Proc => Proc.
                fun x: (fun X::Proc. Int@X) (X' (fun X::Proc. Y Alice) (Y X)) + Int@X. (y 9@X, x))
                [fun X::Proc => Proc. fun Y::Proc. Y]
                (inl[Int@X] ((Fun Y::Proc. 0@Y) [Y X]))))
          [Bob]
          1@Bob
          (com[fun Y::Proc. Int@Y] Bob Grace))
      [fun X::Proc. X]
      (com[fun Y::Proc. Int@Y] Carol Alice 5@Carol)
  expect:
    term: inl[Int@Bob] 0@Bob
    messages:
    - Carol -> Alice
    - Bob -> Grace
- id: distilled/evaluate-36b148e4
  about: It has 5 traits that no earlier case has, such as type `arrow` of var, var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Other;
    ((Fun Wanted::* => *. ()@Bob) [fun Y::*. Y -{Y}-> Int@Bob],
      (Fun Wanted::* => *. ()@Bob) [fun Y::*. Y -{Y}-> Unit@Bob])
  expect:
    term: (()@Bob, ()@Bob)
    messages: []
- id: distilled/evaluate-13078915
  about: It has 8 traits that no earlier case has, such as "Alice'4" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Y::Proc. Int@Y = Fun Z::Proc without {} without {}. 9007199254740993@Z;
    def h: forall Alice::Proc. Int@Alice = Fun X::Proc. 256@X;
    let x =
      fun y: Int@Carol.
        snd (Fun Alice::Proc. let x = fun y: Int@Carol. Fun Alice::Proc. h in -2@Bob,
          Fun Alice::Proc. h) in
    -2@Bob
  expect:
    term: -2@Bob
    messages: []
- id: distilled/evaluate-068ea2f5
  about: It has 10 traits that no earlier case has, such as term `case` of fst, app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case fst (inr[Int@Carol] (fun z: Int@Carol with {}. 4@Bob), inr[Int@Alice] 7@Carol) of
      inl y =>
        let w = fun z: Unit@Carol -{Carol}-> Int@Alice. (5@Alice, 8@Alice) in
        select Bob Alice Yes
        (Fun V::Proc. inl[Int@V] 6@Alice) [Carol]
    | inr u =>
      let z = fun y: Unit@Carol -{Carol}-> Int@Alice. (4@Alice, 8@Alice) in
      select Bob Alice No
      select Alice Bob Go
      inl[Int@Carol] (let v = u in 6@Alice)
  expect:
    term: inl[Int@Carol] 6@Alice
    messages:
    - Bob -> Alice No
    - Alice -> Bob Go
- id: distilled/evaluate-9ead3eb4
  about: It has 7 traits that no earlier case has, such as partly sides of `pair` differing in `var` against `process` as the to of `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `Int`, bot, 甲, `all`, `in`, offer, send;
    snd ((Fun ami::Proc without {`Int`, offer}.
      (com[fun 0x::Proc. Int@0x] 甲 ami 256@甲,
        com[fun 0x::Proc. Int@0x] ami offer
          (let X' = let z: Int@`Int` = 2147483648@`Int` in z in -2@ami)))
      [send])
  expect:
    term: -2@offer
    messages:
    - 甲 -> send
    - send -> offer
- id: distilled/evaluate-432c0c8f
  about: It has 8 traits that no earlier case has, such as "X'8" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `in`, null;
    let X: Int@null = 2@null in
    fun w: Unit@null.
      fun X': Int@`in` -> Int@null.
        let AB = fun A2: Int@`in`. fun AB: Int@`in`. AB in
        let A2 = AB 6@`in` in
        let A = AB 3@`in` 1@`in` in
        let X'8 = AB A 7@`in` in
        let X'9 = AB (if true@null then A else A) A in
        (A2 X'9, (X'9, (A, X'8)))
  expect:
    term: 'fun w: Unit@null. fun X'': Int@`in` -> Int@null. (fun AB: Int@`in` -> Int@`in` -> Int@`in` with {null}. (fun A2: Int@`in` -> Int@`in` with {null}. (fun A: Int@`in` with {null}. (fun X''8: Int@`in` with {null}. let X''9: Int@`in` = AB (if true@null then A else A) A in (A2 X''9, (X''9, (A, X''8)))) (AB A 7@`in`)) (AB 3@`in` 1@`in`)) (AB 6@`in`)) (fun A2: Int@`in`. fun AB: Int@`in`. AB)'
    messages: []
- id: distilled/evaluate-98169bc9
  about: It has 8 traits that no earlier case has, such as NAmIR under NCase under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A10, A, A2;
    let `λ` =
      fun `λ`: Int@A10.
        case inr[Int@A10] ((Fun A10::Proc. 1@A10) [A10]) of
          inl `λ` => select A10 A z (let `λ` = `λ` in 2@A, ()@A10)
        | inr λ' => select A10 A `10` (com[fun A10::Proc. Int@A10] A10 A `λ`, ()@A10) in
    fst (`λ` (select A10 A2 `1` (Fun A10::Proc. 1@A10) [A10]))
  expect:
    term: 1@A
    messages:
    - A10 -> A2 1
    - A10 -> A 10
    - A10 -> A
- id: distilled/evaluate-b38e094f
  about: It has 10 traits that no earlier case has, such as "a'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes AB, Grace, X, x, A, a, A1;
    let A2 =
      Fun R::*.
        fun A2: R + Int@A.
          (Fun z::Proc.
            Fun `λ`::* without {a}.
              fun a': `λ` + `λ`.
                (let a'12: Int@z -{R}-> Int@z + Int@AB = fun a'12: Int@z with {R}. inr[Int@z] 1@AB in
                fun a'13: Int@z -{x}-> Int@X. A2)
                  (fun a'12: Int@z with {x}. 2@X))
            [(fun z::Proc. z) A1]
            [Unit@Grace]
            true@Grace in
    A2 [Int@AB]
  expect:
    term: 'fun A2: Int@AB + Int@A with {A1, AB, Grace, X, x}. (Fun z::Proc. Fun `λ`::* without {a}. fun a'': `λ` + `λ` with {AB, X, x, z}. (let a''12: Int@z -{Int@AB}-> Int@z + Int@AB = fun a''12: Int@z with {Int@AB}. inr[Int@z] 1@AB in fun a''13: Int@z -{x}-> Int@X. A2) (fun a''12: Int@z with {x}. 2@X)) [(fun z::Proc. z) A1] [Unit@Grace] true@Grace'
    messages: []
- id: distilled/evaluate-e2ada0f8
  about: It has 7 traits that no earlier case has, such as partly sides of `case` differing in `int` against `var` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x: forall Y::Proc. Int@Y -> Int@Y = Fun X::Proc without {}. fun y: Int@X. y in
    let y = x [Alice] in
    case inr[Int@Bob] 1@Bob of inl x => select Bob Alice Right y 2@Alice
    | inr y => select Bob Alice Left com[fun X::Proc. Int@X] Bob Alice y
  expect:
    term: 1@Alice
    messages:
    - Bob -> Alice Left
    - Bob -> Alice
- id: distilled/evaluate-5d8e3b3f
  about: It has 7 traits that no earlier case has, such as type `app` as the body of type `forall` as the left of type `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun Wanted::*. snd (()@Alice, ()@Alice))
      [(forall X::(Proc => Proc) => *. X (fun Y::Proc. Y)) * (Int@Bob -{Carol, Bob}-> Int@Alice) ->
      forall X::((* => Proc) => Proc) without {Alice}. (Int@Bob + Int@Bob) * Int@(X (fun Y::*. Bob))]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-0082b6eb
  about: It has 12 traits that no earlier case has, such as term `inr` of unit, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2538aaa7
  about: It has 12 traits that no earlier case has, such as type `arrow` of sum, process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-1a0f0778
  about: It has 11 traits that no earlier case has, such as term `case` of fst, app, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-39b71d85
  about: It has 6 traits that no earlier case has, such as term `inr` of forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (let x: Unit@Bob = ()@Bob in Fun T::*. fun x: T + Unit@Alice with {}. 1@Bob)
      [forall T::Proc => * without {Bob}. Int@Bob]
      (inr[forall T::Proc => * without {Bob}. Int@Bob] ()@Alice)
  expect:
    term: 1@Bob
    messages: []
- id: distilled/evaluate-4665ef0a
  about: It has 10 traits that no earlier case has, such as type `sum` as the body of type `forall` as the domain of type `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall Y::Proc.
        (forall Z::Proc without {Y}. Int@Z + Int@Y) -> forall X::Proc without {Y}. Int@X + Int@Y =
      Fun U::Proc without {}. fun y: forall W::Proc without {U}. Int@W + Int@U. y;
    let w =
      Fun V::Proc without {}.
        fun v: forall H::* without {Bob}. H -{Alice}-> H.
          (v [Int@Alice + Int@Alice] (inl[Int@Alice] 5@Alice),
            f [V] (Fun W::Proc without {V}. inl[(fun X::Proc. Int@X) V] 7@W)) in
    f
  expect:
    term: 'Fun U::Proc without {}. fun y: forall W::Proc without {U}. Int@W + Int@U. y'
    messages: []
- id: distilled/evaluate-a26e9e0c
  about: It has 5 traits that no earlier case has, such as only sides of `case` differing in `var` against `process` as the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then (Fun Wanted::Proc without {Bob}. ()@Wanted) [Alice]
    else (Fun Wanted::Proc without {Bob}. ()@Alice) [Alice]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-1d0fabaf
  about: It has 12 traits that no earlier case has, such as MergeApp.1 failing with MergeAmI.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case (fun x: Unit@Alice with {}. fun x: Int@Bob -> Int@Bob with {}. inl[Int@Alice] 0@Alice) ()@Alice
        (fun x: Int@Bob with {}. x) of
      inl x =>
        let y = Fun X::*. fun x: X. fun y: Int@Bob. fun y: Int@Bob. x in
        Fun X::Proc.
          let y: Int@Alice = x in
          let y = com[fun X::Proc. Int@X] Alice X x in
          com[fun X::Proc. Unit@X] Bob Alice (let x = x in com[fun X::Proc. Unit@X] Bob Bob ()@Bob)
    | inr x =>
      let x = Fun X::*. fun x: X. fun y: Int@Bob. fun y: Int@Bob. x in
      Fun X::Proc. com[fun X::Proc. Unit@X] Bob Alice ()@Bob
  expect:
    term: 'Fun X::Proc. (fun y: Int@Alice with {Bob, X}. (fun y: Int@X with {Bob}. com[fun X::Proc. Unit@X] Bob Alice (let x: Int@Alice = 0@Alice in com[fun X::Proc. Unit@X] Bob Bob ()@Bob)) (com[fun X::Proc. Int@X] Alice X 0@Alice)) 0@Alice'
    messages: []
- id: distilled/evaluate-08598130
  about: It has 12 traits that no earlier case has, such as type `arrow` of sum, var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc.
        Unit@X -> Int@X -> (Int@X + Int@X -> Int@X * Int@X) -> (Int@X * Int@X) * Int@X =
      Fun X::Proc.
        let x =
          fun x: Unit@X.
            fun x: Int@X. fun y: Int@X + Int@X -{X}-> Int@X * Int@X. (y (inr[Int@X] x), x) in
        x;
    let x =
      case select Alice Bob Yes (Fun X::Proc. inl[Int@X] 1@X) [Bob] of
        inl x =>
          snd (select Bob Alice Go (Fun X::Proc. (Fun X::Proc. 2@X) [X]) [Bob],
            select Bob Alice Go (Fun X::Proc. (Fun X::Proc. 3@X) [X]) [Bob])
      | inr x => select Bob Alice Left x in
    let y = x in
    x
  expect:
    term: 3@Bob
    messages:
    - Alice -> Bob Yes
    - Bob -> Alice Go
    - Bob -> Alice Go
- id: distilled/evaluate-7f879602
  about: It has 12 traits that no earlier case has, such as sending Sel on type `forall` Some(Some(0)) as the body of type `lambda` in its body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2cbda176
  about: It has 14 traits that no earlier case has, such as term `case` of inr, app, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (Fun Y::Proc.
      fun v: Int@Y.
        Fun R::(* without {Alice, Carol, Y} => *) => Proc.
          fun z: Unit@Y * Int@Y.
            fun u: (fun Z::Proc. Int@Dave * Int@Z) Bob.
              fun w: Unit@Carol.
                if inr[Unit@Y] (fst z) then
                  if inr[Unit@Y] (fst z) then let y = fst z in com[fun X::Proc. Int@X] Y Y
                  else let y = fst z in fun x: Int@Y with {}. x
                else
                  if false@Y then let x = fst z in fun y: Int@Y with {}. y
                  else select Y Y Stop fun x: Int@Y with {}. x)
      [Bob]
      4@Bob
      [fun S::* without {Alice, Carol, Bob} => *. Alice]
      (()@Bob, 4@Bob)
      (3@Dave, 5@Bob)
      ()@Carol
      0@Bob
  expect:
    term: 0@Bob
    messages: []
- id: distilled/evaluate-c2773ecc
  about: It has 13 traits that no earlier case has, such as EqBase with PCaseBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case inl[(fun X::Proc. Unit@X -> Int@X) Bob]
        (case inr[Int@Bob] 3@Bob of inl x => select Bob Carol Right 8@Carol
        | inr x => select Bob Carol Carol 6@Carol) of
      inl x => select Carol Dave Stop select Dave Alice Left let y = x in (Fun X::Proc. 0@X) [Bob]
    | inr x =>
      select Carol Dave Yes
      select Dave Alice Right
      let y =
        let y =
          Fun T::(* without {Alice} => Proc) without {Alice, Bob}.
            fun y: (fun X::Proc. Int@X) (T Unit@Dave). y in
        y [fun T::* without {Alice}. Carol] 1@Carol in
      select Alice Carol Again
      x (fst (()@Bob, com[fun X::Proc. Int@X] Alice Dave))
  expect:
    term: 0@Bob
    messages:
    - Bob -> Carol Carol
    - Carol -> Dave Stop
    - Dave -> Alice Left
- id: distilled/evaluate-0db5933b
  about: It has 5 traits that no earlier case has, such as term `case` of offer, pair, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case select Carol Alice Right inl[Int@Alice -> Int@Alice] 1@Carol of inl u => (u, ()@Alice)
    | inr y => (2@Carol, ()@Alice)
  expect:
    term: (1@Carol, ()@Alice)
    messages:
    - Carol -> Alice Right
- id: distilled/evaluate-0f8cfb95
  about: It has 9 traits that no earlier case has, such as NDef under NInl under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall W::Proc. Unit@W -> Int@W =
      Fun X::Proc.
        let u = fun v: Int@X. fun w: (fun Y::Proc. Int@Y) X with {}. v in fun v: Unit@X with {}. 1@X;
    let v = case inr[Int@Alice] 2@Alice of inl y => ()@Alice | inr x => ()@Alice in
    case inl[Int@Bob * Int@Alice] (f [Bob] ()@Bob) of
      inl y => ((Fun Y::Proc. let z = y in ()@Y) [Bob], 3@Alice)
    | inr u => (()@Bob, snd u)
  expect:
    term: (()@Bob, 3@Alice)
    messages: []
- id: distilled/evaluate-970d7a31
  about: It has 9 traits that no earlier case has, such as type `forall` as the left of type `sum` as the codomain of type `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then
      select Alice Bob L
      (Fun Wanted::*. ()@Alice)
        [(forall X::Proc. forall Y::Proc. Int@Y -> Int@X) ->
        (forall X::*. X) + (Int@Alice -{Bob, Carol}-> Int@Alice)]
    else
      select Alice Bob R
      (Fun Wanted::*. ()@Alice)
        [(forall X::Proc. forall Y::Proc. Int@Y -> Int@X) ->
        (forall X::*. X) + (Int@Alice -{Bob, Carol, all}-> Int@Alice)]
  expect:
    term: ()@Alice
    messages:
    - Alice -> Bob L
- id: distilled/evaluate-961d6e5d
  about: It has 7 traits that no earlier case has, such as term `type-app` of offer, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (if true@Alice then select Alice Carol L Fun Wanted::*. ()@Alice
    else select Alice Carol R Fun Wanted::*. ()@Alice)
      [Int@Bob -{forall Y::(* => Proc) => Proc. Int@Bob -{Y (fun X::*. Bob), Bob, Carol}-> Unit@Bob}->
      (fun Y::Proc. Int@Y) Alice]
  expect:
    term: ()@Alice
    messages:
    - Alice -> Carol L
- id: distilled/evaluate-9966b5c0
  about: It has 8 traits that no earlier case has, such as NProj2 under NTApp1 under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-f10ee078
  about: It has 11 traits that no earlier case has, such as NAbsApp under NCase under NTApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (case inl[Int@Bob + Int@Bob] (let x = fun x: Int@Bob. x in 1@Bob) of
      inl x => select Bob Alice Stop (Fun X::Proc. Fun Y::Proc. 2@X) [Alice]
    | inr x =>
      select Bob Alice Left
      case inl[Int@Bob + Int@Alice] ()@Bob of
        inl y => Fun X::Proc. if true@Alice then 3@Alice else 3@Alice
      | inr y =>
        (fun z: forall T::Proc => Proc. Int@(T Bob) -{Bob, T}-> Int@Alice with {}. Fun X::Proc. 4@Alice)
          (Fun T::Proc => Proc. fun z: Int@(T Bob) with {Bob, T}. 5@Alice))
      [(fun X::Proc. X) Alice]
  expect:
    term: 2@Alice
    messages:
    - Bob -> Alice Stop
- id: distilled/evaluate-9a35dbeb
  about: It has 5 traits that no earlier case has, such as term `pair` of case, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes AB, A2;
    def None: forall null::Proc. Int@null = Fun null::Proc. 2@null;
    let send = None in (if true@A2 then None [A2] else None [A2], send [A2])
  expect:
    term: (2@A2, 2@A2)
    messages: []
- id: distilled/evaluate-fffdd4bd
  about: It has 10 traits that no earlier case has, such as 4 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (fun x: Int@Carol. x,
      let z =
        let w =
          Fun Y::Proc.
            Fun S::(* => * without {Alice, Bob, Carol, Y}) without {Alice, Bob}.
              fun v: S ((Int@Y + Unit@Y) + Unit@Y * Int@Carol).
                fun z: Int@Carol * S ((Int@Y + Unit@Y) + Unit@Y * Int@Carol). (snd z, v) in
        let u = w [Bob] in
        let y = w [Alice] in
        let x = w [Bob] in
        let z = w [(fun W::Proc. W) Bob] in
        (z, (u, (x, y))) in
      snd z)
  expect:
    term: '(fun x: Int@Carol. x, (Fun S::(* => * without {Alice, Bob, Carol}) without {Alice, Bob}. fun v: S ((Int@Bob + Unit@Bob) + Unit@Bob * Int@Carol) with {S, Bob}. fun z: Int@Carol * S ((Int@Bob + Unit@Bob) + Unit@Bob * Int@Carol). (snd z, v), (Fun S::(* => * without {Alice, Bob, Carol}) without {Alice, Bob}. fun v: S ((Int@Bob + Unit@Bob) + Unit@Bob * Int@Carol) with {S, Bob}. fun z: Int@Carol * S ((Int@Bob + Unit@Bob) + Unit@Bob * Int@Carol). (snd z, v), Fun S::(* => * without {Alice, Bob, Carol}) without {Alice, Bob}. fun v: S ((Int@Alice + Unit@Alice) + Unit@Alice * Int@Carol) with {S, Alice}. fun z: Int@Carol * S ((Int@Alice + Unit@Alice) + Unit@Alice * Int@Carol). (snd z, v))))'
    messages: []
- id: distilled/evaluate-d377aa99
  about: It has 9 traits that no earlier case has, such as term `inr` of unit, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-a3cd5679
  about: It has 8 traits that no earlier case has, such as term `app` of case, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (if true@Bob then select Bob Alice L fun x: Int@Bob. let x = x in 5@Alice
    else select Bob Alice R fun x: Int@Bob. let x = x in 5@Alice)
      (case let x: Int@Carol = 1@Carol in inr[Int@Carol] (inl[Int@Alice] ()@Bob) of inl x => 2@Bob
      | inr x => case x of inl x => 3@Bob | inr x => select Bob Alice Right 4@Bob)
  expect:
    term: 5@Alice
    messages:
    - Bob -> Alice L
- id: distilled/evaluate-c337c370
  about: It has 6 traits that no earlier case has, such as a variable of the body of type `lambda` used past 2 binders.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Home, Other;
    if true@Home then (Fun Wanted::* => Proc => * => *. ()@Home) [fun Y::*. fun X::Proc. fun F::*. Y]
    else (Fun Wanted::* => Proc => * => *. ()@Home) [fun Y::*. fun X::Proc. fun F::* without {}. Y]
  expect:
    term: ()@Home
    messages: []
- id: distilled/evaluate-b05fff13
  about: It has 8 traits that no earlier case has, such as partly sides of `pair` differing in `snd` against `var` as the right of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy;
    let x =
      Fun T::*.
        fun x: T. select Ivan Carol Right (fun y: Int@Erin * Int@Grace. (x, snd y), fun y: T. (x, y)) in
    Fun T::*.
      (fun y: forall S::* without {Dave, Frank, Grace}. Int@Carol. Fun X::Proc. fun z: Int@X. y,
        fun y: Int@Heidi. ((y, y), 1@Carol))
  expect:
    term: 'Fun T::*. (fun y: forall S::* without {Dave, Frank, Grace}. Int@Carol. Fun X::Proc. fun z: Int@X. y, fun y: Int@Heidi. ((y, y), 1@Carol))'
    messages: []
- id: distilled/evaluate-d06a6cad
  about: It has 13 traits that no earlier case has, such as "T'13" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-c08d65cc
  about: It has 4 traits that no earlier case has, such as term `case` of inr, int, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes Carol, X', x; case inr[Unit@X'] 3@x of inl A10 => 3@x | inr A10 => select X' x A 6@x
  expect:
    term: 6@x
    messages:
    - X' -> x A
- id: distilled/evaluate-1ec35bc9
  about: It has 7 traits that no earlier case has, such as type `arrow` of product, var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `1`, `2`, 甲;
    if true@`2` then
      select `2` 甲 L
      (Fun Wanted::*. ()@`1`) [forall Y::Proc => Proc. Int@甲 * Int@`1` -{Y}-> Unit@`1` -> Int@`1`]
    else
      select `2` 甲 R
      (Fun Wanted::*. ()@`1`) [forall Y::Proc => Proc. Int@甲 * Int@`1` -{Y}-> Unit@`1` -> Int@`2`]
  expect:
    term: ()@`1`
    messages:
    - 2 -> 甲 L
- id: distilled/evaluate-f269c6b6
  about: It has 8 traits that no earlier case has, such as NCho under NInr under NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (inr[Unit@Carol -> Unit@Bob]
        (select Bob Alice Stop
        com[fun Y::Proc. Int@Y] Carol Bob
          (case inl[Int@Alice] (com[fun X::Proc. Int@X] Bob Bob 1@Bob) of
            inl y => select Bob Carol Left com[fun Y::Proc. Int@Y] Bob Carol 1@Bob
          | inr x => select Bob Carol Right 2147483648@Carol)),
      1@Bob)
  expect:
    term: (inr[Unit@Carol -> Unit@Bob] 1@Bob, 1@Bob)
    messages:
    - Bob -> Alice Stop
    - Bob -> Carol Left
    - Bob -> Carol
    - Carol -> Bob
- id: distilled/evaluate-0c263ea0
  about: It has 11 traits that no earlier case has, such as term `fun` of unit, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. forall T::(Proc => *) without {X}. T X * Int@X -> T X * Int@X =
      Fun X::Proc. Fun T::(Proc => * without {}) without {X}. fun x: T X * Int@X with {}. x;
    let x: Unit@Bob + Int@Alice * Int@Alice =
      (Fun X::Proc without {}.
        fst (snd ((()@X, ()@Alice), (inl[(fun T::*. T) (Int@X * Int@X)] ()@Bob, 1@X))))
        [Alice] in
    case x of inl x => select Bob Carol Left x
    | inr x =>
      select Bob Carol Go let x = fun x': Unit@Alice with {Carol}. fst x in select Bob Bob Right ()@Bob
  expect:
    term: ()@Bob
    messages:
    - Bob -> Carol Left
- id: distilled/evaluate-bc0afe2d
  about: It has 4 traits that no earlier case has, such as partly sides of `pair` differing in `var` against `int` as the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: 'processes Alice, Bob, Carol; (fun x: Int@Alice. x, fun x: (Int@Bob -> Int@Bob) * Int@Bob. 1@Bob)'
  expect:
    term: '(fun x: Int@Alice. x, fun x: (Int@Bob -> Int@Bob) * Int@Bob. 1@Bob)'
    messages: []
- id: distilled/evaluate-cb469383
  about: It has 6 traits that no earlier case has, such as Tcase giving a type `arrow` with atoms [2, 1, 0].
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun V::Proc.
        if true@Bob then fun z: (Int@Alice -{V}-> Int@Bob) + (Int@Bob -{Alice}-> Unit@V). z
        else fun z: (Int@Alice -{V}-> Int@Bob) + (Int@Bob -{Alice}-> Unit@V). z in
    x [Bob]
  expect:
    term: 'fun z: (Int@Alice -{Bob}-> Int@Bob) + (Int@Bob -{Alice}-> Unit@Bob). z'
    messages: []
- id: distilled/evaluate-8008e1af
  about: It has 8 traits that no earlier case has, such as term `inl` of int, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let v = inl[Int@Bob] (Fun H::*. fun y: H with {all}. ()@Dave) in
    snd (com[fun Z::Proc. Int@Carol -{Bob, Z, Int@Carol}-> Unit@Carol] Dave Alice
        (fun y: Int@Carol with {Bob, Dave}. ()@Carol),
      com[fun Z::Proc. Int@Carol -{Bob, Z}-> Unit@Carol] Dave Alice
        (fun y: Int@Carol with {Bob, Dave}. ()@Carol))
  expect:
    term: 'fun y: Int@Carol with {Bob, Alice}. ()@Carol'
    messages:
    - Dave -> Alice
    - Dave -> Alice
- id: distilled/evaluate-dab482d0
  about: It has 6 traits that no earlier case has, such as partly sides of `pair` differing in `unit` against `int` as the body of `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-d0a739c2
  about: It has 11 traits that no earlier case has, such as term `app` of snd, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. Int@X] Alice Bob
      (snd ((Fun T::* => (Proc => *) without {Alice}.
        fun x: T Int@Alice Alice.
          fun y: Int@Bob * T Int@Alice Alice + (Unit@Bob -{Alice, T, all}-> T Int@Alice Alice). (y, x))
        [fun T::*. fun X::Proc. Int@X -> Int@X]
        (select Bob Bob Go fun x: Int@Alice with {}. x)
        (inr[Int@Bob * (Int@Alice -> Int@Alice)]
          (fun x: Unit@Bob with {all}. fun y: Int@Alice with {}. y)))
        (if true@Alice then select Bob Bob Stop 1@Alice else select Bob Bob Stop 1@Alice))
  expect:
    term: 1@Bob
    messages:
    - Alice -> Bob
- id: distilled/evaluate-03ac2dee
  about: It has 7 traits that no earlier case has, such as NBotPair under NApp2 under NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-d4a9ca73
  about: It has 12 traits that no earlier case has, such as NCaseR under NPair2 under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-356bbb64
  about: It has 5 traits that no earlier case has, such as "here'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `10`, `1`, Dave, 0x;
    def Λίνα: forall _::Proc. Int@_ = Fun _::Proc. 1@_;
    let here = Λίνα [`10`] in let here' = here in let here = here in here
  expect:
    term: 1@`10`
    messages: []
- id: distilled/evaluate-2edb7ef3
  about: It has 4 traits that no earlier case has, such as term `ami` of var, recv, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes Bob, Alice; (Fun Z::Proc. com[(fun Y::Proc. fun Z::Proc. Int@Z) Alice] Alice Bob) [Alice]
  expect:
    term: com[(fun Y::Proc. fun Z::Proc. Int@Z) Alice] Alice Bob
    messages: []
- id: distilled/evaluate-a7e970b7
  about: It has 9 traits that no earlier case has, such as term `case` of inr, unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case inr[(fun X::Proc. Int@Alice) Alice]
        (fun x: Int@Bob with {Carol, Dave}.
          fst (com[fun X::Proc. Unit@X * Int@Bob] Dave Alice (()@Dave, x))) of
      inl x => ()@Alice
    | inr x =>
      let y = let y = fun y: Int@Carol. ()@Dave in y 1@Carol in
      let z =
        fun z: forall T::Proc => *. T Carol -{Alice, Bob, Carol, T}-> T Carol.
          fun u: Int@Dave. 2@Alice in
      ()@Alice
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-abf36439
  about: It has 13 traits that no earlier case has, such as term `offer` of process, offer, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    def f: forall Y::Proc. forall X::Proc. Int@Y -{X}-> Int@Y =
      Fun X::Proc. Fun Y::Proc. fun z: Int@X with {Y}. f [X] [Y] 1@X;
    if false@Erin then
      if false@Erin then
        (Fun Bob::*. select Erin Alice Go select Erin Alice Stop com[fun Y::Proc. Int@Y] Alice Erin)
          [Int@Dave]
      else
        (Fun Bob::*. select Erin Alice Go select Erin Alice Go com[fun Z::Proc. Int@Z] Alice Erin)
          [Int@Dave]
    else
      if true@Erin then (Fun T::*. select Erin Alice Right fun f: Int@Alice with {}. 2@Erin) [Int@Dave]
      else
        (Fun F::*. select Erin Alice Go select Erin Alice Go com[fun W::Proc. Int@W] Alice Erin)
          [Int@Dave]
  expect:
    term: 'fun f: Int@Alice. 2@Erin'
    messages:
    - Erin -> Alice Right
- id: distilled/evaluate-52cf73f8
  about: It has 7 traits that no earlier case has, such as term `pair` of choose, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-5c5a9ecd
  about: It has 6 traits that no earlier case has, such as kind `without` of without, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Carol, Dave;
    (if true@Dave then select Dave Carol L Fun Wanted::Proc without {Carol} without {Alice}. ()@Alice
    else select Dave Carol R Fun Wanted::Proc without {Carol} without {Int@Alice}. ()@Alice)
      [Dave]
  expect:
    term: ()@Alice
    messages:
    - Dave -> Carol L
- id: distilled/evaluate-46db9d2c
  about: It has 9 traits that no earlier case has, such as type `sum` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      snd (Fun X::Proc. Fun T::* without {Int@Alice, X}. fun x: T + Unit@X. x,
        Fun X::Proc. Fun T::* without {Alice, X}. fun x: T + Unit@X. x) in
    let x' =
      x [(fun X::Proc. X) Carol] [Int@Bob + Int@Bob]
        (com[fun X::Proc. (Int@X + Int@X) + Unit@Carol] Alice Bob
          (inr[Int@Alice + Int@Alice] ()@Carol)) in
    x [Bob] [Int@Carol] ((Fun X::Proc. inl[Unit@X] 1@Carol) [Bob])
  expect:
    term: inl[Unit@Bob] 1@Carol
    messages:
    - Alice -> Bob
- id: distilled/evaluate-1c114bff
  about: It has 5 traits that no earlier case has, such as type `arrow` of unit, forall, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Carol;
    (Fun Wanted::*. if true@Carol then ()@Bob else ()@Bob)
      [forall Y::Proc => Proc. Unit@(Y Carol) -{forall F::*. F, Bob}-> Int@Bob * Unit@Bob]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-41518c3f
  about: It has 10 traits that no earlier case has, such as NCho under NInr under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let x =
      Fun X::Proc.
        Fun Y::Proc without {Alice, Carol, X}. (Fun Z::Proc. fun x: Int@Y with {Z, X}. ()@Y) [Dave] in
    let y = x in
    inr[Int@Dave -> Int@Bob]
      (inr[Int@Alice]
        (let z = 1@Dave in
        case inl[Int@Alice] 2@Alice of inl u => select Alice Dave Left z
        | inr u =>
          select Alice Dave Right
          case inr[Int@Alice] 3@Alice of inl v => select Alice Dave Right z
          | inr v => select Alice Dave Left 4@Dave))
  expect:
    term: inr[Int@Dave -> Int@Bob] (inr[Int@Alice] 1@Dave)
    messages:
    - Alice -> Dave Left
- id: distilled/evaluate-048fc4ef
  about: It has 9 traits that no earlier case has, such as term `case` of inl, type-app, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-03eaec14
  about: It has 12 traits that no earlier case has, such as sending Com on type `arrow` Some(None) as the body of type `lambda` in its argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes null, here;
    let __proto__ = let null = Fun 0x::Proc. 0@null in let __proto__ = null in null [null] in
    let __proto__ = __proto__ in
    let null =
      let null = fun __proto__: Unit@here with {}. 2@here in
      case false@here of inl __proto__ => ()@here | inr __proto__ => __proto__ in
    com[fun null::Proc.
      forall `1`::Proc.
        (Int@`1` -> forall null::Proc => *. null `1` -{`1`, null}-> null `1`) -> Int@`1`] here null
      (Fun null::Proc.
        fun __proto__: (fun null::Proc.
            Int@null ->
            forall `1`::Proc => *. `1` ((fun 0x::Proc. 0x) null) -{null, `1`}-> `1` null) null.
          3@null)
  expect:
    term: 'Fun null''::Proc. fun __proto__: (fun null::Proc. Int@null -> forall `1`::Proc => *. `1` ((fun 0x::Proc. 0x) null) -{null, `1`}-> `1` null) null''. 3@null'''
    messages:
    - here -> null
- id: distilled/evaluate-4d9b6536
  about: It has 5 traits that no earlier case has, such as term `app` of case, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    fun x: Int@Alice * Unit@Bob with {}.
      (if true@Bob then com[fun X::Proc. Int@X] Alice Bob else com[fun X::Proc. Int@X] Alice Bob)
        (fst x)
  expect:
    term: 'fun x: Int@Alice * Unit@Bob. (if true@Bob then com[fun X::Proc. Int@X] Alice Bob else com[fun X::Proc. Int@X] Alice Bob) (fst x)'
    messages: []
- id: distilled/evaluate-7115c24a
  about: It has 13 traits that no earlier case has, such as silent CaseR on term `pair` None as the right of term `case` in its left.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      if false@Bob then case inr[Int@Bob] 1@Bob of inl y => (()@Bob, y) | inr v => (()@Bob, v)
      else
        if inl[Unit@Bob] (com[fun U::Proc. Unit@U] Alice Bob ()@Alice) then
          case inr[Int@Bob] 1@Bob of inl u => (()@Bob, u) | inr y => (()@Bob, y)
        else
          if false@Bob then
            case inr[Int@Bob] 1@Bob of inl u => (()@Bob, 2@Bob) | inr u => (()@Bob, 2@Bob)
          else case inr[Int@Bob] 1@Bob of inl z => (()@Bob, z) | inr x => (()@Bob, x)
    else
      if false@Bob then case inr[Int@Bob] 1@Bob of inl x => (()@Bob, x) | inr y => (()@Bob, y)
      else case inr[Int@Bob] 1@Bob of inl v => (()@Bob, v) | inr w => (()@Bob, w)
  expect:
    term: (()@Bob, 1@Bob)
    messages:
    - Alice -> Bob
- id: distilled/evaluate-29d28c2e
  about: It has 9 traits that no earlier case has, such as "Dave" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes _1, `1`, `2`, Dave;
    if (Fun a::Proc. inl[Int@a] (com[fun a::Proc. Int@a] a Dave 1@a)) [`2`] then
      select Dave _1 AB
      case select Dave _1 Dave inl[Int@`2`] 2@_1 of inl _ => fun _: Unit@`2` with {}. 3@`2`
      | inr _ => fun z: Unit@`2` with {}. _
    else
      select Dave _1 __proto__
      select _1 _1 __proto__
      com[fun a::Proc. Unit@a -> Int@a] Dave `2`
        (fun _: Unit@Dave with {}. select Dave Dave null 4@Dave)
  expect:
    term: 'fun _: Unit@`2`. 3@`2`'
    messages:
    - 2 -> Dave
    - Dave -> _1 AB
    - Dave -> _1 Dave
- id: distilled/evaluate-d56a491c
  about: It has 10 traits that no earlier case has, such as term `case` of fst, fst, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-0503902d
  about: It has 11 traits that no earlier case has, such as term `send` as the body of term `choose` as the left of term `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      select Carol Alice Left
      select Carol Bob Right
      let w = com[fun X::Proc. Int@X -> Int@X] Alice Bob (fun x: Int@Alice. x) in
      2@Alice
    else
      select Carol Alice Right
      select Carol Bob Left
      (if true@Carol then select Carol Bob L com[fun W::Proc. Int@W] Carol Alice
      else select Carol Bob R com[fun W::Proc. Int@W] Carol Alice)
        (let z =
          Fun W::Proc without {Alice, Bob}.
            Fun G::(Proc => Proc) without {Alice, Bob, Carol}. fun y: Int@W -{W}-> Unit@Carol. y in
        1@Carol)
  expect:
    term: 2@Alice
    messages:
    - Carol -> Alice Left
    - Carol -> Bob Right
    - Alice -> Bob
- id: distilled/evaluate-38decb47
  about: It has 8 traits that no earlier case has, such as NProj1 under NApp2 under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x: Int@Alice * Int@Carol * Int@Bob = (2@Alice, (3@Carol, 4@Bob)) in
    inl[(fun T::*. T) Int@Bob]
      (select Alice Bob Left
      let y = com[fun X::Proc. Int@X] Bob Alice (com[fun X::Proc. Int@X] Alice Bob (fst x)) in
      let z = ((y, fst x), (fst (snd x), y)) in
      Fun T::Proc => Proc. fun u: Int@(T Carol) with {Carol, T}. 1@Bob)
  expect:
    term: 'inl[(fun T::*. T) Int@Bob] (Fun T::Proc => Proc. fun u: Int@(T Carol) with {Carol, T}. 1@Bob)'
    messages:
    - Alice -> Bob Left
    - Alice -> Bob
    - Bob -> Alice
- id: distilled/evaluate-43670c74
  about: It has 13 traits that no earlier case has, such as CaseL under Case under Pair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    ((5@Alice,
        fun u: (forall S::(Proc => *) without {Alice, Bob}. S Bob -{Bob, S}-> Int@Alice) *
          (Int@Bob -> Int@Bob).
          fun v: (fun Y::Proc. (Int@Y -{Bob}-> Int@Y) -{Y}-> Int@Y * Int@Y) Alice.
            fun w: Int@Alice + (forall R::* without {} without {Alice}. R -{Bob, R}-> Int@Bob). (w, v)),
      case select Alice Bob Left snd (inr[Int@Alice] 3@Alice, inl[Int@Bob * Int@Bob] 1@Alice) of
        inl y =>
          case (if true@Alice then Fun U::Proc. inr[Int@U] 1@U else Fun U::Proc. inl[Int@U] 1@U)
              [Bob] of
            inl u => select Bob Alice Left y
          | inr w => select Bob Alice Right y
      | inr w => select Bob Bob Right 5@Alice)
  expect:
    term: '((5@Alice, fun u: (forall S::(Proc => *) without {Alice, Bob}. S Bob -{Bob, S}-> Int@Alice) * (Int@Bob -> Int@Bob). fun v: (fun Y::Proc. (Int@Y -{Bob}-> Int@Y) -{Y}-> Int@Y * Int@Y) Alice. fun w: Int@Alice + (forall R::* without {} without {Alice}. R -{Bob, R}-> Int@Bob). (w, v)), 1@Alice)'
    messages:
    - Alice -> Bob Left
    - Bob -> Alice Right
- id: distilled/evaluate-47113469
  about: It has 11 traits that no earlier case has, such as term `offer` of process, snd, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, Λίνα, `λ`;
    case inl[Int@`λ`] ((Fun tau::Proc. 1@tau) [`λ`]) of
      inl A1 =>
        select `λ` Λίνα X
        select Λίνα Carol z
        snd (select Λίνα `λ` AB
        (Fun tau::Proc.
          ((Fun ami::*. fun __proto__: ami with {}. __proto__) [Unit@tau -> Int@Carol]
              (fun __proto__: Unit@tau with {}. 2@Carol),
            com[fun A'::Proc. Int@A'] tau `λ`
              (com[fun A'::Proc. Int@A'] Carol tau ((Fun A'::Proc. 4@A') [Carol]))))
          [Λίνα])
    | inr A1 => select `λ` Λίνα z select Λίνα Carol x A1
  expect:
    term: 4@`λ`
    messages:
    - λ -> Λίνα X
    - Λίνα -> Carol z
    - Λίνα -> λ AB
    - Carol -> Λίνα
    - Λίνα -> λ
- id: distilled/evaluate-f957c07e
  about: It has 7 traits that no earlier case has, such as term `case` as the left of term `case` as the body of term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    inl[(fun X::Proc. Unit@X) Bob]
      (if true@Bob then
        if inl[(fun X::Proc. Unit@X) Bob] ((Fun X::Proc. ()@X) [Bob]) then select Bob Alice Left 4@Bob
        else select Bob Alice Left 2@Bob
      else if true@Bob then select Bob Alice Left 1@Bob else select Bob Alice Left 2@Bob)
  expect:
    term: inl[(fun X::Proc. Unit@X) Bob] 4@Bob
    messages:
    - Bob -> Alice Left
- id: distilled/evaluate-f65b119a
  about: It has 7 traits that no earlier case has, such as "Frank'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    (Fun Frank::Proc.
        fun y: Int@Frank * Int@Frank.
          let y =
            fun x: (fun W::Proc. Int@W + Unit@Grace) Frank with {}.
              Fun Frank::* without {Bob, Dave, Erin}. fun y: Frank with {Grace}. y in
          y,
      ()@Grace)
  expect:
    term: '(Fun Frank''::Proc. fun y: Int@Frank'' * Int@Frank''. let y: Int@Frank'' + Unit@Grace -> forall Frank''9::* without {Bob, Dave, Erin}. Frank''9 -{Grace}-> Frank''9 = fun x: (fun W::Proc. Int@W + Unit@Grace) Frank''. Fun Frank''9::* without {Bob, Dave, Erin}. fun y: Frank''9 with {Grace}. y in y, ()@Grace)'
    messages: []
- id: distilled/evaluate-4e185f20
  about: It has 4 traits that no earlier case has, such as MergeAmI.1 failing with MergeAmI.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, B;
    if true@A then (Fun T::*. 0@B) [Int@A] else (Fun F::Proc => *. 1@B) [fun Y::Proc. Int@A]
  expect:
    term: 0@B
    messages: []
- id: distilled/evaluate-03088243
  about: It has 7 traits that no earlier case has, such as "007'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `in`, ami, here, offer, Erin;
    let w =
      Fun X::Proc.
        case inr[Int@X] 9@X of inl `007` => select X ami Go 5@ami
        | inr `007` => select X ami X' 9@ami in
    let `007`: Int@ami = w [ami] in
    let 007' = w [here] in
    let 007'3 = w [here] in
    let w = w [Erin] in
    (007', (007'3, (w, `007`)))
  expect:
    term: (9@ami, (9@ami, (9@ami, 9@ami)))
    messages:
    - here -> ami X'
    - here -> ami X'
    - Erin -> ami X'
- id: distilled/evaluate-be2a8712
  about: It has 12 traits that no earlier case has, such as Tcase giving a type `product` with atoms [0, 1, 0].
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-c5aa8ac5
  about: It has 8 traits that no earlier case has, such as partly sides of `pair` differing in `` against `forall` as the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (let z = (5@Alice, 9@Carol) in fst (snd (z, z)),
      let y: forall T::* without {Alice, Bob, Carol}. T + T -> Int@Carol =
        Fun H::* without {Alice, Bob, Carol}. fun w: H + H. 3@Carol in
      let u =
        Fun R::*.
          fun v: R.
            let w = (v, y [Int@Dave] (inr[(fun Y::Proc. Int@Y) Dave] 6@Dave)) in (v, (snd w, y)) in
      u)
  expect:
    term: '(5@Alice, Fun R::*. fun v: R. let w: R * Int@Carol = (v, (Fun H::* without {Alice, Bob, Carol}. fun w: H + H. 3@Carol) [Int@Dave] (inr[(fun Y::Proc. Int@Y) Dave] 6@Dave)) in (v, (snd w, Fun H::* without {Alice, Bob, Carol}. fun w: H + H. 3@Carol)))'
    messages: []
- id: distilled/evaluate-e18497ff
  about: It has 10 traits that no earlier case has, such as term `inr` of sum, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e2eb386d
  about: It has 7 traits that no earlier case has, such as term `inl` as the left of term `case` as the right of term `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    let v =
      if false@Alice then
        case inr[Int@Alice + Int@Alice] (inr[Int@Alice] 2@Alice) of inl x => x | inr v => v
      else
        case inr[Int@Alice + Int@Alice] (inr[Int@Alice] 2@Alice) of inl v => inl[Int@Alice] 3@Alice
        | inr x => inl[Int@Alice] 3@Alice in
    fun w: Int@Alice. v
  expect:
    term: 'fun w: Int@Alice. inl[Int@Alice] 3@Alice'
    messages: []
- id: distilled/evaluate-85bb8569
  about: It has 6 traits that no earlier case has, such as type `unit` as the members of type `arrow` as the left of type `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then
      (Fun Wanted::*. ()@Alice) [(Int@Bob -> Int@Alice) * (Unit@Bob -{Bob, Unit@Bob}-> Unit@Alice)]
    else (Fun Wanted::*. ()@Alice) [(Unit@Bob -{Bob, Unit@Bob}-> Unit@Alice) * (Int@Bob -> Int@Alice)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-53e25aaa
  about: It has 4 traits that no earlier case has, such as partly sides of `case` differing in `var` against `process` as the from of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, B;
    if true@A then (Fun A::Proc. select A B L 1@B) [A] else (Fun X::Proc. select A B R 2@B) [A]
  expect:
    term: 1@B
    messages:
    - A -> B L
- id: distilled/evaluate-a583b7cf
  about: It has 7 traits that no earlier case has, such as "offer" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-b1fb681b
  about: It has 8 traits that no earlier case has, such as Proj2 under MTApp1 under Pair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y = fun x: Int@Alice. x in
    (com[fun Y::Proc. Unit@Y] Carol Bob ()@Carol,
      snd (Fun Y::Proc.
          (Fun X::*. fun y: X with {}. let y = snd (y, y) in y) [Unit@Y] (snd (2@Alice, ()@Y)),
        Fun Y::Proc.
          (Fun X::*. fun y: X with {}. fun y: X with {}. let y = snd (y, y) in y) [Unit@Y]
            (snd (2@Alice, ()@Y)))
        [Carol])
  expect:
    term: '(()@Bob, fun y: Unit@Carol. let y: Unit@Carol = snd (y, y) in y)'
    messages:
    - Carol -> Bob
- id: distilled/evaluate-638ea697
  about: It has 12 traits that no earlier case has, such as 8 of type `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun X::* without {Carol}.
        fun x: X * X.
          let x =
            Fun X::Proc without {Alice, Bob}.
              Fun Y::*.
                fun x: Y * Y.
                  fun y: Unit@X.
                    fun x': Int@Alice * Int@X.
                      fun x'3: Int@Alice.
                        let x'4: (Int@Carol -> Int@X) -> Int@X =
                          fun x: (fun X::*. X) (Int@Carol -> Int@X). 1@X in
                        (y, (snd x', (x'3, (snd x, x'4 (fun x: Int@Carol with {}. 2@X))))) in
          x [Carol] in
    select Alice Alice Left
    let x = let y = x in Fun X::Proc without {Bob}. x in
    x [Alice]
  expect:
    term: 'Fun X::* without {Carol}. fun x: X * X. let x: forall X''::Proc without {Alice, Bob}. forall Y::*. Y * Y -> Unit@X'' -> Int@Alice * Int@X'' -> Int@Alice -{Carol}-> Unit@X'' * Int@X'' * Int@Alice * Y * Int@X'' = Fun X''::Proc without {Alice, Bob}. Fun Y::*. fun x: Y * Y. fun y: Unit@X''. fun x'': Int@Alice * Int@X''. fun x''3: Int@Alice with {Carol}. let x''4: (Int@Carol -> Int@X'') -> Int@X'' = fun x: (fun X::*. X) (Int@Carol -> Int@X''). 1@X'' in (y, (snd x'', (x''3, (snd x, x''4 (fun x: Int@Carol. 2@X''))))) in x [Carol]'
    messages: []
- id: distilled/evaluate-9fff398d
  about: It has 9 traits that no earlier case has, such as "X'3" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      com[fun X::Proc.
        forall X'::Proc.
          Int@X ->
          forall X'3::(Proc => Proc) => Proc => Proc.
            Int@(X'3 (fun X::Proc. Alice) X') -> Int@X] Carol Bob
        (Fun X::Proc.
          fun x: Int@Carol.
            Fun X'::(Proc => Proc) => Proc => Proc.
              fun x': (fun X::Proc. Int@X) (X' (fun X::Proc. Alice) X). x) in
    x [Bob] 8@Bob [fun X::Proc => Proc. fun X::Proc. Alice] 8@Alice
  expect:
    term: 8@Bob
    messages:
    - Carol -> Bob
- id: distilled/evaluate-907de444
  about: It has 13 traits that no earlier case has, such as term `case` of app, type-fun, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case let y = inl[Int@Bob] 1@Bob in
      snd (inr[Int@Bob] (inr[Int@Bob] 2@Bob), inr[Int@Alice] (inr[Int@Bob] 2@Bob)) of
      inl x =>
        select Bob Carol Left
        Fun Y::Proc.
          case inr[Int@Y] 3@Y of
            inl x => select Y Alice Left select Y Carol Right select Alice Bob Right 4@Carol
          | inr x => select Y Alice Right select Y Carol Left select Alice Bob Left 5@Carol
    | inr y =>
      select Bob Carol Right
      case inr[Int@Carol] 6@Carol of
        inl y => select Carol Alice Left select Alice Bob Left Fun Y::Proc. 7@Carol
      | inr y =>
        select Carol Alice Right
        select Alice Bob Right
        Fun Alice::Proc. com[fun Alice::Proc. Int@Alice] Bob Carol 8@Bob
  expect:
    term: Fun Alice'::Proc. com[fun Alice::Proc. Int@Alice] Bob Carol 8@Bob
    messages:
    - Bob -> Carol Right
    - Carol -> Alice Right
    - Alice -> Bob Right
- id: distilled/evaluate-f0212f26
  about: It has 11 traits that no earlier case has, such as term `fun` of int, app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let w =
      Fun H::((Proc => * without {Bob}) => *) without {}.
        let v =
          let w = com[fun Y::Proc. Int@Y] Carol Alice 1@Carol in
          Fun V::Proc without {Bob, Carol, H}. 2@V in
        fun w: Int@Bob with {H (fun V::Proc. Unit@Alice)}. 3@Carol in
    let u = w [fun G::Proc => * without {Bob}. Int@Bob] 4@Bob in
    let v = w [fun G::Proc => * without {Bob}. G Bob] in
    (u,
      snd (v (snd ((Fun U::Proc. (com[fun Y::Proc. Int@Y] Carol Alice, 6@Bob)) [Carol])),
        v (snd ((Fun U::Proc. (fun x: Int@Bob with {Alice}. 5@U, 6@Bob)) [Carol]))))
  expect:
    term: (3@Carol, 3@Carol)
    messages:
    - Carol -> Alice
    - Carol -> Alice
- id: distilled/evaluate-d26922be
  about: It has 11 traits that no earlier case has, such as "A10" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, `λ`;
    def A10: forall 甲::Proc.
        forall A1::Proc => Proc without {甲}. Int@(A1 甲) -> (Unit@甲 * Int@甲) * Int@甲 * Int@甲 =
      Fun 甲::Proc.
        Fun A1::Proc => Proc without {} without {甲}.
          fun w: (fun send::Proc. Int@send) (A1 甲). ((()@甲, 1@甲), (2@甲, 3@甲));
    let w = (A10 [`λ`] [fun 甲::Proc. Bob] 4@Bob, A10 [`λ`]) in
    case com[fun 甲::Proc. Int@甲 + Int@甲] `λ` Bob (inl[Int@`λ`] 5@`λ`) of
      inl A2 => select Bob `λ` here ()@`λ`
    | inr A2 => select Bob `λ` None fst (fst (A10 [`λ`] [fun 甲::Proc. Bob] A2))
  expect:
    term: ()@`λ`
    messages:
    - λ -> Bob
    - Bob -> λ here
- id: distilled/evaluate-0885763a
  about: It has 10 traits that no earlier case has, such as partly sides of `case` differing in `` against `` as the all of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let u = 9@Carol in
    fun x: (fun F::*. F) Int@Carol.
      fun z: Unit@Bob.
        case inr[Unit@Alice] (1@Bob, x) of
          inl y =>
            let v =
              Fun T::(* => Proc without {Alice}) without {}.
                fun v: Int@(T Int@Alice) with {Bob, T}. 7@Alice in
            com[fun U::Proc. Int@U] Carol Bob x
        | inr v =>
          let w =
            Fun F::(* => Proc without {Alice}) without {Carol}.
              fun w: Int@(F Int@Alice) with {Bob, F, all}. 7@Alice in
          fst v
  expect:
    term: 'fun x: (fun F::*. F) Int@Carol. fun z: Unit@Bob with {Alice, Carol}. case inr[Unit@Alice] (1@Bob, x) of inl y => let v: forall T::* => Proc without {Alice}. Int@(T Int@Alice) -{Bob, T}-> Int@Alice = Fun T::(* => Proc without {Alice}) without {}. fun v: Int@(T Int@Alice) with {Bob, T}. 7@Alice in com[fun U::Proc. Int@U] Carol Bob x | inr v => let w: forall F::(* => Proc without {Alice}) without {Carol}. Int@(F Int@Alice) -{all}-> Int@Alice = Fun F::(* => Proc without {Alice}) without {Carol}. fun w: Int@(F Int@Alice) with {Bob, F, all}. 7@Alice in fst v'
    messages: []
- id: distilled/evaluate-a2e8647a
  about: It has 3 traits that no earlier case has, such as "B" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes A, B; snd (select A B B (1@A, 3@A))
  expect:
    term: 3@A
    messages:
    - A -> B B
- id: distilled/evaluate-186bf37f
  about: It has 5 traits that no earlier case has, such as term `app` of pair, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x = Fun T::*. fun x: T + T. x in
    let y = snd (x [Int@Bob], x [Int@Bob]) (x [Int@Bob] (inl[Int@Bob] 8@Bob)) in
    x [Int@Bob] (inl[Int@Bob] 3@Bob)
  expect:
    term: inl[Int@Bob] 3@Bob
    messages: []
- id: distilled/evaluate-a4a97f79
  about: It has 7 traits that no earlier case has, such as Tabs giving a type `arrow` with atoms [3, 1, 0] and all.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken;
    let x =
      Fun T::*.
        fun x: T * T.
          (snd x,
            (fun y: Unit@Dave. let z = Fun X::Proc without {Erin, Ivan, Judy, T}. x in z,
              fun y: Unit@Carol. ()@Ivan)) in
    let y = Fun T::*. fun y: T. y in
    y [Unit@Grace]
  expect:
    term: 'fun y: Unit@Grace. y'
    messages: []
- id: distilled/evaluate-f2f05b44
  about: It has 10 traits that no earlier case has, such as partly sides of `case` differing in `var` against `select` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-ad8dfa13
  about: It has 5 traits that no earlier case has, such as only sides of `pair` differing in `app` against `unit` as the right of `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Other;
    ((Fun Wanted::*. ()@Bob) [forall X::Proc. Int@X * Int@X + (fun F::*. Unit@X) Int@Bob],
      (Fun Wanted::*. ()@Bob) [forall X::Proc. Int@X * Int@X + Unit@X])
  expect:
    term: (()@Bob, ()@Bob)
    messages: []
- id: distilled/evaluate-722dfdb6
  about: It has 4 traits that no earlier case has, such as partly sides of `pair` differing in `pair` against `var` as the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (fun x: Int@Bob * (Int@Carol + Int@Alice). (1@Carol, 3@Alice), fun z: Unit@Bob. z)
  expect:
    term: '(fun x: Int@Bob * (Int@Carol + Int@Alice). (1@Carol, 3@Alice), fun z: Unit@Bob. z)'
    messages: []
- id: distilled/evaluate-920c762f
  about: It has 13 traits that no earlier case has, such as term `type-app` of def, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc => *. forall Y::*. Y + Y -> forall X::* without {X, Y}. X -> Y + Y =
      Fun X::(Proc => *) without {}. Fun Y::*. fun x: Y + Y. Fun X::* without {X, Y}. fun y: X. x;
    def h: forall Y::* => *.
        Y (forall Y::* without {Y}. Y -> Y) ->
        Y (forall X::* without {Y}. X -> X) *
        (forall X::* without {Y (forall Y::* without {Y}. Y -> Y)}.
          X -> Y (forall X::* without {Y}. X -> X) + Y (forall X::* without {Y}. X -> X)) =
      Fun X::* => * without {} without {}.
        fun x: X (forall Y::* without {X}. Y -> Y).
          (x,
            f [fun X::Proc. Int@X] [X (forall Y::* without {X}. Y -> Y)]
              (inl[X (forall Y::* without {X}. Y -> Y)] x));
    0@Alice
  expect:
    term: 0@Alice
    messages: []
- id: distilled/evaluate-3268088d
  about: It has 12 traits that no earlier case has, such as term `pair` of case, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-04f7cb79
  about: It has 4 traits that no earlier case has, such as term `def` as the left of term `case` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall T::*. T -> T = Fun T::*. fun x: T. x;
    (1@Alice, if true@Alice then f else f)
  expect:
    term: '(1@Alice, Fun T::*. fun x: T. x)'
    messages: []
- id: distilled/evaluate-9f72f9e3
  about: It has 10 traits that no earlier case has, such as NSub under NFst under NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Z::Proc. forall V::Proc. ((forall W::Proc. Int@W) -> forall X::Proc. Int@X) * Int@V =
      Fun Y::Proc without {}.
        Fun Z::Proc without {}.
          com[fun U::Proc. ((forall W::Proc. Int@W) -> forall W::Proc. Int@W) * Int@U] Z Z
            (fun x: forall V::Proc without {}. Int@V. x, 3@Z);
    let w = f [Bob] in
    let y = fst (f [Bob] [Carol]) in
    (y (com[fun V::Proc. forall X::Proc. Int@X] Bob Carol (select Carol Bob Go Fun V::Proc. 9@V))
        [Alice],
      fst (w [Carol]))
  expect:
    term: '(9@Alice, fun x: forall V::Proc without {}. Int@V. x)'
    messages:
    - Carol -> Bob Go
    - Bob -> Carol
- id: distilled/evaluate-1a18ff39
  about: It has 10 traits that no earlier case has, such as term `offer` of var, app, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A2, AB, A1;
    let w =
      Fun A2::Proc without {}.
        fun w: Int@A2.
          case case inl[Int@A1] 1@A1 of inl w => inl[Int@A2] 2@A2 | inr w => inl[Int@A2] 2@A2 of
            inl w' =>
              let w'2 = w in
              select A2 AB send
              let w = let w' = (w', w) in w in
              fun w'2: Unit@A2 with {AB}.
                let w = com[fun `2`::Proc. Int@`2` * Int@`2` * Unit@`2`] A2 AB (w, (w', w'2)) in w'
          | inr w' => let w = w in select A2 AB Right fun w: Unit@A2 with {AB}. 5@A2 in
    ()@AB
  expect:
    term: ()@AB
    messages: []
- id: distilled/evaluate-e9c30fbc
  about: It has 11 traits that no earlier case has, such as term `app` as the left of term `case` as the function of term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Unit@X] Alice Alice
      ((case (Fun X::Proc without {Alice}.
          inr[Int@Bob]
            (Fun T::(* => *) without {Alice, Bob}. fun x: T (Int@Alice + Int@X) with {Alice, T}. 1@X))
          [Carol] of
        inl x =>
          com[fun X::Proc. Int@Bob -{all}-> Unit@X] Alice Alice (fun x: Int@Bob with {all}. ()@Alice)
      | inr x =>
        com[fun X::Proc. Int@Bob -{all}-> Unit@X] Alice Alice (fun x: Int@Bob with {all}. ()@Alice))
        (com[fun X::Proc. Int@X] Alice Bob
          (com[fun X::Proc. Int@X] Carol Alice (let x = 2@Bob in 3@Carol))))
  expect:
    term: ()@Alice
    messages:
    - Carol -> Alice
    - Alice -> Bob
- id: distilled/evaluate-eaed719a
  about: It has 12 traits that no earlier case has, such as term `inr` as the body of term `inl` as the scrutinee of term `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    if false@Alice then
      if true@Alice then
        let x = 1@Alice in
        case inl[Int@Alice + Int@Alice] (inr[(fun X::Proc. Int@X) Alice] x) of inl x => x | inr x => x
      else
        let x = 1@Alice in
        case inl[Int@Alice + Int@Alice] (inr[(fun X::Proc. Int@X) Alice] x) of inl x => x | inr x => x
    else
      if false@Alice then
        let x = 1@Alice in
        case inl[Int@Alice + Int@Alice] (inr[(fun X::Proc. Int@X) Alice] x) of inl x => x | inr x => x
      else
        let x = 1@Alice in
        case inl[Int@Alice + Int@Alice] (inr[(fun X::Proc. Int@X) Alice] x) of
          inl x => inr[Int@Alice] 2@Alice
        | inr x => inr[Int@Alice] 2@Alice
  expect:
    term: inr[Int@Alice] 2@Alice
    messages: []
- id: distilled/evaluate-e5f38ecc
  about: It has 7 traits that no earlier case has, such as term `offer` of process, unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    def f: forall Y::Proc. Int@Y =
      Fun Z::Proc without {}. (Fun X::Proc without {}. fun y: Int@Z. 1@X) [Z] 2@Z;
    if true@Alice then let y = ()@Dave in (Fun Y::Proc. select Alice Dave Right ()@Dave) [Erin]
    else let x = ()@Dave in (Fun X::Proc. select Alice Dave Go x) [Erin]
  expect:
    term: ()@Dave
    messages:
    - Alice -> Dave Right
- id: distilled/evaluate-c896763d
  about: It has 10 traits that no earlier case has, such as only sides of `pair` differing in `` against `` within the from of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun Alice::Proc. Int@Alice] Carol Bob
      (snd (case inl[Int@Bob] 1@Bob of
          inl x =>
            select Bob Carol Stop select Carol Alice Go (Fun Alice::Proc. let x = x in 2@Alice) [Carol]
        | inr x => select Bob Carol Right select Carol Alice Right 3@Carol,
        case inl[Int@Bob] 1@Bob of
          inl x =>
            select Bob Carol Stop select Carol Alice Go (Fun Alice::Proc. let x = x in 2@Alice) [Carol]
        | inr x => select Bob Carol Right select Bob Alice Right 3@Carol))
  expect:
    term: 2@Bob
    messages:
    - Bob -> Carol Stop
    - Carol -> Alice Go
    - Bob -> Carol Stop
    - Carol -> Alice Go
    - Carol -> Bob
- id: distilled/evaluate-86004065
  about: It has 6 traits that no earlier case has, such as "Int'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes tau, here, None;
    let `Int` =
      fun `Int`: Int@None.
        fun Int': Int@None. case inl[Int@None] 1@None of inl `Int` => Int' | inr Int' => `Int` in
    let Int' = `Int` 2@None (select here tau __proto__ 3@None) in
    `Int` Int' (`Int` Int' Int')
  expect:
    term: 3@None
    messages:
    - here -> tau __proto__
- id: distilled/evaluate-efd3fdf3
  about: It has 11 traits that no earlier case has, such as term `pair` of bot, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A10, None, __proto__, A', null;
    com[fun V::Proc. Int@V + Int@__proto__] None A10
      (fst ((let offer: Int@None = 1@None in
      fun bot: Int@None.
        fun send: (fun z::Proc. Int@z + Int@A') None.
          fun Zoë: (fun `007`::Proc. Int@`007`) null.
            com[fun z::Proc. (Int@None + Int@z) * Int@None * Int@A10] A' __proto__
              (snd (com[fun V::Proc. (Int@None + Int@V) * Int@None * Int@V] null A10,
                com[fun V::Proc. (Int@None + Int@A') * Int@None * Int@V] null A10)
                (send, (bot, Zoë))))
        2@None
        (inr[Int@None] 3@A')
        4@null))
  expect:
    term: inr[Int@A10] 3@__proto__
    messages:
    - null -> A10
    - A' -> __proto__
    - None -> A10
- id: distilled/evaluate-87b07f31
  about: It has 4 traits that no earlier case has, such as type `sum` as the right of type `product` as the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    Fun T::* => *. fun Alice: T ((Int@Alice * Int@Alice) * (Int@Alice + Int@Alice)) with {T}. 9@Alice
  expect:
    term: 'Fun T::* => *. fun Alice: T ((Int@Alice * Int@Alice) * (Int@Alice + Int@Alice)) with {T}. 9@Alice'
    messages: []
- id: distilled/evaluate-673f2f25
  about: It has 7 traits that no earlier case has, such as partly sides of `case` differing in `unit` against `var` as the body of `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes bot, Λίνα, ami;
    (fun X': Unit@ami with {}.
        if com[fun V::Proc. Bool@V] ami ami (inr[Unit@ami] X') then 2@ami
        else
          if inl[Unit@ami] X' then if true@ami then 4@ami else 5@ami
          else if inl[Unit@ami] X' then 1@ami else if inr[Unit@ami] X' then 3@ami else 3@ami,
      fun X': Int@ami. X')
  expect:
    term: '(fun X'': Unit@ami. if com[fun V::Proc. Bool@V] ami ami (inr[Unit@ami] X'') then 2@ami else if inl[Unit@ami] X'' then if true@ami then 4@ami else 5@ami else if inl[Unit@ami] X'' then 1@ami else if inr[Unit@ami] X'' then 3@ami else 3@ami, fun X'': Int@ami. X'')'
    messages: []
- id: distilled/evaluate-dba36982
  about: It has 12 traits that no earlier case has, such as silent CaseR on term `inl` None as the body of term `type-fun` in its right.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-bde1ba9e
  about: It has 11 traits that no earlier case has, such as term `fst` as the body of term `inr` as the body of term `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. Int@X + Int@X -> Int@X + Int@X] Bob Alice
      (fun x: Int@Bob + Int@Bob with {}.
        inr[Int@Bob]
          (select Bob Bob Right
          case let y = snd (x, x) in inr[Unit@Bob] (fst (1@Bob, fun z: Int@Bob with {}. ()@Bob)) of
            inl y => com[fun X::Proc. Int@X] Bob Bob 2@Bob
          | inr y =>
            let z =
              let z =
                fun z: Int@Bob -> Int@Bob * Int@Bob.
                  fun u: Unit@Bob. Fun X::Proc. Fun Y::Proc without {Alice, X}. 3@Bob in
              (y, z (fun u: Int@Bob with {}. (y, y)) ()@Bob [Bob]) in
            4@Bob))
  expect:
    term: 'fun x: Int@Alice + Int@Alice. inr[Int@Alice] (select Alice Alice Right case let y: Int@Alice + Int@Alice = snd (x, x) in inr[Unit@Alice] (fst (1@Alice, fun z: Int@Alice. ()@Alice)) of inl y => com[fun X::Proc. Int@X] Alice Alice 2@Alice | inr y => let z: Int@Alice * (forall Y::Proc without {Bob, Alice}. Int@Alice) = let z: (Int@Alice -> Int@Alice * Int@Alice) -> Unit@Alice -> forall X::Proc. forall Y::Proc without {Bob, X}. Int@Alice = fun z: Int@Alice -> Int@Alice * Int@Alice. fun u: Unit@Alice. Fun X::Proc. Fun Y::Proc without {Bob, X}. 3@Alice in (y, z (fun u: Int@Alice. (y, y)) ()@Alice [Alice]) in 4@Alice)'
    messages:
    - Bob -> Alice
- id: distilled/evaluate-015743c6
  about: It has 4 traits that no earlier case has, such as term `fun` of arrow, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    fun Bob: Int@Dave -> Int@Dave with {}. com[fun Alice::Proc. Int@Alice] Carol Dave
  expect:
    term: 'fun Bob: Int@Dave -> Int@Dave. com[fun Alice::Proc. Int@Alice] Carol Dave'
    messages: []
- id: distilled/evaluate-9937afdb
  about: It has 5 traits that no earlier case has, such as term `def` as the body of term `offer` as the body of term `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    def f: forall X::Proc. Unit@X = Fun X::Proc. ()@X;
    let x = fun x: Int@Heidi with {}. select Frank Erin Yes f in x 0@Heidi
  expect:
    term: Fun X::Proc. ()@X
    messages:
    - Frank -> Erin Yes
- id: distilled/evaluate-6b68e528
  about: It has 9 traits that no earlier case has, such as "甲'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, x', z;
    let 甲 =
      Fun `in`::Proc without {x'}.
        Fun ami::Proc without {Carol, x', `in`}.
          fun 甲: Int@ami. com[fun `in`::Proc. Unit@`in`] ami `in` ()@ami in
    let 0x = 甲 [(fun ami::Proc. ami) z] in
    let 甲' = 甲 [Carol] in
    let 甲'3: forall `in`::Proc without {Carol, x'}. Int@`in` -> Unit@Carol = 甲 [Carol] in
    let 甲 = 甲 [(fun `in`::Proc. `in`) z] in
    (0x, (甲, (甲'3 [z] 2@z, 甲' [(fun `in`::Proc. `in`) z] 1@z)))
  expect:
    term: '(Fun ami::Proc without {Carol, x'', z}. fun 甲: Int@ami. com[fun `in`::Proc. Unit@`in`] ami z ()@ami, (Fun ami::Proc without {Carol, x'', z}. fun 甲: Int@ami. com[fun `in`::Proc. Unit@`in`] ami z ()@ami, (()@Carol, ()@Carol)))'
    messages:
    - z -> Carol
    - z -> Carol
- id: distilled/evaluate-9832691d
  about: It has 10 traits that no earlier case has, such as term `case` of fst, case, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-530db2a0
  about: It has 6 traits that no earlier case has, such as Tcase giving a type `arrow` with atoms [0, 1, 0] and all.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = Fun X::Proc. 2147483648@X in
    (Fun T::*.
      if true@Alice then
        fun y: T. select Bob Bob Go (Fun T::*. fun y: T. select Bob Bob Go x) [Unit@Bob] ()@Bob
      else fun y: T. select Bob Bob Go x)
      [Unit@Bob]
      ()@Bob
      [Alice]
  expect:
    term: 2147483648@Alice
    messages: []
- id: distilled/evaluate-e743f8d9
  about: It has 7 traits that no earlier case has, such as silent CaseR on type `sum` None as the right of type `product` in its left.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-f1b516ec
  about: It has 7 traits that no earlier case has, such as silent CaseL on term `inl` None as the body of term `inl` in its right.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
