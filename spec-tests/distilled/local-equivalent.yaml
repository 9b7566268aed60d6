format: 1
cases:
- id: distilled/local-equivalent-96401d56
  about: It has 76 traits that no earlier case has, such as "a" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: a
  left: A1 A1 -> A1 A1
  right: (ami a then A1 A1 else A1 A1) -> A1 A1
  expect:
    holds: true
- id: distilled/local-equivalent-386cd9cd
  about: It has 129 traits that no earlier case has, such as LBeta with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (Alice (Alice Int) -> bot * (fun X. Bob) Carol) * ((ami Alice + Bob then Dave else Dave) -> (fun X. Bob) bot)
  right: |-
    (ami Carol then Alice Int -> bot * Bob else Alice Int -> bot * Bob) *
    (Dave -> (fun X. Bob) (ami Bob then bot else bot))
  expect:
    holds: false
- id: distilled/local-equivalent-e0b23691
  about: It has 90 traits that no earlier case has, such as LEta with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami Bob * Alice then Bob else Bob else ami Bob then Bob else Bob
  right: ami (fun X. Bob X) then ami Bob then Bob else Alice else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-c2b8a1ad
  about: It has 137 traits that no earlier case has, such as LEta with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    fun F.
      (forall X.
        (ami X then Unit else ami Bob then Unit else X * Int) +
        (fun F.
          (ami (fun Y. Y) Alice then fun Y. ((fun Y. Y) X -> Int) Y else ami X then Alice * bot else Alice) F)) F
  right: |-
    forall Y.
      (ami Bob + Y then Unit else Y * Int) +
      (ami Alice then Y -> ami Alice then Int else Y else (ami Y + Y then Alice else Alice) * bot)
  expect:
    holds: false
