format: 1
cases:
- id: distilled/equivalent-02afd979
  about: It has 191 traits that no earlier case has, such as type `unit` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc.
      forall F::(* => Proc) without {Y}.
        (fun T::(Proc => (* => *) without {F}) without {F}. T Y (T X' Int@Y)) (fun G::Proc.
          fun T::*. T + Unit@Y -{T}-> (fun H::*. H) T)
  right: |-
    forall Y::Proc without {Carol, X}.
      forall F::(* => Proc) without {}.
        (Int@Y + Unit@Y -> Int@Y) + Unit@Y -{Int@Y + Unit@Y -> Int@Y}-> Int@Y + Unit@Y -{Int@Y}-> Int@Y
  expect:
    holds: false
- id: distilled/equivalent-2a728b87
  about: It has 145 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun X::Proc => Proc.
      Unit@(X Bob) +
      (forall Y::(((Proc => Proc) => * without {X (X F), fun Alice::*.
        Alice, X (X Carol)}) => *) without {F, X, Bob}.
        Int@F)
  right: |-
    fun X::Proc => Proc.
      Unit@(X Bob) +
      (forall Y::(((Proc => Proc) => * without {X (X Alice), fun F::*.
        F, X (X Carol)}) => *) without {Alice, X, Bob}.
        Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-fa546f82
  about: It has 100 traits that no earlier case has, such as EqAbs with EqAll.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::* => Proc. Unit@(X Int@Bob) + (Unit@Carol -> Int@Bob) * (Int@Alice -> Unit@Carol)
  right: |-
    forall X::* => Proc.
      Unit@(X Int@Bob) +
      (Unit@Carol -> (fun X::Proc. Int@X) Bob) * (fun X::Proc. Int@X -{Unit@Carol}-> Unit@Carol) Alice
  expect:
    holds: true
- id: distilled/equivalent-d8bbe259
  about: It has 77 traits that no earlier case has, such as type `sum` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. (Unit@offer + X) * X -> (X + X) * X
  right: forall X::*. (fun X'::Proc. (Unit@offer + X) * Unit@X' + X) offer * X -{(X + X) * X}-> (X + X) * X
  expect:
    holds: false
- id: distilled/equivalent-8c3d0e03
  about: It has 78 traits that no earlier case has, such as type `app` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::(* => Proc without {a, x} => *) without {x}. a
  right: |-
    fun X::(* => Proc without {a, Int@x -{fun X::Proc. X, x}-> Unit@x} => *) without {fun X::* => Proc.
      Int@(X Unit@x)}.
      a
  expect:
    holds: true
- id: distilled/equivalent-7f0cbf0b
  about: It has 77 traits that no earlier case has, such as type `app` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* => *. Y (Y Int@Bob -{Y, fun Y::Proc => * => Proc. Carol}-> Unit@Carol + Int@Bob)
  right: fun Y::* => *. Y ((fun X::*. Y X) Int@Bob -{fun F::*. Y F}-> (fun X::Proc. Unit@X) Carol + Int@Bob)
  expect:
    holds: false
- id: distilled/equivalent-b283acb1
  about: It has 91 traits that no earlier case has, such as 3 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc => Proc.
      (fun X::Proc. forall Y::* => *. forall G::(* => * without {Y Int@A, Y, Int@X}) => * without {a}. Y Int@a) A
  right: |-
    forall X::Proc => Proc.
      (fun X::Proc. forall Y::* => *. forall G::(* => * without {Y Int@a, Y, Int@X}) => * without {a}. Y Int@a) A
  expect:
    holds: false
- id: distilled/equivalent-91deb2c9
  about: It has 89 traits that no earlier case has, such as 3 of kind `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun X::Proc.
      forall X::(Proc => * without {X}) without {Bob}.
        forall X::*. forall X'::(* => Proc without {X, fun Y::* => *. X} => Proc) => *. X) Carol
  right: |-
    (fun X::Proc.
      forall X::(Proc => * without {X}) without {Bob}.
        forall X::*. forall X'::(* => Proc without {X, fun Y::* => Proc. X} => Proc) => *. X) Carol
  expect:
    holds: true
- id: distilled/equivalent-87bd5cf8
  about: It has 48 traits that no earlier case has, such as type `sum` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice + (Int@Alice -{Alice, Int@Alice}-> Int@Alice)
  right: Int@Alice + (Int@Alice -{Alice}-> Int@Alice)
  expect:
    holds: true
- id: distilled/equivalent-828aeb48
  about: It has 60 traits that no earlier case has, such as "A10" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall A10::* without {Int@Y + Int@A1, Int@Y * Int@Y}. (A10 -{A10}-> A10) -{A10}-> A10
  right: forall Y::* without {Int@A10 + Int@A1, Int@A10 * Int@A10}. (Y -{Y}-> Y) -{Y}-> Y
  expect:
    holds: false
- id: distilled/equivalent-ef713404
  about: It has 61 traits that no earlier case has, such as type `arrow` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::Proc. ((Int@Y + Int@Y) * (Int@Bob -> Int@Y)) * (fun F::Proc. Unit@Bob -{F}-> Unit@Y) X
  right: fun Y::Proc. ((Int@Y + Int@Y) * (Int@Bob -> Int@Y)) * (fun X::Proc. Unit@X -> Unit@Y) Bob
  expect:
    holds: false
- id: distilled/equivalent-e65a3b0c
  about: It has 50 traits that no earlier case has, such as type `arrow` of unit, process, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Unit@Alice -{Bob, Alice}-> Int@Alice) -{Alice, Bob}-> Unit@Alice
  right: (Unit@Alice -{Bob, Alice}-> Int@Alice) -{Alice, Bob}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-611739f2
  about: It has 45 traits that no earlier case has, such as type `sum` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. ((X -> X) -{X}-> X) -> X -> X + X
  right: forall X::*. ((X -{X}-> X) -{(X -{X}-> X) -> X}-> X) -> X -> X + X
  expect:
    holds: true
- id: distilled/equivalent-53b1b528
  about: It has 44 traits that no earlier case has, such as type `product` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@Carol * Int@Carol -> Unit@Carol * Int@Carol
  right: Unit@Carol * Int@Carol -{Bob, Carol}-> Unit@Carol * Int@Carol
  expect:
    holds: false
- id: distilled/equivalent-9a34623a
  about: It has 42 traits that no earlier case has, such as "Int" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* without {`Int`} without {Int@`Int`, Unit@`Int`}. `Int`
  right: fun Y::* without {`Int`, offer}. `Int`
  expect:
    holds: false
- id: distilled/equivalent-209342bc
  about: It has 41 traits that no earlier case has, such as type `sum` of sum, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Bob + Unit@Bob) + (Int@Alice -{Bob}-> Int@Alice)
  right: (Int@Bob + Unit@Bob) + (Int@Alice -{Bob}-> Int@Bob)
  expect:
    holds: false
- id: distilled/equivalent-80a436d9
  about: It has 69 traits that no earlier case has, such as 4 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::*.
      forall X::* without {Alice}.
        forall F::*. (forall G::(Proc => Proc without {X}) without {X} => Proc. F) * (Y * F -> X)
  right: |-
    forall Y::*.
      forall X::*.
        forall F::*.
          (forall G::(Proc => Proc without {fun T::*. fun G::Proc. T, X}) without {X} => Proc. F) *
          (Y * F -{X, F}-> X)
  expect:
    holds: false
- id: distilled/equivalent-ec3bd859
  about: It has 42 traits that no earlier case has, such as type `sum` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Bob -{Int@Alice, Bob, Alice}-> Unit@Alice) + Int@Alice
  right: (Int@Bob -{Int@Alice, Bob, Alice}-> Unit@Alice) + Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-02c347d7
  about: It has 56 traits that no earlier case has, such as type `sum` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall X::(Proc => *) without {fun X::Proc. X, Int@_ * Int@_} without {_}. X z) + Int@z * (Unit@z + Unit@_)
  right: (fun X::Proc. forall X::(Proc => *) without {X}. X z) _ + Int@z * ((fun X::Proc. Unit@X) z + Unit@_)
  expect:
    holds: true
- id: distilled/equivalent-5633c032
  about: It has 58 traits that no earlier case has, such as type `forall` of star, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall Y::Proc without {forall `λ`::Proc. Int@Λίνα -{X}-> Unit@X}. Unit@Λίνα) -> forall X::*. Int@`λ`
  right: (forall Y::Proc without {forall X::Proc. Int@Λίνα -{X}-> Unit@X}. Unit@Λίνα) -> forall X::*. Int@`λ`
  expect:
    holds: true
- id: distilled/equivalent-cda7d46d
  about: It has 37 traits that no earlier case has, such as type `sum` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice + Int@Alice -> Unit@Alice + Int@Alice
  right: Int@Alice + Int@Alice -> Unit@Alice + Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-1996d8da
  about: It has 67 traits that no earlier case has, such as type `sum` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun X::Proc.
      (Int@X -> forall X::Proc. (fun X::Proc. forall F::* => * => * => Proc => Proc => *. Int@X) Carol) ->
      Unit@X + (fun X::Proc. Unit@X) X) Bob
  right: |-
    (fun X::Proc.
      (Int@X -> forall X::Proc. (fun X::Proc. forall F::* => * => Proc => Proc => *. Int@X) Carol) ->
      Unit@X + (fun X::Proc. Unit@X) X) Bob
  expect:
    holds: false
- id: distilled/equivalent-f581659f
  about: It has 53 traits that no earlier case has, such as 3 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: ((Unit@X' * Int@X') * (forall Y::Proc. Int@Y + Int@x)) * ((Unit@A2 -> Int@Y) + Int@x * Unit@x)
  right: |-
    ((Unit@X' * Int@X') * (forall Y::Proc without {Int@A2}. Int@Y + Int@x)) *
    ((Unit@A2 -{Unit@A2}-> Int@X') + Int@x * Unit@x)
  expect:
    holds: false
- id: distilled/equivalent-13899498
  about: It has 45 traits that no earlier case has, such as 3 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::*. fun X::*. Y * Y -> Y
  right: |-
    fun Y::*.
      fun X::*.
        Y *
        (fun X::(Proc => Proc without {X, Y, all}) without {Y, X} => *. Y) (fun G::Proc => Proc. Unit@Bob) -{Y}->
        Y
  expect:
    holds: true
- id: distilled/equivalent-e5a6f875
  about: It has 35 traits that no earlier case has, such as type `product` of product, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Alice * Int@Alice) * Int@Alice * Int@Alice
  right: (Int@Alice * Int@Alice) * Int@Alice * Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-d1bf06ca
  about: It has 64 traits that no earlier case has, such as 2 of type `int` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun Y::* => Proc => Proc.
      Y (Int@(Y Int@Carol Carol) * (fun F::Proc without {Unit@Carol, Alice}. Int@F) Bob) (Y (Int@Carol +
      Int@Bob) (Y Unit@Alice Carol))
  right: |-
    fun Y::* => Proc => Proc.
      Y (Int@(Y Int@Carol Carol) * (fun X::Proc. Int@X) Bob) (Y ((fun X::Proc. Int@X) Carol +
      (fun X::Proc. Int@X) Bob) (Y Unit@Alice Carol))
  expect:
    holds: true
- id: distilled/equivalent-0bbfe3d7
  about: It has 33 traits that no earlier case has, such as type `app` of lambda, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::*. Alice) (Int@Alice -{Int@Alice}-> Int@Alice)
  right: (fun Y::*. Alice) (Int@Alice -> Int@Alice)
  expect:
    holds: true
- id: distilled/equivalent-d4a1fe46
  about: It has 63 traits that no earlier case has, such as 5 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::* => * => *.
      forall F::*. Y (Y (Y F (Int@Carol -{F}-> F)) (forall X::* => *. X F)) ((F -{F, Dave}-> F) * F)
  right: |-
    forall Y::* => * => * without {Unit@Dave}.
      forall F::*.
        (fun X::Proc.
          (fun G::*. fun T::*. Y G T) (Y (Y F (Int@Carol -{Int@Carol}-> F)) (forall X::* => *.
            X F)) ((fun X::Proc. (F -{X, F}-> F) * F) X)) Dave
  expect:
    holds: false
- id: distilled/equivalent-eebc3870
  about: It has 30 traits that no earlier case has, such as type `sum` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. X + (X -> Unit@Bob) + X
  right: forall X::*. X + X + (X -{X}-> Unit@Bob)
  expect:
    holds: false
- id: distilled/equivalent-b02347f1
  about: It has 34 traits that no earlier case has, such as EqAll with EqBase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall Y::Proc. Unit@((fun G::*. Y) Int@AB)) * Unit@AB
  right: (forall Y::Proc. Unit@((fun AB::*. Y) Int@G)) * Unit@AB
  expect:
    holds: true
- id: distilled/equivalent-31db2fd1
  about: It has 48 traits that no earlier case has, such as type `forall` of proc, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::*.
      forall Y::* => * without {X} without {X}.
        forall G::Proc. ((fun F::*. Y F) Int@G -{A1}-> X) + (Y X -> Unit@G * X)
  right: forall X::*. forall Y::* => * without {X}. forall G::Proc. (Y Int@G -{A1}-> X) + (Y X -> Unit@G * X)
  expect:
    holds: true
- id: distilled/equivalent-1f55d615
  about: It has 32 traits that no earlier case has, such as type `arrow` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Bob -> (fun X::Proc. Int@X) Bob) -{Bob, Alice}-> Int@Bob
  right: (Int@Bob -> Int@Bob) -{Bob, Alice}-> Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-61e9817a
  about: It has 30 traits that no earlier case has, such as type `arrow` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice -{Bob}-> Int@Alice -{Int@Alice}-> Int@Alice
  right: Int@Bob -> Int@Alice -{Bob}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-26cd72ad
  about: It has 42 traits that no earlier case has, such as type `int` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* => Proc. Int@(Y Unit@Alice) -{Y Bool@Bob}-> (fun X::Proc. Unit@X) Alice
  right: |-
    fun Y::* => Proc.
      Int@(Y Unit@Alice) -{(fun X::Proc. (fun F::*. Y F) Bool@X) Nobody}-> (fun X::Proc. Unit@X) Alice
  expect:
    holds: false
- id: distilled/equivalent-297e0915
  about: It has 31 traits that no earlier case has, such as EqBase with EqSet.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@((fun X::* without {fun Y::*. 0x}. Bob) Unit@Bob)
  right: Int@((fun Y::* without {fun X::*. 0x}. Bob) Unit@Bob)
  expect:
    holds: true
- id: distilled/equivalent-833f5ed0
  about: It has 26 traits that no earlier case has, such as "1" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@`1` -> Int@`1`
  right: Int@`1` -{Int@`1` * Int@`1`}-> Int@`1` * Int@`1`
  expect:
    holds: false
- id: distilled/equivalent-e45fb567
  about: It has 36 traits that no earlier case has, such as type `sum` of forall, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::Proc. (forall X::Proc => * without {Y} without {z}. Int@Y) + Int@Y + Int@Y
  right: fun X::Proc. (forall Y::Proc => * without {X}. Int@X) + Int@X + Int@X
  expect:
    holds: false
- id: distilled/equivalent-96d28943
  about: It has 29 traits that no earlier case has, such as type `sum` of sum, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Alice + Int@Alice) + Unit@Alice * Unit@Alice
  right: Int@Alice * Int@Alice + Unit@Alice * Unit@Alice
  expect:
    holds: false
- id: distilled/equivalent-0af339e6
  about: It has 27 traits that no earlier case has, such as type `arrow` of int, arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Bob -{Unit@Bob}-> Unit@Bob
  right: Int@Bob -{Int@Bob -{Unit@Bob}-> Unit@Bob}-> Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-18c25d19
  about: It has 47 traits that no earlier case has, such as 4 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc without {Carol} without {Carol, Bob, fun X::Proc.
      fun F::Proc without {fun F::(Proc without {X, fun Y::Proc. Bob} => *) without {X}. Y, Alice}. Unit@F, all}.
      Bool@Y
  right: forall Y::Proc without {Unit@Carol -{Carol}-> Int@Carol} without {Carol}. Bool@Y
  expect:
    holds: false
- id: distilled/equivalent-93835018
  about: It has 45 traits that no earlier case has, such as type `app` of var, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun X::Proc.
      forall X'::Proc => *. (forall Y::(Proc => *) => *. Y (fun X::Proc. Unit@G)) * X' X * (Int@X + Int@X)) Alice
  right: |-
    (fun X::Proc.
      forall X'::Proc => *. (forall Y::(Proc => *) => *. Y (fun G::Proc. Unit@G)) * X' X * (Int@X + Int@X)) Alice
  expect:
    holds: false
- id: distilled/equivalent-f34a1404
  about: It has 35 traits that no earlier case has, such as type `arrow` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: ((forall Y::Proc. Unit@Y -> Int@Y) -{Alice, Bob}-> Int@Alice) * (forall Y::*. Y * Y)
  right: ((forall Alice::Proc. Unit@Y -> Int@Y) -> Int@Alice) * (forall Y::*. Y * Y)
  expect:
    holds: false
- id: distilled/equivalent-5496457d
  about: It has 56 traits that no earlier case has, such as type `sum` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (forall Y::(* without {(fun X::(Proc without {None} => *) without {None}. a) (fun Y::Proc.
      Int@Y)} => *) => (Proc => Proc) => Proc.
      Int@None -> Int@a) *
    Int@None +
    (Unit@None -{a, None, all}-> Int@a) + Unit@None
  right: |-
    (forall Y::(* without {a} => *) => (Proc => Proc) => Proc. Int@None -> Int@a) * Int@None +
    (Unit@None -{Int@a, all}-> Int@a) + Unit@None
  expect:
    holds: true
- id: distilled/equivalent-3949b3b4
  about: It has 32 traits that no earlier case has, such as only sides of `` differing in a name as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc. Int@Y * (fun X::Proc. Int@X -{Y, Int@Y}-> Int@X) Carol
  right: forall Y::Proc. Int@Y * (fun X::Proc. Int@X -{Y, Int@X}-> Int@X) Carol
  expect:
    holds: true
- id: distilled/equivalent-e491b95a
  about: It has 28 traits that no earlier case has, such as type `arrow` of product, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Bob * Unit@Bob -> Unit@Alice -{Alice}-> Unit@Bob
  right: Int@Alice * Unit@Bob -> Unit@Alice -{Alice}-> Unit@Bob
  expect:
    holds: false
- id: distilled/equivalent-2b8b6f53
  about: It has 39 traits that no earlier case has, such as 2 of type `int` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::* => Proc => Proc. Int@(Y (Int@Carol -{Y}-> Int@Alice) Alice)
  right: |-
    forall Y::* => Proc => Proc.
      Int@(Y (Int@Carol -{forall Y::* => Proc => Proc. Int@(Y (Int@Carol -{Y}-> Int@Alice) Alice)}->
      Int@Alice) Alice)
  expect:
    holds: false
- id: distilled/equivalent-6d4c1d1a
  about: It has 28 traits that no earlier case has, such as type `arrow` of int, process, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Carol -{Bob, all}-> Int@Carol + Int@Carol
  right: Int@Carol -{Bob, Int@Carol + Int@Carol, all}-> Int@Carol + Int@Carol
  expect:
    holds: true
- id: distilled/equivalent-ccb8f0f4
  about: It has 22 traits that no earlier case has, such as type `app` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::*. Bob) Bool@Bob
  right: (fun X::Proc. fun Y::*. X) Bob Bool@Bob
  expect:
    holds: true
- id: distilled/equivalent-180f28b9
  about: It has 31 traits that no earlier case has, such as type `product` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Bob * Int@Bob) * Unit@((fun Carol::* => *. X) (fun Carol::*. Carol))
  right: (fun X::Proc. Int@X * Int@X) Bob * Unit@((fun X::* => *. Carol) (fun X::*. X))
  expect:
    holds: false
- id: distilled/equivalent-daf40659
  about: It has 47 traits that no earlier case has, such as 5 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc => (Proc => *) => *.
      Y Alice (fun X::Proc. Y X (fun Y::Proc. Unit@Y) -> Y X (fun G::Proc. Unit@Alice))
  right: |-
    forall Y::Proc => (Proc => *) => *.
      Y Alice (fun X::Proc.
        (fun G::Proc. fun F::Proc => *. Y G F) X (fun Y::Proc. Unit@Y) ->
        (fun X'::Proc. Y X (fun G::Proc. (fun X::Proc. Unit@X) X')) Alice)
  expect:
    holds: true
- id: distilled/equivalent-41762c58
  about: It has 26 traits that no earlier case has, such as kind `without` of star, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::* without {Carol}. Y -{Y}-> Int@Carol
  right: forall Y::* without {Int@Carol}. Y -{Unit@Carol}-> Int@Carol
  expect:
    holds: true
- id: distilled/equivalent-4c9b8e2d
  about: It has 28 traits that no earlier case has, such as type `arrow` of arrow, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Alice -{Int@Alice}-> Int@Alice) -> forall X::Proc. Int@Alice
  right: (Int@Alice -{Int@Alice}-> Int@Alice) -> forall X::Proc. Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-5750796f
  about: It has 27 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Bob + (fun X::Proc. Int@X) Alice -> Unit@Carol
  right: Int@Bob + (fun Y::* => Proc. Int@Alice) (fun Y::*. Carol) -> Unit@Carol
  expect:
    holds: true
- id: distilled/equivalent-ddf34ffc
  about: It has 45 traits that no earlier case has, such as type `product` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc => *.
      forall F::(Proc => *) => *.
        Int@Carol *
        (Int@Carol -{F, (fun Y::Proc => *. F Y) (fun G::Proc.
          (fun X::Proc. Int@X) Bob -{fun T::Proc => *. F T}-> Int@Bob)}->
        Int@Bob)
  right: |-
    forall F::Proc => *.
      forall F::(Proc => *) => *. Int@Carol * (Int@Carol -{F, F (fun G::Proc. Int@Bob -{F}-> Int@Bob)}-> Int@Bob)
  expect:
    holds: false
- id: distilled/equivalent-54d40e41
  about: It has 25 traits that no earlier case has, such as "all" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@here -{here}-> Int@`all`) -> Unit@here -> Int@here
  right: (Int@here -{here}-> Int@`all`) -> Unit@here -> Int@here
  expect:
    holds: true
- id: distilled/equivalent-9fd44828
  about: It has 40 traits that no earlier case has, such as type `lambda` of proc, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: ((forall X::Proc. Int@X + Int@X) * (Int@Bob -> Int@Carol)) * (Int@Alice + Int@Alice) * Unit@Carol * Int@Carol
  right: |-
    ((forall X::Proc. Int@X + Int@X) * (Int@Bob -{Int@Carol}-> Int@Carol)) *
    (fun X::Proc. (fun X::Proc. Int@X + Int@X) Alice * (fun X::Proc. Unit@X) X * Int@X) Carol
  expect:
    holds: true
- id: distilled/equivalent-1344210b
  about: It has 40 traits that no earlier case has, such as 4 of kind `without` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::* without {Unit@`1`, `007`, forall X::Proc.
      forall F::(Proc => * without {X}) without {X}. Unit@X, Int@`1`} without {_, `1`}.
      X
  right: |-
    forall X::* without {Unit@`1`, `007`, forall X::Proc.
      forall F::(* => * without {X}) without {X}. Unit@X, Int@`1`} without {_, `1`}.
      X
  expect:
    holds: true
- id: distilled/equivalent-e25a81e6
  about: It has 43 traits that no earlier case has, such as type `sum` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. Unit@X * (Int@X -{X}-> Unit@X) -> (Unit@Alice -> Unit@X) + (fun F::Proc. Unit@Alice) Alice
  right: |-
    forall X::Proc.
      Unit@X * (Int@X -{Unit@X}-> Unit@X) ->
      (fun X'::Proc.
        Unit@X * (Int@X -{X}-> Unit@X) -> (Unit@Alice -> Unit@X) + (fun F::Proc. Unit@Alice) Alice) Alice +
      (fun X::Proc. Unit@X) Alice
  expect:
    holds: false
- id: distilled/equivalent-5c282ef4
  about: It has 36 traits that no earlier case has, such as kind `arrow` of arrow, proc.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    Unit@Zoë +
    (forall Y::(* without {fun X::* => Proc. Int@Λίνα, Unit@send} => * => Proc) => Proc. forall X::*. X)
  right: |-
    Unit@Zoë +
    (forall Y::(* without {forall X::* => Proc. Int@Λίνα, Unit@send} => * => Proc) => Proc. forall X::*. X)
  expect:
    holds: false
- id: distilled/equivalent-667e3a7e
  about: It has 24 traits that no earlier case has, such as type `sum` of arrow, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Alice -{Alice}-> Unit@Alice) + (forall Y::*. Y)
  right: (Int@Alice -{Alice, all}-> Unit@Alice) + (forall Y::*. Y)
  expect:
    holds: false
- id: distilled/equivalent-2062f53d
  about: It has 41 traits that no earlier case has, such as type `sum` of unit, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    Unit@Carol +
    (forall Y::((Proc => Proc) => *) without {Carol, fun Y::* without {Bob, fun X::Proc.
      fun Y::Proc. Nobody, Int@Alice}.
      Alice}.
      Int@Carol)
  right: |-
    Unit@Carol +
    (forall Y::((Proc => Proc) => *) without {Carol, fun Y::* without {Bob, fun X::Proc.
      fun Y::Proc. Bob, Int@Alice}.
      Alice}.
      Int@Carol)
  expect:
    holds: true
- id: distilled/equivalent-e080a150
  about: It has 22 traits that no earlier case has, such as type `arrow` of app, unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Bob -{Int@Bob -> Int@Bob}-> Unit@Bob
  right: (fun X::Proc. Int@Bob) Bob -{Unit@Bob}-> Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-996843a0
  about: It has 25 traits that no earlier case has, such as 4 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@Alice -{Bob, Alice, Unit@Bob, fun Y::*. Alice}-> Int@Alice
  right: Int@Alice -{Bob, Alice, Unit@Bob, fun Y::*. Alice}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-44e455fe
  about: It has 25 traits that no earlier case has, such as type `arrow` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Alice::*. Alice * (Alice -{Alice -> Int@X}-> Alice -{Int@X}-> Int@X)
  right: forall X::*. X * (X -{Alice}-> X -{X}-> Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-621bcce0
  about: It has 27 traits that no earlier case has, such as kind `without` of proc, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::Proc without {fun Y::Proc without {Alice}. Unit@Alice * Unit@Carol}. Alice
  right: fun Y::Proc without {fun Y::Proc without {Alice}. Unit@Y * Unit@Carol}. Alice
  expect:
    holds: false
- id: distilled/equivalent-b5387e07
  about: It has 32 traits that no earlier case has, such as type `app` of app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (forall Y::(* => (Proc => Proc) => Proc => *) without {AB}. (fun X::Proc. Y Int@X (fun Y::Proc. Y)) A2 A2) ->
    Int@AB + Int@A2
  right: (forall Y::* => (Proc => Proc) => Proc => *. Y Int@A2 (fun Y::Proc. Y) A2) -> Int@AB + Int@A2
  expect:
    holds: false
- id: distilled/equivalent-b06bf520
  about: It has 32 traits that no earlier case has, such as type `product` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    Int@Alice * Int@Carol ->
    forall X::Proc. (forall Y::Proc without {X, fun Y::Proc => Proc. X}. (fun X::Proc. Unit@X) Bob) * Unit@X
  right: Int@Alice * (fun X::Proc. Int@X) Carol -> forall X::Proc. (forall Y::Proc. Unit@Bob) * Unit@X
  expect:
    holds: false
- id: distilled/equivalent-62e17773
  about: It has 22 traits that no earlier case has, such as type `sum` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice + (Unit@Alice -{Int@Bob, Alice, all}-> Unit@Bob)
  right: Int@Alice + (Unit@Bob -{Int@Bob, Alice, all}-> Unit@Alice)
  expect:
    holds: false
- id: distilled/equivalent-d698da03
  about: It has 22 traits that no earlier case has, such as type `arrow` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::*. (Y * Y) * Y -{(Y * Y) * Y}-> Y -> Y -> Int@Bob
  right: forall Y::*. (Y * Y) * Y -> Y -{Y}-> Y -{Y, Bob}-> Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-5edea8ec
  about: It has 22 traits that no earlier case has, such as type `sum` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::*. Y -{F}-> Y + Int@Alice
  right: fun Y::*. (fun F::*. Y) ((fun F::Proc. Y) Alice) -{Y}-> Y + Int@((fun F::*. Alice) Y)
  expect:
    holds: false
- id: distilled/equivalent-2df4470e
  about: It has 21 traits that no earlier case has, such as one process at /left/domain/at and at /left/set/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Bob -{Y, Int@Bob}-> Int@Bob
  right: forall Y::Proc => (Proc => *) without {Bob}. Int@Bob -{Y, Int@Bob}-> Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-ac7b8cff
  about: It has 35 traits that no earlier case has, such as 4 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc.
      forall F::Proc.
        forall G::Proc without {Y}.
          ((Unit@F -> Int@F) -{forall X::Proc => *. Int@F}-> forall X::Proc => *. Int@F) * Int@F
  right: |-
    forall Y::Proc.
      forall F::Proc.
        forall G::Proc without {Y, Unit@Y + Int@Y}.
          ((Unit@F -{F}-> Int@F) -{G}-> forall X::Proc => *. Int@F) * Int@F
  expect:
    holds: true
- id: distilled/equivalent-11a3fcc7
  about: It has 21 traits that no earlier case has, such as type `arrow` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice * Unit@Alice -{Bob}-> Unit@Alice -> Unit@Alice
  right: Int@Alice * Unit@Alice -{Bob}-> Unit@Alice -> Unit@Alice
  expect:
    holds: true
- id: distilled/equivalent-33e55892
  about: It has 29 traits that no earlier case has, such as 3 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::Proc => Proc. ((Unit@Bob + Int@Bob) + (forall F::Proc => *. Unit@Alice)) * Int@(Y Alice)
  right: |-
    fun Y::Proc => Proc.
      (((fun X::Proc. Unit@X) Bob + Int@Bob + Int@Bob) + (forall F::Proc => *. Unit@Alice)) * Int@(Y Alice)
  expect:
    holds: false
- id: distilled/equivalent-41f734a2
  about: It has 36 traits that no earlier case has, such as kind `without` of proc.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun X::Proc.
      fun Y::* => Proc.
        forall F::((Proc => Proc without {Y (Int@Alice +
        Unit@X), all}) => Proc without {all}) without {Y, Y Int@Bob}.
          Unit@Bob) Carol
  right: |-
    (fun X::Proc.
      fun Y::* => Proc.
        forall F::((Proc => Proc without {Y (Int@Alice + Unit@X)}) => Proc without {all}) without {Y, Y Int@Bob}.
          Unit@Bob) Carol
  expect:
    holds: false
- id: distilled/equivalent-54088230
  about: It has 19 traits that no earlier case has, such as type `arrow` of int, arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice -{Bob}-> Int@Alice
  right: Int@Alice -{Int@Alice -{Alice, Carol}-> Int@Alice, Carol}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-f47944bb
  about: It has 21 traits that no earlier case has, such as "null" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc without {null}. Int@null -{Y, null}-> Int@Y
  right: forall Y::Proc without {null}. Int@null -{Y, null, Int@null}-> Int@Y
  expect:
    holds: true
- id: distilled/equivalent-e902cd2d
  about: It has 17 traits that no earlier case has, such as type `sum` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::*. (fun X::*. `in`) ((X + X) + X)
  right: fun X::*. (fun X::*. `in`) (X + X)
  expect:
    holds: true
- id: distilled/equivalent-32fdb4c5
  about: It has 19 traits that no earlier case has, such as "Nobody" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Unit@Bob * Unit@Bob) * (fun Nobody::Proc. Int@Y) Bob
  right: (Unit@Bob * Unit@Bob) * (fun Y::Proc. Int@Y) Bob
  expect:
    holds: false
- id: distilled/equivalent-2058bedd
  about: It has 34 traits that no earlier case has, such as type `product` of app, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (Unit@Alice -{Bob, fun Y::Proc. fun X::Proc. Carol}-> Unit@Alice) * (Int@Alice -> Unit@Bob) +
    (Bool@Bob -{fun X::Proc. X}-> (fun X::Proc => *. Unit@Bob) (fun X::Proc. Int@X))
  right: |-
    (fun X::Proc. Unit@Alice -{X, Carol, Unit@Alice}-> Unit@Alice) Bob * (Int@Alice -> Unit@Bob) +
    (Bool@Bob -{Unit@Bob}-> Unit@Bob)
  expect:
    holds: true
- id: distilled/equivalent-cb9776de
  about: It has 30 traits that no earlier case has, such as type `sum` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun X::* => Proc.
      (forall Y::Proc without {X}. (fun X::*. X) Unit@Y) -> (Int@Carol + Int@ami) * (Int@Carol + Int@tau)
  right: |-
    fun X::* => Proc.
      (forall Y::Proc without {X}. Unit@Y) ->
      (fun X::Proc. ((fun X::Proc. Int@X) X + Int@ami) * (Int@X + Int@tau)) Carol
  expect:
    holds: true
- id: distilled/equivalent-3743b5ad
  about: It has 19 traits that no earlier case has, such as type `sum` of forall, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::*. (Y + Y) * ((forall X::*. Int@x) + Y)
  right: fun Y::*. (Y + Y) * ((forall X::*. forall X::*. Int@x) + Y)
  expect:
    holds: false
- id: distilled/equivalent-d9c1b306
  about: It has 17 traits that no earlier case has, such as one process at /left/left/at and at /left/right/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@Alice * Int@Alice
  right: (Unit@Alice -{Alice}-> Int@Alice) + Unit@Alice * Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-ff2ab9c6
  about: It has 18 traits that no earlier case has, such as type `arrow` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::*. Y + (Y -{Int@A1}-> Int@A1) -{Y + (Y -> Int@A1)}-> Y
  right: fun Y::*. Y + (Y -{Y}-> Int@A1) -> Y
  expect:
    holds: true
- id: distilled/equivalent-d6f5a20a
  about: It has 23 traits that no earlier case has, such as type `app` of var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* => Proc. Y (Unit@Alice -{Y Unit@Bob}-> Int@Carol)
  right: fun Y::* => Proc. Y ((fun X::Proc. Unit@X) Alice -{(fun X::*. Y X) ((fun X::Proc. Unit@X) Bob)}-> Int@Carol)
  expect:
    holds: true
- id: distilled/equivalent-660a146b
  about: It has 17 traits that no earlier case has, such as type `arrow` of unit, process, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@Alice -{Alice}-> Unit@Alice -{Alice}-> Int@Alice
  right: Unit@Alice -{Alice}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-8ea45e11
  about: It has 19 traits that no earlier case has, such as kind `without` of arrow, process, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::Proc without {Bob, Carol}. Int@Bob * Int@Bob
  right: fun X::(Proc => Proc) without {Bob, Carol}. Int@Bob * Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-a640cabb
  about: It has 23 traits that no earlier case has, such as type `app` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall x'::* without {fun x'::Proc => * => *. x' `1` Unit@X, X}. forall F::* => *. x'
  right: forall X::* without {fun X::Proc => * => *. X `1` Unit@x', x'}. forall F::* => *. X
  expect:
    holds: false
- id: distilled/equivalent-209bf6fa
  about: It has 21 traits that no earlier case has, such as 2 of type `unit` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::* => *. X (X Int@Alice) + Unit@((fun X::*. Alice) Unit@Alice)
  right: forall X::* => *. X (X Int@Alice) + Unit@((fun X::*. Carol) Unit@Alice)
  expect:
    holds: false
- id: distilled/equivalent-5703588d
  about: It has 26 traits that no earlier case has, such as type `app` of var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::* => *. forall F::Proc => *. F ((fun G::Proc => *. Alice) F) * Y (Int@Bob * Int@Bob)
  right: |-
    forall Y::* => *.
      forall F::Proc => *. F Alice * (fun Alice::Proc. (fun X::*. Y X) (Int@X * (fun X::Proc. Int@X) X)) Bob
  expect:
    holds: false
- id: distilled/equivalent-d0e1abc1
  about: It has 23 traits that no earlier case has, such as type `arrow` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: ((fun X::Proc. Int@X) Carol -> (fun X::Proc. Unit@Alice) Alice) + Int@Carol -> Int@Carol
  right: ((fun X::Proc. Int@X) Carol -> (fun X::Proc. Unit@X) Alice) + Int@Carol -> Int@Carol
  expect:
    holds: true
- id: distilled/equivalent-8bab8212
  about: It has 23 traits that no earlier case has, such as 2 of type `unit` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@((fun Y::(* without {甲} => *) without {Unit@`λ`, 甲}. `λ`) (fun Y::*. Y))
  right: Unit@((fun Y::(* without {`λ`, 甲} => *) without {Unit@`λ`, 甲}. `λ`) (fun Y::*. Y))
  expect:
    holds: true
- id: distilled/equivalent-354c68ef
  about: It has 22 traits that no earlier case has, such as type `sum` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::Proc without {Y}. (Unit@Y -> Int@Y -{Int@Y}-> Int@Y) + Int@Y
  right: fun Y::Proc without {fun X::*. Unit@Carol}. ((fun F::Proc. Unit@F) Y -> Int@Y -> Int@Y) + Int@Y
  expect:
    holds: false
- id: distilled/equivalent-1af2dff2
  about: It has 24 traits that no earlier case has, such as type `sum` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall X::Proc without {all} without {Bob}. Int@X) + Int@Bob -> forall Y::Proc. Int@Erin
  right: (forall X::Proc without {forall X::*. X + X}. Int@X) + Int@Bob -{Int@Alice}-> forall Y::Proc. Int@Erin
  expect:
    holds: true
- id: distilled/equivalent-32b9c40b
  about: It has 35 traits that no earlier case has, such as type `arrow` of unit, int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (forall X::((* => Proc) => Proc) => Proc => *.
      (Unit@Bob -{Int@Carol}-> Int@Carol) -{forall Y::* => *. Int@Bob}-> forall Y::* => *. Int@Bob) *
    (forall Y::*. Y * Y + Y)
  right: |-
    (forall X::((* => Proc) => Proc) => Proc => *.
      (Unit@Bob -{fun Y::Proc. Y, all}-> Int@Carol) -{X (fun X::* => Proc. Carol) Alice}->
      forall Y::* => *. Int@Bob) *
    (forall Y::*. Y * Y + Y)
  expect:
    holds: false
- id: distilled/equivalent-c6426184
  about: It has 16 traits that no earlier case has, such as type `arrow` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::*. X -> X * (Unit@Alice -> X)
  right: fun X::*. X -> X * (Unit@Alice -{Alice}-> X)
  expect:
    holds: true
- id: distilled/equivalent-7429ebdd
  about: It has 18 traits that no earlier case has, such as one process at /left/left/domain/at and at /right/right/set/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Alice -> Int@Alice) + (Int@Bob -> Int@Alice)
  right: (Int@Alice -> Int@Alice) + (Int@Bob -{Int@Alice}-> Int@Alice)
  expect:
    holds: true
- id: distilled/equivalent-b2df4fd0
  about: It has 23 traits that no earlier case has, such as type `sum` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall Y::*. Y * Y) -{Alice}-> (forall Y::Proc. Unit@Y * Unit@Y) + Int@Carol + Int@Bob
  right: (forall Y::*. Y * Y) -> (forall Y::Proc. Unit@Y * Unit@Y) + (fun X::Proc. Int@X + Int@Bob) Carol
  expect:
    holds: true
- id: distilled/equivalent-a6e52024
  about: It has 21 traits that no earlier case has, such as type `sum` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Unit@Bob * Unit@`007` + (Unit@Bob * Unit@`007` -{Unit@`007`}-> Unit@`007`)) + Int@Bob
  right: (Unit@Bob * Unit@`007` + (Int@Bob -{Int@Bob}-> Unit@`007`)) + Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-7d4d565b
  about: It has 18 traits that no earlier case has, such as type `arrow` of int, arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice -{Int@Bob -{Carol}-> Unit@Alice}-> Int@Alice
  right: Int@Alice -{Bob, Carol}-> Int@Alice -{Bob, Carol}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-80c2d6e7
  about: It has 19 traits that no earlier case has, such as type `arrow` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@offer -> Int@offer -{send, all}-> Int@send
  right: Unit@offer -{Int@offer -{send, all}-> Int@send}-> Int@offer -{send, all}-> Int@send
  expect:
    holds: true
- id: distilled/equivalent-7094a02b
  about: It has 14 traits that no earlier case has, such as "Bob" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::*. (fun Bob::Proc. Bob) X
  right: fun Y::*. (fun X::*. Bob) Y
  expect:
    holds: false
- id: distilled/equivalent-b5844978
  about: It has 17 traits that no earlier case has, such as one process at /right/domain/at and at /right/set/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice -{Bob}-> Int@Alice -{Alice}-> Int@Bob
  right: Int@Alice -{Bob, Int@Alice}-> Int@Alice -{Alice}-> Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-361f985a
  about: It has 18 traits that no earlier case has, such as "Nobody" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Nobody::* without {Alice} => Proc. Int@Alice + Int@Alice
  right: forall X::* without {Alice} => Proc. Int@Alice + Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-5422abe3
  about: It has 34 traits that no earlier case has, such as type `arrow` of app, var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::(* => Proc => *) without {Carol}.
      (X Int@Carol Carol -{X}-> X (Int@Carol -{X, Bob}-> Int@Carol) Carol) -{X}-> Int@Bob
  right: |-
    forall X::(* => Proc => *) without {Carol}.
      (X Int@Carol Carol -{fun Y::*. fun G::Proc. X Y G}->
      X (Int@Carol -{X, (fun X::Proc. X) Bob}-> Int@Carol) Carol) -{X Int@Carol Carol -{X}->
      X (Int@Carol -{X, Bob}-> Int@Carol) Carol}->
      Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-cebcb14d
  about: It has 15 traits that no earlier case has, such as 3 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Alice
  right: (Unit@Alice -> Int@Alice) -> Int@Alice -{Carol, Bob, Alice}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-8ad00b69
  about: It has 18 traits that no earlier case has, such as "Int" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* without {`in`} without {fun X::*. `in`, `Int`}. `in`
  right: fun Y::* without {`in`} without {fun X::*. `in`, `Int`}. `in`
  expect:
    holds: true
- id: distilled/equivalent-7fafff49
  about: It has 18 traits that no earlier case has, such as "X'" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::*. fun Y::Proc without {_, forall Y::* without {(fun X::Proc. _) z, X'}. Y}. Y
  right: fun X::*. fun Y::Proc without {all}. Y
  expect:
    holds: true
- id: distilled/equivalent-54d16475
  about: It has 20 traits that no earlier case has, such as type `arrow` of var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::* without {Bob}. X * (X -{X}-> forall F::(Proc => * without {X}) without {}. X)
  right: fun X::* without {Bob}. X * (X -> forall F::Proc => * without {X}. X)
  expect:
    holds: true
- id: distilled/equivalent-2f3b1fba
  about: It has 27 traits that no earlier case has, such as type `sum` of arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((forall Y::* without {Bob, Int@Bob}. Y) -{Carol}-> Unit@Bob -> Int@Alice) +
    ((forall X::*. Unit@Alice) -{Bob}-> forall Y::*. Y)
  right: |-
    ((forall Y::* without {Unit@Alice, Int@Bob}. Y) -{Carol}-> Unit@Bob -> Int@Alice) +
    ((forall X::*. Unit@Alice) -{Bob}-> forall Y::*. Y)
  expect:
    holds: false
- id: distilled/equivalent-e1b540db
  about: It has 16 traits that no earlier case has, such as one process at /left/function/body and at /left/argument/right/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::*. Alice) ((fun X::Proc. Int@X) Alice + Int@Alice)
  right: (fun Y::*. X) (Int@Alice + Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-cbf14fb4
  about: It has 13 traits that no earlier case has, such as type `lambda` of star, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::*. Int@Bob) Int@Bob
  right: (fun X::Proc. Int@X) Bob
  expect:
    holds: true
- id: distilled/equivalent-c8c577d5
  about: It has 15 traits that no earlier case has, such as EqSum with EqBase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@Alice + Int@((fun X::Proc. X) Alice)
  right: Unit@Alice + Int@((fun X::Proc. Alice) Alice)
  expect:
    holds: true
- id: distilled/equivalent-e3db1101
  about: It has 14 traits that no earlier case has, such as "A'" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::* without {Unit@A', A'} => Proc. A'
  right: fun X::* without {A'} => *. A'
  expect:
    holds: false
- id: distilled/equivalent-cfdad9df
  about: It has 20 traits that no earlier case has, such as 4 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Λίνα -> forall X::* without {bot}. X -> (forall X::* without {bot}. X -> Unit@Λίνα -> X) -> X
  right: Int@Λίνα -> forall X::* without {bot}. X -> Unit@Λίνα -> X
  expect:
    holds: false
- id: distilled/equivalent-4eff371b
  about: It has 15 traits that no earlier case has, such as type `lambda` of arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::* => Proc without {Bob, Carol}. Carol
  right: fun X::* => Proc without {Unit@Carol, Bob}. Carol
  expect:
    holds: true
- id: distilled/equivalent-99cf0040
  about: It has 24 traits that no earlier case has, such as type `product` of forall, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc. (forall F::Proc. Int@F) * ((Int@Y -{Bob, all}-> Int@Y) + (forall F::Proc without {F}. Int@F))
  right: |-
    forall Y::Proc without {Bob, Alice}.
      (forall F::Proc. Int@F) * ((Int@Y -{Int@Y, all}-> Int@Y) + (forall F::Proc without {Y}. Int@F))
  expect:
    holds: false
- id: distilled/equivalent-a2f2e06e
  about: It has 23 traits that no earlier case has, such as type `sum` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun Y::*. Int@Carol + Y) (Int@Bob + Unit@Bob) ->
    forall X::Proc => Proc. (Int@Carol * Unit@Alice) * Int@(X Bob)
  right: |-
    Int@Carol + Int@Bob + Unit@Bob ->
    forall X::Proc => Proc. (Int@Carol * (fun X::Proc. Unit@X) Alice) * Int@(X Bob)
  expect:
    holds: true
- id: distilled/equivalent-b035ab77
  about: It has 16 traits that no earlier case has, such as one process at /left/set/at and at /left/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice -{Int@Alice, Alice, fun Y::* => Proc. Int@Alice}-> Int@Alice
  right: Int@Alice -{Int@Alice, Alice}-> Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-93de79cd
  about: It has 16 traits that no earlier case has, such as one process at /left/body/set and at /left/body/set/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::* => *. Int@Alice -{Alice, Int@Alice}-> Int@Alice
  right: forall X::* => *. Int@Alice -{X, Int@Alice}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-114ccd79
  about: It has 14 traits that no earlier case has, such as type `sum` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Unit@Bob + Int@Carol) + Int@Bob
  right: (Unit@Bob + (fun X::Proc. Int@X) Carol) + Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-3ea62bbc
  about: It has 34 traits that no earlier case has, such as kind `without` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc => (Proc => Proc) without {Carol}.
      forall F::*.
        forall G::(((Proc => *) => * without {F, Y (Y Alice Carol) (Y Carol Carol)}) without {F} => (Proc => *) => Proc) without {Y Bob Carol}.
          F
  right: |-
    forall Y::Proc => (Proc => Proc) without {Carol}.
      forall F::*.
        forall G::(((Proc => *) => * without {Y (Y Alice Carol) (Y Carol Carol), F}) without {F} => ((Proc => *) => Proc) without {}) without {Y Bob Carol}.
          F
  expect:
    holds: true
- id: distilled/equivalent-bd9b6b83
  about: It has 13 traits that no earlier case has, such as type `lambda` of star, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Bob + Int@Bob -{all}-> Int@Bob
  right: (fun X::*. X + X) Int@Bob -> Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-9bbaa56c
  about: It has 17 traits that no earlier case has, such as type `var` as the argument of type `app` as the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. (fun Y::*. Y) ((fun X::Proc. Unit@X) X)) Bob * (Int@Bob -{Bob}-> Int@Bob)
  right: (fun Y::*. Y) Unit@Bob * (Int@Bob -{Bob}-> Int@Bob)
  expect:
    holds: true
- id: distilled/equivalent-494bf36b
  about: It has 24 traits that no earlier case has, such as type `product` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc without {Bob}.
      (forall Y::Proc. forall G::*. Int@Y) +
      (Unit@X -{forall G::*. Int@Y}-> Int@X) * (fun X::Proc. forall Y::Proc => *. Unit@X) Bob
  right: forall X::Proc. (forall Y::Proc. forall G::*. Int@Y) + (Unit@X -> Int@X) * (forall Y::Proc => *. Unit@Bob)
  expect:
    holds: false
- id: distilled/equivalent-053692af
  about: It has 15 traits that no earlier case has, such as "Ken" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@here * Unit@here -{Unit@here * Unit@here}-> Unit@__proto__ -{__proto__, Int@Ken}-> Int@Ken
  right: Unit@__proto__
  expect:
    holds: false
- id: distilled/equivalent-758b4989
  about: It has 19 traits that no earlier case has, such as type `sum` of app, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc. (fun X::Proc. Unit@Y -> Int@Y) Alice + (Int@Y -> Int@Alice) -> Unit@Y
  right: forall Y::Proc. (Unit@Y -{Y, Alice}-> Int@Y) + (Int@Y -> Int@Alice) -> Unit@((fun F::Proc. F) Y)
  expect:
    holds: false
- id: distilled/equivalent-d05b2d75
  about: It has 14 traits that no earlier case has, such as one process at /left/argument/left/at and at /right/function/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::*. here) (Unit@here * Int@here)
  right: (fun Y::*. here) ((fun X::Proc. Unit@X) here * Int@here)
  expect:
    holds: true
- id: distilled/equivalent-4e39a454
  about: It has 13 traits that no earlier case has, such as type `arrow` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Bob -> (fun X::Proc. Unit@X) Bob
  right: (fun X::Proc. Unit@X) Bob -{Bob}-> Unit@Bob
  expect:
    holds: false
- id: distilled/equivalent-49594153
  about: It has 21 traits that no earlier case has, such as type `product` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::((Proc => *) => *) => *. Y (fun X::Proc => *. (Int@Alice -{X, Y}-> Int@Bob) * Int@Carol)
  right: |-
    forall Y::((Proc => *) => *) => *.
      Y (fun X::Proc => *. (Int@Alice -{X, fun G::(Proc => *) => *. Y G}-> Int@Bob) * Int@Carol)
  expect:
    holds: false
- id: distilled/equivalent-c6a1623e
  about: It has 14 traits that no earlier case has, such as kind `without` of proc, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::Proc without {Alice, Int@Alice}. Int@Alice
  right: forall X::Proc without {Alice, Int@Alice}. Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-14fae417
  about: It has 25 traits that no earlier case has, such as type `app` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::* => * => *.
      X (X (Int@Alice -{X}-> Int@Carol) (Int@Carol -{X, fun Y::*. X (Y -{Y, Carol}-> Y) Int@Bob}->
      Int@Carol)) Int@Carol
  right: |-
    forall X::* => * => *.
      X (X (Int@Alice -{X}-> Int@Carol) (Int@Carol -{X, Int@Carol -{X, fun Y::*. X (Y -{Y, Carol}-> Y) Int@Bob}->
      Int@Carol}->
      Int@Carol)) Int@Carol
  expect:
    holds: true
- id: distilled/equivalent-bfeceee9
  about: It has 14 traits that no earlier case has, such as type `app` of lambda, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::*. Alice) (Int@Carol -> Int@Alice)
  right: (fun X::Proc. Int@((fun Y::*. X) (Int@Carol -> Int@X))) Alice
  expect:
    holds: false
- id: distilled/equivalent-1a1d7ecd
  about: It has 22 traits that no earlier case has, such as type `product` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc.
      forall F::* => Proc. forall G::* without {Judy, F}. (G -> G * Unit@Y) -{Judy, (G * G) * G}-> (G * G) * G
  right: |-
    forall Y::Proc.
      forall F::* => Proc.
        forall G::* without {Judy, F}. (G -> G * Unit@Y) -{Judy, (G * G) * G}-> ((G * G) * G) * Unit@Y
  expect:
    holds: false
- id: distilled/equivalent-91461bca
  about: It has 18 traits that no earlier case has, such as type `product` of int, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. forall F::Proc. forall G::Proc. Int@F * (forall Y::* without {G}. Int@Alice)
  right: forall X::*. forall F::Proc. forall F::Proc. Int@F * (forall Y::* without {G}. Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-afeb9c4d
  about: It has 14 traits that no earlier case has, such as kind `without` of star, unit, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::* without {Unit@Bob, fun Y::*. Bob, Bob}. Y
  right: forall Y::* without {Unit@Bob, fun Y::*. Bob, Bob}. Y
  expect:
    holds: true
- id: distilled/equivalent-b10727c9
  about: It has 18 traits that no earlier case has, such as kind `without` of star, app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::* without {Alice, Bob}. Int@Bob * Int@Bob * Int@Bob
  right: |-
    forall X::* without {(fun X::Proc => *. fun Y::Proc. Y) (fun X::Proc. Int@X), Unit@Alice + Unit@Bob}.
      Int@Bob * Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-a8143bc1
  about: It has 20 traits that no earlier case has, such as kind `without` of star, lambda, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc. forall X::Proc => * without {Y}. forall F::* without {fun G::* without {X Y}. G * G, X}. F
  right: |-
    forall Y::Proc.
      forall X::Proc => * without {Y}. forall F::* without {fun G::* without {X Y}. (G * G) * G, X}. F
  expect:
    holds: true
- id: distilled/equivalent-e55b9988
  about: It has 20 traits that no earlier case has, such as kind `without` of star.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::*. forall F::(* => *) without {Bob, Y}. forall X::* without {Bob}. F Y * (Unit@Alice + F X)
  right: |-
    forall Y::*.
      forall F::(* => *) without {Bob, Y}. forall X::* without {} without {Bob, Y, Alice}. F Y + Unit@Alice + F X
  expect:
    holds: false
- id: distilled/equivalent-8144ee04
  about: It has 14 traits that no earlier case has, such as "bot" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Unit@bot -{Dave, ami}-> Unit@Dave) -> forall X::*. X
  right: (Unit@bot -{Dave, Int@ami}-> Unit@Dave) -> forall X::*. X
  expect:
    holds: true
- id: distilled/equivalent-ce4be7b6
  about: It has 12 traits that no earlier case has, such as type `arrow` of int, int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@Alice -> Int@Alice
  right: Int@Alice -{Int@Alice}-> (fun X::Proc. Int@X) Alice
  expect:
    holds: false
- id: distilled/equivalent-284adb8e
  about: It has 13 traits that no earlier case has, such as type `arrow` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Bob -{Int@Bob, all}-> Int@Alice) -> Unit@Bob
  right: (Int@Bob -{Int@Bob}-> Int@Alice) -> Unit@Bob
  expect:
    holds: false
- id: distilled/equivalent-9fe8639f
  about: It has 22 traits that no earlier case has, such as type `sum` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc without {(fun Y::(* => Proc => Proc) without {Alice}. fun F::Proc. Int@F) (fun Y::*.
      fun F::Proc. F)}.
      (fun F::Proc. Int@F * Unit@Y) Bob + Unit@Carol + (Unit@Y -{Y}-> Unit@Y)
  right: forall Y::Proc. Int@Bob * Unit@Y + Unit@Carol + (Unit@Y -{Unit@Y}-> Unit@Y)
  expect:
    holds: true
- id: distilled/equivalent-efa9b928
  about: It has 11 traits that no earlier case has, such as type `product` of unit, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@Carol * Unit@Carol * Int@Carol
  right: Unit@Carol * Int@Carol
  expect:
    holds: false
- id: distilled/equivalent-bb5b9ac0
  about: It has 24 traits that no earlier case has, such as EqArrow with EqBase.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (Unit@Bob + Int@Alice -{Unit@Bob + Int@Alice}-> Int@Bob) +
    (Int@Bob * Int@Carol) * (Unit@Carol -{Int@Alice}-> Int@Alice)
  right: |-
    (Unit@Bob + Int@Alice -{fun X::Proc. X}->
    Int@((fun X::(* => Proc) without {Carol, fun X::* => Proc. Bob}. Bob) (fun X::*. Alice))) +
    (Int@Bob * Int@Carol) * (Unit@Carol -> Int@Alice)
  expect:
    holds: true
- id: distilled/equivalent-43719d50
  about: It has 16 traits that no earlier case has, such as type `product` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall F::Proc => *. Int@Alice -{fun X::Proc. F X * Int@Bob, F X * Int@Bob}-> Int@Alice
  right: forall F::Proc => *. Int@Alice -{fun Y::Proc. F Y, Bob}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-cd0b3423
  about: It has 24 traits that no earlier case has, such as kind `without` within the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::* => *.
      X ((forall X::(* => *) => *.
        forall X'::((* => *) without {all} => *) => *. (fun F::(* => *) without {all} => *. X' F) X) *
      (Int@Alice -{fun F::*. X F}-> Int@F))
  right: |-
    forall X::* => *.
      X ((forall X::(* => *) => *. forall X'::((* => *) without {all} => *) => *. X' X) *
      (Int@Alice -{X}-> Int@Bob))
  expect:
    holds: false
- id: distilled/equivalent-4b22b44a
  about: It has 13 traits that no earlier case has, such as kind `without` of proc, unit, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::Proc without {Unit@AB, A10} without {x}. x
  right: fun Y::Proc without {Unit@x, A10} without {AB}. AB
  expect:
    holds: false
- id: distilled/equivalent-e39b3b3d
  about: It has 13 traits that no earlier case has, such as "tau" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::* without {tau} without {here, None}. (fun Y::Proc without {}. tau) tau
  right: (fun X::Proc. tau) tau
  expect:
    holds: false
- id: distilled/equivalent-dbbeda8c
  about: It has 13 traits that no earlier case has, such as "_1" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Carol + Int@_1) * (Int@_1 -{Carol}-> Unit@Carol)
  right: (Int@z + Int@_1) * (Int@_1 -{Carol}-> Unit@Carol)
  expect:
    holds: false
- id: distilled/equivalent-46adf7ee
  about: It has 13 traits that no earlier case has, such as kind `without` of star, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. forall F::* => * without {X}. X -> X
  right: forall X::*. forall F::* => * without {X -> X}. X -> X
  expect:
    holds: true
- id: distilled/equivalent-bc53c86e
  about: It has 13 traits that no earlier case has, such as type `arrow` of int, process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice -{(fun X::Proc. Alice) Bob}-> Int@Alice
  right: Int@Alice -{Bob, (fun X::Proc. Alice) Bob}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-6c36e93a
  about: It has 14 traits that no earlier case has, such as type `forall` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. forall Y::* => Proc. Unit@X) Alice
  right: (fun X::* without {}. forall Y::* => Proc. X) ((fun X::Proc. Unit@X) Alice)
  expect:
    holds: true
- id: distilled/equivalent-64e72931
  about: It has 20 traits that no earlier case has, such as 4 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((forall Y::*. Y) + (forall Y::*. Y)) *
    (Unit@Carol * Unit@Bob -{Carol, Int@Carol * Int@Bob, Int@Carol -{Int@Alice}-> Int@Bob, Bob}->
    Unit@Bob * Int@Alice)
  right: ((forall Y::*. Y) + (forall Y::*. Y)) * (Unit@Carol * Unit@Bob -> Unit@Bob * Int@Alice)
  expect:
    holds: true
- id: distilled/equivalent-ce60e4fb
  about: It has 15 traits that no earlier case has, such as type `product` of unit, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. Unit@((fun Y::Proc. X) X) * (forall Y::Proc. Int@Y)) `1`
  right: (fun X::Proc. Unit@((fun Nobody::Proc. X) X) * (forall Y::Proc. Int@Y)) `1`
  expect:
    holds: true
- id: distilled/equivalent-8a06a2a5
  about: It has 17 traits that no earlier case has, such as "X'3" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. forall X'::Proc. Int@X' -{X'}-> (fun X'3::Proc. Int@X'3 -> Int@X) Bob) Alice
  right: (fun X::Proc. forall X'::Proc. Int@X' -{X'}-> (fun X'3::Proc. Int@X'3 -{X'}-> Int@X) Bob) Alice
  expect:
    holds: false
- id: distilled/equivalent-a70f99cb
  about: It has 9 traits that no earlier case has, such as type `sum` of sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Bool@Bob
  right: Bool@Bob + Unit@Bob
  expect:
    holds: false
- id: distilled/equivalent-1d6f59cb
  about: It has 12 traits that no earlier case has, such as one process at /left/kind/codomain/set and at /left/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::Proc => * without {Bob, Carol}. Bob
  right: fun Y::Proc => Proc without {Bob, Carol}. Bob
  expect:
    holds: false
- id: distilled/equivalent-dbd6a3da
  about: It has 12 traits that no earlier case has, such as type `product` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Bob -{Alice}-> Int@Alice) * Unit@Alice
  right: (Int@Bob -{Nobody}-> Int@Alice) * Unit@Alice
  expect:
    holds: false
- id: distilled/equivalent-a6220e58
  about: It has 12 traits that no earlier case has, such as one process at /left/body/at and at /right/body/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc without {Bob}. Int@Bob
  right: forall X::Proc without {Bob} without {Bob}. Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-ec56a422
  about: It has 24 traits that no earlier case has, such as kind `without` of star, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    Unit@Alice *
    ((forall X::Proc => *.
      forall F::((Proc => * without {Carol, X}) => * without {Alice, X Carol, Carol}) without {X Alice} without {X Alice, X}.
        Int@Alice) -{all}->
    Unit@Alice -> Int@Bob)
  right: |-
    Unit@Alice *
    ((forall X::Proc => *. forall F::* without {X Alice} without {X Alice, X}. Int@Alice) -{all}->
    Unit@Alice -> Int@Bob)
  expect:
    holds: false
- id: distilled/equivalent-f679666a
  about: It has 13 traits that no earlier case has, such as type `arrow` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::* => *. Y (Y Int@Bob -> Y (forall Y::* => *. Unit@Bob))
  right: forall Y::* => *. Y (Y Int@Bob -> Y Unit@Bob)
  expect:
    holds: false
- id: distilled/equivalent-65a8e161
  about: It has 30 traits that no earlier case has, such as kind `without` of star, process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::(* => * => *) => *.
      forall Y::(* without {Carol, X} => (* => * without {Carol}) without {Carol, X, X (fun X::*.
        fun Y::*. Y)}) without {X}.
        forall F::(* => *) => *. F (fun G::*. F (fun T::*. Int@Alice -{G}-> T))
  right: |-
    forall X::(* => * => *) => *.
      forall Y::(* without {X, Carol} => (* => * without {Carol}) without {Carol, X, X (fun X::* without {}.
        fun Y::*. Y)}) without {X}.
        forall F::(* => *) => *. F (fun G::*. F (fun T::*. Int@Alice -{G}-> T))
  expect:
    holds: true
- id: distilled/equivalent-f71841f5
  about: It has 27 traits that no earlier case has, such as 4 as the members of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::* => *.
      forall F::((* => *) => *) => Proc.
        (fun X::Proc.
          forall X'::((((* => * => *) => Proc) => (* => * => *) => Proc) => Proc) without {Y, Y (Y Unit@X), F (fun G::* => *.
            Y Int@X), F}.
            Y Unit@X) Bob
  right: |-
    forall Y::* => *.
      forall F::((* => *) => *) => Proc.
        (fun X::Proc.
          forall X'::(((* => * => *) => Proc) => Proc) without {Y, Y (Y Unit@X), F (fun G::* => *. Y Int@X), F}.
            Y Unit@X) Bob
  expect:
    holds: false
- id: distilled/equivalent-41a73482
  about: It has 12 traits that no earlier case has, such as "Erin" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Erin::* without {Unit@Y * Unit@Bob}. Erin
  right: forall Y::* without {Erin} without {Bob}. Y
  expect:
    holds: false
- id: distilled/equivalent-e503afaa
  about: It has 12 traits that no earlier case has, such as type `arrow` of unit, lambda, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@Carol -{fun Y::Proc. Int@Carol, Bob}-> Unit@Carol
  right: Unit@Carol -{Bob, Unit@Y}-> Unit@Carol
  expect:
    holds: false
- id: distilled/equivalent-b87ab7f3
  about: It has 12 traits that no earlier case has, such as one process at /left/argument and at /right/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::Proc. fun X::Proc. (fun X::Proc. X) Carol) Carol
  right: (fun Y::Proc. fun X::*. Carol) Carol
  expect:
    holds: false
- id: distilled/equivalent-e2916d91
  about: It has 15 traits that no earlier case has, such as type `arrow` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc without {Bob, Int@Carol -> Unit@Alice}. Unit@Carol
  right: forall X::Proc without {Bob, (fun X::Proc. Int@X) Carol -{all}-> Unit@Alice}. Unit@Carol
  expect:
    holds: false
- id: distilled/equivalent-e248c17a
  about: It has 12 traits that no earlier case has, such as one process at /left/set/set/at and at /right/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice -{Int@Alice -{Unit@Alice}-> Unit@Alice}-> Unit@Alice
  right: Int@Alice -{Alice}-> Unit@Alice
  expect:
    holds: true
- id: distilled/equivalent-cdd52680
  about: It has 13 traits that no earlier case has, such as one process at /left/body/set/body and at /right/body/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall F::Proc => *. Int@Alice -{fun X::Proc. Alice}-> Int@Alice
  right: forall F::Proc => *. Int@Alice -{Alice}-> Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-f24d1e67
  about: It has 17 traits that no earlier case has, such as type `product` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun Y::Proc.
      (fun F::*. F) (Int@Y -{Y}-> Int@Bob) *
      (fun F::Proc => Proc => *. Unit@Y) (fun F::Proc. fun Y::Proc. Int@Y) * (Int@Y + Unit@Y)
  right: fun Y::Proc. (Int@Y -> Int@Bob) * Unit@Y * (Int@Y + Unit@Y)
  expect:
    holds: true
- id: distilled/equivalent-e61d68ce
  about: It has 22 traits that no earlier case has, such as type `product` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    Unit@Zoë * (Int@`λ` -> Unit@Zoë) +
    (forall X::Proc => Proc. (fun X::Proc => *. Int@`λ`) (fun F::Proc. Int@`λ`)) * (forall Y::Proc => *. Y `λ`)
  right: |-
    Unit@Zoë * (Int@`λ` -> (fun X::Proc. Unit@X) Zoë) +
    (fun X::Proc. forall X'::Proc => Proc. Int@X) `λ` * (forall Y::Proc => *. (fun X::Proc. Y X) `λ`)
  expect:
    holds: true
- id: distilled/equivalent-ae69d552
  about: It has 15 traits that no earlier case has, such as kind `without` of star, lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::(* without {fun X::* => Proc. Alice, Int@Bob} => *) without {Alice, Bob}. Int@Alice
  right: fun X::(* without {Alice, Bob} => *) without {Alice, Bob}. Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-904b5acc
  about: It has 13 traits that no earlier case has, such as partly sides of `` differing in a name within the at of `unit`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc => Proc. Int@Bob + (fun Y::Proc. Unit@Y) Bob
  right: forall Y::Proc => Proc. Int@Bob + (fun X::Proc. Unit@X) Bob
  expect:
    holds: true
- id: distilled/equivalent-9273906b
  about: It has 12 traits that no earlier case has, such as type `sum` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. forall F::* => *. F ((Int@Bob + X) + X)
  right: forall X::*. forall F::* => *. F (Int@Bob + X)
  expect:
    holds: false
- id: distilled/equivalent-82161624
  about: It has 20 traits that no earlier case has, such as 5 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc.
      forall F::*.
        forall G::*. (forall T::Proc. forall Y::*. Y) -{F + G -> forall T::Proc. F}-> F + G -> forall T::Proc. F
  right: |-
    forall X::Proc.
      forall F::*.
        forall G::*. (forall T::Proc. forall Y::*. Y) -{F * G -> forall T::Proc. F}-> F + G -> forall T::Proc. F
  expect:
    holds: true
- id: distilled/equivalent-e5cc2801
  about: It has 20 traits that no earlier case has, such as type `sum` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::(* => Proc without {A2}) => Proc.
      forall Y::* without {X} without {X}.
        (Y + Y) * ((fun G::(Proc => Proc) without {Y, X}. Unit@A10) (fun X::Proc. X) + Y)
  right: forall X::(* => Proc without {A2}) => Proc. forall Y::* without {X} without {X}. (Y + Y) * (Unit@A10 + Y)
  expect:
    holds: true
- id: distilled/equivalent-937770de
  about: It has 19 traits that no earlier case has, such as type `sum` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::Proc. (forall Y::*. forall G::Proc => *. Y) + (forall F::* without {Carol, X} => Proc. forall Y::*. Y)
  right: |-
    fun X::Proc.
      (forall Y::*. forall G::Proc without {Y, X} => *. Y) +
      (fun Y::*. forall F::* without {Carol, X} => Proc. Y) (forall Y::*. Y)
  expect:
    holds: false
- id: distilled/equivalent-91f0d12e
  about: It has 26 traits that no earlier case has, such as 5 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun Y::Proc.
      (forall X::(Proc => Proc) => Proc without {fun F::Proc.
        fun G::Proc. (fun Y::Proc => * => *. Int@G) (fun T::Proc. fun H::*. Int@T), fun F::Proc. Bob}.
        Int@Y) -{Bob}->
      Unit@Y * Int@Alice
  right: |-
    fun Y::Proc.
      (forall X::(Proc => Proc) => Proc without {fun F::Proc.
        fun G::Proc. (fun Y::Proc => * => *. Int@G) (fun Bob::Proc. fun H::*. Int@T), fun F::Proc. Bob}.
        Int@Y) -{Bob}->
      Unit@Y * Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-9f138f54
  about: It has 12 traits that no earlier case has, such as one process at /left/domain/domain/at and at /left/codomain/left/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Bob -{Carol}-> Int@Bob) -> Int@Bob + Unit@Alice
  right: (Int@Bob -{Carol}-> Int@Bob) -> Int@Bob + Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-ef0e4df6
  about: It has 11 traits that no earlier case has, such as one process at /left/left/at/argument and at /right/left/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@((fun X::Proc. X) Alice) * Unit@((fun X::Proc. Bob) Alice)
  right: Int@Alice * Unit@Alice
  expect:
    holds: false
- id: distilled/equivalent-195140ba
  about: It has 16 traits that no earlier case has, such as type `arrow` of arrow, var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc. (Unit@Y -> Unit@Y -> Unit@Y) -{Unit@Y -> Unit@Y -> Unit@Y}-> Int@Y * (Int@Y -> Unit@Y)
  right: forall Y::Proc. (Unit@Y -> (Unit@Y -> Unit@Y) -> Unit@Y) -{Y}-> Int@Y * (Int@Y -> Unit@Y)
  expect:
    holds: false
- id: distilled/equivalent-d67c37c7
  about: It has 22 traits that no earlier case has, such as kind `without` of proc, var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::* => Proc.
      forall F::(Proc => Proc) without {Bob, Y, Y (forall F::(* => Proc) => * => Proc. Int@Alice)} => Proc.
        Int@(F (fun X::Proc. X))
  right: |-
    forall Y::* => Proc.
      forall F::(Proc => Proc) without {Bob, Y, Y (forall F::(* => Proc) => * => Proc without {Y, Y Unit@Alice}.
        Int@Alice)} => Proc.
        Int@(F (fun X::Proc. X))
  expect:
    holds: false
- id: distilled/equivalent-214cf1e9
  about: It has 12 traits that no earlier case has, such as type `arrow` of int, app, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice -{Int@Alice -{(fun X::Proc. Int@X) Bob, Carol}-> Int@Alice}-> Int@Alice
  right: Int@Alice -{Bob}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-eb1c1756
  about: It has 14 traits that no earlier case has, such as type `lambda` of star, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::*. forall F::* => *. forall X::*. X * Y -> (fun X::*. Int@Carol) Y
  right: forall Y::*. forall F::* => *. forall X::*. X * Y -> (fun X::Proc. Int@X) Nobody
  expect:
    holds: false
- id: distilled/equivalent-040535b3
  about: It has 23 traits that no earlier case has, such as type `product` of arrow, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::(* => Proc) without {Bob}.
      (Int@Alice * Unit@Alice -{Unit@(Y Int@Carol), all}-> Unit@(Y Int@Carol)) *
      ((fun X::Proc. Unit@X) Bob * Int@Carol) * (forall X::Proc without {}. Unit@Carol)
  right: |-
    forall Y::(* => Proc) without {Bob}.
      (Int@Alice * Unit@Alice -{Y, all}-> Unit@(Y Int@Carol)) *
      (Unit@Bob * Int@Carol) * (forall X::Proc without {Bob}. Unit@Carol)
  expect:
    holds: false
- id: distilled/equivalent-0e86fa81
  about: It has 11 traits that no earlier case has, such as kind `without` of star, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::* without {Alice, Unit@Alice}. Alice
  right: fun X::* without {Alice}. (fun X::Proc. X) Alice
  expect:
    holds: true
- id: distilled/equivalent-e9bdd382
  about: It has 12 traits that no earlier case has, such as type `lambda` of without, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::* without {Int@Bob + Int@Bob, Carol}. (X -> X) -{X}-> X
  right: fun X::* without {Int@Bob, Carol}. (X -> X) -{X}-> X
  expect:
    holds: true
- id: distilled/equivalent-10a62d25
  about: It has 14 traits that no earlier case has, such as type `arrow` of int, sum, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. Int@X -{Int@A2 + (Int@X -> Unit@A2)}-> Int@A2 + (fun X'::Proc. Int@X -{Int@X}-> Unit@X') A2
  right: forall X::Proc. Int@X -{X}-> Int@A2 + (Int@X -> Unit@A2)
  expect:
    holds: true
- id: distilled/equivalent-453f0442
  about: It has 11 traits that no earlier case has, such as kind `without` of star, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* without {fun Y::Proc => *. Alice}. Bob
  right: fun Y::* without {Alice}. fun Y::Proc => *. Alice
  expect:
    holds: false
- id: distilled/equivalent-4920194f
  about: It has 13 traits that no earlier case has, such as type `lambda` of star, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::*. (fun Y::*. fun F::*. Unit@`2`) (forall X::* => *. Y)
  right: fun Y::*. (fun X::Proc. (fun Y::*. fun F::*. Unit@X) (forall X::* => *. Y)) `2`
  expect:
    holds: true
- id: distilled/equivalent-c1c017e6
  about: It has 13 traits that no earlier case has, such as type `var` as the function of type `app` as the left of type `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::* => *. Y ((fun X::Proc. (fun X::*. Y X) Int@X) send + Y ((fun X::Proc. Unit@X) send))
  right: forall Y::* => *. Y (Y Int@send + Y Unit@send)
  expect:
    holds: true
- id: distilled/equivalent-fb37d67b
  about: It has 13 traits that no earlier case has, such as type `product` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::* => Proc. X ((Int@Alice -{Bob}-> Int@Carol) * Bool@Bob)
  right: fun X::* => Proc. X (((fun X::Proc. Int@X) Alice -{Bob}-> Int@Carol) * Bool@Bob)
  expect:
    holds: true
- id: distilled/equivalent-415c6f74
  about: It has 10 traits that no earlier case has, such as one process at /right/body/set and at /right/body/set/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. Int@Bob -{X, Alice}-> X
  right: forall X::*. Int@Bob -{Bob, Int@Bob}-> X
  expect:
    holds: false
- id: distilled/equivalent-cb83940b
  about: It has 15 traits that no earlier case has, such as type `product` of arrow, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Carol -{Unit@Bob -{Carol}-> Unit@Alice}-> Unit@Bob -{Carol}-> Unit@Alice) * (forall X::*. X)
  right: (Int@Carol -{Alice}-> Unit@Bob -{Unit@Alice, Bob, Int@Carol}-> Unit@Alice) * (forall X::*. X)
  expect:
    holds: true
- id: distilled/equivalent-9f4e0fda
  about: It has 13 traits that no earlier case has, such as kind `without` of star, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc. forall X::* without {forall X::* without {Y} without {Y}. X} without {Y}. X
  right: forall Y::Proc. forall X::* without {Y} without {Y}. X
  expect:
    holds: false
- id: distilled/equivalent-bd920f5f
  about: It has 11 traits that no earlier case has, such as type `arrow` of int, int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun T::*. T) Int@Bob + (fun T::*. T) Int@Alice
  right: Int@Alice + (Int@Alice -{Int@Bob, Carol}-> Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-1cab7289
  about: It has 12 traits that no earlier case has, such as type `arrow` of sum, var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::Proc. Int@Y + Unit@Y -{Y}-> forall F::Proc. Unit@Bob
  right: fun Y::Proc. Int@Y + Unit@Nobody -{Y}-> forall F::Proc. Unit@Bob
  expect:
    holds: false
- id: distilled/equivalent-bb03932a
  about: It has 10 traits that no earlier case has, such as type `arrow` of app, int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun T::*. T) Int@Bob -{Int@Alice}-> (fun T::*. T) Int@Bob
  right: Int@Alice -> Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-d067e92d
  about: It has 12 traits that no earlier case has, such as type `product` of app, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc. (fun X::*. X) Int@Y * Int@Y * Int@Y
  right: forall Y::Proc. (fun X::*. X) Int@Y * (fun X::*. X) Int@Y * Int@Y * Int@Y
  expect:
    holds: false
