format: 1
cases:
- id: distilled/local-equivalent-99230c2e
  about: It has 116 traits that no earlier case has, such as LBeta with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    ((fun Y. Y) (Bob (ami Bob then Bob else Bob)) -> ami Alice then Unit * Bob else Bob) *
    (forall X. (fun Y. X + (ami X then bot else bot)) Bob)
  right: (fun Y. Y) ((Bob Bob -> Unit * Bob) * (forall Y. Y + bot))
  expect:
    holds: false
- id: distilled/local-equivalent-bac07973
  about: It has 83 traits that no earlier case has, such as LEta with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: 'null'
  left: Bob
  right: |-
    forall Y.
      forall Y.
        (ami Y then (fun Y. Unit + bot) null
        else ami null then (ami Bob + Bob then Unit else Unit) + (fun X. X) null else null) *
        (fun X. null -> fun X. Bob X)
  expect:
    holds: false
- id: distilled/local-equivalent-daf4f7fd
  about: It has 96 traits that no earlier case has, such as LEta with LCases.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. forall X. (Bob * (fun F. F) Alice + X) + (ami X X then ami X X then X else X else Unit + bot)
  right: |-
    forall F.
      forall Y.
        (fun Y'. ((fun Y. Bob) Alice * Alice + Y) Y') +
        (ami Y Y then fun F. Y F else (fun F. (ami Y then Unit else Unit) + bot) Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-60896cef
  about: It has 110 traits that no earlier case has, such as IAm with LCases.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall X.
      forall X.
        forall F.
          ami X * X then (fun X'. X') X else fun F'. (Unit * Int + F * (ami Carol then Unit else Carol)) F'
  right: |-
    forall X.
      (fun F. F) (forall Y.
        (fun F.
          forall Y'.
            ami Y * (ami Y X then Y else Y) then
              (fun X. Int) Unit ->
              ami (ami Alice then X else Alice) then Y ((fun X. Unit) F) else Y ((fun X. Unit) F)
            else (fun F. Unit * Int + (fun X. Y') F * Unit) F) Carol)
  expect:
    holds: false
- id: distilled/local-equivalent-816b156c
  about: It has 64 traits that no earlier case has, such as LEta with IAmIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    (fun Y. Y) ((ami Alice + Bob then Int -> Erin else Int -> Erin) ->
    (ami Erin then Alice Int else Alice Int) * Unit)
  right: (Int -> Erin) -> Alice (fun F. Int F) * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-bdcf99d4
  about: It has 82 traits that no earlier case has, such as IAm with IAmNot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall Y.
      forall F.
        (fun X.
          (fun F'. F) Unit * F ->
          ami X then (ami Frank then Unit else F) + ((ami X then F else Int) -> ami Ivan then Unit else F)
          else F) Carol
  right: |-
    ami Carol then
      forall F.
        forall F.
          ami Carol then
            (fun F'. F) Unit * F ->
            (fun X. ami (ami F * F then Frank else Frank) then Unit else F) Carol + (F -> F)
          else Frank
    else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-ff505f7e
  about: It has 42 traits that no earlier case has, such as type `sum` of ami, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall X. ((ami X then Bob else Bob) + X) * (fun F. (fun Y. bot) F + X) Bob -> X + Unit -> Unit
  right: forall Y. bot
  expect:
    holds: false
- id: distilled/local-equivalent-8e05d04f
  about: It has 40 traits that no earlier case has, such as type `app` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. (Int * Bool) * (Y Y -> forall F. bot)
  right: forall F. (Int * Bool) * (fun X. (F F -> forall Y. bot) X)
  expect:
    holds: true
- id: distilled/local-equivalent-b1283d24
  about: It has 50 traits that no earlier case has, such as IAm with IAmIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A2
  left: |-
    fun F.
      (ami (ami A2 * Bob then Bob else Bob) then (ami A2 then Bob else Int) -> bot
      else (Bob * Bob) (ami A2 then Bob else Int)) F
  right: ami Bob then Bob -> (fun F. F) bot else (fun F. F) ((Bob * Bob) Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-e8c07778
  about: It has 74 traits that no earlier case has, such as LEta with IAm.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    (fun F.
      forall F'.
        ami F' + (ami F then F * (ami F' then F' else F') else bot) then
          fun F'4. (ami F' then bot * (ami Bob then Int else Int) else forall X. X) F'4
        else (fun X. (fun F. Bool) (Int * F')) F) Carol
  right: |-
    forall Y.
      ami (ami Y Y then Y else Y) + Carol * (ami Alice then Y else Y) then
        ami Y then ami Y then bot * Int else Alice else forall X. X
      else (fun F. Bool) (Int * Y)
  expect:
    holds: true
- id: distilled/local-equivalent-e76a4fc4
  about: It has 52 traits that no earlier case has, such as type `sum` of ami, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    (fun Y. Y) (forall Y.
      (ami Bob then (Unit * Bob) * Unit * Unit else Unit) +
      (fun X. ami X Bob then X else X) + (ami Bob then (fun Y. Unit) (fun Y. Unit Y) else Y))
  right: forall F. (Unit * Bob) * Unit * (ami Bob then Unit else Carol) + (fun X. X) + (fun X. (fun Y. Unit) Unit X)
  expect:
    holds: true
- id: distilled/local-equivalent-b23b7373
  about: It has 37 traits that no earlier case has, such as type `arrow` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall F. (fun X. X) (fun X. Alice + Int) * (ami F then F -> bot + F else F -> bot + F)
  right: forall Y. (fun F. Alice + (fun Y. Y) Int) * (Y -> bot + X)
  expect:
    holds: false
- id: distilled/local-equivalent-eab368b5
  about: It has 74 traits that no earlier case has, such as IAmIn with LCases.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: X'
  left: |-
    (fun Y. Y) (forall F.
      forall F'.
        forall F'.
          (fun X.
            ((fun Y. Y) (forall F'. ami (Int -> x) then F else F) -> ami X' then Unit -> bot else Unit) X) ->
          (fun F.
            (fun Y. Y) Unit -> ami F then (fun X. bot) ((fun X. X) bot) else (fun X. bot) ((fun X. X) bot)) X')
  right: |-
    forall X.
      forall X'.
        forall Y.
          ((ami X + X then forall Y. X else forall Y. X) -> (ami X' then Unit else Int) -> bot) ->
          fun F. ((fun F. Unit) X' -> ami X then (fun X. bot) bot else (fun X. bot) bot) F
  expect:
    holds: false
- id: distilled/local-equivalent-7d31bc1b
  about: It has 48 traits that no earlier case has, such as type `lambda` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      (fun Y.
        forall F.
          ((fun Y. Int) -> Int) *
          (ami F then ami F then X else Carol else Unit) * Carol (ami F bot then Bob else Bob)) Alice
  right: |-
    forall X.
      forall X'. ((fun Y. Int) -> fun Y. Int Y) * (fun Y. ((fun F. (ami X' then X else Unit) F) * Carol Bob) Y)
  expect:
    holds: true
- id: distilled/local-equivalent-11ba4fa4
  about: It has 37 traits that no earlier case has, such as "x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: x
  left: ami x then (bot * X') * X' Unit + (ami x then Grace Unit else Unit) else Int
  right: (fun Y. (bot * X') Y) * (fun F. (fun Y. (bot * X') Y) * (fun F. F) (X' Unit)) (X' Unit) + Grace Unit
  expect:
    holds: false
- id: distilled/local-equivalent-14a0b73a
  about: It has 45 traits that no earlier case has, such as LEta with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. forall X. forall Y. ami Alice * Alice then Unit else ami Y then Unit else bot -> Y -> bot
  right: |-
    forall F.
      (fun X.
        forall Y.
          fun X'.
            (forall Y.
              ami (fun Y'. Y + Alice * Alice) X then Unit else bot -> ami F then Y -> bot else Y -> bot) X') Carol
  expect:
    holds: true
- id: distilled/local-equivalent-2aaf1d14
  about: It has 53 traits that no earlier case has, such as type `lambda` of ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: |-
    forall Y.
      forall Y'.
        (ami Y Y' then
          ami (ami (forall Y. bot) then Y (ami Y then Y' else Y') else Y (ami Y then Y' else Y')) then fun F. Y
          else Bob
        else Y' Bob) ->
        ami Y' Y' then Unit else Unit
  right: |-
    fun F.
      (forall X.
        forall X'.
          (ami X (ami X' then X' else X') then fun X'. ami Dave then X else X' else X' (fun F. X F)) -> Unit) F
  expect:
    holds: false
- id: distilled/local-equivalent-d18657f9
  about: It has 32 traits that no earlier case has, such as "0x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: 0x
  left: ami 甲 then (ami Zoë then Unit else Unit) * (Int + Unit) else X * (Int + Unit)
  right: (fun X. Unit * (ami X * X then Int + Unit else Int + Unit)) 0x
  expect:
    holds: false
- id: distilled/local-equivalent-8bad70e0
  about: It has 40 traits that no earlier case has, such as type `app` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall Y.
      (ami Y Unit then bot else ami (ami Y Unit then Y Unit else Y Unit) then Carol else Y) ->
      bot (Alice (ami Carol then Unit else Unit))
  right: forall X. (ami X Unit then bot else X) -> bot (ami Carol then Alice Unit else Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-f61a2052
  about: It has 41 traits that no earlier case has, such as 3 of type `sum` nested.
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
        (X +
        (ami Bob then ami Bob then Unit else (fun Y. Y) bot else Int) +
        (ami Bob then ami Bob then Unit else (fun Y. Y) bot else Int)) +
        (fun Y. bot Y)
  right: (fun X. forall F. forall Y. (fun X. X) (Y + (ami X then Unit else bot)) + bot) Bob
  expect:
    holds: false
- id: distilled/local-equivalent-3983ed78
  about: It has 31 traits that no earlier case has, such as type `sum` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (fun X. Int) (Unit -> bot) * ((bot -> bot) + Unit + (fun X. X) Carol)
  right: (fun F. F) ((fun X. Int) (Unit -> bot)) * ((fun Y. Y) (bot -> bot) + Unit + Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-97511918
  about: It has 45 traits that no earlier case has, such as type `sum` of ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: |-
    (fun Y. Y) (ami (ami _ then Dave else Dave) * X' then Dave + Int else _ _) *
    ((Int -> bot) -> forall X. (fun Y. Y) Int)
  right: |-
    (ami (ami Dave then Dave * X' else Int) then (ami Dave then Dave else _) + Int else _ _) *
    (((fun X. Int X) -> ami (ami X' then bot else _) then bot else bot) -> forall F. Int)
  expect:
    holds: true
- id: distilled/local-equivalent-bfb9a5bb
  about: It has 54 traits that no earlier case has, such as IAm with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: _1
  left: |-
    forall F.
      ami (ami bot then ami bot then forall Y. x' else Unit else ami F then Unit else F) then
        (fun F. (forall X. X) + (fun Y. bot) F) _1
      else forall F. fun F. Int
  right: |-
    forall X.
      ami (ami (fun F. bot F) then forall X. x' else ami X then Unit else ami X then Int else X) then
        ami X then (forall Y. Y) + bot else (forall Y. Y) + bot
      else ami _1 then forall F. (fun F. F) (fun Y. (fun F. Int) _1) else Unit
  expect:
    holds: true
- id: distilled/local-equivalent-412da676
  about: It has 26 traits that no earlier case has, such as 5 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: Y bot ((fun X. X) (forall Y. Y bot (Y Unit (fun Y. Int Y))))
  right: forall X. X bot (ami Alice then X Unit Int else Alice)
  expect:
    holds: false
- id: distilled/local-equivalent-e500dc16
  about: It has 37 traits that no earlier case has, such as type `sum` of bot, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      (fun X.
        ami (ami X then bot + F else (fun F. F) bot) then
          ami F then (fun X. Unit -> Int) X else (fun Y. Y) (F -> F)
        else X) Alice
  right: |-
    forall Y.
      ami (ami Alice then (fun F. bot + Y) Alice else bot) then
        ami Y then ami Y then Unit -> Int else Int else F -> Y
      else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-e5be33d4
  about: It has 23 traits that no earlier case has, such as "Judy" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Judy
  left: forall X. ami (ami X + X then X else X) + X Int then ((ami Alice then X else X) -> X) * bot * bot else Bob
  right: X -> X
  expect:
    holds: false
- id: distilled/local-equivalent-c829ed3b
  about: It has 26 traits that no earlier case has, such as type `forall` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall F. forall X. forall X. (X + (forall Y. Unit)) (fun X. Alice)
  right: forall Y. forall X. forall Y. (fun X. Alice) ((fun X. Y X) + (forall Y. fun F. Unit F))
  expect:
    holds: false
- id: distilled/local-equivalent-9115e4a2
  about: It has 43 traits that no earlier case has, such as type `arrow` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall F.
      (ami F then bot else Unit) + (fun X. F) ->
      (fun X. X) ((fun F'. F') (F + (fun Y. F Y)) -> ami F then F else ami F then `send` else Carol) Y
  right: |-
    forall X.
      (fun F.
        ((ami Carol then ami (fun X'. X X') then ami X then bot else bot else Unit else bot) +
        (fun Y. Y) (fun Y. (fun Y. Y) X)) F) ->
      (fun Y. X + X) Carol -> ami X then X else ami X then bot else Carol
  expect:
    holds: false
- id: distilled/local-equivalent-f850b11c
  about: It has 35 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    fun Y.
      (forall F.
        (fun F'. F') ((ami F Int then Unit else ami (fun X. X) (F Int) then Unit else F) *
        (ami F then F F (Alice Bob) else F F (Alice Bob)))) Y
  right: |-
    forall F.
      (fun Y. Y) (ami F Int then ami Alice then Unit else Unit else ami F then F else F) *
      F F (fun Y. Alice Bob Y)
  expect:
    holds: true
- id: distilled/local-equivalent-411468a1
  about: It has 36 traits that no earlier case has, such as type `app` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    ami (ami Carol then Alice * Alice else Int) then (ami Carol then Alice else bot) bot
    else ami Carol then (fun F. F -> F) Carol else bot
  right: |-
    (fun Y. Y) (ami (ami (fun F. bot) Unit then Alice else Alice) * Alice then
      (ami Carol then Alice else bot) (fun Y. bot Y)
    else (fun F. Nobody -> F) Carol)
  expect:
    holds: false
- id: distilled/local-equivalent-ffec42cd
  about: It has 42 traits that no earlier case has, such as type `sum` of ami, var.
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
        (ami (ami F then Y else Y) + Y then Y -> Int else (fun F. Carol F) + F) *
        (ami Y * F then (fun X. Int) (fun Y. bot Y) -> Int else (fun X. Int) (fun Y. bot Y) -> Int)
  right: |-
    (fun X. X) (forall Y.
      forall Y'.
        fun Y'4.
          ((ami Y + Y then Y -> ami Carol * Y' then Int else Int else Carol + (fun F. Y') Alice) *
          ((fun X. Int) bot -> ami Alice then Int else Y)) Y'4)
  expect:
    holds: true
- id: distilled/local-equivalent-2757be95
  about: It has 32 traits that no earlier case has, such as type `product` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A2
  left: |-
    forall F.
      (ami F F then ami F (ami F A1 then F else F) then F else bot else F * Int) *
      F Unit * (fun F. (fun F. Unit) A2)
  right: |-
    forall X.
      fun Y.
        ((ami X X then ami A2 then X else bot else (fun F. X F) * Int) *
        (fun X'. X') ((ami Y null then X Unit else X Unit) * (fun Y. Unit))) Y
  expect:
    holds: false
- id: distilled/local-equivalent-a8ed8e68
  about: It has 36 traits that no earlier case has, such as "a" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: a
  left: |-
    forall X.
      ami (ami a then X * X else bot) * a then ami Unit then X else X
      else (Int -> X) + (ami None then Int else ami None then Unit else None)
  right: |-
    forall Y.
      ami (ami a then (ami Y then Y else Y) * Y else (ami Y then Y else Y) * Y) * (ami a then a else a) then Y
      else (fun Y'. Int -> Y) a + (ami None then (fun F. Int) a else None)
  expect:
    holds: true
- id: distilled/local-equivalent-e5c0ff89
  about: It has 41 traits that no earlier case has, such as "A2" as the name of ``.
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
        forall F.
          (forall F. ami A2 then Int else X) * ((fun X. F X) -> F) ->
          (ami (ami _ then x' else x') then Unit else F) -> ami X then bot else ami X then x' else F
  right: |-
    forall F.
      forall Y.
        forall F'.
          (ami F * F then (forall X. Int) * ((ami A2 then F' else F) -> F')
          else (forall X. Int) * ((ami A2 then F' else F) -> F')) ->
          (ami x' then Unit else F') -> ami F then ami F then bot else Int else F'
  expect:
    holds: true
- id: distilled/local-equivalent-06366038
  about: It has 21 traits that no earlier case has, such as type `arrow` of var, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall F. forall F. (F -> ami Carol then Int else F) + (fun X. bot) F
  right: forall F. forall Y. (fun X. X) ((Y -> Int) * (fun X. bot) Y)
  expect:
    holds: false
- id: distilled/local-equivalent-ce3615bb
  about: It has 27 traits that no earlier case has, such as type `app` of app, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. forall F. forall Y. (fun Y'. Y * Bob -> (fun X. F) F) (fun F. Y Y (Int -> Unit) F)
  right: |-
    fun Y.
      (forall Y.
        fun X. (forall X. forall Y. (fun Bob. Y * Bob -> (fun X'3. X) X) (Y Y (Int -> (fun X. Unit) Alice))) X) Y
  expect:
    holds: false
- id: distilled/local-equivalent-ca0d062f
  about: It has 30 traits that no earlier case has, such as type `sum` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    ami (fun F. F) Alice then
      ami (Unit -> Unit) then Bob (Int X) + Bob (ami Bob then Int else Int)
      else Bob (fun X. Int X) + Bob (ami Bob then Int else Int)
    else Bob
  right: ami Alice then Bob Int + Bob Int else ami (ami Alice * Alice then Alice else Alice) then Int else Bob
  expect:
    holds: false
- id: distilled/local-equivalent-ef184da2
  about: It has 18 traits that no earlier case has, such as type `sum` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: fun F. ((ami Carol then bot + bot else bot + bot) * (forall Y. Y)) F
  right: (bot F + bot) * (forall Y. Y)
  expect:
    holds: false
- id: distilled/local-equivalent-dc918798
  about: It has 21 traits that no earlier case has, such as type `sum` of sum, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall Y. (Unit + Y) + (ami Y then Y -> bot else Y -> bot)
  right: (fun F. forall F'. F (fun X. (Unit + (ami X then F' else F')) + (F' -> bot))) Carol
  expect:
    holds: false
- id: distilled/local-equivalent-9c04013d
  about: It has 25 traits that no earlier case has, such as type `app` of app, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: all
  left: fun F. (forall F. F Int ((fun Y. (ami Y then Int else F) + F) `all`) * (forall Y. fun Y. (forall X. Int) Y)) F
  right: forall Y. Y Int (Int + Y) * (ami Y then forall F. forall Y. Int else forall F. forall Y. Int)
  expect:
    holds: true
- id: distilled/local-equivalent-810be41f
  about: It has 27 traits that no earlier case has, such as "AB" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: AB
  left: fun F. (Unit + (ami AB + A2 then fun X. Int else fun X. Int) + (fun F. F) (bot -> Unit)) F
  right: |-
    ami null then Unit + (ami null then fun X. Int else fun X. Int) + (bot -> Unit)
    else Unit + (ami null then fun X. Int else fun X. Int) + (bot -> Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-c9aa8e85
  about: It has 25 traits that no earlier case has, such as type `sum` of ami, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall Y.
      ((ami (fun X. X) Bob then Int * (fun X. Y) Carol else (Int * (fun X. Y) Carol) * (fun X. Y) Carol) + bot) *
      (ami Carol then fun F. bot else Int)
  right: fun X. (forall Y. ((fun F. Int F) * Y + bot) * (fun Y. bot)) X
  expect:
    holds: false
- id: distilled/local-equivalent-4cba069f
  about: It has 24 traits that no earlier case has, such as type `product` of app, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall Y.
      forall X. fun X. (fun X. (fun F. F) (ami X then fun X. Unit X else ami Bob * X then Unit else Unit)) X * X
  right: forall X. forall X. fun X. ami (ami Bob then X else X) then Unit else (fun Y. Unit) Bob
  expect:
    holds: false
- id: distilled/local-equivalent-7c4e6e7a
  about: It has 25 traits that no earlier case has, such as type `app` of ami, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. (ami F Unit then ami F then Int else bot else Unit -> F) (bot -> Alice + Int)
  right: |-
    forall Y.
      (ami Y Unit then ami Y then Int else bot else Unit -> Y) (bot ->
      (fun X. Alice + (ami (Unit -> Int) then Int else Int)) Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-401d0fe6
  about: It has 33 traits that no earlier case has, such as IAmNotIn with LCases.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall F.
      ami F (ami (fun Y. F Bob) then Bob else bot) then
        ami F F then (fun F'. F * (ami F' then bot else bot)) Carol else F + Int
      else ami bot then Bob else ami (fun X. X) bot then bot else bot
  right: |-
    forall F.
      ami F ((fun Y. ami F then Bob else bot) Carol) then ami F F then F * bot else F + Int
      else ami bot then ami bot then Bob else Unit else bot
  expect:
    holds: false
- id: distilled/local-equivalent-184562f5
  about: It has 20 traits that no earlier case has, such as IAmIn with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. (fun F'. F') (F * (F + bot) * F)
  right: forall Y. Y * (ami bot then (Y + bot) * (ami Unit then Y else Y) else (Y + bot) * (ami Unit then Y else Y))
  expect:
    holds: true
- id: distilled/local-equivalent-bd1e88b4
  about: It has 29 traits that no earlier case has, such as type `app` of sum, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall Y.
      (fun X. forall Y. (fun X'. ami X then Int else X) (Unit * (fun F. Int F)) + (Y + Y) (Y + Unit)) Alice
  right: |-
    forall F.
      (fun F.
        forall Y.
          (ami F then (fun X. ami F then Int else F) (Unit * Int)
          else (fun X. ami F then Int else F) (Unit * Int)) +
          (Y + Y) (ami F then Y + Unit else bot)) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-b656aa36
  about: It has 25 traits that no earlier case has, such as "x" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: x
  left: |-
    (fun Y. Y) (forall Y.
      forall Y.
        forall Y.
          (ami x then bot + (ami Y then bot else bot) else Int) ->
          ami X' + Y then fun Y. fun F. Unit F else fun Y. fun F. Unit F)
  right: forall X. forall F. forall X. ami x then bot + bot -> fun X. Unit else Int
  expect:
    holds: true
- id: distilled/local-equivalent-f194b5fc
  about: It has 19 traits that no earlier case has, such as type `sum` of int, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A2
  left: ami Int then ami Int then Int + X' else X' else Int -> Unit
  right: fun Y. ami (fun X. X) Int then Int + (fun F. X' F) else (ami Y then Int else X') -> Unit
  expect:
    holds: false
- id: distilled/local-equivalent-e6c0ed06
  about: It has 24 traits that no earlier case has, such as "send" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: send
  left: |-
    forall X.
      forall F. forall Y. fun X. ami X bot then (Y * `bot`) (forall X. Int) else (Y * `bot`) (forall X. Int)
  right: |-
    fun Y.
      (forall X.
        fun F. (forall F. forall X. fun F. (X * `bot`) (ami X bot then forall X. Int else forall X. Int)) F) Y
  expect:
    holds: true
- id: distilled/local-equivalent-113880f1
  about: It has 16 traits that no earlier case has, such as "X'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: X'
  left: forall F. F (Unit + F) (fun Y. ((F -> F) -> Int) Y)
  right: forall Y. (fun Y'. Y (Unit + Y) ((Y -> Y) -> Int)) X'
  expect:
    holds: true
- id: distilled/local-equivalent-66de41c2
  about: It has 27 traits that no earlier case has, such as type `sum` of arrow, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall Y.
      ami Carol then
        forall Y.
          ((forall X. ami Carol then Y else Y) -> forall Y. Alice) +
          (forall F. ami Int then Alice -> bot else Alice -> bot)
      else Int
  right: |-
    forall F.
      forall Y.
        ((forall X. Y) -> forall F. Alice) + (ami F * F then forall Y. Alice -> bot else forall Y. Alice -> bot)
  expect:
    holds: true
- id: distilled/local-equivalent-404204d6
  about: It has 14 traits that no earlier case has, such as "_" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: _
  left: ((x' + _) + (fun Y. x')) ((fun F. F) Int)
  right: (fun Y. Y) (((x' + _) + x') Int)
  expect:
    holds: false
- id: distilled/local-equivalent-f2cb65a2
  about: It has 25 traits that no earlier case has, such as type `product` of ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      forall X.
        ((fun F. bot) + (X -> fun Y. Int Y)) * ((fun F. F * Int) Alice -> (ami Bob then Int else Int) * Int)
  right: |-
    forall F.
      forall X.
        (fun Y.
          ((fun F. (fun X. bot) F) + (X -> Int)) *
          (Y * (fun F. Int F) -> ami F then Int * Int else Int * Int)) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-f2866d4e
  about: It has 20 traits that no earlier case has, such as type `forall` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Zoë
  left: (fun X. X) (fun X. ami X then ami (ami (forall Y. Unit) then X else X) then Zoë else Unit else Int)
  right: (fun X. X) ((fun F. F) (fun X. ami X then Zoë else ami X then X else Int))
  expect:
    holds: true
- id: distilled/local-equivalent-df855778
  about: It has 20 traits that no earlier case has, such as "A10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A10
  left: ami A10 then forall X. forall X. forall Y. ami z then bot else a Unit -> Unit Unit else a
  right: forall X. fun F. (forall F. forall Y. ami z then ami z then bot else Y else a Unit -> Unit) F
  expect:
    holds: false
- id: distilled/local-equivalent-e462f997
  about: It has 16 traits that no earlier case has, such as type `product` of app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: forall Y. (fun X. X) Y + (fun X. X) Int -> (fun X. X) Unit * (fun X. X) bot
  right: Y + Int -> forall Y. Y + Int -> Unit * bot
  expect:
    holds: false
- id: distilled/local-equivalent-a6e51377
  about: It has 15 traits that no earlier case has, such as "Quinn" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Quinn
  left: Quinn ((fun F. F) (forall X. (fun Y. Y) ((ami Alice then bot else bot) + bot)))
  right: Quinn (forall Y. bot + bot)
  expect:
    holds: true
- id: distilled/local-equivalent-c5fd748b
  about: It has 22 traits that no earlier case has, such as type `sum` of ami, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall Y.
      (fun Y'. Y') ((ami Carol then Y + Y else Int (fun F. Y)) + (fun Y. Int) Int + (ami Y then Int else Y))
  right: |-
    forall X.
      (ami Carol then X + X else ami Carol then bot else (fun F. X) Int) +
      (fun Y. Int) Int + (ami X then Int else X)
  expect:
    holds: false
- id: distilled/local-equivalent-6f184d47
  about: It has 20 traits that no earlier case has, such as type `arrow` of bot, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: __proto__
  left: |-
    ami A' then forall Y. (Y * (ami __proto__ then A1 else Unit)) * (bot -> (fun F. F) Int)
    else forall Y. (Y * (ami __proto__ then A1 else Unit)) * (bot -> (fun F. F) Int)
  right: forall Y. (bot -> Int) Y
  expect:
    holds: false
- id: distilled/local-equivalent-78920e94
  about: It has 15 traits that no earlier case has, such as "A'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A'
  left: (forall X. forall Y. Y) ((bot -> A') * A')
  right: (forall X. forall Y. Y) ((fun Y. (bot -> ami Y then Y else Y) * Y) A')
  expect:
    holds: true
- id: distilled/local-equivalent-caa8f200
  about: It has 19 traits that no earlier case has, such as "10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '10'
  left: |-
    ami (fun X. X) Zoë then (fun X. `1` X) * Int -> fun F. (Unit -> Unit) F
    else (fun X. `1` X) * Int -> fun F. (Unit -> Unit) F
  right: (fun F. `1` * Int -> Unit -> ami F then Unit else fun X. Unit) `10`
  expect:
    holds: true
- id: distilled/local-equivalent-ce028123
  about: It has 19 traits that no earlier case has, such as "007" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '007'
  left: (fun X. X) (Unit + _) * (ami `007` then Int else `2`)
  right: |-
    ami `007` then x
    else
      (fun X. X) ((fun Y. (ami Y + x then Unit else Unit) + _) `007` *
      (ami `007` then Int else ami `007` then x else `2`))
  expect:
    holds: false
- id: distilled/local-equivalent-d1297d11
  about: It has 17 traits that no earlier case has, such as type `sum` of forall, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. ami F then (forall Y. Alice bot) + Alice bot else (forall Y. ami F then F else F) + Alice bot
  right: forall Y. (forall X. Y) + (ami Bob then Alice bot else Y)
  expect:
    holds: false
- id: distilled/local-equivalent-3948e406
  about: It has 27 traits that no earlier case has, such as type `sum` of ami, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      (fun F. F) ((fun X. ((Int -> Unit) * bot) X) ->
      ami X then (ami Alice then ami Alice then bot else Bob else Unit) + (fun F. X)
      else (ami Alice then ami Alice then bot else Bob else Unit) + (fun F. X))
  right: |-
    (fun X.
      forall X.
        (Int -> Unit) * (ami X then bot else bot) ->
        (ami Alice then bot else ami Alice then Alice else Unit) + (fun X'. X)) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-39b4fa32
  about: It has 14 traits that no earlier case has, such as "tau" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: tau
  left: ((ami tau then tau else bot) -> Int) + `in` + bot
  right: (tau -> Int) + (ami tau then `in` + bot else `in` + bot)
  expect:
    holds: true
- id: distilled/local-equivalent-8f338c07
  about: It has 27 traits that no earlier case has, such as type `ami` of app, int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      (fun X.
        ami F (ami F then Unit else Unit) * (fun Y. F Unit Y) then F Alice * (fun X. ((fun X. F X) + F) X)
        else (ami (fun X. X) F then Int else F) -> ami F then ami F then bot else F else bot) Bob
  right: |-
    forall X.
      fun F.
        (ami X (ami X then Unit else Unit) * X Unit then X Alice * (X + X)
        else fun F. ((ami X then Int else X) -> ami X then bot else bot) F) F
  expect:
    holds: true
- id: distilled/local-equivalent-41e6b39b
  about: It has 15 traits that no earlier case has, such as type `app` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: forall Y. (ami Y then fun X. ami Y then X else X * X else Int * Int) (ami Y then X else X * X)
  right: forall Y. ami Y then Int else Int * Int
  expect:
    holds: false
- id: distilled/local-equivalent-12c6407c
  about: It has 18 traits that no earlier case has, such as type `sum` of int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Bob then Bob (bot * Unit) else ami (ami Bob then Bob else Bob) then Unit else Int + Unit * Bob
  right: ami Bob then Bob ((fun X. X) bot * Unit) else Int + (ami Bob then Unit * Bob else Unit * Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-0c87b253
  about: It has 33 traits that no earlier case has, such as "A1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A1
  left: |-
    forall X.
      ami Y then
        ami (ami Y Y then (fun F. F) Int -> ami Y then Y else Y else (fun F. F) Int -> ami Y then Y else Y) then
          ami A1 then ami A1 then A10 else A1 else Int
        else ami Int + Unit then (fun X. X) bot else (fun X. X) bot
      else (fun X. fun Y. bot) (Y -> Int)
  right: |-
    forall X.
      ami X then
        (fun F. F) (ami ((fun X. Int X) -> X) then ami A1 then A10 else Int
        else ami A1 then (fun X. X) ((fun Y. bot) A1) else Int)
      else ami A1 then (fun X. fun Y. bot) ((fun Y. Y) (X -> fun X. Int X)) else Int
  expect:
    holds: false
- id: distilled/local-equivalent-1ddd8381
  about: It has 21 traits that no earlier case has, such as type `product` of sum, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    ami (fun Y. Alice Y) + Alice then ami (fun F. Bob) Alice + Bob then bot else (fun Y. bot Y) * bot
    else forall F. Int
  right: |-
    ami Alice then ami (Bob + Bob) * bot then bot else bot * bot
    else ami Alice then ami Bob + Bob then bot else bot * bot else forall X. Int
  expect:
    holds: true
- id: distilled/local-equivalent-7f90fd97
  about: It has 23 traits that no earlier case has, such as type `arrow` of var, app.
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
        Int * (fun X. (((fun Y'. Y Y') -> ami Y then bot else bot) + (bot -> ami Y Y then Unit else Unit)) X)
  right: |-
    forall Y.
      forall Y.
        Int *
        (ami Y then (Y -> (fun X. X) bot) + (ami Y then bot -> Unit else bot -> Unit)
        else (Y -> (fun X. X) bot) + (ami Y then bot -> Unit else bot -> Unit))
  expect:
    holds: true
- id: distilled/local-equivalent-d715d3bb
  about: It has 21 traits that no earlier case has, such as "F'5" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall X.
      (fun F.
        forall F'.
          forall F'5.
            ami F then
              F' (ami F then forall X. Alice else forall X. Alice) * (F' * (ami F then F'5 else Unit) -> Bob)
            else F') Carol
  right: forall X. forall Y. forall X. (fun X. Y ((fun X. forall F. Alice) X)) Carol * (X * Y -> fun X. Bob X)
  expect:
    holds: false
- id: distilled/local-equivalent-3c3c4251
  about: It has 14 traits that no earlier case has, such as type `sum` of int, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: here
  left: forall Y. fun Y'. ((fun Y. Int) here * (fun Y. Int) here * (Int + Y)) Y'
  right: forall F. Int * (Int + (ami here then F else Unit))
  expect:
    holds: false
- id: distilled/local-equivalent-5b727ce6
  about: It has 16 traits that no earlier case has, such as "bot" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: bot
  left: 甲 ((ami `bot` then 甲 -> bot else bot) * (ami 甲 then ami 甲 then Int else Unit else Unit))
  right: 甲 (ami 甲 then (甲 -> bot) * (ami 甲 then Int else Unit) else Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-f5ada99d
  about: It has 15 traits that no earlier case has, such as type `sum` of int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: bot * (fun F. F) Bob -> Unit + Int + Unit
  right: (fun X. (ami X then (ami X then bot else bot) * (fun X. (fun F. F) Bob) X else X) -> Unit + Int + Unit) Alice
  expect:
    holds: true
- id: distilled/local-equivalent-2911daba
  about: It has 15 traits that no earlier case has, such as type `sum` of sum, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      ((fun F. Erin F) + (ami Dave then Unit else Unit)) + (ami F + Alice then fun Y. Alice else fun Y. Alice)
  right: forall Y. (Erin + Unit) + (fun Y. Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-f2ab1a4c
  about: It has 24 traits that no earlier case has, such as type `ami` of ami, app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      fun F.
        ((forall F. Unit + Bob) ->
        (fun F. ami Carol then F else bot) (ami (ami X then Bob else Unit) then
          (fun Y. Y) (ami Bob then bot else Unit)
        else (fun Y. Y) (ami Bob then bot else Unit))) F
  right: |-
    forall X.
      (fun X. forall F. Unit + X) Bob ->
      fun X'. (fun F. ami Carol then X else bot) (ami X then (fun Y. Y) bot else (fun Y. Y) bot) X'
  expect:
    holds: true
- id: distilled/local-equivalent-ebb1a203
  about: It has 18 traits that no earlier case has, such as type `sum` of var, app.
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
        forall F.
          (fun F'. F') ((ami (ami F Int then F else F) then F else Int) * ((fun F'. F F') + Int)) +
          (fun Y. Y) Unit
  right: forall F. forall X. forall X. (ami X then X else Int) * (F + (fun F. F) Int) + Unit
  expect:
    holds: false
- id: distilled/local-equivalent-c10924e7
  about: It has 17 traits that no earlier case has, such as type `arrow` of bot, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    (fun X.
      (ami X then ami (ami X then Alice else Alice) then bot else fun X. (fun F. F) X else Int) *
      ((fun Y. Y) bot -> Unit)) Carol
  right: (bot -> (fun F. F) (ami Alice then bot else fun F. F)) * (bot -> Unit)
  expect:
    holds: false
- id: distilled/local-equivalent-df93a91e
  about: It has 12 traits that no earlier case has, such as type `app` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: offer
  left: forall X. (X + X X) (X Int X)
  right: (fun X. X) (forall X. ami `offer` then (X + X X) (X Int X) else X)
  expect:
    holds: true
- id: distilled/local-equivalent-af9a2205
  about: It has 15 traits that no earlier case has, such as type `arrow` of ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall X. forall Y. ((forall F. Int) -> fun X. Int) -> X
  right: forall X. forall Y. (ami X Int then (forall X. Int) -> fun F. Int else (forall X. Int) -> fun F. Int) -> Int
  expect:
    holds: false
- id: distilled/local-equivalent-d70eff79
  about: It has 19 traits that no earlier case has, such as "Y" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Y
  left: |-
    forall F.
      ami F (bot * Int) then 0x bot -> F + Int else (fun X. X -> X) (`bot` + (ami `bot` then Int else Int))
  right: |-
    forall Y.
      ami Y (bot * Int) then ami Y (ami Int * Int then bot * Int else bot * Int) then 0x bot -> Y + Int else `λ`
      else (fun X. X -> X) (`bot` + Int)
  expect:
    holds: true
- id: distilled/local-equivalent-568c260a
  about: It has 17 traits that no earlier case has, such as "1" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '1'
  left: ami `1` then (fun F. Unit) -> (ami `1` then ami `1` then bot else _1 else _1) -> forall X. Carol else Int
  right: |-
    (fun X. X) ((ami Carol then fun F. Unit else fun F. Unit) ->
    (fun Y. (ami `1` then bot else _1) Y) -> forall X. Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-a5d830fa
  about: It has 9 traits that no earlier case has, such as "P" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: P
  left: (fun X. ami X then Int else U -> V) P -> V
  right: Int
  expect:
    holds: false
- id: distilled/local-equivalent-308de107
  about: It has 21 traits that no earlier case has, such as "AB" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: AB
  left: |-
    forall Y.
      forall Y.
        forall X.
          (fun F. ami z + F then (fun Y. Unit) Unit else (fun Y. Unit) Unit) *
          (ami X X then bot + AB * bot else bot + AB * bot)
  right: |-
    forall X.
      forall X.
        forall Y.
          (fun Y.
            (fun Y'.
              (fun F. ami z + F then (fun Y. Unit) Unit else (fun Y. Unit) Unit) *
              (fun X. (fun Y. Unit) Unit) Y) *
            (bot + Y * bot)) AB
  expect:
    holds: false
- id: distilled/local-equivalent-840ddff9
  about: It has 17 traits that no earlier case has, such as type `arrow` of arrow, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    (fun Y. (Alice * Unit) * (fun F. F) Alice) (Alice ->
    fun F. (ami (fun X. Bob X) then Bob else (fun X. bot) Bob) F)
  right: |-
    (fun Y. (Alice * Unit) * (fun F. F) Alice) ((bot -> bot) ->
    ami (ami Bob then Bob else Alice) then Bob else bot)
  expect:
    holds: true
- id: distilled/local-equivalent-c45037da
  about: It has 15 traits that no earlier case has, such as type `app` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Quinn
  left: forall Y. (fun F. ami Y ((fun X. Y) F + bot) then fun F. Y F else Y) Quinn
  right: fun X. ami X (X + bot) then X else ami (ami X + Quinn then X (X + bot) else X (X + bot)) then Unit else X
  expect:
    holds: false
- id: distilled/local-equivalent-e9379f9e
  about: It has 19 traits that no earlier case has, such as type `sum` of lambda, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      bot *
      (forall F'.
        ami F' (ami Alice then F' else F') then F + F'
        else fun X. (ami F then forall Y. F else ami Bob then bot * Int else Int) X)
  right: |-
    forall F.
      forall F'.
        ami F' (ami Alice then F' else F') then (fun F'. F F') + F' else ami F then forall Y. F else bot * Int
  expect:
    holds: false
- id: distilled/local-equivalent-0f5913d7
  about: It has 20 traits that no earlier case has, such as type `arrow` of bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall X.
      forall F.
        ami (bot -> Int) * (fun F. F) Dave then Alice + (forall Y. Y)
        else (fun F. X * F) + (ami X then (fun F. Unit) Carol else Carol)
  right: |-
    forall X.
      forall X'.
        ami Dave then Alice + (forall F. F)
        else ami (bot -> Int) then Alice + (forall F. F) else X * X' + (ami X then Unit else Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-3672cc63
  about: It has 13 traits that no earlier case has, such as "λ" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: λ
  left: forall X. forall F. (fun X'. X -> Unit) (ami F (F -> Λίνα) then fun F. F else fun F. F)
  right: forall F. forall Y. (fun X. F -> Unit) (fun X. X)
  expect:
    holds: true
- id: distilled/local-equivalent-fdaced7c
  about: It has 14 traits that no earlier case has, such as 3 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: (fun F. forall X. forall X. fun X'. (forall X'. (X -> bot -> (fun Y. Y) X') -> Int) X') Carol
  right: (fun Y. forall X. forall X. forall Y. (X -> bot -> Y) -> Int) Carol
  expect:
    holds: true
- id: distilled/local-equivalent-405bf445
  about: It has 10 traits that no earlier case has, such as type `arrow` of product, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: fun X. (Unit * Unit -> (fun Y. Y) (Bob + Bob)) X
  right: Unit * Unit -> Bob + Y
  expect:
    holds: false
- id: distilled/local-equivalent-b2cf1d8c
  about: It has 13 traits that no earlier case has, such as "Int" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Int
  left: fun F. None ((fun X. None) `Int` -> forall Y. bot) F
  right: (fun Y. Y) (None (ami `Int` then None -> forall Y. ami Y + Y then bot else bot else `Int`))
  expect:
    holds: true
- id: distilled/local-equivalent-15c759fc
  about: It has 18 traits that no earlier case has, such as "Frank" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Frank
  left: |-
    forall Y.
      forall Y.
        (fun F.
          forall X.
            ami X (fun X. Int) then fun X. Int
            else ami X (ami Y Y then fun F. Int else fun F. Int) then Unit else X bot (Unit -> X)) Frank
  right: forall X. forall F. forall Y. ami (fun Y. Y (fun X. Int) X) then fun X. Int else Y bot (Unit -> Y)
  expect:
    holds: false
- id: distilled/local-equivalent-11ac26ae
  about: It has 12 traits that no earlier case has, such as "z" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: z
  left: z * ((_ -> ami z then Unit else Unit) -> (fun Y. (fun F. F) Unit) z)
  right: z * ((fun F. (_ -> Unit) F) -> (fun F. F) (fun F. Unit F))
  expect:
    holds: true
- id: distilled/local-equivalent-0346e6e4
  about: It has 15 traits that no earlier case has, such as 4 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun X. (fun Y. bot) Bob + Unit) + (fun F. Bob) Alice + Int + Alice
  right: |-
    (fun F.
      (fun X. bot + (fun F. (fun X. bot + Unit) + (fun F'. F) Alice + Int + Alice) Bob) +
      (fun F'. F) Alice + Int + Alice) Bob
  expect:
    holds: false
- id: distilled/local-equivalent-dfa94fe5
  about: It has 14 traits that no earlier case has, such as type `sum` of arrow, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall X.
      (fun F. F) (ami (ami X bot then X else X) then Unit
      else (Int -> Int) + (ami Alice then bot else ami Alice then Int else Bob))
  right: forall X. ami X then Unit else Unit
  expect:
    holds: false
- id: distilled/local-equivalent-87329a5a
  about: It has 11 traits that no earlier case has, such as type `sum` of app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun Y. Y) ((fun X. Carol * bot) Alice + (fun X. Unit))
  right: (fun Y. Y) ((fun X. Carol X) * bot + (fun F. Unit))
  expect:
    holds: true
- id: distilled/local-equivalent-82b701cf
  about: It has 21 traits that no earlier case has, such as type `app` of var, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    forall F.
      ami F then ami F (fun Y. Y) then ami F then bot else bot else (fun Y. Y) Unit * Int
      else ami F (fun Y. Y) then Unit * F else (fun Y. Y) Unit * Int
  right: |-
    forall Y.
      ami (fun X. Y (fun F. F) X) then
        ami (fun X. X) Y then
          fun X. (ami (ami Unit + bot then Y else Y) then bot else ami Y Unit then bot else bot) X
        else Unit * Y
      else (fun Y. Y) Unit * Int
  expect:
    holds: true
- id: distilled/local-equivalent-d250e64f
  about: It has 12 traits that no earlier case has, such as type `sum` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (ami Bob then Bob else Alice) (fun F. (Unit -> Bob) F)
  right: (ami Bob then Bob else Bob) (ami Int + bot then Unit -> Bob else Unit -> Bob)
  expect:
    holds: false
- id: distilled/local-equivalent-d56bb1ae
  about: It has 9 traits that no earlier case has, such as type `app` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: Int -> ami X then bot else Unit
  right: (fun X. fun A. X -> Y) Int Unit
  expect:
    holds: false
- id: distilled/local-equivalent-58a81a38
  about: It has 12 traits that no earlier case has, such as type `sum` of var, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. fun Y. Y + (fun Y. Y) (forall Nobody. Unit)
  right: forall Y. ami Y then fun Y. Y + (forall X. Unit) else fun Y. Y + (forall X. Unit)
  expect:
    holds: true
- id: distilled/local-equivalent-263b86ff
  about: It has 11 traits that no earlier case has, such as type `app` of sum, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: a
  left: forall Y. fun X. (forall F. forall X. ((X + X) + X * X) Int) X
  right: forall X. forall F. forall Y. ((Y + Y) + Y * Y) Int
  expect:
    holds: true
- id: distilled/local-equivalent-4451a403
  about: It has 18 traits that no earlier case has, such as type `sum` of bot, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall Y.
      ami 甲 then (fun X. ami Zoë then Y else Unit) Carol -> (fun X. X) bot
      else (bot + (fun F. Unit F)) * (fun F. Zoë)
  right: |-
    forall F.
      ami 甲 then (ami Zoë then ami Zoë then F else Int else Int) -> ami F then (fun X. X) bot else (fun X. X) bot
      else (bot + Unit) * (fun X. Zoë)
  expect:
    holds: true
- id: distilled/local-equivalent-ee7ef6ad
  about: It has 13 traits that no earlier case has, such as type `arrow` of app, forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. (fun Y'. (fun X. Y * Unit) (forall Y'. Y)) Alice -> forall Y. forall Y. Carol
  right: forall Y. (forall X. forall X. Carol) -> (fun X. Y * Unit) (forall Y'. Y)
  expect:
    holds: false
- id: distilled/local-equivalent-83942f9c
  about: It has 11 traits that no earlier case has, such as "F" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: F
  left: fun F. (ami Alice then bot else F) * Int
  right: ami Alice then fun F. bot * (fun X. X) Int else fun F. bot * (fun X. X) Int
  expect:
    holds: false
- id: distilled/local-equivalent-a71d28f9
  about: It has 16 traits that no earlier case has, such as type `sum` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. (fun X. ami Carol then Int + bot else fun F. Int) ((fun F. Carol) + (fun F. Carol) (bot * Bob))
  right: |-
    forall X.
      (fun X. ami Carol then Int + bot else fun F. Int) (ami X then (fun F. Carol) + bot * Bob
      else (fun F. Carol) + bot * Bob)
  expect:
    holds: true
- id: distilled/local-equivalent-b9651fd4
  about: It has 9 traits that no earlier case has, such as type `product` of int, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: ami Int * bot then forall Y. fun X. (fun Y. X -> Y) -> X else bot
  right: Int
  expect:
    holds: false
- id: distilled/local-equivalent-b5f34fcd
  about: It has 11 traits that no earlier case has, such as type `sum` of ami, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: ami Alice then forall X. (fun Alice. ((ami X X then Unit else Unit) + Int) Y) + X else Int
  right: forall X. (Unit + Int) + X
  expect:
    holds: false
- id: distilled/local-equivalent-2b45db53
  about: It has 11 traits that no earlier case has, such as "A10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A10
  left: ami A10 then (fun F. (Unit -> fun Y. bot) F) -> A10 else (fun F. (Unit -> fun Y. bot) F) -> A10
  right: (Unit -> fun Y. bot) -> A10
  expect:
    holds: true
- id: distilled/local-equivalent-02aa38d5
  about: It has 18 traits that no earlier case has, such as IAmNot with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    ami Carol then (fun Y. (Int * bot) Y) * Carol
    else
      (ami Bob * Bob then forall X. ami Alice then Int else Int else forall X. ami Alice then Int else Int) ->
      ami (fun Y. Bob Y) then bot else Bob
  right: ami Carol then (Int * bot) * Carol else ami Carol then Int else (forall F. Int) -> ami Bob then bot else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-987cca23
  about: It has 14 traits that no earlier case has, such as "Y" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: Unit -> (fun X. bot) * (ami Alice then ami Alice then Carol else Bob else Unit)
  right: |-
    (fun F. F) (Unit ->
    (ami Bob Unit then fun Y. bot else fun Y. bot) * (ami Y then Carol else ami Alice then Int else Unit))
  expect:
    holds: true
- id: distilled/local-equivalent-59795d1f
  about: It has 9 traits that no earlier case has, such as type `arrow` of sum, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: fun X. (ami Bob then Unit else bot) + X -> X Unit
  right: fun X. Unit + X -> X Unit
  expect:
    holds: true
- id: distilled/local-equivalent-504e67bf
  about: It has 11 traits that no earlier case has, such as "x'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: x'
  left: forall F. forall X. (Unit + X) * bot
  right: (fun Y. forall Y'. (forall F. F) (forall Y'3. ((ami Y then Unit else Y'3) + Y'3) * bot)) x'
  expect:
    holds: false
- id: distilled/local-equivalent-2cc6ef59
  about: It has 10 traits that no earlier case has, such as type `sum` of bot, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: (fun X. X) (forall Y. fun Y'. (bot + (ami Y then Int else Int)) Y')
  right: forall X. bot * (fun Y. Int) + Int
  expect:
    holds: false
- id: distilled/local-equivalent-9d8c1190
  about: It has 15 traits that no earlier case has, such as IAmIn with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    forall F.
      ami Int then fun X. (Bob * (ami Y + Y then Int else Int)) X
      else ami Bob then (fun X. Int) Unit + Int else bot
  right: |-
    forall Y.
      fun F. (ami (fun X. (Bob * (ami Y + Y then Int else Int)) X) then (fun X. Int) Unit + Int else bot) F
  expect:
    holds: false
- id: distilled/local-equivalent-1b6da050
  about: It has 11 traits that no earlier case has, such as "Erin" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Erin
  left: forall Y. forall F. forall X. Unit * (forall Y. forall Y. forall Y. Unit * Int * Y) * X
  right: forall Y. forall Y. forall Y. Unit * Int * Y
  expect:
    holds: false
- id: distilled/local-equivalent-327d720f
  about: It has 15 traits that no earlier case has, such as type `arrow` of arrow, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. forall F. forall F. ((fun F. Int) -> forall X. bot) -> ami F * F then F Unit else Int
  right: |-
    forall F.
      forall Y.
        forall X.
          ((fun X. Int) -> fun Y. (forall X. bot) Y) ->
          ami (ami Alice then X else Int) * X then X (fun F. Unit) else Int
  expect:
    holds: false
- id: distilled/local-equivalent-31a57d19
  about: It has 14 traits that no earlier case has, such as type `app` of app, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall X. forall F. forall F. ((bot -> Unit) + bot) + F F (forall X. bot)
  right: |-
    ami Alice then
      forall X.
        forall Y. fun Y. (forall Y. ((bot -> Unit) + bot) + Y Y (ami Bob then forall F. bot else forall F. bot)) Y
    else Bob
  expect:
    holds: true
- id: distilled/local-equivalent-f674acb6
  about: It has 14 traits that no earlier case has, such as type `ami` of app, unit, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    (fun F.
      forall X.
        ami F then ami (ami F then Bob + X Unit else Unit) then Unit else fun X. bot -> Unit else Bob) Carol
  right: (fun F. forall X. ami X Unit then Unit else ami Bob then Unit else forall X. bot -> Unit) Carol
  expect:
    holds: false
- id: distilled/local-equivalent-bce6d105
  about: It has 17 traits that no earlier case has, such as type `sum` of unit, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall F.
      ami (ami Bob then ami Bob then Unit else fun Y. Int else ami Bob then F else fun Y. Int) then
        fun Y. (Unit + (fun Y. (fun X. Int) bot Y)) Y
      else F
  right: |-
    forall X.
      ami (ami Bob then ami Bob then Unit else ami Bob then Alice else X else fun F. Int) then
        (fun Y. Unit) Bob + (fun X. Int) bot
      else X
  expect:
    holds: true
- id: distilled/local-equivalent-9089d1bf
  about: It has 13 traits that no earlier case has, such as type `arrow` of app, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun X. X ((fun X. X) X)) (ami Alice then (fun Y. bot) bot -> (fun X. bot X) -> X else bot)
  right: (fun X. X ((fun X. X) X)) ((ami Unit then (fun Y. bot) bot else (fun Y. bot) bot) -> bot -> Alice)
  expect:
    holds: false
- id: distilled/local-equivalent-1e9e37a5
  about: It has 12 traits that no earlier case has, such as type `ami` of var, ami, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall F. ami F then forall Y. F else ami F then F else (fun Bob. Y) -> Int * Bob
  right: forall Y. ami Y then ami Y then forall Y'. Y else bot else (fun Y. Y) -> Int * Bob
  expect:
    holds: false
- id: distilled/local-equivalent-7e765070
  about: It has 14 traits that no earlier case has, such as IAmNot with IAmNotIn.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '1'
  left: |-
    forall F.
      forall F. (fun Y. ami Y bot then ami `2` then Unit else `1` else bot + F) (fun F. ami F then `1` else `1`)
  right: (fun Y. forall Y'. forall F. (fun Y. ami Y bot then ami `2` then Unit else Int else bot + F) (fun Y'3. Y)) `1`
  expect:
    holds: false
- id: distilled/local-equivalent-01bcaa21
  about: It has 8 traits that no earlier case has, such as "None" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: None
  left: fun Y. (null * (fun Y. null) None * here) Y
  right: null * null * here
  expect:
    holds: true
- id: distilled/local-equivalent-a64baf32
  about: It has 16 traits that no earlier case has, such as type `arrow` of int, int.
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
        forall Y.
          ami X bot + X Unit then (fun Y. Y) (fun F. Int * (fun Y. X) Bob)
          else ami Y * (fun Y. Y) X then Int -> Int else Alice
  right: |-
    forall F.
      forall Y.
        forall F.
          ami Y Unit then fun X. Int * Y
          else ami Y bot then fun X. Int * Y else ami F * Y then Int -> Int else Alice
  expect:
    holds: true
- id: distilled/local-equivalent-222d6e6a
  about: It has 7 traits that no earlier case has, such as "B" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: (fun X. fun B. X * B) B Int
  right: B * B * Int
  expect:
    holds: false
- id: distilled/local-equivalent-01ea86f0
  about: It has 10 traits that no earlier case has, such as type `arrow` of arrow, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: here
  left: forall F. F -> ami `Int` then bot else bot
  right: forall F. ami (ami Erin then Int else F) then (F -> bot) -> bot else F -> bot
  expect:
    holds: false
- id: distilled/local-equivalent-a363a928
  about: It has 13 traits that no earlier case has, such as "X'3" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. forall F. ami F (bot * Alice) then forall Y. F else ami F (bot * Alice) then Int else F
  right: (fun X. forall X'. forall X'3. ami X'3 (X * bot) then forall X'4. ami X'3 then X'3 else X'3 else X'3) Alice
  expect:
    holds: false
- id: distilled/local-equivalent-30419f95
  about: It has 18 traits that no earlier case has, such as type `arrow` of ami, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Quinn
  left: ((forall X. Unit) -> fun X. (Quinn + Unit) X) * (ami x' then forall F. Unit else Unit)
  right: |-
    ami x' then
      ((ami Quinn then forall X. bot else forall X. bot) -> Quinn + Unit) *
      (ami x' then forall X. Unit else (fun X. Unit) Quinn)
    else
      ((ami Quinn then forall X. bot else forall X. bot) -> Quinn + Unit) *
      (ami x' then forall X. Unit else (fun X. Unit) Quinn)
  expect:
    holds: false
- id: distilled/local-equivalent-d1ece7f0
  about: It has 8 traits that no earlier case has, such as "甲" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: 甲
  left: forall X. (ami X then X else 甲) X
  right: forall 甲. (ami F then F else 甲) F
  expect:
    holds: false
- id: distilled/local-equivalent-6e66a16f
  about: It has 8 traits that no earlier case has, such as type `product` of forall, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: (fun X. forall B. X * B) ((fun X. (forall B. X * B) * B) B)
  right: forall Y. B * Y
  expect:
    holds: false
- id: distilled/local-equivalent-7ccf3201
  about: It has 26 traits that no earlier case has, such as 5 of type `ami` nested.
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
        (fun F'. F') (forall F'.
          ((Int * F) * (ami F' then F' else ami (ami (Alice -> Int) then F' else F') then Unit else F')) *
          F' * (Alice -> Int))
  right: |-
    (fun F. F) (forall F.
      ami Bob then
        forall Y.
          ami Bob then
            forall X.
              (ami Bob then (Int * (ami Bob then Y else Int)) * (ami (ami X then X else X) then X else X)
              else F) *
              X * ((ami (ami Alice then bot else X) then Alice else Alice) -> Int)
          else
            forall X.
              (ami Bob then (Int * (ami Bob then Y else Int)) * (ami (ami X then X else X) then X else X)
              else F) *
              X * ((ami (ami Alice then bot else X) then Alice else Alice) -> Int)
      else bot)
  expect:
    holds: true
- id: distilled/local-equivalent-4a7df0e0
  about: It has 15 traits that no earlier case has, such as type `sum` of app, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    (ami Bob + Alice then Unit * Int else Alice ((fun Y. Y) Bob)) ->
    ami (fun F. F) Alice * Bob then Unit else (fun X. X) (forall Y. Alice)
  right: |-
    (ami (fun Y. Y) Bob + Alice then Unit * Int else ami Alice then Alice Bob else Alice Bob) ->
    ami Alice * Bob then (fun X. X) bot else forall X. Alice
  expect:
    holds: false
- id: distilled/local-equivalent-d986dc4c
  about: It has 10 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: all
  left: forall X. ami X X then Int + Erin else Int + Erin
  right: ami (Int -> Unit) then forall F. Int + (fun X. X) Erin else forall F. Int + (fun X. X) Erin
  expect:
    holds: true
- id: distilled/local-equivalent-f27908f6
  about: It has 11 traits that no earlier case has, such as type `product` of var, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: fun F. ami Int then Unit -> Unit else ami (fun F. Int F) then Unit else F * bot
  right: fun X. (fun X. ami Int then Unit -> Unit else X * (ami (fun F. Int) then bot else bot)) X
  expect:
    holds: true
- id: distilled/local-equivalent-5cd20365
  about: It has 16 traits that no earlier case has, such as "λ" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: λ
  left: |-
    ami `λ` then
      forall X.
        ami Λίνα then
          forall F. forall F'. (fun F. forall Y. bot) + (ami F then F + bot else ami F then F' else bot)
        else forall F. forall F'. bot + (ami F then F + bot else ami F then F' else bot)
    else bot
  right: forall F. fun X. (forall X. forall Y. (fun X. forall Y. bot) + (ami X then X + bot else bot)) X
  expect:
    holds: false
- id: distilled/local-equivalent-5a9127c0
  about: It has 8 traits that no earlier case has, such as "all" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: all
  left: forall `all`. `all` Unit
  right: ami `offer` then forall Y. `all` Unit else forall Y. `all` Unit
  expect:
    holds: false
- id: distilled/local-equivalent-b5087c21
  about: It has 20 traits that no earlier case has, such as type `arrow` of sum, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: |-
    ami Bob * Carol then
      (fun Y. (ami Alice then Int else Int) -> Int) Carol + (fun X. (forall F. ami F then F else Bob) X) ->
      ami (ami Carol then Bob else bot) then Bob -> Int else Alice * bot
    else
      (fun Y. (ami Alice then Int else Int) -> Int) Carol + (fun X. (forall F. ami F then F else F) X) ->
      ami (ami Carol then Bob else bot) then Bob -> Int else Alice * bot
  right: (Int -> Int) + (forall F. F) -> ami Bob then Bob -> ami Carol then Int else Int else Alice * bot
  expect:
    holds: false
- id: distilled/local-equivalent-17f4e51b
  about: It has 14 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    forall X.
      ami Bob then
        forall F.
          ami F Bob then (forall Y. Y) * (Int + Alice) -> ami Alice then Unit else Int + Alice
          else (forall Y. Y) * (Int + Alice) -> ami Alice then Unit else Unit
      else Bob
  right: forall F. forall X. (forall X. (fun X'. X) Bob) * (Int + (fun X. X) Alice) -> Unit
  expect:
    holds: false
- id: distilled/local-equivalent-c29925ec
  about: It has 17 traits that no earlier case has, such as "2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '2'
  left: |-
    forall Y.
      forall X.
        ami (ami X bot then ami Y Int then (fun F. Unit F) -> X else (fun F. Unit F) -> X else Unit) then
          (fun F. (X * Unit) F) + Int + X
        else (fun F. (fun X. X) bot) -> Int
  right: |-
    forall X.
      forall Y.
        ami (ami Y bot then Unit -> Y else Unit) then
          ami (ami Y bot then ami Y bot then Unit -> Y else Int else Unit) then Y * Unit + Int + Y else Unit
        else (fun X. bot) -> Int
  expect:
    holds: true
- id: distilled/local-equivalent-e0989b45
  about: It has 15 traits that no earlier case has, such as "Alice" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    ami Alice then (Alice -> bot) * (forall Y. Unit)
    else ami Alice then Bob else (fun Alice. ami F then Unit else F) (ami Dave then Unit else Carol)
  right: |-
    ami Alice then (fun Y. (Alice -> bot) Y) * (forall F. (fun X. Unit) Alice)
    else (fun F. ami F then Unit else F) (ami Dave then ami Dave then Unit else Int else Carol)
  expect:
    holds: true
- id: distilled/local-equivalent-48867dfe
  about: It has 8 traits that no earlier case has, such as type `product` of forall, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. forall F. (fun Y. (forall F. F) Y) * Unit
  right: forall F. forall F. (forall Y. Y) * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-099d696a
  about: It has 9 traits that no earlier case has, such as type `arrow` of lambda, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. Carol -> Unit -> Unit
  right: forall X. (fun Y. Unit Y) -> ami X then (fun Y. Unit Y) -> Unit else (fun Y. Unit Y) -> Unit
  expect:
    holds: false
- id: distilled/local-equivalent-d615d615
  about: It has 11 traits that no earlier case has, such as type `product` of unit, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall F. forall F'. bot Y + (ami F then Unit * (fun Y. bot Y) else Unit * (fun Y. bot Y))
  right: forall Y. forall Y'. (ami (ami Y Bob then Y else Y) then Int else Unit) + (fun F. (Unit * bot) F)
  expect:
    holds: false
- id: distilled/local-equivalent-b77ef37b
  about: It has 7 traits that no earlier case has, such as type `arrow` of unit, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: Unit + (Unit -> (fun Y. Y) Alice)
  right: (fun Y. Y) + (Unit -> Alice)
  expect:
    holds: false
- id: distilled/local-equivalent-be50bb2a
  about: It has 11 traits that no earlier case has, such as type `sum` of ami, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. forall Y. forall F. bot * (fun F. ((ami Y then Int else bot) + (ami Alice then Y else Alice)) F)
  right: forall Y. forall X. forall F. bot * ((ami X then Int else bot) + (fun Y. X) Alice)
  expect:
    holds: true
- id: distilled/local-equivalent-60560020
  about: It has 8 traits that no earlier case has, such as type `app` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall X. forall X'. fun X'2. (X X' ((fun X. X) bot) -> X') X'2
  right: forall X. forall Y. X Y bot -> Y
  expect:
    holds: true
- id: distilled/local-equivalent-3daf49e4
  about: It has 9 traits that no earlier case has, such as type `sum` of bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: |-
    ((ami bot + Int then Unit + (fun Y. Y) Bob else Unit + (fun Y. Y) Bob) + (ami Carol then Int else bot)) *
    (fun X. Int) Bob
  right: Carol
  expect:
    holds: false
- id: distilled/local-equivalent-28b4d3be
  about: It has 11 traits that no earlier case has, such as 4 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: |-
    fun F.
      (forall X. (fun F. (ami F then F (ami X then X else X) else Int) * (fun F. (fun Y. Bob) Unit F)) Alice) F
  right: forall F. ami F then Alice F * (fun Y. Bob) Unit else Alice F * (fun Y. Bob) Unit
  expect:
    holds: true
- id: distilled/local-equivalent-8644651f
  about: It has 10 traits that no earlier case has, such as type `sum` of bot, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall X. fun Y. (ami bot + (Bob -> ami Alice then Int else Int) then Alice else Carol) Y
  right: forall F. ami (Bob -> Int) then Alice else ami bot then Alice else Carol
  expect:
    holds: true
- id: distilled/local-equivalent-04de59f5
  about: It has 9 traits that no earlier case has, such as type `app` of sum, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Dave
  left: forall Y. forall X. (Dave + A) (fun Y. (bot * (ami X Unit then A1 else A1)) Y)
  right: forall X. (fun Y. forall Y'. (Y + A) (bot * A1)) Dave
  expect:
    holds: true
- id: distilled/local-equivalent-646efb38
  about: It has 8 traits that no earlier case has, such as type `arrow` of bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: 0x
  left: forall Y. ami Y Y then bot -> bot else bot
  right: forall F. fun X. ((ami 甲 + F then bot else bot) -> bot) X
  expect:
    holds: false
- id: distilled/local-equivalent-91bf6f7d
  about: It has 9 traits that no earlier case has, such as type `app` of ami, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: X'
  left: (fun Y. (ami Y then Unit else bot) (Carol Unit)) (fun Y. bot * Y)
  right: (fun Y. (ami Y then Unit else bot) (Carol Unit)) (fun F. (fun X. X) bot * F)
  expect:
    holds: true
- id: distilled/local-equivalent-76efe4d0
  about: It has 10 traits that no earlier case has, such as "ami" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: ami
  left: ami `ami` + `ami` then fun F. F else `ami` + (forall Y. Unit)
  right: |-
    ami `ami` + (ami `ami` then `ami` else Int) then fun Y. Y
    else ami `send` then forall F. Unit else forall F. Unit
  expect:
    holds: true
- id: distilled/local-equivalent-54a5db64
  about: It has 9 traits that no earlier case has, such as type `ami` of product, bot, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: ami Erin then Int else ami Erin then Carol else (bot * Int) * Unit
  right: ami Erin then Int else ((ami Carol * Carol then bot else bot) * Int) * Unit
  expect:
    holds: true
- id: distilled/local-equivalent-83212b4b
  about: It has 11 traits that no earlier case has, such as type `arrow` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall F. forall X. (fun X. (fun X. Carol) -> (fun F. Alice) Carol) ((F + (fun Y. bot) Bob) + (Int -> bot))
  right: forall F. forall X. (fun X. (fun X. Carol) -> (fun F. Alice) Carol) ((F + bot) + ((fun F. F) Int -> bot))
  expect:
    holds: true
- id: distilled/local-equivalent-0d7c8295
  about: It has 8 traits that no earlier case has, such as type `arrow` of ami, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: bot
  right: bot + (ami (Dave -> Bob) then bot else ami ((ami Bob * Alice then Dave else Dave) -> Bob) then Int else Bob)
  expect:
    holds: false
- id: distilled/local-equivalent-2d3b55d4
  about: It has 6 traits that no earlier case has, such as type `app` of bot, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: A
  left: ami bot * Unit then Int else bot Int
  right: forall Y. Y
  expect:
    holds: false
- id: distilled/local-equivalent-13145669
  about: It has 10 traits that no earlier case has, such as type `app` of unit, ami.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: forall Y. forall F. forall F. Unit + Int * F
  right: |-
    forall X.
      forall X.
        Unit (ami X then forall F. (fun X. Unit X) + (fun F. Int F) * F
        else forall F. (fun X. Unit X) + (fun F. Int F) * F)
  expect:
    holds: false
- id: distilled/local-equivalent-3b763804
  about: It has 10 traits that no earlier case has, such as "None" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: None
  left: forall X. (fun X. forall Y. fun Y. Int -> ami null then ami null then Unit else bot else bot) None
  right: forall X. forall X. (fun F. F) (fun X. Int -> fun Y. (ami null then bot else Unit) Y)
  expect:
    holds: false
- id: distilled/local-equivalent-e9b85824
  about: It has 9 traits that no earlier case has, such as type `app` of ami, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Bob
  left: forall X. ami X then bot else ami Bob then bot else X + Int
  right: forall X. ami (fun X'. X') (Bob + X) then bot else (ami X then bot else fun F. X + Int) Bob
  expect:
    holds: true
- id: distilled/local-equivalent-61b7b338
  about: It has 7 traits that no earlier case has, such as type `app` of forall, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Carol
  left: forall F. forall F. fun X. (F bot + F) X
  right: forall F. fun F. (forall F. F bot + F) Y
  expect:
    holds: false
- id: distilled/local-equivalent-ef83c654
  about: It has 8 traits that no earlier case has, such as "x'" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: x'
  left: forall X. forall F. forall X. (fun X. X) -> bot + (fun X. X) Unit
  right: forall Y. forall F. forall F. (fun Y. Y) -> bot + Unit
  expect:
    holds: true
- id: distilled/local-equivalent-a2f8a480
  about: It has 8 traits that no earlier case has, such as type `product` of unit, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Alice
  left: (fun Y. ami Y then bot else bot) (Alice + Unit * Int)
  right: (fun Y. ami Y then bot else bot) (Alice + Unit * (Alice + Int))
  expect:
    holds: true
- id: distilled/local-equivalent-da7ad172
  about: It has 8 traits that no earlier case has, such as type `arrow` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Quinn
  left: fun F. (forall X. (fun F. (A10 * A10) (Unit -> Unit)) Int) F
  right: forall Y. (fun F. (A10 * A10) ((Unit -> Unit) -> Unit)) Int
  expect:
    holds: false
- id: distilled/local-equivalent-48376c17
  about: It has 9 traits that no earlier case has, such as type `sum` of app, bot.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: Frank
  left: (fun F. ami A' * F then Int else Int) (Frank (Frank + (fun Y. Y) F + bot))
  right: (fun F. ami A' * F then Int else Int) (Frank ((fun F. (fun Y. Y) F + bot) Frank))
  expect:
    holds: true
- id: distilled/local-equivalent-f75bd6a3
  about: It has 11 traits that no earlier case has, such as "10" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '10'
  left: forall Y. ami (forall Y. fun X. Carol) then Int + Y + (ami `10` then Y else bot) else Unit
  right: |-
    forall Y.
      ami (forall F. fun Y. (fun F. ami F bot then Carol else Carol) Y) then
        (ami `10` then Int else Int) + Y + bot
      else (fun X. X) Unit
  expect:
    holds: false
- id: distilled/local-equivalent-758d310e
  about: It has 7 traits that no earlier case has, such as "2" as the name of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: local-equivalent
  process: '2'
  left: forall X. X (forall X. bot) (X (forall F. Int))
  right: forall X. X (forall X. bot) (forall Y. Int)
  expect:
    holds: false
