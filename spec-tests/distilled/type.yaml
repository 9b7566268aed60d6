format: 1
cases:
- id: distilled/type-0ed66448
  about: It has 57 traits that no earlier case has, such as Kapp.2 failing with Kapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (Fun Y::Proc without {Bob, Carol}. Fun Z::* => *. fun y: Z Int@Y * Z Int@(Z Y). snd y) [Alice]
      [fun Carol::*. Carol]
      ((fun z: Carol with {}. (1@Alice, 2@Alice)) ()@Bob)
  expect:
    error: kind
- id: distilled/type-d9e8cdea
  about: It has 37 traits that no earlier case has, such as Krole.1 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x =
      fun x: Unit@Bob.
        (Fun X::Proc => *. fun x: X Bob. 1@Bob) [fun Bob::Proc. Int@X * Int@X] [Alice] (2@Bob, 3@Bob) in
    x
  expect:
    error: kind
- id: distilled/type-b3818ca1
  about: It has 45 traits that no earlier case has, such as Kapp.1 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall V::Proc. Unit@V = Fun U::Proc. (let y: Int@U = 3@U in fun z: Unit@U. z) ()@U;
    let v =
      fst (let x: Int@Carol = 6@Carol in
      (f [Carol], (Fun H::*. fun y: Int@Bob Bob. x) [Int@Alice * Unit@Bob] 8@Bob)) in
    (Fun W::Proc. v) [Alice]
  expect:
    error: kind
- id: distilled/type-4b932195
  about: It has 26 traits that no earlier case has, such as SKArr.2 failing beside term `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    Fun F::Proc => *. Fun Y::Proc without {F Alice}. (Fun T::Proc without {Y}. 1@Alice) [F Bob]
  expect:
    error: kind
- id: distilled/type-aa7bb55a
  about: It has 24 traits that no earlier case has, such as Ksub.2 failing beside type `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes C, S, E; com[fun Y::Proc without {C}. forall X::Proc. Int@Y -> Unit@X + Int@(Unit@X)] S E
  expect:
    error: kind
- id: distilled/type-f1b69c10
  about: It has 23 traits that no earlier case has, such as Krole.1 failing beside term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Alice, x; fun x: Int@Alice. snd (inl[forall X::Proc without {Bob}. Int@X] x, x)'
  expect:
    error: kind
