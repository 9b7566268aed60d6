format: 1
cases:
- id: distilled/kind-dd9a84c9
  about: It has 141 traits that no earlier case has, such as Kabs with Ksum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc without {fun X::* without {Heidi, Alice} => Proc. Unit@(X Int@Grace)}.
      (fun F::Proc => Proc. Int@Bob) ((fun X::*. fun F::Proc. Frank) Unit@Y) ->
      (fun F::(* => *) without {}. Unit@Y) (fun F::*. Unit@Heidi) + (Unit@Y -{Y, all}-> Int@Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-af5dc2a6
  about: It has 141 traits that no earlier case has, such as type `int` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall F::(((Proc => Proc) => Proc) => (* => *) => Proc) without {X, fun F::*. Unit@x -> Unit@x}.
      Int@(F (fun Y::(Proc => Proc) without {F} without {F}. x) (fun F::*. Unit@X)) -{forall Y::*.
        Y, F (fun G::Proc => Proc. G X) (fun Y::*. Y)}->
      Unit@x -> Int@x
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-79f1cbc4
  about: It has 80 traits that no earlier case has, such as type `unit` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::* => *. (fun F::Proc without {X Unit@X, X}. Int@Carol -> Unit@F) Alice + X (X Int@Carol)
  kind: (* => *) => * without {Bob}
  expect:
    holds: false
- id: distilled/kind-058e0dd7
  about: It has 80 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    Unit@Bob * Int@Alice + Unit@Alice + Int@Bob -{Alice, Bob, fun X::Proc. (fun X::*. X) Unit@Bob}->
    Unit@((fun Y::Proc => Proc. Bob) (fun Y::Proc without {Unit@Bob}. Bob)) + Unit@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-e5650ee7
  about: It has 79 traits that no earlier case has, such as 2 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun F::Proc without {Alice, Bob, all}.
      ((fun F::(Proc => Proc) without {Y}. Unit@Y) (fun F::Proc. Y) -> Int@Y * Int@Y) *
      (Int@Y * Int@Alice) * Unit@Y
  kind: (Proc without {Alice, Bob, all} => *) without {Bob}
  expect:
    holds: false
- id: distilled/kind-03d81f72
  about: It has 61 traits that no earlier case has, such as kind `without` of proc.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. (fun F::Proc. forall G::* => * without {}. Unit@Y) Y * Bool@Y * (Int@Y -{Y}-> Unit@Carol)
  kind: Proc without {} => *
  expect:
    holds: true
- id: distilled/kind-36e3696d
  about: It has 74 traits that no earlier case has, such as kind `without` of proc.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc => *.
      forall Y::(* => Proc => *) => Proc.
        forall G::(Proc => Proc without {}) without {X Alice, X}.
          forall T::* without {G}. (fun T::* without {X (Y (fun H::*. G)), X}. Unit@Alice) (T + T -> X Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-f395c378
  about: It has 98 traits that no earlier case has, such as SKArr with Kall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::Proc without {Bob, Alice}.
      (fun Y::Proc. Int@Bob) Alice -{Bob}-> forall Y::(* => Proc) => * => * without {X}. Int@Bob
  kind: |-
    Proc without {forall Y::(Proc => *) without {Bob, fun Y::(* => Proc) without {Alice, Bob}.
      Unit@Bob -{Bob, Y}-> Unit@Bob, fun X::Proc => *. Alice}.
      (fun F::Proc without {Y Bob, Y}. Int@Bob) Alice} without {Bob} => *
  expect:
    holds: true
- id: distilled/kind-50f10992
  about: It has 77 traits that no earlier case has, such as 5 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::(Proc => Proc) => Proc without {Alice, Bool@Alice, Bob} without {Alice}.
      (forall F::*. F) +
      (Int@Bob -{Alice, Int@Bob, X (fun F::Proc without {X, X (fun F::Proc. F)}. F), Bob, X (fun X::Proc. X)}->
      Unit@Bob) *
      (fun X::Proc without {Bob}. Int@X) Alice
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-efb04233
  about: It has 82 traits that no earlier case has, such as 3 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@Bob * Unit@Carol -{Alice}->
    forall Y::(* => Proc) without {Alice}.
      forall X::*. X) -{fun X::Proc without {fun Y::Proc without {fun X::Proc without {Int@Alice, Bob}.
      fun F::* without {X, Bob}. X, Bob}.
      Unit@Y}.
      Int@X -{Alice, X}-> Int@X}->
    forall X::Proc => * without {fun Y::* => Proc. Int@(Y Int@Carol)}. forall Y::Proc. Unit@Bob * Int@Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-84dab2e4
  about: It has 44 traits that no earlier case has, such as 2 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((Int@ami -> Unit@ami) -{ami}-> Int@ami -> Int@send) +
    (forall X::* => Proc. forall F::*. F) + Unit@bot * Unit@bot
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-a53d3d50
  about: It has 51 traits that no earlier case has, such as SKArr with Kprod.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::*. Alice) (forall X::* => Proc.
      forall Y::((* => Proc) => (* => *) without {X (Int@Alice * Int@Alice)}) without {X Int@(X Int@Bob), X}.
        Y (fun F::*. Alice) Unit@Alice)
  kind: Proc
  expect:
    holds: true
- id: distilled/kind-0eae02f0
  about: It has 35 traits that no earlier case has, such as type `sum` of int, var.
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
- id: distilled/kind-fc178139
  about: It has 53 traits that no earlier case has, such as kind `without` of without.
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
  kind: (Proc => Proc without {fun Y::Proc. Int@Y * Int@Y} without {}) => *
  expect:
    holds: false
- id: distilled/kind-eb9a36ec
  about: It has 47 traits that no earlier case has, such as 3 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::Proc without {Alice, Bob, all}.
      ((fun F::(Proc => Proc) without {Y}. Unit@Y) (fun F::Proc. Y) -> Int@Y * Int@Y) *
      (Int@Y * Int@Alice) * Unit@Y
  kind: (Proc without {Alice, Bob, all} => *) without {Bob}
  expect:
    holds: true
- id: distilled/kind-d1d43b21
  about: It has 63 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc without {Heidi, here}.
      (fun F::*. F) (Int@X * Int@X) *
      (fun F::* without {X}. F) (forall F::((Proc => *) => Proc without {X}) without {X, fun F::Proc => * => Proc.
        (fun Y::Proc => * without {F X Unit@X, F}. Int@X) (fun Y::Proc without {X}. Int@Heidi)}.
        Unit@X)
  kind: '* without {Heidi, (fun Y::*. here) Int@Heidi, here, tau}'
  expect:
    holds: false
- id: distilled/kind-a4b08eb4
  about: It has 30 traits that no earlier case has, such as type `arrow` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Y -{Y}-> Y) + (forall Y::*. Y -{Y}-> Y) -> Int@((fun X::Proc. X) Frank)
  kind: '* without {here}'
  expect:
    holds: false
