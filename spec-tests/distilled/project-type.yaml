format: 1
cases:
- id: distilled/project-type-319088a0
  about: It has 189 traits that no earlier case has, such as PTyUnit with PTyApp.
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
        (Int@Y -{Bob}-> Int@Bob) -{X (forall G::(* => * without {Alice, X, fun F::Proc => *.
          fun G::*. H, X (Unit@Y -> Int@Y)}) without {Y, X}.
          Int@Y), X}->
        Int@Y -> Int@Y) (X (Int@Alice * Unit@Alice))
  expect:
    type: forall X. ami X bot + X (Int * Unit) + X (forall G. ami X (Int * Unit) then Int else bot) then (ami X (Int * Unit) then (ami X (Int * Unit) then Int else bot) -> bot else bot) -> ami X (Int * Unit) then (ami X (Int * Unit) then Int else bot) -> ami X (Int * Unit) then Int else bot else bot else bot
- id: distilled/project-type-5f16f3ba
  about: It has 101 traits that no earlier case has, such as PTyProd with PTySum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Zoë
  type: |-
    forall Y::Proc.
      (Int@((fun F::(Proc => Proc) => Proc. Y) (fun X::Proc => Proc. Y)) -{Y, (fun X::* => *.
        fun F::Proc => *. Int@Y) (fun X::*. Unit@Zoë)}->
      (fun X::Proc. Int@Λίνα) Y) +
      ((forall F::(Proc => * => Proc) without {Y}. Int@Y) -{Y}-> Int@Y * Int@Y)
  expect:
    type: forall Y. (ami Y then Int -> bot else bot) + ((forall F. ami Y then Int else bot) -> ami Y then Int * Int else bot)
- id: distilled/project-type-61a00c26
  about: It has 96 traits that no earlier case has, such as PTySum with PTyAbs.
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
- id: distilled/project-type-698fe3de
  about: It has 40 traits that no earlier case has, such as 2 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall X::Proc. forall Y::Proc without {} => *. ((Int@X + Unit@X) + Bool@X) + Y X + Y Alice
  expect:
    type: forall X. forall Y. ami X + Y X + Y Alice then (ami X then (Int + Unit) + Bool else bot) + (ami Y X + Y Alice then Y X + Y Alice else bot) else bot
- id: distilled/project-type-2b6979e7
  about: It has 50 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall X::*.
      forall Y::Proc.
        (fun G::Proc without {X} => *. X + X) (fun G::Proc without {X}.
          (fun F::Proc => *. Unit@((fun H::* => Proc. Alice) (fun H::*. G))) (fun F::Proc. X -> X))
  expect:
    type: forall X. forall Y. ami X then X + X else bot
- id: distilled/project-type-791b748e
  about: It has 33 traits that no earlier case has, such as 3 of type `arrow` nested.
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
- id: distilled/project-type-00a7dae0
  about: It has 37 traits that no earlier case has, such as "x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: x
  type: |-
    (fun F::* without {Unit@x, Y}. F * F * F) ((Unit@X' -> Unit@X') +
    Int@((fun Y::(* => Proc) => Proc => Proc. X) (fun F::* => Proc. fun G::Proc. G)))
  expect:
    type: bot
- id: distilled/project-type-67b0595a
  about: It has 33 traits that no earlier case has, such as "a" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: a
  type: |-
    forall X::Proc.
      forall Y::* => Proc.
        Int@X * Int@X + (Int@X -> Int@X) -> (fun Y::(* => *) without {Y Int@null}. Y Unit@X) (fun Y::*. Y)
  expect:
    type: forall X. forall Y. ami X then Int * Int + (Int -> Int) -> Unit else bot
- id: distilled/project-type-d3b81b01
  about: It has 44 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall Y::Proc without {Alice, fun X::Proc => Proc. fun Y::Proc. forall F::* without {X, Y} without {}. F}.
      forall F::(* => Proc => * without {Y} without {Y}) without {Y}.
        F (F Unit@Y Y) Y -{F (Int@Y -> Unit@Bob) Alice, F, Alice, Y}-> F Int@Y Y -> F Unit@Y Alice
  expect:
    type: forall Y. forall F. F (F (ami Y then Unit else bot) Y) Y -> ami F (ami Y then Int else bot) Y + F (ami Y then Unit else bot) Alice then F (ami Y then Int else bot) Y -> F (ami Y then Unit else bot) Alice else bot
- id: distilled/project-type-6b1fa4ef
  about: It has 27 traits that no earlier case has, such as type `sum` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Dave
  type: |-
    (Int@Ivan * Int@Frank -{Alice}-> Int@Frank) *
    ((fun Y::*. Y) Int@Alice -{Judy, Frank, Erin}-> Unit@Bob + Int@Erin)
  expect:
    type: bot
- id: distilled/project-type-a86fa56c
  about: It has 32 traits that no earlier case has, such as type `sum` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall Y::* without {Alice, Bob, Carol}.
      ((forall X::* without {fun X::*. forall G::*. Int@Alice, Y} => * without {Y} => Proc. Y) + Y) +
      (fun X::* => *. X Int@Carol) (fun X::*. forall F::* without {X}. Int@Carol)
  expect:
    type: forall Y. ((forall X. Y) + Y) + (forall F. bot)
- id: distilled/project-type-6706f0f3
  about: It has 35 traits that no earlier case has, such as PTyUnit with PTyAbs.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Λίνα
  type: |-
    (fun X::Proc without {X, Grace}. Int@X * Unit@X) ((fun Y::((* => Proc) => *) without {Int@`007`}.
      `007`) (fun Y::* => Proc. Int@Λίνα)) ->
    (forall Y::Proc. Unit@Y -> Int@Y) +
    (forall X::(* => *) => * without {Unit@`007` -{Grace}-> Int@Λίνα}. X (fun F::*. F))
  expect:
    type: bot -> (forall Y. ami Y then Unit -> Int else bot) + (forall X'. X' (fun F. F))
- id: distilled/project-type-384e53d7
  about: It has 22 traits that no earlier case has, such as "AB" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: AB
  type: |-
    forall X::*.
      forall F::Proc => Proc.
        forall Y::*. ((Y -{F AB}-> Int@A1) * X) * ((Int@AB -> X) -{F (F A1), X, F (F AB)}-> Y)
  expect:
    type: forall X. forall F. forall Y. (ami X + Y + F AB then (ami Y + F AB then Y -> bot else bot) * X else bot) * ((Int -> X) -> Y)
- id: distilled/project-type-10397abb
  about: It has 28 traits that no earlier case has, such as "tau" as the name of ``.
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
- id: distilled/project-type-9f541b90
  about: It has 20 traits that no earlier case has, such as "z" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: z
  type: Unit@X * (Int@X + Int@X) -> (Int@z -{X}-> Int@X) -{x, fun F::* => *. fun F::* => *. F Int@z}-> Int@z -> Int@X
  expect:
    type: bot -> (Int -> bot) -> Int -> bot