- id: distilled/equivalent-6f8e60ba
  about: It has 17 traits that no earlier case has, such as type `arrow` of int, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun X'::Proc.
      forall X::Proc => Proc. (Int@(X __proto__) -> forall F::(Proc => Proc) => *. Unit@Carol) + Int@(X X')) A
  right: |-
    (fun X::Proc.
      forall X'::Proc => Proc. (Int@(X' __proto__) -> forall F::(Proc => Proc) => *. Unit@Carol) + Int@(X' X)) A
  expect:
    holds: true
- id: distilled/equivalent-dce1e82e
  about: It has 18 traits that no earlier case has, such as "Lena" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc without {X', Unit@Lena} => Proc => *. forall F::Proc => Proc => *. F Lena Lena * Int@X'
  right: |-
    forall X::Proc without {Lena, X'} => Proc => *.
      forall F::Proc => Proc => *.
        (fun X::Proc. (fun X::Proc. (fun Y::Proc. fun G::Proc. F Y G) X X) X * Int@X') Lena
  expect:
    holds: true
- id: distilled/equivalent-2e6dd958
  about: It has 8 traits that no earlier case has, such as type `product` of var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::*. Y * Y
  right: fun Y::*. Y * Y * Y
  expect:
    holds: false
- id: distilled/equivalent-d581a17f
  about: It has 16 traits that no earlier case has, such as "10" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun X::* => Proc.
      Int@_1 + Int@`10` -{(fun X'::Proc. (fun Y::*. X Y) (Int@`10` + Int@X')) Erin}->
      (fun X::Proc. Int@X) `10` -> Int@`10`
  right: fun X::* => Proc. Int@_1 + Int@`10` -{X (Int@`10` + Int@Erin)}-> Int@`10` -> Int@`10`
  expect:
    holds: true
- id: distilled/equivalent-9c2a4102
  about: It has 10 traits that no earlier case has, such as one process at /left/set and at /right/set/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Bob -{Alice}-> Int@Bob
  right: Int@Bob -{Int@Bob -{Alice, Bob}-> Unit@Alice}-> Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-5837444d
  about: It has 8 traits that no earlier case has, such as one process at /left/left/at and at /left/right/left/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@ami + Bool@ami
  right: Int@ami + Bool@ami
  expect:
    holds: true
- id: distilled/equivalent-bbf20958
  about: It has 15 traits that no earlier case has, such as "bot" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: ((forall bot::*. bot) -{X}-> Int@X + Unit@`007`) -> (fun bot::*. Unit@X * bot) (Unit@ami + Int@`007`)
  right: ((forall X::*. X) -{bot}-> Int@bot + Unit@`007`) -> (fun X::*. Unit@bot * X) (Unit@ami + Int@`007`)
  expect:
    holds: false
- id: distilled/equivalent-473c47be
  about: It has 10 traits that no earlier case has, such as type `product` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Unit@Alice + Unit@Bob) * Unit@Bob
  right: (fun X::Proc. Unit@X + Unit@Bob) Alice * Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-e6332cc9
  about: It has 12 traits that no earlier case has, such as type `arrow` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Alice -{Carol, all}-> Unit@Carol) -> Int@Carol
  right: ((Int@Alice -{Carol, all}-> Unit@Carol) -{Carol, all}-> Unit@Carol) -> Int@Carol
  expect:
    holds: false
- id: distilled/equivalent-d6bf4182
  about: It has 9 traits that no earlier case has, such as type `arrow` of int, process, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice -{Alice, Unit@Bob * Int@Alice}-> Int@Alice
  right: Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-12a4eb1a
  about: It has 11 traits that no earlier case has, such as type `arrow` of unit, forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@ami -{all}-> Int@`Int`
  right: Unit@ami -{forall Y::* without {Int@`Int` * Int@`Int`, ami, `Int`}. Y}-> Int@`Int`
  expect:
    holds: true
- id: distilled/equivalent-336c0ccf
  about: It has 9 traits that no earlier case has, such as one process at /left/argument/at and at /right/argument/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::*. fun Y::*. Alice) Int@Alice
  right: (fun Y::*. Alice) Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-0e1bf696
  about: It has 11 traits that no earlier case has, such as one process at /left/kind/set and at /right/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::(Proc => *) without {Alice, Bob}. (fun Y::Proc. Alice) Alice
  right: fun X::(Proc => *) without {Alice, Bob}. Alice
  expect:
    holds: true
