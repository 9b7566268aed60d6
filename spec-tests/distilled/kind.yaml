format: 1
cases:
- id: distilled/kind-18a8d808
  about: The type has the kind. In this case, a sum holds a `forall`, then an `Int` type.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Ksum, Kprod, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    ((forall Y::* without {fun Y::Proc => Proc. Unit@_ * Int@x, X}. Int@_) + Int@_) *
    (forall Y::((* => *) => Proc) => Proc without {x}.
      (Int@X -> Int@X) -> forall G::(Proc => Proc) without {Y (fun G::* => *. Y (fun F::* => *. X))}. Int@_)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-29ce5bcb
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, premise 1 of Kapp fails along with premise 3 of Kfun.
  rules: [SKArr, SKWithoutUnion, Kfun, Kabs, Kall, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::((* => *) => *) => *.
      forall Y::Proc.
        forall G::Proc.
          (fun T::(* => *) without {X', X, G} without {Y, X (fun T::* => *.
            Int@G -{Y, X (fun F::* => * without {X, x}. Int@Y)}-> Int@G), all}.
            Unit@x) ((fun F::(Proc => Proc) without {X}. fun G::*. G) (fun X::Proc. X))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-84e26792
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, premise 2 of Kfun fails along with premise 1 of Kprod.
  rules: [Kfun, Kabs, Kprod, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (forall X::* => Proc. Int@(X Int@Bob) + Bool@Bob) -{Bob}->
    (fun Y::Proc => * without {Alice, fun Y::Proc. Int@Alice}. Int@Bob) (fun Y::Proc. Unit@Y) *
    (Unit@Alice + Int@Bob)
  kind: '* without {forall Y::* => *. Y Unit@Alice, fun X::Proc => Proc. X}'
  expect:
    holds: false
- id: distilled/kind-354b502e
  about: The type has the kind. In this case, an applied type function holds an applied type function, then an `Int` type.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Ksum, Kprod, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc.
      forall F::* => *.
        forall Y::Proc => Proc => (* => * => Proc) without {X}.
          forall G::Proc.
            (fun T::*. Unit@Carol) (Int@G * Int@X -{Y (Y G X Int@X Int@G) G (Unit@X + Int@G)}-> F Int@G)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-3a5ee037
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, an `Int` type is the location of an `Int` type, which is the body of a type function.
  rules: [Kint, Kabs, Ksub, Ksum, Kprod, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::Proc. Int@Y * (fun X::Proc. Int@(Int@Y)) Y + (fun X::*. X) (Int@Y * Int@Y)
  kind: Proc => * without {Unit@Alice -> Int@Carol, Bob}
  expect:
    holds: false
- id: distilled/kind-6dc20e81
  about: The type has the kind. In this case, an `Int` type is the body of a type function, which is the set of a function type.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    fun X::Proc.
      (Unit@X -{X}-> (fun F::* => *. Int@X) (fun F::*. F)) ->
      (fun X::*. X) Unit@_1 -{X, fun F::*. Int@X}-> Int@X -{X}-> Int@X
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-ca489cc2
  about: The type does not have the kind, because premise 1 of SKWithoutL fails. In this case, premise 1 of Kapp fails along with premise 2 of Kall.
  rules: [SKWithoutL, Kabs, Kall, Ksub, Ksum, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc without {Carol, Alice}.
      forall Y::(* without {X} => *) without {X}.
        (fun X::Proc without {X, Y, Y (forall G::Proc without {X} without {Y, Y (X + X)}. X)}. Unit@Carol) Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-1a871753
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, premise 2 of Ksum fails along with premise 1 of Kprod.
  rules: [Kunit, Kabs, Ksum, Kprod, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    fun Y::Proc.
      ((Int@`Int` -{Y, Carol}-> Int@`all`) -> Int@Y) +
      Unit@((fun Y::(Proc => Proc without {Y}) without {Y}. `Int`) (fun Y::Proc. Y)) * (Int@Y + Int@Nobody)
  kind: (Proc => *) without {fun X::Proc. X}
  expect:
    holds: false
- id: distilled/kind-2deddc7d
  about: The type has the kind. In this case, an `Int` type is the body of a `forall`, which is the right side of a sum.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Ksum, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    fun X::(* => * => * => Proc) without {Alice}.
      Int@(X Unit@Alice Unit@Bob Unit@Bob) +
      (forall Y::(Proc => Proc) without {X Int@(X Int@Alice Unit@Bob Unit@Bob) (Unit@Alice -{X Unit@Bob, X Int@Alice}->
      Int@Bob) (Int@Alice + Int@Alice)}.
        Int@Alice)
  kind: |-
    (* => * => (* => Proc) without {fun Y::* without {fun Y::* without {}. Int@Bob}.
      Bob, Bob, Int@Alice}) without {Alice} => *
  expect:
    holds: true
- id: distilled/kind-ea98785b
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, premise 1 of Kfun fails along with premise 1 of SKArr.
  rules: [SKArr, SKWithoutUnion, Kint, Kfun, Kall, Ksub, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (forall Y::*.
      Int@((fun Y::((* => Proc => * => Proc) => Proc) without {Y}.
        Bob) (fun Y::* => (Proc => * => Proc) without {Y}. Bob)) -{Y}->
      Y) ->
    Unit@Alice * Int@Alice + (Int@Bob -{Bob}-> Unit@Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-fdf8e73e
  about: The type has the kind. In this case, a product holds a product, then a `forall`.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kall, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (forall X::Proc. (Int@X * Int@X * Int@X) * (forall F::Proc. Unit@X)) -{Bob, Alice}->
    (Unit@Alice -{Unit@Bob}-> Unit@Alice) * (Unit@Bob -{Alice}-> Int@Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-7a2222b8
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a `forall` is somewhere inside the domain of an arrow kind.
  rules: [Kunit, Kfun, Kall, Kprod, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (forall Y::(Proc => Proc) => *. Y (fun F::Proc. F)) *
    ((forall X::(((Proc => *) => Proc) without {fun Y::Proc without {Bob, Unit@Alice, fun X::* => *.
      Unit@Bob, Alice}.
      forall X::Proc => *. Unit@Bob, Alice} without {Bob} => (Proc => *) => Proc without {Bob, fun X::*.
      X -> X}) without {}.
      Int@Bob + Unit@Alice) -{Alice}->
    forall X::((Proc => *) => Proc) => Proc. Unit@((fun Y::Proc without {X, X (fun Y::Proc => *. Alice)}. Y) Bob))
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-78c57347
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a function type, then a process name, then a product.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@甲 -{甲}-> Int@甲) -{甲}-> Unit@甲 * Unit@甲
  kind: '* without {甲}'
  expect:
    holds: false
- id: distilled/kind-27ff63ad
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 2 of Ksum fails along with premise 1 of Ksum.
  rules: [Kall, Ksub, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc.
      (Unit@Bob -> Unit@Y) * Int@Y * Int@Y +
      (fun Y::*. Int@Carol) (fun X::*. Y) + (forall F::* without {fun F::Proc => * => *. Y}. F)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-ae502e6a
  about: The type has the kind. In this case, a product holds a `forall`, then a sum.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksum, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (forall Y::Proc. Int@Y * Int@Y) * (Unit@Carol + Unit@Bob) +
    (Int@Bob * Int@Carol -{fun X::* => Proc. Carol}-> Unit@((fun Y::*. Bob) Unit@Carol))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-1b1461a5
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds a restricted kind, then a type function.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice + Int@Alice -> Int@Alice + Int@Alice
  kind: '* without {Alice, Int@Alice} without {fun X::* => Proc. Alice}'
  expect:
    holds: false
- id: distilled/kind-2339b70a
  about: The type does not have the kind, because premise 1 of SKWithoutL fails. In this case, premise 2 of Kapp fails along with premise 1 of Kfun.
  rules: [SKWithoutL, Kint, Kfun, Kall, Ksub, Kprod, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::* without {X}.
      (fun F::* without {X}. Unit@Alice) (Int@X * Int@X -{X, Alice, (fun F::*. F) Unit@Alice, Int@X + Unit@X}->
      (fun F::Proc. Unit@X) Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-f453ecf0
  about: The type has the kind. In this case, a restricted kind holds `Proc`, then a type function, then a `Unit` type.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Ksum, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall here::(* => Proc without {Y, fun here::Proc => * => Proc without {fun here::Proc.
      Unit@here, Unit@Y} => Proc.
      Int@Y -> Int@Y, all}) without {Y}.
      forall X::((* => Proc without {here, here (Int@Y + Int@Y)}) => *) without {here}.
        (fun G::(Proc => Proc) without {fun here::* => *. Y} without {X, here}. Unit@Y) (fun G::Proc. here Unit@G)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-a56d4f46
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds an applied type function, then a process name, then a function type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::Proc. Int@X) Alice -{Bob}-> Int@Bob -{Alice}-> Unit@Bob
  kind: '* without {Bob, (fun X::*. Bob) Int@Bob, Alice}'
  expect:
    holds: false
- id: distilled/kind-f5fa5fbd
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a `Unit` type, then a type function, then an `Int` type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Unit@A1 -{fun Y::Proc. A1}-> Int@A10) -> Unit@a + Int@A1
  kind: '* without {A1}'
  expect:
    holds: false
- id: distilled/kind-5f7680f4
  about: The type has the kind. In this case, one process is named both in the set of the domain of the type and in the location of the left side of the codomain of the type.
  rules: [Krole, Kunit, Kint, Kfun, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@甲 -{甲}-> Int@甲) -{甲}-> Unit@甲 * Unit@甲
  kind: '* without {}'
  expect:
    holds: true
- id: distilled/kind-fd76e8b9
  about: The type has the kind. In this case, a function type holds a `Unit` type, then a type function, then an `Int` type.
  rules: [Krole, Kunit, Kint, Kfun, Kabs, Ksum, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Unit@Y -{fun A1::Proc. Y}-> Int@A10) -> Unit@a + Int@Y
  kind: '* without {A1}'
  expect:
    holds: true
- id: distilled/kind-f159f977
  about: The type has the kind. In this case, a restricted kind holds `*`, then a sum.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Ksum, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc without {fun Y::Proc.
      forall X::((Proc => *) => Proc) without {Y}. Unit@Y, null, A, fun X::Proc => Proc. __proto__}.
      (fun F::* without {Int@Y + Int@Y}. Unit@__proto__) ((Int@Y -> Unit@Y) + (Unit@A -{Y}-> Int@Y))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-2e73dcaa
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a `forall` holds `*`, then a type function.
  rules: [Ksum, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: ((forall X::*. X) + (forall X::*. X)) + (forall X::*. fun Y::*. Y) Unit@bot
  kind: '* without {bot}'
  expect:
    holds: false
- id: distilled/kind-ae11a566
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a function type is nested in 3 others of its form.
  rules: [Kfun, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    ((Int@Alice -{Bob, Alice, all}-> Unit@Alice) -> ((Unit@Alice -> Int@Bob) -> fun X::*. Unit@Bob) Unit@Alice) ->
    (Unit@Alice -> Int@Bob) -> forall Y::Proc. Unit@Y -{Y, Int@Y}-> Unit@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-eac80f19
  about: The type has the kind. In this case, a sum holds a product, then a product.
  rules: [Krole, Kunit, Kint, Kabs, Ksum, Kprod, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Alice::Proc. Int@Y * Int@Y + Unit@Y * Unit@Y
  kind: (Proc => * without {Alice}) without {Alice}
  expect:
    holds: true
- id: distilled/kind-398984c4
  about: The type does not have the kind, because premise 1 of SKWithoutUnion fails. In this case, an `Int` type is the argument of an applied type function, which is the right side of a product.
  rules: [SKArr, SKWithoutL, SKWithoutUnion, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::* => *. (Int@ami + Unit@bot) * X Int@ami
  kind: ((* => *) without {bot} => * => *) without {bot} => *
  expect:
    holds: false
- id: distilled/kind-9682e833
  about: The type has the kind. In this case, a product holds a product, then a sum.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kint, Kabs, Ksub, Ksum, Kprod, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    fun Y::* without {fun Y::*. fun F::*. A2, Carol}.
      (fun F::* without {Carol}. (fun X::*. (fun G::* without {}. Carol) Int@A2) F) ((Y * Y) * (Y + Y))
  kind: '* without {(fun X::Proc. fun Y::*. fun F::*. X) A2, Carol} => Proc'
  expect:
    holds: true
- id: distilled/kind-e05d7cdb
  about: The type has the kind. In this case, a function type holds an `Int` type, then a type function, then a function type.
  rules: [Krole, Kint, Kfun, Kabs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@bot -{fun Y::*. bot, Int@bot -{fun Y::*. bot}-> Int@bot}-> Int@bot
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-51b62dab
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the set of the set of the type and in the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice -{Int@Alice -{Alice}-> Int@Alice}-> Int@Alice
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-6e886f23
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, premise 2 of Kprod fails along with premise 1 of Kwithout.
  rules: [Kabs, Kall, Kprod, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (Int@((fun Y::Proc. Y) 甲) * Int@甲) *
    (forall Y::* without {bot} => (Proc => Proc without {`λ`}) without {`λ`} without {}.
      (fun X::(* => * => Proc) without {Y, bot, fun F::Proc. fun G::Proc. Unit@bot}.
        forall F::((* => *) => Proc without {Y (Unit@`λ` *
        Int@甲) (X Int@bot Int@`λ`)}) => * without {Y, all} without {Y}.
          Int@甲) (fun X::*. fun F::*. Y F `λ`))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-7efc04f9
  about: The type has the kind. In this case, a sum holds a product, then a sum.
  rules: [Kvar, Krole, Kint, Kfun, Kabs, Kall, Ksum, Kprod, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    fun Y::* => Proc.
      fun F::Proc.
        Int@`all` * Int@offer + Int@F + Int@F -{Y (forall X::(* => Proc) without {F, offer} => *. Int@F), offer}->
        Int@F
  kind: (* => Proc) => Proc => *
  expect:
    holds: true
- id: distilled/kind-e8d47e21
  about: The type has the kind. In this case, a function type holds a product, then a `Unit` type, then a process name.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice * Unit@Carol -{Unit@Carol, Alice, Carol, Unit@Carol * Int@Carol}-> Int@((fun X::Proc. X) Carol)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-f9e1e876
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a sum holds a function type, then a sum.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Unit@甲 -{offer, Dave}-> Int@甲) + Int@甲 + Unit@甲
  kind: '* without {Unit@甲 + Unit@offer} without {Int@甲}'
  expect:
    holds: false
- id: distilled/kind-c15fff2b
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, `*` is the kind of a type function, which is the domain of a function type.
  rules: [Kfun, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice -{Alice}-> Int@Alice
  kind: '* without {(fun Y::*. Alice) -{Alice}-> Int@Alice}'
  expect:
    holds: false
- id: distilled/kind-47802cc6
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a product holds a `Unit` type, then a type variable.
  rules: [Kint, Kfun, Kall, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (forall X::*. Unit@Bob) -{Carol}->
    (forall X::Proc. Int@(Unit@Alice * X) -{X}-> Int@Bob) -{Unit@Alice * Unit@Bob, Alice, all}->
    Unit@Carol -{Alice}-> Int@Carol
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-23d24845
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `Proc`, then a product.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::Proc. (fun X::*. Y) (Int@Y -{all}-> Unit@Y)) Alice
  kind: Proc without {Unit@Alice * Unit@Bob}
  expect:
    holds: false
- id: distilled/kind-14293e29
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the location of the set of the set of the kind and in the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@`all` + Int@`all` * Int@`Int`
  kind: '* without {fun Y::*. `Int`, `Int`, Unit@`Int` -{Unit@`all`, `in`}-> Int@`all`, `all`}'
  expect:
    holds: false
- id: distilled/kind-df41fd30
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, the name of a `forall` is "_1".
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall _1::Proc without {fun Y::Proc => Proc. Int@_1 + Int@_1, _, all}.
      forall F::(Proc => *) without {_1, all} without {Y, all}.
        forall X::Proc => *. (fun Y::Proc without {all}. Unit@_1) Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-2eeac6d4
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a sum holds a sum, then a `forall`.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (Int@Alice -{Bob, Alice}-> Unit@Alice) * (forall Y::*. forall F::Proc without {Alice, Y}. Y) -{Bob}->
    (Int@Alice + Int@Bob) + (forall X::Proc. Unit@X + Int@X)
  kind: '* without {forall Y::Proc without {Bob, all}. Int@Y * Unit@Y}'
  expect:
    holds: false
- id: distilled/kind-3446aa4a
  about: The type has the kind. In this case, a restricted kind holds `Proc`, then a type variable, then a process name.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Alice::Proc.
      forall F::(* => Proc without {} => Proc => *) without {Y} without {Y}.
        forall X::(Proc => *) without {Y, F (F Unit@Y Bob Alice)}.
          (fun T::Proc without {Carol}. Unit@Alice) ((fun T::(* => *) => Proc without {F, Carol}.
            Bob) (fun T::* => *. Y))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d88b993a
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 1 of Ksum fails along with premise 1 of Kunit.
  rules: [Kunit, Kfun, Kabs, Ksub, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (fun Y::Proc without {Bob}.
      (Unit@((Unit@Y -> Unit@Alice) + (Int@Alice -{Y}-> Int@Alice)) -> Unit@Alice) +
      (Int@Alice -{Y}-> Int@Alice)) Carol
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-2a7131d1
  about: The type has the kind. In this case, one process is named both in the set of the domain of the type and in the set of the set of the type.
  rules: [Krole, Kunit, Kint, Kfun]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Alice -{Alice}-> Int@Carol) -{Alice, Int@Alice -{Alice, Carol}-> Unit@Carol}-> Int@Carol -> Int@Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d76c35e7
  about: The type has the kind. In this case, a function type holds a product, then a process name, then a function type.
  rules: [Krole, Kunit, Kint, Kfun, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@Bob * Int@Bob -{Bob}-> Unit@Alice -{Int@Alice, Alice, Bob}-> Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-6b986c6b
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds an `Int` type, then a process name, then a function type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Alice
  kind: |-
    Proc without {Alice, Unit@Alice, fun X::Proc => Proc. X Alice, Int@Alice -{Alice}->
    Int@Alice -{Alice}-> Int@Alice, all}
  expect:
    holds: false
- id: distilled/kind-c78ba760
  about: The type has the kind. In this case, a sum holds a `Unit` type, then a product.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kall, Ksum, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: ((Unit@z -{F}-> Int@z) + Unit@F) * (forall X::Proc. Unit@X + Unit@X * Int@X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-5370472a
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, an `Int` type is the body of a `forall`, which is the left side of a sum.
  rules: [SKArr, SKWithoutUnion, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    fun X::Proc without {fun Y::Proc. Y, X}.
      (fun X::Proc. Unit@x + Unit@z) X -{X}-> (forall F::* => *. Int@X) + Int@X + Int@x'
  kind: Proc without {fun Y::Proc. Y, x} => *
  expect:
    holds: false
- id: distilled/kind-1004ab0a
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, `Proc` is the kind of a `forall`, which is the location of an `Int` type.
  rules: [Kint, Kfun, Ksub, Kprod, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::*. X * X) (Unit@Carol -> Int@Bob) * (Int@Alice -> Int@(forall Y::Proc. (fun X::*. Unit@Y) Int@Y))
  kind: '* without {Carol}'
  expect:
    holds: false
- id: distilled/kind-a20c6125
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a function type holds an `Int` type, then an `Int` type, then a `Unit` type.
  rules: [Kint, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@`10` -> Int@`1`
  kind: '* without {Int@(Unit@`1`), 0x, Int@`10` -{Int@0x}-> Unit@`10`, `1`}'
  expect:
    holds: false
- id: distilled/kind-eb598acf
  about: The type has the kind. In this case, the rules SKWithoutUnion and Kprod are both used.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion, Kvar, Krole, Kint, Kabs, Kall, Ksub, Ksum, Kprod, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (forall X::*. Int@__proto__) +
    (forall Y::(Proc => Proc) => Proc without {} => * without {fun Y::Proc.
      (fun X::* without {A, __proto__, Y} => Proc. X) (fun F::* without {A, __proto__, Y}.
        Y), __proto__, A, fun Y::Proc. Y, all}.
      Y (fun X::Proc. X) A * Y (fun Y::Proc. Y) A)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c43aaa30
  about: The type has the kind. In this case, a function type holds a sum, then a type variable, then a type function.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Ksum, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::* => *. X Int@A + X Unit@Bob -{X, fun F::Proc. X Unit@F}-> X Int@A * X Unit@Bob
  kind: (* => *) => *
  expect:
    holds: true
- id: distilled/kind-2bbd49b9
  about: The type has the kind. In this case, a restricted kind holds a restricted kind, then a process name, then a function type.
  rules: [Krole, Kunit, Kint, Kfun, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@Bob -> Int@Bob
  kind: '* without {Alice, Int@Alice -> Int@Alice} without {Alice, Int@Alice -> Int@Alice}'
  expect:
    holds: true
- id: distilled/kind-4e7fbc87
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds an arrow kind, then a product, then a process name.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::*. Int@Alice -> X
  kind: (* without {Alice} => * without {Alice}) without {Unit@Alice * Int@Alice, Alice}
  expect:
    holds: false
- id: distilled/kind-9d92745a
  about: The type has the kind. In this case, a `forall` holds an arrow kind, then a type variable.
  rules: [Kvar, Kall]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::*. forall T::Proc => *. Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-f5675c52
  about: The type has the kind. In this case, a function type holds a `forall`, then a `forall`.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (forall X::Proc. (forall F::*. F) -> (fun F::Proc. Int@F) X) ->
    forall X::* => Proc.
      forall Y::(* => Proc) => * without {X, fun F::Proc => *.
        fun G::*. forall T::*. G, X (forall F::Proc without {X, forall F::*. F}. Unit@F)}.
        Int@(X Unit@Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-013a6a0b
  about: The type has the kind. In this case, a `Unit` type is the set of a function type, which is the body of a type function.
  rules: [Krole, Kunit, Kint, Kfun, Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Bob::Proc. Int@Y -{Unit@Y}-> Int@Y) Bob
  kind: '* without {Alice, Bob}'
  expect:
    holds: true
- id: distilled/kind-96b53411
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 3 of Kfun fails along with premise 1 of Kall.
  rules: [Kfun, Kabs, Kall, Ksub, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    fun Y::Proc => Proc.
      Int@(Y offer) *
      ((fun X::Proc. Int@X) offer -{Y (Y ami), forall X::Proc without {fun F::Proc => Proc.
        Int@offer -{ami, offer}-> Int@offer}.
        ami, Y}->
      Int@offer + Int@ami)
  kind: (Proc => Proc) => * without {}
  expect:
    holds: false
- id: distilled/kind-f99b4b7e
  about: The type has the kind. In this case, one process is named both in the body of the set of the left side of the type and in the set of the right side of the type.
  rules: [Krole, Kunit, Kint, Kfun, Kabs, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Unit@Alice -{fun X::Proc => Proc. Bob, Alice}-> Unit@Bob) * (Int@Bob -{Bob}-> Int@Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-ee68bd50
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 1 of Kset fails along with premise 2 of Kprod.
  rules: [Kall, Ksub, Kprod, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Alice::(Proc => *) without {Int@Alice * Alice}. F Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b476c553
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds an `Int` type, then a `Unit` type, then an `Int` type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::Proc. Int@Y -{Unit@Y}-> Int@Y) Bob
  kind: '* without {Alice, Bob}'
  expect:
    holds: false
- id: distilled/kind-cf1e8a37
  about: The type has the kind. In this case, a product is the body of a type function, which is the set of a function type.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Ksum, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    Int@((fun Y::Proc => Proc. x') (fun Y::Proc. z)) -{fun X::*. Int@z * Unit@_}->
    (fun X::*. X + X) (Int@z * Int@_)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-f6763812
  about: The type has the kind. In this case, a function type holds a `Unit` type, then a `forall`.
  rules: [Kvar, Krole, Kunit, Kfun, Kall, Ksum]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (forall Y::Proc. Unit@Y) + (forall Y::Proc. Unit@Y -{Y}-> Unit@Y) -> Unit@Alice -> forall Y::*. Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-ec02b321
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, one process is named both in the set of the location of the type and in the set of the kind.
  rules: [Kint, Ksub, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@(Int@Alice -{Alice}-> Int@Alice)
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-e2fed1e8
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a sum holds a process name, then a function type.
  rules: [Ksub, Ksum, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: '`in` + (Int@`in` -{`in`}-> Int@`in`)'
  kind: '* without {`in`, Unit@null, null}'
  expect:
    holds: false
- id: distilled/kind-2685ddc9
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 1 of Kabs fails along with premise 1 of Kset.
  rules: [Kfun, Kabs, Ksub, Ksum, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    fun Y::Proc.
      ((fun X::* => Proc => *. Unit@Y) (fun X::*.
        fun F::Proc without {(fun X::* => Proc => *. Unit@Y) Y}. X) -{Y}->
      Int@Carol -{Y}-> Int@Bob) +
      Unit@Y
  kind: Proc => * without {Alice}
  expect:
    holds: false
- id: distilled/kind-e268c241
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a type function is the set of a function type, which is the set of a function type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    Unit@Erin -{Alice, Frank, Unit@Erin -{Alice, Frank, fun X::*. Erin, Judy, Ken}-> Unit@Lena, Judy, Ken, all}->
    Unit@Lena
  kind: '* without {Ivan}'
  expect:
    holds: false
- id: distilled/kind-89b59652
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a sum holds a product, then a product.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::Proc. Int@Y * Int@Y + Unit@Y * Unit@Y
  kind: (Proc => * without {Alice}) without {Alice}
  expect:
    holds: false
- id: distilled/kind-91b70e5e
  about: The type has the kind. In this case, a `Unit` type is the set of a function type, which is the body of a `forall`.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksum, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::* => Proc.
      (fun F::Proc => *. Int@Carol) (fun F::Proc. Unit@F) * (Unit@Carol + Int@Bob) -{X (Int@Alice ->
      Int@Alice), X, X Unit@Bob, Unit@Alice}->
      (fun Y::*. Int@Carol) Int@Alice + (forall F::(* => Proc) => *. Unit@Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-ba903b90
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a restricted kind holds `Proc`, then a function type, then an applied type function.
  rules: [Kabs, Ksub, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun `007`::*. `007`) Unit@`007`
  kind: Proc without {Int@`007` -{`007`}-> Int@`007`, (fun Y::Proc. `007`) `007`}
  expect:
    holds: false
- id: distilled/kind-14ea1e77
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, premise 3 of Kfun fails along with premise 1 of SKWithoutL.
  rules: [SKArr, SKWithoutL, SKWithoutUnion, Kfun, Kall, Ksub, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::(* => Proc without {Int@x -{fun X::Proc. Int@x, A'}-> Int@A'} without {A', fun Y::Proc.
      Y}) without {x, A', A2} without {A2}.
      forall F::((* => Proc without {X (Unit@x -{fun F::* => * => Proc. X, X Int@x}->
      Int@A2), X}) => * without {X (Int@A' * Int@A'), X} => Proc) without {X}.
        forall Y::(* => Proc without {X}) without {X (forall Y::((* => Proc) => * => *) => Proc. Int@A')}.
          forall G::* without {X, X (Int@x -{Int@A2, A'}-> Int@x)}.
            (fun G::Proc without {X, all}. Unit@A') (F (fun H::*. X G) (Int@x -{G, F Y}-> Int@A2))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-a03287af
  about: The type has the kind. In this case, a sum holds a sum, then a function type.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kall, Ksum]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (Unit@Alice + Int@Bob) + (Int@Alice -{Int@Bob, Bob, Alice}-> Unit@Bob) -{Bob, Alice, forall Y::Proc.
      forall F::*. F}->
    Int@Alice -{Alice}-> Int@Bob + Unit@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-6b746bfb
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, one process is named both in the domain of the domain of the body of the type and in the codomain of the body of the type.
  rules: [Kfun, Kall, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Nobody::*. (T -> T) -> T
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-d2f0d680
  about: The type has the kind. In this case, a product holds a function type, then a `Unit` type.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Kprod, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::(Proc => *) => Proc.
      (fun F::* without {}. Unit@Carol) ((Int@Bob -{Int@Alice}-> Int@Carol) * Unit@(Y (fun X::Proc. Int@X)))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-ac3fecd9
  about: The type has the kind. In this case, a restricted kind holds `Proc`, then a process name, then a function type.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::Proc without {x, Int@x -{x}-> Unit@z}. forall X::Proc. Int@X
  kind: Proc without {Int@x -{x}-> Unit@z} without {x} => *
  expect:
    holds: true
- id: distilled/kind-8d509997
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a product holds a process name, then a product.
  rules: [Ksub, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    ((forall Y::Proc without {forall Y::Proc without {Alice}. forall X::*. Unit@Y}.
      Int@Carol * Int@Y) -{Int@Bob}->
    forall Y::Proc. Int@Bob * Int@Y) *
    Carol * Unit@Bob * Int@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-c8ee834a
  about: The type has the kind. In this case, an applied type function is the argument of an applied type function, which is the argument of an applied type function.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc without {Alice}.
      (fun F::Proc without {Alice}. Unit@Alice) ((fun X::(Proc => Proc) => Proc. Y) ((fun Y::Proc.
        fun X::Proc => Proc. Alice) Y))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d3078dbf
  about: The type has the kind. In this case, an applied type function is the set of a function type, which is the left side of a sum.
  rules: [Kvar, Krole, Kfun, Kabs, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc => *. (X Alice -{X Carol}-> X Carol) + X Bob
  kind: (Proc => *) => *
  expect:
    holds: true
- id: distilled/kind-2503521e
  about: The type has the kind. In this case, a product holds a sum, then an applied type function.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kunit, Kint, Kabs, Ksub, Ksum, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::* => *. (Int@ami + Unit@bot) * X Int@ami
  kind: (* => *) without {bot} => *
  expect:
    holds: true
- id: distilled/kind-91c8aa62
  about: The type has the kind. In this case, a function type with two equal sides is somewhere inside the left side of a sum.
  rules: [Krole, Kunit, Kint, Kfun, Ksum, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Alice -{Alice}-> Int@Alice) + Int@Alice * Unit@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-f21868ac
  about: The type has the kind. In this case, a function type holds a sum, then a sum, then a `forall`.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kall, Ksum, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@send + Int@send -{Int@send + Int@send}-> forall X::Proc. Int@send * Unit@X
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d73b728e
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a process name is the left side of a sum, which is the set of a restricted kind.
  rules: [Ksub, Ksum, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::*. Y + Y
  kind: '* without {Alice, Y + Y} => *'
  expect:
    holds: false
- id: distilled/kind-165c4b2b
  about: The type has the kind. In this case, a restricted kind holds an arrow kind, then an `Int` type.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kabs, Kall, Ksub, Kprod, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::* without {Alice, all}.
      forall X::Proc.
        forall F::(* => Proc without {} => Proc) without {Int@((fun F::*. X) Y)}.
          (fun G::* without {Y} without {F (forall F::(* => Proc without {all} => Proc) without {Int@((fun F::*.
            X) Y)}.
            Y * Y) Alice}.
            Unit@Bob) Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-5710df76
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, one process is named both in the set of the kind of the type and in the location of the set of the kind of the type.
  rules: [SKArr, SKWithoutUnion, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc without {Bob, Int@Bob, all}. Int@X * Int@Bob
  kind: Proc => *
  expect:
    holds: false
- id: distilled/kind-fc869c50
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the body of the function of the type and in the location of the right side of the argument of the type.
  rules: [Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::* without {`Int`}. `Int`) Bool@`Int`
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-bc905829
  about: The type has the kind. In this case, a sum holds an `Int` type, then an applied type function.
  rules: [Kvar, Krole, Kint, Kabs, Ksum, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@X + (fun `in`::*. `in`) Int@X
  kind: '* without {`in`}'
  expect:
    holds: true
- id: distilled/kind-ed927e06
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a function type, then a type variable.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun F::Proc => Proc. fun F::*. (F -{F, all}-> (fun T::*. T) F) -> F
  kind: ((Proc => Proc) => * => *) without {X}
  expect:
    holds: false
- id: distilled/kind-4ea6bdf5
  about: The type has the kind. In this case, a sum holds a `Unit` type, then a type variable.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Ksum, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::* without {Int@Bob + Int@Carol, Carol}. (fun F::*. Y) Y -{Y}-> (Y -{Y}-> Y) -{Y}-> Unit@Bob + Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-772daf2c
  about: The type has the kind. In this case, a product holds a `forall`, then a `Unit` type.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksum, Kprod, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    ((forall X::(((* => *) => *) => Proc) without {Bob, Alice}. (fun X::*. X) Int@Carol) ->
    Unit@Carol * Unit@Alice) *
    (forall X::* without {fun X::Proc. Int@X + Int@X}. X) * Unit@Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-2c6faf6a
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 2 of Kapp fails along with premise 1 of Kall.
  rules: [Kunit, Kfun, Kall, Ksub, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::*. Carol) (forall X::Proc. Int@X -> Unit@(Int@X -> Unit@X))
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-2db1a88b
  about: The type has the kind. In this case, the variable of a type function shadows that of a `forall`, and is used as the location of an `Int` type.
  rules: [Kvar, Krole, Kint, Kabs, Kall, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::* => Proc. (fun F::Proc => *. Int@Carol) (fun Y::Proc. Int@Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-4e08f30d
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a product holds a function type, then a type variable.
  rules: [Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@(fun X::*. (X -> X) * X)
  kind: '* => * without {Int@Carol}'
  expect:
    holds: false
- id: distilled/kind-bec45e87
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 1 of Kfun fails along with premise 2 of Kprod.
  rules: [Kfun, Kall, Ksub, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc.
      (fun F::*. forall G::*. Unit@X) (Int@X * X) ->
      (fun F::* => Proc.
        forall Y::(* => Proc) without {F Int@(F Int@Bob), fun G::Proc. Unit@X * Int@X} => *.
          Int@Alice) ((fun Y::Proc. fun F::*. X) X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-a92a9e7b
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a product, then an `Int` type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Unit@Carol * Int@Bob -> Int@Alice) -> (forall Y::*. Y + Y) * (Unit@Carol -> Int@Bob)
  kind: '* without {Int@Alice, Int@Bob}'
  expect:
    holds: false
- id: distilled/kind-9cf2542d
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a `Unit` type holds a product.
  rules: [Kunit, Kall, Ksub, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc.
      (forall F::* => * => Proc. Unit@(Y * (forall X::* => Proc. Int@Y))) * (forall X::* => Proc. Int@Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-4e49ce6f
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 1 of Kfun fails along with premise 2 of Ksum.
  rules: [Kfun, Kabs, Kall, Ksub, Ksum, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::* => Proc.
      (Int@Bob -> Unit@Alice) + (fun X::Proc. fun G::Proc without {X} => *. Int@X) Alice ->
      (fun X::Proc without {fun X::* => Proc. Int@Alice, Y Int@Bob}. Int@X) Alice + Unit@(Y Unit@Bob)
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-323becfe
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a `Unit` type is the argument of an applied type function, which is the left side of a product.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::* => *.
      forall F::(* => *) => *. (fun Y::* without {F, Alice, Bob, all}. Unit@Bob) (Y Unit@Bob * Y Unit@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-72b4a123
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, the variable of a type function shadows that of a `forall`, and is used as the location of an `Int` type.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::* => Proc.
      (fun F::* without {Y (Unit@Bob * Unit@Carol), Bob, Y}. Unit@Carol) ((fun F::Proc => *.
        Int@Carol) (fun Y::Proc. Int@Y))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-8e3fa7b3
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the location of the type and in the location of the set of the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Bob
  kind: '* without {Alice} without {Int@Bob -{Int@Bob}-> Int@Bob}'
  expect:
    holds: false
- id: distilled/kind-f8bc464d
  about: The type has the kind. In this case, a restricted kind holds an arrow kind, then a function type, then a process name.
  rules: [SKRefl, SKArr, SKWithoutL, Krole, Kint, Kabs, Ksub, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::*. fun X::*. Alice) Int@Alice
  kind: (* without {Alice} => Proc) without {Unit@Bob -{Bob}-> Int@Bob, Bob}
  expect:
    holds: true
- id: distilled/kind-849b35d0
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a function type holds a `Unit` type, then a product.
  rules: [Kfun, Kall, Ksub, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (Unit@Alice -> Unit@Carol * Int@Alice) -{Bob, Alice, forall Y::*. Y -{Y, Bob}-> Y}->
    (forall X::Proc without {forall X::*. X, Bob}. forall F::* without {X}. Y -{Y, Bob}-> Y) -{Int@Bob, Alice}->
    Int@Bob
  kind: '* without {Carol, Alice}'
  expect:
    holds: false
- id: distilled/kind-c2f2fd66
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a `Unit` type holds an `Int` type.
  rules: [Kunit, Kfun, Kall, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (forall X::Proc. Int@Bob -> Unit@X) * Int@Alice * Unit@Alice -> forall Y::* without {Bob}. Unit@(Int@Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-44b8a425
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a type variable is the body of a `forall`, which is the body of a type function.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::*.
      forall X::(Proc => *) => Proc.
        forall G::* => Proc. (fun G::(Proc => *) without {Y}. Unit@Alice) (fun F::Proc. forall T::Proc => *. Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-8fa22ccf
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a sum, then a product, then a process name.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@Bob + Int@Alice -{Unit@Alice * Unit@Bob, Carol, Alice}-> Unit@Bob -{Alice}-> Int@Carol
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-8550ccdf
  about: The type has the kind. In this case, the variable of a `forall` is used under at least 5 other binders.
  rules: [Kvar, Kint, Kabs, Kall, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc.
      forall Y::Proc => *.
        forall G::*. forall T::(* => Proc) => *. T ((fun H::* => *. fun F::*. X) (fun H::*. Int@X))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-f7cbb751
  about: The type has the kind. In this case, a `forall` is the left side of a sum, which is the body of a `forall`.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kall, Ksum, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (Unit@Carol -{Alice, Int@Bob * Int@Bob, Unit@Bob -{Alice, all}-> Int@Carol}->
    forall X::Proc. Int@Carol -{Alice, X}-> Int@X) *
    (forall X::Proc. (forall Y::*. Y) + (Int@Alice -{X}-> Unit@X))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-5447340c
  about: The type has the kind. In this case, `*` is the kind of a `forall`, which is the set of a function type.
  rules: [Kvar, Krole, Kint, Kfun, Kall]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    Int@Carol -{forall Y::*. Y, Carol, forall Y::*. Int@Carol, Alice, Bob}->
    Int@Bob -{Bob, Int@Carol, all}-> Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-0b73ffca
  about: The type has the kind. In this case, a sum is the right side of a sum, which is the codomain of a function type.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Ksum, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    fun X::Proc without {fun Y::Proc. Y, x}.
      (fun X::Proc. Unit@x + Unit@z) X -{X}-> (forall F::* => *. Int@X) + Int@X + Int@x'
  kind: Proc without {fun Y::Proc. Y, x} => *
  expect:
    holds: true
- id: distilled/kind-26b4d5ba
  about: The type has the kind. In this case, a sum holds an `Int` type, then a function type.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    Int@x +
    (Bool@z -{(fun X::Proc. X) z}->
    Int@x + (Bool@z -{(fun X::Proc. X) z}-> Int@z -{Int@x, Unit@x}-> Unit@x) -{Int@x, Unit@x}-> Unit@x)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-702a95ae
  about: The type has the kind. In this case, a product holds an `Int` type, then a function type.
  rules: [Krole, Kunit, Kint, Kfun, Kabs, Kprod, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@((fun X::Proc without {Int@X', z}. X') AB) * (Unit@AB -{Int@z}-> Int@AB)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-7ca17f52
  about: The type has the kind. In this case, a function type is the argument of an applied type function, which is the body of a type function.
  rules: [Krole, Kunit, Kint, Kfun, Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Alice::Proc. (fun X::*. Y) (Int@Y -{all}-> Unit@Y)) Alice
  kind: Proc without {Unit@Alice * Unit@Bob}
  expect:
    holds: true
- id: distilled/kind-d529280e
  about: The type has the kind. In this case, a function type holds a `Unit` type, then an `Int` type, then a function type.
  rules: [Krole, Kunit, Kint, Kfun, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@Alice -{Int@Bob, Int@Bob -{Bob}-> Int@Carol, Int@Carol -{Alice}-> Int@Bob}-> Int@Carol * Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-ed34548a
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the set of the kind of the type and in the argument of the body of the body of the type.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::* without {Bob, Alice}. forall F::* without {Y}. (fun G::Proc without {Y, F}. Unit@Bob) Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-18a3865a
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a sum holds a type variable, then a function type.
  rules: [Kfun, Kabs, Ksum, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::*. (X + (Int@`Int` -> X)) + ((fun Y::Proc without {X}. X) __proto__ -> X -> X)
  kind: (* without {all} => *) without {__proto__}
  expect:
    holds: false
- id: distilled/kind-d176d229
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, premise 2 of Ksum fails along with premise 1 of SKWithoutUnion.
  rules: [SKArr, SKWithoutUnion, Kabs, Kall, Ksub, Ksum, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::((* => Proc) => *) => *.
      forall F::*.
        forall G::Proc without {X}.
          (fun T::(Proc => *) without {X} without {F * F}. Unit@Carol) (fun Y::Proc without {G}.
            F + X (fun H::(* => Proc without {F}) without {F}. F))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-639f6c90
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, premise 2 of Kabs fails along with premise 1 of Kall.
  rules: [Kabs, Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::*.
      forall Y::Proc.
        (fun X::Proc without {forall Y::Proc. (fun X::Proc without {Y, send}. Unit@send) Y, send}. Unit@send) Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-6b1ed1f6
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, an applied type function holds a `Unit` type, then a `Unit` type.
  rules: [Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Bob
  kind: Proc without {Unit@Alice Unit@Bob, Int@Bob -> Unit@Alice, Alice}
  expect:
    holds: false
- id: distilled/kind-d07b5112
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 1 of Kapp fails along with premise 2 of Ksum.
  rules: [Kabs, Ksub, Ksum, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::*. (Y + Alice) * Y) ((fun Y::*. Unit@Alice) Unit@Alice -{Alice, all}-> Int@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-2e7b5eb0
  about: The type has the kind. In this case, the variable of a type function is used under 3 other binders.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Ksum, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::* without {forall Y::(Proc => *) => *. Y (fun F::Proc. Unit@F)}.
      forall F::(* => * without {fun F::Proc.
        (fun G::Proc => (* => * => Proc => *) without {Y}. Int@F) (fun X::Proc.
          fun G::*. fun H::*. fun T::Proc. Int@X), Y, all}) without {Y}.
        forall G::(* => * without {Y + Int@Bob, Y}) without {Y, F (Y -{F Y, all}-> Y)} => *.
          (fun X::Proc without {Carol}. Unit@Carol) Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-47550536
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a function type holds an `Int` type, then a `Unit` type, then a process name.
  rules: [Kfun, Ksub, Ksum]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (Alice -{Bob}-> Int@Carol) +
    (Int@Bob -{Alice, Bob}-> Unit@Alice) * (Int@Carol -{Unit@Alice, Alice}-> Unit@Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-39615462
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, an applied type function is the codomain of a function type, which is the body of a type function.
  rules: [Kfun, Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::* without {Alice}. X Alice -{X}-> X Alice
  kind: ((Proc => * without {Alice}) => * without {Alice}) without {Alice}
  expect:
    holds: false
- id: distilled/kind-8d9220ff
  about: The type has the kind. In this case, one process is named both in the set of the domain of the kind of the type and in the body of the type.
  rules: [Krole, Kabs, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::Proc without {Alice} => * without {Alice, all}. Alice
  kind: (Proc without {Alice} => * without {Alice, all}) => Proc
  expect:
    holds: true
- id: distilled/kind-0271b133
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a process name is the body of a `forall`, which is the argument of an applied type function.
  rules: [Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun F::(* => *) without {Bob}. Bob (forall T::*. Bob)
  kind: (* => *) without {Bob} => * without {Bob}
  expect:
    holds: false
- id: distilled/kind-5184fba4
  about: The type has the kind. In this case, a type variable is the left side of a sum, which is the body of a `forall`.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kabs, Kall, Ksub, Ksum, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::*. _1) (forall Y::* without {z, all}. Y + Y)
  kind: Proc without {z, `10`}
  expect:
    holds: true
- id: distilled/kind-7ec77290
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the argument of the set of the kind and in the set of the kind.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::*. `in`
  kind: (* without {`in`} => Proc without {`in`}) without {(fun Y::Proc. `in`) `in`, (fun X::Proc. X) `Int`, `in`}
  expect:
    holds: false
- id: distilled/kind-48b83990
  about: The type has the kind. In this case, a sum is the argument of an applied type function, which is the function of an applied type function.
  rules: [Kvar, Krole, Kint, Kabs, Ksum, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::(* => Proc => *) without {}. X (X Int@Alice Alice + X Int@Bob Bob) Bob
  kind: (* => Proc => *) => *
  expect:
    holds: true
- id: distilled/kind-a9b7f9f0
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, an `Int` type is the set of a function type, which is the set of a function type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Bob -> Int@Carol) -{Int@Alice -{Int@Carol, Carol}-> Int@Alice}-> Int@Bob -{Alice, Carol}-> Unit@Bob
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-f1c498d2
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the type and in the location of the set of the kind of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Bob
  kind: Proc without {Int@Bob, Bob} without {Int@Bob, Bob}
  expect:
    holds: false
- id: distilled/kind-b293110e
  about: The type has the kind. In this case, a product holds a type variable, then a function type.
  rules: [Kvar, Krole, Kint, Kfun, Kabs, Ksum, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::*. (Int@Carol -{fun F::* => *. F Int@Alice, all}-> X) + X * (X -{fun F::*. F, all}-> X)
  kind: '* => *'
  expect:
    holds: true
- id: distilled/kind-60522416
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a sum is the location of an `Int` type, which is the right side of a sum.
  rules: [Ksub, Ksum]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Alice + Int@(Alice + Unit@Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-cd3a8d98
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a product holds an applied type function, then an `Int` type.
  rules: [Kprod, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Bob Bob * Int@Bob
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-d61d5bae
  about: The type has the kind. In this case, a product holds a product, then an applied type function.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::Proc. (Int@Y * Int@Y) * (fun X::Proc. Unit@Y) Alice -{Int@Y}-> forall X::Proc => *. X Y
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-243fc360
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the argument of the type and in the set of the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::Proc. Unit@Alice) Alice
  kind: '* without {Int@Alice -{Alice}-> Int@Alice, Alice}'
  expect:
    holds: false
- id: distilled/kind-441f834c
  about: The type has the kind. In this case, a restricted kind holds a restricted kind, then an `Int` type, then a type function.
  rules: [Krole, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Nobody
  kind: Proc without {(fun Y::Proc. fun G::Proc. fun F::*. X) Bob, Bob} without {Int@Bob, fun F::Proc. Bob}
  expect:
    holds: true
- id: distilled/kind-da1fc219
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a function type holds a `forall`, then a product.
  rules: [Kfun, Kall, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::Proc. (forall Y::Proc. Int@X -> Int@X) -> Int@Alice * Int@X (fun Y::*. Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-c818e7b1
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a product holds a sum, then a function type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Unit@Alice + Int@Alice) * (Int@Alice -> Int@Alice)
  kind: '* without {Alice, fun X::Proc. X}'
  expect:
    holds: false
- id: distilled/kind-f4a72920
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, a restricted kind holds `*`, then a process name, then a function type.
  rules: [SKArr, SKWithoutUnion, Ksub, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::* without {`in`, Int@ami -> Int@tau}. Y
  kind: (* without {`in`, (fun X::Proc. Int@X -{fun X::Proc. Int@X -{Int@Y}-> Int@Y}-> Int@Y) ami} => *) without {tau}
  expect:
    holds: false
- id: distilled/kind-a3f5aba1
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 1 of Kprod fails along with premise 1 of Kfun.
  rules: [Kfun, Ksub, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (X -> X) * X
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-c1ec18cf
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 3 of Kfun fails along with premise 1 of Kint.
  rules: [Kint, Kfun, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice -{Int@(T * T)}-> Int@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-f7d32c0a
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, an applied type function holds an `Int` type, then a type variable.
  rules: [Kall, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::* => Proc => *. Y (Int@Λίνα Y `007` + Y Int@Λίνα Λίνα) Λίνα
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-76b0f8c1
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the argument of the type and in the location of the set of the kind.
  rules: [Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::Proc without {Alice}. fun X::Proc. Alice) Alice
  kind: (Proc => Proc without {Alice}) without {Int@Alice, all}
  expect:
    holds: false
- id: distilled/kind-193a3268
  about: The type has the kind. In this case, a sum holds an applied type function, then a product.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kabs, Ksub, Ksum, Kprod, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    fun X::Proc without {Bob}.
      (fun Y::Proc => (Proc => Proc) without {Alice, X, Int@Alice} without {X}. Unit@Carol) (fun F::Proc.
        fun X::Proc. X) +
      Unit@X * Int@Alice
  kind: Proc without {Bob} => *
  expect:
    holds: true
- id: distilled/kind-8181b37a
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds an `Int` type, then a process name, then a type variable.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::*. (Int@Alice -{Bob}-> X) -> X * X
  kind: '* without {Bob} => * without {Bob} without {Bob}'
  expect:
    holds: false
- id: distilled/kind-0938df20
  about: The type has the kind. In this case, a function type holds a `Unit` type, then a function type, then a process name.
  rules: [Krole, Kunit, Kfun, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@`λ` -{Unit@Y -> Unit@`λ`, `λ`}-> Unit@`λ`
  kind: '* without {0x, (fun X::Proc. Int@X) 0x}'
  expect:
    holds: true
- id: distilled/kind-fd805ff7
  about: The type has the kind. In this case, the name of a `forall` is "bot".
  rules: [Kvar, Krole, Kunit, Kabs, Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::Proc. forall bot::Proc. forall G::*. (fun X::Proc without {Λίνα}. Unit@bot) F
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c024d5bc
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the set of the domain of the kind of the type and in the body of the type.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::Proc without {Carol} => Proc. Carol
  kind: (Proc without {Carol} => Proc without {Carol, Alice}) => Proc without {Carol}
  expect:
    holds: false
- id: distilled/kind-133fefa1
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the set of the argument of the type and in the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::*. Alice) (Int@Alice -{Alice}-> Int@Alice)
  kind: Proc without {Alice}
  expect:
    holds: false
- id: distilled/kind-b1a76430
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, an applied type function holds a `forall`, then a type variable.
  rules: [Kabs, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (fun F::*. (fun G::Proc. (forall Y::*. F) F) ((fun G::*. A) F)) ((forall Y::*. Y) -{forall F::Proc.
      Int@F -{F}-> Unit@F}->
    Int@A10 -{AB}-> Int@A)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-fb42b3c7
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a `Unit` type, then an applied type function, then an `Int` type.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc => Proc. Unit@Alice -{X Alice}-> Int@Alice
  kind: (Proc without {Alice} => Proc) without {Alice} => * without {Alice}
  expect:
    holds: false
- id: distilled/kind-886b0930
  about: The type has the kind. In this case, a sum holds a function type, then a `forall`.
  rules: [Kvar, Kunit, Kint, Kfun, Kall, Ksum, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc.
      (Int@Y * Int@Y -{forall X::Proc. Unit@X, Y, Int@Y * Int@Y -{forall X::Proc. Unit@X, Y}-> Int@Y}-> Int@Y) +
      (forall X::Proc. Unit@Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-a5ab565e
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a product, then a function type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Alice * Int@Bob -> Int@Bob -> Int@Bob) -{Alice}-> (Int@Bob -> Int@Bob) -{Bob, Alice}-> forall X::*. X
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-ead040b0
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a `forall` holds `Proc`, then a process name.
  rules: [Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (forall X::Proc. A2) ((fun X::*. A2) Unit@A2)
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-af4bf47e
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a `forall` holds an arrow kind, then a process name.
  rules: [Kall, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::Proc. forall X::* => Proc. fun T::Proc. F -{F}-> forall H::Proc => Proc without {T, Y}. F
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-bddc569e
  about: The type has the kind. In this case, the variable of a type function shadows that of a type function, and is used as the domain of a function type.
  rules: [Kvar, Kfun, Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun F::Proc => Proc. fun F::*. F -> F
  kind: ((Proc => Proc) => * => *) without {X}
  expect:
    holds: true
- id: distilled/kind-1a4eed82
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a process name is the body of a type function, which is the location of a `Unit` type.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::*.
      forall X::*.
        forall G::Proc without {X}.
          forall F::*.
            (fun H::* without {Bob} without {F, Y, all}.
              Unit@(fun H::* without {Bob} without {F, Y, all}. Bob)) (X -> F)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-d60889f2
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a sum holds a sum, then an `Int` type.
  rules: [Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: ((Unit@Bob + Int@Alice) + Int@Alice) (fun Y::*. fun F::Proc without {Bob, Y}. Int@F + Y -> Y)
  kind: Proc => *
  expect:
    holds: false
- id: distilled/kind-b003e513
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a `Unit` type is the argument of an applied type function, which is the function of an applied type function.
  rules: [Kabs, Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc.
      forall F::(* => Proc without {} => Proc => *) without {Y} without {Y}.
        forall X::(Proc => *) without {Y, F (F Unit@Y Bob Alice)}.
          (fun T::Proc without {Carol}. Unit@Alice) ((fun T::(* => *) => Proc without {F, Carol}.
            Bob) (fun T::* => *. Y))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-20148127
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, an applied type function is the argument of an applied type function, which is the argument of an applied type function.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Alice::Proc without {Alice}.
      (fun F::Proc without {Alice}. Unit@Alice) ((fun X::(Proc => Proc) => Proc. Y) ((fun Y::Proc.
        fun X::Proc => Proc. Alice) Y))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-4445c782
  about: The type has the kind. In this case, a product holds a function type, then an `Int` type.
  rules: [SKRefl, SKArr, SKWithoutL, Krole, Kunit, Kint, Kfun, Kabs, Ksub, Kprod, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Bob::Proc. (Unit@Y -> Int@Y) * Int@Y
  kind: (Proc without {Bob} => * without {Bob}) without {fun Y::Proc. Y, Bob}
  expect:
    holds: true
- id: distilled/kind-08359e38
  about: The type has the kind. In this case, a restricted kind holds `Proc`, then a type variable, then a type variable.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::* without {Bob, Alice}.
      forall F::(* without {Y} => *) without {fun Y::*. Bob, all}. (fun G::Proc without {Y, F}. Unit@Bob) Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-b6c7938c
  about: The type has the kind. In this case, a product holds a `forall`, then a `forall`.
  rules: [Kvar, Krole, Kunit, Kfun, Kall, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (forall X::*. Unit@Bob) * (forall X::Proc. (forall Y::*. Y) * (Unit@X -{X}-> Unit@X))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-62fe7f31
  about: The type has the kind. In this case, a restricted kind holds a restricted kind, then a type function.
  rules: [Krole, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Carol
  kind: Proc without {Unit@Alice -> Int@Alice, Alice, Bob} without {fun Y::Proc. Alice} without {fun Y::Proc. Alice}
  expect:
    holds: true
- id: distilled/kind-fe7fbe65
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a sum holds a function type, then a `forall`.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (Bool@0x -{Carol, all}->
    forall Y::Proc without {0x, forall Y::Proc without {0x, all}. Int@Carol}. Int@Y -> Unit@Y) +
    (forall X::*. X * X -{`10`}-> X)
  kind: '* without {Carol}'
  expect:
    holds: false
- id: distilled/kind-7ccb7b65
  about: The type has the kind. In this case, a function type holds a sum, then a type variable, then a process name.
  rules: [Kvar, Krole, Kfun, Kall, Ksum]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::*. Y + Y -{Y, Alice}-> Y -> Y -{Y, Alice}-> Y -> Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-e748c7e4
  about: The type has the kind. In this case, `*` is the kind of a `forall`, which is the right side of a product.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kabs, Kall, Ksub, Ksum, Kprod, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc without {(fun Y::*. fun X::Proc. Int@X) Unit@A1, all}.
      (Unit@Y + Int@Y) * (forall F::*. F) + Unit@a
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-5f2f7053
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the body of the function of the type and in the argument of the type.
  rules: [Kabs, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Alice::Proc. Y) Y
  kind: Proc without {(fun X::* => Proc without {Unit@Alice, all}. Int@Alice) (fun Y::*. Alice), Alice}
  expect:
    holds: false
- id: distilled/kind-3abc29bc
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds a restricted kind, then a sum.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::Proc. Int@Bob) Dave
  kind: '* without {Carol} without {Bob} without {Int@Alice + Int@Carol}'
  expect:
    holds: false
- id: distilled/kind-83cb407c
  about: The type has the kind. In this case, a function type holds a `Unit` type, then a type variable, then a type variable.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::((Proc without {Carol} => *) => Proc without {Alice}) without {Bob, Alice} without {fun X::Proc.
      X, Carol}.
      (fun F::Proc. Unit@Alice -{X, F}-> Int@F) (X (fun F::Proc. Int@F -{F}-> Unit@F))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-f7151cc9
  about: The type has the kind. In this case, an `Int` type is the set of a function type, which is the domain of a function type.
  rules: [Krole, Kunit, Kint, Kfun]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@x' -{Int@x', z, `2`}-> Unit@z) -> Int@x' -{`10`}-> Unit@x'
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-46a00d39
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a sum holds a `Unit` type, then a function type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@Bob + (Int@Bob -{Alice, fun Y::* without {Carol}. Alice}-> Unit@Alice)
  kind: '* without {Bob, fun X::* => *. Alice, Carol}'
  expect:
    holds: false
- id: distilled/kind-d5a523a5
  about: The type has the kind. In this case, one process is named both in the argument of the body of the function of the type and in the set of the argument of the type.
  rules: [Kvar, Krole, Kint, Kfun, Kabs, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::*. (fun A2::Proc. A2) A2) (Int@A2 -{A2, A'}-> Int@A')
  kind: Proc
  expect:
    holds: true
- id: distilled/kind-b6b9da53
  about: The type has the kind. In this case, a `Unit` type is the body of a type function, which is the body of a type function.
  rules: [Kvar, Krole, Kunit, Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::Proc. Unit@X) Alice
  kind: '* without {Carol, (fun X::Proc. fun X''::Proc. Unit@X) Carol Alice}'
  expect:
    holds: true
- id: distilled/kind-0a0f753f
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 1 of Kprod fails along with premise 1 of Kprod.
  rules: [Kfun, Ksub, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: ((Unit@Alice -{Unit@Alice}-> Bob) * Int@Bob) * ((Int@Bob -{Int@Bob}-> Int@Bob) -> Unit@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-c513bf5e
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a product is the left side of a sum, which is the left side of a product.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (Int@Alice * Unit@Bob + (Unit@Carol -> Unit@Alice)) *
    (forall X::Proc. (forall Carol::Proc. Int@X) -> forall F::Proc without {X, Alice}. Int@Carol)
  kind: '* without {Alice} without {Bob}'
  expect:
    holds: false
- id: distilled/kind-7ba17dfc
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, a product holds a product, then a sum.
  rules: [SKArr, SKWithoutUnion, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    fun Y::* without {fun Y::*. fun F::*. A2, Carol}.
      (fun F::* without {Carol}. (fun X::*. (fun G::* without {}. Carol) Int@A2) F) ((Y * Y) * (Y + Y))
  kind: '* without {(fun X::Proc. fun Y::*. fun F::*. X) A2} => Proc'
  expect:
    holds: false
- id: distilled/kind-ea416e56
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 2 of Kall fails along with premise 2 of Kfun.
  rules: [Kfun, Kall, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc without {Bob, Int@Alice -> Bob, Unit@Carol}.
      (fun Y::* without {Y} without {Y, Carol}. Unit@Alice) Unit@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-51990da2
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a `Unit` type holds a `forall`.
  rules: [Kunit, Kall, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::Proc. Unit@(forall X::Proc. X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-733cef21
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a product holds a product, then a process name.
  rules: [Ksub, Ksum, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (Unit@Bob * Unit@Alice) * Alice +
    (Int@Alice * Unit@Bob -> (fun Y::(Proc => Proc) without {Bob}. Unit@Bob) (fun Y::Proc. Y))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-4b2c5a44
  about: The type has the kind. In this case, a function type holds a `forall`, then a function type.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    ((forall Bob::Proc => Proc. Unit@Y + Int@Y) -> Int@Y -{all}-> Int@Y) ->
    Int@((fun Bob::Proc. Bob) Y) -> Int@Carol -> Unit@Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-dfdfce11
  about: The type has the kind. In this case, a function type holds an applied type function, then a process name, then a product.
  rules: [Krole, Kunit, Kint, Kfun, Kabs, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::Proc. Unit@Alice) Bob -{Bob, Unit@Bob * Int@Alice}-> Int@Bob -{Bob}-> Unit@Alice
  kind: '* without {}'
  expect:
    holds: true
- id: distilled/kind-44bae65a
  about: The type has the kind. In this case, a restricted kind holds an arrow kind, then a process name, then a type variable.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::Proc. forall X::(Proc => *) without {A, Y}. (fun G::(Proc => *) without {A, Y}. Unit@Bob) X
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-9129e6df
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a sum, then a function type, then a function type.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc.
      (fun Y::* without {Alice}. Unit@Alice) (Int@X + Int@X -{Int@X + Int@X -{X}-> Unit@X -> Unit@X}->
      Unit@X -> Unit@X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-679fe33c
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `Proc`, then a product, then a process name.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Bob
  kind: Proc without {Int@Bob * Int@Bob, Alice, Unit@Bob -{Carol}-> Unit@Alice}
  expect:
    holds: false
- id: distilled/kind-5474de3c
  about: The type has the kind. In this case, the rules SKWithoutUnion and Kfun are both used.
  rules: [SKRefl, SKArr, SKWithoutUnion, Kvar, Krole, Kint, Kfun, Kabs, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice -{fun Bob::Proc. fun Bob::Proc without {Bob}. Int@Y}-> Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-26053cc9
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds an `Int` type, then a function type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Carol -> Int@Alice -{Bob, Alice, Unit@Alice}-> Int@Alice
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-f08c4d10
  about: The type has the kind. In this case, a restricted kind holds `Proc`, then an `Int` type.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kint, Kabs, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::Proc without {Int@Bob}. X) Alice
  kind: Proc without {Bob, Unit@Bob + Int@Bob}
  expect:
    holds: true
- id: distilled/kind-2cc47cbf
  about: The type has the kind. In this case, a restricted kind holds `Proc`, then a process name, then an `Int` type.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Kabs, Ksub, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Carol::Proc. fun X::Proc. X
  kind: Proc without {Alice, Int@Carol} => (Proc => Proc) without {Alice, Int@Carol}
  expect:
    holds: true
- id: distilled/kind-a498abc4
  about: The type has the kind. In this case, one process is named both in the set of the kind of the type and in the location of the set of the kind of the type.
  rules: [Krole, Kunit, Kint, Kfun, Kall, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::Proc without {send, Carol, Int@bot -{Unit@send}-> Int@Carol, Unit@Carol}. forall Y::*. Int@Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-3081bf05
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a sum holds an `Int` type, then an applied type function.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@`in` + (fun X::*. X) Int@`in`
  kind: '* without {`in`}'
  expect:
    holds: false
- id: distilled/kind-c47f7e52
  about: The type does not have the kind, because premise 1 of SKWithoutUnion fails. In this case, premise 1 of Kapp fails along with premise 1 of SKWithoutUnion.
  rules: [SKArr, SKWithoutUnion, Kabs, Kall, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::* => Proc.
      forall F::(Proc => *) => *.
        (fun Y::(Proc => *) without {F, X, F (fun Y::(Proc => *) without {F, X, F (fun Y::Proc. Int@Y)}.
          Unit@Carol)}.
          Unit@Carol) (fun Y::Proc. Unit@Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-d285bd2a
  about: The type has the kind. In this case, an arrow kind holds `*`, then a restricted kind.
  rules: [Krole, Kabs, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::* without {}. Alice
  kind: '* => Proc without {Bob}'
  expect:
    holds: true
- id: distilled/kind-4a444629
  about: The type has the kind. In this case, a restricted kind holds an arrow kind, then a `forall`.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion, Kvar, Krole, Kint, Kabs, Kall, Ksub, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::(* => *) without {forall X::Proc. Int@X}. X
  kind: ((* => * without {Alice}) without {forall X::Proc. Int@X, Alice} => Proc) without {Alice}
  expect:
    holds: true
- id: distilled/kind-2889929e
  about: The type has the kind. In this case, one process is named both in the body of the type and in the set of the domain of the kind.
  rules: [Krole, Kabs, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::(* => *) without {fun X::Proc. Alice, Alice}. Alice
  kind: (* => *) without {fun X::Proc. Alice, Alice} => Proc
  expect:
    holds: true
- id: distilled/kind-319a3d92
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, the variable of a type function shadows that of a type function, and is used as the left side of a product.
  rules: [Kabs, Ksub, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun T::*. fun X::Proc. (fun T::*. fun X::Proc. T * Int@X) * Int@X) Int@Alice
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-b9053584
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `Proc`, then an `Int` type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Bob
  kind: Proc without {Int@((fun X::Proc without {fun X::Proc => Proc. Carol}. X) Bob)}
  expect:
    holds: false
- id: distilled/kind-803a28fa
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds an arrow kind, then a process name, then an `Int` type.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Carol::Proc. fun X::Proc. Carol
  kind: Proc without {Alice, Int@Carol} => (Proc => Proc) without {Alice, Int@Carol}
  expect:
    holds: false
- id: distilled/kind-7aecf1b6
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, one process is named both in the location of the argument of the type and in the set of the kind.
  rules: [Ksub, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::Proc without {Alice}. X) Int@Alice
  kind: '* without {Int@Alice * Int@Alice, Alice}'
  expect:
    holds: false
- id: distilled/kind-4716b787
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, a function type holds a sum, then a `Unit` type.
  rules: [SKArr, SKWithoutUnion, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc without {Bob}. Int@X + (Int@X + Int@Bob -> Int@Bob) -> Unit@X
  kind: Proc => *
  expect:
    holds: false
- id: distilled/kind-d3a2c259
  about: The type has the kind. In this case, the variable of a `forall` shadows that of a `forall`, and is used as the set of a function type.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc.
      forall Y::Proc without {X, all}.
        forall F::*.
          forall T::* without {all}.
            (fun G::* without {Y}. Unit@Alice) (forall F::*.
              forall T::* without {all}. (fun G::* without {Y}. Unit@Alice) (Int@Bob -{X, F, Bob, Y}-> T))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-3e299297
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `Proc`, then a function type, then a process name.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Bob
  kind: Proc without {(Int@Alice -{Alice}-> Int@Alice) -{Alice, all}-> Int@Alice, Alice}
  expect:
    holds: false
- id: distilled/kind-651f8b75
  about: The type has the kind. In this case, a restricted kind holds `*`, then a process name, then a type function.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kabs, Ksub, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc without {fun Y::* without {`Int`, fun Y::Proc. X}. Y}. here
  kind: Proc => Proc
  expect:
    holds: true
- id: distilled/kind-bb6fa9a5
  about: The type has the kind. In this case, a product holds a `Unit` type, then a type variable.
  rules: [Kvar, Krole, Kunit, Kfun, Kabs, Kall, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::*. Unit@Alice * Y -{fun X::*. Carol, Y}-> Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-79e7f308
  about: The type has the kind. In this case, the name of a process name is "Y".
  rules: [Krole, Kunit, Kabs, Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::* without {}. forall F::* => *. (fun T::Proc without {Y}. Unit@Bob) Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-94c9eec4
  about: The type has the kind. In this case, a product is the body of a `forall`, which is the body of a type function.
  rules: [Kvar, Kabs, Kall, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::*. forall Y::* => *. Y X * (fun G::*. G) X
  kind: '* => *'
  expect:
    holds: true
- id: distilled/kind-ea717ca7
  about: The type does not have the kind, because premise 1 of SKWithoutUnion fails. In this case, one process is named both in the set of the kind of the type and in the set of the codomain of the kind.
  rules: [SKArr, SKWithoutUnion, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc without {Bob}. Alice
  kind: '* => Proc without {Bob}'
  expect:
    holds: false
- id: distilled/kind-5e5964a6
  about: The type has the kind. In this case, the variable of a type function shadows that of a `forall`, and is used as the body of a type function.
  rules: [Kvar, Krole, Kunit, Kabs, Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::Proc. forall X::*. (fun G::(* => *) without {X}. Unit@Carol) (fun X::*. X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-b914f768
  about: The type has the kind. In this case, a function type holds an `Int` type, then an applied type function.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kprod, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Alice::Proc. (Int@Alice * Int@Alice -{Alice}-> Int@Alice) * (Int@Alice -> (fun Alice::Proc. Unit@Y) Alice)
  kind: (Proc => *) without {fun Y::*. Alice}
  expect:
    holds: true
- id: distilled/kind-f6368277
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 2 of Kprod fails along with premise 2 of Kprod.
  rules: [Kabs, Ksub, Kprod, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::* without {0x, fun Y::*. 0x, Carol}. X * X * Carol
  kind: '* => * without {`2`} without {}'
  expect:
    holds: false
- id: distilled/kind-e17f990c
  about: The type has the kind. In this case, a restricted kind holds `Proc`, then a process name, then a `Unit` type.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kabs, Ksub, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc => Proc => Proc. X Bob
  kind: |-
    (Proc => Proc => Proc without {Bob, Unit@Bob, fun Y::Proc => Proc without {}.
      Alice}) without {Carol} => Proc => Proc
  expect:
    holds: true
- id: distilled/kind-634f815a
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, premise 2 of Kfun fails along with premise 3 of Kfun.
  rules: [Kfun, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice -{Bob Carol}-> Int@Alice -{Carol Bob}-> Int@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-6b9a1158
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, premise 3 of Kfun fails along with premise 2 of Kfun.
  rules: [Kfun, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice -{Int@Alice -{Bob Carol}-> Bob Carol}-> Int@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-5c543609
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, premise 1 of Kint fails along with premise 2 of Kwithout.
  rules: [Kint, Kabs, Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (fun Nobody::Proc without {Carol}.
      forall F::Proc. Int@((fun Nobody::Proc without {Carol}. forall F::Proc. Int@F) F)) Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-4c779741
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 2 of Ksum fails along with premise 1 of Kint.
  rules: [Kint, Kfun, Ksub, Ksum, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Carol -> (forall Y::*. Y) * (Int@Bob + Int@(Unit@Alice))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-c409b2fe
  about: The type has the kind. In this case, a function type holds an `Int` type, then a sum, then an `Int` type.
  rules: [Krole, Kunit, Kint, Kfun, Ksum, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Bob -{Unit@Bob + Unit@Carol}-> Int@Carol
  kind: '* without {Alice}'
  expect:
    holds: true
- id: distilled/kind-1eb9bd21
  about: The type has the kind. In this case, a function type holds a product, then a function type, then a type function.
  rules: [Krole, Kunit, Kint, Kfun, Kabs, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Bob * Int@Alice -{Int@Bob -> Int@Alice, fun Y::* => *. Bob, all}-> Unit@Alice * Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-b4f942f5
  about: The type has the kind. In this case, a restricted kind holds `Proc`, then a type function, then a type function.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion, Kvar, Krole, Kint, Kabs, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    Int@((fun X::(Proc => *) => Proc without {fun Y::*. fun Y::Proc without {Y}. Y, fun Y::Proc. Y}.
      x) (fun Y::Proc => *. x))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-1599e9b3
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, premise 1 of Kabs fails along with premise 2 of Kfun.
  rules: [Kfun, Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    fun X::Proc.
      (Unit@X -{X}-> (fun F::* => * without {X}. Int@X) (fun F::*. F)) ->
      (fun X::*. X) Unit@_1 -{X, fun F::*. Int@X}-> Int@X -{X}-> Int@X
  kind: Proc => *
  expect:
    holds: false
- id: distilled/kind-9adb6dcc
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 1 of Ksum fails along with premise 2 of Kfun.
  rules: [Kfun, Ksub, Ksum, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Alice -> Alice) + (Int@Alice -> Int@Bob)
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-65629358
  about: The type has the kind. In this case, a restricted kind holds `*`, then an `Int` type, then a process name.
  rules: [Krole, Kunit, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@Bob
  kind: '* without {Int@Carol, Carol} without {Int@Carol, Carol}'
  expect:
    holds: true
- id: distilled/kind-52f9655c
  about: The type has the kind. In this case, an arrow kind is somewhere inside the location of a `Unit` type.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    Unit@((fun X::(Proc => Proc) without {Int@Carol, Bob}. Carol) (fun Y::Proc. Y)) -{Bob}->
    Int@Carol -{Carol, Alice}-> Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-64bd2e6c
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the argument of the argument of the type and in the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::Proc. fun X::*. Alice) ((fun Y::Proc without {Bob, Int@Carol}. Alice) Alice)
  kind: (* without {Alice} => Proc) without {Alice}
  expect:
    holds: false
- id: distilled/kind-6e7b3182
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, an `Int` type is the left side of a product, which is the set of a function type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Bob -> Int@Bob) -{Alice, Bob, Int@Bob * Unit@Alice}-> Int@Alice -> Int@Bob
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-66793723
  about: The type has the kind. In this case, a product holds a product, then a product.
  rules: [Krole, Kunit, Kint, Kfun, Ksum, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: ((Int@Carol + Int@Carol) * (Unit@Alice -{Carol}-> Int@Bob)) * (Unit@Bob * Unit@Carol) * Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-944cfbdd
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a restricted kind holds `Proc`, then a process name, then a product.
  rules: [Ksub, Kprod, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Alice
  kind: Proc without {Bob, Alice * Int@Alice, Alice} without {Alice}
  expect:
    holds: false
- id: distilled/kind-2ba75aaa
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a `Unit` type, then a `Unit` type, then a product.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@Carol -{Unit@Alice}-> Int@Alice * Unit@Alice
  kind: '* without {Carol, Unit@Carol + Int@Carol, Alice}'
  expect:
    holds: false
- id: distilled/kind-6027d129
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `*`.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::*. forall X::* without {}. forall F::* => *. (fun T::Proc without {Y}. Unit@Bob) Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-5d92246d
  about: The type does not have the kind, because premise 1 of SKWithoutUnion fails. In this case, premise 2 of SKArr fails along with premise 1 of SKArr.
  rules: [SKArr, SKWithoutL, SKWithoutUnion, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc => Proc => Proc. X Bob
  kind: |-
    (Proc => (Proc => Proc => Proc without {Bob, Unit@Bob, fun Y::Proc => Proc without {}.
      Alice}) without {Carol} => Proc => Proc) without {Carol} => Proc => Proc
  expect:
    holds: false
- id: distilled/kind-7e74ec33
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `*`, then a type function, then a type variable.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::*.
      (fun F::(* => *) without {(fun F::Proc => Proc.
        fun G::* without {fun Y::Proc. X, X}. fun T::Proc. X) (fun F::Proc. F), X}.
        Unit@Carol) ((fun F::*. fun Y::*. Int@Carol) Int@Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-4d1f6058
  about: The type has the kind. In this case, one process is named both in the set of the set of the type and in the set of the type.
  rules: [Krole, Kunit, Kfun, Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    Unit@Erin -{Alice, Frank, Unit@Erin -{Alice, Frank, fun X::*. Erin, Judy, Ken}-> Unit@Lena, Judy, Ken}->
    Unit@Lena
  kind: '* without {Ivan}'
  expect:
    holds: true
- id: distilled/kind-998705ab
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a sum holds a product, then an `Int` type.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::Proc. Int@Bob * Int@Alice + Int@Y -{Bob, Y}-> Int@Bob
  kind: (Proc => * without {Bob}) without {Bob}
  expect:
    holds: false
- id: distilled/kind-e95aa00e
  about: The type has the kind. In this case, a `Unit` type is the body of a type function, which is the set of a function type.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Carol -{fun Y::Proc without {Carol, Bob, all}. Unit@Y, Int@Carol, Bob, Unit@Alice}-> Int@Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-16bced9a
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, the name of a `forall` is "A".
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::Proc. forall A::Proc. (fun A::Proc without {Y}. Unit@X) A
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-f1e1b677
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a `forall` holds `*`, then a product.
  rules: [Kabs, Kall, Ksub, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (forall Y::*. (Y -{Y}-> Int@x) * (fun Y::Proc => Proc. Int@X') (fun F::Proc. Y)) *
    (fun Y::Proc => Proc. Bool@X') (fun Y::Proc. X')
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-6a9fd24a
  about: The type has the kind. In this case, a `Unit` type is the right side of a sum, which is the left side of a sum.
  rules: [Krole, Kunit, Kint, Ksum]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Alice + Unit@Alice) + Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c24a0a5a
  about: The type has the kind. In this case, a type function is the argument of an applied type function, which is the set of a function type.
  rules: [Kvar, Krole, Kint, Kfun, Kabs, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Y -{(fun offer::Proc => Proc. Y) (fun offer::Proc. offer)}-> (fun X::*. X) ((fun X::Proc. Int@X) Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-50dc9ede
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a function type holds a `forall`, then a function type, then a function type.
  rules: [Kfun, Kall, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (forall X::*. Bob) -{Int@Alice -> Int@Carol, Unit@Bob -{Carol, Bob, Alice}-> Int@Bob, Carol}-> Unit@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-0bd4e9e6
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a product holds a sum, then an `Int` type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@`Int` + Int@tau) * Int@`Int`
  kind: '* without {Int@`Int` -> Unit@`Int`, fun X::* => Proc. X Unit@`Int`, all}'
  expect:
    holds: false
- id: distilled/kind-f3513bb0
  about: The type has the kind. In this case, one process is named both in the location of the domain of the type and in the set of the type.
  rules: [Krole, Kint, Kfun, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Bob -{Bob}-> Int@Bob
  kind: '* without {Alice}'
  expect:
    holds: true
- id: distilled/kind-7894533c
  about: The type has the kind. In this case, an applied type function holds a type variable, then a product.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kabs, Kall, Ksub, Kprod, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc.
      forall Y::* => Proc.
        forall G::(* => Proc => *) without {Y}.
          (fun T::(* => *) without {Y Int@X, X} without {G (Unit@Bob * Int@X), (fun T::*. Y) Unit@Nobody}.
            Unit@Alice) (fun F::*. F * F)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-9d792f11
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, the variable of a `forall` shadows that of a type function, and is used as the body of a `forall`.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::*. (fun Y::Proc. X) Alice * (forall X::*. X)
  kind: (* => *) without {fun Y::Proc without {Alice}. Y, Alice}
  expect:
    holds: false
- id: distilled/kind-3f484cc8
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, the variable of a type function shadows that of a `forall`, and is used as the body of a type function.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::(* => *) => *. (fun Y::* without {X ((fun Y::Proc. fun X::*. X) Dave), Bob}. Unit@Bob) Int@Carol
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-eb47a1f2
  about: The type has the kind. In this case, a restricted kind holds `*`, then a `Unit` type, then a process name.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kabs, Ksub, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::* without {Unit@0x, Λίνα}. X
  kind: (* without {0x, Λίνα, fun X::Proc. 0x} without {0x} => *) without {0x, Λίνα, fun X::Proc. 0x}
  expect:
    holds: true
- id: distilled/kind-0eefa388
  about: The type has the kind. In this case, one process is named both in the location of the body of the function of the type and in the set of the kind of the argument of the type.
  rules: [Krole, Kunit, Kabs, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::(Proc => Proc) without {Alice} => *. Unit@Alice) (fun Y::(Proc => Proc) without {Alice}. Unit@Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-701c1031
  about: The type has the kind. In this case, an arrow kind is the kind of a `forall`, which is the set of a function type.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (fun X::*. Bob) (Int@Alice -{Alice, fun X::Proc. fun X::*. X, forall Y::(* => *) => (* => *) => *.
      Y (fun X::*. Int@Bob) (fun X::*. X), Bob, Carol}->
    Unit@Alice -> Int@Bob)
  kind: Proc
  expect:
    holds: true
- id: distilled/kind-27d748d0
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, premise 1 of Ksum fails along with premise 1 of Kall.
  rules: [Kall, Ksum, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (forall X::Proc. (fun X::Proc without {X, all}. Unit@X) X) + (Int@Bob -{Int@Bob}-> Int@Alice)
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-766378d9
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a `Unit` type is the body of a type function, which is the right side of a product.
  rules: [Kfun, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Carol * (fun Y::Proc. Unit@Y)) Carol -{Carol}-> forall X::* => Proc. Int@Carol * Int@Bob
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-cf4ad9b9
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, premise 1 of Ksum fails along with premise 1 of SKArr.
  rules: [SKArr, SKWithoutUnion, Ksub, Ksum, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    Int@Bob *
    ((fun X::(Proc => * => * => Proc) without {Alice, Bob} => Proc.
      Int@Alice) (fun X::(Proc => * => * => Proc) without {Alice, Bob, all}. Bob) +
    Unit@Carol + Int@Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-a6f4cf38
  about: The type has the kind. In this case, a restricted kind holds an arrow kind, then a type variable, then a type variable.
  rules: [Kvar, Krole, Kunit, Kint, Kabs, Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::* => Proc.
      forall F::(Proc => *) => *.
        (fun Y::(Proc => *) without {F, X, F (fun Y::Proc. Int@Y)}. Unit@Carol) (fun Y::Proc. Unit@Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-ef288fcc
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 2 of Kall fails along with premise 1 of Kfun.
  rules: [Kfun, Kall, Ksub, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::* without {forall Y::*. forall F::*. F, Carol, Bob, Carol -{Bob, Carol}-> Int@Bob}. X
  kind: '* without {Carol}'
  expect:
    holds: false
- id: distilled/kind-72d00b37
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the set of the type and in the set of the kind of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (forall Y::* without {Carol, Bob}. Y) -{Bob}-> Int@Bob -{Carol}-> Unit@Alice
  kind: '* without {Bob} without {Carol, Bob}'
  expect:
    holds: false
- id: distilled/kind-59a69e8c
  about: The type has the kind. In this case, a sum holds a type variable, then a product.
  rules: [Kvar, Krole, Kunit, Kint, Kabs, Ksum, Kprod, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (fun Y::(Proc => (* => *) without {fun Y::Proc. Y}) without {Dave}. Unit@Zoë) (fun X::Proc.
      fun F::*. F + Int@X * F)
  kind: '* without {(fun Y::Proc without {`007`, Zoë}. fun X::* => Proc. Y) Dave, fun Y::Proc. Y, Dave}'
  expect:
    holds: true
- id: distilled/kind-9b033904
  about: The type has the kind. In this case, a sum holds a type variable, then a function type.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kfun, Kabs, Kall, Ksub, Ksum, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::* without {(fun Y::Proc. Y) Alice, Carol}. X -{Carol}-> X + (X -> X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-b8fd5c27
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds an `Int` type, then an applied type function.
  rules: [Kfun, Kall, Kprod, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    ((Int@Bob -> Int@Alice) -{fun Y::*. Carol, Carol}->
    forall X::Proc. (fun F::Proc without {Alice, X}. Unit@F) Carol) *
    (Int@Bob -> (fun Y::* => Proc. Int@Alice) (fun Y::*. Carol))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-2348628e
  about: The type does not have the kind, because premise 1 of SKWithoutUnion fails. In this case, premise 1 of Kwithout fails along with premise 1 of SKWithoutUnion.
  rules: [SKArr, SKWithoutUnion, Kall, Ksub, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc.
      forall X::*. (fun G::(* => *) without {X}. Unit@Carol) (fun G::(* => *) without {X}. Unit@Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-e89819b7
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, one process is named both in the function of the body of the type and in the argument of the body of the type.
  rules: [Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun F::Proc => * without {Bob}. Bob Bob
  kind: (* => * without {Bob}) => * without {Bob}
  expect:
    holds: false
- id: distilled/kind-73d2a3dc
  about: The type has the kind. In this case, a function type holds a function type, then an `Int` type.
  rules: [Krole, Kunit, Kint, Kfun, Kabs, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: ((fun X::*. Unit@send) Int@Λίνα -> Int@Λίνα * Unit@Λίνα) -> Int@甲
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-e0187acd
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the location of the domain of the type and in the set of the type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice -{Alice}-> Int@Alice
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-bc32d9ec
  about: The type has the kind. In this case, a restricted kind holds `*`, then a function type, then a process name.
  rules: [Kvar, Krole, Kunit, Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::Proc. Unit@X) X
  kind: '* without {Int@Bob -{Alice, Int@Alice}-> Unit@Alice, Alice}'
  expect:
    holds: true
- id: distilled/kind-fdd181d1
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `*`, then a function type, then a product.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::(Proc => Proc) without {}. Unit@Alice + Int@Bob
  kind: '* without {Int@Bob -> Int@Alice, Int@Bob * Unit@Alice, Bob}'
  expect:
    holds: false
- id: distilled/kind-7e1859ec
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a function type holds a type function, then an `Int` type.
  rules: [Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: ((fun Y::Proc. Int@Dave -> Int@Y) -> Int@Y) Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b23a09ea
  about: The type has the kind. In this case, a product holds a `Unit` type, then a `forall`.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kunit, Kint, Kabs, Kall, Ksub, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::Proc. Unit@here * (forall F::* => Proc. Int@Y)
  kind: Proc without {here, fun X::* without {null}. here} => * without {}
  expect:
    holds: true
- id: distilled/kind-45a920a0
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, the variable of a `forall` shadows that of a type function, and is used as the set of a restricted kind.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::((* => Proc) => Proc) => Proc.
      forall Y::Proc.
        forall F::((Proc => Proc) => *) => Proc.
          forall T::Proc.
            (fun G::(* => Proc => *) without {T}. Unit@Bob) (fun G::*.
              (fun T::*.
                fun V::Proc.
                  G -{forall T::Proc.
                    (fun G::(* => Proc => *) without {T}. Unit@Bob) (fun G::*.
                      (fun T::*. fun V::Proc. G -{V}-> T) G)}->
                  T) G)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-ffe7daf0
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a function type holds a process name, then a process name, then a type variable.
  rules: [Kfun, Kabs, Ksub, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::Proc. A1 -{A1, X}-> Int@X) A1
  kind: '* without {A1}'
  expect:
    holds: false
- id: distilled/kind-1dd4d8f1
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, an applied type function holds an applied type function, then a sum.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc.
      forall F::* => *.
        forall Y::Proc => Proc => (* => * => Proc) without {X}.
          forall G::Proc.
            (fun T::* without {X} without {G}. Unit@Carol) (Int@G * Int@X -{Y (Y G X Int@X Int@G) G (Unit@X +
            Int@G)}->
            F Int@G)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-5b2ff892
  about: The type has the kind. In this case, a function type holds a function type, then a process name, then a `Unit` type.
  rules: [Krole, Kunit, Kint, Kfun, Ksum]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Bob -{Unit@Bob, all}-> Int@Bob) -{Alice, Unit@Bob, Bob}-> Int@Alice + Unit@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-4293ee86
  about: The type has the kind. In this case, a `Unit` type is the argument of an applied type function, which is the argument of an applied type function.
  rules: [Kvar, Kunit, Kabs, Kall, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::Proc. (fun F::*. F) ((fun F::*. F) Unit@X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-060c1d3b
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, premise 2 of Kprod fails along with premise 1 of Kfun.
  rules: [Kfun, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: ((Int@Carol * Int@Alice) * Unit@Alice * Unit@Alice) * (Int@Carol Unit@Carol -> Int@Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-ce728430
  about: The type has the kind. In this case, a `Unit` type is the argument of an applied type function, which is the body of a `forall`.
  rules: [Kvar, Krole, Kunit, Kall, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::* => *. forall F::(* => *) => *. Y Unit@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-a6116842
  about: The type has the kind. In this case, a `Unit` type is the body of a `forall`, which is the body of a `forall`.
  rules: [Krole, Kunit, Kall]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::*. forall Y::Proc. forall F::Proc. Unit@tau
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-cb907d64
  about: The type has the kind. In this case, a sum is the body of a `forall`, which is the right side of a sum.
  rules: [Kvar, Krole, Kunit, Kint, Kall, Ksum]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@bot + (forall X::Proc. Int@X + Int@Carol + Unit@X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-3ff58410
  about: The type has the kind. In this case, a product is the set of a restricted kind, which is the kind of a restricted kind.
  rules: [Krole, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Alice
  kind: Proc without {Int@Bob * Int@Carol} without {Carol}
  expect:
    holds: true
- id: distilled/kind-15725d7e
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a product holds an `Int` type, then a product.
  rules: [Ksub, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice * (fun X::Proc. Int@X) * (fun X::Proc. Int@X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-2720e5ba
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a function type holds a `Unit` type, then a process name.
  rules: [Kfun, Ksub, Ksum]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Unit@Bob -{Alice}-> Int@Carol) + (Unit@Alice -> Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-1518d06f
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, premise 1 of Kfun fails along with premise 1 of Ksum.
  rules: [Kfun, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Bob (fun Y::* => *. _1) + (forall X::Proc. forall F::* => Proc. Int@X) -> Int@Bob + Int@_1
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-8d43c296
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a sum is somewhere inside the codomain of an arrow kind.
  rules: [Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::(Proc without {Bool@Alice, Alice} => Proc) without {Alice, all}.
      forall X::((Proc => Proc) => * without {Int@Bob + Int@Bob, Y Alice, all}) without {Y}.
        forall F::(((Proc => Proc) => *) => *) without {X, all}. (fun X::* without {Bob}. Unit@Bob) Unit@(Y Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-f6d4e922
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, one process is named both in the set of the kind of the argument of the type and in the location of the body of the argument of the type.
  rules: [SKArr, SKWithoutUnion, Ksub, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::(Proc => Proc) => *. Unit@Alice) (fun Y::(Proc => Proc) without {Alice}. Unit@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-38279509
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, premise 2 of Kabs fails along with premise 1 of Kprod.
  rules: [Kunit, Kabs, Kall, Kprod, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::* => Proc.
      (fun X::Proc without {Unit@(None (forall X::(* => Proc) => *. Unit@Dave)) *
      Int@Dave, Y (forall X::(* => Proc) => *. Unit@Dave)}.
        Unit@A) None
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-77b1c958
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a `forall` holds a restricted kind, then a type function.
  rules: [Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (forall Y::Proc without {`007`}. fun F::*. Y) Carol
  kind: '* without {Carol, Int@Carol, `007`} => Proc'
  expect:
    holds: false
- id: distilled/kind-2817c4b9
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a product holds a `Unit` type, then a type function.
  rules: [Ksub, Ksum, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::*. Bob) (Unit@Bob + Unit@Bob * (fun Y::*. Bob))
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-2f29d5b8
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a type function is the left side of a sum.
  rules: [Kall, Ksub, Ksum, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc.
      (fun X::* without {Y, x, Frank}. Unit@`1`) ((fun X::* without {Y, x, Frank}. Unit@`1`) +
      (forall F::Proc. Int@z))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-926711ae
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `*`, then a process name, then a product.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice * Int@Alice
  kind: '* without {Bob, Int@Alice * Int@Alice}'
  expect:
    holds: false
- id: distilled/kind-2f6cbc4f
  about: The type has the kind. In this case, a restricted kind holds `*`, then a process name.
  rules: [Krole, Kint, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Bob
  kind: '* without {Alice}'
  expect:
    holds: true
- id: distilled/kind-9b2f6570
  about: The type has the kind. In this case, a function type holds a sum, then a process name, then an `Int` type.
  rules: [Krole, Kunit, Kint, Kfun, Ksum, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Unit@Bob + Unit@a -{a}-> Int@Bob) * ((Int@Bob -> Int@a) + (Int@a -{Unit@Bob, Bob, a}-> Int@a))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-97cbb822
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a function type, then a process name, then a type function.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Alice -> Unit@Bob) -{Alice, fun X::Proc => *. X Bob}-> Unit@Bob
  kind: '* without {fun X::Proc. Alice}'
  expect:
    holds: false
- id: distilled/kind-4d71b6df
  about: The type has the kind. In this case, a `forall` is the body of a type function, which is the function of an applied type function.
  rules: [Kvar, Krole, Kint, Kabs, Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Nobody::Proc without {Carol}. forall F::Proc. Int@F) Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-45bfc309
  about: The type has the kind. In this case, a restricted kind holds a restricted kind, then a `Unit` type, then a process name.
  rules: [SKRefl, SKArr, SKWithoutUnion, Krole, Kabs, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc without {Bob, Carol}. Carol
  kind: Proc without {Bob, Carol} without {Unit@Bob, Alice} => Proc
  expect:
    holds: true
- id: distilled/kind-b9cf2cd5
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a sum holds a `forall`, then an `Int` type.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    fun X::(* => Proc) without {Carol}.
      forall Y::* => Proc without {X, fun Y::Proc.
        forall G::Proc without {X (forall F::* => *. Int@Alice), Unit@Bob} without {Y}. Unit@Y}.
        (forall G::((* => *) => (* => Proc) => *) without {X}. Unit@Carol) + Int@(X Unit@Alice)
  kind: ((* => Proc) without {Carol} => * without {Bob}) without {}
  expect:
    holds: false
- id: distilled/kind-206df711
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, an `Int` type is the set of a function type, which is the left side of a sum.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Bob -{Int@Carol, Bob, Carol}-> Int@Carol) + Unit@((fun Y::Proc. Y) Alice)
  kind: '* without {Alice, Bob}'
  expect:
    holds: false
- id: distilled/kind-8c51f865
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, the variable of a `forall` is used under at least 5 other binders.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc.
      forall Y::Proc => *.
        forall G::*.
          forall T::(* => Proc) => *.
            (fun F::* without {Y, T ((fun H::* => *. fun F::*. X) (fun H::*. Int@X))}. Unit@Carol) (Y Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-13891595
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the set of the kind and in the set of the kind of the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Bob
  kind: Proc without {Alice, forall X::Proc without {Alice}. Int@Alice}
  expect:
    holds: false
- id: distilled/kind-21b7391f
  about: The type has the kind. In this case, a restricted kind holds `*`, then an applied type function, then a process name.
  rules: [Kvar, Krole, Kunit, Kint, Kabs, Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::(* => *) => *. (fun Y::* without {(fun Y::Proc. fun X::*. X) Dave, Bob}. Unit@Bob) Int@Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-abd970de
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, one process is named both in the set of the kind and in the body of the set of the kind.
  rules: [SKArr, SKWithoutUnion, Ksub, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::* without {Unit@0x, Λίνα}. X
  kind: (* => * without {0x, Λίνα, fun X::Proc. 0x} without {0x}) without {0x, Λίνα, fun X::Proc. 0x}
  expect:
    holds: false
- id: distilled/kind-7542866c
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `Proc`, then a sum, then a `Unit` type.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc without {Unit@Alice + Int@Carol, Unit@Carol}.
      forall F::*.
        (fun Y::* without {Carol, Y}. Unit@Alice) (forall X::Proc without {Bob, Y, F -{F, Carol}-> F} => *. F)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-76778ded
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a sum is the body of a `forall`, which is the set of a restricted kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Carol
  kind: Proc without {forall Y::*. Int@Alice + Int@Bob, Alice} without {fun Y::*. Int@Alice + Int@Bob, Alice}
  expect:
    holds: false
- id: distilled/kind-11301ebb
  about: The type has the kind. In this case, a function type holds an `Int` type, then an applied type function, then a process name.
  rules: [Kvar, Krole, Kint, Kfun, Kall, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::Proc => Proc. Int@Alice -{X Alice, Alice, all}-> Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-861f3ad1
  about: The type has the kind. In this case, a `Unit` type is the right side of a sum, which is the argument of an applied type function.
  rules: [Krole, Kunit, Kabs, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::*. `Int`) Bool@`Int`
  kind: Proc
  expect:
    holds: true
- id: distilled/kind-fa3a725e
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a product holds a function type, then an `Int` type.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::Proc. (Unit@Y -> Int@Y) * Int@Y
  kind: (Proc without {Bob} => * without {Bob}) without {fun Y::Proc. Y, Bob}
  expect:
    holds: false
- id: distilled/kind-316afde7
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, an applied type function holds a process name, then an `Int` type.
  rules: [Kfun, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: X Int@Alice -> (forall Y::*. Y) -{Bob}-> (fun X::Proc. Int@Bob) Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-fdf17882
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a product, then a process name, then a process name.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@__proto__ * Int@__proto__ -{a, __proto__}-> Unit@__proto__ -> Unit@__proto__
  kind: '* without {here, __proto__}'
  expect:
    holds: false
- id: distilled/kind-2e6007b9
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a function type holds a product, then a process name, then an applied type function.
  rules: [Kint, Kfun, Kabs, Ksub, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice * Unit@Bob -{Carol}-> (fun X::Proc. Int@(X -{Carol}-> (fun X::Proc. Int@X) Bob)) Bob
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-e80899b8
  about: The type has the kind. In this case, a product holds an applied type function, then a product.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Kprod, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    ((Int@Bob -{A10}-> Unit@A10) -{forall Y::Proc without {(fun X::*. Bob) Unit@A10, fun Y::Proc. Bob}.
      forall F::(Proc => *) => Proc => Proc without {Bob}. Int@Y}->
    forall Y::*. Y) *
    (fun X::*. X) Int@A10 * Int@A10 * Int@A10
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-279defaf
  about: The type has the kind. In this case, a restricted kind holds `*`, then a `forall`, then a process name.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::* without {forall Y::Proc without {Unit@Alice}. Unit@Y, Alice, Bob}.
      forall X::Proc. (fun G::Proc without {Y} without {Y}. Unit@Carol) X
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-9a16d07a
  about: The type has the kind. In this case, a sum is the right side of a sum, which is the right side of a product.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kint, Kabs, Kall, Ksub, Ksum, Kprod, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (fun X::* without {fun Y::Proc. X}. X) ((fun X::*. X) Int@Alice) *
    ((forall Y::(* => *) => *. Y (fun F::*. F)) + Int@Alice + Int@Alice)
  kind: '* without {}'
  expect:
    holds: true
- id: distilled/kind-fa561bf5
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the set of the kind of the type and in the location of the body of the type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc without {Bob}. Int@Bob
  kind: (Proc without {Bob} => *) without {Bob}
  expect:
    holds: false
- id: distilled/kind-96ea1a03
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `Proc`, then a sum.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc.
      forall X::Proc. forall G::Proc. (fun T::Proc without {Int@Alice + Unit@X}. Unit@(Unit@Alice)) Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b7e7b34f
  about: The type has the kind. In this case, an arrow kind is the kind of a `forall`, which is the left side of a product.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Kprod, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    fun Y::Proc.
      (forall F::Proc => * without {Y}. F Y) *
      ((fun F::(Proc => Proc => Proc => Proc => *) => * without {}.
        Unit@Y) (fun Y::Proc => Proc => Proc => Proc => *. Int@Bob) -{Alice, Y}->
      Int@Bob -{Y, Alice}-> Int@Y)
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-cfa3faba
  about: The type has the kind. In this case, a function type is the left side of a sum, which is the domain of a function type.
  rules: [Krole, Kint, Kfun, Ksum]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Carol -{Carol}-> Int@Bob) + Int@Carol -> Int@Carol -{Carol}-> Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-5e69cfa5
  about: The type has the kind. In this case, one process is named both in the body of the function of the type and in the body of the argument of the argument of the type.
  rules: [Krole, Kabs, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::Proc. A) ((fun X::(Proc => Proc without {A, A1}) => Proc. A) (fun Y::Proc => Proc without {A, A1}. A))
  kind: Proc
  expect:
    holds: true
- id: distilled/kind-770fa0cc
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a `Unit` type is the body of a type function, which is the set of a function type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Carol -{fun Y::Proc without {Carol, Bob, all}. Unit@Y, Int@Carol, Bob, Unit@Alice}-> Int@Carol
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-916e19b2
  about: The type has the kind. In this case, a restricted kind holds a restricted kind, then a process name, then a process name.
  rules: [Krole, Kabs, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::Proc without {Alice} without {Bob}. Alice
  kind: (Proc without {Alice, Bob} without {Bob, Alice} => Proc) without {}
  expect:
    holds: true
- id: distilled/kind-db467437
  about: The type has the kind. In this case, a sum holds a `Unit` type, then a sum.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kall, Ksum, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@Carol + Unit@Alice * Unit@Carol + (forall X::Proc. Int@X -{X}-> Unit@X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-9fe53c12
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, a restricted kind holds an arrow kind, then a `Unit` type.
  rules: [SKArr, SKWithoutL, SKWithoutUnion, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::* => Proc without {Bob}. Alice
  kind: (* => Proc) without {Unit@Alice} => Proc
  expect:
    holds: false
- id: distilled/kind-803c524d
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a function type holds an `Int` type, then an `Int` type, then an applied type function.
  rules: [Kfun, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice -{Int@Bob}-> Int@Alice Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b9a0f077
  about: The type has the kind. In this case, the name of a `forall` is "H".
  rules: [Kvar, Kall]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::*. forall F::* => *. forall X::Proc. forall T::*. forall H::Proc. T
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-4d6efce6
  about: The type has the kind. In this case, a type variable is the argument of an applied type function, which is the set of a restricted kind.
  rules: [Kvar, Krole, Kunit, Kabs, Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Alice::Proc.
      forall X::Proc => *. forall F::Proc without {X Alice}. (fun T::Proc without {Bob}. Unit@Alice) Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c87920a1
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a type variable, then a sum.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::*. (fun F::*. Y -> F + Y) Y
  kind: (* => * without {Unit@bot}) without {Int@Bob}
  expect:
    holds: false
- id: distilled/kind-1da3332b
  about: The type has the kind. In this case, the variable of a type function shadows that of a `forall`, and is used as the location of a `Unit` type.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kabs, Kall, Ksub, Ksum, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::((Proc => Proc => *) => *) without {Int@0x + Unit@甲}.
      forall X::Proc. (fun X::Proc without {Y}. Unit@X) 0x
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-38e21039
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, an applied type function holds a sum, then an `Int` type.
  rules: [Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    ((forall Y::Proc. forall F::Proc. Int@Y) + (forall X::Proc. (fun F::Proc. Int@F) X)) *
    (fun Y::*. Y) (((forall Y::Proc. forall F::Proc. Int@Y) + (forall X::Proc. (fun F::Proc. Int@F) X)) Int@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-3b514cd6
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 1 of Ksum fails along with premise 2 of Ksum.
  rules: [Ksub, Ksum]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Alice + Alice) + ((Int@Alice -> Int@Alice) -{Alice}-> Int@Bob -> Int@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-06d2ba69
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a function type holds an `Int` type, then an applied type function, then a process name.
  rules: [Kfun, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice -{Bob Carol, Carol}-> Bob Carol
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-94b10360
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a product is the argument of an applied type function, which is the argument of an applied type function.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc.
      (fun X::Proc without {forall F::Proc => *. Unit@send}. Unit@Zoë) ((fun F::*. Zoë) (Unit@Zoë * Int@Y))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-1c0776c8
  about: The type has the kind. In this case, one process is named both in the location of the domain of the argument of the type and in the set of the kind.
  rules: [Krole, Kint, Kfun, Kabs, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::*. fun X::Proc without {Alice}. Bob) (Int@Alice -{Bob}-> Int@Carol)
  kind: (Proc without {Alice} => Proc) without {Alice}
  expect:
    holds: true
- id: distilled/kind-4b9c2d08
  about: The type has the kind. In this case, a restricted kind holds an arrow kind, then an applied type function, then a process name.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kunit, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::(Proc => Proc => Proc) => Proc without {Alice}.
      (fun F::(Proc => Proc => Proc) without {Y (fun F::Proc. fun G::Proc. X), Bob} without {Alice, all}.
        Unit@Alice) (fun X::Proc. fun G::Proc. X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-69d51fa8
  about: The type has the kind. In this case, a product holds a type variable, then an applied type function.
  rules: [Kvar, Krole, Kint, Kfun, Kabs, Ksum, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    fun X::*.
      ((X -{X, fun F::Proc. fun Y::*. X}-> Int@Carol) -{X, Bob}-> X -{X}-> Int@Carol) + X * (fun Y::Proc. X) Bob
  kind: '* => *'
  expect:
    holds: true
- id: distilled/kind-accc8a2d
  about: The type has the kind. In this case, a function type holds a sum, then an `Int` type.
  rules: [Krole, Kunit, Kint, Kfun, Ksum, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Alice + Int@Alice -> Int@Alice) -{Alice, Unit@Alice * Unit@Carol}-> Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-86bb5190
  about: The type has the kind. In this case, a restricted kind holds `Proc`, then a process name, then a type variable.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kabs, Kall, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc without {Carol, (fun G::Proc. Unit@G) Carol}.
      forall G::Proc without {Carol, Y}. forall X::* without {G}. X
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-5acbb246
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the location of the type and in the location of the set of the kind of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice
  kind: '* without {Int@Alice} without {Bob}'
  expect:
    holds: false
- id: distilled/kind-d534f869
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the body of the function of the location of the type and in the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@((fun Y::*. Alice) Int@Alice)
  kind: '* without {Carol, fun Y::*. Bob, Int@Alice, Alice}'
  expect:
    holds: false
- id: distilled/kind-065c6f25
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `*`, then a `Unit` type, then an `Int` type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Alice
  kind: Proc without {fun Y::* without {Unit@Alice, Int@Alice, Alice}. fun F::*. Alice}
  expect:
    holds: false
- id: distilled/kind-2e37c687
  about: The type has the kind. In this case, one process is named both in the set of the kind of the set of the kind and in the body of the set of the kind.
  rules: [Krole, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Bob
  kind: Proc without {fun Y::Proc without {Alice}. Y, fun Y::Proc => Proc. Alice, Nobody}
  expect:
    holds: true
- id: distilled/kind-a4143b58
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 1 of Kprod fails along with premise 1 of Ksum.
  rules: [Kabs, Ksub, Ksum, Kprod, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    ((fun Y::* => * without {fun Y::Proc => *. _}. Unit@_) (fun Y::*. _) + (Unit@_ -{fun X::*. _}-> Unit@_)) *
    (fun X::* => Proc. Int@x') (fun X::*. _) * Int@x' * Unit@_
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-6698d1a8
  about: The type has the kind. In this case, one process is named both in the location of the argument of the type and in the set of the kind.
  rules: [Krole, Kunit, Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::*. `007`) Unit@`10`
  kind: Proc without {`10`}
  expect:
    holds: true
- id: distilled/kind-9297edaa
  about: The type has the kind. In this case, a restricted kind holds `Proc`, then an `Int` type, then a type variable.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kunit, Kint, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc.
      forall F::Proc.
        forall Carol::Proc => *.
          forall T::Proc.
            (fun T::(Proc without {Int@X, F} => Proc) without {Carol, all}. Unit@Alice) (fun H::Proc. H)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-733296d3
  about: The type has the kind. In this case, a restricted kind holds `Proc`, then a function type, then a function type.
  rules: [Krole, Kint, Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::*. Bob) Int@Alice
  kind: Proc without {Int@Carol -> Int@Carol, Int@Alice -> Unit@Carol}
  expect:
    holds: true
- id: distilled/kind-2bc352d6
  about: The type has the kind. In this case, a `forall` is the argument of an applied type function, which is the body of a type function.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kabs, Kall, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun F::(* => *) without {Bob}. F (forall T::*. T)
  kind: (* => *) without {Bob} => * without {}
  expect:
    holds: true
- id: distilled/kind-6619a632
  about: The type has the kind. In this case, a function type holds a product, then a function type.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kfun, Kall, Ksub, Kprod, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::* without {Carol, Alice, all}.
      Y * Y -> (forall X::(* => Proc without {Carol} => *) => * without {Y}. Y) -{Y}-> Y * Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-9a04334d
  about: The type has the kind. In this case, a restricted kind holds `*`, then a process name, then a `Unit` type.
  rules: [Krole, Kunit, Kprod, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@Alice * Unit@Alice
  kind: '* without {Bob, Unit@Bob}'
  expect:
    holds: true
- id: distilled/kind-da410df8
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a product holds a process name, then a type variable.
  rules: [Kfun, Kabs, Ksub, Kprod, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::*. 0x * Y -{Y}-> Y
  kind: (* without {0x, all} => * without {`λ`, 0x, all}) without {all}
  expect:
    holds: false
- id: distilled/kind-958e6bc6
  about: The type has the kind. In this case, a restricted kind holds `*`, then an `Int` type.
  rules: [Kvar, Krole, Kint, Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Bob::Proc. Int@Bob) Alice
  kind: '* without {Int@Bob}'
  expect:
    holds: true
- id: distilled/kind-02bc9a84
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, the name of a process name is "Λίνα".
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::Proc. forall F::Proc. forall G::*. (fun X::Proc without {Λίνα}. Unit@bot) F
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-465d59fb
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a `Unit` type is the set of a function type, which is the domain of a function type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Alice -{fun Y::Proc. Int@Y, Unit@Alice, all}-> Unit@Bob) -> Int@Alice -{Bob, Alice}-> Int@Alice
  kind: '* without {fun Y::Proc. Y, all}'
  expect:
    holds: false
- id: distilled/kind-b3e54f49
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `*`, then a type variable, then a type variable.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::Proc. forall F::*. forall G::Proc. (fun Y::* without {G, F}. Unit@Alice) (F * F)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-ff29cbd2
  about: The type has the kind. In this case, one process is named both in the body of the function of the type and in the argument of the type.
  rules: [Krole, Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Alice::Proc. Y) Y
  kind: Proc without {(fun X::* => Proc. Int@Alice) (fun Y::*. Alice), Alice}
  expect:
    holds: true
- id: distilled/kind-4d6ae38d
  about: The type has the kind. In this case, a restricted kind holds an arrow kind, then a `Unit` type.
  rules: [SKRefl, SKArr, SKWithoutL, Krole, Kabs, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::* => Proc without {Bob}. Alice
  kind: (* => Proc without {Bob}) without {Unit@Alice} => Proc
  expect:
    holds: true
- id: distilled/kind-c9fa1b1c
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a sum is the location of a `Unit` type, which is the right side of a sum.
  rules: [Kunit, Ksub, Ksum, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@null + Unit@(null + Unit@null)
  kind: '* without {null}'
  expect:
    holds: false
- id: distilled/kind-23c8d5f2
  about: The type has the kind. In this case, a product is the body of a `forall`, which is the body of a `forall`.
  rules: [Kvar, Kall, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::Proc. forall F::*. forall G::Proc. F * F
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-52882247
  about: The type has the kind. In this case, a function type holds a `forall`, then an `Int` type.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc without {(forall T::*. Int@Alice) -> Int@Bob, Alice}.
      forall F::*. forall Y::Proc. forall T::*. (fun G::Proc without {Y, X, Alice, F} without {}. Unit@Alice) X
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-02a6215b
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a restricted kind holds `Proc`, then a type variable, then a function type.
  rules: [Kall, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::Proc. (Int@X -{0x}-> fun Y::Proc without {X, Int@X -{0x}-> Int@X, _1}. Unit@_1) 0x
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-44195791
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a sum holds a function type, then an `Int` type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Unit@Alice * Int@Bob -{Alice}-> Unit@Alice -{Alice}-> Unit@Alice) + Int@Alice
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-f03fc425
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds an `Int` type, then a `Unit` type, then a `Unit` type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Alice
  kind: Proc without {Int@Alice -{Unit@Bob}-> Unit@Alice}
  expect:
    holds: false
- id: distilled/kind-84971c50
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, premise 1 of Kunit fails along with premise 1 of SKArr.
  rules: [SKArr, SKWithoutUnion, Kunit, Kabs, Ksub, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (fun X::Proc.
      Unit@((fun F::(* => Proc without {Bob}) => Proc. X) (fun F::(* => Proc) without {X}. Alice))) Alice
  kind: '* without {Carol, (fun X::Proc. fun X''::Proc. Unit@X) Carol Alice}'
  expect:
    holds: false
- id: distilled/kind-4451ad3e
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the set of the kind of the argument of the type and in the set of the kind.
  rules: [Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (fun Y::(* => (Proc => Proc) without {Alice}) without {Alice}. Unit@Alice) (fun Y::* without {Alice}.
      fun X::Proc. Alice)
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-572523bc
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a sum, then a sum, then a type variable.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::*. Y + Y -{Y + Y}-> Y
  kind: '* => * without {Alice, Bob}'
  expect:
    holds: false
- id: distilled/kind-dec947e4
  about: The type has the kind. In this case, a restricted kind holds `*`, then a function type.
  rules: [Krole, Kint, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Bob
  kind: '* without {Int@Carol -{Unit@Alice}-> Unit@Carol}'
  expect:
    holds: true
- id: distilled/kind-8dba51fe
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a product holds a `forall`, then a `Unit` type.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc. fun Y::Proc. (forall G::Proc. Int@Y) * Unit@X + (fun Y::*. Y) ((fun F::Proc. Unit@a) X)
  kind: Proc => (Proc => *) without {__proto__}
  expect:
    holds: false
- id: distilled/kind-417a4c84
  about: The type has the kind. In this case, a sum holds a sum, then a `forall`.
  rules: [Kvar, Kunit, Kint, Kabs, Kall, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc. ((forall Y::Proc. Int@Y) + (fun Y::*. Y) Unit@X) + (forall Y::Proc => *. Y X)
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-04b046c6
  about: The type has the kind. In this case, one process is named both in the set of the type and in the body of the set of the type.
  rules: [Krole, Kunit, Kint, Kfun, Kabs, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Unit@Alice -{Alice, all}-> Int@Bob) -{Alice, Bob, fun Y::*. Bob}-> (fun Y::*. Unit@Alice) Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-59b5fd64
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a sum is the location of a `Unit` type, which is the body of a `forall`.
  rules: [Kunit, Kfun, Kall, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (forall X::Proc. Unit@(Int@X + Int@X)) -{Bob}-> Unit@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-e29793a7
  about: The type has the kind. In this case, the variable of a `forall` shadows that of a `forall`, and is used as the body of a `forall`.
  rules: [Kvar, Kall]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::*. forall Y::*. forall G::Proc. forall T::*. Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-8e84b7ab
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds a restricted kind, then an `Int` type, then a type function.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: X
  kind: Proc without {(fun Y::Proc. fun G::Proc. fun F::*. X) Bob, Bob} without {Int@Bob, fun F::Proc. Bob}
  expect:
    holds: false
- id: distilled/kind-bdc415e1
  about: The type has the kind. In this case, a function type holds a `Unit` type, then an `Int` type, then a `Unit` type.
  rules: [Krole, Kunit, Kint, Kfun]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@null -{null, Unit@__proto__ -{Int@null}-> Unit@a}-> Int@a -{Unit@__proto__, __proto__}-> Unit@a
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-03fe87ad
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the body of the argument of the type and in the set of the kind of the kind.
  rules: [Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::(Proc => Proc) without {Alice}. Y Alice) (fun Y::Proc. Alice)
  kind: Proc without {Alice} without {Y}
  expect:
    holds: false
- id: distilled/kind-03116e56
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the set of the kind of the kind and in the set of the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc => *. Alice
  kind: ((Proc => *) => Proc) without {Bob} without {Unit@Bob -{Bob, Alice}-> Int@Bob}
  expect:
    holds: false
- id: distilled/kind-70ccc899
  about: The type has the kind. In this case, an applied type function is the location of an `Int` type, which is the body of a type function.
  rules: [Kvar, Krole, Kint, Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::* => Proc. Int@(X Int@Alice)) ((fun Y::* => *. fun X::*. Carol) (fun X::*. X))
  kind: '* without {Bob}'
  expect:
    holds: true
- id: distilled/kind-60c04018
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a restricted kind holds `Proc`, then a process name, then an applied type function.
  rules: [Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: '`1`'
  kind: Proc without {`1`, (fun X::Proc. `1`) (fun Y::Proc. `1`)}
  expect:
    holds: false
- id: distilled/kind-3c918e65
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 3 of Kfun fails along with premise 1 of Kfun.
  rules: [Kfun, Ksub, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice -{Carol -{all}-> Alice}-> Int@Bob
  kind: '* without {Carol}'
  expect:
    holds: false
- id: distilled/kind-c79a4c15
  about: The type has the kind. In this case, a restricted kind holds `*`, then a product.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Kprod, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (forall X::(Proc => * without {Unit@Bob * Int@Alice}) without {Alice}.
      (Int@Carol -{X}-> Unit@Carol) -{X Bob}-> X Carol) *
    ((Unit@Carol -{Bob, fun Y::Proc. Y}-> Int@Carol) -{Bob}-> forall X::Proc. forall F::Proc without {X}. Int@F)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c24d9503
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, premise 3 of Kfun fails along with premise 1 of Kabs.
  rules: [Kfun, Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    Unit@((fun X::(Proc => Proc) without {Int@Carol, Bob}. Carol) (fun Y::Proc.
      Y)) -{(fun Y::* => Proc without {Bob, fun Y::Proc. fun F::Proc without {Alice, Y}. Y}.
      fun X::Proc. X) (fun X::*. Bob)}->
    Int@Carol -{Carol, Alice}-> Int@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b434afd3
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the set of the kind of the type and in the set of the body of the type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::(* => Proc) without {Alice}. Int@Bob -{Alice, Bob, X}-> Int@Bob
  kind: '* without {Int@Bob + Unit@Alice}'
  expect:
    holds: false
- id: distilled/kind-a9fa4c4d
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a product holds an applied type function, then a `Unit` type.
  rules: [Kunit, Kprod, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::* without {Dave}. Y) (Unit@`in` * Unit@Y) * Unit@((fun Y::Proc without {None, Dave}. `in`) None)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-0058b136
  about: The type has the kind. In this case, a product holds a sum, then a product.
  rules: [Krole, Kunit, Kint, Kfun, Ksum, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice -> (Int@Alice + Int@Alice) * Unit@Alice * Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-5a3bbe10
  about: The type has the kind. In this case, a restricted kind holds `*`, then a product, then a process name.
  rules: [Krole, Kint, Kall, Kprod, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::* without {Int@Alice * Int@Alice, Alice}. Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-7f7e77b5
  about: The type has the kind. In this case, a product holds an applied type function, then a `Unit` type.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kabs, Ksub, Kprod, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::* without {Dave}. Y) (Unit@`in` * Unit@Y) * Unit@`in`
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-495299be
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the set of the kind of the function of the type and in the location of the codomain of the argument of the type.
  rules: [Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::* without {Carol}. X) (Int@Alice -{Alice}-> Int@Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-f5469a16
  about: The type does not have the kind, because premise 1 of SKWithoutUnion fails. In this case, one process is named both in the set of the kind of the type and in the body of the type.
  rules: [SKArr, SKWithoutUnion, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun F::(Proc => *) without {Bob}. Bob
  kind: Proc without {Bob} => Proc
  expect:
    holds: false
- id: distilled/kind-5da22096
  about: The type has the kind. In this case, the name of a `forall` is "Erin".
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc.
      forall X::Proc => Proc.
        forall Erin::Proc without {Y, all}.
          forall F::*. (fun T::* without {X Carol, G, Carol}. Unit@Grace) Unit@Erin
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-33dfa3a1
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the body of the type and in the body of the set of the codomain of the kind.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::*. Alice
  kind: '* without {Carol} => Proc without {fun X::*. Alice}'
  expect:
    holds: false
- id: distilled/kind-4adc5b42
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds an arrow kind, then a `forall`, then a process name.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::* => (Proc => *) => (Proc => *) without {forall Y::(* => Proc) => Proc.
      Int@(Y (fun F::*. Alice)), Alice, Bob, all}.
      (fun X::Proc without {X Int@Carol (fun Y::Proc. Int@Y)} without {forall Y::(* => Proc) => Proc.
        Int@(Y (fun F::*. Alice)), Alice, Bob, all}.
        Unit@Carol) Carol
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-47de69a6
  about: The type has the kind. In this case, a product holds a product, then a function type.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksum, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: ((forall X::*. X) * (fun Y::*. Y) Int@Alice) * (Int@Bob + Unit@Alice -{Carol, Alice}-> Int@Carol + Unit@Alice)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-b2b3283e
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a product holds an `Int` type, then a `forall`.
  rules: [Kint, Kall, Ksub, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::Proc. Int@(Int@X * Int@X) * (forall Y::* without {X}. Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-c273be9b
  about: The type has the kind. In this case, one process is named both in the argument of the body of the type and in the body of the set of the codomain of the kind.
  rules: [Krole, Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::*. (fun X::Proc. Alice) Bob
  kind: '* => Proc without {fun X::*. Bob}'
  expect:
    holds: true
- id: distilled/kind-f41c2b96
  about: The type has the kind. In this case, a `forall` holds `*`, then a sum.
  rules: [Kvar, Kall, Ksum, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::*. Y * Y + Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-561b9fc7
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, one process is named both in the set of the domain of the kind of the type and in the set of the kind.
  rules: [Ksub, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::Proc without {Carol, Bob} => Proc. Int@Bob * Int@Carol
  kind: (Proc without {Carol, Bob} => *) without {Carol}
  expect:
    holds: false
- id: distilled/kind-eafbf083
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a function type, then an applied type function, then a process name.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Bob -{Alice}-> Int@Alice) -{(fun Y::*. Y) Int@Bob, Alice}-> Int@Alice -{Alice}-> Int@Alice
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-58e67ccf
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds an `Int` type, then an `Int` type, then a type variable.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::Proc without {Alice, Carol, fun X::*. Bob, all}. Int@Y -{Int@Carol, Y, all}-> Int@Carol
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-28b6fd7f
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a type function is the right side of a sum.
  rules: [Kabs, Kall, Ksub, Ksum]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::Proc. forall F::* => *. Int@Y + (fun Y::Proc. Int@Y)
  kind: Proc => *
  expect:
    holds: false
- id: distilled/kind-39c81b44
  about: The type has the kind. In this case, one process is named both in the body of the function of the argument of the type and in the set of the domain of the kind.
  rules: [SKRefl, SKArr, SKWithoutL, Krole, Kabs, Ksub, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::Proc. fun F::*. Bob) ((fun Y::* => Proc. Alice) (fun Y::*. Bob))
  kind: '* without {Alice} => Proc without {Alice}'
  expect:
    holds: true
- id: distilled/kind-8113216f
  about: The type has the kind. In this case, the variable of a type function shadows that of a type function, and is used as the location of an `Int` type.
  rules: [Kvar, Kint, Kabs, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::Proc. (fun Y::Proc without {fun Y::Proc. Y}. Int@Y) Y
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-d706adb7
  about: The type has the kind. In this case, one process is named both in the location of the domain of the argument of the type and in the location of the codomain of the argument of the type.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::*. X) (Unit@Bob -> Int@Bob)
  kind: '* without {fun Y::Proc => *. Alice}'
  expect:
    holds: true
- id: distilled/kind-a1f1bad5
  about: The type has the kind. In this case, a function type holds a sum, then a function type, then a function type.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc.
      (fun Y::*. Unit@Alice) (Int@X + Int@X -{Int@X + Int@X -{X}-> Unit@X -> Unit@X}-> Unit@X -> Unit@X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-0377ef64
  about: The type has the kind. In this case, a sum holds a `forall`, then a product.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Ksum, Kprod, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    ((fun X::*. X) Int@send ->
    forall X::Proc without {(fun X::Proc without {`λ`, send}. fun F::Proc => * => *. X) ami}. Unit@X) +
    (forall Y::(* => * => Proc) without {ami, fun Y::*. send, all} without {`λ`}. Int@ami * Int@ami) +
    Unit@send * Unit@`λ`
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-e7222bee
  about: The type has the kind. In this case, a function type holds a `Unit` type, then a `Unit` type, then a process name.
  rules: [Krole, Kunit, Kint, Kfun, Ksum, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Unit@Alice -{Unit@Alice, Bob}-> Unit@Alice) * (Int@Alice + Int@Carol)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-278760cd
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the location of the type and in the location of the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Bob
  kind: '* without {Int@Bob}'
  expect:
    holds: false
- id: distilled/kind-35e4644a
  about: The type has the kind. In this case, a function type is the body of a `forall`, which is the body of a `forall`.
  rules: [Kvar, Kfun, Kall]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::*. forall F::*. forall X::Proc. forall T::*. Y -> Y -{F}-> Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-45dee846
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a `Unit` type is the right side of a product, which is the body of a type function.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc. Unit@X * Unit@X
  kind: (Proc => * without {Alice}) without {Alice}
  expect:
    holds: false
- id: distilled/kind-dda254b1
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `*`, then a type variable, then a type function.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::* without {Int@Bob}.
      forall Y::(Proc => Proc) without {X}.
        (fun F::* without {X, fun G::Proc. fun F::Proc. X} without {Y (Y Alice)}. Unit@Bob) Int@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-e0eb167f
  about: The type has the kind. In this case, one process is named both in the location of the right side of the body of the type and in the set of the domain of the kind.
  rules: [SKRefl, SKArr, SKWithoutL, Krole, Kunit, Kint, Kabs, Ksub, Kprod, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc. Int@Bob * Unit@Bob
  kind: Proc without {Bob} => * without {Unit@X}
  expect:
    holds: true
- id: distilled/kind-c9617cd0
  about: The type has the kind. In this case, a restricted kind holds an arrow kind, then a `Unit` type, then a process name.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::(Proc => *) without {Unit@Bob, Bob, Alice, all} without {Alice}.
      (fun F::* without {Y}. Unit@Bob) (Y Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-accc13b8
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, one process is named both in the body of the body of the function of the type and in the set of the argument of the type.
  rules: [SKArr, SKWithoutUnion, Kabs, Ksub, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::*. fun X::Proc without {X}. Bob) (Int@Alice -{Bob}-> Int@Carol)
  kind: (Proc without {Alice} => Proc) without {Alice}
  expect:
    holds: false
- id: distilled/kind-dd9f3c4e
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, premise 1 of SKWithoutL fails along with premise 2 of SKWithoutUnion.
  rules: [SKArr, SKWithoutL, SKWithoutUnion, Kall, Ksub, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc.
      forall X::(Proc => *) without {A, Y}. (fun G::(Proc => * without {Bob}) without {X, all}. Unit@Bob) X
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-1bb115ba
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `*`, then a function type, then a type variable.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::(Proc => Proc) without {Alice}.
      forall Y::* without {Int@Bob -> Int@Bob, X}.
        forall G::Proc without {X, X Bob, X Alice} without {X, all}.
          (fun F::Proc without {G} without {Carol, Y}. Unit@Bob) Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-d72cce6f
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a function type holds a function type, then a type variable, then a process name.
  rules: [Kfun, Kabs, Ksub, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::*. (Carol -> Carol) -{Y, Carol}-> Y
  kind: (* => *) without {Carol, Alice}
  expect:
    holds: false
- id: distilled/kind-9095ba0a
  about: The type has the kind. In this case, the name of a `forall` is "Nobody".
  rules: [Krole, Kunit, Kabs, Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::*. forall Nobody::*. (fun X::Proc without {F}. Unit@Bob) Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-7675da1c
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a process name is the domain of a function type, which is the location of an `Int` type.
  rules: [Kfun, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Alice -> Int@(Alice -> Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-82478f93
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, a restricted kind holds an arrow kind, then an applied type function, then a process name.
  rules: [SKArr, SKWithoutUnion, Kabs, Kall, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::(Proc => Proc => Proc) => Proc without {Alice}.
      (fun F::(Proc => Proc => Proc) without {Y (fun F::Proc.
        fun X::Proc without {F}. X), Bob} without {Alice, all}.
        Unit@Alice) (fun X::Proc. fun G::Proc. X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-041ffb76
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, an `Int` type is the set of a function type, which is the location of an `Int` type.
  rules: [Kint, Kfun, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@(Int@Alice -{Int@Alice, Alice}-> Int@Bob) -{Int@Alice, Alice}-> Int@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-b62d9ff5
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, an applied type function holds a product, then an `Int` type.
  rules: [Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (T * Int@T) Int@Alice
  kind: Proc => *
  expect:
    holds: false
- id: distilled/kind-267ed281
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a product holds a `Unit` type, then a `forall`.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::Proc. Unit@here * (forall F::* => Proc. Int@Y)
  kind: Proc without {here, fun X::* without {null}. here} => * without {all}
  expect:
    holds: false
- id: distilled/kind-51fdd3cf
  about: The type has the kind. In this case, a `forall` is the body of a `forall`, which is the domain of a function type.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (forall X::Proc. forall F::*. Int@X) -{Bob, (fun X::Proc. X) Alice}-> Unit@Alice -{Bob, Int@Alice}-> Int@Alice
  kind: '* without {}'
  expect:
    holds: true
- id: distilled/kind-acbeeb7a
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `*`, then an `Int` type, then a type function.
  rules: [Kabs, Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc without {}.
      forall F::(Proc => *) without {Bob, Y}.
        forall G::Proc.
          forall T::(Proc without {F} => * without {fun T::Proc => Proc without {Y}.
            (fun H::* without {Int@G, fun H::Proc. fun X::*. Y} without {Y}.
              G) Unit@G, Alice, Y, F}) without {Carol}.
            (fun Y::Proc without {F}. Unit@Alice) Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-141d0a9c
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, premise 1 of Kfun fails along with premise 2 of Kall.
  rules: [Kint, Kfun, Kabs, Kall, Ksub, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    ((forall Y::(* => (* => Proc => Proc without {Bob}) without {Alice, fun Y::Proc without {fun X::Proc => Proc.
      Int@X}.
      Y}) without {Carol, Bob}.
      forall F::*. F) ->
    forall Y::Proc. forall F::*. Int@Y) -{fun Y::* => Proc.
      forall F::((* => Proc) => Proc => *) without {Bob, Y} => Proc => Proc. Unit@Carol, fun X::Proc.
      Alice, Bob}->
    Unit@Alice
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-3c398208
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, an `Int` type is nested in 2 others of its form.
  rules: [Kint, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@(Int@(forall T::*. Int@T))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-335d42f1
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the type and in the body of the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Bob
  kind: Proc without {fun Y::*. Bob}
  expect:
    holds: false
- id: distilled/kind-16eca9ff
  about: The type has the kind. In this case, a `forall` holds `*`, then a product.
  rules: [Kvar, Krole, Kint, Kfun, Kall, Ksum, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    ((Int@Bob -{Carol}-> Int@Carol) -> Int@Alice * Int@Alice) ->
    (forall X::Proc. forall F::Proc. Int@F) + (forall Y::*. Y * Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-53e21ede
  about: The type has the kind. In this case, a function type is the domain of a function type, which is the set of a restricted kind.
  rules: [Krole, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Bob
  kind: Proc without {(Int@Alice -{Alice}-> Int@Alice) -{Alice}-> Int@Alice, Alice}
  expect:
    holds: true
- id: distilled/kind-5f3e2fd5
  about: The type has the kind. In this case, a sum is the body of a `forall`, which is the body of a type function.
  rules: [Kvar, Krole, Kunit, Kint, Kabs, Kall, Ksum, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    fun Y::Proc.
      forall F::* => (Proc => * => * => Proc) without {Y, forall X::(Proc => Proc) => * without {Y}. Unit@Y}.
        (fun G::Proc. Int@x) Y + (fun G::Proc. Int@Y) Y
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-902672d8
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a product is the body of a `forall`, which is the body of a type function.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc.
      forall Y::* => Proc.
        forall G::(* => Proc => *) without {Y}.
          (fun T::(* => *) without {Y Int@X, X} without {G (Unit@Bob * Int@X), (fun T::*. Y) Unit@Nobody}.
            Unit@Alice) (fun F::*. forall X::Proc. F * F)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-85ea1d0d
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, the name of a `forall` is "甲".
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall 甲::Proc. forall Y::Proc => *. (fun G::* without {甲}. Unit@X) (Y 甲)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-8a918153
  about: The type does not have the kind, because premise 1 of SKWithoutUnion fails. In this case, one process is named both in the body of the function of the type and in the set of the kind of the argument of the type.
  rules: [SKArr, SKWithoutUnion, Ksub, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::Proc => Proc. Alice) (fun Alice::(Proc => *) without {Alice}. Carol)
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-c6ed0491
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds an arrow kind, then an `Int` type, then a type function.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::*. Alice
  kind: (* => Proc without {Dave}) without {Int@Alice, fun X::*. X, Dave}
  expect:
    holds: false
- id: distilled/kind-73e159a3
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a type function is the location of an `Int` type, which is the left side of a sum.
  rules: [Kint, Ksub, Ksum]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@(fun X::Proc => *. X P) + Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-3d07a633
  about: The type has the kind. In this case, the name of a variable is "tau".
  rules: [Kvar, Krole, Kunit, Kabs, Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::*. (fun Y::(Proc => Proc) without {X}. Unit@`in`) (fun tau::Proc. tau)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-682bcc87
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a product holds a `forall`, then a type variable.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun T::* without {all}. (forall X::Proc. T) * T
  kind: '* without {all} => * without {all}'
  expect:
    holds: false
- id: distilled/kind-f7f2a425
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a process name is the left side of a sum, which is the body of a type function.
  rules: [Kabs, Ksub, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun x::*. Y + Y) (Int@x + Unit@x)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-04f5bd70
  about: The type has the kind. In this case, the variable of a `forall` is used under 4 other binders.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc without {}.
      forall F::(Proc => *) without {Bob, Y}.
        forall G::Proc.
          forall T::(Proc without {F} => * without {fun H::Proc. fun X::*. Y, Alice, Y, F}) without {Carol}.
            (fun Y::Proc without {F}. Unit@Alice) Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-670b249a
  about: The type has the kind. In this case, one process is named both in the location of the domain of the type and in the location of the codomain of the type.
  rules: [Krole, Kint, Kfun, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Bob -> Int@Bob
  kind: '* without {Alice}'
  expect:
    holds: true
- id: distilled/kind-987f21e7
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, the name of a process name is "Grace".
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc without {Grace, null, Int@A10 -{A10, all}-> Int@A10, A10}.
      forall F::Proc without {Y}. forall X::*. (fun T::Proc without {Grace} without {Y, F, all}. Unit@A10) F
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-53d688fc
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a `forall`, then an `Int` type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (forall X::* => *.
      (Int@甲 -{send, X Int@bot, X Int@甲}-> Int@bot) -{X Unit@甲}->
      (fun Y::(* => *) => *. Int@ami) (fun F::* => *. Unit@甲)) ->
    Int@((fun X::Proc => *. ami) (fun Y::Proc. Unit@Y))
  kind: '* without {send} without {}'
  expect:
    holds: false
- id: distilled/kind-bb5b2835
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the set of the argument of the type and in the body of the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::*. X) (Unit@Bob -{Alice, all}-> Int@Bob)
  kind: '* without {fun Y::Proc => *. Alice}'
  expect:
    holds: false
- id: distilled/kind-cd86c2a4
  about: The type has the kind. In this case, a type function holds an arrow kind, then a `forall`.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Kabs, Kall, Ksub, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::* => *. forall X::(* => *) => *. X Y
  kind: (* => *) without {Alice, Int@Alice} => *
  expect:
    holds: true
- id: distilled/kind-932bb474
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, the name of a `forall` is "A2".
  rules: [Kabs, Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall A2::Proc without {Y}.
      forall X::Proc without {A2} => *. (fun G::(* => Proc without {A2}) without {}. Unit@Y) (fun G::*. A2)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-20d837ab
  about: The type has the kind. In this case, a function type holds an `Int` type, then an applied type function, then a `Unit` type.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kall, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::* => * without {Dave, Carol}. Y (Y (Int@Alice -{Y Int@Alice}-> Unit@Dave))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-42917656
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the location of the body of the type and in the set of the domain of the kind.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Nobody::Proc without {Nobody}. Int@Alice
  kind: Proc without {Alice} => * without {Alice}
  expect:
    holds: false
- id: distilled/kind-8e48628a
  about: The type has the kind. In this case, a function type holds an `Int` type, then a type function, then a product.
  rules: [Kvar, Krole, Kint, Kfun, Kabs, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@`2` -{fun X::Proc => Proc. X `10`}-> (Int@`10` -{`10`, `2`}-> Int@`2`) * Int@`10`
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-71cdd24a
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a function type holds a type variable, then a type function.
  rules: [Kfun, Kall, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall T::*. T -> fun F::Proc => *. T
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-482bdc99
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `Proc`, then a type function, then a type function.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Bob
  kind: Proc without {fun Y::Proc without {Alice}. Y, fun Y::Proc => Proc. Int@Bob, Nobody}
  expect:
    holds: false
- id: distilled/kind-f9531e7c
  about: The type has the kind. In this case, one process is named both in the set of the kind of the kind and in the set of the kind.
  rules: [Krole, Kint, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice
  kind: '* without {Bob} without {Bob}'
  expect:
    holds: true
- id: distilled/kind-7152101b
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a `Unit` type is nested in 2 others of its form.
  rules: [Kunit, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@(Unit@(Unit@(Unit@(Unit@Alice))))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-64a33214
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, a type function holds a restricted kind, then an `Int` type.
  rules: [SKArr, SKWithoutUnion, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc without {X}. Int@X
  kind: Proc => *
  expect:
    holds: false
- id: distilled/kind-3c243a70
  about: The type has the kind. In this case, a restricted kind holds a restricted kind, then a sum.
  rules: [Kvar, Krole, Kint, Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::Proc. Int@Y) Dave
  kind: '* without {Carol} without {Bob} without {Int@Alice + Int@Carol}'
  expect:
    holds: true
- id: distilled/kind-81c09aa1
  about: The type does not have the kind, because premise 2 of SKArr fails. In this case, premise 1 of Kabs fails along with premise 1 of SKWithoutL.
  rules: [SKArr, SKWithoutL, Kint, Kabs, Ksub, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun F::(Proc => *) without {Bob}. Int@(F Bob)
  kind: (Proc => *) without {Bob} => * without {Bob}
  expect:
    holds: false
- id: distilled/kind-6ed1a491
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the location of the left side of the domain of the type and in the location of the left side of the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice + Unit@Bob -{Carol}-> Int@Bob * Int@Alice
  kind: '* without {Dave, Int@Alice + Unit@Bob}'
  expect:
    holds: false
- id: distilled/kind-faee1c1c
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the type and in the set of the kind of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Alice
  kind: Proc without {Alice} without {Carol}
  expect:
    holds: false
- id: distilled/kind-de64a012
  about: The type has the kind. In this case, one process is named both in the set of the kind and in the body of the set of the kind.
  rules: [Krole, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Alice
  kind: Proc without {Bob, fun X::Proc. Bob}
  expect:
    holds: true
- id: distilled/kind-eba1374a
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds an arrow kind, then a sum, then a process name.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::Proc. fun F::Proc. Bob
  kind: (Proc => Proc => Proc) without {Int@Bob + Unit@Bob, Bob, all}
  expect:
    holds: false
- id: distilled/kind-c18f2ed4
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type is the set of a function type, which is the body of a `forall`.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::*. X -{X -> X}-> X
  kind: '* without {A''}'
  expect:
    holds: false
- id: distilled/kind-9d3a01c9
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a sum holds a `Unit` type, then a type variable.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::* without {Carol}.
      forall X::Proc without {0x}.
        (fun G::* without {0x, Carol} without {Y}. Unit@Carol + Y) ((Y -> Int@Carol) + Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-cd951f20
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `Proc`, then a `Unit` type, then a process name.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::(* => *) without {Bob}. Alice) (fun X::*. Int@Alice)
  kind: Proc without {Unit@Alice, Alice}
  expect:
    holds: false
- id: distilled/kind-df3a4b4b
  about: The type has the kind. In this case, one process is named both in the location of the body of the set of the kind and in the set of the kind.
  rules: [Krole, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Carol
  kind: Proc without {fun X::*. Unit@Bob, Bob}
  expect:
    holds: true
- id: distilled/kind-d04af1e1
  about: The type has the kind. In this case, a restricted kind holds an arrow kind, then a function type, then a type variable.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc => Proc without {}.
      (fun Y::(* => *) without {Int@Bob -{fun X::*. Carol, Y, Y Alice}-> Unit@Carol, Y}. Unit@Bob) (fun X::*. X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-cb772f61
  about: The type has the kind. In this case, a sum is the right side of a sum, which is the body of a type function.
  rules: [Kvar, Krole, Kint, Kfun, Kabs, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::* => Proc. Int@Bob + (Int@Bob -> Int@Carol) + (fun F::Proc. Int@F) Bob
  kind: (* => Proc) => *
  expect:
    holds: true
- id: distilled/kind-323195d4
  about: The type has the kind. In this case, the name of a `forall` is "甲".
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kunit, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall 甲::Proc. forall Y::Proc => * without {甲}. (fun G::* without {甲}. Unit@X) (Y 甲)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-42ddd7d4
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the body of the set of the type and in the body of the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Bob -{fun X::* => Proc. Bob}-> Unit@Bob
  kind: '* without {Alice, Int@Carol, fun X::* => Proc. Bob}'
  expect:
    holds: false
- id: distilled/kind-414ae396
  about: The type has the kind. In this case, a `forall` is the body of a `forall`, which is the right side of a sum.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::Proc. Int@X -{Alice}-> Unit@Alice) Alice + (forall Y::Proc. forall X::* => *. X Int@Y)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-7b8454eb
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a `forall`, then an applied type function.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    fun Alice::Proc.
      (Int@Alice * Int@Alice -{Alice}-> Int@Alice) *
      ((forall F::(* => Proc) => (* => Proc) => Proc. Int@Alice) -> (fun Alice::Proc. Unit@Y) Alice)
  kind: (Proc => *) without {fun Y::*. Alice}
  expect:
    holds: false
- id: distilled/kind-fd590786
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a product holds a product, then an `Int` type.
  rules: [Kint, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Unit@Bob * Int@Bob) * Int@(Alice Unit@Carol)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-998f659f
  about: The type has the kind. In this case, a function type holds a `Unit` type, then a process name, then a `Unit` type.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Kprod, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    ((forall Y::*. Y) -{(fun X::Proc. Int@Bob) Bob}-> Unit@Bob -{Bob, Unit@Bob, Alice}-> Unit@Alice) *
    (forall X::* without {}. (fun F::Proc. X) Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-b07a9778
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the body of the function of the type and in the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::*. `10`) Unit@`007`
  kind: Proc without {`10`}
  expect:
    holds: false
- id: distilled/kind-b17309ca
  about: The type does not have the kind, because premise 1 of SKWithoutUnion fails. In this case, premise 2 of Kfun fails along with premise 1 of SKArr.
  rules: [SKArr, SKWithoutUnion, Kfun, Ksub, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (fun X::Proc. Unit@Alice) Alice ->
    (fun Y::(Proc without {Unit@Alice} => * without {Alice}) => Proc.
      Unit@Bob) (fun Y::Proc without {Unit@Alice} => Proc without {Unit@Alice} without {Alice}. Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-fd7911f4
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the location of the body of the set of the kind and in the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Carol
  kind: Proc without {forall X::*. Unit@Bob, Bob}
  expect:
    holds: false
- id: distilled/kind-e0ca19ab
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, `Proc` is the kind of a type function, which is the location of an `Int` type.
  rules: [Kint, Kfun, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice -{Int@Bob}-> Int@(fun X::Proc. Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-9b663b17
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a sum holds a `Unit` type, then a process name.
  rules: [Kfun, Ksub, Ksum, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::* without {Bob, Unit@Alice}. X) Int@Dave -> Unit@Carol + Carol
  kind: '* without {Alice, Carol, Bob}'
  expect:
    holds: false
- id: distilled/kind-1d79ec8f
  about: The type has the kind. In this case, one process is named both in the argument of the body of the type and in the set of the domain of the kind.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kabs, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun F::(Proc => Proc => *) without {Bob}. F Bob Bob
  kind: (Proc => Proc => *) without {Bob} => * without {}
  expect:
    holds: true
- id: distilled/kind-838bab0a
  about: The type has the kind. In this case, the name of a type function is "V".
  rules: [Kvar, Krole, Kabs, Kall, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::(Proc => Proc) => *.
      forall F::*.
        forall G::(* => Proc) => *. forall X::((* => Proc) => *) => *. (fun H::Proc. Y (fun V::Proc. Alice)) Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-a6741039
  about: The type has the kind. In this case, a restricted kind holds an arrow kind, then a type function, then a type function.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kint, Kabs, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (fun Y::((Proc => Proc) without {fun Y::*. Int@Bob, fun Y::Proc. Y, Bob} => Proc) without {fun X::*.
      fun Y::Proc. Y}.
      fun X::Proc => Proc. Carol) (fun Y::(Proc => Proc) without {fun Y::*. Int@Bob, fun Y::Proc. Y, Bob}. Carol)
  kind: ((Proc => Proc) without {Bob} => Proc without {Bob, fun X::*. X}) without {Bob}
  expect:
    holds: true
- id: distilled/kind-9ae56ee5
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a function type holds a type function, then a process name, then a product.
  rules: [Kfun, Kabs, Kall, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::*. forall F::((* => Proc) => Proc) without {X}. (fun Y::* without {X}. X) -{Bob}-> X * X
  kind: '* => *'
  expect:
    holds: false
- id: distilled/kind-91db7436
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds a restricted kind, then a function type, then a process name.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::* without {Erin, A'} without {Int@A' -{Erin, Unit@Erin}-> Unit@Erin, Erin}. Y
  kind: '* without {A''}'
  expect:
    holds: false
- id: distilled/kind-8c94d7e8
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the location of the left side of the type and in the location of the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@Alice * Unit@Alice
  kind: '* without {Bob, Unit@Alice}'
  expect:
    holds: false
- id: distilled/kind-f7ba2d98
  about: The type has the kind. In this case, a product holds a sum, then a type variable.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Kabs, Ksub, Ksum, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::*. (Y + Y) * Y
  kind: '* without {_} => * without {}'
  expect:
    holds: true
- id: distilled/kind-52c9fd0a
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a sum holds a sum, then a sum.
  rules: [Kfun, Kabs, Ksub, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    ((Int@z + Int@x) + Unit@x' + Int@x') +
    ((fun Y::* => *. Int@x') (fun Y::* without {x'}. X) ->
    forall X::((Proc => *) => *) => *. (fun X::Proc. Int@X) z)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-eba7040e
  about: The type has the kind. In this case, a product holds an applied type function, then a `forall`.
  rules: [Kvar, Krole, Kunit, Kabs, Kall, Ksum, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::*. Bob) ((fun X::Proc => *. Unit@Bob) (fun Y::Proc. Unit@None) * (forall Y::Proc. Bool@Y))
  kind: Proc
  expect:
    holds: true
- id: distilled/kind-d125e694
  about: The type has the kind. In this case, a sum holds a product, then an `Int` type.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Ksub, Ksum, Kprod, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc. (Int@Bob * Int@X + Int@X) * ((Int@X -{X}-> Unit@X) -{X}-> Int@X * Int@X)
  kind: (Proc without {Alice, fun Y::Proc. Y} => *) without {fun Y::*. Alice}
  expect:
    holds: true
- id: distilled/kind-caf8a20a
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a sum holds a type variable, then a product.
  rules: [Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::(Proc => (* => *) without {Int@Dave}) without {Dave}. Unit@Zoë) (fun X::Proc. fun F::*. F + Int@X * F)
  kind: '* without {(fun Y::Proc without {`007`, Zoë}. fun X::* => Proc. Y) Dave, fun Y::Proc. Y, Dave}'
  expect:
    holds: false
- id: distilled/kind-028acf59
  about: The type has the kind. In this case, a product holds a `forall`, then a product.
  rules: [Kvar, Krole, Kint, Kfun, Kall, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (forall Y::*. Y) * Int@Alice * Int@Alice -> Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-de1e6923
  about: The type has the kind. In this case, a restricted kind holds `Proc`.
  rules: [Krole, Kunit, Kabs, Kall, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::*. (fun Y::Proc without {}. Unit@Bob) Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-ed3d19b2
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, premise 1 of Kprod fails along with premise 1 of SKArr.
  rules: [SKArr, SKWithoutUnion, Kabs, Ksub, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (fun X::(* => Proc) => *. Alice) (fun X::* => Proc.
      (fun Y::* without {Int@Bob, X, X Int@Bob} => Proc.
        Int@Alice) (fun X::* without {Int@Bob, X Int@Dave, X, X Int@Bob}. Erin) *
      (fun Y::Proc. Unit@Y) Bob)
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-848d90da
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a `forall` is the left side of a sum, which is the right side of a product.
  rules: [Kprod, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (fun X::* without {fun Y::Proc. Unit@Alice}. X) ((fun X::*. X) Int@Alice) *
    ((forall Y::(* => *) => *. Y (fun F::*. F)) + Int@Alice + Int@Alice)
  kind: '* without {}'
  expect:
    holds: false
- id: distilled/kind-50a90930
  about: The type has the kind. In this case, a product holds a type variable, then a `Unit` type.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kfun, Kall, Ksub, Kprod, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::* without {Alice}. Y -{Y * Unit@Carol}-> Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d30b2cba
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a function type holds a type function, then an `Int` type, then an `Int` type.
  rules: [Kfun, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun F::Proc => *. Int@Alice) -{Int@Bob}-> Int@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-884b2a4d
  about: The type has the kind. In this case, a function type holds an `Int` type, then a product, then a product.
  rules: [Krole, Kint, Kfun, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Carol -{Int@Carol * Int@X'}-> Int@Carol * Int@X'
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-114923a5
  about: The type has the kind. In this case, a `forall` holds `*`, then a `Unit` type.
  rules: [Krole, Kunit, Kall]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::*. forall Y::Proc. forall G::*. Unit@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-a7aceb03
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds an arrow kind, then a process name, then an applied type function.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::*. Bob
  kind: (* without {Bob} => Proc without {Bob}) without {Bob, (fun Y::* without {Alice}. Y) Int@Bob}
  expect:
    holds: false
- id: distilled/kind-e8dbf4e9
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `*`, then an applied type function, then an applied type function.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::(* => *) without {a}. (fun F::* without {X Int@a, X (X Unit@__proto__)}. Unit@__proto__) Int@a
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-7605249c
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, an applied type function holds a sum, then an applied type function.
  rules: [Kabs, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::* => Proc. Bool@X (Y Int@Alice)
  kind: (* => Proc) => *
  expect:
    holds: false
- id: distilled/kind-0223768d
  about: The type has the kind. In this case, a function type holds an `Int` type, then an `Int` type, then a function type.
  rules: [Krole, Kint, Kfun]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice -{Int@Bob}-> Int@Bob -{Int@Bob}-> Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c744d624
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, the name of a process name is "AB".
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall F::*. (fun Y::Proc without {F, X'}. Unit@AB) z
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-5a1df8da
  about: The type has the kind. In this case, a restricted kind holds an arrow kind, then an applied type function, then a type function.
  rules: [Krole, Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::*. Alice
  kind: (* => Proc without {Dave}) without {(fun Y::*. fun X::*. Bob) Int@Alice, fun X::*. X, Dave}
  expect:
    holds: true
- id: distilled/kind-6872b938
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the argument of the body of the body of the type and in the set of the domain of the kind.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun F::(Proc => *) without {Bob}. fun X::Proc. F Bob
  kind: (Proc => *) without {Bob} => (Proc => *) without {Bob}
  expect:
    holds: false
- id: distilled/kind-2254a6a8
  about: The type has the kind. In this case, a product holds an `Int` type, then an applied type function.
  rules: [Krole, Kunit, Kint, Kabs, Kprod, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Bob * (fun Y::Proc. Unit@Bob) Bob
  kind: '* without {Alice}'
  expect:
    holds: true
- id: distilled/kind-37d5b3a4
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a process name is the function of an applied type function, which is the function of an applied type function.
  rules: [Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun F::(Proc => Proc => *) without {Bob}. Bob Bob Alice
  kind: (Proc => Proc => *) without {Bob} => * without {Bob}
  expect:
    holds: false
- id: distilled/kind-cdc1b4c9
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, one process is named both in the set of the kind of the type and in the set of the domain of the codomain of the kind.
  rules: [Kabs, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Alice::Proc without {Alice}. Int@Alice
  kind: Proc without {Alice} => Proc without {Alice} => * without {Alice}
  expect:
    holds: false
- id: distilled/kind-f9fd630b
  about: The type has the kind. In this case, a `forall` is the left side of a sum, which is the body of a type function.
  rules: [Kvar, Krole, Kint, Kfun, Kabs, Kall, Ksum]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc. (forall F::* => Proc. Int@Alice -> Int@X) + (Int@X -{X}-> forall F::Proc => *. Int@X)
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-ec90a5b9
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, the variable of a `forall` shadows that of a `forall`, and is used as the set of a function type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::* without {Alice, all}. Y -{Y, forall Y::* without {Alice, all}. Y -{Y}-> Y}-> Y
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-1cc6b3a4
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds an `Int` type, then an applied type function, then a `Unit` type.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::* without {Dave, Carol} => * without {Dave, Carol}. Y (Y (Int@Alice -{Y Int@Alice}-> Unit@Dave))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-0b722f3b
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a `forall` holds `*`, then an applied type function.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::*. (fun Y::Proc without {Y}. Unit@Alice) Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-bb78785d
  about: The type has the kind. In this case, a restricted kind holds `*`, then a process name, then a type variable.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kunit, Kint, Kabs, Kall, Ksub, Kprod, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::(* => Proc) without {fun Y::Proc. Y, Unit@Bob * Int@Alice, fun X::(Proc => *) without {Bob}.
      X, Bob, Alice}.
      (fun Y::(* without {Y} => (* => *) without {Y Int@Bob, Y Int@Alice}) without {Y Unit@Bob} without {} without {Y Int@Bob, Y}.
        Unit@Bob) ((fun F::* without {Alice, Y}. fun G::*. fun X::*. X) Int@Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-cd6e3faf
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a type variable, then a function type.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::*. forall F::*. forall X::Proc. forall T::*. (fun G::* without {X}. Unit@Carol) (Y -> Y -{F}-> Y)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-96a265c6
  about: The type has the kind. In this case, an `Int` type is the body of a type function, which is the set of a restricted kind.
  rules: [Kvar, Kint, Kabs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc. Int@X
  kind: Proc => * without {fun X::Proc. Int@X}
  expect:
    holds: true
- id: distilled/kind-3f19bd18
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the type and in the body of the body of the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Alice
  kind: Proc without {Bob, fun X::Proc. fun X::Proc. Alice}
  expect:
    holds: false
- id: distilled/kind-a3d23976
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a function type holds an applied type function, then a process name, then a product.
  rules: [Kfun, Ksub, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::Proc without {Bob} without {}. Int@Bob) (fun X::Proc. Bob) -{Bob}-> Unit@Bob * Int@Bob
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-bb3f63fb
  about: The type has the kind. In this case, a function type is the body of a type function, which is the set of a function type.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kint, Kfun, Kabs, Ksub, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::* without {`in`, Int@ami -> Int@tau}. Y
  kind: |-
    (* without {`in`, (fun X::Proc.
      Int@X -{fun X::Proc. Int@X -{Int@tau}-> Int@tau}-> Int@tau) ami} => *) without {tau}
  expect:
    holds: true
- id: distilled/kind-873548be
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, an applied type function holds a `Unit` type, then a process name.
  rules: [Kall, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::*. Unit@(fun F::Proc without {Y}. Unit@甲) 0x
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-68d9990b
  about: The type has the kind. In this case, a function type holds an `Int` type, then a type variable, then a type function.
  rules: [Kvar, Krole, Kint, Kfun, Kabs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc. Int@Alice -{X, fun Y::*. X}-> Int@X
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-64f9b562
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, an applied type function holds an `Int` type, then a sum.
  rules: [Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun T::*. Int@Alice) (Int@Alice (Int@Alice + Bob) + Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-447d2c22
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a product, then a `Unit` type.
  rules: [Kunit, Kfun, Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (fun X::Proc => *. Int@offer) (fun X::Proc. Unit@X) * (Int@`in` -{`all`}-> Int@offer) ->
    Unit@((fun Y::Proc => * without {offer}. `all`) (fun Y::Proc. Unit@offer))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-537abc85
  about: The type has the kind. In this case, `Proc` is the kind of a `forall`, which is the argument of an applied type function.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kint, Kfun, Kabs, Kall, Ksub, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::*. fun F::Proc. F) (forall X::Proc. Int@Bob -{Alice, X}-> Int@X)
  kind: (Proc without {all} => Proc) without {X}
  expect:
    holds: true
- id: distilled/kind-75e5eb4d
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a function type holds a `Unit` type, then a function type.
  rules: [Kfun, Ksub, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@Bob -> Bob -{Alice}-> Unit@Alice
  kind: '* without {Alice, all}'
  expect:
    holds: false
- id: distilled/kind-3ded9bcd
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, a restricted kind holds `Proc`, then a type function.
  rules: [SKArr, SKWithoutUnion, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc without {fun X::Proc => *. Bob}. Int@X
  kind: Proc => *
  expect:
    holds: false
- id: distilled/kind-17eeb3ce
  about: The type has the kind. In this case, a `forall` holds an arrow kind, then an `Int` type.
  rules: [Kvar, Kint, Kall]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::Proc. forall F::Proc. forall X::Proc => *. Int@F
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-42c48fe0
  about: The type has the kind. In this case, a restricted kind holds `*`, then a process name, then a `forall`.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (forall X::* without {Dave, forall Y::Proc without {Carol, Bob}. Int@Y -{Y}-> Int@Y}.
      X) -{Int@((fun X::Proc without {Dave}. X) Alice)}->
    Unit@((fun X::Proc. X) Bob)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-58c8cf41
  about: The type has the kind. In this case, one process is named both in the argument of the set of the kind of the type and in the argument of the body of the type.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc without {(fun X::Proc without {X}. Unit@Bob) Bob, Alice}.
      (fun X::Proc without {X}. Unit@Bob) Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-46bfd178
  about: The type has the kind. In this case, one process is named both in the body of the function of the location of the type and in the body of the argument of the location of the type.
  rules: [Krole, Kint, Kabs, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@((fun X::(Proc => *) => Proc. x) (fun Y::Proc => *. x))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-229eb2e5
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the location of the set of the kind of the type and in the set of the kind of the type.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::* without {Unit@Alice, Alice, Bob}.
      forall X::Proc. (fun G::Proc without {Y} without {Y}. Unit@Carol) X
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-c913c118
  about: The type has the kind. In this case, a product holds an applied type function, then a function type.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::*. Y) Unit@Carol * (Int@Alice -{Carol}-> Unit@Carol)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c017133c
  about: The type has the kind. In this case, a type function holds an arrow kind, then a type variable.
  rules: [Kvar, Kint, Kabs, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc without {fun Bob::Proc => *. Bob}. Int@X
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-0b6e4e9d
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, premise 2 of Ksum fails along with premise 1 of Kall.
  rules: [SKArr, SKWithoutUnion, Kall, Ksub, Ksum, Kprod, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    Int@Carol +
    (forall Y::Proc without {Carol, fun X::Proc. X}. forall X::Proc. Int@Carol) *
    (forall Y::(Proc without {Alice} => Proc) without {fun X::Proc. Int@Alice} without {Alice, Bob}.
      (fun F::(* => Proc) => *. Int@Carol) (fun F::* => Proc without {Y}. Int@Carol))
  kind: '* without {Alice, (fun Y::* => Proc. Int@Alice) (fun Y::*. Bob)}'
  expect:
    holds: false
- id: distilled/kind-dfcd85eb
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, an applied type function is the body of a `forall`, which is the argument of an applied type function.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc without {Heidi}.
      forall F::Proc without {X}.
        (fun G::* without {Heidi}. Unit@Heidi) (forall X::Proc without {Heidi}.
          (fun G::Proc without {}. Int@`2`) X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-0d709cb2
  about: The type has the kind. In this case, a restricted kind holds `Proc`, then a process name, then a product.
  rules: [Kvar, Krole, Kint, Kabs, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::* without {Alice, Carol}. Carol) ((fun X::Proc. Int@X) Bob)
  kind: Proc without {Alice, Int@Alice * Unit@Dave, Dave}
  expect:
    holds: true
- id: distilled/kind-4c515180
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, an applied type function holds a `forall`, then a function type.
  rules: [Kall, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc.
      (forall F::* without {Y} without {Y, all}. Unit@Bob) ((Int@Y -> Int@Y) -{Y}-> Int@Y -{Y}-> Int@Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-5731c466
  about: The type has the kind. In this case, a restricted kind is the domain of an arrow kind, which is the kind of a type function.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kunit, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::((* => Proc) => Proc => *) => * without {fun X::*. Bob, all}.
      forall X::*. (fun G::* without {Y}. Unit@Alice) (Y (fun G::* without {X} => Proc. fun T::Proc. X))
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-ff788362
  about: The type has the kind. In this case, a function type holds an applied type function, then an `Int` type.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc.
      (fun G::Proc => Proc => Proc. Unit@(G AB Y)) ((fun G::Proc. fun F::Proc. fun H::Proc. Y) Y) -> Int@Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-53f63a72
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a restricted kind holds `Proc`, then an applied type function, then a sum.
  rules: [Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: '`007`'
  kind: Proc without {Λίνα `007`, Int@Λίνα + Int@Λίνα}
  expect:
    holds: false
- id: distilled/kind-551e0f1c
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the body of the type and in the body of the set of the kind.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::* => * without {_, all}. _
  kind: ((* => * without {_}) without {all} => Proc without {_}) without {fun Y::*. _, _1, _}
  expect:
    holds: false
- id: distilled/kind-e12608a5
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, a sum is the right side of a sum, which is the body of a type function.
  rules: [SKArr, SKWithoutUnion, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::(* => Proc) without {Int@Bob, all}. Int@Bob + (Int@Bob -> Int@Carol) + (fun F::Proc. Int@F) Bob
  kind: (* => Proc) => *
  expect:
    holds: false
- id: distilled/kind-b0934553
  about: The type has the kind. In this case, a restricted kind holds `*`, then a type variable, then a type variable.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::*.
      forall F::Proc. forall G::* without {F, X}. forall Y::Proc => Proc. (fun T::* without {X}. Unit@Alice) G
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d90d0daf
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a product holds a `Unit` type, then a process name.
  rules: [Kall, Ksub, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::Proc. (Unit@X * Alice) * (Int@X -{X, Carol}-> Unit@X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-3e7046c5
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a sum is the right side of a product, which is the body of a type function.
  rules: [Kabs, Ksub, Ksum, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::* => *. Unit@Carol * (X Int@Carol + X Alice)
  kind: (* => *) => *
  expect:
    holds: false
- id: distilled/kind-ce154e8c
  about: The type has the kind. In this case, a restricted kind holds `Proc`, then a sum, then a type function.
  rules: [Krole, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Carol
  kind: Proc without {Unit@Alice + Int@Bob, fun X::*. Alice, Alice}
  expect:
    holds: true
- id: distilled/kind-8757a832
  about: The type has the kind. In this case, a restricted kind holds `Proc`, then a `Unit` type.
  rules: [Krole, Kunit, Kabs, Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::*. (fun Y::Proc without {Unit@Alice}. Unit@Alice) Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-0759cca9
  about: The type does not have the kind, because premise 1 of SKWithoutUnion fails. In this case, premise 1 of SKWithoutUnion fails along with premise 1 of SKArr.
  rules: [SKArr, SKWithoutUnion, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun F::(* => *) without {Bob}. F (forall T::*. T)
  kind: ((* => *) without {Bob} => * without {}) without {Bob} => * without {}
  expect:
    holds: false
- id: distilled/kind-c2fc56b3
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, one process is named both in the codomain of the type and in the set of the set of the kind.
  rules: [Kfun, Ksub, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@Alice -{Bob}-> Alice
  kind: '* without {Int@Bob -{Alice}-> Int@Alice}'
  expect:
    holds: false
- id: distilled/kind-94219d34
  about: The type has the kind. In this case, one process is named both in the set of the domain of the type and in the set of the codomain of the type.
  rules: [Krole, Kunit, Kint, Kfun]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Unit@Bob -{Bob}-> Int@Alice) -{Bob}-> Unit@Bob -{Bob}-> Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-6bbc5b8e
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a `Unit` type, then a process name, then a sum.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@Carol -{Alice}-> Unit@Carol + Unit@Bob
  kind: '* without {Unit@Carol}'
  expect:
    holds: false
- id: distilled/kind-14b157c3
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, an applied type function holds a `Unit` type, then a type function.
  rules: [Kfun, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@_1 (fun Y::*. Int@_1) -{fun Y::Proc. Y}-> Int@z
  kind: '* without {_1}'
  expect:
    holds: false
- id: distilled/kind-c3761a9f
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a function type holds a `Unit` type, then a sum.
  rules: [Kfun, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@Bob -> (Unit@Bob + Unit@Alice) + Int@Alice (fun Y::*. Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-cc6b66ff
  about: The type has the kind. In this case, the rules SKWithoutUnion and Kunit are both used.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion, Kvar, Krole, Kunit, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc without {(fun X::*. fun Y::(* => Proc without {X}) without {X}. X) Unit@Bob}.
      forall Y::(* => *) without {X}. (fun X::Proc without {Y} without {Y}. Unit@Alice) X
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-ea0d2a2d
  about: The type has the kind. In this case, a sum is the body of a type function, which is the set of a function type.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Ksum, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (fun X::(* => Proc) without {}.
      (forall Y::Proc without {X Int@send}. Unit@Y) -{fun Λίνα::Proc. Int@Λίνα + Int@Λίνα, X, X Unit@F}->
      Int@F -> Int@send) (fun Y::*. F)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-8e57b49e
  about: The type has the kind. In this case, a restricted kind holds a restricted kind, then a type variable, then a type variable.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc without {Grace, null, Int@A10 -{A10, all}-> Int@A10, A10}.
      forall F::Proc without {Y}. forall X::*. (fun T::Proc without {Grace} without {F, Y, all}. Unit@A10) Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-1749e079
  about: The type has the kind. In this case, a function type holds a product, then an applied type function.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksum, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (Unit@X * Unit@X' -> (fun F::*. Unit@X') Unit@x') -{x', forall F::Proc. Int@X' + Int@F}->
    (fun F::*. F) (Int@x' + Int@x')
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-9f8ca959
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a `forall` holds `Proc`, then a type function.
  rules: [Kall, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc.
      fun Y::(Proc => *) without {X}. (fun G::* without {Y, X}. Unit@Alice) (Y Carol -{Carol}-> Unit@X + Int@X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-ea547bf5
  about: The type has the kind. In this case, a restricted kind holds `*`, then an applied type function, then an applied type function.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::(* => *) without {a}.
      (fun F::* without {X (X (X Unit@__proto__)), X (X Unit@__proto__)}. Unit@__proto__) Int@a
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-25af2f26
  about: The type has the kind. In this case, a product holds a type variable, then a product.
  rules: [SKRefl, SKWithoutL, Kvar, Kabs, Ksub, Kprod, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun T::* without {all}. T * T * T
  kind: '* without {all} => * without {all}'
  expect:
    holds: true
- id: distilled/kind-ea88330c
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds an `Int` type, then a process name, then a sum.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Bob -{Alice, Unit@Bob + Unit@Carol}-> Int@Carol
  kind: '* without {Alice}'
  expect:
    holds: false
- id: distilled/kind-cb6a0640
  about: The type has the kind. In this case, an `Int` type is the body of a type function, which is the set of a restricted kind.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kint, Kabs, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc without {fun X::Proc without {X}. Int@X}. Int@X
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-bad2d210
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `Proc`.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::Proc. (fun Y::Proc without {} without {Y}. Unit@Carol) Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-783f2ca6
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the argument of the type and in the argument of the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::Proc. Int@X) Alice
  kind: '* without {Bob, (fun X::Proc. Int@X) Alice}'
  expect:
    holds: false
- id: distilled/kind-beddf868
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a function type, then a process name, then an applied type function.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Bob -{Bob}-> Unit@Alice) -{Carol}-> (fun X::Proc without {Carol}. Int@Carol) Alice
  kind: '* without {Int@Carol * Int@Bob, Carol}'
  expect:
    holds: false
- id: distilled/kind-8134182b
  about: The type has the kind. In this case, one process is named both in the body of the function of the type and in the set of the kind of the argument of the type.
  rules: [SKRefl, SKArr, SKWithoutUnion, Krole, Kabs, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (fun X::(Proc => *) without {fun Y::*. Alice, Bob, Carol} => Proc.
      Alice) (fun Alice::(Proc => *) without {Alice}. Carol)
  kind: Proc
  expect:
    holds: true
- id: distilled/kind-21f08c7b
  about: The type has the kind. In this case, a function type holds an applied type function, then a process name, then a process name.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::*. Y) Unit@Alice -{Bob, Alice}-> Int@Bob -{Alice}-> Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-bbd89cb0
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the set of the kind of the kind and in the argument of the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::Proc without {甲}. Y) ((fun X::Proc. Carol) Carol)
  kind: Proc without {bot} without {Carol} without {(fun X::Proc. X) Carol}
  expect:
    holds: false
- id: distilled/kind-ae4ad48e
  about: The type has the kind. In this case, a type function is the body of a type function, which is the set of a function type.
  rules: [Krole, Kint, Kfun, Kabs, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice -{fun X::Proc. fun X::Proc without {Bob}. Int@Y}-> Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-fceca5d4
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a `forall`, then a function type.
  rules: [Kfun, Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (forall X::Proc. forall F::(Proc => Proc) without {X}. Unit@X * Unit@Alice) ->
    (fun Carol::Proc without {fun Y::* => *. X} => * => Proc without {X}.
      Int@X) (fun X::Proc without {fun Y::* => *. Carol}. fun Y::*. X) ->
    Unit@Carol * Int@Carol
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-d00918c3
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a process name is the domain of a function type, which is the function of an applied type function.
  rules: [Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (T -> T) Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-f948d3e3
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a function type holds a `Unit` type, then a type variable, then a process name.
  rules: [Kfun, Kall, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@`λ` -> Int@`λ`
  kind: '* without {forall Y::Proc. Unit@`λ` -{Y, `λ`}-> Y}'
  expect:
    holds: false
- id: distilled/kind-c5c110ed
  about: The type has the kind. In this case, one process is named both in the location of the set of the kind of the type and in the location of the argument of the body of the type.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::* without {Int@Bob}. (fun F::* without {X}. Unit@Bob) Unit@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-a805ff8f
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a product holds an applied type function, then a process name.
  rules: [Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun F::(Proc => Proc => *) without {Bob}. fun X::Proc. (F X * T) Bob
  kind: (Proc => Proc => *) without {Bob} => (Proc => *) without {Bob}
  expect:
    holds: false
- id: distilled/kind-151830fe
  about: The type has the kind. In this case, one process is named both in the set of the kind of the type and in the set of the codomain of the kind of the kind.
  rules: [Krole, Kabs, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::(* without {Bob} => Proc) without {Bob}. Alice
  kind: ((* without {Bob} => Proc) without {Bob} => Proc without {Bob}) without {Bob}
  expect:
    holds: true
- id: distilled/kind-a07f1805
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a `forall` is the right side of a sum, which is the body of a `forall`.
  rules: [Kabs, Kall, Ksum, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc.
      (fun Y::(Proc => Proc without {X}) without {X}. Int@X -> Int@X) (fun Y::Proc. X) +
      (forall Y::((* => Proc) => * without {ami} without {X}) without {X}. Y (fun G::*. 甲))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-2f98920c
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a function type, then a `forall`, then a `forall`.
  rules: [Kprod, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    ((Int@Bob -{A10}-> Unit@A10) -{forall Y::Proc without {(fun X::*. Bob) Unit@A10, fun Y::Proc. Bob}.
      forall F::(Proc => *) => Proc => Proc without {Bob}. Int@Y}->
    forall Y::*. Y) *
    (fun X::* without {A10, Unit@A10}. X) Int@A10 * Int@A10 * Int@A10
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-8a23c597
  about: The type has the kind. In this case, a sum holds a sum, then a sum.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kabs, Kall, Ksub, Ksum, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    ((forall X::(Proc => *) without {Bob}.
      (fun X::(Proc => *) without {X, Unit@Bob, X Alice}. Int@Alice) (fun F::Proc. Int@F)) +
    Unit@Alice + Int@Alice) +
    (fun X::Proc. Int@X) Bob + Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d8dcbd02
  about: The type does not have the kind, because premise 1 of SKWithoutUnion fails. In this case, premise 1 of Kabs fails along with premise 1 of SKWithoutUnion.
  rules: [SKArr, SKWithoutUnion, Kabs, Kall, Ksub, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::((* => Proc) => Proc => *) => * without {fun X::*. Bob, all}.
      forall X::*.
        (fun G::* without {Y}. Unit@Alice) (Y (fun G::* without {X} => Proc. fun G::* without {Y}. Unit@Alice))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-bf353841
  about: The type has the kind. In this case, one process is named both in the set of the kind of the type and in the argument of the body of the type.
  rules: [Krole, Kunit, Kabs, Kall, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::Proc without {Alice}. (fun X::Proc without {}. Unit@Alice) Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-033da33a
  about: The type has the kind. In this case, a restricted kind holds a restricted kind, then a type variable, then a type function.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::((* => Proc) without {Bob} => Proc) without {Alice, Bob}.
      (fun F::Proc without {Y} without {Y, fun F::Proc without {Y} without {Y, Y (fun X::*. Alice)}. Unit@Bob}.
        Unit@Bob) Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-56ed8cd7
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, premise 1 of Ksum fails along with premise 1 of Ksum.
  rules: [Kabs, Ksum, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::*. ((fun F::(* => *) without {X}. X) (fun Y::*. Int@A) + X) + X
  kind: '* => *'
  expect:
    holds: false
- id: distilled/kind-fa62a9ad
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the location of the codomain of the type and in the set of the kind of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@Bob -> Int@Carol
  kind: '* without {Int@Carol, Carol} without {Int@Carol, Carol}'
  expect:
    holds: false
- id: distilled/kind-9bdc285a
  about: The type has the kind. In this case, the name of a process name is "Erin".
  rules: [Krole, Kunit, Kint, Kfun]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Erin -{Bob, all}-> Unit@Erin
  kind: '* without {fun Y::* => Proc. fun X::Proc. X}'
  expect:
    holds: true
- id: distilled/kind-9642f2eb
  about: The type has the kind. In this case, a `Unit` type is the left side of a product, which is the body of a type function.
  rules: [SKRefl, SKArr, SKWithoutL, Krole, Kunit, Kint, Kabs, Ksub, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc => Proc. Unit@Alice * Int@Bob
  kind: (Proc => Proc) without {Carol} => *
  expect:
    holds: true
- id: distilled/kind-69f00b85
  about: The type has the kind. In this case, an arrow kind is the domain of an arrow kind, which is the domain of an arrow kind.
  rules: [Kvar, Kint, Kall]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::Proc. forall F::((Proc => *) => *) => Proc. forall G::Proc. Int@G
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-2a343eb3
  about: The type has the kind. In this case, the name of a process name is "Y".
  rules: [Krole, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Bob
  kind: Proc without {Y}
  expect:
    holds: true
- id: distilled/kind-6218a51b
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a `Unit` type, then a type variable, then a type variable.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::((Proc without {Carol} => *) => Proc without {Alice}) without {Bob, Alice} without {fun X::Proc.
      X, Carol}.
      (fun F::Proc without {X} without {X (fun F::Proc. Unit@Alice -{X, F}-> Int@F), X}.
        Unit@Bob) (X (fun F::Proc. Int@F -{F}-> Unit@F))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-95175194
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, premise 2 of Kfun fails along with premise 1 of Ksum.
  rules: [Kfun, Kabs, Ksum, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (fun X::*. X) (forall Y::Proc. Int@Y * Int@Bob) -{fun Y::Proc => Proc. Y Carol}->
    (fun X::(* => *) => Proc without {fun X::*. Alice}. Int@Alice) (fun X::* => *. Alice) + Int@Alice * Unit@Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-c3440c85
  about: The type has the kind. In this case, a restricted kind holds an arrow kind, then an applied type function, then a process name.
  rules: [Kvar, Krole, Kunit, Kint, Kabs, Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::*.
      (fun F::(* => *) without {(fun X::Proc => Proc.
        fun G::* without {fun Y::Proc. F, F}. fun T::Proc. F) (fun X::Proc. X), F}.
        Unit@Carol) ((fun F::*. fun Y::*. Int@Carol) Int@Carol)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-ed3c43ed
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, an applied type function holds an `Int` type, then an applied type function.
  rules: [Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice (Bob Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-14b799db
  about: The type has the kind. In this case, a product holds a function type, then an applied type function.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kprod, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Carol -> Unit@X) * (fun Bob::Proc. Int@Bob) Alice
  kind: '* without {Bob, Int@Bob}'
  expect:
    holds: true
- id: distilled/kind-737dcd0c
  about: The type has the kind. In this case, the name of a process name is "Heidi".
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kint, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc without {Heidi}.
      forall F::Proc without {X}. (fun G::* without {Heidi}. Unit@Heidi) ((fun G::Proc without {}. Int@`2`) X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-3d803aeb
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the location of the set of the kind of the type and in the body of the type.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::* without {Int@Bob}. Bob
  kind: '* without {Int@Bob} => Proc without {Bob, Alice}'
  expect:
    holds: false
- id: distilled/kind-a67b3921
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `*`, then a product.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Unit@Carol -> Int@Carol) + Unit@Bob * Int@Alice
  kind: '* without {Int@Carol * Int@Bob}'
  expect:
    holds: false
- id: distilled/kind-8903836a
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a function type holds an applied type function, then a process name, then a `Unit` type.
  rules: [Kunit, Kfun, Kabs, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Carol
  kind: Proc without {Alice, (fun X::Proc. Unit@(Unit@X)) Bob -{Carol}-> Unit@Bob}
  expect:
    holds: false
- id: distilled/kind-3bd8a867
  about: The type has the kind. In this case, a function type holds a function type, then an `Int` type, then a sum.
  rules: [Krole, Kunit, Kint, Kfun, Ksum]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: ((Int@`in` -{`in`}-> Unit@Nobody) -{Int@Bob}-> Unit@Bob + Unit@`in`) + Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-3ea57379
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a type function is the argument of an applied type function, which is the body of a `forall`.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::Proc. (fun F::(Proc => Proc) without {X}. Unit@Bob) (fun Y::Proc. X)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-7c2f5a20
  about: The type has the kind. In this case, the variable of a type function shadows that of a `forall`, and is used as the body of a type function.
  rules: [Kvar, Krole, Kunit, Kabs, Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::Proc. (fun F::(Proc => Proc) without {X}. Unit@Bob) (fun X::Proc. X)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-656b847b
  about: The type has the kind. In this case, one process is named both in the argument of the argument of the type and in the set of the kind.
  rules: [Kvar, Krole, Kabs, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::Proc. X) ((fun X::Proc without {Alice}. Bob) Carol)
  kind: Proc without {Carol}
  expect:
    holds: true
- id: distilled/kind-402978a1
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, the variable of a type function is used under 3 other binders.
  rules: [Kabs, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (fun X::Proc => * => Proc => Proc. (fun F::*. fun Y::*. X Carol F Bob) (Int@Alice + Int@Alice)) (fun X::Proc.
      fun Y::*. (fun G::Proc => Proc without {Y}. fun T::Proc. X) (fun G::Proc. G))
  kind: '* => Proc'
  expect:
    holds: false
- id: distilled/kind-b7b90ff6
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a process name is the body of a `forall`, which is the set of a restricted kind.
  rules: [Kall, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: A'
  kind: |-
    Proc without {A', Int@__proto__, Int@a -> Unit@__proto__, __proto__, a, forall Y::* without {Int@A', A'}.
      __proto__} without {__proto__}
  expect:
    holds: false
- id: distilled/kind-c43e81aa
  about: The type has the kind. In this case, a function type holds an applied type function, then a process name, then a sum.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::*. Carol) ((fun Y::Proc. Int@Y) Bob -{Bob}-> Unit@Alice + Int@Carol)
  kind: Proc
  expect:
    holds: true
- id: distilled/kind-6f29be88
  about: The type has the kind. In this case, one process is named both in the body of the set of the domain of the type and in the set of the type.
  rules: [Krole, Kunit, Kint, Kfun, Kabs]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Unit@Bob -{fun Y::* => Proc. Alice, Bob}-> Int@Alice) -{Bob, Alice}-> Unit@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-0c0d640c
  about: The type has the kind. In this case, a function type holds a function type, then an applied type function, then a process name.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Bob -> Int@Alice) -{(fun X::Proc. X) Alice, Alice}-> Unit@Alice + Unit@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-52644d7b
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds an arrow kind, then a function type.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::Proc. Bob
  kind: (Proc => Proc) without {Unit@Bob -{Alice, Bob, Carol}-> Int@Bob}
  expect:
    holds: false
- id: distilled/kind-4a9aabe1
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a product holds a `forall`, then an `Int` type.
  rules: [Kint, Ksub, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (forall Alice::*. Alice) * Int@(forall F::Proc => *. Int@Alice -{F}-> Int@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-de37e145
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a restricted kind holds an arrow kind, then a type function, then a type function.
  rules: [Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: X null
  kind: (Proc => *) without {fun X::*. null, fun Y::Proc. Y} => Proc without {null}
  expect:
    holds: false
- id: distilled/kind-5bb6f369
  about: The type has the kind. In this case, a function type holds an applied type function, then a type function, then a process name.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::*. Y) Int@Zoë -{fun X::Proc. X, `λ`, Unit@`λ`}-> Int@Zoë -> Int@`λ`
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-7f20b440
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, a product holds a product, then an applied type function.
  rules: [SKArr, SKWithoutUnion, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc => *. (X Bob * X Alice) * X Carol
  kind: (Proc without {Bob, Alice} => *) => *
  expect:
    holds: false
- id: distilled/kind-6ff36a36
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a function type holds an `Int` type, then a `forall`.
  rules: [Kfun, Kall, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Bob -> forall Y::*. X) -> Int@Carol -{forall Y::Proc. Int@Y}-> forall Y::*. Y
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-73c4cbf2
  about: The type has the kind. In this case, a function type holds a sum, then a type variable, then a product.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Ksum, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::* => Proc. Int@Bob + Unit@Carol -{X}-> Int@Alice * Int@Alice
  kind: (* => Proc) => *
  expect:
    holds: true
- id: distilled/kind-f67ef0ed
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a sum is the location of an `Int` type, which is the left side of a sum.
  rules: [Kint, Ksub, Ksum]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@(Alice + Bob) + Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-3c643919
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a sum holds a process name, then a sum.
  rules: [Ksub, Ksum]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Alice + Alice + Int@Bob
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-7e87c7ba
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the set of the kind of the body of the type and in the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::* without {Bob}. forall Y::* without {Bob}. Y
  kind: '* without {Bob} without {Bob}'
  expect:
    holds: false
- id: distilled/kind-e90eac69
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, a function type holds an applied type function, then an applied type function, then an `Int` type.
  rules: [Kfun, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun Y::Proc. Int@Y + Int@Y) _ -{`1` (fun X::Proc without {Int@_, `1`}. _)}-> Int@_
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-42653b96
  about: The type has the kind. In this case, a `forall` is the codomain of a function type, which is the domain of a function type.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kall]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Unit@a -{here, Unit@a -{here, a}-> Int@here}-> forall X::Proc. Int@X) -{A}-> Int@A
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c46ba43f
  about: The type has the kind. In this case, a `forall` holds `Proc`, then an applied type function.
  rules: [Kvar, Kall, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::* => Proc. forall F::* => *. forall G::(* => *) => *. forall X::Proc. G F
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-c4450b80
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a `Unit` type is the body of a type function, which is the body of a type function.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Erin -{Bob, all}-> Unit@Erin
  kind: '* without {fun Y::* => Proc. fun X::Proc. Unit@Erin}'
  expect:
    holds: false
- id: distilled/kind-5be4d947
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a process name is the codomain of a function type, which is the body of a type function.
  rules: [Kint, Kfun, Kabs, Ksub, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Erin::*. (Int@Erin -{X}-> Unit@Dave) -> X
  kind: (* => * without {Alice}) without {Alice}
  expect:
    holds: false
- id: distilled/kind-e5d5e64f
  about: The type has the kind. In this case, a product holds an `Int` type, then a sum.
  rules: [Kvar, Krole, Kunit, Kint, Kfun, Kabs, Kall, Ksum, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::Proc. Unit@Y -{Y, forall X::Proc. Int@Bob}-> Int@Y * (Int@Y + Unit@Y)
  kind: Proc => *
  expect:
    holds: true
- id: distilled/kind-42be580f
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the body of the function of the type and in the set of the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (fun X::Proc without {fun Y::Proc. Unit@_, _}. _) z
  kind: Proc without {Unit@z -{_}-> Int@_}
  expect:
    holds: false
- id: distilled/kind-691546b2
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a process name is the set of a function type, which is the location of a `Unit` type.
  rules: [Kunit, Kfun, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Dave
  kind: Proc without {Unit@(Unit@Bob -{Dave, Bob}-> Int@Alice) -{Dave, Alice}-> Int@Alice}
  expect:
    holds: false
- id: distilled/kind-00bf8a8a
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a sum is the body of a type function, which is the set of a function type.
  rules: [Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    (fun X::(* => Proc) without {fun X::* => Proc. F, Int@send}.
      (forall Y::Proc without {X Int@send}. Unit@Y) -{fun Λίνα::Proc. Int@Λίνα + Int@Λίνα, X, X Unit@F}->
      Int@F -> Int@send) (fun Y::*. F)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-57340d22
  about: The type has the kind. In this case, a restricted kind is the kind of a restricted kind, which is the codomain of an arrow kind.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kabs, Kall, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::((* => Proc) => * without {ami} without {X}) without {X}. Y (fun G::*. 甲)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-11e7aaab
  about: The type has the kind. In this case, a sum holds a sum, then an applied type function.
  rules: [Krole, Kint, Kabs, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: ((Int@Alice + Int@Alice) + (fun Y::* => *. Int@Carol) (fun Y::*. Int@Bob)) + Int@Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-f9f0c34b
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a process name is the left side of a product, which is the body of a type function.
  rules: [Kabs, Ksub, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc. T * T
  kind: Proc => *
  expect:
    holds: false
- id: distilled/kind-86810f40
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, an `Int` type is the function of an applied type function, which is the location of an `Int` type.
  rules: [Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@(Int@Alice Bob) Bob
  kind: Proc
  expect:
    holds: false
- id: distilled/kind-c91c8385
  about: The type has the kind. In this case, a type variable is the function of an applied type function, which is the body of a `forall`.
  rules: [Kvar, Krole, Kall, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall F::Proc => *. F Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-8d49bb91
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, an applied type function is the body of a type function, which is the set of a restricted kind.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::*. (fun X::Proc. Alice) Bob
  kind: '* => Proc without {fun X::*. (fun X::Proc. Alice) Bob}'
  expect:
    holds: false
- id: distilled/kind-8e8c188f
  about: The type has the kind. In this case, a restricted kind holds `*`, then a `Unit` type.
  rules: [Krole, Kunit, Kint, Kabs, Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::* without {Alice, Carol}. (fun F::* without {Unit@Carol}. Unit@Carol) Int@Bob
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-8f0c9e87
  about: The type has the kind. In this case, a restricted kind holds an arrow kind, then a process name, then a type variable.
  rules: [Kvar, Krole, Kunit, Kint, Kabs, Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::Proc. (fun Y::(Proc => *) without {Bob, Y, F}. Unit@Bob) (fun F::Proc. Int@F)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-dcfcf7cb
  about: The type has the kind. In this case, a restricted kind holds `*`, then a `Unit` type, then an `Int` type.
  rules: [Krole]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Alice
  kind: Proc without {fun Y::* without {Unit@Alice, Int@Alice, Alice}. fun Alice::*. Alice}
  expect:
    holds: true
- id: distilled/kind-a5a609fa
  about: The type does not have the kind, because premise 2 of SKWithoutUnion fails. In this case, one process is named both in the set of the set of the kind of the type and in the set of the domain of the kind.
  rules: [SKArr, SKWithoutUnion, Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::Proc without {x, Int@x -{x}-> Unit@z}. forall X::Proc. Int@X
  kind: Proc without {x} => *
  expect:
    holds: false
- id: distilled/kind-cc3a78f6
  about: The type has the kind. In this case, a restricted kind holds `Proc`, then a `Unit` type.
  rules: [Krole, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Bob
  kind: Proc without {Unit@Alice}
  expect:
    holds: true
- id: distilled/kind-b4ca1247
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, an applied type function holds a `Unit` type, then an `Int` type.
  rules: [Kunit, Kabs, Kall, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc => * => Proc. forall F::Proc. Unit@(Unit@(X F) Int@F)
  kind: (Proc => * => Proc) => *
  expect:
    holds: false
- id: distilled/kind-5269e254
  about: The type has the kind. In this case, a sum is the body of a type function, which is the argument of an applied type function.
  rules: [Kvar, Krole, Kunit, Kabs, Kall, Ksum, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::*. forall X::*. (fun G::(* => *) without {Y, X}. Unit@Alice) (fun G::*. G + G)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-b9f7f2fd
  about: The type has the kind. In this case, the variable of a type function shadows that of a `forall`, and is used as the set of a function type.
  rules: [SKRefl, SKArr, SKWithoutL, Kvar, Krole, Kunit, Kfun, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::Proc without {Carol, Alice, (fun Y::* => *. fun X::*. Bob) (fun X::*. X)}.
      forall F::Proc without {Y, all}.
        forall G::((* without {F} => Proc) => * without {Y, Unit@Carol -{all}-> Unit@Bob, all}) without {Alice}.
          (fun X::(* => * without {G (fun T::* without {F}. Bob)}) without {G, all}. Unit@Alice) (fun G::*.
            G -{G}-> G)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-ef34a08a
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, one process is named both in the set of the kind of the type and in the argument of the set of the codomain of the kind.
  rules: [Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun F::(Proc => *) without {Bob}. F Bob
  kind: (Proc => *) without {Bob} => * without {Bob, F Bob}
  expect:
    holds: false
- id: distilled/kind-2e66f1ba
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the location of the set of the domain of the type and in the location of the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Int@Bob -{Alice, Int@Bob}-> Int@Alice) -> Unit@Alice + Int@Bob
  kind: '* without {Alice, Unit@Bob}'
  expect:
    holds: false
- id: distilled/kind-ee142880
  about: The type has the kind. In this case, a type variable is the function of an applied type function, which is the body of a `forall`.
  rules: [Kvar, Krole, Kall, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::Proc => *. X Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-3cc4ada6
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, premise 2 of Kall fails along with premise 1 of Kall.
  rules: [Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall Y::(* => *) without {forall X::*. (fun Y::* without {X}. X) Int@Carol}.
      forall X::((* => Proc) => Proc) => Proc.
        (fun F::(Proc => *) without {Y}. Unit@Carol) ((fun G::*. fun F::Proc. Int@Alice) Unit@Alice)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-805e0834
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a type variable is the left side of a sum, which is the set of a restricted kind.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::* without {Bob}.
      forall Y::(* => *) without {Alice}.
        forall G::((Proc => Proc => Proc) => *) without {Y, Alice}.
          (fun F::Proc without {Alice} without {X + X, Y (X * Int@Alice), Alice}. Unit@Alice) Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-3434395f
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `Proc`, then a type function, then a sum.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: _
  kind: Proc without {fun X::Proc => Proc. z, Int@X' + Int@z, _, (fun X::Proc. Int@X -> Int@X') z}
  expect:
    holds: false
- id: distilled/kind-e3217035
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a function type holds an applied type function, then a process name, then an applied type function.
  rules: [Kfun, Kabs, Ksub, Ksum, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Bob + ((fun Y::Proc => Proc. Unit@Bob) (fun Y::Proc. Y) -{Bob}-> (fun X::Proc. Y) Bob)
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-477b64cf
  about: The type has the kind. In this case, an arrow kind is the domain of an arrow kind, which is the codomain of an arrow kind.
  rules: [Kvar, Kint, Kabs, Kall, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::(* => *) => *. forall F::* => (* => *) => *. forall G::Proc. Y (fun T::*. Int@G)
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-1f0f19f1
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, a function type holds a process name, then a `Unit` type.
  rules: [Kfun, Ksub, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Bob -> Unit@Bob
  kind: '* without {Bob}'
  expect:
    holds: false
- id: distilled/kind-adfcd1b0
  about: The type has the kind. In this case, one process is named both in the body of the set of the left side of the type and in the set of the left side of the type.
  rules: [Krole, Kunit, Kint, Kfun, Kabs, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: (Unit@Bob -{fun Y::*. Bob, Alice, Bob, fun X::*. Alice}-> Int@Bob) * Unit@Alice * Int@Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-dcaad17f
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a `forall` holds `*`, then a `forall`.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::*. forall Y::Proc. forall G::*. forall T::*. (fun F::* without {G}. Unit@Alice) G
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-5baaacdc
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `*`, then a type function.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::* without {fun X::Proc. fun Y::*. Y}. (fun Y::Proc without {Y}. Unit@Carol) Carol
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-c4b9f735
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a product holds a sum, then a sum.
  rules: [Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::Proc. (fun F::* without {Unit@Y}. Unit@Bob) ((Int@Y + Unit@Y) * (Int@Y + Unit@Y))
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-a45a0acb
  about: The type has the kind. In this case, a `forall` holds `Proc`, then a type variable.
  rules: [Kvar, Kall]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::*. forall X::Proc. Y
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-cbcbcef2
  about: The type does not have the kind, because premise 2 of Ksub fails. In this case, one process is named both in the location of the left side of the domain of the type and in the set of the domain of the kind.
  rules: [Ksub]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Alice + Unit@Bob -{Carol}-> Int@Alice * Int@Bob
  kind: Proc without {Alice} => Proc without {Bob}
  expect:
    holds: false
- id: distilled/kind-0540ad56
  about: The type has the kind. In this case, a product is somewhere inside the domain of an arrow kind.
  rules: [Krole, Kunit, Kint, Kfun, Kall, Ksum, Kprod, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall F::Proc without {Int@Alice + Unit@Bob -{Carol}-> Int@Alice * Int@Bob} => *. Int@Alice
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-96ae0fa6
  about: The type has the kind. In this case, a restricted kind holds a restricted kind, then an applied type function.
  rules: [Kvar, Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun Y::*. Y
  kind: (* => *) without {(fun X::*. Alice) Unit@Bob} without {(fun X::*. Alice) Unit@Bob}
  expect:
    holds: true
- id: distilled/kind-60ac6c6f
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a product is the right side of a sum, which is the body of a `forall`.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: ((Unit@z -{F}-> Int@z) + Unit@F) * (forall X::Proc. Unit@X + Unit@X * Int@X)
  kind: '* without {z, all}'
  expect:
    holds: false
- id: distilled/kind-41063e79
  about: The type does not have the kind, because premise 1 of Kapp fails. In this case, one process is named both in the location of the type and in the argument of the set of the kind.
  rules: [Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Carol
  kind: '* without {Carol Carol}'
  expect:
    holds: false
- id: distilled/kind-4a4d3334
  about: The type has the kind. In this case, a restricted kind holds a restricted kind, then a function type.
  rules: [Krole, Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::Proc => *. Alice
  kind: ((Proc => *) => Proc) without {Bob} without {Unit@Bob -{Bob}-> Int@Bob}
  expect:
    holds: true
- id: distilled/kind-545d3c83
  about: The type has the kind. In this case, a `Unit` type is the left side of a product, which is the body of a `forall`.
  rules: [Kvar, Krole, Kunit, Kall, Kprod]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::Proc. Unit@Y * Unit@F
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-ec51d680
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, the variable of a type function shadows that of a `forall`, and is used as the set of a restricted kind.
  rules: [Kabs, Kall, Kapp, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: |-
    forall X::Proc without {Bob, fun X::*. X, Alice, Carol}.
      forall Y::Proc => * without {Carol}.
        forall F::(Proc => Proc) without {X, Y Carol, Y X, Y}.
          (fun X::Proc without {X}.
            forall F::(Proc => Proc) without {X, Y Carol, Y X, Y}.
              (fun X::Proc without {X}. Unit@Carol) Alice) Alice
  kind: '*'
  expect:
    holds: false
- id: distilled/kind-0d9cb418
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a restricted kind holds `*`, then a type function, then a type function.
  rules: [Kabs, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::* without {fun Y::*. Alice, fun X::*. X}. Alice
  kind: '* without {Alice} => Proc without {Alice}'
  expect:
    holds: false
- id: distilled/kind-5d8ff5c1
  about: The type has the kind. In this case, `*` is the kind of a `forall`, which is the body of a type function.
  rules: [SKRefl, SKWithoutL, Kvar, Krole, Kunit, Kabs, Kall, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall Y::* without {fun X::Proc. forall Y::*. Y}. (fun Y::Proc without {Y}. Unit@Carol) Carol
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-d11fa2d1
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, one process is named both in the location of the type and in the location of the set of the kind.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Int@Bob
  kind: '* without {Alice, Int@Bob}'
  expect:
    holds: false
- id: distilled/kind-7a950e6d
  about: The type has the kind. In this case, the name of a variable is "Bob".
  rules: [Krole]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Bob
  kind: Proc without {fun Bob::*. Bob}
  expect:
    holds: true
- id: distilled/kind-1a510b92
  about: The type has the kind. In this case, a `forall` holds an arrow kind, then a type variable.
  rules: [Kvar, Kall]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: forall X::*. forall F::* => *. X
  kind: '*'
  expect:
    holds: true
- id: distilled/kind-74acc314
  about: The type has the kind. In this case, a product holds a sum, then an `Int` type.
  rules: [Kvar, Krole, Kunit, Kint, Kabs, Ksum, Kprod, Kapp]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: fun X::* => Proc. (Unit@Alice + Int@Bob) * Int@(X Unit@Alice) + Unit@(X Int@Bob)
  kind: (* => Proc) => *
  expect:
    holds: true
- id: distilled/kind-6db2b151
  about: The type does not have the kind, because premise 2 of Kwithout fails. In this case, a function type holds a `Unit` type, then a `forall`.
  rules: [Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: kind
  type: Unit@((fun X::Proc. Alice) Carol) -> forall Y::Proc without {Alice}. Unit@Carol
  kind: '* without {Carol}'
  expect:
    holds: false