- id: distilled/project-type-739fe5dd
  about: It has 19 traits that no earlier case has, such as type `arrow` of unit, var, unit.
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
- id: distilled/project-type-3f585e81
  about: It has 24 traits that no earlier case has, such as "bot" as the name of ``.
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
- id: distilled/project-type-beeac53b
  about: It has 18 traits that no earlier case has, such as type `forall` of proc, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: fun Y::* => Proc. (Unit@Alice -{Y Unit@Alice, Y, Int@Carol}-> Unit@Alice) * (forall F::Proc. Unit@Carol)
  expect:
    type: fun Y. (ami Y bot + Y bot then bot -> bot else bot) * (forall F. bot)
- id: distilled/project-type-6c35f2b6
  about: It has 34 traits that no earlier case has, such as "X'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: X'
  type: |-
    (forall X::(Proc => * => Proc without {A2}) without {(fun X::(Proc => Proc) => *.
      Int@A10) (fun X::Proc => Proc. Int@A2), A2}.
      Int@(X A2 Int@A2)) +
    (fun Y::Proc without {A10} without {A10, fun Y::(* => Proc without {A10, fun Y::Proc => Proc.
      A2, A2}) without {A2}.
      Int@X', X', A2}.
      Int@A10) Nobody ->
    forall X::Proc. (Int@X + Int@X) + (Int@X -> Unit@X)
  expect:
    type: (forall X. ami X A2 bot then Int else bot) + bot -> forall X. ami X then (Int + Int) + (Int -> Unit) else bot
- id: distilled/project-type-070d5cba
  about: It has 20 traits that no earlier case has, such as kind `without` of star.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    ((fun Y::* without {}. Int@Carol) Unit@Bob + (Int@Alice -{Bob, fun X::Proc. X}-> Int@Carol)) +
    (forall Y::Proc. (fun Y::Proc. Unit@Y) Y) * Int@Bob
  expect:
    type: (bot + (Int -> bot)) + (forall Y. ami Y then Unit else bot) * bot
- id: distilled/project-type-4c942285
  about: It has 23 traits that no earlier case has, such as "_" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: _
  type: |-
    forall Y::(Proc => Proc) without {Int@z + Int@_, all}.
      forall F::(* without {Y (Y z)} => Proc without {Y (Y _1), Y}) without {Y}.
        (fun F::*. F) ((Int@_1 -> Int@_1) -{Y (F Int@_1)}-> Unit@(F Unit@_))
  expect:
    type: forall Y. forall F. ami Y (F bot) + F Unit then bot -> ami F Unit then Unit else bot else bot