- id: distilled/equivalent-510ef62a
  about: It has 22 traits that no earlier case has, such as 5 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc => *.
      forall X::(* => *) => *.
        X (fun F::*.
          forall T::(Proc without {all} => *) => *. forall G::(Proc without {all} => *) => *. X (fun H::*. H))
  right: |-
    forall Y::Proc => *.
      forall X::(* => *) => *.
        X (fun F::*.
          forall Y::Proc => *.
            forall X::(* => *) => *.
              X (fun F::*.
                forall T::(Proc without {all} => *) => *.
                  forall G::(Proc without {all} => *) => *. X (fun H::*. H)))
  expect:
    holds: false
- id: distilled/equivalent-6b4c4ef8
  about: It has 11 traits that no earlier case has, such as "Y" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::*. Carol) (Int@Alice -{Unit@Alice, Y}-> Int@Bob)
  right: (fun Y::*. Carol) (Int@Alice -{Unit@Alice, Alice}-> Int@Bob)
  expect:
    holds: true
- id: distilled/equivalent-30dab3df
  about: It has 10 traits that no earlier case has, such as type `sum` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@`all` -> Int@`in`) + Unit@`in` + Int@`in`
  right: (Int@`all` -> Int@`in`) + Unit@`in` + Int@`all`
  expect:
    holds: false
