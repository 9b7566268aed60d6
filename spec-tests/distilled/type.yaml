format: 1
cases:
- id: distilled/type-d6031a52
  about: It has 111 traits that no earlier case has, such as Krole.1 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `10`, _1, `007`;
    fst (fst (if true@_1 then
      select _1 `007` L (Fun AB::Proc. ((1@`007`, com[fun A'::Proc. Int@A'] AB _1 2@AB), ()@_1)) [`10`]
    else
      select _1 `007` R
      (Fun AB::Proc. ((1@`007`, com[fun _1::Proc. Int@A'] AB _1 2@AB), ()@_1)) [`10`]))
  expect:
    error: kind
- id: distilled/type-55582b22
  about: It has 63 traits that no earlier case has, such as Krole.1 failing beside term `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    fun x: (fun X::Proc. Int@Erin) Dave.
      snd (fun x': (fun X::Proc. Int@X + Int@Bob) Dave. (x, x'),
        fun x': (fun Bob::Proc. Int@X + Int@Bob) Dave. (x, x'))
  expect:
    error: kind
- id: distilled/type-ec6d933e
  about: It has 94 traits that no earlier case has, such as Kabs.1 failing with Kall.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Carol, Other;
    if true@Carol then
      (Fun Wanted::Proc => *. ()@Carol)
        [fun X::Proc.
          forall F::(* => Proc) without {X}.
            (fun G::* => Proc. Unit@X) (fun X::*. Carol) -> forall G::Proc without {X}. Int@X]
    else
      (Fun Wanted::Proc => *. ()@Carol)
        [fun X::Proc.
          forall F::(* => Proc) without {X}.
            (fun G::* => Proc. Unit@F) (fun F::*. Carol) -> forall G::Proc without {X}. Int@X]
  expect:
    error: kind
- id: distilled/type-80114611
  about: It has 78 traits that no earlier case has, such as Kall.1 failing with Kapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    if true@Alice then
      select Alice Carol L
      select Alice Bob L
      Fun Z::Proc. fun x: (fun Alice::*. Alice) (Int@Z -{Bob}-> forall Alice::Proc. Int@Y). x 1@Z [Y]
    else
      select Alice Carol R
      select Alice Bob R
      Fun Z::Proc. fun x: (fun Y::*. Y) (Int@Z -{Bob}-> forall Y::Proc. Int@Alice). x 1@Z [Alice]
  expect:
    error: kind
- id: distilled/type-b0bdaaf8
  about: It has 60 traits that no earlier case has, such as Tvar.1 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    fun x: (fun X::Proc. Int@X * Int@X -{X}-> Int@X * Unit@X) Alice.
      fst ((Fun T::Proc => *.
        fun y: T Bob. snd ((snd (Alice (1@x, 2@x)), y), (snd (x (1@Alice, 2@Alice)), y)))
        [fun X::Proc. Unit@X]
        ()@Bob)
  expect:
    error: type
- id: distilled/type-4b56606b
  about: It has 94 traits that no earlier case has, such as Kabs.1 failing with Kabs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Carol L
      (Fun Wanted::*. ()@Alice)
        [(forall X::*. X) +
        (forall Y::Proc => *. Y Carol) +
        (Int@Carol -{Carol, fun Y::* without {Alice, fun Y::*. Int@Nobody}. Unit@Bob, Alice}-> Int@Bob)]
    else
      select Bob Carol R
      (Fun Wanted::*. ()@Alice)
        [(forall X::*. X) +
        (forall Y::Proc => *. Y Carol) +
        (Int@Carol -{Carol, fun Y::* without {Alice, fun Y::*. Int@Carol}. Unit@Bob, Alice}-> Int@Bob)]
  expect:
    error: kind
- id: distilled/type-239a3dca
  about: It has 46 traits that no earlier case has, such as Kapp.2 failing with Tapp.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes z, Carol, x';
    snd ((Fun x::Proc => *. fun w: x x' * x x'. snd w) [fun x'::Proc. Unit@z],
      (Fun x::Proc => *. fun w: x x' * x w. snd w) [fun x'::Proc. Unit@z])
      (()@z, ()@z)
  expect:
    error: kind
- id: distilled/type-1f939b4a
  about: It has 52 traits that no earlier case has, such as Kapp.1 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (()@Alice,
      select Carol Alice Right
      let x =
        snd (fun x: Unit@Alice + Int@(Alice Dave) + Int@Dave. x,
          fun x: Unit@Alice + Int@Alice + Int@Dave. x) in
      x (inl[(fun X::Proc. Int@Alice + Int@X) Dave] ()@Alice))
  expect:
    error: kind
- id: distilled/type-aebabf16
  about: It has 54 traits that no earlier case has, such as SKArr.2 failing beside term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Home, Other;
    if true@Home then
      (Fun Wanted::*. ()@Home)
        [forall Y::(Proc => Proc) => Proc. (forall F::Proc. Unit@F) -{Y}-> Unit@(Y (fun X::Proc. X))]
    else
      (Fun Wanted::*. ()@Home)
        [forall Y::(Proc => Proc) => Proc.
          (forall F::Proc. Unit@F) -{Y}-> Unit@(Y (Y (fun X::Proc. X)))]
  expect:
    error: kind
- id: distilled/type-ef25b0ec
  about: It has 26 traits that no earlier case has, such as Tint.1 failing with Tcase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A, B; if true@A then snd (1@Nobody, 0@B) else snd (2@B, 0@B)
  expect:
    error: kind
- id: distilled/type-6a0593d6
  about: It has 62 traits that no earlier case has, such as Kall.1 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      Fun T::(Proc => *) without {}.
        snd (Fun S::Proc => *.
            fun x: S Alice.
              fun y: forall F::Proc without {Dave} => *. F Carol -{Carol, F, Alice, S}-> S Alice. x,
          Fun S::Proc => *.
            fun x: S Alice.
              fun y: forall F::Proc without {Dave, all} => *. F Carol -{Carol, F, Alice, S}-> S Alice.
                x) in
    ()@Carol
  expect:
    error: kind
- id: distilled/type-0746b32f
  about: It has 47 traits that no earlier case has, such as Kall.2 failing with Kall.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Other;
    ((Fun Wanted::*. ()@Alice)
        [forall Y::* => *. forall F::* without {Y} => * => *. forall G::*. Y (G -{F}-> Int@Alice)],
      (Fun Wanted::*. ()@Alice)
        [forall Alice::* => *. forall F::* without {Y} => * => *. forall G::*. Y (G -{F}-> Int@Alice)])
  expect:
    error: kind
- id: distilled/type-ccc1ffc4
  about: It has 65 traits that no earlier case has, such as Tcase.3 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes z, x', _1, X;
    com[fun A1::Proc. Int@A1] z X
      ((if true@z then
        select z X L
        select z x' L
        Fun X::Proc without {z, x', X} => * => Proc.
          fun Zoë: (fun A1::Proc. Int@A1) (X _1 Int@_1) * Int@z. snd Zoë
      else
        select z X R
        select z x' R
        Fun z::Proc without {X, x', z} => * => Proc.
          fun Zoë: (fun A1::Proc. Int@A1) (z _1 Int@_1) * Int@X. snd Zoë)
        [fun A1::Proc without {z, X}. fun V::*. A1]
        (4@_1, 5@z))
  expect:
    error: type
- id: distilled/type-386631b3
  about: It has 62 traits that no earlier case has, such as Ksub.2 failing beside type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes AB, X;
    if true@X then
      (Fun Wanted::*. ()@AB)
        [forall F::Proc => *.
          forall G::Proc => *.
            (fun F::(Proc => Proc) without {G, fun Y::(Proc => *) without {fun F::* => *. Int@AB}. X}.
              Unit@X) ((fun G::Proc. fun T::Proc. T) X)]
    else
      (Fun Wanted::*. ()@AB)
        [forall F::Proc => *.
          forall G::Proc => *.
            (fun Y::(Proc => *) without {fun F::* => *. Int@AB}. X) ((fun G::Proc. fun T::Proc. T) X)]
  expect:
    error: kind
- id: distilled/type-e1ac42e9
  about: It has 53 traits that no earlier case has, such as Kabs.1 failing with Tapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `Int`, ami, tau;
    let `2` =
      Fun `λ`::*.
        fun `2`: `λ` + Int@tau.
          snd (fun 甲: (fun None::Proc.
                forall R::Proc without {`Int`, None} => Proc without {`2`, tau}. Int@None) ami.
              `2`,
            fun 甲: (fun None::Proc.
                forall R::Proc without {`Int`, None} => Proc without {`Int`, tau}. Int@None) ami.
              `2`) in
    `2`
  expect:
    error: kind
- id: distilled/type-aea80d2b
  about: It has 54 traits that no earlier case has, such as Tabs.3 failing with Tcase.2 failing.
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
- id: distilled/type-b5d82d47
  about: It has 52 traits that no earlier case has, such as TappT.1 failing beside term `app`.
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
- id: distilled/type-1c07095f
  about: It has 38 traits that no earlier case has, such as Tproj2.1 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    snd (fst ((Fun X::*. fun x: X * X. x) [(forall Bob::Proc without {Alice}. Unit@Bob) * Int@Bob]
      ((Fun X::Proc without {Alice}. if true@Alice then snd ()@X else ()@X, 8@Bob),
        (Fun X::Proc without {Alice}. ()@X, 7@Bob))))
  expect:
    error: type
- id: distilled/type-4262f163
  about: It has 37 traits that no earlier case has, such as Ksub.2 failing beside term `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (let x = Fun X::Proc. inl[(fun X::Proc. Unit@X) Carol] ()@X in fun x': Int@Carol. (x [Carol], x'),
      let x = Fun X::Proc. inl[(fun X::Proc. Unit@(Unit@X)) Carol] ()@X in
      fun x': Int@Carol. (x [Carol], x'))
  expect:
    error: kind
- id: distilled/type-03e3f112
  about: It has 50 traits that no earlier case has, such as Krole.1 failing beside term `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Λίνα;
    def None: forall a::Proc. (Int@a -> Int@a) * Int@a -> Int@a =
      Fun X::Proc without {}. fun offer: (Int@X -> Int@X) * Int@X. snd offer;
    if true@Bob then com[fun A::Proc. forall A::Proc. (Int@A -> Int@A) * Int@A -> Int@A] Bob Bob None
    else
      com[fun A::Proc.
        forall A::Proc. (Int@A -> (Int@a -> Int@a) * Int@a -> Int@a) * Int@A -> Int@A] Bob Bob
        None
  expect:
    error: kind
- id: distilled/type-11343d92
  about: It has 44 traits that no earlier case has, such as Kwithout.2 failing beside term `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Z::Proc. Int@Z -> Int@Z = Fun Y::Proc. fun w: Int@Y with {}. f [Y] w;
    if true@Bob then
      select Bob Carol L com[fun Y::Proc. forall Z::Proc. Int@Z -> Int@Z] Bob Alice f [Alice] 1@Alice
    else
      select Bob Carol R com[fun Y::Proc. forall Z::Proc. Int@Z -> Int@Bob] Bob Alice f [Alice] 1@Alice
  expect:
    error: kind
- id: distilled/type-2bded744
  about: It has 22 traits that no earlier case has, such as Krole.1 failing beside term `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes B; if false@A then let x = 1@B in select A B L x else let y = 1@B in select A B R y
  expect:
    error: kind
- id: distilled/type-b996e30c
  about: It has 42 traits that no earlier case has, such as SKArr.1 failing beside term `app`.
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
- id: distilled/type-ba6aff2e
  about: It has 39 traits that no earlier case has, such as Kset.1 failing with TappT.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then
      (Fun Wanted::(* => Proc) without {Y} => *. ()@Y)
        [fun Alice::(* => Proc) without {Int@Y}. Unit@(Alice Int@Bob)]
    else
      (Fun Wanted::(* => Proc) without {Alice} => *. ()@Alice)
        [fun Y::(* => Proc) without {Int@Alice}. Unit@(Y Int@Bob)]
  expect:
    error: kind
- id: distilled/type-69fc6088
  about: It has 61 traits that no earlier case has, such as Ksub.2 failing beside term `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let y =
      let x =
        snd (Fun T::(* => *) => * => *.
            fun x: (fun Bob::Proc.
                T (fun T::*. (forall S::*. S -{T}-> T) * Int@Bob) Int@Bob *
                T (fun S::*. (forall Bob::*. Bob -{S}-> S) * Int@T) Int@Bob) Alice.
              1@Bob,
          Fun T::(* => *) => * => *.
            fun x: (fun Bob::Proc.
                T (fun T::*. (forall S::*. S -{T}-> T) * Int@Bob) Int@Bob *
                T (fun S::*. (forall Bob::*. Bob -{S}-> S) * Int@Bob) Int@Bob) Alice.
              1@Bob) in
      x [fun T::* => *. fun Bob::*. Bob] in
    fun y: Int@Bob with {}. 2@Bob
  expect:
    error: kind
- id: distilled/type-a7caf45b
  about: It has 27 traits that no earlier case has, such as Tcase.1 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A;
    def f: forall X::Proc. Bool@X -> Int@X =
      Fun X::Proc.
        fun b: Bool@X with {}.
          if b then 1@X else f [X] (inl[Unit@X] (if ()@X then 1@X else f [X] true@X));
    1@A
  expect:
    error: type
- id: distilled/type-592d85a9
  about: It has 40 traits that no earlier case has, such as Kapp.1 failing with Tapp.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    fst ((Fun X::(Proc => Proc => Proc) without {Alice, Bob, Carol}.
      if true@Carol then select Carol Bob L fun x: (fun X::Proc. Int@x) (X Bob Carol) * Int@Alice. x
      else select Carol Bob R fun x: (fun X::Proc. Int@X) (X Bob Carol) * Int@Alice. x)
      [fun X::Proc. fun X::Proc. (fun X::Proc. X) X]
      (1@Carol, 2@Alice))
  expect:
    error: kind
- id: distilled/type-6e1561ad
  about: It has 56 traits that no earlier case has, such as Tsel.2 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Carol, Dave;
    if true@Alice then
      if false@Alice then
        case inr[Int@Bob + Int@Alice] (select Alice Bob Go inl[Int@Alice] 3@Bob) of inl z => z
        | inr x => x
      else
        case inr[Int@Bob + Int@Alice] (select Alice Bob Left inr[Int@Bob] 1@Alice) of inl v => v
        | inr x => x
    else
      if inl[Alice] ()@Alice then
        case inr[Int@Bob + Int@Alice] (select Alice Bob Again inl[Int@Alice] 4@Bob) of inl x => x
        | inr w => w
      else
        case inr[Int@Bob + Int@Alice] (select Alice Bob Right inl[Int@Alice] 2@Bob) of inl v => v
        | inr v => v
  expect:
    error: kind
- id: distilled/type-0ac0879f
  about: It has 45 traits that no earlier case has, such as Kabs.2 failing with Kall.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `all`, `λ`;
    if true@`λ` then
      (Fun Wanted::*. ()@`all`)
        [forall Y::(((* => *) => * => Proc) => Proc without {`λ`, `all`}) without {}.
          (fun X::Proc without {Y (fun F::* => *. fun G::*. `λ`)}. Int@`λ`) `all`]
    else
      (Fun Wanted::*. ()@`all`)
        [forall Y::(((* => *) => * => Proc) => Proc without {`λ`, `all`}) without {}.
          (fun X::Proc without {Y (fun F::* => *. `all`)}. Int@`λ`) `all`]
  expect:
    error: kind
- id: distilled/type-e7e02ec9
  about: It has 24 traits that no earlier case has, such as Krole.1 failing with Tinl.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    case inl[Unit@C] ()@A of inl a => let n = com[fun X::Proc. Int@X] B A 1@B in ()@A
    | inr c => let n = com[fun n::Proc. Int@X] B C 1@B in ()@A
  expect:
    error: kind
- id: distilled/type-5cd468d4
  about: It has 44 traits that no earlier case has, such as Ksum.1 failing with Kall.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Carol L
      (Fun Wanted::*. ()@Alice)
        [(forall X::*. X + (forall F::Proc without {Bob, X}. Int@F)) *
        ((Unit@Alice -> Unit@Alice) -{Alice}-> Int@Carol + Unit@Carol)]
    else
      select Bob Carol R
      (Fun Wanted::*. ()@Alice)
        [(forall Nobody::*. X + (forall F::Proc without {Bob, X}. Int@F)) *
        ((Unit@Alice -> Unit@Alice) -{Alice}-> Int@Carol + Unit@Carol)]
  expect:
    error: kind
- id: distilled/type-5c736902
  about: It has 57 traits that no earlier case has, such as Tapp.2 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    (if true@Erin then
      select Erin Carol L
      select Erin Bob L
      select Erin Alice L
      snd (fst ((Fun T::*. fun x: T. (x, x))
        [(Unit@Erin -{Carol}-> Int@Alice) * (Int@Bob -{Bob, Carol}-> Int@Dave)]
        (fun x: Unit@Erin with {Carol}. 1@Alice, fun x: Int@Erin with {Carol}. 2@Dave)))
    else
      select Erin Carol R
      select Erin Bob R
      select Erin Alice R
      snd (fst ((Fun T::*. fun x: T. (x, x))
        [(Unit@Erin -{Carol}-> Int@Alice) * (Int@Bob -{Bob, Carol}-> Int@Dave)]
        (fun x: Unit@Erin with {Carol}. 1@Alice, fun x: Int@Bob with {Carol}. 2@Dave))))
      3@Bob
  expect:
    error: type
- id: distilled/type-89717aed
  about: It has 32 traits that no earlier case has, such as Tapp.1 failing beside term `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then
      com[fun X::Proc. Int@X * Int@X] Bob Alice
        (let x = 3@Bob in let y = fun x: Int@Bob. (9@Bob, x) in (x, snd (x x)))
    else
      com[fun X::Proc. Int@X * Int@X] Bob Alice
        (let x = 3@Bob in let y = fun x: Int@Bob. (9@Bob, x) in (x, snd (y x)))
  expect:
    error: type
- id: distilled/type-32fb5802
  about: It has 36 traits that no earlier case has, such as Tapp.2 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    ((let x =
          Fun T::(Proc => *) without {x} without {x} without {Alice, Bob} => *.
            fun x: T (fun X::Proc. Int@Carol). x in
        x,
        1@Bob),
      (let x =
          Fun T::(Proc => *) without {Alice} without {Alice} without {Alice, Bob} => *.
            fun x: T (fun X::Proc. Int@Carol). x in
        x,
        1@Bob))
  expect:
    error: kind
- id: distilled/type-358747b5
  about: It has 27 traits that no earlier case has, such as Kwithout.2 failing with Tcase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    if true@Bob then
      (Fun Wanted::*. ()@Bob) [forall X::Proc. (fun Y::Proc without {fun F::*. F, all}. Unit@Bob) Bob]
    else (Fun Wanted::*. ()@Bob) [forall X::Proc. (fun Y::Proc without {fun F::*. F}. Unit@Bob) Bob]
  expect:
    error: kind
- id: distilled/type-5e1e8da7
  about: It has 24 traits that no earlier case has, such as SKArr.2 failing with SKArr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    snd (Fun Wanted::(Proc => * => * without {Bob}) => Proc. ()@Alice,
      Fun Wanted::(Proc => * => * without {}) => Proc. ()@Alice)
      [fun X::Proc => * => * without {Bob}. Alice]
  expect:
    error: kind
- id: distilled/type-391745f4
  about: It has 39 traits that no earlier case has, such as SKArr.1 failing with Kapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x =
      if true@Bob then
        Fun S::(* without {Alice, Bob} => Proc) => * without {}.
          fun x: S (fun T::*. Alice) * S (fun T::*. Alice). snd x
      else
        Fun S::(* without {Alice, Bob} => Proc) => * without {}.
          fun x: S (fun T::*. Alice) * S (fun T::Proc. Alice). snd x in
    com[fun Y::Proc. Int@Y] Bob Bob
      (x [fun Alice::* without {Alice, Bob} => Proc. Int@Bob] (1@Bob, 2@Bob))
  expect:
    error: kind
- id: distilled/type-8526c65e
  about: It has 21 traits that no earlier case has, such as Ksub.2 failing beside type `sum`.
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
- id: distilled/type-f4c02317
  about: It has 20 traits that no earlier case has, such as Kwithout.2 turning on a name in the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Carol;
    if true@Carol then (Fun Wanted::Proc without {Carol}. ()@Alice) [Alice]
    else (Fun Wanted::Proc without {Alice}. ()@Alice) [Alice]
  expect:
    error: kind
- id: distilled/type-8f488695
  about: It has 29 traits that no earlier case has, such as only sides of `pair` differing in a name as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A2, AB, None;
    ((Fun Wanted::*. ()@A2)
        [forall X::((Proc => Proc) => * => Proc) without {AB}.
          (fun F::* without {AB}. Unit@A2) Unit@None],
      (Fun Wanted::*. ()@A2)
        [forall X::((Proc => Proc) => * => Proc) without {AB}.
          (fun F::* without {None}. Unit@A2) Unit@None])
  expect:
    error: kind
- id: distilled/type-5eb28341
  about: It has 18 traits that no earlier case has, such as TappT.1 failing beside term `snd`.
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
- id: distilled/type-a9108b23
  about: It has 20 traits that no earlier case has, such as Tcom.2 failing with Tpair.2 failing.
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
- id: distilled/type-457e43a5
  about: It has 38 traits that no earlier case has, such as Ksub.2 failing with Ksum.1 failing.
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
- id: distilled/type-c834a4e3
  about: It has 16 traits that no earlier case has, such as TappT.1 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Carol, Other;
    ((Fun Carol::Proc. ()@Wanted) [Wanted], (Fun Wanted::Proc. ()@Carol) [Carol])
  expect:
    error: kind
- id: distilled/type-6ee17b0d
  about: It has 23 traits that no earlier case has, such as Tinr.1 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes AB, A2;
    let x = select AB A2 `2` fun x: Int@AB. fun A': Int@A2. x in
    (if true@AB then Fun here::Proc. inr[Int@A2] (select A2 here z 5@here)
    else Fun A2::Proc. inr[Int@here] (select here A2 z 5@A2))
      [A2]
  expect:
    error: kind
- id: distilled/type-3095e6e9
  about: It has 38 traits that no earlier case has, such as Tproj1.1 failing beside term `app`.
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
- id: distilled/type-44cd87e7
  about: It has 17 traits that no earlier case has, such as Tcase.1 failing beside term `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if ()@A then com[fun X::Proc. Int@X] A A (select A B L 1@B)
    else com[fun X::Proc. Int@X] B A (select A B R 2@B)
  expect:
    error: type
- id: distilled/type-d5524438
  about: It has 51 traits that no earlier case has, such as Tapp.1 failing beside term `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes _1, Carol, 0x;
    let _: Int@0x -{Carol}-> Int@Carol = fun `10`: Int@0x with {}. 4@Carol in
    com[fun A1::Proc. Int@A1] Carol _1
      (case true@Carol of
        inl `007` =>
          case true@Carol of
            inl `10` =>
              let w = 1@Carol in
              select Carol _1 `2`
              select Carol 0x `2`
              _ ((Fun `all`::*. fun 0x': `all` with {Carol}. 0x') [Int@0x] 3@0x)
          | inr `10` =>
            let w = 1@Carol in
            select Carol _1 `2`
            select Carol 0x `2`
            _ ((Fun ami::*. fun 0x': ami with {Carol}. 0x') [Int@0x] 3@0x)
      | inr w =>
        let `007` = 1@Carol in
        select Carol _1 Stop
        (select Carol 0x Stop _ (select _1 Carol _1 2@0x)) ()@0x)
  expect:
    error: type
- id: distilled/type-83c974c6
  about: It has 33 traits that no earlier case has, such as Kabs.1 failing with Kint.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (if true@Carol then
      select Carol Bob L
      select Carol Alice L
      com[fun Z::Proc. forall R::Proc => Proc. Int@((fun Z::Proc. R) Z) -> Int@Alice] Carol Dave
    else
      select Carol Bob R
      select Carol Alice R
      com[fun Z::Proc. forall R::Proc => Proc. Int@(R Z) -> Int@Alice] Carol Dave)
      (Fun G::Proc => Proc. fun z: (fun U::Proc. Int@U) (G Carol). 9@Alice)
  expect:
    error: kind
- id: distilled/type-7d7c35df
  about: It has 20 traits that no earlier case has, such as only sides of `case` differing in a name within the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Carol;
    (if true@Bob then Fun Wanted::(* => Proc without {Bob}) => *. ()@Bob
    else Fun Wanted::(* => Proc without {Carol}) => *. ()@Bob)
      [fun Y::* => Proc. Int@Bob]
  expect:
    error: type
- id: distilled/type-9a783635
  about: It has 25 traits that no earlier case has, such as TappT.1 failing beside term `def`.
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
- id: distilled/type-46a4c9be
  about: It has 19 traits that no earlier case has, such as Tint.1 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Int@X = Fun X::Proc. 6@X;
    if true@Alice then let x = f in (x [Alice], f [Alice]) else let x = f in (6@X [Alice], f [Alice])
  expect:
    error: kind
- id: distilled/type-a5f3aed8
  about: It has 19 traits that no earlier case has, such as TabsT4.1 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      if true@Alice then select Alice Carol L Fun X::*. fun x: X * X. snd Nobody
      else select Alice Carol R Fun X::*. fun x: X * X. snd x in
    x
  expect:
    error: type
- id: distilled/type-a299cb29
  about: It has 17 traits that no earlier case has, such as Kunit.1 failing with Tapp.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes offer, tau;
    (let bot = com[fun V::Proc. Unit@V] tau tau ()@tau in bot,
      let bot = com[fun V::Proc. Unit@bot] tau tau ()@tau in bot)
  expect:
    error: kind
- id: distilled/type-dabbae9e
  about: It has 32 traits that no earlier case has, such as Tcom.2 failing with Tproj2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. (Int@X -> Int@X) -> Int@X = Fun X::Proc. fun x: Int@X -> Int@X. 1@X;
    let x = fun x: Int@Bob. 2@Bob in
    snd (if true@Alice then
      select Alice Bob L
      (Fun X::Proc. com[fun X::Proc. Int@X * Int@X] Bob Carol (f [Bob] x, x 3@Bob)) [Carol]
    else
      select Alice Bob R
      (Fun X::Proc. com[fun x::Proc. Int@X * Int@X] Bob Carol (f [Bob] x, x 3@Bob)) [Carol])
  expect:
    error: kind
- id: distilled/type-5e9e5fd3
  about: It has 28 traits that no earlier case has, such as Kapp.1 failing beside term `inr`.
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
- id: distilled/type-4ecc3a00
  about: It has 38 traits that no earlier case has, such as Ksum.1 failing with TabsT4.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let x =
      fst (snd (let x: Unit@Alice -{Carol}-> Int@Dave = fun x: Unit@Alice with {Carol}. 1@Dave in
        Fun T::Proc => *. fun x': T Alice + Int@Erin. (x', x ()@Alice),
        let x: Unit@Alice -{Carol}-> Int@Dave = fun x: Unit@Alice with {Carol}. 1@Dave in
        Fun Alice::Proc => *. fun x': T Alice + Int@Erin. (x', x ()@Alice))
        [fun Carol::Proc. Int@Carol -{Bob, Carol}-> Int@Carol * Int@Carol]
        (inl[Int@Erin] (fun x: Int@Alice with {Bob}. (2@Alice, x)))) in
    x
  expect:
    error: kind
- id: distilled/type-435c7f6b
  about: It has 26 traits that no earlier case has, such as SKArr.1 failing beside kind `proc`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Home, Other;
    ((Fun Wanted::*. ()@Home)
        [forall X::(Proc => *) => Proc.
          forall F::Proc => *. F (X (fun G::Proc. forall T::(Proc => *) => *. T F))],
      (Fun Wanted::*. ()@Home)
        [forall X::(Proc => *) => Proc.
          forall F::Proc => *. F (X (fun G::Proc. forall T::(Proc => *) => *. T T))])
  expect:
    error: kind
- id: distilled/type-9e3ba549
  about: It has 14 traits that no earlier case has, such as partly sides of `case` differing in a name as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A, B; if inl[A] ()@A then let x = 5@B in select A B L x else let y = 5@B in select A B R y
  expect:
    error: kind
- id: distilled/type-9339283b
  about: It has 29 traits that no earlier case has, such as Tapp.1 failing with Tinl.1 failing.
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
- id: distilled/type-b3f268c3
  about: It has 22 traits that no earlier case has, such as Tcase.3 failing beside type `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall T::*. T -> T = Fun T::*. fun x: T. x;
    if true@Carol then select Carol Alice L (inl[Int@Bob] 0@Bob, inl[Int@Bob] 2147483648@Alice)
    else select Carol Alice R (inl[Int@Carol] 0@Bob, inl[Int@Bob] 2147483648@Alice)
  expect:
    error: type
- id: distilled/type-17c5ba52
  about: It has 26 traits that no earlier case has, such as Kapp.1 failing beside kind `star`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then
      (Fun Wanted::*. ()@Alice)
        [forall Y::*. forall X::(Proc => * => *) without {Y}. X Bob (X Alice (X Alice Int@Bob))]
    else
      (Fun Wanted::*. ()@Alice)
        [forall Y::*.
          forall X::(Proc => * => *) without {Y}.
            X Bob (X Alice (X Alice (X Alice (X Alice Int@Bob)) Int@Bob))]
  expect:
    error: kind
- id: distilled/type-d8fc9adb
  about: It has 14 traits that no earlier case has, such as Tint.1 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then (Fun X::Proc. select A X L 1@_) [B] else (Fun Y::Proc. select A Y R 2@Y) [B]
  expect:
    error: kind
- id: distilled/type-d677f53f
  about: It has 25 traits that no earlier case has, such as Kfun.3 failing with Kall.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::*. ()@Alice)
        [forall Nobody::* => Proc.
          Int@Alice -{Y}-> forall F::(* => Proc) => *. Int@Bob * (Int@Bob -{Y}-> Int@Bob)],
      (Fun Wanted::*. ()@Alice)
        [forall Y::* => Proc.
          Int@Alice -{Y}-> forall F::(* => Proc) => *. Int@Bob * (Int@Bob -{Y}-> Int@Bob)])
  expect:
    error: kind
- id: distilled/type-2e761f9b
  about: It has 19 traits that no earlier case has, such as only sides of `case` differing in `proc` against `arrow` as the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then (Fun X::Proc. Fun T::Proc without {X} => *. 8@X, Fun T::*. 7@Bob)
    else (Fun X::Proc. Fun T::(Proc without {X} => Proc) without {X} => *. 8@X, Fun T::*. 7@Bob)
  expect:
    error: type
- id: distilled/type-4a18227c
  about: It has 23 traits that no earlier case has, such as Ksub.2 failing with Ksum.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (com[fun X::Proc. Int@X] Alice Bob 2@Alice,
      com[fun X::Proc. Unit@X + Int@X] Alice Bob
        (if true@Bob then com[fun X::Proc. Unit@X + Alice] Bob Alice (inl[Int@Bob] ()@Bob)
        else com[fun X::Proc. Unit@X + Int@X] Bob Alice (inl[Int@Bob] ()@Bob)))
  expect:
    error: kind
- id: distilled/type-c511016e
  about: It has 23 traits that no earlier case has, such as only sides of `case` differing in a name within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then
      let x: Int@Alice = com[fun X::Proc. Int@X] Bob Alice 3@Bob in
      snd (let x: Int@Alice = 2@Alice in (x, 1@Bob))
    else
      let x: Int@Alice = com[fun X::Proc. Int@X] Bob Alice 3@Bob in
      snd (let x: Int@Alice = 2@Alice in (x, 1@Alice))
  expect:
    error: type
- id: distilled/type-28d36c4f
  about: It has 22 traits that no earlier case has, such as Tcase.3 failing beside term `inr`.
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
- id: distilled/type-e1cc371f
  about: It has 22 traits that no earlier case has, such as only sides of `pair` differing in `` against `` as the all of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    (com[fun X::Proc. forall T::*. T -{all}-> T] Erin Bob (Fun T::*. fun x: (fun S::*. S) T with {}. x),
      com[fun X::Proc. forall T::*. T -> T] Erin Bob (Fun T::*. fun x: (fun S::*. S) T with {}. x))
  expect:
    error: type
- id: distilled/type-faf9068f
  about: It has 40 traits that no earlier case has, such as Ksum.1 failing with Tcom.1 failing.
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
            select `λ` ami offer case inl[Int@ami] 6@ami of inl bot => 8@ami | inr bot => 1@ami)
            [fun `007`::* => *. Unit@Λίνα]) of
        inl bot => bot
      | inr bot => bot
    else
      case inr[Int@ami]
          ((Fun `007`::((* => *) => *) without {ami}.
            select `λ` ami `λ`
            case select `λ` ami offer false@`λ` of inl bot => 8@ami | inr bot => 8@ami)
            [fun `007`::* => *. Unit@Λίνα]) of
        inl bot => bot
      | inr bot => bot
  expect:
    error: kind