- id: distilled/type-e61ef79a
  about: It has 23 traits that no earlier case has, such as Krole.1 failing beside type `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    (Fun T::*. fun e: T + T. case e of inl x => if true@A then 1@B else x | inr x => x) [Int@Alice]
      (inl[Int@Alice] 1@Alice)
  expect:
    error: kind
- id: distilled/type-4ce96dcb
  about: It has 57 traits that no earlier case has, such as Kabs.1 failing with Kapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let y = 1@Bob in
    let y = y in
    fun y: Int@Dave * Unit@Alice with {}.
      (let y =
          Fun T::(Proc => *) => *.
            fun y: T (fun X::Proc.
                Int@Alice *
                (forall S::((Proc => *) => *) without {Alice, Bob, Carol, X}. S -{Carol, X}-> Unit@X)) *
              T (fun Dave::Proc.
                Int@Alice *
                (forall S::* without {Alice, Bob, Carol, Dave}. S -{Carol, Dave}-> Unit@Dave)).
              fst y in
        2@Carol,
        let Carol: Int@Dave = fst y in
        let y = (x, fst y) in
        (fun x: Int@Dave * Int@Carol with {}. ()@Carol) (x, 3@Carol))
  expect:
    error: kind
- id: distilled/type-b95bebb6
  about: It has 16 traits that no earlier case has, such as Krole.1 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Nobody, Bob, Carol; fst (snd (fun x: Int@Bob * Unit@Alice. x, (()@Bob, ()@Bob)))'
  expect:
    error: kind
- id: distilled/type-18865069
  about: It has 14 traits that no earlier case has, such as Kabs.2 failing with Kabs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes S, E, C; com[fun Y::Proc without {Int@Y -> S}. Int@Y -> Bool@S] E C
  expect:
    error: kind
- id: distilled/type-f9b3c087
  about: It has 25 traits that no earlier case has, such as Tvar.1 failing beside term `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    com[fun X::Proc. Int@Alice * Int@X -> Unit@X] Bob Bob
      (fun x: Int@Alice * Int@Bob.
        fst ((Fun T::*.
          fun x: T. fun x: T. ((Fun X::Proc. x) [Alice], Fun X::Proc. fun Bob: Unit@Alice. (x', x)))
          [Unit@Bob]
          ()@Bob
          ()@Bob))
  expect:
    error: type
- id: distilled/type-49efebe1
  about: It has 14 traits that no earlier case has, such as Kapp.2 failing with Kset.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes ;
    Fun X::Proc. Fun Y::Proc without {X}. (Fun Z::Proc without {(fun X::Proc. X) P}. 1@Z) [X]
  expect:
    error: kind
- id: distilled/type-2bdbd105
  about: It has 13 traits that no earlier case has, such as Ksub.2 failing beside term `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A; if com[fun Z::Proc. Unit@Z + Unit@(Unit@B)] B A true@B then 1@B else 2@B
  expect:
    error: kind
- id: distilled/type-c37c6272
  about: It has 18 traits that no earlier case has, such as TappT.1 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let w: (fun X::Proc. Int@Alice -> Int@Alice) Bob = fun y: Int@Alice. y in
    case inr[Int@Alice] (3@Bob [Bob], 0@Alice) of inl v => ()@Alice | inr y => ()@Alice
  expect:
    error: type
- id: distilled/type-15461376
  about: It has 11 traits that no earlier case has, such as SKArr.1 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes A, B; (Fun F::* => *. fun x: F Int@A. x) [fun T::Proc. Int@B] 2@B'
  expect:
    error: kind
- id: distilled/type-89a316d6
  about: It has 23 traits that no earlier case has, such as Kabs.1 failing with Kapp.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes X, Bob, Carol;
    let x =
      Fun T::(* without {} => *) without {}.
        fun x: (fun X::Proc. T (Unit@Alice + Int@X)) Carol.
          Fun T::(Proc => (Proc => *) without {Bob}) => *.
            fun x: T (fun X::Proc. fun X::Proc. Int@Alice) +
              T (Unit@Alice + Int@X) (fun X::Proc. fun X::Proc. Int@Alice).
              4@Alice in
    x
  expect:
    error: kind
- id: distilled/type-2ece99d7
  about: It has 26 traits that no earlier case has, such as Ksub.2 failing beside term `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (Fun X::Proc.
      fun z: Int@X * Int@X -{Alice}-> Unit@Bob.
        z
          (case inl[Int@X + Int@X] ((Fun Bob::Proc. 1@Bob) [Bob]) of
            inl y => select X Alice Go (2@X, 3@X)
          | inr x => select X Alice Stop (4@X, (Fun X::*. 5@X) [X])))
      [Alice]
      (fun z: Int@Alice * Int@Alice with {}.
        let y = z in com[fun Z::Proc. Unit@Z] Alice Bob (let z: Int@Alice = 6@Alice in ()@Alice))
  expect:
    error: kind
- id: distilled/type-bc9e425f
  about: It has 10 traits that no earlier case has, such as Krole.1 failing beside term `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Alice, Bob, Carol; fun x: Int@Alice. snd (inl[Int@Bob] x, inr[Int@A] x)'
  expect:
    error: kind
- id: distilled/type-e984bcfe
  about: It has 19 traits that no earlier case has, such as Tproj2.1 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    Fun T::*.
      fun x: T.
        let y = fun y: Int@Carol * T. (x, fst y) in
        fst (y
          (snd (snd ((Fun S::*. fun z: S with {T}. z)
            [(T * Int@Carol * T) * (Unit@Dave -{Alice}-> Int@Bob)]
            ((x, (8@Carol, x)), fun z: Unit@Dave with {Alice}. 1@Bob)))))
  expect:
    error: type
- id: distilled/type-0f949a48
  about: It has 18 traits that no earlier case has, such as Kapp.1 failing beside term `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case com[fun V::Proc. Int@V + Unit@V * Int@V] Alice Carol (inr[Int@Alice] (()@Alice, 1@Alice)) of
      inl z => inr[Unit@Bob] (snd (inl[Int@Carol Bob] 2@Alice, (inl[Int@Carol] 2@Alice, 3@Alice)))
    | inr w => inr[Unit@Bob] (snd (inl[Int@Carol] 2@Alice, 3@Alice))
  expect:
    error: kind
- id: distilled/type-84e05db1
  about: It has 23 traits that no earlier case has, such as Tcase.1 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    def f: forall X::Proc without {all}. Unit@X -> Int@X =
      Fun Y::Proc without {all}. com[fun Y::Proc. Unit@Y -> Int@Y] Y Y (fun x: Unit@Y with {}. 1@Y);
    def h: forall X::Proc. Bool@X -> Int@X =
      Fun X::Proc.
        fun x: Unit@X * Unit@X with {}.
          if x then let x = h [X] false@X in com[fun Y::Proc. Int@Y] X X 2@X else 3@X;
    let h = case inr[Alice] 9@Alice of inl x => 10@Alice | inr y => 11@Alice in ()@Alice
  expect:
    error: type
- id: distilled/type-89890eae
  about: It has 20 traits that no earlier case has, such as Kint.1 failing with Tinl.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes null, a, A', A;
    com[fun A10::Proc. Int@A10] A a
      ((Fun `Int`::* without {null, A}.
        case select A A Again inl[Int@w * Int@a] 8@null of
          inl 0x => let `λ` = 0@null in select a A' Again fun w: Unit@A' with {null}. 0@A
        | inr 0x => let w = 0@null in select a A' None fun `λ`: Unit@A' with {null}. 8@A)
        [Int@a -{a}-> Int@a]
        ()@A')
  expect:
    error: kind
- id: distilled/type-80a2d724
  about: It has 18 traits that no earlier case has, such as Kapp.1 failing with Kall.1 failing.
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
- id: distilled/type-7a190ba7
  about: It has 10 traits that no earlier case has, such as Tdefs.3 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    def f: forall X::Proc. Bool@X -> Int@X =
      Fun X::Proc. fun b: Alice. if b then f [X] false@X else 7@X;
    f [Alice] true@Alice
  expect:
    error: type
- id: distilled/type-d6b39772
  about: It has 18 traits that no earlier case has, such as Krole.1 failing beside term `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `in`, here;
    def q: forall Zoë::Proc. Int@Zoë -> Int@Zoë =
      Fun Λίνα::Proc. fun `2`: Int@`Λίνα` with {}. q [Λίνα] 5@Λίνα;
    q [`in`]
      (fst (3@`in`,
        let `2` = 3@here in
        select here here z
        let `10` = q [`in`] 6@`in` in
        fst (let `007` = com[fun `in`::Proc. Int@`in`] `in` here `10` in
        (Fun Λίνα::Proc without {here, Nobody}. `10`, (2@`in`, ()@`in`)))))
  expect:
    error: kind
- id: distilled/type-b3c3288a
  about: It has 15 traits that no earlier case has, such as TappT.1 failing beside term `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Y::Proc. Int@Y -> (forall T::*. T -> Int@Y * T) * Int@Y =
      Fun V::Proc without {} without {}. fun u: Int@V. (Fun F::*. fun x: F. (u, x), 1@V);
    snd ((Fun X::Proc. fun y: Int@X. Fun Y::Proc. (y, snd (snd (f [Y] 2@Y) [Int@Y] 3@Y))) [Bob]
      (snd (f [Bob] 4@Bob))
      [Carol])
  expect:
    error: type
- id: distilled/type-cdff6ed1
  about: It has 9 traits that no earlier case has, such as Ksub.2 failing with Ksum.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    def f: forall X::*. Bool@X -> Int@X = Fun X::Proc. fun b: Bool@X. if b then f [X] false@X else 7@X;
    f [Alice] true@Alice
  expect:
    error: kind
- id: distilled/type-c3d19232
  about: It has 9 traits that no earlier case has, such as Kfun.2 failing with Tabs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (Fun X::* without {}. fun x: X. Fun Y::*. fun x: X -{Alice, all}-> X -{Y}-> Nobody. 1@Bob) [Int@Bob]
      2@Bob
      [Alice]
  expect:
    error: kind
- id: distilled/type-28226987
  about: It has 6 traits that no earlier case has, such as Krole.1 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice, Bob; snd (false@Server, 2@Bob)
  expect:
    error: kind
- id: distilled/type-ced5642c
  about: It has 14 traits that no earlier case has, such as Kall.1 failing with Tpair.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob;
    let x =
      let x = fun x: (fun X::Proc. Unit@X) Bob. x in
      (x,
        fun y: forall T::Proc without {Bob} => *.
            T ((fun X::Proc. X) Alice) -{Bob, Alice, T}-> Int@Alice.
          fun z: Int@Alice + Int@Alice. (z, (y [Bob] 2@Alice, x ()@Bob))) in
    let y = snd x in
    Fun T::*. fun z: T. Fun X::Proc. Fun S::*. fun u: S. u
  expect:
    error: kind
- id: distilled/type-0aeed19b
  about: It has 9 traits that no earlier case has, such as Ksub.2 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall V::Proc. Int@V + Int@V -> Int@V = Fun X::*. fun u: Int@X + Int@X. 8@X;
    snd (fst ((f, f), f)) [Alice] (inl[Int@Alice] 8@Alice)
  expect:
    error: kind
- id: distilled/type-80176d5f
  about: It has 11 traits that no earlier case has, such as Kapp.1 failing beside type `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun Y::Proc. forall T::*. T + Unit@Y -{Bob}-> Int@Y] Alice Carol
      (Fun F::*.
        fun z: (fun Y::Proc. F + Unit@Y) Alice.
          case (Fun Y::Proc. inr[Int@Y Carol] 5@Alice) [Bob] of inl x => 3@Alice | inr x => 8@Alice)
  expect:
    error: kind
- id: distilled/type-c243b326
  about: It has 8 traits that no earlier case has, such as Kfun.3 failing with Kfun.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Seller, Seller2;
    (Fun B::Proc.
      fun f: Int@Seller -{Int@X}-> Unit@B. com[fun X::Proc. Int@X -> Unit@B] Seller Seller2 f)
      [Seller]
  expect:
    error: kind
- id: distilled/type-8fc68ee5
  about: It has 6 traits that no earlier case has, such as Tvar.1 failing beside term `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Alice, Bob; Fun F::Proc => *. fun x: Int@Alice. snd (inl[F Bob] Nobody, x)'
  expect:
    error: type
- id: distilled/type-b114691a
  about: It has 12 traits that no earlier case has, such as Tapp.1 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (Fun F::Proc => *.
      fun z: F Alice + Int@Dave.
        fst ((let u: (fun U::Proc. Int@Bob) Carol = 3@Bob in
        fun x: Int@Alice + Unit@Alice. fun w: (fun Y::Proc. Unit@Y) Carol. (x, w))
          (inr[Int@Alice] (()@Alice ()@Bob))
          ()@Carol))
      [fun Y::Proc. Unit@Y]
      (inl[Int@Dave] ()@Alice)
  expect:
    error: type
- id: distilled/type-1e93b0a0
  about: It has 10 traits that no earlier case has, such as Tcase.3 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x = (Fun W::Proc. 8@Alice) [Alice] in
    case com[fun Z::Proc. Int@Z + Unit@Z] Bob Alice ((Fun V::Proc without {}. inl[Unit@V] 6@V) [Bob]) of
      inl u => select Alice Bob Right com[fun V::Proc. Int@V] Alice Bob
    | inr z => 2@Bob
  expect:
    error: type
- id: distilled/type-439bc5da
  about: It has 11 traits that no earlier case has, such as Kall.1 failing with Kfun.2 failing.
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
- id: distilled/type-5750c38a
  about: It has 9 traits that no earlier case has, such as Tapp.2 failing beside term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (Fun Z::Proc.
        Fun H::* without {Alice, Dave} without {Z}.
          fun u: H + H. fun x: (fun Y::Proc. forall T::*. T -{Y, Z}-> T) Bob. (u, x [Int@Bob] -1@Alice),
      9007199254740992@Alice)
  expect:
    error: type
- id: distilled/type-518ac436
  about: It has 8 traits that no earlier case has, such as Tdefs.2 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Unit@X * Int@X -{all}-> Unit@X =
      Fun X::Proc without {}. fun x: (fun Y::Proc. Unit@Y * Int@Y) X. fst x;
    let x = Fun T::*. fun x: T. x in 1@Bob
  expect:
    error: type
- id: distilled/type-0ea3f0a0
  about: It has 5 traits that no earlier case has, such as Tproj2.1 failing beside term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A, B; if true@A then snd (3@B, select A B L 1@B) else snd 2@B
  expect:
    error: type
- id: distilled/type-9133a5f7
  about: It has 17 traits that no earlier case has, such as SKArr.2 failing beside term `app`.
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
- id: distilled/type-cef95ea7
  about: It has 5 traits that no earlier case has, such as Tint.1 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Alice, Bob; fun x: Int@Alice. snd (Fun x::Proc without {Bob}. 1@X, x)'
  expect:
    error: kind
- id: distilled/type-a4fc7a09
  about: It has 17 traits that no earlier case has, such as Kset.1 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    case inr[Int@Carol]
        ((fun u: Int@Carol + Int@Carol with {Alice}. fun z: Int@Bob with {Dave}. 1@Carol)
          ((Fun W::Proc without {Bob}.
            fst (inl[Int@W] 2@W, Fun S::* without {Alice, Bob, Carol, Dave, Nobody}. ()@W))
            [Carol])) of
      inl y => select Carol Alice Left let w = com[fun Z::Proc. Int@Z] Carol Dave y in w
    | inr v =>
      select Carol Alice Go
      case com[fun X::Proc. Int@X + Int@X] Alice Dave (inr[Int@Alice] 3@Alice) of
        inl z => select Dave Alice Again z
      | inr w =>
        select Dave Alice Left
        com[fun U::Proc. Int@U] Alice Dave (com[fun Y::Proc. Int@Y] Dave Alice 4@Dave)
  expect:
    error: kind
- id: distilled/type-44dc2b37
  about: It has 9 traits that no earlier case has, such as Ksub.2 failing with Tproj1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x = Fun T::Proc without {Alice} => *. (()@Bob, 1@Carol) in
    let y = x [fun X::Proc without {Alice}. Int@X] in
    let z = fst (x [fun X::Proc without {Alice, all}. Int@X]) in
    let u = fst (x [fun X::Proc without {Alice}. Int@Bob]) in
    (z, (u, fst y))
  expect:
    error: kind
- id: distilled/type-947bc8d1
  about: It has 6 traits that no earlier case has, such as Ksub.2 failing beside type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    Fun F::Proc => *.
      Fun Y::Proc without {F (forall F::Proc => *. Alice)}. (Fun T::* without {Y}. 1@Alice) [F Bob]
  expect:
    error: kind
- id: distilled/type-bc715d04
  about: It has 7 traits that no earlier case has, such as Tproj1.1 failing beside term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let w = fun w: Unit@Bob. fun v: Unit@Bob * Int@Bob. (fst v, w) in
    let v = w ()@Bob in
    let Nobody = snd (w ()@Bob (()@Bob, (fst v, w))) in
    (y, fst (v (y, 2@Bob)))
  expect:
    error: type
- id: distilled/type-c8fd1997
  about: It has 5 traits that no earlier case has, such as Kapp.1 failing with Kset.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Bob; Fun X::(Proc => *) without {Bob}. (Fun X::Proc without {F Bob}. 1@X) [Bob]
  expect:
    error: kind
- id: distilled/type-8e7680cc
  about: It has 10 traits that no earlier case has, such as Kint.1 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (1@Carol,
      case inr[Int@Alice] (inl[Unit@Bob] (snd ((2@Alice, ()@Bob), 3@Alice))) of
        inl x =>
          select Bob Carol Left
          case inr[Int@Bob] (fun w: Int@Nobody with {}. ()@Alice) of inl w => 4@Bob | inr w => 5@Bob
      | inr w => select Bob Carol Right case w of inl z => 6@Bob | inr u => 7@Bob)
  expect:
    error: kind
- id: distilled/type-642022fd
  about: It has 5 traits that no earlier case has, such as Tcom.3 failing with Tapp.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Q2, P; let p: Int@Q2 * Int@P = (com[fun X::Proc. Int@X] Q2 Q1 3@Q1, 4@P) in snd p'
  expect:
    error: kind
- id: distilled/type-eb884ffb
  about: It has 13 traits that no earlier case has, such as Tsel.1 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    case snd (1@Bob, inl[Int@Alice] 2@Alice) of inl x => select Alice Bob Right 3@Bob
    | inr w =>
      select Alice Bob Right
      let x = w in
      if false@Alice then
        if false@Alice then snd (4@Bob, select Right Bob Left select Alice Bob Go 6@Bob)
        else
          if true@Alice then snd (4@Bob, select Alice Bob Go 5@Bob)
          else snd (4@Bob, select Alice Bob Left select Alice Bob Right 7@Bob)
      else snd (4@Bob, select Alice Bob Left select Alice Bob Go 6@Bob)
  expect:
    error: kind
- id: distilled/type-243489e0
  about: It has 12 traits that no earlier case has, such as Tapp.1 failing beside term `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun Y::(Proc => *) without {Bob}.
        fun x: Y Carol * Int@Bob.
          fun y: forall X::Proc. Unit@Alice.
            case inl[Int@Alice] (snd (x ()@Bob)) of
              inl y =>
                select Bob Carol Stop Fun X::* => *. fun x: X Int@Alice with {Alice, Carol, X}. ()@Bob
            | inr y =>
              select Bob Carol Right Fun X::* => *. fun x: X Int@Alice with {Alice, Carol, X}. ()@Bob in
    x
  expect:
    error: type
- id: distilled/type-0aabf1fe
  about: It has 17 traits that no earlier case has, such as Kabs.1 failing with Kall.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A10, Bob;
    let A' =
      let A' =
        Fun z::Proc.
          fun A': (fun z::Proc.
              (Unit@z -> Int@z) +
              (forall R::(Proc => Proc) without {A10}.
                (fun z::Proc. Int@Nobody) (R ((fun z::Proc. z) z)) -{z, R}-> Int@Bob)) z.
            let A' = Fun z::Proc. A' in A' [z] in
      let A'1 =
        A' [(fun z::Proc. z) A10]
          (A' [(fun z::Proc. z) A10]
            (inr[(fun z::Proc. Unit@A10 -> Int@A10) Bob]
              (Fun R::(Proc => Proc) without {A10}.
                fun A': (fun z::Proc. Int@(R z)) A10 with {A10, R}. 1@Bob))) in
      A' [Bob]
        (inl[forall R::(Proc => Proc) without {A10}. Int@(R z) -{R}-> Int@Bob]
          (fun A': Unit@Bob with {}. 2@Bob)) in
    ()@A10
  expect:
    error: kind
- id: distilled/type-9f39d30d
  about: It has 5 traits that no earlier case has, such as Kint.1 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Carol, Bob;
    fun x: Int@Alice. snd (com[fun Z::Proc. Int@x * Int@Carol] Alice Bob, x)
  expect:
    error: kind
- id: distilled/type-ff3e0cfc
  about: It has 11 traits that no earlier case has, such as Tabs.2 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    case let x = 1@Bob in snd (x, false@Alice) of
      inl x =>
        select Alice Bob Right
        fun y: Int@Alice with {}.
          (Fun X::Proc. fun z: Int@X * Int@X with {}. 2@Bob) [Alice]
            ((Fun T::*. fun z: T with {Nobody}. let u = z in u) [Int@Alice * Int@Alice] (y, y))
    | inr x =>
      select Alice Bob Left
      let y = Fun T::*. fun y: T with {}. 3@Alice in
      com[fun X::Proc. Int@Alice] Alice Bob
  expect:
    error: kind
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
- id: distilled/type-e3cb9915
  about: It has 9 traits that no earlier case has, such as Ksub.2 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let z: Int@Bob =
      case inr[Int@Bob] ((Fun X::*. select Bob X Go 5@X) [Bob]) of
        inl y => select Bob Alice Left com[fun Bob::Proc. Int@Bob] Bob Bob y
      | inr u =>
        select Bob Alice Again
        com[fun Y::Proc. Int@Y] Alice Bob
          (case inr[Int@Alice] 6@Alice of inl x => let y = u in x | inr z => let y = u in z) in
    let u = 4@Bob in
    z
  expect:
    error: kind
- id: distilled/type-d931f5f1
  about: It has 4 traits that no earlier case has, such as Tinl.2 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Bob, Alice; (inl[Int@Bob] (inl[Unit@A] 1@Alice, ()@Bob), false@Alice)
  expect:
    error: kind
- id: distilled/type-521ec44c
  about: It has 9 traits that no earlier case has, such as Kall.1 failing with TappT.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x = Fun F::*. Fun R::*. fun w: R. w in
    let v = x [Int@Carol] [Int@Bob] in
    let y: forall F::*. F -> F = x [Int@Bob] in
    (y [forall S::*. S -{Bob, S}-> S] (Fun G::*. fun w: G with {Bob}. w)
        [forall S::*. S -{Alice}-> Unit@T]
        (Fun T::*. fun z: T with {Alice}. ()@Bob)
        [Int@Carol -> Int@Carol]
        (fun z: Int@Carol with {}. z),
      v 1@Bob)
  expect:
    error: kind
- id: distilled/type-efd5924b
  about: It has 11 traits that no earlier case has, such as "A'14" as the name of `var`.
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
- id: distilled/type-db5a6dab
  about: It has 11 traits that no earlier case has, such as Tproj2.1 failing beside term `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `2`, `007`;
    com[fun `in`::Proc.
      Int@`007` + Int@`007` ->
      Int@`007` * Int@`in` ->
      forall 0x::Proc => *.
        forall tau::Proc.
          Int@tau ->
          Int@tau * (Int@`007` + Int@`007`) * Int@`in` * Unit@`007` * (Int@`007` + Int@`007`)] `2` `2`
      ((let None: Unit@`007` = ()@`007` in
      fun `Int`: (fun `in`::Proc. Int@`in` + Int@`in`) `007`.
        fun `all`: Int@`007` + Int@`007`.
          fun `in`: forall tau::Proc. Int@`007`.
            Fun 0x::Proc => *.
              Fun tau::Proc without {}. fun w: Int@tau. (w, (`all`, (snd `in`, (None, `Int`)))))
        (inl[Int@`007`] 2@`007`))
  expect:
    error: type
- id: distilled/type-db0afe5c
  about: It has 6 traits that no earlier case has, such as Tproj1.1 failing beside term `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    com[fun Y::Proc. forall Z::Proc. Unit@Y] Dave Carol
      (case inr[Int@Dave] ()@Dave of
        inl v => select Bob Carol Go select Carol Alice Yes Fun V::Proc. ()@Dave
      | inr v => select Bob Carol Yes select Carol Alice Stop Fun W::Proc. fst v)
  expect:
    error: type
- id: distilled/type-d7853fd3
  about: It has 9 traits that no earlier case has, such as Ksum.1 failing with Kfun.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes a, A';
    def `10`: forall Λίνα::Proc.
        Bool@Λίνα -> Int@Λίνα -> (Unit@Λίνα -> Int@Λίνα) * (Λίνα + Unit@Λίνα) * Int@Λίνα =
      Fun Λίνα::Proc. fun w: Bool@`Λίνα`. fun __proto__: Int@`Λίνα`. (`007` [Λίνα], (w, __proto__));
    def `007`: forall Λίνα::Proc. Unit@Λίνα -> Int@Λίνα =
      Fun Λίνα::Proc. fun w: Unit@`Λίνα` with {}. 1@Λίνα;
    let w = Fun Λίνα::Proc without {a}. Fun ami::Proc. fun w: Int@A'. w in w
  expect:
    error: kind
- id: distilled/type-799c19be
  about: It has 8 traits that no earlier case has, such as Kapp.1 failing with Tsel.3 failing.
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
- id: distilled/type-cfa72839
  about: It has 4 traits that no earlier case has, such as Tunit.1 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    case inr[Unit@Bob] -2@Bob of inl y => y
    | inr x => select Bob Alice Left fst (()@y, fun z: Int@Alice with {}. x)
  expect:
    error: kind
- id: distilled/type-0b47d28d
  about: It has 3 traits that no earlier case has, such as TappT.1 failing beside term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice, Bob; Fun Z::Proc. inl[Int@Z] (()@Alice [Alice])
  expect:
    error: type
- id: distilled/type-679bdf95
  about: It has 6 traits that no earlier case has, such as Tapp.1 failing with Tdefs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def bounce: forall X::Proc. forall Y::Proc. Bool@X -{Y}-> Int@X =
      Fun X::Proc.
        Fun Y::Proc.
          fun again: Bool@X with {}.
            if again then select X Y Again com[X] Y X (bounce [Y] [X] false@Y) else select X Y Stop 7@X;
    bounce [Alice] [Bob] true@Alice
  expect:
    error: kind
- id: distilled/type-715524d4
  about: It has 8 traits that no earlier case has, such as Tabs.3 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace;
    let y =
      Fun Erin::Proc without {Alice, Erin}.
        fun u: Unit@Grace * Int@Carol.
          fun x: (Unit@Frank + Int@Erin) + Int@Erin with {}. fst ((Fun X::Proc. (fst u, x)) [Alice]) in
    let x: (fun W::Proc. Unit@W) Grace =
      y [Grace] (()@Grace, 0@Carol) (inr[Unit@Frank + Int@Grace] 6@Grace) in
    let z = y [Frank] (()@Grace, 9@Carol) (inl[Int@Frank] (inl[Int@Frank] ()@Frank)) in
    (x, z)
  expect:
    error: type
- id: distilled/type-d69d78d3
  about: It has 4 traits that no earlier case has, such as Tcase.1 failing beside type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if Fun X::Proc. Fun F::Proc => *. fun x: F X. x then (Fun X::Proc. select A X L 1@X) [B]
    else (Fun Y::Proc. select A Y R 2@Y) [B]
  expect:
    error: type
- id: distilled/type-872b6ed7
  about: It has 7 traits that no earlier case has, such as Ksum.2 failing with Kapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes a, A10, A1, A';
    snd ((Fun x'::* => Proc => *.
      fun __proto__: (fun _::*. _) (x' (forall Zoë::Proc without {A10, A', x'}. Int@A') A1 + A1).
        fun w: (fun _::*. _) Unit@A1. (__proto__, w))
      [fun x'::*. fun Zoë::Proc. x' + x']
      (inr[(forall Zoë::Proc without {A', A10}. Int@A') + (forall Zoë::Proc without {A', A10}. Int@A')]
        ()@A1)
      ()@A1
      [A'])
  expect:
    error: kind
- id: distilled/type-e682712b
  about: It has 3 traits that no earlier case has, such as Kall.2 failing with Kabs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Bob; com[fun Z::Proc. forall Y::Proc without {Y}. Int@Y] Alice Bob
  expect:
    error: kind
- id: distilled/type-43dac304
  about: It has 5 traits that no earlier case has, such as Kfun.3 failing with Kfun.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Nobody, Bob, Carol, Dave, Erin;
    let u = Fun R::*. fun u: R. u in
    u [(Int@Carol -{Alice}-> Unit@Carol) -> Int@Carol]
      (fun x: Int@Carol -{Alice}-> Int@Carol with {}. 2@Carol)
      (fun y: Int@Carol with {Alice}. ()@Carol)
  expect:
    error: kind
- id: distilled/type-0897c689
  about: It has 8 traits that no earlier case has, such as Tcase.3 failing beside term `inr`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Λίνα, Zoë, `007`, bot, 0x;
    com[fun A2::Proc.
      ((forall _::*. _ -> Unit@0x) * (Int@0x -> Int@A2)) * (Unit@Zoë * Int@0x -> Int@`007`)] bot Λίνα
      ((case inr[Int@Λίνα] (1@Λίνα, 2@bot) of inl 甲 => Fun X'::*. fun `10`: X' with {}. ()@0x
          | inr `1` => Fun _::*. fun 甲: _ with {}. inr[Int@Λίνα] (1@Λίνα, 2@bot),
          fun `10`: Int@0x with {}. 3@bot),
        fun `10`: bot. com[fun A'::Proc. Int@A'] 0x `007` (snd `10`))
  expect:
    error: type
- id: distilled/type-9c51168d
  about: It has 9 traits that no earlier case has, such as Kset.1 failing with Tcase.3 failing.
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
- id: distilled/type-d3d336aa
  about: It has 7 traits that no earlier case has, such as term `type-app` as the left of term `pair` as the body of term `offer`.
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
- id: distilled/type-813b4bb0
  about: It has 7 traits that no earlier case has, such as Kabs.1 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      fun x: Int@Carol * Int@Bob. fun y: (Int@Carol -> Int@Alice) + Int@Alice. fun z: Int@Alice. z in
    let y = x (1@Carol, 2@Bob) (inl[Int@Alice] (com[fun X::Proc. Int@X] Carol Alice)) in
    let z = x (3@Carol, 4@Bob) in
    let u = x (5@Carol, 6@Bob) (inr[Int@Carol -> Int@Alice] 7@Alice) 8@Alice in
    (y u, (u, z (inl[Int@Alice] (com[(fun X::Proc. Int@X) Bob] Carol Alice)) u))
  expect:
    error: kind
- id: distilled/type-edd2760f
  about: It has 4 traits that no earlier case has, such as TappT.2 failing with Tproj2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Nobody, Carol;
    let x =
      snd (snd ((Fun X::* without {Alice}. fun x: X * X. x) [Int@Bob * Int@Bob]
        ((1@Bob, 2@Bob), (3@Bob, 4@Bob)))) in
    let X = x in
    x
  expect:
    error: kind
- id: distilled/type-0ec9c17e
  about: It has 3 traits that no earlier case has, such as Kprod.2 failing with Tcom.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice; (Fun X::*. com[fun Z::Proc. Int@Z * Int@X] Alice Alice (1@Alice, 2@X)) [Bob]
  expect:
    error: kind
- id: distilled/type-b1f16c86
  about: It has 4 traits that no earlier case has, such as Tdefs.3 failing beside term `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: T (Int@Y + Int@Y) =
      Fun X::*. Fun T::* => *. fun x: T (Int@X + Int@X) * T (Int@X + Int@X). 7@X;
    com[fun Y::Proc. Int@Y] Alice Bob 3@Alice
  expect:
    error: type
- id: distilled/type-b4449482
  about: It has 3 traits that no earlier case has, such as Kwithout.1 failing with Tcom.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes P, Q, R; (Fun X::Proc. com[fun Z::Proc. Int@Z * Int@X] Alice Alice (1@Alice, 2@X)) [R]
  expect:
    error: kind
- id: distilled/type-79a13479
  about: It has 3 traits that no earlier case has, such as Kabs.1 failing with Tcase.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then (Fun T::*. 0@B) [Int@A] else (Fun F::Proc => *. 0@B) [fun Y::Proc. Int@_]
  expect:
    error: kind
- id: distilled/type-649ea5fc
  about: It has 8 traits that no earlier case has, such as Tapp.2 failing with Tdefs.2 failing.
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
          Fun _1::Proc without {}. Fun z::Proc without {z, _1}. com[fun `in`::Proc. Int@z] z z 1@z in
        `in`;
    let `in` = let `in` = 2@`007` in let A = `in` in `in` in
    let `in` =
      let A = let A = Fun z::* without {}. fun `in`: z. fun `in`: (fun z::*. z) z. X' in `in` in
      (A, `in`) in
    let A = snd `in` in
    fst `in` [Int@`007` + Int@_1] (inr[Int@`007`] 4@_1) (inl[Int@_1] 5@`007`) [`007`] [`007`] [_1]
  expect:
    error: kind
- id: distilled/type-b44f5f90
  about: It has 5 traits that no earlier case has, such as Tapp.2 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes x, Erin, x', z, X';
    com[fun ami::Proc. Unit@ami + Int@x] z X'
      (inl[Int@x]
        (let bot =
          Fun Nobody::Proc.
            (1@X',
              com[fun ami::Proc. Int@ami] ami X'
                (let bot = fun bot: Int@ami * Unit@x. 2@ami in bot (3@ami, ()@x))) in
        ()@z))
  expect:
    error: kind
- id: distilled/type-93b3e2a0
  about: It has 6 traits that no earlier case has, such as Tdefs.2 failing beside term `com`.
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
- id: distilled/type-d94d0c9c
  about: It has 5 traits that no earlier case has, such as Ksum.2 failing with Tpair.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc.
      (Int@X -> Int@Bob) *
      (forall U::Proc without {X}.
        (Int@X + Int@Bob) + Int@U + Int@U -> (Int@X + Int@Bob) + Int@U + Int@U)] Alice Carol
      (fun w: Int@Alice. 1@Bob, Fun U::Proc without {Alice}. fun y: (Int@Alice + Int@Bob) + U. y)
  expect:
    error: kind
- id: distilled/type-08b65620
  about: It has 3 traits that no earlier case has, such as Tvar.1 failing beside kind `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::*. X -> X = Fun Z::* without {}. fun x: Z. nowhere;
    f [Unit@Bob] ()@Bob
  expect:
    error: type
- id: distilled/type-c1d93dea
  about: It has 5 traits that no earlier case has, such as Tsel.2 failing with Tabs.3 failing.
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
- id: distilled/type-020172b3
  about: It has 7 traits that no earlier case has, such as Kfun.2 failing with Ksum.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    snd (snd ((Fun X::Proc.
      fun x: (Unit@X -> T) + (forall T::*. T -{Alice}-> T).
        fun x: (Int@Alice -{Bob, X}-> Int@X) * (forall T::*. T -> Int@X).
          fun y: Int@Bob -{Alice}-> Int@Bob -> Unit@Alice. (y, x))
      [Bob]
      (inr[Unit@Bob -> Int@Bob] (Fun T::*. fun x: T with {Alice}. x))
      (fun x: Int@Alice with {}. 9@Bob, Fun T::*. fun x: T with {}. 4@Bob)
      (fun x: Int@Bob with {}. fun x: Int@Bob with {}. ()@Alice)))
      [Int@Bob * Int@Alice]
      (5@Bob, 1@Alice)
  expect:
    error: kind
- id: distilled/type-d49f4f73
  about: It has 3 traits that no earlier case has, such as Kabs.1 failing with Tcase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Ann, Ben;
    if if true@Ann then com[fun X::Proc. Unit@X + Ann] Ben Ann false@Ben else false@Ann then 1@Ann
    else 2@Ann
  expect:
    error: kind
- id: distilled/type-5413362e
  about: It has 5 traits that no earlier case has, such as Kprod.2 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Dave;
    case inr[Unit@Dave] ((Fun T::*. fun x: T with {}. x) [Unit@Dave * Int@Carol] (()@Dave, 1@Carol)) of
      inl x => select Carol Alice Right select Dave Bob Left Fun X::Proc without {Alice, Bob}. ()@X
    | inr y => select Carol Alice Stop select Dave Bob Right Fun X::Proc without {Alice, Bob}. ()@X
  expect:
    error: kind
- id: distilled/type-1ca93e78
  about: It has 4 traits that no earlier case has, such as Kfun.2 failing with Kapp.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Unit@X -> Unit@X = Fun X::Proc. fun x: Unit@X. ()@X;
    let x =
      fun x: (fun X::Proc. (Int@X + Int@Bob) * (Unit@Bob -> Int@(Unit@X))) Alice.
        fun y: forall X::Proc. Int@X. ()@Alice in
    f [Bob]
  expect:
    error: kind
- id: distilled/type-94b520ce
  about: It has 5 traits that no earlier case has, such as Kall.2 failing with Tabs.1 failing.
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
- id: distilled/type-2dfa4d7c
  about: It has 4 traits that no earlier case has, such as TappT.1 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let z =
      Fun Z::Proc without {}.
        (()@Bob,
          Fun X::* => *. fun y: X ((Int@Z -{Alice, Bob}-> Unit@Alice) + Int@Z * Unit@Bob) * Int@Z. y) in
    fst (snd (z [(fun Y::Proc. Y) Bob]) [fun Z::*. Int@Bob] (1@Bob, 2@Bob)) [Alice]
  expect:
    error: type
- id: distilled/type-8c0a1993
  about: It has 2 traits that no earlier case has, such as Tint.1 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Bob; inr[Unit@Bob] (fst (0@Alice, 2@Alice))
  expect:
    error: kind
- id: distilled/type-b7337fbe
  about: It has 4 traits that no earlier case has, such as Kapp.1 failing with Ksum.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let x =
      inr[Int@Alice] (fun x': (fun X::Proc. Int@X) (T Bob) + (fun X::Proc. Int@X) (T Bob). (x', x)) in
    let x =
      Fun T::Proc => Proc.
        fun x': (fun X::Proc. Int@X) (T Bob) + (fun X::Proc. Int@X) (T Bob). (x', X) in
    x
  expect:
    error: kind
- id: distilled/type-70b12a48
  about: It has 4 traits that no earlier case has, such as Kfun.1 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if inl[Unit@A]
        (let g: Int@Alice -> Int@Alice = fun n: Int@Alice. spin [Alice] n in
        let stuck = g 1@Alice in
        com[fun X::Proc. Int@X] Bob Carol 2@Bob) then
      select A B L 1@B
    else if false@A then select A B L 3@B else select A B R 2@B
  expect:
    error: kind
- id: distilled/type-80647f86
  about: It has 4 traits that no earlier case has, such as Kapp.2 failing with Tinr.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Dave, 0x, Λίνα;
    (case inr[(fun X'::Proc. Int@X') `1`] (fun X': Int@0x with {}. 1@Λίνα) of
        inl X' => select Λίνα Dave 0x 2@Λίνα
      | inr AB => select Λίνα Dave `λ` 3@Λίνα,
      com[fun `2`::Proc. Int@`2`] Λίνα Dave 4@Λίνα)
  expect:
    error: kind
- id: distilled/type-12ea2edb
  about: It has 6 traits that no earlier case has, such as Tcom.3 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if true@Alice then
      if false@Alice then
        select Alice Bob Right (fun y: Int@Bob + Int@Alice with {}. 3@Alice) (inr[Int@Bob] 4@Alice)
      else select Alice Bob Yes snd (com[fun U::Proc. Int@U] Bob W [Alice])
    else
      if false@Alice then
        select Alice Bob Right (fun x: Int@Bob + Int@Alice with {}. 3@Alice) (inr[Int@Bob] 4@Alice)
      else
        select Alice Bob Left
        (fun w: Int@Alice -> Int@Bob with {}. 2@Alice) (com[fun V::Proc. Int@V] Alice Bob)
  expect:
    error: kind
- id: distilled/type-6a8cd23a
  about: It has 7 traits that no earlier case has, such as NCaseL under NFst under NPair1.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    def m: forall X::Proc. Int@X -> Int@X = Fun Y::Proc without {}. fun y: Int@Y. f [Y] y;
    def h: forall Y::Proc. forall X::Proc. Bool@Y -> Int@Y -{X}-> Int@Y =
      Fun X::Proc.
        Fun Y::Proc.
          fun y: Bool@X.
            fun x: Int@X with {Y}.
              if y then select X Y Stop let y = h [Y] [X] false@Y 2@Y in f [X] x
              else select X Y Right 3@X;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun y: Int@X with {}. f [X] 1@X;
    let y = Fun X::*. (h [Bob] [Alice] true@Bob 4@Bob, m) in (fst (y [Int@Carol]), m [Erin] 5@Erin)
  expect:
    type: Int@Bob * Int@Erin
- id: distilled/type-07d3b624
  about: It has 3 traits that no earlier case has, such as Tapp.2 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let p: Int@Alice * Int@Alice = (1@Alice, fun p: Int@Alice * Int@Alice. 2@Alice) in
    select Alice Bob Go
    (Fun X::Proc. (snd p, fst p)) [Alice]
  expect:
    error: type
- id: distilled/type-224d447d
  about: It has 3 traits that no earlier case has, such as Tint.1 failing with Tinl.1 failing.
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
- id: distilled/type-00438018
  about: It has 4 traits that no earlier case has, such as term `def` as the left of term `pair` as the body of term `offer`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X with {}. f [X] 1@X;
    def h: forall X::Proc. Unit@X -> Unit@X * Int@X = Fun X::Proc. fun x: Unit@X. (x, f [X] 3@X);
    select Alice Bob Go (h, (fst (h [Carol] ()@Carol), f [Dave] 4@Dave))
  expect:
    type: (forall X::Proc. Unit@X -> Unit@X * Int@X) * Unit@Carol * Int@Dave
- id: distilled/type-a52459e5
  about: It has 6 traits that no earlier case has, such as Kset.1 failing with Tcase.2 failing.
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
- id: distilled/type-b14b1a47
  about: It has 7 traits that no earlier case has, such as Tinl.1 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun U::Proc. Unit@Carol * Int@U + (Unit@Carol -> Int@Carol)] Bob Alice
      (let v =
        fun v: Unit@Carol * Int@Alice + (Unit@Carol -> Int@Carol).
          Fun X::Proc. com[fun Y::Proc. Unit@Carol * Int@Y + (Unit@Carol -> Int@Carol)] Alice Bob v in
      let y =
        v
          (inl[Unit@Carol -> Int@Carol]
            ((Fun F::*. fun w: F with {}. w) [Unit@Carol * Int@Alice] (()@Carol, 1@Alice)))
          [Alice] in
      v
        (select Carol Alice Go
        fst (let z = y in
        (inl[Unit@Carol -> Int@Carol] (select v Carol Left (()@Carol, 2@Alice)),
          select Carol Carol Go inr[Unit@Carol] 3@Alice)))
        [Carol])
  expect:
    error: kind
- id: distilled/type-e9283c8d
  about: It has 5 traits that no earlier case has, such as "2'" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes __proto__, null, A';
    def 0x: forall send::Proc.
        forall __proto__::Proc. forall send'::Proc. Int@send -{__proto__, send'}-> Int@send =
      Fun send::Proc.
        Fun __proto__::Proc.
          Fun send'::Proc.
            fun `2`: Int@send with {__proto__, send'}.
              let 2' = 0x [__proto__] [send'] [send] 1@__proto__ in select send' send' `1` `2`;
    0x [A'] [(fun send::Proc. send) __proto__] [A'] 2@A'
  expect:
    type: Int@A'
- id: distilled/type-7cd7d162
  about: It has 4 traits that no earlier case has, such as Kall.1 failing with Tdefs.2 failing.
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
- id: distilled/type-8a5ab005
  about: It has 6 traits that no earlier case has, such as Ksum.1 failing with TabsT1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun T::Proc without {Alice, Bob}.
        fun x: T + T.
          fun y: Int@Alice.
            case true@Alice of inl z => select Alice Carol Right (6@Alice, 6@Carol)
            | inr z => select Alice Carol Go select Alice Alice Right (0@Alice, 1@Carol) in
    let y = x [Int@Carol * Int@Carol] (inl[Int@Carol * Int@Carol] (1@Carol, 4@Carol)) in
    let z = x [Int@Carol] (inr[Int@Carol] 7@Carol) 3@Alice in
    let u = snd (x [Unit@Carol] true@Carol 7@Alice) in
    let v = x [Int@Carol] (inr[Int@Carol] u) in
    (u, (fst z, (y, snd (v 3@Alice))))
  expect:
    error: kind
- id: distilled/type-40e94f4f
  about: It has 2 traits that no earlier case has, such as term `def` as the body of term `fun` as the left of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Alice, Bob; def f: forall T::*. T = f; (fun Alice: Int@Alice. f, f [Unit@Bob])'
  expect:
    type: (Int@Alice -> forall T::*. T) * Unit@Bob
- id: distilled/type-97f87ab5
  about: It has 5 traits that no earlier case has, such as Tcom.3 failing with Tcase.1 failing.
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
- id: distilled/type-782045ed
  about: It has 3 traits that no earlier case has, such as Kabs.1 failing with Tproj1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let v: Unit@Alice = let w = ()@Alice in w in
    let w = fun y: Int@Alice. (y, v) in
    let z = fst (w (com[fun X::Proc. Int@X] Carol Alice (com[fun z::Proc. Int@V] Bob Carol 1@Bob))) in
    fst (w z)
  expect:
    error: kind
- id: distilled/type-5c1673d2
  about: It has 2 traits that no earlier case has, such as Tinl.2 failing with TabsT2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice; (Fun T::*. Fun Alice::Proc. inl[Y] 1@Alice) [forall Y::Proc without {Alice}. Int@Y]
  expect:
    error: kind
- id: distilled/type-2a0e30bf
  about: It has 4 traits that no earlier case has, such as Com 4 times at one place.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall U::Proc. forall W::Proc. Int@U -{W}-> Int@U =
      Fun X::Proc. Fun Y::Proc. fun x: Int@X with {Y}. f [X] [Y] (com[fun W::Proc. Int@W] Y X 7@Y);
    let u = f [Alice] in
    let v = f [Bob] [Bob] 9@Bob in
    (u [Bob]
        ((fun w: forall T::*. T -> Int@Alice with {}. 2@Alice) (Fun F::*. fun w: F with {}. 4@Alice)),
      v)
  expect:
    type: Int@Alice * Int@Bob
- id: distilled/type-8f0e9486
  about: It has 5 traits that no earlier case has, such as Kfun.2 failing with Tsel.3 failing.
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
- id: distilled/type-1e6a5eb8
  about: It has 2 traits that no earlier case has, such as Tcom.3 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes _1, x', Carol;
    inr[Int@_1 * Int@_1] (com[fun `in`::Proc. Int@`in` * Int@x'] _1 x' (1@_1, 2@x'))
  expect:
    error: kind
- id: distilled/type-bda9b33d
  about: It has 4 traits that no earlier case has, such as Kabs.1 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    let x = fun x: Int@Bob with {}. ()@Erin in
    let y = x (let y = x 1@Bob in 2@Bob) in
    case select Frank Carol Left inl[Int@Frank * Unit@Erin] 3@Carol of
      inl z => select Frank Dave Left ()@Carol
    | inr z =>
      select Frank Dave Right
      com[fun Erin::Proc. Unit@X] Frank Carol (com[fun X::Proc. Unit@X] Dave Frank ()@Dave)
  expect:
    error: kind
- id: distilled/type-5fe814f5
  about: It has 2 traits that no earlier case has, such as Tcase.1 failing beside term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if if true@A then snd (1@B, 0@B) else snd (2@B, 0@B) then snd (1@B, 0@B) else snd (2@B, 0@B)
  expect:
    error: type
- id: distilled/type-183d6cff
  about: It has 3 traits that no earlier case has, such as Tvar.1 failing beside type `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let z =
      Fun Z::Proc.
        inr[Int@Z + Int@Alice]
          (fun w: Unit@Bob with {}.
            let z = Fun Z::Proc. inr[Int@Z + Int@Alice] (fun w: Unit@Bob with {}. ()@Alice) in
            nowhere [Alice]) in
    nowhere [Alice]
  expect:
    error: type
- id: distilled/type-01d9a337
  about: It has 2 traits that no earlier case has, such as Tcom.2 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (Fun T::*. com[fun Z::Proc. Int@Z * T] Alice Bob, com[fun X::Proc. Int@X] Alice Bob 2@Bob)
  expect:
    error: kind
- id: distilled/type-cb5ed309
  about: It has 2 traits that no earlier case has, such as SKArr.1 failing beside type `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::*. forall T::*. T -{all}-> T] Alice Carol (Fun T::*. fun x: T. let y: T = x in y)
  expect:
    error: kind
- id: distilled/type-2b5b56ea
  about: It has 3 traits that no earlier case has, such as term `fun` of int, int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X with {Int@X}. f [X] 1@X;
    let x = com[fun X::Proc. Int@X] Alice Bob 2@Alice in
    com[fun X::Proc. Int@Carol * Int@X] Bob Bob (f [(fun X::Proc. X) Carol] 3@Carol, x)
  expect:
    type: Int@Carol * Int@Bob
- id: distilled/type-b8a1ee42
  about: It has 3 traits that no earlier case has, such as "_1" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes __proto__, Bob;
    def `2`: forall V::Proc. Int@V = Fun V::Proc. 1@V;
    def _1: forall V::Proc. forall None::Proc. Int@V -{None}-> Int@V =
      Fun V::Proc. Fun None::Proc. fun Λίνα: Int@V with {None}. _1 [V] [None] Λίνα;
    _1 [Bob] [__proto__] (`2` [Bob])
  expect:
    type: Int@Bob
- id: distilled/type-946ba48d
  about: It has 2 traits that no earlier case has, such as Tproj1.1 failing beside type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, z;
    let x = Fun Zoë::Proc. let A2 = Fun V::Proc. 6@Zoë in fst 6@Zoë in
    let a = x [z] in
    x [(fun `1`::Proc. z) Bob]
  expect:
    error: type
- id: distilled/type-63e70ba1
  about: It has 3 traits that no earlier case has, such as Sel 5 times at one place.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. forall Y::Proc. Int@X -{Y}-> Int@X =
      Fun X::Proc. Fun Y::Proc. fun x: Int@X with {Y}. f [X] [Y] (select Y Y Stop x);
    let x = f [Alice] [Bob] 1@Alice in
    let y = f [Alice] in
    let z = f [Bob] [Bob] 2@Bob in
    (z, (x, y [Alice] x))
  expect:
    type: Int@Bob * Int@Alice * Int@Alice
- id: distilled/type-8e68ec97
  about: It has 2 traits that no earlier case has, such as Tunit.1 failing with Tapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x: Int@Bob =
      fst (1@Bob, let x: Int@Carol = 2@Carol in (fun x: Unit@Bob with {}. 3@Alice) ()@x) in
    x
  expect:
    error: kind
- id: distilled/type-04e88bc0
  about: It has 4 traits that no earlier case has, such as TabsT1.1 failing with TabsT3.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    com[fun X::Proc. Int@X] Carol Alice
      (fst ((Fun T::* without {Carol, all}.
        fun x: T.
          let y = Fun Z::Proc. Fun W::Proc without {Alice}. fun u: F. u in
          let z = y [Carol] in
          let w = y [(fun Y::Proc. Y) Carol] [Carol] 9@Carol in
          (w, z [Bob]))
        [Int@Alice]
        ((let w = 8@Alice in fun z: Int@Bob with {}. w)
          ((Fun F::*. fun w: F with {Carol}. w) [Int@Bob] 5@Bob))))
  expect:
    error: kind
- id: distilled/type-927669ea
  about: It has 2 traits that no earlier case has, such as TappT.1 failing beside term `com`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (select Alice Alice Go fun x: (fun X::*. X) Int@Alice with {}. 4@Bob,
      com[fun X::Proc. Int@X] Bob Alice 5@Bob [Alice])
  expect:
    error: type
- id: distilled/type-b36b6656
  about: It has 2 traits that no earlier case has, such as Kunit.1 failing with TabsT2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    let x = Fun X::Proc. Fun Y::*. fun x: Unit@Y with {}. 8@Alice in
    let y = x in
    (Fun Y::*. fun x: Unit@Y with {}. 8@Alice) [Alice]
  expect:
    error: kind
- id: distilled/type-2425f25d
  about: It has 2 traits that no earlier case has, such as TappT.2 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes ami, Bob;
    let `1`: Int@ami + Int@Bob =
      inl[Int@Bob] ((Fun send::* without {ami}. fun `1`: send with {}. `1`) [Int@ami] 2@ami) in
    1@ami
  expect:
    error: kind
- id: distilled/type-ebf9b803
  about: It has 5 traits that no earlier case has, such as Tabs.2 failing with Tcase.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    case let y = com[fun U::Proc. Int@U] Bob Alice 3@Bob in inl[Int@Alice] 4@Alice of
      inl v =>
        select Alice Bob Left
        Fun R::((* => *) => *) without {Bob}.
          fun y: (fun W::Proc. R (fun T::*. T)) Alice with {R}. 0@Bob
    | inr v =>
      select Alice Bob Stop
      com[fun Y::Proc. forall T::((* => *) => *) without {Y}. T (fun H::*. H) -{T}-> Int@Y] Alice Bob
        (case inl[Unit@Alice] 9@Bob of
          inl u => Fun S::((* => *) => *) without {Alice}. fun w: S (fun G::*. G) with {S}. v
        | inr w => Fun G::((* => *) => *) without {Alice}. fun z: G (fun H::*. H) with {y}. v)
  expect:
    error: kind
- id: distilled/type-0bb8bf1c
  about: It has 2 traits that no earlier case has, such as Ksum.1 failing with Tinl.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, U;
    def f: forall U::Proc. Int@U = Fun Y::Proc. 1@Y;
    (inl[Int@Carol + Unit@Carol] (5@Bob, 8@Bob), select Bob Carol Left f [Alice])
  expect:
    error: kind
- id: distilled/type-060e0501
  about: It has 3 traits that no earlier case has, such as Kapp.1 failing beside kind `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, __proto__, A1;
    com[fun here::Proc. forall __proto__::Proc. Unit@__proto__] A1 __proto__
      (let None = Fun a::Proc without {__proto__}. Fun R::Proc. fun `in`: R a A * Unit@A. ()@A in
      Fun here::Proc.
        com[fun A1::Proc. Unit@A1] A here
          (None [A] [fun V::Proc. fun __proto__::Proc. Int@V] (2@A, ()@A)))
  expect:
    error: kind
- id: distilled/type-99265ede
  about: It has 3 traits that no earlier case has, such as "X'2" as the name of `type-fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def h: forall X::Proc. Int@X = Fun X::Proc. f [X] [X] [X] 1@X;
    def f: forall X::Proc. forall X'::Proc. forall X'2::Proc. Int@X -{X', X'2}-> Int@X =
      Fun X::Proc. Fun X'::Proc. Fun X'2::Proc. fun x: Int@X with {X', X'2}. f [X] [X'2] [X'] x;
    com[fun X::Proc. Int@X] Alice Carol (h [Alice])
  expect:
    type: Int@Carol
- id: distilled/type-737e0cc9
  about: It has 2 traits that no earlier case has, such as SKWithoutL.1 failing with Kset.1 failing.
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
- id: distilled/type-50d40656
  about: It has 3 traits that no earlier case has, such as Tinr.1 failing with Tdefs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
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
- id: distilled/type-61bb7a40
  about: It has 2 traits that no earlier case has, such as Kapp.2 failing with Tcase.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    case inl[Int@Bob] 1@Bob of inl w => fun x: (fun V::Proc. Int@V) Bob with {}. 2@Alice
    | inr w => fun x: (fun Z::Proc. Int@Z) Int@Bob with {}. 3@Alice
  expect:
    error: kind
- id: distilled/type-14612876
  about: It has 3 traits that no earlier case has, such as Tabs.3 failing with Tcase.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice;
    com[fun Y::Proc. Int@Y * Int@Y] Alice Alice
      (case let y =
          Fun X::Proc without {all}.
            Fun Y::Proc without {Alice}.
              fun x: Int@X. fun y: (Unit@Y * Int@Y) * Int@Alice. (x, snd nowhere) in
        inr[Int@Alice] 1@Alice of
        inl y => (y, y)
      | inr x => (com[fun Y::Proc. Int@Y] Alice Alice x, x))
  expect:
    error: type
- id: distilled/type-34df4edb
  about: It has 4 traits that no earlier case has, such as Kabs.1 failing with Tabs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (let y =
        fun y: (Int@Carol -{Alice}-> Int@Dave) * (Int@Alice -> Int@Alice).
          Fun T::*. fun v: (fun V::Proc. T * Unit@V) Bob. (snd v, snd y 17@Alice) in
      com[fun U::Proc. Int@U] Alice Carol
        (snd (y
          (fun w: Int@Carol with {Alice, fun V::Proc. T * Unit@V}. 18@Dave, fun u: Int@Alice with {}. u)
          [Int@Bob -{Carol}-> Int@Dave]
          (fun z: Int@Bob with {Carol}. 19@Dave, ()@Bob))),
      (Fun R::*. fun y: R. y, fun w: Unit@Alice * Int@Alice. snd w))
  expect:
    error: kind
- id: distilled/type-665c2982
  about: It has 2 traits that no earlier case has, such as term `def` as the right of term `pair` as the body of term `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes x', Bob;
    def `1`: forall `all`::Proc. Int@`all` -> Int@`all` =
      Fun `all`::Proc. fun 0x: Int@`all` with {}. `1` [`all`] 1@`all`;
    let 0x = `1` [Bob] 2@Bob in (0x, `1`)
  expect:
    type: Int@Bob * (forall `all`::Proc. Int@`all` -> Int@`all`)
- id: distilled/type-badaaac7
  about: It has 4 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Y::Proc. Int@Y -> Int@Y = Fun Z::Proc. fun y: Int@Z with {}. f [Z] 2@Z;
    let u =
      Fun R::((* => *) => * => *) without {Alice}.
        fun y: R (fun G::*.
            forall T::Proc => * => *.
              T ((fun Y::Proc. Y) Alice) Unit@Carol -{Bob, Carol, G, Alice, T}-> Int@Carol) Int@Carol.
          com[fun Y::Proc. Int@Y] Carol Alice (f [Carol] (f [Carol] (f [Carol] 8@Carol))) in
    let w = u [fun S::* => *. fun R::*. R] in
    u [fun R::* => *. fun T::*. Int@Carol] 0@Carol
  expect:
    type: Int@Alice
- id: distilled/type-6a955def
  about: It has 2 traits that no earlier case has, such as "A'4" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes X, A', A2;
    def null: forall A::Proc. forall A'::Proc. Int@A -{A'}-> Int@A =
      Fun A::Proc. Fun A'::Proc. fun `007`: Int@A with {A'}. null [A] [A'] 1@A;
    null [X] [A'] 2@X
  expect:
    type: Int@X
- id: distilled/type-27bc5bc4
  about: It has 3 traits that no earlier case has, such as Tcom.3 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. forall X::Proc. forall Y::Proc. Int@Y * Int@Y -> Int@Y -> Int@X =
      Fun X::Proc. Fun X::*. Fun Y::Proc. fun x: Int@Y * Int@Y. com[fun X::Proc. Int@X] Y X;
    f [Bob] [Alice] [Carol] (1@Carol, com[fun X::Proc. Int@X] Y X)
      (com[fun X::Proc. Int@X] Alice Carol (com[fun X::Proc. Int@X] Bob Alice 3@Bob))
  expect:
    error: kind
- id: distilled/type-3c5486a3
  about: It has 2 traits that no earlier case has, such as Tcom.2 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if inr[Unit@Carol] (com[fun X::Proc. Unit@X] Carol Carol ()@Carol) then
      let x = select Carol Alice Right 8@Bob in x
    else let x = select Carol Alice Stop 4@Alice in x
  expect:
    error: kind
- id: distilled/type-c9edfb5b
  about: It has 3 traits that no earlier case has, such as TabsT3.1 failing with Tabs.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x =
      (fun x: Unit@Bob -{Bob}-> Int@Bob. Fun X::*. fun x: (fun X::*. X) X. Fun X::*. (x, ()@Alice),
        Fun X::* without {Alice, Bob}. fun x: X. 1@Alice) in
    com[fun X::Proc. (forall Y::*. Y -{X}-> Y) + Int@X * Int@X] Bob Alice
      (inr[forall X::*. X -{Bob}-> X]
        (2@Bob, let x = Fun X::* without {Alice}. fun x: Bob. 3@Alice in 4@Bob))
  expect:
    error: kind
- id: distilled/type-3d2d8152
  about: It has 3 traits that no earlier case has, such as Kwithout.2 failing with Kapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    let u =
      Fun G::Proc without {Carol, Dave, Erin, Int@Bob} without {Carol} => *.
        fun u: G Bob + G Bob. (select Erin Alice Right u, u) in
    fun y: Int@Bob + Int@Erin.
      snd ((select Erin Alice Right u, u) [fun X::Proc without {Carol}. Int@X + Int@Erin]
        (inl[Int@Bob + Int@Erin] (inl[Int@Erin] -9223372036854775808@Bob)))
  expect:
    error: kind
- id: distilled/type-3a9f90f1
  about: It has 2 traits that no earlier case has, such as TabsT1.2 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace;
    let x =
      case inr[Int@Grace] (Fun X::Proc without {Bob, Carol, Dave, Erin, Frank, Nobody}. 1@Bob) of
        inl x => 2@Frank
      | inr x => 3@Frank in
    x
  expect:
    error: kind
- id: distilled/type-924b7272
  about: It has 4 traits that no earlier case has, such as term `def` as the left of term `pair` as the left of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. forall Y::Proc. forall Z::Proc. Int@X -{Y, Z}-> Int@X =
      Fun Z::Proc.
        Fun Y::Proc.
          Fun X::Proc. fun y: Int@Z with {Y, X}. f [Z] [X] [Y] (com[fun Z::Proc. Int@Z] Y Z 0@Y);
    def k: forall Y::Proc. Int@Y -> Int@Y = Fun Y::Proc. fun x: Int@Y with {}. h [Y] x;
    def h: forall X::Proc. Int@X -> Int@X = Fun Y::Proc. fun y: Int@Y with {}. k [Y] y;
    (let x = fun x: Unit@Alice. 9007199254740993@Bob in fun y: Int@Bob with {}. y,
      ((k, h), com[fun X::Proc. Int@X] Carol Alice (k [Carol] 9007199254740993@Carol)))
  expect:
    type: (Int@Bob -> Int@Bob) * ((forall Y::Proc. Int@Y -> Int@Y) * (forall X::Proc. Int@X -> Int@X)) * Int@Alice
- id: distilled/type-30b4219f
  about: It has 3 traits that no earlier case has, such as Tapp.2 failing beside term `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A10, A', X, a;
    def A: forall X::Proc. Bool@X -> Bool@X -> Int@X -> Int@X =
      Fun X::Proc.
        fun A2: Bool@X.
          fun w: Bool@X.
            fun A': Int@X with {}.
              if A2 then
                let X = A [X] w false@X 1@X in (Fun X'::Proc. com[fun X::Proc. Int@X] X X' A2) [X]
              else A';
    let A2 = fun A2: Int@X. ()@a in A [A10] true@A10 false@A10 (select A' A10 x 2@A10)
  expect:
    error: type
- id: distilled/type-82b3c467
  about: It has 4 traits that no earlier case has, such as term `fun` of ami, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X with {}. f [X] 1@X;
    let x =
      Fun T::((Proc => * without {Alice, Carol}) without {Alice, Carol} => *) without {Bob, Carol, Dave} without {}.
        fun x: T (fun X::Proc. Int@Dave) * T (fun X::Proc. Int@Dave). f in
    com[fun X::Proc. Int@Alice * Int@X] Carol Bob
      (f [Alice] 5@Alice,
        x [fun T::(Proc => * without {Alice, Carol}) without {Alice, Carol}. Int@Alice + T Alice]
          (inr[(fun X::Proc. Int@X) Alice] 2@Dave, inr[Int@Alice] 3@Dave)
          [Carol]
          4@Carol)
  expect:
    type: Int@Alice * Int@Bob
- id: distilled/type-a49b71f6
  about: It has 1 traits that no earlier case has, such as Tunit.1 failing with TabsT2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes X, B; Fun X::Proc. ()@A
  expect:
    error: kind
- id: distilled/type-4df551f7
  about: It has 2 traits that no earlier case has, such as TabsT3.2 failing with TabsT2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    snd ((Fun X::Proc.
      let x = Fun T::(* => *) without {Nobody}. fun x: T Int@X. fun y: Int@Bob. y in
      let y = x [fun T::*. T] 4@X 5@Bob in
      let z = x [fun T::*. T] 7@X 7@Bob in
      (y, z))
      [Bob])
  expect:
    error: kind
- id: distilled/type-f122c539
  about: It has 2 traits that no earlier case has, such as Tcase.3 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    case inl[Int@Alice]
        (case inl[Int@Alice] 1@Alice of inl y => select Alice Bob Right 2@Bob | inr y => 1@Alice) of
      inl y => select Alice Bob Right 2@Bob
    | inr y => select Alice Bob Right 3@Bob
  expect:
    error: type
- id: distilled/type-fec2da9b
  about: It has 3 traits that no earlier case has, such as TappT.2 failing with Tdefs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    def h: forall V::Proc. (Int@V -> Int@V) -> Unit@V -> Unit@V =
      Fun W::Proc. fun x: Int@W -{W}-> Int@W. fun z: Unit@W. com[fun Z::Proc. Unit@Z] W W z;
    def f: forall V::Proc. Int@V * Int@V * Int@V = Fun X::Proc without {} without {}. (9@X, (8@X, 1@X));
    def m: forall W::Proc. Int@W = Fun Y::*. fst (snd (f [Y]));
    h [Carol] (fun w: Int@Carol with {}. w) ()@Carol
  expect:
    error: kind
- id: distilled/type-2f03fbb5
  about: It has 4 traits that no earlier case has, such as term `case` of inl, select, pair.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Dave, _, x, x';
    def a: forall here::Proc. Int@here -> Int@here =
      Fun here::Proc. fun send: Int@here with {}. A [here] 1@here;
    def A: forall here::Proc. Int@here -> Int@here =
      Fun here::Proc. fun send: Int@here with {}. a [here] send;
    a [x']
      ((Fun here::* without {Dave, _}. fun send: here with {}. send) [Int@x']
        (select Dave _ tau
        fst (case inl[(fun here::Proc. Unit@Dave -{here}-> Int@Dave) _] 2@x' of
          inl send =>
            select x' x tau
            (Fun here::*. select _ _ `Int` fun send: here with {all}. send) [Int@x' * Int@x']
              (send, send)
        | inr send => (3@x', 4@x'))))
  expect:
    type: Int@x'
- id: distilled/type-5980622c
  about: It has 1 traits that no earlier case has, such as Tsel.2 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A; inl[Unit@A] (select A B L 1@A)
  expect:
    error: kind
- id: distilled/type-3f48fb94
  about: It has 4 traits that no earlier case has, such as Kunit.1 failing with Tinr.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `10`, Bob;
    def a: forall tau::Proc. Int@tau -> Int@tau = Fun null::Proc. fun w: Int@null with {}. a [null] w;
    def q: forall null::Proc. forall tau::Proc. Bool@null -{tau}-> Int@null =
      Fun `Int`::Proc.
        Fun `all`::Proc.
          fun `007`: Bool@`Int` with {`all`}.
            if `007` then let x' = q [`Int`] [`all`] false@`Int` in x'
            else select `Int` `all` `in` 4@`Int`;
    case select Bob `10` `in` inr[Int@Bob] 5@Bob of
      inl w =>
        let _ = (a [Bob] 7@Bob, q [`10`] [Bob] (inr[Unit@a] ()@`10`)) in
        com[fun `Int`::Proc. Int@`Int`] Bob Bob 6@Bob
    | inr _ => let x' = (a [Bob] 7@Bob, q [`10`] [Bob] false@`10`) in _
  expect:
    error: kind
- id: distilled/type-1f934cdb
  about: It has 2 traits that no earlier case has, such as Kfun.3 failing with Tapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x =
      let x = 9@Bob in
      Fun T::*.
        fun y: T.
          fun z: Int@Bob -{Int@X}-> T. fun u: Int@Bob. Fun X::Proc. fun v: Int@X. Fun T::Proc. x in
    x [Int@Bob] 8@Bob (fun y: Int@Bob with {}. y) 4@Bob [Alice] 8@Alice [Alice]
  expect:
    error: kind
- id: distilled/type-9032c166
  about: It has 3 traits that no earlier case has, such as Kapp.2 failing with Tdefs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def m: forall X::Proc. Int@X = Fun X::Proc. f [X];
    def h: forall X::Proc. forall T::Proc => *. T X * T X -> Int@X -> T X =
      Fun X::*. Fun T::Proc without {} => *. fun x: (fun T::*. T) (T X * T X). fun y: Int@X. fst x;
    def f: forall X::Proc. Int@X = Fun X::Proc without {}. snd (4@X, 7@X);
    com[fun X::Proc. Int@X] Carol Alice
      (snd (h [Carol] [fun X::Proc. Bool@X] (false@Carol, true@Carol) (m [Carol]), 6@Carol))
  expect:
    error: kind
- id: distilled/type-b8274296
  about: It has 1 traits that no earlier case has, such as Tinl.2 failing with Tproj1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice; fst (inl[Unit@Nobody] ()@Alice)
  expect:
    error: kind
- id: distilled/type-4dfb8469
  about: It has 2 traits that no earlier case has, such as Tsel.1 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes X;
    case inr[Int@Alice] (select Alice Alice Left 1@Alice) of
      inl x => com[fun X::Proc. Int@X -> Int@X] Alice Alice (fun x: Int@Alice with {}. x)
    | inr x => com[fun X::Proc. Int@X -> Int@X] Alice Alice (fun x: Int@Alice with {}. x) [Alice]
  expect:
    error: kind
- id: distilled/type-cc2aa5ac
  about: It has 2 traits that no earlier case has, such as term `case` of inl, int, type-app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Λίνα, 0x, _, _1, `λ`, Heidi, `2`, `10`;
    def x': forall A'::Proc. Int@A' -> Int@A' =
      Fun null::Proc. fun w: Int@null with {}. x' [null] 4@null;
    x' [_] (case inl[forall null::Proc. Int@null] 3@`λ` of inl w => 8@_ | inr bot => bot [_])
  expect:
    type: Int@_
- id: distilled/type-fe58f616
  about: It has 1 traits that no earlier case has, such as Tabs.2 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes B, A; inl[Int@B] (fun x: Int@A with {x}. x)'
  expect:
    error: kind
- id: distilled/type-6687e47a
  about: It has 1 traits that no earlier case has, such as Tabs.3 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes B, A; inl[Int@B] (fun x: Int@A with {B}. B)'
  expect:
    error: type
- id: distilled/type-f9916bbe
  about: It has 3 traits that no earlier case has, such as type `sum` of unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes ami, send;
    def None: forall X'::Proc. Int@X' -> Int@X' -> Unit@X' + Unit@X' + Int@X' =
      Fun A2::Proc.
        fun A10: Int@A2. fun w: Int@A2. inr[(fun `all`::*. `all`) Unit@A2] (inr[Unit@A2] A10);
    def null: forall x::Proc. Int@x -> Int@x = Fun A2::Proc. fun z: Int@A2 with {}. null [A2] z;
    null [ami]
      ((Fun offer::*. fun x: offer with {}. x) [Int@ami]
        (let A10: Int@ami = null [ami] (null [ami] 1@ami) in (Fun x::Proc without {send}. 2@x) [ami]))
  expect:
    type: Int@ami
- id: distilled/type-29736458
  about: It has 1 traits that no earlier case has, such as Tint.1 failing with Tcase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes X; Fun X::Proc. if true@X then 1@A else 2@A
  expect:
    error: kind
- id: distilled/type-a7c67de7
  about: It has 1 traits that no earlier case has, such as Ksub.2 failing with Tcom.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice; Fun T::*. com[fun Z::Proc. Int@Z] T T
  expect:
    error: kind
- id: distilled/type-a9fdcb9e
  about: It has 3 traits that no earlier case has, such as Kapp.2 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    case inl[Int@Alice * Unit@Bob]
        (com[fun X::Proc. Int@X] Bob Alice
          ((fun x: forall T::* without {Bob}. T -> T with {}. 0@Bob)
            (Fun Alice::* without {Bob}. fun x: (fun S::*. S) T with {}. x))) of
      inl x => (Fun T::*. fun y: T with {Alice}. y) [Int@Bob] 2@Bob
    | inr x =>
      case inl[Int@Bob] 3@Bob of inl y => select Bob Alice Again y
      | inr y => select Bob Alice Left (select Bob Alice Yes com[fun X::Proc. Int@X] Bob Bob) y
  expect:
    error: kind
- id: distilled/type-e13ee438
  about: It has 4 traits that no earlier case has, such as "m" as the name of `fun`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def m: forall X::Proc. Bool@X -> Bool@X -> Bool@X -> Int@X -> Int@X =
      Fun X::Proc.
        fun x: Bool@X.
          fun y: Bool@X.
            fun x': Bool@X.
              fun x'4: Int@X with {}.
                if x then let x = m [X] y x' false@X 9007199254740992@X in 9007199254740992@X else 0@X;
    def h: forall X::Proc. Bool@X -> Bool@X -> Bool@X -> Int@X =
      Fun X::Proc.
        fun x: Bool@X.
          fun y: Bool@X.
            fun m: Bool@X with {}. if x then let x = h [X] y m false@X in 9007199254740993@X else 256@X;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X with {}. f [X] 256@X;
    f [Carol] (com[fun X::Proc. Int@X] Alice Carol 9007199254740992@Alice)
  expect:
    type: Int@Carol
- id: distilled/type-e9571744
  about: It has 1 traits that no earlier case has, such as Tinr.2 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice, Bob; inr[Int@Alice] (inr[Int@Alice Alice] 8@Bob)
  expect:
    error: kind
- id: distilled/type-1faf3e0e
  about: It has 1 traits that no earlier case has, such as Kprod.2 failing with TabsT2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes A; Fun X::Proc. fun f: forall A::Proc. Int@X * Int@Y. f'
  expect:
    error: kind
- id: distilled/type-c231cc45
  about: It has 2 traits that no earlier case has, such as Kabs.1 failing with Tdefs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X = Fun X::Proc. com[fun Y::Proc. Int@Y] X X 1@X;
    def h: forall X::Proc. forall T::*. T -> Int@X =
      Fun X::Proc. Fun T::Proc. fun x: (fun Y::Proc. T) X. f [X];
    let x = let x = f [(fun X::Proc. X) Alice] in 2@Alice in 3@Carol
  expect:
    error: kind
- id: distilled/type-860d5a88
  about: It has 2 traits that no earlier case has, such as Ksum.1 failing with Tcom.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Carol;
    let x =
      case com[fun V::Proc. Unit@Bob + Int@V + Int@V] Alice Carol (inl[Int@Alice + Int@Alice] ()@Bob) of
        inl y => 1@Carol
      | inr z => com[fun V::Proc. Int@V] Bob Carol 2@Bob in
    inr[Int@Alice -> Int@Alice] (com[fun W::Proc. Int@W] Carol Bob 3@Carol)
  expect:
    error: kind
- id: distilled/type-ce012375
  about: It has 2 traits that no earlier case has, such as Kfun.1 failing with Ksum.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi;
    snd ((let x: (Erin -{Bob, Frank}-> Unit@Alice) + Unit@Alice =
      inl[Unit@Alice] (fun x: Unit@Bob with {Frank}. ()@Alice) in
    fun y: Int@Erin -{Carol, Frank}-> Int@Carol. (x, y 1@Erin))
      (fun x: Int@Erin with {Frank}. 2@Heidi))
  expect:
    error: kind
- id: distilled/type-e28f3274
  about: It has 2 traits that no earlier case has, such as Kabs.1 failing with Tinl.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall Y::Proc. forall X::Proc. Int@Y -{X}-> Int@Y =
      Fun Z::Proc. Fun W::Proc. fun u: Int@Z with {W}. f [Z] [W] u;
    let u = case inl[(fun Z::Proc. Unit@z -> Int@Z) Bob] 1@Alice of inl z => z | inr z => 2@Alice in
    fun u: forall Y::Proc. Unit@Alice -> Int@Bob. u
  expect:
    error: kind
- id: distilled/type-f7482d84
  about: It has 2 traits that no earlier case has, such as Kabs.1 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    let z =
      fun u: Int@Erin.
        fun y: Int@Dave + (Int@Dave -{Alice}-> Int@Alice). fun w: Unit@Alice. let z = y in y in
    let u = z 1@Erin (inr[Int@Dave] (com[(fun W::Proc. Int@W) Alice] Dave Alice)) ()@Alice in
    let v = z 2@Erin in
    let w = z 3@Erin in
    u
  expect:
    error: kind
- id: distilled/type-abd31b1d
  about: It has 2 traits that no earlier case has, such as Tproj1.1 failing beside type `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let y = Fun F::*. fun x: F * Int@Alice. (snd x, snd x) in
    let z =
      y [Int@Bob * Unit@Carol -{Carol, Dave}-> Int@Bob]
        (fun Dave: Int@Bob * Unit@Carol with {Dave}. fst y, 1@Alice) in
    let x = snd (y [Unit@Bob + Int@Bob] (inl[Int@x] ()@Bob, fst z)) in
    (x, snd z)
  expect:
    error: type
- id: distilled/type-d33b345a
  about: It has 1 traits that no earlier case has, such as TabsT1.2 failing with Tproj2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Alice; fun x: Int@Alice. snd (Fun X::Proc without {Bob}. ()@X, x)'
  expect:
    error: kind
- id: distilled/type-7520179a
  about: It has 1 traits that no earlier case has, such as Tabs.2 failing with TabsT2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Alice, Bob; (Fun X::Proc. fun x: Int@Alice with {Seller}. x) [Bob]'
  expect:
    error: kind
- id: distilled/type-aa2ec74e
  about: It has 2 traits that no earlier case has, such as Ksum.2 failing with Tsel.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (let x =
      select Alice Bob Left select Bob Bob Right select Bob Bob Go select Alice Alice Go 1@Alice in
    let x = x in
    let x' = Fun Alice::*. fun x: Alice. x in
    select Bob Alice Go
    (x' [Unit@Bob + (fun Alice::Proc. Int@Alice)] (inl[(fun Alice::Proc. Int@Alice) Bob] ()@Bob), x))
      x
  expect:
    error: kind
- id: distilled/type-3a688c47
  about: It has 3 traits that no earlier case has, such as Tinr.1 failing with Tcase.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    case (fun x: Unit@Bob with {}. false@Alice)
        (fst ((Fun X::Proc without {}. (()@Bob, 9@X)) [Alice])) of
      inl x =>
        select Alice Bob Go
        com[fun X::Proc. Int@X] Bob Alice (com[fun X::Proc. Int@X] Alice Bob 2@Alice)
    | inr x =>
      select Alice Bob Stop
      let x =
        inr[Int@Bob]
          ((Fun Bob::Proc without {}. (Fun X::Proc. fun x: Int@X with {}. 7@Alice) [X]) [Bob]) in
      com[fun X::Proc. (Int@X -> Int@X) -> Int@X] Bob Alice (fun x: Int@Bob -> Int@Bob with {}. 1@Bob)
        (fun x: Int@Bob with {}. x)
  expect:
    error: kind
- id: distilled/type-ca5d7c81
  about: It has 2 traits that no earlier case has, such as Tdefs.3 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `Int`, Carol, `in`;
    def `2`: forall A'::*. A' * A' -> forall `in`::*. forall `in`::*. `in` -> A' =
      Fun `in`::*. fun `10`: `in` * A10. Fun A10::* without {}. Fun `in`::*. fun _: `in`. fst `10`;
    if false@`in` then let `10` = 4@Carol in 4@Carol
    else let `10` = 4@Carol in select `in` Carol Yes `10`
  expect:
    error: type
- id: distilled/type-d9aa9480
  about: It has 1 traits that no earlier case has, such as Kapp.2 failing with Tinl.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Alice; fun x: Int@Alice. snd (inl[(fun X::Proc. Int@Alice) Bob] x, x)'
  expect:
    error: kind
- id: distilled/type-ae0252d4
  about: It has 1 traits that no earlier case has, such as Kint.1 failing with Tdefs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Alice; def f: Int@(forall X::Proc. Int@X) = Fun X::Proc. ()@X; 1@Alice'
  expect:
    error: kind
- id: distilled/type-d1740230
  about: It has 3 traits that no earlier case has, such as Tcase.3 failing beside term `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Erin, z, x, x', _;
    def bot: forall X'::Proc. Int@X' -> Int@X' = Fun X'::Proc. fun x': Int@X'. x';
    def tau: forall X'::Proc. forall X::Proc. Bool@X' -> Int@X' -{X}-> Int@X' =
      Fun X'::Proc.
        Fun X::Proc.
          fun x: Bool@X'. fun x': Int@X' with {X}. if x then (1@X', ()@X) else select X' X Maybe x';
    def q: forall X'::Proc. Int@X' -> Int@X' * Int@X' =
      Fun X::Proc. fun x': Int@X. com[fun X'::Proc. Int@(Int@X' * Int@X')] X X (bot [X] x', x');
    fst (q [z] (com[fun X'::Proc. Int@X'] _ z (com[fun X'::Proc. Int@X'] x' _ 4@x')))
  expect:
    error: type
- id: distilled/type-b65507b5
  about: It has 2 traits that no earlier case has, such as Kapp.2 failing with TappT.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall U::Proc. Int@U = Fun Y::Proc. 1@Y;
    def h: forall Z::Proc. Int@Z = Fun W::Proc without {}. 2@W;
    let y = h in
    fst (snd ((Fun Z::Proc.
      fun z: (fun Y::Proc. Int@Y * Int@Y) Z. (f [Carol], (fst z, (h [Alice], y [Z]))))
      [(fun Y::Proc. Int@Y * Int@Y) Z]
      (h [Carol], 3@Carol)))
  expect:
    error: kind
- id: distilled/type-16faface
  about: It has 1 traits that no earlier case has, such as Tunit.1 failing with Tdefs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Alice, Bob, Carol; def f: forall W::Proc. Unit@W = Fun X::*. ()@X; 2@Alice'
  expect:
    error: kind
- id: distilled/type-7a1f261c
  about: It has 1 traits that no earlier case has, such as SKArr.2 failing beside term `snd`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes Bob, Alice; Fun F::Proc => Proc. fun y: F Bob. fun x: Int@Alice. snd (y, x)'
  expect:
    error: kind
- id: distilled/type-375b7270
  about: It has 2 traits that no earlier case has, such as Some(NSend) after Some(NBotPair).
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def h: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X with {}. h [X] -2@X;
    def f: forall X::Proc. forall Y::Proc. Unit@Y -> Unit@X =
      Fun X::Proc. Fun Y::Proc. com[fun X::Proc. Unit@X] Y X;
    com[fun X::Proc. Int@Carol * Int@Carol] Bob Alice (h [Carol] 9007199254740993@Carol, 0@Carol)
  expect:
    type: Int@Carol * Int@Carol
- id: distilled/type-d7b00844
  about: It has 1 traits that no earlier case has, such as Kapp.1 failing with Kint.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: 'processes A, B; (Fun x::Proc => Proc. fun x: Int@(F A) with {}. x) [fun Z::Proc. Z] 1@A'
  expect:
    error: kind
- id: distilled/type-f35cf6da
  about: It has 2 traits that no earlier case has, such as "甲" as the name of `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `007`, `1`, Zoë;
    def 甲: forall x'::Proc. forall z::Proc. forall _1::Proc. Int@x' -{z, _1}-> Int@x' =
      Fun x'::Proc. Fun z::Proc. Fun _1::Proc. fun w: Int@x' with {z, _1}. 甲 [x'] [z] [_1] w;
    def tau: forall x'::Proc. Int@x' -> Int@x' = Fun x'::Proc. fun w: Int@x' with {}. tau [x'] w;
    tau [`1`] 2147483648@`1`
  expect:
    type: Int@`1`
- id: distilled/type-caec2c63
  about: It has 1 traits that no earlier case has, such as Tcom.1 failing with TabsT3.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice, Bob; Fun F::(Proc => *) without {Alice, Bob, all}. com[Alice] Alice Bob
  expect:
    error: kind
- id: distilled/type-794aedd0
  about: It has 2 traits that no earlier case has, such as Tabs.3 failing beside term `def`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall Z::Proc. forall X::Proc. Bool@Z -{X}-> Int@Z =
      Fun Y::Proc.
        Fun X::Proc.
          fun z: Bool@Y with {}.
            if z then select Y X Right let x = f [Y] [X] false@Y in com[fun Z::Proc. Int@Z] X Y 1@X
            else select Y X Left 2@Y;
    f [Alice] [Bob] (inr[Unit@Alice] ((Fun X::Proc. ()@X) [Alice]))
  expect:
    error: type
- id: distilled/type-3a9bc31a
  about: It has 1 traits that no earlier case has, such as Kfun.2 failing with TabsT1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Seller, Seller2; Fun B::Proc without {}. com[fun X::Proc. Int@X -> Z] Seller Seller2
  expect:
    error: kind
- id: distilled/type-e36f6568
  about: It has 2 traits that no earlier case has, such as term `offer` of process, app, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X -> Int@X = Fun V::Proc. fun z: Int@V with {}. f [V] z;
    f [Alice]
      (case inl[Int@Bob] 1@Bob of
        inl x => select Bob Alice Go select Bob Carol Right f [Alice] (f [Alice] (f [Alice] 2@Alice))
      | inr v => select Bob Alice Right select Bob Carol Go select Carol Alice Left 3@Alice)
  expect:
    type: Int@Alice
- id: distilled/type-7dc5a9c1
  about: It has 3 traits that no earlier case has, such as Tsel.3 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken;
    def f: forall Y::Proc. Int@Y -> Unit@Y -> forall X::Proc. Int@X -> Int@Y -> Int@X =
      Fun X::Proc. fun y: Int@X. fun y: Unit@X. Fun Y::Proc without {}. fun y: Int@Y. fun y: Int@X. 6@Y;
    (Fun X::Proc without {Dave, Grace, Judy} without {Dave, Erin, Frank, Judy, Ken}.
      Fun Y::Proc.
        inr[Int@Alice]
          (if true@Y then
            select Y Ivan Right select Ivan Alice Stop com[fun X::Proc. Int@X] Alice Ivan 1@Alice
          else select Ivan Alice Go com[fun Y::Proc. Int@Y] Alice Ivan 1@X))
      [Alice]
      [Ken]
  expect:
    error: type
- id: distilled/type-9860170b
  about: It has 1 traits that no earlier case has, such as Tinl.2 failing with Tcase.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes A, B; if true@A then if true@B then 1@B else 0@B else if inl[B] ()@B then 2@B else 0@B
  expect:
    error: kind
- id: distilled/type-5ae7ca58
  about: It has 1 traits that no earlier case has, such as Kall.1 failing with Kwithout.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: processes Alice; Fun Y::Proc without {all}. (Fun T::* without {Y}. 1@Alice) [forall Y::Proc. Int@X]
  expect:
    error: kind
- id: distilled/type-e6748ed9
  about: It has 2 traits that no earlier case has, such as Tcom.2 failing with Tproj1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    let u =
      Fun W::Proc without {}.
        let y = Fun G::* => *. fun x: G Int@Bob. x in
        let z =
          y [fun T::*. T]
            (fst (com[fun Z::Proc. Int@Z * Int@W * Int@W] Alice Bob (4@Alice, (5@W, 6@W)))) in
        y [fun S::*. Int@W -{W, S}-> S] ((Fun Y::Proc. com[fun X::Proc. Int@X] W Y) [Bob]) in
    u [Dave] 7@Dave
  expect:
    error: kind
- id: distilled/type-fa4cf571
  about: It has 2 traits that no earlier case has, such as Kall.1 failing with Tcase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes X, z, x, Dave;
    case let X' = 1@x in inl[Int@x + Int@x] 9007199254740992@Dave of
      inl X' =>
        let X' = Fun a::Proc without {x}. fun X': Int@X. X' in
        let X' = fun X': forall a::Proc. a -> Int@Dave. X' in
        (Fun a::Proc. (Fun a::Proc. -1@a) [a]) [X]
    | inr X' => let X' = Fun a::Proc without {x}. fun X': Int@X. X' in (Fun a::Proc. -1@a) [X]
  expect:
    error: kind
- id: distilled/type-9fa0a267
  about: It has 1 traits that no earlier case has, such as Kprod.1 failing with Tproj1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    fst ((Fun T::*. fun x: T with {}. x) [Int@T * Int@Carol] (2@Carol, 3@Carol))
  expect:
    error: kind
- id: distilled/type-14008d3c
  about: It has 3 traits that no earlier case has, such as Ksum.2 failing with Kfun.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Client, Gateway, Server;
    def fetch: forall C::Proc.
        forall G::Proc. forall S::Proc. (Unit@S + G) * Bool@S -> Int@C -{G, S}-> Int@C =
      Fun C::Proc.
        Fun G::Proc.
          Fun S::Proc.
            fun ready: Bool@S * Bool@S.
              fun request: Int@C.
                let query = com[fun X::Proc. Int@X] G S (com[fun X::Proc. Int@X] C G request) in
                if fst ready then
                  select S G Done com[fun X::Proc. Int@X] G C (com[fun X::Proc. Int@X] S G query)
                else select S G Retry fetch [C] [G] [S] (snd ready, true@S) request;
    fetch [Client] [Gateway] [Server] (false@Server, true@Server) 7@Client
  expect:
    error: kind
- id: distilled/type-e34b8e32
  about: It has 1 traits that no earlier case has, such as TabsT1.2 failing with Tcase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes A, B;
    if true@A then Fun A::Proc without {P, Q}. (3@B, select A B L 1@B) else (3@B, select A B R 2@B)
  expect:
    error: kind
- id: distilled/type-0e5a05a1
  about: It has 2 traits that no earlier case has, such as Tsel.2 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Nobody, x', 0x, _1, `1`, x, AB, _, Lena, A2, X', `007`;
    def X': forall here::Proc. Int@here -> Int@here =
      Fun here::Proc. fun w: Int@here with {}. X' [here] 1@here;
    (case inl[Int@`1`] 2@_1 of inl w => select _1 z Right select _1 _ Right inr[Int@z] 3@_
      | inr w => select _1 z `λ` select _1 _ Right inr[Int@z] 4@_,
      Fun here::Proc without {`1`, x, AB, _, A2}. 6@A2)
  expect:
    error: kind
- id: distilled/type-9e0afbfc
  about: It has 2 traits that no earlier case has, such as term `case` of type-app, select, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X with {}. f [X] 7@X;
    (fun x: Int@Bob. Fun X::Proc. (f [Alice] 5@Alice, x),
      (case (Fun X::Proc. false@X) [Dave] of inl x => select Dave Alice Again inl[Int@Alice] 2@Dave
        | inr x => com[fun X::Proc. Int@Dave + Int@X] Alice Alice (inr[Int@Dave] 1@Alice),
        f [Carol] 4@Carol))
  expect:
    type: (Int@Bob -> forall X::Proc. Int@Alice * Int@Bob) * (Int@Dave + Int@Alice) * Int@Carol
- id: distilled/type-5938da13
  about: It has 2 traits that no earlier case has, such as Tcase.3 failing beside type `app`.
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
        case com[fun X::Proc. Bool@X] Bob Bob false@Bob of
          inl x => Fun T::(* => *) without {Alice, Bob}. fun y: T Int@Bob with {}. 1@Alice
        | inr x => Fun T::(* => *) without {Alice, Bob}. fun y: T Int@Bob with {Bob, T}. 1@Alice in
      let y = fun y: Unit@Bob + Int@Alice. x [fun T::*. T] 2@Bob in
      y (inl[Int@Alice] ()@Bob ()@Bob) in
    x
  expect:
    error: type
- id: distilled/type-4a230d43
  about: It has 2 traits that no earlier case has, such as Kabs.1 failing with Kwithout.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Dave, a, A, A1;
    let w = fun 0x: Unit@A1. 0x in
    let 0x = w (let `1` = w in `1` ()@A1) in
    let `1` =
      Fun a::(Proc without {a, A1} => *) without {A} => *.
        fun 0x: a (fun a::Proc without {A1}. Unit@V). 1@Dave in
    let 0x = `1` [fun a::(Proc without {a, A1} => *) without {A}. a Dave] (let `1` = 0x in ()@Dave) in
    `1` [fun a::(Proc without {a, A1} => *) without {A}. a A] ()@A
  expect:
    error: kind
- id: distilled/type-edd36c8e
  about: It has 3 traits that no earlier case has, such as term `fun` of arrow, def.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X with {}. f [X] x;
    def m: forall X::Proc. Int@X -> Int@X * Int@X =
      Fun X::Proc.
        fun x: (fun X::Proc. Int@X) X.
          (x,
            h [X] x (fun y: forall T::* without {X}. T -{X}-> T with {}. inr[Int@X] x)
              [(fun X::Proc. X) X]
              1@X);
    def h: forall X::Proc.
        Int@X ->
        ((forall T::* without {X}. T -{X}-> T) -> Int@X + Int@X) -> forall X::Proc. Int@X -> Int@X =
      Fun X::Proc.
        fun x: Int@X. let x = x in fun x: (forall T::* without {X}. T -{X}-> T) -> Int@X + Int@X. f;
    fst (m [Alice] (snd (m [Alice] 2@Alice)))
  expect:
    type: Int@Alice
- id: distilled/type-002f151f
  about: It has 1 traits that no earlier case has, such as Kint.1 failing with TabsT1.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    (Fun V::Proc without {Alice, Int@V}. fun x: Int@V. fun y: Int@Alice. y) [Bob] 1@Bob 2@Alice
  expect:
    error: kind
- id: distilled/type-f82063c7
  about: It has 3 traits that no earlier case has, such as type `arrow` of sum, process, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. forall Y::Proc. Int@X -{Y}-> Int@X =
      Fun X::Proc. Fun Y::Proc. fun x: Int@X with {Y}. f [X] [Y] 1@X;
    com[fun X::Proc. Int@X] Bob Carol
      (let x = fun x: Int@Bob + Int@Bob -{Carol}-> Int@Bob -{Carol}-> Int@Carol. f [Bob] [Bob] 2@Bob in
      let y: Int@Bob =
        x
          (let x = f [(fun X::Proc. X) Alice] [Alice] in
          fun x: Int@Bob + Int@Bob with {}. com[fun X::Proc. Int@X] Bob Carol) in
      x
        (fun x: Int@Bob + Int@Bob with {}.
          case x of inl x => select Bob Carol Right fun x: Int@Bob with {}. 3@Carol
          | inr x => select Bob Carol Stop select Bob Carol Stop com[fun X::Proc. Int@X] Bob Carol))
  expect:
    type: Int@Carol
- id: distilled/type-d5922342
  about: It has 1 traits that no earlier case has, such as Tcom.3 failing with Tpair.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Carol, Dave, Alice, Bob;
    (com[fun Z::Proc. Int@Z] Carol Dave 1@Carol, com[fun Z::Proc. Int@Z] Alice Ann 2@Alice)
  expect:
    error: kind
- id: distilled/type-814cfc12
  about: It has 2 traits that no earlier case has, such as term `type-app` as the pair of term `snd` as the right of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X with {}. f [X] 1@X;
    let x =
      Fun X::Proc without {Alice}.
        Fun X::Proc.
          com[fun X::Proc. Int@X * Int@X] Bob Alice
            (com[fun X::Proc. Int@X * Int@X] X Bob (f [X] 2@X, 3@X)) in
    let x = (f [Bob] 4@Bob, snd (x [Bob] [Alice])) in
    com[fun X::Proc. Int@X] Alice Bob (snd (let y: Int@Bob = 5@Bob in x))
  expect:
    type: Int@Bob
- id: distilled/type-cedf9af7
  about: It has 1 traits that no earlier case has, such as Tproj1.1 failing with TabsT3.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin;
    Fun T::* without {Bob, Carol}. fun x: T * Int@Bob. fun y: Int@Erin. (y, fst nowhere)
  expect:
    error: type
- id: distilled/type-6a45466e
  about: It has 3 traits that no earlier case has, such as SKArr.2 failing beside term `inl`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let z =
      Fun S::(Proc => (Proc => *) => *) without {Bob}.
        fun y: S Bob (fun Y::Proc. S Bob * Unit@Y).
          Fun F::*.
            fun y: (fun X::Proc. F) Alice.
              fun x: S Bob (fun Y::Proc. Int@Alice * Unit@Y).
                fun z: Unit@Bob.
                  fun y: (Unit@Alice + F) * F.
                    fun x: S Bob (fun X::Proc. Int@Alice * Unit@X).
                      Fun F::*.
                        fun x: F + F. Fun Y::Proc. fun z: S Bob (fun Z::Proc. Int@Alice * Unit@Z). z in
    z [fun Z::Proc. fun T::* => Proc. Int@Alice] 1@Alice [Unit@Alice] ()@Alice 8@Alice ()@Bob
      (true@Alice, ()@Alice)
      2@Alice
      [Int@Bob]
      (inl[Int@Bob] 4@Bob)
      [Bob]
      9@Alice
  expect:
    error: kind
- id: distilled/type-02d6828e
  about: It has 2 traits that no earlier case has, such as Kunit.1 failing with Tabs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let z =
      case (fun w: Int@Alice + Int@Alice with {Unit@X}. w) (inl[Int@Alice] 8@Alice) of
        inl w => select Alice Bob Stop inr[Unit@Alice] (com[fun U::Proc. Int@U] Alice Bob w)
      | inr w => select Bob Bob Go inl[Int@Bob] ()@Alice in
    com[fun W::Proc. forall X::Proc. Unit@X] Alice Bob
      (com[fun W::Proc. forall U::Proc. Unit@U] Bob Alice (Fun X::Proc. select Alice Alice Again ()@X))
  expect:
    error: kind
- id: distilled/type-9692ac29
  about: It has 2 traits that no earlier case has, such as TabsT4.2 failing with TabsT1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan;
    let x =
      Fun X::Proc.
        Fun X::Proc without {Heidi, Ivan, X}.
          Fun T::Proc => (Proc without {Dave, Erin, Grace, Ivan} => *) without {Erin, Frank, Grace, Heidi, Ivan, X, T}.
            fun x: T X Bob. 1@X in
    Fun Y::Proc.
      com[fun X::Proc. Int@X] Carol Erin
        (x [Ivan] [Carol] [fun X::Proc. fun Y::Proc without {Dave}. Int@Alice] ()@Alice)
  expect:
    error: kind
- id: distilled/type-341d2192
  about: It has 1 traits that no earlier case has, such as Tsel.3 failing with Tpair.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let v = (select Alice Carol Stop (256@Bob, 2147483648@Alice) ()@Carol, 9223372036854775807@Bob) in
    snd v
  expect:
    error: type
- id: distilled/type-45ac8b83
  about: It has 2 traits that no earlier case has, such as Tsel.3 failing with Tproj2.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    snd ((let x: Int@Bob = 6@Bob in
    fun y: Unit@Alice.
      let z = com[fun X::Proc. Unit@X] Carol Alice (com[fun X::Proc. Unit@X] Alice Carol y) in
      select Alice Bob Go
      case inl[Int@Alice] 7@Alice of
        inl u =>
          select Alice Bob Stop
          select Alice Carol Left
          com[fun X::Proc. Int@Alice * Int@X] Carol Bob (9@Alice, 5@Carol)
      | inr u => select Alice Bob Right x)
      ()@Alice)
  expect:
    error: type
- id: distilled/type-a7f391a0
  about: It has 1 traits that no earlier case has, such as Tcase.1 failing beside term `fst`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if (false@Alice, 9007199254740993@Alice) then (0@Alice, 9007199254740993@Alice)
    else fst (0@Alice, 9007199254740993@Alice)
  expect:
    error: type
- id: distilled/type-287de932
  about: It has 2 traits that no earlier case has, such as term `app` of snd, fst.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Unit@X -> Int@X * (Int@X -> Int@X) -> Unit@X * Int@X =
      Fun X::Proc. fun x: Unit@X. fun y: (fun Y::Proc. Int@Y * (Int@Y -> Int@Y)) X. (x, snd y (fst y));
    def h: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X with {}. h [X] x;
    def m: forall X::Proc. Unit@X = Fun X::Proc. fst (f [X] ()@X (1@X, h [X]));
    com[fun X::Proc. Int@X] Bob Alice (h [Bob] (select Bob Carol Right 2@Bob))
  expect:
    type: Int@Alice
- id: distilled/type-027a0267
  about: It has 2 traits that no earlier case has, such as Tinl.2 failing with Tpair.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    (fst (fst ((Fun X::(Proc => Proc => *) without {Bob}. fun x: X ((fun X::Proc. X) Alice) Bob. (x, x))
        [fun X::Proc. fun Y::Proc. Int@X * Int@Alice]
        (1@Alice, 2@Alice))),
      (Fun X::Proc without {Alice}.
        fun x: (Int@Alice -> Int@X) + Unit@X * Int@X.
          fun x: Int@Dave. com[fun X::Proc. Int@X] X Dave 3@X)
        [Bob]
        (inl[Unit@Bob Alice * Int@Bob] (fun x: Int@Alice with {}. 4@Bob))
        5@Dave)
  expect:
    error: kind
- id: distilled/type-012332ce
  about: It has 2 traits that no earlier case has, such as Kwithout.2 failing with Tcase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    if inl[(fun T::*. T) Unit@Alice] ()@Alice then
      if false@Alice then
        if false@Alice then
          select Alice Bob Left
          snd (com[fun Z::Proc. (Int@Z * Int@Alice) * Int@Z] Bob Alice ((1@Bob, 2@Alice), 3@Bob))
        else select Alice Bob Go com[fun X::Proc. Int@X] Alice Bob 4@Alice
      else select Alice Bob Go com[fun Bob::Proc. Int@Bob] Alice Bob 4@Alice
    else select Alice Bob Right com[fun X::Proc. Int@X] Alice Bob 5@Alice
  expect:
    error: kind
- id: distilled/type-b5ca6303
  about: It has 2 traits that no earlier case has, such as term `pair` of def, choose.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall Z::Proc. forall V::Proc. Int@Z -{V}-> Int@Z =
      Fun V::Proc. Fun W::Proc. fun u: Int@V with {W}. f [V] [W] 1@V;
    def h: forall U::Proc.
        forall V::Proc. Int@U -> (forall Y::Proc. forall X::Proc. Int@Y -{X}-> Int@Y) * Int@U * Int@U =
      Fun V::Proc. Fun U::Proc. fun w: Int@V. select U V Left (f, select V U Left (w, f [V] [U] 2@V));
    f [Bob] [Alice] (select Alice Bob Go f [Bob] [Bob] (select Bob Alice Right 4@Bob))
  expect:
    type: Int@Bob
- id: distilled/type-09fd1467
  about: It has 1 traits that no earlier case has, such as Tdefs.2 failing beside kind `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Bob, Carol, Dave;
    def f: forall X::Proc. forall X::Proc. Unit@X = Fun X::Proc. ()@X;
    Fun T::Proc => *. fun x: T Alice with {Dave, Alice, T}. x
  expect:
    error: type
- id: distilled/type-adc1f91c
  about: It has 2 traits that no earlier case has, such as term `type-app` as the function of term `type-app` as the left of term `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave;
    def f: forall X::Proc. forall Y::Proc. Int@X -{Y}-> Int@X =
      Fun X::Proc. Fun Y::Proc. fun x: Int@X with {Y}. g [X] [Y] 1@X;
    def g: forall X::Proc. forall Alice::Proc. Int@X -{Alice}-> Int@X =
      Fun Y::Proc. Fun Alice::Proc. fun x: Int@Y with {Alice}. f [Y] [Alice] x;
    com[fun X::Proc. Int@X] Bob Carol
      (case inl[Int@Bob + Int@Carol] (g [Dave] [Dave] 2@Dave) of inl x => f [Bob] [Bob] 3@Bob
      | inr y => f [Bob] [Bob] 3@Bob)
  expect:
    type: Int@Carol
- id: distilled/type-051912a9
  about: It has 1 traits that no earlier case has, such as Tinl.2 failing with TabsT1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let v = Fun X::Proc without {Bob, Carol, all}. inl[Bob] 1@X in
    (fun w: Int@Bob. fun x: Int@Alice * Int@Alice. w, fun y: Int@Carol. y)
  expect:
    error: kind
- id: distilled/type-8526c65e
  about: It has 1 traits that no earlier case has, such as Kprod.2 failing with Tinl.2 failing.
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
- id: distilled/type-1d0f00a8
  about: It has 1 traits that no earlier case has, such as Kprod.1 failing with Kapp.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    fun x: (fun X::Proc. Int@X * Int@Carol -> Int@(Int@Alice) * Int@Alice) Bob.
      fun y: Int@Alice. (x (-1@Bob, 9007199254740992@Carol), y)
  expect:
    error: kind
- id: distilled/type-67b3f045
  about: It has 2 traits that no earlier case has, such as Kset.1 failing with Tinl.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let y =
      let w =
        fun u: (forall V::Proc. Int@V) + (Int@Alice -{Carol}-> Int@Alice).
          com[fun V::Proc. Unit@V] Bob Carol ()@Bob in
      let z = w (inr[forall Z::Proc. Int@Z] (fun x: Int@Alice with {Carol}. x)) in
      let v =
        w (inl[Int@Alice -{Carol}-> Int@Alice] (Fun Z::Proc without {Nobody}. 9007199254740992@Z)) in
      let y = w (inr[forall V::Proc. Int@V] (fun u: Int@Alice with {Carol}. u)) in
      z in
    com[fun W::Proc. Unit@W] Carol Bob y
  expect:
    error: kind
- id: distilled/type-90809627
  about: It has 1 traits that no earlier case has, such as Tinr.2 failing with TabsT3.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let x = Fun T::* without {Alice, Bob, all}. fun x: T. inr[Alice] 3@Alice in
    Fun T::* => *. fun x: (fun X::Proc. T Int@X * Int@X) Alice. 1@Alice
  expect:
    error: kind
- id: distilled/type-371b8984
  about: It has 1 traits that no earlier case has, such as Tunit.1 failing with TabsT1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Erin, 0x, `2`, `1`, Zoë;
    (Fun X'::Proc without {Erin, Zoë}. ()@AB)
      ((Fun AB::Proc without {Zoë}. fun `all`: Unit@AB + Int@`2`. `all`) [(fun AB::Proc. AB) 0x])
  expect:
    error: kind
- id: distilled/type-c67c6f38
  about: It has 1 traits that no earlier case has, such as Tsel.1 failing with Tdefs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Y::Proc. Int@Y = Fun Z::*. select Z Z Go 1@Z;
    let y: Int@Alice = f [Alice] in let z = com[fun Z::Proc. Int@Z] Bob Carol (f [Bob]) in z
  expect:
    error: kind
- id: distilled/type-bff86fe6
  about: It has 2 traits that no earlier case has, such as "Carol'5" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall Z::Proc. forall Y::Proc. Int@Z -{Y}-> Int@Z =
      Fun Y::Proc.
        Fun Carol::Proc.
          fun z: Int@Y with {Carol}.
            let y = f [Carol] [Y] ((Fun Z::Proc. 1@Z) [Carol]) in
            (Fun Carol::Proc without {}. 2@Carol) [Y];
    let x = f in
    com[fun X::Proc.
      (forall Carol::Proc. Int@X -{Carol}-> Int@X) * Int@Carol * (Int@X -> Int@X)] Bob Alice
      (com[fun Y::Proc. forall X::Proc. Int@Y -{X}-> Int@Y] Carol Bob (f [Carol]),
        (f [Carol] [Bob] 3@Carol, x [Bob] [Bob]))
  expect:
    type: (forall Carol::Proc. Int@Alice -{Carol}-> Int@Alice) * Int@Carol * (Int@Alice -> Int@Alice)
- id: distilled/type-e68e73e7
  about: It has 1 traits that no earlier case has, such as Tabs.2 failing with Tpair.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    (Fun X::Proc. fun x: Int@Alice -{Bob}-> Int@Alice. com[fun X::Proc. Unit@X] X Bob ()@X,
      (9007199254740992@Bob, fun x: Int@Bob with {Carol}. -9223372036854775808@Alice))
  expect:
    error: kind
- id: distilled/type-50a6bc20
  about: It has 1 traits that no earlier case has, such as Tcom.2 failing with Tcase.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Y, Bob, Carol, Dave;
    let v =
      case inl[Unit@Bob] 1@Bob of inl w => com[fun W::Proc. Int@W] Alice Carol
      | inr v => com[fun Y::Proc. Int@Y] Alice Carol in
    fun u: Int@Dave. (v 2@Alice, u)
  expect:
    error: kind
- id: distilled/type-2a08b52f
  about: It has 2 traits that no earlier case has, such as Tsel.2 failing with Tdefs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
    def h: forall Y::Proc. Int@Y -> Int@Y * Int@Y = Fun X::Proc. fun y: Int@X. (y, f [X] [X] true@X);
    def f: forall Y::Proc. forall X::Proc. Bool@Y -{X}-> Int@Y =
      Fun Erin::Proc.
        Fun X::*.
          fun y: Bool@Erin with {X}.
            if y then
              select Erin X Go let x = f [Erin] [X] false@Erin in com[fun X::Proc. Int@X] X Erin 2@X
            else select Erin X Left 6@Erin;
    case inl[Int@Ken] 4@Ken of inl y => inr[Int@Judy] 3@Ken | inr y => inr[Int@Judy] 3@Ken
  expect:
    error: kind
- id: distilled/type-f6e263b2
  about: It has 1 traits that no earlier case has, such as a variable of the body of term `fun` named like one of the definitions, as the left of term `pair`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall X::Proc. Int@X -> Int@X = Fun Y::Proc. fun x: Int@Y with {}. f [Y] 1@Y;
    let y = f [Alice] in let x = f [Carol] 3@Carol in let f = f [Carol] 7@Carol in (f, (x, y))
  expect:
    type: Int@Carol * Int@Carol * (Int@Alice -> Int@Alice)
- id: distilled/type-249f9ae5
  about: It has 2 traits that no earlier case has, such as Kall.1 failing with Tinr.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Lena, A, A1, A', X, __proto__, A10, `in`, here, null, None, a;
    com[fun send::Proc. Int@send * Int@send] __proto__ Lena
      (let `1` =
        Fun ami::Proc => *. fun _: (fun V::Proc. ami V + ami V) None. fun w: Int@__proto__. (w, _) in
      let None = fst (`1` [fun tau::Proc. Unit@A10] false@A10 1@__proto__) in
      let _ =
        `1` [fun send::Proc. forall Zoë::*. Zoë -{here, null, None, send, Zoë}-> Zoë]
          (inr[forall Zoë::*. Nobody -{None, here, null}-> Zoë]
            (Fun 甲::*. fun x': 甲 with {None, here, null}. x'))
          _1 in
      (fst _, _1))
  expect:
    error: kind
- id: distilled/type-c747f1e3
  about: It has 2 traits that no earlier case has, such as Tcase.3 failing with TabsT3.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace;
    let x = 9007199254740993@Alice in
    let v = x in
    Fun W::Proc.
      fun y: Int@W.
        fun z: (Int@Dave + Unit@W) * Int@W * Unit@W.
          Fun H::(Proc without {Alice, Bob, Carol, Dave, W} => Proc) without {Alice, Bob, Carol, Frank}.
            Fun S::Proc => *.
              fun w: S ((fun Y::Proc. Y) W).
                fun u: Int@Bob with {S}.
                  case inl[forall Z::Proc. Unit@Z] y of
                    inl x' => (select Carol Bob Left com[fun V::Proc. Int@V] W Carol y, x')
                  | inr x' => (-1@y, -1@W)
  expect:
    error: kind
- id: distilled/type-aa3cd2ff
  about: It has 1 traits that no earlier case has, such as Kall.1 failing with Kfun.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    let z: forall Z::Proc. (forall W::Proc. Int@Carol + Int@W) -> Int@Bob =
      Fun Y::Proc. fun u: forall W::Proc. Int@Carol + Int@W. 1@Bob in
    (Fun U::Proc. fun u: Int@Y. ()@Bob) [Bob] 2@Alice
  expect:
    error: kind
- id: distilled/type-bb1b0b92
  about: It has 1 traits that no earlier case has, such as Kwithout.2 failing with Tcase.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    if true@Alice then 1@Alice
    else
      if false@Alice then if true@Alice then 3@Alice else 2@Alice
      else if com[fun W::Proc. Unit@Alice + Unit@W] Alice Alice true@Alice then 1@Alice else 4@Alice
  expect:
    error: kind
- id: distilled/type-3748e64f
  about: It has 1 traits that no earlier case has, such as a variable of the body of term `fun` named like one of the definitions, as the function of term `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Int@X -> Int@X = Fun X::Proc. fun x: Int@X with {}. f [X] x;
    let x = f [Alice] in
    let y = f [Bob] 2@Bob in
    let z = f [Bob] in
    let f = f [Bob] in
    (f y, (x 4@Alice, (y, z 3@Bob)))
  expect:
    type: Int@Bob * Int@Alice * Int@Bob * Int@Bob
- id: distilled/type-6ea003c7
  about: It has 2 traits that no earlier case has, such as Tinr.2 failing with Tproj1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    def f: forall X::Proc. Unit@X * Unit@X * Int@X -> Unit@X * Unit@X * Int@X =
      Fun W::Proc. fun z: Unit@W * Unit@W * Int@W. z;
    fst (f [Alice]
      (com[fun W::Proc. Unit@W * Unit@W * Int@W] Bob Alice
        (()@Bob,
          (select Bob Bob Right ()@Bob,
            let u =
              com[fun U::Proc. Unit@U] Alice Bob
                (fst (f [Alice]
                  (case inr[Int@W] 8@Bob of
                    inl z => (select Bob Alice Right f [Alice] (()@Alice, (()@Alice, 9@Alice))) [Bob]
                  | inr y => select Bob Alice Left (()@Alice, (()@Alice, 10@Alice))))) in
            11@Bob))))
  expect:
    error: kind
- id: distilled/type-ad729bf4
  about: It has 1 traits that no earlier case has, such as Tunit.1 failing with TabsT3.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    Fun X::(Proc without {Bob} => (Proc => Proc) without {Bob, Carol} without {Alice}) without {Carol}.
      fun x: (fun X::Proc. Int@X) (X Alice Bob) + (fun X::Proc. Int@X) (X Alice Bob). Fun X::*. ()@X
  expect:
    error: kind
- id: distilled/type-0898e28f
  about: It has 1 traits that no earlier case has, such as Kfun.1 failing with Tdefs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    def f: forall U::Proc. (Unit@U -> Int@U) -> Int@U = Fun W::*. fun z: Unit@W -> Int@W. 1@W;
    case inl[Int@Carol] 2@Carol of inl v => select Carol Bob Left 3@Bob
    | inr x => select Carol Bob Right 4@Bob
  expect:
    error: kind
- id: distilled/type-2c385465
  about: It has 1 traits that no earlier case has, such as Kprod.2 failing with Tsel.3 failing.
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
        let x = select Alice Alice Left let x = fun x: Int@Bob * Int@(Unit@Alice). fst x in 0@Carol in
        x in
      let y = x in
      x in
    let y = x in
    select Alice Carol Right
    Fun X::Proc. (x, y)
  expect:
    error: kind
- id: distilled/type-4948f8ae
  about: It has 1 traits that no earlier case has, such as Kfun.1 failing with TabsT3.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol;
    let x =
      Fun T::(* => *) without {Alice}. fun x: Int@X -> Int@X. fun y: Int@X -> Int@X. Fun Y::Proc. 4@Y in
    let y: Int@Carol = 4@Carol in
    com[fun X::Proc. Int@X] Carol Carol (let z = fun z: Int@Alice. (z, y) in y)
  expect:
    error: kind
- id: distilled/type-445fed98
  about: It has 1 traits that no earlier case has, such as Tpair.2 failing with Tdefs.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes ;
    def f: forall U::Proc. Int@U -> forall F::Proc => *. forall Z::Proc. Int@U -> Int@U * Int@U =
      Fun Z::Proc without {}.
        fun U: Int@Z. Fun T::Proc => * without {}. Fun Y::Proc. fun x: Int@Z. (x, w);
    let u = f [Alice] in f [Alice]
  expect:
    error: type
- id: distilled/type-21537434
  about: It has 2 traits that no earlier case has, such as "in'" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes `Int`, tau;
    def A: forall `in`::Proc.
        forall `all`::((Proc => Proc) => *) => *.
          `all` (fun `all`::Proc => Proc. Unit@`in`) + Int@`in` ->
          `all` (fun `all`::Proc => Proc. Unit@`in`) + Int@`in` =
      Fun `all`::Proc.
        Fun `in`::(((Proc => Proc) without {} => *) => *) without {}.
          fun w: `in` (fun `in`::Proc => Proc. Unit@`all`) + Int@`all`. w;
    def ami: forall `all`::Proc. forall `in`::Proc. Int@`all` -{`in`}-> Int@`all` =
      Fun `in`::Proc. Fun `all`::Proc. fun X': Int@`in` with {`all`}. ami [`in`] [`all`] X';
    (A [tau] [fun `all`::(Proc => Proc) => *. Int@tau] (inr[Int@tau] 2@tau),
      ami [`Int`] [`Int`] 1@`Int`)
  expect:
    type: (Int@tau + Int@tau) * Int@`Int`
- id: distilled/type-1d2a84bf
  about: It has 1 traits that no earlier case has, such as Tcase.3 failing with Tpair.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
    (1@Ivan,
      let z =
        fun y: Int@Heidi.
          fun x: Int@Alice.
            if false@Ken then (()@Dave, 3@Ken) else select Ken Dave Right (()@Dave, 5@Judy) in
      z 7@Heidi)
  expect:
    error: type
- id: distilled/type-17270c6e
  about: It has 1 traits that no earlier case has, such as TabsT2.1 failing with Tinr.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes __proto__, a, A10, A1;
    case inr[Int@__proto__]
        (Fun V::Proc. (Fun X'::*. fun offer: X' with {__proto__}. offer) ()@a [Int@A1] 1@A1) of
      inl offer => com[fun V::Proc. Unit@V] A1 A10 ()@A1
    | inr offer => com[fun V::Proc. Unit@V] A1 A10 ()@A1
  expect:
    error: type
- id: distilled/type-a1cccc0e
  about: It has 1 traits that no earlier case has, such as Tinl.1 failing with TabsT1.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: type
  program: |-
    processes Alice, Bob;
    case (Fun W::Proc without {Alice}. inl[Unit@W] (()@W ()@Alice)) [Bob] of
      inl v => select Bob Alice Left -1@Bob
    | inr x =>
      select Bob Alice Go
      (Fun R::*. (Fun Z::Proc. fun y: R with {Z}. y) [Bob]) [Int@Bob] 9007199254740993@Bob
  expect:
    error: type