- id: distilled/equivalent-fce7c693
  about: It has 15 traits that no earlier case has, such as type `sum` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: ((fun X::Proc. Unit@X) Bob + (forall Y::* without {Int@X + Int@Bob}. Y)) + Unit@((fun X::Proc. Alice) Bob)
  right: ((fun X::Proc. Unit@X) Bob + (forall Y::* without {Int@Alice + Int@Bob}. Y)) + Unit@((fun X::Proc. Alice) Bob)
  expect:
    holds: false
- id: distilled/equivalent-0c928531
  about: It has 10 traits that no earlier case has, such as one process at /left/codomain/kind/set and at /right/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice -{all}-> forall X::Proc without {Alice, Bob}. Int@Alice
  right: Int@Alice -{Bob}-> Unit@Alice
  expect:
    holds: false
- id: distilled/equivalent-dfc29956
  about: It has 11 traits that no earlier case has, such as one process at /left/function/body and at /left/argument/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::Proc. Bob) ((fun X::Proc without {Alice}. Alice) Bob)
  right: (fun Y::Proc. Bob) ((fun X::Proc without {Alice}. Bob) Bob)
  expect:
    holds: true
- id: distilled/equivalent-cf3b6606
  about: It has 10 traits that no earlier case has, such as type `lambda` of without, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* without {Alice, Nobody}. Y
  right: fun Y::* without {Alice, fun X::Proc. Int@X -{Bob}-> Int@X}. Y
  expect:
    holds: false