- id: distilled/type-c9762a8b
  about: It has 23 traits that no earlier case has, such as Tint.1 failing with Tapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    (let x = fun y: Int@Alice. y in
      select Alice Alice Left
      let z = select Alice Alice Go fun x: Int@Alice with {}. 1@Alice in
      2@Alice,
      let x = fun y: Int@Alice. y in
      select Alice Alice Left
      let z = select Alice Alice Go fun x: Int@Alice with {}. 1@Left in
      2@Alice)
  expect:
    error: kind
- id: distilled/type-8b3d9990
  about: It has 22 traits that no earlier case has, such as Kapp.1 failing with Kall.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Carol, Other;
    ((Fun Wanted::*. ()@Carol)
        [forall X::(Proc => *) => *.
          forall F::(Proc => *) without {X, X (fun X::Proc. Int@X)}. F Carol],
      (Fun Wanted::*. ()@Carol)
        [forall X::(Proc => *) => *. forall F::(Proc => *) without {X, X (F Carol)}. F Carol])
  expect:
    error: kind
- id: distilled/type-05821866
  about: It has 14 traits that no earlier case has, such as partly sides of `case` differing in `int` against `fun` as the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@B then 0@A (com[fun X::Proc. Int@X] B A 1@B)
    else let x = com[fun X::Proc. Unit@X] B A ()@B in 0@A
  expect:
    error: type
- id: distilled/type-78d226eb
  about: It has 24 traits that no earlier case has, such as Tcom.2 failing with Tcase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then
      com[fun W::Proc. (Int@Bob + Int@W) * Unit@W * Unit@W -> Int@W] Bob Alice
        (fun z: (Int@Bob + Int@Bob) * Unit@Bob * Unit@Bob. 8@Bob)
    else
      com[fun W::Proc. (Int@W + Int@W) * Unit@W * Unit@W -> Int@W] Bob Alice
        (fun z: (Int@Bob + Int@Bob) * Unit@Bob * Unit@Bob. 8@Bob)
  expect:
    error: kind
- id: distilled/type-d61aaf86
  about: It has 31 traits that no earlier case has, such as SKArr.2 failing beside term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Carol, Other;
    ((Fun Wanted::*. ()@Carol)
        [forall Y::(Proc => * => *) without {Unit@Carol} => *.
          forall X::((Proc => * => *) without {all} => *) => *.
            forall F::(((Proc => * => *) => *) without {all} => *) => *. F X],
      (Fun Wanted::*. ()@Carol)
        [forall Y::(Proc => * => *) without {Unit@Carol} => *.
          forall X::((Proc => * => *) without {all} => *) => *.
            forall F::(((Proc => *) => *) without {all} => *) => *. F X])
  expect:
    error: kind
- id: distilled/type-38a4c997
  about: It has 23 traits that no earlier case has, such as partly sides of `case` differing in a name within the body of `lambda`.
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
      (Fun Wanted::Proc. ()@Alice) [(fun X::*. Carol) (Int@Carol * Int@Carol -> Unit@Bob -> Int@Alice)]
    else
      select Carol Alice R
      (Fun Carol::Proc. ()@Alice)
        [(fun X::*. Wanted) (Int@Wanted * Int@Wanted -> Unit@Bob -> Int@Alice)]
  expect:
    error: kind
- id: distilled/type-6047cdcc
  about: It has 21 traits that no earlier case has, such as only sides of `case` differing in `` against `` as the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (if true@Alice then
      com[fun V::Proc. (Int@V * Int@Alice) * (forall X::Proc without {V}. Int@X)] Bob Bob
    else com[fun V::Proc. (Int@V * Int@Alice) * (forall X::Proc without {}. Int@X)] Bob Bob)
      ((0@Bob, 2@Alice), Fun X::Proc without {Bob}. 9@X)
  expect:
    error: type
- id: distilled/type-8a6c334c
  about: It has 18 traits that no earlier case has, such as Kabs.1 failing with TabsT3.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::(Proc => Proc) without {Alice, fun Alice::Proc. Y}. ()@Alice) [fun X::Proc. Bob],
      (Fun Wanted::(Proc => Proc) without {Alice, fun Y::Proc. Y}. ()@Alice) [fun X::Proc. Bob])
  expect:
    error: kind
- id: distilled/type-4585ae3d
  about: It has 39 traits that no earlier case has, such as Kint.1 failing with Tinl.1 failing.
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
- id: distilled/type-c7afd4b7
  about: It has 29 traits that no earlier case has, such as Tapp.2 failing beside term `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def h: forall S::*. S -> S = Fun G::*. fun u: G. u;
    def f: forall G::*. G -> G = Fun G::* without {}. fun v: G. v;
    com[fun Y::Proc. Unit@Y * (Int@Bob + Int@Y)] Carol Alice
      (if true@Bob then
        select Bob Carol L
        (h [Unit@Carol] ()@Carol, f [(Int@Bob + Int@Bob) + Int@Carol] (inr[Int@Bob] 1@Carol))
      else select Bob Carol R (h [Unit@Carol] ()@Carol, f [Int@Bob + Int@Carol] (inr[Int@Bob] 1@Carol)))
  expect:
    error: type
- id: distilled/type-bcfefc44
  about: It has 19 traits that no earlier case has, such as Kabs.1 failing with Kfun.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Home, Other;
    if true@Home then
      (Fun Wanted::Proc => *. ()@Home) [fun Y::Proc. (Int@Y -> (fun X::Proc. Int@Wanted) Y) + Unit@Y]
    else (Fun Wanted::Proc => *. ()@Home) [fun Y::Proc. (Int@Y -> (fun X::Proc. Int@Y) Y) + Unit@Y]
  expect:
    error: kind
- id: distilled/type-51a1b435
  about: It has 31 traits that no earlier case has, such as Kapp.1 failing beside term `fst`.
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
- id: distilled/type-8764006e
  about: It has 26 traits that no earlier case has, such as partly sides of `pair` differing in `process` against `var` as the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Other;
    ((Fun Wanted::*. ()@Alice)
        [forall X::Proc => Proc.
          forall F::(Proc without {all} => Proc) => *.
            forall Y::(Proc => Proc) => *. Int@Alice -{F}-> Int@Alice],
      (Fun Wanted::*. ()@Alice)
        [forall X::Proc => Proc.
          forall Alice::(Proc without {all} => Proc) => *.
            forall Y::(Proc => Proc) => *. Int@Alice -{F}-> Int@Alice])
  expect:
    error: kind
- id: distilled/type-5e5746b9
  about: It has 21 traits that no earlier case has, such as Kprod.2 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes here, None, __proto__;
    if true@here then
      select here None L
      fun _1: Int@None. Fun `in`::Proc. fun _1: Unit@`in`. fun `1`: Int@`in` * Int@here. 5@None
    else
      select here None R
      fun _1: Int@None. Fun `in`::Proc. fun _1: Unit@`in`. fun `1`: Int@`in` * here. 5@None
  expect:
    error: kind
- id: distilled/type-c50e9a81
  about: It has 17 traits that no earlier case has, such as Tpair.2 failing with TabsT4.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    def f: forall X::Proc. Int@X = Fun X::Proc without {}. 2@X;
    let x =
      snd (Fun T::*. fun x: T * T. (f [Alice], fst Alice),
        Fun T::*. fun x: T * T. (f [Alice], fst x)) in
    f [Alice]
  expect:
    error: type
- id: distilled/type-3f785838
  about: It has 16 traits that no earlier case has, such as Tvar.1 failing beside term `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      case inl[Int@Carol] 1@Carol of inl y => com[fun Y::Proc. Int@Y] Bob Alice 2@Bob
      | inr y => com[fun X::Proc. Int@X] Bob Alice 2@Bob in
    nowhere
  expect:
    error: type
- id: distilled/type-d74694e3
  about: It has 17 traits that no earlier case has, such as Tapp.2 failing with TappT.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (Fun Z::Proc.
      snd (let x: Int@Bob -> Int@Z = fun x: Int@Bob with {}. 1@Z in x,
        let x: Int@Z -> Int@Bob = fun x: Int@Z with {}. 1@Bob in x)
        2@Bob)
      [(fun Y::Proc. Alice) Bob]
  expect:
    error: type
- id: distilled/type-49c3bb90
  about: It has 22 traits that no earlier case has, such as only sides of `case` differing in `process` against `var` as the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X = Fun X::Proc without {}. 1@X;
    let x = (Fun X::Proc. 5@Alice) [Alice] in
    if true@Bob then select Bob Carol L Fun X::Proc. fun y: Int@Alice -> forall Y::Proc. Unit@Alice. 1@X
    else select Bob Carol R Fun X::Proc. fun y: Int@Alice -> forall Y::Proc. Unit@Y. 1@X
  expect:
    error: type
- id: distilled/type-954970a8
  about: It has 15 traits that no earlier case has, such as only sides of `case` differing in a name within the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    if true@Bob then (Fun Wanted::* without {Y} => *. ()@Bob) [fun Y::*. Unit@Bob]
    else (Fun Wanted::* without {Bob} => *. ()@Bob) [fun Y::*. Unit@Bob]
  expect:
    error: kind
- id: distilled/type-2f9fb43b
  about: It has 38 traits that no earlier case has, such as partly sides of `case` differing in `process` against `var` as the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let v =
      (if true@Bob then
        com[fun U::Proc.
          ((Unit@U -> Int@Bob) -> Int@Bob + Unit@U) -> (forall Z::Proc. Int@Z) -> Unit@Bob] Alice Alice
      else
        com[fun U::Proc.
          ((Unit@U -> Int@Bob) -> Int@U + Unit@Bob) -> (forall Z::Proc. Int@Z) -> Unit@Bob] Alice Alice)
        (fun y: (Unit@Alice -{Alice, Bob}-> Int@Bob) -> Int@Alice + Unit@Bob.
          com[fun W::Proc. (forall V::Proc. Int@V) -> Unit@W] Bob Bob
            (fun v: forall Z::Proc. Int@Z with {}.
              com[fun X::Proc. Unit@X] Alice Bob ((Fun V::Proc without {Bob}. ()@V) [Alice]))) in
    v (fun w: Unit@Alice -> Int@Bob with {}. inl[Unit@Bob] 1@Alice) (Fun X::Proc. 3@X)
  expect:
    error: type
- id: distilled/type-423cc216
  about: It has 26 traits that no earlier case has, such as Ksub.2 failing with Tinr.1 failing.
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
- id: distilled/type-ec966930
  about: It has 19 traits that no earlier case has, such as Tabs.3 failing beside term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let z =
      case inl[Int@Bob] 2@Bob of inl z => select Bob Alice Left fun v: Int@Bob with {Alice}. v
      | inr v => select Bob Alice Stop fun y: Int@Bob with {Bob}. select Alice Alice Go 3@Bob in
    com[fun Z::Proc. Unit@Z] Alice Alice ()@Alice
  expect:
    error: type
- id: distilled/type-518bfab8
  about: It has 14 traits that no earlier case has, such as Kwithout.2 turning on a name in the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Carol;
    if true@Carol then (Fun Wanted::Proc without {Carol}. ()@Alice) [Alice]
    else (Fun Wanted::Proc without {Alice}. ()@Alice) [Carol]
  expect:
    type: Unit@Alice
- id: distilled/type-e9972d38
  about: It has 29 traits that no earlier case has, such as SKWithoutUnion.2 failing beside type `app`.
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
        [forall X::(Proc => *) => *.
          forall F::(Proc => *) => *.
            forall F::((Proc => *) without {all} => *) => *.
              X (fun Y::Proc. F (fun X::(Proc => *) without {all}. Int@Y))]
    else
      (Fun Wanted::*. ()@Home)
        [forall X::(Proc => *) => *.
          forall F::(Proc => *) => *.
            forall F::((Proc => *) without {} => *) => *.
              X (fun Y::Proc. F (fun X::(Proc => *) without {all}. Int@Y))]
  expect:
    error: kind
- id: distilled/type-1d8d121f
  about: It has 28 traits that no earlier case has, such as Kfun.1 failing with Kset.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Zoë, bot, 甲;
    snd (Fun Wanted::(* without {Zoë} => * => (Proc => Proc) without {Zoë}) without {fun X::Proc.
        Unit@bot -{X}-> Int@X, Zoë} without {甲, Zoë}.
        ()@Zoë,
      Fun Wanted::(* without {Zoë} => * => (Proc => Proc) without {Zoë}) without {fun X::Proc.
        (fun X::* => Proc. fun X::*. fun F::*. fun T::Proc. T) -{X}-> Int@X, Zoë} without {甲, Zoë}.
        ()@Zoë)
      [(fun X::* => Proc. fun X::*. fun F::*. fun T::Proc. T) (fun Y::*. bot)]
  expect:
    error: kind
- id: distilled/type-767e4044
  about: It has 32 traits that no earlier case has, such as partly sides of `case` differing in a name within the to of `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if false@Bob then
      (let X =
        select Bob Carol Stop
        select Carol Alice Left
        com[fun x::Proc. Bob] Bob Alice (com[fun x::Proc. Unit@x] Alice Bob ()@Alice) in
      fun X: forall x::Proc without {Bob}. Int@Alice with {}. X)
        (Fun x::Proc without {Bob}. 5@Alice)
    else
      (let X =
        select Bob Carol Go
        select Carol Alice Go
        com[fun x::Proc. Unit@x] Carol Alice (com[fun x::Proc. Unit@x] Alice Carol ()@Alice) in
      fun X: forall x::Proc without {Bob}. Int@Alice with {}. X)
        (Fun x::Proc without {Bob}. 5@Alice)
  expect:
    error: kind
- id: distilled/type-a050c8fb
  about: It has 27 traits that no earlier case has, such as Kapp.1 failing beside term `com`.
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
- id: distilled/type-20f27ac2
  about: It has 23 traits that no earlier case has, such as Kall.1 failing with Kfun.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::*. ()@Alice)
        [(forall X::((Proc => *) => Proc) => Proc. Int@(X (fun F::Proc => *. Bob))) -{Alice, Bob}->
        forall X::Proc. forall Y::Proc => *. Int@X],
      (Fun Wanted::*. ()@Alice)
        [(forall X::((Proc => *) => Proc) => Proc. Int@(X (fun F::Proc => *. X))) -{Alice, Bob}->
        forall X::Proc. forall Y::Proc => *. Int@X])
  expect:
    error: kind
- id: distilled/type-aff431e3
  about: It has 21 traits that no earlier case has, such as Ksum.1 failing with Kfun.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (if true@Alice then
      select Alice Dave L
      select Alice Carol L
      com[fun X::Proc. forall X::*. T + Int@X -> T + Int@X] Carol Bob
    else
      select Alice Dave R
      select Alice Carol R
      com[fun X::Proc. forall T::*. T + Int@X -> T + Int@X] Carol Bob)
      (Fun T::*. fun x: T + Int@Carol. x)
  expect:
    error: kind
- id: distilled/type-36524529
  about: It has 17 traits that no earlier case has, such as Kall.1 failing with Ksum.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `2`, Carol;
    if true@`2` then
      (Fun Wanted::*. ()@`2`) [(Int@`2` -{`2`}-> Int@Carol) + (forall Y::Proc. Unit@Y * Int@Y)]
    else (Fun Wanted::*. ()@`2`) [(Int@`2` -{`2`}-> Int@Carol) + (forall Y::Proc. Unit@Y * Int@(Int@Y))]
  expect:
    error: kind
- id: distilled/type-96c94eb4
  about: It has 23 traits that no earlier case has, such as partly sides of `case` differing in `` against `` as the value of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Grace, `007`, `10`, _1, _, z, x';
    if inl[Unit@_1] ((Fun send::Proc. ()@send) [_1]) then
      com[fun send::Proc. Int@z * Int@send] `10` _ (select _1 z X select _1 `10` A' (3@z, 4@`10`))
    else
      snd (com[fun send::Proc. Int@z * Int@send] `10` _,
        com[fun send::Proc. (Int@z * Int@z) * Int@send] `10` _)
        (select _1 z X' select _1 `10` Maybe (1@z, 2@`10`))
  expect:
    error: type
- id: distilled/type-ca7b33ec
  about: It has 15 traits that no earlier case has, such as SKArr.2 failing beside type `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    if true@Other then (Fun Wanted::(* => *) => *. ()@Bob) [fun Y::* => *. Y (Y (Y Int@Bob))]
    else (Fun Wanted::* => (* => *) => *. ()@Bob) [fun Y::* => *. Y (Y (Y Int@Bob))]
  expect:
    error: kind
- id: distilled/type-e52e2d10
  about: It has 26 traits that no earlier case has, such as Kabs.1 failing with Kunit.1 failing.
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
      (Fun Wanted::*. ()@Alice)
        [forall Y::* without {fun X::*. X, Int@Carol -{fun Y::Proc => *. Y}-> Unit@Alice}.
          Unit@((fun F::* => Proc. Alice) (fun F::*. Bob))]
    else
      select Carol Alice R
      (Fun Wanted::*. ()@Alice)
        [forall Alice::* without {fun X::*. X, Int@Carol -{fun Y::Proc => *. Y}-> Unit@Alice}.
          Unit@((fun F::* => Proc. Alice) (fun F::*. Bob))]
  expect:
    error: kind
- id: distilled/type-dee78586
  about: It has 33 traits that no earlier case has, such as partly sides of `pair` differing within the at of `int` within the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (let u =
        com[fun V::Proc. Int@V -> forall Y::Proc without {V}. Int@V] Alice Bob
          (com[fun Y::Proc. Int@Y -> forall Z::Proc without {Y}. Int@Y] Bob Alice
            ((Fun X::Proc without {Alice}. fun u: Int@X. Fun Y::Proc without {X}. u) [Bob])) in
      u -2@Bob [(fun V::Proc. V) Alice],
      let u =
        com[fun V::Proc. Int@V -> forall Y::Proc without {V}. Int@V] Alice Bob
          (com[fun X::Proc. Int@Y -> forall Z::Proc without {Y}. Int@Y] Bob Alice
            ((Fun X::Proc without {Alice}. fun u: Int@X. Fun Y::Proc without {X}. u) [Bob])) in
      u -2@Bob [(fun V::Proc. V) Alice])
  expect:
    error: kind
- id: distilled/type-166d6e1b
  about: It has 15 traits that no earlier case has, such as Tcase.3 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    (case false@Alice of inl w => let x = ()@Alice in (w, w) | inr v => w ()@Alice,
      case false@Alice of inl w => let x = ()@Alice in (w, w) | inr v => let x = ()@Alice in (v, v))
  expect:
    error: type
- id: distilled/type-6b6436e8
  about: It has 12 traits that no earlier case has, such as Tcase.3 failing beside term `fst`.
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
- id: distilled/type-036c731c
  about: It has 19 traits that no earlier case has, such as Kint.1 failing with TabsT1.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `1`, `2`, _;
    (if true@_ then
      select _ `2` L
      Fun Wanted::Proc without {_, Int@((fun X::* without {_}. `1`) Int@`2`), `1`}. ()@`1`
    else
      select _ `2` R
      Fun Wanted::Proc without {_, Int@(fun X::* without {_}.
        (fun X::* without {_}. `1`) Int@`2`), `1`}.
        ()@`1`)
      [`2`]
  expect:
    error: kind
- id: distilled/type-c8f82f7a
  about: It has 14 traits that no earlier case has, such as Kwithout.2 failing with Kabs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::Proc => Proc without {Bob, all}. ()@Alice) [fun Y::Proc. Alice],
      (Fun Wanted::Proc => Proc without {Bob}. ()@Alice) [fun Y::Proc. Alice])
  expect:
    error: kind
- id: distilled/type-ffa787e7
  about: It has 15 traits that no earlier case has, such as Tinr.2 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    let x = fun x: Int@Alice. x in
    snd (let y = x (let y = inr[Unit@Alice] 7@Alice in 9@Alice) in x 0@Alice,
      let y = x (let y = inr[Unit@(Unit@Alice)] 7@Alice in 9@Alice) in x 0@Alice)
  expect:
    error: kind
- id: distilled/type-d03c1263
  about: It has 20 traits that no earlier case has, such as partly sides of `case` differing in `` against `` as the value of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then
      case inr[Int@Alice] ()@Alice of inl x => select Alice Bob Right (1@Bob, 4@Alice)
      | inr x => select Alice Bob Left (0@Bob, ()@Alice)
    else
      case inr[Int@Alice] ()@Alice of inl x => select Alice Bob Right (1@Bob, 4@Alice)
      | inr x => select Alice Bob Left (0@Bob, 5@Alice)
  expect:
    error: type
- id: distilled/type-055aba33
  about: It has 17 traits that no earlier case has, such as Tcase.1 failing beside term `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes 甲, offer, ami;
    case snd (inr[Int@offer] 1@甲, 1@甲) of
      inl `Int` => let `Int` = ()@甲 in select 甲 ami `10` Fun _1::Proc without {ami}. 2@_1
    | inr `Int` => let `Int` = ()@甲 in select 甲 ami `007` Fun _1::Proc without {ami}. 3@_1
  expect:
    error: type
- id: distilled/type-a6fc27a9
  about: It has 31 traits that no earlier case has, such as Tcase.2 failing with Tinr.1 failing.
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
- id: distilled/type-d646b078
  about: It has 20 traits that no earlier case has, such as only sides of `case` differing in `process` against `var` as the function of `app`.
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
        [forall X::Proc => *.
          forall X::(* => * => *) => *. X (fun F::*. fun G::*. forall H::* => *. Home F)]
    else
      (Fun Wanted::*. ()@Home)
        [forall X::Proc => *.
          forall X::(* => * => *) => *. X (fun F::*. fun G::*. forall H::* => *. H F)]
  expect:
    error: kind
- id: distilled/type-9a24b060
  about: It has 17 traits that no earlier case has, such as Tcom.3 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (if true@Alice then select Alice Carol L com[fun W::Proc. Unit@Carol -{Bob}-> Int@W] Alice Bob
    else select Alice Carol R com[fun W::Proc. Unit@Carol -> Int@W] Alice Bob)
      (select Alice Bob Right fun z: Unit@Carol. 1@Alice)
  expect:
    error: kind
- id: distilled/type-f9ee4533
  about: It has 30 traits that no earlier case has, such as only sides of `case` differing within the type of `fun` within the body of `fun`.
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
- id: distilled/type-3031d986
  about: It has 16 traits that no earlier case has, such as SKArr.2 failing with Tcase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then
      (Fun Wanted::Proc. ()@Alice) [(fun X::(Proc => Proc) => *. Alice) (fun X::Proc => *. Unit@Bob)]
    else (Fun Wanted::Proc. ()@Alice) [(fun X::(Proc => *) => *. Alice) (fun X::Proc => *. Unit@Bob)]
  expect:
    error: kind
- id: distilled/type-60b0c6cd
  about: It has 10 traits that no earlier case has, such as Tsel.3 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A, B; if true@A then fst (select A B L 1@B, 3@B) else fst (select A B R 2@R, 3@B)
  expect:
    error: kind
- id: distilled/type-acf3a25b
  about: It has 21 traits that no earlier case has, such as TabsT3.1 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes send, `λ`, bot, offer;
    let w =
      if true@bot then
        select bot offer L
        select bot `λ` L
        (Fun 甲::Proc. Fun X::* without {send, `λ`, bot, offer}. fun w: (forall x::*. x) X. w) [`λ`]
      else
        select bot offer R
        select bot `λ` R
        (Fun 甲::Proc. Fun X::* without {send, `λ`, bot, offer}. fun w: (fun x::*. x) X. w) [`λ`] in
    w
  expect:
    error: kind
- id: distilled/type-5c7ae69a
  about: It has 12 traits that no earlier case has, such as Kunit.1 failing with Tabs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (fun z: Unit@Bob. com[fun X::Proc. Unit@X] Bob Carol z,
      fun Bob: Unit@z. com[fun X::Proc. Unit@X] z Carol Bob)
  expect:
    error: kind
- id: distilled/type-f6e0d45b
  about: It has 12 traits that no earlier case has, such as partly sides of `pair` differing in a name within the right of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Unit@X = Fun X::Proc. ()@X;
    ((256@f, (Alice [Bob], 0@f)), (256@Alice, (f [Bob], 0@Alice)))
  expect:
    error: kind
- id: distilled/type-777c385e
  about: It has 13 traits that no earlier case has, such as Kfun.1 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (fun x: forall x::*. T -{Carol}-> T * T. fun y: Unit@Alice. ()@Carol,
      fun x: forall T::*. T -{Carol}-> T * T. fun y: Unit@Alice. ()@Carol)
  expect:
    error: kind
- id: distilled/type-e7aa8073
  about: It has 29 traits that no earlier case has, such as TappT.1 failing beside term `fst`.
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
- id: distilled/type-e5553741
  about: It has 13 traits that no earlier case has, such as only sides of `case` differing in a name within the pair of `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `007`, Zoë, 甲;
    if true@Zoë then select Zoë `007` L snd (let `2` = (0@`2`, ()@Zoë) in `2`)
    else select Zoë `007` R snd (let `2` = (0@Zoë, ()@Zoë) in `2`)
  expect:
    error: kind
