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
- id: distilled/evaluate-42b1c507
  about: It has 568 traits that no earlier case has, such as NAmIIn under NApp2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun Y::Proc. Unit@Y] Bob Alice
      (let x = fun x: Int@Alice. x in
      (Fun X::(* => Proc without {Carol}) without {Alice, Carol}.
        fun y: (fun Y::Proc. Int@Y) (X (Int@Carol + Int@Alice)) *
          (fun X::Proc. Int@X) (X (Int@Carol + Int@Alice)).
          case inr[Int@Bob] ()@Carol of inl x' => let x = (fst y, x 1@Alice) in ()@Bob
          | inr x' => let x = (fst y, x 1@Alice) in ()@Bob)
        [fun Y::*. Bob]
        ((Fun Y::*. fun y: Y with {Carol}. y) [Int@Bob] 2@Bob, 3@Bob))
  expect:
    term: ()@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-4b8cc3ef
  about: It has 503 traits that no earlier case has, such as NAmIL under NSnd.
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
- id: distilled/evaluate-cc1b5ca7
  about: It has 284 traits that no earlier case has, such as "z" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes x', z, X', AB;
    let `in` = let here: Unit@x' = let w = let ami: Unit@x' = ()@x' in ami in w in here in
    if com[fun V::Proc. Bool@V] X' x' (select AB X' 0x false@X') then
      select AB X' 0x fst (select x' AB ami 3@AB, (Fun X::Proc without {z}. 3@X) [AB])
    else select AB X' 0x fst (select x' AB 甲 5@AB, (Fun X::Proc without {z}. 3@X) [AB])
  expect:
    term: 5@AB
    messages:
    - AB -> X' 0x
    - X' -> x'
    - AB -> X' 0x
    - x' -> AB 甲
- id: distilled/evaluate-2077b07d
  about: It has 291 traits that no earlier case has, such as NAmIIn under NPair2.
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
- id: distilled/evaluate-785df79e
  about: It has 312 traits that no earlier case has, such as term `fst` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc.
        Int@X ->
        forall T::(* without {X} => *) => * without {X}.
          T (fun S::* without {X}. S) -> T (fun S::* without {X}. S) * Int@X =
      Fun X::Proc.
        fun x: Int@X.
          Fun T::(* without {X} => *) => * without {X}. fun y: T (fun S::* without {X}. S). (y, x);
    let x = (f [Bob], f) in
    let y = (fst (fst x 9@Bob [fun T::* without {Bob} => *. Int@Alice] 2@Alice), f [Alice] 3@Alice) in
    (snd x [Bob] 5@Bob, fst y)
  expect:
    term: '(Fun T::(* without {Bob} => *) => * without {Bob}. fun y: T (fun S::* without {Bob}. S). (y, 5@Bob), 2@Alice)'
    messages: []
- id: distilled/evaluate-45c08857
  about: It has 332 traits that no earlier case has, such as NAmIL under NInl.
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
- id: distilled/evaluate-fde44135
  about: It has 265 traits that no earlier case has, such as NDef under NSnd.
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
- id: distilled/evaluate-0e0ffa04
  about: It has 244 traits that no earlier case has, such as EqSum with PCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `007`, _1;
    let ami = com[fun bot::Proc. Int@bot -> Int@bot] `007` _1 (fun ami: Int@`007`. ami) in
    let None = ami (com[fun bot::Proc. Int@bot] _1 _1 (ami 1@_1)) in
    ami
      (case com[fun bot::Proc. Int@bot + Int@bot] _1 _1
          (com[fun bot::Proc. Int@bot + Int@bot] `007` _1 (inl[(fun X::*. X) Int@`007`] 2@`007`)) of
        inl ami => snd ((Fun bot::Proc without {}. (inr[Int@bot] 3@`007`, 4@bot)) [_1])
      | inr ami => snd ((Fun bot::Proc without {}. (inr[Int@bot] 3@`007`, 4@bot)) [_1]))
  expect:
    term: 4@_1
    messages:
    - 007 -> _1
    - 007 -> _1
- id: distilled/evaluate-2bd491c9
  about: It has 287 traits that no earlier case has, such as NCaseR under NPair2.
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
- id: distilled/evaluate-8f497e2a
  about: It has 222 traits that no earlier case has, such as NAmINotIn under NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let y =
      Fun V::Proc without {}.
        fun w: Int@V * Int@V.
          let y = w in
          Fun X::Proc.
            Fun Y::Proc.
              ((snd w, fst y),
                fun x: (Unit@Y -{Alice, Y}-> Int@Alice) * (forall R::* => *. Int@Y). x) in
    let x = y [Alice] in
    let z = snd (fst (y [Bob] (1@Bob, 2@Bob) [Alice] [Alice])) in
    (z,
      snd (snd (x (3@Alice, 4@Alice) [Bob] [Alice])
        (fun u: Unit@Alice with {}. 5@Alice, Fun G::* => *. 6@Alice))
        [fun T::*. Int@Alice])
  expect:
    term: (1@Bob, 6@Alice)
    messages: []
- id: distilled/evaluate-453dcd72
  about: It has 215 traits that no earlier case has, such as NBotApp under NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let v = fun x: Int@Bob. x in
    let z =
      Fun S::Proc => Proc without {Bob, Dave} => *.
        fun x: S ((fun U::Proc. U) Carol) Alice + Int@Alice. select Erin Erin Right x in
    fst (let y: Unit@Erin =
      let x =
        (v 4@Bob,
          z [fun W::Proc. fun V::Proc without {Bob}. Int@V * Int@W]
            (inl[Int@Alice] (2@Alice, 3@Carol))) in
      ()@Erin in
    (y,
      z [fun Z::Proc. fun V::Proc. Int@V]
        (com[fun Y::Proc. Int@Y + Int@Y] Dave Alice (inr[Int@Dave] 1@Dave))))
  expect:
    term: ()@Erin
    messages:
    - Dave -> Alice
- id: distilled/evaluate-cb5bbcbe
  about: It has 201 traits that no earlier case has, such as EqSum with TabsT3.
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
- id: distilled/evaluate-6c2867eb
  about: It has 213 traits that no earlier case has, such as term `snd` of offer.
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
- id: distilled/evaluate-0aedf3de
  about: It has 188 traits that no earlier case has, such as NSub under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes null, A2, Judy, A, A1, None, A', `in`, AB, a;
    com[fun None::Proc. (Int@a + Int@None) + Int@A'] `in` null
      (inr[Int@a + Int@`in`]
        (snd (fun `007`: Int@A1 with {A, `in`}.
            com[fun None::Proc. Unit@None] A1 `in`
              (let `007` = (`007`, `007`) in
              case inr[(fun `007`::Proc. Int@A1) `in`] (snd `007`) of inl `007` => ()@A1
              | inr `007` => ()@A1),
          let `007` = 5@A2 in
          let `007` = `007` in
          fst (com[fun None::Proc. Int@A' * Int@None] A A (2@A', 3@A)))))
  expect:
    term: inr[Int@a + Int@null] 2@A'
    messages:
    - in -> null
- id: distilled/evaluate-bf72bd33
  about: It has 150 traits that no earlier case has, such as term `inr` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-e38d0a19
  about: It has 137 traits that no earlier case has, such as NDef under NInl.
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
    let y = case inr[Int@Alice] (inl[Int@Bob] (f [Carol])) of inl x => x | inr x => f [Alice] in
    let z = Fun Y::Proc. Fun Carol::Proc. (y, f) in
    (fst (z [Alice] [Bob]), (y, f [Bob]))
  expect:
    term: (1@Alice, (1@Alice, 1@Bob))
    messages: []
- id: distilled/evaluate-5a95ea42
  about: It has 158 traits that no earlier case has, such as type `app` of app, var.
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
- id: distilled/evaluate-e6f7a2bd
  about: It has 176 traits that no earlier case has, such as "z" as the label of ``.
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
- id: distilled/evaluate-2b23b839
  about: It has 125 traits that no earlier case has, such as term `inl` of bot, unit.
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
- id: distilled/evaluate-1af40172
  about: It has 198 traits that no earlier case has, such as Kset with EqAll.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `10`, `1`;
    let w =
      Fun V::* => *.
        fun offer: V Int@`1`.
          Fun a::Proc without {V}.
            Fun A::Proc.
              case fst (inl[Int@A] 1@A, (offer, offer)) of
                inl `Int` =>
                  select A a X
                  select a `1` Yes
                  select A `10` X
                  fst (inr[V Int@`1`] offer, (Fun A::Proc. inl[(fun a::Proc. V Int@a) A] `Int`) [`1`])
              | inr `Int` => select A a X' select a `1` X select A `10` A1 inl[V Int@`1`] offer in
    com[fun A2::Proc.
      forall A::Proc => *.
        A A2 -> Unit@A2 -> forall V::Proc without {A2}. forall A::Proc. Bool@A2] `1` `10`
      (Fun a::Proc => *. fun offer: a `1`. w [fun V::*. Unit@`1`])
  expect:
    term: 'Fun a::Proc => *. fun offer: a `10`. (Fun V::* => *. fun offer: V Int@`10`. Fun a::Proc without {V}. Fun A::Proc. case fst (inl[Int@A] 1@A, (offer, offer)) of inl `Int` => select A a X select a `10` Yes select A `1` X fst (inr[V Int@`10`] offer, (Fun A''::Proc. inl[(fun a::Proc. V Int@a) A''] `Int`) [`10`]) | inr `Int` => select A a X'' select a `10` X select A `1` A1 inl[V Int@`10`] offer) [fun V::*. Unit@`10`]'
    messages:
    - 1 -> 10
- id: distilled/evaluate-98d59605
  about: It has 96 traits that no earlier case has, such as type `forall` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes x', X, X';
    let x =
      Fun `007`::Proc.
        select `007` `007` `2`
        (Fun `007`::*. fun x: `007`. x) [Int@x' * Int@`007` + Unit@`007` + Unit@X']
          (inl[Unit@`007` + Unit@X'] (-1@x', -1@`007`)) in
    let AB = x [X'] in
    let x' = x [x'] in
    let x = x [x'] in
    (x', (x, AB))
  expect:
    term: (inl[Unit@x' + Unit@X'] (-1@x', -1@x'), (inl[Unit@x' + Unit@X'] (-1@x', -1@x'), inl[Bool@X'] (-1@x', -1@X')))
    messages: []
- id: distilled/evaluate-78f532e5
  about: It has 164 traits that no earlier case has, such as Kall with EqAbs.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `λ`, 甲, send;
    let null =
      Fun R::(Proc => *) without {}.
        fun here: R 甲.
          let null =
            fun None: (forall Zoë::*. Zoë -{甲, R send, Zoë}-> Int@甲) + (Unit@send -{甲, R}-> R 甲).
              here in
          null (inr[forall Λίνα::*. Λίνα -{R send}-> Int@甲] (fun A': Unit@send with {甲, R}. here)) in
    let A1 = null [fun 0x::Proc. Int@0x] in
    let None = null [fun _1::Proc. Int@_1] 1@甲 in
    let here =
      null [fun V::Proc. forall 0x::Proc. Int@send -{甲, V}-> Int@甲]
        (Fun `10`::Proc. com[fun _1::Proc. Int@_1] send 甲)
        [甲]
        2@send in
    (here, (A1 here, None))
  expect:
    term: (2@甲, (2@甲, 1@甲))
    messages:
    - send -> 甲
- id: distilled/evaluate-c9ef8716
  about: It has 163 traits that no earlier case has, such as NRecv under NSnd.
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
- id: distilled/evaluate-80a0932d
  about: It has 118 traits that no earlier case has, such as Kapp with MergeInl.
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
  about: It has 147 traits that no earlier case has, such as "h" as the name of ``.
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
- id: distilled/evaluate-ec0d999d
  about: It has 121 traits that no earlier case has, such as Ksub with EqAbs.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun W::Proc. ((Int@W -> Int@Bob) -> forall F::*. F -{Alice}-> F) -> Int@W] Carol Carol
      (fun v: (fun Z::Proc. (Int@Z -> Int@Bob) -> forall T::*. T -{Alice}-> T) Carol.
        (Fun H::((* => Proc) => * => Proc) without {Alice, Carol}.
          fun y: (fun Z::Proc. Int@Z) (H (fun S::*. Alice) Unit@Alice) +
            (fun Z::Proc. Int@Z) (H (fun G::*. Alice) Unit@Alice).
            1@Carol)
          [fun T::* => Proc. fun G::*. T G]
          (inr[Int@Alice] 2@Alice))
  expect:
    term: 'fun v: (fun Z::Proc. (Int@Z -> Int@Bob) -> forall T::*. T -{Alice}-> T) Carol. (Fun H::((* => Proc) => * => Proc) without {Alice, Carol}. fun y: (fun Z::Proc. Int@Z) (H (fun S::*. Alice) Unit@Alice) + (fun Z::Proc. Int@Z) (H (fun G::*. Alice) Unit@Alice). 1@Carol) [fun T::* => Proc. fun G::*. T G] (inr[Int@Alice] 2@Alice)'
    messages: []
- id: distilled/evaluate-e516b956
  about: It has 143 traits that no earlier case has, such as Teq with LCases.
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
- id: distilled/evaluate-6475f47f
  about: It has 93 traits that no earlier case has, such as "_" as the name of `var`.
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
        (Fun _::Proc. (Fun _::Proc. (()@z, Fun X::(* => *) without {_}. 3@_)) [_]) [Carol])
    | inr w =>
      snd (let w = 1@Carol in
      (Fun _::Proc. (Fun _::Proc. (()@z, Fun X::(* => *) without {_}. 2@_)) [_]) [Carol])
  expect:
    term: Fun X::(* => *) without {Carol}. 2@Carol
    messages: []
- id: distilled/evaluate-dac0b3e5
  about: It has 116 traits that no earlier case has, such as term `app` of sub, def.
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
- id: distilled/evaluate-85a10dc9
  about: It has 93 traits that no earlier case has, such as NCaseL under NPair2.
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
- id: distilled/evaluate-b97162e2
  about: It has 112 traits that no earlier case has, such as term `inl` of int, snd.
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
- id: distilled/evaluate-bc09e440
  about: It has 94 traits that no earlier case has, such as NBotPair under NInr.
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
- id: distilled/evaluate-1e56933c
  about: It has 103 traits that no earlier case has, such as NCaseL under NTApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x = 3@Alice in
    select Carol Carol Right
    let x' = Fun X::*. fun x: X. case inl[X -{Bob}-> X] x of inl x' => x | inr x' => x in
    let x = x' [Int@Alice] (let x = x in x) in
    snd (x' [(forall X::Proc. Int@Carol) * (forall X::* without {Alice}. X -{Carol}-> Int@Dave)]
      (Fun X::Proc. 2@Carol, Fun X::* without {Alice}. fun x: (fun X::*. X) X with {Carol}. 2@Dave))
      [Int@Bob + Unit@Carol]
      (inr[Int@Bob] ()@Carol)
  expect:
    term: 2@Dave
    messages: []
- id: distilled/evaluate-695d0e5c
  about: It has 117 traits that no earlier case has, such as term `fun` of inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case com[fun X::Proc. Unit@X + (forall Y::Proc without {X}. Int@X)] Alice Alice
        (let x = fun x: (Unit@Bob -{Alice, Bob}-> Int@Alice) * (Unit@Bob + Unit@Alice). fst x ()@Bob in
        inr[Unit@Alice] (Fun X::Proc without {Alice}. 3@Alice)) of
      inl x =>
        inr[Int@Alice]
          (case inr[Int@Bob] 4@Bob of
            inl x =>
              select Bob Alice Go
              case inr[Int@Bob] (fun x: Unit@Alice with {}. 5@Alice) of inl y => x | inr y => x
          | inr x => select Bob Alice Again x)
    | inr x => inl[Int@Bob] (x [(fun X::Proc. X) Bob])
  expect:
    term: inl[Int@Bob] 3@Alice
    messages: []
- id: distilled/evaluate-293a513b
  about: It has 95 traits that no earlier case has, such as NProj2 under NInl.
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
- id: distilled/evaluate-28a27630
  about: It has 74 traits that no earlier case has, such as term `app` of snd, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, Λίνα, ami;
    let A2 =
      (Fun A'::*. fun X': A' + Int@Carol. X',
        com[fun A::Proc. Int@A -> forall A'::Proc. Int@A] ami Carol
          (fun A2: (fun A1::*. A1) Int@ami. Fun Λίνα::Proc. A2)) in
    snd A2
      (snd A2 ((Fun A1::*. select Carol Carol x' fun a: A1 with {Carol}. a) [Int@Carol] 0@Carol)
        [Carol])
      [ami]
  expect:
    term: 0@Carol
    messages:
    - ami -> Carol
- id: distilled/evaluate-9942b918
  about: It has 59 traits that no earlier case has, such as term `inl` of bot, send.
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
- id: distilled/evaluate-2f41da6a
  about: It has 105 traits that no earlier case has, such as term `fst` of offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun Y::Proc. forall Z::Proc. Unit@Z] Bob Bob
      (case (Fun U::Proc.
          fst (select U Alice Stop
          select Bob U Maybe
          (fun w: Int@U with {Bob}. inl[Unit@Alice * Int@U] 1@Alice, inr[Int@U] 2@Alice))
            3@U)
          [Bob] of
        inl y => Fun X::Proc. snd ((Fun G::*. fun z: G with {}. z) [Int@X * Unit@X] (4@X, ()@X))
      | inr v =>
        com[fun W::Proc. forall Y::Proc. Unit@Y] Alice Bob
          (Fun U::Proc.
            case (Fun R::*. fun z: R with {U}. z) [Int@Alice + Int@U] (inr[Int@Alice] 5@U) of
              inl u => ()@U
            | inr w => ()@U))
  expect:
    term: 'Fun X::Proc. snd ((Fun G::*. fun z: G. z) [Int@X * Unit@X] (4@X, ()@X))'
    messages:
    - Bob -> Alice Stop
- id: distilled/evaluate-a60c2546
  about: It has 54 traits that no earlier case has, such as term `fun` of sum, int.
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
- id: distilled/evaluate-62b6690e
  about: It has 68 traits that no earlier case has, such as term `pair` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let x =
      Fun T::*.
        fun x: T.
          (fun y: forall S::* without {Bob, Carol}. S -{Alice, Carol, S}-> Int@Alice. x,
            (x, select Erin Dave Right (x, ()@Bob))) in
    let y = fst (snd (x [Unit@Bob] ()@Bob)) in
    let z = x [Int@Carol + Int@Dave] (inl[Int@Dave] 1@Carol) in
    (snd (snd z), y)
  expect:
    term: ((inl[Int@Dave] 1@Carol, ()@Bob), ()@Bob)
    messages:
    - Erin -> Dave Right
    - Erin -> Dave Right
- id: distilled/evaluate-81b18cea
  about: It has 114 traits that no earlier case has, such as "A" as the label of ``.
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
- id: distilled/evaluate-6b19553e
  about: It has 76 traits that no earlier case has, such as term `pair` of fst, snd.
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
- id: distilled/evaluate-2134fd24
  about: It has 102 traits that no earlier case has, such as term `fun` of arrow, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    let y = fun y: Int@Frank + Int@Carol. fun x: (fun T::*. T) Int@Bob. (x, y) in
    fst (fst ((Fun Y::Proc.
      ((1@Y, ()@Y),
        fun x: Int@Dave -{Grace, Heidi}-> Unit@Dave with {Frank}.
          snd (Fun S::* => Proc.
              fun y: Int@(S (forall T::((Proc => *) without {Grace} => *) without {Dave, Erin, Heidi, Y, S (Unit@Heidi ->
                Int@Grace)}.
                  T (fun Y::Proc. Unit@Y) -{Dave, Frank, Heidi, T}->
                  T (fun X::Proc. Unit@X))) with {Dave, Frank, Heidi, S}.
                2@Grace,
            3@Erin)))
      [Bob]))
  expect:
    term: 1@Bob
    messages: []
- id: distilled/evaluate-eb1a7da1
  about: It has 88 traits that no earlier case has, such as NRecv under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun S::*.
      fun y: S + S.
        fun x: Int@Alice -{Alice, Carol}-> Unit@Bob.
          fun z: Int@Carol + (forall R::*. R -{S}-> Unit@Bob). z)
      [Int@Carol]
      (inr[Int@Carol] (com[fun U::Proc. Int@U] Bob Carol (let u = 4@Carol in 5@Bob)))
      (case inr[Unit@Carol] (com[fun X::Proc. Int@X] Bob Alice) of
        inl w => fun u: Int@Alice with {Carol}. ()@Bob
      | inr z => fun u: Int@Alice with {Carol}. ()@Bob)
      (inr[Int@Carol] (Fun H::*. fun w: H with {Carol}. (fun z: H with {Carol}. ()@Bob) w))
  expect:
    term: 'inr[Int@Carol] (Fun H::*. fun w: H with {Carol}. (fun z: H with {Carol}. ()@Bob) w)'
    messages:
    - Bob -> Carol
- id: distilled/evaluate-6c11eb45
  about: It has 99 traits that no earlier case has, such as term `snd` of case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. forall Y::Proc. Unit@X -> Unit@X =
      Fun X::Proc without {}. Fun Y::Proc. fun x: Unit@X. x;
    (Fun X::Proc.
      Fun Y::Proc.
        fun x: forall Z::Proc. Unit@Carol.
          (fun y: Int@Carol * Int@Alice with {}.
            snd (snd (case inl[Int@Y] 9@Y of inl z => (6@Y, (3@Y, inl[(fun Z::Proc. Int@Z) Y] 8@X))
            | inr z => (6@Y, (3@Y, inl[(fun Z::Proc. Int@Z) Y] 8@X)))))
            (7@Carol, 9@Alice))
      [Bob]
      [Carol]
      (Fun X::Proc.
        fst ((select X Carol Left fun x: Int@X -> Int@Alice with {}. (()@Carol, inl[Int@X] 6@Carol))
          (com[fun Y::Proc. Int@Y] X Alice)))
  expect:
    term: inl[(fun Z::Proc. Int@Z) Carol] 8@Bob
    messages: []
- id: distilled/evaluate-995d91b9
  about: It has 104 traits that no earlier case has, such as "a" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-234777d5
  about: It has 64 traits that no earlier case has, such as term `fun` of app, inr.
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
- id: distilled/evaluate-4b343464
  about: It has 52 traits that no earlier case has, such as type `lambda` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = Fun Y::* => *. fun z: Y Int@Alice * Y Int@Alice. fun x: Unit@Bob. Fun Z::Proc. (x, snd z) in
    snd (x [fun X::*. Int@Alice + X] (inr[Int@Alice] 9223372036854775807@Alice, inr[Int@Alice] 0@Alice)
      (select Alice Alice Right ()@Bob)
      [Bob])
  expect:
    term: inr[Int@Alice] 0@Alice
    messages: []
- id: distilled/evaluate-7ace3f19
  about: It has 87 traits that no earlier case has, such as NCaseR under NSnd.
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
- id: distilled/evaluate-247c3a16
  about: It has 67 traits that no earlier case has, such as NCaseR under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A', A1, Carol;
    let bot =
      com[fun A::Proc. (Int@A -{all}-> Int@A1) + Int@A + Int@A] A' Carol
        (inr[Int@A' -{all}-> Int@A1]
          (inl[(fun A::Proc. Int@A) A']
            (case inr[Int@Carol]
                (Fun tau::Proc without {A', A1} => Proc.
                  fun bot: Int@(tau Carol) with {A', tau}. 1@Carol) of
              inl bot => 2@A'
            | inr bot => 3@A'))) in
    let bot' = bot in
    bot
  expect:
    term: inr[Int@Carol -{all}-> Int@A1] (inl[(fun A::Proc. Int@A) Carol] 3@Carol)
    messages:
    - A' -> Carol
- id: distilled/evaluate-a58ec4ce
  about: It has 42 traits that no earlier case has, such as "Zoë" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, a;
    let A1 =
      (Fun `λ`::Proc without {}.
        inr[forall `λ`::Proc. Int@Bob]
          (select Bob a Zoë fun A1: Int@`λ` with {}. (Fun `λ`::Proc. 1@`λ`) [`λ`]))
        [Bob] in
    2@Bob
  expect:
    term: 2@Bob
    messages:
    - Bob -> a Zoë
- id: distilled/evaluate-0775fbcc
  about: It has 87 traits that no earlier case has, such as EqAbs with Tfun.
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
- id: distilled/evaluate-bf53684a
  about: It has 82 traits that no earlier case has, such as Ksub with MergeSnd.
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
- id: distilled/evaluate-d502fb3c
  about: It has 71 traits that no earlier case has, such as PInlBody with PTyAbs.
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
      | inr x => inl[Int@Carol * Int@Carol * Int@Carol] (5@Carol, (6@Carol, x [Int@Carol])))
  expect:
    term: inr[Int@Carol * Int@Carol * Int@Carol] (2@Carol, (3@Carol, 4@Carol))
    messages: []
- id: distilled/evaluate-525722f9
  about: It has 84 traits that no earlier case has, such as NCaseL under NFst.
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
- id: distilled/evaluate-3760f780
  about: It has 74 traits that no earlier case has, such as NSend under NFst.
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
- id: distilled/evaluate-8b9465ec
  about: It has 80 traits that no earlier case has, such as "Zoë" as the name of ``.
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
- id: distilled/evaluate-83c15db6
  about: It has 88 traits that no earlier case has, such as term `app` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-92c51564
  about: It has 60 traits that no earlier case has, such as term `app` of app, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y: Int@Alice -> (Int@Bob * Unit@Carol) * (Unit@Alice -> Unit@Bob) -> Int@Bob * Unit@Bob =
      fun x: Int@Alice.
        fun y: (Int@Bob * Unit@Carol) * (Unit@Alice -> Unit@Bob). (fst (fst y), snd y ()@Alice) in
    let x = fst (y 1@Alice ((2@Bob, ()@Carol), fun y: Unit@Alice with {}. ()@Bob)) in
    let y = y 3@Alice in
    (x, fst (y ((x, ()@Carol), com[fun Y::Proc. Unit@Y] Alice Bob)))
  expect:
    term: (2@Bob, 2@Bob)
    messages:
    - Alice -> Bob
- id: distilled/evaluate-261141b3
  about: It has 56 traits that no earlier case has, such as Tfun with MergeAmI.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Y::Proc. Int@Y =
      Fun X::Proc. (Fun Y::Proc. com[fun X::Proc. Int@X] X Y -9223372036854775808@X) [X];
    let x = f [Alice] in
    case com[fun Bob::Proc. Int@Bob + Int@Carol] Alice Bob (inr[Int@Alice] (f [Carol])) of
      inl x => Fun T::*. let y = f [Bob] in fun y: T with {}. ()@Bob
    | inr x => Fun T::*. let y = f [Bob] in fun y: T with {}. ()@Bob
  expect:
    term: 'Fun T::*. let y: Int@Bob = f [Bob] in fun y: T. ()@Bob'
    messages:
    - Alice -> Bob
- id: distilled/evaluate-519ae12d
  about: It has 37 traits that no earlier case has, such as term `pair` of int, inr.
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
- id: distilled/evaluate-cc8169fe
  about: It has 85 traits that no earlier case has, such as "Ken" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken;
    ((select Erin Ivan Stop
        com[fun X::Proc.
          forall T::* => *.
            T Int@Ken + T Int@Ken -> (Unit@Judy -{Grace}-> Unit@Judy) * (Unit@X + Unit@Erin)] Dave Bob
          (Fun T::* => *.
            fun x: T Int@Ken + T Int@Ken. (fun y: Unit@Judy with {Grace}. y, inl[Unit@Erin] ()@Dave)),
        select Bob Dave Stop select Ivan Ivan Stop com[fun X::Proc. Int@X] Dave Heidi 1@Dave),
      (com[fun X::Proc. Int@Ivan * Int@X] Heidi Erin
          (select Alice Erin Left
            select Alice Dave Ivan
            select Erin Grace Right
            select Dave Carol Left
            2@Ivan,
            3@Heidi),
        inl[Int@Frank] 4@Judy))
  expect:
    term: '((Fun T::* => *. fun x: T Int@Ken + T Int@Ken. (fun y: Unit@Judy with {Grace}. y, inl[Unit@Erin] ()@Bob), 1@Heidi), ((2@Ivan, 3@Erin), inl[Int@Frank] 4@Judy))'
    messages:
    - Erin -> Ivan Stop
    - Dave -> Bob
    - Bob -> Dave Stop
    - Dave -> Heidi
    - Alice -> Erin Left
    - Alice -> Dave Ivan
    - Erin -> Grace Right
    - Dave -> Carol Left
    - Heidi -> Erin
- id: distilled/evaluate-75543bc8
  about: It has 73 traits that no earlier case has, such as "z'" as the name of `var`.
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
- id: distilled/evaluate-8c64407b
  about: It has 48 traits that no earlier case has, such as term `pair` of app, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun X::Proc without {Alice, Bob}.
        (com[fun X::Proc. Int@X] Alice X 1@Alice,
          fun x: (forall Y::Proc without {Bob, X}. Int@X) * Int@X. x) in
    let y = x [Carol] in
    let x = snd (x [Carol]) (Fun X::Proc without {Bob, Carol}. fst y, fst y) in
    (fst (snd y (fst x, snd x)) [Alice], snd x)
  expect:
    term: (1@Carol, 1@Carol)
    messages:
    - Alice -> Carol
    - Alice -> Carol
- id: distilled/evaluate-25d1ca61
  about: It has 50 traits that no earlier case has, such as NCaseR under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, x, _;
    def A1: forall `all`::Proc. forall `in`::*. `in` -> `in` =
      Fun `all`::Proc without {}. Fun `in`::*. fun Zoë: `in`. Zoë;
    fst (A1 [Carol] [Int@x * Unit@x]
      (select Carol x Right
      (case inr[Int@Carol] (inr[Int@x] 1@_) of inl Zoë => 2@x | inr Zoë => 2@x,
        let Zoë = A1 [x] [Int@x * Int@x + Int@x] (inl[Int@x] (3@x, 4@x)) in ()@x)))
  expect:
    term: 2@x
    messages:
    - Carol -> x Right
- id: distilled/evaluate-4abe1658
  about: It has 48 traits that no earlier case has, such as term `pair` of inl, fun.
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
- id: distilled/evaluate-6b54c6da
  about: It has 48 traits that no earlier case has, such as "U" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall R::Proc => Proc. (forall S::*. S -> S) * (forall F::*. forall G::*. G -> G) =
      Fun S::Proc => Proc. (Fun H::*. fun y: H. y, Fun R::*. Fun H::*. fun w: (fun G::*. G) H. w);
    let z = fst (f [fun U::Proc. U]) [Int@Bob] in
    com[fun W::Proc. Int@W] Bob Alice (z (snd (f [fun Z::Proc. Bob]) [Int@Bob] [Int@Bob] 1@Bob))
  expect:
    term: 1@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-2368c5d5
  about: It has 48 traits that no earlier case has, such as "007" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes a, __proto__, tau, None;
    let A = Fun A1::*. fun w: A1 + Int@tau. w in
    Fun x::Proc.
      A [Int@a]
        (case inr[Int@x] (fun AB: (fun A1::*. A1) Int@None with {__proto__, tau}. ()@x) of
          inl AB => select tau a Λίνα inl[Int@tau] 2@a
        | inr A2 =>
          select tau a `007` snd (let w = A2 3@None in (inr[Unit@__proto__] 4@None, inr[Int@a] 5@tau)))
  expect:
    term: 'Fun x::Proc. (Fun A1::*. fun w: A1 + Int@tau. w) [Int@a] (case inr[Int@x] (fun AB: (fun A1::*. A1) Int@None with {__proto__, tau}. ()@x) of inl AB => select tau a Λίνα inl[Int@tau] 2@a | inr A2 => select tau a `007` snd (let w: Unit@x = A2 3@None in (inr[Unit@__proto__] 4@None, inr[Int@a] 5@tau)))'
    messages: []
- id: distilled/evaluate-4bab335e
  about: It has 43 traits that no earlier case has, such as term `type-app` of fst, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `all`, ami;
    let null = Fun ami::Proc. Fun ami::Proc. fst (Fun `Int`::Proc. 5@`Int`, 6@ami) [ami] in
    select `all` ami Right
    Fun `Int`::Proc without {ami}.
      Fun `Int`::Proc.
        Fun ami::Proc without {`all`, ami}.
          fun null': forall ami::Proc without {}. Int@ami + Int@`all`. (null' [ami], null)
  expect:
    term: 'Fun `Int`::Proc without {ami}. Fun Int''::Proc. Fun ami''::Proc without {`all`, ami}. fun null'': forall ami::Proc without {}. Int@ami + Int@`all`. (null'' [ami''], Fun ami''::Proc. Fun ami''3::Proc. fst (Fun `Int`::Proc. 5@`Int`, 6@ami''3) [ami''3])'
    messages:
    - all -> ami Right
- id: distilled/evaluate-57b7e753
  about: It has 50 traits that no earlier case has, such as "bot" as the name of ``.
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
- id: distilled/evaluate-f1cdbcd8
  about: It has 73 traits that no earlier case has, such as SKArr with EqAll.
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
- id: distilled/evaluate-94cd32dc
  about: It has 66 traits that no earlier case has, such as EqAll with EqBase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall U::Proc. Int@U * Int@U -> forall S::*. Int@U =
      Fun U::Proc. fun y: Int@U * Int@U. Fun S::*. snd y;
    def h: forall X::Proc. forall G::* without {X}. G + Int@X -> Int@X * (G + Int@X) =
      Fun Y::Proc without {}.
        Fun S::* without {Y}. fun u: S + Int@Y. (f [Y] (1@Y, 2@Y) [Int@Y * Unit@Y + Unit@Y], u);
    (com[fun X::Proc. Int@X] Bob Alice (f [Bob] (3@Bob, 4@Bob) [Int@Carol]),
      (f [(fun Y::Proc. Y) Carol],
        fst (h [Carol] [Unit@Bob -{Alice, Bob}-> Int@Bob -{Alice}-> Int@Alice]
          (inr[Unit@Bob -> Int@Bob -> Int@Alice] 5@Carol))))
  expect:
    term: '(4@Alice, (fun y: Int@Carol * Int@Carol. Fun S::*. snd y, 2@Carol))'
    messages:
    - Bob -> Alice
- id: distilled/evaluate-990b1484
  about: It has 45 traits that no earlier case has, such as NBotApp under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (inr[forall H::Proc => *. H Dave -{Alice, H}-> Int@Carol]
        (select Bob Carol Go
        (Fun W::Proc.
          com[fun Z::Proc. Int@Z] W W
            ((Fun F::*. fun u: F with {}. u) [Int@W]
              (com[fun V::Proc. Int@V] Dave W ((Fun U::Proc. 1@U) [Dave]))))
          [Dave]),
      com[fun V::Proc. Int@V] Bob Alice 3@Bob)
  expect:
    term: (inr[forall H::Proc => *. H Dave -{Alice, H}-> Int@Carol] 1@Dave, 3@Alice)
    messages:
    - Bob -> Carol Go
    - Bob -> Alice
- id: distilled/evaluate-82f1af1f
  about: It has 64 traits that no earlier case has, such as term `sub` of var, var.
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
- id: distilled/evaluate-af8b1551
  about: It has 51 traits that no earlier case has, such as term `inr` of sum, inl.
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
- id: distilled/evaluate-fbfc8fdc
  about: It has 41 traits that no earlier case has, such as term `case` of inr, inr, inl.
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
- id: distilled/evaluate-0d9921ad
  about: It has 49 traits that no earlier case has, such as NSend under NInr.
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
- id: distilled/evaluate-9a93d7a4
  about: It has 53 traits that no earlier case has, such as EqApp with TabsT1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let u =
      Fun W::Proc without {Alice, Carol, Dave, Erin}.
        Fun S::((Proc => *) => *) => (Proc => *) => *.
          fun z: S (fun F::Proc => *. F Bob) (fun Y::Proc. Unit@Carol).
            (z, ((()@Dave, 1@Alice), (2@Dave, z))) in
    let x = u [Bob] in
    let y = u [Bob] in
    (fst (y [fun T::(Proc => *) => *. T] (com[fun X::Proc. Unit@X] Carol Carol ()@Carol)),
      fst (snd (snd (x [fun T::(Proc => *) => *. T] ()@Carol))))
  expect:
    term: (()@Carol, 2@Dave)
    messages: []
- id: distilled/evaluate-68a3e78d
  about: It has 62 traits that no earlier case has, such as SKArr with PComSub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    com[fun X::Proc.
      forall Y::Proc.
        ((forall T::Proc => * without {Y}.
          T X * T X -> (Unit@Y -> forall S::* => *. S Int@Y -{X, T Y, Y, S}-> S Int@Y) -> T X) *
        Int@Y) *
        Unit@Dave] Erin Frank
      (Fun X::Proc.
        let x =
          let x =
            Fun T::Proc => * without {X}.
              fun x: T Erin * T Erin.
                fun y: Unit@X -{Bob}-> forall S::* => *. S Int@X -{Erin, T X, X, S}-> S Int@X. fst x in
          let y = x in
          x in
        ((x, 2@X), com[fun X::Proc. Unit@X] Frank Dave ()@Frank))
  expect:
    term: 'Fun X::Proc. let x: forall T::Proc => * without {X}. T Frank * T Frank -> (Unit@X -> forall S::* => *. S Int@X -{Frank, T X, X, S}-> S Int@X) -> T Frank = let x: forall T::Proc => * without {X}. T Frank * T Frank -> (Unit@X -> forall S::* => *. S Int@X -{Frank, T X, X, S}-> S Int@X) -> T Frank = Fun T::Proc => * without {X}. fun x: T Frank * T Frank. fun y: Unit@X -{Bob}-> forall S::* => *. S Int@X -{Frank, T X, X, S}-> S Int@X. fst x in let y: forall T::Proc => * without {X}. T Frank * T Frank -> (Unit@X -> forall S::* => *. S Int@X -{Frank, T X, X, S}-> S Int@X) -> T Frank = x in x in ((x, 2@X), com[fun X::Proc. Unit@X] Erin Dave ()@Erin)'
    messages:
    - Erin -> Frank
- id: distilled/evaluate-934a4e20
  about: It has 58 traits that no earlier case has, such as term `app` of sub, inl.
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
- id: distilled/evaluate-e83bd4b3
  about: It has 56 traits that no earlier case has, such as term `inr` of bot, app.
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
- id: distilled/evaluate-a08a31bb
  about: It has 46 traits that no earlier case has, such as "in" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes X, Bob;
    if false@X then
      select X Bob `in`
      let X' =
        fun X': Int@Bob.
          fun `1`: Int@X + Int@X -> Int@Bob.
            Fun `all`::(Proc => *) without {X}. fst (X', `1` (inr[Int@X] 3@X)) in
      fun `1`: Int@Bob with {}. 4@X
    else
      select X Bob null
      fun `2`: Int@Bob with {}.
        case inl[Int@Bob] ()@X of inl z => 1@X
        | inr z => (Fun None::*. fun _1: None with {}. _1) [Int@X] 2@X
  expect:
    term: 'fun `2`: Int@Bob. case inl[Int@Bob] ()@X of inl z => 1@X | inr z => (Fun None::*. fun _1: None. _1) [Int@X] 2@X'
    messages:
    - X -> Bob null
- id: distilled/evaluate-fa8aee85
  about: It has 45 traits that no earlier case has, such as type `lambda` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, null;
    def 甲: forall V::Proc. forall here::Proc. Int@here = Fun ami::Proc. Fun ami::Proc. 1@ami;
    fst ((Fun V::* => *.
      fun null: V ((Int@null * Int@null) * Int@null). (Fun ami::Proc. Fun V::Proc => *. ()@ami, null))
      [fun here::*. Int@A -{here}-> Int@A -> here]
      (fun null: Int@A with {}. fun null: Int@A with {Int@A}. ((2@null, 3@null), 4@null)))
      [A]
      [fun here::Proc. Int@here]
  expect:
    term: ()@A
    messages: []
- id: distilled/evaluate-a8104da2
  about: It has 33 traits that no earlier case has, such as 4 of term `case` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-1eb75d6e
  about: It has 37 traits that no earlier case has, such as type `arrow` of app, arrow.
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
- id: distilled/evaluate-c759229d
  about: It has 28 traits that no earlier case has, such as "q" as the name of ``.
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
- id: distilled/evaluate-1ea76e13
  about: It has 30 traits that no earlier case has, such as NCaseL under NInl.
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
- id: distilled/evaluate-30d532ce
  about: It has 51 traits that no earlier case has, such as NBotApp under NSnd.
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
- id: distilled/evaluate-cbd642fc
  about: It has 63 traits that no earlier case has, such as "_" as the name of `fun`.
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
- id: distilled/evaluate-4722bfbd
  about: It has 47 traits that no earlier case has, such as term `inl` of forall, fun.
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
        fun x: (Unit@Carol -{Alice, X}-> Unit@Bob) + (forall Y::Proc. Int@Carol).
          fun y: (forall Y::Proc. Unit@Y) + (forall Y::Proc. Int@Y). (x, y) in
    let y = x [Bob] in
    let z = x [Bob] (inl[forall X::Proc. Int@Carol] (fun z: Unit@Carol with {Alice}. ()@Bob)) in
    (y (inl[forall X::Proc. Int@Carol] (fun u: Unit@Carol with {Alice}. ()@Bob)),
      snd (z (inr[forall X::Proc. Unit@X] (Fun X::Proc. 1@X))))
  expect:
    term: '(fun y: (forall Y::Proc. Unit@Y) + (forall Y::Proc. Int@Y). (inl[forall X::Proc. Int@Carol] (fun u: Unit@Carol with {Alice}. ()@Bob), y), inr[forall X::Proc. Unit@X] (Fun X::Proc. 1@X))'
    messages: []
- id: distilled/evaluate-875418b8
  about: It has 61 traits that no earlier case has, such as term `app` of fst, snd.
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
- id: distilled/evaluate-66421af3
  about: It has 54 traits that no earlier case has, such as term `inr` of sum, inr.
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
- id: distilled/evaluate-5ef721fa
  about: It has 29 traits that no earlier case has, such as "2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Λίνα, Dave, `2`, Zoë;
    def Zoë: forall __proto__::Proc. Unit@__proto__ = Fun __proto__::Proc without {}. ()@__proto__;
    Fun 甲::*. fun X': 甲 + Unit@Dave. fun w: Int@Dave -{`Λίνα`}-> Unit@Dave. select `2` Zoë `Int` Zoë
  expect:
    term: 'Fun 甲::*. fun X'': 甲 + Unit@Dave. fun w: Int@Dave -{`Λίνα`}-> Unit@Dave. select `2` Zoë `Int` Zoë'
    messages: []
- id: distilled/evaluate-0020328a
  about: It has 57 traits that no earlier case has, such as "m" as the name of ``.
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
- id: distilled/evaluate-0bb69ba7
  about: It has 58 traits that no earlier case has, such as NBotApp under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Dave, A, A2, A';
    def null: forall A::Proc. (Int@A -> Unit@A -> Int@A) -> Int@A =
      Fun V::Proc. fun here: Int@V -> Unit@V -> Int@V. 2@V;
    let here: (Int@A' + Int@A2) + (Int@A' -> Int@A) =
      snd (inr[Int@A2] 2@A,
        inl[Int@A' -> Int@A]
          ((Fun V::Proc.
            inl[Int@A2]
              (null [V]
                ((fun here: Int@A2 with {A}. fun here: Int@V with {}. fun here': Unit@V with {}. here)
                  6@A2)))
            [A'])) in
    case inl[Int@A] (null [A] (fun here: Int@A with {}. fun here': Unit@A with {}. here)) of
      inl here => select A Dave Zoë com[fun V::Proc. Int@V] Dave A 0@Dave
    | inr here => select A Dave 甲 here
  expect:
    term: 0@A
    messages:
    - A -> Dave Zoë
    - Dave -> A
- id: distilled/evaluate-52211576
  about: It has 59 traits that no earlier case has, such as term `fun` of sum, inr.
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
- id: distilled/evaluate-f715600a
  about: It has 32 traits that no earlier case has, such as term `inr` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    Fun V::Proc.
      Fun Y::Proc.
        Fun T::Proc => *.
          fun u: T Alice.
            let v = fun v: (Int@Y + T Alice) + Unit@Dave. u in
            let w = v (inr[Int@Y + T Alice] ()@Dave) in
            let z = v (inl[Unit@Dave] (inl[T Alice] 8@Y)) in
            (w, z)
  expect:
    term: 'Fun V::Proc. Fun Y::Proc. Fun T::Proc => *. fun u: T Alice with {Alice, Dave, T, Y}. (fun v: (Int@Y + T Alice) + Unit@Dave -> T Alice with {Alice, T}. (fun w: T Alice with {Alice, Dave, T, Y}. let z: T Alice = v (inl[Unit@Dave] (inl[T Alice] 8@Y)) in (w, z)) (v (inr[Int@Y + T Alice] ()@Dave))) (fun v: (Int@Y + T Alice) + Unit@Dave. u)'
    messages: []
- id: distilled/evaluate-943b1c3e
  about: It has 44 traits that no earlier case has, such as "X'" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A', __proto__, None, null;
    let A10 =
      Fun Λίνα::* => Proc => *.
        fun A1: `Λίνα` Int@A' null.
          (fun A10: `Λίνα` Int@A' null with {Λίνα (Int@null -> Int@null) None, A', null, Λίνα}. A1,
            A1) in
    select __proto__ null A
    let A1 = A10 in
    let a = snd (A1 [fun `λ`::*. fun X::Proc. Int@X] ((fun here: Int@A' with {}. 1@null) 2@A')) in
    com[fun X::Proc. Int@X] A' __proto__ (fst (A1 [fun `λ`::*. fun X'::Proc. `λ`] 4@A') 6@A')
  expect:
    term: 4@__proto__
    messages:
    - __proto__ -> null A
    - A' -> __proto__
- id: distilled/evaluate-5bd14497
  about: It has 47 traits that no earlier case has, such as "bot" as the  of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes bot, Carol, Λίνα;
    let `in` =
      com[fun 甲::Proc.
        forall send::Proc. Int@甲 * (forall ami::*. ami -> forall `007`::Proc. ami)] bot Λίνα
        (Fun 甲::Proc.
          com[fun send::Proc. Int@send * (forall ami::*. ami -> forall `007`::Proc. ami)] Λίνα bot
            (1@Λίνα, Fun ami::*. fun `in`: ami. Fun send::Proc. `in`)) in
    let w =
      Fun ami::*. fun w: ami. (w, snd (`in` [(fun 甲::Proc. Λίνα) bot]) [Int@Λίνα] 2@Λίνα [bot]) in
    fst (w [Int@bot -{bot}-> Int@bot] (fun None: Int@bot with {}. None))
  expect:
    term: 'fun None: Int@bot. None'
    messages:
    - bot -> Λίνα
    - bot -> Λίνα
- id: distilled/evaluate-22d63436
  about: It has 57 traits that no earlier case has, such as EqAll with MergeAbs.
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
- id: distilled/evaluate-18ff4ece
  about: It has 20 traits that no earlier case has, such as "0x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes 0x, Zoë;
    let `in`: Int@Zoë = 3@Zoë in
    inr[Int@Zoë -> Int@Zoë] ((Fun a::*. fun `Int`: a with {}. `Int`) [Int@0x * Int@0x] (1@0x, 2@0x))
  expect:
    term: inr[Int@Zoë -> Int@Zoë] (1@0x, 2@0x)
    messages: []
- id: distilled/evaluate-c919bb77
  about: It has 36 traits that no earlier case has, such as "λ" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes z, X', x;
    let A' =
      if (Fun here::Proc. false@here) [X'] then (select X' x Yes fun w: Unit@x with {}. w) ()@x
      else
        if true@X' then (select X' x bot select X' x send fun A: Unit@x with {}. A) ()@x
        else (select X' x bot select X' x offer fun AB: Unit@x with {}. AB) ()@x in
    select x X' `λ`
    let AB: (fun `Int`::Proc. Unit@`Int`) x = select X' z 甲 A' in
    let A = AB in
    AB
  expect:
    term: ()@x
    messages:
    - X' -> x bot
    - X' -> x send
    - x -> X' λ
    - X' -> z 甲
- id: distilled/evaluate-76d644c9
  about: It has 17 traits that no earlier case has, such as term `type-fun` of star, inr.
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
- id: distilled/evaluate-19cd1647
  about: It has 28 traits that no earlier case has, such as type `app` of var, ami.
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
- id: distilled/evaluate-f4de6656
  about: It has 35 traits that no earlier case has, such as term `fun` of sum, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      case inr[Int@Bob] 1@Bob of inl x => inl[(fun X::Proc. Unit@X) Bob] x
      | inr x => inr[Int@Bob] ()@Bob in
    let x =
      (x,
        let x =
          Fun T::((* => *) => *) without {Alice}.
            fun x': T (fun T::*. (Int@Alice * Unit@Alice) * (T + T)) * Int@Alice. (fst x', x) in
        snd (x [fun T::* => *. Unit@Bob] (()@Bob, 2@Alice))) in
    let x' = snd x in
    snd x
  expect:
    term: inr[Int@Bob] ()@Bob
    messages: []
- id: distilled/evaluate-9f119dda
  about: It has 27 traits that no earlier case has, such as term `case` of inr, snd, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    (fun x: Int@Bob -{Erin}-> Int@Bob with {}.
      inl[Unit@Carol]
        ((Fun X::Proc.
          if false@X then snd (()@X, ()@X) else if false@X then snd (()@X, ()@X) else snd (()@X, ()@X))
          [Erin]))
      (fun x: Int@Bob with {Erin}. x)
  expect:
    term: inl[Unit@Carol] ()@Erin
    messages: []
- id: distilled/evaluate-0c80969c
  about: It has 44 traits that no earlier case has, such as term `inr` of sum, int.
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
- id: distilled/evaluate-1cd1fb90
  about: It has 26 traits that no earlier case has, such as term `fun` of forall, inr.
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
- id: distilled/evaluate-e4916ed7
  about: It has 35 traits that no earlier case has, such as "x" as the name of `def`.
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
- id: distilled/evaluate-7b3607d4
  about: It has 31 traits that no earlier case has, such as TabsT4 with MergeSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then (Fun H::*. snd (1@Bob, select Carol Bob Again 2@Bob)) [forall T::*. T -> T]
    else
      if inr[(fun R::*. R) Unit@Carol] ()@Carol then
        (Fun H::*. snd (1@Bob, select Carol Bob Stop 3@Bob)) [forall T::*. T -> T]
      else (Fun T::*. snd (1@Bob, select Carol Bob Go 4@Bob)) [forall S::*. S -> S]
  expect:
    term: 2@Bob
    messages:
    - Carol -> Bob Again
- id: distilled/evaluate-0f8fc8ea
  about: It has 36 traits that no earlier case has, such as term `fun` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let w =
      fst ((select Alice Bob Right
      let v: (forall S::(Proc => *) without {Bob}. S Alice -{S}-> Unit@Alice) ->
        forall Y::Proc. Int@Bob * Int@Alice =
        fun v: forall R::(Proc => *) without {Bob}. R ((fun Y::Proc. Y) Alice) -{Alice, R}-> Unit@Alice.
          Fun W::Proc. (1@Bob, 2@Alice) in
      v)
        (Fun S::(Proc => *) without {Bob}. fun x: S Alice with {S}. ()@Alice)
        [Alice]) in
    w
  expect:
    term: 1@Bob
    messages:
    - Alice -> Bob Right
- id: distilled/evaluate-9d799b46
  about: It has 32 traits that no earlier case has, such as NCaseR under NTApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x: forall X::Proc. Int@X * (forall T::*. T -{Bob}-> T) =
      Fun X::Proc.
        (snd (1@X, select X Bob Left 2@X),
          let x = case inr[(fun Y::Proc. Int@Y) X] 3@X of inl x => x | inr x => x in
          snd ((Fun Y::Proc. let y = 4@Alice in (inr[Int@X] 5@X, Fun T::*. fun z: T with {Y}. z))
            [Bob])) in
    snd (x [Alice]) [Int@Alice] 6@Alice
  expect:
    term: 6@Alice
    messages:
    - Alice -> Bob Left
- id: distilled/evaluate-158c3a48
  about: It has 42 traits that no earlier case has, such as term `pair` of recv, app.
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
- id: distilled/evaluate-517de5ba
  about: It has 51 traits that no earlier case has, such as term `pair` of offer, inl.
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
- id: distilled/evaluate-5d6d3296
  about: It has 34 traits that no earlier case has, such as term `inl` of int, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
    fst (let Ivan: Int@Bob * Int@Ivan = (2@Bob, 4@Ivan) in
    let z =
      Fun X::Proc.
        (Fun Z::Proc. Fun T::*. fun x: T + Int@Z. x) [(fun Z::Proc. Z) X] [Int@Ivan + Unit@X] in
    let x: (Int@Ivan + Unit@Erin) + Int@Erin = z [Erin] (inr[Int@Ivan + Unit@Erin] 1@Erin) in
    let y = z [Lena] in
    (x, y (inl[Int@Lena] (inl[Unit@Lena] 2@Ivan))))
  expect:
    term: inr[Int@Ivan + Unit@Erin] 1@Erin
    messages: []
- id: distilled/evaluate-54a684b9
  about: It has 30 traits that no earlier case has, such as term `pair` of inr, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Carol;
    (Fun X::Proc.
      (let x: Unit@Alice * Int@X * Int@Alice =
        snd (case inl[Int@Alice] 8@Alice of
          inl x => select Alice X Right (inr[Int@X] 1@X, (()@Alice, (2@X, x)))
        | inr x => select Alice X Stop (inr[Int@X] 6@X, (()@Alice, (1@X, 4@Alice)))) in
      (Fun X::Proc. Fun X::Proc. fst x) [Carol])
        [Alice])
      [Carol]
  expect:
    term: ()@Alice
    messages:
    - Alice -> Carol Right
- id: distilled/evaluate-b26b483c
  about: It has 35 traits that no earlier case has, such as term `pair` of snd, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes a, None;
    (snd (let `all`: Unit@a =
        (Fun ami::*.
          (Fun None::*. fun `all`: None with {ami}. `all`) [ami -> ami]
            (fun `all`: (fun None::Proc. ami) None with {}. `all`))
          [Unit@a]
          ()@a in
      (`all`, `all`)),
      fun `all`: Int@a.
        (Fun ami::Proc without {}. fun all': Int@ami. (`all`, all'),
          case (Fun ami::Proc. inr[Int@ami] (1@a, 2@a)) [None] of inl `all` => 3@None
          | inr ami => 3@None))
  expect:
    term: '(()@a, fun `all`: Int@a. (Fun ami::Proc without {}. fun all'': Int@ami. (`all`, all''), case (Fun ami::Proc. inr[Int@ami] (1@a, 2@a)) [None] of inl `all` => 3@None | inr ami => 3@None))'
    messages: []
- id: distilled/evaluate-ce4a9560
  about: It has 40 traits that no earlier case has, such as term `inl` of var, offer.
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
- id: distilled/evaluate-6929395d
  about: It has 22 traits that no earlier case has, such as "X'2" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `in`, None, Carol;
    let X = fun X: Int@Carol. (Fun x::Proc. (X, X), X) in
    let X' = snd (X 8@Carol) in
    let X'2 = snd (X X') in
    let X'3 = X 9@Carol in
    let X = snd (X (snd X'3)) in
    (X, (fst (fst X'3 [Carol]), (X', X'2)))
  expect:
    term: (9@Carol, (9@Carol, (8@Carol, 8@Carol)))
    messages: []
- id: distilled/evaluate-c1c89a42
  about: It has 36 traits that no earlier case has, such as "X'5" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Unit@X] Carol Alice
      (let x = Fun X::*. fun x: X + X. x in
      case inl[Int@Alice] (let x = x [Unit@Carol + Int@Alice * Int@Carol] in 1@Alice) of
        inl x' =>
          let x =
            Fun X::Proc. Fun X'::Proc. Fun X::Proc without {Alice, Bob, X}. fun x': Unit@X'. (x', x) in
          ()@Carol
      | inr x' =>
        let x =
          Fun X::Proc. Fun X'::Proc. Fun X::Proc without {Alice, Bob, X}. fun x': Unit@X'. (x', x) in
        ()@Carol)
  expect:
    term: ()@Alice
    messages:
    - Carol -> Alice
- id: distilled/evaluate-d233ff5a
  about: It has 49 traits that no earlier case has, such as term `fun` of unit, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes AB, X, Carol;
    (Fun `10`::Proc => *.
      fun None: `10` X + Int@AB.
        (Fun `10`::Proc => *.
          fun None: `10` Carol + `10` Carol.
            fst ((Fun `10`::* => *. fun here: Int@Carol. (here, None)) [fun `10`::*. `10` -> `10`]
              ((Fun X::Proc. 0@X) [Carol])))
          [fun X::Proc. forall A10::Proc. Int@X]
          ((fun None: Unit@Carol with {}.
            inl[(fun X::Proc. forall A10::Proc. Int@X) Carol] (Fun X::Proc. 3@Carol))
            (com[fun X::Proc. Unit@X] X Carol ()@X)))
      [fun X::Proc. forall `10`::*. `10` -{X}-> `10`]
      (snd (snd (fun None: Int@Carol with {}. (Fun X::Proc without {X, Carol}. select X X Go ()@X) [AB],
        (0@X, inr[forall `10`::*. `10` -{X}-> `10`] 2@AB))))
  expect:
    term: 0@Carol
    messages:
    - X -> Carol
- id: distilled/evaluate-f07d63df
  about: It has 35 traits that no earlier case has, such as type `product` within the at of type `int`.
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
- id: distilled/evaluate-98452d46
  about: It has 26 traits that no earlier case has, such as term `app` of var, type-fun.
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
        let x =
          fun x: (fun T::*. T) (forall Y::Proc. forall Z::Proc. Unit@X).
            select X Bob No com[fun Y::Proc. Unit@Y] X Alice (x [Alice] [(fun Y::Proc. X) Alice]) in
        x (Fun Y::Proc. Fun Z::Proc. ()@X) in
    let y = x [Bob] in
    let z = x [Alice] in
    y
  expect:
    term: ()@Alice
    messages:
    - Bob -> Alice
    - Alice -> Bob No
- id: distilled/evaluate-abf4f813
  about: It has 35 traits that no earlier case has, such as term `pair` of unit, inr.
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
          (com[fun Z::Proc. Unit@Z] Alice Y (com[fun Z::Proc. Unit@Z] Y Alice ()@Y),
            let x = com[fun Z::Proc. Int@Z] Y Alice (let x = fun x: Int@Y. x in x (x 1@Y)) in
            fst (()@Alice, select Alice Y Left inr[Int@Y] ()@Bob)) in
    snd (snd ((Fun T::(* => Proc) without {Alice}.
      fun y: (fun X::Proc. Int@X) (T Int@Bob). (y, x [Bob]))
      [fun T::*. (fun X::Proc. X) Bob]
      2@Bob)
      [Carol])
  expect:
    term: ()@Alice
    messages:
    - Carol -> Alice
    - Alice -> Carol
    - Carol -> Alice
    - Alice -> Carol Left
- id: distilled/evaluate-c7d96800
  about: It has 18 traits that no earlier case has, such as term `fst` of case.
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
- id: distilled/evaluate-13d5bb21
  about: It has 38 traits that no earlier case has, such as term `inr` of int, choose.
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
- id: distilled/evaluate-fd2e719d
  about: It has 28 traits that no earlier case has, such as term `fun` of unit, def.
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
- id: distilled/evaluate-de3b4108
  about: It has 44 traits that no earlier case has, such as term `pair` of fun, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case com[fun V::Proc. Unit@Bob + Int@V] Alice Carol (inl[(fun W::Proc. Int@Alice) Bob] ()@Bob) of
      inl z =>
        select Carol Dave Right
        select Bob Alice Go
        Fun G::(Proc => *) => *.
          fun y: G (fun X::Proc.
              (Int@X -{Dave}-> Int@X) -{Carol}-> Int@X -> Int@Bob) with {Bob, Carol, G}.
            1@Dave
    | inr y =>
      select Carol Dave Left
      select Bob Alice Right
      Fun H::(Proc => *) => *.
        snd (fun v: Int@Bob with {}. 2@Dave,
          select Dave Bob Left
          fun z: H (fun V::Proc.
              (Int@V -{Dave}-> Int@V) -{Carol}-> Int@V -> Int@Bob) with {Bob, Carol, H}.
            3@Dave)
  expect:
    term: 'Fun G::(Proc => *) => *. fun y: G (fun X::Proc. (Int@X -{Dave}-> Int@X) -{Carol}-> Int@X -> Int@Bob) with {Bob, Carol, G}. 1@Dave'
    messages:
    - Alice -> Carol
    - Carol -> Dave Right
    - Bob -> Alice Go
- id: distilled/evaluate-873b6ffb
  about: It has 33 traits that no earlier case has, such as type `sum` of arrow, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun Z::Proc. (Int@Z -> Int@Z) + Int@Z] Alice Alice
      (let u =
        fun u: Unit@Alice.
          let u =
            fun x: (fun Z::Proc. Unit@Z) Alice.
              let y =
                Fun Z::Proc without {Bob}.
                  inl[Int@Z]
                    (case inl[Int@Z] 1@Z of inl u => fun x: Int@Z with {Alice}. x
                    | inr x => fun y: Int@Z with {Alice}. y) in
              y in
          u in
      u ()@Alice ()@Alice [Alice])
  expect:
    term: 'inl[Int@Alice] (fun x: Int@Alice with {Alice}. x)'
    messages: []
- id: distilled/evaluate-081998cc
  about: It has 32 traits that no earlier case has, such as term `ami` of app, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    (Fun G::((Proc without {} => *) => Proc without {}) without {}.
      fun u: (fun W::Proc. Int@W) (G (fun Y::Proc. Unit@Y)) *
        (fun W::Proc. Int@W) (G (fun Z::Proc. Unit@Z)).
        let u =
          Fun F::(* without {Alice, G (fun Y::Proc. Int@Y)} => *) without {G (fun Z::Proc.
            forall T::*. T -{Alice}-> T)}.
            u in
        fst (u [fun F::* without {Alice}. F]))
      [fun G::Proc => *. Alice]
      (4@Alice, 5@Alice)
  expect:
    term: 4@Alice
    messages: []
- id: distilled/evaluate-d2996def
  about: It has 23 traits that no earlier case has, such as term `case` of inl, int, case.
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
- id: distilled/evaluate-3e9df30a
  about: It has 25 traits that no earlier case has, such as term `inr` of int, case.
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
- id: distilled/evaluate-7fb7b871
  about: It has 33 traits that no earlier case has, such as "_" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, X', A2;
    let _1 =
      Fun _::* => *.
        fun `λ`: _ Unit@A2.
          case let 0x = `λ` in inl[_ Unit@A2] 3@X' of inl 0x => select X' A2 _ select X' Carol x `λ`
          | inr `007` =>
            select X' A2 x'
            select X' Carol x'
            case inl[_ Unit@A2] `007` of inl 0x => let Zoë = `007` in 0x
            | inr Zoë => let 0x = `007` in `λ` in
    _1 [fun AB::*. AB] (let 0x = fun 0x: Int@Carol. (_1 [fun AB::*. Unit@X'] ()@X', 0x) in ()@A2)
  expect:
    term: ()@A2
    messages:
    - X' -> A2 _
    - X' -> Carol x
- id: distilled/evaluate-776c5e61
  about: It has 29 traits that no earlier case has, such as term `app` of app, fst.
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
- id: distilled/evaluate-3b7dbb5a
  about: It has 27 traits that no earlier case has, such as term `inr` of int, inl.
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
- id: distilled/evaluate-d73a6ec6
  about: It has 22 traits that no earlier case has, such as EqBase with PCaseBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    let x =
      Fun X::Proc. case inl[Int@X] 9@X of inl x => (9@X, x) | inr x => select X X Again (5@X, x) in
    let x' = x [(fun X::Proc. X) Alice] in
    let x'2 = x [Alice] in
    let x'3 = fst (x [Alice]) in
    let x = snd (x [Alice]) in
    (x, (x'3, (snd x'2, snd x')))
  expect:
    term: (9@Alice, (9@Alice, (9@Alice, 9@Alice)))
    messages: []
- id: distilled/evaluate-e5e0ae8f
  about: It has 30 traits that no earlier case has, such as term `fun` of var, fst.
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
- id: distilled/evaluate-11bdb29c
  about: It has 38 traits that no earlier case has, such as term `app` of sub, var.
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
- id: distilled/evaluate-d7ed37cb
  about: It has 21 traits that no earlier case has, such as term `inl` of sum, unit.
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
    case inl[Int@Bob + Int@X'] ()@X' of inl `2` => inr[Unit@Bob] `2` | inr `2` => inl[Unit@X'] ()@Bob
  expect:
    term: inr[Unit@Bob] ()@X'
    messages: []
- id: distilled/evaluate-bb91f9e3
  about: It has 35 traits that no earlier case has, such as NSub under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y = Fun S::*. fun x: S + Int@Bob. com[fun Y::Proc. Int@Y] Carol Alice in
    let v = y [Int@Bob] (inr[Int@Bob] 1@Bob) (select Alice Alice Stop 2@Carol) in
    y [Int@Carol]
      (inl[Int@Bob]
        (snd (com[fun W::Proc. (Int@Carol * Int@W) * Int@Carol] Bob Alice
          (snd (com[fun X::Proc. Int@X * (Int@X * Int@Bob) * Int@X] Alice Carol
            (3@Alice, ((v, 4@Bob), v)))))))
      (case inl[Unit@Bob * Int@Bob] v of inl x => select Alice Carol Again 5@Carol
      | inr u => select Alice Carol No 6@Carol)
  expect:
    term: 5@Alice
    messages:
    - Carol -> Alice
    - Alice -> Carol
    - Bob -> Alice
    - Alice -> Carol Again
    - Carol -> Alice
- id: distilled/evaluate-571d5bda
  about: It has 14 traits that no earlier case has, such as MergeAmI.3 failing with PCaseMerge.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, B;
    select B B R
    if true@A then (Fun X::Proc. select B X L 0@B) [A] else (Fun X::Proc. select B X R 0@B) [A]
  expect:
    term: 0@B
    messages:
    - B -> A L
- id: distilled/evaluate-42befb62
  about: It has 34 traits that no earlier case has, such as term `fun` of sum, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-03545cda
  about: It has 40 traits that no earlier case has, such as 5 of term `pair` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = Fun T::Proc => *. fun x: T Alice * T Alice. fun y: Int@Alice. (y, y) in
    let y = x [fun X::Proc. Unit@Bob * Int@Alice + Int@X * Int@X] in
    let z = x [fun X::Proc. Unit@X] (()@Alice, ()@Alice) 1@Alice in
    let u = x [fun X::Proc. Int@Bob] in
    let v =
      x [fun X::Proc. (Unit@X * Int@X) * (Int@Alice -{Bob, X}-> Int@X)]
        (((()@Alice, snd z), fun v: Int@Alice with {Bob}. v),
          ((()@Alice, snd z), fun v: Int@Alice with {Bob}. v)) in
    (snd (u (3@Bob, 4@Bob) 5@Alice),
      (fst (v (snd z)),
        (snd z,
          fst (y (inl[Int@Alice * Int@Alice] (()@Bob, fst z), inr[Unit@Bob * Int@Alice] z) 2@Alice))))
  expect:
    term: (5@Alice, (1@Alice, (1@Alice, 2@Alice)))
    messages: []
- id: distilled/evaluate-2d6348c1
  about: It has 37 traits that no earlier case has, such as "_'" as the name of `fun`.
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
- id: distilled/evaluate-9bac0c4f
  about: It has 24 traits that no earlier case has, such as term `inr` of sum, fun.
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
- id: distilled/evaluate-9e98336b
  about: It has 28 traits that no earlier case has, such as term `inr` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case (Fun Y::Proc. (Fun Z::Proc. inl[Int@Z -> Int@Z] ()@Z) [Y]) [Alice] of
      inl x =>
        select Alice Bob Go
        fst (select Alice Alice Right
        ((Fun Z::Proc without {Alice} without {}. select Z Z Left inl[Int@Z] ()@Z) [Bob],
          select Bob Alice Right inr[Int@Bob] 257@Bob))
    | inr x =>
      select Alice Bob Left inr[Unit@Bob] (com[fun U::Proc. Int@U] Alice Bob (x 9007199254740992@Alice))
  expect:
    term: inl[Int@Bob] ()@Bob
    messages:
    - Alice -> Bob Go
    - Bob -> Alice Right
- id: distilled/evaluate-8e19ac6e
  about: It has 21 traits that no earlier case has, such as term `case` of var, unit, type-app.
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
- id: distilled/evaluate-4a49c03d
  about: It has 38 traits that no earlier case has, such as term `pair` of def, pair.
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
- id: distilled/evaluate-84f12e52
  about: It has 18 traits that no earlier case has, such as term `inr` of forall, app.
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
- id: distilled/evaluate-a1ffae0c
  about: It has 32 traits that no earlier case has, such as NBotPair under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inl[Int@Bob -> Int@Alice]
        (snd (inr[Int@Carol] ()@Bob, (Fun X::Proc. select Carol Carol Right 1@X) [Bob])) of
      inl x =>
        select Alice Carol Left
        let x: Int@Bob =
          (Fun Nobody::Proc without {Bob}.
            let x': (fun X::Proc. forall T::*. T -> Int@X) Bob = Fun T::*. fun x': T with {}. x in x)
            [Carol] in
        select Carol Alice Left
        com[fun X::Proc. Int@X] Alice Alice 2@Alice
    | inr x => select Alice Carol Right x (select Carol Carol Right 3@Bob)
  expect:
    term: 2@Alice
    messages:
    - Alice -> Carol Left
    - Carol -> Alice Left
- id: distilled/evaluate-ba5bcaf7
  about: It has 37 traits that no earlier case has, such as term `offer` of var, var.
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
- id: distilled/evaluate-e33a4e06
  about: It has 40 traits that no earlier case has, such as term `pair` of recv, int.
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
- id: distilled/evaluate-3aed3754
  about: It has 29 traits that no earlier case has, such as term `inr` of app, app.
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
- id: distilled/evaluate-a6784a5e
  about: It has 32 traits that no earlier case has, such as term `fun` of ami, snd.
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
- id: distilled/evaluate-324fdd7a
  about: It has 32 traits that no earlier case has, such as term `app` of snd, type-fun.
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
- id: distilled/evaluate-a974cb15
  about: It has 27 traits that no earlier case has, such as term `app` of case, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun V::Proc. Int@V] Bob Alice
      (com[fun W::Proc. Int@W] Alice Bob
        (let x: Int@Alice * Int@Alice = (2@Alice, 3@Alice) in
        (if false@Alice then
          if false@Alice then let y = snd x in select Alice Bob Stop fun z: Int@Bob with {}. y
          else let w = snd x in select Alice Bob Right com[fun V::Proc. Int@V] Bob Alice
        else let w = snd x in select Alice Bob Go fun u: Int@Bob with {}. w)
          1@Bob))
  expect:
    term: 3@Alice
    messages:
    - Alice -> Bob Go
    - Alice -> Bob
    - Bob -> Alice
- id: distilled/evaluate-a3a6970c
  about: It has 33 traits that no earlier case has, such as "q" as the name of `fun`.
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
- id: distilled/evaluate-52cf73f8
  about: It has 20 traits that no earlier case has, such as term `pair` of offer, pair.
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
- id: distilled/evaluate-848a4fab
  about: It has 35 traits that no earlier case has, such as term `fun` of com.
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
- id: distilled/evaluate-d4e677cc
  about: It has 15 traits that no earlier case has, such as type `forall` of without, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    let x = Fun T::*. Fun X::Proc without {T}. fun x: Int@X. x in
    let y = x [(forall X::Proc without {Alice}. Unit@Alice) -{Alice}-> Int@Alice] in
    x [Unit@Alice * Unit@Alice]
  expect:
    term: 'Fun X::Proc without {Unit@Alice * Unit@Alice}. fun x: Int@X. x'
    messages: []
- id: distilled/evaluate-37cce836
  about: It has 22 traits that no earlier case has, such as "Dave" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes 甲, bot, Dave, `007`;
    if inr[(fun Dave::Proc. Unit@Dave) `007`] ()@`007` then
      let tau = select `007` Dave a (0@Dave, 2@`007`) in (fst tau, snd tau)
    else
      if false@`007` then
        let offer = select `007` Dave Again (3@Dave, 4@`007`) in (fst offer, snd offer)
      else let tau = select `007` Dave a (1@Dave, 3@`007`) in (fst tau, snd tau)
  expect:
    term: (1@Dave, 3@`007`)
    messages:
    - 007 -> Dave a
- id: distilled/evaluate-fed28594
  about: It has 13 traits that no earlier case has, such as term `sub` of process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    Fun X::Proc.
      com[fun Z::Proc.
        forall Y::Proc without {fun Z::Proc. forall Y::Proc without {X}. Int@Z}. Int@Z] Alice X
  expect:
    term: Fun X::Proc. com[fun Z::Proc. forall Y::Proc without {fun Z::Proc. forall Y::Proc without {X}. Int@Z}. Int@Z] Alice X
    messages: []
- id: distilled/evaluate-0778e0c1
  about: It has 21 traits that no earlier case has, such as term `pair` of inl, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case fst ((Fun Y::Proc.
        (Fun X::*. fun y: X with {Y}. y)
          [(Int@Carol + (Int@Bob -{Y}-> Int@Carol)) * (forall Bob::Proc. Int@Carol)]
          (inr[Int@Carol] (fun y: Int@Bob with {Y}. 5@Carol), Fun X::Proc. 6@Carol))
        [Alice]) of
      inl z => snd (inl[Int@Alice] 7@Bob, 8@Bob)
    | inr y => 9@Bob
  expect:
    term: 9@Bob
    messages: []
- id: distilled/evaluate-160ca3ed
  about: It has 22 traits that no earlier case has, such as term `inr` of int, inr.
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
- id: distilled/evaluate-e2cd2f01
  about: It has 27 traits that no earlier case has, such as SKArr with EqAbs.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes _1, Carol, z;
    (Fun A'::Proc without {Carol}.
      Fun `1`::(* => * without {Carol, z}) => * => * without {Carol, z}.
        fun X': `1` (fun x'::*. Int@_1) (Int@A' + Unit@Carol) +
          `1` (fun x'::*. Int@_1) (Int@A' + Unit@Carol).
          fun w: forall x'::*. x' -{x'}-> Unit@Carol + x'. fun _: Int@z. _)
      [z]
      [fun `1`::* => * without {Carol, z}. fun x'::*. `1` x']
      (inl[Int@_1] 1@_1)
      (Fun `1`::*. fun X': (fun x'::*. x') `1` with {}. inr[Unit@Carol] X')
      2@z
  expect:
    term: 2@z
    messages: []
- id: distilled/evaluate-45e05ae4
  about: It has 27 traits that no earlier case has, such as term `fun` of product, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case case inr[Int@Bob] 0@Bob of inl x => inl[Int@Bob] 0@Bob | inr x => inl[Int@Bob] x of
      inl x =>
        select Bob Alice Go
        case snd (com[fun X::Proc. (Int@X + Int@X) * (Int@X + Int@X)] Bob Alice
            (inl[(fun X::*. X) Int@Bob] x, inl[Int@Bob] -1@Bob)) of
          inl x' => select Alice Bob Right let x = (x', x) in ()@Alice
        | inr x => select Alice Bob Left ()@Alice
    | inr x => select Bob Alice Left com[fun X::Proc. Unit@X] Bob Alice ()@Bob
  expect:
    term: ()@Alice
    messages:
    - Bob -> Alice Go
    - Bob -> Alice
    - Alice -> Bob Right
- id: distilled/evaluate-f2eaa0d6
  about: It has 20 traits that no earlier case has, such as NDef under NPair1 under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-47d83518
  about: It has 34 traits that no earlier case has, such as EqAll with MergeInl.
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
- id: distilled/evaluate-935fe659
  about: It has 21 traits that no earlier case has, such as "v" as the label of ``.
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
- id: distilled/evaluate-4dfebf03
  about: It has 25 traits that no earlier case has, such as term `pair` of pair, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (((fun x: Int@Bob with {}. 1@Carol, fun x: Int@Bob -{Carol}-> Unit@Bob. x),
        case (fun x: Int@Carol * Int@Carol with {}. select Carol Carol Again inr[Int@Carol] (snd x))
            (4@Carol, 5@Carol) of
          inl x => select Carol Alice Yes select Alice Bob No fst (()@Alice, (6@Bob, 7@Carol))
        | inr x => select Carol Alice No select Alice Bob Right select Bob Alice Stop ()@Alice),
      Fun X::Proc. 8@X)
  expect:
    term: '(((fun x: Int@Bob. 1@Carol, fun x: Int@Bob -{Carol}-> Unit@Bob. x), ()@Alice), Fun X::Proc. 8@X)'
    messages:
    - Carol -> Alice No
    - Alice -> Bob Right
    - Bob -> Alice Stop
- id: distilled/evaluate-bb42a108
  about: It has 34 traits that no earlier case has, such as 3 of type `sum` nested.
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
          let z =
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
- id: distilled/evaluate-be5ff7a8
  about: It has 18 traits that no earlier case has, such as term `inl` of arrow, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let y = fun w: (Int@Alice -> Int@Bob) + (Int@Alice -> Int@Bob). (w, (w, 8@Alice)) in
    let x = fst (y (inl[Int@Alice -> Int@Bob] (fun z: Int@Alice with {}. 0@Bob))) in
    let z = y (inr[Int@Alice -> Int@Bob] (com[fun W::Proc. Int@W] Alice Bob)) in
    (fst z, x)
  expect:
    term: '(inr[Int@Alice -> Int@Bob] (com[fun W::Proc. Int@W] Alice Bob), inl[Int@Alice -> Int@Bob] (fun z: Int@Alice. 0@Bob))'
    messages: []
- id: distilled/evaluate-a4fc28b2
  about: It has 21 traits that no earlier case has, such as term `inr` of unit, inr.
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
- id: distilled/evaluate-247cc77e
  about: It has 23 traits that no earlier case has, such as term `inl` of sum, inl.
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
- id: distilled/evaluate-939728da
  about: It has 31 traits that no earlier case has, such as "V'5" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Λίνα, Carol, `007`;
    def tau: forall V::Proc. forall V::Proc. forall V::*. V -> V =
      Fun V::Proc. Fun V::Proc without {}. Fun V::*. fun `Int`: V. `Int`;
    def offer: forall V::Proc.
        forall AB::*.
          AB * AB ->
          AB *
          (Int@V + (forall AB::* without {V}. Unit@V) -> Int@V + (forall AB::* without {V}. Unit@V)) =
      Fun V::Proc.
        Fun AB::*.
          fun `Int`: AB * AB. (snd `Int`, tau [V] [V] [Int@V + (forall AB::* without {V}. Unit@V)]);
    fst (offer [Λίνα] [forall V::Proc. Int@V + Int@V]
      (Fun V::Proc. inl[Int@V] 1@V, Fun V::Proc. inr[Int@V] 2@V))
      [Λίνα]
  expect:
    term: inr[Int@Λίνα] 2@Λίνα
    messages: []
- id: distilled/evaluate-29ff6443
  about: It has 22 traits that no earlier case has, such as term `case` of type-app, bot, app.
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
- id: distilled/evaluate-a5230256
  about: It has 13 traits that no earlier case has, such as "A2'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A', A2, A, A1;
    let A2 = fun A2: Unit@A. A2 in
    let A2' = A2 ()@A in
    let A2'2 = A2 A2' in
    let A2'3 = A2 A2'2 in
    let A2 = A2 A2'2 in
    (A2'2, (A2'3, (A2', A2)))
  expect:
    term: (()@A, (()@A, (()@A, ()@A)))
    messages: []
- id: distilled/evaluate-46d4aaca
  about: It has 30 traits that no earlier case has, such as term `app` of fst, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Int@X * Int@Carol] Alice Alice
      (let x =
        com[fun Y::Proc.
          (Int@Carol -> Int@Y) * (forall X::Proc. Int@Y) ->
          Int@Carol ->
          (Int@Y * Int@Carol) * ((Int@Carol -> Int@Y) * (forall X::Proc. Int@Y)) * Int@Carol] Bob Alice
          (fun y: (Int@Carol -> Int@Bob) * (forall X::Proc. Int@Bob).
            fun x: Int@Carol. ((fst y x, x), (y, x))) in
      let y: Int@Carol =
        snd (snd (x (com[fun X::Proc. Int@X] Carol Alice, Fun Y::Proc. 1@Alice) 2@Carol)) in
      fst (x (fun y: Int@Carol with {}. 3@Alice, Fun X::Proc. 4@Alice) y))
  expect:
    term: (3@Alice, 2@Carol)
    messages:
    - Bob -> Alice
    - Carol -> Alice
- id: distilled/evaluate-f269c6b6
  about: It has 20 traits that no earlier case has, such as NCho under NApp2 under NInr.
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
- id: distilled/evaluate-d280208b
  about: It has 30 traits that no earlier case has, such as term `pair` of def, def.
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
- id: distilled/evaluate-5d36a132
  about: It has 27 traits that no earlier case has, such as term `inl` of unit, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      Fun X::(Proc => *) without {Carol}.
        fun x: X Alice. fun x: (fun Y::Proc. (X Alice * Int@Y) * X Alice) Bob. snd x in
    let y =
      x [fun X::Proc. Int@Alice + Int@Dave] (inr[Int@Alice] 1@Dave)
        ((inr[Int@Alice] 2@Dave, 3@Bob), inr[Int@Alice] 4@Dave) in
    x [fun X::Proc. (Int@X + Int@X) + Unit@X]
      (inl[(fun X::Proc. Unit@X) Alice] (inl[Int@Alice] 5@Alice))
      ((inl[Unit@Alice] (inr[Int@Alice] 6@Alice), 7@Bob),
        inl[Unit@Alice] (inr[(fun X::Proc. Int@X) Alice] 8@Alice))
  expect:
    term: inl[Unit@Alice] (inr[(fun X::Proc. Int@X) Alice] 8@Alice)
    messages: []
- id: distilled/evaluate-2bd02599
  about: It has 24 traits that no earlier case has, such as Kall with MergeFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case (Fun X::Proc without {Alice}.
        inl[Int@X * Int@Alice]
          ((fun x: forall T::* without {Alice, X}. Int@X with {}. 1@X)
            (Fun T::* without {Alice, X}. 2@X)))
        [Bob] of
      inl x =>
        (3@Alice,
          (Fun X::Proc. (fun x: Int@X * Int@Bob with {Alice, Carol}. fst x) (4@X, 5@Bob)) [Carol])
    | inr x =>
      (3@Alice, (Fun X::Proc. (fun x: Int@X * Int@Bob with {Alice, Carol}. fst x) (4@X, 5@Bob)) [Carol])
  expect:
    term: (3@Alice, 4@Carol)
    messages: []
- id: distilled/evaluate-4b0692bb
  about: It has 26 traits that no earlier case has, such as term `fun` of unit, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes _, X', x';
    com[fun _1::Proc.
      forall _1'::Proc. forall _1'::Proc without {_, X', _1, _1'}. Int@_1 -{X', _, _1'}-> Int@_1] x' x'
      (let AB =
        Fun _1::Proc.
          Fun _1::Proc without {_, X', x', _1}.
            let AB = fun AB: Unit@X'. fun AB': Int@_1. snd (AB, AB') in
            fun AB': Int@x'.
              select _1 x' `1`
              let AB =
                (com[fun _1'::Proc. Int@_1' * Int@_1] x' _ (AB', AB ()@X' 1@_1),
                  ((AB', AB ()@X' 2@_1), AB')) in
              AB' in
      AB)
  expect:
    term: 'Fun _1::Proc. Fun _1''::Proc without {_, X'', x'', _1}. let AB: Unit@X'' -> Int@_1'' -{X''}-> Int@_1'' = fun AB: Unit@X''. fun AB'': Int@_1'' with {X''}. snd (AB, AB'') in fun AB'': Int@x'' with {X'', _, _1''}. select _1'' x'' `1` let AB: (Int@_ * Int@_1'') * (Int@x'' * Int@_1'') * Int@x'' = (com[fun _1''2::Proc. Int@_1''2 * Int@_1''] x'' _ (AB'', AB ()@X'' 1@_1''), ((AB'', AB ()@X'' 2@_1''), AB'')) in AB'''
    messages: []
- id: distilled/evaluate-d2e1efdd
  about: It has 18 traits that no earlier case has, such as term `choose` of var, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    case (Fun X::Proc.
        select Erin X Left inr[Int@Bob] (Fun T::*. fun x: (fun S::*. S) T with {Bob}. 1@X))
        [Erin] of
      inl x => (Fun X::Proc. (Fun Y::Proc. 2@Y) [X]) [Carol]
    | inr x => select Dave Erin Left select Bob Alice Left (Fun X::Proc. 3@X) [Carol]
  expect:
    term: 3@Carol
    messages:
    - Dave -> Erin Left
    - Bob -> Alice Left
- id: distilled/evaluate-d489613e
  about: It has 17 traits that no earlier case has, such as term `pair` of unit, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes 甲, Carol, Zoë;
    def `λ`: forall X'::Proc. Bool@X' -> Int@X' =
      Fun X'::Proc.
        fun ami: Bool@X' with {}.
          if ami then let ami = `λ` [X'] false@X' in (Fun X'::Proc. 1@X') [X'] else 2@X';
    `λ` [甲] (inr[Unit@甲] ((Fun X'::Proc. fst (()@X', `λ`)) [甲]))
  expect:
    term: 2@甲
    messages: []
- id: distilled/evaluate-fd5db8b0
  about: It has 20 traits that no earlier case has, such as "X'7" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      Fun X::Proc without {Bob, Dave}.
        Fun X::Proc.
          Fun X::Proc.
            inr[Int@Bob * Int@X] ((Fun X::Proc. (fun x: Unit@Carol with {Alice}. 1@X) ()@Carol) [X]) in
    let x' = x [Carol] in
    let x: forall X::Proc. forall X::Proc. Int@Bob * Int@X + Int@X = x [Carol] in
    (x' [Carol] [Alice], x [Alice] [Alice])
  expect:
    term: (inr[Int@Bob * Int@Alice] 1@Alice, inr[Int@Bob * Int@Alice] 1@Alice)
    messages: []
- id: distilled/evaluate-f15c2394
  about: It has 21 traits that no earlier case has, such as 12 of term `fun` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, Zoë, `2`;
    let 0x = let w = 3@Zoë in w in
    let `007` = 0x in
    let Λίνα = 0x in
    let 甲: Int@Zoë = Λίνα in
    let w = Λίνα in
    let w' = `007` in
    let w'9 = w in
    let w'10: forall here::Proc. Int@Zoë = Fun tau::Proc. w'9 in
    let w'11 = w'10 [(fun `Int`::Proc. `Int`) Zoë] in
    let w'12 = w'10 [Zoë] in
    let w'13 = w'10 [Zoë] in
    let w'14 = w'10 [Zoë] in
    w'14
  expect:
    term: 3@Zoë
    messages: []
- id: distilled/evaluate-2e7be17b
  about: It has 29 traits that no earlier case has, such as term `inl` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes ami, bot;
    com[fun x'::Proc. forall _::*. Int@x'] bot ami
      (case inl[Unit@bot]
          (let a = com[fun x'::Proc. Int@x' -> Int@x'] ami bot (fun a: Int@ami. a) in ()@ami) of
        inl a =>
          let w = let a = Fun x'::Proc. ()@bot in a in
          let a =
            (fun w: (Int@bot + Int@bot) * (Int@ami + Int@bot). (a, snd w),
              let w = com[fun x'::Proc. Unit@x'] bot ami (com[fun x'::Proc. Unit@x'] ami bot a) in
              Fun x'::Proc. fun a': Unit@bot. (w, (a, a'))) in
          Fun x'::*. 1@bot
      | inr a => let a = let a = Fun x'::Proc. ()@bot in a in Fun x'::*. select ami ami x' 2@bot)
  expect:
    term: Fun x'::*. 1@ami
    messages:
    - ami -> bot
    - ami -> bot
    - bot -> ami
    - bot -> ami
- id: distilled/evaluate-249f4704
  about: It has 24 traits that no earlier case has, such as term `app` of case, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x: Int@Carol =
      (case inl[Int@Alice -> Int@Bob] 2@Carol of inl x => fun x: Int@Carol -> Int@Alice with {}. 3@Carol
      | inr x => fun x: Int@Carol -> Int@Alice with {}. 4@Carol)
        (fun x: Int@Carol with {}.
          let y = x in
          let y = x in
          fst (4@Alice,
            let x = x in
            case inr[Int@Carol] y of inl x => com[fun X::Proc. Int@X] Carol Alice
            | inr x => com[fun X::Proc. Int@X] Carol Alice)) in
    let x = x in
    x
  expect:
    term: 3@Carol
    messages: []
- id: distilled/evaluate-2a1ab6ce
  about: It has 17 traits that no earlier case has, such as term `pair` of bot, recv.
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
- id: distilled/evaluate-95585d7d
  about: It has 25 traits that no earlier case has, such as term `fun` of def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall T::*.
        T ->
        forall S::Proc => *. forall F::* => *. F (T + T -{S}-> T + T) * F (T + T -{S}-> T + T) -> T =
      Fun T::*.
        fun x: T.
          Fun S::(Proc => *) without {}.
            Fun F::* => *. fun y: F (T + T -{S}-> T + T) * F (T + T -{S}-> T + T). x;
    let x =
      Fun T::* without {}.
        f [Int@Carol -{Alice, Carol}-> Int@Bob] (fun x: Int@Carol with {Alice}. 1@Bob)
          [fun X::Proc. Int@X]
          [fun S::*. Unit@Carol]
          (()@Carol, ()@Carol)
          2@Carol in
    f
  expect:
    term: 'Fun T::*. fun x: T. Fun S::(Proc => *) without {}. Fun F::* => *. fun y: F (T + T -{S}-> T + T) * F (T + T -{S}-> T + T). x'
    messages: []
- id: distilled/evaluate-850f4fc8
  about: It has 22 traits that no earlier case has, such as SKArr with PSndBot.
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
- id: distilled/evaluate-36a9be6d
  about: It has 19 traits that no earlier case has, such as term `inr` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      let x = Fun T::*. fun x: T + T. x in
      let y =
        x [Bool@Carol]
          (inr[Bool@Carol]
            (com[fun X::Proc. Bool@X] Carol Carol (inl[(fun X::Proc. Unit@Carol) Bob] ()@Carol))) in
      let x = Fun T::* without {Carol}. fun x': T. (x [T + T] (inr[T + T] (inl[T] x')), (x', y)) in
      1@Carol in
    let y: Int@Carol = x in
    x
  expect:
    term: 1@Carol
    messages: []
- id: distilled/evaluate-8abef229
  about: It has 10 traits that no earlier case has, such as "A1" as the left_name of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes z, _1, _;
    case inr[Int@_1] (inr[Unit@_] 1@z) of inl A1 => Fun X'::Proc. ()@X' | inr X => Fun X'::Proc. ()@X'
  expect:
    term: Fun X'::Proc. ()@X'
    messages: []
- id: distilled/evaluate-61ac94f5
  about: It has 27 traits that no earlier case has, such as type `sum` of forall, sum.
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
- id: distilled/evaluate-fe109790
  about: It has 18 traits that no earlier case has, such as "2" as the name of `lambda`.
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
- id: distilled/evaluate-a5841c44
  about: It has 27 traits that no earlier case has, such as term `pair` of fst, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      fst ((Fun T::*.
        Fun S::Proc => Proc.
          fun x: (fun X::Proc. Int@X) (S Carol) * Int@Alice.
            (fun y: Int@Carol with {}. 1@Alice,
              fun y: Int@Alice.
                snd (snd ((Fun X::Proc.
                  fun z: forall Y::Proc. Int@Y * Int@X.
                    (fst (z [S X]), fun u: Unit@Bob. (u, fst (z [S Alice]))))
                  [S ((fun X::Proc. X) Alice)]
                  (Fun X::Proc. (2@X, (Fun Y::Proc. 0@Y) [S Alice])))
                  ()@Bob)))
        [Unit@Carol]
        [fun X::Proc. X]
        (3@Carol, 4@Alice))
        5@Carol in
    x
  expect:
    term: 1@Alice
    messages: []
- id: distilled/evaluate-dd8d1c17
  about: It has 28 traits that no earlier case has, such as type `sum` of unit, sum.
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
- id: distilled/evaluate-bf981120
  about: It has 16 traits that no earlier case has, such as type `arrow` of forall, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (Fun X::* => * without {}.
      fun x: X Unit@Dave.
        let y = fun y: forall Y::Proc without {Carol, Dave}. X Unit@Dave. (x, y [Alice]) in x)
      [fun X::*. X]
      (select Carol Alice Again (Fun Carol::Proc without {Bob}. select Carol Bob Go ()@Carol) [Dave])
  expect:
    term: ()@Dave
    messages:
    - Carol -> Alice Again
    - Dave -> Bob Go
- id: distilled/evaluate-471205b8
  about: It has 26 traits that no earlier case has, such as EqAll with MergeApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. forall S::* without {X} => Proc => *. Int@X =
      Fun X::Proc.
        case inl[forall V::Proc. Unit@V] 1@X of inl y => Fun F::* without {X} => Proc => *. y
        | inr w => Fun H::* without {X} => Proc => *. 2@X;
    let u = f [(fun W::Proc. W) Carol] [fun F::* without {Carol}. fun U::Proc. Unit@U] in
    if false@Bob then
      com[fun W::Proc. Int@W] Carol Carol (let x = u in (Fun T::*. select Bob Carol Go u) [Unit@Bob])
    else
      com[fun Y::Proc. Int@Y] Carol Carol (let w = u in (Fun F::*. select Bob Carol Left u) [Unit@Bob])
  expect:
    term: 1@Carol
    messages:
    - Bob -> Carol Left
- id: distilled/evaluate-b9194971
  about: It has 14 traits that no earlier case has, such as term `ami` of app, def, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    def h: forall X::* => Proc => Proc. forall X::*. X * X -> X =
      Fun Y::(* => Proc => Proc) without {}. f;
    def f: forall Y::*. Y * Y -> Y = Fun Frank::*. fun x: Frank * Frank. snd x;
    0@Alice
  expect:
    term: 0@Alice
    messages: []
- id: distilled/evaluate-c9584489
  about: It has 20 traits that no earlier case has, such as NCho under NSnd under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      (Fun W::*.
        Fun Z::Proc.
          case snd (select Z Z Left
            select Bob Dave Right
            select Carol Alice Right
            ((3@Carol, 8@Z), inr[Int@Z] 9@Dave)) of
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
- id: distilled/evaluate-b17fb281
  about: It has 29 traits that no earlier case has, such as NCho under NApp1 under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let x =
      Fun T::* without {Alice, Bob, Carol}.
        case false@Dave of
          inl y =>
            select Dave Erin Again
            select Erin Alice Maybe
            select Erin Bob No
            select Erin Carol No
            fun y: T with {}. fun x: Int@Bob with {Erin}. y
        | inr x =>
          select Dave Erin Go
          select Erin Alice Again
          select Erin Bob Yes
          select Erin Carol Right
          fun y: T with {}. fun z: (fun Y::Proc. Int@Y) Bob with {Erin}. y in
    (x,
      snd (x [(Int@Erin * Unit@Dave) * (Int@Erin -{Dave}-> Int@Dave)]
        ((1@Erin, ()@Dave), fun x: Int@Erin with {}. 2@Dave)
        3@Bob)
        4@Erin)
  expect:
    term: '(Fun T::* without {Alice, Bob, Carol}. case false@Dave of inl y => select Dave Erin Again select Erin Alice Maybe select Erin Bob No select Erin Carol No fun y: T. fun x: Int@Bob with {Erin}. y | inr x => select Dave Erin Go select Erin Alice Again select Erin Bob Yes select Erin Carol Right fun y: T. fun z: (fun Y::Proc. Int@Y) Bob with {Erin}. y, 2@Dave)'
    messages:
    - Dave -> Erin Go
    - Erin -> Alice Again
    - Erin -> Bob Yes
    - Erin -> Carol Right
- id: distilled/evaluate-dc30d601
  about: It has 30 traits that no earlier case has, such as 5 of type `arrow` nested.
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
- id: distilled/evaluate-da39f4bc
  about: It has 14 traits that no earlier case has, such as term `case` of inr, pair, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    let x =
      if false@Alice then (8@Alice, 8@Alice)
      else
        if true@Alice then if true@Alice then (0@Alice, 8@Alice) else (9@Alice, 4@Alice)
        else if false@Alice then (0@Alice, 4@Alice) else (8@Alice, 1@Alice) in
    fst x
  expect:
    term: 0@Alice
    messages: []
- id: distilled/evaluate-c6ef923f
  about: It has 9 traits that no earlier case has, such as 3 of term `inl` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes Alice, Bob; inl[Bool@Alice * Bool@Bob] (inl[Bool@Alice * Bool@Bob] (true@Alice, true@Bob))
  expect:
    term: inl[Bool@Alice * Bool@Bob] (inl[Bool@Alice * Bool@Bob] (true@Alice, true@Bob))
    messages: []
- id: distilled/evaluate-478688bb
  about: It has 24 traits that no earlier case has, such as term `pair` of offer, var.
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
- id: distilled/evaluate-dc75e86c
  about: It has 14 traits that no earlier case has, such as term `inl` of sum, snd.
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
- id: distilled/evaluate-42226584
  about: It has 26 traits that no earlier case has, such as type `sum` of app, var.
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
- id: distilled/evaluate-36b34439
  about: It has 29 traits that no earlier case has, such as Ksub with MergeCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    (Fun X::Proc. fun x: Int@X. x) [Carol]
      (case (Fun X::Proc without {Bob, Dave}. inl[Int@Bob -{Alice}-> Int@Bob] 1@X) [Erin] of
        inl x =>
          case inl[Int@Alice] 5@Dave of
            inl y =>
              select Alice Dave Right
              select Bob Carol Go
              fst ((Fun X::Proc. (2@Carol, inl[Int@X] 3@X)) [Dave])
          | inr y =>
            select Alice Dave Right
            select Bob Carol Go
            fst ((Fun X::Proc. (2@Carol, inl[Int@X] 3@X)) [Dave])
      | inr x =>
        case inl[Int@Alice] 5@Dave of inl y => select Alice Dave Left select Bob Carol Left 4@Carol
        | inr y => select Alice Dave Left select Bob Carol Left 4@Carol)
  expect:
    term: 2@Carol
    messages:
    - Alice -> Dave Right
    - Bob -> Carol Go
- id: distilled/evaluate-04aaf072
  about: It has 19 traits that no earlier case has, such as "_1" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes x, z, `1`;
    let Zoë =
      let Zoë =
        Fun a::Proc.
          select a `1` _1
          case inr[Int@`1`] 3@z of inl Zoë => select z x x' inl[Int@x] 2@`1`
          | inr Zoë => select z x `1` inr[Int@`1`] 9@x in
      let Zoë' = Zoë [z] in
      let Zoë = Zoë [x] in
      (Zoë, Zoë') in
    let Zoë' = (let Zoë: Int@x = 0@x in fun Zoë: Int@z. fun Zoë': Int@x. Zoë) 0@z 9@x in
    com[fun a::Proc. Int@a] z x
  expect:
    term: com[fun a::Proc. Int@a] z x
    messages:
    - z -> 1 _1
    - z -> x 1
    - x -> 1 _1
    - z -> x 1
- id: distilled/evaluate-4fe6e794
  about: It has 11 traits that no earlier case has, such as term `case` of inl, bot, fst.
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
- id: distilled/evaluate-d304f453
  about: It has 21 traits that no earlier case has, such as term `choose` of var, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-cc3ba3da
  about: It has 21 traits that no earlier case has, such as term `inr` of forall, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes tau, here, Carol;
    let X' =
      Fun `1`::Proc.
        fun X': Unit@`1` + Int@tau.
          inr[forall z::Proc without {tau, here}. Int@z]
            (snd (fun w: (fun X::Proc. Int@X) here with {}. 9@`1`,
              let w = X' in
              let x = X' in
              (Fun 0x::*. fun z: (fun Zoë::*. Zoë) 0x with {tau, here}. z) [Int@`1`] 6@`1`)) in
    let z =
      case inl[Unit@tau + Int@here] 5@Carol of inl z => let `1` = X' in ()@tau
      | inr z => let _1 = X' in ()@tau in
    z
  expect:
    term: ()@tau
    messages: []
- id: distilled/evaluate-cd8c8705
  about: It has 18 traits that no earlier case has, such as type `product` of sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun Z::Proc. forall W::Proc. forall T::*. T + T -> (T + T) * Unit@Z] Bob Alice
      (Fun W::Proc.
        Fun G::* without {}.
          fun x: G + G.
            let w: Unit@Bob -> ((G + G) * Unit@Bob) * (G + G) * Unit@Bob =
              fun w: Unit@Bob. ((x, w), (x, w)) in
            let y = fst (snd (w ()@Bob)) in
            let u = snd (fst (w ()@Bob)) in
            (y, u))
  expect:
    term: 'Fun W::Proc. Fun G::* without {}. fun x: G + G. let w: Unit@Alice -> ((G + G) * Unit@Alice) * (G + G) * Unit@Alice = fun w: Unit@Alice. ((x, w), (x, w)) in let y: G + G = fst (snd (w ()@Alice)) in let u: Unit@Alice = snd (fst (w ()@Alice)) in (y, u)'
    messages:
    - Bob -> Alice
- id: distilled/evaluate-90aee50b
  about: It has 12 traits that no earlier case has, such as term `pair` of type-fun, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let y: Int@Bob =
      let y = (Fun Y::Proc without {Dave} without {Alice, Carol}. 1@Y, select Carol Bob Right ()@Bob) in
      fst y [Bob] in
    Fun X::Proc without {Bob, Dave}. y
  expect:
    term: Fun X::Proc without {Bob, Dave}. 1@Bob
    messages:
    - Carol -> Bob Right
- id: distilled/evaluate-4e77bc33
  about: It has 18 traits that no earlier case has, such as term `inl` of arrow, case.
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
- id: distilled/evaluate-48103ece
  about: It has 23 traits that no earlier case has, such as term `pair` of sub, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun X::Proc.
      Fun X'::* => *.
        fun x: X' (forall X::Proc.
            Int@X -{Alice, Bob, forall X::Proc. Int@X -{Alice, Bob}-> Int@X}-> Int@X).
          fun x: (fun X::Proc.
              (X' (forall X::Proc. Int@X -{Alice, Bob}-> Int@X) -{Bob, Alice, X'}->
              X' (forall X::Proc. Int@X -{Alice, Bob}-> Int@X)) *
              Int@Carol) X.
            snd x)
      [Alice]
      [fun X::*. forall X::Proc. Int@Bob]
      (Fun X::Proc. 1@Bob)
      (fst ((com[fun X::Proc. forall X'::Proc. Int@X] Bob Bob, 2@Carol), 3@Carol))
  expect:
    term: 2@Carol
    messages: []
- id: distilled/evaluate-00e184ee
  about: It has 25 traits that no earlier case has, such as Tfun with MergeInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes __proto__, A;
    def `all`: forall here::Proc. Int@here -> Int@here =
      Fun here::Proc. fun AB: Int@here. let X = Fun here::Proc. offer [here] in AB;
    def offer: forall here::Proc. forall R::*. R -> R = Fun null::Proc. Fun R::*. fun X: R. X;
    let X =
      if false@__proto__ then
        let AB = `all` [__proto__] 1@__proto__ in
        case inr[Int@A * Int@__proto__] (select __proto__ A 0x (3@A, AB)) of inl AB => AB | inr X => X
      else
        let AB = `all` [__proto__] 1@__proto__ in
        case inr[Int@A * Int@__proto__] (select __proto__ A `λ` (2@A, AB)) of inl AB => AB
        | inr X => X in
    snd X
  expect:
    term: 1@__proto__
    messages:
    - __proto__ -> A λ
- id: distilled/evaluate-3fd8c59a
  about: It has 16 traits that no earlier case has, such as term `inl` of arrow, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (let z = 4@Carol in
      (5@Carol,
        let y = Fun Y::Proc => *. 6@Carol in
        snd (snd (com[fun X::Proc. Int@X] Alice Carol, (7@Alice, 8@Alice)))),
      com[fun Z::Proc. Int@Z] Bob Carol
        (case inl[Int@Bob -> Int@Carol] (inl[Int@Bob -> Int@Carol] ()@Alice) of inl z => 9@Bob
        | inr x => 10@Bob))
  expect:
    term: ((5@Carol, 8@Alice), 9@Carol)
    messages:
    - Bob -> Carol
- id: distilled/evaluate-d9804ccf
  about: It has 21 traits that no earlier case has, such as term `inr` of sum, pair.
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
        fun w: S * Int@Bob.
          fun x: forall Y::Proc. forall W::Proc. Int@Bob.
            select Bob Bob Go
            Fun W::Proc. (Fun Z::Proc. fst (1@Z, fun y: Int@Alice with {S}. 2@Bob)) [W] in
    let y = x [Int@Bob] (3@Bob, 4@Bob) in
    let z =
      x [(Int@Bob + Int@Bob) + Int@Alice * Unit@Bob] (inr[Int@Bob + Int@Bob] (5@Alice, ()@Bob), 6@Bob)
        (Fun Z::Proc. Fun Y::Proc. 7@Bob)
        [Bob] in
    (z, y (Fun Z::Proc. Fun X::Proc. 8@Bob) [Alice])
  expect:
    term: (1@Bob, 1@Alice)
    messages: []
- id: distilled/evaluate-c4e3dda4
  about: It has 17 traits that no earlier case has, such as term `fun` of sum, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    snd ((Fun T::*.
      fun x: (fun S::*. S) (T + T).
        Fun S::* => * => *. fun y: (fun F::*. F) (S Unit@Alice Int@Alice). y)
      [Unit@Alice + Int@Bob -> Int@Alice]
      (inl[Unit@Alice + Int@Bob -> Int@Alice] (fun x: Unit@Alice + Int@Bob with {}. 1@Alice))
      [fun T::*. fun S::*. Unit@Alice * (T + Int@Bob)]
      (()@Alice, inl[Int@Bob] ()@Alice))
  expect:
    term: inl[Int@Bob] ()@Alice
    messages: []
- id: distilled/evaluate-f4e628d4
  about: It has 21 traits that no earlier case has, such as term `inl` of ami, type-app.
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
- id: distilled/evaluate-fb8e4345
  about: It has 25 traits that no earlier case has, such as term `app` of var, offer.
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
- id: distilled/evaluate-112a922e
  about: It has 22 traits that no earlier case has, such as NCaseR under NInl under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Bool@X -> Int@X =
      Fun Alice::Proc.
        fun x: Bool@Alice with {}.
          if x then let x = f [Alice] false@Alice in x else (Fun Alice::Proc. 1@Alice) [Alice];
    case inl[Unit@Bob] (f [Alice] false@Alice) of
      inl x =>
        select Alice Carol Again
        select Bob Carol Left
        case inr[Int@Alice] (fun x: Unit@Alice with {all}. 2@Alice) of inl x' => let f = f in x
        | inr x => let f = f in 3@Alice
    | inr x => select Alice Carol Stop (Fun Alice::Proc. 4@Alice) [Alice]
  expect:
    term: 3@Alice
    messages:
    - Alice -> Carol Again
    - Bob -> Carol Left
- id: distilled/evaluate-04f015f2
  about: It has 20 traits that no earlier case has, such as term `fun` of unit, snd.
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
- id: distilled/evaluate-83761a3e
  about: It has 16 traits that no earlier case has, such as term `pair` of offer, offer.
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
- id: distilled/evaluate-0fd77b5e
  about: It has 22 traits that no earlier case has, such as term `fun` of var, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun S::*.
      fun y: S.
        Fun F::* without {Bob}.
          Fun H::*. fun z: H. Fun G::* without {S} without {Alice, H}. fun x: G. snd (z, (y, x)))
      [forall X::Proc. Unit@Bob -> Int@X]
      (case inr[Int@Bob] 1@Bob of inl z => Fun W::Proc. fun u: Unit@Bob with {}. 2@W
      | inr y => Fun X::Proc. fun v: Unit@Bob with {}. 2@X)
      [Int@Alice * Int@Alice]
      [Unit@Bob]
      (let v = Fun U::Proc without {Alice, Bob}. fun x: (Int@Alice + Int@Bob) + Int@U + Int@U. x in
      com[fun X::Proc. Unit@X] Bob Bob ()@Bob)
  expect:
    term: 'Fun G::* without {forall X::Proc. Unit@Bob -> Int@X} without {Alice, Unit@Bob}. fun x: G with {Unit@Bob}. snd (()@Bob, (Fun X::Proc. fun v: Unit@Bob. 2@X, x))'
    messages: []
- id: distilled/evaluate-b3627e0d
  about: It has 17 traits that no earlier case has, such as MergeTApp with PTyApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun U::Proc. forall S::*. S -> S] Alice Bob
      (let y = Fun F::Proc => Proc. fun z: (fun Y::Proc. Int@Y) (F Alice). (()@Alice, 8@Bob) in
      Fun S::*.
        if false@Bob then
          (Fun V::Proc. select Bob V Again select Bob Alice Yes fun x: S with {}. x) [Alice]
        else (Fun V::Proc. select Bob V Go select Bob Alice Maybe fun z: S with {}. z) [Alice])
  expect:
    term: 'Fun S::*. if false@Alice then (Fun V::Proc. select Alice V Again select Alice Bob Yes fun x: S. x) [Bob] else (Fun V::Proc. select Alice V Go select Alice Bob Maybe fun z: S. z) [Bob]'
    messages:
    - Alice -> Bob
- id: distilled/evaluate-72409586
  about: It has 22 traits that no earlier case has, such as "A1'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, X, A10;
    let A1 =
      Fun ami::Proc.
        let A1 =
          com[fun ami::Proc. Int@ami] X A10
            ((Fun ami'::Proc.
              Fun ami'4::Proc.
                Fun ami'5::* => * => *.
                  fun A1: ami'5 Int@ami (Int@Carol * Int@ami'4) with {Carol, ami', ami, ami'4, ami'5}.
                    1@X)
              [ami]
              [(fun ami::Proc. ami) ami]
              [fun ami::*. fun ami'::*. ami]
              2@ami) in
        3@ami in
    let A1' = A1 [A10] in
    let A1'2: Int@A10 = A1 [A10] in
    let A1 = A1 [A10] in
    (A1', (A1, A1'2))
  expect:
    term: (3@A10, (3@A10, 3@A10))
    messages:
    - X -> A10
    - X -> A10
    - X -> A10
- id: distilled/evaluate-4b3713f2
  about: It has 18 traits that no earlier case has, such as NAmIL under NInr under NInl.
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
- id: distilled/evaluate-7c02a012
  about: It has 21 traits that no earlier case has, such as MergeCase with PComSub.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      com[fun Y::Proc. Int@Y] Carol Bob
        (case case inl[Int@Carol + Int@Bob] 0@Carol of inl x => inr[Int@Alice] 1@Carol
          | inr y => inr[Int@Alice] 1@Carol of
          inl y => case inr[Int@Bob] (4@Carol, ()@Carol) of inl x => 0@Carol | inr y => fst y
        | inr y => case inr[Int@Bob] (4@Carol, ()@Carol) of inl x => 0@Carol | inr y => fst y) in
    let y =
      fun y: forall Y::Proc. Int@Y.
        com[fun Bob::Proc. Int@Bob * (forall Y::Proc. Int@Y)] Bob Carol (x, y) in
    (y, x)
  expect:
    term: '(fun y: forall Y::Proc. Int@Y. com[fun Bob::Proc. Int@Bob * (forall Y::Proc. Int@Y)] Bob Carol (4@Bob, y), 4@Bob)'
    messages:
    - Carol -> Bob
- id: distilled/evaluate-b786678e
  about: It has 19 traits that no earlier case has, such as term `fun` of forall, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A1, AB, A2;
    let A': (fun bot::Proc. (Int@A1 + Int@A2) * Int@bot * Int@bot) AB =
      (let __proto__ = Fun `λ`::Proc. 5@AB in inl[Int@A2] 2@A1,
        snd (case com[fun Λίνα::Proc. Int@Λίνα + Int@Λίνα] A1 A2 (inl[Int@A1] 0@A1) of
          inl X => select A2 AB None select AB A1 None (select A2 A2 None ()@A2, (1@AB, 3@AB))
        | inr __proto__ =>
          select A2 AB Stop select AB A1 Stop select AB AB None (()@A2, (7@AB, 9@AB)))) in
    A'
  expect:
    term: (inl[Int@A2] 2@A1, (1@AB, 3@AB))
    messages:
    - A1 -> A2
    - A2 -> AB None
    - AB -> A1 None
- id: distilled/evaluate-e04cf96a
  about: It has 15 traits that no earlier case has, such as term `case` of choose, app, bot.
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
- id: distilled/evaluate-90c7007e
  about: It has 17 traits that no earlier case has, such as term `inl` of bot, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes x', x, AB;
    case inl[Int@x' + Int@x']
        (case inl[(fun A10::Proc. Unit@AB + Int@A10) x'] ()@x' of inl A => 1@AB | inr A => 2@AB) of
      inl A =>
        let None = 3@x' in
        (Fun A1::Proc. (Fun here::Proc. (Fun a::Proc. let w = 4@a in 5@a) [here]) [A1]) [AB]
    | inr `in` =>
      let A = 3@x' in
      (Fun A10::Proc. (Fun A'::Proc. (Fun None::Proc. let w = 4@None in 5@None) [A']) [A10]) [AB]
  expect:
    term: 5@AB
    messages: []
- id: distilled/evaluate-8612e57a
  about: It has 12 traits that no earlier case has, such as term `pair` of offer, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-2476172c
  about: It has 14 traits that no earlier case has, such as MergeAbs.2 failing with PCaseMerge.1 failing.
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
- id: distilled/evaluate-f8d82d2d
  about: It has 12 traits that no earlier case has, such as term `pair` of var, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    snd (let x: Int@Bob + Int@Bob =
      com[fun X::Proc. Int@X + Int@X] Alice Bob (inr[Int@Alice] 3@Alice) in
    (x, case x of inl y => fun z: Unit@Bob with {}. 2@Bob | inr y => fun z: Unit@Bob with {}. 2@Bob))
      ()@Bob
  expect:
    term: 2@Bob
    messages:
    - Alice -> Bob
- id: distilled/evaluate-69bdf98f
  about: It has 21 traits that no earlier case has, such as term `app` of snd, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x = com[fun Y::Proc. Int@Y] Carol Bob 1@Carol in
    let y =
      com[fun Y::Proc. Int@Y * (Int@Carol * Int@Y -> Int@Y)] Bob Alice
        (x, let x = fun y: Int@Carol * Int@Bob. x in x) in
    snd y
      (case com[fun X::Proc.
          Int@Alice + (forall Y::* => Proc. Int@(Y Int@Alice) -{X, Y, Y Int@X}-> Int@Alice)] Bob Bob
          (inr[Int@Alice]
            (Fun X::* => Proc. fun x: Int@(X Int@Alice) with {Bob, X, X Int@Bob}. 2@Alice)) of
        inl y => (3@Carol, y)
      | inr y => (4@Carol, com[fun X::Proc. Int@X] Bob Alice x))
  expect:
    term: 1@Alice
    messages:
    - Carol -> Bob
    - Bob -> Alice
    - Bob -> Alice
- id: distilled/evaluate-5a8881f1
  about: It has 12 traits that no earlier case has, such as term `case` of app, bot, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case let x = fun x: Unit@Bob. 1@Bob in
      inr[(fun X::Proc. Int@Alice) Bob] (fun x: Int@Carol with {Bob}. 6@Alice) of
      inl x => x
    | inr x => case inr[Int@Alice] (inl[Int@Bob] ()@Bob) of inl x => x | inr x => 7@Alice
  expect:
    term: 7@Alice
    messages: []
- id: distilled/evaluate-2b17ace0
  about: It has 21 traits that no earlier case has, such as EqAll with PCaseBot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let v =
      snd (fst ((Fun Z::Proc without {}.
        (Fun V::Proc. (()@Alice, 1@Alice),
          case inr[Int@Z] -1@Z of inl z => 2147483648@Alice | inr v => 2147483648@Alice))
        [Bob])
        [Bob]) in
    com[fun Z::Proc.
      (forall R::* without {Alice, Z}. R -{Alice, Z, Int@Carol * Int@Carol * Int@Carol}-> Int@Carol) ->
      Int@Carol * Int@Alice] Bob Bob
      (fun u: forall F::* without {Alice, Bob}. F -{Alice, Bob}-> Int@Carol.
        (u [Int@Carol * Int@Carol * Int@Carol] (9223372036854775807@Carol, (-1@Carol, 1@Carol)), v))
  expect:
    term: 'fun u: forall F::* without {Alice, Bob}. F -{Alice, Bob}-> Int@Carol. (u [Int@Carol * Int@Carol * Int@Carol] (9223372036854775807@Carol, (-1@Carol, 1@Carol)), 1@Alice)'
    messages: []
- id: distilled/evaluate-2ee76495
  about: It has 21 traits that no earlier case has, such as term `app` of fst, inr.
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
- id: distilled/evaluate-8b9cbd71
  about: It has 19 traits that no earlier case has, such as 5 of term `case` nested.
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
- id: distilled/evaluate-cb8bf703
  about: It has 13 traits that no earlier case has, such as term `fun` of int, def.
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
- id: distilled/evaluate-7fde6b87
  about: It has 20 traits that no earlier case has, such as term `app` of var, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = 1@Bob in
    select Alice Alice Left
    let y =
      Fun T::(Proc => * without {}) without {}.
        fun y: T Alice + T Alice.
          fun z: (fun S::*. S) ((Int@Bob + Unit@Alice) * (Int@Bob -> Int@Alice)).
            fun u: Int@Bob * Unit@Alice. fun v: Int@Bob -> Int@Alice. (v (fst u), fst u) in
    fst (y [fun X::Proc. Int@X * Unit@Bob] (inl[Int@Alice * Unit@Bob] (2@Alice, ()@Bob))
      (inl[Unit@Alice] x, fun z: (fun X::Proc. Int@X) Bob with {}. 3@Alice)
      (x, ()@Alice)
      (fun z: Int@Bob with {}. 4@Alice))
  expect:
    term: 4@Alice
    messages: []
- id: distilled/evaluate-1eaa206b
  about: It has 15 traits that no earlier case has, such as NCho under NApp1 under NPair1.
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
- id: distilled/evaluate-9f52c420
  about: It has 10 traits that no earlier case has, such as term `ami` of var, offer, type-fun.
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
- id: distilled/evaluate-3efe6383
  about: It has 16 traits that no earlier case has, such as term `app` of snd, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    snd (fst (((1@Alice, 2@Bob), fun z: Unit@Alice * Int@Carol -{Alice, Bob}-> Int@Alice. z),
      fun x: (fun Z::Proc. Int@Z) Bob.
        fun z: Int@Bob.
          fun w: Int@Alice.
            (Fun H::*. fun y: H * Int@Carol. (fst y, w),
              fst (let y: Int@Carol = 3@Carol in (w, (z, (y, x)))))))
      (fun v: Unit@Alice * Int@Carol with {Bob}. 4@Alice)
      (()@Alice, 5@Carol)
  expect:
    term: 4@Alice
    messages: []
- id: distilled/evaluate-1839bf11
  about: It has 23 traits that no earlier case has, such as type `arrow` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall T::*. T -> T -> (T -> T) -> T =
      Fun T::* without {} without {} without {}. fun x: T. fun y: T. fun z: T -> T. y;
    snd ((Fun T::* => Proc => *.
      fun x: T (Int@Bob * Unit@Alice) Bob + T (Int@Bob * Unit@Alice) Bob.
        fun y: Int@Bob.
          Fun S::(* => * without {Bob, T Int@Bob Alice}) without {}.
            fun z: S (Unit@Alice -{Alice}-> Int@Bob * Int@Alice). (y, z))
      [fun T::*. fun X::Proc. T -{Bob, T}-> T]
      (inl[Int@Bob * Unit@Alice -> Int@Bob * Unit@Alice] (fun x: Int@Bob * Unit@Alice with {}. x))
      1@Bob
      [fun T::*. Int@Alice -> Int@Alice]
      (fun x: Int@Alice with {}. x))
      2@Alice
  expect:
    term: 2@Alice
    messages: []
- id: distilled/evaluate-d9c682c7
  about: It has 22 traits that no earlier case has, such as Tabs giving a type `arrow` with atoms [1, 3, 0].
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun U::Proc.
      forall R::((Proc => *) without {U} => Proc) without {Alice, U}.
        forall V::Proc. Int@(R (fun X::Proc. Int@X))] Bob Carol
      (Fun S::((Proc without {} => *) without {Bob} => Proc) without {Alice, Bob}.
        Fun U::Proc.
          let z =
            let y = Fun F::(Proc => *) without {Alice, Carol}. fun v: F (S (fun W::Proc. Int@W)). v in
            y [fun V::Proc. Int@V]
              ((Fun T::*. fun u: (fun V::Proc. T) Carol with {Carol, U, S}. u)
                [Int@(S (fun Z::Proc. Int@Z))]
                ((Fun Y::Proc. 0@Y) [S (fun Z::Proc. Int@Z)])) in
          z)
  expect:
    term: 'Fun S::((Proc without {} => *) without {Carol} => Proc) without {Alice, Carol}. Fun U::Proc. let z: Int@(S (fun W::Proc. Int@W)) = let y: forall F::(Proc => *) without {Alice, Bob}. F (S (fun W::Proc. Int@W)) -> F (S (fun W::Proc. Int@W)) = Fun F::(Proc => *) without {Alice, Bob}. fun v: F (S (fun W::Proc. Int@W)). v in y [fun V::Proc. Int@V] ((Fun T::*. fun u: (fun V::Proc. T) Bob with {Bob, U, S}. u) [Int@(S (fun Z::Proc. Int@Z))] ((Fun Y::Proc. 0@Y) [S (fun Z::Proc. Int@Z)])) in z'
    messages:
    - Bob -> Carol
- id: distilled/evaluate-8529376d
  about: It has 18 traits that no earlier case has, such as type `sum` of unit, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let v =
      com[fun W::Proc. forall T::*. T -> Unit@W + (T -{Alice}-> T) -> T] Bob Carol
        (Fun T::*. fun v: T. fun u: Unit@Bob + (T -{Alice, T}-> T). v) in
    let w = v [Int@Bob] 4@Bob (select Carol Bob Left inl[Int@Bob -{Alice}-> Int@Bob] ()@Carol) in
    let x =
      fst (v [forall Y::Proc. Int@Y * Int@Bob] (Fun V::Proc. (5@V, w))
        (inl[(forall Z::Proc. Int@Z * Int@Bob) -> forall Z::Proc. Int@Z * Int@Bob] ()@Carol)
        [Alice]) in
    (w, x)
  expect:
    term: (4@Bob, 5@Alice)
    messages:
    - Bob -> Carol
    - Carol -> Bob Left
- id: distilled/evaluate-e958773f
  about: It has 19 traits that no earlier case has, such as "X'4" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Int@X =
      Fun X::Proc without {}. com[fun X::Proc. Int@X] X X (let x = fun x: Int@X * Int@X. snd x in 1@X);
    let x = f [Alice] in
    let y = Fun X::Proc without {Alice}. fun x: Int@X. x in
    let x: forall X::Proc.
        forall X::Proc.
          Int@Alice * (forall X::Proc. Int@X) * (forall X::Proc without {Alice}. Int@X -> Int@X) =
      Fun X::Proc. Fun X::Proc. (x, (f, y)) in
    let y = fst (x [Bob] [Alice]) in
    let x = snd (snd (x [Bob] [Bob])) [Bob] in
    (y, x (f [Bob]))
  expect:
    term: (1@Alice, 1@Bob)
    messages: []
- id: distilled/evaluate-ef7a0861
  about: It has 18 traits that no earlier case has, such as EqApp with MergeSnd.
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
- id: distilled/evaluate-6d59d92e
  about: It has 10 traits that no earlier case has, such as term `ami` of var, bot, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-6b128f4a
  about: It has 13 traits that no earlier case has, such as "λ" as the left_name of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Λίνα, Zoë, `007`;
    com[fun x::Proc. forall X'::Proc. Int@Zoë + Unit@x] Λίνα `007`
      (Fun x::Proc.
        inr[Int@Zoë]
          (com[fun X'::Proc. Unit@X'] x Λίνα
            (case inl[Int@x * Int@x] 3@x of inl `λ` => let `2` = 4@x in ()@x
            | inr `λ` => let `2` = 4@x in ()@x)))
  expect:
    term: 'Fun x::Proc. inr[Int@Zoë] (com[fun X''::Proc. Unit@X''] x `007` (case inl[Int@x * Int@x] 3@x of inl `λ` => let `2`: Int@x = 4@x in ()@x | inr `λ` => let `2`: Int@x = 4@x in ()@x))'
    messages:
    - Λίνα -> 007
- id: distilled/evaluate-58fb476b
  about: It has 19 traits that no earlier case has, such as NCho under NFst under NTApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y =
      fun x: forall Y::Proc. Int@Bob.
        (select Bob Carol Left
          select Alice Bob Left
          Fun Y::(* without {} => *) without {Alice}. fun y: Y Int@Bob + Y Int@Bob. 2147483648@Alice,
          (x, com[fun X::Proc. Int@X] Carol Bob -1@Carol)) in
    let x =
      Fun Y::Proc without {Alice, Bob} without {}.
        Fun X::Proc.
          Fun Carol::(Proc => Proc) without {Bob}. fun x: (fun Y::Proc. Int@Y) (Carol Y). x in
    fst (y (Fun Y::Proc. -2@Bob)) [fun Carol::*. Unit@Bob] true@Bob
  expect:
    term: 2147483648@Alice
    messages:
    - Bob -> Carol Left
    - Alice -> Bob Left
    - Carol -> Bob
- id: distilled/evaluate-89b66a4d
  about: It has 18 traits that no earlier case has, such as type `arrow` of arrow, unit.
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
- id: distilled/evaluate-161ee031
  about: It has 17 traits that no earlier case has, such as term `inl` of unit, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    fst (snd (let x =
      Fun T::(* without {} => *) without {Alice, Carol}. fun x: T Int@Bob + Unit@Bob. x in
    let x': (Int@Bob -> Int@Bob) * (Int@Bob + Int@Bob) + Unit@Bob =
      x [fun T::*. (T -> T) * (T + T)]
        (inl[Unit@Bob] (fun x: Int@Bob with {}. x, inr[Int@Bob] 9@Bob)) in
    let x'2 = x [fun T::*. T -> T] in
    let x = x [fun T::*. T] (inr[Int@Bob] ()@Bob) in
    (x', (x'2 (inl[Unit@Bob] (fun x: Int@Bob with {}. x)), x))))
  expect:
    term: 'inl[Unit@Bob] (fun x: Int@Bob. x)'
    messages: []
- id: distilled/evaluate-fce1c35b
  about: It has 17 traits that no earlier case has, such as term `case` of app, inr, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case let v = inl[Int@Bob] 1@Alice in (Fun X::Proc. inl[Unit@X + Int@Bob] 2@Bob) [Alice] of
      inl v =>
        select Bob Carol Left
        select Carol Carol Right
        inr[Int@Bob]
          (let y = v in
          let x = case false@Bob of inl z => ()@Bob | inr w => w in
          let z = y in
          com[fun Y::Proc. Int@Y] Alice Alice 3@Alice)
    | inr z => select Bob Carol Right let v = z in select Alice Alice Right inr[Int@Bob] 4@Alice
  expect:
    term: inr[Int@Bob] 3@Alice
    messages:
    - Bob -> Carol Left
- id: distilled/evaluate-4f04a229
  about: It has 14 traits that no earlier case has, such as term `ami` of var, inl, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `1`;
    com[fun 甲::Proc. Int@甲 * Int@甲 + Unit@甲 * Int@甲] `1` `1`
      (let z: Int@`1` * Int@`1` + Unit@`1` * Int@`1` -> Int@`1` * Int@`1` + Unit@`1` * Int@`1` =
        fun z: Int@`1` * Int@`1` + Unit@`1` * Int@`1`. z in
      let `007` = z ((Fun 甲::Proc. select 甲 `1` Maybe inl[Unit@甲 * Int@甲] (1@甲, 2@甲)) [`1`]) in
      z `007`)
  expect:
    term: inl[Unit@`1` * Int@`1`] (1@`1`, 2@`1`)
    messages: []
- id: distilled/evaluate-c405898a
  about: It has 7 traits that no earlier case has, such as term `ami` of var, bot, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: 'processes A, B; fun s: (Int@A -{B}-> Int@A) + Unit@A. Fun T::* without {A}. if s then 1@B else 2@B'
  expect:
    term: 'fun s: (Int@A -{B}-> Int@A) + Unit@A. Fun T::* without {A}. if s then 1@B else 2@B'
    messages: []
- id: distilled/evaluate-cc0f86ee
  about: It has 20 traits that no earlier case has, such as "z'4" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes tau, `Int`;
    def None: forall z::Proc.
        Int@z * (forall _::Proc => Proc. Int@(_ z) -{_}-> Int@z) ->
        Int@z * (forall _::Proc => Proc. Int@(_ z) -{_}-> Int@z) =
      Fun z::Proc.
        fun Λίνα: Int@z * (forall _::Proc => Proc. (fun z::Proc. Int@z) (_ z) -{z, _}-> Int@z). Λίνα;
    (Fun z::Proc without {tau, `Int`} => *.
      Fun z::* without {`Int`, z}.
        fun Λίνα: Int@tau. fun 0x: Int@`Int`. Fun z::* => *. fun Λίνα': z Int@tau. (Λίνα, (Λίνα', 0x)))
      [fun z::Proc without {`Int`}. (Int@z + Unit@`Int`) + (Int@z -{tau}-> Int@z)]
  expect:
    term: 'Fun z''::* without {`Int`, fun z::Proc without {`Int`}. (Int@z + Unit@`Int`) + (Int@z -{tau}-> Int@z)}. fun Λίνα: Int@tau. fun 0x: Int@`Int`. Fun z''4::* => *. fun Λίνα'': z''4 Int@tau. (Λίνα, (Λίνα'', 0x))'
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
- id: distilled/evaluate-2a56529e
  about: It has 21 traits that no earlier case has, such as term `fun` of var, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `10`, _, Erin, `1`, x;
    com[fun A1::Proc. Int@A1] _ `10`
      ((select `10` Erin X'
      (Fun A1::Proc without {_, Erin, `1`, x}.
        fun None: (fun 0x::*. 0x) Int@`10`.
          Fun `007`::* without {`10`, `1`, A1}.
            fun `in`: `007` * `007`.
              select `10` Erin X'
              let A = fst `in` in
              let here = Fun R::Proc => * without {_, Erin, x, A1, `007`}. A in
              let tau: `007` = here [fun null::Proc. Int@`1`] in
              here [fun null::Proc. Int@`1`])
        [`10`]
        ((Fun `2`::*. fun None: `2` with {_, x}. None) [Int@`10`] 1@`10`))
        [Int@_]
        (2@_, 3@_))
  expect:
    term: 2@`10`
    messages:
    - 10 -> Erin X'
    - 10 -> Erin X'
    - _ -> 10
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
- id: distilled/evaluate-e1a0f5ed
  about: It has 17 traits that no earlier case has, such as 3 of term `fst` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    let w =
      Fun Y::Proc.
        fun x: Int@Carol.
          (fun u: Int@Alice.
              fun v: (Int@Frank -{Y}-> Int@Y) * Int@Erin * Unit@Dave. ((x, (u, fst v)), v),
            x) in
    let u =
      fst (fst (fst (w [Erin] 1@Carol) 5@Alice
        (com[fun U::Proc. Int@U] Frank Erin, (2@Erin, ()@Dave)))) in
    let x =
      fst (snd (fst (fst (w [Erin] 5@Carol) 6@Alice
        (fun v: Int@Frank with {}. 9@Erin, (9@Erin, ()@Dave))))) in
    (u, x)
  expect:
    term: (1@Carol, 6@Alice)
    messages: []
- id: distilled/evaluate-2f41a949
  about: It has 11 traits that no earlier case has, such as term `inr` of product, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (fun x: Unit@Alice -> Int@Bob with {}.
      Fun T::*.
        let x = inr[Int@Alice * Unit@Bob] (fst (1@Alice, ()@Bob)) in
        fun x: (fun T::*. T) T with {all}. 2@Alice)
      (fun x: Unit@Alice with {}. 3@Bob)
      [Int@Alice]
      4@Alice
  expect:
    term: 2@Alice
    messages: []
- id: distilled/evaluate-46069756
  about: It has 12 traits that no earlier case has, such as term `case` of inr, int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `007`, Bob;
    case com[fun V::Proc. Int@V + Int@V] Bob Bob
        (select `007` `007` Right inl[(fun V::*. V) Int@Bob] 0@Bob) of
      inl None => select Bob `007` Right 2@`007`
    | inr None =>
      select Bob `007` X case inr[Int@`007`] 3@`007` of inl None => 4@`007` | inr None => None
  expect:
    term: 2@`007`
    messages:
    - Bob -> 007 Right
- id: distilled/evaluate-13990257
  about: It has 22 traits that no earlier case has, such as term `inl` of arrow, select.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    if true@Carol then
      let x = fun x: Int@Alice with {Dave}. ()@Bob in
      (Fun T::(Proc => *) without {Carol}.
        case inl[Int@Alice -{Dave}-> Unit@Bob]
            (select Carol Dave Stop select Dave Bob Left fun y: Int@Alice with {Dave}. ()@Bob) of
          inl y => y
        | inr y => y)
        [fun X::Proc. Int@X -{Bob, X}-> Int@X]
    else
      let x = fun x: Int@Alice with {Dave}. ()@Bob in
      (Fun T::(Proc => *) without {Carol}.
        case inl[Int@Alice -{Dave}-> Unit@Bob]
            (select Carol Dave Left select Dave Bob Stop select Carol Alice Right x) of
          inl y => y
        | inr y => y)
        [fun X::Proc. Int@X -{Bob, X}-> Int@X]
  expect:
    term: 'fun y: Int@Alice with {Dave}. ()@Bob'
    messages:
    - Carol -> Dave Stop
    - Dave -> Bob Left
- id: distilled/evaluate-135b7b1b
  about: It has 20 traits that no earlier case has, such as "R" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall Z::Proc.
        forall G::(Proc => Proc) => *. G (fun U::Proc. U) * Int@Z -> G (fun X::Proc. X) =
      Fun W::Proc. Fun S::(Proc => Proc) => * without {}. fun v: S (fun U::Proc. U) * Int@W. fst v;
    f [Dave] [fun F::Proc => Proc. Int@Carol]
      (f [Carol] [fun R::Proc => Proc. Int@Carol] (1@Carol, 2@Carol),
        f [Carol] [fun T::Proc => Proc. Int@Dave]
          ((select Alice Carol Left
          select Dave Dave Left
          let v = f in
          (Fun U::Proc without {Bob, Dave}. fun w: Int@U with {Bob}. (3@Dave, 4@Carol)) [Alice])
            5@Alice))
  expect:
    term: 1@Carol
    messages:
    - Alice -> Carol Left
- id: distilled/evaluate-8c8e316f
  about: It has 23 traits that no earlier case has, such as term `pair` of snd, int.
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
- id: distilled/evaluate-dc8e236f
  about: It has 15 traits that no earlier case has, such as term `inl` of sum, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun S::*. fun v: S. Fun U::Proc without {Alice, S}. fun w: S + Unit@Alice. v)
      [(Int@Bob -{Bob}-> Int@Bob) + Int@Bob + Unit@Carol]
      (case inl[Int@Alice * Int@Carol] 0@Carol of
        inl z => select Carol Bob Left inl[Int@Bob + Unit@Carol] (fun x: Int@Bob with {}. x)
      | inr z =>
        select Carol Bob Right inr[Int@Bob -> Int@Bob] (inl[Unit@Carol] 9223372036854775807@Bob))
  expect:
    term: 'Fun U::Proc without {Alice, (Int@Bob -> Int@Bob) + Int@Bob + Unit@Carol}. fun w: ((Int@Bob -> Int@Bob) + Int@Bob + Unit@Carol) + Unit@Alice. inl[Int@Bob + Unit@Carol] (fun x: Int@Bob. x)'
    messages:
    - Carol -> Bob Left
- id: distilled/evaluate-45a7bef4
  about: It has 10 traits that no earlier case has, such as term `inr` of bot, choose.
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
- id: distilled/evaluate-27d2dd1e
  about: It has 16 traits that no earlier case has, such as NCho under NApp2 under NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes _, `1`;
    (Fun bot::Proc. fun x': forall `Int`::Proc. Int@`1`. fun x: Int@`1`. x' [bot]) [`1`]
      ((Fun `Int`::Proc.
        select _ `Int` Zoë (Fun `all`::Proc without {}. fst (Fun send::Proc. 1@`all`, 8@`all`)) [`Int`])
        [`1`])
      ((Fun offer::Proc.
        snd (select offer offer Zoë (2@`1`, 4@offer),
          (select offer offer `2` fun A2: Int@`1` -> Int@offer with {_}. 5@offer)
            (fun w: Int@`1` with {}. 2@offer)))
        [`1`])
  expect:
    term: 1@`1`
    messages:
    - _ -> 1 Zoë
- id: distilled/evaluate-872dbfb2
  about: It has 19 traits that no earlier case has, such as term `case` of app, bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. Int@X] Bob Alice
      (com[fun X::Proc. Int@X] Alice Bob
        (fst (let x: Int@Alice -> Int@Bob =
          fun x: Int@Alice with {}.
            case true@Alice of inl y => select Alice Bob Left 3@Bob
            | inr y => select Alice Bob Go 1@Bob in
        (case (fun y: (fun X::Proc. Int@X) Alice with {}. inr[Int@Alice] (inl[Unit@Bob] y)) 7@Alice of
            inl y => y
          | inr y =>
            com[fun X::Proc. Int@X] Bob Alice
              (x (com[fun X::Proc. Int@X] Bob Alice (select Bob Alice Go 6@Bob))),
          x 4@Alice))))
  expect:
    term: 3@Alice
    messages:
    - Bob -> Alice Go
    - Bob -> Alice
    - Alice -> Bob Left
    - Bob -> Alice
    - Alice -> Bob Left
    - Alice -> Bob
    - Bob -> Alice
- id: distilled/evaluate-67e50a0b
  about: It has 13 traits that no earlier case has, such as term `fun` of sum, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case (Fun X::Proc. fun x: Unit@X + Int@X with {}. inl[(fun T::*. T) (Int@X + Int@Alice)] 1@X) [Bob]
        (inl[(fun X::Proc. Int@X) Bob] ()@Bob) of
      inl x => inl[(fun T::*. T) Int@Bob] (com[fun X::Proc. Int@X] Alice Bob 2@Alice)
    | inr x => inl[(fun T::*. T) Int@Bob] (com[fun X::Proc. Int@X] Alice Bob 2@Alice)
  expect:
    term: inl[(fun T::*. T) Int@Bob] 2@Bob
    messages:
    - Alice -> Bob
- id: distilled/evaluate-cbfe748a
  about: It has 13 traits that no earlier case has, such as "None'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes __proto__, None, null, Erin, `in`;
    let None =
      fst ((let None: Int@None = 7@None in
      fun None': Unit@None. fun None'2: Int@__proto__ * Int@`in`. (None', (None, snd None'2)))
        ()@None
        (5@__proto__, 5@`in`)) in
    let None = None in
    (Fun __proto__::*. fun None: __proto__. fun None': Int@None. None) [Int@`in` -> Int@None]
  expect:
    term: 'fun None: Int@`in` -> Int@None. fun None'': Int@None. None'
    messages: []
- id: distilled/evaluate-afe1fc6d
  about: It has 18 traits that no earlier case has, such as NAmIIn under NApp2 under NCase.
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
- id: distilled/evaluate-dcdc78cf
  about: It has 14 traits that no earlier case has, such as EqAbs with PInrBody.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let w =
      com[fun X::Proc.
        (Int@X * Int@X) * (forall Y::Proc. (Unit@Y -> Int@Y + Int@Y) -> Int@Y + Int@Y)] Bob Alice
        (select Bob Alice Left
        ((1@Bob, 2@Bob), Fun X::Proc. fun z: (fun U::Proc. Unit@U -{U}-> Int@U + Int@U) X. z ()@X)) in
    fun u: Int@Alice.
      fun z: Unit@Bob. let x = (u, (snd (fst w), z)) in inr[Int@Bob] (select Bob Alice Right 3@Bob)
  expect:
    term: 'fun u: Int@Alice. fun z: Unit@Bob with {all}. let x: Int@Alice * Int@Alice * Unit@Bob = (u, (snd (fst ((1@Alice, 2@Alice), Fun X::Proc. fun z: (fun U::Proc. Unit@U -{U}-> Int@U + Int@U) X. z ()@X)), z)) in inr[Int@Bob] (select Bob Alice Right 3@Bob)'
    messages:
    - Bob -> Alice Left
    - Bob -> Alice
- id: distilled/evaluate-75fe0149
  about: It has 22 traits that no earlier case has, such as "x'15" as the name of `fun`.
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
- id: distilled/evaluate-aa07c984
  about: It has 19 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def h: forall Alice::Proc.
        forall Y::* => Proc => Proc.
          forall Z::(((Proc => *) => *) => *) without {Alice}.
            Z (fun Z::Proc => *. Int@Alice) + Int@Alice -{Y}->
            (Z (fun Z::Proc => *. Int@Alice) + Int@Alice) * Unit@(Y Int@Alice Alice) =
      Fun Y::Proc.
        Fun Z::* => Proc => Proc.
          Fun Alice::(((Proc => *) => *) => *) without {Y}.
            fun y: Alice (fun Z::Proc => *. Int@Y) + Int@Y. (y, f [Z Int@Y Y]);
    def f: forall Z::Proc. Unit@Z = Fun Y::Proc. ()@Y;
    com[fun Z::Proc. forall X::Proc. Unit@X] Dave Bob f
  expect:
    term: Fun Y::Proc. ()@Y
    messages:
    - Dave -> Bob
- id: distilled/evaluate-4d53dc0b
  about: It has 13 traits that no earlier case has, such as NDef under NApp2 under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall S::*. S + S -> forall F::*. F -> (S + S) * F =
      Fun F::*. fun u: F + F. Fun H::*. fun w: H. (u, w);
    fst (f [Int@Alice]
      (inr[Int@Alice] (let y = f [Int@Bob * Unit@Carol + (Int@Alice -> Int@Carol)] in 1@Alice))
      [Int@Bob]
      (com[fun X::Proc. Int@X] Carol Bob ((fun v: Int@Bob with {}. 2@Carol) 3@Bob)))
  expect:
    term: inr[Int@Alice] 1@Alice
    messages:
    - Carol -> Bob
- id: distilled/evaluate-7dffb42d
  about: It has 10 traits that no earlier case has, such as "bot'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes here, null;
    let bot = Fun _::Proc. fun bot: Int@_. bot in
    let bot' = bot [null] in
    let bot'2: Int@null = bot [null] 1@null in
    let bot'3 = bot [here] in
    let bot = bot [here] in
    (bot 3@here, (bot'3 2@here, (bot'2, bot' bot'2)))
  expect:
    term: (3@here, (2@here, (1@null, 1@null)))
    messages: []
- id: distilled/evaluate-ccfd2ccc
  about: It has 17 traits that no earlier case has, such as term `app` of sub, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x = com[fun X::Proc. Unit@Carol] Bob Alice ()@Carol in
    let y = x in
    com[fun X::Proc. (Int@X -> Unit@Bob) + Int@Bob] Alice Carol
      (let z =
        Fun T::*.
          fun z: T + T. inr[Int@Alice -{T}-> Unit@Bob] (com[fun X::Proc. Int@X] Carol Bob 1@Carol) in
      let u =
        z [(Int@Bob -> Int@Carol) -{Bob}-> Int@Carol * Int@Alice]
          (inl[(Int@Bob -> Int@Carol) -> Int@Carol * Int@Alice]
            (fun u: Int@Bob -> Int@Carol with {}. (2@Carol, 3@Alice))) in
      z [Unit@Bob] false@Bob)
  expect:
    term: inr[Int@Carol -{Unit@Bob}-> Unit@Bob] 1@Bob
    messages:
    - Bob -> Alice
    - Carol -> Bob
    - Carol -> Bob
    - Alice -> Carol
- id: distilled/evaluate-f1ee92fa
  about: It has 9 traits that no earlier case has, such as term `pair` of snd, offer.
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
- id: distilled/evaluate-e436781d
  about: It has 16 traits that no earlier case has, such as NAmIIn under NSnd under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace;
    let x =
      fun x: Int@Bob.
        fst (let y: forall X::(Proc => *) without {Dave}. X Bob -> Int@Bob * X Bob =
          Fun X::(Proc => *) without {Dave}. fun y: X Bob. (x, y) in
        (x, snd (snd (y [fun X::Proc. Int@X * Int@Bob] (x, x))))) in
    case inr[Int@Grace] (select Erin Carol Stop 1@Grace) of
      inl y => let x = x 4@Bob in select Grace Bob Yes 2@Bob
    | inr y => let y = x 4@Bob in select Grace Bob Again let x = x in x 3@Bob
  expect:
    term: 3@Bob
    messages:
    - Erin -> Carol Stop
    - Grace -> Bob Again
- id: distilled/evaluate-d7b2dcef
  about: It has 9 traits that no earlier case has, such as term `case` of inl, snd, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if inl[(fun X::Proc. Unit@X) Bob] ()@Bob then snd (()@Bob, ()@Bob)
    else
      if false@Bob then if false@Bob then snd (()@Bob, ()@Bob) else snd (()@Bob, ()@Bob)
      else snd (()@Bob, ()@Bob)
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-ceff9af2
  about: It has 11 traits that no earlier case has, such as Noff under NCase under NInr.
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
- id: distilled/evaluate-bb6e4d12
  about: It has 13 traits that no earlier case has, such as NSub under NFst under NFst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let z =
      Fun V::Proc.
        fun u: Unit@Bob -{Dave}-> Int@Bob.
          com[fun U::Proc. ((Unit@Bob -{U}-> Int@Bob) * Int@Bob) * Int@Bob] Dave Carol
            ((u, u ()@Bob), u ()@Bob) in
    let u = z [Carol] in
    let x = snd (fst (z [Carol] (fun x: Unit@Bob with {Dave}. 1@Bob))) in
    (x, fst (fst (u (fun v: Unit@Bob with {Dave}. x))) ()@Bob)
  expect:
    term: (1@Bob, 1@Bob)
    messages:
    - Dave -> Carol
    - Dave -> Carol
- id: distilled/evaluate-7921f75b
  about: It has 11 traits that no earlier case has, such as term `case` of type-app, app, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, A;
    let `10` = ()@A in
    case (Fun _::Proc. inl[Int@Bob] ((Fun V::Proc without {}. 1@V) [_])) [A] of
      inl w => let `1` = w in w
    | inr w =>
      (Fun _::Proc.
        (fun `1`: Unit@_ * Int@Bob with {}. (fun 0x: Int@_ + Int@_ with {}. 5@_) (inr[Int@_] 5@_))
          (()@_, w))
        [A]
  expect:
    term: 1@A
    messages: []
- id: distilled/evaluate-afedbaea
  about: It has 11 traits that no earlier case has, such as term `pair` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    snd ((Fun X::Proc.
      fun x: Int@X. (let x' = x in com[fun X::Proc. Int@X * Int@X] X Alice (x, x'), ()@X))
      [Alice]
      (case inl[Int@Alice -> Int@Alice] ()@Alice of inl x => 3@Alice
      | inr x => case (Fun X::Proc. inr[Int@X] 8@X) [Alice] of inl x => 4@Alice | inr x => x))
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-3cc49e04
  about: It has 20 traits that no earlier case has, such as "A" as the name of `def`.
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
- id: distilled/evaluate-6d345006
  about: It has 10 traits that no earlier case has, such as Tvar giving a type `arrow` with atoms [1, 2, 0].
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    fst ((Fun U::Proc without {}.
      Fun V::Proc.
        let x = Fun W::Proc. (9@W, (Fun X::Proc. fun u: Int@W with {Dave, X}. u) [U]) in
        let v = x [V] in
        let y = snd (x [V]) in
        (y 8@V, snd v))
      [Dave]
      [Bob])
  expect:
    term: 8@Bob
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
- id: distilled/evaluate-111bb63a
  about: It has 17 traits that no earlier case has, such as NRecv under NCase under NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes offer, send;
    (let w: Int@offer =
      let `2` = Fun ami::Proc. Fun V::Proc. Fun `Int`::Proc. 1@ami in 2147483648@offer in
    case com[fun ami::Proc. Int@ami + Int@ami] offer send (inr[Int@offer] w) of
      inl `1` => select send offer `2` fun x: Int@send with {}. x
    | inr X =>
      select send offer `007`
      case inr[Unit@send] (Fun `in`::Proc. X) of
        inl z => (Fun `Int`::Proc. (Fun `in`::Proc. fun `1`: Int@`in` with {}. `1`) [`Int`]) [send]
      | inr `1` => fun z: Int@send with {}. z)
      (let x = -2@send in select offer send Λίνα x)
  expect:
    term: -2@send
    messages:
    - offer -> send
    - send -> offer 007
    - offer -> send Λίνα
- id: distilled/evaluate-42319c27
  about: It has 8 traits that no earlier case has, such as term `pair` of int, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = (1@Alice, 2@Bob) in
    case let y = snd x in inr[Int@Alice] (Fun T::*. fun z: T with {}. 3@Bob) of inl y => (4@Bob, snd x)
    | inr y => (4@Bob, snd x)
  expect:
    term: (4@Bob, 2@Bob)
    messages: []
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
- id: distilled/evaluate-3d9cc6f0
  about: It has 13 traits that no earlier case has, such as term `inr` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let u = Fun S::Proc => *. fun x: (fun U::Proc. S U + Int@U) Alice. x in
    let z =
      u [fun Y::Proc. Int@Y * (forall R::*. R -> Int@Alice)]
        (inl[Int@Alice] (1@Alice, Fun F::*. fun z: F with {}. 2@Alice)) in
    let v =
      u [fun U::Proc. Int@U * Int@U -{U}-> Int@Bob + Int@U]
        (inr[Int@Alice * Int@Alice -> Int@Bob + Int@Alice] 3@Alice) in
    (v, z)
  expect:
    term: '(inr[Int@Alice * Int@Alice -> Int@Bob + Int@Alice] 3@Alice, inl[Int@Alice] (1@Alice, Fun F::*. fun z: F. 2@Alice))'
    messages: []
- id: distilled/evaluate-54676d4a
  about: It has 12 traits that no earlier case has, such as term `inr` of unit, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let v = fun v: Int@Alice. fun x: (Int@Bob -> Int@Bob) -> Unit@Alice -> Unit@Alice. v in
    inr[forall Z::Proc. Int@Bob]
      ((Fun Z::Proc.
        inr[(fun Y::Proc. Unit@Y) Z]
          (case inl[Int@Z] 1@Z of inl x => select Z Alice Go com[fun V::Proc. Int@V] Alice Z 2@Alice
          | inr y => select Z Alice Yes 3@Z))
        [Alice])
  expect:
    term: inr[forall Z::Proc. Int@Bob] (inr[(fun Y::Proc. Unit@Y) Alice] 2@Alice)
    messages: []
- id: distilled/evaluate-5190e00e
  about: It has 8 traits that no earlier case has, such as term `bot` as the left of term `case` as the then of term `ami`.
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
- id: distilled/evaluate-e9910e95
  about: It has 16 traits that no earlier case has, such as term `app` of fst, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Int@X * Int@X] Bob Carol
      (let x =
        (fun x: forall T::(Proc => *) => Proc. Int@Bob * Unit@Carol. fst (x [fun T::Proc => *. Carol]),
          1@Carol) in
      com[fun X::Proc. Int@X * Int@X] Alice Bob
        (com[fun X::Proc. Int@X * Int@X] Bob Alice
          (let y =
            com[fun X::Proc. Int@X] Bob Carol
              (let y = fst x (Fun T::(Proc => *) => Proc. (7@Bob, ()@Carol)) in let z = y in y) in
          com[fun X::Proc. Int@X * Int@X] Carol Bob (y, snd x))))
  expect:
    term: (7@Carol, 1@Carol)
    messages:
    - Bob -> Carol
    - Carol -> Bob
    - Bob -> Alice
    - Alice -> Bob
    - Bob -> Carol
- id: distilled/evaluate-c894aba3
  about: It has 18 traits that no earlier case has, such as term `case` of var, bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let x: Int@Alice -> Unit@Erin -> (Int@Bob * Int@Bob) * Int@Alice * Int@Bob -> Int@Alice * Int@Bob =
      fun x: (fun X::Proc. Int@X) Alice.
        fun x: (fun X::Proc. Unit@X) Erin. fun x: (Int@Bob * Int@Bob) * Int@Alice * Int@Bob. snd x in
    (x,
      fun y: Int@Alice.
        fun z: (fun X::Proc. Int@X) Erin.
          fun z: Int@Alice * Int@Carol + (forall X::Proc. Int@Bob).
            case z of inl x => snd x
            | inr z =>
              select Carol Dave Left
              let x = snd (x y ()@Erin ((z [Carol], z [Bob]), (1@Alice, z [Carol]))) in
              2@Carol)
  expect:
    term: '(fun x: (fun X::Proc. Int@X) Alice. fun x: (fun X::Proc. Unit@X) Erin. fun x: (Int@Bob * Int@Bob) * Int@Alice * Int@Bob. snd x, fun y: Int@Alice. fun z: (fun X::Proc. Int@X) Erin. fun z: Int@Alice * Int@Carol + (forall X::Proc. Int@Bob). case z of inl x => snd x | inr z => select Carol Dave Left let x: Int@Bob = snd ((let x: (fun X::Proc. Int@X) Alice = y in fun x: (fun X::Proc. Unit@X) Erin. fun x: (Int@Bob * Int@Bob) * Int@Alice * Int@Bob. snd x) ()@Erin ((z [Carol], z [Bob]), (1@Alice, z [Carol]))) in 2@Carol)'
    messages: []
- id: distilled/evaluate-f749a696
  about: It has 13 traits that no earlier case has, such as term `case` of inl, case, app.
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
- id: distilled/evaluate-ed340b71
  about: It has 14 traits that no earlier case has, such as term `fun` of forall, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun Z::Proc. (forall F::*. F -> Int@Alice) -> Int@Z -> Int@Z] Bob Bob
      (fun z: forall T::*. T -> Int@Alice with {}.
        case inr[Int@Bob] (fst (0@Bob, fun z: Int@Alice with {}. z)) of
          inl z =>
            fun z: Int@Bob with {}. (Fun Z::Proc. (Fun W::Proc. (Fun X::Proc. 7@X) [W]) [Z]) [Bob]
        | inr z =>
          fun x: Int@Bob with {}. (Fun W::Proc. (Fun Y::Proc. (Fun Y::Proc. 7@Y) [Y]) [W]) [Bob])
  expect:
    term: 'fun z: forall T::*. T -> Int@Alice. case inr[Int@Bob] (fst (0@Bob, fun z: Int@Alice. z)) of inl z => fun z: Int@Bob. (Fun Z::Proc. (Fun W::Proc. (Fun X::Proc. 7@X) [W]) [Z]) [Bob] | inr z => fun x: Int@Bob. (Fun W::Proc. (Fun Y::Proc. (Fun Y''::Proc. 7@Y'') [Y]) [W]) [Bob]'
    messages: []
- id: distilled/evaluate-56e1ca1c
  about: It has 15 traits that no earlier case has, such as NAmIL under NSnd under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun Z::Proc.
      ((forall H::* without {Alice, Z}. H -{Z}-> Int@Alice) -> Int@Alice -> Int@Z) * Unit@Alice] Bob Bob
      (let v =
          Fun U::Proc.
            fun v: Unit@U.
              fun w: forall G::* without {Bob, U}. G -{Bob, G}-> Int@Alice. fun z: Int@U. 6@Bob in
        v [(fun W::Proc. W) Alice] ()@Alice,
        case snd ((Fun W::Proc. (fun z: Int@W with {}. z, inl[Int@W -> Int@Alice] 7@Alice)) [Bob]) of
          inl u => ()@Alice
        | inr u => ()@Alice)
  expect:
    term: '(fun w: forall G::* without {Bob, Alice}. G -{Bob, G}-> Int@Alice. fun z: Int@Alice. 6@Bob, ()@Alice)'
    messages: []
- id: distilled/evaluate-1461cc31
  about: It has 10 traits that no earlier case has, such as term `case` of inr, app, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inr[Int@Bob]
        (fun w: Int@Alice with {Carol}. (Fun H::*. fun z: H with {}. z) [Unit@Bob] ()@Bob) of
      inl u => com[fun V::Proc. Unit@V] Alice Bob (com[fun V::Proc. Unit@V] Carol Alice ()@Carol)
    | inr y => (Fun W::Proc. ()@W) [Bob]
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-91797bb6
  about: It has 12 traits that no earlier case has, such as "1" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes z;
    def `10`: forall a::Proc. forall here::Proc without {a} => (Proc => *) without {a}. Int@a =
      Fun a::Proc. Fun here::Proc without {a} => (Proc => * without {}) without {a}. `1` [a] 2@a;
    def `1`: forall `Int`::Proc. Int@`Int` -> Int@`Int` = Fun a::Proc without {}. fun None: Int@a. 1@a;
    `10` [z] [fun z::Proc without {z}. fun a::Proc. Int@z]
  expect:
    term: 1@z
    messages: []
- id: distilled/evaluate-9baceb5c
  about: It has 14 traits that no earlier case has, such as term `fun` of unit, com.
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
- id: distilled/evaluate-74af3c24
  about: It has 9 traits that no earlier case has, such as NProj2 under NInl under NPair2.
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
- id: distilled/evaluate-7e58218c
  about: It has 14 traits that no earlier case has, such as term `offer` of process, fun, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (if false@Alice then
      (Fun U::Proc.
        select U U Right select Alice Bob Stop fun y: Int@Alice with {}. 9007199254740993@Bob)
        [Bob]
    else (Fun U::Proc. select U U Right select Alice Bob Yes com[fun V::Proc. Int@V] Alice Bob) [Bob])
      (com[fun X::Proc. Int@X] Bob Alice
        (select Carol Bob Yes
        let v = (9007199254740992@Alice, -9223372036854775808@Bob) in
        com[fun Y::Proc. Int@Y] Alice Bob (fst v)))
  expect:
    term: 9007199254740992@Bob
    messages:
    - Alice -> Bob Yes
    - Carol -> Bob Yes
    - Alice -> Bob
    - Bob -> Alice
    - Alice -> Bob
- id: distilled/evaluate-149ecc46
  about: It has 12 traits that no earlier case has, such as term `inl` as the left of term `pair` as the body of term `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let v = Fun T::*. fun z: (fun S::*. S) (T + T). z in
    let x =
      v [(Int@Carol + Int@Bob) * (Int@Bob -{Bob}-> Int@Bob)]
        (inr[(Int@Carol + Int@Bob) * (Int@Bob -> Int@Bob)]
          (inl[Int@Bob] 1@Carol, fun u: Int@Bob with {}. u)) in
    let w = v [Int@Alice + Int@Carol] (inr[Int@Alice + Int@Carol] (inr[Int@Alice] 2@Carol)) in
    (w, x)
  expect:
    term: '(inr[Int@Alice + Int@Carol] (inr[Int@Alice] 2@Carol), inr[(Int@Carol + Int@Bob) * (Int@Bob -> Int@Bob)] (inl[Int@Bob] 1@Carol, fun u: Int@Bob. u))'
    messages: []
- id: distilled/evaluate-36c50833
  about: It has 11 traits that no earlier case has, such as "A10'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes X, x, `10`, `007`, `2`, AB, z, Zoë, 0x, Ken, X';
    (Fun x::Proc.
      fun A10: (fun Zoë::Proc. Int@Zoë) x.
        fst ((Fun Zoë::*.
          fun A10: Zoë. (A10, fun A10': Zoë + Zoë. fun A10'2: Zoë * Zoë. (A10, (A10', fst A10'2))))
          [Int@`007`]
          1@`007`))
      [AB]
      (com[fun x::Proc. Int@AB] `2` Ken 2@AB)
  expect:
    term: 1@`007`
    messages:
    - 2 -> Ken
- id: distilled/evaluate-a287e83d
  about: It has 18 traits that no earlier case has, such as term `inr` of int, recv.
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
- id: distilled/evaluate-0e3eabc9
  about: It has 12 traits that no earlier case has, such as term `pair` of choose, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    if true@Bob then
      if true@Bob then fst (select Bob Alice Left 9@Bob, 7@Bob)
      else
        if false@Bob then
          if inl[(fun V::Proc. Unit@V) Bob] ()@Bob then fst (select Bob Alice Left 4@Bob, 7@Bob)
          else fst (select Bob Alice Left 9@Bob, 7@Bob)
        else fst (select Bob Alice Left 9@Bob, 7@Bob)
    else fst (select Bob Alice Go 0@Bob, 7@Bob)
  expect:
    term: 9@Bob
    messages:
    - Bob -> Alice Left
- id: distilled/evaluate-d0dd84e1
  about: It has 16 traits that no earlier case has, such as term `pair` of app, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun Y::Proc.
      (Int@Dave * Int@Dave * (Int@Bob * Int@Y -> Int@Y)) *
      ((Int@Bob + Int@Dave) + Int@Dave + Unit@Y)] Alice Carol
      (let w =
          com[fun V::Proc. Int@Dave * (Int@V * Int@Alice -> Int@Alice)] Carol Bob
            (3@Dave, fun w: (fun V::Proc. Int@Carol * Int@V) Alice. snd w) in
        let x = fst w in
        (x, w),
        inl[Int@Dave + Unit@Alice]
          (inr[Int@Bob]
            (case inl[Int@Carol] 4@Carol of inl w => select Carol Dave Left 5@Dave
            | inr x => select Carol Dave Again 6@Dave)))
  expect:
    term: '((3@Dave, (3@Dave, fun w: (fun V::Proc. Int@Bob * Int@V) Carol. snd w)), inl[Int@Dave + Unit@Carol] (inr[Int@Bob] 5@Dave))'
    messages:
    - Carol -> Bob
    - Carol -> Dave Left
    - Alice -> Carol
- id: distilled/evaluate-048fc4ef
  about: It has 13 traits that no earlier case has, such as term `case` of inl, type-app, pair.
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
- id: distilled/evaluate-8ba9199f
  about: It has 17 traits that no earlier case has, such as term `inl` of sum, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let u =
      Fun X::Proc.
        fun x: (Int@Bob -> Int@X) + Int@Bob + Int@Alice.
          fun w: (fun Z::Proc. Int@X * Int@X) Alice. fun z: Int@X * Int@X. (x, (snd w, fst z)) in
    let w = u [Alice] in
    let x = u [Alice] in
    let v =
      u [(fun X::Proc. X) Alice] (inr[Int@Bob -> Int@Alice] (inr[Int@Bob] 2147483648@Alice))
        (1@Alice, -1@Alice)
        (9007199254740993@Alice, -9223372036854775808@Alice) in
    let z = u [Alice] (inl[Int@Bob + Int@Alice] (com[fun Y::Proc. Int@Y] Bob Alice)) in
    (w, (x, (fst v, snd (snd (z (snd v) (9007199254740993@Alice, 9007199254740992@Alice))))))
  expect:
    term: '(fun x: (Int@Bob -> Int@Alice) + Int@Bob + Int@Alice. fun w: (fun Z::Proc. Int@Alice * Int@Alice) Alice. fun z: Int@Alice * Int@Alice. (x, (snd w, fst z)), (fun x: (Int@Bob -> Int@Alice) + Int@Bob + Int@Alice. fun w: (fun Z::Proc. Int@Alice * Int@Alice) Alice. fun z: Int@Alice * Int@Alice. (x, (snd w, fst z)), (inr[Int@Bob -> Int@Alice] (inr[Int@Bob] 2147483648@Alice), 9007199254740993@Alice)))'
    messages: []
- id: distilled/evaluate-763a0d5e
  about: It has 16 traits that no earlier case has, such as NCho under NTApp1 under NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      fun x: Int@Alice -> Int@Bob.
        case select Bob Carol Left false@Alice of
          inl x => select Alice Bob Right select Bob Carol Left Fun X::Proc. 1@Alice
        | inr x => select Alice Bob Left select Bob Carol Right Fun X::Proc. 2@Alice in
    let y = x in
    snd (let z: Unit@Alice = ()@Alice in
    (y
        (let x: (Int@Alice -> Int@Bob) -> forall X::Proc. Int@Alice = y in
        fun x: Int@Alice with {}. 3@Bob)
        [Bob],
      select Carol Bob Right select Carol Bob Left x))
      (fun x: Int@Alice with {}. 4@Bob)
      [Bob]
  expect:
    term: 2@Alice
    messages:
    - Bob -> Carol Left
    - Alice -> Bob Left
    - Bob -> Carol Right
    - Carol -> Bob Right
    - Carol -> Bob Left
    - Bob -> Carol Left
    - Alice -> Bob Left
    - Bob -> Carol Right
- id: distilled/evaluate-386294cf
  about: It has 10 traits that no earlier case has, such as MergeSnd with PInrBody.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inr[Int@Bob] (let x = 1@Alice in (Fun T::*. fun y: T with {}. y) [Int@Bob] 2@Bob) of
      inl x => (Fun X::Proc. select X Bob Right let y = 3@Alice in snd (4@X, 5@X)) [Alice]
    | inr x => (Fun X::Proc. select X Bob Right let y = 3@Alice in snd (4@X, 5@X)) [Alice]
  expect:
    term: 5@Alice
    messages:
    - Alice -> Bob Right
- id: distilled/evaluate-86f77196
  about: It has 6 traits that no earlier case has, such as term `fun` of int, forall, select.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    fun x: Int@Alice with {forall A::Proc. Int@Bob * Int@Carol}. select Bob Carol Go x
  expect:
    term: 'fun x: Int@Alice with {forall A::Proc. Int@Bob * Int@Carol}. select Bob Carol Go x'
    messages: []
- id: distilled/evaluate-bb62c89b
  about: It has 9 traits that no earlier case has, such as "Z" as the name of ``.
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
- id: distilled/evaluate-4480a2fd
  about: It has 11 traits that no earlier case has, such as term `case` of offer, fun, fun.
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
        case select Alice Y Left inr[Int@Y] (inr[(fun X::Proc. Int@X) Bob] -2@Y) of
          inl y => fun y: Int@Alice with {Y}. 1@Bob
        | inr x => fun x: Int@Alice with {Y}. 1@Bob in
    com[fun X::Proc. Int@X] Bob Bob
      (let y: Int@Alice = com[fun X::Proc. Int@X] Bob Alice 1@Bob in x [Alice] y)
  expect:
    term: 1@Bob
    messages:
    - Bob -> Alice
- id: distilled/evaluate-8bb648bd
  about: It has 11 traits that no earlier case has, such as kind `without` of proc, product, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let u =
      let w =
        Fun X::Proc.
          Fun Z::Proc without {Int@Alice * Unit@Carol, Bob, Carol}.
            fun z: Int@Alice * Unit@Carol. 1@Z in
      let z = w in
      w [Bob] in
    let x = Fun Z::Proc without {Bob, Carol}. fun x: Int@Bob. inr[Int@Alice] 2@Z in
    Fun Z::Proc. fun v: Unit@Z. let z: Int@Z = 3@Z in z
  expect:
    term: 'Fun Z::Proc. fun v: Unit@Z. let z: Int@Z = 3@Z in z'
    messages: []
- id: distilled/evaluate-8a90c7e2
  about: It has 11 traits that no earlier case has, such as "Frank'" as the name of `forall`.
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
- id: distilled/evaluate-3a8539f4
  about: It has 8 traits that no earlier case has, such as "10" as the left_name of `case`.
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
- id: distilled/evaluate-e6206e1d
  about: It has 12 traits that no earlier case has, such as term `pair` of unit, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall V::Proc. Unit@V * (Int@V -> Int@V) = Fun Y::Proc. (()@Y, fun z: Int@Y. z);
    let v =
      (com[fun V::Proc. Unit@V * (Int@V -> Int@V)] Bob Bob (f [Bob]),
        case inl[Int@Bob] 1@Bob of inl x => let u = f [Bob] in select Bob Alice Left x
        | inr y =>
          let v = f [Bob] in select Bob Alice Stop com[fun U::Proc. Int@U] Alice Bob 2@Alice) in
    fst v
  expect:
    term: '(()@Bob, fun z: Int@Bob. z)'
    messages:
    - Bob -> Alice Left
- id: distilled/evaluate-5c8e274e
  about: It has 9 traits that no earlier case has, such as type `arrow` of app, forall.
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
- id: distilled/evaluate-1fc36bb5
  about: It has 14 traits that no earlier case has, such as term `app` of recv, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inr[Int@Carol]
        (select Carol Bob Maybe (Fun X::Proc. com[fun X::Proc. Unit@X] X X ()@X) [Alice]) of
      inl x => select Alice Bob Go x
    | inr x =>
      select Alice Bob Again
      case com[fun X::Proc. Int@X + (forall T::*. T -> Int@Alice)] Bob Carol
          (inl[forall T::*. T -> Int@Alice] 1@Bob) of
        inl x => 2@Carol
      | inr x =>
        case inl[Int@Bob] 3@Bob of inl x => select Bob Carol Yes 4@Carol
        | inr x => select Bob Carol Left 5@Carol
  expect:
    term: 2@Carol
    messages:
    - Carol -> Bob Maybe
    - Alice -> Bob Again
    - Bob -> Carol
- id: distilled/evaluate-e9b3876c
  about: It has 10 traits that no earlier case has, such as term `app` of snd, inl.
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
- id: distilled/evaluate-d7233ec7
  about: It has 13 traits that no earlier case has, such as term `pair` of select, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes 甲, Λίνα, send;
    let w =
      Fun A10::Proc without {}.
        fun offer: forall A10::Proc. Int@A10 * Int@A10.
          fun `Int`: Int@A10.
            ((`Int`, fst (offer [send])),
              if false@Λίνα then fst (select 甲 A10 A' `Int`, ()@Λίνα)
              else
                if false@Λίνα then fst (select Λίνα A10 A `Int`, ()@Λίνα)
                else fst (select Λίνα A10 __proto__ `Int`, ()@Λίνα)) in
    w [send]
  expect:
    term: 'fun offer: forall A10::Proc. Int@A10 * Int@A10. fun `Int`: Int@send with {all}. ((`Int`, fst (offer [send])), if false@Λίνα then fst (select 甲 send A'' `Int`, ()@Λίνα) else if false@Λίνα then fst (select Λίνα send A `Int`, ()@Λίνα) else fst (select Λίνα send __proto__ `Int`, ()@Λίνα))'
    messages: []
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
- id: distilled/evaluate-8563c784
  about: It has 8 traits that no earlier case has, such as "x'" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes x', X;
    def x': forall _::Proc. Unit@_ * Int@_ -{Int@_}-> Unit@_ =
      Fun z::Proc. fun `in`: Unit@z * Int@z. fst `in`;
    com[fun V::Proc. Unit@V] x' X (select X x' here x' [(fun z::Proc. z) x'] (()@x', 2@x'))
  expect:
    term: ()@X
    messages:
    - X -> x' here
    - x' -> X
- id: distilled/evaluate-ec55f16b
  about: It has 12 traits that no earlier case has, such as "AB" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes _1, x';
    (Fun R::(Proc => * without {_1}) without {_1} => *.
      fun A1: R (fun bot::Proc. Int@x' * Int@x') + R (fun Zoë::Proc. Int@x' * Int@x').
        let A' = fun A1: Int@_1 with {}. ()@_1 in
        fun A: (forall AB::* without {x'} without {_1, x', R}. AB -> Int@x') *
          (forall bot::Proc. Int@x').
          (A1, (A' 256@_1, snd A)))
      [fun _1::(Proc => * without {_1}) without {_1}. Int@x']
  expect:
    term: 'fun A1: (fun _1::(Proc => * without {_1}) without {_1}. Int@x'') (fun bot::Proc. Int@x'' * Int@x'') + (fun _1::(Proc => * without {_1}) without {_1}. Int@x'') (fun Zoë::Proc. Int@x'' * Int@x''). let A'': Int@_1 -> Unit@_1 = fun A1: Int@_1. ()@_1 in fun A: (forall AB::* without {x''} without {_1, x'', fun _1::(Proc => * without {_1}) without {_1}. Int@x''}. AB -> Int@x'') * (forall bot::Proc. Int@x''). (A1, (A'' 256@_1, snd A))'
    messages: []
- id: distilled/evaluate-fe8a301c
  about: It has 9 traits that no earlier case has, such as term `case` of inl, snd, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-279999ee
  about: It has 14 traits that no earlier case has, such as term `inl` of app, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-4b99613c
  about: It has 10 traits that no earlier case has, such as term `ami` of var, bot, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (case true@Alice of
        inl y => Fun V::Proc without {Bob}. select V Alice Left select Bob Alice Left 1@Bob
      | inr w => Fun Y::Proc without {Bob}. select Y Alice Left select Bob Alice Left 1@Bob,
      com[fun Z::Proc. Int@Z] Carol Alice (com[fun W::Proc. Int@W] Carol Carol 2@Carol))
  expect:
    term: (Fun V::Proc without {Bob}. select V Alice Left select Bob Alice Left 1@Bob, 2@Alice)
    messages:
    - Carol -> Alice
- id: distilled/evaluate-1743ffe7
  about: It has 15 traits that no earlier case has, such as term `app` of snd, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    snd ((let x: Int@Dave = com[fun X::Proc. Int@X] Alice Dave 1@Alice in
    Fun T::*. fun y: T. Fun S::*. fun z: S. (z, y))
      [Int@Frank * Int@Dave -{Dave, Erin}-> Int@Carol + Int@Frank]
      (select Carol Alice Go fun x: Int@Frank * Int@Dave with {Erin}. inr[Int@Carol] 2@Frank)
      [forall X::Proc without {Carol, Dave, Frank} without {Alice, Bob, Carol, Dave, Erin, Frank}.
        Int@Dave]
      (Fun X::Proc without {Alice, Bob, Carol, Dave, Erin, Frank}. 3@Dave))
      (select Dave Frank Go (4@Frank, 5@Dave))
  expect:
    term: inr[Int@Carol] 2@Frank
    messages:
    - Alice -> Dave
    - Carol -> Alice Go
    - Dave -> Frank Go
- id: distilled/evaluate-52470e9b
  about: It has 12 traits that no earlier case has, such as SKArr with PCaseBot.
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
- id: distilled/evaluate-44bbfa28
  about: It has 14 traits that no earlier case has, such as term `inr` of unit, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case let v = (1@Bob, 2@Dave) in
      select Alice Bob Stop
      inr[Unit@Carol] (fun w: (fun V::Proc. Int@V) Alice with {}. ()@Bob) of
      inl w =>
        select Bob Dave Stop
        case select Carol Bob Stop select Carol Alice Right inr[(fun Y::Proc. Unit@Y) Alice] 3@Carol of
          inl v => inl[(fun X::Proc. Int@X) Bob] (select Bob Dave Right 4@Dave)
        | inr u => inl[(fun X::Proc. Int@X) Bob] (select Bob Dave Right 4@Dave)
    | inr x => select Bob Dave Go inl[Int@Bob] 5@Dave
  expect:
    term: inl[Int@Bob] 5@Dave
    messages:
    - Alice -> Bob Stop
    - Bob -> Dave Go
- id: distilled/evaluate-a7e970b7
  about: It has 12 traits that no earlier case has, such as term `case` of inr, unit, app.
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
- id: distilled/evaluate-3b88147b
  about: It has 18 traits that no earlier case has, such as NCho under NFst under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken;
    let y =
      inl[(fun X::Proc. Int@Ivan -{Erin, X, Heidi, all}-> Int@Judy) Frank]
        ((fun x: Int@Dave + Int@Alice with {Ivan, Judy}.
          fst ((Fun Y::*. fun x: Y with {}. x) [Int@Dave]
              (com[fun Y::Proc. Int@Y] Ivan Dave
                (select Judy Dave Left com[fun X::Proc. Int@X] Alice Ivan 1@Alice)),
            let y = (2@Dave, 3@Alice) in select Dave Ivan Left ()@Alice))
          ((Fun X::*. fun y: (fun Y::*. Y) X with {Dave, Judy, Ken}. y) [Int@Dave + Int@Alice]
            (inr[(fun X::Proc. Int@Dave) Erin] 4@Alice))) in
    (()@Alice, Fun Y::Proc. inr[Int@Y] (fst (fun x: Int@Y with {Erin}. 5@Grace, ()@Bob)))
  expect:
    term: '(()@Alice, Fun Y::Proc. inr[Int@Y] (fst (fun x: Int@Y with {Erin}. 5@Grace, ()@Bob)))'
    messages:
    - Judy -> Dave Left
    - Alice -> Ivan
    - Ivan -> Dave
    - Dave -> Ivan Left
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
- id: distilled/evaluate-a9d4b526
  about: It has 13 traits that no earlier case has, such as "H" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall S::*. S -> S * S -> S * S = Fun R::*. fun w: R. fun v: R * R. (w, snd v);
    com[fun X::Proc. Int@X] Alice Dave
      ((Fun G::Proc => *. snd (f [Int@Alice] 1@Alice (2@Alice, 3@Alice)))
        [fun U::Proc.
          (forall F::((Proc => *) => *) => *.
            F (fun R::Proc => *. R Alice) -{U, F (fun G::Proc => *. Unit@U), Alice, F}->
            F (fun H::Proc => *. H Alice)) -{Dave, U}->
          Unit@U -{Alice, Dave, U}-> Int@U])
  expect:
    term: 3@Dave
    messages:
    - Alice -> Dave
- id: distilled/evaluate-0082b6eb
  about: It has 15 traits that no earlier case has, such as term `inr` of unit, inl.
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
- id: distilled/evaluate-01556eb9
  about: It has 15 traits that no earlier case has, such as term `fun` of int, com.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall Z::Proc. Int@Z =
      Fun Bob::Proc.
        let u = Fun F::* without {}. fun x: F. x in
        u [Int@Bob -> Int@Bob -> Int@Bob] (fun z: Int@Bob with {}. com[fun Y::Proc. Int@Y] Bob Bob)
          1@Bob
          2@Bob;
    if select Alice Bob Go com[fun Y::Proc. Bool@Y] Alice Bob true@Alice then
      if true@Bob then
        if true@Bob then
          if false@Bob then select Bob Alice Again f [Alice] else select Bob Alice Left f [Alice]
        else select Bob Alice Stop f [Alice]
      else select Bob Alice Go f [Alice]
    else select Bob Alice Right f [Alice]
  expect:
    term: 2@Alice
    messages:
    - Alice -> Bob Go
    - Alice -> Bob
    - Bob -> Alice Left
- id: distilled/evaluate-f7157185
  about: It has 8 traits that no earlier case has, such as type `var` as the left of type `product` as the argument of type `app`.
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
- id: distilled/evaluate-f5276f84
  about: It has 12 traits that no earlier case has, such as term `pair` of fst, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-26ad853c
  about: It has 7 traits that no earlier case has, such as term `app` of fst, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      (select Bob Alice Right fun x: Int@Alice -{Bob}-> Int@Alice with {}. (0@Bob, 0@Alice),
        fun x: Int@Alice. x) in
    fst x (fun y: Int@Alice with {Bob}. y)
  expect:
    term: (0@Bob, 0@Alice)
    messages:
    - Bob -> Alice Right
- id: distilled/evaluate-ae6f1088
  about: It has 6 traits that no earlier case has, such as term `pair` of def, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, X', x';
    def ami: forall R::*. R * R -> R * R = Fun R::*. fun `10`: R * R. `10`;
    (ami, snd (ami [Unit@x'] (()@x', ()@x')))
  expect:
    term: '(Fun R::*. fun `10`: R * R. `10`, ()@x'')'
    messages: []
- id: distilled/evaluate-94ea4928
  about: It has 5 traits that no earlier case has, such as type `unit` as the other of term `inr` as the body of term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes A, B; if inl[Unit@A] (inr[Unit@B] 2@B) then inr[Unit@B] 1@B else inr[Unit@B] 2@B
  expect:
    term: inr[Unit@B] 1@B
    messages: []
- id: distilled/evaluate-a1659d5a
  about: It has 7 traits that no earlier case has, such as term `fun` of arrow, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let z =
      (Fun F::*. fun w: F with {Alice}. 1@Bob,
        fun w: Int@Carol -{Bob, Dave}-> Unit@Alice with {}. com[fun V::Proc. Unit@V] Dave Alice) in
    2@Bob
  expect:
    term: 2@Bob
    messages: []
- id: distilled/evaluate-22a30235
  about: It has 14 traits that no earlier case has, such as MergeFst with PComSub.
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
- id: distilled/evaluate-9cd670f7
  about: It has 8 traits that no earlier case has, such as type `sum` of ami, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let y =
      let z =
        (1@Bob,
          Fun S::(Proc => *) without {}. fun z: S Bob. com[fun X::Proc. Unit@X] Alice Bob ()@Alice) in
      snd z [fun W::Proc. Int@W + Int@Alice * Int@W] (inr[Int@Bob] (2@Alice, fst z)) in
    y
  expect:
    term: ()@Bob
    messages:
    - Alice -> Bob
- id: distilled/evaluate-ba555943
  about: It has 10 traits that no earlier case has, such as term `pair` of type-fun, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    fst ((Fun X::Proc.
      (Fun Y::Proc. ()@Y,
        (Fun T::*.
            fun x: T.
              fun y: (fun S::*. S) T. fun z: Unit@Bob + T. Fun Y::Proc. select Heidi Y Again inl[T] 2@Y,
          snd (Fun T::* without {Erin, Frank, X} => *. Fun Y::Proc. 4@Y, 7@Bob))))
      [Bob])
      [Dave]
  expect:
    term: ()@Dave
    messages: []
- id: distilled/evaluate-d9ad9ae3
  about: It has 12 traits that no earlier case has, such as term `ami` of var, snd, case.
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
- id: distilled/evaluate-227c49d2
  about: It has 9 traits that no earlier case has, such as term `pair` of def, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, `in`;
    def Λίνα: forall x::*. x -> x = Fun x::*. fun `all`: x. `all`;
    let `all` =
      fun `all`: Int@`in` -{Bob}-> Bool@`in`.
        (`all` 3@`in`, snd (Λίνα [Int@`in` * Int@Bob] (1@`in`, 2@Bob))) in
    (Λίνα, fst (`all` (fun __proto__: Int@`in` with {Bob}. false@`in`)))
  expect:
    term: '(Fun x::*. fun `all`: x. `all`, false@`in`)'
    messages: []
- id: distilled/evaluate-dc2b3e3b
  about: It has 9 traits that no earlier case has, such as term `type-app` as the pair of term `snd` as the else of term `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let w = (Fun X::Proc. fun z: Int@X -> Int@Bob. z, 1@Dave) in
    let v = Fun Z::Proc. w in
    let x = snd w in
    let y = Fun X::Proc without {Alice, Bob, Dave}. Fun T::*. snd (v [X]) in
    let z = (x, y [Carol] [(Int@Carol -{Dave, all}-> Unit@Alice) * Int@Bob]) in
    y
  expect:
    term: 'Fun X::Proc without {Alice, Bob, Dave}. Fun T::*. snd ((Fun Z::Proc. (Fun X::Proc. fun z: Int@X -> Int@Bob. z, 1@Dave)) [X])'
    messages: []
- id: distilled/evaluate-7f6fa7c1
  about: It has 11 traits that no earlier case has, such as "y" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes y, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    let x = Fun T::Proc without {Carol, Erin, Grace, Heidi} => *. fun x: T Bob * Int@Erin. x in
    let y =
      snd (x [fun X::Proc without {Carol, Erin, Grace, Heidi}. Unit@X]
        (com[fun X::Proc. Unit@Bob * Int@X] Frank Erin (()@Bob, 1@Frank))) in
    let x = snd (x [fun X::Proc without {Carol, Erin, Grace}. Int@Dave] (2@Dave, y)) in
    (y, x)
  expect:
    term: (1@Erin, 1@Erin)
    messages:
    - Frank -> Erin
- id: distilled/evaluate-9e6d73c9
  about: It has 12 traits that no earlier case has, such as term `app` of case, pair.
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
- id: distilled/evaluate-36099339
  about: It has 13 traits that no earlier case has, such as SKArr with PComSelf.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun Y::Proc.
      forall X::Proc without {Bob}.
        (forall T::(Proc => * without {Alice, Bob, X}) without {Alice, Bob, X}. T X -{Y, X, T}-> T X) *
        Int@Alice ->
        Int@Bob] Carol Carol
      (Fun X::Proc without {Bob}.
        fun y: (forall T::(Proc => * without {Alice, Bob, X}) without {Alice, X} without {Bob}.
            T X -{Carol, X, T}-> T X) *
          Int@Alice.
          com[fun X::Proc. Int@X] X Bob (com[fun X::Proc. Int@X] Alice X (select Alice Bob Go snd y)))
  expect:
    term: 'Fun X::Proc without {Bob}. fun y: (forall T::(Proc => * without {Alice, Bob, X}) without {Alice, X} without {Bob}. T X -{Carol, X, T}-> T X) * Int@Alice. com[fun X::Proc. Int@X] X Bob (com[fun X::Proc. Int@X] Alice X (select Alice Bob Go snd y))'
    messages: []
- id: distilled/evaluate-ff7708ea
  about: It has 11 traits that no earlier case has, such as term `app` of fst, case.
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
- id: distilled/evaluate-5959d494
  about: It has 11 traits that no earlier case has, such as Kall with MergeChoose.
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
- id: distilled/evaluate-e3505895
  about: It has 9 traits that no earlier case has, such as "_" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes x, x';
    def here: forall X'::*. X' -> forall X'::*. X' -> X' =
      Fun X'::*. fun w: X'. Fun X'::*. fun w: X'. w;
    let w =
      fst ((Fun X'::(Proc => *) => *.
        fun w: X' (fun _::Proc. Int@_). (here [Unit@x] ()@x [X' (fun _::Proc. Int@_)] w, w))
        [fun X'::Proc => *. Int@x']
        1@x') in
    w
  expect:
    term: 1@x'
    messages: []
- id: distilled/evaluate-f1040974
  about: It has 4 traits that no earlier case has, such as "Nobody" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes Nobody, Q; com[fun X::Proc. Int@X] Nobody Q
  expect:
    term: com[fun X::Proc. Int@X] Nobody Q
    messages: []
- id: distilled/evaluate-f6cfba4a
  about: It has 16 traits that no earlier case has, such as "x'8" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    (let u: Int@Alice = 2@Alice in
    fun y: Unit@Alice.
      fun z: Int@Alice.
        fun v: Int@Alice.
          fun x: Int@Alice.
            let w =
              Fun V::Proc.
                fun w: Int@V.
                  fun x': forall Z::Proc. Int@Alice.
                    fun x'9: (Int@Alice -> Int@Alice) -> Int@V -{Alice}-> Int@V.
                      fun x'10: Int@Alice. (x'9 (fun x'11: Int@Alice with {}. x'11) w, x'10) in
            let x' = w [Alice] v (Fun X::Proc. 1@Alice) in
            let x'8 = w [Alice] u in
            let x'9 = w [Alice] in
            (x'8 (Fun Y::Proc. u), (x'9, snd (x' (com[fun V::Proc. Int@V -> Int@V] Alice Alice) x))))
      ()@Alice
      3@Alice
      4@Alice
      5@Alice
  expect:
    term: '(fun x''9: (Int@Alice -> Int@Alice) -> Int@Alice -{Alice}-> Int@Alice. fun x''10: Int@Alice. (x''9 (fun x''11: Int@Alice. x''11) 2@Alice, x''10), (fun w: Int@Alice. fun x'': forall Z::Proc. Int@Alice. fun x''9: (Int@Alice -> Int@Alice) -> Int@Alice -{Alice}-> Int@Alice. fun x''10: Int@Alice. (x''9 (fun x''11: Int@Alice. x''11) w, x''10), 5@Alice))'
    messages: []
- id: distilled/evaluate-8fb3ae16
  about: It has 15 traits that no earlier case has, such as EqApp with MergeTApp.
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
- id: distilled/evaluate-69fc1d47
  about: It has 11 traits that no earlier case has, such as "X" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-729f33b0
  about: It has 11 traits that no earlier case has, such as term `case` of type-app, fun, app.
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
- id: distilled/evaluate-d1b8dcc7
  about: It has 11 traits that no earlier case has, such as term `case` of inr, pair, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      case select Carol Alice Right inr[Int@Bob] (fst (Fun Y::*. (Fun X::Proc. 6@X) [Bob], 2@Bob)) of
        inl y => (()@Bob, y)
      | inr y => (Fun X::Proc. (()@X, 0@X)) [Bob] in
    let y =
      let y =
        fun y: Int@Bob with {}.
          fun y: (fun Y::Proc. Int@Y) Alice. case true@Carol of inl y => 4@Carol | inr x => 4@Carol in
      snd x in
    (fun x': (fun Y::*. Y) Int@Carol. (y, (fst x, x')), y)
  expect:
    term: '(fun x'': (fun Y::*. Y) Int@Carol. (0@Bob, (fst (()@Bob, 0@Bob), x'')), 0@Bob)'
    messages:
    - Carol -> Alice Right
- id: distilled/evaluate-8361b3c7
  about: It has 12 traits that no earlier case has, such as term `ami` of var, app, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    def f: forall X::Proc. forall X::Proc. Int@X + Int@X =
      Fun X::Proc.
        Fun Y::Proc.
          let x: Int@Y * Int@Y -{X}-> Int@X * Int@Y =
            fun x: Int@Y * Int@Y with {Int@X + Int@X}. (2@X, 3@Y) in
          inl[Int@Y] 1@Y;
    (Fun X::Proc.
      com[fun X::Proc. forall X::Proc. Int@X + Int@X] Frank X
        (Fun X::Proc.
          let x = com[fun X::Proc. Int@X + Int@X] X X (select Carol Erin Go f [X] [X]) in x))
      [Alice]
      [Alice]
  expect:
    term: inl[Int@Alice] 1@Alice
    messages:
    - Frank -> Alice
    - Carol -> Erin Go
- id: distilled/evaluate-c39c486a
  about: It has 7 traits that no earlier case has, such as "1'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `in`, None, null, __proto__, here;
    let `1` = Fun `Int`::Proc. let `1` = 3@__proto__ in `1` in
    let 1' = `1` [None] in
    let 1'2 = `1` [`in`] in
    let `1` = `1` [(fun `in`::Proc. here) `in`] in
    (`1`, (1', 1'2))
  expect:
    term: (3@__proto__, (3@__proto__, 3@__proto__))
    messages: []
- id: distilled/evaluate-839254d3
  about: It has 11 traits that no earlier case has, such as "A'2" as the name of `fun`.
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
- id: distilled/evaluate-f74c80b5
  about: It has 15 traits that no earlier case has, such as "V" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def h: forall V::Proc. (Int@V * Int@V) * Int@V = Fun V::Proc. ((7@V, 7@V), fst (f [V] 4@V) [V]);
    def f: forall V::Proc. Int@V -> (forall Z::Proc. Int@V) * Int@V =
      Fun X::Proc without {}. fun x: Int@X. (Fun V::Proc. x, x);
    snd (f [Carol]
      (select Alice Carol Yes
      let x = (2@Carol, 4@Bob) in
      fst (com[fun Y::Proc. Int@Y * (forall R::*. R -{Y}-> R)] Bob Carol
        (select Carol Alice Left
        com[fun V::Proc. Int@V * (forall R::*. R -{V}-> R)] Carol Bob
          (select Bob Alice V
          com[fun W::Proc. Int@W * (forall H::*. H -{W}-> H)] Bob Carol
            (3@Bob, Fun G::*. fun u: G with {Bob}. u))))))
  expect:
    term: 3@Carol
    messages:
    - Alice -> Carol Yes
    - Carol -> Alice Left
    - Bob -> Alice V
    - Bob -> Carol
    - Carol -> Bob
    - Bob -> Carol
- id: distilled/evaluate-dc56ea8c
  about: It has 5 traits that no earlier case has, such as type `app` as the transformer of term `com` as the function of term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x = com[(fun X::Proc. fun X::Proc. Int@X) Carol] Alice Carol 1@Alice in 2@Alice
  expect:
    term: 2@Alice
    messages:
    - Alice -> Carol
- id: distilled/evaluate-b4eff608
  about: It has 12 traits that no earlier case has, such as term `fun` of unit, offer.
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
- id: distilled/evaluate-b566a199
  about: It has 5 traits that no earlier case has, such as "H" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes H, B;
    (Fun H::(Proc => *) => *. fun x: H (fun Z::Proc. Int@Z) with {}. x) [fun G::Proc => *. Int@B] 1@B
  expect:
    term: 1@B
    messages: []
- id: distilled/evaluate-cca308b2
  about: It has 8 traits that no earlier case has, such as term `pair` as the left of term `case` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    ((Fun Y::Proc. Fun F::*. Fun T::*. fun z: T. inl[T] z) [Alice] [Unit@Alice -> Unit@Alice]
        [Int@Alice -> Int@Bob]
        (fun z: Int@Alice with {}. 1@Bob),
      case inr[Int@Alice] 4@Alice of inl z => (5@Alice, ()@Alice) | inr x => (6@Alice, ()@Alice))
  expect:
    term: '(inl[Int@Alice -> Int@Bob] (fun z: Int@Alice. 1@Bob), (6@Alice, ()@Alice))'
    messages: []
- id: distilled/evaluate-482740ed
  about: It has 9 traits that no earlier case has, such as "in" as the name of `def`.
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
    (`in` [tau], __proto__ [tau] 9223372036854775807@tau)
  expect:
    term: '(Fun V''::*. fun `in`: V'' * V''. (__proto__ [tau] -9223372036854775808@tau, snd `in`), 9223372036854775807@tau)'
    messages: []
- id: distilled/evaluate-a0898d7d
  about: It has 10 traits that no earlier case has, such as term `pair` of offer, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun Z::(Proc => Proc without {Alice, Bob}) => Proc. fun z: Int@Alice. z)
      [fun Z::Proc => Proc without {Alice, Bob}. Alice]
      (let y = select Alice Alice Left select Alice Alice Go fun y: Int@Bob. 1@Alice in
      fst (select Bob Alice Go
      select Bob Alice Go
      (select Bob Alice Right 2@Alice, inr[Int@Alice] (com[fun W::Proc. Int@W] Alice Alice 3@Alice))))
  expect:
    term: 2@Alice
    messages:
    - Bob -> Alice Go
    - Bob -> Alice Go
    - Bob -> Alice Right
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
- id: distilled/evaluate-20619d5a
  about: It has 13 traits that no earlier case has, such as term `case` of inr, fst, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Dave, None, here, `in`;
    case inr[Int@`in`]
        (Fun V::Proc.
          com[fun `007`::Proc. Int@`007`] V Dave (com[fun `007`::Proc. Int@`007`] here V 9@here)) of
      inl tau =>
        fst (let tau = Fun bot::*. fun tau: bot with {}. ()@`in` in 10@None,
          case inr[Int@Dave] 11@Dave of
            inl None =>
              select Dave here z select Dave `in` Yes com[fun `007`::Proc. Int@here] `in` Dave 12@here
          | inr None => select Dave here x select Dave `in` `1` 13@here)
    | inr tau => select Dave here _ snd (Fun V::Proc. 14@V, 15@None)
  expect:
    term: 15@None
    messages:
    - Dave -> here _
- id: distilled/evaluate-7e111596
  about: It has 12 traits that no earlier case has, such as NSub under NTApp1 under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall W::Proc. forall U::Proc. Int@U =
      Fun X::Proc without {}. com[fun U::Proc. forall W::Proc. Int@W] X X (Fun Y::Proc. 2147483648@Y);
    case com[fun Y::Proc. Bool@Y] Bob Alice false@Bob of
      inl x =>
        select Alice Bob Right
        select Alice Carol Right
        (Fun G::*. fun w: G with {Alice}. w) [Int@Bob + Int@Carol] (inl[Int@Carol] -2@Bob)
    | inr v =>
      select Alice Bob Left select Alice Carol Left inr[(fun W::Proc. Int@W) Bob] (f [Carol] [Carol])
  expect:
    term: inr[(fun W::Proc. Int@W) Bob] 2147483648@Carol
    messages:
    - Bob -> Alice
    - Alice -> Bob Left
    - Alice -> Carol Left
- id: distilled/evaluate-7ee1f6b2
  about: It has 12 traits that no earlier case has, such as term `inr` of sum, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      (Fun X::Proc.
        Fun Y::Proc without {}.
          com[fun X::Proc. Int@X + Int@X] Y X
            (let x: (fun Z::Proc. (Int@Z + Int@Z) + (Int@X -{Z}-> Unit@Y)) Alice =
              inr[Int@Alice + Int@Alice] (fun x: Int@X with {Alice}. select Alice Y Right ()@Y) in
            case x of inl x => inr[Int@Y] 3@Y | inr x => inr[Int@Y] 3@Y))
        [Bob]
        [Alice] in
    let y = Fun X::Proc. Fun X::Proc without {X}. Fun X::Proc without {Bob}. x in
    (y [Alice] [Bob] [Alice], x)
  expect:
    term: (inr[Int@Bob] 3@Bob, inr[Int@Bob] 3@Bob)
    messages:
    - Alice -> Bob
- id: distilled/evaluate-c25486c4
  about: It has 7 traits that no earlier case has, such as term `pair` of inl, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let w = com[fun Z::Proc. Int@Z * Int@Z] Alice Bob (1@Alice, 2@Alice) in
    (inl[Int@Carol + Int@Carol]
        (com[fun Y::Proc. Int@Y] Carol Carol (com[fun Z::Proc. Int@Z] Bob Carol (snd w))),
      fst w)
  expect:
    term: (inl[Int@Carol + Int@Carol] 2@Carol, 1@Bob)
    messages:
    - Alice -> Bob
    - Bob -> Carol
- id: distilled/evaluate-10a637f5
  about: It has 8 traits that no earlier case has, such as term `pair` of var, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x = Fun X::Proc. select X Bob Left (1@Alice, fun x: Int@Bob * (Int@Bob + Int@Bob). 3@Carol) in
    com[fun X::Proc. Int@Bob * Int@X] Alice Carol
      (let y = fun y: Int@Bob. (snd (x [Bob]) (y, inr[Int@Bob] y), y) in
      (snd (y 7@Bob), fst (x [Carol])))
  expect:
    term: (7@Bob, 1@Carol)
    messages:
    - Carol -> Bob Left
    - Alice -> Carol
- id: distilled/evaluate-b0602678
  about: It has 10 traits that no earlier case has, such as type `arrow` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes ami, `10`, Ken, `all`, `λ`, send, `Int`, Zoë, 甲, offer, `007`;
    let 0x = select `Int` offer A' Fun `in`::*. fun 0x: `in`. fun 0x': Unit@甲. 0x in
    let 0x' = fun 0x': Int@`all`. fun 0x'13: Int@Zoë. 1@`λ` in
    let 0x'13 = 0x' 2@`all` 3@Zoë in
    0x'
      (case inl[Int@`007`] 4@`007` of inl 0x'14 => select `007` `all` A' 5@`all`
      | inr 0x'14 => select `007` `all` Right 6@`all`)
  expect:
    term: 'fun 0x''13: Int@Zoë. 1@`λ`'
    messages:
    - Int -> offer A'
    - 007 -> all A'
- id: distilled/evaluate-02600887
  about: It has 13 traits that no earlier case has, such as "AB'" as the left_name of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A1, Bob;
    com[fun offer::Proc. Int@offer] Bob A1
      (let AB =
        (let AB: forall offer::Proc. Int@Bob =
          com[fun offer::Proc. forall offer'::Proc. Int@offer] A1 Bob (Fun offer::Proc. 1@A1) in
        fun AB': Int@Bob.
          case com[fun offer::Proc. Int@offer + (forall offer'::Proc without {offer}. Int@offer)] Bob A1
              (inr[Int@Bob] (Fun offer::Proc without {Bob}. AB')) of
            inl AB' => AB [Bob]
          | inr AB' => AB [Bob])
          ((Fun send::* without {}. fun AB: send with {}. AB) [Int@Bob] 2@Bob) in
      let AB' = AB in
      AB)
  expect:
    term: 1@A1
    messages:
    - A1 -> Bob
    - Bob -> A1
    - Bob -> A1
- id: distilled/evaluate-c1ec4389
  about: It has 5 traits that no earlier case has, such as type `arrow` of unit, unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Unit@X -{Unit@X}-> Int@Carol] Bob Alice (fun x: Unit@Bob with {}. 5@Carol)
  expect:
    term: 'fun x: Unit@Alice. 5@Carol'
    messages:
    - Bob -> Alice
- id: distilled/evaluate-128fca72
  about: It has 8 traits that no earlier case has, such as term `inl` as the body of term `offer` as the body of term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    if false@Carol then
      case inl[Int@Bob + Unit@Carol] (select Carol Bob Left inr[Int@Bob] ()@Carol) of inl x => x
      | inr x => x
    else
      case inl[Int@Bob + Unit@Carol] (select Carol Bob Right inl[Unit@Carol] 1@Bob) of inl x => x
      | inr x => x
  expect:
    term: inl[Unit@Carol] 1@Bob
    messages:
    - Carol -> Bob Right
- id: distilled/evaluate-f286638f
  about: It has 4 traits that no earlier case has, such as term `unit` as the body of term `inl` as the else of term `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes A, B; (Fun T::* without {}. true@A) [forall U::*. Int@B]
  expect:
    term: true@A
    messages: []
- id: distilled/evaluate-b2817560
  about: It has 15 traits that no earlier case has, such as MergeOffer.1 failing with MergeAbs.2 failing.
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
- id: distilled/evaluate-23121b93
  about: It has 13 traits that no earlier case has, such as term `inr` of arrow, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let z = Fun G::Proc => *. fun x: G ((fun U::Proc. U) Dave) + G ((fun V::Proc. V) Dave). x in
    let v = z [fun Y::Proc. Int@Y -> Int@Y] (inr[Int@Dave -> Int@Dave] (fun u: Int@Dave with {}. u)) in
    let y: Int@Carol + Int@Carol = z [fun W::Proc. Int@Carol] (inl[Int@Carol] 1@Carol) in
    let w =
      z [fun W::Proc. (forall U::Proc. Int@Alice) -{Bob, Dave, W}-> Int@W -{Dave, W}-> Int@Bob]
        (inr[(forall W::Proc. Int@Alice) -> Int@Dave -> Int@Bob]
          (fun u: forall Z::Proc. Int@Alice with {}. fun w: Int@Dave with {}. 2@Bob)) in
    y
  expect:
    term: inl[Int@Carol] 1@Carol
    messages: []
- id: distilled/evaluate-e95094f0
  about: It has 9 traits that no earlier case has, such as term `pair` of unit, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let u =
      case inr[Int@Bob] (()@Carol, select Alice Carol Right 1@Alice) of
        inl v => let w = fun x: Int@Alice. (v, x) in fst (w 2@Alice)
      | inr y => 3@Bob in
    fst ((Fun Y::Proc without {Alice}.
      fun y: (fun Z::Proc. Unit@Y) Carol. (com[fun X::Proc. Int@X] Bob Y u, u))
      [Carol]
      (let v = 4@Bob in ()@Carol))
  expect:
    term: 3@Carol
    messages:
    - Alice -> Carol Right
    - Bob -> Carol
- id: distilled/evaluate-e3c62de4
  about: It has 11 traits that no earlier case has, such as type `forall` of star, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. forall Y::*. Int@X + Int@Bob] Alice Alice
      (Fun X::*.
        let x =
          case snd ((Fun Y::Proc without {Alice}.
              select Y Y Right (fun y: Int@Alice with {X}. 1@Y, inr[Int@Alice] 2@Alice))
              [Bob]) of
            inl x => select Alice Bob Right select Alice Alice Left inl[(fun Bob::*. Bob) Int@Bob] x
          | inr x => select Alice Bob Right (Fun X::Proc without {Alice}. inl[Int@X] x) [Bob] in
        x)
  expect:
    term: 'Fun X::*. let x: Int@Alice + Int@Bob = case snd ((Fun Y::Proc without {Alice}. select Y Y Right (fun y: Int@Alice with {X}. 1@Y, inr[Int@Alice] 2@Alice)) [Bob]) of inl x => select Alice Bob Right select Alice Alice Left inl[(fun Bob::*. Bob) Int@Bob] x | inr x => select Alice Bob Right (Fun X''::Proc without {Alice}. inl[Int@X''] x) [Bob] in x'
    messages: []
- id: distilled/evaluate-014e4d0a
  about: It has 8 traits that no earlier case has, such as term `pair` of fun, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X. x;
    let u = (fun y: Int@Carol. Fun Y::Proc. f [Y] (snd ((1@Dave, 2@Y), select Y Y Right 3@Y)), f) in
    fst (snd (let y: Int@Alice = 6@Alice in (f [Dave] 5@Dave, (snd u [Alice], y)))) 7@Alice
  expect:
    term: 7@Alice
    messages: []
- id: distilled/evaluate-069aed32
  about: It has 8 traits that no earlier case has, such as term `offer` of var, inl.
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
- id: distilled/evaluate-c1ac0b9c
  about: It has 15 traits that no earlier case has, such as "T'5" as the name of `lambda`.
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
- id: distilled/evaluate-5bc26df9
  about: It has 12 traits that no earlier case has, such as "all" as the name of `lambda`.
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
- id: distilled/evaluate-bbf4ad2d
  about: It has 5 traits that no earlier case has, such as NDef under NPair2 under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall Z::Proc. Unit@Z = Fun X::Proc without {}. ()@X;
    inl[Int@Bob + Int@Alice] (1@Bob, f [Alice])
  expect:
    term: inl[Int@Bob + Int@Alice] (1@Bob, ()@Alice)
    messages: []
- id: distilled/evaluate-76d2bcf8
  about: It has 9 traits that no earlier case has, such as NDef under NCase under NTApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Int@X =
      Fun X::Proc. case inl[forall Y::Proc. Unit@Y] 9@X of inl x => x | inr x => 9@X;
    let x = let x = f [Alice] in let y = f [Alice] in (y, x) in
    let y = f [Alice] in
    (let z: Int@Bob = f [Bob] in
    case inl[Int@Alice -> Int@Alice] (f [Bob]) of inl u => Fun X::Proc. z | inr u => Fun X::Proc. z)
      [Bob]
  expect:
    term: 9@Bob
    messages: []
- id: distilled/evaluate-5bfb3520
  about: It has 12 traits that no earlier case has, such as term `case` of fst, bot, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    case fst (inl[forall S::* without {Alice, Carol, Frank, Grace, Heidi}. S -{Bob, Grace}-> S]
          ()@Carol,
        7@Bob) of
      inl w => let z = w in 5@Alice
    | inr x =>
      case fst (x [(Int@Bob + Int@Bob) * Int@Erin] (inl[Int@Bob] 1@Bob, 4@Erin)) of
        inl v => let y = x [Int@Bob -{Erin}-> Int@Dave] in select Bob Alice Right 2@Alice
      | inr v =>
        let z = x [Int@Bob -{Erin}-> Int@Dave] in
        select Bob Alice Left
        com[fun X::Proc. Int@X] Bob Alice v
  expect:
    term: 5@Alice
    messages: []
- id: distilled/evaluate-41ff7a2a
  about: It has 10 traits that no earlier case has, such as "Λίνα'2" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `λ`, Dave, Λίνα, `007`;
    let Λίνα = fun Λίνα: Int@`Λίνα`. fun Λίνα': Int@`λ`. let Λίνα = (Λίνα, Λίνα') in snd Λίνα in
    let Λίνα' = Λίνα 5@Λίνα in
    let Λίνα'2 = Λίνα 4@Λίνα 9@`λ` in
    let Λίνα'3 = Λίνα 0@Λίνα 9@`λ` in
    let Λίνα = Λίνα 9@Λίνα in
    (Λίνα Λίνα'2, (Λίνα'3, (Λίνα'2, Λίνα' Λίνα'3)))
  expect:
    term: (9@`λ`, (9@`λ`, (9@`λ`, 9@`λ`)))
    messages: []
- id: distilled/evaluate-a378ce3d
  about: It has 14 traits that no earlier case has, such as Tfun with MergeChoose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    def f: forall V::Proc. Int@V + Int@V -> Unit@V = Fun Y::Proc. fun x: Int@Y + Int@Y. ()@Y;
    (if fst ((Fun V::Proc. (true@Carol, (5@V, 6@Carol))) [Alice]) then
        if true@Carol then
          if true@Carol then select Alice Bob Left select Carol Alice Left (2@Alice, ()@Carol)
          else select Alice Bob Left select Carol Alice Go (1@Alice, ()@Carol)
        else select Alice Bob Left select Carol Alice Right select Carol Alice Left (4@Alice, ()@Carol)
      else select Alice Bob Left select Carol Alice Right select Carol Alice Right (3@Alice, ()@Carol),
      f [Frank] (inl[Int@Frank] 7@Frank))
  expect:
    term: ((2@Alice, ()@Carol), ()@Frank)
    messages:
    - Alice -> Bob Left
    - Carol -> Alice Left
- id: distilled/evaluate-b0a68937
  about: It has 14 traits that no earlier case has, such as "Nobody" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `2`, x, x', Erin, `1`;
    if false@Erin then
      if false@Erin then (Fun Λίνα::*. ()@Erin) [(Int@Erin -{x'}-> Int@x) -> forall Λίνα::Proc. Int@x']
      else
        if inl[(fun Λίνα::Proc. Unit@Erin) `2`] ()@Erin then
          if false@Erin then
            (Fun Λίνα::*. ()@Erin) [(Int@Erin -{x'}-> Int@x) -> forall Λίνα::Proc. Int@x']
          else (Fun Λίνα::*. ()@Erin) [(Int@Erin -{x'}-> Int@x) -> forall Λίνα::Proc. Int@x']
        else (Fun Λίνα::*. ()@Erin) [(Int@Erin -{x'}-> Int@x) -> forall Nobody::Proc. Int@x']
    else (Fun Λίνα::*. ()@Erin) [(Int@Erin -{x'}-> Int@x) -> forall Λίνα::Proc. Int@x']
  expect:
    term: ()@Erin
    messages: []
- id: distilled/evaluate-82c7e7c5
  about: It has 12 traits that no earlier case has, such as type `product` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    let x =
      fun x: Int@Alice.
        fun x': (Int@Dave -{Bob}-> Int@Bob) -{Bob}-> Int@Frank + Int@Erin.
          (x, x' (com[fun X::Proc. Int@X] Dave Bob)) in
    com[fun X::Proc.
      forall X'::(Proc => *) => *.
        X' (fun X::Proc. Int@Frank + Int@X) ->
        (((Int@X -> Int@Bob) -> Int@Frank + Int@Erin) -> Int@Alice * (Int@Frank + Int@Erin)) *
        X' (fun X::Proc. Int@Frank + Int@X)] Dave Dave
      (Fun X::(Proc => *) => *. fun x': X (fun X::Proc. Int@Frank + Int@X). (x 3@Alice, x'))
  expect:
    term: 'Fun X::(Proc => *) => *. fun x'': X (fun X::Proc. Int@Frank + Int@X). (let x: Int@Alice = 3@Alice in fun x'': (Int@Dave -{Bob}-> Int@Bob) -{Bob}-> Int@Frank + Int@Erin. (x, x'' (com[fun X::Proc. Int@X] Dave Bob)), x'')'
    messages: []
- id: distilled/evaluate-692170b1
  about: It has 15 traits that no earlier case has, such as 5 of term `type-app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. forall Y::Proc. forall W::Proc. Bool@X -> Int@X -{Y, W}-> Int@X =
      Fun X::Proc.
        Fun Z::Proc.
          Fun W::Proc.
            fun x: Bool@X.
              fun y: Int@X with {Z, W}.
                if x then
                  select X Z Left
                  select Z W Right
                  let y = f [Z] [W] [X] false@Z 7@Z in
                  (select W W Right fun y: Int@X -{Z}-> Unit@X with {W}. 9@X)
                    (fun f: Int@X with {Z}. ()@X)
                else select X Z Right select Z W Left 1@X;
    com[fun X::Proc. Int@X] Bob Alice
      (fst ((Fun Z::Proc. Fun Y::Proc without {Alice}. fun x: Int@Y. (f [Y] [Y] [Z] true@Y, x)) [Bob]
        [Bob]
        7@Bob)
        0@Bob)
  expect:
    term: 9@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-4bb7687d
  about: It has 5 traits that no earlier case has, such as type `app` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun X::Proc without {Alice}. Fun T::Proc => * => *. fun x: T ((fun X::Proc. X) X) Unit@X. x in
    ()@Bob
  expect:
    term: ()@Bob
    messages: []
- id: distilled/evaluate-7d6b20b9
  about: It has 9 traits that no earlier case has, such as Noff under NApp1 under NInr.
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
- id: distilled/evaluate-7ed38243
  about: It has 11 traits that no earlier case has, such as term `case` of case, var, app.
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
- id: distilled/evaluate-b4885a8a
  about: It has 9 traits that no earlier case has, such as type `product` as the left of type `sum` as the other of term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan;
    com[fun X::Proc. (Int@Frank * Unit@Frank + Int@X) + Int@Frank * Unit@Frank + Int@X] Erin Alice
      (let x = let x = Fun T::*. fun x: T + T. x in x in
      let y = x [Unit@Alice] in
      x [Int@Frank * Unit@Frank + Int@Erin]
        (inl[Int@Frank * Unit@Frank + Int@Erin] (inl[Int@Erin] (1@Frank, ()@Frank))))
  expect:
    term: inl[Int@Frank * Unit@Frank + Int@Alice] (inl[Int@Alice] (1@Frank, ()@Frank))
    messages:
    - Erin -> Alice
- id: distilled/evaluate-00a3def7
  about: It has 4 traits that no earlier case has, such as "Y" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes Y; Fun Y::Proc. Fun X::Proc. Fun Y::Proc. com[fun Z::Proc. Int@Z] X Y
  expect:
    term: Fun Y'::Proc. Fun X::Proc. Fun Y'3::Proc. com[fun Z::Proc. Int@Z] X Y'3
    messages: []
- id: distilled/evaluate-1bfe881e
  about: It has 4 traits that no earlier case has, such as type `arrow` of int, process, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes C, A, B; com[fun Z::Proc. Int@Z -{C, Int@Z -{C}-> Int@Z}-> Int@Z] A B
  expect:
    term: com[fun Z::Proc. Int@Z -{C, Int@Z -{C}-> Int@Z}-> Int@Z] A B
    messages: []
- id: distilled/evaluate-5e1a29f0
  about: It has 13 traits that no earlier case has, such as 4 of term `snd` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes z, _, `2`;
    def AB: forall `007`::*. `007` -> `007` = Fun `007`::* without {}. fun A10: `007`. A10;
    def A2: forall `007`::* without {all}. `007` -> `007` -> `007` * `007` =
      Fun `007`::* without {all}. fun A10: (fun `10`::*. `10`) `007`. fun x: `007`. (x, A10);
    def `2`: forall `007`::*. `007` -> `007` = Fun `007`::* without {}. fun A10: `007`. A10;
    let A10 = Fun `007`::*. fun A10: `007`. 1@_ in
    Fun `007`::*.
      fun x: `007`.
        fun X: Int@`2`.
          fun X': (`007` -{_}-> Int@z) + `007`.
            snd (snd (snd (snd (let AB': Unit@_ = ()@_ in (X, (x, (AB', (A10 [`007`] x, X'))))))))
  expect:
    term: 'Fun `007`::*. fun x: `007`. fun X: Int@`2`. fun X'': (`007` -{_}-> Int@z) + `007` with {all}. snd (snd (snd (snd ((fun AB'': Unit@_ with {all}. (X, (x, (AB'', ((Fun `007`::*. fun A10: `007`. 1@_) [`007`] x, X''))))) ()@_))))'
    messages: []
- id: distilled/evaluate-3d38a659
  about: It has 9 traits that no earlier case has, such as type `arrow` of product, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    def f: forall X::Proc. forall Y::Proc. forall X::* without {X}. X * X -> Unit@Y =
      Fun X::Proc without {}. Fun Y::Proc. Fun X::* without {X}. fun x: X * X. ()@Y;
    let x: forall X::* without {Alice}. X * X -> Unit@Alice = f [Alice] [Alice] in
    com[fun X::Proc.
      forall X::Proc. forall Y::Proc. forall X::* without {X}. X * X -> Unit@Y] Alice Alice
      f
  expect:
    term: 'Fun X::Proc without {}. Fun Y::Proc. Fun X''::* without {X}. fun x: X'' * X''. ()@Y'
    messages: []
- id: distilled/evaluate-bb92c9cf
  about: It has 5 traits that no earlier case has, such as term `pair` of fun, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun X::Proc. Fun Y::Proc => *. fun x: Y X * Unit@Alice. (fun y: Int@Carol. snd x, snd x),
      (1@Carol, 2@Bob))
  expect:
    term: '(Fun X::Proc. Fun Y::Proc => *. fun x: Y X * Unit@Alice with {X, Y}. (fun y: Int@Carol with {Y X}. snd x, snd x), (1@Carol, 2@Bob))'
    messages: []
- id: distilled/evaluate-4bea8a82
  about: It has 12 traits that no earlier case has, such as term `inr` of app, bot.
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
- id: distilled/evaluate-24b5d371
  about: It has 13 traits that no earlier case has, such as term `fun` of unit, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun Z::Proc. Int@Z + (forall F::Proc => *. Unit@Z)] Alice Alice
      (let y =
        fun x: (fun Y::Proc. Unit@Y) Alice.
          fun z: Int@Bob -> Unit@Bob.
            select Alice Alice Left
            inl[forall G::Proc => *. Unit@Alice]
              ((Fun Z::Proc.
                case let y = z 7@Bob in inr[(fun W::Proc. Int@W) Bob] 0@Bob of
                  inl u => select Bob Z Go select Bob Alice Right 5@Z
                | inr u => select Bob Z Left select Bob Alice Go let u = let y: Int@Z = 9@Z in y in u)
                [Alice]) in
      let x = y in
      y ()@Alice (fun z: Int@Bob with {}. ()@Bob))
  expect:
    term: inl[forall G::Proc => *. Unit@Alice] 9@Alice
    messages:
    - Bob -> Alice Left
    - Bob -> Alice Go
- id: distilled/evaluate-8fb12e78
  about: It has 12 traits that no earlier case has, such as term `pair` of recv, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    if false@Dave then
      select Dave Alice Right
      select Dave Carol Right
      select Carol Bob Right
      com[fun X::Proc. Int@X] Alice Bob
        (com[fun X::Proc. (Int@X -> Int@Alice) -> Int@Alice] Bob Dave
          (fun x: Int@Bob -> Int@Alice with {}. 4@Alice)
          (snd (com[fun X::Proc. Int@X] Dave Alice, com[fun X::Proc. Int@X] Dave Alice)))
    else
      select Dave Alice Left
      select Dave Carol Left
      select Carol Bob Left
      (Fun T::*. select Carol Bob Left snd ((1@Bob, 2@Dave), fun x: T with {}. x)) [Int@Bob] 3@Bob
  expect:
    term: 3@Bob
    messages:
    - Dave -> Alice Left
    - Dave -> Carol Left
    - Carol -> Bob Left
    - Carol -> Bob Left
- id: distilled/evaluate-b260ce68
  about: It has 11 traits that no earlier case has, such as 5 of term `type-fun` nested.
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
        Fun Bob::Proc.
          let x =
            Fun Bob::Proc.
              Fun X'::Proc.
                fun x: Int@Bob.
                  fun x: (forall X::Proc. Int@X) -{Alice}-> Unit@X'.
                    com[fun X::Proc. Unit@X] X' X (x (Fun X::Proc. 1@X)) in
          let x' = x [Carol] [Alice] 2@Carol (fun x: forall X::Proc. Int@X with {}. ()@Alice) in
          let x = x [X] in
          (x [Bob] 3@X (fun x: forall X::Proc. Int@X with {}. ()@Bob), x') in
    x
  expect:
    term: 'Fun X::Proc. Fun Bob''::Proc. let x: forall Bob''5::Proc. forall X''::Proc. Int@Bob''5 -> ((forall X::Proc. Int@X) -> Unit@X'') -> Unit@X = Fun Bob''5::Proc. Fun X''::Proc. fun x: Int@Bob''5. fun x: (forall X::Proc. Int@X) -{Alice}-> Unit@X''. com[fun X::Proc. Unit@X] X'' X (x (Fun X''7::Proc. 1@X''7)) in (fun x'': Unit@X with {all}. let x: forall X''::Proc. Int@X -> ((forall X::Proc. Int@X) -> Unit@X'') -> Unit@X = x [X] in (x [Bob''] 3@X (fun x: forall X::Proc. Int@X. ()@Bob''), x'')) (x [Carol] [Alice] 2@Carol (fun x: forall X::Proc. Int@X. ()@Alice))'
    messages: []
- id: distilled/evaluate-fcbd7034
  about: It has 13 traits that no earlier case has, such as NCaseL under NApp1 under NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun X::Proc.
      Fun T::(Proc => *) without {}.
        let x =
          case fst (inl[(fun X::Proc. Int@X) X] ()@X, (1@X, 2@X)) of
            inl x =>
              select X Alice Stop
              select X Bob Right
              Fun T::*. select Bob X Stop select Alice Bob Go fun x: T with {}. x
          | inr x =>
            select X Alice Go
            select X Bob Left
            select Bob X Go
            select X X Stop
            Fun T::*. fun x: T with {}. x in
        x)
      [Alice]
      [fun X::Proc. Int@X * Int@X]
      [Unit@Alice -{Bob}-> Int@Alice]
      (fun x: Unit@Alice with {Bob, Unit@Alice}. 3@Alice)
      ()@Alice
  expect:
    term: 3@Alice
    messages:
    - Alice -> Bob Right
    - Bob -> Alice Stop
    - Alice -> Bob Go
- id: distilled/evaluate-b1ad6c6b
  about: It has 7 traits that no earlier case has, such as "Nobody" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. Int@X] Bob Alice
      (case let z = 1@Alice in let Nobody = 1@Alice in inl[Int@Alice] z of
        inl z => select Alice Bob Left snd ((Fun Y::Proc. (()@Y, (Fun X::Proc. 2@X) [Y])) [Bob])
      | inr u => select Alice Bob Go 3@Bob)
  expect:
    term: 2@Alice
    messages:
    - Alice -> Bob Left
    - Bob -> Alice
- id: distilled/evaluate-a986b43f
  about: It has 12 traits that no earlier case has, such as Def under App2 under Inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A1, a, A10;
    def offer: forall x'::Proc. Int@x' -> Int@x' =
      Fun x'::Proc. fun Zoë: Int@x' with {}. offer [x'] ((Fun x'::Proc without {}. 8@x') [x']);
    case inl[Int@A1]
        (let Zoë = com[fun x'::Proc. forall x'::Proc. Int@x' -> Int@x'] A10 A10 offer in 8@A1) of
      inl Zoë =>
        com[fun x'::Proc. forall x::Proc. Int@x'] a A1
          (let Zoë = fun Zoë: Int@A1. offer in Fun x'::Proc. 9@a)
    | inr Zoë =>
      com[fun x'::Proc. forall x::Proc. Int@x'] a A1
        (let Zoë = fun Zoë: Int@A1. Fun x'::Proc without {}. offer in Fun x'::Proc. 9@a)
  expect:
    term: Fun x'::Proc. 9@A1
    messages:
    - a -> A1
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
- id: distilled/evaluate-d8276133
  about: It has 7 traits that no earlier case has, such as type `arrow` of unit, int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (Fun T::Proc => (* without {Alice, Bob, Carol} => * without {Carol, Dave}) without {Dave}.
      fun x: T Bob (Unit@Dave -{Dave}-> Unit@Dave -{Int@Dave}-> Int@Dave). 1@Bob)
      [fun X::Proc. fun T::* without {Bob}. Int@Bob]
      3@Bob
  expect:
    term: 1@Bob
    messages: []
- id: distilled/evaluate-cff7d1bd
  about: It has 8 traits that no earlier case has, such as term `pair` of send, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun T::*.
      fun x: (fun X::Proc. T) Alice. fun y: T * T + Int@Alice * T. fun z: Int@Bob. fun u: T. 1@Bob)
      [Int@Bob -{Bob}-> Int@Carol]
      (fun x: Int@Bob with {}. 2@Carol)
      (inl[Int@Alice * (Int@Bob -> Int@Carol)]
        (com[fun X::Proc. Int@X] Bob Carol, fun x: Int@Bob with {}. 3@Carol))
  expect:
    term: 'fun z: Int@Bob. fun u: Int@Bob -> Int@Carol. 1@Bob'
    messages: []
- id: distilled/evaluate-585a274a
  about: It has 9 traits that no earlier case has, such as 5 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes here, null;
    let Λίνα =
      Fun X'::*.
        fun Zoë: X'.
          fun Λίνα: Unit@here.
            fun Zoë': Unit@null.
              let Zoë'3 = fun Λίνα: X'. (fun Zoë: Int@here with {null}. Λίνα, Zoë') in
              (((Zoë, ((snd (Zoë'3 Zoë), (Λίνα, Zoë')), Zoë)), Zoë),
                (snd (Zoë'3 Zoë), (Zoë', (Λίνα, Zoë)))) in
    Λίνα [Int@here]
  expect:
    term: 'fun Zoë: Int@here. fun Λίνα: Unit@here. fun Zoë'': Unit@null. let Zoë''3: Int@here -> (Int@here -{null}-> Int@here) * Unit@null = fun Λίνα: Int@here. (fun Zoë: Int@here with {null}. Λίνα, Zoë'') in (((Zoë, ((snd (Zoë''3 Zoë), (Λίνα, Zoë'')), Zoë)), Zoë), (snd (Zoë''3 Zoë), (Zoë'', (Λίνα, Zoë))))'
    messages: []
- id: distilled/evaluate-761fdd5d
  about: It has 8 traits that no earlier case has, such as "A'7" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes __proto__, A, Dave, A';
    fst ((let tau: Int@A = 4@A in
    fun w: Int@A' -> Unit@Dave.
      com[fun _1::Proc. Unit@_1 * Unit@_1 * Unit@_1] A A'
        (com[fun _::Proc. Unit@_ * Unit@_ * Unit@_] Dave A
          (let a = w 1@A' in let A'7 = w 2@A' in let A'8 = w 3@A' in (a, (A'7, A'8)))))
      (fun tau: Int@A' with {}. ()@Dave))
  expect:
    term: ()@A'
    messages:
    - Dave -> A
    - A -> A'
- id: distilled/evaluate-18446cc0
  about: It has 4 traits that no earlier case has, such as kind `without` of proc, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes Alice, Bob; com[fun Z::Proc. forall Y::Proc without {Int@Z}. Int@Z] Bob Alice
  expect:
    term: com[fun Z::Proc. forall Y::Proc without {Int@Z}. Int@Z] Bob Alice
    messages: []
- id: distilled/evaluate-907b8579
  about: It has 10 traits that no earlier case has, such as term `pair` of case, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x: (Int@Alice + Int@Alice) * Unit@Carol * Unit@Carol =
      com[fun Z::Proc. (Int@Alice + Int@Alice) * Unit@Z * Unit@Z] Bob Carol
        (case inr[Int@Bob] (3@Carol, 4@Alice) of inl y => inl[Int@Alice] 5@Alice
          | inr y => inr[Int@Alice] (snd y),
          (()@Bob, ()@Bob)) in
    case com[fun X::Proc. Int@X + Int@Alice] Bob Bob (inl[Int@Alice] 1@Bob) of inl y => y
    | inr y => com[fun Y::Proc. Int@Y] Alice Bob 2@Alice
  expect:
    term: 1@Bob
    messages:
    - Bob -> Carol
- id: distilled/evaluate-638ea697
  about: It has 13 traits that no earlier case has, such as 8 of type `ami` nested.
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
- id: distilled/evaluate-0738c4a2
  about: It has 8 traits that no earlier case has, such as term `offer` of var, inr, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun X::Proc without {Alice, Bob, Carol}.
        (case (Fun X::Proc. false@X) [X] of inl x => select X Carol Left inr[Int@Carol] 1@X
          | inr x => select X Carol Again inr[Int@Carol] (let x = x in com[fun X::Proc. Int@X] X X 2@X),
          ()@Carol) in
    let x = x in
    let y = 3@Carol in
    (y, x)
  expect:
    term: '(3@Carol, Fun X::Proc without {Alice, Bob, Carol}. (case (Fun X''::Proc. false@X'') [X] of inl x => select X Carol Left inr[Int@Carol] 1@X | inr x => select X Carol Again inr[Int@Carol] (let x: Unit@X = x in com[fun X::Proc. Int@X] X X 2@X), ()@Carol))'
    messages: []
- id: distilled/evaluate-a410b4bd
  about: It has 10 traits that no earlier case has, such as term `inl` as the scrutinee of term `case` as the pair of term `fst`.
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
- id: distilled/evaluate-a0562ec0
  about: It has 7 traits that no earlier case has, such as term `case` of inl, app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case let x = com[fun X::Proc. Unit@X -> Unit@X] Alice Bob (fun x: Unit@Alice. x) in
      inr[Int@Bob] (1@Bob, ()@Alice) of
      inl x => ()@Bob
    | inr x =>
      case inl[Int@Bob] 2@Alice of inl y => com[fun X::Proc. Unit@X] Alice Bob (snd x) | inr y => ()@Bob
  expect:
    term: ()@Bob
    messages:
    - Alice -> Bob
    - Alice -> Bob
- id: distilled/evaluate-7d9c3f4d
  about: It has 8 traits that no earlier case has, such as Some(Noff) after Some(NRecv).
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
- id: distilled/evaluate-38084bb3
  about: It has 9 traits that no earlier case has, such as Sel under Case under Inl.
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
- id: distilled/evaluate-59d31d59
  about: It has 8 traits that no earlier case has, such as NBAbs under NSnd under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
    let x = ((9007199254740993@Dave, 1@Lena), fun x: forall X::Proc. Int@Alice. x [Grace]) in
    let x = x in
    let x = Fun T::*. fun x: T + T. x in
    x [Int@Dave]
      (inr[Int@Dave] (snd ((Fun T::*. fun x: T with {}. x) [Int@Dave * Int@Dave] (256@Dave, 0@Dave))))
  expect:
    term: inr[Int@Dave] 0@Dave
    messages: []
- id: distilled/evaluate-b49456e9
  about: It has 9 traits that no earlier case has, such as type `product` as the argument of type `app` as the left of type `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun X::Proc.
      forall T::(* => *) without {X, Carol, Dave}.
        T (Int@X * Int@Alice) + T (Int@X * Int@Alice) ->
        Int@Alice * (T (Int@X * Int@Alice) + T (Int@X * Int@Alice))] Bob Bob
      (let x = com[fun X::Proc. Int@X] Carol Alice 1@Carol in
      Fun T::(* => *) without {Bob, Carol, Dave}.
        fun y: T (Int@Bob * Int@Alice) + T (Int@Bob * Int@Alice). (x, y))
  expect:
    term: 'Fun T::(* => *) without {Bob, Carol, Dave}. fun y: T (Int@Bob * Int@Alice) + T (Int@Bob * Int@Alice). (1@Alice, y)'
    messages:
    - Carol -> Alice
- id: distilled/evaluate-135b0b28
  about: It has 8 traits that no earlier case has, such as term `inl` of product, fst.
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
- id: distilled/evaluate-ffb2cd6b
  about: It has 7 traits that no earlier case has, such as term `type-app` of fst, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x = (Fun X::* without {Bob, Carol}. fun x: X + Int@Alice. x, (3@Alice, (4@Carol, 9@Bob))) in
    let x =
      snd (snd x,
        fst x [Unit@Alice -{Alice}-> Unit@Alice + Int@Alice]
          (inl[Int@Alice] (fun x: Unit@Alice with {}. inl[Int@Alice] x))) in
    x
  expect:
    term: 'inl[Int@Alice] (fun x: Unit@Alice. inl[Int@Alice] x)'
    messages: []
- id: distilled/evaluate-6f3e8a0b
  about: It has 4 traits that no earlier case has, such as "Carol" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: 'processes Alice, Bob, Carol, Dave, Erin; let x: Unit@Dave = select Dave Carol Carol ()@Dave in x'
  expect:
    term: ()@Dave
    messages:
    - Dave -> Carol Carol
- id: distilled/evaluate-46baa59b
  about: It has 13 traits that no earlier case has, such as type `sum` of var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes 0x, Λίνα, `10`;
    (Fun R::*.
      fun A10: R.
        case (Fun `2`::*. fun A: `2` with {}. A) [R + (forall `2`::*. `2` -{0x, Λίνα, R}-> Int@`10`)]
            (inr[R] (Fun `2`::*. fun A: `2` with {0x, Λίνα, R}. 9223372036854775807@`10`)) of
          inl A =>
            let None = Fun `2`::Proc => *. fun None: `2` 0x + Int@`Λίνα`. 9007199254740992@Λίνα in
            fun a: Int@`Λίνα` with {R}. ()@Λίνα
        | inr A =>
          let None = Fun `2`::Proc => *. fun None: `2` 0x + Int@`Λίνα`. 9007199254740992@Λίνα in
          fun a: Int@`Λίνα` with {R}. ()@Λίνα)
      [Int@Λίνα]
      -1@Λίνα
      -9223372036854775808@Λίνα
  expect:
    term: ()@Λίνα
    messages: []
- id: distilled/evaluate-a63c39e6
  about: It has 3 traits that no earlier case has, such as "B" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes A, B, C; select A B B 1@A
  expect:
    term: 1@A
    messages:
    - A -> B B
- id: distilled/evaluate-bbd56ae5
  about: It has 6 traits that no earlier case has, such as term `case` of inl, fun, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    case inl[Int@Alice] 1@Alice of inl x => fun x: Int@Alice with {}. x
    | inr x =>
      case inr[(fun X::Proc. Int@X) Alice] (x, x) of inl x => fun x: Int@Alice with {}. x
      | inr x => fun x: Int@Alice with {}. x
  expect:
    term: 'fun x: Int@Alice. x'
    messages: []
- id: distilled/evaluate-50dc59b3
  about: It has 10 traits that no earlier case has, such as term `case` of inr, case, var.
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
- id: distilled/evaluate-e69de6f4
  about: It has 5 traits that no earlier case has, such as term `fun` as the body of term `offer` as the body of term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `λ`, Bob;
    let z =
      inl[Int@`λ`]
        (select `λ` Bob __proto__
        fun z: Unit@Bob with {}. com[fun offer::Proc. Int@offer] Bob `λ` 3@Bob) in
    4@`λ`
  expect:
    term: 4@`λ`
    messages:
    - λ -> Bob __proto__
- id: distilled/evaluate-12940839
  about: It has 11 traits that no earlier case has, such as 4 as the branches of `offer`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
    (Fun X::Proc.
      fun x: forall Y::Proc. Int@Judy with {}.
        inr[Int@X]
          (select Ivan X Right
          let y = fun y: Unit@Alice with {Judy, Ken, X}. -9223372036854775808@Ivan in
          select Alice Lena Again
          if true@Lena then
            if true@Lena then if false@Lena then select Lena X Right -2@X else select Lena X Go 0@X
            else select Lena X Yes 9007199254740993@X
          else select Lena X Left -2@X))
      [Alice]
      (Fun X::Proc. 256@Judy)
  expect:
    term: inr[Int@Alice] 0@Alice
    messages:
    - Ivan -> Alice Right
    - Alice -> Lena Again
    - Lena -> Alice Go
- id: distilled/evaluate-e108e81e
  about: It has 11 traits that no earlier case has, such as term `app` of snd, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A2;
    let null =
      fun null: Int@A2 with {}.
        fun null': (fun 甲::Proc. (Int@甲 * Int@甲) * (Int@甲 -> Int@甲)) A2. (null, snd null' null) in
    let null' = null 1@A2 in
    let null'2 = null 3@A2 ((9@A2, 2@A2), fun null: Int@A2 with {}. null) in
    let null'3 = fst (null (snd null'2) (null'2, com[fun 甲::Proc. Int@甲] A2 A2)) in
    let null: Int@A2 * Int@A2 = null (fst null'2) (null'2, fun null: Int@A2 with {}. null) in
    (fst null,
      (null'3, (snd (null' (null, fun null: (fun 甲::Proc. Int@甲) A2 with {}. null)), fst null'2)))
  expect:
    term: (3@A2, (3@A2, (1@A2, 3@A2)))
    messages: []
- id: distilled/evaluate-c7ab44e2
  about: It has 4 traits that no earlier case has, such as "Alice" as the left_name of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    case inl[Int@Alice] 1@Alice of inl Alice => (Alice, 2@Alice) | inr y => (3@Alice, y)
  expect:
    term: (1@Alice, 2@Alice)
    messages: []
- id: distilled/evaluate-03eaec14
  about: It has 12 traits that no earlier case has, such as "null'" as the name of `type-fun`.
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
- id: distilled/evaluate-b8a34166
  about: It has 5 traits that no earlier case has, such as term `inl` of product, var.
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
      case inl[Int@Alice * Int@Bob] w of inl x => (v, 1@Alice) | inr x => (fst x, fst x)
  expect:
    term: 'fun w: Int@Bob. case inl[Int@Alice * Int@Bob] w of inl x => (256@Alice, 1@Alice) | inr x => (fst x, fst x)'
    messages: []
- id: distilled/evaluate-6acb072b
  about: It has 6 traits that no earlier case has, such as "Erin'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let x =
      Fun Erin::Proc without {Alice}. fun x: Unit@Dave * Unit@Erin -{Alice}-> Int@Carol with {}. x in
    x [Erin] (fun x: Unit@Dave * Unit@Erin with {Alice}. 1@Carol) (()@Dave, ()@Erin)
  expect:
    term: 1@Carol
    messages: []
- id: distilled/evaluate-53d9d22e
  about: It has 6 traits that no earlier case has, such as kind `without` of star, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (let x: Int@Alice = 1@Alice in
    Fun T::Proc => Proc.
      Fun S::Proc => * without {T ((fun X::Proc. X) Carol)}.
        Fun X::Proc. fun y: Int@Carol -{T Carol, X}-> Int@Alice * Int@X. y)
      [fun Y::Proc. Y]
  expect:
    term: 'Fun S::Proc => * without {(fun Y::Proc. Y) ((fun X::Proc. X) Carol)}. Fun X::Proc. fun y: Int@Carol -{(fun Y::Proc. Y) Carol, X}-> Int@Alice * Int@X. y'
    messages: []
- id: distilled/evaluate-7629cbfe
  about: It has 8 traits that no earlier case has, such as "W'" as the name of `var`.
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
- id: distilled/evaluate-3fba5e1f
  about: It has 9 traits that no earlier case has, such as "here'2" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `1`, `2`, 0x;
    com[fun `2`::Proc. Int@`2` * Int@`2` * Int@`2` * Int@`2`] `2` `1`
      (let here = fun here: Int@`1`. (here, here) in
      com[fun tau::Proc. Int@tau * Int@tau * Int@tau * Int@tau] `1` `2`
        (let here': (fun `2`::*. `2`) Int@`1` = fst (here 8@`1`) in
        let here'2: Int@`1` = snd (here here') in
        let here'3 = here 7@`1` in
        let here = here here'2 in
        (fst here, (here'2, (here', fst here'3)))))
  expect:
    term: (8@`1`, (8@`1`, (8@`1`, 7@`1`)))
    messages:
    - 1 -> 2
    - 2 -> 1
- id: distilled/evaluate-69a6d0fd
  about: It has 6 traits that no earlier case has, such as Tcom giving a type `arrow` with atoms [1, 0, 1].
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
- id: distilled/evaluate-3afdcf5f
  about: It has 8 traits that no earlier case has, such as silent CaseR on term `inl` None as the body of term `inr` in its left.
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
- id: distilled/evaluate-f366e8cb
  about: It has 9 traits that no earlier case has, such as NSub under NApp1 under NFst.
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
- id: distilled/evaluate-d249ff29
  about: It has 10 traits that no earlier case has, such as term `unit` as the else of term `ami` as the then of term `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      fun x: (forall T::Proc => Proc => *. Unit@Alice) + (Int@Alice -> Int@Bob).
        case inl[(fun X::Proc. Int@X) Bob] 1@Bob of inl y => ()@Bob | inr y => ()@Bob in
    com[fun X::Proc. Unit@X * Unit@X] Bob Alice
      ((let y: Int@Alice * Int@Bob = (4@Alice, 5@Bob) in
        let z = Fun X::Proc. x (inl[Int@Alice -> Int@Bob] (Fun T::Proc => Proc => *. ()@Alice)) in
        z)
          [Bob],
        x (inr[forall T::Proc => Proc => *. Unit@Alice] (fun y: Int@Alice with {}. 6@Bob)))
  expect:
    term: (()@Alice, ()@Alice)
    messages:
    - Bob -> Alice
- id: distilled/evaluate-2897066f
  about: It has 10 traits that no earlier case has, such as NSend under NInl under NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case (Fun X::Proc. let x = (1@X, 2@Bob) in inl[Int@X + Int@Bob] 3@X) [Alice] of
      inl x =>
        select Bob Carol Again
        (let y = (4@Carol, x) in 5@Alice,
          snd (inl[Unit@Alice]
              ((Fun X::Proc without {}. let y = 6@Alice in com[fun Y::Proc. Unit@Y] Alice X ()@Alice)
                [Bob]),
            7@Carol))
    | inr x =>
      select Bob Carol Right
      select Bob Bob Go
      select Carol Bob Left
      com[fun X::Proc. Int@X * Int@Carol] Bob Alice (8@Bob, 9@Carol)
  expect:
    term: (5@Alice, 7@Carol)
    messages:
    - Bob -> Carol Again
    - Alice -> Bob
- id: distilled/evaluate-cefc3ada
  about: It has 4 traits that no earlier case has, such as term `case` of inr, unit, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    case inr[Int@Alice] 2@Alice of inl x => ()@Alice | inr Alice => (Fun X::Proc. ()@X) [Alice]
  expect:
    term: ()@Alice
    messages: []
- id: distilled/evaluate-2345c396
  about: It has 8 traits that no earlier case has, such as term `pair` of def, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. forall T::* => Proc without {X}. Int@(T (Int@X + Int@X)) -{T}-> Int@X =
      Fun X::Proc. Fun T::* => Proc without {X}. fun x: Int@(T (Int@X + Int@X)) with {T}. 1@X;
    let x =
      case (Fun X::Proc. inl[(fun Y::Proc. Int@X + Int@Y) Bob] 2@X) [Alice] of inl x => ()@Bob
      | inr x => ()@Bob in
    (f, f [Alice] [fun T::*. Bob] 3@Bob)
  expect:
    term: '(Fun X::Proc. Fun T::* => Proc without {X}. fun x: Int@(T (Int@X + Int@X)) with {T}. 1@X, 1@Alice)'
    messages: []
- id: distilled/evaluate-8ab1a109
  about: It has 9 traits that no earlier case has, such as kind `without` of without, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let w =
      let x =
        (Fun U::Proc.
          Fun R::* => * without {Alice, Bob, U}.
            fun z: R (forall H::* without {} without {R ((Int@U -{U}-> Unit@U) + Int@U)}.
                Unit@U * Int@U).
              z)
          [Bob] in
      let u = x in
      u in
    let z = w in
    let v = z in
    case inr[Int@Alice] 9007199254740992@Alice of inl u => select Alice Bob Left -2@Bob
    | inr u => select Alice Bob Stop 9007199254740993@Bob
  expect:
    term: 9007199254740993@Bob
    messages:
    - Alice -> Bob Stop
- id: distilled/evaluate-e9f3b832
  about: It has 11 traits that no earlier case has, such as MergeSnd with PTyAbs.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let w =
      (case inr[Int@Carol] 9223372036854775807@Carol of
          inl y =>
            snd (fst ((fun x: Int@Alice with {}.
              ((9007199254740993@Bob, 9007199254740992@Carol), 2147483648@Carol))
              9007199254740992@Alice))
        | inr w =>
          snd (fst ((fun x: Int@Alice with {}.
            ((9007199254740993@Bob, 9007199254740992@Carol), 2147483648@Carol))
            9007199254740992@Alice)),
        (Fun H::Proc => Proc => Proc. fun w: Int@Bob. w) [fun Y::Proc. fun U::Proc. U] 1@Bob) in
    let y: Int@Carol * Int@Bob = w in
    snd w
  expect:
    term: 1@Bob
    messages: []
- id: distilled/evaluate-2d4f8d52
  about: It has 8 traits that no earlier case has, such as term `offer` as the body of term `fun` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (com[fun Z::Proc. forall W::Proc without {Z}. forall U::Proc without {Z}. Int@U] Alice Bob
        (Fun X::Proc without {Alice}.
          Fun U::Proc without {Alice}.
            fst (select U U Go 256@U, fun v: Int@U * Int@Alice. select X U Yes -1@U)),
      Fun Z::Proc.
        select Alice Bob Left select Z Z Left select Z Bob Right select Bob Alice Go -2@Alice)
  expect:
    term: '(Fun X::Proc without {Bob}. Fun U::Proc without {Bob}. fst (select U U Go 256@U, fun v: Int@U * Int@Bob with {X}. select X U Yes -1@U), Fun Z::Proc. select Alice Bob Left select Z Z Left select Z Bob Right select Bob Alice Go -2@Alice)'
    messages:
    - Alice -> Bob
- id: distilled/evaluate-cb38eb25
  about: It has 4 traits that no earlier case has, such as "Q'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes P, Q;
    com[fun Y::Proc. forall X::Proc. Int@X] P Q (Fun Q::Proc. com[fun Z::Proc. Int@Z] P Q 5@P) [P]
  expect:
    term: 5@P
    messages:
    - P -> Q
    - Q -> P
- id: distilled/evaluate-46452988
  about: It has 9 traits that no earlier case has, such as term `pair` of app, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def h: forall R::Proc => *. forall S::* => *. forall G::*. G -> G =
      Fun H::Proc => *. Fun S::* => *. f;
    def m: forall G::*. G -> (G -> G * G) -> G = Fun G::* without {}. fun v: G. fun x: G -> G * G. v;
    def f: forall R::*. R -> R = Fun R::*. fun y: R. y;
    let x =
      let z =
        Fun G::* without {Alice, Bob}.
          fun w: G. (w, (m [G] w (fun z: (fun S::*. S) G with {}. (w, z)), h)) in
      z [Int@Carol] in
    x
  expect:
    term: 'fun w: Int@Carol. (w, (m [Int@Carol] w (fun z: (fun S::*. S) Int@Carol. (w, z)), h))'
    messages: []
- id: distilled/evaluate-8e92ecc4
  about: It has 13 traits that no earlier case has, such as term `case` of inl, app, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inl[(fun X::Proc. Int@X) Carol]
        ((Fun X::Proc.
          let x = fun x: (Int@X -> Int@X) -{Carol, X}-> Int@Carol -{Alice, Bob}-> Int@X. 1@Alice in 2@X)
          [Carol]) of
      inl x =>
        com[fun X::Proc. Unit@X] Bob Carol
          (let x =
            com[fun X::Proc. forall T::* => *. T Unit@X -{X, T}-> T Unit@X -> T Unit@X] Carol Alice
              (Fun T::* => *. fun x: T Unit@Carol. fun x: T Unit@Carol. x) in
          com[fun X::Proc. Unit@X] Bob Bob (x [fun T::*. Unit@Bob] ()@Bob ()@Bob))
    | inr x =>
      (Fun X::Proc.
        snd (snd (fun x: Int@X with {Alice, Carol}. 3@Bob,
          (Fun T::(Proc => *) without {Bob, Carol, X} => * without {Alice, X}. 4@X, ()@X))))
        [Carol]
  expect:
    term: ()@Carol
    messages:
    - Carol -> Alice
    - Bob -> Carol
- id: distilled/evaluate-9cf8b724
  about: It has 8 traits that no earlier case has, such as term `offer` of process, snd, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes offer, Carol, `Int`;
    if true@`Int` then
      select `Int` offer `all`
      select offer Carol 甲
      select `Int` `Int` 甲
      snd (snd (5@Carol, (fun `in`: Int@`Int` with {}. `in`, (3@`Int`, 9@Carol))))
    else
      select `Int` offer `in`
      select offer Carol null
      (fun null: Unit@`Int` -> Int@Carol with {offer}. (4@`Int`, 6@Carol))
        (fun w: Unit@`Int` with {}. 8@Carol)
  expect:
    term: (3@`Int`, 9@Carol)
    messages:
    - Int -> offer all
    - offer -> Carol 甲
- id: distilled/evaluate-99120bd8
  about: It has 9 traits that no earlier case has, such as 5 of type `arrow` nested.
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
- id: distilled/evaluate-6e84c87f
  about: It has 8 traits that no earlier case has, such as term `pair` of fst, unit.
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
- id: distilled/evaluate-442cf6c3
  about: It has 7 traits that no earlier case has, such as "v" as the  of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes v, Bob, Carol;
    let v = fun v: Int@Bob. (v, 1@Carol) in
    Fun Z::Proc.
      case false@Z of
        inl u =>
          (Fun V::Proc. (Fun W::Proc. (Fun X::Proc. fun w: Int@W with {X}. w) [Carol]) [V] 2@V) [Z]
      | inr y =>
        (Fun U::Proc. (Fun Y::Proc. (Fun W::Proc. fun w: Int@Y with {}. w) [Carol]) [U] 2@U) [Z]
  expect:
    term: 'Fun Z::Proc. case false@Z of inl u => (Fun V::Proc. (Fun W::Proc. (Fun X::Proc. fun w: Int@W with {X}. w) [Carol]) [V] 2@V) [Z] | inr y => (Fun U::Proc. (Fun Y::Proc. (Fun W::Proc. fun w: Int@Y. w) [Carol]) [U] 2@U) [Z]'
    messages: []
- id: distilled/evaluate-9c143ac5
  about: It has 10 traits that no earlier case has, such as term `case` of inl, app, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    def h: forall Y::Proc. Int@Y = Fun Z::Proc. let w = 1@Z in let u = w in w;
    def f: forall V::Proc. Unit@V -> Unit@V = Fun Y::Proc. fun u: Unit@Y. u;
    let v =
      (case inl[Int@Dave] 2@Dave of
        inl v => (Fun S::*. fun y: S with {Alice}. y) [forall U::Proc. Int@U] (Fun Y::Proc. h [Y])
      | inr u => h)
        [Dave] in
    let x =
      case (Fun Z::Proc. inl[Int@Z] 3@Z) [Carol] of inl z => ()@Bob
      | inr u => com[fun Y::Proc. Unit@Y] Erin Bob ()@Erin in
    inl[Int@Dave] (h [Erin])
  expect:
    term: inl[Int@Dave] 1@Erin
    messages: []
- id: distilled/evaluate-87b07f31
  about: It has 4 traits that no earlier case has, such as type `product` of product, sum.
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
- id: distilled/evaluate-7a1745fa
  about: It has 9 traits that no earlier case has, such as type `arrow` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let w =
      fun w: Int@Bob.
        (fun u: Unit@Alice.
            fun y: forall S::*. forall U::Proc without {Alice, S}. Int@Carol. y [Unit@Carol] [Bob],
          ()@Alice) in
    let v: Unit@Alice -> (forall T::*. forall V::Proc without {Alice, T}. Int@Carol) -> Int@Carol =
      fst (w 256@Bob) in
    let x: Unit@Alice = snd (w 9007199254740992@Bob) in
    (v ()@Alice (Fun S::*. Fun Z::Proc without {Alice, S}. 9007199254740993@Carol), x)
  expect:
    term: (9007199254740993@Carol, ()@Alice)
    messages: []
- id: distilled/evaluate-619d7ede
  about: It has 9 traits that no earlier case has, such as NSub under NSnd under NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall S::*. S -> ((S * S -> S) -> (S -> S) -> S -> S) * S =
      Fun S::*. fun y: S. (fun v: S * S -{S}-> S. fun w: S -> S. w, y);
    snd (let y: Int@Bob -{Alice, Carol}-> Int@Carol = fun z: Int@Bob with {Alice}. 1@Carol in
    (com[fun X::Proc. Int@X * Int@Carol] Alice Bob (3@Alice, 1@Carol),
      let w = f in
      let z = snd (snd (f [Int@Alice * Int@Bob] (8@Alice, 6@Bob))) in
      fun x: Int@Carol with {all}. x))
      1@Carol
  expect:
    term: 1@Carol
    messages:
    - Alice -> Bob
- id: distilled/evaluate-4643787b
  about: It has 10 traits that no earlier case has, such as term `inl` of product, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y = let y: Int@Carol = com[fun Carol::Proc. Int@Carol] Bob Carol 1@Bob in let z = y in y in
    let z = Fun Z::*. fun y: Z + Z with {}. fun z: Int@Carol. (z, y) in
    let y = fst (z [Int@Carol] (inr[Int@Carol] y) y) in
    let x = z [Int@Carol + Int@Carol + Int@Alice] in
    let z = z [(Int@Alice + Int@Alice) + Int@Bob * Unit@Carol] in
    (y,
      (snd (z
          (inr[(Int@Alice + Int@Alice) + Int@Bob * Unit@Carol]
            (inl[Int@Bob * Unit@Carol] (inr[Int@Alice] 2@Alice)))
          3@Carol),
        x))
  expect:
    term: '(1@Carol, (inr[(Int@Alice + Int@Alice) + Int@Bob * Unit@Carol] (inl[Int@Bob * Unit@Carol] (inr[Int@Alice] 2@Alice)), fun y: (Int@Carol + Int@Carol + Int@Alice) + Int@Carol + Int@Carol + Int@Alice. fun z: Int@Carol. (z, y)))'
    messages:
    - Bob -> Carol
- id: distilled/evaluate-a74aa259
  about: It has 6 traits that no earlier case has, such as type `product` of ami, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    let x =
      Fun T::* without {}.
        Fun X::Proc.
          Fun Y::Proc.
            fun x: Int@X. fun y: (Int@Alice -{T}-> Unit@X) + (forall X::Proc. Int@X). (x, y) in
    x [Int@Alice + (Int@Alice -> Int@Alice)] [Alice] [(fun X::Proc. X) Alice]
  expect:
    term: 'fun x: Int@Alice. fun y: (Int@Alice -{Int@Alice + (Int@Alice -> Int@Alice)}-> Unit@Alice) + (forall X::Proc. Int@X). (x, y)'
    messages: []
- id: distilled/evaluate-ba7d1958
  about: It has 10 traits that no earlier case has, such as term `case` of app, app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun X::Proc. Int@X] Bob Dave
      (let x =
        (Fun X::Proc. 3@X,
          inl[Int@Dave * Int@Alice]
            (fun x: Unit@Alice with {}.
              (fun x: Int@Carol * Unit@Alice with {}. (Fun X::Proc. 7@X) [Carol]) (1@Carol, x))) in
      case let x = 0@Carol in inl[Unit@Bob -{all}-> Int@Carol] 8@Alice of
        inl y =>
          let x: Int@Dave = fst x [Dave] in
          (fun x: (fun X::Proc. Int@X -> Int@Carol) Bob with {}. 4@Bob)
            (fun x: Int@Bob with {}. 8@Carol)
      | inr x => 2@Bob)
  expect:
    term: 4@Dave
    messages:
    - Bob -> Dave
- id: distilled/evaluate-3db11164
  about: It has 10 traits that no earlier case has, such as term `fun` of unit, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. forall T::(Proc => *) without {X}. T X * Int@X -> T X * Int@X =
      Fun X::Proc. Fun T::(Proc => * without {}) without {X}. fun x: T X * Int@X. x;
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
- id: distilled/evaluate-2ee00242
  about: It has 11 traits that no earlier case has, such as Ksub with MergeInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def h: forall Y::Proc. Int@Y + Int@Y -> Int@Y + Int@Y = Fun X::Proc. fun x: Int@X + Int@X. x;
    def f: forall Y::Proc.
        forall Alice::Proc. forall X::Proc without {Y, Alice}. forall X::Proc. Int@X =
      Fun Y::Proc without {}.
        Fun Alice::Proc.
          Fun X::Proc without {Y, Alice} without {Alice}.
            com[fun Y::Proc. forall Alice::Proc. Int@Alice] X Alice (Fun X::Proc. 1@X);
    h [Carol]
      ((Fun Y::Proc.
        snd (case inl[Int@Y] 2@Y of inl f => (inr[Int@Y] 3@Carol, inr[Int@Y] 4@Y)
        | inr x => (inr[Int@Y] 3@Carol, inr[Int@Y] 4@Y)))
        [Carol])
  expect:
    term: inr[Int@Carol] 4@Carol
    messages: []
- id: distilled/evaluate-1a5ec23e
  about: It has 6 traits that no earlier case has, such as term `inl` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inl[forall X::Proc. Int@X]
        (com[fun X::Proc. Int@X] Bob Carol (com[fun X::Proc. Int@X] Bob Bob 1@Bob)) of
      inl x => (2@Bob, com[fun X::Proc. Int@X] Carol Alice x)
    | inr x => (Fun X::Proc. (x [Bob], x [X])) [Alice]
  expect:
    term: (2@Bob, 1@Alice)
    messages:
    - Bob -> Carol
    - Carol -> Alice
- id: distilled/evaluate-0c392488
  about: It has 8 traits that no earlier case has, such as Noff under NTApp1 under NPair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let y =
      Fun T::*.
        fun y: T.
          case inl[(fun S::*. S) (Int@Carol -{Alice}-> Int@Carol)] y of
            inl x => select Carol Bob Right Fun Alice::Proc. 1@Carol
          | inr y => select Carol Bob Again (Fun X::Proc. Fun Alice::Proc. 2@X) [Carol] in
    let x = y [Int@Carol] in
    let y = y [Int@Bob] 3@Bob [Carol] in
    (y, x y [(fun Alice::Proc. Alice) Carol])
  expect:
    term: (1@Carol, 1@Carol)
    messages:
    - Carol -> Bob Right
    - Carol -> Bob Right
- id: distilled/evaluate-41be53ca
  about: It has 4 traits that no earlier case has, such as type `product` as the argument of term `type-app` as the else of term `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun T::*. (Fun T::*. fun x: Int@Alice with {T}. x) [Int@Alice * Int@Bob]) [Int@Alice * Int@Bob]
  expect:
    term: 'fun x: Int@Alice with {Int@Alice * Int@Bob}. x'
    messages: []
- id: distilled/evaluate-2146e8bd
  about: It has 7 traits that no earlier case has, such as "null'" as the left_name of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes send, `in`, `Int`;
    let null =
      Fun offer::*.
        fun null: offer.
          Fun AB::Proc.
            case inl[offer] null of inl null' => Fun AB::Proc. null | inr null' => Fun AB::Proc. null in
    let null =
      Fun offer::(Proc => * without {send}) without {`Int`}.
        fun null: offer `in` + Int@send. 256@`in` in
    null
  expect:
    term: 'Fun offer::(Proc => * without {send}) without {`Int`}. fun null: offer `in` + Int@send. 256@`in`'
    messages: []
- id: distilled/evaluate-c1d42389
  about: It has 7 traits that no earlier case has, such as term `app` of fst, offer.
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
- id: distilled/evaluate-2b553082
  about: It has 6 traits that no earlier case has, such as Noff under NInl under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      inr[Int@Alice]
        (inl[Int@Alice]
          (case inl[Int@Carol] 2@Alice of inl x => select Carol Bob Left 7@Bob
          | inr x => select Carol Bob Right (Fun X::Proc without {Carol}. 5@X) [Bob])) in
    (1@Alice, 9@Carol)
  expect:
    term: (1@Alice, 9@Carol)
    messages:
    - Carol -> Bob Left
- id: distilled/evaluate-e3f65371
  about: It has 5 traits that no earlier case has, such as term `pair` of int, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    def f: forall X::Proc. Int@X -> Int@X = Fun U::Proc. fun v: Int@U. v;
    (select Erin Bob No 9@Alice, select Erin Bob Again select Dave Carol Yes f)
  expect:
    term: '(9@Alice, Fun U::Proc. fun v: Int@U. v)'
    messages:
    - Erin -> Bob No
    - Erin -> Bob Again
    - Dave -> Carol Yes
- id: distilled/evaluate-314d0fd1
  about: It has 6 traits that no earlier case has, such as "Bob" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let w = Fun T::*. fun w: T. fun z: Unit@Alice -> Unit@Bob. let v = w in let x = v in v in
    com[fun X::Proc. Int@X] Bob Alice
      (w [Int@Bob] (select Bob Alice Bob -1@Bob)
        (select Bob Alice Left fun x: Unit@Alice with {}. ()@Bob))
  expect:
    term: -1@Alice
    messages:
    - Bob -> Alice Bob
    - Bob -> Alice Left
    - Bob -> Alice
- id: distilled/evaluate-314ff0ba
  about: It has 5 traits that no earlier case has, such as type `arrow` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `λ`;
    let A': forall `Λίνα`::*. `Λίνα` -> Unit@`λ` =
      Fun `2`::*. fun w: `2`. case inl[`2` * `2`] 3@`λ` of inl w => ()@`λ` | inr w => ()@`λ` in
    A' [Int@`λ`] 5@`λ`
  expect:
    term: ()@`λ`
    messages: []
- id: distilled/evaluate-c2db3a16
  about: It has 6 traits that no earlier case has, such as term `app` of case, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (case inl[Int@Alice] ()@Bob of inl u => select Bob Carol Left fun u: Int@Carol with {}. 1@Bob
    | inr z => select Bob Carol Right com[fun Alice::Proc. Int@Alice] Carol Bob)
      ((Fun Y::Proc. (Fun W::Proc. 2@W) [Y]) [Carol])
  expect:
    term: 1@Bob
    messages:
    - Bob -> Carol Left
- id: distilled/evaluate-c5ad5354
  about: It has 12 traits that no earlier case has, such as type `arrow` of var, var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall R::*. R + R -> (forall H::* without {R}. H -> H -{R}-> H) -> forall T::*. R + R =
      Fun T::*. fun y: T + T. fun u: forall S::* without {T}. S -{S}-> S -{T}-> S. Fun S::*. y;
    let y = f [Int@Dave + Int@Bob + Unit@Carol] in
    let x =
      y (inr[Int@Dave + Int@Bob + Unit@Carol] (inl[Int@Bob + Unit@Carol] 1@Dave))
        (Fun T::* without {Bob, Carol, Dave}. fun v: T with {}. fun z: T with {Bob, Carol, Dave}. z)
        [Int@Alice] in
    y (inr[Int@Dave + Int@Bob + Unit@Carol] (inr[Int@Dave] (inl[Unit@Carol] 2@Bob)))
      (Fun S::* without {Bob, Carol, Dave}. fun z: S with {}. fun v: S with {Bob, Carol, Dave}. v)
      [Unit@Bob]
  expect:
    term: inr[Int@Dave + Int@Bob + Unit@Carol] (inr[Int@Dave] (inl[Unit@Carol] 2@Bob))
    messages: []
- id: distilled/evaluate-71382519
  about: It has 7 traits that no earlier case has, such as term `inl` of arrow, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inl[Int@Carol -> Unit@Carol] (let x = select Alice Carol Go 4@Alice in x) of inl x => 4@Carol
    | inr z =>
      com[fun X::Proc. Int@X] Alice Carol
        (case false@Carol of inl z => select Carol Alice Go com[fun Z::Proc. Int@Z] Carol Alice 5@Carol
        | inr z => select Carol Alice Left 3@Alice)
  expect:
    term: 4@Carol
    messages:
    - Alice -> Carol Go
- id: distilled/evaluate-6fc8de6f
  about: It has 4 traits that no earlier case has, such as Noff under NTApp1 under NSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let x = snd ((select Bob Erin Right Fun X::Proc. (8@Erin, ()@Erin)) [Dave]) in x
  expect:
    term: ()@Erin
    messages:
    - Bob -> Erin Right
- id: distilled/evaluate-2ddd9168
  about: It has 11 traits that no earlier case has, such as "x'13" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let w =
      Fun R::*.
        fun x: R * R.
          fun z: Int@Bob.
            fun u: (Int@Carol -> Int@Alice) -{Alice}-> Int@Alice.
              let w =
                Fun T::*.
                  fun y: T.
                    fun w: T.
                      Fun Z::Proc.
                        let x = fun x: Int@Z. fun x': Int@Z. (w, (x, x')) in
                        let x' = x 2147483648@Z in
                        let x'13 = x 2147483648@Z 1@Z in
                        let x'14 = snd (x 1@Z 0@Z) in
                        (snd x'14, (fst (x' (snd x'14)), fst (snd x'13))) in
              w [Int@Alice] in
    w
  expect:
    term: 'Fun R::*. fun x: R * R. fun z: Int@Bob. fun u: (Int@Carol -> Int@Alice) -{Alice}-> Int@Alice. let w: forall T::*. T -> T -> forall Z::Proc. Int@Z * T * Int@Z = Fun T::*. fun y: T. fun w: T. Fun Z::Proc. let x: Int@Z -> Int@Z -> T * Int@Z * Int@Z = fun x: Int@Z. fun x'': Int@Z. (w, (x, x'')) in let x'': Int@Z -> T * Int@Z * Int@Z = x 2147483648@Z in let x''13: T * Int@Z * Int@Z = x 2147483648@Z 1@Z in let x''14: Int@Z * Int@Z = snd (x 1@Z 0@Z) in (snd x''14, (fst (x'' (snd x''14)), fst (snd x''13))) in w [Int@Alice]'
    messages: []
- id: distilled/evaluate-a501400f
  about: It has 12 traits that no earlier case has, such as term `case` of select, pair, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `Int`, null, `all`, tau;
    com[fun None::Proc. (forall A'::* => Proc. Int@tau) * (Int@tau -{None}-> Int@tau)] `all` null
      (com[fun None::Proc. forall V::* => Proc. Int@None] `all` tau
          ((select `Int` `Int` X' fun offer: Unit@`all` -> Int@null with {}. Fun V::* => Proc. 1@`all`)
            (snd (select null tau X'
            case select `Int` tau X' inl[Int@`Int` * Unit@`all`] ()@null of
              inl w => ((()@tau, 2@null), fun __proto__: Unit@`all` with {}. 3@null)
            | inr __proto__ => ((()@tau, 2@null), fun __proto__: Unit@`all` with {}. 3@null)))),
        fun __proto__: Int@tau with {`all`}. let w = fun offer: Int@`all`. __proto__ in __proto__)
  expect:
    term: '(Fun V::* => Proc. 1@tau, fun __proto__: Int@tau with {null}. let w: Int@null -> Int@tau = fun offer: Int@null. __proto__ in __proto__)'
    messages:
    - null -> tau X'
    - Int -> tau X'
    - all -> tau
    - all -> null
- id: distilled/evaluate-dd9d4870
  about: It has 6 traits that no earlier case has, such as term `fun` as the left of term `pair` as the body of term `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let z = let z: Int@Carol = 1@Carol in z in
    (Fun F::*. fun y: F + F. 2@Bob) [(Int@Alice -{Alice}-> Int@Carol) * Int@Carol * Int@Bob]
      (inr[(Int@Alice -> Int@Carol) * Int@Carol * Int@Bob] (fun x: Int@Alice with {}. z, (z, 3@Bob)))
  expect:
    term: 2@Bob
    messages: []
- id: distilled/evaluate-94d2ce16
  about: It has 6 traits that no earlier case has, such as term `fun` of var, app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    Fun T::(((Proc without {Alice, Bob} => Proc without {Alice, Bob}) => Proc) => Proc) without {Bob}.
      (Fun S::*.
        fun x: S with {T (fun F::Proc without {Alice, Bob} => Proc without {Alice, Bob}. Alice)}. x)
        [Int@Alice]
        9@Alice
  expect:
    term: 'Fun T::(((Proc without {Alice, Bob} => Proc without {Alice, Bob}) => Proc) => Proc) without {Bob}. (Fun S::*. fun x: S with {T (fun F::Proc without {Alice, Bob} => Proc without {Alice, Bob}. Alice)}. x) [Int@Alice] 9@Alice'
    messages: []
- id: distilled/evaluate-f769a7d7
  about: It has 6 traits that no earlier case has, such as Com under Case under Inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun X::Proc. (Int@X * Int@Carol) * Bool@Carol] Alice Bob
      ((1@Alice, 2@Carol),
        inl[Unit@Carol]
          (case com[fun X::Proc. Int@X + Int@X] Bob Dave (inr[Int@Bob] 3@Bob) of inl x => ()@Carol
          | inr x => ()@Carol))
  expect:
    term: ((1@Bob, 2@Carol), true@Carol)
    messages:
    - Bob -> Dave
    - Alice -> Bob
- id: distilled/evaluate-4c972fd3
  about: It has 8 traits that no earlier case has, such as NDef under NPair2 under NApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall U::Proc. Int@U -> Int@U + Int@U -> Int@U =
      Fun X::Proc without {}. fun u: Int@X. fun x: Int@X + Int@X. u;
    let x: forall V::Proc. Int@V -> Int@V + Int@V -> Int@V = f in
    x [Bob] (select Alice Alice Right let z = (x [Bob], f [Bob] 1@Bob) in 2@Bob)
      (com[fun U::Proc. Int@U + Int@U] Bob Bob
        (inl[(fun X::Proc. Int@X) Bob] (x [Bob] 3@Bob (inr[Int@Bob] 4@Bob))))
  expect:
    term: 2@Bob
    messages: []
- id: distilled/evaluate-36ed8345
  about: It has 12 traits that no earlier case has, such as MergeChoose with PComSub.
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
- id: distilled/evaluate-79049c51
  about: It has 7 traits that no earlier case has, such as term `inr` of product, type-fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun T::Proc => *.
      fun x: T Carol.
        let x': Unit@Carol = ()@Carol in
        (Fun X::Proc. fun x': forall T'::*. T Carol + T Carol. x) [Alice] (Fun T'::*. inl[T Carol] x))
      [fun X::Proc. Int@Alice * Int@X + (forall X::Proc. Unit@X)]
      ((Fun X::Proc. inr[Int@Alice * Int@X] (Fun X::Proc. ()@X)) [Carol])
  expect:
    term: inr[Int@Alice * Int@Carol] (Fun X'::Proc. ()@X')
    messages: []
- id: distilled/evaluate-eda07b96
  about: It has 8 traits that no earlier case has, such as term `inr` of var, fun.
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
        Fun X::*.
          fun y: X.
            inr[X]
              (fun x: Int@Bob with {Alice}.
                (Fun X::* without {}. fun x: X with {}. x) [Int@Bob] 1@Bob) in
    let x = z in
    (fun x: Int@Carol with {Alice, Bob}. x,
      select Bob Bob Left
      (Fun X::*. fun z: X with {Alice}. snd (2@Alice, z)) [Unit@Bob -> Int@Carol]
        (fun x: Unit@Bob with {}. 3@Carol))
  expect:
    term: '(fun x: Int@Carol with {Alice, Bob}. x, fun x: Unit@Bob. 3@Carol)'
    messages: []
- id: distilled/evaluate-00792854
  about: It has 7 traits that no earlier case has, such as term `offer` of var, app, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    Fun X::Proc.
      (if true@Alice then select Alice X Right select X Dave Maybe com[fun Y::Proc. Int@Y] X Dave -2@X
        else
          select Alice X Stop
          select X Dave No
          snd (fun x: Int@X with {}. 9223372036854775807@Alice, 9007199254740993@Dave),
        Fun T::*. fun x: T * T. select X X Go snd x)
  expect:
    term: 'Fun X::Proc. (if true@Alice then select Alice X Right select X Dave Maybe com[fun Y::Proc. Int@Y] X Dave -2@X else select Alice X Stop select X Dave No snd (fun x: Int@X. 9223372036854775807@Alice, 9007199254740993@Dave), Fun T::*. fun x: T * T with {X}. select X X Go snd x)'
    messages: []
- id: distilled/evaluate-42021850
  about: It has 12 traits that no earlier case has, such as term `pair` of def, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-26b1f8c8
  about: It has 3 traits that no earlier case has, such as "Alice" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes Alice, Bob, Carol; select Alice Bob Alice 1@Carol
  expect:
    term: 1@Carol
    messages:
    - Alice -> Bob Alice
- id: distilled/evaluate-918871cb
  about: It has 8 traits that no earlier case has, such as MergeAbs.2 failing with MergeCase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inl[Int@Carol] (let v = ()@Alice in select Bob Carol Go 1@Carol) of
      inl z =>
        case false@Alice of inl u => let v = 2@Carol in select Alice Bob Right ()@Bob
        | inr v => let w = 2@Carol in select Alice Bob Stop ()@Bob
    | inr x =>
      case false@Alice of inl v => let u = 2@Carol in select Alice Bob Left ()@Bob
      | inr v => let u = 2@Carol in select Alice Bob Stop ()@Bob
  expect:
    term: ()@Bob
    messages:
    - Bob -> Carol Go
    - Alice -> Bob Stop
- id: distilled/evaluate-17c73ddc
  about: It has 6 traits that no earlier case has, such as type `ami` with equal sides within the left of term `pair`.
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
- id: distilled/evaluate-b51301ed
  about: It has 6 traits that no earlier case has, such as term `case` of offer, app, pair.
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
- id: distilled/evaluate-2801f86e
  about: It has 4 traits that no earlier case has, such as "x'1" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes bot;
    let x' =
      let x' = let x' = fun x': Int@bot. fun x'1: Int@bot. (x', x'1) in fst (x' 8@bot 7@bot) in
      ()@bot in
    x'
  expect:
    term: ()@bot
    messages: []
- id: distilled/evaluate-12665740
  about: It has 7 traits that no earlier case has, such as NCho under NFst under NSnd.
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
          select X Bob Left
          let x = Fun Y::Proc without {X}. fun x: Int@X + Unit@Alice. ()@Carol in
          fun z: (Int@Dave -{Dave}-> Unit@Bob) * Int@X. ((x, snd z), 1@Alice) in
    let y: Int@Dave = snd (fst (x [Dave] [Bob] (fun y: Int@Dave with {}. ()@Bob, 3@Dave))) in
    y
  expect:
    term: 3@Dave
    messages:
    - Dave -> Bob Left
- id: distilled/evaluate-486a942b
  about: It has 8 traits that no earlier case has, such as term `pair` of snd, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X -> Unit@X + (forall X::Proc. Unit@X) =
      Fun X::Proc.
        fun x: Int@X. let x: Unit@X + (forall X::Proc. Unit@X) = inl[forall X::Proc. Unit@X] ()@X in x;
    let x =
      inl[Unit@Bob]
        (inl[Int@Bob]
          (com[fun X::Proc. Int@X] Carol Alice
            (snd (snd (1@Bob, inl[(fun T::*. T) Int@Carol] ()@Alice), 1@Carol)))) in
    (Fun T::*. fun x: T with {Bob}. 2@Alice, x)
  expect:
    term: '(Fun T::*. fun x: T with {Bob}. 2@Alice, inl[Unit@Bob] (inl[Int@Bob] 1@Alice))'
    messages:
    - Carol -> Alice
- id: distilled/evaluate-e4bc10da
  about: It has 8 traits that no earlier case has, such as term `case` of app, inr, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      let x =
        case let x =
            let x =
              case let x = ()@Bob in inl[Int@Bob] 2147483648@Bob of inl x => inr[Unit@Bob] x
              | inr x => inr[Unit@Bob] x in
            let y = x in
            x in
          inl[Int@Bob] 2147483648@Bob of
          inl x => inr[Unit@Bob] x
        | inr x => inr[Unit@Bob] x in
      let y = x in
      x in
    let y = com[fun X::Proc. Unit@X + Int@X] Bob Alice x in
    (x, y)
  expect:
    term: (inr[Unit@Bob] 2147483648@Bob, inr[Unit@Alice] 2147483648@Alice)
    messages:
    - Bob -> Alice
- id: distilled/evaluate-de95b32c
  about: It has 5 traits that no earlier case has, such as type `sum` as the argument of term `type-app` as the left of term `case`.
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
- id: distilled/evaluate-7cc2a7d0
  about: It has 4 traits that no earlier case has, such as "10'4" as the name of `var`.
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
- id: distilled/evaluate-d83de8e3
  about: It has 11 traits that no earlier case has, such as "a'8" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `Int`, `in`;
    com[fun None::Proc. forall V::Proc. Int@None] `in` `in`
      (let None = 1@`Int` in
      let A = None in
      Fun a::Proc.
        (let w: Int@`in` = 3@`in` in
        Fun V::Proc.
          let a' =
            com[fun here::Proc.
              forall A10::Proc. (forall null::*. null -> Int@A10) -> Unit@here] V `Int`
              (Fun __proto__::Proc. fun a': forall offer::*. offer -> Int@__proto__. ()@V) in
          let a'8 = Fun __proto__::Proc. None in
          fun a'9: (fun A10::Proc. Int@A10) V. Fun A10::Proc. Fun null::*. fun a'12: null. w)
          [a]
          4@a
          [a]
          [forall A10::Proc. Int@`in`]
          (Fun __proto__::Proc. 5@`in`))
  expect:
    term: 'Fun a::Proc. (let w: Int@`in` = 3@`in` in Fun V::Proc. let a'': forall A10::Proc. (forall null::*. null -> Int@A10) -> Unit@`Int` = com[fun here::Proc. forall A10::Proc. (forall null::*. null -> Int@A10) -> Unit@here] V `Int` (Fun __proto__::Proc. fun a'': forall offer::*. offer -> Int@__proto__. ()@V) in let a''8: forall __proto__::Proc. Int@`Int` = Fun __proto__::Proc. 1@`Int` in fun a''9: (fun A10::Proc. Int@A10) V. Fun A10::Proc. Fun null::*. fun a''12: null. w) [a] 4@a [a] [forall A10::Proc. Int@`in`] (Fun __proto__::Proc. 5@`in`)'
    messages: []
- id: distilled/evaluate-72126c00
  about: It has 6 traits that no earlier case has, such as term `app` of fst, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `007`, `λ`, Zoë, Dave;
    let here =
      fun here: Int@Dave + Int@`λ`.
        let __proto__ = fun __proto__: Int@`λ` -> Int@Zoë. 0@Zoë in (__proto__, here) in
    let __proto__ = here in
    fst (here (inl[Int@`λ`] -9223372036854775808@Dave)) (com[fun X'::Proc. Int@X'] `λ` Zoë)
  expect:
    term: 0@Zoë
    messages: []
- id: distilled/evaluate-9c7c3c62
  about: It has 9 traits that no earlier case has, such as term `type-app` of snd, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-10661d76
  about: It has 9 traits that no earlier case has, such as EqAll with MergeSnd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      fun x: forall Y::*. Y -{Alice, Bob}-> Int@Alice.
        case (Fun Z::Proc. inr[Int@Z] 1@Z) [Alice] of inl z => snd (6@Alice, 9@Bob)
        | inr x => snd (6@Alice, 9@Bob) in
    Fun X::* without {Alice, Bob} without {Alice}.
      fun y: (fun Y::*. Y) (forall Z::Proc. Int@Z -> Int@Z).
        let z =
          com[fun X::Proc. Int@Alice * Int@X] Bob Bob
            (y [Alice] ((Fun Y::Proc. 3@Y) [Alice]),
              x (snd (0@Alice, Fun Y::*. fun y: Y with {Bob}. 6@Alice))) in
        y [Bob]
  expect:
    term: 'Fun X::* without {Alice, Bob} without {Alice}. fun y: (fun Y::*. Y) (forall Z::Proc. Int@Z -> Int@Z). (fun z: Int@Alice * Int@Bob with {all}. y [Bob]) (com[fun X::Proc. Int@Alice * Int@X] Bob Bob (y [Alice] ((Fun Y::Proc. 3@Y) [Alice]), let x: forall Y::*. Y -{Alice, Bob}-> Int@Alice = snd (0@Alice, Fun Y::*. fun y: Y with {Bob}. 6@Alice) in case (Fun Z::Proc. inr[Int@Z] 1@Z) [Alice] of inl z => snd (6@Alice, 9@Bob) | inr x => snd (6@Alice, 9@Bob)))'
    messages: []
- id: distilled/evaluate-31e66934
  about: It has 7 traits that no earlier case has, such as term `case` of inr, fun, case.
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
- id: distilled/evaluate-5b83ca3d
  about: It has 11 traits that no earlier case has, such as term `int` as the right of term `case` as the body of term `choose`.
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
        select Alice Bob Go
        (fun z: Int@Alice with {}. z)
          (let v = Fun G::Proc => * without {Alice}. fun u: G Alice. u in 1@Alice)
      else
        select Alice Bob Right
        let x =
          let u =
            Fun F::((* => *) => * => *) without {}.
              fun z: F (fun T::*. T) (Int@Alice -> Int@Alice) *
                F (fun G::*. G) (Int@Alice -> Int@Alice).
                4@Bob in
          u [fun T::* => *. fun R::*. T R] (fun z: Int@Alice with {}. z, fun x: Int@Alice with {}. x) in
        5@Alice
    else select Alice Bob Left case inl[Int@Alice] 2@Alice of inl u => u | inr w => 3@Alice
  expect:
    term: 2@Alice
    messages:
    - Alice -> Bob Left
- id: distilled/evaluate-e78fe7de
  about: It has 3 traits that no earlier case has, such as MergeInr.2 failing with MergeInr.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes A, B; if true@A then inr[Unit@B] 1@B else inr[Unit@B] 3@B
  expect:
    term: inr[Unit@B] 1@B
    messages: []
- id: distilled/evaluate-74651174
  about: It has 10 traits that no earlier case has, such as term `fun` of forall, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    (fun x: Int@Carol.
        case com[fun X::Proc. (forall T::*. Int@X) -> Int@X + Int@X] Alice Dave
            (fun x: forall Bob::*. Int@Alice with {all}. inl[Int@Alice] (x [Int@Dave]))
            (Fun T::*. 1@Dave) of
          inl x => select Dave Carol Maybe select Dave Bob Go ()@Bob
        | inr x =>
          select Dave Carol No
          select Dave Bob Maybe
          let x = (com[fun X::Proc. Int@X] Dave Carol x, (com[fun X::Proc. Int@X] Dave Carol x, x)) in
          com[fun X::Proc. Unit@X] Carol Bob ()@Carol,
      com[fun X::Proc. Int@X] Alice Carol 2@Alice)
  expect:
    term: '(fun x: Int@Carol with {Alice, Dave}. case com[fun X::Proc. (forall T::*. Int@X) -> Int@X + Int@X] Alice Dave (fun x: forall Bob::*. Int@Alice with {all}. inl[Int@Alice] (x [Int@Dave])) (Fun T::*. 1@Dave) of inl x => select Dave Carol Maybe select Dave Bob Go ()@Bob | inr x => select Dave Carol No select Dave Bob Maybe let x: Int@Carol * Int@Carol * Int@Dave = (com[fun X::Proc. Int@X] Dave Carol x, (com[fun X::Proc. Int@X] Dave Carol x, x)) in com[fun X::Proc. Unit@X] Carol Bob ()@Carol, 2@Carol)'
    messages:
    - Alice -> Carol
- id: distilled/evaluate-e317d8d2
  about: It has 4 traits that no earlier case has, such as term `snd` as the body of term `fun` as the body of term `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes B, A;
    inr[Int@B]
      (fun x: Int@A with {B, Int@B}.
        if true@A then snd (3@B, select A B L 1@B) else snd (3@B, select A B R 2@B))
  expect:
    term: 'inr[Int@B] (fun x: Int@A with {B, Int@B}. if true@A then snd (3@B, select A B L 1@B) else snd (3@B, select A B R 2@B))'
    messages: []
- id: distilled/evaluate-2cd6a110
  about: It has 5 traits that no earlier case has, such as term `case` of inl, case, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if inl[(fun X::Proc. Unit@X) Alice] ()@Alice then
      if false@Alice then if false@Alice then (7@Alice, 8@Alice) else (5@Alice, 6@Alice)
      else (3@Alice, 4@Alice)
    else (1@Alice, 2@Alice)
  expect:
    term: (3@Alice, 4@Alice)
    messages: []
- id: distilled/evaluate-b8a09f8d
  about: It has 7 traits that no earlier case has, such as "Int'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes 甲, offer, bot;
    let `Int` =
      fun `Int`: forall X::*. Unit@offer.
        fun `Int`: Int@bot.
          fun Int': Int@offer.
            case inr[Int@bot] (select bot 甲 bot Fun X::Proc => *. Int') of inl `Int` => `Int`
            | inr Int' => (Fun X::*. fun `Int`: X with {}. `Int`) [Int@bot] `Int` in
    fun `Int`: Int@offer. Fun X::Proc. fun `Int`: Int@X. `Int`
  expect:
    term: 'fun `Int`: Int@offer. Fun X::Proc. fun `Int`: Int@X. `Int`'
    messages: []
- id: distilled/evaluate-8d58215b
  about: It has 10 traits that no earlier case has, such as term `ami` of app, case, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      com[fun X::Proc. Int@X -{Carol}-> Int@Alice] Bob Bob
        (fun x: Int@Bob.
          (Fun T::Proc => *.
            case inr[Int@Carol] (fun y: Int@Alice with {}. ()@Alice) of inl y => 1@Alice
            | inr y =>
              case inr[Int@Alice] (inr[Int@Carol] 2@Carol) of inl z => 3@Alice | inr z => 4@Alice)
            [fun X::Proc. Int@X -{Bob, Carol}-> Int@X]) in
    let y = x in
    let z =
      case inr[Int@Bob] 5@Bob of inl z => com[fun X::Proc. Int@Carol] Alice Bob 6@Carol
      | inr z => com[fun X::Proc. Int@Carol] Alice Bob 6@Carol in
    fun u: Unit@Bob. u
  expect:
    term: 'fun u: Unit@Bob. u'
    messages:
    - Alice -> Bob
- id: distilled/evaluate-f31fe571
  about: It has 8 traits that no earlier case has, such as term `inr` of product, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall W::Proc. Int@W = Fun Z::Proc without {}. 1@Z;
    (Fun Z::Proc => *.
      fun u: Z Alice + Z Alice.
        let y = Fun X::Proc without {Bob}. fun y: Int@X + Int@X. 2@Alice in
        fun u: Int@Bob with {Carol}. 3@Bob)
      [fun Z::Proc. Unit@Z * Int@Z + (Int@Alice -> Int@Z)]
      (inr[Unit@Alice * Int@Alice + (Int@Alice -> Int@Alice)]
        (inr[Unit@Alice * Int@Alice] (fun y: Int@Alice with {}. y)))
      4@Bob
  expect:
    term: 3@Bob
    messages: []
- id: distilled/evaluate-9a59b9f7
  about: It has 7 traits that no earlier case has, such as silent CaseR on type `var` None as the left of type `sum` in its right.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case let y = 2@Bob in inr[Int@Bob] ()@Alice of inl x => x
    | inr x =>
      let x =
        (Fun Y::*.
          fun x: Y.
            com[fun Y::Proc. Int@Y] Alice Bob
              (let y = Fun X::*. fun x: X + Y. fun x: Y. com[fun Y::Proc. Int@Y] Bob Alice 5@Bob in
              y [Y] (inr[Y] x) x))
          [Int@Alice]
          7@Alice in
      (Fun Y::Proc. 4@Y) [Bob]
  expect:
    term: 4@Bob
    messages:
    - Bob -> Alice
    - Alice -> Bob
- id: distilled/evaluate-6d40de84
  about: It has 5 traits that no earlier case has, such as "2" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `in`, None, null;
    def z: forall A::Proc. Int@A = Fun A::Proc. select A A 0x 1@A;
    def `2`: forall A::Proc. Int@A = Fun A::Proc without {}. z [A];
    let `10` = `2` [None] in select None None Λίνα `2` [None]
  expect:
    term: 1@None
    messages: []
- id: distilled/evaluate-ca2c9255
  about: It has 5 traits that no earlier case has, such as type `arrow` of int, lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Y::Proc. forall G::*. G -> G = Fun W::Proc without {}. Fun H::*. fun y: H. y;
    f [Alice] [Int@Bob -{fun Z::Proc. Carol}-> Int@Carol] (com[fun Z::Proc. Int@Z] Bob Carol) 5@Bob
  expect:
    term: 5@Carol
    messages:
    - Bob -> Carol
- id: distilled/evaluate-b0176bea
  about: It has 4 traits that no earlier case has, such as silent Com on type `var` None as the left of type `sum` in its argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. forall X::* without {X}. X + X -> X + X] Alice Alice
      (Fun X::* without {Alice}. fun x: X + X. x)
  expect:
    term: 'Fun X::* without {Alice}. fun x: X + X. x'
    messages: []
- id: distilled/evaluate-42f87e7f
  about: It has 9 traits that no earlier case has, such as NProj2 under NApp2 under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let x =
      com[fun X::Proc. Int@X] Alice Bob
        (let x =
          Fun X::Proc => Proc.
            fun x: (fun X::Proc. Int@X) (X Erin) + Int@Alice.
              let y = fun x: Int@Erin -{X Dave}-> Int@Erin. com[fun X::Proc. Int@X] Dave Alice 2@Dave in
              (y (fun x: Int@Erin with {X Dave}. x), x) in
        fst (x [fun X::Proc. X]
          (inr[Int@Erin]
            (select Erin Dave Again
            let x = snd (x [fun X::Proc. Erin] (inl[Int@Alice] 5@Erin)) in
            8@Alice)))) in
    x
  expect:
    term: 2@Bob
    messages:
    - Erin -> Dave Again
    - Dave -> Alice
    - Dave -> Alice
    - Alice -> Bob
- id: distilled/evaluate-98d04838
  about: It has 7 traits that no earlier case has, such as "Y'5" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    Fun Y::Proc => * without {Bob}.
      Fun Z::Proc.
        Fun Y::(Proc => Proc without {Alice, Bob, Z}) => *.
          fun x: Unit@Alice.
            fun x: Int@Bob.
              fun z: Unit@Bob.
                fun x: (forall Y::Proc without {Z}. Int@Y) -{Z}-> Int@Alice.
                  case select Z Z Go inr[Int@Z] 1@Z of inl y => let z = y in ()@Z | inr x => ()@Z
  expect:
    term: 'Fun Y::Proc => * without {Bob}. Fun Z::Proc. Fun Y''::(Proc => Proc without {Alice, Bob, Z}) => *. fun x: Unit@Alice. fun x: Int@Bob. fun z: Unit@Bob. fun x: (forall Y::Proc without {Z}. Int@Y) -{Z}-> Int@Alice. case select Z Z Go inr[Int@Z] 1@Z of inl y => let z: Int@Z = y in ()@Z | inr x => ()@Z'
    messages: []
- id: distilled/evaluate-b5adfab9
  about: It has 5 traits that no earlier case has, such as term `case` of inl, snd, snd.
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
- id: distilled/evaluate-47e2d869
  about: It has 6 traits that no earlier case has, such as term `app` of offer, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then
      (select Alice Carol Right select Alice Bob Go fun y: Unit@Bob + Int@Alice with {Carol}. y)
        (inl[Int@Alice] ()@Bob)
    else
      (select Alice Carol Yes select Alice Bob Again fun y: Unit@Bob + Int@Alice with {Carol}. y)
        (inl[Int@Alice] ()@Bob)
  expect:
    term: inl[Int@Alice] ()@Bob
    messages:
    - Alice -> Carol Right
    - Alice -> Bob Go
- id: distilled/evaluate-2f6013f5
  about: It has 11 traits that no earlier case has, such as term `app` of fst, type-app.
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
        fst (select Alice Bob Maybe fun z: Int@Bob -> Unit@Bob with {all}. z, ()@Alice)
          ((Fun V::Proc. fun z: Int@V with {}. ()@V) [Bob])
      else
        if false@Alice then
          fst (select Alice Bob No fun w: Int@Bob -> Unit@Bob with {all}. w, ()@Alice)
            ((Fun Y::Proc. fun y: Int@Y with {}. ()@Y) [Bob])
        else
          fst (select Alice Bob Yes fun z: Int@Bob -> Unit@Bob with {all}. z, ()@Alice)
            ((Fun Y::Proc. fun w: Int@Y with {}. ()@Y) [Bob])
    else
      fst (select Alice Bob Right fun v: Int@Bob -> Unit@Bob with {all}. v, ()@Alice)
        ((Fun Y::Proc. fun w: Int@Y with {}. ()@Y) [Bob])
  expect:
    term: 'fun w: Int@Bob. ()@Bob'
    messages:
    - Alice -> Bob Right
- id: distilled/evaluate-99ff597d
  about: It has 8 traits that no earlier case has, such as Sel 4 times at one place.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Carol, _, x;
    let __proto__ =
      Fun A2::Proc.
        case inr[(fun A10::Proc. Int@A10) A2] 7@A2 of
          inl here => let here = 6@A2 in select A2 x X' (3@A2, 0@x)
        | inr here => let here = 6@A2 in select A2 x A2 (8@A2, 1@x) in
    let here = snd (__proto__ [Carol]) in
    let __proto__' = snd (__proto__ [_]) in
    let __proto__'3 = fst (__proto__ [_]) in
    let __proto__ = snd (__proto__ [Carol]) in
    (__proto__, (here, (__proto__'3, __proto__')))
  expect:
    term: (1@x, (1@x, (8@_, 1@x)))
    messages:
    - Carol -> x A2
    - _ -> x A2
    - _ -> x A2
    - Carol -> x A2
- id: distilled/evaluate-86508ebc
  about: It has 6 traits that no earlier case has, such as term `offer` as the left of term `pair` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun U::Proc. (forall Y::Proc. Unit@U) * Int@Bob * Int@Bob] Alice Alice
      (com[fun X::Proc. (forall Y::Proc. Unit@X) * Int@Bob * Int@Bob] Alice Alice
        (Fun Y::Proc. com[fun U::Proc. Unit@U] Y Alice ()@Y,
          (select Alice Bob Right 1@Bob, select Alice Bob No 2@Bob)))
  expect:
    term: (Fun Y::Proc. com[fun U::Proc. Unit@U] Y Alice ()@Y, (1@Bob, 2@Bob))
    messages:
    - Alice -> Bob Right
    - Alice -> Bob No
- id: distilled/evaluate-b2877adc
  about: It has 4 traits that no earlier case has, such as term `snd` as the body of term `inl` as the body of term `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Zoë, `λ`, Dave, 甲;
    let A1: Int@Zoë = 3@Zoë in
    inr[Int@Dave + Int@Dave] (inl[Int@甲] (snd (fun x: Int@`λ` with {}. 1@甲, 2@`λ`)))
  expect:
    term: inr[Int@Dave + Int@Dave] (inl[Int@甲] 2@`λ`)
    messages: []
- id: distilled/evaluate-f20d1eff
  about: It has 5 traits that no earlier case has, such as term `pair` of app, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    Fun G::*.
      (select Alice Alice Again
        (Fun S::*. fun z: S with {Bob, G}. z) [Int@Alice -{all}-> Unit@Bob]
          (fun x: Int@Alice with {all}. ()@Bob),
        inr[(fun V::Proc. Unit@V) Alice] ()@Alice)
  expect:
    term: 'Fun G::*. (select Alice Alice Again (Fun S::*. fun z: S with {Bob, G}. z) [Int@Alice -{all}-> Unit@Bob] (fun x: Int@Alice with {all}. ()@Bob), inr[(fun V::Proc. Unit@V) Alice] ()@Alice)'
    messages: []
- id: distilled/evaluate-581428d9
  about: It has 6 traits that no earlier case has, such as Sel under Snd under Inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let u: Unit@Carol = ()@Carol in
    let x =
      inr[Int@Carol * Int@Bob]
        (case inl[Unit@Carol] u of inl Carol => snd (()@Bob, select Carol Bob Stop ()@Bob)
        | inr _ =>
          if true@Carol then snd (()@Bob, ()@Bob) else snd (()@Bob, select Carol Bob Again ()@Bob)) in
    x
  expect:
    term: inr[Int@Carol * Int@Bob] ()@Bob
    messages:
    - Carol -> Bob Stop
- id: distilled/evaluate-c21e8cfa
  about: It has 9 traits that no earlier case has, such as term `pair` of com, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall S::(Proc => *) => *.
        S (fun X::Proc. Unit@X) + S (fun X::Proc. Unit@X) ->
        S (fun Z::Proc. Unit@Z) + S (fun U::Proc. Unit@U) =
      Fun R::(Proc => *) => *.
        fun z: (fun S::*. S) (R (fun W::Proc. Unit@W) + R (fun W::Proc. Unit@W)). z;
    let v = f in
    v [fun H::Proc => *. H Alice * H Alice]
      (com[fun V::Proc. Unit@V * Unit@V + Unit@V * Unit@V] Dave Alice
        (snd (com[fun X::Proc. Int@X] Bob Carol,
          inl[(fun Y::Proc. Unit@Y * Unit@Y) Dave] (()@Dave, ()@Dave))))
  expect:
    term: inl[(fun Y::Proc. Unit@Y * Unit@Y) Alice] (()@Alice, ()@Alice)
    messages:
    - Dave -> Alice
- id: distilled/evaluate-c0b4374f
  about: It has 10 traits that no earlier case has, such as TappT giving a type `product` with atoms [1, 1, 0].
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    case inr[Int@Carol] (fun y: Unit@Dave with {all}. (Fun X::Proc. 1@X) [Bob]) of
      inl y =>
        let x =
          com[fun X::Proc. forall X::Proc. Int@X -> Int@X] Bob Carol (Fun X::Proc. fun y: Int@X. 5@X) in
        (Fun X::Proc without {Alice, Dave}. fst ((Fun Y::Proc. (2@X, (3@Y, ()@X))) [Alice])) [Carol]
    | inr x =>
      let y =
        com[fun Y::Proc. forall X::Proc. Int@X -> Int@X] Bob Carol (Fun Y::Proc. fun y: Int@Y. 5@Y) in
      let x =
        x
          (let x = Fun T::(Proc => *) without {Dave}. fun y: (fun X::Proc. T X) Alice. (y, x ()@Dave) in
          ()@Dave) in
      4@Carol
  expect:
    term: 4@Carol
    messages:
    - Bob -> Carol
- id: distilled/evaluate-4f192f05
  about: It has 4 traits that no earlier case has, such as kind `arrow` with equal sides within the other of term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inl[forall G::(Proc without {Bob} => Proc => Proc) => *. Int@Alice] ()@Alice of
      inl v => 1@Alice
    | inr w => 2@Alice
  expect:
    term: 1@Alice
    messages: []
- id: distilled/evaluate-2c44b05d
  about: It has 6 traits that no earlier case has, such as type `arrow` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x: forall X::* => *. X Int@Bob -> (forall X'::Proc. X Int@Bob) -> X Int@Bob =
      Fun X::* => *. fun x: X Int@Bob. fun x': forall X'::Proc. X Int@Bob. x in
    let x' = x [fun X::*. Int@Bob] 1@Bob in
    let x = x [fun X::*. X] in
    (x' (Fun X::Proc. 4@Bob), x 2@Bob (Fun X::Proc. 3@Bob))
  expect:
    term: (1@Bob, 2@Bob)
    messages: []
- id: distilled/evaluate-68532b1c
  about: It has 7 traits that no earlier case has, such as type `lambda` of arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let z = Fun Y::Proc. Fun R::(* => *) => *. fun u: R (fun H::*. H). u in
    let v =
      z [Bob] [fun R::* => *. Int@Alice -{Carol, R}-> Unit@Carol] (fun v: Int@Alice with {}. ()@Carol)
        1@Alice in
    let w = z [Alice] in
    (v,
      fst (w [fun S::* => *. Unit@Alice -{S}-> Int@Bob * Unit@Alice]
        (fun x: Unit@Alice with {}. (2@Bob, ()@Alice))
        ()@Alice))
  expect:
    term: (()@Carol, 2@Bob)
    messages: []
- id: distilled/evaluate-da8e43e9
  about: It has 8 traits that no earlier case has, such as NDef under NPair1 under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X = Fun Z::Proc. 1@Z;
    def h: forall U::Proc. Int@U -> Int@U = Fun V::Proc without {}. fun v: Int@V with {}. 2@V;
    if inl[Unit@Carol] (f [Dave], ()@Carol) then
      let x = (f [Dave], f [Bob]) in
      select Carol Bob Yes
      select Bob Dave Again
      select Dave Alice Again
      x
    else
      let u = (f [Dave], f [Bob]) in
      select Carol Bob Stop
      select Bob Dave Go
      select Dave Alice Yes
      (3@Dave, 4@Bob)
  expect:
    term: (1@Dave, 1@Bob)
    messages:
    - Carol -> Bob Yes
    - Bob -> Dave Again
    - Dave -> Alice Again
- id: distilled/evaluate-248796fb
  about: It has 4 traits that no earlier case has, such as term `pair` of pair, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x = Fun T::Proc => * without {Bob}. fst ((1@Bob, ()@Bob), com[fun X::Proc. Int@X] Bob Alice) in
    fst (x [fun X::Proc. Int@Alice])
  expect:
    term: 1@Bob
    messages: []
- id: distilled/evaluate-70e3ee44
  about: It has 9 traits that no earlier case has, such as term `fun` of sum, var, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
    let x = (m [Alice], h [Alice]) in snd x
  expect:
    term: 1@Alice
    messages: []
- id: distilled/evaluate-e8ef73af
  about: It has 7 traits that no earlier case has, such as term `snd` as the pair of term `fst` as the pair of term `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace;
    case snd (fst (snd (snd ((Fun X::Proc.
        (fun x: (fun Y::Proc. Int@Y) Frank with {Alice}. 1@X,
          (inl[Int@Bob] 2@Bob,
            ((Fun Y::Proc. 3@Y, inl[Int@Grace] 4@Grace), fun x: Unit@X with {Alice, Bob, Carol}. 5@X))))
        [Erin])))) of
      inl x => select Grace Alice Right 6@Frank
    | inr x => select Grace Alice Right 6@Frank
  expect:
    term: 6@Frank
    messages:
    - Grace -> Alice Right
- id: distilled/evaluate-98716d80
  about: It has 9 traits that no earlier case has, such as 4 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    let u =
      Fun H::* without {} => * => Proc.
        fun w: (fun X::Proc. Int@Alice) (H (Int@Carol -{Alice}-> Unit@Frank) (Int@Erin -{Alice, Frank}->
          Int@Alice)).
          Fun F::Proc => *.
            fun x: F Alice with {}.
              let y = (w, x) in
              Fun G::(* => *) without {Carol, Dave, Erin, Frank, H}.
                fun z: (fun Z::Proc. G (F Alice + Int@Z)) Carol with {Frank, G (F Alice *
                Int@Bob), Alice, Carol, F, G}.
                  x in
    u [fun S::*. fun T::*. Alice]
  expect:
    term: 'fun w: (fun X::Proc. Int@Alice) ((fun S::*. fun T::*. Alice) (Int@Carol -{Alice}-> Unit@Frank) (Int@Erin -{Alice, Frank}-> Int@Alice)). Fun F::Proc => *. fun x: F Alice. let y: Int@Alice * F Alice = (w, x) in Fun G::(* => *) without {Carol, Dave, Erin, Frank, fun S::*. fun T::*. Alice}. fun z: (fun Z::Proc. G (F Alice + Int@Z)) Carol with {Frank, G (F Alice * Int@Bob), Alice, Carol, F, G}. x'
    messages: []
- id: distilled/evaluate-750cc144
  about: It has 4 traits that no earlier case has, such as "甲" as the left_name of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes 甲, Zoë;
    case select 甲 Zoë Λίνα inr[Int@甲] 7@甲 of inl 甲 => select 甲 Zoë send 6@Zoë
    | inr 甲 => select 甲 Zoë Λίνα 3@Zoë
  expect:
    term: 3@Zoë
    messages:
    - 甲 -> Zoë Λίνα
    - 甲 -> Zoë Λίνα
- id: distilled/evaluate-624b822e
  about: It has 10 traits that no earlier case has, such as "甲" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes here, `all`;
    let send = inr[Int@`all`] 1@here in
    let `Int` = Fun offer::Proc. inl[Int@here] ()@`all` in
    com[fun offer::Proc.
      forall x'::(Proc => * without {offer} => *) => *.
        x' (fun 甲::Proc. fun z::* without {offer}. Int@甲) -{here, x'}-> Unit@offer] `all` `all`
      (let tau =
        Fun x'::((Proc => * without {`all`} => *) without {} => *) without {}.
          fun tau: x' (fun offer::Proc. fun z::* without {`all`}. Int@offer).
            let `in`: Int@here + x' (fun offer::Proc. fun z::* without {`all`}. Int@offer) =
              inr[(fun offer::Proc. Int@offer) here] tau in
            ()@`all` in
      tau)
  expect:
    term: 'Fun x''::((Proc => * without {`all`} => *) without {} => *) without {}. fun tau: x'' (fun offer::Proc. fun z::* without {`all`}. Int@offer) with {here, x''}. let `in`: Int@here + x'' (fun offer::Proc. fun z::* without {`all`}. Int@offer) = inr[(fun offer::Proc. Int@offer) here] tau in ()@`all`'
    messages: []
- id: distilled/evaluate-c7135e19
  about: It has 8 traits that no earlier case has, such as term `inr` of var, snd.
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
- id: distilled/evaluate-4dd34427
  about: It has 5 traits that no earlier case has, such as Noff under NPair1 under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let u =
      com[fun V::Proc. Unit@Carol + Int@V * Int@Carol] Alice Bob
        (let z = inr[Unit@Carol] (select Bob Alice Left 1@Alice, 2@Carol) in z) in
    let z = inr[Int@Carol] 3@Alice in
    let y = z in
    (u, (z, y))
  expect:
    term: (inr[Unit@Carol] (1@Bob, 2@Carol), (inr[Int@Carol] 3@Alice, inr[Int@Carol] 3@Alice))
    messages:
    - Bob -> Alice Left
    - Alice -> Bob
- id: distilled/evaluate-4c3a574a
  about: It has 6 traits that no earlier case has, such as "_1'2" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `2`, Dave, _, 0x;
    let _1 =
      Fun A'::Proc.
        case inl[Int@A' + Int@_] 1@A' of inl _1 => select _ 0x A' select A' Dave x select 0x `2` A1 _1
        | inr _1 => select _ 0x x' select A' Dave Maybe select 0x `2` A2 2@A' in
    let _1' = _1 [`2`] in
    let _1'2 = _1 [Dave] in
    let _1 = _1 [0x] in
    (_1', (_1'2, _1))
  expect:
    term: (1@`2`, (1@Dave, 1@0x))
    messages:
    - _ -> 0x A'
    - 2 -> Dave x
    - 0x -> 2 A1
    - _ -> 0x A'
    - 0x -> 2 A1
    - _ -> 0x A'
    - 0x -> Dave x
    - 0x -> 2 A1
- id: distilled/evaluate-389ddd69
  about: It has 10 traits that no earlier case has, such as type `product` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan;
    def f: forall V::Proc.
        forall S::*.
          S + Int@V -> forall F::(Proc => *) without {V, S}. F V -> Int@V -> Int@V * F V * (S + Int@V) =
      Fun W::Proc.
        Fun G::*.
          fun v: G + Int@W.
            Fun H::(Proc without {} => *) without {W, G}. fun z: H W. fun x: Int@W. (x, (z, v));
    snd (snd (f [Alice] [Int@Frank -{Carol, Erin, Frank}-> Int@Bob]
      ((Fun Z::Proc. inl[Int@Alice] (fun u: Int@Frank with {Carol, Z}. 1@Bob)) [Erin])
      [fun V::Proc. Unit@Dave]
      ((Fun Y::Proc. ()@Y) [Dave])
      ((Fun Z::Proc without {Carol, Erin, Frank}. 2@Z) [Alice])))
  expect:
    term: 'inl[Int@Alice] (fun u: Int@Frank with {Carol, Erin}. 1@Bob)'
    messages: []
- id: distilled/evaluate-6a41f475
  about: It has 4 traits that no earlier case has, such as term `ami` of var, type-fun, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun X::Proc.
      Fun Y::Proc.
        select Y X Go Fun X::Proc. Fun Y::Proc. select Y X Go com[fun Z::Proc. Int@Z] X Y 1@X)
      [Alice]
      [Bob]
  expect:
    term: Fun X'::Proc. Fun Y'::Proc. select Y' X' Go com[fun Z::Proc. Int@Z] X' Y' 1@X'
    messages:
    - Bob -> Alice Go
- id: distilled/evaluate-a652192f
  about: It has 9 traits that no earlier case has, such as term `app` of sub, fst.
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
- id: distilled/evaluate-9540a399
  about: It has 6 traits that no earlier case has, such as NDef under NApp2 under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Bool@X -> Int@X -> Int@X =
      Fun X::Proc.
        fun x: Bool@X.
          fun y: Int@X with {}. if x then let z = f [X] false@X (select X X Left -2@X) in y else -1@X;
    f [Bob] (inl[Unit@Bob] (let x = f [Bob] true@Bob 0@Bob in ()@Bob))
      (let x = f in (Fun X::Proc. -1@X) [Bob])
  expect:
    term: -1@Bob
    messages: []
- id: distilled/evaluate-a10aa7ec
  about: It has 7 traits that no earlier case has, such as "T" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun T::(* => Proc without {Alice, Bob}) without {Bob}.
        fun T: (fun T::*. T) ((fun X::Proc. Int@X) (T Int@Alice)).
          (Fun X::Proc. Fun X::Proc. fun x: (fun X::Proc. Unit@X) Carol. x) [T Unit@Carol] [Carol]
            ()@Carol in
    let y = x [fun T::*. Carol] 3@Carol in
    let x' = x [fun T::*. Carol] 8@Carol in
    let x = x [fun T::*. Carol] 5@Carol in
    y
  expect:
    term: ()@Carol
    messages: []
- id: distilled/evaluate-6ab5f8e8
  about: It has 5 traits that no earlier case has, such as term `case` of app, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    let x =
      case com[fun X::Proc. Int@X * Int@X -> Int@X + Int@X] Alice Alice
          (fun x: Int@Alice * Int@Alice with {}. inr[Int@Alice] (fst x))
          (8@Alice, 0@Alice) of
        inl x => x
      | inr x => x in
    let x' = x in
    x
  expect:
    term: 8@Alice
    messages: []
- id: distilled/evaluate-4304dda6
  about: It has 8 traits that no earlier case has, such as term `pair` of case, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      ((case select Bob Alice Yes inl[Int@Bob] 1@Bob of
            inl x => select Bob Alice Again select Alice Carol Again com[fun X::Proc. Int@X] Bob Alice x
          | inr x =>
            select Bob Alice Left select Alice Carol No (Fun X::Proc. select X Alice No 2@X) [Alice],
          3@Bob),
        fun x: Unit@Carol with {}. 4@Bob) in
    let x: (Int@Alice * Int@Bob) * (Unit@Carol -> Int@Bob) = x in
    snd x (com[fun X::Proc. Unit@X] Alice Carol ()@Alice)
  expect:
    term: 4@Bob
    messages:
    - Bob -> Alice Yes
    - Bob -> Alice Again
    - Alice -> Carol Again
    - Bob -> Alice
    - Alice -> Carol
- id: distilled/evaluate-01bdec73
  about: It has 9 traits that no earlier case has, such as 4 of term `choose` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes _1, Carol, z;
    if false@z then
      select z _1 ami
      select z Carol here
      fst (select z _1 here select z Carol tau inr[Int@z] 2@Carol, inr[Int@z] 1@Carol)
    else
      if false@z then
        select z _1 tau select z Carol offer select z _1 here select _1 Carol tau inr[Int@z] 4@Carol
      else
        if true@z then
          select z _1 tau select z Carol offer select z _1 `all` select _1 Carol here inl[Int@Carol] 5@z
        else
          select z _1 ami
          select z Carol here
          fst (select z _1 tau select z Carol `all` inl[Int@Carol] 3@z, inr[Int@z] 1@Carol)
  expect:
    term: inl[Int@Carol] 5@z
    messages:
    - z -> _1 tau
    - z -> Carol offer
    - z -> _1 all
    - _1 -> Carol here
- id: distilled/evaluate-46de6f19
  about: It has 10 traits that no earlier case has, such as "in'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes tau, `all`, `in`;
    com[fun send::Proc. Int@send] `all` tau
      ((Fun `in`::Proc.
        Fun R::* => *.
          fun `in`: R (Unit@`in` -> Int@`in`).
            fun `in`: R (Unit@`in` -> Int@`in`).
              (Fun R::*. fun in': R. fst (`in`, in')) [Int@tau] 256@tau)
        [`all`]
        [fun R::*. R]
        ((select tau `in` `Int`
        fun `in`: Int@tau * Int@`all` with {}.
          fun `in`: (fun `in`::Proc. Unit@`in`) `all` with {}. 256@`all`)
          (9223372036854775807@tau, 2147483648@`all`))
        ((Fun `in`::Proc. fun `in`: Unit@`in` with {}. 9007199254740992@`in`) [`all`])
        ((Fun R::*. fun `in`: R with {}. `in`) [Unit@`all`] ()@`all`))
  expect:
    term: 9007199254740992@tau
    messages:
    - tau -> in Int
    - all -> tau
- id: distilled/evaluate-e6267feb
  about: It has 8 traits that no earlier case has, such as term `case` of app, pair, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      case (Fun X::*. fun x: X with {}. x) [Int@Bob + (Int@Alice -{Carol}-> Int@Bob)]
          (inr[Int@Bob] (fun x: (fun X::Proc. Int@X) Alice with {Carol}. 256@Bob)) of
        inl x => (9007199254740993@Carol, ()@Alice)
      | inr x =>
        (Fun X::*.
          case inr[Int@Bob] (256@Carol, 256@Alice) of inl x => fun x: X with {}. x
          | inr x => fun x: X with {}. x)
          [Int@Carol * Unit@Alice]
          (256@Carol, ()@Alice) in
    let x' = fst x in
    fst x
  expect:
    term: 256@Carol
    messages: []
- id: distilled/evaluate-a3d339e0
  about: It has 7 traits that no earlier case has, such as term `inr` of arrow, unit.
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
        fun x: Int@Bob * Int@Carol.
          fun x: Int@Bob.
            fun x': (Int@Alice -{Alice, Bob}-> Int@Bob) + Unit@Bob.
              com[fun X::Proc. Int@Bob * ((Int@X -{Int@X -> Int@Bob}-> Int@Bob) + Unit@Bob)] Alice Carol
                (x, x') in
      com[fun X::Proc. Int@X] Bob Carol
        (fst (x (1@Bob, 2@Carol) 3@Bob (inr[Int@Alice -> Int@Bob] ()@Bob))) in
    x
  expect:
    term: 3@Carol
    messages:
    - Alice -> Carol
    - Bob -> Carol
- id: distilled/evaluate-f398d9e1
  about: It has 3 traits that no earlier case has, such as "Nobody" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes A, B; if select A B Nobody true@A then select A B L 1@B else select A B R 2@B
  expect:
    term: 1@B
    messages:
    - A -> B Nobody
    - A -> B L
- id: distilled/evaluate-2ae64c3b
  about: It has 7 traits that no earlier case has, such as term `type-fun` as the left of term `pair` as the body of term `inl`.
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
        fun x: T (fun X::Proc. Int@X) Alice + T (fun X::Proc. Int@X) Alice. x in
    x
      [fun T::Proc => *.
        fun X::Proc. (forall S::*. S -{Bob, T, S}-> S) * (T Alice -{X, Alice, T, Bob}-> T Bob)]
      (inl[(forall T::*. T -{Bob}-> T) * (Int@Alice -> Int@Bob)]
        (Fun T::*. fun y: T with {Bob}. y, fun y: Int@Alice with {}. 5@Bob))
  expect:
    term: 'inl[(forall T::*. T -{Bob}-> T) * (Int@Alice -> Int@Bob)] (Fun T::*. fun y: T with {Bob}. y, fun y: Int@Alice. 5@Bob)'
    messages: []
- id: distilled/evaluate-fd93be06
  about: It has 8 traits that no earlier case has, such as term `inr` of product, inl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Int@X * Int@X + Int@X + Int@X =
      Fun X::Proc.
        let x: Int@X * Int@X + Int@X + Int@X = inr[(fun Y::Proc. Int@Y * Int@Y) X] (inl[Int@X] 1@X) in
        x;
    let x: Int@Alice + Unit@Bob + Int@Bob =
      let x: forall T::* => *. T Int@Bob -{Bob, T}-> Int@Bob =
        Fun T::* => *. fun x: T Int@Bob with {T}. 3@Bob in
      inr[(fun X::Proc. Int@X) Alice] (inr[Unit@Bob] (x [fun T::*. Int@Bob] 2@Bob)) in
    let y = x in
    (fun z: Int@Bob with {all}. z) 4@Bob
  expect:
    term: 4@Bob
    messages: []
- id: distilled/evaluate-68d0d3f8
  about: It has 10 traits that no earlier case has, such as term `type-app` of offer, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case case inl[Int@Bob + Int@Carol] 1@Bob of inl x => false@Bob | inr u => false@Bob of
      inl w =>
        select Bob Alice Right
        select Alice Carol Go
        case false@Carol of inl y => select Carol Alice Again select Carol Bob Go Fun X::Proc. 2@Carol
        | inr u => select Carol Alice Go select Carol Bob Right Fun Y::Proc. 3@Carol
    | inr x =>
      select Bob Alice Stop
      select Alice Carol Left
      case (select Carol Alice Again Fun H::* without {Bob, Carol}. fun v: H with {Alice}. v)
          [Unit@Alice + Int@Alice]
          (inl[Int@Alice] ()@Alice) of
        inl y => Fun Z::Proc. 4@Carol
      | inr v => Fun U::Proc. 4@Carol
  expect:
    term: Fun Z::Proc. 4@Carol
    messages:
    - Bob -> Alice Stop
    - Alice -> Carol Left
    - Carol -> Alice Again
- id: distilled/evaluate-1c6b4ee7
  about: It has 5 traits that no earlier case has, such as "甲'3" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes offer, 甲;
    let offer =
      com[fun 甲::Proc. Int@甲] 甲 offer
        (let offer =
          Fun 甲'::Proc => *. fun offer: 甲' 甲 * 甲' 甲. Fun 甲'::*. fun offer: 甲' with {}. 1@甲 in
        2@甲) in
    let offer = (offer, offer) in
    ()@甲
  expect:
    term: ()@甲
    messages:
    - 甲 -> offer
- id: distilled/evaluate-00373898
  about: It has 7 traits that no earlier case has, such as NRecv under NInl under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Unit@Carol * Int@X] Bob Alice
      (com[fun X::Proc. Unit@X] Bob Carol
          (case inr[Int@Bob] (inl[Int@Carol] (com[fun X::Proc. Unit@X] Alice Bob ()@Alice)) of
            inl x => (Fun X::Proc. (Fun Y::Proc. com[fun Z::Proc. Unit@Z] Bob Y ()@Bob) [X]) [Bob]
          | inr x => (Fun X::Proc. (Fun Y::Proc. com[fun Z::Proc. Unit@Z] Bob Y ()@Bob) [X]) [Bob]),
        8@Bob)
  expect:
    term: (()@Carol, 8@Alice)
    messages:
    - Alice -> Bob
    - Bob -> Carol
    - Bob -> Alice
- id: distilled/evaluate-c9a5518c
  about: It has 5 traits that no earlier case has, such as "Int" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `007`, 0x, Λίνα;
    def `Int`: forall 甲::Proc. Int@甲 = Fun V::Proc without {}. None [V] 1@V;
    def None: forall Zoë::Proc. Int@Zoë -> Int@Zoë = Fun `λ`::Proc without {}. fun tau: Int@`λ`. 8@`λ`;
    (`Int` [Λίνα], None [0x] 0@0x)
  expect:
    term: (8@Λίνα, 8@0x)
    messages: []
- id: distilled/evaluate-b02433a3
  about: It has 3 traits that no earlier case has, such as "Alice" as the name of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: 'processes A, B; def f: forall X::Proc. Int@X = Fun X::Proc. 1@X; (Fun Alice::Proc. f) [A]'
  expect:
    term: Fun X::Proc. 1@X
    messages: []
- id: distilled/evaluate-e8653bcc
  about: It has 7 traits that no earlier case has, such as term `case` of type-app, fun, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    if (Fun W::Proc. false@W) [Alice] then fun y: Unit@Alice with {}. 1@Alice
    else
      if false@Alice then
        case select Alice Alice Left
          inr[Unit@Alice -> Int@Alice] (fun y: Unit@Alice with {}. 2@Alice) of
          inl u => u
        | inr z => z
      else
        case select Alice Alice Left
          inr[Unit@Alice -> Int@Alice] (fun w: Unit@Alice with {}. 2@Alice) of
          inl y => y
        | inr z => z
  expect:
    term: 'fun w: Unit@Alice. 2@Alice'
    messages: []
- id: distilled/evaluate-3ce69de4
  about: It has 6 traits that no earlier case has, such as term `offer` of var, send, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `2`, Λίνα, Dave;
    let null =
      Fun send::Proc.
        case false@send of inl A' => select send `2` X' com[fun `in`::Proc. Int@`in`] `2` send
        | inr A' => select send `2` x fun here: Int@`2` with {}. 1@send in
    let w = null [Dave] 2@`2` in
    let A' = null [Λίνα] in
    let A = null [Λίνα] 3@`2` in
    (w, (A' 4@`2`, A))
  expect:
    term: (1@Dave, (1@Λίνα, 1@Λίνα))
    messages:
    - Dave -> 2 x
    - Λίνα -> 2 x
    - Λίνα -> 2 x
- id: distilled/evaluate-b8cfd66d
  about: It has 6 traits that no earlier case has, such as term `case` of inl, unit, select.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun Bob::Proc. Unit@Bob] Bob Alice
      (case inl[Unit@Alice] ((Fun X::Proc. ()@X) [Alice]) of inl z => ()@Bob
      | inr x =>
        select Alice Bob Right
        fst (fst ((Fun Y::*. fun x: Y with {}. x) [(Unit@Bob * (Int@Alice -> Unit@Bob)) * Unit@Bob]
          ((()@Bob, fun z: Int@Alice with {}. ()@Bob), ()@Bob))))
  expect:
    term: ()@Alice
    messages:
    - Bob -> Alice
- id: distilled/evaluate-048430ff
  about: It has 6 traits that no earlier case has, such as "ami'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `007`, Bob;
    def ami: forall A'::Proc. Bool@A' -> Bool@A' -> Int@A' =
      Fun `007`::Proc.
        fun ami': Bool@`007`.
          fun ami'2: Bool@`007` with {}.
            if ami' then
              let ami = ami [`007`] ami'2 false@`007` in com[fun `007`::Proc. Int@`007`] `007` `007` ami
            else 1@`007`;
    ami [Bob] true@Bob true@Bob
  expect:
    term: 1@Bob
    messages: []
- id: distilled/evaluate-f1d0abc3
  about: It has 6 traits that no earlier case has, such as type `arrow` of int, process, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (Fun Z::Proc without {Bob, Carol}. fun u: Int@Z + Int@Z. u) [Alice]
      (inl[Int@Alice]
        (let v =
          Fun S::* => *.
            fun y: S (Int@Carol -{Alice}-> Int@Carol * Int@Carol) +
              S (Int@Carol -{Alice}-> Int@Carol * Int@Carol).
              y in
        let w = (v, v) in
        9007199254740992@Alice))
  expect:
    term: inl[Int@Alice] 9007199254740992@Alice
    messages: []
- id: distilled/evaluate-43eca011
  about: It has 6 traits that no earlier case has, such as term `case` of app, case, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes 甲, Λίνα;
    case let `2` = fun `007`: Unit@`Λίνα` + Int@`Λίνα`. `007` in inl[Int@甲] 1@Λίνα of
      inl `007` =>
        case inl[Int@甲 -{Λίνα}-> Int@甲] 2@Λίνα of inl `2` => (`007`, ()@甲)
        | inr `2` => select 甲 Λίνα null (`007`, ()@甲)
    | inr bot => ((Fun Zoë::Proc. 3@Zoë) [Λίνα], ()@甲)
  expect:
    term: (1@Λίνα, ()@甲)
    messages: []
- id: distilled/evaluate-44d73e3b
  about: It has 8 traits that no earlier case has, such as term `fun` of var, var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let v: (fun F::*. F) (forall G::*.
        G * Int@Dave -> (forall H::*. H -{G}-> Int@Carol) * (Int@Bob + Int@Alice)) =
      Fun R::*.
        fun x: R * Int@Dave.
          (Fun T::*. fun y: T with {R}. 5@Carol,
            (Fun F::*. fun w: (fun U::Proc. F) Bob with {Carol, R}. w) [Int@Bob + Int@Alice]
              (inl[Int@Alice] 0@Bob)) in
    let x = v [Int@Alice] (7@Alice, 1@Dave) in
    let y = v [Int@Alice * Int@Bob] in
    (fst x [Int@Alice] 0@Alice, snd (y ((6@Alice, 8@Bob), 7@Dave)))
  expect:
    term: (5@Carol, inl[Int@Alice] 0@Bob)
    messages: []
- id: distilled/evaluate-ee335c51
  about: It has 4 traits that no earlier case has, such as type `int` as the argument of term `type-app` as the else of term `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      com[fun X::Proc. forall T::*. Int@X -> Int@X] Bob Carol
        (Fun T::*. (Fun S::*. fun x: S. x) [Int@Bob]) in
    x [forall X::Proc. Unit@Bob]
  expect:
    term: 'fun x: Int@Carol. x'
    messages:
    - Bob -> Carol
- id: distilled/evaluate-2065948f
  about: It has 9 traits that no earlier case has, such as "k" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Int@X -> Int@X -> (forall Y::Proc. Int@X) -> Int@X =
      Fun Y::Proc. fun x: Int@Y. fun y: Int@Y. fun z: forall X::Proc. Int@Y. x;
    def h: forall Z::Proc. Bool@Z -> Int@Z -> Int@Z =
      Fun Z::Proc.
        fun y: Bool@Z. fun x: Int@Z with {}. if y then let z = k [Z] false@Z 1@Z in x else 2@Z;
    def k: forall Y::Proc. Bool@Y -> Int@Y -> Int@Y =
      Fun Y::Proc. fun z: Bool@Y. fun x: Int@Y with {}. if z then let x = h [Y] false@Y 3@Y in x else x;
    let k = Fun Y::Proc without {}. fun x: Int@Y. ((k [Y] false@Y 4@Y, x), 5@Y) in
    snd (k [Alice] 6@Alice)
  expect:
    term: 5@Alice
    messages: []
- id: distilled/evaluate-0c2cd53c
  about: It has 8 traits that no earlier case has, such as NSub under NFst under NCase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case case inr[Unit@Alice] (fun y: Int@Alice with {}. 1@Bob) of
        inl x => select Bob Carol Maybe inl[Unit@Carol + Int@Carol] 2@Alice
      | inr x => select Bob Carol Yes inl[Unit@Carol + Int@Carol] 3@Alice of
      inl x =>
        select Alice Bob Right
        case fst (com[fun Y::Proc. (Int@Alice + Int@Alice) * Int@Bob * Int@Y] Carol Carol
            (inr[Int@Alice] x, (4@Bob, 5@Carol))) of
          inl y => 6@Alice
        | inr x => x
    | inr x => select Alice Bob Stop let x = x in 7@Alice
  expect:
    term: 3@Alice
    messages:
    - Bob -> Carol Yes
    - Alice -> Bob Right
- id: distilled/evaluate-6986849d
  about: It has 3 traits that no earlier case has, such as term `fun` of int, product, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: 'processes Alice, Bob, Carol; select Bob Carol Go fun x: Int@Alice with {Int@Bob * Int@Carol}. x'
  expect:
    term: 'fun x: Int@Alice with {Int@Bob * Int@Carol}. x'
    messages:
    - Bob -> Carol Go
- id: distilled/evaluate-1ab47363
  about: It has 8 traits that no earlier case has, such as term `case` as the pair of term `fst` as the left of term `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/evaluate-89b01260
  about: It has 6 traits that no earlier case has, such as term `pair` of unit, inr.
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
- id: distilled/evaluate-28dc8273
  about: It has 5 traits that no earlier case has, such as term `case` of snd, int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A', A10;
    if inr[Unit@A10] ((Fun `1`::Proc. ()@`1`) [A10]) then
      if snd (select A' A' a (5@A', true@A10)) then 4@A10 else 1@A10
    else
      if inr[Unit@A10] (com[fun `1`::Proc. Unit@`1`] A' A10 ()@A') then
        if true@A10 then 2@A10 else 3@A10
      else 1@A10
  expect:
    term: 1@A10
    messages:
    - A' -> A10
- id: distilled/evaluate-0a7cabc2
  about: It has 8 traits that no earlier case has, such as type `product` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    (Fun T::*.
      fun x: T.
        fun y: T.
          fun z: Int@Alice.
            fun u: Int@Alice. Fun S::(Proc => *) without {T}. fun v: S Alice * T. 1@Alice)
      [(Int@Alice -> Int@Alice) + (Int@Alice -> Int@Alice)]
      (let x = let x: Int@Alice = case inr[Int@Alice] 2@Alice of inl x => x | inr x => 3@Alice in x in
      case inl[Int@Alice] 4@Alice of inl y => inl[Int@Alice -> Int@Alice] (fun z: Int@Alice with {}. z)
      | inr y => inr[Int@Alice -> Int@Alice] (fun z: (fun X::Proc. Int@X) Alice with {}. z))
  expect:
    term: 'fun y: (Int@Alice -> Int@Alice) + (Int@Alice -> Int@Alice). fun z: Int@Alice. fun u: Int@Alice. Fun S::(Proc => *) without {(Int@Alice -> Int@Alice) + (Int@Alice -> Int@Alice)}. fun v: S Alice * ((Int@Alice -> Int@Alice) + (Int@Alice -> Int@Alice)). 1@Alice'
    messages: []
- id: distilled/evaluate-30769165
  about: It has 9 traits that no earlier case has, such as "A10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes offer, ami, 甲, send;
    def A10: forall z::*. forall _1::*. _1 -{all}-> _1 + _1 =
      Fun z::*. let w = here in Fun _1::* without {}. fun tau: _1. w [_1] (inr[_1] tau);
    def here: forall z::*. z + z -> z + z = Fun z::*. fun w: z + z. let tau = w in tau;
    def a: forall z::*. z -> (z -> z) + (forall _1::*. z) =
      Fun z::* without {}. fun w: z. inr[z -> z] (let tau = A10 [z * z] [z] w in Fun _1::*. w);
    def A1: forall z::*. z -> z = Fun z::*. fun w: z. w;
    com[fun null::Proc. Int@null] ami 甲
      (case inl[Int@ami -{甲}-> Unit@send] 1@甲 of inl w => A1 [Int@ami] 2@ami | inr w => 3@ami)
  expect:
    term: 2@甲
    messages:
    - ami -> 甲
- id: distilled/evaluate-27dab14b
  about: It has 7 traits that no earlier case has, such as term `case` of inl, snd, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      let x =
        case inr[Int@Alice] (Fun T::*. fun x: T with {}. 7@Alice) of
          inl x => fun y: Unit@Alice with {}. ()@Bob
        | inr x => com[fun X::Proc. Unit@X] Alice Bob in
      let y = x ((Fun X::Proc without {}. ()@X) [Alice]) in
      y in
    case inl[Int@Alice] 9@Bob of
      inl y =>
        snd (Fun T::(Proc without {Bob} => *) without {Alice, Bob}. fun z: T Alice with {T}. 3@Alice, x)
    | inr y => ()@Bob
  expect:
    term: ()@Bob
    messages:
    - Alice -> Bob
- id: distilled/evaluate-b5582b34
  about: It has 8 traits that no earlier case has, such as term `pair` of case, offer.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (case inl[Int@Carol] (select Carol Carol Stop 1@Carol) of
        inl x => select Carol Alice Left select Carol Bob Right (x, 2@Bob)
      | inr x =>
        select Carol Alice Stop
        select Carol Bob Stop
        (Fun X::Proc without {} without {Alice, Carol}. (x, 3@X)) [Bob],
      case inl[Unit@Bob -> Int@Alice] (select Alice Alice Stop 4@Alice) of
        inl x => select Alice Carol Stop fun x: Int@Alice with {}. 5@Carol
      | inr Carol => select Alice Carol Left com[fun X::Proc. Int@X] Alice Carol)
  expect:
    term: '((1@Carol, 2@Bob), fun x: Int@Alice. 5@Carol)'
    messages:
    - Carol -> Alice Left
    - Carol -> Bob Right
    - Alice -> Carol Stop
- id: distilled/evaluate-5117b104
  about: It has 3 traits that no earlier case has, such as "T" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: 'processes X, Bob, Carol, Dave, T; Fun X::Proc without {Bob}. Fun T::*. fun x: (fun Y::Proc. T) X. x'
  expect:
    term: 'Fun X''::Proc without {Bob}. Fun T''::*. fun x: (fun Y::Proc. T'') X''. x'
    messages: []
- id: distilled/evaluate-9fff398d
  about: It has 7 traits that no earlier case has, such as "X'3" as the name of `forall`.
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
- id: distilled/evaluate-4facb5aa
  about: It has 3 traits that no earlier case has, such as term `pair` of app, recv.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: processes Alice, Bob; (com[fun X::Proc. Int@X] Alice Bob 1@Alice, com[fun X::Proc. Int@X] Alice Bob)
  expect:
    term: (1@Bob, com[fun X::Proc. Int@X] Alice Bob)
    messages:
    - Alice -> Bob
- id: distilled/evaluate-551dd916
  about: It has 5 traits that no earlier case has, such as "w" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Y, Carol, Dave;
    def f: forall X::Proc. Int@X -> Int@X = Fun Z::Proc. fun y: Int@Z. y;
    let x =
      Fun w::Proc.
        (let x: Int@Y -{Y}-> Int@Y = (Fun Z::Proc. fun w: Int@Z with {}. w) [Y] in
        fun z: Int@Y. (Fun W::Proc. z) [Y])
          (f [Y] 1@Y) in
    f
  expect:
    term: 'Fun Z::Proc. fun y: Int@Z. y'
    messages: []
- id: distilled/evaluate-94409062
  about: It has 7 traits that no earlier case has, such as term `case` of inl, app, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inl[Int@Carol * Int@Bob] (let x = ()@Carol in com[fun Y::Proc. Int@Y] Bob Alice 1@Bob) of
      inl x =>
        let y =
          Fun Z::Proc.
            Fun X::Proc without {Z}.
              fun y: Unit@Carol.
                fun z: Int@X.
                  let u = fun u: Int@X * Int@X + Int@Alice * Unit@Carol. 2@X in
                  u ((Fun V::Proc. inr[Int@X * Int@X] (3@V, ()@Carol)) [Alice]) in
        4@Bob
    | inr u => snd u
  expect:
    term: 4@Bob
    messages:
    - Bob -> Alice
- id: distilled/evaluate-b43741b5
  about: It has 6 traits that no earlier case has, such as term `inr` of forall, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x = Fun X::Proc without {Carol}. 1@X in
    let y =
      Fun X::Proc without {Bob}.
        Fun Y::Proc without {Bob, Carol}.
          let y: (forall Z::Proc without {Bob}. Int@Bob) + Int@Alice * Int@Y =
            inr[forall Z::Proc without {Bob}. Int@Bob] (2@Alice, 3@Y) in
          let z = (y, x [Y]) in
          fst z in
    y [Carol] [Alice]
  expect:
    term: inr[forall Z::Proc without {Bob}. Int@Bob] (2@Alice, 3@Alice)
    messages: []
- id: distilled/evaluate-1e068fc4
  about: It has 3 traits that no earlier case has, such as term `fun` of int, var, snd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice;
    Fun F::* => *. fun y: F (forall T::*. T). fun x: Int@Alice with {F, all}. snd (y, x)
  expect:
    term: 'Fun F::* => *. fun y: F (forall T::*. T). fun x: Int@Alice with {F, all}. snd (y, x)'
    messages: []
- id: distilled/evaluate-2cbda176
  about: It has 10 traits that no earlier case has, such as term `inr` of unit, fst.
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
- id: distilled/evaluate-8971e2eb
  about: It has 6 traits that no earlier case has, such as term `fst` as the pair of term `snd` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Z::Proc. Int@Z -> (Int@Z * Int@Z) * Int@Z * Int@Z =
      Fun V::Proc.
        fun y: (fun Z::Proc. Int@Z) V. let z = Fun F::*. y in ((z [Int@V * Int@V], y), (z [Int@V], y));
    let w = fun z: (fun V::Proc. Int@V) Bob. (z, snd (fst (f [Bob] z))) in
    snd (w (com[fun V::Proc. Int@V] Alice Bob ((Fun U::Proc. 1@U) [Alice])))
  expect:
    term: 1@Bob
    messages:
    - Alice -> Bob
- id: distilled/evaluate-14b905e7
  about: It has 5 traits that no earlier case has, such as term `pair` of unit, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    (let x: Int@Bob * Int@Bob =
      fst ((1@Bob, 2@Bob), Fun T::Proc without {Alice} => * without {Alice, Bob}. ()@Carol) in
    fun y: Unit@Alice * (Unit@Alice -> Unit@Carol). fst x)
      (fst ((()@Alice, com[fun X::Proc. Unit@X] Alice Carol), 3@Alice))
  expect:
    term: 1@Bob
    messages: []
- id: distilled/evaluate-23722833
  about: It has 9 traits that no earlier case has, such as MergeInr.2 failing with MergeCase.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Λίνα, Zoë, `λ`;
    if inr[Unit@Λίνα] (select Λίνα Zoë here ()@Λίνα) then
      if false@Λίνα then
        case inr[Unit@Zoë] (select Λίνα Zoë `all` select Λίνα Zoë null ()@Zoë) of inl a => a
        | inr X => X
      else
        if true@Λίνα then case inr[Unit@Zoë] (select Λίνα Zoë null ()@Zoë) of inl A' => A' | inr X => X
        else
          case inr[Unit@Zoë] (select Λίνα Zoë `all` select Λίνα Zoë here ()@Zoë) of inl a => a
          | inr A' => A'
    else
      case inr[Unit@Zoë] (select Λίνα Zoë `all` select `λ` Zoë null ()@Zoë) of inl A' => A' | inr a => a
  expect:
    term: ()@Zoë
    messages:
    - Λίνα -> Zoë here
    - Λίνα -> Zoë all
    - λ -> Zoë null
- id: distilled/evaluate-5540f590
  about: It has 5 traits that no earlier case has, such as term `offer` of process, fst, pair.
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
- id: distilled/evaluate-b0e3c4dd
  about: It has 4 traits that no earlier case has, such as Com under Case under Pair2.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (3@Bob,
      case com[fun X::Proc. Int@X + Int@X] Bob Alice (inr[Int@Bob] 9@Bob) of
        inl z => select Alice Bob Left Fun Z::Proc. ()@Z
      | inr Bob => Fun W::Proc. ()@W)
  expect:
    term: (3@Bob, Fun W::Proc. ()@W)
    messages:
    - Bob -> Alice
- id: distilled/evaluate-9e0d8780
  about: It has 8 traits that no earlier case has, such as term `case` of inr, int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      Fun T::* => *.
        fun x: T Int@Bob.
          case inl[T Int@Bob * T Int@Bob] ((Fun X::Proc. 1@X) [Bob]) of inl y => y | inr y => 2@Bob in
    let y = x [fun T::*. T] (snd (Fun X::Proc without {Bob}. 3@X, 4@Bob)) in
    fun z: (Int@Alice -{Bob, all}-> Int@Alice) + Int@Alice + Unit@Bob.
      fun u: Int@Alice.
        case inr[Int@Bob] (select Bob Bob Go ()@Alice) of inl v => 8@Bob
        | inr v =>
          (fun w: Int@Bob -> Unit@Bob with {Alice}. select Alice Bob Right 10@Bob)
            (fun w: Int@Bob with {}. ()@Bob)
  expect:
    term: 'fun z: (Int@Alice -{Bob, all}-> Int@Alice) + Int@Alice + Unit@Bob. fun u: Int@Alice. case inr[Int@Bob] (select Bob Bob Go ()@Alice) of inl v => 8@Bob | inr v => (fun w: Int@Bob -> Unit@Bob with {Alice}. select Alice Bob Right 10@Bob) (fun w: Int@Bob. ()@Bob)'
    messages: []
- id: distilled/evaluate-6ed0e430
  about: It has 9 traits that no earlier case has, such as MergeFst.1 failing with MergeApp.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    if false@Bob then
      select Bob Carol Right
      select Bob Alice Left
      fst (fun y: Int@Carol + Int@Alice with {}. com[fun Y::Proc. Int@Y] Alice Carol,
        (0@Carol, 2@Alice))
        (inl[Int@Alice] 3@Carol)
    else
      if false@Bob then
        select Bob Carol Right
        select Bob Alice Left
        fst (fun z: Int@Carol + Int@Alice with {}. com[fun Z::Proc. Int@Z] Alice Carol,
          (1@Carol, 2@Alice))
          (inl[Int@Alice] 3@Carol)
      else
        select Bob Carol Stop
        select Bob Alice Right
        com[fun Y::Proc. Int@Alice -> Int@Y] Bob Carol
          (let y = 4@Alice in fun x: Int@Alice with {}. 5@Bob)
  expect:
    term: 'fun x: Int@Alice. 5@Carol'
    messages:
    - Bob -> Carol Stop
    - Bob -> Alice Right
    - Bob -> Carol
- id: distilled/evaluate-08393fec
  about: It has 7 traits that no earlier case has, such as "A'5" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes bot, 甲, Λίνα, Dave;
    (Fun A'::Proc. 1@Dave,
      let None =
        Fun A'::* => *.
          fun None: A' Int@甲.
            Fun A'::*.
              (Fun X'::Proc => Proc.
                fun tau: (fun A'::Proc. Int@A') (X' 甲). Fun A'::Proc without {Λίνα, A'}. (tau, None))
                [fun A'::Proc. 甲]
                2@甲 in
      com[fun A'::Proc. Int@甲] bot Λίνα
        (snd (None [fun A'::*. Int@甲] 3@甲 [Unit@Dave + Unit@Λίνα] [甲])))
  expect:
    term: (Fun A'::Proc. 1@Dave, 3@甲)
    messages:
    - bot -> Λίνα
- id: distilled/evaluate-4f31de3a
  about: It has 5 traits that no earlier case has, such as type `sum` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Bob, `λ`;
    let 甲 = Fun _1::* without {Bob}. fun 甲: _1. 甲 in
    let 甲 =
      fun 甲: Int@`λ`.
        Fun Zoë::Proc. Fun Zoë'::Proc. Fun _1::* without {Bob, Zoë}. fun 甲: _1 + Unit@Zoë'. 1@`λ` in
    Fun _1::* without {Bob, `λ`}. fun 甲: _1. fun 甲': Int@`λ`. 甲
  expect:
    term: 'Fun _1::* without {Bob, `λ`}. fun 甲: _1. fun 甲'': Int@`λ`. 甲'
    messages: []
- id: distilled/evaluate-6a493cb3
  about: It has 3 traits that no earlier case has, such as MergeOffer.2 failing with MergeAmI.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, B;
    if true@A then (Fun X::Proc. select A B L 1@B) [A] else (Fun X::Proc. select A B L 2@B) [A]
  expect:
    term: 1@B
    messages:
    - A -> B L
- id: distilled/evaluate-d4347e32
  about: It has 7 traits that no earlier case has, such as "Yes" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Yes, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan;
    def f: forall X::*. X -> X = Fun Ivan::*. fun y: (fun Ivan::*. Ivan) Ivan. y;
    def h: forall W::*. W -> W = Fun Ivan::*. fun z: (fun Ivan::*. Ivan) Ivan. z;
    f [Int@Grace]
      (select Dave Grace Yes
      h [(Int@Carol -{Erin, Ivan}-> Int@Carol) -{all}-> Int@Grace]
        (fun y: (fun X::Proc. Int@X -{Erin, Ivan}-> Int@X) Carol with {all}. 9@Grace)
        (fun u: Int@Carol with {Erin, Ivan}. u))
  expect:
    term: 9@Grace
    messages:
    - Dave -> Grace Yes
- id: distilled/evaluate-05325abf
  about: It has 6 traits that no earlier case has, such as "1'8" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `1`, X', `2`, x', _, z;
    ((Fun _1::Proc without {`1`, x'}. 1@_1, (2@X', ()@x')),
      Fun V::Proc.
        Fun `1`::*.
          fun `1`: `1`.
            ((Fun `1`::* without {`1`}.
                  fun `007`: `1` + `1`. Fun `1`::* without {`2`, _}. fun `1`: `1` + `1`. `007`,
                `1`),
              ((Fun V::Proc. fun `10`: `1`. ()@V, 3@_), Fun _::Proc. (`1`, 4@_))))
  expect:
    term: '((Fun _1::Proc without {`1`, x''}. 1@_1, (2@X'', ()@x'')), Fun V::Proc. Fun 1''::*. fun `1`: 1''. ((Fun 1''8::* without {1''}. fun `007`: 1''8 + 1''8. Fun 1''9::* without {`2`, _}. fun `1`: 1''9 + 1''9. `007`, `1`), ((Fun V''::Proc. fun `10`: 1''. ()@V'', 3@_), Fun _''::Proc. (`1`, 4@_''))))'
    messages: []
- id: distilled/evaluate-d2fc3792
  about: It has 3 traits that no earlier case has, such as MergeInr.1 failing with MergeInr.1 failing.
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
- id: distilled/evaluate-259f47aa
  about: It has 3 traits that no earlier case has, such as MergeInl.1 failing with MergeInl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, B;
    if true@A then if inl[Int@B] 1@B then 0@B else 0@B else if inl[Unit@B] 1@B then 0@B else 1@B
  expect:
    term: 0@B
    messages: []
- id: distilled/evaluate-3963fdb3
  about: It has 6 traits that no earlier case has, such as term `app` of offer, send.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x = Fun X::Proc. fun x: Int@Bob. 1@X in
    let x =
      case inl[Unit@Carol]
          ((select Bob Alice Left fun x: Int@Alice -> Int@Bob with {Carol}. ()@Alice)
            (com[fun X::Proc. Int@X] Alice Bob)) of
        inl y => x [Alice] (select Alice Alice Right x [Bob] 2@Bob)
      | inr y => x [Alice] (select Alice Alice Right x [Bob] 2@Bob) in
    x
  expect:
    term: 1@Alice
    messages:
    - Bob -> Alice Left
- id: distilled/evaluate-5b911d62
  about: It has 7 traits that no earlier case has, such as NSub under NFst under NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      let y =
        (fun u: forall Y::Proc. Int@Carol.
            fun y: (fun Z::Proc. (Int@Alice -{Alice, Z}-> Int@Bob) -> Int@Bob + Int@Dave) Carol. 1@Dave,
          (2@Carol, 3@Alice)) in
      y in
    (fst (com[fun Dave::Proc. Int@Dave] Alice Bob 4@Alice,
        com[fun Y::Proc. Unit@Carol + Int@Y] Bob Alice (inr[Unit@Carol] 5@Bob)),
      Fun Z::Proc without {Alice, Bob}. com[fun Y::Proc. Int@Y] Z Z (select Carol Z Right 6@Z))
  expect:
    term: (4@Bob, Fun Z::Proc without {Alice, Bob}. com[fun Y::Proc. Int@Y] Z Z (select Carol Z Right 6@Z))
    messages:
    - Alice -> Bob
    - Bob -> Alice
- id: distilled/evaluate-e864fa9e
  about: It has 4 traits that no earlier case has, such as term `offer` as the body of term `fun` as the left of term `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case inl[Int@Alice] 2@Alice of inl x => fun x: Int@Bob with {Alice}. select Bob Alice Stop ()@Bob
    | inr x => fun x: Int@Bob with {Alice}. select Bob Alice Stop ()@Bob
  expect:
    term: 'fun x: Int@Bob with {Alice}. select Bob Alice Stop ()@Bob'
    messages: []
- id: distilled/evaluate-a34327cd
  about: It has 5 traits that no earlier case has, such as NProj2 under NSnd under NInr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun X::Proc without {Alice}.
      fun x: Int@Bob + Int@X * Int@X.
        case inr[Int@X] (Fun Y::*. fun x: Y with {Bob, X}. x) of inl x => x | inr x => x [Int@X] 0@X)
      [Bob]
      (inr[Int@Bob] (snd (snd (inl[Int@Alice] 5@Alice, (Fun X::Proc. ()@X, (1@Bob, 7@Bob))))))
  expect:
    term: 0@Bob
    messages: []
- id: distilled/evaluate-ee2e85ed
  about: It has 7 traits that no earlier case has, such as NCaseR under NCase under NApp2.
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
- id: distilled/evaluate-c2dbbe15
  about: It has 6 traits that no earlier case has, such as term `pair` of inr, snd.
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
        (snd ((fun x: Int@Alice with {Bob}. ((9@Dave, ()@Alice), (x, x))) 6@Alice)))))
  expect:
    term: 2@Alice
    messages: []
- id: distilled/evaluate-faf36720
  about: It has 4 traits that no earlier case has, such as term `case` of inr, offer, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case select Bob Bob Go inr[Int@Bob] (inl[Int@Alice] ()@Alice) of inl x => select Bob Alice No 7@Bob
    | inr x => com[fun X::Proc. Int@X] Alice Bob (select Alice Bob Yes 9@Alice)
  expect:
    term: 9@Bob
    messages:
    - Alice -> Bob Yes
    - Alice -> Bob
- id: distilled/evaluate-f8623528
  about: It has 4 traits that no earlier case has, such as NDef under NTApp1 under NCase.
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
- id: distilled/evaluate-b0284cce
  about: It has 7 traits that no earlier case has, such as term `type-app` of snd, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let z =
      fun y: Int@Alice.
        fun z: (fun U::Proc. Int@U) Alice. fun v: Unit@Alice. Fun G::*. fun w: G. fun x: G. x in
    let y = z 1@Alice in
    let u = z 2@Alice 3@Alice ()@Alice in
    let v = z 4@Alice 5@Alice in
    (y 8@Alice ()@Alice [Unit@Carol] ()@Carol,
      (snd (v ()@Alice [Unit@Bob * (forall S::*. Int@Alice)] (()@Bob, Fun G::*. 6@Alice)
          (()@Bob, Fun G::*. 7@Alice))
          [Unit@Carol],
        u [Unit@Bob -{Alice}-> Int@Bob]))
  expect:
    term: '(fun x: Unit@Carol. x, (7@Alice, fun w: Unit@Bob -{Alice}-> Int@Bob. fun x: Unit@Bob -{Alice}-> Int@Bob. x))'
    messages: []
- id: distilled/evaluate-47113469
  about: It has 8 traits that no earlier case has, such as term `offer` of process, snd, bot.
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
- id: distilled/evaluate-490009ee
  about: It has 6 traits that no earlier case has, such as term `choose` of var, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
    (Fun X::Proc without {Frank, Grace, Heidi, Ivan, Ken}.
      select Erin X Right
      case inr[Unit@X] (Fun Y::Proc without {Grace, Heidi, Ivan, Judy, X}. -2@Alice) of
        inl z => let v = ()@Dave in Fun Z::Proc. ()@Alice
      | inr v => let w = ()@Dave in Fun V::Proc. ()@Alice)
      [Carol]
      [Grace]
  expect:
    term: ()@Alice
    messages:
    - Erin -> Carol Right
- id: distilled/evaluate-ec193126
  about: It has 3 traits that no earlier case has, such as "u" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    fun y: Int@Bob. fun u: (forall u::Proc. Int@Alice) * Unit@Carol. (fst u [Carol], y)
  expect:
    term: 'fun y: Int@Bob. fun u: (forall u::Proc. Int@Alice) * Unit@Carol. (fst u [Carol], y)'
    messages: []
- id: distilled/evaluate-4ce13546
  about: It has 4 traits that no earlier case has, such as term `pair` of inr, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    com[fun Z::Proc. (Int@Z + Int@Z) * (Int@Alice -> Int@Z)] Bob Bob
      (inr[Int@Bob] (let z = 1@Bob in 2@Bob),
        fst (com[fun Z::Proc. Int@Z] Alice Bob, fun x: Int@Bob with {}. x))
  expect:
    term: (inr[Int@Bob] 2@Bob, com[fun Z::Proc. Int@Z] Alice Bob)
    messages: []
- id: distilled/evaluate-e9946738
  about: It has 8 traits that no earlier case has, such as NBotPair under NApp2 under NTApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let u =
      fun x: forall F::* without {}. F -{F}-> F.
        fun z: Int@Alice.
          let y =
            Fun H::Proc => *.
              fun v: H Bob.
                case inl[H Bob -{Alice, Bob, H}-> H Bob] v of
                  inl y => select Alice Carol Right (Fun T::*. fun u: T with {}. u) [Int@Alice] 1@Alice
                | inr w => select Alice Carol Left 2@Alice in
          let u = y [fun Y::Proc. Int@Y * Unit@Y] (3@Bob, select Bob Alice Right ()@Bob) in
          y in
    u (Fun G::*. fun w: G with {}. w) 4@Alice [fun Z::Proc. Int@Z] 5@Bob
  expect:
    term: 1@Alice
    messages:
    - Bob -> Alice Right
    - Alice -> Carol Right
    - Alice -> Carol Right
- id: distilled/evaluate-6b0f5fba
  about: It has 8 traits that no earlier case has, such as term `type-app` of snd, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun Y::Proc.
      Unit@Dave ->
      Unit@Carol -> forall X::*. X -> forall X'::Proc. (Int@Y + X) * (forall Y::Proc. X) -> X] Alice Bob
      (let y =
        Fun X::Proc.
          Fun Y::Proc without {Alice, Carol, Dave} => *.
            fun y: Y Bob + Y Bob. com[fun X::Proc. Int@X -> Int@X] Carol X (fun y: Int@Carol. y) in
      let x = y in
      fun y: Unit@Dave.
        fun x: Unit@Carol.
          Fun X::*.
            fun x: X.
              Fun Y::Proc.
                fun y: (Int@Alice + X) * (forall Y::Proc. X). let x = (y, x) in snd (fst x) [Y])
  expect:
    term: 'fun y: Unit@Dave. fun x: Unit@Carol. Fun X::*. fun x: X. Fun Y::Proc. fun y: (Int@Bob + X) * (forall Y::Proc. X). let x: ((Int@Bob + X) * (forall Y::Proc. X)) * X = (y, x) in snd (fst x) [Y]'
    messages:
    - Alice -> Bob
- id: distilled/evaluate-ecc115bc
  about: It has 5 traits that no earlier case has, such as silent CaseR on type `forall` None as the argument of type `app` in its left.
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
- id: distilled/evaluate-54f575ac
  about: It has 5 traits that no earlier case has, such as term `case` of inl, bot, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    case inl[Int@Bob + Int@Alice]
        ((Fun X::Proc without {Bob}. com[fun X::Proc. Int@X] Alice X 1@Alice) [Alice]) of
      inl x => 2@Bob
    | inr x =>
      case x of inl x => snd (snd (()@Bob, ((3@Bob, 4@Alice), 5@Bob)))
      | inr x => snd (snd (()@Bob, ((3@Bob, 4@Alice), 5@Bob)))
  expect:
    term: 2@Bob
    messages: []
- id: distilled/evaluate-e3710c2b
  about: It has 8 traits that no earlier case has, such as term `type-fun` of arrow, inr.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    (Fun T::* without {}. fun y: T * T. 8@Bob)
      [forall S::(((Proc => Proc without {Alice, Bob}) without {} => * without {Bob}) => (Proc => Proc without {Alice, Bob}) without {} => * without {Bob}) without {}.
        Int@Bob + Int@Bob]
      (Fun S::((Proc => Proc without {Alice, Bob}) => * without {Bob}) => (Proc => Proc without {Alice, Bob}) => * without {Bob}.
          inl[Int@Bob] 0@Bob,
        Fun T::((Proc => Proc without {Alice, Bob}) => * without {Bob}) => (Proc => Proc without {Alice, Bob}) => * without {Bob}.
          inr[Int@Bob] 3@Bob)
  expect:
    term: 8@Bob
    messages: []
- id: distilled/evaluate-41583327
  about: It has 9 traits that no earlier case has, such as Tapp giving a type `sum` with atoms [3, 1, 0].
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      Fun T::*.
        fun x: T + T.
          Fun X::Proc without {Alice, Bob, Dave, T}.
            (Fun Y::Proc.
              let y: T + T = x in
              com[fun Z::Proc. Unit@Z] Bob Y
                (com[fun Z::Proc. Unit@Z] Alice Bob (com[fun Z::Proc. Unit@Z] Bob Alice ()@Bob)))
              [X] in
    Fun X::Proc.
      x [Int@X * Int@Alice -{Bob, Dave}-> Int@X]
        (let y =
          x [(Int@Alice -> Unit@Bob) + Int@Bob]
            (inl[(Int@Alice -> Unit@Bob) + Int@Bob] (inr[Int@Alice -> Unit@Bob] 1@Bob)) in
        inr[(fun T::*. T) (Int@X * Int@Alice -{Bob, Dave}-> Int@X)]
          (fun z: Int@X * Int@Alice with {Bob, Dave}. 2@X))
  expect:
    term: 'Fun X::Proc. (Fun T::*. fun x: T + T. Fun X::Proc without {Alice, Bob, Dave, T}. (Fun Y::Proc. (fun y: T + T with {Alice, Bob}. com[fun Z::Proc. Unit@Z] Bob Y (com[fun Z::Proc. Unit@Z] Alice Bob (com[fun Z::Proc. Unit@Z] Bob Alice ()@Bob))) x) [X]) [Int@X * Int@Alice -{Bob, Dave}-> Int@X] (let y: forall X::Proc without {Alice, Bob, Dave}. Unit@X = (Fun T::*. fun x: T + T. Fun X::Proc without {Alice, Bob, Dave, T}. (Fun Y::Proc. (fun y: T + T with {Alice, Bob}. com[fun Z::Proc. Unit@Z] Bob Y (com[fun Z::Proc. Unit@Z] Alice Bob (com[fun Z::Proc. Unit@Z] Bob Alice ()@Bob))) x) [X]) [(Int@Alice -> Unit@Bob) + Int@Bob] (inl[(Int@Alice -> Unit@Bob) + Int@Bob] (inr[Int@Alice -> Unit@Bob] 1@Bob)) in inr[(fun T::*. T) (Int@X * Int@Alice -{Bob, Dave}-> Int@X)] (fun z: Int@X * Int@Alice with {Bob, Dave}. 2@X))'
    messages: []
- id: distilled/evaluate-15edcbf9
  about: It has 7 traits that no earlier case has, such as NAmINotIn under NSnd under NTApp1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    snd ((Fun Z::*.
      Fun X::Proc without {Erin, Frank, Z} => *.
        (fun z: forall Y::(Proc without {Bob, Z, X} => *) without {Carol, Erin, Frank, X}. Int@Erin.
            ()@Dave,
          Fun Y::(* => Proc) => * => Proc.
            fun z: (fun Z::Proc. Int@Z) (Y (fun X::*. Carol) Int@Bob). 1@Erin))
      [Int@Alice]
      [fun Z::Proc without {Alice, Erin, Frank}. (Int@Z -> Int@Erin) + Unit@Z])
      [fun X::* => Proc. fun Z::*. X Z]
      2@Carol
  expect:
    term: 1@Erin
    messages: []
- id: distilled/evaluate-d1fcb70d
  about: It has 6 traits that no earlier case has, such as type `var` as the to of term `send` as the body of term `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun Y::Proc without {Alice, Carol}.
        let u = Fun F::(Proc => *) without {Alice, Y}. fun y: F Y + F Y. y in
        let x =
          u [fun Z::Proc. Int@Carol -> Int@Z]
            (let z = u in inr[Int@Carol -> Int@Y] (com[fun X::Proc. Int@X] Carol Y)) in
        u [fun Z::Proc. Unit@Z * Int@Z] (inl[Unit@Y * Int@Y] (()@Y, 1@Y)) in
    x [(fun Y::Proc. Y) Bob]
  expect:
    term: inl[Unit@Bob * Int@Bob] (()@Bob, 1@Bob)
    messages: []
- id: distilled/evaluate-cff4ab64
  about: It has 5 traits that no earlier case has, such as term `type-app` of fst, sum.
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
- id: distilled/evaluate-18a9ad64
  about: It has 5 traits that no earlier case has, such as term `case` of inr, app, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob;
    let x =
      fst (fun x: Int@Bob. x, (()@Bob, com[fun X::Proc. Int@X] Alice Bob 2@Alice))
        (let x = 1@Alice in 3@Bob) in
    if false@Bob then com[fun X::Proc. Int@X] Bob Alice x
    else if false@Bob then com[fun X::Proc. Int@X] Bob Alice x else com[fun X::Proc. Int@X] Bob Alice x
  expect:
    term: 3@Alice
    messages:
    - Alice -> Bob
    - Bob -> Alice
- id: distilled/evaluate-a9592ce2
  about: It has 3 traits that no earlier case has, such as MergeCase.3 failing with MergeCase.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A, B;
    if true@A then if select A B L true@B then 1@B else 2@B
    else if select A B R false@B then 1@B else 3@B
  expect:
    term: 1@B
    messages:
    - A -> B L
- id: distilled/evaluate-28ca6ef9
  about: It has 7 traits that no earlier case has, such as "λ'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes `in`, tau, `all`;
    case (fun `λ`: Int@tau -{`in`}-> Int@tau with {}. inl[Int@`in`] (`λ` 256@tau))
        (select `all` tau A10 fun `λ`: Int@tau with {`in`}. `λ`) of
      inl `λ` =>
        select `in` `all` A1
        select tau `in` Stop
        let λ': Int@tau = `λ` in
        com[fun a::Proc. Unit@a] `all` tau
          (let `λ` = (`λ`, λ') in com[fun a::Proc. Unit@a] tau `all` ()@tau)
    | inr `λ` => select `in` `all` Stop case false@tau of inl `λ` => ()@tau | inr `λ` => ()@tau
  expect:
    term: ()@tau
    messages:
    - all -> tau A10
    - in -> all A1
    - tau -> in Stop
    - tau -> all
    - all -> tau
- id: distilled/evaluate-739800f5
  about: It has 3 traits that no earlier case has, such as "V" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, V;
    let w = Fun T::Proc => Proc. fun v: (fun V::Proc. (fun W::Proc. Int@W) (T V)) Alice. v in 1@Bob
  expect:
    term: 1@Bob
    messages: []
- id: distilled/evaluate-e9c30fbc
  about: It has 8 traits that no earlier case has, such as Tcase giving a type `arrow` with atoms [2, 0, 0] and all.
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
- id: distilled/evaluate-4d9bb30c
  about: It has 4 traits that no earlier case has, such as term `inl` of forall, inl.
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
- id: distilled/evaluate-a7390565
  about: It has 8 traits that no earlier case has, such as term `case` of choose, fun, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall Y::Proc. Bool@Y -> Int@Y =
      Fun Y::Proc. fun y: Bool@Y with {}. if y then let y = f [Y] false@Y in y else 1@Y;
    let z: Int@Alice + Int@Alice -> Int@Carol * Int@Dave =
      (Fun Z::Proc. fun y: Int@Alice + Int@Alice with {}. (5@Carol, 6@Z)) [Dave] in
    fun x: Int@Alice.
      fun x: Int@Carol.
        inr[Int@Carol]
          (select Carol Bob Yes
          case select Alice Dave Go inr[Int@Alice] (Fun Carol::Proc. 2@Carol) of
            inl x => fun z: (fun X::Proc. Int@X) Alice with {}. 3@Bob
          | inr z => fun z: Int@Alice with {}. 5@Bob)
  expect:
    term: 'fun x: Int@Alice. fun x: Int@Carol with {Dave}. inr[Int@Carol] (select Carol Bob Yes case select Alice Dave Go inr[Int@Alice] (Fun Carol''::Proc. 2@Carol'') of inl x => fun z: (fun X::Proc. Int@X) Alice. 3@Bob | inr z => fun z: Int@Alice. 5@Bob)'
    messages: []
- id: distilled/evaluate-fd9d8734
  about: It has 5 traits that no earlier case has, such as "F" as the label of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes Alice, Bob, Carol;
    case (Fun Y::Proc without {}. inl[(fun F::*. F) (Int@Y + Int@Alice)] 7@Y) [Carol] of
      inl z => select Carol Bob Right (3@Bob, 5@Carol)
    | inr v =>
      select Carol Bob F
      (com[fun W::Proc. Int@W] Alice Bob (select Alice Carol Right 6@Alice),
        select Bob Bob Right 3@Carol)
  expect:
    term: (3@Bob, 5@Carol)
    messages:
    - Carol -> Bob Right
- id: distilled/evaluate-13fe2d7c
  about: It has 8 traits that no earlier case has, such as Noff under NSnd under NInl.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: evaluate
  program: |-
    processes A', __proto__, A1;
    case (Fun here::Proc.
        inl[Int@here] (snd (select A' here `λ` (fun z: Int@A' with {A1}. 4@here, 6@here))))
        [__proto__] of
      inl z =>
        select __proto__ A' `λ`
        select A' A1 Right
        com[fun A1::Proc. Unit@A1] A1 A'
          ((Fun here::Proc.
            (fun z: forall `λ`::*. `λ` -{A1}-> `λ` with {}.
              com[fun A1::Proc. Unit@A1] here here ()@here)
              (select A1 A' Right Fun `λ`::*. fun z: `λ` with {A1}. z))
            [A1])
    | inr z => select __proto__ A' Right select A' A1 `λ` com[fun A1::Proc. Unit@A1] A1 A' ()@A1
  expect:
    term: ()@A'
    messages:
    - A' -> __proto__ λ
    - __proto__ -> A' λ
    - A' -> A1 Right
    - A1 -> A' Right
    - A1 -> A'