- id: distilled/equivalent-b487f596
  about: It has 11 traits that no earlier case has, such as type `arrow` of app, process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Alice
  right: |-
    (forall X::Proc. forall F::Proc => *. Unit@Alice) *
    ((fun X::Proc. Int@X) Alice -{Alice}-> (fun X::Proc. Int@X) Alice)
  expect:
    holds: false
- id: distilled/equivalent-5030d3ed
  about: It has 9 traits that no earlier case has, such as one process at /left/domain/at and at /left/set/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Bob -{fun X::Proc. Bob}-> Int@Bob
  right: Int@Bob -{fun X::Proc. Bob}-> Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-0172293f
  about: It has 20 traits that no earlier case has, such as type `arrow` of forall, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc.
      (forall F::Proc => * without {Y}. F Y) -{(forall X::Proc => *. Int@Bob) -> forall X::Proc => *. Int@Y}->
      (fun X::Proc. (forall X'::Proc => *. Int@X) -{forall X::Proc => *. Int@Y}-> forall X::Proc => *. Int@Y) Bob
  right: |-
    forall Y::Proc.
      (forall F::Proc => *. F Y) -{Y}-> (forall X::Proc => *. Int@Bob) -{Y, Carol}-> forall X::Proc => *. Int@Y
  expect:
    holds: false
- id: distilled/equivalent-4e2d9b12
  about: It has 21 traits that no earlier case has, such as type `product` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((fun X::Proc. Int@X) Alice -{Int@Alice}-> Unit@Alice) *
    (forall Y::Proc => Proc.
      forall F::(Proc => (* => *) without {Y Bob, Int@Alice} => *) without {Y (Y Bob), Alice}. Int@Bob)
  right: |-
    (fun Y::Proc. Int@Alice -{Y}-> Unit@Y) Alice *
    (forall Y::Proc => Proc.
      forall F::(Proc => (* => *) => *) without {Y (Y Bob), Alice}.
        (fun G::(* => Proc) => Proc. Int@Bob) (fun Y::* => Proc. Bob))
  expect:
    holds: false
- id: distilled/equivalent-d81527cf
  about: It has 17 traits that no earlier case has, such as type `sum` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc.
      (forall X::*. Int@Alice) * (Unit@Y + Int@Carol) +
      (fun X::Proc. (Int@X -{Int@X}-> Int@Y) -> Unit@Y -{Unit@Y}-> Unit@Y) Bob
  right: |-
    forall Y::Proc.
      (forall X::*. Int@Alice) * (Unit@Y + Int@Carol) +
      ((Int@Bob -{all}-> Int@Y) -{Y}-> Unit@Y -{fun X::*. Int@Y, Y}-> Unit@Y)
  expect:
    holds: false
- id: distilled/equivalent-c175dc66
  about: It has 13 traits that no earlier case has, such as type `arrow` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. Int@X) Bob -> forall X::Proc. Unit@X * Unit@Bob * Unit@Bob
  right: (fun Y::Proc. (fun X::Proc. Int@Bob) Y) Alice -> Unit@X * (forall X::Proc. Unit@X * Unit@Bob * Unit@Bob)
  expect:
    holds: false
- id: distilled/equivalent-d643c0eb
  about: It has 10 traits that no earlier case has, such as one process at /left/function/body/at and at /right/function/body/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::*. Int@Alice) (Int@Bob + (fun X::Proc. Int@X) Alice)
  right: (fun Y::*. Int@Alice) (Int@Bob + Int@Alice)
  expect:
    holds: true
