format: 1
cases:
- id: distilled/equivalent-02015ab3
  about: It has 166 traits that no earlier case has, such as type `int` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::(* => Proc) without {Bob}.
      (fun X::Proc. Int@X * (fun X::Proc. Unit@X) X) Bob -{Int@Bob * Unit@Bob}->
      forall F::* => * without {X, X Int@(X Int@Alice)}. Unit@Carol
  right: |-
    forall X::(* => Proc) without {Bob}.
      Int@Bob * Unit@Bob -> forall F::* => * without {X, X Int@(X Int@Carol)}. Unit@Carol
  expect:
    holds: false
- id: distilled/equivalent-3934e57c
  about: It has 112 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::((* => *) => Proc) => Proc.
      Unit@(X (fun Y::* => *. 甲)) + Unit@(X (fun Y::* without {Nobody} => *. 甲))
  right: forall X::((* => *) => Proc) => Proc. Unit@(X (fun Y::* => *. 甲)) + Unit@(X (fun Y::* without {X} => *. 甲))
  expect:
    holds: false
- id: distilled/equivalent-531fca7b
  about: It has 65 traits that no earlier case has, such as EqSum with EqAll.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. X + X -{X + X}-> (X -> X) + X
  right: forall X::*. X + X -{X}-> (X -{X}-> X) + X
  expect:
    holds: true
- id: distilled/equivalent-fcf17900
  about: It has 82 traits that no earlier case has, such as EqSym with EqApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::* => *. Y ((Unit@X * Unit@A10) * (fun X'::Proc. Int@X') X)
  right: |-
    forall Y::* => *.
      Y ((Unit@X * Unit@A10) * (fun Y::(Proc => Proc) without {Y Int@A10, Y Int@X}. Int@X) (fun F::Proc. F))
  expect:
    holds: true
- id: distilled/equivalent-5e71106d
  about: It has 105 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun X::Proc => Proc. Unit@Carol -{X Bob}-> Unit@Alice) (fun X::Proc. X) *
    (fun Y::* => (Proc => Proc) without {Int@Carol} without {Alice, fun X::* => Proc. Bob}.
      Int@Alice + Int@Bob) ((fun X::*. fun X::*. fun G::Proc. G) Unit@Bob)
  right: (Unit@Carol -{Bob}-> Unit@G) * (fun X::Proc. Int@Alice + (fun X::Proc. Int@X) X) Bob
  expect:
    holds: false
- id: distilled/equivalent-b7901ef4
  about: It has 67 traits that no earlier case has, such as 2 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. ((forall Y::*. Y) -{X}-> Bool@X) + (Int@X + Int@X) + Unit@X + Int@X
  right: forall X::Proc. ((forall Y::*. Y) -{forall Y::*. Y}-> Bool@X) + (Int@Bob + Int@X) + Unit@X + Int@X
  expect:
    holds: false
- id: distilled/equivalent-ba64a6cf
  about: It has 65 traits that no earlier case has, such as EqApp with EqSet.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Bool@Carol * (Unit@Alice * Int@Alice -> (fun X::Proc. Unit@Carol + Int@X) Bob)
  right: (fun Y::* without {Unit@Alice}. Y) Bool@Carol * (Unit@Alice * Int@Alice -{Bob}-> Unit@Carol + Int@Bob)
  expect:
    holds: true
- id: distilled/equivalent-13a099d4
  about: It has 115 traits that no earlier case has, such as 3 of kind `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (forall Y::Proc without {_1, (fun Y::((* => * => Proc) => * without {`2`, Int@_1} => *) without {_1}.
      _1) (fun X::* => * => Proc. fun X::*. X)}.
      forall F::Proc. Unit@x') +
    (Unit@_1 -{`2`, fun X::Proc => *. x', x'}-> Unit@_1)
  right: |-
    (forall Y::Proc without {_1, (fun Y::((* => * => Proc) => * without {} => *) without {_1}.
      _1) (fun X::* => * => Proc. fun X::*. X)}.
      forall F::Proc. Unit@x') +
    (Unit@_1 -{`2`, fun X::Proc => *. x', (fun X::Proc. X) x'}-> Unit@_1)
  expect:
    holds: true
- id: distilled/equivalent-2fa32f5f
  about: It has 79 traits that no earlier case has, such as 2 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun X::Proc.
      (forall Y::Proc without {Alice}. Unit@Y) + (Int@X -{Alice}-> Unit@X) ->
      (fun X'::Proc. forall Y::Proc. forall F::Proc without {X}. Unit@X') Bob
  right: |-
    fun X::Proc.
      (forall Y::Proc. Unit@Y) + (Int@X -{X, Alice}-> Unit@X) ->
      forall Y::Proc. forall F::Proc without {X}. Unit@Bob
  expect:
    holds: false
- id: distilled/equivalent-1a9ed11c
  about: It has 66 traits that no earlier case has, such as 2 of type `unit` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::* => Proc.
      (fun X'::Proc.
        (forall G::* => Proc => *. Unit@(X (Unit@X' * Int@Bob))) * Unit@(X (Int@Bob * Unit@X'))) Carol
  right: forall X::* => Proc. (fun X::Proc. (forall G::* => Proc => *. Unit@X) * Unit@X) (X (Int@Bob * Unit@Carol))
  expect:
    holds: false
- id: distilled/equivalent-93b464da
  about: It has 69 traits that no earlier case has, such as EqAbs with EqSet.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun Y::* => Proc => Proc.
      Y ((forall X::((Proc => Proc) => *) without {Y} without {Y}. Unit@send) * (Int@Zoë -> Unit@ami)) Zoë
  right: |-
    fun Y::* => Proc => Proc.
      Y ((forall X::((Proc => Proc) => *) without {Y}. Unit@send) *
      (fun X::Proc. Int@Zoë -{Int@Zoë}-> Unit@X) ami) Zoë
  expect:
    holds: true
- id: distilled/equivalent-08f464ec
  about: It has 40 traits that no earlier case has, such as type `sum` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::*. fun X::Proc. (Y -{Alice, Y}-> Y) * (Y + Y)
  right: fun Y::*. fun X::Proc. (Y + Y) * (Y -{Alice}-> Y)
  expect:
    holds: false
- id: distilled/equivalent-3c2b0cf0
  about: It has 66 traits that no earlier case has, such as EqSum with EqProd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: ((Unit@z -> Int@_) -> forall Y::Proc without {x'} without {z}. Int@Y + Unit@Y) + (Int@z -> Int@x') * Unit@_
  right: |-
    ((Unit@z -{z}-> Int@_) -{forall Y::* without {forall X::* without {z}. X * X, x'}. Y}->
    forall Y::Proc without {z, x'}. Int@Y + Unit@Y) +
    (Int@z -{x'}-> Int@x') * Unit@_
  expect:
    holds: true
- id: distilled/equivalent-4a8a8608
  about: It has 71 traits that no earlier case has, such as 3 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun X::Proc.
      forall Y::(* => Proc) without {X}.
        (fun X'::Proc.
          forall F::* without {Y (Unit@X' -{Y, X, Y Unit@X, all}-> Unit@X')}. forall X::* without {Y}. F) X') x
  right: |-
    (fun X::Proc.
      forall Y::(* => Proc) without {X}.
        (fun X'::Proc.
          forall F::* without {Y (Unit@X' -{Y, X, Y Unit@X}-> Unit@X')}. forall X::* without {Y}. F) X') x
  expect:
    holds: false
- id: distilled/equivalent-4f2afa85
  about: It has 47 traits that no earlier case has, such as EqSum with EqAbs.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::Proc. Int@Y + Int@((fun X::*. Bob) Int@Carol) -{Y, all}-> Unit@Alice + Unit@Y * Int@Y
  right: fun Y::Proc. Int@Y + Int@Bob -{all}-> (fun X::Proc. Unit@X) Alice + Unit@Y * Int@Y
  expect:
    holds: true
- id: distilled/equivalent-35f72b24
  about: It has 46 traits that no earlier case has, such as type `app` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. Unit@X -> (Int@Grace -{Frank}-> Int@Grace -> Unit@X) -> Unit@X) Bob
  right: (fun X::(* => *) without {Dave}. X (X Int@Grace)) (fun Y::*. Y -{fun X::*. Frank}-> Y -> Unit@Bob)
  expect:
    holds: false
- id: distilled/equivalent-a69c1cb9
  about: It has 76 traits that no earlier case has, such as EqAbs with EqAll.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun X::Proc.
      forall X'::Proc => Proc.
        forall F::(((Proc => Proc) without {Int@Carol, Carol, Bob} => Proc) => *) without {fun F::Proc => Proc => Proc.
          F Carol X}.
          F (fun Y::Proc => Proc. Carol)) Alice
  right: |-
    (fun X::Proc.
      forall X'::Proc => Proc.
        forall F::(((Proc => Proc) without {Int@Bob, Carol, Bob} => Proc) => *) without {fun F::Proc => Proc => Proc.
          F Carol X}.
          F (fun Y::Proc => Proc. Carol)) Alice
  expect:
    holds: true
- id: distilled/equivalent-82f7f4cc
  about: It has 50 traits that no earlier case has, such as type `sum` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::* without {Bob}.
      forall F::*. (F * F + (forall G::(Proc => * without {F, all}) without {Carol, Y, all}. Y)) + Y
  right: forall Y::* without {Bob}. forall F::*. (F * F + (forall G::(Proc => * without {F}) without {all}. Y)) + Y
  expect:
    holds: false
- id: distilled/equivalent-c9f73f36
  about: It has 52 traits that no earlier case has, such as kind `arrow` of arrow, star.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (forall Y::(Proc => Proc) without {x', fun X::Proc. Unit@X * Unit@Nobody, all}. Int@(Y x')) *
    (forall X::(* => Proc) => *. Int@x')
  right: |-
    (forall Y::(Proc => Proc) without {x', fun X::Proc. Unit@X * Unit@`2`, all}. Int@(Y x')) *
    (forall X::(* => Proc) without {`2`} => *. Int@x')
  expect:
    holds: false
- id: distilled/equivalent-ae281c6d
  about: It has 32 traits that no earlier case has, such as type `app` of lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice * (fun X::* without {Bob}. X) Int@X + Unit@Alice
  right: Int@Alice * (fun X::Proc. Int@X) Carol + Unit@Alice
  expect:
    holds: false
- id: distilled/equivalent-93407be6
  about: It has 38 traits that no earlier case has, such as type `app` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* => * => Proc. Y (Unit@null * Int@Grace + Int@Grace) Unit@(Y Int@A2 Int@Grace)
  right: fun Y::* => * => Proc. Y (Unit@null * Int@Grace + Int@a) Unit@(Y Int@A2 Int@Grace)
  expect:
    holds: false
- id: distilled/equivalent-b271f881
  about: It has 43 traits that no earlier case has, such as type `forall` of proc, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc.
      forall F::Proc. (fun F::*. Unit@X) Int@F * (Int@F -{X}-> Int@X) + (Int@F + Int@X) * (fun X::*. X) Int@F
  right: forall X::Proc. forall F::Proc. Unit@X * (Int@F -{Int@X}-> Int@X) + (Int@F + Int@X) * Int@F
  expect:
    holds: true
- id: distilled/equivalent-c17b46c1
  about: It has 45 traits that no earlier case has, such as 4 of kind `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    Int@((fun Y::* => * => Proc without {Carol, fun X::*. fun Y::* => * => Proc without {Carol, fun X::*. X}. X}.
      Bob) (fun Y::*. fun Y::*. Alice))
  right: Int@((fun Y::* => * => Proc without {Carol, fun X::*. X}. Bob) (fun Y::*. fun Y::*. Alice))
  expect:
    holds: true
- id: distilled/equivalent-56426a1e
  about: It has 34 traits that no earlier case has, such as type `sum` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    Int@((fun F::Proc => Proc. a) (fun F::Proc. a)) +
    (Unit@((fun Y::* without {A, a} => Proc. X) (fun Y::*. A)) -> Int@X)
  right: Int@a + (Unit@X -> Unit@X)
  expect:
    holds: false
