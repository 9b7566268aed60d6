format: 1
cases:
- id: distilled/type-41d22423
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, in a name, somewhere inside the body of a `forall`.
  rules: [Krole, Kunit, Kabs, Kall, Ksum, Kapp, Kset, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::*. ()@Alice)
        [forall X::* => Proc.
          (fun Bob::(* => *) without {X (Unit@Y + Int@Y)}. Unit@Alice) (fun Bob::*. Bob)],
      (Fun Wanted::*. ()@Alice)
        [forall X::* => Proc.
          (fun Y::(* => *) without {X (Unit@Bob + Int@Bob)}. Unit@Alice) (fun Y::*. Y)])
  expect:
    error: kind
- id: distilled/type-d6031a52
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only inside the left side of a pair, which is somewhere inside the body of a `Fun`.
  rules: [Krole, Kint, Kabs, Tapp, Tsel, Tcom, TappT, TabsT2, Tcase, Tpair, Tproj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-239a3dca
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only in a name, somewhere inside the body of a `Fun`.
  rules: [Krole, Kprod, Kapp, Tapp, Tabs, TappT, TabsT4, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes z, Carol, x';
    snd ((Fun x::Proc => *. fun w: x x' * x x'. snd w) [fun x'::Proc. Unit@z],
      (Fun x::Proc => *. fun w: x x' * x w. snd w) [fun x'::Proc. Unit@z])
      (()@z, ()@z)
  expect:
    error: kind
- id: distilled/type-1f939b4a
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the components of a pair differ only inside the left side of a sum, which is somewhere inside the type of a function.
  rules: [Kint, Ksum, Kapp, Tapp, Tabs, Tsel, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-fdfe0c2b
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the sender of a `com`.
  rules: [Krole, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A, C;
    if true@A then select A B L snd (com[fun X::Proc. Int@X * Int@C] A B (1@A, 2@C))
    else select A B R snd (com[fun X::Proc. Int@C * Int@X] B B (1@B, 2@C))
  expect:
    error: kind
- id: distilled/type-1e6f79a6
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the domain of an arrow, which is somewhere inside the body of a `Fun`.
  rules: [Kint, Kfun, Ksub, Kprod, Tabs, Tsel, TabsT2, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Carol L
      Fun Y::Proc.
        fun x: (Int@Bob -{Carol}-> (Int@(Carol * Int@Y) -> Int@Alice) * Int@Y) -{Y}->
          forall F::Proc => *. F Y.
          x
    else
      select Bob Carol R
      Fun Y::Proc.
        fun x: (Int@Bob -{Carol}-> (Int@Carol -> Int@Alice) * Int@Y) -{Y}-> forall F::Proc => *. F Y. x
  expect:
    error: kind
- id: distilled/type-b0bdaaf8
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the components of a pair differ only in a number, at the value of an integer.
  rules: [Tapp, Tabs, TappT, TabsT4, Tvar, Tpair, Tproj1, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-fbd436ec
  about: The program is rejected, because premise 2 of SKArr fails. In this case, the branches of a `case` differ only inside the argument of an application, which is somewhere inside the type of a function.
  rules: [SKArr, Ksub, Kapp, Tabs, TabsT2, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Carol, Other;
    Fun Y::*.
      Fun F::Proc. Fun G::Proc => *. if true@Carol then fun x: G (G Carol). x else fun x: G Carol. x
  expect:
    error: kind
- id: distilled/type-03a37a70
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in that one has `Proc` and the other `*`, at the kind of a type function.
  rules: [Kunit, Kabs, Ksub, Kset, TappT, TabsT4, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Other;
    snd (Fun Wanted::Proc => Proc without {fun X::Proc. Unit@X}. ()@Alice,
      Fun Wanted::Proc => Proc without {fun X::*. Unit@X}. ()@Alice)
      [fun X::Proc. Alice]
  expect:
    error: kind
- id: distilled/type-6a0593d6
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the components of a pair differ only in whether there is `all`, somewhere inside the body of a `Fun`.
  rules: [Kfun, Kall, Kapp, Kwithout, Tapp, Tabs, TabsT3, TabsT4, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-1491e113
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only inside the set of an arrow, which is somewhere inside the codomain of an arrow.
  rules: [Krole, Kfun, Kabs, Kprod, Kapp, Tabs, TabsT2, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes `all`, tau;
    Fun X::Proc.
      snd (fun x: Int@X -{X}->
          (Int@tau -{X}-> Int@`all`) -{fun Y::Proc => *. fun F::Proc => Proc. Y X * Y X}-> Int@X.
          x,
        fun x: Int@X -{X}->
          (Int@tau -{X}-> Int@`all`) -{fun Y::Proc => *. fun F::Proc => Proc. Y X * Y x}-> Int@X.
          x)
  expect:
    error: kind
- id: distilled/type-e742ad77
  about: The program is rejected, because premise 1 of SKWithoutUnion fails. In this case, the branches of a `case` differ, among other things, inside the location of a unit, which is somewhere inside the body of a `Fun`.
  rules: [SKArr, SKWithoutUnion, Ksub, Kapp, Kwithout, Tabs, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Other;
    Fun Y::(Proc => Proc) => *.
      if true@Other then
        Fun F::((Proc => Proc) => *) => *.
          fun x: (fun Y::(Proc => *) without {F, F Y}. Unit@Alice) (fun Y::(Proc => *) without {F, F Y}.
              Unit@Alice).
            x
      else
        Fun F::((Proc => Proc) => *) => *.
          fun x: (fun Y::(Proc => *) without {F, F Y}. Unit@Alice) (fun X::Proc. Unit@X). x
  expect:
    error: kind
- id: distilled/type-33eb9c2a
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the body of a type function.
  rules: [TabsT3, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    Fun X::(Proc without {fun Y::* => *. Y Int@Carol, Alice} => * without {}) without {Alice, Bob, all}.
      if true@Bob then select Bob Carol L fun x: (fun F::* without {Bob}. Unit@Carol) Unit@Alice. x
      else select Bob Carol R fun x: (fun F::* without {Carol}. Unit@Bob) Unit@Alice. x
  expect:
    error: type
- id: distilled/type-5f28a825
  about: The program is rejected, because premise 1 of SKWithoutL fails. In this case, the branches of a `case` differ only in that one has `Proc` and the other `*`, at the kind of a restricted kind.
  rules: [SKArr, SKWithoutL, Ksub, Kwithout, Tsel, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Dave, send, `λ`, 甲;
    if true@`λ` then
      select `λ` send L
      select `λ` Dave L
      (Fun Wanted::((* => Proc without {Dave}) without {Dave} => *) without {甲, Dave}. ()@Dave)
        [fun X::* => Proc. Unit@send -> Int@`λ`]
    else
      select `λ` send R
      select `λ` Dave R
      (Fun Wanted::((* => * without {Dave}) without {Dave} => *) without {甲, Dave}. ()@Dave)
        [fun X::* => Proc. Unit@send -> Int@`λ`]
  expect:
    error: kind
- id: distilled/type-b5d82d47
  about: The program is rejected, because premise 1 of TappT fails. In this case, the branches of a `case` differ, among other things, in a name, at the name of a process name.
  rules: [Tapp, Tabs, Tsel, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in a number, somewhere inside the body of an `inl`.
  rules: [Ksub, Tapp, Tabs, Tsel, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-e1ac42e9
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only in a name, somewhere inside the kind of a `forall`.
  rules: [Krole, Kabs, Kall, Kapp, Kset, Tapp, Tabs, TabsT4, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-1c07095f
  about: The program is rejected, because premise 1 of Tproj2 fails. In this case, the components of a pair differ, among other things, in a number, somewhere inside the right side of a pair.
  rules: [Tapp, TabsT1, Tcase, Tpair, Tproj1, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    snd (fst ((Fun X::*. fun x: X * X. x) [(forall Bob::Proc without {Alice}. Unit@Bob) * Int@Bob]
      ((Fun X::Proc without {Alice}. if true@Alice then snd ()@X else ()@X, 8@Bob),
        (Fun X::Proc without {Alice}. ()@X, 7@Bob))))
  expect:
    error: type
- id: distilled/type-aea80d2b
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the branches of a `case` differ only in a name, somewhere inside the body of a type function.
  rules: [Tapp, Tabs, TappT, TabsT1, Tvar, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-667b0774
  about: The program is rejected, because premise 1 of SKArr fails. In this case, the components of a pair differ only in that one has an arrow and the other `*`, at the kind of a type function.
  rules: [SKArr, Kint, Kall, Ksub, Kapp, Kset, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::*. ()@Alice)
        [forall Y::((* => Proc without {Bob}) => Proc) without {forall Y::((* => *) => Proc => Proc => Proc) => Proc.
          Int@(Y (fun F::* => *. fun X::Proc. fun X::Proc. X)), fun Y::Proc. Y, Alice}.
          Int@Alice -> Int@Alice],
      (Fun Wanted::*. ()@Alice)
        [forall Y::((* => Proc without {Bob}) => Proc) without {forall Y::((* => *) => Proc => Proc => Proc) => Proc.
          Int@(Y (fun F::*. fun X::Proc. fun X::Proc. X)), fun Y::Proc. Y, Alice}.
          Int@Alice -> Int@Alice])
  expect:
    error: kind
- id: distilled/type-0ce4fd4e
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the left side of a product.
  rules: [Krole, Kint, Ksum, Kprod, Tabs, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then fun Bob: (Int@Alice + Int@x) * (forall Y::* => Proc => *. Y Int@x Alice). Bob
    else fun x: (Int@Alice + Int@Bob) * (forall Y::* => Proc => *. Y Int@Bob Alice). x
  expect:
    error: kind
- id: distilled/type-7396ae3b
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in a number, somewhere inside the operand of a `snd`.
  rules: [Krole, Tsel, Tcase, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes A, B; if true@A then snd (3@B, select _ B L 1@Alice) else snd (3@B, select A B R 2@B)
  expect:
    error: kind
- id: distilled/type-03e3f112
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in that one has an integer and the other an arrow, at the codomain of an arrow.
  rules: [Krole, Kint, Kfun, Kabs, Kall, Kprod, Tapp, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-a7c7d07e
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in a name, somewhere inside the body of a type function.
  rules: [Krole, Kabs, Kapp, Kset, Tsel, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then
      select Alice Bob L
      (Fun Wanted::Proc. ()@Alice)
        [(fun X::(* => *) without {Unit@Bob, Bob, Alice, fun X::*. Y, Carol}. Carol) (fun Y::*. Y)]
    else
      select Alice Bob R
      (Fun Wanted::Proc. ()@Alice)
        [(fun X::(* => *) without {Unit@Bob, Bob, Alice, fun X::*. Bob, Carol}. Carol) (fun Y::*. Y)]
  expect:
    error: kind
- id: distilled/type-55582b22
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, inside the right side of a sum, which is somewhere inside the type of a function.
  rules: [Krole, Kint, Kabs, Ksum, Kapp, Tabs, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    fun x: (fun X::Proc. Int@Erin) Dave.
      snd (fun x': (fun X::Proc. Int@X + Int@Bob) Dave. (x, x'),
        fun x': (fun Bob::Proc. Int@X + Int@Bob) Dave. (x, x'))
  expect:
    error: kind
- id: distilled/type-0cf1e33d
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the branches of a `case` differ only in a name, somewhere inside the body of a `forall`.
  rules: [Kwithout, Tapp, Tsel, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    if true@Bob then
      select Bob Dave L
      select Bob Carol L
      com[fun W::Proc. forall Z::Proc. Int@W -> Int@Dave] Bob Alice
        (Fun Y::Proc. fun w: Int@Bob. 1@Dave)
    else
      select Bob Dave R
      select Bob Carol R
      com[fun W::Proc. forall Z::Proc. Int@W -> Int@Alice] Bob Alice
        (Fun Y::Proc. fun w: Int@Bob. 1@Dave)
  expect:
    error: kind
- id: distilled/type-69fc6088
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in a name, somewhere inside the body of a `Fun`.
  rules: [Kint, Kabs, Ksub, Kprod, Kapp, Tapp, Tabs, TabsT4, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-6e1561ad
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in a number, somewhere inside the body of an `inl`.
  rules: [Krole, Tsel, Tcase, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-be3cb4a1
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ, among other things, in that one has a `select` and the other a pair, at the left side of a `case`.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A, B;
    if true@A then if true@A then select A B L 1@B else select A B R 2@B
    else if false@A then (1@A, 2@B) else select A B L 1@B
  expect:
    error: type
- id: distilled/type-1e798230
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, inside the set of an arrow, which is somewhere inside the body of a `Fun`.
  rules: [Kint, Ksub, Kprod, Tabs, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Carol;
    Fun Y::* => Proc => Proc.
      if true@Carol then
        Fun F::(* without {all} => Proc without {all} => Proc) => *.
          fun x: Int@Alice * (Int@Carol -{F}-> Int@Alice). x
      else
        Fun Alice::(* without {all} => Proc without {all} => Proc) => *.
          fun x: Int@Alice * (Int@Carol -{F}-> Int@Alice). x
  expect:
    error: kind
- id: distilled/type-5c736902
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ only in a name, somewhere inside the operand of a `fst`.
  rules: [Tapp, Tsel, Tcase, Tproj1, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-19c36969
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the components of a pair differ only inside the codomain of an arrow, which is somewhere inside the kind of a `Fun`.
  rules: [Kabs, Kwithout, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::((* => *) without {Alice} => Proc without {(fun X::Proc.
        Alice) Bob}) without {fun X::*. X}.
        ()@Alice)
        [fun Y::(* => *) without {Alice}. Alice],
      (Fun Wanted::((* => *) without {Alice} => Proc without {(fun X::Proc. X) Bob}) without {fun X::*.
        X}.
        ()@Alice)
        [fun Y::(* => *) without {Alice}. Alice])
  expect:
    error: kind
- id: distilled/type-a2eaab36
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in that one has a process name and the other a variable, at the set of an arrow.
  rules: [Krole, Kint, Kfun, Kabs, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    if true@Home then
      (Fun Wanted::Proc => *. ()@Home) [fun Wanted::Proc. Int@Y -{fun F::*. F, Y, all}-> Unit@Y]
    else (Fun Wanted::Proc => *. ()@Home) [fun Y::Proc. Int@Y -{fun F::*. F, Y, all}-> Unit@Y]
  expect:
    error: kind
- id: distilled/type-592d85a9
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only inside the body of a type function, which is somewhere inside the left side of a product.
  rules: [Krole, Kint, Kabs, Kprod, Kapp, Tapp, Tabs, Tsel, TappT, TabsT3, Tcase, Tproj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-84e49f3f
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in the number of members, somewhere inside the left side of a sum.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A1, A2;
    if true@A1 then
      fun x: (fun X::Proc. (Unit@X -> Unit@X) + Int@A1 + Unit@X) A1. fun y: Unit@A1. snd (x, y)
    else fun x: (fun X::Proc. (Unit@X -{A2}-> Unit@X) + Int@A1 + Unit@X) A1. fun y: Unit@A1. snd (x, y)
  expect:
    error: type
- id: distilled/type-80114611
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, inside the body of a `forall`, which is somewhere inside the body of a `Fun`.
  rules: [Krole, Kint, Kfun, Kall, Kapp, Tabs, Tsel, TabsT2, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-89717aed
  about: The program is rejected, because premise 1 of Tapp fails. In this case, the branches of a `case` differ only in a name, at the name of a variable.
  rules: [Tapp, Tabs, Tcase, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-4262f163
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in that one has a variable and the other a unit, at the location of a unit.
  rules: [Kunit, Kabs, Ksub, Kapp, Tapp, TabsT2, Tpair, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (let x = Fun X::Proc. inl[(fun X::Proc. Unit@X) Carol] ()@X in fun x': Int@Carol. (x [Carol], x'),
      let x = Fun X::Proc. inl[(fun X::Proc. Unit@(Unit@X)) Carol] ()@X in
      fun x': Int@Carol. (x [Carol], x'))
  expect:
    error: kind
- id: distilled/type-f845b9ef
  about: The program is rejected, because premise 1 of Tcase fails. In this case, the branches of a `case` differ, among other things, in a name, at the name of a process name.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-6fdeed44
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the branches of a `case` differ, among other things, in a number, somewhere inside the argument of an application.
  rules: [Kwithout, Tapp, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes A, B; if true@A then com[fun Z::Proc. Int@A] A B 1@A else com[fun Z::Proc. Int@Z] A B 2@A
  expect:
    error: kind
- id: distilled/type-b996e30c
  about: The program is rejected, because premise 1 of SKArr fails. In this case, the branches of a `case` differ only in that one has `*` and the other an arrow, at the kind of a type function.
  rules: [SKArr, Ksub, Kwithout, Tapp, Tabs, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    let v = Fun S::((* => *) => * => *) without {Alice, Bob}. fun u: S (fun F::*. F) Unit@Bob. u in
    if true@Alice then
      let x = v [fun F::* => *. F] in let w = v [fun F::*. fun R::*. R] ()@Bob in (w, x w)
    else let x = v [fun F::* => *. F] in let w = v [fun F::* => *. fun R::*. R] ()@Bob in (w, x w)
  expect:
    error: kind
- id: distilled/type-46a4c9be
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only inside the left side of a pair, which is somewhere inside the body of a function.
  rules: [Krole, Tint, Tapp, Tabs, TappT, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Int@X = Fun X::Proc. 6@X;
    if true@Alice then let x = f in (x [Alice], f [Alice]) else let x = f in (6@X [Alice], f [Alice])
  expect:
    error: kind
- id: distilled/type-25dc3606
  about: The program is rejected, because premise 1 of SKWithoutL fails. In this case, the components of a pair differ only in that one has `*` and the other `Proc`, at the kind of a restricted kind.
  rules: [SKArr, SKWithoutL, Kall, Ksub, Kapp, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Other;
    ((Fun Wanted::*. ()@Alice)
        [forall X::Proc without {}.
          forall Y::Proc => * without {X}. (fun F::(* without {X} => *) without {}. Unit@Alice) Y],
      (Fun Wanted::*. ()@Alice)
        [forall X::Proc without {}.
          forall Y::Proc => * without {X}. (fun F::(Proc without {X} => *) without {}. Unit@Alice) Y])
  expect:
    error: kind
- id: distilled/type-878eb9a3
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ, among other things, in a name, somewhere inside the body of an `inl`.
  rules: [Ksub, Ksum, Kprod, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes Alice, Bob; inl[Bool@Alice * (Bob + Unit@Bob)] (true@Alice, true@Bob)
  expect:
    error: kind
- id: distilled/type-7b3efff7
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ, among other things, in that one has a process name and the other a variable, at the set of an arrow.
  rules: [Kint, Kfun, Kabs, Ksub, Kapp, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Dave, Other;
    ((Fun Wanted::* => *. ()@Dave)
        [(fun X::* => Proc.
          fun F::*.
            (fun G::(Proc => *) => Proc. Int@Dave -{F, G, Dave}-> F) (fun G::Proc => *. X F)) (fun X::*.
          Dave)],
      (Fun Wanted::* => *. ()@Dave)
        [(fun X::* => Proc.
          fun F::*.
            (fun Dave::(Proc => *) => Proc. Int@Dave -{F, G, Dave}-> F) (fun G::Proc => *.
              X F)) (fun X::*. Dave)])
  expect:
    error: kind
- id: distilled/type-5eb28341
  about: The program is rejected, because premise 1 of TappT fails. In this case, the components of a pair differ, among other things, in a number, at the value of an integer.
  rules: [Tapp, Tabs, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x = fun x: Int@Carol * Int@Alice. snd x in (x (1@Carol, 2@Alice), x (3@Carol, 4@Alice [Bob]))
  expect:
    error: type
- id: distilled/type-32fb5802
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, in a name, somewhere inside the kind of a `Fun`.
  rules: [Krole, Kset, Tapp, TabsT4, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-57e93d28
  about: The program is rejected, because premise 2 of SKWithoutUnion fails. In this case, the components of a pair differ, among other things, in the number of members, at the set of a restricted kind.
  rules: [SKArr, SKWithoutUnion, Ksub, TappT]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    snd (Fun Wanted::(* => *) without {fun X::Proc => Proc. Carol, all} => Proc. ()@Alice,
      Fun Wanted::(* => *) without {} => Proc. ()@Alice)
      [fun Y::(* => *) without {fun X::*. Alice, fun Y::Proc. Bob}. Bob]
  expect:
    error: kind
- id: distilled/type-a6fc27a9
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in a name, at the name of a `Fun`.
  rules: [Krole, Tunit, Tapp, Tcase, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-5cba0b29
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the branches of a `case` differ only inside the body of a `forall`, which is somewhere inside the body of a `select`.
  rules: [Kfun, Kall, Kapp, Tsel, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Carol, Dave;
    if true@Alice then
      select Alice Carol L
      (Fun Wanted::*. ()@Alice)
        [forall Y::Proc => *.
          Y ((fun X::Proc. Carol) Alice) -{Dave, Alice}-> Int@((fun Y::Proc. Y) Carol)]
    else
      select Alice Carol R
      (Fun Wanted::*. ()@Alice)
        [forall Y::Proc => *. Y (Carol Alice) -{Dave, Alice}-> Int@((fun Y::Proc. Y) Carol)]
  expect:
    error: kind
- id: distilled/type-6d2cc208
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the branches of a `case` differ only in the number of members, at the set of a restricted kind.
  rules: [Kunit, Kapp, Kwithout, Tabs, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Carol;
    if true@Carol then
      fun x: Unit@((fun Y::((* => *) => Proc) without {Carol, fun X::* => *. Alice}.
          Carol) (fun X::* => *. Alice)).
        x
    else fun x: Unit@((fun Y::((* => *) => Proc) without {Carol}. Carol) (fun X::* => *. Alice)). x
  expect:
    error: kind
- id: distilled/type-3095e6e9
  about: The program is rejected, because premise 1 of Tproj1 fails. In this case, the components of a pair differ only inside the body of a `Fun`, which is somewhere inside the body of a `Fun`.
  rules: [Tapp, Tabs, Tpair, Tproj1, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-777c385e
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, inside the body of a `forall`, which is somewhere inside the type of a function.
  rules: [Krole, Kfun, Kall, Tabs, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (fun x: forall x::*. T -{Carol}-> T * T. fun y: Unit@Alice. ()@Carol,
      fun x: forall T::*. T -{Carol}-> T * T. fun y: Unit@Alice. ()@Carol)
  expect:
    error: kind
- id: distilled/type-e5553741
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in a name, somewhere inside the operand of a `snd`.
  rules: [Krole, Tint, Tapp, Tsel, Tcase, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes `007`, Zoë, 甲;
    if true@Zoë then select Zoë `007` L snd (let `2` = (0@`2`, ()@Zoë) in `2`)
    else select Zoë `007` R snd (let `2` = (0@Zoë, ()@Zoë) in `2`)
  expect:
    error: kind
- id: distilled/type-d5524438
  about: The program is rejected, because premise 1 of Tapp fails. In this case, the branches of a `case` differ, among other things, in a name, at the name of a `Fun`.
  rules: [Tapp, Tabs, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-4ecc3a00
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, inside the body of a `Fun`, which is somewhere inside the body of a function.
  rules: [Krole, Ksum, Kapp, Tapp, Tabs, TappT, TabsT4, Tpair, Tproj1, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-9a783635
  about: The program is rejected, because premise 1 of TappT fails. In this case, the branches of a `case` differ only in that one has an integer and the other a variable, at the body of a `select`.
  rules: [TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Z::Proc. Int@Z = Fun Y::Proc. let x: (fun F::*. F) Int@Y = 1@Y in x;
    if true@Bob [Carol] then let y = 2@Carol in snd (f [Carol], select Bob Carol Again 3@Carol)
    else let y = 2@Carol in snd (f [Carol], select Bob Carol Yes y)
  expect:
    error: type
- id: distilled/type-c511016e
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in a name, somewhere inside the right side of a pair.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-faf9068f
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, in a number, somewhere inside the body of an `inr`.
  rules: [Kunit, Kabs, Ksub, Ksum, Tapp, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-d78f93a1
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in a name, somewhere inside the type of a function.
  rules: [Kfun, Kabs, Ksub, Kapp, Tabs, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then fun x: (fun Y::Proc. (fun F::*. Y) Unit@Y -{Alice, Bob}-> forall X::*. X) Alice. x
    else fun x: (fun Y::Proc. (fun F::*. F) Unit@Y -{Alice, Bob}-> forall X::*. X) Alice. x
  expect:
    error: kind
- id: distilled/type-dabbae9e
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the branches of a `case` differ, among other things, in a name, at the label of a `select`.
  rules: [Kwithout, Tapp, Tabs, Tsel, Tcom, TappT, TabsT2, Tcase, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-edf56a0a
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the branches of a `case` differ only in a name, somewhere inside the kind of a `Fun`.
  rules: [Kwithout, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then (Fun Wanted::Proc without {Bob}. ()@Alice) [Bob]
    else (Fun Wanted::Proc without {Alice}. ()@Alice) [Bob]
  expect:
    error: kind
- id: distilled/type-2e761f9b
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only inside the kind of a `Fun`, which is somewhere inside the body of a `Fun`.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then (Fun X::Proc. Fun T::Proc without {X} => *. 8@X, Fun T::*. 7@Bob)
    else (Fun X::Proc. Fun T::(Proc without {X} => Proc) without {X} => *. 8@X, Fun T::*. 7@Bob)
  expect:
    error: type
- id: distilled/type-dee78586
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, inside the body of a `forall`, which is somewhere inside the codomain of an arrow.
  rules: [Krole, Kint, Kfun, Kabs, Tapp, Tcom, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-5e9e5fd3
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the type of a function.
  rules: [Kapp, Tapp, Tabs, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-457e43a5
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the argument of a type application.
  rules: [Ksub, Ksum, Tapp, Tsel, TappT, TabsT1, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-166d6e1b
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the left side of a pair.
  rules: [Tapp, Tvar, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice;
    (case false@Alice of inl w => let x = ()@Alice in (w, w) | inr v => w ()@Alice,
      case false@Alice of inl w => let x = ()@Alice in (w, w) | inr v => let x = ()@Alice in (v, v))
  expect:
    error: type
- id: distilled/type-6ee17b0d
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the body of an `inr`.
  rules: [Krole, Tapp, Tabs, Tsel, TappT, TabsT2, Tcase, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes AB, A2;
    let x = select AB A2 `2` fun x: Int@AB. fun A': Int@A2. x in
    (if true@AB then Fun here::Proc. inr[Int@A2] (select A2 here z 5@here)
    else Fun A2::Proc. inr[Int@here] (select here A2 z 5@A2))
      [A2]
  expect:
    error: kind
- id: distilled/type-4a18227c
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has a process name and the other an integer, at the right side of a sum.
  rules: [Kabs, Ksub, Ksum, Tapp, Tcom, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    (com[fun X::Proc. Int@X] Alice Bob 2@Alice,
      com[fun X::Proc. Unit@X + Int@X] Alice Bob
        (if true@Bob then com[fun X::Proc. Unit@X + Alice] Bob Alice (inl[Int@Bob] ()@Bob)
        else com[fun X::Proc. Unit@X + Int@X] Bob Alice (inl[Int@Bob] ()@Bob)))
  expect:
    error: kind
- id: distilled/type-28d36c4f
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the body of an `inl`.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ only in whether there is `all`, at the set of an arrow.
  rules: [Tapp, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    (com[fun X::Proc. forall T::*. T -{all}-> T] Erin Bob (Fun T::*. fun x: (fun S::*. S) T with {}. x),
      com[fun X::Proc. forall T::*. T -> T] Erin Bob (Fun T::*. fun x: (fun S::*. S) T with {}. x))
  expect:
    error: type
- id: distilled/type-21c5df79
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, inside the body of a `Fun`, which is somewhere inside the body of a `Fun`.
  rules: [Krole, Kset, TabsT2, TabsT3, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Other;
    if true@Alice then
      Fun Y::Proc.
        Fun F::(((* => Proc => *) => *) => *) without {Y, Alice}.
          fun x: F (fun X::* => Proc => *. Int@Y). x
    else
      Fun F::Proc.
        Fun F::(((* => Proc => *) => *) => *) without {Y, Alice}.
          fun x: F (fun X::* => Proc => *. Int@Y). x
  expect:
    error: kind
- id: distilled/type-391745f4
  about: The program is rejected, because premise 1 of SKWithoutL fails. In this case, the components of a pair differ only in a number, at the value of an integer.
  rules: [SKArr, SKWithoutL, Ksub, Kprod, Kapp, Tapp, Tabs, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-713f6e74
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in that one has `*` and the other an arrow, at the kind of a restricted kind.
  rules: [Kabs, Ksub, Kapp, Kwithout, Tabs, TabsT1, TabsT4, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    Fun X::Proc without {fun X::Proc. Int@X}.
      Fun F::Proc without {X} without {forall Y::(Proc => *) without {Alice} without {X}.
        Int@X, fun F::*. X}.
        snd (Fun G::*.
            fun x: (fun T::(* => * without {G}) without {X, Bob}. Unit@Bob) (fun G::*. Int@F). x,
          Fun G::*.
            fun x: (fun T::(* => (* => * without {G}) without {G}) without {X, Bob}.
                Unit@Bob) (fun G::*. Int@F).
              x)
  expect:
    error: kind
- id: distilled/type-b3f268c3
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in a name, somewhere inside the other summand of an `inl`.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall T::*. T -> T = Fun T::*. fun x: T. x;
    if true@Carol then select Carol Alice L (inl[Int@Bob] 0@Bob, inl[Int@Bob] 2147483648@Alice)
    else select Carol Alice R (inl[Int@Carol] 0@Bob, inl[Int@Bob] 2147483648@Alice)
  expect:
    error: type
- id: distilled/type-4585ae3d
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ, among other things, in whether it is written out, at the set of a function.
  rules: [Kint, Ksub, Ksum, Kprod, Tabs, Tsel, TabsT4, Tcase, Tpair, Tproj2, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-a9108b23
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the components of a pair differ only in that one has a variable and the other a process name, at the location of an integer.
  rules: [Kwithout, Tapp, Tcom, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Carol, x', X;
    (let `10` = com[fun None::Proc. Int@None] Carol x' 1@Carol in `10`,
      let `10` = com[fun None::Proc. Int@Carol] Carol x' 1@Carol in `10`)
  expect:
    error: kind
- id: distilled/type-ca70a8d0
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the components of a pair differ only in a name, somewhere inside the operand of a `snd`.
  rules: [Tabs, TabsT2, TabsT4, Tvar, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    (Fun Y::Proc. Fun X::((Proc => *) => Proc) => *. Fun G::*. fun x: G. fun y: Unit@Home. snd (x, y),
      Fun Y::Proc. Fun X::((Proc => *) => Proc) => *. Fun G::*. fun x: G. fun y: Unit@Home. snd (Y, y))
  expect:
    error: type
- id: distilled/type-ea441801
  about: The program is rejected, because premise 1 of SKArr fails. In this case, the branches of a `case` differ only inside the body of a `forall`, which is somewhere inside the body of a `forall`.
  rules: [SKArr, Kunit, Kall, Ksub, Kprod, Kapp, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Carol;
    if true@Alice then
      (Fun Wanted::*. ()@Alice)
        [forall Y::((* => Proc) => * => *) => Proc.
          forall F::(Proc => *) => Proc.
            (fun X::(* => *) => Proc. Int@Alice) (fun X::* => *. Carol) *
            Unit@(Y (fun G::Proc => Proc. fun T::*. T))]
    else
      (Fun Wanted::*. ()@Alice)
        [forall Y::((* => Proc) => * => *) => Proc.
          forall F::(Proc => *) => Proc.
            (fun X::(* => *) => Proc. Int@Alice) (fun X::* => *. Carol) *
            Unit@(Y (fun G::* => Proc. fun T::*. T))]
  expect:
    error: kind
- id: distilled/type-522534a3
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, in that one has a variable and the other an integer, at the location of an integer.
  rules: [Kint, Kabs, Ksub, Tapp, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A, B;
    if true@A then com[fun Z::Proc. Int@Z] A B 1@A else com[fun Z::Proc. Int@(Int@Z)] A B 2@A
  expect:
    error: kind
- id: distilled/type-51a1b435
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the branches of a `case` differ only in a number, somewhere inside the body of an `inl`.
  rules: [Kapp, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-250e9d6a
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in whether there is `all`, at the set of a restricted kind.
  rules: [Tapp, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-a4d4ab3f
  about: The program is rejected, because premise 1 of Tcase fails. In this case, the branches of a `case` differ, among other things, in a name, at the name of a function.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes A, B; if ()@A then let x = 1@B in x else let y = 1@B in y
  expect:
    error: type
- id: distilled/type-b34e72df
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only in a name, somewhere inside the body of a `forall`.
  rules: [Krole, Kunit, Kfun, Kall, Ksum, Tabs, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (fun x: (forall X::Proc without {Alice}. Unit@Carol -{X, Carol, Unit@X}-> Int@X) +
        (Unit@Carol -> Unit@Bob).
        x,
      fun x: (forall X::Proc without {Alice}. Unit@x -{X, Carol, Unit@X}-> Int@X) +
        (Unit@Carol -> Unit@Bob).
        x)
  expect:
    error: kind
- id: distilled/type-53e7333e
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the components of a pair differ only inside the location of a unit, which is somewhere inside the body of a type function.
  rules: [Kunit, Kabs, Kapp, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::(* => Proc => Proc) => Proc. ()@Alice)
        [fun Y::* => Proc => Proc. Y Unit@(Bob Alice) Bob],
      (Fun Wanted::(* => Proc => Proc) => Proc. ()@Alice)
        [fun Y::* => Proc => Proc. Y Unit@(Y Int@Alice Alice) Bob])
  expect:
    error: kind
- id: distilled/type-c9762a8b
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only inside the body of a `select`, which is somewhere inside the body of a `select`.
  rules: [Krole, Tint, Tapp, Tabs, Tsel, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-c7afd4b7
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ, among other things, in a name, at the name of a function name.
  rules: [Tapp, Tsel, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-66cffc11
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has a variable and the other a unit, at the body of a type function.
  rules: [Kunit, Kabs, Ksub, Ksum, Kapp, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes _, Other;
    if true@Other then (Fun Wanted::*. ()@_) [Int@_ + (fun Y::*. Y) Unit@_]
    else (Fun Wanted::*. ()@_) [Int@_ + (fun Y::*. Unit@Y) Unit@_]
  expect:
    error: kind
- id: distilled/type-78d226eb
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the branches of a `case` differ only inside the left side of a sum, which is somewhere inside the domain of an arrow.
  rules: [Kwithout, Tapp, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-0132a2b6
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, in a name, at the name of a function.
  rules: [Ksub, Tapp, Tsel, Tcase, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    com[fun W::Proc. Int@W] Alice Bob
      (select Bob Bob Stop
      if inr[Alice] ()@Bob then let z = 4@Alice in select Bob Alice Go z
      else let v = 4@Alice in select Bob Alice No v)
  expect:
    error: kind
- id: distilled/type-450511a2
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in a name, at the label of a `select`.
  rules: [Krole, Tint, Tapp, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    let y =
      case inl[Int@Alice] 1@Y of inl x => select Alice Bob Left com[fun X::Proc. Int@X] Bob Alice
      | inr y => select Alice Bob Again com[fun Y::Proc. Int@Y] Bob Alice in
    y
  expect:
    error: kind
- id: distilled/type-f3ec55ba
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in the number of members, somewhere inside the domain of an arrow.
  rules: [Krole, Kset, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    Fun X::Proc => * => *.
      if true@Home then Fun Y::(Proc without {all} => * without {all} => *) => *. fun x: Y X. x
      else Fun Y::(Proc without {all} => * without {Y, all} => *) => *. fun x: Y X. x
  expect:
    error: kind
- id: distilled/type-955b7da3
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only inside the location of a unit, which is somewhere inside the other summand of an `inr`.
  rules: [Krole, Kunit, Kabs, Kapp, Tpair, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. forall Y::Proc. Unit@Y = Fun X::Proc without {}. Fun Y::Proc. ()@Y;
    ((()@Alice, inr[(fun X::Proc. Unit@X) Carol] 1@Carol),
      (()@Alice, inr[(fun Carol::Proc. Unit@X) Carol] 1@Carol))
  expect:
    error: kind
- id: distilled/type-ced8b3a8
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ, among other things, inside the body of a `Fun`, which is somewhere inside the body of a `Fun`.
  rules: [Kfun, Ksub, Tabs, TabsT3, TabsT4, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    Fun X::* without {Alice} without {Bob}.
      snd (Fun Y::(Proc => Proc) without {X}.
          Fun F::(Proc without {} => Proc) without {Alice} => *.
            fun x: F (fun T::Proc without {}. T) -{Y}-> X. x,
        Fun Y::(Proc => Proc) without {Alice}.
          Fun F::(Proc without {} => Proc) without {X} => *.
            fun x: F (fun T::Proc without {}. T) -{Y}-> Alice. x)
  expect:
    error: kind
- id: distilled/type-83c974c6
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the body of a `forall`, which is somewhere inside the transformer of a `com`.
  rules: [Kint, Kfun, Kabs, Kall, Ksub, Kapp, Tapp, Tsel, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-d74694e3
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ, among other things, in the order of the parts of an arrow, at the type of a function.
  rules: [Tapp, TappT, TabsT2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-f9ee4533
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only inside the body of a `Fun`, which is somewhere inside the body of a function.
  rules: [Tapp, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-82ad4b3f
  about: The program is well-typed. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the kind of a `Fun`.
  rules: [Krole, Kunit, Kset, Kwithout, Tunit, TappT, TabsT1, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then (Fun Wanted::Proc without {Bob}. ()@Alice) [Alice]
    else (Fun Wanted::Proc without {Alice}. ()@Alice) [Bob]
  expect:
    type: Unit@Alice
- id: distilled/type-b2238bc0
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the sender of a `select`.
  rules: [Tabs, Tsel, Tvar, Tcase, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-4683c32f
  about: The program is rejected, because premise 2 of SKArr fails. In this case, the branches of a `case` differ only in that one has `*` and the other `Proc`, at the codomain of an arrow.
  rules: [SKArr, Kfun, Kall, Ksub, Kapp, Tapp, Tabs, Tsel, TappT, TabsT3, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-ec966930
  about: The program is rejected, because premise 3 of Tabs fails. In this case, the branches of a `case` differ, among other things, in a name, at the name of a process name.
  rules: [Tapp, Tabs, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    let z =
      case inl[Int@Bob] 2@Bob of inl z => select Bob Alice Left fun v: Int@Bob with {Alice}. v
      | inr v => select Bob Alice Stop fun y: Int@Bob with {Bob}. select Alice Alice Go 3@Bob in
    com[fun Z::Proc. Unit@Z] Alice Alice ()@Alice
  expect:
    error: type
- id: distilled/type-2f9fb43b
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ, among other things, inside the left side of a sum, which is somewhere inside the domain of an arrow.
  rules: [Tapp, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-650adb67
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, in a number, somewhere inside the operand of a `fst`.
  rules: [Kabs, Ksub, Kapp, Tapp, Tabs, Tcase, Tproj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-3f785838
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the branches of a `case` differ, among other things, in a name, at the name of a type function.
  rules: [Tapp, Tabs, Tvar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      case inl[Int@Carol] 1@Carol of inl y => com[fun Y::Proc. Int@Y] Bob Alice 2@Bob
      | inr y => com[fun X::Proc. Int@X] Bob Alice 2@Bob in
    nowhere
  expect:
    error: type
- id: distilled/type-a050c8fb
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the branches of a `case` differ, among other things, in a name, at the name of a function.
  rules: [Kapp, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-96c94eb4
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ, among other things, in a number, somewhere inside the left side of a pair.
  rules: [Tapp, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-43875561
  about: The program is rejected, because premise 1 of SKWithoutL fails. In this case, the branches of a `case` differ, among other things, in a name, at the label of a `select`.
  rules: [SKWithoutL, Kint, Kabs, Ksub, Kapp, Tabs, Tsel, TabsT3, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-2b3977d6
  about: The program is rejected, because premise 2 of SKWithoutUnion fails. In this case, the branches of a `case` differ only in the number of members, at the set of a restricted kind.
  rules: [SKArr, SKWithoutUnion, Ksub, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then
      (Fun Wanted::Proc without {Alice, Bob} => *. ()@Alice) [fun Y::Proc without {Alice, Bob}. Unit@Y]
    else (Fun Wanted::Proc without {} => *. ()@Alice) [fun Y::Proc without {Alice, Bob}. Unit@Y]
  expect:
    error: kind
- id: distilled/type-37bde818
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has `*` and the other `Proc`, at the kind of a type function.
  rules: [Kabs, Ksub, Kapp, Kset, TabsT3, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    if true@Home then
      Fun Y::* without {(fun X::Proc => Proc. fun F::Proc. Int@F) (fun X::*. X)}.
        Fun F::(* => Proc) => * => Proc. fun x: Y. x
    else
      Fun Y::* without {(fun X::Proc => Proc. fun F::Proc. Int@F) (fun X::Proc. X)}.
        Fun F::(* => Proc) => * => Proc. fun x: Y. x
  expect:
    error: kind
- id: distilled/type-80d2fe68
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the branches of a `case` differ only in a name, somewhere inside the right side of a pair.
  rules: [Tabs, TabsT4, Tvar, Tcase, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    Fun Y::*.
      if true@Home then
        Fun X::Proc => Proc. Fun G::Proc => Proc => *. fun x: Y -{G}-> Y. fun y: Unit@Home. snd (x, Y)
      else
        Fun X::Proc => Proc. Fun G::Proc => Proc => *. fun x: Y -{G}-> Y. fun y: Unit@Home. snd (x, y)
  expect:
    error: type
- id: distilled/type-31dba422
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the branches of a `case` differ only in a name, at the name of a variable.
  rules: [Ksum, Kapp, Tabs, TabsT2, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Other;
    Fun X::* => *.
      if true@Other then
        Fun F::Proc. fun x: (fun G::Proc => Proc. X Unit@Alice) (fun G::Proc. Alice) + X (X Int@F). x
      else Fun F::Proc. fun x: (fun G::Proc => Proc. X Unit@Alice) (fun G::Proc. Alice) + F (X Int@F). x
  expect:
    error: kind
- id: distilled/type-cab1b5ea
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only inside the location of a unit, which is somewhere inside the left side of a product.
  rules: [Kunit, Kabs, Ksub, Kprod, Kapp, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Other;
    ((Fun Wanted::*. ()@Alice)
        [Unit@((fun Y::Proc => *. Alice) (fun Y::Proc. Int@Y)) * (forall Y::*. Y -> Int@Alice)],
      (Fun Wanted::*. ()@Alice)
        [Unit@((fun Y::Proc => *. Alice) (fun Y::Proc. fun Y::Proc. Int@Y)) *
        (forall Y::*. Y -> Int@Alice)])
  expect:
    error: kind
- id: distilled/type-16c9d518
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the set of a function.
  rules: [Krole, Kint, Tapp, Tabs, Tsel, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-11bbc888
  about: The program is rejected, because premise 1 of SKWithoutL fails. In this case, the branches of a `case` differ only in that one has an arrow and the other a `forall`, at the body of a `forall`.
  rules: [SKWithoutL, Kint, Kfun, Kall, Ksub, Kset, Tsel, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then
      select Carol Bob L
      (Fun Wanted::*. ()@Alice)
        [forall X::* without {Alice, fun X::Proc => *. Bob, forall X::Proc without {}.
          Int@X -{X}-> Unit@Alice} without {Bob}.
          (fun Y::* without {Bob} without {Carol}. Unit@Bob) X]
    else
      select Carol Bob R
      (Fun Wanted::*. ()@Alice)
        [forall X::* without {Alice, fun X::Proc => *. Bob, forall X::Proc without {}.
          forall X::* without {Alice, fun X::Proc => *. Bob, forall X::Proc without {}.
            Int@X -{X}-> Unit@Alice} without {Bob}.
            Int@X -{X}-> Unit@Alice} without {Bob}.
          (fun Y::* without {Bob} without {Carol}. Unit@Bob) X]
  expect:
    error: kind
- id: distilled/type-6047cdcc
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in the number of members, at the set of a restricted kind.
  rules: [Tapp, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    (if true@Alice then
      com[fun V::Proc. (Int@V * Int@Alice) * (forall X::Proc without {V}. Int@X)] Bob Bob
    else com[fun V::Proc. (Int@V * Int@Alice) * (forall X::Proc without {}. Int@X)] Bob Bob)
      ((0@Bob, 2@Alice), Fun X::Proc without {Bob}. 9@X)
  expect:
    error: type
- id: distilled/type-ba3de1d7
  about: The program is rejected, because premise 1 of Krole fails. In this case, premise 1 of TappT fails along with premise 1 of Tinl.
  rules: [Krole, Tunit, TappT, TabsT2, Tcase, Tpair, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes ;
    Fun Y::Proc. (Fun X::Proc. Fun Y::Proc. (case true@Alice of inl x => y | inr y => y, ()@Y)) [Y]
  expect:
    error: kind
- id: distilled/type-055aba33
  about: The program is rejected, because premise 1 of Tcase fails. In this case, the branches of a `case` differ only in a number, somewhere inside the body of a `Fun`.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes 甲, offer, ami;
    case snd (inr[Int@offer] 1@甲, 1@甲) of
      inl `Int` => let `Int` = ()@甲 in select 甲 ami `10` Fun _1::Proc without {ami}. 2@_1
    | inr `Int` => let `Int` = ()@甲 in select 甲 ami `007` Fun _1::Proc without {ami}. 3@_1
  expect:
    error: type
- id: distilled/type-fe3c908c
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, inside the set of an arrow, which is somewhere inside the body of a `forall`.
  rules: [Kint, Kfun, Kall, Ksub, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then
      (Fun Wanted::*. ()@Alice)
        [forall Alice::(Proc => Proc) => *.
          forall F::((Proc => Proc) without {all} => *) => *. Int@Bob -{X}-> Int@Alice]
    else
      (Fun Wanted::*. ()@Alice)
        [forall X::(Proc => Proc) => *.
          forall F::((Proc => Proc) without {all} => *) => *. Int@Bob -{X}-> Int@Alice]
  expect:
    error: kind
- id: distilled/type-fc26725c
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, inside the kind of a `forall`, which is somewhere inside the body of a `forall`.
  rules: [Krole, Kall, Kset, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, Carol;
    if true@Bob then
      (Fun Wanted::*. ()@Bob)
        [forall Y::* without {fun Y::*. Carol, Bob, all}. forall Y::Proc without {X}. X -> X]
    else
      (Fun Wanted::*. ()@Bob)
        [forall X::* without {fun Y::*. Carol, Bob, all}. forall Y::Proc without {X}. X -> X]
  expect:
    error: kind
- id: distilled/type-423cc216
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only inside the body of a function, which is somewhere inside the body of a `select`.
  rules: [Ksub, Tapp, Tabs, Tsel, Tcom, Tpair, Tproj2, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-f6e0d45b
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, inside the left side of a pair, which is somewhere inside the right side of a pair.
  rules: [Krole, Tint, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Unit@X = Fun X::Proc. ()@X;
    ((256@f, (Alice [Bob], 0@f)), (256@Alice, (f [Bob], 0@Alice)))
  expect:
    error: kind
- id: distilled/type-81324723
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, inside the body of a `select`, which is somewhere inside the operand of a `fst`.
  rules: [Krole, Tapp, Tabs, Tsel, Tcase, Tpair, Tproj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-767e4044
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the sender of a `com`.
  rules: [Kabs, Ksub, Tapp, Tsel, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-a1696978
  about: The program is rejected, because premise 1 of SKArr fails. In this case, the components of a pair differ, among other things, in that one has `*` and the other `Proc`, at the codomain of an arrow.
  rules: [SKArr, Ksub, TappT]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, Other;
    snd (Fun Wanted::(Proc => *) => Proc. ()@Bob, Fun Wanted::((Proc => *) => Proc) => Proc. ()@Bob)
      [fun Y::Proc => *. Bob]
  expect:
    error: kind
- id: distilled/type-e7aa8073
  about: The program is rejected, because premise 1 of TappT fails. In this case, the branches of a `case` differ only in a number, at the value of an integer.
  rules: [TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-76749a50
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, inside the left side of a sum, which is somewhere inside the body of a `Fun`.
  rules: [Krole, Kint, Ksum, Tapp, Tabs, TappT, TabsT2, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    let x: forall Y::Proc. Int@Alice = Fun X::Proc. 2@Alice in
    (if true@Alice then (Fun X::Proc. fun x: Int@X + Int@Bob. x) [Alice]
    else (Fun Bob::Proc. fun x: Int@X + Int@Bob. x) [Alice])
      (inl[(fun X::Proc. Int@X) Bob] 1@Alice)
  expect:
    error: kind
- id: distilled/type-1f059e8c
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only inside the domain of an arrow, which is somewhere inside the kind of a `forall`.
  rules: [Krole, Kabs, Kall, Kset, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    if true@Other then (Fun Wanted::* => *. ()@Home) [fun X::*. forall Y::* without {X} => *. X]
    else (Fun Wanted::* => *. ()@Home) [fun X::*. forall Y::* without {Wanted} => *. X]
  expect:
    error: kind
- id: distilled/type-13482f48
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ only in a name, somewhere inside the left side of a sum.
  rules: [Tapp, Tabs, Tpair, Tproj1, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-5e5746b9
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the body of a `Fun`, which is somewhere inside the body of a function.
  rules: [Ksub, Kprod, Tabs, Tsel, TabsT2, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-9339283b
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the branches of a `case` differ only in a number, at the value of an integer.
  rules: [Kwithout, Tapp, Tcom, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-ccc1ffc4
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the body of a `Fun`.
  rules: [Tapp, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-4252f7fe
  about: The program is rejected, because premise 3 of Tabs fails. In this case, the components of a pair differ only in a name, at the name of a process name.
  rules: [Tabs, TabsT4, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    (Fun X::(Proc => Proc) => *.
        fun x: Unit@Bob -{Bob, X}-> Unit@Alice. fun y: Unit@Alice with {Bob, X}. snd (x, y),
      Fun X::(Proc => Proc) => *.
        fun x: Unit@Bob -{Bob, X}-> Unit@Alice. fun y: Unit@Bob with {Bob, X}. snd (x, y))
  expect:
    error: type
- id: distilled/type-0f80d0bb
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in a name, somewhere inside the body of a `forall`.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-5aedebfa
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ only in that one has an application and the other a function, at the body of a `select`.
  rules: [Tapp, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-bb08007b
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the domain of an arrow, which is somewhere inside the kind of a type function.
  rules: [Kint, Kabs, Ksub, Kset, Tsel, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Carol L
      (Fun Wanted::(Proc without {Alice, Bob, Carol} => Proc) => Proc. ()@Alice)
        [fun Y::Proc without {Bob, Int@(fun X::*. Int@Alice), Carol} => Proc. Alice]
    else
      select Bob Carol R
      (Fun Wanted::(Proc without {Alice, Bob, Carol} => Proc) => Proc. ()@Alice)
        [fun Y::Proc without {Bob, fun X::*. Int@Alice, Carol} => Proc. Alice]
  expect:
    error: kind
- id: distilled/type-dd1d8403
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only inside the kind of a type function, which is somewhere inside the body of a `Fun`.
  rules: [Krole, Kabs, Kapp, Kset, Tabs, Tsel, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A, A2, Lena, a;
    if true@A2 then
      select A2 a L
      select A2 A L
      Fun Y::* => Proc.
        fun x: (fun F::(Proc => *) without {(fun Y::(* => Proc) => * => *.
            fun T::Proc => Proc. A) (fun G::* => Proc. F), Y (Int@Lena -> Int@a), A2}.
            Unit@A) (fun F::Proc. Unit@F).
          x
    else
      select A2 a R
      select A2 A R
      Fun Y::* => Proc.
        fun x: (fun F::(Proc => *) without {(fun Y::(* => Proc) => * => *.
            fun T::Proc => Proc. A) (fun G::* => Proc. fun F::*. F), Y (Int@Lena -> Int@a), A2}.
            Unit@A) (fun F::Proc. Unit@F).
          x
  expect:
    error: kind
- id: distilled/type-d2277a56
  about: The program is rejected, because premise 1 of Tapp fails. In this case, the branches of a `case` differ only inside the location of a unit, which is somewhere inside the operand of a `fst`.
  rules: [Tapp, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-f89b416d
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in a number, somewhere inside the body of a function.
  rules: [Krole, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes None, a;
    case select Bob Bob Zoë inl[Int@a -{all}-> Int@Bob] 1@a of
      inl A' => let None = 4@Bob in inl[Int@Bob] 2@Bob
    | inr A' => let None = 4@Bob in inl[(fun X::Proc. Int@X) Bob] 3@Bob
  expect:
    error: kind
- id: distilled/type-e2b480ed
  about: The program is rejected, because premise 1 of SKArr fails. In this case, the branches of a `case` differ only in that one has an arrow and the other `Proc`, at the kind of a type function.
  rules: [SKArr, Ksub, Ksum, Kapp, Tabs, Tsel, TabsT3, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-377aae36
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only inside the body of a function, which is somewhere inside the body of a `Fun`.
  rules: [Kunit, Ksub, Tabs, TabsT4, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    (Fun Y::*. fun x: Y. fun y: Unit@(Unit@Home) with {Y}. snd (x, y),
      Fun Y::*. fun x: Y. fun y: Unit@Home with {Y}. snd (x, y))
  expect:
    error: kind
- id: distilled/type-40b32aee
  about: The program is rejected, because premise 3 of Tabs fails. In this case, the branches of a `case` differ only inside the body of a `Fun`, which is somewhere inside the body of a `select`.
  rules: [Tabs, Tsel, TabsT3, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Alice L
      Fun Y::(Proc => * without {Alice}) without {Alice, Bob, Carol}.
        fun x: Y Alice. fun y: Unit@Alice with {Alice}. snd (x, y)
    else
      select Bob Alice R
      Fun Y::(Proc => * without {Alice}) without {Alice, Bob, Carol}.
        fun x: Y Alice. fun y: Unit@Alice with {Y}. snd (x, y)
  expect:
    error: type
- id: distilled/type-b4088bc9
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the branches of a `case` differ only in a name, somewhere inside the location of an integer.
  rules: [Tabs, Tvar, Tcase, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: 'processes Alice, Bob, Carol; fun x: Bool@Alice. if x then snd (1@Bob, Alice) else snd (1@Carol, x)'
  expect:
    error: type
- id: distilled/type-fdb1bc6f
  about: The program is rejected, because premise 1 of TappT fails. In this case, the branches of a `case` differ only inside the body of a function, which is somewhere inside the body of a `Fun`.
  rules: [Tapp, Tabs, TappT, TabsT1, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A, __proto__;
    if true@A then (Fun A2::Proc without {}. fun w: Int@__proto__. w [A]) [A] 1@__proto__
    else (Fun A2::Proc without {}. fun w: Int@__proto__. w) [A] 1@__proto__
  expect:
    error: type
- id: distilled/type-6ad736cf
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only inside the body of a `forall`, which is somewhere inside the body of a `Fun`.
  rules: [Kfun, Kall, Ksub, Kapp, Tabs, TabsT4, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, Other;
    (Fun Y::Proc => * => *.
        fun x: (forall F::(Proc => * => *) => *. F (fun G::Proc. fun X::*. Int@G)) -{Y}-> Int@Bob. x,
      Fun Y::Proc => * => *. fun x: (forall F::(Proc => * => *) => *. F Int@G) -{Y}-> Int@Bob. x)
  expect:
    error: kind
- id: distilled/type-a62183dc
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only inside the set of an arrow, which is somewhere inside the body of a `forall`.
  rules: [Tapp, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-24b6bc22
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the branches of a `case` differ only in a name, at the label of a `select`.
  rules: [Kapp, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-dd497632
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the branches of a `case` differ only inside the domain of an arrow, which is somewhere inside the body of a `Fun`.
  rules: [Kint, Kfun, Kapp, Tabs, TabsT2, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, Other;
    Fun Y::Proc => * => Proc.
      Fun F::Proc.
        if true@Other then
          Fun X::Proc. fun x: Int@(Y X Int@Bob) -{Y, Bob}-> Int@Bob. fun y: Unit@Bob. snd (x, y)
        else Fun X::Proc. fun x: Int@(Bob X Int@Bob) -{Y, Bob}-> Int@Bob. fun y: Unit@Bob. snd (x, y)
  expect:
    error: kind
- id: distilled/type-dbc6fc66
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the receiver of a `com`.
  rules: [Tapp, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-b8d37e66
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the components of a pair differ only in a name, somewhere inside the kind of a `Fun`.
  rules: [Kwithout, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Carol;
    ((Fun Wanted::* without {Alice}. ()@Alice) [Int@Alice],
      (Fun Wanted::* without {Carol}. ()@Alice) [Int@Alice])
  expect:
    error: kind
- id: distilled/type-f028b9ce
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only inside the set of a function, which is somewhere inside the body of a function.
  rules: [Krole, Tabs, TabsT4, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    Fun Y::* => Proc.
      Fun X::*.
        snd (fun x: X. fun y: Unit@Home with {x}. snd (x, y),
          fun x: X. fun y: Unit@Home with {X}. snd (x, y))
  expect:
    error: kind
- id: distilled/type-9be2529c
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only in a name, somewhere inside the body of an `inr`.
  rules: [Krole, Tunit, Tcase, Tpair, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A1, None, A', A2, __proto__, a;
    (if false@None then if false@None then select None a x' 1@a else select None a _1 2@a
      else select None a _ 3@a,
      if false@None then if inr[Unit@None] ()@x' then select None a x' 1@a else select None a _1 2@a
      else select None a _ 3@a)
  expect:
    error: kind
- id: distilled/type-d03c1263
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in that one has a unit and the other an integer, at the right side of a pair.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-7ffa138f
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the location of a unit.
  rules: [Ksub, Tapp, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The program is rejected, because premise 3 of Tdefs fails. In this case, the branches of a `case` differ only in a number, at the value of an integer.
  rules: [Tdefs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall Dave::Proc. Unit@X -> Unit@X = Fun Y::Proc without {}. fun y: Unit@Y. y;
    case inr[(fun Y::Proc. Int@Alice) Bob] 1@Alice of
      inl y => select Alice Bob Stop select Bob Dave Stop inl[Int@Bob] 2@Dave
    | inr x => select Alice Bob Right select Bob Dave Yes inl[Int@Bob] 3@Dave
  expect:
    error: type
- id: distilled/type-1c8f7fda
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in a number, somewhere inside the function of a type application.
  rules: [Krole, Kabs, Kapp, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-aff431e3
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, inside the left side of a sum, which is somewhere inside the body of a `forall`.
  rules: [Krole, Kfun, Kabs, Kall, Ksum, Tapp, Tsel, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-c28fff86
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ, among other things, in a number, somewhere inside the body of a function.
  rules: [Tapp, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-a75b9e4c
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only inside the domain of an arrow, which is somewhere inside the transformer of a `com`.
  rules: [Krole, Kint, Kfun, Kabs, Tapp, Tcom, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    snd (com[fun Carol::Proc. Int@Y -> Int@Alice] Carol Bob,
      com[fun Y::Proc. Int@Y -> Int@Alice] Carol Bob)
      (fun x: Int@Carol with {}. 256@Alice)
  expect:
    error: kind
- id: distilled/type-fb865239
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the branches of a `case` differ only inside the body of an `inl`, which is somewhere inside the body of a `Fun`.
  rules: [Tsel, TappT, TabsT2, Tvar, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X = Fun X::Proc without {}. 1@X;
    if true@Carol then select Carol Dave L select Carol Alice L Fun f::Proc. inl[Int@f] (X [f])
    else select Carol Dave R select Carol Alice R Fun X::Proc. inl[Int@X] (f [X])
  expect:
    error: type
- id: distilled/type-b658a5ee
  about: The program is rejected, because premise 1 of Tapp fails. In this case, the branches of a `case` differ only in that one has a pair and the other a `snd`, at the body of a function.
  rules: [Tapp, Tabs, Tsel, Tcase, Tproj1, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-2a820858
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, in a name, somewhere inside the body of a `Fun`.
  rules: [Krole, Tunit, TappT, TabsT4, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Other;
    ((Fun Wanted::Proc => *. ()@F) [fun X::Proc. (fun Alice::*. Alice) Unit@F],
      (Fun Wanted::Proc => *. ()@Alice) [fun X::Proc. (fun F::*. F) Unit@Alice])
  expect:
    error: kind
- id: distilled/type-6786472a
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the codomain of an arrow, which is somewhere inside the set of an arrow.
  rules: [Kfun, Kabs, Kall, Ksub, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes `007`, 0x;
    if true@0x then
      (Fun Wanted::*. ()@`007`)
        [forall Y::Proc.
          forall X::Proc.
            (forall G::Proc => *. Int@Y * (Int@0x -{X}-> Int@0x)) -{fun G::Proc => *.
              fun T::Proc.
                (Int@0x -{fun T::(Proc => *) without {0x}. fun H::Proc. Int@0x}-> Int@`007`) -> G Y}->
            Int@`007`]
    else
      (Fun Wanted::*. ()@`007`)
        [forall Y::Proc.
          forall X::Proc.
            (forall G::Proc => *. Int@Y * (Int@0x -{X}-> Int@0x)) -{fun G::Proc => *.
              fun T::Proc.
                (Int@0x -{fun T::(Proc => *) without {0x}. fun H::Proc. Int@0x}-> Int@`007`) -> G}->
            Int@`007`]
  expect:
    error: kind
- id: distilled/type-1cd7903b
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the body of a `Fun`, which is somewhere inside the body of a `Fun`.
  rules: [Ksub, Tapp, Tcom, TappT, TabsT2, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    (if true@Alice then (Fun V::Proc. Fun W::Proc. com[Int@Z] W V 1@W) [Alice]
    else (Fun V::Proc. Fun W::Proc. com[fun Z::Proc. Int@Z] W V 1@W) [Alice])
      [Alice]
  expect:
    error: kind
- id: distilled/type-9e54bdd0
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the location of a unit.
  rules: [Tapp, Tabs, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let u = fun x: Int@Carol * Unit@Alice. fun z: Int@Carol. z in
    if true@Carol then select Carol Alice L u (2147483648@Carol, ()@Alice) 9223372036854775807@Carol
    else select Carol Alice R u (2147483648@Alice, ()@Carol) 9223372036854775807@Alice
  expect:
    error: type
- id: distilled/type-154115dc
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the components of a pair differ, among other things, inside the function of an application, which is somewhere inside the right side of a pair.
  rules: [Tapp, TappT, Tvar, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
    def f: forall Y::Proc. Int@Y -{all}-> Unit@Y = Fun Y::Proc. fun f: Int@Y with {all}. ()@Y;
    let z = snd ((f, Dave [f] 1@Dave), (f, f [Dave] 1@Dave)) in snd z
  expect:
    error: type
- id: distilled/type-1561aae4
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the components of a pair differ, among other things, in a number, at the value of an integer.
  rules: [Kapp, Tapp, Tabs, TappT, TabsT2, TabsT4, Tproj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes X, A1, AB, None, a, A, A', A10, Ivan;
    fst ((Fun `Int`::Proc. Fun `10`::*. fun w: `10` A'. w) [AB] [(Int@Ivan * Int@A) * Int@Ivan * Int@A]
      ((1@Ivan, 2@A), (3@Ivan, 4@A)))
  expect:
    error: kind
- id: distilled/type-a606bccf
  about: The program is rejected, because premise 1 of Tcase fails. In this case, the components of a pair differ only in a name, at the name of a process name.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-21b2e044
  about: The program is rejected, because premise 1 of Krole fails. In this case, premise 1 of TabsT1 fails along with premise 1 of Kset.
  rules: [Krole, Kset, Tapp, TabsT1, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let y =
      Fun U::Proc without {Bob}.
        snd (Fun Z::Proc without {w}. fun w: Unit@Z. w,
          Fun Z::Proc without {Carol}. fun w: Unit@Z. w) in
    y [Carol]
  expect:
    error: kind
- id: distilled/type-6a0ae0e8
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only inside the kind of a `Fun`, which is somewhere inside the body of a function.
  rules: [Tabs, TabsT2, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-75682f0e
  about: The program is rejected, because premise 1 of TappT fails. In this case, the branches of a `case` differ, among other things, in a name, at the name of a `Fun`.
  rules: [TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The program is rejected, because premise 1 of Tapp fails. In this case, the branches of a `case` differ only in a name, at the name of a `Fun`.
  rules: [Tapp, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-565f6cc9
  about: The program is rejected, because premise 1 of SKWithoutL fails. In this case, the branches of a `case` differ only inside the location of a unit, which is somewhere inside the body of a `Fun`.
  rules: [SKWithoutL, Ksub, Tunit, TappT, TabsT3, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Carol;
    if true@Carol then (Fun Wanted::* without {Alice}. ()@Alice) [Int@Carol]
    else (Fun Alice::* without {Alice}. ()@Alice) [Int@Carol]
  expect:
    error: kind
- id: distilled/type-5662c2ec
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only inside the right side of a sum, which is somewhere inside the body of a `Fun`.
  rules: [Ksub, Ksum, Tapp, Tabs, TappT, TabsT3, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice;
    snd ((Fun T::* without {}. fun x: T + T. x) [Unit@Alice + Int@Alice],
      (Fun T::* without {}. fun x: T + Alice. x) [Unit@Alice + Int@Alice])
      (inr[Unit@Alice + Int@Alice] (inr[Unit@Alice] 7@Alice))
  expect:
    error: kind
- id: distilled/type-b2ea6bff
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only in a name, somewhere inside the operand of a `fst`.
  rules: [Krole, Tapp, TappT, Tpair, Tproj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes `2`, `10`, Zoë;
    (fst ((Fun V::Proc. Fun V'::*. fun X': V'. (X', 1@V)) [`2`] [Int@Zoë] 2@Zoë),
      fst ((Fun V::Proc. Fun V'::*. fun X': V'. (X', 1@V)) [V'] [Int@Zoë] 2@Zoë))
  expect:
    error: kind
- id: distilled/type-894a2d20
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ only in the number of members, somewhere inside the type of a function.
  rules: [Tapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    snd (fun x: (fun X::Proc. (Int@Bob -{Bob}-> Int@X) + (Int@Alice -{Bob}-> Int@Alice)) Carol. x,
      fun x: (fun X::Proc. (Int@Bob -{Bob}-> Int@X) + (Int@Alice -> Int@Alice)) Carol. x)
      (inl[Int@Alice -{Bob}-> Int@Alice] (fun x: Int@Bob with {}. 1@Carol))
  expect:
    error: type
- id: distilled/type-bcb0fb66
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in that one has an integer and the other a unit, at the body of a type function.
  rules: [Krole, Tunit, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes B;
    if true@A then let x = com[fun X::Proc. Int@X] A B 1@A in 0@B
    else let x = com[fun X::Proc. Unit@X] A B ()@A in 0@B
  expect:
    error: kind
- id: distilled/type-ac89c64a
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in a name, somewhere inside the receiver of a `com`.
  rules: [Krole, Tapp, Tabs, Tsel, Tcom, Tcase, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-4eb313af
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in a name, somewhere inside the domain of an arrow.
  rules: [Krole, Kunit, Kfun, Ksum, Tapp, Tabs, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-90194cc9
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, in a name, somewhere inside the body of a function.
  rules: [Krole, Tabs, Tsel, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (fun u: Int@Alice with {Bob}. select Right Alice Carol fun y: Unit@Dave with {Alice}. 1@Right,
      fun u: Int@Alice with {Bob}. select Carol Alice Right fun y: Unit@Dave with {Alice}. 1@Carol)
  expect:
    error: kind
- id: distilled/type-6dba5d89
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in that one has a unit and the other a variable, at the domain of an arrow.
  rules: [Kfun, Kabs, Ksub, Kprod, Tapp, Tcom, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    snd (com[fun W::Proc. (Unit@W -> Unit@W) * Int@Alice] Carol Carol,
      com[fun W::Proc. (W -> Unit@W) * Int@Alice] Carol Carol)
      (fun v: Unit@Carol. ()@Carol, 1@Alice)
  expect:
    error: kind
- id: distilled/type-3334eab6
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the components of a pair differ, among other things, in a name, somewhere inside the sender of a `com`.
  rules: [Tapp, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-5a19df5e
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ only inside the codomain of an arrow, which is somewhere inside the body of a `forall`.
  rules: [Tapp, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the components of a pair differ, among other things, in whether it is written out, at the set of a function.
  rules: [Kapp, Tabs, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (fun x: Int@Alice Bob with {}. 1@Bob, fun x: (fun X::Proc. Int@X) Bob. x)
  expect:
    error: kind
- id: distilled/type-e3e5427b
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only in a name, somewhere inside the sender of a `com`.
  rules: [Krole, Kwithout, Tapp, Tabs, Tsel, Tcom, TappT, TabsT3, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-acf3a25b
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the branches of a `case` differ only inside the body of a `Fun`, which is somewhere inside the body of a `Fun`.
  rules: [Kapp, Tapp, Tabs, Tsel, TappT, TabsT2, TabsT3, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-66d12c4c
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in that one has `*` and the other `Proc`, at the codomain of an arrow.
  rules: [Kabs, Kall, Ksub, Kapp, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Other;
    ((Fun Wanted::*. ()@Alice) [forall X::((* => *) => *) => *. X (fun X::* => *. Alice)],
      (Fun Wanted::*. ()@Alice) [forall X::((* => *) => Proc) => *. X (fun X::* => *. Alice)])
  expect:
    error: kind
- id: distilled/type-69105df3
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, inside the left side of a product, which is somewhere inside the left side of a product.
  rules: [Krole, Kint, Kabs, Kprod, Tapp, Tcom, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (com[fun U::Proc. (Int@U * Int@Bob) * Int@U] Alice Carol ((6@Alice, 3@Bob), 5@Alice),
      com[fun Alice::Proc. (Int@U * Int@Bob) * Int@U] Alice Carol ((6@Alice, 3@Bob), 5@Alice))
  expect:
    error: kind
- id: distilled/type-90d9f70b
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only inside the other summand of an `inl`, which is somewhere inside the body of a function.
  rules: [Krole, Kapp, Tapp, Tabs, Tpair, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice;
    (let v: Int@Alice = 4@Alice in
      (Fun U::Proc. fun w: Int@Alice + Int@U. v) [Alice] (inl[(fun V::Proc. Int@V) Alice] v),
      let v: Int@Alice = 4@Alice in (Fun U::Proc. fun w: Int@Alice + Int@U. v) [Alice] (inl[V Alice] v))
  expect:
    error: kind
- id: distilled/type-2271a2ac
  about: The program is rejected, because premise 3 of Tabs fails. In this case, the components of a pair differ, among other things, in a number, at the value of an integer.
  rules: [Tapp, Tabs, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-20c03f07
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in the order of the parts of an arrow, at the kind of a restricted kind.
  rules: [Kfun, Kabs, Kall, Ksub, Kapp, Tabs, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-a5f3aed8
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the operand of a `snd`.
  rules: [Tapp, Tabs, Tsel, TabsT4, Tvar, Tcase, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      if true@Alice then select Alice Carol L Fun X::*. fun x: X * X. snd Nobody
      else select Alice Carol R Fun X::*. fun x: X * X. snd x in
    x
  expect:
    error: type
- id: distilled/type-4116f8ec
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ, among other things, in that one has an integer and the other a `Fun`, at the body of a `Fun`.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then select Alice Bob L (Fun Y::Proc. Fun Z::Proc. 1@Alice, 2@Alice)
    else select Alice Bob R (Fun X::Proc without {Carol}. Fun Y::Proc. Fun Z::Proc. 1@Alice, 2@Alice)
  expect:
    error: type
- id: distilled/type-74634f55
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has a variable and the other an integer, at the right side of a product.
  rules: [Kabs, Ksub, Kprod, Tapp, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes `2`, `10`;
    def bot: forall _::Proc. Unit@_ = Fun AB::Proc. ()@AB;
    if true@`10` then com[fun _::Proc. Int@_ * _] `10` `2` (1@`10`, 2@`10`)
    else com[fun _::Proc. Int@_ * Int@_] `10` `2` (1@`10`, 2@`10`)
  expect:
    error: kind
- id: distilled/type-17b79f95
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only inside the left side of a sum, which is somewhere inside the body of a `Fun`.
  rules: [Krole, Ksum, Tapp, Tabs, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then let x = Fun Z::*. fun z: x + Int@Bob. ()@Bob in x
    else let x = Fun Z::*. fun z: Z + Int@Bob. ()@Bob in x
  expect:
    error: kind
- id: distilled/type-44ce8fe2
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the body of a function, which is somewhere inside the operand of a `snd`.
  rules: [Ksub, Tapp, Tabs, Tsel, Tcase, Tproj1, Tproj2, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-8e0b5b63
  about: The program is rejected, because premise 1 of SKArr fails. In this case, the components of a pair differ only in that one has a restricted kind and the other an arrow, at the domain of an arrow.
  rules: [SKArr, Ksub, Kwithout, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    ((Fun Wanted::(Proc without {Bob} => Proc) without {Bob}. ()@Alice) [fun Y::Proc. Alice],
      (Fun Wanted::((Proc without {Bob} => Proc) => Proc) without {Bob}. ()@Alice) [fun Y::Proc. Alice])
  expect:
    error: kind
- id: distilled/type-40299cf3
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in a name, somewhere inside the function of a type application.
  rules: [Krole, Kset, TappT, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Dave;
    if true@Dave then
      (Fun Wanted::* without {Dave} => Proc without {Nobody}. ()@Alice) [fun X::*. Alice]
    else (Fun Wanted::* without {Dave} => Proc without {Dave}. ()@Alice) [fun X::*. Alice]
  expect:
    error: kind
- id: distilled/type-0e5a17be
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ only in that one has an integer and the other a pair, at the right side of a pair.
  rules: [Tapp, Tabs, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-e89ec3c3
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in the number of members, somewhere inside the kind of a type function.
  rules: [Krole, Kabs, Kapp, Kset, Tsel, TabsT3, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Carol, `all`, tau;
    Fun Y::* => (* => Proc) without {forall X::*. X, fun X::Proc. X}.
      if true@`all` then
        select `all` Carol L
        Fun X::* without {Carol, (fun Y::(Proc => * => *) without {Y}. Carol) (fun F::Proc.
          fun G::*. Int@F), Y}.
          fun x: (fun F::Proc without {}. Unit@`all`) tau. x
      else
        select `all` Carol R
        Fun X::* without {Carol, (fun Y::(Proc => * => *) without {Y, F}. Carol) (fun F::Proc.
          fun G::*. Int@F), Y}.
          fun x: (fun F::Proc without {}. Unit@`all`) tau. x
  expect:
    error: kind
- id: distilled/type-c29357ab
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in a number, somewhere inside the operand of a `fst`.
  rules: [Krole, Tint, Tcase, Tpair, Tproj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes A, B; case true@A of inl B => fst (0@_, 1@_) | inr B => fst (0@_, 2@Nobody)
  expect:
    error: kind
- id: distilled/type-8a050403
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only inside the kind of a type function, which is somewhere inside the type of a function.
  rules: [Krole, Kabs, Kapp, Kset, Tabs, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (fun x: (fun X::(Proc => Proc => *) without {fun X::Proc without {Bob, Carol, Unit@Carol}.
          X} without {Int@Alice, Carol, Alice}.
          Int@Carol) (fun X::Proc. fun F::Proc. Unit@F).
        x,
      fun x: (fun X::(Proc => Proc => *) without {fun Carol::Proc without {Bob, Carol, Unit@Carol}.
          X} without {Int@Alice, Carol, Alice}.
          Int@Carol) (fun X::Proc. fun F::Proc. Unit@F).
        x)
  expect:
    error: kind
- id: distilled/type-f8eb7424
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in the number of members, somewhere inside the body of a `Fun`.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Other;
    if true@Other then
      Fun Y::* => *.
        fun x: Y (Y (Int@Alice -{Y}-> Int@Alice)) -{Y}-> Y (forall X::(* without {all} => *) => *. X Y).
          x
    else
      Fun Y::* => *.
        fun x: Y (Y (Int@Alice -> Int@Alice)) -{Y}-> Y (forall X::(* without {all} => *) => *. X Y). x
  expect:
    error: type
- id: distilled/type-8504d56b
  about: The program is rejected, because premise 1 of Tapp fails. In this case, the components of a pair differ, among other things, in a name, somewhere inside the location of an integer.
  rules: [Tapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes Alice, Bob, Carol; (1@Bob, 2@Carol) ()@Carol
  expect:
    error: type
- id: distilled/type-d37d76d9
  about: The program is rejected, because premise 1 of SKArr fails. In this case, the components of a pair differ only in that one has `*` and the other an arrow, at the domain of an arrow.
  rules: [SKArr, Ksub, Kapp, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, Other;
    ((Fun Wanted::Proc. ()@Bob) [(fun X::* => * => *. Bob) (fun X::*. fun F::*. F)],
      (Fun Wanted::Proc. ()@Bob) [(fun X::(* => *) => * => *. Bob) (fun X::*. fun F::*. F)])
  expect:
    error: kind
- id: distilled/type-022db898
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the branches of a `case` differ only inside the kind of a `forall`, which is somewhere inside the body of a `forall`.
  rules: [Kwithout, Tapp, Tsel, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-fec38244
  about: The program is rejected, because premise 2 of SKArr fails. In this case, the components of a pair differ, among other things, in a number, at the value of an integer.
  rules: [SKArr, Kfun, Kall, Ksub, Kprod, Kapp, Tapp, Tabs, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes null, __proto__, here;
    let A10: forall `in`::Proc => *. Unit@null = Fun tau::Proc => * without {}. ()@null in
    snd (let w: forall `in`::Proc without {null, here} => *.
          `in` __proto__ * Int@null -> Int@__proto__ =
        Fun A'::Proc without {null, here} => *. fun X: A' __proto__ * Int@null. 9@__proto__ in
      w [fun send::Proc without {null, here}. Int@send],
      let w: forall `in`::Proc without {null, here} => Proc without {null, here} => *.
          `in` __proto__ * Int@null -> Int@__proto__ =
        Fun A'::Proc without {null, here} => *. fun X: A' __proto__ * Int@null. 9@__proto__ in
      w [fun send::Proc without {null, here}. Int@send])
      (6@__proto__, 4@null)
  expect:
    error: kind
- id: distilled/type-7106e375
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the components of a pair differ only in a name, somewhere inside the body of a `select`.
  rules: [Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (case inr[Int@Alice] 4@Alice of inl x => select Alice Bob Left select Bob Carol Stop x
      | inr z => select Alice Bob Go select Bob Carol Left 5@Carol,
      case inr[Int@Alice] 4@Alice of inl x => select Alice Bob Left select Bob Carol Stop x
      | inr z => select Alice Bob Go select Bob Carol Left 5@Alice)
  expect:
    error: type
- id: distilled/type-baf13a52
  about: The program is rejected, because premise 3 of Tabs fails. In this case, the components of a pair differ only in the number of members, at the set of a function.
  rules: [Tabs, TabsT4, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    Fun X::*.
      fun x: X. snd (fun y: Unit@Home with {X}. snd (x, y), fun y: Unit@Home with {}. snd (x, y))
  expect:
    error: type
- id: distilled/type-d3d4cedb
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only inside the type of a function, which is somewhere inside the body of an `inr`.
  rules: [Kabs, Ksub, Kapp, Tabs, Tpair, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (inr[Int@Dave * Int@Alice] (fun z: (fun X::Proc. Int@X) Bob with {}. select Bob Dave Yes ()@Dave),
      inr[Int@Dave * Int@Alice] (fun z: (fun X::Proc. Dave) Bob with {}. select Bob Dave Yes ()@Dave))
  expect:
    error: kind
- id: distilled/type-0427d34a
  about: The program is rejected, because premise 1 of Tproj2 fails. In this case, the components of a pair differ only in that one has a variable and the other a pair, at the operand of a `snd`.
  rules: [Tabs, TabsT3, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Carol, Dave;
    (Fun Y::* without {Alice} without {Dave, Carol}.
        fun x: Y -> Y * Y -{Y}-> Y. fun y: Unit@Alice with {Y}. snd y,
      Fun Y::* without {Alice} without {Dave, Carol}.
        fun x: Y -> Y * Y -{Y}-> Y. fun y: Unit@Alice with {Y}. snd (x, y))
  expect:
    error: type
- id: distilled/type-88b576e3
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only inside the domain of an arrow, which is somewhere inside the kind of a `Fun`.
  rules: [Kabs, Ksub, Kapp, Kset, TabsT4, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes `2`, _1, z;
    Fun Y::* => * without {_1, fun Y::* => * without {fun X::(Proc => Proc) without {fun X::*. z}.
      _1, _1, fun X::Proc. X, `2`, z}.
      `2`, `2`}.
      Fun F::Proc => *.
        snd (Fun X::(* => *) without {fun F::Proc => Proc => Proc.
            F _1 `2`} => ((Proc => *) => *) without {F}.
            fun x: Y (F `2`) + F _1. x,
          Fun X::(* => *) without {fun F::Proc => Proc => Proc.
            F _1 Y} => ((Proc => *) => *) without {F}.
            fun x: Y (F `2`) + F _1. x)
  expect:
    error: kind
- id: distilled/type-cd1bdd43
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only in a name, somewhere inside the left side of a product.
  rules: [Krole, Kint, Kfun, Kprod, Tapp, Tabs, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-8be4e6af
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only in a name, somewhere inside the operand of a `snd`.
  rules: [Krole, Tunit, Tapp, Tabs, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-befa2955
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the components of a pair differ, among other things, in a number, somewhere inside the body of a `select`.
  rules: [Tapp, Tabs, Tsel, TappT, Tvar, Tcase, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ only in a name, somewhere inside the location of a unit.
  rules: [Tapp, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (let x = com[fun X::Proc. Int@Alice + Unit@X] Carol Bob (inr[Int@Alice] ()@Alice) in x,
      let x = com[fun X::Proc. Int@Alice + Unit@X] Carol Bob (inr[Int@Alice] ()@Carol) in x)
  expect:
    error: type
- id: distilled/type-5a8fc0c2
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only inside the body of a `Fun`, which is somewhere inside the right side of a pair.
  rules: [Krole, Kprod, Kapp, Tabs, Tsel, TabsT2, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-2284d9e3
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the components of a pair differ only inside the type of a function, which is somewhere inside the body of a `select`.
  rules: [Kint, Kapp, Tabs, Tsel, TabsT3, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    Fun T::(Proc => Proc) without {Alice}.
      snd (select Carol Bob Again fun x: Int@(T Dave) with {T}. 1@Dave,
        select Carol Bob Again fun x: Int@(Bob Dave) with {T}. 1@Dave)
  expect:
    error: kind
- id: distilled/type-2db227e3
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, in that one has `Proc` and the other `*`, at the codomain of an arrow.
  rules: [Kabs, Ksub, Kapp, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, Other;
    if true@Other then
      (Fun Wanted::Proc => Proc. ()@Bob)
        [(fun X::(Proc => *) => Proc. fun X::Proc. Bob) (fun Y::Proc => *. Bob)]
    else
      (Fun Wanted::(Proc => Proc) => *. ()@Bob)
        [(fun X::(Proc => *) => Proc. fun X::Proc. Bob) (fun Y::Proc => *. Bob)]
  expect:
    error: kind
- id: distilled/type-49433a28
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in that one has a unit and the other an integer, at the body of a `select`.
  rules: [Krole, Kunit, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A, B;
    if inl[Unit@_] ()@A then snd (3@B, select A B L ()@B) else snd (3@B, select A B R 2@B)
  expect:
    error: kind
- id: distilled/type-9ffdeb0f
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has a process name and the other a variable, at the location of an integer.
  rules: [Kint, Kfun, Kabs, Ksub, Kprod, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Carol, Other;
    if true@Other then (Fun Wanted::* => *. ()@Carol) [fun Y::*. Int@Carol * Y -{Y}-> Y]
    else (Fun Wanted::* => *. ()@Carol) [fun Y::*. Int@Y * Y -{Y}-> Y]
  expect:
    error: kind
- id: distilled/type-545eb555
  about: The program is rejected, because premise 1 of Tcase fails. In this case, the branches of a `case` differ only in a name, at the name of a variable.
  rules: [Tapp, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-72c34cfa
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the scrutinee of a `case`, which is somewhere inside the body of a `Fun`.
  rules: [Ksub, Tapp, TappT, TabsT2, Tcase, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-cf0922a6
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the sender of a `com`.
  rules: [Kapp, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes ami, `all`, send, `Int`;
    case inl[`Int` `Int`] 1@`Int` of inl w => let tau = ()@ami in com[fun A10::Proc. Int@A10] `Int` ami
    | inr tau => let w = ()@ami in com[fun __proto__::Proc. Int@__proto__] ami `Int`
  expect:
    error: kind
- id: distilled/type-50d40656
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in a name, at the name of a process name.
  rules: [Ksub, Tint, Tapp, TabsT4, Tdefs, Tpair, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X = Fun Y::*. let z = (inr[Unit@Y] 7@Y, inl[Int@Y] 2@Y) in 4@Y;
    let u = let u = f [Carol] in let v = f [Carol] in (u, v) in
    let y: Int@Carol =
      com[fun V::Proc. Int@V] Alice Carol
        (snd (com[fun Y::Proc. Int@Carol * Int@Y] Dave Alice (f [Carol], f [Dave]))) in
    y
  expect:
    error: kind
- id: distilled/type-509b834e
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the right side of a `case`.
  rules: [Krole, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A, B;
    if true@A then case inl[Int@B] 3@B of inl x => select A B L x | inr y => select A B L y
    else case inl[Int@B] 3@B of inl y => select A B R 2@B | inr x => select x B R x
  expect:
    error: kind
- id: distilled/type-8d1bc7d9
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the components of a pair differ, among other things, in a name, at the name of a function name.
  rules: [Kapp, Tapp, TabsT2, Tpair, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-22c0c1f7
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only in the number of members, at the set of a restricted kind.
  rules: [Krole, Kint, Kall, Kset, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Erin;
    ((Fun Wanted::*. ()@Alice)
        [forall X::(Proc => *) without {Alice, fun Y::Proc. Int@Bob + Int@Y}.
          forall Y::Proc without {X Erin, Int@Y}. Unit@Y],
      (Fun Wanted::*. ()@Alice)
        [forall X::(Proc => *) without {Alice, fun Y::Proc. Int@Bob + Int@Y}.
          forall Y::Proc without {X Erin}. Unit@Y])
  expect:
    error: kind
- id: distilled/type-46fa7242
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the components of a pair differ only in a name, at the name of a function.
  rules: [Tapp, Tabs, TappT, Tvar, Tpair, Tproj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-88513a76
  about: The program is rejected, because premise 1 of Tapp fails. In this case, the components of a pair differ only inside the body of a `Fun`, which is somewhere inside the operand of a `snd`.
  rules: [Tapp, TappT, TabsT1, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-10dfa3bc
  about: The program is rejected, because premise 1 of Tproj1 fails. In this case, the components of a pair differ only in a name, somewhere inside the operand of a `fst`.
  rules: [Tabs, Tsel, TabsT4, Tpair, Tproj1, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice;
    Fun T::* => * without {}.
      fun x: T Int@Alice * T Int@Alice.
        fun y: Int@Alice. select Alice Alice Stop snd ((y, fst y), (y, fst x))
  expect:
    error: type
- id: distilled/type-64b67f8c
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in that one has an arrow and the other a process name, at the location of an integer.
  rules: [Kint, Kfun, Ksub, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes AB, X';
    ((Fun Wanted::*. ()@AB) [Int@AB -> Int@(Int@AB -> X')], (Fun Wanted::*. ()@AB) [Int@AB -> Int@X'])
  expect:
    error: kind
- id: distilled/type-f920dfd6
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ only inside the type of a function, which is somewhere inside the body of a `Fun`.
  rules: [Tapp, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-6a1d52c6
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the set of an arrow, which is somewhere inside the kind of a `Fun`.
  rules: [Kfun, Kall, Ksub, Kprod, Kset, TabsT3, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Λίνα, `λ`;
    if true@Λίνα then
      Fun Y::((Proc => Proc) => Proc) without {forall Y::Proc without {Int@Λίνα * Unit@`λ`}.
        Int@Y -{`λ` * Unit@`λ`}-> Unit@Y, `λ`}.
        Fun X::Proc without {Y (fun X::Proc. Y (fun G::Proc. G))}.
          Fun F::Proc => *. fun x: Int@X. fun y: Unit@`Λίνα` with {X}. snd (x, y)
    else
      Fun Y::((Proc => Proc) => Proc) without {forall Y::Proc without {Int@Λίνα * Unit@`λ`}.
        Int@Y -{`λ`}-> Unit@Y, `λ`}.
        Fun X::Proc without {Y (fun X::Proc. Y (fun G::Proc. G))}.
          Fun F::Proc => *. fun x: Int@X. fun y: Unit@`Λίνα` with {X}. snd (x, y)
  expect:
    error: kind
- id: distilled/type-ecc5caed
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, inside the body of a `forall`, which is somewhere inside the body of a `forall`.
  rules: [Krole, Kall, Kapp, Kset, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Carol, Erin, Frank;
    ((Fun Wanted::*. ()@Alice)
        [forall Y::* => Proc.
          forall F::(* => *) => *. forall F::(* => *) without {Carol, Alice, F, Y Int@Erin}. Int@Frank],
      (Fun Wanted::*. ()@Alice)
        [forall Carol::* => Proc.
          forall F::(* => *) => *. forall F::(* => *) without {Carol, Alice, F, Y Int@Erin}. Int@Frank])
  expect:
    error: kind
- id: distilled/type-89a61737
  about: The program is rejected, because premise 1 of Tcase fails. In this case, the branches of a `case` differ only in that one has an integer and the other a `select`, at the body of a `select`.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-fd3ce0af
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the branches of a `case` differ only in a number, at the value of an integer.
  rules: [Tabs, TabsT1, TabsT3, Tdefs, Tvar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-a9650711
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in that one has a sum and the other a process name, at the codomain of an arrow.
  rules: [Kfun, Ksub, Tapp, Tabs, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    (let x = 1@Alice in fun x: Int@Bob. fun y: Int@Alice * Int@Bob -{all}-> Int@Bob + Int@Alice. x,
      let x = 1@Alice in fun x: Int@Bob. fun y: Int@Alice * Int@Bob -{all}-> Alice. x)
  expect:
    error: kind
- id: distilled/type-d1403ebb
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in that one has a variable and the other an integer, at the body of a `forall`.
  rules: [Kabs, Kall, Ksub, Tapp, Tcom, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (((select Alice Bob Left 4@Carol, inr[Int@Bob] 5@Alice), Fun X::Proc without {Carol}. 7@X),
      (let x = 5@Carol in inl[Unit@Carol] x,
        snd (com[fun X::Proc. forall X::Proc. X] Alice Carol (Fun X::Proc. 5@X),
          com[fun X::Proc. forall X::Proc. Int@X] Alice Carol (Fun X::Proc. 5@X))))
  expect:
    error: kind
- id: distilled/type-015f8bee
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only in that one has a process name and the other a variable, at the set of an arrow.
  rules: [Krole, Kfun, Kprod, Tabs, TabsT4, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    Fun X::* => * => Proc.
      snd (fun x: Int@Carol * (Int@Alice -{x}-> Int@Bob). x,
        fun x: Int@Carol * (Int@Alice -{X}-> Int@Bob). x)
  expect:
    error: kind
- id: distilled/type-da73ed9b
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, in a name, somewhere inside the sender of a `com`.
  rules: [Krole, Tsel, Tcase, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-a6dec17a
  about: The program is rejected, because premise 3 of Tdefs fails. In this case, the components of a pair differ, among other things, in a name, at the name of a process name.
  rules: [Tdefs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    def ping: forall X::Proc. forall Y::Proc. Unit@Y = Fun X::Proc. Fun Y::Proc. select X Y Ping ()@Bob;
    (ping [Alice] [Bob], ping [Bob] [Alice])
  expect:
    error: type
- id: distilled/type-4a12052d
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only in a name, somewhere inside the left side of a pair.
  rules: [Krole, Tint, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    ((((1@Alice, 2@X), 3@Bob), fun x: (fun X::Proc. Int@X) Carol. x),
      (((1@Alice, 2@Bob), 3@Bob), fun x: (fun X::Proc. Int@X) Carol. x))
  expect:
    error: kind
- id: distilled/type-428e01b4
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has `*` and the other `Proc`, at the codomain of an arrow.
  rules: [Kabs, Ksub, Kwithout, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then
      (Fun Wanted::((Proc => *) => *) without {fun Y::Proc. Alice}. ()@Alice) [fun Y::Proc => *. Bob]
    else
      (Fun Wanted::((Proc => *) => Proc) without {fun Y::Proc. Alice}. ()@Alice) [fun Y::Proc => *. Bob]
  expect:
    error: kind
- id: distilled/type-8a4fdf67
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the components of a pair differ, among other things, in a name, at the name of a variable.
  rules: [Tapp, Tabs, TappT, Tvar, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-e2dc7795
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the left side of a pair.
  rules: [Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes Alice, Bob; (if true@Bob then (1@Bob, 2@Alice) else (1@Alice, 2@Bob), 3@Bob)
  expect:
    error: type
- id: distilled/type-a06ce437
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ only in whether there is `all`, at the set of a function.
  rules: [Tapp, Tabs, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, in a number, somewhere inside the body of an `inr`.
  rules: [Krole, Ksum, Tapp, TappT, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-9678164c
  about: The program is rejected, because premise 2 of Tdefs fails. In this case, the branches of a `case` differ, among other things, inside the body of a `select`, which is somewhere inside the body of a `select`.
  rules: [Tdefs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
                  select S G Done
                  select G C Done
                  com[fun X::Proc. Int@X] G C (com[fun X::Proc. Int@X] S G query)
                else select S G Retry select G C Retry fetch [C] [S] [S] (snd ready, true@S) request;
    fetch [Client] [Gateway] [Server] (false@Server, true@Server) 7@Client
  expect:
    error: type
- id: distilled/type-892ea8f5
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ only inside the left side of a pair, which is somewhere inside the body of a `select`.
  rules: [Tapp, Tsel, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ only in that one has a unit and the other an integer, at the left side of a pair.
  rules: [Tapp, Tabs, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    let x: Int@Carol = 3@Carol in
    snd (fun y: Int@Dave * Int@Bob -{Bob}-> Int@Bob * Int@Carol. snd (y (()@Dave, 2@Bob)),
      fun y: Int@Dave * Int@Bob -{Bob}-> Int@Bob * Int@Carol. snd (y (1@Dave, 2@Bob)))
  expect:
    error: type
- id: distilled/type-6c259045
  about: The program is rejected, because premise 2 of SKArr fails. In this case, the branches of a `case` differ only in that one has `*` and the other an arrow, at the codomain of an arrow.
  rules: [SKArr, SKWithoutL, Kall, Ksub, Kapp, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    if true@Home then
      (Fun Wanted::*. ()@Home)
        [forall X::(Proc => *) => *. forall Y::((Proc => * => *) without {all} => *) => *. Y X]
    else
      (Fun Wanted::*. ()@Home)
        [forall X::(Proc => * => *) => *. forall Y::((Proc => * => *) without {all} => *) => *. Y X]
  expect:
    error: kind
- id: distilled/type-9c951e1f
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ, among other things, in that one has a unit and the other an arrow, at the type of a function.
  rules: [Tapp, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-7c564de0
  about: The program is rejected, because premise 1 of TappT fails. In this case, the branches of a `case` differ only inside the body of an `inr`, which is somewhere inside the body of a `select`.
  rules: [Tapp, Tsel, TappT, Tcase, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-45e19647
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has a variable and the other a process name, at the body of a type function.
  rules: [Kabs, Ksub, Kapp, Tapp, TappT, TabsT3, Tcase, Tpair, Tproj2, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    (Fun F::(Proc => *) without {Bob}.
      snd (if true@Alice then
          (fun v: (fun G::*. G) (Int@Alice + Int@Bob) with {F}. v) (inl[(fun T::*. T) Int@Bob] 1@Alice)
        else
          (fun v: (fun G::*. G) (Int@Alice + Int@Bob) with {F}. v)
            (inl[(fun T::*. Bob) Int@Bob] 1@Alice),
        com[fun U::Proc. Int@U] Bob Alice 2@Bob))
      [fun X::Proc. Unit@X]
  expect:
    error: kind
- id: distilled/type-785863c0
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the branches of a `case` differ only in whether there is `all`, somewhere inside the kind of a type function.
  rules: [Kapp, Kwithout, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, Carol;
    if true@Bob then
      (Fun Wanted::* => * => *. ()@Bob)
        [(fun Y::Proc without {Carol, all}. fun F::*. fun G::*. Unit@Y) Bob]
    else
      (Fun Wanted::* => * => *. ()@Bob) [(fun Y::Proc without {Carol}. fun F::*. fun G::*. Unit@Y) Bob]
  expect:
    error: kind
- id: distilled/type-bb893f01
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in that one has an integer and the other a sum, at the right side of a sum.
  rules: [Tapp, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-899ba835
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the body of an `inl`.
  rules: [Krole, Tint, Tapp, Tabs, Tsel, Tcase, Tpair, Tproj2, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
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
    snd ((if true@None then select None `in` L fun `10`: Int@`Int`. (`10`, snd w (inl[Int@None] 6@None))
    else select None `in` R fun None: Int@`Int`. (None, snd w (inl[Int@`10`] 6@`10`)))
      7@`Int`)
  expect:
    error: kind
- id: distilled/type-efea967e
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has a process name and the other a unit, at the argument of an application.
  rules: [Kunit, Kabs, Ksub, Kapp, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Other;
    if true@Alice then
      (Fun Wanted::(* => Proc) => Proc => *. ()@Alice) [fun Y::* => Proc. fun X::Proc. Unit@(Y Alice)]
    else
      (Fun Wanted::(* => Proc) => Proc => *. ()@Alice)
        [fun Y::* => Proc. fun X::Proc. Unit@(Y Unit@Alice)]
  expect:
    error: kind
- id: distilled/type-b641886c
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in a name, somewhere inside the set of a function.
  rules: [Krole, Tabs, TabsT3, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Carol;
    Fun X::Proc without {Alice} => Proc.
      if true@Alice then
        Fun F::* without {X}.
          fun x: (fun Y::* without {X}. Unit@Carol) F. fun y: Unit@Alice with {Carol, F, X}. snd (x, y)
      else
        Fun F::* without {X}.
          fun x: (fun Y::* without {X}. Unit@Carol) F. fun y: Unit@Alice with {x, F, X}. snd (x, y)
  expect:
    error: kind
- id: distilled/type-28a9f3a4
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only inside the left side of a sum, which is somewhere inside the domain of an arrow.
  rules: [Tapp, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-9493a5b1
  about: The program is rejected, because premise 2 of SKArr fails. In this case, the branches of a `case` differ, among other things, in that one has `Proc` and the other `*`, at the kind of a type function.
  rules: [SKArr, Kabs, Ksub, Kapp, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes `007`, Λίνα;
    if true@`007` then
      (Fun Wanted::Proc => *. ()@`007`)
        [(fun Y::Proc. (fun X::*. fun F::Proc. X) Int@Y) ((fun Y::(* => Proc) => Proc.
          Y (fun Y::*. Λίνα)) (fun X::* => Proc. (fun F::*. `007`) Int@`007`))]
    else
      (Fun Wanted::Proc => *. ()@`007`)
        [(fun F::*. `007`) ((fun Y::(* => Proc) => Proc. Y (fun Y::*. Λίνα)) (fun X::* => Proc.
          (fun F::*. `007`) Int@`007`))]
  expect:
    error: kind
- id: distilled/type-933a8cba
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the branches of a `case` differ, among other things, in a name, at the name of a function.
  rules: [Tapp, Tabs, Tsel, TabsT4, Tvar, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then select Alice Carol L let x = Fun X::*. fun x: X. x in 2@Carol
    else select Alice Carol R let x = Fun X::*. fun X: X. x in 2@Carol
  expect:
    error: type
- id: distilled/type-efd5924b
  about: The program is well-typed. In this case, AppTAbs fires while, in the function of its redex, a type function is the set of a function.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kint, Kfun, Kabs, Kall, Ksub, Kprod, Kapp, Kset, EqRefl, EqArrow, EqBeta, Tint, Tapp, Tabs, TappT, Teq, TabsT2, TabsT4, Tdefs, Tfun]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-d07b4f09
  about: The program is rejected, because premise 1 of SKWithoutL fails. In this case, the components of a pair differ only in that one has `*` and the other an arrow, at the kind of a restricted kind.
  rules: [SKArr, SKWithoutL, Ksub, Kapp, Tapp, Tabs, TappT, TabsT4, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-393ecd5f
  about: The program is rejected, because premise 1 of Tapp fails. In this case, the components of a pair differ only in a name, at the name of a process name.
  rules: [Tapp, Tabs, Tsel, Tcase, Tproj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Zoë, `1`, Carol;
    let w = Fun __proto__::*. fun bot: __proto__. fun w: Int@Carol. (bot, w) in
    fst (if true@Zoë then select Zoë `1` L fst (()@`1` (()@`1`, ()@Zoë) 4@Carol)
    else select Zoë `1` R fst (w [Unit@`1` * Unit@Zoë] (()@`1`, ()@Zoë) 4@Carol))
  expect:
    error: type
- id: distilled/type-7fa05d13
  about: The program is well-typed. In this case, Com sends a message while, in the argument of its redex, a `case` is the body of a `select`.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, EqTrans, EqArrow, EqBeta, EqSet, Tunit, Tapp, Tabs, Tsel, Tcom, Teq, Tvar, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    com[fun Bob::Proc. Int@Bob -> Int@Bob] Bob Alice
      (fun x: Int@Bob with {}. select Bob Bob Go if true@Bob then x else x)
  expect:
    type: Int@Alice -> Int@Alice
- id: distilled/type-e901f51d
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has `*` and the other `Proc`, at the kind of a `forall`.
  rules: [Kfun, Kall, Ksub, Tapp, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-58f86d6a
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the domain of an arrow.
  rules: [Krole, Kint, Kfun, Ksum, Tapp, Tabs, Tsel, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-93f745c5
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the right side of a sum, which is somewhere inside the domain of an arrow.
  rules: [Kint, Kfun, Ksub, Ksum, Tsel, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A, A', A2;
    if true@A2 then
      select A2 A L
      (Fun Wanted::*. ()@A)
        [(Unit@A * Int@A2 -> Int@A2 + Int@(Int@A2)) -{A'}-> (Int@A2 -{A, Unit@A'}-> Int@A') * Int@A']
    else
      select A2 A R
      (Fun Wanted::*. ()@A)
        [(Unit@A * Int@A2 -> Int@A2 + Int@A) -{A'}-> (Int@A2 -{A, Unit@A'}-> Int@A') * Int@A']
  expect:
    error: kind
- id: distilled/type-14de90bb
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has `Proc` and the other `*`, at the kind of a type function.
  rules: [Kint, Kabs, Ksub, Ksum, Tapp, Tabs, Tsel, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-3efb0dc4
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ only in a name, somewhere inside the body of an `inr`.
  rules: [Tapp, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then
      com[fun X::Proc. (Unit@Alice + Int@Alice) * Int@X] Bob Bob (inr[Unit@Alice] 9@Bob, 6@Bob)
    else com[fun X::Proc. (Unit@Alice + Int@Alice) * Int@X] Bob Bob (inr[Unit@Alice] 9@Alice, 6@Bob)
  expect:
    error: type
- id: distilled/type-d4302514
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the components of a pair differ only in a number, at the value of an integer.
  rules: [Tapp, Tabs, TappT, TabsT3, TabsT4, Tcase, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun U::Proc. Unit@U] Carol Carol
      (let u =
        Fun F::* without {Bob}.
          (let y =
            Fun G::*.
              fun w: G * G.
                snd (if true@Alice then select Alice Carol L w
                else select Alice Carol R com[fun X::Proc. Unit@X] Alice Carol) in
          y)
            [Int@Carol]
            (1@Carol, 2@Carol) in
      com[fun X::Proc. Unit@X] Alice Carol
        (if true@Carol then
          if false@Carol then let x = ()@Alice in select Carol Alice Left x
          else let z = ()@Alice in select Carol Alice Right z
        else let w = ()@Alice in select Carol Alice Right w))
  expect:
    error: type
- id: distilled/type-3c0cec99
  about: The program is well-typed. In this case, an application holds a `select`, then a unit.
  rules: [Kvar, Krole, Kunit, Kfun, Kabs, EqTrans, EqArrow, EqBeta, EqSet, Tunit, Tapp, Tabs, Tsel, Tcom, Teq, Tvar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x = (select Bob Carol R com[fun X::Proc. Unit@X] Carol Bob) ()@Carol in x
  expect:
    type: Unit@Bob
- id: distilled/type-09dda596
  about: The program is rejected, because premise 1 of Tapp fails. In this case, the components of a pair differ only inside the body of a `Fun`, which is somewhere inside the body of a `Fun`.
  rules: [Tapp, Tabs, TabsT2, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-2154d798
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, premise 1 of TabsT3 fails along with premise 3 of Tcom.
  rules: [Kwithout, Tcom, TabsT3]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes A, B, C; Fun F::(Proc => *) without {A, C}. com[F] A B
  expect:
    error: kind
- id: distilled/type-d6c3fd12
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ, among other things, in that one has `*` and the other an arrow, at the codomain of an arrow.
  rules: [Kabs, Ksub, Kapp, Kset, Tabs, TabsT3, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (Fun X::((Proc => Proc => *) => Proc) without {Alice}.
        fun x: (fun F::(Proc => Proc) without {X (fun Y::Proc.
            fun Y::Proc. Int@Alice)} without {X (fun F::Proc.
            fun Y::Proc. Int@Y -> Int@Alice), fun Y::Proc => *. Carol}.
            Unit@Bob) (fun F::Proc. F).
          x,
      Fun X::(((Proc => Proc => *) => Proc => Proc => *) => Proc) without {Alice}.
        fun x: (fun F::(Proc => Proc) without {X (fun Y::Proc.
            fun Y::Proc. Int@Alice)} without {X (fun F::Proc.
            fun Y::Proc. Int@Y -> Int@Alice), fun Y::Proc => *. Carol}.
            Unit@Bob) (fun F::Proc. F).
          x)
  expect:
    error: kind
- id: distilled/type-6fab8008
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the left side of a `case`.
  rules: [Krole, Tint, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A, B;
    if true@A then if inl[Int@B] 1@B then 0@B else 0@B else if inl[Unit@B] 1@B then 0@_ else 0@B
  expect:
    error: kind
- id: distilled/type-a675bfd4
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has a variable and the other a process name, at the location of a unit.
  rules: [Ksub, Tunit, TappT, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, Other;
    if true@Bob then (Fun Bob::*. ()@Bob) [Int@Bob] else (Fun Wanted::*. ()@Bob) [Int@Bob]
  expect:
    error: kind
- id: distilled/type-7ce5525a
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the branches of a `case` differ only inside the location of a unit, which is somewhere inside the body of a `select`.
  rules: [Kwithout, Tapp, Tsel, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      (if true@Bob then select Bob Carol L com[fun X::Proc. Unit@Carol] Carol Bob
      else select Bob Carol R com[fun X::Proc. Unit@X] Carol Bob)
        ()@Carol in
    x
  expect:
    error: kind
- id: distilled/type-747d12f3
  about: The program is rejected, because premise 1 of TappT fails. In this case, the components of a pair differ, among other things, in a name, at the name of a function name.
  rules: [Tapp, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X with {}. x;
    def h: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X with {}. h [X] x;
    (h [Carol] (-9223372036854775808@Carol [Dave]), f [Carol] -9223372036854775808@Carol)
  expect:
    error: type
- id: distilled/type-a1d2f155
  about: The program is rejected, because premise 1 of Tapp fails. In this case, the branches of a `case` differ only in a number, at the value of an integer.
  rules: [Tapp, Tabs, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-2e03a6f2
  about: The program is rejected, because premise 1 of SKWithoutL fails. In this case, the branches of a `case` differ only in that one has `*` and the other `Proc`, at the kind of a restricted kind.
  rules: [SKWithoutL, Kabs, Kall, Ksub, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    if true@Home then (Fun Wanted::Proc => *. ()@Home) [fun Y::Proc. forall X::* without {Y}. X]
    else (Fun Wanted::Proc => *. ()@Home) [fun Y::Proc. forall X::Proc without {Y}. X]
  expect:
    error: kind
- id: distilled/type-b7b35704
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the other summand of an `inl`, which is somewhere inside the body of a `select`.
  rules: [Ksub, Tapp, Tabs, Tsel, Tcase, Tpair, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-a12b4882
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the branches of a `case` differ only inside the body of a type function, which is somewhere inside the body of a `Fun`.
  rules: [Kapp, Tabs, TabsT1, TabsT2, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    Fun Y::Proc without {}.
      Fun X::(Proc => Proc => Proc) => *.
        if true@Home then
          Fun G::Proc. fun x: X (fun T::Proc. fun F::Proc. G). fun y: Unit@Home. snd (x, y)
        else Fun X::Proc. fun x: X (fun T::Proc. fun F::Proc. G). fun y: Unit@Home. snd (x, y)
  expect:
    error: kind
- id: distilled/type-37d9dd19
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the components of a pair differ only inside the domain of an arrow, which is somewhere inside the type of a function.
  rules: [Kfun, Ksum, Kapp, Tabs, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes 0x, Carol, Zoë;
    (fun x: (fun X::Proc. Int@X) Carol + Unit@Y Carol -{0x, all}-> Unit@((fun Y::Proc. Y) Zoë). x,
      fun x: (fun X::Proc. Int@X) Carol + (fun Y::Proc. Unit@Y) Carol -{0x, all}->
        Unit@((fun Y::Proc. Y) Zoë).
        x)
  expect:
    error: kind
- id: distilled/type-e9d7be72
  about: The program is well-typed. In this case, the program projects to a network in which a function holds a `forall`, then a `recv`.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksum, EqTrans, EqArrow, EqBeta, EqSet, Tint, Tapp, Tabs, Tsel, Tcom, Teq, TabsT2, Tvar, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    (fun w: Int@Alice with {}.
      let u = Fun Z::Proc. Fun V::Proc. inl[Unit@Bob] (select Z Bob Right w) in
      com[fun Y::Proc. Int@Y] Bob Alice)
      (let v: Int@Alice = com[fun Y::Proc. Int@Y] Bob Alice 6@Bob in let x = v in v)
  expect:
    type: Int@Bob -> Int@Alice
- id: distilled/type-b0fd1921
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the components of a pair differ only inside the other summand of an `inl`, which is somewhere inside the left side of a `case`.
  rules: [Kapp, Tcase, Tpair, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (case inr[Int@Carol] -1@Alice of inl x => inl[(fun T::*. T) Int@Alice] 9007199254740992@Bob
      | inr x => inl[(fun T::*. T) Int@Alice] 9007199254740992@Bob,
      case inr[Int@Carol] -1@Alice of inl x => inl[Bob Int@Alice] 9007199254740992@Bob
      | inr x => inl[(fun T::*. T) Int@Alice] 9007199254740992@Bob)
  expect:
    error: kind
- id: distilled/type-c50e9a81
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the components of a pair differ only in a name, somewhere inside the right side of a pair.
  rules: [Tapp, Tabs, TabsT4, Tvar, Tpair, Tproj1, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-87997abf
  about: The program is rejected, because premise 1 of SKWithoutL fails. In this case, premise 1 of TabsT1 fails along with premise 1 of Tcom.
  rules: [SKWithoutL, Kabs, Ksub, Kprod, Tcom, TabsT1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes A; Fun X::Proc without {A}. com[fun Z::Proc. X * Int@X] A A
  expect:
    error: kind
- id: distilled/type-b685b76f
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in that one has `*` and the other an arrow, at the kind of a `Fun`.
  rules: [Krole, Tunit, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A, B;
    if inl[Unit@A] ()@F then (Fun T::*. 0@B) [Int@A] else (Fun F::Proc => *. 0@B) [fun Y::Proc. Int@A]
  expect:
    error: kind
- id: distilled/type-ae836797
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only inside the sender of a `select`, which is somewhere inside the body of a `Fun`.
  rules: [Krole, Tsel, TappT, TabsT1, TabsT2, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then (Fun X::Proc. Fun Y::Proc without {X}. select Nobody Y Right 2@Bob) [Bob] [Alice]
    else (Fun X::Proc. Fun Y::Proc without {X}. select Y Y Right 2@Bob) [Bob] [Alice]
  expect:
    error: kind
- id: distilled/type-f8d471a8
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only inside the body of a `Fun`, which is somewhere inside the body of an `inr`.
  rules: [Krole, Tint, Tapp, Tsel, TappT, TabsT2, Tcase, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ only in the number of members, at the set of a restricted kind.
  rules: [Tapp, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes here, `all`, `Int`;
    (com[fun X'::Proc. forall z::Proc without {X'}. Int@X'] `all` `all`
        (Fun X::Proc without {`all`}. 1@`all`),
      com[fun X'::Proc. forall z::Proc without {X'}. Int@X'] `all` `all`
        (Fun X::Proc without {}. 1@`all`))
  expect:
    error: type
- id: distilled/type-c64a5fc2
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only inside the location of a unit, which is somewhere inside the body of a `Fun`.
  rules: [Krole, Kunit, Tapp, Tabs, TabsT1, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    (let u = Fun Z::Proc without {Bob}. fun y: Unit@u. select Bob Z Go y in u [Alice] ()@Alice,
      let u = Fun Z::Proc without {Bob}. fun y: Unit@Z. select Bob Z Go y in u [Alice] ()@Alice)
  expect:
    error: kind
- id: distilled/type-c447937a
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the branches of a `case` differ only inside the body of an `inr`, which is somewhere inside the body of a `select`.
  rules: [Kwithout, Tapp, Tsel, Tcom, TappT, TabsT2, Tcase, Tpair, Tproj1, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-f8747735
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ only inside the body of a function, which is somewhere inside the body of a `Fun`.
  rules: [Tapp, Tabs, TappT, TabsT1, Tcase, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-bdfa314d
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only inside the location of an integer, which is somewhere inside the set of an arrow.
  rules: [Krole, Kint, Kfun, Kabs, Kapp, Tabs, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then
      fun x: Int@Bob -{(fun X::Proc. fun F::* => Proc. Int@X) Bob, Alice, Bob}-> Int@Bob * Int@Alice.
        fun y: Unit@Alice with {Alice, Bob}. snd (x, y)
    else
      fun x: Int@Bob -{(fun X::Proc. fun F::* => Proc. Int@x) Bob, Alice, Bob}-> Int@Bob * Int@Alice.
        fun y: Unit@Alice with {Alice, Bob}. snd (x, y)
  expect:
    error: kind
- id: distilled/type-6e52ed23
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the kind of a `Fun`.
  rules: [Krole, Kset, Tapp, Tsel, TappT, TabsT3, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (if true@Carol then
      select Carol Bob L Fun Alice::(Proc => *) without {X, Carol}. fun y: Alice Bob. 1@X
    else select Carol Bob R Fun X::(Proc => *) without {Alice, Carol}. fun y: X Bob. 1@Alice)
      [fun Y::Proc. Int@Y]
      2@Bob
  expect:
    error: kind
- id: distilled/type-b7b86193
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, in whether it is written out, at the set of a function.
  rules: [Krole, Kint, Tabs, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: 'processes Alice, Bob; (fun x: Unit@Alice. x, fun x: Int@x with {}. 1@Alice)'
  expect:
    error: kind
- id: distilled/type-6cfacf50
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the body of a `Fun`, which is somewhere inside the operand of a `snd`.
  rules: [Ksub, Tapp, Tabs, TappT, TabsT3, Tcase, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-25819b3e
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only inside the name of a variable, which is somewhere inside the body of a function.
  rules: [Tabs, TabsT2, TabsT3, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, a;
    Fun X::Proc.
      Fun F::(Proc => (* => Proc) => *) without {a}.
        Fun Y::Proc.
          fun x: F Bob (fun T::*. X).
            if true@Bob then fun y: Unit@Bob. snd (y, y) else fun y: Unit@Bob. snd (x, y)
  expect:
    error: type
- id: distilled/type-19adb499
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ only in that one has a product and the other a sum, at the body of a type function.
  rules: [Tapp, Tabs, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (fun z: Int@Carol. com[fun W::Proc. Int@Alice * Int@W] Carol Bob (inl[Int@Carol] 2@Alice),
      fun z: Int@Carol. com[fun W::Proc. Int@Alice + Int@W] Carol Bob (inl[Int@Carol] 2@Alice))
  expect:
    error: type
- id: distilled/type-9bd2ae5d
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the components of a pair differ only in that one has a process name and the other a variable, at the location of a unit.
  rules: [Kwithout, Tapp, Tcom, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (com[fun X::Proc. Unit@Carol] Bob Carol (select Carol Carol Stop ()@Bob),
      com[fun X::Proc. Unit@X] Bob Carol (select Carol Carol Stop ()@Bob))
  expect:
    error: kind
- id: distilled/type-cd2ebf26
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, inside the set of an arrow, which is somewhere inside the body of a `forall`.
  rules: [Krole, Kfun, Kall, Tapp, Tabs, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (let w: Int@Alice = 2@Alice in
    if true@Bob then
      select Bob Alice L
      fun x: (forall G::* without {Alice, Bob} without {Alice}. G -{G}-> Int@Bob) ->
        Int@Carol -{Alice, Bob}-> Int@Bob.
        fun y: Int@Carol. 1@Carol
    else
      select Bob Alice R
      fun x: (forall Bob::* without {Alice, Bob} without {Alice}. G -{G}-> Int@Bob) ->
        Int@Carol -{Alice, Bob}-> Int@Bob.
        fun y: Int@Carol. 1@Carol)
      (fun u: forall S::* without {Alice, Bob}. S -> Int@Bob with {}.
        fun x: Int@Carol with {Alice}. 3@Bob)
      4@Carol
  expect:
    error: kind
- id: distilled/type-f91323a0
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only inside the body of a `forall`, which is somewhere inside the right side of a sum.
  rules: [Krole, Kfun, Kall, Ksum, Tapp, Tabs, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-533e5179
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has a variable and the other an arrow, at the location of an integer.
  rules: [Kint, Kabs, Ksub, Ksum, Tapp, Tsel, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-56c05480
  about: The program is rejected, because premise 1 of SKArr fails. In this case, the components of a pair differ, among other things, in that one has `*` and the other an arrow, at the domain of an arrow.
  rules: [SKArr, Ksub, TappT]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Other;
    snd (Fun Wanted::(* => Proc) => *. ()@Alice, Fun Wanted::((* => Proc) => *) => *. ()@Alice)
      [fun Y::* => Proc. forall X::(* => Proc) => *. Int@Alice]
  expect:
    error: kind
- id: distilled/type-16edbb52
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, in that one has an `inl` and the other an `inr`, at the scrutinee of a `case`.
  rules: [Ksub, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-9699c1e5
  about: The program is well-typed. In this case, the components of a pair differ, among other things, inside the right side of a pair, which is somewhere inside the body of a function.
  rules: [Kvar, Krole, Kunit, Tabs, TabsT4, Tvar, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    Fun X::*.
      fun x: X.
        snd (fun y: Unit@Home with {X}. snd (x, y),
          fun y: Unit@Home with {}. snd (x, (fun y: Unit@Home with {X}. snd (x, y), y)))
  expect:
    type: forall X::*. X -> Unit@Home -> (Unit@Home -{X}-> Unit@Home) * Unit@Home
- id: distilled/type-00b83c74
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the components of a pair differ only in a name, somewhere inside the receiver of a `com`.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if false@Bob then select Bob Alice Right com[fun Bob::Proc. Int@Bob] Bob Alice 1@Bob
    else
      select Bob Alice Left
      snd (com[fun Bob::Proc. Int@Bob] Bob Alice, com[fun Bob::Proc. Int@Bob] Bob Bob) 2@Bob
  expect:
    error: type
- id: distilled/type-b2f44285
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in a name, somewhere inside the location of a unit.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes `1`, _1;
    if true@`1` then (Fun Wanted::Proc without {`1`}. ()@_1) [_1]
    else (Fun Wanted::Proc without {`1`}. ()@`1`) [_1]
  expect:
    error: type
- id: distilled/type-c9d53421
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ only inside the type of a function, which is somewhere inside the body of a `Fun`.
  rules: [Tapp, TappT, TabsT2, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-c61a7d90
  about: The program is rejected, because premise 1 of Tproj2 fails. In this case, the branches of a `case` differ only in that one has a variable and the other a pair, at the operand of a `snd`.
  rules: [Tabs, Tcase, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then fun x: (fun X::*. Int@Alice) Unit@Bob. fun y: Unit@Alice. snd y
    else fun x: (fun X::*. Int@Alice) Unit@Bob. fun y: Unit@Alice. snd (x, y)
  expect:
    error: type
- id: distilled/type-02ccd5c0
  about: The program is rejected, because premise 3 of Tdefs fails. In this case, the components of a pair differ, among other things, inside the argument of a type application, which is somewhere inside the operand of a `snd`.
  rules: [Tdefs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The program is rejected, because premise 1 of Tproj2 fails. In this case, the components of a pair differ, among other things, in a name, at the name of a process name.
  rules: [Tapp, Tabs, Tsel, TappT, TabsT1, Tcase, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-6a73d18f
  about: The program is rejected, because premise 1 of SKArr fails. In this case, the branches of a `case` differ only inside the domain of an arrow, which is somewhere inside the kind of a `Fun`.
  rules: [SKArr, SKWithoutUnion, Ksub, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Zoë, Λίνα;
    if true@Λίνα then
      (Fun Wanted::(Proc => * without {Zoë}) without {Zoë} => * without {Zoë}. ()@Zoë)
        [fun Y::(* => * without {Unit@Zoë}) without {Zoë, fun Y::* => *. fun F::*. Unit@Zoë}.
          Y (Y Int@Λίνα)]
    else
      (Fun Wanted::(* => * without {Zoë}) without {Zoë} => * without {Zoë}. ()@Zoë)
        [fun Y::(* => * without {Unit@Zoë}) without {Zoë, fun Y::* => *. fun F::*. Unit@Zoë}.
          Y (Y Int@Λίνα)]
  expect:
    error: kind
- id: distilled/type-4ad6d45e
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, inside the body of a `Fun`, which is somewhere inside the body of a function.
  rules: [Kabs, Ksub, Kapp, Tapp, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-1c1f0860
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only inside the set of an arrow, which is somewhere inside the domain of an arrow.
  rules: [Kfun, Ksub, Tabs, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (fun x: ((forall Y::Proc. forall X::*. X) -{Int@Alice -{Bob}-> Unit@Bob, Carol, Int@Carol}->
        forall X::* without {Carol, Bob}. X) ->
        forall X::*. (X -{X}-> Int@Alice) -{Carol}-> X.
        x,
      fun x: ((forall Y::Proc. forall X::*. X) -{Int@Alice -{Bob}-> Bob, Carol, Int@Carol}->
        forall X::* without {Carol, Bob}. X) ->
        forall X::*. (X -{X}-> Int@Alice) -{Carol}-> X.
        x)
  expect:
    error: kind
- id: distilled/type-850544f9
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the branches of a `case` differ, among other things, in that one has a unit and the other a variable, at the right side of a pair.
  rules: [Tvar, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes Bob, Alice; case (x, ()@Bob) of inl x => (x, ()@Bob) | inr y => (3@Alice, y)
  expect:
    error: type
- id: distilled/type-cbd47f20
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the body of a function.
  rules: [Tapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-5ada9bc6
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in that one has a unit and the other an integer, at the right side of a sum.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, ami;
    if true@ami then
      fun x: (fun X::* => Proc. (fun X::*. X) Unit@ami) (fun X::*. ami) *
        (forall X::(Proc => * without {fun X::*. Int@Bob, ami}) => Proc.
          Unit@Bob + Unit@ami -{X}-> forall F::Proc => Proc. Int@Bob).
        x
    else
      fun x: (fun X::* => Proc. (fun X::*. X) Unit@ami) (fun X::*. ami) *
        (forall X::(Proc => * without {fun X::*. Int@Bob, ami}) => Proc.
          Unit@Bob + Int@ami -{X}-> forall F::Proc => Proc. Int@Bob).
        x
  expect:
    error: type
- id: distilled/type-54a38310
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the right side of a pair, which is somewhere inside the body of a `select`.
  rules: [Kabs, Ksub, Tapp, Tsel, Tcom, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-2fd83296
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the components of a pair differ only in a name, somewhere inside the location of an integer.
  rules: [Tapp, Tvar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes Bob, Alice; x (3@Bob, 3@Alice)
  expect:
    error: type
- id: distilled/type-5f303fc6
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the body of a `forall`, which is somewhere inside the body of a `Fun`.
  rules: [Kfun, Kall, Ksub, Kapp, Tabs, TabsT2, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    if true@Other then
      Fun Y::Proc.
        fun x: Int@Y -{Y}->
          forall F::Proc => *.
            forall X::(Proc without {all} => *) => *.
              forall G::((Proc => *) without {all} => *) => *. G (fun H::Proc => *. H Y).
          x
    else
      Fun Y::Proc.
        fun x: Int@Y -{Y}->
          forall F::Proc => *.
            forall X::(Proc without {all} => *) => *.
              forall G::((Proc => *) without {all} => *) => *. G (forall H::Proc => *. H Y).
          x
  expect:
    error: kind
- id: distilled/type-606b1fbd
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ, among other things, in a name, somewhere inside the sender of a `com`.
  rules: [Ksub, Kprod, Tapp, Tabs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-d703ddda
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the components of a pair differ, among other things, in a name, at the name of a function name.
  rules: [Tapp, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-109c5114
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has an arrow and the other `*`, at the domain of an arrow.
  rules: [Kall, Ksub, Kapp, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Other;
    if true@Alice then
      (Fun Wanted::*. ()@Alice) [forall Y::* => Proc. forall Y::(* => Proc) => *. Y (fun F::*. Alice)]
    else (Fun Wanted::*. ()@Alice) [forall Y::* => Proc. forall Y::* => *. Y (fun F::*. Alice)]
  expect:
    error: kind
- id: distilled/type-d1145532
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only inside the body of a `forall`, which is somewhere inside the codomain of an arrow.
  rules: [Kint, Kfun, Kall, Ksub, Kapp, Tabs, TabsT4, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A, A';
    Fun Y::* => *.
      snd (fun x: (forall F::(* => *) => *. Y (Int@A' -> Int@A')) -{Y, fun X::* without {Y}. Y X}->
          forall X::(* without {all} => *) => *. Y (Int@A -{X}-> Int@A').
          x,
        fun x: (forall F::(* => *) => *. Y (Int@A' -> Int@A')) -{Y, fun X::* without {Y}. Y X}->
          forall X::(* without {all} => *) => *. Y (Int@A -{X}-> Int@Y).
          x)
  expect:
    error: kind
- id: distilled/type-f5a6537f
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only inside the left side of a product, which is somewhere inside the type of a function.
  rules: [Kint, Ksub, Kprod, Tabs, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    ((1@Alice, 2@Alice),
      snd (fun x: (Int@Bob * Unit@Alice) * (Int@Bob -> Int@Bob). 3@Alice,
        fun x: (Int@(Int@Bob) * Unit@Alice) * (Int@Bob -> Int@Bob). 3@Alice))
  expect:
    error: kind
- id: distilled/type-f6fb3d94
  about: The program is rejected, because premise 3 of Tabs fails. In this case, the branches of a `case` differ only inside the body of a `Fun`, which is somewhere inside the body of a `Fun`.
  rules: [Tapp, Tabs, TappT, TabsT2, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-636f988c
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in that one has a function and the other a `Fun`, at the argument of an application.
  rules: [Krole, Tapp, Tabs, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-d48f8a6f
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the body of an `inr`.
  rules: [Tcase, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    case inr[Int@Bob] (if true@Bob then inr[Unit@Bob] 2@Alice else inr[Int@Alice] 1@Bob) of
      inl x => inr[Unit@Bob] 2@Alice
    | inr x => inl[(fun X::Proc. Int@X) Alice] ()@Bob
  expect:
    error: type
- id: distilled/type-0f7f479a
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ, among other things, in a name, somewhere inside the sender of a `com`.
  rules: [Tapp, Tcase, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-dda03af6
  about: The program is rejected, because premise 3 of Tabs fails. In this case, the program has a `com`.
  rules: [Tapp, Tabs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    com[fun Bob::Proc. Int@Bob -> Int@Bob] Bob Alice
      (fun x: Int@Bob with {}. select Bob Bob Go if true@Alice then x else x)
  expect:
    error: type
- id: distilled/type-f4974056
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only inside the left side of a sum, which is somewhere inside the body of a function.
  rules: [Krole, Kint, Kfun, Ksum, Tapp, Tabs, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    (let x =
        fun x: (forall X::Proc. Int@Bob) * (Int@Alice + Int@Alice).
          fun y: Int@Alice -{Alice}-> Int@Bob + Int@Alice. (snd x, y 1@Alice) in
      2@Alice,
      let x =
        fun x: (forall X::Proc. Int@Bob) * (Int@Alice + Int@Alice).
          fun y: Int@Alice -{Alice}-> Int@X + Int@Alice. (snd x, y 1@Alice) in
      2@Alice)
  expect:
    error: kind
- id: distilled/type-1cf96e52
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, in a number, somewhere inside the body of an `inl`.
  rules: [Krole, Kall, Ksum, Kset, Tapp, Tabs, TappT]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-6e728349
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the branches of a `case` differ only inside the right side of a pair, which is somewhere inside the body of a `select`.
  rules: [Tapp, Tabs, Tsel, Tvar, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes None, Carol, __proto__;
    def z: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun `in`: Int@X. 2@X;
    if true@__proto__ then select __proto__ Carol L let `in`: Int@__proto__ = 5@__proto__ in (`in`, z)
    else select __proto__ Carol R let `in`: Int@__proto__ = 5@__proto__ in (`in`, __proto__)
  expect:
    error: type
- id: distilled/type-b7933b26
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ only in that one has an integer and the other a unit, at the domain of an arrow.
  rules: [Tapp, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-ffa787e7
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in that one has a process name and the other a unit, at the location of a unit.
  rules: [Kunit, Ksub, Tapp, Tabs, Tpair, Tproj2, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice;
    let x = fun x: Int@Alice. x in
    snd (let y = x (let y = inr[Unit@Alice] 7@Alice in 9@Alice) in x 0@Alice,
      let y = x (let y = inr[Unit@(Unit@Alice)] 7@Alice in 9@Alice) in x 0@Alice)
  expect:
    error: kind
- id: distilled/type-d52f9da5
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only inside the body of a `forall`, which is somewhere inside the body of a `forall`.
  rules: [Krole, Kint, Kall, Kprod, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    if true@Other then (Fun Wanted::*. ()@Home) [forall Nobody::Proc. forall X::Proc. Int@Y * Unit@X]
    else (Fun Wanted::*. ()@Home) [forall Y::Proc. forall X::Proc. Int@Y * Unit@X]
  expect:
    error: kind
- id: distilled/type-c11f47c4
  about: The program is well-typed. In this case, the components of a pair differ, among other things, in that one has a process name and the other a variable, somewhere inside the transformer of a `com`.
  rules: [Kvar, Krole, Kint, Kfun, Kabs, Kapp, Kwithout, EqRefl, EqTrans, EqArrow, EqBeta, EqSet, Tint, Tapp, Tabs, Tsel, Tcom, Teq, Tvar, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      let z = fun w: (fun X::Proc. Int@X) Carol. w in
      z
        (snd (com[fun X::Proc. Int@Carol] Bob Bob, com[fun X::Proc. Int@X] Bob Carol)
          (select Bob Alice Stop com[fun V::Proc. Int@V] Alice Bob -1@Alice)) in
    x
  expect:
    type: Int@Carol
- id: distilled/type-4761bdba
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in a name, somewhere inside the kind of a `Fun`.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Carol;
    if true@Alice then Fun X::Proc => * without {Alice}. fun x: X Alice. x
    else Fun X::Proc => * without {Carol}. fun x: X Alice. x
  expect:
    error: type
- id: distilled/type-d636cd2d
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ, among other things, in a number, somewhere inside the body of an `inr`.
  rules: [Ksub, Tapp, Tabs, TappT, TabsT4, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-11b98ee7
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, in a name, somewhere inside the receiver of a `com`.
  rules: [Krole, Tapp, Tcom, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-3d4e73ad
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the branches of a `case` differ only in a name, somewhere inside the operand of a `fst`.
  rules: [Tapp, Tvar, Tcase, Tpair, Tproj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    case inl[Int@Alice * Int@Bob] ()@Bob of inl x => (1@Alice, ()@Alice)
    | inr x =>
      if true@Alice then com[fun X::Proc. Int@X * Unit@X] Alice Alice (fst x, ()@Alice)
      else com[fun X::Proc. Int@X * Unit@X] Alice Alice (fst X, ()@Alice)
  expect:
    error: type
- id: distilled/type-fdd65201
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ only in a number, at the value of an integer.
  rules: [Tapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-d5e35954
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in that one has an integer and the other a variable, at the location of an integer.
  rules: [Kint, Kabs, Ksub, Tapp, Tcom, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun V::Proc. Int@V] Alice Bob
      (snd (com[fun W::Proc. Int@(Int@W)] Bob Alice 9@Bob, com[fun W::Proc. Int@W] Bob Alice 9@Bob))
  expect:
    error: kind
- id: distilled/type-4155c13c
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ only in that one has an integer and the other a sum, at the codomain of an arrow.
  rules: [Tapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes AB, x;
    snd (fun _1: Int@AB + (Int@x -> Int@AB). _1, fun _1: Int@AB + (Int@x -> Int@AB + Int@AB). _1)
      (inr[Int@AB] (com[fun `1`::Proc. Int@`1`] x AB))
  expect:
    error: type
- id: distilled/type-45fb7748
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the branches of a `case` differ only in the order of the parts of an application, at the set of a restricted kind.
  rules: [Kapp, Kset, TappT, TabsT3, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A1, A10;
    (if true@A1 then Fun Wanted::(* without {} => *) without {(fun X::*. A10) Unit@A10, A1}. ()@A1
    else Fun Wanted::(* without {} => *) without {Unit@A10 (fun X::*. A10), A1}. ()@A1)
      [fun X::*. X]
  expect:
    error: kind
- id: distilled/type-562df09f
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only inside the transformer of a `com`, which is somewhere inside the body of a `Fun`.
  rules: [Krole, Tapp, Tabs, Tcom, TappT, TabsT2, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (let u: Int@Alice * Int@Alice = (1@Alice, 2@Alice) in
    snd (Fun Carol::Proc. com[W] Alice Carol (snd u),
      Fun Carol::Proc. com[fun W::Proc. Int@W] Alice Carol (snd u)))
      [Alice]
  expect:
    error: kind
- id: distilled/type-ae0c310a
  about: The program is rejected, because premise 1 of Tapp fails. In this case, the branches of a `case` differ, among other things, in a name, at the name of a process name.
  rules: [Tapp, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-0793dbe1
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only inside the location of an integer, which is somewhere inside the domain of an arrow.
  rules: [Kint, Kfun, Ksub, Kprod, Tapp, Tabs, TappT, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-b1dd0c39
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ, among other things, in a name, at the name of a variable.
  rules: [Tapp, Tabs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-c84cdd14
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the domain of an arrow, which is somewhere inside the kind of a `Fun`.
  rules: [Kabs, Ksub, Kapp, Kset, Kwithout, TappT, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    (if true@Alice then
      Fun Wanted::* without {Bob, (fun Y::* without {Alice}.
        fun F::Proc without {Bob}. F) Int@Bob, Alice} => Proc.
        ()@Alice
    else
      Fun Wanted::* without {Bob, (fun Y::* without {Alice}.
        fun F::Proc without {Bob}. F) ((fun Y::* without {Alice}.
        fun F::Proc without {Bob}. F) Int@Bob), Alice} => Proc.
        ()@Alice)
      [fun Y::* without {Bob, (fun Y::* without {Alice}. fun F::Proc without {Bob}. F) Int@Bob, Alice}.
        Alice]
  expect:
    error: kind
- id: distilled/type-2761b6d0
  about: The program is rejected, because premise 1 of TappT fails. In this case, the components of a pair differ only in a name, at the name of a variable.
  rules: [Tapp, Tabs, TappT, TabsT2, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-6e6341a1
  about: The program is well-typed. In this case, a function holds a `Unit` type, then a type variable, then a type variable.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kall, Ksub, Kapp, Kset, EqSet, Tabs, Teq, TabsT3, TabsT4, Tvar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Carol, Other;
    Fun Y::* without {Int@Carol}. Fun X::* => *. fun x: X Y. fun y: Unit@Carol with {X, Y}. y
  expect:
    type: forall Y::* without {Carol}. forall X::* => *. X Y -> Unit@Carol -{X, Y}-> Unit@Carol
- id: distilled/type-c448176c
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only in that one has a variable and the other a process name, at the location of an integer.
  rules: [Krole, Kint, Kabs, Tcom, Tpair, Tproj2, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    inl[Int@Bob] (snd (com[fun X::Proc. Int@X] Alice Bob, com[fun Alice::Proc. Int@X] Alice Bob))
  expect:
    error: kind
- id: distilled/type-7683d728
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in a number, somewhere inside the operand of a `snd`.
  rules: [Krole, Tunit, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes B; if true@A then snd (1@B, 0@B) else snd (2@B, 0@B)
  expect:
    error: kind
- id: distilled/type-72eac1d3
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only inside the function of an application, which is somewhere inside the body of a type function.
  rules: [Krole, Kint, Kabs, Kapp, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    ((Fun Wanted::Proc => *. ()@Home) [fun X::Proc. (fun X::Proc. Int@F) X],
      (Fun Wanted::Proc => *. ()@Home) [fun X::Proc. (fun F::Proc. Int@F) X])
  expect:
    error: kind
- id: distilled/type-64b2f0e3
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ only in that one has a product and the other an arrow, at the codomain of an arrow.
  rules: [Tapp, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-e6577288
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has a type function and the other a process name, at the location of a unit.
  rules: [Kunit, Kabs, Ksub, Kapp, Tabs, Tsel, TabsT2, TabsT3, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    Fun X::Proc.
      Fun Y::(* => * without {X, Alice}) without {X}.
        if true@Bob then
          select Bob Alice L
          fun x: (fun G::(* => Proc) without {Carol}.
              Unit@(fun G::(* => Proc) without {Carol}. Bob)) (fun G::*. Alice).
            x
        else
          select Bob Alice R fun x: (fun G::(* => Proc) without {Carol}. Unit@Bob) (fun G::*. Alice). x
  expect:
    error: kind
- id: distilled/type-12ec9af5
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the components of a pair differ only in whether there is `all`, somewhere inside the kind of a `Fun`.
  rules: [Kwithout, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    ((Fun Wanted::Proc without {Bob} without {Carol}. ()@Alice) [Alice],
      (Fun Wanted::Proc without {Bob, all} without {Carol}. ()@Alice) [Alice])
  expect:
    error: kind
- id: distilled/type-22574136
  about: The program is well-typed. In this case, the variable of a `Fun` has the name of a process, and is used as the argument of a type application.
  rules: [Kvar, Tint, TappT, TabsT2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes Alice, Bob; Fun Alice::Proc. (Fun X::Proc. 1@X) [Alice]
  expect:
    type: forall Alice'::Proc. Int@Alice'
- id: distilled/type-370678bc
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in that one has a process name and the other an integer, at the body of a type function.
  rules: [Kabs, Ksub, Kapp, Tapp, Tcase, Tpair, Tproj2, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-0d7e7fab
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the branches of a `case` differ only in a name, at the name of a variable.
  rules: [Kapp, Kwithout, Tabs, TabsT1, TabsT2, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes _, _1;
    Fun Y::Proc.
      Fun X::Proc without {Y, _1}.
        Fun G::*.
          Fun T::*.
            if true@_1 then fun x: (fun F::Proc without {Y, _1}. Unit@_) X. x
            else fun x: (fun F::Proc without {Y, _1}. Unit@_) Y. x
  expect:
    error: kind
- id: distilled/type-fb985bc2
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ only in that one has an integer and the other a `Fun`, at the right side of a pair.
  rules: [Tapp, Tsel, TappT, Tcase, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-beef5d07
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ only inside the body of a `Fun`, which is somewhere inside the body of a function.
  rules: [Tapp, Tabs, TabsT3, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-292417df
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the codomain of an arrow, which is somewhere inside the kind of a `forall`.
  rules: [Kint, Kall, Ksub, Kset, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then
      (Fun Wanted::*. ()@Alice)
        [forall Y::((* without {Bob} => Proc) without {Alice} => *) => * without {fun Y::*.
          Y} without {Bob, Int@(forall Y::((* without {Bob} => Proc) without {Alice} => *) => * without {fun Y::*.
          Y} without {Bob, Int@Bob, Alice}.
          Bob), Alice}.
          Y (fun F::(* without {Bob} => Proc) without {Alice}. Int@Bob -{Y, F}-> Int@Bob)]
    else
      (Fun Wanted::*. ()@Alice)
        [forall Y::((* without {Bob} => Proc) without {Alice} => *) => * without {fun Y::*.
          Y} without {Bob, Int@Bob, Alice}.
          Y (fun F::(* without {Bob} => Proc) without {Alice}. Int@Bob -{Y, F}-> Int@Bob)]
  expect:
    error: kind
- id: distilled/type-8aa3b939
  about: The program is rejected, because premise 1 of Tapp fails. In this case, the components of a pair differ, among other things, in a name, somewhere inside the location of a unit.
  rules: [Tapp, Tabs, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. (forall Y::Proc. Int@X -> Int@X) -> Int@X * Int@Bob] Alice Alice
      (let x = fun x: Unit@Alice. 1@Bob in
      fun y: forall X::Proc. Int@Alice -> Int@Alice. (y [Bob] 2@Alice ()@Bob, x ()@Alice))
  expect:
    error: type
- id: distilled/type-e6181e7f
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the components of a pair differ, among other things, in a number, at the value of an integer.
  rules: [Kwithout, Tapp, Tcom, TappT, TabsT1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    (Fun X::Proc without {Alice}. com[fun Z::Proc. Int@Alice * Int@X] Alice Alice (1@Alice, 2@X)) [Bob]
  expect:
    error: kind
- id: distilled/type-75962ad3
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only inside the transformer of a `com`, which is somewhere inside the body of a `Fun`.
  rules: [Ksub, Tapp, Tcom, TappT, TabsT2, Tcase, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-3e79b82a
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ, among other things, in the order of the parts of a `com`, at the argument of an application.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A, B;
    if true@A then let x = com[fun X::Proc. Int@X] A B in 1@A
    else let x = com[fun X::Proc. Int@X] B A in ()@A
  expect:
    error: type
- id: distilled/type-b590ae9d
  about: The program is rejected, because premise 1 of TappT fails. In this case, the components of a pair differ only in a name, at the name of a process name.
  rules: [Tapp, Tabs, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes Alice, Bob, Carol; let f = 0@Alice in (f [Bob], f [Carol])
  expect:
    error: type
- id: distilled/type-53fd8fb6
  about: The program is rejected, because premise 3 of Tabs fails. In this case, the branches of a `case` differ, among other things, in a name, at the label of a `select`.
  rules: [Tabs, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall F::*. F + F -> F + F = Fun H::* without {}. fun u: H + H. u;
    case inl[(fun U::Proc. Unit@U * Int@Dave) Alice] 1@Dave of
      inl w =>
        select Alice Carol Again
        select Alice Bob Stop
        fun z: (fun U::Proc. Int@Carol) Bob with {}.
          if true@Dave then select Dave Carol L select Dave Alice L ()@Bob
          else select Dave Carol R select Dave Alice R ()@Bob
    | inr z => select Alice Carol Right select Alice Bob Again fun v: Int@Carol with {}. ()@Bob
  expect:
    error: type
- id: distilled/type-f8614ee3
  about: The program is well-typed. In this case, a type variable is the transformer of a `com`, which is the body of a `Fun`.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kfun, Kall, Ksub, Kapp, Kset, Kwithout, EqSet, Tcom, Teq, TabsT3]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes A, B, C; Fun F::(Proc => *) without {A, C, all}. com[F] A B
  expect:
    type: forall F::(Proc => *) without {all}. F A -{A, B}-> F B
- id: distilled/type-609d5609
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ only inside the body of a `Fun`, which is somewhere inside the body of a function.
  rules: [Tapp, Tabs, Tsel, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-4dc402f2
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in that one has a variable and the other an integer, at the body of a `select`.
  rules: [Krole, Tunit, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes B;
    if true@A then case inl[Int@B] 3@B of inl x => select A B L x | inr y => select A B L y
    else case inl[Int@B] 3@B of inl y => select A B R 2@B | inr x => select A B R x
  expect:
    error: kind
- id: distilled/type-d977a665
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ, among other things, in that one has an integer and the other a `snd`, at the body of a function.
  rules: [Tapp, Tabs, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-01efe335
  about: The program is well-typed. In this case, the components of a pair differ, among other things, in that one has an integer and the other a pair, at the argument of an application.
  rules: [Kvar, Krole, Kint, Kprod, Tint, Tapp, Tabs, TappT, TabsT2, TabsT4, Tdefs, Tvar, Tfun, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    def f: forall X::Proc. forall Y::*. Y * Int@X -> Int@X =
      Fun X::Proc. Fun Y::*. fun x: Y * Int@X. snd x;
    def h: forall Y::Proc. Int@Y -> Int@Y = Fun X::Proc. fun x: Int@X with {}. h [X] x;
    (h [Frank] 3@Frank, f [Bob] [Int@Bob] (1@Bob, 2@Bob))
  expect:
    type: Int@Frank * Int@Bob
- id: distilled/type-ef18e2f8
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in that one has a type function and the other a variable, at the location of a unit.
  rules: [Kunit, Kabs, Ksub, Tapp, Tcom, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    snd (com[fun X::Proc. Unit@(fun X::Proc. Unit@X)] Bob Alice, com[fun X::Proc. Unit@X] Bob Alice)
      ()@Bob
  expect:
    error: kind
- id: distilled/type-bd96cd3f
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the branches of a `case` differ only in a name, somewhere inside the right side of a sum.
  rules: [Kwithout, Tapp, Tsel, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-2710f994
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the components of a pair differ only inside the domain of an arrow, which is somewhere inside the kind of a `Fun`.
  rules: [Kapp, Kwithout, Tapp, Tabs, TabsT1, TabsT4, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-7a4f0873
  about: The program is rejected, because premise 1 of Tproj1 fails. In this case, the components of a pair differ only in a number, at the value of an integer.
  rules: [Tapp, Tabs, Tpair, Tproj1, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes `all`, Bob; let 甲 = (1@Bob, 2@Bob) in snd (fst 2@Bob, fst 甲)
  expect:
    error: type
- id: distilled/type-4faf3985
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only inside the function of an application, which is somewhere inside the left side of a sum.
  rules: [Krole, Ksum, Kapp, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes None, here;
    if true@here then (Fun Wanted::*. ()@None) [(fun X::Proc. Int@X) None + (fun X::Proc. Int@X) here]
    else (Fun Wanted::*. ()@None) [X None + (fun X::Proc. Int@X) here]
  expect:
    error: kind
- id: distilled/type-127d983f
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in that one has a process name and the other a variable, at the location of a unit.
  rules: [Ksub, Tunit, TappT, TabsT4, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Carol, Other;
    ((Fun Wanted::* => Proc. ()@Carol) [fun Y::*. Carol],
      (Fun Carol::* => Proc. ()@Carol) [fun Y::*. Carol])
  expect:
    error: kind
- id: distilled/type-781aa972
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only inside the domain of an arrow, which is somewhere inside the kind of a `Fun`.
  rules: [Krole, Kabs, Kset, TabsT4, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, Carol;
    (Fun X::(Proc => Proc => Proc without {Int@Carol, fun Y::*. Bob}) => Proc.
        Fun Y::(Proc => Proc => Proc) => Proc. fun x: Int@Carol. x,
      Fun X::(Proc => Proc => Proc without {Int@Carol, fun Bob::*. Y}) => Proc.
        Fun Bob::(Proc => Proc => Proc) => Proc. fun x: Int@Carol. x)
  expect:
    error: kind
- id: distilled/type-95efc375
  about: The program is rejected, because premise 1 of Tapp fails. In this case, the branches of a `case` differ only in that one has an `inr` and the other a `com`, at the function of an application.
  rules: [Tapp, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-571be9e9
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only inside the location of an integer, which is somewhere inside the right side of a sum.
  rules: [Krole, Kint, Kabs, Ksum, Tapp, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-7ebfc296
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the components of a pair differ only in that one has an arrow and the other a unit, at the body of a type function.
  rules: [Kwithout, Tapp, Tabs, Tcom, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-aa4a99f5
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, premise 1 of TabsT2 fails along with premise 2 of TappT.
  rules: [Kwithout, TappT, TabsT2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes Alice, Bob; Fun Alice::Proc. (Fun X::Proc without {Bob}. 1@X) [Alice]
  expect:
    error: kind
- id: distilled/type-34ea487d
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has a unit and the other a variable, at the body of a `forall`.
  rules: [Kall, Ksub, Tapp, Tabs, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-6de51aa1
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the branches of a `case` differ only in that one has a variable and the other a function, at the body of a `Fun`.
  rules: [Tapp, Tsel, TabsT4, Tvar, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then select Alice Bob L let y = Fun Carol::*. y in y [Int@Bob] 1@Bob
    else select Alice Bob R let y = Fun Carol::*. fun y: Carol. y in y [Int@Bob] 1@Bob
  expect:
    error: type
- id: distilled/type-9a24b060
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the branches of a `case` differ only in the number of members, at the set of an arrow.
  rules: [Kwithout, Tapp, Tsel, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (if true@Alice then select Alice Carol L com[fun W::Proc. Unit@Carol -{Bob}-> Int@W] Alice Bob
    else select Alice Carol R com[fun W::Proc. Unit@Carol -> Int@W] Alice Bob)
      (select Alice Bob Right fun z: Unit@Carol. 1@Alice)
  expect:
    error: kind
- id: distilled/type-8ccf2d5b
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in a number, somewhere inside the body of a function.
  rules: [Krole, Tapp, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    (if true@Alice then com[fun Y::Proc. forall V::Proc. Int@Y] Bob Bob else com[Y] Bob Bob)
      (case inl[Int@Alice -> Int@Bob] 1@Alice of inl u => let w = ()@Bob in Fun X::Proc. 2@Bob
      | inr u => let w = ()@Bob in Fun W::Proc. 3@Bob)
  expect:
    error: kind
- id: distilled/type-edf6b9a3
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the branches of a `case` differ only inside the other summand of an `inl`, which is somewhere inside the body of an `inl`.
  rules: [Kapp, Tapp, Tsel, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-0256da36
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in that one has an integer and the other an application, at the location of an integer.
  rules: [Kint, Kabs, Ksub, Kapp, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Other;
    ((Fun Wanted::*. ()@Alice) [(fun Y::Proc => Proc. Int@(Int@(Y Alice))) (fun Y::Proc. Y)],
      (Fun Wanted::*. ()@Alice) [(fun Y::Proc => Proc. Int@(Y Alice)) (fun Y::Proc. Y)])
  expect:
    error: kind
- id: distilled/type-b1264cba
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ, among other things, in that one has a unit and the other a `select`, at the body of a `select`.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if false@Alice then let x = 1@Bob in select Alice Bob Right select Alice Bob Left x
    else
      if true@Alice then let x = 1@Bob in select Bob Bob Left ()@Alice
      else let x = 1@Bob in select Alice Bob Right select Alice Bob Right x
  expect:
    error: type
- id: distilled/type-3e2cf216
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the components of a pair differ, among other things, in a number, somewhere inside the argument of an application.
  rules: [Tapp, Tsel, TappT, Tvar, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ, among other things, in that one has a variable and the other a function, at the body of a function.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-8c20b49d
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the components of a pair differ, among other things, in that one has an integer and the other a unit, at the body of a type function.
  rules: [Tapp, Tabs, TabsT1, TabsT2, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-caf8f57b
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ only in a name, somewhere inside the sender of a `com`.
  rules: [Tapp, Tabs, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-49c3bb90
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only inside the location of a unit, which is somewhere inside the body of a `forall`.
  rules: [Tapp, Tabs, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X = Fun X::Proc without {}. 1@X;
    let x = (Fun X::Proc. 5@Alice) [Alice] in
    if true@Bob then select Bob Carol L Fun X::Proc. fun y: Int@Alice -> forall Y::Proc. Unit@Alice. 1@X
    else select Bob Carol R Fun X::Proc. fun y: Int@Alice -> forall Y::Proc. Unit@Y. 1@X
  expect:
    error: type
- id: distilled/type-74dda191
  about: The program is well-typed. In this case, the program projects to a network in which an integer is the left side of a pair, which is the `else` branch of an `ami`.
  rules: [Kvar, Krole, Kint, Kall, Kprod, Kset, EqSet, Tint, TappT, Teq, TabsT1, TabsT2, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes Alice, Bob; (Fun X::Proc. Fun Y::Proc without {}. (1@X, 2@Y)) [Bob] [Bob]
  expect:
    type: Int@Bob * Int@Bob
- id: distilled/type-e30ac09d
  about: The program is rejected, because premise 1 of TappT fails. In this case, the components of a pair differ only inside the body of a `Fun`, which is somewhere inside the body of a `Fun`.
  rules: [Tapp, Tabs, TappT, TabsT1, TabsT2, TabsT4, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-68d7be8d
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in that one has a product and the other a unit, at the right side of a product.
  rules: [Tapp, TappT, TabsT1, TabsT2, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-d6df1961
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the components of a pair differ only in a number, at the value of an integer.
  rules: [Kwithout, TappT]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes Alice, Bob; (Fun X::Proc. Fun Y::Proc without {X}. (1@X, 2@Y)) [Bob] [Bob]
  expect:
    error: kind
- id: distilled/type-63e9760c
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in a number, somewhere inside the left side of a pair.
  rules: [Ksub, Tapp, Tabs, Tcase, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-6d545084
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in that one has a variable and the other an integer, at the left side of a pair.
  rules: [Krole, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes Alice; case inl[C] 1@Alice of inl x => (x, 2@Alice) | inr y => (3@Alice, y)
  expect:
    error: kind
- id: distilled/type-65397533
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, inside the location of a unit, which is somewhere inside the right side of a sum.
  rules: [Krole, Kall, Ksum, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes `Int`, Other;
    ((Fun Wanted::*. ()@`Int`) [forall `Int`::*. Y + Unit@`Int`],
      (Fun Wanted::*. ()@`Int`) [forall Y::*. Y + Unit@`Int`])
  expect:
    error: kind
- id: distilled/type-a450aba4
  about: The program is rejected, because premise 3 of Tabs fails. In this case, the program has an arrow kind.
  rules: [Tabs, TabsT4]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: 'processes Alice, Bob; Fun F::Proc => *. fun x: Int@Alice with {}. snd (inl[F Bob] x, x)'
  expect:
    error: type
- id: distilled/type-4cd6f397
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the components of a pair differ, among other things, in that one has an application and the other an integer, at the body of a function.
  rules: [Kapp, Tapp, Tabs, Tsel, TappT, TabsT1, TabsT2, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-a776b825
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ only inside the location of a unit, which is somewhere inside the body of a `select`.
  rules: [Tapp, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-2ab6ce7b
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the sender of a `com`.
  rules: [Tapp, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (if true@Alice then select Alice Bob L com[fun X::Proc. Unit@X] Alice Bob
    else select Alice Bob R com[fun X::Proc. Unit@X] Bob Carol)
      (com[fun X::Proc. Unit@X] Alice Bob ()@Alice)
  expect:
    error: type
- id: distilled/type-70b11b0e
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, premise 1 of TabsT1 fails along with premise 2 of TappT.
  rules: [Kwithout, TappT, TabsT1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes Alice, Bob; Fun Y::Proc without {Alice, Bob}. (Fun X::Proc without {Y}. 1@X) [Y]
  expect:
    error: kind
- id: distilled/type-29ff3755
  about: The program is well-typed. In this case, the program projects to a network in which an applied type function is the other summand of an `inl`, which is the left side of a pair.
  rules: [Kvar, Krole, Kint, Kapp, Tabs, TabsT4, Tvar, Tpair, Tproj2, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: 'processes Alice, Bob; Fun F::Proc => *. fun x: Int@Alice with {all}. snd (inl[F Bob] x, x)'
  expect:
    type: forall F::Proc => *. Int@Alice -{all}-> Int@Alice
- id: distilled/type-069275da
  about: The program is rejected, because premise 1 of SKWithoutL fails. In this case, the branches of a `case` differ only inside the type of a function, which is somewhere inside the body of a `select`.
  rules: [SKWithoutL, Ksub, Kapp, Tabs, Tsel, TabsT3, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    Fun X::(Proc => * without {Carol}) without {(fun X::Proc without {}. Unit@Bob) Alice}.
      if true@Alice then select Alice Bob L fun x: X X. x else select Alice Bob R fun x: X Carol. x
  expect:
    error: kind
- id: distilled/type-cd8d69e1
  about: The program is rejected, because premise 1 of TappT fails. In this case, the branches of a `case` differ only inside the left side of a pair, which is somewhere inside the body of a `select`.
  rules: [Tapp, Tsel, TappT, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-e5d436e5
  about: The program is rejected, because premise 3 of Tabs fails. In this case, the program has a type application.
  rules: [Tabs, TappT, TabsT2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: 'processes Alice; Fun X::Proc. (Fun X::Proc. fun x: Int@Alice with {}. snd (1@X, x)) [Alice]'
  expect:
    error: type
- id: distilled/type-68635b00
  about: The program is rejected, because premise 1 of Tproj1 fails. In this case, the components of a pair differ, among other things, in a number, at the value of an integer.
  rules: [Tproj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only inside the location of an integer, which is somewhere inside the body of a function.
  rules: [Kint, Ksub, Kprod, Tapp, Tabs, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-c1e221a6
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the right side of a sum, which is somewhere inside the body of a `Fun`.
  rules: [Kint, Ksub, Ksum, Tapp, Tabs, Tsel, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A, tau, __proto__, null;
    com[fun _::Proc. forall x::*. x + Int@_ -> x + Int@_] tau __proto__
      (if true@null then select null tau L select null A L Fun x::*. fun here: x + Int@x. here
      else select null tau R select null A R Fun x::*. fun here: x + Int@tau. here)
  expect:
    error: kind
- id: distilled/type-95445ec9
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has `Proc` and the other `*`, at the kind of a `Fun`.
  rules: [Ksub, TappT, TabsT2, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case inr[Int@Bob] ((Fun S::*. fun v: (fun X::Proc. S) Bob with {}. v) [Int@Alice] 1@Alice) of
      inl v => (Fun V::Proc. (Fun U::Proc. (Fun Y::Proc. ()@Y) [U]) [V]) [Alice]
    | inr u => (Fun V::Proc. (Fun Z::*. (Fun W::Proc. ()@W) [Z]) [V]) [Alice]
  expect:
    error: kind
- id: distilled/type-3bfed46a
  about: The program is well-typed. In this case, the program projects to a network in which an `ami` holds a type variable, then `bot`, then a type application.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Ksub, Kset, Kwithout, Tint, TappT, TabsT1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes Alice, Bob; Fun Y::Proc without {Alice, Bob}. (Fun X::Proc without {Bob}. 1@X) [Y]
  expect:
    type: forall Y::Proc without {Alice, Bob}. Int@Y
- id: distilled/type-e3a5f6ce
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ, among other things, in a name, somewhere inside the location of a unit.
  rules: [Tapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Unit@Bob -> Int@X] Alice Carol
      (snd (fun x: Unit@Bob with {}. 2@Alice, fun x: Unit@Alice with {}. 2@Bob))
  expect:
    error: type
- id: distilled/type-88349fda
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in whether it is written out, at the type of a function.
  rules: [Krole, Tint, Tapp, Tabs, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-648edd2c
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only in a name, somewhere inside the set of a function.
  rules: [Krole, Tapp, Tabs, TabsT1, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let y =
      Fun Y::Proc without {}. snd (fun y: Int@Y with {Alice, Bob}. y, fun y: Int@Y with {y, Bob}. y) in
    y [Bob] 7@Bob
  expect:
    error: kind
- id: distilled/type-4218ee15
  about: The program is rejected, because premise 1 of Krole fails. In this case, premise 1 of TabsT1 fails along with premise 1 of Kall.
  rules: [Krole, Kint, Kall, Kwithout, TappT, TabsT1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes Alice; Fun Y::Proc without {all}. (Fun T::* without {Y}. 1@Y) [forall Y::Proc. Int@X]
  expect:
    error: kind
- id: distilled/type-4b7bd745
  about: The program is well-typed. In this case, a process name is the argument of a type application, which is the body of a `Fun`.
  rules: [Krole, Kint, Tint, Tabs, TappT, TabsT2, Tvar, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: 'processes Alice; Fun X::Proc. (Fun X::Proc. fun x: Int@Alice with {}. snd (1@Alice, x)) [Alice]'
  expect:
    type: forall X::Proc. Int@Alice -> Int@Alice
- id: distilled/type-d0503f91
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in a number, somewhere inside the argument of an application.
  rules: [Krole, Tapp, Tabs, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case inl[Unit@Bob -> Int@Alice] 1@Bob of
      inl x => let y = 5@Carol in select Alice x Right inl[Int@Alice] 2@Alice
    | inr x => let y = 4@Carol in select Alice Carol Go inr[Int@Alice] 3@Alice
  expect:
    error: kind
- id: distilled/type-ac6a0b5a
  about: The program is rejected, because premise 1 of TappT fails. In this case, the components of a pair differ only in that one has a unit and the other a type application, at the body of a `Fun`.
  rules: [TappT, TabsT2, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes `1`, Other; ((Fun Wanted::Proc. ()@`1`) [`1`], (Fun Wanted::Proc. ()@`1` [`1`]) [`1`])
  expect:
    error: type
- id: distilled/type-2dc8206a
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in that one has an integer and the other a process name, at the type of a function.
  rules: [Ksub, Tapp, Tabs, TappT, TabsT2, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    ((Fun V::Proc. fun v: Int@Bob. v) [Alice] (let w = 2@Alice in 6@Bob),
      (Fun V::Proc. fun v: Bob. v) [Alice] (let w = 2@Alice in 6@Bob))
  expect:
    error: kind
- id: distilled/type-2517cdba
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has a process name and the other an integer, at the location of an integer.
  rules: [Kint, Ksub, Kprod, Tabs, Tsel, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    Fun S::*.
      if true@Alice then select Alice Bob L fun u: S * Int@Carol. u
      else select Alice Bob R fun u: S * Int@(Int@Carol). u
  expect:
    error: kind
- id: distilled/type-a6e9d7f6
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in that one has a `select` and the other an integer, at the body of a `select`.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    case inl[Int@Carol] 1@Carol of
      inl w => let v = 6@Dave in select Carol Dave Right select Alice Alice Right (2@Dave, 3@Alice)
    | inr x => let u = 6@Dave in select Carol Dave Left 4@Dave
  expect:
    error: type
- id: distilled/type-8fd70db1
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in that one has `*` and the other `Proc`, at the kind of a `Fun`.
  rules: [Ksub, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes Carol, Other; ((Fun Wanted::*. ()@Carol) [Carol], (Fun Wanted::Proc. ()@Carol) [Carol])
  expect:
    error: kind
- id: distilled/type-08425455
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in a name, somewhere inside the sender of a `com`.
  rules: [Krole, Tapp, Tabs, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then let y = 1@Alice in com[fun X::Proc. Int@X] Bob Alice 2@Bob
    else let y = 1@Alice in com[fun X::Proc. Int@X] X Alice 2@Bob
  expect:
    error: kind
- id: distilled/type-f52c6dee
  about: The program is rejected, because premise 1 of Tapp fails. In this case, the branches of a `case` differ only in the order of the parts of an application, at the body of a `Fun`.
  rules: [Tapp, Tabs, Tsel, TappT, TabsT2, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-16b07ec5
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ, among other things, in the number of members, at the set of a function.
  rules: [Kint, Ksub, Tapp, Tabs, TabsT4]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, in that one has `Proc` and the other a restricted kind, at the kind of a `Fun`.
  rules: [Ksub, Tapp, Tsel, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-16ef20b7
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in that one has a type function and the other a unit, at the body of a type function.
  rules: [Kabs, Ksub, Tapp, Tabs, Tcom, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (let x = let x = ()@Carol in let x' = x in x in com[fun X::Proc. fun X::Proc. Unit@X] Carol Alice x,
      let x = let x = ()@Carol in let x' = x in x in com[fun X::Proc. Unit@X] Carol Alice x)
  expect:
    error: kind
- id: distilled/type-7e00cd28
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in a number, somewhere inside the left side of a pair.
  rules: [Krole, Kint, Tsel, Tcase, Tpair, Tproj1, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-3d353151
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the branches of a `case` differ, among other things, in a name, at the label of a `select`.
  rules: [Kapp, Tsel, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-89aedf32
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only inside the body of a `forall`, which is somewhere inside the body of a `forall`.
  rules: [Kall, Ksub, Kapp, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    ((Fun Wanted::*. ()@Home)
        [forall Y::* => Proc. forall X::(* => * => Proc) => *. X (forall G::*. Y)],
      (Fun Wanted::*. ()@Home) [forall Y::* => Proc. forall X::(* => * => Proc) => *. X (fun G::*. Y)])
  expect:
    error: kind
- id: distilled/type-67617e79
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only in a name, somewhere inside the sender of a `select`.
  rules: [Krole, Tsel, Tcase, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-c6b14326
  about: The program is well-typed. In this case, a `Fun` holds `*`, then an integer.
  rules: [Krole, Kint, Tint, TappT, TabsT4]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes A, B; (Fun T::*. 1@B) [Int@B]
  expect:
    type: Int@B
- id: distilled/type-fcbc448d
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in that one has an integer and the other a product, at the body of a `forall`.
  rules: [TabsT2, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A2, X;
    Fun Y::Proc.
      Fun G::Proc.
        Fun F::Proc.
          if true@X then fun x: (forall H::Proc => *. Int@A2) * Int@A2. x
          else fun x: (forall H::Proc => *. (Int@A2 -{F}-> Int@X) * (Int@A2 -{G}-> Int@X)) * Int@A2. x
  expect:
    error: type
- id: distilled/type-4c931e7e
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in a name, somewhere inside the receiver of a `com`.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then
      select Bob Alice L let y = com[fun X::Proc. Int@X] Alice Alice in let z = y in y 1@Alice
    else select Bob Alice R let y = com[fun X::Proc. Int@X] Alice Carol in let z = y in y 1@Alice
  expect:
    error: type
- id: distilled/type-c2049e8f
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ only in the number of members, somewhere inside the domain of an arrow.
  rules: [Tapp, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-9d860f25
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only inside the body of a type function, which is somewhere inside the body of a `Fun`.
  rules: [TabsT3, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Carol;
    Fun Y::(Proc => *) without {Carol}.
      Fun F::(Proc => *) => *.
        if true@Carol then Fun G::((Proc => *) => *) without {F}. fun x: F (fun T::Proc. Unit@Alice). x
        else
          Fun G::((Proc => *) => *) without {F}. fun x: F (fun T::Proc. F (fun T::Proc. Unit@Alice)). x
  expect:
    error: type
- id: distilled/type-d973e82f
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in that one has an integer and the other a unit, at the other summand of an `inr`.
  rules: [Krole, Tint, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A, B;
    if 1@X then if inr[Int@B] 1@B then 0@B else 0@B else if inr[Unit@B] 1@B then 0@B else 0@B
  expect:
    error: kind
- id: distilled/type-ae197c4e
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the components of a pair differ only inside the location of a unit, which is somewhere inside the codomain of an arrow.
  rules: [Kwithout, Tapp, Tcom, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall U::Proc. Int@U -> Int@U = Fun Y::Proc. fun v: Int@Y. 1@Y;
    snd (com[fun W::Proc. Unit@W -> Unit@W] Bob Alice, com[fun W::Proc. Unit@W -> Unit@Bob] Bob Alice)
      (fun z: Unit@Bob. ()@Bob)
  expect:
    error: kind
- id: distilled/type-830ae6e2
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in a name, somewhere inside the operand of a `fst`.
  rules: [Krole, Tunit, Tapp, Tabs, Tsel, Tcase, Tpair, Tproj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    let z = fun u: Int@Dave. fun w: Unit@Grace * Int@Alice. (u, w) in
    if true@Carol then
      select Carol Grace L
      select Carol Frank L
      select Carol Erin L
      select Carol Dave L
      select Carol Bob L
      select Carol Alice L
      fst (z 1@Dave (()@Grace, 2@Alice))
    else
      select Carol Grace R
      select Carol Frank R
      select Carol Erin R
      select Carol Dave R
      select Carol Bob R
      select Carol Alice R
      fst (z 1@Dave (()@z, 2@Alice))
  expect:
    error: kind
- id: distilled/type-b58f56fb
  about: The program is rejected, because premise 3 of Tdefs fails. In this case, the branches of a `case` differ, among other things, in that one has a function and the other a `com`, at the function of an application.
  rules: [Tdefs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-a2e95f4b
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ only in a name, somewhere inside the sender of a `com`.
  rules: [Tapp, Tabs, Tpair, Tproj2, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    let y = fun z: Unit@Heidi. z in
    (1@Bob,
      snd (inr[Int@Frank] (com[fun W::Proc. Unit@W] Frank Bob ()@Dave),
        inr[Int@Frank] (com[fun W::Proc. Unit@W] Dave Bob ()@Dave)))
  expect:
    error: type
- id: distilled/type-73600859
  about: The program is rejected, because premise 3 of Tabs fails. In this case, the branches of a `case` differ only in a name, at the name of a variable.
  rules: [Tabs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, Other;
    fun x: Unit@Bob. fun y: Unit@Bob with {}. snd (if true@Other then (x, x) else (x, y))
  expect:
    error: type
- id: distilled/type-966d0a99
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in a name, somewhere inside the body of an `inr`.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then (inr[Int@Bob] 256@Bob, -1@Bob) else (inr[Int@Bob] 256@Alice, -1@Bob)
  expect:
    error: type
- id: distilled/type-20f2c41d
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the branches of a `case` differ, among other things, in a number, somewhere inside the left side of a `case`.
  rules: [Kapp, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if false@Alice then
      if false@Alice then select Alice Bob Left 2147483648@Bob else select Alice Bob Go -1@Bob
    else
      if inl[Unit@Alice Bob] ()@Alice then select Alice Bob Stop -1@Bob else select Alice Bob No 0@Bob
  expect:
    error: kind
- id: distilled/type-c54ad476
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, in that one has an application and the other a `Fun`, at the function of a type application.
  rules: [Krole, Kset, Tapp, Tabs, TappT, TabsT1, TabsT2, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      Fun X::Proc.
        Fun Y::Proc.
          fun x: Int@X -> forall X::Proc. Unit@X.
            (x 1@X [(fun X::Proc. X) Dave],
              (Fun X::Proc without {Nobody}. fun x: Int@X with {}. Fun X::Proc. ()@X) [Y]) in
    fst (x [Bob] [Carol]
      (snd (x [Carol] [Bob] (select Dave Carol Go fun x: Int@Carol with {}. Fun X::Proc. ()@X))))
  expect:
    error: kind
- id: distilled/type-dc4102ee
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in that one has an integer and the other an application, at the body of a `select`.
  rules: [Krole, Tint, TabsT4, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes B;
    Fun T::*. case inl[T] 1@A of inl x => select A B L 0@A | inr y => select A B R let y = y in 0@A
  expect:
    error: kind
- id: distilled/type-2f7978f2
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only in a name, somewhere inside the other summand of an `inl`.
  rules: [Krole, Kapp, Tpair, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (inl[(fun X::Proc. Unit@X) Nobody] 1@Bob, inl[(fun X::Proc. Unit@X) Bob] 1@Bob)
  expect:
    error: kind
- id: distilled/type-820a36c6
  about: The program is rejected, because premise 1 of Tproj1 fails. In this case, the components of a pair differ only in that one has a function and the other a variable, at the operand of a `fst`.
  rules: [Tapp, Tabs, TabsT3, Tpair, Tproj1, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-2a3950f3
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in a name, at the name of a type function.
  rules: [Kfun, Kabs, Ksub, Kapp, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Other;
    if true@Alice then
      (Fun Wanted::Proc => *. ()@Alice)
        [fun X::Proc.
          ((forall Y::Proc => *. Int@X) -> (fun F::* => Proc. Int@X) (fun X::*. X)) -{X}->
          (forall F::((Proc => * => * => Proc) => *) without {Alice}. Unit@X) -> Unit@X]
    else
      (Fun Wanted::Proc => *. ()@Alice)
        [fun X::Proc.
          ((forall Y::Proc => *. Int@X) -> (fun F::* => Proc. Int@X) (fun Y::*. X)) -{X}->
          (forall F::((Proc => * => * => Proc) => *) without {Alice}. Unit@X) -> Unit@X]
  expect:
    error: kind
- id: distilled/type-940c2de5
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the branches of a `case` differ, among other things, in that one has a `com` and the other a function, at the function of an application.
  rules: [Kwithout, Tapp, Tsel, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, x;
    com[fun bot::Proc. Int@bot] x Bob
      ((fun `10`: Int@x with {}. let `λ` = `10` in `10`)
        (case snd (1@Bob, inr[Int@Bob] 2@Bob) of
          inl `10` => select Bob x X com[fun bot::Proc. Int@Bob] Bob x `10`
        | inr `10` => select Bob x Right let `λ`: Int@x = 3@x in select Bob x X 4@x))
  expect:
    error: kind
- id: distilled/type-f99dc06e
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ only in that one has an integer and the other a unit, at the body of a type function.
  rules: [Tapp, Tabs, Tpair, Tproj1, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-b117d5b7
  about: The program is well-typed. In this case, Sel fires at least 5 times at one place of the text.
  rules: [Kvar, Krole, Kunit, Kint, Ksum, Tunit, Tint, Tapp, Tabs, Tsel, TappT, TabsT2, Tdefs, Tvar, Tcase, Tfun, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. forall Carol::Proc. Bool@X -> Int@X -{Carol}-> Int@X =
      Fun X::Proc.
        Fun Carol::Proc.
          fun x: Bool@X.
            fun x': Int@X with {Carol}.
              if x then select X Carol Right let x = f [X] [Carol] true@X x' in (Fun X::Proc. 1@X) [X]
              else select X Carol Left x';
    f [Alice] [Bob] true@Alice 2@Alice
  expect:
    type: Int@Alice
- id: distilled/type-a05b1efa
  about: The program is rejected, because premise 1 of TappT fails. In this case, the branches of a `case` differ, among other things, in a name, at the label of a `select`.
  rules: [Tapp, Tabs, Tsel, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-a7561f7e
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in that one has a variable and the other an integer, at the body of a type function.
  rules: [Kabs, Ksub, Tapp, Tabs, Tcom, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (com[fun Z::Proc. forall Y::Proc. Int@Z] Alice Bob (Fun Y::Proc. 1@Alice),
      let z = fun x: Int@Alice -{Alice}-> Int@Bob. 2@Carol in
      snd (z (com[fun Y::Proc. Y] Alice Bob), z (com[fun Y::Proc. Int@Y] Alice Bob)))
  expect:
    error: kind
- id: distilled/type-40b54ad9
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ, among other things, in that one has a `select` and the other a variable, at the body of a `select`.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then
      let x = fun x: Int@Alice with {all}. x in
      case false@Bob of inl y => select Alice Bob Right select Alice Bob Right x
      | inr y => select Alice Bob Right select Alice Bob Right x
    else
      if true@Alice then
        let x = fun x: Int@Alice with {}. x in
        case false@Bob of inl y => select Alice Bob Right select Alice Bob Left x
        | inr y => select Alice Bob Right select Alice Bob Left x
      else
        let x = fun x: Int@Alice with {}. x in
        case false@Bob of inl y => select Alice Bob Left x | inr y => select Alice Bob Left x
  expect:
    error: type
- id: distilled/type-a35a3cf9
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only inside the location of a unit, which is somewhere inside the left side of a pair.
  rules: [Krole, Kunit, Kabs, Tapp, Tcom, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    (snd ((()@Alice, (com[fun X::Proc. Unit@X] Alice Bob ()@Alice, 3@Bob)),
        (()@Alice, (com[fun Alice::Proc. Unit@X] Alice Bob ()@Alice, 3@Bob))),
      Fun X::*.
        select Bob Bob Stop
        fun x: X with {}.
          let y = (x, (x, (Fun X::Proc. x, 7@Alice))) in
          (Fun X::Proc. snd (let x = (fst y, x) in (com[fun X::Proc. Int@X] X Alice, 7@X))) [Alice])
  expect:
    error: kind
- id: distilled/type-9c36fc7e
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in a name, at the label of a `select`.
  rules: [Kunit, Ksub, Tabs, TabsT4, Tdefs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Unit@X -> Int@X * Unit@X = Fun U::*. fun u: Unit@U. (1@U, ()@U);
    if false@Alice then select Alice Carol Left select Alice Bob Go ()@Bob
    else select Alice Carol Left select Alice Bob Right ()@Bob
  expect:
    error: kind
- id: distilled/type-e2a466e9
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, in that one has a variable and the other a process name, at the sender of a `com`.
  rules: [Krole, Kint, Kabs, Tcom, TappT, TabsT2, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, Alice;
    (Fun X::Proc. (com[fun Z::Proc. Int@Z] X Alice, com[fun Nobody::Proc. Int@Z] Bob X)) [Alice]
  expect:
    error: kind
- id: distilled/type-a3390b43
  about: The program is rejected, because premise 1 of SKArr fails. In this case, the components of a pair differ only in that one has `Proc` and the other an arrow, at the domain of an arrow.
  rules: [SKArr, Ksub, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, Other;
    ((Fun Wanted::(Proc => Proc) => Proc. ()@Bob) [fun X::Proc => Proc. Bob],
      (Fun Wanted::((Proc => Proc) => Proc) => Proc. ()@Bob) [fun X::Proc => Proc. Bob])
  expect:
    error: kind
- id: distilled/type-3554e9c2
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in a name, somewhere inside the body of a `forall`.
  rules: [Krole, Kint, Kfun, Kall, Kapp, Tabs, Tsel, TabsT3, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    Fun X::(* => * without {Carol}) without {Bob}.
      if true@Bob then
        select Bob Alice L
        Fun Y::* => * => Proc.
          Fun F::* => * => Proc.
            fun x: X (forall X::(* => * => Proc) => *.
                Int@Carol -{X, fun H::Proc => *. fun Alice::* => Proc. Int@(Alice Int@Bob)}-> Int@T).
              x
      else
        select Bob Alice R
        Fun Y::* => * => Proc.
          Fun F::* => * => Proc.
            fun x: X (forall X::(* => * => Proc) => *.
                Int@Carol -{X, fun H::Proc => *. fun T::* => Proc. Int@(T Int@Bob)}-> Int@Alice).
              x
  expect:
    error: kind
- id: distilled/type-a52459e5
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in that one has a restricted kind and the other `*`, at the kind of a `Fun`.
  rules: [Krole, Kset, Tapp, Tabs, Tsel, TabsT3, Tcase, Tpair, Tproj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-9f73c405
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, in that one has a restricted kind and the other `Proc`, at the kind of a `Fun`.
  rules: [Krole, Kset, TabsT1, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice;
    (Fun Alice::Proc without {Y}. 1@Alice, Fun Alice::Proc. (Fun X::Proc without {Alice, Y}. 1@X) [Y])
  expect:
    error: kind
- id: distilled/type-335cf9d4
  about: The program is rejected, because premise 3 of Tabs fails. In this case, the components of a pair differ, among other things, in that one has an integer and the other a unit, at the argument of an application.
  rules: [Tapp, Tabs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Y::Proc. forall Bob::Proc. Int@Y -{Bob}-> Int@Y =
      Fun Z::Proc.
        Fun W::Proc. fun z: Int@Z with {W}. let u = f [W] [Z] 1@W in select W W Right select W W Go 2@Z;
    let y = fun y: Unit@Carol with {}. select Carol Alice Go 5@Bob in
    (f [Alice] [Alice] 6@Alice, y ()@Carol)
  expect:
    error: type
- id: distilled/type-8934e87a
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in that one has a `com` and the other an application, at the body of a `select`.
  rules: [Krole, Tint, Tapp, TappT, TabsT2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-213ac98e
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in that one has a variable and the other a process name, at the function of an application.
  rules: [Krole, Kall, Kapp, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    if true@Other then (Fun Wanted::*. ()@Home) [forall X::* => *. forall F::*. X (X F)]
    else (Fun Wanted::*. ()@Home) [forall Nobody::* => *. forall F::*. X (X F)]
  expect:
    error: kind
- id: distilled/type-e6fac152
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, inside the left side of a `case`, which is somewhere inside the body of an `inr`.
  rules: [Ksub, Tcase, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the argument of an application.
  rules: [Tapp, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-636e7abe
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in that one has a `select` and the other a `case`, at the body of a `select`.
  rules: [Krole, Tabs, Tsel, TappT, TabsT2, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-283776ad
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only in a name, somewhere inside the body of a `forall`.
  rules: [Kfun, Kabs, Kall, Ksub, Tapp, Tcom, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-dfe4825a
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the branches of a `case` differ only in a name, at the name of a function.
  rules: [Tapp, Tabs, TappT, TabsT4, Tvar, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    (if true@Alice then (Fun F::*. fun Nobody: F. fun u: Int@Alice + F -> Int@Bob. v) [Unit@Alice]
    else (Fun F::*. fun v: F. fun u: Int@Alice + F -> Int@Bob. v) [Unit@Alice])
      ()@Alice
      (fun x: Int@Alice + Unit@Alice with {}. 7@Bob)
  expect:
    error: type
- id: distilled/type-7d262388
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has a unit and the other a type function, at the body of a type function.
  rules: [Kabs, Ksub, Tapp, Tsel, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Bob then select Bob Alice L com[fun X::Proc. Unit@X] Bob Alice ()@Bob
    else select Bob Alice R com[fun X::Proc. fun X::Proc. Unit@X] Bob Alice ()@Bob
  expect:
    error: kind
- id: distilled/type-4d97f7f8
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the branches of a `case` differ only inside the body of a `select`, which is somewhere inside the body of a function.
  rules: [Kapp, Tapp, Tabs, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-ae0896e2
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the program has `*`.
  rules: [Kwithout, TappT]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes A, B; (Fun T::* without {B}. 1@B) [Int@B]
  expect:
    error: kind
- id: distilled/type-7c053aca
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the program has `*`.
  rules: [Kwithout, TappT]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes A, B; (Fun T::* without {A}. 1@B) [Int@A]
  expect:
    error: kind
- id: distilled/type-bc07de21
  about: The program is well-typed. In this case, the program projects to a network in which a type application holds a `Fun`, then an `Int` type.
  rules: [Krole, Kint, Kset, Kwithout, Tint, TappT, TabsT3]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: processes A, B; (Fun T::* without {A}. 1@B) [Int@B]
  expect:
    type: Int@B
- id: distilled/type-860b2748
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in that one has a variable and the other a process name, at the location of a unit.
  rules: [Krole, Kunit, Kabs, Tapp, Tsel, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Carol then select Carol Alice L com[fun X::Proc. Unit@X] Alice Bob ()@Alice
    else select Carol Alice R com[fun X::Proc. Unit@Nobody] Alice Bob ()@Alice
  expect:
    error: kind
- id: distilled/type-4a3eb251
  about: The program is rejected, because premise 1 of Tapp fails. In this case, the branches of a `case` differ only inside the body of a function, which is somewhere inside the right side of a pair.
  rules: [Tapp, Tabs, Tsel, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ only in a name, at the name of a variable.
  rules: [Tapp, Tabs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-a0d41eec
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the branches of a `case` differ only inside the right side of a product, which is somewhere inside the body of a `Fun`.
  rules: [Kprod, Kapp, Tabs, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, Other;
    Fun Y::(* => Proc) => *.
      Fun F::(* => Proc) => *.
        if true@Bob then
          Fun G::(* => Proc => Proc) => *.
            fun x: G (fun T::*. fun H::Proc. Bob) *
              (G * G (fun X::*. fun T::Proc. T)) (fun X::*. fun T::Proc. T).
              x
        else
          Fun G::(* => Proc => Proc) => *.
            fun x: G (fun T::*. fun H::Proc. Bob) * G (fun X::*. fun T::Proc. T). x
  expect:
    error: kind
- id: distilled/type-f1036043
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ, among other things, in that one has a pair and the other a `Fun`, at the argument of an application.
  rules: [Ksub, Tapp, Tabs, Tcom]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-988be14d
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the branches of a `case` differ only inside the body of a type function, which is somewhere inside the body of a `forall`.
  rules: [Kabs, Kall, Kapp, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes None, a;
    if true@None then
      (Fun Wanted::*. ()@None)
        [forall X::Proc => (Proc => *) => Proc.
          (fun Y::*. (forall X::Proc => (Proc => *) => Proc. fun F::*. F) Y) (Int@None -> Int@a)]
    else
      (Fun Wanted::*. ()@None)
        [forall X::Proc => (Proc => *) => Proc. (fun Y::*. (fun F::*. F) Y) (Int@None -> Int@a)]
  expect:
    error: kind
- id: distilled/type-fabf264a
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only inside the right side of a sum, which is somewhere inside the body of a `Fun`.
  rules: [Krole, Ksum, Tapp, Tabs, Tsel, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-f43e684f
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, in that one has an `inr` and the other a `snd`, at the scrutinee of a `case`.
  rules: [Ksub, Tint, TappT, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-d3d336aa
  about: The program is well-typed. In this case, the branches of a `case` differ only in that one has a variable and the other an application, somewhere inside the body of a function.
  rules: [Kvar, Krole, Kunit, Kint, Kprod, Tunit, Tint, Tapp, Tabs, Tsel, TappT, TabsT2, Tdefs, Tvar, Tcase, Tfun, Tpair, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-64cafb87
  about: The program is rejected, because premise 1 of TappT fails. In this case, the branches of a `case` differ only inside the body of a `Fun`, which is somewhere inside the body of a `select`.
  rules: [Tsel, TappT, TabsT1, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-721289e7
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, in that one has a variable and the other an integer, at the left side of a pair.
  rules: [Ksub, Tapp, Tcase, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun X::Proc. Int@X * Int@Carol] Bob Dave
      (case inr[Carol] (com[fun X::Proc. Int@X] Alice Bob 1@Alice) of
        inl x => select Bob Dave Left select Bob Alice Left select Alice Carol Left (x, 2@Carol)
      | inr x =>
        select Bob Dave Right
        select Bob Alice Right
        select Alice Carol Right
        (3@Bob, (Fun T::*. fun y: T with {}. y) [Int@Carol] 4@Carol))
  expect:
    error: kind
- id: distilled/type-31379bb3
  about: The program is rejected, because premise 1 of SKArr fails. In this case, the components of a pair differ only in that one has `*` and the other `Proc`, at the domain of an arrow.
  rules: [SKArr, Ksub, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, Other;
    ((Fun Wanted::* => Proc. ()@Bob) [fun Y::*. Bob],
      (Fun Wanted::Proc => Proc. ()@Bob) [fun Y::*. Bob])
  expect:
    error: kind
- id: distilled/type-6303bd12
  about: The program is rejected, because premise 2 of SKArr fails. In this case, the components of a pair differ only in that one has `*` and the other `Proc`, at the codomain of an arrow.
  rules: [SKArr, Kfun, Ksub, Kapp, Tabs, TabsT2, TabsT4, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    Fun X::Proc => *.
      snd (Fun F::Proc => *.
          Fun G::Proc. fun x: (Int@Alice -> Int@Alice) * (Int@Bob -> Int@Alice) -> F G. x,
        Fun F::Proc => Proc.
          Fun G::Proc. fun x: (Int@Alice -> Int@Alice) * (Int@Bob -> Int@Alice) -> F G. x)
  expect:
    error: kind
- id: distilled/type-f476b00f
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has an application and the other an integer, at the body of a `select`.
  rules: [Ksub, Tabs, Tsel, TabsT2, TabsT4, Tdefs, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall V::Proc. forall U::Proc. forall X::Proc. Bool@V -{U, X}-> Int@V =
      Fun Y::Proc.
        Fun V::Proc.
          Fun X::*.
            fun u: Bool@Y with {V, X}.
              if u then select Y V Stop select V X Left let z = f [V] [X] [Y] false@V in 1@Y
              else select Y V Again select V X No 0@Y;
    f [Dave] [Carol] [Dave]
      (let z = 5@Carol in
      fst (let x = 3@Carol in (inl[Unit@f] ()@Dave, fun w: Int@Carol with {Dave}. 3@Bob)))
  expect:
    error: kind
- id: distilled/type-681e52c6
  about: The program is rejected, because premise 2 of SKArr fails. In this case, the branches of a `case` differ only inside the domain of an arrow, which is somewhere inside the type of a function.
  rules: [SKArr, Kint, Kfun, Ksub, Kprod, Kapp, Tabs, TabsT2, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, Other;
    Fun Y::Proc => *.
      Fun X::Proc.
        Fun F::Proc.
          if true@Other then
            fun x: Int@(Y Bob) *
              (Int@Bob -{F, fun T::(Proc => Proc without {}) without {}. Y F}-> Int@Bob) -{F}->
              Int@Bob.
              x
          else
            fun x: Y Bob *
              (Int@Bob -{F, fun T::(Proc => Proc without {}) without {}. Y F}-> Int@Bob) -{F}->
              Int@Bob.
              x
  expect:
    error: kind
- id: distilled/type-571f84e8
  about: The program is rejected, because premise 1 of Tapp fails. In this case, the branches of a `case` differ, among other things, in that one has an integer and the other a unit, at the argument of an application.
  rules: [Tapp, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes _, X, A10, AB, A2, z;
    com[fun ami::Proc. Int@ami] _ AB
      (case inr[(fun 甲::Proc. Int@甲) _] 1@_ of inl w => let __proto__ = 2@A2 in 3@_
      | inr __proto__ => (let a = 2@A2 in 3@_) ()@z)
  expect:
    error: type
- id: distilled/type-8d278ec5
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ only in whether there is `all`, at the set of an arrow.
  rules: [Tapp, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-d2f13112
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the branches of a `case` differ only in that one has a `snd` and the other an integer, at the body of a function.
  rules: [Tapp, Tabs, Tsel, Tvar, Tcase, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has a `forall` and the other a type function, at the transformer of a `com`.
  rules: [Ksub, Tapp, Tabs, Tsel, Tcom, TappT, TabsT2, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-8f4febda
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the receiver of a `select`.
  rules: [Kabs, Ksub, Tapp, Tabs, Tcom, TabsT4]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      com[fun X::Proc. forall T::Proc => Proc. Unit@Bob -> Unit@X] Alice Alice
        (Fun T::Proc => Proc without {}. fun x: Unit@Bob. com[fun X::Proc. Bob] Bob Alice x) in
    com[fun X::Proc. Int@X] Bob Alice
      (case com[fun X::Proc. Int@X + Int@X] Bob Dave (inl[Int@Bob] 1@Bob) of
        inl x =>
          let x = 5@Bob in select Dave Alice Again select Dave Bob Yes select Dave Carol Again 2@Bob
      | inr x =>
        let x = 5@Bob in
        select Dave Alice Go
        select Dave Dave Go
        select Dave Carol Yes
        case inr[Int@Carol] (Fun X::Proc. 3@Bob) of inl x => 4@Bob | inr x => 4@Bob)
  expect:
    error: kind
- id: distilled/type-bee46563
  about: The program is well-typed. In this case, the components of a pair differ, among other things, in that one has a `snd` and the other a pair, at the body of a function.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Ksub, Kprod, Kapp, Kset, Kwithout, EqRefl, EqArrow, EqBeta, Tabs, Teq, TabsT3, TabsT4, Tvar, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, Carol;
    Fun Y::* without {Bob}.
      Fun X::((* => *) => *) => * without {Y}.
        Fun G::(Proc => *) without {X, Y, Carol}.
          fun x: (fun X::* without {G}. Unit@Carol) Int@Carol.
            snd (fun y: Unit@Bob. snd (x, y), fun y: Unit@Bob with {}. (x, y))
  expect:
    type: forall Y::* without {Bob}. forall X::((* => *) => *) => * without {Y}. forall G::(Proc => *) without {X, Y, Carol}. Unit@Carol -> Unit@Bob -> Unit@Carol * Unit@Bob
- id: distilled/type-3977e4bc
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in that one has an application and the other a process name, at the argument of a type application.
  rules: [Krole, Tapp, Tsel, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Y::Proc. Int@Y -> Int@Y = Fun Z::Proc without {}. fun z: Int@Z. 1@Z;
    if true@Alice then
      select Alice Bob L
      f [Carol] (f [(fun Z::Proc. Z) Carol] (com[fun Z::Proc. Int@Z] Bob Carol (f [Bob] 2@Bob)))
    else select Alice Bob R f [Carol] (f [Z] (com[fun Z::Proc. Int@Z] Bob Carol (f [Bob] 2@Bob)))
  expect:
    error: kind
- id: distilled/type-93994bea
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the components of a pair differ only inside the body of a `Fun`, which is somewhere inside the body of a `Fun`.
  rules: [Ksub, Tapp, Tabs, TabsT2, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    let z =
      snd (Fun U::Proc. Fun Y::Proc. fun v: Int@Y. ()@Y, Fun U::Proc. Fun Y::Proc. fun v: Y. ()@Y) in
    z
  expect:
    error: kind
- id: distilled/type-3374c3b6
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only inside the body of a `forall`, which is somewhere inside the body of a `Fun`.
  rules: [Krole, Kfun, Kall, Tabs, TabsT2, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    Fun X::Proc.
      Fun Y::Proc.
        snd (Fun G::Proc. fun x: (forall Y::*. T) -{X}-> forall T::*. Int@Y. x,
          Fun G::Proc. fun x: (forall T::*. T) -{X}-> forall T::*. Int@Y. x)
  expect:
    error: kind
- id: distilled/type-60682433
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ, among other things, in a name, somewhere inside the left side of a pair.
  rules: [Tapp, Tabs, TappT]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall Y::Proc. Int@Y =
      Fun V::Proc without {}. (Fun W::Proc. com[fun U::Proc. Int@U] V W 1@V) [V];
    let x = f [(fun Y::Proc. Y) Dave] in
    let y = Fun T::*. fun u: T + T. x in
    (Fun G::*.
      fun u: G * G.
        Fun Z::Proc.
          snd ((fun v: Int@Z -> Int@Bob with {Dave, G}. fst ((2@Alice, f [Z]), (3@Bob, f [Z])))
            ((Fun V::Proc. fun z: Int@V with {}. 4@Bob) [Z])))
      [forall F::*. F -{Alice, Carol}-> Int@Alice]
      (snd ((Fun R::*. fun v: R with {Carol}. f [Alice], Fun T::*. fun v: T with {Carol}. 5@Alice),
        (Fun R::*. fun v: R with {Carol}. f [Alice], x)))
      [Alice]
  expect:
    error: type
- id: distilled/type-7aa0cdb9
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the components of a pair differ only inside the function of a type application, which is somewhere inside the body of a `Fun`.
  rules: [TappT, TabsT2, Tvar, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X = Fun X::Proc. 1@X;
    snd (Fun f::Proc. X [f], Fun X::Proc. f [X]) [Alice]
  expect:
    error: type
- id: distilled/type-a3e40450
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ, among other things, in a number, somewhere inside the scrutinee of a `case`.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-7ff394b6
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the branches of a `case` differ, among other things, in a number, somewhere inside the body of a function.
  rules: [Tapp, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall V::Proc. Int@V -> Int@V + Int@V -> Int@V + Int@V =
      Fun W::Proc. fun y: Int@W. fun v: Int@W + Int@W. v;
    case inl[Int@Bob] 1@Bob of
      inl w =>
        let z =
          if true@Carol then select Carol Bob L f [Carol] (inl[Int@Bob] 1@Bob)
          else select Carol Bob R f [Carol] 4@Carol in
        select Bob Alice Again
        select Alice Carol Go
        2@Alice
    | inr x => let w = f [Carol] 4@Carol in select Bob Alice Maybe select Alice Carol Yes 3@Alice
  expect:
    error: type
- id: distilled/type-463b2be6
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ, among other things, in that one has a `fst` and the other a `snd`, at the function of an application.
  rules: [Krole, Kapp, Tapp, TappT, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    def h: forall Z::Proc. Unit@Z -> (Unit@Z * Int@Z -> Int@Z) * Unit@Z =
      Fun U::Proc without {}. fun z: Unit@U. (f [U] [(fun X::Proc. X) U], z);
    def f: forall W::Proc. forall V::Proc. Unit@V * Int@V -> Int@V =
      Fun U::Proc. Fun Z::Proc. fun u: Unit@Z * Int@Z. 3@Z;
    (fst (h [Alice] ()@Alice) (()@Alice, 3@Alice),
      snd (f [Alice] [Bob], f [(fun X::Proc. X) U] [Alice] [Bob]) (()@Bob, 3@Bob))
  expect:
    error: kind
- id: distilled/type-282c9b13
  about: The program is rejected, because premise 2 of Tapp fails. In this case, the components of a pair differ only in that one has a unit and the other an integer, at the body of a type function.
  rules: [Tapp, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (1@Bob, snd (com[fun X::Proc. Unit@X] Dave Bob 2@Dave, com[fun X::Proc. Int@X] Dave Bob 2@Dave))
  expect:
    error: type
- id: distilled/type-bd12e7ff
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the location of a unit, which is somewhere inside the body of a function.
  rules: [Kunit, Ksub, Tapp, Tabs, Tsel, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let u =
      fun v: Unit@Alice.
        if true@Carol then
          select Carol Bob L
          Fun S::*. fun y: S. fun z: S. fun w: Unit@Bob. fun u: (Int@Bob -{Carol, S}-> S) + (S -> S). z
        else
          select Carol Bob R
          Fun S::*. fun y: S. fun z: S. fun w: Unit@S. fun u: (Int@Bob -{Carol, S}-> S) + (S -> S). z in
    u
  expect:
    error: kind
- id: distilled/type-31e804d7
  about: The program is well-typed. In this case, the components of a pair differ only in that one has a type application and the other a variable, at the function of a type application.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Kprod, Kapp, Kset, Kwithout, EqRefl, EqArrow, EqBeta, EqSet, Tunit, Tint, Tapp, Tabs, Tsel, TappT, Teq, TabsT1, TabsT2, TabsT3, Tvar, Tpair, Tproj1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    let x: (fun T::*. T) (forall X::Proc.
        Unit@X ->
        forall T::* without {Alice, Bob, Erin, X}.
          forall Y::Proc without {Alice, Bob, Carol, Dave, T}. Int@Y) =
      Fun X::Proc.
        fun x: Unit@X.
          Fun T::* without {Alice, Bob, Erin, X}.
            Fun Y::Proc without {Alice, Bob, Carol, Dave, T}.
              select Erin Y Go fst (let y: Unit@Y = ()@Y in (-9223372036854775808@Y, -1@Y)) in
    let y = x [Bob] ()@Bob in
    let z = x [Frank] ()@Frank [Int@Dave -> Int@Carol] in
    (y [Int@Frank] [Erin], z [Erin])
  expect:
    type: Int@Erin * Int@Erin
- id: distilled/type-ddf4581b
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has a process name and the other an arrow, at the other summand of an `inr`.
  rules: [Ksub, Tapp, Tabs, Tcase, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-f75a13e1
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the branches of a `case` differ only in whether there is `all`, somewhere inside the kind of a `Fun`.
  rules: [Kwithout, Tsel, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X = Fun X::Proc. 1@X;
    if true@Dave then
      select Dave Bob L
      select Dave Alice L
      (Fun X::Proc without {Alice, Bob, Carol, all}. f [X]) [(fun X::Proc. X) Dave]
    else
      select Dave Bob R
      select Dave Alice R
      (Fun X::Proc without {Alice, Bob, Carol}. f [X]) [(fun X::Proc. X) Dave]
  expect:
    error: kind
- id: distilled/type-ed590789
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in that one has a `Fun` and the other an integer, at the body of a `select`.
  rules: [TabsT1, Tcase, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (Fun F::(* => * without {Dave}) => Proc.
        fun v: (fun Y::Proc. Int@Y) (F (fun T::*. Int@Alice)). Fun V::Proc. v,
      Fun W::Proc without {Alice}.
        if true@Carol then
          select Carol Bob L select Carol Alice L Fun F::(* => * without {Dave}) => Proc. 1@W
        else select Carol Bob R select Carol Alice R 1@W)
  expect:
    error: type
- id: distilled/type-edcbc7e8
  about: The program is rejected, because premise 1 of TappT fails. In this case, the components of a pair differ only in that one has an integer and the other a function name, at the function of a type application.
  rules: [Tapp, TappT, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Z::Proc. Int@Z -> Int@Z = Fun W::Proc. fun v: Int@W. 1@W;
    (2@Bob [Bob] 2@Bob, f [Bob] 2@Bob)
  expect:
    error: type
- id: distilled/type-0897bbfa
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only in a name, somewhere inside the right side of a sum.
  rules: [Krole, Kint, Kfun, Ksum, Tabs, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    (fun x: Unit@Alice + Int@Alice -> Int@Bob + Int@Bob. x,
      fun x: Unit@Alice + Int@Nobody -> Int@Bob + Int@Bob. x)
  expect:
    error: kind
- id: distilled/type-e2624e88
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the branches of a `case` differ only in that one has a variable and the other a process name, at the location of an integer.
  rules: [Kwithout, Tapp, Tsel, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      if true@Alice then
        select Alice Dave L
        select Alice Carol L
        com[fun X::Proc. forall Y::Proc. Int@X -> Int@X] Carol Dave (Fun X::Proc. fun x: Int@Carol. x)
      else
        select Alice Dave R
        select Alice Carol R
        com[fun X::Proc. forall Y::Proc. Int@X -> Int@Carol] Carol Dave
          (Fun X::Proc. fun x: Int@Carol. x) in
    let y = fun y: Int@Alice. y in
    y 1@Alice
  expect:
    error: kind
- id: distilled/type-982323e7
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in that one has a process name and the other a variable, at the set of a function.
  rules: [Krole, Tabs, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    Fun Y::(Proc => Proc) => *.
      if true@Home then fun x: Y (fun X::Proc. X). fun y: Unit@Home with {y}. snd (x, y)
      else fun x: Y (fun X::Proc. X). fun y: Unit@Home with {Y}. snd (x, y)
  expect:
    error: kind
- id: distilled/type-d3652a4e
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in a number, somewhere inside the argument of an application.
  rules: [Krole, Kint, Kfun, Tabs, TabsT2, Tcase, Tinl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A;
    if inl[Unit@A]
        (Fun B::Proc.
          fun f: Int@Seller -> Unit@B. com[fun X::Proc. Int@X -> Unit@B] Seller Seller2 f) then
      com[fun Z::Proc. Int@Z] A B 1@A
    else com[fun Z::Proc. Int@Z] A B 2@A
  expect:
    error: kind
- id: distilled/type-6be88712
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the components of a pair differ, among other things, in that one has an integer and the other a unit, at the argument of an application.
  rules: [Kapp, Tapp, Tabs, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-827119a1
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, in that one has a variable and the other a `select`, at the body of a function.
  rules: [Ksub, Tapp, Tabs, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    if false@Bob then
      if false@Bob then
        if true@Bob then let x = fun x: Bob with {}. 1@Bob in x
        else let x = fun x: Int@Alice with {}. 1@Bob in select Bob Alice Go x
      else let x = fun x: Int@Alice with {}. 1@Bob in select Bob Alice Left x
    else let x = fun x: Int@Alice with {}. 1@Bob in select Bob Alice Stop x
  expect:
    error: kind
- id: distilled/type-b9dd63dc
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in that one has a sum and the other a unit, at the left side of a sum.
  rules: [Tapp, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (if true@Bob then
      select Bob Dave L
      select Bob Carol L
      com[fun Z::Proc. Unit@Z + Int@Carol -> (Unit@Z + Int@Carol) + Int@Carol] Bob Alice
    else
      select Bob Dave R
      select Bob Carol R
      com[fun Z::Proc. Unit@Z + Int@Carol -> Unit@Z + Int@Carol] Bob Alice)
      (fun z: Unit@Bob + Int@Carol. select Bob Carol Right z)
  expect:
    error: type
- id: distilled/type-fae421a0
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has a variable and the other a type function, at the location of an integer.
  rules: [Kint, Kabs, Ksub, Tapp, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    (if true@Alice then com[fun V::Proc. Int@V] Bob Bob
    else com[fun V::Proc. Int@(fun V::Proc. Int@V)] Bob Bob)
      0@Bob
  expect:
    error: kind
- id: distilled/type-e3aed1a8
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only inside the body of a `forall`, which is somewhere inside the left side of a pair.
  rules: [Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-0265b3d9
  about: The program is rejected, because premise 1 of Kapp fails. In this case, the branches of a `case` differ only in a name, at the name of a `forall`.
  rules: [Kall, Kapp, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, Other;
    if true@Bob then
      (Fun Wanted::*. ()@Bob)
        [forall Y::(* => Proc) => *. forall Y::Proc. forall X::* => * => Proc. Y (fun T::*. Bob)]
    else
      (Fun Wanted::*. ()@Bob)
        [forall Y::(* => Proc) => *. forall F::Proc. forall X::* => * => Proc. Y (fun T::*. Bob)]
  expect:
    error: kind
- id: distilled/type-bf7a1876
  about: The program is rejected, because premise 1 of Tapp fails. In this case, the components of a pair differ, among other things, in a number, somewhere inside the argument of an application.
  rules: [Tapp, Tpair]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    (com[fun Z::Proc. Int@Z] Alice Bob 9223372036854775806@Alice,
      9223372036854775807@Alice -9223372036854775808@Alice)
  expect:
    error: type
- id: distilled/type-f10c54a2
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only inside the argument of an application, which is somewhere inside the left side of a product.
  rules: [Krole, Kprod, Kapp, Tapp, Tabs, TappT, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    (if true@Alice then
      (Fun T::(Proc => *) => *.
        fun x: T (fun X::Proc. Int@Alice -{Alice, X}-> Int@Bob) *
          T (fun X::Proc. Int@Alice -{Alice, X}-> Int@Bob).
          let x: (fun X::Proc. Unit@X) Alice = ()@Alice in com[fun X::Proc. Int@X] Alice Alice 1@Alice)
        [fun T::Proc => *. Unit@Bob]
    else
      (Fun T::(Proc => *) => *.
        fun x: T X * T (fun X::Proc. Int@Alice -{Alice, X}-> Int@Bob).
          let x: (fun X::Proc. Unit@X) Alice = ()@Alice in com[fun X::Proc. Int@X] Alice Alice 1@Alice)
        [fun T::Proc => *. Unit@Bob])
      (()@Bob, ()@Bob)
  expect:
    error: kind
- id: distilled/type-fb460050
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the left side of a sum.
  rules: [Krole, Kint, Kfun, Kabs, Ksum, Tapp, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Bob, __proto__;
    (if true@__proto__ then com[fun x'::Proc. (Int@x' -> Int@Bob) + Int@Bob] __proto__ __proto__
    else com[fun Bob::Proc. (Int@Bob -> Int@x') + Int@x'] __proto__ __proto__)
      (inl[Int@Bob] (fun A: (fun x'::Proc. Int@x') __proto__ with {}. select Bob Bob z 5@Bob))
  expect:
    error: kind
- id: distilled/type-3d27bd89
  about: The program is rejected, because premise 1 of SKArr fails. In this case, the branches of a `case` differ only in that one has `Proc` and the other an arrow, at the domain of an arrow.
  rules: [SKArr, Kall, Ksub, Kapp, TappT, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Carol, Other;
    if true@Other then
      (Fun Wanted::*. ()@Carol)
        [forall X::((Proc => Proc => *) => *) => *.
          forall F::(((Proc => Proc => *) => *) => *) => *.
            F (fun X::(Proc => Proc => *) => *. Int@Carol)]
    else
      (Fun Wanted::*. ()@Carol)
        [forall X::((Proc => Proc => *) => *) => *.
          forall F::((((Proc => *) => Proc => *) => *) => *) => *.
            F (fun X::(Proc => Proc => *) => *. Int@Carol)]
  expect:
    error: kind
- id: distilled/type-6f01b6db
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, inside the location of a unit, which is somewhere inside the body of a `Fun`.
  rules: [Krole, Tunit, TappT, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Bob then (Fun Alice::*. ()@Wanted) [Int@Bob * Int@Wanted]
    else (Fun Wanted::*. ()@Alice) [Int@Bob * Int@Alice]
  expect:
    error: kind
- id: distilled/type-74930429
  about: The program is rejected, because premise 1 of Tvar fails. In this case, the components of a pair differ only in a name, somewhere inside the argument of a type application.
  rules: [Tapp, TabsT2, Tvar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Ben, Cy;
    let tell = Fun S::Proc. v in
    let both = Fun S::Proc. fun v: Int@S. (tell [S] [Ben] v, tell [S] [Cy] v) in
    both [Ben] 9@Ben
  expect:
    error: type
- id: distilled/type-4e7ccc9a
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has a type function and the other a unit, at the transformer of a `com`.
  rules: [Ksub, Tapp, Tcom, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then let x = com[fun X::Proc. Unit@X] Bob Alice ()@Bob in x
    else let x = com[Unit@X] Bob Alice ()@Bob in x
  expect:
    error: kind
- id: distilled/type-02e3acbd
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has a sum and the other a process name, at the location of an integer.
  rules: [Kint, Ksub, Tapp, Tabs, Tsel, TappT, TabsT2, Tcase, Tpair, Tproj2, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-a07705b4
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only inside the body of a `forall`, which is somewhere inside the body of a function.
  rules: [Kfun, Kall, Ksub, Tapp, Tabs, Tsel, TabsT3, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-6af26c91
  about: The program is rejected, because premise 3 of Tabs fails. In this case, the branches of a `case` differ only in that one has an integer and the other a `case`, at the body of a function.
  rules: [Tapp, Tabs, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-869ccba0
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has an arrow and the other a process name, at the body of a `forall`.
  rules: [Kabs, Kall, Ksub, Kapp, Tapp, Tabs, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X. x;
    (if true@Alice then
      fun x: (fun X::Proc. forall X::Proc. Int@X -> Int@X) Bob. x [Alice] (x [Alice] 1@Alice)
    else fun x: (fun X::Proc. forall X::Proc. Alice) Bob. x [Alice] (x [Alice] 1@Alice))
      f
  expect:
    error: kind
- id: distilled/type-77002081
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only inside the kind of a `Fun`, which is somewhere inside the body of a `Fun`.
  rules: [Krole, Kint, Kset, TabsT1, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then
      Fun Y::Proc => * => Proc.
        Fun F::Proc without {Int@Alice, Y, Bob}. Fun X::(Proc => * => Proc) => *. fun x: X Y. x
    else
      Fun Alice::Proc => * => Proc.
        Fun F::Proc without {Int@Y, Alice, Bob}. Fun X::(Proc => * => Proc) => *. fun x: X Alice. x
  expect:
    error: kind
- id: distilled/type-941f9486
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the body of an `inr`.
  rules: [Ksub, Tapp, Tcom, TabsT4, Tdefs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X = Fun X::*. com[fun Y::Proc. Int@Y] X X (let x = 2@X in x);
    let x = let x = f [Bob] in let y = f [Alice] in let z = f [Alice] in (x, (y, z)) in
    if true@Bob then
      case inr[Int@Alice] (select Bob Carol Stop select Carol Alice Go f [Alice]) of inl y => y
      | inr y => y
    else
      case inr[Int@Alice] (select Bob Carol Again select Carol Alice Again f [Alice]) of inl y => y
      | inr y => y
  expect:
    error: kind
- id: distilled/type-52ff1bfe
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in the number of members, at the set of an arrow.
  rules: [Krole, Kint, Kfun, Ksum, Tabs, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    if true@Bob then
      select Bob Erin L
      select Bob Dave L
      select Bob Carol L
      fun v: (Int@Bob -{Dave}-> Int@Erin) + Int@Bob.
        let w: forall X::Proc. Int@X + Int@X =
          snd (inr[Int@Erin] 1@Erin, Fun V::Proc. inl[Int@V] 2@V) in
        v
    else
      select Bob Erin R
      select Bob Dave R
      select Bob Carol R
      fun v: (Int@Bob -{Dave, Int@V}-> Int@Erin) + Int@Bob.
        let w: forall X::Proc. Int@X + Int@X =
          snd (inr[Int@Erin] 1@Erin, Fun V::Proc. inl[Int@V] 2@V) in
        v
  expect:
    error: kind
- id: distilled/type-fa51a5ff
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ, among other things, in a name, somewhere inside the type of a function.
  rules: [Ksub, Kapp, Tabs, TabsT2, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Other;
    Fun Y::*.
      Fun X::Proc.
        Fun G::* => *.
          Fun T::*.
            if true@Other then fun x: (fun X::Proc without {}. Unit@Alice) T. x
            else fun x: (fun T::Proc without {}. Unit@Alice) X. x
  expect:
    error: kind
- id: distilled/type-5d9aafb0
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only inside the set of a function, which is somewhere inside the body of a `select`.
  rules: [Tapp, TappT, TabsT2, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (Fun X::Proc.
      if true@Bob then select Bob Dave L select Bob Carol L fun x: Int@X with {X}. 1@X
      else select Bob Dave R select Bob Carol R fun x: Int@X with {Bob}. 1@X)
      [Bob]
      2@Bob
  expect:
    error: type
- id: distilled/type-4fb57902
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ, among other things, in that one has a `com` and the other a function, at the function of an application.
  rules: [Krole, Tint, Tapp, Tabs, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes A, B;
    if true@A then com[fun Z::Proc. Int@Z] A B 1@A
    else let x = com[fun Z::Proc. Int@Z] A B 1@A in com[fun Z::Proc. Int@Z] A B 2@Nobody
  expect:
    error: kind
- id: distilled/type-325b459f
  about: The program is rejected, because premise 3 of Tabs fails. In this case, the branches of a `case` differ only in a number, at the value of an integer.
  rules: [Tabs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    fun y: Int@Bob with {}.
      com[fun Z::Proc. Int@Z] Bob Alice
        (if true@Carol then select Carol Dave L select Carol Alice L 9@Bob
        else select Carol Dave R select Carol Alice R 8@Bob)
  expect:
    error: type
- id: distilled/type-282eb6eb
  about: The program is rejected, because premise 1 of SKWithoutL fails. In this case, the components of a pair differ only in a name, at the name of a variable.
  rules: [SKWithoutL, Ksub, Ksum, Kapp, Tapp, Tabs, Tsel, TabsT1, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-038046de
  about: The program is rejected, because premise 2 of Ksub fails. In this case, the branches of a `case` differ only in that one has an integer and the other a variable, at the body of a type function.
  rules: [Kabs, Ksub, Tapp, Tcom, TabsT2, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    let x =
      Fun X::Proc.
        if true@Bob then com[fun Y::Proc. Int@Y] X Alice 3@X else com[fun Y::Proc. Y] X Alice 3@X in
    ()@Alice
  expect:
    error: kind
- id: distilled/type-26f3beed
  about: The program is rejected, because premise 3 of Tabs fails. In this case, the program has a restricted kind.
  rules: [Tabs, TabsT3, TabsT4]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Carol, Other;
    Fun Y::* without {Int@Carol}.
      Fun X::* => *. fun x: X Y. fun y: Unit@Carol with {X, Y}. snd (x, if true@Other then y else y)
  expect:
    error: type
- id: distilled/type-ca1b3dcd
  about: The program is rejected, because premise 2 of Kwithout fails. In this case, the branches of a `case` differ only in that one has an integer and the other an application, at the body of a `select`.
  rules: [Kwithout, TappT, TabsT1, Tcase, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-1900b68a
  about: The program is rejected, because premise 1 of Krole fails. In this case, the branches of a `case` differ only in a name, somewhere inside the receiver of a `select`.
  rules: [Krole, Tapp, Tabs, Tsel, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x: forall X::Proc. Int@Bob =
      case select Alice Dave No inr[Int@Bob] 1@Bob of
        inl x =>
          let y = ()@Bob in
          select Bob Alice Yes
          select Bob Carol Right
          if true@Bob then select Bob Dave L select Bob Alice L select Carol x Right Fun X::Proc. x
          else select Bob Dave R select Bob Alice R select Carol Dave Right Fun X::Proc. x
      | inr x =>
        let y = ()@Bob in
        select Bob Alice Left
        select Bob Carol Go
        select Carol Dave Yes
        Fun X::Proc. x in
    x
  expect:
    error: kind
- id: distilled/type-fd97a00b
  about: The program is rejected, because premise 1 of Krole fails. In this case, the components of a pair differ only in a name, somewhere inside the receiver of a `com`.
  rules: [Krole, Tapp, Tcom, Tpair, Tproj2]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob;
    com[fun Y::Proc. (forall V::Proc. Int@V -> Int@V) * Int@Y] Alice Bob
      (com[fun U::Proc. forall Z::Proc. Int@Z -> Int@Z] Bob Alice
          (com[fun V::Proc. forall X::Proc. Int@X -> Int@X] Alice Alice
            (snd (com[fun Z::Proc. forall W::Proc. Int@W -> Int@W] Alice W,
              com[fun Z::Proc. forall W::Proc. Int@W -> Int@W] Alice Alice)
              (Fun Z::Proc. fun z: Int@Z. z))),
        com[fun W::Proc. Int@W] Bob Alice 4@Bob)
  expect:
    error: kind
- id: distilled/type-aab99924
  about: The program is rejected, because premise 3 of Tcase fails. In this case, the branches of a `case` differ only in a number, somewhere inside the body of a `Fun`.
  rules: [Tcase, Tinr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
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
- id: distilled/type-313f8f87
  about: The program is rejected, because premise 3 of Tabs fails. In this case, the branches of a `case` differ only in whether it is written out, at the set of a function.
  rules: [Tabs, TabsT4, Tcase]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Home, Other;
    if true@Other then Fun X::*. fun x: X. fun y: Unit@Home with {}. snd (x, y)
    else Fun X::*. fun x: X. fun y: Unit@Home. snd (x, y)
  expect:
    error: type
- id: distilled/type-ac458264
  about: The program is well-typed. In this case, a type application is the body of a function, which is the body of a function.
  rules: [Kvar, Krole, Kint, Tint, Tapp, Tabs, TappT, TabsT2, Tvar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (let y: Int@Alice = 0@Alice in
    fun v: Int@Carol with {}. (Fun Z::Proc. fun w: Int@Z with {}. w) [Carol])
      3@Carol
      0@Carol
  expect:
    type: Int@Carol
