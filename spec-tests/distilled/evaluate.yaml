format: 1
cases:
- id: distilled/evaluate-8c6d997e
  about: It has 641 traits that no earlier case has, such as NBAbs under NSnd.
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
- id: distilled/evaluate-cc76a96a
  about: It has 455 traits that no earlier case has, such as NCaseL under NFst.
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
- id: distilled/evaluate-7e009721
  about: It has 407 traits that no earlier case has, such as NDef under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
  about: It has 495 traits that no earlier case has, such as NAmIIn under NApp2.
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
- id: distilled/evaluate-91e07114
  about: It has 427 traits that no earlier case has, such as Kset with EqAll.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-5e5a1902
  about: It has 311 traits that no earlier case has, such as NDef under NInl.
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
- id: distilled/evaluate-4b8cc3ef
  about: It has 343 traits that no earlier case has, such as NCaseL under NInr.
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
- id: distilled/evaluate-77b18608
  about: It has 176 traits that no earlier case has, such as Kabs with LBeta.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    snd (Fun Wanted::*. ()@Alice, Fun Wanted::*. ()@Alice)
      [forall X::* => *.
        X (Int@Carol -{X}-> Int@Carol) -{X, fun F::* without {X, Bob}. X (X (Int@Alice -{F}-> F))}->
        X (Int@Alice -{X}-> Int@Carol)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-2077b07d
  about: It has 242 traits that no earlier case has, such as NAmIIn under NPair2.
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
- id: distilled/evaluate-014b1130
  about: It has 270 traits that no earlier case has, such as NProj2 under NInl.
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
- id: distilled/evaluate-45c08857
  about: It has 268 traits that no earlier case has, such as NCaseR under NPair1.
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
- id: distilled/evaluate-abebc8e4
  about: It has 154 traits that no earlier case has, such as NAmIL under NFst.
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
- id: distilled/evaluate-4d6c27e0
  about: It has 126 traits that no earlier case has, such as type `forall` of sum.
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
- id: distilled/evaluate-c4658f12
  about: It has 244 traits that no earlier case has, such as NRecv under NSnd.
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
- id: distilled/evaluate-6151d2c0
  about: It has 252 traits that no earlier case has, such as NAmIIn under NInr.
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
- id: distilled/evaluate-5959d494
  about: It has 168 traits that no earlier case has, such as "2" as the name of ``.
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
- id: distilled/evaluate-2995c7a8
  about: It has 220 traits that no earlier case has, such as type `lambda` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x: Unit@Bob =
      let y = ()@Bob in
      fst ((if true@Alice then
        select Alice Bob L
        (Fun F::((* => *) without {Alice, Bob, Carol} => *) => *.
          fun z: F (fun F::(* => *) without {Alice, Bob}. Unit@Alice + Int@Carol). (y, z))
          [fun S::(* => *) without {Alice, Bob, Carol} => *. Int@Bob]
      else
        select Alice Bob R
        (Fun F::((* => *) without {Alice, Bob, Carol} => *) => *.
          fun z: F (fun F::(* => *) without {Alice}. Unit@Alice + Int@Carol). (y, z))
          [fun S::(* => *) without {Alice, Bob, Carol} => *. Int@Bob])
        9007199254740992@Bob) in
    x
  expect:
    term: ()@Bob
    messages:
    - Alice -> Bob L
- id: distilled/evaluate-d357c4da
  about: It has 216 traits that no earlier case has, such as NSub under NPair2.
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
- id: distilled/evaluate-3333193a
  about: It has 165 traits that no earlier case has, such as NAmIL under NInr.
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
- id: distilled/evaluate-33981afa
  about: It has 225 traits that no earlier case has, such as NCaseR under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Int@X] Carol Alice
      (if false@Alice then
        snd (select Carol Alice Again select Alice Carol Right ()@Bob,
          case inr[(fun X::Proc. Int@X) Carol] 1@Carol of
            inl x => (Fun T::Proc => *. select Alice Carol Again x) [fun X::Proc. Int@Carol]
          | inr x => (Fun T::Proc => *. select Alice Carol Again x) [fun X::Proc. Int@Carol])
      else
        snd (select Carol Alice Again select Alice Carol Right ()@Bob,
          case inr[(fun X::Proc. Int@X) Carol] 1@Carol of
            inl x => (Fun T::Proc => *. select Alice Carol Stop x) [fun X::Proc. Int@Carol]
          | inr x => (Fun T::Proc => *. select Alice Carol Stop x) [fun X::Proc. Int@Carol]))
  expect:
    term: 1@Alice
    messages:
    - Carol -> Alice Again
    - Alice -> Carol Right
    - Alice -> Carol Stop
    - Carol -> Alice
- id: distilled/evaluate-9ebb5311
  about: It has 164 traits that no earlier case has, such as NSub under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `all`, offer, 甲, ami;
    let X' =
      (Fun x::Proc.
        inr[Int@x]
          (com[fun x'::Proc. forall _::Proc. Int@_] x `all`
            (Fun X::Proc.
              let `1` =
                (inr[Int@offer] (com[fun A10::Proc. Int@A10] 甲 ami 1@甲),
                  ((Fun x'::Proc. 2@x') [ami], com[fun _::Proc. Int@_] X x 3@X)) in
              4@X)))
        [ami] in
    let X = let `1` = Fun _::Proc without {}. X' in 5@ami in
    let `1` = X' in
    com[fun x::Proc. Int@x + (forall A2::Proc. Int@A2)] ami offer X'
  expect:
    term: 'inr[Int@offer] (Fun X::Proc. let `1`: (Int@ami + Int@`all`) * Int@`all` * Int@`all` = (inr[Int@ami] (com[fun A10::Proc. Int@A10] 甲 `all` 1@甲), ((Fun x''::Proc. 2@x'') [`all`], com[fun _::Proc. Int@_] X `all` 3@X)) in 4@X)'
    messages:
    - ami -> all
    - ami -> offer
- id: distilled/evaluate-5bd9e505
  about: It has 159 traits that no earlier case has, such as "A0" as the name of `var`.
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
- id: distilled/evaluate-2bd491c9
  about: It has 192 traits that no earlier case has, such as term `pair` of fun, inl.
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
- id: distilled/evaluate-4a49f886
  about: It has 182 traits that no earlier case has, such as Ksum with EqBase.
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
- id: distilled/evaluate-6c2867eb
  about: It has 162 traits that no earlier case has, such as term `fun` of app, int.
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
- id: distilled/evaluate-730da5f8
  about: It has 146 traits that no earlier case has, such as EqApp with Tfun.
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
- id: distilled/evaluate-b06416d3
  about: It has 107 traits that no earlier case has, such as NCaseR under NApp1.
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
- id: distilled/evaluate-dfcf698c
  about: It has 185 traits that no earlier case has, such as type `arrow` of arrow, forall.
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
        [((forall Y::* without {}. Y) ->
        forall Y::* without {Carol, fun X::Proc without {Int@Bob, Bob} => Proc without {Int@Bob, Bob}.
          Int@Bob + Int@Carol} without {Bob}.
          Y) -{Alice, fun Y::Proc. Int@Y * Unit@Y}->
        forall X::Proc. forall Y::Proc => * without {X}. Y Alice]
    else
      select Bob Carol R
      (Fun Wanted::*. ()@Alice)
        [((forall Y::* without {}. Y) ->
        forall Y::* without {Carol, fun X::* => Proc without {Int@Bob, Bob}.
          Int@Bob + Int@Carol} without {Bob}.
          Y) -{Alice, fun Y::Proc. Int@Y * Unit@Y}->
        forall X::Proc. forall Y::Proc => * without {X}. Y Alice]
  expect:
    term: ()@Alice
    messages:
    - Bob -> Carol L
- id: distilled/evaluate-b39e0284
  about: It has 110 traits that no earlier case has, such as term `pair` of app, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2e6b97e5
  about: It has 141 traits that no earlier case has, such as type `forall` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2b23b839
  about: It has 96 traits that no earlier case has, such as term `app` of fst, int.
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
- id: distilled/evaluate-90e9445c
  about: It has 96 traits that no earlier case has, such as 3 of type `app` nested.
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
        fun x: Unit@X.
          Fun Y::Proc. Fun X::Proc => * without {Alice, Carol, X, Y, all} => Proc => Proc. (0@Y, x) in
      let y =
        x (select Carol Dave Right ()@X) [X] [fun X::Proc. fun X::* without {all}. fun X::Proc. X] in
      x ()@X [X])
      [Alice]
      [fun X::Proc. fun X::* without {all}. fun X::Proc. X])
  expect:
    term: ()@Alice
    messages:
    - Carol -> Dave Right
- id: distilled/evaluate-f106bf4a
  about: It has 102 traits that no earlier case has, such as "H" as the name of `lambda`.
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
- id: distilled/evaluate-cb5bbcbe
  about: It has 113 traits that no earlier case has, such as term `fun` of var, unit.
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
- id: distilled/evaluate-bbaa635d
  about: It has 97 traits that no earlier case has, such as EqAbs with EqAll.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-935606cd
  about: It has 66 traits that no earlier case has, such as type `lambda` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Home, Other;
    (Fun Wanted::(* => Proc) => * => *. if true@Home then ()@Home else ()@Home)
      [fun X::* => Proc.
        fun F::*.
          F -> forall G::(* without {X F, F} => Proc) => *. forall Y::((Proc => *) => *) => *. F]
  expect:
    term: ()@Home
    messages: []
- id: distilled/evaluate-db582508
  about: It has 112 traits that no earlier case has, such as NCaseR under NInl.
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
- id: distilled/evaluate-bf53684a
  about: It has 119 traits that no earlier case has, such as term `pair` of bot, case.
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
- id: distilled/evaluate-27b5f5e7
  about: It has 59 traits that no earlier case has, such as Kabs with LEta.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (if true@Alice then Fun Wanted::*. ()@Alice else Fun Wanted::*. ()@Alice)
      [forall X::(Proc => * => Proc) without {Bob, Alice}.
        Int@Alice -{X, fun Y::*. X Alice Y}-> Int@Alice]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-a7cfdc11
  about: It has 126 traits that no earlier case has, such as SKArr with TabsT1.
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
- id: distilled/evaluate-52cf73f8
  about: It has 70 traits that no earlier case has, such as "AB" as the name of ``.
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
- id: distilled/evaluate-8b9465ec
  about: It has 114 traits that no earlier case has, such as "λ" as the name of ``.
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
- id: distilled/evaluate-6567c54c
  about: It has 74 traits that no earlier case has, such as term `fun` of unit, inl.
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
- id: distilled/evaluate-7e2a60c7
  about: It has 111 traits that no earlier case has, such as NCaseR under NFst.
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
- id: distilled/evaluate-47850c77
  about: It has 62 traits that no earlier case has, such as term `pair` of sub, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    snd (com[fun X::Proc. forall Y::*. (forall Y::*. Y -> Int@X) -> Int@X] Bob Alice,
      com[fun X::Proc. forall Y::*. (forall Y::*. Y -{all}-> Int@X) -> Int@X] Bob Alice)
      (Fun Y::*. fun y: forall X::*. X -{all}-> Int@Bob. 1@Bob)
  expect:
    term: 'Fun Y::*. fun y: forall X::*. X -{all}-> Int@Alice. 1@Alice'
    messages:
    - Bob -> Alice
- id: distilled/evaluate-c9ef8716
  about: It has 117 traits that no earlier case has, such as NSend under NInl.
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
- id: distilled/evaluate-bc09e440
  about: It has 76 traits that no earlier case has, such as NBotPair under NCase.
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
- id: distilled/evaluate-284bc189
  about: It has 97 traits that no earlier case has, such as Ksum with EqAbs.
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
- id: distilled/evaluate-7e160674
  about: It has 54 traits that no earlier case has, such as "0x" as the name of ``.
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
- id: distilled/evaluate-04d6bb27
  about: It has 68 traits that no earlier case has, such as "A10" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-d40f478e
  about: It has 62 traits that no earlier case has, such as type `sum` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    snd (Fun Wanted::*. ()@Alice, Fun Wanted::*. ()@Alice)
      [forall X::* => (Proc => Proc) => Proc.
        Unit@(X Int@Alice (fun Y::Proc. Y)) +
        (Int@Bob -{X, fun F::(* => Proc) without {X Unit@Bob, X, fun F::Proc. F}.
          Bob, X Unit@Bob (fun F::Proc. Alice)}->
        Unit@Bob)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-d9ad9ae3
  about: It has 77 traits that no earlier case has, such as "Int" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-34eb2ba1
  about: It has 108 traits that no earlier case has, such as term `fun` of ami, snd.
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
- id: distilled/evaluate-1a0f0778
  about: It has 84 traits that no earlier case has, such as NCaseR under NTApp1.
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
- id: distilled/evaluate-a323af82
  about: It has 78 traits that no earlier case has, such as NBotPair under NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e14cd62c
  about: It has 58 traits that no earlier case has, such as type `app` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Carol;
    ((Fun Wanted::*. ()@Alice)
        [forall X::* => * => Proc.
          Int@(X Int@Carol (forall F::(* => *) => *. Int@Carol -{X}-> Int@Alice))],
      (Fun Wanted::*. ()@Alice)
        [forall X::* => * => Proc.
          Int@(X Int@Carol (forall F::(* => * => Proc) => *. Int@Carol -{X}-> Int@Alice))])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-caaabe08
  about: It has 93 traits that no earlier case has, such as term `app` of fst, app.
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
- id: distilled/evaluate-fdcebeb7
  about: It has 68 traits that no earlier case has, such as SKArr with TabsT3.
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
      (Fun Wanted::(* without {Alice} => *) without {Int@Alice * Unit@Carol, fun X::Proc.
        Unit@Bob + Int@Carol, Alice}.
        ()@Alice)
        [fun X::*. X]
    else
      select Carol Alice R
      (Fun Wanted::(* without {Alice} => *) without {Int@Alice * Unit@Carol, fun X::Proc.
        Unit@Carol + Int@Bob, Alice}.
        ()@Alice)
        [fun X::*. X]
  expect:
    term: ()@Alice
    messages:
    - Carol -> Alice L
- id: distilled/evaluate-c50cd3e1
  about: It has 67 traits that no earlier case has, such as term `fst` of case.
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
      fst (case inr[Int@_1] (if true@x' then (3@_1, 4@_1) else (3@_1, 4@_1)) of
        inl z => select _1 x' A10 (z, inr[Int@x'] 5@_1)
      | inr `10` => select _1 x' A1 (6@_1, inr[Int@x'] (fst `10`)))
  expect:
    term: 2@_1
    messages:
    - _1 -> x'
    - x' -> _1 A2
- id: distilled/evaluate-9942b918
  about: It has 50 traits that no earlier case has, such as term `inl` of bot, send.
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
- id: distilled/evaluate-69ab1122
  about: It has 72 traits that no earlier case has, such as term `fun` of var, snd.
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
- id: distilled/evaluate-825ea2b5
  about: It has 60 traits that no earlier case has, such as term `fun` of bot, recv.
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
          fun v: Int@X -> Int@X -> Int@V. (v 1@X, fun w: Int@V with {}. com[fun Y::Proc. Int@Y] V X) in
    fst (w [Bob] [Bob]
      (if true@Alice then snd (w [Bob] [Bob] (fun x: Int@Bob with {}. fun u: Int@Bob with {}. u))
      else snd (w [Bob] [Bob] (fun x: Int@Bob with {}. fun u: Int@Bob with {}. u))))
  expect:
    term: com[fun Y::Proc. Int@Y] Bob Bob
    messages: []
- id: distilled/evaluate-fb5c7303
  about: It has 68 traits that no earlier case has, such as term `app` of sub, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-57d64fc7
  about: It has 54 traits that no earlier case has, such as type `forall` of proc, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, Other;
    if true@Carol then
      (Fun Wanted::*. ()@Carol)
        [forall Y::Proc.
          (fun F::(Proc => Proc) without {Unit@Y -> Unit@Y}. Unit@Carol) (fun X::Proc. X)]
    else
      (Fun Wanted::*. ()@Carol)
        [forall Y::Proc. (fun F::(Proc => Proc) without {Unit@Y -> Int@Y}. Unit@Carol) (fun X::Proc. X)]
  expect:
    term: ()@Carol
    messages: []
- id: distilled/evaluate-5baf5379
  about: It has 79 traits that no earlier case has, such as term `pair` of pair, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-27532c70
  about: It has 65 traits that no earlier case has, such as SKArr with Tcom.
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
      let w = u [fun G::*. fun H::*. Int@Carol] (9@Carol, 2@Carol) in
      com[fun V::Proc. Unit@V] Alice Alice ()@Alice
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-fdf1b295
  about: It has 78 traits that no earlier case has, such as term `app` of app, fst.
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
- id: distilled/evaluate-6259f6b5
  about: It has 92 traits that no earlier case has, such as term `fun` of sum, inr.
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
- id: distilled/evaluate-95647da9
  about: It has 57 traits that no earlier case has, such as term `app` of snd, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-9cb7de6e
  about: It has 56 traits that no earlier case has, such as "Ken" as the name of ``.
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
- id: distilled/evaluate-0082b6eb
  about: It has 78 traits that no earlier case has, such as term `fst` of offer.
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
- id: distilled/evaluate-fc3b5430
  about: It has 76 traits that no earlier case has, such as 4 of type `app` nested.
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
        [forall Y::(* => Proc => *) => *.
          forall X::* => * => *.
            X (X Int@Carol (Int@Alice -{X}-> Int@Bob) * (Int@Carol -{X, Carol}-> Int@Bob)) (Y (fun F::*.
              fun G::Proc. X F F))]
    else
      select Alice Carol R
      (Fun Wanted::*. ()@Alice)
        [forall Y::(* => Proc => *) => *.
          forall X::* => * => *.
            X (X Int@Carol (Int@Alice -{X}-> Int@Bob) *
            (Int@Carol -{X, Carol}-> Int@Carol)) (Y (fun F::*. fun G::Proc. X F F))]
  expect:
    term: ()@Alice
    messages:
    - Alice -> Carol L
- id: distilled/evaluate-8e9a03b7
  about: It has 71 traits that no earlier case has, such as term `inl` of unit, snd.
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
        (fun v: Int@Y with {}. ()@Y, (inr[Int@Y] (snd (2@Bob, 2@Bob)), 3@Bob)))
        [Alice]))
  expect:
    term: 3@Bob
    messages: []
- id: distilled/evaluate-cb8bf703
  about: It has 46 traits that no earlier case has, such as term `fun` of int, def.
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
- id: distilled/evaluate-75137bf7
  about: It has 57 traits that no earlier case has, such as 4 of term `case` nested.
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
- id: distilled/evaluate-cb4ae70e
  about: It has 65 traits that no earlier case has, such as term `inr` of int, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-49ae136f
  about: It has 56 traits that no earlier case has, such as "q" as the name of ``.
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
- id: distilled/evaluate-168f858e
  about: It has 77 traits that no earlier case has, such as term `app` of app, pair.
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
- id: distilled/evaluate-3ed2e029
  about: It has 54 traits that no earlier case has, such as type `sum` of unit, sum.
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
        [(forall X::Proc. forall Y::Proc without {X, all}. Int@Carol) * Unit@Alice +
        Unit@Bob + Int@Bob + Unit@Carol]
    else
      select Alice Carol R
      (Fun Wanted::*. ()@Alice)
        [(forall X::Proc. forall Y::Proc without {X}. Int@Carol) * Unit@Alice +
        Unit@Bob + Int@Bob + Unit@Carol]
  expect:
    term: ()@Alice
    messages:
    - Alice -> Carol L
- id: distilled/evaluate-b7b28f80
  about: It has 45 traits that no earlier case has, such as term `pair` of offer, app.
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
- id: distilled/evaluate-234777d5
  about: It has 50 traits that no earlier case has, such as type `sum` of int, app.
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
- id: distilled/evaluate-1a283edb
  about: It has 53 traits that no earlier case has, such as type `lambda` of unit.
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
- id: distilled/evaluate-a767cd11
  about: It has 37 traits that no earlier case has, such as kind `without` of proc, process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Carol;
    if true@Carol then
      (Fun Wanted::Proc without {Bob, fun X::* => Proc. Int@Bob} => Proc. ()@Bob) [fun X::Proc. X]
    else (Fun Wanted::Proc without {Bob, fun X::* => Proc. Int@Carol} => Proc. ()@Bob) [fun X::Proc. X]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-189de85a
  about: It has 40 traits that no earlier case has, such as term `app` of case, inr.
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
- id: distilled/evaluate-fc5cf724
  about: It has 48 traits that no earlier case has, such as term `app` of sub, inl.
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
- id: distilled/evaluate-c9ec332a
  about: It has 42 traits that no earlier case has, such as term `inl` of arrow, int.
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
- id: distilled/evaluate-fe109790
  about: It has 46 traits that no earlier case has, such as type `sum` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-1fc4a0ba
  about: It has 60 traits that no earlier case has, such as "A1" as the name of ``.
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
- id: distilled/evaluate-e7b9f9d7
  about: It has 48 traits that no earlier case has, such as term `pair` of bot, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-22a30235
  about: It has 63 traits that no earlier case has, such as NSub under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-5c8e274e
  about: It has 37 traits that no earlier case has, such as term `ami` of app, var, ami.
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
- id: distilled/evaluate-b99ae7ac
  about: It has 60 traits that no earlier case has, such as "_" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-fd2e719d
  about: It has 45 traits that no earlier case has, such as TabsT1 with Tfun.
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
- id: distilled/evaluate-dd0cc8de
  about: It has 54 traits that no earlier case has, such as "z" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes z, x, `1`;
    if true@x then
      select x z `in`
      select z `1` offer
      select x `1` offer
      select x z `in`
      inl[(fun A2::Proc. Unit@A2) z] ((Fun Λίνα::*. fun w: `Λίνα` with {}. w) [Int@z] 1@z)
    else
      if false@x then
        select x z `in`
        select z `1` offer
        select x `1` ami
        select x z ami
        inr[Int@z] (select z x `in` fst (()@z, inl[Unit@`1`] 2@z))
      else select x z `all` select z `1` `in` inr[Int@z] (let w = 3@x in ()@z)
  expect:
    term: inl[(fun A2::Proc. Unit@A2) z] 1@z
    messages:
    - x -> z in
    - z -> 1 offer
    - x -> 1 offer
    - x -> z in
- id: distilled/evaluate-dc50a148
  about: It has 53 traits that no earlier case has, such as type `sum` of ami, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-15af4196
  about: It has 63 traits that no earlier case has, such as "a" as the label of ``.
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
- id: distilled/evaluate-6be2099d
  about: It has 26 traits that no earlier case has, such as NBotPair under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-28b1a14c
  about: It has 58 traits that no earlier case has, such as Kall with MergeCase.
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
- id: distilled/evaluate-d67688e6
  about: It has 53 traits that no earlier case has, such as 3 of term `inl` nested.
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
- id: distilled/evaluate-9bac0c4f
  about: It has 41 traits that no earlier case has, such as term `inr` of sum, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-31d8bf46
  about: It has 33 traits that no earlier case has, such as term `pair` of fun, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e120ce37
  about: It has 52 traits that no earlier case has, such as NSend under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-0c13bd5d
  about: It has 62 traits that no earlier case has, such as Kset with MergeInr.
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
- id: distilled/evaluate-05f1d629
  about: It has 37 traits that no earlier case has, such as term `app` of select, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-b97162e2
  about: It has 52 traits that no earlier case has, such as term `inl` of int, snd.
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
- id: distilled/evaluate-866462ca
  about: It has 60 traits that no earlier case has, such as TabsT3 with PInlBody.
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
- id: distilled/evaluate-24402d17
  about: It has 34 traits that no earlier case has, such as term `choose` of var, inr.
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
- id: distilled/evaluate-f749a696
  about: It has 43 traits that no earlier case has, such as term `fun` of var, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-df669937
  about: It has 33 traits that no earlier case has, such as term `app` of snd, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-de94af84
  about: It has 33 traits that no earlier case has, such as kind `without` of proc, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Other;
    ((Fun Wanted::(Proc => Proc without {fun Y::* => *. Int@Alice}) => Proc. ()@Alice)
        [fun Y::Proc => Proc. Alice],
      (Fun Wanted::(Proc => Proc without {fun Y::Proc => *. Int@Alice}) => Proc. ()@Alice)
        [fun Y::Proc => Proc. Alice])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-c0f16e14
  about: It has 32 traits that no earlier case has, such as Tfun with MergeAmI.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, `λ`;
    def `all`: forall A'::Proc. forall a::Proc. Int@a = Fun __proto__::Proc. Fun A'::Proc. 1@A';
    let Zoë = (if true@`λ` then Fun None::Proc. `all` else Fun None::Proc. `all`) [`λ`] [`λ`] [Bob] in
    fun _1: Int@Bob with {}. ()@`λ`
  expect:
    term: 'fun _1: Int@Bob. ()@`λ`'
    messages: []
- id: distilled/evaluate-233ee0d3
  about: It has 41 traits that no earlier case has, such as "z" as the label of ``.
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
- id: distilled/evaluate-0c80969c
  about: It has 54 traits that no earlier case has, such as term `inr` of sum, int.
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
- id: distilled/evaluate-75d5ce6b
  about: It has 25 traits that no earlier case has, such as type `sum` of product, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, AB, a;
    ((Fun Wanted::*. ()@A) [(fun X::*. X) Int@AB * (Unit@a + Int@A) + Unit@A],
      (Fun Wanted::*. ()@A) [(fun X::*. X) Int@A * (Unit@a + Int@A) + Unit@A])
  expect:
    term: (()@A, ()@A)
    messages: []
- id: distilled/evaluate-935fe659
  about: It has 38 traits that no earlier case has, such as "v" as the label of ``.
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
- id: distilled/evaluate-33dee7d5
  about: It has 37 traits that no earlier case has, such as 2 of type `unit` nested.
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
      (Fun Wanted::*. ()@Alice)
        [Unit@((fun X::*. Carol) Unit@Alice) + (forall Y::* without {Bob, all}. Y -> Y)]
    else
      select Carol Alice R
      (Fun Wanted::*. ()@Alice)
        [Unit@((fun X::*. Carol) Unit@Alice) + (forall Y::* without {Bob, all}. Y -{all}-> Y)]
  expect:
    term: ()@Alice
    messages:
    - Carol -> Alice L