- id: distilled/equivalent-f91fa870
  about: It has 37 traits that no earlier case has, such as type `arrow` of int, int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. (Int@X -{Int@Nobody}-> Int@X) * Unit@X + (forall F::Proc. Int@F * Unit@Alice)
  right: forall X::Proc. (Int@X -{Int@X}-> Int@X) * Unit@X + (forall F::Proc. Int@F * Unit@Alice)
  expect:
    holds: false
- id: distilled/equivalent-48a60ca5
  about: It has 42 traits that no earlier case has, such as type `sum` of int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc.
      (forall Y::Proc. Unit@X -{Y}-> Unit@Bob) ->
      (fun X::Proc. Int@X) Bob * Int@X -{Carol, Int@X + Unit@X}-> Int@X + Unit@X
  right: forall X::Proc. (forall Y::Proc. Unit@X -> Unit@Bob) -> Int@Bob * Int@X -{Carol, X}-> Int@X + Unit@X
  expect:
    holds: false
- id: distilled/equivalent-dd156cd2
  about: It has 35 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@x + Int@x) + Unit@x' -> Int@((fun X::*. x') Unit@x') -{fun X::Proc. X}-> Int@x + Int@x'
  right: (Int@x + (fun X::Proc. Int@X) x) + Unit@x' -> Int@x' -{Int@x'}-> Int@x + Int@x'
  expect:
    holds: true
- id: distilled/equivalent-1ff26126
  about: It has 51 traits that no earlier case has, such as 4 of kind `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun X::* without {Int@null, all}.
      (fun Y::* without {X}.
        Y) (forall F::(Proc => Proc without {X, __proto__, forall F::(Proc => Proc without {X, __proto__} => Proc) without {X}.
        X} => Proc) without {X}.
        X)
  right: |-
    fun X::* without {Int@null, all}.
      (fun Y::* without {X}. Y) (forall F::(Proc => Proc without {X, __proto__} => Proc) without {X}. X)
  expect:
    holds: false
- id: distilled/equivalent-c41bc6c8
  about: It has 50 traits that no earlier case has, such as 3 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::(((Proc => Proc) => Proc) => Proc without {Int@x' + Int@Carol, x', Carol, forall X::Proc => *.
      Unit@X' -{X x', X}-> Unit@x'}) without {X'}.
      Unit@x'
  right: |-
    forall Y::(((Proc => Proc) => Proc) => Proc without {Int@x' + Int@Carol, x', Carol, forall X::Proc => *.
      forall X::Proc => *. Unit@X' -{X x', X}-> Unit@x'}) without {X'}.
      Unit@x'
  expect:
    holds: true
- id: distilled/equivalent-bc757743
  about: It has 35 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@Alice -{Unit@Bob -> Int@Alice}-> (forall X::Proc => Proc => * => *. X Bob Alice Int@Bob) + Int@Bob
  right: Unit@Alice -> (forall X::Proc => Proc => * => *. (fun X'::Proc. X X' Alice Int@X') Bob) + Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-79216fda
  about: It has 37 traits that no earlier case has, such as 4 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc.
      forall F::*. forall Y::Proc. (F -{F * Unit@X}-> F * Unit@X) -{F -> F * Unit@X}-> forall G::*. G
  right: |-
    forall X::Proc.
      forall F::*. forall Y::Proc. (F -{F * Unit@Nobody}-> F * Unit@X) -{F -> F * Unit@X}-> forall G::*. G
  expect:
    holds: false
- id: distilled/equivalent-5effb4b2
  about: It has 24 traits that no earlier case has, such as type `forall` of star, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. X * X + (X * Int@z -{_, X * Int@z}-> X)
  right: forall X::*. X * X + (X * Int@z -{_, X}-> X)
  expect:
    holds: true
- id: distilled/equivalent-b886d942
  about: It has 25 traits that no earlier case has, such as 3 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::*. (Y -{Y}-> Unit@Alice -{Unit@Alice}-> Y) -{Y}-> Y
  right: forall Y::*. (Y -> Unit@Alice -{Y}-> Y) -{Y}-> Y
  expect:
    holds: true
- id: distilled/equivalent-f7ffb6d1
  about: It has 27 traits that no earlier case has, such as 2 of type `unit` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* => Proc. Y ((fun X::Proc. Unit@(Y Unit@X)) 0x -> Unit@(Y Int@bot))
  right: fun Y::* => Proc. Y (Unit@(Y Unit@0x) -> Unit@(Y Int@bot))
  expect:
    holds: true
- id: distilled/equivalent-77378d92
  about: It has 46 traits that no earlier case has, such as EqSum with EqApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((forall Y::* without {Unit@Carol}. Y) -{Alice}-> forall X::Proc. Int@X) *
    (Int@Carol * Unit@Carol + (forall X::Proc. forall F::(Proc => Proc) => *. Int@Bob))
  right: |-
    ((forall Y::* without {Carol}. Y) -> forall X::Proc. Int@X) *
    (fun X::Proc.
      Int@X * (fun X::Proc. Unit@X) X +
      (forall X::Proc. forall F::(Proc => Proc) => *. (fun X::Proc. Int@X) Bob)) Carol
  expect:
    holds: true
- id: distilled/equivalent-bffae35e
  about: It has 45 traits that no earlier case has, such as type `arrow` of sum, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (Unit@Alice -{Alice, Bob}-> Int@Alice) + Int@Bob * Unit@Alice ->
    (fun X::(* without {fun Y::*. Y, Bob, Unit@Bob} => *) without {Int@Bob}.
      Int@Bob + Int@Alice) (fun X::* without {fun Y::*. Y, Bob, Unit@Bob}. X)
  right: |-
    (Unit@Alice -{(fun X::Proc. X) Bob, Carol, Unit@Alice}-> Int@Alice) + (fun X::Proc. Int@X * Unit@Alice) Bob ->
    Int@Bob + Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-15852c0e
  about: It has 26 traits that no earlier case has, such as type `lambda` of star, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* without {Int@Bob -{fun X::* => *. Int@Bob}-> Int@Bob}. Alice
  right: fun Y::* without {Int@Bob -{fun X::*. Int@Bob}-> Int@Bob}. Alice
  expect:
    holds: true
- id: distilled/equivalent-3142301f
  about: It has 32 traits that no earlier case has, such as "T" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::*.
      (fun X::Proc. forall F::Proc. forall X'::Proc. (Y * Y) * (forall H::* without {X, Alice}. Y * Y)) Bob
  right: forall Y::*. forall F::Proc. forall X::Proc. (fun T::*. T * (forall H::*. T)) (Y * Y)
  expect:
    holds: false
- id: distilled/equivalent-b7aed6d6
  about: It has 29 traits that no earlier case has, such as "F" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. Int@X * Unit@X -{fun Bob::Proc. Int@X -{F}-> Int@F, Bob}-> Int@Alice) Bob
  right: (fun X::Proc. Int@X * Unit@X -{fun F::Proc. Int@X -{F}-> Int@F, Bob}-> Int@Alice) Bob
  expect:
    holds: false
- id: distilled/equivalent-69fe171c
  about: It has 33 traits that no earlier case has, such as kind `without` of star.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* => * without {}. (forall F::Proc. Int@F * Unit@F) * (Y Int@Alice + Y Int@Bob)
  right: |-
    fun Y::* => *.
      (forall F::Proc. Int@F * (Y ((fun X::Proc. Int@X) Alice) + Y Int@Bob)) *
      (Y ((fun X::Proc. Int@X) Alice) + Y Int@Bob)
  expect:
    holds: false
- id: distilled/equivalent-75a3b0bc
  about: It has 30 traits that no earlier case has, such as type `product` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::* without {Alice, Carol}. (fun X'::Proc without {Alice, Carol}. X * X * Unit@X') Bob * (X -{X}-> X)
  right: forall X::* without {Int@Carol, Alice}. ((fun F::*. X) X * X * Unit@Bob) * (X -{X}-> X)
  expect:
    holds: true
- id: distilled/equivalent-3a210924
  about: It has 30 traits that no earlier case has, such as type `app` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc => * => *. (X `λ` Unit@`λ` -> X ((fun X::Proc. X) `all`) Int@`λ`) + X `all` (X `Int` Int@`Int`)
  right: forall X::Proc => * => *. (X `λ` Unit@`λ` -> X `all` Int@`λ`) + X `all` (X `Int` Int@`Int`)
  expect:
    holds: true
- id: distilled/equivalent-23f6c92c
  about: It has 26 traits that no earlier case has, such as EqAll with EqBase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc. forall X::*. forall F::*. Unit@Y + Unit@Bob + F
  right: forall Y::Proc. forall X::*. forall F::*. Unit@((fun T::*. Y) X) + (fun G::Proc. Unit@Bob) Bob + F
  expect:
    holds: true
- id: distilled/equivalent-3a4fd016
  about: It has 32 traits that no earlier case has, such as type `forall` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::* without {Bob, Alice}.
      forall F::((Proc => Proc without {X, fun Y::Proc => Proc. Bob}) => *) without {Carol} => Proc. X
  right: forall X::* without {Bob, Alice}. forall F::((Proc => Proc without {Bob, X}) => *) without {Carol} => Proc. X
  expect:
    holds: true
- id: distilled/equivalent-0770c539
  about: It has 20 traits that no earlier case has, such as type `product` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::*. (Int@_ -{Int@_ -{fun F::*. X}-> X}-> X) * X
  right: fun X::*. (Int@_ -{fun F::*. X}-> X) * X
  expect:
    holds: true
- id: distilled/equivalent-308e6cef
  about: It has 33 traits that no earlier case has, such as type `arrow` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((forall X::((* => *) => *) => * without {Alice}. X (fun F::* => *. Int@Alice * Int@Alice)) ->
    Int@((fun X::* without {Alice}. Bob) Int@Bob)) *
    Int@Alice
  right: ((forall X::((* => *) => *) => * without {Alice}. X (fun F::* => *. Int@Alice)) -> Int@Bob) * Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-4d3a5a3e
  about: It has 32 traits that no earlier case has, such as type `sum` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@__proto__ + (forall Y::*. Y) -> Bool@a -{Int@a -{__proto__}-> Int@A'}-> Int@a -{__proto__}-> Int@a
  right: |-
    Unit@__proto__ + (forall Y::*. Y) -{Unit@__proto__ + (forall Y::*. Y)}->
    Unit@a + (fun X::Proc. Unit@X) A' -{A'}-> Int@a -{__proto__}-> Int@a
  expect:
    holds: false
- id: distilled/equivalent-0e33bba6
  about: It has 20 traits that no earlier case has, such as type `app` of lambda, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::Proc. (fun X::*. X) (Unit@Y -{Y}-> Unit@Y)
  right: fun X::Proc. (fun X::*. X) (Unit@Y -{Y}-> Unit@Y)
  expect:
    holds: false
- id: distilled/equivalent-0c3cc077
  about: It has 33 traits that no earlier case has, such as type `app` of app, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::(Proc => Proc => * without {Alice, Bob}) without {Alice, Bob}. Y Bob Alice
  right: |-
    forall Y::(Proc => Proc => * without {fun X::*. Unit@Bob -{X}-> X} without {Alice, Int@Bob +
    Int@Alice}) without {Bob, Alice} without {fun X::Proc => Proc. X Bob}.
      Y Nobody Alice
  expect:
    holds: false
- id: distilled/equivalent-85a08bd5
  about: It has 26 traits that no earlier case has, such as type `forall` of star, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. (X + X) * (Int@Alice * Unit@Bob -{Int@Alice * Unit@Bob}-> X -{Alice, X}-> X)
  right: forall X::*. (X + X) * (Int@Alice * Unit@Bob -{X}-> X -{Alice, fun F::Proc => Proc. X}-> X)
  expect:
    holds: true
- id: distilled/equivalent-597560d6
  about: It has 27 traits that no earlier case has, such as type `arrow` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* => *. (Y Unit@Bob -{Y (Y Int@Bob), Y, Carol}-> Y Unit@Bob) -> Y Int@Bob
  right: |-
    fun Y::* => *.
      ((fun X::Proc. Y Unit@X) Bob -{Y (Y Int@Bob), Y, Carol}-> Y Unit@Bob) -> Y ((fun X::Proc. Int@X) Bob)
  expect:
    holds: true
- id: distilled/equivalent-d37b288c
  about: It has 28 traits that no earlier case has, such as "1" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: ((Int@`10` -> Int@_) -{`10`, `1`}-> Int@`1` * Unit@`1`) * Int@_ * (Unit@_ -{`1`}-> Int@`10`)
  right: |-
    ((Int@`10` -{all}-> Int@_) -{Int@`1` * Unit@`1`}-> Int@`1` * Unit@`1`) *
    Int@_ * (Unit@_ -{(fun X::Proc. X) `1`}-> Int@`10`)
  expect:
    holds: false
- id: distilled/equivalent-a4dd2254
  about: It has 39 traits that no earlier case has, such as type `app` of lambda, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun Y::Proc without {fun Y::Proc => *. Erin}.
      (fun Y::*. Y) (Unit@Y -{Y}-> Int@Y) -{(fun F::Proc without {Y} => *. Int@Y) (fun X::Proc without {Y}.
        Unit@A')}->
      forall X::Proc without {Erin, Y}. Unit@X -> Int@X
  right: |-
    fun Y::Proc without {Erin}.
      (Unit@Y -{Unit@Y}-> Int@Y) -{forall X::Proc without {Erin, Y}. Unit@X -> Int@X}->
      forall X::Proc without {Erin, Y}. Unit@X -> Int@X
  expect:
    holds: true
- id: distilled/equivalent-2ae888ec
  about: It has 34 traits that no earlier case has, such as type `arrow` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun Y::Proc.
      fun F::Proc.
        fun F::Proc.
          (fun Y::*. Y) (forall T::Proc without {Int@Alice, F}. Int@F) ->
          (Unit@Bob -> Unit@F) + (Int@Alice -{Y, F}-> Unit@Alice)
  right: |-
    fun Y::Proc.
      fun F::Proc.
        fun F::Proc.
          (forall T::Proc. Int@F) ->
          (fun X::Proc. Unit@X -{Unit@F}-> Unit@F) Bob + (Int@Alice -{Y, F}-> Unit@Alice)
  expect:
    holds: false
- id: distilled/equivalent-b7e40114
  about: It has 17 traits that no earlier case has, such as type `sum` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::*. X -{Carol}-> X * X
  right: fun X::*. X -{fun Y::Proc => *. X + Int@Carol}-> X * X
  expect:
    holds: true
- id: distilled/equivalent-b54aba40
  about: It has 20 traits that no earlier case has, such as type `sum` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@Bob + ((fun X::Proc => Proc. Unit@Bob) (fun Y::Proc. Bob) -> forall X::*. X)
  right: Unit@Bob + (Unit@Bob -{all}-> forall X::*. X)
  expect:
    holds: true
- id: distilled/equivalent-2f88b9f9
  about: It has 25 traits that no earlier case has, such as type `app` of app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::* => ((* => * => *) => *) without {`1`}. X Int@`007` (fun X::*. fun G::*. X)
  right: |-
    forall X::* => ((* => * without {_1} => *) => *) without {`1`}.
      (fun X'::Proc. X Int@X' (fun X::*. fun G::*. X)) `007`
  expect:
    holds: false
- id: distilled/equivalent-85691e24
  about: It has 22 traits that no earlier case has, such as type `sum` of forall, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall X::*. X) + Int@Bob + Int@Alice -> (forall Y::*. Y) * (Int@Bob -> Unit@Alice)
  right: (forall X::*. X) + Int@Bob + Int@Alice -> (forall Y::*. Y) * (Int@Bob -> Unit@Y)
  expect:
    holds: false
- id: distilled/equivalent-f5c40677
  about: It has 20 traits that no earlier case has, such as type `lambda` of arrow, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::Proc => Proc. forall Y::* without {X, X (X Bob)}. Y -> Y
  right: fun X::Proc => Proc. forall Y::* without {X} without {X (X Bob), X}. Y -> Y
  expect:
    holds: true
- id: distilled/equivalent-0b8d9bf8
  about: It has 22 traits that no earlier case has, such as type `forall` of star, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. (forall Y::*. Y) * (Int@X + Int@X -{Int@X + Int@X}-> forall Y::*. Unit@X)
  right: forall X::Proc. (forall Y::*. Y) * (Int@X + Int@X -{Alice}-> forall Y::*. Unit@X)
  expect:
    holds: true
- id: distilled/equivalent-e29968d6
  about: It has 14 traits that no earlier case has, such as type `sum` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. X + X + X
  right: forall X::*. X + (X -{X}-> X) + X
  expect:
    holds: false
- id: distilled/equivalent-52a74fa9
  about: It has 18 traits that no earlier case has, such as type `sum` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. (Int@X -> Int@X) + Int@X + Int@Bob) Alice
  right: (fun X::Proc. (Int@X -> Int@Alice) + Int@X + Int@Bob) Alice
  expect:
    holds: true
- id: distilled/equivalent-a2674523
  about: It has 33 traits that no earlier case has, such as type `sum` of arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((Unit@Bob -{Unit@Alice}-> Unit@Alice) + (Int@Alice -> Int@Bob)) *
    (forall Y::(* => *) => Proc without {Bob, Carol}. Unit@(Y (fun Y::*. Y)) * Int@(Y (fun X::*. Int@Bob)))
  right: |-
    ((Unit@Bob -{Alice}-> Unit@Alice) + (Int@Alice -> Int@Bob)) *
    (forall Y::(* => *) => Proc without {Carol} without {Bob}.
      Unit@(Y (fun Y::*. Y)) * Int@(Y (fun X::*. Int@Bob)))
  expect:
    holds: true
- id: distilled/equivalent-455cbaa2
  about: It has 24 traits that no earlier case has, such as "0x" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc without {0x}.
      (forall F::Proc without {X} without {0x}. Int@X + Int@Bob) -> Int@X -{Int@X}-> Int@0x
  right: forall X::Proc without {0x}. (forall F::Proc without {X}. Int@X + Int@Bob) -> Int@X -{X}-> Int@0x
  expect:
    holds: false
- id: distilled/equivalent-d27c0039
  about: It has 20 traits that no earlier case has, such as type `product` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::* => Proc. Int@None) (fun X::*. Y) * (Int@None + Unit@None)
  right: (fun X::Proc. (fun Y::* => Proc. Int@X) (fun X'::*. X)) None * (Int@None + Unit@None)
  expect:
    holds: true
- id: distilled/equivalent-587b7bfe
  about: It has 21 traits that no earlier case has, such as type `sum` of sum, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc. ((Int@Y + Unit@Y) + (forall X::*. (fun F::*. F) X)) * Int@Y * Int@Y
  right: forall Y::Proc. ((Int@Y + Unit@Y) + (forall X::*. X)) * (fun F::*. F) (Int@Y * Int@Y)
  expect:
    holds: true
- id: distilled/equivalent-06924b32
  about: It has 16 traits that no earlier case has, such as "a" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::Proc without {fun X::*. fun X::*. X + X, a}. X
  right: fun X::Proc without {fun X::*. X + X, a}. X
  expect:
    holds: true
- id: distilled/equivalent-04d28838
  about: It has 13 traits that no earlier case has, such as type `arrow` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. X + X -{X}-> X
  right: forall X::*. X -> X + X
  expect:
    holds: false
- id: distilled/equivalent-0fcd158a
  about: It has 31 traits that no earlier case has, such as type `arrow` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::* => Proc.
      (forall X::Proc. Int@X) + (forall X::((* => *) without {None} => Proc) => Proc without {Y}. Unit@None) ->
      (fun F::*. F) (Int@None -{Y}-> Unit@None)
  right: |-
    forall Y::* => Proc.
      (forall X::Proc. Int@X) + (forall X::((* => *) without {None} => Proc) => Proc without {Y}. Unit@None) ->
      (fun X::Proc. Int@X -{Y}-> Unit@X) None
  expect:
    holds: true
- id: distilled/equivalent-bf8e9ef1
  about: It has 31 traits that no earlier case has, such as type `arrow` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::(* => *) without {fun X::Proc without {Alice, all}. Int@Alice, fun X::*. X}.
      (X Int@Alice -{Carol, Bob}-> X ((fun X::Proc. Unit@X) Alice)) * (Int@Carol -{Int@Alice}-> Int@Alice)
  right: |-
    forall X::* => *.
      (X Int@Alice -{Carol, Bob}-> X Unit@Alice) *
      (fun X::*. Int@Carol -> X) ((fun F::(Proc => *) => Proc. Int@Alice) (fun Y::Proc => *. Bob))
  expect:
    holds: false
- id: distilled/equivalent-ec05916e
  about: It has 15 traits that no earlier case has, such as type `arrow` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::*. (Y * Y -{Y * Y}-> Y) -{all}-> Int@x'
  right: forall Y::*. (Y * Y -{Y}-> Y) -> Int@x'
  expect:
    holds: false
- id: distilled/equivalent-9f7bf1e0
  about: It has 22 traits that no earlier case has, such as 4 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc => Proc.
      Int@(Y Alice) -{Y, Alice, (fun X::Proc. Y (Y X)) Bob, Int@(Y Alice)}-> Int@Bob * Int@Bob
  right: forall Y::Proc => Proc. Int@(Y Alice) -{Y, Alice, Y Carol, Y (Y Bob)}-> Int@Bob * Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-b217e886
  about: It has 23 traits that no earlier case has, such as type `arrow` of arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. (Unit@Carol * Unit@X -> Int@X * Int@X) -> (forall F::Proc. Int@X) -{Alice}-> Int@X -> Int@X
  right: |-
    forall X::Proc.
      (Unit@Carol * Unit@X -> Int@X * Int@X) -> (forall F::Proc. Int@X) -{forall F::Proc. Int@X}-> Int@X -> Int@X
  expect:
    holds: true
- id: distilled/equivalent-a2329943
  about: It has 19 traits that no earlier case has, such as type `product` of int, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@Alice + (fun X::Proc. Int@Alice * (forall X'::Proc. forall F::* without {X}. F)) Carol
  right: Unit@Alice + (fun X::Proc. Int@Alice * (forall X'::Proc. forall F::*. F)) Carol
  expect:
    holds: false
- id: distilled/equivalent-b1454531
  about: It has 31 traits that no earlier case has, such as type `sum` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((fun Y::Proc. Int@Carol) Alice + (forall Y::*. Y)) *
    (Unit@Carol * Unit@Carol +
    (forall X::Proc without {Int@Bob -{Unit@Carol}-> forall Y::*. Int@Carol}. Unit@X -{Alice, X}-> Int@X))
  right: |-
    (Int@Carol + (forall Y::*. Y)) *
    (fun X::Proc.
      (fun X::Proc. Unit@X) Carol * (fun X::Proc. Unit@X) Carol +
      (forall X::Proc without {X, Carol}. (fun X'::Proc. Unit@X -{X'}-> Int@X) Alice)) Bob
  expect:
    holds: false
- id: distilled/equivalent-bacfb2ab
  about: It has 28 traits that no earlier case has, such as type `arrow` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc => Proc.
      ((Unit@Alice -> (fun X::Proc. Int@X) Alice) *
      (fun X::Proc. Int@X -{(fun X::Proc. Y X) X, Y Bob, Unit@Bob}-> Unit@Bob) Alice) *
      (forall F::*. Int@Alice)
  right: |-
    forall Y::Proc => Proc.
      ((Unit@Alice -> Int@Alice) * (Int@Alice -{Y Alice, Y Bob}-> Unit@Bob)) *
      (forall F::*. (fun G::* => *. Int@Alice) (fun X::*. F))
  expect:
    holds: true
- id: distilled/equivalent-7676598c
  about: It has 14 traits that no earlier case has, such as 3 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@X * Unit@_) * (Int@z -> Int@z)
  right: ((Int@X * Unit@_) * Int@X * Unit@_) * (Int@z -> Int@z)
  expect:
    holds: false
- id: distilled/equivalent-a98eb1ef
  about: It has 21 traits that no earlier case has, such as type `arrow` of unit, app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc => *.
      forall Y::* => Proc. (Unit@offer -{(fun X::Proc. Y Int@X) offer}-> (fun X::Proc. Unit@X) offer) + X bot
  right: forall X::Proc => *. forall Y::* => Proc. (Unit@offer -{Y Int@offer}-> Unit@offer) + X bot
  expect:
    holds: true
- id: distilled/equivalent-04bf4ac5
  about: It has 13 traits that no earlier case has, such as type `sum` of forall, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. (forall X::*. X * X + X * X) + X * X
  right: forall X::*. X * X + X * X
  expect:
    holds: false
- id: distilled/equivalent-7ffffc8b
  about: It has 16 traits that no earlier case has, such as "in" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::(Proc => * without {`all`, offer}) without {Unit@`in`}. offer
  right: fun X::(* => * without {`all`, offer}) without {`in`}. offer
  expect:
    holds: false
- id: distilled/equivalent-bcfbf690
  about: It has 18 traits that no earlier case has, such as type `arrow` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::* without {Bob}. (X -> (fun X'::Proc. Int@X' -{X}-> X) Bob) + X
  right: forall X::*. ((fun Y::(Proc => *) without {}. X) (fun Y::Proc. X) -> Int@Bob -{X}-> X) + X
  expect:
    holds: false
- id: distilled/equivalent-42e18451
  about: It has 20 traits that no earlier case has, such as kind `arrow` of arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc. forall F::((Proc => *) => Proc => *) => Proc => Proc without {here}. Int@Y * Int@Y
  right: forall Y::Proc. forall F::((Proc => *) => Proc => *) => Proc => Proc without {Int@Y * Int@Y}. Int@Y * Int@Y
  expect:
    holds: false
- id: distilled/equivalent-7aea88bb
  about: It has 18 traits that no earlier case has, such as "Nobody" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::* => Proc => Proc. (fun X'::Proc. Int@(X Int@X' Alice)) Carol
  right: forall X::* => Proc => Proc. (fun Nobody::*. Int@(X Int@Carol Alice)) (forall F::Proc. Unit@F * Unit@F)
  expect:
    holds: true
- id: distilled/equivalent-7f5edba7
  about: It has 19 traits that no earlier case has, such as "A" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::(Proc => Proc) without {A, null} => Proc => *. Y (fun X::Proc. X) Dave
  right: |-
    forall Y::(Proc => Proc) without {null} without {Int@null, fun X::* => *. A} => Proc => *.
      Y (fun X::Proc. X) Dave
  expect:
    holds: true
- id: distilled/equivalent-d9329a5c
  about: It has 24 traits that no earlier case has, such as type `app` of var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun X::* => Proc.
      X ((Int@Carol -{X Int@Bob, X}-> Int@Carol) -{X (forall Y::(* => *) => Proc. Unit@Bob)}->
      forall F::Proc. Int@F)
  right: |-
    fun X::* => Proc.
      X ((Int@Carol -{X ((fun X::Proc. Int@X) Bob), X, Int@Carol}-> Int@Carol) -{Int@Carol -{X Int@Bob, X}->
      Int@Carol}->
      forall F::Proc. Int@F)
  expect:
    holds: true
- id: distilled/equivalent-613cfb7c
  about: It has 29 traits that no earlier case has, such as 5 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun X::Proc.
      forall Y::Proc => * => *.
        (fun X::Proc. Y X ((fun X::Proc. Y X Int@X) 甲)) X) bot -{forall Y::Proc => * => *. Y bot (Y 甲 Int@甲)}->
    (fun X::Proc. (Unit@X -{Unit@bot}-> Unit@bot) * Unit@bot) X
  right: |-
    (forall Y::Proc => * => *. Y ((fun X::*. bot) Int@bot) (Y 甲 Int@甲)) ->
    (Unit@甲 -{fun X::* => Proc. Unit@bot}-> Unit@bot) * (fun Y::* => *. Unit@bot) (fun X::*. X)
  expect:
    holds: false
- id: distilled/equivalent-9e53c4f4
  about: It has 19 traits that no earlier case has, such as true as the all of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc. Int@Y + (fun X::* without {Y, all} => * without {Y}. Int@Y) (fun F::* without {Y}. F)
  right: forall Y::Proc. Int@Y + (fun X::* without {Y} => * without {Y}. Int@Y) (fun F::* without {Y}. F)
  expect:
    holds: true
- id: distilled/equivalent-f8277518
  about: It has 22 traits that no earlier case has, such as type `app` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::* => Proc.
      forall F::Proc without {Y Unit@Alice, Y Bool@Carol} => ((* => *) => Proc) without {Y}. Unit@Alice
  right: |-
    forall Y::* => Proc.
      forall F::Proc without {Y ((fun Y::Proc. Unit@Y) Alice), Y Bool@Carol} => ((* => *) => Proc) without {Y}.
        Unit@Alice
  expect:
    holds: true
- id: distilled/equivalent-ff39b96f
  about: It has 13 traits that no earlier case has, such as type `unit` within the at of type `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* => Proc. Int@(Y Unit@__proto__)
  right: fun Y::* => Proc. Int@(Y Unit@(Y Unit@__proto__))
  expect:
    holds: false
- id: distilled/equivalent-6a13b8b8
  about: It has 19 traits that no earlier case has, such as kind `without` of proc, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::*. forall F::(Proc => * without {Y}) => * without {Y, (fun Y::Proc. Y) Bob}. Int@Bob
  right: forall Y::*. forall F::(Proc without {fun X::Proc. Bob, all} => * without {Y}) => * without {Bob, Y}. Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-6330fa32
  about: It has 12 traits that no earlier case has, such as type `arrow` of arrow, arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::*. (Y -> Y) -{Y}-> Y -> Y
  right: forall Y::*. (Y -> Y) -{Y -> Y}-> Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-723802da
  about: It has 15 traits that no earlier case has, such as type `arrow` of forall, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. (forall X::*. X + X) -> forall X'::Proc. Int@X) Carol
  right: (fun X::Proc. (forall X::*. X * X) -> forall X'::Proc. Int@X) Carol
  expect:
    holds: false
- id: distilled/equivalent-ba8a1268
  about: It has 18 traits that no earlier case has, such as type `sum` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Bool@_1 + Int@_1 * Unit@z -{_1}-> Int@z + Int@z -> Int@z -> Unit@_1
  right: |-
    ((fun X::Proc. Unit@X) _1 + Unit@_1) + Int@_1 * Unit@z ->
    (fun X::Proc. Int@X + Int@X -> Int@X -> (fun X::Proc. Unit@X) _1) z
  expect:
    holds: true
- id: distilled/equivalent-852de355
  about: It has 18 traits that no earlier case has, such as type `arrow` of app, lambda, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun Y::Proc without {Alice}.
      Unit@Y * ((fun F::Proc without {Alice}. Int@Y) Carol -{fun Y::*. Y * Y}-> Unit@Y * Int@Y)
  right: fun Y::Proc without {Alice}. Unit@Y * (Int@Y -{Unit@Y * Int@Y}-> Unit@Y * Int@Y)
  expect:
    holds: true
- id: distilled/equivalent-36980490
  about: It has 15 traits that no earlier case has, such as "Carol" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::*. Int@Carol) ((fun Carol::Proc. forall F::Proc. Unit@Carol) A2)
  right: (fun Y::*. Int@Carol) ((fun X::Proc. forall F::Proc. Unit@Carol) A2)
  expect:
    holds: true
- id: distilled/equivalent-4cf5a497
  about: It has 18 traits that no earlier case has, such as type `lambda` of without, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::Proc without {Unit@`10` -> Unit@`1`, `10`, Carol}. (forall F::Proc. Int@Y) * Int@Y * Int@Carol
  right: fun Y::Proc without {Unit@`10` -> Unit@`10`, `10`, Carol}. (forall F::Proc. Int@Y) * Int@Y * Int@Carol
  expect:
    holds: false
- id: distilled/equivalent-3c076c3c
  about: It has 10 traits that no earlier case has, such as type `sum` of sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::Proc. Bool@X + Unit@X
  right: fun X::Proc. Bool@X
  expect:
    holds: false
- id: distilled/equivalent-7fefa66b
  about: It has 19 traits that no earlier case has, such as type `product` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((Int@Carol * Int@Alice) * (forall X::Proc without {Alice}. forall F::Proc without {X} without {X}. Int@X)) *
    Int@Alice
  right: ((Int@Carol * Int@Alice) * (forall X::Proc without {Alice}. forall F::Proc without {X}. Int@X)) * Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-ff4a0003
  about: It has 19 traits that no earlier case has, such as type `sum` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Alice * Int@Alice + (forall Y::* without {Alice}. Y)) * (Unit@Bob + Unit@Alice) * Unit@Bob
  right: |-
    (fun X::Proc. Int@X * Int@X + (fun X::Proc. forall Y::* without {X}. Y) X) Alice *
    (Unit@Bob + (fun X::Proc. Unit@X) Alice) * Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-acd85ad0
  about: It has 17 traits that no earlier case has, such as type `sum` of int, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::*. Y) (forall Y::* => *. Y Int@Erin) -{fun Y::Proc. forall X::*. X}-> Int@Frank + Int@Heidi * Int@X
  right: (forall Y::* => *. Y Int@Erin) -> Int@Frank + Int@Heidi * (fun X::Proc. Int@X) Alice
  expect:
    holds: false