- id: distilled/equivalent-d2740857
  about: It has 15 traits that no earlier case has, such as type `product` of forall, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (forall Y::* without {Bob, (fun Y::*. Bob) Int@Carol, Unit@Alice -{Carol}-> Int@Bob}. Y -> Y) *
    Int@Carol * Int@Bob
  right: |-
    (forall Y::* without {Bob, (fun Y::*. Bob) Int@Carol, Int@Bob -{Carol}-> Unit@Alice}. Y -> Y) *
    Int@Carol * Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-5c36a797
  about: It has 11 traits that no earlier case has, such as type `product` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::*. Unit@`all` -> Unit@`Int` -{Unit@`Int`}-> Int@`all` * Y
  right: forall Y::*. Unit@`all` -{Y}-> Unit@`Int` -{Y}-> Int@`all` * Y
  expect:
    holds: true
- id: distilled/equivalent-ecea4b79
  about: It has 17 traits that no earlier case has, such as type `sum` of sum, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((forall Y::* => Proc. Int@null -{Y, all}-> Int@null) + (Int@here -> Int@here)) +
    (fun X::*. Unit@null) Unit@null + Int@here * Unit@here
  right: |-
    ((fun X::Proc. forall Y::* => Proc. (fun X::Proc. Int@X) X -{all}-> Int@X) null +
    (Int@here -{all}-> Int@here)) +
    Unit@null + Int@here * Unit@here
  expect:
    holds: false
- id: distilled/equivalent-5e432340
  about: It has 10 traits that no earlier case has, such as type `product` of product, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Unit@Carol * Unit@Alice) * (Int@Carol -> Unit@Bob)
  right: (Unit@Carol * Unit@Alice) * (Int@Carol -> Unit@Alice)
  expect:
    holds: false
- id: distilled/equivalent-08d4436f
  about: It has 16 traits that no earlier case has, such as type `lambda` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (fun X::* => Proc. Unit@Alice) (fun Y::*. Alice) +
    (fun Y::Proc => Proc => Proc. Int@Alice) (fun Y::Proc. fun X::Proc. Y)
  right: |-
    (fun X::Proc. (fun X'::* => Proc. Unit@X) (fun Y::*. Alice)) Bob +
    (fun Y::Proc => Proc => Proc. Int@Alice) (fun Y::Proc. fun X::Proc. Y)
  expect:
    holds: false
- id: distilled/equivalent-fe5a623a
  about: It has 10 traits that no earlier case has, such as one process at /left/left/set and at /right/codomain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Alice -{Bob}-> Int@Alice -{Bob}-> Int@Alice) * Unit@Bob
  right: Int@Alice -> Int@Alice -{Bob, all}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-b114642e
  about: It has 9 traits that no earlier case has, such as type `arrow` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Alice * Int@Alice) * Int@Alice -> Int@Alice
  right: Int@Alice * Int@Alice * Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-6223ccde
  about: It has 10 traits that no earlier case has, such as kind `without` of proc, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::* => Proc without {forall X::*. X + X}. forall X::*. X + X
  right: forall Y::* => Proc. forall X::*. X + X
  expect:
    holds: false
- id: distilled/equivalent-1f9f17c3
  about: It has 20 traits that no earlier case has, such as "V" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc => * => *.
      forall X::Proc.
        Int@Alice -{X}-> (forall F::Proc => *. forall T::Proc => *. Y X (Int@Alice -{T}-> Int@Bob)) * Int@Alice
  right: |-
    forall Y::Proc => * => *.
      forall X::Proc.
        Int@Alice ->
        (forall F::Proc => *.
          (fun X'::Proc.
            forall T::Proc => *.
              (fun G::Proc. fun V::*. Y G V) X (Int@Alice -{T}-> (fun X::Proc. Int@X) X')) Bob) *
        (fun X::Proc. Int@X) Alice
  expect:
    holds: true
- id: distilled/equivalent-8eead5a0
  about: It has 22 traits that no earlier case has, such as type `product` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc without {Alice, (fun X::Proc. Int@X) Carol, Bob, fun Y::Proc. Y}.
      forall F::Proc.
        Int@F * (Unit@Alice -{F}-> Int@F) -{F}-> (forall G::Proc => *. Unit@Alice) + (forall G::Proc. Unit@X)
  right: |-
    forall X::Proc without {Alice, Bob, Carol}.
      forall F::Proc.
        Int@F * (Unit@Alice -{Int@F}-> Int@F) -{(forall G::Proc => *. Unit@Alice) + (forall G::Proc. Unit@X)}->
        (forall G::Proc => *. Unit@Alice) + (forall G::Proc. Unit@X)
  expect:
    holds: true
- id: distilled/equivalent-2a78da5b
  about: It has 19 traits that no earlier case has, such as "Judy" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((fun X::Proc. Unit@X) A1 -{fun Y::* => Proc. Y Unit@A1, (fun X::* without {A1, fun X::*. A1}.
      fun Y::* => Proc => *. Int@Judy) Unit@A10}->
    forall Y::Proc. Int@Y) +
    Unit@Judy
  right: |-
    ((fun X::Proc. Unit@X) A1 -{fun Y::* => Proc. Y Unit@A1, (fun X::* without {A1, fun X::*. A1}.
      fun Y::* => * => *. Int@Judy) Unit@A10}->
    forall Y::Proc. Int@Y) +
    Unit@Judy
  expect:
    holds: true
- id: distilled/equivalent-0e92a380
  about: It has 15 traits that no earlier case has, such as type `sum` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Unit@Alice * Unit@Alice + Int@Alice) + (fun Y::Proc. forall F::Proc => * without {Y, Alice}. Unit@Y) Alice
  right: |-
    (Unit@Alice * Unit@Alice + Int@Alice) +
    (fun Y::Proc. forall F::Proc => (Proc => * without {Y, Alice}) without {Y, Alice}. Unit@Y) Alice
  expect:
    holds: false
- id: distilled/equivalent-91d172fc
  about: It has 7 traits that no earlier case has, such as type `arrow` of sum, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Bool@Bob -> Unit@Bob + Int@Bob
  right: Bob
  expect:
    holds: false
- id: distilled/equivalent-a5fa0e28
  about: It has 10 traits that no earlier case has, such as one process at /left/kind/domain/set and at /left/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::* without {Alice, Carol} => *. Alice
  right: fun X::* without {Alice, fun Y::Proc => Proc. Unit@Carol} => *. Alice
  expect:
    holds: true
- id: distilled/equivalent-53310880
  about: It has 8 traits that no earlier case has, such as one process at /left/body and at /right/body/argument/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::* => *. Bob
  right: fun X::* => * => *. (fun X::*. Bob) Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-ecd14ca9
  about: It has 8 traits that no earlier case has, such as type `product` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@Alice * Int@Alice
  right: Unit@Alice * (fun X::Proc. Int@X) Alice
  expect:
    holds: true
- id: distilled/equivalent-b19b7a8a
  about: It has 13 traits that no earlier case has, such as kind `without` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. forall Y::* without {X} => (* => (Proc => Proc) without {Int@X}) without {X}. Int@X
  right: forall X::Proc. forall Y::* without {X} => (* => (Proc => Proc) without {X}) without {X}. Int@X
  expect:
    holds: true
- id: distilled/equivalent-cb8ab394
  about: It has 10 traits that no earlier case has, such as type `arrow` of forall, forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::*. X) (forall X::Proc. Unit@X) -{Alice}-> Int@X
  right: (forall X::Proc. Unit@X) -{forall X::Proc. Unit@X}-> Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-59828958
  about: It has 13 traits that no earlier case has, such as type `sum` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Bob + (forall X::(Proc => Proc) => Proc. Int@Bob + Unit@Alice) + Int@Bob + Unit@Alice
  right: Int@Bob + (forall X::(Proc => Proc) => Proc. (fun Y::* => *. Int@Bob) (fun X::*. X)) + Int@Bob + Unit@Alice
  expect:
    holds: false
- id: distilled/equivalent-0062a926
  about: It has 8 traits that no earlier case has, such as one process at /left/left/argument/at and at /right/right/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun T::*. T) Int@Bob * (fun T::*. T) Int@Bob
  right: Int@Alice * Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-fb1862f4
  about: It has 9 traits that no earlier case has, such as type `arrow` of arrow, int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Unit@Carol -{Int@Carol}-> Int@Bob) -{Int@Carol}-> Int@Bob
  right: Unit@Carol -{Int@Carol}-> Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-f05c4cec
  about: It has 11 traits that no earlier case has, such as "10" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall `10`::Proc. (Unit@`10` * (fun X::(* => Proc) without {}. Unit@`10`) (fun X::*. Y)) * Unit@Y
  right: forall Y::Proc. (Unit@`10` * Unit@`10`) * Unit@Y
  expect:
    holds: false
- id: distilled/equivalent-499f4f92
  about: It has 8 traits that no earlier case has, such as kind `without` of proc, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::Proc without {Unit@Dave}. Bool@Y) Erin
  right: (fun X::Proc. Y) Dave
  expect:
    holds: false
- id: distilled/equivalent-c7cef8d3
  about: It has 10 traits that no earlier case has, such as type `arrow` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@`1` -> (fun X::Proc. Unit@X) `1` -> Unit@`1`
  right: Unit@((fun X::Proc. X) `1`) -{`1`}-> (fun Y::*. Y) (Unit@`1` -> Unit@`1`)
  expect:
    holds: true
- id: distilled/equivalent-b8651ac8
  about: It has 9 traits that no earlier case has, such as 3 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Carol
  right: (fun Y::*. Carol) ((Int@Carol -> Int@Carol) + (Int@Dave + Unit@Bob) + Int@Dave + Unit@Bob)
  expect:
    holds: true