- id: distilled/type-e2b480ed
  about: It has 26 traits that no earlier case has, such as SKArr.1 failing beside term `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    Fun S::(((Proc => Proc) => *) => Proc) without {Bob, Carol}.
      if true@Alice then
        select Alice Carol L
        fun w: (fun V::Proc. Int@V) (S (fun F::Proc => Proc. Unit@Carol)) +
          (fun U::Proc. Int@U) (S (fun F::Proc => Proc. Unit@Carol)).
          inr[Int@Carol] 1@Alice
      else
        select Alice Carol R
        fun w: (fun V::Proc. Int@V) (S (fun F::Proc. Unit@Carol)) +
          (fun U::Proc. Int@U) (S (fun F::Proc => Proc. Unit@Carol)).
          inr[Int@Carol] 1@Alice
  expect:
    error: kind
- id: distilled/type-e57f84f7
  about: It has 9 traits that no earlier case has, such as SKWithoutUnion.2 turning on `` against `` in the all of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Carol, Alice, Bob; com[fun Z::Proc without {}. Int@Z] Alice Bob
  expect:
    type: Int@Alice -> Int@Bob
- id: distilled/type-151e2d18
  about: It has 28 traits that no earlier case has, such as SKArr.2 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (let y: (fun U::Proc. Int@U * Int@Dave -{Alice, U, all}-> Int@Carol) Bob =
      fun y: Int@Bob * Int@Dave with {all}. 5@Carol in
    if true@Carol then
      select Carol Bob L
      select Carol Alice L
      Fun T::Proc without {Alice} => *. fun v: T Dave * Int@Dave. y (4@Bob, 7@Dave)
    else
      select Carol Bob R
      select Carol Alice R
      Fun T::Proc without {Alice} => Proc. fun v: T Dave * Int@Dave. y (4@Bob, 7@Dave))
      [fun V::Proc without {Alice}. Int@V -{Carol, Dave, V}-> Int@V]
      (fun z: Int@Dave with {Carol}. z, 5@Dave)
  expect:
    error: kind
- id: distilled/type-72c34cfa
  about: It has 19 traits that no earlier case has, such as Ksub.2 failing beside term `fst`.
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
- id: distilled/type-13482f48
  about: It has 29 traits that no earlier case has, such as only sides of `pair` differing in a name within the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    let x: Int@Erin = 2@Erin in
    let y: Int@Carol -{Heidi}->
      forall T::(* => *) without {Alice, Dave, Erin}. T Int@Bob -{Bob, Frank, Heidi, T}-> T Int@Bob =
      fun y: Int@Carol with {}.
        Fun T::(* => *) without {Alice, Dave, Erin}. fun z: T Int@Bob with {Bob, Frank, Heidi, T}. z in
    snd (fst (let z: (Int@Carol + Int@Carol) + Int@Erin = inr[Int@Carol + Int@Erin] x in
      (z, y 1@Carol [fun T::*. T])),
      fst (let z: (Int@Carol + Int@Erin) + Int@Erin = inr[Int@Carol + Int@Erin] x in
      (z, y 1@Carol [fun T::*. T])))
  expect:
    error: type
- id: distilled/type-bd96cd3f
  about: It has 20 traits that no earlier case has, such as Tcom.3 failing with Tcase.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes x', z, _;
    case inl[Int@z] (select _ x' Yes 1@z) of inl X => select z _ here select _ x' Yes inl[Int@z] 2@x'
    | inr X =>
      select z _ `Int`
      if true@_ then
        select _ z L select _ x' here com[fun `in`::Proc. Int@`in` + Int@x'] _ x' (inr[Int@_] X)
      else select _ z R select _ x' here com[fun `in`::Proc. Int@`in` + Int@z] _ x' (inr[Int@_] X)
  expect:
    error: kind
- id: distilled/type-9be2529c
  about: It has 17 traits that no earlier case has, such as Tinr.1 failing with Tpair.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A1, None, A', A2, __proto__, a;
    (if false@None then if false@None then select None a x' 1@a else select None a _1 2@a
      else select None a _ 3@a,
      if false@None then if inr[Unit@None] ()@x' then select None a x' 1@a else select None a _1 2@a
      else select None a _ 3@a)
  expect:
    error: kind
- id: distilled/type-4542abb6
  about: It has 26 traits that no earlier case has, such as Kall.1 failing with Kall.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes ami, `in`, 甲;
    if true@ami then
      select ami 甲 L
      (Fun Wanted::*. ()@ami)
        [forall X::* without {forall X::Proc without {`in`, all}.
          (fun Y::Proc without {X}. Int@Y) X, Int@`in` -> Int@`in`, 甲}.
          forall F::*. forall Y::Proc without {ami}. Int@Y]
    else
      select ami 甲 R
      (Fun Wanted::*. ()@ami)
        [forall X::* without {forall X::Proc without {`in`, all}.
          X (fun Y::Proc without {X}. Int@Y), Int@`in` -> Int@`in`, 甲}.
          forall F::*. forall Y::Proc without {ami}. Int@Y]
  expect:
    error: kind
- id: distilled/type-cdd7c3b8
  about: It has 12 traits that no earlier case has, such as Tcom.2 failing with Tcase.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes C, A, B;
    case com[fun X::Proc. Int@C] C B (inl[Unit@C] ()@A) of inl a => com[fun X::Proc. Int@X] A B 1@A
    | inr c => com[fun X::Proc. Int@X] C B 1@C
  expect:
    error: kind
- id: distilled/type-20c03f07
  about: It has 24 traits that no earlier case has, such as Kall.1 failing with Kapp.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall V::Proc. forall X::Proc. Int@V -{X}-> Int@V =
      Fun U::Proc. Fun V::Proc. fun w: Int@U with {V}. f [U] [V] 2@U;
    if true@Alice then
      fun w: (fun Y::Proc.
          Int@Alice * Int@Alice ->
          forall S::(Proc => *) without {}. S Y -{Alice, S Alice, Y, S}-> Int@Y) Bob.
        ()@Alice
    else
      fun w: (fun Y::Proc.
          Int@Alice * Int@Alice ->
          forall S::(* => Proc) without {}. S Y -{Alice, S Alice, Y, S}-> Int@Y) Bob.
        ()@Alice
  expect:
    error: kind
- id: distilled/type-fb865239
  about: It has 16 traits that no earlier case has, such as Tinl.1 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X = Fun X::Proc without {}. 1@X;
    if true@Carol then select Carol Dave L select Carol Alice L Fun f::Proc. inl[Int@f] (X [f])
    else select Carol Dave R select Carol Alice R Fun X::Proc. inl[Int@X] (f [X])
  expect:
    error: type
- id: distilled/type-250e9d6a
  about: It has 19 traits that no earlier case has, such as only sides of `case` differing in `` against `` as the all of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      if true@Bob then
        select Bob Alice L
        Fun T::(Proc without {Bob} => * without {Alice, Bob, Carol, all}) without {Bob} => *. 7@Alice
      else
        select Bob Alice R
        Fun T::(Proc without {Bob} => * without {Alice, Bob, Carol}) without {Bob} => *. 7@Alice in
    let y = Fun T::*. fun y: T. 2@Carol in
    y
  expect:
    error: type
- id: distilled/type-5662c2ec
  about: It has 14 traits that no earlier case has, such as Ksum.2 failing with TappT.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    snd ((Fun T::* without {}. fun x: T + T. x) [Unit@Alice + Int@Alice],
      (Fun T::* without {}. fun x: T + Alice. x) [Unit@Alice + Int@Alice])
      (inr[Unit@Alice + Int@Alice] (inr[Unit@Alice] 7@Alice))
  expect:
    error: kind
- id: distilled/type-650adb67
  about: It has 22 traits that no earlier case has, such as Kapp.2 failing with Tproj1.1 failing.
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
- id: distilled/type-5aedebfa
  about: It has 30 traits that no earlier case has, such as only sides of `case` differing in `var` against `process` as the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Carol, x', z;
    if true@x' then
      select x' Carol L
      case inr[Int@z] (select Carol x' Right 1@z) of
        inl A2 =>
          select z x' Right
          select z Carol Right
          com[fun V::Proc. Int@Carol -> Int@V] x' z (fun w: Int@Carol with {}. 2@x')
      | inr X => select z x' `10` select z Carol `10` fun A2: Int@Carol with {}. X
    else
      select x' Carol R
      case inr[Int@z] (select Carol x' Right 1@z) of
        inl A2 =>
          select z x' Right
          select z Carol Right
          com[fun V::Proc. Int@Carol -> Int@Carol] x' z (fun w: Int@Carol with {}. 2@x')
      | inr X => select z x' `10` select z Carol `10` fun A2: Int@Carol with {}. X
  expect:
    error: type
- id: distilled/type-5a8fc0c2
  about: It has 19 traits that no earlier case has, such as Kprod.1 failing with Kapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    if true@Dave then
      select Dave Carol L
      select Dave Bob L
      (2147483648@Alice,
        Fun X::Proc.
          fun x: (fun T::*. T) ((forall X::Proc without {Alice, Bob, Carol}. Int@X) * Int@Carol). x)
    else
      select Dave Carol R
      select Dave Bob R
      (2147483648@Alice, Fun X::Proc. fun x: (fun T::*. T) (T * Int@Carol). x)
  expect:
    error: kind
- id: distilled/type-14657ed2
  about: It has 9 traits that no earlier case has, such as Krole.1 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes B; if true@A then fst (select A B L 1@B, 3@B) else fst (select A B R 2@B, 3@B)
  expect:
    error: kind
- id: distilled/type-76749a50
  about: It has 15 traits that no earlier case has, such as Ksum.1 failing with TabsT2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x: forall Y::Proc. Int@Alice = Fun X::Proc. 2@Alice in
    (if true@Alice then (Fun X::Proc. fun x: Int@X + Int@Bob. x) [Alice]
    else (Fun Bob::Proc. fun x: Int@X + Int@Bob. x) [Alice])
      (inl[(fun X::Proc. Int@X) Bob] 1@Alice)
  expect:
    error: kind
- id: distilled/type-348c346e
  about: It has 16 traits that no earlier case has, such as Kapp.2 failing with Kprod.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    ((Fun Wanted::*. ()@Alice)
        [(fun Y::* => Proc. Int@Bob) (fun Y::*. Carol) * (Unit@Bob -{Bob, Int@Carol}-> Int@Alice)],
      (Fun Wanted::*. ()@Alice)
        [(fun Carol::* => Proc. Int@Bob) (fun Carol::*. Y) * (Unit@Bob -{Bob, Int@Y}-> Int@Alice)])
  expect:
    error: kind
- id: distilled/type-f89b416d
  about: It has 13 traits that no earlier case has, such as Tsel.1 failing with Tcase.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes None, a;
    case select Bob Bob Zoë inl[Int@a -{all}-> Int@Bob] 1@a of
      inl A' => let None = 4@Bob in inl[Int@Bob] 2@Bob
    | inr A' => let None = 4@Bob in inl[(fun X::Proc. Int@X) Bob] 3@Bob
  expect:
    error: kind
- id: distilled/type-24b6bc22
  about: It has 24 traits that no earlier case has, such as only sides of `case` differing in a name as the label of `select`.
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
- id: distilled/type-a9650711
  about: It has 13 traits that no earlier case has, such as Kfun.2 failing with Tabs.3 failing.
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
- id: distilled/type-14d8b06a
  about: It has 9 traits that no earlier case has, such as Tsel.1 failing with Tcase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A, B; if true@A then let x = 5@B in select _ B L x else let y = 5@B in select A B R y
  expect:
    error: kind
- id: distilled/type-43875561
  about: It has 28 traits that no earlier case has, such as TabsT3.1 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. forall X::Proc without {X}. Int@X =
      Fun X::Proc without {}. Fun X::Proc without {X}. 1@X;
    if true@Alice then
      select Alice Dave L
      select Alice Carol L
      fun x: Int@Bob.
        fun x: Int@Carol.
          Fun X::(Proc => * => Proc) without {Alice, Bob}.
            fun x': (fun X::Proc. Int@X) (X ((fun X::Proc. X) Bob) Unit@Alice). x
    else
      select Alice Dave R
      select Alice Carol R
      fun x: Int@Bob.
        fun x: Int@Carol.
          Fun X::(Proc => * => Proc) without {Alice, Bob}.
            fun x': (fun Alice::Proc. Int@X) (X ((fun X::Proc. X) Bob) Unit@Alice). x
  expect:
    error: kind
- id: distilled/type-88ed612b
  about: It has 10 traits that no earlier case has, such as Tcom.2 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (com[fun X::Proc. Int@Carol] Carol Alice 1@Carol, com[fun X::Proc. Int@X] Carol Alice 1@Carol)
  expect:
    error: kind
- id: distilled/type-c64a5fc2
  about: It has 13 traits that no earlier case has, such as Kunit.1 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (let u = Fun Z::Proc without {Bob}. fun y: Unit@u. select Bob Z Go y in u [Alice] ()@Alice,
      let u = Fun Z::Proc without {Bob}. fun y: Unit@Z. select Bob Z Go y in u [Alice] ()@Alice)
  expect:
    error: kind
- id: distilled/type-cd1bdd43
  about: It has 18 traits that no earlier case has, such as Kprod.1 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    snd (let y: (Int@V -> Int@Alice) * (Int@Alice -> Int@Alice) =
        (fun x: (fun V::Proc. Int@V) Bob with {}. 7@Alice, fun z: Int@Alice with {}. z) in
      fst y,
      let y: (Int@Bob -> Int@Alice) * (Int@Alice -> Int@Alice) =
        (fun x: (fun V::Proc. Int@V) Bob with {}. 7@Alice, fun z: Int@Alice with {}. z) in
      fst y)
      1@Bob
  expect:
    error: kind
- id: distilled/type-16c9d518
  about: It has 21 traits that no earlier case has, such as partly sides of `case` differing in a name within the set of `fun`.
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
      (if true@Alice then
        select Alice Carol L (fun Alice: Int@x with {}. ()@x, fun Alice: Int@Bob with {x}. Alice)
      else select Alice Carol R (fun x: Int@Alice with {}. ()@Alice, fun x: Int@Bob with {Alice}. x))
  expect:
    error: kind
- id: distilled/type-f58b69a0
  about: It has 21 traits that no earlier case has, such as Tabs.3 failing beside term `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. forall X'::Proc. forall X'2::Proc. Int@X -{X', X'2}-> Int@X =
      Fun X::Proc. Fun X'::Proc. Fun X'2::Proc. fun x: Int@X with {X'}. f [X] [X'2] [X'] x;
    let x = f [Carol] [Dave] in
    (x [Alice] 3@Carol,
      f [(fun X::Proc. Alice) Dave] [Alice] [Carol]
        (if true@Dave then select Dave Carol L select Dave Bob L 2@Alice
        else select Dave Carol R select Dave Bob R 2@Alice))
  expect:
    error: type
- id: distilled/type-1561aae4
  about: It has 12 traits that no earlier case has, such as Kapp.1 failing beside type `product`.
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
- id: distilled/type-fdb1bc6f
  about: It has 12 traits that no earlier case has, such as TappT.1 failing beside kind `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, __proto__;
    if true@A then (Fun A2::Proc without {}. fun w: Int@__proto__. w [A]) [A] 1@__proto__
    else (Fun A2::Proc without {}. fun w: Int@__proto__. w) [A] 1@__proto__
  expect:
    error: type
- id: distilled/type-d2277a56
  about: It has 22 traits that no earlier case has, such as Tapp.1 failing beside term `fst`.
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
- id: distilled/type-b2238bc0
  about: It has 23 traits that no earlier case has, such as Tinr.1 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case select Alice Bob Stop
      inr[Int@Alice]
        (fun y: (fun X::Proc. Int@X) Alice with {}.
          if true@Carol then select Carol Bob L y else select Carol Bob R x) of
      inl x =>
        let y = Fun F::* without {Carol}. fun x: F. x in
        select Alice Bob Go
        select Bob Carol Left
        select Bob Carol Left
        x
    | inr y =>
      let y = Fun S::* without {Carol}. fun z: S. z in
      select Alice Bob Stop
      select Bob Carol Right
      select Carol Alice Right
      6@Alice
  expect:
    error: type
- id: distilled/type-dbc6fc66
  about: It has 14 traits that no earlier case has, such as partly sides of `case` differing in a name within the to of `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Carol L com[fun X::Proc. Int@X] Alice Alice (com[fun X::Proc. Int@X] Alice Alice)
    else
      select Bob Carol R
      com[fun X::Proc. Int@X -> Int@X] Alice Bob (com[fun X::Proc. Int@X] Alice Alice)
  expect:
    error: type
- id: distilled/type-cade5917
  about: It has 8 traits that no earlier case has, such as SKWithoutUnion.2 turning on `` against `` in the all of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Carol, Alice, Bob; com[fun Z::Proc without {Carol, all}. Int@Z] Alice Bob
  expect:
    error: kind
- id: distilled/type-f0252357
  about: It has 11 traits that no earlier case has, such as Ksum.1 failing with Kfun.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::*. ()@Alice) [Int@Alice + Int@Bob -> Int@Wanted + Int@Alice],
      (Fun Wanted::*. ()@Alice) [Int@Alice + Int@Bob -> Int@Bob + Int@Alice])
  expect:
    error: kind
- id: distilled/type-7ffa138f
  about: It has 24 traits that no earlier case has, such as partly sides of `case` differing in a name as the name of `lambda`.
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
- id: distilled/type-3453df90
  about: It has 16 traits that no earlier case has, such as Tdefs.3 failing beside term `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall Dave::Proc. Unit@X -> Unit@X = Fun Y::Proc without {}. fun y: Unit@Y. y;
    case inr[(fun Y::Proc. Int@Alice) Bob] 1@Alice of
      inl y => select Alice Bob Stop select Bob Dave Stop inl[Int@Bob] 2@Dave
    | inr x => select Alice Bob Right select Bob Dave Yes inl[Int@Bob] 3@Dave
  expect:
    error: type
- id: distilled/type-c28fff86
  about: It has 16 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case inr[Int@Bob] (1@Carol, 2@Bob) of
      inl x =>
        let y =
          if true@Bob then select Bob Carol L inl[Unit@Alice] ()@Bob else select Bob Carol R ()@Bob in
        select Carol Alice Left
        inl[Unit@Alice] 3@Carol
    | inr x => let y = ()@Bob in select Carol Alice Right inl[Unit@Alice] 4@Carol
  expect:
    error: type
- id: distilled/type-3334eab6
  about: It has 17 traits that no earlier case has, such as partly sides of `pair` differing in a name within the from of `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun X::Proc. Int@Bob * (Int@X -> Int@Bob)] Dave Alice
      (com[fun X::Proc. Int@X] Alice Bob
          (if true@Alice then select Alice Dave L select Alice Carol L 1@Alice
          else select Alice Dave R select Alice Carol R ()@Alice),
        com[fun X::Proc. Int@Dave -> Int@X] Carol Bob (fun x: Int@Dave with {}. 2@Carol))
  expect:
    error: type
- id: distilled/type-b658a5ee
  about: It has 23 traits that no earlier case has, such as Tproj2.1 failing with Tcase.3 failing.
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
- id: distilled/type-4de6f17b
  about: It has 14 traits that no earlier case has, such as Kall.2 failing with Tcase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Home, Other;
    if true@Home then
      (Fun Wanted::*. ()@Home)
        [forall X::((* => Proc => Proc) => Proc) => Proc. forall Y::* without {X, Y}. Y]
    else
      (Fun Wanted::*. ()@Home)
        [forall X::((* => Proc => Proc) => Proc) => Proc. forall Y::* without {X}. Y]
  expect:
    error: kind
- id: distilled/type-9e54bdd0
  about: It has 14 traits that no earlier case has, such as partly sides of `case` differing in a name within the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let u = fun x: Int@Carol * Unit@Alice. fun z: Int@Carol. z in
    if true@Carol then select Carol Alice L u (2147483648@Carol, ()@Alice) 9223372036854775807@Carol
    else select Carol Alice R u (2147483648@Alice, ()@Carol) 9223372036854775807@Alice
  expect:
    error: type
- id: distilled/type-154115dc
  about: It has 13 traits that no earlier case has, such as partly sides of `pair` differing in a name within the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
    def f: forall Y::Proc. Int@Y -{all}-> Unit@Y = Fun Y::Proc. fun f: Int@Y with {all}. ()@Y;
    let z = snd ((f, Dave [f] 1@Dave), (f, f [Dave] 1@Dave)) in snd z
  expect:
    error: type