- id: distilled/equivalent-92ef95fa
  about: It has 24 traits that no earlier case has, such as 5 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc.
      forall Y::Proc.
        forall G::Proc.
          (Unit@X -{Carol}-> Int@G + Int@Y) -> (forall T::*. T) -{forall T::*. Int@Alice}-> forall T::*. Int@Alice
  right: |-
    forall X::Proc.
      forall Y::Proc.
        forall G::Proc.
          (Unit@X -{X, Carol}-> Int@G + Int@Y) ->
          (forall T::*. T) -{X}-> forall T::*. Int@Alice -{forall T::*. Int@Alice}-> forall T::*. Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-5bc5f480
  about: It has 20 traits that no earlier case has, such as 3 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc.
      forall Y::Proc without {X}. (forall G::*. G) + (Int@X + Unit@Alice) + (Unit@Alice -{Y}-> Int@Bob)
  right: |-
    forall X::Proc.
      forall Y::Proc without {X}.
        (forall G::*. G) + (fun X'::Proc. Int@X + Unit@X') Alice + (Unit@Alice -{Y}-> (fun X::Proc. Int@X) Bob)
  expect:
    holds: true
- id: distilled/equivalent-5fb10115
  about: It has 25 traits that no earlier case has, such as type `sum` of arrow, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc.
      Int@Y + Unit@Y -{(Unit@Nobody -> Unit@`10`) + (forall X::Proc => * without {`007`, Y}. Int@Y)}->
      (Unit@Y -> Unit@`10`) + (forall X::Proc => * without {`007`, Y}. Int@Y)
  right: |-
    forall Y::Proc.
      Int@Y + Unit@Y -{(Unit@Y -> Unit@`10`) + (forall X::Proc => * without {`007`, Y}. Int@Y)}->
      (Unit@Y -> Unit@`10`) + (forall X::Proc => * without {`007`, Y}. Int@Y)
  expect:
    holds: true
