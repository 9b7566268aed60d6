format: 1
cases:
- id: distilled/kind-a1c74b09
  about: It has 145 traits that no earlier case has, such as type `app` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::* => Proc.
      (Unit@Alice * Unit@Carol -{Y (Int@Bob -{Y Int@Bob}-> Unit@Bob), Carol}-> Int@Alice * Unit@Bob) -{Y}->
      Int@Carol + Int@Carol -> forall F::Proc => * without {Y (Int@Carol * Int@Carol), Y, Y Bool@Alice}. Unit@Bob
  kind: (* => Proc) => * without {Alice}
  expect:
    holds: false
- id: distilled/kind-360f4e3f
  about: It has 95 traits that no earlier case has, such as Kabs with Ksum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. (fun F::Proc. forall G::* => * without {}. Unit@Y) Y * Bool@Y * (Int@Y -{Y}-> Unit@Carol)
  kind: Proc without {Carol} => *
  expect:
    holds: true
- id: distilled/kind-95d4092e
  about: It has 127 traits that no earlier case has, such as 3 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::((Proc => Proc) => Proc) => (Proc => Proc) => Proc.
      forall G::Proc.
        forall G::Proc.
          (fun X::* without {Y (Y (fun T::(Proc => Proc without {G}) without {fun T::Proc. Unit@Bob}.
            F)) ((fun X::*. fun X::Proc. G) Int@F), F}.
            Unit@Carol) (Int@Carol * Int@F -{G}-> Int@Carol -{G}-> Int@F)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-d3b018f6
  about: It has 91 traits that no earlier case has, such as kind `without` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::((Proc => Proc) => Proc) => * without {fun X::Proc => *.
      Int@Alice -{fun Y::(* => *) without {}. Unit@Bob, X Alice}-> Int@Carol}.
      (fun F::Proc. (Int@F -> Int@F) -{F, Y}-> Y (fun Y::Proc => Proc. F)) Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c9a56e08
  about: It has 90 traits that no earlier case has, such as type `int` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun F::Proc.
      (Int@((fun Y::(* => * without {F}) without {F}. F) (fun G::*. G)) -{F}-> Int@X * Unit@F) *
      (fun G::Proc without {F, all}. (fun Y::* without {F}. Unit@F) Unit@X) F
  kind: Proc => * without {Int@X -{X'}-> Int@X}
  expect:
    holds: false
- id: distilled/kind-73a227cd
  about: It has 64 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall Y::Proc without {x'}. Unit@Y + x') + Int@z + Int@z -{z, x'}->
    (Int@z -{x'}-> Int@x') + Unit@((fun Y::*. x') Int@x')
  kind: '* without {z}'
  expect:
    holds: false
- id: distilled/kind-3e92a6cc
  about: It has 56 traits that no earlier case has, such as type `forall` of proc, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun F::*. F) (forall Y::Proc. Int@A' * Unit@Y) -{AB}->
    forall F::Proc. (Unit@F -{Int@F, F, all}-> Int@F) + Int@F * Int@AB
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-6b50553e
  about: It has 66 traits that no earlier case has, such as type `sum` of forall, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::(Proc => Proc) without {Alice, fun Y::Proc. forall F::Proc => *. Int@Y}.
      ((forall F::Proc => *. Int@Y) + (Unit@Bob -{Y}-> Int@Carol)) *
      ((forall F::*. F) -{Y}-> Int@Bob -{Alice, Carol}-> Int@Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-4d3d45d2
  about: It has 59 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    Unit@Bob * Int@Alice + Unit@Alice + Int@Bob -{Alice, Bob, fun X::Proc. (fun X::*. X) Unit@Bob}->
    Unit@((fun Y::Proc => Proc. Bob) (fun Y::Proc without {}. Bob)) + Unit@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-61706c32
  about: It has 55 traits that no earlier case has, such as 3 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::* => Proc without {} => Proc.
      (fun F::(* without {Y, Y Int@Alice} => *) without {Y (Int@Bob * Int@Bob) (Y Int@Bob Alice)}.
        Unit@Alice) (fun F::*. F -> F)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-38943a7c
  about: It has 60 traits that no earlier case has, such as 3 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc.
      (fun F::*. F) (forall Y::* => Proc. Unit@X) -{X, Bob, fun F::Proc without {X} => Proc.
        (fun Y::(Proc => Proc) without {X, F, Alice}. Unit@Bob) F}->
      (forall Y::((* => Proc) => Proc) without {X}. Int@X) * Int@X * Int@X
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-c8ad2251
  about: It has 45 traits that no earlier case has, such as type `sum` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc => Proc without {Alice, Unit@(Y Bob)}.
      Unit@(Y Bob) + (fun X::*. X + X) (forall X::*. Unit@Carol)
  kind: '* without {fun X::* => * => Proc. Carol}'
  expect:
    holds: false
- id: distilled/kind-70b595c5
  about: It has 44 traits that no earlier case has, such as type `sum` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::(* => *) without {fun Y::*. forall X::*. X, A, None}. Y Int@None + Y Unit@None
  kind: (* => * without {A}) without {fun Y::*. forall X::*. X, A, None} => *
  expect:
    holds: true
- id: distilled/kind-06b5833e
  about: It has 40 traits that no earlier case has, such as 3 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::*.
      (forall F::* => *. Int@Bob) + (forall X::Proc. Int@X) -{Y}->
      Y -{Y, fun Y::*. Bob, Y -{Y, fun Y::*. Bob}-> Y}-> Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-3c1f5cb8
  about: It has 41 traits that no earlier case has, such as type `arrow` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::Proc. Int@X -{X}-> Unit@X) Carol +
    (forall X::Proc without {(fun X::Proc => Proc. Int@Alice) (fun Y::Proc. Bob), Bob} => *. X Bob) *
    (Unit@Carol -> Unit@Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-73492ba9
  about: It has 34 traits that no earlier case has, such as kind `arrow` of star, proc.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((Unit@a -> Unit@A2) * (fun Y::* => Proc. Int@A2) (fun Y::*. a)) *
    ((forall X::Proc. Int@X -{X}-> Unit@X) -{a, A2}-> Int@A2)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-e580fc36
  about: It has 48 traits that no earlier case has, such as type `arrow` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall X::*. forall F::Proc. Int@F) -{Carol}->
    forall X::((* => Proc without {fun X::Proc. Unit@X -> Int@Carol, Carol}) => Proc) without {Carol}.
      Unit@Carol -{Carol, X (fun F::* without {X (fun Y::*. Carol), all}. Carol)}-> Unit@Alice
  kind: '* without {Bob, Alice, Carol}'
  expect:
    holds: false
- id: distilled/kind-8e399b7b
  about: It has 26 traits that no earlier case has, such as 3 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::*. (X * X + X) * (X * X) * X * Unit@Bob
  kind: '* without {Bob} without {Bob, Alice}'
  expect:
    holds: false
- id: distilled/kind-b0bf4557
  about: It has 42 traits that no earlier case has, such as type `app` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::* => Proc.
      forall F::(((Proc => Proc) => Proc) => (* => * => Proc => Proc) => * => Proc) without {Y} without {Y (Int@Bob +
      Unit@Alice)}.
        forall X::* without {Int@Bob + Int@Bob} without {F, all}. (fun T::* without {X}. Unit@Alice) X
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-94344863
  about: It has 36 traits that no earlier case has, such as kind `without` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::* without {_}.
      forall Y::* without {X} => Proc without {Int@_1, X}.
        forall F::((Proc => Proc) => Proc) without {} without {_1, Y (X -> X)}.
          (fun X::Proc without {X, Y X, F} without {Y, Y X}. Unit@Erin) Erin
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-377932a6
  about: It has 24 traits that no earlier case has, such as 3 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. ((Int@X + Unit@X) + Int@X) + ((forall Y::*. Int@X) -{X}-> forall Y::Proc. Int@X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-881af06f
  about: It has 34 traits that no earlier case has, such as type `arrow` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((fun F::(* => Proc) without {A'}. Unit@X) (fun F::*. a) -{`1`, Int@X', fun Y::*.
      fun F::Proc. F, _1, z, all}->
    Unit@X' -> Int@`1`) ->
    (Int@x -{z}-> Int@X) * (forall Y::Proc without {_1}. Unit@A10 -{Y}-> Unit@_1)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-08665f49
  about: It has 20 traits that no earlier case has, such as type `int` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@(Int@Carol -{fun X::Proc. Int@X + Int@X, Bob}-> Int@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-5951052b
  about: It has 22 traits that no earlier case has, such as type `app` of forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((Int@z -{`2`}-> Int@`2`) -{fun Y::*. `2`}-> (forall Y::*. Y) Unit@z) -> Int@`2` * Int@`2`
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-589f5715
  about: It has 46 traits that no earlier case has, such as SKWithoutUnion with Kfun.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::Proc without {Bob, Alice}.
      (fun Y::Proc. Int@Bob) Alice -{Bob}->
      forall Y::((* => Proc) => * without {X} without {Alice, X}) without {X}. Int@X
  kind: |-
    Proc without {Bob, forall Y::(Proc => *) without {Bob, fun Y::(* => Proc) without {Alice, Bob}.
      Unit@Bob -{Bob, Y}-> Unit@Bob, fun X::Proc => *. Alice}.
      (fun F::Proc without {Y Bob, Y}. Int@Bob) Alice} without {Alice} => *
  expect:
    holds: true
- id: distilled/kind-3df2bd84
  about: It has 37 traits that no earlier case has, such as type `sum` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Unit@((fun X::(Proc => Proc) without {Alice}. Bob) (fun X::Proc. Alice)) -> Int@Bob -{Bob}-> Int@Bob) *
    (forall X::(* => * without {Carol, fun X::* => Proc. Unit@Carol + Int@Alice}) => *.
      X (fun F::* without {X}. Unit@Bob) * (fun F::Proc without {Bob, X}. Int@F) Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-abe20f89
  about: It has 30 traits that no earlier case has, such as type `sum` of forall, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((forall Y::Proc. Int@Y * Unit@Y) -{fun Y::Proc => Proc. Int@Bob * Int@Bob}-> Int@Bob -{Alice}-> Unit@Alice) *
    ((forall X::Proc. Int@X -{fun Y::*. Y}-> Int@X) + (Int@Bob -{Bob, all}-> Int@Bob))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-7f430e67
  about: It has 20 traits that no earlier case has, such as type `sum` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((forall X::*. X + X) * Int@ami * Unit@ami) * (Unit@ami -{ami}-> Int@ami + Int@ami)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-7de7e149
  about: It has 32 traits that no earlier case has, such as kind `without` of without.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::*.
      (fun F::Proc without {X}.
        fun G::*. X) Zoë) (forall Y::(* => Proc) without {Zoë, fun Zoë::(* => *) without {0x}. Int@Zoë, fun Y::*.
      Y, `2`}.
      Int@(Y Int@Zoë))
  kind: (* without {fun Y::Proc. Y, `2`} => *) without {0x, all} without {}
  expect:
    holds: false
- id: distilled/kind-b567f979
  about: It has 20 traits that no earlier case has, such as type `int` of product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice + (Int@Alice -{fun X::Proc. fun Y::Proc without {Bob}. Int@(Y * Int@Bob)}-> Int@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-7cb61746
  about: It has 20 traits that no earlier case has, such as type `arrow` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((Int@z -{Int@X, X}-> Int@z) -> Int@X + z) + ((forall Y::* without {X'}. Y) -{X'}-> Int@X' -> Int@z)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-9c25ee59
  about: It has 25 traits that no earlier case has, such as type `arrow` of int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall X::Proc without {Unit@Bob}. (fun F::* without {X}. F) Int@X -> Int@X -> Unit@X) ->
    forall Y::Proc. (Unit@Y * Unit@Y) * (forall X::Proc without {Bob} without {Y}. Unit@X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-333b91f8
  about: It has 20 traits that no earlier case has, such as type `sum` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((Int@ami -> Unit@ami) -{ami}-> Int@send -> Int@ami) +
    (forall X::* => Proc. forall F::*. F) + Unit@bot * Unit@bot
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c3f1c9e3
  about: It has 22 traits that no earlier case has, such as type `app` of process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun F::* => Proc. (forall F::*. F) * (Int@Bob -{Y Unit@Bob}-> Unit@Alice) * Unit@Alice * Int@Alice
  kind: ((* => Proc) => *) without {fun X::Proc. Unit@X}
  expect:
    holds: false
- id: distilled/kind-fcdd3faa
  about: It has 26 traits that no earlier case has, such as "G" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc.
      forall Y::(Proc => * => *) without {X, Alice}.
        forall G::* => *.
          (fun F::* without {}. Unit@Bob) (G Unit@X -{X, G (forall F::*. Int@X)}->
          (fun F::Proc => Proc. Unit@X) (fun T::Proc. Alice))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-91915df0
  about: It has 30 traits that no earlier case has, such as 4 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      forall F::*.
        forall X::Proc.
          forall T::Proc.
            (fun G::* without {Y, F, fun H::Proc.
              (forall Y::Proc.
                forall F::*.
                  forall X::Proc.
                    forall T::Proc.
                      (fun G::* without {Y, F, fun H::Proc. F -{Alice}-> F, all}. Unit@Carol) F) -{Alice}->
              F, all}.
              Unit@Carol) F
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-29df9936
  about: It has 19 traits that no earlier case has, such as type `sum` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((Int@Dave -{_1}-> Int@x) -> Int@z) *
    ((fun X::* without {z, _1}. X) Int@z + (fun Y::* without {Int@x, x}. Y) Int@z)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-231a92ff
  about: It has 19 traits that no earlier case has, such as "_" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@_ * Unit@Bob) * (forall X::Proc => Proc. (fun X::*. X) Unit@Bob) +
    (Unit@_ -{(fun X::Proc. Int@X) Bob}-> Int@_ * Int@_)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-b2346e8b
  about: It has 28 traits that no earlier case has, such as type `sum` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((fun Y::Proc without {AB, all} => Proc without {fun X::Proc. Bob}. Int@Bob) (fun X::Proc without {AB, all}.
      X) +
    (forall X::Proc. forall F::*. Int@X)) +
    (forall Y::(Proc => Proc) => *. Int@AB * Y (fun Y::Proc without {Y}. Bob)) * Int@AB * Unit@Bob
  kind: '* without {AB}'
  expect:
    holds: false
- id: distilled/kind-f9f0fdfe
  about: It has 27 traits that no earlier case has, such as type `app` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::Proc => Proc.
      forall Y::(((Proc without {X, X (X `2`)} => *) => *) => * without {X (X 0x), X}) without {X (X 0x)}.
        Y (fun G::Proc without {X, X (X `2`)} => *. Unit@`10`) +
        (forall F::Proc without {Y, X, `10`, X (X 0x)}. Unit@F)
  kind: (Proc => Proc) => *
  expect:
    holds: true
- id: distilled/kind-4970d3f2
  about: It has 22 traits that no earlier case has, such as 2 of type `unit` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun Y::(* => * => Proc) => *. fun Y::*. Y -{Y}-> Y) (fun Y::* => * => Proc.
      Unit@(Y Int@Λίνα Unit@bot) + (Int@Zoë -{Int@bot}-> Int@Zoë))
  kind: (* => *) without {bot, Λίνα, Zoë}
  expect:
    holds: true
- id: distilled/kind-48bc4506
  about: It has 16 traits that no earlier case has, such as type `product` of var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall X::*. X * (X -{X, Alice}-> X)) * (forall X::Proc. Int@X) * (Int@Carol + Unit@Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-a79e87dc
  about: It has 28 traits that no earlier case has, such as type `sum` of int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall Y::Proc without {`λ`, Int@bot * Unit@offer}. (Int@Y -{Y}-> Unit@`λ`) -{Y, `λ`}-> Int@Y) +
    (Int@((fun Y::Proc => * without {offer, `λ`}. bot) (fun X::Proc. Int@X)) ->
    forall Y::(* => *) without {`λ`, Int@bot + Unit@bot}. (fun F::*. F) Int@offer)
  kind: '* without {Int@`λ`, offer}'
  expect:
    holds: false
- id: distilled/kind-dd72c4af
  about: It has 17 traits that no earlier case has, such as 2 of type `int` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. (Int@Y + Unit@X' -> Int@((fun F::*. Y) Int@AB)) + (fun X::*. X) Int@Y + (fun Y::Proc. Int@Y) AB
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-63d71cb9
  about: It has 12 traits that no earlier case has, such as type `app` of forall, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@((forall X::Proc. fun X::Proc. X) Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-67f090a4
  about: It has 12 traits that no earlier case has, such as type `int` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@(a + Unit@a + Unit@AB) + Unit@a + Unit@AB
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-ecffd793
  about: It has 20 traits that no earlier case has, such as type `unit` of forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::* without {A2} => * without {A2, A10}.
      (fun F::* without {X, A10} without {X Int@A10} without {}.
        Unit@A10) (X Unit@(forall X::* without {A2} => * without {A2, A10}. A2))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-cf174a7d
  about: It has 20 traits that no earlier case has, such as type `sum` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      (Int@__proto__ + Int@Y) + (fun Y::Proc => Proc. Unit@None) (fun F::Proc. F) -{Y}->
      Unit@None + Unit@Y * Int@Y
  kind: '* without {None, (fun X::* => *. Int@__proto__) (fun X::*. Unit@A1)}'
  expect:
    holds: false
- id: distilled/kind-5ae0e76a
  about: It has 19 traits that no earlier case has, such as type `arrow` of forall, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((forall Y::* without {offer}. Y) -> Unit@offer + Int@offer) -{Unit@here}->
    forall Y::Proc without {offer, all}. Unit@Y + Int@offer -> forall X::Proc without {here, Y}. Unit@Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c5d8cb86
  about: It has 29 traits that no earlier case has, such as type `sum` of product, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::Proc => Proc => Proc.
      Unit@bot * Int@甲 +
      (forall F::((* without {Y} => Proc) without {Y (Y bot bot), Y} => *) without {Y bot, Y ((fun X::(Proc => Proc => *) => Proc without {Y}.
        bot) (fun Y::Proc => Proc => *. 甲))}.
        Unit@甲) -{Y}->
      (forall X::Proc. Int@甲) -{Y}-> Int@bot * Int@甲
  kind: ((Proc => Proc => Proc without {甲}) => *) without {甲}
  expect:
    holds: false
- id: distilled/kind-1ec65872
  about: It has 15 traits that no earlier case has, such as type `app` of lambda, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun Bob::Proc. forall X::Proc. (fun G::*. G) Int@Bob) ((fun X::*. (fun F::Proc. Lena) Alice) (Unit@Heidi +
    Unit@Grace))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-93a560b6
  about: It has 20 traits that no earlier case has, such as type `arrow` of sum, app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::(* => Proc) without {fun X::*. X, Carol, None, A}.
      (Int@None * Int@Carol) * (Unit@A -{Y, Carol, Y Int@A}-> Int@A) -{Carol}->
      Int@A + Int@Carol -{Y Int@(Y Unit@A), Y, fun F::Proc. F}-> Int@None * Unit@None
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-0c515ab4
  about: It has 15 traits that no earlier case has, such as type `sum` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::(* => *) without {Carol}. X Unit@Carol -{X, X (X + Int@Bob)}-> X Int@Carol
  kind: '* without {fun Y::* => Proc. Y Int@Alice}'
  expect:
    holds: false
- id: distilled/kind-662e0c02
  about: It has 18 traits that no earlier case has, such as 4 of kind `without` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::*. Unit@`all` * X
  kind: |-
    (* => * without {forall X::Proc => *.
      (fun F::(Proc => (Proc => *) without {X}) without {X}. Int@`Int`) (fun F::Proc.
        fun X::Proc. Int@X)}) without {`all`, `Int`}
  expect:
    holds: false
- id: distilled/kind-51822fa1
  about: It has 15 traits that no earlier case has, such as type `sum` of arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Unit@Bob -> forall X::Proc without {Alice}. Unit@Bob * Int@X) +
    ((forall Y::Proc => Proc. Int@X + Int@Alice) -{Alice}-> Unit@Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-f8835fb6
  about: It has 22 traits that no earlier case has, such as type `sum` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::(* => Proc) without {__proto__, a}.
      (Unit@(Y Int@a) -{Y, Y ((fun Y::Proc. Unit@Y) a)}-> forall X::* => Proc. Unit@__proto__) -{Carol}->
      (fun F::Proc. Int@Carol) __proto__ + Int@__proto__ + Unit@__proto__
  kind: (* => Proc) without {__proto__, a} without {__proto__} => *
  expect:
    holds: true
- id: distilled/kind-f16e4e83
  about: It has 15 traits that no earlier case has, such as type `app` of arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    Int@Bob ->
    (Int@Bob -> (fun X::Proc. Unit@X) Alice * (Int@Bob -{Alice}-> Int@Alice)) Alice *
    (Int@Bob -{Alice}-> Int@Alice)
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-7c2018b2
  about: It has 14 traits that no earlier case has, such as type `arrow` of int, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. ((forall X::*. Unit@Y) -{Y}-> Int@Y + Int@Y) -{Y}-> Int@Y -{Int@Y -{Y}-> Y}-> Int@Alice
  kind: '* without {Carol}'
  expect:
    holds: false
- id: distilled/kind-2f99b6c4
  about: It has 24 traits that no earlier case has, such as type `arrow` of sum, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@0x + Int@0x) *
    (forall Y::(((* => *) => Proc) => Proc without {0x} without {0x}) without {fun Y::*. 0x, fun Y::Proc. Y}.
      Int@0x -> Int@0x) -{forall Y::(* => Proc) without {fun Y::*. Y}.
      forall F::(* => * => *) => Proc without {Y, Unit@(Y Unit@0x), 0x}. Unit@0x, fun Y::*. Y, 0x}->
    Bool@0x -> Int@0x -> Int@0x
  kind: '* without {fun Y::*. Y, 0x}'
  expect:
    holds: false
- id: distilled/kind-4f117168
  about: It has 12 traits that no earlier case has, such as type `sum` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall X::Proc. (Unit@X -{Int@X}-> Int@Alice) + (forall Y::*. Y)) + Int@Alice
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-045d6a9c
  about: It has 13 traits that no earlier case has, such as type `arrow` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      (Int@Y + Int@Y -> (fun X::Proc. Int@X) Y) -{Y}-> (fun F::*. F) Int@Y * (fun Y::*. Int@Alice) Int@Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-154f5453
  about: It has 22 traits that no earlier case has, such as "H" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::((Proc => Proc without {A, null}) without {Carol} => ((Proc => *) => *) without {null}) without {null}.
      fun F::*.
        forall G::* without {A}.
          forall X::Proc => *.
            (fun T::* without {null, F, G}. Unit@A) (forall H::Proc.
              forall V::(Proc without {X, Y, Y ((fun X::*. fun V::Proc. H) G)} => *) => *. F)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-793ccce5
  about: It has 12 traits that no earlier case has, such as type `int` of lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::*. Int@(fun Y::*. Int@Carol)) ((forall X::*. X) * (forall X::Proc. forall Y::Proc. Int@X))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-56c3d326
  about: It has 15 traits that no earlier case has, such as "10" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc without {0x} without {`10`}.
      forall Y::Proc.
        (fun F::* without {fun G::Proc. Unit@(Y (Int@X + Int@X)), X, Y} without {Y}. Unit@`λ`) (Int@X + Int@X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-0eae02f0
  about: It has 11 traits that no earlier case has, such as type `sum` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. ((Int@Alice + Y) * Y) * (fun F::*. F -{fun G::Proc => *. Alice}-> F) Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-dfff4359
  about: It has 17 traits that no earlier case has, such as type `app` of var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::* => Proc.
      (Int@Alice -> Unit@Alice) *
      (forall Y::(Proc => Proc) without {X (Int@Alice -{Bob, all}->
      Int@Alice), Int@Bob -{X Int@Alice, X Unit@Alice}-> Unit@Alice}.
        Int@Alice)) (fun X::*. (fun Y::Proc. Y) Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-6c6bced7
  about: It has 15 traits that no earlier case has, such as type `arrow` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall Y::(Proc => Proc) => Proc without {Carol}. Int@`1` * Int@Carol + (Int@Carol -{Y}-> Int@Carol)) *
    ((Int@Carol -{Unit@Carol}-> Int@`1`) -> (fun X::Proc. Unit@X) `1`)
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-3c8dc251
  about: It has 16 traits that no earlier case has, such as type `arrow` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::(* => *) => * without {Bob, all}.
      (fun F::* without {X (fun Bob::*. Int@Alice -{X (fun G::*. Y)}-> Y), X}. Unit@Bob) (X (fun F::*. F) ->
      X (fun Y::* without {X (fun Y::*. Unit@Bob), Bob, X}. Y))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-e1af1cc4
  about: It has 11 traits that no earlier case has, such as type `lambda` of star, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::(* => *) without {Alice, Unit@Bob}. (fun F::Proc. F) Alice) (fun X::*. X + X * X)
  kind: Proc
  expect:
    holds: true
- id: distilled/kind-fed88908
  about: It has 13 traits that no earlier case has, such as 3 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::Proc.
      (forall F::Proc. Int@`Int` -> Int@F) ->
      (fun F::(* => *) => *. Int@Y + Int@Y) ((fun X::Proc. fun G::* => *. Unit@Y) Y)
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-6becc77e
  about: It has 13 traits that no earlier case has, such as type `arrow` of product, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::Proc.
      (forall X::(Proc => Proc) => Proc. Int@Carol) * Int@Y * Int@Y -> (Unit@Y -{Y}-> Int@Y) -{Y}-> Int@Y -> Int@Y
  kind: Proc without {Dave} => *
  expect:
    holds: true
- id: distilled/kind-c7f763e5
  about: It has 16 traits that no earlier case has, such as type `app` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall X::((* => *) => (* => * without {Alice, Carol, all}) without {Alice}) without {Bob}.
      X (fun X::*. Int@Alice) Int@Bob -> X (fun Y::*. Y) Unit@Alice) +
    (Int@Carol * Int@Alice -{Bob}-> Int@Alice + Unit@Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-9be12874
  about: It has 12 traits that no earlier case has, such as type `product` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@Alice * (Int@Alice -{Bob, Carol}-> Int@Alice)) *
    (Int@Carol -{Alice, Unit@Carol -{Alice}-> Int@Bob}-> forall Y::*. Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d4ba3c62
  about: It has 20 traits that no earlier case has, such as kind `without` of proc, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((Int@Bob -{fun X::Proc => Proc => *. Carol, fun X::Proc. Carol}-> Unit@Alice) +
    (forall X::(* => Proc) => Proc without {Int@Bob + Int@Alice}. (fun Y::*. Y) Int@Alice)) *
    (forall Y::Proc without {Bob, (fun Y::Proc without {Alice, Carol}. Int@Carol) Bob}. Int@Y) *
    (Unit@Bob -{fun X::*. Int@Bob}-> Int@Carol)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-0e593c7d
  about: It has 14 traits that no earlier case has, such as type `forall` of proc, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@Alice + Int@Alice) * (fun Y::* without {Bob} => *. Int@Alice) (fun X::* without {Bob}. Int@Alice) +
    (forall X::* without {forall Y::Proc. Unit@Y}. forall F::Proc. X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-8d72a06f
  about: It has 16 traits that no earlier case has, such as type `app` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc without {Unit@`007` -{Λίνα}-> Unit@Λίνα}.
      forall F::*.
        forall Y::Proc without {X}.
          forall T::* without {Y}.
            (Unit@`007` -{Λίνα}-> fun H::* without {Y} without {0x, `007`, T, F, Y}. Unit@`007`) T
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-eeb170c5
  about: It has 8 traits that no earlier case has, such as type `sum` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::*. X + Int@(Int@Carol) + X
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-fb7b3aea
  about: It has 18 traits that no earlier case has, such as "Alice" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::(* => *) without {Alice, all}. Unit@Alice) (fun Y::*. Y) *
    (forall Y::((Proc => Proc) => *) => Proc. forall F::Proc. Int@Alice) ->
    Int@((fun Alice::(Proc => Proc) without {fun X::Proc => *. Unit@Alice, Alice}. Alice) (fun X::Proc. X)) +
    (Int@Alice -{Alice}-> Unit@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-6d741d93
  about: It has 7 traits that no earlier case has, such as type `app` of product, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Y * Y) Unit@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-96070322
  about: It has 9 traits that no earlier case has, such as type `product` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice * (Int@Alice + Int@Carol -{Carol}-> forall Y::*. Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-e8e7588a
  about: It has 8 traits that no earlier case has, such as type `unit` of product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Alice * Unit@(Unit@Alice * Unit@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-70b23d11
  about: It has 9 traits that no earlier case has, such as kind `without` of proc, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Dave
  kind: Proc without {fun Y::Proc. Unit@Frank * Unit@Grace} without {Erin}
  expect:
    holds: true
- id: distilled/kind-210936c5
  about: It has 9 traits that no earlier case has, such as type `unit` of lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. forall X::*. Unit@(fun F::Proc without {Y}. Unit@Bob) Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-3aa1cb1b
  about: It has 10 traits that no earlier case has, such as type `app` of sum, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::* => *. (Y Int@Carol + Y Int@Carol) (Y Int@Carol + Y Int@Carol)
  kind: ((* => *) => *) without {Carol}
  expect:
    holds: false
- id: distilled/kind-913aa66b
  about: It has 9 traits that no earlier case has, such as type `unit` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@(Unit@Bob -{Alice, Carol, Bob}-> Unit@Bob) -{Alice, Carol, Bob}-> Unit@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-d003943d
  about: It has 10 traits that no earlier case has, such as type `product` of int, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. (forall F::Proc. Unit@Y * Int@AB) + Int@Y * (forall G::Proc without {AB}. Int@G)
  kind: '* without {AB}'
  expect:
    holds: false
- id: distilled/kind-1ebd7557
  about: It has 8 traits that no earlier case has, such as type `sum` of forall, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((forall X::*. X * X) + Unit@Bob + Unit@Carol) * Int@Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-f8abd2b3
  about: It has 11 traits that no earlier case has, such as type `app` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall F::Proc.
      forall G::Proc without {Dave} without {Dave, F} => Proc => *.
        (fun G::* without {F}. Unit@Dave) (G F F -{F, G}-> G Dave F)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-31154abc
  about: It has 9 traits that no earlier case has, such as type `forall` of star, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. forall X::*. X -> X
  kind: '* without {forall X::* without {Judy, all}. X, Frank}'
  expect:
    holds: false
- id: distilled/kind-49739a28
  about: It has 9 traits that no earlier case has, such as type `sum` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@`all` -{Int@tau}-> Unit@None) * (Int@`all` -{tau, Int@tau}-> Int@`all`) + Int@None
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-4e54bea9
  about: It has 11 traits that no earlier case has, such as type `product` of product, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall X::Proc. Int@X * Int@X -{X}-> (fun F::*. F) Int@Carol) ->
    (Int@Carol * Unit@Alice) * (Int@Carol + Unit@Carol)
  kind: '* without {Alice, Int@Carol}'
  expect:
    holds: false
- id: distilled/kind-d162ea9d
  about: It has 11 traits that no earlier case has, such as type `app` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc => * => (Proc => *) without {Alice}. X Alice Int@Bob Carol + X Bob Int@Alice Alice
  kind: ((Proc => * => Proc => *) => *) without {Bob, Alice}
  expect:
    holds: false
- id: distilled/kind-56fffcc6
  about: It has 7 traits that no earlier case has, such as type `product` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. (Y * Int@Bob * Y) * Y
  kind: '* => *'
  expect:
    holds: true
- id: distilled/kind-c3ddefde
  about: It has 9 traits that no earlier case has, such as type `app` of forall, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. (forall Y::Proc. fun Y::Proc without {Y, forall F::*. Unit@Y}. Unit@Zoë) Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-d20342cf
  about: It has 10 traits that no earlier case has, such as type `lambda` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::Proc. Unit@X) Bob -{(fun Y::Proc. fun X::Proc => Proc. X) Carol}->
    (fun X::Proc => Proc. Int@Dave) * Unit@Carol
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-2a7e1b4b
  about: It has 11 traits that no earlier case has, such as kind `without` of star, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun Y::* without {Unit@Carol}. Alice) ((forall X::Proc. (fun F::*. F) Unit@X) -{forall Y::Proc.
      forall X::* => *. Int@Alice, Alice}->
    Int@Alice)
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-49cbc89b
  about: It has 13 traits that no earlier case has, such as type `arrow` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@Carol -> (fun X::Proc. Int@Carol) Alice) ->
    forall Y::(Proc => Proc) => Proc.
      Int@(Y (fun X::Proc without {fun X::(* => Proc => *) without {Y (fun Y::Proc. Y)}. Int@Bob, Y}. X)) ->
      Int@Carol -> Int@Carol
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-4226aad6
  about: It has 13 traits that no earlier case has, such as 5 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::(Proc => Proc => Proc) without {Dave, Unit@Dave * Unit@Dave}.
      Y (Y (Y Alice Carol) (Y Dave Alice)) Carol
  kind: (Proc => Proc => Proc) without {Dave, Unit@Dave * Dave} => Proc without {Dave, fun X::* => Proc => *. Dave}
  expect:
    holds: false
- id: distilled/kind-aee93581
  about: It has 8 traits that no earlier case has, such as kind `without` of proc, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc without {Bob}. (fun F::Proc without {Y + Int@Y}. Unit@Bob) Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-87e09106
  about: It has 10 traits that no earlier case has, such as type `product` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Carol -{Int@Carol * Int@Carol}-> (fun Y::Proc without {Carol, Bob}. Int@Bob) Alice) * Int@Carol
  kind: '* without {Int@Carol * Int@Carol}'
  expect:
    holds: false