- id: distilled/type-75682f0e
  about: It has 18 traits that no earlier case has, such as partly sides of `case` differing in a name as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Carol, A', A2;
    if true@A' then
      (if false@A' then
        select A' Carol `all` select Carol A2 Go (Fun __proto__::Proc. 4@__proto__) [Carol]
      else select A' Carol `all` select Carol A2 Go (Fun A1::Proc. 4@A1) [Carol])
        [A2]
    else
      select A' Carol `Int`
      select Carol A2 `all`
      snd (snd (Fun __proto__::Proc. 1@__proto__,
        (Fun __proto__::Proc without {Carol, A'}. 2@A', 3@Carol)))
  expect:
    error: type
- id: distilled/type-7f33f8d8
  about: It has 18 traits that no earlier case has, such as Tapp.1 failing beside term `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, null;
    case (Fun send::Proc => Proc. 3@Bob) (inr[Int@null] 1@null) of
      inl x =>
        case inr[Int@Bob] 4@Bob of inl _1 => Fun `in`::Proc => Proc. 2@Bob
        | inr _ => select null Bob `Int` Fun tau::Proc => Proc. 2@Bob
    | inr w =>
      case inr[Int@Bob] 4@Bob of inl _ => select null Bob here Fun send::Proc => Proc. 3@Bob
      | inr _1 => select null Bob here Fun offer::Proc => Proc. 3@Bob
  expect:
    error: type
- id: distilled/type-d0503f91
  about: It has 12 traits that no earlier case has, such as Tsel.2 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case inl[Unit@Bob -> Int@Alice] 1@Bob of
      inl x => let y = 5@Carol in select Alice x Right inl[Int@Alice] 2@Alice
    | inr x => let y = 4@Carol in select Alice Carol Go inr[Int@Alice] 3@Alice
  expect:
    error: kind
- id: distilled/type-894a2d20
  about: It has 14 traits that no earlier case has, such as only sides of `pair` differing in `` against `` as the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    snd (fun x: (fun X::Proc. (Int@Bob -{Bob}-> Int@X) + (Int@Alice -{Bob}-> Int@Alice)) Carol. x,
      fun x: (fun X::Proc. (Int@Bob -{Bob}-> Int@X) + (Int@Alice -> Int@Alice)) Carol. x)
      (inl[Int@Alice -{Bob}-> Int@Alice] (fun x: Int@Bob with {}. 1@Carol))
  expect:
    error: type
- id: distilled/type-5a19df5e
  about: It has 16 traits that no earlier case has, such as only sides of `pair` differing in `process` against `var` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A10, x', X, x;
    (com[fun A::Proc. forall _::Proc => * without {X}. _ A -> _ A10] x' x'
        (let A1 = Fun Zoë::Proc => * without {X}. fun AB: (fun A::Proc. Zoë x') A10. AB in A1),
      com[fun A::Proc. forall _::Proc => * without {X}. _ A -> _ A] x' x'
        (let A1 = Fun Zoë::Proc => * without {X}. fun AB: (fun A::Proc. Zoë x') A10. AB in A1))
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
- id: distilled/type-224d447d
  about: It has 10 traits that no earlier case has, such as Tint.1 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if false@Bob then case inl[Int@Bob] 4@Bob of inl x => 7@Bob | inr x => 7@Bob
    else case inl[Int@Bob] 4@x of inl x => 3@Bob | inr x => 3@Bob
  expect:
    error: kind
- id: distilled/type-e3e5427b
  about: It has 16 traits that no earlier case has, such as Tapp.1 failing with TabsT3.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (Fun F::(Proc => *) without {Bob, Carol, Dave}.
      fun x: F Bob.
        com[fun Z::Proc. F Z] Dave Bob
          (snd (select Carol Dave Left com[fun Z::Proc. F Z] x Dave (select Alice Dave Right Bob),
            select Carol Dave Left com[fun Z::Proc. F Z] Bob Dave (select Alice Dave Right x))))
      [fun Y::Proc. Int@Alice]
      1@Alice
  expect:
    error: kind
- id: distilled/type-ee00a066
  about: It has 8 traits that no earlier case has, such as Tcase.1 failing beside kind `star`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if ()@A then (Fun T::*. 0@B) [Int@A] else (Fun F::Proc => Proc. 0@B) [fun Y::Proc. Int@A]
  expect:
    error: type
- id: distilled/type-9937077a
  about: It has 16 traits that no earlier case has, such as Kprod.2 failing with Tcase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Carol;
    if true@Carol then
      (Fun Wanted::*. ()@Bob)
        [(fun X::Proc. Unit@Bob) Carol *
        (fun X::(Proc => Proc => Proc) without {Bob, all}. Unit@X) (fun Y::Proc. fun F::Proc. Y)]
    else
      (Fun Wanted::*. ()@Bob)
        [(fun X::Proc. Unit@Bob) Carol *
        (fun X::(Proc => Proc => Proc) without {Bob, all}. Unit@Bob) (fun Y::Proc. fun F::Proc. Y)]
  expect:
    error: kind
- id: distilled/type-66cff67c
  about: It has 14 traits that no earlier case has, such as Kfun.1 failing with Kprod.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Carol;
    ((Fun Wanted::*. ()@Alice)
        [Int@Carol *
        ((fun X::*. Y) Int@Carol -{forall X::* => *. X Int@Carol}-> (fun X::Proc. Int@X) Alice)],
      (Fun Wanted::*. ()@Alice)
        [Int@Carol *
        ((fun Y::*. Y) Int@Carol -{forall X::* => *. X Int@Carol}-> (fun X::Proc. Int@X) Alice)])
  expect:
    error: kind
- id: distilled/type-f6fb3d94
  about: It has 21 traits that no earlier case has, such as Tabs.3 failing beside term `inr`.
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
- id: distilled/type-6a0ae0e8
  about: It has 14 traits that no earlier case has, such as only sides of `case` differing in `int` against `process` as the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (Fun X::Proc.
        fun x: forall Y::Proc. Int@Carol.
          if true@Carol then select Carol Bob L fun y: Int@Alice. Fun Y::Proc without {Int@Carol, X}. y
          else select Carol Bob R fun y: Int@Alice. Fun Y::Proc without {Alice, X}. y,
      Fun X::Proc without {Alice, Bob}. 1@X)
  expect:
    error: type
- id: distilled/type-955b7da3
  about: It has 12 traits that no earlier case has, such as Kabs.1 failing with Tinr.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. forall Y::Proc. Unit@Y = Fun X::Proc without {}. Fun Y::Proc. ()@Y;
    ((()@Alice, inr[(fun X::Proc. Unit@X) Carol] 1@Carol),
      (()@Alice, inr[(fun Carol::Proc. Unit@X) Carol] 1@Carol))
  expect:
    error: kind
- id: distilled/type-4116f8ec
  about: It has 11 traits that no earlier case has, such as partly sides of `case` differing in `int` against `type-fun` as the body of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then select Alice Bob L (Fun Y::Proc. Fun Z::Proc. 1@Alice, 2@Alice)
    else select Alice Bob R (Fun X::Proc without {Carol}. Fun Y::Proc. Fun Z::Proc. 1@Alice, 2@Alice)
  expect:
    error: type
- id: distilled/type-d4572142
  about: It has 10 traits that no earlier case has, such as Tcase.3 failing with TabsT4.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x = let x = 8@Carol in let y: Int@Carol = x in x in
    Fun T::*. fun y: T. if true@Bob then select Bob Carol L (x, y) else select Bob Carol R (y, y)
  expect:
    error: type
- id: distilled/type-1cd7903b
  about: It has 10 traits that no earlier case has, such as only sides of `case` differing in `int` against `lambda` as the transformer of `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (if true@Alice then (Fun V::Proc. Fun W::Proc. com[Int@Z] W V 1@W) [Alice]
    else (Fun V::Proc. Fun W::Proc. com[fun Z::Proc. Int@Z] W V 1@W) [Alice])
      [Alice]
  expect:
    error: kind
- id: distilled/type-d5ee46c4
  about: It has 22 traits that no earlier case has, such as Kset.1 failing with TabsT2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes ami, Dave, `Int`, tau;
    if true@`Int` then
      select `Int` Dave L
      select `Int` ami L
      let w =
        Fun `2`::Proc.
          Fun `007`::Proc => Proc without {Dave, `Int`, tau}.
            fun w: (fun `2`::Proc. Int@`2`) (`007` tau) + Unit@`Int`. 5@`2` in
      w [`Int`] [fun `2`::Proc. ami] (inr[Int@ami] ()@`Int`)
    else
      select `Int` Dave R
      select `Int` ami R
      let w =
        Fun `2`::Proc.
          Fun `007`::Proc => Proc without {Dave, `Int`, `007`}.
            fun w: (fun `2`::Proc. Int@`2`) (`007` tau) + Unit@`Int`. 5@`2` in
      w [`Int`] [fun `2`::Proc. ami] (inr[Int@ami] ()@`Int`)
  expect:
    error: kind
- id: distilled/type-0e5a17be
  about: It has 13 traits that no earlier case has, such as only sides of `pair` differing in `` against `` as the value of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall W::Proc. Int@W * Int@W -> Int@W * Int@W = Fun V::Proc. fun u: Int@V * Int@V. u;
    let u = ()@Alice in
    com[fun Y::Proc. Int@Y * Unit@Y] Alice Bob
      (snd ((snd (f [Alice] (1@Alice, 2@Alice)), u),
        (snd (f [Alice] (1@Alice, (1@Alice, 2@Alice))), u)))
  expect:
    error: type
- id: distilled/type-10dfa3bc
  about: It has 9 traits that no earlier case has, such as Tproj1.1 failing beside type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    Fun T::* => * without {}.
      fun x: T Int@Alice * T Int@Alice.
        fun y: Int@Alice. select Alice Alice Stop snd ((y, fst y), (y, fst x))
  expect:
    error: type
- id: distilled/type-8504d56b
  about: It has 6 traits that no earlier case has, such as partly sides of `pair` differing in a name within the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice, Bob, Carol; (1@Bob, 2@Carol) ()@Carol
  expect:
    error: type
- id: distilled/type-00b83c74
  about: It has 11 traits that no earlier case has, such as only sides of `pair` differing in a name within the to of `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if false@Bob then select Bob Alice Right com[fun Bob::Proc. Int@Bob] Bob Alice 1@Bob
    else
      select Bob Alice Left
      snd (com[fun Bob::Proc. Int@Bob] Bob Alice, com[fun Bob::Proc. Int@Bob] Bob Bob) 2@Bob
  expect:
    error: type
- id: distilled/type-28a9f3a4
  about: It has 19 traits that no earlier case has, such as only sides of `case` differing in `var` against `process` as the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    (if true@Erin then
      select Erin Dave L
      select Erin Bob L
      select Erin Alice L
      com[fun X::Proc. Int@X + Int@X -> Int@Bob + Int@X] Dave Alice
    else
      select Erin Dave R
      select Erin Bob R
      select Erin Alice R
      com[fun X::Proc. Int@Bob + Int@X -> Int@Bob + Int@X] Dave Alice)
      (com[fun X::Proc. Int@X + Int@Dave -> Int@X + Int@Dave] Carol Bob
        (com[fun X::Proc. Int@X + Int@Dave -> Int@X + Int@Dave] Bob Carol
          (fun x: Int@Bob + Int@Dave. x)))
  expect:
    error: type
- id: distilled/type-6dba5d89
  about: It has 10 traits that no earlier case has, such as only sides of `pair` differing in `unit` against `var` as the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    snd (com[fun W::Proc. (Unit@W -> Unit@W) * Int@Alice] Carol Carol,
      com[fun W::Proc. (W -> Unit@W) * Int@Alice] Carol Carol)
      (fun v: Unit@Carol. ()@Carol, 1@Alice)
  expect:
    error: kind
- id: distilled/type-ac89c64a
  about: It has 17 traits that no earlier case has, such as Tcom.3 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    snd ((let x: Int@Carol = 9007199254740993@Carol in
    if true@Carol then
      select Carol Alice L
      fun y: Unit@Bob + Int@Bob.
        (()@Alice, fun y: Int@Bob with {}. com[fun X::Proc. Int@X] Bob Nobody 9223372036854775807@Bob)
    else
      select Carol Alice R
      fun y: Unit@Bob + Int@Bob.
        (()@Alice, fun y: Int@Bob with {}. com[fun X::Proc. Int@X] Bob Carol 9223372036854775807@Bob))
      (inl[Int@Bob] ()@Bob))
      -2@Bob
  expect:
    error: kind
- id: distilled/type-88513a76
  about: It has 13 traits that no earlier case has, such as Tapp.1 failing beside kind `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (Fun W::Proc without {Bob}.
      snd (snd ((Fun T::*. fun w: T. w) [Unit@W * Int@W] (()@W, 5@W)),
        snd ((Fun T::*.
          (Fun W::Proc without {Bob}. snd ((Fun T::*. fun w: T. w) [Unit@W * Int@W] (()@W, 5@W)))
            [Alice])
          [Unit@W * Int@W]
          (()@W, 5@W))))
      [Alice]
  expect:
    error: type
- id: distilled/type-d3d4cedb
  about: It has 11 traits that no earlier case has, such as Kabs.1 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (inr[Int@Dave * Int@Alice] (fun z: (fun X::Proc. Int@X) Bob with {}. select Bob Dave Yes ()@Dave),
      inr[Int@Dave * Int@Alice] (fun z: (fun X::Proc. Dave) Bob with {}. select Bob Dave Yes ()@Dave))
  expect:
    error: kind
- id: distilled/type-4b1de090
  about: It has 8 traits that no earlier case has, such as Tsel.2 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if inl[Unit@A] (select B Seller Buy ()@Seller) then fst (3@B, select A B L 1@B)
    else fst (select A B R 2@B, 3@B)
  expect:
    error: kind
- id: distilled/type-1486895c
  about: It has 11 traits that no earlier case has, such as Kfun.1 failing with Kfun.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Carol;
    if true@Carol then (Fun Wanted::*. ()@Bob) [forall X::Proc => *. Int@Bob -{X, Carol}-> Int@Carol]
    else
      (Fun Wanted::*. ()@Bob)
        [forall X::Proc => *. Int@Bob -{X -{X, Carol}-> Int@Carol, Carol}-> Int@Carol]
  expect:
    error: kind
- id: distilled/type-51b99ad9
  about: It has 12 traits that no earlier case has, such as term `app` of offer, fun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (if true@Alice then
      select Alice Carol L com[fun W::Proc. Unit@Carol -{Unit@Carol -> Int@W}-> Int@W] Alice Bob
    else select Alice Carol R com[fun W::Proc. Unit@Carol -> Int@W] Alice Bob)
      (select Alice Bob Right fun z: Unit@Carol. 1@Alice)
  expect:
    type: Unit@Carol -> Int@Bob
- id: distilled/type-c1e221a6
  about: It has 12 traits that no earlier case has, such as Ksum.2 failing with TabsT4.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, tau, __proto__, null;
    com[fun _::Proc. forall x::*. x + Int@_ -> x + Int@_] tau __proto__
      (if true@null then select null tau L select null A L Fun x::*. fun here: x + Int@x. here
      else select null tau R select null A R Fun x::*. fun here: x + Int@tau. here)
  expect:
    error: kind
- id: distilled/type-90d9f70b
  about: It has 11 traits that no earlier case has, such as only sides of `pair` differing within the other of `inl` within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    (let v: Int@Alice = 4@Alice in
      (Fun U::Proc. fun w: Int@Alice + Int@U. v) [Alice] (inl[(fun V::Proc. Int@V) Alice] v),
      let v: Int@Alice = 4@Alice in (Fun U::Proc. fun w: Int@Alice + Int@U. v) [Alice] (inl[V Alice] v))
  expect:
    error: kind
- id: distilled/type-d07b4f09
  about: It has 22 traits that no earlier case has, such as SKArr.2 failing with Tproj2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    snd ((Fun G::Proc without {Bob, Carol} => * without {Alice}.
        fun w: G Alice.
          fun z: G Alice.
            fun x: G Alice.
              fun y: Int@Alice. case inl[Int@Bob] 1@Bob of inl u => 2@Bob | inr u => 2@Bob)
        [fun U::Proc without {Bob}. Int@Bob]
        3@Bob
        4@Bob,
      (Fun G::Proc without {Bob, Carol} => (Proc without {Bob, Carol} => *) without {Alice}.
        fun w: G Alice.
          fun z: G Alice.
            fun x: G Alice.
              fun y: Int@Alice. case inl[Int@Bob] 1@Bob of inl u => 2@Bob | inr u => 2@Bob)
        [fun U::Proc without {Bob}. Int@Bob]
        3@Bob
        4@Bob)
      5@Bob
      6@Alice
  expect:
    error: kind
- id: distilled/type-befa2955
  about: It has 12 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` as the value of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let z =
      let u =
        let z = Fun X::Proc. (select X Bob Right 9@X, select Carol X Stop 8@X) in
        snd (if true@Bob then select Bob Carol L select Bob Alice L z [Dave]
        else select Bob Carol R select Bob Alice R Dave [Dave]) in
      u in
    z
  expect:
    error: type
- id: distilled/type-805bf613
  about: It has 10 traits that no earlier case has, such as only sides of `pair` differing in a name within the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (let x = com[fun X::Proc. Int@Alice + Unit@X] Carol Bob (inr[Int@Alice] ()@Alice) in x,
      let x = com[fun X::Proc. Int@Alice + Unit@X] Carol Bob (inr[Int@Alice] ()@Carol) in x)
  expect:
    error: type
- id: distilled/type-69105df3
  about: It has 10 traits that no earlier case has, such as partly sides of `pair` differing within the at of `int` within the left of `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (com[fun U::Proc. (Int@U * Int@Bob) * Int@U] Alice Carol ((6@Alice, 3@Bob), 5@Alice),
      com[fun Alice::Proc. (Int@U * Int@Bob) * Int@U] Alice Carol ((6@Alice, 3@Bob), 5@Alice))
  expect:
    error: kind
- id: distilled/type-2284d9e3
  about: It has 10 traits that no earlier case has, such as only sides of `pair` differing in `var` against `process` within the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    Fun T::(Proc => Proc) without {Alice}.
      snd (select Carol Bob Again fun x: Int@(T Dave) with {T}. 1@Dave,
        select Carol Bob Again fun x: Int@(Bob Dave) with {T}. 1@Dave)
  expect:
    error: kind
- id: distilled/type-e0524a17
  about: It has 9 traits that no earlier case has, such as only sides of `pair` differing in a name within the pair of `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (fst ((Fun G::*. fun u: G. u) [Int@Dave * Int@Dave] (2@G, 2@Dave)),
      fst ((Fun G::*. fun u: G. u) [Int@Dave * Int@Dave] (2@Dave, 2@Dave)))
  expect:
    error: kind
- id: distilled/type-74634f55
  about: It has 10 traits that no earlier case has, such as Kprod.2 failing with Tcom.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `2`, `10`;
    def bot: forall _::Proc. Unit@_ = Fun AB::Proc. ()@AB;
    if true@`10` then com[fun _::Proc. Int@_ * _] `10` `2` (1@`10`, 2@`10`)
    else com[fun _::Proc. Int@_ * Int@_] `10` `2` (1@`10`, 2@`10`)
  expect:
    error: kind
- id: distilled/type-cb63a797
  about: It has 16 traits that no earlier case has, such as only sides of `case` differing in `star` against `proc` as the domain of `arrow`.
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
      (Fun Wanted::*. ()@Alice)
        [forall X::(* => *) => * without {Carol}.
          forall F::(* => *) without {X, X (fun Y::*. Unit@Bob)}. F Alice -> X (fun Y::*. Y)]
    else
      select Carol Alice R
      (Fun Wanted::*. ()@Alice)
        [forall X::(* => *) => * without {Carol}.
          forall F::(Proc => *) without {X, X (fun Y::*. Unit@Bob)}. F Alice -> X (fun Y::*. Y)]
  expect:
    error: kind
- id: distilled/type-da73ed9b
  about: It has 14 traits that no earlier case has, such as Tsel.2 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
    case inl[Int@Lena] 9@Lena of inl y => select Lena Frank Left select Frank Grace Right 4@Frank
    | inr x =>
      select Lena Frank Go
      snd (select Frank Y Left com[fun Grace::Proc. Int@Grace] Y Frank 6@Y,
        select Frank Grace Left com[fun Y::Proc. Int@Y] Grace Frank 6@Grace)
  expect:
    error: kind
- id: distilled/type-545eb555
  about: It has 21 traits that no earlier case has, such as only sides of `case` differing in a name as the name of `var`.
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
- id: distilled/type-edf205c3
  about: It has 9 traits that no earlier case has, such as only sides of `pair` differing in a name within the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Carol;
    snd (Fun Wanted::(* => Proc without {Carol}) without {Carol}. ()@Bob,
      Fun Wanted::(* => Proc without {Nobody}) without {Carol}. ()@Bob)
      [fun X::*. Bob]
  expect:
    error: kind
- id: distilled/type-cf0922a6
  about: It has 10 traits that no earlier case has, such as partly sides of `case` differing in a name within the to of `com`.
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
- id: distilled/type-44ce8fe2
  about: It has 17 traits that no earlier case has, such as Tinr.2 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      let x =
        Fun X::Proc.
          Fun Y::Proc.
            fun x: Int@Y -{X}-> Int@Y + Unit@Y. (x 1@Y, fun y: Int@X with {Y}. inr[Int@X] ()@X) in
      fst (x [Bob] [Alice]
        (if true@Bob then
          select Bob Alice L snd (x [Alice] [Bob] (fun y: Int@Bob with {Alice}. inr[Bob] ()@Bob))
        else
          select Bob Alice R
          snd (x [Alice] [Bob] (fun y: Int@Bob with {Alice}. inr[Int@Bob] ()@Bob)))) in
    let y = x in
    let z = x in
    let u = y in
    x
  expect:
    error: kind
- id: distilled/type-3d4e73ad
  about: It has 11 traits that no earlier case has, such as only sides of `case` differing in a name as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    case inl[Int@Alice * Int@Bob] ()@Bob of inl x => (1@Alice, ()@Alice)
    | inr x =>
      if true@Alice then com[fun X::Proc. Int@X * Unit@X] Alice Alice (fst x, ()@Alice)
      else com[fun X::Proc. Int@X * Unit@X] Alice Alice (fst X, ()@Alice)
  expect:
    error: type
- id: distilled/type-8a4fdf67
  about: It has 16 traits that no earlier case has, such as Tvar.1 failing beside type `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def h: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: (fun Y::Proc. Int@Y) X with {}. x;
    def f: forall X::Proc.
        forall T::* without {X} => *. (forall S::*. S -> S) -> Unit@X + Int@X -> Unit@X + Int@X =
      Fun X::Proc without {}. Fun T::* without {X} => *. fun x: forall S::*. S -> S. x [Unit@X + Int@X];
    let x = Fun X::Proc. 1@Carol in snd (X [(fun x::Proc. x) Carol], x [(fun X::Proc. X) Carol])
  expect:
    error: type
- id: distilled/type-4f35891f
  about: It has 11 traits that no earlier case has, such as partly sides of `case` differing in `process` against `var` as the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `Int`, Dave, null, here;
    if true@null then
      select null here L select null Dave L Fun A::Proc. fun `λ`: Int@`Int` -{null}-> Int@`Int`. 1@A
    else
      select null here R select null Dave R Fun null::Proc. fun `λ`: Int@`Int` -{null}-> Int@`Int`. 1@A
  expect:
    error: kind
- id: distilled/type-8d1bc7d9
  about: It has 15 traits that no earlier case has, such as Kapp.1 failing beside term `def`.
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
- id: distilled/type-bb893f01
  about: It has 14 traits that no earlier case has, such as only sides of `case` differing in `int` against `sum` as the right of `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (if true@Alice then
      select Alice Carol L
      select Alice Bob L
      Fun Y::Proc without {Bob, Carol, Dave}. let y = Fun H::*. fun v: H + Int@Y. v in y
    else
      select Alice Carol R
      select Alice Bob R
      Fun Y::Proc without {Bob, Carol, Dave}. let y = Fun H::*. fun v: H + H + Int@Y. v in y)
      [Alice]
      [Int@Alice]
      (inr[Int@Alice] 1@Alice)
  expect:
    error: type
- id: distilled/type-868cb4cc
  about: It has 10 traits that no earlier case has, such as Kwithout.2 turning on `select` against `com` in the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (if true@Alice then select Alice Carol L select Alice Bob L com[fun X::Proc. Unit@Dave] Dave Carol
    else select Alice Carol R select Alice Bob R com[fun X::Proc. Unit@X] Dave Carol)
      ()@Dave
  expect:
    error: kind
- id: distilled/type-2a334dce
  about: It has 7 traits that no earlier case has, such as partly sides of `case` differing in a name within the left of `case`.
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
- id: distilled/type-68d7be8d
  about: It has 14 traits that no earlier case has, such as only sides of `case` differing in `product` against `unit` within the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes 甲, Λίνα;
    (Fun z::Proc.
      Fun `007`::Proc without {Λίνα, z}.
        if true@甲 then
          fun x: (fun Zoë::Proc. Int@甲 * Int@甲 * Unit@`007` -{Zoë}-> Int@Zoë) `Λίνα`. ()@Λίνα
        else fun x: (fun Zoë::Proc. Int@甲 * Unit@`007` -{Zoë}-> Int@Zoë) `Λίνα`. ()@Λίνα)
      [Λίνα]
      [甲]
      (fun X': Int@甲 * Unit@甲 with {}. 4@Λίνα)
  expect:
    error: type
- id: distilled/type-4a7937f0
  about: It has 20 traits that no earlier case has, such as Ksum.1 failing with Kprod.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then
      select Alice Bob L
      (Fun Wanted::*. ()@Alice)
        [(forall X::Proc without {Bob} without {Carol}.
          (Int@X * Unit@X) * (forall F::(Proc => *) without {X}. Int@X)) *
        (Unit@((fun Y::*. Alice) X) + (Int@Carol -{fun X::*. Bob, fun X::Proc. Alice}-> Int@Alice))]
    else
      select Alice Bob R
      (Fun Wanted::*. ()@Alice)
        [(forall X::Proc without {Bob} without {Carol}.
          (Int@X * Unit@X) * (forall F::(Proc => *) without {X}. Int@X)) *
        (Unit@((fun Y::*. Alice) Unit@Alice) +
        (Int@Carol -{fun X::*. Bob, fun X::Proc. Alice}-> Int@Alice))]
  expect:
    error: kind
- id: distilled/type-f91323a0
  about: It has 11 traits that no earlier case has, such as Kfun.1 failing with Ksum.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x: (fun X::Proc.
        Int@X * Int@X + (forall T::*. T -> T) -> Int@X * Int@X + (forall T::*. T -> T)) Bob =
      snd (fun x: Int@Bob * Int@Bob + (forall T::*. T -> T). x,
        fun x: Int@Bob * Int@Bob + (forall T::*. x -> T). x) in
    x
  expect:
    error: kind
- id: distilled/type-f920dfd6
  about: It has 17 traits that no earlier case has, such as only sides of `case` differing in `forall` against `var` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun Y::Proc. forall T::*. T -> T] Carol Bob
      (com[fun V::Proc. forall T::*. T -> T] Carol Bob
        (if true@Carol then
          select Carol Alice L
          com[fun W::Proc. forall H::*. H -> H] Carol Bob
            (let y: forall F::*. F -> F = Fun T::*. fun x: (fun S::*. forall F::*. S) T. x in y)
        else
          select Carol Alice R
          com[fun W::Proc. forall H::*. H -> H] Carol Bob
            (let y: forall F::*. F -> F = Fun T::*. fun x: (fun S::*. S) T. x in y)))
  expect:
    error: type
- id: distilled/type-283776ad
  about: It has 14 traits that no earlier case has, such as Kfun.2 failing with Tapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    com[fun W::Proc. forall S::* without {W}. S -> S] Alice Alice
      (com[fun X::Proc. forall R::* without {X}. R -> R] Alice Alice
        (snd (com[fun U::Proc. forall H::* without {U}. H -> U] Alice Alice
            (Fun H::* without {Alice}. fun w: H. w),
          com[fun U::Proc. forall H::* without {U}. H -> H] Alice Alice
            (Fun H::* without {Alice}. fun w: H. w))))
  expect:
    error: kind
- id: distilled/type-a606bccf
  about: It has 15 traits that no earlier case has, such as only sides of `pair` differing in a name as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X = Fun Z::Proc. 1@Z;
    def h: forall U::Proc. Int@U -> Int@U = Fun V::Proc without {}. fun v: Int@V with {}. 2@V;
    if 4@Bob then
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
    error: type
- id: distilled/type-8be4e6af
  about: It has 12 traits that no earlier case has, such as Tunit.1 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let v = fun v: Unit@Dave. (v, ()@Carol) in
    snd (let w: Unit@Dave = fst (v (com[fun U::Proc. Unit@U] Dave Dave ()@Dave)) in
      let x = snd (v ()@Dave) in
      (x, w),
      let w: Unit@Dave = fst (v (com[fun U::Proc. Unit@U] Dave Dave ()@Dave)) in
      let x = snd (v ()@U) in
      (x, w))
  expect:
    error: kind
- id: distilled/type-14de90bb
  about: It has 12 traits that no earlier case has, such as only sides of `case` differing in `proc` against `star` as the kind of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Carol L
      let x: Int@Carol + Int@Alice = inl[Int@Alice] 1@Carol in
      com[fun X::Proc. Int@X + Int@Alice] Carol Carol x
    else
      select Bob Carol R
      let x: Int@Carol + Int@Alice = inl[Int@Alice] 1@Carol in
      com[fun X::*. Int@X + Int@Alice] Carol Carol x
  expect:
    error: kind
- id: distilled/type-2710f994
  about: It has 13 traits that no earlier case has, such as Kapp.2 failing with TabsT1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun T::*.
        fun x: T.
          Fun X::Proc without {Alice, Carol, T} without {Bob}.
            let x' =
              snd (Fun T::* without {T, Carol} => *. fun x': T Int@Bob. (x', x),
                Fun T::* without {Alice, Carol} => *. fun x': T Int@Bob. (x', x)) in
            (snd (x' [fun T::*. Int@Alice] 1@Alice), x) in
    x
  expect:
    error: kind
- id: distilled/type-6cfacf50
  about: It has 14 traits that no earlier case has, such as only sides of `case` differing within the type of `fun` within the pair of `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then
      snd ((Fun R::((* without {Bob} => Proc) => *) without {Alice}.
        fun u: R (fun G::* without {Bob}. Alice) * Int@Alice. u)
        [fun H::* without {Bob} => Proc. Unit@Bob]
        (()@Bob, 8@Alice))
    else
      snd ((Fun R::((* without {Bob} => Proc) => *) without {Alice}. fun u: Alice. u)
        [fun H::* without {Bob} => Proc. Unit@Bob]
        (()@Bob, 8@Alice))
  expect:
    error: kind
- id: distilled/type-31379bb3
  about: It has 7 traits that no earlier case has, such as only sides of `pair` differing in `star` against `proc` as the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    ((Fun Wanted::* => Proc. ()@Bob) [fun Y::*. Bob],
      (Fun Wanted::Proc => Proc. ()@Bob) [fun Y::*. Bob])
  expect:
    error: kind
- id: distilled/type-ae836797
  about: It has 9 traits that no earlier case has, such as Tsel.1 failing with TabsT1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then (Fun X::Proc. Fun Y::Proc without {X}. select Nobody Y Right 2@Bob) [Bob] [Alice]
    else (Fun X::Proc. Fun Y::Proc without {X}. select Y Y Right 2@Bob) [Bob] [Alice]
  expect:
    error: kind
- id: distilled/type-a06ce437
  about: It has 20 traits that no earlier case has, such as only sides of `case` differing in `` against `` as the all of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `Int`, `λ`, Λίνα, tau, offer, Zoë, send, Ivan, 甲;
    if true@Ivan then
      select Ivan 甲 L
      select Ivan send L
      select Ivan Zoë L
      select Ivan tau L
      select Ivan Λίνα L
      select Ivan `λ` L
      select Ivan `Int` L
      let x = fun X': Int@甲 -{offer, send}-> Int@`Λίνα`. 2@Zoë in
      x (fun x: Int@甲 with {offer, send}. 1@Λίνα)
    else
      select Ivan 甲 R
      select Ivan send R
      select Ivan Zoë R
      select Ivan tau R
      select Ivan Λίνα R
      select Ivan `λ` R
      select Ivan `Int` R
      let x = fun X': Int@甲 -{offer, send}-> Int@`Λίνα`. 2@Zoë in
      x (fun x: Int@甲 with {offer, send, all}. 1@Λίνα)
  expect:
    error: type
- id: distilled/type-52d0611e
  about: It has 12 traits that no earlier case has, such as Tcase.3 failing with Tpair.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def h: forall X::*. X * X -> forall Z::*. Z + Z -> Z + Z = Fun Z::*. fun y: Z * Z. f;
    def f: forall Y::*. Y + Y -> Y + Y = Fun W::*. fun u: W + W. u;
    (f [Int@Alice] (inr[Int@Alice] 4@Alice),
      (if true@Bob then h [Int@Bob] else h [Y + Int@Bob]) (1@Bob, 2@Bob) [Int@Alice]
        (inr[Int@Alice] 3@Alice))
  expect:
    error: kind
- id: distilled/type-1fbd7835
  about: It has 7 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the argument of `app`.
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
- id: distilled/type-8051ba26
  about: It has 8 traits that no earlier case has, such as Tdefs.3 failing beside term `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def ping: forall X::Proc. forall Y::Proc. Unit@Y =
      Fun ping::Proc. Fun Y::Proc. select X Y Ping ()@Y;
    (ping [Alice] [Bob], ping [Bob] [Alice])
  expect:
    error: type
- id: distilled/type-600a03e8
  about: It has 7 traits that no earlier case has, such as only sides of `pair` differing in `proc` against `arrow` as the codomain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    ((Fun Wanted::* => Proc. ()@Bob) [fun X::*. Bob],
      (Fun Wanted::* => * => Proc. ()@Bob) [fun X::*. Bob])
  expect:
    error: kind
- id: distilled/type-892ea8f5
  about: It has 12 traits that no earlier case has, such as partly sides of `pair` differing in `app` against `com` as the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X. x;
    if true@Alice then
      select Alice Carol L
      (f [Alice] (f [Bob]) 1@Alice, com[fun X::Proc. Int@X -> Int@X] Bob Alice (f [Bob]))
    else select Alice Carol R (f [Alice] 1@Alice, com[fun X::Proc. Int@X -> Int@X] Bob Alice (f [Bob]))
  expect:
    error: type
- id: distilled/type-a5b94fd6
  about: It has 10 traits that no earlier case has, such as only sides of `pair` differing in `unit` against `int` as the left of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    let x: Int@Carol = 3@Carol in
    snd (fun y: Int@Dave * Int@Bob -{Bob}-> Int@Bob * Int@Carol. snd (y (()@Dave, 2@Bob)),
      fun y: Int@Dave * Int@Bob -{Bob}-> Int@Bob * Int@Carol. snd (y (1@Dave, 2@Bob)))
  expect:
    error: type
- id: distilled/type-9c951e1f
  about: It has 11 traits that no earlier case has, such as partly sides of `pair` differing in `int` against `fun` as the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    ((let y: Unit@Carol -> Int@Alice = fun y: Unit@Carol with {}. 2@Alice in fun x: Unit@Carol. 1@Bob)
        ()@Carol,
      (let y: Unit@Carol -> Int@Alice = fun y: Unit@Carol with {}. 2@Alice in
      fun y: Unit@Carol -> Int@Alice. fun x: Unit@Carol. 1@Bob)
        ()@Carol)
  expect:
    error: type
- id: distilled/type-7106e375
  about: It has 12 traits that no earlier case has, such as only sides of `pair` differing in a name within the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (case inr[Int@Alice] 4@Alice of inl x => select Alice Bob Left select Bob Carol Stop x
      | inr z => select Alice Bob Go select Bob Carol Left 5@Carol,
      case inr[Int@Alice] 4@Alice of inl x => select Alice Bob Left select Bob Carol Stop x
      | inr z => select Alice Bob Go select Bob Carol Left 5@Alice)
  expect:
    error: type
- id: distilled/type-7c564de0
  about: It has 19 traits that no earlier case has, such as TappT.1 failing with Tinr.1 failing.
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
      let v =
        case inr[Int@Carol] ((Fun V::Proc without {}. inr[Int@V] 1@V) [Alice]) of
          inl z => select Alice Bob Right 2@Bob
        | inr u => select Alice Bob Stop let v = u in com[fun W::Proc. Int@W] Alice Bob 3@Alice in
      inl[Int@Carol] ()@Alice
    else
      select Alice Carol R
      let v =
        case inr[Int@Carol] ((Fun V::Proc without {}. inr[Int@V] 1@V) [Alice] [Alice]) of
          inl z => select Alice Bob Right 2@Bob
        | inr u => select Alice Bob Stop let v = u in com[fun W::Proc. Int@W] Alice Bob 3@Alice in
      inl[Int@Carol] ()@Alice
  expect:
    error: type
- id: distilled/type-a62183dc
  about: It has 16 traits that no earlier case has, such as only sides of `case` differing in `process` against `var` as the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    (if true@Dave then
      select Dave Erin L
      select Dave Carol L
      select Dave Alice L
      com[fun X::Proc. Int@Bob -> forall Y::*. Y -{Bob}-> Int@X] Carol Dave
    else
      select Dave Erin R
      select Dave Carol R
      select Dave Alice R
      com[fun X::Proc. Int@Bob -> forall Y::*. Y -{Y}-> Int@X] Carol Dave)
      (com[fun X::Proc. Int@Bob -> forall X::*. X -{Bob}-> Int@Carol] Dave Erin
        (fun x: Int@Bob. Fun X::*. fun y: X. com[fun X::Proc. Int@X] Bob Carol x))
  expect:
    error: type
- id: distilled/type-8ccf2d5b
  about: It has 10 traits that no earlier case has, such as only sides of `case` differing in `` against `` within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (if true@Alice then com[fun Y::Proc. forall V::Proc. Int@Y] Bob Bob else com[Y] Bob Bob)
      (case inl[Int@Alice -> Int@Bob] 1@Alice of inl u => let w = ()@Bob in Fun X::Proc. 2@Bob
      | inr u => let w = ()@Bob in Fun W::Proc. 3@Bob)
  expect:
    error: kind
- id: distilled/type-0f80d0bb
  about: It has 12 traits that no earlier case has, such as only sides of `case` differing in a name within the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, A2;
    def q: forall `all`::Proc. Unit@`all` -> Int@`all` = Fun `Int`::Proc. fun q: Unit@`Int`. 9@`Int`;
    if true@A2 then
      Fun `all`::Proc. fun AB: forall `Int`::* without {Bob}. `Int` -> forall `Int`::Proc. Int@A2. AB
    else
      Fun `all`::Proc. fun AB: forall `Int`::* without {Bob}. `Int` -> forall `Int`::Proc. Int@Bob. AB
  expect:
    error: type
- id: distilled/type-b1264cba
  about: It has 10 traits that no earlier case has, such as partly sides of `case` differing in a name within the body of `fun`.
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
- id: distilled/type-46fa7242
  about: It has 11 traits that no earlier case has, such as Tproj1.1 failing with TappT.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (fst (let x: forall Y::Proc. Int@Y = Fun Z::Proc. 2@Z in
      (com[fun Y::Proc. forall X::Proc. Int@X] Bob Bob x, 1@Alice))
        [Alice],
      fst (let Z: forall Y::Proc. Int@Y = Fun Z::Proc. 2@Z in
      (com[fun Y::Proc. forall X::Proc. Int@X] Bob Bob x, 1@Alice))
        [Alice])
  expect:
    error: type
- id: distilled/type-933a8cba
  about: It has 8 traits that no earlier case has, such as partly sides of `case` differing in a name as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then select Alice Carol L let x = Fun X::*. fun x: X. x in 2@Carol
    else select Alice Carol R let x = Fun X::*. fun X: X. x in 2@Carol
  expect:
    error: type
- id: distilled/type-0dc78760
  about: It has 18 traits that no earlier case has, such as Kabs.2 failing with Kfun.2 failing.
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
        [(forall Y::Proc without {Bob} => *. Y Carol) + Int@((fun X::Proc. X) Bob) -{Carol, Bob}->
        (fun X::* => Proc without {fun X::*. Y Bob, Int@Bob, Alice}.
          (fun F::* without {}. F) Int@Bob) (fun Y::*. Carol)]
    else
      select Bob Alice R
      (Fun Wanted::*. ()@Alice)
        [(forall Y::Proc without {Bob} => *. Y Carol) + Int@((fun X::Proc. X) Bob) -{Carol, Bob}->
        (fun X::* => Proc without {fun X::*. Bob, Int@Bob, Alice}.
          (fun F::* without {}. F) Int@Bob) (fun Y::*. Carol)]
  expect:
    error: kind
- id: distilled/type-636e7abe
  about: It has 13 traits that no earlier case has, such as Tabs.2 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if false@Alice then select Alice Carol Again select Alice Bob Right fun x: Int@Bob with {Alice}. x
    else
      select Alice Carol Right
      if true@Alice then
        select Alice Bob L select Alice Bob Again (Fun X::Proc. fun x: Int@Bob with {X}. x) [Alice]
      else
        select Alice Bob R select Alice Bob Again (Fun Alice::Proc. fun x: Int@Bob with {X}. x) [Alice]
  expect:
    error: kind
- id: distilled/type-fd3ce0af
  about: It has 17 traits that no earlier case has, such as Tvar.1 failing with TabsT3.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. forall X::*. X -> X =
      Fun X::Proc without {}. Fun X::* without {}. fun x: X. nowhere;
    if inr[(fun X::*. X) Unit@Alice] ()@Alice then
      if true@Alice then
        if true@Alice then select Alice Carol Stop select Alice Bob Stop 4@Carol
        else select Alice Carol Left select Alice Bob Right 1@Carol
      else select Alice Carol Go select Alice Bob Go 2@Carol
    else
      if true@Alice then select Alice Carol Right select Alice Bob Left 3@Carol
      else select Alice Carol Right select Alice Bob Left 3@Carol
  expect:
    error: type
- id: distilled/type-c447937a
  about: It has 13 traits that no earlier case has, such as Tcom.2 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    fst ((Fun X::Proc.
      (1@Bob,
        if true@Erin then
          select Erin Dave L
          select Erin Bob L
          select Erin Alice L
          inr[Int@Alice] (com[fun X::Proc. Int@Alice] X Carol 2@X)
        else
          select Erin Dave R
          select Erin Bob R
          select Erin Alice R
          inr[Int@Alice] (com[fun X::Proc. Int@X] X Carol 2@X)))
      [Carol])
  expect:
    error: kind
- id: distilled/type-57ec1855
  about: It has 9 traits that no earlier case has, such as only sides of `case` differing in `process` against `var` as the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then
      (Fun Wanted::*. ()@Alice) [forall X::* => *. forall X::* => *. Int@Alice -{X}-> Int@Bob]
    else (Fun Wanted::*. ()@Alice) [forall X::* => *. forall X::* => *. Int@Alice -{X}-> Int@X]
  expect:
    error: kind
- id: distilled/type-8f1cb14b
  about: It has 8 traits that no earlier case has, such as partly sides of `case` differing in a name within the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    fun x: Int@Carol.
      inr[Unit@Carol]
        (if true@Carol then select Carol Alice L (1@Alice, ()@Carol)
        else select Carol Alice R (1@Carol, ()@Alice))
  expect:
    error: type
- id: distilled/type-393ecd5f
  about: It has 10 traits that no earlier case has, such as only sides of `pair` differing in a name as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Zoë, `1`, Carol;
    let w = Fun __proto__::*. fun bot: __proto__. fun w: Int@Carol. (bot, w) in
    fst (if true@Zoë then select Zoë `1` L fst (()@`1` (()@`1`, ()@Zoë) 4@Carol)
    else select Zoë `1` R fst (w [Unit@`1` * Unit@Zoë] (()@`1`, ()@Zoë) 4@Carol))
  expect:
    error: type
- id: distilled/type-58f86d6a
  about: It has 13 traits that no earlier case has, such as Ksum.2 failing with Kfun.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let w = Fun H::*. fun u: (fun S::*. S) H. u in
    (if true@Alice then
      select Alice Carol L
      w [Int@Bob + Int@Carol -> Int@Alice]
        (fun u: (fun Z::Proc. Int@Z + Int@Carol) Bob with {}. 1@Alice)
    else
      select Alice Carol R
      w [Int@Bob + Int@u -> Int@Alice] (fun Carol: (fun Z::Proc. Int@Z + Int@u) Bob with {}. 1@Alice))
      (inl[(fun X::Proc. Int@X) Carol] 2@Bob)
  expect:
    error: kind
- id: distilled/type-e6104f0f
  about: It has 19 traits that no earlier case has, such as Kint.1 failing with Kall.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes ami, `λ`, 甲;
    if true@ami then
      select ami 甲 L
      (Fun Wanted::*. ()@ami)
        [forall X::((* => *) => Proc) without {(fun Y::(* => *) => Proc. Int@ami) (fun X::* => *. ami)}.
          forall F::Proc without {X, Int@(fun Y::(* => *) => Proc. Int@ami) * Int@`λ`}.
            forall G::(Proc => Proc) => Proc. forall T::((* => *) => Proc) => *. Int@F]
    else
      select ami 甲 R
      (Fun Wanted::*. ()@ami)
        [forall X::((* => *) => Proc) without {(fun Y::(* => *) => Proc. Int@ami) (fun X::* => *. ami)}.
          forall F::Proc without {X, Int@甲 * Int@`λ`}.
            forall G::(Proc => Proc) => Proc. forall T::((* => *) => Proc) => *. Int@F]
  expect:
    error: kind
- id: distilled/type-3efb0dc4
  about: It has 9 traits that no earlier case has, such as only sides of `case` differing in a name within the body of `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then
      com[fun X::Proc. (Unit@Alice + Int@Alice) * Int@X] Bob Bob (inr[Unit@Alice] 9@Bob, 6@Bob)
    else com[fun X::Proc. (Unit@Alice + Int@Alice) * Int@X] Bob Bob (inr[Unit@Alice] 9@Alice, 6@Bob)
  expect:
    error: type
- id: distilled/type-a5eb4b53
  about: It has 7 traits that no earlier case has, such as Tcase.3 failing beside term `def`.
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
- id: distilled/type-9e5da6c7
  about: It has 12 traits that no earlier case has, such as Kunit.1 failing with Kapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    if true@Bob then
      (Fun Wanted::Proc. ()@Bob)
        [(fun X::(Proc => Proc) => * => Proc. X (fun F::Proc. F) Unit@X) (fun Y::Proc => Proc.
          fun F::*. (fun F::*. Bob) F)]
    else
      (Fun Wanted::Proc. ()@Bob)
        [(fun X::(Proc => Proc) => * => Proc. X (fun F::Proc. F) Unit@Bob) (fun Y::Proc => Proc.
          fun F::*. (fun F::*. Bob) F)]
  expect:
    error: kind
- id: distilled/type-89a61737
  about: It has 11 traits that no earlier case has, such as Tcase.1 failing beside type `app`.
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
- id: distilled/type-f845b9ef
  about: It has 12 traits that no earlier case has, such as partly sides of `case` differing in a name within the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if false@Alice then
      if ()@Alice then
        select Alice Carol Stop select Alice Bob No com[fun Alice::Proc. Int@Alice] Bob Carol 1@Bob
      else select Alice Carol Go select Alice Bob Left com[fun Y::Proc. Int@Y] Alice Carol 2@Alice
    else select Alice Carol Go select Alice Bob Left com[fun Alice::Proc. Int@Alice] Alice Carol 2@Alice
  expect:
    error: type
- id: distilled/type-09dda596
  about: It has 11 traits that no earlier case has, such as only sides of `pair` differing in `com` against `int` as the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let u = 1@Bob in
    snd (Fun X::Proc.
        Fun W::Proc.
          fun z: Int@Carol -{Alice}-> Int@Bob.
            let y = Fun X::Proc. 2@Alice in com[fun Y::Proc. Int@Y] Carol W 3@Carol,
      Fun X::Proc.
        Fun W::Proc. fun z: Int@Carol -{Alice}-> Int@Bob. let y = Fun X::Proc. 2@Alice in 1@Bob 3@Carol)
  expect:
    error: type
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
- id: distilled/type-c9d53421
  about: It has 13 traits that no earlier case has, such as Tproj2.1 failing with TabsT2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (Fun X::Proc.
      com[fun Dave::Proc. forall T::* => *. T Int@Dave -> T Int@Dave] X Bob
        (snd (com[fun X::Proc. forall T::* => *. T Int@X -> T Int@X] Carol X
            (Fun T::* => *. fun x: T Int@X. x),
          com[fun X::Proc. forall T::* => *. T Int@X -> T Int@X] Carol X
            (Fun T::* => *. fun x: T Int@Carol. x))))
      [(fun Dave::Proc. Dave) Dave]
      [fun T::*. T]
      1@Bob
  expect:
    error: type
- id: distilled/type-a1d2f155
  about: It has 18 traits that no earlier case has, such as only sides of `case` differing in `` against `` as the value of `int`.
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
- id: distilled/type-9a433650
  about: It has 11 traits that no earlier case has, such as Kabs.1 failing with TabsT4.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (if true@Alice then
      Fun Wanted::Proc => Proc without {fun Y::Proc. Int@Wanted, fun Y::* => *. Alice} => Proc. ()@Alice
    else Fun Wanted::Proc => Proc without {fun Y::Proc. Int@Y, fun Y::* => *. Alice} => Proc. ()@Alice)
      [(fun X::Proc => *. fun Y::Proc. fun Y::Proc. Y) (fun Y::Proc. Unit@Y * Int@Bob)]
  expect:
    error: kind
- id: distilled/type-43cae01a
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing in `process` against `var` as the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    if true@Bob then (Fun Wanted::*. ()@Bob) [Unit@Bob] else (Fun Bob::*. ()@Bob) [Unit@Bob]
  expect:
    error: kind
- id: distilled/type-b7b35704
  about: It has 10 traits that no earlier case has, such as only sides of `case` differing in `int` against `process` as the other of `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (let x = fun y: (Unit@Carol + Int@Bob) * Int@Carol. inl[Int@Bob] ()@Bob in
      x
        (if true@Bob then select Bob Carol L (inl[Int@Bob] ()@Carol, 9@Carol)
        else select Bob Carol R (inl[Bob] ()@Carol, 9@Carol)),
      com[fun Y::Proc. Unit@Y] Bob Alice ()@Bob)
  expect:
    error: kind
- id: distilled/type-450511a2
  about: It has 8 traits that no earlier case has, such as partly sides of `case` differing in a name as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let y =
      case inl[Int@Alice] 1@Y of inl x => select Alice Bob Left com[fun X::Proc. Int@X] Bob Alice
      | inr y => select Alice Bob Again com[fun Y::Proc. Int@Y] Bob Alice in
    y
  expect:
    error: kind
- id: distilled/type-826d3fbc
  about: It has 7 traits that no earlier case has, such as only sides of `case` differing in `arrow` against `star` as the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `10`, Other;
    if true@`10` then (Fun Wanted::(* => Proc) => Proc. ()@`10`) [fun Y::*. `10`]
    else (Fun Wanted::* => Proc. ()@`10`) [fun Y::*. `10`]
  expect:
    error: kind
- id: distilled/type-636f988c
  about: It has 10 traits that no earlier case has, such as only sides of `case` differing in `fun` against `type-fun` as the argument of `app`.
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
      let x = let x = ()@Carol in let y = fun y: S. Fun T::*. Fun S::*. fun y: S. 1@Carol in y in
      2@Bob
    else
      select Bob Alice R
      let x = let x = ()@Carol in let y = Fun T::*. Fun S::*. fun y: S. 1@Carol in y in
      2@Bob
  expect:
    error: kind
- id: distilled/type-648edd2c
  about: It has 7 traits that no earlier case has, such as Tabs.2 failing with Tapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let y =
      Fun Y::Proc without {}. snd (fun y: Int@Y with {Alice, Bob}. y, fun y: Int@Y with {y, Bob}. y) in
    y [Bob] 7@Bob
  expect:
    error: kind
- id: distilled/type-b0fd1921
  about: It has 11 traits that no earlier case has, such as only sides of `pair` differing within the other of `inl` within the left of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (case inr[Int@Carol] -1@Alice of inl x => inl[(fun T::*. T) Int@Alice] 9007199254740992@Bob
      | inr x => inl[(fun T::*. T) Int@Alice] 9007199254740992@Bob,
      case inr[Int@Carol] -1@Alice of inl x => inl[Bob Int@Alice] 9007199254740992@Bob
      | inr x => inl[(fun T::*. T) Int@Alice] 9007199254740992@Bob)
  expect:
    error: kind
- id: distilled/type-ef538409
  about: It has 6 traits that no earlier case has, such as TabsT1.2 failing with Tpair.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    (Fun Y::Proc without {Alice}. 1@Alice, Fun Nobody::Proc. (Fun X::Proc without {Y}. 1@X) [Alice])
  expect:
    error: kind
- id: distilled/type-9c36fc7e
  about: It has 9 traits that no earlier case has, such as Ksub.2 failing with Tdefs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Unit@X -> Int@X * Unit@X = Fun U::*. fun u: Unit@U. (1@U, ()@U);
    if false@Alice then select Alice Carol Left select Alice Bob Go ()@Bob
    else select Alice Carol Left select Alice Bob Right ()@Bob
  expect:
    error: kind
- id: distilled/type-370678bc
  about: It has 11 traits that no earlier case has, such as Tcase.1 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (5@Dave,
      com[fun X::Proc. Unit@X + Int@X] Bob Carol
        (snd (case inl[(fun X::Proc. Bob) Alice] 5@Alice of inl x => inl[Int@Bob] ()@Bob
          | inr x => inl[Int@Bob] ()@Bob,
          case inl[(fun X::Proc. Int@X) Alice] 5@Alice of inl x => inl[Int@Bob] ()@Bob
          | inr x => inl[Int@Bob] ()@Bob)))
  expect:
    error: kind
- id: distilled/type-54a38310
  about: It has 14 traits that no earlier case has, such as only sides of `case` differing in `lambda` against `int` as the body of `lambda`.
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
- id: distilled/type-1bd2e3e7
  about: It has 7 traits that no earlier case has, such as only sides of `case` differing in `proc` against `arrow` as the codomain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Home, Other;
    if true@Home then (Fun Wanted::Proc => Proc. ()@Home) [fun X::Proc. X]
    else (Fun Wanted::Proc => Proc => Proc. ()@Home) [fun X::Proc. X]
  expect:
    error: kind
- id: distilled/type-c448176c
  about: It has 6 traits that no earlier case has, such as Kabs.1 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    inl[Int@Bob] (snd (com[fun X::Proc. Int@X] Alice Bob, com[fun Alice::Proc. Int@X] Alice Bob))
  expect:
    error: kind
- id: distilled/type-f8d471a8
  about: It has 10 traits that no earlier case has, such as Tint.1 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    if true@Bob then
      select Bob Dave L
      select Bob Carol L
      let x = inr[Unit@Alice + Unit@Carol] ((Fun X::Proc. 0@X) [Alice]) in
      x
    else
      select Bob Dave R
      select Bob Carol R
      let x = inr[Unit@Alice + Unit@Carol] ((Fun Nobody::Proc. 0@X) [Alice]) in
      x
  expect:
    error: kind
- id: distilled/type-c85cb9bf
  about: It has 9 traits that no earlier case has, such as only sides of `pair` differing in `` against `` within the set of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes here, `all`, `Int`;
    (com[fun X'::Proc. forall z::Proc without {X'}. Int@X'] `all` `all`
        (Fun X::Proc without {`all`}. 1@`all`),
      com[fun X'::Proc. forall z::Proc without {X'}. Int@X'] `all` `all`
        (Fun X::Proc without {}. 1@`all`))
  expect:
    error: type
- id: distilled/type-4ad6d45e
  about: It has 19 traits that no earlier case has, such as partly sides of `case` differing in `app` against `var` as the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let x =
      case com[(fun Y::Proc. Bool@Y) Dave] Bob Erin (com[fun X::Proc. Bool@X] Dave Bob false@Dave) of
        inl z =>
          let z = com[fun X::Proc. Int@X] Erin Carol 1@Erin in
          select Erin Dave Right
          select Erin Carol Left
          select Dave Alice Right
          select Dave Bob Right
          Fun T::* without {Alice, Dave, Erin}. fun z: (fun T::*. T) T with {Alice}. z
      | inr z =>
        let z = com[fun Bob::Proc. Int@Bob] Erin Alice 1@Erin in
        select Erin Dave Left
        select Erin Carol Right
        select Dave Alice Left
        select Dave Bob Left
        Fun S::* without {Alice, Dave, Erin}. fun y: S with {Alice}. let z = fun z: S. (z, y) in y in
    x
  expect:
    error: kind
- id: distilled/type-6e728349
  about: It has 10 traits that no earlier case has, such as only sides of `case` differing in `def` against `var` as the right of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes None, Carol, __proto__;
    def z: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun `in`: Int@X. 2@X;
    if true@__proto__ then select __proto__ Carol L let `in`: Int@__proto__ = 5@__proto__ in (`in`, z)
    else select __proto__ Carol R let `in`: Int@__proto__ = 5@__proto__ in (`in`, __proto__)
  expect:
    error: type
- id: distilled/type-5f8a832e
  about: It has 10 traits that no earlier case has, such as partly sides of `case` differing in `var` against `process` as the body of `lambda`.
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
        [forall X::*. (fun F::* => *. F (F X)) (fun Y::*. (fun F::Proc => Proc. X) (fun G::Proc. G))]
    else
      (Fun Wanted::*. ()@Home)
        [forall X::*. (fun F::* => *. F (F Y)) (fun X::*. (fun F::Proc => Proc. Y) (fun G::Proc. G))]
  expect:
    error: kind
- id: distilled/type-4cd6f397
  about: It has 12 traits that no earlier case has, such as Kapp.1 failing with TabsT1.1 failing.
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
        (let Alice =
            fun Alice: Int@x Bob.
              com[fun Z::Proc. forall T::* without {Z}. T -> T * Int@Z] x X
                (Fun T::* without {x}. fun y: T. (y, Alice)) in
          Alice,
          com[fun Z::Proc. Int@Z -> Int@Z] Y X (fun Alice: Int@Y. 1@Y)))
      [Bob]
      [(fun X::Proc. X) x]
  expect:
    error: kind
- id: distilled/type-f8747735
  about: It has 16 traits that no earlier case has, such as only sides of `case` differing in `app` against `var` as the right of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    snd ((if true@Bob then
      (Fun X::Proc without {}.
        fun x: forall X::Proc. Int@Bob.
          fun x': Int@Alice -> Int@X.
            (x' 256@Alice,
              (Fun X::Proc without {}.
                fun x: forall X::Proc. Int@Bob. fun x': Int@Alice -> Int@X. (x' 256@Alice, x))
                [Alice]
                (Fun X::Proc. 1@Bob)
                x))
        [Alice]
    else
      (Fun X::Proc without {}.
        fun x: forall X::Proc. Int@Bob. fun x': Int@Alice -> Int@X. (x' 256@Alice, x))
        [Alice])
      (Fun X::Proc. 1@Bob)
      (fun x: Int@Alice with {}. x))
      [Alice]
  expect:
    error: type
- id: distilled/type-faf7d63f
  about: It has 12 traits that no earlier case has, such as Kapp.2 failing with Kfun.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    ((Fun Wanted::*. ()@Alice)
        [Unit@Bob * Int@Carol -{(fun X::* => Proc. Int@Bob) (fun Y::*. Bob), forall Y::Proc. Int@Y}->
        Int@Alice -{fun Y::*. Bob, Alice, all}-> Int@Alice],
      (Fun Wanted::*. ()@Alice)
        [Unit@Bob * Int@Carol -{(fun X::* => Proc. Int@Bob) Int@Alice, forall Y::Proc. Int@Y}->
        Int@Alice -{fun Y::*. Bob, Alice, all}-> Int@Alice])
  expect:
    error: kind
- id: distilled/type-4e72be79
  about: It has 8 traits that no earlier case has, such as only sides of `pair` differing in `forall` against `var` as the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Home, Other;
    ((Fun Wanted::*. ()@Home)
        [forall Y::Proc. forall X::Proc => *. (forall Y::Proc. forall X::Proc => *. X Y) Y],
      (Fun Wanted::*. ()@Home) [forall Y::Proc. forall X::Proc => *. X Y])
  expect:
    error: kind
- id: distilled/type-022db898
  about: It has 16 traits that no earlier case has, such as Tcom.3 failing with Tapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. forall X::Proc without {X}. forall Y::Proc. Int@X =
      Fun X::Proc without {}. Fun X::Proc without {X}. Fun Y::Proc. 1@X;
    com[fun X::Proc. forall X::Proc. forall X::Proc without {X}. forall Y::Proc. Int@X] Alice Bob
      ((if true@Carol then
        select Carol Bob L
        com[fun X::Proc.
          forall X::Proc. forall Alice::Proc without {Alice}. forall Y::Proc. Int@Alice] Carol Alice
      else
        select Carol Bob R
        com[fun X::Proc. forall X::Proc. forall X::Proc without {X}. forall Y::Proc. Int@X] Carol Alice)
        f)
  expect:
    error: kind
- id: distilled/type-0f952104
  about: It has 6 traits that no earlier case has, such as only sides of `pair` differing in `var` against `process` as the left of `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Home, Other;
    ((Fun Wanted::*. ()@Home) [forall X::*. X * X], (Fun Wanted::*. ()@Home) [forall X::*. Home * X])
  expect:
    error: kind
- id: distilled/type-b7b86193
  about: It has 5 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` as the set of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Alice, Bob; (fun x: Unit@Alice. x, fun x: Int@x with {}. 1@Alice)'
  expect:
    error: kind
- id: distilled/type-9903cc3e
  about: It has 12 traits that no earlier case has, such as partly sides of `case` differing in `var` against `process` as the at of `int`.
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
        [forall Bob::* => * => *.
          forall F::* => * => *.
            forall X::(* without {all} => * without {all} => *) => *. Int@Bob -{X}-> Int@Bob]
    else
      (Fun Wanted::*. ()@Bob)
        [forall Y::* => * => *.
          forall F::* => * => *.
            forall X::(* without {all} => * without {all} => *) => *. Int@Bob -{X}-> Int@Bob]
  expect:
    error: kind
- id: distilled/type-aab99924
  about: It has 15 traits that no earlier case has, such as partly sides of `case` differing in `` against `` within the left of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    case false@Bob of inl X => select Bob Alice Left Fun _::Proc. 4@_
    | inr X =>
      case false@Bob of
        inl X =>
          case inr[Unit@Bob]
              (case false@Bob of inl X => select Bob Alice Yes Fun _::Proc. 6@_ | inr X => ()@Bob) of
            inl X => select Bob Alice Yes Fun _::Proc. 6@_
          | inr X => select Bob Alice Stop Fun _::Proc. 5@_
      | inr X =>
        case inl[(fun _::Proc. Unit@_) Bob] ()@Bob of inl X => select Bob Alice Again Fun _::Proc. 3@_
        | inr X => select Bob Alice Go Fun _::Proc. 7@_
  expect:
    error: type
- id: distilled/type-6bb3dcad
  about: It has 8 traits that no earlier case has, such as only sides of `case` differing in `app` against `process` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    if true@Other then
      (Fun Wanted::*. ()@Bob) [forall Y::Proc => (Proc => *) without {Bob}. Y (Y Bob) Bob]
    else (Fun Wanted::*. ()@Bob) [forall Y::Proc => (Proc => *) without {Bob}. Y Bob Bob]
  expect:
    error: kind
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
- id: distilled/type-82675e7d
  about: It has 8 traits that no earlier case has, such as only sides of `pair` differing in a name within the left of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    ((Fun T::*. fun v: T + T. fun x: Int@Carol. (x, v), let u = (()@Carol, 1@Alice) in 2@Alice),
      (Fun T::*. fun v: T + T. fun x: Int@Carol. (u, v), let u = (()@Carol, 1@Alice) in 2@Alice))
  expect:
    error: type
- id: distilled/type-19adb499
  about: It has 8 traits that no earlier case has, such as only sides of `pair` differing in `product` against `sum` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (fun z: Int@Carol. com[fun W::Proc. Int@Alice * Int@W] Carol Bob (inl[Int@Carol] 2@Alice),
      fun z: Int@Carol. com[fun W::Proc. Int@Alice + Int@W] Carol Bob (inl[Int@Carol] 2@Alice))
  expect:
    error: type
- id: distilled/type-e901f51d
  about: It has 10 traits that no earlier case has, such as Kall.1 failing with Tinl.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x =
      if true@Bob then
        case inl[forall S::*. S -> Int@Alice] 3@Bob of inl u => u
        | inr y => select Alice Bob Right 1@Bob
      else
        case inl[forall S::Proc. S -> Int@Alice] 3@Bob of inl u => u
        | inr y => select Alice Bob Right 1@Bob in
    com[fun U::Proc. Int@U] Bob Alice x
  expect:
    error: kind
- id: distilled/type-533e5179
  about: It has 12 traits that no earlier case has, such as only sides of `case` differing in `var` against `arrow` as the at of `int`.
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
        select Carol Alice L
        com[fun X::Proc. Int@X + (Unit@X -> Int@Alice)] Carol Bob
          (inr[Int@Carol] (let x = 1@Alice in fun y: Unit@Carol with {}. x))
      else
        select Carol Alice R
        com[fun X::Proc. Int@(Unit@X -> X) + (Unit@X -> Int@Alice)] Carol Bob
          (inr[Int@Carol] (let x = 1@Alice in fun y: Unit@Carol with {}. x)) in
    2@Carol
  expect:
    error: kind
- id: distilled/type-f1a0ae6b
  about: It has 7 traits that no earlier case has, such as only sides of `pair` differing in `process` against `unit` as the right of `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Home, Other;
    ((Fun Wanted::*. ()@Home) [forall X::Proc. forall Y::Proc. Unit@Y * Home],
      (Fun Wanted::*. ()@Home) [forall X::Proc. forall Y::Proc. Unit@Y * Unit@Y])
  expect:
    error: kind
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
- id: distilled/type-c5685852
  about: It has 8 traits that no earlier case has, such as only sides of `case` differing in `int` against `app` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Carol;
    if true@Alice then
      (Fun Wanted::*. ()@Alice) [forall Y::*. forall F::* => Proc => *. F Int@Carol Alice]
    else (Fun Wanted::*. ()@Alice) [forall Y::*. forall F::* => Proc => *. F (F Int@Carol) Alice]
  expect:
    error: kind
- id: distilled/type-02ccd5c0
  about: It has 14 traits that no earlier case has, such as Tdefs.3 failing beside term `app`.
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
- id: distilled/type-dea04779
  about: It has 13 traits that no earlier case has, such as Tproj2.1 failing beside type `sum`.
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
- id: distilled/type-11b98ee7
  about: It has 14 traits that no earlier case has, such as Tcom.3 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall W::Proc. (Int@W -> Unit@W) -> Int@W -> Int@W =
      Fun U::Proc. fun v: Int@U -> Unit@U. fun u: Int@U. 1@U;
    (let y: (fun Z::Proc. Int@Z) Bob = 3@Bob in 2@Bob,
      (com[fun V::Proc. (Unit@V -> Int@V) -> Int@V * Int@V] Bob V
          (fun v: Unit@Bob -> Int@Bob. (f [Bob] (fun y: Int@Bob with {}. ()@Bob) 6@Bob, v ()@Bob)),
        com[fun W::Proc.
          ((Int@W -> Unit@W) -> Int@W -> Int@W) *
          (forall Y::Proc. (Int@Y -> Unit@Y) -> Int@Y -> Int@Y)] Bob Alice
          (f [Bob], f)))
  expect:
    error: kind
- id: distilled/type-0ee55663
  about: It has 5 traits that no earlier case has, such as only sides of `pair` differing in `process` against `var` as the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes 0x, Other; ((Fun Wanted::*. ()@0x) [Unit@0x], (Fun 0x::*. ()@0x) [Unit@0x])
  expect:
    error: kind
- id: distilled/type-cbd47f20
  about: It has 17 traits that no earlier case has, such as partly sides of `case` differing in a name within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes bot, ami, offer;
    def tau: forall A'::Proc. forall _::Proc => *. _ A' + _ A' -> _ A' + _ A' =
      Fun A'::Proc. Fun _::Proc => *. fun X': _ A' + _ A'. X';
    let X' =
      (Fun _::*. fun X': _ * _. fun `2`: Int@offer. 1@offer) [Int@offer] (inl[Int@offer] 2@offer)
        3@offer in
    case (Fun A'::Proc without {}. inl[Int@A'] 4@A') [ami] of
      inl `2` =>
        let `10` = fun `10`: Unit@ami. X' in
        select ami bot `in`
        select bot offer ami
        (Fun _::*. fun `1`: _ with {offer}. `1`) [Int@ami -> Int@offer]
          (com[fun A'::Proc. Int@A'] ami offer)
    | inr `2` => let `10` = fun `10`: Unit@ami. X' in select bot offer `in` fun `1`: Int@ami with {}. X'
  expect:
    error: type
- id: distilled/type-64e26b4c
  about: It has 14 traits that no earlier case has, such as Tdefs.2 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes _1, `007`;
    def X': forall z::Proc. forall _1::Proc. forall z::Proc without {z, _1}. Int@z =
      Fun z::Proc.
        let `in` =
          Fun _1::Proc without {}. Fun z::Proc without {z, _1, all}. com[fun z::Proc. Int@z] z z 1@z in
        `in`;
    let `in` = let `in` = 2@`007` in let A = `in` in `in` in
    let `in` = let A = Fun z::* without {}. fun `in`: z. fun `in`: (fun z::*. z) z. X' in (A, `in`) in
    let A = snd `in` in
    fst `in` [Int@`007` + Int@_1] (inr[Int@`007`] 4@_1) (inl[Int@_1] 4@`007`) [`007`] [`007`] [_1]
  expect:
    error: type
- id: distilled/type-85cf5f93
  about: It has 13 traits that no earlier case has, such as Kfun.1 failing with Kall.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::*. ()@Alice)
        [forall X::* => * without {Unit@F -> Int@Bob}.
          forall F::(* => *) => * without {X, fun F::Proc => *. Bob}.
            forall Y::Proc => Proc. X Int@Bob * (fun T::Proc. Int@T) Bob + F X],
      (Fun Wanted::*. ()@Alice)
        [forall X::* => * without {Unit@Alice -> Int@Bob}.
          forall F::(* => *) => * without {X, fun F::Proc => *. Bob}.
            forall Y::Proc => Proc. X Int@Bob * (fun T::Proc. Int@T) Bob + F X])
  expect:
    error: kind
- id: distilled/type-b4b8f55b
  about: It has 7 traits that no earlier case has, such as only sides of `case` differing in `int` against `var` as the body of `select`.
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
- id: distilled/type-606b1fbd
  about: It has 11 traits that no earlier case has, such as partly sides of `pair` differing in a name within the from of `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (let u: Int@Bob = let u = (2@Bob, ()@Bob) in fst u in
    fun z: forall H::Proc => * => Proc. Int@Alice.
      let v: Alice * Unit@Alice =
        (com[fun V::Proc. Int@V] Alice Alice 1@Alice, com[fun U::Proc. Unit@U] Bob Alice ()@Bob) in
      snd v)
      ((Fun Y::Proc. fst (Fun T::Proc => * => Proc. 3@Y, fun u: (fun Z::Proc. Unit@Z) Y with {}. u))
        [Alice])
  expect:
    error: kind
- id: distilled/type-ae197c4e
  about: It has 8 traits that no earlier case has, such as only sides of `pair` differing in `var` against `process` as the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall U::Proc. Int@U -> Int@U = Fun Y::Proc. fun v: Int@Y. 1@Y;
    snd (com[fun W::Proc. Unit@W -> Unit@W] Bob Alice, com[fun W::Proc. Unit@W -> Unit@Bob] Bob Alice)
      (fun z: Unit@Bob. ()@Bob)
  expect:
    error: kind
- id: distilled/type-e316a6e3
  about: It has 9 traits that no earlier case has, such as Kfun.3 failing with Kfun.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::*. ()@Alice)
        [forall Y::Proc => *.
          ((Int@Bob -{Y, Alice}-> Int@Alice) -{Nobody}-> Y Bob) -{Y, Bob}-> Y Alice],
      (Fun Wanted::*. ()@Alice)
        [forall Y::Proc => *. ((Int@Bob -{Y, Alice}-> Int@Alice) -{Y}-> Y Bob) -{Y, Bob}-> Y Alice])
  expect:
    error: kind
- id: distilled/type-b2ea6bff
  about: It has 7 traits that no earlier case has, such as TappT.2 failing with Tproj1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `2`, `10`, Zoë;
    (fst ((Fun V::Proc. Fun V'::*. fun X': V'. (X', 1@V)) [`2`] [Int@Zoë] 2@Zoë),
      fst ((Fun V::Proc. Fun V'::*. fun X': V'. (X', 1@V)) [V'] [Int@Zoë] 2@Zoë))
  expect:
    error: kind
- id: distilled/type-f5a6537f
  about: It has 7 traits that no earlier case has, such as only sides of `pair` differing in `process` against `int` as the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    ((1@Alice, 2@Alice),
      snd (fun x: (Int@Bob * Unit@Alice) * (Int@Bob -> Int@Bob). 3@Alice,
        fun x: (Int@(Int@Bob) * Unit@Alice) * (Int@Bob -> Int@Bob). 3@Alice))
  expect:
    error: kind
- id: distilled/type-7a85bbfb
  about: It has 11 traits that no earlier case has, such as partly sides of `case` differing in `without` against `arrow` as the kind of `lambda`.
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
      (Fun Wanted::Proc => *. ()@Alice)
        [(fun X::(* => * without {}) without {fun Y::(* => *) without {Bob} without {fun Y::Proc => Proc.
          Bob}.
          Carol}.
          fun Y::Proc. Int@Alice) (fun X::*. X)]
    else select Carol Bob R (Fun Wanted::Proc => *. ()@Alice) [(fun Y::Proc => Proc. Bob) (fun X::*. X)]
  expect:
    error: kind
- id: distilled/type-7e00cd28
  about: It has 13 traits that no earlier case has, such as Kint.1 failing with Tinl.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    case fst (case inl[Int@Carol * Int@Bob] 7@Alice of
        inl x => select Alice Erin Right (inl[Int@nowhere] 5@Erin, 7@Bob)
      | inr x => select Alice Erin Left (inl[Int@Erin] 4@Erin, snd nowhere)) of
      inl x =>
        let x = Fun X::Proc without {Alice}. Fun X::Proc. fun x: Int@X * Int@X. x in
        (Fun X::Proc. ()@X) [Dave]
    | inr x =>
      let x = Fun X::Proc without {Alice}. Fun X::Proc. fun x: Int@X * Int@X. x in
      (Fun X::Proc. ()@X) [Dave]
  expect:
    error: kind
- id: distilled/type-8e6c65a0
  about: It has 11 traits that no earlier case has, such as Kall.1 failing with Ksum.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Carol;
    if true@Carol then
      (Fun Wanted::*. ()@Bob)
        [(forall X::((Proc => *) => *) => (Proc => *) => Proc.
          Int@(Bob (fun F::Proc => *. Unit@Bob) (fun Y::Proc. Int@Y))) +
        Bool@Carol]
    else
      (Fun Wanted::*. ()@Bob)
        [(forall X::((Proc => *) => *) => (Proc => *) => Proc.
          Int@(X (fun F::Proc => *. Unit@Bob) (fun Y::Proc. Int@Y))) +
        Bool@Carol]
  expect:
    error: kind
- id: distilled/type-23d87b19
  about: It has 8 traits that no earlier case has, such as Kwithout.2 turning on `without` against `star` in the kind of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then
      (Fun Wanted::* without {Alice}. ()@Alice) [Int@((fun X::Proc => Proc. Bob) (fun X::Proc. X))]
    else
      (Fun Wanted::* without {Alice, all}. ()@Alice) [Int@((fun X::Proc => Proc. Bob) (fun X::Proc. X))]
  expect:
    error: kind
- id: distilled/type-81324723
  about: It has 14 traits that no earlier case has, such as Tsel.2 failing with Tapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun W::Proc. Int@W] Alice Carol
      (com[fun U::Proc. Int@U] Alice Alice
        (if true@Bob then
          let x = com[fun U::Proc. Int@U] Bob Alice 1@Bob in
          fst (select Bob S Yes
            select Bob Alice Right
            com[fun U::Proc. Int@U] Carol Alice
              (com[fun W::Proc. Int@W] Bob Carol ((Fun S::*. fun y: S with {}. y) [Int@Bob] 3@Bob)),
            2@Carol)
        else
          let w = com[fun U::Proc. Int@U] Bob Alice 1@Bob in
          fst (select Bob Alice Stop select Bob Alice Yes w, 2@Carol)))
  expect:
    error: kind
- id: distilled/type-d48f8a6f
  about: It has 7 traits that no earlier case has, such as partly sides of `case` differing in a name within the body of `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    case inr[Int@Bob] (if true@Bob then inr[Unit@Bob] 2@Alice else inr[Int@Alice] 1@Bob) of
      inl x => inr[Unit@Bob] 2@Alice
    | inr x => inl[(fun X::Proc. Int@X) Alice] ()@Bob
  expect:
    error: type
- id: distilled/type-77fd753a
  about: It has 7 traits that no earlier case has, such as only sides of `case` differing in `int` against `process` as the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes tau, Other;
    if true@Other then (Fun Wanted::*. ()@tau) [forall X::* => *. forall Y::*. X (X Int@(Int@tau))]
    else (Fun Wanted::*. ()@tau) [forall X::* => *. forall Y::*. X (X Int@tau)]
  expect:
    error: kind
- id: distilled/type-0f7f479a
  about: It has 17 traits that no earlier case has, such as partly sides of `pair` differing in a name within the to of `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    case com[fun X::Proc. Bool@X] Frank Dave
        (inl[Unit@Frank]
          (com[fun X::Proc. Unit@X] Dave Frank
            ((Fun X::*. fun x: (fun X::*. X) X with {}. x) [Unit@Dave] ()@Dave))) of
      inl x =>
        com[fun X::Proc. Int@X] Alice Erin
          (snd (com[fun X::Proc. Int@X] Bob Alice
              (com[fun X::Proc. Int@X] Alice Erin
                (com[fun X::Proc. Int@X] Bob Alice (com[fun X::Proc. Int@X] Dave Bob 4@Dave))),
            com[fun X::Proc. Int@X] Bob Alice (com[fun X::Proc. Int@X] Dave Bob 4@Dave)))
    | inr x =>
      com[fun X::Proc. Int@X] Alice Erin
        (com[fun X::Proc. Int@X] Bob Alice (com[fun X::Proc. Int@X] Dave Bob 4@Dave))
  expect:
    error: type
- id: distilled/type-a7561f7e
  about: It has 8 traits that no earlier case has, such as only sides of `pair` differing in `var` against `int` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (com[fun Z::Proc. forall Y::Proc. Int@Z] Alice Bob (Fun Y::Proc. 1@Alice),
      let z = fun x: Int@Alice -{Alice}-> Int@Bob. 2@Carol in
      snd (z (com[fun Y::Proc. Y] Alice Bob), z (com[fun Y::Proc. Int@Y] Alice Bob)))
  expect:
    error: kind
- id: distilled/type-17b79f95
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing in `process` against `var` as the left of `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then let x = Fun Z::*. fun z: x + Int@Bob. ()@Bob in x
    else let x = Fun Z::*. fun z: Z + Int@Bob. ()@Bob in x
  expect:
    error: kind
- id: distilled/type-1cf96e52
  about: It has 11 traits that no earlier case has, such as Kall.2 failing with Ksum.2 failing.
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
- id: distilled/type-b7933b26
  about: It has 14 traits that no earlier case has, such as only sides of `case` differing in `int` against `unit` as the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    if true@Bob then
      select Bob Erin L
      select Bob Carol L
      select Bob Alice L
      let x: (Int@Dave * Unit@Alice) * (Int@Bob -> Int@Erin) =
        (com[fun X::Proc. Int@X * Unit@Alice] Bob Dave (1@Bob, ()@Alice),
          fun x: Unit@Bob with {}. 2@Erin) in
      snd x
    else
      select Bob Erin R
      select Bob Carol R
      select Bob Alice R
      let x: (Int@Dave * Unit@Alice) * (Unit@Bob -> Int@Erin) =
        (com[fun X::Proc. Int@X * Unit@Alice] Bob Dave (1@Bob, ()@Alice),
          fun x: Unit@Bob with {}. 2@Erin) in
      snd x
  expect:
    error: type
- id: distilled/type-643e8b0b
  about: It has 8 traits that no earlier case has, such as only sides of `pair` differing in `` against `` within the body of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Zoë, 甲;
    ((Fun Wanted::*. ()@Zoë)
        [forall X::((* => *) => Proc) => *. (fun F::Proc without {甲}. Unit@Zoë) Zoë],
      (Fun Wanted::*. ()@Zoë)
        [forall X::((* => *) => Proc) => *. (fun F::Proc without {甲, all}. Unit@Zoë) Zoë])
  expect:
    error: kind
- id: distilled/type-34ea487d
  about: It has 8 traits that no earlier case has, such as only sides of `case` differing in `unit` against `var` as the body of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes x, X, Carol;
    if true@x then
      select x X L
      let _1 = fun _1: forall null::Proc. Unit@null. _1 in
      _1 (Fun null::Proc. ()@null) [Carol]
    else
      select x X R let _1 = fun _1: forall null::Proc. null. _1 in _1 (Fun null::Proc. ()@null) [Carol]
  expect:
    error: kind
- id: distilled/type-a79c8a33
  about: It has 6 traits that no earlier case has, such as only sides of `pair` differing in `arrow` against `proc` as the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Carol, Other;
    ((Fun Wanted::*. ()@Carol) [forall Y::(Proc => Proc) => *. Y Carol],
      (Fun Wanted::*. ()@Carol) [forall Y::Proc => *. Y Carol])
  expect:
    error: kind
- id: distilled/type-d636cd2d
  about: It has 15 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` within the body of `fun`.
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
- id: distilled/type-f24faaa3
  about: It has 11 traits that no earlier case has, such as only sides of `case` differing in `` against `` within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    Fun T::*.
      fun x: Int@Dave * Unit@Bob * Int@Carol.
        if true@Alice then
          select Alice Dave L
          select Alice Bob L
          fun x: (fun X::Proc. Int@X) Alice. fun x: (Int@Dave -{Bob, Carol}-> Int@Alice) + Int@Alice. x
        else
          select Alice Dave R
          select Alice Bob R
          fun x: (fun X::Proc. Int@X) Alice. fun x: (Int@Dave -> Int@Alice) + Int@Alice. x
  expect:
    error: type
- id: distilled/type-d703ddda
  about: It has 15 traits that no earlier case has, such as partly sides of `pair` differing in a name as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def h: forall Y::Proc. forall X::Proc. Int@X -> Unit@Y =
      Fun Y::Proc without {}. Fun W::Proc. fun u: Int@W. ()@Y;
    def f: forall Y::Proc. forall S::*. S * S -> Int@Y = Fun X::Proc. Fun R::*. fun x: R * R. -2@X;
    (h [Bob] [Bob] 9007199254740993@Bob,
      f [Bob] [(Int@Alice -{Alice, Bob}-> Int@Bob) * (Int@Alice -> Int@Bob)]
        ((com[fun W::Proc. Int@W] Alice Bob, fun w: Int@Alice with {}. 1@Bob),
          if true@Bob then
            (com[fun U::Proc. Int@U] Alice Bob, Fun R::*. fun y: Int@Alice with {}. -2@Bob)
          else (com[fun U::Proc. Int@U] Alice Bob, fun y: Int@Alice with {}. -2@Bob)))
  expect:
    error: type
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
- id: distilled/type-d5049037
  about: It has 7 traits that no earlier case has, such as SKArr.1 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Carol;
    ((Fun Wanted::Proc. ()@Bob) [(fun X::(Proc => Proc) => Proc. Carol) (fun X::Proc. Bob)],
      (Fun Wanted::Proc. ()@Bob) [(fun X::(Proc => Proc) => Proc. Carol) (fun X::Proc => Proc. Bob)])
  expect:
    error: kind
- id: distilled/type-967417fd
  about: It has 5 traits that no earlier case has, such as term `fun` of int, process, case.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x = Fun X::Proc. fun x: Int@Alice with {Bob}. if true@Bob then 1@X else 1@X in x
  expect:
    type: forall X::Proc. Int@Alice -{Bob}-> Int@X
- id: distilled/type-d5e35954
  about: It has 6 traits that no earlier case has, such as only sides of `pair` differing in `int` against `var` as the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun V::Proc. Int@V] Alice Bob
      (snd (com[fun W::Proc. Int@(Int@W)] Bob Alice 9@Bob, com[fun W::Proc. Int@W] Bob Alice 9@Bob))
  expect:
    error: kind
- id: distilled/type-21408f58
  about: It has 5 traits that no earlier case has, such as partly sides of `case` differing in `int` against `unit` as the other of `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then if inl[Int@B] 1@B then 0@B else ()@B else if inl[Unit@B] 1@B then 0@B else 0@B
  expect:
    error: type
- id: distilled/type-4155c13c
  about: It has 6 traits that no earlier case has, such as only sides of `pair` differing in `int` against `sum` within the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes AB, x;
    snd (fun _1: Int@AB + (Int@x -> Int@AB). _1, fun _1: Int@AB + (Int@x -> Int@AB + Int@AB). _1)
      (inr[Int@AB] (com[fun `1`::Proc. Int@`1`] x AB))
  expect:
    error: type
- id: distilled/type-ae0c310a
  about: It has 11 traits that no earlier case has, such as partly sides of `case` differing in a name within the at of `unit`.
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
- id: distilled/type-b1dd0c39
  about: It has 14 traits that no earlier case has, such as partly sides of `case` differing in a name as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan;
    let y =
      Fun X::Proc without {Carol, Dave, Erin}.
        fun x: Int@Alice.
          case inr[Int@X] 1@X of inl x => com[fun Z::Proc. Int@Z] X Carol 2@X
          | inr x => com[fun Y::Proc. Int@Y] X Carol 2@X in
    let z = Fun Carol::*. y [Grace] in
    let z = z in
    y [Bob]
      (Fun X::Proc without {Carol, Dave, Erin}.
        com[fun X::Proc. Int@X] Erin Alice
          (select Carol Frank Left
          select Dave Dave Stop
          com[fun X::Proc. Int@X] Ivan Erin
            ((Fun X::Proc. select X Frank Go (Fun Y::Proc. 3@Y) [X]) [Ivan])))
  expect:
    error: type
- id: distilled/type-6e513fb4
  about: It has 7 traits that no earlier case has, such as Kwithout.2 turning on `without` against `star` in the kind of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then
      (Fun Wanted::* without {Alice}. ()@Alice) [Int@((fun X::Proc => Proc. Bob) (fun X::Proc. X))]
    else (Fun Wanted::*. ()@Alice) [Int@((fun X::Proc => Proc. Bob) (fun X::Proc. X))]
  expect:
    type: Unit@Alice
- id: distilled/type-2761b6d0
  about: It has 9 traits that no earlier case has, such as only sides of `pair` differing in a name as the name of `var`.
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
          fun x: (fun T::*. T) Int@Dave.
            snd (fun y: Int@Carol. com[fun Y::Proc. Int@Dave * Int@Y] Carol Alice (x [Dave], y),
              fun y: Int@Carol. com[fun Y::Proc. Int@Dave * Int@Y] Carol Alice (x, y)) in
      snd (x [Dave] 1@Dave 2@Carol) in
    x
  expect:
    error: type
- id: distilled/type-4eb313af
  about: It has 10 traits that no earlier case has, such as Kunit.1 failing with Ksum.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. (Int@Alice + Unit@X -> forall Y::Proc. Unit@Y) -> Unit@Alice] Carol Bob
      (if true@Bob then
        select Bob Alice L
        fun z: Int@Alice + Unit@Carol -> forall U::Proc. Unit@U. z (inr[Int@Alice] ()@Carol) [Alice]
      else
        select Bob Alice R
        fun z: Int@Alice + Unit@U -> forall U::Proc. Unit@U. z (inr[Int@Alice] ()@Carol) [Alice])
  expect:
    error: kind