- id: distilled/equivalent-c4abd7c2
  about: It has 11 traits that no earlier case has, such as type `sum` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::*. (X + (X -> X)) + Int@Carol
  right: fun X::*. (X + (X -{X}-> X)) + Int@Carol
  expect:
    holds: true
- id: distilled/equivalent-193d12f0
  about: It has 16 traits that no earlier case has, such as type `lambda` of star, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::(* => *) without {fun X::*. (fun Y::Proc => *. Unit@Alice) (fun Y::Proc. Unit@Alice)}. Bob
  right: fun Y::(* => *) without {fun X::*. (fun Y::Proc => *. Bob) (fun Y::Proc. Unit@Alice)}. Bob
  expect:
    holds: false
- id: distilled/equivalent-20062c58
  about: It has 13 traits that no earlier case has, such as type `product` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun F::*. forall Y::Proc. (fun G::Proc. Unit@G) A10 * (F + F)
  right: fun F::*. forall Y::Proc. (fun A10::Proc. Unit@G) A10 * (F + F)
  expect:
    holds: false
- id: distilled/equivalent-a22ea408
  about: It has 12 traits that no earlier case has, such as type `app` of var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* => Proc. Y (forall Y::Proc. Unit@X + Int@X)
  right: fun Y::* => Proc. Y (forall X::Proc. Unit@X + Int@X)
  expect:
    holds: false