- id: distilled/local-equivalent-f9f03c70
  about: It has 91 traits that no earlier case has, such as 3 of type `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami (ami Alice then Alice else Alice) then ami (ami Alice then Alice else Bob) then Int else Alice else Alice
  right: ami Alice then ami Alice then Int else Alice else ami Alice then Alice else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-985c4b3d
  about: It has 73 traits that no earlier case has, such as 2 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall F. Unit -> (fun Y. (fun X. Y) (fun X. Int X)) Carol + Unit + bot
  right: forall F. Unit -> (fun X. Carol) Int + (fun X. Unit X) + bot
  expect:
    holds: true
- id: distilled/local-equivalent-21c8a88a
  about: It has 75 traits that no earlier case has, such as type `app` of lambda, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun X. X) (ami Bob then ami Bob then Bob else Bob else Bob)
  right: (fun X. X) (ami Bob then ami Bob then Bob else Bob else ami Bob then Bob else Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-41067957
  about: It has 78 traits that no earlier case has, such as "Alice" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then ami Alice then Alice else Alice else (ami Alice then Int else Int) + Alice
  right: ami Alice then Alice (fun X. X) else ami Alice then Unit else Int + Alice
  expect:
    holds: false
- id: distilled/local-equivalent-2d7e1a79
  about: It has 78 traits that no earlier case has, such as IAm with IAmNot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: ami `10` then bot + `10` else ami `10` then _ else `10`
  right: ami `10` then (ami Dave then bot else Dave) + (ami `10` then `10` else `10`) else ami Dave then `10` else `10`
  expect:
    holds: true
- id: distilled/local-equivalent-83cbe36f
  about: It has 71 traits that no earlier case has, such as type `app` of process, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Bob then Alice else ami Bob then Bob else Bob Unit
  right: ami (ami Bob then Bob else Bob) then (fun F. Alice) Bob else Bob (ami Bob then Bob else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-eb1a6adc
  about: It has 63 traits that no earlier case has, such as type `app` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: forall F. A (ami null then null else null) * (fun X. (fun X'. X') (X null A (ami F * F then X else X)))
  right: forall X. A null * (fun X. Y null A Y)
  expect:
    holds: false
- id: distilled/local-equivalent-7290e8e5
  about: It has 54 traits that no earlier case has, such as type `sum` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: forall Y. (fun X. X) Y + (fun X. X) Int -> (fun X. X) Unit * (fun X. X) bot
  right: forall Y. Y + (fun X. X) -> Unit + bot
  expect:
    holds: false
- id: distilled/local-equivalent-381da344
  about: It has 58 traits that no earlier case has, such as "2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '2'
  left: forall F. Int * (Unit -> Int) * (ami Bob + F then Bob * F else Bob * F)
  right: forall Y. Int * (Unit -> ami Y Unit then Int else Int) * Bob * Y
  expect:
    holds: true
- id: distilled/local-equivalent-49f8d2fa
  about: It has 119 traits that no earlier case has, such as type `lambda` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: |-
    fun X.
      (forall X.
        ami X then ami (ami X X then X else X) then X Int * (fun F. Unit) else X
        else ami X then bot + Int else Unit -> Int) X
  right: |-
    fun F.
      (forall X.
        ami X then (ami Bob then X (ami X then Int else X) else Unit) * (fun Y. ami X then Unit else Int)
        else
          ami Dave then
            ami (ami X bot then X else X) then
              ami Dave then (ami X then bot else X) + (ami X then Int else Int) else Int
            else ami X then Int else (ami X then Unit else Alice) -> ami X then Int else Bob
          else X) F
  expect:
    holds: false
- id: distilled/local-equivalent-70ad26b4
  about: It has 92 traits that no earlier case has, such as LBeta with IAmIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: _1
  left: |-
    ((forall F. F) -> bot -> Unit) +
    (fun F.
      ami X' then fun F'. (Int * (fun X. Int) F) F'
      else ami (ami F then Unit else bot) then (fun X. bot X) + Int else (fun X. bot X) + Int) _1
  right: |-
    ((forall X. X) -> bot -> (fun F. Unit) _1) +
    (ami X' then (fun Y. Int * Int) _1
    else (fun F. F) ((ami Dave then bot else bot) + (ami _1 then Int else Int)))
  expect:
    holds: true
- id: distilled/local-equivalent-07eafdc8
  about: It has 48 traits that no earlier case has, such as type `product` of ami, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (ami Alice then Bob else Int) * (ami Bob then Bob else Bob) * (ami Bob then Bob else Bob)
  right: Bob * Bob
  expect:
    holds: false
- id: distilled/local-equivalent-f94ae506
  about: It has 58 traits that no earlier case has, such as "Quinn" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Quinn
  left: ami Quinn then Quinn else ami Quinn then Quinn else ami Quinn then bot else Quinn
  right: ami Quinn then Quinn else ami Quinn then Unit else ami Quinn then bot else Quinn
  expect:
    holds: true
- id: distilled/local-equivalent-be7ed596
  about: It has 58 traits that no earlier case has, such as "z" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: z
  left: forall Y. (fun X. fun F. F bot F) ((Y -> ami z then Y else bot) -> fun F. (Y + (fun X. Unit X)) F)
  right: forall Y. (fun X. fun F. F bot F) (((fun F. F) Y -> Y) -> Y + Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-db37344d
  about: It has 59 traits that no earlier case has, such as "all" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: all
  left: ami here then here -> Unit else ami here then ami here then `all` else Unit else here
  right: ami here then here -> Unit else ami here then here else ami here then `all` else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-5e94cbb3
  about: It has 55 traits that no earlier case has, such as type `app` of product, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (Unit * Alice) (ami Alice then ami Alice then Unit else Alice else Unit)
  right: (Unit * Alice) (ami Alice then ami Alice then Unit else Int else fun F. Alice)
  expect:
    holds: false
- id: distilled/local-equivalent-8e1102ce
  about: It has 44 traits that no earlier case has, such as type `sum` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (fun Y. Y) Bob + (ami Bob then Carol -> Carol else Carol -> Carol)
  right: Bob + (Carol -> Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-54b2d86a
  about: It has 44 traits that no earlier case has, such as type `app` of process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: ami Carol then Alice Alice else Alice (Alice Alice)
  right: ami Carol then Alice Alice else Alice Alice
  expect:
    holds: true
- id: distilled/local-equivalent-1ac549c7
  about: It has 39 traits that no earlier case has, such as type `app` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Bob (X bot * (fun X. X) (Int + (fun Y. bot Y)))
  right: Bob (Alice bot * (Int + bot))
  expect:
    holds: false
- id: distilled/local-equivalent-d4e75ce7
  about: It has 49 traits that no earlier case has, such as one process at /left/test and at /left/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then ami Alice then Alice else Unit else Alice
  right: ami Alice then ami Alice then ami Alice then Alice else Alice else Alice else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-a64aa92b
  about: It has 102 traits that no earlier case has, such as IAm with LCases.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      forall X.
        forall X.
          ami X then (ami X then Unit else X) * Bob + (ami Alice then Unit else Unit) * X
          else
            (fun F. F) ((ami Bob then X * Unit else Unit) -> ami X then Unit else Unit -> ami X then Int else Bob)
  right: |-
    forall X.
      fun F.
        (forall X.
          (fun Y. Y) (forall X.
            ami X then (ami X then (ami X X then Unit else Unit) * (ami X then Bob else Int) else Unit) + Unit * X
            else ami X then Alice else X * (ami X then Unit else Unit) -> Unit -> ami X then bot else Bob)) F
  expect:
    holds: true
- id: distilled/local-equivalent-05dd99d0
  about: It has 107 traits that no earlier case has, such as type `app` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      ami Int then
        (fun F.
          ((ami F then fun Y. ami Y then bot else Y else fun Y. ami Y then bot else Y) ->
          (ami X then Unit else bot) -> ami X then X else Int) ->
          ami Int then (ami Int then X else X) + (ami Int then bot else Int) else bot) Alice
      else (fun X. (fun Y. fun F. Alice) (ami Bob then X else Int)) (X Int bot ((ami Int then Bob else X) -> X))
  right: |-
    forall X.
      ami Int then ami (fun Y. Y) Int then ((fun X. bot) -> Unit -> X) -> X + bot else Alice
      else (fun X. (fun Y. fun F. Alice) (ami Bob then X else Int)) (X Int bot (X -> X))
  expect:
    holds: false
- id: distilled/local-equivalent-adfcea5f
  about: It has 58 traits that no earlier case has, such as type `forall` of sum.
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
        (fun F. ami X then X -> X else Unit + (ami Y then X else X)) Carol +
        (fun X'. X') ((fun X'. fun X'3. X) Unit)
  right: forall Y. forall Y. (ami Y then ami Y then Y -> Y else bot else Unit + Y) + (fun X. fun X. Y) Unit
  expect:
    holds: true
- id: distilled/local-equivalent-d1d44783
  about: It has 73 traits that no earlier case has, such as "in" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: in
  left: forall Y. (fun X. forall X'. (fun Y'. Y') (forall X'5. ami X then bot else Unit)) `in`
  right: |-
    forall Y.
      (fun X.
        forall X'.
          (fun Y'. Y') (forall X'5.
            ami X'5 tau bot then ami tau then Int else X'5 + X bot + (forall X. ami X then bot else Unit)
            else ami tau then Y Unit Y (Int * Int) else X'5 + X bot + (forall X. ami X then bot else Unit))) `in`
  expect:
    holds: false
- id: distilled/local-equivalent-696ad11e
  about: It has 37 traits that no earlier case has, such as type `app` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ((Carol * Carol) * Carol) ((fun Y. Unit) Carol)
  right: ((Carol * Carol) * Carol) ((fun Y. Unit) Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-492754ef
  about: It has 45 traits that no earlier case has, such as "1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '1'
  left: forall F. (fun Y. forall AB. (ami Y Y' then bot -> F else bot -> F) -> Unit) `1`
  right: forall F. (fun Y. forall Y'. (ami Y AB then bot -> F else bot -> F) -> Unit) `1`
  expect:
    holds: true
- id: distilled/local-equivalent-5e5209d9
  about: It has 36 traits that no earlier case has, such as type `app` of process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami (ami Bob + Bob then Bob else Bob) then Int else Bob
  right: ami Bob then fun X. Int else fun X. Bob X
  expect:
    holds: false
- id: distilled/local-equivalent-dd9ecdbb
  about: It has 44 traits that no earlier case has, such as IAm with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: Carol ((ami Bob + Bob then Unit else Unit) * (fun X. Int X)) -> fun X. (fun F. F) (ami Alice then Int else X)
  right: Carol (Unit * Int) -> fun F. (fun F. F) Int
  expect:
    holds: true
- id: distilled/local-equivalent-55842a6b
  about: It has 39 traits that no earlier case has, such as type `product` of process, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: Bob * (ami Bob then Alice else ami Alice then Bob else Alice)
  right: Bob * (ami Bob then ami Alice then Alice else Int else Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-679fa83f
  about: It has 38 traits that no earlier case has, such as type `app` of forall, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '2'
  left: forall X. ami (forall F. F) _ then _ else ami _ then X else _
  right: forall X. ami (fun F. F) _ then _ else ami _ then X else _
  expect:
    holds: true
- id: distilled/local-equivalent-93e8dc68
  about: It has 30 traits that no earlier case has, such as type `sum` of app, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun X. bot) Bob + (Nobody -> (fun F. F) Bob)
  right: bot + (Bob -> Bob)
  expect:
    holds: false
- id: distilled/local-equivalent-bbe87f57
  about: It has 39 traits that no earlier case has, such as "None" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: None
  left: ami __proto__ then Unit else ami None + A then A else A
  right: ami __proto__ then ami None + A then A else A else ami None + A then A else A
  expect:
    holds: true
- id: distilled/local-equivalent-34ac512e
  about: It has 42 traits that no earlier case has, such as IAmIn with LCases.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. (fun Y. ami Alice then Carol else Y) * (Alice + bot)
  right: forall Y. (fun Y. ami Y then Carol else Carol) * (ami Unit then Alice + bot else Alice + bot)
  expect:
    holds: true
- id: distilled/local-equivalent-d64f5b9a
  about: It has 40 traits that no earlier case has, such as "all" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: all
  left: ami (ami (ami `all` then `all` else `all`) then `all` else Unit) then `all` else Unit
  right: ami (ami `all` then `all` else `all`) then `all` else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-8335a628
  about: It has 37 traits that no earlier case has, such as type `app` of ami, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (ami Bob then ami Bob then Bob else Bob else Int + Int) Erin
  right: Erin (ami Bob then Bob else ami Bob then Grace else Int + Int)
  expect:
    holds: false
- id: distilled/local-equivalent-c8636dc9
  about: It has 39 traits that no earlier case has, such as type `ami` of ami, process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami (ami Bob then Bob else Bob) then Bob else Unit else Unit
  right: ami Bob then ami (ami Bob then Bob else Bob) then Int else Unit else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-b01f3a30
  about: It has 48 traits that no earlier case has, such as type `app` of sum, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall X. ami Bob then ami X then bot else (fun X'. X') (Carol -> ami X then X else (Bob + X) Dave) else bot
  right: forall X. ami Bob then ami X then bot else (fun X'. X') (Carol -> ami X then X else (Alice + X) Dave) else bot
  expect:
    holds: false
- id: distilled/local-equivalent-c552fa1f
  about: It has 39 traits that no earlier case has, such as type `ami` of ami, ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: Alice (ami (ami Bob then Alice else Alice) then ami Alice then bot else Unit else Int)
  right: Alice (ami Alice then ami Alice then bot else Int else Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-240cc306
  about: It has 31 traits that no earlier case has, such as type `sum` of arrow, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (Bob -> Bob) + Alice * Int
  right: ((fun X. X) Bob -> (fun X. X) Bob) + Alice * (fun X. Int) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-3331cf86
  about: It has 26 traits that no earlier case has, such as "AB" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: AB
  left: (fun Y. X' X') AB
  right: ami X' * X' then X' X' else X' X'
  expect:
    holds: true
- id: distilled/local-equivalent-10fa6afb
  about: It has 39 traits that no earlier case has, such as type `sum` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. fun F. Bool + (forall X. ami Alice then F else fun F'. F F')
  right: forall F. fun F. Bool + (forall Y. ami Alice then ami Alice then F else bot else F)
  expect:
    holds: true
- id: distilled/local-equivalent-14e7e862
  about: It has 33 traits that no earlier case has, such as type `sum` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: tau
  left: '`in` (bot * (ami tau then bot else `all`) + Unit + (fun Y. Unit) tau)'
  right: '`in` (bot + (ami tau then Bool else tau))'
  expect:
    holds: false
- id: distilled/local-equivalent-5d47b8b8
  about: It has 34 traits that no earlier case has, such as type `lambda` of bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Int
  left: fun Y. Y + bot -> Erin Int
  right: fun Y. (ami null then Y + (fun X. bot) `Int` else Y + (fun X. bot) `Int`) -> fun F. Erin Int F
  expect:
    holds: true
- id: distilled/local-equivalent-1a55f174
  about: It has 35 traits that no earlier case has, such as type `ami` of ami, process, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Carol then Carol else ami (ami Carol then Bob else Bob) then Alice else Bob
  right: ami Bob then Carol else ami Bob then Carol else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-6d486765
  about: It has 35 traits that no earlier case has, such as type `app` of process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (ami Bob then ami Bob then Alice else bot else Bob (fun X. Unit)) * Bob
  right: (ami Bob then Alice else ami Alice then Unit else bot) * Bob
  expect:
    holds: true
- id: distilled/local-equivalent-e4de0c09
  about: It has 36 traits that no earlier case has, such as IAmNot with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. ami Carol * Carol then forall Y. Carol else forall Y. Carol
  right: ami Carol then forall Y. forall F. Carol else forall Y. forall F. Carol
  expect:
    holds: true
- id: distilled/local-equivalent-f20737a3
  about: It has 36 traits that no earlier case has, such as type `app` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall Y. forall Bob. forall F. fun X. (ami F then (fun Bob. Bob) F else F) X
  right: forall Y. forall Y. forall F. fun X. (ami F then (fun Y. Y) F else F) X
  expect:
    holds: true
- id: distilled/local-equivalent-f61f913d
  about: It has 30 traits that no earlier case has, such as type `product` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami (forall X. X) then Bob Bob * Unit else Bob Bob * Unit
  right: Bob (ami Alice then Bob else Bob) * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-78aa4430
  about: It has 67 traits that no earlier case has, such as type `app` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall Y.
      (fun F.
        forall F.
          forall F.
            ami F Unit then F Alice (ami F then Unit else Int) -> (Unit + bot) * (F -> Unit)
            else ami F Unit then Int else ((ami Carol then F else bot) -> F Unit) + F (Unit + F)) Alice
  right: |-
    forall Y.
      (fun F.
        forall F.
          forall F.
            ami F Unit then F F (ami F then Unit else Int) -> (Unit + bot) * (F -> Unit)
            else ami F Unit then Int else ((ami Carol then F else bot) -> F Unit) + F (Unit + F)) Alice
  expect:
    holds: false
- id: distilled/local-equivalent-bb3d886e
  about: It has 55 traits that no earlier case has, such as type `app` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: bot
  left: |-
    forall X.
      ami X + Int then ami X then 甲 (forall X. (fun Y. Y) ((ami `bot` then Unit else `ami`) + Unit)) else X
      else X X 甲 (ami X + Int then Unit else (fun F. ami F then F F else 甲) -> fun X. ami X then Unit else X)
  right: forall F. ami Int then 甲 (forall Y. Bool) else ami F then 甲 (forall Y. Bool) else F F 甲 (X + Int)
  expect:
    holds: false
- id: distilled/local-equivalent-c7b609ef
  about: It has 31 traits that no earlier case has, such as type `lambda` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: a
  left: forall Y. (fun F. (fun Y. F) Int X + a Int) (fun X. Unit X)
  right: forall Y. (fun F. (fun Y. F) Int + a Int) (fun X. Unit X)
  expect:
    holds: false
- id: distilled/local-equivalent-8280c26d
  about: It has 37 traits that no earlier case has, such as type `app` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami Bob then Unit else bot else (ami Alice then Int else Alice) Alice
  right: ami Bob then Unit else (ami Alice then Int else Alice) (ami Bob then Alice else Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-d52c4493
  about: It has 30 traits that no earlier case has, such as "x'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: x'
  left: ami Carol then x bot else ami Carol then bot else x + x
  right: ami Carol then ami Carol then x bot else bot else x + x
  expect:
    holds: true
- id: distilled/local-equivalent-6c7d2d79
  about: It has 24 traits that no earlier case has, such as type `app` of process, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: Carol (Carol -> Carol)
  right: Carol (Carol -> (fun X. X) Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-21eac530
  about: It has 36 traits that no earlier case has, such as one process at /left/then and at /right/else/then.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Quinn
  left: ami Alice then Alice else ami Alice then ami Alice then Alice else Quinn else ami Alice then Alice else Quinn
  right: ami Alice then Alice else ami Alice then Alice else Quinn
  expect:
    holds: true
- id: distilled/local-equivalent-054f8dcd
  about: It has 33 traits that no earlier case has, such as "Zoë" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Zoë
  left: (forall Y. bot) -> ami Zoë then ami Zoë then Int else Unit else Zoë
  right: (forall F. bot) -> ami Zoë then ami Zoë then Int else Zoë else Zoë
  expect:
    holds: true
- id: distilled/local-equivalent-73b8aa33
  about: It has 54 traits that no earlier case has, such as type `sum` of lambda, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall Y.
      forall Y.
        ami Y * Y then (fun F. (fun X. (fun F. X) Alice) F) + (ami Y Y then Alice Unit else Alice Unit)
        else Alice (Bob * (ami Y then Alice else Unit))
  right: |-
    forall Y.
      forall F.
        ami F * F then ami F * F then (fun X. ami F * F then X else Bob) + (fun Y. Y Unit) Alice else Bob
        else Alice (Bob * (ami Alice then Alice else Bob))
  expect:
    holds: false
- id: distilled/local-equivalent-bb042102
  about: It has 33 traits that no earlier case has, such as "0x" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: _1
  left: |-
    ami (ami _1 then bot else Dave) then (ami Dave then 0x else 0x) -> ami Dave then 0x else Unit
    else (ami Dave then 0x else 0x) -> Unit
  right: 0x -> Unit
  expect:
    holds: true
- id: distilled/local-equivalent-b801b89e
  about: It has 55 traits that no earlier case has, such as LEta with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall Y.
      ami Y Alice then ami (ami Y then Y ((fun X. Alice) Bob) else Y ((fun X. Alice) Bob)) then Unit else Y
      else Int + Int (ami Alice then Bob else Unit)
  right: |-
    forall X.
      ami X Alice then Unit
      else
        (ami X Alice then Int else bot) +
        Int ((fun X'.
          ami (ami X Alice then Int else Alice) then fun Y. X' Y else ami Alice * Alice then Unit else Unit) Bob)
  expect:
    holds: false
- id: distilled/local-equivalent-6e91310b
  about: It has 31 traits that no earlier case has, such as type `app` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. F ((fun Y. Y) ((ami Alice then Alice else Unit) * Int) + Bob bot)
  right: forall X. X (Alice * Int + (fun X. Bob bot) Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-544d31f3
  about: It has 25 traits that no earlier case has, such as "A1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A1
  left: (ami Frank then A' else A') + (ami A1 then A' else A')
  right: (fun Y. A' + A') A1
  expect:
    holds: true
- id: distilled/local-equivalent-c17e722e
  about: It has 38 traits that no earlier case has, such as "ami" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: ami
  left: forall Y. ami Y then Y * Y -> Int else ami Y then Y * Y -> Int else fun Y. Y * bot
  right: |-
    forall Y.
      ami Y + Y then (ami Y + Y then Y else Y) * Y -> Int else ami Y Int then fun F. F * bot else fun F. F * bot
  expect:
    holds: true
- id: distilled/local-equivalent-03efc24d
  about: It has 35 traits that no earlier case has, such as type `sum` of ami, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then ami Alice then Unit else Alice else Unit + (ami Alice then Alice else Bob)
  right: ami Alice then ami Alice then Unit else Unit else (ami Alice then bot else Unit) + Bob
  expect:
    holds: true
- id: distilled/local-equivalent-05fef1d7
  about: It has 29 traits that no earlier case has, such as type `ami` of process, ami, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami Bob then Bob else Int else Unit
  right: ami Bob then Bob else ami (ami Bob then Bob else Bob) then Bob else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-0e630a84
  about: It has 23 traits that no earlier case has, such as "A1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A1
  left: (ami A10 then A10 else A10) + A1
  right: A1 + (ami A10 then A10 else A10)
  expect:
    holds: false
- id: distilled/local-equivalent-7a296dea
  about: It has 32 traits that no earlier case has, such as type `forall` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then Alice Bob else ami Alice then Alice Bob else forall F. Unit
  right: ami Alice then Alice Bob else ami Alice then Alice Bob else forall F. Unit
  expect:
    holds: true
- id: distilled/local-equivalent-97979b4e
  about: It has 36 traits that no earlier case has, such as type `app` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. forall Y. forall Y'. ((ami Bob then Y Y' else Y Y') -> bot -> Unit) * (Unit -> Y')
  right: forall Y. forall Y. forall Y'. (Y (fun F. Y' F) -> fun Y. (bot -> fun X. Unit X) Y) * (Unit -> Y')
  expect:
    holds: true
- id: distilled/local-equivalent-960de2ce
  about: It has 31 traits that no earlier case has, such as type `product` of sum, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (bot + Carol) * (ami Alice then Unit else ami Alice then Alice else Carol)
  right: (bot + Alice) * (ami Carol then Unit else ami Carol then Carol else Alice)
  expect:
    holds: false
- id: distilled/local-equivalent-38bc5a73
  about: It has 27 traits that no earlier case has, such as type `product` of ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. forall Y. Alice * (fun Y'. Y) * Int + bot
  right: forall X. forall X. Alice * (ami X then X else X) * Int + bot
  expect:
    holds: false
- id: distilled/local-equivalent-fa5351fb
  about: It has 21 traits that no earlier case has, such as type `ami` of product, arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: Bob
  right: ami Alice * Bob then Bob -> Bob else Bob -> Bob
  expect:
    holds: false
- id: distilled/local-equivalent-c06ed33d
  about: It has 31 traits that no earlier case has, such as type `arrow` of sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun X. forall F. forall Y. (ami F then Carol * Carol else Carol + Carol) -> fun X. Unit X) Alice
  right: (fun F. forall Y. forall X. Carol + Carol -> Unit) Alice
  expect:
    holds: false
- id: distilled/local-equivalent-ca7ae703
  about: It has 28 traits that no earlier case has, such as type `arrow` of ami, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '2'
  left: (ami `10` then bot else Int) -> (ami `2` then _1 else `2`) + `10`
  right: (ami `10` then ami `10` then bot else bot else Int) -> _1 + `10`
  expect:
    holds: true
- id: distilled/local-equivalent-8e9a1043
  about: It has 29 traits that no earlier case has, such as type `sum` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. (fun Y. X Y) -> (fun X. (fun X'. X X') + bot) Alice -> X -> X
  right: forall F. F -> (ami F bot F then Alice else Alice) + bot -> F -> F
  expect:
    holds: true
- id: distilled/local-equivalent-ff0bc153
  about: It has 31 traits that no earlier case has, such as type `ami` of process, ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami Bob then Carol Carol else bot else ami Carol then Heidi else Carol
  right: ami Carol then ami Carol then Bob Bob else bot else ami Bob then Heidi else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-4e591c08
  about: It has 19 traits that no earlier case has, such as "Quinn" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Quinn
  left: Quinn + Quinn
  right: (Quinn + Quinn) + Quinn
  expect:
    holds: false
- id: distilled/local-equivalent-76de86da
  about: It has 31 traits that no earlier case has, such as type `app` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (ami Alice then Alice else Bob) (ami Alice then ami Alice then Alice else Bob else Unit)
  right: (fun X. Unit + bot) (ami Alice then ami Alice then Alice else Bob else Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-989b7d61
  about: It has 31 traits that no earlier case has, such as type `product` of unit, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (fun F. forall F. forall Y. forall F. Unit * (ami (fun F. Y) * F then F else F)) Carol
  right: (fun F. forall F. forall Y. forall F. Unit * (ami Y * F then F else F)) Carol
  expect:
    holds: true
- id: distilled/local-equivalent-ef9c8d86
  about: It has 23 traits that no earlier case has, such as one process at /left/function and at /right/argument/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Alice (Alice (ami Bob then Alice else Alice))
  right: Alice (ami Bob then Alice else Alice)
  expect:
    holds: false
- id: distilled/local-equivalent-23773d48
  about: It has 25 traits that no earlier case has, such as type `arrow` of app, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: Alice -> Carol
  right: ami Carol * Carol then (fun X. Alice) Carol -> Carol else (fun X. Alice) Carol -> Carol
  expect:
    holds: true
- id: distilled/local-equivalent-dec31cd9
  about: It has 30 traits that no earlier case has, such as type `ami` of ami, ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami Bob then bot else bot else Bob Bob
  right: ami (ami Carol then Bob else Bob) then ami Carol then bot else bot else Bob (ami Carol then Bob else Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-16b3bb8b
  about: It has 26 traits that no earlier case has, such as type `ami` of app, product, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Quinn
  left: ami Quinn bot then Quinn * (fun X. X) Int else Quinn * (fun X. X) Int
  right: ami Alice then Quinn * Int else Quinn * Int
  expect:
    holds: true
- id: distilled/local-equivalent-9a7ebe4c
  about: It has 30 traits that no earlier case has, such as "_1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: _1
  left: forall F. ami _1 then _1 else ami _1 then Int else ami _1 then _1 else _1
  right: ami Bob then forall F. ami _1 then Int else _1 else forall F. ami _1 then Int else _1
  expect:
    holds: false
- id: distilled/local-equivalent-6d5a2970
  about: It has 25 traits that no earlier case has, such as type `product` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Λίνα
  left: (Int + Int) * 甲 Λίνα
  right: ((ami 甲 then Int else Int) + (ami 甲 then Int else Int)) * 甲 Λίνα
  expect:
    holds: true
- id: distilled/local-equivalent-5e71f162
  about: It has 37 traits that no earlier case has, such as type `sum` of ami, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall Y.
      (ami Y then ami Y then forall Y'. Y else bot else fun F. F) +
      (fun F. (fun F'. F) -> ami F then Int * Bob else bot) Carol
  right: forall Y. (ami Y then forall Y'. Y else ami Y then Int else fun F. F) + ((fun Y. Carol) -> Int * Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-c3afefb9
  about: It has 28 traits that no earlier case has, such as type `ami` of process, sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Bob then ami Bob then Carol + Carol else Unit else forall F. Bob
  right: ami Bob then Carol + Carol else ami Bob then Carol else forall F. Bob
  expect:
    holds: true
- id: distilled/local-equivalent-543b7c0e
  about: It has 30 traits that no earlier case has, such as type `ami` of app, bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. F (ami F Unit then bot else bot) + (ami F then fun Y. Int Y else ami Bob then Unit else Int)
  right: forall Y. Y bot + (ami Y then ami Y then Int else Y else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-b9237ad2
  about: It has 36 traits that no earlier case has, such as type `ami` of lambda, unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    (fun X. X) (forall X.
      ami Bob then (ami X then Int else ami (fun F. X F) then Unit else Unit) -> X Alice else Int)
  right: |-
    (fun X. X) (forall X.
      ami Bob then (ami X then Int else ami (fun F. Nobody F) then Unit else Unit) -> X Alice else Int)
  expect:
    holds: true
- id: distilled/local-equivalent-5b9b9c55
  about: It has 21 traits that no earlier case has, such as type `ami` of process, app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Bob then Bob Int else Bob Int
  right: Bob (ami Bob then Int else Bob Int)
  expect:
    holds: false
- id: distilled/local-equivalent-3f1e63d9
  about: It has 24 traits that no earlier case has, such as type `product` of unit, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: forall Y. (fun X. X) Y * (fun X. X) Int -> (fun X. X) bot * (fun X. X) bot
  right: forall Y. Y + Int -> Unit * bot
  expect:
    holds: false
- id: distilled/local-equivalent-30545790
  about: It has 25 traits that no earlier case has, such as one process at /left/then and at /left/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Bob then Bob else Bob
  right: ami Bob then ami Bob then ami Bob then Bob else bot else ami Bob then Bob else bot else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-e864d070
  about: It has 54 traits that no earlier case has, such as type `arrow` of int, var.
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
        fun X'.
          (forall F.
            (forall F'. fun Alice. (ami F' + (fun X. F X) then Unit else Unit) Alice) *
            (ami Bob then Unit else X) ->
            ami F'2 then F -> F'2 else ami (fun X. X) F'2 then Int else Int -> F) X'
  right: |-
    forall Y.
      forall X.
        fun X'.
          (forall F.
            (forall F'. fun F'2. (ami F' + (fun X. F X) then Unit else Unit) F'2) * (ami Bob then Unit else X) ->
            ami Alice then F -> Alice else ami (fun X. X) Alice then Int else Int -> F) X'
  expect:
    holds: true
- id: distilled/local-equivalent-09487761
  about: It has 38 traits that no earlier case has, such as IAmIn with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: bot
  left: forall F. ami Unit then fun Y. Y Unit Y Y else ami Unit then `bot` else F F (`bot` -> bot)
  right: |-
    forall X.
      ami Unit then ami Unit then fun F. F Unit F (ami `offer` + `offer` then F else F) else bot
      else ami Unit then Int else X X (ami Unit then Unit else `bot` -> bot)
  expect:
    holds: true
- id: distilled/local-equivalent-30575c1f
  about: It has 35 traits that no earlier case has, such as type `sum` of unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall F. (fun F. Unit + F + bot) (ami F F then bot else ami F F then Unit else fun Y. F F Y)
  right: |-
    forall F.
      (fun F. Unit + F + bot) (ami F F then ami F F then bot else F
      else ami F F then bot else fun F'. ami F F then bot else F F F')
  expect:
    holds: false
- id: distilled/local-equivalent-90b468d0
  about: It has 18 traits that no earlier case has, such as "_" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: _
  left: '`1` `007` (`1` `007`)'
  right: (`007` * _) (`1` `007`)
  expect:
    holds: false
- id: distilled/local-equivalent-5b15a220
  about: It has 30 traits that no earlier case has, such as "A'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A'
  left: |-
    forall X.
      ami A' then ami A' then fun F. (Int + (ami X then X else A2)) F else ami A' then A2 bot else Int else Unit
  right: forall Y. ami A' then ami A' then Int + Y else Int else A2 bot
  expect:
    holds: false
- id: distilled/local-equivalent-e1dc04f3
  about: It has 25 traits that no earlier case has, such as type `product` of int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: Int * (ami Bob then ami Bob then Alice else Alice else Bob)
  right: Int * (ami Bob then ami Bob then Alice else Alice else Alice)
  expect:
    holds: false
- id: distilled/local-equivalent-a6d892f5
  about: It has 23 traits that no earlier case has, such as type `product` of ami, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (ami x then Bob else ami x then Bob else x) * Unit
  right: (ami x then ami x then Bob else Bob else x) * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-8049af21
  about: It has 18 traits that no earlier case has, such as type `arrow` of ami, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Bob -> Bob
  right: (ami Bob then Bob else Bob) -> Bob
  expect:
    holds: true
- id: distilled/local-equivalent-dd9a8b25
  about: It has 16 traits that no earlier case has, such as type `app` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: F F Unit
  right: F (F F) Unit
  expect:
    holds: false
- id: distilled/local-equivalent-75643dfa
  about: It has 21 traits that no earlier case has, such as type `sum` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (Unit Bob + (fun F. bot) Bob) * Carol
  right: ((fun X. Unit) Bob + bot) * (fun Y. Carol Y)
  expect:
    holds: false
- id: distilled/local-equivalent-cee2aac7
  about: It has 27 traits that no earlier case has, such as type `ami` of app, process, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Frank Carol then Alice else ami Frank Carol then Carol else forall Y. Y
  right: ami Alice Carol then Frank else ami Alice Carol then Carol else forall Y. Y
  expect:
    holds: false
- id: distilled/local-equivalent-13a971d6
  about: It has 28 traits that no earlier case has, such as type `ami` of ami, ami, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Carol then ami Carol then Carol else bot else Unit
  right: ami (ami Alice then ami Carol then Carol else bot else Unit) then ami Carol then Carol else Unit else Alice
  expect:
    holds: false
- id: distilled/local-equivalent-1812d14c
  about: It has 18 traits that no earlier case has, such as 3 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: Unit * (Int * bot) * Int * bot
  right: Unit * Int * bot
  expect:
    holds: false
- id: distilled/local-equivalent-1d766c48
  about: It has 19 traits that no earlier case has, such as type `arrow` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Alice Alice
  right: (ami Bob then Alice Alice else Alice Alice) -> bot
  expect:
    holds: false
- id: distilled/local-equivalent-242e0a2f
  about: It has 24 traits that no earlier case has, such as "λ" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: λ
  left: (ami 甲 then bot else ami 甲 then 甲 else Unit) * Y
  right: (ami 甲 then bot else ami 甲 then 甲 else Unit) * (fun Y. Y) `λ`
  expect:
    holds: false
- id: distilled/local-equivalent-2884969c
  about: It has 30 traits that no earlier case has, such as type `sum` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (Unit + Int -> Int + bot) -> ami Carol then bot * (Unit + Alice) else Unit
  right: |-
    ((ami Alice then Unit else Unit) + (fun Y. Y) Int -> Int + bot) ->
    bot * (ami Bob then Unit + Alice else Unit + Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-a7ab4133
  about: It has 24 traits that no earlier case has, such as type `arrow` of bot, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A1
  left: ami A' then bot else ami (ami A1 then A' else A') then bot else bot -> A'
  right: ami A' then bot else ami A' then Unit else bot -> A'
  expect:
    holds: true
- id: distilled/local-equivalent-71ace25f
  about: It has 16 traits that no earlier case has, such as type `arrow` of arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (Bob -> Bob) -> Bob
  right: Bob -> Bob
  expect:
    holds: false
- id: distilled/local-equivalent-c42db61f
  about: It has 25 traits that no earlier case has, such as type `ami` of app, process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun F. F) (ami Carol then ami Carol then Carol else Carol else Carol)
  right: ami Carol then ami (fun X. X) Carol then Carol else Int else Carol
  expect:
    holds: true
- id: distilled/local-equivalent-1eed632a
  about: It has 46 traits that no earlier case has, such as type `app` of product, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall Y.
      ami (fun X. Y X) * (ami Y then Y + Y else Y + Y) then ami Unit then Y else ami Y then Y + Bob else Carol
      else ami Y then Y Int * Int else Unit
  right: |-
    forall X.
      ami (fun Y. (X * (X + X)) Y) then ami Unit then ami Unit then X else Int else X + Bob
      else
        ami X * (X + X) then Bob
        else
          (ami X * (X + X) then X else X (ami X * (X + X) then Unit else Int)) *
          (ami X * (X + X) then bot else Int)
  expect:
    holds: false
- id: distilled/local-equivalent-bfbe3a8e
  about: It has 23 traits that no earlier case has, such as "A10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A10
  left: ami (ami A10 then A10 else ami A10 then A10 else A') then A10 else A'
  right: ami A10 then A10 else ami A10 then A10 else A'
  expect:
    holds: true
- id: distilled/local-equivalent-191a1785
  about: It has 25 traits that no earlier case has, such as type `ami` of process, ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Quinn then ami (ami Quinn then Quinn else Quinn) then ami Quinn then Quinn else Alice else Alice else bot
  right: ami Quinn then Alice else bot
  expect:
    holds: true
- id: distilled/local-equivalent-9f915916
  about: It has 27 traits that no earlier case has, such as type `arrow` of process, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: Bob -> ami Alice then ami Bob then Alice else Unit else ami Bob then Unit else Alice
  right: Bob -> ami Alice then ami Bob then Alice else Unit else ami Bob then Unit else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-f02ca38b
  about: It has 23 traits that no earlier case has, such as one process at /left/domain/then and at /left/domain/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (ami Bob then Alice else Alice) -> (fun F. Int) Alice
  right: (ami Bob then Alice else Alice) -> (fun F. Int) (fun F. Int) Alice
  expect:
    holds: false
- id: distilled/local-equivalent-2d4d98a0
  about: It has 26 traits that no earlier case has, such as type `sum` of process, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then Unit else ami Carol then Unit else fun X. Carol
  right: ami Carol + (ami Carol then Alice else Alice) then Unit else ami Carol then fun X. X else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-28842a97
  about: It has 25 traits that no earlier case has, such as type `product` of unit, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then (fun F. bot) Bob else Unit * (ami Alice then Bob else Bob)
  right: ami Alice then (fun F. bot) Bob else ami Alice then Bob else Unit * Bob
  expect:
    holds: true
- id: distilled/local-equivalent-d53f34a3
  about: It has 26 traits that no earlier case has, such as type `ami` of var, var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun F. (Unit -> ami F then Carol else fun F. ami F then F else Unit) + Bob) Alice
  right: (fun F. (Unit -> ami F then Carol else ami F then F else Unit) + Bob) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-aac7e5b4
  about: It has 27 traits that no earlier case has, such as type `forall` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      (fun X. forall X'. ((fun Y. ami (forall X. Unit) then Unit else Unit) -> Unit) * (fun F. X * X') X') Bob
  right: forall X. (fun X. forall X'. Unit * (fun F. X * X') X') Bob
  expect:
    holds: false
- id: distilled/local-equivalent-f9bc230b
  about: It has 24 traits that no earlier case has, such as type `product` of process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Bob * Alice ((fun X. X) (forall X. Alice))
  right: (ami Bob then Alice else Alice) * (ami Alice then Bob (forall Y. Bob) else Bob (forall Y. Bob))
  expect:
    holds: false
- id: distilled/local-equivalent-3ef647bc
  about: It has 25 traits that no earlier case has, such as type `ami` of process, ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami Alice then ami Bob then Dave else Alice else Alice else Bob
  right: ami Bob then ami Alice then ami Bob then Dave else Alice else Int else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-a62351e5
  about: It has 18 traits that no earlier case has, such as type `sum` of app, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: Alice Int + (ami Alice then Alice else Alice)
  right: Alice Int + Alice
  expect:
    holds: true
- id: distilled/local-equivalent-4f191c36
  about: It has 18 traits that no earlier case has, such as type `arrow` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: Carol Carol -> Int
  right: Carol (ami Carol then Carol else Carol) -> Int
  expect:
    holds: true
- id: distilled/local-equivalent-bccbc6e8
  about: It has 25 traits that no earlier case has, such as type `ami` of process, int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (ami Bob then Unit else Unit) + (fun Nobody. ami F then Int else bot) (forall F. ami F then F else F)
  right: Unit + (fun F. ami F then Int else bot) (forall X. X)
  expect:
    holds: false
- id: distilled/local-equivalent-e293a626
  about: It has 29 traits that no earlier case has, such as type `arrow` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. (fun F. (ami F then Int else bot) -> forall X. Int) ((fun Y. X + Unit) Alice -> (fun F. bot) Alice)
  right: forall Y. (fun F. (ami F then Int else bot) -> forall X. Int) ((fun Y'. Y') (Y + Unit) -> bot)
  expect:
    holds: true
- id: distilled/local-equivalent-350ce2a3
  about: It has 42 traits that no earlier case has, such as "λ" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: λ
  left: |-
    forall Y.
      forall F.
        forall Y.
          F ((fun F'. F') (ami (ami `λ` then F else F) then Int else Unit)) *
          (bot + Unit -> ami F * F then `λ` * Unit else `λ` * Unit)
  right: |-
    forall X.
      forall F.
        forall Y.
          F (ami F then ami Y then Int else Int else Unit) *
          (ami Y Unit then (ami X then bot + Unit else bot + Unit) -> `λ` * Unit
          else (ami X then bot + Unit else bot + Unit) -> `λ` * Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-c0b422db
  about: It has 18 traits that no earlier case has, such as type `arrow` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Frank
  left: Alice * (forall X. bot -> X)
  right: Alice * (forall X. Alice * (bot -> X))
  expect:
    holds: false
- id: distilled/local-equivalent-fbbda646
  about: It has 21 traits that no earlier case has, such as type `ami` of ami, int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami (ami Alice + Alice then Int else Alice + Alice) then Int else Int
  right: ami Alice + Alice then Int else Int
  expect:
    holds: true
- id: distilled/local-equivalent-90fc8b8b
  about: It has 26 traits that no earlier case has, such as type `ami` of process, int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Carol (ami Carol then ami Carol then Carol else Int else ami Carol then bot else bot)
  right: Carol (ami Carol then ami Carol then Carol else bot else ami Carol then Int else bot)
  expect:
    holds: true
- id: distilled/local-equivalent-1451c3fe
  about: It has 18 traits that no earlier case has, such as "AB" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: AB
  left: (fun Y. Unit) (AB (AB -> Int))
  right: (fun Y. AB (AB -> Int)) (AB (AB -> Int))
  expect:
    holds: false
- id: distilled/local-equivalent-77e42c20
  about: It has 23 traits that no earlier case has, such as type `sum` of int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Alice then ami Alice then Alice -> Int + Bob else bot else Int
  right: ami Alice then ami Alice then Alice -> Int + Alice else bot else Int
  expect:
    holds: true
- id: distilled/local-equivalent-27396789
  about: It has 24 traits that no earlier case has, such as "Erin" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Erin
  left: ami Alice then forall X. bot else ami Alice then forall X. bot else (fun X. Nobody) Alice
  right: ami Alice * Alice then forall F. bot else (fun X. X) Alice
  expect:
    holds: false
- id: distilled/local-equivalent-c18ecdd7
  about: It has 24 traits that no earlier case has, such as type `sum` of ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. (fun Y. (Unit * Int) Y) + (ami Int then bot else bot) + Int
  right: forall F. Unit * Int + (ami F bot F then bot else bot) + (ami F then Int else Int)
  expect:
    holds: true
- id: distilled/local-equivalent-30cdf9f8
  about: It has 19 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '1'
  left: forall Y. (fun X. Unit) (Y Int (Y Int) (Y * bot))
  right: forall Y. (fun X. Unit) (Y Int (Y * bot))
  expect:
    holds: true
- id: distilled/local-equivalent-a6f1ce3d
  about: It has 19 traits that no earlier case has, such as one process at /right/then and at /right/else/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (fun X. ami Bob then Bob else Bob) Carol
  right: ami Bob then Bob else ami Bob then Bob else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-a7284e92
  about: It has 19 traits that no earlier case has, such as "ami" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Int
  left: ami (fun Y. Unit) then `ami` (bot -> `ami`) else `ami` (bot -> `ami`)
  right: '`ami` (bot -> `ami`)'
  expect:
    holds: true
- id: distilled/local-equivalent-7ca8eacc
  about: It has 18 traits that no earlier case has, such as type `sum` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: a
  left: forall Y. ((null + Y) + Y null Y) None
  right: forall Y. ((null + Y) + Y null Unit) None
  expect:
    holds: false
- id: distilled/local-equivalent-0058f4b7
  about: It has 21 traits that no earlier case has, such as one process at /left/test/left and at /right/domain.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice * Alice then Alice -> ami Alice then bot else Unit else Alice -> ami Alice then bot else Unit
  right: Alice -> bot
  expect:
    holds: true
- id: distilled/local-equivalent-56b4a6fe
  about: It has 21 traits that no earlier case has, such as "send" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: send
  left: (`send` -> `send`) * (ami `bot` then bot else bot)
  right: (((ami `send` then `send` else `send`) -> `send`) -> `send`) * bot
  expect:
    holds: false
- id: distilled/local-equivalent-846d565c
  about: It has 38 traits that no earlier case has, such as 4 of type `ami` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall Y.
      ami (bot -> Unit) then
        ami (bot ->
        (ami (bot -> Unit) then ami (bot -> (fun Y. Y) Unit) then (Alice * Y) * (forall X. X) else Carol
        else fun Y. Y) Unit) then
          (Alice * Y) * (forall X. X)
        else Carol
      else Y
  right: |-
    forall X.
      ami (bot -> Unit) then
        (ami (bot -> Unit) then Alice * X else Int) * (forall F. ami (bot -> Unit) then F else bot)
      else X
  expect:
    holds: true
- id: distilled/local-equivalent-e4a23460
  about: It has 19 traits that no earlier case has, such as type `ami` of app, process, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: ami Bob then Bob else ami Alice + Dave then Alice else Alice
  right: ami Alice Bob then Bob else Alice
  expect:
    holds: false
- id: distilled/local-equivalent-f09b1db2
  about: It has 37 traits that no earlier case has, such as type `arrow` of bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: |-
    forall X.
      forall Y.
        ami X Int then (fun X'. ami X' then (fun Y. X') Unit else X) ((bot -> Int) * Unit * X)
        else ami X (fun F. Int F) then bot else X
  right: |-
    forall F.
      forall X.
        ami F Int then
          (fun X. ami X then (fun Y. X) Unit else F) ((ami F Int then bot -> fun X. Int X else Unit) *
          (ami A then Unit * (ami F Int then F else a) else X))
        else F
  expect:
    holds: true
- id: distilled/local-equivalent-5ff2f58a
  about: It has 27 traits that no earlier case has, such as type `sum` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: fun F. (forall X. (fun F. Unit * Unit) ((Int + X) + (ami X then bot else ami X then Alice else bot))) F
  right: fun F. (forall X. (fun F. Unit * Unit) ((Int + X) + (ami X then bot else ami X then X else bot))) F
  expect:
    holds: true
- id: distilled/local-equivalent-4c1ed1c0
  about: It has 23 traits that no earlier case has, such as type `ami` of process, arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then (ami Bob then Bob else Bob) -> bot else Unit
  right: ami Alice then (ami Bob then Bob else Bob) -> (ami Bob then Bob else Bob) -> bot else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-49514e5f
  about: It has 25 traits that no earlier case has, such as type `ami` of ami, unit, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (ami (ami Carol then Carol else Bob) then Unit else ami Bob then Alice else Carol) + Unit
  right: (ami (ami Carol then Bob else Bob) then Unit else ami Bob then Alice else Carol) + Unit
  expect:
    holds: false
- id: distilled/local-equivalent-f9ac27bb
  about: It has 23 traits that no earlier case has, such as one process at /left/left and at /right/test.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: __proto__ * Int
  right: |-
    ami __proto__ then (ami A then __proto__ else bot) * (ami A then Int else A)
    else (ami A then __proto__ else bot) * (ami A then Int else A)
  expect:
    holds: true
- id: distilled/local-equivalent-88979023
  about: It has 40 traits that no earlier case has, such as 5 of type `forall` nested.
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
        forall X.
          ami bot then (ami Y then Unit else Y) * (fun X. Y) Int else ami bot then X else forall Y. bot + Int
  right: |-
    forall X.
      forall X.
        (forall Y.
          forall F.
            ami bot then
              (fun X'. (ami X then ami X then Unit else Int else X) * (ami bot then (fun X'. X) Int else Int)) Y
            else forall X. ami Y then (ami bot then X else bot) + (ami bot then Unit else Int) else Int) Alice
  expect:
    holds: false
- id: distilled/local-equivalent-7c58e2d2
  about: It has 15 traits that no earlier case has, such as partly sides of `` differing in a name as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: forall X. fun Y. X -> Y
  right: forall Y. fun X. X -> X
  expect:
    holds: false
- id: distilled/local-equivalent-7077ec1a
  about: It has 22 traits that no earlier case has, such as type `ami` of sum, process, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    ami (ami Alice then Alice else Alice) + Alice then Bob
    else ami Carol then Alice * (ami Alice + Alice then Unit else Alice) else Unit
  right: Alice
  expect:
    holds: false
- id: distilled/local-equivalent-3d17c59c
  about: It has 23 traits that no earlier case has, such as "Alice" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then (fun X. Alice) Bob else ami Alice then Alice else bot * Bob
  right: ami Alice then (fun Alice. Alice) Bob else ami Alice then Alice else bot * Bob
  expect:
    holds: false
- id: distilled/local-equivalent-622c8fbf
  about: It has 21 traits that no earlier case has, such as type `arrow` of process, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: ami Bob then Bob bot else ami Alice then Bob bot else Alice -> bot
  right: ami Bob then Bob bot else ami Alice then Bob bot else Alice
  expect:
    holds: false
- id: distilled/local-equivalent-40d53565
  about: It has 15 traits that no earlier case has, such as "10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '10'
  left: forall Y. `10` (Y * Y)
  right: forall Y. `10` (Y * `10`)
  expect:
    holds: false
- id: distilled/local-equivalent-c7082bda
  about: It has 20 traits that no earlier case has, such as type `product` of ami, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Nobody ((ami Bob then Bob else Alice) * (forall F. Alice))
  right: Alice ((ami Bob then Bob else Alice) * (forall F. Alice))
  expect:
    holds: false
- id: distilled/local-equivalent-13147237
  about: It has 17 traits that no earlier case has, such as type `product` of sum, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ((ami Carol then Alice else Alice) + Alice) * Unit
  right: (Alice + Alice) * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-9db48b7b
  about: It has 19 traits that no earlier case has, such as one process at /left/body/left and at /left/body/right/then.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. Carol + (ami Alice then Carol else Unit)
  right: forall Y. ami Y then Carol + Carol else Carol + Carol
  expect:
    holds: true
- id: distilled/local-equivalent-09db7938
  about: It has 22 traits that no earlier case has, such as type `ami` of process, forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall X. ami Bob then ami Bob then bot else bot else ami Bob then X else bot
  right: forall F. ami Bob then ami Bob then forall X. bot else Unit else bot
  expect:
    holds: true
- id: distilled/local-equivalent-f8e31dc1
  about: It has 16 traits that no earlier case has, such as type `arrow` of int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: Int -> ami Alice + Bob then Bob bot else Bob bot
  right: Int -> Bob bot
  expect:
    holds: true
- id: distilled/local-equivalent-b5771074
  about: It has 20 traits that no earlier case has, such as "x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: x
  left: ami (forall Y. ami x then ami x then bot else x else x) then bot else x
  right: forall Y. ami x then bot else ami x then bot else x
  expect:
    holds: false
- id: distilled/local-equivalent-540c9c29
  about: It has 31 traits that no earlier case has, such as type `app` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      forall F.
        ami Bob then
          (ami F F Int F F then F Unit else ami (ami Bob then F F Int F else Int) then F else Unit) + Unit
        else Unit
  right: |-
    forall F.
      forall F.
        ami Bob then
          (ami F F Int F then F Unit else ami (ami Bob then F F Int F else Int) then F else Unit) + Unit
        else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-4bc24af8
  about: It has 45 traits that no earlier case has, such as "A'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A'
  left: |-
    forall Y.
      fun Y'.
        (ami A' then forall Y. A'
        else
          ami (ami (ami Y then bot else Unit) then Y bot A' Y else Y bot A' X) *
          (ami Y then (fun Y'. Y') Y + (fun F. A' F) else Int) then
            ami Y then Y else forall X. ami Y then Unit else A'
          else Unit) Y'
  right: |-
    forall X.
      ami A' then forall Y. (fun Y. Y) A'
      else
        ami (ami A' then A else X bot A' X * (fun F. (ami X then X else X) + F) A') then
          ami X bot A' X * (X + A') then ami X then X else forall X. ami A' then bot else A' else A
        else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-7fc21834
  about: It has 17 traits that no earlier case has, such as type `arrow` of int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: Int -> ami Alice then Alice else Alice
  right: ami Alice then Alice -> Alice else Carol
  expect:
    holds: false
- id: distilled/local-equivalent-956501c0
  about: It has 17 traits that no earlier case has, such as one process at /right/then and at /right/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: Bob + (ami Bob + Bob then Alice else Alice)
  right: ami Bob + Bob then Alice else Alice
  expect:
    holds: false
- id: distilled/local-equivalent-8388ba27
  about: It has 22 traits that no earlier case has, such as one process at /left/else and at /right/then/then.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: λ
  left: ami Zoë then ami Zoë then Zoë else ami Zoë then ami Zoë then Zoë else Unit else Zoë else Zoë
  right: ami Zoë then ami Zoë then Zoë else Unit else Zoë
  expect:
    holds: true
- id: distilled/local-equivalent-1a11aa3c
  about: It has 20 traits that no earlier case has, such as type `arrow` of ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. (forall Y. Int -> Int) -> bot
  right: forall X. (forall X. fun Y. ((ami (Unit -> X) then Int else Int) -> Int) Y) -> bot
  expect:
    holds: true
- id: distilled/local-equivalent-abec21d3
  about: It has 22 traits that no earlier case has, such as type `ami` of process, ami, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Bob then ami Bob then bot else Bob else (ami Bob then Bob else Int) -> (fun Y. Unit) Alice
  right: ami Bob then ami Bob then bot else Carol else Int -> Unit
  expect:
    holds: true
- id: distilled/local-equivalent-2907ff94
  about: It has 22 traits that no earlier case has, such as type `arrow` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. ((ami F * Alice then Int else Int) -> F) + Bob
  right: forall F. ((ami ((ami F * Alice then Int else Int) -> F) * Alice then Int else Int) -> F) + Bob
  expect:
    holds: true
- id: distilled/local-equivalent-6ac21e79
  about: It has 26 traits that no earlier case has, such as type `sum` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall Y.
      (forall F. ami Alice then bot + Y else Y) + (fun Y. Y) ((fun X. forall Y. X) ((fun X. fun Y. bot) Alice))
  right: forall Y. (forall X. bot + Y) + (fun X. forall Y. X) (ami Y Y then fun X. bot else fun X. bot)
  expect:
    holds: true
- id: distilled/local-equivalent-4a1adb1c
  about: It has 21 traits that no earlier case has, such as type `ami` of var, process, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall X. ami (ami Int * Int then Bob else Bob) then fun X. bot else Alice
  right: forall F. ami Bob then fun X. bot X else ami F then Alice else bot
  expect:
    holds: false
- id: distilled/local-equivalent-c085dddb
  about: It has 21 traits that no earlier case has, such as type `sum` of ami, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ((ami Bob then Alice else ami Bob then bot else Unit) + Unit + Int) * Int
  right: ((ami Bob then Alice else ami Bob then Unit else Unit) + Bob) * Int
  expect:
    holds: false
- id: distilled/local-equivalent-6d81820b
  about: It has 33 traits that no earlier case has, such as type `sum` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: fun F. ami F + F then ami Alice then ami Alice then bot else Int else Unit else F * Unit
  right: |-
    fun F.
      ami F + (ami F * F then F else F) then
        ami F + F then ami (ami F + F then Alice else bot) then bot else fun Y. Unit Y else Alice
      else ami F + F then Unit else (ami F + F then Int else F) * (ami F then Unit else bot)
  expect:
    holds: false
- id: distilled/local-equivalent-e9a7e849
  about: It has 17 traits that no earlier case has, such as one process at /left/argument/right/test and at /left/argument/right/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: (fun Y. Y) (bot + (ami Bob then Bob else Bob))
  right: Y (bot + (ami Bob then Bob else Bob))
  expect:
    holds: false
- id: distilled/local-equivalent-fbebf44b
  about: It has 17 traits that no earlier case has, such as type `product` of process, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Alice then Bob * Int else Bob * Int
  right: Bob * (ami Alice then Bob * Int else Bob * Int)
  expect:
    holds: false
- id: distilled/local-equivalent-c1f3b4c0
  about: It has 15 traits that no earlier case has, such as one process at /left/argument/function and at /left/argument/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun F. Bob Bob) (Bob Bob)
  right: (fun F. Alice Alice) (Bob Bob)
  expect:
    holds: false
- id: distilled/local-equivalent-b15f54dc
  about: It has 19 traits that no earlier case has, such as "A2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A2
  left: Int * (fun X. X) (Carol + Unit -> Unit)
  right: Int * (fun Y. (fun Y. Y) (Int * (fun X. X) (Carol + Unit -> Unit)) -> Unit) A2
  expect:
    holds: false
- id: distilled/local-equivalent-8d4e9592
  about: It has 18 traits that no earlier case has, such as "here" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: here
  left: ami tau + here then forall X. tau else forall X. X
  right: ami tau + here then forall X. tau else forall X. tau
  expect:
    holds: true
- id: distilled/local-equivalent-bad7a0e0
  about: It has 19 traits that no earlier case has, such as "offer" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: offer
  left: ami `offer` then `offer` else ami `offer` then `offer` else `offer`
  right: (fun X. X) (ami `offer` then `offer` else `offer`)
  expect:
    holds: true
- id: distilled/local-equivalent-3b465386
  about: It has 19 traits that no earlier case has, such as type `arrow` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall F. (ami F Unit then Int else Int) -> forall Y. Alice
  right: forall Y. Int -> (fun Nobody. X) (forall Y. fun F. Alice F)
  expect:
    holds: false
- id: distilled/local-equivalent-4d70d4fc
  about: It has 23 traits that no earlier case has, such as type `ami` of app, ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then Unit else ami (ami Alice then Alice else Unit) then Carol else bot
  right: ami (fun X. X) Alice then ami Alice then Unit else Alice else ami Alice then fun X. Int else bot
  expect:
    holds: true
- id: distilled/local-equivalent-6196bda2
  about: It has 21 traits that no earlier case has, such as type `sum` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (forall X'. fun X. forall X. (forall X'. X) + X + bot) Carol
  right: (fun Y. forall X. (forall X'. ami Int + bot then X else X) + (fun Y. Y) (X + bot)) Carol
  expect:
    holds: false
- id: distilled/local-equivalent-6782317b
  about: It has 15 traits that no earlier case has, such as type `product` of product, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (Bob * Unit) * bot
  right: (ami Bob then Bob * Bob * Unit else bot) * bot
  expect:
    holds: false
- id: distilled/local-equivalent-5ce9f5e1
  about: It has 16 traits that no earlier case has, such as type `sum` of app, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun Y. Bob) -> (fun Y. Int) Alice + Bob
  right: (fun Y. (fun Y. Bob) Y) -> fun Y. Bob
  expect:
    holds: false
- id: distilled/local-equivalent-833145f0
  about: It has 21 traits that no earlier case has, such as one process at /left/test/test and at /right/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami (ami Bob then Carol else Carol) then ami Carol then Bob else bot else Alice
  right: ami (ami Bob then Carol else Carol) then ami Carol then Bob else bot else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-229d98c2
  about: It has 16 traits that no earlier case has, such as one process at /left/left and at /left/right/test.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: Alice + (ami Alice then Carol else Bob)
  right: (ami Alice then Alice else Alice) + Alice
  expect:
    holds: false
- id: distilled/local-equivalent-ac116150
  about: It has 16 traits that no earlier case has, such as one process at /left/right and at /right/right/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (ami Bob then Bob else Bob) * Alice
  right: (fun X. Bob X) * (ami Bob then Alice else Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-1e10d519
  about: It has 19 traits that no earlier case has, such as one process at /left/test and at /left/then/then/left.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then ami Alice then Alice * Int else Unit else bot
  right: ami Alice then ami Alice then Alice * Int else Alice * Int else bot
  expect:
    holds: true
- id: distilled/local-equivalent-883594e4
  about: It has 21 traits that no earlier case has, such as type `app` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall Y. ami Carol then ami Carol then (Y + Int) (Y Y) else Bob else bot -> bot
  right: forall X. ami Carol then ami Carol then (X + Int) (X X) else X else bot -> Carol
  expect:
    holds: false
- id: distilled/local-equivalent-cd391d68
  about: It has 47 traits that no earlier case has, such as type `arrow` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall F.
      ami (ami F then F else Int) then fun Y. (fun X. X) * (Unit -> Unit)
      else
        ami (ami F then ami F then F else Unit else Int) then F
        else ami F then (fun F. F * F) (fun Y. Bob) else (F -> Int) -> F
  right: |-
    forall X.
      ami (ami (ami Carol then X else X) then X else Int) then
        fun F. (fun Y. Y) * (fun X'. ((ami (ami X then X else Int) then Unit else bot) -> Unit) X')
      else
        (fun Y. Y) (ami X then ami Carol then (fun F. F * F) (fun X. ami Alice then Bob else Int) else Unit
        else (fun X'. X') ((ami (ami X then X else Int) then X else X) -> Int) -> (fun F. X) Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-47ae462c
  about: It has 16 traits that no earlier case has, such as type `app` of sum, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (Bob + Carol) ((ami Alice then Carol else Carol) -> bot)
  right: (Bob + Carol) (Carol -> bot)
  expect:
    holds: true
- id: distilled/local-equivalent-ec9830de
  about: It has 30 traits that no earlier case has, such as type `arrow` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      (ami X then ami (ami X then Carol else X) then ami Alice then X else X else Unit else fun Y. (fun X. X) Y) *
      ((X -> X) + (ami X bot then Int * Int else Int * Int))
  right: |-
    forall X.
      (ami X then ami Carol then ami Carol then X else X else Unit else (fun Y. Y) (fun X. X)) *
      (X -> (X -> X) + Int * Int)
  expect:
    holds: false
- id: distilled/local-equivalent-9397b179
  about: It has 19 traits that no earlier case has, such as type `arrow` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun Y. Y) bot -> ami Alice then Int else ami Alice then Unit else Alice
  right: bot -> ami Alice then Int else ami Alice then Bob else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-60a2331e
  about: It has 14 traits that no earlier case has, such as type `product` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: fun F. (`ami` Unit F * bot) F
  right: fun F. (`ami` Unit * bot) F
  expect:
    holds: false
- id: distilled/local-equivalent-1354a793
  about: It has 13 traits that no earlier case has, such as one process at /left/left and at /left/right.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Bob * Bob
  right: (ami Bob then Bob else Bob) * Bob
  expect:
    holds: true
- id: distilled/local-equivalent-9c538c1b
  about: It has 16 traits that no earlier case has, such as type `app` of product, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (Carol * Alice) (ami Alice * Carol then Carol else Carol)
  right: fun X. (Carol * Alice) Carol X
  expect:
    holds: true
- id: distilled/local-equivalent-d13c4624
  about: It has 26 traits that no earlier case has, such as type `app` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then ami Alice then Unit * Unit + bot else Bob else fun F. F + Int
  right: |-
    ami Alice then (ami Bob then Unit * (ami Alice then Unit else Bob) else Int) + (fun Y. bot) Alice
    else fun Y. ami Y Bob then Y + (fun X. Int X) else Y + (fun X. Int X)
  expect:
    holds: false
- id: distilled/local-equivalent-89cafd8d
  about: It has 22 traits that no earlier case has, such as type `sum` of bot, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (fun X. forall F. Int) (fun F. fun X. Unit X) * `2` (Unit + (fun Y. bot) Carol)
  right: (fun X. forall F. Int) (ami x' then fun X. fun F. Unit F else fun X. fun F. Unit F) * `2` (bot + Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-d31ccb29
  about: It has 18 traits that no earlier case has, such as "Lena" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Lena
  left: forall X. fun F. (Unit -> bot) (F -> ami (Int -> X) then bot else bot)
  right: forall X. Unit -> ami (Int -> X) then bot else bot
  expect:
    holds: false
- id: distilled/local-equivalent-2fd7c8bf
  about: It has 19 traits that no earlier case has, such as one process at /left/body/test and at /right/body/test.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. ami Alice then (fun F'. F) Alice Alice else (fun F'. F) Alice
  right: forall F. ami Alice then (fun X. F) Alice else (fun F'. F) Alice
  expect:
    holds: false
- id: distilled/local-equivalent-0ca6dd0c
  about: It has 27 traits that no earlier case has, such as type `sum` of bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      forall Y. (bot + Int) (forall F. (fun Y. ami (bot -> Int) then ami Y then Bob else Unit else F) Alice)
  right: |-
    forall X.
      forall F.
        (bot + Int) (forall X.
          (fun Y.
            ami (bot -> Int) then ami X + F then Bob else Bob else ami (bot -> Int) then Carol else X) Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-182b0e1c
  about: It has 18 traits that no earlier case has, such as "Heidi" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Bob then (fun X. Unit) (ami Heidi then Bob else Bob) else (fun X. Unit) (ami Heidi then Bob else Bob)
  right: (fun X. Unit) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-4cf63d5b
  about: It has 17 traits that no earlier case has, such as "007" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '007'
  left: ami 0x then 0x else forall F. (fun X. Int) 0x
  right: forall Y. ami 0x + Y then (fun X. Int) 0x else (fun X. Int) 0x
  expect:
    holds: true
- id: distilled/local-equivalent-98b9cf26
  about: It has 20 traits that no earlier case has, such as type `ami` of ami, bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (ami (ami Carol then Carol else Carol) then bot else bot) + (ami Carol then Carol else Carol)
  right: (fun X. (ami Carol * Dave then bot else bot) + Carol) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-bb9ecaaf
  about: It has 15 traits that no earlier case has, such as "Erin" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Erin
  left: Unit * (fun F. F) Erin -> ami Erin + A1 then bot else bot
  right: Unit * Erin -> bot
  expect:
    holds: true
- id: distilled/local-equivalent-f8107104
  about: It has 20 traits that no earlier case has, such as "in" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: in
  left: forall Y. forall X. (fun X. Unit) + (Int + Y) * (fun X. Int) (fun Y. Unit Y)
  right: forall F. forall F'. (fun X. Unit) + ((fun Y. Int) `in` + F) * (fun X. Int) Unit
  expect:
    holds: true
- id: distilled/local-equivalent-ad34febd
  about: It has 17 traits that no earlier case has, such as type `ami` of lambda, lambda, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: bot
  left: ami (fun F. F `bot`) then fun Y. `bot` Y else `bot`
  right: ami `bot` then `bot` else ami `bot` then `ami` else `bot`
  expect:
    holds: true
- id: distilled/local-equivalent-ca086ce8
  about: It has 18 traits that no earlier case has, such as type `arrow` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. forall Y'. forall X. (forall Y'. X Carol -> Y Int) -> Int
  right: forall Y. forall Y'. forall X. (X Carol -> Y Int) -> Int
  expect:
    holds: false
- id: distilled/local-equivalent-83413689
  about: It has 15 traits that no earlier case has, such as type `product` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: a
  left: (fun Y. Y) ((ami null then a else a) * (fun Y. A') a)
  right: (fun F. F) (a * (fun Y. A' Y))
  expect:
    holds: true
- id: distilled/local-equivalent-7303d1bd
  about: It has 18 traits that no earlier case has, such as "A2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A2
  left: ami A2 then ami A2 then bot else A1 else A2
  right: ami bot then ami (fun X. X) A2 then bot else A2 else ami (fun X. X) A2 then bot else A2
  expect:
    holds: true
- id: distilled/local-equivalent-b42181fd
  about: It has 20 traits that no earlier case has, such as type `app` of int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: ami Int then bot + (Int Unit -> bot + Int) else bot + (Carol Unit -> bot + Int)
  right: ami Int then bot + (Carol Unit -> bot + Int) else bot + (Carol Unit -> bot + Int)
  expect:
    holds: false
- id: distilled/local-equivalent-0eb1f869
  about: It has 31 traits that no earlier case has, such as type `product` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      ami F then F * F F (ami Carol then Carol else Bob)
      else ami Bob then F * F F (ami Carol then Carol else Bob) else ((fun Y. Y) Int * F) * F
  right: |-
    forall Y.
      ami Bob + Y then
        ami Y then Y * Y Y (ami (ami Bob + Y then Carol else Y) then Carol else ami Carol then Int else Bob)
        else Carol
      else fun Y'. (((fun Y. (fun Y. Y) Int Y) * Y) * Y) Y'
  expect:
    holds: false
- id: distilled/local-equivalent-3ffc60de
  about: It has 20 traits that no earlier case has, such as type `sum` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun F. ami F then forall F. Int else (fun X. bot + X * Bob) F) Alice
  right: (fun F. ami F then forall F. Int else (fun X. bot + (ami X * Bob then Int else Int)) F) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-99629905
  about: It has 15 traits that no earlier case has, such as type `sum` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (bot * bot) * bot + (fun Y. Y) Unit
  right: bot * (fun F. bot F) + (fun X. (fun Y. Y) Unit X)
  expect:
    holds: false
- id: distilled/local-equivalent-41e17042
  about: It has 14 traits that no earlier case has, such as one process at /left/body/left and at /left/body/right.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. Bob * Bob
  right: forall F. Bob * (ami Alice * F then Bob else Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-079c7c67
  about: It has 17 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Zoë
  left: forall X. (fun X'. (X * (Int + Unit)) X') * bot
  right: forall X. (fun F. (fun F. X * (Int + (fun Y. Unit) F)) X' * bot) Zoë
  expect:
    holds: true
- id: distilled/local-equivalent-240e613c
  about: It has 19 traits that no earlier case has, such as type `ami` of product, process, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Bob then Alice else ami Alice then Alice else bot
  right: ami (ami Alice then Alice else Alice) * (fun X. Bob X) then Alice else ami Bob then bot else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-16615416
  about: It has 14 traits that no earlier case has, such as type `arrow` of unit, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Unit -> Bob
  right: Unit -> ami (ami Carol then Bob else Bob) then Bob else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-a2c5caf7
  about: It has 13 traits that no earlier case has, such as type `ami` of sum, sum, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: Int + Bob
  right: ami Bob + Bob then Int + Bob else Int + Bob
  expect:
    holds: true
- id: distilled/local-equivalent-7c510589
  about: It has 20 traits that no earlier case has, such as type `ami` of process, arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Alice then ami Alice then Bob -> Unit else Bob else ami Bob then Carol else Alice
  right: ami Alice then Bob -> Unit else ami Alice then Bob else ami Bob then Carol else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-5f469669
  about: It has 19 traits that no earlier case has, such as one process at /left/then/test and at /left/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then ami Bob then Unit else ami Bob then Unit else Alice else Bob
  right: ami Alice then ami Bob then Unit else ami Alice then Unit else Alice else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-cfe2a9b7
  about: It has 21 traits that no earlier case has, such as one process at /left/test and at /left/else/then/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    ami Carol then ami Carol then ami Carol then Unit else Carol else Unit
    else ami Carol then ami Carol then Unit else Carol else Unit
  right: ami Carol then Unit else ami Carol then Unit else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-f4f444e4
  about: It has 19 traits that no earlier case has, such as type `ami` of ami, ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun X. X) (ami Alice then Int else Int) * Bob
  right: (ami (ami Bob then Alice else bot) then ami Alice then Int else Alice else ami Alice then Bob else Int) * Bob
  expect:
    holds: true
- id: distilled/local-equivalent-3b02e930
  about: It has 17 traits that no earlier case has, such as type `product` of var, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. Y * (fun F. (Alice + (fun X. (fun X. X) bot Y)) F)
  right: forall Y. Y * (fun F. (Alice + (fun Y. (fun X. X) bot Y)) F)
  expect:
    holds: false
- id: distilled/local-equivalent-1a16bc2a
  about: It has 24 traits that no earlier case has, such as type `arrow` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: |-
    forall F.
      forall X.
        ami Int then Int else ami Int then F else ami F then (Int -> Int -> bot) -> ami X then X else F else X
  right: |-
    forall F.
      forall X. ami Int then Int else ami Int then F else ami F then (Int -> bot) -> ami X then X else F else X
  expect:
    holds: true
- id: distilled/local-equivalent-81a4466c
  about: It has 18 traits that no earlier case has, such as type `ami` of process, process, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. ami Alice then Alice else ami Bob then Alice else fun F. X F
  right: forall X. ami Alice then Alice else ami Bob then Alice else fun F. X
  expect:
    holds: true
- id: distilled/local-equivalent-1b1c0554
  about: It has 19 traits that no earlier case has, such as one process at /left/left/else/test and at /left/right.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Quinn
  left: (ami Quinn then ami Alice then Alice else Alice else ami Alice then Unit else Unit) * Alice
  right: (ami Quinn then ami Quinn then Alice else bot else Unit) * Alice
  expect:
    holds: true
- id: distilled/local-equivalent-b57cc76f
  about: It has 19 traits that no earlier case has, such as type `sum` of lambda, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall Y. forall X. (fun Y. Unit) -> (fun Y. Carol Y) + Unit
  right: forall F. forall X. (fun X. (fun F. (fun Y. Y) Unit) X) -> Carol + (ami Alice then Unit else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-4b4cb1e8
  about: It has 14 traits that no earlier case has, such as one process at /right/function/body and at /right/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: λ
  left: (fun X. X) ((fun F. `λ`) (ami Carol then `λ` else `λ`))
  right: (fun F. `λ`) `λ`
  expect:
    holds: true
- id: distilled/local-equivalent-5fbe21cc
  about: It has 18 traits that no earlier case has, such as type `ami` of process, bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Bob then forall X. ami Bob then bot else X else forall X. ami Bob then bot else X
  right: ami Bob then forall X. ami Bob then bot else X else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-eac8d62d
  about: It has 16 traits that no earlier case has, such as one process at /left/right/test and at /left/right/else/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: Bob Bob + (ami Alice then bot else ami Alice then Alice else Alice)
  right: Bob Bob + (ami Alice then bot else Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-4017f75e
  about: It has 18 traits that no earlier case has, such as type `arrow` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall X. bot * X + (ami X then Carol + Alice else Carol + Alice) -> fun X. X X Unit (fun Y. X Y)
  right: forall F. bot * F + Carol + Alice -> X X Unit
  expect:
    holds: false
- id: distilled/local-equivalent-68f49c72
  about: It has 16 traits that no earlier case has, such as one process at /left/else and at /right/then/function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami Bob then Alice Bob else bot else Alice
  right: ami Bob then Alice Bob else ami Bob then Unit else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-c93389e0
  about: It has 27 traits that no earlier case has, such as type `arrow` of lambda, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      ami F then forall F. F
      else
        ami F then Int
        else
          (ami Bob then fun Y. ami Bob then F F Int (ami F then Y else Y) else bot else Unit) -> (fun F'. F) Int
  right: |-
    forall F.
      ami F then forall F. ami F then F else Int
      else ami F then (fun Y. ami F then Carol else F F Int Y) -> (fun F'. F') Int else bot
  expect:
    holds: false
- id: distilled/local-equivalent-fc6a0719
  about: It has 14 traits that no earlier case has, such as only sides of `` differing in `app` against `ami` as .
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (Bob + Carol) Carol
  right: ami Alice then (Bob + Alice) Carol else (Bob + Alice) Carol
  expect:
    holds: false
- id: distilled/local-equivalent-c0fabb46
  about: It has 16 traits that no earlier case has, such as "X'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: X'
  left: ami x then ami x then bot else Unit else x' (ami x' then x' else Unit)
  right: ami x then bot else ami x then x else x' x'
  expect:
    holds: false
- id: distilled/local-equivalent-0d25a1ec
  about: It has 16 traits that no earlier case has, such as "0x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: 0x
  left: forall F. forall X. (fun X'. X X') * (ami Zoë then (Unit -> 0x) -> X else (Unit -> 0x) -> X)
  right: forall Y. forall X. X
  expect:
    holds: false
- id: distilled/local-equivalent-3fb00a97
  about: It has 19 traits that no earlier case has, such as one process at /left/else and at /right/then/test/test.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then ami (ami Alice then Alice else Unit) then Bob else Bob else Alice
  right: ami Alice then ami (ami Alice then Alice else Unit) then Bob else Alice else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-57423ab2
  about: It has 13 traits that no earlier case has, such as one process at /left/function/left and at /right/function/left.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (Bob * Alice Carol) (Alice Carol)
  right: (Bob * Carol) (Alice Carol)
  expect:
    holds: false
- id: distilled/local-equivalent-d7ee11d3
  about: It has 21 traits that no earlier case has, such as 5 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall Y. fun F. forall X. (fun X'. ami (ami X Unit Int Y then X else X) then Carol else Int) Bob
  right: forall Y. fun F. forall X. (fun X'. ami (ami X Unit Int Unit Y then X else X) then Carol else Int) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-fa3f1d78
  about: It has 16 traits that no earlier case has, such as type `ami` of ami, ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A1
  left: ami (ami A10 then A10 else A10) then ami A10 then A1 else bot else F A1
  right: ami A10 then A1 else ami A10 then Int else A1
  expect:
    holds: false
- id: distilled/local-equivalent-263ad168
  about: It has 17 traits that no earlier case has, such as one process at /left/domain/test and at /right/codomain.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (ami Alice then bot else Int) -> (fun X. Alice) Bob
  right: (ami Alice then ami Bob then bot else bot else ami Bob then Int else Bob) -> Alice
  expect:
    holds: true
- id: distilled/local-equivalent-761c1e1b
  about: It has 17 traits that no earlier case has, such as type `sum` of lambda, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: x'
  left: forall F. ami (ami F then x' else x') + (fun Y. F) x' then F else ami F then x' else bot
  right: forall Y. ami (fun F. x' F) + Y then Y else x'
  expect:
    holds: true
- id: distilled/local-equivalent-3d9aa32e
  about: It has 17 traits that no earlier case has, such as type `product` of int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun F. F) Int * (ami Alice then ami Alice then Unit else bot else Unit)
  right: Int * (ami Alice then ami Alice then Unit else Alice else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-306c1c15
  about: It has 18 traits that no earlier case has, such as type `ami` of process, sum, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Bob then bot + Bob else ami Bob then Nobody else ami Bob then bot else Int
  right: ami Bob then ami Bob then bot + Bob else bot else ami Bob then bot else Int
  expect:
    holds: true
- id: distilled/local-equivalent-374c1c1e
  about: It has 21 traits that no earlier case has, such as type `sum` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. (F -> ami F then F else Unit) ((fun Y. Int) (F + Unit))
  right: |-
    forall Y.
      (fun Y'. Y') ((Y -> ami Y then Y else Unit) (ami Bob then (fun Y. Int) (Y + Unit)
      else (fun Y. ami Y then Y else Int) (Y + Unit)))
  expect:
    holds: false
- id: distilled/local-equivalent-d02f8e88
  about: It has 19 traits that no earlier case has, such as one process at /left/then and at /left/else/else/then.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: ami Bob then Carol else ami Bob then bot else ami Alice then Carol else Int
  right: ami Bob then Carol else ami Alice then ami Bob then Bob else Carol else ami Bob then Int else bot
  expect:
    holds: false
- id: distilled/local-equivalent-e90fd695
  about: It has 13 traits that no earlier case has, such as type `arrow` of product, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: Bob * Unit -> Alice bot
  right: (Bob * Unit -> Alice bot) * Unit -> Alice bot
  expect:
    holds: false
- id: distilled/local-equivalent-3e7da9a9
  about: It has 14 traits that no earlier case has, such as type `arrow` of int, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. fun F. (forall X. Int -> Bob) F
  right: forall F. fun F. (forall X. Int -> Int -> Bob) F
  expect:
    holds: false
- id: distilled/local-equivalent-3966339b
  about: It has 20 traits that no earlier case has, such as type `app` of var, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. forall F'. ami F then X else F (fun Y. bot Y) * Unit
  right: |-
    forall X.
      forall X'.
        ami X then fun X'. (Int + (ami X then ami (ami X then X else X) then bot else Int else Int)) X'
        else X bot * Unit
  expect:
    holds: false
- id: distilled/local-equivalent-bba06f37
  about: It has 26 traits that no earlier case has, such as type `arrow` of process, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    (fun F. F) (forall F.
      (fun Y. (Carol -> Carol * Carol) + (fun X. Int) Int) Alice *
      ((ami Dave then Carol -> Unit else Carol -> Unit) + (fun F'. F') (Carol F)))
  right: |-
    (fun F. F) (forall F.
      (fun Y. Carol * Carol + (fun X. Int) Int) Alice *
      ((ami Dave then Carol -> Unit else Carol -> Unit) + (fun F'. F') (Carol F)))
  expect:
    holds: false
- id: distilled/local-equivalent-bf203b0f
  about: It has 16 traits that no earlier case has, such as type `ami` of process, lambda, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (ami Bob then fun X. Alice X else Bob) * (fun X. Int) bot
  right: (ami Bob then ami Bob then Alice else Int else Bob) * (fun X. Unit) bot
  expect:
    holds: false
- id: distilled/local-equivalent-ead86181
  about: It has 24 traits that no earlier case has, such as type `arrow` of int, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall X. forall Y. ami Carol then forall Y'. Bob -> (fun F. Int) Carol -> Unit * Y else Y
  right: |-
    forall Y.
      forall X.
        ami Bob then forall X'. Bob -> (fun Y. Y) (Int -> (ami Carol then Unit else Int) + X)
        else forall X'. Bob -> (fun Y. Y) (Int -> (ami Carol then Unit else Int) * X)
  expect:
    holds: true
- id: distilled/local-equivalent-957a0062
  about: It has 12 traits that no earlier case has, such as type `sum` of process, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun F. F -> F) Bob
  right: Bob -> ami Bob + Unit then Bob else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-1431fc25
  about: It has 15 traits that no earlier case has, such as one process at /left/then and at /left/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then Carol else Carol
  right: ami Alice then ami Carol then Unit else Alice else ami Alice then Carol else Carol
  expect:
    holds: false
- id: distilled/local-equivalent-efba9400
  about: It has 14 traits that no earlier case has, such as one process at /left/argument and at /right/test.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: a
  left: (fun X. X) a
  right: ami a then (fun X. X) (ami a then a else Unit) else (fun X. X) (ami a then a else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-8a66828d
  about: It has 20 traits that no earlier case has, such as type `sum` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A1
  left: forall F. forall F. ami F then A1 * F else ami F then F else bot + (ami F then A1 else Unit)
  right: |-
    forall Y.
      forall F. ami F then A1 * (fun X. F X) else ami F then (fun F. bot) A1 + (ami Y then Unit else Int) else F
  expect:
    holds: false
- id: distilled/local-equivalent-746dd0e4
  about: It has 11 traits that no earlier case has, such as type `sum` of int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: Int + (fun X. A) A
  right: Int + (ami A then A else A)
  expect:
    holds: true
- id: distilled/local-equivalent-3439aa0b
  about: It has 12 traits that no earlier case has, such as "Ivan" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Alice -> Alice
  right: ami Ivan then Alice -> Alice else Alice -> Alice
  expect:
    holds: true
- id: distilled/local-equivalent-32de362c
  about: It has 16 traits that no earlier case has, such as type `ami` of ami, unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then Bob else ami Alice then Alice else Unit
  right: ami Alice then Alice else ami (ami Alice then Alice else Bob) then Unit else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-1db5bb6e
  about: It has 15 traits that no earlier case has, such as one process at /left/left/argument and at /left/right/function/body.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun F. Int) Bob + (fun Y. Bob) (forall F. Alice)
  right: Int + (fun Y. Bob) (ami Bob then forall Y. Alice else forall Y. Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-425504cf
  about: It has 24 traits that no earlier case has, such as type `sum` of ami, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    (fun Y.
      ((fun X. Int) + (forall X. Int)) *
      (Bob (ami Y then Unit else Bob) + (ami Carol then bot else bot) + Unit)) Alice
  right: |-
    fun X.
      (((fun X. ami Bob * X then Int else Int) + (forall X. (fun F. F) Int)) *
      ((ami Bob then Bob Unit else Bob Unit) + (fun X. ((fun X. bot) Alice + Unit) X))) X
  expect:
    holds: true
- id: distilled/local-equivalent-d40bc641
  about: It has 15 traits that no earlier case has, such as type `product` of bot, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A'
  left: ami A' then ami A' then Grace * Unit else A' else bot * Grace
  right: ami A' then Grace * Unit else ami A' then Int else bot * Grace
  expect:
    holds: true
- id: distilled/local-equivalent-72379749
  about: It has 15 traits that no earlier case has, such as type `sum` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Λίνα
  left: forall Y. forall Y'. bot + (Y' + Y) (Y' * Y)
  right: forall Y. forall Y'. bot + (Y' + Y) (Y' * (ami Λίνα then Y else bot))
  expect:
    holds: true
- id: distilled/local-equivalent-82dbb62e
  about: It has 17 traits that no earlier case has, such as one process at /left/test and at /right/left/test.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: ami Carol then (ami Carol then Unit else Int) * Unit else (ami Carol then Unit else Int) * Unit
  right: (ami Carol then Unit else ami Carol then Carol else Int) * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-f43cf70b
  about: It has 17 traits that no earlier case has, such as type `arrow` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall F. forall X. ((fun F. F) Unit -> bot) + (fun X. (Unit + (fun F'. F') Y) X)
  right: forall X. forall Y. ((ami Y then Unit else Unit) -> bot) + (fun F. Unit F) + X
  expect:
    holds: false
- id: distilled/local-equivalent-0f2c5fff
  about: It has 23 traits that no earlier case has, such as type `sum` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Bob then Carol else bot
  right: |-
    ami Bob then
      forall X.
        ami X Unit + X then (ami X Unit + X then Unit -> bot else X) -> Unit
        else
          fun X'.
            (ami (ami X Unit + X then Alice else X Int ((fun F. F) Carol)) then
              forall Y. ami X Unit + X then bot else Int
            else Alice * Carol) X'
    else bot
  expect:
    holds: false
- id: distilled/local-equivalent-c0239a19
  about: It has 12 traits that no earlier case has, such as type `app` of arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: ((fun X. Bob) -> Alice) Carol -> Alice
  right: (fun X. Bob) Carol -> Alice
  expect:
    holds: false
- id: distilled/local-equivalent-13c967d9
  about: It has 14 traits that no earlier case has, such as type `product` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun Y. (fun Y. Y bot) ((Alice -> Alice) * Alice Unit)) Bob
  right: (fun Y. Y bot) ((Alice -> Alice) * Alice Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-9503cb91
  about: It has 15 traits that no earlier case has, such as "Y" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: ami
  left: ami `ami` then `ami` else Int
  right: ami (ami Y then `ami` else `ami`) then fun `offer`. `ami` `offer` else ami `ami` then Y else Int
  expect:
    holds: true
- id: distilled/local-equivalent-a8e0a544
  about: It has 13 traits that no earlier case has, such as type `product` of sum, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (Bob + Alice) * Bob
  right: (ami Bob then Bob + (ami Bob then Alice else Alice) else Alice) * Bob
  expect:
    holds: true
- id: distilled/local-equivalent-ea471835
  about: It has 11 traits that no earlier case has, such as type `product` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Alice Carol * (forall Y. Carol)
  right: Alice Carol * Carol
  expect:
    holds: false
- id: distilled/local-equivalent-5c14eca8
  about: It has 16 traits that no earlier case has, such as "Y" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Y
  left: ami (fun Y. Y) Alice then ami bot * Alice then Int else Int else ami Alice then Bob else Unit
  right: ami (ami Carol then Alice else Alice) then Int else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-4c3e0a7d
  about: It has 14 traits that no earlier case has, such as type `app` of forall, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then forall X. Carol + Alice else forall X. Carol + Alice
  right: (forall Y. Y) (forall X. Carol + Alice)
  expect:
    holds: false
- id: distilled/local-equivalent-382d2149
  about: It has 22 traits that no earlier case has, such as type `ami` of app, ami, var.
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
        forall Y. (forall Y. ami Y Int Carol then Int else ami Y Int Carol then X else Y) * (fun X. Int) -> Unit
  right: |-
    forall F.
      forall X.
        forall X.
          (forall Y. ami Y Int Carol then ami Y Int Carol then Int else Int else Y) * (fun X. Int) ->
          fun Y. Unit Y
  expect:
    holds: true
- id: distilled/local-equivalent-3684eff7
  about: It has 13 traits that no earlier case has, such as type `sum` of process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. Bob + (fun Y. F) Bob
  right: ami Bob * Alice then forall Y. Bob + Y else forall Y. Bob + Y
  expect:
    holds: true
- id: distilled/local-equivalent-71da999d
  about: It has 13 traits that no earlier case has, such as type `product` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Quinn
  left: fun Y. (forall Y. (fun Y'. Y') (bot * Y (Y Unit))) Y
  right: fun X. (forall F. bot * F (F Unit)) X
  expect:
    holds: true
- id: distilled/local-equivalent-03fa6c18
  about: It has 12 traits that no earlier case has, such as type `sum` of unit, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun Y. Y) ((ami Bob then Unit else Unit) + Bob * Bob)
  right: Unit + Bob * Bob
  expect:
    holds: true
- id: distilled/local-equivalent-399f2c3c
  about: It has 18 traits that no earlier case has, such as one process at /left/test and at /right/else/then/test.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Alice then Carol else ami Alice then Carol else ami Carol then Carol else Unit
  right: ami Alice then Carol else ami (ami Alice then bot else Carol) then ami Alice then Carol else bot else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-61686d2d
  about: It has 21 traits that no earlier case has, such as type `ami` of sum, ami, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '007'
  left: |-
    forall X.
      ami X + X then
        ami X + X then forall F. ami X + X then fun F. ami X + X then Int else `007` else bot else Int
      else Unit
  right: |-
    forall X.
      ami `007` then ami X + X then ami X then forall X. fun F. Int else forall X. fun F. Int else Unit else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-0a3378c8
  about: It has 14 traits that no earlier case has, such as type `ami` of process, var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. ami Bob then F else ami Bob then Unit else Int
  right: forall F. ami Bob then Bob else ami Bob then F else Int
  expect:
    holds: false
- id: distilled/local-equivalent-c5a19112
  about: It has 17 traits that no earlier case has, such as one process at /left/test and at /left/else/argument/test.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: ami Alice then ami Alice then Bob else bot else Carol (ami Alice then Int else Dave)
  right: ami Alice then ami Alice then Bob else bot else (ami Alice then Int else Dave) Carol
  expect:
    holds: false
- id: distilled/local-equivalent-04ce6e8f
  about: It has 17 traits that no earlier case has, such as type `app` of sum, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (Bob + Alice) (fun Y. (fun F. F) (Bob Y)) + (forall X. X) * Bob (ami Bob then Int else Int)
  right: (Bob + Alice) (fun F. Bob (ami Bob then F else F)) + (forall X. X) * Bob Int
  expect:
    holds: true
- id: distilled/local-equivalent-097bbd05
  about: It has 16 traits that no earlier case has, such as type `ami` of ami, bot, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. ami (ami F then Alice else Alice) then bot else Alice
  right: ami Alice then bot else forall F. ami Alice then ami Alice then bot else F else Alice
  expect:
    holds: false
- id: distilled/local-equivalent-bff2f7c6
  about: It has 9 traits that no earlier case has, such as one process at /left/argument and at /right/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Nobody X X
  right: X X X
  expect:
    holds: false
- id: distilled/local-equivalent-676e2959
  about: It has 14 traits that no earlier case has, such as "ami" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: ami
  left: ami `Int` then bot `ami` else bot
  right: ami (ami `ami` then `Int` else bot) then bot else ami `Int` then bot else `ami`
  expect:
    holds: false
- id: distilled/local-equivalent-53ed3009
  about: It has 11 traits that no earlier case has, such as type `bot` as the domain of type `arrow` as the body of type `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '2'
  left: (fun X. X) (bot -> Int) * 0x
  right: (fun X. bot -> Int) `2` * 0x
  expect:
    holds: true