- id: distilled/type-a13334e3
  about: It has 9 traits that no earlier case has, such as Kwithout.2 turning on `var` against `process` in the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Z::Proc. Int@Z -> Int@Z = Fun Y::Proc. fun w: Int@Y with {}. f [Y] w;
    if true@Bob then
      select Bob Carol L com[fun Y::Proc. forall Z::Proc. Int@Z -> Int@Z] Bob Alice f [Alice] 1@Alice
    else select Bob Carol R com[fun Y::Proc. forall Z::Proc. Int@Z -> Int@Z] Bob Alice f [Alice] 1@Alice
  expect:
    type: Int@Alice
- id: distilled/type-e4c75e3b
  about: It has 5 traits that no earlier case has, such as only sides of `case` differing in `var` against `int` as the body of `fun`.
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
- id: distilled/type-64b2f0e3
  about: It has 12 traits that no earlier case has, such as only sides of `case` differing in `product` against `arrow` as the codomain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes a, None, Carol;
    let here =
      if true@Carol then
        select Carol a L
        com[fun here::Proc. forall `in`::*. `in` * Int@here -> `in` * Int@here] None a
          (Fun `Int`::*. fun here: `Int` * Int@None. fun tau: Int@None. fst here)
      else
        select Carol a R
        com[fun here::Proc. forall `in`::*. `in` * Int@here -> Int@here -> `in`] None a
          (Fun `Int`::*. fun here: `Int` * Int@None. fun tau: Int@None. fst here) in
    fst (here [Int@Carol * Int@a] ((1@Carol, 2@a), 3@a) 4@a)
  expect:
    error: type