- id: distilled/equivalent-2dba83ba
  about: It has 13 traits that no earlier case has, such as type `product` of sum, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice -{Carol}-> (Int@Bob + Int@Bob) * Int@Bob * Int@Alice
  right: Int@Alice -{Carol}-> (Int@Alice + Int@Bob) * Int@Bob * Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-282e1ee6
  about: It has 11 traits that no earlier case has, such as type `sum` of sum, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. (X + X) + (X -{all}-> X)
  right: forall X::*. (X + X) + (X -{all}-> X -{all}-> X)
  expect:
    holds: false
- id: distilled/equivalent-28b53233
  about: It has 13 traits that no earlier case has, such as type `product` of unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. (forall F::*. F) * Unit@A1 * (Int@None + Unit@F)
  right: forall X::Proc. (forall F::*. F) * Unit@A1 * (Int@None + Unit@X)
  expect:
    holds: false
- id: distilled/equivalent-13c7ddc7
  about: It has 21 traits that no earlier case has, such as type `product` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::*. Int@Bob * Y -> Y) ((Unit@Bob -{Carol, Alice, Bob}-> Unit@Carol) * (forall X::*. X))
  right: |-
    (fun X::Proc. Int@X) Bob * (Unit@Bob -{Alice}-> Unit@Carol) * (forall X::*. X) -{Int@Bob *
    (Unit@Bob -{Alice}-> Unit@Carol) * (forall X::*. X)}->
    (fun X::Proc. Unit@X -{Alice}-> Unit@Carol) Bob * (forall X::*. X)
  expect:
    holds: true
- id: distilled/equivalent-421021c2
  about: It has 13 traits that no earlier case has, such as kind `arrow` as the kind of type `lambda` as the body of type `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::* => *. fun F::Proc. (fun X::Proc. Y Int@X) Alice) (fun X::*. X)
  right: (fun Y::* => *. fun F::Proc => *. Y Int@Alice) (fun X::*. X)
  expect:
    holds: false
- id: distilled/equivalent-99e9c2ce
  about: It has 21 traits that no earlier case has, such as 4 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc.
      forall Y::Proc => *.
        forall F::(* => Proc) => Proc => Proc.
          (Y X + Y ((fun X::Proc. X) Bob)) + (forall G::Proc. Int@Alice -{Carol, Int@Alice}-> Unit@G)
  right: |-
    forall X::Proc.
      forall Y::Proc => *.
        forall F::(* => Proc) => Proc => Proc. (Y X + Y Bob) + (forall G::Proc. Int@Alice -{G, Carol}-> Unit@G)
  expect:
    holds: true
- id: distilled/equivalent-4a82f2a0
  about: It has 23 traits that no earlier case has, such as type `sum` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (Int@Bob + Int@Carol) * (Unit@Carol + Int@Bob) ->
    Int@Bob * Int@Carol -{Bob}-> forall Y::Proc. forall F::Proc without {Y, Carol}. Int@F
  right: |-
    ((fun X::Proc. Int@X) Bob + Int@Carol) * (Unit@Carol + (fun X::Proc. Int@X) Bob) ->
    Int@Bob * Int@Carol -{forall Y::Proc. forall F::Proc without {Y, Carol}. Int@F}->
    forall Y::Proc. forall F::Proc without {Y, Carol}. Int@F
  expect:
    holds: true
- id: distilled/equivalent-4a9a858a
  about: It has 16 traits that no earlier case has, such as kind `without` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::(* => Proc) without {Bool@Bob} => Proc without {Alice, Bob}. Unit@Bob * Int@Bob
  right: |-
    forall Y::(* => Proc) without {Bob} => Proc without {Alice, Bob}.
      (fun X::Proc. Int@X * (fun X::Proc. Unit@X) X) Bob
  expect:
    holds: false
- id: distilled/equivalent-ab28d027
  about: It has 11 traits that no earlier case has, such as type `product` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@Carol * (fun Y::Proc without {Alice}. Int@Alice) Bob
  right: Unit@Carol * (fun X::Proc. Int@X) Alice
  expect:
    holds: true
- id: distilled/equivalent-ca93e0dc
  about: It has 17 traits that no earlier case has, such as type `product` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. (fun X::*. X) (forall F::*. F) -> forall Y::Proc => Proc. Unit@send * Unit@X
  right: |-
    forall X::Proc.
      (forall F::*. F) -{forall Y::Proc => Proc. Unit@send * Unit@X}->
      forall Y::Proc => Proc. (fun X::Proc. Unit@X) send * Unit@X
  expect:
    holds: true
- id: distilled/equivalent-2ccc343f
  about: It has 19 traits that no earlier case has, such as type `arrow` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::(* => *) => Proc => *.
      (X (fun Y::*. Y) `007` -{X, X (fun X::*. X -{all}-> Int@甲)}-> X (fun Y::*. Y) `10`) -> X (fun Y::*. Y) `10`
  right: |-
    forall X::(* => *) => Proc => *.
      (X (fun Y::*. Y) `007` -{X, X (fun X::*. X -> Int@甲)}-> X (fun Y::*. Y) `10`) -> X (fun Y::*. Y) `10`
  expect:
    holds: false
- id: distilled/equivalent-26b0596b
  about: It has 12 traits that no earlier case has, such as type `sum` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::* => *. (forall F::* => *. Int@Zoë) + Y Int@`10`
  right: forall Y::* => *. (forall F::(* => *) => *. Int@Zoë) + Y Int@`10`
  expect:
    holds: false
- id: distilled/equivalent-981fe59f
  about: It has 12 traits that no earlier case has, such as type `arrow` of sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Alice -{Alice}-> Int@Carol) + Unit@Bob -{Alice}-> Unit@Alice
  right: (Int@Alice -{Int@Carol}-> Int@Carol) + Unit@Alice -> Unit@Alice
  expect:
    holds: false
- id: distilled/equivalent-e637da3c
  about: It has 12 traits that no earlier case has, such as type `arrow` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. (forall Y::Proc. Int@X) * Int@A -> Int@a
  right: forall X::Proc. (forall Y::Proc. Int@X) * (fun F::*. Int@A) Int@X -> Int@a
  expect:
    holds: true
- id: distilled/equivalent-b99352d4
  about: It has 14 traits that no earlier case has, such as kind `without` of star, process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::* without {Alice, fun X::Proc => Proc. Int@(X Alice)}. Int@Alice
  right: forall X::* without {Alice, fun Y::*. Alice}. (fun X::Proc => Proc. Int@(X Alice)) (fun Y::Proc. Alice)
  expect:
    holds: true
- id: distilled/equivalent-8554544c
  about: It has 11 traits that no earlier case has, such as type `forall` of star, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::Proc. (fun X::*. X) Unit@Y -{Y}-> forall F::* => *. Unit@Y
  right: fun Y::Proc. Unit@Y -> forall F::*. Unit@Y
  expect:
    holds: false
- id: distilled/equivalent-70dd6f56
  about: It has 22 traits that no earlier case has, such as kind `without` of arrow, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (Unit@Bob + Int@Alice) +
    (forall X::(Proc => * without {Alice, Bob, Unit@Alice *
    Int@Bob}) without {forall Y::Proc => Proc without {Unit@Bob * Unit@Alice}. Int@X * Int@Bob}.
      X Alice)
  right: |-
    (Unit@Bob + Int@Alice) +
    (forall X::(Proc => * without {Alice, Bob, Unit@Alice *
    Int@Bob}) without {forall Y::Proc => Proc without {Unit@Bob * Unit@Alice}. Int@Bob * Int@Bob}.
      X Alice)
  expect:
    holds: true
- id: distilled/equivalent-fc8e6fef
  about: It has 13 traits that no earlier case has, such as type `sum` of var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. X + (forall F::(* => Proc => *) => (Proc => *) => * => Proc. X)
  right: forall X::*. X + (forall F::(* => Proc => Proc) => (Proc => *) => * => Proc. X)
  expect:
    holds: false
- id: distilled/equivalent-62c9c6b3
  about: It has 12 traits that no earlier case has, such as kind `without` of star, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::*. fun F::Proc. fun X::* without {all}. X
  right: fun Y::*. fun F::Proc. fun X::* without {forall Y::Proc. forall X::* => *. Unit@Y}. X
  expect:
    holds: true
- id: distilled/equivalent-1cf8ae2f
  about: It has 15 traits that no earlier case has, such as kind `without` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::* => Proc. forall F::((* => Proc) => *) without {X (Unit@Alice * Int@Alice)}. F X
  right: |-
    forall X::* => Proc.
      forall F::((* => Proc) => *) without {X ((forall X::* => Proc. Unit@Alice) * Int@Alice)}. F X
  expect:
    holds: false
- id: distilled/equivalent-02d99aaa
  about: It has 17 traits that no earlier case has, such as type `arrow` of forall, var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc without {Bob, Alice, forall X::Proc. Unit@X}.
      forall F::* without {(forall X::Proc. Int@Y) -{Y, Int@Alice}-> Int@Alice, Bob}. F
  right: |-
    forall Y::Proc without {Bob, Alice, forall X::Proc. Unit@X}.
      forall F::* without {Int@Y -{Y, Int@Alice}-> Int@Alice, Bob}. F
  expect:
    holds: false
- id: distilled/equivalent-f0ceadd7
  about: It has 11 traits that no earlier case has, such as type `arrow` of int, int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::*. Y) (Int@Carol -{Int@X}-> Unit@Alice)
  right: (fun X::Proc. (fun Y::*. Y) ((fun X::Proc. Int@X -> Unit@Alice) X)) Carol
  expect:
    holds: false
- id: distilled/equivalent-4c53df8b
  about: It has 19 traits that no earlier case has, such as "ami" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::* => Proc => Proc.
      forall X::((Proc => *) => *) without {Y Int@(Y Unit@`all` ami) (Y Int@`all` ami), fun X::Proc => Proc. Y}.
        X (fun G::Proc. Int@G)
  right: |-
    forall Y::* => Proc => Proc without {`all`, ami}.
      forall X::((Proc => *) => *) without {`in`, Y Int@(Y Unit@`all` ami) (Y Int@`all` ami)}.
        X (fun G::Proc. Int@G)
  expect:
    holds: false
- id: distilled/equivalent-312756af
  about: It has 12 traits that no earlier case has, such as type `lambda` of star, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::* => *. Unit@Alice + Y Int@Carol) (fun X::*. X + Int@Carol * X)
  right: (fun Y::* => *. Y (Unit@Alice + Y Int@Carol)) (fun X::*. X + Int@Carol * X)
  expect:
    holds: false
- id: distilled/equivalent-be6f66b2
  about: It has 12 traits that no earlier case has, such as type `arrow` of product, var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. Int@X * Unit@Alice -{Int@X -> Int@X}-> Int@X -> Int@X
  right: forall X::Proc. Int@X * (fun Y::*. Y) (Int@X * Unit@Alice) -{X}-> Int@X -> Int@X
  expect:
    holds: false
- id: distilled/equivalent-5220cf14
  about: It has 11 traits that no earlier case has, such as type `sum` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* without {Bob}. (Int@Carol + Y -{Int@Carol + Y}-> Y + Y) * Y
  right: fun Y::* without {Bob}. (Int@Carol + Y -{Y}-> Y + Y) * Y
  expect:
    holds: true
- id: distilled/equivalent-28bbd241
  about: It has 17 traits that no earlier case has, such as type `arrow` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc.
      forall Y::Proc.
        (fun G::*. (fun T::Proc. G -{X}-> Unit@Y) X) ((forall F::* without {Y, X}. F) -> (fun F::Proc. Unit@Y) Y)
  right: |-
    forall X::Proc without {`2`}.
      forall Y::Proc.
        ((forall F::* without {Y, X}. F) -{forall F::* without {Y, X}. F}-> Unit@Y) -{Unit@Y}-> Unit@Y
  expect:
    holds: false
- id: distilled/equivalent-8bdd7de3
  about: It has 14 traits that no earlier case has, such as "H" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc. forall X::*. forall G::*. (fun X::Proc. forall H::Proc => * without {X, Y}. G) Bob
  right: forall Y::Proc. forall X::*. forall G::*. (fun F::Proc. forall H::Proc => * without {Y, Int@Bob}. G) Bob
  expect:
    holds: true
- id: distilled/equivalent-bf528ef6
  about: It has 11 traits that no earlier case has, such as type `sum` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice + Int@Alice -> (fun X::Proc. Int@X) Alice + Unit@Alice
  right: (fun X::Proc. Int@X) Alice + Int@Alice -{Bool@Alice}-> Bool@Alice
  expect:
    holds: false
- id: distilled/equivalent-74d40f59
  about: It has 12 traits that no earlier case has, such as type `product` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::*. forall F::*. forall G::*. Int@Alice * (F + G)
  right: forall Y::*. forall F::*. forall G::*. Int@Alice * ((fun X::* => *. F) (fun T::*. Int@Alice) + G)
  expect:
    holds: true
- id: distilled/equivalent-ab3c66ab
  about: It has 18 traits that no earlier case has, such as type `app` of app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::* => (* => Proc) => *.
      Y Int@Alice (fun F::*. Bob) -{Y Unit@Bob}-> (fun X::Proc => Proc. Unit@Bob) (fun X::Proc. Alice)
  right: |-
    forall Y::* => (* => Proc) => *.
      Y Int@Alice ((fun X::Proc. fun F::*. X) Bob) -{Y Unit@Bob}->
      (fun X::Proc => Proc. (fun X::Proc. Unit@X) Bob) (fun X::Proc. (fun X::Proc. X) Alice)
  expect:
    holds: true
- id: distilled/equivalent-81e8e7e8
  about: It has 10 traits that no earlier case has, such as type `arrow` of var, var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. forall Y::* without {X -{X}-> Int@Alice, X}. X
  right: forall X::*. forall Y::* without {Alice, X}. X
  expect:
    holds: true
- id: distilled/equivalent-0ac6ea7f
  about: It has 8 traits that no earlier case has, such as type `product` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::*. Y * Y + Y
  right: forall Y::*. (Y * Y + Y) * Y + Y
  expect:
    holds: false
- id: distilled/equivalent-3af463d9
  about: It has 13 traits that no earlier case has, such as type `arrow` of int, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::* without {Bob, Int@Bob -> forall F::*. Unit@Alice} without {Alice, all}. forall F::*. F
  right: forall X::* without {Bob, Int@Bob -> Unit@Alice} without {Alice, all}. forall F::*. F
  expect:
    holds: true
- id: distilled/equivalent-50af6f72
  about: It has 10 traits that no earlier case has, such as type `arrow` of arrow, var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. (X -{X', A10}-> X) -{X -{X', A10}-> X}-> Int@A10
  right: forall X::*. (X -{X', A10}-> X) -{X}-> Int@A10
  expect:
    holds: true
- id: distilled/equivalent-8e8ecd16
  about: It has 11 traits that no earlier case has, such as type `arrow` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. (Unit@X + Int@Bob -> Int@X -{Int@X}-> Int@X) -> Int@X
  right: forall X::Proc. (Unit@X + Int@Bob -> Int@X -{X}-> Int@X) -> Int@X
  expect:
    holds: true
- id: distilled/equivalent-78ec39fc
  about: It has 13 traits that no earlier case has, such as type `product` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::Proc. Int@X * ((forall F::((* => *) => *) => Proc. Unit@X) -{X}-> Unit@X -{X}-> Unit@X)
  right: fun X::Proc. Int@X * ((forall F::((* => *) => *) => Proc. Unit@X) -> Unit@X -{Unit@X}-> Unit@X)
  expect:
    holds: true
- id: distilled/equivalent-d18985e6
  about: It has 9 traits that no earlier case has, such as type `product` of var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::*. Y * (Y -{Y}-> Unit@Alice)
  right: forall Y::*. Y * (Y -{Unit@Alice}-> Unit@Alice)
  expect:
    holds: true
- id: distilled/equivalent-80ccfe08
  about: It has 14 traits that no earlier case has, such as "Int" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall Y::Proc. Int@Y) * (Unit@bot -{`Int`, (fun X::Proc. X) offer, Unit@bot}-> Unit@bot) * (forall X::*. X)
  right: (forall Y::Proc. Int@Y) * (Int@bot -{`Int`, (fun X::Proc. X) offer, Unit@bot}-> Unit@bot) * (forall X::*. X)
  expect:
    holds: false
- id: distilled/equivalent-6011dcbf
  about: It has 7 traits that no earlier case has, such as type `product` of var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::*. X * X * X
  right: fun X::*. X * X
  expect:
    holds: false
- id: distilled/equivalent-34806c7c
  about: It has 20 traits that no earlier case has, such as kind `without` of proc, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::* => Proc.
      forall F::(((Proc => *) without {X, X (Int@Carol +
      Int@Alice)} => *) => Proc without {X Unit@(X Int@Carol)}) without {Alice}.
        forall G::Proc without {Bob}. Unit@G
  right: |-
    forall X::* => Proc.
      forall F::(((Proc => *) without {X, X (Int@Alice +
      Int@Carol)} => *) => Proc without {X Unit@(X Int@Carol)}) without {Alice}.
        forall G::Proc without {Bob}. (fun T::Proc. Unit@G) G
  expect:
    holds: false
- id: distilled/equivalent-5cf635cf
  about: It has 9 traits that no earlier case has, such as "tau" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::*. fun Y::Proc => Proc. Y here) Int@tau
  right: (fun X::*. fun Y::Proc => *. Y here) Int@tau
  expect:
    holds: false
- id: distilled/equivalent-4e0f5a71
  about: It has 10 traits that no earlier case has, such as type `product` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. (Int@Alice + Unit@Alice) * Int@X
  right: forall X::Proc. (Int@Alice + (Int@Alice + Unit@Alice) * Int@X) * Int@X
  expect:
    holds: false
- id: distilled/equivalent-ff4c18f7
  about: It has 11 traits that no earlier case has, such as partly sides of `` differing in `star` against `arrow` as the domain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::* without {z}. forall Y::((* => *) => Proc) without {X}. X
  right: forall X::* without {z}. forall Y::(((* => *) => Proc) => Proc) without {X}. X
  expect:
    holds: false
- id: distilled/equivalent-b11ad2c6
  about: It has 11 traits that no earlier case has, such as type `product` of unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::Proc. Unit@_ * ((Unit@x -> Unit@Y) + (Int@Y -{Y}-> Unit@Y))
  right: fun Y::Proc. Unit@_ * (fun X::Proc. (Unit@X -> Unit@Y) + (Int@Y -{Unit@Y}-> Unit@Y)) x
  expect:
    holds: true
- id: distilled/equivalent-7702dc37
  about: It has 13 traits that no earlier case has, such as kind `without` of proc, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::((Proc => Proc => Proc) => Proc without {A2}) without {A2}. (fun X::Proc. Unit@X * Int@A2) X'
  right: forall X::((Proc => Proc => Proc) => Proc without {Int@A2 -{A2}-> Int@A2}) without {A2}. Unit@X' * Int@A2
  expect:
    holds: true
- id: distilled/equivalent-c4b7a5a4
  about: It has 9 traits that no earlier case has, such as type `arrow` of var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. X -> forall F::Proc. Unit@F
  right: forall X::*. X -> forall X::*. X -> forall F::Proc. Unit@F
  expect:
    holds: false
- id: distilled/equivalent-c1b6c9c3
  about: It has 13 traits that no earlier case has, such as type `forall` of proc, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::(Proc => Proc without {Bob}) without {all} without {Alice, Bob} => Proc. Int@Alice -{Y}-> Int@Bob
  right: forall Y::(Proc => Proc) without {fun Y::*. forall X::Proc. Y, Alice} => Proc. Int@Alice -{Y}-> Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-b076953c
  about: It has 10 traits that no earlier case has, such as kind `arrow` within the at of type `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@((fun X::* without {Alice, Bob} => *. Carol) (fun Y::*. Y))
  right: Unit@((fun X::* without {Carol, Bob} => *. Carol) (fun Y::*. Y))
  expect:
    holds: true