- id: distilled/kind-60703fab
  about: It has 10 traits that no earlier case has, such as type `product` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun Y::(* => Proc) without {Alice}. Int@Bob) (fun X::*. Bob) * (Int@Carol + Int@Alice) -{Unit@Alice +
    Int@Alice, Bob, Alice}->
    Unit@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-a9f41984
  about: It has 11 traits that no earlier case has, such as kind `without` of star, product, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::* without {Unit@0x * Unit@0x, Int@0x -{0x, Int@`2`, fun X::* => Proc => Proc. Int@Λίνα}->
    Int@0x, 0x}.
      (fun X::Proc without {Λίνα} without {Y}. Unit@`2`) `2`
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-08070e35
  about: It has 11 traits that no earlier case has, such as kind `without` of proc.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Unit@Bob * Int@Alice -{Bob, Int@Alice -> Int@Bob}-> Unit@Alice * Unit@Bob) *
    (Int@Alice -{Alice, Bob}-> Int@Alice) * (forall Y::Proc without {}. Int@Bob + Int@Alice)
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-276d710e
  about: It has 8 traits that no earlier case has, such as type `sum` of sum, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::Proc => Proc. fun Y::Proc. Bool@Y + (forall G::*. G)) (fun Y::Proc. Y)
  kind: Proc => Proc
  expect:
    holds: false