- id: distilled/type-2dcba88d
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `` against `` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice; Fun Y::Proc. (Fun X::Proc without {}. 1@X) [Y]
  expect:
    type: forall Y::Proc. Int@Y
- id: distilled/type-90194cc9
  about: It has 7 traits that no earlier case has, such as Tsel.1 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (fun u: Int@Alice with {Bob}. select Right Alice Carol fun y: Unit@Dave with {Alice}. 1@Right,
      fun u: Int@Alice with {Bob}. select Carol Alice Right fun y: Unit@Dave with {Alice}. 1@Carol)
  expect:
    error: kind
- id: distilled/type-4683c32f
  about: It has 12 traits that no earlier case has, such as SKArr.2 failing beside type `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (Fun T::(Proc => *) without {Carol}.
      fun v: T Bob + T Bob.
        if true@Carol then
          select Carol Alice L
          fun z: forall R::Proc => Proc => *. R Carol Alice -{Alice, R, Carol}-> Int@Alice -> Unit@Bob.
            Fun Y::Proc. 1@Carol
        else
          select Carol Alice R
          fun z: forall R::Proc => Proc => Proc.
              R Carol Alice -{Alice, R, Carol}-> Int@Alice -> Unit@Bob.
            Fun Y::Proc. 1@Carol)
      [fun U::Proc. Int@U]
      (inl[Int@Bob] 2@Bob)
  expect:
    error: kind
- id: distilled/type-5e101178
  about: It has 8 traits that no earlier case has, such as only sides of `pair` differing in `proc` against `star` as the kind of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun Y::Proc. Int@Y] Bob Alice
      (com[fun Z::Proc. Int@Z] Carol Bob
        (snd (com[fun V::Proc. Int@V] Alice Carol (com[fun V::Proc. Int@V] Carol Alice 1@Carol),
          com[fun V::Proc. Int@V] Alice Carol (com[fun V::*. Int@V] Carol Alice 1@Carol))))
  expect:
    error: kind
- id: distilled/type-9a6766f8
  about: It has 5 traits that no earlier case has, such as only sides of `pair` differing in `star` against `proc` as the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Carol;
    ((Fun Wanted::* without {Bob}. ()@Bob) [Carol], (Fun Wanted::Proc without {Bob}. ()@Bob) [Carol])
  expect:
    error: kind
- id: distilled/type-db8acda5
  about: It has 5 traits that no earlier case has, such as Kwithout.2 turning on `app` against `int` in the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Carol, x', X;
    (let `10` = com[fun None::Proc. Int@None] Carol x' 1@Carol in `10`, let `10` = 1@Carol in `10`)
  expect:
    type: Int@x' * Int@Carol
- id: distilled/type-fb985bc2
  about: It has 11 traits that no earlier case has, such as only sides of `case` differing in `int` against `type-fun` as the right of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall V::Proc. Unit@V * (forall Y::Proc. Int@V) -> Unit@V * (forall Y::Proc. Int@V) =
      Fun U::Proc without {}. fun v: Unit@U * (forall Z::Proc. Int@U). v;
    if true@Carol then
      select Carol Alice L
      com[fun Z::Proc. Int@Z] Carol Alice (snd (f [Carol] (()@Carol, 1@Carol)) [Carol])
    else
      select Carol Alice R
      com[fun Z::Proc. Int@Z] Carol Alice (snd (f [Carol] (()@Carol, Fun W::Proc. 1@Carol)) [Carol])
  expect:
    error: type
- id: distilled/type-67617e79
  about: It has 14 traits that no earlier case has, such as Tsel.1 failing with Tsel.3 failing.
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
- id: distilled/type-beef5d07
  about: It has 14 traits that no earlier case has, such as only sides of `pair` differing in `process` against `var` within the body of `fun`.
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
- id: distilled/type-8aa3b939
  about: It has 7 traits that no earlier case has, such as partly sides of `pair` differing in a name within the at of `unit`.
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
- id: distilled/type-e6181e7f
  about: It has 5 traits that no earlier case has, such as Tcom.2 failing with TabsT1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (Fun X::Proc without {Alice}. com[fun Z::Proc. Int@Alice * Int@X] Alice Alice (1@Alice, 2@X)) [Bob]
  expect:
    error: kind
- id: distilled/type-75962ad3
  about: It has 8 traits that no earlier case has, such as only sides of `pair` differing in `lambda` against `forall` as the transformer of `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case let x = 2@Carol in inr[Unit@Carol] (8@Bob, x) of
      inl z => (Fun W::Proc. com[fun V::Proc. Int@V] W W 4@W) [Alice]
    | inr w =>
      snd ((Fun V::Proc. com[fun Z::Proc. Int@Z] V V 4@V) [Alice],
        (Fun V::Proc. com[forall Z::Proc. Int@Z] V V 4@V) [Alice])
  expect:
    error: kind