- id: distilled/evaluate-91847856
  about: It has 27 traits that no earlier case has, such as term `fun` of unit, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-7ae551be
  about: It has 45 traits that no earlier case has, such as term `app` of var, inr.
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
- id: distilled/evaluate-fe804abd
  about: It has 29 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun Wanted::*. snd (()@Alice, ()@Alice))
      [forall Y::* => * => *.
        Y ((Int@Carol -{Y}-> Int@Carol) * (Int@Alice -{Y}-> Int@Alice)) (Y (Int@Alice -{Y}->
        Int@Carol) (Int@Alice -{Y}-> Int@Bob))]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-934a4e20
  about: It has 51 traits that no earlier case has, such as term `pair` of fun, unit.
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
- id: distilled/evaluate-1eb75d6e
  about: It has 34 traits that no earlier case has, such as type `app` of var, forall.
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
- id: distilled/evaluate-22d63436
  about: It has 63 traits that no earlier case has, such as EqApp with MergeInr.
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
- id: distilled/evaluate-16e8bb3d
  about: It has 37 traits that no earlier case has, such as type `sum` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun Wanted::*. snd (()@Alice, ()@Alice))
      [forall Y::(* => *) without {fun Y::Proc. forall X::Proc. Int@Y, Unit@Bob -{fun Y::*. Y, Bob}->
      Unit@Carol}.
        forall F::(* => *) without {Alice, Y Unit@Bob} without {Y Int@Carol} => * without {fun X::Proc => Proc.
          Y Unit@Bob, Alice}.
          F (fun G::*. (G + G) + Y G)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-0bb8f0b9
  about: It has 55 traits that no earlier case has, such as term `inl` of sum, select.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-c4255e8d
  about: It has 43 traits that no earlier case has, such as term `snd` as the body of term `select` as the left of term `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-f479ed72
  about: It has 55 traits that no earlier case has, such as term `app` of app, unit.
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
- id: distilled/evaluate-3036486e
  about: It has 55 traits that no earlier case has, such as 5 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::(Proc => Proc => * => * => Proc) => Proc. ()@Alice)
        [fun X::Proc => Proc => * => * => Proc.
          X Alice Alice ((Int@Bob + Unit@Bob) + Unit@(X Alice Alice Int@Alice Unit@Bob)) ((fun X::*.
            X) Int@Bob *
          (forall F::Proc => (Proc => Proc) without {X}. Int@Bob))],
      (Fun Wanted::(Proc => Proc => * => * => Proc) => Proc. ()@Alice)
        [fun X::Proc => Proc => * => * => Proc.
          X Alice Alice ((Int@Bob + Unit@Bob) + Unit@(X Alice Alice Int@Alice Unit@Bob)) ((fun X::*.
            X) Int@Bob *
          (forall F::Proc => (Proc => Proc) without {X, all}. Int@Bob))])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-c0301913
  about: It has 20 traits that no earlier case has, such as term `case` of inl, def, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall W::Proc. Int@W = Fun W::Proc without {}. 2@W;
    (f, ((if true@Alice then f else f) [Alice], f))
  expect:
    term: (Fun W::Proc without {}. 2@W, (2@Alice, Fun W::Proc without {}. 2@W))
    messages: []
- id: distilled/evaluate-875418b8
  about: It has 57 traits that no earlier case has, such as term `app` of fst, snd.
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
- id: distilled/evaluate-98defc59
  about: It has 45 traits that no earlier case has, such as term `case` of inr, fst, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-b6eab6e7
  about: It has 21 traits that no earlier case has, such as term `fun` of com.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Z::Proc. Unit@Z = Fun Bob::Proc. ()@Bob;
    let y = snd (f, f) [Bob] in com[fun W::Proc. Int@W] Alice Bob
  expect:
    term: com[fun W::Proc. Int@W] Alice Bob
    messages: []
- id: distilled/evaluate-8d978b60
  about: It has 25 traits that no earlier case has, such as type `product` of sum, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then (Fun Wanted::*. ()@Alice) [(Unit@Alice + Int@Alice) * (forall X::Proc. Unit@Bob)]
    else (Fun Wanted::*. ()@Alice) [(Unit@Bob + Int@Alice) * (forall X::Proc. Unit@Bob)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-5d3f1532
  about: It has 30 traits that no earlier case has, such as term `app` of var, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let w = Fun W::Proc. fun u: Unit@Bob -{Alice}-> Unit@W. fun x: Int@W. (0@W, x) in
    let y = w [Bob] in
    let x = w [Alice] in
    let z = w [Alice] in
    (z,
      (fst (y (fun u: Unit@Bob with {Alice}. u) 2@Bob),
        fst (x (com[fun W::Proc. Unit@W] Bob Alice) 4@Alice)))
  expect:
    term: '(fun u: Unit@Bob -{Alice}-> Unit@Alice. fun x: Int@Alice. (0@Alice, x), (0@Bob, 0@Alice))'
    messages: []
- id: distilled/evaluate-4b7e8b83
  about: It has 40 traits that no earlier case has, such as term `fun` of unit, snd.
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
- id: distilled/evaluate-52cb3f2a
  about: It has 54 traits that no earlier case has, such as NBotPair under NTApp1.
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
- id: distilled/evaluate-d203f631
  about: It has 19 traits that no earlier case has, such as term `ami` of app, snd, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x = Fun X::Proc. Fun T::Proc => *. snd (fun x: T X * T X. 5@Carol, fun x: T X * T X. 5@Carol) in
    x
  expect:
    term: 'Fun X::Proc. Fun T::Proc => *. snd (fun x: T X * T X. 5@Carol, fun x: T X * T X. 5@Carol)'
    messages: []
- id: distilled/evaluate-2ba7849a
  about: It has 43 traits that no earlier case has, such as NProj1 under NFst under NInl.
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
- id: distilled/evaluate-d37b98b3
  about: It has 42 traits that no earlier case has, such as EqBase with MergeTApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-d08c4ead
  about: It has 24 traits that no earlier case has, such as PCaseBot with PSndBody.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-fbfc8fdc
  about: It has 31 traits that no earlier case has, such as term `case` of inr, inr, inl.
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
- id: distilled/evaluate-33d1cb28
  about: It has 23 traits that no earlier case has, such as type `arrow` of var, var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    fun w: forall F::* without {Bob}. F -{F}-> Int@Bob + Unit@Bob.
      (Fun H::* without {Alice}. fun z: H with {}. z,
        Fun H::* without {Bob}. fun u: H with {Alice}. snd (u, u))
  expect:
    term: 'fun w: forall F::* without {Bob}. F -{F}-> Int@Bob + Unit@Bob. (Fun H::* without {Alice}. fun z: H. z, Fun H::* without {Bob}. fun u: H with {Alice}. snd (u, u))'
    messages: []
- id: distilled/evaluate-1e5b007b
  about: It has 34 traits that no earlier case has, such as type `product` of product, arrow.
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
- id: distilled/evaluate-2214af78
  about: It has 25 traits that no earlier case has, such as term `fun` of ami, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-83761a3e
  about: It has 32 traits that no earlier case has, such as term `pair` of fun, app.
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
- id: distilled/evaluate-764e6157
  about: It has 17 traits that no earlier case has, such as term `unit` as the body of term `fun` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (fun w: Int@Carol + Unit@Alice. ()@Carol, fun w: Int@Alice + Unit@Carol. ()@Alice)
  expect:
    term: '(fun w: Int@Carol + Unit@Alice. ()@Carol, fun w: Int@Alice + Unit@Carol. ()@Alice)'
    messages: []
- id: distilled/evaluate-c9a749c7
  about: It has 24 traits that no earlier case has, such as "X" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-c9ef7a80
  about: It has 37 traits that no earlier case has, such as term `fun` of sum, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes x', x, z;
    def z: forall x'::Proc. Int@x' * Int@x' -> Int@x' + Int@x' -> Int@x' =
      Fun x'::Proc. fun `007`: Int@x' * Int@x'. fun `2`: Int@x' + Int@x'. snd `007`;
    case select z x `10` inr[Unit@x'] (z [x'] (1@x', 2@x') (inr[Int@x'] 3@x')) of
      inl `007` => select x' z Λίνα select z x `10` let `007` = `007` in 4@x
    | inr `007` => select x' z 甲 select z x 甲 (select x x' `007` fun `007`: Int@z with {}. 5@x) 6@z
  expect:
    term: 5@x
    messages:
    - z -> x 10
    - x' -> z 甲
    - z -> x 甲
    - x -> x' 007
- id: distilled/evaluate-4c394bf7
  about: It has 34 traits that no earlier case has, such as MergeInr with PCaseBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-bb0064a0
  about: It has 30 traits that no earlier case has, such as type `arrow` of int, var.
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
- id: distilled/evaluate-7ace3f19
  about: It has 45 traits that no earlier case has, such as type `arrow` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun X::*.
        fun x: X.
          Fun X::*.
            fun y: X + X. case y of inl z => let y = (y, x) in x | inr z => let y = (y, x) in x in
    let y = x [Int@Bob] 1@Bob [Int@Bob] in
    let z =
      x [(Int@Carol -> Int@Bob) * (Int@Carol -> Int@Bob)]
        (fun x: Int@Carol with {}. 2@Bob, fun x: Int@Carol with {}. 3@Bob) in
    let x = x [Int@Bob + Int@Alice] in
    (snd (z [Unit@Bob] false@Bob) 7@Carol,
      (y (inr[Int@Bob] 6@Bob),
        x (inl[Int@Alice] 4@Bob) [Int@Bob + Int@Carol]
          (inl[Int@Bob + Int@Carol] (inr[Int@Bob] 5@Carol))))
  expect:
    term: (3@Bob, (1@Bob, inl[Int@Alice] 4@Bob))
    messages: []
- id: distilled/evaluate-6e84c87f
  about: It has 33 traits that no earlier case has, such as term `pair` of fst, unit.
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
- id: distilled/evaluate-23d64b03
  about: It has 31 traits that no earlier case has, such as kind `without` of star, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Other;
    if true@Bob then
      (Fun Wanted::*. ()@Bob)
        [(forall X::* without {fun X::Proc. (fun Y::Proc => *. Int@Bob) (fun Y::Proc. Int@X)}.
          X) -{Bob}->
        forall Y::*. Y]
    else
      (Fun Wanted::*. ()@Bob)
        [(forall X::* without {fun X::Proc. (fun Y::Proc => *. Int@X) (fun Y::Proc. Int@X)}. X) -{Bob}->
        forall Y::*. Y]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-833fc1c4
  about: It has 25 traits that no earlier case has, such as term `type-app` of case, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-dc083511
  about: It has 38 traits that no earlier case has, such as term `inl` of app, int.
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
- id: distilled/evaluate-66421af3
  about: It has 44 traits that no earlier case has, such as EqAbs with Tfun.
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
- id: distilled/evaluate-33702204
  about: It has 25 traits that no earlier case has, such as type `product` of var, unit.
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
- id: distilled/evaluate-c8678e86
  about: It has 46 traits that no earlier case has, such as EqAbs with PFstBot.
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
- id: distilled/evaluate-a3349c68
  about: It has 31 traits that no earlier case has, such as Tfun with PCaseBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-160ca3ed
  about: It has 31 traits that no earlier case has, such as term `inr` of int, inr.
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
- id: distilled/evaluate-0b943f80
  about: It has 28 traits that no earlier case has, such as "Dave" as the right_name of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-040c329e
  about: It has 21 traits that no earlier case has, such as MergeAmI with PCaseBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-acb053c6
  about: It has 41 traits that no earlier case has, such as type `arrow` of unit, arrow.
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
        [(forall X::(Proc => Proc) => Proc. Unit@(X (fun Y::Proc. Alice)) -> Int@Alice -> Int@Alice) +
        (Int@Carol + Int@Bob -{Int@Carol + Int@Alice}-> (fun Y::Proc. Int@Y) Alice)]
    else
      select Bob Alice R
      (Fun Wanted::*. ()@Alice)
        [(forall X::(Proc => Proc) => Proc. Unit@(X (fun Y::Proc. Alice)) -> Int@Alice -> Int@Alice) +
        (Int@Carol + Int@Bob -{Int@Carol + Int@Alice, Int@Alice -> Int@Alice}->
        (fun Y::Proc. Int@Y) Alice)]
  expect:
    term: ()@Alice
    messages:
    - Bob -> Alice L
- id: distilled/evaluate-c6b4ecfd
  about: It has 32 traits that no earlier case has, such as "Zoë" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes x, Bob;
    def _1: forall X'::Proc. Int@X' -> Int@X' =
      Fun X'::Proc. fun a: Int@X' with {}. _1 [X'] (select X' X' Λίνα 1@X');
    (let a: Unit@x + Int@x = inl[Int@x] (select Bob x `λ` ()@x) in
    fun a': Int@x + Unit@Bob.
      let a = Fun X'::Proc. select X' x Zoë select X' x `λ` (a', a) in let a' = a [x] in snd (a [x]))
      (fst ((Fun X'::Proc. (inr[Int@X'] ()@Bob, 3@Bob)) [x]))
  expect:
    term: inl[Int@x] ()@x
    messages:
    - Bob -> x λ
- id: distilled/evaluate-f432a393
  about: It has 31 traits that no earlier case has, such as term `fun` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun Z::Proc.
      forall T::(Proc => *) => *.
        T (fun W::Proc. Int@Z) * T (fun U::Proc. Int@Z) -{Z, T}->
        T (fun X::Proc. Int@Z) * T (fun W::Proc. Int@Z)] Bob Alice
      (Fun F::(Proc => *) => *.
        fun u: F (fun Z::Proc. Int@Bob) * F (fun W::Proc. Int@Bob).
          if true@Bob then let v = snd u in (fst u, v) else let v = snd u in (fst u, v))
  expect:
    term: 'Fun F::(Proc => *) => *. fun u: F (fun Z::Proc. Int@Alice) * F (fun W::Proc. Int@Alice) with {Alice, F}. if true@Alice then let v: F (fun W::Proc. Int@Alice) = snd u in (fst u, v) else let v: F (fun W::Proc. Int@Alice) = snd u in (fst u, v)'
    messages:
    - Bob -> Alice
- id: distilled/evaluate-6ff08569
  about: It has 24 traits that no earlier case has, such as "Zoë'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes X, Bob;
    let __proto__ = fun __proto__: forall 甲::Proc. Int@X. __proto__ [X] in
    snd (fun w: Int@X * Int@Bob. (fst w, __proto__ (Fun Zoë::Proc. 1@X)),
      fun w: Int@X * Int@Bob. (fst w, __proto__ (Fun Zoë::Proc. __proto__ (Fun Zoë::Proc. 1@X))))
  expect:
    term: 'fun w: Int@X * Int@Bob with {all}. (fst w, let __proto__: forall 甲::Proc. Int@X = Fun Zoë::Proc. let __proto__: forall 甲::Proc. Int@X = Fun Zoë''::Proc. 1@X in __proto__ [X] in __proto__ [X])'
    messages: []
- id: distilled/evaluate-74138ab4
  about: It has 28 traits that no earlier case has, such as term `ami` of var, bot, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    ((Fun Wanted::Proc without {fun X::Proc => *. fun Y::*. Y -{Y}-> Y, Alice}. ()@Alice)
        [(fun X::Proc without {Carol, fun X::*. X}. X) Bob],
      (Fun Wanted::Proc without {fun X::Proc => *. fun Y::*. Y -{Y}-> Y, Alice}. ()@Alice)
        [(fun X::Proc without {Carol, fun Y::*. fun X::*. X}. X) Bob])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-6d57eaeb
  about: It has 35 traits that no earlier case has, such as term `pair` of unit, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    com[fun X::Proc. Unit@X * (Int@X * Unit@X -> Int@X + Int@X)] Alice Alice
      (()@Alice,
        fun x: Int@Alice * Unit@Alice with {}.
          snd (let z =
            snd ((let z: forall Y::Proc without {Alice}. Int@Y = Fun Y::Proc without {Alice}. 1@Y in
            fun x: Unit@Alice -> Int@Alice + Unit@Alice. (z, x ()@Alice))
              (fun x: Unit@Alice with {}. inl[Unit@Alice] 2@Alice)) in
          ((fst x, fst x), inl[Int@Alice] 3@Alice)))
  expect:
    term: '(()@Alice, fun x: Int@Alice * Unit@Alice. snd (let z: Int@Alice + Unit@Alice = snd ((let z: forall Y::Proc without {Alice}. Int@Y = Fun Y::Proc without {Alice}. 1@Y in fun x: Unit@Alice -> Int@Alice + Unit@Alice. (z, x ()@Alice)) (fun x: Unit@Alice. inl[Unit@Alice] 2@Alice)) in ((fst x, fst x), inl[Int@Alice] 3@Alice)))'
    messages: []
- id: distilled/evaluate-4a49c03d
  about: It has 45 traits that no earlier case has, such as "m" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e28c39ed
  about: It has 22 traits that no earlier case has, such as type `lambda` of without, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then
      (Fun Wanted::*. ()@Alice) [(fun Y::Proc without {Bob, Unit@Bob}. Unit@Bob * Int@Y) Alice]
    else (Fun Wanted::*. ()@Alice) [(fun Y::Proc without {Bob, Unit@Bob}. Unit@Bob * Int@Bob) Alice]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-adcc3bbb
  about: It has 40 traits that no earlier case has, such as NSub under NFst under NTApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-26d24db2
  about: It has 37 traits that no earlier case has, such as term `fun` of var, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-b95c7669
  about: It has 25 traits that no earlier case has, such as "X'" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-f3c73187
  about: It has 25 traits that no earlier case has, such as 4 of type `forall` nested.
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
        [forall Y::Proc.
          forall X::(* => Proc) => Proc. forall X::(* => Proc) => Proc. forall G::Proc => *. G Y]
    else
      (Fun Wanted::*. ()@Home) [forall Y::Proc. forall X::(* => Proc) => Proc. forall G::Proc => *. G Y]
  expect:
    term: ()@Home
    messages: []
- id: distilled/evaluate-91a975c2
  about: It has 16 traits that no earlier case has, such as "S" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then (1@Bob, Fun S::*. fun v: S with {}. 2@Bob)
    else (1@Bob, Fun v::*. fun S: v with {}. 2@Bob)
  expect:
    term: '(1@Bob, Fun S::*. fun v: S. 2@Bob)'
    messages: []
- id: distilled/evaluate-5842908f
  about: It has 37 traits that no earlier case has, such as SKArr with MergeApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-201a62b5
  about: It has 22 traits that no earlier case has, such as term `type-app` of case, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (if true@Alice then Fun Wanted::*. ()@Alice else Fun Wanted::*. ()@Alice)
      [((fun X::*. X) Int@Bob -{Bob, fun X::*. X}-> Int@Alice -{Bob}-> Unit@Bob) +
      (Int@Bob -> Int@Alice) * (Unit@Alice -{Int@Alice}-> Unit@Bob)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-1ea76e13
  about: It has 21 traits that no earlier case has, such as term `inl` of sum, int.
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
- id: distilled/evaluate-75d86cde
  about: It has 34 traits that no earlier case has, such as term `inr` of product, inl.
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
- id: distilled/evaluate-31ed645e
  about: It has 33 traits that no earlier case has, such as term `pair` of snd, choose.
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
- id: distilled/evaluate-ec231b0e
  about: It has 22 traits that no earlier case has, such as partly sides of `pair` differing in a name within the from of `select`.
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
- id: distilled/evaluate-b2817560
  about: It has 45 traits that no earlier case has, such as "Frank" as the name of `process`.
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
- id: distilled/evaluate-f60b8d7e
  about: It has 24 traits that no earlier case has, such as term `app` of recv, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-0b2672de
  about: It has 41 traits that no earlier case has, such as term `inr` of app, type-app.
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
- id: distilled/evaluate-bb9545a9
  about: It has 28 traits that no earlier case has, such as term `case` of inr, case, int.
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
- id: distilled/evaluate-478688bb
  about: It has 37 traits that no earlier case has, such as term `fun` of arrow, fst.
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
- id: distilled/evaluate-b88aaf7f
  about: It has 24 traits that no earlier case has, such as term `case` of var, bot, app.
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
- id: distilled/evaluate-d8622092
  about: It has 23 traits that no earlier case has, such as type `sum` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-5540f590
  about: It has 23 traits that no earlier case has, such as "0x" as the left_name of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-fb3a8bf7
  about: It has 24 traits that no earlier case has, such as term `app` of fst, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2af6a763
  about: It has 35 traits that no earlier case has, such as Kset with MergeCase.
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
- id: distilled/evaluate-3b736abe
  about: It has 15 traits that no earlier case has, such as type `sum` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `2`, z;
    (Fun Wanted::*. snd (Fun Wanted::*. ()@`2`, ()@`2`))
      [forall X::* without {z, Unit@z + Int@`2`}. X + X + X]
  expect:
    term: ()@`2`
    messages: []
- id: distilled/evaluate-8e73348d
  about: It has 26 traits that no earlier case has, such as LBeta with PInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (if true@Carol then select Carol Bob L Fun Wanted::*. ()@Alice
    else select Carol Bob R Fun Wanted::*. ()@Alice)
      [forall X::(* => *) => Proc.
        (Int@Bob -{X}->
        Int@Carol) -{X, fun Y::* without {Carol} => (* => * without {Carol}) without {X}.
          X (Y Int@Alice)}->
        Int@Bob -{X, Bob}-> Int@Bob]
  expect:
    term: ()@Alice
    messages:
    - Carol -> Bob L
- id: distilled/evaluate-1e664803
  about: It has 33 traits that no earlier case has, such as "A'" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-74e89185
  about: It has 23 traits that no earlier case has, such as type `product` of var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun Wanted::*. if true@Bob then ()@Alice else ()@Alice)
      [(fun X::* without {Bob}. X) ((fun Y::*. Y) Unit@Alice) -{forall Y::* without {Unit@Alice ->
      Int@Alice} without {(fun X::Proc. Int@X) Bob, Alice}.
        Y, Bob}->
      forall X::*. X * (forall F::Proc. X)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-090913df
  about: It has 24 traits that no earlier case has, such as term `pair` of unit, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y =
      Fun S::*.
        Fun V::Proc.
          select Bob Bob No let v = (()@Alice, select V Bob Left ()@V) in let z = snd v in snd v in
    let z =
      Fun Y::Proc.
        com[fun Z::Proc. forall H::*. forall V::Proc. Unit@V] Y Carol (select Carol Y Go y) in
    z [Alice] [Int@Alice] [Carol]
  expect:
    term: ()@Carol
    messages:
    - Carol -> Alice Go
    - Alice -> Carol
    - Carol -> Bob Left
- id: distilled/evaluate-75543bc8
  about: It has 38 traits that no earlier case has, such as "z'" as the name of `var`.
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
- id: distilled/evaluate-60310787
  about: It has 31 traits that no earlier case has, such as term `app` of app, snd.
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
- id: distilled/evaluate-ec3fb0d5
  about: It has 19 traits that no earlier case has, such as term `pair` of inl, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-84f12e52
  about: It has 19 traits that no earlier case has, such as term `inr` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-9230b2c0
  about: It has 34 traits that no earlier case has, such as type `arrow` of app, product.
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
- id: distilled/evaluate-632e9320
  about: It has 33 traits that no earlier case has, such as 4 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun Wanted::*. snd (()@Alice, ()@Alice))
      [forall X::(Proc => *) => *.
        forall Y::(Proc => *) => *.
          (forall F::((Proc => *) => *) => *.
            F (fun G::Proc => *.
              Int@Carol -{F, fun H::Proc. Int@Bob -{Y}-> Int@Alice}-> Int@Alice)) -{Y}->
          Y (fun F::Proc.
            X (fun G::Proc.
              Y (fun F::Proc.
                Y (fun T::Proc.
                  Y (fun V::Proc. Y (fun V'::Proc. Y (fun V'11::Proc. Int@Bob -{T}-> Int@Alice)))))))]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-1cd1fb90
  about: It has 21 traits that no earlier case has, such as term `fun` of forall, inr.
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
- id: distilled/evaluate-6fe9a76e
  about: It has 25 traits that no earlier case has, such as term `snd` as the right of term `pair` as the pair of term `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun Y::Proc. ((Int@Dave -> Int@Y) -> Int@Dave * Int@Carol) -> Int@Carol] Alice Bob
      (fun x: (Int@Dave -> Int@Alice) -> Int@Dave * Int@Carol.
        snd (snd (x (select Carol Dave Right fun x: Int@Dave with {Dave}. 7@Alice)),
          snd (x (select Carol Dave Right fun x: Int@Dave with {}. 7@Alice))))
  expect:
    term: 'fun x: (Int@Dave -> Int@Bob) -> Int@Dave * Int@Carol. snd (snd (x (select Carol Dave Right fun x: Int@Dave with {Dave}. 7@Bob)), snd (x (select Carol Dave Right fun x: Int@Dave. 7@Bob)))'
    messages:
    - Alice -> Bob