- id: distilled/project-type-d85db46b
  about: It has 15 traits that no earlier case has, such as "A'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A'
  type: ((Unit@A1 -{A', A1}-> Int@A1) + (forall X::* without {A2, A1}. X)) * Int@A2 * Int@A1 * Unit@A'
  expect:
    type: ((bot -> bot) + (forall X. X)) * bot * bot * Unit
- id: distilled/project-type-39e39110
  about: It has 18 traits that no earlier case has, such as "2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: '2'
  type: |-
    ((forall X::Proc without {`10`, Int@z -{z}-> Unit@`2`}. Int@X -> Unit@`2`) *
    (forall X::* without {z, `10`}. X)) *
    (Unit@`2` -> Unit@`10` * Int@z)
  expect:
    type: ((forall X. (ami X then Int else bot) -> Unit) * (forall X. X)) * (Unit -> bot)
- id: distilled/project-type-b755b0e4
  about: It has 17 traits that no earlier case has, such as "x'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: x'
  type: |-
    (Int@Dave + Int@X -> Unit@x' * Int@x') ->
    (fun F::* => Proc. forall G::Proc without {F (forall Y::*. Y)}. Unit@G) (fun F::*. (fun G::Proc. G) X)
  expect:
    type: (bot -> Unit * Int) -> forall G. ami G then Unit else bot
- id: distilled/project-type-2028f778
  about: It has 12 traits that no earlier case has, such as LEta with LEta.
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
- id: distilled/project-type-aeabcdf3
  about: It has 17 traits that no earlier case has, such as type `sum` of int, arrow.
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
- id: distilled/project-type-cd450b0d
  about: It has 12 traits that no earlier case has, such as "None" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: None
  type: fun Y::*. Y -> (Int@None -{Y, fun X::Proc. X, Int@None, all}-> Y) + Y
  expect:
    type: fun Y. Y -> (Int -> Y) + Y
- id: distilled/project-type-c7b6223b
  about: It has 14 traits that no earlier case has, such as "here" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: here
  type: |-
    fun X::Proc.
      (fun Y::Proc. Int@X) X * (forall F::*. Int@X) + (Int@null -> Unit@here) + (Int@X -{null, X}-> Int@X)
  expect:
    type: fun X. (ami X then Int else bot) * (forall F. ami X then Int else bot) + (bot -> Unit) + (ami X then Int -> Int else bot)
- id: distilled/project-type-8f4ad846
  about: It has 17 traits that no earlier case has, such as type `product` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall X::Proc without {Bob, fun X::* => * => Proc. Unit@(X Int@Alice Int@Bob), Alice}.
      Unit@((fun F::Proc. F) X) * (fun Y::Proc. Int@Y) X + (Unit@X -{all}-> Int@X) * (Int@X + Int@X)
  expect:
    type: forall X. (ami X then Unit * Int else bot) + ((ami X then Unit else bot) -> ami X then Int else bot) * (ami X then Int + Int else bot)
- id: distilled/project-type-3a9eb9b7
  about: It has 18 traits that no earlier case has, such as 4 of type `lambda` nested.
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
- id: distilled/project-type-78c926e8
  about: It has 13 traits that no earlier case has, such as type `arrow` of app, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: fun Y::Proc => Proc. (fun Y::Proc. Unit@Y -{Y}-> Int@Y) (Y Bob) -> (forall F::Proc. Int@F) * Unit@(Y Alice)
  expect:
    type: fun Y. (ami Y Bob then (ami Y Bob then Unit else bot) -> ami Y Bob then Int else bot else bot) -> (forall F. ami F then Int else bot) * (ami Y Alice then Unit else bot)
- id: distilled/project-type-58512a51
  about: It has 16 traits that no earlier case has, such as type `forall` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall X::Proc => Proc without {Bob}.
      (forall F::*. Int@Bob -{X, F}-> Unit@Alice) ->
      (forall F::* => * without {X, forall F::*. F}. Unit@Bob) -> forall F::Proc => Proc. Int@Alice
  expect:
    type: forall X. (forall F. Int -> bot) -> (forall F. Unit) -> forall F. bot
- id: distilled/project-type-e46b56e0
  about: It has 11 traits that no earlier case has, such as type `arrow` of sum, var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: x
  type: fun Y::Proc => *. fun F::Proc. (Y Carol + Y F -{Y}-> Y Carol + Y F) -{Y}-> Y F
  expect:
    type: fun Y. fun F. ami Y bot + Y Carol + Y F then (ami Y bot + Y Carol + Y F then (ami Y Carol + Y F then Y Carol + Y F else bot) -> ami Y Carol + Y F then Y Carol + Y F else bot else bot) -> Y F else bot
- id: distilled/project-type-97bfc0f3
  about: It has 12 traits that no earlier case has, such as "10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: '10'
  type: (Int@_1 -{Unit@`10`}-> Int@`10` -> Unit@_1) -{_1}-> Unit@`10` * (Unit@_1 * Int@_1) * Unit@_1 * Int@_1
  expect:
    type: (bot -> Int -> bot) -> Unit * bot
- id: distilled/project-type-be1caaed
  about: It has 19 traits that no earlier case has, such as 4 of kind `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    (Int@Alice -{Int@Alice -> Int@Bob + Int@Bob}-> Int@Bob + Int@Bob) +
    (fun X::(* => *) => *. Int@Alice) (fun Y::* => *. Unit@Carol) *
    (forall Y::((Proc => * => Proc => Proc) => Proc) => Proc => Proc => *.
      Y (fun Y::Proc => * => Proc => Proc. Bob) Carol Bob)
  expect:
    type: (Int -> bot) + Int * (forall Y. Y (fun Y'. Bob) Carol Bob)
- id: distilled/project-type-a1c15af7
  about: It has 12 traits that no earlier case has, such as type `sum` of int, var.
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
- id: distilled/project-type-560668af
  about: It has 13 traits that no earlier case has, such as type `sum` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall X::* without {Dave}.
      forall Y::Proc => *. (X -{Dave}-> X -{fun G::(Proc => Proc) without {}. Unit@Bob, all}-> X) + X + Y Carol
  expect:
    type: forall X. forall Y. (X -> X -> X) + (ami X + Y Carol then X + Y Carol else bot)
- id: distilled/project-type-32fd3ad0
  about: It has 11 traits that no earlier case has, such as "F" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: F
  type: forall F::Proc. ((Int@F -> Unit@F) -{F}-> Int@X) -> (forall Y::Proc. Unit@F) + Int@F + Int@X
  expect:
    type: forall F'. (ami F' then (Int -> Unit) -> bot else bot) -> (forall Y. ami F' then Unit else bot) + (ami F' then Int + bot else bot)
- id: distilled/project-type-72a189d6
  about: It has 11 traits that no earlier case has, such as "A2" as the name of ``.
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
- id: distilled/project-type-11d81e73
  about: It has 9 traits that no earlier case has, such as type `product` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: fun X::* => *. (X Unit@Bob * X Int@Bob) * X (X Unit@Bob)
  expect:
    type: fun X. ami X Unit + X Int + X (X Unit) then (ami X Unit + X Int then X Unit * X Int else bot) * X (X Unit) else bot
- id: distilled/project-type-f74d87e4
  about: It has 11 traits that no earlier case has, such as "__proto__" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: __proto__
  type: |-
    forall Y::Proc.
      (forall F::Proc. forall X::*. X) * (forall X::*. X) * (Int@__proto__ -{__proto__, all}-> Int@Y)
  expect:
    type: forall Y. (forall F. forall X. X) * (forall X. X) * (Int -> ami Y then Int else bot)
- id: distilled/project-type-a35e9886
  about: It has 13 traits that no earlier case has, such as "λ" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: λ
  type: |-
    forall Y::Proc.
      forall X::((Proc => Proc) => *) => Proc.
        ((forall Y::Proc. forall G::Proc. Unit@G) + Int@Y * Unit@`λ`) *
        (forall G::Proc => Proc. forall T::* => Proc. Int@Y)
  expect:
    type: forall Y. forall X. ((forall Y'. forall G. ami G then Unit else bot) + (ami Y then Int else bot) * Unit) * (forall G. forall T. ami Y then Int else bot)
- id: distilled/project-type-d171e404
  about: It has 13 traits that no earlier case has, such as "Int" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Int
  type: |-
    ((fun Y::Proc. Int@Y) ami -> (fun Y::* => *. Int@bot) (fun Y::*. Int@`Int`)) *
    (Unit@ami * Int@`Int` -{Int@bot -{`Int`}-> Int@bot, Int@`Int` + Int@ami}-> Int@`Int` -> Unit@ami)
  expect:
    type: bot * (bot * Int -> Int -> bot)
- id: distilled/project-type-1c0c4cfe
  about: It has 8 traits that no earlier case has, such as "Frank" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Frank
  type: fun Y::*. Y * (Y * Y + (fun F::Proc. Y) Grace)
  expect:
    type: fun Y. ami Y then Y * (Y * Y + Y) else bot
- id: distilled/project-type-58a1af7a
  about: It has 9 traits that no earlier case has, such as type `arrow` of int, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: (fun Y::*. Bob) ((Int@Alice -> forall Y::*. Y) * Int@Bob -> forall Y::*. Y)
  expect:
    type: Bob
- id: distilled/project-type-dba77e02
  about: It has 11 traits that no earlier case has, such as type `app` of lambda, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    fun Y::* => Proc.
      (fun X::*. Y X) (forall X::((* => Proc) => Proc) without {Y (Int@Alice -{Y}-> Int@Alice), Y} => *.
        Unit@Alice)
  expect:
    type: fun Y. Y (forall X. Unit)
- id: distilled/project-type-adb5b115
  about: It has 11 traits that no earlier case has, such as kind `without` of star, process, app.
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
- id: distilled/project-type-4c1c33c0
  about: It has 10 traits that no earlier case has, such as kind `without` of star, var, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall Y::* => *. forall X::* without {Y, X}. (fun F::*. X * F -{Y, fun F::Proc. F}-> Y Unit@Bob) (Y X -> Y X)
  expect:
    type: forall Y. forall X'. ami X' + Y bot + Y X' + Y Unit then (ami X' + Y X' then X' * (ami Y X' then Y X' -> Y X' else bot) else bot) -> Y Unit else bot
- id: distilled/project-type-62bb404a
  about: It has 9 traits that no earlier case has, such as "Ivan" as the name of ``.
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
- id: distilled/project-type-da36890a
  about: It has 12 traits that no earlier case has, such as 4 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall Y::Proc.
      forall X::Proc.
        (Int@X -{Y}-> Int@Alice) *
        (Int@Y + (Int@X -{Y}-> Int@Alice) * (Int@Y + Unit@Y) + (forall G::Proc. Int@Y + Int@Y)) +
        (forall G::Proc. Int@Y + Int@Y)
  expect:
    type: forall Y. forall X. ((ami X then Int else bot) -> Int) * ((ami Y then Int else bot) + ((ami X then Int else bot) -> Int) * (ami Y then Int + Unit else bot) + (forall G. ami Y then Int + Int else bot)) + (forall G. ami Y then Int + Int else bot)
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
- id: distilled/project-type-2ef016c4
  about: It has 8 traits that no earlier case has, such as "ami" as the name of ``.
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
- id: distilled/project-type-8cf90ec4
  about: It has 11 traits that no earlier case has, such as "1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: '1'
  type: |-
    Unit@((fun Y::Proc. Y) Λίνα) * (Int@Λίνα -{fun X::*. Λίνα, `1`, `2`, Λίνα}-> Int@Λίνα) -{`2`, `1`}->
    Unit@`1` -> forall Y::*. (fun F::* => *. Y) (fun F::*. Y)
  expect:
    type: bot * (bot -> bot) -> Unit -> forall Y. Y
- id: distilled/project-type-aedba49d
  about: It has 7 traits that no earlier case has, such as type `sum` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: offer
  type: fun X::*. forall Y::Proc => Proc. X + Unit@offer -> X
  expect:
    type: fun X. forall Y. X + Unit -> X
- id: distilled/project-type-20ea821b
  about: It has 10 traits that no earlier case has, such as kind `without` of proc, product.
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
- id: distilled/project-type-bebe91fb
  about: It has 9 traits that no earlier case has, such as 5 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall X::*.
      forall F::*. forall G::*. (fun Y::*. G) (X + (forall X::*. forall F::*. forall G::*. (fun Y::*. G) (X + X)))
  expect:
    type: forall X. forall F. forall G. G
- id: distilled/project-type-409e8352
  about: It has 8 traits that no earlier case has, such as type `product` of int, forall.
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
- id: distilled/project-type-7dacfeb2
  about: It has 7 traits that no earlier case has, such as type `app` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: fun Y::* => *. Y (Int@Bob + Unit@Alice) + Y (forall F::Proc. Unit@F)
  expect:
    type: fun Y. ami Y (Int + bot) + Y (forall F. ami F then Unit else bot) then Y (Int + bot) + Y (forall F. ami F then Unit else bot) else bot
- id: distilled/project-type-4b601110
  about: It has 10 traits that no earlier case has, such as type `product` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    ((forall Y::Proc without {Int@Bob, Int@((fun X::* without {Bob}. Alice) Unit@Alice)}.
      forall X::* => (* => * => *) => Proc. Int@Y) +
    (fun X::*. X) Int@Bob) *
    Int@Alice
  expect:
    type: ((forall Y. forall X. ami Y then Int else bot) + Int) * bot
- id: distilled/project-type-d52a3200
  about: It has 11 traits that no earlier case has, such as type `app` of app, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall Y::Proc => (* => *) without {Unit@Alice, Unit@((fun X::Proc without {Nobody, Int@Carol}. X) Alice)}.
      forall F::((Proc => *) => Proc) => *. Y Alice (F (fun X::Proc => *. Bob) * Y Alice Int@Bob)
  expect:
    type: forall Y. forall F. Y Alice (ami F (fun X. Bob) + Y Alice bot then F (fun X. Bob) * Y Alice bot else bot)
- id: distilled/project-type-f805b535
  about: It has 7 traits that no earlier case has, such as type `sum` of forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: (forall X::*. X -{Bob, (forall X::*. X -{Bob}-> X) + Unit@Bob}-> X) + Unit@Bob
  expect:
    type: (forall X. X -> X) + Unit
- id: distilled/project-type-a7ef99d3
  about: It has 6 traits that no earlier case has, such as type `arrow` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: a
  type: Int@a -> Int@A2 * Unit@A2 -{A2}-> Int@a * Unit@a
  expect:
    type: Int -> bot -> Int * Unit
- id: distilled/project-type-7ee3cd0d
  about: It has 6 traits that no earlier case has, such as type `product` of sum, unit.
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
- id: distilled/project-type-1178d813
  about: It has 7 traits that no earlier case has, such as type `arrow` of int, int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: fun X::Proc. fun Y::Proc. (forall F::Proc => Proc. Int@Y) * (Int@X -{Int@X}-> Int@X)
  expect:
    type: fun X. fun Y. (forall F. ami Y then Int else bot) * (ami X then Int -> Int else bot)
- id: distilled/project-type-015617b3
  about: It has 9 traits that no earlier case has, such as "_1" as the name of ``.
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
- id: distilled/project-type-c3cce63a
  about: It has 13 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    Int@Carol +
    (fun Y::* without {Bob, fun Y::Proc => Proc. Carol, Int@Carol +
    (fun Y::* without {Bob, fun Y::Proc => Proc. Carol} => Proc without {Int@Alice}.
      Int@Bob + Int@Bob) ((fun X::*. fun X::*. Carol) Int@Bob)} => Proc without {Int@Alice}.
      Int@Bob + Int@Bob) ((fun X::*. fun X::*. Carol) Int@Bob)
  expect:
    type: bot
- id: distilled/project-type-c944b3d9
  about: It has 7 traits that no earlier case has, such as type `sum` of arrow, app.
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
- id: distilled/project-type-5f2c74c5
  about: It has 7 traits that no earlier case has, such as type `arrow` of var, var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: forall X::*. (fun F::*. (F -{Bob}-> Int@Alice) -{X, F -{F, X}-> Int@Alice}-> X) (X -{X}-> X)
  expect:
    type: forall X. ((ami X then X -> X else bot) -> Int) -> X
- id: distilled/project-type-7e6c856d
  about: It has 7 traits that no earlier case has, such as type `sum` of sum, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: fun Y::Proc without {fun X::*. Alice}. (Unit@Y + Int@Alice) + (forall X::(Proc => *) => *. Int@Y)
  expect:
    type: fun Y. (ami Y then Unit + bot else bot) + (forall X. ami Y then Int else bot)
- id: distilled/project-type-ab78f5ac
  about: It has 8 traits that no earlier case has, such as type `arrow` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    (Unit@Alice + Int@Alice) * (Int@Alice -> Unit@Alice) +
    ((Unit@Alice -{Alice}-> Unit@Alice) -{fun X::*. X}-> forall Y::*. Y -> Int@Alice)
  expect:
    type: (Unit + Int) * (Int -> Unit) + ((Unit -> Unit) -> forall Y. Y -> Int)
- id: distilled/project-type-538e3487
  about: It has 9 traits that no earlier case has, such as "0x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: 0x
  type: |-
    forall Y::(Proc => Proc) without {`10`}.
      ((forall X::Proc without {0x}. Int@X) -{Y (Y Zoë)}-> forall X::*. Int@`10`) *
      (Unit@0x + Int@Zoë -{0x, Y}-> forall Zoë::Proc. Unit@F)
  expect:
    type: forall Y. ((forall X. ami X then Int else bot) -> forall X. bot) * (Unit + bot -> forall Zoë'. bot)
- id: distilled/project-type-4b962f01
  about: It has 7 traits that no earlier case has, such as 4 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall Y::(Proc => Proc) => Proc. forall X::*. (X * (forall X::*. (X * Int@(Y (fun G::Proc. G))) * X)) * X
  expect:
    type: forall Y. forall X. (X * (forall X'. ami X' + Y (fun G. G) then (ami X' + Y (fun G. G) then X' * (ami Y (fun G. G) then Int else bot) else bot) * X' else bot)) * X
- id: distilled/project-type-1b3e8a2e
  about: It has 6 traits that no earlier case has, such as "Grace" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Grace
  type: forall X::*. forall F::Proc. X -{forall F::Proc. X -{F, tau}-> X, tau}-> X
  expect:
    type: forall X. forall F. X -> X
- id: distilled/project-type-d7180aac
  about: It has 9 traits that no earlier case has, such as type `sum` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall X::* without {fun Y::* => Proc. Y Int@Carol, (fun Y::Proc without {Alice}. Unit@Y) Carol}.
      forall Y::(Proc => Proc without {X, Carol}) without {Unit@Bob}. (fun Alice::Proc. X) (Y Alice) + X
  expect:
    type: forall X. forall Y. ami X then X + X else bot
- id: distilled/project-type-851e64e3
  about: It has 7 traits that no earlier case has, such as type `sum` of int, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall X::Proc.
      forall Y::Proc. (Int@Bob * Int@X -{X}-> Int@X -{Y, Int@Bob, Bob}-> Int@Y) + Int@Y + Unit@Bob * Unit@X
  expect:
    type: forall X. forall Y. ami X + Y then (ami X + Y then (ami X then bot * Int else bot) -> ami X + Y then (ami X then Int else bot) -> ami Y then Int else bot else bot else bot) + (ami X + Y then (ami Y then Int else bot) + (ami X then bot * Unit else bot) else bot) else bot
- id: distilled/project-type-116f3d0f
  about: It has 8 traits that no earlier case has, such as type `arrow` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: here
  type: |-
    (Unit@here -{here, fun Y::Proc. Y}-> Unit@tau) *
    (fun X::(* => * without {}) without {X}. Int@tau) (fun Y::*. Y) -{null}->
    (forall X::Proc => Proc. Int@here * Int@tau) -> Int@null
  expect:
    type: (Unit -> bot) * bot -> (forall X'. Int * bot) -> bot
- id: distilled/project-type-4a1e3a6a
  about: It has 7 traits that no earlier case has, such as kind `without` of star, app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall Y::* => *.
      forall F::Proc without {Y}.
        Y (forall G::((Proc => Proc) => * without {Y (Int@F * Int@F), F, Y}) => Proc. Y Int@Carol)
  expect:
    type: forall Y. forall F. Y (forall G. Y Int)
- id: distilled/project-type-0e6bc2f3
  about: It has 6 traits that no earlier case has, such as "tau" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: tau
  type: forall tau::Proc. ((fun X::*. Int@tau) Unit@Y -{fun X::* => *. Y}-> Int@`Int` -> Unit@Y) -> Int@Y
  expect:
    type: forall tau'. ami tau' then (Int -> bot) -> bot else bot
- id: distilled/project-type-9ddbffc5
  about: It has 7 traits that no earlier case has, such as type `arrow` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    (Int@Bob * Int@Alice -> (fun Y::Proc. Int@Y) Bob) -{Bob, Alice}->
    (forall Y::Proc without {Alice}. Int@Y + Unit@Y) * (Int@Carol + Int@Carol)
  expect:
    type: (Int * bot -> Int) -> (forall Y. ami Y then Int + Unit else bot) * bot
- id: distilled/project-type-c145a5f6
  about: It has 6 traits that no earlier case has, such as type `sum` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: (Int@Alice + Int@Bob) + Int@Bob -{Alice, Bob}-> (Int@Bob + Int@Bob) + (Unit@Alice -{Alice}-> Int@Nobody)
  expect:
    type: (bot + Int) + Int -> (Int + Int) + bot
- id: distilled/project-type-95d7d709
  about: It has 6 traits that no earlier case has, such as "null" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: 'null'
  type: (Unit@a -> Unit@null) + Unit@null -> Int@a + Int@Grace -{null}-> (fun X::* => *. Unit@null) (fun X::*. X)
  expect:
    type: (bot -> Unit) + Unit -> bot -> Unit
- id: distilled/project-type-03324357
  about: It has 5 traits that no earlier case has, such as type `arrow` of sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: tau
  type: forall X::*. forall Y::Proc. forall F::*. X + F * F -> Unit@tau
  expect:
    type: forall X. forall Y. forall F. (ami F + X then X + (ami F then F * F else bot) else bot) -> Unit
- id: distilled/project-type-a1cfd147
  about: It has 5 traits that no earlier case has, such as type `product` of var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: fun X::*. fun Y::Proc. (X -> X) -{X}-> X * (X -{X}-> Unit@Alice)
  expect:
    type: fun X. fun Y. ami X then (X -> X) -> X * (X -> bot) else bot
- id: distilled/project-type-3d6a34c8
  about: It has 5 traits that no earlier case has, such as "X" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: X
  type: forall Y::*. (fun F::Proc. Y) z -{(fun F::Proc. Y) z -{Y}-> Y}-> Y
  expect:
    type: forall Y. ami Y then Y -> Y else bot
- id: distilled/project-type-b9021f55
  about: It has 6 traits that no earlier case has, such as type `arrow` of forall, app.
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
- id: distilled/project-type-f1d40c3a
  about: It has 5 traits that no earlier case has, such as "Erin" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Erin
  type: (fun X::Proc. (fun X::*. X * X) (Int@Bob -{X, all}-> Int@X)) Carol
  expect:
    type: (bot -> bot) * (bot -> bot)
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
- id: distilled/project-type-0e334b23
  about: It has 6 traits that no earlier case has, such as type `arrow` of sum, var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall X::Proc.
      (Int@Bob + Int@Carol -{X}-> Int@X) -{fun X::*. X + X, X}-> forall F::* => * without {}. F Unit@Alice
  expect:
    type: forall X. (bot + Int -> ami X then Int else bot) -> forall F. F bot
- id: distilled/project-type-f3381a76
  about: It has 5 traits that no earlier case has, such as "all" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: all
  type: forall Y::Proc. Int@Y -{Y}-> (Unit@Y * Int@Y) * (forall X::Proc. Int@`all`)
  expect:
    type: forall Y. (ami Y then Int else bot) -> (ami Y then Unit * Int else bot) * (forall X. Int)
- id: distilled/project-type-c9d631a4
  about: It has 9 traits that no earlier case has, such as type `sum` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: tau
  type: |-
    forall Y::Proc.
      forall F::Proc.
        forall X::Proc without {F}.
          (forall F::Proc.
            forall X::Proc without {F}.
              (Int@Y + (forall T::Proc without {}. Unit@`in`)) +
              (forall T::Proc without {X, F}. Unit@None) + Int@null) +
          (forall T::Proc without {X, F}. Unit@None) + Int@null
  expect:
    type: forall Y. forall F. forall X. (forall F'. forall X'. ((ami Y then Int else bot) + (forall T. bot)) + (forall T. bot) + bot) + (forall T. bot) + bot
- id: distilled/project-type-3826fece
  about: It has 6 traits that no earlier case has, such as "Nobody" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Nobody
  type: |-
    (Unit@Bob * Unit@Alice + (Int@Alice -{Bob}-> Unit@Alice)) +
    (forall Y::(* => *) without {Carol}. Y Int@Carol * Y Unit@Carol)
  expect:
    type: bot + (forall Y. ami Y bot + Y bot then Y bot * Y bot else bot)
- id: distilled/project-type-18e2e570
  about: It has 8 traits that no earlier case has, such as 5 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    fun Y::Proc => * => Proc => Proc.
      Y (Y (Y Alice Int@Alice Bob) (Int@Alice -> Int@Carol) Bob) ((fun X::Proc.
        Unit@Alice) (Y Bob Int@Bob Carol)) (Y (Y Bob Int@Carol Alice) (Unit@Alice +
      Unit@Carol) (Y Alice Int@Carol Alice))
  expect:
    type: fun Y. Y (Y (Y Alice bot Bob) (bot -> Int) Bob) bot (Y (Y Bob Int Alice) (bot + Unit) (Y Alice Int Alice))
- id: distilled/project-type-32ea660c
  about: It has 5 traits that no earlier case has, such as type `forall` of star, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: a
  type: forall Y::Proc. ((forall X::Proc. Unit@X) -{Y}-> forall X::*. Unit@Y) -{Y}-> Unit@Y
  expect:
    type: forall Y. ((forall X. ami X then Unit else bot) -> forall X. ami Y then Unit else bot) -> ami Y then Unit else bot
- id: distilled/project-type-caa5c8b5
  about: It has 6 traits that no earlier case has, such as type `arrow` of int, unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    (Int@Alice + Int@Alice) *
    (Int@Alice -{Unit@Alice, (Int@Alice + Int@Alice) * (Int@Alice -{Unit@Alice}-> Unit@Alice)}-> Unit@Alice)
  expect:
    type: bot
- id: distilled/project-type-868ae868
  about: It has 7 traits that no earlier case has, such as type `sum` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    (fun Y::* => *. Int@Bob -{Bob, Y Int@Bob, fun X::*. forall Y::*. X}-> Int@Bob) (fun X::*. forall Y::*. X) +
    (forall Y::Proc. (forall F::Proc. Int@Alice) -{Bob}-> Int@Y * Unit@Y)
  expect:
    type: (bot -> bot) + (forall Y. (forall F. Int) -> ami Y then Int * Unit else bot)
- id: distilled/project-type-9c90432b
  about: It has 5 traits that no earlier case has, such as "send" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: send
  type: (Int@`Int` -> Unit@`Int`) -{Unit@send * Int@`Int`, send, all}-> Int@`Int` * Int@send
  expect:
    type: bot -> bot * Int
- id: distilled/project-type-0b0e9105
  about: It has 5 traits that no earlier case has, such as "Heidi" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Heidi
  type: (fun X::*. X * X -{X}-> X) ((Int@ami * Int@None) * (Unit@Heidi -{ami}-> Int@Heidi))
  expect:
    type: (bot * (Unit -> Int)) * bot * (Unit -> Int) -> bot * (Unit -> Int)
- id: distilled/project-type-8abaf4ee
  about: It has 5 traits that no earlier case has, such as type `product` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: (fun Nobody::*. Alice) ((forall Y::Proc. Unit@Y * Int@Carol) * (fun X::Proc. Int@X) Bob)
  expect:
    type: Alice
- id: distilled/project-type-43710128
  about: It has 6 traits that no earlier case has, such as type `arrow` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    ((Int@Alice -{Alice, ((Int@Alice -{Alice}-> Unit@Bob) -> Unit@Bob) + (forall Y::Proc. Int@Y)}-> Unit@Bob) ->
    Unit@Bob) +
    (forall Y::Proc. Int@Y)
  expect:
    type: ((Int -> bot) -> bot) + (forall Y. ami Y then Int else bot)
- id: distilled/project-type-90a52fe4
  about: It has 5 traits that no earlier case has, such as type `arrow` of sum, process, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: (Int@Bob + Int@Alice -{Alice, all}-> forall Y::*. forall F::*. Y) + Int@Bob * Int@Bob * Int@Alice
  expect:
    type: (bot + Int -> forall Y. forall F. Y) + bot * bot * Int
- id: distilled/project-type-eacc0695
  about: It has 4 traits that no earlier case has, such as type `sum` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall Y::*. (fun X::Proc. Y) Bob * ((Y + Y) + Y)
  expect:
    type: forall Y. ami Y then Y * ((Y + Y) + Y) else bot
- id: distilled/project-type-318c8e3b
  about: It has 6 traits that no earlier case has, such as type `arrow` of app, app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    fun Y::Proc => *.
      (Y Alice + Y Alice) *
      (Y Bob -{Y Bob, Y Alice + Y Alice}->
      (fun X::(Proc => *) => * => Proc. Int@Bob) (fun F::Proc => *. fun X::*. Bob))
  expect:
    type: fun Y. ami Y Alice + Y Bob then (ami Y Alice then Y Alice + Y Alice else bot) * (ami Y Bob + Y Alice then Y Bob -> bot else bot) else bot
- id: distilled/project-type-5329bf81
  about: It has 5 traits that no earlier case has, such as "Alice" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: (forall X::Proc. Int@Carol) * ((forall Alice::Proc. forall Y::Proc. Int@Alice) -> Int@Alice * Int@Alice)
  expect:
    type: (forall X. bot) * ((forall Alice'. forall Y. ami Alice' then Int else bot) -> bot)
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
- id: distilled/project-type-9bf5776d
  about: It has 7 traits that no earlier case has, such as type `app` of app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall X::((Proc => *) => ((Proc => Proc) => * without {Int@Bob +
    Int@Bob, G, Carol, all}) without {Alice}) without {Carol, fun X::*. fun F::Proc. F, Bob}.
      forall Y::Proc. X (fun G::Proc. Int@G) (fun Y::Proc. Y)
  expect:
    type: forall X. forall Y. X (fun G'. ami G' then Int else bot) (fun Y'. Y')
- id: distilled/project-type-82faaa4d
  about: It has 4 traits that no earlier case has, such as type `arrow` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: here
  type: Int@Y -> (fun Y::*. Y) (Unit@here -{Int@tau}-> Int@A)
  expect:
    type: bot -> Unit -> bot
- id: distilled/project-type-2eef8c97
  about: It has 6 traits that no earlier case has, such as type `arrow` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    (Int@Alice * Int@Carol -> Int@Alice) *
    (Unit@Bob -{Unit@Alice, Alice, Bob}-> Unit@Carol) *
    (forall Y::((Proc => Proc) => *) without {Alice, Bob}. Y (fun F::Proc. F))
  expect:
    type: bot * (Unit -> bot) * (forall Y. Y (fun F. F))
- id: distilled/project-type-8cb96430
  about: It has 4 traits that no earlier case has, such as type `sum` of unit, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: fun X::Proc => * without {}. Unit@Bob + X Alice * X Alice
  expect:
    type: fun X. ami X Alice then bot + (ami X Alice then X Alice * X Alice else bot) else bot
- id: distilled/project-type-a5f174e5
  about: It has 4 traits that no earlier case has, such as type `sum` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: forall X::Proc. forall F::*. (F -{F}-> F) -{F}-> F + F + F
  expect:
    type: forall X. forall F. ami F then (F -> F) -> F + F + F else bot
- id: distilled/project-type-1711e9f5
  about: It has 4 traits that no earlier case has, such as kind `without` of proc, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: fun Y::Proc without {forall X::Proc => Proc. Unit@(X Bob)}. Y
  expect:
    type: fun Y. Y
- id: distilled/project-type-2918e6dd
  about: It has 4 traits that no earlier case has, such as "A1" as the name of ``.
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
- id: distilled/project-type-ac3f2273
  about: It has 6 traits that no earlier case has, such as type `sum` of forall, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall Y::(Proc => Proc) => Proc.
      forall X::Proc => Proc.
        ((Unit@Alice -{Bob, Y}-> Int@Alice) + Int@Bob + Unit@Bob) *
        ((forall G::*. G) + (Unit@Bob -{X Alice, all}-> Unit@Bob))
  expect:
    type: forall Y. forall X. (ami Y (fun A0. A0) then (ami Y (fun A0. A0) then bot -> bot else bot) + bot else bot) * ((forall G. G) + (bot -> bot))
- id: distilled/project-type-92f2c51a
  about: It has 4 traits that no earlier case has, such as kind `without` of proc, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: AB
  type: forall Y::Proc. forall X::*. forall F::Proc without {X -{X}-> X}. X
  expect:
    type: forall Y. forall X. forall F. X
- id: distilled/project-type-ace6c696
  about: It has 3 traits that no earlier case has, such as "甲" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: 甲
  type: fun 甲::*. 甲
  expect:
    type: fun 甲'. 甲'
- id: distilled/project-type-fbf7e4f2
  about: It has 4 traits that no earlier case has, such as "Bob" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: fun Bob::Proc. fun F::Proc without {Bob, all}. fun G::Proc. fun X::*. Bob
  expect:
    type: fun Bob'. fun F. fun G. fun X. Bob'
- id: distilled/project-type-d8bc9de0
  about: It has 4 traits that no earlier case has, such as type `sum` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Judy
  type: Unit@Ken + (fun Y::* => *. Y Int@Lena) ((fun X::*. fun Y::*. X) Int@Bob)
  expect:
    type: bot
- id: distilled/project-type-b24a941f
  about: It has 7 traits that no earlier case has, such as type `arrow` of sum, var, unit.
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
- id: distilled/project-type-8e6618fe
  about: It has 4 traits that no earlier case has, such as type `arrow` of var, app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: forall X::Proc. forall Y::*. forall F::* => (* => Proc) => Proc. Y -{F (Y * Y)}-> Y
  expect:
    type: forall X. forall Y. forall F. ami Y + F (ami Y then Y * Y else bot) (fun A0. A0) then Y -> Y else bot
- id: distilled/project-type-f8800702
  about: It has 4 traits that no earlier case has, such as type `arrow` of app, process, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: Unit@Carol -{Carol}-> (fun X::Proc. Int@X) Bob -{Alice, forall X::Proc. Int@X}-> Int@Bob
  expect:
    type: bot -> Int -> Int
- id: distilled/project-type-349583fe
  about: It has 5 traits that no earlier case has, such as 3 of type `int` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall Y::Proc.
      forall X::(Proc => *) => * => Proc.
        Int@(X (fun X::Proc. Int@Y) (forall X::(Proc => *) => * => Proc. Int@(X (fun X::Proc. Int@Y) Unit@Y)))
  expect:
    type: forall Y. forall X. ami X (fun X'. ami Y then Int else bot) (forall X'. ami X' (fun X'4. ami Y then Int else bot) (ami Y then Unit else bot) then Int else bot) then Int else bot
- id: distilled/project-type-48f0aea0
  about: It has 7 traits that no earlier case has, such as type `arrow` of unit, unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall X::((Proc => *) => Proc without {Alice, all}) without {Alice, Unit@Alice -{Unit@Carol}->
    Unit@Bob} without {Alice, Carol}.
      forall Y::(Proc without {X} without {X, Bob, all} => Proc) without {Alice}.
        Int@(X (fun G::Proc. Int@G)) + (forall G::* => * without {Y, Bob}. Unit@Carol)
  expect:
    type: forall X. forall Y. (ami X (fun G. ami G then Int else bot) then Int else bot) + (forall G. bot)
- id: distilled/project-type-f5414a3e
  about: It has 4 traits that no earlier case has, such as "A10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A10
  type: forall Y::Proc. forall F::(Proc => *) without {Dave, Y}. forall X::Proc without {F Y, A10}. F Y
  expect:
    type: forall Y. forall F. forall X. F Y
- id: distilled/project-type-028321a5
  about: It has 4 traits that no earlier case has, such as type `product` of app, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: fun X::Proc. (Unit@Bob * Int@X) * (Int@X + Unit@X) -{X}-> (fun Y::*. Y) Unit@X * Int@X * Unit@X
  expect:
    type: fun X. ami X then (bot * Int) * (Int + Unit) -> Unit * Int * Unit else bot
- id: distilled/project-type-32ffb84e
  about: It has 5 traits that no earlier case has, such as type `arrow` of app, var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall X::* => *.
      X (X Int@Alice) -{X, X (Unit@Bob -{fun F::*. Alice, X, X Unit@Alice}-> Unit@Carol), Int@Alice, all}->
      forall F::Proc without {X, Bob}. X Unit@F
  expect:
    type: forall X. X (X Int) -> forall F. X (ami F then Unit else bot)
- id: distilled/project-type-72418f5f
  about: It has 6 traits that no earlier case has, such as type `arrow` of product, var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall X::Proc => Proc => *.
      forall F::((* => *) => *) => Proc.
        X Alice Alice * X Bob Alice -{forall F::((* => *) => *) => Proc.
          X Alice Alice * X Bob Alice -{X}-> Int@Alice * Int@Bob + X Bob Bob}->
        Int@Alice * Int@Bob + X Bob Bob
  expect:
    type: forall X. forall F. (ami X Alice Alice + X Bob Alice then X Alice Alice * X Bob Alice else bot) -> bot * Int + X Bob Bob
- id: distilled/project-type-91c95d28
  about: It has 4 traits that no earlier case has, such as type `arrow` of int, process, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: (Int@Bob -{Bob, (Int@Bob -{Bob}-> Unit@Bob) * Int@Bob * Int@Alice}-> Unit@Bob) * Int@Bob * Int@Alice
  expect:
    type: (bot -> bot) * bot * Int
- id: distilled/project-type-c293e0c7
  about: It has 5 traits that no earlier case has, such as type `arrow` of int, product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall Y::Proc without {Alice}.
      forall F::Proc.
        (Int@F -{Int@F * Unit@F, (fun X::Proc. Unit@Y) F, F}-> (fun X::Proc. Int@Y) Y) -{Alice}->
        (fun X::*. X) (Int@Bob + Int@Bob)
  expect:
    type: forall Y. forall F. (ami F + Y then (ami F then Int else bot) -> ami Y then Int else bot else bot) -> Int + Int
- id: distilled/project-type-2a2d7098
  about: It has 5 traits that no earlier case has, such as type `sum` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    Unit@((fun X::(Proc => Proc) => Proc. Bob) (fun X::Proc => Proc. Bob)) +
    (Int@Alice * Unit@Carol -{Alice}-> (fun Y::* => Proc => *. Unit@Bob) (fun Y::*. fun F::Proc. Y))
  expect:
    type: bot + (Int * bot -> bot)
- id: distilled/project-type-2017938d
  about: It has 5 traits that no earlier case has, such as type `arrow` of int, int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall X::((Proc => Proc) => Proc without {Int@Bob -{Int@Bob, Alice}-> Int@Bob, Alice}) without {}.
      Int@Bob * Int@Alice -> (fun X::* => Proc. Unit@Bob) (fun Y::*. Alice)
  expect:
    type: forall X. bot * Int -> bot
- id: distilled/project-type-150d71a2
  about: It has 6 traits that no earlier case has, such as kind `without` of without, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall Y::(Proc => Proc) without {fun X::Proc. Alice, Bob, Carol} without {Int@Alice -{fun Y::Proc. Int@Bob}->
    Int@Alice}.
      (forall F::(Proc => Proc) => *. F Y) -{Y (Y Bob), fun F::*. Y, Y}->
      (Int@Alice -{Y}-> Int@Carol) + Unit@(Y Carol)
  expect:
    type: forall Y. (forall F. F Y) -> (bot -> Int) + (ami Y Carol then Unit else bot)
- id: distilled/project-type-7a80b73c
  about: It has 4 traits that no earlier case has, such as type `product` of sum, app.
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
- id: distilled/project-type-309e2be1
  about: It has 4 traits that no earlier case has, such as type `sum` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: '1'
  type: |-
    (fun Y::* without {fun X::Proc. X}. Y) ((fun Y::* without {fun X::Proc. X}. Y) (Int@`1` -> Unit@`1`) +
    Int@`2`)
  expect:
    type: (Int -> Unit) + bot
- id: distilled/project-type-33d77bef
  about: It has 4 traits that no earlier case has, such as type `arrow` of int, unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: forall X::Proc. (forall F::Proc. forall Y::*. Y) -{X}-> (forall Y::Proc. Int@Y) -> Int@X -{Unit@X, X}-> Int@X
  expect:
    type: forall X. (forall F. forall Y. Y) -> (forall Y. ami Y then Int else bot) -> ami X then Int -> Int else bot
- id: distilled/project-type-51302911
  about: It has 3 traits that no earlier case has, such as type `product` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: bot
  type: forall Y::*. Int@bot -{Bob}-> Y -> Unit@Bob * Y
  expect:
    type: forall Y. Int -> ami Y then Y -> bot * Y else bot
- id: distilled/project-type-01524a85
  about: It has 3 traits that no earlier case has, such as type `product` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: forall Carol::Proc. forall X::*. X * Unit@Carol
  expect:
    type: forall Carol'. forall X. ami Carol' + X then X * (ami Carol' then Unit else bot) else bot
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
- id: distilled/project-type-844c9649
  about: It has 3 traits that no earlier case has, such as type `product` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Λίνα
  type: Int@0x * ((Int@0x -> Int@0x) + Int@0x * Int@Λίνα)
  expect:
    type: bot * (bot + bot * Int)
- id: distilled/project-type-69d3d771
  about: It has 3 traits that no earlier case has, such as type `arrow` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: fun X::*. ((X -{all}-> X) -> X) * (X + (forall F::Proc. X))
  expect:
    type: fun X. ((X -> X) -> X) * (X + (forall F. X))
- id: distilled/project-type-764d668e
  about: It has 3 traits that no earlier case has, such as type `app` as the body of type `forall` as the body of type `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall Y::*. (fun X::*. forall Y::*. (fun X::*. X + X) Y) Y
  expect:
    type: forall Y. forall Y'. ami Y' then Y' + Y' else bot
- id: distilled/project-type-932ee8d8
  about: It has 4 traits that no earlier case has, such as type `arrow` of unit, int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: x'
  type: |-
    Int@x' ->
    (Int@`1` -{`2`, X, x'}-> Int@`1`) -{fun X::Proc => *. X, Unit@`1` -{Int@`2`, `2`, `1`}-> Unit@x', `2`}->
    Unit@x' * Unit@`1`
  expect:
    type: Int -> (bot -> bot) -> Unit * bot
- id: distilled/project-type-0d4dfeda
  about: It has 4 traits that no earlier case has, such as 5 as the members of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: __proto__
  type: |-
    (fun __proto__::* without {Unit@__proto__, Int@__proto__, Unit@Carol, null, __proto__} => *. null) (fun Y::*.
      (fun F::Proc. Y) Carol)
  expect:
    type: 'null'
- id: distilled/project-type-ad7e274f
  about: It has 4 traits that no earlier case has, such as kind `without` of without, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall Y::Proc without {Alice, forall F::Proc. forall X::Proc. Unit@F} without {Int@Bob * Int@Bob}.
      forall F::Proc. forall X::Proc. Unit@F
  expect:
    type: forall Y. forall F. forall X. ami F then Unit else bot
- id: distilled/project-type-d789d757
  about: It has 3 traits that no earlier case has, such as type `arrow` of unit, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: Unit@((fun X::Proc. X) Alice) -> Int@X -{fun X::*. X}-> Unit@Bob
  expect:
    type: Unit -> bot
- id: distilled/project-type-2c59b31e
  about: It has 4 traits that no earlier case has, such as type `arrow` of forall, var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: tau
  type: |-
    (forall X::Proc without {tau}. (forall Y::*. Y) -{X}-> Int@tau + Int@tau) -{null}->
    (fun X::*. forall Y::Proc. Int@Y) (forall Y::Proc. Int@Y -> Int@Y)
  expect:
    type: (forall X. (forall Y. Y) -> Int + Int) -> forall Y. ami Y then Int else bot
- id: distilled/project-type-b39303df
  about: It has 4 traits that no earlier case has, such as type `arrow` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    (Unit@Alice -{Alice}-> Unit@Bob * Int@Bob) +
    ((fun X::Proc without {Int@Alice, Alice, fun Y::Proc => Proc. fun X::*. X}. Int@Bob) Bob -> Unit@Alice)
  expect:
    type: (Unit -> bot) + (bot -> Unit)
- id: distilled/project-type-d1e61241
  about: It has 3 traits that no earlier case has, such as type `sum` as the left of type `sum` as the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: '2'
  type: fun X::* => Proc. X ((Int@Zoë + Int@`2`) + (fun Y::Proc. Int@`2`) Λίνα)
  expect:
    type: fun X. X ((bot + Int) + Int)
- id: distilled/project-type-1b974c3c
  about: It has 3 traits that no earlier case has, such as type `arrow` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: Unit@Alice -> (fun Y::* => *. Unit@Alice * Unit@Alice) (fun X::*. X + X)
  expect:
    type: Unit -> Unit * Unit
- id: distilled/project-type-84901a78
  about: It has 3 traits that no earlier case has, such as type `arrow` of int, unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: (Int@Bob -{Unit@Carol, Int@Bob}-> Unit@Bob) -{Unit@Carol, Carol}-> Unit@Bob
  expect:
    type: bot
- id: distilled/project-type-ebaac7ae
  about: It has 3 traits that no earlier case has, such as type `product` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: fun Y::* without {Alice}. forall F::*. Int@((fun X::Proc. Alice) Alice) * F
  expect:
    type: fun Y. forall F. Int * F
- id: distilled/project-type-3a4ac1ae
  about: It has 2 traits that no earlier case has, such as "T" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: T
  type: T
  expect:
    type: T