- id: distilled/equivalent-859577d8
  about: It has 9 traits that no earlier case has, such as type `arrow` of unit, unit, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::Proc. Unit@Bob -{Unit@Bob, Alice}-> Unit@Alice
  right: fun Y::Proc. Unit@Bob -{Y, Unit@Bob}-> Unit@Alice
  expect:
    holds: false
- id: distilled/equivalent-6fafef01
  about: It has 17 traits that no earlier case has, such as type `arrow` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::((* => *) => Proc => *) without {Carol}.
      forall F::((Proc => *) => * without {X, X (fun F::*.
        F -{F, Alice}-> Unit@Alice) Alice}) without {Bob, X, all}.
        Unit@Alice
  right: |-
    forall X::((* => *) => Proc => *) without {Carol}.
      forall F::((Proc => *) => * without {X, X (fun F::*. F -> Unit@Alice) Alice}) without {all}. Unit@Alice
  expect:
    holds: true
- id: distilled/equivalent-e657bf46
  about: It has 15 traits that no earlier case has, such as kind `without` of proc.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc without {A, Dave}.
      forall F::((* => Proc) => *) without {Dave, Y}.
        F (fun X::*. A) + F ((fun Y::Proc without {}. fun T::*. A) Y)
  right: |-
    forall Y::Proc without {A, Dave}.
      forall F::((* => Proc) => *) without {Dave}. F (fun X::*. (fun X::Proc. X) A) + F (fun T::*. A)
  expect:
    holds: false
- id: distilled/equivalent-3ce10a26
  about: It has 18 traits that no earlier case has, such as type `arrow` of int, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((Int@Bob + Int@Alice) + Int@Alice + Int@Bob) *
    (Int@Bob ->
    forall Y::(Proc => Proc) without {Alice, Bob}.
      (fun X::(Proc without {Y, all} => *) without {Y Alice, Y, Alice} without {Y Alice, Y}.
        Int@Alice) (fun X::Proc without {Y, all}. Unit@X))
  right: |-
    ((Int@Bob + Int@Bob) + Int@Alice + Int@Bob) *
    (Int@Bob -> forall Y::(Proc => Proc) without {Alice, Bob}. Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-81cec0bb
  about: It has 14 traits that no earlier case has, such as kind `without` of proc, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc without {(fun X::* => *. fun X::* => *. Int@Alice) (fun Y::*. Int@Bob)} => Proc.
      forall F::Proc. Unit@Alice + Unit@F
  right: |-
    forall X::Proc without {(fun X::* => *. Int@Alice) (fun Y::*. Int@Bob)} => Proc.
      forall F::Proc. Unit@Alice + Unit@F
  expect:
    holds: true
- id: distilled/equivalent-f7e9c7b0
  about: It has 8 traits that no earlier case has, such as type `arrow` of int, var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::Proc. Int@Carol -{X}-> Unit@X
  right: fun X::Proc. Unit@Carol -{Unit@X}-> Unit@X
  expect:
    holds: false
- id: distilled/equivalent-1f410bfe
  about: It has 11 traits that no earlier case has, such as type `arrow` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc. Int@Y -> (Int@Y -{Bob, Int@Y}-> Int@Y) -> Unit@Y
  right: forall Y::Proc. Int@Y -> (Int@Y -{Bob, Y}-> Int@Y) -> (fun X::Proc => Proc. Unit@Y) (fun X::Proc. Y)
  expect:
    holds: true
- id: distilled/equivalent-37aa61c3
  about: It has 8 traits that no earlier case has, such as 4 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: X
  right: forall Alice1::Proc. Int@Alice * Int@Z * Int@Alice' * Int@Alice1 * Int@Alice_1
  expect:
    holds: false
- id: distilled/equivalent-beac74f0
  about: It has 10 traits that no earlier case has, such as type `arrow` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall X::*. X) + (forall Y::*. Unit@`λ`) -{`λ`, send}-> Unit@ami
  right: (fun X::Proc. (forall X::*. X) + (forall Y::*. Unit@X)) `λ` -> Unit@X
  expect:
    holds: false