- id: distilled/kind-4d3d45d2
  about: It has 40 traits that no earlier case has, such as type `sum` of unit, int.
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
- id: distilled/kind-b60f7e34
  about: It has 42 traits that no earlier case has, such as type `sum` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((forall X::*. X + Unit@here) * (Unit@ami -{`Int`}-> Int@here)) *
    ((fun Y::* => Proc => Proc. Int@here) (fun ami::*. fun X::Proc. X) +
    (forall Y::* without {fun X::* => *. ami} without {}. Y))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c2494193
  about: It has 34 traits that no earlier case has, such as type `sum` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc without {Bob, Carol}.
      (fun Y::Proc without {Y}. Int@Y + Int@Y) Y + (forall F::Proc. Int@F) + (Int@Y -{Y, Alice}-> Unit@Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-12d395e6
  about: It has 24 traits that no earlier case has, such as type `product` of var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::*. X * (X -{Bob}-> fun X::*. X * (X -{Bob}-> X))
  kind: '* => *'
  expect:
    holds: false
- id: distilled/kind-4377a7fd
  about: It has 27 traits that no earlier case has, such as type `sum` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. (fun Y::*. Unit@None) (Int@X + Int@X -{X}-> Unit@X -{X, null}-> Int@null)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-ca334a03
  about: It has 48 traits that no earlier case has, such as type `sum` of int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. (fun F::Proc => *. fun X::Proc. X) (fun X::Proc. Y)
  kind: |-
    * without {x', Int@x' + Unit@x', forall X::Proc without {x', forall Y::((Proc => *) => Proc => Proc) => Proc.
      Unit@(Y (fun F::(Proc => *) without {Y}. fun G::Proc. Bob)), Bob}.
      Y Int@X -{X}-> Unit@Bob} without {Bob, x'} => Proc => Proc
  expect:
    holds: false
- id: distilled/kind-142ed076
  about: It has 34 traits that no earlier case has, such as type `sum` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall X::Proc => Proc.
      Int@Alice * Int@Alice ->
      forall F::* without {X ((fun X::* without {Bob, Carol}. Bob) Int@Bob), X (X Alice), Bob}. F) ->
    Int@Bob + (Unit@Bob -{Bob}-> Int@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-94a905b8
  about: It has 29 traits that no earlier case has, such as "bot" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall bot::Proc without {bot, all}.
      forall X::* => Proc without {Y}. (fun Y::Proc without {X Int@Y, bot, Y} without {Y}. Unit@bot) bot
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-70b595c5
  about: It has 29 traits that no earlier case has, such as SKArr with Ksum.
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
- id: distilled/kind-4d2e536f
  about: It has 38 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall F::((* => *) => Proc) => Proc => * => Proc.
      forall Y::Proc.
        forall G::(Proc => Proc) without {F, F (fun G::* => *.
          F (fun H::* => *. Y) Y Int@Y) A1 (Int@Y -{X, F, all}-> Unit@Y)} => Proc.
          forall H::Proc. (fun V::Proc without {X, A1}. Unit@A1) A10
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-bed5b565
  about: It has 25 traits that no earlier case has, such as type `int` of lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::*. (X + X * X) + (fun F::*. Unit@A') Unit@A
  kind: (* => *) without {Int@A', fun X::Proc. Int@(fun X::Proc. A), A, A'}
  expect:
    holds: false
- id: distilled/kind-29a3909e
  about: It has 26 traits that no earlier case has, such as "G" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::*.
      (fun X::(Proc => * => *) without {}. Unit@A10) (fun X::Proc.
        fun G::*. forall T::Proc => * without {X, G, a, fun G::Proc. G}. T X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-83e45a6b
  about: It has 25 traits that no earlier case has, such as type `sum` of sum, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((Int@Carol -> Unit@Bob) + (forall X::Proc. Int@Alice)) +
    ((forall X::Proc. Unit@X + Int@X) -{Carol}-> forall Y::*. Unit@Alice -> Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d133035c
  about: It has 29 traits that no earlier case has, such as type `forall` of star, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Unit@Alice -> Int@Carol -> Unit@Bob) +
    ((forall Y::*.
      (fun F::(Proc => Proc) without {fun X::Proc. Y, Alice} => *. Unit@Alice) (fun F::Proc => Proc. Y)) ->
    (fun Bob::*. Y) Int@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-fc3614bc
  about: It has 20 traits that no earlier case has, such as type `forall` of star, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall F::*. forall F::Proc. (fun G::* without {X * X, F}. Unit@Bob) (X -{F, X}-> X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b6585d2e
  about: It has 24 traits that no earlier case has, such as kind `arrow` of star, without.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc without {bot, all}.
      forall X::* => Proc without {Y}. (fun Y::Proc without {X Int@Y, bot, Y} without {Y}. Unit@bot) bot
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-0aecc295
  about: It has 29 traits that no earlier case has, such as kind `without` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::(Proc without {Alice} => Proc) => Proc.
      Int@Bob -{X, all}-> Unit@Bob) (fun Y::(Proc => Proc) without {Carol}. Alice) *
    (forall X::(Proc => Proc) without {}. Bool@Carol + Unit@(X Carol))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-7b2f9ca6
  about: It has 22 traits that no earlier case has, such as 3 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc => *.
      (X Alice -{X, X Bob}-> X Bob) -{Alice}-> (X Alice -{X, X Bob}-> X Bob) -{Unit@Alice}-> Unit@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-bd0acfec
  about: It has 22 traits that no earlier case has, such as "1" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((Int@`1` -> Int@`1`) * (fun X::(Proc => *) without {x'}. Unit@`1`) (fun X::Proc without {x'}. Unit@X)) *
    (forall Y::*. Y) * Int@x'
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-7c2018b2
  about: It has 21 traits that no earlier case has, such as 3 of type `arrow` nested.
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
- id: distilled/kind-3e92a6cc
  about: It has 21 traits that no earlier case has, such as type `sum` of arrow, product.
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
- id: distilled/kind-25eac73e
  about: It has 25 traits that no earlier case has, such as type `sum` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun Y::(* => * => Proc) => *. fun Y::*. Y -{Y}-> Y) (fun Y::* => * => *.
      Unit@(Y Int@Λίνα Unit@bot) + (Int@Zoë -{Int@bot}-> Int@Zoë))
  kind: (* => *) without {bot, Λίνα, Zoë}
  expect:
    holds: false
- id: distilled/kind-5a4a8c34
  about: It has 20 traits that no earlier case has, such as type `lambda` of star, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      (Int@Carol + Unit@Y) * Int@Bob * Int@Y -> Int@Alice * Unit@Y -{fun X::*. X}-> (fun F::*. Int@Y) Unit@Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-0485d5a0
  about: It has 18 traits that no earlier case has, such as type `app` of var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::* => Proc. (fun X::* without {X, X (Int@X -{X Int@X'}-> Unit@Carol)}. Unit@x) Int@x
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-d6834fa6
  about: It has 21 traits that no earlier case has, such as type `arrow` of arrow, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((Int@Bob + Int@Alice) * (forall Y::Proc. forall F::*. Int@Y)) *
    ((Int@Alice -{Alice}-> Int@Bob) -> forall Y::Proc. forall F::*. Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-7da39c94
  about: It has 22 traits that no earlier case has, such as type `product` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::*. fun X::*. Int@Bob * X) (forall X::* => Proc without {Alice}. forall Y::*. Y -{X Y, X}-> Unit@Bob)
  kind: (* => *) without {Bool@Alice} without {Alice}
  expect:
    holds: true
- id: distilled/kind-75b68c03
  about: It has 22 traits that no earlier case has, such as type `int` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::Proc.
      Int@(Unit@X -> (fun X::Proc. X) X) + (Unit@X -> Int@X) -{Carol, Alice, X}->
      (fun F::Proc. Unit@X) X -{X, Alice}-> Int@X -{X}-> Int@X
  kind: Proc => *
  expect:
    holds: false
- id: distilled/kind-a1ac1a57
  about: It has 19 traits that no earlier case has, such as type `product` of arrow, sum.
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
- id: distilled/kind-a86723ad
  about: It has 28 traits that no earlier case has, such as 4 of kind `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::(((* => Proc => Proc) => Proc => Proc => *) => *) without {Carol}.
      (fun Y::Proc without {Y, Y (fun F::* => Proc => Proc.
        fun Carol::Proc.
          fun T::Proc. Int@Carol -{Y (fun F::* => Proc => Proc. fun H::Proc. fun V::Proc. Int@T)}-> Int@X)}.
        Unit@Bob) Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-817dd972
  about: It has 14 traits that no earlier case has, such as 4 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. (Y -{Y, (Y -{Y}-> Y) -{Y}-> Y}-> Y) -{Y}-> Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-73a227cd
  about: It has 19 traits that no earlier case has, such as type `sum` of arrow, unit.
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
- id: distilled/kind-14fe8e54
  about: It has 17 traits that no earlier case has, such as "2" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::* without {Unit@0x * Unit@0x, 0x}. (fun X::Proc without {Λίνα} without {Unit@0x}. Unit@`2`) `2`
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-9ca5c5a5
  about: It has 20 traits that no earlier case has, such as type `app` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::* without {Int@Bob} without {Carol, Bob}. ((fun Y::*. Bob) + Int@Bob) X) ((Int@Alice -{Bob}->
    Int@Bob) -{Bob, Int@Bob + Int@Bob}->
    Int@Carol * Int@Bob)
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-7762b708
  about: It has 20 traits that no earlier case has, such as type `lambda` of proc, sum.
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
- id: distilled/kind-2a04512c
  about: It has 20 traits that no earlier case has, such as type `arrow` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::* without {Alice}.
      forall F::* without {}.
        forall Y::*.
          forall G::Proc without {Y}. (forall Y::*. fun X::* without {Y, F -> Y, X}. Unit@Alice) (Y -> Unit@G)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-be0bba16
  about: It has 13 traits that no earlier case has, such as type `arrow` of int, forall.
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
- id: distilled/kind-fb6e1b47
  about: It has 15 traits that no earlier case has, such as "A2" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall F::Proc without {X}. Int@((fun G::* without {F}. F) Unit@Dave)) * Unit@A2 * Int@X
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-1ed44130
  about: It has 19 traits that no earlier case has, such as type `arrow` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun Y::* => *. Y Unit@Alice) (fun Y::*. Y) ->
    (fun X::(Proc => Proc) without {Int@Alice, Bob}. Unit@Bob + Int@Bob) (fun X::Proc. (fun Y::*. X) Unit@Alice)
  kind: '*'
  expect:
    holds: true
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
- id: distilled/kind-b567f979
  about: It has 15 traits that no earlier case has, such as type `int` of product.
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
- id: distilled/kind-f9d5616a
  about: It has 14 traits that no earlier case has, such as type `sum` of var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::*. (forall F::Proc. Int@F) -{X, forall Y::Proc. X}-> X + (Int@Carol -{X}-> X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-06ea71a7
  about: It has 20 traits that no earlier case has, such as type `app` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::* => *.
      fun Y::* => *.
        forall F::(((* without {X} => Proc) => *) => Proc) without {Y, X (X Unit@Bob)}.
          Unit@Carol * Int@Alice) (fun Y::*. (Unit@Alice + Y) + Y)
  kind: (* => *) without {Alice} => *
  expect:
    holds: true
- id: distilled/kind-a6ce4295
  about: It has 20 traits that no earlier case has, such as type `app` of lambda, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall Y::* without {Grace, Alice}. Int@((fun X::(Proc => Proc) without {Y}. Frank) (fun Y::Proc. Y))) +
    Unit@Carol + Int@Bob -{fun X::* without {}. Carol}->
    (fun X::*. X) (Unit@Carol + Int@Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-303dd4ae
  about: It has 15 traits that no earlier case has, such as type `arrow` of product, process, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Carol * Int@Carol -{Carol}-> Int@Alice + Int@Alice) + (Unit@Alice * Unit@Alice) * (Unit@Bob + Int@Carol)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-b72ebdec
  about: It has 14 traits that no earlier case has, such as "F" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::(Proc => *) => *. (fun Y::Proc without {Y, fun F::*. F + F, F + F}. Unit@Carol) Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-e184427a
  about: It has 15 traits that no earlier case has, such as type `app` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      forall X::*. forall F::* => Proc => *. (fun G::* without {F, all}. Unit@Alice) (F (X + Int@Y) Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-aed0a443
  about: It has 17 traits that no earlier case has, such as SKArr.1 failing with SKWithoutL.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::Proc. fun F::Proc => *. X) Alice
  kind: (((Proc => * without {Carol}) without {Carol} => Proc => * without {Carol}) without {Carol} => Proc) without {Bob}
  expect:
    holds: false
- id: distilled/kind-d4a8bc88
  about: It has 16 traits that no earlier case has, such as 3 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall X::Proc => Proc without {}. (Int@x -{X Carol}-> Unit@Carol) + Unit@Carol + Unit@x') +
    ((Int@x' -{x', x}-> Int@x) -> Unit@Carol)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-6ea254ee
  about: It has 26 traits that no earlier case has, such as 5 as the members of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall F::* without {Unit@x -{X, A10}-> Int@X, A10, x, all} => Proc.
      forall G::Proc without {F Int@((fun Y::Proc without {F, x, F Unit@x, Int@X, F Int@x}. Y) x)}.
        forall Y::Proc.
          (fun T::* without {Y, G} without {Y, x, fun H::* without {Y, fun T::Proc. Unit@Y, X, G, A10, all}.
            H * H}.
            Unit@X) (forall T::Proc. Int@Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-67652c05
  about: It has 16 traits that no earlier case has, such as type `arrow` of app, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun Y::*. Y) (Int@A2 -> Int@X) ->
    (forall F::*. forall G::*. F) -{Dave, Unit@Dave * Int@A2, A2}-> forall Y::Proc. forall G::*. Int@Dave
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d3195c94
  about: It has 15 traits that no earlier case has, such as type `sum` of sum, unit.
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
- id: distilled/kind-0c088770
  about: It has 14 traits that no earlier case has, such as type `sum` of arrow, int.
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
- id: distilled/kind-9252d421
  about: It has 12 traits that no earlier case has, such as type `arrow` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Bob::Proc without {Unit@Bob -> Unit@Bob, Bob}. X
  kind: Proc without {Bob} => Proc
  expect:
    holds: true
- id: distilled/kind-a34138e7
  about: It has 11 traits that no earlier case has, such as type `product` of lambda, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun F::Proc => *. F Alice * F Bob) * F Bob
  kind: (Proc => *) => *
  expect:
    holds: false
- id: distilled/kind-98b4e2d5
  about: It has 18 traits that no earlier case has, such as type `app` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::* without {Int@Bob}.
      (fun F::(* => Proc without {X, Alice}) without {X} => Proc without {}.
        (Int@Bob -{Bob}-> Unit@Alice) X) (fun Y::* => Proc. Bob)) (Bool@Bob * (Int@Bob -{Bob}-> Unit@Alice))
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-8e399b7b
  about: It has 12 traits that no earlier case has, such as type `sum` of product, var.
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
- id: distilled/kind-78fda0d0
  about: It has 12 traits that no earlier case has, such as type `int` of forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@X -{forall F::Proc. forall Y::*. Int@x'}-> forall Y::Proc. Int@(forall Y::Proc. Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-52c3eb36
  about: It has 11 traits that no earlier case has, such as "Nobody" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Nobody::Proc. Int@Y -{Y}-> Unit@Y
  kind: Proc => * without {Bob, Carol}
  expect:
    holds: true
- id: distilled/kind-328cf61f
  about: It has 11 traits that no earlier case has, such as type `arrow` of var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::*. X -> (X -{X}-> X) * X
  kind: (* => *) without {fun X::*. Bob, Bob}
  expect:
    holds: true
- id: distilled/kind-48bc4506
  about: It has 12 traits that no earlier case has, such as type `product` of var, arrow.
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
- id: distilled/kind-dd72c4af
  about: It has 13 traits that no earlier case has, such as type `arrow` of sum, int.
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
- id: distilled/kind-a79e87dc
  about: It has 21 traits that no earlier case has, such as "λ" as the name of `process`.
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
- id: distilled/kind-dc0f0c8e
  about: It has 12 traits that no earlier case has, such as type `arrow` of var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::*. X -> (X -{X}-> X) * X
  kind: (* => * without {fun X::*. Bob, Bob}) without {fun X::*. Bob, Bob}
  expect:
    holds: false
- id: distilled/kind-0fe8b4aa
  about: It has 14 traits that no earlier case has, such as kind `without` of star, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Bob * Int@Bob * (Int@Bob -{fun X::*. Alice}-> Unit@Carol) * (Int@Bob -{fun X::*. Alice}-> Unit@Carol)
  kind: '* without {(fun X::Proc. X) Nobody}'
  expect:
    holds: true
- id: distilled/kind-f8835fb6
  about: It has 20 traits that no earlier case has, such as type `sum` of app, sum.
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
- id: distilled/kind-2158a4a3
  about: It has 19 traits that no earlier case has, such as type `arrow` of arrow, var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc without {Alice} => Proc.
      (Unit@Alice + Unit@Bob -{X (X Alice)}->
      forall Y::((Proc => *) => *) without {Carol, X}. Unit@Carol) -{X, X (X Carol)}->
      (Int@Carol * Int@Carol) * (forall F::Proc without {Carol}. Int@F)
  kind: '* without {Carol, Bob}'
  expect:
    holds: false
- id: distilled/kind-68fa7ece
  about: It has 10 traits that no earlier case has, such as type `sum` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Bob * Unit@Bob + (Int@Bob * (fun Y::*. Y)) Unit@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-969a1d6b
  about: It has 15 traits that no earlier case has, such as type `app` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::* => Proc => Proc => Proc.
      X (forall Y::* without {Carol, X}. Y) (X Unit@Bob Bob Alice) (X Int@Alice Bob Carol)
  kind: (* => Proc without {} => Proc => Proc) => Proc
  expect:
    holds: true
- id: distilled/kind-7cb61746
  about: It has 12 traits that no earlier case has, such as type `arrow` of arrow, sum.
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
- id: distilled/kind-7c66af31
  about: It has 10 traits that no earlier case has, such as type `sum` of arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. (Y -{fun X::*. Unit@Alice, Y}-> Y) + Nobody
  kind: '* => *'
  expect:
    holds: false
- id: distilled/kind-d6bdabfc
  about: It has 12 traits that no earlier case has, such as kind `without` of proc, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Erin
  kind: Proc without {Int@Bob -{Alice, fun X::*. Carol, fun Y::Proc. Y}-> Int@Alice} without {Bob} without {Alice}
  expect:
    holds: true
- id: distilled/kind-8f0bd60f
  about: It has 13 traits that no earlier case has, such as type `app` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall X::* without {`2`} => Proc => * => *. X Unit@`2` `10` Int@`2` + X Int@`10` `2` Int@`2`) -{`10`}->
    (fun X::Proc. Unit@X) `10`
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-d9f32074
  about: It has 10 traits that no earlier case has, such as type `sum` of app, arrow.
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
- id: distilled/kind-0597ce5a
  about: It has 11 traits that no earlier case has, such as 4 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Bob
  kind: Proc without {Int@Alice -{Alice, Bob, fun X::* => *. Alice, Unit@Alice}-> Unit@Alice, Alice}
  expect:
    holds: false
- id: distilled/kind-6af41934
  about: It has 11 traits that no earlier case has, such as "_1" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall Y::Proc. Int@Erin -{Y}-> Unit@Erin) * (Int@_ + Unit@Erin) -{_1}-> Int@_
  kind: '* without {_, _1}'
  expect:
    holds: false
- id: distilled/kind-926ae9be
  about: It has 14 traits that no earlier case has, such as kind `without` of proc, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc without {Int@Carol + Int@Carol, all}.
      forall X::Proc.
        forall G::Proc without {X}. forall F::* without {Y, G, Carol}. (fun T::Proc without {X}. Unit@Bob) G
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c66e56e9
  about: It has 15 traits that no earlier case has, such as kind `without` of arrow, var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::(((Proc => Proc) => Proc without {Carol, Bob}) => *) without {fun X::*. X, Bob}.
      forall F::*. (fun G::(* => *) without {F, Y (fun X::Proc. Y (fun G::Proc. X))}. Unit@Carol) (fun X::*. X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-6b82c9c1
  about: It has 11 traits that no earlier case has, such as type `arrow` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc => *. (Y Alice -> Y Alice) -{Alice}-> Alice Alice
  kind: (Proc => *) => * without {Alice, Unit@Alice}
  expect:
    holds: false
- id: distilled/kind-5ae0e76a
  about: It has 14 traits that no earlier case has, such as type `arrow` of forall, sum.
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
- id: distilled/kind-822c9cfd
  about: It has 18 traits that no earlier case has, such as type `arrow` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc without {fun Y::Proc => *. fun F::Proc without {Alice}. Alice, Bob, Alice}.
      forall X::* => * without {Y, all}.
        forall F::(Proc => Proc) => Proc.
          forall T::(Proc => *) => Proc.
            (fun Y::* without {} without {}. Unit@Alice) ((Unit@Y -> Int@Alice) * X Int@Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-651a8787
  about: It has 9 traits that no earlier case has, such as type `product` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. (fun F::Proc without {}. Y) null * (Y * Y + Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-1db6dfc1
  about: It has 9 traits that no earlier case has, such as type `arrow` of product, int.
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
- id: distilled/kind-bb3f9316
  about: It has 9 traits that no earlier case has, such as Kwithout.2 turning on `var` against `process` in the set of `arrow`, the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. Int@Y -{Y}-> Unit@Y
  kind: Proc => * without {Bob, Carol}
  expect:
    holds: false
- id: distilled/kind-cad43769
  about: It has 8 traits that no earlier case has, such as type `unit` of forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice + Unit@(forall X::Proc. Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-258df90e
  about: It has 8 traits that no earlier case has, such as type `sum` of arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. ((Y -> Y) + (Y -> Y)) + Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c82185be
  about: It has 9 traits that no earlier case has, such as type `sum` of app, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::*. forall X::Proc. Y) (Y Carol + Int@Alice * Int@Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-79c17949
  about: It has 17 traits that no earlier case has, such as type `product` of product, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::* => Proc.
      ((forall F::Proc. Int@F) * Unit@Alice * Int@Alice) *
      ((forall X::Proc => * => Proc => Proc. Int@Carol) -{Y, Unit@Carol -{fun X::* => *.
        Int@Bob, Y, Y Unit@Carol}->
      Unit@Bob}->
      (fun F::Proc => Proc. Int@Carol) (fun X::Proc. X))
  kind: (* => Proc) => *
  expect:
    holds: true
- id: distilled/kind-46d9ebe2
  about: It has 13 traits that no earlier case has, such as type `product` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::*. fun X::*. Int@Bob * X) (forall X::* => Proc without {Alice}. forall Y::*. Y -{X Y, X}-> Unit@Bob)
  kind: (* => *) without {Unit@Alice + Unit@Bob} without {Alice}
  expect:
    holds: false
- id: distilled/kind-8e9ef4e6
  about: It has 14 traits that no earlier case has, such as "1" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((fun Y::Proc. Int@Y) `1` -> Unit@`10` + Int@`10`) +
    (forall Y::Proc without {forall Y::Proc without {`1`, _1, forall X::*. X}. Int@Y * Int@`10`, `1`}.
      Int@Y * Int@`1` + (Int@Y -> Int@`10`))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c86e5016
  about: It has 9 traits that no earlier case has, such as Kwithout.2 turning on `process` against `lambda` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. Bob
  kind: Proc => Proc without {fun X::*. Carol} without {Alice}
  expect:
    holds: true
- id: distilled/kind-e89c6336
  about: It has 13 traits that no earlier case has, such as kind `without` of proc, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc without {Int@Carol + Int@Carol, all}.
      forall X::Proc.
        forall Carol::Proc without {X}. forall F::* without {Y, G, Carol}. (fun T::Proc without {X}. Unit@Bob) G
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-8f88134b
  about: It has 10 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. (Int@A + (fun X::Proc. Unit@X) AB) + (forall F::* without {Y}. F)
  kind: Proc => * without {A}
  expect:
    holds: false
- id: distilled/kind-fc671170
  about: It has 17 traits that no earlier case has, such as kind `without` of proc, var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::(Proc without {Carol, Bob} => Proc) without {Carol, Alice}.
      fun F::* without {Alice} => *. Int@Carol) (fun X::Proc without {Carol, Bob}. Bob)
  kind: |-
    (* => * without {Carol, (fun X::Proc.
      fun Y::Proc without {X, Unit@X, fun Y::Proc. Y}. (fun X::Proc. Int@X) X -{Y}-> Unit@Y) Bob}) => *
  expect:
    holds: false
- id: distilled/kind-7b62c0fa
  about: It has 17 traits that no earlier case has, such as type `arrow` of app, var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::(Proc without {Carol, Bob} => Proc) without {Carol, Alice}.
      fun F::* without {Alice} => *. Int@Carol) (fun X::Proc without {Carol, Bob}. Bob)
  kind: |-
    (* => * without {Carol, (fun F::Proc.
      fun Y::Proc without {X, Unit@X, fun Y::Proc. Y}. (fun X::Proc. Int@X) X -{Y}-> Unit@Y) Bob}) => *
  expect:
    holds: true
- id: distilled/kind-86673a70
  about: It has 9 traits that no earlier case has, such as Kfun.2 failing with Kapp.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::*. X) (Unit@Bob -{Bob}-> Int@Alice -{fun Y::*. Int@Bob}-> fun X::*. X)
  kind: '*'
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
- id: distilled/kind-f1fc8fbe
  about: It has 12 traits that no earlier case has, such as kind `without` of proc, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall F::Proc without {Alice}.
      forall X::((Proc => *) => * without {Y}) without {Alice}.
        (fun F::Proc without {X (fun X::Proc. Unit@Y * Int@X)}. Unit@Bob) Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-dab27f07
  about: It has 8 traits that no earlier case has, such as Kwithout.2 turning on `lambda` against `var` in the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. forall F::Proc => * without {Bob}. F Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-87e09106
  about: It has 11 traits that no earlier case has, such as type `product` of arrow, int.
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
- id: distilled/kind-5bd054b6
  about: It has 9 traits that no earlier case has, such as type `unit` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Alice + Unit@(Int@Alice + Unit@Bob) -{Carol}-> Int@Alice * Int@Bob
  kind: '* without {Dave}'
  expect:
    holds: false
- id: distilled/kind-00fd6df2
  about: It has 8 traits that no earlier case has, such as type `unit` of product.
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
- id: distilled/kind-be26eef8
  about: It has 9 traits that no earlier case has, such as type `unit` of lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. forall X::Proc. forall G::*. Unit@(fun F::* without {X}. Unit@Alice) Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-2ff2ecf3
  about: It has 15 traits that no earlier case has, such as type `app` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::(* => Proc) without {}.
      forall F::* without {X Int@(X Int@tau)}.
        forall G::* without {F, X, X F} without {X F, all}.
          forall T::Proc without {G, fun Y::Proc. X F}.
            (fun H::* without {} without {Carol, `Int`, T, X (F + G), F}. Unit@tau) G
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-941d0390
  about: It has 8 traits that no earlier case has, such as Kwithout.2 turning on `app` against `var` in the body of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. forall X::Proc. forall G::*. forall H::Proc. G
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-fbccf78e
  about: It has 9 traits that no earlier case has, such as Kwithout.2 turning on `arrow` against `star` in the kind of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::*. fun Y::*. Alice) Unit@Bob
  kind: '* => Proc without {fun X::Proc => *. Int@Carol, Bob}'
  expect:
    holds: true
- id: distilled/kind-44c3856f
  about: It has 9 traits that no earlier case has, such as type `arrow` of product, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::(Proc => *) without {A'}. a) (fun X::Proc. Unit@X * Int@X -> Unit@X * Unit@X)
  kind: Proc
  expect:
    holds: true
- id: distilled/kind-2efecd1f
  about: It has 11 traits that no earlier case has, such as type `arrow` of unit, var, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Carol
  kind: |-
    * without {Bob, fun X::Proc. Unit@X -{X, fun F::* => * without {X, all}. X, all}-> Int@X, (fun Y::*.
      fun X::Proc => Proc. X) Int@Carol}
  expect:
    holds: false
- id: distilled/kind-3631ec7c
  about: It has 8 traits that no earlier case has, such as Kwithout.2 turning on `unit` against `var` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. forall X::(* => Proc) => *. (fun X::Proc. Y) Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-eeb170c5
  about: It has 7 traits that no earlier case has, such as type `sum` of int, var.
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
- id: distilled/kind-f0c2fdf3
  about: It has 11 traits that no earlier case has, such as 2 of type `unit` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@null
  kind: |-
    * without {A'} without {A, Int@X} without {fun X::Proc. X} without {fun X::* => Proc.
      Unit@(X Unit@A')} without {fun X::Proc. Int@X + Int@A'}
  expect:
    holds: true
- id: distilled/kind-71fafadd
  about: It has 9 traits that no earlier case has, such as type `forall` of arrow, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc without {Alice, all}. forall X::* => Proc. Int@Y * Unit@Y
  kind: Proc without {Alice} => *
  expect:
    holds: false
- id: distilled/kind-e34d8368
  about: It has 8 traits that no earlier case has, such as type `forall` of proc, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Nobody::*. (forall X::Proc. Unit@Carol) -> forall F::*. Y
  kind: '* => *'
  expect:
    holds: false
- id: distilled/kind-911db736
  about: It has 7 traits that no earlier case has, such as type `int` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Bob * Int@(Unit@Alice) -> Unit@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-44cc62cf
  about: It has 9 traits that no earlier case has, such as type `arrow` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::* => * without {offer, `Int`}. X Int@`Int`) (fun X::*. X -> Int@offer) -{ami}-> Unit@ami
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-746b650f
  about: It has 9 traits that no earlier case has, such as "Alice" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. (fun Alice::* without {Y}. Unit@Alice) ((forall F::*. F) * (Int@Y -{Y}-> Int@Y))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-231a92ff
  about: It has 10 traits that no earlier case has, such as "_" as the name of `process`.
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
- id: distilled/kind-1f50e547
  about: It has 12 traits that no earlier case has, such as "0x" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      forall F::((Proc => Proc) => Proc without {Y}) without {Y, 0x}.
        forall X::Proc. forall G::*. (fun T::* without {fun H::Proc without {X, Y}. H, X}. Unit@0x) Unit@Judy
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-8f139136
  about: It has 10 traits that no earlier case has, such as type `product` of arrow, forall.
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
- id: distilled/kind-f671f7bc
  about: It has 9 traits that no earlier case has, such as Kwithout.2 turning on `process` against `lambda` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. Bob
  kind: Proc => Proc without {fun X::*. Carol} without {Bob} without {Carol} without {Alice}
  expect:
    holds: false
- id: distilled/kind-42aa1714
  about: It has 10 traits that no earlier case has, such as kind `without` of arrow, app, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      forall F::Proc => * without {Bob}.
        (fun X::(* => Proc) without {F Y, Bob, Y, Carol}. Unit@Bob) (fun X::*. Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-9b01552e
  about: It has 11 traits that no earlier case has, such as type `arrow` of product, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    Int@Bob -{Bob}->
    forall Y::* without {forall Y::* without {Int@Bob -> Int@Bob}. Y} without {Int@Alice * Int@Alice, Bob}.
      Int@Bob * Unit@Alice -> Y
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-57679111
  about: It has 12 traits that no earlier case has, such as Kwithout.2 turning on `proc` against `arrow` in the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::((Proc => Proc) => Proc without {Carol, Bob}) without {fun X::*. X, Bob}.
      forall F::*. (fun G::(* => *) without {F, Y (fun X::Proc. Y (fun G::Proc. X))}. Unit@Carol) (fun X::*. X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-81a01c80
  about: It has 8 traits that no earlier case has, such as Kwithout.2 turning on `arrow` against `star` in the kind of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::*. fun Y::*. Alice) Unit@Bob
  kind: '* => Proc without {fun Y::*. Alice, Bob}'
  expect:
    holds: false
- id: distilled/kind-b1880250
  about: It has 9 traits that no earlier case has, such as kind `without` of star, process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Carol
  kind: '* without {Bob, fun F::* => * without {X, all}. X, (fun Y::*. fun X::Proc => Proc. X) Int@Carol}'
  expect:
    holds: true
- id: distilled/kind-0e859fee
  about: It has 10 traits that no earlier case has, such as type `product` of arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Bob * Int@Bob * (Int@Bob -{fun X::*. Alice}-> Unit@Carol) * (Int@Bob -{fun X::*. Alice}-> Unit@Carol)
  kind: '* without {(fun X::Proc. X) Bob}'
  expect:
    holds: false
- id: distilled/kind-79239010
  about: It has 10 traits that no earlier case has, such as type `sum` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::* => Proc.
      forall F::* without {Y}.
        forall G::Proc. (fun T::* without {Bob} without {Y, Alice, G}. Unit@Bob) ((Unit@Bob + F) + F)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-9e9bc6f1
  about: It has 9 traits that no earlier case has, such as type `arrow` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun Y::*. Y) (Int@Alice -> Int@Alice) -{Alice}->
    (Unit@Bob -{Alice}-> Unit@Bob) -> (fun X::*. Nobody) Unit@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-95d4092e
  about: It has 15 traits that no earlier case has, such as type `app` of app, app.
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
- id: distilled/kind-9a8d64a6
  about: It has 9 traits that no earlier case has, such as type `arrow` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall Y::*. Y) + (forall Y::Proc. forall F::Proc. Int@`in`) -{`all`, `in`}->
    Unit@`all` * Unit@`all` -> Int@`in`
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-2891b37d
  about: It has 8 traits that no earlier case has, such as kind `without` of proc, var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc without {Bob}. forall F::Proc. forall G::Proc without {F, Int@F}. Unit@F
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-9ffd8f08
  about: It has 8 traits that no earlier case has, such as type `arrow` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@((fun X::*. Erin) Unit@Erin) -> (fun Y::*. Y) Int@Dave) -> Unit@Erin
  kind: '* without {Bob}'
  expect:
    holds: true
- id: distilled/kind-899fe9f6
  about: It has 11 traits that no earlier case has, such as "F" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::*.
      forall Carol::Proc without {X, all}.
        forall Y::* without {F} => Proc without {F}.
          forall G::(Proc => Proc) => Proc. (fun X::Proc without {Y, Carol}. Int@Carol) Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-634089e0
  about: It has 8 traits that no earlier case has, such as "Z" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. forall Y::Proc without {Int@Z}. (fun Z::Proc without {X}. Int@Z * Int@X) Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-0e825f40
  about: It has 7 traits that no earlier case has, such as "in" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. (fun `in`::Proc without {X}. Unit@`all`) `in`
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-a80e5802
  about: It has 11 traits that no earlier case has, such as type `product` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall Y::(Proc => *) => Proc.
      (fun Y::(* => *) => *. forall X::Proc => *. Int@Alice) (fun Y::* => *. Y Int@Bob)) ->
    (fun Y::*. Int@Bob) Unit@Alice * (forall Y::Proc. Int@Bob * Unit@Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-08665f49
  about: It has 7 traits that no earlier case has, such as type `arrow` of int, lambda, process.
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
- id: distilled/kind-f5ef5365
  about: It has 10 traits that no earlier case has, such as kind `without` of without, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::*.
      (fun F::(Proc without {Y} => *) without {Y} without {Carol, Y} without {Y}. Unit@Bob) ((fun F::*.
        fun X::Proc. Int@X + Int@X) (Unit@Carol -> Y))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c8bca691
  about: It has 11 traits that no earlier case has, such as 5 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::Proc.
      fun F::Proc.
        (forall X::* => Proc. Int@Y + Unit@Bob) +
        (fun Y::Proc => Proc => *. Y Alice Y) ((fun X::Proc => Proc.
          fun G::Proc. fun H::Proc. Int@Y) (fun X::Proc. F))
  kind: Proc => Proc => *
  expect:
    holds: false
- id: distilled/kind-a38cb291
  about: It has 8 traits that no earlier case has, such as type `arrow` of sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::* => Proc. Int@Alice) (fun Y::*. Bob) + (forall Y::* => Proc. Int@(Bob Int@Bob)) -> Unit@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-1667868b
  about: It has 8 traits that no earlier case has, such as "Judy" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. forall G::*. (fun T::* without {fun H::Proc without {X, Y}. H, X}. Unit@0x) Unit@Judy
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-1c72f84d
  about: It has 9 traits that no earlier case has, such as type `sum` of arrow, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Carol * Int@Carol -{Carol}-> Int@Alice + Int@Alice) + (Unit@Alice * Unit@Alice) * (Unit@Bob + Int@Carol)
  kind: '* without {Carol, Int@Bob}'
  expect:
    holds: false
- id: distilled/kind-0b00f89d
  about: It has 7 traits that no earlier case has, such as type `app` as the left of type `sum` as the body of type `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc => *. forall Y::Proc. X Y + X Y
  kind: ((Proc => *) => *) without {}
  expect:
    holds: true
- id: distilled/kind-3150fa6c
  about: It has 10 traits that no earlier case has, such as type `product` of unit, var.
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
          (fun G::* without {Alice, F, forall X::Proc. (fun G::* without {Alice, F}. Unit@Alice) (Unit@X * F)}.
            Unit@Alice) (Unit@X * F)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-1530b8fe
  about: It has 10 traits that no earlier case has, such as type `product` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun Y::*. Y) (Int@_ * Int@_) -{Unit@((fun X::Proc without {_, Int@_, Bob}. _) _), (fun Y::* without {_, Bob}.
      Unit@_) Unit@Bob, all}->
    (Unit@_ -{Bob}-> Unit@_) * Unit@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-273f52f0
  about: It has 8 traits that no earlier case has, such as SKWithoutUnion.1 turning on `proc` against `without` in the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::Proc. fun F::Proc => *. X) Alice
  kind: ((Proc => * without {Carol}) without {Carol} => Proc) without {Bob}
  expect:
    holds: true
- id: distilled/kind-d99c72a9
  about: It has 6 traits that no earlier case has, such as type `app` of process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall offer::Proc => *. X send + X offer
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-407008b9
  about: It has 8 traits that no earlier case has, such as "Bob" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Bob::* without {Carol}. (fun Y::* without {X, Alice} without {X}. Unit@Bob) ((X -{X}-> X) -> X -> X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-932621a3
  about: It has 7 traits that no earlier case has, such as type `arrow` of app, int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Carol
  kind: Proc without {Bob, (fun X::Proc. Int@X) Carol -{Int@Carol}-> Int@Carol}
  expect:
    holds: false
- id: distilled/kind-2615d7be
  about: It has 11 traits that no earlier case has, such as kind `without` of arrow, int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun Y::* => *. Y Unit@Alice) (fun X::(Proc => Proc) without {Int@Alice, Bob}. Unit@Bob + Int@Bob) ->
    (fun X::(Proc => Proc) without {Int@Alice, Bob}. Unit@Bob + Int@Bob) (fun X::Proc. (fun Y::*. X) Unit@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-8ef83895
  about: It has 9 traits that no earlier case has, such as "V" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc.
      forall F::* without {X}.
        forall G::Proc. forall T::*. (fun Y::* without {}. Unit@Carol) (forall Y::*. Unit@((fun V::Proc. V) X))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c1f11823
  about: It has 8 traits that no earlier case has, such as SKWithoutUnion.1 turning on `` against `` in the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::(* without {Alice} => *) without {Carol} without {Alice}. Int@Bob
  kind: (* without {Alice} => *) without {Carol}
  expect:
    holds: false
- id: distilled/kind-3e58f735
  about: It has 8 traits that no earlier case has, such as kind `without` of arrow, var, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc.
      (fun Y::(Proc => Proc) without {X, Bob}. Unit@Alice) (fun F::Proc. (fun X::*. F) (Int@F * Unit@X))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-6e4ad91b
  about: It has 8 traits that no earlier case has, such as type `unit` as the right of type `product` as the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc.
      (fun Y::(Proc => Proc) without {X, Bob}. Unit@Alice) (fun X::Proc. (fun X::*. F) (Int@F * Unit@X))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-dfff4359
  about: It has 11 traits that no earlier case has, such as type `app` of var, arrow.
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
- id: distilled/kind-039e6d49
  about: It has 7 traits that no earlier case has, such as "λ" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: '`λ`'
  kind: Proc without {(fun Y::*. Unit@`007`) Unit@`007`, `007`, fun X::*. Unit@`2`, `2`}
  expect:
    holds: true
- id: distilled/kind-f35e2fde
  about: It has 9 traits that no earlier case has, such as type `arrow` of arrow, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((Int@Bob -> Int@Alice) -> Unit@Alice * Int@Alice) -{Alice, all}->
    (forall Y::Proc. Unit@Y -{Y}-> Unit@Alice) + (Unit@Alice -{Int@Alice, Bob}-> Int@Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-5dea82c9
  about: It has 8 traits that no earlier case has, such as type `product` of product, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((Int@`1` -> Int@`1`) * (fun X::(Proc => *) without {x'}. Unit@`1`) (fun X::Proc. Unit@X)) *
    (forall Y::*. Y) * Int@x'
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-4aaedfe0
  about: It has 6 traits that no earlier case has, such as type `forall` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. Y + Y -{Y}-> forall F::* => Proc. Y
  kind: '* => *'
  expect:
    holds: true
- id: distilled/kind-037a6495
  about: It has 12 traits that no earlier case has, such as 5 of kind `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::(* without {Alice, Carol} => Proc => Proc => * => *) without {Carol, Int@Carol * Unit@Bob}. Carol
  kind: |-
    (* without {Alice, Carol} => (Proc => Proc => * without {Bob} => *) without {Alice, fun X::*.
      Alice, all}) without {Carol, Int@Alice * Unit@Bob} => Proc
  expect:
    holds: false
- id: distilled/kind-86888539
  about: It has 10 traits that no earlier case has, such as type `sum` of unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    Unit@A10 +
    Unit@A10 * Int@A10 +
    (forall X::(((Proc => *) => *) => * => *) without {(fun Y::Proc => Proc => Proc.
      fun F::Proc. Int@F) (fun Y::Proc. Y)}.
      X (fun Y::Proc => *. Int@A1) Int@A1)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-6b592df1
  about: It has 8 traits that no earlier case has, such as type `sum` of unit, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. forall F::* => Proc. Unit@X + (forall G::(((Proc => *) => Proc) => Proc) without {X}. Unit@X)
  kind: '* without {}'
  expect:
    holds: true
- id: distilled/kind-b58a4555
  about: It has 7 traits that no earlier case has, such as SKWithoutUnion with Kwithout.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc without {Bob}. Int@X
  kind: (Proc without {Int@Bob * Int@Carol} => *) without {Bob}
  expect:
    holds: true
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
- id: distilled/kind-6ab2610a
  about: It has 7 traits that no earlier case has, such as SKWithoutUnion.1 turning on `` against `` in the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::* without {Alice} without {Alice}. Int@Bob
  kind: (* without {Alice} => *) without {Carol}
  expect:
    holds: true
- id: distilled/kind-18890067
  about: It has 8 traits that no earlier case has, such as "H" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::*.
      forall X::Proc.
        forall G::*. forall F::Proc without {Y}. (fun H::* without {G}. Unit@Alice) (forall H::Proc. G)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-a23ef464
  about: It has 7 traits that no earlier case has, such as type `lambda` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc => * => *. Y Dave Unit@Nobody + Y here Int@here
  kind: (Proc => * => *) => * without {}
  expect:
    holds: true
- id: distilled/kind-fcc0787a
  about: It has 6 traits that no earlier case has, such as kind `without` of star, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::Proc. Unit@Y * Unit@Y) Carol
  kind: '* without {Int@Alice}'
  expect:
    holds: true
- id: distilled/kind-4f117168
  about: It has 7 traits that no earlier case has, such as type `sum` of forall, int.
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
- id: distilled/kind-b92f3637
  about: It has 8 traits that no earlier case has, such as type `sum` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((fun X::(Proc => *) without {Alice}. Unit@Bob) (fun X::Proc. Int@X) -{Unit@Bob + Int@Alice}->
    Int@Alice * Int@Alice) +
    Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-fc7a2b3b
  about: It has 6 traits that no earlier case has, such as type `forall` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::*. (forall F::* => Proc. X) * X
  kind: (* => *) without {Bob}
  expect:
    holds: false
- id: distilled/kind-cdcf0aba
  about: It has 7 traits that no earlier case has, such as type `arrow` of forall, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall Y::Proc. Int@Y -{Carol, Int@Bob -{Bob}-> Int@Alice}-> Unit@Y) -> Int@Bob -{Bob}-> Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-718fda29
  about: It has 9 traits that no earlier case has, such as Kwithout.2 turning on `process` against `var` in the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::*.
      forall F::Proc without {X, all}.
        forall Y::* without {F} => Proc without {F}.
          forall G::(Proc => Proc) => Proc. (fun X::Proc without {Y, Carol}. Int@Carol) Carol
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-4b68dd37
  about: It has 5 traits that no earlier case has, such as kind `without` of proc, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: X
  kind: Proc without {forall X::*. X}
  expect:
    holds: false
- id: distilled/kind-3eac7754
  about: It has 9 traits that no earlier case has, such as SKWithoutUnion.1 failing with SKArr.2 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. (fun F::(Proc => Proc) without {X}. F) (fun Y::Proc. Y)
  kind: |-
    Proc => (Proc => (Proc without {Alice, Carol, fun X::*.
      Alice, Bob} => Proc) without {Y, all}) without {Y, all}
  expect:
    holds: false
- id: distilled/kind-e26d5025
  about: It has 10 traits that no earlier case has, such as type `sum` of product, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (forall Y::Proc. Unit@Y * Int@Y) *
    (forall Y::*.
      forall F::* without {Y ((fun X::((* => *) => *) without {Y}. X) (fun Y::* => *. Int@Alice)), Carol}. F) +
    (Unit@Carol * Unit@Alice -{Carol}-> (fun X::Proc. Int@X) Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-87735402
  about: It has 6 traits that no earlier case has, such as type `product` of var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::* without {}. (fun Y::* without {X}. Unit@Bob) (X * X * X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-cb8e65c5
  about: It has 8 traits that no earlier case has, such as "A10" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. fun F::*. Y
  kind: |-
    (* => (* => *) without {fun A10::Proc.
      fun F::Proc. fun F::Proc without {}. A10}) without {X, Int@A10 -{X, all}-> Int@X, A'}
  expect:
    holds: true
- id: distilled/kind-35597e84
  about: It has 7 traits that no earlier case has, such as type `arrow` of forall, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((forall X::*. X) -{Alice, Carol}-> Unit@Alice) * ((forall X::Proc. forall F::* => *. Unit@Alice) -> Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-0cb58fb6
  about: It has 8 traits that no earlier case has, such as type `arrow` of app, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc without {Alice, Bob}.
      (Unit@Y -> fun Y::(Proc => *) => *. Unit@Bob) (fun X::Proc => *. Unit@Y) -> Unit@Y -> Unit@Y
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-052d4261
  about: It has 7 traits that no earlier case has, such as kind `without` of arrow, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. forall Y::Proc => * without {X}. forall G::(Proc => *) without {X, Y} without {Y, X}. G Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-ea11c2c8
  about: It has 7 traits that no earlier case has, such as type `arrow` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::* without {Alice} => *. fun Y::Proc. Y) (fun Y::* without {Y}. (Unit@Alice -> Y) -{Y}-> Y)
  kind: Proc => Proc
  expect:
    holds: false
- id: distilled/kind-b0840b1f
  about: It has 5 traits that no earlier case has, such as "007" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@`007` -> Int@甲
  kind: '* without {甲}'
  expect:
    holds: false
- id: distilled/kind-5dbc49bd
  about: It has 6 traits that no earlier case has, such as type `app` of forall, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall Y::Proc => Proc. fun F::*. Y (Y Alice)) (fun Y::Proc. Y)
  kind: '* => Proc'
  expect:
    holds: false
- id: distilled/kind-4fef4cc1
  about: It has 9 traits that no earlier case has, such as type `arrow` of unit, app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::Proc => Proc.
      (Unit@(Y Bob) -> Unit@Bob -{Y Bob, Y}-> Int@Bob) *
      (forall X::(Proc => *) => * => Proc => Proc. Unit@Alice -{Y Bob}-> Int@Bob)
  kind: (Proc => Proc) => * without {Alice, Bob}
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
- id: distilled/kind-351821f2
  about: It has 5 traits that no earlier case has, such as type `app` of forall, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@((forall Alice::Proc. X) Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-2b056fd8
  about: It has 8 traits that no earlier case has, such as SKWithoutUnion.1 turning on `without` against `proc` in the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. (fun F::(Proc => Proc) without {X}. F) (fun Y::Proc. Y)
  kind: Proc => (Proc without {Alice, Carol, fun X::*. Alice, Bob} => Proc) without {Y, all}
  expect:
    holds: true
- id: distilled/kind-77ab2de6
  about: It has 6 traits that no earlier case has, such as kind `without` of star, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::*. forall Y::*. (fun F::* without {Unit@Bob}. Unit@Bob) Int@Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-469f64df
  about: It has 8 traits that no earlier case has, such as type `arrow` of int, var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@X -{X, Unit@Alice -> Int@Carol}-> fun X::Proc. Int@X -{X, Unit@Alice -> Int@Carol}-> Int@X + Unit@Alice
  kind: Proc => * without {Bob, Alice} without {Carol}
  expect:
    holds: false
- id: distilled/kind-045d6a9c
  about: It has 7 traits that no earlier case has, such as type `arrow` of sum, app.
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
- id: distilled/kind-a7e64940
  about: It has 7 traits that no earlier case has, such as Kwithout.2 turning on `app` against `unit` in the body of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc.
      forall Y::*. forall G::((* => Proc) => *) => *. (fun T::* without {Y, all}. Unit@Bob) (Y * Y -> Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-cda77dd4
  about: It has 9 traits that no earlier case has, such as type `sum` of int, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::* => Proc.
      forall X::* => Proc.
        forall G::((Proc => *) => Proc) => Proc.
          (fun F::* without {G, Y (Int@bot + Unit@Dave), Y}. Unit@Dave) (Int@(X Unit@Dave) +
          (forall T::Proc. Unit@T))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-cf174a7d
  about: It has 9 traits that no earlier case has, such as type `sum` of unit, product.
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
- id: distilled/kind-5b50e9d4
  about: It has 5 traits that no earlier case has, such as type `sum` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. Y + Y + Y
  kind: '* without {Bob} => *'
  expect:
    holds: true
- id: distilled/kind-098e3062
  about: It has 6 traits that no earlier case has, such as Kwithout.2 turning on `var` against `process` in the domain of `arrow`, the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. Unit@Y -> Int@Y
  kind: (Proc => * without {Alice}) without {Alice, Carol}
  expect:
    holds: false
- id: distilled/kind-9707e077
  about: It has 7 traits that no earlier case has, such as type `arrow` of app, var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. (fun F::*. F) Int@X -{(fun F::*. F) Int@X -{X}-> Int@X * Int@X}-> Int@X * Int@X
  kind: (Proc => *) without {Bob}
  expect:
    holds: true
- id: distilled/kind-29df9936
  about: It has 7 traits that no earlier case has, such as type `arrow` of arrow, int.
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
- id: distilled/kind-1d438042
  about: It has 6 traits that no earlier case has, such as kind `without` of without, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::* without {fun X::* => *. Alice}. X
  kind: '* without {X} without {Unit@Bob} => *'
  expect:
    holds: false
- id: distilled/kind-9d416600
  about: It has 5 traits that no earlier case has, such as type `arrow` of var, forall, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall T::*. T -{forall T::*. T -> T}-> T
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-957dfae0
  about: It has 11 traits that no earlier case has, such as SKWithoutUnion.2 turning on `process` against `var` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc without {fun Alice::Proc => *. fun F::Proc without {Alice}. Alice, Bob, Alice}.
      forall X::* => * without {Y, all}.
        forall F::(Proc => Proc) => Proc.
          forall T::(Proc => *) => Proc.
            (fun Y::* without {} without {}. Unit@Alice) ((Unit@Y -> Int@Alice) * X Int@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-a188cf9d
  about: It has 7 traits that no earlier case has, such as type `arrow` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((Unit@Alice -> Int@Alice) -{Int@Alice * Int@Bob}-> Unit@Bob -{Bob}-> Int@Alice) *
    ((Int@Bob -> Int@Alice) -> Int@Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-dafdc581
  about: It has 7 traits that no earlier case has, such as kind `without` of proc, process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::*.
      forall F::Proc without {Bob, Y, Alice}.
        (fun G::Proc without {Alice, Y} without {Y -{F}-> Y, Y}. Unit@Alice) F
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-ee34cbd7
  about: It has 7 traits that no earlier case has, such as kind `without` of proc, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc without {Bob, Unit@Carol}.
      forall X::*. forall G::*. (fun F::Proc without {} without {Bob, G}. Unit@Carol) Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-0c515ab4
  about: It has 7 traits that no earlier case has, such as type `arrow` of app, var, app.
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
- id: distilled/kind-85bbb869
  about: It has 5 traits that no earlier case has, such as kind `without` of without, unit, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Bob
  kind: Proc without {} without {Unit@Carol, Alice}
  expect:
    holds: true
- id: distilled/kind-eb2c7d09
  about: It has 6 traits that no earlier case has, such as type `arrow` of arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc => *. (Int@`λ` -> Int@甲) -> Unit@甲 -{Y `λ`}-> Int@甲
  kind: (Proc => *) => *
  expect:
    holds: true
- id: distilled/kind-fcd06038
  about: It has 8 traits that no earlier case has, such as kind `without` of star, var, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc without {forall X::Proc. forall F::Proc => Proc. Int@X}.
      forall X::* without {Y, Alice}. (fun X::* without {Alice} without {Y}. Unit@Bob) (Int@Y + Unit@Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-a39bf0d9
  about: It has 9 traits that no earlier case has, such as kind `without` of proc, app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc without {(fun X::Proc. Int@Carol) Carol, fun X::Proc. X, Alice}. Bool@Y
  kind: |-
    (Proc without {(fun X::Proc. Int@Carol) Carol, fun X::Proc.
      X, Alice} => * without {Alice}) without {forall Y::*. Y, Alice, Bob}
  expect:
    holds: true
- id: distilled/kind-5951052b
  about: It has 6 traits that no earlier case has, such as type `arrow` of arrow, product.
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
- id: distilled/kind-24a0a21d
  about: It has 6 traits that no earlier case has, such as type `forall` of proc, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. forall F::Proc. fun X::Proc. forall G::*. (fun H::Proc without {G}. Unit@x) X
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-8394ec02
  about: It has 9 traits that no earlier case has, such as kind `without` of proc, app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Alice::Proc without {(fun X::Proc. Int@Carol) Carol, fun X::Proc. X, Alice}. Bool@Y
  kind: |-
    (Proc without {(fun X::Proc. Int@Carol) Carol, fun X::Proc.
      X, Alice} => * without {Alice}) without {forall Y::*. Y, Alice, Bob}
  expect:
    holds: false
- id: distilled/kind-4478e3cd
  about: It has 5 traits that no earlier case has, such as kind `without` of proc, process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Y
  kind: Proc without {Dave, fun X::* => *. fun Y::Proc. Y}
  expect:
    holds: true
- id: distilled/kind-59ea487c
  about: It has 5 traits that no earlier case has, such as "z" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. Y
  kind: (Proc without {z} => Proc) without {X}
  expect:
    holds: true
- id: distilled/kind-5c9b104e
  about: It has 6 traits that no earlier case has, such as type `sum` of product, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. (forall F::*. F) * (Int@X -> Unit@Bob) + (forall F::Proc. Int@X * Int@X)
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-af371329
  about: It has 6 traits that no earlier case has, such as Kwithout.2 turning on `product` against `forall` in the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::*. forall Y::(Proc => Proc) without {X}. (fun G::* without {Y}. Unit@Alice) (X * X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-34906d70
  about: It has 5 traits that no earlier case has, such as Kwithout.2 turning on `sum` against `process` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. Bob
  kind: '* => Proc without {Unit@Alice + Int@Bob}'
  expect:
    holds: false
- id: distilled/kind-527d8881
  about: It has 6 traits that no earlier case has, such as type `arrow` of product, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::(Proc => *) without {A'}. a) (fun X::Proc. Unit@X * Int@X -{all}-> Unit@X * Unit@X)
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-244b0035
  about: It has 7 traits that no earlier case has, such as type `sum` of sum, app.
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
  kind: '* without {}'
  expect:
    holds: true
- id: distilled/kind-a6eb5bba
  about: It has 5 traits that no earlier case has, such as kind `without` of proc, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. forall Y::Proc without {Int@Z}. Int@Z
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-f16e4e83
  about: It has 7 traits that no earlier case has, such as type `app` of arrow, process.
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
- id: distilled/kind-1741f307
  about: It has 11 traits that no earlier case has, such as type `arrow` of unit, lambda, unit.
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
- id: distilled/kind-53341ed2
  about: It has 5 traits that no earlier case has, such as kind `proc` as the kind of type `lambda` as the at of type `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::*. Unit@(fun X::Proc. Alice) -> X -{X}-> X
  kind: '* => *'
  expect:
    holds: false
- id: distilled/kind-d2a20678
  about: It has 6 traits that no earlier case has, such as "null" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::* without {null}. forall F::Proc. (fun X::* without {Zoë}. `all`) (forall X::*. X + Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-d21fa86f
  about: It has 7 traits that no earlier case has, such as type `app` as the at of type `int` as the body of type `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::(Proc => *) without {Alice, Bob, all}. Bob) ((fun Y::Proc => Proc. fun X::Proc. Int@(Y X)) ((fun X::*.
      fun F::Proc. F) Int@Bob))
  kind: Proc
  expect:
    holds: true
- id: distilled/kind-b3bb037f
  about: It has 7 traits that no earlier case has, such as type `product` of unit, arrow.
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
- id: distilled/kind-979977a6
  about: It has 6 traits that no earlier case has, such as type `arrow` of var, var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::*. forall F::*. (fun G::* without {Alice}. Unit@Alice) ((F -{F}-> Int@Alice) -{F}-> F + X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-3aa1cb1b
  about: It has 6 traits that no earlier case has, such as type `app` of sum, sum.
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
- id: distilled/kind-a25113b0
  about: It has 6 traits that no earlier case has, such as type `arrow` of app, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall G::Proc => *. (fun Y::* without {F}. Unit@Carol) ((fun X::Proc. Int@X) Alice -{X}-> Unit@Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-8ebaa1c6
  about: It has 7 traits that no earlier case has, such as type `arrow` of var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      forall F::Proc.
        forall G::* => Proc without {Y}.
          (fun Y::(* => *) without {Bob}. Unit@Carol) (fun Y::*. Y -> forall F::Proc. Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-5163c7ff
  about: It has 7 traits that no earlier case has, such as "V" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::*.
      (fun X::(Proc => * => Proc => *) without {Alice}. Unit@Bob) (fun Y::Proc.
        fun F::*. fun G::Proc. (fun T::*. (fun V::Proc. X) Y) X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-1ebd7557
  about: It has 5 traits that no earlier case has, such as type `product` of sum, int.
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
- id: distilled/kind-3b6a0cab
  about: It has 6 traits that no earlier case has, such as kind `without` of star, product, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::* without {Unit@0x * Unit@0x, 0x}. (fun X::Proc without {Λίνα} without {Y}. Unit@`2`) `2`
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-8eb547ef
  about: It has 5 traits that no earlier case has, such as type `unit` as the left of type `product` as the body of type `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::Proc. Unit@Alice * Unit@Y) Carol
  kind: '* without {Int@Alice}'
  expect:
    holds: false
- id: distilled/kind-fb78d3bd
  about: It has 5 traits that no earlier case has, such as type `sum` of sum, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Dave * ((Int@Y + Unit@Y) + Unit@Y + Int@Y)
  kind: '* without {send}'
  expect:
    holds: true
- id: distilled/kind-0f6b60eb
  about: It has 8 traits that no earlier case has, such as type `app` of app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::(Proc => * => Proc) => (Proc => *) => *.
      forall F::Proc.
        forall Y::Proc without {X, Dave, F, all}.
          (fun X::* without {Y}. Unit@0x) (X (fun X::Proc. fun G::*. X) (fun T::Proc. Int@F))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-e534fbcd
  about: It has 9 traits that no earlier case has, such as 5 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::Proc => * => Proc.
      Y Carol ((Int@Bob -{Y}-> Unit@Alice) -{Y (Alice Alice Int@Carol) (Int@Alice * Int@Carol), Y, Alice}->
      (fun Y::((* => Proc) => *) without {Bob}. Int@Carol) (fun X::* => Proc. Int@Alice))
  kind: (Proc => * => Proc) => Proc
  expect:
    holds: false
- id: distilled/kind-57bb4e74
  about: It has 5 traits that no earlier case has, such as type `arrow` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::* without {Bob}. X -> (fun Y::*. X) (X -> Unit@Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-4bf39d3e
  about: It has 5 traits that no earlier case has, such as kind `star` within the at of type `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@((fun X::Proc => * => *. Dave) (fun Y::Proc. fun Y::*. Y))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-40a3c0b5
  about: It has 5 traits that no earlier case has, such as type `app` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc => Proc. Int@(fun F::*. F) Int@Bob
  kind: (Proc => Proc) => *
  expect:
    holds: false
- id: distilled/kind-f9a7aa56
  about: It has 4 traits that no earlier case has, such as "T" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@(T -{all}-> T)
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-c92a50ff
  about: It has 6 traits that no earlier case has, such as type `product` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. (Unit@Y * Int@Y) * (fun F::*. F) Unit@Y + Unit@Y + (Unit@Carol -{Y}-> Unit@Y)
  kind: '* without {Carol}'
  expect:
    holds: false
- id: distilled/kind-821189ef
  about: It has 7 traits that no earlier case has, such as type `sum` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun Y::Proc.
      Int@Y +
      (Unit@Y ->
      (fun X::(Proc => (Proc => *) without {Y}) without {Y}. Int@Bob) (fun Y::Proc. fun X::Proc. Int@X))
  kind: Proc without {Alice} => *
  expect:
    holds: true
- id: distilled/kind-b2a09a00
  about: It has 5 traits that no earlier case has, such as type `sum` of sum, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Dave * ((Int@Y + Unit@Y) + Unit@Y + Int@Y)
  kind: '* without {send, all}'
  expect:
    holds: false
- id: distilled/kind-522910e4
  about: It has 5 traits that no earlier case has, such as kind `without` of without, unit, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Bob
  kind: Proc without {Alice, Carol, Bob, all} without {Unit@Carol, Alice}
  expect:
    holds: false
- id: distilled/kind-46394bc1
  about: It has 6 traits that no earlier case has, such as type `arrow` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Int@((fun X::*. Erin) Unit@Erin) -> (fun Y::*. Y) Int@Dave) -> Unit@Erin
  kind: '* without {Int@((fun X::*. Erin) Unit@Erin)}'
  expect:
    holds: false
- id: distilled/kind-ee614e48
  about: It has 5 traits that no earlier case has, such as type `arrow` of int, forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice -{forall X::Proc. Int@X}-> Int@Bob
  kind: '* without {} without {Carol}'
  expect:
    holds: false
- id: distilled/kind-5d09d5e6
  about: It has 6 traits that no earlier case has, such as kind `without` of proc, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::*. fun F::Proc. Carol) (Unit@Carol -{Alice, Carol}-> Int@Alice)
  kind: Proc without {Unit@Carol} => Proc without {Bob}
  expect:
    holds: true
- id: distilled/kind-f2405576
  about: It has 7 traits that no earlier case has, such as kind `without` of without, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::* without {Carol, Bob}.
      forall F::* without {X} without {X}.
        (fun Y::* without {Bob, F, fun G::Proc. fun T::Proc. F} without {X, F, Alice}. Unit@Alice) X
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-65d7e51f
  about: It has 6 traits that no earlier case has, such as type `arrow` of forall, var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      (fun X::* without {Carol, Y}. Unit@Carol) ((forall X::*. Int@Y) -{Y}-> forall F::* without {Y}. Int@Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-8f3cdcb4
  about: It has 5 traits that no earlier case has, such as kind `without` of proc, lambda, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Bob
  kind: Proc without {fun Y::Proc without {fun X::*. Unit@Bob, Unit@Y}. Unit@Y}
  expect:
    holds: true
- id: distilled/kind-457db438
  about: It has 6 traits that no earlier case has, such as kind `without` of without, arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::*.
      forall F::Proc without {Bob, Y, Alice}. (fun G::Proc without {Alice, Y} without {Y -> Y, Y}. Unit@Alice) F
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-b27e73f7
  about: It has 6 traits that no earlier case has, such as type `arrow` of forall, process, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((forall Y::Proc. `1`) -{`1`}-> Int@`1` + Int@Zoë) * (Int@Zoë * Int@`2` -{`2`}-> Int@`1` * Int@`1`)
  kind: '* without {Zoë, `1`}'
  expect:
    holds: false
- id: distilled/kind-385e8ac4
  about: It has 4 traits that no earlier case has, such as type `product` of lambda, unit.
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
- id: distilled/kind-0a3b3fd1
  about: It has 6 traits that no earlier case has, such as type `product` of forall, app.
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
- id: distilled/kind-6dff68f2
  about: It has 4 traits that no earlier case has, such as type `sum` of int, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice + (fun X::*. Int@X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b5aa784e
  about: It has 4 traits that no earlier case has, such as kind `without` of proc, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Carol
  kind: Proc without {Bob, Int@X}
  expect:
    holds: true
- id: distilled/kind-82423a6f
  about: It has 5 traits that no earlier case has, such as "Ken" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::* => Proc. Lena
  kind: (* => Proc) => Proc without {Ken, Grace, fun Y::Proc. Y}
  expect:
    holds: true
- id: distilled/kind-22bd3371
  about: It has 4 traits that no earlier case has, such as type `app` of process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@(Alice (Int@Alice Bob)) Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-336526ad
  about: It has 5 traits that no earlier case has, such as type `arrow` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@((fun X::Proc. Carol) Carol) * (Int@Alice -> Unit@Bob -{Carol}-> Unit@Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-89dcbc2c
  about: It has 6 traits that no earlier case has, such as Kwithout.2 turning on `var` against `forall` in the codomain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      forall F::Proc.
        forall G::* => Proc without {Y}. (fun Y::(* => *) without {Bob}. Unit@Carol) (fun Y::*. Y -> Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-5de7893a
  about: It has 6 traits that no earlier case has, such as Kwithout.2 turning on `lambda` against `app` in the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::(Proc => Proc) => Proc => * without {Alice, Carol}.
      (fun F::* without {Y, Alice}. Unit@Carol) (Y (fun X::Proc. X) Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-d4532755
  about: It has 5 traits that no earlier case has, such as 4 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((forall Y::Proc. forall F::*. F) + (Int@Alice + Unit@Carol) + Int@Bob) + Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-344ade1e
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `process` against `var` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Alice
  kind: Proc without {fun X::*. Alice}
  expect:
    holds: false
- id: distilled/kind-80a82734
  about: It has 10 traits that no earlier case has, such as type `product` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::(Proc => Proc) without {(fun G::* without {G, all} without {}. Unit@Alice) Unit@Alice *
    Unit@Alice, fun Y::* => Proc. Y Int@Carol, Alice, Bob, all} without {Carol, X}.
      forall Y::* without {Bob, all}.
        forall G::Proc without {Y}.
          forall T::Proc without {X}. (fun G::* without {G, all} without {}. Unit@Alice) Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-675b7ea2
  about: It has 6 traits that no earlier case has, such as Kwithout.2 turning on `star` against `without` in the kind of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      (forall X::Proc without {Y}. Int@X -{Y, X}-> Int@Y) *
      (forall F::*. F) * (forall X::* without {Y} without {Y}. X)
  kind: '*'
  expect:
    holds: true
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
- id: distilled/kind-56fffcc6
  about: It has 4 traits that no earlier case has, such as type `product` of product, var.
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
- id: distilled/kind-e703cd5f
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `sum` against `process` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::*. Bob
  kind: '* => Proc without {Alice}'
  expect:
    holds: true
- id: distilled/kind-5fec7067
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `lambda` against `process` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Y
  kind: Proc without {Dave, fun X::* => *. Y}
  expect:
    holds: false
- id: distilled/kind-cd52ed41
  about: It has 4 traits that no earlier case has, such as kind `without` of star, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Bob * Unit@Bob
  kind: '* without {Unit@Bob}'
  expect:
    holds: false
- id: distilled/kind-0da5cf22
  about: It has 5 traits that no earlier case has, such as "T" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. forall X::*. forall G::((Proc => Proc) => Proc) => Proc. Y -{X, Y, T}-> X
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-feffa125
  about: It has 4 traits that no earlier case has, such as type `app` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice (Int@Alice + Bob) -> Int@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-3b39b483
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `process` against `app` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::Proc without {X}. Int@X) `Int`
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-e49a41a3
  about: It has 5 traits that no earlier case has, such as type `arrow` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Alice -> (Int@Bob -{Bob, Carol, Alice}-> Unit@Y) + (forall Y::*. Y -{Y, Alice}-> Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-6a57e856
  about: It has 4 traits that no earlier case has, such as type `app` of product, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. (Int@Alice * Bob) Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-c423860d
  about: It has 6 traits that no earlier case has, such as kind `without` of proc, process, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc without {Bob, forall X::*. Unit@Carol}.
      forall X::*. forall G::*. (fun F::Proc without {} without {Bob, G}. Unit@Carol) Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-6ac531fe
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `forall` against `var` in the body of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. forall F::*. forall X::*. F
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-fed88908
  about: It has 6 traits that no earlier case has, such as type `arrow` of forall, app.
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
- id: distilled/kind-18de7f02
  about: It has 5 traits that no earlier case has, such as type `arrow` of lambda, process, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::Proc => *. Y `2`) (fun X::Proc. (fun Y::Proc. Int@_) -{_}-> Int@X -{`2`}-> Unit@_)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-9544d460
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `var` against `unit` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Bob -> Int@Bob
  kind: '* without {fun X::*. X}'
  expect:
    holds: true
- id: distilled/kind-1ae202d0
  about: It has 5 traits that no earlier case has, such as kind `without` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::(* => Proc) without {Unit@Alice}. X Int@Bob) (fun Y::*. (fun F::Proc. F) Alice)
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-129bf438
  about: It has 7 traits that no earlier case has, such as type `arrow` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun Y::(* => Proc) => * without {Bob}. Int@Bob) (fun Y::* => Proc. Int@Bob) * (Int@Bob + Int@Alice) +
    ((fun Y::* without {Alice}. Int@Bob) Unit@Bob -> Unit@Bob)
  kind: '* without {Alice} without {Y}'
  expect:
    holds: false
- id: distilled/kind-882ba924
  about: It has 5 traits that no earlier case has, such as Kwithout.2 turning on `forall` against `var` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Carol
  kind: Proc without {Alice, Bob, fun X::Proc. fun F::Proc. forall Y::* without {X, F, all}. Y}
  expect:
    holds: false
- id: distilled/kind-293ecf8c
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `app` against `process` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: offer
  kind: Proc without {fun Y::Proc => *. offer}
  expect:
    holds: false
- id: distilled/kind-53990b96
  about: It has 6 traits that no earlier case has, such as Kwithout.2 turning on `without` against `star` in the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::* without {Carol, Bob}.
      forall F::* without {X} without {X}. (fun Y::* without {Bob, F, fun G::Proc. fun T::Proc. F}. Unit@Alice) X
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-e1af1cc4
  about: It has 5 traits that no earlier case has, such as type `sum` of var, product.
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
- id: distilled/kind-e8e7588a
  about: It has 4 traits that no earlier case has, such as type `product` with equal sides within the at of type `unit`.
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
- id: distilled/kind-dec54b1e
  about: It has 4 traits that no earlier case has, such as kind `without` of without, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Grace
  kind: Proc without {Grace} without {Int@Ivan}
  expect:
    holds: false
- id: distilled/kind-cdba948a
  about: It has 6 traits that no earlier case has, such as kind `without` of star, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::* without {Int@`007` -{Zoë, `007`}-> Unit@Zoë}.
      forall F::* without {Y}. forall F::Proc. (fun T::Proc without {X}. Unit@Zoë) `007`
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-57c12dac
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `app` against `process` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: offer
  kind: Proc without {fun Y::Proc => *. Y `all`}
  expect:
    holds: true
- id: distilled/kind-d0a1ecfc
  about: It has 4 traits that no earlier case has, such as type `app` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc => Proc. Int@(Int@Alice) (Y P)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-ecb5e12d
  about: It has 6 traits that no earlier case has, such as Kwithout.2 turning on `proc` against `without` in the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc without {Alice}.
      forall Y::Proc without {Alice} without {Alice, Y}.
        (fun G::Proc without {Alice} without {Alice, Y}. Unit@Alice) X
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-7ffed47a
  about: It has 5 traits that no earlier case has, such as Kwithout.2 turning on `without` against `proc` in the codomain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::*. (fun X::(Proc => Proc) => Proc. X (fun X::Proc. X)) (fun F::Proc => Proc. Bob)
  kind: '* => Proc'
  expect:
    holds: true
- id: distilled/kind-8a6a63ae
  about: It has 4 traits that no earlier case has, such as SKWithoutUnion.2 turning on `app` against `var` in the body of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. forall F::*. forall G::Proc. F
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-6317c8a5
  about: It has 4 traits that no earlier case has, such as kind `without` of proc, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Alice
  kind: Proc without {(Int@Bob * Int@Carol) * Carol}
  expect:
    holds: false
- id: distilled/kind-cf42691b
  about: It has 4 traits that no earlier case has, such as kind `without` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. Alice
  kind: (Proc => Proc) without {Unit@Y}
  expect:
    holds: true
- id: distilled/kind-a2a19b79
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `var` against `unit` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Bob -> Int@Bob
  kind: '* without {fun X::*. Unit@Bob}'
  expect:
    holds: false
- id: distilled/kind-51861059
  about: It has 5 traits that no earlier case has, such as type `arrow` of unit, process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Bob -{Alice, fun X::Proc. fun Y::* without {fun Y::* => *. X}. fun Y::Proc. Alice}-> Int@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-90672fd4
  about: It has 5 traits that no earlier case has, such as type `arrow` of unit, process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@Bob -{Alice, fun Y::Proc. fun Y::* without {fun Y::* => *. X}. fun Y::Proc. Alice}-> Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-4c57df7d
  about: It has 4 traits that no earlier case has, such as kind `without` of without, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@Carol
  kind: '* without {Alice} without {Bob, Unit@Bob}'
  expect:
    holds: true
- id: distilled/kind-12605352
  about: It has 5 traits that no earlier case has, such as SKWithoutUnion.2 turning on `arrow` against `without` in the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun F::(Proc => *) without {Bob}. fun X::Proc. F X
  kind: (Proc => *) without {} => (Proc => *) without {Bob}
  expect:
    holds: false
- id: distilled/kind-a5e15b64
  about: It has 5 traits that no earlier case has, such as kind `without` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::(* => * without {Carol}) without {Int@Bob}. (fun X::* without {Y}. Unit@Alice) (Y Int@Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-13307914
  about: It has 6 traits that no earlier case has, such as 5 of kind `without` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@null
  kind: |-
    * without {A'} without {A, Int@null} without {fun X::Proc. X} without {fun X::* => Proc.
      Unit@(X Unit@A')} without {fun X::Proc. Int@X + Int@A'}
  expect:
    holds: false
- id: distilled/kind-68e3fd27
  about: It has 6 traits that no earlier case has, such as type `arrow` of unit, app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::* => Proc.
      X ((Unit@Bob -{X Unit@Carol, X Int@Alice, fun F::*. Unit@Alice}-> Unit@Carol) + Int@Bob + Int@Carol)
  kind: (* => Proc without {Alice}) => Proc
  expect:
    holds: true
- id: distilled/kind-3c8dc251
  about: It has 7 traits that no earlier case has, such as type `arrow` of int, app, process.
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
- id: distilled/kind-d2b6a678
  about: It has 6 traits that no earlier case has, such as kind `without` of arrow, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc without {Alice}. fun Y::Proc. fun Y::*. Y + Y
  kind: Proc without {} without {Bob} => (Proc => (* => *) without {Int@Bob * Int@Alice}) without {Carol}
  expect:
    holds: false
- id: distilled/kind-c37c5028
  about: It has 4 traits that no earlier case has, such as SKWithoutUnion.2 turning on `app` against `process` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc without {Bob}. Y
  kind: Proc without {X} => Proc
  expect:
    holds: false
- id: distilled/kind-aaa9dbaa
  about: It has 5 traits that no earlier case has, such as type `sum` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: ((Int@Alice -{Bob}-> Int@Bob) + Int@Alice + Int@Alice) + (Int@Bob -> Int@Bob * Int@Alice)
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-4e47802f
  about: It has 7 traits that no earlier case has, such as type `arrow` of int, app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc.
      forall F::(* => Proc) without {Bob}.
        forall G::* without {F, F (forall G::((Proc => *) => *) => *.
          Int@Bob)} without {F (Int@X -{F Unit@X, X, F}-> Int@X), Alice}.
          (fun Y::*. Unit@Alice) Int@X
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-89c0198b
  about: It has 4 traits that no earlier case has, such as SKWithoutUnion.2 turning on `var` against `lambda` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::Proc. fun Y::* without {Y}. Bob) A10
  kind: '* => Proc'
  expect:
    holds: false
- id: distilled/kind-8214828c
  about: It has 5 traits that no earlier case has, such as Kwithout.2 turning on `var` against `arrow` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. (fun X::* without {fun X::*. X}. Unit@Carol) (forall X::Proc. Int@Alice -{Alice}-> Int@Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-cafccbeb
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `forall` against `unit` in the body of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. forall F::Proc. forall X::*. Unit@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-999255fe
  about: It has 6 traits that no earlier case has, such as kind `without` of arrow, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc without {Alice}. fun Y::Proc. fun Y::*. Y + Y
  kind: Proc without {Alice} without {Bob} => (Proc => (* => *) without {Int@Bob * Int@Alice}) without {Carol}
  expect:
    holds: true
- id: distilled/kind-b5fd3dad
  about: It has 5 traits that no earlier case has, such as type `app` of var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::((Proc => Proc) => *) without {`2`}. forall Y::Proc => Proc. forall G::Proc. G (Int@(Y G) * X Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-992ba8d8
  about: It has 5 traits that no earlier case has, such as Kwithout.2 turning on `var` against `lambda` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::*. forall X::* => *. (fun G::Proc without {fun G::Proc without {X}. Unit@Alice}. Unit@Alice) Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c0d77d16
  about: It has 6 traits that no earlier case has, such as type `arrow` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun Y::*. Alice) ((Int@Bob -{Bob, Alice}-> Unit@Alice) ->
    (fun X::(Proc => *) without {Alice} without {Int@Alice, Alice}. Int@Alice) (fun X::Proc. Unit@X))
  kind: Proc
  expect:
    holds: true
- id: distilled/kind-9a4380fb
  about: It has 4 traits that no earlier case has, such as "Nobody" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::*. Alice) (forall Nobody::Proc => *. X Carol)
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-d6eecaf6
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `var` against `lambda` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. Alice
  kind: (Proc => Proc) without {fun Y::Proc. Y}
  expect:
    holds: true
- id: distilled/kind-dfdd89cb
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `app` against `process` in the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. forall F::Proc. forall G::Proc. Unit@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-ecb1fd59
  about: It has 5 traits that no earlier case has, such as type `app` as the body of type `forall` as the left of type `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (forall X::*. (fun Y::Proc without {X}. Int@Y) Bob) * ((Int@Carol -{Carol}-> Unit@Bob) + Int@Alice * Unit@Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-5c3d3cc2
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `var` against `lambda` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::*. (fun X::Proc without {X}. Unit@Nobody) Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-fb6bfdfc
  about: It has 5 traits that no earlier case has, such as kind `without` of arrow, process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc => *. `2`
  kind: ((Proc => *) => Proc) without {_, (fun Y::* => Proc. fun F::* => Proc. _) (fun Y::*. `2`)}
  expect:
    holds: true
- id: distilled/kind-47343b97
  about: It has 6 traits that no earlier case has, such as Kwithout.2 turning on `star` against `proc` in the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall F::Proc without {Alice}.
      forall X::((Proc => *) => Proc without {Alice}) without {Alice}.
        (fun F::Proc without {X (fun X::Proc. Unit@Y * Int@X)}. Unit@Bob) Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-4dce49b3
  about: It has 4 traits that no earlier case has, such as type `product` of sum, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::Proc. (Int@Y + Int@Y) * (Int@Alice + Int@Y)) Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-2982d8ed
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `process` against `forall` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::*. (fun Y::Proc without {Carol}. Unit@Carol) Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-9bf5772f
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `forall` against `var` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Carol
  kind: Proc without {Alice, Bob, fun X::Proc. fun F::Proc. X}
  expect:
    holds: true
- id: distilled/kind-422dd534
  about: It has 6 traits that no earlier case has, such as type `sum` as the right of type `product` as the body of type `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::(Proc => * => Proc without {Bob}) without {Alice}.
      (forall F::((Proc => *) => Proc) => Proc. Unit@Alice) * (Int@Bob + Unit@Alice)) (fun X::Proc. fun F::*. X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-251aa844
  about: It has 5 traits that no earlier case has, such as type `product` of app, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc => *. (fun F::Proc => *. Y Carol) (fun X::Proc. Y X) * (Y Alice -{Y Carol}-> Y Alice)
  kind: (Proc => *) => *
  expect:
    holds: true
- id: distilled/kind-c03f2525
  about: It has 6 traits that no earlier case has, such as type `arrow` of sum, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (Int@bot -{Int@Carol}-> Unit@Carol) + (forall X::(Proc => *) => *. X (fun Y::Proc. Int@Y)) ->
    Int@((fun Y::Proc. Carol) send) -{send}-> forall X::Proc. Int@X -> Int@X
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-01dea098
  about: It has 4 traits that no earlier case has, such as type `product` of app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: F Alice * (fun F::Proc => *. F Bob * F Alice)
  kind: (Proc => *) => *
  expect:
    holds: false
- id: distilled/kind-cb6f30b6
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `without` against `arrow` in the kind of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. (fun Y::* => Proc. Unit@Carol) (fun X::*. Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-691de41d
  about: It has 4 traits that no earlier case has, such as SKWithoutUnion.2 turning on `without` against `proc` in the codomain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::Proc. fun F::Proc => Proc. A1) X
  kind: (Proc => Proc) => Proc
  expect:
    holds: true
- id: distilled/kind-f6da314f
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `forall` against `lambda` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Bob
  kind: Proc without {fun Y::*. fun F::* => Proc. Int@Alice, Alice}
  expect:
    holds: true
- id: distilled/kind-41be0da0
  about: It has 4 traits that no earlier case has, such as type `int` as the members of kind `without` as the domain of kind `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc => *. _1
  kind: (Proc without {Int@`2`, `2`} => *) => Proc
  expect:
    holds: false
- id: distilled/kind-0d240cb6
  about: It has 6 traits that no earlier case has, such as kind `without` of arrow, process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc => *. `2`
  kind: |-
    ((Proc => *) => Proc) without {_, (fun Y::* => Proc. fun F::* => Proc. _) (fun Y::* without {fun X::Proc => *.
      Int@`2`, fun Y::*. _, `1`, all}.
      `2`)}
  expect:
    holds: false
- id: distilled/kind-55ed9d6e
  about: It has 4 traits that no earlier case has, such as 3 of type `int` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@(Int@(forall F::Proc => * without {Alice Bob}. Int@Alice))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-d001d35b
  about: It has 4 traits that no earlier case has, such as "H" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::(* => *) without {Carol, Bob}. forall F::Proc. Int@H
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-b5f9a873
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `process` against `app` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun X::Proc. fun X::Proc. X) Carol
  kind: Proc => Proc without {Carol}
  expect:
    holds: false
- id: distilled/kind-25faa77c
  about: It has 5 traits that no earlier case has, such as type `arrow` of unit, unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((Unit@Carol -{Unit@Alice}-> Unit@Carol) -{(fun Y::*. Bob) Int@Bob, Bob}-> Int@Carol -> Bob) -{Bob, Alice}->
    Unit@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-ebf90b7f
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `product` against `var` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. Unit@Carol
  kind: Proc => * without {fun X::Proc. X, Alice}
  expect:
    holds: true
- id: distilled/kind-29f7da70
  about: It has 4 traits that no earlier case has, such as Kfun.1 failing with Kint.1 failing.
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
- id: distilled/kind-b70bbe5e
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `forall` against `lambda` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Bob
  kind: Proc without {fun Y::*. forall F::* => Proc. Int@Alice, Alice}
  expect:
    holds: false
- id: distilled/kind-92df07a4
  about: It has 4 traits that no earlier case has, such as type `app` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::*. fun F::Proc => *. X) (Unit@X Unit@X)
  kind: (Proc => *) => Proc
  expect:
    holds: false
- id: distilled/kind-4d21f7af
  about: It has 6 traits that no earlier case has, such as type `sum` of product, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    ((fun Y::* => Proc. Unit@Carol) (fun Y::*. Carol) -{forall X::((* => *) => Proc) => *.
      Int@Carol + Int@Carol, Bob}->
    Int@Carol -> Unit@Bob) *
    (Int@Bob * Unit@Alice + Unit@Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-714f553f
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `int` against `lambda` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. Bob
  kind: (Proc => Proc) without {Alice, fun Y::Proc. Int@Y}
  expect:
    holds: true
- id: distilled/kind-658742f6
  about: It has 4 traits that no earlier case has, such as "__proto__" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Unit@__proto__
  kind: '* without {(fun __proto__::*. Y) Unit@__proto__, here}'
  expect:
    holds: true
- id: distilled/kind-1b8addb0
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `lambda` against `process` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc => Proc. Alice
  kind: (Proc => Proc) => Proc without {Alice, Bob}
  expect:
    holds: false
- id: distilled/kind-63e9f35e
  about: It has 5 traits that no earlier case has, such as kind `without` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    (fun X::(Proc => Proc => Proc) without {Int@Alice} => Proc.
      Bob) (fun X::(Proc => Proc => Proc) without {Int@Alice}. Bob)
  kind: Proc
  expect:
    holds: true
- id: distilled/kind-7fabba50
  about: It has 7 traits that no earlier case has, such as type `arrow` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    fun X::Proc without {Alice, all}.
      ((fun F::* => * without {X, fun X::Proc. Alice} without {X, Int@Alice}. Unit@X) (fun F::*. Unit@X) -{X}->
      Int@X -> X) *
      Int@X
  kind: (Proc without {(fun X::Proc. X) Alice, all} => * without {Alice}) without {Bob}
  expect:
    holds: false
- id: distilled/kind-f00303b8
  about: It has 4 traits that no earlier case has, such as SKWithoutUnion.1 turning on `proc` against `star` in the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc without {Bob}. Int@X
  kind: (* without {Bob, all} => *) without {}
  expect:
    holds: false
- id: distilled/kind-b97fed91
  about: It has 5 traits that no earlier case has, such as Kwithout.2 turning on `var` against `arrow` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall Y::Proc.
      (fun X::* without {fun X::*. Int@Alice -{Alice}-> X}. Unit@Carol) (forall X::Proc.
        Int@Alice -{Alice}-> Int@Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-228a90b3
  about: It has 4 traits that no earlier case has, such as 4 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (((Unit@Bob * Int@Carol) * Int@Bob) * Int@Carol) * Int@Bob + Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-3a9533dd
  about: It has 4 traits that no earlier case has, such as SKWithoutUnion.2 turning on `app` against `process` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc without {Bob}. Y
  kind: Proc without {(fun X::Proc. X) Bob} => Proc
  expect:
    holds: true
- id: distilled/kind-27ee91a7
  about: It has 3 traits that no earlier case has, such as Kwithout.2 turning on `proc` against `star` in the kind of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall F::*. F
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-65844175
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `process` against `app` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Int@((fun X::* without {fun Y::Proc => Proc. Λίνα}. `10`) Int@`10`)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-4b8943aa
  about: It has 4 traits that no earlier case has, such as SKWithoutUnion.2 turning on `proc` against `without` in the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc without {Alice}. X
  kind: (Proc => Proc) without {X} without {Alice}
  expect:
    holds: false
- id: distilled/kind-3ac73d30
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `app` against `lambda` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::*. X
  kind: (* => *) without {fun Y::Proc. fun X::Proc. fun G::*. X, all}
  expect:
    holds: true
- id: distilled/kind-f96d1d5b
  about: It has 4 traits that no earlier case has, such as type `app` as the function of type `app` as the at of type `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc => * => Proc. Int@(X Alice Unit@Bob)
  kind: (Proc => * => Proc) => *
  expect:
    holds: true
- id: distilled/kind-200de811
  about: It has 4 traits that no earlier case has, such as SKWithoutUnion.2 turning on `proc` against `without` in the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc => *. Carol
  kind: (Proc => *) without {Carol} => Proc without {Bob}
  expect:
    holds: true
- id: distilled/kind-8d2d7150
  about: It has 7 traits that no earlier case has, such as 5 of kind `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::(* without {Alice, Carol} => Proc => Proc => * => *) without {Carol, Int@Carol * Unit@Bob}. Carol
  kind: |-
    (* without {Alice, Carol} => (Proc => Proc => * => *) without {Alice, fun X::*.
      Alice, all}) without {Carol, Int@Alice * Unit@Bob} => Proc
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
- id: distilled/kind-40ac57c6
  about: It has 4 traits that no earlier case has, such as SKWithoutUnion.1 turning on `proc` against `star` in the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc without {Bob}. Int@X
  kind: (Proc without {Bob, all} => *) without {}
  expect:
    holds: true
- id: distilled/kind-6c721bd6
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `arrow` against `int` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc. (fun X::Proc without {fun F::Proc. Int@F}. Unit@Carol) Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-5a3d9306
  about: It has 4 traits that no earlier case has, such as SKWithoutUnion.2 turning on `product` against `process` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc without {Bob}. Int@X
  kind: (Proc without {Carol} => *) without {Bob}
  expect:
    holds: false
- id: distilled/kind-adb99209
  about: It has 5 traits that no earlier case has, such as kind `without` of proc, lambda, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: Bob
  kind: |-
    Proc without {fun Y::Proc without {fun X::*. Unit@Bob, Unit@Y}.
      forall X::((* => Proc) => Proc without {Y}) without {Y}. Int@Y}
  expect:
    holds: false
- id: distilled/kind-10869067
  about: It has 4 traits that no earlier case has, such as type `sum` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (Unit@Bob -> Int@Alice) + (forall Y::* without {Bob, Alice}. Y) Int@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-38d37c77
  about: It has 4 traits that no earlier case has, such as SKWithoutUnion.2 turning on `process` against `lambda` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Bob::Proc without {Alice}. X
  kind: Proc without {Alice} => Proc without {Bob}
  expect:
    holds: true
- id: distilled/kind-04e64093
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `var` against `lambda` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. Alice
  kind: (Proc => Proc) without {fun Y::Proc. fun Y::Proc. Alice}
  expect:
    holds: false
- id: distilled/kind-ac950dcb
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `app` against `sum` in the body of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::* => Proc. forall F::* without {Y}. forall G::Proc. Unit@Bob + F
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-ad2c3870
  about: It has 4 traits that no earlier case has, such as SKWithoutUnion.2 turning on `var` against `lambda` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::Proc. fun Y::* without {fun Y::* without {Y}. Y}. Bob) A10
  kind: '* => Proc'
  expect:
    holds: true
- id: distilled/kind-a836f5d3
  about: It has 6 traits that no earlier case has, such as kind `without` of proc, unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc => Proc => Proc. fun F::Proc. fun Y::*. Alice
  kind: |-
    (Proc => Proc => Proc without {Unit@Bob, Int@Bob}) without {Bob} => (Proc => * without {fun Y::Proc.
      Y, Carol} => Proc) without {Bob}
  expect:
    holds: true
- id: distilled/kind-39f23d08
  about: It has 4 traits that no earlier case has, such as type `arrow` of int, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. (Int@X -> Int@X * Int@X) * (Int@X -{X}-> Int@Alice * Int@X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c8bb8685
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `unit` against `arrow` in the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::* without {Alice}. Int@Bob) Unit@Bob -> Int@Bob -{Bob}-> Unit@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-832ba42e
  about: It has 7 traits that no earlier case has, such as type `forall` of without, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::(Proc => * without {Bob, forall Y::Proc => * without {Alice, Bob}.
      Int@Alice}) without {Alice, fun Y::Proc => *. Y Bob}.
      forall F::*.
        forall G::* without {Alice}. forall Y::* without {F} without {F, X Bob, X, Bob}. fun Y::Proc => *. Y Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-fde1f532
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on the order in `arrow` in the kind of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc. Y
  kind: (Proc without {forall Y::*. Y -> Y} => Proc) without {Y, Carol}
  expect:
    holds: true
- id: distilled/kind-03ed41ff
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `int` against `lambda` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::Proc. Bob
  kind: (Proc => Proc) without {Alice, fun Y::Proc. fun X::Proc. Bob}
  expect:
    holds: false
- id: distilled/kind-f22186e3
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `lambda` against `app` in the function of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun X::*. Bob
  kind: (* => Proc) without {(fun Y::* without {}. fun F::*. F) Int@Bob}
  expect:
    holds: true
- id: distilled/kind-cec92880
  about: It has 5 traits that no earlier case has, such as kind `without` of arrow, process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: |-
    forall X::Proc.
      forall Y::(* => Proc) without {Bob, X, all}.
        forall G::Proc. forall T::* => *. (fun Y::Proc without {Y}. Unit@Bob) Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-aa7744db
  about: It has 4 traits that no earlier case has, such as Kwithout.2 turning on `lambda` against `process` in the members of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: fun Y::Proc => Proc. Alice
  kind: (Proc => Proc) => Proc without {fun Y::Proc. Y, Bob}
  expect:
    holds: true
- id: distilled/kind-406b2662
  about: It has 4 traits that no earlier case has, such as type `app` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::Proc => Proc. (Int@Alice -{fun X::Proc. Int@X}-> Int@Bob) (Y Nobody)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-adf8680e
  about: It has 4 traits that no earlier case has, such as SKWithoutUnion.2 turning on `app` against `unit` in the body of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall X::Proc. forall F::* => Proc. forall Y::(Proc => Proc) => *. Unit@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-34fa8110
  about: It has 4 traits that no earlier case has, such as SKWithoutUnion.2 turning on `without` against `proc` in the codomain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: (fun Y::Proc. fun F::Proc => Proc without {X, all}. A1) X
  kind: (Proc => Proc) => Proc
  expect:
    holds: false
- id: distilled/kind-2647cb9a
  about: It has 4 traits that no earlier case has, such as kind `without` of proc, lambda, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: kind
  type: forall Y::*. (fun X::Proc without {fun F::Proc => Proc. Y, Y}. Unit@Carol) Bob
  kind: '*'
  expect:
    holds: false
