format: 1
cases:
- id: distilled/local-equivalent-afffc01a
  about: It has 109 traits that no earlier case has, such as LEta with LEta.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall X. fun Dave. ((ami Int + X then Dave bot else Dave bot) + (fun X. Unit) Carol) Y
  right: fun Y. (forall Y. Dave bot + (fun F. F) ((fun X. Unit) (ami Y bot then Carol else Carol))) Y
  expect:
    holds: false
- id: distilled/local-equivalent-bf586c54
  about: It has 72 traits that no earlier case has, such as LBeta with IAmNot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: z
  left: z * ((_ -> (fun X. X) Unit) -> (fun F. F) (ami _ then Unit else Unit))
  right: z * ((_ -> Unit) -> (fun F. _) Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-4068a4b4
  about: It has 97 traits that no earlier case has, such as LEta with LCases.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall X. ((bot -> (fun F. F) Unit) -> fun F. ((fun X. X) bot * Alice) F) + (forall F. F) + Alice bot
  right: forall F. ((bot -> Unit) -> bot * Alice) + (forall X. X) + (ami F then Alice bot else Alice bot)
  expect:
    holds: true
- id: distilled/local-equivalent-d4495e61
  about: It has 86 traits that no earlier case has, such as 3 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. forall Y. (fun F. Y) ((bot -> bot) + (fun X. X Y bot (ami Y * F then X else X)))
  right: forall X. forall X. (fun F. X) ((ami Dave then bot -> bot else bot -> bot) + (fun Y. Y X bot (fun Y'. Y Y')))
  expect:
    holds: true
- id: distilled/local-equivalent-69a4e4fd
  about: It has 104 traits that no earlier case has, such as LEta with IAmNot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    (fun X. (Bob + X) ((fun X. Bob X) + Unit)) Carol ->
    (fun F. (fun F. (fun Y. Unit) Unit) (Unit * (ami (Int -> F) then Unit else Unit))) Carol
  right: |-
    (Bob + Carol) (ami Alice then Bob + Unit else Bob + Unit) ->
    ami Bob * Bob then (fun F. (fun Y. Unit) Unit) (Unit * Unit) else (fun F. (fun Y. Unit) Unit) (Unit * Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-085ee174
  about: It has 80 traits that no earlier case has, such as LEta with LCases.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall Y.
      Y Unit ->
      (ami Y Unit then bot else bot) ->
      (ami Alice * Alice then bot else bot) -> (fun F. ((fun F. F) bot -> Unit) F) Unit
  right: forall Y. Y ((fun F. F) Unit) -> bot -> fun F. ((fun F. F) bot -> Unit) F
  expect:
    holds: false
- id: distilled/local-equivalent-0a2699d3
  about: It has 63 traits that no earlier case has, such as type `lambda` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: offer
  left: forall Y. forall F. (fun Y. Bool) (ami `offer` then fun Y. Y else fun Y. Y)
  right: forall F. forall F. (fun Y. Unit + (fun Y. Bool)) (fun F. ami F + F then F else F)
  expect:
    holds: false
- id: distilled/local-equivalent-d6c28487
  about: It has 51 traits that no earlier case has, such as type `sum` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: forall Y. (fun X. X) Y + (fun X. X) Int -> ((fun X. X) Unit * (fun X. X) bot) Int
  right: forall Y. Y + Int -> Unit * bot
  expect:
    holds: false
- id: distilled/local-equivalent-89084b90
  about: It has 76 traits that no earlier case has, such as IAmIn with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      ami bot then (fun Y. (ami Y then (fun Y. Int) ((fun Y. Y) Int) else (fun Y. Int) ((fun Y. Y) Int)) -> Y) Bob
      else Alice + (ami Int then F * Unit else F * Unit)
  right: forall X. ami bot then ami bot then (fun Y. Int) Int -> Bob else Unit else Alice + F * Unit
  expect:
    holds: false
- id: distilled/local-equivalent-5cd1784f
  about: It has 57 traits that no earlier case has, such as 5 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: 甲
  left: '`bot` 甲 (fun X. (fun X. 甲 Unit Int X) X) + (bot -> forall F. Int)'
  right: '`bot` 甲 (fun Y. 甲 Unit Int (ami Y then Y else Y)) + (bot -> fun F. (forall X. Int) F)'
  expect:
    holds: false
- id: distilled/local-equivalent-8fc7104c
  about: It has 137 traits that no earlier case has, such as LEta with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: x'
  left: |-
    forall X.
      ami `1` then (X X * X X) (ami X then `1` Int else fun X. `1`)
      else
        ami X then (X X * X X) (ami X then `1` Int else fun X. `1`)
        else (fun F. fun Y. Y Y) ((X -> x') -> ami X then x' else Int)
  right: |-
    forall X.
      ami X * (ami `1` then `1` else `1`) then
        ami X * `1` then
          (X X * X X) (fun F. (ami X then ami x' then `1` Int else Unit else fun Y. ami Bool then `1` else `1`) F)
        else x'
      else
        (fun F. fun Y. Y Y) (ami X * `1` then bot
        else
          (fun F. ((ami X then X else X) -> ami X * `1` then Int else x') F) ->
          ami X * `1` then Unit
          else ami (ami X * `1` then Unit else X) then x' else ami X * `1` then Unit else Int)
  expect:
    holds: true
- id: distilled/local-equivalent-c4169d1b
  about: It has 59 traits that no earlier case has, such as type `lambda` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: x
  left: forall F. forall X. ami A10 then fun Y. ((fun X. A10) Unit -> Unit) Y else forall X. (fun X. bot) x
  right: |-
    forall F.
      forall Y.
        ami A10 then fun X. ((fun X. A10) (ami Y Y then Unit else Unit) -> fun X. Unit X) X else forall Y. bot
  expect:
    holds: true
- id: distilled/local-equivalent-58807c16
  about: It has 85 traits that no earlier case has, such as IAmNot with LCases.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      ami X then (Unit * (fun X. X) Carol + (ami X then (ami X then bot else Int) * Int else Bob)) + bot
      else
        (ami Carol then ami X X then bot else (fun F. Unit) Alice else ami X X then X else (fun F. Unit) Alice) ->
        ami X X then bot else bot
  right: |-
    forall Y.
      ami Y then bot + Unit * Carol + bot * Int
      else ami Y then Y else (ami Y Y then ami Carol then bot else Y else (fun F. Unit) Alice) -> bot
  expect:
    holds: false
- id: distilled/local-equivalent-69856bb4
  about: It has 48 traits that no earlier case has, such as type `arrow` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: x
  left: forall X. (fun X'. X') (forall F. x' Int * (X -> X))
  right: |-
    (fun F.
      forall F.
        forall F'. x' (ami F + F' then Int else Int) * (ami F then (ami F * F' then F else F) -> F else F -> F)) x
  expect:
    holds: true
- id: distilled/local-equivalent-2ac2da5e
  about: It has 47 traits that no earlier case has, such as "A10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A10
  left: forall F. F + ((A10 -> Unit) -> ami F then ami (fun X. F) A10 then A10 else bot else A2)
  right: forall Y. Y + ((A10 -> Unit) -> ami (fun Y'. Y Y') then ami Y then A10 else Y else A2)
  expect:
    holds: true
- id: distilled/local-equivalent-13f0b471
  about: It has 82 traits that no earlier case has, such as IAm with IAmIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    (fun X. ami (fun Y. Y) (Carol + Erin) then ami Carol + Erin then X else Int else Heidi * bot) Alice *
    (ami Bob + (ami Alice then Alice else Alice) then ami Carol then ami Carol then Int else bot else Int
    else Int * Unit)
  right: |-
    (ami Erin then Alice else ami Carol then Alice else Heidi * bot) *
    (fun Bob.
      (ami Bob + Alice then ami Carol then ami (ami Bob + Alice then Carol else Int) then Int else Unit else Int
      else (fun X. X) Int * Unit) X)
  expect:
    holds: false
- id: distilled/local-equivalent-d3b564cb
  about: It has 52 traits that no earlier case has, such as type `app` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: fun F. (forall Y. (ami Y then ami Y then Int * Y else Unit else Y) -> fun Y'. Alice Y Unit Y') F
  right: |-
    fun F.
      (forall Y.
        (ami (ami Y then ami Y then Int * Y else Unit else Y) then Int * Y else Unit) ->
        fun Y'. Alice Y Unit Y') F
  expect:
    holds: false
- id: distilled/local-equivalent-233f4c6e
  about: It has 64 traits that no earlier case has, such as type `app` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: send
  left: |-
    forall Y.
      forall F.
        ami F then ami F then (ami F then Y else ami Y then F else F) * Int * F else Y
        else Y * (fun Y. Int Y) -> fun Y. (fun X. bot) (ami F then F else bot) Y
  right: |-
    forall F.
      forall Y.
        ami Y then (ami Y then ami Y then F else ami Y then Y else Y else Unit) * (ami Y then Int else Y) * Y
        else F * Int -> (fun X. bot) bot
  expect:
    holds: true
- id: distilled/local-equivalent-a6bda85c
  about: It has 32 traits that no earlier case has, such as "X'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. forall X. (fun X. X (F * Int)) X
  right: forall X. forall X'. (fun X'. X' (Int * X)) X'
  expect:
    holds: false
- id: distilled/local-equivalent-39a48a6b
  about: It has 36 traits that no earlier case has, such as type `forall` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: X'
  left: forall F. (ami X' then forall Y. Unit else bot) -> ami X' + F then F -> Int else F -> Int
  right: forall F. (forall Y. Unit) -> F -> Int
  expect:
    holds: true
- id: distilled/local-equivalent-4d517b2e
  about: It has 39 traits that no earlier case has, such as type `app` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: bot
  left: forall F. fun Y. ami `ami` then X bot ((fun F. bot) Y) Y else F bot ((fun F. bot) Y) Y
  right: forall X. fun Y. ami `bot` then X bot ((fun F. bot) Y) Y else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-6d06f2b3
  about: It has 35 traits that no earlier case has, such as LEta with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. ami Alice then (Int + (fun F. Int F)) * bot else Y
  right: forall Y. ami Alice then (Int + (fun Y. Int F)) * bot else Y
  expect:
    holds: false
- id: distilled/local-equivalent-0d311d05
  about: It has 61 traits that no earlier case has, such as type `forall` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    ((fun F. ami Alice then F (ami Carol then F else F) else F (ami Carol then F else F)) ->
    ami Frank then forall X. (fun Y. Unit) Carol else forall X. (fun Y. Unit) Carol) ->
    (fun X. X) ((fun X. bot) Int + (ami Carol then Alice Int else bot))
  right: (Y -> forall X. Unit) -> (fun X. bot) ((fun F. F) Int) + Alice (ami Ivan then Int else Int)
  expect:
    holds: false
- id: distilled/local-equivalent-364aa336
  about: It has 38 traits that no earlier case has, such as type `app` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. forall X. (fun Y. ((Bob -> F) * (fun F. Unit) Bob) Y) * Int * (fun F. Unit F)
  right: forall F. forall X. (fun X. X) (Bob -> F) * Int * (fun F. Unit) Bob
  expect:
    holds: false
- id: distilled/local-equivalent-b5b49427
  about: It has 36 traits that no earlier case has, such as type `lambda` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A'
  left: (forall X. X + bot) ((fun F. Int) -> (fun X. Int) bot)
  right: (forall X. X + bot) ((fun Y. ami Y then Int else Int) -> (fun Y. (fun X. Int) bot) A')
  expect:
    holds: true
- id: distilled/local-equivalent-4f97e6ea
  about: It has 35 traits that no earlier case has, such as type `sum` of ami, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. forall F. F * F + (fun Y. Y) (Int + F)
  right: forall F. forall F. (ami Alice then F * F else Int) + Int + (ami F then F else F)
  expect:
    holds: true
- id: distilled/local-equivalent-6401cc88
  about: It has 41 traits that no earlier case has, such as IAm with LCases.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall F. forall F'. (Unit * (ami F' bot then Int else Int) -> Y) -> forall F. (fun F. F) bot -> bot
  right: forall Y. forall Y'. ((ami Carol then Unit * Int else Bob) -> Y) -> forall X. bot -> bot
  expect:
    holds: false
- id: distilled/local-equivalent-adb66cf7
  about: It has 43 traits that no earlier case has, such as type `arrow` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall X. forall F. ami `1` then Carol ((fun F. F) (ami `1` then bot else X)) else (X * `1`) * (Carol -> Int)
  right: forall Y. forall F. ami `1` then Carol ((fun F. F) bot) else (Y * Carol) * (fun X. X -> Int) Carol
  expect:
    holds: false
- id: distilled/local-equivalent-1628a397
  about: It has 35 traits that no earlier case has, such as type `arrow` of sum, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (Alice + Bob -> ami Bob then Bob Unit else Unit) * Alice Unit
  right: ((ami Bob then Alice else Unit) + Bob -> fun F. Bob Unit F) * (fun X. Alice Unit X)
  expect:
    holds: true
- id: distilled/local-equivalent-ef1cc8bd
  about: It has 32 traits that no earlier case has, such as "AB" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: AB
  left: Unit + (fun F. F) ((ami AB then fun X. Unit else Int) + (forall F. Unit))
  right: (fun F. F) Unit + (fun X. (fun X. Unit) + Unit) AB
  expect:
    holds: false
- id: distilled/local-equivalent-91ca8c1c
  about: It has 34 traits that no earlier case has, such as 3 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ((ami Alice + bot then forall X. Int else forall X. Int) * bot * bot) * Unit
  right: ((forall Y. Int) * (ami Alice * Alice then bot else bot) * bot) * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-16ec9893
  about: It has 30 traits that no earlier case has, such as "_1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: _1
  left: (_1 + _) * (ami _1 then Int else bot)
  right: ((fun F. F) _1 + _) * (ami _1 then ami _1 then Int else Int else (fun Y. bot) _1)
  expect:
    holds: true
- id: distilled/local-equivalent-bf3997f4
  about: It has 48 traits that no earlier case has, such as type `sum` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      (ami (fun F. Unit) Alice * Int then (fun Y. fun F. F (ami Unit * Int then F else F)) Alice else F) +
      (fun X. Unit) (Unit + Carol)
  right: |-
    forall Y.
      (ami Unit * Int then fun F. F (ami Y + Y then F else F) else Y) +
      (fun X. Unit) ((fun F. Unit + (ami F then Carol else Carol)) Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-a3e20bb7
  about: It has 45 traits that no earlier case has, such as type `app` of forall, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    fun F.
      (forall F.
        (ami F then ami F then Int else F bot else ami F then bot else F bot) -> forall Y. fun Y. Unit Y) F
  right: |-
    fun X.
      (forall Y.
        (ami Y then ami Y then ami Y then Int else Unit else bot else Y (ami Y then Unit else bot)) ->
        fun X. (forall X. Unit) X) X
  expect:
    holds: true
- id: distilled/local-equivalent-4a7d2e5b
  about: It has 73 traits that no earlier case has, such as IAmIn with LCases.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall Y.
      ami Y then
        ami Y then fun F. ami Y then (bot -> ami Y then Unit else Unit) * ((fun F. F) Unit + Unit) else Bob
        else Unit
      else ami Bob then Y (Int + Int) else ami Bob then Int else Y bot Bob
  right: |-
    (fun F. F) (forall X.
      ami (ami (ami Alice then Alice else Unit) then X else X) then
        fun X.
          ami Bob then (bot -> Unit) * (ami X then Bool else Int) else (bot -> Unit) * (ami X then Bool else Int)
      else
        ami (ami X then Bob else Bob) then X (ami Bob then Int + Int else Int)
        else ami X then Unit else X bot ((fun X. X) Bob))
  expect:
    holds: false
- id: distilled/local-equivalent-0098aca8
  about: It has 41 traits that no earlier case has, such as "Erin" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Erin
  left: |-
    (fun X. Unit -> Int) +
    (fun X. (ami Alice then fun F. Bob F else (fun Y. Y) Int) X) * (ami Carol then Unit else Unit)
  right: |-
    (fun X. (fun F. Unit -> Int) Erin) +
    (ami Alice then ami Alice then Bob else Int else Int) * (fun X. Unit) Erin
  expect:
    holds: true
- id: distilled/local-equivalent-15bfebee
  about: It has 45 traits that no earlier case has, such as "λ" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: λ
  left: |-
    forall X.
      (ami (fun X. forall X. X) then Int else Int) `λ` +
      (ami X then (fun X. X) ((ami `λ` then Int else Int) * Λίνα)
      else ami X then ami X then bot else Int else Int)
  right: forall F. (forall Y. Y) + (ami F then ami F then Int * Λίνα else Int else ami F then bot else Int)
  expect:
    holds: false
- id: distilled/local-equivalent-a792dbcb
  about: It has 56 traits that no earlier case has, such as type `app` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      forall Y.
        (fun F. ami (bot -> bot) then fun F. Unit Alice Unit F else Carol) ((fun X.
          (ami F then Y else ami F then Bob else bot) X) ->
        ami Alice then bot else ami Bob then Unit else Unit)
  right: |-
    forall X.
      forall F.
        (fun F. ami (bot -> bot) then fun F. Alice Unit Unit F else Carol) ((ami X then ami X then F else Unit
        else bot) ->
        ami Alice then bot else ami X bot then Unit else Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-dd494564
  about: It has 65 traits that no earlier case has, such as type `sum` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    fun Y.
      (forall Y.
        fun Y'.
          (ami Y then
            ami Y then (ami Y then Alice else ami (ami Carol then Y else Y) then Carol else Unit) -> bot + Y
            else Int
          else ami Carol then (fun F. (fun Y. Int) (ami Y then bot else Alice)) Carol -> Y else bot) Y') Y
  right: |-
    fun Y.
      (forall Y.
        fun Y'.
          (ami Y then
            ami Y then (ami Y then Alice else ami (ami Carol then Y else Y) then Carol else Unit) -> bot + Y
            else Int
          else ami Carol then (fun F. (fun Y. Int) (ami Y then Unit else Alice)) Carol -> Y else bot) Y') Y
  expect:
    holds: true
- id: distilled/local-equivalent-030414e6
  about: It has 28 traits that no earlier case has, such as type `app` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ((fun X. X) -> (fun F. F) Unit) (Alice (Unit -> (fun F. F) Unit))
  right: Alice (ami Int then Unit -> Unit else Unit -> Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-8cfa0317
  about: It has 37 traits that no earlier case has, such as "Erin" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Erin
  left: forall Y. forall Y. forall X. (fun Y. Int * bot) + (ami (fun X'. X X') then Y else Unit)
  right: |-
    forall Y.
      forall X.
        forall X'.
          (ami Erin then Int else X') * (ami Erin then bot else Carol) + (ami X' then X else (fun Y. Y) Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-66e1cf19
  about: It has 42 traits that no earlier case has, such as type `sum` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall F.
      (fun X.
        ami F + (ami F Unit then F else F) then Int + (ami F + F then Int else F)
        else ami F Unit then Unit -> F else Unit -> F) Carol
  right: |-
    forall F.
      ami (ami F + Bob then F + F else F + F) then Int + Int
      else (ami F + F then Carol else Unit) -> ami F + F then bot else F
  expect:
    holds: true
- id: distilled/local-equivalent-b1ad26bb
  about: It has 39 traits that no earlier case has, such as type `app` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: bot
  left: '`bot` ((fun F. F) `bot`) + (ami `send` then fun X. Unit else fun X. Unit) -> (fun X. X) Unit -> `bot` + bot'
  right: |-
    (fun F. (`bot` (fun F. `bot` F) + (fun Y. (fun F. Unit) `bot`)) F) ->
    (fun Y. Y) ((fun X. X) ((fun Y. Unit) `bot`)) -> fun F. (`bot` + bot) F
  expect:
    holds: true
- id: distilled/local-equivalent-8dc21c3e
  about: It has 48 traits that no earlier case has, such as "10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '10'
  left: |-
    forall Y.
      (fun F.
        forall Y'.
          (fun Y'4. Y'4) (ami Y' * (ami Bob then Y else Y) then ami Y' * Y then (fun Y. Unit) F + Y Unit else bot
          else ami Y' then Y' else Y')) `10`
  right: |-
    forall Y.
      (fun F.
        forall Y'.
          (fun Y'4. Y'4) (ami Y' * (ami Bob then Y else Y) then
            ami (fun Y. Unit) * Y then (fun Y. Unit) F + Y Unit else bot
          else ami Y' then Y' else Y')) `10`
  expect:
    holds: false
- id: distilled/local-equivalent-850cbb0b
  about: It has 47 traits that no earlier case has, such as "x'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: x'
  left: |-
    forall F.
      forall Y.
        (ami F then ami (fun X. X Y X) then F + (ami F then bot else x') else F + (ami F then bot else x')
        else X x' -> ami F then Int else Int) ->
        (Unit -> F) + (fun X. ami x' then bot else Unit)
  right: |-
    forall X.
      (fun Y.
        forall Y'.
          (ami X then (fun F. X) Y + (ami X then bot else Int) else bot -> Int) ->
          ami Y then (Unit -> X) + (fun Y. bot) else X) x'
  expect:
    holds: false
- id: distilled/local-equivalent-355747dc
  about: It has 22 traits that no earlier case has, such as type `app` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. Y Alice (bot * (fun X. Alice X))
  right: forall X. X Alice ((fun F. bot F) * Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-aa302f55
  about: It has 36 traits that no earlier case has, such as type `sum` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun X. X) (forall X. forall Y. ami Y then (ami Bob then Bob else Alice) -> Bob else (fun F. F + Unit) Bob)
  right: |-
    (fun X. X) (forall X.
      forall X.
        ami X then Bob -> ami X then Bob else bot else (ami Bob then Bob else bot) + (ami X then Int else Unit))
  expect:
    holds: true
- id: distilled/local-equivalent-1fc74704
  about: It has 34 traits that no earlier case has, such as type `sum` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall Y.
      forall X.
        ami (fun Y. Y) Alice then forall F. (fun F'. F') (bot + (ami Y + X then F else F)) else bot * Bob + Bob
  right: forall Bob. forall Y. ami Alice then forall Y. bot + Y else ami Alice then Unit else bot * Bob + Bob
  expect:
    holds: false
- id: distilled/local-equivalent-79703200
  about: It has 29 traits that no earlier case has, such as type `sum` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (forall F. ami Bob then bot else Unit) * (ami Alice then bot * (Unit + Bob) else bot * (Unit + Bob))
  right: (forall F. bot) * (fun Y. bot * (ami Y then Unit + Y else Int)) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-30f23db8
  about: It has 43 traits that no earlier case has, such as type `app` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      ami F (bot + (ami Bob + F then Int else Int)) then
        (fun X. X) (Bob (forall Y. ami F (bot + Int) then Alice else Int))
      else (fun F. F * Bob) (ami F (bot + Int) then Unit else F)
  right: |-
    forall F.
      ami F (bot + Int) then
        ami (ami F Unit then F (bot + Int) else F (bot + Int)) then Bob (forall F. Alice) else bot
      else (fun F. F * Bob) F
  expect:
    holds: true
- id: distilled/local-equivalent-1696fa83
  about: It has 29 traits that no earlier case has, such as 3 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. fun Y. (forall Y. forall X. fun X'. (bot * (ami X then F else F) * bot * Int) X') Y
  right: forall F. fun Y. (forall Y. forall X. fun X'. ((ami X then F else F) * bot * Int) X') Y
  expect:
    holds: false
- id: distilled/local-equivalent-fa482051
  about: It has 30 traits that no earlier case has, such as type `arrow` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall Y.
      (fun Y'.
        forall Y'.
          ami (ami (ami Y' then Y' else bot) then bot * Y else bot * Y) * (Y' -> Y') then bot * Y
          else bot * Y) Bob
  right: forall F. fun Y. (forall X. (bot * F) * (X -> (fun F. F) X)) Y
  expect:
    holds: false
- id: distilled/local-equivalent-5c076130
  about: It has 20 traits that no earlier case has, such as type `app` of var, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. X (fun X'. (Bob -> Bob -> X) X')
  right: forall X. X (fun X'. (Bob -> X) X')
  expect:
    holds: false
- id: distilled/local-equivalent-f3e624a6
  about: It has 26 traits that no earlier case has, such as type `app` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. (Bob * (Int -> Unit)) (ami F then F Int ((fun X. X) Int) else F Int ((fun X. X) Int))
  right: forall F. (Bob + (Int -> Unit)) (F Int ((fun X. X) Int))
  expect:
    holds: false
- id: distilled/local-equivalent-2fdffd27
  about: It has 25 traits that no earlier case has, such as "10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '10'
  left: (forall F. ami Int then Dave else (fun X. X) Int -> (fun X. X) bot) -> bot
  right: (forall Y. ami Int then ami Int then Dave else Y else Int -> bot) -> bot
  expect:
    holds: true
- id: distilled/local-equivalent-03ea4e9c
  about: It has 24 traits that no earlier case has, such as type `ami` of lambda, var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: fun F. forall X. ami (fun X. (F * F) X) then F else ami F * F then Int else Bob
  right: fun F. forall Y. ami F then F else ami F then F else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-c3a65dca
  about: It has 33 traits that no earlier case has, such as type `arrow` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. ami Y then (fun X. X) (bot -> bot -> bot) else ami Y then Y else Y -> (fun F. F) ((fun F. Carol) Y)
  right: |-
    forall Y.
      ami Y then (fun X. X) (bot -> (ami Y then bot else Int) -> (fun X. bot) Carol)
      else Y -> fun F. (fun F. F) ((fun F. Carol) Y) F
  expect:
    holds: true
- id: distilled/local-equivalent-c3ff26f6
  about: It has 23 traits that no earlier case has, such as LEta with IAmNot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Unit + bot * (fun F. F) (`send` Unit)
  right: (ami `send` then Unit else Unit) * `send` (fun X. Unit X) + bot * `send` (fun X. Unit X)
  expect:
    holds: false
- id: distilled/local-equivalent-87c6f40a
  about: It has 34 traits that no earlier case has, such as type `ami` of app, app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    (fun F.
      ami (ami Bob then Bob else Bob) + (fun Y. Y) F then
        ami Bob + F then (fun X. bot) (ami Bob + F then F else F) else Int
      else fun Y. (bot + Int) Y) Alice
  right: (fun Y. ami (fun Y. Bob + Y) Y then (fun X. bot) Y else ami Bob then bot + Int else bot + Int) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-2a63319f
  about: It has 57 traits that no earlier case has, such as "0x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: 0x
  left: |-
    forall F.
      ami F then
        (ami (ami F then F Unit else Int) then ami F Unit then (fun F'. F) 0x else Int
        else (ami 0x then Unit else 0x) + (ami 0x then Unit else 0x)) ->
        fun X. (fun X. forall F. Unit) (ami F + `10` then F else F) X
      else
        (ami F then Unit else fun F. (ami F then Int else 0x) + Int) ->
        Int * (ami F then `007` else ami (fun Y. F Y) then Unit else Unit)
  right: |-
    (fun Y. Y) (forall Y.
      ami Y then ami Y then (ami Y Unit then (fun F. Y) 0x else Bool) -> (fun X. forall F. Unit) Y else bot
      else (fun X. 0x + Int) -> Int * (ami Y then `007` else Unit))
  expect:
    holds: false
- id: distilled/local-equivalent-7d5a04f7
  about: It has 30 traits that no earlier case has, such as "甲" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: 甲
  left: forall Y. forall F. forall Y. (ami Y then ami Y then F else Int else F) * (forall Y. Λίνα)
  right: |-
    forall X.
      forall Y.
        forall Y'. (ami (ami Λίνα then Y' else Y') then (fun X. X) Y else (fun Y'. Y') Y) * (forall F. Λίνα)
  expect:
    holds: true
- id: distilled/local-equivalent-39ba8e6f
  about: It has 23 traits that no earlier case has, such as type `arrow` of forall, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: forall Y. (fun X. X) Y * (fun X. X) Int -> (fun X. X) Unit * (fun X. X) bot
  right: forall Y. (forall X. ami X + Int then Int else bot) -> Unit * bot
  expect:
    holds: false
- id: distilled/local-equivalent-b4fc7be8
  about: It has 29 traits that no earlier case has, such as "z" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: z
  left: forall F. ami F Int then x else ami F then x else (fun X. X) * (fun F. F F)
  right: |-
    forall Y.
      ami (fun Y'. Y') Y + (fun X. X) (Y Int) then fun X. x X
      else (ami Y + Y Int then Y else fun X. X) * (fun F. ami z then F F else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-83870ff2
  about: It has 32 traits that no earlier case has, such as type `arrow` of ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall X.
      ami Alice then
        X * ((fun Y. Int -> ami Alice then Int else Unit) Carol -> (fun X'. X X') -> ami Carol then bot else bot)
      else Int
  right: |-
    forall Y.
      ami Alice then Y * (((ami Carol then Int else Int) -> Int) -> fun X. ((fun F. Y) Carol -> bot) X) else Int
  expect:
    holds: true
- id: distilled/local-equivalent-7dc114c5
  about: It has 22 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall X. (fun Y. Int + (fun Y. Int + bot) bot) (Int * Int) -> bot -> Dave
  right: forall F. (fun Y. Int + bot) (Int * Int) -> bot -> Dave
  expect:
    holds: false
- id: distilled/local-equivalent-80872ef4
  about: It has 26 traits that no earlier case has, such as type `product` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. ami Y ((fun X. X) Frank) then (ami (Frank * F) Frank then Frank else Unit) * Y else forall X. X
  right: forall F. ami F Frank then Frank * F else ami F Frank then bot else forall Y. Y
  expect:
    holds: false
- id: distilled/local-equivalent-3bdc894e
  about: It has 26 traits that no earlier case has, such as type `app` of unit, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. ami F then (fun F. bot) Bob -> ami F then bot else F else (fun Y. Alice) (ami F then bot else Unit)
  right: forall Y. ami Y then ami Y then bot -> bot else Alice else Unit (fun Y. Alice)
  expect:
    holds: false
- id: distilled/local-equivalent-81c640c2
  about: It has 24 traits that no earlier case has, such as type `sum` of ami, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. Int * ((ami Alice then ami Alice then Dave else Int else Y) + Alice + Y)
  right: forall Y. Int * ((ami Alice then ami Alice then Dave else Int else Y) + Bob + Y)
  expect:
    holds: false
- id: distilled/local-equivalent-f9198c1f
  about: It has 32 traits that no earlier case has, such as type `app` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      forall X'.
        ami X then (ami X then X else X) + Bob + (ami (ami X' then Alice else Unit) then bot else bot)
        else X' ((fun F. Int) ((fun X. Alice) Bob))
  right: |-
    forall F.
      forall Y. ami F then F + Bob + bot else ami (ami Y Y then F else F) then Int else Y ((fun F. Int) Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-58ee7194
  about: It has 20 traits that no earlier case has, such as type `product` of bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. (fun X. ((fun X. bot) ((fun X. bot) X * Int) * Int) * bot) Carol -> A'
  right: forall F. (bot * Int) * bot -> A'
  expect:
    holds: true
- id: distilled/local-equivalent-ebd2c25b
  about: It has 33 traits that no earlier case has, such as IAm with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Frank
  left: ((forall Y. ami (ami Carol then ami Carol then bot else Int else bot) then Y else Y) -> (fun Y. Y) Int) + Bob
  right: |-
    ((forall X.
      ami (ami Carol then bot else bot) then
        ami (ami Carol then ami Carol then bot else bot else (fun Y. bot) Frank) then X else Unit
      else X) ->
    ami Frank then Int else Unit) +
    Bob
  expect:
    holds: true
- id: distilled/local-equivalent-37195c9a
  about: It has 28 traits that no earlier case has, such as type `app` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. forall Y. forall F. (fun Y. fun X. Int) (Y -> fun F. bot F) * bot
  right: |-
    forall Y.
      forall X.
        forall X'.
          (forall Y. forall F. (fun Y. fun X. Int) (Y -> fun F. bot F) * bot) (ami Alice then
            X -> (fun X. bot) Alice
          else X') *
          bot
  expect:
    holds: false
- id: distilled/local-equivalent-82dd6672
  about: It has 20 traits that no earlier case has, such as "P" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: P
  left: ami (fun X. ami (fun X. Unit) then Int else bot) then Int else bot
  right: ami (fun X. ami X then Unit else Unit) then Int else bot
  expect:
    holds: false
- id: distilled/local-equivalent-8774924b
  about: It has 23 traits that no earlier case has, such as type `sum` of ami, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: __proto__
  left: forall Y. ami Y then bot + Unit else ami Y then bot + Unit else bot
  right: forall Y. ami (fun F. (Y * (fun X. X) Y) F) then bot else (ami Y * Y then bot else Y) + Unit
  expect:
    holds: false
- id: distilled/local-equivalent-94e8a1fc
  about: It has 22 traits that no earlier case has, such as type `app` of sum, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: forall F. (fun X. ((F + bot) + F + F) ((F + Dave) + bot * Unit)) Dave
  right: forall X. ((X + bot) + X + X) ((X + (ami Dave then Carol else bot)) + bot * Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-819552f9
  about: It has 24 traits that no earlier case has, such as type `arrow` of unit, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. ami X then Unit -> Bob else ami X then Carol else fun F. Bob
  right: |-
    forall X.
      ami X then Unit -> ami X then Bob else bot else ami X then X else fun Bob. ami Carol then Bob else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-dc8a4cc1
  about: It has 19 traits that no earlier case has, such as type `arrow` of sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall F. Unit + (Carol -> ami Carol then Unit else Bob) -> Unit
  right: forall X. Unit + (Carol -> fun X. Unit X) -> Unit
  expect:
    holds: true
- id: distilled/local-equivalent-dc1861ab
  about: It has 19 traits that no earlier case has, such as type `sum` of sum, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall Y. ((ami Y (Y Unit) then bot else bot) + Alice) + bot
  right: forall Y. ((ami Y Unit then bot else bot) + Alice) + bot
  expect:
    holds: true
- id: distilled/local-equivalent-8baf25ab
  about: It has 20 traits that no earlier case has, such as "_1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: _1
  left: forall F. forall X. forall _1. `007` (X ((fun F. X') _1) + X Unit)
  right: forall F. forall X. forall X'. `007` (X ((fun F. X') _1) + X Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-15860d2c
  about: It has 21 traits that no earlier case has, such as type `sum` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. forall F. forall X. (Bob * bot) * (fun Y. Y) Unit * (Unit + X)
  right: forall F. forall X. forall F. (Bob * bot) * Unit * (Unit + (fun X. F) Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-1b06eb40
  about: It has 21 traits that no earlier case has, such as type `product` of ami, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun F. ((ami F then Int else Int) * Alice) * (fun Y. Carol Y)) Bob
  right: (fun X. (ami X then (fun F. F) Int * Alice else (fun F. F) Int * Alice) * Carol) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-d3740cf5
  about: It has 26 traits that no earlier case has, such as "X" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: X
  left: fun X. forall X. ami (forall X. Alice) then Unit else ami (forall F. Alice) then X else Unit
  right: |-
    fun Y.
      forall X.
        ami (ami Y then forall X. Alice else forall X. Alice) then ami (forall X. Alice) then Unit else Int
        else fun Y. Unit Y
  expect:
    holds: true
- id: distilled/local-equivalent-10cf2cee
  about: It has 23 traits that no earlier case has, such as "null" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: 'null'
  left: Int * (ami null then Int else ami null then Unit else ami null then null else bot)
  right: Int * (ami null then fun X. Int X else ami null then here else ami (fun F. null F) then null else bot)
  expect:
    holds: true
- id: distilled/local-equivalent-2c0fa365
  about: It has 42 traits that no earlier case has, such as type `ami` of app, sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      forall F'.
        fun Y.
          (ami (fun F. F) (F' Int) then
            (ami F' bot then (ami F' Int then F else Unit) -> (fun F'. F) Alice
            else (ami F' Int then F else Unit) -> (fun F'. F) Alice) +
            (ami F' Int then F * Unit else bot)
          else Unit) Y
  right: |-
    forall F.
      forall F'.
        fun Y.
          (ami (fun F. F) (F' Int) then
            (ami F' bot then (ami F' Int then F else Unit) -> (fun F'. F) Alice
            else (ami F' Int then F else Unit) -> (forall F'. F) Alice) +
            (ami F' Int then F * Unit else bot)
          else Unit) Y
  expect:
    holds: false
- id: distilled/local-equivalent-c8ccd5f9
  about: It has 20 traits that no earlier case has, such as "ami" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: ami
  left: forall Y. Y Unit -> ami Y + Y then fun X. Int else fun X. Int
  right: forall Y. (fun X. Y (forall Y. (fun X. Y Unit X) -> fun Y. Int) X) -> fun Y. Int
  expect:
    holds: false
- id: distilled/local-equivalent-fdaf21fe
  about: It has 30 traits that no earlier case has, such as IAmNotIn with LCases.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall Y.
      ami Y then
        (fun Y'. (fun Y. Unit Y) * (ami Y + Y then bot else bot)) Bob +
        (ami Y then (ami Y then Y else Unit) -> bot else Y)
      else Int
  right: |-
    forall Y.
      ami (fun X. bot) bot then ami Y then (fun Y. Y) Unit * bot + (Y -> bot) else Int
      else ami Y then (fun Y. Y) Unit * bot + (Y -> bot) else Int
  expect:
    holds: true
- id: distilled/local-equivalent-fc08eeff
  about: It has 29 traits that no earlier case has, such as 3 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    (Carol (ami Carol then Int else Int) + (ami Bob then Int + Bob else Int + Bob)) +
    (ami Alice then fun Y. ami Carol then Bob bot (ami Carol then Y else Unit) else Y
    else fun Y. ami Carol then Bob bot (ami Carol then Y else Unit) else Y)
  right: (Carol Int + Int + Bob) + (fun X. Bob bot X)
  expect:
    holds: true
- id: distilled/local-equivalent-b8b88255
  about: It has 14 traits that no earlier case has, such as type `product` of sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall Y. Bool * Unit
  right: forall Y. (forall Y. Bool) * Unit
  expect:
    holds: false
- id: distilled/local-equivalent-eb270f3f
  about: It has 21 traits that no earlier case has, such as type `product` of ami, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    (fun Y. Y) ((ami Nobody + Bob then Int -> Erin else Int -> Erin) ->
    (ami Erin then Alice Int else Alice Int) * Unit)
  right: (fun Y. (Int -> Erin) -> Alice Int * Unit) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-69663184
  about: It has 16 traits that no earlier case has, such as type `app` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. forall F'. (F + Unit) + Int
  right: forall F. forall F'. Int + (fun X. (F + Unit) X)
  expect:
    holds: false
- id: distilled/local-equivalent-b886dbc1
  about: It has 18 traits that no earlier case has, such as "Y" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Y
  left: forall Y. (fun F. (Carol * F) (F Unit)) (Y (fun X. Y))
  right: forall F. (fun X. (fun F. (Carol * F) (F Unit)) (F (fun X. F))) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-e33db369
  about: It has 20 traits that no earlier case has, such as "bot" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: bot
  left: forall Y. fun F. ami `bot` then ami Zoë then Int else ami Zoë then Unit else Unit else Y
  right: forall F. fun Y. ami Zoë then Int else fun F. (fun F. F) Unit
  expect:
    holds: false
- id: distilled/local-equivalent-7892d261
  about: It has 16 traits that no earlier case has, such as type `arrow` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: bot -> ami Unit then Unit + bot * Alice else Unit + bot * Alice
  right: bot -> Unit + bot * Alice
  expect:
    holds: true
- id: distilled/local-equivalent-21b52f4a
  about: It has 17 traits that no earlier case has, such as "007" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '007'
  left: forall F. forall X. (fun Y. ((fun F. bot F) -> X) Y) -> `007` 0x
  right: forall Y. forall Y. (bot -> Y) -> `007` 0x
  expect:
    holds: true
- id: distilled/local-equivalent-432121a1
  about: It has 19 traits that no earlier case has, such as type `arrow` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun X. X) Y
  right: |-
    forall Y.
      fun X.
        (forall Y.
          ami (Unit -> Int) then ami (Unit -> Int) then (fun X. X) Y -> Y else Alice else (Y + Int) * Int) X
  expect:
    holds: false
- id: distilled/local-equivalent-01444a4a
  about: It has 29 traits that no earlier case has, such as "Quinn" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Quinn
  left: |-
    forall X.
      forall F.
        ami X then bot
        else
          ami Alice then Alice * (ami Alice Unit then Unit else Unit)
          else Alice * (ami Alice Unit then Unit else Unit)
  right: |-
    forall X.
      forall F.
        ami X then bot
        else
          ami Alice then Alice * (ami Alice Unit then Unit else Unit)
          else Alice * (ami Nobody Unit then Unit else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-ddedba3b
  about: It has 22 traits that no earlier case has, such as type `sum` of unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall F. forall F'. (Unit + Unit + null) (fun F. ami F' then bot else ami F' then `Int` else Unit)
  right: forall X. forall Y. (`Int` * X + Unit + null) (fun X. ami Y then bot else (fun F. F) Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-9ec96b00
  about: It has 17 traits that no earlier case has, such as type `sum` of lambda, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun F. F F Unit F) + Unit * Bob
  right: (fun X. X X Bob X) + Unit * (ami (ami Alice then Unit else bot) then Bob else Bob)
  expect:
    holds: false
- id: distilled/local-equivalent-89c96a11
  about: It has 22 traits that no earlier case has, such as "None" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: None
  left: forall Y. forall F. ami here then (fun X. F Y) None else (fun F. F) (forall Y. Int) + (Unit -> F)
  right: forall X. forall X'. ami here then ami here then X' X else Unit else (forall F. Int) + (Unit -> X')
  expect:
    holds: true
- id: distilled/local-equivalent-bd05495d
  about: It has 21 traits that no earlier case has, such as type `sum` of ami, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall X. (ami Carol then forall Y. Unit else ami Carol then X else (fun Y. Y) Unit) + Unit
  right: forall Y. (ami Bob then ami Carol then forall F. bot else (fun Y. Y) Unit else Int) + Unit
  expect:
    holds: true
- id: distilled/local-equivalent-483be6d6
  about: It has 18 traits that no earlier case has, such as type `sum` of lambda, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall X. forall X. (fun F. forall Y. bot + Bob) Carol
  right: forall F. forall F. (fun Y. forall Y'. (fun Y. bot Y) + (fun X. Bob) Y) Carol
  expect:
    holds: true
- id: distilled/local-equivalent-d5da5211
  about: It has 22 traits that no earlier case has, such as "x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: x
  left: fun Y. (ami (fun F. Carol F) * (fun F. Carol) x then (ami x then x else Int) * Int else forall X. bot) Y
  right: fun Y. (ami (fun F. x F) * (fun F. Carol) x then (ami x then x else Int) * Int else forall X. bot) Y
  expect:
    holds: false
- id: distilled/local-equivalent-c857e090
  about: It has 29 traits that no earlier case has, such as type `product` of lambda, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    ((fun F. Unit) * (fun X. X) Int) *
    (fun F.
      ((ami (ami Alice then Alice else Alice) then Bob else Bob) ->
      ami Bob then Unit else ami Bob then Unit else Alice) F)
  right: |-
    ((fun X. Unit) * (fun Y. Int) Bob) *
    ((ami Alice then ami (fun Y. Alice) Bob then Bob else Int else Bob) ->
    ami Bob then Unit else ami Bob then bot else Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-88bcedec
  about: It has 25 traits that no earlier case has, such as type `ami` of ami, unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      forall Y.
        forall F.
          (ami (ami Bob then fun F. F else bot) Bob then ami (ami Y then Alice else bot) then Unit else Unit
          else bot) +
          (forall F. bot)
  right: forall Y. forall X. forall X. (ami Bob then Unit else ami Bob then X else bot) + (forall X. bot)
  expect:
    holds: false
- id: distilled/local-equivalent-aa39ecb3
  about: It has 23 traits that no earlier case has, such as type `sum` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. ami Y then (fun F. F) (((ami Y then Y * bot else Y) + Y) * Y) else fun F. F
  right: |-
    forall Y.
      ami Y then ((ami Y then Y else Unit) + (ami Y then Y else Y) * bot) * Y
      else ami Y then Bob else fun Y. ami Y then bot else Y
  expect:
    holds: false
- id: distilled/local-equivalent-07852f18
  about: It has 14 traits that no earlier case has, such as "AB" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: AB
  left: fun Y. (fun X. X) (Y (Carol bot) (Int -> Y) Y)
  right: fun Y. Y (Carol bot) (Int -> Y) Y
  expect:
    holds: true
- id: distilled/local-equivalent-40329e7d
  about: It has 15 traits that no earlier case has, such as type `product` of process, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: fun Y. (forall F. F) Y
  right: fun Y. (forall F. Alice * (ami Carol then (Int * Int) * F else Unit)) Y
  expect:
    holds: false
- id: distilled/local-equivalent-7ac3734e
  about: It has 21 traits that no earlier case has, such as type `arrow` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. forall F. fun F. ami Alice then (F -> Unit) * (ami F then F else F) else Unit
  right: |-
    forall X.
      (fun X. X) (forall X. fun Y. (fun X. (fun F. F) (Y -> Unit) * (ami Y then (fun F. Y) X else Y)) Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-6bb2d565
  about: It has 15 traits that no earlier case has, such as "tau" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: tau
  left: ((ami tau then tau else bot) -> Int) + `in` + Unit
  right: ((ami tau then tau else bot) -> Int) + `in` + bot
  expect:
    holds: false
- id: distilled/local-equivalent-7b56a748
  about: It has 23 traits that no earlier case has, such as type `ami` of ami, var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. ami (X -> X) then Carol -> Int else ami (ami (X -> X Bob) then X -> X else X -> X) then X else bot
  right: |-
    forall Y.
      ami (Y -> Y) then Carol -> Int
      else ami ((ami Alice then Y else Unit) -> ami Alice then Y else Y) then Alice else bot
  expect:
    holds: true
- id: distilled/local-equivalent-22f4f868
  about: It has 17 traits that no earlier case has, such as type `sum` of unit, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall X. Unit + (fun F. Carol (ami Alice then bot else bot) F)
  right: forall X. Unit + (fun F. Carol (ami Alice then Unit + bot else bot) F)
  expect:
    holds: true
- id: distilled/local-equivalent-b848dbcc
  about: It has 18 traits that no earlier case has, such as "ami" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: ami
  left: '`ami` (ami `ami` then ami `ami` then bot -> bot else Bob else `ami`)'
  right: '`ami` (ami `ami` then ami `ami` then bot else Int else ami `ami` then bot else `ami`)'
  expect:
    holds: false
- id: distilled/local-equivalent-fa3934f6
  about: It has 21 traits that no earlier case has, such as "a" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: a
  left: forall F. fun X. ((forall Y. Unit) + (F * F) * (ami F then bot else ami F then Unit else F)) X
  right: |-
    forall X.
      (forall Y. Unit) + ((ami a then X else Int) * X) * (fun F. F) (ami X then ami X then bot else bot else X)
  expect:
    holds: true
- id: distilled/local-equivalent-5fcedc1f
  about: It has 17 traits that no earlier case has, such as type `ami` of var, lambda, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: x'
  left: forall Y. ami Y then fun F. F F else ami Y then Y else ami Y then z else (fun X. Unit) Y
  right: forall F. ami F then fun F. (fun X. X) (F F) else x'
  expect:
    holds: false
- id: distilled/local-equivalent-127c0d3b
  about: It has 16 traits that no earlier case has, such as type `product` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. Y Carol ((fun X. Int * Unit) ((ami Y Y then Y else Y) * bot))
  right: forall F. F Carol ((fun X. Int * Unit) (F * bot))
  expect:
    holds: true
- id: distilled/local-equivalent-0cb02059
  about: It has 21 traits that no earlier case has, such as type `arrow` of unit, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. (fun Y. Y) (Unit -> ami F then bot else ami (ami Bob + Alice then F else F) then Unit else bot)
  right: forall F. (fun Y. Y) (Unit -> ami F then bot else ami (ami F + Alice then F else F) then Unit else bot)
  expect:
    holds: true
- id: distilled/local-equivalent-cfaaf335
  about: It has 31 traits that no earlier case has, such as type `ami` of ami, ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      ami (ami Bob then ami Bob then bot else X else X) then fun X. Alice ((fun Y. X) Bob)
      else (fun F. X Unit -> (fun F. bot) (ami Unit then bot else X)) Alice
  right: |-
    forall Y.
      ami (ami Bob then ami Bob then bot else Unit else Y) then
        ami (ami Bob then bot else Y) then fun X. Alice (ami (ami Bob then bot else Y) then X else Unit) else Unit
      else (fun F. Y Unit -> (fun F. bot) Unit) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-94b7755a
  about: It has 15 traits that no earlier case has, such as type `sum` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Zoë
  left: forall Y. (fun F. F) (forall Y'. (Y + Y) (bot * bot))
  right: forall Y. (fun F. F) (forall Y'. (Y + Y) (bot + bot))
  expect:
    holds: false
- id: distilled/local-equivalent-1ffd4081
  about: It has 12 traits that no earlier case has, such as "here" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: here
  left: forall Y. (Y -> bot) -> Y
  right: forall here. (Y -> bot) -> Y
  expect:
    holds: false
- id: distilled/local-equivalent-1148e784
  about: It has 13 traits that no earlier case has, such as "2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '2'
  left: fun F. (fun X. Unit + F) (fun Y. Int)
  right: fun Y. (fun X. Y + Unit) (fun Y. Int)
  expect:
    holds: false
- id: distilled/local-equivalent-7c6a7b63
  about: It has 14 traits that no earlier case has, such as "A10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A10
  left: (Unit -> fun F. (fun Y. (Unit -> Y) -> Y Y) F) -> ami A10 then bot else bot
  right: (Unit -> Y) -> bot
  expect:
    holds: false
- id: distilled/local-equivalent-51c125a1
  about: It has 22 traits that no earlier case has, such as type `sum` of var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall Y.
      ami Y then (ami Y then bot else Int) * (fun F. Y + (fun F. (forall F. ami Y then bot else Unit) F)) Alice
      else ami Y then Y else forall F. Y
  right: forall Y. ami Y then ami Y then bot * (Y + (forall X. bot)) else bot else forall X. Y
  expect:
    holds: true
- id: distilled/local-equivalent-3ab81a05
  about: It has 32 traits that no earlier case has, such as type `arrow` of product, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall Y.
      forall Y.
        forall X.
          ami X then ami X then (fun Y. (fun X. Y) Unit) bot else (Unit * (bot -> bot)) * (fun X'. X)
          else ami X then (fun Y. Y * Unit) Unit else (Unit * (bot -> bot)) * (fun X'. X)
  right: |-
    forall Y.
      forall Y.
        forall X.
          ami X then ami X then (fun Y. (fun X. Y) Unit) bot else (Unit * (bot -> bot)) * (fun X'. X)
          else ami X then (fun Y. Y * Unit) Unit else (Unit * (bot * (bot -> bot) -> bot)) * (fun X'. X)
  expect:
    holds: false
- id: distilled/local-equivalent-5a67c47b
  about: It has 21 traits that no earlier case has, such as "Λίνα" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Λίνα
  left: |-
    forall F.
      fun Y.
        (forall F.
          forall X.
            (Λίνα * F -> ami F then (fun F. `λ`) (fun X. Unit X) else (fun F. `λ`) (fun X. Unit X)) * bot) Y
  right: forall F. fun Y. (forall F. forall X. (Λίνα * F -> fun F. `λ`) * bot) Y
  expect:
    holds: false
- id: distilled/local-equivalent-0ab2f6b0
  about: It has 21 traits that no earlier case has, such as type `arrow` of sum, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall Y.
      forall F. forall Y. Y + (Carol + Alice -> ami F then Int + (fun Y. bot Y) Y else Int + (fun Y. bot Y))
  right: forall Y. forall F. forall Y. Y + (Carol + Alice -> ami F then Int + (fun Y. bot Y) else Int + (fun Y. bot Y))
  expect:
    holds: false
- id: distilled/local-equivalent-c3f8630b
  about: It has 16 traits that no earlier case has, such as type `ami` of ami, ami, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami (ami Bob then Bob else Unit) then ami Bob then Int else Dave else Unit
  right: ami Bob then ami (Bob -> Alice) then Int else Int else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-addbca2f
  about: It has 28 traits that no earlier case has, such as type `sum` of bot, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      ami F F then fun X. X (Int + Int) (ami F then Int else F) X
      else
        ami (ami Alice then F F else Unit) then Int
        else (Carol * (bot + Carol)) (ami F then fun F. F bot Alice F else F)
  right: |-
    forall Y.
      ami Y Y then fun X. X (Int * Int) (ami Y then Int else Y) X
      else ami Y Y then Alice else (Carol * (bot + Carol)) (ami Y then fun F. F bot Alice F else Y)
  expect:
    holds: false
- id: distilled/local-equivalent-71c6c3b6
  about: It has 18 traits that no earlier case has, such as type `sum` of unit, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. forall F. ami F then F else ami Bob then F else Unit + bot
  right: forall F. forall X. ami Bob * F then ami Bob * X then X else X else Unit + (ami Bob * X then X else bot)
  expect:
    holds: false
- id: distilled/local-equivalent-7cf0bbab
  about: It has 12 traits that no earlier case has, such as type `app` of process, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Bob * Alice (Alice + (fun Y. Alice Y))
  right: Bob * Alice (Alice + Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-dba37214
  about: It has 17 traits that no earlier case has, such as type `arrow` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. (Alice + Y Unit) (ami (fun Y'. Y Int Y') then Y else Alice)
  right: forall F. (Alice + F Unit) (ami F Int then F else ami (Int -> Int) then Alice else Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-7e95b09f
  about: It has 20 traits that no earlier case has, such as "_" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: _
  left: |-
    fun Y.
      (forall Y.
        (Int -> (fun F. F) (Int + bot)) +
        (ami (fun X. Y) _ then (fun Y. z) (fun X. z X) else (ami _ then x' else bot) * Int)) Y
  right: forall Y. (Int -> Int + (fun Y. bot Y)) + (ami Y then (fun Y. z) z else x' * Int)
  expect:
    holds: true
- id: distilled/local-equivalent-39a51926
  about: It has 17 traits that no earlier case has, such as type `arrow` as the else of type `ami` as the left of type `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun F. (ami F then ami F then Unit else Bob else bot -> Unit) * Unit) Alice
  right: (fun F. (ami F then ami F then Unit else Bob else bot -> bot -> Unit) * Unit) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-90be964b
  about: It has 17 traits that no earlier case has, such as type `product` of app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: _1
  left: (fun X. bot) Unit * (fun X. X) ((fun F. bot -> Unit) _1 * Unit * Unit)
  right: (fun X. (fun X. bot) ((fun F. Unit) _1) X) * (bot -> Unit) * (fun X. Unit) _1 * (fun X. Unit X)
  expect:
    holds: true
- id: distilled/local-equivalent-1423f614
  about: It has 16 traits that no earlier case has, such as "Y" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: send
  left: forall F. ami (forall F. `send` Y) then forall X. fun Y. `send` Y else forall X. fun Y. `send` Y
  right: forall X. ami `send` then forall F. `send` else X
  expect:
    holds: true
- id: distilled/local-equivalent-55363fc9
  about: It has 16 traits that no earlier case has, such as type `arrow` of bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (bot -> Int) -> Bob -> ami Carol then Alice else Unit
  right: ((fun F. bot F) -> Int) -> Bob -> ami (fun Alice. Carol) Alice then Alice else fun F. Unit F
  expect:
    holds: true
- id: distilled/local-equivalent-2cf433fa
  about: It has 18 traits that no earlier case has, such as "λ" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: λ
  left: forall F. forall X. ami `λ` then Quinn -> ami `λ` then Int * `λ` else X else Unit * Int
  right: forall F. forall F. ami (ami F Unit then `λ` else `λ`) then Quinn -> Int * `λ` else Unit * Int
  expect:
    holds: true
- id: distilled/local-equivalent-a6313272
  about: It has 19 traits that no earlier case has, such as type `sum` of int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    bot * (ami Alice * Bob then (fun F. F) Bob else (fun F. F) Bob) ->
    ami Alice then Unit + (fun X. Int + Unit) Alice else Alice
  right: (ami Bob then bot * (fun F. F) Bob else bot * (fun F. F) Bob) -> Unit + Int + Unit
  expect:
    holds: true
- id: distilled/local-equivalent-2e5d0ce7
  about: It has 16 traits that no earlier case has, such as type `ami` of lambda, ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A'
  left: forall F. Unit * (ami A' then ami A' then Bob else Bob else Unit)
  right: forall F. Unit * (ami (fun X. A' X) then ami A' then Bob else Unit else (fun Y. Y) Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-48bdaa26
  about: It has 12 traits that no earlier case has, such as "offer" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: offer
  left: (fun F. (fun X. bot) F) Unit
  right: (fun X. (fun F. (fun X. bot) F) Unit) `offer`
  expect:
    holds: true
- id: distilled/local-equivalent-0898b39f
  about: It has 11 traits that no earlier case has, such as type `app` of app, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: (fun A. fun B. X * B) B Int
  right: (fun X. fun B. X * B) B (B * Int)
  expect:
    holds: false
- id: distilled/local-equivalent-36afa21f
  about: It has 14 traits that no earlier case has, such as "1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '1'
  left: forall Y. ami Nobody then Unit else Unit * (ami `1` then Y else bot)
  right: forall Y. ami Y then Unit else (fun Y. Unit) `1` * Y
  expect:
    holds: false
- id: distilled/local-equivalent-3579e0b8
  about: It has 14 traits that no earlier case has, such as type `arrow` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: Bob (ami (ami Alice then Unit else Unit) then Bob else Bob) -> Y bot Int
  right: (fun Y. Bob Bob) Carol -> fun X. X bot Int X
  expect:
    holds: false
- id: distilled/local-equivalent-be9857af
  about: It has 27 traits that no earlier case has, such as type `app` of var, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall F.
      fun X.
        (ami (fun F. F) Carol then
          (fun X. X) (F (ami Carol then fun X. (fun Y. Y) (ami X then ami Carol then X else X else X) else F))
        else
          ami Carol then bot
          else F (ami Carol then bot else (Carol -> Carol) * (ami Carol then Int else F + bot))) X
  right: |-
    forall Y.
      ami Carol then ami Carol then Y (fun F. ami F then F else F) else bot else Y ((Carol -> Carol) * (Y + bot))
  expect:
    holds: true
- id: distilled/local-equivalent-505ed4e1
  about: It has 18 traits that no earlier case has, such as type `arrow` of int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall X.
      forall Y.
        forall Y.
          (fun Y. (forall Y. forall Y. (fun Y. Int -> ami Y then Y else Y) bot) -> ami Y then Y else Y) bot
  right: forall X. forall Y. forall Y. (fun Y. Int -> ami Y then Y else Y) bot
  expect:
    holds: false
- id: distilled/local-equivalent-d1775a80
  about: It has 42 traits that no earlier case has, such as type `sum` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      ami Int then F
      else
        ami Int then Int
        else
          (ami F + Alice then ami F then bot else bot else ami F then bot else bot) +
          (Bob * Unit) * (forall Y. ami (ami Y then Int else Int) then bot else Int)
  right: |-
    forall Y.
      ami (ami Y then Int else Int) then Y
      else
        ami Int then Int
        else
          (fun Y'.
            ami (ami Int then Unit else Y) + Y' then
              ami Y + Y' then ami Y then (fun Y. Y) bot else ami Int then Y' else bot else Int
            else (fun F. ami Y then bot else ami Y bot then bot else bot) Y') Alice +
          (Bob * Unit) *
          (forall Y.
            ami (ami Y then Int else Int) then bot
            else
              ami (ami Int then Unit
              else ami (ami Int then Int else Y) then fun Y. Int Y else ami Y then Int else Int) then
                Bob
              else Int)
  expect:
    holds: true
- id: distilled/local-equivalent-e92651d7
  about: It has 17 traits that no earlier case has, such as type `ami` of process, ami, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ((fun Y. Y Y) -> fun Y. bot) * (ami Alice then forall F. Int else ami Alice then Int else Bool)
  right: (X -> fun F. bot) * (ami Alice then ami Alice then forall F. Int else Carol else Bool)
  expect:
    holds: false
- id: distilled/local-equivalent-6570c06a
  about: It has 12 traits that no earlier case has, such as "F'" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall F. forall Y. (fun F'. F bot) Carol + Carol
  right: forall F. forall X. F bot + Carol
  expect:
    holds: true
- id: distilled/local-equivalent-b982bd76
  about: It has 15 traits that no earlier case has, such as type `app` of app, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun X. X) (forall Y. (ami (fun F. F F Int F) then Int else Int) -> bot)
  right: (fun X. X) (forall Y. (ami (fun X. F F Int F) then Int else Int) -> bot)
  expect:
    holds: true
- id: distilled/local-equivalent-8b269e96
  about: It has 11 traits that no earlier case has, such as type `app` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. Carol -> Unit Int -> Unit
  right: forall Y. Carol -> Int -> Unit
  expect:
    holds: false
- id: distilled/local-equivalent-8abf183b
  about: It has 14 traits that no earlier case has, such as type `product` of sum, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: forall Y. (bot + bot) * (ami Y then bot else (fun F. F) Int)
  right: forall Y. (bot + bot) * (ami Y then bot else (fun F. F) (fun F. F))
  expect:
    holds: false
- id: distilled/local-equivalent-eb9af36b
  about: It has 11 traits that no earlier case has, such as type `sum` of process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (Carol + (fun X. X) Unit) * (fun X. X)
  right: (fun Y. Y) * (Carol + Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-d9928eb5
  about: It has 13 traits that no earlier case has, such as type `product` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. (fun X. Int) ((fun X. Int * F) Bob)
  right: forall F. (fun X. Int) ((fun X. Int * (fun X. Int * F) Bob) Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-61178b17
  about: It has 13 traits that no earlier case has, such as type `arrow` of bot, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. (fun F. forall F'. forall Y'. (fun X. F' * (bot -> Y' * Y)) F) Alice
  right: forall Y. F' * (bot -> Y' * Y)
  expect:
    holds: false
- id: distilled/local-equivalent-d7744e77
  about: It has 10 traits that no earlier case has, such as type `arrow` of app, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: Bob -> Carol
  right: Carol Unit -> (Bob -> Carol) * Bob
  expect:
    holds: false
- id: distilled/local-equivalent-1ae74688
  about: It has 19 traits that no earlier case has, such as type `arrow` of process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. (ami Y then ami Y then Carol -> Y else Int else (fun Y. Y) Y) -> Y (fun F. (Y + Unit) F)
  right: |-
    forall Y.
      (ami Y then ami Y then Carol -> Y else Unit else (fun Y. Y) (ami Y then Int else Y)) ->
      Y (Y + (ami Y Bob then Unit else Unit))
  expect:
    holds: true
- id: distilled/local-equivalent-766fc4f7
  about: It has 13 traits that no earlier case has, such as type `app` as the right of type `product` as the body of type `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall Y. (fun F. bot) (fun F. Unit) * (fun F. (bot * Int) F)
  right: forall F. (fun F. bot) Unit * (fun Y. bot * Int) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-9c77ac29
  about: It has 19 traits that no earlier case has, such as "0x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: 0x
  left: (fun Y. ami 0x then (fun F. Zoë) Unit else Unit -> bot) (bot + (fun Y. bot) (ami 0x then Int else 0x))
  right: |-
    (fun Y. ami 0x then (fun F. Zoë) Unit else Unit -> bot) ((ami Zoë then bot ((fun Y. bot) Int) else bot) +
    (fun F. F) ((fun Y. bot) Int))
  expect:
    holds: true
- id: distilled/local-equivalent-04dc5031
  about: It has 12 traits that no earlier case has, such as type `ami` of ami, unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: forall X. ami (ami X then bot else Int) then Unit else Int
  right: forall X. ami Unit then Int else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-9de33f85
  about: It has 18 traits that no earlier case has, such as type `sum` of sum, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. ami Alice then (F + (fun Y. bot) F) + (ami F then F + Unit -> Unit else F + Unit -> Unit) else Unit
  right: forall X. ((ami (forall F. ami X + F then Alice else X) then X else X) + (fun Y. bot) X) + (X + Unit -> Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-89c0a7d8
  about: It has 21 traits that no earlier case has, such as "Grace" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Grace
  left: |-
    forall F.
      forall Y.
        forall F.
          ami F Y then (forall F. bot) Unit -> ami F then Int else Alice
          else ami (ami Grace then F Y else Carol) then bot else Int
  right: |-
    forall F.
      forall Y.
        forall F.
          ami F Y then (ami F Y then (fun F. bot) Unit else F) -> ami (fun Y. F Y) then Int else Alice else Int
  expect:
    holds: false
- id: distilled/local-equivalent-e24f1d28
  about: It has 17 traits that no earlier case has, such as type `arrow` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. forall X. ami X then Int -> (fun Y. Y) Unit + Dave else Int -> (fun Y. Y) Unit + Dave
  right: forall X. forall X. ami X then Int -> (fun Y. Y) Unit + Dave else Int -> ((fun Y. Y) Unit + Dave) + Dave
  expect:
    holds: false
- id: distilled/local-equivalent-fab9ee52
  about: It has 12 traits that no earlier case has, such as type `ami` of var, unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. ami F then bot else forall Y. ami F then Unit else Y
  right: forall Y. ami F then Unit else Y
  expect:
    holds: false
- id: distilled/local-equivalent-908c3f8d
  about: It has 13 traits that no earlier case has, such as type `product` of ami, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall F. (ami Carol then Int else Unit) * (Int -> F)
  right: forall F. Int * ((fun F. Int) Carol -> ami Carol then F else F)
  expect:
    holds: true
- id: distilled/local-equivalent-d4b39a9e
  about: It has 20 traits that no earlier case has, such as type `ami` of ami, bot, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      forall F.
        (ami Carol then fun F'. F Unit F'
        else ami (ami F + Carol then Carol else Carol) then bot else fun Y. bot) *
        Y Y
  right: |-
    forall F.
      forall X.
        (ami Carol then ami Bob then fun X'. X Unit X' else fun X'. X Unit X' else fun F. (fun F. bot) F) *
        (fun F. F F F)
  expect:
    holds: false
- id: distilled/local-equivalent-e87dd43b
  about: It has 12 traits that no earlier case has, such as type `arrow` of app, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (ami Bob then Bob bot else Bob bot) -> bot * (ami Alice then Int else Alice)
  right: Bob bot -> bot * Int
  expect:
    holds: true
- id: distilled/local-equivalent-77f3fdf8
  about: It has 12 traits that no earlier case has, such as type `arrow` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (forall Y. fun X. (Y * bot) X) -> X
  right: (forall F. F * (ami Carol then bot else bot)) -> Bob (fun F. F F)
  expect:
    holds: false
- id: distilled/local-equivalent-5c2cdebe
  about: It has 15 traits that no earlier case has, such as type `ami` of process, forall, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. ami Bob then forall Y. forall X. ami X then Bob else ami X then Int else X else bot
  right: forall X. ami (forall F. forall Y. ami Y then Bob else Y) then Bob else Y
  expect:
    holds: false
- id: distilled/local-equivalent-edc9a871
  about: It has 16 traits that no earlier case has, such as type `arrow` of ami, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      ami F Int then (ami Y Int then Unit -> Unit else fun Y. (ami F Int then Unit else Int) -> Unit) Bob
      else Unit
  right: forall Y. ami Y Int then ami Y Int then Unit -> Unit else Y else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-aec798a8
  about: It has 26 traits that no earlier case has, such as type `app` of var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    fun Y.
      (forall X.
        ami X (ami X bot then bot else bot) then
          (bot * (ami Bob then forall X'. ami X bot then X else X else forall X'. ami X bot then X else X)) *
          (Unit * Int + (ami X bot then bot else Int))
        else ami X Alice then fun Y. Y (forall Y'. Y) Y else fun Y. Y (forall Y'. Y) Y) Y
  right: |-
    forall Y.
      ami Y bot then (bot * (forall Y'. Y)) * (Unit * Int + bot)
      else ami Y bot then bot else fun F. F (forall Y. F) F
  expect:
    holds: true
- id: distilled/local-equivalent-0e0c1b3f
  about: It has 15 traits that no earlier case has, such as type `sum` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: forall Y. forall X. X * Unit + bot * (fun F. bot) Dave
  right: |-
    ami Dave then Y -> forall Y. forall Y. Y * Unit + (fun F. (ami (Y -> Int) then bot else bot) * bot) Dave
    else Int
  expect:
    holds: false
- id: distilled/local-equivalent-ed3dfd37
  about: It has 11 traits that no earlier case has, such as "2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '2'
  left: _ (`2` -> Int)
  right: _ (ami `2` then `2` -> (fun F. Int) `2` else `2` -> (fun F. Int) `2`)
  expect:
    holds: true
- id: distilled/local-equivalent-84ffd722
  about: It has 17 traits that no earlier case has, such as type `product` of product, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    ami Alice then ami Alice then Int else Alice
    else ((ami Alice then Unit else Int) * (ami Alice then Unit else Alice)) * (ami Alice then Unit else Alice)
  right: ami Alice then Int else (ami Alice then Bob else Int) * Alice
  expect:
    holds: false
- id: distilled/local-equivalent-fca3fa32
  about: It has 13 traits that no earlier case has, such as type `product` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. (fun X. (fun F. F) (forall X. bot) * (forall X. Int)) Dave
  right: forall X. (fun X. (fun F. F) bot * (forall X. Int)) Dave
  expect:
    holds: false
- id: distilled/local-equivalent-aa543b60
  about: It has 14 traits that no earlier case has, such as type `sum` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (ami Bob then ami Bob then Int else bot else bot) + (fun X. Bob) Alice + Int
  right: (ami Bob then ami Bob then Int else Int else bot) + (fun F. Bob) + Int
  expect:
    holds: false
- id: distilled/local-equivalent-954b1bd0
  about: It has 19 traits that no earlier case has, such as type `ami` of ami, ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    ami Unit then
      ami Alice then ami (ami Unit then Carol else Unit * Unit) then ami Unit then bot else Alice else bot
      else Alice
    else (ami Unit then bot else Unit) * Unit
  right: ami Carol then ami Unit then bot else Unit * Unit else ami Unit then bot else Unit * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-284dc92f
  about: It has 21 traits that no earlier case has, such as type `ami` of var, ami, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall Y.
      ami Y then (fun F. ami Y then Y else bot) (forall X. bot) * (ami Alice then Unit else bot)
      else ami Y then ami Y then Y else Y else Int * Unit + Y * Unit
  right: |-
    forall Y.
      ami Y then (fun F. ami Y then Y else bot) (forall F. bot) * Unit
      else ami Y then Y else ami Y then Y else Int * Unit + Y * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-03aa24f0
  about: It has 12 traits that no earlier case has, such as type `product` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall X. forall F. (fun F. F Bob) (bot * F)
  right: forall X. forall Y. (fun X. (fun F. F Bob) (bot * Y)) Carol
  expect:
    holds: true
- id: distilled/local-equivalent-ceb03aa5
  about: It has 10 traits that no earlier case has, such as 3 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '007'
  left: forall Y. ((Int + Unit) + Unit) + Y
  right: forall Y. (Int + Unit) + Y
  expect:
    holds: false
- id: distilled/local-equivalent-aad0b7cb
  about: It has 9 traits that no earlier case has, such as type `product` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. Unit * F * F
  right: forall Y. Unit * Y
  expect:
    holds: false
- id: distilled/local-equivalent-fbb63668
  about: It has 11 traits that no earlier case has, such as "1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '1'
  left: forall Y. (fun F. (Y -> Unit) + (forall Y. F)) `1`
  right: forall X. (X -> Unit) + (forall F. `1`)
  expect:
    holds: true
- id: distilled/local-equivalent-dc6135a2
  about: It has 13 traits that no earlier case has, such as "here" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: here
  left: ami `in` then (ami `in` then bot else `in`) * Int else Unit -> Unit
  right: ami `in` then bot * Int else ami `in` then Unit else Unit -> Unit
  expect:
    holds: true
- id: distilled/local-equivalent-4f9b1a53
  about: It has 27 traits that no earlier case has, such as type `ami` of app, app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall Y.
      forall X.
        ami Carol * Y then
          (fun F. F) ((fun X'. fun Y. X X' Y) *
          (fun Y. ami Y bot then Bob (ami Carol * Y then Y else X) else Bob (ami Carol * Y then Y else X)))
        else Unit
  right: |-
    forall F.
      forall Y.
        ami Int then
          ami Carol * F then (fun Y'. ami Carol * F then Y Y' else Y) * (ami Bob then Y else fun Y. Bob Y)
          else Unit
        else
          ami Carol * F then
            (fun Y'. ami Carol * F then Y Y' else Y) * (ami Bob then fun Y. Bob Y else fun Y. Bob Y)
          else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-c4782982
  about: It has 14 traits that no earlier case has, such as "Nobody" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. fun Y. (forall F. ami Alice then forall Y. Y else Unit) Y
  right: forall X. fun X. (forall Nobody. ami (forall X. X) then forall Y. Y else forall Y. Y) X
  expect:
    holds: true
- id: distilled/local-equivalent-a8c3a4ed
  about: It has 17 traits that no earlier case has, such as type `sum` of ami, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: 甲
  left: |-
    forall X.
      (fun F. (ami X X then X else (fun X. Unit) 甲) F) -> (fun F. X) 甲 + (forall F. ami Dave then Int else Int)
  right: forall Y. (fun F. F) ((fun F. ami Y Y then Y else Unit) 甲 -> (ami 甲 then Y else Y) + (forall X. Int))
  expect:
    holds: true
- id: distilled/local-equivalent-0e861e89
  about: It has 11 traits that no earlier case has, such as type `app` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. (forall Y. fun Y. Int) Int
  right: forall X. (fun Y. Int) (ami Carol then Int else bot)
  expect:
    holds: false
- id: distilled/local-equivalent-dd6801e6
  about: It has 17 traits that no earlier case has, such as type `sum` of lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall Y.
      ami Bob then
        forall F.
          fun X.
            (forall F.
              (ami (ami Bob then Unit else Int) then (fun X. F X) + Int else (fun X. F X) + Int) *
              (forall X. fun F. bot F)) X
      else Y
  right: forall X. forall X. forall X. (X + Int) * (forall Y. bot)
  expect:
    holds: true
- id: distilled/local-equivalent-7ba87fc2
  about: It has 11 traits that no earlier case has, such as type `sum` of lambda, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun F. ami F then Unit else ami F then F else F) + bot
  right: (fun Y. ami Y then bot else Y) + bot
  expect:
    holds: false
- id: distilled/local-equivalent-1fca4354
  about: It has 12 traits that no earlier case has, such as type `app` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (ami Bob then Bob else Alice) ((fun X. X) (Unit -> Bob))
  right: (fun Y. Y) ((ami Bob then Bob else Alice) (Unit -> Bob))
  expect:
    holds: true
- id: distilled/local-equivalent-3794711a
  about: It has 12 traits that no earlier case has, such as type `arrow` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun F. (fun X. F) Int) Bob -> Unit -> ami Bob then (fun X. X) bot else Bob
  right: (fun X. Bob) Int -> Unit -> (fun X. X) bot
  expect:
    holds: true
- id: distilled/local-equivalent-d21d9765
  about: It has 20 traits that no earlier case has, such as type `arrow` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      forall Y.
        ami Y (fun Y. Unit X) then
          ami Y Unit then
            (fun X. (Int -> Y) -> forall X. Unit) (ami Y Unit then (ami F then Unit else Unit) * F Y else Unit)
          else Y
        else Y
  right: |-
    forall X.
      forall X'.
        ami X' Unit then (fun X. (Int -> X') -> forall X. Unit) (Unit * X X') else ami X' Unit then bot else X'
  expect:
    holds: false
- id: distilled/local-equivalent-0b75ca45
  about: It has 20 traits that no earlier case has, such as type `ami` of bot, ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall X.
      X X (ami X X then forall X. ami bot then ami X X then Alice else Alice else (fun Y. Y) Alice
      else forall F. Carol)
  right: |-
    forall F.
      F F (ami F F then forall Y. ami bot then Alice else Alice
      else
        ami (ami F * F then F (ami F then F else F) else F (ami F then F else F)) then Bob else forall F. Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-19433673
  about: It has 9 traits that no earlier case has, such as type `arrow` of var, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: forall X. fun Y. X -> Y
  right: forall X. fun X. X -> Y -> X
  expect:
    holds: false
- id: distilled/local-equivalent-501d2dbb
  about: It has 20 traits that no earlier case has, such as "X'2" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '007'
  left: |-
    forall F.
      ami F bot then ami F bot then fun Y. F Int (ami F bot then Y else Y) else Ivan
      else (fun F. (fun F. bot) bot) bot
  right: |-
    forall X.
      ami X bot then ami X bot then fun F. X Int F else bot
      else
        (fun X'2. X'2) ((fun F. (fun F. bot) bot) (ami (ami X bot then Unit else X) then X
        else ami X then Unit else X'))
  expect:
    holds: false
- id: distilled/local-equivalent-3f33750c
  about: It has 18 traits that no earlier case has, such as type `app` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      ami (Unit -> Unit) then X bot (forall X. bot)
      else ami ((fun Y. Unit) Bob -> Unit) then Int else (fun F. bot) + (X -> X)
  right: |-
    forall X.
      ami (Unit -> Unit) then X Unit (forall X. bot)
      else ami ((fun Y. Unit) Bob -> Unit) then Int else (fun F. bot) + (X -> X)
  expect:
    holds: false
- id: distilled/local-equivalent-e80f1aff
  about: It has 16 traits that no earlier case has, such as type `sum` of int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun Y. ami Y Y then fun X. Y else fun X. Y X) (Bob F F -> Int + Unit)
  right: |-
    (fun Y. ami Y Y then fun X. Y else fun X. Y X) ((fun Y. (fun X. ami X then Bob X X X else Bob X X X) Y) ->
    Int + (ami Alice then Unit else bot))
  expect:
    holds: false
- id: distilled/local-equivalent-9a71636b
  about: It has 16 traits that no earlier case has, such as type `product` of app, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall X. forall F. (ami X Unit then Unit * Bob else Unit * Bob) + (ami X + F then Unit -> F else Unit -> F)
  right: forall X. forall F. (ami X Unit then X Unit * Bob else Unit * Bob) + (ami X + F then Unit -> F else Unit -> F)
  expect:
    holds: false
- id: distilled/local-equivalent-e3aabdb2
  about: It has 20 traits that no earlier case has, such as type `sum` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      forall F.
        forall Y.
          (ami F then (Y -> bot) + (fun Y. Y) ((fun Y. Unit) F) else (Y -> bot) + (fun Y. Y) ((fun Y. Unit) F)) *
          (ami Int then F else F)
  right: |-
    forall F.
      forall F.
        forall Y.
          (ami F then (Y -> bot) + (fun Y. Y) ((fun Y. F) F) else (Y -> bot) + (fun Y. Y) ((fun Y. Unit) F)) *
          (ami Int then F else F)
  expect:
    holds: false
- id: distilled/local-equivalent-34eac4db
  about: It has 15 traits that no earlier case has, such as type `product` of unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. ami Carol then Unit -> Y else ami Carol then bot else Unit * Y
  right: |-
    forall F.
      ami Carol then Unit -> ami Carol then F else bot
      else ami Carol then Unit else (ami Carol then Int else Unit) * F
  expect:
    holds: true
- id: distilled/local-equivalent-1de6dbd1
  about: It has 13 traits that no earlier case has, such as type `ami` of ami, var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall X. forall F. ami (ami F * F then X + F else X + F) then X else (fun F. Int) Bob
  right: forall Nobody. forall X. ami X then Y else ami Y then Y else Int
  expect:
    holds: false
- id: distilled/local-equivalent-c7e8854e
  about: It has 10 traits that no earlier case has, such as "in" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: in
  left: forall F. forall F. F + bot -> fun F. Unit
  right: forall F. forall F. F + bot -> F + bot
  expect:
    holds: false
- id: distilled/local-equivalent-7b5b1d38
  about: It has 15 traits that no earlier case has, such as type `app` of bot, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall Y. forall Y'. ami Y then (fun X. X) ((fun X. X) bot) else (fun X. Y') Bob + (fun Y. bot Y)
  right: forall Y. forall Y'. ami Y then bot (fun X. X) else ami Y then Bob else Y' + (ami Y then Int else bot)
  expect:
    holds: false
- id: distilled/local-equivalent-9b48f799
  about: It has 21 traits that no earlier case has, such as "Quinn" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      (fun Y.
        forall Y.
          forall F'.
            (fun X. X) (ami Quinn * (F + F') then Int
            else (ami Quinn * (F + F') then Quinn else Unit) + Unit -> Int * (fun F. Unit F))) Alice
  right: |-
    forall F.
      (fun Y.
        forall Y.
          forall F'.
            (fun X. X) (ami Quinn * (F + Alice) then Int
            else (ami Quinn * (F + F') then Quinn else Unit) + Unit -> Int * (fun F. Unit F))) Alice
  expect:
    holds: false
- id: distilled/local-equivalent-3fff575b
  about: It has 14 traits that no earlier case has, such as type `arrow` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. forall X. bot -> (fun X. X) (F (ami (fun F'. F) Bob then Int else Carol))
  right: forall F. forall X. bot -> (fun X. X) (F (ami (fun F'. F) Bob then Int else forall X. Carol))
  expect:
    holds: false
- id: distilled/local-equivalent-fcce22ad
  about: It has 24 traits that no earlier case has, such as "_" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: _
  left: |-
    forall Y.
      forall Y'.
        ami Y * bot then
          bot -> (ami Y then _1 else _) -> fun X. (ami _ then ami _ then bot else Y' else (fun X. Int) _) X
        else fun Y'3. ((ami Y then _1 else _) -> ami _ then bot else Int) * (fun X. bot) Y
  right: |-
    forall Y.
      forall X.
        ami bot then bot -> (ami Y then _1 else _) -> ami _ then bot else Int
        else
          ami Y then bot -> (ami Y then _1 else _) -> ami _ then bot else Int
          else fun Y'. (X * _) * (fun X. bot) Y
  expect:
    holds: false
- id: distilled/local-equivalent-15327a72
  about: It has 10 traits that no earlier case has, such as type `sum` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: (ami Carol then Erin else Erin) * (Unit + Int)
  right: Erin * (Unit + (fun F. Carol) Int)
  expect:
    holds: false
- id: distilled/local-equivalent-f0749db0
  about: It has 13 traits that no earlier case has, such as type `ami` of app, bot, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: x'
  left: '`2` + ((ami `2` then `2` else ami (fun X. `2`) x'' then bot else Unit) -> _ Int)'
  right: '`2` + ((fun F. (ami `2` then (fun X. `2`) x'' else Unit) F) -> fun X. _ Int X)'
  expect:
    holds: true
- id: distilled/local-equivalent-408565f5
  about: It has 12 traits that no earlier case has, such as type `product` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall X. forall Y. ((bot + Y) * (fun F. Int) Y) * Y
  right: forall F. forall F. (fun F'. F') ((bot + (fun F'. F) Bob) * (fun F. Int) F) * F
  expect:
    holds: true
- id: distilled/local-equivalent-673940bd
  about: It has 14 traits that no earlier case has, such as type `sum` of int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (fun X. X Int X) (fun X. X Int X) (ami (fun X. fun Y. bot Y) then bot else Int + Zoë)
  right: (fun X. X Int X) (ami (fun X. bot) then bot else ami (fun Y. bot) then Zoë else Int + Zoë)
  expect:
    holds: false
- id: distilled/local-equivalent-3942d31d
  about: It has 17 traits that no earlier case has, such as type `app` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: x'
  left: |-
    forall Y.
      forall Y.
        (fun F. forall F. ami F F then ami F F then Unit (F (ami F then Unit else F)) else Unit else Int) x'
  right: |-
    forall Y.
      forall Y.
        (fun F.
          forall F.
            ami F F then ami F F then (F * (forall F. F)) (F (ami F then Unit else F)) else Unit else Int) x'
  expect:
    holds: false
- id: distilled/local-equivalent-dd8d06b3
  about: It has 18 traits that no earlier case has, such as "a" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A10
  left: |-
    forall X.
      forall X'.
        forall F.
          ami X then (Unit -> Int) -> X' * X
          else ami X then a else ami F A10 then forall X. Unit -> Int else forall Y. Int
  right: |-
    forall X.
      forall X'.
        forall F.
          ami X then (Unit -> Int) -> X' * X
          else ami X then a else ami F A10 then forall X. bot else forall Y. Int
  expect:
    holds: false
- id: distilled/local-equivalent-7a290e68
  about: It has 10 traits that no earlier case has, such as type `ami` of product, process, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: fun F. ami F * (fun F. F) then Alice else Alice
  right: fun F. ami F * F then Alice else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-4f5f7cc5
  about: It has 19 traits that no earlier case has, such as type `sum` of bot, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. ami (bot -> bot) then ami (bot -> bot) then Unit + Int else Int else bot + Unit
  right: |-
    forall F.
      ami ((fun X. X) bot -> bot) then Unit + Int
      else
        ami F * Quinn then (ami (bot -> bot) then Unit else bot) + (ami F then Unit else Unit)
        else (ami (bot -> bot) then Unit else bot) + (ami F then Unit else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-4735293e
  about: It has 14 traits that no earlier case has, such as type `arrow` of ami, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      forall Y.
        (Unit * Bob) (((ami Unit * Unit then bot else bot) -> Unit) * (fun F. ami F then Carol else Carol))
  right: forall Y. forall F. (Unit * Bob) ((bot -> Unit) * (fun Y. Carol))
  expect:
    holds: true
- id: distilled/local-equivalent-8d6d8377
  about: It has 9 traits that no earlier case has, such as type `product` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall X. Int -> X * Unit
  right: forall X. Int -> X * (fun F. F) Unit
  expect:
    holds: true
- id: distilled/local-equivalent-7d79d01b
  about: It has 11 traits that no earlier case has, such as type `product` of lambda, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun Y. ami Bob then Y bot Y (fun F. Y F) else Y) * (fun Y. Y) Unit
  right: (fun X. X bot X X) * (fun X. X bot X X) * Unit
  expect:
    holds: false
- id: distilled/local-equivalent-01e9d32f
  about: It has 12 traits that no earlier case has, such as type `ami` of var, bot, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. ami X then bot else Unit -> ami X then bot else Unit
  right: forall F. ami F then ami F then bot else F else Alice (fun X. Unit) -> Unit
  expect:
    holds: false
- id: distilled/local-equivalent-a8e76ad7
  about: It has 13 traits that no earlier case has, such as type `sum` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun Y. Y) (forall F. ami (bot + F) + F then forall X. bot + F else forall X. bot + F)
  right: (fun Y. Y) (forall F. ami F + F then forall X. bot + F else forall X. bot + F)
  expect:
    holds: true
- id: distilled/local-equivalent-48148e09
  about: It has 10 traits that no earlier case has, such as "A1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A1
  left: forall Y. forall F. F * F -> A2
  right: forall Y. forall F. F * F -> ami A2 then F -> bot else F -> bot
  expect:
    holds: false
- id: distilled/local-equivalent-db1f6f94
  about: It has 11 traits that no earlier case has, such as type `ami` of int, bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. ami Int then fun F. bot F else ami Int then F else F
  right: forall Y. ami Int then bot else ami Int then bot else Y
  expect:
    holds: true
- id: distilled/local-equivalent-8848088e
  about: It has 11 traits that no earlier case has, such as type `arrow` of process, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. forall X. (fun F. Bob -> Unit + Bob) (fun F. X F)
  right: forall Y. forall X. (fun F. Bob -> bot + Bob) (fun F. X F)
  expect:
    holds: false
- id: distilled/local-equivalent-eb3f334f
  about: It has 11 traits that no earlier case has, such as "F" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: F
  left: forall F. ami Unit then ami Unit then Unit else Grace else bot
  right: forall X. ami Unit then ami Unit then Unit else bot else bot
  expect:
    holds: true
- id: distilled/local-equivalent-1fc7a852
  about: It has 13 traits that no earlier case has, such as "tau" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: tau
  left: (fun F. forall F'. fun Y. (forall F'3. ami (fun F'4. F'3 F'3) F then (fun F. Int) F else bot) Y) tau
  right: (fun F. F) (forall X. forall X. (fun F. F) (ami X X then Int else bot))
  expect:
    holds: true
- id: distilled/local-equivalent-7e6ef9d0
  about: It has 19 traits that no earlier case has, such as type `ami` of int, bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: __proto__
  left: |-
    forall Y.
      (fun F.
        forall Y.
          forall F'.
            ami Int then
              (ami Int then fun X. ami Int then bot else F else Unit) -> (ami F' + Y then bot else bot) -> Y
            else
              (fun Y'. Y') (ami (ami Int then Unit else F') then ami F' then (fun Y. bot) Unit else Y
              else tau -> ami Int then Int else bot)) __proto__
  right: fun X. ami Int then bot else F
  expect:
    holds: false
- id: distilled/local-equivalent-bbe53a35
  about: It has 10 traits that no earlier case has, such as type `arrow` of int, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Alice * (fun Y. bot) * (Int -> Carol)
  right: Alice * (fun F. (fun Y. bot) * (Int -> fun X. Carol X)) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-a3b38aba
  about: It has 15 traits that no earlier case has, such as type `sum` of ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      ami X then bot else ami Alice then (ami Alice then Unit + (ami X then X else X) else X) + Int else Alice
  right: forall F. ami F then bot else ami F then Carol else (ami F then F else Unit + (ami F then Int else F)) + Int
  expect:
    holds: true
- id: distilled/local-equivalent-34b17b56
  about: It has 13 traits that no earlier case has, such as type `arrow` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall F. forall X. X -> ami Alice then fun F. Unit F else fun Y. Carol Y
  right: forall F. forall F. (fun Y. Y) F -> ami Alice then ami Alice then Unit else (fun Y. Y) F else Carol
  expect:
    holds: true
- id: distilled/local-equivalent-305fe647
  about: It has 11 traits that no earlier case has, such as type `app` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (Alice + Bob) (Carol Bob)
  right: (ami Alice * Alice then Bob else Bob) ((Alice + Bob) (Carol (ami Alice * Alice then Bob else Bob)))
  expect:
    holds: false
- id: distilled/local-equivalent-744f8e46
  about: It has 10 traits that no earlier case has, such as type `sum` of process, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Carol + (ami Bob then Unit else Alice) * (fun Y. Y) Int
  right: (ami Bob then Carol else Nobody) + Unit * Int
  expect:
    holds: true
- id: distilled/local-equivalent-457a6ee7
  about: It has 10 traits that no earlier case has, such as type `ami` of sum, unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun X. (fun Y. Y X) (Alice * Int)) Bob
  right: (fun Y. Y Bob) (Alice * (ami Bob + Alice then Unit else Int))
  expect:
    holds: false
- id: distilled/local-equivalent-c2d70981
  about: It has 14 traits that no earlier case has, such as type `ami` of int, unit, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    (forall F. F) (forall X.
      forall X.
        ami (ami (fun X. X) then bot * Int else bot * Int) then ami bot * Int then Unit else Unit else Bob)
  right: forall F. forall F. ami Int then Unit else ami bot then Unit else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-f68eabaa
  about: It has 11 traits that no earlier case has, such as type `arrow` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. forall Y. Y -> bot * Alice + Unit
  right: forall X. forall X. (ami Bob * Int then X else X) -> bot * Alice + (fun F. Unit) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-07551dc1
  about: It has 12 traits that no earlier case has, such as type `sum` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. forall F. forall X'. X' bot (X' Int) * ((fun F. X) (fun Y. Unit Y) + bot)
  right: forall Y. forall X. forall F. F bot (F Int) * ((fun F. Y) Unit + bot)
  expect:
    holds: true
- id: distilled/local-equivalent-74747c89
  about: It has 11 traits that no earlier case has, such as type `app` of process, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: here
  left: fun Y. here ((fun Y. Y) (here * (fun Y. Unit) here)) Y
  right: fun F. here (here ((ami here then here else Int) * (fun Y. Unit) here)) F
  expect:
    holds: false
- id: distilled/local-equivalent-1eb9052c
  about: It has 12 traits that no earlier case has, such as type `product` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. ami Y * (ami Y then Alice + Y else Alice + Y) then ami Y * (Alice + Y) then Unit else Unit else Y
  right: forall X. ami X * (Alice + X) then Unit else X
  expect:
    holds: true
- id: distilled/local-equivalent-dd6e9c13
  about: It has 11 traits that no earlier case has, such as type `ami` of app, unit, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. ami Y bot then ami Y bot then Alice else Int else bot
  right: forall Y. ami bot Y then Alice else ami Y bot then Unit else bot
  expect:
    holds: false
- id: distilled/local-equivalent-7bf69f5a
  about: It has 10 traits that no earlier case has, such as type `sum` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (fun X. X) (Bob ((fun Y. Int Carol) Carol)) + (forall X. (fun F. F) Carol)
  right: Bob Int + (forall X. Carol)
  expect:
    holds: false
- id: distilled/local-equivalent-ebc7489e
  about: It has 12 traits that no earlier case has, such as "Int" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Int
  left: forall X. forall X. Unit -> ami Quinn then Unit -> bot else Unit -> bot
  right: forall X. forall F. Unit -> ami `Int` then Unit -> ami `Int` then bot else F else bot
  expect:
    holds: true
- id: distilled/local-equivalent-c3443793
  about: It has 10 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: x
  left: forall Y. forall X. fun F. (Int + (fun Y. X) (Int + x)) F
  right: forall Y. forall X. fun F. (Int + (fun Y. X) x) F
  expect:
    holds: true
- id: distilled/local-equivalent-39867e46
  about: It has 8 traits that no earlier case has, such as type `ami` of sum, int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: forall F. (ami A + bot then Int else F) A
  right: forall F. F B
  expect:
    holds: false
- id: distilled/local-equivalent-79993040
  about: It has 13 traits that no earlier case has, such as "Zoë" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Zoë
  left: ami Zoë then forall Y. fun Y. (forall X. forall Y. 甲 + bot) Y else 甲
  right: ami `007` + Λίνα then forall F. forall F. forall X. 甲 + bot else forall F. forall F. forall X. 甲 + bot
  expect:
    holds: true
- id: distilled/local-equivalent-f51e7065
  about: It has 11 traits that no earlier case has, such as "in" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: in
  left: forall F. (fun F. bot) (Carol * (ami `in` then bot else bot) -> (fun X. Int) F)
  right: forall Y. (fun F. bot) (Carol * bot -> (fun X. Int) Y)
  expect:
    holds: true
- id: distilled/local-equivalent-75a85a60
  about: It has 8 traits that no earlier case has, such as type `sum` of forall, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: 0x
  left: (forall X. bot) + bot
  right: (forall Y. (fun 0x. Y) bot) + bot
  expect:
    holds: false
- id: distilled/local-equivalent-aef1b655
  about: It has 11 traits that no earlier case has, such as "all" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: all
  left: forall X. ami X then Int else ami X then Int else (Y + Y) + Int
  right: forall Y. ami Y + Y then Int else Unit + (ami Y + Y then Int else Int)
  expect:
    holds: false
- id: distilled/local-equivalent-9aadeef8
  about: It has 17 traits that no earlier case has, such as "A2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A2
  left: |-
    forall X.
      forall F.
        ami (fun Y. A2 Y) * F + X + F then (fun Y. A2) + (fun Y. Y) X
        else ami A2 then (ami A2 * X + X + F then Unit else X) -> X bot else F
  right: |-
    forall X.
      forall X'.
        ami A2 * X' + X + X' then
          (fun X. ami A2 * X' + X + X' then A2 else Int) + (fun Y. Y) (ami X' X then X else X)
        else X -> X bot
  expect:
    holds: true
- id: distilled/local-equivalent-690baa5f
  about: It has 14 traits that no earlier case has, such as type `ami` of var, bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun X. ami X then bot else X) (Alice * Bob) + (ami Alice then Int else ami Alice then Alice else Bob) + Alice
  right: (fun X. ami X then bot else X) ((fun Y. Y) (Alice * Bob)) + (fun X. (ami Alice then Int else Bob) X) + Alice
  expect:
    holds: true
- id: distilled/local-equivalent-ab565ac2
  about: It has 15 traits that no earlier case has, such as type `ami` of unit, ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    (fun Y.
      (fun X. ami Unit then ami X then Unit else X else X) Y +
      (ami Y then Int else ami Y then Unit else Unit)) Bob
  right: |-
    (fun F.
      (ami F then ami F then Unit else Alice else F) +
      (ami F then ami (ami F then F else F) then Int else Unit else Unit)) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-e89d9570
  about: It has 20 traits that no earlier case has, such as 5 of type `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    fun X.
      (fun X. ami X + X then X else X Unit) (ami Alice then
        ami (forall X. X) then
          ami Alice then bot else ami (ami (forall X. X) then Alice else Unit) then Bob else Int
        else Unit
      else bot) X
  right: |-
    (fun X. ami X + X then X else X (ami Unit then X else X Unit)) (ami (forall X. fun F. X F) then
      ami (fun X. Alice X) then bot else (fun F. F) Int
    else ami (forall X. X) then bot else Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-b4d4a058
  about: It has 11 traits that no earlier case has, such as type `arrow` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall Y. (fun F. Dave (Unit -> Int)) (ami Bob then Int else Int)
  right: forall Y. (fun F. Dave ((Unit -> Int) -> Int)) (ami Bob then Int else Int)
  expect:
    holds: false
- id: distilled/local-equivalent-a03da99d
  about: It has 12 traits that no earlier case has, such as type `ami` of process, bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: ami (ami Carol then Carol * Carol else Unit) then bot else ami Carol then forall X. X * Int else bot
  right: ami Carol then bot else ami Carol then bot else forall Y. Y * Int
  expect:
    holds: true
- id: distilled/local-equivalent-dae68666
  about: It has 11 traits that no earlier case has, such as type `arrow` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. (fun Y. Y) (forall X. ami Y then X else Unit -> Unit) -> Int
  right: forall F. (fun Y. Y) (forall X. ami X then X else Unit -> Unit) -> Int
  expect:
    holds: false
- id: distilled/local-equivalent-f6f689d3
  about: It has 24 traits that no earlier case has, such as type `app` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: send
  left: |-
    forall Y.
      forall F.
        ami F then
          fun F'.
            (ami (ami F then F (ami F then F else Unit) else (ami Y then Unit else F) (ami F then F else Unit)) *
            (fun X. X) F then
              ami Y F then (fun X. Int) bot else (fun F. Y) `send` -> ami Y then Unit else Unit
            else bot) F'
        else Y
  right: |-
    forall Y.
      forall F.
        ami F then
          fun F'.
            (ami (ami F then F (ami F then F else Unit) else F (ami F then F else Unit)) * (fun X. X) F then
              ami Y F then (fun X. Int) bot else (fun F. Y) `send` -> ami Y then Unit else Unit
            else bot) F'
        else Y
  expect:
    holds: true
- id: distilled/local-equivalent-30c263ce
  about: It has 12 traits that no earlier case has, such as type `sum` of lambda, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun Y. Y) ((fun Y. (fun Y. Y Int Y) + (fun X. Int)) (ami Bob then (fun F. Unit) Bob else (fun F. Unit) Bob))
  right: (fun Y. (fun Y. Y Int Y) + (fun X. Int)) ((fun F. Unit) Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-5c31deb2
  about: It has 10 traits that no earlier case has, such as "Alice" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. forall X. ((fun F. Unit) Alice * bot) * Alice
  right: forall F. forall Alice. ((fun F. Unit) Alice * bot) * Alice
  expect:
    holds: false
- id: distilled/local-equivalent-d4910268
  about: It has 17 traits that no earlier case has, such as type `ami` of int, bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    ami Int then forall X. (ami Int then bot else Alice) -> ami Carol then X else Carol
    else (fun F. F) (ami Bob then Alice else forall F. ami Carol then bot else F)
  right: |-
    ami Int then forall F. (ami Int then bot else bot) -> F
    else ami (ami Carol then Bob else Alice) then fun Y. Alice Y else fun X. (forall F. bot) X
  expect:
    holds: true
- id: distilled/local-equivalent-f54b239b
  about: It has 15 traits that no earlier case has, such as type `ami` of sum, app, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    (ami Bob then Int else ami Alice then Int else Alice -> Bob) *
    ((fun X. bot) bot -> ami Unit then fun X. Unit else fun X. Unit)
  right: |-
    fun X.
      (((fun X. bot) bot -> fun X. ami Alice then Unit else Int) *
      (ami Alice + Bob then (fun Y. Y) Int else Alice -> Bob)) X
  expect:
    holds: false
- id: distilled/local-equivalent-235f480d
  about: It has 9 traits that no earlier case has, such as type `ami` of bot, bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A'
  left: ami A1 then ami bot then bot else Int else A'
  right: ami A1 then ami Unit then bot else bot else A'
  expect:
    holds: true
- id: distilled/local-equivalent-388ec2a2
  about: It has 11 traits that no earlier case has, such as type `sum` of ami, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall X. ami X then X else Int
  right: |-
    forall X.
      ami X then ami X then (ami X then bot else Alice) + (fun F. Int) else Unit else (X + Int) * (bot -> Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-73974a30
  about: It has 9 traits that no earlier case has, such as type `arrow` of bot, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun F. F) (bot -> Alice) + Int + Alice
  right: ((fun Y. Y) bot -> Alice) + Int + (fun X. Alice X)
  expect:
    holds: true
- id: distilled/local-equivalent-0c5ed9ca
  about: It has 10 traits that no earlier case has, such as type `product` of unit, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. (ami (fun X. bot) then Unit * X else Unit * X) + (fun Y. Y) X
  right: forall Y. Unit * (fun Y'. Y Y') + (fun Y'. Y') Y
  expect:
    holds: true
- id: distilled/local-equivalent-127ca6ef
  about: It has 12 traits that no earlier case has, such as "None" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: None
  left: |-
    forall Y.
      ami (ami None then Int Y else Int) then ami Y Int then (ami Y then Y else Y) * Unit else Y
      else ami Y then Carol else Carol
  right: forall X. ami X Int then X * Unit else Carol
  expect:
    holds: false
- id: distilled/local-equivalent-77a72cba
  about: It has 16 traits that no earlier case has, such as type `ami` of app, unit, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      forall Y.
        forall Y.
          ami Y Y then Unit
          else ami Y Y then F else (ami (forall Y. Alice) + Bob then Unit else ami Y then Unit else Unit) * Y Y Y
  right: |-
    forall F.
      forall Y.
        forall Y.
          ami Y Y then Unit
          else ami Y Y then F else (ami Alice + Bob then Unit else ami Y then Unit else Unit) * Y Y Y
  expect:
    holds: true
- id: distilled/local-equivalent-2d62ab8a
  about: It has 15 traits that no earlier case has, such as type `arrow` of unit, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall Y.
      forall X.
        ami (fun F. F) Bob then ami Bob then X else Y
        else fun F. (Unit -> ami Bob then Int else fun X. ami Bob then Int else ami X then bot else Int) F
  right: forall X. forall X. ami Bob then ami Bob then X else Int else Unit -> fun Y. ami Y then bot else Int
  expect:
    holds: true
- id: distilled/local-equivalent-7f23fe47
  about: It has 10 traits that no earlier case has, such as type `bot` as the body of type `forall` as the body of type `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: (forall X. ami X then Int else Int) * (forall X. forall Y. ami X then Int else bot)
  right: (forall X. forall Y. bot) * (forall X. Int)
  expect:
    holds: false
- id: distilled/local-equivalent-423b1a56
  about: It has 13 traits that no earlier case has, such as type `ami` of var, bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. forall Y. (ami F then Unit else ami Y then bot else bot) -> forall Y. F ((fun F'. F) Alice)
  right: forall F. forall F'. (ami F then Unit else ami (fun F'. F F') then F else bot) -> F (ami F' then F else F)
  expect:
    holds: false
- id: distilled/local-equivalent-1b660bce
  about: It has 13 traits that no earlier case has, such as type `sum` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. forall Y. (((fun X. Int X) -> fun X. bot X) -> Alice) + Unit
  right: |-
    forall Y.
      forall Y.
        (((fun X. (forall Y. forall Y. (((fun X. Int X) -> fun X. bot X) -> Alice) + Unit) X) -> fun X. bot X) ->
        Alice) +
        Unit
  expect:
    holds: false
- id: distilled/local-equivalent-71f0747b
  about: It has 17 traits that no earlier case has, such as type `sum` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '10'
  left: |-
    forall F.
      ami (forall X. Carol) then F (F bot Unit)
      else
        (ami (forall Y. Carol) then (ami (forall Y. Carol) then F else (fun X. Int) Unit) * (forall X. Unit)
        else F) +
        (fun Y. Int Y)
  right: |-
    forall F.
      ami (forall Y. Carol) then ami (forall Y. fun Y. Carol Y) then F (F bot Unit) else bot
      else (fun X. Int) Unit * (forall Y. Unit) + Int
  expect:
    holds: true
- id: distilled/local-equivalent-cbf1264b
  about: It has 9 traits that no earlier case has, such as "__proto__" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: __proto__
  left: (fun Y. (fun Y. (fun F. Int -> Int) Unit) Int) __proto__
  right: (fun Y. (fun F. Int -> Int) Unit) Int
  expect:
    holds: true
- id: distilled/local-equivalent-746fb9a7
  about: It has 8 traits that no earlier case has, such as type `product` of forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (forall F. Unit + (fun Y. F) Alice) * Unit
  right: (forall F. Unit + F) * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-99363603
  about: It has 14 traits that no earlier case has, such as type `arrow` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Alice then bot * Alice -> Int else ami Alice then Unit else bot -> (fun Y. Int) Unit
  right: |-
    ami Alice then (ami Alice then bot * Alice else Int) -> Int
    else (fun Alice. X) ((ami Alice then Int else bot) -> (fun Y. Int) (ami Bob then Unit else Int))
  expect:
    holds: false
- id: distilled/local-equivalent-7414805a
  about: It has 8 traits that no earlier case has, such as type `arrow` of bot, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Λίνα
  left: bot -> forall F. `λ`
  right: bot -> forall X. ami X * X then `λ` else `λ`
  expect:
    holds: true
- id: distilled/local-equivalent-7c592582
  about: It has 11 traits that no earlier case has, such as "2" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '2'
  left: forall F. forall F. forall X. fun F. forall F. fun F. Unit F
  right: forall F. forall X. forall X. fun Y. ami X then forall X. fun X. Unit else forall X. (fun X. Unit) `2`
  expect:
    holds: false
- id: distilled/local-equivalent-aa2921e3
  about: It has 8 traits that no earlier case has, such as type `unit` as the argument of type `app` as the body of type `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. (fun Y. (forall F. Bob) Unit) Alice
  right: forall F. (fun F. Bob) Unit
  expect:
    holds: false
- id: distilled/local-equivalent-e7b21043
  about: It has 8 traits that no earlier case has, such as type `arrow` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: 甲
  left: '`ami` + (fun Y. Int) 甲 -> Int'
  right: Nobody + (ami 甲 then Int else Int) -> Int
  expect:
    holds: false
- id: distilled/local-equivalent-8768b4e0
  about: It has 8 traits that no earlier case has, such as type `sum` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. (F + Unit) + (fun F. F bot)
  right: forall Y. (Y + (fun F. F) Unit) + bot
  expect:
    holds: false
- id: distilled/local-equivalent-ddf8d78c
  about: It has 17 traits that no earlier case has, such as type `sum` of sum, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall Y.
      forall F.
        forall X.
          ami Alice then
            ami (ami Y * X then Y else Alice) then (Int + Int) + (forall F. ami Alice then F else Int) else Unit
          else Unit
  right: |-
    forall Y.
      forall Y.
        forall X.
          ami Alice then
            (Int + (ami Y then Int else Int)) +
            (ami Alice then forall Y. ami Alice then Y else ami (fun F. Alice F) then Y else Int else Int)
          else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-f4cff95a
  about: It has 8 traits that no earlier case has, such as partly sides of `` differing in `int` against `var` as the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun X. Int) ((fun F. Unit) X)
  right: (fun X. X) ((fun X. Int) ((fun F. Unit) Bob))
  expect:
    holds: true
- id: distilled/local-equivalent-d370ac59
  about: It has 6 traits that no earlier case has, such as type `sum` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: Int + Int + Unit
  right: Bool
  expect:
    holds: false
- id: distilled/local-equivalent-37723f76
  about: It has 10 traits that no earlier case has, such as type `bot` as the argument of type `app` as the codomain of type `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall X. forall Y. (ami Y then Unit else ami Y then Unit else bot) -> fun X. X bot X
  right: forall Y. forall Y. (ami Y then Y else bot) -> F bot
  expect:
    holds: false
- id: distilled/local-equivalent-4902cb88
  about: It has 12 traits that no earlier case has, such as type `sum` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall Y. (fun F. (fun F'. ami F then Unit else Carol) ((ami Y Int then Unit else Unit) + bot)) Bob
  right: forall Y. (fun F. (fun F'. ami F then Unit else Carol) ((ami Y Int then Unit else Int) + bot)) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-934ecde6
  about: It has 18 traits that no earlier case has, such as type `sum` of ami, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall X.
      forall Y.
        forall Y'. ami Y Y then forall F. Int else ami Y Y then Int else (ami X then Int else Int) + (bot -> bot)
  right: |-
    forall Y.
      forall F.
        forall Y'.
          ami F (ami Carol then F else Int) then forall F. fun X. Int X
          else
            (ami (ami (fun F. Y') then Y else Y) then ami F then Int else Int else ami F F then F else Int) +
            (ami F F then Y' else bot -> ami Y' then bot else bot)
  expect:
    holds: true
- id: distilled/local-equivalent-6cca9f69
  about: It has 17 traits that no earlier case has, such as type `sum` of lambda, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall Y.
      forall X.
        ami X Bob then Y
        else
          (ami X Bob then bot else fun Y. Unit + (ami X Bob then Y else Int)) +
          (ami Y then ami Y then Y else (fun F. F) Unit else ami Y then Y else (fun F. fun F. F) Unit) +
          (fun Y. Bob)
  right: |-
    forall Y.
      forall F.
        ami F Bob then Y
        else ami F Bob then Bob else (fun Y. Unit + Int) + (ami Y then Y else Unit) + (fun X. Bob)
  expect:
    holds: false
- id: distilled/local-equivalent-1ceb3643
  about: It has 9 traits that no earlier case has, such as type `sum` of ami, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. Carol + (fun Y. (Unit -> Int) Y)
  right: (fun Y. forall X. (ami X then Y else Carol) + (Unit -> Int)) Alice
  expect:
    holds: false
- id: distilled/local-equivalent-707caaa1
  about: It has 7 traits that no earlier case has, such as "Quinn" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Quinn
  left: forall Y. Int -> Int -> Unit
  right: forall Y. Int -> Unit
  expect:
    holds: false
- id: distilled/local-equivalent-7e1cbf8f
  about: It has 11 traits that no earlier case has, such as type `ami` of var, ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Erin
  left: forall F. forall X. (fun F'. (fun X. bot) F) Erin + (ami X then ami (fun F. X F) then Int else Int else Int)
  right: forall X. forall Y. (fun X. bot) X + (ami Y then Int else Int)
  expect:
    holds: true
- id: distilled/local-equivalent-3bbc3c17
  about: It has 22 traits that no earlier case has, such as type `ami` of ami, ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      ami bot * Unit then ami (ami F then F bot else F bot) then ami Bob then Alice else F else F bot
      else ami F then ami F then Alice * bot else Unit else F + F
  right: |-
    forall Y.
      ami (fun Y. bot * Unit) Bob then ami bot * Unit then ami Y bot then Alice else Y (bot * Unit) else Y
      else
        ami bot * Unit then Bob
        else
          ami (ami bot * Unit then Bob else Y) then
            ami Y Y then Alice * (ami bot * Unit then Unit else bot)
            else Alice * (ami bot * Unit then Unit else bot)
          else (ami Y then bot else Y) + (fun X. Y) Bob
  expect:
    holds: false
- id: distilled/local-equivalent-77ef8065
  about: It has 10 traits that no earlier case has, such as type `ami` of bot, ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: forall X. ami bot then Unit else ami bot then Unit else X + (ami bot then bot else bot)
  right: forall X. ami bot then ami bot then Unit else Unit else X
  expect:
    holds: false
- id: distilled/local-equivalent-680d6e36
  about: It has 9 traits that no earlier case has, such as type `ami` of var, lambda, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. ami F then fun F. fun F. Unit F else fun F. fun F. Unit F
  right: forall F. ami Alice then fun Y. Unit else F
  expect:
    holds: true
- id: distilled/local-equivalent-0feb1319
  about: It has 8 traits that no earlier case has, such as type `app` of bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: __proto__
  left: forall Y. forall X. bot Int
  right: forall X. forall Y. (fun X. bot) ((fun X. X) Int)
  expect:
    holds: false
- id: distilled/local-equivalent-743626a1
  about: It has 6 traits that no earlier case has, such as type `app` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A1
  left: A1 (A1 bot)
  right: A1 (bot bot)
  expect:
    holds: false
- id: distilled/local-equivalent-5944bc1b
  about: It has 14 traits that no earlier case has, such as type `product` of sum, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      forall F.
        forall F.
          ami Bob then fun Y. (fun F. Bob) (ami Bob then Unit else Int)
          else ami Bob then Unit else (bot + Unit) * Alice * Bob
  right: |-
    forall F.
      forall X. forall Y. ami Bob then fun Y. (fun F. Bob) Int else ami Bob then F else (bot + Unit) * Alice * Bob
  expect:
    holds: true
- id: distilled/local-equivalent-02d946db
  about: It has 11 traits that no earlier case has, such as type `app` of arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (fun X. X) (forall X. ami X then (X -> Bob) Carol else (fun Y. Y) ((fun X. X) Int))
  right: (fun X. X) (forall X. ami X then (fun Y. X -> Bob) Carol else (fun Y. Y) ((fun X. X) Int))
  expect:
    holds: false
- id: distilled/local-equivalent-8756f298
  about: It has 10 traits that no earlier case has, such as type `app` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: _
  left: ami bot + Int then ami bot + Int then fun Y. Y Int bot Y else Unit else ami bot + Int then Int else x'
  right: ami bot + Int then Y Int bot else fun X. x' X
  expect:
    holds: false
- id: distilled/local-equivalent-56acebe1
  about: It has 8 traits that no earlier case has, such as type `int` as the left of type `product` as the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. (fun F'. F') (Int * F)
  right: forall X. (fun Y. (fun F. F) Int * X) (forall F. Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-052089a0
  about: It has 9 traits that no earlier case has, such as type `app` of forall, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: all
  left: (ami `offer` then `all` * Int else `all` * Int) * (forall Y. `bot`)
  right: (forall X. X) ((`all` * Int) * (forall Y. `bot`))
  expect:
    holds: false
- id: distilled/local-equivalent-02b3bac6
  about: It has 17 traits that no earlier case has, such as type `app` of ami, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      forall X'.
        ami Carol then (ami X Unit then bot else (fun X. Int) Int) * (Unit * Int) * Unit
        else ami (ami X' + Carol then Carol else Carol) then X' else X
  right: |-
    forall X.
      forall X'.
        ami Carol then
          (ami (ami X Unit then X else (fun X. Int) Int) Unit then bot
          else ami X Unit then bot else (fun X. Int) Int) *
          (Unit * Int) * Unit
        else ami Carol then Int else X
  expect:
    holds: true
- id: distilled/local-equivalent-4332e20f
  about: It has 7 traits that no earlier case has, such as type `var` as the domain of type `arrow` as the codomain of type `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: forall X. forall Y. X -> Y
  right: forall Y. forall X. bot -> X -> Y
  expect:
    holds: false
- id: distilled/local-equivalent-e5952c8b
  about: It has 7 traits that no earlier case has, such as type `app` as the left of type `product` as the right of type `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: Alice Alice * Unit * bot
  right: Unit * Alice Alice * Unit * bot
  expect:
    holds: false
- id: distilled/local-equivalent-40a13aaa
  about: It has 12 traits that no earlier case has, such as type `sum` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. forall X. forall X'. F (ami X' + X then (fun F. bot) Bob -> Int else Unit)
  right: |-
    forall X.
      forall F.
        forall X'.
          X (fun X. (ami (fun X. X') Bob + F then (fun Y. bot Y) -> Int else ami X' + F then F else Unit) X)
  expect:
    holds: true
- id: distilled/local-equivalent-3c68cdfb
  about: It has 8 traits that no earlier case has, such as "X" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: X
  left: ami (fun X. Unit) then bot else Int
  right: ami (fun X. ami X then Unit else Unit) then Int else bot
  expect:
    holds: false
- id: distilled/local-equivalent-57a00795
  about: It has 8 traits that no earlier case has, such as "Int" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Int
  left: ((tau + `Int`) * tau) ((fun Y. Y) (tau + tau tau))
  right: ((tau + `Int`) * tau) (tau + `Int` tau)
  expect:
    holds: false
- id: distilled/local-equivalent-dc36544f
  about: It has 16 traits that no earlier case has, such as type `arrow` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      forall Y.
        forall Y.
          ami (Int -> Int) then
            ami (Int -> Int) then (ami (Int -> Int) then Alice else Y) -> ami (Int -> Int) then Unit else Y
            else Alice
          else ami (Int -> Int) then bot else Int
  right: |-
    forall Y.
      forall X.
        forall F.
          ami (Int -> Int) then ami ((fun Y. Int) Bob -> ami F * Bob then Int else Int) then F -> Unit else Int
          else Int
  expect:
    holds: false
- id: distilled/local-equivalent-1bbbcbdf
  about: It has 19 traits that no earlier case has, such as type `sum` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      ami X Unit then forall Y. ami X then fun F. Carol else forall F. ami Y then Alice else Y
      else
        ami X Unit then bot
        else ami (fun Y. ami Y then Unit else Int) (fun Y. bot) then (forall F. Unit) + X X else Bob
  right: |-
    forall X.
      ami X Unit then forall Y. ami X then fun F. Carol else forall F. ami Y then Alice else Y
      else
        ami X Unit then bot
        else ami (fun Y. ami Y then Unit else bot) (fun Y. bot) then (forall F. Unit) + X X else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-2348622d
  about: It has 9 traits that no earlier case has, such as type `ami` of bot, int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: ami (fun F. F) bot then Alice -> ami bot then Bob else Alice else Alice
  right: ami bot then Bob else ami bot then Int else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-f352a3e7
  about: It has 8 traits that no earlier case has, such as type `product` of forall, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: None
  left: (forall X. X bot) * A (fun Y. (fun X. Int) Y)
  right: (forall Y. Y bot) * (fun F. A (fun Y. Int) F)
  expect:
    holds: true
- id: distilled/local-equivalent-dc14a148
  about: It has 6 traits that no earlier case has, such as type `arrow` of unit, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: Unit -> bot
  right: Int -> forall X. Int
  expect:
    holds: false
- id: distilled/local-equivalent-ded918ee
  about: It has 9 traits that no earlier case has, such as type `product` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun F. (forall Y. ami Bob then Alice else Unit) * Int * Int) bot
  right: (fun F. (forall Y. ami Bob then Alice else Unit) * Int) bot
  expect:
    holds: false
- id: distilled/local-equivalent-e5e8ebde
  about: It has 9 traits that no earlier case has, such as IAmIn with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Frank
  left: forall F. forall F. fun Y. (F * (ami Int + Carol then Unit else Unit)) Y
  right: forall X. forall X. (ami bot then X else X) * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-6153975a
  about: It has 10 traits that no earlier case has, such as type `sum` of lambda, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall F. ami (fun X. Bob X) + (ami F Unit then F else F) then Int else (fun X. bot) Carol
  right: forall F. ami Bob + F then Int else ami Carol then bot else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-55179685
  about: It has 17 traits that no earlier case has, such as 4 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      ami F then ami F then (forall X. X) * F else (bot + Unit) + (forall X. Carol)
      else ami F then ami F then (forall X. X) * F else (bot + Unit) + (forall X. Carol) else Bob
  right: |-
    forall F.
      ami F then ami F then (forall X. X) * F else (((bot + Unit) + bot) + Unit) + (forall X. Carol)
      else ami F then ami F then (forall X. X) * F else (bot + Unit) + (forall X. Carol) else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-02188513
  about: It has 9 traits that no earlier case has, such as type `app` of sum, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. forall X. forall Y. (Alice + Alice + Y Unit) (ami X F then X else X)
  right: forall Y. forall F. forall Y. (Alice + Y Unit) F
  expect:
    holds: false
- id: distilled/local-equivalent-9c7ef1d8
  about: It has 15 traits that no earlier case has, such as type `ami` of int, int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    ami Alice then
      forall Y.
        (fun Y'. Y') ((fun X. (fun X. X) ((fun Y'. Y') (Y + Y)) X) ->
        (fun F. Bob) Y * (ami Int then Int else ami Y then Y else Int))
    else Int
  right: |-
    ami Alice then
      forall Y.
        (fun Y'. Y') ((fun X. (fun X. X) ((fun Y'. Y') (Y + Y)) X) ->
        (fun F. Bob) Y * (ami Y then Int else ami Y then Y else Int))
    else Int
  expect:
    holds: true
- id: distilled/local-equivalent-d965f189
  about: It has 9 traits that no earlier case has, such as type `product` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. bot * (ami F then Alice else Unit)
  right: forall X. bot * (ami (ami Carol then X else X) then ami X then Int else X else Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-7c03a446
  about: It has 9 traits that no earlier case has, such as type `sum` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (ami Alice then Unit + Erin + Unit else Int) * Unit
  right: ami Alice then (Unit + (fun F. Erin) Alice + Unit) * (fun Y. Unit Y) else Int
  expect:
    holds: true
- id: distilled/local-equivalent-8f39925c
  about: It has 8 traits that no earlier case has, such as type `app` as the argument of type `app` as the right of type `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: Int * (fun Y. Unit) Int
  right: (fun Y. Y) Int * (fun F. F) ((fun Y. Unit) (ami Alice then Int else Int))
  expect:
    holds: true
- id: distilled/local-equivalent-69a87f07
  about: It has 6 traits that no earlier case has, such as "a" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: a
  left: Int ((fun X. bot) a)
  right: (fun F. Int) bot
  expect:
    holds: false
- id: distilled/local-equivalent-29824937
  about: It has 13 traits that no earlier case has, such as type `ami` of var, unit, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall Y.
      forall F. (fun X. Alice) ((ami F then Unit else Alice) * (ami Bob then (fun X. bot) Carol else Unit))
  right: |-
    forall X.
      forall F.
        (fun X. Alice) ((ami F then Unit else ami F then F else Alice) *
        (ami Bob then bot else ami (fun Y. Bob Y) then Int else Unit))
  expect:
    holds: true
- id: distilled/local-equivalent-ea417d97
  about: It has 7 traits that no earlier case has, such as type `product` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: z
  left: forall Y. (Unit * Y) * (_1 + Int)
  right: forall Y. (Unit * Unit) * (_1 + Int)
  expect:
    holds: false
- id: distilled/local-equivalent-d8977dca
  about: It has 12 traits that no earlier case has, such as type `arrow` of ami, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. (fun F. (ami Y then Bob else Unit) -> (ami Y Alice then Y else Y) -> (fun Y. bot) F) Carol
  right: |-
    forall F.
      (fun Y. Y) ((ami (fun X. F X) then ami F then Bob else Bob else Unit) ->
      (fun X. X) F -> ami F Int then bot else bot)
  expect:
    holds: true
- id: distilled/local-equivalent-f93f2766
  about: It has 9 traits that no earlier case has, such as "AB" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: AB
  left: Int -> (fun X. ami Carol then ami X then Int else Unit else A2) AB
  right: Int -> (fun X. ami Carol then ami X then Unit else Unit else A2) AB
  expect:
    holds: true
- id: distilled/local-equivalent-425c2d70
  about: It has 10 traits that no earlier case has, such as "Nobody" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Int -> ami Carol then Carol else ami Carol then Unit else Int
  right: (fun Nobody. Int X) -> ami Carol then ami Carol then Carol else Carol else ami Carol then Heidi else Int
  expect:
    holds: false
- id: distilled/local-equivalent-64a8c38c
  about: It has 8 traits that no earlier case has, such as type `int` as the body of type `forall` as the body of type `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: 0x
  left: forall X. (fun F. F) (forall Y. forall Y. Int)
  right: forall F. (fun X. forall Y. fun Y. (forall F. Int) Y) 0x
  expect:
    holds: true
- id: distilled/local-equivalent-26902434
  about: It has 8 traits that no earlier case has, such as type `lambda` as the test of type `ami` as the left of type `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (ami Bob then bot else Carol) * Unit
  right: (ami (fun X. Bob X) then ami Bob then bot else Int else Bob) * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-b9aac564
  about: It has 13 traits that no earlier case has, such as type `product` of ami, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    (ami Carol then Bob else (ami Carol then Carol else Carol) -> bot) ->
    (ami Carol then Int else ami Carol then Carol else Alice) * (Int + Unit)
  right: |-
    (ami Carol then Bob else Carol -> bot) ->
    (ami Carol then Int else ami (fun X. Carol) Bob then bot else Alice) * (Int + Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-b8738dca
  about: It has 9 traits that no earlier case has, such as type `ami` of process, sum, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Bob then Alice + Bob else ami Bob then Alice + Unit else Alice
  right: ami Bob * Bob then ami Bob * Bob then Alice + Unit else bot else Alice
  expect:
    holds: false
- id: distilled/local-equivalent-f5e4952c
  about: It has 6 traits that no earlier case has, such as type `arrow` of int, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: bot -> Int
  right: Int -> fun X. forall Y. X -> Y
  expect:
    holds: false
- id: distilled/local-equivalent-83bfd349
  about: It has 10 traits that no earlier case has, such as type `ami` of var, forall, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '10'
  left: forall F. forall X. ami X then forall X. Unit else ami X then forall X. Unit else X * F
  right: forall F. forall X. ami X + X then forall Y. ami X + X then Unit else `1` else X * F
  expect:
    holds: true
- id: distilled/local-equivalent-1d22c8dc
  about: It has 13 traits that no earlier case has, such as type `ami` of bot, ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      forall F.
        (forall Y. Unit * F) +
        (fun F'. ami F then Int else bot) (forall F'. ami bot then ami bot then Int else Int else F)
  right: |-
    forall F.
      forall Y.
        (forall X. Unit * Y) +
        (fun F. ami Y then Int else bot) (forall Y'. ami bot then ami bot then Int else bot else Y)
  expect:
    holds: true
- id: distilled/local-equivalent-d02879fb
  about: It has 10 traits that no earlier case has, such as type `sum` of arrow, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: forall F. Bob -> ami F then Int * (((fun Y. Bob) Dave -> Int * (Alice + bot)) + bot) else Int * (Alice + bot)
  right: fun F. (forall Y. (fun Y. Bob) Dave -> Int * (Alice + bot)) F
  expect:
    holds: false
- id: distilled/local-equivalent-52fd7ff7
  about: It has 8 traits that no earlier case has, such as type `ami` of bot, app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (fun Y. fun Y. ami bot then Y bot Y else Y) Carol
  right: (fun Y. fun Y. ami bot then Y bot Y else Y bot Y) Carol
  expect:
    holds: false
- id: distilled/local-equivalent-7fc74ca6
  about: It has 7 traits that no earlier case has, such as type `var` as the body of type `forall` as the then of type `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: forall X. ami A then Int else Unit
  right: forall X. ami X then forall Y. Y else bot
  expect:
    holds: false
- id: distilled/local-equivalent-3e327844
  about: It has 7 traits that no earlier case has, such as type `arrow` of sum, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: forall Y. (fun X. X) Y + (fun X. X) Int -> F
  right: forall Y. Int + Y -> Unit * bot
  expect:
    holds: false
- id: distilled/local-equivalent-d85ad898
  about: It has 12 traits that no earlier case has, such as type `ami` of sum, ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall X.
      forall Y.
        ami bot + bot then ami bot + bot then forall X. ami bot + bot then Int else Unit else Alice
        else (fun Y. Y) ((fun F. F) Bob)
  right: forall Y. forall X. ami bot + bot then forall X. ami X then Int else Int else (bot + bot) Bob
  expect:
    holds: false
- id: distilled/local-equivalent-b4d47c1d
  about: It has 7 traits that no earlier case has, such as type `product` of unit, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: 0x
  left: (ami Zoë then Unit else Unit) * (Int + Unit)
  right: Unit * (fun F. (Unit + Int) F)
  expect:
    holds: false
- id: distilled/local-equivalent-0468c8ae
  about: It has 7 traits that no earlier case has, such as type `sum` of int, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Alice (fun Y. (Int + (fun Y. (Alice * bot) Y)) Y)
  right: Alice (Int + Alice * bot)
  expect:
    holds: true
- id: distilled/local-equivalent-e553d01d
  about: It has 17 traits that no earlier case has, such as type `sum` of lambda, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      ami X bot then
        forall Y.
          ami (ami X bot then (fun X. Y X) + X else X) then
            fun F. ami Y + X then F (ami X bot then F else Alice) else Int
          else ami Y Unit then bot + Y else bot + Y
      else F
  right: |-
    forall X.
      ami Alice then
        ami (fun F. X bot) Alice then
          (fun Y. forall F. ami (ami X bot then F else F) + X then fun X. fun F. X X F else bot + F) Alice
        else fun Y. fun F. Y (ami X bot then Bob else Y) F
      else X
  expect:
    holds: false
- id: distilled/local-equivalent-1a082a61
  about: It has 8 traits that no earlier case has, such as type `app` of process, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: forall F. ami Nobody (forall X. A) then ami F A then Int else Unit else bot
  right: forall F. ami F A then Int else bot
  expect:
    holds: false
- id: distilled/local-equivalent-17177ccb
  about: It has 8 traits that no earlier case has, such as type `arrow` of sum, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Quinn
  left: forall F. forall Y. Int + (ami F' then Unit else Unit) -> fun F'. F F'
  right: forall F. forall F'. Int + Unit -> F
  expect:
    holds: true
- id: distilled/local-equivalent-0518f261
  about: It has 8 traits that no earlier case has, such as type `ami` of var, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: (fun F. ami F then Carol else Unit) (Alice (fun F. Carol F))
  right: (fun F. ami F then Carol else Int) (Alice Carol)
  expect:
    holds: false
- id: distilled/local-equivalent-90c6a180
  about: It has 11 traits that no earlier case has, such as type `ami` of app, int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall X. forall X. ami X Int then Int else ami X Int then Int else (X * X Carol) (forall F. Int + bot)
  right: forall X. forall X. ami X (ami X Int then Int else Int) then Int else (X * X Carol) (forall X. Int + bot)
  expect:
    holds: true
- id: distilled/local-equivalent-cbc90a83
  about: It has 8 traits that no earlier case has, such as type `app` of int, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. (fun X. X) (forall Y. Int (forall X. Int))
  right: forall X. (fun X. X) (forall Y. (Y + Y) (forall X. Int))
  expect:
    holds: false
- id: distilled/local-equivalent-cade8283
  about: It has 9 traits that no earlier case has, such as type `sum` of bot, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A2
  left: (ami _ then bot else bot) + (fun Y. Y) _ * (fun F. Unit) (ami X' + X' then A2 else A2)
  right: bot + (fun Y. Y) _ * (fun F. Unit) (ami A2 then A2 else A2)
  expect:
    holds: true
- id: distilled/local-equivalent-94914d96
  about: It has 10 traits that no earlier case has, such as type `ami` of app, unit, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (Alice + Bob) (ami Carol then ami (fun F. Carol) Bob then Unit else bot else fun F. Carol)
  right: (Alice + Bob) (ami Carol then ami (fun X. Carol X) then Unit else Int else fun F. Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-6e076959
  about: It has 8 traits that no earlier case has, such as type `app` of int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun Y. (fun Y. Int (ami Carol then bot else Unit)) Alice) Bob
  right: (fun Y. Int (ami Carol then bot else Unit)) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-d71c6234
  about: It has 9 traits that no earlier case has, such as "Dave" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: forall Y. forall X. Bob -> (fun Y. Int) Dave
  right: forall Y. forall X. (ami (forall X. (ami X * Bob then Bob else Bob) -> Int) then Bob else Bob) -> Int
  expect:
    holds: true
- id: distilled/local-equivalent-f5895687
  about: It has 6 traits that no earlier case has, such as "V" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: (ami (forall X. bot) then Int else bot) -> V
  right: Int
  expect:
    holds: false
- id: distilled/local-equivalent-726b858b
  about: It has 6 traits that no earlier case has, such as partly sides of `` differing in `var` against `app` as the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: fun X. X Unit X
  right: fun Y. (fun F. F) (Y Unit Y)
  expect:
    holds: true
- id: distilled/local-equivalent-88323fc9
  about: It has 11 traits that no earlier case has, such as type `app` of product, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (Alice * Bob) (fun F. F F (ami Alice then F else Bob)) * (fun F. forall Y. Y * (fun F. Y) F) Alice
  right: |-
    (fun F. (Alice * Bob) (ami Bob then fun Y. Y Y Y else fun Y. Y Y Y) F) *
    (ami Alice then forall Y. Y + Y else Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-700a4241
  about: It has 12 traits that no earlier case has, such as type `sum` of lambda, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      forall Y.
        (fun X. X) (ami F bot then Alice * ((fun Y. Int Y) + (fun Y. bot Y)) else ami F bot then F else Unit)
  right: |-
    forall F.
      forall Y.
        (fun X. X) (ami F bot then Alice * (fun Y. (fun Y. Int Y) + (fun Y. bot Y))
        else ami F bot then F else Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-a34c9a03
  about: It has 8 traits that no earlier case has, such as "ami" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: ami
  left: forall X. forall F. fun Y. forall Y. Int
  right: forall X. forall X. fun Y. ami X + X then forall Y. Int else forall Y. Int
  expect:
    holds: true
- id: distilled/local-equivalent-3181cb3d
  about: It has 7 traits that no earlier case has, such as type `sum` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Y
  left: ((fun F. Bob F) + Int) + Int
  right: (fun Y. (Bob + (ami Y then Int else Int)) + Int) Carol
  expect:
    holds: true