- id: distilled/equivalent-6e7e03ac
  about: It has 8 traits that no earlier case has, such as type `arrow` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Carol * Int@((fun Y::Proc. Y) Y) -> Int@Carol
  right: Int@Carol * Int@Bob -> Int@Carol
  expect:
    holds: false
- id: distilled/equivalent-11f0e352
  about: It has 14 traits that no earlier case has, such as type `arrow` of app, var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun Y::* => Proc.
      (forall F::Proc => Proc. Int@Bob) -{Y, Y (forall X::Proc => Proc. Int@Bob)}-> Int@(Y Unit@Bob)
  right: |-
    fun Y::* => Proc.
      (fun X::Proc. forall F::Proc => Proc. Int@X) Bob -{Y, Y (forall X::Proc => Proc.
        (fun X::Proc. Int@X) Bob)}->
      Int@(Y Unit@Bob)
  expect:
    holds: true
- id: distilled/equivalent-d3cef0cb
  about: It has 11 traits that no earlier case has, such as type `sum` of product, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. forall X'::Proc. Int@X' * Unit@X + (Unit@X -> Int@X')) a
  right: (fun X::Proc. forall X'::Proc. (forall Y::(Proc => *) => *. Int@X) * Unit@X + (Unit@X -> Int@X')) a
  expect:
    holds: false
- id: distilled/equivalent-c560bc40
  about: It has 12 traits that no earlier case has, such as "tau" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: ((fun X::Proc. Int@X) Carol -{Int@Carol}-> Unit@Carol) -{Unit@tau -> Unit@Carol}-> Unit@tau -> Unit@Carol
  right: (fun Y::Proc. Int@Y -> Unit@Carol) Carol -{Carol}-> (fun Y::*. Unit@tau) Int@tau -> Unit@Carol
  expect:
    holds: true
- id: distilled/equivalent-23f9c467
  about: It has 15 traits that no earlier case has, such as type `arrow` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (Int@Alice -{Int@Alice}-> Int@Alice + Int@Bob) -{(forall X::Proc. Int@X -> Int@X) * (Unit@Bob -> Int@Alice)}->
    (forall X::Proc. Int@X -> Int@X) * (Unit@Bob -> Int@Alice)
  right: |-
    (Int@Alice -> Int@Alice + Int@Bob) -{Alice}->
    (forall X::Proc. Int@X -> Int@X) * (Unit@Bob -{Bob, Int@Bob}-> Int@Alice)
  expect:
    holds: true
- id: distilled/equivalent-271b05bc
  about: It has 9 traits that no earlier case has, such as type `product` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc => *. (Y x -{X'}-> Y X') * Int@x
  right: forall Y::Proc => *. (Y x -{X'}-> Y X') * Int@((fun F::Proc. F) x)
  expect:
    holds: true
- id: distilled/equivalent-838b63f0
  about: It has 8 traits that no earlier case has, such as type `arrow` as the body of type `forall` as the left of type `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall X::*. X -> Unit@`2` -> Unit@`2`) * Int@_
  right: (forall X::*. X -> Unit@`2`) * Int@_
  expect:
    holds: false
- id: distilled/equivalent-a37a9e1e
  about: It has 8 traits that no earlier case has, such as type `arrow` of unit, lambda, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@z -{fun X::Proc. Int@X, fun Y::Proc. `10`}-> Int@_1
  right: Unit@z -{`10`, Int@_1}-> Int@z
  expect:
    holds: false
- id: distilled/equivalent-1ec2e659
  about: It has 9 traits that no earlier case has, such as partly sides of `` differing in `lambda` against `app` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::*. (fun G::*. fun T::Proc. G) X
  right: fun X::*. (fun Y::Proc => Proc. (fun G::*. fun T::Proc. G) X) (fun F::Proc. F)
  expect:
    holds: true
- id: distilled/equivalent-60881503
  about: It has 13 traits that no earlier case has, such as 5 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun X::* => Proc.
      fun Y::Proc.
        fun Y::Proc. (fun T::Proc. (fun X::Proc. Unit@X) Alice) T + (fun X::Proc. forall T::* => *. Unit@X) Bob
  right: fun X::* => Proc. fun Y::Proc. fun Y::Proc. (fun T::Proc. Unit@Alice) Y + (forall T::* => *. Unit@Bob)
  expect:
    holds: true
- id: distilled/equivalent-d742b6ed
  about: It has 8 traits that no earlier case has, such as type `sum` of forall, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::*. (forall Y::*. (fun X::*. X) Unit@Bob) + X
  right: fun X::*. (forall Y::*. Unit@Bob) + X
  expect:
    holds: true
- id: distilled/equivalent-b4845a98
  about: It has 7 traits that no earlier case has, such as "Nobody" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@((fun Nobody::Proc. X) Bob)
  right: Unit@((fun X::Proc. X) Bob)
  expect:
    holds: false
- id: distilled/equivalent-26c70fe6
  about: It has 11 traits that no earlier case has, such as type `arrow` of int, int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::* without {Carol}. Int@Carol -{X}-> X
  right: |-
    forall X::* without {ami, fun X::Proc => *. X Carol}.
      Int@((fun F::*. Carol) Int@Λίνα) -{Int@((fun F::*. Carol) Int@Λίνα)}-> X
  expect:
    holds: false
- id: distilled/equivalent-e71145e8
  about: It has 10 traits that no earlier case has, such as type `product` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. Int@X * Unit@X -{all}-> Unit@Bob * (fun X::Proc. Unit@X) X) Alice
  right: (fun Y::Proc without {Carol}. Int@Y * Unit@Y -> Unit@Bob * Unit@Y) Alice
  expect:
    holds: false
- id: distilled/equivalent-bfe5c302
  about: It has 13 traits that no earlier case has, such as type `arrow` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (Int@Alice * Unit@Alice -{Bob}-> Int@Bob -{Alice, all}-> Int@Carol) *
    ((Int@Bob -> Int@Alice) -{Alice}-> Int@Carol + Int@Carol)
  right: |-
    (Int@Alice * Unit@Alice -> Int@Bob -{all}-> Int@Carol) +
    ((Int@Bob -{Int@Bob}-> Int@Alice) -> Int@Carol + Int@Carol)
  expect:
    holds: false
- id: distilled/equivalent-93638727
  about: It has 9 traits that no earlier case has, such as type `var` as the argument of type `app` as the at of type `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. forall Y::Proc => Proc. Int@(Y X)
  right: forall Y::Proc => Proc. forall X::Proc. forall Y::Proc => Proc. Int@(Y X)
  expect:
    holds: false
- id: distilled/equivalent-c09beeef
  about: It has 11 traits that no earlier case has, such as type `arrow` of unit, unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::Proc. Unit@((fun X::Proc. X) X) -{Unit@((fun X::Proc. X) X)}-> (fun X'::Proc. Int@X * Unit@X') Alice
  right: fun X::Proc. Unit@((fun X::Proc. X) X) -{fun X::Proc. X}-> Int@X * Unit@Alice
  expect:
    holds: true
- id: distilled/equivalent-2bc00d86
  about: It has 11 traits that no earlier case has, such as type `arrow` of app, unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::((* => Proc) => *) => Proc. (fun Y::*. Y) ((fun X::Proc. Unit@X) Bob -{Unit@Bob}-> Int@Bob)
  right: forall X::((* => Proc) => *) => Proc. (fun Y::*. Y) (Unit@Bob -{Int@Bob}-> Int@Bob)
  expect:
    holds: true
- id: distilled/equivalent-67ad0bcf
  about: It has 11 traits that no earlier case has, such as type `arrow` of forall, process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. Unit@X) _1
  right: |-
    (fun Y::*. Unit@_1) ((forall X::*. Unit@_1) -{_1, fun X::Proc. z, (fun X::(* => *) => *. _1) (fun X::* => *.
      Int@_1)}->
    (fun Y::* => Proc. Int@z) (fun X::*. z))
  expect:
    holds: true
- id: distilled/equivalent-ffde50a5
  about: It has 8 traits that no earlier case has, such as "in" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. (fun X'::*. X) (Int@`Int` + Int@X)) `in`
  right: (fun X::*. `in`) (Int@`Int` + Int@`in`)
  expect:
    holds: true
- id: distilled/equivalent-e8afacf6
  about: It has 16 traits that no earlier case has, such as kind `without` of star, arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (forall Y::* without {Int@Alice -{Alice, fun X::*. fun X::Proc. X}-> Int@Alice, (fun X::Proc.
      fun Y::*. fun G::Proc. G) Alice} without {Alice}.
      Y) ->
    (fun X::*. X) Int@Bob
  right: |-
    (forall Y::* without {Int@Alice -{Bob, fun X::*. fun X::Proc. X}-> Int@Alice, (fun X::Proc.
      fun Y::*. fun G::Proc. G) Alice} without {Alice}.
      Y) ->
    (fun X::*. X) Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-4ff66c00
  about: It has 13 traits that no earlier case has, such as type `app` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun Y::Proc => Proc => * without {Alice, Bob}.
      (fun X::Proc. fun F::*. Y X X * (fun X::Proc. (fun Y::*. Int@X) Int@X) X) Bob
  right: |-
    fun Y::Proc => Proc => * without {Alice, Bob}.
      (fun X::Proc. fun F::*. Y X X + (fun X::Proc. (fun Y::*. Int@X) Int@X) X) Bob
  expect:
    holds: false
- id: distilled/equivalent-41e0a8f8
  about: It has 10 traits that no earlier case has, such as type `arrow` of product, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. Int@Bob * Int@X -> Int@X + Int@X) Alice
  right: (fun X::Proc. Int@X + (fun X::Proc. Int@X) X -> (fun X::Proc. Int@X + (fun X::Proc. Int@X) X) Alice) Bob
  expect:
    holds: false
- id: distilled/equivalent-809e9bc3
  about: It has 9 traits that no earlier case has, such as type `arrow` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall Y::*. Y) + (Unit@Bob -{Alice}-> Unit@Alice) -{Alice}-> Int@Carol
  right: (Unit@Bob -> Unit@Alice) + (forall Y::*. Y) -> Int@Carol
  expect:
    holds: false
- id: distilled/equivalent-f3962e1c
  about: It has 11 traits that no earlier case has, such as kind `without` of proc, process, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc without {z, Unit@`2` + Int@x}. forall F::* without {X, z}. forall G::Proc. F -> F
  right: forall X::Proc without {z, Int@`2` + Int@x}. forall F::* without {X, z}. forall G::Proc. F -> F
  expect:
    holds: true
- id: distilled/equivalent-9cd446f1
  about: It has 7 traits that no earlier case has, such as type `arrow` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. X * (X -> X) -> X
  right: forall X::*. (X * (X -> X) -> X) -> X
  expect:
    holds: false
- id: distilled/equivalent-4d13eed0
  about: It has 10 traits that no earlier case has, such as "A1" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::(* without {} => Proc) without {A, AB}. Unit@(X Int@A1)
  right: forall X::(* => Proc) without {A, (fun Y::Proc. fun F::Proc => Proc. Int@Y) AB}. Unit@(X Int@A1)
  expect:
    holds: true
