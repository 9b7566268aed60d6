format: 1
cases:
- id: distilled/project-type-f526b35d
  about: The type projects to more than `bot` at process `Alice`. In this case, a restricted kind holds `*`, then an `Int` type.
  rules: [PTyAsk, PTyVar, PTyUnit, PTyInt, PTyProd, PTySum, PTyArrow, PTyAll, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    fun X::Proc.
      Int@X +
      ((forall F::(Proc without {X} => * without {Int@X}) without {X, (fun F::*. fun G::*. F) Unit@X}.
        Unit@X) -{X, all}->
      Unit@X * Unit@X)
  expect:
    type: fun X. (ami X then Int else bot) + ((forall F. ami X then Unit else bot) -> ami X then Unit * Unit else bot)
- id: distilled/project-type-e809eb52
  about: The type projects to more than `bot` at process `Bob`. In this case, a function type is somewhere inside the codomain of an arrow kind.
  rules: [PTyAsk, PTyVar, PTyArrow, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: |-
    forall X::* => *.
      forall Y::* => *.
        forall F::*.
          Y (Y (F -{F, Bob}-> F) -{F, fun G::(* => * without {X, Y, F -{F, Bob}-> F}) without {Alice}. X (Y F)}->
          Y F)
  expect:
    type: forall X. forall Y. forall F. Y (ami F + Y (F -> F) + X (Y F) + Y F then Y (F -> F) -> Y F else bot)
- id: distilled/project-type-5f47c5f0
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds a product, then a process name, then a sum.
  rules: [PTyAbsent, PTyVar, PTyProcess, PTyUnit, PTyProd, PTySum, PTyArrow, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    (fun X::Proc => Proc. Unit@Alice) (fun Y::Proc. Y) * (forall X::* => *. X Unit@Bob) -{Nobody}->
    (Unit@Alice + Unit@Bob) +
    (forall X::Proc without {Bob, fun Y::Proc => Proc => Proc => *. Int@((fun Y::Proc. Y) Bob)} => *. X Alice)
  expect:
    type: Unit * (forall X. X bot) -> (Unit + bot) + (forall X. X Alice)
- id: distilled/project-type-1d4fe8fa
  about: The type projects to more than `bot` at process `Alice`. In this case, a sum holds an applied type function, then a `forall`.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyUnit, PTyInt, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    (fun Y::*. Y) Int@Bob +
    (forall Y::* without {Alice, fun Y::*. Y -{Y}-> Y}. Y + Unit@Alice) -{Unit@Carol -{Alice}-> Int@Bob}->
    forall X::Proc without {Alice} without {forall Y::Proc. Unit@Y * Int@Alice, (fun X::Proc.
      Bob) Carol, Unit@Bob + Int@Alice}.
      (Unit@X -{X}-> Int@Carol) -{Carol}-> Int@X + Int@X
  expect:
    type: bot + (forall Y. Y + Unit) -> forall X. ami X then (Unit -> bot) -> Int + Int else bot
- id: distilled/project-type-c32d0801
  about: The type projects to more than `bot` at process `_`. In this case, a restricted kind holds `*`, then a `Unit` type, then a process name.
  rules: [PTyProcess]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: _
  type: (fun X::*. x') (forall X::Proc => * without {Unit@((fun _1::Proc. _1) X), x'}. X _ + X _)
  expect:
    type: x'
- id: distilled/project-type-c04d06fd
  about: The type projects to more than `bot` at process `Alice`. In this case, the variable of a type function shadows that of a `forall`, and is used as the right side of a product.
  rules: [PTyAsk, PTyVar, PTyInt, PTyProd, PTyArrow, PTyAll, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    forall X::(* => *) => Proc.
      Int@(X (fun X::*. (X -{forall X::(* => *) => Proc. Int@(X (fun X::*. (X -> X) * X))}-> X) * X))
  expect:
    type: forall X. ami X (fun X'. (X' -> X') * X') then Int else bot
- id: distilled/project-type-3c568170
  about: The type projects to more than `bot` at process `Bob`. In this case, a restricted kind holds `*`, then a type function, then a product.
  rules: [PTyAbsent, PTyUnit, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: |-
    (forall X::((* => Proc) => * without {fun Y::Proc. Y, Int@A' * Int@A', Bob, (fun X::Proc => Proc.
      fun F::* => Proc. Bob) (fun Y::Proc. Y), A'}) without {}.
      Unit@Bob -> Unit@Bob) +
    (Int@A' -> Int@A')
  expect:
    type: (forall X. Unit -> Unit) + bot
- id: distilled/project-type-a4f7e315
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds a product, then an `Int` type, then a process name.
  rules: [PTyAbsent, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: Unit@Bob * Int@Bob -{Int@Alice, Bob, Alice}-> Int@Bob -{Unit@Bob, Alice}-> Unit@Bob
  expect:
    type: bot -> bot -> bot
- id: distilled/project-type-d7eb15dc
  about: The type projects to more than `bot` at process `X'`. In this case, a sum holds a sum, then a type variable.
  rules: [PTyAbsent, PTySum, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: X'
  type: (fun X'::*. (X' + X') + X') (forall X'::Proc. (fun X::Proc. forall G::Proc. Int@AB) X')
  expect:
    type: ((forall X'2. forall G. bot) + (forall X'2. forall G. bot)) + (forall X'2. forall G. bot)
- id: distilled/project-type-60155309
  about: The type projects to more than `bot` at process `Bob`. In this case, the variable of a type function shadows that of a `forall`, and is used as the location of an `Int` type.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyProd, PTySum, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: |-
    forall X::(Proc => *) without {Alice, fun X::Proc => * => Proc => *. Bob} without {Int@Alice}.
      forall Y::* without {}.
        forall F::(* => * without {Y} without {Y}) without {Int@F, Y} without {X, X Bob}.
          (F Y + Y * Y) * (fun F::Proc. Y + Int@F) Alice
  expect:
    type: forall X. forall Y. forall F'. ami Y + F' Y then (ami Y + F' Y then F' Y + (ami Y then Y * Y else bot) else bot) * (ami Y then Y + bot else bot) else bot
- id: distilled/project-type-a8ae56f9
  about: The type projects to more than `bot` at process `ami`. In this case, a restricted kind holds `Proc`, then a type function.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyUnit, PTyInt, PTyProd, PTyArrow, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: ami
  type: |-
    fun X::Proc.
      ((Int@X -> Unit@bot) -{X}->
      (fun Y::Proc without {fun X::Proc. fun X::Proc. fun X'::Proc. Int@X}. Int@Y) X) *
      (Int@甲 * Unit@X -{X}-> Int@X * Unit@X)
  expect:
    type: fun X. ami X then ((Int -> bot) -> Int) * (bot * Unit -> Int * Unit) else bot
- id: distilled/project-type-4504cd1b
  about: The type projects to more than `bot` at process `x'`. In this case, a sum holds a function type, then an `Int` type.
  rules: [PTyAbsent, PTyInt, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: x'
  type: (Unit@z -{z, Int@z}-> Unit@z) + (Unit@z -{z, Int@z}-> Int@x') + Int@`1`
  expect:
    type: bot + (bot -> Int) + bot
- id: distilled/project-type-3febdf1e
  about: The type projects to more than `bot` at process `_1`. In this case, a function type is nested in 3 others of its form.
  rules: [PTyAbsent, PTyVar, PTyArrow, PTyAll, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: _1
  type: |-
    forall Y::(Proc => *) => Proc.
      ((Int@z -{fun X::* => *.
        fun G::(* => Proc) => *.
          G (fun F::*. Y (fun H::Proc. forall T::Proc => *. F -{H}-> Int@_1)) -{X}-> (Int@z -> Int@z) * Int@_1}->
      Int@Carol) -{Y}->
      forall F::((Proc => *) => Proc) => *. F Y) ->
      (forall F::((Proc => *) => Proc) => *. F (fun G::Proc => *. Y G)) -{Y}-> Int@Carol
  expect:
    type: forall Y. ((bot -> bot) -> forall F. F Y) -> (forall F. F (fun G. Y G)) -> bot
- id: distilled/project-type-cfd9dd01
  about: The type projects to more than `bot` at process `Carol`. In this case, a restricted kind holds `Proc`, then an applied type function.
  rules: [PTyAsk, PTyVar, PTyInt, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    forall Y::(* => * => Proc) without {Carol, Erin}.
      forall X::Proc => * without {Y ((fun F::Proc without {Y Unit@Bob Unit@Alice, Y, Unit@Erin}.
        Unit@F) Carol) (Unit@Frank + Unit@Heidi)}.
        forall F::Proc without {Y (X Carol), all}. X (Y ((fun T::Proc. Int@T) F) (X F))
  expect:
    type: forall Y. forall X. forall F. X (Y (ami F then Int else bot) (X F))
- id: distilled/project-type-b52bc3a3
  about: The type projects to more than `bot` at process `Carol`. In this case, a function type holds a function type, then a function type, then a function type.
  rules: [PTyAbsent, PTyInt, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: (Int@Bob -{Carol, Alice}-> Int@Bob) -{Int@Bob -> Unit@Bob}-> Int@Carol -{Carol, Bob}-> Int@Bob
  expect:
    type: (bot -> bot) -> Int -> bot
- id: distilled/project-type-b90e7c5d
  about: The type projects to more than `bot` at process `Alice`. In this case, a type function is the set of a function type, which is the right side of a product.
  rules: [PTyAbsent, PTyInt, PTyProd, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: (Int@Alice + Int@Bob) * (Int@Alice -{fun X::*. Bob, Alice, Bob, Int@Alice}-> Int@Bob)
  expect:
    type: (Int + bot) * (Int -> bot)
- id: distilled/project-type-426b8d3d
  about: The type projects to more than `bot` at process `Λίνα`. In this case, a sum holds a sum, then a `Unit` type.
  rules: [PTyAsk, PTyVar, PTyUnit, PTyInt, PTyProd, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Λίνα
  type: forall X::Proc. ((forall Nobody::*. Int@X) -> Unit@X + Int@X) * ((Int@X + Int@X) + Unit@X)
  expect:
    type: forall X. ((forall Nobody. ami X then Int else bot) -> ami X then Unit + Int else bot) * (ami X then (Int + Int) + Unit else bot)
- id: distilled/project-type-5167abff
  about: The type projects to more than `bot` at process `Dave`. In this case, a product holds a type variable, then a `Unit` type.
  rules: [PTyAsk, PTyVar, PTyProd, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Dave
  type: |-
    forall X::(* without {bot} => Proc without {}) without {Dave} without {forall X::* without {fun X::Proc.
      Int@X} without {Unit@bot * Unit@Λίνα}.
      X, bot}.
      forall F::*. F * F -> F -{F * Unit@bot}-> F
  expect:
    type: forall X. forall F. ami F then F * F -> F -> F else bot
- id: distilled/project-type-9d68e974
  about: The type projects to more than `bot` at process `A'`. In this case, the rule LEta is used.
  rules: [LEta, PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyProd, PTyArrow, PTyAll, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: A'
  type: |-
    forall X::(* => * => *) => *.
      forall F::(* => * => *) => * without {A1, all}.
        forall Y::* => (* => *) without {X, X (fun Y::*. fun T::*. Y), A, F}.
          Y (Y (Int@A * Int@A') ((Int@A' -> Int@A') * (Int@A -> Int@A'))) (Y (Int@A' -{F, fun T::* without {F}.
            Y Int@A}->
          Int@A) Int@A1 -{Y, fun G::* without {A', A1}. Y G}->
          Y Int@A (Int@A' -{F, A}-> Int@A))
  expect:
    type: forall X. forall F. forall Y. Y (Y (bot * Int) ((Int -> Int) * (bot -> Int))) (ami Y bot bot + Y (Int -> bot) bot + Y bot bot + Y bot (Int -> bot) then Y (Int -> bot) bot -> Y bot (Int -> bot) else bot)
- id: distilled/project-type-f65372d6
  about: The type projects to more than `bot` at process `A10`. In this case, a product is the left side of a sum, which is the body of a `forall`.
  rules: [PTyAbsent, PTyUnit, PTyProd, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: A10
  type: |-
    forall F::Proc => Proc.
      (Unit@A10 -{F X, Unit@X, F, X}-> Int@X) * Unit@X * Unit@X + (fun F::Proc. Int@tau) (F A10)
  expect:
    type: forall F. (Unit -> bot) * bot + bot
- id: distilled/project-type-0daa240e
  about: The type projects to more than `bot` at process `Bob`. In this case, a function type holds a sum, then a sum, then a `Unit` type.
  rules: [PTyUnit, PTyInt, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: Unit@Bob + Int@Bob -{Unit@Bob + Int@Bob}-> Unit@Bob
  expect:
    type: Unit + Int -> Unit
- id: distilled/project-type-4dfe4c5b
  about: The type projects to more than `bot` at process `2`. In this case, a function type holds an `Int` type, then an applied type function, then a `Unit` type.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyUnit, PTyInt, PTyArrow, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: '2'
  type: |-
    fun X::(* => Proc) without {`2`, fun X::Proc. Unit@X -> Int@X, _1}.
      Int@(X Int@Carol) -{X (Int@`2` -> Unit@_1)}-> Unit@(X Unit@Carol)
  expect:
    type: fun X. ami X bot + X (Int -> bot) + X bot then (ami X bot then Int else bot) -> ami X bot then Unit else bot else bot
- id: distilled/project-type-27b63a06
  about: The type projects to more than `bot` at process `Bob`. In this case, a restricted kind is somewhere inside the location of a `Unit` type.
  rules: [PTyAbsent, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: |-
    forall X::*.
      forall Bob::(* => *) => *.
        Unit@((fun G::(* => Proc) without {Bob, X, all} => Proc. Alice) (fun Bob::(* => Proc) without {fun Bob::*.
          Y, all}.
          Y))
  expect:
    type: forall X. forall Bob'. bot
- id: distilled/project-type-32467264
  about: The type projects to more than `bot` at process `Carol`. In this case, a product holds a product, then a product.
  rules: [PTyAbsent, PTyVar, PTyUnit, PTyProd, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    ((Unit@null * Unit@Carol) * (forall X::* without {null}. X)) *
    (forall Y::* without {`in`, fun X::Proc. `in`, Int@Carol + Int@Carol} without {`in`, fun X::Proc.
      `in`, Int@Carol + Int@Carol}.
      Y) *
    Int@null
  expect:
    type: ((bot * Unit) * (forall X. X)) * (forall Y. Y) * bot
- id: distilled/project-type-1cdbbf1f
  about: The type projects to more than `bot` at process `λ`. In this case, a sum holds a sum, then a sum.
  rules: [PTyAsk, PTyVar, PTyUnit, PTyInt, PTyProd, PTySum, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: λ
  type: forall X::Proc. ((Int@X + Int@X) + Unit@X * Unit@X) + (Unit@X + Int@X) + (forall F::Proc. Unit@X)
  expect:
    type: forall X. (ami X then (Int + Int) + Unit * Unit else bot) + (ami X then Unit + Int else bot) + (forall F. ami X then Unit else bot)
- id: distilled/project-type-4190fd12
  about: The type projects to more than `bot` at process `x`. In this case, a function type holds an `Int` type, then a function type, then a `Unit` type.
  rules: [PTyUnit, PTyInt, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: x
  type: Int@x -{Int@x -{x}-> Unit@x}-> Unit@x
  expect:
    type: Int -> Unit
- id: distilled/project-type-d9ede0c5
  about: The type projects to more than `bot` at process `Alice`. In this case, one process is named both in the location of the domain of the left side of the type and in the set of the right side of the type.
  rules: [PTyUnit, PTyInt, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: (Int@Alice -{Bob, Alice}-> Unit@Alice) + (Int@Alice -{fun X::* => *. Unit@Bob, Alice}-> Unit@Alice)
  expect:
    type: (Int -> Unit) + (Int -> Unit)
- id: distilled/project-type-98f3deb6
  about: The type projects to more than `bot` at process `Carol`. In this case, the rule IAmNotIn is used.
  rules: [LBeta, IAmNotIn, PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyArrow, PTyAll, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    forall Y::* => *.
      Int@Bob ->
      (Int@Alice -{Y}-> Int@Alice) -{Y, fun X::* without {Carol, Bob, all}. Y (Y (X -{X}-> X))}-> Y Int@Carol
  expect:
    type: forall Y. ami Y bot + Y (Y bot) + Y Int then bot -> ami Y bot + Y (Y bot) + Y Int then (ami Y bot then bot -> bot else bot) -> Y Int else bot else bot
- id: distilled/project-type-efc30606
  about: The type projects to more than `bot` at process `Bob`. In this case, a function type holds a function type, then a product, then a process name.
  rules: [PTyAbsent, PTyUnit, PTyProd, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: (Int@Alice -{Alice, Bob}-> Unit@Carol) -{Int@Bob * Int@Bob, Bob}-> Unit@Bob * Unit@Carol
  expect:
    type: (bot -> bot) -> Unit * bot
- id: distilled/project-type-553f3847
  about: The type projects to more than `bot` at process `Carol`. In this case, an arrow kind holds an arrow kind, then an arrow kind.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyProcess, PTyUnit, PTyInt, PTySum, PTyArrow, PTyAll, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    forall X::* => (Proc => *) => Proc => Proc.
      (Unit@(X Unit@Bob (fun Y::Proc. Unit@Carol) Bob) -{X, X Int@(X Int@Bob (fun Y::Proc. Unit@Y) Alice)}->
      Int@Carol -{X, Int@Alice}-> Int@Alice) +
      Unit@(X Int@Carol (fun Y::Proc. Unit@Y) Bob)
  expect:
    type: forall X. ((ami X bot (fun Y. Unit) Bob then Unit else bot) -> Int -> bot) + (ami X Int (fun Y. ami Y then Unit else bot) Bob then Unit else bot)
- id: distilled/project-type-954efd46
  about: The type projects to more than `bot` at process `Bob`. In this case, the variable of a type function is used inside the kind of a type function.
  rules: [PTyAbsent, PTyProd, PTySum, PTyArrow, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: |-
    fun X::* => Proc.
      (Int@Carol * Int@Alice -> (fun F::(Proc => Proc) => Proc. Int@Carol) (fun Y::Proc => Proc. Alice)) +
      (fun F::* without {X Unit@Bob, X Int@Alice, X Int@Bob} => Proc. Int@Carol) X *
      (Unit@Carol -{X Unit@Bob, all}-> Int@Alice)
  expect:
    type: fun X. bot + bot * (bot -> bot)
- id: distilled/project-type-8fec23e2
  about: The type projects to more than `bot` at process `in`. In this case, a product holds a type variable, then a function type.
  rules: [PTyAbsent, PTyVar, PTyUnit, PTyProd, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: in
  type: (forall X::*. X * (X -{`in`, X}-> X)) * (Unit@`in` + Int@here -{here}-> Unit@here)
  expect:
    type: (forall X. X * (X -> X)) * (Unit + bot -> bot)
- id: distilled/project-type-f8706f14
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds a sum, then a `forall`.
  rules: [PTyProcess, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: fun X::(Proc => Proc) without {Alice, Int@Alice, all}. (fun X::*. Alice) (Bool@Bob -> forall F::*. F)
  expect:
    type: fun X. Alice
- id: distilled/project-type-cf5c7edf
  about: The type projects to more than `bot` at process `Zoë`. In this case, a product holds a sum, then a sum.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyUnit, PTyInt, PTyProd, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Zoë
  type: |-
    forall Y::Proc without {甲, Zoë}.
      ((Int@Y -> Unit@Zoë) -> Unit@Y) -{Y, all}-> (Unit@Y + Unit@send) * (Int@甲 + Int@Y)
  expect:
    type: forall Y. (((ami Y then Int else bot) -> Unit) -> ami Y then Unit else bot) -> ami Y then (Unit + bot) * (bot + Int) else bot
- id: distilled/project-type-62520f0f
  about: The type projects to more than `bot` at process `A1`. In this case, a function type holds a function type, then a type variable, then a process name.
  rules: [PTyAsk, PTyVar, PTySum, PTyArrow, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: A1
  type: fun Y::*. (Y -> Y) -{Y, A2}-> Y + Y
  expect:
    type: fun Y. ami Y then (Y -> Y) -> Y + Y else bot
- id: distilled/project-type-4c224051
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds a function type, then a process name, then a product.
  rules: [PTyAbsent, PTyUnit, PTyInt, PTyProd, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: (Int@Bob -{Int@Alice, Alice}-> Int@Alice) -{Alice}-> Int@Bob * Unit@Alice
  expect:
    type: (bot -> Int) -> bot * Unit
- id: distilled/project-type-14469757
  about: The type projects to more than `bot` at process `_1`. In this case, a restricted kind is nested in 4 others of its form.
  rules: [PTyVar, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: _1
  type: |-
    forall Y::* without {forall Y::Proc without {Int@_1, _, fun X::Proc.
      fun F::*. F, (fun X::Proc without {fun Y::Proc => Proc. Int@_, _}.
      fun Y::Proc. _) _1, `10`} without {fun Y::* => Proc. Y Int@_} without {_}.
      Int@Y + Int@_1} without {fun X::Proc. X, _1}.
      forall F::* without {fun Y::*. forall X::* => *. Unit@`10`, `10`}.
        (fun X::*. Y) Y -{fun X::(Proc => Proc) without {_, F}. Y}-> forall Nobody::(* => *) without {F}. F
  expect:
    type: forall Y. forall F. Y -> forall Nobody. F
- id: distilled/project-type-1513da14
  about: The type projects to more than `bot` at process `甲`. In this case, one process is named both in the set of the right side of the domain of the type and in the set of the type.
  rules: [PTyAbsent, PTyUnit, PTyInt, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: 甲
  type: (fun Y::Proc. Int@甲) 0x + (Unit@甲 -{0x}-> Int@0x) -{0x}-> Unit@0x
  expect:
    type: Int + (Unit -> bot) -> bot
- id: distilled/project-type-e161298d
  about: The type projects to more than `bot` at process `here`. In this case, a type function holds `*`, then a `Unit` type.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyProd, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: here
  type: (fun X::* without {}. X -> X) ((fun X::*. Unit@__proto__) Int@Erin * (forall Y::*. Y * Y))
  expect:
    type: bot * (forall Y. ami Y then Y * Y else bot) -> bot * (forall Y. ami Y then Y * Y else bot)
- id: distilled/project-type-7733917a
  about: The type projects to more than `bot` at process `Bob`. In this case, a sum holds a `Unit` type, then a sum.
  rules: [PTyAsk, PTyVar, PTyUnit, PTyInt, PTyProd, PTySum, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: fun Y::Proc. Unit@Y + Int@Y * Int@Y + Unit@Y + Int@Y
  expect:
    type: fun Y. ami Y then Unit + Int * Int + Unit + Int else bot
- id: distilled/project-type-b02b9181
  about: The type projects to more than `bot` at process `Carol`. In this case, the variable of a `forall` shadows that of a `forall`, and is used as the right side of a sum.
  rules: [PTyVar, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: forall Y::Proc. forall X::*. X -{forall X::*. X -> (forall F::*. F) + X}-> (forall F::*. F) + X
  expect:
    type: forall Y. forall X. X -> (forall F. F) + X
- id: distilled/project-type-40bb755c
  about: The type projects to more than `bot` at process `Alice`. In this case, one process is named both in the body of the set of the domain of the type and in the body of the set of the type.
  rules: [PTyUnit, PTyInt, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: (Int@Alice -{fun X::*. Alice}-> Unit@Alice) -{fun X::*. Alice}-> Unit@Alice
  expect:
    type: (Int -> Unit) -> Unit
- id: distilled/project-type-d24963ed
  about: The type projects to more than `bot` at process `Bob`. In this case, a product holds a type variable, then a sum.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyProd, PTySum, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: fun Y::*. Y + Y * Y * (Unit@Carol + Y)
  expect:
    type: fun Y. ami Y then Y + Y * Y * (bot + Y) else bot
- id: distilled/project-type-d5b59082
  about: The type projects to more than `bot` at process `Bob`. In this case, a function type holds a function type, then an applied type function.
  rules: [PTyAsk, PTyVar, PTyInt, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: forall X::Proc. forall F::*. ((forall Y::*. F) -{F}-> F -> Int@X) -> (fun G::*. F) (F + F)
  expect:
    type: forall X. forall F. ((forall Y. F) -> ami F + X then F -> ami X then Int else bot else bot) -> F
- id: distilled/project-type-f6ad44bd
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds a product, then a process name, then a process name.
  rules: [PTyAbsent, PTyUnit, PTyInt, PTyProd, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: Unit@Alice * Unit@Alice -{Alice, Bob, Int@Alice, fun X::*. Alice, all}-> Unit@Bob -> Int@Alice
  expect:
    type: Unit * Unit -> bot -> Int
- id: distilled/project-type-29f32aac
  about: The type projects to more than `bot` at process `A1`. In this case, a sum is the body of a `forall`, which is the right side of a product.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyUnit, PTyInt, PTyProd, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: A1
  type: |-
    forall A1::Proc.
      forall F::Proc. ((Int@X -{Int@A1}-> Int@A1) + (forall G::Proc. Int@A1)) * (forall G::Proc. Int@A1 + Unit@G)
  expect:
    type: forall A1'. forall F. ((ami A1' then bot -> Int else bot) + (forall G. ami A1' then Int else bot)) * (forall G. ami A1' + G then (ami A1' then Int else bot) + (ami G then Unit else bot) else bot)
- id: distilled/project-type-70d2cf26
  about: The type projects to more than `bot` at process `Alice`. In this case, a restricted kind holds `Proc`, then a function type.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyInt, PTySum, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    fun X::Proc without {Unit@Alice -{Carol, Bob, Int@Carol, Alice, fun Y::Proc. Int@Alice, all}-> Int@Bob}.
      Int@X + Unit@Bob
  expect:
    type: fun X. ami X then Int + bot else bot
- id: distilled/project-type-7c3aea5a
  about: The type projects to more than `bot` at process `Grace`. In this case, a function type holds a product, then a function type, then a sum.
  rules: [PTyAbsent, PTyInt, PTyProd, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Grace
  type: |-
    (Unit@Ivan * Int@Grace -{Int@Lena -{Judy}-> Int@Heidi}-> Int@Judy + Unit@Judy) *
    Int@Alice * (Unit@Alice -{Ken}-> Int@Erin)
  expect:
    type: (bot * Int -> bot) * bot
- id: distilled/project-type-448b051d
  about: The type projects to more than `bot` at process `AB`. In this case, an applied type function is the left side of a product, which is the body of a type function.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyProcess, PTyProd, PTyArrow, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: AB
  type: fun X::Proc => *. X ((fun F::Proc. F) AB) * ((fun F::Proc. Int@F) x -{X'}-> X AB)
  expect:
    type: fun X. ami X AB then X AB * (ami X AB then bot -> X AB else bot) else bot
- id: distilled/project-type-1a28e4d5
  about: The type projects to more than `bot` at process `10`. In this case, the variable of a `forall` is used under 4 other binders.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyArrow, PTyAll, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: '10'
  type: |-
    forall X::(* => * => *) => *.
      (forall X::((* => * => *) => *) => *. Int@_1 -{X}-> Int@`10`) -{X}->
      X (fun T::*.
        fun G::*.
          X (fun T::*.
            fun F::*.
              X (fun H::*.
                fun V::*. X (fun V'::*. fun V'11::*. X (fun V'12::*. fun V'13::*. Int@`2` -{V'13}-> V'13)))))
  expect:
    type: forall X. (forall X'. bot -> Int) -> X (fun T. fun G. X (fun T'. fun F. X (fun H. fun V. X (fun V'. fun V'11. X (fun V'12. fun V'13. ami V'13 then bot -> V'13 else bot)))))
- id: distilled/project-type-97fcce4c
  about: The type projects to more than `bot` at process `None`. In this case, a function type holds a function type, then a sum, then a `forall`.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyProd, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: None
  type: |-
    (forall Y::Proc. Int@Y -{Y}-> Int@Y) * Unit@`in` * Int@`in` ->
    (Int@Carol -> Int@Carol) -{Int@None + Int@None}-> forall X::*. X -{X}-> X
  expect:
    type: (forall Y. ami Y then Int -> Int else bot) * bot -> bot -> forall X. ami X then X -> X else bot
- id: distilled/project-type-a06a0945
  about: The type projects to `bot` at process `Alice`. In this case, one process is named both in the location of the left side of the left side of the type and in the location of the right side of the right side of the type.
  rules: [PTyAbsent]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: Unit@Bob * Unit@Bob + Int@Y * Int@Bob
  expect:
    type: bot
- id: distilled/project-type-637b4143
  about: The type projects to more than `bot` at process `G`. In this case, a function type is the right side of a sum, which is the body of a `forall`.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTySum, PTyArrow, PTyAll, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: G
  type: |-
    forall Y::* => ((* => *) => *) without {Alice}.
      forall X::*. Y Int@Bob (fun G::*. X) + (X -{Y X (fun G::*. X)}-> X)
  expect:
    type: forall Y. forall X. ami X + Y bot (fun G'. X) + Y X (fun G'. X) then Y bot (fun G'. X) + (ami X + Y X (fun G'. X) then X -> X else bot) else bot
- id: distilled/project-type-ac5d19ab
  about: The type projects to more than `bot` at process `Bob`. In this case, an `Int` type is the set of a function type, which is the argument of an applied type function.
  rules: [PTyProcess]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: (fun Y::*. Bob) (Unit@Bob -{Bob, Int@Bob, Int@Alice}-> Unit@Alice)
  expect:
    type: Bob
- id: distilled/project-type-c3dc7a7c
  about: The type projects to more than `bot` at process `Nobody`. In this case, a sum holds a `forall`, then a sum.
  rules: [PTyAsk, PTyVar, PTySum, PTyAll, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Nobody
  type: fun Y::*. (forall F::* => *. F Y) + Y + Y
  expect:
    type: fun Y. (forall F. F Y) + (ami Y then Y + Y else bot)
- id: distilled/project-type-467ef042
  about: The type projects to more than `bot` at process `A1`. In this case, a restricted kind holds `*`, then a type variable, then an applied type function.
  rules: [PTyVar, PTyInt, PTySum, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: A1
  type: forall Y::*. forall F::* => *. forall X::* => * without {Y, F Y}. X (Int@((fun G::*. A1) Y) + F Y)
  expect:
    type: forall Y. forall F. forall X. X (Int + F Y)
- id: distilled/project-type-cda3f3e3
  about: The type projects to more than `bot` at process `A1`. In this case, an applied type function holds a type variable, then a `forall`.
  rules: [PTyVar, PTyUnit, PTyAll, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: A1
  type: |-
    fun Y::* => Proc.
      forall F::((* => Proc) => *) without {Y Unit@(Y Unit@A1), fun X::*.
        Int@A2 * X, Y (forall X::(Proc => Proc) without {Y}. Int@A1), Y}.
        F (fun X::*. Y Unit@A1)
  expect:
    type: fun Y. forall F. F (fun X. Y Unit)
- id: distilled/project-type-953fbbad
  about: The type projects to more than `bot` at process `007`. In this case, a product holds a `forall`, then a sum.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyUnit, PTyProd, PTySum, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: '007'
  type: |-
    forall X::(* => *) without {Λίνα}.
      (forall Y::(* => *) without {X (Unit@Λίνα * Int@`007`)}.
        forall F::(Proc => Proc) without {X (X Unit@Λίνα), Y}. Unit@Λίνα) *
      (X Unit@`007` + X Int@Carol)
  expect:
    type: forall X. (forall Y. forall F. bot) * (ami X Unit + X bot then X Unit + X bot else bot)
- id: distilled/project-type-f4dc704b
  about: The type projects to more than `bot` at process `all`. In this case, a function type holds a `Unit` type, then a `forall`.
  rules: [PTyAbsent, PTyVar, PTyInt, PTyProd, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: all
  type: (Unit@offer -> forall Y::Proc. Int@`all`) * ((forall X::*. X) -> Int@`all`)
  expect:
    type: (bot -> forall Y. Int) * ((forall X. X) -> Int)
- id: distilled/project-type-438b8c51
  about: The type projects to more than `bot` at process `Alice`. In this case, an arrow kind is nested in 4 others of its form.
  rules: [PTyVar, PTyProcess, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    forall Y::Proc => * => *.
      Y Alice (forall X::(Proc without {all} => * without {forall X::(Proc without {all} => * without {all} => *) => *.
        X Y, all} => *) => *.
        X Y)
  expect:
    type: forall Y. Y Alice (forall X. X Y)
- id: distilled/project-type-31f2377b
  about: The type projects to more than `bot` at process `Alice`. In this case, a sum holds a `forall`, then a `Unit` type.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyUnit, PTyInt, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    ((forall X::Proc. Int@Bob) + Unit@Bob) +
    ((forall Y::Proc. Unit@Y + Int@Y) -{Alice, Bob}-> Int@Alice -> Int@Bob)
  expect:
    type: ((forall X. bot) + bot) + ((forall Y. ami Y then Unit + Int else bot) -> Int -> bot)
- id: distilled/project-type-b9a33b83
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds an applied type function, then a `Unit` type.
  rules: [PTyUnit, PTyInt, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: Int@Alice -{Alice}-> (fun X::Proc. Int@X) Alice -> Unit@Alice
  expect:
    type: Int -> Int -> Unit
- id: distilled/project-type-7fa7d3c5
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds a type variable, then a type variable, then a function type.
  rules: [PTyAsk, PTyVar, PTyArrow, PTyAll, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: fun Y::*. (forall X::*. X) -{Y -{Y}-> Y -{Y}-> Y}-> Y -{Y}-> Y
  expect:
    type: fun Y. (forall X. X) -> ami Y then Y -> Y else bot
- id: distilled/project-type-d76c3a5a
  about: The type projects to more than `bot` at process `Alice`. In this case, a restricted kind holds `*`, then a function type.
  rules: [PTyUnit, PTyInt, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: Int@Alice -{forall Y::* without {Int@Alice -> Int@Alice, all}. Y}-> forall Y::*. Unit@Alice
  expect:
    type: Int -> forall Y. Unit
- id: distilled/project-type-fc6038df
  about: The type projects to more than `bot` at process `Erin`. In this case, an applied type function is the set of a function type, which is the domain of a function type.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyArrow, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Erin
  type: |-
    fun Y::* => *.
      (Y Int@Carol -{Y (Y Int@Carol), Y}-> Int@Dave) -{Y}-> Y ((fun X::Proc => *. Int@Alice) (fun Y::Proc. Int@X))
  expect:
    type: fun Y. ami Y bot + Y bot + Y (Y bot) + Y bot then (ami Y bot + Y bot + Y (Y bot) then Y bot -> bot else bot) -> Y bot else bot
- id: distilled/project-type-626cc1b3
  about: The type projects to more than `bot` at process `Alice`. In this case, a product holds an `Int` type, then a `forall`.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyProd, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    Int@Bob * Int@Carol + Int@Carol + Unit@Bob -{Bob, fun Y::* without {Alice, Bob}. Alice}->
    Int@((fun X::Proc without {Int@Carol}. X) Bob) *
    (forall Y::Proc. Int@Y -{fun X::Proc without {fun F::Proc. F, Y, Unit@Y}. Unit@Y, Y, all}-> Int@Y)
  expect:
    type: bot -> bot * (forall Y. (ami Y then Int else bot) -> ami Y then Int else bot)
- id: distilled/project-type-5a4c663b
  about: The type projects to more than `bot` at process `Bob`. In this case, one process is named both in the location of the set of the left side of the type and in the location of the left side of the right side of the type.
  rules: [PTyAbsent, PTyProd, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: (Int@Alice -{Int@Alice, Int@Bob}-> Int@Alice) * (Int@Alice + Int@Alice)
  expect:
    type: (bot -> bot) * bot
- id: distilled/project-type-257b3319
  about: The type projects to more than `bot` at process `1`. In this case, one process is named both in the set of the domain of the type and in the body of the set of the domain of the type.
  rules: [PTyAbsent, PTyInt, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: '1'
  type: (Int@`1` -{`1`, fun Y::* => *. `1`}-> Int@Bob) -{Bob}-> Int@`1` -> Int@`1`
  expect:
    type: (Int -> bot) -> Int -> Int
- id: distilled/project-type-2172a52a
  about: The type projects to more than `bot` at process `Alice`. In this case, one process is named both in the location of the left side of the domain of the type and in the location of the left side of the codomain of the type.
  rules: [PTyUnit, PTyInt, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: Int@Alice + Unit@Alice -> Int@Alice + Int@Alice
  expect:
    type: Int + Unit -> Int + Int
- id: distilled/project-type-138f97db
  about: The type projects to more than `bot` at process `Bob`. In this case, a sum holds a product, then a `forall`.
  rules: [PTyAsk, PTyVar, PTyProd, PTySum, PTyAll, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: |-
    fun Y::*.
      Y * Y +
      (forall X::Proc => (Proc => *) without {Y, Y * Y +
      (forall X::Proc => (Proc => *) without {Y} without {Y}. Y)} without {Y}.
        Y)
  expect:
    type: fun Y. (ami Y then Y * Y else bot) + (forall X. Y)
- id: distilled/project-type-b7c3e63d
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds a type variable, then a type variable, then a product.
  rules: [PTyVar, PTyInt, PTyProd, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: forall X::*. Int@Alice * (X -{X}-> Int@Alice * X) * X
  expect:
    type: forall X. Int * (X -> Int * X) * X
- id: distilled/project-type-2583ee08
  about: The type projects to more than `bot` at process `Carol`. In this case, the variable of a `forall` shadows that of a type function, and is used as the body of a `forall`.
  rules: [PTyVar, PTyAll, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    fun Y::Proc.
      fun F::Proc without {Carol, forall Y::* without {(fun Y::Proc without {}. Y) Carol}. Y}. forall X::*. X
  expect:
    type: fun Y. fun F. forall X. X
- id: distilled/project-type-755e1c94
  about: The type projects to more than `bot` at process `Alice`. In this case, a restricted kind holds a restricted kind, then a process name, then a process name.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    (Int@Bob -{Y}-> Int@Y) -{Y}->
    forall Alice::Proc without {Bob} without {Y, Bob}. forall F::* without {Bob}. Int@Alice
  expect:
    type: bot -> forall Alice'. forall F. ami Alice' then Int else bot
- id: distilled/project-type-ffec0dbc
  about: The type projects to more than `bot` at process `Bob`. In this case, a function type holds a `forall`, then a function type, then an `Int` type.
  rules: [PTyAbsent, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: |-
    (forall Y::* => Proc. Int@Carol) -{Int@Carol -{Int@Alice, Int@Bob, Carol, Alice}-> Int@Bob}->
    Int@((fun X::Proc. X) Alice)
  expect:
    type: (forall Y. bot) -> bot
- id: distilled/project-type-3004c03e
  about: The type projects to more than `bot` at process `Bob`. In this case, a `forall` holds `Proc`, then a type variable.
  rules: [PTyAsk, PTyVar, PTyProd, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: forall X::*. forall F::Proc without {Bob, X}. (X * X) * X -{F, X}-> X -{X}-> forall G::Proc. X
  expect:
    type: forall X. forall F. (ami X then (X * X) * X else bot) -> X -> forall G. X
- id: distilled/project-type-b4d3386b
  about: The type projects to more than `bot` at process `Bob`. In this case, a function type holds a sum, then a function type.
  rules: [PTyAsk, PTyVar, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: forall X::*. X + X -> X + X -> X
  expect:
    type: forall X. ami X then X + X -> X + X -> X else bot
- id: distilled/project-type-06b04226
  about: The type projects to more than `bot` at process `Alice`. In this case, a restricted kind holds `Proc`, then a product.
  rules: [PTyAsk, PTyVar, PTyInt, PTyProd, PTyAll, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    fun Y::Proc without {Unit@Alice * Unit@Alice}.
      (forall X::(* without {Alice, all} => *) without {Y, Alice} => *. Int@Y) *
      (fun Y::(Proc => Proc) => *. Int@Alice) (fun X::Proc => Proc. Int@Y)
  expect:
    type: fun Y. (forall X. ami Y then Int else bot) * Int
- id: distilled/project-type-018bf413
  about: The type projects to more than `bot` at process `Bob`. In this case, a function type holds a `forall`, then a product.
  rules: [PTyAbsent, PTyVar, PTyInt, PTyProd, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: |-
    (Int@Alice -{Carol, all}-> (fun X::Proc. Int@Bob) Carol) -{fun Y::*. Carol}->
    (forall Y::*. Y) -> Int@Bob * Int@Carol
  expect:
    type: (bot -> Int) -> (forall Y. Y) -> Int * bot
- id: distilled/project-type-689374c6
  about: The type projects to more than `bot` at process `Alice`. In this case, a sum holds an `Int` type, then a type variable.
  rules: [PTyVar, PTyUnit, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: forall Y::Proc. forall X::*. Unit@Alice -{Y, Unit@Alice -{Int@Alice + X}-> X}-> X
  expect:
    type: forall Y. forall X. Unit -> X
- id: distilled/project-type-b139b96a
  about: The type projects to more than `bot` at process `a`. In this case, a function type is somewhere inside the domain of an arrow kind.
  rules: [PTyAbsent, PTyUnit, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: a
  type: |-
    (fun X::(* => Proc) without {fun X::Proc. Unit@X}.
      (forall F::Proc => * without {a}. Unit@a) -{X}->
      forall a::((Proc => *) => *) without {X, fun F::Proc. X Int@F, X (Int@a -{a, all}-> Int@a)} => Proc.
        Unit@A') (fun X::*. a)
  expect:
    type: (forall F. Unit) -> forall a'. bot
- id: distilled/project-type-a8e1e5cb
  about: The type projects to more than `bot` at process `Bob`. In this case, a function type holds a `Unit` type, then a sum, then a process name.
  rules: [PTyAbsent, PTyProd, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: (Unit@Carol -{Int@Bob + Unit@Bob, Carol}-> Unit@Alice) * Int@((fun X::Proc. X) Carol)
  expect:
    type: (bot -> bot) * bot
- id: distilled/project-type-55af5050
  about: The type projects to more than `bot` at process `Alice`. In this case, a product holds a product, then a `Unit` type.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyUnit, PTyProd, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    (fun X::*. X * X) (forall X::Proc without {Alice, Carol, Int@Alice}. Int@Carol -{X}-> Unit@X) ->
    (Unit@Carol * Unit@Bob) * Unit@((fun Y::*. Carol) Int@Bob)
  expect:
    type: (forall X. ami X then bot -> Unit else bot) * (forall X. ami X then bot -> Unit else bot) -> bot
- id: distilled/project-type-45f82645
  about: The type projects to more than `bot` at process `Bob`. In this case, a sum holds an `Int` type, then a sum.
  rules: [PTyAsk, PTyVar, PTyInt, PTySum, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: Int@Bob + (forall Y::*. Y + Y) + (forall Y::*. Y + Y)
  expect:
    type: Int + (forall Y. ami Y then Y + Y else bot) + (forall Y. ami Y then Y + Y else bot)
- id: distilled/project-type-9bb58f12
  about: The type projects to more than `bot` at process `Carol`. In this case, one process is named both in the set of the set of the kind of the type and in the set of the kind of the type.
  rules: [PTyAbsent, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: forall X::* without {Bob} without {Unit@Alice -{Alice, Bob}-> Unit@Bob, Bob, all}. Int@Bob
  expect:
    type: forall X. bot
- id: distilled/project-type-87d81c00
  about: The type projects to more than `bot` at process `x'`. In this case, a product holds a `Unit` type, then a function type.
  rules: [PTyUnit, PTyInt, PTyProd, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: x'
  type: Unit@x' * (Int@x' * Unit@x' -{x'}-> Int@x' -{x'}-> Int@x')
  expect:
    type: Unit * (Int * Unit -> Int -> Int)
- id: distilled/project-type-577aaa33
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type is the left side of a sum, which is the left side of a sum.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyUnit, PTyInt, PTySum, PTyArrow, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: fun Y::Proc. ((Unit@Y -{fun Y::*. fun Y::*. Y, Unit@Y, Y}-> Int@Bob) + Int@Y + Int@Y) + Int@Y
  expect:
    type: fun Y. ami Y then ((Unit -> bot) + Int + Int) + Int else bot
- id: distilled/project-type-147c5c9e
  about: The type projects to more than `bot` at process `A`. In this case, a `Unit` type is the set of a function type, which is the body of a `forall`.
  rules: [PTyAbsent, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: A
  type: forall H::((Proc => *) => *) => *. Int@B -{Unit@B, B}-> Int@B
  expect:
    type: forall H. bot
- id: distilled/project-type-e7e3b30b
  about: The type projects to more than `bot` at process `Carol`. In this case, a product holds a product, then an applied type function.
  rules: [PTyProcess]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    (fun Y::*. Alice) (forall Y::Proc without {Carol, Unit@Carol * Int@Bob, Int@Bob +
    Unit@Carol} => * without {fun X::Proc without {}. X, Bob, Carol, fun X::Proc. Carol, Alice}.
      (Int@Bob * Unit@Bob) * Y Alice)
  expect:
    type: Alice
- id: distilled/project-type-474e5cb8
  about: The type projects to more than `bot` at process `null`. In this case, a restricted kind holds `Proc`, then a `Unit` type.
  rules: [PTyAsk, PTyVar, PTyInt, PTyProd, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: 'null'
  type: forall Y::Proc without {Unit@A} without {Unit@Y}. Int@Y * Int@Y
  expect:
    type: forall Y'. ami Y' then Int * Int else bot
- id: distilled/project-type-69d17481
  about: The type projects to more than `bot` at process `send`. In this case, one process is named both in the location of the domain of the domain of the type and in the argument of the set of the type.
  rules: [PTyAbsent, PTyUnit, PTyInt, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: send
  type: (Int@`all` -> Int@send) -{`all`, (fun X::Proc. fun F::Proc. X) `all`, all}-> (fun X::Proc. Unit@X) send
  expect:
    type: (bot -> Int) -> Unit
- id: distilled/project-type-0b59bcf6
  about: The type projects to more than `bot` at process `tau`. In this case, a function type holds a product, then a sum.
  rules: [PTyAbsent, PTyInt, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: tau
  type: (Int@`all` + Int@Carol) * Int@`all` -> (Int@tau -{Int@tau, `all`}-> Unit@Carol) + Unit@`all` + Unit@Carol
  expect:
    type: bot -> (Int -> bot) + bot
- id: distilled/project-type-4eccfbbd
  about: The type projects to `bot` at process `bot`. In this case, a function type is the body of a type function, which is the argument of an applied type function.
  rules: [PTyAbsent]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: bot
  type: (fun Carol::Proc => *. Carol `λ`) (fun Y::Proc. Int@X -> Unit@`λ`)
  expect:
    type: bot
- id: distilled/project-type-a8a3cff4
  about: The type projects to more than `bot` at process `Alice`. In this case, the variable of a type function shadows that of a `forall`, and is used as the body of a type function.
  rules: [PTyAsk, PTyVar, PTyProd, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: forall Y::*. forall X::* => * without {fun Y::Proc. Y}. X (Y * X Y)
  expect:
    type: forall Y. forall X. X (ami Y + X Y then Y * X Y else bot)
- id: distilled/project-type-8613e35e
  about: The type projects to more than `bot` at process `Carol`. In this case, a sum holds a sum, then an applied type function.
  rules: [PTyVar, PTyProcess, PTyUnit, PTyProd, PTySum, PTyArrow, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    forall Y::Proc without {forall Y::Proc. Int@Bob}.
      forall F::(Proc => *) without {Y}. forall G::*. F Y -{G}-> (Unit@Carol * G + F Alice) + F Alice
  expect:
    type: forall Y. forall F. forall G. F Y -> (Unit * G + F Alice) + F Alice
- id: distilled/project-type-bf23446b
  about: The type projects to more than `bot` at process `here`. In this case, a restricted kind holds `*`, then a process name, then a `Unit` type.
  rules: [PTyInt, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: here
  type: forall Y::* without {here, Unit@here} => (* without {here} => Proc) without {here}. Int@here -{Y}-> Int@here
  expect:
    type: forall Y. Int -> Int
- id: distilled/project-type-1490348b
  about: The type projects to more than `bot` at process `Y`. In this case, a `forall` is the right side of a sum, which is the body of a `forall`.
  rules: [PTyVar, PTySum, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Y
  type: forall Y::*. forall X::*. forall F::Proc. Y + (forall T::Proc. forall H::*. X)
  expect:
    type: forall Y'. forall X. forall F. Y' + (forall T. forall H. X)
- id: distilled/project-type-dff14ff5
  about: The type projects to more than `bot` at process `Bob`. In this case, the variable of a type function shadows that of a type function, and is used as the set of a function type.
  rules: [PTyAsk, PTyVar, PTyUnit, PTyInt, PTyProd, PTyArrow, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: |-
    fun X::Proc.
      Int@X * Int@X -{X, fun X::Proc. Int@X * Int@X -{X}-> (fun F::Proc. Unit@F) X}-> (fun F::Proc. Unit@F) X
  expect:
    type: fun X. ami X then Int * Int -> Unit else bot
- id: distilled/project-type-65aa59e9
  about: The type projects to more than `bot` at process `Carol`. In this case, a function type holds a function type, then a product.
  rules: [PTyAbsent, PTyUnit, PTyInt, PTyProd, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    ((Int@Bob -{Int@Carol * Unit@Carol * Int@Alice, Bob}-> Int@Carol) -> Bool@Bob) ->
    Int@Carol * Unit@Carol * Int@Alice
  expect:
    type: ((bot -> Int) -> bot) -> Int * Unit * bot
- id: distilled/project-type-8af1effb
  about: The type projects to more than `bot` at process `z`. In this case, a function type holds a sum, then a process name, then a function type.
  rules: [PTyAbsent, PTyInt, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: z
  type: Int@z + Int@z -{z}-> Unit@x' -{z}-> Unit@x'
  expect:
    type: Int + Int -> bot -> bot
- id: distilled/project-type-fa4ef330
  about: The type projects to more than `bot` at process `Bob`. In this case, a function type holds a `forall`, then a sum, then a process name.
  rules: [PTyAbsent, PTyVar, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: (forall X::* without {X', Bob}. X) -{Int@X' + Int@Bob, Bob}-> (fun Y::*. Y) Int@X'
  expect:
    type: (forall X. X) -> bot
- id: distilled/project-type-91f853c5
  about: The type projects to more than `bot` at process `here`. In this case, a function type holds a `Unit` type, then a process name, then a function type.
  rules: [PTyUnit, PTyInt, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: here
  type: Unit@here -{here}-> (Int@here -{Unit@null, here}-> Unit@here) -{Nobody}-> Int@here
  expect:
    type: Unit -> (Int -> Unit) -> Int
- id: distilled/project-type-5b1cfd06
  about: The type projects to more than `bot` at process `Carol`. In this case, a product holds an `Int` type, then an applied type function.
  rules: [PTyAbsent, PTyInt, PTyProd, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: Int@Carol * (fun X::*. Int@Bob) Int@Carol -{Carol}-> (fun X::*. Int@Bob) Int@Carol
  expect:
    type: Int * bot -> bot
- id: distilled/project-type-3ee94c29
  about: The type projects to more than `bot` at process `Carol`. In this case, a product is the body of a `forall`, which is the set of a function type.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyProd, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    ((fun Y::Proc. Unit@Y) Bob -{Alice, forall X::Proc. Int@Bob * Int@X}-> forall X::Proc. Int@Bob * Int@X) +
    ((Int@Carol -> Int@Alice) -{Carol}-> forall Y::Proc => Proc. forall F::(Proc => Proc) => *. Int@Alice)
  expect:
    type: (bot -> forall X. ami X then bot * Int else bot) + ((Int -> bot) -> forall Y. forall F. bot)
- id: distilled/project-type-98198fb4
  about: The type projects to more than `bot` at process `Alice`. In this case, a sum holds a product, then a function type.
  rules: [PTyAbsent, PTyUnit, PTyInt, PTyProd, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    (fun X::*. X) Unit@Bob * Unit@Alice * Int@Alice +
    (Int@Carol + Unit@Carol -{fun Y::*. Carol, Int@Carol + Unit@Carol -{fun Y::*. Carol, Alice}->
    Unit@((fun X::Proc => *. Carol) (fun X::Proc. Int@X))}->
    Unit@((fun X::Proc => *. Carol) (fun X::Proc. Int@X)))
  expect:
    type: bot * Unit * Int + (bot -> bot)
- id: distilled/project-type-7e3f7ffa
  about: The type projects to more than `bot` at process `Bob`. In this case, a product holds a product, then a sum.
  rules: [PTyAbsent, PTyInt, PTyProd, PTySum, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: ((forall Y::* => *. Unit@Carol) * Unit@Carol) * (Int@Alice * Int@Bob + Int@Bob + Int@Alice)
  expect:
    type: ((forall Y. bot) * bot) * (bot * Int + Int + bot)
- id: distilled/project-type-a194fd3b
  about: The type projects to more than `bot` at process `x`. In this case, a product holds an applied type function, then a sum.
  rules: [PTyAbsent, PTyUnit, PTyInt, PTyProd, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: x
  type: (fun X::*. X) Int@0x * (Int@x + (Unit@x -{0x, x}-> Int@x) * (Int@x + (Unit@x -{0x, x}-> Int@x)))
  expect:
    type: bot * (Int + (Unit -> Int) * (Int + (Unit -> Int)))
- id: distilled/project-type-9d3179f2
  about: The type projects to more than `bot` at process `Bob`. In this case, a restricted kind holds an arrow kind, then a process name, then a `forall`.
  rules: [PTyAbsent, PTyVar, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: forall Y::(* => *) without {Bob, forall Y::*. Unit@Carol, fun X::*. Carol, Carol}. Y Unit@Carol
  expect:
    type: forall Y. Y bot
- id: distilled/project-type-730f60c4
  about: The type projects to more than `bot` at process `__proto__`. In this case, a function type holds an `Int` type, then a `Unit` type, then an `Int` type.
  rules: [PTyAbsent, PTyInt, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: __proto__
  type: |-
    (fun Y::Proc. Int@Y) __proto__ ->
    (Unit@A -{__proto__, Int@__proto__}-> Int@A) -{__proto__}-> Int@A -{Unit@__proto__}-> Int@__proto__
  expect:
    type: Int -> (bot -> bot) -> bot -> Int
- id: distilled/project-type-3a7abb6b
  about: The type projects to more than `bot` at process `_`. In this case, a function type holds a sum, then an `Int` type, then a process name.
  rules: [PTyAbsent, PTyUnit, PTyInt, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: _
  type: (Int@_ -{Carol}-> Unit@Carol) + Unit@Carol -{Int@_, _}-> (fun Y::Proc. Unit@_) Carol -{`1`}-> Int@_
  expect:
    type: (Int -> bot) + bot -> Unit -> Int
- id: distilled/project-type-23b376b5
  about: The type projects to more than `bot` at process `Carol`. In this case, a function type holds a function type, then an `Int` type.
  rules: [PTyAbsent, PTyUnit, PTyInt, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: (Unit@Carol -{Int@Carol, Carol}-> Int@Bob) -> Int@Carol
  expect:
    type: (Unit -> bot) -> Int
- id: distilled/project-type-9569c757
  about: The type projects to more than `bot` at process `Bob`. In this case, a product holds a product, then a function type.
  rules: [PTyAbsent, PTyUnit, PTyProd, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: ((Unit@Alice -> Unit@Bob) * (Int@Alice -{Bob, Alice}-> Unit@Bob)) * (Int@Alice -{Bob, Alice}-> Unit@Bob)
  expect:
    type: ((bot -> Unit) * (bot -> Unit)) * (bot -> Unit)
- id: distilled/project-type-b6953c5d
  about: The type projects to more than `bot` at process `x'`. In this case, a function type holds a `Unit` type, then a type function, then a process name.
  rules: [PTyAbsent, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: x'
  type: Unit@AB -{fun X::(* => Proc) without {AB, x'}. x', x'}-> Int@_
  expect:
    type: bot -> bot
- id: distilled/project-type-661b7fd5
  about: The type projects to more than `bot` at process `Bob`. In this case, a function type holds a function type, then a function type, then a `Unit` type.
  rules: [PTyAbsent, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: ((fun Y::Proc. Unit@Y) Alice -{Bob}-> Int@Carol * Unit@Alice) -{Int@Alice -{Alice}-> Int@Bob}-> Unit@Carol
  expect:
    type: (bot -> bot) -> bot
- id: distilled/project-type-c6920964
  about: The type projects to more than `bot` at process `Alice`. In this case, a product holds a `Unit` type, then a `forall`.
  rules: [PTyAsk, PTyVar, PTyProcess, PTyUnit, PTyProd, PTyAll, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: fun X::Proc => Proc. Unit@(X Alice) * (forall Y::Proc. Unit@Y)
  expect:
    type: fun X. (ami X Alice then Unit else bot) * (forall Y. ami Y then Unit else bot)
- id: distilled/project-type-6cebb170
  about: The type projects to more than `bot` at process `Carol`. In this case, a function type holds a `Unit` type, then a `Unit` type, then an `Int` type.
  rules: [PTyAbsent, PTyInt, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: Int@Alice + (Unit@Alice -{Unit@Carol, Int@Bob, Bob}-> Int@Carol)
  expect:
    type: bot + (bot -> Int)
- id: distilled/project-type-24958e81
  about: The type projects to more than `bot` at process `A2`. In this case, a type function holds an arrow kind, then a type variable.
  rules: [PTyVar, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: A2
  type: fun A'::Proc => Proc. A'
  expect:
    type: fun A'. A'
- id: distilled/project-type-56c4bea6
  about: The type projects to more than `bot` at process `Int`. In this case, a `Unit` type is the set of a function type, which is the argument of an applied type function.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyArrow, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Int
  type: |-
    forall X::* => *.
      X (X Int@here -{X, X (X Unit@null)}-> X (X Int@here -{Unit@here, X (X Unit@null)}-> X Unit@here))
  expect:
    type: forall X. X (ami X bot + X bot + X (X bot) + X (ami X bot + X (X bot) + X bot then X bot -> X bot else bot) then X bot -> X (ami X bot + X (X bot) + X bot then X bot -> X bot else bot) else bot)
- id: distilled/project-type-3ee73594
  about: The type projects to more than `bot` at process `Carol`. In this case, a product holds a sum, then a product.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyProd, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    ((forall X::Proc. Int@X * Int@X) + (Unit@Alice -{Carol, all}-> Int@Alice)) *
    (Int@Bob -{fun Y::*. Bob}-> Unit@Alice) * (fun X::* => Proc. Int@Bob) (fun Y::*. Alice)
  expect:
    type: ((forall X. ami X then Int * Int else bot) + (bot -> bot)) * bot
- id: distilled/project-type-345cad3d
  about: The type projects to more than `bot` at process `Alice`. In this case, a `Unit` type is the set of a function type, which is the right side of a product.
  rules: [PTyAbsent, PTyVar, PTyUnit, PTyInt, PTyProd, PTyArrow, PTyAll, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    (forall Y::((Proc => *) => *) without {Bob, Alice}. Y (fun F::Proc. Unit@Bob)) *
    (Unit@Alice -{Bob, Unit@Bob}-> Int@Alice)
  expect:
    type: (forall Y. Y (fun F. bot)) * (Unit -> Int)
- id: distilled/project-type-6b86e32e
  about: The type projects to more than `bot` at process `Carol`. In this case, a function type holds an `Int` type, then a type variable.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyUnit, PTyProd, PTySum, PTyArrow, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: fun X::*. ((Int@Bob -> X) -> X) -{X}-> (fun F::Proc. X) Alice + Unit@Carol * X
  expect:
    type: fun X. (ami X then (bot -> X) -> X else bot) -> X + Unit * X
- id: distilled/project-type-15f89b4d
  about: The type projects to more than `bot` at process `A`. In this case, the variable of a `forall` shadows that of a `forall`, and is used as the left side of a sum.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTySum, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: A
  type: forall B::*. forall B::*. B + Int@T
  expect:
    type: forall B. forall B'. ami B' then B' + bot else bot
- id: distilled/project-type-69dd7398
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds an `Int` type, then a process name, then a type variable.
  rules: [PTyAsk, PTyVar, PTyUnit, PTyInt, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: forall Y::Proc without {Bob, Alice}. (Int@Y -{Bob, Y}-> Int@Y) -{Bob, Y}-> Unit@Y
  expect:
    type: forall Y. ami Y then (Int -> Int) -> Unit else bot
- id: distilled/project-type-4226ac72
  about: The type projects to more than `bot` at process `Bob`. In this case, an `Int` type is the right side of a sum, which is the argument of an applied type function.
  rules: [PTyProcess]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: (fun X::*. Bob) (Int@Bob + Int@Bob)
  expect:
    type: Bob
- id: distilled/project-type-9c279a52
  about: The type projects to `bot` at process `A`. In this case, an applied type function is the left side of a product, which is the right side of a product.
  rules: [PTyAbsent]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: A
  type: Int@B * (fun X::Proc. Int@X) B * Int@B
  expect:
    type: bot
- id: distilled/project-type-7f1b42d9
  about: The type projects to more than `bot` at process `offer`. In this case, a sum holds a product, then an `Int` type.
  rules: [PTyAbsent, PTyInt, PTyProd, PTySum]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: offer
  type: Int@offer * Unit@`Int` + Int@`Int`
  expect:
    type: Int * bot + bot
- id: distilled/project-type-880dd3a3
  about: The type projects to more than `bot` at process `Carol`. In this case, a product is the set of a function type, which is the body of a type function.
  rules: [PTyAsk, PTyVar, PTyProcess, PTyProd, PTyArrow, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: fun X::Proc => *. fun F::*. X Alice * (F -{F}-> F) -{X Alice * (F -{F}-> F)}-> X Bob
  expect:
    type: fun X. fun F. ami F + X Alice + X Bob then (ami F + X Alice then X Alice * (ami F then F -> F else bot) else bot) -> X Bob else bot
- id: distilled/project-type-7461b4f7
  about: The type projects to more than `bot` at process `Alice`. In this case, a sum is the set of a restricted kind, which is the codomain of an arrow kind.
  rules: [PTyAbsent, PTyUnit, PTySum, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: fun X::Proc => Proc without {Alice, Bob, Unit@Bob + Unit@Alice}. Unit@Bob + Unit@Alice
  expect:
    type: fun X. bot + Unit
- id: distilled/project-type-3eacfbd8
  about: The type projects to more than `bot` at process `_1`. In this case, a function type holds an `Int` type, then a product, then an `Int` type.
  rules: [PTyAbsent, PTyInt, PTyProd, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: _1
  type: (Int@`1` -{Int@_1 * Int@`1`}-> Int@`1`) + (Int@`1` + Int@_1) * (Int@`1` -{`1`, _1}-> Int@`1`)
  expect:
    type: (bot -> bot) + (bot + Int) * (bot -> bot)
- id: distilled/project-type-b0b24b0b
  about: The type projects to more than `bot` at process `Alice`. In this case, a sum holds a function type, then a type variable.
  rules: [PTyAsk, PTyVar, PTySum, PTyArrow, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: fun Y::*. (Y -{fun F::Proc. F, Y}-> Y) + Y
  expect:
    type: fun Y. ami Y then (Y -> Y) + Y else bot
- id: distilled/project-type-9052eeab
  about: The type projects to more than `bot` at process `Bob`. In this case, a function type holds an applied type function, then a type variable, then a process name.
  rules: [PTyVar, PTyProcess, PTyArrow, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: forall X::Proc => *. X Bob -{X, Bob}-> X Bob
  expect:
    type: forall X. X Bob -> X Bob
- id: distilled/project-type-821fc039
  about: The type projects to more than `bot` at process `Carol`. In this case, a `forall` is the body of a `forall`, which is the domain of a function type.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyUnit, PTyInt, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    ((forall X::Proc. forall F::Proc without {Bob}. Unit@F) -{Alice}-> (fun Nobody::Proc. Int@X) Bob) +
    (fun X::*. X) (Int@Carol -{Alice}-> Int@Bob)
  expect:
    type: ((forall X'. forall F. ami F then Unit else bot) -> bot) + (Int -> bot)
- id: distilled/project-type-f284fb43
  about: The type projects to more than `bot` at process `Alice`. In this case, a restricted kind holds `*`, then a type variable, then a process name.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyUnit, PTyInt, PTyArrow, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    forall Y::Proc.
      forall X::* => Proc => * without {Y, Bob}.
        forall G::Proc. X Int@Alice G -{X (Int@G + Unit@Carol) Y, Alice}-> Unit@Y -> Unit@Carol
  expect:
    type: forall Y. forall X. forall G. X Int G -> ami Y then Unit -> bot else bot
- id: distilled/project-type-2df0a1d5
  about: The type projects to more than `bot` at process `Bob`. In this case, a sum is the body of a `forall`, which is the set of a function type.
  rules: [PTyAbsent, PTyInt, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: Int@Bob -{Alice, forall Y::* without {Alice} without {Alice}. Unit@Alice + Y}-> Int@Alice -> Int@Alice
  expect:
    type: Int -> bot
- id: distilled/project-type-7cdac143
  about: The type projects to more than `bot` at process `Alice`. In this case, a product is the set of a function type, which is the body of a `forall`.
  rules: [PTyAbsent, PTyVar, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: forall Y::*. Int@Bob -{(Y -> Int@Alice) * Y}-> Y
  expect:
    type: forall Y. bot -> Y
- id: distilled/project-type-bcaf21b9
  about: The type projects to more than `bot` at process `Carol`. In this case, a function type holds a `forall`, then a process name, then a type function.
  rules: [PTyAsk, PTyVar, PTyProd, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: (forall X::*. X * X) -{Carol, fun Y::* => *. Y Int@Carol, Int@Alice}-> (fun Y::*. Y) (forall Y::*. Y)
  expect:
    type: (forall X. ami X then X * X else bot) -> forall Y. Y
- id: distilled/project-type-49422329
  about: The type projects to more than `bot` at process `Alice`. In this case, an applied type function is the left side of a sum, which is the body of a type function.
  rules: [PTyAsk, PTyVar, PTyProcess, PTySum, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: fun X::Proc => Proc => *. X Alice Bob + X Bob Bob
  expect:
    type: fun X. ami X Alice Bob + X Bob Bob then X Alice Bob + X Bob Bob else bot
- id: distilled/project-type-dba2e0b4
  about: The type projects to more than `bot` at process `Alice`. In this case, a product holds a sum, then a type variable.
  rules: [PTyAsk, PTyVar, PTyInt, PTyProd, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: forall X::Proc. forall F::*. (F + F) * F -> Int@X
  expect:
    type: forall X. forall F. ami F + X then (ami F then (F + F) * F else bot) -> ami X then Int else bot else bot
- id: distilled/project-type-5c40859d
  about: The type projects to `bot` at process `_1`. In this case, a function type holds a function type, then a type function, then a sum.
  rules: [PTyAbsent]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: _1
  type: (Int@X' -> Int@x) -{fun X::*. X'}-> Int@X' + Unit@X'
  expect:
    type: bot
- id: distilled/project-type-cb6d4789
  about: The type projects to more than `bot` at process `Carol`. In this case, one process is named both in the set of the kind of the type and in the body of the argument of the body of the type.
  rules: [PTyProcess, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: fun X::* without {Alice} without {Alice}. (fun Y::(Proc => *) => Proc. Alice) (fun X::Proc => *. Alice)
  expect:
    type: fun X. Alice
- id: distilled/project-type-7acc5242
  about: The type projects to more than `bot` at process `Alice`. In this case, a restricted kind holds `*`, then an `Int` type, then a process name.
  rules: [PTyProcess, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: fun X::* without {Int@Alice, Alice}. fun Y::Proc. Alice
  expect:
    type: fun X. fun Y. Alice
- id: distilled/project-type-fb5f1236
  about: The type projects to more than `bot` at process `Carol`. In this case, a sum holds a `Unit` type, then a function type.
  rules: [PTyAbsent, PTyUnit, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: (Unit@Alice + Unit@Bob -> Unit@Bob + Int@Alice) + Unit@Carol + (Unit@Bob + Int@Bob -> Unit@Carol + Int@Alice)
  expect:
    type: bot + Unit + (bot -> Unit + bot)
- id: distilled/project-type-2e4a35ca
  about: The type projects to more than `bot` at process `Carol`. In this case, a function type holds an applied type function, then an applied type function, then an applied type function.
  rules: [PTyVar, PTyProcess, PTyInt, PTyArrow, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: fun X::Proc => *. X Carol -{X Zoë, X Carol}-> Int@Carol
  expect:
    type: fun X. X Carol -> Int
- id: distilled/project-type-af005e45
  about: The type projects to `bot` at process `Bob`. In this case, a function type holds a `Unit` type, then a process name, then a type function.
  rules: [PTyAbsent]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: Unit@Alice -{Alice, fun Y::* => *. Unit@Alice}-> Int@Alice
  expect:
    type: bot
- id: distilled/project-type-26ba25c1
  about: The type projects to more than `bot` at process `Bob`. In this case, a restricted kind holds `Proc`, then a type variable, then a process name.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyUnit, PTyInt, PTyProd, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: |-
    forall X::Proc without {Carol}.
      forall F::Proc.
        forall G::Proc without {X, G} without {X, Int@F * Int@F}.
          ((forall T::Proc without {X, G}. Unit@G) -{G, Unit@G -{Bob, X, Carol}-> Int@F}->
          Unit@Alice -{Alice, F, Unit@X}-> Int@Bob) *
          (Unit@X -{G}-> Unit@Alice) * Unit@X * Int@G
  expect:
    type: forall X. forall F. forall G'. ((forall T. ami G' then Unit else bot) -> bot -> Int) * (ami G' + X then (ami G' + X then (ami X then Unit else bot) -> bot else bot) * (ami G' + X then (ami X then Unit else bot) * (ami G' then Int else bot) else bot) else bot)
- id: distilled/project-type-5c5cb148
  about: The type projects to more than `bot` at process `in`. In this case, the variable of a type function shadows that of a type function, and is used as the location of a `Unit` type.
  rules: [PTyAsk, PTyVar, PTyUnit, PTySum, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: in
  type: fun Y::Proc without {ami}. fun Y::Proc without {ami}. Bool@Y
  expect:
    type: fun Y. fun Y'. ami Y' then Bool else bot
- id: distilled/project-type-654c429e
  about: The type projects to more than `bot` at process `X`. In this case, the variable of a `forall` shadows that of a `forall`, and is used as the argument of an applied type function.
  rules: [PTyAsk, PTyVar, PTyInt, PTyArrow, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: X
  type: |-
    forall F::Proc => * => Proc.
      forall F::Proc. ((forall F'::Proc => *. F' F) -{F}-> Int@F) -> forall T::Proc => *. T F
  expect:
    type: forall F. forall F'. ((forall F'2. F'2 F') -> ami F' then Int else bot) -> forall T. T F'
- id: distilled/project-type-1bd7586d
  about: The type projects to more than `bot` at process `Carol`. In this case, a sum with two equal sides is somewhere inside the domain of an arrow kind.
  rules: [PTyAbsent, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    forall X::(Proc => *) without {Alice, Int@((fun Alice::Proc. Y) Bob), Bob, Int@Alice + Int@Alice, all} => *.
      Int@Bob
  expect:
    type: forall X. bot
- id: distilled/project-type-afa6ca9e
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds an `Int` type, then a function type, then a `forall`.
  rules: [PTyAbsent, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    Int@Bob -{Int@Bob -{fun X::*. Alice, Alice}-> Int@Bob}->
    forall X::(* => *) without {Bob}. forall Y::* => *. Int@Bob
  expect:
    type: bot -> forall X. forall Y. bot
- id: distilled/project-type-0d8c16d5
  about: The type projects to more than `bot` at process `Alice`. In this case, one process is named both in the set of the left side of the type and in the location of the right side of the type.
  rules: [PTyUnit, PTyInt, PTyProd, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: (Unit@Alice -{Alice, Unit@Alice, all}-> Unit@Alice) * Int@Alice
  expect:
    type: (Unit -> Unit) * Int
- id: distilled/project-type-112b9d07
  about: The type projects to more than `bot` at process `Carol`. In this case, a function type holds an `Int` type, then a type variable, then a function type.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyProd, PTyArrow, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    forall Y::* => * => *.
      forall X::* => *. Int@Carol * (Int@Bob -{X, Int@Bob -{X, X Int@Carol}-> X Int@Carol}-> Int@Alice)
  expect:
    type: forall Y. forall X. Int * (ami X bot + X Int then bot -> bot else bot)
- id: distilled/project-type-d0f2f2c1
  about: The type projects to more than `bot` at process `A`. In this case, a function type holds a `Unit` type, then a function type.
  rules: [PTyAbsent, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: A
  type: (Unit@a -> Int@A' -{A', all}-> Int@A') -> Int@A' -{A', all}-> Int@A'
  expect:
    type: (bot -> bot -> bot) -> bot -> bot
- id: distilled/project-type-541952e7
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds a `Unit` type, then an `Int` type, then a `Unit` type.
  rules: [PTyUnit, PTyInt, PTyProd, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: (Unit@Alice + Int@Alice) * (Unit@Alice -{Int@Alice}-> Unit@Alice)
  expect:
    type: (Unit + Int) * (Unit -> Unit)
- id: distilled/project-type-59ea4653
  about: The type projects to more than `bot` at process `0x`. In this case, a product holds a type variable, then a `forall`.
  rules: [PTyVar, PTyProd, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: 0x
  type: |-
    forall X::Proc.
      forall Y::* without {X, all}.
        forall F::Proc. Y -> Y * (forall T::Proc without {0x, Y} without {0x, X, Y}. Y)
  expect:
    type: forall X. forall Y. forall F. Y -> Y * (forall T. Y)
- id: distilled/project-type-420b8b82
  about: The type projects to more than `bot` at process `Carol`. In this case, a function type holds an `Int` type, then a process name, then a sum.
  rules: [PTyProcess, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: (fun Y::*. fun Y::*. Carol) (Int@Carol -{Carol}-> Int@Bob + Int@Bob)
  expect:
    type: fun Y. Carol
- id: distilled/project-type-bf3ffb36
  about: The type projects to more than `bot` at process `Alice`. In this case, a sum holds a product, then a type variable.
  rules: [PTyVar, PTyUnit, PTyInt, PTyProd, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    forall X::* without {Carol, Int@Alice -{Alice, Unit@Carol}-> Unit@Carol, all}.
      (X -{X, all}-> Unit@Alice) -> Int@Alice * X + X
  expect:
    type: forall X. (X -> Unit) -> Int * X + X
- id: distilled/project-type-2966ccd5
  about: The type projects to more than `bot` at process `Alice`. In this case, the name of a variable is "V'".
  rules: [PTyVar, PTyAll, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    forall X::*.
      forall F::(* => Proc => *) => *.
        forall Y::*.
          F (fun T::*.
            fun G::Proc.
              F (fun G::*.
                fun V::Proc.
                  F (fun V'::*.
                    fun V'11::Proc.
                      F (fun T::*.
                        fun V'13::Proc. F (fun V'14::*. fun V'15::Proc. F (fun V'16::*. fun V'17::Proc. V'))))))
  expect:
    type: forall X. forall F. forall Y. F (fun T. fun G. F (fun G'. fun V. F (fun V'. fun V'11. F (fun T'. fun V'13. F (fun V'14. fun V'15. F (fun V'16. fun V'17. V'))))))
- id: distilled/project-type-8ebd1e59
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds a product, then a function type, then an `Int` type.
  rules: [PTyAsk, PTyVar, PTyUnit, PTyInt, PTyProd, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    forall X::Proc.
      forall F::Proc without {X}.
        (fun G::Proc. Unit@X * Unit@X) F -{X, F}-> Unit@F * Int@F -{Int@X -> Unit@F}-> Int@F
  expect:
    type: forall X. forall F. ami F + X then (ami X then Unit * Unit else bot) -> ami F + X then (ami F then Unit * Int else bot) -> ami F then Int else bot else bot else bot
- id: distilled/project-type-e68a0d32
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds an applied type function, then a process name, then a function type.
  rules: [PTyAbsent, PTyUnit, PTyInt, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: Int@Bob -> (fun Y::*. Y) Int@Alice -{Bob}-> Unit@Alice -{Bob}-> Int@Bob
  expect:
    type: bot -> Int -> Unit -> bot
- id: distilled/project-type-742d31f1
  about: The type projects to more than `bot` at process `Q`. In this case, the name of a variable is "P".
  rules: [PTyInt]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Q
  type: (fun P::Proc. Int@P) Q
  expect:
    type: Int
- id: distilled/project-type-2a79bd89
  about: The type projects to more than `bot` at process `Carol`. In this case, a sum holds a `forall`, then a product.
  rules: [PTyAbsent, PTyVar, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    (forall X::* without {Alice, forall X::Proc without {Alice, Bob}. forall F::*. F, Bob}. X) +
    Int@Bob * Int@Bob -{forall X::* without {Carol}. X -> X}->
    forall Y::* without {Carol, Int@Carol, forall Y::* without {Bob, Alice}. Y, Int@Alice ->
    Int@Alice} without {Int@Alice -{Bob, Carol}-> Unit@Carol, Carol}.
      Int@Alice
  expect:
    type: (forall X. X) + bot -> forall Y. bot
- id: distilled/project-type-bc90aa3c
  about: The type projects to more than `bot` at process `Lena`. In this case, a restricted kind holds `*`, then a type variable, then a type function.
  rules: [PTyVar, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Lena
  type: forall Lena::Proc. forall G::* without {Lena, fun Y::* => *. Y Unit@Lena, F}. G
  expect:
    type: forall Lena'. forall G. G
- id: distilled/project-type-c0cd4be9
  about: The type projects to more than `bot` at process `Bob`. In this case, a `forall` is the body of a `forall`, which is the set of a function type.
  rules: [PTyUnit, PTyInt, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: (fun X::*. X) Int@Bob -{forall X::Proc. forall F::Proc. Int@X, Alice}-> Bool@Bob
  expect:
    type: Int -> Bool
- id: distilled/project-type-57bc976e
  about: The type projects to more than `bot` at process `A`. In this case, a function type holds an `Int` type, then an `Int` type, then a `Unit` type.
  rules: [PTyUnit, PTyInt, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: A
  type: Int@A -{Int@A}-> Unit@A
  expect:
    type: Int -> Unit
- id: distilled/project-type-640f95d5
  about: The type projects to more than `bot` at process `Bob`. In this case, a product holds a function type, then a `forall`.
  rules: [PTyAsk, PTyVar, PTyInt, PTyProd, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: (Int@Bob -{Bob}-> Int@Bob) * (forall Y::Proc without {Bob}. Int@Bob -{Y}-> Int@Y)
  expect:
    type: (Int -> Int) * (forall Y. Int -> ami Y then Int else bot)
- id: distilled/project-type-443102e6
  about: The type projects to more than `bot` at process `Carol`. In this case, a sum holds a `forall`, then an applied type function.
  rules: [PTyAsk, PTyVar, PTyUnit, PTySum, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: forall X::Proc. (forall Y::(* => Proc) without {}. Unit@X) + (fun Y::*. Y) Unit@X
  expect:
    type: forall X. (forall Y. ami X then Unit else bot) + (ami X then Unit else bot)
- id: distilled/project-type-a19a46c7
  about: The type projects to more than `bot` at process `a`. In this case, a function type holds a `forall`, then a process name, then an `Int` type.
  rules: [PTyAbsent, PTyInt, PTyProd, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: a
  type: (Int@A' -{A', AB, a}-> Int@AB) * Int@AB * Int@AB -> (forall X::*. Int@A') -{a}-> Int@a
  expect:
    type: (bot -> bot) * bot -> (forall X. bot) -> Int
- id: distilled/project-type-4244ae5d
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds a product, then a process name, then a type function.
  rules: [PTyAbsent, PTyInt, PTyProd, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: Int@Alice * Int@Bob -{X, fun Y::* without {Alice}. Y}-> (fun X::Proc. Int@X) Alice
  expect:
    type: Int * bot -> Int
- id: distilled/project-type-036b22d1
  about: The type projects to more than `bot` at process `Bob`. In this case, one process is named both in the set of the kind of the type and in the body of the set of the kind of the type.
  rules: [PTyAbsent, PTyInt, PTySum, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: forall Y::Proc without {Bob, fun Y::Proc. Alice, fun Y::*. Bob}. Int@Bob + Unit@Alice
  expect:
    type: forall Y. Int + bot
- id: distilled/project-type-b404c9e4
  about: The type projects to more than `bot` at process `Carol`. In this case, a function type holds a sum, then a `Unit` type.
  rules: [PTyAbsent, PTyUnit, PTyInt, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    (Int@Carol + Int@Y -{Carol}-> Int@Bob) -{fun Y::*. Y, Unit@((fun Y::Proc => Proc. Carol) (fun X::Proc.
      Bob))}->
    Int@Bob + Unit@Carol -> Unit@Bob
  expect:
    type: (Int + bot -> bot) -> bot + Unit -> bot
- id: distilled/project-type-77b9a79b
  about: The type projects to more than `bot` at process `Carol`. In this case, a sum holds an applied type function, then a `Unit` type.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyProcess, PTySum, PTyArrow, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: forall Y::Proc => *. Y ((fun F::*. Bob) Int@Alice) -{Int@Alice}-> Y Alice + Unit@Bob
  expect:
    type: forall Y. ami Y Bob + Y Alice then Y Bob -> ami Y Alice then Y Alice + bot else bot else bot
- id: distilled/project-type-16691be4
  about: The type projects to more than `bot` at process `AB`. In this case, a function type holds a `forall`, then a process name, then a `forall`.
  rules: [PTyAsk, PTyVar, PTyUnit, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: AB
  type: |-
    (fun X::*. forall F::Proc. (fun G::Proc. Unit@F) F) (((forall X::Proc.
      (fun Y::Proc. Int@Y) A2) -{A', forall X::Proc. (fun Y::Proc. Int@Y) A2}->
    Int@A' -{AB, A'}-> Int@A2) -{A', AB}->
    Int@A' -{AB, A'}-> Int@A2)
  expect:
    type: forall F. ami F then Unit else bot
- id: distilled/project-type-5991aef1
  about: The type projects to more than `bot` at process `x'`. In this case, a product is the domain of a function type, which is the argument of an applied type function.
  rules: [PTyProcess, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: x'
  type: (fun X::*. fun Y::*. X') (Int@X' * Unit@x' -{z, Int@x' -{z}-> Int@X'}-> Unit@_1 * Int@z)
  expect:
    type: fun Y. X'
- id: distilled/project-type-2cd74273
  about: The type projects to more than `bot` at process `Carol`. In this case, a function type holds a product, then a type variable.
  rules: [PTyAsk, PTyVar, PTyProd, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    forall X::*.
      forall Y::* => * without {X}.
        (X * X -> X) * (X -> forall F::((* => * without {Alice, all}) => * without {Y}) without {Y X, Y (Y X)}. X)
  expect:
    type: forall X. forall Y. (ami X then X * X -> X else bot) * (X -> forall F. X)
- id: distilled/project-type-baac779b
  about: The type projects to more than `bot` at process `Λίνα`. In this case, the variable of a `forall` shadows that of a `forall`, and is used as the body of a type function.
  rules: [PTyAsk, PTyVar, PTyUnit, PTyInt, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Λίνα
  type: |-
    forall X::Proc.
      forall F::Proc.
        (Unit@X -> Int@X) +
        (fun Y::* without {Zoë, F} => Proc.
          forall X::Proc.
            forall F::Proc.
              (Unit@X -> Int@X) + (fun Y::* without {Zoë, F} => Proc. Int@X) (fun G::*. X)) (fun G::*. X)
  expect:
    type: forall X. forall F. (ami X then Unit -> Int else bot) + (forall X'. forall F'. ami X' then (Unit -> Int) + Int else bot)
- id: distilled/project-type-cbadba3f
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds a type variable, then a sum, then a sum.
  rules: [PTyAsk, PTyVar, PTySum, PTyArrow, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: fun Y::*. Y -{Y + Y}-> Y + Y
  expect:
    type: fun Y. ami Y then Y -> Y + Y else bot
- id: distilled/project-type-856c4ff2
  about: The type projects to more than `bot` at process `Alice`. In this case, a `Unit` type is the body of a `forall`, which is the set of a function type.
  rules: [PTyAbsent, PTyUnit, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: (Int@Carol -> Unit@Alice) -{forall X::Proc. Unit@X}-> Int@Bob -{Unit@Alice, Alice}-> Int@Carol
  expect:
    type: (bot -> Unit) -> bot -> bot
- id: distilled/project-type-8b38eda9
  about: The type projects to more than `bot` at process `_`. In this case, a sum is the left side of a product, which is the body of a type function.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyProd, PTySum, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: _
  type: fun _::Proc. (Int@_ + Int@Y) * Int@_
  expect:
    type: fun _'. ami _' then (Int + bot) * Int else bot
- id: distilled/project-type-533a0814
  about: The type projects to more than `bot` at process `Carol`. In this case, a function type holds an `Int` type, then an applied type function, then a function type.
  rules: [PTyAbsent, PTyInt, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: Int@((fun Y::Proc. Y) Carol) -{(fun Y::*. fun F::Proc. Alice) Unit@Carol}-> Int@Carol -> Int@Bob
  expect:
    type: Int -> Int -> bot
- id: distilled/project-type-d80b34f5
  about: The type projects to more than `bot` at process `Nobody`. In this case, a function type is the argument of an applied type function, which is the left side of a product.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyProcess, PTyProd, PTyArrow, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Nobody
  type: forall X::Proc => * => *. X Carol (Int@Bob -{X}-> Int@Carol) * X Alice (Int@Alice -> Int@Alice)
  expect:
    type: forall X. ami X Carol (ami X bot bot then bot -> bot else bot) + X Alice bot then X Carol (ami X bot bot then bot -> bot else bot) * X Alice bot else bot
- id: distilled/project-type-290ed036
  about: The type projects to more than `bot` at process `A`. In this case, a restricted kind holds `Proc`, then a process name, then an `Int` type.
  rules: [PTyAbsent, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: A
  type: fun A::Proc without {A, Int@X}. Int@X
  expect:
    type: fun A'. bot
- id: distilled/project-type-58e5a77e
  about: The type projects to more than `bot` at process `A'`. In this case, one process is named both in the body of the function of the type and in the argument of the location of the argument of the type.
  rules: [PTyProcess]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: A'
  type: (fun X::*. Y) Int@((fun a::Proc. a) Y)
  expect:
    type: Y
- id: distilled/project-type-b0cc2bd8
  about: The type projects to more than `bot` at process `Carol`. In this case, a sum holds an `Int` type, then a `forall`.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyInt, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    (Unit@Alice -{(Unit@Alice -> Int@Bob) + (forall Y::Proc. forall F::Proc. Int@Y)}-> Int@Bob) +
    (forall Y::Proc. forall F::Proc. Int@Y) ->
    Int@Alice + (forall Y::*. Y)
  expect:
    type: (bot -> bot) + (forall Y. forall F. ami Y then Int else bot) -> bot + (forall Y. Y)
- id: distilled/project-type-f6f91eaf
  about: The type projects to more than `bot` at process `Bob`. In this case, a restricted kind holds `*`, then a type function, then an `Int` type.
  rules: [PTyAbsent, PTyVar, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: |-
    ((fun X::Proc. Unit@X) Carol -{Int@Carol -> Int@Bob, Carol}->
    Unit@Alice -{fun X::* without {fun X::Proc. Carol, Int@Carol, Bob} without {fun X::Proc.
      Carol, Int@Carol, Bob}.
      X}->
    Int@Alice) -{Int@Carol * Int@Carol}->
    forall Y::*. Y
  expect:
    type: (bot -> bot) -> forall Y. Y
- id: distilled/project-type-2d8dd73f
  about: The type projects to `bot` at process `A`. In this case, an applied type function is the left side of a product, which is the left side of a product.
  rules: [PTyAbsent]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: A
  type: ((fun X::Proc. Int@X) B * Int@B) * Int@B
  expect:
    type: bot
- id: distilled/project-type-eb1e19af
  about: The type projects to more than `bot` at process `A`. In this case, a product is nested in 3 others of its form.
  rules: [PTyAbsent, PTyInt, PTyProd]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: A
  type: (Int@B * (Int@B * Int@C) * Int@A) * Int@A
  expect:
    type: (bot * bot * Int) * Int
- id: distilled/project-type-a8576e51
  about: The type projects to more than `bot` at process `Bob`. In this case, one process is named both in the set of the type and in the location of the argument of the set of the type.
  rules: [PTyAbsent, PTyInt, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: (Int@Alice -{Alice, Bob}-> Int@Bob) -{Bob, (fun Y::* without {Alice}. fun X::Proc. Y) Unit@Bob}-> Int@Bob
  expect:
    type: (bot -> Int) -> Int
- id: distilled/project-type-49be89f9
  about: The type projects to more than `bot` at process `Alice`. In this case, one process is named both in the body of the set of the type and in the argument of the set of the type.
  rules: [PTyInt, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: Int@Alice -{Alice, fun Y::Proc. Y, fun X::*. Alice, (fun Y::Proc. fun F::Proc. Int@F) Alice}-> Int@Alice
  expect:
    type: Int -> Int
- id: distilled/project-type-b60ea4f5
  about: The type projects to more than `bot` at process `Carol`. In this case, a sum holds a type variable, then a function type.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyInt, PTySum, PTyArrow, PTyAll, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: forall Y::*. forall X::(* => *) => Proc. (Y + (Unit@Alice -{Y, Alice}-> Int@Bob)) + Int@(X (fun G::*. G))
  expect:
    type: forall Y. forall X. ami Y + X (fun G. G) then (ami Y then Y + (bot -> bot) else bot) + (ami X (fun G. G) then Int else bot) else bot
- id: distilled/project-type-68132b4e
  about: The type projects to more than `bot` at process `Bob`. In this case, a sum holds an applied type function, then a sum.
  rules: [PTyAbsent, PTyInt, PTyProd, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: ((fun X::*. X) Int@Bob + Int@Alice + Unit@Carol) + (Unit@Carol * Int@Bob -{Alice}-> Unit@Carol * Unit@Alice)
  expect:
    type: (Int + bot) + (bot * Int -> bot)
- id: distilled/project-type-eb0e68ce
  about: The type projects to more than `bot` at process `Bob`. In this case, one process is named both in the set of the argument of the type and in the location of the codomain of the argument of the type.
  rules: [PTyProcess]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: (fun X::*. Bob) (Int@Bob -{Bob}-> Int@Bob)
  expect:
    type: Bob
- id: distilled/project-type-94b49136
  about: The type projects to more than `bot` at process `all`. In this case, the variable of a `forall` shadows that of a `forall`, and is used as the body of a `forall`.
  rules: [PTyVar, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: all
  type: forall `all`::Proc. forall `all`::*. `all`
  expect:
    type: forall all'. forall all'2. all'2
- id: distilled/project-type-469d22de
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds a product, then a product.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyProd, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: (forall Y::*. Y) * Int@Alice -> (forall X::Proc. Int@Bob * Int@X) * (Int@Bob -{Alice, Int@Alice}-> Int@Alice)
  expect:
    type: (forall Y. Y) * Int -> (forall X. ami X then bot * Int else bot) * (bot -> Int)
- id: distilled/project-type-6b5e9136
  about: The type projects to more than `bot` at process `Carol`. In this case, an `Int` type is nested in 2 others of its form.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyArrow, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    forall Y::* => Proc.
      Int@(Y (Int@Alice -{forall Y::* => Proc. Int@(Y (Int@Alice -{Y}-> Int@Alice))}-> Int@Alice))
  expect:
    type: forall Y. ami Y (bot -> bot) then Int else bot
- id: distilled/project-type-ba249067
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds an `Int` type, then a sum.
  rules: [PTyAbsent, PTyInt, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: Int@Alice -> Int@Alice -> Int@Alice + Unit@Bob
  expect:
    type: Int -> Int -> Int + bot
- id: distilled/project-type-b6966834
  about: The type projects to more than `bot` at process `Bob`. In this case, one process is named both in the body of the function of the type and in the argument of the argument of the type.
  rules: [PTyProcess]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: (fun Y::Proc. Alice) ((fun Y::Proc. Alice) Alice)
  expect:
    type: Alice
- id: distilled/project-type-70e69958
  about: The type projects to more than `bot` at process `Alice`. In this case, a product holds a `Unit` type, then a product.
  rules: [PTyUnit, PTyInt, PTyProd, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: Int@Alice -> Unit@Alice * Int@Alice * Int@Alice
  expect:
    type: Int -> Unit * Int * Int
- id: distilled/project-type-cc677652
  about: The type projects to more than `bot` at process `all`. In this case, a sum holds a `Unit` type, then a product.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyUnit, PTyInt, PTySum, PTyArrow, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: all
  type: |-
    (forall Y::* => Proc. Unit@(Y Int@`all`) + Int@send * Unit@send) ->
    (fun Y::*. Y) (Int@`all` -{`all`, send}-> Int@send)
  expect:
    type: (forall Y. ami Y Int then (ami Y Int then Unit else bot) + bot else bot) -> Int -> bot
- id: distilled/project-type-a527caf4
  about: The type projects to more than `bot` at process `Alice`. In this case, a sum is the body of a `forall`, which is the codomain of a function type.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyUnit, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: |-
    (Unit@Bob -{Carol}-> Int@Carol) -{Bob, Int@Carol -{Bob}-> Int@X}->
    forall X::Proc without {Carol}. Unit@X + Int@Carol
  expect:
    type: bot -> forall X'. ami X' then Unit + bot else bot
- id: distilled/project-type-521c6036
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds a `Unit` type, then an applied type function.
  rules: [PTyAbsent, PTyUnit, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: Unit@Alice -> (fun Y::*. Y) (Unit@Bob * Unit@Carol)
  expect:
    type: Unit -> bot
- id: distilled/project-type-13ee586c
  about: The type projects to `bot` at process `Bob`. In this case, a function type holds an applied type function, then an applied type function.
  rules: [PTyAbsent]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: (fun X::*. X) Unit@Carol -> (fun Y::Proc. Unit@Y) Carol
  expect:
    type: bot
- id: distilled/project-type-1241d112
  about: The type projects to more than `bot` at process `Carol`. In this case, a function type holds a sum, then a type variable, then a product.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyUnit, PTyInt, PTyProd, PTySum, PTyArrow, PTyAll, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: |-
    fun X::Proc.
      Bool@X + (Int@Bob -{X}-> Int@X) -{X}->
      (Unit@X + Int@X) * (forall F::(Proc => * without {X}) without {X}. Int@X)
  expect:
    type: fun X. (ami X then Bool + (bot -> Int) else bot) -> (ami X then Unit + Int else bot) * (forall F. ami X then Int else bot)
- id: distilled/project-type-70df7c4a
  about: The type projects to more than `bot` at process `Alice`. In this case, the variable of a type function shadows that of a type function, and is used as the right side of a sum.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTySum, PTyAll, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: fun Y::Proc. fun Y::*. forall G::* => *. G Unit@Bob + Y
  expect:
    type: fun Y. fun Y'. forall G. ami Y' + G bot then G bot + Y' else bot
- id: distilled/project-type-cd6d65e1
  about: The type projects to more than `bot` at process `Bob`. In this case, a restricted kind holds an arrow kind, then a type function, then a type function.
  rules: [PTyAbsent, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: |-
    forall Y::(* => * => * without {Alice}) without {fun X::*. Alice, fun Y::Proc => *. Alice, Int@Carol, all}.
      Int@Alice -> Int@Alice
  expect:
    type: forall Y. bot
- id: distilled/project-type-1a45e554
  about: The type projects to more than `bot` at process `F`. In this case, a function type holds a `Unit` type, then a type variable.
  rules: [PTyAsk, PTyVar, PTyUnit, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: F
  type: forall X::*. forall F::Proc. (Unit@F -> X) -{X}-> X -{F}-> X
  expect:
    type: forall X. forall F'. ami F' + X then (ami F' + X then (ami F' then Unit else bot) -> X else bot) -> ami F' + X then X -> X else bot else bot
- id: distilled/project-type-d6627c08
  about: The type projects to more than `bot` at process `Bob`. In this case, one process is named both in the argument of the domain of the type and in the set of the type.
  rules: [PTyInt, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: (fun Y::Proc. Int@Y) Bob -{Bob}-> (fun X::Proc. Int@X) Bob
  expect:
    type: Int -> Int
- id: distilled/project-type-5a5f10a8
  about: The type projects to more than `bot` at process `Alice`. In this case, a restricted kind holds `Proc`, then a sum, then a process name.
  rules: [PTyProcess, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: fun X::Proc without {Int@Frank + Int@Bob, Bob, Carol}. Bob
  expect:
    type: fun X. Bob
- id: distilled/project-type-86d38582
  about: The type projects to more than `bot` at process `Bob`. In this case, a function type holds a `Unit` type, then an applied type function, then a process name.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyProcess, PTyArrow, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: fun Y::Proc => Proc. Unit@Alice -{Y Alice, Alice}-> Int@Alice
  expect:
    type: fun Y. ami Y Alice then bot -> bot else bot
- id: distilled/project-type-aeba69df
  about: The type projects to more than `bot` at process `Bob`. In this case, a product holds a `forall`, then a type variable.
  rules: [PTyVar, PTyUnit, PTyProd, PTyAll, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: (fun X::Proc. fun Y::*. (forall Carol::Proc. Unit@Bob) * Y) F
  expect:
    type: fun Y. (forall Carol. Unit) * Y
- id: distilled/project-type-799a1323
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds a function type, then an `Int` type, then a `Unit` type.
  rules: [PTyAbsent, PTyInt, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: (Int@Alice -{Bob, all}-> Int@Alice) -{Int@Alice}-> Unit@Bob
  expect:
    type: (Int -> Int) -> bot
- id: distilled/project-type-fedcce03
  about: The type projects to more than `bot` at process `Alice`. In this case, one process is named both in the set of the kind of the type and in the argument of the body of the type.
  rules: [PTyVar, PTyProcess, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: forall Y::(Proc => Proc => *) without {Alice}. Y Alice Alice
  expect:
    type: forall Y. Y Alice Alice
- id: distilled/project-type-70477844
  about: The type projects to more than `bot` at process `Ivan`. In this case, an applied type function is the location of a `Unit` type, which is the body of a type function.
  rules: [PTyAsk, PTyVar, PTyUnit, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Ivan
  type: fun Y::Proc. (fun X::Proc => Proc. Unit@(X Y)) (fun X::Proc. Y)
  expect:
    type: fun Y. ami Y then Unit else bot
- id: distilled/project-type-9cff8ce1
  about: The type projects to more than `bot` at process `Bob`. In this case, a restricted kind holds an arrow kind, then an `Int` type, then a `Unit` type.
  rules: [PTyVar, PTyProcess, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: fun X::(Proc => Proc) without {Int@Carol, Unit@Carol}. X (X Carol)
  expect:
    type: fun X. X (X Carol)
- id: distilled/project-type-3c098efd
  about: The type projects to more than `bot` at process `Alice`. In this case, a restricted kind holds an arrow kind, then an `Int` type.
  rules: [PTyVar, PTyProcess, PTyArrow, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: fun X::(Proc => *) without {Int@Alice}. X Alice -{Alice}-> X Bob
  expect:
    type: fun X. X Alice -> X Bob
- id: distilled/project-type-beb722f0
  about: The type projects to more than `bot` at process `Int`. In this case, the variable of a type function is used under 3 other binders.
  rules: [PTyVar, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Int
  type: |-
    fun X::(* => *) => *.
      X (fun Y::*.
        X (fun G::*.
          X (fun T::*. X (fun H::*. X (fun V::*. X (fun F::*. X (fun V'::*. X (fun V'11::*. V'11))))))))
  expect:
    type: fun X. X (fun Y. X (fun G. X (fun T. X (fun H. X (fun V. X (fun F. X (fun V'. X (fun V'11. V'11))))))))
- id: distilled/project-type-95cffa8c
  about: The type projects to more than `bot` at process `Frank`. In this case, a sum is the argument of an applied type function, which is the body of a type function.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyUnit, PTyInt, PTySum, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Frank
  type: fun Y::* => Proc. Y (Int@(Y Unit@Frank) + (fun X::Proc. Int@X) _1)
  expect:
    type: fun Y. Y (ami Y Unit then (ami Y Unit then Int else bot) + bot else bot)
- id: distilled/project-type-66758029
  about: The type projects to more than `bot` at process `Bob`. In this case, a sum is the right side of a product, which is the body of a type function.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyProd, PTySum, PTyArrow, PTyAll, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: fun X::*. (X -> X) * (X + (forall Y::(Proc => *) => Proc. Unit@Alice))
  expect:
    type: fun X. (ami X then X -> X else bot) * (X + (forall Y. bot))
- id: distilled/project-type-abb1c805
  about: The type projects to `bot` at process `Int`. In this case, one process is named both in the location of the argument of the domain of the type and in the set of the codomain of the type.
  rules: [PTyAbsent]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Int
  type: (fun Y::*. Int@offer) Int@offer -> Int@offer -{send, offer}-> Int@offer
  expect:
    type: bot
- id: distilled/project-type-3b791cc2
  about: The type projects to more than `bot` at process `Carol`. In this case, a function type holds an applied type function, then a type variable.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyArrow, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: forall Y::*. forall F::* => *. (Y -{F}-> F Y) -{F, Y}-> F Int@Alice -> Y
  expect:
    type: forall Y. forall F. ami F bot + Y + F Y + F bot then (ami F bot + Y + F Y then Y -> F Y else bot) -> ami Y + F bot then F bot -> Y else bot else bot
- id: distilled/project-type-cc618ae6
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds a product, then a `forall`.
  rules: [PTyAsk, PTyVar, PTyUnit, PTyInt, PTyProd, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: Int@Alice * Int@Alice -> forall Y::Proc without {Alice}. Unit@Y -> Int@Y
  expect:
    type: Int * Int -> forall Y. ami Y then Unit -> Int else bot
- id: distilled/project-type-290bdf89
  about: The type projects to more than `bot` at process `0x`. In this case, a restricted kind holds `*`, then a type function, then a `Unit` type.
  rules: [PTyAbsent, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: 0x
  type: |-
    (fun `10`::(* => * without {fun X::* without {0x, `10`, `2`}. fun Y::*. X, Unit@`10`}) without {fun Y::*.
      `10`, `10`}.
      fun F::*. `10`) (fun X::*. Int@`2`)
  expect:
    type: fun F. fun X. bot
- id: distilled/project-type-4cc63e0b
  about: The type projects to more than `bot` at process `X'`. In this case, a function type holds a `forall`, then a process name, then a sum.
  rules: [PTyAsk, PTyVar, PTyUnit, PTyInt, PTyProd, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: X'
  type: (forall X::Proc. (fun X'::Proc. Unit@X) X') -{X'}-> Int@X' + Unit@X' * Int@X'
  expect:
    type: (forall X. ami X then Unit else bot) -> Int + Unit * Int
- id: distilled/project-type-22f05624
  about: The type projects to more than `bot` at process `Alice`. In this case, one process is named both in the location of the set of the left side of the type and in the set of the left side of the type.
  rules: [PTyAbsent, PTyUnit, PTyInt, PTyProd, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: (Int@Alice -{Int@Bob, Bob}-> Int@Bob) * (Int@Bob -{Bob, all}-> Unit@Alice)
  expect:
    type: (Int -> bot) * (bot -> Unit)
- id: distilled/project-type-5cdaa3e3
  about: The type projects to more than `bot` at process `Alice`. In this case, a product holds a `Unit` type, then an applied type function.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyProd, PTySum, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: Unit@Bob * (fun Y::*. Y + Unit@Bob) (forall Y::Proc. forall F::Proc. Int@Y)
  expect:
    type: bot * ((forall Y. forall F. ami Y then Int else bot) + bot)
- id: distilled/project-type-7b2d028b
  about: The type projects to more than `bot` at process `Alice`. In this case, a function type holds an applied type function, then a process name, then a `Unit` type.
  rules: [PTyAbsent, PTyUnit, PTySum, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: (fun Y::Proc. Int@Carol) Carol -{Alice, Unit@Alice}-> Int@Carol + Unit@Alice
  expect:
    type: bot -> bot + Unit
- id: distilled/project-type-5477f0f4
  about: The type projects to more than `bot` at process `Bob`. In this case, the variable of a type function shadows that of a `forall`, and is used as the function of an applied type function.
  rules: [PTyAbsent, PTyVar, PTyProd, PTyAll, PTyApp, PTyAbs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: |-
    forall Y::Proc => * => *.
      forall X::* => *.
        forall V::* => *.
          (forall G::(* without {all} => *) => *. X Int@Carol) *
          (forall T::(* => *) => *.
            forall F::((* => *) without {all} => *) => *. F (fun V::(* => *) without {all}. V Int@Alice))
  expect:
    type: forall Y. forall X. forall V. (forall G. X bot) * (forall T. forall F. F (fun V'. V' bot))
- id: distilled/project-type-9d658347
  about: The type projects to more than `bot` at process `Alice`. In this case, the variable of a `forall` shadows that of a `forall`, and is used as the left side of a product.
  rules: [PTyAsk, PTyVar, PTyProd, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: forall Y::*. forall F::*. forall G::Proc. (fun X::Proc. forall F::*. F * F) G
  expect:
    type: forall Y. forall F. forall G. forall F'. ami F' then F' * F' else bot
- id: distilled/project-type-887dc1dd
  about: The type projects to more than `bot` at process `Bob`. In this case, a restricted kind holds `Proc`, then a `forall`, then a product.
  rules: [PTyAbsent, PTyAsk, PTyVar, PTyInt, PTyProd, PTySum, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: |-
    (forall Y::Proc. Int@Y -{Y}-> Int@Carol) * Unit@Carol * Int@Alice +
    (Int@Carol + Int@Alice) *
    (forall X::Proc without {forall Y::*. Y, (Int@Carol + Int@Alice) *
    (forall X::Proc without {forall Y::*. Y}. Int@Bob * Int@X)}.
      Int@Bob * Int@X)
  expect:
    type: (forall Y. ami Y then Int -> bot else bot) * bot + bot * (forall X. Int * (ami X then Int else bot))
- id: distilled/project-type-15e2db38
  about: The type projects to more than `bot` at process `Bob`. In this case, one process is named both in the set of the kind of the kind of the type and in the argument of the function of the body of the type.
  rules: [PTyAbsent, PTyVar, PTyProcess, PTyAll, PTyApp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Bob
  type: forall X::(Proc => * => *) without {Alice, all} without {Bob}. X Alice Unit@Alice
  expect:
    type: forall X. X Alice bot
- id: distilled/project-type-f2c9712c
  about: The type projects to more than `bot` at process `Carol`. In this case, a function type holds a function type, then a function type, then a product.
  rules: [PTyAbsent, PTyUnit, PTyProd, PTyArrow]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Carol
  type: (Unit@Carol -> Int@Alice) -{Unit@Alice -{Bob}-> Int@Bob}-> Int@Alice * Unit@Carol
  expect:
    type: (Unit -> bot) -> bot * Unit
- id: distilled/project-type-aa09b969
  about: The type projects to more than `bot` at process `Alice`. In this case, one process is named both in the set of the set of the type and in the set of the codomain of the type.
  rules: [PTyAbsent, PTyVar, PTyInt, PTyArrow, PTyAll]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: project-type
  process: Alice
  type: (forall X::*. X) -{Int@Alice -{Alice}-> Unit@Bob}-> Int@Alice -{Alice}-> Unit@Bob
  expect:
    type: (forall X. X) -> Int -> bot
