format: 1
cases:
- id: distilled/type-e2240fe5
  about: It has 78 traits that no earlier case has, such as Krole.1 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then
      let z =
        com[fun W::Proc. Int@W] Bob Alice
          (let u = Fun T::Proc => *. 1@Bob in u [fun U::Proc. Unit@u + Int@U]) in
      z
    else
      let z =
        com[fun W::Proc. Int@W] Bob Alice
          (let u = Fun T::Proc => *. 1@Bob in u [fun U::Proc. Unit@Bob + Int@U]) in
      z
  expect:
    error: kind
- id: distilled/type-b25b40b4
  about: It has 74 traits that no earlier case has, such as Tvar.1 failing beside term `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Y::Proc. Int@Y -> Int@Y = Fun V::Proc. fun z: Int@V. z;
    if true@Bob then
      select Bob Carol L
      snd ((Fun G::*. fun z: G + G. (f [Bob] 3@Bob, z)) [Int@Carol] (inl[Int@Carol] 8@Carol))
    else
      select Bob Carol R
      snd ((Fun G::*. fun z: G + G. (Nobody [Bob] 3@Bob, z)) [Int@Carol] (inl[Int@Carol] 8@Carol))
  expect:
    error: type
- id: distilled/type-80a2d724
  about: It has 71 traits that no earlier case has, such as Kall.1 failing with Kall.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Dave, A2, X', x';
    def x': forall _::Proc. Int@_ = Fun _::Proc. 1@_;
    let w =
      Fun _::Proc without {A2, X', x'}.
        fun w: Unit@Dave + Unit@_ + Int@X'.
          fun w: forall _::(Proc => (Proc => * without {}) without {Dave, X'}) without {_}.
              _ Dave (_ X') -{A2, Dave, X', _}-> Int@Dave.
            (2@x', 3@_) in
    ()@x'
  expect:
    error: kind
- id: distilled/type-2f7125a1
  about: It has 34 traits that no earlier case has, such as Krole.1 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Bob, Alice; inl[Unit@Bob] (fst (com[fun Z::Proc. Int@Z * Int@C] A B (1@A, 2@C)))
  expect:
    error: kind
- id: distilled/type-ba2552b8
  about: It has 31 traits that no earlier case has, such as Tint.1 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A, B; if true@A then fst (select A B L 0@B, 3@B) else fst (select A B R 2@R, 3@B)
  expect:
    error: kind
- id: distilled/type-f12edb74
  about: It has 45 traits that no earlier case has, such as Krole.1 failing beside term `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    case inr[Int@Carol] (snd (Fun X::Proc. (()@Bob, ()@X), Fun Bob::Proc. (()@Bob, ()@X)) [Alice]) of
      inl x => x
    | inr x => com[fun X::Proc. Int@X] Alice Carol (select Alice Bob Stop 1@Alice)
  expect:
    error: kind
