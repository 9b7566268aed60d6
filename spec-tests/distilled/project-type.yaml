format: 1
cases:
- id: distilled/project-type-501d1274
  about: It has 128 traits that no earlier case has, such as PTySum with PTyAbs.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    fun Y::Proc.
      Int@Y + (fun X::* => *. Int@Y) (fun X::*. Unit@Y) -{Y}->
      (forall F::* without {fun X::*. (fun F::Proc. Int@Y) Y, Y}. F) + (Int@Y -{Y}-> Int@Y)
  expect:
    type: fun Y. (ami Y then Int + Int else bot) -> (forall F. F) + (ami Y then Int -> Int else bot)
- id: distilled/project-type-25850642
  about: It has 160 traits that no earlier case has, such as PTySum with PTyApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: bot
  type: |-
    forall Y::(* => Proc without {Unit@ami + Int@ami}) without {`λ`, ami}.
      Int@((fun X::((* => *) without {Y} => * without {Unit@bot, Y}) without {Y Int@ami, Y}.
        bot) (fun X::(* => *) without {Y}. Unit@ami)) +
      (forall F::(* without {Y Int@(Y Unit@bot)} => Proc without {Y Unit@bot}) without {Y}. Int@ami) ->
      Int@(Y Int@bot) * (forall F::(* => Proc) => * without {`λ`}. Unit@`λ`)
  expect:
    type: forall Y. Int + (forall F. bot) -> (ami Y Int then Int else bot) * (forall F. bot)
- id: distilled/project-type-b96c26fb
  about: It has 50 traits that no earlier case has, such as PTyProd with PTyAbs.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: fun Y::Proc. (fun Y::*. Y -> Y) (Int@Carol * Unit@Y) * ((Unit@Y -{Y}-> Unit@Y) + Int@Y * Int@Y)
  expect:
    type: fun Y. (Int * (ami Y then Unit else bot) -> Int * (ami Y then Unit else bot)) * (ami Y then (Unit -> Unit) + Int * Int else bot)
- id: distilled/project-type-691516c6
  about: It has 82 traits that no earlier case has, such as "2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: '2'
  type: |-
    forall X::((Proc => *) => Proc) without {_1}.
      forall Y::Proc without {X}.
        (fun F::Proc => *. F Y + F Y) (fun F::Proc.
          forall T::Proc => * without {F} without {F, fun T::* without {X, fun T::*. T}.
            fun G::Proc. forall H::(* without {Y} => Proc) without {}. T, Y}.
            Int@Y + Int@F)
  expect:
    type: forall X. forall Y. (forall T. ami Y then Int + Int else bot) + (forall T. ami Y then Int + Int else bot)
- id: distilled/project-type-725d301d
  about: It has 44 traits that no earlier case has, such as 4 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: (Int@Bob -{Bob, Alice, fun X::Proc. Unit@X, Int@Alice}-> Int@Bob) -{Bob}-> Int@Bob -{Bob}-> Int@Bob
  expect:
    type: (Int -> Int) -> Int -> Int