- id: distilled/local-equivalent-34514ea8
  about: It has 15 traits that no earlier case has, such as one process at /left/argument/test and at /left/argument/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun F. Carol -> bot) (ami Bob then Int else Bob)
  right: Carol (ami Bob then ami (ami Alice then Bob else Int) then Int else Bob else Bob)
  expect:
    holds: false
- id: distilled/local-equivalent-5566bab7
  about: It has 14 traits that no earlier case has, such as type `int` as the domain of type `arrow` as the left of type `product`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Bob ((Int -> bot) * ((ami Bob then bot else Unit) -> bot))
  right: Bob ((Int -> ami Bob then bot else bot) * (bot -> bot))
  expect:
    holds: true
- id: distilled/local-equivalent-c8c5fd11
  about: It has 16 traits that no earlier case has, such as one process at /left/else and at /right/test/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Carol then ami Carol then bot else Bob else Bob
  right: ami (ami Carol then ami Carol then bot else Bob else Bob) then ami Carol then bot else Bob else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-4bef7bf8
  about: It has 13 traits that no earlier case has, such as type `arrow` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (fun F. Int) ((forall F. F) Unit -> fun Y. Unit Y)
  right: (fun F. Int) ((fun X. Unit) Carol -> Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-027db343
  about: It has 19 traits that no earlier case has, such as type `ami` of ami, int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall X. forall F. forall Y. (fun X. X) ((bot -> Int) * (ami (ami Bob then X else Int) then Int else Y))
  right: forall X. forall Y. forall X'. (fun X. X) (((fun Y. bot) Bob -> Int) * (ami X then (fun Y. Y) Int else X))
  expect:
    holds: false
- id: distilled/local-equivalent-bbf6890b
  about: It has 14 traits that no earlier case has, such as type `ami` of process, app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: ami Carol then (fun Y. Alice) Carol else fun X. Carol X
  right: ami Carol then Alice else ami Carol then Carol else Carol
  expect:
    holds: true
- id: distilled/local-equivalent-52234240
  about: It has 14 traits that no earlier case has, such as type `product` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Carol then (ami Carol * Bob then Bob else Bob) * bot else (ami Carol * Bob then Bob else Bob) * bot
  right: Bob * bot
  expect:
    holds: true
- id: distilled/local-equivalent-86986736
  about: It has 14 traits that no earlier case has, such as one process at /left/else and at /right/then/then/domain.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Quinn
  left: ami Quinn then (fun Y. Y) (Quinn -> None) else Quinn
  right: ami Quinn then ami Y then Quinn -> None else Unit else Quinn
  expect:
    holds: false
- id: distilled/local-equivalent-410db2ca
  about: It has 26 traits that no earlier case has, such as 3 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      ami F + F then ami F then Bob else Int
      else ami Alice then (fun F'. Int + F) ((ami F + F then Carol else F) + Alice) else Bob
  right: |-
    forall F.
      ami F + F then ami F then Bob else Int
      else
        ami Alice then
          (fun F'.
            (ami Alice then (fun F'. Int + F) ((ami F + F then Carol else F) + Alice) else Int) + F) ((ami F +
          F then
            Carol
          else F) +
          Alice)
        else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-9f1f61ac
  about: It has 15 traits that no earlier case has, such as type `app` of product, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: 0x
  left: ((forall F. ami X + `2` then bot else Unit) * (fun F. Λίνα)) bot
  right: ((forall X. ami X + `2` then bot else Unit) * (fun F. Λίνα)) bot
  expect:
    holds: false
- id: distilled/local-equivalent-f84c1369
  about: It has 12 traits that no earlier case has, such as type `arrow` of lambda, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. (fun F'. F Int (F -> F)) Alice
  right: forall X. X Int ((fun Y. X Y) -> X)
  expect:
    holds: true
- id: distilled/local-equivalent-45e566fd
  about: It has 16 traits that no earlier case has, such as type `sum` of process, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun F. Unit) Bob + (forall F. ami Bob then fun F. (forall Y. Alice) F else Unit)
  right: Bob + (forall F. ami Bob then forall Y. Alice else ami Bob then F else Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-3b9bffb4
  about: It has 12 traits that no earlier case has, such as type `sum` of lambda, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun F. F F) * (bot + Carol)
  right: (fun Y. Y Y) * ((fun F. bot F) + (fun X. X) Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-e7420605
  about: It has 18 traits that no earlier case has, such as type `ami` of var, bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. forall X. (fun Y. fun Y. bot Y) -> X Unit X ((ami F then bot else bot) * Unit)
  right: forall X. forall X. (fun F. bot) -> X Unit X (ami X bot then (fun Y. Y) bot * Unit else (fun Y. Y) bot * Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-63fca0db
  about: It has 12 traits that no earlier case has, such as type `sum` of arrow, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (Alice -> ami Int then Bob else Bob) + bot
  right: (Alice -> Bob) + (fun X. bot) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-74b13b8d
  about: It has 23 traits that no earlier case has, such as type `arrow` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Frank
  left: |-
    forall F.
      ami (bot -> Int) then (fun Y. Frank) (forall Y. ami Frank then bot else Int)
      else (ami Alice then bot else Int) -> ami (bot -> Int) then Unit else Int
  right: |-
    forall X.
      ami (bot -> Int) then ami X then forall Y. ami Frank then bot else Int else Unit
      else bot -> ami (bot -> Int) then Int else Int
  expect:
    holds: false
- id: distilled/local-equivalent-f46c0b38
  about: It has 20 traits that no earlier case has, such as type `product` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: __proto__
  left: |-
    forall X.
      ami X then forall X. forall Y. fun F. (Y * bot -> bot) F else forall X. forall Y. fun F. (bot * Y -> bot) F
  right: |-
    forall X.
      ami X then forall X. forall Y. fun F. (Y * bot -> bot) F else forall X. forall Y. fun F. (Y * bot -> bot) F
  expect:
    holds: false
- id: distilled/local-equivalent-5de42227
  about: It has 20 traits that no earlier case has, such as type `app` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. ami (fun X. F X bot X) then ami F Y bot then Unit else Unit else F
  right: |-
    forall X.
      ami (fun F. (fun X'. ami X Unit then X X' bot X' else X X' bot X') F) then
        ami (ami F Y bot then fun X'. X X' bot X' else Unit) then Unit else bot
      else X
  expect:
    holds: true
- id: distilled/local-equivalent-0f5d6eaf
  about: It has 15 traits that no earlier case has, such as type `app` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (fun F. Unit) Int + (ami A10 then Carol else ami A10 then Carol else Unit)
  right: Unit Int + (ami A10 then Carol else ami A10 then Carol else Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-80fe9716
  about: It has 10 traits that no earlier case has, such as type `sum` of process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Bob + Unit
  right: Bob + (Bob + (fun Y. Unit)) Bob
  expect:
    holds: false
- id: distilled/local-equivalent-18cbec68
  about: It has 14 traits that no earlier case has, such as one process at /left/test and at /left/else/else/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Carol then Unit else ami Carol then Carol else Bob Carol
  right: ami Carol then Unit else ami Carol then Carol else Bob Carol
  expect:
    holds: true
- id: distilled/local-equivalent-9db64b08
  about: It has 10 traits that no earlier case has, such as type `sum` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A'
  left: Int * (fun Y. Unit Y) + Int
  right: Int * Unit + Int
  expect:
    holds: true
- id: distilled/local-equivalent-29ab5e37
  about: It has 22 traits that no earlier case has, such as type `sum` of ami, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: |-
    forall Y.
      forall Y.
        forall Y.
          ami Y then (ami Y then (fun X. Unit) Y else Int) -> ami Y then Int else Int
          else fun X. ((ami Y then Unit + Y else Y) + (Int -> Unit)) X
  right: |-
    forall Y.
      forall F. forall F. ami F then ami F then (fun X. Unit) Dave -> Int else Int else (Unit + F) + (Int -> Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-1b56d2fb
  about: It has 15 traits that no earlier case has, such as one process at /left/domain/else and at /left/codomain/then.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (ami Alice then Int else Quinn) -> ami Alice then Quinn else Unit
  right: (ami Alice then Int else Quinn) -> ami Alice then (fun F. bot) Quinn else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-538e1dec
  about: It has 17 traits that no earlier case has, such as type `app` of ami, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. Y ((ami Y then ami Carol then Carol else bot else ami Y then Int else bot) -> Unit)
  right: forall X. (ami X then Carol else X) ((ami X then Carol else ami X then X else bot) -> Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-cd1af3dc
  about: It has 10 traits that no earlier case has, such as one process at /left and at /right/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Alice
  right: ami Alice * Alice then Alice else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-17c187ff
  about: It has 15 traits that no earlier case has, such as "here" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: here
  left: ami here then (ami here then a else Unit) -> (fun here. Int) bot else Unit
  right: ami here then (ami here then a else Unit) -> (fun Y. Int) bot else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-c3e044de
  about: It has 13 traits that no earlier case has, such as type `sum` of sum, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: ((ami Carol then bot else bot) + Unit) + (fun Y. Carol Y)
  right: ((ami Carol then bot else Unit) + Unit) + Carol
  expect:
    holds: true
- id: distilled/local-equivalent-d84a064f
  about: It has 11 traits that no earlier case has, such as type `arrow` of unit, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: bot + (Unit -> fun F. Carol F)
  right: bot + (Unit -> fun F. Carol Carol)
  expect:
    holds: false
- id: distilled/local-equivalent-5045671c
  about: It has 13 traits that no earlier case has, such as "_" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: _
  left: ami _ * _1 then ami _ * _1 then Int else Unit else fun Y. Unit Y
  right: ami _1 then Int else ami _ then Int else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-c69d1744
  about: It has 15 traits that no earlier case has, such as "Nobody" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Carol then forall Y. forall Y. Carol else forall Y. forall Y. Carol
  right: ami Carol then forall Y. forall Y. Carol else forall Nobody. forall Y. Carol
  expect:
    holds: true
- id: distilled/local-equivalent-a3925969
  about: It has 13 traits that no earlier case has, such as "A10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A10
  left: (fun A10. fun Y. A10 Y) ((fun F. (fun F. bot) bot) A10)
  right: (fun F. F) ((fun X. fun Y. A10 Y) ((fun F. bot) bot))
  expect:
    holds: false
- id: distilled/local-equivalent-ee20932b
  about: It has 16 traits that no earlier case has, such as "Y" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Y
  left: ami Carol then forall Y. ami Carol then ami Bob then bot else bot else Carol else Unit
  right: ami Carol then forall Y. ami Carol then ami Bob then bot else bot else Carol else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-ac6e2f83
  about: It has 14 traits that no earlier case has, such as type `app` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Int
  left: (ami (A' -> a) then (fun F. Unit) a else Bool) ((fun Y. Y -> Int) (fun F. F F F))
  right: (ami (A' -> a) then (fun F. Unit) a else Bool) a
  expect:
    holds: false
- id: distilled/local-equivalent-04d6a94d
  about: It has 11 traits that no earlier case has, such as type `app` of sum, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: Bob ((Alice + Bob) (bot -> bot))
  right: Bob ((Alice + Alice) (bot -> bot))
  expect:
    holds: false
- id: distilled/local-equivalent-f39cb6a8
  about: It has 32 traits that no earlier case has, such as type `product` of ami, var.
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
        forall Y.
          ami F Int then
            ami F Int then
              (fun F. bot) (ami F Int then
                forall X'.
                  ami X then ami (ami F Int then X else bot) then forall X. X else Unit else (fun F. Unit) Unit
              else X)
            else Int
          else ami F Alice then X -> (fun F. (fun X. bot) Unit F) * (ami F Int then X else X) * F else Unit
  right: |-
    forall F.
      forall F'.
        forall F'2.
          ami F' Int then
            ami (fun X. X) (F' Int) then (fun F. bot) (forall X. ami F then forall X. X else (fun F. Unit) Unit)
            else F'
          else F -> (fun X. bot) Unit * F * F'
  expect:
    holds: false
- id: distilled/local-equivalent-a737e184
  about: It has 15 traits that no earlier case has, such as type `sum` of arrow, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: fun F. Alice (ami Alice then (Alice -> Int) + Unit + Bob else (Alice -> Int) + Unit + Bob) F
  right: Alice (((ami Bob then Alice else Unit) -> Int) + Unit + Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-839e41db
  about: It has 17 traits that no earlier case has, such as type `arrow` of lambda, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. forall X. (fun X. X) -> forall Y. ami Carol * Y then ami Carol * Y then bot else Alice else Y
  right: forall Y. forall F. (fun F. F) -> forall X. ami X then bot else ami Carol then bot else X
  expect:
    holds: true
- id: distilled/local-equivalent-f6f0f8e9
  about: It has 11 traits that no earlier case has, such as one process at /left/right/else and at /right/test.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Int * (ami Bob then Bob else Bob)
  right: ami Bob then Int * Bob else Int * Bob
  expect:
    holds: true
- id: distilled/local-equivalent-d1c2ab45
  about: It has 13 traits that no earlier case has, such as type `ami` of ami, unit, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: AB
  left: forall Y. ami (ami Y Y then AB else AB) then Unit else Y
  right: forall Y. ami (ami Y Y then AB else AB) then Unit else AB
  expect:
    holds: true
- id: distilled/local-equivalent-b699e680
  about: It has 13 traits that no earlier case has, such as one process at /right/test and at /right/else/test/left.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: fun X. (ami Bob then ami Bob then Bob else Unit else Bob) X
  right: ami Bob then Bob else ami Bob + Alice then Bob else X
  expect:
    holds: true
- id: distilled/local-equivalent-b9c78d63
  about: It has 20 traits that no earlier case has, such as type `app` of forall, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. forall Y. ami Bob then ami Bob then Y else Bob else ami Bob then Int else (forall F. bot) * Alice
  right: |-
    forall X.
      forall F.
        ami Bob then F
        else
          ami Bob then ami Bob then (forall X. fun X. X) Int else (forall X. ami X then bot else bot) * Alice
          else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-dc4827b1
  about: It has 14 traits that no earlier case has, such as type `ami` of app, ami, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: Bob (ami (fun X. X) Alice then ami Carol then Alice else Alice else Bob)
  right: Bob (ami Alice then Alice else ami Alice then bot else Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-43a5723e
  about: It has 11 traits that no earlier case has, such as one process at /left/argument and at /right/argument/argument/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun Y. Unit) Bob
  right: (fun F. F) ((fun Y. Unit) (ami Bob then Bob else Bob))
  expect:
    holds: true
- id: distilled/local-equivalent-3368690c
  about: It has 12 traits that no earlier case has, such as type `sum` of sum, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: forall X. Bob * ((fun Y. Int) Dave + X) * bot
  right: forall X. Bob * (((fun Y. Int) Dave + X) + bot)
  expect:
    holds: false
- id: distilled/local-equivalent-cdf15015
  about: It has 11 traits that no earlier case has, such as type `app` of product, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ((fun F. bot) Bob * (fun F. F) Bob) Bob
  right: (fun F. bot) Bob * (fun F. F) Bob
  expect:
    holds: false
- id: distilled/local-equivalent-a131e1d1
  about: It has 11 traits that no earlier case has, such as type `product` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. (fun F. bot) Y -> Y * Int
  right: forall X. (fun F. bot) X -> X * Int
  expect:
    holds: true
- id: distilled/local-equivalent-ad619e8c
  about: It has 14 traits that no earlier case has, such as type `ami` of ami, process, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Bob then ami Bob then Alice else bot else Bob + Int
  right: ami Bob then ami (ami Bob then Alice else bot) then Alice else bot else Bob + Int
  expect:
    holds: false
- id: distilled/local-equivalent-9595edb2
  about: It has 18 traits that no earlier case has, such as IAmIn with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall X. forall Y. ami (Bob + X -> bot) then ami bot then bot else Y else X
  right: |-
    forall X.
      forall Y.
        ami (Bob + X -> bot) then
          ami ((ami Carol then Bob + X else Alice) -> ami Bob + X then bot else bot) then bot else Y
        else X
  expect:
    holds: false
- id: distilled/local-equivalent-295d1539
  about: It has 9 traits that no earlier case has, such as type `sum` of sum, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: (Int + Int) + Int + Unit
  right: Int + Int
  expect:
    holds: false
- id: distilled/local-equivalent-2782b528
  about: It has 20 traits that no earlier case has, such as type `product` of ami, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    (fun F. F) (forall Y.
      forall Y.
        (ami (ami Alice then Unit else bot) then (fun X. Int) Int else (fun X. Int) Int) * Y * bot + Alice)
  right: |-
    (fun F. F) (forall Y.
      forall Y.
        (ami (ami Alice then Alice else bot) then (fun X. Int) Int else (fun X. Int) Int) * Y * bot + Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-c416396e
  about: It has 11 traits that no earlier case has, such as one process at /left/function and at /left/argument/function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: Carol (Carol (ami Carol then Int else Int))
  right: Carol ((fun Y. Y) (Carol Int))
  expect:
    holds: true
- id: distilled/local-equivalent-0306401a
  about: It has 14 traits that no earlier case has, such as type `ami` of product, ami, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. ami X * X then fun Y. ami X * X then Unit else Int else Unit
  right: forall X. ami F * F then ami F then fun F. Unit else Unit else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-05f33c25
  about: It has 10 traits that no earlier case has, such as type `ami` of bot, app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: ami bot then Carol Carol else Carol Carol
  right: Carol Carol
  expect:
    holds: true
- id: distilled/local-equivalent-b27f1b24
  about: It has 23 traits that no earlier case has, such as type `ami` of var, bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      forall X.
        forall Y.
          (fun X'.
            (fun F. Unit) ((ami Y then ami X then Alice else X else Unit) +
            (ami X then Alice else ami X' then X else Int))) Bob
  right: |-
    forall F.
      forall F.
        forall F'.
          (fun X.
            (fun F. Unit) ((ami F' then ami F' then Alice else X else Unit) +
            (ami F then ami F then Alice else bot else ami F then bot else F))) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-63da559b
  about: It has 15 traits that no earlier case has, such as type `arrow` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Zoë
  left: (fun Y. Y + (fun Y. Y) Int) (fun Y. (fun Y. fun Y. (bot * bot) Y) Y)
  right: (fun Y. (fun Y. Y + (fun Y. Y) Int) (fun X. bot * (ami (X -> Unit) then bot else bot))) Zoë
  expect:
    holds: true
- id: distilled/local-equivalent-fdbc108d
  about: It has 12 traits that no earlier case has, such as type `sum` of app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun Y. bot * Int) Alice + (fun X. X ((fun Y. X) Alice))
  right: (ami Alice then bot else bot) * Int + Y
  expect:
    holds: false
- id: distilled/local-equivalent-6b89b73b
  about: It has 15 traits that no earlier case has, such as type `ami` of bot, var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. ami (ami bot then ami bot then F else Unit else Carol) then Y else ami bot then bot else Carol
  right: forall Y. ami bot then Y else ami bot then bot else Carol
  expect:
    holds: true
- id: distilled/local-equivalent-13c297e3
  about: It has 11 traits that no earlier case has, such as type `sum` of process, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. ami Bob + X + X then X else X
  right: forall X. ami Bob + X then X else X
  expect:
    holds: true
- id: distilled/local-equivalent-ac5acf4b
  about: It has 13 traits that no earlier case has, such as "P" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: P
  left: ami (fun X. ami (fun X. X) A then Int else bot) then Int else bot
  right: ami (fun X. ami X then Unit else Unit) then Int else bot
  expect:
    holds: false
- id: distilled/local-equivalent-0f696796
  about: It has 18 traits that no earlier case has, such as type `sum` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (fun F. forall X. ami F Unit then bot else Int + X) ((fun Y. Y) Int + Carol -> bot -> Int)
  right: |-
    (fun F. forall X. ami (ami F then Int else F Unit) then bot else Int + X) ((fun F.
      (ami F then Int else Unit) + F) Carol ->
    bot -> Int)
  expect:
    holds: false
- id: distilled/local-equivalent-c6151d26
  about: It has 12 traits that no earlier case has, such as type `arrow` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami (Unit -> Unit) then Unit -> Unit else bot * Bob
  right: ami (Unit -> Unit) then bot * Bob else bot * Bob
  expect:
    holds: false
- id: distilled/local-equivalent-9d061e5f
  about: It has 12 traits that no earlier case has, such as type `sum` of lambda, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Frank
  left: (fun F. bot Carol) (Carol + bot)
  right: (fun F. (fun Y. Carol) Carol) (fun Y. ((fun F. Carol F) + bot) Y)
  expect:
    holds: false
- id: distilled/local-equivalent-3ecbb046
  about: It has 15 traits that no earlier case has, such as "007" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '007'
  left: ami 0x then Unit else ami (ami 0x then bot else bot) then 0x else Int
  right: ami `007` then ami (ami `007` then 0x else Int) then Unit else ami 0x then bot else 0x else Int
  expect:
    holds: false
- id: distilled/local-equivalent-5e91a819
  about: It has 12 traits that no earlier case has, such as IAmNotIn with LCases.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A'
  left: (fun Y. (ami bot then bot else bot) -> Int) A'
  right: (fun Y. (ami (fun Y. bot) then bot else bot) -> Int) A'
  expect:
    holds: true
- id: distilled/local-equivalent-de3c3582
  about: It has 20 traits that no earlier case has, such as type `ami` of unit, int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall X.
      forall X'. ami X then fun X. X X else ami X then fun X. X X else forall X. ami Unit then Int else bot
  right: |-
    forall X.
      forall X'.
        ami (fun Y. X) Carol Carol * X then fun F. F (ami X * X then F else bot)
        else forall X. ami Unit then Int else ami Unit then Alice else bot
  expect:
    holds: false
- id: distilled/local-equivalent-a927e142
  about: It has 19 traits that no earlier case has, such as type `ami` of ami, bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      ami X then ami (ami X then X else X) then bot else X else (ami Alice then Unit * Unit else Int -> bot) + Int
  right: |-
    forall F.
      ami F then ami F then bot else Unit
      else (fun X. (ami X then Unit * Unit else ami X then Int else Int -> bot) + Int) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-9a7627b1
  about: It has 9 traits that no earlier case has, such as "1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '1'
  left: fun `1`. `007` `1` Y
  right: fun F. `007` `1` F
  expect:
    holds: false
- id: distilled/local-equivalent-9a8c6afc
  about: It has 13 traits that no earlier case has, such as type `product` of ami, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A'
  left: A1 * (a -> ami (ami a then Unit else A1) then bot else bot)
  right: (ami A' then A1 else Unit) * (a -> ami A' + A' then bot else bot)
  expect:
    holds: true
- id: distilled/local-equivalent-466905d4
  about: It has 13 traits that no earlier case has, such as type `ami` of app, forall, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: None
  left: ami (fun F. bot) `in` then forall F. `in` else forall F. `in`
  right: ami (fun F. bot) `in` then forall F. `in` else forall F. `in`
  expect:
    holds: true
- id: distilled/local-equivalent-9de7098c
  about: It has 12 traits that no earlier case has, such as one process at /left/else/left and at /right/left.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: ami
  left: ami (ami `in` then bot else `in`) then `in` + (fun F. F) Carol else `in` + (fun F. F) Carol
  right: '`in` + Carol'
  expect:
    holds: true
- id: distilled/local-equivalent-b133215e
  about: It has 12 traits that no earlier case has, such as "甲" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: 甲
  left: fun F. (ami `bot` then bot else (fun X. Unit) 甲) F
  right: fun F. (ami `bot` then bot else (fun X. 甲) 甲) F
  expect:
    holds: false
- id: distilled/local-equivalent-ae46018c
  about: It has 19 traits that no earlier case has, such as type `sum` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '007'
  left: |-
    forall F.
      ami z then ami z then F (F (forall Y. Int)) else Unit
      else forall X. ami Int + bot then Unit * bot else `10` + Int
  right: |-
    forall F.
      ami z then ami z then F (F (forall Y. Int)) else Unit
      else forall X. ami (Int + bot) + Int then Unit * bot else `10` + Int
  expect:
    holds: true
- id: distilled/local-equivalent-c1847944
  about: It has 26 traits that no earlier case has, such as type `sum` of var, arrow.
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
        (fun F'.
          forall X.
            ami F Int F then ami X then Int else ami (ami F Int F then X else Unit) then Int else fun F. F F F
            else F' + ((ami F Int F then F' else F) -> ami X then X else ami X then Unit else F)) Bob
  right: |-
    forall F.
      forall F.
        fun Y.
          (forall Y.
            ami Y then ami F Int F then Int else Bob + (F -> ami Y then Y else F)
            else ami F Int F then fun F. F F F else Bob + (F -> ami Y then Y else F)) Y
  expect:
    holds: true
- id: distilled/local-equivalent-043b47fb
  about: It has 13 traits that no earlier case has, such as one process at /left/then and at /right/test.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Bob then Bob else (fun F. fun F. bot) Alice
  right: ami Bob then ami Bob then Bob else Int else fun F. ami Bob then Int else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-c43c18f0
  about: It has 15 traits that no earlier case has, such as type `ami` of ami, ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: Int + (ami Carol then ami Bob then Alice else bot else ami Bob then Alice else bot)
  right: Int + (ami (ami Carol then Bob else Unit) then ami Carol then Alice else Int else bot)
  expect:
    holds: true
- id: distilled/local-equivalent-c1bb6eb2
  about: It has 12 traits that no earlier case has, such as "X'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: X'
  left: (ami x' then X' else (fun X. X) x') * (fun X. Unit) X
  right: (ami x' then X' else (fun X. X) x') * (fun X. Unit) X'
  expect:
    holds: true
- id: distilled/local-equivalent-024a61f7
  about: It has 11 traits that no earlier case has, such as type `arrow` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then (Int -> Alice) -> Bob Bob else bot
  right: (Int -> fun X. Alice X) -> Bob Bob
  expect:
    holds: true
- id: distilled/local-equivalent-6c821398
  about: It has 11 traits that no earlier case has, such as type `product` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: X'
  left: (fun F. forall F. forall F. (A2 + Unit) * A' bot) X'
  right: (fun X. forall X'4. fun X. bot) X'
  expect:
    holds: false
- id: distilled/local-equivalent-4dea2a23
  about: It has 15 traits that no earlier case has, such as type `ami` of unit, process, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: ami Alice then Carol else ami (ami Unit then Alice else Alice) then Alice else Unit
  right: ami Alice then Carol else ami (ami Carol + Bob then Alice else Alice) then Alice else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-6d51d2de
  about: It has 14 traits that no earlier case has, such as one process at /left/domain/test and at /left/domain/then.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (ami Bob then Bob else ami Bob then Carol else Int) -> ami (fun X. bot) bot then Int else Int
  right: (ami Bob then ami Bob then Bob else Unit else Int) -> Int
  expect:
    holds: true
- id: distilled/local-equivalent-0b37b607
  about: It has 14 traits that no earlier case has, such as type `var` as the argument of type `app` as the codomain of type `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. Bob ((fun X. bot) Alice) -> (fun F. forall F. Bob ((fun X. bot) Alice) -> (fun F. Int) F) F
  right: forall Y. (fun F. Bob bot) Alice -> (fun F. Int) Y
  expect:
    holds: false
- id: distilled/local-equivalent-72430db7
  about: It has 11 traits that no earlier case has, such as type `ami` of app, forall, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A'
  left: forall Y. forall X. forall Y. A'
  right: forall X. ami X X A' then forall Y. A' else forall Y. A'
  expect:
    holds: false
- id: distilled/local-equivalent-d394031f
  about: It has 11 traits that no earlier case has, such as one process at /left/argument/argument and at /right/argument/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun F. Unit) ((fun F. F) Alice)
  right: (fun F. Unit) (ami Alice * Alice then Alice else Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-153d6058
  about: It has 9 traits that no earlier case has, such as one process at /left/else and at /right.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Alice * Alice then Alice else Alice
  right: Alice
  expect:
    holds: true
- id: distilled/local-equivalent-5cb514cd
  about: It has 10 traits that no earlier case has, such as type `product` of lambda, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun X. Unit * Alice) bot
  right: (fun X. (fun X. Unit * Alice) * Alice) bot
  expect:
    holds: false
- id: distilled/local-equivalent-59c76a20
  about: It has 11 traits that no earlier case has, such as type `app` of bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall X. forall Y. bot Int
  right: forall Y. forall Y. (fun F. (Alice -> bot) * (Int + Int)) Int
  expect:
    holds: false
- id: distilled/local-equivalent-3b56e33f
  about: It has 11 traits that no earlier case has, such as type `ami` of var, arrow, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. Alice -> (fun F. bot) Alice
  right: forall F. ami F then Alice -> bot else Alice -> bot
  expect:
    holds: true
- id: distilled/local-equivalent-2d8ced10
  about: It has 12 traits that no earlier case has, such as type `ami` of lambda, unit, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: ami
  left: forall X. ami `ami` then ami `ami` then Int else Int else `ami`
  right: forall Y. ami (fun F. `ami` F) then Unit else `ami`
  expect:
    holds: false
- id: distilled/local-equivalent-fe938eaa
  about: It has 12 traits that no earlier case has, such as type `app` of sum, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: ami
  left: forall F. (Λίνα + Λίνα) (ami F then F else `ami`)
  right: forall F. (Λίνα * Λίνα) (ami F then F else `ami`)
  expect:
    holds: false
- id: distilled/local-equivalent-046c72b4
  about: It has 14 traits that no earlier case has, such as type `ami` of ami, app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun X. X) (ami (ami Bob then Carol else Carol) then (fun Y. Y) Unit else ami Carol then bot else Alice)
  right: ami Carol then Unit else ami Carol then Carol else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-e2e4c8ca
  about: It has 10 traits that no earlier case has, such as type `ami` of app, sum, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall F. ami F F Int Bob then F + Bob else F + Bob
  right: forall F. F + Bob
  expect:
    holds: true
- id: distilled/local-equivalent-66234542
  about: It has 10 traits that no earlier case has, such as one process at /left/right and at /right/left/right.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Λίνα
  left: (fun X. X) (bot * Λίνα) * Λίνα
  right: (bot * Λίνα) * Λίνα
  expect:
    holds: true
- id: distilled/local-equivalent-71f319b2
  about: It has 12 traits that no earlier case has, such as type `app` of product, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: bot
  left: forall X. (`ami` * X) (X -> ami X * X then X else X)
  right: forall X. (`ami` * X) (X -> ami (forall X. X * X) then X else X)
  expect:
    holds: true
- id: distilled/local-equivalent-a667c143
  about: It has 15 traits that no earlier case has, such as one process at /right/test and at /right/else/then/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Frank then ami Alice then Carol else bot else bot
  right: |-
    ami Carol then ami Frank then ami Frank then Carol else Carol else Unit
    else ami Frank then ami Frank then Carol else Carol else bot
  expect:
    holds: true
- id: distilled/local-equivalent-90349a5e
  about: It has 12 traits that no earlier case has, such as one process at /left/test and at /left/then/then/codomain.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Quinn
  left: ami X' then ami X' then Unit -> X' else bot else (fun Y. Y) bot
  right: ami X' then ami X' then Unit -> X' else Unit else bot
  expect:
    holds: true
- id: distilled/local-equivalent-44834fe9
  about: It has 12 traits that no earlier case has, such as type `arrow` of lambda, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. Bob * bot -> (fun X. (fun F. bot F) -> bot) Alice
  right: forall F. (fun F. Bob) Alice * bot -> bot -> fun F. bot F
  expect:
    holds: true
- id: distilled/local-equivalent-ddd2399e
  about: It has 10 traits that no earlier case has, such as one process at /left/argument/left and at /right/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun Y. Y) (Bob + (ami Bob then Carol else Carol))
  right: (fun X. X + Carol) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-ed554b50
  about: It has 12 traits that no earlier case has, such as one process at /left/argument/function and at /right/argument/function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Erin
  left: (fun F. ami F then Erin else Erin) (`Int` bot)
  right: (fun F. ami F then Erin else Erin) (`Int` (ami `Int` then bot else bot))
  expect:
    holds: true
- id: distilled/local-equivalent-3906024a
  about: It has 33 traits that no earlier case has, such as "Grace" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Grace
  left: |-
    forall Y.
      forall Y'.
        ami Y' (ami Y then Int else Unit) then
          ami bot then ami Carol then bot -> Alice else Int -> bot else fun X. Judy X
        else ami bot then (fun X. bot * Unit) (Y Unit) else fun X. X X
  right: |-
    forall Y.
      forall Y'.
        ami bot then
          ami (ami bot then Y' (ami (ami bot then Y else Y) then Int else Unit) else Bob) then
            ami (ami bot then Carol else Unit) then bot -> ami Carol then Alice else Unit
            else Int -> ami bot then bot else bot
          else ami bot then (fun X. bot * Unit) (Y (ami Y' Y' then Unit else Bob)) else Unit
        else ami bot then Carol else fun F. ami bot then bot else Judy (ami bot then Int else F)
  expect:
    holds: false
- id: distilled/local-equivalent-c45b6eb1
  about: It has 9 traits that no earlier case has, such as type `arrow` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: Unit -> Bob
  right: Bob Dave -> ami Dave then Bob else Int
  expect:
    holds: false
- id: distilled/local-equivalent-4a92e4b9
  about: It has 12 traits that no earlier case has, such as type `ami` of process, bot, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then Bob else ami Alice then bot else bot + Alice
  right: ami Alice then Bob else ami Alice then bot else bot * Alice
  expect:
    holds: true
- id: distilled/local-equivalent-d1d32c28
  about: It has 12 traits that no earlier case has, such as one process at /left/left/argument and at /left/right/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (fun F. F) Carol * (ami Bob then Int else Carol)
  right: (fun F. F) Carol * (ami Bob then Int else ami Bob then Bob else Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-9cfb321e
  about: It has 11 traits that no earlier case has, such as type `arrow` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '2'
  left: forall X. fun X'. (((X -> bot) -> X) + X) X'
  right: forall Y. ((fun X. (Y -> bot) X) -> Y) + (fun Y'. Y Y')
  expect:
    holds: true
- id: distilled/local-equivalent-936ee186
  about: It has 10 traits that no earlier case has, such as one process at /left/body/test/test and at /right/body/function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: forall F. ami (ami a then Unit else AB) then a bot else a bot
  right: forall X. a bot
  expect:
    holds: true
- id: distilled/local-equivalent-a46f0a1d
  about: It has 11 traits that no earlier case has, such as type `ami` of var, ami, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. ami F then ami Alice then Alice else F else Alice
  right: forall Y. ami Y then Alice else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-a0f47994
  about: It has 8 traits that no earlier case has, such as one process at /left/function/function/argument and at /right/function/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: Bob Bob Int Int
  right: Bob Bob Int
  expect:
    holds: false
- id: distilled/local-equivalent-2ac7c98b
  about: It has 18 traits that no earlier case has, such as type `product` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      forall X.
        forall F. ami (forall X. Unit -> Unit) then ami Bob then F else Alice else forall X. (fun X. Unit) Bob
  right: |-
    forall Y.
      forall Y.
        forall Y.
          ami ((fun F. Unit F) -> ami bot * Y then Unit else Unit) then (fun Y'. Y) Bob
          else (fun F. F) (forall X. Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-b907bdc7
  about: It has 10 traits that no earlier case has, such as one process at /left/function/else and at /left/argument.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Erin
  left: (ami Bob then Alice else Alice) Alice
  right: Bob (ami Carol then Alice else Alice)
  expect:
    holds: false
- id: distilled/local-equivalent-4f2e7431
  about: It has 11 traits that no earlier case has, such as type `ami` of process, forall, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. ami Alice then forall Y. Alice else Alice
  right: forall X. ami Alice then forall X. Alice else X
  expect:
    holds: true
- id: distilled/local-equivalent-d997fe28
  about: It has 9 traits that no earlier case has, such as type `app` of sum, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall Y. bot + Y
  right: forall F. (bot + (fun F. F)) bot + F
  expect:
    holds: false
- id: distilled/local-equivalent-a28ae141
  about: It has 12 traits that no earlier case has, such as type `sum` of product, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall Y. Unit + (fun F. Alice F) * Y + bot * Dave
  right: forall Y. ami Bob then Unit + Alice * Y + (fun Y. Y) F (bot * Dave) else Y
  expect:
    holds: false
- id: distilled/local-equivalent-80c8b3f5
  about: It has 17 traits that no earlier case has, such as type `arrow` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: |-
    forall F.
      forall Y.
        forall F'.
          ami F' Int Unit then ami F' Int Alice then (fun Y. Int) Dave -> F else Int
          else ami F' Int Unit then bot else bot
  right: forall Y. forall Y'. forall F. ami F Int Unit then ami F Int Unit then Int -> Y else Int else bot
  expect:
    holds: false
- id: distilled/local-equivalent-19142eb7
  about: It has 9 traits that no earlier case has, such as one process at /left/right and at /right/left.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (ami Alice then Alice else Alice) + Alice
  right: Alice + Alice
  expect:
    holds: true
- id: distilled/local-equivalent-20a60ecb
  about: It has 13 traits that no earlier case has, such as one process at /left/function and at /left/argument/test.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Alice (ami Alice then ami (ami Bob then Alice else Alice) then Alice else Int else Int)
  right: Alice (ami Alice then ami Alice then Alice else Int else Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-4ad42602
  about: It has 10 traits that no earlier case has, such as one process at /left/argument/argument and at /right/function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: Carol ((fun Y. Unit) Carol) ((fun Y. Unit) Carol)
  right: Carol ((fun Y. Unit) Carol)
  expect:
    holds: false
- id: distilled/local-equivalent-5c415078
  about: It has 11 traits that no earlier case has, such as type `product` of app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (fun Y. bot) ((fun X. X) Bob * (fun X. Alice X))
  right: (fun Y. bot) (Bob * (ami Bob then Alice else Alice))
  expect:
    holds: true
- id: distilled/local-equivalent-e6412f22
  about: It has 11 traits that no earlier case has, such as one process at /left/then/left and at /left/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: ami Carol then Bob + Unit else Bob
  right: ami Carol then Bob + (ami Carol then Bob + Unit else Unit) else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-997f4096
  about: It has 29 traits that no earlier case has, such as type `ami` of unit, ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall Y.
      forall F.
        forall Y'.
          ami Unit then
            ami Alice then
              (ami Unit then Unit else Int) -> ami Unit then Y (fun F. ami Unit then F Unit F else bot) else Unit
            else Y'
          else Y ((fun Y. forall X. Y) ((fun Y. Bob) (ami Bob then Unit else Bob)))
  right: |-
    forall Y.
      forall F.
        forall Y'.
          ami (ami Bob then Unit else Unit) then
            (ami Y + Y then Unit else Unit) ->
            ami Unit then Y (ami Unit then fun Y. ami Unit then Y Unit Y else Int else Int) else Bob
          else Y (ami Unit then Unit else (fun Y. forall X. Y) ((fun Y. Bob) (ami Bob then Unit else Int)))
  expect:
    holds: false
- id: distilled/local-equivalent-18e6adc4
  about: It has 12 traits that no earlier case has, such as one process at /left/else/argument and at /right/else/test.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami (fun F. bot) Alice Alice then bot else (fun F. Bob) Alice
  right: ami (fun F. bot) Alice then bot else ami Alice then Bob else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-9f8599a9
  about: It has 13 traits that no earlier case has, such as type `ami` of process, product, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (ami Alice then ami Alice then Alice else Unit else bot) * Unit
  right: ami Alice then (ami Alice then Alice else ami Alice then bot else bot) * Unit else bot
  expect:
    holds: true
- id: distilled/local-equivalent-b6f0c11e
  about: It has 10 traits that no earlier case has, such as type `arrow` as the argument of type `app` as the argument of type `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: x'
  left: (fun F. F) ((fun Y. Dave * Y) (A2 -> x'))
  right: (fun Y. Dave * Y) ((fun Y. A2) x' -> x')
  expect:
    holds: true
- id: distilled/local-equivalent-343b7aa8
  about: It has 10 traits that no earlier case has, such as one process at /left/left/else and at /right.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (ami Bob then ami Bob then Alice else Alice else Bob) + (fun F. Unit) Alice
  right: Bob
  expect:
    holds: false
- id: distilled/local-equivalent-03118da6
  about: It has 10 traits that no earlier case has, such as type `int` as the left of type `product` as the codomain of type `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: in
  left: forall X. (fun X. X) (`in` -> Int * Unit)
  right: forall X. (fun X. X) (`in` -> Int * bot)
  expect:
    holds: false
- id: distilled/local-equivalent-b75657d5
  about: It has 12 traits that no earlier case has, such as "甲" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: 甲
  left: forall X. forall F. (fun Y. Unit + 甲) (fun F. Int F + 甲) + Unit
  right: forall X. forall F. (fun Y. Unit + 甲) (fun F. Int F) + Unit
  expect:
    holds: true
- id: distilled/local-equivalent-60d881af
  about: It has 21 traits that no earlier case has, such as type `product` of lambda, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      (fun Y. (forall X. ami Y * Y then Y else Int) + Bob) ((fun Y.
        ami Alice then Bob F (ami (fun X. Int) Y then Y else Y) else Alice) *
      (fun Y. fun F'. F Y bot F') Alice)
  right: |-
    forall X.
      (fun Y. (forall X. Bob) + Bob) (ami X + X then (fun Y. Bob X Y) * (fun Y. (fun Y'. X Y' bot Y) Alice)
      else (fun Y. Bob X Y) * (fun Y. (fun Y'. X Y' bot Y) Alice))
  expect:
    holds: false
- id: distilled/local-equivalent-bddca1bb
  about: It has 16 traits that no earlier case has, such as type `app` of var, forall.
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
        forall Y.
          (fun X.
            ami Y (forall Y. forall X. forall Y. (fun X. ami Y Y X then Unit else Unit * X) Bob) X then Unit
            else Unit * X) Bob
  right: forall Y. forall X. forall Y. (fun X. ami Y Y X then Unit else Unit * X) Bob
  expect:
    holds: false
- id: distilled/local-equivalent-43b1d883
  about: It has 14 traits that no earlier case has, such as type `ami` of app, var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. ami F F then F else ami F F then Alice else (F * Unit) * (ami F then F else Unit)
  right: forall F. ami F F then F else ami F F then Alice else (F * Int) * (ami F then F else Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-a499ae6a
  about: It has 12 traits that no earlier case has, such as one process at /left/test and at /right/then/test/else.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Carol then ami Carol then Bob else Unit else Unit
  right: ami Carol then ami (ami Carol then Carol else Carol) then Carol else bot else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-d1b4b3f2
  about: It has 12 traits that no earlier case has, such as type `ami` of process, lambda, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. forall X. ami Alice then fun F. fun Y. F Y else Alice
  right: forall Y. forall Y. ami Alice then fun Y. fun Y. (fun Y. Y) Y else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-30be18ae
  about: It has 13 traits that no earlier case has, such as type `product` of bot, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall X. ami X then bot * (fun X'. ami X' then X else X) else bot * (fun X'. ami X' then X else X)
  right: forall F. ami Bob then bot * (fun Y. F) else bot * (fun Y. F)
  expect:
    holds: true
- id: distilled/local-equivalent-6be84a19
  about: It has 10 traits that no earlier case has, such as "send" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: offer
  left: '`send` * (fun Y. (Carol -> `offer`) Y)'
  right: (fun X. `send` X) * (Carol -> fun F. `offer` F)
  expect:
    holds: true
- id: distilled/local-equivalent-4c807f98
  about: It has 11 traits that no earlier case has, such as type `arrow` of forall, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall X. (ami Alice then forall F. X else forall F. X) -> Unit Bob
  right: forall F. (forall X. F) -> (fun F. Unit) Bob
  expect:
    holds: false