- id: distilled/type-7e958f43
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `` against `` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice; Fun Y::Proc. (Fun X::Proc without {Alice}. 1@X) [Y]
  expect:
    error: kind
- id: distilled/type-a2e95f4b
  about: It has 7 traits that no earlier case has, such as Tinr.1 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    let y = fun z: Unit@Heidi. z in
    (1@Bob,
      snd (inr[Int@Frank] (com[fun W::Proc. Unit@W] Frank Bob ()@Dave),
        inr[Int@Frank] (com[fun W::Proc. Unit@W] Dave Bob ()@Dave)))
  expect:
    error: type
- id: distilled/type-609d5609
  about: It has 15 traits that no earlier case has, such as only sides of `case` differing in `unit` against `inl` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `007`, Carol, 甲;
    let w =
      com[fun a::Proc. Int@a] 甲 `007`
        (com[fun __proto__::Proc. Int@__proto__] `007` 甲
          (let X = fun w: Int@甲. fun w: Int@Carol with {}. 0@`007` in X -1@甲 256@Carol)) in
    if true@`007` then
      select `007` Carol L
      let w = w in
      Fun a::Proc => *.
        case inr[Int@甲] (2147483648@甲, -2@`007`) of inl w => inl[Int@`007`] ()@`007`
        | inr X => com[fun a::Proc. Unit@a + Int@a] 甲 `007` ()@甲
    else
      select `007` Carol R
      let w = w in
      Fun a::Proc => *.
        case inr[Int@甲] (2147483648@甲, -2@`007`) of inl w => inl[Int@`007`] ()@`007`
        | inr X => com[fun a::Proc. Unit@a + Int@a] 甲 `007` (inl[Int@甲] ()@甲)
  expect:
    error: type
- id: distilled/type-d977a665
  about: It has 11 traits that no earlier case has, such as partly sides of `pair` differing in `int` against `snd` as the body of `fun`.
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
            (let z: Int@Heidi = fun v: Int@Dave with {Ivan}. 9@Grace in
            let y: Int@Frank = 8@Frank in
            fun u: Int@Dave -{Ivan}-> Int@Grace.
              fun v: Unit@Bob * Int@Ivan. (snd v, (z, (y, u 7@Dave))))
              (()@Bob, 10@Ivan)) in
      snd x)
  expect:
    error: type
- id: distilled/type-a52459e5
  about: It has 12 traits that no earlier case has, such as Kset.1 failing with Tproj1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    case inl[Int@Bob]
        (select Alice Bob Left
        select Alice Alice Left
        fst (select Bob Alice Right (1@Bob, fun x: Int@Bob with {}. ()@Alice))) of
      inl x =>
        select Bob Alice Go
        let x = case inl[Int@Alice] x of inl x => 2@Bob | inr x => 3@Bob in
        fst (case inl[Int@Bob] 4@Bob of
          inl x => (5@Bob, Fun X::* without {Nobody}. fun x: X with {Alice}. x)
        | inr x => (5@Bob, Fun X::*. fun x: X with {Alice}. x))
    | inr x => select Bob Alice Right select Alice Bob Go 6@Bob
  expect:
    error: kind
- id: distilled/type-50805197
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing in `star` against `arrow` as the kind of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    if true@Bob then (Fun Wanted::*. ()@Bob) [(fun Y::*. Y Int@Bob) (fun X::*. X -> X)]
    else (Fun Wanted::*. ()@Bob) [(fun Y::* => *. Y Int@Bob) (fun X::*. X -> X)]
  expect:
    error: kind
- id: distilled/type-ef18e2f8
  about: It has 5 traits that no earlier case has, such as only sides of `pair` differing in `lambda` against `var` as the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    snd (com[fun X::Proc. Unit@(fun X::Proc. Unit@X)] Bob Alice, com[fun X::Proc. Unit@X] Bob Alice)
      ()@Bob
  expect:
    error: kind
- id: distilled/type-7a4f0873
  about: It has 4 traits that no earlier case has, such as only sides of `pair` differing in `` against `` as the value of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes `all`, Bob; let 甲 = (1@Bob, 2@Bob) in snd (fst 2@Bob, fst 甲)
  expect:
    error: type
- id: distilled/type-e98cace0
  about: It has 4 traits that no earlier case has, such as Kabs.1 failing with TabsT1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Carol, Bob; Fun X::Proc without {Carol}. com[fun Z::Proc. X] X Bob
  expect:
    error: kind
- id: distilled/type-95efc375
  about: It has 10 traits that no earlier case has, such as only sides of `case` differing in `int` against `app` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    if true@Bob then
      select Bob Dave L
      select Bob Carol L
      case inr[Int@Alice] 1@Alice of inl x => select Alice Dave Stop 2@Dave
      | inr y => select Alice Dave Left inr[Int@Alice] 1@Alice y
    else
      select Bob Dave R
      select Bob Carol R
      case inr[Int@Alice] 1@Alice of inl x => select Alice Dave Stop 2@Dave
      | inr y => select Alice Dave Left com[fun Y::Proc. Int@Y] Alice Dave y
  expect:
    error: type
- id: distilled/type-7ebfc296
  about: It has 14 traits that no earlier case has, such as only sides of `pair` differing in `arrow` against `unit` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      fun x: Int@Bob -{Bob, Carol}-> Int@Bob.
        snd (let y =
            Fun T::* without {Bob, Carol}. fun y: Unit@Carol. com[fun X::Proc. Unit@X] Carol Alice y in
          let z =
            y [Int@Alice]
              (com[fun X::Proc. Int@Bob -{Unit@X, Carol}-> Int@Bob] Alice Carol
                (y [Int@Alice] ()@Carol)) in
          y [Int@Alice -> Int@Alice] ()@Carol,
          let y =
            Fun T::* without {Bob, Carol}. fun y: Unit@Carol. com[fun X::Proc. Unit@X] Carol Alice y in
          let z = y [Int@Alice] (com[fun X::Proc. Unit@X] Alice Carol (y [Int@Alice] ()@Carol)) in
          y [Int@Alice -> Int@Alice] ()@Carol) in
    x
  expect:
    error: kind
- id: distilled/type-6de51aa1
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing in `var` against `fun` as the body of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then select Alice Bob L let y = Fun Carol::*. y in y [Int@Bob] 1@Bob
    else select Alice Bob R let y = Fun Carol::*. fun y: Carol. y in y [Int@Bob] 1@Bob
  expect:
    error: type
- id: distilled/type-dfe4825a
  about: It has 7 traits that no earlier case has, such as only sides of `case` differing in a name as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (if true@Alice then (Fun F::*. fun Nobody: F. fun u: Int@Alice + F -> Int@Bob. v) [Unit@Alice]
    else (Fun F::*. fun v: F. fun u: Int@Alice + F -> Int@Bob. v) [Unit@Alice])
      ()@Alice
      (fun x: Int@Alice + Unit@Alice with {}. 7@Bob)
  expect:
    error: type
- id: distilled/type-b1ce4d46
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing within the argument of `app` within the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A10, Other;
    if true@A10 then
      (Fun Wanted::*. ()@A10) [forall X::Proc => Proc. Int@(X (forall X::Proc => Proc. A10))]
    else (Fun Wanted::*. ()@A10) [forall X::Proc => Proc. Int@(X A10)]
  expect:
    error: kind
- id: distilled/type-edf6b9a3
  about: It has 13 traits that no earlier case has, such as Kapp.1 failing with Tinl.1 failing.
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
- id: distilled/type-0abc8ae5
  about: It has 9 traits that no earlier case has, such as only sides of `case` differing in `var` against `process` as the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Other;
    if true@Alice then
      (Fun Wanted::*. ()@Alice)
        [forall Alice::(* => Proc) without {Alice, Unit@Alice, Int@Alice}.
          forall F::Proc => *. forall Y::* => Proc. F (Y Int@Alice)]
    else
      (Fun Wanted::*. ()@Alice)
        [forall Y::(* => Proc) without {Alice, Unit@Alice, Int@Alice}.
          forall F::Proc => *. forall Y::* => Proc. F (Y Int@Alice)]
  expect:
    error: kind
- id: distilled/type-38ac9aa6
  about: It has 7 traits that no earlier case has, such as only sides of `case` differing in `process` against `lambda` as the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Carol;
    if true@Alice then
      (Fun Wanted::*. ()@Alice) [forall Y::Proc => * without {Carol, Y}. forall F::Proc. Y Alice]
    else
      (Fun Wanted::*. ()@Alice)
        [forall Y::Proc => * without {Carol, fun X::Proc. Carol}. forall F::Proc. Y Alice]
  expect:
    error: kind
- id: distilled/type-3e2cf216
  about: It has 8 traits that no earlier case has, such as partly sides of `pair` differing in `` against `` within the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X. x;
    def h: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X with {}. h [X] x;
    ((if true@Carol then select Carol Bob L h [Alice] else select Carol Bob R Alice [h]) 2@Alice,
      f [(fun X::Proc. X) Carol] 1@Carol)
  expect:
    error: type
- id: distilled/type-523496cb
  about: It has 7 traits that no earlier case has, such as partly sides of `case` differing in `var` against `fun` as the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    if true@Erin then select Erin Dave L select Erin Carol L select Erin Alice L fun y: Int@Bob. y
    else
      select Erin Dave R
      select Erin Carol R
      select Erin Alice R
      fun x: forall X::Proc. Int@Bob. fun y: Int@Bob. y
  expect:
    error: type
- id: distilled/type-da93ecc9
  about: It has 7 traits that no earlier case has, such as only sides of `case` differing in `arrow` against `proc` as the domain of `arrow`.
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
        [forall Y::(Proc => *) => *. forall X::* => *. forall F::(Proc => *) => *. F Y]
    else
      (Fun Wanted::*. ()@Home) [forall Y::Proc => *. forall X::* => *. forall F::(Proc => *) => *. F Y]
  expect:
    error: kind
- id: distilled/type-caf8f57b
  about: It has 10 traits that no earlier case has, such as only sides of `case` differing in a name within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    com[fun Y::Proc. Unit@Y -> Int@Alice -> Int@Y] Carol Carol
      (fun v: Unit@Carol.
        if true@Alice then
          select Alice Erin L
          select Alice Dave L
          select Alice Bob L
          fun y: Int@Alice. com[fun U::Proc. Int@U] Alice Carol y
        else
          select Alice Erin R
          select Alice Dave R
          select Alice Bob R
          fun y: Int@Alice. com[fun U::Proc. Int@U] Carol Carol y)
  expect:
    error: type
- id: distilled/type-f1d02f03
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `process` against `var` in the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice, Bob; com[fun Z::Proc. forall Bob::Proc. Int@Z * Int@Bob] Alice Bob
  expect:
    type: (forall Bob::Proc. Int@Alice * Int@Bob) -> forall Bob'::Proc. Int@Bob * Int@Bob'
- id: distilled/type-e30ac09d
  about: It has 14 traits that no earlier case has, such as TappT.1 failing beside kind `arrow`.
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
- id: distilled/type-a15b3789
  about: It has 7 traits that no earlier case has, such as only sides of `case` differing in a name within the body of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Carol;
    if true@Alice then
      (Fun Wanted::*. ()@Alice) [(forall Y::*. Y) + (forall X::* => *. (fun Y::Proc. Int@Carol) Alice)]
    else
      (Fun Wanted::*. ()@Alice)
        [(forall Carol::*. Carol) + (forall X::* => *. (fun Carol::Proc. Int@Y) Alice)]
  expect:
    error: kind
- id: distilled/type-a2c1d92d
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing in a name as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    if true@Bob then (Fun Wanted::*. ()@Bob) [forall X::Proc => *. forall F::*. forall G::*. X Bob]
    else (Fun Wanted::*. ()@Bob) [forall X::Proc => *. forall F::*. forall X::*. X Bob]
  expect:
    error: kind
- id: distilled/type-63e9760c
  about: It has 13 traits that no earlier case has, such as only sides of `case` differing in `` against `` within the left of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let y = fun x: (Int@Bob -{Alice}-> Int@Alice) + Unit@Alice. fun y: forall Y::Proc. Unit@Y. x in
    if select Alice Bob Go false@Bob then
      if inr[Bob] ()@Bob then
        if false@Bob then
          select Bob Alice Yes select Bob Alice Right select Bob Alice Right (5@Bob, ()@Bob)
        else select Bob Alice Yes select Bob Alice Right select Bob Alice Go (6@Bob, ()@Bob)
      else
        if false@Bob then select Bob Alice Go (6@Bob, ()@Bob)
        else select Bob Alice Yes select Bob Alice Stop (2@Bob, ()@Bob)
    else if true@Bob then select Bob Alice Go (8@Bob, ()@Bob) else select Bob Alice Go (2@Bob, ()@Bob)
  expect:
    error: kind
- id: distilled/type-4e39eeb4
  about: It has 4 traits that no earlier case has, such as partly sides of `case` differing in `var` against `int` as the left of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes A, B; fun x: Int@A + Int@B. case s of inl x => (x, 1@B) | inr y => (3@A, y)'
  expect:
    error: type
- id: distilled/type-df3a5235
  about: It has 6 traits that no earlier case has, such as Kwithout.2 turning on `select` against `com` in the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (if true@Alice then select Alice Carol L com[fun X::Proc. Unit@X] Dave Carol
    else select Alice Carol R select Alice Bob R com[fun X::Proc. Unit@X] Dave Carol)
      ()@Dave
  expect:
    type: Unit@Carol
- id: distilled/type-8e8cc64d
  about: It has 8 traits that no earlier case has, such as only sides of `case` differing in `proc` against `arrow` as the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Carol;
    if true@Carol then
      (Fun Wanted::(Proc => Proc) => Proc. ()@Bob)
        [(fun Y::(Proc => *) => *. fun X::Proc => Proc. Bob) (fun Y::Proc => *. Y Carol)]
    else
      (Fun Wanted::(Proc => Proc) => Proc. ()@Bob)
        [(fun Y::(Proc => *) => *. fun X::Proc => Proc. Bob) (fun Y::(Proc => Proc) => *. Y Carol)]
  expect:
    error: kind
- id: distilled/type-236bb90e
  about: It has 9 traits that no earlier case has, such as Kunit.1 failing with Kabs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then
      select Alice Bob L
      (Fun Wanted::(Proc => Proc) => Proc. ()@Alice)
        [(fun Y::* without {fun Y::*. Unit@Y}. fun F::Proc => Proc. Carol) (Int@Bob + Int@Alice)]
    else
      select Alice Bob R
      (Fun Wanted::(Proc => Proc) => Proc. ()@Alice)
        [(fun Y::* without {fun Y::Proc. Unit@Y}. fun F::Proc => Proc. Carol) (Int@Bob + Int@Alice)]
  expect:
    error: kind
- id: distilled/type-a776b825
  about: It has 9 traits that no earlier case has, such as only sides of `case` differing in `var` against `process` as the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (Fun X::Proc. fun y: Unit@X. y) [Dave]
      (if true@Alice then
        select Alice Dave L
        select Alice Carol L
        com[fun Y::Proc. Unit@Y] Carol Dave (com[fun Dave::Proc. Unit@Dave] Alice Carol ()@Alice)
      else
        select Alice Dave R
        select Alice Carol R
        com[fun Y::Proc. Unit@Y] Carol Dave (com[fun Y::Proc. Unit@Dave] Alice Carol ()@Alice))
  expect:
    error: type
- id: distilled/type-63cac1f9
  about: It has 4 traits that no earlier case has, such as partly sides of `case` differing in `var` against `int` as the left of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes x; case inl[Int@Alice] 0@Alice of inl x => (x, 2@Alice) | inr y => (3@Alice, y)
  expect:
    error: kind
- id: distilled/type-af0dd249
  about: It has 7 traits that no earlier case has, such as Kint.1 failing with Kwithout.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (Fun T::Proc => * without {Alice} => Proc.
        snd (fun x: (fun X::Proc. Int@X) (T Alice Int@Bob) + (fun X::Proc. Int@X) (T Alice Int@Bob). x,
          fun x: (fun X::Proc. Int@X) (T Alice Int@x) + (fun X::Proc. Int@X) (T Alice Int@Bob). x),
      3@Bob)
  expect:
    error: kind
- id: distilled/type-53152bbd
  about: It has 5 traits that no earlier case has, such as SKArr.1 failing beside term `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    snd (Fun Wanted::(Proc => *) => *. ()@Alice, Fun Wanted::* => *. ()@Alice)
      [fun X::Proc => *. Int@Alice -{X, Alice}-> Int@Bob]
  expect:
    error: kind
- id: distilled/type-2ab6ce7b
  about: It has 6 traits that no earlier case has, such as partly sides of `case` differing in a name within the to of `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (if true@Alice then select Alice Bob L com[fun X::Proc. Unit@X] Alice Bob
    else select Alice Bob R com[fun X::Proc. Unit@X] Bob Carol)
      (com[fun X::Proc. Unit@X] Alice Bob ()@Alice)
  expect:
    error: type
- id: distilled/type-09d85982
  about: It has 4 traits that no earlier case has, such as Tabs.3 turning on `var` against `pair` in the right of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Bob, Alice; Fun F::Proc => *. fun y: F Bob. fun x: Int@Alice with {}. snd (y, x)'
  expect:
    error: type
- id: distilled/type-55c45f25
  about: It has 6 traits that no earlier case has, such as TabsT1.2 failing with Tapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    com[fun U::Proc. forall Z::Proc. forall T::*. T * T -> T * T] Alice Alice
      (snd (Fun V::Proc without {}. Fun R::*. fun w: R * R. w,
        Fun V::Proc without {R}. Fun R::*. fun w: R * R. w))
  expect:
    error: kind
- id: distilled/type-a3e40450
  about: It has 14 traits that no earlier case has, such as only sides of `case` differing in a name as the name of `var`.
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
- id: distilled/type-cd8d69e1
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing in `type-app` against `def` within the left of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X = Fun X::Proc. 1@X;
    let x =
      if true@Carol then select Carol Bob L (f [Carol] [Carol], f)
      else select Carol Bob R (f [Carol], f) in
    (f [Alice], fst x)
  expect:
    error: type