- id: distilled/project-type-280cfddf
  about: It has 49 traits that no earlier case has, such as PTyUnit with PTyApp.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall Y::(* => (* => *) => *) without {Alice}.
      Unit@Bob +
      (Y Bool@Bob ((fun F::*. fun Y::*. F) Int@Bob) ->
      Y (Y Unit@Alice (fun X::*. X)) (fun X::*. Y X (fun Y::*. Y)))
  expect:
    type: forall Y. ami Y bot (fun Y'. bot) + Y (Y Unit (fun X. X)) (fun X. Y X (fun Y'. Y')) then bot + (ami Y bot (fun Y'. bot) + Y (Y Unit (fun X. X)) (fun X. Y X (fun Y'. Y')) then Y bot (fun Y'. bot) -> Y (Y Unit (fun X. X)) (fun X. Y X (fun Y'. Y')) else bot) else bot
- id: distilled/project-type-aafdfbee
  about: It has 31 traits that no earlier case has, such as "a" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: a
  type: Int@A -{(fun Y::*. a) Unit@a, Int@A * Unit@A, Unit@a + Unit@A}-> Int@a -> Unit@A
  expect:
    type: bot -> Int -> bot
- id: distilled/project-type-3a9258e9
  about: It has 54 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: λ
  type: |-
    forall Y::Proc without {fun Y::Proc.
      Unit@Y + Int@0x, Unit@((fun Y::* without {Zoë, `007`, Unit@z, fun Y::Proc => Proc.
      x', Y} without {z, x', Int@0x}.
      `λ`) Unit@`λ`)}.
      forall F::(Proc => * without {x', Y}) without {Y}. forall G::Proc => * without {Λίνα}. G `λ`
  expect:
    type: forall Y'. forall F. forall G. G `λ`
- id: distilled/project-type-48057b71
  about: It has 32 traits that no earlier case has, such as type `sum` of arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: (Int@Alice -{Alice, fun X::* => Proc => Proc. Alice}-> Unit@Alice) + (Int@Alice -{Alice}-> Int@Alice)
  expect:
    type: (Int -> Unit) + (Int -> Int)
- id: distilled/project-type-23e65520
  about: It has 30 traits that no earlier case has, such as type `forall` of proc, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: forall X::Proc. (Unit@X * Unit@X -> Int@X + Int@Y) + (Int@X + Int@X) * (forall Y::*. Y)
  expect:
    type: forall X. (ami X then Unit * Unit -> Int + bot else bot) + (ami X then Int + Int else bot) * (forall Y'. Y')
- id: distilled/project-type-0d9899f6
  about: It has 28 traits that no earlier case has, such as LBeta with PTyProd.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall X::* => *. (Int@Dave -{X, fun Y::*. X (Int@Alice -{Y}-> Int@Alice)}-> Int@Alice) * Int@Dave
  expect:
    type: forall X. ami X bot + X bot then (ami X bot + X bot then bot -> bot else bot) * bot else bot
- id: distilled/project-type-f64a339d
  about: It has 32 traits that no earlier case has, such as "A'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A'
  type: |-
    (forall X::Proc without {A'}. Int@Y -{Int@A1}-> Int@A1) -{A'}->
    forall Y::Proc without {A', forall X::*. X * X}. (Int@Y -{Y}-> Int@A1) -{Y, A1}-> Unit@Y
  expect:
    type: (forall X. bot) -> forall Y'. ami Y' then (Int -> bot) -> Unit else bot
- id: distilled/project-type-e37b0dae
  about: It has 30 traits that no earlier case has, such as 3 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    (Int@Alice * Unit@Carol + Int@Alice) *
    ((forall X::Proc without {Alice} => Proc => *. X Bob Alice) + (Int@Bob + Int@Bob + Unit@Bob) + Unit@Bob)
  expect:
    type: bot * ((forall X. X Bob Alice) + (Int + Int + Unit) + Unit)
- id: distilled/project-type-11e13267
  about: It has 25 traits that no earlier case has, such as type `lambda` of arrow, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: Unit@Bob -{fun Y::* => Proc. fun Y::*. Bob, Unit@Bob}-> Unit@Bob -{Int@Bob, Unit@Bob}-> Int@Bob
  expect:
    type: Unit -> Unit -> Int
- id: distilled/project-type-545d1a02
  about: It has 27 traits that no earlier case has, such as kind `without` of star.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: offer
  type: |-
    forall Y::* => *.
      Y (forall Y::(* without {all} => *) => *. Y (fun F::*. F -{F}-> F)) -{Y}-> Y Int@offer -{Y}-> Y Int@here
  expect:
    type: forall Y. ami Y bot + Y (forall Y'. Y' (fun F. ami F then F -> F else bot)) + Y Int + Y bot then Y (forall Y'. Y' (fun F. ami F then F -> F else bot)) -> ami Y bot + Y Int + Y bot then Y Int -> Y bot else bot else bot
- id: distilled/project-type-44daa167
  about: It has 30 traits that no earlier case has, such as "X'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: X'
  type: |-
    fun Y::Proc without {fun X::Proc without {fun X::*. fun F::*. x, X'}. Int@X -> Int@X} without {X'}.
      forall X::Proc without {Int@Y -> Int@X', Y} without {Y, all}. forall F::*. F
  expect:
    type: fun Y. forall X. forall F. F
- id: distilled/project-type-ef63f929
  about: It has 21 traits that no earlier case has, such as type `product` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: (Unit@Bob * Int@Bob) * (Unit@Bob -{Bob, Unit@Bob -{Bob}-> Int@Alice}-> Int@Alice)
  expect:
    type: bot * (bot -> Int)
- id: distilled/project-type-9a6f1eda
  about: It has 24 traits that no earlier case has, such as type `sum` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall F::*.
      forall Y::(Proc => Proc) => Proc.
        forall G::* => *. ((forall T::Proc. F) + F) * (F -{Y (fun H::Proc. Y (fun V::Proc. H))}-> F + F)
  expect:
    type: forall F. forall Y. forall G. ((forall T. F) + F) * (ami F + Y (fun H. Y (fun V. H)) then F -> ami F then F + F else bot else bot)
- id: distilled/project-type-21b475f5
  about: It has 35 traits that no earlier case has, such as 5 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    fun X::Proc => * => * => Proc.
      X (X (X Bob Int@Carol Unit@Carol) (forall F::Proc. Int@F) (Int@Alice *
      Int@Bob)) Unit@(X Alice Int@Carol Int@Alice) ((forall Y::* without {X, X Alice (Int@Bob *
      Int@Bob) ((fun Y::* without {}. Y) Int@Alice), Carol}.
        Int@Bob) +
      Int@(X Carol Int@Alice Int@Bob))
  expect:
    type: fun X. X (X (X Bob Int Unit) (forall F. ami F then Int else bot) bot) (ami X Alice Int bot then Unit else bot) ((forall Y. bot) + (ami X Carol bot bot then Int else bot))
- id: distilled/project-type-3a8a5c03
  about: It has 19 traits that no earlier case has, such as type `arrow` of int, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: Int@__proto__ -{__proto__, Int@__proto__ -{__proto__}-> Unit@__proto__}-> Unit@__proto__
  expect:
    type: bot
- id: distilled/project-type-550845b5
  about: It has 17 traits that no earlier case has, such as "X" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: X
  type: Int@`1` * (Int@X + Int@z) -> (Unit@z -> Int@X) -{X, fun Y::*. `1`}-> Int@`1`
  expect:
    type: bot * (Int + bot) -> (bot -> Int) -> bot
- id: distilled/project-type-9e2282d3
  about: It has 19 traits that no earlier case has, such as "in" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: in
  type: fun Y::* => * => Proc. fun F::*. (F * F -> F) -> F -{(fun Y::Proc. fun X::*. fun Y::Proc. null) Carol}-> F
  expect:
    type: fun Y. fun F. ami F then (F * F -> F) -> F -> F else bot
- id: distilled/project-type-002660f1
  about: It has 18 traits that no earlier case has, such as "A10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A10
  type: fun X::Proc. (forall F::Proc => *. F X) -> (forall Y::Proc. Unit@A10) * (Int@A2 -{X}-> Unit@X)
  expect:
    type: fun X. (forall F. F X) -> (forall Y. Unit) * (ami X then bot -> Unit else bot)
- id: distilled/project-type-8f626b98
  about: It has 32 traits that no earlier case has, such as LEta with LEta.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall Y::((Proc => *) => Proc) => *.
      forall X::((Proc => *) => Proc) => *.
        forall F::Proc.
          (Y (fun X::Proc => *. Bob) -{F, fun T::((Proc => *) => Proc without {F} without {Y}) without {Y}. X T}->
          X (fun T::Proc => *. F)) *
          (forall G::Proc => *. G Bob) * Y (fun G::Proc without {} => *. Alice)
  expect:
    type: forall Y. forall X. forall F. (ami F + Y (fun X'. Bob) + X (fun A0. A0 bot) + X (fun T. F) then Y (fun X'. Bob) -> X (fun T. F) else bot) * (forall G. G Bob) * Y (fun G. Alice)
- id: distilled/project-type-41e7c50a
  about: It has 20 traits that no earlier case has, such as "Int" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Int
  type: |-
    fun Y::Proc => Proc.
      (fun Y::Proc. Int@Y -{Unit@Y}-> Unit@Y) (Y offer) -{Y}-> (fun F::Proc. forall X::Proc. Int@offer) (Y `Int`)
  expect:
    type: fun Y. (ami Y `offer` then (ami Y `offer` then Int else bot) -> ami Y `offer` then Unit else bot else bot) -> forall X. bot
- id: distilled/project-type-d4309b0c
  about: It has 31 traits that no earlier case has, such as type `product` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    (fun X::(Proc => Proc) => *. Int@Alice) (fun X::Proc => Proc. Unit@Alice) *
    (forall X::* without {fun Y::Proc. Int@Y * Unit@Y, Int@Alice} without {Alice, (fun Y::*.
      fun F::* => Proc. Alice) Unit@Alice} without {Int@((fun X::Proc. Alice) Alice)}.
      X) +
    ((forall Y::* without {} without {Alice}. Y) -> forall X::*. Int@Alice * X)
  expect:
    type: Int * (forall X. X) + ((forall Y. Y) -> forall X. Int * X)
- id: distilled/project-type-c791f657
  about: It has 18 traits that no earlier case has, such as type `arrow` of int, int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    (Int@Carol -{Int@Carol, Carol, Int@Alice}-> Unit@Carol) -{forall X::Proc without {Alice}.
      forall F::Proc. Int@F}->
    Unit@Alice + Int@Carol
  expect:
    type: bot -> bot
- id: distilled/project-type-ba0e1685
  about: It has 14 traits that no earlier case has, such as type `sum` of sum, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: fun Y::Proc. (Unit@Y + (forall X::*. X)) + Int@Y * Int@Y + Unit@Y + Int@Y
  expect:
    type: fun Y. ((ami Y then Unit else bot) + (forall X. X)) + (ami Y then Int * Int + Unit + Int else bot)
- id: distilled/project-type-b570dfad
  about: It has 20 traits that no earlier case has, such as "send" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: send
  type: |-
    (forall Y::*. Int@`in` -> Y) + (forall X::Proc. forall Y::*. Y) -{send, fun Y::Proc => *.
      fun X::Proc. Int@X + Unit@X}->
    (forall X::* => *. X Int@offer) -> Int@offer + Int@tau
  expect:
    type: (forall Y. ami Y then bot -> Y else bot) + (forall X. forall Y. Y) -> (forall X. X bot) -> bot
- id: distilled/project-type-3424ae81
  about: It has 15 traits that no earlier case has, such as type `arrow` of arrow, sum, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: (Int@Alice -> Int@Bob) -{Int@Alice + Int@Alice, Int@Bob -{Bob}-> Unit@Alice}-> Int@Alice -> Unit@Bob
  expect:
    type: (bot -> Int) -> bot -> Unit
- id: distilled/project-type-878979ba
  about: It has 22 traits that no earlier case has, such as "x'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: x'
  type: |-
    forall X::((* => Proc) => Proc => Proc) without {Int@`10` -{fun Y::* => * => * => Proc.
      Zoë, `10`, x', Zoë, all}->
    Unit@Zoë}.
      ((Int@Zoë -{x'}-> Int@x') * (Int@Zoë + Unit@x')) * ((Unit@x' + Int@`10`) + (fun F::*. F) Int@Zoë)
  expect:
    type: forall X. ((bot -> Int) * (bot + Unit)) * ((Unit + bot) + bot)
- id: distilled/project-type-68d1eb91
  about: It has 18 traits that no earlier case has, such as kind `without` of star, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall F::Proc without {Bob, Carol} without {Alice, Int@Bob * Int@Carol}.
      forall X::Proc without {} without {Y}. forall F::* without {Int@X}. F + F -> forall G::Proc. F
  expect:
    type: forall F. forall X. forall F'. (ami F' then F' + F' else bot) -> forall G. F'
- id: distilled/project-type-25f54fa6
  about: It has 16 traits that no earlier case has, such as 3 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    fun Y::Proc => Proc.
      (Unit@Bob -{Y Carol, (Unit@Bob -{Y Carol}-> Unit@Carol) * Int@Carol * Int@Carol}-> Unit@Carol) *
      Int@Carol * Int@Carol
  expect:
    type: fun Y. (bot -> Unit) * Int * Int
- id: distilled/project-type-1bee0434
  about: It has 10 traits that no earlier case has, such as "0x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: 0x
  type: forall Y::*. (Y + Y * Y) + Y + Y
  expect:
    type: forall Y. ami Y then (Y + Y * Y) + Y + Y else bot
- id: distilled/project-type-96cd2a42
  about: It has 13 traits that no earlier case has, such as type `lambda` of star, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: (fun X::*. forall Y::Proc. X) (Int@Alice -{Unit@Alice, Bob, Alice, Int@Bob}-> Unit@Alice)
  expect:
    type: forall Y. Int -> Unit
- id: distilled/project-type-a383dd33
  about: It has 11 traits that no earlier case has, such as type `arrow` of sum, process, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: Int@Bob + Int@Bob -{Alice, Bob}-> Unit@Bob * Int@Alice
  expect:
    type: Int + Int -> Unit * bot
- id: distilled/project-type-f391b5be
  about: It has 14 traits that no earlier case has, such as type `forall` of proc, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: X
  type: |-
    ((Int@Bob -> Unit@Alice) -> forall Y::* => *. Y Unit@Alice) *
    (forall X::Proc. (fun Y::* => *. Y Int@X) (fun Y::*. Y))
  expect:
    type: (bot -> forall Y. Y bot) * (forall X'. ami X' then Int else bot)
- id: distilled/project-type-f31ccc4b
  about: It has 21 traits that no earlier case has, such as type `sum` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    (fun Alice::*. Alice) Int@X +
    (forall Alice::((* => *) => Proc without {fun Y::*.
      fun F::Proc. forall G::* => Proc. Y, fun Y::Proc => Proc => *. forall Alice::*. Int@X}) without {fun Y::*.
      Int@X}.
      Unit@X) ->
    Int@X + Unit@X -{Bob}-> forall Y::Proc. Int@Bob * Int@X
  expect:
    type: bot + (forall Alice'. bot) -> bot -> forall Y. bot
- id: distilled/project-type-8faa6371
  about: It has 15 traits that no earlier case has, such as 5 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall X::* => *.
      forall F::*.
        forall G::* => Proc without {X, F}.
          Int@(G (forall F::*. forall G::* => Proc without {X, F}. Int@(G (F -{G}-> F))))
  expect:
    type: forall X. forall F. forall G. ami G (forall F'. forall G'. ami G' (ami F' + G' bot then F' -> F' else bot) then Int else bot) then Int else bot
- id: distilled/project-type-cb84b6f6
  about: It has 12 traits that no earlier case has, such as "A2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A2
  type: (Int@A' -{Int@Dave, A'}-> Int@A' -{Int@Dave, A'}-> Int@A') -{A'}-> Unit@((fun Y::Proc. Y) A')
  expect:
    type: bot
- id: distilled/project-type-343fc5cb
  about: It has 10 traits that no earlier case has, such as type `arrow` of arrow, arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: fun Y::*. (Y -{Y}-> Y * Y) -{Y -{Y}-> Y * Y, all}-> Y
  expect:
    type: fun Y. (ami Y then Y -> Y * Y else bot) -> Y
- id: distilled/project-type-6d1e5805
  about: It has 12 traits that no earlier case has, such as "F" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: F
  type: fun Y::* => *. fun X::Proc. Y (Y Unit@X -{_1, fun F::Proc. F, Y (forall F::Proc => Proc. Int@X)}-> Y Unit@X)
  expect:
    type: fun Y. fun X. Y (ami Y (ami X then Unit else bot) + Y (forall F'. ami X then Int else bot) then Y (ami X then Unit else bot) -> Y (ami X then Unit else bot) else bot)
- id: distilled/project-type-d99f762a
  about: It has 12 traits that no earlier case has, such as type `sum` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall X::*. forall F::Proc. forall Y::Proc => * without {X}. Y Alice -{X}-> (X -{Y, Bob, Y F}-> X) + Y Dave
  expect:
    type: forall X. forall F. forall Y. Y Alice -> (X -> X) + Y Dave
- id: distilled/project-type-3603e09e
  about: It has 24 traits that no earlier case has, such as "_" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: _
  type: |-
    fun X::Proc => Proc.
      ((fun Y::((Proc without {X, fun Y::* without {X x', X}.
        _1, X _1} => Proc without {X}) without {X _} => * => *) without {x', X}.
        Int@_1) (fun F::(Proc without {X, fun Y::* without {X x', X}.
        _1, X _1} => Proc without {X}) without {X _}.
        fun X::*. X) -{x', X, fun Y::* => *. _1}->
      Int@(X _)) *
      (Unit@(X _1) -{X (X _)}-> forall F::(* => Proc) without {}. Int@_)
  expect:
    type: fun X. (ami X bot + X _ then bot -> ami X _ then Int else bot else bot) * ((ami X _1 then Unit else bot) -> forall F. Int)
- id: distilled/project-type-d91cd4c9
  about: It has 16 traits that no earlier case has, such as "Dave" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Dave
  type: |-
    ((forall X::(* => *) => Proc. forall Y::*. Unit@send) -> (fun Y::Proc => Proc. Int@甲) (fun X::Proc. 甲)) +
    (Int@send -{Int@甲}-> Unit@甲) * Unit@((fun Y::(* => *) => *. send) (fun X::* => *. Int@send))
  expect:
    type: ((forall X. forall Y. bot) -> bot) + bot
- id: distilled/project-type-c8db6a29
  about: It has 11 traits that no earlier case has, such as kind `without` of proc, int, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: fun Y::Proc without {Int@Bob, fun Y::*. Alice, Alice, Bob, fun Y::Proc. Bob}. Int@Bob -> Int@Bob
  expect:
    type: fun Y. bot
- id: distilled/project-type-089f3380
  about: It has 11 traits that no earlier case has, such as type `sum` of var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: (forall X::*. X + (Int@Bob -{X}-> X)) -{Bob, forall X::Proc. Unit@Bob}-> (forall X::*. X) + Unit@Bob
  expect:
    type: (forall X. ami X then X + (bot -> X) else bot) -> (forall X. X) + bot
- id: distilled/project-type-98a93d57
  about: It has 9 traits that no earlier case has, such as "_1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: _1
  type: Int@X * Unit@`2` * (forall X::Proc. Unit@X -{X}-> Int@X)
  expect:
    type: bot * bot * (forall X'. ami X' then Unit -> Int else bot)
- id: distilled/project-type-686fde8c
  about: It has 11 traits that no earlier case has, such as type `sum` of app, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: ((fun X::*. X) Unit@Bob + (Unit@Alice -> Unit@Carol)) + (Int@Alice -> Int@Alice -{Alice, Carol}-> Int@Bob)
  expect:
    type: (bot + (Unit -> bot)) + (Int -> Int -> bot)
- id: distilled/project-type-e92a017e
  about: It has 10 traits that no earlier case has, such as "z" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: z
  type: (forall Y::Proc. Unit@Y * Unit@X') * (Int@z + Int@X') -> Int@z * (fun X::Proc. Unit@X) A2
  expect:
    type: (forall Y. ami Y then Unit * bot else bot) * (Int + bot) -> Int * bot
- id: distilled/project-type-813e334e
  about: It has 12 traits that no earlier case has, such as 4 as the members of `without`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall Y::Proc without {Bob, Int@Carol -> Int@Carol, Carol, forall Y::Proc.
      Int@Y + Unit@Bob} => Proc without {Carol}.
      Int@Alice * Int@Bob
  expect:
    type: forall Y. Int * bot
- id: distilled/project-type-40f5f65a
  about: It has 11 traits that no earlier case has, such as type `app` of var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall Y::Proc => Proc => Proc.
      forall X::* => *. forall G::*. X (X (G * (Int@Alice -{G, forall F::* => *. G}-> G)))
  expect:
    type: forall Y. forall X. forall G. X (X (G * (Int -> G)))
- id: distilled/project-type-52d888de
  about: It has 15 traits that no earlier case has, such as type `sum` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: '007'
  type: |-
    ((forall Y::*. Y) -{Int@`10` -{`10`, `007`, Carol, fun X::Proc. fun F::*. fun G::*. `10`}->
    Int@`10`, (fun X::Proc. fun Y::Proc. Int@Y) Carol}->
    forall X::*. X) ->
    (fun X::*. Int@`10` + X) (Unit@`10` -{Carol}-> Unit@`10`)
  expect:
    type: ((forall Y. Y) -> forall X. X) -> bot
- id: distilled/project-type-2f0cedb4
  about: It has 10 traits that no earlier case has, such as "None" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: None
  type: forall X::Proc => * => *. X A' Int@A' * X None Int@None -{X}-> X here Int@A' -{X}-> X here Int@None
  expect:
    type: forall X. ami X bot bot + X A' bot + X None Int + X here bot + X here Int then (ami X A' bot + X None Int then X A' bot * X None Int else bot) -> ami X bot bot + X here bot + X here Int then X here bot -> X here Int else bot else bot
- id: distilled/project-type-721c9a9d
  about: It has 11 traits that no earlier case has, such as type `app` of lambda, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall X::Proc.
      (forall Y::Proc => * without {Int@Alice -{X, Bob}-> Int@X}. Y Carol) + (fun F::*. Int@Carol) (Int@X + Int@X)
  expect:
    type: forall X. (forall Y. Y Carol) + bot
- id: distilled/project-type-8e366f7d
  about: It has 9 traits that no earlier case has, such as "tau" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: tau
  type: forall X::Proc. forall Y::*. (forall G::Proc without {Unit@X * Y, Y, X}. Y) * Y
  expect:
    type: forall X. forall Y. (forall G. Y) * Y
- id: distilled/project-type-9036c92e
  about: It has 10 traits that no earlier case has, such as kind `without` of arrow, process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: Int@X -{fun X::(* => Proc) without {Alice, fun X::Proc. X, Bob}. Unit@Alice, Alice, Int@Alice}-> Int@Alice
  expect:
    type: bot -> Int
- id: distilled/project-type-dd97a4c8
  about: It has 9 traits that no earlier case has, such as type `arrow` of product, process, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: Int@Alice * Int@Alice -{Bob}-> Int@Alice -{Alice, Unit@Carol, Int@Alice}-> Int@Carol
  expect:
    type: Int * Int -> Int -> bot
- id: distilled/project-type-52647862
  about: It has 17 traits that no earlier case has, such as 8 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall Y::*.
      forall X::(* => Proc => *) => *.
        X (fun F::*.
          fun G::Proc.
            X (fun T::*.
              fun V::Proc.
                X (fun H::*.
                  fun V'::Proc.
                    X (fun H::*.
                      fun V'12::Proc.
                        X (fun V'13::*.
                          fun V'14::Proc.
                            X (fun V'15::*.
                              fun V'16::Proc.
                                X (fun V'14::*.
                                  fun V'18::Proc. forall V'19::Proc => *. Int@Carol -{V'19}-> V'14)))))))
  expect:
    type: forall Y. forall X. X (fun F. fun G. X (fun T. fun V. X (fun H. fun V'. X (fun H'. fun V'12. X (fun V'13. fun V'14. X (fun V'15. fun V'16. X (fun V'17. fun V'18. forall V'19. ami V'17 + V'19 bot then bot -> V'17 else bot)))))))
- id: distilled/project-type-7a9fcce6
  about: It has 9 traits that no earlier case has, such as "Bob" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: (Int@Bob -{fun Y::*. Alice}-> Unit@Alice) -{fun Bob::Proc => Proc. Alice, Bob}-> Int@Alice
  expect:
    type: (bot -> Unit) -> Int
- id: distilled/project-type-fcafa336
  about: It has 10 traits that no earlier case has, such as type `sum` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    ((Int@Alice -{Alice}-> Unit@Alice) -> Unit@Alice) -{Alice}->
    (Unit@Alice -{Alice}-> Unit@Alice) + Int@Alice + Unit@Alice
  expect:
    type: ((Int -> Unit) -> Unit) -> (Unit -> Unit) + Int + Unit
- id: distilled/project-type-984a3f63
  about: It has 8 traits that no earlier case has, such as type `sum` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: (Int@Alice + Int@Alice) + Int@Bob -{Int@Bob * Int@Alice}-> Int@Bob
  expect:
    type: bot
- id: distilled/project-type-ad545e2f
  about: It has 8 traits that no earlier case has, such as type `arrow` of int, arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: Int@Bob -{Unit@Alice -{Int@Alice}-> Unit@Bob}-> Int@Alice + Int@Alice
  expect:
    type: bot -> Int + Int
- id: distilled/project-type-8d7bccf1
  about: It has 9 traits that no earlier case has, such as type `sum` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: x'
  type: (fun Y::*. Y) Unit@x' * (Int@A1 -{Unit@A1, fun X::Proc. X}-> Int@AB) + (fun Y::*. Y) (Int@x' * Int@AB)
  expect:
    type: Unit * bot + Int * bot
- id: distilled/project-type-260586f1
  about: It has 12 traits that no earlier case has, such as type `product` of product, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall X::* => * without {forall X::(* => Proc) without {Carol, (Unit@Carol * Unit@Alice) * Unit@Alice}.
      (fun Y::Proc without {Unit@Carol, X}. Int@Y) Alice, Alice}.
      forall F::Proc. Unit@F
  expect:
    type: forall X. forall F. ami F then Unit else bot
- id: distilled/project-type-794cb18e
  about: It has 11 traits that no earlier case has, such as type `arrow` of app, var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall Y::Proc without {}.
      ((forall X::Proc. Unit@Y) -> Unit@Y * Int@Y) *
      ((fun F::*. F) ((forall X::Proc. Unit@Y) -> Unit@Y * Int@Y) -{Y}-> Int@Y * Unit@Alice)
  expect:
    type: forall Y. ((forall X. ami Y then Unit else bot) -> ami Y then Unit * Int else bot) * (((forall X. ami Y then Unit else bot) -> ami Y then Unit * Int else bot) -> ami Y then Int * bot else bot)
- id: distilled/project-type-9ad821d3
  about: It has 8 traits that no earlier case has, such as one process at /type/left/set/at and at /type/left/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: (Int@Bob -{Alice, Unit@Bob, Bob, all}-> Unit@Alice) * (Int@Alice + Int@Alice)
  expect:
    type: (Int -> bot) * bot
- id: distilled/project-type-b7805bad
  about: It has 9 traits that no earlier case has, such as "0x" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: 0x
  type: forall X::* without {Y} without {(fun X::* without {fun 0x::Proc. Unit@0x}. fun 0x::*. X) Int@Y, Y}. Int@Y + X
  expect:
    type: forall X. ami X then bot + X else bot
- id: distilled/project-type-14f51811
  about: It has 9 traits that no earlier case has, such as "Nobody" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: (Unit@Alice -> Int@Alice) -{(fun Y::Proc. fun F::Proc. F) Alice, Alice}-> (fun X::*. Int@Nobody) Unit@Alice
  expect:
    type: (Unit -> Int) -> bot
- id: distilled/project-type-e286fc0b
  about: It has 12 traits that no earlier case has, such as type `arrow` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall X::Proc.
      forall Y::Proc.
        forall G::(Proc => Proc) without {Y, Alice}.
          ((Int@X -> (fun F::Proc. Int@F) X) + Int@X -> (fun F::Proc. Int@F) X) +
          (forall T::(Proc => Proc) => *. Unit@X + Unit@Bob)
  expect:
    type: forall X. forall Y. forall G. (ami X then (Int -> Int) + Int -> Int else bot) + (forall T. ami X then Unit + bot else bot)
- id: distilled/project-type-91b45e14
  about: It has 13 traits that no earlier case has, such as "Erin" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Dave
  type: |-
    forall X::* without {} => * without {Lena}.
      forall Y::((* without {Erin} => *) => *) without {X, X (X Int@Dave)} without {X (forall Y::* without {X, Frank}.
        Y), X, Ivan}.
        forall G::Proc without {X Int@Ivan} without {Y, Y X}. Unit@G
  expect:
    type: forall X. forall Y. forall G. ami G then Unit else bot
- id: distilled/project-type-ea941e33
  about: It has 7 traits that no earlier case has, such as type `product` of product, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: fun X::* without {fun X::Proc. X, Carol}. (X * X) * X
  expect:
    type: fun X. ami X then (X * X) * X else bot
- id: distilled/project-type-868586da
  about: It has 10 traits that no earlier case has, such as type `app` of app, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall Y::Proc => * => Proc.
      forall X::Proc.
        forall F::Proc => *. (F X * F X) * F (Y Carol (Int@Bob -{F, Int@Alice -{F}-> Int@Carol}-> Int@Alice))
  expect:
    type: forall Y. forall X. forall F. ami F X + F (Y Carol (bot -> bot)) then (ami F X then F X * F X else bot) * F (Y Carol (bot -> bot)) else bot
- id: distilled/project-type-1886db1d
  about: It has 8 traits that no earlier case has, such as type `arrow` of sum, process, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: Int@Bob + Int@Alice -{Bob, Unit@Alice -{Bob}-> Int@Alice, Alice}-> Int@((fun X::Proc. X) Bob)
  expect:
    type: Int + bot -> Int
- id: distilled/project-type-1a0d878b
  about: It has 7 traits that no earlier case has, such as "1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: '1'
  type: forall Y::(Proc => *) without {}. Int@`1` -{Y `1`, `1`}-> Int@`1`
  expect:
    type: forall Y. Int -> Int
- id: distilled/project-type-7caa5180
  about: It has 8 traits that no earlier case has, such as "send" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: send
  type: (Int@offer -{send, offer}-> Int@offer) -{Int@offer * Unit@send}-> (fun send::Proc. Int@Y) send
  expect:
    type: (bot -> bot) -> bot
- id: distilled/project-type-a7115810
  about: It has 6 traits that no earlier case has, such as one process at /type/left/at and at /type/right/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A
  type: Int@B * (Int@B -{B, Int@B}-> Int@B)
  expect:
    type: bot
- id: distilled/project-type-b3845d08
  about: It has 7 traits that no earlier case has, such as "Bob" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: fun Bob::(Proc => *) without {Int@X + Int@X, Alice, X}. Bob Carol
  expect:
    type: fun Bob. Bob Carol
- id: distilled/project-type-268374c5
  about: It has 6 traits that no earlier case has, such as type `sum` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: fun X::*. X -> (X + Unit@Bob) * X
  expect:
    type: fun X. ami X then X -> (X + bot) * X else bot
- id: distilled/project-type-9ffc55d6
  about: It has 7 traits that no earlier case has, such as "null" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: 'null'
  type: (Int@null -{Int@tau, Unit@tau}-> Unit@null) -{tau}-> Int@null * Int@null
  expect:
    type: (Int -> Unit) -> Int * Int
- id: distilled/project-type-c4e14f7b
  about: It has 6 traits that no earlier case has, such as type `product` of var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: fun X::Proc. fun X::*. fun X::*. X * X * X
  expect:
    type: fun X. fun X'. fun X'3. ami X'3 then X'3 * X'3 * X'3 else bot
- id: distilled/project-type-70db533c
  about: It has 7 traits that no earlier case has, such as type `sum` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: '2'
  type: (Int@`007` -{`007`, `2`, fun Y::Proc => *. `2`, Int@`007`}-> Int@`2`) + Unit@`007`
  expect:
    type: (bot -> Int) + bot
- id: distilled/project-type-f820e443
  about: It has 7 traits that no earlier case has, such as type `sum` of int, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: forall Y::Proc without {F}. (forall Carol::Proc. Int@Carol) -> Int@F + Int@Y * Unit@Y
  expect:
    type: forall Y. (forall Carol. ami Carol then Int else bot) -> ami Y then bot + Int * Unit else bot
- id: distilled/project-type-f0d25a9f
  about: It has 7 traits that no earlier case has, such as type `arrow` of int, unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A
  type: forall F::Proc => *. Int@B -{Unit@B, forall F::Proc => *. Int@B -{Unit@B}-> Int@B}-> Int@B
  expect:
    type: forall F. bot -> bot
- id: distilled/project-type-ba12ca90
  about: It has 11 traits that no earlier case has, such as type `app` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall Y::Proc => (Proc => *) => Proc => * => *.
      forall X::*.
        Y Bob (fun G::Proc.
          Y G (fun G::Proc. Y G (fun T::Proc. Int@Alice) Alice X) Carol (Y Alice (fun T::Proc. X) G X)) Bob (X +
        (forall G::((* => Proc) => *) without {Y, X}. X))
  expect:
    type: forall Y. forall X. Y Bob (fun G. Y G (fun G'. Y G' (fun T. Int) Alice X) Carol (Y Alice (fun T. X) G X)) Bob (X + (forall G. X))
- id: distilled/project-type-0e697892
  about: It has 7 traits that no earlier case has, such as type `arrow` of int, sum, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: Int@Bob -{Unit@Bob + Int@Alice, Alice, Carol, Int@Alice * Unit@Carol}-> Unit@Carol * Int@Carol
  expect:
    type: bot -> Unit * Int
- id: distilled/project-type-5db0a01c
  about: It has 6 traits that no earlier case has, such as "Heidi" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Heidi
  type: fun X::*. X * X + (forall Y::Proc => *. forall F::Proc. X)
  expect:
    type: fun X. (ami X then X * X else bot) + (forall Y. forall F. X)
- id: distilled/project-type-3e2c5c95
  about: It has 7 traits that no earlier case has, such as "__proto__" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: __proto__
  type: (Int@A' -{A, Int@__proto__, A'}-> Unit@A') -{Int@__proto__ -{A}-> Int@A'}-> Int@A -> Unit@A
  expect:
    type: (bot -> bot) -> bot
- id: distilled/project-type-de4cc4d9
  about: It has 7 traits that no earlier case has, such as type `arrow` of int, arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: forall X::Proc => * without {Bob}. Int@Alice -{Int@Alice -{X, Carol}-> X Carol, Carol}-> X Carol
  expect:
    type: forall X. bot -> X Carol
- id: distilled/project-type-692fdc3f
  about: It has 7 traits that no earlier case has, such as kind `without` of proc, process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: fun X::Proc without {Alice, fun X::Proc. Int@X * Int@X, Bob}. fun Y::Proc without {Alice}. Alice
  expect:
    type: fun X. fun Y. Alice
- id: distilled/project-type-79f93b42
  about: It has 8 traits that no earlier case has, such as kind `without` of proc, app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    fun X::Proc => Proc.
      Int@(X Bob) -{forall Y::(Proc => Proc without {X (X Carol), X}) => *. Int@Carol, Int@(X Bob)}->
      Int@Bob + Unit@Bob
  expect:
    type: fun X. (ami X Bob then Int else bot) -> bot
- id: distilled/project-type-8b72add4
  about: It has 7 traits that no earlier case has, such as "Y'" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall Y::* without {Alice, Unit@Carol}. (Y -{fun Y'::*. Y}-> Y -{fun Y::Proc. fun Y'::*. Y}-> Y) * Y
  expect:
    type: forall Y. ami Y then (Y -> Y -> Y) * Y else bot
- id: distilled/project-type-b917e88d
  about: It has 7 traits that no earlier case has, such as type `arrow` of unit, forall, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: (Int@Bob -{X'}-> Unit@X') + (Unit@X' -{forall Y::*. Y, fun Y::(* => *) without {X'}. X', Bob}-> Unit@Bob)
  expect:
    type: (Int -> bot) + (bot -> Unit)
- id: distilled/project-type-55f9a1a2
  about: It has 7 traits that no earlier case has, such as type `sum` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall Y::Proc. (fun F::*. F) (forall F::Proc. Int@F) + (forall F::Proc. Unit@Bob) + (forall F::Proc. Int@F)
  expect:
    type: forall Y. (forall F. ami F then Int else bot) + (forall F. Unit) + (forall F. ami F then Int else bot)
- id: distilled/project-type-ecb0ba31
  about: It has 6 traits that no earlier case has, such as "x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: x
  type: fun Y::Proc => Proc. Unit@(Y X') + (Int@x + Unit@x -{Y (Y x)}-> Int@(Y X'))
  expect:
    type: fun Y. (ami Y X' then Unit else bot) + (Int + Unit -> ami Y X' then Int else bot)
- id: distilled/project-type-9c867ce3
  about: It has 6 traits that no earlier case has, such as type `product` of forall, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: ((forall Y::*. Y -{Y}-> Y) * Int@Alice * Unit@Carol) * Int@Alice * Unit@Carol
  expect:
    type: ((forall Y. ami Y then Y -> Y else bot) * bot) * bot
- id: distilled/project-type-3062263f
  about: It has 7 traits that no earlier case has, such as type `arrow` of app, process, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    (fun X::*. X) Int@Bob -{Alice, Int@Alice -{Unit@Carol}-> Unit@Bob, Carol}->
    forall Y::Proc. Unit@((fun X::Proc. Y) Y)
  expect:
    type: bot -> forall Y. ami Y then Unit else bot
- id: distilled/project-type-65720c57
  about: It has 7 traits that no earlier case has, such as type `arrow` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    fun X::Proc.
      ((Unit@X -> Int@X) * (forall Y::Proc => *. Int@Bob) -> Int@X) * (forall Y::Proc => *. Int@Bob) -{X}-> Int@X
  expect:
    type: fun X. ((ami X then Unit -> Int else bot) * (forall Y. Int) -> ami X then Int else bot) * (forall Y. Int) -> ami X then Int else bot
- id: distilled/project-type-6dd3fb29
  about: It has 9 traits that no earlier case has, such as "Erin" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Erin
  type: |-
    (Int@Frank * Unit@Carol -{fun Y::Proc. Int@Dave}->
    (fun X::* => Proc without {Int@Carol}. Unit@Frank) (fun Y::*. Bob)) ->
    (Int@Dave -{fun X::Proc. Int@X, Bob, Alice}-> Unit@Carol) -> Unit@Erin * Unit@Alice
  expect:
    type: bot -> bot -> Unit * bot
- id: distilled/project-type-4a1a2e9c
  about: It has 5 traits that no earlier case has, such as type `arrow` of var, process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: fun Y::*. Y -{Alice, Y -{Alice, Y}-> Y}-> Y
  expect:
    type: fun Y. ami Y then Y -> Y else bot
- id: distilled/project-type-922f7c11
  about: It has 7 traits that no earlier case has, such as kind `without` of star, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    fun X::Proc.
      (forall F::Proc. Int@X) + Int@Bob + Unit@X -{X}->
      (Unit@Bob * Int@X) * (forall Y::* without {Int@Alice + Unit@X}. Y)
  expect:
    type: fun X. (forall F. ami X then Int else bot) + (ami X then bot + Unit else bot) -> (ami X then bot * Int else bot) * (forall Y. Y)
- id: distilled/project-type-d748e264
  about: It has 5 traits that no earlier case has, such as type `arrow` of unit, lambda, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: z
  type: Unit@_ + Unit@z -{x}-> Unit@x -{fun X::*. x, z}-> Int@z
  expect:
    type: bot + Unit -> bot -> Int
- id: distilled/project-type-22a6e4d8
  about: It has 6 traits that no earlier case has, such as "ami" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: ami
  type: forall X::Proc. (Int@ami -> Unit@X) * Int@`Int` + (Unit@X * Int@X -{`Int`, X}-> Int@Dave + Int@X)
  expect:
    type: forall X. (Int -> ami X then Unit else bot) * bot + (ami X then Unit * Int -> bot + Int else bot)
- id: distilled/project-type-1489a096
  about: It has 6 traits that no earlier case has, such as "Zoë" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Zoë
  type: (fun Zoë::Proc. Unit@Zoë -{Zoë}-> Int@`λ`) `λ` * ((fun Zoë::*. Zoë) Int@bot + Int@bot * Int@X)
  expect:
    type: bot
- id: distilled/project-type-590cd888
  about: It has 6 traits that no earlier case has, such as type `product` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: X
  type: forall X::* without {`2`, z}. (forall F::* without {z}. forall Y::Proc without {X}. Unit@Y) + X * (X + X)
  expect:
    type: forall X'. (forall F. forall Y. ami Y then Unit else bot) + (ami X' then X' * (X' + X') else bot)
- id: distilled/project-type-0e85121a
  about: It has 6 traits that no earlier case has, such as "Λίνα" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Λίνα
  type: (fun Y::Proc. Int@Y) `λ` -{Int@`λ` -{`λ`, Zoë}-> Int@Zoë, `λ`}-> Int@Λίνα * Unit@Λίνα
  expect:
    type: bot -> Int * Unit
- id: distilled/project-type-a70bd85d
  about: It has 5 traits that no earlier case has, such as one process at /type/function/body and at /type/argument/set/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: (fun Y::*. Alice) (Int@Alice -{fun X::*. Alice}-> Int@Alice)
  expect:
    type: Alice
- id: distilled/project-type-8164e11f
  about: It has 6 traits that no earlier case has, such as type `arrow` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: (Int@Bob * Int@Alice -{Carol, Bob}-> Int@Bob) -> (Int@Carol + Int@Bob) + (Unit@Bob -{Carol, Bob}-> Int@Bob)
  expect:
    type: (Int * bot -> Int) -> (bot + Int) + (Unit -> Int)
- id: distilled/project-type-e456e425
  about: It has 5 traits that no earlier case has, such as "AB" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: AB
  type: Unit@A2 * (Int@A10 -{A2}-> Int@A2) * (Int@A2 + Int@A2 + Unit@A2)
  expect:
    type: bot
- id: distilled/project-type-41334725
  about: It has 6 traits that no earlier case has, such as one process at /type/kind/set and at /type/body/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: fun Y::(Proc => (Proc => *) without {Carol, Alice}) without {Bob, Alice} without {Bob, Alice}. Y Alice Alice
  expect:
    type: fun Y. Y Alice Alice
- id: distilled/project-type-54e01890
  about: It has 5 traits that no earlier case has, such as type `arrow` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: fun X::(Proc => *) without {forall X::*. Unit@Carol -> X}. Alice
  expect:
    type: fun X. Alice
- id: distilled/project-type-d9b0d452
  about: It has 5 traits that no earlier case has, such as "Carol" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: fun Carol::Proc without {Alice, Unit@Carol, Unit@Alice}. Alice
  expect:
    type: fun Carol'. Alice
- id: distilled/project-type-768ab006
  about: It has 6 traits that no earlier case has, such as kind `without` of star, process, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: (forall X::* without {Alice, forall Y::*. Y, Carol}. forall F::Proc. X) -{Bob, Carol}-> Unit@Carol * Int@Carol
  expect:
    type: (forall X. forall F. X) -> bot
- id: distilled/project-type-ecbbe54a
  about: It has 5 traits that no earlier case has, such as "A1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A1
  type: fun Y::*. ((forall Y::*. Y) -> Y -{Y}-> Y) -{Y}-> forall X::Proc. Y
  expect:
    type: fun Y. ((forall Y'. Y') -> ami Y then Y -> Y else bot) -> forall X. Y
- id: distilled/project-type-d20391e8
  about: It has 5 traits that no earlier case has, such as type `arrow` of arrow, unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: (Unit@Alice -{Carol}-> Int@Bob + Unit@Bob) -{Unit@Alice}-> Int@Alice
  expect:
    type: (bot -> Int + Unit) -> bot
- id: distilled/project-type-42dd8fe9
  about: It has 5 traits that no earlier case has, such as type `product` as the body of type `lambda` as the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: forall Y::(* => *) => *. Y (fun F::*. Y (fun Y::*. Y * (Y -{Y}-> Y)))
  expect:
    type: forall Y. Y (fun F. Y (fun Y'. ami Y' then Y' * (Y' -> Y') else bot))
- id: distilled/project-type-f9561631
  about: It has 8 traits that no earlier case has, such as kind `without` of without.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall Y::Proc without {(fun Y::*. fun X::* => Proc. fun F::*. Unit@Bob) Int@Bob, fun X::Proc.
      fun F::*. F + F, Bob, Carol} without {}.
      (forall X::(Proc => * without {Y}) without {Int@Y}. Int@Y) -{Y}-> Int@Y
  expect:
    type: forall Y. (forall X. ami Y then Int else bot) -> ami Y then Int else bot
- id: distilled/project-type-85e82d67
  about: It has 5 traits that no earlier case has, such as type `app` as the left of type `product` as the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A2
  type: forall Y::* => *. Y (Y (Int@A2 -{Y}-> Int@AB) * Y (Int@AB -{Y}-> Int@A2))
  expect:
    type: forall Y. Y (ami Y (Int -> bot) + Y (bot -> Int) then Y (Int -> bot) * Y (bot -> Int) else bot)
- id: distilled/project-type-1751f5c6
  about: It has 5 traits that no earlier case has, such as type `arrow` of app, process, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: _1
  type: forall Y::Proc. forall F::(Proc => *) without {z, Unit@Y}. F Y -{z, _1}-> F Y
  expect:
    type: forall Y. forall F. F Y -> F Y
- id: distilled/project-type-737ff841
  about: It has 7 traits that no earlier case has, such as "10" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: 0x
  type: |-
    fun `10`::Proc => * => Proc without {fun `10`::Proc. fun F::Proc. fun X::*. `10`, fun X::Proc. Int@Erin, Y}.
      Int@0x -{Y, 0x, `10` Erin Unit@Y, `10`, `10` 0x Int@Y}-> Int@Erin
  expect:
    type: fun `10`. Int -> bot
- id: distilled/project-type-06972a64
  about: It has 5 traits that no earlier case has, such as type `sum` of sum, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: ((Int@Bob + Int@Carol) + (forall X::*. (fun F::* => *. X) (fun F::*. X))) * Int@Alice
  expect:
    type: ((bot + Int) + (forall X. X)) * bot
- id: distilled/project-type-d37e820a
  about: It has 5 traits that no earlier case has, such as "here" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: here
  type: fun X::* => Proc. Unit@(X Unit@a) + (Int@a * Int@Dave) * (Int@Dave -{Dave}-> Int@Dave)
  expect:
    type: fun X. ami X bot then (ami X bot then Unit else bot) + bot else bot
- id: distilled/project-type-05a2a90b
  about: It has 4 traits that no earlier case has, such as type `sum` of product, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: Int@Bob * Int@Carol + Unit@Bob * Int@Bob
  expect:
    type: Int * bot + Unit * Int
- id: distilled/project-type-6f20b7f6
  about: It has 4 traits that no earlier case has, such as "Ivan" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Ivan
  type: Int@Dave + (Int@Grace -{all}-> Int@Ken)
  expect:
    type: bot + (bot -> bot)
- id: distilled/project-type-ce099e4b
  about: It has 4 traits that no earlier case has, such as type `sum` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: fun X::*. (fun Y::*. Alice) ((X + X) + X)
  expect:
    type: fun X. Alice
- id: distilled/project-type-7dd4471b
  about: It has 7 traits that no earlier case has, such as type `arrow` of sum, arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    (fun Y::Proc. Int@Y) Carol + (Int@Alice -{Carol}-> Int@Alice) -{Unit@Bob -> Unit@Bob, Bob, Carol}->
    (fun X::Proc without {Bob, Int@Bob, Carol}. Int@X) Alice + (forall X::Proc. Int@X * Int@X)
  expect:
    type: bot + (Int -> Int) -> Int + (forall X. ami X then Int * Int else bot)
- id: distilled/project-type-f6b05fc5
  about: It has 4 traits that no earlier case has, such as one process at /type/function/body and at /type/argument/left/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: (fun Y::*. Alice) (Unit@Alice * Int@Alice)
  expect:
    type: Alice
- id: distilled/project-type-dcd27e02
  about: It has 6 traits that no earlier case has, such as type `arrow` of forall, process, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Λίνα
  type: |-
    (Int@Λίνα + Unit@0x) * (Int@0x -> Unit@0x) -{Unit@0x * Int@Λίνα, 0x}->
    (forall Y::Proc. Bool@Y) -{0x}-> Int@Λίνα -{0x}-> Int@Λίνα
  expect:
    type: (Int + bot) * bot -> (forall Y. ami Y then Bool else bot) -> Int -> Int
- id: distilled/project-type-8cb24b36
  about: It has 4 traits that no earlier case has, such as type `product` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: fun Y::Proc => *. (Unit@Bob + Int@Alice) * Y Bob
  expect:
    type: fun Y. (Unit + bot) * Y Bob
- id: distilled/project-type-ca738f13
  about: It has 5 traits that no earlier case has, such as type `product` of var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A'
  type: forall X::Proc. forall F::*. forall Y::Proc. F * (forall X::Proc. forall F::*. forall Y::Proc. F * F)
  expect:
    type: forall X. forall F. forall Y. F * (forall X'. forall F'. forall Y'. ami F' then F' * F' else bot)
- id: distilled/project-type-e2bb1926
  about: It has 5 traits that no earlier case has, such as kind `without` of proc, unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: fun X::Proc without {Unit@Bob, Int@Bob, Alice}. forall X::(Proc => *) without {X} without {X}. X Bob
  expect:
    type: fun X. forall X'. X' Bob
- id: distilled/project-type-ba807e9b
  about: It has 4 traits that no earlier case has, such as type `arrow` of int, arrow, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A2
  type: Int@AB -{Int@AB -{AB}-> Unit@A2}-> Int@A2 * Int@AB
  expect:
    type: bot -> Int * bot
- id: distilled/project-type-e8de5768
  about: It has 5 traits that no earlier case has, such as type `arrow` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: ((forall X::Proc. Int@Bob + Int@X) + Int@Alice) * ((Int@Alice -{Carol, Alice}-> Int@Bob) -> Int@Carol)
  expect:
    type: ((forall X. Int + (ami X then Int else bot)) + bot) * ((bot -> Int) -> bot)
- id: distilled/project-type-c6c182cf
  about: It has 6 traits that no earlier case has, such as kind `without` of proc, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall X::Proc without {forall Y::Proc. forall X::*. X}.
      forall Y::Proc without {forall Y::Proc without {X, Alice, Bob}. Int@Alice, Alice, Bob}. Int@Alice
  expect:
    type: forall X. forall Y. Int
- id: distilled/project-type-a327f713
  about: It has 5 traits that no earlier case has, such as one process at /type/set/at and at /type/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: __proto__
  type: Int@None -{Int@None, None, __proto__}-> Int@None -{Unit@__proto__, None, __proto__}-> Unit@__proto__
  expect:
    type: bot -> bot -> Unit
- id: distilled/project-type-8bef31e9
  about: It has 5 traits that no earlier case has, such as type `arrow` of arrow, process, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: ((Unit@Carol -{Bob}-> Int@Bob) -{Bob, Carol}-> Unit@Alice + Int@Alice) * (Int@Bob * Unit@Carol) * Int@Bob
  expect:
    type: ((Unit -> bot) -> bot) * (bot * Unit) * bot
- id: distilled/project-type-d0c90b82
  about: It has 5 traits that no earlier case has, such as kind `without` of star, process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: fun X::* without {Alice, fun X::*. Carol}. forall F::(* => *) without {Carol} without {Carol, X}. Unit@Alice
  expect:
    type: fun X. forall F. bot
- id: distilled/project-type-bfc366ce
  about: It has 5 traits that no earlier case has, such as type `arrow` of sum, process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: __proto__
  type: Int@a + Unit@a -{a, (fun Y::Proc => Proc without {__proto__}. A) (fun X::Proc. a)}-> Unit@__proto__ + Int@A
  expect:
    type: bot -> Unit + bot
- id: distilled/project-type-161cf4f7
  about: It has 5 traits that no earlier case has, such as kind `without` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    (fun X::* => *. Carol) (fun Y::*.
      (forall X::(* => *) without {(forall X::(* => *) without {}. Y) + Y}. Y) + Y)
  expect:
    type: Carol
- id: distilled/project-type-6d941204
  about: It has 6 traits that no earlier case has, such as type `arrow` of arrow, product, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: _1
  type: |-
    ((Int@_ -{_1}-> Int@_1) -{Int@_ * Int@_, fun Y::Proc. Int@Y -{Y, _1, Int@Y, Int@_1}-> Int@Y}->
    Unit@_1 -> Int@_1) +
    (fun Y::(* => *) without {_1}. Y Int@_) (fun X::*. X)
  expect:
    type: ((bot -> Int) -> Unit -> Int) + bot
- id: distilled/project-type-9e6ad0b8
  about: It has 4 traits that no earlier case has, such as 4 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: fun X::*. X -{X}-> X -{Bob, X, X -{X}-> X -{Bob, X}-> X}-> X
  expect:
    type: fun X. X -> X -> X
- id: distilled/project-type-fd6c9819
  about: It has 7 traits that no earlier case has, such as type `arrow` of int, arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    forall X::Proc.
      ((forall F::(Proc => *) without {X}. Int@X) *
      (forall Y::Proc => * without {Int@Carol -{Int@Carol -{X}-> Unit@X}-> Unit@X, X}. Int@X)) *
      ((forall F::Proc. Int@Dave) -> (fun X::* => *. Int@Carol) (fun X::*. X))
  expect:
    type: forall X. ((forall F. ami X then Int else bot) * (forall Y. ami X then Int else bot)) * ((forall F. bot) -> bot)
- id: distilled/project-type-2a86611b
  about: It has 5 traits that no earlier case has, such as type `product` of app, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    forall X::Proc.
      (forall Y::* => *. Y Int@X) -{Bob, X}-> (fun Y::*. Int@X) Unit@X * Int@X * (fun Y::*. Int@X) Unit@X
  expect:
    type: forall X. (forall Y. Y (ami X then Int else bot)) -> ami X then Int * Int * Int else bot
- id: distilled/project-type-fcde693f
  about: It has 5 traits that no earlier case has, such as "send" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: send
  type: |-
    forall send::Proc => * => *.
      send X (forall Y::(Proc without {all} => * without {all} => *) => *. Int@X -{Y}-> Int@X)
  expect:
    type: forall send'. send' X (forall Y. ami Y (fun A0. fun A1. A0 + A1) then bot -> bot else bot)
- id: distilled/project-type-58870b32
  about: It has 4 traits that no earlier case has, such as "Nobody" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Nobody
  type: (Int@`2` + Unit@`2`) + (fun Y::Proc without {_1}. Int@Y) `2`
  expect:
    type: bot
- id: distilled/project-type-4123d95a
  about: It has 4 traits that no earlier case has, such as type `product` of sum, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: fun X::* => Proc. X ((Int@Alice + Int@Alice) * Int@Alice * Unit@Bob)
  expect:
    type: fun X. X (bot * bot * Unit)
- id: distilled/project-type-1ca383e2
  about: It has 7 traits that no earlier case has, such as type `product` of unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: |-
    Unit@Alice *
    (Unit@Alice +
    (forall X::((* => * without {}) => Proc) without {Bob}.
      forall F::(((Proc => *) => Proc => Proc) => (* => *) => * without {X}) without {Int@Alice -{X, X (fun X::*.
        X)}->
      Int@Bob, Bob} without {X, Bob}.
        Int@Bob))
  expect:
    type: bot * (bot + (forall X. forall F. Int))
- id: distilled/project-type-6a05cef1
  about: It has 4 traits that no earlier case has, such as type `arrow` of unit, arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: (Unit@Alice -{Unit@Alice -{Alice}-> Int@Bob}-> Int@Bob) + Int@Alice
  expect:
    type: (Unit -> bot) + Int
- id: distilled/project-type-6583dd0e
  about: It has 5 traits that no earlier case has, such as type `arrow` of sum, lambda, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: '1'
  type: |-
    (fun Y::*. fun X::*. (fun Y::* without {}. `1`) Y) (Int@_1 + Unit@`1` -{fun X::* => Proc. Unit@`1` * Int@_1}->
    Int@`10` + Unit@`1`)
  expect:
    type: fun X. `1`
- id: distilled/project-type-02f2142e
  about: It has 5 traits that no earlier case has, such as type `product` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: |-
    (Int@Alice -> Int@Alice) *
    (fun Y::* without {Int@Alice, Alice} => Proc. Unit@Alice) (fun X::* without {Int@Alice, Alice}. Alice)
  expect:
    type: (Int -> Int) * Unit
- id: distilled/project-type-c402d160
  about: It has 4 traits that no earlier case has, such as one process at /type/left/domain/at and at /type/right/left/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: (Int@Carol -{Alice, Unit@Alice, Bob}-> Int@Alice) + Int@Carol * Unit@Carol
  expect:
    type: (bot -> bot) + bot
- id: distilled/project-type-bfccb7fb
  about: It has 3 traits that no earlier case has, such as "甲" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: 甲
  type: forall 甲::*. 甲
  expect:
    type: forall 甲'. 甲'
- id: distilled/project-type-dce833e7
  about: It has 3 traits that no earlier case has, such as "B" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A
  type: forall B::*. B + Int@T
  expect:
    type: forall B. ami B then B + bot else bot
- id: distilled/project-type-49ae4303
  about: It has 3 traits that no earlier case has, such as "Q" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Q
  type: (fun Q::Proc. Int@Q) Q
  expect:
    type: Int
- id: distilled/project-type-3317cbd0
  about: It has 5 traits that no earlier case has, such as type `arrow` of unit, unit, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: tau
  type: |-
    forall X::Proc without {Unit@tau -{Unit@tau, __proto__, A}-> Int@tau, Int@__proto__ * Int@A, A} without {A}.
      forall Y::Proc. forall F::*. F
  expect:
    type: forall X. forall Y. forall F. F
- id: distilled/project-type-6b1fb25a
  about: It has 5 traits that no earlier case has, such as type `arrow` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: A10
  type: |-
    forall X::Proc.
      forall A2::(* => Proc) => * => Proc.
        (fun F::*. F) (Unit@X -{X, A2, all}-> Int@X) + ((fun F::*. F) Int@X -> Int@A10 + Int@X)
  expect:
    type: forall X. forall A2. ((ami X then Unit else bot) -> ami X then Int else bot) + ((ami X then Int else bot) -> Int + (ami X then Int else bot))
- id: distilled/project-type-f189f5db
  about: It has 4 traits that no earlier case has, such as type `arrow` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: x
  type: fun X::Proc. Int@z -> Int@X * Unit@X + Unit@((fun F::Proc => *. X) (fun Y::Proc. Int@X))
  expect:
    type: fun X. ami X then bot -> Int * Unit + Unit else bot
- id: distilled/project-type-6cc273e6
  about: It has 4 traits that no earlier case has, such as type `arrow` of arrow, unit, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: (Int@Bob -{Unit@Alice, Bob, Carol}-> Int@Alice) -{Unit@Alice, Bob, Carol}-> Int@Alice
  expect:
    type: (bot -> bot) -> bot
- id: distilled/project-type-93ed7c40
  about: It has 5 traits that no earlier case has, such as "in" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: |-
    forall Y::(* => Proc) without {(fun Y::(Proc => Proc) without {X}. Carol) (fun `in`::Proc. `in`), Carol}.
      forall `in`::(* => Proc) => *. Unit@Carol
  expect:
    type: forall Y. forall `in`. Unit
- id: distilled/project-type-ab0818f5
  about: It has 4 traits that no earlier case has, such as "10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: '10'
  type: forall Y::(Proc => Proc => *) without {`10`, Frank, `2`, Zoë}. Y `λ` `2` -{Y}-> Int@`2`
  expect:
    type: forall Y. ami Y bot bot + Y `λ` `2` then Y `λ` `2` -> bot else bot
- id: distilled/project-type-4c3af8e3
  about: It has 4 traits that no earlier case has, such as type `arrow` of forall, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: (forall X::Proc. Unit@X * Int@X -{X, Carol}-> Int@X + Int@X) -{Carol, all}-> Unit@Carol
  expect:
    type: (forall X. ami X then Unit * Int -> Int + Int else bot) -> bot
- id: distilled/project-type-47583aca
  about: It has 4 traits that no earlier case has, such as type `arrow` of var, sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: fun X::Proc. fun F::*. (fun X::*. fun T::Proc. fun Y::Proc. X -{F + Int@T, T, all}-> X) F
  expect:
    type: fun X. fun F. fun T. fun Y. F -> F
- id: distilled/project-type-4a469556
  about: It has 4 traits that no earlier case has, such as one process at /type/left/right/set and at /type/right/set.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: ((Int@Alice + Int@Carol) * (Int@Alice -{Alice}-> Int@Bob)) * (Int@Alice -{Alice}-> Int@Bob)
  expect:
    type: ((Int + bot) * (Int -> bot)) * (Int -> bot)
- id: distilled/project-type-386be2db
  about: It has 4 traits that no earlier case has, such as type `arrow` of int, app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Carol
  type: Int@Bob -{(fun Y::*. fun X::Proc. Y) Unit@Alice, fun X::Proc. Bob, Bob}-> Int@Bob -> Unit@Carol
  expect:
    type: bot -> bot -> Unit
- id: distilled/project-type-1b902667
  about: It has 4 traits that no earlier case has, such as type `arrow` of product, process, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: X
  type: Unit@Bob * Int@Bob -{Bob}-> forall X::Proc without {Carol, Alice} without {Bob}. Unit@X -> Int@Carol
  expect:
    type: bot -> forall X'. ami X' then Unit -> bot else bot
- id: distilled/project-type-e854295f
  about: It has 3 traits that no earlier case has, such as one process at /type/left/left/at and at /type/right/at.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: Unit@Alice * Int@Alice + Int@Alice
  expect:
    type: Unit * Int + Int
- id: distilled/project-type-79414d52
  about: It has 4 traits that no earlier case has, such as type `sum` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Bob
  type: (fun Y::*. Y -> Y) (Int@Alice + (fun Y::*. Y -> Y) (Int@Alice + Int@Alice + Unit@Alice) + Unit@Alice)
  expect:
    type: bot
- id: distilled/project-type-3314d0ad
  about: It has 4 traits that no earlier case has, such as type `product` of forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: (forall Y::(Proc without {Alice} => *) without {Bob, fun X::Proc => Proc. X Bob}. Y Bob) * Unit@Bob
  expect:
    type: (forall Y. Y Bob) * bot
- id: distilled/project-type-1dea71c1
  about: It has 4 traits that no earlier case has, such as type `arrow` of sum, sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: (Unit@Bob + Int@Carol -{Int@Carol + Unit@Alice}-> (fun X::Proc. Int@X) Bob) -{fun X::*. X}-> Unit@Alice
  expect:
    type: (bot -> bot) -> Unit
- id: distilled/project-type-30ffd45d
  about: It has 4 traits that no earlier case has, such as "Nobody" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: project-type
  process: Alice
  type: forall Y::(* => Proc) => * without {Int@Carol * Int@Carol, Carol}. forall F::Proc. Y (fun Nobody::*. F)
  expect:
    type: forall Y. forall F. Y (fun Nobody. F)