- id: distilled/equivalent-36d6578d
  about: It has 8 traits that no earlier case has, such as type `product` of product, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc. forall X::*. X * (X * X) * X
  right: forall Y::Proc. forall X::* without {}. X * (X * X) * X
  expect:
    holds: true
- id: distilled/equivalent-0a084b3a
  about: It has 8 traits that no earlier case has, such as type `arrow` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Bob -> Int@Bob) -> forall Y::*. Int@Bob -> Y
  right: (fun X::*. X) (Int@Bob -> Int@Bob) -> forall Y::*. Y
  expect:
    holds: false
- id: distilled/equivalent-3714672f
  about: It has 11 traits that no earlier case has, such as type `forall` of proc, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. forall F::* => Proc. forall Y::*. (X -{forall T::Proc. Y}-> forall T::Proc. Y) + Y
  right: forall X::*. forall F::* => Proc. forall Y::*. (X -{Y}-> forall T::Proc. Y) + (fun G::* => Proc. Y) F
  expect:
    holds: true
- id: distilled/equivalent-19bef343
  about: It has 10 traits that no earlier case has, such as type `unit` as the argument of type `app` as the right of type `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::Proc => Proc. Int@Alice) (fun X::Proc. X) + (fun X::Proc. (fun X::*. X) Unit@X) Bob
  right: (fun Y::Proc => Proc. Int@Alice) (fun X::Proc. X) + (fun X::*. X) Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-140c086c
  about: It has 11 traits that no earlier case has, such as type `arrow` as the left of type `product` as the left of type `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Carol -{Carol}-> Unit@Carol) * (forall X::Proc => *. X Bob) + (fun Y::*. Y) (Int@Alice * Int@Carol)
  right: (Int@Carol -{Unit@Carol}-> Unit@Carol) * (forall X::Proc => *. X Bob) + Int@Alice * Int@Carol
  expect:
    holds: true
- id: distilled/equivalent-cd47c48e
  about: It has 8 traits that no earlier case has, such as type `int` as the argument of type `app` as the left of type `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. forall F::* => *. F Int@X * F Int@X
  right: forall X::Proc. forall F::* => *. F Int@X * F Unit@X
  expect:
    holds: false
- id: distilled/equivalent-35c9727f
  about: It has 10 traits that no earlier case has, such as "AB" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc => (* => Proc without {Int@A2, Dave, AB}) without {Dave}. Unit@(Y AB Int@AB)
  right: forall Y::Proc => (* => Proc) without {Dave}. Unit@(Y AB Unit@(Y AB Int@AB))
  expect:
    holds: false
- id: distilled/equivalent-b779d0a3
  about: It has 12 traits that no earlier case has, such as type `arrow` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    Unit@Carol -{(fun Y::Proc => *. Int@Bob) (fun Y::Proc. Unit@Y), Bob}->
    Int@Alice + Int@Carol -{Bob}-> Unit@Carol * Int@Bob
  right: |-
    Unit@Carol ->
    Int@Alice + Int@Carol -{Unit@Carol * Int@Bob}-> (fun X::Proc. (fun X::Proc. Unit@X) X * Int@Bob) Carol
  expect:
    holds: true
- id: distilled/equivalent-a446ff41
  about: It has 8 traits that no earlier case has, such as type `arrow` of product, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. forall X::* without {X}. X * X -{X}-> X) Carol
  right: forall X::* without {Carol}. X * X -{X, X * X}-> X
  expect:
    holds: true
- id: distilled/equivalent-a2729b5c
  about: It has 8 traits that no earlier case has, such as type `app` as the left of type `product` as the right of type `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Unit@Alice * Unit@Carol) * Int@Bob * Int@Carol
  right: (Unit@Alice * Int@Carol) * (fun X::Proc. Int@X) Bob * Int@Carol
  expect:
    holds: false
- id: distilled/equivalent-fd6f5b9d
  about: It has 9 traits that no earlier case has, such as a variable of the body of type `lambda` used past 3 binders.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::Proc. fun F::Proc. forall G::Proc => Proc. (fun T::Proc. Int@Y + Int@T) Y
  right: fun Y::Proc. fun F::Proc. forall G::Proc => Proc. Int@Y + Int@Y
  expect:
    holds: true
- id: distilled/equivalent-a397c803
  about: It has 14 traits that no earlier case has, such as type `product` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    Unit@((fun Y::Proc => Proc. Bob) (fun Y::Proc. Alice)) * (Unit@Alice + Int@Alice) -{Bob, Alice}->
    forall X::Proc. (fun Y::*. (fun F::*. F) Y) (Int@Bob * Unit@Alice)
  right: |-
    (fun X::Proc. Unit@X) Bob * (Unit@Alice + Int@Alice) -{Unit@Bob * (Unit@Alice + Int@Alice)}->
    forall X::Proc. (fun X::Proc. Int@X) Bob * Unit@X
  expect:
    holds: false
- id: distilled/equivalent-cdf29062
  about: It has 11 traits that no earlier case has, such as 4 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc.
      (forall F::Proc. Unit@Y * Int@F) +
      ((forall F::Proc. Unit@Y * Int@F) + (forall X::Proc. Int@X) + Unit@Y) + Unit@Y
  right: forall Y::Proc. (forall F::Proc. Unit@Y * Int@F) + (forall X::Proc. Int@X) + Unit@Y
  expect:
    holds: false
- id: distilled/equivalent-99648b5d
  about: It has 8 traits that no earlier case has, such as type `arrow` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Alice + Int@Alice -> Int@Alice) + Int@Alice
  right: ((fun X::Proc. Int@X) Alice + Int@Alice -> Int@Alice) + Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-8d54369f
  about: It has 17 traits that no earlier case has, such as type `sum` of sum, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc.
      forall F::Proc.
        ((forall Y::Proc. Int@X) -{X, all}-> (fun G::(* => *) without {F, Alice}. Int@F) (fun F::*. F)) -{X}->
        (Int@Bob + Int@Bob) + (forall Y::Proc without {F}. Unit@Alice)
  right: |-
    forall X::Proc.
      forall F::Proc.
        ((forall Y::Proc. Int@X) -{X, all}-> (fun G::(* => *) without {F, Alice}. Int@F) (fun F::*. F)) -{X}->
        (Int@Bob + Int@Bob) + (forall Y::((* => Proc) => Proc) without {F}. Unit@Alice)
  expect:
    holds: false
- id: distilled/equivalent-215d5b71
  about: It has 9 traits that no earlier case has, such as 4 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::*. (forall F::Proc. Int@F) -> Y + Y
  right: forall Y::*. (forall F::Proc. Int@((fun X::Proc. F) F)) -{Y, Bob, Alice, fun X::* => *. Alice}-> Y + Y
  expect:
    holds: true
- id: distilled/equivalent-66d1a2e0
  about: It has 12 traits that no earlier case has, such as type `arrow` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc.
      (fun X::Proc.
        forall F::Proc. forall X'::*. (Unit@Y -> X') -{(fun X::Proc. X) ((fun X::Proc. X) X)}-> X' -> X') Alice
  right: |-
    forall Y::Proc.
      (fun X::Proc. forall F::Proc. forall X'::*. (Unit@Y -> X') -{(fun X::Proc. X) X}-> X' -> X') Alice
  expect:
    holds: true
- id: distilled/equivalent-683e4a7c
  about: It has 13 traits that no earlier case has, such as type `arrow` of int, lambda, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((forall X::Proc. Int@X -> Int@X) -{Alice}-> forall Y::Proc. Unit@Y) +
    ((Int@Carol -{fun X::* => *. fun F::Proc. F}-> Unit@Alice) -> Int@Carol)
  right: |-
    ((forall X::Proc. Int@X -> Int@X) -{Alice}-> forall Y::Proc. Unit@Y) +
    ((Int@Carol -{fun X::Proc. fun F::Proc. F}-> Unit@Alice) -> Int@Carol)
  expect:
    holds: true
- id: distilled/equivalent-947b656a
  about: It has 6 traits that no earlier case has, such as type `arrow` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::*. fun X::*. X + X -> X
  right: fun X::*. X + X -> X
  expect:
    holds: false
- id: distilled/equivalent-27c17791
  about: It has 12 traits that no earlier case has, such as type `product` of product, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun Y::*. (Y * Y) * Unit@Alice) ((fun Y::*. Y) Unit@Alice -{Bob, (fun X::*. Bob) Unit@Bob}->
    Int@Alice -{Alice}-> Int@Bob)
  right: |-
    ((Unit@Alice -> (fun X::Proc. Int@X) Y -> Int@Bob) *
    (Unit@Alice -{Unit@Alice}-> Int@Alice -{Int@Alice}-> Int@Bob)) *
    Unit@Alice
  expect:
    holds: false
- id: distilled/equivalent-5dc253fe
  about: It has 10 traits that no earlier case has, such as type `arrow` of int, unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Bob -{fun X::*. X, Alice, Carol}-> Int@Bob) + (fun Y::*. Y) (Int@Bob -{fun X::*. Carol}-> Unit@Carol)
  right: (Int@Bob -{Alice, Carol, all}-> Int@Bob) + (Int@Bob -{Unit@Carol}-> Unit@Carol)
  expect:
    holds: false
- id: distilled/equivalent-98bafb1d
  about: It has 8 traits that no earlier case has, such as type `lambda` of arrow, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::Proc => *. forall X::Proc. Unit@X + (fun X::Proc. Int@X) Bob
  right: fun Y::Proc => *. forall X::Proc. Int@Bob + Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-aa1606be
  about: It has 6 traits that no earlier case has, such as partly sides of `` differing in `unit` against `var` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::Proc. Unit@X) Alice
  right: (fun Y::*. Y) Unit@Alice
  expect:
    holds: false
- id: distilled/equivalent-d5753c42
  about: It has 9 traits that no earlier case has, such as type `app` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* => * => Proc. Y Int@(Y Unit@Alice Int@Alice) (forall F::Proc. Int@F)
  right: fun Y::* => * => Proc. Y Int@(Y Int@Alice Int@Alice) (forall F::Proc. Int@F)
  expect:
    holds: false
- id: distilled/equivalent-391533b2
  about: It has 10 traits that no earlier case has, such as kind `without` of star, unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::Proc. forall F::Proc without {X}. (forall G::* without {Bob, X}. G) -> Int@F + Unit@F
  right: fun X::Proc. forall F::Proc without {X}. (forall G::* without {Unit@F, X}. G) -> Int@F + Unit@F
  expect:
    holds: false
- id: distilled/equivalent-0940e81f
  about: It has 10 traits that no earlier case has, such as type `arrow` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::Proc. Int@Y) Erin -> (fun X::Proc. Unit@X) Grace
  right: |-
    (fun X::Proc. (fun X::Proc. Int@Y) ((fun X::Proc. X) X)) Erin -{(fun Y::Proc. Int@Y) Erin}->
    (fun X::Proc. (fun X::Proc. Unit@X) X) Grace
  expect:
    holds: false
- id: distilled/equivalent-866d5074
  about: It has 9 traits that no earlier case has, such as type `sum` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@`all` + Int@ami * Unit@`all`) + (fun X::Proc. Int@X + Unit@X) `all`
  right: (fun X::Proc. Int@X + (fun X::Proc. Int@X) ami * Unit@X) `all` + Int@`all` + Unit@`all`
  expect:
    holds: true
- id: distilled/equivalent-1f152630
  about: It has 14 traits that no earlier case has, such as type `sum` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((Unit@Carol -> (fun X::Proc. Int@X) Carol) -{Bob, Int@Carol + Int@Alice + Int@Alice}->
    Int@Carol + Int@Alice) +
    Int@Carol * Unit@Alice
  right: |-
    ((Unit@Carol -> Int@Carol) -{Bob, Alice}-> Int@Carol + Int@Alice) +
    (fun Y::*.
      (fun F::(Proc => Proc) without {Bob, Y} => *. Y) (fun F::(Proc => Proc) without {Bob, Y}. Y)) (Int@Carol *
    Unit@Alice)
  expect:
    holds: true