- id: distilled/type-f30ef995
  about: It has 9 traits that no earlier case has, such as only sides of `case` differing in a name within the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Int@Bob -{Alice}-> Int@Bob + Int@X] Carol Carol
      (fun x: Int@Bob.
        case inr[Int@Alice]
            (if true@Bob then select Bob Alice L inr[Int@Carol] ()@Bob
            else select Bob Alice R inr[Int@Carol] ()@Alice) of
          inl x' => select Alice Bob Left inl[Int@Carol] x
        | inr x' => select Alice Bob Right inl[(fun X::Proc. Int@X) Carol] x)
  expect:
    error: type
- id: distilled/type-68635b00
  about: It has 6 traits that no earlier case has, such as partly sides of `pair` differing in a name within the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    fst ((Fun Carol::Proc without {Carol}.
      Fun Carol::Proc. Fun T::*. fun x: T * Int@Carol. snd (x, fun x: T * Int@Carol. x))
      [Bob]
      [Bob]
      [Int@Alice]
      (2147483648@Alice, -1@Bob))
  expect:
    error: type
- id: distilled/type-ec3183b7
  about: It has 8 traits that no earlier case has, such as only sides of `pair` differing within the at of `int` within the body of `fun`.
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
- id: distilled/type-f6d43c05
  about: It has 4 traits that no earlier case has, such as only sides of `case` differing in `unit` against `process` as the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Alice, Bob; if true@Bob then fun z: Unit@(Unit@Alice). z else fun z: Unit@Alice. z'
  expect:
    error: kind
- id: distilled/type-562df09f
  about: It has 6 traits that no earlier case has, such as only sides of `pair` differing in `process` against `lambda` as the transformer of `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (let u: Int@Alice * Int@Alice = (1@Alice, 2@Alice) in
    snd (Fun Carol::Proc. com[W] Alice Carol (snd u),
      Fun Carol::Proc. com[fun W::Proc. Int@W] Alice Carol (snd u)))
      [Alice]
  expect:
    error: kind
- id: distilled/type-e3a5f6ce
  about: It has 5 traits that no earlier case has, such as partly sides of `pair` differing in a name within the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Unit@Bob -> Int@X] Alice Carol
      (snd (fun x: Unit@Bob with {}. 2@Alice, fun x: Unit@Alice with {}. 2@Bob))
  expect:
    error: type
- id: distilled/type-9b76685b
  about: It has 10 traits that no earlier case has, such as Kwithout.2 turning on `var` against `process` in the body of `lambda`, the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall W::Proc. Int@W -> Int@W =
      Fun Z::Proc. fun x: Int@Z with {}. f [Z] ((Fun Alice::Proc without {}. 1@Alice) [Z]);
    let f = f [Bob] in
    com[fun Z::Proc. Int@Z] Bob Alice
      (case let u = 2@Bob in (Fun Y::*. fun f: Y with {}. f) [Int@Bob + Int@Bob] (inr[Int@Bob] 3@Bob) of
        inl u => select Bob Alice Right com[fun Nobody::Proc. Int@Alice] Alice Bob 4@Alice
      | inr x => select Bob Alice Left let z = (f 5@Bob, x) in 6@Bob)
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
- id: distilled/type-dc0bfad5
  about: It has 5 traits that no earlier case has, such as partly sides of `case` differing in `case` against `int` as the left of `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then if select A B L true@B then if select A B L true@A then 1@B else 2@A else 2@B
    else if select A B R false@B then 1@B else 2@B
  expect:
    error: type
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
- id: distilled/type-4e7e9678
  about: It has 4 traits that no earlier case has, such as Tabs.3 turning on `var` against `pair` in the right of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Bob, Alice; Fun F::Proc => *. fun y: F Bob. fun x: Int@Alice with {}. snd (y, (y, x))'
  expect:
    type: forall F::Proc => *. F Bob -> Int@Alice -> F Bob * Int@Alice
- id: distilled/type-1c8f7fda
  about: It has 11 traits that no earlier case has, such as partly sides of `case` differing in `unit` against `app` as the other of `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    if false@Dave then
      if true@Dave then
        if true@Dave then (Fun U::Proc. select Dave Alice Again 3@Alice) [Bob]
        else
          if true@Dave then (Fun Y::Proc. select Dave Alice Stop 4@Alice) [Bob]
          else (Fun X::Proc. select Dave Alice Yes 1@Alice) [Bob]
      else (Fun X::Proc. select Dave Alice Left 2@Alice) [Bob]
    else
      if inl[(fun Nobody::*. H) Unit@Dave] ()@Dave then
        (Fun U::Proc. select Dave Alice Go 5@Alice) [Bob]
      else (Fun U::Proc. select Dave Alice Again 3@Alice) [Bob]
  expect:
    error: kind
- id: distilled/type-0793dbe1
  about: It has 11 traits that no earlier case has, such as Kprod.2 failing with Kfun.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let u = fun u: Int@Alice * Int@Bob. let x: Int@Bob = snd u in snd u in
    let x =
      fun z: Int@Alice -{Bob}-> Int@Alice.
        Fun R::* without {}.
          fun y: R.
            let w = let x = Fun V::Proc. fun v: (fun W::Proc. R) V. fun x: Int@Bob. x in y in 0@Bob in
    snd (x (fun v: Int@Alice with {Bob}. v) [Int@Bob * Int@Bob -> Int@Bob]
        (fun v: Int@Bob * Int@Bob with {}. snd v),
      x (fun v: Int@Alice with {Bob}. v) [Int@Bob * Int@(Bob -> Int@Bob) -> Int@Bob]
        (fun v: Int@Bob * Int@Bob with {}. snd v))
  expect:
    error: kind
- id: distilled/type-02f8adce
  about: It has 4 traits that no earlier case has, such as only sides of `pair` differing in `type-app` against `unit` as the body of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Bob, Other; ((Fun Wanted::Proc. ()@Bob [Bob]) [Bob], (Fun Wanted::Proc. ()@Bob) [Bob])
  expect:
    error: type
- id: distilled/type-4331b1f0
  about: It has 6 traits that no earlier case has, such as only sides of `pair` differing in a name as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Home, Other;
    ((Fun Wanted::*. ()@Home) [forall Y::(Proc => *) => *. forall X::Proc => *. forall Y::Proc. X Y],
      (Fun Wanted::*. ()@Home) [forall Y::(Proc => *) => *. forall X::Proc => *. forall X::Proc. X Y])
  expect:
    error: kind
- id: distilled/type-2dc8206a
  about: It has 5 traits that no earlier case has, such as only sides of `pair` differing in `int` against `process` as the type of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    ((Fun V::Proc. fun v: Int@Bob. v) [Alice] (let w = 2@Alice in 6@Bob),
      (Fun V::Proc. fun v: Bob. v) [Alice] (let w = 2@Alice in 6@Bob))
  expect:
    error: kind
- id: distilled/type-a6e9d7f6
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing in `select` against `int` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    case inl[Int@Carol] 1@Carol of
      inl w => let v = 6@Dave in select Carol Dave Right select Alice Alice Right (2@Dave, 3@Alice)
    | inr x => let u = 6@Dave in select Carol Dave Left 4@Dave
  expect:
    error: type
- id: distilled/type-2271a2ac
  about: It has 10 traits that no earlier case has, such as partly sides of `pair` differing in a name within the at of `int`.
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
- id: distilled/type-08425455
  about: It has 5 traits that no earlier case has, such as only sides of `case` differing in a name within the from of `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then let y = 1@Alice in com[fun X::Proc. Int@X] Bob Alice 2@Bob
    else let y = 1@Alice in com[fun X::Proc. Int@X] X Alice 2@Bob
  expect:
    error: kind
- id: distilled/type-a9248db6
  about: It has 5 traits that no earlier case has, such as only sides of `case` differing in `int` against `var` as the left of `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Other;
    if true@Other then (Fun Wanted::*. ()@Bob) [forall X::Proc. Int@X + Unit@Bob]
    else (Fun Wanted::*. ()@Bob) [forall X::Proc. X + Unit@Bob]
  expect:
    error: kind
- id: distilled/type-f52c6dee
  about: It has 9 traits that no earlier case has, such as only sides of `case` differing in the order in `app` as the body of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x = let x = 4@Alice in x in
    let x = fun y: Int@Bob. com[fun X::Proc. Int@X] Alice Alice x in
    if true@Bob then
      select Bob Alice L
      let y = x ((Fun X::Proc. com[fun X::Proc. Int@X] Carol X 6@Carol) [Bob]) in
      let x = x 0@Bob in
      (y, x)
    else
      select Bob Alice R
      let y = x ((Fun X::Proc. 6@Carol (com[fun X::Proc. Int@X] Carol X)) [Bob]) in
      let x = x 0@Bob in
      (y, x)
  expect:
    error: type
- id: distilled/type-571be9e9
  about: It has 11 traits that no earlier case has, such as Ksum.2 failing with Tcase.1 failing.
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
- id: distilled/type-8a560e7f
  about: It has 8 traits that no earlier case has, such as partly sides of `case` differing in `proc` against `without` as the kind of `type-fun`.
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
- id: distilled/type-38e2432a
  about: It has 5 traits that no earlier case has, such as Kprod.1 failing with Kprod.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then (Fun Wanted::*. ()@Alice) [Unit@Bob * Bob * Unit@Alice]
    else (Fun Wanted::*. ()@Alice) [Unit@Bob * Int@Bob * Unit@Alice]
  expect:
    error: kind
- id: distilled/type-16ef20b7
  about: It has 6 traits that no earlier case has, such as only sides of `pair` differing in `lambda` against `unit` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (let x = let x = ()@Carol in let x' = x in x in com[fun X::Proc. fun X::Proc. Unit@X] Carol Alice x,
      let x = let x = ()@Carol in let x' = x in x in com[fun X::Proc. Unit@X] Carol Alice x)
  expect:
    error: kind
- id: distilled/type-cf504001
  about: It has 5 traits that no earlier case has, such as only sides of `pair` differing in `int` against `process` as the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (fun x: Int@Bob. fun y: Int@Bob -{Alice, Carol}-> Int@Bob. ()@Alice,
      fun x: Int@Bob. fun y: Bob -{Alice, Carol}-> Int@Bob. ()@Alice)
  expect:
    error: kind
- id: distilled/type-4a12052d
  about: It has 5 traits that no earlier case has, such as only sides of `pair` differing in a name within the right of `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    ((((1@Alice, 2@X), 3@Bob), fun x: (fun X::Proc. Int@X) Carol. x),
      (((1@Alice, 2@Bob), 3@Bob), fun x: (fun X::Proc. Int@X) Carol. x))
  expect:
    error: kind
- id: distilled/type-80561a66
  about: It has 7 traits that no earlier case has, such as partly sides of `case` differing within the set of `arrow` within the body of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Other;
    if true@Alice then
      (Fun Wanted::*. ()@Alice)
        [forall Y::Proc. forall Alice::Proc. forall F::* => * => Proc. Int@Alice -{X}-> Int@Alice]
    else
      (Fun Wanted::*. ()@Alice)
        [forall Y::Proc. forall X::Proc. forall F::* => * => Proc. Int@Alice -{X}-> Int@Alice]
  expect:
    error: kind
- id: distilled/type-3d353151
  about: It has 8 traits that no earlier case has, such as partly sides of `case` differing in a name as the label of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    case select Alice Bob Left
      inl[(Int@Alice * Int@Alice) Alice]
        (com[fun Y::Proc. Int@Y] Bob Alice (select Alice Alice Left 1@Bob)) of
      inl x =>
        select Alice Bob Stop
        fst (case inl[Int@Bob] 2@Bob of inl y => select Bob Alice Go (y, x)
        | inr w => select Bob Alice Right (w, x))
    | inr w => select Alice Bob Left 3@Bob
  expect:
    error: kind
- id: distilled/type-8c20b49d
  about: It has 12 traits that no earlier case has, such as partly sides of `pair` differing in `int` against `unit` as the body of `lambda`.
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
- id: distilled/type-e6528dfb
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `` against `` in the all of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Seller, Seller2;
    Fun B::Proc without {all}. com[fun X::Proc. Int@X -> Unit@B] Seller Seller2
  expect:
    type: forall B::Proc without {all}. (Int@Seller -> Unit@B) -> Int@Seller2 -> Unit@B
- id: distilled/type-b76251c3
  about: It has 7 traits that no earlier case has, such as Kfun.1 failing with Ksum.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Carol, Other;
    ((Fun Wanted::Proc => Proc => *. ()@Carol)
        [fun Y::Proc. fun X::Proc. (Int@X -> Int@X) + (forall F::Proc => *. Int@Carol)],
      (Fun Wanted::Proc => Proc => *. ()@Carol)
        [fun Y::Proc. fun X::Proc => Proc => *. (Int@X -> Int@X) + (forall F::Proc => *. Int@Carol)])
  expect:
    error: kind
- id: distilled/type-4c931e7e
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing in a name within the to of `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Alice L let y = com[fun X::Proc. Int@X] Alice Alice in let z = y in y 1@Alice
    else select Bob Alice R let y = com[fun X::Proc. Int@X] Alice Carol in let z = y in y 1@Alice
  expect:
    error: type
- id: distilled/type-c2049e8f
  about: It has 11 traits that no earlier case has, such as only sides of `pair` differing in `` against `` within the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    ((Fun S::((* => *) => *) without {Alice, Bob, Carol}. fun x: S (fun F::*. Int@Carol). x)
        [fun F::* => *. (Int@Erin -> Int@Dave) -{F}-> Int@Erin]
        (fun z: Int@Erin -{Carol}-> Int@Dave with {}. 5@Erin)
        (fun z: Int@Erin with {Carol}. 3@Dave),
      (Fun S::((* => *) => *) without {Alice, Bob, Carol}. fun x: S (fun F::*. Int@Carol). x)
        [fun F::* => *. (Int@Erin -{F}-> Int@Dave) -{F}-> Int@Erin]
        (fun z: Int@Erin -{Carol}-> Int@Dave with {}. 5@Erin)
        (fun z: Int@Erin with {Carol}. 3@Dave))
  expect:
    error: type
- id: distilled/type-21646cb2
  about: It has 5 traits that no earlier case has, such as Tproj2.1 failing beside term `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    com[fun U::Proc. forall Y::Proc. Int@U * Int@Y -> Int@Y] Bob Alice
      (Fun Y::Proc. fun z: Int@Bob * Int@Y. if true@Bob then snd z else snd (snd z))
  expect:
    error: type
- id: distilled/type-a17e61c8
  about: It has 12 traits that no earlier case has, such as SKArr.1 failing with Kapp.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then
      (Fun Wanted::(* => * => Proc) => Proc. ()@Alice)
        [(fun Y::(Proc => Proc) => *.
          (fun F::Proc => Proc.
            (fun X::(Proc => * => Proc) => *. fun G::* => * => Proc. Alice) (fun X::Proc => * => Proc.
              Int@Bob)) (fun X::Proc. X)) (fun X::Proc => Proc. Int@Bob)]
    else
      (Fun Wanted::(* => (* => Proc) => Proc) => Proc. ()@Alice)
        [(fun Y::(Proc => Proc) => *.
          (fun F::Proc => Proc.
            (fun X::(Proc => * => Proc) => *. fun G::* => * => Proc. Alice) (fun X::Proc => * => Proc.
              Int@Bob)) (fun X::Proc. X)) (fun X::Proc => Proc. Int@Bob)]
  expect:
    error: kind
- id: distilled/type-b58f56fb
  about: It has 9 traits that no earlier case has, such as Tdefs.3 failing beside type `sum`.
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
- id: distilled/type-6af26c91
  about: It has 8 traits that no earlier case has, such as only sides of `case` differing in `int` against `case` as the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X = Fun X::Proc. 9@X;
    case inr[Int@Alice] 6@Alice of
      inl x => let y = ()@Bob in select Alice Carol Left fun z: Unit@Carol with {}. 4@Alice
    | inr x =>
      let y = ()@Bob in
      select Alice Carol Again
      fun z: Unit@Carol with {}.
        if true@Bob then select Bob Alice L 4@Alice else select Bob Alice R 4@Alice
  expect:
    error: type
- id: distilled/type-d55456d8
  about: It has 5 traits that no earlier case has, such as only sides of `case` differing in `process` against `unit` as the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x = Fun X::*. fun x: X. 1@Carol in
    (if true@Bob then select Bob Alice L x [Unit@Bob] else select Bob Alice R x [Unit@(Unit@Bob)])
      ()@Bob
  expect:
    error: kind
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
- id: distilled/type-2f7978f2
  about: It has 4 traits that no earlier case has, such as Kapp.2 failing with Tinl.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (inl[(fun X::Proc. Unit@X) Nobody] 1@Bob, inl[(fun X::Proc. Unit@X) Bob] 1@Bob)
  expect:
    error: kind
- id: distilled/type-820a36c6
  about: It has 6 traits that no earlier case has, such as Tproj1.1 failing beside type `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x: forall T::* without {Alice, Carol}. T * T -> T =
      Fun T::* without {Alice, Carol}.
        snd (fun x: T * T. fst (fun x: forall T::* without {Alice, Carol}. T * T -> T. x),
          fun x: T * T. fst x) in
    x
  expect:
    error: type
- id: distilled/type-a75b9e4c
  about: It has 5 traits that no earlier case has, such as only sides of `pair` differing in `process` against `var` as the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    snd (com[fun Carol::Proc. Int@Y -> Int@Alice] Carol Bob,
      com[fun Y::Proc. Int@Y -> Int@Alice] Carol Bob)
      (fun x: Int@Carol with {}. 256@Alice)
  expect:
    error: kind
- id: distilled/type-a07705b4
  about: It has 9 traits that no earlier case has, such as Kfun.2 failing with TabsT3.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun T::(* => Proc without {Alice, Carol}) without {Bob}.
        fun x: (fun X::Proc. Int@X) (T Int@Alice) + (fun X::Proc. Int@X) (T Int@Alice).
          if true@Carol then
            select Carol Bob L fun y: Int@Bob. fun z: forall X::Proc. Unit@X -{Alice}-> X. (z, (y, x))
          else
            select Carol Bob R
            fun y: Int@Bob. fun z: forall X::Proc. Unit@X -{Alice}-> Int@Bob. (z, (y, x)) in
    2@Bob
  expect:
    error: kind
- id: distilled/type-f99dc06e
  about: It has 10 traits that no earlier case has, such as only sides of `pair` differing in `int` against `unit` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `λ`, Zoë;
    let 甲 =
      Fun here::Proc.
        Fun ami::Proc.
          fun 甲: Int@ami -> Unit@here -> Int@ami.
            (甲 1@ami ()@here,
              select ami Zoë 甲 fun `10`: Int@here with {}. fun bot: Unit@ami with {}. `10`) in
    fst (甲 [`λ`] [`λ`]
      (snd (snd (甲 [`λ`] [`λ`]
          (fun `10`: Int@`λ` with {}. fun bot: (fun here::Proc. Int@here) `λ` with {}. `10`),
        甲 [`λ`] [`λ`]
          (fun `10`: Int@`λ` with {}. fun bot: (fun here::Proc. Unit@here) `λ` with {}. `10`)))))
  expect:
    error: type
- id: distilled/type-f5089960
  about: It has 4 traits that no earlier case has, such as only sides of `pair` differing in a name as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def one: forall Alice::Proc. Int@Alice = Fun Alice::Proc. 0@Bob;
    (one [Alice], one [Bob])
  expect:
    error: type
- id: distilled/type-81bb0ec2
  about: It has 4 traits that no earlier case has, such as Tsel.2 failing with TabsT4.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    Fun T::*. case inl[T] 1@A of inl x => select A z L 0@A | inr y => select A B R let z = y in 0@A
  expect:
    error: kind
- id: distilled/type-a05b1efa
  about: It has 13 traits that no earlier case has, such as partly sides of `case` differing in a name as the label of `select`.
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
- id: distilled/type-4e73e003
  about: It has 5 traits that no earlier case has, such as only sides of `case` differing in `var` against `process` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Home, Other;
    if true@Other then (Fun Wanted::* => *. ()@Home) [fun Y::*. forall X::* => *. X Y]
    else (Fun Wanted::* => *. ()@Home) [fun Nobody::*. forall X::* => *. X Y]
  expect:
    error: kind
- id: distilled/type-e3aed1a8
  about: It has 12 traits that no earlier case has, such as only sides of `case` differing in `int` against `forall` as the left of `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken;
    if true@Carol then
      select Carol Ken L
      select Carol Judy L
      select Carol Ivan L
      select Carol Grace L
      select Carol Frank L
      select Carol Erin L
      select Carol Dave L
      select Carol Bob L
      select Carol Alice L
      (fun x: forall Y::Proc. Int@Y * Int@Carol. x, 1@Frank)
    else
      select Carol Ken R
      select Carol Judy R
      select Carol Ivan R
      select Carol Grace R
      select Carol Frank R
      select Carol Erin R
      select Carol Dave R
      select Carol Bob R
      select Carol Alice R
      (fun x: forall Y::Proc. (forall Y::Proc. Int@Y * Int@Carol) * Int@Carol. x, 1@Frank)
  expect:
    error: type
- id: distilled/type-3ebbd72c
  about: It has 5 traits that no earlier case has, such as partly sides of `case` differing in a name within the left of `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Other;
    if true@Alice then (Fun Wanted::*. ()@Alice) [Unit@Alice + (forall Y::*. Int@Alice)]
    else (Fun Alice::*. ()@Wanted) [Unit@Wanted + (forall Y::*. Int@Wanted)]
  expect:
    error: kind
- id: distilled/type-282eb6eb
  about: It has 9 traits that no earlier case has, such as SKWithoutL.1 failing beside term `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let z = Fun X::Proc. Fun Carol::* without {Alice, Bob, X}. fun y: Carol + Int@X. y in
    Fun X::Proc without {Bob, Carol}.
      if true@Bob then
        select Bob Carol L
        Fun T::* => Proc.
          fun y: T X + T X. fun x: Int@Alice. (z [X] [Int@Carol] (inr[Int@Carol] 1@X), (y, x))
      else
        select Bob Carol R
        Fun T::Proc => *.
          fun y: T X + T X. fun x: Int@Alice. (z [X] [Int@Carol] (inr[Int@Carol] 1@X), (y, x))
  expect:
    error: kind
- id: distilled/type-082c8d4b
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing in `arrow` against `star` as the kind of `without`.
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
        [forall X::(* => *) without {}. X (X (Int@Carol -{X, Alice}-> Int@Carol))]
    else (Fun Wanted::*. ()@Alice) [forall X::* without {}. X (X (Int@Carol -{X, Alice}-> Int@Carol))]
  expect:
    error: kind
- id: distilled/type-8934e87a
  about: It has 8 traits that no earlier case has, such as only sides of `case` differing in `com` against `app` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x = (Fun W::Proc. 8@V) [V] in
    case com[fun Z::Proc. Int@Z + Unit@Z] Bob V
        ((Fun Alice::Proc without {}. inl[Unit@Alice] 6@Alice) [Bob]) of
      inl u => select V Bob Right com[fun Alice::Proc. Int@Alice] V Bob
    | inr z =>
      select V Bob Left
      let y = (x, z) in
      fst (fst ((fun u: Int@V with {Int@V}. 2@Bob, fun w: Int@V with {}. ()@Bob), (4@Bob, 8@Bob)))
  expect:
    error: kind
- id: distilled/type-f3d16a00
  about: It has 7 traits that no earlier case has, such as Kunit.1 failing with TappT.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes here, tau;
    def X: forall Λίνα::Proc. Int@Λίνα = Fun Λίνα::Proc. 1@Λίνα;
    let `10`: Unit@tau =
      (Fun Λίνα::Proc.
        if true@here then com[fun Λίνα::Proc. Unit@Λίνα] tau Λίνα ()@tau
        else com[fun Λίνα::Proc. Unit@(Unit@Λίνα)] tau Λίνα ()@tau)
        [tau] in
    `10`
  expect:
    error: kind
- id: distilled/type-e6fac152
  about: It has 12 traits that no earlier case has, such as partly sides of `case` differing in `app` against `fun` as the body of `select`.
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
- id: distilled/type-7a864db6
  about: It has 6 traits that no earlier case has, such as partly sides of `case` differing in a name within the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let w =
      if true@Carol then
        select Carol Dave L select Carol Alice L com[fun W::Proc. Unit@W] Alice Dave ()@Alice
      else select Carol Dave R select Carol Alice R com[fun W::Proc. Unit@W] Dave Alice ()@Dave in
    w
  expect:
    error: type
- id: distilled/type-d1403ebb
  about: It has 7 traits that no earlier case has, such as only sides of `pair` differing in `var` against `int` as the body of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (((select Alice Bob Left 4@Carol, inr[Int@Bob] 5@Alice), Fun X::Proc without {Carol}. 7@X),
      (let x = 5@Carol in inl[Unit@Carol] x,
        snd (com[fun X::Proc. forall X::Proc. X] Alice Carol (Fun X::Proc. 5@X),
          com[fun X::Proc. forall X::Proc. Int@X] Alice Carol (Fun X::Proc. 5@X))))
  expect:
    error: kind
- id: distilled/type-7d262388
  about: It has 5 traits that no earlier case has, such as only sides of `case` differing in `unit` against `lambda` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then select Bob Alice L com[fun X::Proc. Unit@X] Bob Alice ()@Bob
    else select Bob Alice R com[fun X::Proc. fun X::Proc. Unit@X] Bob Alice ()@Bob
  expect:
    error: kind
- id: distilled/type-4d97f7f8
  about: It has 9 traits that no earlier case has, such as only sides of `case` differing in `int` against `app` as the type of `fun`.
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
- id: distilled/type-860b2748
  about: It has 5 traits that no earlier case has, such as only sides of `case` differing in `var` against `process` as the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then select Carol Alice L com[fun X::Proc. Unit@X] Alice Bob ()@Alice
    else select Carol Alice R com[fun X::Proc. Unit@Nobody] Alice Bob ()@Alice
  expect:
    error: kind
- id: distilled/type-4a3eb251
  about: It has 11 traits that no earlier case has, such as partly sides of `pair` differing in `var` against `app` as the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    if true@Carol then
      select Carol Heidi L
      select Carol Grace L
      select Carol Frank L
      select Carol Dave L
      select Carol Bob L
      select Carol Alice L
      (fun x: Int@Dave. x, fun x: Int@Dave -{Alice, Heidi}-> Int@Grace. x 6@Dave)
    else
      select Carol Heidi R
      select Carol Grace R
      select Carol Frank R
      select Carol Dave R
      select Carol Bob R
      select Carol Alice R
      (fun x: Int@Dave. x,
        fun x: Int@Dave -{Alice, Heidi}-> Int@Grace.
          (fun x: Int@Dave. x, fun x: Int@Dave -{Alice, Heidi}-> Int@Grace. x 6@Dave) 6@Dave)
  expect:
    error: type
- id: distilled/type-60f5df21
  about: It has 6 traits that no earlier case has, such as only sides of `pair` differing in a name as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    let y =
      Fun W::Proc.
        let v = Fun V::Proc. 1@W in
        snd (let w: Int@W = v [W] in v [Alice], let w: Int@W = v [W] in v) in
    let x = y [Alice] in
    let v = y [Alice] in
    let z = y [Alice] in
    let w: Int@Alice = y [Alice] in
    (w, (z, (x, v)))
  expect:
    error: type
- id: distilled/type-ac376aa1
  about: It has 5 traits that no earlier case has, such as only sides of `case` differing in `proc` against `star` as the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (if true@Bob then Fun Wanted::(Proc => Proc without {Bob}) without {}. ()@Alice
    else Fun Wanted::(* => Proc without {Bob}) without {}. ()@Alice)
      [fun Y::Proc. Alice]
  expect:
    error: type
- id: distilled/type-9da87331
  about: It has 5 traits that no earlier case has, such as only sides of `pair` differing in `app` against `lambda` as the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    fst (snd (let w: (fun W::Proc. Unit@W) Alice Alice = ()@Alice in (()@Bob, 1@Carol),
      let w: (fun W::Proc. Unit@W) Alice = ()@Alice in (()@Bob, 1@Carol)))
  expect:
    error: kind
- id: distilled/type-f6a5677d
  about: It has 7 traits that no earlier case has, such as only sides of `case` differing in `forall` against `process` as the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall V::Proc. Int@V = Fun X::Proc. 1@X;
    (if true@Carol then
      select Carol Alice L com[fun U::Proc. Int@(forall V::Proc. Int@V) * (Int@U -> Unit@U)] Bob Alice
    else select Carol Alice R com[fun U::Proc. Int@Carol * (Int@U -> Unit@U)] Bob Alice)
      (2@Carol, fun w: Int@Bob with {}. ()@Bob)
  expect:
    error: kind
- id: distilled/type-fabf264a
  about: It has 8 traits that no earlier case has, such as only sides of `case` differing in `int` against `process` as the right of `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall V::Proc. Int@V = Fun V::Proc without {}. 5@V;
    if true@Carol then
      select Carol Dave L
      select Carol Bob L
      let v = Fun H::Proc without {Bob, Carol} => *. fun x: H Alice + Int@Alice. (x, f [Alice]) in
      v
    else
      select Carol Dave R
      select Carol Bob R
      let v = Fun H::Proc without {Bob, Carol} => *. fun x: H Alice + V. (x, f [Alice]) in
      v
  expect:
    error: kind
- id: distilled/type-681581d0
  about: It has 7 traits that no earlier case has, such as only sides of `case` differing in `app` against `lambda` as the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case inl[Int@Alice] 7@Alice of
      inl z =>
        if true@Alice then
          select Alice Carol L let y = fun w: (fun X::Proc. Int@X) Alice Alice. w in 1@Alice
        else select Alice Carol R let y = fun w: (fun X::Proc. Int@X) Alice. w in 1@Alice
    | inr y => let w = fun z: (fun Y::Proc. Int@Y) Alice. z in y
  expect:
    error: kind
- id: distilled/type-6b6bf632
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing in `int` against `var` as the body of `select`.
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
- id: distilled/type-d3d336aa
  about: It has 8 traits that no earlier case has, such as only sides of `case` differing in `var` against `app` within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `10`, _, _1, z, `1`;
    def here: forall None::Proc. Int@None -> Int@None =
      Fun None::Proc. fun _: Int@None with {}. here [None] 1@None;
    if false@z then
      let _ = 2@z in select z `1` offer select `1` _ offer select z _1 ami select _1 `10` offer _
    else
      let _ = 2@z in
      select z `1` ami
      select `1` _ ami
      select z _1 offer
      select _1 `10` ami
      let here = (here [_1] 6@_1, _) in
      9@z
  expect:
    type: Int@z
- id: distilled/type-1bb2f10e
  about: It has 6 traits that no earlier case has, such as Kwithout.2 turning on a name in the at of `int`, the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (if true@Carol then
      select Carol Dave L select Carol Bob L com[fun X::Proc. Int@Dave + Int@X] Carol Carol
    else select Carol Dave R select Carol Bob R com[fun X::Proc. Int@Carol + Int@X] Carol Carol)
      (inl[Int@Carol] 1@Dave)
  expect:
    error: kind
- id: distilled/type-64cafb87
  about: It has 8 traits that no earlier case has, such as only sides of `case` differing in `type-app` against `unit` as the body of `select`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    if false@Alice then
      if true@Dave then
        select Dave Carol L
        select Dave Alice L
        (Fun Z::Proc without {Alice}. select Alice Bob Stop ()@Bob [Dave]) [Dave]
      else
        select Dave Carol R
        select Dave Alice R
        (Fun Z::Proc without {Alice}. select Alice Bob Stop ()@Bob) [Dave]
    else (Fun V::Proc without {Alice}. select Alice Bob Right ()@Bob) [Dave]
  expect:
    error: type
- id: distilled/type-8eebfbd7
  about: It has 5 traits that no earlier case has, such as only sides of `pair` differing within the at of `unit` within the left of `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Home, Other;
    ((Fun Wanted::*. ()@Home) [forall Y::Proc. Unit@Y + (forall X::Proc => *. Int@Y)],
      (Fun Wanted::*. ()@Home) [forall Y::Proc. Unit@Wanted + (forall X::Proc => *. Int@Y)])
  expect:
    error: kind
- id: distilled/type-8d278ec5
  about: It has 10 traits that no earlier case has, such as only sides of `case` differing in `` against `` within the set of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes X;
    case case inl[Int@X] 1@X of inl Λίνα => true@X | inr Λίνα => false@X of
      inl Λίνα => fst (Λίνα, inr[Int@X] 2@X)
    | inr Λίνα =>
      case inr[Int@X] (com[fun V::Proc. Int@V -> Int@V] X X (fun `λ`: Int@X with {}. `λ`)) of
        inl w =>
          com[fun ami::Proc. Int@ami * Int@ami -{all}-> Unit@ami] X X
            (fun w: Int@X * Int@X with {}. Λίνα)
            (3@X, 4@X)
      | inr w =>
        com[fun `all`::Proc. Int@`all` * Int@`all` -> Unit@`all`] X X
          (fun `λ`: Int@X * Int@X with {}. Λίνα)
          (3@X, 4@X)
  expect:
    error: type
- id: distilled/type-efd5924b
  about: It has 10 traits that no earlier case has, such as "A'14" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes X', _1, A10, __proto__, A2, x, X, Lena, A', A, AB, x';
    def A2: forall offer::Proc. forall `all`::Proc. Int@offer -{`all`}-> Int@offer =
      Fun offer::Proc. Fun `all`::Proc. fun ami: Int@offer with {`all`}. A2 [offer] [`all`] 1@offer;
    let send = A2 in
    (Fun __proto__::* => Proc.
      (Fun `all`::Proc. Fun A'::Proc => *. fun ami: A' `all`. A2 [A10] [__proto__ Int@`all`] 2@A10)
        [__proto__ (Int@x * (forall __proto__::* without {Lena, A, x'}. __proto__ -{Lena}-> Int@x))]
        [fun offer::Proc. Int@_1]
        3@_1)
      [fun __proto__::*. X']
  expect:
    type: Int@A10
- id: distilled/type-d2f13112
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing in `snd` against `int` as the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let w =
      (com[fun W::Proc. Int@W] Carol Bob 1@Carol,
        if true@Bob then select Bob Carol L (fun x: Unit@Bob with {Carol}. snd w, 3@Carol)
        else select Bob Carol R (fun x: Unit@Bob with {Carol}. 2@Bob, 3@Carol)) in
    fst (snd w) ()@Bob
  expect:
    error: type
- id: distilled/type-0511cc7c
  about: It has 6 traits that no earlier case has, such as only sides of `case` differing in `forall` against `lambda` within the body of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (if true@Carol then
      select Carol Alice L
      Fun Z::Proc. fun x: Int@Z * Int@Z. com[forall W::Proc. Int@W * Int@W] Z Alice x
    else
      select Carol Alice R Fun Z::Proc. fun x: Int@Z * Int@Z. com[fun W::Proc. Int@W * Int@W] Z Alice x)
      [Bob]
  expect:
    error: kind
- id: distilled/type-0d369892
  about: It has 11 traits that no earlier case has, such as Tapp.1 failing with Tdefs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Client, Gateway, Server;
    def fetch: forall C::Proc. forall G::Proc. forall S::Proc. Bool@S * Bool@S -> Int@C -{G}-> Int@C =
      Fun C::Proc.
        Fun G::Proc.
          Fun S::Proc.
            fun ready: Bool@S * Bool@S.
              fun request: Int@C.
                let query = com[fun X::Proc. Int@X] G S (com[fun X::Proc. Int@X] C G request) in
                if fst ready then
                  select S G Done com[fun X::Proc. Int@X] G C (com[fun X::Proc. Int@X] S G query)
                else select S G Retry fetch [C] [G] [S] (snd S, true@S) request;
    fetch [Client] [Gateway] [Server] (false@Server, true@Server) 7@Client
  expect:
    error: type