- id: distilled/equivalent-227b13af
  about: It has 13 traits that no earlier case has, such as type `forall` as the argument of type `app` as the body of type `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun X::* => *.
      X (forall Y::((Proc => Proc without {X}) => * without {X}) without {X}. (fun X'::Proc. X Int@X') `Int`)
  right: fun X::* => *. X (forall Y::((Proc => Proc) => * without {X}) without {X}. X Int@`Int`)
  expect:
    holds: false
- id: distilled/equivalent-e53539f0
  about: It has 14 traits that no earlier case has, such as kind `without` within the members of type `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::Proc => *.
      X Carol -{X, fun Y::(Proc => Proc) without {Carol, Bob}. X (Y Alice)}-> Int@Alice * Int@Alice
  right: |-
    forall X::Proc => *.
      X Carol -{X, fun Y::(Proc => Proc) without {Carol, Bob, all}. X (Y Alice)}-> Int@Alice * Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-014638f1
  about: It has 9 traits that no earlier case has, such as one process at /left/argument and at /right/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. fun F::Proc. fun X'::Proc => *. X) A10 A10
  right: (fun X::Proc. fun F::Proc => *. A10) A10
  expect:
    holds: true
- id: distilled/equivalent-0c4c42fd
  about: It has 13 traits that no earlier case has, such as type `arrow` of app, arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::(Proc => *) => *.
      X (fun X::Proc. (fun X'::Proc. Int@X' -{X}-> Int@Bob) Alice -{Int@Alice -{X}-> Int@Bob}-> Int@X)
  right: forall X::(Proc => *) => *. X (fun X::Proc. (Int@Alice -{X}-> Int@Bob) -{X}-> Int@X)
  expect:
    holds: true
- id: distilled/equivalent-afaddf6c
  about: It has 10 traits that no earlier case has, such as 4 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice * Int@Z * Int@Alice' * Int@Alice1 * Int@Alice_1 -{(fun X::Proc. Nobody) Bob}-> Int@Alice
  right: Int@Alice -{Bob}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-7fad5283
  about: It has 14 traits that no earlier case has, such as type `arrow` of var, lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::* => *.
      forall F::*. forall X::(* => (* => Proc) without {F, Y}) without {F}. Y (F -{fun T::*. X T}-> Int@Alice)
  right: |-
    forall Y::* => *.
      forall F::*. forall X::(* => Proc without {F, Y}) without {F}. Y (F -{fun T::*. X T}-> Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-2a8452b5
  about: It has 11 traits that no earlier case has, such as type `arrow` of int, lambda, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. forall Y::Proc => Proc. Int@X -{fun G::Proc. Y G, X}-> Int@X
  right: forall X::Proc. forall Y::Proc => Proc. Int@X -{fun G::Proc. Y (Y G), X}-> Int@X
  expect:
    holds: false
- id: distilled/equivalent-b09328e5
  about: It has 10 traits that no earlier case has, such as type `sum` of sum, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Alice + Int@Alice) + (forall Y::Proc without {Alice}. Int@Y)
  right: (Int@Alice + Int@Alice) + (forall Y::Proc without {Alice}. Int@Y)
  expect:
    holds: true
- id: distilled/equivalent-b2123417
  about: It has 8 traits that no earlier case has, such as one process at /left/argument/at and at /right/argument/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::*. Bob) Int@Bob
  right: (fun X::* without {fun Y::Proc. Alice}. Bob) Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-09bb1da8
  about: It has 10 traits that no earlier case has, such as kind `arrow` of without, without.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc without {Bob} => *. Int@Bob
  right: forall Y::(Proc without {Bob} => Proc) without {Bob} => * without {Unit@Bob, Bob}. Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-7a21db11
  about: It has 10 traits that no earlier case has, such as type `arrow` of forall, process, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall Y::Proc. Int@Carol) -{Alice, Carol}-> Unit@Bob -> Int@Carol
  right: (forall Y::Proc. Int@Carol) -{Alice, Carol}-> Unit@Bob -> Int@Carol
  expect:
    holds: true
- id: distilled/equivalent-73d054cb
  about: It has 18 traits that no earlier case has, such as "F" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    Int@Alice -{Alice, Int@Bob -{Bob, all}-> Int@Alice, Bob}->
    (forall Y::*. Y -> Y) -{forall X::Proc. forall F::Proc. Int@F, Bob, Alice, forall X::Proc.
      Unit@F * Int@Alice}->
    Int@Alice
  right: |-
    Int@Alice -{Alice, Int@Bob -{Bob, all}-> Int@Alice, Bob}->
    (forall Y::*. Y -> Y) -{forall X::Proc. forall F::Proc. Int@F, Bob, Alice, forall X::Proc.
      Unit@X * Int@Alice}->
    Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-8970445f
  about: It has 9 traits that no earlier case has, such as type `sum` of int, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@((fun Bob::Proc. Alice) Carol) + Int@Bob * Int@Bob
  right: Int@((fun Y::Proc. Alice) Carol) + Int@Bob * Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-d37796ad
  about: It has 9 traits that no earlier case has, such as type `arrow` of arrow, process, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Unit@Bob -> Int@Alice) -{Bob}-> Int@Bob -> Int@Alice
  right: (Unit@Bob -> Int@Alice) -{Bob}-> Int@Bob -> Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-b5b8c712
  about: It has 8 traits that no earlier case has, such as type `arrow` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::*. (X -> Unit@Alice) * X
  right: fun X::*. (fun X'::Proc. X -> Unit@X') Alice * X
  expect:
    holds: true
- id: distilled/equivalent-b7a2e2dd
  about: It has 9 traits that no earlier case has, such as one process at /left/left/domain/at and at /left/right/right/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Bob -{Alice}-> Unit@Carol) + Int@Carol * Unit@Bob
  right: (Int@Bob -{Alice}-> Unit@Carol) + Int@Carol * Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-8018231f
  about: It has 9 traits that no earlier case has, such as type `sum` of sum, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@`007` + Int@`007`) + (Int@`1` -{`007`}-> Int@`1`)
  right: (Int@`007` + Int@`007`) + (Int@`1` -{`007`}-> Int@`1`)
  expect:
    holds: true
- id: distilled/equivalent-f434d5d2
  about: It has 11 traits that no earlier case has, such as type `sum` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall Y::* without {_1, `007`, forall Y::Proc. Unit@Y, `2`}. Y) + Int@_1
  right: (forall Y::* without {`007`, _1, forall Y::Proc. Unit@Y, `2`}. Y) + (fun X::Proc. Int@X) `007`
  expect:
    holds: false
- id: distilled/equivalent-03d60cf3
  about: It has 8 traits that no earlier case has, such as one process at /left/domain/at and at /left/set/body/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice -{forall G::Proc => *. G Alice}-> Int@Alice
  right: Int@Alice -{Bob}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-53232172
  about: It has 10 traits that no earlier case has, such as type `arrow` of sum, sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Carol -> Unit@Bob) + (fun X::Proc. Int@Alice) Carol -{Int@Bob + Unit@Bob}-> Int@Carol
  right: (Int@Carol -> Unit@Bob) + Int@Alice -> Unit@Carol
  expect:
    holds: false
- id: distilled/equivalent-53442e73
  about: It has 17 traits that no earlier case has, such as type `sum` of unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::(* => Proc) without {Alice}.
      (forall F::(* => Proc) => *. Unit@Bob + Int@Bob) -{forall F::(* => Proc) => *. Unit@Bob + Int@Bob}->
      Unit@Bob + (fun X::Proc. Int@X + Int@X) Bob
  right: |-
    forall Y::(* => Proc) without {Bob} without {Alice}.
      (forall F::(* => Proc) => *. Unit@Bob + Int@Bob) -{X, Y Unit@(Y Unit@Alice)}-> Unit@Bob + Int@Bob + Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-3ca8a500
  about: It has 9 traits that no earlier case has, such as type `product` of sum, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@`in` + Int@`in`) * (forall X::Proc. Int@X -{X}-> Unit@X)
  right: (Int@`in` + Int@`in`) * (forall X::Proc. Int@`in`)
  expect:
    holds: false
- id: distilled/equivalent-e9bb5bdb
  about: It has 8 traits that no earlier case has, such as type `arrow` of forall, unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall X::Proc. Int@Bob) -{Unit@Bob}-> Int@Bob
  right: (forall X::Proc. Unit@X) -> Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-4805b110
  about: It has 10 traits that no earlier case has, such as "Nobody" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice -{Alice, Bob}-> forall X::Proc. forall Y::* without {X}. Y
  right: Int@Alice -{Alice, Bob}-> forall Nobody::Proc. forall Y::* without {X}. Y
  expect:
    holds: false
- id: distilled/equivalent-e9141ea6
  about: It has 9 traits that no earlier case has, such as type `arrow` of int, product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. Int@X * (forall X::Proc. Int@X)) Alice
  right: Int@Alice -{Int@Alice * (forall X::Proc. Int@Y)}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-8f87828c
  about: It has 9 traits that no earlier case has, such as one process at /left/body/domain/at and at /left/body/set/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. Int@Alice -{X, Int@Alice}-> (fun X::Proc. Int@X) Alice
  right: forall X::Proc. Int@Alice -{X}-> Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-3e89ee85
  about: It has 8 traits that no earlier case has, such as type `app` as the at of type `int` as the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::* => Proc. Int@(X Int@(X Int@Alice))
  right: forall X::* => Proc. Int@(X Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-73a91e57
  about: It has 8 traits that no earlier case has, such as kind `without` of proc, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::Proc without {Alice}. Int@X
  right: fun X::Proc without {Int@Alice * Int@Alice}. Int@X
  expect:
    holds: true
- id: distilled/equivalent-10d6abbb
  about: It has 8 traits that no earlier case has, such as type `arrow` of int, int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice -> (fun X::*. X) Int@Alice
  right: Int@Alice -{Int@Alice}-> (fun X::*. X) Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-e5d4c312
  about: It has 8 traits that no earlier case has, such as type `sum` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Bob -> Int@Carol) + (fun X::Proc. Unit@Bob) Bob
  right: (Int@Bob -> Int@Carol) + Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-286d186d
  about: It has 8 traits that no earlier case has, such as one process at /left/left/left/at and at /left/right/domain/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Bob * Int@Bob + (Unit@Bob -> Unit@Alice)
  right: Int@Bob * Int@Bob + (Unit@Bob -> Unit@Alice)
  expect:
    holds: true
- id: distilled/equivalent-3cae5030
  about: It has 8 traits that no earlier case has, such as one process at /left/body/function/argument and at /left/body/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc => Proc => * without {Carol}. Y X' X'
  right: forall Y::Proc => Proc => *. Y X' X'
  expect:
    holds: false
- id: distilled/equivalent-102dbf82
  about: It has 11 traits that no earlier case has, such as "0x" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@z * (fun X::Proc. Int@X) z + (forall Y::* => *. (fun X::*. Y X) Unit@`007`)) * Int@0x
  right: (Int@z * (fun X::Proc. Int@X) z + (forall Y::* => *. (fun X::*. Y X) Int@`007`)) * Int@0x
  expect:
    holds: false
- id: distilled/equivalent-58881b2d
  about: It has 7 traits that no earlier case has, such as "_" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. fun Y::Proc. X) _
  right: (fun X::Proc. fun Y::*. X) _
  expect:
    holds: false
- id: distilled/equivalent-35c2c3c1
  about: It has 11 traits that no earlier case has, such as partly sides of `` differing in `forall` against `int` as the body of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc => Proc. forall F::(* => Proc => *) => *. forall G::((* => Proc => *) => *) => *. Int@Alice
  right: forall Y::Proc => Proc. forall G::((* => Proc => *) => *) => *. Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-7637b176
  about: It has 14 traits that no earlier case has, such as type `arrow` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::((* => *) => *) without {Bob}.
      X (fun F::*. X (fun Y::*. Int@Alice -{(Y -{Y}-> Int@Bob) * (Int@Alice -{X}-> Y)}-> Y))
  right: |-
    forall X::((* => *) => *) without {Bob}.
      X (fun F::*. (fun G::* => *. X G) (fun Y::*. (Y -> (fun X::Proc. Int@X) Bob) * (Int@Alice -{X}-> Y)))
  expect:
    holds: false
- id: distilled/equivalent-af1e42f7
  about: It has 10 traits that no earlier case has, such as type `arrow` of int, lambda, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* => *. Y (Y Int@_1 + Y Int@_1 + (Int@Carol -{Y}-> Int@_1))
  right: fun Y::* => *. Y (Y Int@_1 + (Int@Carol -{fun F::*. Y F}-> (fun X::Proc. Int@X) _1))
  expect:
    holds: false