- id: distilled/type-1561aae4
  about: It has 39 traits that no earlier case has, such as Kapp.1 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes X, A1, AB, None, a, A, A', A10, Ivan;
    fst ((Fun `Int`::Proc. Fun `10`::*. fun w: `10` A'. w) [AB] [(Int@Ivan * Int@A) * Int@Ivan * Int@A]
      ((1@Ivan, 2@A), (3@Ivan, 4@A)))
  expect:
    error: kind
- id: distilled/type-8a8cdacb
  about: It has 49 traits that no earlier case has, such as Kall.1 failing with Kfun.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Other;
    ((Fun Wanted::*. ()@Alice)
        [(forall Y::(Proc => *) => Proc. forall F::Proc without {Y, Int@F}. Int@F -{F}-> Int@F) ->
        Int@Alice],
      (Fun Wanted::*. ()@Alice)
        [(forall Y::(Proc => *) => Proc. forall F::Proc without {Y}. Int@F -{F}-> Int@F) -> Int@Alice])
  expect:
    error: kind
- id: distilled/type-7ab0dd64
  about: It has 30 traits that no earlier case has, such as Ksub.2 failing beside term `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes C, A, B;
    case inl[Unit@C] ()@A of inl a => com[fun X::Proc. Int@X] A B 1@A
    | inr c => com[fun X::Proc. Int@(Int@X)] C B 1@C
  expect:
    error: kind
- id: distilled/type-b5d82d47
  about: It has 53 traits that no earlier case has, such as TappT.1 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case inr[Int@Alice] 6@Alice of
      inl z =>
        let u = fun u: Int@Bob + Int@Alice. 0@Carol in
        select Alice Bob Right
        select Bob Carol Right
        com[fun Z::Proc. Int@Z] Bob Alice 9@Bob
    | inr v =>
      let w = fun w: Int@Bob + Int@Bob. 0@Carol in
      select Alice Bob Left
      select Bob Carol Left
      com[fun V::Proc. Int@V] Carol Alice (3@Carol [Carol])
  expect:
    error: type
- id: distilled/type-4585ae3d
  about: It has 78 traits that no earlier case has, such as Ksub.2 failing beside term `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc.
        (Int@X + Int@X) * (Int@X -> Int@X) -> Int@X -> (Int@X + Int@X) * (Int@X -> Int@X) =
      Fun X::Proc. fun x: (Int@X + Int@X) * (Int@X -{X}-> Int@X). fun x': Int@X. x;
    if inr[Unit@Alice] (select Alice Alice Again ()@Alice) then
      case inl[forall X::*. X -> Int@Bob]
          (select Alice Bob Go
          snd (Fun X::*. fun x: X with {}. 2@Bob,
            Fun X::*. fun x: (Int@X + Int@X) * (Int@X -{X}-> Int@X). fun x': Int@X. x)) of
        inl x => x
      | inr x => x
    else
      case inl[forall X::*. X -> Int@Bob] (select Alice Bob Right Fun X::*. fun x: X with {}. 1@Bob) of
        inl x => x
      | inr x => x
  expect:
    error: kind
- id: distilled/type-ba257172
  about: It has 57 traits that no earlier case has, such as Tinl.2 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `all`, Bob;
    if true@Bob then
      if false@Bob then let w = ()@Bob in select Bob `all` null inl[Bob] 4@`all`
      else
        if false@Bob then let 甲 = ()@Bob in select Bob `all` A1 inr[Int@`all`] 3@`all`
        else let w = ()@Bob in select Bob `all` __proto__ inl[Int@`all`] 5@`all`
    else
      if false@Bob then let 甲 = ()@Bob in select Bob `all` A' inl[Int@`all`] 1@`all`
      else let `Int` = ()@Bob in select Bob `all` A2 inl[Int@`all`] 2@`all`
  expect:
    error: kind
- id: distilled/type-aea80d2b
  about: It has 52 traits that no earlier case has, such as Tvar.1 failing beside type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes x, X', X;
    if true@x then
      if true@x then let z = 3@x in (Fun V::Proc without {X'}. z) [(fun `λ`::Proc. x) X]
      else let `1` = 3@x in (Fun `λ`::Proc without {X'}. `1`) [(fun Λίνα::Proc. x) X]
    else
      if false@x then let x' = 3@x in (Fun `all`::Proc without {X'}. nowhere) [(fun Λίνα::Proc. `1`) X]
      else let `1` = 3@x in (Fun Λίνα::Proc without {X'}. `1`) [(fun V::Proc. x) X]
  expect:
    error: type
- id: distilled/type-e2358b8e
  about: It has 70 traits that no earlier case has, such as Ksub.2 failing with TappT.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes 0x, `2`, `007`, _1;
    def `in`: forall AB::Proc. forall R::* => *. Int@AB -> Int@AB =
      Fun __proto__::Proc. Fun x::* => *. fun `in`: Int@__proto__. 1@__proto__;
    if false@_1 then
      (Fun x::* without {`007`, _1}.
        let bot = ()@`007` in
        let bot =
          (Fun R::Proc without {0x, `2`, `007`} => Proc without {0x, _1}. ()@_1)
            [fun AB::Proc without {`007`, 0x, `2`}. `007`] in
        ()@_1)
        [Unit@`2`]
    else
      (Fun x::* without {`007`, _1}.
        let bot = ()@`007` in
        let bot =
          (Fun R::Proc without {} => Proc without {0x, _1}. ()@_1)
            [fun V::Proc without {`007`, 0x, `2`}. `007`] in
        ()@_1)
        [Unit@`2`]
  expect:
    error: kind
- id: distilled/type-79f50c73
  about: It has 32 traits that no earlier case has, such as Kint.1 failing with Ksum.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let w =
      if true@Carol then select Carol Bob L Fun Z::Proc. fun w: Int@Z + Int@Z. inl[Int@Z] ()@Alice
      else select Carol Bob R Fun Z::Proc. fun w: Int@Z + Int@w. inl[Int@Z] ()@Alice in
    8@Bob
  expect:
    error: kind
- id: distilled/type-0c67d17f
  about: It has 22 traits that no earlier case has, such as Tsel.2 failing with TappT.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then (Fun B::Proc. select A X A 1@X) [B] else (Fun Y::Proc. select A Y R 2@Y) [B]
  expect:
    error: kind
- id: distilled/type-b996e30c
  about: It has 40 traits that no earlier case has, such as SKArr.1 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let v = Fun S::((* => *) => * => *) without {Alice, Bob}. fun u: S (fun F::*. F) Unit@Bob. u in
    if true@Alice then
      let x = v [fun F::* => *. F] in let w = v [fun F::*. fun R::*. R] ()@Bob in (w, x w)
    else let x = v [fun F::* => *. F] in let w = v [fun F::* => *. fun R::*. R] ()@Bob in (w, x w)
  expect:
    error: kind
- id: distilled/type-ab9402b9
  about: It has 31 traits that no earlier case has, such as Kabs.1 failing with Kall.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Other;
    if true@Alice then
      (Fun Wanted::*. ()@Alice) [Unit@Alice * (forall Y::* without {fun X::*. Wanted}. Y)]
    else (Fun Wanted::*. ()@Alice) [Unit@Alice * (forall Y::* without {fun X::*. Alice}. Y)]
  expect:
    error: kind
- id: distilled/type-5eb28341
  about: It has 23 traits that no earlier case has, such as TappT.1 failing beside term `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x = fun x: Int@Carol * Int@Alice. snd x in (x (1@Carol, 2@Alice), x (3@Carol, 4@Alice [Bob]))
  expect:
    error: type
- id: distilled/type-b2092bff
  about: It has 29 traits that no earlier case has, such as Krole.1 failing beside type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Carol;
    ((Fun Wanted::*. ()@Alice) [(fun Y::Proc => *. Int@Alice + Unit@Carol) (fun X::Proc. Int@X)],
      (Fun Wanted::*. ()@Alice) [(fun Y::Proc => *. Int@X + Unit@Carol) (fun X::Proc. Int@X)])
  expect:
    error: kind
- id: distilled/type-223b2695
  about: It has 25 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the to of `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes C, A, B;
    case inl[Unit@C] ()@A of inl a => let n = com[fun X::Proc. Int@X] B A 1@B in ()@A
    | inr c => let n = com[fun n::Proc. Int@X] B C 1@a in ()@A
  expect:
    error: kind
- id: distilled/type-76191f96
  about: It has 24 traits that no earlier case has, such as Kabs.1 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (com[fun Z::*. Int@Z] Alice Bob 9223372036854775807@Alice,
      com[fun Z::Proc. Int@Nobody] Alice Bob -9223372036854775808@Alice)
  expect:
    error: kind
- id: distilled/type-b102e553
  about: It has 35 traits that no earlier case has, such as Kapp.1 failing beside term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if false@Carol then
      if inr[Unit@Carol Carol] ()@Carol then select Carol Bob Yes inl[Int@Carol] 2@Bob
      else select Carol Bob Stop inl[Int@Carol] 3@Bob
    else
      if false@Carol then select Carol Bob Stop inl[Int@_] 3@Bob
      else select Carol Bob Go inl[Int@Carol] 1@Bob
  expect:
    error: kind
- id: distilled/type-c533be26
  about: It has 61 traits that no earlier case has, such as Ksub.2 failing beside kind `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes ami, Λίνα, `λ`;
    if com[fun `007`::*. Bool@`007`] `λ` `λ` true@`λ` then
      case inr[Int@ami]
          ((Fun `007`::((* => *) => *) without {ami}.
            select `λ` ami bot case inl[Int@ami] 6@ami of inl offer => 8@ami | inr offer => 1@ami)
            [fun `007`::* => *. Unit@Λίνα]) of
        inl offer => offer
      | inr offer => offer
    else
      case inr[Int@ami]
          ((Fun `007`::((* => *) => *) without {ami, all}.
            select `λ` ami `λ`
            case select `λ` ami bot false@`λ` of inl offer => 8@ami | inr offer => 8@ami)
            [fun `007`::* => *. Unit@Λίνα]) of
        inl offer => offer
      | inr offer => offer
  expect:
    error: kind
- id: distilled/type-22a6a31f
  about: It has 20 traits that no earlier case has, such as Kabs.2 failing with Kabs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (Fun X::Proc. fun x: Int@Alice. snd (com[fun X::Proc without {C}. Int@X -> Int@X] C E, x)) [Bob]
  expect:
    error: kind
- id: distilled/type-28d36c4f
  about: It has 30 traits that no earlier case has, such as Tcase.3 failing beside term `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if false@Alice then
      case inl[Unit@Bob + Int@Bob] (select Bob Bob Left inl[Int@Alice] ()@Bob) of inl x => x
      | inr x => x
    else
      case inl[Unit@Bob + Int@Bob] (select Alice Bob Right inl[Int@Bob] ()@Bob) of inl x => x
      | inr x => x
  expect:
    error: type
- id: distilled/type-c347c563
  about: It has 39 traits that no earlier case has, such as SKArr.2 failing beside term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then
      select Alice Carol L
      (Fun Wanted::*. ()@Alice)
        [forall X::* => * without {Carol, Bob} => * without {Carol, Bob}.
          forall F::Proc. forall G::Proc. X Int@G * X Int@Alice]
    else
      select Alice Carol R
      (Fun Wanted::*. ()@Alice)
        [forall X::* => * without {Carol, Bob}. forall F::Proc. forall G::Proc. X Int@G * X Int@Alice]
  expect:
    error: kind
- id: distilled/type-3095e6e9
  about: It has 44 traits that no earlier case has, such as Tproj1.1 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes bot, send, Carol;
    com[fun V::Proc. Int@V * Int@V] Carol send
      (snd (let `λ`: Int@Carol = 1@Carol in
          fst ((Fun Zoë::Proc. Fun V::Proc. fun offer: Unit@Zoë. (`λ`, offer)) [bot] [send] ()@bot),
          let `λ`: Int@Carol = 1@Carol in
          fst ((Fun Zoë::Proc. Fun V::Proc. fun offer: Unit@Zoë. fun offer: Unit@Zoë. (`λ`, offer))
            [bot]
            [send]
            ()@bot)),
        com[fun Λίνα::Proc. Int@Λίνα] bot Carol 2@bot)
  expect:
    error: type
- id: distilled/type-8526c65e
  about: It has 22 traits that no earlier case has, such as Kprod.2 failing with Tinl.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    case inl[Bool@Alice * (fun Z::Proc. forall X::Proc. Int@Z)] (true@Alice, true@Bob) of
      inl x => (1@Alice, 1@Bob)
    | inr y => (0@Alice, 0@Bob)
  expect:
    error: kind
- id: distilled/type-3b484713
  about: It has 36 traits that no earlier case has, such as Tcase.3 failing beside type `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (if true@Alice then
      select Alice Bob L
      Fun Wanted::* without {Carol} => Proc without {Alice, Bob} without {Unit@Alice, fun X::* without {Bob}.
        fun F::*. X}.
        ()@Alice
    else
      select Alice Bob R
      Fun Wanted::* without {Carol} => * without {Carol} without {Unit@Alice, fun X::* without {Bob}.
        fun F::*. X}.
        ()@Alice)
      [fun Y::* without {Carol}. Carol]
  expect:
    error: type
- id: distilled/type-8cbedb9a
  about: It has 33 traits that no earlier case has, such as Tcase.1 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if false@Alice then
      if 2@Alice then
        select Alice Carol Stop select Alice Bob No com[fun Alice::Proc. Int@Alice] Bob Carol 1@Bob
      else select Alice Carol Go select Alice Bob Left com[fun Y::Proc. Int@Y] Alice Carol 2@Alice
    else select Alice Carol Go select Alice Bob Left com[fun Alice::Proc. Int@Alice] Alice Carol 2@Alice
  expect:
    error: type
- id: distilled/type-461ced71
  about: It has 17 traits that no earlier case has, such as Tcom.3 failing with Tapp.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    snd (com[fun Y::Proc. Int@Y] Bob Carol, com[fun Y::Proc. Int@Carol] Bob Carol) 1@Bob
  expect:
    error: kind
- id: distilled/type-34963716
  about: It has 36 traits that no earlier case has, such as Kall.1 failing with Ksum.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `Int`, here, `in`, tau;
    if true@tau then
      select tau here L
      select tau `Int` L
      (Fun Wanted::*. ()@`Int`)
        [(forall Y::Proc without {`in`, `Int`}. (Int@Y -{Y}-> Int@here) -> Int@(Unit@Y) -> Int@tau) +
        Int@here]
    else
      select tau here R
      select tau `Int` R
      (Fun Wanted::*. ()@`Int`)
        [(forall Y::Proc without {`in`, `Int`}. (Int@Y -{Y}-> Int@here) -> Unit@Y -> Int@tau) +
        Int@here]
  expect:
    error: kind
- id: distilled/type-34262dad
  about: It has 33 traits that no earlier case has, such as Tapp.1 failing beside type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      let x = 1@Carol in
      let y = x in
      (Fun X::Proc. let z = x in let u = (Fun Y::Proc. 2@Y ()@Bob) [Carol] in select Bob X Right x)
        [(fun X::Proc. X) Carol]
    else
      let x = 1@Carol in
      let y = x in
      (Fun X::Proc. let z = x in let u = (Fun Y::Proc. 2@Y) [Carol] in select Bob X Right z)
        [(fun X::Proc. X) Carol]
  expect:
    error: type
- id: distilled/type-dea04779
  about: It has 38 traits that no earlier case has, such as Tproj2.1 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      fun x: Int@Bob * Int@Alice.
        fun x: (Int@Carol * Int@Alice) * (Int@Bob + Int@Alice).
          (Fun X::Proc without {Alice, Carol}.
            fun y: forall X::Proc. Unit@Bob.
              (if true@Bob then select Bob Alice L snd (fst (1@Bob, 2@Alice))
                else select Bob Alice R snd (fst x),
                y [X]))
            [Bob] in
    fst (x (1@Bob, 2@Alice) ((3@Carol, 4@Alice), inl[Int@Alice] 5@Bob) (Fun X::Proc. ()@Bob))
  expect:
    error: type
- id: distilled/type-c1f37902
  about: It has 25 traits that no earlier case has, such as Ksub.2 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall W::Proc. Int@W * Int@W -> Int@W * Int@W =
      Fun Y::*. let z = Fun F::Proc => *. fun u: F Y * F Y. u in z [fun Z::Proc. Int@Z];
    fst (f [Carol] (fst (f [Carol] (1@Carol, 2@Carol)), fst (f [Carol] (3@Carol, 4@Carol))))
  expect:
    error: kind
- id: distilled/type-b23b6392
  about: It has 36 traits that no earlier case has, such as Kabs.2 failing with Kall.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Alice L
      (Fun Wanted::*. ()@Alice)
        [forall Y::* without {Bob, Alice, fun Y::* => *. Y Int@Bob, Carol, all}.
          forall X::*. (fun F::(* => *) without {Y}. Unit@Bob) (fun F::*. F)]
    else
      select Bob Alice R
      (Fun Wanted::*. ()@Alice)
        [forall F::* without {Bob, Alice, fun Y::* => *. Y Int@Bob, Carol, all}.
          forall X::*. (fun F::(* => *) without {Y}. Unit@Bob) (fun F::*. F)]
  expect:
    error: kind
- id: distilled/type-2bd29277
  about: It has 15 traits that no earlier case has, such as Tunit.1 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then if inl[Unit@B] ()@_ then 0@B else 0@B else if true@B then 0@B else 2@B
  expect:
    error: kind
- id: distilled/type-05a3a26a
  about: It has 40 traits that no earlier case has, such as Tcase.3 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (()@Bob,
      case inl[Int@Carol] 7@Carol of
        inl x =>
          select Carol Alice Right
          select Carol Bob Go
          if true@Dave then
            select Dave Bob L
            select Dave Alice L
            let z = x in
            fst (let z = z in (0@Bob, inr[Unit@Alice] ()@Bob))
          else
            select Dave Bob R
            select Dave Alice R
            let z = x in
            fst (let z = z in (0@Alice, inr[Unit@Alice] ()@Bob))
      | inr x => select Carol Alice Left select Carol Bob Right 3@Alice)
  expect:
    error: type
- id: distilled/type-20c487e4
  about: It has 41 traits that no earlier case has, such as Tapp.2 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x: (fun Y::*. Y) (forall X::*. X -> X * X) = Fun X::*. fun y: (fun X::*. X) X. (y, y) in
    if true@Bob then
      let z = x [Int@Bob] in
      let y = snd (x [Int@Alice] 1@Alice) in
      let u = x [(Int@Bob * Unit@Bob) * Int@Bob * Int@Bob] in
      (fst (fst (snd (u ((3@Bob, ()@Bob), (4@Bob, 5@Bob))))), (y, fst (z 2@Bob)))
    else
      let z = x [Int@Bob] in
      let y = snd (x [Int@Alice] 1@Alice) in
      let u = x [(Int@Bob * Int@Bob) * Int@Bob * Int@Bob] in
      (fst (fst (snd (u ((3@Bob, ()@Bob), (4@Bob, 5@Bob))))), (y, fst (z 2@Bob)))
  expect:
    error: type
- id: distilled/type-9a783635
  about: It has 24 traits that no earlier case has, such as TappT.1 failing beside term `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Z::Proc. Int@Z = Fun Y::Proc. let x: (fun F::*. F) Int@Y = 1@Y in x;
    if true@Bob [Carol] then let y = 2@Carol in snd (f [Carol], select Bob Carol Again 3@Carol)
    else let y = 2@Carol in snd (f [Carol], select Bob Carol Yes y)
  expect:
    error: type
- id: distilled/type-04d8cede
  about: It has 36 traits that no earlier case has, such as Tvar.1 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    case fst (case inl[Int@Carol * Int@Bob] 7@Alice of
        inl x => select Alice Erin Right (inl[Int@Erin] 5@Erin, 7@Bob)
      | inr x => select Alice Erin Left (inl[Int@Erin] 4@Erin, snd nowhere)) of
      inl x =>
        let x = Fun X::Proc without {Alice}. Fun X::Proc. fun x: Int@X * Int@X. x in
        (Fun X::Proc. ()@X) [Dave]
    | inr x =>
      let x = Fun X::Proc without {Alice}. Fun X::Proc. fun x: Int@X * Int@X. x in
      (Fun X::Proc. ()@Alice) [Dave]
  expect:
    error: type
- id: distilled/type-361e2b87
  about: It has 17 traits that no earlier case has, such as Kfun.2 failing with Kabs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    (Fun T::*.
      fun e: T + T. case com[fun X::Proc. Int@X -> Unit@B] Seller Seller2 of inl x => x | inr x => x)
      [Int@Alice]
      1@Alice
  expect:
    error: kind
- id: distilled/type-9e92e386
  about: It has 42 traits that no earlier case has, such as Tunit.1 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x =
      fun x: forall X::Proc without {Bob}. Unit@X.
        (com[fun X::Proc. Unit@X] Alice Bob ()@Alice, x [Alice]) in
    snd (x
      (if true@Alice then
        if com[fun X::Proc. Bool@X] Bob Alice false@Bob then
          select Alice Bob Again select Alice Bob Yes Fun X::Proc without {Bob}. ()@X
        else select Alice Bob Again select Alice Bob Right Fun X::Proc without {Bob}. ()@X
      else
        if false@Alice then
          select Alice Bob Right select Alice Bob Right Fun X::Proc without {}. ()@Nobody
        else select Alice Bob Right select Alice Bob Yes Fun X::Proc without {Bob}. ()@X))
  expect:
    error: kind
- id: distilled/type-da6a8d31
  about: It has 32 traits that no earlier case has, such as Kunit.1 failing with Kall.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then
      (Fun Wanted::*. ()@Alice)
        [forall Bob::(((Proc => Proc) => Proc) => Proc) without {Bob, Alice}.
          forall X::Proc => *. (forall G::(Proc => Proc) => *. Unit@Bob) -> Int@Bob -> Int@Bob]
    else
      (Fun Wanted::*. ()@Alice)
        [forall Y::(((Proc => Proc) => Proc) => Proc) without {Bob, Alice}.
          forall X::Proc => *. (forall G::(Proc => Proc) => *. Unit@Bob) -> Int@Bob -> Int@Bob]
  expect:
    error: kind
- id: distilled/type-ea009902
  about: It has 16 traits that no earlier case has, such as Tdefs.3 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X. f [Alice];
    (f [Alice] 0@Alice, f [Bob] 5@Bob)
  expect:
    error: type
- id: distilled/type-6b8c3df0
  about: It has 24 traits that no earlier case has, such as only sides of `pair` differing in `` against `` within the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A1, a;
    let send = fun `007`: Int@A1. fun 0x: Int@A1. Λίνα in
    let `007` = send 1@A1 [a] (fun Λίνα: Unit@A1 * Unit@a with {}. inr[Int@a] 2@a) in
    let 0x = send 3@A1 in
    (`007` 6@A1 (()@A1, ()@a),
      0x [A1] (fun Λίνα: Unit@A1 * Unit@A1 with {a}. inr[Int@A1] 4@A1) 5@A1 (()@A1, ()@A1))
  expect:
    error: type
- id: distilled/type-b9e7d0a1
  about: It has 44 traits that no earlier case has, such as Kapp.1 failing with Kint.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let z =
      fun y: (Int@Alice + Int@Bob) * Int@Bob.
        Fun X::Proc without {Carol, all}.
          let x: forall S::* without {Alice, Bob} => * => Proc.
              Int@(S Int@X Unit@Bob) * Int@X -> Int@(S Int@X Unit@Bob) * Int@X =
            Fun R::* without {Alice, Bob} => * => Proc.
              fun u: (fun U::Proc. Int@U) (R Int@X Unit@Bob) * Int@X. u in
          x in
    if true@Bob then
      select Bob Carol L
      let u = z ((Fun V::Proc. (inr[Int@V] 1@Bob, 2@Bob)) [Alice]) in
      z (inr[Int@Alice] 3@Bob, 4@Bob)
    else
      select Bob Carol R
      let u = z ((Fun V::Proc. (inr[Int@V] 1@Bob, 2@Bob)) [Alice]) in
      z (inr[Int@((fun U::Proc. Int@U) (R Int@X Unit@Bob))] 3@Bob, 4@Bob)
  expect:
    error: kind
- id: distilled/type-93b3e2a0
  about: It has 27 traits that no earlier case has, such as Tdefs.2 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. forall Y::Proc. Bool@X -{X}-> Int@X =
      Fun X::Proc.
        Fun Y::Proc.
          fun x: Bool@X with {Y}.
            if x then select X Y Right let y = f [X] [Y] false@X in (Fun Z::Proc. 1@Z) [X] else 2@X;
    let x = com[fun X::Proc. Bool@X -> Int@X] Bob Alice (f [Bob] [Bob]) in
    (f [(fun X::Proc. X) Bob] [Bob] true@Bob, x true@Alice)
  expect:
    error: type
- id: distilled/type-604316bb
  about: It has 12 traits that no earlier case has, such as Tint.1 failing with Tcase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A; if true@A then snd (3@B, select A B L 1@B) else snd (3@B, select A B R 2@B)
  expect:
    error: kind
- id: distilled/type-737e0cc9
  about: It has 16 traits that no earlier case has, such as Kapp.2 failing with Kset.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      Fun X::Proc without {Bob, Carol}.
        Fun T::* => *. fun x: T Int@X. Fun Y::Proc without {T X}. fun y: Unit@X. x in
    1@Carol
  expect:
    error: kind
- id: distilled/type-939f9bba
  about: It has 17 traits that no earlier case has, such as Kwithout.2 failing with Tcase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then (Fun Wanted::Proc without {Bob, all} without {Int@Bob}. ()@Alice) [Alice]
    else (Fun Wanted::Proc without {Bob} without {Int@Bob}. ()@Alice) [Alice]
  expect:
    error: kind
- id: distilled/type-423cc216
  about: It has 27 traits that no earlier case has, such as Ksub.2 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      com[fun X::Proc. Int@Bob + Int@X] Alice Carol
        (inr[Int@Bob]
          (select Carol Bob Left
          snd (select Bob Bob Stop
            let x = 1@Carol in
            com[fun X::Proc. Int@X] Carol Alice (com[fun X::Proc. Int@X] Carol Carol x),
            select Bob Bob Stop
            let x = 1@Carol in
            com[fun X::Proc. Int@X] Carol Alice (com[Carol] Carol Carol x)))) in
    x
  expect:
    error: kind
- id: distilled/type-3fbc0f64
  about: It has 29 traits that no earlier case has, such as Tinl.1 failing with Tapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    def f: forall X::Proc. Int@X + Unit@X = Fun X::Proc. inr[Int@X] ((Fun Y::Proc. ()@Y) [X]);
    let x =
      snd (case inl[Int@Alice] ((Fun X::Proc. 7@X) [Alice]) of inl x => x
        | inr x => case inr[Int@Alice] (fun y: Int@Alice with {}. y) of inl y => y | inr y => x,
        case inl[Int@Alice] ((Fun X::Proc. 7@y) [Alice]) of inl x => x
        | inr x => case inr[Int@Alice] (fun y: Int@Alice with {}. y) of inl y => y | inr y => x) in
    ()@Alice
  expect:
    error: kind
- id: distilled/type-40d4a32d
  about: It has 21 traits that no earlier case has, such as partly sides of `case` differing in `var` against `process` as the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    if true@Bob then
      (Fun Wanted::*. ()@Bob)
        [forall Y::Proc. forall Bob::(Proc => Proc) => Proc. forall X::Proc without {Y, Bob}. Int@Bob]
    else
      (Fun Wanted::*. ()@Bob)
        [forall Y::Proc. forall F::(Proc => Proc) => Proc. forall X::Proc without {Y, Bob}. Int@Bob]
  expect:
    error: kind
- id: distilled/type-080c1406
  about: It has 25 traits that no earlier case has, such as Kapp.2 failing with TappT.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Carol;
    if true@Alice then
      (Fun Wanted::*. ()@Alice)
        [forall Y::*. forall F::Proc => Proc. (fun F::Proc without {}. Unit@Alice) Carol]
    else
      (Fun Wanted::*. ()@Alice)
        [forall Y::*.
          forall F::Proc => Proc.
            (fun F::Proc without {forall Y::*.
              forall F::Proc => Proc. (fun F::Proc without {}. Unit@Alice) Carol}.
              Unit@Alice) Carol]
  expect:
    error: kind
- id: distilled/type-d901e6f8
  about: It has 27 traits that no earlier case has, such as Tcase.3 failing beside term `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (select Alice Carol Stop
    fun x: Int@Carol * Int@Alice.
      fun y: Unit@Alice. fun y: (Int@Alice -> Unit@Alice) * (Int@Bob -{Alice, Bob}-> Int@Bob). snd x)
      (9@Carol, 1@Alice)
      ()@Alice
      (if true@Carol then
        select Carol Alice L (fun x: Int@Alice with {}. ()@Alice, fun x: Int@Bob with {Alice, all}. x)
      else select Carol Alice R (fun x: Int@Alice with {}. ()@Alice, fun x: Int@Bob with {Alice}. x))
  expect:
    error: type
- id: distilled/type-78c6de41
  about: It has 19 traits that no earlier case has, such as Kabs.1 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    ((let x = Fun X::Proc without {Alice}. select X X Yes com[fun Y::Proc. Int@(Int@X)] X X 3@X in
        6@Alice,
        5@Bob),
      (com[fun X::Proc. Int@X] Bob Alice 5@Bob,
        com[fun X::Proc. Int@X] Alice Bob (com[fun X::Proc. Int@X] Bob Alice 6@Bob)))
  expect:
    error: kind
- id: distilled/type-439bc5da
  about: It has 20 traits that no earlier case has, such as Kapp.1 failing beside term `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes send, ami, `all`, `Int`;
    com[fun z::Proc.
      Int@z -> forall `007`::Proc => *. ami `Int` * Int@z -> Int@`all` -{z}-> `007` `Int`] send ami
      (fun `λ`: Int@send.
        Fun `007`::Proc => *.
          fun Λίνα: `007` `Int` * Int@send. fun w: (fun z::Proc. Int@`all`) `Int`. fst nowhere)
  expect:
    error: kind
- id: distilled/type-f4f57bc7
  about: It has 21 traits that no earlier case has, such as Tdefs.3 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall Nobody::Proc. Int@Alice * Int@Alice -> Int@Alice =
      Fun X::*. fun f: Int@X * Int@X. fst f;
    if true@Alice then case inr[Int@Bob] (select Alice Bob Right 256@Bob) of inl f => f | inr f => f
    else case inr[Int@Bob] (select Alice Bob Left 9007199254740992@Bob) of inl x => x | inr x => x
  expect:
    error: type
- id: distilled/type-f9ee4533
  about: It has 32 traits that no earlier case has, such as Tcase.3 failing beside type `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (if true@Alice then
      select Alice Carol L
      (Fun V::Proc.
        Fun X::Proc without {V}.
          Fun T::*.
            fun y: T.
              fun w: Unit@V. (Fun Y::Proc. fun z: forall G::* without {Alice, V, X, Y}. T. 1@Y) [Bob])
        [Alice]
        [Bob]
        [Int@Alice]
        2@Alice
    else
      select Alice Carol R
      (Fun V::Proc.
        Fun X::Proc without {V}.
          Fun T::*. fun y: T. fun w: Unit@V. (Fun Y::Proc. fun z: forall G::*. T. 1@Y) [Bob])
        [Alice]
        [Bob]
        [Int@Alice]
        2@Alice)
      ()@Alice
      (Fun T::* without {Alice, Bob}. 3@Alice)
  expect:
    error: type
- id: distilled/type-b658a5ee
  about: It has 30 traits that no earlier case has, such as Tapp.1 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      select Carol Bob L
      let x =
        Fun Z::Proc.
          Fun X::Proc. fun x: Int@X -> Int@X * Int@Z. (snd (x 1@X), fun z: Int@Z with {}. (z, 2@X)) in
      fst (x [Alice] [Carol] (snd (x [Carol] [Alice] (fun y: Int@Alice with {}. (y, 3@Carol)))))
    else
      select Carol Bob R
      let x =
        Fun Z::Proc.
          Fun X::Proc. fun x: Int@X -> Int@X * Int@Z. (snd (x 1@X), fun z: Int@Z with {}. (z, 2@X)) in
      fst (x [Alice] [Carol] (snd (x [Carol] [Alice] (fun y: Int@Alice with {}. snd (x 1@X)))))
  expect:
    error: type
- id: distilled/type-4c3eaeaf
  about: It has 15 traits that no earlier case has, such as Krole.1 failing with Tsel.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes a;
    case select Bob Bob Zoë inl[Int@a -{all}-> Int@Bob] 1@a of
      inl A' => let None = 4@Bob in inl[Int@Bob] 2@Bob
    | inr A' => let None = 4@Bob in inl[(fun X::Proc. Int@X) Bob] 3@Bob
  expect:
    error: kind
- id: distilled/type-e6d8cea9
  about: It has 27 traits that no earlier case has, such as TappT.1 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if false@Bob then
      if false@Bob then fst ((10@Bob, 11@Bob), select Bob Bob Go 1@Alice)
      else fst ((12@Bob, 13@Bob), select Bob Bob Go 1@Alice)
    else
      if false@Bob then fst ((4@Bob, 5@Bob [Alice]), select Bob Bob Go 1@Alice)
      else
        if false@Bob then fst ((2@Bob, 3@Bob), select Bob Bob Go 1@Alice)
        else
          if false@Bob then fst ((8@Bob, 9@Bob), select Bob Bob Go 1@Alice)
          else fst ((6@Bob, 7@Bob), select Bob Bob Go 1@Alice)
  expect:
    error: type
- id: distilled/type-9339283b
  about: It has 23 traits that no earlier case has, such as Tcom.3 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if false@Alice then
      if inl[Bob] (com[fun X::Proc. Unit@Alice] Carol Alice ()@Carol) then
        select Alice Bob Left select Alice Carol Go 2@Carol
      else select Alice Bob Left select Alice Carol Left 8@Carol
    else
      if false@Alice then select Alice Bob Left select Alice Carol Right 7@Carol
      else select Alice Bob Left select Alice Carol Stop 1@Carol
  expect:
    error: kind
- id: distilled/type-e6f63559
  about: It has 22 traits that no earlier case has, such as Tabs.3 failing beside term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case inl[Int@Carol] 2@Carol of
      inl y =>
        select Carol Alice Left select Alice Bob Right (fun z: Unit@Alice with {}. 3@Bob) ()@Alice
    | inr w =>
      select Carol Alice Right
      select Alice Bob Left
      (fun z: (fun U::Proc. Int@U) Bob with {}.
        if true@Bob then select Bob Carol L 4@Bob else select Bob Carol R 4@Bob)
        5@Bob
  expect:
    error: type
- id: distilled/type-ec3183b7
  about: It has 20 traits that no earlier case has, such as Kprod.2 failing with Tabs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Int@Carol -> Int@Bob * Int@X -> Int@Carol] Alice Alice
      (let x =
        snd (let x =
            fun x: Int@Carol.
              fun y: Int@Bob * Int@(fun X::Proc. Int@Carol -> Int@Bob * Int@X -> Int@Carol). x in
          x,
          let x = fun x: Int@Carol. fun y: Int@Bob * Int@Alice. x in x) in
      x)
  expect:
    error: kind
- id: distilled/type-e55c0f00
  about: It has 11 traits that no earlier case has, such as Tinl.2 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    inl[Bool@Alice * Bool@Bob] (inl[Bool@Alice * Bool@Bob] (inl[Unit@(Unit@Alice)] ()@Alice), true@Bob)
  expect:
    error: kind
- id: distilled/type-012ff533
  about: It has 13 traits that no earlier case has, such as Kapp.2 failing with Kabs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes _, Other;
    if true@Other then (Fun Wanted::Proc => Proc. ()@_) [fun Y::Proc. (fun F::*. F) _]
    else (Fun Wanted::Proc => Proc. ()@_) [fun Y::Proc. (fun F::Proc. F) _]
  expect:
    error: kind
- id: distilled/type-5296f707
  about: It has 14 traits that no earlier case has, such as Kfun.2 failing with Ksum.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    if true@Other then (Fun Wanted::*. ()@Bob) [(fun Y::Proc. Int@Y) Bob + (Int@Bob -> Int@(Int@Bob))]
    else (Fun Wanted::*. ()@Bob) [(fun Y::Proc. Int@Y) Bob + (Int@Bob -> Int@Bob)]
  expect:
    error: kind
- id: distilled/type-3823e904
  about: It has 14 traits that no earlier case has, such as Tapp.1 failing beside term `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Ann, Ben;
    if false@Ann then if true@Ann then select Ann Ben `1` 10@Ben else select Ann Ben `2` 20@Ben
    else if true@Ann then (select Ann Ben `2` 20@Ben) 1@Alice else select Ann Ben `3` 30@Ben
  expect:
    error: type
- id: distilled/type-650adb67
  about: It has 23 traits that no earlier case has, such as Kabs.1 failing with Kapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case inl[Int@Carol]
        ((fun z: forall H::Proc => *. Int@Bob with {}. 1@Carol) (Fun S::Proc => *. 2@Bob)) of
      inl v =>
        fst ((fun w: (fun V::Proc. Int@Carol + Int@V) Alice with {}. (3@Alice, 4@Bob))
          (inl[Int@Alice] 5@Carol))
    | inr x =>
      fst ((fun z: (fun U::Proc. Int@Carol + Int@U) ((fun V::Proc. Int@Carol + Int@V) Alice) with {}.
        (3@Alice, 5@Bob))
        (inl[Int@Alice] 5@Carol))
  expect:
    error: kind
- id: distilled/type-f4427a7f
  about: It has 31 traits that no earlier case has, such as Tcase.3 failing beside term `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun T::(* => *) without {}.
        fun x: (fun T::*. T) (T Int@Bob).
          fun y: T Int@Bob -{Bob, T}-> T Int@Bob.
            case let x = x in select Bob Alice Yes inl[T Int@Bob] x of
              inl y =>
                let x = x in
                (fun x: T Int@Bob with {Carol, T, Bob}. com[fun X::Proc. Unit@X] Bob Alice)
                  (select Alice Carol Stop y)
            | inr y =>
              let x = x in
              com[fun X::Proc. Int@Bob -> Int@X] Carol Alice
                (select Alice Alice Go com[fun X::Proc. Int@X] Bob Carol) in
    x [fun T::*. T] 2@Bob (com[fun X::Proc. Int@X] Bob Bob) 8@Bob
  expect:
    error: type
- id: distilled/type-d661e989
  about: It has 30 traits that no earlier case has, such as Kall.1 failing with Tpair.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::*. ()@Alice)
        [forall X::Proc without {fun X::Proc. Unit@Alice -{X}-> Unit@Alice, Bob}.
          forall F::Proc.
            forall Y::* without {X}.
              forall G::(Proc => Proc => Proc) => *.
                (fun T::* without {}. Unit@Alice) (G (fun H::Proc. fun V::Proc. X))],
      (Fun Wanted::*. ()@Alice)
        [forall H::Proc without {fun X::Proc. Unit@Alice -{X}-> Unit@Alice, Bob}.
          forall F::Proc.
            forall Y::* without {X}.
              forall G::(Proc => Proc => Proc) => *.
                (fun T::* without {}. Unit@Alice) (G (fun H::Proc. fun V::Proc. X))])
  expect:
    error: kind
- id: distilled/type-fd059fd9
  about: It has 10 traits that no earlier case has, such as Kint.1 failing with TappT.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Alice;
    (Fun X::Proc. (com[fun Z::Proc. Int@Z] Bob X, com[fun Z::*. Int@Z] X Bob)) [Alice]
  expect:
    error: kind
- id: distilled/type-43e88a83
  about: It has 11 traits that no earlier case has, such as Tsel.1 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Alice;
    fun y: Int@Bob.
      fun x: Int@Alice with {}. snd (select Coordinator Hotel Abort (false@Airline, false@Hotel), x)
  expect:
    error: kind
- id: distilled/type-457e43a5
  about: It has 23 traits that no earlier case has, such as Ksum.1 failing with TappT.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A1, A10, a;
    if true@a then
      select a A1 A10
      select a A10 A10
      (Fun Zoë::Proc without {A1}.
        (if true@A1 then select A1 A10 L (Fun Zoë::*. fun tau: Zoë with {}. tau) [a + Int@Zoë]
        else select A1 A10 R (Fun Zoë::*. fun tau: Zoë with {}. tau) [Int@A1 + Int@Zoë])
          (inl[Int@Zoë] 0@A1))
        [a]
    else
      select a A1 A1
      select a A10 A'
      (Fun Zoë::Proc. inr[Int@Zoë] ((Fun Zoë::Proc without {}. 9@Zoë) [a])) [A1]
  expect:
    error: kind
- id: distilled/type-6d6b5164
  about: It has 14 traits that no earlier case has, such as partly sides of `case` differing in `process` against `var` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Other;
    if true@Other then (Fun Wanted::(Proc => Proc) => *. ()@Alice) [fun X::Proc => Proc. Int@(X Alice)]
    else (Fun Wanted::(Proc => Proc) => *. ()@Alice) [fun Alice::Proc => Proc. Int@(X Alice)]
  expect:
    error: kind
- id: distilled/type-e9ca9230
  about: It has 26 traits that no earlier case has, such as Kall.1 failing with Kall.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Carol, _;
    if true@Carol then
      (Fun Wanted::*. ()@Carol)
        [forall Y::((Proc => Proc) => *) without {forall Y::* without {Carol, _}. Y -{X, Y}-> Y}.
          forall X::* without {Y (fun X::Proc. X)}. forall F::Proc => Proc without {Carol, X}. X]
    else
      (Fun Wanted::*. ()@Carol)
        [forall Y::((Proc => Proc) => *) without {forall Y::* without {Carol, _}.
          Y -{fun F::Proc without {Carol, Y}. fun X::Proc. Y, Y}-> Y}.
          forall X::* without {Y (fun X::Proc. X)}. forall F::Proc => Proc without {Carol, X}. X]
  expect:
    error: kind
- id: distilled/type-cf0922a6
  about: It has 14 traits that no earlier case has, such as Kapp.1 failing with Tinl.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes ami, `all`, send, `Int`;
    case inl[`Int` `Int`] 1@`Int` of inl w => let tau = ()@ami in com[fun A10::Proc. Int@A10] `Int` ami
    | inr tau => let w = ()@ami in com[fun __proto__::Proc. Int@__proto__] ami `Int`
  expect:
    error: kind
- id: distilled/type-d2277a56
  about: It has 23 traits that no earlier case has, such as Tinl.1 failing with Tcase.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then fst (select Alice Bob Go ()@Bob, com[fun V::Proc. Unit@V] Carol Bob ()@Carol)
    else
      if true@Alice then
        if inl[Unit@Alice] (()@Alice ()@Bob) then
          fst (select Alice Bob Again ()@Bob, com[fun W::Proc. Unit@Carol] Carol Bob ()@Carol)
        else fst (select Alice Bob Go ()@Bob, com[fun X::Proc. Unit@X] Carol Bob ()@Carol)
      else fst (select Alice Bob No ()@Bob, com[fun Z::Proc. Unit@Z] Carol Bob ()@Carol)
  expect:
    error: type
- id: distilled/type-34aa21f0
  about: It has 21 traits that no earlier case has, such as Kapp.1 failing beside kind `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes x', _1;
    if true@_1 then
      let `all` =
        let `all` =
          Fun V::Proc without {x', _1}.
            (()@V, Fun `Int`::(Proc => *) without {x', _1}. fun `all`: (`Int` _1 * Unit@V) _1. `all`) in
        `all` in
      1@_1
    else
      let `all` =
        let `all` =
          Fun V::Proc without {x', _1}.
            (()@V, Fun `Int`::(Proc => *) without {x', _1}. fun `all`: `Int` _1 * Unit@V. `all`) in
        `all` in
      1@_1
  expect:
    error: kind
- id: distilled/type-4e325996
  about: It has 10 traits that no earlier case has, such as Tunit.1 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    ((Fun Wanted::* => Proc. ()@X) [fun X::*. Bob], (Fun Wanted::* => Proc. ()@Bob) [fun X::*. Bob])
  expect:
    error: kind
- id: distilled/type-172e1814
  about: It has 15 traits that no earlier case has, such as Tabs.3 failing beside term `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    def f: forall X::Proc. forall Y::Proc. Int@X -{Y}-> Int@X =
      Fun X::Proc. Fun Y::Proc. fun x: Int@X with {}. f [X] [Y] 1@X;
    ((f [Dave] [Bob] 2@Dave, (()@Carol, ()@Dave)), (f [Dave] [Bob] 2@Dave, (3@Carol, ()@Dave)))
  expect:
    error: type
- id: distilled/type-51a1b435
  about: It has 23 traits that no earlier case has, such as only sides of `case` differing in `` against `` within the pair of `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    if inl[Unit@Alice Alice] ()@Alice then
      if true@Alice then
        fst (let x = case inl[Int@Dave] (select Alice Dave Again 0@Dave) of inl x => x | inr x => x in
          5@Dave,
          9@Dave)
      else
        fst (let x = case inl[Int@Dave] (select Alice Dave Stop 4@Dave) of inl x => x | inr x => x in
          5@Dave,
          9@Dave)
    else
      fst (let x = case inl[Int@Dave] (select Alice Dave Left 2@Dave) of inl x => x | inr x => x in
        5@Dave,
        9@Dave)
  expect:
    error: kind
- id: distilled/type-97f6e74c
  about: It has 8 traits that no earlier case has, such as Kwithout.2 turning on `int` against `type-fun` in the body of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes ; Fun X::Proc. Fun Y::Proc. (Fun Z::Proc without {Y}. 1@Z) [X]
  expect:
    error: kind
- id: distilled/type-32bae122
  about: It has 10 traits that no earlier case has, such as Tcase.1 failing beside kind `star`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if com[fun X::Proc. Int@X] A B then (Fun T::*. 0@B) [Int@A]
    else (Fun F::Proc => Proc. 0@B) [fun Y::Proc. Int@A]
  expect:
    error: type
- id: distilled/type-54a38310
  about: It has 22 traits that no earlier case has, such as only sides of `case` differing in `lambda` against `int` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (let x: Int@Bob = let x: Int@Carol * Int@Carol = (7@Carol, 3@Carol) in 5@Bob in
    let y = x in
    let z = y in
    Fun X::Proc. fun u: Int@X * Int@Carol. z)
      [Alice]
      (if true@Alice then
        select Alice Bob L
        (2@Alice,
          com[fun X::Proc. Int@X] Alice Carol (com[fun X::Proc. fun X::Proc. Int@X] Bob Alice 1@Bob))
      else
        select Alice Bob R
        (2@Alice, com[fun X::Proc. Int@X] Alice Carol (com[fun X::Proc. Int@X] Bob Alice 1@Bob)))
  expect:
    error: kind
- id: distilled/type-2102da5a
  about: It has 10 traits that no earlier case has, such as Kunit.1 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, A1, Carol;
    if true@Carol then select Carol A1 L inl[Unit@Carol] 1@A1
    else select Carol A1 R inl[Unit@(Unit@Carol)] 1@A1
  expect:
    error: kind
- id: distilled/type-571be9e9
  about: It has 24 traits that no earlier case has, such as Ksum.2 failing with Kabs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    com[fun Y::Proc. Int@Y + Int@Y] Alice Alice
      (com[fun Y::Proc. Int@Y + Int@Y] Bob Alice
        (case if true@Bob then com[fun Z::Proc. Int@Z + Int@Nobody] Bob Alice (inl[Int@Bob] 4@Bob)
          else com[fun Z::Proc. Int@Z + Int@Z] Bob Alice (inl[Int@Bob] 4@Bob) of
          inl z =>
            select Alice Bob Left
            inr[Int@Bob]
              (com[fun X::Proc. Int@X] Alice Bob (com[fun W::Proc. Int@W] Alice Alice 5@Alice))
        | inr x => select Alice Bob Right inr[Int@Bob] (com[fun W::Proc. Int@W] Alice Bob x)))
  expect:
    error: kind
- id: distilled/type-4d087c7a
  about: It has 22 traits that no earlier case has, such as Kset.1 failing with Tapp.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x = fun x: Int@Bob. Fun T::*. fun y: T * T. (snd y, x) in
    let y = x 1@Bob in
    let z: (forall T::* without {Alice, Bob, Carol}. Int@Carol -{Bob}-> Int@Alice) * Int@Bob =
      x 2@Bob [forall T::* without {Alice, Bob, Carol}. Int@Carol -{Bob}-> Int@Alice]
        (Fun T::* without {Alice, Bob, Nobody}. fun z: Int@Carol Carol with {Bob}. 3@Alice,
          Fun T::* without {Alice, Bob, Carol}. fun z: Int@Carol with {Bob}. 4@Alice) in
    (y [Int@Carol], fst z)
  expect:
    error: kind
- id: distilled/type-70bdb9ed
  about: It has 19 traits that no earlier case has, such as only sides of `case` differing in `` against `` as the value of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      if if true@Bob then select Bob Alice L inr[Int@Bob] ()@Bob else select Bob Alice R false@Bob then
        select Alice Bob Left select Bob Alice Go 3@Alice
      else select Alice Bob Left select Bob Alice Stop 2@Alice
    else
      if false@Bob then select Alice Bob Left select Bob Alice Yes 1@Alice
      else select Alice Bob Left select Bob Alice Right 4@Alice
  expect:
    error: type
- id: distilled/type-a9650711
  about: It has 12 traits that no earlier case has, such as Kfun.2 failing with Tabs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (let x = 1@Alice in fun x: Int@Bob. fun y: Int@Alice * Int@Bob -{all}-> Int@Bob + Int@Alice. x,
      let x = 1@Alice in fun x: Int@Bob. fun y: Int@Alice * Int@Bob -{all}-> Alice. x)
  expect:
    error: kind
- id: distilled/type-c3fe4387
  about: It has 11 traits that no earlier case has, such as only sides of `case` differing in `` against `` as the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    (if true@Bob then Fun Wanted::Proc without {Bob} => Proc. ()@Bob
    else Fun Wanted::Proc without {} => Proc. ()@Bob)
      [fun X::Proc without {Bob}. Bob]
  expect:
    error: type
- id: distilled/type-57b5af72
  about: It has 23 traits that no earlier case has, such as Tcom.3 failing with Tapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Int@X] Bob Carol
      (case inl[Int@Bob + Int@Carol]
          (select Carol Carol Right
          (Fun X::Proc without {}.
            select X Bob Maybe com[fun X::Proc. Int@X] Bob X (select X X Again 1@Bob))
            [Bob]) of
        inl x =>
          select Bob Alice Yes
          let y = com[fun X::Proc. Int@Bob] Alice Bob x in
          let x = com[fun X::Proc. Int@X * Int@X] Bob Bob (y, x) in
          y
      | inr x => select Bob Alice Go let x = x in let x = fun x: Unit@Carol with {}. 2@Alice in 3@Bob)
  expect:
    error: kind
- id: distilled/type-91a27bec
  about: It has 8 traits that no earlier case has, such as Kwithout.2 turning on `int` against `type-fun` in the body of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes ; Fun X::Proc. Fun Y::Proc. (Fun Y::Proc. Fun Z::Proc without {Y}. 1@Z) [X]
  expect:
    type: forall X::Proc. forall Y::Proc. forall Z::Proc without {X}. Int@Z
- id: distilled/type-e4c75e3b
  about: It has 9 traits that no earlier case has, such as Tcase.1 failing beside term `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if fun x: Int@B. x then (select A B L fun x: Int@B. x) 3@B else (select A B R fun x: Int@B. 2@B) 3@B
  expect:
    error: type
- id: distilled/type-d813c62e
  about: It has 20 traits that no earlier case has, such as only sides of `case` differing in `` against `` as the value of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let y: Int@Bob -> Int@Bob = fun w: Int@Bob. nowhere in
    fun w: Int@Alice + Unit@Alice.
      if false@Bob then if true@Bob then snd (2@Bob, 6@Bob) else snd (2@Bob, 4@Bob)
      else
        if false@Bob then
          if false@Bob then
            if inl[(fun U::Proc. Unit@U) Bob] ()@Bob then snd (2@Bob, 9@Bob)
            else if false@Bob then snd (2@Bob, 1@Bob) else snd (2@Bob, 8@Bob)
          else snd (2@Bob, 0@Bob)
        else snd (2@Bob, 6@Bob)
  expect:
    error: type
- id: distilled/type-def0b1fb
  about: It has 17 traits that no earlier case has, such as Tcom.2 failing with Tcase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `2`, _1, `007`, `1`;
    def q: forall Zoë::Proc. Int@Zoë -> Int@Zoë = Fun Zoë::Proc. fun `λ`: Int@Zoë with {}. q [Zoë] `λ`;
    let `λ` =
      q [_1]
        (case inr[Int@`007`] 1@`007` of inl `λ` => com[fun Zoë::Proc. Int@_1] _1 _1 2@_1
        | inr `λ` => com[fun Zoë::Proc. Int@Zoë] _1 _1 2@_1) in
    com[fun Zoë::Proc. Unit@Zoë] `007` `1` ()@`007`
  expect:
    error: kind
- id: distilled/type-5e9e5fd3
  about: It has 16 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let x = 1@Erin in
    case inr[(fun X::Proc. Unit@Bob) Carol] 2@Dave of
      inl y =>
        select Bob Carol Right select Carol Erin Go fun v: Int@Carol Dave with {Dave, Erin}. 3@Bob
    | inr y =>
      select Bob Carol Go
      select Carol Erin Left
      fun v: (fun W::Proc. Int@W) Carol with {Dave, Erin}. 4@Bob
  expect:
    error: kind
- id: distilled/type-5ee41ca0
  about: It has 24 traits that no earlier case has, such as Kint.1 failing with Tinl.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes 甲, `λ`;
    let x =
      Fun A'::Proc without {}.
        Fun A2::Proc.
          Fun offer::*.
            fun x: (fun __proto__::Proc. offer * offer) A2.
              fun X: Int@A2.
                fun X': (fun __proto__::Proc. Unit@`λ` + Int@__proto__ -{offer}-> Int@__proto__) A2.
                  (snd x, snd ((X, X' (inl[Int@X'] ()@`λ`)), (X, X' (inl[Int@A2] ()@`λ`)))) in
    select 甲 甲 x'
    Fun offer::(* without {} => Proc without {甲, `λ`}) without {甲}.
      fun X: (fun A'::Proc. Int@A') (offer ((Unit@甲 * Unit@甲) * Int@`λ` * Unit@甲)).
        fun X': Unit@甲 with {}. 3@`λ`
  expect:
    error: kind
- id: distilled/type-04b2c330
  about: It has 11 traits that no earlier case has, such as Kwithout.2 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x = let x = (1@Alice, 2@Bob) in let x' = snd x in (fst x, x') in
    (Fun X::Proc without {Carol}. Fun X::Proc without {Alice, Bob, Carol}. fst x) [Carol]
  expect:
    error: kind
- id: distilled/type-8456ca36
  about: It has 24 traits that no earlier case has, such as partly sides of `case` differing in `fst` against `pair` as the right of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if false@Bob then
      let x = (Fun X::Proc. 2@X) [Bob] in
      case false@Carol of inl x => fst (select Bob Carol Go x, 9@Carol)
      | inr x => fst (select Bob Carol Go x, 9@Carol)
    else
      if true@Bob then
        let x = (Fun X::Proc. 2@X) [Bob] in
        case false@Carol of inl x => fst (select Bob Carol Right ()@Carol, 9@Carol)
        | inr x => fst (select Bob Carol Right ()@Carol, 9@Carol)
      else
        let x = (Fun X::Proc. 2@X) [Bob] in
        case false@Carol of inl x => fst (select Bob Carol Left x, 9@Carol)
        | inr x => (select Bob Carol Left x, 9@Carol)
  expect:
    error: type
- id: distilled/type-911bff36
  about: It has 9 traits that no earlier case has, such as Tsel.1 failing with Tcase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then if select Nobody B L true@B then 0@B else 2@B
    else if select A B R false@B then 1@B else 2@B
  expect:
    error: kind
- id: distilled/type-f2f9602a
  about: It has 8 traits that no earlier case has, such as Kwithout.2 turning on `` against `` in the all of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes offer, `Int`, `all`, ami; let bot = Fun ami::Proc without {}. 1@`all` in bot [`Int`]
  expect:
    type: Int@`all`
- id: distilled/type-e7aa8073
  about: It has 23 traits that no earlier case has, such as only sides of `case` differing in `` against `` as the value of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes X', A10, X, x, A1;
    if true@A1 then fst (select A1 x AB 2@x, 1@A10)
    else
      if false@A1 then
        if true@A1 then fst (select A1 x X' select A1 x X 7@x, 1@A10) [X']
        else
          if true@A1 then
            if false@A1 then fst (select A1 x X 5@x, 1@A10) else fst (select A1 x AB 2@x, 1@A10)
          else
            if false@A1 then fst (select A1 x _ select A1 x AB 3@x, 1@A10)
            else
              if false@A1 then fst (select A1 x X' select A1 x _ 6@x, 1@A10)
              else fst (select A1 x AB 2@x, 1@A10)
      else fst (select A1 x _ select A1 x X' 4@x, 1@A10)
  expect:
    error: type
- id: distilled/type-a9108b23
  about: It has 10 traits that no earlier case has, such as Tcom.2 failing with Tpair.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Carol, x', X;
    (let `10` = com[fun None::Proc. Int@None] Carol x' 1@Carol in `10`,
      let `10` = com[fun None::Proc. Int@Carol] Carol x' 1@Carol in `10`)
  expect:
    error: kind
- id: distilled/type-c1c6de37
  about: It has 21 traits that no earlier case has, such as partly sides of `case` differing within the at of `int` within the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace;
    if true@Frank then
      select Frank Grace L
      select Frank Erin L
      select Frank Dave L
      select Frank Carol L
      select Frank Bob L
      com[fun Alice::Proc. Int@W -> Int@Alice -> Int@W] Grace Bob
        (fun x: Int@Grace. fun z: Int@Alice. x)
    else
      select Frank Grace R
      select Frank Erin R
      select Frank Dave R
      select Frank Carol R
      select Frank Bob R
      com[fun W::Proc. Int@W -> Int@Alice -> Int@W] Grace Bob (fun x: Int@Grace. fun z: Int@Alice. x)
  expect:
    error: kind
- id: distilled/type-40e08dcf
  about: It has 24 traits that no earlier case has, such as only sides of `case` differing in `forall` against `var` as the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x: forall X::*. X -> forall X'::Proc. forall X'::Proc. X -> Int@X' -> X =
      (if true@Carol then
        select Carol Alice L
        com[fun X::Proc.
          forall X::*.
            X ->
            forall X'::Proc.
              forall X'::Proc. (forall X'::Proc. X -> Int@X' -> X) -> Int@X' -> X] Alice Bob
      else
        select Carol Alice R
        com[fun X::Proc.
          forall X::*. X -> forall X'::Proc. forall X'::Proc. X -> Int@X' -> X] Alice Bob)
        (Fun X::*. fun x: X. Fun X'::Proc. Fun X'::Proc. fun x': X. fun x': Int@X'. x) in
    x [Int@Alice] 1@Alice [Carol] [Alice] 2@Alice 3@Alice
  expect:
    error: type
- id: distilled/type-8899e9cc
  about: It has 19 traits that no earlier case has, such as Tproj1.1 failing beside type `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      (fun x: Int@Bob.
        com[fun X::Proc. forall Y::Proc without {X}. Int@Carol * Int@X -> Int@X * Int@Carol] Bob Alice
          (Fun X::Proc without {Bob}. fun y: Int@Carol + Int@Bob. (x, fst y)))
        [Carol] in
    let y = x 9@Bob in
    let z = snd (x 1@Bob [Bob] (0@Carol, 0@Alice)) in
    let u = x 6@Bob in
    let v = snd (x 9@Bob [Bob] (z, 3@Alice)) in
    (z, (v, (snd (u [Carol] (v, 9@Alice)), snd (y [Carol] (z, 6@Alice)))))
  expect:
    error: type
- id: distilled/type-4f85545a
  about: It has 8 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` as the set of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (fun x: Int@Alice Bob with {}. 1@Bob, fun x: (fun X::Proc. Int@X) Bob. x)
  expect:
    error: kind
- id: distilled/type-eb538a8e
  about: It has 25 traits that no earlier case has, such as Krole.1 failing beside term `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. forall Y::Proc. Bool@X -{Y}-> Int@X =
      Fun X::Proc.
        Fun Y::Proc.
          fun x: Bool@X with {Y}.
            if x then select X Y Left let x = g [X] [Y] false@X in x else select X Y Again 1@X;
    def g: forall X::Proc. forall Y::Proc. Bool@X -{Y}-> Int@X =
      Fun X::Proc.
        Fun Y::Proc.
          fun x: Bool@X with {Y}.
            if x then select X Y Maybe let x = f [Y] [X] false@Y in com[fun X::Proc. Int@X] Y X x
            else select X Y Left 2@X;
    (let x = f in let x = (x [Bob], g [Alice] [Alice] (inr[Unit@Alice] (f [Y] [X]))) in g,
      let x = f in let x = (x [Bob], g [Alice] [Alice] false@Alice) in g)
  expect:
    error: kind
- id: distilled/type-776cf083
  about: It has 14 traits that no earlier case has, such as only sides of `pair` differing within the type of `fun` within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `1`, _;
    (let _ =
        (let _: Int@_ = 5@_ in fun _': (fun z::Proc. Int@z -{z}-> Int@`1`) _. _)
          (fun _: Int@_ with {}. 6@`1`) in
      _,
      let _ =
        (let _: Int@_ = 5@_ in fun _': ((fun z::Proc. Int@z -{z}-> Int@`1`) -{z}-> Int@`1`) _. _)
          (fun _: Int@_ with {}. 6@`1`) in
      _)
  expect:
    error: kind
- id: distilled/type-69e30219
  about: It has 22 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` within the to of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Dave, A, null, here;
    if inl[A] ()@Dave then
      if true@Dave then
        fst (select Dave here bot
          select here A 甲
          select A null bot
          com[fun _1::Proc. Int@_1] A null 4@A,
          select A A Yes 1@here)
      else
        fst (select Dave here send
          select here A `λ`
          select A null `λ`
          com[fun x::Proc. Int@x] here null 2@here,
          select A A Yes 1@here)
    else
      fst (select Dave here `λ`
        select here A bot
        select A null Yes
        select null here `in`
        select here A bot
        3@null,
        select A A Yes 1@here)
  expect:
    error: kind
- id: distilled/type-3438c88d
  about: It has 16 traits that no earlier case has, such as only sides of `case` differing in `forall` against `arrow` as the body of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      select Carol Alice L
      com[fun X::Proc. forall F::*. forall F::*. F -> Int@X] Carol Bob
        (let y = Fun G::*. select Alice Bob Stop fun y: G with {}. 6@Carol in y)
    else
      select Carol Alice R
      com[fun X::Proc. forall F::*. F -> Int@X] Carol Bob
        (let y = Fun G::*. select Alice Bob Stop fun y: G with {}. 6@Carol in y)
  expect:
    error: type
- id: distilled/type-74e37288
  about: It has 18 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` within the to of `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let u =
      let u =
        com[fun X::Proc. Int@Alice * Int@Carol -> Int@X] Erin Bob
          (fun v: Int@Alice * Int@Carol. let z = 1@Erin in let y = z in z) in
      u
        (com[fun U::Proc. Int@U] Erin Alice 2@Erin,
          com[fun U::Proc. Int@U] Alice Carol
            (snd ((Fun R::*. fun y: R with {Bob}. y) [Int@Alice] 3@Alice,
              (Fun R::*. fun y: Nobody with {Bob}. y) [Int@Alice] 3@Alice))) in
    4@Bob
  expect:
    error: kind
- id: distilled/type-2a334dce
  about: It has 8 traits that no earlier case has, such as only sides of `case` differing in `` against `` within the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then if inl[Int@B] 1@B then 0@B else 0@B else if inl[Unit@B] 1@B then 0@Nobody else 0@B
  expect:
    error: kind
- id: distilled/type-834b138d
  about: It has 13 traits that no earlier case has, such as TabsT3.1 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let u = Fun X::Proc without {Dave}. fun x: Int@X. com[fun Y::Proc. Int@Y] X Bob x in
    let y = u in
    let z =
      fun z: Int@Alice.
        let z = Fun W::* without {Bob, Dave}. Fun X::Proc. (y [W] 9@W, (u [Bob] 3@Bob, z)) in z in
    z 6@Alice [Alice]
  expect:
    error: kind
- id: distilled/type-306afe5c
  about: It has 18 traits that no earlier case has, such as only sides of `pair` differing in `` against `` as the set of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    (let y = Fun W::Proc. let v = Fun V::Proc. 1@W in let w: Int@W = v [W] in v [Alice] in
      let x = y [Alice] in
      let v = y [Alice] in
      let z = y [Alice] in
      let w: Int@Alice = y [Alice] in
      (w, (z, (x, v))),
      let y = Fun W::Proc. let v = Fun V::Proc. 1@W in (fun w: Int@W with {}. v [Alice]) (v [W]) in
      let x = y [Alice] in
      let v = y [Alice] in
      let z = y [Alice] in
      let w: Int@Alice = y [Alice] in
      (w, (z, (x, v))))
  expect:
    error: type
- id: distilled/type-37e50e49
  about: It has 23 traits that no earlier case has, such as Tcase.1 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Zoë, Λίνα, bot, `λ`;
    case if inl[Int@Zoë] 6@Zoë then
        select Zoë `λ` x' select `λ` bot x' inr[Int@`λ`] (inr[Unit@bot] 5@`λ`)
      else select Zoë `λ` AB select `λ` bot `2` inr[Int@`λ`] (inl[Int@`λ`] ()@bot) of
      inl x =>
        select `λ` Λίνα `2`
        select bot Zoë z
        case inl[(fun A'::Proc. Int@A' -> Int@A') Zoë] 9@Zoë of inl _ => ()@Zoë | inr x => ()@Zoë
    | inr w =>
      select `λ` Λίνα x'
      select bot Zoë X'
      case Fun A'::Proc without {bot}. inl[Int@A'] 6@A' of inl X => select Zoë bot _ ()@Zoë
      | inr w => select Zoë bot x' fst (()@Zoë, inl[Int@Zoë] ()@bot)
  expect:
    error: type
- id: distilled/type-24ad404e
  about: It has 17 traits that no earlier case has, such as Tdefs.2 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Z::Proc. forall R::(Proc => Proc) without {Z, all}. Int@(R Z) -> Int@(R Z) =
      Fun U::Proc. Fun S::(Proc => Proc without {}) without {U}. fun z: (fun Z::Proc. Int@Z) (S U). z;
    let u = Fun S::Proc. fun y: Int@Bob * Int@Bob. (Fun F::*. fun v: F. fst y) [Unit@Carol] ()@Carol in
    (u [(fun U::Proc. U) Alice] (4@Bob, 2@Bob), f [Alice] [fun U::Proc. (fun Y::Proc. Y) U] 4@Alice)
  expect:
    error: type
- id: distilled/type-48830dca
  about: It has 22 traits that no earlier case has, such as Tvar.1 failing beside term `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A;
    Fun X::Proc.
      if inl[Unit@X]
          (let room = prepare_room (com[fun X::Proc. Int@X] Coordinator Hotel order) in
          let vote1 = com[fun X::Proc. Bool@X] Airline Coordinator flight in
          let vote2 = com[fun X::Proc. Bool@X] Hotel Coordinator room in
          if if vote1 then vote2 else false@Coordinator then
            select Coordinator Airline Commit select Coordinator Hotel Commit (true@Airline, true@Hotel)
          else
            select Coordinator Airline Abort
            select Coordinator Hotel Abort
            (inr[Int@X] ()@Airline, false@Hotel)) then
        1@A
      else 2@A
  expect:
    error: type
- id: distilled/type-bb65ec8e
  about: It has 14 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` as the value of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, X';
    def x: forall send::Proc. Int@send -> Int@send = Fun send::Proc. fun null: Int@send. null;
    def X': forall send::Proc. forall `all`::Proc. Int@send -{`all`}-> Int@send =
      Fun send::Proc. Fun `all`::Proc. fun null: Int@send with {`all`}. X' [send] [`all`] null;
    (X' [X'] ()@Bob [Bob] 6@X', x [Bob] 3@Bob)
  expect:
    error: type
- id: distilled/type-24b6bc22
  about: It has 19 traits that no earlier case has, such as Kapp.1 failing beside type `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    if false@Carol then
      case inl[(Unit@Dave + Int@Carol) Dave] (inl[Int@Carol] ()@Dave) of
        inl x => let x = 2147483648@Carol in select Carol Dave Nobody inl[Int@Carol] ()@Dave
      | inr x => let x = 2147483648@Carol in select Carol Dave Right inl[Int@Carol] ()@Dave
    else
      case inl[Unit@Dave + Int@Carol] (inl[Int@Carol] ()@Dave) of
        inl x => let y = 2147483648@Carol in select Carol Dave Go x
      | inr x => let y = 2147483648@Carol in select Carol Dave Go x
  expect:
    error: kind
- id: distilled/type-14657ed2
  about: It has 7 traits that no earlier case has, such as only sides of `case` differing in `` against `` within the pair of `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes B; if true@A then fst (select A B L 1@B, 3@B) else fst (select A B R 2@B, 3@B)
  expect:
    error: kind
- id: distilled/type-a6fc27a9
  about: It has 21 traits that no earlier case has, such as Tcase.2 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    com[fun W::Proc. Int@W] Alice Bob
      (if inl[Unit@Alice] ((Fun W::Proc. ()@W) [Alice]) then
        if false@Alice then (Fun X::Proc. (fun z: Int@Alice with {}. z) 1@Alice) [Bob]
        else
          if inr[Unit@Alice] (if true@Bob then ()@Nobody else ()@Alice) then
            (Fun X::Proc. (fun u: Int@Alice with {}. u) 1@Alice) [Bob]
          else (Fun Y::Proc. (fun x: Int@Alice with {}. x) 1@Alice) [Bob]
      else
        if false@Alice then (Fun U::Proc. com[fun Y::Proc. Int@Y] Alice Alice 1@Alice) [Bob]
        else (Fun Y::Proc. (fun z: Int@Alice with {}. z) 1@Alice) [Bob])
  expect:
    error: kind
- id: distilled/type-91a1c228
  about: It has 15 traits that no earlier case has, such as Kapp.1 failing with Kprod.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Dave, __proto__;
    ((Fun Wanted::* => *. ()@Dave)
        [(fun Y::*. fun F::*. Int@Dave * F) ((fun X::Proc => Proc. Unit@__proto__) (fun Y::Proc. Y))],
      (Fun Wanted::* => *. ()@Dave)
        [(fun Y::*.
          fun F::*.
            Int@Dave *
            F ((fun X::Proc => Proc. Unit@__proto__) (fun Y::Proc. Y))) ((fun X::Proc => Proc.
          Unit@__proto__) (fun Y::Proc. Y))])
  expect:
    error: kind
- id: distilled/type-5996bdf6
  about: It has 9 traits that no earlier case has, such as Kint.1 failing with Kapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Carol;
    ((Fun Wanted::*. ()@Alice) [(fun X::* without {Carol}. X) Int@Alice],
      (Fun Wanted::*. ()@Alice) [(fun X::* without {Carol}. X) Int@Nobody])
  expect:
    error: kind
- id: distilled/type-f6fb3d94
  about: It has 19 traits that no earlier case has, such as Tabs.3 failing beside term `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case inl[forall S::* => Proc => Proc without {Alice, Bob, Carol} => Proc. Int@Alice] 1@Alice of
      inl w =>
        (Fun Z::Proc.
          (Fun G::*. fun z: (fun H::*. H) G with {Z}. z) [Int@Z + Int@Bob]
            (inr[(fun W::Proc. Int@Z) Bob] 2@Bob))
          [Alice]
    | inr w =>
      (Fun W::Proc.
        (Fun H::*.
          fun x: (fun R::*. R) H with {W}.
            if true@Carol then select Carol Alice L x else select Carol Alice R x)
          [Int@W + Int@Bob]
          (inr[(fun V::Proc. Int@W) Bob] 2@Bob))
        [Alice]
  expect:
    error: type
- id: distilled/type-e7112259
  about: It has 13 traits that no earlier case has, such as Kapp.2 failing with Kall.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Carol;
    ((Fun Wanted::*. ()@Alice)
        [forall X::(Proc => Proc) without {Alice, all} without {(fun Y::* => Proc. Y Int@Carol) Carol}.
          Int@(X Carol)],
      (Fun Wanted::*. ()@Alice)
        [forall X::(Proc => Proc) without {Alice, all} without {fun Y::* => Proc. Y Int@Carol}.
          Int@(X Carol)])
  expect:
    error: kind
- id: distilled/type-b833e6c3
  about: It has 8 traits that no earlier case has, such as Kall.2 failing with Kabs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then inl[Unit@B] 1@B
    else inl[Unit@B] (com[fun Z::Proc. forall F::Proc without {Alice} => *. Int@Z] Alice Bob)
  expect:
    error: kind
- id: distilled/type-7e0088e9
  about: It has 14 traits that no earlier case has, such as partly sides of `case` differing in `` against `product` as the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    com[fun V::Proc. Int@V] Alice Bob
      (let w =
        fun y: (fun V::Proc. Int@V) Bob.
          case select Bob Alice No fst (false@Bob, (y, 1@Bob)) of
            inl z => select Bob Alice Yes let u = (z, y) in 2@Alice
          | inr z =>
            select Bob Alice Left let u: Unit@Bob * Int@Bob = snd ((z, y), (Nobody, y)) in 3@Alice in
      w 4@Bob)
  expect:
    error: type
- id: distilled/type-5a9afb72
  about: It has 6 traits that no earlier case has, such as only sides of `pair` differing in `` against `` within the argument of `type-app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice, Bob; (one [Alice], (one [Alice], one [Bob]) [Bob])
  expect:
    error: type
- id: distilled/type-dc7db496
  about: It has 14 traits that no earlier case has, such as Tsel.2 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    case inr[Int@Bob] (com[fun U::Proc. Int@U] Bob Alice) of inl v => 1@Alice
    | inr x =>
      case snd (select Alice Bob Again (Fun Z::Proc. (7@Z, inl[Int@Z -> Int@Z] 5@Z)) [Alice]) of
        inl v => let w = (()@Bob, x) in select Alice Z Right v
      | inr z => let u = (()@Bob, x) in select Alice Bob Right com[fun Y::Proc. Int@Y] Bob Alice 9@Bob
  expect:
    error: kind
- id: distilled/type-337ba567
  about: It has 17 traits that no earlier case has, such as only sides of `case` differing in `` against `` within the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc without {}. fun x: Int@X. x;
    if true@Bob then
      select Bob Carol L
      com[fun X::Proc. (Int@X * Unit@X) * (Int@Alice -> Int@Alice)] Bob Carol
        ((1@Bob, ()@Bob), select Alice Alice Yes fun x: Int@Alice. 2@Alice)
    else
      select Bob Carol R
      com[fun X::Proc. (Int@X * Unit@X) * (Int@Alice -> Int@Alice)] Bob Carol
        ((1@Alice, ()@Bob), select Alice Alice Yes fun x: Int@Alice. 2@Alice)
  expect:
    error: type
- id: distilled/type-beba4d35
  about: It has 7 traits that no earlier case has, such as TabsT1.2 failing with TappT.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    (Fun Y::Proc without {Alice}. 1@Y, Fun X::Proc. (Fun X::Proc without {Y}. 1@X) [Alice])
  expect:
    error: kind
- id: distilled/type-72c34cfa
  about: It has 13 traits that no earlier case has, such as Tinr.2 failing with TappT.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let y =
      if false@Alice then
        (Fun W::Proc.
          case inr[Unit@Bob] (fst (select Alice Bob Right ()@Bob, ()@Bob)) of inl x => x | inr u => u)
          [Bob]
      else
        (Fun Z::Proc.
          case inr[Bob] (fst (select Alice Bob Left ()@Bob, ()@Bob)) of inl x => x | inr z => z)
          [Bob] in
    y
  expect:
    error: kind
- id: distilled/type-4d5eeab1
  about: It has 10 traits that no earlier case has, such as Kprod.1 failing with Ksum.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Erin, Frank;
    if true@Erin then
      (Fun Wanted::*. ()@Erin) [(forall X::*. X) * Int@Frank + Int@Frank * Int@Frank * Int@Erin]
    else (Fun Wanted::*. ()@Erin) [X * Int@Frank + Int@Frank * Int@Frank * Int@Erin]
  expect:
    error: kind
- id: distilled/type-5d07c730
  about: It has 6 traits that no earlier case has, such as only sides of `pair` differing in `` against `` as the value of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A, B; if true@A then snd (snd 1@B, 0@B) else snd (2@B, 0@B)
  expect:
    error: type
- id: distilled/type-94cf9975
  about: It has 14 traits that no earlier case has, such as Tdefs.3 failing beside term `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes 0x, `2`, `1`;
    def `all`: forall `10`::*. `10` -> `10` + `10` -> `10` =
      select `2` `1` `1` Fun `10`::*. fun Zoë: (fun 甲::*. 甲) `10`. fun w: `10` + `10`. Zoë;
    com[fun z::Proc. Int@z * Int@z] `1` 0x
      (if false@`2` then select `2` `1` _1 (1@`1`, 2@`1`)
      else if false@`2` then select `2` `1` z (5@`1`, 6@`1`) else select `2` `1` `1` (3@`1`, 4@`1`))
  expect:
    error: type
- id: distilled/type-a92bff9c
  about: It has 12 traits that no earlier case has, such as Tcase.3 failing beside term `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X = Fun X::Proc. 1@X;
    let x: Int@Bob * Int@Alice -> Int@Alice =
      if true@Carol then select Carol Alice L fun x: Int@Bob * Int@Alice -> Int@Alice. f [Bob]
      else select Carol Alice R fun f: Int@Bob * Int@Alice with {}. snd f in
    f [Bob]
  expect:
    error: type
- id: distilled/type-a438e4ac
  about: It has 13 traits that no earlier case has, such as only sides of `case` differing in `var` against `fun` as the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    if false@Alice then
      if true@Alice then let x = fun y: Int@Alice with {}. nowhere in x
      else let y = fun x: Int@Alice with {}. x in fun x: Int@Alice with {}. x
    else
      if inl[Unit@Alice] ((Fun X::Proc. ()@X) [Alice]) then let y = fun x: Int@Alice with {}. x in y
      else let x = fun x: Int@Alice with {}. x in x
  expect:
    error: type
- id: distilled/type-7381e0de
  about: It has 12 traits that no earlier case has, such as Tint.1 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      fun x: Int@Alice.
        fun x: (Int@Dave * Int@Alice) * Int@Bob * Int@Dave.
          snd (let y: Int@Bob = 2@Bob in (fst (fst x), y)) in
    let y = x 5@Alice ((0@Dave, 6@Alice), (3@Nobody, 6@Dave)) in
    let x = x 0@Alice ((0@Dave, 8@Alice), (y, 6@Dave)) in
    (y, x)
  expect:
    error: kind
- id: distilled/type-c8174aa3
  about: It has 7 traits that no earlier case has, such as Tsel.1 failing with Tapp.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then let x = 5@B in let y = 6@B in select _ B L x else let y = 5@B in let x = 6@B in x
  expect:
    error: kind
- id: distilled/type-b7b86193
  about: It has 6 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` as the set of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Alice, Bob; (fun x: Unit@Alice. x, fun x: Int@x with {}. 1@Alice)'
  expect:
    error: kind
- id: distilled/type-8caca473
  about: It has 7 traits that no earlier case has, such as only sides of `pair` differing in `var` against `process` as the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes a, Other;
    ((Fun Wanted::* => Proc. ()@Wanted) [fun X::*. a], (Fun Wanted::* => Proc. ()@a) [fun X::*. a])
  expect:
    error: kind
- id: distilled/type-e64706bd
  about: It has 15 traits that no earlier case has, such as Krole.1 failing with Tcom.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (let z =
        snd (com[fun X::Proc. Int@X] Carol Bob 1@Carol, com[fun X::Proc. Int@X] Carol Nobody 1@Carol) in
      z,
      let z: Int@Carol -> Int@Alice =
        com[fun W::Proc. Int@W -> Int@Alice] Carol Carol (com[fun Y::Proc. Int@Y] Carol Alice) in
      let u = Fun T::* without {}. fun u: T. fun u: T. Fun Y::Proc. Fun Y::Proc. fun y: T. z 2@Carol in
      com[fun Z::Proc. Int@Z] Alice Bob (z 3@Carol))
  expect:
    error: kind
- id: distilled/type-ae0c310a
  about: It has 15 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case com[fun V::Proc. Int@V + Int@V] Bob Alice
        (snd (fun w: Unit@Carol with {}. 3@Bob, inr[Int@Bob] 3@Bob)) of
      inl v =>
        select Alice Carol Stop
        select Carol Bob Stop
        (let u = v in com[fun Z::Proc. Unit@Z] Carol Alice (com[fun Y::Proc. Unit@Y] Bob Carol ()@Bob))
          ()@Carol
    | inr y => select Alice Carol Go select Carol Bob Right com[fun Z::Proc. Unit@Z] Bob Alice ()@Bob
  expect:
    error: type
- id: distilled/type-89a61737
  about: It has 12 traits that no earlier case has, such as only sides of `case` differing in `` against `` within the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then
      if true@Alice then select Alice Bob Left 5@Bob else select Alice Bob Right select Bob Bob No 1@Bob
    else
      if ()@Alice then
        if inl[(fun S::Proc. S) Unit@Alice] ()@Alice then select Alice Bob Go 4@Bob
        else select Alice Bob Stop 2@Bob
      else select Alice Bob No 3@Bob
  expect:
    error: type
- id: distilled/type-6766a935
  about: It has 13 traits that no earlier case has, such as Tinl.1 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (fun x: Int@Bob -> Int@Alice with {}.
        case inl[Int@Alice + Int@Alice] (snd (x ()@Bob, x 1@Bob)) of
          inl y => select Alice Bob Go inl[(fun X::Proc. Int@X) Bob] ()@Bob
        | inr y =>
          select Alice Bob Again inl[Int@Bob] (let z = com[fun X::Proc. Int@X] Bob Bob 2@Bob in ()@Bob),
      inr[Int@Bob] (select Bob Alice Stop 3@Bob))
  expect:
    error: type
- id: distilled/type-ce5a87ee
  about: It has 20 traits that no earlier case has, such as Kapp.1 failing with Ksum.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (com[fun X::Proc. Int@X] Carol Bob
        (let x: Int@Carol -> Int@Carol = fun x: (fun T::*. T) Int@Carol. x in x 1@Carol),
      com[fun X::Proc. Unit@X] Carol Carol
        ((Fun T::((* => Proc => *) => Proc) without {Alice, Bob}.
          snd (fun x: (fun X::Proc. Int@X) (Nobody (fun S::*. fun X::Proc. S)) +
              (fun X::Proc. Int@X) (T (fun S::*. fun X::Proc. S)).
              ()@Carol,
            fun x: (fun X::Proc. Int@X) (T (fun S::*. fun X::Proc. S)) +
              (fun X::Proc. Int@X) (T (fun S::*. fun X::Proc. S)).
              ()@Carol))
          [fun T::* => Proc => *. Carol]
          (inl[Int@Carol] 2@Carol)))
  expect:
    error: kind
- id: distilled/type-1fbd7835
  about: It has 7 traits that no earlier case has, such as partly sides of `case` differing in `star` against `proc` as the kind of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then com[fun X::*. Int@X] B A (select A B L 1@B)
    else com[fun X::Proc. Int@X] B A (select A B R 2@B)
  expect:
    error: kind
- id: distilled/type-64f1e537
  about: It has 10 traits that no earlier case has, such as partly sides of `case` differing in `` against `` as the value of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if false@Alice then let x = com[fun X::Proc. Int@X] Alice Bob 0@Alice in 6@Alice
    else
      let x =
        if true@Alice then com[fun X::Proc. Int@X] Alice Bob 0@Alice
        else com[fun X::Proc. Int@X] Bob Alice 0@Alice in
      8@Alice
  expect:
    error: type
- id: distilled/type-641f0318
  about: It has 6 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the left of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A, B; if true@A then if true@B then 1@B else 1@B else if 1@A then 0@B else 2@B
  expect:
    error: type
- id: distilled/type-8d1bc7d9
  about: It has 14 traits that no earlier case has, such as Kapp.1 failing beside term `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    def h: forall X::Proc. Int@X -> Int@X = Fun Z::Proc. fun v: Int@Z with {}. h [Z] 2@Z;
    def f: forall V::Proc. Bool@V -> Int@V =
      Fun W::Proc. fun z: Bool@W with {}. if z then let u = f [W] false@W in u else 1@W;
    let u: forall Z::Proc. Int@Alice * Int@Alice =
      Fun U::Proc. (f [Alice] (inl[Unit@Alice Alice] ()@Alice), h [(fun V::Proc. V) Alice] 4@Alice) in
    fst (u [(fun X::Proc. X) Alice])
  expect:
    error: kind
- id: distilled/type-ab9f7bc8
  about: It has 11 traits that no earlier case has, such as only sides of `pair` differing in `` against `` as the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    case inr[Int@Bob] (fun x: Int@Dave with {}. 4@Alice) of
      inl y => let u = ()@Carol in fun x: Int@Alice with {}. 2@Dave
    | inr x =>
      snd (let z = ()@Carol in fun y: Int@Alice with {}. 4@Dave,
        let z = ()@Carol in fun y: Int@Alice with {Carol}. 4@Dave)
  expect:
    error: type
- id: distilled/type-4ab76db6
  about: It has 10 traits that no earlier case has, such as only sides of `pair` differing in `` against `` within the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x = Fun T::* without {Carol}. fun x: T. x in
    let y = Fun T::(Proc => Proc) without {Bob}. x [Unit@Bob] in
    (x [Int@Bob + Int@Alice] (inl[Int@Alice] (snd (9@Bob, 9@Alice))),
      y [fun X::Proc. (fun Y::Proc. Y) X] ()@Bob)
  expect:
    error: type
- id: distilled/type-545eb555
  about: It has 19 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let z =
      if case inr[Unit@Bob -> Int@Bob] (select Alice Bob Left fun u: Unit@Bob with {}. 2@Bob) of
          inl z => z
        | inr x => x then
        case inr[Unit@Bob -> Int@Bob] (select Alice Bob Left fun u: Unit@Bob with {}. 2@Bob) of
          inl z => z
        | inr x => x
      else
        if false@Alice then
          case inr[Unit@Bob -> Unit@Bob] (select Alice Bob Right fun x: Unit@Bob with {}. 3@Bob) of
            inl u => u
          | inr u => u
        else
          case inr[Unit@Bob -> Int@Bob] (select Alice Bob Stop fun y: Unit@Bob with {}. 1@Bob) of
            inl z => z
          | inr z => z in
    z ()@Bob
  expect:
    error: type
- id: distilled/type-daafb1c3
  about: It has 6 traits that no earlier case has, such as SKWithoutL.1 failing beside term `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Bob, Alice; fun x: forall X::* without {Bob}. Int@X with {}. snd (1@Bob, 2@Alice)'
  expect:
    error: kind
- id: distilled/type-e9185cbc
  about: It has 15 traits that no earlier case has, such as only sides of `case` differing in `unit` against `int` as the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x = fun x: forall T::*. Unit@Alice -{Alice, Bob, Dave}-> Int@Dave. x in
    let y =
      (if true@Carol then
        select Carol Dave L
        select Carol Alice L
        x (Fun T::*. fun y: Unit@Alice with {Bob}. 1@Dave) [Int@Dave]
      else
        select Carol Dave R
        select Carol Alice R
        x (Fun T::*. fun y: Int@Alice with {Bob}. 1@Dave) [Int@Dave])
        ()@Alice in
    x (Fun T::*. fun z: Unit@Alice with {Bob}. y) [Int@Bob] ()@Alice
  expect:
    error: type
- id: distilled/type-4e470c34
  about: It has 15 traits that no earlier case has, such as Kfun.3 failing with Tabs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X = Fun X::Proc without {}. 1@X;
    if true@Bob then
      select Bob Alice L
      let x =
        fun x: Int@Alice + Unit@Alice -{Alice}-> Int@Carol * Int@Alice.
          fun y: Int@Alice. Fun X::Proc. fun z: Int@Alice + Int@Carol. z in
      x
    else
      select Bob Alice R
      let x =
        fun x: Int@Alice + Unit@Alice -{Nobody}-> Int@Carol * Int@Alice.
          fun y: Int@Alice. Fun X::Proc. fun z: Int@Alice + Int@Carol. z in
      x
  expect:
    error: kind
- id: distilled/type-ec31b8ef
  about: It has 13 traits that no earlier case has, such as Kunit.1 failing with Kapp.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x: forall X::Proc without {Alice}. Int@X -> Int@Alice * Unit@Alice -> Unit@Alice =
      Fun X::Proc without {Alice}. fun x: Int@X. fun y: (fun Y::Proc. Int@Y * Unit@Y) Alice. snd y in
    let y = x [Bob] in
    let z = x [Bob] in
    (z 3@Bob (4@Alice, ()@Alice),
      y 1@Bob
        (Fun X::Proc without {Alice}. fun x: Int@X. fun y: (fun Y::Proc. Int@Y * Unit@y) Alice. snd y))
  expect:
    error: kind
- id: distilled/type-e51f6cd8
  about: It has 7 traits that no earlier case has, such as only sides of `pair` differing in `int` against `process` as the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Other;
    ((Fun Wanted::*. ()@Alice) [Unit@(Int@Alice) -> Int@Alice],
      (Fun Wanted::*. ()@Alice) [Unit@Alice -> Int@Alice])
  expect:
    error: kind
- id: distilled/type-7dc5ed43
  about: It has 12 traits that no earlier case has, such as Kabs.1 failing with Kall.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes x, Other;
    ((Fun Wanted::*. ()@x)
        [forall Y::* => *.
          (fun X::(Proc => Proc => Proc) => *. x) (fun X::Proc => Proc => Proc. Y (Y Unit@x))],
      (Fun Wanted::*. ()@x)
        [forall Y::* => *.
          (fun X::(Proc => Proc => Proc) => *.
            X (fun F::Proc. fun T::Proc. F) * Y Int@x) (fun X::Proc => Proc => Proc. Y (Y Unit@x))])
  expect:
    error: kind
- id: distilled/type-5a6c20f8
  about: It has 17 traits that no earlier case has, such as SKArr.1 failing beside type `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then
      select Alice Carol L
      (Fun Wanted::* => *. ()@Alice)
        [(fun X::* without {Bob}.
          fun Y::Proc.
            forall F::(((Proc => Proc => * => *) => Proc without {Y}) => Proc) without {X}.
              X) ((fun X::* without {Carol}. X) Int@Alice)]
    else
      select Alice Carol R
      (Fun Wanted::Proc => *. ()@Alice)
        [(fun X::* without {Bob}.
          fun Y::Proc.
            forall F::(((Proc => Proc => * => *) => Proc without {Y}) => Proc) without {X}.
              X) ((fun X::* without {Carol}. X) Int@Alice)]
  expect:
    error: kind
- id: distilled/type-c506a3a3
  about: It has 16 traits that no earlier case has, such as TabsT1.2 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall Y::Proc. Int@Y = Fun Y::Proc. com[fun X::Proc. Int@X] Y Y 1@Y;
    def h: forall X::Proc. Int@X -> Int@X -> Int@X =
      Fun Y::Proc without {}. fun x: Int@Y. fun x: Int@Y. x;
    (let y = Fun Nobody::Proc. Fun X::Proc without {Bob, Carol, Dave, Y}. ()@X in
      com[fun Y::Proc. forall Y::Proc. Int@Y -> Int@Y -> Int@Y] Dave Carol h,
      let y = Fun Y::Proc. Fun X::Proc without {Bob, Carol, Dave, Y}. ()@X in
      com[fun Y::Proc. forall Y::Proc. Int@Y -> Int@Y -> Int@Y] Dave Carol h)
  expect:
    error: kind
- id: distilled/type-beef5d07
  about: It has 18 traits that no earlier case has, such as Tapp.2 failing beside term `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall U::Proc. Int@U * Int@U =
      Fun Z::Proc without {}. com[fun U::Proc. Int@U * Int@U] Z Z (3@Z, 0@Z);
    def h: forall W::Proc without {all}. (Int@W -{all}-> Int@W) * (Int@W -> Int@W) -> Unit@W -> Unit@W =
      Fun X::Proc without {all} without {}.
        fun y: (Int@X -{X, all}-> Int@X) * (Int@X -> Int@X). fun u: Unit@X. u;
    def m: forall W::Proc. Int@W -> Int@W = Fun V::Proc. fun y: Int@V. y;
    Fun S::(Proc => * without {Alice} without {}) without {Alice, Bob}.
      snd (fun x: S Alice. (Fun Y::Proc. m [Alice]) [Bob] 1@Alice,
        fun x: S Alice. (Fun Y::Proc. m [Y]) [Bob] 1@Alice)
  expect:
    error: type
- id: distilled/type-dbc9d12d
  about: It has 5 traits that no earlier case has, such as SKArr.2 failing beside term `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes A; Fun X::Proc. Fun F::Proc => *. fun x: F (F X). x'
  expect:
    error: kind
- id: distilled/type-3b500bff
  about: It has 8 traits that no earlier case has, such as Kfun.2 failing with Kfun.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then (Fun Wanted::*. ()@Alice) [(Int@Bob -{Bob, Alice}-> Unit@Alice) -> Int@Bob]
    else (Fun Wanted::*. ()@Alice) [(Int@Bob -{Bob, Alice}-> Bob) -> Int@Bob]
  expect:
    error: kind
- id: distilled/type-a49fe33d
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing in `` against `` within the body of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes B;
    if true@A then (Fun X::Proc. select A X L 1@X) [B] else (Fun Y::Proc. select A Y R 2@Y) [B]
  expect:
    error: kind
- id: distilled/type-a0a0891e
  about: It has 13 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` within the from of `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let X: Int@Bob * (forall X::Proc. forall T::*. Unit@X * Int@X -> Int@X) =
      com[fun X::Proc. Int@X * (forall X::Proc. forall T::*. Unit@X * Int@X -> Int@X)] Carol Bob
        (com[fun X::Proc. Int@X] Alice Carol 1@Alice,
          com[fun X::Proc. forall X::Proc. forall T::*. Unit@X * Int@X -> Int@X] Bob Carol
            (Fun X::Proc. Fun T::*. fun x: Unit@X * Int@X. 2@X)) in
    fst x
  expect:
    error: type
- id: distilled/type-67faad67
  about: It has 13 traits that no earlier case has, such as partly sides of `case` differing in `int` against `process` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    case inl[(fun Alice::Proc. Int@Alice) Alice] (com[fun Alice::Proc. Int@Alice] Bob Alice 6@Bob) of
      inl x =>
        let u = Fun X::Proc without {Alice, Bob}. fun z: Int@Alice. 7@X in
        select Alice Bob Go
        com[fun X::Proc. Int@X] Bob Alice
    | inr z =>
      let u = Fun X::Proc without {Alice, Bob}. fun y: Int@Alice. 6@X in
      select Alice Bob Left
      com[fun Z::Proc. Alice] Bob Alice
  expect:
    error: kind
- id: distilled/type-338ff41e
  about: It has 11 traits that no earlier case has, such as only sides of `case` differing in `select` against `fst` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then
      if false@Bob then
        if true@Bob then let y = 1@Bob in 2@Bob else select Bob Alice Right let u = 1@Bob in u
      else select Bob Alice Go fst (4@Bob, 3@Alice)
    else
      if false@Bob then select Bob Alice Left select Bob Bob Left 6@Bob
      else select Bob Alice Go fst (5@Left, 3@Alice)
  expect:
    error: kind
- id: distilled/type-a050c8fb
  about: It has 14 traits that no earlier case has, such as partly sides of `case` differing in `case` against `app` as the right of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    if inl[Unit@Alice] (com[fun Y::Proc. Unit@Y] Alice Alice ()@Alice) then
      if inl[(fun T::*. T) Unit@Alice] ()@Alice then let y = let y = 1@Alice in y in y
      else
        if com[fun Alice::Proc. Bool@Alice] Alice Alice true@Alice then
          let x = let x = 1@Alice in x in x
        else let x = let x = 1@Alice in x in x
    else
      if inl[Unit@Alice Alice] ()@Alice then let y = let x = 1@Alice in x in y
      else let x = let x = 1@Alice in x in x
  expect:
    error: kind
- id: distilled/type-747d12f3
  about: It has 10 traits that no earlier case has, such as TappT.1 failing beside type `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X with {}. x;
    def h: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X with {}. h [X] x;
    (h [Carol] (-9223372036854775808@Carol [Dave]), f [Carol] -9223372036854775808@Carol)
  expect:
    error: type
- id: distilled/type-bc66bfc0
  about: It has 17 traits that no earlier case has, such as partly sides of `case` differing in `select` against `var` as the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then
      let x = fun x: Int@Alice with {}. x in
      case false@Bob of inl y => select Alice Bob Right select Alice Bob Right x
      | inr y => select Alice Bob Right select Alice Bob Right x
    else
      if true@Alice then
        let x = fun x: Int@Alice with {}. select Alice Bob Left x in
        case false@Bob of inl y => select Alice Bob Right select Alice Bob Left x
        | inr y => select Alice Bob Right select Alice Bob Left x
      else
        let x = fun x: Int@Alice with {}. x in
        case false@Bob of inl y => select Alice Bob Left x | inr y => select Alice Bob Left x
  expect:
    error: type
- id: distilled/type-fc9392e3
  about: It has 16 traits that no earlier case has, such as SKWithoutL.1 failing with Kabs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun Y::Proc. forall R::* without {Bob, Dave}. R -> Int@Y] Carol Alice
      (case inl[Int@Dave]
          (com[fun W::Proc. Int@W] Bob Dave
            (com[fun W::* without {Bob, Dave}. Int@W] Dave Bob 1@Dave)) of
        inl u =>
          let z: Int@Dave * Int@Alice * Unit@Carol = (4@Dave, (5@Alice, ()@Carol)) in
          Fun S::* without {Bob, Dave}. fun w: S with {}. 6@Carol
      | inr u =>
        let z: Int@Dave * Int@Alice * Unit@Carol = (4@Bob, (5@Alice, ()@Carol)) in
        Fun H::* without {Bob, Dave}. fun x: H with {}. 6@Carol)
  expect:
    error: kind
- id: distilled/type-326b30de
  about: It has 14 traits that no earlier case has, such as Kapp.1 failing beside term `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x: forall X::Proc.
        forall Y::Proc. (Int@Y -> Int@Y * Int@X) -> Int@Y * (Int@X -> Int@X * Int@Y) =
      Fun X::Proc.
        Fun Y::Proc.
          fun x: Int@Y -> Int@Y * Int@X.
            (fst (x 1@Y), fun y: (fun Z::Proc. Int@Z) X with {}. (2@X, 3@Y)) in
    fst (x [Alice] [Bob]
      (if true@Alice then snd (x [Bob] [Alice] (fun y: Int@X Alice with {}. (y, 4@Bob)))
      else snd (x [Bob] [Alice] (fun y: (fun X::Proc. Int@X) Alice with {}. (y, 4@Bob)))))
  expect:
    error: kind
- id: distilled/type-7f4729e9
  about: It has 5 traits that no earlier case has, such as only sides of `case` differing in `` against `` within the pair of `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A, B; if inl[B] ()@A then fst (0@B, 1@B) else fst (0@B, 2@B)
  expect:
    error: kind
- id: distilled/type-b3234861
  about: It has 16 traits that no earlier case has, such as TabsT3.2 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, A10, __proto__;
    case fst (inr[Unit@__proto__]
          ((Fun _::Proc. com[fun 0x::Proc. Unit@0x] __proto__ _ ()@__proto__) [__proto__]),
        (1@A, 2@A)) of
      inl w => select __proto__ A Again select A A10 `10` (Fun 0x::Proc. 3@0x) [__proto__]
    | inr w =>
      select __proto__ A Zoë
      select A A10 Zoë
      let w = w in
      if select A __proto__ `10` inl[Unit@__proto__ + Int@A10] 4@__proto__ then
        (Fun A'::* without {Nobody}. fun _: A' with {A10}. _) [Int@__proto__] 5@__proto__
      else (Fun R::*. fun w: R with {A10}. A10) [Int@__proto__] 5@__proto__
  expect:
    error: kind
- id: distilled/type-87ece516
  about: It has 7 traits that no earlier case has, such as only sides of `case` differing in `star` against `proc` as the codomain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Other;
    if true@Alice then (Fun Wanted::Proc => *. ()@Alice) [fun X::Proc. Alice]
    else (Fun Wanted::Proc => Proc. ()@Alice) [fun X::Proc. Alice]
  expect:
    error: kind
- id: distilled/type-28ff72e4
  about: It has 6 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the right of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    case inl[Int@Alice] 1@Alice of inl x => (inl[Int@Alice] ()@Alice, 2@x)
    | inr x => (()@Alice, 3@Alice)
  expect:
    error: kind
- id: distilled/type-9d06152e
  about: It has 6 traits that no earlier case has, such as term `fun` of int, var, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Alice;
    Fun F::Proc => *. fun y: F Bob. fun x: Int@Alice with {F}. fst (fun x: Int@Alice with {F}. y, x)
  expect:
    type: forall F::Proc => *. F Bob -> Int@Alice -> Int@Alice -{F}-> F Bob
- id: distilled/type-bdf63e81
  about: It has 15 traits that no earlier case has, such as only sides of `case` differing in `` against `` within the body of `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    if true@Alice then
      if true@Alice then case inl[Int@Alice] 11@Alice of inl x => x | inr x => x
      else case inl[Int@Alice] 8@Alice of inl x => x | inr x => x
    else
      if true@Alice then
        if false@Alice then case inl[Int@Alice] 10@Alice of inl x => x | inr x => x
        else
          if false@Alice then case inl[Int@Alice] 12@Alice of inl x => x | inr x => x
          else case inl[Int@Alice] 13@Alice of inl x => x | inr x => x
      else case inl[Int@Alice] 9@Alice of inl x => x | inr x => nowhere
  expect:
    error: type
- id: distilled/type-611d0b69
  about: It has 15 traits that no earlier case has, such as only sides of `case` differing in `` against `` as the set of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      if true@Carol then
        select Carol Bob L
        let x = Fun X::Proc without {Carol}. 1@Carol in
        com[fun X::Proc. Int@Bob -{all}-> Int@X] Alice Carol
          (fun y: Int@Bob with {}. com[fun X::Proc. Int@X] Carol Alice (x [Alice]))
      else
        select Carol Bob R
        let x = Fun X::Proc without {Carol}. 1@Carol in
        com[fun X::Proc. Int@Bob -{all}-> Int@X] Alice Carol
          (fun y: Int@Bob. com[fun X::Proc. Int@X] Carol Alice (x [Alice])) in
    com[fun X::Proc. Int@X] Carol Bob (x 2@Bob)
  expect:
    error: type
- id: distilled/type-f43e684f
  about: It has 12 traits that no earlier case has, such as partly sides of `case` differing in `process` against `var` as the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes None;
    if true@None then (Fun `2`::*. 7@None) [Int@None]
    else
      if false@None then (Fun `2`::*. 2@None) [Int@None]
      else
        if true@None then
          if false@None then 7@None else if true@None then (Fun `2`::*. 3@None) [Int@None] else 1@None
        else
          if snd (fun _: Int@None with {}. _, false@None) then (Fun `2`::*. 8@None) [Int@None]
          else (Fun None::*. 0@None) [Int@None]
  expect:
    error: kind
- id: distilled/type-117c02c1
  about: It has 13 traits that no earlier case has, such as only sides of `case` differing in `var` against `def` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. forall Y::Proc. Unit@Y = Fun X::Proc. Fun Y::Proc without {}. ()@Y;
    (if true@Bob then
      fst (let x: Int@Bob -{Alice}-> Int@Bob = fun x: Int@Bob with {Alice}. x in
      (let y = Alice in fun z: Int@Alice with {Bob}. z, Fun X::Proc. 1@Alice))
    else
      fst (let x: Int@Bob -{Alice}-> Int@Bob = fun x: Int@Bob with {Alice}. x in
      (let y = f in fun z: Int@Alice with {Bob}. z, Fun X::Proc. 1@Alice)))
      2@Alice
  expect:
    error: type
- id: distilled/type-6b6436e8
  about: It has 6 traits that no earlier case has, such as Tcase.3 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if inl[Unit@A] (inl[Unit@A] (if true@A then ()@A else fst (0@B, 2@B))) then fst (0@B, 1@B)
    else fst (0@B, 2@B)
  expect:
    error: type
- id: distilled/type-5bba88c4
  about: It has 5 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` within the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice, Bob, Carol, Dave; let y = f [Bob] in (f [Carol] 3@Carol, y 0@Bob)
  expect:
    error: type
- id: distilled/type-d5a19450
  about: It has 14 traits that no earlier case has, such as Tinl.1 failing with Tapp.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x = Fun T::*. fun x: T. x in
    snd (let y =
        inl[Int@Alice * Unit@Bob]
          (x [Int@Bob -{Alice}-> Int@Carol] (fun y: Int@Bob with {Alice}. 1@Carol)) in
      x [(forall X::Proc without {Alice, Carol}. Int@X) -{Alice, Bob, Carol}-> Int@Bob + Unit@Carol],
      let y =
        inl[Int@Alice * Unit@Bob]
          (x [Int@Bob -{Alice}-> Int@Carol] (fun y: Int@Bob with {}. 1@Carol)) in
      x [(forall X::Proc without {Alice, Carol}. Int@X) -{Alice, Bob, Carol}-> Int@Bob + Unit@Carol])
  expect:
    error: type
- id: distilled/type-70838ed6
  about: It has 6 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes C, A, B;
    case inl[Unit@C] ()@A of inl a => com[fun X::Proc. Int@X] A B ()@A
    | inr c => com[fun X::Proc. Int@X] C B ()@C
  expect:
    error: type
- id: distilled/type-16edbb52
  about: It has 16 traits that no earlier case has, such as partly sides of `case` differing in `case` against `var` as the left of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if false@Alice then
      if false@Alice then
        case inl[Int@Bob] (select Alice Carol Carol select Carol Bob Go 6@Bob) of inl x => x
        | inr x => x
      else
        if inr[Unit@Alice] (com[fun Z::Proc. Unit@Z] Alice Alice ()@Alice) then
          case inl[Alice] (select Alice Carol Stop select Carol Bob Stop 4@Bob) of inl v => v
          | inr v => v
        else
          case inl[Int@Bob] (select Alice Carol Right select Carol Bob Right 5@Bob) of inl w => w
          | inr x => x
    else
      case inl[Int@Bob] (select Alice Carol Go select Carol Bob Left 6@Bob) of inl y => y | inr u => u
  expect:
    error: kind
- id: distilled/type-a3e40450
  about: It has 18 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the left of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall Y::Proc. (Unit@Y -> Int@Y) -> Int@Y =
      Fun X::Proc without {}.
        fun x: Unit@X -> Int@X. com[fun Y::Proc. Int@Y] X X (com[fun X::Proc. Int@X] X X (x ()@X));
    if false@Bob then
      if true@Bob then
        case inl[Int@Alice * Int@Bob] (select Bob Alice Right (6@Alice, 2@Bob)) of inl y => y
        | inr x => x
      else
        case inl[Int@Alice * Int@Bob] (select Bob Alice Left (2@Alice, 8@Bob)) of inl y => y
        | inr x => x
    else
      if false@Bob then
        case inl[Int@Alice * Unit@Bob] (select Bob Alice Go (8@Alice, 6@Bob)) of inl y => y | inr x => x
      else
        case inl[Int@Alice * Int@Bob] (select Bob Alice Right (5@Alice, 6@Bob)) of inl y => y
        | inr x => x
  expect:
    error: type
- id: distilled/type-ddf4581b
  about: It has 12 traits that no earlier case has, such as only sides of `case` differing in `process` against `arrow` as the other of `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x = fun u: (Int@Alice -{Bob}-> Int@Bob) + (Int@Bob -> Int@Bob). fun x: Int@Alice. u in
    if true@Alice then
      let y = x (inr[Int@Alice -> Int@Bob] (fun y: Int@Bob with {}. y)) 1@Alice in
      x (inr[Alice] (fun w: Int@Bob with {}. w)) 2@Alice
    else
      let y = x (inr[Int@Alice -> Int@Bob] (fun y: Int@Bob with {}. y)) 1@Alice in
      x (inr[Int@Alice -> Int@Bob] (fun w: Int@Bob with {}. w)) 2@Alice
  expect:
    error: kind
- id: distilled/type-c3a89007
  about: It has 15 traits that no earlier case has, such as only sides of `pair` differing in `int` against `unit` as the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x =
      let x =
        let x = fun x: (Int@Bob -> Unit@Bob) -> Int@Alice. ()@Alice in
        case true@Alice of
          inl y =>
            let z = x (fun z: Int@Bob -> Unit@Bob with {}. 9007199254740992@Alice) in
            select Alice Bob Stop
            9007199254740992@Alice
        | inr y =>
          let z =
            snd (x (fun z: Int@Bob -> Unit@Bob with {}. 9007199254740992@Alice),
              x (fun z: Unit@Bob -> Unit@Bob with {}. 9007199254740992@Alice)) in
          select Alice Bob Left
          com[fun X::Proc. Int@X] Bob Alice 256@Bob in
      x in
    x
  expect:
    error: type
- id: distilled/type-ec6ac16f
  about: It has 9 traits that no earlier case has, such as Kwithout.1 failing with Kall.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes 0x, Carol;
    if true@Carol then
      (Fun Wanted::*. ()@0x)
        [forall Y::* without {0x}. forall F::* => Proc. (fun G::* without {0x}. Unit@Carol) Y]
    else
      (Fun Wanted::*. ()@0x)
        [forall Y::* without {0x}. forall F::* => Proc. (fun G::* without {0x}. Unit@Carol) 0x]
  expect:
    error: kind
- id: distilled/type-1f6b8388
  about: It has 6 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` within the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x = Fun X::*. fun x: X * X. fst x in
    x [Int@Carol * Int@Carol] ((1@Carol, 2@Alice), (3@Carol, 4@Alice))
  expect:
    error: type
- id: distilled/type-bc1c8859
  about: It has 13 traits that no earlier case has, such as only sides of `case` differing in `` against `` within the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Unit@X -> Unit@X = Fun X::Proc without {}. fun x: Unit@X. x;
    def h: forall X::Proc without {all}. Unit@X * Int@X = Fun X::Proc without {all}. (()@X, 1@X);
    if true@Bob then
      let x = fun x: Int@Alice. 2@Alice in
      fun x: (fun X::Proc. Unit@Bob) Alice. Fun X::* => *. fun x: X Int@Bob + Int@Bob. h
    else
      let x = fun x: Int@Alice. 2@Alice in
      fun x: (fun X::Proc. Unit@Bob) Alice. Fun X::* => *. fun x: X Int@Bob + Int@Alice. h
  expect:
    error: type
- id: distilled/type-f1f5a81e
  about: It has 11 traits that no earlier case has, such as TappT.1 failing with Tdefs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall U::Proc. forall V::Proc. forall Z::Proc. Int@Z =
      Fun V::Proc.
        Fun Y::Proc. (Fun G::*. fun w: G with {}. w) [forall Z::Proc. Int@Z] (Fun Z::Proc. 1@Z);
    def h: forall W::Proc. forall V::Proc. Int@V =
      Fun W::*. Fun U::Proc. f [W] [(fun V::Proc. V) W] [U];
    let u = f [Alice] [Bob] [Bob] in (u, (h [Bob] [Alice], f [Bob] [Alice] [Alice]))
  expect:
    error: kind
- id: distilled/type-1e560aa7
  about: It has 16 traits that no earlier case has, such as only sides of `case` differing in `` against `` within the body of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case inl[(fun V::Proc. Unit@V) Carol]
        (com[fun U::Proc. Unit@U] Alice Carol (com[fun V::Proc. Unit@V] Alice Alice ()@Alice)) of
      inl u =>
        let x = fun z: Int@Alice. fun y: Int@Bob + Int@Bob. fun w: forall Y::Proc. Int@Y. y in
        select Carol Alice Yes
        select Carol Bob Left
        inr[Int@Alice] 1@Alice
    | inr z =>
      let v = fun u: Int@Alice. fun x: Bob. fun y: forall V::Proc. Int@V. x in
      select Carol Alice Again
      select Carol Bob Go
      case inl[Int@Bob -> Int@Carol] ()@Bob of inl w => (Fun Y::Proc. inl[Int@Y] 3@Y) [Alice]
      | inr w => (Fun W::Proc. inl[Int@W] 2@W) [Alice]
  expect:
    error: kind
- id: distilled/type-3100480d
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing in `process` against `var` as the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    if true@Other then (Fun Wanted::* => Proc. ()@Bob) [fun Y::*. Bob]
    else (Fun Bob::* => Proc. ()@Bob) [fun Y::*. Bob]
  expect:
    error: kind
- id: distilled/type-3a0e7d1d
  about: It has 10 traits that no earlier case has, such as only sides of `case` differing in `` against `` as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. forall X::Proc. Unit@X = Fun W::Proc. Fun Y::Proc. ()@Y;
    def h: forall Y::Proc. Unit@Y + Int@Y -> Int@Y = Fun Z::Proc. fun h: Unit@Z + Int@Z. 1@Z;
    if true@Bob then let x = f [Alice] [(fun Bob::Proc. Bob) Bob] in (x, f [Bob])
    else let x = f [Alice] [(fun Bob::Proc. Bob) Bob] in (x, h [Bob])
  expect:
    error: type
- id: distilled/type-02e3acbd
  about: It has 12 traits that no earlier case has, such as Tinr.2 failing with Tproj2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      let u = case true@Bob of inl y => 1@Bob | inr z => 1@Bob in
      snd ((Fun Y::Proc.
        let y = Fun Z::Proc => *. fun z: Z Alice. 2@Y in
        (y [fun Z::Proc. forall X::Proc. Int@Z + Int@Z]
            (if true@Bob then select Bob Carol L Fun X::Proc. inr[Int@(Int@Z + Int@Z)] 3@Alice
            else select Bob Carol R Fun X::Proc. inr[Int@Alice] 3@Alice),
          u))
        [Carol]) in
    inl[Unit@Carol] 4@Alice
  expect:
    error: kind
- id: distilled/type-07f6b646
  about: It has 5 traits that no earlier case has, such as Tint.1 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes ; case inr[Int@(Int@Alice)] 1@Alice of inl x => (x, 2@Alice) | inr y => (3@Alice, y)
  expect:
    error: kind
- id: distilled/type-a5eb4b53
  about: It has 6 traits that no earlier case has, such as partly sides of `case` differing in `` against `` as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    def f: forall X::Proc. Int@X = Fun X::Proc. 1@X;
    def g: forall X::Proc. Int@X = Fun X::Proc. 1@X;
    if true@A then f [B] else g [A]
  expect:
    error: type
- id: distilled/type-8894631d
  about: It has 8 traits that no earlier case has, such as partly sides of `case` differing in `app` against `int` as the body of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case inl[Unit@Carol -> Int@Bob] 0@Alice of
      inl x =>
        (Fun X::Proc. (fun y: (fun Y::Proc. Int@Carol + Unit@Y) X with {}. 5@X) (inr[Int@Carol] ()@X))
          [Carol]
    | inr x => (Fun X::Proc without {Carol}. 3@X) [Carol]
  expect:
    error: kind
- id: distilled/type-4d97f7f8
  about: It has 12 traits that no earlier case has, such as only sides of `case` differing in `int` against `app` as the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Bool@X -> Int@X -> Int@X =
      Fun X::Proc.
        fun x: Bool@X. fun x': Int@X with {}. if x then let x = f [X] false@X x' in x else x';
    case inr[Int@Carol] (inr[Unit@Dave] 2@Carol) of
      inl x =>
        let x = f in select Carol Alice Left select Alice Bob Right fun x: Int@Bob with {}. ()@Dave
    | inr x =>
      let x = f in select Carol Alice Go select Alice Bob Left fun x: Int@Bob Carol with {}. ()@Dave
  expect:
    error: kind
- id: distilled/type-90915763
  about: It has 13 traits that no earlier case has, such as only sides of `case` differing in `` against `` within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X + Int@X = Fun X::Proc. let x = inr[Int@X] 4@X in x;
    def h: forall Carol::Proc. Int@X + Int@X = Fun X::Proc. f [X];
    if false@Carol then
      if false@Carol then
        fst (select Carol Alice Left select Carol Bob Go fun x: Int@Alice with {}. 7@Bob, 1@Alice)
      else fst (select Carol Alice Right select Carol Bob Left fun x: Int@Alice with {}. 5@Bob, 1@Alice)
    else fst (select Carol Alice Stop select Carol Bob Stop fun x: Int@Alice with {}. 9@Bob, 1@Alice)
  expect:
    error: type
- id: distilled/type-ec1b621b
  about: It has 6 traits that no earlier case has, such as Tcase.1 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if inl[Unit@A] (if ()@A then (Fun X::Proc. 1@X) [A] else (Fun X::Proc. 2@X) [A]) then
      (Fun X::Proc. 1@X) [A]
    else (Fun X::Proc. 2@X) [A]
  expect:
    error: type
- id: distilled/type-655a86a9
  about: It has 9 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the from of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes 0x, _1, send, ami, 甲, _, Zoë, bot, Λίνα, `1`, `λ`, `2`;
    case inl[Int@bot] 9@bot of
      inl `10` => let w = 1@ami in select bot `λ` `all` select bot `1` `in` 4@`1`
    | inr `10` =>
      let w = 1@ami in
      select Λίνα `λ` `in`
      select bot `1` `all`
      com[forall z::Proc. Int@z] `λ` `1` 8@`λ`
  expect:
    error: kind
- id: distilled/type-fdd65201
  about: It has 11 traits that no earlier case has, such as only sides of `case` differing in `` against `` as the value of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun V::Proc. Int@V] Carol Bob
      (case inl[Int@Carol] (let u = 1@Alice in com[fun V::Proc. Int@V] Bob Carol 2@Bob) of
        inl x => select Carol Bob Stop select Bob Alice Stop 3@Bob
      | inr x =>
        select Carol Bob Go
        select Bob Alice Go
        if false@Alice then (Fun F::*. select Alice Bob Right 5@Bob) [Int@Alice]
        else (Fun G::*. select Alice Bob Go 4@Bob) [Int@Alice])
  expect:
    error: type
- id: distilled/type-eab472b2
  about: It has 15 traits that no earlier case has, such as only sides of `case` differing in `var` against `fun` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    com[fun X::Proc. Int@X -> Int@Dave] Bob Alice
      (let x =
        fun w: Unit@Carol.
          com[fun W::Proc. forall H::*. H -> Unit@W] Dave Erin
            (Fun S::* without {Nobody}. fun x: S with {}. ()@Dave) in
      if com[fun X::Proc. Bool@X] Carol Dave true@Carol then
        let y = com[fun W::Proc. Int@W] Bob Dave in
        case inr[Int@Bob -> Int@Dave] (select Dave Bob Go y) of inl z => z | inr z => z
      else
        let v = com[fun V::Proc. Int@V] Bob Dave in
        case inr[Int@Bob -> Int@Dave] (select Dave Bob Right fun y: Int@Bob with {}. 1@Dave) of
          inl z => z
        | inr u => u)
  expect:
    error: kind
- id: distilled/type-2271a2ac
  about: It has 12 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` as the value of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Z::Proc. forall Y::Proc. forall W::Proc. Int@Z -{Y, W}-> Int@Z =
      Fun Z::Proc. Fun V::Proc. Fun X::Proc. fun z: Int@Z with {V, X}. f [Z] [V] [X] z;
    let z =
      case select Carol Bob Stop inl[Int@Bob + Int@Alice] ()@Carol of
        inl x => fun y: Int@Alice with {}. y
      | inr z =>
        fun x: Int@Alice with {}.
          if true@Carol then select Carol Alice L x else select Carol Alice R x in
    (z 2@Alice, f [Bob] [Bob] [Bob] 1@Bob)
  expect:
    error: type
- id: distilled/type-9f61fd75
  about: It has 14 traits that no earlier case has, such as Kprod.2 failing with Kall.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    if true@Other then
      (Fun Wanted::*. ()@Bob)
        [forall Y::Proc.
          forall X::Proc => Proc.
            forall G::(Proc => Proc) => Proc.
              (forall T::Proc. Int@T * Unit@Wanted) -{G}->
              forall F::((Proc => Proc) => Proc) => Proc => Proc. forall T::* => *. Unit@Bob]
    else
      (Fun Wanted::*. ()@Bob)
        [forall Y::Proc.
          forall X::Proc => Proc.
            forall G::(Proc => Proc) => Proc.
              (forall T::Proc. Int@T * Unit@Bob) -{G}->
              forall F::((Proc => Proc) => Proc) => Proc => Proc. forall T::* => *. Unit@Bob]
  expect:
    error: kind
- id: distilled/type-7e8e816a
  about: It has 11 traits that no earlier case has, such as Tvar.1 failing beside kind `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `2`, Carol, _;
    let _ =
      Fun 0x::* => *.
        fun `λ`: 0x Int@`2`.
          fun λ': Int@Carol.
            case inr[Int@`2`] 1@`2` of
              inl λ' =>
                let λ'2 = `λ` in
                select `2` _ Maybe
                select `2` Carol bot
                select Carol Carol Zoë
                (`λ`, λ')
            | inr λ' => let λ' = `λ` in select `2` Carol `10` (`λ`, 2@`2`) in
    `λ` [fun 0x::*. 0x] 3@`2`
  expect:
    error: type
- id: distilled/type-3abe40d2
  about: It has 5 traits that no earlier case has, such as Kwithout.2 turning on `` against `` in the all of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes offer, `Int`, `all`, ami;
    let bot = Fun ami::Proc without {offer, ami, all}. 1@`all` in bot [`Int`]
  expect:
    error: kind
- id: distilled/type-92d57c6e
  about: It has 14 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` as the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, None, A1;
    let A2 =
      fun A2: (Int@None -{A, None}-> Int@A1) * (Unit@A -{A, A1}-> Int@A1).
        fst A2 (com[fun AB::Proc. Unit@AB] A1 A (com[fun AB::Proc. Unit@AB] A A1 ()@A)) in
    let None: Int@A1 =
      A2 (fun A2: Int@None with {A}. 1@A1, fun A2: (fun AB::Proc. Unit@AB) A with {}. 2@A1) in
    let w = A2 (fun A2: Int@None with {A}. 3@A1, fun A2: Unit@A with {}. None) in
    let AB: Int@A1 = A2 (fun A2: Int@None with {A}. w, fun A2: Unit@A with {}. w) in
    let A2 = A2 (fun A2: Int@None with {A}. AB, fun A2: (fun AB::Proc. Unit@AB) A with {}. 4@A1) in
    (None, (w, (A2, AB)))
  expect:
    error: type
- id: distilled/type-df553ed2
  about: It has 12 traits that no earlier case has, such as partly sides of `pair` differing in `int` against `snd` as the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy;
    (let y = (()@Grace, 1@Heidi) in 2@Heidi,
      let x =
        (let z = Fun V::Proc. Fun X::Proc. 6@X in z,
          fun z: Int@Heidi.
            (let y: Int@Frank = 8@Frank in
            let y =
              fun u: Int@Dave -{Ivan}-> Int@Grace.
                fun v: Unit@Bob * Int@Ivan. (snd v, (z, (y, u 7@Dave))) in
            2@Heidi)
              (fun v: Int@Dave with {}. 9@Grace)
              (()@Bob, 10@Ivan)) in
      snd x)
  expect:
    error: type
- id: distilled/type-193d9d05
  about: It has 5 traits that no earlier case has, such as partly sides of `case` differing in `int` against `unit` as the left of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then if inl[Backup] 1@B then 0@B else 0@B else if inl[Unit@B] 1@B then ()@B else 0@B
  expect:
    error: kind
- id: distilled/type-e7081ecc
  about: It has 8 traits that no earlier case has, such as Tvar.1 failing with TabsT3.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (let y =
        Fun H::* without {Alice, Bob, Carol}. fun Nobody: H. fun y: Int@Bob. fun u: H. (u, (y, z)) in
      let z = y [Int@Dave] 1@Dave 2@Bob in
      let v = y [Unit@Dave] ()@Dave in
      (fst (z 4@Dave), fst (v 3@Bob ()@Dave)),
      5@Dave)
  expect:
    error: type
- id: distilled/type-05eea81a
  about: It has 16 traits that no earlier case has, such as Tproj1.1 failing beside term `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `in`, offer, here, `all`, send;
    if true@here then
      select here send L
      select here offer L
      select here `in` L
      let send =
        let send = fun `Int`: Unit@here -{offer, here}-> Int@here. `Int` ()@here in
        let bot = send (fun bot: Unit@here with {offer}. 1@here) in
        let send = send (fun `Int`: Unit@here with {offer}. bot) in
        (bot, send) in
      fst send
    else
      select here send R
      select here offer R
      select here `in` R
      let send =
        let send = fun `Int`: Unit@here -{offer, here}-> Int@here. `Int` ()@here in
        let bot = send (fun bot: Unit@here with {offer}. 1@here) in
        let send = send (fun `Int`: Unit@here with {offer}. bot) in
        send in
      fst send
  expect:
    error: type
- id: distilled/type-297c8034
  about: It has 11 traits that no earlier case has, such as Tinr.1 failing with Tproj2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace;
    com[fun X::Proc. (Int@X + Int@Grace) + Int@X] Carol Dave
      (snd ((Fun X::Proc. fun x: (Int@Carol + Int@Grace) + Int@Carol. x) [Frank]
          (inr[Int@Carol + Int@Grace] (select Frank Dave Go (Fun X::Proc. 1@X) [Carol])),
        (Fun X::Proc. fun x: (Int@Carol + Int@Grace) + Int@Carol. x) [Frank]
          (inr[Int@Carol + Int@Grace] (select Frank Dave Go (Fun X::Proc. 1@X) [x]))))
  expect:
    error: kind
- id: distilled/type-eb5ab8c5
  about: It has 13 traits that no earlier case has, such as Kset.1 failing with TabsT3.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x =
      Fun T::(Proc => * without {Bob}) without {Alice}.
        fun x: T ((fun X::Proc. X) Alice) * T ((fun X::Proc. X) Alice).
          Fun S::(Proc without {Alice, T, x} => *) without {T}.
            Fun F::Proc without {Alice, Bob, T Alice} => * without {}. fst x in
    let y = 2@Bob in
    if false@Bob then
      if true@Bob then
        if fst (true@Bob, Fun T::Proc => * without {Alice, Bob}. fun z: T Bob with {T}. y) then 1@Bob
        else y
      else if true@Bob then y else if true@Bob then y else y
    else if false@Bob then y else y
  expect:
    error: kind
- id: distilled/type-dd445ebf
  about: It has 5 traits that no earlier case has, such as partly sides of `case` differing in `type-fun` against `int` as the right of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then if Fun X::Proc. f [X] then 1@B else Fun X::Proc. 0@B else if true@B then 2@B else 0@B
  expect:
    error: type
- id: distilled/type-e7c7964f
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `process` against `var` in the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice, Bob; com[fun X::Proc. Int@X] Alice Bob 1@Alice
  expect:
    type: Int@Bob
- id: distilled/type-c26b88fe
  about: It has 14 traits that no earlier case has, such as partly sides of `pair` differing in `inl` against `int` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      Fun X::Proc.
        com[fun X::Proc.
          (forall X::Proc without {X}. forall X::*. X -> X) *
          (forall X'::Proc. Int@X' -> Int@X)] X Carol
          (Fun X::Proc without {X}. Fun X::*. fun x: X. x, Fun X'::Proc. fun x: Int@X'. 1@X) in
    let x' = fst (x [Dave]) [Dave] in
    let x'2 = x [(fun X::Proc. X) Bob] in
    let x = fst (x [Alice]) [Alice] in
    (x',
      ((if true@Bob then select Bob Dave L select Bob Carol L Nobody
        else select Bob Dave R select Bob Carol R x)
          [Int@Alice + Unit@Alice]
          (inl[Unit@Alice] 3@Alice),
        snd x'2 [Dave] 2@Dave))
  expect:
    error: type
- id: distilled/type-716ec9e1
  about: It has 12 traits that no earlier case has, such as partly sides of `case` differing in `com` against `fun` as the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    u
      (if inr[(fun Y::Proc. Unit@Bob) Alice] ()@Bob then
        if inl[Unit@Bob] (select Alice Bob Right ()@Bob) then
          select Bob Alice Right let x = select Alice Bob Again 1@Alice in select Alice Bob Go x
        else select Bob Alice Again com[fun V::Proc. Int@V] Bob Alice 2@Bob
      else
        if true@Bob then select Bob Alice Again com[fun W::Proc. Int@W] Bob Alice 2@Bob
        else select Bob Alice Right let z = select Alice Bob Again 1@Alice in select Bob Alice Again z)
  expect:
    error: type
- id: distilled/type-78c07763
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing in `var` against `process` as the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    if true@Bob then select Bob Carol L select Bob Alice L Fun Z::Proc. ()@Z
    else select Bob Carol R select Bob Alice R Fun Z::Proc. ()@Dave
  expect:
    error: type
- id: distilled/type-0291e1f5
  about: It has 7 traits that no earlier case has, such as Kabs.1 failing with Kfun.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then
      (Fun Wanted::*. ()@Alice) [(Int@Bob -{Bob, Alice}-> Int@Bob) -> (fun X::*. X) Int@Alice]
    else (Fun Wanted::*. ()@Alice) [(Int@Bob -{Bob, Alice}-> Int@Bob) -> (fun Nobody::*. X) Int@Alice]
  expect:
    error: kind
- id: distilled/type-8c20b49d
  about: It has 14 traits that no earlier case has, such as partly sides of `pair` differing in `int` against `unit` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. forall Y::Proc. forall Z::Proc. forall X::Proc without {X, Y, Z}. Int@X] Bob Alice
      (Fun X::Proc.
        Fun Y::Proc.
          Fun Y::Proc without {Bob, X, Y}.
            let x =
              com[fun X::Proc. Int@X * Unit@X] Bob Y
                (let x = Fun Y::Proc => * without {Alice}. fun x: Y X. x in
                let y = x in
                (x [fun X::Proc. Int@Bob] (x [fun X::Proc. Int@Bob] 1@Bob),
                  y [fun X::Proc. Unit@Bob]
                    (x [fun X::Proc. Unit@Bob]
                      (if true@Bob then x [fun X::Proc. Unit@Bob] else ()@Bob)))) in
            fst x)
  expect:
    error: type
- id: distilled/type-24b3caf0
  about: It has 4 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the body of `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A, B; if true@A then inr[Unit@B] 1@B else inr[Unit@B] 2@A
  expect:
    error: type
- id: distilled/type-42b2ab15
  about: It has 10 traits that no earlier case has, such as partly sides of `case` differing in `without` against `proc` as the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if inr[Unit@Alice] ()@Nobody then
      (Fun Y::Proc without {Alice}. select Alice Bob Again inl[Int@Bob] -1@Alice) [Bob]
    else
      if false@Alice then
        (Fun Z::Proc without {Alice} without {Alice}.
          select Alice Bob Yes inl[Int@Bob] -9223372036854775808@Alice)
          [Bob]
      else (Fun Y::Proc without {Alice}. select Alice Bob Right inl[Int@Bob] 2147483648@Alice) [Bob]
  expect:
    error: kind
- id: distilled/type-e30ac09d
  about: It has 15 traits that no earlier case has, such as TappT.1 failing beside kind `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, _1;
    let offer =
      Fun AB::Proc without {_1}.
        snd (Fun A1::Proc.
            Fun AB::Proc without {Bob, _1, AB, A1} => Proc without {AB, A1}.
              let offer =
                let offer = fun offer: Int@_1. offer in
                snd (offer [(fun AB::Proc. AB) Bob] [(fun AB::Proc. AB) _1]
                  [fun AB::Proc without {Bob, _1}. AB]) in
              (offer, 5@_1),
          Fun A1::Proc.
            Fun AB::Proc without {Bob, _1, AB, A1} => Proc without {AB, A1}.
              let offer = let offer = fun offer: Int@_1. offer in offer 0@_1 in (offer, 5@_1)) in
    snd (offer [(fun AB::Proc. AB) Bob] [(fun AB::Proc. AB) _1] [fun AB::Proc without {Bob, _1}. AB])
  expect:
    error: type
- id: distilled/type-01945482
  about: It has 7 traits that no earlier case has, such as only sides of `case` differing within the at of `int` within the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x =
      fun y: (forall X::Proc. Int@Bob) * (Int@Bob -> Unit@Bob).
        if true@Alice then fun y: Int@Bob * Int@(forall X::Proc. Int@Bob). snd y
        else fun y: Int@Bob * Int@Bob. snd y in
    let x = 1@Alice in
    x
  expect:
    error: kind
- id: distilled/type-94b520ce
  about: It has 9 traits that no earlier case has, such as Kall.2 failing with Tabs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x = (()@Alice, (Fun X::Proc without {}. 1@X, false@Carol)) in
    let x' = Fun X::* without {Alice, Bob, Carol}. fun x': X + X. fst x in
    snd (snd (let x'2: Int@Alice =
      let x: (forall X::* without {Alice, x, Carol}. X + X -{all}-> Unit@Alice) * Unit@Alice =
        (x', fst x) in
      2@Alice in
    (x'2, (fst x, x'))))
  expect:
    error: kind
- id: distilled/type-54644151
  about: It has 11 traits that no earlier case has, such as Ksub.2 failing with Tsel.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      let y =
        let y =
          let x = Fun Y::*. fun z: Y * Unit@Carol. 0@Carol in
          x [forall X::*. X -{Bob}-> Int@Bob]
            (Fun Alice::*.
                if true@Carol then select Carol Alice L fun x: Alice with {}. -9223372036854775808@Bob
                else select Carol Alice R fun x: Alice with {Bob}. -9223372036854775808@Bob,
              ()@Carol) in
        ()@Bob in
      let x: Unit@Bob = y in
      y in
    let u = x in
    x
  expect:
    error: kind
- id: distilled/type-77d9d3f8
  about: It has 7 traits that no earlier case has, such as TabsT1.2 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let y =
      Fun U::Proc without {Bob}.
        if true@Bob then select Bob Carol L Fun Z::Proc without {w}. fun w: Unit@Z. w
        else select Bob Carol R Fun Z::Proc without {Carol}. fun w: Unit@Z. w in
    y [Carol]
  expect:
    error: kind
- id: distilled/type-eeeeb799
  about: It has 8 traits that no earlier case has, such as only sides of `case` differing in `arrow` against `star` as the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (if true@Alice then
      Fun Wanted::((Proc => *) => Proc => Proc without {Alice}) without {Alice} => Proc. ()@Alice
    else Fun Wanted::(* => Proc => Proc without {Alice}) without {Alice} => Proc. ()@Alice)
      [fun X::(* => Proc => Proc without {Alice}) without {Alice}. Bob]
  expect:
    error: type
- id: distilled/type-b4b8f55b
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing in `int` against `var` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, x;
    if true@A then case inl[Int@B] 3@B of inl x => select A B L x | inr y => select A B L y
    else case inl[Int@B] 3@B of inl y => select A B R 2@B | inr x => select A B R x
  expect:
    error: kind
- id: distilled/type-e63c90ee
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing in `process` against `int` as the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `007`, `2`;
    select `2` `007` `λ`
    fst ((if true@`007` then let a: Int@`007` = 0@`007` in fun w: `2`. (a, w)
    else let a: Int@`007` = 0@`007` in fun w: Int@`2`. (a, w))
      2@`2`)
  expect:
    error: kind
- id: distilled/type-c510e4d8
  about: It has 8 traits that no earlier case has, such as Kall.1 failing with Ksum.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    if true@Other then
      (Fun Wanted::*. ()@Bob)
        [(fun Y::*. Y) Int@Bob +
        (forall Wanted::(* => Proc => Proc) => *. X (fun Y::*. fun F::Proc. F))]
    else
      (Fun Wanted::*. ()@Bob)
        [(fun Y::*. Y) Int@Bob + (forall X::(* => Proc => Proc) => *. X (fun Y::*. fun F::Proc. F))]
  expect:
    error: kind
- id: distilled/type-799c19be
  about: It has 10 traits that no earlier case has, such as Tinr.2 failing with TabsT4.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (Fun G::*.
      Fun W::Proc.
        fun y: Int@Alice.
          if false@Bob then
            if false@Bob then snd (y, select Bob W No inl[Int@Bob] 1@W)
            else snd (y, select Bob W Stop inr[Int@W] 2@Bob)
          else select Bob W Yes inr[(fun Y::Proc. Int@Y) W Alice] 0@Bob)
      [Unit@Bob]
      [Alice]
      (select Bob Bob Right
      let u = fun u: Int@Bob with {Alice}. select Bob Alice Again 4@Bob in
      5@Alice)
  expect:
    error: kind
- id: distilled/type-ac60196a
  about: It has 9 traits that no earlier case has, such as only sides of `case` differing within the members of `` within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    if true@Erin then
      select Erin Dave L
      select Erin Carol L
      select Erin Bob L
      let x = Fun Z::Proc. fun y: Int@Z. y in
      Fun Y::* without {Alice, Bob, Carol}. fun x: Y. x
    else
      select Erin Dave R
      select Erin Carol R
      select Erin Bob R
      let x = Fun Z::Proc. fun y: Int@Z. y in
      Fun Y::* without {}. fun x: Y. x
  expect:
    error: type
- id: distilled/type-b6fc9769
  about: It has 14 traits that no earlier case has, such as Tsel.1 failing with Tapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    let here = 0@Alice in
    (let a =
        Fun send::Proc.
          if inr[(fun `all`::Proc. Unit@`all`) send] ()@send then
            if (Fun 甲::Proc. false@甲) [send] then
              select `in` Alice A2 com[fun `λ`::Proc. Int@`λ`] send Alice
            else select send Alice A1 fun A: Int@send with {}. here
          else
            if false@send then
              if true@send then
                select send Alice A10 fun `in`: Int@send with {}. -9223372036854775808@Alice
              else select send Alice x com[fun `λ`::Proc. Int@`λ`] send Alice
            else select send Alice A1 fun A: Int@send with {}. here in
      a,
      let `in` = here in `in`)
  expect:
    error: kind
- id: distilled/type-1b00aa38
  about: It has 10 traits that no earlier case has, such as only sides of `case` differing in `` against `` within the other of `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x =
      (Fun Z::Proc. Fun R::Proc without {Z} => Proc. 9223372036854775807@Z) [Bob]
        [fun Y::Proc without {Bob}. Y] in
    com[fun Y::Proc. Int@Y * Int@Y] Bob Alice
      (case select Alice Bob Stop if true@Bob then inr[Int@x] x else inr[Int@Alice] x of inl y => x
        | inr y => x,
        case false@Bob of inl z => select Bob Alice Left x
        | inr u => select Bob Alice Go select Alice Alice Right x)
  expect:
    error: kind
- id: distilled/type-d2896a91
  about: It has 11 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the from of `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Y::Proc. Int@Y -> Unit@Y -> Unit@Y = Fun W::Proc. fun x: Int@W. fun z: Unit@W. z;
    if false@Bob then select Bob Carol Go select Bob Alice Go com[fun X::Proc. Int@X] Bob Alice -2@Bob
    else
      select Bob Carol Left
      select Bob Alice Yes
      com[fun Y::Proc. Int@Y] Carol Alice
        (select Bob Bob Stop
        if true@Bob then select Bob Carol L select Bob Alice Go com[fun X::Proc. Int@X] Bob Alice -2@Bob
        else select Bob Carol R -2@Carol)
  expect:
    error: type
- id: distilled/type-8ad1550a
  about: It has 4 traits that no earlier case has, such as Tabs.3 turning on `` against `` in the all of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Alice; (Fun X::Proc. fun x: Int@Alice with {}. snd (1@X, x)) [Alice]'
  expect:
    error: type
- id: distilled/type-8f0e9486
  about: It has 11 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the codomain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. forall Y::Proc => *. Y X * Unit@X -> Y X * Unit@X =
      Fun X::Proc. Fun Y::Proc => *. fun x: Y X * Unit@X. x;
    if true@Alice then
      select Bob Bob Left (Fun X::*. select Alice Bob Go 5@Alice) [(Unit@Bob -> Int@Alice) -> Int@Bob]
    else
      if true@Alice then
        select Bob Bob Left (Fun X::*. select Alice Bob Left 6@Alice) [(Unit@Bob -> Int@Alice) -> Int@X]
      else select Bob Bob Left (Fun X::*. 5@Alice) [(Unit@Bob -> Int@Alice) -> Int@Bob]
  expect:
    error: kind
- id: distilled/type-41e7fb41
  about: It has 9 traits that no earlier case has, such as Kprod.1 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (let y =
        Fun H::Proc.
          fun y: H (fun R::*. Unit@Bob) (Int@Bob -{Bob}-> Int@Alice) * Int@Alice.
            com[fun U::Proc. Int@U] Alice Bob (snd y) in
      let z = y [fun G::* => *. G] in
      let u = y [fun R::* => *. fun T::*. T] in
      (u (fun x: Int@Bob with {}. 2@Alice, 3@Alice), z (()@Bob, 1@Alice)),
      Fun T::* without {Alice}. fun v: T. v)
  expect:
    error: kind
- id: distilled/type-26d18f9e
  about: It has 5 traits that no earlier case has, such as partly sides of `case` differing in `int` against `com` as the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if inl[X] ()@A then let x = 1@A (com[fun X::Proc. Int@X] A B) in 0@B
    else let x = com[fun X::Proc. Unit@X] A B ()@A in 0@B
  expect:
    error: kind
- id: distilled/type-191046d2
  about: It has 4 traits that no earlier case has, such as partly sides of `case` differing in `var` against `int` as the left of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes A, B; fun s: A + Int@A. case s of inl x => (x, 1@B) | inr y => (2@A, y)'
  expect:
    error: kind
- id: distilled/type-f6e136c3
  about: It has 4 traits that no earlier case has, such as Tabs.3 turning on `` against `` in the all of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Alice; (Fun X::Proc. fun x: Int@Alice with {all}. snd (1@X, x)) [Alice]'
  expect:
    type: Int@Alice -{all}-> Int@Alice
- id: distilled/type-57002144
  about: It has 11 traits that no earlier case has, such as Tapp.1 failing beside kind `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let z = fun y: Int@Alice. Fun X::Proc. Fun X::* => *. fun x: X Int@Alice. x in
    fun y: Int@Alice.
      let y =
        if true@Carol then
          select Carol Dave L
          select Carol Bob L
          (snd (z y [Bob] [fun X::*. Int@Dave * Int@Alice] (1@Dave, 2@Alice)), y)
        else
          select Carol Dave R
          select Carol Bob R
          (snd ((Fun X::Proc. Fun X::* => *. fun x: X Int@Alice. x) (1@Dave, 2@Alice)), y) in
      com[fun Z::Proc. Int@Z] Alice Dave 3@Alice
  expect:
    error: type
- id: distilled/type-d636cd2d
  about: It has 13 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let y = fun v: Int@Carol + Int@Alice. fun z: Unit@Alice + Unit@Bob -> Int@Bob + Int@Carol. 1@Bob in
    let u: (Unit@Alice + Unit@Bob -> Int@Bob + Int@Carol) -> Int@Bob =
      y (inl[(fun Z::Proc. Int@Z) Alice] 2@Carol) in
    ((y (inr[Int@Carol] 4@Alice)
          (fun z: (fun W::Proc. Unit@W + Unit@Bob) Alice with {}. inr[Int@Bob] 5@Carol),
        u (fun x: Unit@Alice + Unit@Bob with {}. inr[Int@Bob] 3@Carol)),
      y (inr[Int@Carol] ((Fun U::Proc. 6@U) [Alice]))
        (fun w: Unit@Alice + Unit@Bob with {}.
          (Fun G::*. fun z: Bob with {}. z) [Int@Bob + Int@Carol] (inr[Int@Bob] 7@Carol)))
  expect:
    error: kind
- id: distilled/type-06e766ff
  about: It has 7 traits that no earlier case has, such as Tabs.3 turning on `` against `` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    def f: forall X::Proc. forall Y::Proc. Int@X -{Y}-> Int@X =
      Fun X::Proc. Fun Y::Proc. fun x: Int@X with {Y}. f [X] [Y] 1@X;
    ((f [Dave] [Bob] 2@Dave, (()@Carol, ()@Dave)), (f [Dave] [Bob] 2@Dave, (3@Carol, ()@Dave)))
  expect:
    type: (Int@Dave * Unit@Carol * Unit@Dave) * Int@Dave * Int@Carol * Unit@Dave
- id: distilled/type-5320c07a
  about: It has 8 traits that no earlier case has, such as only sides of `case` differing in `int` against `process` within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes _1, `1`, z, _;
    def X: forall 甲::*. 甲 -> 甲 * 甲 = Fun 甲::* without {}. fun `2`: 甲. (`2`, `2`);
    let w =
      if true@z then select z _ L select z `1` L fun w: Unit@_. (w, X [Int@_])
      else select z _ R select z `1` R fun w: Unit@_. (w, X [甲]) in
    w (fst (w (com[fun send::Proc. Unit@send] z _ ()@z)))
  expect:
    error: kind
- id: distilled/type-c9615f0d
  about: It has 9 traits that no earlier case has, such as partly sides of `pair` differing in `app` against `int` as the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (Fun X::Proc without {Carol}.
      Fun Y::Proc.
        select Y Y Left
        (let x =
            fun x: Int@Alice Bob.
              com[fun Z::Proc. forall T::* without {Z}. T -> T * Int@Z] Alice X
                (Fun T::* without {}. fun y: T. (y, x)) in
          x,
          com[fun Z::Proc. Int@Z -> Int@Z] Y X (fun x: Int@Y. 1@Y)))
      [Bob]
      [(fun X::Proc. X) Alice]
  expect:
    error: kind
- id: distilled/type-b573b93d
  about: It has 11 traits that no earlier case has, such as only sides of `case` differing in `` against `` within the body of `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    if inl[(fun X::Proc. Unit@X) Alice] ()@Alice then
      if true@Alice then
        case case inr[Int@Alice] 5@Alice of inl x => inr[Int@Alice] 4@Alice | inr x => x of inl x => x
        | inr x => x
      else
        if true@Alice then case inr[Int@Alice] 1@Alice of inl x => x | inr x => x
        else case inr[Int@Alice] 2@Alice of inl x => x | inr x => x
    else
      if true@Alice then case inr[Int@Alice] 5@Alice of inl x => x | inr x => x
      else case inr[Int@Alice] 3@Alice of inl x => x | inr x => x
  expect:
    error: type
- id: distilled/type-4c64e49d
  about: It has 4 traits that no earlier case has, such as partly sides of `case` differing in `var` against `int` as the left of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes A, B; fun s: Int@A + Int@A. case s of inl x => (x, 1@B) | inr y => (2@A, y)'
  expect:
    error: type
- id: distilled/type-822991d2
  about: It has 9 traits that no earlier case has, such as term `fun` as the right of term `case` as the argument of term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Λίνα, 0x;
    def ami: forall x::Proc. Int@x -> Int@x = Fun x::Proc. fun w: Int@x with {}. ami [x] w;
    let null = ami [0x] in
    let w = ami [(fun x::Proc. x) Λίνα] in
    (w (let null = w 9007199254740993@Λίνα in null),
      null
        (let null: Int@0x -> Int@`Λίνα` -> Int@`Λίνα` =
          if true@0x then fun null: Int@0x. w else fun null: Int@0x. w in
        -2@0x))
  expect:
    type: Int@Λίνα * Int@0x
- id: distilled/type-e897469f
  about: It has 4 traits that no earlier case has, such as only sides of `pair` differing in `` against `` within the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A, B; if select A B M true@A (3@Bob, 3@Alice) then select A B L 1@A else 1@A
  expect:
    error: type
- id: distilled/type-75cdd00e
  about: It has 14 traits that no earlier case has, such as Kabs.1 failing with Tproj2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken;
    let x: ((Int@Alice -> Int@Dave) * (Int@Grace + Unit@Judy) -> Int@Bob -> Int@Bob) *
      (Int@Ken -> Int@Ken) * Unit@Ivan =
      (let x = Fun X::Proc. fun x: Int@X. x in
        fun x: (Int@Alice -> Int@Dave) * (Int@Grace + Unit@Judy). fun x: Int@Bob. let x = x in x,
        (let x: Int@Ken -> Int@Ken =
            snd (fun x: (fun X::Proc. Int@X) Ken. x,
              fun x: (fun X::Proc. Int@((Int@Alice -> Int@Dave) * (Int@Grace + Unit@Judy))) Ken. x) in
          x,
          ()@Ivan)) in
    (fst (snd x) (com[fun X::Proc. Int@X] Dave Ken 12@Dave),
      fst x (fun x: Int@Alice with {}. 13@Dave, inr[Int@Grace] ()@Judy) 14@Bob)
  expect:
    error: kind
- id: distilled/type-18f4b268
  about: It has 13 traits that no earlier case has, such as only sides of `case` differing in `var` against `process` as the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Dave, `007`, Zoë, bot;
    (if true@Dave then
      select Dave Zoë L select Dave `007` L com[fun `Int`::Proc. Int@`Int` + Int@`Int`] `007` bot
    else select Dave Zoë R select Dave `007` R com[fun `Int`::Proc. Int@`Int` + Int@`007`] `007` bot)
      (com[fun A::Proc. Int@A + Int@A] Zoë `007`
        (let w =
          Fun `Int`::Proc.
            Fun `in`::Proc.
              fun A': Unit@`in` -{`Int`}-> Int@`in` + Int@`in`.
                (A' ()@`in`, fun w: Unit@`Int` with {`in`}. inr[Int@`Int`] 2@`Int`) in
        fst (w [Zoë] [Zoë]
          (snd (w [Zoë] [Zoë] (select Dave bot x' fun AB: Unit@Zoë with {}. inl[Int@Zoë] 6@Zoë))))))
  expect:
    error: kind
- id: distilled/type-19555af2
  about: It has 8 traits that no earlier case has, such as only sides of `case` differing in `def` against `app` within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X = Fun Y::Proc. let x = com[fun X::Proc. Int@X] Y Y 1@Y in 2@Y;
    case inr[Int@Bob] (f [Bob]) of
      inl x => let y = fun x: Unit@Carol. inl[Unit@Bob] (f [Bob]) in (f [Alice], 3@Bob)
    | inr x => let y = fun x: Unit@Carol. inl[Unit@Bob] (f ()@Bob [Bob]) in (f [Alice], 3@Bob)
  expect:
    error: type
- id: distilled/type-24a3b3b3
  about: It has 10 traits that no earlier case has, such as only sides of `pair` differing in `` against `` as the value of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    snd ((let x: (forall X::Proc. Int@Bob) -{Carol}-> forall X::Proc. Unit@X =
      fun x: forall X::Proc. Int@Bob with {}. Fun X::Proc. ()@X in
    Fun X::Proc.
      fun x: Int@X * Int@X.
        fun x: Int@Alice.
          select X Bob Right
          case inl[Unit@Bob -> Int@X] 1@X of inl x => select Bob Carol Right (2@X, 3@Carol)
          | inr x => select Bob Carol Left (4@X, 5@Carol))
      [Carol]
      (6@Carol, 7@Carol)
      (8@Alice ()@Alice))
  expect:
    error: type
- id: distilled/type-9e3241ac
  about: It has 8 traits that no earlier case has, such as Tabs.2 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, w;
    let x =
      (fun z: Int@Heidi. z,
        let z = 1@Bob in
        fun w: Int@Ivan with {Erin, Judy}.
          let x = 2@Dave in let u = 3@Ivan in com[fun W::Proc. Int@W] Judy Dave 4@Judy) in
    (fst x 5@Heidi, let v = fun y: W. ()@Judy in let z = 6@Bob in let w = z in z)
  expect:
    error: kind
- id: distilled/type-eba945be
  about: It has 5 traits that no earlier case has, such as only sides of `case` differing in `star` against `proc` as the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes X', Other;
    (if true@X' then Fun Wanted::Proc => * => Proc. ()@X' else Fun Wanted::Proc => Proc => Proc. ()@X')
      [fun X::Proc. fun X::*. X']
  expect:
    error: type
- id: distilled/type-f1224a32
  about: It has 11 traits that no earlier case has, such as Kapp.2 failing with Kfun.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let y =
      com[fun W::Proc.
        Int@Alice ->
        forall F::(* without {Carol} => Proc) without {Alice, W}.
          F W + F W -{W, Carol, F}-> Int@Alice] Bob Bob
        (fun w: Int@Alice.
          Fun H::(Proc => * without {Carol} without {}) without {Alice, Bob}.
            fun x: H Bob + H Bob.
              (let u = fun y: Int@Carol -{Alice, Bob, H Alice}-> Int@Alice. y 1@Carol in
              u (fun v: Int@Carol with {Bob, H Alice}. 2@Alice))
                ()@Bob) in
    y (let z = y 3@Alice in 4@Alice)
  expect:
    error: kind
- id: distilled/type-f1036043
  about: It has 9 traits that no earlier case has, such as partly sides of `pair` differing in `var` against `app` as the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let y =
      fun z: Int@Bob.
        fun y: forall X::Proc. Int@Bob.
          fun x: Int@Alice. snd (com[fun Bob::Proc. Unit@Bob] Alice Bob ()@Alice, x) in
    fun x: Int@Alice * Int@Bob -> Unit@Bob -> Int@Alice.
      com[(fun Z::Proc. Int@Z * Int@Z) * Int@Z] Bob Alice
        (com[fun X::Proc. Int@X * Int@X] Alice Bob
          (x (4@Alice, 8@Bob) ()@Bob, y 0@Bob (Fun Z::Proc. 7@Bob) 8@Alice))
  expect:
    error: kind
- id: distilled/type-95445ec9
  about: It has 7 traits that no earlier case has, such as only sides of `case` differing in `proc` against `star` as the kind of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case inr[Int@Bob] ((Fun S::*. fun v: (fun X::Proc. S) Bob with {}. v) [Int@Alice] 1@Alice) of
      inl v => (Fun V::Proc. (Fun U::Proc. (Fun Y::Proc. ()@Y) [U]) [V]) [Alice]
    | inr u => (Fun V::Proc. (Fun Z::*. (Fun W::Proc. ()@W) [Z]) [V]) [Alice]
  expect:
    error: kind
- id: distilled/type-6b93634f
  about: It has 8 traits that no earlier case has, such as partly sides of `pair` differing in `app` against `var` as the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Frank, `all`, ami, Zoë, `λ`, offer;
    let ami = Fun V::*. fun ami: (fun V::*. V) V. fun offer: Int@Frank. (offer, ami) in
    let offer = snd (fun ami: (fun V::*. V) V. ami, ami) [Unit@offer] (select Zoë `λ` here ()@offer) in
    let ami = ami [Int@Zoë] in
    (snd (ami 2@Zoë 3@Frank), snd (offer (select `all` `all` null 1@Frank)))
  expect:
    error: kind
- id: distilled/type-d2e69de6
  about: It has 8 traits that no earlier case has, such as only sides of `case` differing in `lambda` against `forall` as the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes AB, X';
    let Zoë =
      let 0x = fun w: Int@AB -> Int@X'. w 9@AB in let 0x = 0x (fun Zoë: Int@AB with {}. 10@X') in 0x in
    let w =
      if true@X' then
        fun w: Int@X'. Fun 0x::Proc. fun Zoë: (fun send::Proc. forall send::Proc. Int@send) 0x. w
      else fun w: Int@X'. Fun 0x::Proc. fun Zoë: (forall send::Proc. Int@send) 0x. w in
    w
  expect:
    error: kind
- id: distilled/type-88349fda
  about: It has 9 traits that no earlier case has, such as partly sides of `case` differing in `` against `app` as the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    case select Alice Bob Right
      select Alice Bob Left
      inr[Unit@Alice] (snd (select Bob Alice Left (()@Alice, fun u: Int@Bob with {}. ()@Bob))) of
      inl x =>
        let z = x in if true@Alice then select Alice Bob Again 1@Bob else select Alice Bob Again 1@Again
    | inr u =>
      let w: (fun Z::Proc. Unit@Z) Bob = u 4@Bob in
      select Alice Alice Right
      select Bob Alice Again
      7@Bob
  expect:
    error: kind
- id: distilled/type-28014644
  about: It has 4 traits that no earlier case has, such as partly sides of `case` differing in `int` against `var` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A, B; if true@A then com[fun X::Proc. Int@X] B A 1@B else com[fun X::Proc. X] B A 2@B
  expect:
    error: kind
- id: distilled/type-78b1afe7
  about: It has 8 traits that no earlier case has, such as Kall.1 failing with TappT.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Dave, `λ`, Λίνα, 0x;
    (if true@Λίνα then
      select Λίνα 0x L
      select Λίνα `λ` L
      let __proto__: forall `2`::Proc. Unit@`2` = Fun Zoë::Proc. ()@Zoë in
      __proto__
    else
      select Λίνα 0x R
      select Λίνα `λ` R
      let __proto__: forall `2`::Proc. Unit@Nobody = Fun Zoë::Proc. ()@Zoë in
      __proto__)
      [Dave]
  expect:
    error: kind
- id: distilled/type-e6fac152
  about: It has 13 traits that no earlier case has, such as partly sides of `case` differing in `app` against `fun` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if inr[Alice] ()@Bob then
      case inr[Int@Alice]
          (case false@Alice of
            inl x =>
              (select Bob Alice Go
              com[fun X::Proc. Int@X -> Int@X] Bob Alice (fun y: Int@Bob with {}. y))
                1@Alice
          | inr x =>
            (select Bob Alice Go com[fun X::Proc. Int@X -> Int@X] Bob Alice (fun y: Int@Bob with {}. y))
              1@Alice) of
        inl x => x
      | inr x => x
    else
      case inr[Int@Alice]
          (case false@Alice of inl x => (select Bob Alice Left fun y: Int@Alice with {}. y) 1@Alice
          | inr x => (select Bob Alice Left fun y: Int@Alice with {}. y) 1@Alice) of
        inl x => x
      | inr x => x
  expect:
    error: kind
- id: distilled/type-c803bd4e
  about: It has 9 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X = Fun X::Proc without {}. 1@X;
    def h: forall X::Proc. Int@X = Fun X::Proc. f [(fun X::Proc. X) X];
    let x =
      let x: Int@Bob * Int@Carol =
        com[fun X::Proc. Int@Bob * Int@X] Alice Carol
          (if true@Carol then select Carol Alice L (Alice [Bob], h [Alice])
          else select Carol Alice R (f [Bob], h [Alice])) in
      h [Alice] in
    (h [Alice], x)
  expect:
    error: type
- id: distilled/type-45f89ce7
  about: It has 10 traits that no earlier case has, such as partly sides of `case` differing in `app` against `case` as the left of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Λίνα, Zoë, Dave, send;
    if true@甲 then
      if true@甲 then let 0x = 1@甲 in select 甲 Λίνα Zoë 2@Λίνα
      else (select 甲 Λίνα Go select 甲 Λίνα Zoë 4@Λίνα) 1@甲
    else
      if true@甲 then
        if false@甲 then let w = 1@甲 in select 甲 Λίνα Go select 甲 Λίνα Zoë 4@Λίνα
        else let 0x = 1@甲 in select 甲 Λίνα Go select 甲 Λίνα Go 3@Λίνα
      else let w = 1@甲 in select 甲 Λίνα Zoë 2@Λίνα
  expect:
    error: kind
- id: distilled/type-33f5536e
  about: It has 12 traits that no earlier case has, such as only sides of `case` differing in `var` against `process` as the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      case if true@Alice then
          select Alice Bob L
          (Fun T::*. fun x: T with {}. x) [Int@Alice + (Int@Bob -> Unit@Carol)]
            (inl[Int@Bob -> Unit@Carol] 256@Alice)
        else
          select Alice Bob R
          (Fun T::*. fun x: Alice with {}. x) [Int@Alice + (Int@Bob -> Unit@Carol)]
            (inl[Int@Bob -> Unit@Carol] 256@Alice) of
        inl x => 9007199254740992@Bob
      | inr x =>
        com[fun X::Proc. Int@X] Alice Bob
          ((Fun T::* without {Carol}. fun y: T with {}. y) [Int@Alice] 9223372036854775807@Alice) in
    let y = x in
    let z = (y, x) in
    snd z
  expect:
    error: kind
- id: distilled/type-0d35b624
  about: It has 10 traits that no earlier case has, such as Tinl.1 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then
      if false@Alice then select Alice Bob Go inr[Int@Bob] ()@Bob
      else
        if inr[(fun Y::Proc. Unit@Y) Alice] ()@Alice then select Alice Bob Again inr[Int@Bob] ()@Bob
        else
          select Alice Bob Left
          if true@Alice then inl[Unit@Bob] 9007199254740993@Bob
          else inl[Unit@Bob] 9007199254740993@Nobody
    else
      if false@Alice then select Alice Bob Maybe inr[Int@Bob] ()@Bob
      else select Alice Bob Yes inl[Unit@Bob] -1@Bob
  expect:
    error: kind
- id: distilled/type-16b07ec5
  about: It has 7 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` as the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      let x =
        Fun X::Proc.
          Fun Y::Proc without {} => *. (fun x: Int@Dave with {}. x, fun x: Unit@X with {Dave}. 1@Bob) in
      let x = Fun X::*. fun x: Int@X. x in
      x [Alice] (com[fun X::Proc. Int@X] Carol Alice 2@Carol) in
    let y = x in
    x
  expect:
    error: kind
- id: distilled/type-b8c991a5
  about: It has 6 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the left of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then
      if false@Bob then 7@Bob
      else
        if true@Bob ((Fun T::*. fun x: T with {}. x) [Bool@Bob]) then if true@Bob then 5@Bob else 3@Bob
        else 3@Bob
    else if true@Bob then 3@Bob else 2@Bob
  expect:
    error: type
- id: distilled/type-37c699ba
  about: It has 10 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` within the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun T::* without {Alice}. fun x: T * Unit@Bob. fun y: Unit@Carol -{Alice}-> Unit@Bob. fst x in
    let y = x [Int@Carol] in
    com[fun X::Proc. Int@X * Int@Carol] Bob Alice
      (let z =
        let z =
          Fun X::Proc.
            Fun Y::Proc.
              (x [Int@Bob] (4@Carol, ()@Bob) (fun z: Unit@Carol with {Alice}. ()@Bob),
                y (3@Carol, ()@Bob) (fun z: Unit@Carol with {Alice}. ()@Bob)) in
        z [Alice] [(fun X::Proc. Alice) Carol] in
      z)
  expect:
    error: type
- id: distilled/type-9c51168d
  about: It has 11 traits that no earlier case has, such as Kset.1 failing with Tproj1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let y =
      fun u: Int@Carol.
        case inl[(fun Y::Proc. Unit@Y * Int@Y) Alice] (com[fun Y::Proc. Int@Y] Carol Bob 1@Carol) of
          inl z => select Alice Carol Go u
        | inr v =>
          select Alice Carol Yes
          let y =
            fst (snd ((Fun R::(* => (* => *) without {Bob, Carol}) without {Nobody} => Proc.
              fun y: (fun Z::Proc. Int@Z) (R (fun S::*. fun T::*. Int@Alice)). (u, (snd v, y)))
              [fun R::* => (* => *) without {Bob, Carol}. Carol]
              2@Carol)) in
          3@Carol in
    y 4@Carol
  expect:
    error: kind
- id: distilled/type-0278484f
  about: It has 4 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the other of `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then inl[Unit@Nobody] (select A B L 0@B) else inl[Unit@B] (select A B R 2@B)
  expect:
    error: kind
- id: distilled/type-d2e409ea
  about: It has 5 traits that no earlier case has, such as partly sides of `case` differing in `int` against `app` as the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    if inr[(fun X::Proc. Unit@X) Alice] ()@Alice then (fun x: Int@Alice with {}. x) 1@Alice
    else (fun x: (fun X::Proc. Int@X) Alice with {}. x) ()@Alice
  expect:
    error: type
- id: distilled/type-0dea39a1
  about: It has 12 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A', a;
    if true@a then
      if inr[(fun `Int`::*. `Int`) Unit@a] ()@a then
        select a A' `all` com[fun Λίνα::Proc. Int@Λίνα] a A'
      else
        if inl[Unit@a] (()@a ()@a) then
          if false@a then
            select a A' ami select a A' `Int` fun A: Int@a with {}. -9223372036854775808@A'
          else select a A' `Int` fun __proto__: Int@a with {}. 9007199254740993@A'
        else
          if false@a then select a A' Again com[fun A'::Proc. Int@A'] a A'
          else select a A' offer fun A: Int@a with {}. 9007199254740992@A'
    else select a A' ami select a A' ami com[fun Λίνα::Proc. Int@Λίνα] a A'
  expect:
    error: type
- id: distilled/type-f2c6c3da
  about: It has 8 traits that no earlier case has, such as partly sides of `case` differing in `int` against `var` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let y =
      fun y: Int@Bob.
        fun v: Unit@Carol.
          com[fun Y::Proc. Int@Alice -> Unit@Y] Carol Bob
            (com[fun V::Proc. Int@V -> Unit@Carol] Bob Alice
              (fun w: Int@Bob. let x = v in let z = x in x)) in
    (if true@Carol then select Carol Bob L y 0@Bob ()@Carol else select Carol Bob R y 0@Bob x ()@Carol)
      0@Alice
  expect:
    error: type
- id: distilled/type-cb615d50
  about: It has 6 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the to of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case com[fun X::Proc. Int@X + Int@Alice + Int@Alice] Bob Carol (inr[Int@Bob] 1@Alice) of
      inl x => select Carol Alice Yes 2@Alice
    | inr x => select Alice Bob Again (Fun X::Proc without {}. 3@X) [Alice]
  expect:
    error: type
- id: distilled/type-aa813081
  about: It has 7 traits that no earlier case has, such as only sides of `pair` differing in `` against `` within the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. forall X::* without {X}. X -> X =
      Fun Y::Proc. Fun Bob::* without {Y}. fun f: X. nowhere;
    snd (f [Carol] [(Int@Bob -> Unit@Alice) * (Int@Alice -> Unit@Alice)]
      (fun y: Int@Bob with {}. ()@Alice, fun x: Int@Alice with {}. ()@Alice))
      1@Alice
  expect:
    error: type
- id: distilled/type-b1d98956
  about: It has 4 traits that no earlier case has, such as partly sides of `case` differing in `com` against `int` as the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then com[fun X::Proc. Int@X] B A (select A B L 1@B) else 1@B (select A B R 2@B)
  expect:
    error: type
- id: distilled/type-5015b992
  about: It has 11 traits that no earlier case has, such as only sides of `pair` differing in `` against `` within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. (forall X::Proc. Unit@X) * Int@X] Bob Alice
      (Fun X::Proc.
          snd (let x = select Alice X Stop 1@Alice in
            let x = x in
            com[fun X::Proc. Unit@X] Bob X ((fun x: Int@Alice with {X}. ()@Bob) 2@Alice),
            let x = select Alice X Stop 1@Alice in
            let x = x in
            com[fun X::Proc. Unit@X] Bob X ((fun x: Int@x with {X}. ()@Bob) 2@Alice)),
        case inl[Int@Bob + Int@Bob] 3@Alice of inl x => 4@Bob
        | inr x => fst (fun x: Int@Alice * Int@Bob with {}. snd x, 5@Bob) (6@Alice, 7@Bob))
  expect:
    error: kind
- id: distilled/type-aa1dff26
  about: It has 12 traits that no earlier case has, such as partly sides of `case` differing in `case` against `select` as the right of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if false@Bob then
      case inl[Int@Bob] 1@Bob of inl x => select Bob Alice Left x | inr x => select Bob Alice Left x
    else
      if false@Bob then
        if false@Bob then
          case inl[Int@Bob] 1@Bob of inl x => select Bob Alice Right x
          | inr x => select Bob Alice Right x
        else
          case inl[Int@Bob] 1@Bob of inl x => select Bob Alice Right x
          | inr x => select Bob Alice Right x
      else
        case inl[Int@Bob] 1@Bob of
          inl x =>
            case select Bob Alice Left x of inl x => select Bob Alice Right x
            | inr x => select Bob Alice Right x
        | inr x => select Bob Alice Left x
  expect:
    error: type
- id: distilled/type-6ae6daed
  about: It has 5 traits that no earlier case has, such as Tapp.1 failing beside kind `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    (Fun X::Proc.
        let x = Fun X::Proc without {}. fun x: Int@X. x in let x' = x [Alice] in x [X] 2@X (x [X] 1@X),
      Fun X::* without {Alice}. fun x: X. x)
  expect:
    error: type
- id: distilled/type-20f2c41d
  about: It has 6 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the left of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if false@Alice then
      if false@Alice then select Alice Bob Left 2147483648@Bob else select Alice Bob Go -1@Bob
    else
      if inl[Unit@Alice Bob] ()@Alice then select Alice Bob Stop -1@Bob else select Alice Bob No 0@Bob
  expect:
    error: kind
- id: distilled/type-c26d4028
  about: It has 11 traits that no earlier case has, such as only sides of `case` differing in `inl` against `inr` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    if true@Alice then
      if false@Alice then
        case inr[Int@Bob + Int@Alice] (select Alice Bob Go inl[Int@Alice] 3@Bob) of inl z => z
        | inr x => x
      else
        case inr[Int@Bob + Int@Alice] (select Alice Bob Left inr[Int@Bob] 1@Alice) of inl v => v
        | inr x => x
    else
      if inl[Alice] ()@Alice then
        case inr[Int@Bob + Int@Alice] (select z Bob Again inl[Int@Alice] 4@Bob) of inl x => x
        | inr w => w
      else
        case inr[Int@Bob + Int@Alice] (select Alice Bob Right inl[Int@Alice] 2@Bob) of inl v => v
        | inr v => v
  expect:
    error: kind
- id: distilled/type-9c0a2ece
  about: It has 6 traits that no earlier case has, such as Kprod.2 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let v =
      Fun X::Proc.
        (()@X,
          select Bob Bob Right Fun U::*. fun v: (Int@X -{U}-> Int@Alice) * (Unit@Bob + Int@U). v) in
    let y = fst (v [Bob]) in
    let u = v [Alice] in
    let x = fst (v [Bob]) in
    (x, (fst u, y))
  expect:
    error: kind
- id: distilled/type-3f244eed
  about: It has 7 traits that no earlier case has, such as Tcase.1 failing beside type `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy;
    com[fun X::Proc. Int@X * Int@Alice] Judy Grace
      (com[fun X::Proc. Int@Judy * Int@X] Bob Alice
        (case 1@Judy of inl x => com[fun X::Proc. Int@Judy * Int@Heidi] Carol Bob (256@Judy, -2@Carol)
        | inr x => (1@Judy, x [Heidi])))
  expect:
    error: type
- id: distilled/type-a1d2f155
  about: It has 12 traits that no earlier case has, such as only sides of `case` differing in `` against `` within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then let x = 7@Bob in select Alice Bob Go Fun X::Proc. 3@X
    else
      if true@Alice then
        if false@Alice then let x = 7@Bob in select Alice Bob Stop Fun X::Proc. 1@X
        else
          if false@Alice then let x = 7@Bob in (select Alice Bob Yes Fun X::Proc. 7@X) ()@Alice
          else let x = 7@Bob in select Alice Bob Left Fun X::Proc. 6@X
      else
        if snd (3@Alice, true@Alice) then let x = 7@Bob in select Alice Bob Again Fun X::Proc. 6@X
        else
          if true@Alice then let x = 7@Bob in select Alice Bob Right Fun X::Proc. 3@X
          else let x = 7@Bob in select Alice Bob Maybe Fun X::Proc. 1@X
  expect:
    error: type
- id: distilled/type-eefccde3
  about: It has 12 traits that no earlier case has, such as only sides of `case` differing in `unit` against `var` as the right of `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan;
    if true@Ivan then
      select Ivan Heidi L
      select Ivan Grace L
      select Ivan Frank L
      select Ivan Erin L
      select Ivan Carol L
      select Ivan Bob L
      select Ivan Alice L
      let y =
        com[fun W::Proc. Int@Heidi + Unit@W] Dave Ivan
          (let w = inl[Unit@Dave] 3@Heidi in let y = w in w) in
      y
    else
      select Ivan Heidi R
      select Ivan Grace R
      select Ivan Frank R
      select Ivan Erin R
      select Ivan Carol R
      select Ivan Bob R
      select Ivan Alice R
      let y =
        com[fun W::Proc. Int@Heidi + W] Dave Ivan (let w = inl[Unit@Dave] 3@Heidi in let y = w in w) in
      y
  expect:
    error: kind
- id: distilled/type-63462be4
  about: It has 4 traits that no earlier case has, such as only sides of `case` differing within the at of `unit` within the body of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes bot, Other;
    if true@bot then (Fun Wanted::Proc. ()@bot) [bot] else (Fun Wanted::Proc. ()@Nobody) [bot]
  expect:
    error: kind
- id: distilled/type-bf74e4bb
  about: It has 4 traits that no earlier case has, such as partly sides of `case` differing within the from of `select` within the body of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Nobody, B;
    if true@A then (Fun X::Proc. select A X L 1@X) [B] else (Fun Y::Proc. select X Y R 2@Y) [B]
  expect:
    error: kind
- id: distilled/type-9f9585df
  about: It has 8 traits that no earlier case has, such as TabsT3.1 failing with Tproj2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    snd (Fun S::(* => Proc) without {Bob, Carol}.
        fun w: (fun V::Proc. Int@V) (S (Int@Bob -{Alice}-> Int@Alice)). w,
      Fun S::((* => *) => Proc) without {Bob, Carol}.
        fun w: (fun V::Proc. Int@V) (S (Int@Bob -{Alice}-> Int@Alice)). w)
      [fun H::*. Dave]
      ((fun y: Int@Carol with {}. com[fun W::Proc. Int@W] Carol Dave 1@Carol) 2@Carol)
  expect:
    error: kind
- id: distilled/type-ca1b3dcd
  about: It has 8 traits that no earlier case has, such as Tinr.1 failing with TappT.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case inr[Unit@Bob]
        ((Fun X::Proc without {}.
          inr[Int@X] ((Fun Y::Proc without {Carol}. com[fun Z::Proc. Int@Z] X Y 1@X) [X]))
          [Carol]) of
      inl z => select Bob Alice Right 2@Alice
    | inr x =>
      select Bob Alice Again
      let y = select Alice Carol Left x in
      let z = (y, x) in
      let z = (snd z, (y, x)) in
      (Fun X::Proc. 3@X) [Alice]
  expect:
    error: kind
- id: distilled/type-38952083
  about: It has 4 traits that no earlier case has, such as only sides of `case` differing in `int` against `var` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    case inl[Int@A] 1@A of inl x => com[fun Z::Proc. Int@Z] A B x | inr y => com[fun Z::Proc. Z] A B y
  expect:
    error: kind
- id: distilled/type-c8819522
  about: It has 4 traits that no earlier case has, such as partly sides of `case` differing in `int` against `var` as the right of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    fun x: Int@Alice. case inl[Int@Alice] ()@Alice of inl x => (x, 1@Alice) | inr y => (()@Alice, one)
  expect:
    error: type
- id: distilled/type-5fe39611
  about: It has 12 traits that no earlier case has, such as Tcase.3 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall Z::Proc. Bool@Z -> Int@Z -> Int@Z =
      Fun W::Proc.
        fun z: Bool@W.
          fun x: Int@W with {}.
            if z then
              let u = f [W] false@W ((Fun W::Proc without {}. 1@W) [W]) in (fun x: Int@W with {}. x) 2@W
            else select W W Right x;
    com[fun Z::Proc. Unit@Z] Bob Bob
      (snd (com[fun W::Proc. Unit@W] Alice Bob
          (if true@Alice then ()@Alice
          else if false@Alice then if false@W then ()@Alice else ()@Alice else ()@Alice),
        com[fun W::Proc. Unit@W] Alice Bob
          (if true@Alice then ()@Alice
          else if false@Alice then if true@Alice then ()@Alice else ()@Alice else ()@Alice)))
  expect:
    error: kind
- id: distilled/type-6c1a2619
  about: It has 4 traits that no earlier case has, such as only sides of `pair` differing in `process` against `var` as the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes send, Other;
    ((Fun Wanted::*. ()@send) [Int@send + Int@send], (Fun send::*. ()@send) [Int@send + Int@send])
  expect:
    error: kind
- id: distilled/type-7cd7d162
  about: It has 7 traits that no earlier case has, such as Kall.1 failing with Tdefs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def h: forall X::Proc. (forall Y::*. Int@X) -> Unit@X =
      Fun X::* without {}. fun x: forall Y::* without {}. Y -> Unit@X. x [Int@X] 2@X;
    def f: forall X::Proc. forall X::Proc. Int@X = Fun X::Proc. Fun X::Proc without {}. 1@X;
    Fun X::* without {}. fun x: X. fun y: Int@Alice * Unit@Alice. (x, x)
  expect:
    error: kind
- id: distilled/type-2381d07c
  about: It has 4 traits that no earlier case has, such as only sides of `case` differing in `type-app` against `unit` as the body of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    if true@Other then (Fun Wanted::Proc. ()@Bob [Bob]) [Bob] else (Fun Wanted::Proc. ()@Bob) [Bob]
  expect:
    error: type
- id: distilled/type-f499b056
  about: It has 10 traits that no earlier case has, such as only sides of `case` differing in `type-app` against `int` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x = fun x: Unit@Alice. 1@Alice in
    fun x: Int@Bob * Int@Bob with {}.
      inr[Int@Alice]
        (com[fun X::Proc. Int@X] Alice Bob
          (let x = Fun X::Proc. 2@Alice in
          if true@Alice then
            select Bob Bob Stop
            case inl[(fun X::Proc. Int@X) Alice] (select Alice Bob Again x [Bob]) of inl x => x
            | inr x => x
          else
            select Bob Bob Stop
            case inl[(fun X::Proc. Int@X) Alice] (select Alice Bob Stop 3@Alice) of inl x => x
            | inr x => x)
          [Bob])
  expect:
    error: type
- id: distilled/type-fe7d9114
  about: It has 4 traits that no earlier case has, such as Tabs.3 turning on `snd` against `fst` in the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Alice;
    Fun F::Proc => *. fun y: F Bob. fun x: Int@Alice with {F}. snd (fun x: Int@Alice with {F}. y, x)
  expect:
    error: type
- id: distilled/type-4ff52ce7
  about: It has 9 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    com[fun V::Proc. Int@Bob -{V}-> Int@Bob] Alice Alice
      (case inl[Int@Bob] (let x = Fun V::Proc. ()@Alice in 4@Bob) of
        inl u => fun v: Int@X with {Alice}. (fun w: Int@Bob with {}. w) 9@Bob
      | inr y =>
        fun z: Int@Bob with {Alice}.
          case (Fun X::Proc without {Bob}. inl[Int@Bob -> Unit@X] y) [Alice] of
            inl u => (Fun R::*. fun w: R with {}. w) [Int@Bob] u
          | inr u => com[fun V::Proc. Int@V] Alice Bob 5@Alice)
  expect:
    error: kind
- id: distilled/type-b1264cba
  about: It has 6 traits that no earlier case has, such as partly sides of `case` differing in `unit` against `select` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if false@Alice then let x = 1@Bob in select Alice Bob Right select Alice Bob Left x
    else
      if true@Alice then let x = 1@Bob in select Bob Bob Left ()@Alice
      else let x = 1@Bob in select Alice Bob Right select Alice Bob Right x
  expect:
    error: type
- id: distilled/type-97f87ab5
  about: It has 9 traits that no earlier case has, such as Tcom.3 failing with Tproj1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Carol;
    case fst (com[fun Y::Proc. (Int@Carol + Int@Carol) * Int@Y] Alice Bob
        (com[fun Z::Proc. (Int@Z + Int@Z) * Int@Alice] Bob Carol
          (select Bob Bob Again (inr[Int@Bob] 1@Bob, 2@Alice)))) of
      inl x => select Carol Alice Yes select Alice Bob Yes let y = select Alice Bob Go x in y
    | inr x =>
      select Carol Alice Left
      select Alice Bob Go
      com[fun X::Proc. Int@X] Bob Carol (let z = com[fun Z::Proc. Int@Z] Alice Bob 3@Alice in z)
  expect:
    error: kind
- id: distilled/type-4c91cb4e
  about: It has 10 traits that no earlier case has, such as only sides of `pair` differing in `var` against `process` as the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (let x =
        fun u: forall F::* without {}. F -{Alice, F}-> Int@Bob + F.
          fun x: (forall F::*. F -> F) + Unit@Alice * Int@Alice.
            u [Int@Alice * Int@Alice] (8@Alice, 2@Alice) in
      x (Fun F::*. fun z: F with {Alice}. inr[(fun Y::Proc. Int@Y) Bob] z)
        (snd (inl[Unit@Alice * Int@Alice] (Fun S::*. fun y: S with {}. y),
          inl[Unit@Alice * Int@Alice] (Fun S::*. fun y: Alice with {}. y))),
      (Fun W::Proc without {Bob}. fun u: Int@Alice. fun u: Int@Bob. let z = u in z) [Alice] 3@Alice
        3@Bob)
  expect:
    error: kind
- id: distilled/type-aaff6f8b
  about: It has 6 traits that no earlier case has, such as partly sides of `pair` differing in `int` against `unit` as the body of `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, null, a;
    case snd (fst ((inr[Int@a] 1@null, false@A), inr[Int@a] 2@a)) of
      inl Zoë => select null null z select null a `007` snd (com[a] null a (inr[Int@null] ()@A, 3@null))
    | inr Zoë => select A null Maybe select null a _ select null a `1` 4@a
  expect:
    error: kind
- id: distilled/type-9133a5f7
  about: It has 11 traits that no earlier case has, such as SKArr.2 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun T::* => Proc.
        fun x: (fun X::*. Int@X) (T (Int@Alice * Int@Carol)) * Int@Bob.
          fun y: Int@Bob + Int@Carol.
            fun z: Int@Carol.
              let u: (fun S::*. S) (forall S::* => *.
                  S (Int@Bob * Int@Bob) -> Int@Bob * S (Int@Bob * Int@Bob) * Int@Carol) =
                Fun S::* => *.
                  fun u: S (Int@Bob * Int@Bob).
                    (case false@Bob of inl v => 7@Bob | inr v => 3@Bob, (u, z)) in
              let v = fst (u [fun S::*. Int@Alice] (com[fun X::Proc. Int@X] Carol Alice 3@Carol)) in
              u in
    x [fun T::*. Carol]
  expect:
    error: kind
- id: distilled/type-67617e79
  about: It has 11 traits that no earlier case has, such as Tsel.1 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if false@Alice then
      if true@Alice then
        select Alice Bob Again select Bob Carol Go select Alice Carol Stop select Carol Bob Yes 1@Alice
      else
        if false@Alice then
          select Alice Bob Stop snd (select Bob Carol Left 3@Alice, select Left Carol Left 3@Alice)
        else
          select Alice Bob Again
          select Bob Carol Go
          select Alice Carol Right
          select Carol Bob Again
          2@Alice
    else
      if inr[(fun Y::Proc. Unit@Y) Alice] ()@Alice then
        select Alice Bob Stop select Bob Carol Left 4@Alice
      else select Alice Bob Stop select Bob Carol Left 3@Alice
  expect:
    error: kind
- id: distilled/type-d51b0e74
  about: It has 4 traits that no earlier case has, such as partly sides of `case` differing in `com` against `fun` as the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then com[Z] A B 1@A
    else let x = com[fun Z::Proc. Int@Z] A B 1@A in com[fun Z::Proc. Int@Z] A B 2@A
  expect:
    error: kind
- id: distilled/type-6b2d8d9b
  about: It has 9 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` within the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X * Unit@X -> Int@X =
      Fun X::Proc. fun x: Int@X * Unit@X. let y = fun y: Int@X -{X}-> Int@X. fun z: Int@X. z in 1@X;
    f [Alice]
      (com[fun X::Proc. Int@X * Unit@X] Alice Alice
        (let x =
          let x = Fun X::Proc. fun x: Carol. 2@X in
          com[fun X::Proc. Int@X * Int@Carol] Alice f
            (f [Alice] (4@Alice, ()@Alice), x [Carol] (fun y: Int@Dave with {Alice}. 3@Carol)) in
        (5@Alice, ()@Alice)))
  expect:
    error: kind
- id: distilled/type-ee9929f1
  about: It has 5 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` within the argument of `type-app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def ping: forall X::Proc. forall Y::Proc. forall X::Proc. forall Y::Proc. Unit@Y =
      Fun X::Proc. Fun Y::Proc. select X Y Ping ()@Y;
    (ping [Alice] [Bob], ping [Bob] [Alice])
  expect:
    error: type
- id: distilled/type-d2b5d36d
  about: It has 8 traits that no earlier case has, such as partly sides of `pair` differing in `process` against `var` as the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case (Fun X::Proc. inr[Int@X] (1@Alice, 2@X)) [Carol] of
      inl x =>
        let y = fun y: Int@Bob -{Alice, Carol}-> Int@Bob. y 4@Bob in
        select Alice Bob Left
        inr[Unit@Carol] x
    | inr Carol =>
      let y = fun y: Int@Bob -{Alice, Carol}-> Int@Bob. y 4@Bob in
      select Alice Bob Right
      (Fun X::Proc without {}. inl[Unit@X] ((Fun Y::Proc. (Fun Z::Proc. 3@Z) [Y]) [X])) [Carol]
  expect:
    error: type
- id: distilled/type-c26b17a4
  about: It has 4 traits that no earlier case has, such as only sides of `pair` differing in the order in `arrow` as the kind of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Erin, Other;
    ((Fun Wanted::* => Proc. ()@Erin) [fun Y::*. Erin],
      (Fun Wanted::Proc => *. ()@Erin) [fun Y::*. Erin])
  expect:
    error: kind
- id: distilled/type-ec659b11
  about: It has 4 traits that no earlier case has, such as only sides of `case` differing in `app` against `var` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if inl[B] ()@A then let x = 5@B in select A B L let x = 5@B in select A B L x
    else let y = 5@B in select A B R y
  expect:
    error: kind
- id: distilled/type-42fb5fee
  about: It has 9 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` as the all of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Zoë, `007`, `λ`;
    (Fun 甲::Proc without {`007`}. fun Λίνα: Int@`λ`. let `2` = Λίνα in let 0x = `2` in `2`) [`λ`]
      (let Λίνα = com[fun V::Proc. Int@V] Zoë Zoë 1@Zoë in
      (Fun tau::*.
        fst (fst ((fun bot: (fun V::Proc. Unit@V) Zoë with {all}. Λίνα, fun 0x: tau with {}. 0x),
          (2@`λ`, 3@`λ`))))
        [Int@`λ`]
        ((let bot = Λίνα in fun `2`: Int@Zoë -{`λ`}-> Unit@Zoë with {}. 4@`λ`)
          (fun 0x: Int@Zoë with {`λ`}. ()@Zoë)))
  expect:
    error: type
- id: distilled/type-7ffa138f
  about: It has 10 traits that no earlier case has, such as partly sides of `case` differing in `app` against `case` as the right of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    if true@Dave then
      if false@Dave then com[Bob] Bob Carol (select Dave Bob Stop ()@Bob)
      else com[fun Y::Proc. Unit@Y] Bob Carol (select Dave Bob Left ()@Bob)
    else
      if false@Dave then com[fun Y::Proc. Unit@Y] Bob Carol (select Dave Bob Again ()@Bob)
      else
        if true@Dave then
          if false@Dave then com[fun X::Proc. Unit@X] Bob Carol (select Dave Bob Right ()@Bob)
          else com[fun W::Proc. Unit@W] Bob Carol (select Dave Bob Go ()@Bob)
        else com[fun Z::Proc. Unit@Z] Bob Carol (select Dave Bob Yes ()@Bob)
  expect:
    error: kind
- id: distilled/type-038726d3
  about: It has 9 traits that no earlier case has, such as TappT.1 failing with TabsT3.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    def f: forall W::Proc. forall R::*. R -> R = Fun U::Proc. Fun T::*. fun z: T. z;
    com[fun X::Proc. Int@X] Alice Alice
      (let u =
        Fun T::(Proc => *) without {Alice}. fun w: T Alice. (f [Alice] [T Alice] (w [Alice]), w) in
      let v = u [fun W::Proc. Int@W] in
      fst (u [fun Z::Proc. Int@Z -> Int@Z] (fun y: Int@Alice with {}. let w = (fst (v y), y) in snd w))
        ((Fun W::Proc. let w = (fst (u [fun Z::Proc. Unit@Z] ()@Alice), fst (v 2@Alice)) in 3@W)
          [Alice]))
  expect:
    error: type
- id: distilled/type-eacbc8e4
  about: It has 8 traits that no earlier case has, such as partly sides of `pair` differing in `int` against `inl` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes offer, `in`;
    def null: forall `Int`::Proc. Bool@`Int` -> Int@`Int` =
      Fun bot::Proc.
        fun _1: Bool@bot with {}.
          if _1 then let x' = null [bot] false@bot in x' else 9223372036854775807@bot;
    ((let X': Int@offer = 9007199254740992@offer in
      Fun ami::*. fun _: (fun send::*. send) ami with {offer}. -2@`in`)
        [Int@`in`]
        9007199254740993@`in`,
      null [offer] (inl[Unit@offer offer] ()@offer))
  expect:
    error: kind
- id: distilled/type-a05b1efa
  about: It has 12 traits that no earlier case has, such as only sides of `case` differing in `case` against `select` as the left of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x = 1@Alice in
    if true@Carol then
      if false@Carol then select Carol Alice Stop fun x: Int@Alice with {}. x [Carol]
      else select Carol Alice Left fun x: Int@Alice with {}. x
    else
      if false@Carol then
        if false@Carol then
          if false@Carol then select Carol Alice Stop fun x: Int@Alice with {}. x
          else select Carol Alice Right select Carol Alice Stop fun x: Int@Alice with {}. x
        else select Carol Alice Go select Carol Alice Right fun x: Int@Alice with {}. x
      else
        if false@Carol then select Carol Alice Right select Carol Alice Left fun x: Int@Alice with {}. x
        else select Carol Alice Go select Carol Alice Stop fun x: Int@Alice with {}. x
  expect:
    error: type
- id: distilled/type-3c782bd5
  about: It has 4 traits that no earlier case has, such as partly sides of `pair` differing in `fun` against `int` as the right of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    ((inl[Unit@Alice] 1@Alice, fun x: Bob with {Alice, all}. x),
      (select Carol Bob Right 2@Alice, 3@Carol))
  expect:
    error: kind
- id: distilled/type-8a560e7f
  about: It has 7 traits that no earlier case has, such as partly sides of `case` differing in `proc` against `without` as the kind of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Zoë, `007`, Dave, `10`;
    if true@Dave then
      select `007` Zoë `2`
      com[fun 甲::Proc. Int@甲] `007` `007` ((Fun 甲::Proc. select Dave `007` _1 1@`007`) [Int@`007`])
    else
      select `007` Zoë `2`
      com[fun 甲::Proc. Int@甲] `007` `007`
        ((Fun 甲::* without {Zoë} without {Zoë, Dave}. select Dave `007` `1` 2@`007`) [Int@`007`])
  expect:
    error: kind
- id: distilled/type-e8afb5b4
  about: It has 11 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the to of `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X * Unit@X -> Int@X = Fun U::Proc. fun x: Int@U * Unit@U. fst x;
    let v: Int@Dave =
      com[fun U::Proc. Int@U] Bob Dave
        (case let w = f [Alice] in inr[Int@Bob] 7@Bob of
          inl w =>
            select Bob Alice Left
            select Alice Dave Stop
            select Dave Carol Left
            com[fun Y::Proc. Int@Bob] Dave Alice w
        | inr z =>
          select Bob Alice Go
          select Alice Dave Go
          select Dave Carol Right
          com[(fun U::Proc. Int@U) Dave] Dave Bob
            (case inl[Int@Dave * Int@Alice] 7@Alice of inl v => 4@Dave | inr v => fst v)) in
    let w = v in
    v
  expect:
    error: kind
- id: distilled/type-6be88712
  about: It has 9 traits that no earlier case has, such as partly sides of `pair` differing in `inl` against `fun` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `1`, _1, `10`;
    def bot: forall here::Proc. Bool@here -> Int@here -> Int@here =
      Fun offer::Proc.
        fun x: Bool@offer.
          fun _: Int@offer with {}.
            case x of inl A2 => let A2 = bot [offer] false@offer _ in _ | inr _ => 1@offer;
    let A2 =
      fun x: (Unit@_1 -> Int@`1`) -{_1}-> Unit@_1 -{`1`}-> Int@_1.
        (bot [_1] true@_1 3@_1, x (fun _: Unit@_1 `1` with {}. 2@`1`) ()@_1) in
    A2 (fun A2: (fun here::Proc. Unit@here -> Int@`1`) _1 with {}. fun A2: Unit@_1 with {`1`}. 4@_1)
  expect:
    error: kind
- id: distilled/type-6a18e027
  about: It has 3 traits that no earlier case has, such as Ksub.2 failing with Tcom.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice, Bob; Fun T::*. com[fun Z::Proc. Int@Z * T] T Bob
  expect:
    error: kind
- id: distilled/type-39bc0aa5
  about: It has 7 traits that no earlier case has, such as only sides of `case` differing in `int` against `app` as the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if false@Alice then (fun x: (fun X::Proc. Int@X) Alice with {}. x) ()@Alice
    else
      if true@Alice then
        if true@Alice then (fun x: Int@Alice with {}. x) 1@Alice
        else (fun x: Int@Alice with {}. x) 1@Alice
      else
        if true@Alice then (fun x: Int@Alice with {}. x) 1@Alice
        else (fun x: Int@Alice Alice with {}. x) 1@Alice
  expect:
    error: type
- id: distilled/type-b58f56fb
  about: It has 8 traits that no earlier case has, such as partly sides of `case` differing in `app` against `int` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def h: forall X::Proc. Int@X -> Int@X = Fun X::Proc without {}. fun x: Int@X. x;
    def f: forall X::Proc. forall Y::Proc. Bool@X -{Y}-> Int@X =
      Fun X::Proc.
        Fun Y::Proc.
          fun x: Bool@X with {Y}.
            if x then select X Y Go let y = f [Y] [X] 4@Alice in (Fun Z::Proc. 1@Z) [X]
            else select X Y Left com[fun Z::Proc. Int@Z] Y X 2@Y;
    let x = h [Bob] 3@Bob in (x, h [Alice] 4@Alice)
  expect:
    error: type
- id: distilled/type-ff060685
  about: It has 9 traits that no earlier case has, such as only sides of `pair` differing in `int` against `var` as the right of `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes 0x, send, `007`, Λίνα, Zoë, `2`, `λ`, 甲;
    let `Int` =
      Fun bot::Proc.
        Fun ami::Proc.
          fun `Int`: Int@ami -{bot}-> Unit@ami * Int@ami.
            (snd (`Int` 2@ami),
              fun `in`: Int@bot with {ami}.
                snd (com[fun Int'::Proc. Unit@Int' * Int@Int'] ami bot (()@ami, 3@ami),
                  com[fun Int'::Proc. Unit@Int' * Int'] ami bot (()@ami, 3@ami))) in
    fst (`Int` [`007`] [`λ`]
      (snd (`Int` [`λ`] [`007`] (fun bot: Int@`007` with {`λ`}. (()@`007`, bot)))))
  expect:
    error: kind
- id: distilled/type-d7c748f5
  about: It has 5 traits that no earlier case has, such as only sides of `pair` differing in `var` against `lambda` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    ((Fun Wanted::Proc => Proc. ()@Bob) [(fun Y::* => Proc. fun Y::Proc. Y) (fun Y::*. Bob)],
      (Fun Wanted::Proc => Proc. ()@Bob) [(fun Y::* => Proc. fun Y::Proc. fun Y::*. Y) (fun Y::*. Bob)])
  expect:
    error: kind
- id: distilled/type-78dfb4e8
  about: It has 8 traits that no earlier case has, such as partly sides of `case` differing in `process` against `unit` as the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan;
    if true@Carol then
      if true@Carol then select Carol Alice No 9@Alice
      else
        if inr[(fun X::Proc. Unit@X) Carol] (com[fun X::Proc. Unit@X] Frank Carol ()@Frank) then
          select Carol Alice Left 1@Alice
        else select Carol Alice Go 9@Alice
    else
      if inl[Unit@(Unit@Carol)] ()@Carol then select Carol Alice Stop 3@Alice
      else select Carol Alice Yes 2@Alice
  expect:
    error: kind
- id: distilled/type-aad5504a
  about: It has 8 traits that no earlier case has, such as only sides of `pair` differing in `var` against `process` within the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Int@X] Carol Alice
      (snd (com[fun X::Proc. Int@X] Carol Carol
          (let x =
            com[fun X::Proc. Int@X] Bob Carol
              (com[fun X::Proc. Int@X] Carol Bob 9223372036854775807@Carol) in
          x),
        com[fun X::Proc. Int@X] Carol Carol
          (let x =
            com[fun X::Proc. Int@x] Bob Carol
              (com[fun X::Proc. Int@X] Carol Bob 9223372036854775807@Carol) in
          x)))
  expect:
    error: kind
- id: distilled/type-02ccd5c0
  about: It has 9 traits that no earlier case has, such as Tdefs.3 failing beside kind `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    def f: forall X::Proc. (forall H::*. Int@X) * Int@X =
      Fun V::Proc. (Fun F::*. 6@V, (let y = fun u: Int@V. u in 4@V) ()@Carol);
    let w =
      let u =
        select Dave Alice Go
        let u = Fun U::Proc. let z = f in z in
        (snd (f [(fun Z::Proc. Z) Erin]), snd (u [Grace] [Grace])) in
      let v = fst u in
      fst u in
    com[fun U::Proc. Int@U * Int@Erin] Heidi Dave
      (fst (f [Heidi]) [forall F::* => *. F Int@Bob -{Dave, Grace, Bob, F}-> F Int@Bob], w)
  expect:
    error: type
- id: distilled/type-8b53a6d5
  about: It has 11 traits that no earlier case has, such as Tapp.1 failing with Tdefs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Client, Gateway, Server;
    def fetch: forall C::Proc.
        forall G::Proc. forall S::Proc. Bool@S * Bool@S -> Int@C -{G, S}-> Int@C =
      Fun C::Proc.
        Fun G::Proc.
          Fun S::Proc.
            fun ready: Bool@S * Bool@S.
              fun request: Int@C.
                let query = com[fun X::Proc. Int@X] G S (com[fun X::Proc. Int@X] C G request) in
                case fst ready of
                  inl S =>
                    select S G Done com[fun X::Proc. Int@X] G C (com[fun X::Proc. Int@X] S G query)
                | inr _ => select S G Retry fetch [C] [G] [S] (snd S, true@S) request;
    fetch [Client] [Gateway] [Server] (false@Server, true@Server) 7@Client
  expect:
    error: type
- id: distilled/type-fb41f5bb
  about: It has 4 traits that no earlier case has, such as partly sides of `case` differing in `com` against `fun` as the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then com[fun Z::Proc. Int@Z] A B 1@A
    else let x = com[fun Z::Proc. Int@Z] A B 1@A in com[fun Z::Proc. Int@Z] A B ()@A
  expect:
    error: type
- id: distilled/type-85f93555
  about: It has 4 traits that no earlier case has, such as only sides of `case` differing in `` against `` as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    def f: forall X::Proc. Int@X = Fun X::Proc. 1@X;
    def g: forall X::Proc. Int@_ = Fun X::Proc. 1@X;
    if true@A then f [B] else g [B]
  expect:
    error: type
- id: distilled/type-a50b75ad
  about: It has 7 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the argument of `type-app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if (Fun T::*. fun x: T with {}. x) [Bool@Carol] true@Carol then
      select Carol Alice Right select Alice Bob Again (Fun X::Proc. 4@X) [Alice]
    else
      if true@Carol then
        select Carol Alice Go select Alice Bob Left com[fun X::Proc. Int@X] Bob Alice 5@Bob [Bob]
      else select Carol Alice T select Alice Bob Again (Fun X::Proc. 4@X) [Alice]
  expect:
    error: type
- id: distilled/type-fcc9cff5
  about: It has 10 traits that no earlier case has, such as only sides of `case` differing in `case` against `pair` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case inl[Unit@Alice]
        (com[fun X::Proc. Unit@X] Bob Alice ((Fun X::Proc without {Alice}. ()@X) [Bob])) of
      inl y =>
        select Alice Carol Left
        select Carol Bob Right
        case true@Bob of
          inl x =>
            let z = y in
            select Bob Carol Right
            select Bob Alice Right
            case inr[Bob] (Fun Z::Proc. ()@Z) of inl z => (()@Carol, y)
            | inr y => (y [Carol], y [Alice])
        | inr x => let x = y in select Bob Carol Left select Bob Alice Left (()@Carol, y)
    | inr y => select Alice Carol Right select Carol Bob Left (()@Carol, y)
  expect:
    error: kind
- id: distilled/type-8f1333b3
  about: It has 3 traits that no earlier case has, such as Kfun.3 failing with Kabs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A, B; (com[fun Z::Proc. Int@Z -{Alice}-> Int@Z] Alice Bob, 3@B)
  expect:
    error: kind
- id: distilled/type-15fa1033
  about: It has 8 traits that no earlier case has, such as Tcom.2 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Unit@X -> Unit@X = Fun X::Proc. fun x: Unit@X. x;
    case inr[Int@Bob] (com[fun X::Proc. Int@X] Alice Bob (com[fun X::Proc. Int@X] y Alice 2@Bob)) of
      inl x =>
        snd (snd (com[fun X::Proc. Unit@X] Alice Carol ()@Alice,
          (fun y: Int@Dave with {}. 5@Alice, 4@Carol)))
    | inr x =>
      snd (snd (com[fun X::Proc. Unit@X] Alice Carol ()@Alice,
        (fun y: Int@Dave with {}. 4@Alice, 4@Carol)))
  expect:
    error: kind
- id: distilled/type-d7a3ce28
  about: It has 10 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall Y::Proc. Int@Y -> (Int@Y * Int@Y) * Int@Y * Int@Y -> Int@Y + Int@Y =
      Fun Y::Proc. fun v: Int@Y. fun w: (Int@Y * Int@Y) * Int@Y * Int@Y. inr[Int@Y] 1@Y;
    if true@Alice then
      if true@Alice then
        select Alice Carol No
        select Alice Bob No
        select Carol Dave Go
        (Fun G::*. fun u: G with {Carol}. nowhere) [Unit@Bob] ()@Bob
      else
        select Alice Carol Maybe
        select Alice Bob Right
        select Carol Dave Left
        com[fun X::Proc. Unit@X] Carol Bob ()@Carol
    else select Alice Carol Go select Alice Bob Again select Carol Dave Again ()@Bob
  expect:
    error: type
- id: distilled/type-edf6b9a3
  about: It has 10 traits that no earlier case has, such as Kapp.1 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan;
    case inr[Unit@Alice]
        (com[fun X::Proc. Unit@X] Erin Alice
          ((Fun X::*. fun x: X with {Heidi}. x) [Unit@Erin] ()@Erin)) of
      inl x =>
        com[fun X::Proc. Int@Grace + Int@X] Heidi Bob
          (inl[Int@Heidi]
            ((fun x: Int@Bob + Unit@Grace with {Heidi}. 1@Grace)
              (select Ivan Heidi Stop inl[Unit@Grace Erin] 2@Bob)))
    | inr x =>
      com[fun X::Proc. Int@Grace + Int@X] Heidi Bob
        (inl[Int@Heidi]
          ((fun x: Int@Bob + Unit@Grace with {Heidi}. 1@Grace)
            (select Ivan Heidi Stop inl[Unit@Grace] 2@Bob)))
  expect:
    error: kind
- id: distilled/type-9d2a1476
  about: It has 3 traits that no earlier case has, such as Tinl.2 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A, B; if true@A then inr[Unit@B] 1@B else inr[Unit@B] (inl[T] 3@B)
  expect:
    error: kind
- id: distilled/type-ab5f4dc8
  about: It has 7 traits that no earlier case has, such as TabsT3.1 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x: Int@Bob = com[fun Z::Proc. Int@Z] Bob Left ((Fun Z::Proc. 4@Z) [Bob]) in
    case inl[Unit@Carol] ((Fun X::Proc. 1@X) [Carol]) of
      inl z => select Carol Bob Left select Carol Alice Right let y: Int@Carol = z in 2@Bob
    | inr u =>
      select Carol Bob Right
      select Carol Alice Left
      (Fun G::* without {}. fun x: G with {}. nowhere) [Int@Bob] 3@Bob
  expect:
    error: type
- id: distilled/type-dedf6a9f
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing within the members of `` within the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Carol, `Int`, `in`;
    if true@`in` then
      select `in` Carol L
      (Fun Wanted::(* => Proc without {`in`}) without {Carol, `in`}. ()@Carol) [fun Y::*. `Int`]
    else
      select `in` Carol R
      (Fun Wanted::(* => Proc without {`in`}) without {Carol, `in`, fun Y::*. `Int`}. ()@Carol)
        [fun Y::*. `Int`]
  expect:
    error: kind
- id: distilled/type-c1d93dea
  about: It has 6 traits that no earlier case has, such as Tsel.2 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then select Carol Alice Stop let x = 0@Carol in select Alice Bob Right ()@Bob
    else
      if false@Alice then select Carol Alice Stop let x = 0@Carol in select Alice Nobody Maybe ()@Bob
      else select Carol Alice Stop let x = 0@Carol in select Alice Bob Maybe ()@Bob
  expect:
    error: kind
- id: distilled/type-5588e59f
  about: It has 5 traits that no earlier case has, such as partly sides of `case` differing in `fun` against `com` as the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if (Fun X::Proc. inl[(fun Y::Proc. Unit@Y) X] ()@X) [Alice] then
      select Alice Carol Stop (fun x: Int@Alice with {}. x) 1@Alice
    else select Alice Carol Go com[fun X::Proc. Int@X] Alice Carol 2@Carol
  expect:
    error: type
- id: distilled/type-8722bb70
  about: It has 3 traits that no earlier case has, such as Tinl.1 failing with TappT.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice; (Fun X::Proc. if inl[Unit@X] sale then 1@X else 2@_) [Alice]
  expect:
    error: type
- id: distilled/type-88bba690
  about: It has 6 traits that no earlier case has, such as Kapp.2 failing with Tcase.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    if inr[(fun W::Proc. W) Unit@Alice] ()@Alice then
      if false@Alice then (4@Alice, ()@Alice) else (3@Alice, ()@Alice)
    else
      if true@Alice then
        if false@Alice then (1@Alice, ()@Alice)
        else if false@Alice then (2@Alice, ()@Alice) else (5@Alice, ()@Alice)
      else (6@Alice, ()@Alice)
  expect:
    error: kind
- id: distilled/type-8aa3b939
  about: It has 5 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` within the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. (forall Y::Proc. Int@X -> Int@X) -> Int@X * Int@Bob] Alice Alice
      (let x = fun x: Unit@Alice. 1@Bob in
      fun y: forall X::Proc. Int@Alice -> Int@Alice. (y [Bob] 2@Alice ()@Bob, x ()@Alice))
  expect:
    error: type
- id: distilled/type-e75e94fd
  about: It has 7 traits that no earlier case has, such as only sides of `pair` differing in the order in `arrow` as the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Carol, Erin, Frank, Ken;
    ((Fun Wanted::*. ()@Alice)
        [forall Y::(Proc => * without {Frank, Ken}) without {Alice, Erin, all} without {Alice, Carol}.
          forall F::Proc. forall X::Proc. Y F],
      (Fun Wanted::*. ()@Alice)
        [forall Y::(* without {Frank, Ken} => Proc) without {Alice, Erin, all} without {Alice, Carol}.
          forall F::Proc. forall X::Proc. Y F])
  expect:
    error: kind
- id: distilled/type-09b6461a
  about: It has 11 traits that no earlier case has, such as only sides of `case` differing in `inr` against `int` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    if true@Alice then
      select Alice Frank L
      select Alice Erin L
      select Alice Dave L
      select Alice Bob L
      if false@Bob then
        if false@Bob then select Bob Frank Again select Bob Carol Again 2@Carol
        else select Bob Frank Again select Bob Carol Left false@Bob
      else select Bob Frank Again select Bob Carol Right 1@Carol
    else
      select Alice Frank R
      select Alice Erin R
      select Alice Dave R
      select Alice Bob R
      if false@Bob then
        if false@Bob then select Bob Frank Again select Bob Carol Again 2@Carol
        else select Bob Frank Again select Bob Carol Left 3@Carol
      else select Bob Frank Again select Bob Carol Right 1@Carol
  expect:
    error: type
- id: distilled/type-b9960fe0
  about: It has 5 traits that no earlier case has, such as Kabs.1 failing with TabsT3.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let u =
      Fun v::Proc.
        Fun H::* without {Alice}.
          fun u: H.
            let v =
              fst ((Fun R::Proc without {} => *. fun v: R Carol. (u, v)) [fun Y::Proc. Int@W] 1@W) in
            v in
    u
  expect:
    error: kind
- id: distilled/type-93d61c5a
  about: It has 9 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the body of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (let w: (fun U::Proc. Unit@U) Bob = ()@Bob in
    if (Fun Y::Proc. inr[(fun U::Proc. Unit@U) Y] ()@Y) [Alice] then
      if true@Alice then select Alice Bob Left Fun F::*. 4@Bob
      else
        if true@Alice then
          select Alice Bob Go
          select Alice Bob Left
          Fun G::*. if true@Bob then 2@Bob else Fun R::*. 2@Bob
        else select Alice Bob Go select Alice Bob Right Fun R::*. 3@Bob
    else
      if true@Alice then select Alice Bob Right Fun R::*. 5@Bob
      else select Alice Bob Stop Fun R::*. 1@Bob)
      [Int@Alice -> Int@Bob]
  expect:
    error: type
- id: distilled/type-779cdf29
  about: It has 11 traits that no earlier case has, such as TabsT1.1 failing with Tproj1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken;
    if false@Alice then
      if true@Alice then
        fst ((Fun X::Proc without {Dave, Erin, Grace, Heidi, Ivan, Judy}.
            select Alice Judy Again inl[Int@Judy] 2@Alice)
            [(fun X::Proc. X) Alice],
          inr[Int@Alice] 1@Judy)
      else
        fst ((Fun X::Proc without {Dave, Erin, Grace, Heidi, Ivan, Judy}.
            (select Alice Judy Stop inr[Int@Alice] 3@Judy) ()@Erin)
            [(fun X::Proc. X) Alice],
          inr[Int@Alice] 1@Judy)
    else
      fst ((Fun X::Proc without {Dave, Erin, Grace, Heidi, Ivan, Judy}.
          select Alice Judy Left inr[Int@Alice] 4@Judy)
          [(fun X::Proc. X) Alice],
        inr[Int@Alice] 1@Judy)
  expect:
    error: type
- id: distilled/type-cc4c37c8
  about: It has 8 traits that no earlier case has, such as SKArr.1 failing with Tproj2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `1`, `007`, `10`;
    let offer =
      Fun a::(Proc without {} => *) without {`1`, `10`}.
        fun offer: a ((fun __proto__::Proc. __proto__) `1`) * a ((fun __proto__::Proc. __proto__) `1`).
          offer in
    snd (offer
      [fun __proto__::Proc without {`007`}. Int@__proto__ -{__proto__}-> Int@__proto__ -> Int@__proto__]
      (fun `all`: Int@`1` with {}. fun `λ`: Int@`1` with {}. `λ`,
        fun `all`: Int@`1` with {}. fun `λ`: Int@`1` with {}. `λ`))
      1@`1`
      2@`1`
  expect:
    error: kind
- id: distilled/type-b30f38e6
  about: It has 10 traits that no earlier case has, such as Kall.1 failing with Kprod.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes __proto__, A;
    def X': forall None::Proc. forall A1::Proc. Bool@None -> Bool@None -> Int@None -{A1}-> Int@None =
      Fun None::Proc.
        Fun A2::Proc.
          fun X: Bool@None.
            fun z: Bool@None.
              fun AB: Int@None with {A2}.
                if X then
                  select None A2 x let A10 = X' [None] [A2] z false@None (select A2 A2 _ AB) in A10
                else select None A2 X 5@None;
    let X: Int@A =
      fst (let X: (forall None::Proc. A) * (forall A'::Proc. Unit@A') =
        (Fun A'::Proc. 4@A, Fun A2::Proc. ()@A2) in
      (X' [A], fst X [A]))
        [A]
        false@A
        true@A
        4@A in
    X' [A] [A] true@A
  expect:
    error: kind
- id: distilled/type-c140726b
  about: It has 4 traits that no earlier case has, such as Tcom.2 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    snd (com[fun X::Proc. Int@X] Nobody Dave, com[fun X::Proc. Int@X] Carol Dave)
      (com[fun X::Proc. Int@X] Dave Carol 1@Dave)
  expect:
    error: kind
- id: distilled/type-58b38bd5
  about: It has 5 traits that no earlier case has, such as "Heidi'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    def f: forall Heidi::Proc. Int@Heidi -> Int@Heidi =
      Fun Heidi::Proc. fun x: Int@Heidi with {}. f [Heidi] x;
    f [Bob] (com[fun X::Proc. Int@X] Frank Bob (f [Frank] 1@Frank))
  expect:
    type: Int@Bob
- id: distilled/type-fde277b5
  about: It has 4 traits that no earlier case has, such as partly sides of `pair` differing in `app` against `fun` as the body of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A2, x', X;
    (Fun V::Proc.
        (Fun bot::Proc. com[fun `Int`::Proc. Int@`Int`] A2 x' 6@X,
          Fun `2`::*. fun here: `2` * Int@X. fst here),
      ()@x')
  expect:
    error: type
- id: distilled/type-e894fd4b
  about: It has 11 traits that no earlier case has, such as Tproj2.1 failing beside term `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (com[fun X::Proc.
        (forall Y::Proc without {Bob}. Int@Y * Unit@Y -{Bob}-> Int@X) * (Int@X + Int@Bob)] Alice Alice
        (Fun Y::Proc without {} without {Bob}.
            fun x: Int@Y * Unit@Y.
              let z = fun y: Int@Y. snd (snd (x, inl[Int@Y] (com[fun Z::Proc. Int@Z] Bob Y 1@Bob))) in
              case inl[Int@Y] (com[fun Z::Proc. Int@Z] Bob Y 1@Bob) of
                inl x => select Y Alice Left let x = z in 2@Alice
              | inr x => select Y Alice Right com[fun X::Proc. Int@X] Y Alice 3@Y,
          inl[Int@Bob] 4@Alice),
      (com[fun Z::Proc. Int@Z + Unit@Z] Alice Bob (inl[Unit@Alice] 5@Alice),
        Fun Z::Proc without {Bob}. Fun Y::Proc without {}. Fun X::Proc. ()@Bob))
  expect:
    error: type
- id: distilled/type-3d79bd7e
  about: It has 7 traits that no earlier case has, such as Kfun.1 failing with TabsT2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    let z =
      Fun W::*.
        Fun Y::Proc.
          fun u: Int@Y -> Int@W -{Y}-> Unit@W.
            (u 2@Y 5@W,
              let z = u in fun x: Int@W with {}. (Fun W::Proc. fun u: Int@Y with {W}. ()@Y) [W]) in
    fst (z [Bob] [Heidi]
      (snd (z [Heidi] [Bob]
        (fun z: Int@Bob with {}. fun z: (fun W::Proc. Int@W) Heidi with {Bob}. ()@Heidi))))
  expect:
    error: kind
- id: distilled/type-3829e157
  about: It has 4 traits that no earlier case has, such as partly sides of `pair` differing in `com` against `pair` as the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy;
    (com[fun X::Proc. Int@X] Ivan Frank 0@Ivan, (9007199254740992@Dave, ()@Frank) ()@Heidi)
  expect:
    error: type
- id: distilled/type-f4d1b740
  about: It has 9 traits that no earlier case has, such as partly sides of `pair` differing in `int` against `pair` as the body of `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace;
    (let u: Int@Carol =
      case inr[Int@Frank] 1@Frank of inl y => select Frank Carol Stop 2@Carol
      | inr u => select Frank Carol Yes 3@Carol in
    fun y: Int@Erin. fun z: Int@Frank * Int@Bob + Int@Frank * Int@Bob. y)
      (com[fun Y::Proc. Int@Y] Carol Erin
        ((Fun X::Proc. select X Frank Left select Frank X Left 5@X) [Carol]))
      (snd (let y = com[fun W::Proc. Int@W] Erin Carol 5@Erin in
      (inr[(fun V::Proc. Int@V) Frank] 6@Erin,
        inr[(fun V::Proc. Int@V * Int@Bob) Frank] (()@Grace, 7@Alice))))
  expect:
    error: type
- id: distilled/type-0191fcc9
  about: It has 5 traits that no earlier case has, such as partly sides of `case` differing in `select` against `int` as the body of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    if true@Bob then
      (Fun T::* without {Erin, Frank, Grace, Heidi}. select Bob Heidi Right 9@Heidi) [Heidi]
    else (Fun T::* without {Erin, Frank, Grace, Heidi}. 2@Heidi) [Int@Dave]
  expect:
    error: kind
- id: distilled/type-1cf96e52
  about: It has 7 traits that no earlier case has, such as Kall.2 failing with Ksum.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x = let x = Fun T::*. Fun S::*. fun x: S * S. 9@Bob in x in
    x [Int@Bob * Unit@Alice]
      [Int@Bob * Int@Carol + (forall T::Proc => Proc => * without {x}. T Carol -{Carol, T}-> Int@Carol)]
      (inl[forall T::Proc => * without {Alice}. T Carol -{T}-> Int@Carol] (3@Bob, 0@Carol),
        inl[forall T::Proc => * without {Alice}. T Carol -{T}-> Int@Carol] (4@Bob, 3@Carol))
  expect:
    error: kind
- id: distilled/type-5a61d38d
  about: It has 8 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` within the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case inr[Int@Bob]
        (com[fun X::Proc. Int@X * Int@X] Bob Carol
          (select Bob Carol Again 1@Bob, select Carol Bob Right 2@Bob)) of
      inl v =>
        select Carol Alice Yes
        let x = let u = Fun G::Proc. fun w: G. (v, w) in u in
        com[fun V::Proc. Int@V] Alice Carol
          (select Alice Carol Yes let w = (fst (x [Int@Bob * Int@Alice] (v, 3@Alice)), v) in 4@Alice)
    | inr y => select Carol Alice Right com[fun X::Proc. Int@X] Bob Carol 5@Bob
  expect:
    error: kind
- id: distilled/type-525649ae
  about: It has 4 traits that no earlier case has, such as only sides of `case` differing in `int` against `case` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then (Fun X::Proc. select A B L 1@B) [A]
    else (Fun X::Proc. select A B R if true@A then 2@_ else (Fun X::Proc. select A B R 2@B) [A]) [A]
  expect:
    error: kind
- id: distilled/type-472c15bc
  about: It has 4 traits that no earlier case has, such as only sides of `case` differing in `` against `` as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes C, A, B;
    case inl[Unit@C] (case ()@A of inl a => select B A L 0@B | inr c => select B C L 0@B) of
      inl a => select B A L 0@B
    | inr c => select B C L 0@B
  expect:
    error: type
- id: distilled/type-136c710a
  about: It has 9 traits that no earlier case has, such as only sides of `case` differing in `int` against `process` within the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `in`, Carol, here;
    def AB: forall V::Proc. forall z::Proc. forall _::Proc. Int@V -{z, _}-> Int@V =
      Fun z::Proc. Fun _1::Proc. Fun V::Proc. fun w: Int@z with {_1, V}. AB [z] [_1] [V] w;
    def q: forall _1::Proc. (Unit@_1 -> Int@_1) -> Int@_1 -> Unit@_1 -> Int@_1 =
      Fun _1::Proc without {}. fun 0x: Unit@_1 -> Int@_1. fun `1`: Int@_1. 0x;
    if true@here then
      select here `in` L com[fun _::Proc. Int@_] Carol Carol (AB [Carol] [Int@_] [`in`] 1@Carol)
    else select here `in` R com[fun _::Proc. Int@_] Carol Carol (AB [Carol] [Carol] [`in`] 1@Carol)
  expect:
    error: kind
- id: distilled/type-78bc53be
  about: It has 7 traits that no earlier case has, such as partly sides of `case` differing in `app` against `var` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case com[fun V::Proc. Int@V + Int@V] Carol Bob ((Fun W::Proc. inr[Int@W] 1@W) [Carol]) of
      inl u =>
        let w = fun z: Carol with {Alice}. z in
        select Bob Alice Right
        select Alice Carol Right
        (Fun F::*. fun z: (fun H::*. H) F with {all}. z) [Int@Bob] u
    | inr w =>
      let u = fun v: Int@Carol with {Alice}. v in select Bob Alice Left select Alice Carol Left w
  expect:
    error: kind
- id: distilled/type-5961328a
  about: It has 6 traits that no earlier case has, such as Tabs.3 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes X', A1, Λίνα;
    def Λίνα: forall _::Proc. forall `1`::*. `1` -{_}-> `1` =
      Fun `1`::Proc. Fun x::*. fun offer: x with {}. select `1` `1` X' offer;
    (Λίνα [A1] [Int@A1] 1@A1,
      com[fun _::Proc. Int@_] X' A1
        (fst (Λίνα [A1] [Int@X' -> Int@X' * Int@A1] (fun 甲: Int@X' with {}. (甲, 2@A1)) 3@X')))
  expect:
    error: type
- id: distilled/type-94c7ca0b
  about: It has 10 traits that no earlier case has, such as Kunit.1 failing with TabsT2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (Fun X::Proc.
      if true@Carol then
        select Carol Bob L
        (Fun Y::Proc. fun x: Int@X. x) [Bob]
          ((fun x: Int@X + Unit@X with {}. fun x: Unit@(forall X::Proc. Unit@X) with {}. 256@X)
            (inl[Unit@X] 256@X)
            ((fun x: Int@Carol -> Unit@X with {}. Fun X::Proc. ()@X) (fun x: Int@Carol with {}. ()@X)))
      else
        select Carol Bob R
        (Fun Y::Proc. fun x: Int@X. x) [Bob]
          ((fun x: Int@X + Unit@X with {}. fun x: forall X::Proc. Unit@X with {}. 256@X)
            (inl[Unit@X] 256@X)
            ((fun x: Int@Carol -> Unit@X with {}. Fun X::Proc. ()@X) (fun x: Int@Carol with {}. ()@X))))
      [Bob]
  expect:
    error: kind
- id: distilled/type-70b9d303
  about: It has 3 traits that no earlier case has, such as Kall.1 failing with TabsT2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Alice; Fun Alice::Proc. fun x: forall T::*. Alice with {}. snd (1@Y, 2@Alice)'
  expect:
    error: kind
- id: distilled/type-b323a294
  about: It has 9 traits that no earlier case has, such as only sides of `case` differing in `var` against `process` within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun X::Proc. Int@X] Carol Dave
      (let x = fun x: Int@Alice with {Dave}. 4@Carol in
      let x' = x 5@Alice in
      x
        (com[fun X::Proc. Int@X] Dave Alice
          (let x = x 6@Alice in
          (Fun X::Proc.
            if true@Dave then
              select Dave Bob L
              select Dave Alice L
              let x' = x in
              (Fun X::Proc. let x = (x', x) in 7@X) [X]
            else
              select Dave Bob R
              select Dave Alice R
              let x' = x in
              (Fun X::Proc. let x = (x', x) in 7@x) [X])
            [Dave])))
  expect:
    error: kind
- id: distilled/type-d5e3836e
  about: It has 9 traits that no earlier case has, such as only sides of `case` differing in `com` against `fun` as the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes z, _1, _;
    (let bot =
        fun bot: Int@_.
          case inl[Int@z -> Int@z] 256@_1 of
            inl w => let ami = ()@_1 in com[fun `1`::Proc. Int@`1`] _1 z
          | inr w => let ami = ()@_1 in fun `all`: Int@_1 with {}. 1@z in
      bot 256@_ (com[fun `1`::Proc. Int@`1`] z _1 -2@z),
      let bot =
        fun bot: Int@_.
          case inl[Int@z -> Int@z] 256@_1 of
            inl w => let ami = ()@_1 in com[fun `1`::Proc. Int@`1`] _1 z
          | inr w => let ami = ()@_1 in fun `all`: Int@_1 with {}. 1@z in
      (let bot = 256@_ in bot) (com[fun `1`::Proc. Int@`1`] z _1 -2@z))
  expect:
    error: type
- id: distilled/type-fae09734
  about: It has 3 traits that no earlier case has, such as only sides of `case` differing in `app` against `var` as the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice, Bob; if true@Bob then let w = 9@Bob in w ()@Bob else let x = 9@Bob in x
  expect:
    error: type
- id: distilled/type-203ba4d9
  about: It has 4 traits that no earlier case has, such as Tabs.2 failing with Tcase.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes z, Carol, _;
    case true@_ of inl A1 => fun A: (fun X'::Proc. Int@X') z with {_}. -1@Carol
    | inr A1 => fun __proto__: (fun V::Proc. Int@V) z with {A1}. -1@Carol
  expect:
    error: kind
- id: distilled/type-a344a37a
  about: It has 5 traits that no earlier case has, such as Tproj2.1 failing beside term `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Primary, Backup, Client;
    let serve = fun state: Int@Primary * Int@Backup. fun serve: Int@Client + Unit@Client. ()@Backup in
    let first = serve (0@Primary, 0@Backup) (inl[Unit@Client] 5@Client) in
    serve (snd first) (inr[Int@Client] ()@Client)
  expect:
    error: type
- id: distilled/type-86b42322
  about: It has 7 traits that no earlier case has, such as only sides of `case` differing in `app` against `var` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case let x = ()@Bob in inl[Int@Alice] 1@Alice of
      inl x =>
        let x' = (4@Bob, 5@Carol) in
        select Alice Carol Go
        select Alice Bob Right
        snd (let x = nowhere in (inl[Int@Bob] 2@Bob, fun x': Unit@Carol -{Alice}-> Int@Bob with {}. x))
          (fun x: Unit@Carol with {Alice}. 3@Bob)
    | inr x => let x' = (4@Bob, 5@Carol) in select Alice Carol Right select Alice Bob Again x
  expect:
    error: type
- id: distilled/type-d1102eae
  about: It has 8 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the right of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes z, _, `1`;
    def Zoë: Int@a -> Int@a = Fun V::Proc. fun __proto__: Int@V + (Int@V -> Int@V). __proto__;
    if false@`1` then
      if false@`1` then
        if false@`1` then select `1` z A' select `1` z Right 0@z
        else select `1` z Right 9007199254740992@z
      else select `1` z A' select `1` z A' select `1` z Right 2147483648@z
    else
      if false@`1` then select `1` z A' select `1` z A' select `1` z A' -9223372036854775808@z
      else select `1` z A' select `1` z A' select `1` z Right 2147483649@z
  expect:
    error: type
- id: distilled/type-212f2263
  about: It has 6 traits that no earlier case has, such as only sides of `pair` differing in `unit` against `int` as the other of `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Z::Proc. Bool@Z -> Int@Z -> Int@Z =
      Fun V::Proc.
        fun z: Bool@V.
          fun y: Int@V with {}. if z then let u = f [V] false@V 1@V in select V V Left u else y;
    (f [Carol] true@Carol (select Carol Carol Stop 2@Carol),
      f [Carol] (inl[Int@Carol] ()@Carol) (select Carol Carol Stop 2@Carol))
  expect:
    error: type
- id: distilled/type-9f9692b6
  about: It has 7 traits that no earlier case has, such as only sides of `case` differing in `inr` against `unit` as the scrutinee of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (let x =
      Fun X::Proc.
        fun x: Unit@Carol.
          if false@X then if true@X then 4@X else 2@X
          else
            if true@Bob then select Bob Carol L if false@X then 1@X else if false@X then 2@X else 3@X
            else select Bob Carol R if false@X then 1@X else if ()@X then 2@X else 3@X in
    x)
      [Bob]
      (com[fun X::Proc. Unit@X] Bob Carol (com[fun X::Proc. Unit@X] Carol Bob ()@Carol))
  expect:
    error: type
- id: distilled/type-4ec081d9
  about: It has 6 traits that no earlier case has, such as Tdefs.2 failing beside term `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. f;
    def m: forall X::Proc. Int@X * Int@X = Fun X::Proc. (snd (h [X]) 3@X, f [X] 6@X);
    def h: forall X::Proc. Int@X * (Int@X -> Int@X) = Fun X::Proc. (f [X] 4@X, f [(fun X::Proc. X) X]);
    (Fun X::Proc. fun x: Int@Alice with {}. 9@Bob) [(fun X::Proc. X) Bob] 0@Alice
  expect:
    error: type
- id: distilled/type-966458ca
  about: It has 3 traits that no earlier case has, such as only sides of `case` differing in `process` against `var` as the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes 0x, Other; (if true@Other then Fun Wanted::Proc. ()@0x else Fun 0x::Proc. ()@0x) [0x]
  expect:
    error: type
- id: distilled/type-795d2228
  about: It has 5 traits that no earlier case has, such as only sides of `case` differing in `process` against `var` as the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Home, Other;
    if true@Other then
      (Fun Wanted::*. ()@Home)
        [forall X::Proc. forall X::Proc. forall F::Proc without {Y}. Int@X + Int@F]
    else
      (Fun Wanted::*. ()@Home)
        [forall Y::Proc. forall X::Proc. forall F::Proc without {Y}. Int@X + Int@F]
  expect:
    error: kind
- id: distilled/type-d83cf8c0
  about: It has 3 traits that no earlier case has, such as partly sides of `case` differing in `unit` against `process` as the other of `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A, B; if true@A then if true@B then 1@B else 0@B else if inl[B] ()@B then 2@B else 1@B
  expect:
    error: kind
- id: distilled/type-6b6bf632
  about: It has 5 traits that no earlier case has, such as only sides of `case` differing in `int` against `var` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if inl[Unit@A] (case inl[Int@B] 3@B of inl x => select A B L x | inr y => select A B L y) then
      case inl[B] 3@B of inl x => select A B L x | inr y => select A B L y
    else case inl[Int@B] 3@B of inl y => select A B R 2@B | inr x => select A B R x
  expect:
    error: kind
- id: distilled/type-5734cf44
  about: It has 10 traits that no earlier case has, such as partly sides of `pair` differing in `process` against `var` as the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. forall Y::Proc. Unit@X] Bob Carol
      (Fun X::Proc.
        case inl[Int@Bob] (let x = 1@Alice in fst (2@Bob, 3@X)) of
          inl x =>
            let x = fun x: Int@Bob. (x, x) in
            select Bob Alice Again
            select Carol X Stop
            select Alice Carol Left
            let x = (let x: Unit@X = ()@X in let x: Int@X = ()@X in 4@X) 5@X in
            com[fun X::Proc. Unit@X] Bob Bob
              (com[fun X::Proc. Unit@X] X Bob (snd (let x = x in (Fun X::Proc. (6@X, ()@X)) [X])))
        | inr x =>
          let x = fun x: Int@Bob. (x, x) in
          select Bob Alice Left
          select Alice X Right
          select Alice Carol Right
          ()@Bob)
  expect:
    error: type
- id: distilled/type-79805cf8
  about: It has 4 traits that no earlier case has, such as only sides of `pair` differing in `process` against `var` as the body of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Home, Other;
    ((Fun Wanted::*. ()@Home) [forall X::Proc. forall F::*. forall Y::Proc. Wanted],
      (Fun Wanted::*. ()@Home) [forall X::Proc. forall F::*. forall Y::Proc. F])
  expect:
    error: kind
- id: distilled/type-ebce5857
  about: It has 9 traits that no earlier case has, such as partly sides of `pair` differing in `fun` against `unit` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (let z = Fun Y::(Proc => * without {Alice, Dave}) without {Alice, Bob}. fun x: Y Carol. x in
      let x =
        fun y: (fun Bob::*. Bob) (Int@Carol -> Int@Dave). Fun Z::*. fun y: Z with {Bob, Carol}. y in
      (x (com[fun Z::Proc. Int@Z] Carol Dave) [Int@Bob -{Dave}-> Int@Bob]
          (fun z: Int@Bob with {Dave}. z),
        z [fun Bob::Proc. Int@Carol] ()@Carol),
      snd ((let y: (fun Z::Proc. Int@Bob -{Alice}-> Int@Z) Dave = fun y: Int@Bob with {Alice}. 4@Dave in
      fun z: forall Z::Proc. Unit@Alice. ((y 0@Bob, Bob [Alice]), z [Carol]))
        (Fun Z::Proc. ()@Alice)))
  expect:
    error: type