- id: distilled/kind-6193faac
  about: It has 11 traits that no earlier case has, such as 5 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::Proc.
      (fun F::Proc without {Y}.
        (Int@F * Int@F) *
        (Int@F -{Y, fun X::* without {F}. fun T::Proc. fun H::*. F, Alice, fun G::* => Proc. fun X::*. X}->
        Unit@Alice)) Alice
  kind: Proc => *
  expect:
    holds: false
- id: distilled/kind-56456ec3
  about: It has 12 traits that no earlier case has, such as 4 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((Unit@Alice -{Carol, ((Unit@Alice -{Carol}-> Unit@Carol) -> forall X::*. Int@Alice) ->
    (fun X::Proc. Int@Bob) Alice -> Int@Carol}->
    Unit@Carol) ->
    forall X::*. Int@Alice) ->
    (fun X::Proc. Int@Bob) Alice -> Int@Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d689af69
  about: It has 14 traits that no earlier case has, such as type `arrow` of forall, product, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@Alice * Int@Carol) * (Int@Alice -{Bob, Int@Carol, all}-> Int@Carol) -{Alice}->
    (forall X::Proc. (fun F::*. F) Unit@X) -{Int@Carol * Int@Bob, forall Y::(Proc => Proc) => Proc.
      Int@(Y (fun X::Proc. X)), Alice}->
    (fun X::(Proc => *) => Proc. Int@Alice) (fun Y::Proc => *. Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-863d794f
  about: It has 12 traits that no earlier case has, such as type `lambda` of arrow, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::Proc => *.
      forall Y::((Proc => *) => *) => Proc.
        (fun X::(* => * without {fun Y::Proc => *. fun G::*. G}) without {} without {Y (fun Y::Proc => *.
          Y Alice)}.
          Unit@Carol) (fun X::*. Unit@Bob * Int@Carol -> X * X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-7b750cd0
  about: It has 7 traits that no earlier case has, such as type `product` of process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun F::Proc => *. F (Alice * F Bob) * Nobody Bob
  kind: (Proc => *) => *
  expect:
    holds: false
- id: distilled/kind-05aeb86c
  about: It has 16 traits that no earlier case has, such as 5 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::* => Proc.
      forall Y::(Proc => Proc => * => Proc) without {X ((fun Y::*.
        Int@Bob) Int@Bob), X Int@(X Unit@Bob), X (forall F::*. F)}.
        forall F::Proc.
          forall T::(* => Proc) without {Y, X (forall T::* without {fun G::*. F, Carol} without {Alice, X}.
            Unit@F), X, Y (Y Bob F Int@F) Bob, F}.
            (fun Y::(* => *) without {F}. Unit@Bob) (fun H::*. H)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c763b3f1
  about: It has 9 traits that no earlier case has, such as "Y" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. (fun F::*. F) (Int@Y * Unit@Y) + (fun F::*. F * F) (Int@Y + Int@Y)
  kind: (Proc => *) without {Alice} without {Bob, Alice, Y, all}
  expect:
    holds: true
- id: distilled/kind-ffba55b3
  about: It has 9 traits that no earlier case has, such as type `arrow` of sum, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::Proc.
      (Unit@X -> Int@X) + (Unit@X -{Alice, fun F::Proc. X, X}-> Unit@Alice) ->
      (forall F::Proc. Unit@F) + Int@X * Unit@Alice
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-3b1fb50a
  about: It has 9 traits that no earlier case has, such as "in" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::* => Proc => *. fun Y::Proc. fun G::*. Y) (fun Y::*. fun F::Proc. Y)
  kind: Proc without {`all`, Int@`in`, None, all} => * => Proc without {}
  expect:
    holds: true
- id: distilled/kind-10411545
  about: It has 8 traits that no earlier case has, such as type `arrow` of int, int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. Y
  kind: '* without {Carol, z, forall X::Proc. Int@X -{Int@X''}-> Int@X'', X''} => * without {X'', Int@X'' + Unit@X''}'
  expect:
    holds: false
- id: distilled/kind-a1ac1a57
  about: It has 8 traits that no earlier case has, such as type `product` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc without {Alice}.
      (Int@X -> Unit@Carol) * Unit@Alice + (Int@X -{X, Bob}-> Int@X) * (Int@X + Unit@X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-1b6b52e8
  about: It has 7 traits that no earlier case has, such as type `arrow` of var, process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::*. (X -{Carol}-> X) * (forall Y::Proc => *. forall F::Proc. Unit@None)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-f28021ed
  about: It has 6 traits that no earlier case has, such as type `int` of forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Nobody::Proc. Int@(forall X::Proc. Int@X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-0e064f87
  about: It has 8 traits that no earlier case has, such as type `int` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. (fun F::Proc => *. Unit@Y) (fun F::Proc. Unit@F) -> forall X::(Proc => Proc) => *. Int@(Unit@Y)
  kind: Proc => *
  expect:
    holds: false
- id: distilled/kind-c0538217
  about: It has 9 traits that no earlier case has, such as kind `without` of star, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::* without {Int@Bob} without {Carol, Bob}. (fun Y::*. Bob) X) ((Int@Alice -{Bob}->
    Int@Bob) -{Bob, Int@Bob + Int@Bob}->
    Int@Carol * Int@Bob)
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-a9098609
  about: It has 11 traits that no earlier case has, such as type `app` of app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc without {Bob}.
      Unit@((fun X::* without {Bob, X} without {X}.
        Unit@Bob) (forall Y::((Proc => *) => (* => * without {X, fun Y::Proc. X}) => *) without {X} without {X}.
        Y (fun F::Proc. Unit@X) (fun G::*. G)))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-2665720d
  about: It has 6 traits that no earlier case has, such as type `product` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall Alice::*. Alice) * Int@(fun X::Proc. Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-0bd182e6
  about: It has 5 traits that no earlier case has, such as type `unit` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: X * Unit@(Int@Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-be0bba16
  about: It has 6 traits that no earlier case has, such as type `app` of process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Bob -> forall Y::*. Y * Unit@(Alice (fun F::*. Y))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-86df81b7
  about: It has 8 traits that no earlier case has, such as type `forall` of proc, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((forall Y::Proc. Unit@Y) -{`1`}-> Int@`1` + Int@Zoë) * (Int@Zoë * Int@`2` -{`2`}-> Int@`1` * Int@`1`)
  kind: '* without {Zoë, `1`}'
  expect:
    holds: false
- id: distilled/kind-ebcc20ed
  about: It has 8 traits that no earlier case has, such as type `sum` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::((Proc => *) => Proc) => Proc.
      forall F::*. forall F::Proc. (fun Y::* without {G, F}. Unit@Bob) ((F -{G}-> F) + F)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-0e8ca7f8
  about: It has 21 traits that no earlier case has, such as type `app` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::* => * => Proc.
      X ((fun Y::((* without {`10`} => Proc) without {X, X Unit@_1 Unit@_1} => Proc) without {X}.
        Unit@_1) (fun F::(* => Proc) without {X, _1, X (X Int@_1 Unit@`10`)}. `10`) -{X ((fun Y::* without {X}.
        Y) Int@`10`), X (Unit@`10` -{_1, X, `10`}-> Int@_1)}->
      Int@(X Int@_1 Unit@`10`)) ((fun F::(* without {X, X Int@_1} => * without {X}) without {X Unit@`10` Int@`10`, `10`, _1} without {`10`, X Int@`10` Int@`10`, X, X Unit@_1 Int@`10`}.
        F Int@`10`) (fun X::* without {X, X Int@`10` Int@`10`}. X + Unit@`10`))
  kind: ((* without {`10`} => * => Proc) => Proc) without {`10`}
  expect:
    holds: false
- id: distilled/kind-7762b708
  about: It has 9 traits that no earlier case has, such as type `sum` of product, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. (fun Y::Proc. Int@Alice) X * (Unit@X -{Alice}-> Int@X) + (Unit@Bob * Unit@X) * Int@X * Int@X
  kind: Proc without {Alice, fun X::Proc. Alice} => * without {Bob}
  expect:
    holds: false
- id: distilled/kind-4d5d7271
  about: It has 12 traits that no earlier case has, such as SKArr.2 failing with Kabs.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::*.
      (fun X::((* => Proc => Proc) without {Bob, Unit@Alice, Y} => Proc) without {Carol}.
        X (fun G::*.
          fun F::Proc without {X}. Bob)) (fun X::* => (Proc => Proc without {Y}) without {Alice, Y, Carol}.
        X Y Alice)
  kind: (* => Proc without {Bob} without {Bob}) without {Alice}
  expect:
    holds: false
- id: distilled/kind-cf2aea68
  about: It has 11 traits that no earlier case has, such as type `arrow` of int, app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      forall X::((Proc => *) without {Y} => Proc) without {Y}.
        (fun G::Proc without {Y, X (fun F::Proc.
          Int@F -{X (fun X::Proc without {fun G::Proc. Y, X (fun G::Proc. Unit@Bob), X}. Int@X), Y}-> Unit@Bob)}.
          Unit@Alice) Carol
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-6f00e46b
  about: It has 7 traits that no earlier case has, such as kind `without` of proc, var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::* without {Bob, Alice, Carol}. (fun X::Proc without {Y, Y -{Y}-> Y}. Unit@Bob) Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-8c374718
  about: It has 8 traits that no earlier case has, such as type `arrow` of int, var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun Y::(* => * without {Bob}) without {Alice}.
      Int@Bob -{Y, Int@Bob -{Y, Alice, Bob}-> Int@Bob, Bob}-> Int@Bob) (fun Y::*. Y * Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-1c8534ca
  about: It has 7 traits that no earlier case has, such as type `sum` of unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((Int@Carol -> Int@Bob) + Unit@Carol + Int@Bob) + (forall Y::Proc. Unit@Y + Unit@Carol + Int@Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-61fad0fd
  about: It has 6 traits that no earlier case has, such as type `app` of product, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@X * (fun X::Proc without {Bob}. Int@X * Int@Bob)) Bob Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-29f7da70
  about: It has 6 traits that no earlier case has, such as type `arrow` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@((fun T::*. Int@Alice) (Int@Alice + Bob -{all}-> Int@Alice))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-ac40167f
  about: It has 9 traits that no earlier case has, such as type `arrow` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc => Proc without {Erin, Int@Carol -> Int@Dave}.
      fun X::* without {Y}.
        (fun F::(* => *) without {X, Y}. Unit@Alice) (fun F::*. (F -> Unit@Carol) -> X -{Y, F}-> F)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-5409b9d6
  about: It has 6 traits that no earlier case has, such as type `arrow` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::*. X -> (X -{X}-> X) + X
  kind: (* => *) without {fun X::*. Bob, Bob}
  expect:
    holds: true
- id: distilled/kind-d9f32074
  about: It has 6 traits that no earlier case has, such as type `sum` of app, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((forall Y::*. Int@Bob) Unit@Bob + (Unit@Bob -> Int@Bob)) * Int@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-61cd3fef
  about: It has 6 traits that no earlier case has, such as type `arrow` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Carol * (Int@Bob + Int@Carol)) * (forall Y::*. Y -> Y -> Int@Carol)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-1f3462c0
  about: It has 6 traits that no earlier case has, such as type `arrow` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice -> (fun Y::*. Y) (Int@Alice -{fun Y::*. Unit@Bob}-> Unit@Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-81562004
  about: It has 5 traits that no earlier case has, such as "T" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Bob::*. T -> T
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-99e9932d
  about: It has 7 traits that no earlier case has, such as kind `without` of arrow, arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::*.
      (fun F::(* => *) without {Int@Bob -{Y}-> Y, Carol, Bob}. Unit@Carol) (fun X::*. forall G::Proc. Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-1741f307
  about: It has 12 traits that no earlier case has, such as kind `without` of without, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::Proc => Proc without {fun Y::Proc. forall F::(* => Proc) without {fun X::*. X, Y}. Int@Y, fun Y::Proc.
      Int@Y * Int@Y}.
      forall F::Proc. Unit@F -{fun G::*. F}-> Unit@F
  kind: |-
    (Proc => Proc without {fun Y::Proc. Int@Y * Int@Y} without {fun Y::Proc.
      forall F::(* => Proc) without {fun X::*. X, Y}. Int@Y}) => *
  expect:
    holds: true
- id: distilled/kind-0c088770
  about: It has 7 traits that no earlier case has, such as type `sum` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. (Unit@Bob -{Y, Bob}-> Int@Y) + Int@Y -> Unit@Y * Unit@Y -{Y, Bob}-> Int@Y + Unit@Y
  kind: '* without {Bob, _}'
  expect:
    holds: false
- id: distilled/kind-66385783
  about: It has 8 traits that no earlier case has, such as type `arrow` of app, process, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((fun X::*. X) Int@Alice -{Bob, Alice}-> Int@Alice * Unit@Carol) -{Int@Alice * Unit@Carol}->
    Unit@Alice * Int@Alice -{Alice}-> forall Y::Proc. Int@Y + Int@Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-193f6d76
  about: It has 5 traits that no earlier case has, such as type `app` of process, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::* without {`λ`}. `λ` (X * X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-9585d416
  about: It has 11 traits that no earlier case has, such as type `sum` of sum, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@__proto__ * None + Int@__proto__ + Unit@None) +
    ((Int@tau -{__proto__}-> Int@__proto__) -{fun X::*. fun F::*. __proto__, None}->
    (fun Y::(Proc => Proc without {__proto__, tau, fun X::Proc. X}) without {None, __proto__, tau}.
      Int@tau) (fun X::Proc without {None, tau}. X))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-f81b3adf
  about: It has 8 traits that no earlier case has, such as type `sum` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::Proc.
      ((Int@Y -{Y}-> Int@Alice) -> Unit@Y) -{Y}-> Int@Alice * Unit@Y + (fun Y::Proc without {Y}. Int@Alice) Y
  kind: (Proc without {Bob} => *) without {Alice, all}
  expect:
    holds: false
- id: distilled/kind-799e5a5c
  about: It has 5 traits that no earlier case has, such as type `var` as the domain of type `arrow` as the domain of type `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. (Y -{Y, Carol}-> Y) -> Y * Y
  kind: '* => *'
  expect:
    holds: true
- id: distilled/kind-fa2e2a9b
  about: It has 7 traits that no earlier case has, such as type `arrow` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. (forall Y::*. Int@Alice -> Y) * (Int@X + Unit@Bob * Unit@X)
  kind: (Proc => * without {Carol, Bob}) without {Bob, Carol}
  expect:
    holds: false
- id: distilled/kind-d3195c94
  about: It has 7 traits that no earlier case has, such as type `sum` of sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@Bob + Unit@Carol) + Unit@Carol -{Alice, Carol}->
    forall X::Proc. (forall Y::Proc. Unit@Y) * (forall Y::Proc. Unit@Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-142881ca
  about: It has 7 traits that no earlier case has, such as kind `without` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall X::(* without {`in`} => *) without {Int@null + Int@`in`}.
      Int@`Int` -{`in`, X Unit@`Int`, X}-> Int@null) *
    Unit@`in` * Unit@`in`
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-4d806886
  about: It has 9 traits that no earlier case has, such as kind `without` of without.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@Alice * Unit@Alice -> Unit@Bob * Int@Carol) +
    ((Unit@Carol -{Alice, Bob}-> Int@Carol) -{Carol}->
    forall X::(((* => *) => Proc) => Proc without {Bob, Carol, Alice, all}) without {Carol} without {}.
      Unit@Carol * Int@Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d574edc0
  about: It has 6 traits that no earlier case has, such as type `product` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall X::*. X) * Bob Carol -> Int@Alice -{Bob, Alice}-> (fun X::*. X) Int@Carol
  kind: '* without {Carol}'
  expect:
    holds: false
- id: distilled/kind-168dbff0
  about: It has 7 traits that no earlier case has, such as type `sum` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((forall X::Proc. Int@Bob + Int@X) + Int@F + Int@Carol) +
    (fun Y::Proc. (fun F::*. F) Int@Y) ((fun Y::Proc => *. Bob) (fun Y::Proc. Unit@Y))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-3b13016e
  about: It has 5 traits that no earlier case has, such as type `sum` of product, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::*. X * X + X
  kind: (* => *) without {Alice} without {Bob}
  expect:
    holds: true
- id: distilled/kind-a3e70c5f
  about: It has 6 traits that no earlier case has, such as type `sum` of int, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. (fun F::Proc. forall G::Proc. Unit@F) Y -{Alice}-> Int@Y + (forall F::*. Int@Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-ab3360d0
  about: It has 6 traits that no earlier case has, such as type `arrow` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((forall Y::Proc. Unit@Y) -{Bob}-> forall X::*. (fun Y::*. X) X) -> Int@Alice + Unit@Bob * Unit@Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-14f84b02
  about: It has 8 traits that no earlier case has, such as type `arrow` of unit, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::Proc without {Alice}. forall F::*. Unit@X) Alice -{Alice, all}->
    Unit@((fun X::* => *. Alice) (fun Y::*. Y)) -> forall Y::* without {Alice}. forall F::* => Proc. Y
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-1db6dfc1
  about: It has 5 traits that no earlier case has, such as type `arrow` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. None * (Unit@__proto__ -{X}-> Int@X) -> Int@X
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-91fdbb68
  about: It has 10 traits that no earlier case has, such as type `arrow` of sum, var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::* => Proc.
      (forall Y::((Proc => Proc without {X, Carol, fun F::Proc.
        fun F::*. F}) => *) without {Carol, Alice, X (Int@Carol * Unit@Alice)}.
        Y (fun F::Proc. Alice)) +
      (Int@Carol + Unit@Carol -{X}-> Int@Alice * Int@Alice)
  kind: (* => Proc) => * without {Alice} without {Carol, Bob}
  expect:
    holds: false
- id: distilled/kind-56e8afee
  about: It has 6 traits that no earlier case has, such as type `sum` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. (fun X::*. X) (Int@Y * Int@Carol) + (Int@Y -> Int@Y) + Int@Bob + Int@Y
  kind: Proc => * without {Alice}
  expect:
    holds: false
- id: distilled/kind-6895b22b
  about: It has 7 traits that no earlier case has, such as type `sum` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc without {Alice, Bob}.
      forall F::* without {X}.
        forall Y::Proc without {Alice, F, Bob, X}. (fun G::* without {Y, X}. Unit@Bob) ((F + F) + F)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-0617c9bc
  about: It has 12 traits that no earlier case has, such as type `app` of process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::(Proc => Proc without {Carol, fun Y::Proc.
      Y, Alice, (forall X::(((* => *) => * => Proc) => Proc) without {Carol, Y (Y Bob)}.
      Int@Bob * Int@Alice) -{Bob}->
    forall F::Proc => *. Int@(Y Carol)}) without {Bob, Alice}.
      (forall X::(((* => *) => * => Proc) => Proc) without {Carol, Y (Y Bob)}. Int@Bob * Int@Alice) -{Bob}->
      forall F::Proc => *. Int@(Y Carol)
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-ebe7c36f
  about: It has 9 traits that no earlier case has, such as type `sum` of forall, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc without {forall X::Proc without {} without {Bob}. forall F::Proc without {X}. Int@X}.
      forall Y::Proc without {X}.
        (fun G::* without {Y} without {Nobody, Y}. Unit@Bob) ((forall F::*. F) +
        (forall F::Proc without {Y, X}. Int@Alice))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-f5afa33d
  about: It has 7 traits that no earlier case has, such as type `arrow` of lambda, process, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::* => *. X Int@Alice) ((fun X::*. X) -{Carol, Alice, Bob}-> Int@Alice + Int@Alice) ->
    Int@Alice + Int@Bob -{Carol, Alice, Bob}-> Int@Alice + Int@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-0e4b96a0
  about: It has 8 traits that no earlier case has, such as "x'" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::(Proc => Proc without {A2, x'}) without {Int@((fun X::Proc without {x, Unit@A2} => *.
      x') (fun X::Proc. Int@X)), x, x'}.
      (fun X::(* without {X} => Proc) without {X (X A2)}. Unit@A2) (fun F::*. x')
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-684882a4
  about: It has 8 traits that no earlier case has, such as type `arrow` of int, app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::(* => Proc) without {Bob}.
      ((forall Y::*. Y) + (Int@Bob -{X Int@Carol, X, Carol}-> Unit@Alice)) *
      (Int@Bob -{X Int@Alice, X Int@Bob}-> Int@Bob) * (fun F::Proc => *. Int@Alice) (fun Y::Proc. Int@Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-078fe073
  about: It has 6 traits that no earlier case has, such as "Carol" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Alice -> Unit@Carol) -{Alice, Carol, fun Carol::Proc => Proc. Unit@Carol * Int@Carol}-> Int@Carol
  kind: '* without {Carol}'
  expect:
    holds: false
- id: distilled/kind-92e1025f
  about: It has 11 traits that no earlier case has, such as type `sum` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::(* => ((Proc => Proc) => Proc) without {z, X (Int@Y -> Int@Y) +
    Int@x'} without {x', _}) without {z, x'}.
      forall Y::Proc without {X (Unit@z + Int@x') (fun F::Proc. F), X, X ((fun F::Proc. Int@F) z) (fun F::Proc.
        F)}.
        forall G::* without {X (Unit@Y -> Int@Y), X (Int@Y -> Int@Y) (fun F::Proc. F)}.
          (fun F::Proc without {x', Y}. Unit@x') z
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-685b5256
  about: It has 4 traits that no earlier case has, such as type `unit` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@(Unit@Alice + Unit@Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-9859b197
  about: It has 4 traits that no earlier case has, such as type `app` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice Int@Bob * Int@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-385e8ac4
  about: It has 4 traits that no earlier case has, such as type `app` of process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::Proc. F X) * Unit@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-ad2af956
  about: It has 7 traits that no earlier case has, such as type `forall` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::*.
      forall F::Proc without {forall Y::((Proc => Proc) => Proc) without {X} => * without {X}. X, X}.
        (fun F::Proc without {F, X} without {F, Alice}. Unit@Carol) F
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-8f139136
  about: It has 6 traits that no earlier case has, such as type `arrow` of product, process, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@Carol -> Unit@Carol) * (forall Y::*. Int@Alice + Y) -{Bob}->
    (forall Y::* => Proc. Int@Carol) * (Unit@Alice -> Unit@Carol)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-69c658c6
  about: It has 6 traits that no earlier case has, such as "Z" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. Int@Z * (forall X::Proc. forall Y::Proc without {X}. (fun Z::Proc without {X}. Int@Z * Int@X) Y)
  kind: Proc => Proc => Proc
  expect:
    holds: false
- id: distilled/kind-a86ae7e3
  about: It has 6 traits that no earlier case has, such as kind `without` of proc, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc => Proc. (fun F::*. `Int`) (forall Y::Proc => Proc. Int@offer + Unit@offer)
  kind: (Proc => Proc without {Unit@`Int`}) => Proc
  expect:
    holds: true
- id: distilled/kind-94679d23
  about: It has 5 traits that no earlier case has, such as type `sum` of process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall X::* => *. X Int@Erin) -{Erin + Unit@__proto__}-> Int@None + Unit@__proto__
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-8db8775e
  about: It has 5 traits that no earlier case has, such as type `sum` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::* without {Alice}. (Y + (fun X::Proc without {Y}. Int@Alice) Alice) * Y
  kind: '* => *'
  expect:
    holds: false
- id: distilled/kind-b98436d4
  about: It has 4 traits that no earlier case has, such as type `sum` of int, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice + (fun X::Proc. Int@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-3e2a35a0
  about: It has 4 traits that no earlier case has, such as type `sum` of process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. forall F::*. Bob + F
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b5e8aa99
  about: It has 4 traits that no earlier case has, such as type `arrow` as the body of type `forall` as the body of type `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::*. forall X::*. X -{X}-> X
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-1721aef3
  about: It has 5 traits that no earlier case has, such as type `arrow` of int, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall X::*. X) * Unit@((fun X::Proc. ami) ami) + (Int@send -> Int@send * Int@send)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-97096567
  about: It has 5 traits that no earlier case has, such as type `app` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc => Proc. (forall Y::Proc => Proc. (fun X::Proc. Int@X) (Y P)) (Y P)
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-4a5eecb6
  about: It has 4 traits that no earlier case has, such as "H" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall X::Proc without {Bob}. H) Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-fbd39d99
  about: It has 7 traits that no earlier case has, such as type `sum` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun Y::((Proc without {Bob, Carol, all} => *) => Proc) without {Bob, Carol}.
      Int@(Y (fun F::Proc without {Y}. Int@F))) (fun X::(Proc => *) without {Bob}. Bob) +
    Unit@Bob
  kind: '* without {Carol}'
  expect:
    holds: false
- id: distilled/kind-9a8ed094
  about: It has 5 traits that no earlier case has, such as type `sum` of int, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice + (forall Y::* without {Carol, Alice}. Y + Y -{Y}-> Unit@Alice)
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-f19240f4
  about: It has 5 traits that no earlier case has, such as type `product` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((fun X::*. Int@Carol) Int@Alice -{Alice, all}-> (fun Y::Proc. Int@Bob) Alice) * Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-03ffef87
  about: It has 5 traits that no earlier case has, such as type `var` as the at of type `unit` as the left of type `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::*. fun Y::Proc. Carol) (forall Y::Proc. (fun F::*. F) (Unit@Y * Int@Y))
  kind: Proc => Proc
  expect:
    holds: true
- id: distilled/kind-e6a93897
  about: It has 6 traits that no earlier case has, such as type `arrow` of app, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@Alice * Unit@Alice + (forall Y::Proc without {Carol}. Int@Alice -> Unit@Y)) +
    ((fun X::*. Unit@Alice) Unit@Alice -{Carol}-> Unit@Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-76767416
  about: It has 6 traits that no earlier case has, such as type `app` of unit, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun Y::*. Unit@Bob (fun F::Proc. F)) ((fun Y::Proc without {Bob}. Int@Alice) Bob) *
    (forall Y::*. (fun X::Proc => Proc. Y) (fun F::Proc. F))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b3bb037f
  about: It has 6 traits that no earlier case has, such as type `product` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Unit@Alice * (Unit@Alice * Int@Alice -> forall X::Proc. forall Y::Proc. Int@Y) ->
    forall X::Proc. forall Y::Proc. Int@Y) -{Alice}->
    Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-83151874
  about: It has 4 traits that no earlier case has, such as kind `without` of proc, sum, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: X
  kind: Proc without {Bool@Bob, Alice, all} => Proc
  expect:
    holds: false
- id: distilled/kind-8edeb3b9
  about: It has 4 traits that no earlier case has, such as type `sum` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. forall F::*. F + F + Unit@X
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-39c3145f
  about: It has 4 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Bob + X Int@Carol
  kind: '* without {Carol, Alice}'
  expect:
    holds: false
- id: distilled/kind-ea25ac4d
  about: It has 5 traits that no earlier case has, such as type `arrow` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc => *. fun X::*. X + X -> X
  kind: ((Proc => *) => * => *) without {Bob} without {Alice, all}
  expect:
    holds: true
- id: distilled/kind-92443643
  about: It has 7 traits that no earlier case has, such as type `sum` of lambda, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall Y::Proc without {Alice} without {Bob}.
      forall F::Proc without {Y}. Unit@F) -{(fun Y::Proc without {Bob, Alice}. Int@Y) Bob}->
    Int@Bob + (fun Y::Proc without {Bob, Alice}. Int@Y) + Unit@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-a35174ff
  about: It has 4 traits that no earlier case has, such as type `product` of sum, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((Unit@Bob + Int@Alice) + Unit@Bob) * Bool@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-1ba1d30f
  about: It has 5 traits that no earlier case has, such as type `arrow` of product, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::* without {Bob}. Y * Y -> forall X::Proc. Y
  kind: (* without {Bob} => *) without {Y, Int@Bob, Bob}
  expect:
    holds: false
- id: distilled/kind-a9ad2658
  about: It has 5 traits that no earlier case has, such as kind `without` of proc, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc => Proc. Unit@(Y `007`) * Int@(Int@_1 _1)
  kind: (Proc without {`2`, Int@_1, _1} => Proc) => *
  expect:
    holds: false
- id: distilled/kind-0dbc715a
  about: It has 7 traits that no earlier case has, such as type `arrow` of unit, app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc without {Alice, Bob, fun X::* => *. Int@Bob + Int@Bob}.
      forall Y::((Proc => Proc) => Proc) without {Alice}.
        (fun F::* without {X}. Unit@Alice) (Bool@X * (Unit@Bob -{Y Alice}-> Int@Bob))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-9715d801
  about: It has 7 traits that no earlier case has, such as type `sum` of unit, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Unit@((fun Y::* => *. Alice) (fun Y::*. Int@Alice)) +
    (forall Y::* => (* => Proc) => *. Int@Alice + Unit@Alice)) +
    (Unit@Alice * Int@Alice -{Alice, Int@Alice}-> Int@Alice -> Int@Alice)
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-06812899
  about: It has 5 traits that no earlier case has, such as Kfun.1 failing with Kfun.3 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall X::*. X) -{Int@((forall X::*. X) -{Carol, Alice}-> Int@Carol) -> Int@Bob, Alice}-> Int@Carol
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-3d752c87
  about: It has 7 traits that no earlier case has, such as kind `without` of proc, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::((Proc => *) => Proc without {Unit@Alice + Unit@Carol, Bob}) without {Carol}.
      forall F::* without {Bob}.
        (fun F::Proc without {X (fun F::Proc. forall T::Proc => Proc. Int@F)}. Unit@Carol) Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-1e713395
  about: It has 4 traits that no earlier case has, such as type `product` of int, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Alice * (forall Alice::*. Alice)) * Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-9afe295a
  about: It has 6 traits that no earlier case has, such as kind `without` of proc, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::Proc. fun Y::* => Proc. Int@Bob) Bob
  kind: |-
    ((* => Proc without {Unit@Alice * Unit@Alice}) => *) without {Unit@Bob *
    Unit@Bob} without {Bob} without {Alice}
  expect:
    holds: false
- id: distilled/kind-59ee938d
  about: It has 4 traits that no earlier case has, such as Kprod.1 failing with Kapp.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::*. fun X::Proc. T * Int@X) Int@Alice
  kind: Proc => *
  expect:
    holds: false
- id: distilled/kind-4149815c
  about: It has 6 traits that no earlier case has, such as type `arrow` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc.
      (Unit@Alice + Int@X -> (fun F::Proc. Unit@F) X) -{Bob}->
      Int@X -{(fun Y::Proc without {Carol, X}. X) X}-> (fun X::Proc without {X}. Int@X) X
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-7e566f3b
  about: It has 6 traits that no earlier case has, such as type `arrow` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice -> (Int@Carol -{Unit@Alice, Alice}-> Int@Bob) + Unit@Bob * Int@Carol
  kind: '* without {Int@Alice -> Int@Bob} without {Bob, fun X::* => Proc. Carol, fun Y::*. Y}'
  expect:
    holds: false
- id: distilled/kind-d6489561
  about: It has 4 traits that no earlier case has, such as type `app` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall T::*. fun X::Proc. T * Unit@X) Int@Alice
  kind: Proc => *
  expect:
    holds: false
- id: distilled/kind-00fd6df2
  about: It has 4 traits that no earlier case has, such as type `product` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@(Int@Carol * Int@Dave) * (Unit@Alice -> Unit@Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-a55b3762
  about: It has 5 traits that no earlier case has, such as type `arrow` of int, int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@Bob -{Carol}-> Int@Carol * Int@Carol) * ((Int@Alice -{Int@Bob}-> Unit@Carol) -> Int@Carol -> Unit@Carol)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-53331f2e
  about: It has 4 traits that no earlier case has, such as type `product` of product, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice * Int@((Int@Alice * Int@Bob) * Bob)
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-0d3632e2
  about: It has 4 traits that no earlier case has, such as type `sum` of arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Alice + Int@Alice -{Alice}-> Int@Alice -> Int@Bob) + Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-60bb5317
  about: It has 5 traits that no earlier case has, such as type `arrow` as the right of type `sum` as the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc.
      forall Y::Proc. forall G::Proc. (Int@G * Unit@Y + (Unit@X -> Int@G)) (Int@G * Unit@Y + (Unit@X -> Int@G))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-0a3b3fd1
  about: It has 5 traits that no earlier case has, such as type `arrow` of forall, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall Y::Proc. forall X::*. X) * (fun Y::*. Y) Int@Bob -{Alice}->
    (forall X::*. forall Y::*. X) -> Int@Carol -> Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-806a3719
  about: It has 4 traits that no earlier case has, such as type `app` as the body of type `forall` as the left of type `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. (forall Y::Proc => *. Y X) + (forall F::*. F)
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-bb8cd393
  about: It has 5 traits that no earlier case has, such as type `arrow` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::Proc.
      ((fun F::*. F) Int@Y -{Y}-> Int@Y -{Alice, Y}-> Int@Y) + (Unit@Y -> Int@Y -{Y, Alice, Bob}-> Int@Bob)
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-f5704295
  about: It has 6 traits that no earlier case has, such as kind `without` of star, lambda, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::* without {fun X::* => Proc. Int@Alice + Int@Alice, (fun Y::Proc. Alice) Alice}. Alice
  kind: '* without {fun X::* => Proc. Int@Alice + Int@Alice, (fun Y::Proc. Alice) Alice} => Proc'
  expect:
    holds: true
- id: distilled/kind-e840f695
  about: It has 5 traits that no earlier case has, such as type `sum` of app, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc => *. X Alice + X Carol * X Alice
  kind: ((Proc => * without {Bob}) => *) without {fun Y::*. (fun X::*. fun F::Proc. Y) Y}
  expect:
    holds: true
- id: distilled/kind-01b30fe9
  about: It has 4 traits that no earlier case has, such as type `arrow` of int, process, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@(Int@Alice * Unit@Bob) -{Carol}-> Int@Alice * Int@Bob
  kind: '* without {Dave}'
  expect:
    holds: false
