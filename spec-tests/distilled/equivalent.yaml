format: 1
cases:
- id: distilled/equivalent-8f870d71
  about: It has 102 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc => Proc.
      Unit@(X Alice) *
      (fun Y::(* => *) => Proc => *. Y (fun F::*. F) Bob) ((fun Y::*. fun G::* => *. fun T::Proc. Y) Int@Bob)
  right: Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-c15d4bef
  about: It has 68 traits that no earlier case has, such as type `unit` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Bob
  right: fun Y::Proc. Int@Bob + ((forall X::(* => *) => * without {Y}. Unit@Y) -{Y, Alice}-> Int@Y + Unit@Bob)
  expect:
    holds: false
- id: distilled/equivalent-6cf2da20
  about: It has 134 traits that no earlier case has, such as EqAbs with EqAll.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (Int@Bob * (fun X::Proc. (fun X::Proc. Unit@X) X + Unit@X) Alice) *
    (fun X::Proc.
      forall X'::(* => * => *) => Proc without {X}. Bool@Bob -{Bool@Bob}-> (fun X::Proc. Int@Bob * Int@X) X) Alice
  right: |-
    ((fun Y::* => Proc. Int@Bob) (fun Y::*. Alice) * Bool@Alice) *
    (forall X::(* => * => *) => Proc without {(fun X::Proc => *. Alice) (fun Y::Proc. Unit@Y), Alice}.
      Bool@Bob -> Int@Bob * Int@Alice)
  expect:
    holds: true
- id: distilled/equivalent-bffae35e
  about: It has 112 traits that no earlier case has, such as 2 of type `arrow` nested.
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
- id: distilled/equivalent-d2c699ff
  about: It has 93 traits that no earlier case has, such as type `app` of var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (forall Y::* => Proc.
      (fun X::Proc => Proc. Int@Bob) (fun F::Proc. F) *
      (forall X::((Proc => *) without {Y (Unit@Alice * Int@Alice)} => Proc) without {Y (Int@Bob -> Int@Bob)}.
        Unit@Bob)) *
    Unit@Carol
  right: |-
    (forall Y::* => Proc.
      Int@Bob *
      (forall X::((Proc => * without {Carol}) => Proc without {Carol}) without {Y (Int@Carol -> Int@Bob)}.
        Unit@Bob)) *
    Unit@Carol
  expect:
    holds: false
- id: distilled/equivalent-3c2b0cf0
  about: It has 76 traits that no earlier case has, such as type `arrow` of unit, int.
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
- id: distilled/equivalent-ef7221b2
  about: It has 43 traits that no earlier case has, such as 3 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: X
  right: |-
    forall X::Proc without {fun Y::* => *. Int@`007`}.
      (Unit@_1 * Unit@X -{Int@X -> Int@X}-> Int@X -> Int@X) -> forall F::*. F
  expect:
    holds: false
- id: distilled/equivalent-90dc22e0
  about: It has 75 traits that no earlier case has, such as 3 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall F::* => * without {all}. Int@A10 -> Int@X
  right: |-
    forall F::(* => * without {X, forall F::(* => Proc) without {A2} without {A10, X}.
      forall Y::(* without {F (forall Y::(Proc => *) without {F}.
        Int@X)} => * => *) without {F (forall G::(* => Proc without {F}) => Proc. Int@A10)}.
        Unit@A2}) without {fun F::* without {A10, A2}. F}.
      Int@A10 -> Int@X
  expect:
    holds: true
- id: distilled/equivalent-deaecc7d
  about: It has 58 traits that no earlier case has, such as 3 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::*.
      (fun X::Proc.
        (Int@X -{(fun X::Proc. (Int@X -> Y) * (Y + Int@X)) Bob + (forall F::* => * => Proc. Y)}-> Y) *
        (Y + Int@X)) Bob +
      (forall F::* => * => Proc. Y)
  right: forall Y::*. (Int@Bob -> Y) * (Y + Int@Bob) + (forall F::* => * => Proc. Y)
  expect:
    holds: false
- id: distilled/equivalent-a50f2444
  about: It has 51 traits that no earlier case has, such as type `app` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::(Proc => Proc) without {forall X::Proc. Bool@X}.
      forall Y::Proc => *. (Y Bob -{Y (X Bob)}-> Y Alice) -> Y (X Bob)
  right: |-
    forall X::(Proc => Proc) without {all}.
      (fun X'::Proc. forall Y::Proc => *. (Y Bob -> (fun X::Proc. Y X) X') -{Y Bob -> Y X'}-> Y (X Bob)) Alice
  expect:
    holds: false
- id: distilled/equivalent-56426a1e
  about: It has 34 traits that no earlier case has, such as type `int` of app.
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
- id: distilled/equivalent-f46ba595
  about: It has 44 traits that no earlier case has, such as type `app` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Unit@Bob * Unit@Bob -> Unit@Bob) * (Int@Alice * Int@Alice -{Int@Alice * Int@Alice}-> Int@Alice)
  right: |-
    (fun X::(Proc => Proc) => * => *.
      X (fun Y::Proc. Y) Unit@Bob * X (fun F::Proc. F) Int@Alice) (fun X::Proc => Proc. fun F::*. F * F -> F)
  expect:
    holds: true
- id: distilled/equivalent-571202bb
  about: It has 50 traits that no earlier case has, such as type `product` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((forall Y::Proc. Int@Y) -{`Int`}-> forall Y::Proc. Int@`Int` * Unit@Y) -{bot}->
    (Unit@offer -{bot}-> Int@offer) -{fun Y::*. Y * Y}-> Int@bot
  right: |-
    ((forall Y::Proc. Unit@Y) -> (fun X::Proc. forall Y::Proc. Int@X * Unit@Y) `Int`) ->
    (fun X::Proc. Unit@offer -{X}-> Int@offer) bot -{Unit@offer -{bot}-> Int@offer}-> Int@bot
  expect:
    holds: false
- id: distilled/equivalent-a15278d6
  about: It has 33 traits that no earlier case has, such as type `sum` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::* without {Alice}. (fun X::Proc. (Y + Y) * Y + (Y -> Int@X) + Y) Alice
  right: forall Y::* without {Alice} without {Alice}. (Y -{Y}-> Int@Alice) + (Y -{Y}-> Int@Alice) + Y
  expect:
    holds: false
- id: distilled/equivalent-155d76fc
  about: It has 39 traits that no earlier case has, such as type `sum` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun X::Proc => *.
      ((fun X::Proc. Unit@X -{Unit@X}-> Unit@X) Alice -{X}-> X Alice) +
      (fun X'::Proc. forall F::Proc => Proc. X X') Alice
  right: fun X::Proc => *. ((Unit@Alice -> Unit@Alice) -{X, X Alice}-> X Alice) + (forall F::Proc => Proc. X Alice)
  expect:
    holds: true
- id: distilled/equivalent-9c6bef9d
  about: It has 81 traits that no earlier case has, such as EqAll with EqBase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::((Proc => Proc without {forall X::Proc without {Alice, Int@Bob -{fun Y::* => *. Int@Bob}->
    Int@Carol, Unit@Bob + Int@Alice}.
      Int@Bob -{X, Bob, fun Y::Proc without {X}. Carol}-> Int@Bob, Bob}) without {fun X::*.
      X, Bob} => Proc => *) => Proc.
      Unit@(X (fun F::(Proc => Proc without {forall X::Proc without {Alice, Int@Bob -{fun Y::* => *. Int@Bob}->
      Int@Carol, Unit@Bob + Int@Alice}.
        Int@Bob -{X, Bob, fun Y::Proc without {X}. Carol}-> Int@Bob, Bob}) without {fun X::*. X, Bob}.
        fun Y::Proc. Unit@Y))
  right: |-
    forall X::((Proc => Proc without {all}) without {Bob} => Proc => *) => Proc.
      Unit@(X (fun F::(Proc => Proc without {all}) without {Bob}. fun Y::Proc. Unit@Y))
  expect:
    holds: true
- id: distilled/equivalent-ee4da75a
  about: It has 59 traits that no earlier case has, such as type `app` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::(* => Proc without {Int@X} without {X}) without {X}.
      (forall G::((Proc => Proc) => (Proc => Proc) without {Y (Unit@X -{Y Int@x', x'}-> Int@X), Y (Unit@x' +
      Int@X)}) without {Y ((fun G::*. Unit@X) Unit@x')}.
        Int@X + Int@x') ->
      Unit@x'
  right: |-
    forall Y::(* => Proc without {X}) without {X}.
      (forall G::((Proc without {fun F::*. X} => Proc) => (Proc => Proc) without {Y (Unit@X -{Y Int@x', Y}->
      Int@X), Y (Unit@x' + Int@X)}) without {Y Unit@X}.
        Int@X + Int@x') -{Unit@x'}->
      Unit@x'
  expect:
    holds: false
- id: distilled/equivalent-5e367b7d
  about: It has 29 traits that no earlier case has, such as type `sum` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::*. (Y + Y -{`λ`}-> Y) -> Y -{`λ`}-> Y
  right: |-
    fun Y::*.
      (Y + Y -{Y, `λ`}-> Y) -{Y, Y + Y -{`λ`}-> Y}-> (fun X::Proc => Proc. Y) (fun X::Proc. X) -{Y, `λ`}-> Y
  expect:
    holds: true
- id: distilled/equivalent-b271f881
  about: It has 31 traits that no earlier case has, such as type `forall` of proc, sum.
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
- id: distilled/equivalent-576e7854
  about: It has 70 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun X::*. X + X) (forall X::Proc => (* => *) => *. X Λίνα (fun Y::*. Y)) -{`2`, Zoë, fun Y::Proc.
      fun X::Proc. X}->
    forall Y::(* => *) => Proc.
      (forall X::Proc. Unit@Λίνα) -{Zoë, Y (fun Y::*. forall G::*. Y)}-> Unit@`2` -{Y}-> Unit@`2`
  right: |-
    (fun X::Proc.
      (fun X::Proc. forall X'::Proc => ((* => *) => *) without {fun Y::Proc. Int@Y}. X' X (fun Y::*. Y)) X +
      (forall X'::Proc => (* => *) => *. X' X (fun Y::*. Y)) -{(forall X'::Proc => (* => *) => *.
        X' X (fun Y::*. Y)) +
      (forall X'::Proc => (* => *) => *. X' X (fun Y::*. Y))}->
      forall Y::((* => *) => Proc) without {`2`, Zoë}.
        (forall X'::Proc. Unit@X) -{Unit@`2` -{Y}-> Unit@`2`}-> Unit@`2` -{Y}-> Unit@`2`) Λίνα
  expect:
    holds: false
- id: distilled/equivalent-c0c36320
  about: It has 28 traits that no earlier case has, such as EqSum with EqBase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall Y::* => * => *. Y Int@Bob Unit@Alice) + Int@((fun Y::*. Bob) Int@Bob) -{fun X::*. X}-> Int@Alice
  right: (fun X::Proc. forall Y::* => * => *. Y Int@Bob Unit@X) Alice + Int@Bob -> Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-e64f20e8
  about: It has 51 traits that no earlier case has, such as 5 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::(* => Proc) without {Carol}.
      (fun X'::Proc.
        forall F::* => Proc.
          forall Y::Proc without {X'}.
            (fun X'5::Proc.
              (Int@Y + Unit@Y) +
              (Int@Y + Unit@Y -{X'5, X, F ((fun X::Proc. Unit@X) X'), (fun X::Proc.
                F (Int@X' * (fun X::Proc. Unit@X) X)) X'5, Int@Y + Unit@Y}->
              Int@Y)) Bob) Alice
  right: |-
    forall X::* => Proc.
      forall F::* => Proc.
        forall Y::Proc.
          (fun T::Proc. Int@Y + Unit@Y) Carol +
          (Int@Y + Unit@Y -{Y, F Unit@Alice, F (Int@Alice * Unit@Bob), Bob, X}-> (fun T::*. Int@Y) Int@Y)
  expect:
    holds: false
- id: distilled/equivalent-9d27e27d
  about: It has 32 traits that no earlier case has, such as type `forall` of proc, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc.
      forall X::Proc.
        (fun F::*. (fun G::Proc. (Int@Y -{Alice}-> Unit@X) -{Y}-> F) Y) ((Int@Y -{Alice}-> Unit@X) *
        Int@Y * Int@Alice)
  right: |-
    forall Y::Proc.
      forall X::Proc.
        (Int@Y -{Alice, Unit@X}-> Unit@X) * (fun X::Proc. Int@Y * Int@X) Alice ->
        (Int@Y -{Alice}-> Unit@X) * Int@Y * Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-093c9e6b
  about: It has 23 traits that no earlier case has, such as type `sum` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::Proc. Unit@Y + (fun X::Proc. (forall F::* without {Y}. F) * (Unit@Y -{X}-> Unit@`all`)) `in`
  right: fun Y::Proc. Unit@Y + (forall F::* without {Y}. F) * (Unit@Y -{`in`}-> Unit@`all`)
  expect:
    holds: true
- id: distilled/equivalent-ee88c8ba
  about: It has 29 traits that no earlier case has, such as type `sum` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc => Proc.
      (Int@Alice -{Alice, Y}-> Int@Bob) * (Int@Bob -{Y, Bob}-> Int@Bob) + (forall F::*. F) + Int@(Y Bob)
  right: |-
    forall Y::Proc => Proc.
      (Int@Alice -{Y, Int@Alice}-> Int@Bob) * ((fun X::Proc. Int@X) Bob -{Y}-> Int@Bob) +
      (forall F::*. F) + (fun Bob::Proc. Int@(Y X)) Bob
  expect:
    holds: false
- id: distilled/equivalent-93d4a415
  about: It has 39 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun X::Proc.
      forall Y::* => (Proc => *) => Proc.
        (fun X::Proc.
          forall F::(* => *) without {Y Int@(Y Unit@X (fun X::Proc. Int@X))}.
            (fun X'::Proc.
              forall X'4::(* => *) without {} => Proc => *.
                X'4 F ((fun X::Proc. X) X') + (fun X'5::Proc. X'4 F X'5) X) Carol) X) Alice
  right: |-
    forall Y::* => (Proc => *) => Proc.
      forall F::(* => *) without {Y Int@(Y Unit@Alice (fun X::Proc. Int@X))}.
        forall X::(* => *) => Proc => *. X F Carol + X F Alice
  expect:
    holds: true
- id: distilled/equivalent-25a4a09a
  about: It has 25 traits that no earlier case has, such as type `arrow` of int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun Y::*. Y + Y) (Int@Carol -{fun Y::Proc. Unit@Y}-> Unit@Carol) -{Alice, Carol}->
    (fun Y::* without {Carol, Bob}. Unit@Carol) (Int@Alice * Int@Alice)
  right: (Int@Carol -> Unit@Carol) + (Int@Carol -> Unit@Carol) -{Alice}-> Unit@Carol
  expect:
    holds: true
- id: distilled/equivalent-5220cf14
  about: It has 18 traits that no earlier case has, such as type `sum` of int, var.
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
- id: distilled/equivalent-b1454531
  about: It has 34 traits that no earlier case has, such as type `sum` of int, forall.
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
- id: distilled/equivalent-e2bb0c20
  about: It has 23 traits that no earlier case has, such as type `sum` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((forall X::*. X) -{forall X::*. X}-> Int@`λ` -{甲}-> Int@ami) *
    ((Int@甲 + Int@甲) + (fun X::Proc. Int@X) ami + Int@甲)
  right: ((Int@`λ` -{甲}-> Int@ami) -> forall X::*. X) * ((Int@甲 + Int@甲) + Int@ami + Int@甲)
  expect:
    holds: false
- id: distilled/equivalent-90ffa5dc
  about: It has 19 traits that no earlier case has, such as type `sum` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. forall Y::*. (fun Y::(* => *) => *. Y (fun G::*. G) + X) (fun F::* => *. F X -{Carol}-> F X)
  right: forall X::*. forall Y::*. (X -{(fun X::Proc. X) Carol}-> X) + X
  expect:
    holds: true
- id: distilled/equivalent-614ae292
  about: It has 24 traits that no earlier case has, such as type `sum` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc.
      (fun X'::Proc. Int@Bob * Int@X + (forall F::Proc. (fun X::Proc. Int@X) X')) Carol +
      Int@Bob + (fun X::Proc. Unit@X) Dave * Unit@X
  right: forall X::Proc. (Int@Bob * Int@X + (forall F::Proc. Int@Carol)) + (fun F::*. F) Int@Bob + Unit@Dave * Unit@X
  expect:
    holds: true
- id: distilled/equivalent-d61f0058
  about: It has 34 traits that no earlier case has, such as 3 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (Int@Alice -{Int@Alice}-> Unit@Alice + Int@Bob) -{Int@Alice -> Unit@Alice + Int@Bob}->
    forall X::Proc => Proc without {Alice, Bob}. Unit@Alice -> Int@Bob -{X Alice}-> Int@Bob
  right: |-
    ((fun Y::((* => *) => * without {Int@Bob}) without {Bob}. Int@Alice) (fun X::* => *. Unit@Carol) ->
    Unit@Alice + Int@Bob) ->
    forall X::Proc => Proc without {Bob, Int@Alice * Unit@Alice}.
      (fun F::Proc. Unit@Alice) Alice -> Int@Bob -{X Alice}-> Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-77740e9a
  about: It has 12 traits that no earlier case has, such as type `arrow` of var, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. (X * X) * X
  right: forall X::*. (X * X) * (X -{X}-> X)
  expect:
    holds: false
- id: distilled/equivalent-242d5b4d
  about: It has 29 traits that no earlier case has, such as 2 of type `int` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (Int@((fun Y::*. Bob) Int@Carol) -> forall Y::*. Y) +
    (forall X::((* => Proc) => *) without {Bob}. X (fun X::*. Carol)) * (Int@Bob -{Bob, Alice}-> Unit@Alice)
  right: |-
    (fun X::Proc.
      ((fun X::Proc. Int@X) X -> forall Y::*. Y) +
      (forall X::((* => Proc) => *) without {X, all}. (fun X'::Proc. X (fun X::*. X')) Carol) *
      (fun X'::Proc. Int@X -{Int@X}-> Unit@X') Alice) Bob
  expect:
    holds: false
- id: distilled/equivalent-9a2c082c
  about: It has 19 traits that no earlier case has, such as "Int" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall Y::Proc. Int@Y) * (Unit@bot -{`Int`, (fun X::Proc. X) offer, Unit@bot}-> Unit@bot) * (forall X::*. X)
  right: (forall Y::Proc. Int@Y) * (Unit@bot -{`Int`, offer}-> Unit@bot) * (forall X::*. X)
  expect:
    holds: true
- id: distilled/equivalent-f81bd791
  about: It has 16 traits that no earlier case has, such as 5 as the members of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun X::* => Proc without {Unit@Carol -> Unit@Carol, Bob, Carol, Int@Bob -> Int@Bob, Alice}.
      Int@Alice * Int@Carol -{X, Bob}-> forall Y::*. Y
  right: X
  expect:
    holds: false
- id: distilled/equivalent-35f72b24
  about: It has 18 traits that no earlier case has, such as 4 of type `arrow` nested.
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
- id: distilled/equivalent-155f758a
  about: It has 25 traits that no earlier case has, such as type `arrow` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun X::Proc. forall Y::Proc. (forall X::*. X) -{forall X::*. X}-> forall X'::Proc. Unit@X) Alice +
    ((Int@Carol -> (fun X::Proc. Int@X) Bob) -{Int@Alice + Int@Alice}-> Int@Alice + Int@Alice)
  right: |-
    (forall Y::Proc. (forall X::*. X) -{Y}-> forall X::Proc. Unit@Alice) +
    ((Int@Carol -{Carol}-> Int@Bob) -> Int@Alice + Int@Alice)
  expect:
    holds: true
- id: distilled/equivalent-5effb4b2
  about: It has 13 traits that no earlier case has, such as type `product` of var, int.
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
- id: distilled/equivalent-90464615
  about: It has 24 traits that no earlier case has, such as 4 of kind `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun Y::*.
      forall X::((* => *) => Proc without {forall X::((* => *) => Proc without {fun X::Proc without {offer}.
        Unit@X, fun X::* without {bot}. fun X::Proc. X, bot} => Proc) without {offer}.
        Y, fun X::* without {bot}. fun X::Proc. X, bot} => Proc) without {offer}.
        Y
  right: fun Y::*. forall X::(* => *) => Proc => Proc. Y
  expect:
    holds: false
- id: distilled/equivalent-24aa0f24
  about: It has 25 traits that no earlier case has, such as kind `without` of proc.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::(* => Proc) without {send, offer}.
      forall F::Proc without {}.
        (fun Y::*. (fun X::Proc. Y) F + (Y -{F}-> Int@F)) (Unit@(Y Int@`all`) -> Int@F + Int@F)
  right: |-
    (fun X::Proc.
      forall Y::(* without {} => Proc without {send, Int@send}) without {send, offer}.
        forall F::Proc. (Unit@(Y Int@X) -> Int@F + Int@F) + ((Unit@(Y Int@X) -> Int@F + Int@F) -> Int@F)) `all`
  expect:
    holds: false
- id: distilled/equivalent-b57cd507
  about: It has 17 traits that no earlier case has, such as type `sum` of forall, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall X::*. X) + Unit@AB + Int@AB -{A2}-> Int@x + Unit@A2 -{A2}-> Int@AB -{Unit@x, AB}-> Int@A2
  right: (forall X::*. X) + Unit@AB + Int@AB -> Int@x + Unit@A2 -{Int@AB -{x}-> Int@A2}-> Int@AB -{x}-> Int@A2
  expect:
    holds: true
- id: distilled/equivalent-70e37a6f
  about: It has 13 traits that no earlier case has, such as "H" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun H::(Proc => *) => *. H (fun X::Proc. Int@X)) (fun F::Proc => *. F Alice * F Bob)
  right: (forall X::*. Int@Alice) * Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-84853267
  about: It has 11 traits that no earlier case has, such as type `arrow` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. (X -> X -{X}-> X) -{X -> X -> X}-> X
  right: forall X::*. (X -> X -> X) -> X
  expect:
    holds: true
- id: distilled/equivalent-59f7f2ed
  about: It has 17 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (forall Y::*. (fun F::* without {Carol, Y} => *. Y * Y) ((fun F::Proc. fun X::*. Unit@F) Alice)) -{Carol}->
    (fun X::*. X) (Int@Alice + Unit@Alice)
  right: (forall Y::*. Y * Y) -> Int@Alice + (fun X::Proc. Unit@X) Alice
  expect:
    holds: true
- id: distilled/equivalent-f0388cb3
  about: It has 15 traits that no earlier case has, such as type `sum` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: ((forall Y::Proc. Int@Y -{Unit@Y}-> Unit@Y) -{Unit@Carol -> Int@Bob}-> Unit@Carol -> Int@Bob) + Int@Bob
  right: ((forall Y::Proc. Int@Y -> Unit@Y) -> Unit@Carol -{Int@Bob}-> Int@Bob) + Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-eb2603ca
  about: It has 17 traits that no earlier case has, such as type `arrow` of product, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc.
      (Unit@Y + Unit@Bob) * (Unit@Y -> Unit@Bob) -{Int@Y * Unit@Y + Int@Y * Int@Y}->
      Int@Y * Unit@Y + Int@Y * Int@Y
  right: forall Y::Proc. (Unit@Y + Unit@Bob) * (Unit@Y -{Y, Int@Y}-> Unit@Bob) -> Int@Y * Unit@Y + Int@Y * Int@Y
  expect:
    holds: true
- id: distilled/equivalent-28b53233
  about: It has 12 traits that no earlier case has, such as type `product` of unit, sum.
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
- id: distilled/equivalent-b7e40114
  about: It has 10 traits that no earlier case has, such as type `sum` of var, int.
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
- id: distilled/equivalent-5077d8c5
  about: It has 24 traits that no earlier case has, such as type `arrow` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc without {`1`, Erin, _}.
      ((Unit@X -> Int@_) + (Unit@X -> (fun X::Proc. Int@X) _)) * (Unit@X -> Int@X) * Int@x'
  right: |-
    forall X::Proc without {fun Y::* => * => *.
      Y Int@Erin Int@Erin, (fun Y::(Proc without {_, Erin} => * without {Erin}) without {fun X::Proc. X, z, x'}.
      fun Y::Proc. _) (fun Y::Proc without {_, Erin}. Unit@Y), _, `1`}.
      (fun F::*. F + F) (Unit@X -{X}-> Int@_) * (Unit@X -{X}-> Int@X) * Int@x'
  expect:
    holds: true
- id: distilled/equivalent-75352995
  about: It has 14 traits that no earlier case has, such as type `app` of var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::* => Proc. Unit@Bob * Int@(Y Int@Alice)
  right: |-
    forall Y::* => Proc.
      (fun F::Proc => Proc. Unit@((fun Y::*. Bob) Int@Carol) * Int@(Y Int@Alice)) (fun X::Proc.
        Y (Unit@Carol * Unit@X))
  expect:
    holds: true
- id: distilled/equivalent-55f614ce
  about: It has 27 traits that no earlier case has, such as "X'" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc => Proc without {X', Bob, Carol}.
      forall F::Proc.
        (fun X::Proc.
          forall X'::((Proc => Proc) => *) without {all}.
            X' Y -{F, (Int@Alice -> Int@X) + X' Y}-> (Int@Alice -{Int@Alice}-> Int@X) + X' Y) Bob
  right: |-
    forall Y::Proc => Proc without {(fun Y::Proc => *. Bob) (fun X::Proc. Int@X), Carol, Alice, Bob}.
      forall F::Proc.
        forall X::((Proc => Proc) => *) without {fun G::(Proc without {F} => Proc) without {Y F}.
          fun T::* without {Y Alice, Alice}. Bob, F, all}.
          X Y -{F}-> (Int@Alice -> Int@Bob) + X Y
  expect:
    holds: false
- id: distilled/equivalent-9da9feb4
  about: It has 14 traits that no earlier case has, such as type `sum` of app, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: ((Unit@Alice -{fun Y::Proc => *. Int@Alice}-> Unit@Alice) + Int@Alice * Int@Carol) * (forall X::*. X * X)
  right: ((fun X::Proc. Unit@X -> Unit@X) Alice + Int@Carol * Int@Carol) * (forall X::*. X * X)
  expect:
    holds: false
- id: distilled/equivalent-3b4e87ee
  about: It has 9 traits that no earlier case has, such as type `arrow` of product, var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::*. forall Y::*. Y * Y -{Y}-> Y * Y
  right: forall Y::*. Y * Y -{Y}-> Y * Y
  expect:
    holds: false
- id: distilled/equivalent-142d9ab7
  about: It has 12 traits that no earlier case has, such as type `sum` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall Y::*. Y) * (forall Y::* without {A, A2}. Y -{Y}-> Y) + Int@a
  right: (forall Y::* without {}. Y) * (forall Y::* without {Unit@A2, A}. Y -{Y}-> Y) + Int@a
  expect:
    holds: true
- id: distilled/equivalent-62c17a13
  about: It has 15 traits that no earlier case has, such as type `sum` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun Y::Proc.
      (fun F::*. Int@Y) Int@Y + (forall F::Proc. Unit@Y) -{forall X::* without {Y, Carol}. Int@Y}->
      Int@((fun F::(* => *) => Proc. Bob) (fun X::* => *. Y))
  right: fun Y::Proc. Int@Y + (forall F::Proc. Unit@Y) -{Int@Bob}-> Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-4c38c562
  about: It has 10 traits that no earlier case has, such as 2 of type `unit` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::*. Int@Nobody -{Bob}-> X + Int@Bob) Unit@((fun X::*. Bob) Unit@Bob)
  right: Int@Alice -> Unit@Bob + Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-7408feaf
  about: It has 14 traits that no earlier case has, such as "here" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc. forall F::((Proc => *) => *) => (Proc => Proc) => Proc without {here}. Int@Y * Int@Y
  right: forall Y::Proc. forall F::((Proc => *) => *) => (Proc => Proc) => Proc without {Int@Y * Int@Y}. Int@Y * Int@Y
  expect:
    holds: false
- id: distilled/equivalent-13fdb885
  about: It has 12 traits that no earlier case has, such as 3 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc => Proc => Proc. forall F::*. (F + F + F) + F * (forall G::*. F)
  right: forall X::Proc => Proc => Proc. forall F::*. (F + F + F) + F * (forall G::*. F)
  expect:
    holds: true
- id: distilled/equivalent-51aa052f
  about: It has 28 traits that no earlier case has, such as type `sum` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::((* => Proc) => *) => *.
      forall Y::(* => *) => * without {Bob, X, X (fun Y::* => Proc. Int@Bob), X (fun F::* => Proc.
        forall Y::(Proc => Proc) => Proc. Unit@Alice)}.
        forall G::*.
          (G -{X}-> (fun X::Proc. Y (fun F::*. Unit@X)) Alice) * (G + (fun X::Proc. forall T::*. Int@X) Bob)
  right: |-
    forall X::((* => Proc) => *) => *.
      forall Y::(* => *) => * without {X ((fun X::*.
        fun Y::* => Proc. Int@Bob) Unit@Bob), Bob, X (fun F::* => Proc.
        forall Y::(Proc => Proc) => Proc. Unit@Alice)} without {X}.
        forall G::*. (G -{X}-> Y (fun F::*. Unit@Alice)) * (G + (forall T::*. Int@Bob))
  expect:
    holds: true
- id: distilled/equivalent-35871653
  about: It has 13 traits that no earlier case has, such as type `app` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::*. forall F::Proc. forall X::(Proc => Proc) => * => *. Y + Y * X (fun T::Proc. T) Y
  right: forall Y::*. forall F::Proc. forall X::(Proc => Proc) => * => *. Y + X (fun T::Proc. T) Y * Y
  expect:
    holds: false
- id: distilled/equivalent-9ebcdeaf
  about: It has 17 traits that no earlier case has, such as type `sum` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (Unit@Bob -{Int@Alice}-> Int@Alice) * (Unit@Alice -{Unit@Alice}-> Unit@Alice) +
    (Unit@Alice + (Unit@Alice -{Unit@Alice}-> Unit@Alice) -{Bob}-> Int@Carol * Int@Carol)
  right: |-
    (Unit@Bob -> Int@Alice) * (Unit@Alice -{Alice}-> Unit@Alice) +
    (Unit@Alice + Int@Carol -{Carol, Bob}-> Int@Carol * Int@Carol)
  expect:
    holds: false
- id: distilled/equivalent-cdf29062
  about: It has 13 traits that no earlier case has, such as 4 of type `sum` nested.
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
- id: distilled/equivalent-2d612f99
  about: It has 16 traits that no earlier case has, such as type `arrow` of app, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((forall Y::* without {Bob, Carol}. Y) *
    (fun X::(* => *) without {Int@Bob, Bob}. Int@Alice) (fun X::*. Int@Alice)) *
    ((Int@Bob -> Int@Bob) -{Bob}-> Unit@Carol * Unit@Bob)
  right: |-
    ((forall Y::* without {Bob, Carol}. Y) * Int@Alice) *
    ((fun X::Proc. (fun X::Proc. Int@X) X -> Int@X) Bob -> Unit@Carol * Unit@Bob)
  expect:
    holds: true
- id: distilled/equivalent-65cf3174
  about: It has 19 traits that no earlier case has, such as 5 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    Int@Bob * (Int@Alice -> (fun X::Proc. Int@X) Grace) -{Erin}->
    (Int@Frank -{Bob, Dave}-> Int@Carol) -> Int@Carol * Unit@Frank
  right: |-
    (fun X::*. X) Int@Bob * (Int@Alice -> Int@Grace) -{Erin}->
    (Int@Frank -{Bob, fun Y::*. Unit@Dave}-> Int@Carol) ->
    Int@Carol *
    ((fun X::*. X) Int@Bob * (Int@Alice -> Int@Grace) -{Erin}->
    (Int@Frank -{Bob, fun Y::*. Unit@Dave}-> Int@Carol) -> Int@Carol * Unit@Frank)
  expect:
    holds: false
- id: distilled/equivalent-6a2b9f56
  about: It has 14 traits that no earlier case has, such as type `app` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall F::* => * => *.
      forall Y::(Proc => * without {_}) without {F (F Int@Carol Int@Carol) (F Unit@Carol Unit@X)}. F Int@_ Unit@X
  right: |-
    forall F::* => * => *.
      forall Y::(Proc => * without {_}) without {}. (fun X'::Proc. (fun X::Proc. F Int@X) _ Unit@X') X
  expect:
    holds: false
- id: distilled/equivalent-b9ae8df7
  about: It has 9 traits that no earlier case has, such as type `arrow` of var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::* without {None}. X -> X * (X -{X}-> X)
  right: forall X::* without {None}. X -{X * (X -> X)}-> X * (X -> X)
  expect:
    holds: true
- id: distilled/equivalent-c44d57fb
  about: It has 13 traits that no earlier case has, such as type `arrow` of forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc.
      (forall F::Proc. Unit@Y + Int@Y) -> (forall F::Proc. Unit@F) -{forall F::Proc. Unit@F}-> Unit@Bob
  right: |-
    forall Y::Proc.
      (forall F::Proc. Unit@Y + Int@Y) -{Int@Y -{Y}-> Unit@Bob}-> (forall F::Proc. Unit@F) -> Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-69fe171c
  about: It has 12 traits that no earlier case has, such as type `sum` of app, app.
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
- id: distilled/equivalent-87e6b049
  about: It has 14 traits that no earlier case has, such as type `sum` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun Y::Proc => Proc without {Carol, Bob}.
      Int@(Y Carol) + (forall F::* without {Y}. Int@Carol) + (Int@Bob -{Y Carol}-> Int@Bob)
  right: |-
    fun Y::Proc => Proc without {Carol, Bob}.
      Int@(Y Carol) +
      (forall F::* without {Y}. Int@Carol) + ((fun X::Proc. Int@X) Bob -{Y Carol, Int@Bob}-> Int@Bob)
  expect:
    holds: true
- id: distilled/equivalent-2af1197b
  about: It has 11 traits that no earlier case has, such as type `sum` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::*. Y) (forall Y::*. Y) -{`10`, (fun Y::*. `10`) Int@`2`}-> (Unit@`10` -{`2`}-> Unit@Dave) + Unit@Dave
  right: (forall Y::*. Y) -{forall Y::*. Y}-> (Unit@`10` -{`2`}-> Unit@Dave) + Unit@Dave
  expect:
    holds: true
- id: distilled/equivalent-ad0dc036
  about: It has 8 traits that no earlier case has, such as type `product` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice -{forall X::*. X * X}-> forall X::*. X * X
  right: Int@Alice -> forall X::*. X * (fun F::*. X) X
  expect:
    holds: true
- id: distilled/equivalent-cc1fac6b
  about: It has 16 traits that no earlier case has, such as type `app` of var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun X::(* => Proc => Proc) without {ami, `all`}.
      X (Int@send + Int@ami -{X (forall Y::(* => *) without {X}. Int@ami) (X Unit@ami ami)}->
      forall F::((Proc => Proc) => *) => *. Int@`all`) ami
  right: |-
    fun X::(* => Proc => Proc) without {ami, `all`}.
      X ((fun X::Proc. Int@X) send + (fun X::Proc. Int@X) ami ->
      forall F::((Proc => Proc) => *) => *. Int@`all`) ami
  expect:
    holds: true
- id: distilled/equivalent-9c87a0fb
  about: It has 13 traits that no earlier case has, such as type `app` of var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::* => Proc without {}.
      (fun F::Proc. (Int@Bob -{F, Carol}-> Int@F) -> Int@Bob -> Unit@F) (X (forall Y::*. Y))
  right: |-
    forall X::* => Proc without {Carol}.
      (fun X'::Proc. Int@X' -{Carol}-> Int@(X (forall Y::*. Y))) Bob -> Int@Bob -> Unit@(X (forall Y::*. Y))
  expect:
    holds: false
- id: distilled/equivalent-ef323773
  about: It has 10 traits that no earlier case has, such as type `arrow` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. forall F::Proc. forall G::* without {F, Bob}. G + (G + G -> G)
  right: forall X::Proc. forall F::Proc. forall G::* without {F, Bob}. G + (G + G -> G + G -> G)
  expect:
    holds: false
- id: distilled/equivalent-1393279f
  about: It has 11 traits that no earlier case has, such as type `arrow` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::*. Y) (forall Y::Proc. forall X::*. Int@`1`) * (forall Y::*. (fun X::Proc. Unit@`1`) _ -> Y)
  right: (forall Y::* without {`10`} => Proc without {_}. forall X::*. Int@`1`) * (forall Y::*. Unit@`1` -> Y)
  expect:
    holds: false
- id: distilled/equivalent-e5c51e1a
  about: It has 10 traits that no earlier case has, such as "Y" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun Y::Proc.
      (fun X::(Proc => Proc) without {Y} without {Y}. Int@Carol) (fun F::Proc. F) + (Int@Y -> Int@Carol)) Bob
  right: Int@Carol + (Int@Bob -{Int@Carol, Int@Y}-> Int@Carol)
  expect:
    holds: false
- id: distilled/equivalent-b5eb3bd2
  about: It has 11 traits that no earlier case has, such as type `arrow` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::*. (X -{X}-> X) -> Int@Bob * Int@Alice) (Int@Bob * Unit@Bob * Unit@Alice)
  right: |-
    (Int@Bob * (fun X::Proc. Unit@X) Bob * Unit@Alice -> Int@Bob * Unit@Bob * Unit@Alice) ->
    (fun X::Proc. Int@Bob * Int@X) Alice
  expect:
    holds: true
- id: distilled/equivalent-37aa61c3
  about: It has 7 traits that no earlier case has, such as 4 of type `product` nested.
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
- id: distilled/equivalent-d2438221
  about: It has 10 traits that no earlier case has, such as type `product` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice -{(Int@Carol + Int@Alice) * Int@Carol}-> (fun X::Proc. (Int@Carol + Int@X) * Int@Carol) Alice
  right: Int@Alice -{all}-> (Int@Carol + Int@Alice) * (fun Y::Proc. Int@Carol) Carol
  expect:
    holds: false
- id: distilled/equivalent-d6acb9c2
  about: It has 11 traits that no earlier case has, such as "tau" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (Unit@tau * (Unit@null -{Unit@null}-> Int@tau)) *
    (forall Y::*. forall X::*. Y) * (Int@tau -{Int@tau}-> Unit@tau)
  right: (Unit@tau * (Unit@null -{null}-> Int@tau)) * (forall Y::*. forall X::*. Y) * (Int@tau -{tau}-> Unit@tau)
  expect:
    holds: true
- id: distilled/equivalent-5b6c9fc7
  about: It has 11 traits that no earlier case has, such as type `sum` of sum, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::Proc. ((Int@Y + Unit@Y) * (Int@Y + Int@`10`)) * ((Unit@Y + Int@Y) + (forall X::* => *. Int@Y))
  right: |-
    (fun X::Proc.
      fun Y::Proc. ((Int@Y + Unit@Y) * (Int@Y + Int@X)) * ((Unit@Y + Int@Y) + (forall X::* => *. Int@Y))) `10`
  expect:
    holds: true
- id: distilled/equivalent-935e00ab
  about: It has 9 traits that no earlier case has, such as type `sum` of var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::* without {Carol}. Y + (Y -> forall F::Proc without {Y} => Proc. Y)
  right: forall Y::* without {Carol}. Y + (Y -{Y}-> forall F::Proc without {Y} => Proc. Y)
  expect:
    holds: true
- id: distilled/equivalent-2a1a5602
  about: It has 11 traits that no earlier case has, such as type `sum` of product, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall X::*. X -{X, Carol}-> X) * (Int@Alice + Unit@Carol) + Int@Carol * Int@Bob + Int@Carol * Unit@Alice
  right: |-
    (fun X::Proc.
      (forall X::*. X -{Carol, all}-> X) * (Int@Alice + Unit@Carol) +
      Int@Carol * Int@X + Int@Carol * Unit@Alice) Bob
  expect:
    holds: false
- id: distilled/equivalent-0770c539
  about: It has 7 traits that no earlier case has, such as type `lambda` of star, product.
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
- id: distilled/equivalent-d70100fb
  about: It has 10 traits that no earlier case has, such as type `sum` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall X::Proc. (forall F::*. F) + (forall Y::* without {Bob, X}. Y)) -{Bob}-> Int@Bob
  right: |-
    (fun X::Proc. forall X'::Proc. (forall F::*. F) + (fun X'3::Proc. forall Y::* without {X'3, X'}. Y) X) Bob ->
    Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-f7ffb6d1
  about: It has 8 traits that no earlier case has, such as type `arrow` of app, unit.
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
- id: distilled/equivalent-5bf4a224
  about: It has 16 traits that no earlier case has, such as type `arrow` of unit, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((Unit@Alice -{Bob, Alice}-> Int@Carol) -{(fun X::Proc. fun F::*. Int@X) Bob, Carol, fun X::Proc.
      forall Y::Proc. Int@Y, Alice, fun Y::(* => Proc) without {Carol, Bob}. Int@Carol + Int@Bob, all}->
    Unit@Carol * Int@Carol) -{Alice, fun Y::Proc. (fun F::*. Y) Int@Y}->
    Unit@Carol -{Bob}-> forall X::*. X
  right: |-
    ((Unit@Alice -{Bob}-> Int@Carol) -{Unit@Alice -{Bob}-> Int@Carol, all}-> forall X::*. X) ->
    Unit@Carol -> forall X::*. X
  expect:
    holds: false
- id: distilled/equivalent-40d751a5
  about: It has 12 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((fun X::Proc. Int@X) Dave + (Int@Frank -{Unit@Dave, Carol}-> Int@Alice)) +
    (fun Y::* => Proc. Unit@Alice) (fun Y::*. Alice) * (Int@Grace + Int@Bob)
  right: |-
    (Int@Dave + (fun X::Proc. Int@X -{(fun X::Proc. X) Carol, Dave}-> Int@Alice) Frank) +
    Unit@Dave * ((fun X::Proc. Int@X) Grace + Int@Bob)
  expect:
    holds: false
- id: distilled/equivalent-8bbe274f
  about: It has 8 traits that no earlier case has, such as type `product` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::Proc. (fun F::*. F * Int@X) (Int@X -{X}-> Int@Alice) * Unit@X
  right: (fun X::Proc. fun X'::Proc. ((Int@X -> Int@X') * Int@X') * Unit@X') Alice
  expect:
    holds: false
- id: distilled/equivalent-85a08bd5
  about: It has 9 traits that no earlier case has, such as type `arrow` of product, var, arrow.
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
- id: distilled/equivalent-4b09032d
  about: It has 8 traits that no earlier case has, such as 4 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::*. (fun X::*. forall Y::*. X -> Y) Y
  right: forall Y::*. forall Z::*. Z -> forall Y::*. forall Z::*. Z -{forall Y::*. forall Z::*. Z -> Z}-> Z
  expect:
    holds: false
- id: distilled/equivalent-c4578eae
  about: It has 6 traits that no earlier case has, such as type `arrow` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::*. 0x
  right: (forall Y::* => *. Y Int@0x) -> Int@((fun Y::*. 0x) Unit@0x)
  expect:
    holds: false
- id: distilled/equivalent-a446ff41
  about: It has 7 traits that no earlier case has, such as type `arrow` of product, var, var.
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
- id: distilled/equivalent-f1d7c1ef
  about: It has 12 traits that no earlier case has, such as kind `without` of without, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::(* => Proc) without {fun X::* => *. X Unit@Bob, fun X::Proc without {Bob, Carol}.
      (fun Y::* without {X} without {Int@X}. Bob) Int@Carol}.
      forall F::Proc without {Bob}. (fun G::Proc. Int@(Y Unit@G)) Carol
  right: forall Y::(* => Proc) without {Bob}. forall F::Proc without {Bob}. Int@(Y Unit@Carol)
  expect:
    holds: true
- id: distilled/equivalent-6a9e0ce0
  about: It has 12 traits that no earlier case has, such as type `app` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun X::(* => Proc) without {Bob}.
      (forall Y::(* => *) => Proc without {X (Int@Bob -{X}-> Unit@Bob)}. Int@Bob) -{X (Unit@Alice + Int@Alice)}->
      Int@Bob -{X}-> Unit@Bob) (fun X::*. Alice)
  right: |-
    (forall Y::(* => *) => Proc without {Alice}. Int@Bob) -{Int@Bob -{Alice}-> Unit@Bob}->
    Int@Bob -{Alice}-> Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-a2db536c
  about: It has 7 traits that no earlier case has, such as type `sum` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. (fun X::Proc. forall X'::*. X' * Unit@X + X') AB + X
  right: (fun X::Proc. forall X'::*. X' * Unit@X + X') AB
  expect:
    holds: false
- id: distilled/equivalent-6330fa32
  about: It has 6 traits that no earlier case has, such as type `arrow` of arrow, arrow, int.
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
- id: distilled/equivalent-1804c2a3
  about: It has 10 traits that no earlier case has, such as type `sum` of forall, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun Y::Proc without {Carol}. forall X::Proc without {Y}. Unit@X) Bob +
    ((fun X::*. Int@Bob) Unit@Carol -{(fun Alice::*. Alice) Int@Carol}-> Unit@Alice)
  right: (fun X::Proc. (forall X::Proc without {Bob}. Unit@X) + (Int@Bob -> Unit@X)) Alice
  expect:
    holds: false
- id: distilled/equivalent-52895c28
  about: It has 9 traits that no earlier case has, such as type `arrow` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun X::* => *.
      forall Y::Proc. X Int@Alice -{X (forall F::Proc => *. Int@Alice), X}-> Unit@Y -{X}-> Unit@Alice) (fun X::*.
      X)
  right: fun Y::Proc. Int@Alice -{all}-> Unit@Y -> (fun X::Proc. Unit@X) Alice
  expect:
    holds: false
- id: distilled/equivalent-6d3684cf
  about: It has 14 traits that no earlier case has, such as type `sum` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::(Proc => Proc without {Bob, Alice, all}) without {Carol}.
      (Unit@Carol + (forall F::Proc without {Alice, Y}. Int@F)) *
      ((Int@Carol -{Carol}-> Int@Carol) -> Int@Alice * Int@Alice)
  right: |-
    forall Y::(Proc => Proc without {Bob, Alice}) without {Carol}.
      (Unit@Carol + (fun X::Proc. forall F::Proc without {X, Y}. Int@F) Alice) *
      ((Int@Carol -> Int@Carol) -> (fun X::Proc. Int@X) Alice * Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-b3db44ec
  about: It has 11 traits that no earlier case has, such as "X'4" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun X::Proc.
      forall X'::Proc => Proc.
        forall F::Proc.
          (fun X'4::Proc.
            forall Y::Proc => *. (Int@F + Unit@F -{Y F}-> Y F) -{X'4, X', Int@(X' F)}-> Int@(X' F)) X) Alice
  right: |-
    forall X::Proc => Proc.
      forall F::Proc. forall Y::Proc => *. (Int@F + Unit@F -{F}-> Y F) -{Alice, X}-> Int@(X F)
  expect:
    holds: true
- id: distilled/equivalent-c1fb592b
  about: It has 11 traits that no earlier case has, such as type `arrow` of int, process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun Y::Proc.
      (Int@Y * Unit@Y) * (Int@Alice -{Alice, Y}-> Unit@Y) -{Y}-> (Int@Bob + Unit@Y) + (forall X::Proc. Int@X)
  right: |-
    (fun X::Proc.
      fun Y::Proc.
        (Int@Y * Unit@Y) * (fun X::Proc. Int@X -{Int@X}-> Unit@Y) Alice -{(Int@Y * Unit@Y) *
        (Int@Alice -> Unit@Y)}->
        (Int@X + Unit@Y) + (forall X::Proc. Int@X)) Bob
  expect:
    holds: true
- id: distilled/equivalent-2e5bcfcd
  about: It has 9 traits that no earlier case has, such as type `sum` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    Int@((fun X::Proc without {Carol}. X) Nobody) ->
    (fun X::* without {Carol}. Int@Alice) Unit@Bob + Unit@Carol + Int@Alice
  right: Int@Bob -{Int@Alice + Unit@Carol + Int@Alice}-> Int@Alice + (fun X::Proc. Unit@X) Carol + Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-5b30a210
  about: It has 9 traits that no earlier case has, such as type `sum` of product, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Unit@Carol -{Int@Alice, Bob, Alice}-> Int@Carol) * Int@Carol * Int@Alice + Unit@Bob
  right: |-
    (fun X::Proc.
      (Unit@Carol -{X, Bob}-> (fun X::Proc. Int@X) Carol) *
      (fun X'::Proc. (fun X::Proc. Int@X) X' * Int@X) Carol +
      Unit@Bob) Alice
  expect:
    holds: true
- id: distilled/equivalent-36d6578d
  about: It has 6 traits that no earlier case has, such as type `product` of product, var.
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
- id: distilled/equivalent-83c9bfea
  about: It has 7 traits that no earlier case has, such as type `arrow` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::*. Y) ((forall Y::* => *. Y Int@Dave) * (forall Y::*. Unit@tau -{Y}-> Y))
  right: (forall Y::* => *. Y Int@Dave) * (forall Y::*. Unit@tau -> Y)
  expect:
    holds: true
- id: distilled/equivalent-f1011dff
  about: It has 14 traits that no earlier case has, such as type `arrow` of forall, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc.
      forall Y::Proc without {Bob}.
        ((forall G::Proc. Int@Y) -{Y, X}->
        forall G::(Proc => *) without {Int@X * Int@X, Y, Unit@X + Int@Alice, (fun Y::(Proc => *) without {Y}.
          fun G::Proc. G) (fun F::Proc. Unit@F)} => *.
          Int@Y) *
        (forall F::Proc. Unit@F * Unit@F)
  right: |-
    forall X::Proc.
      forall Y::Proc without {Bob}.
        ((forall X::Proc. Int@Y) -> forall G::(Proc => *) without {Alice, X, Y} => *. Int@Y) *
        (forall F::Proc. Unit@F * Unit@F)
  expect:
    holds: true
- id: distilled/equivalent-2b89a34e
  about: It has 8 traits that no earlier case has, such as type `forall` of proc, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun Y::Proc without {Carol, Int@Alice, (fun X::Proc without {Alice}.
      fun F::Proc => *. Int@Carol) Carol, Bob, forall Y::*. forall X::Proc. Y} without {Alice}.
      Y
  right: fun Y::Proc without {all}. Y
  expect:
    holds: true
- id: distilled/equivalent-a3c73484
  about: It has 7 traits that no earlier case has, such as type `sum` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::*. forall X::* => *. (fun G::Proc => Proc. (Int@Alice + Y) + X Y) (fun G::Proc. Carol)
  right: forall Y::*. forall X::* => *. (Int@Carol + Y) + X Y
  expect:
    holds: false
- id: distilled/equivalent-0a62929e
  about: It has 8 traits that no earlier case has, such as type `arrow` of int, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@__proto__ -> Unit@A' * (forall X::Proc without {__proto__}. Int@X)
  right: |-
    Int@__proto__ -{Unit@A' * (forall X::Proc without {__proto__}. Int@X)}->
    Unit@A' * (forall X::Proc without {__proto__}. Int@X)
  expect:
    holds: true
- id: distilled/equivalent-67bb9978
  about: It has 10 traits that no earlier case has, such as type `lambda` of without, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::(((* => Proc) => *) without {Alice} => Proc without {Alice, Bob, Carol}) without {Carol}. Unit@Bob
  right: |-
    forall Y::(((* => Proc) => *) without {Alice} => Proc without {Bob, fun X::* without {fun Y::*. Carol, Carol}.
      X + X, Carol, Alice}) without {Carol}.
      Unit@((fun F::Proc. F) Bob)
  expect:
    holds: true
- id: distilled/equivalent-f286d649
  about: It has 11 traits that no earlier case has, such as type `arrow` of unit, unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc without {Alice, Bob}.
      (forall X::Proc. Int@X) * (Unit@Y -> Unit@Y) -{(forall X::Proc. Int@X) * (Unit@Y -> Unit@Y)}->
      (fun X::Proc. Unit@Y -> Unit@X -{Unit@X}-> Int@Y) Bob
  right: |-
    forall Y::Proc without {Alice, Bob}.
      Int@X * (Unit@Y -> Unit@Y) -{Alice, Int@Alice * Unit@Y, Y}-> (fun F::*. Unit@Y -> F) (Unit@Bob -{Y}-> Int@Y)
  expect:
    holds: false
- id: distilled/equivalent-f2584266
  about: It has 6 traits that no earlier case has, such as type `product` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. forall F::Proc. X * (X -{F}-> X) * X
  right: forall X::* without {A, A'}. forall F::Proc. X * (X -{F}-> X) * X
  expect:
    holds: false
- id: distilled/equivalent-670781dc
  about: It has 10 traits that no earlier case has, such as type `arrow` of forall, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (Int@Alice + Unit@Y -{Carol, Bob}-> Int@Bob) -{Carol}->
    (forall Y::* without {Carol, forall X::Proc. Int@X}. Int@Alice -{Y, Bob}-> Y) -{Int@Bob + Int@Bob}->
    Int@Bob * Int@Carol
  right: |-
    (Int@Alice + Unit@Bob -{Carol}-> Int@Bob) ->
    (forall Y::* without {all}. Int@Alice -{Bob}-> Y) -> Int@Bob * Int@Carol
  expect:
    holds: false
- id: distilled/equivalent-0550f3bf
  about: It has 7 traits that no earlier case has, such as type `arrow` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Bob + Int@Bob) * (forall Y::Proc. (fun F::Proc. Int@F) Bob) -{Alice}-> Int@Alice
  right: ((fun Y::Proc. Int@X) Bob + Int@Bob) * (forall Y::Proc. Int@Bob) -> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-93107bd0
  about: It has 13 traits that no earlier case has, such as "A2" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::* => Proc.
      ((forall F::Proc without {A10} => (* => *) without {Frank, A10}. Int@A10) ->
      (fun X::Proc. (fun X::Proc. Int@X) X * Int@Frank) A10) +
      ((forall X::* => Proc. Int@Frank) -{forall X::* => Proc. Int@Frank}-> Unit@(Y Int@A10))
  right: |-
    forall Y::* => Proc.
      ((forall F::Proc => * => *. Int@A10) -{Y}-> Int@A10 * Int@Frank) +
      ((forall X::* => Proc. Int@Frank) -{Y ((fun F::Proc. Unit@F) A2), Y (Int@A2 + Int@Frank), Y}->
      Unit@(Y Int@A10))
  expect:
    holds: false
- id: distilled/equivalent-14324a9d
  about: It has 9 traits that no earlier case has, such as type `arrow` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: ((Unit@Carol -{Carol}-> Int@Carol) -> forall X::* => Proc. (fun Y::* => Proc. Int@Bob) X) -{Bob}-> Unit@Carol
  right: |-
    (((fun X::Proc. Unit@X) Carol -{Unit@Carol}-> Int@Carol) -{forall X::* => Proc. Int@Bob}->
    forall X::* => Proc. (fun X::Proc. Int@X) Bob) ->
    Unit@Carol
  expect:
    holds: true
- id: distilled/equivalent-5331bc7f
  about: It has 7 traits that no earlier case has, such as type `arrow` as the argument of type `app` as the body of type `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc => *. (fun X::*. X -> X) (Int@Bob -{Alice}-> Int@Alice)
  right: (fun X::Proc. forall X'::Proc => *. (fun X::*. X -> X) (Int@X -{Alice, Int@Alice}-> Int@Alice)) Bob
  expect:
    holds: true
- id: distilled/equivalent-dff00521
  about: It has 13 traits that no earlier case has, such as type `sum` of sum, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun X::* => Proc.
      (Int@Alice + Int@Alice) + (Int@Carol -{X Int@Carol}-> Unit@Alice) -{X, X (Int@Alice * Int@Carol), Bob}->
      (Unit@Alice -> Int@Carol) -{X, Carol}-> Int@Bob + Int@Bob
  right: |-
    fun X::* => Proc.
      ((fun X::Proc. Int@X) Alice + Int@Alice) + (Int@Carol -{X Int@Carol}-> Unit@Alice) -{X (Int@Alice *
      Int@Carol)}->
      ((fun X::Proc. Unit@X) Alice -{Int@Carol}-> Int@Carol) -{X, Int@Bob + Int@Bob}->
      (fun X::Proc. Int@X) Bob + (fun X::Proc. Int@X) Bob
  expect:
    holds: true
- id: distilled/equivalent-ce427adc
  about: It has 5 traits that no earlier case has, such as "Bob" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::* without {forall X::*. X}. Bob
  right: fun Bob::* without {forall X::*. X}. Bob
  expect:
    holds: false
- id: distilled/equivalent-0b8d9bf8
  about: It has 7 traits that no earlier case has, such as type `forall` of star, unit.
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
- id: distilled/equivalent-c7dae6f7
  about: It has 8 traits that no earlier case has, such as "甲" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@甲 -{甲, `1`}-> Int@`2` * Int@甲) -{`1`}-> Int@`2` * Unit@甲 -{甲}-> Unit@`1` -{`1`}-> Int@`2`
  right: |-
    (Int@甲 -{`1`, Int@`2` * Int@甲}-> (fun X::Proc. Int@X) `2` * Int@甲) ->
    Int@`2` * Unit@甲 -> Unit@`1` -> Int@`2`
  expect:
    holds: true
- id: distilled/equivalent-190fcd04
  about: It has 9 traits that no earlier case has, such as type `arrow` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc => Proc.
      Unit@(X Alice) + (forall F::(* => *) without {Bob, Unit@Alice, Carol}. Unit@Carol) -> Int@Carol
  right: |-
    forall X::Proc => Proc.
      (fun F::*. (fun Y::Proc. Int@Carol) Alice) (Int@Alice -{Carol}-> Int@Carol) ->
      Unit@(X Alice) + (forall F::* => *. Unit@Carol)
  expect:
    holds: false
- id: distilled/equivalent-67871e30
  about: It has 5 traits that no earlier case has, such as type `product` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::Proc. (fun X'::Proc. Unit@X * (Int@X -{Int@X'}-> Int@X')) Bob -> Int@X
  right: Unit@X
  expect:
    holds: false
- id: distilled/equivalent-524e2109
  about: It has 5 traits that no earlier case has, such as type `lambda` of without, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* without {}. fun Y::* without {}. Y -{Y}-> Y
  right: fun Y::* without {}. Y -{Y}-> Y
  expect:
    holds: false
- id: distilled/equivalent-e9727ff4
  about: It has 12 traits that no earlier case has, such as kind `without` of proc, unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::((Proc => Proc) => *) => Proc without {Unit@((fun X::* => *. Alice) (fun Y::*. Y)), Int@Alice +
    Unit@Carol}.
      forall F::(* => *) without {X (fun X::Proc => Proc.
        (fun F::(Proc => * without {}) without {X Bob}. Unit@Alice) (fun F::Proc. Unit@F)), all}.
        F (F (F Unit@Alice))
  right: |-
    forall X::((Proc => Proc) => *) => Proc without {Alice, Carol}.
      forall F::(* without {Carol} => *) without {all}. F (F (F Unit@Alice))
  expect:
    holds: false
- id: distilled/equivalent-36b879e9
  about: It has 12 traits that no earlier case has, such as 8 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall F::* => *.
      forall Y::Proc without {F, F (F Int@X)}.
        forall T::(Proc => Proc => *) => Proc.
          F (forall G::Proc.
            Int@Y +
            (forall F::* => *.
              forall Y::Proc without {F} without {F, F (F Int@X)}.
                forall T::(Proc => Proc => *) => Proc. F (forall G::Proc. Int@Y + Unit@G)))
  right: |-
    forall F::* => *.
      forall Y::Proc without {F} without {F, F (F Int@X)}.
        forall T::(Proc => Proc => *) => Proc. F (forall G::Proc. Int@Y + Unit@G)
  expect:
    holds: false
- id: distilled/equivalent-62c9c6b3
  about: It has 6 traits that no earlier case has, such as kind `without` of star, forall.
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
- id: distilled/equivalent-c62f675e
  about: It has 7 traits that no earlier case has, such as type `arrow` of forall, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. (forall X::*. X * X) -> forall X'::Proc. Int@X) Carol
  right: |-
    (forall X::* without {}. X * X) -{Bob}->
    forall X::Proc without {Carol, Int@Alice -{Bob}-> Int@Bob, all}. Int@Carol
  expect:
    holds: false
- id: distilled/equivalent-5dc253fe
  about: It has 7 traits that no earlier case has, such as type `arrow` of int, unit, unit.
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
- id: distilled/equivalent-a1a33c22
  about: It has 8 traits that no earlier case has, such as type `product` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::* without {all}. forall Y::Proc. forall F::*. X * X
  right: |-
    forall X::* without {Unit@Alice -{Bob}-> Unit@Bob, Alice} without {(fun X::Proc.
      X) Bob, forall Y::* without {}. Y}.
      forall Y::Proc. forall F::*. (fun G::* without {Y}. G) X * X
  expect:
    holds: true
- id: distilled/equivalent-157dcb2f
  about: It has 6 traits that no earlier case has, such as kind `without` of proc, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::Proc => Proc without {Carol} => Proc => Proc. Int@Alice
  right: fun X::Proc => Proc without {Int@Carol} => (Proc => Proc) without {}. Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-bfe5c302
  about: It has 8 traits that no earlier case has, such as type `arrow` of arrow, sum.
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
- id: distilled/equivalent-272bbcd6
  about: It has 7 traits that no earlier case has, such as type `forall` of star, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc => Proc. (forall X::Proc. Int@(Y X)) * (forall X::*. Unit@(Y Bob))
  right: |-
    (fun X::Proc.
      forall Y::Proc => Proc. forall X::Proc. (forall X::Proc. Int@(Y X)) * (forall X'::*. Unit@(Y X))) Bob
  expect:
    holds: false
- id: distilled/equivalent-68807750
  about: It has 9 traits that no earlier case has, such as kind `without` of without, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc without {Bob} without {Bob}.
      (forall X::(((Proc => *) => Proc) => Proc) without {Bob, all}. Unit@Alice) *
      (forall X::* without {Bob} without {fun X::* => Proc. Unit@Y + Int@Y} without {Y, Bob}. X)
  right: forall X::* without {Bob} without {fun X::* => Proc. Unit@Y + Int@Y} without {Y, Bob}. X
  expect:
    holds: false
- id: distilled/equivalent-1034ea9b
  about: It has 6 traits that no earlier case has, such as "X'" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Unit@A2 -{fun Y::*. X', Dave}-> Int@A2) -{A2}-> (fun X::*. X) Unit@X'
  right: (Unit@A2 -{fun Y::*. X', (fun X::Proc. X) Dave}-> Int@A2) -{A2}-> (fun X::*. X) Unit@X'
  expect:
    holds: true
- id: distilled/equivalent-b16ae5b9
  about: It has 6 traits that no earlier case has, such as type `arrow` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. (X -{ami, (fun X::Proc. X) Λίνα}-> X) -{X -{ami, Λίνα}-> X}-> (fun X::Proc. Int@X) ami
  right: forall X::*. (X -{X, ami, Λίνα}-> X) -> Int@ami
  expect:
    holds: true
- id: distilled/equivalent-7f1e6a0a
  about: It has 5 traits that no earlier case has, such as type `forall` of proc, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. forall F::Proc. X
  right: (fun X::Proc. forall X::* without {X, Int@__proto__}. forall F::Proc. X) None
  expect:
    holds: false
- id: distilled/equivalent-af2e8bc9
  about: It has 7 traits that no earlier case has, such as type `product` of app, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc. forall F::(* => * without {Y}) without {Y, Carol}. F (F Int@Alice) * F Int@Y * F Int@Bob
  right: |-
    forall Y::Proc.
      forall F::(* => * without {Alice, Y}) without {Y, Carol}. F (F Int@Alice) * F Int@Y * F Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-46bef710
  about: It has 7 traits that no earlier case has, such as type `sum` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    Unit@Carol +
    ((forall Y::Proc without {}. (fun Y::Proc. (fun X::Proc. Int@Carol) Carol) Y) -{A1, fun X::*.
      X, Carol, Int@A1, A2}->
    (fun X::Proc. Int@Carol) Carol)
  right: Unit@Carol + ((forall Y::Proc. Int@Carol) -> Int@Carol)
  expect:
    holds: true
- id: distilled/equivalent-25022dad
  about: It has 5 traits that no earlier case has, such as "_1" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun F::Proc. _1
  right: (fun X::Proc. (fun Y::*. fun F::Proc. X) (forall F::Proc without {Int@X -> Int@X}. Unit@`007`)) _1
  expect:
    holds: true
- id: distilled/equivalent-7e5d9554
  about: It has 8 traits that no earlier case has, such as type `arrow` of unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((forall X::*. X) -{Bob, Alice}-> Int@Bob * Unit@Bob) +
    ((fun X::*. X) Unit@Bob -{forall Y::Proc. forall F::(* => * => *) => Proc => *. Int@Y, Alice}->
    Int@Alice + Int@Alice)
  right: ((forall X::*. X) -> (fun X::Proc. Int@X) Bob * Unit@Bob) + (Unit@Bob -{all}-> Int@Alice + Int@Alice)
  expect:
    holds: true
- id: distilled/equivalent-c7f1a54d
  about: It has 6 traits that no earlier case has, such as type `sum` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc. forall F::Proc. Int@Y -{Y}-> (Unit@F -{fun X::* => *. Int@Bob, all}-> Int@Y) + Bool@F
  right: forall Y::Proc. forall F::Proc. Int@Y -> (Unit@F -{all}-> Int@Y) + Bool@F
  expect:
    holds: true
- id: distilled/equivalent-ff4a0003
  about: It has 7 traits that no earlier case has, such as type `sum` of product, app.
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
- id: distilled/equivalent-582c0efa
  about: It has 6 traits that no earlier case has, such as type `sum` with equal sides within the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. forall Y::* without {X}. forall F::* => *. forall X::* without {X}. F (X + X)) Bob
  right: forall Y::* without {Bob}. forall F::* => *. forall X::* without {Bob}. F (X + X)
  expect:
    holds: true
- id: distilled/equivalent-e984b98b
  about: It has 7 traits that no earlier case has, such as kind `without` of without, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc.
      forall F::(* => *) without {Y} without {Y} without {Unit@Y}.
        F (F Int@Y) * (F Int@Y + (Unit@Y -> Unit@Carol))
  right: forall Y::Proc. forall F::(* => *) without {Y}. F (F Int@Y) * (F Int@Y + (Unit@Y -{Unit@Carol}-> Unit@Carol))
  expect:
    holds: true
- id: distilled/equivalent-0f267892
  about: It has 6 traits that no earlier case has, such as "G" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::Proc. (Unit@X * Unit@X) * (forall G::Proc without {Alice}. Int@G)
  right: (fun Y::Proc without {Unit@Bob}. fun X::Proc. (Unit@X * Unit@X) * (forall G::Proc without {G}. Int@G)) Alice
  expect:
    holds: false
- id: distilled/equivalent-26c70fe6
  about: It has 6 traits that no earlier case has, such as type `arrow` of int, int, var.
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