- id: distilled/evaluate-98676551
  about: It has 26 traits that no earlier case has, such as term `inl` of int, choose.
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
- id: distilled/evaluate-33b27ed9
  about: It has 25 traits that no earlier case has, such as term `inl` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-5329b82a
  about: It has 29 traits that no earlier case has, such as type `arrow` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let w = Fun T::* without {Bob}. fun y: T. fun u: Unit@Bob. y in
    snd (fst (let z =
        if true@Bob then (Fun F::* without {Alice, Bob}. fun y: F. (y, w [Int@Alice] 1@Alice), w)
        else (Fun F::* without {Alice, Bob}. fun y: F. (y, w [Int@Alice] 1@Alice), w) in
      z,
      Fun G::* without {Alice, Bob}. fun z: G. Fun T::*. fun u: T + Int@Alice. fun x: G. (u, x)))
      [Unit@Alice]
      ()@Alice
      ()@Bob
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-e9b3876c
  about: It has 23 traits that no earlier case has, such as term `app` of sub, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-3662cb7a
  about: It has 41 traits that no earlier case has, such as SKArr with Tfun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `all`, `in`, `Int`, offer;
    def x: forall `1`::Proc. forall `all`::Proc => (Proc => *) without {`1`}. `all` `1` `1` -> Int@`1` =
      Fun `1`::Proc without {}.
        Fun `all`::Proc => (Proc => *) without {`1`}. fun `1`: `all` `1` `1`. 2@`1`;
    def `1`: forall `1`::Proc.
        Unit@`1` -> forall `Int`::Proc. Int@`Int` -> forall 1'::Proc. Unit@`1` * Int@`Int` =
      Fun `1`::Proc without {}.
        fun `1`: Unit@`1`. Fun `1`::Proc. fun x: (fun `all`::*. `all`) Int@`1`. Fun `1`::Proc. (`1`, x);
    let 1' = Fun `1`::Proc without {`in`}. fun `1`: Int@`Int`. ()@`1` in
    (snd (`1` [(fun `1`::Proc. `1`) `in`] ()@`in` [`Int`] 5@`Int` [`Int`]),
      (1' [`Int`] 0@`Int`, x [`Int`]))
  expect:
    term: '(5@`Int`, (()@`Int`, Fun all''::Proc => (Proc => *) without {`Int`}. fun `1`: all'' `Int` `Int`. 2@`Int`))'
    messages: []
- id: distilled/evaluate-4ac01199
  about: It has 25 traits that no earlier case has, such as term `inl` of sum, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-346d9ef5
  about: It has 17 traits that no earlier case has, such as type `sum` of forall, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Home, Other;
    if true@Home then (Fun Wanted::*. ()@Home) [forall Y::*. forall F::*. (forall X::*. Y) + F]
    else (Fun Wanted::*. ()@Home) [forall Y::*. forall F::*. (forall X::*. Y) * F]
  expect:
    term: ()@Home
    messages: []
- id: distilled/evaluate-5fa7c327
  about: It has 22 traits that no earlier case has, such as term `fun` of def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall Z::Proc. forall V::Proc. Int@Z = Fun V::Proc. Fun X::Proc. 8@V;
    let x =
      case select Alice Alice Go
        inl[forall S::Proc => *. S Alice -{Alice, S}-> S Alice]
          (snd (Fun V::Proc. Fun X::Proc. 8@V, 2@Bob)) of
        inl u => 5@Alice
      | inr y => 0@Alice in
    f
  expect:
    term: Fun V::Proc. Fun X::Proc. 8@V
    messages: []
- id: distilled/evaluate-51bab930
  about: It has 25 traits that no earlier case has, such as term `ami` of var, bot, case.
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
- id: distilled/evaluate-2a3c894b
  about: It has 22 traits that no earlier case has, such as type `product` of arrow, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    ((Fun Wanted::*. ()@Alice)
        [((fun Y::Proc. Unit@Alice) Alice -> Unit@Bob * Unit@Carol) *
        (forall X::* => *. X (X Int@Carol))],
      (Fun Wanted::*. ()@Alice)
        [((fun Y::Proc. Int@Alice) Alice -> Unit@Bob * Unit@Carol) *
        (forall X::* => *. X (X Int@Carol))])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-b7a1b5fe
  about: It has 25 traits that no earlier case has, such as term `case` of inl, snd, fst.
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
        snd (fst ((Fun X::Proc. (0@X, inr[(fun T::*. T) Unit@Bob] 9@Bob)) [Alice]),
          fst ((Fun X::Proc. (0@X, inr[(fun T::*. T) Unit@Bob] 8@Bob)) [Alice]))
    | inr x => fst ((Fun X::Proc. (0@X, inr[(fun T::*. T) Unit@Bob] 8@Bob)) [Alice])
  expect:
    term: 0@Alice
    messages: []
- id: distilled/evaluate-00be7913
  about: It has 28 traits that no earlier case has, such as type `lambda` of arrow, unit.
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
        [forall X::Proc => * without {fun X::* => Proc. Bob, fun X::* => Proc.
          Unit@Alice} without {Alice, fun X::* => Proc. Alice}.
          forall Y::Proc. X Y]
    else
      (Fun Wanted::*. ()@Alice)
        [forall X::Proc => * without {fun Y::* => Proc. Bob, fun Y::* => Proc.
          Unit@Alice} without {Alice, fun Y::* => Proc. Alice}.
          forall Y::Proc. X Y]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-19c7e418
  about: It has 32 traits that no earlier case has, such as term `inr` of app, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-a31d4fe5
  about: It has 33 traits that no earlier case has, such as kind `without` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Carol;
    snd (Fun Wanted::(* => *) without {forall X::(Proc => Proc without {fun Y::*.
        (fun Y::* => *. Carol) (fun F::*. F)}) without {(fun Y::(Proc => Proc => *) without {}.
        Carol) (fun Y::Proc. fun X::Proc. Int@X)}.
        Int@Bob, Carol}.
        ()@Bob,
      Fun Wanted::(* => *) without {forall X::(Proc => Proc without {fun Y::*.
        (fun Y::* => *. Carol) (fun F::*. F)}) without {(fun Y::(Proc => Proc => *) without {}.
        Carol) (fun Y::Proc. fun X::Proc. Unit@X)}.
        Int@Bob, Carol}.
        ()@Bob)
      [fun X::*. X]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-517c3b90
  about: It has 19 traits that no earlier case has, such as term `inr` of product, int.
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
- id: distilled/evaluate-9b476a64
  about: It has 28 traits that no earlier case has, such as term `offer` of var, offer, int.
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
- id: distilled/evaluate-f3e62d77
  about: It has 30 traits that no earlier case has, such as type `sum` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, _1;
    let X =
      Fun AB::Proc.
        fun X: forall AB::Proc. Int@AB.
          com[fun AB::Proc.
            Int@AB * (forall _1::Proc. Int@AB) ->
            Int@AB -> forall _1::Proc. forall AB'::*. AB' + Int@_1 -> Int@AB * (AB' + Int@_1)] AB Bob
            (fun X: Int@AB * (forall _1::Proc. Int@AB).
              fun X: Int@AB.
                if true@Bob then Fun AB::Proc. Fun _1::*. fun X': _1 + Int@AB. (X, X')
                else Fun AB::Proc. Fun _1::*. fun X': _1 + Int@AB. (X, X')) in
    X [_1]
  expect:
    term: 'fun X: forall AB::Proc. Int@AB. com[fun AB::Proc. Int@AB * (forall _1::Proc. Int@AB) -> Int@AB -> forall _1::Proc. forall AB''::*. AB'' + Int@_1 -> Int@AB * (AB'' + Int@_1)] _1 Bob (fun X: Int@_1 * (forall _1''::Proc. Int@_1). fun X: Int@_1. if true@Bob then Fun AB''::Proc. Fun _1''::*. fun X'': _1'' + Int@AB''. (X, X'') else Fun AB''::Proc. Fun _1''::*. fun X'': _1'' + Int@AB''. (X, X''))'
    messages: []
- id: distilled/evaluate-a30fdceb
  about: It has 21 traits that no earlier case has, such as term `case` of inl, bot, pair.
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
- id: distilled/evaluate-ee167990
  about: It has 16 traits that no earlier case has, such as term `case` of inl, case, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-bd2db764
  about: It has 31 traits that no earlier case has, such as NBotApp under NInl.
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
- id: distilled/evaluate-5bfa3631
  about: It has 19 traits that no earlier case has, such as term `inl` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X = Fun X::Proc. 1@X;
    case inl[Unit@Bob -{Dave}-> Int@Alice] ()@Dave of
      inl x => let y = f in select Bob Carol Stop snd (f [Bob], f [Bob])
    | inr x => let y = f in select Bob Carol Again f [Bob]
  expect:
    term: 1@Bob
    messages:
    - Bob -> Carol Stop
- id: distilled/evaluate-12020ca2
  about: It has 28 traits that no earlier case has, such as SKArr with PComRecv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-951cd95c
  about: It has 19 traits that no earlier case has, such as term `offer` of process, recv, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-ae70426c
  about: It has 19 traits that no earlier case has, such as MergeAbs.1 failing with MergeAbs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-aa42b987
  about: It has 24 traits that no earlier case has, such as "null'" as the name of `var`.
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
- id: distilled/evaluate-45a7bef4
  about: It has 17 traits that no earlier case has, such as term `inr` of bot, choose.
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
- id: distilled/evaluate-0721747e
  about: It has 34 traits that no earlier case has, such as term `app` of fst, type-fun.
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
- id: distilled/evaluate-71d6c3c8
  about: It has 26 traits that no earlier case has, such as kind `without` of without, lambda, process.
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
        [(forall Y::Proc. Int@Y) *
        (forall Y::* => * without {Bob} without {fun X::Proc => *. Bob, Alice}.
          forall X::Proc without {Y (Y Int@Alice)}. Int@X)]
    else
      (Fun Wanted::*. ()@Alice)
        [(forall Y::Proc. Int@Y) *
        (forall Y::* => * without {Bob} without {fun X::* => *. Bob, Alice}.
          forall X::Proc without {Y (Y Int@Alice)}. Int@X)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-b924ad81
  about: It has 20 traits that no earlier case has, such as "X'5" as the name of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-16987a01
  about: It has 31 traits that no earlier case has, such as 5 of term `pair` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let y: (fun H::*. H) ((Unit@Carol -{Bob}-> Int@Dave) * Int@Bob * Int@Carol) =
      fst (snd (fun w: Int@Dave with {all}. 0@Bob,
        ((fun u: Unit@Carol with {Bob}. 5@Dave,
            snd (fun w: Int@Alice with {Dave}. (0@Bob, 8@Carol), (0@Bob, 8@Carol))),
          Fun U::Proc. 5@U))) in
    fst y
      (snd (snd (fst ((select Bob Carol Again
      fun v: Unit@Bob with {}.
        ((inr[Int@Dave] 2@Bob, fun w: Int@Alice with {Dave}. (5@Bob, ()@Carol)),
          fun z: Int@Carol with {Bob, Dave}. z))
        ()@Bob))
        7@Alice))
  expect:
    term: 5@Dave
    messages:
    - Bob -> Carol Again
- id: distilled/evaluate-19cd1647
  about: It has 19 traits that no earlier case has, such as term `inl` of forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      case fst ((Fun Z::Proc. (inl[forall X::Proc. Int@X] ()@Z, inl[Int@Z] 1@Bob)) [Alice]) of
        inl y => y
      | inr x => ()@Alice in
    let x =
      Fun Y::Proc. Fun X::* => * without {Bob} without {Alice, Y}. fun z: X Int@Y + X Int@Y. 2@Y in
    x [Alice]
  expect:
    term: 'Fun X::* => * without {Bob} without {Alice}. fun z: X Int@Alice + X Int@Alice. 2@Alice'
    messages: []
- id: distilled/evaluate-99d1228c
  about: It has 21 traits that no earlier case has, such as type `arrow` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-c8f7f2c2
  about: It has 14 traits that no earlier case has, such as "None" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes X', Bob;
    com[fun here::Proc. forall None::Proc without {X', here}. Unit@here * Unit@None] Bob Bob
      (Fun here::Proc without {X', Bob}. (()@Bob, ()@here))
  expect:
    term: Fun here::Proc without {X', Bob}. (()@Bob, ()@here)
    messages: []
- id: distilled/evaluate-d1d07e65
  about: It has 14 traits that no earlier case has, such as "0x" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes z, x;
    if false@x then select x z 0x snd (fun x: Int@x with {}. 1@z, fun Λίνα: Int@x with {}. 1@z)
    else select x z bot com[fun tau::Proc. Int@tau] x z
  expect:
    term: com[fun tau::Proc. Int@tau] x z
    messages:
    - x -> z bot
- id: distilled/evaluate-9294cad2
  about: It has 26 traits that no earlier case has, such as term `ami` of app, inl, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-0e8c5fa5
  about: It has 22 traits that no earlier case has, such as only sides of `case` differing in `int` against `var` as the body of `select`.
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
- id: distilled/evaluate-41596992
  about: It has 35 traits that no earlier case has, such as NCho under NFst under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-9db3884a
  about: It has 21 traits that no earlier case has, such as 3 of term `offer` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-f4e628d4
  about: It has 28 traits that no earlier case has, such as term `inl` of ami, type-app.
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
- id: distilled/evaluate-b8cb070a
  about: It has 21 traits that no earlier case has, such as EqAbs with MergeSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-69960ac3
  about: It has 17 traits that no earlier case has, such as term `type-app` of snd, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Lena, x, x';
    snd (Fun Wanted::*. ()@Lena,
      Fun Wanted::*.
        (Fun Wanted::*. ()@Lena) [(Unit@x' + Int@x) + (fun Y::* => Proc. Int@Lena) (fun X::*. Lena)])
      [(Unit@x' + Int@x) + (fun Y::* => Proc. Int@Lena) (fun X::*. Lena)]
  expect:
    term: ()@Lena
    messages: []
- id: distilled/evaluate-4b6329e8
  about: It has 19 traits that no earlier case has, such as term `pair` of inr, app.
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
- id: distilled/evaluate-1a0ed44c
  about: It has 22 traits that no earlier case has, such as term `fun` of app, process, app.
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
- id: distilled/evaluate-a2c64237
  about: It has 22 traits that no earlier case has, such as "V" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-50dc59b3
  about: It has 27 traits that no earlier case has, such as 5 of term `case` nested.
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
- id: distilled/evaluate-5658ce6f
  about: It has 26 traits that no earlier case has, such as Tsel giving a type `arrow` with atoms [3, 1, 1].
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-66baa87c
  about: It has 27 traits that no earlier case has, such as type `arrow` of unit, app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-ee9dcfbe
  about: It has 15 traits that no earlier case has, such as term `fun` of app, lambda, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (if true@Alice then fun x: (fun T::*. T) Int@Alice with {fun T::*. T}. ()@Alice
      else fun x: (fun T::*. T) Int@Alice with {}. ()@Alice,
      inl[(fun X::Proc. Int@X) Bob] 1@Bob)
  expect:
    term: '(fun x: (fun T::*. T) Int@Alice with {fun T::*. T}. ()@Alice, inl[(fun X::Proc. Int@X) Bob] 1@Bob)'
    messages: []
- id: distilled/evaluate-a652192f
  about: It has 30 traits that no earlier case has, such as term `app` of sub, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. Int@Alice] Bob Bob
      (fst ((Fun T::* => *.
        fun x: T (Int@Bob * Int@Bob -{Bob}-> forall S::Proc => *. S Alice -{Alice, S}-> S Alice).
          let y =
            Fun S::Proc without {Alice, Bob} => Proc without {T}.
              snd ((Fun F::* => Proc => *.
                fun y: F Int@Bob ((fun X::Proc. X) Alice) + F Int@Bob ((fun X::Proc. X) Alice). (y, x))
                [fun F::*. fun X::Proc. Int@X]
                (inr[(fun X::Proc. Int@X) Alice] 1@Alice)) in
          (x, y))
        [fun T::*. Int@Alice]
        2@Alice))
  expect:
    term: 2@Alice
    messages: []
- id: distilled/evaluate-4a9a86b1
  about: It has 18 traits that no earlier case has, such as term `fun` of int, int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-6ee8cbfc
  about: It has 16 traits that no earlier case has, such as term `inl` of sum, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let x = Fun T::*. fun x: T + T. x in
    x [Unit@Dave + Int@Carol]
      (snd (inl[Unit@Dave + Int@Carol] (inl[Int@Dave] ()@Dave),
        inl[Unit@Dave + Int@Carol] (inl[Int@Carol] ()@Dave)))
  expect:
    term: inl[Unit@Dave + Int@Carol] (inl[Int@Carol] ()@Dave)
    messages: []
- id: distilled/evaluate-d4a9ca73
  about: It has 32 traits that no earlier case has, such as term `inr` of bot, recv.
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
- id: distilled/evaluate-5e95a4c7
  about: It has 22 traits that no earlier case has, such as type `product` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Bob then
      fun w: forall S::Proc => *. S Alice -{Alice, S}-> S Alice.
        fst (fst (w [fun U::Proc. (Int@Alice * Unit@U) * Int@U] ((1@Alice, ()@Alice), 2@Alice)))
    else
      fun w: forall S::Proc => *. S Alice -{Alice, S, Int@Alice}-> S Alice.
        fst (fst (w [fun U::Proc. (Int@Alice * Unit@U) * Int@U] ((1@Alice, ()@Alice), 2@Alice)))
  expect:
    term: 'fun w: forall S::Proc => *. S Alice -{Alice, S}-> S Alice. fst (fst (w [fun U::Proc. (Int@Alice * Unit@U) * Int@U] ((1@Alice, ()@Alice), 2@Alice)))'
    messages: []
- id: distilled/evaluate-36a291ee
  about: It has 24 traits that no earlier case has, such as term `pair` of var, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-6d25c5a2
  about: It has 18 traits that no earlier case has, such as MergeApp.1 failing with MergeAbs.2 failing.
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
- id: distilled/evaluate-4121e890
  about: It has 11 traits that no earlier case has, such as "T" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun T::*. fun x: T with {Carol}. 1@Bob, Fun x::*. fun T: x with {Carol}. 1@Bob)
  expect:
    term: '(Fun T::*. fun x: T with {Carol}. 1@Bob, Fun x::*. fun T: x with {Carol}. 1@Bob)'
    messages: []
- id: distilled/evaluate-e60046c9
  about: It has 20 traits that no earlier case has, such as term `pair` of case, unit.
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
- id: distilled/evaluate-b6244e68
  about: It has 17 traits that no earlier case has, such as type `arrow` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-044cdf1b
  about: It has 13 traits that no earlier case has, such as NProj2 under NTApp1 under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-ccec3bc7
  about: It has 18 traits that no earlier case has, such as term `inl` of forall, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes z, X', x;
    case inl[forall Zoë::Proc without {z, X'}. Int@X']
        (if true@x then select x z L 1@x else select x z R 0@x) of
      inl `λ` => (fun `λ`: Unit@x + Int@X' with {}. 2@z) (inl[Int@X'] ()@x)
    | inr `λ` => (fun `λ`: Unit@x + Int@X' with {}. 2@z) (inl[Int@X'] ()@x)
  expect:
    term: 2@z
    messages:
    - x -> z L
- id: distilled/evaluate-2e811473
  about: It has 24 traits that no earlier case has, such as term `fun` of unit, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-890b4fed
  about: It has 24 traits that no earlier case has, such as MergeAbs.2 failing with MergeInl.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-b1afc99b
  about: It has 17 traits that no earlier case has, such as NCho under NPair1 under NInr.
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
- id: distilled/evaluate-1fd9cb1c
  about: It has 13 traits that no earlier case has, such as term `fun` of var, inr.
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
- id: distilled/evaluate-a64ae682
  about: It has 13 traits that no earlier case has, such as term `fun` of sum, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (fun y: Int@Bob + Int@Alice with {}. fst ((1@Carol, 2@Alice), 3@Bob),
      fun y: Int@Bob + Int@Alice with {}. fst ((1@Bob, 2@Alice), 3@Bob))
  expect:
    term: '(fun y: Int@Bob + Int@Alice. fst ((1@Carol, 2@Alice), 3@Bob), fun y: Int@Bob + Int@Alice. fst ((1@Bob, 2@Alice), 3@Bob))'
    messages: []
- id: distilled/evaluate-19e99a49
  about: It has 28 traits that no earlier case has, such as NCaseR under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2179390c
  about: It has 17 traits that no earlier case has, such as partly sides of `pair` differing in `arrow` against `proc` as the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Other;
    ((Fun Wanted::*. ()@Alice)
        [forall Y::Proc => *. forall F::(Proc => (Proc => Proc => Proc) without {Y}) => *. Y Alice],
      (Fun Wanted::*. ()@Alice)
        [forall Y::Proc => *. forall F::Proc => (Proc => Proc => Proc) without {Y}. Y Alice])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-8d020a6b
  about: It has 14 traits that no earlier case has, such as term `fun` of var, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (if true@Alice then (Fun H::*. fun x: H. snd (let w: H = x in (x, w))) [Int@Bob]
    else (Fun H::*. fun x: H. snd ((fun w: H with {}. (x, w)) x)) [Int@Bob])
      2147483648@Bob
  expect:
    term: 2147483648@Bob
    messages: []
- id: distilled/evaluate-baa48ff8
  about: It has 11 traits that no earlier case has, such as term `inr` of unit, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes _, x';
    case inr[Unit@x'] (fun w: Unit@x' with {}. 3@_) of inl AB => inl[Int@_] AB
    | inr z => inl[Int@_] ()@x'
  expect:
    term: inl[Int@_] ()@x'
    messages: []
- id: distilled/evaluate-e45831f4
  about: It has 21 traits that no earlier case has, such as term `app` of snd, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-36d536b1
  about: It has 19 traits that no earlier case has, such as "in'" as the name of `var`.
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
- id: distilled/evaluate-57c2d944
  about: It has 14 traits that no earlier case has, such as type `arrow` of arrow, var, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    snd (Fun Wanted::* => (* => Proc) => *. ()@Alice, Fun Wanted::(* => Proc) => *. ()@Alice)
      [fun X::* => Proc. (Int@Alice -{X}-> Int@Alice) -{X, Alice}-> Unit@Bob * Int@Alice]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-8ffa81d2
  about: It has 14 traits that no earlier case has, such as type `arrow` of var, forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, Other;
    if true@Carol then
      (Fun Wanted::*. ()@Carol) [forall Y::*. Y -{forall Y::*. Y -{Y}-> Int@Carol}-> Int@Carol]
    else (Fun Wanted::*. ()@Carol) [forall Y::*. Y -{Y}-> Int@Carol]
  expect:
    term: ()@Carol
    messages: []
- id: distilled/evaluate-4ea51cec
  about: It has 19 traits that no earlier case has, such as term `case` of inl, case, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-9a66b661
  about: It has 26 traits that no earlier case has, such as MergeInl with MergeAmI.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2fd31be6
  about: It has 16 traits that no earlier case has, such as "x" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun X::Proc.
      (forall T::*. Int@X) + (forall T::*. Int@X) ->
      (forall T::*. Int@X) + (forall T::*. Int@X)] Bob Dave
      (let x = Fun T::*. fun x: T + T. x in snd (x [forall T::*. Int@Bob], x [forall x::*. Int@Bob]))
  expect:
    term: 'fun x: (forall x::*. Int@Dave) + (forall x::*. Int@Dave). x'
    messages:
    - Bob -> Dave
- id: distilled/evaluate-e5f480e3
  about: It has 13 traits that no earlier case has, such as term `pair` of def, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    def f: forall T::*. T * T -> T * T = Fun F::*. fun y: F * F. y;
    ((f, snd (f [Bool@Alice -> Int@Alice -> Int@Alice], f [Bool@Alice -> Int@Alice -> Int@Alice])), f)
  expect:
    term: '((Fun F::*. fun y: F * F. y, fun y: (Bool@Alice -> Int@Alice -> Int@Alice) * (Bool@Alice -> Int@Alice -> Int@Alice). y), Fun F::*. fun y: F * F. y)'
    messages: []
- id: distilled/evaluate-d33aff32
  about: It has 16 traits that no earlier case has, such as term `fun` of var, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-311211bc
  about: It has 22 traits that no earlier case has, such as "A" as the left_name of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e8e5a7ca
  about: It has 23 traits that no earlier case has, such as type `arrow` of int, app, int.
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
- id: distilled/evaluate-45a108a1
  about: It has 19 traits that no earlier case has, such as "Bob" as the left_name of `case`.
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
- id: distilled/evaluate-2a8b8e04
  about: It has 12 traits that no earlier case has, such as "Wanted" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Carol;
    ((Fun Wanted::*. ()@Alice) [Int@((fun Wanted::*. Carol) Int@Alice)],
      (Fun Wanted::*. ()@Alice) [Int@((fun X::*. Carol) Int@Alice)])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-bda8a52d
  about: It has 10 traits that no earlier case has, such as "Wanted" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, Other;
    if true@Other then (Fun Wanted::Proc. ()@A) [A] else (Fun Wanted::Proc. ()@Wanted) [A]
  expect:
    term: ()@A
    messages: []
- id: distilled/evaluate-47655d98
  about: It has 21 traits that no earlier case has, such as EqAbs with PAppBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-b7cc9c9b
  about: It has 28 traits that no earlier case has, such as type `sum` of int, sum.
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
- id: distilled/evaluate-ce6be023
  about: It has 25 traits that no earlier case has, such as "Alice'" as the name of `lambda`.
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
- id: distilled/evaluate-d94728de
  about: It has 14 traits that no earlier case has, such as type `ami` as the argument of type `app` as the body of type `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Other;
    if true@Alice then (Fun Wanted::*. ()@Alice) [forall Y::* => *. forall X::*. Y (X -{X}-> Int@Alice)]
    else (Fun Wanted::*. ()@Alice) [forall Y::* => *. forall X::*. Y (X -{Alice}-> Int@Alice)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-c2c6a7bc
  about: It has 14 traits that no earlier case has, such as term `app` as the body of term `fun` as the left of term `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then
      fun x: (fun X::Proc. Int@X -> Int@Alice) Bob. (fun u: Int@Bob with {all}. u) 9@Bob
    else fun x: (fun X::Proc. Int@Bob -> Int@Alice) Bob. (fun u: Int@Bob with {all}. u) 9@Bob
  expect:
    term: 'fun x: (fun X::Proc. Int@X -> Int@Alice) Bob. (fun u: Int@Bob with {all}. u) 9@Bob'
    messages: []
- id: distilled/evaluate-158c3a48
  about: It has 26 traits that no earlier case has, such as term `pair` of recv, app.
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
- id: distilled/evaluate-7c413f61
  about: It has 25 traits that no earlier case has, such as term `app` of case, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-c6368c3f
  about: It has 13 traits that no earlier case has, such as term `inl` of product, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-a2289b79
  about: It has 15 traits that no earlier case has, such as NSub under NTApp1 under NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2476172c
  about: It has 17 traits that no earlier case has, such as term `fst` as the body of term `select` as the body of term `fun`.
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
- id: distilled/evaluate-f42b612a
  about: It has 19 traits that no earlier case has, such as term `inr` of sum, snd.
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
- id: distilled/evaluate-1fdc7218
  about: It has 12 traits that no earlier case has, such as term `app` of case, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-50e0e6d3
  about: It has 27 traits that no earlier case has, such as "2" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes x', x, X', X;
    def `2`: forall z::Proc. forall _1::Proc without {z}. Int@_1 =
      Fun z::Proc. Fun _1::Proc without {z}. 7@_1;
    def X: forall z::Proc.
        ((forall _1::Proc. Unit@z) -> Unit@z * Int@z) ->
        Unit@z * (forall _1::Proc without {z}. Int@_1) =
      Fun z::Proc.
        fun send: (forall _1::Proc. Unit@z) -{z}-> Unit@z * Int@z.
          (fst (send (Fun _1::Proc. ()@z)), `2` [z]);
    ((if true@x' then select x' X L select x' X' L `2` else select x' X R select x' X' R `2`) [X] [X'],
      snd (X [X'] (fun send: forall z::Proc. Unit@X' with {}. (send [X'], 3@X'))) [X])
  expect:
    term: (7@X', 7@X)
    messages:
    - x' -> X L
    - x' -> X' L
- id: distilled/evaluate-9f782ae4
  about: It has 21 traits that no earlier case has, such as type `arrow` of forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    snd (Fun Wanted::*. ()@Alice, Fun Wanted::*. ()@Carol)
      [(forall Y::(Proc without {Int@Carol -> Int@Carol} => Proc) without {Int@Alice -{Bob}->
      Unit@Carol}.
        Int@Alice + Unit@Bob -> forall F::Proc without {Y (Y Alice)}. Int@F) ->
      Unit@((fun Y::Proc without {Alice, fun X::(* => Proc) without {fun X::(* => *) without {Alice}.
        Unit@Carol, Bob}.
        Unit@Bob}.
        Y) Carol)]
  expect:
    term: ()@Carol
    messages: []
- id: distilled/evaluate-45d70467
  about: It has 23 traits that no earlier case has, such as term `fun` of app, select.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    com[fun X::Proc.
      forall Y::Proc => Proc. Int@(Y X) -> forall X'::Proc => *. X' (Y X) -> X' (Y X)] Alice Alice
      (select Alice Alice Stop
      snd (Fun X::Proc => Proc without {}.
          fun x: (fun X::Proc. Int@X) (X Alice).
            select Alice Alice Again Fun Y::Proc => *. fun x: Y (X Alice). x,
        Fun X::Proc => Proc without {}.
          fun x: (fun Y::Proc. Int@Y) (X Alice).
            select Alice Alice Again Fun Y::Proc => *. fun x: Y (X Alice). x))
  expect:
    term: 'Fun X::Proc => Proc without {}. fun x: (fun Y::Proc. Int@Y) (X Alice). select Alice Alice Again Fun Y::Proc => *. fun x: Y (X Alice). x'
    messages: []
- id: distilled/evaluate-e91b98d9
  about: It has 30 traits that no earlier case has, such as term `inr` of sum, app.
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
- id: distilled/evaluate-640aaa6e
  about: It has 31 traits that no earlier case has, such as type `arrow` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-3e9df30a
  about: It has 17 traits that no earlier case has, such as term `inr` of app, case.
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
- id: distilled/evaluate-82361dde
  about: It has 13 traits that no earlier case has, such as type `forall` as the body of type `forall` as the left of type `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, Other;
    ((Fun Wanted::*. ()@Carol) [(forall Y::Proc. forall X::Proc => *. X Carol) + Int@Carol],
      (Fun Wanted::*. ()@Carol) [(forall X::Proc. forall Y::Proc => *. Y Carol) + Int@Carol])
  expect:
    term: (()@Carol, ()@Carol)
    messages: []
- id: distilled/evaluate-144155f5
  about: It has 16 traits that no earlier case has, such as NSub under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-f3aa56fb
  about: It has 15 traits that no earlier case has, such as term `fun` of product, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2394b8ec
  about: It has 17 traits that no earlier case has, such as term `pair` of var, unit.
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
        snd (fun x: (Int@Carol -{T}-> Int@Bob) *
            (forall S::Proc => *. S Alice -{Bob, Alice, S}-> S Alice).
            (x, ()@Carol),
          fun x: (Int@Carol -{T}-> Int@Bob) * (forall S::Proc => *. S Alice -{Bob, Alice, S}-> S Carol).
            (x, ()@Carol)) in
    x
  expect:
    term: 'Fun T::*. snd (fun x: (Int@Carol -{T}-> Int@Bob) * (forall S::Proc => *. S Alice -{Bob, Alice, S}-> S Alice). (x, ()@Carol), fun x: (Int@Carol -{T}-> Int@Bob) * (forall S::Proc => *. S Alice -{Bob, Alice, S}-> S Carol). (x, ()@Carol))'
    messages: []
- id: distilled/evaluate-519ae12d
  about: It has 13 traits that no earlier case has, such as term `case` of snd, fst, app.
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
- id: distilled/evaluate-ff7708ea
  about: It has 20 traits that no earlier case has, such as term `app` of fst, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-47d83518
  about: It has 29 traits that no earlier case has, such as EqAll with MergeInl.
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
- id: distilled/evaluate-fa29a690
  about: It has 16 traits that no earlier case has, such as type `arrow` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Other;
    if true@Alice then
      (Fun Wanted::*. ()@Alice)
        [forall X::Proc. (Int@X -> Int@Alice) -> (fun F::Proc. Int@Alice -{F, Alice}-> Int@X) X]
    else
      (Fun Wanted::*. ()@Alice)
        [forall X::Proc. (Int@X -> Int@Alice) -> (fun F::Proc. Int@Alice -{X, Alice}-> Int@X) X]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-4fb0cc0f
  about: It has 20 traits that no earlier case has, such as term `case` of inl, inl, inl.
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
- id: distilled/evaluate-27103cc1
  about: It has 11 traits that no earlier case has, such as "W" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Bob then let z = fun W: (fun x::Proc. Unit@x) Alice. 1@Bob in z
    else let z = fun x: (fun W::Proc. Unit@W) Alice. 1@Bob in z
  expect:
    term: 'fun W: (fun x::Proc. Unit@x) Alice. 1@Bob'
    messages: []
- id: distilled/evaluate-2ffd21d9
  about: It has 21 traits that no earlier case has, such as term `fun` of arrow, unit.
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
- id: distilled/evaluate-1eaa206b
  about: It has 18 traits that no earlier case has, such as term `type-fun` of star, fst.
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
- id: distilled/evaluate-a7232ef0
  about: It has 19 traits that no earlier case has, such as term `inr` of forall, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-0666d9f0
  about: It has 27 traits that no earlier case has, such as term `inl` of arrow, choose.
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
- id: distilled/evaluate-d84c83d5
  about: It has 27 traits that no earlier case has, such as term `case` of case, case, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-f3960bb4
  about: It has 17 traits that no earlier case has, such as NAmIIn under NApp1 under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case (Fun T::*. fun x: T with {}. x) [Int@Bob + Int@Alice] (inr[Int@Bob] 1@Alice) of
      inl x =>
        let x = Fun T::*. fun x: (fun T::*. T) (T + T). x in
        (Fun X::Proc. (Fun X::Proc. inr[(fun T::*. T) Int@X] ()@X) [X]) [Bob]
    | inr x => let x = Fun T::*. fun x: (fun T::*. T) (T + T). x in inl[Unit@Bob] 2@Bob
  expect:
    term: inl[Unit@Bob] 2@Bob
    messages: []
- id: distilled/evaluate-0775fbcc
  about: It has 26 traits that no earlier case has, such as term `fun` of ami, fst.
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
- id: distilled/evaluate-28ef6c61
  about: It has 16 traits that no earlier case has, such as term `sub` of process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-3938ba51
  about: It has 17 traits that no earlier case has, such as type `sum` as the right of type `product` as the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Carol;
    if true@Alice then
      (Fun Wanted::Proc. ()@Alice)
        [(fun Y::*. (fun F::Proc. F) Alice) ((forall Y::Proc. Unit@Carol -> Int@Alice) *
        (Int@Carol + Int@Carol))]
    else
      (Fun Wanted::Proc. ()@Alice)
        [(fun Y::*. (fun F::Proc. F) Alice) ((forall Y::Proc. Unit@Y -> Int@Alice) *
        (Int@Carol + Int@Carol))]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-29452022
  about: It has 17 traits that no earlier case has, such as term `inr` of bot, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-11301154
  about: It has 28 traits that no earlier case has, such as term `pair` of com, select.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-dc30d601
  about: It has 29 traits that no earlier case has, such as 5 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-1d650660
  about: It has 23 traits that no earlier case has, such as term `offer` of process, snd, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-d8ac66bc
  about: It has 28 traits that no earlier case has, such as term `inl` of product, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case com[fun W::Proc.
        Int@Alice +
        (forall G::* => *.
          G (Int@Alice + (forall T::Proc => *. T Alice -{W, Alice, T}-> T Alice)) -{W, Alice, G}->
          G (Int@Alice + (forall S::Proc => *. S Alice -{W, Alice, S}-> S Alice)))] Bob Bob
        (inl[forall T::* => *.
          T (Int@Alice + (forall H::Proc => *. H Alice -{Bob, Alice, H}-> H Alice)) -{Bob, Alice, T}->
          T (Int@Alice + (forall H::Proc => *. H Alice -{Bob, Alice, H}-> H Alice))]
          1@Alice) of
      inl z => case inl[Int@Bob * Int@Alice] ()@Alice of inl u => 2@Bob | inr v => fst v
    | inr v => let u = Fun V::Proc without {Bob}. v [fun S::*. Int@V] 3@V in 4@Bob
  expect:
    term: 2@Bob
    messages: []
- id: distilled/evaluate-4ebada37
  about: It has 21 traits that no earlier case has, such as term `pair` of unit, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-035496df
  about: It has 18 traits that no earlier case has, such as NBotApp under NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4ef91b11
  about: It has 29 traits that no earlier case has, such as type `sum` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall Y::*. Y -> forall Dave::*. Dave -> forall X::*. X -> Y -> X =
      Fun Y::*. fun x: Y. Fun Z::* without {}. fun z: Z. Fun Z::* without {}. fun m: Z. fun x: Y. m;
    def h: forall Z::*. Z -> (forall X::*. X -{Z}-> X) + Z + Z =
      Fun Z::* without {}. fun m: (fun Y::*. Y) Z. inl[Z + Z] (Fun Dave::*. fun x: Dave with {Z}. x);
    def m: forall Y::*. Y -> Y -> Y -> (Y -> Y) -> forall Z::*. Z + Y -> Y =
      Fun X::*. fun x: X. fun z: X. fun y: X. fun x: X -> X. Fun Dave::* without {}. fun z: Dave + X. y;
    m [Int@Alice] 3@Alice 4@Alice 6@Alice (fun m: Int@Alice with {}. m) [Int@Alice -{Bob}-> Int@Alice]
      (inl[Int@Alice] (fun x: Int@Alice with {Bob}. x))
  expect:
    term: 6@Alice
    messages: []
- id: distilled/evaluate-eaad659f
  about: It has 11 traits that no earlier case has, such as NCho under NPair1 under NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-49fceba0
  about: It has 17 traits that no earlier case has, such as kind `arrow` of arrow, without.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Other;
    if true@Alice then
      (Fun Wanted::*. ()@Alice)
        [forall X::(* => *) => Proc without {fun F::*. Alice, forall X::*. X}.
          forall F::((* => *) => Proc) => *. F X]
    else
      (Fun Wanted::*. ()@Alice)
        [forall X::(* => *) => Proc without {fun X::*. Alice, forall X::*. X}.
          forall F::((* => *) => Proc) => *. F X]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-472852fc
  about: It has 12 traits that no earlier case has, such as term `app` of snd, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes null, A, __proto__, a;
    snd (com[fun X'::Proc. Int@X' -> Int@A -> Int@X'] a __proto__,
      com[fun X'::Proc. Int@X' -> Int@__proto__ -> Int@X'] a A)
      (fun X': Int@a. fun A10: Int@__proto__. X')
  expect:
    term: 'fun X'': Int@A. fun A10: Int@__proto__. X'''
    messages:
    - a -> A
- id: distilled/evaluate-a1c17444
  about: It has 26 traits that no earlier case has, such as type `app` of app, product.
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
- id: distilled/evaluate-7e15f189
  about: It has 12 traits that no earlier case has, such as type `sum` of int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Other;
    if true@Bob then (Fun Wanted::*. ()@Bob) [forall Y::Proc. (Unit@Y * Unit@Y) * (Unit@Bob + Int@Y)]
    else (Fun Wanted::*. ()@Bob) [forall Y::Proc. (Unit@Y * Unit@Y) * (Int@Bob + Int@Y)]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-6bea83f0
  about: It has 15 traits that no earlier case has, such as type `bot` as the body of type `forall` as the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-cff4ab64
  about: It has 15 traits that no earlier case has, such as term `pair` of def, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2a7d9da5
  about: It has 15 traits that no earlier case has, such as term `case` of inl, case, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-57b7e753
  about: It has 18 traits that no earlier case has, such as Tfun with MergeFst.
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
- id: distilled/evaluate-e12d8b5e
  about: It has 10 traits that no earlier case has, such as term `pair` of case, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (if true@Bob then Fun Nobody::*. Fun X::*. fun x: X. x else Fun X::*. Fun X::*. fun x: X. x,
      select Alice Bob Stop ()@Alice)
  expect:
    term: '(Fun Nobody::*. Fun X::*. fun x: X. x, ()@Alice)'
    messages:
    - Alice -> Bob Stop
- id: distilled/evaluate-cb457e24
  about: It has 17 traits that no earlier case has, such as term `offer` of process, case, bot.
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
- id: distilled/evaluate-cf160255
  about: It has 10 traits that no earlier case has, such as term `fun` of var, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    def f: forall Bob::Proc. Int@Bob = Fun Bob::Proc. 4@Bob;
    let x = Fun X::*. snd (fun y: X. y, fun y: X. f) in f
  expect:
    term: Fun Bob'::Proc. 4@Bob'
    messages: []
- id: distilled/evaluate-7d9c3f4d
  about: It has 16 traits that no earlier case has, such as term `pair` of offer, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (com[fun X::Proc. Int@X * Int@Carol] Bob Alice
        (select Bob Alice Again select Bob Bob Right 1@Bob, select Carol Bob Go 2@Carol),
      select Alice Alice Again
      select Carol Bob Stop
      select Bob Alice Left
      (Fun T::*. fun x: T + Int@Carol. x) [Int@Bob + Int@Carol] (inr[Int@Bob + Int@Carol] 3@Carol))
  expect:
    term: ((1@Alice, 2@Carol), inr[Int@Bob + Int@Carol] 3@Carol)
    messages:
    - Bob -> Alice Again
    - Carol -> Bob Go
    - Bob -> Alice
    - Carol -> Bob Stop
    - Bob -> Alice Left
- id: distilled/evaluate-2ee76495
  about: It has 23 traits that no earlier case has, such as term `app` of fst, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-993b2bd2
  about: It has 27 traits that no earlier case has, such as TabsT1 with MergeFst.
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
- id: distilled/evaluate-3c54274b
  about: It has 13 traits that no earlier case has, such as term `app` of case, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes _, x';
    (if true@x' then fun AB: Int@x' * Int@x' -{Int@x' * Int@x'}-> Int@x' * Int@x'. AB
    else fun AB: Int@x' * Int@x' -> Int@x' * Int@x'. AB)
      (com[fun _1::Proc. Int@_1 * Int@_1 -> Int@_1 * Int@_1] _ x' (fun AB: Int@_ * Int@_. AB))
  expect:
    term: 'fun AB: Int@x'' * Int@x''. AB'
    messages:
    - _ -> x'
- id: distilled/evaluate-180334b1
  about: It has 23 traits that no earlier case has, such as 4 of kind `without` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    snd (Fun Wanted::Proc without {(fun X::(* => *) without {Int@Alice, Bob}. Bob) (fun Y::*.
        Y)} without {fun Y::Proc. Bob} => Proc.
        ()@Alice,
      Fun Wanted::Proc without {(fun X::(* => *) without {fun X::Proc without {fun Y::Proc.
        Bob, (fun X::(* => *) without {Int@Alice, Bob}. Bob) (fun Y::*. Y)}.
        Int@Alice, Bob}.
        Bob) (fun Y::*. Y)} without {fun Y::Proc. Bob} => Proc.
        ()@Alice)
      [fun X::Proc without {fun Y::Proc. Bob, (fun X::(* => *) without {Int@Alice, Bob}. Bob) (fun Y::*.
        Y)}.
        Bob]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-e810db64
  about: It has 19 traits that no earlier case has, such as term `pair` of snd, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `1`, Ken, `2`, `007`, Zoë, z, 0x, `10`, `λ`, 甲, _1;
    snd ((Fun bot::Proc => *.
      fun X: (fun X::Proc. bot X) Ken.
        (snd ((fun x': bot Ken * bot Ken with {Ken, z, bot}. (snd x', inr[Int@_1] X)) (X, X)),
          snd (snd (X, (X, fun w: bot Ken with {Ken, bot}. w)))))
      [fun x::Proc. forall bot::*. bot -{甲}-> bot]
      (Fun R::*. fun X: R with {甲}. X))
      (Fun R::*. fun X: R with {甲}. X)
      [Unit@甲]
      ()@甲
  expect:
    term: ()@甲
    messages: []
- id: distilled/evaluate-75603a7e
  about: It has 16 traits that no earlier case has, such as Some(NCho) after Some(NRecv).
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let x =
      ((let v = snd (3@Carol, 3@Carol) in com[fun X::Proc. Int@X] Carol Erin v,
          select Erin Dave Stop 4@Carol),
        fun u: Int@Alice. com[fun Z::Proc. Int@Z] Dave Bob (com[fun V::Proc. Int@V] Alice Dave u)) in
    let y = snd x ((Fun Y::Proc. (Fun Z::Proc. 5@Z) [Y]) [Alice]) in
    snd (fst x)
  expect:
    term: 4@Carol
    messages:
    - Carol -> Erin
    - Erin -> Dave Stop
    - Alice -> Dave
    - Dave -> Bob
- id: distilled/evaluate-f0aa3a98
  about: It has 18 traits that no earlier case has, such as type `arrow` of app, var, product.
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
        [forall Y::*.
          forall X::(Proc => Proc) => *.
            (fun Y::*. Y * Y) (X (fun F::Proc. Alice)) -{Y}-> X (fun Y::Proc. Y) * Int@Carol]
    else
      (Fun Wanted::*. ()@Alice)
        [forall Y::*.
          forall X::(Proc => Proc) => *.
            (fun Y::*. Y * Unit@Alice) (X (fun F::Proc. Alice)) -{Y}-> X (fun Y::Proc. Y) * Int@Carol]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-d8d303ea
  about: It has 18 traits that no earlier case has, such as "007'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-99900b0a
  about: It has 25 traits that no earlier case has, such as "ami'" as the name of `fun`.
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
- id: distilled/evaluate-89b01260
  about: It has 16 traits that no earlier case has, such as PCaseBot with PFstBot.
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
- id: distilled/evaluate-6f78d8e0
  about: It has 26 traits that no earlier case has, such as term `pair` of case, inr.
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
- id: distilled/evaluate-fa9bf7a9
  about: It has 8 traits that no earlier case has, such as term `offer` of process, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: 'processes A, Bob; fun 甲: Int@A * Int@Bob. select Bob A Go if true@Bob then fst 甲 else fst 甲'
  expect:
    term: 'fun 甲: Int@A * Int@Bob. select Bob A Go if true@Bob then fst 甲 else fst 甲'
    messages: []
- id: distilled/evaluate-d280208b
  about: It has 24 traits that no earlier case has, such as "0x" as the name of `def`.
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
- id: distilled/evaluate-8db8c4fb
  about: It has 15 traits that no earlier case has, such as term `inr` of forall, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-ef7a0861
  about: It has 20 traits that no earlier case has, such as EqProd with MergeSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-97c4cbf2
  about: It has 8 traits that no earlier case has, such as 3 of term `inr` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes Bob, `all`; inr[Int@Bob * Int@`all`] (inr[Int@`all`] (snd (inr[Int@`all`] 1@Bob, 1@Bob)))
  expect:
    term: inr[Int@Bob * Int@`all`] (inr[Int@`all`] 1@Bob)
    messages: []
- id: distilled/evaluate-13e17fa6
  about: It has 20 traits that no earlier case has, such as "A2" as the name of `def`.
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
- id: distilled/evaluate-0508bd1f
  about: It has 13 traits that no earlier case has, such as term `case` of app, snd, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-a6784a5e
  about: It has 22 traits that no earlier case has, such as NDef under NFst under NInl.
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
- id: distilled/evaluate-ab11ed1b
  about: It has 25 traits that no earlier case has, such as MergeApp.1 failing with MergeAmI.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-729f33b0
  about: It has 18 traits that no earlier case has, such as NAmIL under NCase under NApp1.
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
- id: distilled/evaluate-7939c904
  about: It has 23 traits that no earlier case has, such as term `ami` of var, snd, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-aac8d898
  about: It has 17 traits that no earlier case has, such as type `sum` of app, product.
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
        [forall Y::(Proc => Proc) => *.
          forall F::((Proc => Proc) => *) => *.
            forall G::Proc. Y (fun T::Proc. T) + (Int@G + Int@G * Int@G) * Int@G]
    else
      (Fun Wanted::*. ()@Home)
        [forall Y::(Proc => Proc) => *.
          forall F::((Proc => Proc) => *) => *. forall G::Proc. Y (fun T::Proc. T) + Int@G * Int@G]
  expect:
    term: ()@Home
    messages: []
- id: distilled/evaluate-92c30640
  about: It has 16 traits that no earlier case has, such as MergeInr.2 failing with MergeApp.2 failing.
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
- id: distilled/evaluate-e8e7ad65
  about: It has 9 traits that no earlier case has, such as partly sides of `pair` differing in a name within the from of `com`.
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
- id: distilled/evaluate-45fd1b71
  about: It has 24 traits that no earlier case has, such as "Bob" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-d96c4f8f
  about: It has 12 traits that no earlier case has, such as only sides of `pair` differing in a name within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (case inr[Int@Carol] (fun z: Int@Dave with {Bob}. 1@Carol) of inl v => 2@Alice | inr z => 3@Alice,
      case inr[Int@Carol] (fun z: Int@Dave with {Bob}. 1@Alice) of inl v => 2@Alice | inr z => 3@Alice)
  expect:
    term: (3@Alice, 3@Alice)
    messages: []
- id: distilled/evaluate-5fa807e2
  about: It has 17 traits that no earlier case has, such as term `app` of snd, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
    snd (fun x: Unit@Frank. let x = fun x: Int@Alice -{Heidi, Ken}-> Int@Erin -> Int@Lena. ()@Bob in x,
      fun x: Unit@Frank.
        let x = fun x: Unit@Grace + Int@Alice -{Heidi, Ken}-> Int@Erin -> Int@Lena. ()@Bob in x)
      ()@Frank
      (fun x: Unit@Grace + Int@Alice with {Heidi, Ken}. com[fun X::Proc. Int@X] Erin Lena)
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-374db38b
  about: It has 15 traits that no earlier case has, such as term `app` as the right of term `pair` as the left of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-7c84b7e0
  about: It has 24 traits that no earlier case has, such as term `app` of snd, inr.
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
- id: distilled/evaluate-77044895
  about: It has 20 traits that no earlier case has, such as NSend under NApp2 under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    let x =
      Fun X::Proc.
        case com[fun Y::Proc. Int@Y + Int@Y] X Carol (inl[Int@X] 5@X) of
          inl x =>
            select Carol X Stop
            select X Erin Stop
            select X Grace Yes
            (com[fun Y::Proc. Int@Y] Grace X 6@Grace, (fun y: Unit@X with {Erin}. 7@Grace) ()@X)
        | inr x => select Carol X Again select X Erin Right select X Grace Again (8@X, 9@Grace) in
    let y = snd (x [(fun X::Proc. X) Heidi]) in
    fst (x [Grace])
  expect:
    term: 6@Grace
    messages:
    - Heidi -> Carol
    - Carol -> Heidi Stop
    - Heidi -> Erin Stop
    - Heidi -> Grace Yes
    - Grace -> Heidi
    - Grace -> Carol
    - Carol -> Grace Stop
    - Grace -> Erin Stop
- id: distilled/evaluate-9d5758f6
  about: It has 17 traits that no earlier case has, such as kind `without` of proc, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun Wanted::*. snd (()@Alice, ()@Alice))
      [forall Y::Proc without {forall Y::((* => *) => *) without {Bob, Int@Carol *
      Int@Carol} without {(fun X::* without {Alice}. fun X::*. Carol) Int@Bob}.
        forall F::Proc without {Y, all}. Int@Alice, Bob, Carol, Alice}.
        forall F::(Proc => Proc => *) without {Y}.
          (fun F::Proc without {Unit@Y} without {}. Unit@Alice) Y]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-850f4fc8
  about: It has 18 traits that no earlier case has, such as SKArr with PInrBody.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-9baceb5c
  about: It has 18 traits that no earlier case has, such as term `fun` of unit, com.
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
- id: distilled/evaluate-7dec6995
  about: It has 16 traits that no earlier case has, such as term `case` of inl, app, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-067201e2
  about: It has 20 traits that no earlier case has, such as "here'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4d9bb30c
  about: It has 11 traits that no earlier case has, such as term `inl` of forall, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let v: Int@Bob = 2@Bob in
    inl[forall R::Proc without {Alice, Bob} => * without {Bob}. R Carol -{Carol, R}-> R Carol]
      (inl[Unit@Alice] (com[fun U::Proc. Int@U] Alice Carol 1@Alice))
  expect:
    term: inl[forall R::Proc without {Alice, Bob} => * without {Bob}. R Carol -{Carol, R}-> R Carol] (inl[Unit@Alice] 1@Carol)
    messages:
    - Alice -> Carol
- id: distilled/evaluate-f9454502
  about: It has 23 traits that no earlier case has, such as term `type-app` of offer, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-0d501b98
  about: It has 15 traits that no earlier case has, such as partly sides of `case` differing in `arrow` against `proc` as the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, Other;
    if true@Other then
      (Fun Wanted::*. ()@Carol)
        [forall X::(* => Proc => Proc) => *.
          forall F::(* => Proc => Proc) => *. forall Y::Proc => Proc => Proc. Int@Carol]
    else
      (Fun Wanted::*. ()@Carol)
        [forall X::(* => Proc => Proc) => *.
          forall F::Proc => Proc. forall Y::Proc => Proc => Proc. Int@Carol]
  expect:
    term: ()@Carol
    messages: []
- id: distilled/evaluate-6b0e5d75
  about: It has 17 traits that no earlier case has, such as "T'" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-959e0287
  about: It has 16 traits that no earlier case has, such as "A2'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-5d85e1ad
  about: It has 12 traits that no earlier case has, such as term `fun` of app, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-9e17813a
  about: It has 14 traits that no earlier case has, such as term `type-app` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `007`, `1`;
    let `1` = Fun A'::*. fun Λίνα: A'. Λίνα in
    Fun A'::(Proc without {} => *) without {`007`, `1`}.
      if true@`007` then fun Λίνα: A' `1`. (Λίνα, fst (`1` [Int@`007` * A' `1`] (1@`007`, Λίνα)))
      else fun Λίνα: A' `1`. (Λίνα, fst (`1` [Int@`007` * A' `1`] (1@`007`, Λίνα)))
  expect:
    term: 'Fun A''::(Proc without {} => *) without {`007`, `1`}. if true@`007` then fun Λίνα: A'' `1` with {all}. (Λίνα, fst ((Fun A''::*. fun Λίνα: A''. Λίνα) [Int@`007` * A'' `1`] (1@`007`, Λίνα))) else fun Λίνα: A'' `1` with {all}. (Λίνα, fst ((Fun A''::*. fun Λίνα: A''. Λίνα) [Int@`007` * A'' `1`] (1@`007`, Λίνα)))'
    messages: []
- id: distilled/evaluate-8d5b88e9
  about: It has 15 traits that no earlier case has, such as term `pair` of snd, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-97ac0b2b
  about: It has 20 traits that no earlier case has, such as term `inl` of app, fst.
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
- id: distilled/evaluate-38084bb3
  about: It has 16 traits that no earlier case has, such as term `app` as the left of term `case` as the body of term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-97100c17
  about: It has 8 traits that no earlier case has, such as term `choose` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    fun x: Int@Bob. snd (Fun X::Proc. select Bob Alice Yes ()@Bob, Fun X::Proc. select Bob X Yes ()@Bob)
  expect:
    term: 'fun x: Int@Bob. snd (Fun X::Proc. select Bob Alice Yes ()@Bob, Fun X::Proc. select Bob X Yes ()@Bob)'
    messages: []
- id: distilled/evaluate-fdce7698
  about: It has 14 traits that no earlier case has, such as "Int" as the name of `def`.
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
          snd (fun AB: Int@tau. select `1` `1` 甲 `Int` [`in`],
            fun AB: Int@tau. select `1` `1` 甲 `Int` [(fun `in`::Proc. `in`) tau]) in
        7@`in` in
    AB
  expect:
    term: 'Fun `1`::Proc without {}. let AB: Int@tau -{`1`}-> Unit@tau = snd (fun AB: Int@tau with {`1`}. select `1` `1` 甲 `Int` [`in`], fun AB: Int@tau with {`1`}. select `1` `1` 甲 `Int` [(fun `in`::Proc. `in`) tau]) in 7@`in`'
    messages: []
- id: distilled/evaluate-9cb2bc58
  about: It has 20 traits that no earlier case has, such as term `fun` of product, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-a806e28b
  about: It has 23 traits that no earlier case has, such as "tau" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes bot, `λ`;
    def `all`: forall `Int`::Proc. forall `all`::Proc without {`Int`}. Int@`all` -> Unit@`all` =
      Fun `Int`::Proc. Fun `Int`::Proc without {`Int`}. fun A2: Int@`Int`. tau [`Int`];
    def tau: forall offer::Proc. Unit@offer =
      Fun send::Proc.
        com[fun `Int`::Proc. Unit@`Int`] send send (com[fun offer::Proc. Unit@offer] send send ()@send);
    case inl[(fun A'::*. A') (Int@`λ` -> Unit@bot)]
        (com[fun `all`::Proc. Int@`all`] bot `λ` (select `λ` bot Zoë 1@bot)) of
      inl A2 =>
        com[fun `Int`::Proc. Unit@`Int`] bot bot (com[fun offer::Proc. Unit@offer] `λ` bot ()@`λ`)
    | inr A2 => A2 (select `λ` bot Zoë 9@`λ`)
  expect:
    term: ()@bot
    messages:
    - λ -> bot Zoë
    - bot -> λ
    - λ -> bot
- id: distilled/evaluate-6275b2c2
  about: It has 13 traits that no earlier case has, such as type `arrow` of arrow, process, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    snd (Fun Wanted::*. ()@Alice, Fun Wanted::*. Fun Wanted::*. ()@Alice)
      [forall Y::Proc.
        ((Int@Bob -> Int@Y) -{Alice}-> forall F::(Proc => * => Proc => Proc) => *. Int@Alice) +
        (forall F::(Proc => Proc) => * => Proc. Unit@Y) * (forall X::Proc => *. Int@Carol)]
  expect:
    term: Fun Wanted'::*. ()@Alice
    messages: []
- id: distilled/evaluate-519d0c96
  about: It has 10 traits that no earlier case has, such as "λ" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes X', Bob;
    def `λ`: forall X'::Proc. Int@X' = Fun A2::Proc without {}. 1@A2;
    let Λίνα = Fun A1::Proc. let Λίνα = `λ` in Λίνα [Bob] in (snd (`λ`, `λ`) [X'], Λίνα [X'])
  expect:
    term: (1@X', 1@Bob)
    messages: []
- id: distilled/evaluate-c8a52568
  about: It has 8 traits that no earlier case has, such as partly sides of `pair` differing in `unit` against `` as the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    ((1@Alice, fun x: Int@Alice. 2@Alice), (let x: Unit@Carol = ()@Carol in x, let x = 3@Carol in x))
  expect:
    term: '((1@Alice, fun x: Int@Alice. 2@Alice), (()@Carol, 3@Carol))'
    messages: []
- id: distilled/evaluate-356ecb6d
  about: It has 8 traits that no earlier case has, such as term `pair` of case, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inr[Int@Alice] 1@Alice of inl x => (if true@Alice then x else x, ()@Alice)
    | inr x => (x, ()@Alice)
  expect:
    term: (1@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-9966b5c0
  about: It has 14 traits that no earlier case has, such as term `case` of inr, case, app.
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
- id: distilled/evaluate-0d9921ad
  about: It has 16 traits that no earlier case has, such as term `pair` of case, fst.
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
- id: distilled/evaluate-526f6cfc
  about: It has 17 traits that no earlier case has, such as "here" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `λ`, _, 甲, Lena, x', Λίνα, `2`, bot, `007`, `1`, z, `10`;
    def null: forall V::Proc. (Int@V -> Unit@V) * (forall `2`::Proc => Proc. Int@V) -> Unit@V * Int@V =
      Fun V::Proc.
        fun 甲: (Int@V -> Unit@V) * (forall `2`::(Proc => Proc) without {}. Int@V).
          (fst 甲 5@V, here [V] 3@V);
    def here: forall V::Proc. Int@V -> Int@V = Fun V::Proc. fun 甲: Int@V. 甲;
    Fun V::Proc. fun 甲: Int@V. fun 甲': Int@`007`. (甲', 甲)
  expect:
    term: 'Fun V::Proc. fun 甲: Int@V. fun 甲'': Int@`007`. (甲'', 甲)'
    messages: []
- id: distilled/evaluate-df5d925f
  about: It has 10 traits that no earlier case has, such as term `var` as the pair of term `snd` as the pair of term `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-9832691d
  about: It has 19 traits that no earlier case has, such as term `case` of fst, case, app.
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
- id: distilled/evaluate-8c8e316f
  about: It has 24 traits that no earlier case has, such as 5 of term `type-fun` nested.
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
- id: distilled/evaluate-2714b510
  about: It has 20 traits that no earlier case has, such as type `arrow` of unit, var, unit.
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
- id: distilled/evaluate-0ec9d910
  about: It has 16 traits that no earlier case has, such as term `type-app` of type-app, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-081aa5f1
  about: It has 16 traits that no earlier case has, such as term `inl` of unit, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x: ((forall U::Proc. Int@U) + (Int@Carol -> Unit@Bob)) + Unit@Alice =
      let u =
        (Fun R::*. fun x: R + Unit@Alice. x) [(forall U::Proc. Int@U) + (Int@Carol -> Unit@Bob)]
          (inl[Unit@Alice] (inl[Int@Carol -> Unit@Bob] (Fun Z::Proc. 6@Z))) in
      let v = u in
      v in
    let w: forall Z::Proc. Int@Z =
      com[fun V::Proc. forall Z::Proc. Int@Z] Alice Alice (Fun Z::Proc. 7@Z) in
    w [Bob]
  expect:
    term: 7@Bob
    messages: []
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
- id: distilled/evaluate-88bec826
  about: It has 7 traits that no earlier case has, such as only sides of `pair` differing in a name within the right of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes Alice, Bob; (select Bob Alice Left (1@Bob, 2@Bob), select Bob Alice Left (1@Bob, 2@Alice))
  expect:
    term: ((1@Bob, 2@Bob), (1@Bob, 2@Alice))
    messages:
    - Bob -> Alice Left
    - Bob -> Alice Left
- id: distilled/evaluate-5e027ce5
  about: It has 14 traits that no earlier case has, such as term `offer` of process, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-1ad5e0d4
  about: It has 16 traits that no earlier case has, such as MergeAbs with MergeChoose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-de893b45
  about: It has 10 traits that no earlier case has, such as only sides of `case` differing in a name within the body of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, `λ`;
    (if true@`λ` then (Fun ami::Proc. Fun bot::Proc without {}. Fun `in`::Proc. 1@bot) [`λ`] [Bob]
    else (Fun ami::Proc. Fun bot::Proc without {}. Fun Bob::Proc. 1@bot) [`λ`] [Bob])
      [`λ`]
  expect:
    term: 1@Bob
    messages: []
- id: distilled/evaluate-04f015f2
  about: It has 17 traits that no earlier case has, such as term `inr` of unit, inr.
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
- id: distilled/evaluate-a3a6970c
  about: It has 20 traits that no earlier case has, such as "q" as the name of `fun`.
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
- id: distilled/evaluate-41bd6aa2
  about: It has 15 traits that no earlier case has, such as CaseR under Pair1 under Fst.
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
- id: distilled/evaluate-6804c2fe
  about: It has 9 traits that no earlier case has, such as only sides of `pair` differing in `proc` against `star` as the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Other;
    ((Fun Wanted::*. ()@Alice) [(fun Y::Proc. forall F::Proc => *. Int@Y) Alice],
      (Fun Wanted::*. ()@Alice) [(fun Y::Proc. forall F::* => *. Int@Y) Alice])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-f4e1e878
  about: It has 14 traits that no earlier case has, such as term `type-app` of case, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-fde44135
  about: It has 17 traits that no earlier case has, such as term `pair` of pair, app.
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
- id: distilled/evaluate-b5a9b60c
  about: It has 15 traits that no earlier case has, such as "Dave'" as the name of `lambda`.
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
- id: distilled/evaluate-9a1d1f16
  about: It has 17 traits that no earlier case has, such as term `case` of inr, int, snd.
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
- id: distilled/evaluate-8b9cbd71
  about: It has 17 traits that no earlier case has, such as term `case` of inl, type-fun, case.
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
- id: distilled/evaluate-d21620a0
  about: It has 18 traits that no earlier case has, such as term `pair` of offer, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-456d1358
  about: It has 14 traits that no earlier case has, such as type `arrow` of product, app.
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
- id: distilled/evaluate-463f5dcf
  about: It has 12 traits that no earlier case has, such as type `arrow` of arrow, unit.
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
- id: distilled/evaluate-ce88b354
  about: It has 10 traits that no earlier case has, such as type `arrow` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Other;
    (Fun Wanted::* => *. if true@Other then ()@Bob else ()@Bob)
      [(fun Y::* => *. fun X::*. Y Int@Bob -{Y, Y X}-> X) ((fun Y::Proc.
        fun F::*. F + F) ((fun X::Proc => *. Bob) (fun Y::Proc. Unit@Y)))]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-e4df810b
  about: It has 9 traits that no earlier case has, such as MergeApp.2 failing with MergeFst.1 failing.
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
        fun x: Int@X * Int@X -> Unit@X * Int@Bob.
          fun y: Int@Alice. (if true@Bob then fst (x (2@X, 1@X)) else fst (x (1@X, 2@X)), y) in
    x
  expect:
    term: 'Fun X::Proc. fun x: Int@X * Int@X -> Unit@X * Int@Bob. fun y: Int@Alice with {Bob}. (if true@Bob then fst (x (2@X, 1@X)) else fst (x (1@X, 2@X)), y)'
    messages: []
- id: distilled/evaluate-e1dd3d54
  about: It has 17 traits that no earlier case has, such as term `offer` of process, offer, int.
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
- id: distilled/evaluate-4b29272e
  about: It has 16 traits that no earlier case has, such as term `inr` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-68ed9d99
  about: It has 11 traits that no earlier case has, such as type `arrow` of var, var, arrow.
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
        [forall X::*. (X -{X}-> X -> X) * (X -{Alice, X}-> forall F::Proc. Int@F)]
    else
      (Fun Wanted::*. ()@Alice)
        [forall X::*. (X -{X}-> X -> X) * (X -{Alice, X}-> forall F::Proc. Unit@F)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-94605e62
  about: It has 21 traits that no earlier case has, such as "G'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall S::*. forall F::*. (forall G::*. G -> G) -> forall T::*. T -> T =
      Fun G::*.
        Fun T::*.
          (Fun G::*. fun u: G. u) [forall S::*. S -> S] (Fun F::*. fun x: F with {}. x)
            [forall T::*. T -> T]
            (Fun G::*. fun x: G with {}. x)
            [forall F::*. F -{G, T, F}-> F]
            (Fun S::*. fun y: S with {G, T}. y)
            [forall F::*. F -> F];
    com[fun Z::Proc. Int@Z] Carol Alice
      (f [Int@Bob + Int@Alice] [forall F::* without {Alice, Bob, Carol}. F -> Unit@Alice]
        (Fun S::*. fun y: S with {}. y)
        [Int@Bob -> Int@Carol]
        (fun z: Int@Bob with {}. 1@Carol)
        2@Bob)
  expect:
    term: 1@Alice
    messages:
    - Carol -> Alice
- id: distilled/evaluate-94e9e77c
  about: It has 16 traits that no earlier case has, such as SKArr with PComSub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc.
      forall T::* => Proc => Proc without {X, Bob}.
        Int@(T (Int@Bob -> Int@X + Int@Bob) Bob) ->
        (Unit@Bob + Int@X) * Int@(T (Int@Bob -> Int@X + Int@Bob) Bob)] Alice Alice
      (select Alice Bob Go
      let x =
        let x = inr[Unit@Bob] 5@Alice in
        Fun T::* without {} => Proc => Proc without {Alice, Bob}.
          fun x': (fun X::Proc. Int@X) (T (Int@Bob -{Alice, Bob}-> Int@Alice + Int@Bob) Bob). (x, x') in
      x)
  expect:
    term: 'Fun T::* without {} => Proc => Proc without {Alice, Bob}. fun x'': (fun X::Proc. Int@X) (T (Int@Bob -{Alice, Bob}-> Int@Alice + Int@Bob) Bob). (inr[Unit@Bob] 5@Alice, x'')'
    messages:
    - Alice -> Bob Go
- id: distilled/evaluate-c06445e9
  about: It has 7 traits that no earlier case has, such as term `inl` of bot, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x: Unit@Alice + Int@Bob = inl[Int@Bob] (if true@Alice then ()@Alice else ()@Alice) in x
  expect:
    term: inl[Int@Bob] ()@Alice
    messages: []
- id: distilled/evaluate-048fc4ef
  about: It has 15 traits that no earlier case has, such as term `case` of inl, type-app, pair.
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
- id: distilled/evaluate-c0768033
  about: It has 7 traits that no earlier case has, such as term `ami` of var, inr, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    Fun W::Proc. inr[Unit@W] (com[fun U::Proc. Unit@U] W Alice (if true@Bob then ()@W else ()@W))
  expect:
    term: Fun W::Proc. inr[Unit@W] (com[fun U::Proc. Unit@U] W Alice (if true@Bob then ()@W else ()@W))
    messages: []
- id: distilled/evaluate-02d03c68
  about: It has 15 traits that no earlier case has, such as silent CaseR on term `type-app` None as the pair of term `snd` in its left.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e1ae5b79
  about: It has 10 traits that no earlier case has, such as term `offer` of process, pair, snd.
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
- id: distilled/evaluate-c1ba3449
  about: It has 13 traits that no earlier case has, such as Tapp giving a type `arrow` with atoms [2, 0, 1].
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-a3f624b3
  about: It has 21 traits that no earlier case has, such as term `case` as the left of term `case` as the body of term `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-50b9f608
  about: It has 10 traits that no earlier case has, such as kind `without` of arrow, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes _, _1, x;
    (Fun Wanted::*. snd (()@_1, ()@_))
      [forall Y::(* => * without {_, forall Y::* => * => *. Int@_1, Unit@_ -{_, Unit@x}->
      Int@_1, _1}) without {fun Y::Proc. Int@Y -{Y, x}-> Int@_1}.
        Y Int@_1 -{x}-> Y Int@_]
  expect:
    term: ()@_
    messages: []
- id: distilled/evaluate-d2851cde
  about: It has 17 traits that no earlier case has, such as term `offer` as the left of term `case` as the body of term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if false@Carol then
      com[fun X::Proc. Int@X] Alice Carol
        (case inl[Int@Alice]
            (case inl[Int@Alice] 5@Alice of inl x => select Carol Alice Right x
            | inr x => select Carol Alice Right x) of
          inl x => x
        | inr x => x)
    else
      com[fun X::Proc. Int@X] Alice Carol
        (case inl[Int@Alice]
            (case inl[Int@Alice] 5@Alice of inl x => select Carol Alice Left x
            | inr x => select Carol Alice Left x) of
          inl x => x
        | inr x => x)
  expect:
    term: 5@Carol
    messages:
    - Carol -> Alice Left
    - Alice -> Carol
- id: distilled/evaluate-0dfed693
  about: It has 15 traits that no earlier case has, such as term `fun` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc.
      (Unit@X -> Int@Alice) *
      (forall Y::(Proc => Proc) => *. Y (fun Y::Proc. X) -{X, Y}-> Unit@Alice)] Bob Bob
      (fun x: (fun X::*. X) Unit@Bob with {}. 9@Alice,
        case inr[Int@Alice] 2@Bob of
          inl x => Fun X::(Proc => Proc) => *. fun x: X (fun X::Proc. Bob) with {Bob, X}. ()@Alice
        | inr x => Fun X::(Proc => Proc) => *. fun x: X (fun X::Proc. Bob) with {Bob, X}. ()@Alice)
  expect:
    term: '(fun x: (fun X::*. X) Unit@Bob. 9@Alice, Fun X::(Proc => Proc) => *. fun x: X (fun X::Proc. Bob) with {Bob, X}. ()@Alice)'
    messages: []
- id: distilled/evaluate-000a6984
  about: It has 13 traits that no earlier case has, such as only sides of `pair` differing in `fun` against `int` as the body of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-33352490
  about: It has 7 traits that no earlier case has, such as MergeCase.2 failing with MergeCase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, B;
    if true@A then if select A B L true@B then 1@B else 2@B
    else if select A B R false@B then 0@B else 2@B
  expect:
    term: 1@B
    messages:
    - A -> B L
- id: distilled/evaluate-bb5d361b
  about: It has 19 traits that no earlier case has, such as term `type-app` of type-app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-9f846d64
  about: It has 18 traits that no earlier case has, such as type `arrow` of sum, int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A2, X, x;
    if true@x then
      select x X L
      (Fun Wanted::*. ()@A2)
        [(Int@x + Int@x -{Int@A2, X, A2}-> Int@x) ->
        (forall Y::Proc. forall G::((Proc => Proc) => *) => Proc. Unit@Y) -{x, fun Y::Proc.
          fun F::Proc. Int@x + Int@x -{Int@A2, Y, A2}-> Int@x}->
        Unit@((fun Y::Proc. Y) x)]
    else
      select x X R
      (Fun Wanted::*. ()@A2)
        [(Int@x + Int@x -{Int@A2, X, A2}-> Int@x) ->
        (forall Y::Proc. forall G::((Proc => Proc) => *) => Proc. Unit@Y) -{x, fun Y::Proc.
          fun F::Proc. Y}->
        Unit@((fun Y::Proc. Y) x)]
  expect:
    term: ()@A2
    messages:
    - x -> X L
- id: distilled/evaluate-6787ed70
  about: It has 13 traits that no earlier case has, such as "None'" as the name of `fun`.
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
- id: distilled/evaluate-40de24e4
  about: It has 10 traits that no earlier case has, such as term `pair` of bot, send.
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
- id: distilled/evaluate-d2761ed2
  about: It has 12 traits that no earlier case has, such as "w" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4378709f
  about: It has 10 traits that no earlier case has, such as type `sum` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A', here, A10, __proto__, A1, A2, tau, AB, None, Lena, A, null;
    (let X' = Fun A::Proc => *. fun w: A AB + Int@A2. w in X' [fun z::Proc. Int@A],
      let X' = Fun A::Proc => *. fun w: A AB + Unit@A2. w in X' [fun z::Proc. Int@A])
  expect:
    term: '(fun w: (fun z::Proc. Int@A) AB + Int@A2. w, fun w: (fun z::Proc. Int@A) AB + Unit@A2. w)'
    messages: []
- id: distilled/evaluate-0c5782f1
  about: It has 11 traits that no earlier case has, such as term `case` of inl, case, snd.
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
- id: distilled/evaluate-4bea8a82
  about: It has 18 traits that no earlier case has, such as term `inr` of app, bot.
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
- id: distilled/evaluate-58bb46e8
  about: It has 10 traits that no earlier case has, such as term `inl` of unit, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-ee7dae62
  about: It has 10 traits that no earlier case has, such as type `arrow` of int, process, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    ((fun x: Unit@Erin * Int@Erin -{Erin}-> Int@Alice -{Alice}-> Unit@Erin. 5@Dave, 6@Carol),
      (fun x: Unit@Erin * Int@Erin -{Erin}-> Int@Alice -{Alice}-> Unit@Erin * Unit@Erin. 5@Dave,
        6@Carol))
  expect:
    term: '((fun x: Unit@Erin * Int@Erin -{Erin}-> Int@Alice -{Alice}-> Unit@Erin. 5@Dave, 6@Carol), (fun x: Unit@Erin * Int@Erin -{Erin}-> Int@Alice -{Alice}-> Unit@Erin * Unit@Erin. 5@Dave, 6@Carol))'
    messages: []
- id: distilled/evaluate-44b360ff
  about: It has 13 traits that no earlier case has, such as term `fun` of unit, var, inr.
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
        Fun Y::Proc.
          snd (fun x: Unit@X -{Y}-> Unit@X + Int@X. (x ()@X, fun x: Unit@Y with {X}. inr[Unit@Y] 0@Y),
            fun x: Unit@X -{Y}-> Unit@X + Int@X. (x ()@X, fun x: Unit@Y with {X}. inr[Unit@Y] 1@Y)) in
    fst (x [Bob] [Alice] (snd (x [Alice] [Bob] (fun x: Unit@Alice with {Bob}. inl[Int@Alice] x))))
  expect:
    term: inr[Unit@Bob] 1@Bob
    messages: []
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
- id: distilled/evaluate-905da27f
  about: It has 11 traits that no earlier case has, such as term `case` of inl, int, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e743f8d9
  about: It has 12 traits that no earlier case has, such as silent CaseR on type `sum` None as the right of type `product` in its left.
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
- id: distilled/evaluate-1394db63
  about: It has 18 traits that no earlier case has, such as term `case` of inr, case, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-768234c6
  about: It has 11 traits that no earlier case has, such as term `pair` of case, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-97fd4cc0
  about: It has 15 traits that no earlier case has, such as term `pair` as the body of term `inr` as the left of term `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case case inl[Int@Dave -{Alice}-> Int@Carol] 4@Alice of inl v => inr[Int@Carol] (v, 6@Carol)
      | inr z => inr[Int@Carol] (1@Alice, 5@Carol) of
      inl x =>
        select Carol Dave Go
        select Dave Bob Right
        com[fun Z::Proc. Int@Z] Bob Alice (com[fun X::Proc. Int@X] Dave Bob (let z = 5@Alice in 8@Dave))
    | inr w => select Carol Dave Stop select Dave Bob Stop let v = snd w in (Fun U::Proc. 5@U) [Alice]
  expect:
    term: 5@Alice
    messages:
    - Carol -> Dave Stop
    - Dave -> Bob Stop
- id: distilled/evaluate-4d93069c
  about: It has 11 traits that no earlier case has, such as term `inr` of arrow, fun.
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
- id: distilled/evaluate-994056da
  about: It has 21 traits that no earlier case has, such as "a'2" as the name of `var`.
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
- id: distilled/evaluate-be4af9b2
  about: It has 12 traits that no earlier case has, such as partly sides of `pair` differing in `type-app` against `app` as the body of `fun`.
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
- id: distilled/evaluate-df7c0ab5
  about: It has 15 traits that no earlier case has, such as type `bot` as the left of type `product` as the body of type `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    ((Fun Wanted::* => *. ()@Alice)
        [(fun X::*. fun F::*. X) ((fun X::(Proc => Proc) without {fun Y::Proc.
          fun F::Proc. Int@F, Carol, all}.
          Int@Bob) (fun Y::Proc. Y) *
        (Unit@Bob + Unit@Alice))],
      (Fun Wanted::* => *. ()@Alice)
        [(fun X::*. fun F::*. X) ((fun X::(Proc => Proc) without {fun Y::Proc.
          fun F::Proc. Int@F, Carol}.
          Int@Bob) (fun Y::Proc. Y) *
        (Unit@Bob + Unit@Alice))])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-31718e68
  about: It has 11 traits that no earlier case has, such as term `app` of var, fst.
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
- id: distilled/evaluate-379d8f02
  about: It has 21 traits that no earlier case has, such as "A1'7" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes __proto__, Erin, A', A1, here;
    let `in` =
      let `in` =
        Fun __proto__::Proc.
          Fun A1'::Proc.
            Fun A1::Proc without {Erin, A', A1, here, __proto__, A1'} without {Erin, A'}.
              com[fun A1::Proc. Int@A1 + Int@A1] A1 here
                (com[fun A1::Proc. Int@A1 + Int@A1] __proto__ A1 (inr[Int@__proto__] -2@__proto__)) in
      let `all` =
        (if true@A' then select A' A1 L select A' Erin L select A' __proto__ L `in`
        else select A' A1 R select A' Erin R select A' __proto__ R `in`)
          [here] in
      let `in` = `in` [__proto__] [__proto__] in
      (`all`, `in`) in
    let `all` = snd `in` in
    let `all` = snd `in` in
    let `in` = fst `in` [Erin] [__proto__] in
    `all`
  expect:
    term: Fun A1'7::Proc without {Erin, A', A1, here, __proto__} without {Erin, A'}. com[fun A1::Proc. Int@A1 + Int@A1] A1'7 here (com[fun A1::Proc. Int@A1 + Int@A1] __proto__ A1'7 (inr[Int@__proto__] -2@__proto__))
    messages:
    - A' -> A1 L
    - A' -> Erin L
    - A' -> __proto__ L
    - here -> __proto__
    - __proto__ -> here
- id: distilled/evaluate-a410b4bd
  about: It has 15 traits that no earlier case has, such as term `pair` as the left of term `case` as the pair of term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. forall T::*. T -> (forall Carol::Proc. T) -> T -> Int@X] Carol Alice
      (Fun T::*.
        fun x: T.
          fun x': forall Carol::Proc. T.
            fun x': T with {}.
              (Fun T::*. fun x: T with {}. x) [Int@Carol]
                (fst (case inl[forall Carol::Proc. Unit@Carol] x of
                  inl x => (3@Carol, fun x: Int@Carol with {}. x)
                | inr x => (4@Carol, fun x: Int@Carol with {}. x))))
  expect:
    term: 'Fun T::*. fun x: T. fun x'': forall Carol::Proc. T. fun x'': T. (Fun T''::*. fun x: T''. x) [Int@Alice] (fst (case inl[forall Carol::Proc. Unit@Carol] x of inl x => (3@Alice, fun x: Int@Alice. x) | inr x => (4@Alice, fun x: Int@Alice. x)))'
    messages:
    - Carol -> Alice
- id: distilled/evaluate-cde739a7
  about: It has 7 traits that no earlier case has, such as term `fun` of bot, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x = fun x: Int@Carol -> Int@Alice. 1@Bob in com[fun X::Proc. Int@Dave + Int@Dave] Alice Bob
  expect:
    term: com[fun X::Proc. Int@Dave + Int@Dave] Alice Bob
    messages: []
- id: distilled/evaluate-a6606f7b
  about: It has 14 traits that no earlier case has, such as Tapp giving a type `product` with atoms [0, 1, 0] and all.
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
- id: distilled/evaluate-02760542
  about: It has 11 traits that no earlier case has, such as type `arrow` of product, process, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A1, Other;
    ((Fun Wanted::*. ()@A1)
        [(Int@A1 * Int@A1 -{A1}-> Bool@A1) *
        Int@((fun X::Proc => Proc. A1) (fun X::Proc. A1)) * Bool@A1],
      (Fun Wanted::*. ()@A1)
        [(Int@A1 * Int@A1 -{A1}-> Unit@A1 + Int@A1) *
        Int@((fun X::Proc => Proc. A1) (fun X::Proc. A1)) * Bool@A1])
  expect:
    term: (()@A1, ()@A1)
    messages: []
- id: distilled/evaluate-8a90c7e2
  about: It has 12 traits that no earlier case has, such as "Frank'" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    let y = Fun Z::* without {Alice, Bob, Dave, Erin}. fun y: Z * Z. y in
    com[fun Z::Proc.
      (forall Frank::Proc. Int@Z) + Int@Dave * Int@Dave ->
      forall Z::* without {Alice, Bob, Dave, Erin}. Z * Z -> Z * Z] Carol Frank
      (fun z: (forall Frank::Proc. Int@Carol) + Int@Dave * Int@Dave. y)
  expect:
    term: 'fun z: (forall Frank''::Proc. Int@Frank) + Int@Dave * Int@Dave. Fun Z::* without {Alice, Bob, Dave, Erin}. fun y: Z * Z. y'
    messages:
    - Carol -> Frank
- id: distilled/evaluate-be9a7ede
  about: It has 17 traits that no earlier case has, such as EqApp with MergeTApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-080a49af
  about: It has 13 traits that no earlier case has, such as term `app` of fst, var.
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
        (snd ((Fun F::*. fun y: (fun T::*. T) F with {}. y) [(Int@Bob -{Bob}-> Int@Alice) * Int@Bob]
          (com[fun W::Proc. Int@W] Bob Alice, 7@Bob))),
      (8@Carol, z))
  expect:
    term: (7@Alice, (8@Carol, 7@Carol))
    messages:
    - Alice -> Carol
    - Bob -> Alice
- id: distilled/evaluate-04b82ca7
  about: It has 16 traits that no earlier case has, such as EqAll with PFstBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes x, X', z;
    let `in` =
      Fun Λίνα::* => *.
        fun `in`: `Λίνα` Int@x.
          (let `in` = `in` in
            (Fun Λίνα::*. fun `in`: (fun `Λίνα`::*. `Λίνα`) `Λίνα` with {}. `in`)
              [forall `all`::Proc => *. `all` x -{Λίνα, `all`}-> Int@x]
              (Fun `all`::Proc => *.
                fst (fun `in`: `all` x with {Λίνα, `all`}. 1@x, inl[Λίνα Int@x] `in`)),
            `in`) in
    `in` [fun Λίνα::*. Λίνα] (snd (`in` [fun Λίνα::*. Λίνα] 2@x))
  expect:
    term: '(Fun `all`::Proc => *. fst (fun `in`: `all` x with {fun Λίνα::*. Λίνα, `all`}. 1@x, inl[(fun Λίνα::*. Λίνα) Int@x] 2@x), 2@x)'
    messages: []
- id: distilled/evaluate-48b2dcb2
  about: It has 11 traits that no earlier case has, such as type `arrow` of int, forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `007`, _1;
    if true@_1 then
      (Fun Wanted::Proc => *. ()@`007`)
        [fun X::Proc.
          (Int@_1 -{forall Y::Proc => *. Int@`007`}-> Unit@X) -> forall Y::Proc => *. Int@`007`]
    else
      (Fun Wanted::Proc => *. ()@`007`)
        [fun X::Proc. (Int@_1 -> Unit@X) -> forall Y::Proc => *. Int@`007`]
  expect:
    term: ()@`007`
    messages: []
- id: distilled/evaluate-97327ec1
  about: It has 15 traits that no earlier case has, such as NDef under NSnd under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-9749b816
  about: It has 7 traits that no earlier case has, such as term `inr` of app, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    case inr[(fun X::Proc. Int@X) Alice] (snd ((()@Alice, 2@Alice), (1@Alice, 2@Alice))) of
      inl x => (x, x)
    | inr x => x
  expect:
    term: (1@Alice, 2@Alice)
    messages: []
- id: distilled/evaluate-a583b7cf
  about: It has 11 traits that no earlier case has, such as "x'5" as the name of `var`.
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
- id: distilled/evaluate-85434fce
  about: It has 14 traits that no earlier case has, such as type `arrow` of app, arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Other;
    ((Fun Wanted::*. ()@Bob)
        [forall Y::*.
          (fun F::(Proc => Proc => *) => *.
            F (fun G::Proc. fun X::Proc. Int@G) -{Y}-> Y) (fun F::Proc => Proc => *. Int@Bob)],
      (Fun Wanted::*. ()@Bob)
        [forall Y::*.
          (fun F::(Proc => Proc => *) => *.
            F (fun G::Proc. fun X::Proc. Int@G) -{F (fun G::Proc. fun X::Proc. Int@G) -{Y}-> Y}->
            Y) (fun F::Proc => Proc => *. Int@Bob)])
  expect:
    term: (()@Bob, ()@Bob)
    messages: []
- id: distilled/evaluate-a923c334
  about: It has 13 traits that no earlier case has, such as "Nobody" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, Other;
    if true@Carol then
      (Fun Wanted::*. ()@Carol)
        [forall X::Proc.
          forall Y::(* => Proc) => Proc.
            (fun G::(Proc => Proc) without {Bool@X}. Unit@Carol) (fun F::Proc. F)]
    else
      (Fun Wanted::*. ()@Carol)
        [forall X::Proc.
          forall Nobody::(* => Proc) => Proc.
            (fun G::(Proc => Proc) without {Bool@X}. Unit@Carol) (fun F::Proc. F)]
  expect:
    term: ()@Carol
    messages: []
- id: distilled/evaluate-01606fcd
  about: It has 12 traits that no earlier case has, such as term `case` of var, unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2f4cc901
  about: It has 7 traits that no earlier case has, such as term `case` of inr, int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes ami, offer;
    case select ami ami `λ` inr[Int@offer] (fun X: Int@ami with {}. snd (X, X)) of inl X => 1@ami
    | inr X' => X' 2@ami
  expect:
    term: 2@ami
    messages: []
- id: distilled/evaluate-6193f552
  about: It has 18 traits that no earlier case has, such as "null" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A1, A2;
    (Fun `λ`::Proc.
      fun w: Int@`λ` * Int@A1.
        case inl[Int@`λ`] (com[fun bot::Proc. Int@bot] A1 `λ` (snd w)) of
          inl `Int` =>
            select `λ` A2 a
            select `λ` A1 null
            fst (select `λ` `λ` a (fun here: Int@A2 with {}. `Int`, Fun bot::Proc without {A2}. 5@A2))
        | inr __proto__ => select `λ` A2 null select `λ` A1 a fun `Int`: Int@A2 with {}. __proto__)
      [A1]
      (snd (2@A1, 8@A1), 9@A1)
      (snd (let w =
        fun here: (fun `Λίνα`::Proc. (Int@A2 -{`Λίνα`}-> Unit@`Λίνα`) + Int@A2 * Int@`Λίνα`) A1. here in
      (3@A1, 0@A2)))
  expect:
    term: 9@A1
    messages:
    - A1 -> A2 a
- id: distilled/evaluate-38a8f824
  about: It has 15 traits that no earlier case has, such as term `app` of case, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc.
        (forall X::Proc. Int@X) * (Int@X -{all}-> Int@X) ->
        (forall X::Proc. Int@X) * (Int@X -{all}-> Int@X) =
      Fun X::Proc. fun f: (forall X::Proc. Int@X) * (Int@X -{all}-> Int@X). f;
    let x = 5@Alice in
    (x,
      (if true@Alice then
        snd (f [Alice] (Fun X::Proc. 5@X, fun x: (fun X::Proc. Int@Alice) Bob with {all}. x))
      else snd (f [Alice] (Fun X::Proc. 4@X, fun x: (fun X::Proc. Int@Alice) Bob with {all}. x)))
        x)
  expect:
    term: (5@Alice, 5@Alice)
    messages: []
- id: distilled/evaluate-e0a80636
  about: It has 18 traits that no earlier case has, such as "X'2" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-d24ed71a
  about: It has 8 traits that no earlier case has, such as partly sides of `pair` differing in `int` against `` as the type of `fun`.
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
- id: distilled/evaluate-d7a844ac
  about: It has 13 traits that no earlier case has, such as term `case` of app, unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-28e7d98b
  about: It has 13 traits that no earlier case has, such as Sel under Inr under Inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      Fun X::Proc.
        case select Alice Dave Left
          inr[Int@X]
            (inr[Unit@X]
              (if true@Bob then select Bob Dave L select Bob Carol L 9@X
              else select Bob Dave R select Bob Carol R 9@X)) of
          inl u => select X Bob Left 8@Bob
        | inr w => select X Bob Right 3@Bob in
    let w = x [Alice] in
    let v = x [Alice] in
    (w, v)
  expect:
    term: (3@Bob, 3@Bob)
    messages:
    - Alice -> Dave Left
    - Bob -> Dave L
    - Bob -> Carol L
    - Alice -> Bob Right
    - Alice -> Dave Left
    - Bob -> Dave L
    - Bob -> Carol L
    - Alice -> Bob Right
- id: distilled/evaluate-d0fc9983
  about: It has 18 traits that no earlier case has, such as term `case` of inr, unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-864d8ef8
  about: It has 14 traits that no earlier case has, such as type `arrow` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-96a686eb
  about: It has 13 traits that no earlier case has, such as MergeAbs.1 failing with MergeAbs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-b339b788
  about: It has 8 traits that no earlier case has, such as term `fun` as the body of term `inr` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-0a24fb85
  about: It has 17 traits that no earlier case has, such as 3 of term `fst` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-6331f178
  about: It has 7 traits that no earlier case has, such as term `app` of case, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    select Alice Bob Left
    (if true@Bob then com[fun X::Proc. Int@X] Alice Bob else com[fun X::Proc. Int@X] Alice Bob) 1@Alice
  expect:
    term: 1@Bob
    messages:
    - Alice -> Bob Left
    - Alice -> Bob
- id: distilled/evaluate-75fe0149
  about: It has 20 traits that no earlier case has, such as "x'15" as the name of `fun`.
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
- id: distilled/evaluate-38aa4727
  about: It has 11 traits that no earlier case has, such as term `pair` of select, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-1eeef6c7
  about: It has 7 traits that no earlier case has, such as type `sum` as the test of type `ami` as the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `in`, tau;
    (Fun Wanted::*. snd (()@`in`, ()@`in`))
      [forall X::* => *. forall F::* => *. X (F Int@`in` * F (Int@tau -{F}-> Int@tau))]
  expect:
    term: ()@`in`
    messages: []
- id: distilled/evaluate-eedf34ad
  about: It has 9 traits that no earlier case has, such as type `arrow` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Other;
    (Fun Wanted::(* => Proc => *) => *. if true@Other then ()@Alice else ()@Alice)
      [(fun Y::*. fun F::* => Proc => *. Y -> F Y Alice) (Int@Alice -{fun Y::Proc => *.
        forall X::Proc. Int@X}->
      Int@Alice)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-7cd834b0
  about: It has 12 traits that no earlier case has, such as term `case` of case, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-113ff3b7
  about: It has 9 traits that no earlier case has, such as term `recv` as the argument of term `app` as the body of term `offer`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-d377aa99
  about: It has 13 traits that no earlier case has, such as term `inr` of unit, send.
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
- id: distilled/evaluate-04d03320
  about: It has 11 traits that no earlier case has, such as NCho under NApp1 under NCase.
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
- id: distilled/evaluate-2a7d6352
  about: It has 10 traits that no earlier case has, such as "Alice'5" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    (Fun T::(Proc => *) => *. fun x: (fun X::Proc. T (fun X::Proc. forall Alice::Proc. Int@X)) Alice. x,
      Fun T::(Proc => *) => *.
        fun x: (fun X::Proc.
            T (fun X::Proc. forall Alice::Proc. T (fun X::Proc. forall Alice::Proc. Int@X))) Alice.
          x)
  expect:
    term: '(Fun T::(Proc => *) => *. fun x: (fun X::Proc. T (fun X::Proc. forall Alice::Proc. Int@X)) Alice. x, Fun T::(Proc => *) => *. fun x: (fun X::Proc. T (fun X::Proc. forall Alice::Proc. T (fun X::Proc. forall Alice::Proc. Int@X))) Alice. x)'
    messages: []
- id: distilled/evaluate-6f9cf121
  about: It has 13 traits that no earlier case has, such as type `app` as the body of type `forall` as the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Home, Other;
    if true@Home then
      (Fun Wanted::Proc => * => *. ()@Home)
        [fun Y::Proc.
          (fun X::*. fun G::*. X -> G -> X) (forall X::(* => Proc) => * => *. X (fun F::*. Y) Unit@Y)]
    else
      (Fun Wanted::Proc => * => *. ()@Home)
        [fun Y::Proc.
          (fun X::*. fun G::*. X -> G -> X) (forall X::(* => Proc) => * => *.
            X (fun F::*. Y) (forall X::(* => Proc) => * => *. Unit@Y))]
  expect:
    term: ()@Home
    messages: []
- id: distilled/evaluate-5bc740ed
  about: It has 10 traits that no earlier case has, such as term `type-fun` as the body of term `fun` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (fun x: (fun X::Proc. (Int@Bob -{X, Bob}-> Int@Carol) -> Int@Carol) Alice.
        Fun X::Proc without {Alice, Bob}. 6@Alice,
      fun x: (fun X::Proc. (Int@Bob -{X, Alice}-> Int@Carol) -> Int@Carol) Alice.
        Fun X::Proc without {Alice, Bob}. 6@Alice)
  expect:
    term: '(fun x: (fun X::Proc. (Int@Bob -{X, Bob}-> Int@Carol) -> Int@Carol) Alice. Fun X::Proc without {Alice, Bob}. 6@Alice, fun x: (fun X::Proc. (Int@Bob -{X, Alice}-> Int@Carol) -> Int@Carol) Alice. Fun X::Proc without {Alice, Bob}. 6@Alice)'
    messages: []
- id: distilled/evaluate-47c0c342
  about: It has 11 traits that no earlier case has, such as type `arrow` of arrow, var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Carol;
    ((Fun Wanted::*. ()@Bob)
        [forall Y::(* => *) => Proc.
          (Int@Bob -{Y}-> Int@Bob) -{Y}-> forall Y::((* => *) => Proc) => *. Int@Carol],
      (Fun Wanted::*. ()@Bob)
        [forall Y::((* => *) => Proc) => Proc.
          (Int@Bob -{Y}-> Int@Bob) -{Y}-> forall Y::((* => *) => Proc) => *. Int@Carol])
  expect:
    term: (()@Bob, ()@Bob)
    messages: []
- id: distilled/evaluate-76d644c9
  about: It has 6 traits that no earlier case has, such as term `type-fun` of star, inr.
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
- id: distilled/evaluate-997a0b64
  about: It has 12 traits that no earlier case has, such as term `case` of type-app, bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case com[fun X::Proc. Int@X + Int@X] Carol Bob (fst (inr[Int@Carol] 6@Carol, 8@Bob)) of
      inl x => select Bob Alice Right select Bob Carol Stop (2@Carol, 6@Alice)
    | inr x =>
      select Bob Alice Stop
      select Bob Carol Right
      case (Fun X::Proc. inr[Int@X] ()@Alice) [Bob] of inl y => (2@Carol, 3@Alice)
      | inr y => (2@Carol, 3@Alice)
  expect:
    term: (2@Carol, 3@Alice)
    messages:
    - Carol -> Bob
    - Bob -> Alice Stop
    - Bob -> Carol Right
- id: distilled/evaluate-1e3b4aef
  about: It has 8 traits that no earlier case has, such as term `pair` of snd, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case inr[Int@Bob] (snd (0@Bob, 1@Bob), ()@Bob) of
      inl y => select Bob Carol Stop inl[Int@Bob] 2@Carol
    | inr x => select Bob Carol Right inl[Int@Bob] 3@Carol
  expect:
    term: inl[Int@Bob] 3@Carol
    messages:
    - Bob -> Carol Right
- id: distilled/evaluate-dbcdc204
  about: It has 11 traits that no earlier case has, such as only sides of `case` differing in `star` against `proc` within the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Carol;
    (if true@Bob then
      Fun Wanted::(* without {fun X::Proc => *. X} without {Bob} => * => * => *) without {Carol}. ()@Bob
    else
      Fun Wanted::(* without {fun X::Proc => Proc. X} without {Bob} => * => * => *) without {Carol}.
        ()@Bob)
      [fun X::* without {fun X::Proc => Proc. X}. fun F::*. fun G::*. X]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-96ba86a3
  about: It has 10 traits that no earlier case has, such as type `arrow` of unit, unit, unit.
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
      (Fun Wanted::*. ()@Alice) [(fun Y::*. Y) Int@Alice * (Unit@Carol -{Unit@Bob}-> Unit@Alice)]
    else
      select Bob Alice R
      (Fun Wanted::*. ()@Alice) [(fun Y::*. Y) Int@Alice * (Unit@Alice -{Unit@Bob}-> Unit@Carol)]
  expect:
    term: ()@Alice
    messages:
    - Bob -> Alice L
- id: distilled/evaluate-70944e4c
  about: It has 9 traits that no earlier case has, such as term `fun` of product, process, type-app.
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
- id: distilled/evaluate-03ac2dee
  about: It has 10 traits that no earlier case has, such as term `recv` as the argument of term `app` as the pair of term `snd`.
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
- id: distilled/evaluate-cbd9cec5
  about: It has 12 traits that no earlier case has, such as type `arrow` of int, process, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-39ad8053
  about: It has 6 traits that no earlier case has, such as term `pair` of pair, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = ((()@Bob, 1@Alice), if true@Bob then ()@Bob else ()@Bob) in inl[Int@Bob] 2@Alice
  expect:
    term: inl[Int@Bob] 2@Alice
    messages: []
- id: distilled/evaluate-e04cf96a
  about: It has 11 traits that no earlier case has, such as term `choose` of var, pair.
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
- id: distilled/evaluate-7377ce02
  about: It has 11 traits that no earlier case has, such as term `pair` of fst, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes null, None, __proto__;
    def 0x: forall A1::*. A1 * A1 -> A1 * (forall AB::*. AB -> AB) =
      Fun X::*. fun A': X * X. (fst A', `10`);
    def `10`: forall R::*. R -> R = Fun A'::*. fun A1: A'. let w = A1 in w;
    let A1 = snd (0x [Int@None] (1@None, 2@None)) [Int@null] 3@null in
    let A' = 0x [Int@null] in
    (A' (4@null, A1), A1)
  expect:
    term: '((4@null, Fun A''::*. fun A1: A''. let w: A'' = A1 in w), 3@null)'
    messages: []
- id: distilled/evaluate-aa9deb6d
  about: It has 10 traits that no earlier case has, such as partly sides of `pair` differing in `int` against `pair` as the argument of `app`.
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
- id: distilled/evaluate-b3f8f408
  about: It has 11 traits that no earlier case has, such as term `case` of inr, case, type-app.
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
        if true@Bob then (Fun X::*. -1@Bob) [Unit@Alice * Int@Alice]
        else (Fun X::*. if true@Bob then -1@Bob else -1@Bob) [Unit@Alice * Int@Alice]
      else (Fun X::*. 9007199254740993@Bob) [Unit@Alice * Int@Alice]
    else (Fun X::*. 2147483648@Bob) [Unit@Alice * Int@Alice]
  expect:
    term: 2147483648@Bob
    messages: []
- id: distilled/evaluate-aec875e8
  about: It has 14 traits that no earlier case has, such as term `inl` of sum, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, a, __proto__, null;
    def X: forall ami::Proc. Bool@ami -> Int@ami =
      Fun ami::Proc. fun w: Bool@ami with {}. if w then let w = X [ami] false@ami in w else 4@ami;
    case inl[Int@null + Int@a] (select __proto__ null `Int` X [A] false@A) of
      inl w => let w = (4@A, 2@__proto__) in select a __proto__ bot (4@A, 2@null)
    | inr w =>
      let w = (4@A, 2@__proto__) in
      select a __proto__ send
      (7@A, X [null] (inl[(fun ami::Proc. Unit@ami) null] ()@null))
  expect:
    term: (4@A, 2@null)
    messages:
    - __proto__ -> null Int
    - a -> __proto__ bot
- id: distilled/evaluate-c7039a37
  about: It has 14 traits that no earlier case has, such as MergeChoose with PComSelf.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-cc8ea7ea
  about: It has 6 traits that no earlier case has, such as partly sides of `pair` differing within the at of `unit` within the body of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A10, A2;
    ((Fun Wanted::Proc without {A10}. ()@A2) [A2], (Fun Wanted::Proc without {A2}. ()@A10) [A10])
  expect:
    term: (()@A2, ()@A10)
    messages: []
- id: distilled/evaluate-ed3a87f0
  about: It has 14 traits that no earlier case has, such as term `inr` of sum, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes AB, X', Carol;
    fst ((Fun A1::(Proc => Proc without {AB}) => * without {AB}.
      fun None: A1 (fun here::Proc. (fun null::Proc. null) Carol) +
        A1 (fun here::Proc. (fun null::Proc. null) Carol).
        fun `Int`: Int@AB. (None, `Int`))
      [fun A1::Proc => Proc without {AB}. Int@X' + Int@X' * Int@Carol]
      (inr[Int@X' + Int@X' * Int@Carol]
        (inl[Int@X' * Int@Carol]
          (if true@Carol then select Carol X' L 1@X' else select Carol X' R 1@X')))
      2@AB)
  expect:
    term: inr[Int@X' + Int@X' * Int@Carol] (inl[Int@X' * Int@Carol] 1@X')
    messages:
    - Carol -> X' L
- id: distilled/evaluate-5b5a9c5d
  about: It has 8 traits that no earlier case has, such as term `case` of inr, unit, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-b9e43130
  about: It has 13 traits that no earlier case has, such as type `app` as the left of type `sum` as the left of type `product`.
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
- id: distilled/evaluate-3760f780
  about: It has 15 traits that no earlier case has, such as term `app` of pair, app.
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
- id: distilled/evaluate-37bc1a51
  about: It has 15 traits that no earlier case has, such as term `case` of inr, var, unit.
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
- id: distilled/evaluate-b20c2a67
  about: It has 8 traits that no earlier case has, such as term `app` of snd, fst.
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
        (()@Bob, fun y: (fun X::Proc. Unit@X) Bob with {}. if true@Alice then x else x) in
    let y = x 9@Alice in
    let z = snd (x 3@Alice) (fst y) in
    (fst y, z)
  expect:
    term: (()@Bob, 3@Alice)
    messages: []
- id: distilled/evaluate-5feed91e
  about: It has 7 traits that no earlier case has, such as "Bob" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-1be911c3
  about: It has 6 traits that no earlier case has, such as term `fun` of int, process, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    fun f: forall X::Proc. Int@Bob. fun x: Int@Alice with {Bob, forall X::Proc. Int@X}. f [Alice]
  expect:
    term: 'fun f: forall X::Proc. Int@Bob. fun x: Int@Alice with {Bob, forall X::Proc. Int@X}. f [Alice]'
    messages: []
- id: distilled/evaluate-0b45006e
  about: It has 17 traits that no earlier case has, such as silent CaseL on type `product` None as the right of type `product` in its right.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-d4250957
  about: It has 9 traits that no earlier case has, such as term `inr` as the left of term `case` as the else of term `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-5711bfcc
  about: It has 14 traits that no earlier case has, such as term `case` of inr, fun, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-67fc5e00
  about: It has 13 traits that no earlier case has, such as term `offer` of process, snd, app.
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
- id: distilled/evaluate-66b1f7f5
  about: It has 8 traits that no earlier case has, such as partly sides of `case` differing within the name of `var` within the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Other;
    if true@Other then (Fun Wanted::*. ()@Alice) [forall X::Proc. forall Y::* without {X}. Int@Alice]
    else (Fun Wanted::*. ()@Alice) [forall Y::Proc. forall X::* without {Y}. Int@Alice]
  expect:
    term: ()@Alice
    messages: []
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
- id: distilled/evaluate-ded3b34e
  about: It has 8 traits that no earlier case has, such as term `app` as the left of term `case` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (1@Alice,
      if true@Bob then let x = Fun X::Proc. fun x: Int@X -> Int@X. x 2@X in fun y: Int@Bob. y
      else let x = Fun X::Proc. fun x: Int@X -{all}-> Int@X. x 2@X in fun y: Int@Bob. y)
  expect:
    term: '(1@Alice, fun y: Int@Bob. y)'
    messages: []
- id: distilled/evaluate-79713f5d
  about: It has 10 traits that no earlier case has, such as term `choose` of var, snd.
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
- id: distilled/evaluate-0ca49d60
  about: It has 13 traits that no earlier case has, such as "a" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-7ec18a43
  about: It has 9 traits that no earlier case has, such as term `pair` of inr, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4952acca
  about: It has 15 traits that no earlier case has, such as term `fun` of var, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-b5a338c4
  about: It has 11 traits that no earlier case has, such as term `inr` of unit, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-de95b32c
  about: It has 8 traits that no earlier case has, such as type `sum` as the argument of term `type-app` as the left of term `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then (Fun F::* without {Alice}. com[fun V::Proc. Int@V] Bob Carol 2@Bob) [Bool@Bob]
    else (Fun S::* without {Alice}. com[fun Z::Proc. Int@Z] Bob Carol 2@Bob) [Bool@Bob]
  expect:
    term: 2@Carol
    messages:
    - Bob -> Carol
- id: distilled/evaluate-821ef53e
  about: It has 11 traits that no earlier case has, such as "A" as the right_name of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-00976134
  about: It has 12 traits that no earlier case has, such as term `inl` of product, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y = Fun F::Proc => Proc => *. fun y: (fun Y::Proc. F Carol Y + F Carol Y) Alice. y in
    let z = y [fun X::Proc. fun Y::Proc. Int@X] (inl[Int@Carol] 8@Carol) in
    let u =
      y [fun U::Proc. fun V::Proc. (Int@V + Int@V) + Int@V * Int@V]
        (inl[(Int@Alice + Int@Alice) + Int@Alice * Int@Alice]
          (inl[Int@Alice * Int@Alice] (inl[Int@Alice] 3@Alice))) in
    (u, z)
  expect:
    term: (inl[(Int@Alice + Int@Alice) + Int@Alice * Int@Alice] (inl[Int@Alice * Int@Alice] (inl[Int@Alice] 3@Alice)), inl[Int@Carol] 8@Carol)
    messages: []
- id: distilled/evaluate-609a29ae
  about: It has 15 traits that no earlier case has, such as term `inl` of forall, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-c9ab1589
  about: It has 10 traits that no earlier case has, such as only sides of `case` differing in a name within the pair of `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-3f9040a2
  about: It has 7 traits that no earlier case has, such as term `type-app` of snd, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, Other;
    snd (Fun Wanted::*. ()@Carol, Fun Wanted::*. ()@Carol)
      [(fun Y::*. forall X::*. X) (forall X::Proc. (Int@X + Int@X) * (Unit@X + Int@Carol))]
  expect:
    term: ()@Carol
    messages: []
- id: distilled/evaluate-61787374
  about: It has 6 traits that no earlier case has, such as term `pair` of case, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (if true@Alice then (-2@Alice, -1@Alice) else (-2@Alice, -1@Alice), (()@Bob, (1@Alice, 256@Alice)))
  expect:
    term: ((-2@Alice, -1@Alice), (()@Bob, (1@Alice, 256@Alice)))
    messages: []
- id: distilled/evaluate-67cc9618
  about: It has 10 traits that no earlier case has, such as type `sum` as the right of type `sum` as the domain of type `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-3dcd9d7e
  about: It has 13 traits that no earlier case has, such as term `offer` of var, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      Fun X::Proc.
        Fun Y::Proc.
          case select X Y Stop inr[Int@Carol] 3@Carol of
            inl x =>
              let y = ()@X in select Carol Bob Left select Bob Y Again fun y: Unit@Bob with {Y}. x
          | inr x =>
            let y = ()@X in select Carol Bob Yes select Bob Y Yes fun y: Unit@Bob with {Y}. x in
    let y = x [Bob] [(fun X::Proc. X) Bob] in
    let x = x [Bob] [Carol] ()@Bob in
    (x, y ()@Bob)
  expect:
    term: (3@Carol, 3@Carol)
    messages:
    - Carol -> Bob Yes
    - Bob -> Carol Stop
    - Carol -> Bob Yes
    - Bob -> Carol Yes
- id: distilled/evaluate-c078f24c
  about: It has 16 traits that no earlier case has, such as "_'" as the name of `type-fun`.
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
- id: distilled/evaluate-73cf64ee
  about: It has 5 traits that no earlier case has, such as "F" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: 'processes A, F; (Fun F::Proc => Proc. fun x: Int@(F A). x) [fun Z::Proc. Z] 1@A'
  expect:
    term: 1@A
    messages: []
- id: distilled/evaluate-92dc6cc2
  about: It has 12 traits that no earlier case has, such as term `fun` of ami, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-6cc08f4b
  about: It has 8 traits that no earlier case has, such as NCaseL under NInr under NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-cef929ad
  about: It has 9 traits that no earlier case has, such as term `app` as the body of term `offer` as the function of term `type-app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-831a3b7a
  about: It has 17 traits that no earlier case has, such as "Nobody" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `all`, bot;
    ((Fun Wanted::*. ()@`all`)
        [forall Y::Proc without {`all`}.
          forall X::Proc => *.
            forall G::((Proc => *) => * without {fun Nobody::*.
              Y, X}) without {`all`, X bot} without {Y, X, bot, `all`}.
              (fun T::* without {fun T::Proc. G (fun H::Proc. Int@T)}. Unit@bot) (X `all`)],
      (Fun Wanted::*. ()@`all`)
        [forall Y::Proc without {`all`}.
          forall X::Proc => *.
            forall G::((Proc => *) => * without {fun G::*.
              Y, X}) without {`all`, X bot} without {Y, X, bot, `all`}.
              (fun T::* without {fun T::Proc. G (fun H::Proc. Int@T)}. Unit@bot) (X `all`)])
  expect:
    term: (()@`all`, ()@`all`)
    messages: []
- id: distilled/evaluate-8957a804
  about: It has 8 traits that no earlier case has, such as kind `without` of proc, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then select Carol Alice L (Fun Wanted::Proc without {Int@Alice}. ()@Alice) [Carol]
    else select Carol Alice R (Fun Wanted::Proc without {Int@Alice -> Int@Bob}. ()@Alice) [Carol]
  expect:
    term: ()@Alice
    messages:
    - Carol -> Alice L
- id: distilled/evaluate-6f8bb9b8
  about: It has 11 traits that no earlier case has, such as term `case` of inr, case, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-fd37bb06
  about: It has 9 traits that no earlier case has, such as NCaseL under NApp1 under NTApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-259b8c43
  about: It has 13 traits that no earlier case has, such as "Bob'4" as the name of `var`.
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
- id: distilled/evaluate-7b4094cd
  about: It has 11 traits that no earlier case has, such as "AB'" as the name of `fun`.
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
- id: distilled/evaluate-f56b044c
  about: It has 15 traits that no earlier case has, such as type `arrow` of app, arrow.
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
- id: distilled/evaluate-606a675c
  about: It has 17 traits that no earlier case has, such as type `sum` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `007`, `1`, Zoë;
    if true@Zoë then
      select Zoë `007` L
      (Fun Wanted::*. ()@`007`)
        [(forall Y::(((Proc => *) => Proc) => Proc) without {`007`} without {`1`, Zoë}.
          Unit@Zoë * Unit@`007`) +
        (fun X::(Proc => * => Proc) without {fun Y::* => Proc. `007`, `1`}. Int@`007`) (fun X::Proc.
          fun Y::*. X)]
    else
      select Zoë `007` R
      (Fun Wanted::*. ()@`007`)
        [(forall Y::(((Proc => *) => Proc) => Proc) without {`007`} without {`1`, Zoë}.
          Unit@Zoë * Unit@`007`) +
        (fun X::(Proc => * => Proc) without {fun Y::((Proc => *) => Proc) => Proc. `007`, `1`}.
          Int@`007`) (fun X::Proc. fun Y::*. X)]
  expect:
    term: ()@`007`
    messages:
    - Zoë -> 007 L
- id: distilled/evaluate-a8fd610f
  about: It has 10 traits that no earlier case has, such as "007" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-a3395ea0
  about: It has 13 traits that no earlier case has, such as NRecv under NSnd under NPair2.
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
- id: distilled/evaluate-dde1e529
  about: It has 10 traits that no earlier case has, such as term `inr` of product, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def h: forall X::Proc. Int@X = Fun X::Proc. f [X] 1@X;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: (fun T::*. T) Int@X. x;
    let x: Int@Alice * Int@Bob + Unit@Bob * Int@Alice =
      inr[Int@Alice * Int@Bob] (if true@Bob then (()@Bob, h [Alice]) else (()@Bob, h [Alice])) in
    h [Alice]
  expect:
    term: 1@Alice
    messages: []
- id: distilled/evaluate-4a5d848c
  about: It has 11 traits that no earlier case has, such as MergeAmI.3 failing with MergeAbs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-9903cd34
  about: It has 8 traits that no earlier case has, such as Sel under Fst under Inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-1d28d1ee
  about: It has 15 traits that no earlier case has, such as term `pair` of var, inl.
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
- id: distilled/evaluate-dba36982
  about: It has 17 traits that no earlier case has, such as "Zoë" as the name of `lambda`.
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
- id: distilled/evaluate-3025c78a
  about: It has 9 traits that no earlier case has, such as term `type-fun` of without, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X = Fun X::Proc without {}. 1@X;
    def h: forall X::Proc. forall X::Proc. Int@X = Fun X::Proc without {}. f;
    (f,
      ((h [Carol] [(fun X::Proc. X) Alice], f [(fun X::Proc. X) Alice]),
        (h [Carol] [Carol], f [Carol])))
  expect:
    term: (Fun X::Proc without {}. 1@X, ((1@Alice, 1@Alice), (1@Carol, 1@Carol)))
    messages: []
- id: distilled/evaluate-55e02fe0
  about: It has 13 traits that no earlier case has, such as term `type-app` of case, int.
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
    let x = (if true@Alice then x else x) [Int@Alice] in
    (x'2 (inl[(fun X::Proc. Int@X) Bob] 5@Bob) 7@Alice,
      (x' (inl[Int@Alice * Int@Alice] (4@Alice, 7@Alice)),
        (x'3 (inl[Int@Bob * Int@Alice] (4@Bob, 5@Alice)) 0@Alice,
          x (inl[(fun X::Proc. Int@X) Alice] 1@Alice) 5@Alice)))
  expect:
    term: '(inl[(fun X::Proc. Int@X) Bob] 5@Bob, (fun x'': Int@Alice. inl[Int@Alice * Int@Alice] (4@Alice, 7@Alice), (inl[Int@Bob * Int@Alice] (4@Bob, 5@Alice), inl[(fun X::Proc. Int@X) Alice] 1@Alice)))'
    messages: []
- id: distilled/evaluate-574c6164
  about: It has 16 traits that no earlier case has, such as term `case` of inl, inl, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-ae013452
  about: It has 7 traits that no earlier case has, such as silent Sel on term `inr` None as the body of term `fun` in its body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    select Alice Alice Right
    snd (fun x: Int@Alice -> Int@Bob with {all}. inr[Unit@Bob] 1@Alice,
      fun x: Int@Bob -> Int@Alice with {all}. inr[Unit@Alice] 1@Bob)
  expect:
    term: 'fun x: Int@Bob -> Int@Alice with {all}. inr[Unit@Alice] 1@Bob'
    messages: []
- id: distilled/evaluate-beefb964
  about: It has 10 traits that no earlier case has, such as term `case` of inl, case, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if inl[Unit@Bob] (select Alice Bob Right select Bob Alice Left ()@Bob) then
      if false@Bob then inl[Int@Bob] 1@Bob
      else
        if true@Bob then inr[Int@Bob] 9007199254740992@Bob
        else if true@Bob then inr[Int@Bob] 9223372036854775807@Bob else inr[Int@Bob] 256@Bob
    else inr[Int@Bob] 2147483648@Bob
  expect:
    term: inr[Int@Bob] 9007199254740992@Bob
    messages:
    - Alice -> Bob Right
    - Bob -> Alice Left
- id: distilled/evaluate-c045cada
  about: It has 8 traits that no earlier case has, such as "AB" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes null, a;
    let __proto__ = snd (fun w: Int@a with {null, all}. 1@a, fun w: Int@a with {null}. 1@a) in
    Fun A10::((* => *) => * => *) => *.
      fun A: (fun AB::*. AB) (A10 (fun AB::* => *. fun z::*. Unit@a)). __proto__ 2@a
  expect:
    term: 'Fun A10::((* => *) => * => *) => *. fun A: (fun AB::*. AB) (A10 (fun AB::* => *. fun z::*. Unit@a)) with {null}. (fun w: Int@a with {null}. 1@a) 2@a'
    messages: []
- id: distilled/evaluate-0a2b0561
  about: It has 11 traits that no earlier case has, such as type `product` of var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-02d010e4
  about: It has 6 traits that no earlier case has, such as NCaseL under NTApp1 under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    snd ((if true@Bob then Fun Alice::Proc. (()@Alice, 7@Alice)
    else Fun Alice::Proc. (()@Alice, 7@Alice))
      [Bob])
  expect:
    term: 7@Bob
    messages: []
- id: distilled/evaluate-64707233
  about: It has 10 traits that no earlier case has, such as NRecv under NSnd under NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let z =
      com[fun Y::Proc. Int@Carol * (forall Bob::* without {Y}. Bob + Bob -> Bob + Bob)] Bob Bob
        (snd (1@Bob, com[fun Alice::Proc. Int@Alice] Bob Carol 2@Bob),
          Fun T::* without {Bob}. fun y: T + T. y) in
    let y = snd z [Int@Carol] (inl[Int@Carol] (fst z)) in
    let z = y in
    snd (y, y)
  expect:
    term: inl[Int@Carol] 2@Carol
    messages:
    - Bob -> Carol
- id: distilled/evaluate-2538aaa7
  about: It has 15 traits that no earlier case has, such as term `fun` of ami, inl.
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
- id: distilled/evaluate-1a35c525
  about: It has 12 traits that no earlier case has, such as silent CaseR on type `forall` None as the body of type `lambda` in its left.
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
- id: distilled/evaluate-d2e04ed2
  about: It has 6 traits that no earlier case has, such as term `type-app` of snd, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Carol;
    snd (Fun Wanted::*. ()@Bob, Fun Wanted::*. (Fun Wanted::*. ()@Bob) [Int@Bob * Int@Carol])
      [Int@Bob * Int@Carol]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-33dc77da
  about: It has 8 traits that no earlier case has, such as Noff under NSnd under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-ab629b2e
  about: It has 16 traits that no earlier case has, such as type `sum` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    ((Fun Wanted::*. ()@Alice)
        [(Unit@Bob -{(fun Y::*. fun X::Proc. Y) Unit@Alice, Bob, Alice}->
        forall Y::* => Proc.
          forall X::(* => Proc without {Y, Y (Unit@Bob + Int@Alice)} without {Carol}) without {Y}.
            Int@Bob) +
        (fun X::*. Int@Bob) (Int@Carol -> Int@Alice)],
      (Fun Wanted::*. ()@Alice)
        [(Unit@Bob -{(fun Y::*. fun X::Proc. Y) Unit@Alice, Bob, Alice}->
        forall Y::* => Proc.
          forall X::(* => Proc without {Y, Y (Unit@Bob + Int@Alice)} without {Carol}) without {Y}.
            Int@Bob) +
        (fun X::*. X -{X}-> Int@Bob) (Int@Carol -> Int@Alice)])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-09d33a9f
  about: It has 6 traits that no earlier case has, such as term `case` of snd, int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A1, Carol, A';
    case snd (inl[Int@Carol] 1@Carol, inl[Int@Carol] 0@Carol) of inl Λίνα => 2@Carol | inr Λίνα => Λίνα
  expect:
    term: 2@Carol
    messages: []
- id: distilled/evaluate-c0e87982
  about: It has 14 traits that no earlier case has, such as silent Proj2 on term `fst` None as the body of term `fun` in its pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e26ef4ad
  about: It has 9 traits that no earlier case has, such as term `case` of app, app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case com[fun Z::Proc. Int@Z + Int@Carol * Int@Alice] Bob Bob (inl[Int@Carol * Int@Alice] 1@Bob) of
      inl w =>
        let z = snd (fun v: Int@Carol with {}. v, fun v: Int@Carol. v) in select Alice Bob Go 2@Bob
    | inr x => let w = fun v: Int@Carol. v in 3@Bob
  expect:
    term: 2@Bob
    messages:
    - Alice -> Bob Go
- id: distilled/evaluate-a96df823
  about: It has 7 traits that no earlier case has, such as term `fun` of ami, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun G::* => Proc.
      let w = (1@Alice, if true@Bob then 2@Bob else 2@Bob) in
      fun v: Int@(G Int@Bob) with {G}. com[fun V::Proc. Int@V] Alice Bob)
      [fun T::*. Bob]
  expect:
    term: 'fun v: Int@((fun T::*. Bob) Int@Bob) with {fun T::*. Bob}. com[fun V::Proc. Int@V] Alice Bob'
    messages: []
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
- id: distilled/evaluate-35e0c9e1
  about: It has 13 traits that no earlier case has, such as term `case` of case, bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4423a6b1
  about: It has 15 traits that no earlier case has, such as silent Com on term `app` None as the left of term `pair` in its argument.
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
- id: distilled/evaluate-1aaf1c7f
  about: It has 10 traits that no earlier case has, such as type `sum` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes ami, send;
    (Fun Wanted::*. if true@send then ()@ami else ()@ami)
      [forall Y::(* => Proc) without {send, fun Y::Proc. Y, fun X::Proc. Int@X, ami}.
        forall F::Proc => *.
          forall G::(Proc => Proc) => (Proc => Proc) => *.
            (F ami + (fun X::*. Unit@send) Unit@ami) + G (fun X::Proc. send) (fun X::Proc. Y Int@X)]
  expect:
    term: ()@ami
    messages: []
- id: distilled/evaluate-7c9863c3
  about: It has 9 traits that no earlier case has, such as term `case` as the argument of term `app` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-66059aa7
  about: It has 7 traits that no earlier case has, such as term `pair` of var, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y =
      fun y: Unit@Alice * Int@Carol + Int@Bob. snd (y, Fun X::Proc. inl[Int@X] (()@Alice, 6@Carol)) in
    y ((Fun X::Proc. inl[Int@X] (()@Alice, 6@Carol)) [Bob])
  expect:
    term: Fun X::Proc. inl[Int@X] (()@Alice, 6@Carol)
    messages: []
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
- id: distilled/evaluate-616abcc1
  about: It has 14 traits that no earlier case has, such as partly sides of `case` differing in `app` against `type-app` as the argument of `app`.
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
- id: distilled/evaluate-70e0b76a
  about: It has 10 traits that no earlier case has, such as type `arrow` of forall, process, var.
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
- id: distilled/evaluate-e18497ff
  about: It has 13 traits that no earlier case has, such as term `inr` of sum, pair.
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
- id: distilled/evaluate-7f564287
  about: It has 13 traits that no earlier case has, such as "_1'3" as the name of `var`.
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
- id: distilled/evaluate-77ade492
  about: It has 10 traits that no earlier case has, such as "甲" as the left_name of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-b000164d
  about: It has 13 traits that no earlier case has, such as "ami'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes _, `10`;
    def null: forall ami::Proc. Bool@ami -> Bool@ami -> Bool@ami -> Int@ami -> Int@ami =
      Fun `in`::Proc.
        fun bot: Bool@`in`.
          fun ami: Bool@`in`.
            fun ami': Bool@`in`.
              fun ami'4: Int@`in` with {}.
                if bot then
                  let bot = null [`in`] ami ami' false@`in` ami'4 in
                  com[fun `in`::Proc. Int@`in`] `in` `in` 1@`in`
                else 2@`in`;
    let ami = null in (null [_] true@_ true@_, ami [_] true@_ true@_ false@_ 3@_)
  expect:
    term: '(fun ami'': Bool@_. fun ami''4: Int@_. if true@_ then let bot: Int@_ = null [_] true@_ ami'' false@_ ami''4 in com[fun `in`::Proc. Int@`in`] _ _ 1@_ else 2@_, 1@_)'
    messages: []
- id: distilled/evaluate-706c34d3
  about: It has 5 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the body of `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes A, B; if true@A then inl[Unit@B] (select B A L 1@B) else inl[Unit@B] (select A B R 2@B)
  expect:
    term: inl[Unit@B] 1@B
    messages:
    - B -> A L
- id: distilled/evaluate-577ea195
  about: It has 13 traits that no earlier case has, such as "Frank'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-27cd80f1
  about: It has 6 traits that no earlier case has, such as term `inl` as the body of term `fun` as the left of term `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then fun u: Int@Bob * Int@Alice. inl[Int@Alice] 1@Alice
    else fun u: Int@Bob * Int@Alice. inl[Int@Alice] 1@Alice
  expect:
    term: 'fun u: Int@Bob * Int@Alice. inl[Int@Alice] 1@Alice'
    messages: []
- id: distilled/evaluate-ec3952c3
  about: It has 8 traits that no earlier case has, such as term `def` as the argument of term `app` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-de8d29df
  about: It has 10 traits that no earlier case has, such as MergeApp.2 failing with MergeAmI.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-6ea5a744
  about: It has 9 traits that no earlier case has, such as "A1" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes _1, z, x';
    def A1: forall V::Proc. Unit@V = Fun V::Proc. __proto__ [V];
    def __proto__: forall V::Proc. Unit@V = Fun V::Proc. select V V A1 ()@V;
    let here = Fun V::Proc. fun here: Int@V. (here, (__proto__ [V], A1 [(fun V::Proc. V) V])) in
    (fst (here [_1] 3@_1), (__proto__ [_1], A1 [_1]))
  expect:
    term: (3@_1, (()@_1, ()@_1))
    messages: []
- id: distilled/evaluate-4cc48eab
  about: It has 12 traits that no earlier case has, such as term `fun` of app, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-60b15ee7
  about: It has 9 traits that no earlier case has, such as only sides of `pair` differing within the name of `var` within the pair of `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (snd ((Fun X::Proc.
        Fun Y::Proc. (1@Carol, fun x: (fun Z::Proc. (Int@X + Int@X) + Unit@Alice) Y. ()@Y))
        [Bob]
        [Carol]),
      snd ((Fun X::Proc.
        Fun Y::Proc. (1@Carol, fun x: (fun Z::Proc. (Int@X + Int@X) + Unit@Alice) X. ()@Y))
        [Bob]
        [Carol]))
  expect:
    term: '(fun x: (fun Z::Proc. (Int@Bob + Int@Bob) + Unit@Alice) Carol. ()@Carol, fun x: (fun Z::Proc. (Int@Bob + Int@Bob) + Unit@Alice) Bob. ()@Carol)'
    messages: []
- id: distilled/evaluate-98deca32
  about: It has 10 traits that no earlier case has, such as type `lambda` of without, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Carol;
    ((Fun Wanted::*. ()@Bob)
        [forall X::Proc without {fun X::Proc without {fun Y::* => Proc. Carol}. Unit@X -> Int@X}.
          Int@X -{X}-> forall F::Proc. Int@Bob],
      (Fun Wanted::*. ()@Bob)
        [forall X::Proc without {fun X::Proc without {fun Y::Proc => *. Carol}. Unit@X -> Int@X}.
          Int@X -{X}-> forall F::Proc. Int@Bob])
  expect:
    term: (()@Bob, ()@Bob)
    messages: []
- id: distilled/evaluate-b5ebc803
  about: It has 11 traits that no earlier case has, such as term `case` of inr, snd, select.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4cd8a1eb
  about: It has 11 traits that no earlier case has, such as type `arrow` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `λ`, 甲, send;
    let x =
      Fun AB::(Proc => *) without {}.
        fun A': AB 甲.
          let x =
            fun x: (forall R::*. R -{甲, AB send, R}-> Int@甲) + (Unit@send -{甲, AB}-> AB 甲). A' in
          x (inr[forall R::*. R -{AB send}-> Int@甲] (fun x: Unit@send with {甲, AB}. A')) in
    let A' = x [fun `all`::Proc. Int@`all`] in
    let x = x [fun `all`::Proc. Int@`all`] 1@甲 in
    (A' 2@甲, x)
  expect:
    term: (2@甲, 1@甲)
    messages: []
- id: distilled/evaluate-f2f05b44
  about: It has 13 traits that no earlier case has, such as term `type-app` of fst, lambda.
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
- id: distilled/evaluate-7d1bef4b
  about: It has 13 traits that no earlier case has, such as MergeApp.2 failing with MergeInl.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-bf0c1659
  about: It has 15 traits that no earlier case has, such as term `app` of snd, recv.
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
- id: distilled/evaluate-04603d5e
  about: It has 5 traits that no earlier case has, such as term `snd` as the argument of term `app` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (6@Alice, let x = snd (Fun T::*. fun x: T. 6@Alice, Fun T::*. fun x: T. x) in x)
  expect:
    term: '(6@Alice, Fun T::*. fun x: T. x)'
    messages: []
- id: distilled/evaluate-bf2815c3
  about: It has 14 traits that no earlier case has, such as Proj2 under App2 under Case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-895c3315
  about: It has 11 traits that no earlier case has, such as type `sum` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall Z::Proc.
        forall Bob::Proc without {Z} => *.
          forall Y::* => *. Y ((Unit@Z -{Bob}-> Unit@Z) -> Int@Z) -> Int@Z =
      Fun Z::Proc without {}.
        Fun X::Proc without {Z} => * without {}.
          Fun Bob::* without {} => *. fun x: Bob ((Unit@Z -{X}-> Unit@Z) -{X}-> Int@Z). 8@Z;
    let z = (0@Bob, f) in f [Bob] [fun X::Proc without {Bob}. Int@X] [fun X::*. Int@Bob -> X]
  expect:
    term: 'fun x: (fun X::*. Int@Bob -> X) ((Unit@Bob -{fun X::Proc without {Bob}. Int@X}-> Unit@Bob) -{fun X::Proc without {Bob}. Int@X}-> Int@Bob). 8@Bob'
    messages: []
- id: distilled/evaluate-7b7b4672
  about: It has 6 traits that no earlier case has, such as type `arrow` of arrow, var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    Fun U::Proc.
      Fun X::Proc.
        snd (fun w: (Int@Alice -{X}-> Int@Alice) -{X}-> Unit@U. w, fun w: Int@Alice -{X}-> Unit@U. w)
  expect:
    term: 'Fun U::Proc. Fun X::Proc. snd (fun w: (Int@Alice -{X}-> Int@Alice) -{X}-> Unit@U. w, fun w: Int@Alice -{X}-> Unit@U. w)'
    messages: []
- id: distilled/evaluate-fac027d4
  about: It has 8 traits that no earlier case has, such as type `arrow` of forall, int, process.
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
      fun x: (forall X::*. Int@Alice) -{Int@Bob, Carol}-> Int@Carol. fun x: Int@Alice. x
    else
      select Bob Alice R fun x: (forall X::*. Int@Alice) -{Bob, Carol}-> Int@Carol. fun x: Int@Alice. x
  expect:
    term: 'fun x: (forall X::*. Int@Alice) -{Int@Bob, Carol}-> Int@Carol. fun x: Int@Alice. x'
    messages:
    - Bob -> Alice L
- id: distilled/evaluate-3ddbd348
  about: It has 6 traits that no earlier case has, such as term `fun` as the body of term `fun` as the body of term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    fun x: Int@Alice.
      snd (inl[(fun X::Proc. Int@Alice) Bob]
          (fun f: Int@Alice -{Bob}-> Int@Alice. fun x: Int@Alice. f x),
        x)
  expect:
    term: 'fun x: Int@Alice with {Bob}. snd (inl[(fun X::Proc. Int@Alice) Bob] (fun f: Int@Alice -{Bob}-> Int@Alice. fun x: Int@Alice with {Bob}. f x), x)'
    messages: []
- id: distilled/evaluate-b790afc7
  about: It has 10 traits that no earlier case has, such as term `pair` of inl, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-dd12866e
  about: It has 10 traits that no earlier case has, such as term `inl` of sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (Fun X::Proc without {Alice, Dave}.
      Fun Y::Proc.
        let x = Fun Z::Proc. fun x: Int@Z + Int@Dave * Unit@Z. x in
        x [Dave]
          (case inl[Int@Bob + Int@Y] ()@Bob of
            inl y => select Y Dave Left inl[Int@Dave * Unit@Dave] 2@Dave
          | inr y => select Y Dave Go inr[Int@Dave] (3@Dave, ()@Dave)))
      [Bob]
      [Dave]
  expect:
    term: inl[Int@Dave * Unit@Dave] 2@Dave
    messages: []
- id: distilled/evaluate-82e923f3
  about: It has 10 traits that no earlier case has, such as NAmIL under NApp2 under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    (Fun X::Proc. fun x: (fun T::*. T) (Int@X + Int@X * Int@X). x) [Alice]
      (let x = Fun X::Proc. (Fun T::*. fun x: T with {}. x) [Int@X] 1@X in
      inr[Int@Alice]
        (let y = x [Erin] in
        com[fun X::Proc. Int@X * Int@X] Carol Alice
          ((Fun X::Proc. (snd (x [Bob], select Carol X Left x [X]), 2@X)) [Carol])))
  expect:
    term: inr[Int@Alice] (1@Alice, 2@Alice)
    messages:
    - Carol -> Alice
- id: distilled/evaluate-9dd3014c
  about: It has 16 traits that no earlier case has, such as term `case` of select, case, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-a696e173
  about: It has 6 traits that no earlier case has, such as term `case` of app, pair, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case com[fun Y::Proc. Int@Y + Int@Y] Bob Alice (inr[(fun Z::Proc. Int@Z) Bob] 1@Bob) of
      inl v => (2@Alice, v)
    | inr z => (z, 3@Alice)
  expect:
    term: (1@Alice, 3@Alice)
    messages:
    - Bob -> Alice
- id: distilled/evaluate-c7135e19
  about: It has 12 traits that no earlier case has, such as term `inr` of var, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-85760318
  about: It has 6 traits that no earlier case has, such as "R" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    Fun R::*.
      if true@Bob then select Bob Carol L fun u: R. fun R: R. 1@Alice
      else select Bob Carol R fun u: R. fun v: R. 1@Alice
  expect:
    term: 'Fun R::*. if true@Bob then select Bob Carol L fun u: R. fun R: R. 1@Alice else select Bob Carol R fun u: R. fun v: R. 1@Alice'
    messages: []
- id: distilled/evaluate-ab2086cf
  about: It has 15 traits that no earlier case has, such as term `case` of app, select, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-187c3c06
  about: It has 7 traits that no earlier case has, such as only sides of `pair` differing in `var` against `process` as the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    snd (fun x: (fun W::Proc. Unit@W) Alice. inl[(fun U::Proc. Int@U) Alice] 7@Carol,
      fun x: (fun W::Proc. Unit@W) Alice. inl[(fun U::Proc. Int@Carol) Alice] 7@Carol)
      ()@Alice
  expect:
    term: inl[(fun U::Proc. Int@Carol) Alice] 7@Carol
    messages: []
- id: distilled/evaluate-a97a460e
  about: It has 9 traits that no earlier case has, such as term `case` of inl, int, case.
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
          else if inl[Unit@ami] X' then 1@ami else if inr[Unit@ami] X' then 3@ami else 2@ami,
      fun X': Int@ami. X')
  expect:
    term: '(fun X'': Unit@ami. if com[fun V::Proc. Bool@V] ami ami (inr[Unit@ami] X'') then 2@ami else if inl[Unit@ami] X'' then if true@ami then 4@ami else 5@ami else if inl[Unit@ami] X'' then 1@ami else if inr[Unit@ami] X'' then 3@ami else 2@ami, fun X'': Int@ami. X'')'
    messages: []
- id: distilled/evaluate-638ea697
  about: It has 15 traits that no earlier case has, such as 8 of type `ami` nested.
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
- id: distilled/evaluate-d374d588
  about: It has 9 traits that no earlier case has, such as term `pair` of type-fun, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4ab5c8f6
  about: It has 7 traits that no earlier case has, such as type `product` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Other;
    (if true@Other then Fun Wanted::*. ()@Alice else Fun Wanted::*. ()@Alice)
      [forall X::(* => *) without {fun Y::Proc. Y}.
        forall F::*. (fun Y::Proc. F) Alice * X (forall G::* => *. F)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-d531130b
  about: It has 7 traits that no earlier case has, such as "send'" as the name of `fun`.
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
- id: distilled/evaluate-e76c5976
  about: It has 8 traits that no earlier case has, such as "AB" as the name of `def`.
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
- id: distilled/evaluate-489b7084
  about: It has 16 traits that no earlier case has, such as partly sides of `case` differing in a name within the argument of `type-app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4f1b092b
  about: It has 10 traits that no earlier case has, such as "T" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-f1b516ec
  about: It has 9 traits that no earlier case has, such as term `inl` as the body of term `inl` as the scrutinee of term `case`.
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
- id: distilled/evaluate-7b1cbfcb
  about: It has 13 traits that no earlier case has, such as type `arrow` of sum, var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Carol;
    if true@Carol then
      (Fun Wanted::Proc => *. ()@Alice)
        [fun Y::Proc.
          (fun F::Proc. Int@F + Int@Alice -{Unit@Alice * Int@F}-> Unit@Alice * Int@F) ((fun Y::Proc.
            Y) ((fun X::(* => Proc) without {Y, Carol, all} => *. Y) (fun F::* => Proc. Int@Carol)))]
    else
      (Fun Wanted::Proc => *. ()@Alice)
        [fun Y::Proc.
          (fun F::Proc. Int@F + Int@Alice -{F}-> Unit@Alice * Int@F) ((fun Y::Proc.
            Y) ((fun X::(* => Proc) without {Y, Carol, all} => *. Y) (fun F::* => Proc. Int@Carol)))]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-f9ab2c1e
  about: It has 7 traits that no earlier case has, such as silent CaseL on type `arrow` None as the codomain of type `arrow` in its scrutinee.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, `all`;
    if true@`all` then
      case inl[Int@Bob -> Int@Bob -> Int@`all`] ()@`all` of inl ami => 1@Bob | inr ami => 2@Bob
    else case inl[Int@Bob -> Int@`all`] ()@`all` of inl ami => 1@Bob | inr ami => 2@Bob
  expect:
    term: 1@Bob
    messages: []
- id: distilled/evaluate-f6b6472a
  about: It has 10 traits that no earlier case has, such as kind `without` of star, app, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Bob then
      (Fun Wanted::(* without {(fun Alice::*.
        Alice) Unit@Alice, Alice} => Proc without {Alice}) without {Alice}.
        ()@Alice)
        [(fun X::Proc. fun Y::*. Bob) Bob]
    else
      (Fun Wanted::(* without {(fun X::*.
        Alice) Unit@Alice, Alice} => Proc without {Alice}) without {Alice}.
        ()@Alice)
        [(fun X::Proc. fun Y::*. Bob) Bob]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-22f1af2b
  about: It has 8 traits that no earlier case has, such as term `type-app` of case, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes AB, Other;
    (if true@AB then
      Fun Wanted::* without {fun X::Proc => (Proc => Proc) => Proc. fun Y::Proc. Int@Y -{Y}-> Int@Y}.
        ()@AB
    else
      Fun Wanted::* without {fun X::Proc => Proc => Proc => Proc. fun Y::Proc. Int@Y -{Y}-> Int@Y}.
        ()@AB)
      [Unit@AB]
  expect:
    term: ()@AB
    messages: []
- id: distilled/evaluate-3268088d
  about: It has 15 traits that no earlier case has, such as term `case` of inl, int, snd.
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
- id: distilled/evaluate-a9afac8f
  about: It has 6 traits that no earlier case has, such as type `int` as the argument of type `app` as the body of type `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, Other;
    snd (Fun Wanted::(* => (* => Proc) => Proc) => Proc. ()@Carol,
      Fun Wanted::(* => Proc) => Proc. ()@Carol)
      [fun Y::* => Proc. Y Int@Carol]
  expect:
    term: ()@Carol
    messages: []
- id: distilled/evaluate-2587145d
  about: It has 8 traits that no earlier case has, such as type `arrow` of var, var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Other;
    (if true@Other then Fun Wanted::*. ()@Bob else Fun Wanted::*. ()@Bob)
      [forall Y::* => *.
        forall F::(* without {all} => *) => *.
          F (fun X::* without {all}.
            F (fun F::* without {all}. Y (X -{F, forall G::* => *. G F}-> Int@Bob)))]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-a94ce678
  about: It has 13 traits that no earlier case has, such as type `arrow` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let v =
      Fun F::* without {Alice, Bob}.
        fun w: F.
          fun y: (F -{Alice}-> Int@Alice) -> F. y (fun v: F with {}. select Alice Alice Left 1@Alice) in
    let w = v [Unit@Carol] ()@Carol in
    let z = v [Int@Carol] 2@Carol in
    let u = v [Int@Carol] 3@Carol (fun u: Int@Carol -> Int@Alice with {}. 4@Carol) in
    let x = v [Int@Carol] u (fun x: Int@Carol -> Int@Alice with {}. 5@Carol) in
    (x,
      (u,
        (z (fun y: Int@Carol -> Int@Alice with {}. u),
          w (fun y: Unit@Carol -> Int@Alice with {}. ()@Carol))))
  expect:
    term: (5@Carol, (4@Carol, (4@Carol, ()@Carol)))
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
- id: distilled/evaluate-bfd3a76a
  about: It has 9 traits that no earlier case has, such as term `offer` of process, pair, choose.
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
- id: distilled/evaluate-46c320ce
  about: It has 12 traits that no earlier case has, such as term `pair` of offer, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun X::Proc.
      fun x: Int@Alice * (Unit@X + Int@X).
        let x = snd x in
        if false@X then
          if inr[(fun X::Proc. Unit@X) X] ()@X then
            if true@X then select X Alice Go ()@Alice else select X Alice Right ()@Alice
          else select X Alice Yes ()@Alice
        else select X Alice Maybe ()@Alice)
      [Bob]
      (select Alice Bob Maybe 3@Alice,
        inr[Unit@Bob]
          (snd (let x = Fun X::*. fun x: X. x in (fun x: Unit@Alice with {}. 4@Bob, 5@Bob))))
  expect:
    term: ()@Alice
    messages:
    - Alice -> Bob Maybe
    - Bob -> Alice Maybe
- id: distilled/evaluate-07445159
  about: It has 13 traits that no earlier case has, such as term `fun` of arrow, select.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall Z::Proc. forall X::Proc. Int@Z * Int@Z -{X}-> Int@Z =
      Fun Y::Proc. Fun W::Proc. fun u: Int@Y * Int@Y. select W Y Left let u = fst u in u;
    f [Alice] [Alice]
      (case (fun u: Unit@Alice -> Int@Bob with {}. select Alice Alice Yes inl[Int@Alice] 9@Alice)
          (fun f: Unit@Alice with {}. 3@Bob) of
        inl f =>
          select Alice Bob Again
          (select Bob Alice Stop f, com[fun X::Proc. Int@X] Bob Alice (select Alice Bob Go 1@Bob))
      | inr f => select Alice Bob Go (9@Alice, select Alice Bob Again f))
  expect:
    term: 9@Alice
    messages:
    - Alice -> Bob Again
    - Bob -> Alice Stop
    - Alice -> Bob Go
    - Bob -> Alice
- id: distilled/evaluate-11b70334
  about: It has 12 traits that no earlier case has, such as term `offer` of process, int, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-3d0e4f1d
  about: It has 14 traits that no earlier case has, such as NCho under NApp2 under NInr.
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
- id: distilled/evaluate-9f21d8f9
  about: It has 6 traits that no earlier case has, such as term `pair` of case, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall Y::Proc. Unit@Y = Fun V::Proc. ()@V;
    let y = Fun V::Proc. inl[Int@Alice] 7@V in (if true@Alice then y [Alice] else y [Alice], f [Alice])
  expect:
    term: (inl[Int@Alice] 7@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-6b6a4834
  about: It has 11 traits that no earlier case has, such as term `case` of inl, select, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-c6802c30
  about: It has 10 traits that no earlier case has, such as term `inl` of app, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall V::Proc. Int@V = Fun Y::Proc. (Fun W::Proc. 7@W) [(fun U::Proc. U) Y];
    case inl[Int@Dave] 4@Dave of
      inl x =>
        select Dave Alice Left
        select Dave Carol Stop
        select Carol Bob Stop
        inl[(fun U::Proc. Int@U) Bob] (f [Alice])
    | inr x =>
      select Dave Alice Right select Dave Carol Left select Carol Bob Right inl[Int@Bob] 1@Alice
  expect:
    term: inl[(fun U::Proc. Int@U) Bob] 7@Alice
    messages:
    - Dave -> Alice Left
    - Dave -> Carol Stop
    - Carol -> Bob Stop
- id: distilled/evaluate-e2fa8664
  about: It has 15 traits that no earlier case has, such as type `arrow` of sum, var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      select Carol Bob L
      (Fun Wanted::Proc without {Bob, Carol} => *. ()@Alice)
        [fun Y::Proc without {Bob, fun X::Proc => Proc. Carol, Carol}.
          (Unit@Y -{Y}-> Int@Bob) + (forall F::Proc without {Y, fun F::*. Y, all}. Int@F) -{Y}->
          forall F::(Proc => *) without {Alice}. Int@Y -{Bob}-> Int@Y]
    else
      select Carol Bob R
      (Fun Wanted::Proc without {Bob, Carol} => *. ()@Alice)
        [fun Y::Proc without {Bob, fun X::Proc => Proc. Carol, Carol}.
          (Int@Y -{Y}-> Int@Bob) + (forall F::Proc without {Y, fun F::*. Y, all}. Int@F) -{Y}->
          forall F::(Proc => *) without {Alice}. Int@Y -{Bob}-> Int@Y]
  expect:
    term: ()@Alice
    messages:
    - Carol -> Bob L
- id: distilled/evaluate-65b5113f
  about: It has 12 traits that no earlier case has, such as term `inl` of sum, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e7f8a951
  about: It has 11 traits that no earlier case has, such as "007'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A1, x, A10, x', _1, `2`, `1`, Lena, z, X', A', a;
    com[fun None::Proc. Int@None] z X'
      (let `007` =
        fun `007`: Unit@`1`.
          fun 007': Int@z.
            fun 007'14: (Int@A' -{`1`, X'}-> Int@z) * Int@a.
              snd ((snd 007'14,
                  (fun 007': Int@z.
                      fun 007'14: (Int@A' -{`1`, X'}-> Int@z) * Int@a. (snd 007'14, (`007`, 007')),
                    007')),
                (snd 007'14, (`007`, 007'))) in
      4@z)
  expect:
    term: 4@X'
    messages:
    - z -> X'
- id: distilled/evaluate-efc18a1c
  about: It has 11 traits that no earlier case has, such as type `arrow` of app, int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Dave;
    if true@Dave then
      (Fun Wanted::*. ()@Bob)
        [forall X::Proc without {Dave, Bob}.
          ((fun F::Proc => Proc. Int@X) (fun Y::Proc. X) -{X}-> Int@X -{X}-> Int@Dave) ->
          Int@X -> forall F::Proc => *. Int@Dave]
    else
      (Fun Wanted::*. ()@Bob)
        [forall X::Proc without {Dave, Bob}.
          ((fun F::Proc => Proc. Int@X) (fun Y::Proc. X) -{Int@X}-> Int@X -{X}-> Int@Dave) ->
          Int@X -> forall F::Proc => *. Int@Dave]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-664be46a
  about: It has 14 traits that no earlier case has, such as term `inl` as the body of term `offer` as the else of term `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then
      (Fun X::Proc.
        case false@X of inl x => select Alice Carol Right inl[Unit@Carol] 5@Carol
        | inr x => select Alice Carol Right inl[Unit@Carol] 5@Carol)
        [Alice]
    else
      if false@Alice then
        (Fun X::Proc.
          case false@X of inl x => select Alice Carol Stop inr[Int@Carol] ()@Carol
          | inr x => select Alice Carol Stop inr[Int@Carol] ()@Carol)
          [Alice]
      else
        (Fun X::Proc.
          case false@X of inl x => select Alice Carol Right inl[Unit@Carol] 5@Carol
          | inr x => select Alice Carol Right inl[Unit@Carol] 5@Carol)
          [Alice]
  expect:
    term: inl[Unit@Carol] 5@Carol
    messages:
    - Alice -> Carol Right
- id: distilled/evaluate-dd12997e
  about: It has 10 traits that no earlier case has, such as silent Com on type `var` None as the members of kind `without` in its argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-543a1228
  about: It has 5 traits that no earlier case has, such as type `var` as the body of type `forall` as the argument of term `type-app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Home, Other;
    ((Fun Wanted::*. ()@Home) [forall Y::*. Y], (Fun Wanted::*. ()@Home) [forall Y::*. forall Y::*. Y])
  expect:
    term: (()@Home, ()@Home)
    messages: []
- id: distilled/evaluate-39ff1006
  about: It has 9 traits that no earlier case has, such as term `inl` of unit, fun.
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
    let x = x (inl[Unit@Alice] (fun x: (fun X::Proc. Int@Alice) Alice with {all}. x)) in
    (x', x)
  expect:
    term: (1@Bob, 1@Bob)
    messages: []
- id: distilled/evaluate-7115c24a
  about: It has 15 traits that no earlier case has, such as partly sides of `case` differing in `int` against `var` as the right of `pair`.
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
- id: distilled/evaluate-28a05239
  about: It has 8 traits that no earlier case has, such as term `inr` of var, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-7c94df6b
  about: It has 6 traits that no earlier case has, such as silent CaseL on term `def` None as the body of term `fun` in its left.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Int@X = Fun X::Proc without {}. 1@X;
    if true@Alice then let x = (()@Alice, 2@Bob) in f else let x = (()@Alice, (()@Alice, 2@Bob)) in f
  expect:
    term: Fun X::Proc without {}. 1@X
    messages: []
- id: distilled/evaluate-fee15588
  about: It has 13 traits that no earlier case has, such as "X'3" as the name of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun T::*.
      fun x: T * T.
        fun x': Int@Alice.
          (Fun X::Proc.
            Fun X::Proc without {Bob, T}.
              Fun X'::Proc. fun x'2: (Int@X' -{Alice}-> Unit@X) * Int@X'. (snd x'2, (x', snd x)))
            [Alice])
      [forall T::* without {Alice, Bob}. T -{Alice, Bob}-> T]
      (select Bob Alice Left Fun T::* without {Alice, Bob}. com[fun X::Proc. T] Bob Alice,
        Fun T::* without {Alice, Bob}. fun x: T with {Alice, Bob}. x)
      ((select Alice Alice Right snd (fun x: Int@Bob with {}. 1@Alice, fun x: Int@Bob with {}. 1@Alice))
        2@Bob)
  expect:
    term: 'Fun X''::Proc without {Bob, forall T::* without {Alice, Bob}. T -{Alice, Bob}-> T}. Fun X''3::Proc. fun x''2: (Int@X''3 -{Alice}-> Unit@X'') * Int@X''3. (snd x''2, (1@Alice, snd (Fun T::* without {Alice, Bob}. com[fun X::Proc. T] Bob Alice, Fun T::* without {Alice, Bob}. fun x: T with {Alice, Bob}. x)))'
    messages:
    - Bob -> Alice Left
- id: distilled/evaluate-69a6d0fd
  about: It has 7 traits that no earlier case has, such as Tabs giving a type `arrow` with atoms [2, 1, 2].
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-1f7202fd
  about: It has 9 traits that no earlier case has, such as NDef under NApp2 under NTApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-47d14ce1
  about: It has 6 traits that no earlier case has, such as term `pair` of def, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes None, null, Carol;
    def A10: forall here::Proc. Int@here = Fun here::Proc. 1@here;
    (A10, (if true@Carol then select Carol null L A10 else select Carol null R A10, 2@None))
  expect:
    term: (Fun here::Proc. 1@here, (Fun here::Proc. 1@here, 2@None))
    messages:
    - Carol -> null L
- id: distilled/evaluate-7999db14
  about: It has 9 traits that no earlier case has, such as type `arrow` as the domain of type `arrow` as the right of type `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A2, Bob;
    if true@Bob then
      (Fun Wanted::*. ()@A2)
        [(forall Y::Proc. Int@Y + Unit@Y -> Int@Y -{Y, all}-> Int@Bob) +
        ((Unit@A2 -{Bob, A2, Int@Bob}-> Unit@A2) -{A2}-> Int@Bob)]
    else
      (Fun Wanted::*. ()@A2)
        [(forall Y::Proc. Int@Y + Unit@Y -> Int@Y -{Y}-> Int@Bob) +
        ((Unit@A2 -{Bob, A2, Int@Bob}-> Unit@A2) -{A2}-> Int@Bob)]
  expect:
    term: ()@A2
    messages: []
- id: distilled/evaluate-006b6ab8
  about: It has 10 traits that no earlier case has, such as type `product` of sum, app.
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
        [((Int@Bob -> Unit@Bob) + (forall X::Proc. Int@Alice -{X}-> Int@Alice)) *
        (fun Y::* => Proc. forall X::Proc => Proc. Int@Alice) (fun Y::*. Bob)]
    else
      (Fun Wanted::*. ()@Alice)
        [((Int@Bob -> Unit@Bob) + (forall X::Proc. Int@Alice -{X}-> Int@Bob)) *
        (fun Y::* => Proc. forall X::Proc => Proc. Int@Alice) (fun Y::*. Bob)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-cf5f41c3
  about: It has 9 traits that no earlier case has, such as MergeAmI.3 failing with MergeApp.2 failing.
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
- id: distilled/evaluate-f3c1107b
  about: It has 9 traits that no earlier case has, such as term `offer` of process, unit, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if false@Carol then
      select Carol Alice Right
      select Carol Bob Left
      case inr[Int@Bob] 6@Bob of inl x => select Bob Alice Go ()@Alice
      | inr x => select Bob Alice Right select Alice Bob Go ()@Alice
    else
      select Carol Alice Left
      select Carol Bob Go
      (Fun X::Proc. let x = ((2@X, ()@Bob), 3@Alice) in ()@X) [Alice]
  expect:
    term: ()@Alice
    messages:
    - Carol -> Alice Left
    - Carol -> Bob Go
- id: distilled/evaluate-87a0e2a7
  about: It has 9 traits that no earlier case has, such as term `case` of inr, unit, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-da4b8472
  about: It has 10 traits that no earlier case has, such as only sides of `case` differing in `int` against `app` as the left of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-038c99d4
  about: It has 5 traits that no earlier case has, such as type `sum` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun Wanted::*. snd (()@Alice, ()@Alice))
      [(fun Y::Proc. Int@Y) Alice + (forall Y::Proc. Int@Y + Int@Bob)]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-4fa49916
  about: It has 7 traits that no earlier case has, such as term `snd` as the body of term `inl` as the then of term `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
  about: It has 15 traits that no earlier case has, such as partly sides of `case` differing in `app` against `unit` as the body of `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e2dbc500
  about: It has 6 traits that no earlier case has, such as term `pair` of inr, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-01048b39
  about: It has 10 traits that no earlier case has, such as Tproj2 giving a type `sum` with atoms [0, 0, 1].
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun T::((Proc => *) => Proc => *) without {}.
        fun x: T (fun X::Proc. Int@X) Alice + T (fun X::Proc. Int@X) Alice. snd (x, x) in
    x
      [fun T::Proc => *.
        fun X::Proc. (forall S::*. S -{Bob, T, S}-> S) * (T Alice -{X, Alice, T, Bob}-> T Bob)]
      (inl[(forall T::*. T -{Bob}-> T) * (Int@Alice -> Int@Bob)]
        (Fun T::*. fun y: T with {Bob}. y, fun y: Int@Alice with {}. 5@Bob))
  expect:
    term: 'inl[(forall T::*. T -{Bob}-> T) * (Int@Alice -> Int@Bob)] (Fun T::*. fun y: T with {Bob}. y, fun y: Int@Alice. 5@Bob)'
    messages: []
- id: distilled/evaluate-cd1e44ed
  about: It has 6 traits that no earlier case has, such as "Alice" as the right_name of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    (if false@Alice then if false@Alice then 1@Alice else 3@Alice else 2@Alice,
      if false@Alice then case false@Alice of inl _ => 1@Alice | inr Alice => 3@Alice else 2@Alice)
  expect:
    term: (2@Alice, 2@Alice)
    messages: []
- id: distilled/evaluate-155b4efb
  about: It has 11 traits that no earlier case has, such as Tfun with MergeSnd.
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
    let null =
      (if true@Zoë then select Zoë `λ` L snd (ami [bot]) else select Zoë `λ` R snd (ami [bot]))
        [(fun z::Proc. z) Zoë] in
    (`in`, (ami [`λ`], (null, `λ` [(fun `2`::Proc. `2`) bot])))
  expect:
    term: (inr[Int@`λ`] ()@`λ`, ((inr[Int@`λ`] ()@`λ`, Fun `2`::Proc. inr[Int@`2`] ()@`2`), (inr[Int@Zoë] ()@Zoë, inr[Int@bot] ()@bot)))
    messages:
    - Zoë -> λ L
- id: distilled/evaluate-683e96bf
  about: It has 5 traits that no earlier case has, such as term `type-app` of choose, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    fst ((select Alice Bob Go Fun R::*. fun v: R * R. if true@Bob then v else v) [Int@Alice]
      (1@Alice, 2@Alice))
  expect:
    term: 1@Alice
    messages:
    - Alice -> Bob Go
- id: distilled/evaluate-ee64a40f
  about: It has 9 traits that no earlier case has, such as type `arrow` as the other of term `inl` as the else of term `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun Y::Proc.
      ((forall Z::Proc. Int@Z) + (Int@Carol -> Int@Carol)) *
      ((forall U::Proc. Int@U) + (Int@Carol -> Int@Y))] Bob Alice
      (let z = Fun X::Proc. inl[Int@Carol -> Int@X] (Fun Y::Proc. select Y Alice Left 0@Y) in
      let w = z [Carol] in
      let u: (forall U::Proc. Int@U) + (Int@Carol -> Int@Bob) = z [Bob] in
      (w, u))
  expect:
    term: (inl[Int@Carol -> Int@Carol] (Fun Y::Proc. select Y Bob Left 0@Y), inl[Int@Carol -> Int@Alice] (Fun Y::Proc. select Y Bob Left 0@Y))
    messages:
    - Bob -> Alice
- id: distilled/evaluate-2c029c58
  about: It has 10 traits that no earlier case has, such as NCaseR under NCase under NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun Z::Proc. Int@Z] Alice Bob
      (case case inr[Int@Alice] (Fun U::Proc. 1@U) of inl u => inl[Int@Alice * Unit@Bob] ()@Bob
        | inr x => inl[Int@Alice * Unit@Bob] ()@Bob of
        inl z =>
          let u = fun v: Int@Bob. (v, z) in
          case inr[Int@Alice] 2@Alice of inl y => 3@Alice | inr v => 3@Alice
      | inr x => com[fun W::Proc. Int@W] Bob Alice (com[fun X::Proc. Int@X] Alice Bob (fst x)))
  expect:
    term: 3@Bob
    messages:
    - Alice -> Bob
- id: distilled/evaluate-510ed8e9
  about: It has 8 traits that no earlier case has, such as term `inl` of unit, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      let x: (Unit@Bob + Int@Alice) + Unit@Bob =
        inl[Unit@Bob]
          (snd (inr[Unit@Bob]
              (let x =
                let x: (Unit@Bob + Int@Alice) + Unit@Bob = inl[Unit@Bob] (inr[Unit@Bob] 5@Alice) in x in
              4@Bob),
            inr[Unit@Bob] 5@Alice)) in
      x in
    4@Bob
  expect:
    term: 4@Bob
    messages: []
- id: distilled/evaluate-41518c3f
  about: It has 11 traits that no earlier case has, such as NCho under NInr under NInr.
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
- id: distilled/evaluate-ebe331e4
  about: It has 8 traits that no earlier case has, such as "X'1" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-afe1fc6d
  about: It has 12 traits that no earlier case has, such as NAmIIn under NApp2 under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes a, A2, A';
    case com[fun `in`::Proc. Int@`in` + Int@`in`] A2 A2
        ((Fun _::* without {}. fun x': _ with {a, A'}. x') [Int@A2 + Int@A2] (inl[Int@A2] 1@A2)) of
      inl x' =>
        select A2 A' A
        select A2 a A'
        select a a A10
        snd (if inl[Int@A2] x' then
          let 0x = x' in select A2 a A' select a A' A (2@a, fun z: Int@A2 with {a}. 3@A')
        else let 0x = x' in select A2 a A10 select a A' A' (4@a, fun z: Int@A2 with {a}. 5@A'))
    | inr x' => select A2 A' __proto__ select A2 a __proto__ fun _1: Int@A2 with {a}. 6@A'
  expect:
    term: 'fun z: Int@A2 with {a}. 3@A'''
    messages:
    - A2 -> A' A
    - A2 -> a A'
    - A2 -> a A'
    - a -> A' A
- id: distilled/evaluate-c636fc90
  about: It has 8 traits that no earlier case has, such as kind `without` of proc, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Other;
    if true@Other then
      (Fun Wanted::*. ()@Bob)
        [forall X::Proc without {Bob}.
          forall Y::Proc without {forall X::Proc without {Bob}. Int@X}. forall F::*. F + F]
    else
      (Fun Wanted::*. ()@Bob)
        [forall X::Proc without {Bob}. forall Y::Proc without {Int@X}. forall F::*. F + F]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-ee2a0c71
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing within the at of `unit` within the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes null, Other;
    if true@Other then (Fun Wanted::Proc => *. ()@null) [fun Y::Proc. Unit@null -{Y}-> Unit@null]
    else (Fun Wanted::Proc => *. ()@null) [fun Y::Proc. Unit@null -{Y}-> Unit@Y]
  expect:
    term: ()@null
    messages: []
- id: distilled/evaluate-d56a491c
  about: It has 11 traits that no earlier case has, such as term `case` of fst, fst, int.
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
- id: distilled/evaluate-166a0635
  about: It has 6 traits that no earlier case has, such as term `type-fun` as the body of term `inl` as the left of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes a, A10;
    (inl[Int@a + Int@a] (Fun `007`::*. fun x': (fun `λ`::Proc. `007`) A10 with {a, A10}. x'),
      inl[Int@a + Int@a] (Fun `007`::*. fun x': (fun `λ`::Proc. `007`) A10 with {a}. x'))
  expect:
    term: '(inl[Int@a + Int@a] (Fun `007`::*. fun x'': (fun `λ`::Proc. `007`) A10 with {a, A10}. x''), inl[Int@a + Int@a] (Fun `007`::*. fun x'': (fun `λ`::Proc. `007`) A10 with {a}. x''))'
    messages: []
- id: distilled/evaluate-c1ca31d4
  about: It has 9 traits that no earlier case has, such as type `int` as the members of term `fun` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      if true@Alice then
        select Alice Carol L
        fun y: Unit@Bob -{Alice, Carol}-> Unit@Carol.
          y (let z = 1@Alice in fst (()@Bob, fun x: Int@Alice with {}. x))
      else
        select Alice Carol R
        fun y: Unit@Bob -{Alice, Carol}-> Unit@Carol.
          y (let z = 1@Alice in fst (()@Bob, fun x: Int@Alice with {Int@Alice}. x)) in
    x
  expect:
    term: 'fun y: Unit@Bob -{Alice, Carol}-> Unit@Carol. y (let z: Int@Alice = 1@Alice in fst (()@Bob, fun x: Int@Alice. x))'
    messages:
    - Alice -> Carol L
- id: distilled/evaluate-f8623528
  about: It has 6 traits that no earlier case has, such as NDef under NTApp1 under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall V::Proc. Int@V + Int@V = Fun V::Proc. inl[Int@V] (select V V Go 7@V);
    let z = case f [Alice] of inl v => 3@Alice | inr v => 3@Alice in let u = z in (z, u)
  expect:
    term: (3@Alice, 3@Alice)
    messages: []
- id: distilled/evaluate-0e48c0c8
  about: It has 10 traits that no earlier case has, such as "Y'" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Home, Other;
    ((Fun Wanted::*. ()@Home)
        [forall Y::Proc.
          forall X::(* => (Proc => Proc) => *) without {Y, fun Y::*. fun Y'::* without {Y} => *. Y}.
            forall F::(Proc => *) without {Y}. Int@Y],
      (Fun Wanted::*. ()@Home)
        [forall Y::Proc.
          forall X::(* => (Proc => Proc) => *) without {Y, (fun Y::*.
            fun Y'::* without {Y} => *. Y) Int@Y}.
            forall F::(Proc => *) without {Y}. Int@Y])
  expect:
    term: (()@Home, ()@Home)
    messages: []
- id: distilled/evaluate-e3c98dad
  about: It has 5 traits that no earlier case has, such as "x'" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes offer, `in`;
    def x': forall A10::Proc. Int@A10 = Fun A10::Proc. 1@A10;
    let `Int` = snd (x', Fun A10::Proc. 1@A10) [offer] in `Int`
  expect:
    term: 1@offer
    messages: []
- id: distilled/evaluate-8a4fdc8d
  about: It has 4 traits that no earlier case has, such as term `inl` as the left of term `pair` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes Alice, Bob, Carol; ((9@Carol, ()@Bob), (inl[Int@Carol] 9@Carol, ()@Bob))
  expect:
    term: ((9@Carol, ()@Bob), (inl[Int@Carol] 9@Carol, ()@Bob))
    messages: []
- id: distilled/evaluate-c9fa9c9c
  about: It has 7 traits that no earlier case has, such as "A10'" as the name of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-f44e6afe
  about: It has 9 traits that no earlier case has, such as kind `without` of star, lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, A', __proto__;
    if true@A then
      select A A' L
      (Fun Wanted::* without {A', __proto__} => *. ()@A)
        [fun Y::* without {A', Int@__proto__}. forall F::* without {fun Y::* => Proc. A}. Y]
    else
      select A A' R
      (Fun Wanted::* without {A', __proto__} => *. ()@A)
        [fun Y::* without {fun Y::*. A', Int@__proto__}. forall F::* without {fun Y::* => Proc. A}. Y]
  expect:
    term: ()@A
    messages:
    - A -> A' L
- id: distilled/evaluate-9845828f
  about: It has 6 traits that no earlier case has, such as only sides of `pair` differing in `unit` against `int` within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    (let z = let y = Fun R::*. ()@Frank in y [Int@Erin * Unit@Erin] in ()@Dave,
      let z = let y = Fun R::*. ()@Frank in y [Int@Erin * Int@Erin] in ()@Dave)
  expect:
    term: (()@Dave, ()@Dave)
    messages: []
- id: distilled/evaluate-1b93b96b
  about: It has 9 traits that no earlier case has, such as silent Proj2 on type `sum` None as the body of type `forall` in its pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X with {}. f [X] x;
    (Fun X::Proc.
      snd (Fun Y::Proc without {Alice, Bob}.
          Fun X::Proc without {Bob, Unit@X}. fun x: forall X::Proc. Unit@X + Int@Bob. x,
        Fun Y::Proc without {Alice, Bob}.
          Fun X::Proc without {Bob, X}. fun x: forall X::Proc. Unit@X + Int@Bob. x))
      [Alice]
  expect:
    term: 'Fun Y::Proc without {Alice, Bob}. Fun X''::Proc without {Bob, Alice}. fun x: forall X::Proc. Unit@X + Int@Bob. x'
    messages: []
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
- id: distilled/evaluate-5511e004
  about: It has 13 traits that no earlier case has, such as "10'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes _, x', _1;
    let Zoë = Fun Zoë::Proc. fun w: (fun `2`::Proc. Unit@`2`) Zoë. w in
    let `10` =
      fun w: Int@x' -> Int@x'.
        fun `2`: Unit@x'.
          Fun 0x::Proc without {x'}.
            fun `10`: Int@0x.
              fun `007`: Int@x' * Unit@0x -> forall V::Proc without {}. Int@_1.
                fun 10': (fun V::Proc. Unit@V) _1.
                  fun 10'10: Int@0x.
                    fun 10'11: Int@x'.
                      select _1 _1 x (10'11, (`007` (10'11, ()@0x) [_1], (10'10, 10'))) in
    `10` (fun `007`: Int@x' with {}. `007`) ()@x' [_] 1@_
      (fun `007`: Int@x' * Unit@_ with {}. Fun `λ`::Proc. 2@_1)
      ()@_1
  expect:
    term: 'fun 10''10: Int@_. fun 10''11: Int@x'' with {all}. select _1 _1 x (10''11, ((let `007`: Int@x'' * Unit@_ = (10''11, ()@_) in Fun `λ`::Proc. 2@_1) [_1], (10''10, ()@_1)))'
    messages: []
- id: distilled/evaluate-329bab78
  about: It has 8 traits that no earlier case has, such as Some(NProj2) after Some(NBotApp).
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
        Fun Y::Proc. (Fun X::*. fun y: X with {}. snd (y, y)) [Unit@Y] (snd (2@Alice, ()@Y)))
        [Carol])
  expect:
    term: (()@Bob, ()@Carol)
    messages:
    - Carol -> Bob
- id: distilled/evaluate-dfec4adc
  about: It has 13 traits that no earlier case has, such as term `inr` as the body of term `type-fun` as the argument of term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2f37cf54
  about: It has 13 traits that no earlier case has, such as term `fun` of app, var, process.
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
- id: distilled/evaluate-2b8a2ffd
  about: It has 7 traits that no earlier case has, such as term `app` of case, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X = Fun X::Proc without {}. 3@X;
    (if true@Carol then select Carol Alice L com[fun X::Proc. forall X::Proc. Int@X] Bob Alice
    else select Carol Alice R com[fun Bob::Proc. forall X::Proc. Int@X] Bob Alice)
      f
  expect:
    term: Fun X::Proc without {}. 3@X
    messages:
    - Carol -> Alice L
    - Bob -> Alice
- id: distilled/evaluate-bca3948a
  about: It has 12 traits that no earlier case has, such as Tvar giving a type `sum` with atoms [3, 2, 0].
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall Y::Proc. Int@Y -> Int@Y = Fun Y::Proc. fun f: Int@Y. let y = f in y;
    let y =
      let x =
        Fun Y::Proc.
          Fun X::Proc.
            (fun x: Unit@X * Int@Alice + (Int@Bob -{Dave, Y}-> Int@X). (x, f [Alice] 9@Alice),
              fun y: Unit@Y * Int@X. (f [X] 2@X, snd y)) in
      Fun X::(* without {Alice} without {Carol} => *) without {Carol}.
        fun x: X Unit@Bob.
          com[fun Y::Proc. forall X::Proc. Int@Bob -> Int@Bob] Alice Carol (Fun X::Proc. f [Bob]) in
    y [fun Y::* without {Alice, Carol}. Int@Bob] 8@Bob
  expect:
    term: Fun X'::Proc. f [Bob]
    messages:
    - Alice -> Carol
- id: distilled/evaluate-ba196ba3
  about: It has 7 traits that no earlier case has, such as term `recv` as the argument of term `app` as the pair of term `fst`.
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
- id: distilled/evaluate-59f917d6
  about: It has 8 traits that no earlier case has, such as "X'11" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `007`, `1`, x, `10`, Heidi, X, x', z;
    let _ =
      fun X': Int@x.
        fun _1: Int@`1` * Int@`10` * Int@z.
          fun _: Int@`10`.
            fun X'11: Int@z.
              fun X'12: forall `λ`::* without {`1`, X}. `λ` -{`1`, x', `λ`}-> Int@z.
                (X'12 [Int@`10`] 2147483648@`10`, X'11) in
    9223372036854775807@z
  expect:
    term: 9223372036854775807@z
    messages: []
- id: distilled/evaluate-7714474b
  about: It has 12 traits that no earlier case has, such as term `pair` of send, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-23d8a954
  about: It has 6 traits that no earlier case has, such as type `app` as the argument of type `app` as the function of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun T::Proc => (Proc => *) without {}. fun x: T ((fun X::Proc. X) Alice) Bob. x,
      Fun T::Proc => (Proc => *) without {} without {}. fun x: T ((fun X::Proc. X) Alice) Bob. x)
  expect:
    term: '(Fun T::Proc => (Proc => *) without {}. fun x: T ((fun X::Proc. X) Alice) Bob. x, Fun T::Proc => (Proc => *) without {} without {}. fun x: T ((fun X::Proc. X) Alice) Bob. x)'
    messages: []
- id: distilled/evaluate-9d42c2c3
  about: It has 5 traits that no earlier case has, such as "Y" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let u = if true@Alice then Fun Y::Proc. fun y: Int@Y. y else Fun y::Proc. fun Y: Int@y. Y in
    u [(fun U::Proc. U) Bob] 5@Bob
  expect:
    term: 5@Bob
    messages: []
- id: distilled/evaluate-2c4efa69
  about: It has 12 traits that no earlier case has, such as term `app` of select, com.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-8169500d
  about: It has 9 traits that no earlier case has, such as "_'" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes _, `10`;
    let a =
      com[fun V::Proc.
        forall x'::* => *. forall _::Proc. Int@_ -> forall _::* without {V, _} => *. Int@V] _ `10`
        (Fun V::* => *.
          Fun x'::Proc.
            fun A': Int@x'.
              if true@`10` then Fun x'::* without {_, x'} => *. 1@_
              else Fun x'::* without {_, x'} => *. 1@_) in
    a [fun _::*. _] [`10`] 2@`10` [fun _::* without {`10`}. _]
  expect:
    term: 1@`10`
    messages:
    - _ -> 10
- id: distilled/evaluate-3fe58d10
  about: It has 13 traits that no earlier case has, such as "Z'" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun Z::(Proc without {Carol} => *) => *.
      fun z: Int@Alice + Int@Alice.
        let x: (fun W::*. W) (Int@Carol -{Bob, Z (fun Z::Proc without {Carol}. Int@Bob)}->
          Int@Bob * Int@Carol) =
          fun z: Int@Carol with {Z (fun W::Proc without {Carol}. Int@Bob)}. (8@Bob, z) in
        z)
      [fun Y::Proc without {Carol} => *. Int@Bob]
      (inr[Int@Alice]
        (fst ((Fun Z::Proc.
          (Fun X::Proc.
            fun x: Int@X * Int@Alice with {}.
              snd (Fun W::Proc. (0@Z, 1@W), Fun W::Proc. (0@Z, 1@W)) [X])
            [Carol]
            (com[fun X::Proc. Int@X] Bob Carol 5@Bob, 0@Alice))
          [Alice])))
  expect:
    term: inr[Int@Alice] 0@Alice
    messages:
    - Bob -> Carol
- id: distilled/evaluate-24c4d9b1
  about: It has 12 traits that no earlier case has, such as partly sides of `pair` differing in `app` against `var` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    let x: forall X::Proc. forall Y::Proc without {Bob, Frank}. Unit@Y -> Unit@Y =
      Fun X::Proc. Fun Y::Proc without {Bob, Frank}. fun x: Unit@Y. x in
    fun y: Unit@Dave.
      Fun T::(Proc => Proc) without {Alice, Frank}.
        fun z: (fun X::Proc. Int@X) (T Dave) * Int@Frank.
          fun u: Unit@Bob.
            fun v: Unit@Erin -{Alice, Carol, Dave, Frank}-> Int@Bob.
              fun w: Int@Alice.
                (let x' = com[fun X::Proc. Int@X] Bob Erin (v ()@Erin) in (x', w),
                  v (com[fun X::Proc. Unit@X] Bob Erin u))
  expect:
    term: 'fun y: Unit@Dave. Fun T::(Proc => Proc) without {Alice, Frank}. fun z: (fun X::Proc. Int@X) (T Dave) * Int@Frank. fun u: Unit@Bob. fun v: Unit@Erin -{Alice, Carol, Dave, Frank}-> Int@Bob. fun w: Int@Alice with {Carol, Dave, Frank}. (let x'': Int@Erin = com[fun X::Proc. Int@X] Bob Erin (v ()@Erin) in (x'', w), v (com[fun X::Proc. Unit@X] Bob Erin u))'
    messages: []
- id: distilled/evaluate-25b46b10
  about: It has 14 traits that no earlier case has, such as partly sides of `case` differing in a name within the pair of `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-ce167f2e
  about: It has 13 traits that no earlier case has, such as NAmIL under NFst under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-152c4a31
  about: It has 5 traits that no earlier case has, such as term `inr` as the body of term `inr` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (inr[Int@Alice] (select Alice Alice Stop 3@Carol),
      inr[Int@Alice] (inr[Int@Alice] (select Alice Alice Stop 3@Carol)))
  expect:
    term: (inr[Int@Alice] 3@Carol, inr[Int@Alice] (inr[Int@Alice] 3@Carol))
    messages: []
- id: distilled/evaluate-d15999c4
  about: It has 4 traits that no earlier case has, such as NProj2 under NInl under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes _1, _, `2`; inl[Unit@_ + Int@_1] (inl[Int@_1] (snd (1@`2`, inl[Int@_1] 1@`2`)))
  expect:
    term: inl[Unit@_ + Int@_1] (inl[Int@_1] (inl[Int@_1] 1@`2`))
    messages: []
- id: distilled/evaluate-5d2df491
  about: It has 5 traits that no earlier case has, such as type `sum` of forall, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      fun x: Int@Bob -> Int@Alice.
        fun x: (forall Y::Proc. Int@Bob) + (forall Y::Proc. Unit@Alice). snd (x, x) in
    6@Bob
  expect:
    term: 6@Bob
    messages: []
- id: distilled/evaluate-d1b21fb6
  about: It has 10 traits that no earlier case has, such as term `var` as the left of term `case` as the else of term `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun Carol::Proc. Int@Carol] Alice Bob
      (if true@Alice then
        (Fun X::Proc.
          (Fun X::Proc without {Bob}.
            (Fun Carol::Proc. case inr[Int@Alice] 1@Alice of inl x => x | inr x => x) [Carol])
            [Alice])
          [Carol]
      else
        (Fun X::Proc.
          (Fun X::Proc without {Bob}.
            (Fun Carol::Proc. case inr[Int@Alice] 2@Alice of inl x => x | inr x => x) [Carol])
            [Alice])
          [Carol])
  expect:
    term: 1@Bob
    messages:
    - Alice -> Bob
- id: distilled/evaluate-7efeb8bc
  about: It has 9 traits that no earlier case has, such as term `inl` of sum, var.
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
- id: distilled/evaluate-c24bf1a8
  about: It has 6 traits that no earlier case has, such as type `arrow` of unit, lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::*. ()@Alice)
        [(Unit@Alice * Int@Alice) * (Unit@Bob -{fun Y::Proc. Int@Y}-> Int@Alice)],
      (Fun Wanted::*. ()@Alice) [(Unit@Alice * Int@Alice) * (Unit@Bob -> Int@Alice)])
  expect:
    term: (()@Alice, ()@Alice)
    messages: []
- id: distilled/evaluate-dd55338a
  about: It has 11 traits that no earlier case has, such as term `fun` of arrow, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `10`, `1`;
    com[fun V::Proc.
      forall `1`::Proc without {`10`, V}.
        (Unit@V -{`10`}-> Int@`1`) ->
        forall V'::(Proc => *) without {`10`, V}. V' `1` -{V, `1`, V'}-> V' `1`] `1` `1`
      (Fun V::Proc without {`10`, `1`}.
        select V V offer
        fun A1: Unit@`1` -{`10`}-> Int@V with {}.
          fst ((fun A1: forall V::Proc. Int@`1` with {}.
            (Fun V'::(Proc => *) without {`10`, `1`}. fun A1: V' V with {`1`, V, V'}. A1,
              fun A1: Int@V with {}. 1@`1`))
            (Fun V::Proc. 2@`1`)))
  expect:
    term: 'Fun V::Proc without {`10`, `1`}. select V V offer fun A1: Unit@`1` -{`10`}-> Int@V. fst (let A1: forall V::Proc. Int@`1` = Fun V''::Proc. 2@`1` in (Fun V''::(Proc => *) without {`10`, `1`}. fun A1: V'' V with {`1`, V, V''}. A1, fun A1: Int@V. 1@`1`))'
    messages: []
- id: distilled/evaluate-c0855d77
  about: It has 8 traits that no earlier case has, such as silent AppAbs on term `snd` None as the pair of term `snd` in its argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken;
    let y: Int@Frank -> Int@Grace -{Frank}-> Int@Heidi =
      fun x: (fun Z::Proc. Int@Z) Frank.
        fun u: Int@Grace.
          fst (snd (snd (let v: (fun Y::Proc. Int@Y) Heidi = 7@Heidi in
          ((x, (v, u)), (((u, (x, v)), (x, (u, v))), (v, (u, x))))))) in
    y
  expect:
    term: 'fun x: (fun Z::Proc. Int@Z) Frank. fun u: Int@Grace with {Frank}. fst (snd (snd (let v: (fun Y::Proc. Int@Y) Heidi = 7@Heidi in ((x, (v, u)), (((u, (x, v)), (x, (u, v))), (v, (u, x)))))))'
    messages: []
- id: distilled/evaluate-9c19d1cb
  about: It has 7 traits that no earlier case has, such as term `pair` of snd, def.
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
    let tau = (A [A'], snd (q [A'], q [A']) [__proto__]) in (snd tau, A)
  expect:
    term: (()@__proto__, Fun bot::Proc. 2@bot)
    messages: []
- id: distilled/evaluate-32e95cf2
  about: It has 10 traits that no earlier case has, such as MergeInl.2 failing with MergeAbs.2 failing.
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
- id: distilled/evaluate-c7bebc63
  about: It has 6 traits that no earlier case has, such as kind `without` of star, int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, Carol, Dave;
    snd (Fun Wanted::* without {Carol, Dave} => Proc. ()@Bob,
      Fun Wanted::* without {Int@Carol, Dave} without {Carol, Dave} => Proc. ()@Bob)
      [fun X::* without {Int@Carol, Dave}. Bob]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-7136ef92
  about: It has 13 traits that no earlier case has, such as term `offer` of process, type-fun, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-173668a0
  about: It has 4 traits that no earlier case has, such as "Grace'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes Grace, Other; snd (Fun Grace::Proc. ()@Grace, Fun Wanted::Proc. ()@Grace) [Grace]
  expect:
    term: ()@Grace
    messages: []
- id: distilled/evaluate-3143cae0
  about: It has 10 traits that no earlier case has, such as TabsT1 with MergeChoose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-05abd375
  about: It has 7 traits that no earlier case has, such as term `offer` of var, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let u =
      Fun Z::Proc.
        Fun W::Proc.
          fun v: Int@W -> Unit@Z + Int@W.
            (v 2147483648@W, fun w: Int@Z with {}. select W Z Again inl[Int@Z] ()@W) in
    fst (u [Alice] [Bob] (snd (u [Bob] [Alice] (fun x: Int@Alice with {}. inr[Unit@Bob] x))))
  expect:
    term: inl[Int@Bob] ()@Alice
    messages:
    - Alice -> Bob Again
- id: distilled/evaluate-cd55ac58
  about: It has 8 traits that no earlier case has, such as term `case` of inr, select, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-9c5be06b
  about: It has 7 traits that no earlier case has, such as term `snd` as the left of term `pair` as the left of term `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-82ba63c9
  about: It has 12 traits that no earlier case has, such as Sel under Snd under Inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case (Fun Y::Proc. inr[Int@Y] (snd (select Y Alice Go ((1@Y, 2@Alice), 3@Y)))) [Alice] of
      inl w =>
        let v = fun v: Int@Alice. fun u: Unit@Dave. (v, u) in
        select Alice Carol Again
        select Carol Bob Yes
        select Carol Dave Again
        case inr[Int@Alice] 4@Alice of inl z => com[fun W::Proc. Int@W] Alice Carol w
        | inr u => select Alice Carol Right 5@Carol
    | inr v =>
      let w = fun w: Int@Dave. fun z: Unit@Dave. (w, z) in
      select Alice Carol Yes
      select Carol Bob Stop
      select Carol Dave Right
      select Dave Dave Go
      6@Carol
  expect:
    term: 6@Carol
    messages:
    - Alice -> Carol Yes
    - Carol -> Bob Stop
    - Carol -> Dave Right
- id: distilled/evaluate-c7f5a78f
  about: It has 7 traits that no earlier case has, such as type `sum` of forall, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-c6d43e15
  about: It has 7 traits that no earlier case has, such as only sides of `case` differing in `var` against `snd` as the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-95fdeb20
  about: It has 7 traits that no earlier case has, such as term `pair` of app, recv.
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
- id: distilled/evaluate-f132dad5
  about: It has 7 traits that no earlier case has, such as NRecv under NCase under NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes X', A2;
    (case com[fun null::Proc. Int@null + Int@null] A2 X' (inr[Int@A2] 1@A2) of
      inl _1 => select X' A2 A10 fun _: Unit@X' with {}. 2@A2
    | inr `1` => select X' A2 AB fun z: (fun None::Proc. Unit@None) X' with {}. 3@A2)
      ((fun `1`: Int@X' with {A2}. ()@X') 4@X')
  expect:
    term: 3@A2
    messages:
    - A2 -> X'
    - X' -> A2 AB
- id: distilled/evaluate-4632033c
  about: It has 8 traits that no earlier case has, such as term `ami` of var, offer, var.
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
- id: distilled/evaluate-60d4af75
  about: It has 5 traits that no earlier case has, such as term `pair` of send, sub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    snd (com[fun X::Proc. Unit@X + Int@Bob] Carol Alice, com[fun X::Proc. Unit@X + Int@Carol] Bob Alice)
      (inl[Int@Carol] ()@Bob)
  expect:
    term: inl[Int@Carol] ()@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-200e23eb
  about: It has 6 traits that no earlier case has, such as type `arrow` as the argument of type `app` as the at of type `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Bob then
      (Fun Wanted::*. ()@Alice) [forall Y::* => Proc. Int@(Y (Int@Alice -{Y, Bob}-> Int@Alice))]
    else (Fun Wanted::*. ()@Alice) [forall Y::* => Proc. Int@(Y (Int@Alice -> Int@Alice))]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-d73584ac
  about: It has 9 traits that no earlier case has, such as term `type-fun` as the body of term `select` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Alice then
      if false@Alice then
        snd (select Alice Bob Left Fun T::* without {Alice, Bob}. fun x: T with {}. x,
          select Alice Bob Left Fun T::* without {Alice, Bob} without {Alice, Bob}. fun x: T with {}. x)
      else select Alice Bob Go Fun T::* without {Alice, Bob}. fun x: T with {}. x
    else select Alice Bob Stop Fun T::* without {Alice, Bob}. fun x: T with {}. x
  expect:
    term: 'Fun T::* without {Alice, Bob}. fun x: T. x'
    messages:
    - Alice -> Bob Go
- id: distilled/evaluate-67986dde
  about: It has 12 traits that no earlier case has, such as term `ami` of var, inl, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let z =
      Fun X::Proc.
        inl[Int@X]
          (case com[fun Y::Proc. Int@Y + Int@Y] Carol X
              (inl[(fun T::*. T) Int@Carol] (com[fun Y::Proc. Int@Y] X Carol 1@X)) of
            inl y => select X Alice No select X Bob Maybe select Alice Carol Right 2@Bob
          | inr y =>
            select X Alice Again
            select X Bob Right
            select Alice Carol Left
            let z = 3@X in
            case inr[Int@X] (fun z: (fun X::Proc. Int@X) Carol with {Alice, Bob}. ()@X) of
              inl x => let x = (y, (z, x)) in 4@Bob
            | inr x => 5@Bob) in
    z [Carol]
  expect:
    term: inl[Int@Carol] 2@Bob
    messages:
    - Carol -> Alice No
    - Carol -> Bob Maybe
    - Alice -> Carol Right
- id: distilled/evaluate-a20ee45b
  about: It has 9 traits that no earlier case has, such as term `case` as the left of term `pair` as the body of term `choose`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-52470e9b
  about: It has 9 traits that no earlier case has, such as term `case` of inl, case, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inl[(fun X::Proc.
        forall R::(* => Proc without {X, Bob, Carol}) without {X}.
          Int@(R Unit@Bob) -{Bob, R}-> Int@X) Alice]
        ((Fun U::Proc. (Fun T::*. fun z: T with {U}. z) [Int@U] 6@U) [Alice]) of
      inl u =>
        case inl[(fun Z::Proc. Unit@Z) Bob] ()@Bob of inl v => select Bob Carol Stop 1@Carol
        | inr z => select Bob Carol Maybe 3@Carol
    | inr x => 1@Carol
  expect:
    term: 1@Carol
    messages:
    - Bob -> Carol Stop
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
- id: distilled/evaluate-11751dd8
  about: It has 6 traits that no earlier case has, such as "Alice" as the label of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (snd ((let x: Int@Alice = 2@Alice in fun x: Int@Alice. select Bob Bob Left (1@Alice, x)) 3@Alice),
      snd ((let x: Int@Alice = 2@Alice in fun x: Int@Alice. select Bob Bob Alice (1@Alice, x)) 3@Alice))
  expect:
    term: (3@Alice, 3@Alice)
    messages: []
- id: distilled/evaluate-9996214d
  about: It has 7 traits that no earlier case has, such as NDef under NPair1 under NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    def f: forall Y::Proc. Int@Y = Fun V::Proc without {}. select V V No 1@V;
    def h: forall Z::Proc. Int@Z -> Int@Z * Int@Z = Fun U::Proc. fun x: Int@U. (f [U], x);
    com[fun U::Proc. Int@U] Carol Dave (fst (snd (h [Carol], h [Carol]) (f [Carol])))
  expect:
    term: 1@Dave
    messages:
    - Carol -> Dave
