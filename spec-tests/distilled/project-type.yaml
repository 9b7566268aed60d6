format: 1
cases:
- id: distilled/project-type-cc8338ad
  about: It has 208 traits that no earlier case has, such as PTyUnit with PTyApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall X::(* => Proc) without {fun Y::Proc. fun X::Proc. Int@X + Unit@X}.
      (fun Y::Proc.
        (Int@Y -{Bob}->
        Int@Bob) -{X (forall G::(* => * without {Alice, Nobody, (fun F::(Proc => Proc) without {X Unit@Y}.
          fun F::Proc => *. Int@Y) (fun X::Proc without {}. X), Y}) without {X}.
          Int@Y), X}->
        Int@Y -> Int@Y) (X (Int@Alice * Unit@Alice))
  expect:
    type: forall X. ami X bot + X (Int * Unit) + X (forall G. ami X (Int * Unit) then Int else bot) then (ami X (Int * Unit) then (ami X (Int * Unit) then Int else bot) -> bot else bot) -> ami X (Int * Unit) then (ami X (Int * Unit) then Int else bot) -> ami X (Int * Unit) then Int else bot else bot else bot
- id: distilled/project-type-ced315ee
  about: It has 60 traits that no earlier case has, such as PTySum with PTyAbs.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: z
  type: fun X::Proc. ((fun F::Proc. Int@F) x' -> (fun F::Proc. Unit@X) X') + (Int@X + Int@X) * (Unit@X + Unit@X')
  expect:
    type: fun X. ami X then (bot -> Unit) + (Int + Int) * (Unit + bot) else bot
- id: distilled/project-type-e78cd874
  about: It has 74 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Erin
  type: |-
    (forall X::Proc => Proc. (forall F::*. F) -{X, Alice, Int@Ivan + Int@Grace}-> Int@Heidi * Int@Bob) +
    (Int@Alice * Int@Grace -> Unit@((fun X::(Proc => *) => * => Proc. Frank) (fun X::Proc => *. fun F::*. Grace)))
  expect:
    type: (forall X. (forall F. F) -> bot) + bot
- id: distilled/project-type-4bb9fc4a
  about: It has 107 traits that no earlier case has, such as type `app` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall X::Proc.
      forall F::(* => Proc => Proc) without {X}.
        forall Y::* => Proc.
          ((fun G::Proc. Int@G) X -> (fun T::*. T) Int@X) *
          ((Int@X ->
          Unit@X) -{X, F (forall T::* => ((* => *) => Proc) without {fun G::* without {Y Int@X, F Unit@X Carol, X}.
            (fun F::*. Int@Alice) G, Y (Int@X + Int@X), X, Y (Unit@Carol * Int@X), Y}.
            Unit@Alice) Carol}->
          forall G::((* => *) => (Proc => Proc) without {F Int@X}) without {F, X}. Unit@X)
  expect:
    type: forall X. forall F. forall Y. (ami X then Int -> Int else bot) * ((ami X then Int -> Unit else bot) -> forall G. ami X then Unit else bot)
- id: distilled/project-type-a9939d94
  about: It has 54 traits that no earlier case has, such as type `sum` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Grace
  type: |-
    fun Y::* without {Alice, forall X::Proc without {Int@Ivan -> Int@Erin}. Unit@X + Int@X}.
      (fun X::* without {Carol} => * without {fun Y::Proc. Int@Y} without {Y}.
        X Y -> Y + Y) ((fun X::* without {Erin}. fun G::*. Y) Y)
  expect:
    type: fun Y. ami Y then Y -> Y + Y else bot
- id: distilled/project-type-b24a941f
  about: It has 52 traits that no earlier case has, such as "F" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: F
  type: |-
    forall Y::((* => *) => *) without {Dave, Int@Alice * Unit@Dave} without {Bob}.
      Int@Dave * Int@Bob +
      (fun X::((* => *) => Proc) without {fun F::Proc. F, Int@Dave}. Unit@Alice) (fun F::* => *.
        Alice) -{Y, Unit@Carol}->
      Y (fun X::*. Int@Bob * Int@Carol)
  expect:
    type: forall Y. ami Y (fun A0. A0) + Y (fun X. bot) then bot -> Y (fun X. bot) else bot
- id: distilled/project-type-f8fb8cf5
  about: It has 36 traits that no earlier case has, such as PTySum with PTyApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall Y::* => *.
      forall X::Proc.
        forall F::* without {Y (Y Int@X)} => Proc without {fun F::*. Y F}.
          Y (Y Unit@X) + Y Int@offer * (forall G::Proc. Int@X)
  expect:
    type: forall Y. forall X. forall F. Y (Y (ami X then Unit else bot)) + Y bot * (forall G. ami X then Int else bot)
- id: distilled/project-type-791b748e
  about: It has 28 traits that no earlier case has, such as 3 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall X::Proc. forall F::*. (F -{forall F::*. (F -> F) -> (F + F) * F}-> F) -> (F + F) * F
  expect:
    type: forall X. forall F. (F -> F) -> ami F then (F + F) * F else bot
- id: distilled/project-type-4537f850
  about: It has 27 traits that no earlier case has, such as "AB" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: AB
  type: (fun Y::*. Y * Y + Y) ((forall Y::Proc. Unit@Y -> Int@Y) * (forall X::* => Proc. (fun X::Proc. Unit@X) AB))
  expect:
    type: ((forall Y. ami Y then Unit -> Int else bot) * (forall X. Unit)) * (forall Y. ami Y then Unit -> Int else bot) * (forall X. Unit) + (forall Y. ami Y then Unit -> Int else bot) * (forall X. Unit)
- id: distilled/project-type-8c7ffe4d
  about: It has 24 traits that no earlier case has, such as "A2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A2
  type: forall Y::Proc. (fun Nobody::Proc. Unit@X -{AB}-> Int@Y) Y + (Int@Y -{Y}-> Int@Y) + (Int@Y -> Int@AB)
  expect:
    type: forall Y. ami Y then (bot -> Int) + (Int -> Int) + (Int -> bot) else bot
- id: distilled/project-type-dcab557f
  about: It has 35 traits that no earlier case has, such as "here" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: here
  type: |-
    forall X::Proc.
      (fun X::(* => Proc) => Proc without {}. forall F::Proc. Int@F) (fun X::* => Proc. X Int@here) ->
      (forall F::Proc => *. Int@Carol) -{here, forall F::Proc. Unit@here, fun Y::* => *. Y Unit@X, X}->
      Int@`in` + Int@X
  expect:
    type: forall X. (forall F. ami F then Int else bot) -> (forall F. bot) -> ami X then bot + Int else bot
- id: distilled/project-type-475b6362
  about: It has 21 traits that no earlier case has, such as "bot" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: bot
  type: Int@((fun Y::Proc without {`007`, Unit@Zoë} => *. bot) (fun Y::Proc. Unit@Zoë))
  expect:
    type: Int
- id: distilled/project-type-739fe5dd
  about: It has 23 traits that no earlier case has, such as type `forall` of star, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: forall Y::Proc. (Int@Y * Int@Y) * Int@Y * Int@Alice -{Unit@Y -{Y}-> Unit@Y, Y, Alice}-> forall X::*. X * X
  expect:
    type: forall Y. (ami Y then Int * Int else bot) * (ami Y then Int else bot) * Int -> forall X. ami X then X * X else bot
- id: distilled/project-type-ecc825f3
  about: It has 25 traits that no earlier case has, such as "10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: '10'
  type: |-
    forall X::* => (Proc => *) without {0x, Dave}.
      (fun Y::*. Y + X Y 0x) (X Unit@0x `10` -{Dave, X, X (X Int@Dave 0x) 0x}-> X Int@0x Dave)
  expect:
    type: forall X. ami X bot bot + X bot `10` + X (X bot 0x) 0x + X bot Dave + X (ami X bot bot + X bot `10` + X (X bot 0x) 0x + X bot Dave then X bot `10` -> X bot Dave else bot) 0x then (ami X bot bot + X bot `10` + X (X bot 0x) 0x + X bot Dave then X bot `10` -> X bot Dave else bot) + X (ami X bot bot + X bot `10` + X (X bot 0x) 0x + X bot Dave then X bot `10` -> X bot Dave else bot) 0x else bot
- id: distilled/project-type-c53941bf
  about: It has 20 traits that no earlier case has, such as "ami" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: ami
  type: (Int@ami + Unit@ami) + Unit@send * Unit@send -> Unit@ami * Int@send -{send}-> Int@ami -{send}-> Unit@ami
  expect:
    type: (Int + Unit) + bot -> Unit * bot -> Int -> Unit
- id: distilled/project-type-117b02da
  about: It has 26 traits that no earlier case has, such as 2 of type `unit` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    ((forall X::(Proc => Proc) => *. X (fun Y::Proc. Y)) + (fun Y::*. Y) Int@Bob) *
    ((forall Y::* => Proc. Unit@(Y Unit@Alice)) -{Int@Bob -{Carol, fun X::*. Carol, Bob}-> Int@Carol}-> Unit@Bob)
  expect:
    type: ((forall X. X (fun Y. Y)) + bot) * ((forall Y. ami Y bot then Unit else bot) -> bot)
- id: distilled/project-type-9369f660
  about: It has 24 traits that no earlier case has, such as type `app` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall X::Proc without {Bob, fun X::* => * => Proc. Unit@(X Int@Alice Int@Bob), Alice}.
      Unit@((fun F::Proc. F) X) * (fun Y::Proc. Int@Y) X + (Unit@X -> Int@X) * (Int@X + Int@X)
  expect:
    type: forall X. ami X then Unit * Int + (Unit -> Int) * (Int + Int) else bot
- id: distilled/project-type-1f8e29ee
  about: It has 23 traits that no earlier case has, such as LBeta with PTyUnit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A'
  type: |-
    fun X::* => Proc.
      Int@__proto__ -{fun Y::Proc. Int@Y -{__proto__, X Unit@Y}-> Int@Y, X ((fun Y::Proc. Int@Y) __proto__)}->
      Unit@__proto__ -{X Int@__proto__}-> Int@__proto__
  expect:
    type: fun X. ami X bot + X bot then bot -> ami X bot then bot -> bot else bot else bot
- id: distilled/project-type-41c229e1
  about: It has 14 traits that no earlier case has, such as "X" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: X
  type: forall Y::*. (Y -> Unit@z) + (Y -{Y}-> Y -{Y}-> Y)
  expect:
    type: forall Y. ami Y then (Y -> bot) + (Y -> Y -> Y) else bot
- id: distilled/project-type-186cf543
  about: It has 16 traits that no earlier case has, such as "X'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: X'
  type: fun X::* => Proc. Int@(X Int@x) + (forall Y::* without {X (Int@X' + Unit@A2), X}. Y)
  expect:
    type: fun X. (ami X bot then Int else bot) + (forall Y. Y)
- id: distilled/project-type-10397abb
  about: It has 23 traits that no earlier case has, such as "tau" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: tau
  type: |-
    (fun X::*. fun Y::Proc. Y) ((forall X::*. X) -{`Int`, forall Y::* without {forall X::Proc.
      (fun F::Proc => Proc. Unit@X) (fun X::Proc. `Int`), offer, Int@`Int` * Int@`Int`}.
      Y}->
    Unit@offer * Int@tau)
  expect:
    type: fun Y. Y
- id: distilled/project-type-472792df
  about: It has 18 traits that no earlier case has, such as "a" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A'
  type: |-
    ((forall Y::Proc. forall X::Proc. Int@Y) -{Judy, a}-> Unit@Judy + Int@A') -{a}->
    (forall Y::* without {A'}. Y) * (Unit@Judy -> Int@Judy)
  expect:
    type: ((forall Y. forall X. ami Y then Int else bot) -> bot + Int) -> (forall Y. Y) * bot
- id: distilled/project-type-ae869472
  about: It has 17 traits that no earlier case has, such as type `arrow` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall Y::Proc.
      forall F::(Proc without {Unit@Y -> Unit@Y} => Proc without {Y}) without {Y}.
        (fun Y::*. Y * Y) (Int@Y -> Int@Y)
  expect:
    type: forall Y. forall F. ami Y then (Int -> Int) * (Int -> Int) else bot
- id: distilled/project-type-2028f778
  about: It has 13 traits that no earlier case has, such as LEta with LEta.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A
  type: forall F::Proc => Proc => *. Int@B -{fun B::Proc. F X B}-> Int@B
  expect:
    type: forall F. ami F X bot then bot -> bot else bot
- id: distilled/project-type-a9985990
  about: It has 16 traits that no earlier case has, such as "x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: x
  type: |-
    ((Int@Bob -{Bob}-> Unit@Bob) * Int@Bob * Int@x) *
    ((Unit@Bob -{x}-> Int@Bob) + (forall Y::Proc. forall F::Proc. Int@x))
  expect:
    type: (bot * bot * Int) * ((bot -> bot) + (forall Y. forall F. Int))
- id: distilled/project-type-f78d9297
  about: It has 20 traits that no earlier case has, such as kind `without` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall X::Proc without {Bob, all}.
      ((Int@Carol -{Int@X}-> Int@X) + (Unit@X -{X}-> Unit@Bob)) *
      (forall Y::(Proc => * => * without {X} without {Alice, X, Carol}) without {} without {X}. Int@X * Int@X)
  expect:
    type: forall X. (ami X then (bot -> Int) + (Unit -> bot) else bot) * (forall Y. ami X then Int * Int else bot)
- id: distilled/project-type-594cd37a
  about: It has 12 traits that no earlier case has, such as "1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: '1'
  type: fun X::Proc. Int@X + (forall F::Proc. Unit@F) + Unit@X + Unit@`1`
  expect:
    type: fun X. (ami X then Int else bot) + (forall F. ami F then Unit else bot) + (ami X then Unit else bot) + Unit
- id: distilled/project-type-36d3d5a4
  about: It has 16 traits that no earlier case has, such as "2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: '2'
  type: |-
    (Unit@_1 * Unit@`2` -{`2`, Int@`2` * Int@Dave}-> Unit@_1 * Int@`2`) -{Dave}->
    (fun X::* without {}. X) (forall X::* without {Dave, `10`}. X)
  expect:
    type: (bot * Unit -> bot * Int) -> forall X. X
- id: distilled/project-type-a1c15af7
  about: It has 14 traits that no earlier case has, such as type `sum` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: forall X::* => *. forall Y::Proc. forall F::*. (Int@Y + F -{X F}-> F) * (Unit@Y + F -{X F}-> F * Int@Y)
  expect:
    type: forall X. forall Y. forall F. ami F + Y + X F then (ami F + Y + X F then (ami F + Y then (ami Y then Int else bot) + F else bot) -> F else bot) * (ami F + Y + X F then (ami F + Y then (ami Y then Unit else bot) + F else bot) -> ami F + Y then F * (ami Y then Int else bot) else bot else bot) else bot
- id: distilled/project-type-3b3de561
  about: It has 17 traits that no earlier case has, such as "_" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: _
  type: |-
    forall X::((Proc => *) => * without {fun F::Proc. Int@_, z} without {_}) without {_}.
      (X (fun F::Proc. Unit@F) * Unit@z) * ((Int@z + Int@z) + X (fun F::Proc. Int@_))
  expect:
    type: forall X. ami X (fun F. ami F then Unit else bot) + X (fun F. Int) then (ami X (fun F. ami F then Unit else bot) then X (fun F. ami F then Unit else bot) * bot else bot) * (ami X (fun F. Int) then bot + X (fun F. Int) else bot) else bot
- id: distilled/project-type-d8f08a4e
  about: It has 11 traits that no earlier case has, such as "None" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: None
  type: fun Y::*. Y -> (Int@None -{Y, fun X::Proc. X, all}-> Y) + Y
  expect:
    type: fun Y. Y -> (Int -> Y) + Y
- id: distilled/project-type-89b9c57e
  about: It has 15 traits that no earlier case has, such as 4 of kind `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall Y::Proc without {}.
      (fun X::Proc.
        forall G::((Proc => Proc without {X, forall G::(Proc => Proc) => *. Unit@Bob}) => *) without {}. Unit@Y) Y
  expect:
    type: forall Y. forall G. ami Y then Unit else bot
- id: distilled/project-type-cea17f06
  about: It has 11 traits that no earlier case has, such as "Dave" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Dave
  type: fun X::Proc. Unit@X * (Unit@X -> Int@Dave) * (Unit@X -> Int@X + Unit@X)
  expect:
    type: fun X. (ami X then Unit else bot) * ((ami X then Unit else bot) -> Int) * (ami X then Unit -> Int + Unit else bot)
- id: distilled/project-type-56f46c0d
  about: It has 16 traits that no earlier case has, such as 4 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall X::* => *.
      forall F::*.
        forall Y::(Proc => * => Proc) => Proc.
          X (F + Int@Alice) -{Y, F, Alice, Y (fun T::Proc. fun H::*. Y (fun G::Proc. fun V::*. G)), X}->
          X F * F * Int@Alice
  expect:
    type: forall X. forall F. forall Y. X (F + Int) -> X F * F * Int
- id: distilled/project-type-f61094c5
  about: It has 10 traits that no earlier case has, such as type `arrow` of unit, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: fun X::*. ((Unit@Bob -{X}-> X) -{X, Carol}-> X) * (X -{X}-> X)
  expect:
    type: fun X. ((ami X then bot -> X else bot) -> X) * (ami X then X -> X else bot)
- id: distilled/project-type-138bdf6c
  about: It has 13 traits that no earlier case has, such as type `sum` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: here
  type: |-
    (Int@Carol * Int@tau -{Unit@tau -> Unit@tau}-> forall X::Proc. Unit@X) *
    (forall X::*. (fun Y::Proc => *. X) (fun Y::Proc. X) + X)
  expect:
    type: (bot -> forall X. ami X then Unit else bot) * (forall X. ami X then X + X else bot)
- id: distilled/project-type-aeabcdf3
  about: It has 14 traits that no earlier case has, such as type `sum` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall Y::Proc.
      forall X::*.
        (fun F::*.
          F + (Int@Y -{Y, forall X::*. (fun F::*. F + (Int@Y -{Y}-> X)) (Int@Y + (X -> Unit@Y))}-> X)) (Int@Y +
        (X -> Unit@Y))
  expect:
    type: forall Y. forall X. (ami X + Y then (ami Y then Int else bot) + (ami X + Y then X -> ami Y then Unit else bot else bot) else bot) + ((ami Y then Int else bot) -> X)
- id: distilled/project-type-c89fda22
  about: It has 11 traits that no earlier case has, such as type `sum` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: ((Int@Alice + Unit@Alice) + Int@Alice * Int@Alice) + (forall Y::Proc => *. Y Alice + Y Alice)
  expect:
    type: ((Int + Unit) + Int * Int) + (forall Y. ami Y Alice then Y Alice + Y Alice else bot)
- id: distilled/project-type-09c93c1e
  about: It has 12 traits that no earlier case has, such as type `app` of lambda, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall Y::Proc.
      forall F::Proc. (forall X::Proc. (fun T::*. T) Unit@F) * (forall G::*. Unit@F) * (fun X::*. X) Int@F
  expect:
    type: forall Y. forall F. (forall X. ami F then Unit else bot) * (forall G. ami F then Unit else bot) * (ami F then Int else bot)
- id: distilled/project-type-62bb404a
  about: It has 11 traits that no earlier case has, such as "Ivan" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Ivan
  type: (fun X::Proc without {tau} without {Int@here} without {tau}. fun X::*. forall F::Proc. X) Ivan
  expect:
    type: fun X. forall F. X
- id: distilled/project-type-ffdf290d
  about: It has 14 traits that no earlier case has, such as "A10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A10
  type: |-
    (Int@A2 + Int@A2 -{A2}-> forall X::Proc => Proc. Int@A10 -> Unit@A10) -{forall Y::*. Y, A10}->
    (fun X::(* => *) => *. X (fun X::*. Int@A2)) (fun X::* => *. Unit@A2 -{X Int@A2, A2}-> Unit@a)
  expect:
    type: (bot -> forall X. Int -> Unit) -> bot
- id: distilled/project-type-201c57ae
  about: It has 9 traits that no earlier case has, such as type `sum` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall Y::Proc. ((fun F::*. Unit@Y) Int@Y + Int@Bob + Int@Carol) + Int@F
  expect:
    type: forall Y. ((ami Y then Unit else bot) + Int + bot) + bot
- id: distilled/project-type-7c6c4df0
  about: It has 11 traits that no earlier case has, such as kind `without` of star, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall X::* without {Unit@Alice -{Int@Alice}-> Int@Alice} without {Alice}.
      forall F::Proc without {Alice, Int@Alice + X, X}. X
  expect:
    type: forall X. forall F. X
- id: distilled/project-type-392da6ee
  about: It has 11 traits that no earlier case has, such as "甲" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: 甲
  type: |-
    (fun Y::Proc. Int@Y) Λίνα * (Unit@`λ` -{bot}-> Int@`λ`) -{`λ`}->
    (Int@甲 -{`all`}-> Unit@`all`) -> Unit@甲 * Unit@`all`
  expect:
    type: bot -> (Int -> bot) -> Unit * bot
- id: distilled/project-type-0543395a
  about: It has 12 traits that no earlier case has, such as type `arrow` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall Y::Proc without {Alice, Bob}.
      forall X::Proc without {Bob, Y}.
        (Unit@Bob * Int@X -{G}-> (fun F::*. F) Unit@Y) -> Int@Y * Int@X + (forall G::Proc. Int@X)
  expect:
    type: forall Y. forall X. (ami X + Y then (ami X then bot * Int else bot) -> ami Y then Unit else bot else bot) -> (ami X + Y then (ami Y then Int else bot) * (ami X then Int else bot) else bot) + (forall G'. ami X then Int else bot)
- id: distilled/project-type-596a7dd3
  about: It has 9 traits that no earlier case has, such as type `product` of var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall Y::* without {Bob}. (forall Y::* without {Bob}. Y * Y * Y -{Y}-> Y) -{Y}-> Y
  expect:
    type: forall Y. (forall Y'. ami Y' then Y' * Y' * Y' -> Y' else bot) -> Y
- id: distilled/project-type-2918e6dd
  about: It has 8 traits that no earlier case has, such as "A1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A1
  type: fun Y::Proc. fun F::*. fun F::*. (Int@Y -> F) -> forall G::*. G
  expect:
    type: fun Y. fun F. fun F'. (ami F' + Y then (ami Y then Int else bot) -> F' else bot) -> forall G. G
- id: distilled/project-type-35572c57
  about: It has 10 traits that no earlier case has, such as type `sum` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    (forall X::Proc. (forall Y::*. Y) + Int@X) +
    ((forall X::Proc. (fun Y::Proc. Int@X) Alice) -> forall Y::Proc. Int@Alice)
  expect:
    type: (forall X. (forall Y. Y) + (ami X then Int else bot)) + ((forall X. ami X then Int else bot) -> forall Y. bot)
- id: distilled/project-type-fb0b835e
  about: It has 10 traits that no earlier case has, such as type `sum` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall Y::(Proc without {(Unit@Alice -{Y}-> Int@Bob) + Int@Bob, Bob, Alice} => Proc) => *.
      (Unit@Alice -{Y}-> Int@Bob) + Int@Bob
  expect:
    type: forall Y'. (bot -> Int) + Int
- id: distilled/project-type-b07b598c
  about: It has 13 traits that no earlier case has, such as type `app` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall X::(* => * => * without {}) without {Alice, all}.
      forall F::Proc without {X, X (Unit@Bob * Int@Alice) (X Int@Alice Int@Bob)}.
        X (X Unit@F Int@F) (X Unit@Bob Int@Bob) * (X Int@F Unit@F + (Int@F -{X}-> Unit@F))
  expect:
    type: forall X. forall F. ami F + X bot bot + X (X (ami F then Unit else bot) (ami F then Int else bot)) (X bot bot) + X (ami F then Int else bot) (ami F then Unit else bot) then X (X (ami F then Unit else bot) (ami F then Int else bot)) (X bot bot) * (ami F + X bot bot + X (ami F then Int else bot) (ami F then Unit else bot) then X (ami F then Int else bot) (ami F then Unit else bot) + (ami F + X bot bot then (ami F then Int else bot) -> ami F then Unit else bot else bot) else bot) else bot
- id: distilled/project-type-20a0e442
  about: It has 11 traits that no earlier case has, such as type `app` of var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    fun Y::(* => * without {Alice, Int@Alice}) without {Alice}.
      Y (forall X::Proc without {Y} => Proc without {Y (Int@Alice -{Y Int@Alice, Y}-> Int@Alice)}. Y Int@Alice)
  expect:
    type: fun Y. Y (forall X. Y Int)
- id: distilled/project-type-cbed29f9
  about: It has 11 traits that no earlier case has, such as "a" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: a
  type: |-
    (Unit@a * Int@a) *
    (forall X::Proc without {fun Y::Proc. Int@Y -> Int@None, (fun X::(Proc => *) without {A, Int@None}.
      X) (fun X::Proc. Int@X), A}.
      Unit@a * Unit@X) +
    Unit@a
  expect:
    type: (Unit * Int) * (forall X. Unit * (ami X then Unit else bot)) + Unit
- id: distilled/project-type-4a2d3d89
  about: It has 8 traits that no earlier case has, such as "null" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: 'null'
  type: forall X::Proc. (Unit@X -> Unit@X) + Unit@Frank -> (fun Y::*. Y) Unit@A1 * Int@null
  expect:
    type: forall X. (ami X then (Unit -> Unit) + bot else bot) -> bot * Int
- id: distilled/project-type-4636b458
  about: It has 6 traits that no earlier case has, such as type `sum` of sum, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: fun Y::*. (Y + Y) + Y + Y
  expect:
    type: fun Y. ami Y then (Y + Y) + Y + Y else bot
- id: distilled/project-type-38734ad3
  about: It has 8 traits that no earlier case has, such as "x'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: x'
  type: fun X::* => Proc => * => Proc => Proc => Proc. (Int@x' + Unit@x') * Int@Carol * Unit@Carol
  expect:
    type: fun X. (Int + Unit) * bot
- id: distilled/project-type-c944b3d9
  about: It has 8 traits that no earlier case has, such as type `sum` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: forall X::* => *. ((Int@Carol -> Int@Alice) + X Unit@Bob) + (X Int@Carol -> X Int@Carol)
  expect:
    type: forall X. ((Int -> bot) + X bot) + (ami X Int then X Int -> X Int else bot)
- id: distilled/project-type-015617b3
  about: It has 10 traits that no earlier case has, such as "_1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: _1
  type: |-
    forall X::* without {fun X::* without {z}.
      forall Y::(Proc => Proc => Proc) => Proc without {X, fun X::Proc without {X, _1}. _1}.
        X, z} without {_1, z, Dave}.
      X
  expect:
    type: forall X. X
- id: distilled/project-type-b9021f55
  about: It has 8 traits that no earlier case has, such as type `arrow` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: fun Y::(* => *) without {Bob}. (forall F::*. Int@Bob) -{(forall F::*. Int@Bob) -> Y Unit@Alice}-> Y Unit@Alice
  expect:
    type: fun Y. (forall F. Int) -> Y bot
- id: distilled/project-type-5b475eed
  about: It has 8 traits that no earlier case has, such as type `app` of app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    (Int@((fun X::*. Carol) Unit@Carol) -> forall X::* => (* => Proc) => *. X Int@Carol (fun F::*. Alice)) ->
    Int@Carol
  expect:
    type: (bot -> forall X. X bot (fun F. Alice)) -> bot
- id: distilled/project-type-84605725
  about: It has 9 traits that no earlier case has, such as type `arrow` of product, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall Y::Proc without {Int@Alice, Unit@Alice -{Alice, fun X::Proc. Unit@X}-> Int@Alice, Alice}.
      Int@Alice * (Unit@Y * Unit@Y -> Unit@Alice -{Y}-> Unit@Y)
  expect:
    type: forall Y. Int * ((ami Y then Unit * Unit else bot) -> Unit -> ami Y then Unit else bot)
- id: distilled/project-type-cdd0e6c4
  about: It has 10 traits that no earlier case has, such as type `arrow` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: '1'
  type: |-
    forall Y::Proc.
      forall F::((* => *) => Proc) without {Y}.
        forall X::Proc => *.
          X (F (fun F::*.
            F -> forall F::((* => *) => Proc) without {Y}. forall X::Proc => *. X (F (fun F::*. F -> Int@Y))))
  expect:
    type: forall Y. forall F. forall X. X (F (fun F'. F' -> forall F'5. forall X'. X' (F'5 (fun F'7. ami F'7 + Y then F'7 -> ami Y then Int else bot else bot))))
- id: distilled/project-type-f4b8eb65
  about: It has 8 traits that no earlier case has, such as type `arrow` of product, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    (Unit@Alice * Int@Alice -> forall Y::*. (Unit@Alice * Int@Alice -> forall Y::*. Y * Y) + Y * Y) +
    Unit@((fun Y::Proc. Y) Alice)
  expect:
    type: (Unit * Int -> forall Y. (Unit * Int -> forall Y'. ami Y' then Y' * Y' else bot) + (ami Y then Y * Y else bot)) + Unit
- id: distilled/project-type-adb5b115
  about: It has 8 traits that no earlier case has, such as kind `without` of star, process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall X::* without {Alice, (fun Y::Proc. Int@Y) Alice, Bool@Carol, Bob} without {Alice, (fun Y::Proc.
      Int@Y) Alice, Bool@Carol, Bob}.
      X
  expect:
    type: forall X. X
- id: distilled/project-type-ac125f04
  about: It has 9 traits that no earlier case has, such as type `arrow` of arrow, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A10
  type: |-
    (Int@A10 -{fun F::*. fun F::Proc. A2, A2}-> Int@A10) -{A2}->
    Unit@((fun Y::*. A10) ((Int@A10 -{fun F::*. fun F::Proc. A2, A2}-> Int@A10) -{A2}->
    Unit@((fun Y::*. A10) Int@A10)))
  expect:
    type: (Int -> Int) -> Unit
- id: distilled/project-type-3f585e81
  about: It has 9 traits that no earlier case has, such as type `arrow` of arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: bot
  type: |-
    forall Y::(Proc => *) without {fun Y::* => Proc. Int@ami -{Y, `λ`}-> Unit@ami, bot, `λ`}.
      (Y bot -{Y bot, Y}-> Unit@bot -{Y bot}-> Int@`λ`) -> Y ami -{bot}-> Int@bot + Unit@ami
  expect:
    type: forall Y. (Y `bot` -> Unit -> bot) -> Y `ami` -> Int + bot
- id: distilled/project-type-a5a303d2
  about: It has 8 traits that no earlier case has, such as type `product` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    (Unit@Bob * Unit@Alice + (Int@Alice -{Bob}-> Unit@Alice)) +
    (forall Y::(* => Proc) without {Carol}. (Unit@Alice -> Int@Carol) * Int@(Y Int@Alice))
  expect:
    type: (bot * Unit + (Int -> Unit)) + (forall Y. (Unit -> bot) * (ami Y Int then Int else bot))
- id: distilled/project-type-61a00c26
  about: It has 13 traits that no earlier case has, such as kind `without` of without, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    (forall Y::(* => * without {x}) => Proc => Proc. Int@x + Int@x) *
    (forall Y::(Proc => Proc without {Carol, x}) => Proc. Int@x + Int@Carol) -{Carol}->
    forall X::((Proc => Proc) without {Unit@Carol, _1, Carol} => * without {Carol, Unit@_1 *
    Int@x, _1}) without {x} without {fun Y::Proc. Y}.
      X (fun F::Proc. F) -{X (fun X::Proc. X)}-> Unit@x * Unit@x
  expect:
    type: (forall Y. bot) * (forall Y. bot + Int) -> forall X. ami X (fun F. F) then X (fun F. F) -> bot else bot
- id: distilled/project-type-5414cce6
  about: It has 6 traits that no earlier case has, such as type `sum` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: fun X::*. fun Y::*. (fun F::Proc. Y) Carol + (forall F::* => Proc. X) -{Y}-> X
  expect:
    type: fun X. fun Y. Y + (forall F. X) -> X
- id: distilled/project-type-acfdb0b3
  about: It has 8 traits that no earlier case has, such as type `product` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    fun X::Proc.
      Int@((fun F::(Proc => Proc) without {X}. X) (fun X::Proc. X)) * (Int@Bob + Int@Bob) -{X}->
      Unit@X * Int@Alice -> forall Y::Proc without {Bob, X}. Int@Y
  expect:
    type: fun X. (ami X then Int * bot else bot) -> (ami X then Unit else bot) * Int -> forall Y. ami Y then Int else bot
- id: distilled/project-type-5cd08229
  about: It has 7 traits that no earlier case has, such as type `product` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    fun X::Proc without {Bob}.
      ((forall Y::*. Y) * (fun Y::* => *. Y Int@X) (fun F::*. F)) * (fun Y::* => *. Y Int@X) (fun F::*. F)
  expect:
    type: fun X. ((forall Y. Y) * (ami X then Int else bot)) * (ami X then Int else bot)
- id: distilled/project-type-6e893691
  about: It has 7 traits that no earlier case has, such as type `lambda` of without, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    fun X::Proc without {Alice}.
      ((Int@X -{X}-> Int@X) -{X}-> Unit@X -> Int@X) + ((forall Y::* without {X, Bob}. Y) -> Int@X * Int@X)
  expect:
    type: fun X. (ami X then (Int -> Int) -> Unit -> Int else bot) + ((forall Y. Y) -> ami X then Int * Int else bot)
- id: distilled/project-type-1a97f213
  about: It has 8 traits that no earlier case has, such as type `product` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall Y::(((Proc => Proc) => * => *) => Proc) without {Bob}.
      forall X::Proc.
        forall F::*. F -{Y (fun T::Proc => Proc. fun X::*. F)}-> (F -{(F -> Unit@X) * F}-> Unit@X) * F
  expect:
    type: forall Y. forall X. forall F. ami F + X + Y (fun T. fun X'. F) then F -> ami F + X then (ami F + X then F -> ami X then Unit else bot else bot) * F else bot else bot
- id: distilled/project-type-784dd75a
  about: It has 6 traits that no earlier case has, such as type `arrow` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: forall X::Proc. (fun Y::*. forall F::*. F -{X}-> Int@X) (Unit@X -> (fun F::Proc. Int@X) X)
  expect:
    type: forall X. forall F. ami F + X then F -> ami X then Int else bot else bot
- id: distilled/project-type-409e8352
  about: It has 6 traits that no earlier case has, such as type `product` of int, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: Int@Bob * (forall X::Proc. Unit@X -{Int@Bob * (forall X::Proc. Unit@X -> Unit@X)}-> Unit@X)
  expect:
    type: bot * (forall X. (ami X then Unit else bot) -> ami X then Unit else bot)
- id: distilled/project-type-ac412446
  about: It has 6 traits that no earlier case has, such as type `sum` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: fun X::Proc => *. (forall Y::*. X A10) * (Unit@((fun Y::Proc => Proc. Bob) (fun Y::Proc. Y)) + X Bob)
  expect:
    type: fun X. (forall Y. X A10) * (Unit + X Bob)
- id: distilled/project-type-36a47f65
  about: It has 7 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    Int@Carol +
    (fun Y::* without {Bob, fun Y::Proc => Proc. Carol} => Proc without {Int@Alice}.
      Int@Bob + Int@Bob) ((fun X::*. fun X::*. Carol) Int@Bob)
  expect:
    type: bot
- id: distilled/project-type-cc972aeb
  about: It has 7 traits that no earlier case has, such as type `sum` of var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall X::Proc.
      forall F::Proc.
        forall G::*.
          forall Y::* without {F, G + (forall T::* without {Y, G}. G), Bob, all}.
            G + (forall T::* without {Y, G}. G)
  expect:
    type: forall X. forall F. forall G. forall Y'. G + (forall T. G)
- id: distilled/project-type-f45cb775
  about: It has 7 traits that no earlier case has, such as kind `without` of proc, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall X::*.
      forall Y::*.
        (fun G::Proc.
          forall F::Proc without {forall X::*.
            forall Y::*. (fun G::Proc. forall F::Proc without {X, G}. Y) Bob, G}.
            Y) Bob
  expect:
    type: forall X. forall Y. forall F. Y
- id: distilled/project-type-2d8d020f
  about: It has 5 traits that no earlier case has, such as "007" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: '007'
  type: forall X::*. forall Y::*. forall F::*. Y + F -> Y * (forall G::*. Y)
  expect:
    type: forall X. forall Y. forall F. (ami F + Y then Y + F else bot) -> Y * (forall G. Y)
- id: distilled/project-type-e3373af8
  about: It has 6 traits that no earlier case has, such as "Zoë" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Zoë
  type: |-
    (Int@0x -{`2`, Int@`2`, 0x}-> Int@0x -{Int@Zoë, `2`}-> Unit@Zoë) ->
    (Int@`2` + Int@`2`) + (Unit@Zoë -> Int@`2`)
  expect:
    type: (bot -> bot -> Unit) -> bot + (Unit -> bot)
- id: distilled/project-type-8dbbdd77
  about: It has 6 traits that no earlier case has, such as type `arrow` of sum, process, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    (fun X::*. Int@((fun F::*. Bob) X)) (Int@Alice * Unit@Alice) +
    (Int@Bob + Int@Alice -{Alice}-> Int@Carol + Int@Bob)
  expect:
    type: Int + (Int + bot -> bot + Int)
- id: distilled/project-type-c68c0684
  about: It has 6 traits that no earlier case has, such as type `arrow` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    (forall X::*. X * X) ->
    (fun X::Proc. Unit@X -> (forall X::*. X * X) -> (fun X::Proc. Unit@X -> Int@X) Carol) Carol
  expect:
    type: (forall X. ami X then X * X else bot) -> Unit -> (forall X. ami X then X * X else bot) -> Unit -> Int
- id: distilled/project-type-5f26a558
  about: It has 5 traits that no earlier case has, such as type `arrow` of var, app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: forall Y::*. (fun F::*. Int@Bob) (Y -{(fun F::*. Int@Bob) (Y -> Y)}-> Y)
  expect:
    type: forall Y. bot
- id: distilled/project-type-0c13dd01
  about: It has 5 traits that no earlier case has, such as type `sum` of forall, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: forall Y::Proc. Int@Y + (forall Nobody::Proc. Int@Carol) + (forall X::*. X)
  expect:
    type: forall Y. (ami Y then Int else bot) + (forall Nobody. Int) + (forall X. X)
- id: distilled/project-type-c4ec4557
  about: It has 5 traits that no earlier case has, such as "in" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: in
  type: (fun X::*. ami) ((Int@send -{Int@send, all}-> Unit@`in`) + Unit@`in` + Int@ami)
  expect:
    type: '`ami`'
- id: distilled/project-type-96058728
  about: It has 5 traits that no earlier case has, such as "all" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: all
  type: forall Y::Proc. (forall F::Proc without {Y, all}. forall G::Proc. Int@Y) + Unit@Y
  expect:
    type: forall Y. (forall F. forall G. ami Y then Int else bot) + (ami Y then Unit else bot)
- id: distilled/project-type-460de253
  about: It has 4 traits that no earlier case has, such as type `product` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: (Bool@Alice + Bool@Bob) * Int@Alice
  expect:
    type: (bot + Bool) * bot
- id: distilled/project-type-a2cd9144
  about: It has 5 traits that no earlier case has, such as "Lena" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Lena
  type: (fun X::*. Lena) ((forall X::Proc. Int@tau -{None}-> Unit@tau) + Int@tau * Int@tau)
  expect:
    type: Lena
- id: distilled/project-type-071e4b2d
  about: It has 7 traits that no earlier case has, such as type `product` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall X::(* without {} => * without {Bob}) without {Int@Bob -> Unit@Bob, Bob, Alice}.
      ((fun Y::Proc. Unit@Y) Bob -{X, Carol}-> Int@Alice -{Unit@Bob}-> Int@Carol) * X (X Unit@Alice)
  expect:
    type: forall X. (bot -> bot -> Int) * X (X bot)
- id: distilled/project-type-3aa8c646
  about: It has 6 traits that no earlier case has, such as type `sum` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    Unit@Y + (Unit@Alice -{Bob, Alice}-> Int@Bob) -{Bob}->
    forall X::Proc. (Int@X -{X}-> Int@X) -{forall Y::Proc. Int@Y}-> Int@X -> Int@Bob
  expect:
    type: bot + (bot -> Int) -> forall X. (ami X then Int -> Int else bot) -> (ami X then Int else bot) -> Int
- id: distilled/project-type-9dc3a5f6
  about: It has 6 traits that no earlier case has, such as type `product` of product, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    ((Int@Bob * Int@Bob) * (forall X::* => *. X Int@Bob)) *
    ((fun Y::Proc. Int@甲) 甲 -{Bob}-> (fun Y::* => Proc. Int@Bob) (fun X::*. Bob))
  expect:
    type: ((Int * Int) * (forall X. X Int)) * (bot -> Int)
- id: distilled/project-type-8db3773f
  about: It has 6 traits that no earlier case has, such as type `product` of int, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: bot
  type: |-
    forall Y::Proc.
      forall F::Proc without {Y}.
        Int@Carol * (Int@F * Unit@F) * (forall X::Proc without {F, Int@F -{Y, Carol}-> Unit@Carol}. Unit@Zoë)
  expect:
    type: forall Y. forall F. bot * (ami F then Int * Unit else bot) * (forall X. bot)
- id: distilled/project-type-20ea821b
  about: It has 6 traits that no earlier case has, such as kind `without` of proc, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    fun X::* without {forall X::Proc without {Int@Bob * Int@Alice}. Int@X * Int@X, fun X::Proc. Int@X -> Int@X}.
      (fun Y::Proc => Proc. X) (fun Y::Proc. Y)
  expect:
    type: fun X. X
- id: distilled/project-type-79a02b70
  about: It has 5 traits that no earlier case has, such as "Alice" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: (fun Alice::*. fun Y::(Proc without {Alice} without {X} => *) without {X}. Bob) (Unit@Alice + Int@Bob)
  expect:
    type: fun Y. Bob
- id: distilled/project-type-b784f430
  about: It has 4 traits that no earlier case has, such as type `product` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: fun Y::*. (fun Y::*. Alice) (Y * (fun F::*. F) Y)
  expect:
    type: fun Y. Alice
- id: distilled/project-type-ad90893a
  about: It has 5 traits that no earlier case has, such as type `arrow` of int, arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: (Int@Alice -{(Int@Alice -> Int@Alice) -{Carol}-> forall Y::*. Y}-> Int@Alice) -{Carol}-> forall Y::*. Y
  expect:
    type: (bot -> bot) -> forall Y. Y
- id: distilled/project-type-7a80b73c
  about: It has 5 traits that no earlier case has, such as type `product` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: (fun X::*. X) (forall Y::*. forall F::*. Y) -> forall X::Proc. (Int@X + Int@X) * (fun Y::Proc. Int@Y) Bob
  expect:
    type: (forall Y. forall F. Y) -> forall X. ami X then (Int + Int) * bot else bot
- id: distilled/project-type-42f3650b
  about: It has 6 traits that no earlier case has, such as type `product` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    (fun Y::*. (fun X::Proc. fun G::Proc. Alice) Carol) ((forall X::Proc.
      forall F::Proc => *. Unit@Carol) -{forall Y::*. Int@Bob * Y}->
    Unit@Carol -{Carol}-> Unit@Bob)
  expect:
    type: fun G. Alice
- id: distilled/project-type-4e2e0079
  about: It has 7 traits that no earlier case has, such as type `arrow` of unit, lambda, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    (Int@Carol -{Bob, fun Y::Proc. Unit@Bob, fun X::Proc without {Bob, Carol}. X}-> Unit@Carol) *
    (Unit@Alice -{Carol, all}-> Int@Carol) +
    ((Int@Alice -> Int@Carol) -{Carol, Alice}-> Unit@Carol -{fun X::*. X}-> Unit@Alice)
  expect:
    type: (Int -> Unit) * (bot -> Int) + ((bot -> Int) -> Unit -> bot)
- id: distilled/project-type-0596ee80
  about: It has 4 traits that no earlier case has, such as type `sum` of product, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall Y::Proc. Unit@Y * (Int@Y * Unit@A' + Unit@A' + Int@Y)
  expect:
    type: forall Y. ami Y then Unit * (Int * bot + bot + Int) else bot
- id: distilled/project-type-b20cae8e
  about: It has 5 traits that no earlier case has, such as "Bob" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall X::(Proc => Proc) => Proc.
      (forall Y::Proc. Int@Alice) * Int@(X (fun Y::Proc. Y)) + Int@(X (fun Bob::Proc. Bob))
  expect:
    type: forall X. (forall Y. bot) * (ami X (fun Y. Y) then Int else bot) + (ami X (fun Bob'. Bob') then Int else bot)
- id: distilled/project-type-08c9cdc5
  about: It has 4 traits that no earlier case has, such as type `var` as the left of type `product` as the left of type `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: fun X::*. (X * X) * (forall F::*. forall G::* => Proc. Int@Bob)
  expect:
    type: fun X. (ami X then X * X else bot) * (forall F. forall G. bot)
- id: distilled/project-type-ae518898
  about: It has 5 traits that no earlier case has, such as "λ" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: λ
  type: |-
    (fun X::*. Unit@`λ` * X -{bot, X}-> X -{X}-> X) ((Unit@`λ` -> Unit@Λίνα) +
    (fun Y::Proc => Proc. Int@`λ`) (fun X::Proc. X))
  expect:
    type: Unit * ((Unit -> bot) + Int) -> (Unit -> bot) + Int -> (Unit -> bot) + Int
- id: distilled/project-type-f3765037
  about: It has 4 traits that no earlier case has, such as "0x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: 0x
  type: Int@Bob + (forall X::* without {Bob} => Proc without {Bob} => *. Unit@Bob)
  expect:
    type: bot + (forall X. bot)
- id: distilled/project-type-58d331ec
  about: It has 4 traits that no earlier case has, such as type `product` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: bot
  type: (forall X::*. X * Unit@((fun X::Proc. bot) Bob)) * Unit@((fun X::Proc. bot) Bob)
  expect:
    type: (forall X. X * Unit) * Unit
- id: distilled/project-type-4aae0e50
  about: It has 3 traits that no earlier case has, such as type `product` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: fun Y::*. Y * (Y + Y)
  expect:
    type: fun Y. ami Y then Y * (Y + Y) else bot
- id: distilled/project-type-2ef016c4
  about: It has 4 traits that no earlier case has, such as type `arrow` of forall, unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: ami
  type: ((forall Y::Proc. Unit@Y + Int@Y) -{Unit@`all`}-> Unit@`all` -> Int@ami) + Int@ami
  expect:
    type: ((forall Y. ami Y then Unit + Int else bot) -> bot -> Int) + Int
- id: distilled/project-type-8636dc76
  about: It has 4 traits that no earlier case has, such as type `arrow` of unit, unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: Int@Bob + Int@Alice -{Alice}-> (Unit@Bob -{Unit@Bob}-> Int@Bob) -{Bob}-> Int@Bob
  expect:
    type: bot + Int -> bot
- id: distilled/project-type-4363ee6e
  about: It has 4 traits that no earlier case has, such as type `sum` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall X::* without {Carol}. forall F::*. forall G::* => *. G ((X + Unit@Alice) * F)
  expect:
    type: forall X. forall F. forall G. G (ami F + X then (ami X then X + bot else bot) * F else bot)
- id: distilled/project-type-8f045f24
  about: It has 4 traits that no earlier case has, such as type `sum` of int, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: in
  type: forall X::Proc without {`in`, tau}. Int@tau + (forall Y::*. Y) * Unit@`in` * Unit@tau
  expect:
    type: forall X. bot + (forall Y. Y) * Unit * bot
- id: distilled/project-type-82f5a955
  about: It has 4 traits that no earlier case has, such as "Heidi" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Heidi
  type: (Unit@Heidi -{Carol, (Unit@Heidi -{Carol}-> Int@Bob) + Int@Dave}-> Int@Bob) + Int@Dave
  expect:
    type: (Unit -> bot) + bot
- id: distilled/project-type-b6c78c81
  about: It has 4 traits that no earlier case has, such as type `arrow` of int, product, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: Unit@Alice * Int@Bob + (Int@Alice -{Unit@Alice * Int@Bob, Bob, fun X::Proc. X}-> Unit@Bob)
  expect:
    type: bot * Int + (bot -> Unit)
- id: distilled/project-type-595eee7a
  about: It has 4 traits that no earlier case has, such as type `arrow` of arrow, var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: X
  type: forall F::Proc. ((Int@F -> Unit@F) -{F}-> Int@X) -> (forall Y::Proc. Unit@F) + Int@F + Int@X
  expect:
    type: forall F. ((ami F then Int -> Unit else bot) -> Int) -> (forall Y. ami F then Unit else bot) + (ami F then Int else bot) + Int
- id: distilled/project-type-7d6aad52
  about: It has 8 traits that no earlier case has, such as type `sum` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    (fun Y::* without {}. Y + Int@Alice + Y) ((fun X::Proc without {Unit@Bob} => *.
      Unit@Carol) (fun X::Proc without {Unit@Bob}. Int@Alice) +
    (forall X::(Proc => Proc without {(fun X::Proc. fun Y::Proc. X) Carol}) without {Bob, Alice}.
      (fun X::(Proc without {X} => *) without {X, Bob} without {Carol}. Int@Bob) (fun X::Proc without {X}.
        Int@X)))
  expect:
    type: (bot + (forall X. Int)) + bot + bot + (forall X. Int)
- id: distilled/project-type-5b8fd74e
  about: It has 4 traits that no earlier case has, such as type `arrow` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: ami
  type: forall Y::* => *. forall X::Proc => *. forall G::Proc. Y (forall F::Proc. Y Int@G -> Unit@G)
  expect:
    type: forall Y. forall X. forall G. Y (forall F. ami G + Y (ami G then Int else bot) then Y (ami G then Int else bot) -> ami G then Unit else bot else bot)
- id: distilled/project-type-16685e9a
  about: It has 5 traits that no earlier case has, such as "__proto__" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: __proto__
  type: |-
    fun X::(* => Proc) without {__proto__}.
      (Unit@(X Int@A10) -{__proto__}-> Int@(X Int@A1)) ->
      (Int@__proto__ * Int@__proto__) * (Unit@A10 -> Int@__proto__)
  expect:
    type: fun X. ((ami X bot then Unit else bot) -> ami X bot then Int else bot) -> (Int * Int) * (bot -> Int)
- id: distilled/project-type-27cd3e9d
  about: It has 4 traits that no earlier case has, such as type `arrow` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: z
  type: (Unit@_ + Int@Carol -{Carol, z}-> Unit@_ + Int@Carol) + (Unit@_ + Int@z -> (fun X::*. X) Unit@Carol)
  expect:
    type: (bot -> bot) + (bot + Int -> bot)
- id: distilled/project-type-2fbd2661
  about: It has 3 traits that no earlier case has, such as "Nobody" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Nobody
  type: forall T::* without {Unit@B}. T
  expect:
    type: forall T. T
- id: distilled/project-type-8425d283
  about: It has 5 traits that no earlier case has, such as type `product` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A
  type: |-
    Int@__proto__ * (fun X::*. X) Int@a ->
    (fun X::(* => *) without {__proto__}. Int@A) (fun X::*. X) +
    (forall X::* => Proc. Int@a -{X Unit@__proto__}-> Int@__proto__)
  expect:
    type: bot -> Int + (forall X. ami X bot then bot -> bot else bot)
- id: distilled/project-type-72a189d6
  about: It has 4 traits that no earlier case has, such as type `arrow` of arrow, process, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A2
  type: ((Int@A2 -{AB}-> Int@Carol) -{AB}-> Int@A2 -{A2}-> Int@AB) * (Unit@AB + Int@Carol) * (Unit@A2 + Int@AB)
  expect:
    type: ((Int -> bot) -> Int -> bot) * bot * (Unit + bot)
- id: distilled/project-type-f585925e
  about: It has 7 traits that no earlier case has, such as type `app` of app, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall X::(* => Proc) => * => *.
      X (fun Y::*. Bob) Int@Bob -{X ((fun F::*. fun X::*. Alice) Int@Bob) (Int@Alice -> Int@Alice), X (fun Y::*.
        Bob) Int@Bob -{X ((fun F::*. fun X::*. Alice) Int@Bob) (Int@Alice -> Int@Alice), fun Y::*. Bob, Carol}->
      Int@Carol + Int@Carol, Carol}->
      Int@Carol + Int@Carol
  expect:
    type: forall X. X (fun Y. Bob) bot -> Int + Int
- id: distilled/project-type-99e4cddf
  about: It has 3 traits that no earlier case has, such as "Int" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Int
  type: forall Y::*. (Y -> Y -{null, `Int`}-> Y) + Y
  expect:
    type: forall Y. (Y -> Y -> Y) + Y
- id: distilled/project-type-7ee3cd0d
  about: It has 3 traits that no earlier case has, such as type `product` of sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: ((Int@Bob + Unit@Bob) * Unit@Bob) * Unit@Alice
  expect:
    type: bot * Unit
- id: distilled/project-type-953f8df0
  about: It has 6 traits that no earlier case has, such as "Frank" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Frank
  type: |-
    fun Y::* => Proc.
      forall F::(((Proc => Proc) => Proc) => * without {Y ((fun X::* without {Dave}. X) Unit@Ken), Y (Int@Dave *
      Unit@Grace)}) without {Y Unit@(Y Int@Ken), Y, Y (forall X::* without {Y} without {Y (Unit@Grace ->
      Int@Frank), Y}.
        X)}.
        Int@Judy
  expect:
    type: fun Y. forall F. bot
- id: distilled/project-type-b4b79392
  about: It has 3 traits that no earlier case has, such as "T" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A
  type: forall T::* without {forall T::* without {A, T}. T}. T
  expect:
    type: forall T'. T'
- id: distilled/project-type-8831b1fb
  about: It has 5 traits that no earlier case has, such as type `app` as the left of type `sum` as the body of type `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall Y::Proc.
      (fun X::* => *. X Int@Y + X Unit@Y) (fun F::*.
        forall X::Proc without {Y}.
          (fun T::(* => Proc) without {X, F, Int@Y} => Proc. Int@X) (fun T::(* => Proc) without {X, F, Int@Y}. X))
  expect:
    type: forall Y. (forall X. ami X then Int else bot) + (forall X. ami X then Int else bot)
- id: distilled/project-type-3c28d5c9
  about: It has 4 traits that no earlier case has, such as kind `without` of star, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    Unit@Carol -{Carol}->
    (fun Y::Proc => * without {Int@Carol}. Y Bob) ((fun Y::Proc without {Carol}. fun F::Proc. Unit@Y) Alice)
  expect:
    type: bot -> Unit
- id: distilled/project-type-13930f63
  about: It has 5 traits that no earlier case has, such as kind `without` of without.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall Y::(* => Proc) without {Alice} => Proc without {Unit@((fun Y::Proc without {Alice} without {}.
      Y) Bob), Bob, fun Y::*. Y, Alice}.
      forall F::((* => Proc) => Proc) without {Bob}. forall X::*. X * X
  expect:
    type: forall Y. forall F. forall X. ami X then X * X else bot
- id: distilled/project-type-1445de17
  about: It has 3 traits that no earlier case has, such as type `arrow` of int, product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A
  type: Int@B * (Int@B -{Int@B * Int@B * (Int@B -{A}-> Int@B)}-> Int@B)
  expect:
    type: bot * (bot -> bot)
- id: distilled/project-type-7618fb57
  about: It has 3 traits that no earlier case has, such as type `sum` of unit, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: fun X::Proc => * without {Bob}. Unit@Bob + X Alice * X Alice
  expect:
    type: fun X. ami X Alice then bot + (ami X Alice then X Alice * X Alice else bot) else bot
- id: distilled/project-type-3a9eb9b7
  about: It has 5 traits that no earlier case has, such as 5 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Zoë
  type: |-
    fun Y::Proc without {fun X::Proc. fun F::*. fun Y::*. fun T::Proc. Y, offer, all}.
      forall F::Proc without {甲, Y}.
        forall G::Proc. (fun X::*. X) (Unit@Y * Int@F) * ((Unit@F -{G, 甲}-> Int@Y) -{Zoë}-> Unit@F)
  expect:
    type: fun Y. forall F. forall G. (ami F + Y then (ami Y then Unit else bot) * (ami F then Int else bot) else bot) * ((ami F + G + Y then (ami F then Unit else bot) -> ami Y then Int else bot else bot) -> ami F then Unit else bot)
- id: distilled/project-type-d0622872
  about: It has 4 traits that no earlier case has, such as kind `without` of proc, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall X::((* => Proc) => * without {}) without {Bob, forall Y::Proc without {Carol, Int@((fun Y::Proc.
      Y) Alice)}.
      Int@Y}.
      forall F::*. F
  expect:
    type: forall X. forall F. F
- id: distilled/project-type-5b590f84
  about: It has 5 traits that no earlier case has, such as type `product` of unit, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    ((fun Y::Proc. Unit@Alice) Bob -{fun X::* => *.
      forall F::Proc without {X (X Unit@Alice)}. Int@F, Alice, Bob}->
    Int@Bob * Int@Bob) -{Alice, fun Y::*. Y}->
    Unit@Bob * (forall X::Proc. Unit@Bob -{Alice, X}-> Unit@X)
  expect:
    type: (Unit -> bot) -> bot * (forall X. bot -> ami X then Unit else bot)
- id: distilled/project-type-cde67d55
  about: It has 3 traits that no earlier case has, such as "offer" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: offer
  type: forall offer::* without {send}. forall X::* without {offer, Y}. X
  expect:
    type: forall offer'. forall X. X
- id: distilled/project-type-f8c81723
  about: It has 6 traits that no earlier case has, such as type `arrow` of int, var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall Y::(* => Proc) without {Bob, Alice} without {Bob}.
      forall F::Proc without {Y ((fun Y::Proc. Int@Alice) Bob), Y}.
        forall X::Proc without {F, forall X::Proc without {F} => Proc.
          Int@F + Int@F -{X}-> Int@F -{Y, Y Unit@F}-> Int@F} => Proc.
          Int@F + Int@F -{X}-> Int@F -{Y, Y Unit@F}-> Int@F
  expect:
    type: forall Y. forall F. forall X. ami F + X bot + Y bot + Y (ami F then Unit else bot) then (ami F then Int + Int else bot) -> ami F + Y bot + Y (ami F then Unit else bot) then (ami F then Int else bot) -> ami F then Int else bot else bot else bot
- id: distilled/project-type-e3bd968b
  about: It has 4 traits that no earlier case has, such as type `arrow` of product, forall, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    (Int@Alice -> Int@Bob) * (forall Y::Proc. Int@Y + Int@Y) -{forall Y::*. Y + Y, Alice}->
    Unit@Alice + Int@Bob -{Alice, all}-> Unit@Bob + Int@Alice
  expect:
    type: (Int -> bot) * (forall Y. ami Y then Int + Int else bot) -> Unit + bot -> bot + Int
- id: distilled/project-type-ecd3a6c7
  about: It has 3 traits that no earlier case has, such as type `arrow` of sum, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: (fun Y::*. Bob) (Int@Carol + Unit@Bob -> forall Y::Proc. Int@Y + Int@Y)
  expect:
    type: Bob
- id: distilled/project-type-beb22842
  about: It has 5 traits that no earlier case has, such as type `arrow` of unit, unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall X::(* => *) without {Bob, Unit@Carol -{Unit@Alice}-> Unit@Bob, fun Y::* => Proc. Bob}.
      forall F::Proc => Proc without {Carol, X (X Unit@Alice), X}.
        forall Y::Proc. X ((fun G::Proc. Unit@Y) Y) + (X Unit@Y -> X Int@Bob)
  expect:
    type: forall X. forall F. forall Y. ami X (ami Y then Unit else bot) + X Int then X (ami Y then Unit else bot) + (ami X (ami Y then Unit else bot) + X Int then X (ami Y then Unit else bot) -> X Int else bot) else bot
- id: distilled/project-type-373f1738
  about: It has 3 traits that no earlier case has, such as type `arrow` of forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: (forall Y::*. (forall F::Proc. Y) -{Y}-> Y -{Y}-> Unit@Bob) -> Unit@Bob
  expect:
    type: (forall Y. (forall F. Y) -> ami Y then Y -> bot else bot) -> bot
- id: distilled/project-type-bed184e6
  about: It has 3 traits that no earlier case has, such as type `arrow` of unit, unit, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: (Int@Bob * Unit@Bob) * (Unit@Alice -{Unit@Bob, fun X::Proc. X}-> Unit@Bob)
  expect:
    type: bot * (Unit -> bot)
- id: distilled/project-type-79c79edf
  about: It has 3 traits that no earlier case has, such as "send" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: send
  type: fun send::Proc. forall Y::(* => *) => *. Y (fun F::*. F) * Y (fun G::*. Int@X)
  expect:
    type: fun send'. forall Y. ami Y (fun F. F) + Y (fun G. bot) then Y (fun F. F) * Y (fun G. bot) else bot
- id: distilled/project-type-81167253
  about: It has 3 traits that no earlier case has, such as type `sum` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall Y::* without {Alice, Bob, Carol}. ((forall F::* => *. Int@Carol) + Y) + Y
  expect:
    type: forall Y. ((forall F. bot) + Y) + Y
- id: distilled/project-type-4cccfb8a
  about: It has 3 traits that no earlier case has, such as type `arrow` of unit, unit, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: Int@Bob * Int@Bob -{Unit@Carol -{Unit@Alice, Carol}-> Int@Alice, Bob}-> Int@Bob
  expect:
    type: bot -> bot
- id: distilled/project-type-45720ae5
  about: It has 3 traits that no earlier case has, such as kind `without` of proc, process, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall X::Proc without {Bob, forall X::Proc. Int@X * Int@X} without {Alice}. Int@X
  expect:
    type: forall X. ami X then Int else bot
- id: distilled/project-type-d02e41a2
  about: It has 4 traits that no earlier case has, such as type `arrow` of forall, lambda, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    ((forall Y::Proc. (fun F::(* => *) without {Y}. Unit@Y) (fun Y::*. Y)) -{fun X::Proc. Int@X}->
    Unit@Bob -> Unit@Bob) *
    (Unit@Nobody -{Alice}-> Unit@Alice * Int@Bob)
  expect:
    type: ((forall Y. ami Y then Unit else bot) -> bot) * (bot -> Unit * bot)
- id: distilled/project-type-85068990
  about: It has 4 traits that no earlier case has, such as kind `without` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall X::(Proc => *) without {Bob, fun Y::(Proc => Proc) without {Int@Bob, all}. Int@Bob + Int@Alice, Alice}.
      forall F::Proc without {X Alice}. Unit@F * Unit@F + X F
  expect:
    type: forall X. forall F. ami F + X F then (ami F then Unit * Unit else bot) + X F else bot
- id: distilled/project-type-f6a1f656
  about: It has 3 traits that no earlier case has, such as type `sum` as the body of type `lambda` as the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall X::((* => *) without {Bob, Alice} => *) without {Bob, Alice}. X (fun X::*. X + X)
  expect:
    type: forall X. X (fun X'. ami X' then X' + X' else bot)
- id: distilled/project-type-e86cac94
  about: It has 3 traits that no earlier case has, such as "Λίνα" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Λίνα
  type: forall X::Proc. forall Λίνα::Proc. forall G::Proc. (fun T::Proc. Unit@Y) Λίνα
  expect:
    type: forall X. forall Λίνα'. forall G. bot
- id: distilled/project-type-8a310c7f
  about: It has 3 traits that no earlier case has, such as type `arrow` of app, var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall X::Proc => *. forall Y::Proc. (X Y -{Y, X Bob}-> X Y) + (X Bob -{X}-> Int@Y * Int@Y)
  expect:
    type: forall X. forall Y. ami X bot + Y + X Y + X Bob then (ami Y + X Y + X Bob then X Y -> X Y else bot) + (ami X bot + Y + X Bob then X Bob -> ami Y then Int * Int else bot else bot) else bot
- id: distilled/project-type-754e308d
  about: It has 3 traits that no earlier case has, such as kind `without` of proc, arrow, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: fun Y::Proc without {Unit@Carol -{Alice}-> Int@Alice, Int@Bob * Int@Carol}. Int@Y -> Int@Y
  expect:
    type: fun Y. ami Y then Int -> Int else bot