- id: distilled/equivalent-c31e7878
  about: It has 14 traits that no earlier case has, such as kind `without` of proc, process, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::* => Proc without {Bob, Carol}.
      (fun X'::Proc. forall F::Proc without {X, X (Unit@X' -> Int@X')}. forall G::Proc. Int@F) Alice
  right: |-
    forall X::* => Proc without {Carol, Unit@Carol * Int@X'}.
      forall F::Proc without {X, X (Unit@Alice -> Int@Alice)}. forall G::Proc. Int@F
  expect:
    holds: false
- id: distilled/equivalent-442875b9
  about: It has 8 traits that no earlier case has, such as type `arrow` of product, product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Bob * Int@Carol -> Int@Carol
  right: Int@Bob * Int@Carol -{Int@Bob * Int@Carol, all}-> Int@Carol
  expect:
    holds: false
- id: distilled/equivalent-6c4116c7
  about: It has 8 traits that no earlier case has, such as type `arrow` of app, app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall F::Proc => *. F Bob -{Bob}-> Int@Alice
  right: forall F::Proc => *. F Bob -{F Bob}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-c0aaf933
  about: It has 9 traits that no earlier case has, such as type `arrow` of unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@Bob -{(fun X::*. X) Int@Bob}-> Unit@Bob * Int@Bob + Int@Alice
  right: Unit@Bob -> (fun X::Proc. Unit@X * Int@X) Bob + Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-1edcd3e1
  about: It has 9 traits that no earlier case has, such as one process at /left/kind/set and at /left/body/left/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::* without {Bob, Alice, Carol}. Unit@Carol + Unit@Bob
  right: forall Y::* without {Bob, Alice, Carol}. Unit@Carol + Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-8fbfd541
  about: It has 7 traits that no earlier case has, such as one process at /left/domain/at and at /right/codomain/set/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@here -> Int@here
  right: Int@here -> Int@here -{Int@here}-> Int@here
  expect:
    holds: false
- id: distilled/equivalent-3eb9e99e
  about: It has 8 traits that no earlier case has, such as one process at /left/codomain/set and at /right/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Bob -{bot}-> Int@Bob -{bot}-> Unit@Bob
  right: Int@Bob -{bot}-> Int@Bob -{bot, Unit@Bob}-> Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-2b509aa0
  about: It has 21 traits that no earlier case has, such as kind `without` of star, var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::((Proc => *) => *) => Proc.
      (forall F::((Proc => * => *) => *) => Proc. Int@Bob) +
      (forall F::(((* => Proc) => Proc) => * without {X, forall X::Proc => Proc.
        Int@Bob}) without {X (fun X::Proc => *. Int@Bob)} without {X, Bob}.
        Unit@Alice)
  right: |-
    forall X::((Proc => *) => *) => Proc.
      (forall F::((Proc => * => *) => *) => Proc. Int@Bob) +
      (forall F::(((* => Proc) => Proc) => * without {X, forall Y::Proc => Proc.
        Int@Bob}) without {X (fun X::Proc => *. Int@Bob)} without {X, Bob}.
        Unit@Alice)
  expect:
    holds: true
- id: distilled/equivalent-a36511d3
  about: It has 8 traits that no earlier case has, such as type `arrow` of unit, lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@Carol -{fun X::Proc without {Carol, Alice}. Unit@Carol}-> Int@Alice
  right: Unit@Carol -> Int@Alice
  expect:
    holds: true
- id: distilled/equivalent-389f054d
  about: It has 8 traits that no earlier case has, such as one process at /left/left/left/at and at /left/right/codomain/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice * Unit@Alice + (Int@Bob -> Unit@Alice)
  right: Int@Alice * Unit@Alice + (Int@Bob -> Unit@Alice)
  expect:
    holds: true
- id: distilled/equivalent-d6fe1e88
  about: It has 12 traits that no earlier case has, such as type `arrow` of arrow, unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (Int@Bob + Unit@Bob -{Alice}-> Int@Alice) *
    ((Int@Bob -{Bob, all}-> Int@Alice) -{Alice, Int@Alice + Unit@Bob}-> Unit@Bob)
  right: (Int@Bob + Unit@Bob -> Int@Alice) * ((Int@Bob -{Int@Alice, all}-> Int@Alice) -{Unit@Bob}-> Unit@Bob)
  expect:
    holds: true
- id: distilled/equivalent-e37d3520
  about: It has 15 traits that no earlier case has, such as type `arrow` of product, process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    Int@bot * Int@Bob -{bot, (fun X::Proc.
      (fun X'::(Proc => * without {}) without {X} without {Int@X, fun X::*. X}. X) (fun X::Proc. Unit@X)) bot}->
    Int@Bob + Unit@bot
  right: |-
    Int@bot * Int@Bob -{bot, (fun X::(Proc => * without {}) without {bot} without {Int@bot, fun X::*. X}.
      bot) (fun X::Proc. Unit@X)}->
    Int@Bob + Unit@bot
  expect:
    holds: true
- id: distilled/equivalent-afadd453
  about: It has 9 traits that no earlier case has, such as kind `without` of without, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::* without {Bob}. forall F::Proc without {X} without {X * X}. X
  right: forall X::* without {Bob}. forall F::Proc without {X}. X
  expect:
    holds: true
- id: distilled/equivalent-2151b0f6
  about: It has 7 traits that no earlier case has, such as one process at /left/domain/at and at /right/domain/domain/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice -> Int@Alice -> Int@Bob
  right: (Unit@Alice -> Int@Bob) -> Int@Bob
  expect:
    holds: false
- id: distilled/equivalent-b119feee
  about: It has 8 traits that no earlier case has, such as "Frank" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Alice + Int@Grace) + Int@Grace
  right: (Int@Alice + (Unit@Bob -{Frank, Heidi}-> Int@Alice)) + Int@Grace
  expect:
    holds: false
- id: distilled/equivalent-b1b009df
  about: It has 11 traits that no earlier case has, such as "x'" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc => Proc without {Int@x' * Unit@x', `1`}. forall Y::(Proc => *) without {X (X z), X}. Y x'
  right: forall X::Proc => Proc without {`1`, x'}. forall Y::(Proc => *) without {X (X z), X}. Y x'
  expect:
    holds: true
- id: distilled/equivalent-2e329e91
  about: It has 7 traits that no earlier case has, such as type `sum` of unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::*. Unit@Bob + Y + Y
  right: fun Y::*. (fun X::Proc. Unit@X + Y + Y) Bob
  expect:
    holds: true
- id: distilled/equivalent-600cd732
  about: It has 9 traits that no earlier case has, such as type `arrow` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Dave -> Int@Carol) -> (fun X::*. Unit@Bob) Unit@Dave
  right: (Int@Dave -> Int@Carol) -> (fun X::Proc. (fun X'::*. Unit@X) Unit@Dave) Bob
  expect:
    holds: true
- id: distilled/equivalent-0a29574b
  about: It has 9 traits that no earlier case has, such as partly sides of `` differing in `app` against `forall` as the body of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::*. fun F::Proc. forall T::Proc => *. T F
  right: fun Y::*. fun F::Proc. forall G::((* => Proc) => *) => Proc. forall T::Proc => *. T F
  expect:
    holds: false
- id: distilled/equivalent-d17e46ce
  about: It has 9 traits that no earlier case has, such as type `arrow` of int, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::Proc. Int@Alice -> (Unit@Carol * Int@Y) * Int@Y * Unit@Y
  right: forall Y::Proc. Int@Alice -> (Unit@Carol + Int@Y) * Int@Y * Unit@Y
  expect:
    holds: false
- id: distilled/equivalent-926586ce
  about: It has 8 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. Unit@X * (Int@X + Unit@X)
  right: forall X::Proc. Unit@X * (Int@X + (fun X::Proc. Unit@X) Bob)
  expect:
    holds: false
- id: distilled/equivalent-4a5417c9
  about: It has 8 traits that no earlier case has, such as type `arrow` of forall, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (forall X::* without {Alice}. X) -{Alice}-> Int@Alice
  right: (forall X::* without {Alice}. X) -{Alice}-> Int@X
  expect:
    holds: false
- id: distilled/equivalent-7e587b29
  about: It has 7 traits that no earlier case has, such as type `arrow` of arrow, process, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::*. Bob) ((Int@Alice -> Int@Bob) -{Bob}-> Unit@Bob * Int@Bob)
  right: Bob
  expect:
    holds: true
- id: distilled/equivalent-1aeb619f
  about: It has 8 traits that no earlier case has, such as kind `without` of star, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall Y::*. forall X::* without {Bob}. Int@Bob
  right: forall Y::*. forall X::* without {Bob, Int@Bob}. Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-08db1e57
  about: It has 15 traits that no earlier case has, such as kind `without` of star, var, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::(Proc => *) => *.
      forall X::((Proc => *) => *) => *.
        forall F::((Proc => *) => * without {Y, fun X::Proc. forall Y::(Proc => *) => *. Int@X -> Int@Bob}) => *.
          Unit@Bob
  right: |-
    forall Y::(Proc => *) => *.
      forall X::((Proc => *) => *) => *.
        forall F::((Proc => *) => * without {Y, fun X::Proc. Int@X -> Int@Bob}) => *. Unit@Bob
  expect:
    holds: false
- id: distilled/equivalent-aa19f42a
  about: It has 12 traits that no earlier case has, such as kind `arrow` with equal sides within the at of type `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    Int@((fun Y::(* => Proc => Proc) without {Alice, all} => Proc.
      Bob) (fun Y::(* => Proc => Proc) without {Alice}. Bob))
  right: |-
    Int@((fun Y::(* => Proc => Proc) without {Alice} => Proc. Bob) (fun Y::(* => Proc => Proc) without {Alice}.
      Bob))
  expect:
    holds: true
- id: distilled/equivalent-a9e93b5c
  about: It has 7 traits that no earlier case has, such as type `arrow` of sum, int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice + Unit@Bob -{Int@Bob}-> Int@Bob
  right: Int@Alice + Unit@Bob -> Int@Bob
  expect:
    holds: true
- id: distilled/equivalent-fa3a86ae
  about: It has 8 traits that no earlier case has, such as one process at /left/set/body/at and at /left/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@X -{fun X::Proc. Unit@Alice, Alice}-> Int@Alice
  right: Int@Bob -{fun X::Proc. Unit@Alice, Alice}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-8360ad41
  about: It has 8 traits that no earlier case has, such as one process at /left/domain/set and at /right/codomain/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Int@Alice -{Bob}-> Int@Alice -{Bob}-> Int@Alice) -> Unit@Alice
  right: Int@Alice -> Int@Alice -{Bob}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-7faf590c
  about: It has 8 traits that no earlier case has, such as one process at /left/left/at and at /right/right/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Λίνα * (Int@Λίνα -> Int@Λίνα)
  right: Int@Λίνα * (fun X::Proc. Int@X -{all}-> Int@X) Λίνα
  expect:
    holds: false
- id: distilled/equivalent-bfa9ef61
  about: It has 8 traits that no earlier case has, such as one process at /left/body/argument/at and at /right/body/argument/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun X::* => Proc without {Carol}. X Int@Carol
  right: fun X::* => Proc without {Carol}. (fun Y::*. X Y) Int@Carol
  expect:
    holds: true
- id: distilled/equivalent-c1669b24
  about: It has 17 traits that no earlier case has, such as type `arrow` of app, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((fun X::Proc. Int@X) Alice -> Int@Carol -{Int@Bob}-> Int@Bob) *
    (fun X::Proc.
      forall X'::(Proc => *) without {X} without {Alice}.
        forall Y::Proc without {X', X, Alice}. Int@Y -> Unit@Y) Bob
  right: |-
    ((fun X::Proc. Int@X) Alice -> Int@Carol -{Int@Bob}-> Int@Bob) *
    (fun Carol::Proc.
      forall X'::(Proc => *) without {Carol} without {Alice}.
        forall Y::Proc without {X', Carol, Alice}. Int@Y -> Unit@Y) Bob
  expect:
    holds: true
- id: distilled/equivalent-ebd3aa65
  about: It has 12 traits that no earlier case has, such as type `sum` as the left of type `sum` as the right of type `sum`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall Y::Proc => Proc.
      ((Int@Bob + Int@Alice) + (Unit@Bob + Int@Bob) + Int@Bob) *
      (forall F::Proc. (fun G::* => Proc. Int@F) (fun X::*. F))
  right: forall Y::Proc => Proc. ((Int@Bob + Int@Alice) + Unit@Bob + Int@Bob) * (forall F::Proc. Int@F)
  expect:
    holds: false
- id: distilled/equivalent-ad5dc75f
  about: It has 19 traits that no earlier case has, such as kind `without` of arrow, var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. forall Y::(Proc => *) without {X}. forall F::((* => Proc) => Proc) without {Bob, X}. Unit@X
  right: |-
    forall X::Proc.
      forall Y::(Proc => *) without {X}.
        forall F::((* => Proc) => Proc) without {forall X::Proc.
          forall Y::(Proc => *) without {X}.
            forall F::((* => Proc) => Proc) without {fun Y::(Proc => Proc) without {X, Int@X, all}. X, Bob}.
              (fun G::(* => *) => Proc. Unit@X) (fun Y::* => *. X), Bob}.
          (fun G::(* => *) => Proc. Unit@X) (fun Y::* => *. X)
  expect:
    holds: false
- id: distilled/equivalent-af24bbd8
  about: It has 7 traits that no earlier case has, such as one process at /left/domain/at and at /left/set/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Alice -{(fun X::Proc. X) Alice}-> Int@Alice
  right: Int@Alice -{Bob}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-d25d12df
  about: It has 7 traits that no earlier case has, such as type `arrow` of var, forall, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::*. X -{Alice}-> X
  right: forall X::*. X -{forall X::*. X -{Alice}-> X}-> X
  expect:
    holds: false
- id: distilled/equivalent-546e6a6b
  about: It has 12 traits that no earlier case has, such as type `sum` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::* without {Carol}.
      forall Y::* => *. (Y Int@Carol + (forall G::Proc => Proc. Int@Alice)) + (fun G::Proc. Y X) Bob
  right: |-
    forall X::* without {Carol}.
      forall Y::* => *. (Y Int@Carol + (forall G::Proc => Proc. Int@Alice)) + (fun F::*. Y F) X
  expect:
    holds: true
- id: distilled/equivalent-336e5872
  about: It has 8 traits that no earlier case has, such as one process at /left/body/domain/at and at /left/body/set/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall F::Proc => *. Int@Alice -{fun X::Proc. Alice}-> Int@Alice
  right: forall F::Proc => *. Int@Alice -{F}-> Int@Alice
  expect:
    holds: false
- id: distilled/equivalent-e6aa11a9
  about: It has 8 traits that no earlier case has, such as one process at /left/left/domain/at and at /left/left/set/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (Unit@Bob -{Unit@Bob}-> Unit@Carol) + (Int@Carol -> Int@Carol)
  right: (Unit@Bob -> Unit@Carol) + (Int@Carol -> Int@Carol)
  expect:
    holds: true
- id: distilled/equivalent-8655b9b5
  about: It has 11 traits that no earlier case has, such as type `arrow` of int, int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun X::Proc. forall X'::Proc. (Int@Bob * Unit@X') * Unit@X + (Int@X' -{Int@X'}-> Int@X' + Unit@X')) Carol
  right: (fun X::Proc. forall X'::Proc. (Int@X' -{Int@X'}-> Int@X' + Unit@X') + (Int@Bob * Unit@X') * Unit@X) Carol
  expect:
    holds: false
- id: distilled/equivalent-6d02907f
  about: It has 9 traits that no earlier case has, such as type `arrow` of app, app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: forall X::Proc. forall F::Proc => *. F X -{F}-> forall G::Proc => *. F X
  right: forall X::Proc. forall F::Proc => *. F X -{F X}-> forall G::Proc => *. F X
  expect:
    holds: true
- id: distilled/equivalent-37fe54c9
  about: It has 8 traits that no earlier case has, such as type `arrow` of int, process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Int@Λίνα -{`007`, 0x}-> Int@Λίνα
  right: Int@Λίνα -{`007`, (fun X::Proc. X) 0x}-> (fun X::Proc. Int@X) Λίνα
  expect:
    holds: true
- id: distilled/equivalent-e7a3f9c8
  about: It has 16 traits that no earlier case has, such as type `arrow` of unit, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    ((forall Y::(Proc => * => *) => Proc.
      Unit@Carol -{Y (fun X::Proc. fun G::*. G), fun F::Proc => * => *. Y F}-> Int@Bob) -{Int@Carol}->
    Int@Carol) *
    (Unit@Carol -> (fun X::Proc. Int@X) Bob * Int@Alice)
  right: |-
    ((forall Y::(Proc => * => *) => Proc.
      Unit@Carol -{Y (fun X::Proc. fun G::*. G), Carol}-> Int@Bob) -{Int@Carol}->
    Int@Carol) *
    (Unit@Carol -> (fun X::Proc. Int@X) Bob * Int@Alice)
  expect:
    holds: false
- id: distilled/equivalent-5af136f9
  about: It has 14 traits that no earlier case has, such as kind `without` of proc, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    fun X::Proc without {Erin, Int@Alice + Unit@Heidi}.
      (fun Y::*. Int@X) Int@Carol ->
      forall F::(Proc without {Int@X} without {Heidi} => *) without {X} without {X}. Int@X
  right: |-
    fun X::Proc without {Erin, Int@Alice + Unit@Heidi}.
      (fun Y::*. Int@X) Int@Carol -> forall F::(Proc without {Heidi, Int@X} => *) without {X}. Int@X
  expect:
    holds: true
- id: distilled/equivalent-5ac369cc
  about: It has 7 traits that no earlier case has, such as type `arrow` of unit, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@Alice -> (fun X::Proc. Unit@X * Unit@X) Bob
  right: Unit@Alice -> Unit@Bob * Unit@Bob
  expect:
    holds: true
- id: distilled/equivalent-8bbc7e76
  about: It has 15 traits that no earlier case has, such as type `app` as the left of type `sum` as the right of type `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    (forall X::* without {Alice}. X) *
    ((fun X::Proc. forall Y::(((Proc => *) without {Bob, X} => *) => Proc) without {Bob, X}. Int@Alice) Carol +
    (fun X::Proc. Int@X * Int@Carol) Alice)
  right: |-
    (forall X::* without {Alice}. X) *
    ((fun X::Proc. forall Y::(((Proc => *) => *) => Proc) without {Bob, X}. Int@Alice) Carol +
    (fun X::Proc. Int@X * Int@Carol) Alice)
  expect:
    holds: false
- id: distilled/equivalent-146ed7e0
  about: It has 18 traits that no earlier case has, such as kind `without` of star, arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: |-
    forall X::* => * => Proc.
      forall X::* => * => Proc.
        (forall G::(* without {all} => * without {all} => Proc) => *.
          G (fun Y::* without {Carol, Alice}. X Int@Alice)) *
        (Int@Carol -{X}-> Int@Bob)
  right: |-
    forall X::(* => * => Proc) without {Bob, Alice}.
      forall X::* => * => Proc.
        (forall G::(* without {all} => * without {all} => Proc) => *.
          G (fun Y::* without {Int@Carol -{Carol}-> Int@Bob, Alice}. X ((fun X::Proc. Int@X) Alice))) *
        (Int@Carol -{X}-> Int@Bob)
  expect:
    holds: false
- id: distilled/equivalent-becc52cb
  about: It has 7 traits that no earlier case has, such as one process at /left/argument/left/at and at /left/argument/right/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: (fun Y::*. Nobody) (Unit@Alice * Unit@Alice)
  right: (fun Y::*. Y) (Unit@Alice * Unit@Alice)
  expect:
    holds: false
- id: distilled/equivalent-e5601a89
  about: It has 6 traits that no earlier case has, such as one process at /left/left/at and at /right/right/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Bool@Carol
  right: (fun X::Proc. Unit@X) Carol + Unit@Carol
  expect:
    holds: true
- id: distilled/equivalent-91bceeec
  about: It has 6 traits that no earlier case has, such as only sides of `` differing in `unit` against `app` as .
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: Unit@((fun Y::Proc. Bob) Bob)
  right: (fun Y::Proc. Bob) Bob
  expect:
    holds: false
- id: distilled/equivalent-fb6e37ec
  about: It has 8 traits that no earlier case has, such as type `product` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: equivalent
  left: fun Y::* without {Alice, Bob}. fun Y::* without {Alice, Bob}. Y * Int@Alice
  right: fun Y::* without {Alice, Bob}. Y * Int@Alice
  expect:
    holds: false
