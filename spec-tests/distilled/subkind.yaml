format: 1
cases:
- id: distilled/subkind-7b93d252
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, inside the body of a `forall`, which is somewhere inside the domain of an arrow.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => Proc without {forall X::(Proc => Proc) => Proc. Int@a -{X (fun F::Proc. F)}-> Int@a}) => Proc
  right: |-
    (* => Proc without {forall X::(Proc => Proc) without {a, fun X::Proc. X} => Proc.
      (fun X::Proc. Int@X) a -{X (fun F::Proc. F)}-> Int@a}) => Proc without {fun X::Proc => Proc => *. __proto__}
  expect:
    holds: false
- id: distilled/subkind-06a8a519
  about: The left kind is a subkind of the right one. In this case, a process name is the set of a function type, which is the argument of an applied type function.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    * without {fun X::* => Proc.
      forall Y::(Proc => Proc without {X Unit@(X Int@Carol), X (Int@here -{here}-> Int@Carol)}) without {X}.
        Int@Carol, Carol}
  right: '* without {Carol}'
  expect:
    holds: true
- id: distilled/subkind-9878fa51
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has `Proc` and the other an arrow, at the kind of a type function.
  rules: [SKArr, SKWithoutUnion, Kabs, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc without {fun Y::*.
      (fun X::Proc. (fun F::* => *. _1) (fun X::* without {X, fun F::*. F, Y}. X)) Heidi, all}
  right: Proc without {fun Y::*. (fun F::* => *. _1) (fun X::* without {Heidi, fun F::*. F, Y}. X), all}
  expect:
    holds: false
- id: distilled/subkind-620982ed
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has an integer and the other a variable, at the location of a unit.
  rules: [Kunit, Kabs, Kall, Ksub, Ksum, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Alice, forall X::Proc without {Bob, fun Y::Proc. Unit@(Int@Y) + Int@Y}. Int@X * Int@X}
  right: Proc without {Alice, forall X::Proc without {Bob, fun Y::Proc. Unit@Y + Int@Y}. Int@X * Int@X}
  expect:
    holds: false
- id: distilled/subkind-48cbc720
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a `forall` and the other an application, at the body of a `forall`.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc => ((* => Proc) => *) without {Int@Alice + Int@Alice, forall Y::Proc.
      forall F::Proc => Proc without {Y}. Int@Alice, Unit@Bob}
  right: |-
    Proc => ((* => Proc) without {fun X::Proc. fun Y::Proc. X} => *) without {Int@Alice +
    (fun X::Proc. Int@X) Alice, forall Y::Proc.
      (fun X::Proc. forall F::Proc => Proc without {Y}. Int@X) Alice, Unit@Bob}
  expect:
    holds: true
- id: distilled/subkind-367ffe7c
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a variable and the other a process name, at the location of a unit.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((Proc => Proc) => *) without {fun X::Proc. Int@X -{Alice, Carol}-> Unit@X}
  right: ((Proc => Proc) => *) without {fun Alice::Proc. Int@X -{Alice}-> Unit@X}
  expect:
    holds: false
- id: distilled/subkind-2286cd12
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a restricted kind and the other `Proc`, at the kind of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(fun X::(* => *) without {fun X::*. Carol, Alice}. fun F::Proc. Unit@Carol) (fun Y::*. Y)}
  right: |-
    Proc without {(fun X::Proc.
      (fun X'::(* => *) without {fun X'::*. X, Alice}. fun F::Proc. Unit@X) (fun Y::*. Y)) Carol}
  expect:
    holds: true
- id: distilled/subkind-15625fda
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a unit and the other a variable, at the right side of a sum.
  rules: [Kall, Ksub, Ksum, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((Proc => *) => Proc => * without {forall X::Proc. Bool@X, Bob}) without {Unit@Dave}
  right: ((Proc => *) => Proc => * without {forall X::Proc. Unit@X + X, Bob}) without {Unit@Dave}
  expect:
    holds: false
- id: distilled/subkind-41a7994f
  about: The left kind is a subkind of the right one. In this case, a function type holds a `Unit` type, then a process name, then a process name.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Unit@None -{tau, None}-> Unit@None, tau, None}
  right: Proc without {Unit@tau -{tau, None}-> Unit@None, tau, None}
  expect:
    holds: true
- id: distilled/subkind-bef66ef7
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ only in that one has `*` and the other `Proc`, at the kind of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Bob, Unit@Alice -{Int@Bob, Alice, Bob}-> Int@Bob}'
  right: Proc without {Bob, Unit@Alice -{Int@Bob, Alice, Bob}-> Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-5d857c3b
  about: The left kind is a subkind of the right one. In this case, the two sides differ only inside the location of an integer, which is somewhere inside the domain of an arrow.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => *) => (* without {Bob, (fun Y::Proc without {Int@Bob}. Y) Alice} => Proc) without {Alice}
  right: (Proc => *) => (* without {Bob, (fun Y::Proc without {Int@Y}. Y) Alice} => Proc) without {Alice}
  expect:
    holds: true
- id: distilled/subkind-9996d399
  about: The left kind is not a subkind of the right one, because premise 2 of Kwithout fails. In this case, the two sides differ only inside the kind of a type function, which is somewhere inside the body of a `forall`.
  rules: [Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => Proc) without {forall Y::Proc. (fun Y::* without {Y} without {Y, Int@Y}. Y) Int@Y}
  right: (* => Proc) without {forall Y::Proc. (fun Y::* without {Y} without {Y, None}. Y) Int@Y}
  expect:
    holds: false
- id: distilled/subkind-7ff1139a
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ, among other things, in that one has an application and the other a unit, at the right side of a product.
  rules: [Kabs, Ksub, Kprod, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {fun Y::*. Y * (fun X::Proc. Unit@X) Alice, Carol}
  right: Proc without {fun Alice::*. Y * Unit@Alice, Carol}
  expect:
    holds: false
- id: distilled/subkind-e6aa39e4
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a product and the other a sum, at the body of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {fun X::Proc. Int@X * Unit@X}'
  right: '* without {fun X::Proc. Int@X + Unit@X}'
  expect:
    holds: true
- id: distilled/subkind-f70d8b03
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in a name, somewhere inside the left side of a product.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* without {Carol} => *) without {Unit@Carol * Int@bot}
  right: (* without {bot} => *) without {Unit@bot * Int@Carol}
  expect:
    holds: false
- id: distilled/subkind-280e3ab1
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, inside the kind of a `forall`, which is somewhere inside the domain of an arrow.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    ((* => Proc) without {Bob, forall X::Proc without {Int@Alice -> Unit@Alice, Alice}.
      forall Y::Proc. Int@Y} without {Int@Alice, Bob} => *) without {Bob}
  right: |-
    ((* => Proc) without {Bob, forall X::Proc without {Int@Bob -> Unit@Bob, Alice}.
      forall Y::Proc. Int@Y} without {Int@Alice, Bob} => *) without {Bob}
  expect:
    holds: true
- id: distilled/subkind-3979d9ee
  about: The left kind is not a subkind of the right one, because premise 1 of Kapp fails. In this case, the two sides differ, among other things, in that one has a process name and the other an integer, at the argument of an application.
  rules: [Kabs, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    * without {`in`, ami, fun Y::* => Proc => Proc.
      (fun X::Proc. (fun F::*. fun X::Proc. Y F X) ((fun X::Proc. Int@X) X)) `in` 甲}
  right: '* without {`in`, ami, fun F::* => Proc => Proc. Y Int@`in` 甲}'
  expect:
    holds: false
- id: distilled/subkind-82f72625
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a unit and the other a type function, at the argument of an application.
  rules: [Kint, Kabs, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Bob, fun Y::* => Proc. Int@(Y Unit@Alice)}
  right: Proc without {Bob, fun Y::* => Proc. Int@(Y (fun Y::* => Proc. Unit@Alice))}
  expect:
    holds: false
- id: distilled/subkind-8fc4598c
  about: The left kind is a subkind of the right one. In this case, a restricted kind holds `Proc`, then a sum, then a process name.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Bool@Alice, Alice, Int@Alice -{Unit@Bob, Bob}-> Unit@Alice}
  right: Proc without {Bool@Alice}
  expect:
    holds: true
- id: distilled/subkind-d43dc44c
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a unit and the other an application, at the left side of a sum.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => (Proc without {Int@Carol, Carol, Unit@Bob + Unit@Carol} => *) without {}
  right: Proc => (Proc without {Int@Carol, Carol, (fun X::Proc. Unit@X) Bob + Unit@Carol} => *) without {Carol}
  expect:
    holds: false
- id: distilled/subkind-a331188f
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a product and the other a unit, at the codomain of an arrow.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc without {forall Y::(Proc => Proc without {fun X::Proc.
      Int@Alice -{X}-> Unit@Bob * Int@Alice}) without {Alice, Bob}.
      Unit@Bob * Int@Alice, Bob}
  right: |-
    Proc without {forall Y::(Proc => Proc without {fun X::Proc.
      Int@Alice -{X}-> Unit@Alice}) without {Alice, Bob}.
      Unit@Bob * Int@Alice, Bob}
  expect:
    holds: true
- id: distilled/subkind-b570c517
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only inside the body of a type function, which is somewhere inside the location of a unit.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Unit@((fun X::*. Nobody) Unit@Carol)}
  right: Proc without {Unit@((fun X::*. Carol) Unit@Carol)}
  expect:
    holds: false
- id: distilled/subkind-e7d94f45
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a type function and the other an application, at the function of an application.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {fun X::* => Proc => Proc. (fun X'::Proc. (fun Y::*. fun G::Proc. X Y G) Int@X' X') Alice}
  right: Proc without {fun X::* => Proc => Proc. X Int@Alice Alice}
  expect:
    holds: true
- id: distilled/subkind-58f6331a
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a process name and the other an arrow, at the location of an integer.
  rules: [Kint, Kfun, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Int@Alice -> Int@Bob}'
  right: '* without {Int@(Int@Alice -> Alice) -> Int@Bob}'
  expect:
    holds: false
- id: distilled/subkind-b44be0c8
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in the number of members, somewhere inside the domain of an arrow.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => Proc without {all}) without {fun Y::* => Proc. fun Y::Proc without {Y}. Int@Λίνα} => Proc
  right: (Proc => Proc without {forall X::*. X -{X}-> X, Λίνα, all}) without {fun Y::Proc. Int@Y} => Proc
  expect:
    holds: false
- id: distilled/subkind-9d090075
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in a name, at the name of a `forall`.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Alice, fun F::Proc => Proc. forall X::*. X}'
  right: '* without {Alice, fun X::Proc => Proc. forall F::*. F}'
  expect:
    holds: true
- id: distilled/subkind-a8fbb40a
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in whether there is `all`, somewhere inside the domain of an arrow.
  rules: [SKArr, SKWithoutUnion, Kabs, Ksub, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc without {fun X::* => *.
      (fun Y::((Proc => Proc => Proc without {all}) => *) without {X}.
        fun X::*. Bob) (fun F::(Proc => Proc => Proc) without {X}. Unit@Bob)} => *
  right: |-
    Proc without {fun X::* => *.
      (fun Y::((Proc => Proc => Proc without {}) => *) without {X}.
        fun X::*. Bob) (fun F::(Proc => Proc => Proc) without {X}. Unit@Bob)} => *
  expect:
    holds: false
- id: distilled/subkind-a136ec75
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in whether there is `all`, at the set of an arrow.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {forall X::Proc. Int@X -> Unit@X}
  right: Proc without {forall X::Proc. Int@X -{all}-> Unit@X}
  expect:
    holds: true
- id: distilled/subkind-49248fad
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a product and the other a process name, at the location of a unit.
  rules: [Kunit, Ksub, Kprod, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => Proc) => Proc without {Int@Dave * Unit@(Int@Dave * Unit@x), x}
  right: (* => Proc) => Proc without {Int@Dave * Unit@x, x}
  expect:
    holds: false
- id: distilled/subkind-5e9b9a67
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has an integer and the other a sum, at the set of a restricted kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Alice, Int@Alice} without {Alice, Int@Alice}
  right: Proc without {Alice, Int@Alice + Int@Alice} without {Alice, Int@Alice}
  expect:
    holds: true
- id: distilled/subkind-1f827b27
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a restricted kind and the other an arrow, at the codomain of an arrow.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {A'} => Proc without {A'}
  right: (Proc without {A'} => Proc without {A'} => Proc) => Proc without {A'} => Proc without {A'}
  expect:
    holds: false
- id: distilled/subkind-9b560662
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, one process is named both in the set of the right side and in the location of the set of the right side.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Alice, Unit@Bob, Int@Alice + Int@Bob}'
  right: Proc without {Bob, Alice, Unit@Bob, Int@Alice + Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-cedd2e6e
  about: The left kind is a subkind of the right one. In this case, a restricted kind holds a restricted kind, then a function type.
  rules: [SKRefl, SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => * without {(fun X::Proc. (fun X::Proc. Int@X) X -> Int@X) 甲, 甲, 0x, `λ`}
  right: Proc => * without {`λ`} without {0x} without {甲} without {Int@甲 -> Int@甲}
  expect:
    holds: true
- id: distilled/subkind-58015a2b
  about: The left kind is not a subkind of the right one, because premise 2 of Kwithout fails. In this case, the two sides differ, among other things, in a name, at the name of a variable.
  rules: [Kabs, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    (Proc => * without {(fun Bob::Proc => * without {Alice}. fun F::*. fun X::Proc. X) (fun Bob::Proc.
      Unit@Bob)} without {fun Y::*. Alice}) without {Bob}
  right: |-
    (Proc => * without {(fun Y::Proc => * without {Alice}. fun F::*. fun X::Proc. X) (fun Y::Proc.
      Unit@Y)} without {fun Y::*. Alice}) without {Bob}
  expect:
    holds: false
- id: distilled/subkind-a6909754
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ, among other things, inside the kind of a `forall`, which is somewhere inside the body of a type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {fun Y::Proc. forall X::* without {Y}. X}'
  right: Proc without {fun Y::Proc. forall X::* without {Y} without {Y}. X}
  expect:
    holds: false
- id: distilled/subkind-d6b93e4f
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a type function and the other a variable, at the set of an arrow.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc without {Alice, fun X::* without {fun Y::*. Y, fun Y::Proc. fun Y::Proc. Int@Y, Bob} => Proc.
      Int@Bob -{(fun Y::* without {fun Y::*. Y, fun Y::Proc. fun Y::Proc. Int@Y, Bob}. X Y) ((fun X::Proc.
        Int@X) Alice), fun Y::* without {fun Y::*. Y, fun Y::Proc. fun Y::Proc. Int@Y, Bob}. X Y}->
      Unit@Alice}
  right: |-
    Proc without {Alice, fun X::* without {fun Y::*. Y, fun Y::Proc. fun Y::Proc. Int@Y, Bob} => Proc.
      Int@Bob -{X Int@Alice, X}-> Unit@Alice}
  expect:
    holds: true
- id: distilled/subkind-11423de3
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a process name and the other a variable, at the body of a type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(fun Y::Proc without {x}. A2) A1, A2}
  right: Proc without {(fun A2::Proc. A2) A1, A2}
  expect:
    holds: false
- id: distilled/subkind-92c9596d
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has an arrow and the other a restricted kind, at the kind of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    (* => Proc without {(fun X::(* => Proc) without {fun X::(Proc => Proc) => Proc. X}. tau) (fun X::*.
      (fun X::Proc. X) `in`)}) without {here} without {forall Y::(Proc => Proc) => Proc.
      Int@(Y (fun F::Proc. F))} without {`in`}
  right: |-
    (* => Proc without {(fun X::(* => Proc) without {fun X::Proc without {fun Y::* => Proc. tau}. X}.
      tau) (fun X::*. `in`)}) without {here} without {forall Y::(Proc => Proc) => Proc.
      Int@(Y (fun F::Proc. F))} without {`in`}
  expect:
    holds: true
- id: distilled/subkind-ea2aeb4d
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has an application and the other a unit, at the left side of a product.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {X, fun X::* => Proc. (fun X::Proc. Unit@X) Alice * Unit@Alice}'
  right: '* without {Alice, fun X::* => Proc. Unit@Alice * Unit@Alice}'
  expect:
    holds: true
- id: distilled/subkind-c5394445
  about: The left kind is not a subkind of the right one, because premise 2 of Kwithout fails. In this case, the two sides differ only in that one has a type function and the other a unit, at the function of an application.
  rules: [Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {(fun X::* without {Unit@Bob, all} without {Bob, send}. X) Int@Bob, Bob}'
  right: '* without {Unit@Bob Int@Bob, Bob}'
  expect:
    holds: false
- id: distilled/subkind-dbe599f0
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has an integer and the other an arrow, at the set of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Alice, Bob, Alice} without {Int@Alice}
  right: Proc without {Int@Alice -{Int@Bob, Bob, all}-> Unit@Bob, Bob, Alice} without {Int@Alice}
  expect:
    holds: false
- id: distilled/subkind-ad2ffa75
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in the number of members, at the set of an arrow.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Int@Bob -{Bob}-> Int@Bob, Bob}'
  right: '* without {Int@Bob -{Bob, Alice}-> Int@Bob, Bob}'
  expect:
    holds: false
- id: distilled/subkind-c65da9d1
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a variable and the other a process name, at the body of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {(fun a::*. a) Int@Y}'
  right: '* without {(fun Nobody::*. Y) Int@a}'
  expect:
    holds: true
- id: distilled/subkind-384f8799
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in whether there is `all`, somewhere inside the kind of a restricted kind.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* without {Bob} => * without {Bob, all}) without {Bob}
  right: (* without {Bob} => (* without {Bob} => *) without {Bob}) without {Bob}
  expect:
    holds: false
- id: distilled/subkind-4d664846
  about: The left kind is a subkind of the right one. In this case, a function type holds an `Int` type, then an `Int` type, then an `Int` type.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Int@x'' -{Int@x''}-> Int@x'', x''}'
  right: '* without {Int@x'' -> Int@x'', x''}'
  expect:
    holds: true
- id: distilled/subkind-5ae86433
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a restricted kind and the other `Proc`, at the kind of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(fun Y::Proc without {x}. A2) A1, A2}
  right: Proc without {(fun Y::Proc. A2) A1, A2}
  expect:
    holds: true
- id: distilled/subkind-533175b6
  about: The left kind is not a subkind of the right one, because premise 1 of Kapp fails. In this case, the two sides differ, among other things, inside the set of an arrow, which is somewhere inside the codomain of an arrow.
  rules: [Kfun, Kabs, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => Proc without {Alice, fun X::Proc. Unit@X -> Unit@Alice}
  right: Proc => Proc without {Alice, fun X::Proc. Unit@X -{Unit@Alice}-> Alice (fun X::Proc. Unit@X)}
  expect:
    holds: false
- id: distilled/subkind-3dcbaaba
  about: The left kind is a subkind of the right one. In this case, one process is named both in the set of the left side and in the set of the codomain of the kind of the right side.
  rules: [SKRefl, SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc without {Bob} => * without {Bob}) without {Bob}
  right: (Proc without {Bob} without {Bob} => * without {Bob}) without {Bob}
  expect:
    holds: true
- id: distilled/subkind-44d1b9c0
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only inside the location of an integer, which is somewhere inside the codomain of an arrow.
  rules: [Kint, Kabs, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    ((Proc => Proc) => Proc) without {Carol, all} without {fun X::* => *.
      (fun F::Proc => * without {X, X Int@X}. Unit@Alice) (fun F::Proc. Unit@Carol), all}
  right: |-
    ((Proc => Proc) => Proc) without {Carol, all} without {fun X::* => *.
      (fun F::Proc => * without {X, X Int@Bob}. Unit@Alice) (fun F::Proc. Unit@Carol), all}
  expect:
    holds: false
- id: distilled/subkind-c9a89aaf
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has an arrow and the other `Proc`, at the kind of a restricted kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Alice, Carol, fun Y::(Proc => Proc) without {Alice, Carol}. Carol}
  right: Proc without {Alice, Carol, fun Y::Proc without {Alice, Carol}. Carol}
  expect:
    holds: true
- id: distilled/subkind-b84b30b9
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in a name, at the name of a variable.
  rules: [Kabs, Kall, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {forall X::Proc => *. (fun F::Proc. X X) Bob, fun X::*. X}'
  right: '* without {forall X::Proc => *. (fun F::Proc. X F) Bob, fun X::*. X}'
  expect:
    holds: false
- id: distilled/subkind-508ea9f0
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, premise 1 of SKTrans fails along with premise 2 of SKArr.
  rules: [SKTrans, SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    (Proc => (* => * without {fun X::Proc.
      Bob}) without {Alice, Bob} => Proc without {Alice}) without {fun X::Proc.
      Int@X + Int@X, Alice} without {fun Y::*. Alice, Alice}
  right: (Proc => (* => *) => Proc) without {fun X::Proc. Int@X + Int@X}
  expect:
    holds: false
- id: distilled/subkind-b1051fc9
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, premise 1 of Kall fails along with premise 1 of Kall.
  rules: [Kall, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Carol}'
  right: '* without {Carol, forall Y::Proc. forall F::Proc without {Y, forall F::*. F} without {Y}. Carol}'
  expect:
    holds: false
- id: distilled/subkind-62bc3016
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a restricted kind and the other an arrow, at the codomain of an arrow.
  rules: [SKRefl, SKArr, SKWithoutL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => ((Proc => Proc) without {Bool@Bob} => Proc) without {fun X::*. Bob}
  right: Proc without {Alice} => (Proc => Proc) without {Bool@Bob} => Proc
  expect:
    holds: true
- id: distilled/subkind-b903d5fb
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has an application and the other a product, at the set of a restricted kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Alice, (fun X::Proc. Unit@X * Int@X) Alice}
  right: Proc without {Alice, Unit@Alice * Int@Alice}
  expect:
    holds: true
- id: distilled/subkind-7c7e062a
  about: The left kind is a subkind of the right one. In this case, the variable of a `forall` is used inside the left side of a sum.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {forall Y::*. Y + Y} without {Carol, Alice}
  right: Proc without {forall Y::*. Y + Y}
  expect:
    holds: true
- id: distilled/subkind-6a346f37
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in a name, somewhere inside the kind of a type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Y, fun Bob::* without {Alice, Y}. Y}
  right: Proc without {Bob, fun Y::* without {Alice, Bob}. Bob}
  expect:
    holds: false
- id: distilled/subkind-59054701
  about: The left kind is a subkind of the right one. In this case, a function type holds a type variable, then a type variable, then a type variable.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {fun X::*. X -{X}-> X, Alice} without {Bob, fun Y::*. Int@Alice}
  right: Proc without {fun X::*. X -{X}-> X, Alice}
  expect:
    holds: true
- id: distilled/subkind-39ed53e4
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a `forall` and the other a unit, at the set of a restricted kind.
  rules: [SKRefl, SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* without {forall Bob::Proc. Unit@Bob} => *) => *
  right: (* without {Unit@Bob} => *) => *
  expect:
    holds: true
- id: distilled/subkind-1e6d8f33
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a unit and the other a product, at the right side of a product.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Bob * Unit@Alice} without {Bob}
  right: Proc without {Int@Bob * Unit@Alice * Unit@Alice} without {Bob}
  expect:
    holds: true
- id: distilled/subkind-1b5a993f
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a restricted kind and the other `Proc`, at the codomain of an arrow.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => Proc without {Carol, all}) without {Bob, Int@Carol -{fun X::* => Proc => Proc. Alice}-> Unit@Bob}
  right: (* => Proc) without {Bob, Int@Carol -{fun X::* => Proc => Proc. Alice}-> (fun X::Proc. Unit@X) Bob}
  expect:
    holds: true
- id: distilled/subkind-516351b5
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a `forall` and the other a type function, at the body of a type function.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {fun X::Proc. forall F::Proc. Int@X} => * without {Int@Carol, Bob, Alice}'
  right: '* without {fun X::Proc. fun F::Proc. Int@X} => *'
  expect:
    holds: false
- id: distilled/subkind-830b27b6
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a process name and the other a variable, at the body of a type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {fun X::*. X, Int@((fun Nobody::Proc. X) `007`)}
  right: Proc without {fun X::*. X, Int@((fun X::Proc. X) `007`)}
  expect:
    holds: false
- id: distilled/subkind-317e73bd
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a process name and the other an integer, at the set of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Bob, Int@Bob}'
  right: '* without {Bob, Int@Bob, all} without {Int@Bob, Bob}'
  expect:
    holds: false
- id: distilled/subkind-05759c9b
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a process name and the other a variable, at the body of a type function.
  rules: [SKRefl, SKTrans, SKArr, SKEmpty, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* => (* => * without {fun Alice::*. X}) without {Alice}'
  right: '* => (* => * without {fun X::*. X}) without {Alice}'
  expect:
    holds: true
- id: distilled/subkind-de2041cf
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in a name, somewhere inside the left side of a sum.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => * => *) without {fun X::Proc => Proc. Unit@Bob + Int@Alice}
  right: (Proc => * => *) without {fun X::Proc => Proc. Unit@Alice + Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-fe7a4b59
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in a name, somewhere inside the domain of an arrow.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Bob -{Alice, Bob}-> Int@Bob} without {Bob}
  right: Proc without {Int@Nobody -{Alice, Bob}-> Int@Bob} without {Bob}
  expect:
    holds: false
- id: distilled/subkind-984b37ed
  about: The left kind is a subkind of the right one. In this case, the two sides differ only inside the domain of an arrow, which is somewhere inside the location of a unit.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc without {Unit@((fun Y::(Proc => Proc) => *. offer) (fun Y::Proc => Proc.
      Unit@`all`))} without {fun Y::Proc => Proc without {Int@`Int`, `all`}.
      forall F::* without {(fun F::*. `Int`) Int@`Int`, all}. F} without {offer}
  right: |-
    Proc without {Unit@((fun Y::(Proc => Proc without {Unit@((fun Y::(Proc => Proc) => *.
      offer) (fun Y::Proc => Proc. Unit@`all`))} without {fun Y::Proc => Proc without {Int@`Int`, `all`}.
      forall F::* without {(fun F::*. `Int`) Int@`Int`, all}. F}) => *.
      offer) (fun Y::Proc => Proc. Unit@`all`))} without {fun Y::Proc => Proc without {Int@`Int`, `all`}.
      forall F::* without {(fun F::*. `Int`) Int@`Int`, all}. F} without {offer}
  expect:
    holds: true
- id: distilled/subkind-abae2519
  about: The left kind is a subkind of the right one. In this case, the two sides differ only inside the name of a type function, which is somewhere inside the kind of a restricted kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {fun Bob::*. Alice} without {Bob, Unit@Alice, Alice}
  right: Proc without {fun Y::*. Alice} without {Bob, Unit@Alice, Alice}
  expect:
    holds: true
- id: distilled/subkind-f9f6b94b
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has an application and the other a product, at the set of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {(fun X::Proc. Int@X * Int@X) A10}'
  right: '* without {Int@X * Int@A10}'
  expect:
    holds: false
- id: distilled/subkind-7d9534a0
  about: The left kind is not a subkind of the right one, because premise 1 of Kapp fails. In this case, the two sides differ only in that one has a `forall` and the other a type function, at the function of an application.
  rules: [Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(forall X::*. Alice) Int@Alice}
  right: Proc without {(fun X::*. Alice) Int@Alice}
  expect:
    holds: false
- id: distilled/subkind-7b3b01b0
  about: The left kind is a subkind of the right one. In this case, the two sides differ only inside the body of a type function, which is somewhere inside the body of a `forall`.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {forall Y::((Proc => Proc) => *) without {a}. Y (fun F::Proc. F)} without {a}
  right: Proc without {forall Y::((Proc => Proc) => *) without {a}. Y (fun Nobody::Proc. F)} without {a}
  expect:
    holds: true
- id: distilled/subkind-80c381fa
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, `Proc` is somewhere inside the right side of a sum.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Int@A1 + (fun X::Proc. Unit@X) A1, Carol}'
  right: '* without {Int@A1 + (fun X::Proc. Unit@X) A1, Carol, all}'
  expect:
    holds: false
- id: distilled/subkind-c97a725b
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has `*` and the other an arrow, at the kind of a type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    (Proc => Proc without {Int@Erin, fun X::* => *. Judy, Dave}) without {Bob, Int@Erin -{fun X::*.
      fun Y::*. X, Heidi}->
    Unit@Dave}
  right: |-
    (Proc => Proc without {Int@Erin, fun X::* => *. Judy, Dave}) without {Bob, Int@Erin -{fun X::*.
      fun X::* => *. Judy, Heidi}->
    Unit@Dave}
  expect:
    holds: false
- id: distilled/subkind-73e22a95
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a unit and the other an application, at the left side of a sum.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => (Proc without {Int@Carol, Carol, Unit@Bob + Unit@Carol} => *) without {Carol}
  right: Proc => (Proc without {Int@Carol, Carol, (fun X::Proc. Unit@X) Bob + Unit@Carol} => *) without {Carol}
  expect:
    holds: true
- id: distilled/subkind-a475c05a
  about: The left kind is not a subkind of the right one, because premise 1 of Kapp fails. In this case, the two sides differ only inside the set of an arrow, which is somewhere inside the domain of an arrow.
  rules: [Kfun, Kabs, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    ((* => *) without {Carol, fun X::* => Proc. Unit@Alice -{X Int@Carol}-> Int@Alice} without {fun X::*.
      X, fun Y::*. fun F::Proc. F} => Proc) => Proc
  right: |-
    ((* => *) without {Carol, fun X::* => Proc. Unit@Alice -{Int@Alice Int@Carol}-> Int@Alice} without {fun X::*.
      X, fun Y::*. fun F::Proc. F} => Proc) => Proc
  expect:
    holds: false
- id: distilled/subkind-60b66ea0
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ only in that one has an arrow and the other a restricted kind, at the codomain of an arrow.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {_} => * without {_} => * without {_, all}'
  right: '* without {_} => * without {_}'
  expect:
    holds: false
- id: distilled/subkind-fa4beeb3
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in a name, somewhere inside the set of an arrow.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Nobody -{Alice, Nobody}-> Int@Nobody} without {Bob}
  right: Proc without {Int@Nobody -{Alice, Bob}-> Int@Bob} without {Bob}
  expect:
    holds: true
- id: distilled/subkind-3181c4ea
  about: The left kind is a subkind of the right one. In this case, one process is named both in the set of the left side and in the set of the codomain of the right side.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((Proc without {`007`, all} => *) without {`007`} => * without {`007`}) without {`007`}
  right: (Proc => * without {all}) without {`007`} => * without {`007`}
  expect:
    holds: true
- id: distilled/subkind-a1bd8a75
  about: The left kind is a subkind of the right one. In this case, one process is named both in the set of the domain of the left side and in the set of the domain of the codomain of the left side.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Bob} => * without {Bob} => Proc without {Bob}
  right: Proc without {Bob} => * without {Bob} => Proc without {Bob}
  expect:
    holds: true
- id: distilled/subkind-2a7a34a0
  about: The left kind is not a subkind of the right one, because premise 2 of Kwithout fails. In this case, the two sides differ, among other things, inside the body of a type function, which is somewhere inside the body of a `forall`.
  rules: [Kabs, Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    * without {forall Y::((* => Proc) => * => *) => Proc.
      (fun X::Proc.
        (fun Y::((* => Proc) => Proc) without {Y (fun Y::* => Proc. fun G::*. G)}. Int@Carol) (fun X'::* => Proc.
          X)) Bob}
  right: |-
    * without {forall Y::((* => Proc) => * => *) => Proc.
      (fun Y::((* => Proc) => Proc) without {Y (fun Y::* => Proc. fun G::*. G)}. Int@Carol) (fun X::* => Proc.
        Bob)}
  expect:
    holds: false
- id: distilled/subkind-842e420a
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, inside the body of a type function, which is somewhere inside the kind of a `forall`.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc => Proc without {forall X::(Proc => *) without {Carol, (fun Y::*. fun F::Proc without {Y}. F) Int@Bob}.
      X Carol} without {Carol}
  right: |-
    Proc without {Carol, Alice} => Proc without {forall X::(Proc => *) without {Carol, (fun Y::*.
      fun F::Proc without {Nobody}. F) Int@Bob}.
      X Carol} without {Carol, Alice}
  expect:
    holds: true
- id: distilled/subkind-ce109593
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ only in that one has `Proc` and the other `*`, at the kind of a restricted kind.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* without {Dave} => Proc without {Dave}) => Proc without {Dave}
  right: (* without {Dave} => * without {Dave}) => Proc without {Dave}
  expect:
    holds: false
- id: distilled/subkind-0a1d8c1f
  about: The left kind is a subkind of the right one. In this case, a restricted kind holds `*`, then a function type.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Unit@Bob -{Alice, fun X::*. Bob, Bob}-> Int@Bob, all}'
  right: '* without {Unit@Bob -{Alice, fun X::*. Bob, Bob}-> Int@Bob, all}'
  expect:
    holds: true
- id: distilled/subkind-4398d261
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a restricted kind and the other an arrow, at the codomain of an arrow.
  rules: [SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => ((Proc => Proc) without {Bool@Bob} => Proc) without {fun X::*. Bob}
  right: Proc => Proc without {Alice} => (Proc => Proc) without {Bool@Bob} => Proc
  expect:
    holds: false
- id: distilled/subkind-85f0abe7
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a unit and the other a `forall`, at the body of a type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Carol, fun Y::Proc. Unit@Dave}'
  right: '* without {Carol, fun Y::Proc. forall F::Proc without {Y} => *. Unit@Dave}'
  expect:
    holds: false
- id: distilled/subkind-cb6f5a87
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a process name and the other an integer, at the location of an integer.
  rules: [Kint, Ksub, Ksum, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Int@bot + Int@`all`}'
  right: '* without {Int@bot + Int@(Int@`all`)}'
  expect:
    holds: false
- id: distilled/subkind-65e4df1e
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in a name, somewhere inside the kind of a `forall`.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc without {fun X::* => Proc.
      forall Y::((* => Proc) without {Nobody, X} => * without {X (Int@Carol -{X, X Int@Alice}->
      Unit@Bob)}) without {X} without {X (forall Y::(Proc => Proc) without {X (Int@Carol + Unit@Bob), Carol}.
        Unit@Alice), Carol}.
        Int@Alice}
  right: |-
    Proc without {fun X::* => Proc.
      forall Y::((* => Proc) without {Alice, X} => * without {X (Int@Carol -{X, X Int@Alice}->
      Unit@Bob)}) without {X} without {X (forall Y::(Proc => Proc) without {X (Int@Carol + Unit@Bob), Carol}.
        Unit@Alice), Carol}.
        Int@Alice}
  expect:
    holds: true
- id: distilled/subkind-b94bf66a
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a type function and the other a process name, at the body of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {fun Y::* => *. fun X::*. `λ`, `λ`, Int@`λ`}
  right: Proc without {fun Y::* => *. `λ`, `λ`, Int@`λ`}
  expect:
    holds: true
- id: distilled/subkind-e7c1555f
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has `*` and the other `Proc`, at the kind of a type function.
  rules: [SKRefl, SKTrans, SKArr, SKEmpty, SKWithoutL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => * without {fun Y::Proc. Y} without {fun Y::*. Alice}
  right: Proc => * without {fun Y::Proc. Y}
  expect:
    holds: true
- id: distilled/subkind-51223f06
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a unit and the other a variable, at the location of a unit.
  rules: [Kunit, Kabs, Ksub, Kprod, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {fun X::Proc. fun Y::Proc. Unit@Y * Unit@(Unit@X)}'
  right: '* without {fun X::Proc. fun Y::Proc. Unit@Y * Unit@X}'
  expect:
    holds: false
- id: distilled/subkind-874dcea6
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in whether there is `all`, somewhere inside the domain of an arrow.
  rules: [SKRefl, SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc without {Alice, all} => Proc without {Alice}) => * without {Alice}
  right: (Proc without {Alice} => Proc without {Alice}) => * without {Alice}
  expect:
    holds: true
- id: distilled/subkind-50c475a3
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, a `forall` holds `*`, then a sum.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {fun Y::*. Y + Y} without {Carol, Alice}
  right: Proc without {forall Y::*. Y + Y}
  expect:
    holds: false
- id: distilled/subkind-1fb82aa6
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a restricted kind and the other `*`, at the kind of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Bob} without {fun Y::* => *. Bob} without {Alice}'
  right: '* without {Alice, fun Y::* => *. Bob, Bob} without {Bob, Int@Y}'
  expect:
    holds: false
- id: distilled/subkind-20ad69a4
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has an arrow and the other a unit, at the domain of an arrow.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc => (Proc => Proc without {Alice, fun X::Proc. X}) without {fun X::Proc.
      (Unit@X -{X, Alice, Unit@X}-> Unit@X) -{X, Alice, Unit@X}-> Unit@X, Alice}
  right: |-
    Proc => (Proc => Proc without {Alice, fun X::Proc. X}) without {fun X::Proc.
      Unit@X -{X, Alice, Unit@X}-> Unit@X, Alice}
  expect:
    holds: true
- id: distilled/subkind-fa010b87
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a process name and the other a product, at the set of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Bob}
  right: Proc without {Alice} without {Int@Alice * Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-444f7c47
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a process name and the other an application, at the body of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Alice, (fun Y::*. Alice) Int@Alice}'
  right: '* without {Alice, (fun Y::*. (fun X::Proc. X) Alice) Int@Alice}'
  expect:
    holds: true
- id: distilled/subkind-951e5c09
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in whether there is `all`, somewhere inside the domain of an arrow.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => Proc) without {Bob, Unit@Alice, Int@Bob, all} => *
  right: (Proc => Proc) without {Bob, Unit@Alice, Unit@Bob} => *
  expect:
    holds: false
- id: distilled/subkind-c8414a13
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a process name and the other a unit, at the argument of an application.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    ((Proc without {Alice} => Proc) => *) without {fun X::* => *.
      forall F::Proc without {X (X Int@Carol), X ((fun X'::Proc. X Unit@X') Bob)}. Int@F, Carol}
  right: |-
    ((Proc => Proc) => *) without {fun X::* => *.
      forall F::Proc without {X (X Int@Carol), X (X Unit@Bob)}. Int@F, Carol}
  expect:
    holds: true
- id: distilled/subkind-18aed8a9
  about: The left kind is not a subkind of the right one, because premise 2 of Kwithout fails. In this case, the two sides differ, among other things, in that one has a process name and the other an application, at the argument of an application.
  rules: [Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => * => *) => Proc without {(fun X::Proc without {A10, Int@A10}. X) Frank, A10}
  right: |-
    (Proc => * => *) => Proc without {(fun A10::Proc.
      fun A10::Proc without {A10, Int@A10}. A10) A10 ((fun X::Proc. X) Frank), A10}
  expect:
    holds: false
- id: distilled/subkind-1b9db1b9
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has an arrow and the other `*`, at the domain of an arrow.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc without {Int@Alice -> Unit@Alice, fun X::((* => Proc => Proc) => Proc) without {Bob}. Alice, fun Y::*.
      Bob}
  right: Proc without {Int@Alice -> Unit@Alice, fun X::(* => Proc => Proc) without {Bob}. Alice, fun Y::*. Bob}
  expect:
    holds: true
- id: distilled/subkind-407cc838
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a unit and the other a process name, at the right side of a sum.
  rules: [Ksub, Ksum, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {X, Bool@x} without {x, all}'
  right: '* without {X, Unit@x + x} without {x, all}'
  expect:
    holds: false
- id: distilled/subkind-3e53087f
  about: The left kind is a subkind of the right one. In this case, a restricted kind holds a restricted kind, then a type function, then a process name.
  rules: [SKRefl, SKTrans, SKEmpty, SKWithoutL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => (* => *) => Proc) without {fun X::Proc. Int@X + Int@X} without {fun Y::*. Alice, Alice}
  right: (Proc => (* => *) => Proc) without {fun X::Proc. Int@X + Int@X}
  expect:
    holds: true
- id: distilled/subkind-cbac9be4
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has `Proc` and the other an arrow, at the kind of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(Int@Carol * Unit@Alice) * Unit@Alice} without {Carol}
  right: (Proc => Proc) without {Carol, Int@Carol * Unit@Alice, Alice} without {}
  expect:
    holds: false
- id: distilled/subkind-065d68d7
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a variable and the other a unit, at the body of a type function.
  rules: [SKRefl, SKTrans, SKArr, SKEmpty, SKWithoutL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* => Proc without {fun Y::Proc. Y}'
  right: '* => Proc without {fun Y::Proc. Y} without {fun Y::Proc without {Alice, Carol}. Unit@Y}'
  expect:
    holds: true
- id: distilled/subkind-48ffd51a
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutL fails. In this case, the two sides differ only in that one has a `forall` and the other a process name, at the set of a restricted kind.
  rules: [SKWithoutL, Kint, Kall, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {forall X::* without {Alice}. Int@X}'
  right: '* without {Alice}'
  expect:
    holds: false
- id: distilled/subkind-4d470cd5
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, one process is named both in the location of the set of the kind of the left side and in the set of the left side.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Alice, Unit@Alice, Bob} without {Alice}'
  right: Proc without {Bob} without {Unit@Alice} without {Alice}
  expect:
    holds: false
- id: distilled/subkind-f8dd35f0
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, one process is named both in the set of the domain of the left side and in the set of the kind of the codomain of the right side.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Bob} => Proc without {Bob} without {Unit@Bob, Alice}
  right: Proc => Proc without {Bob} without {Bob}
  expect:
    holds: false
- id: distilled/subkind-9d5a684b
  about: The left kind is a subkind of the right one. In this case, a function type holds a `Unit` type, then an `Int` type, then a process name.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Bob, Unit@Alice -{Int@Bob, Alice, Bob}-> Int@Bob}
  right: Proc without {Bob, Unit@Alice -{Int@Bob, Alice, Bob}-> Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-732e8654
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has `*` and the other a restricted kind, at the domain of an arrow.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* => * without {Alice} without {Unit@Alice}'
  right: '* without {fun Y::Proc. Y, Alice} => * without {Unit@Alice, Alice}'
  expect:
    holds: true
- id: distilled/subkind-415ea4d7
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has an application and the other a unit, at the body of a `forall`.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc => * without {fun X::Proc.
      forall Y::((Proc => *) => * without {A'}) => * without {X, all}. (fun X::Proc. Unit@X) a}
  right: Proc => * without {fun X::Proc. forall Y::((Proc => *) => *) => * without {X, all}. Unit@a}
  expect:
    holds: true
- id: distilled/subkind-c3dca851
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a process name and the other an integer, at the set of a restricted kind.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Int@Carol} without {Alice} without {Int@Carol}'
  right: '* without {Int@Carol} without {Alice}'
  expect:
    holds: true
- id: distilled/subkind-a131aad4
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a product and the other a sum, at the body of a `forall`.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => Proc without {forall X::Proc. Unit@Bob * Unit@X, Alice, Bob}
  right: Proc => Proc without {forall X::Proc. Unit@Bob + Unit@X, Alice, Bob}
  expect:
    holds: true
- id: distilled/subkind-cf8ce8a6
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has an integer and the other a process name, at the codomain of an arrow.
  rules: [Kfun, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Unit@Bob -{Int@Bob, Alice}-> Int@Alice, Alice}
  right: Proc without {Unit@Bob -{Int@Bob, Alice}-> Alice, Alice}
  expect:
    holds: false
- id: distilled/subkind-5912bff0
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a `forall` and the other a type function, at the set of a restricted kind.
  rules: [SKRefl, SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => * without {forall Y::* => * => Proc. Int@(Y Int@Carol Unit@Bob)}
  right: Proc => * without {fun Y::* => * => Proc. Int@(Y Int@Carol Unit@Bob)}
  expect:
    holds: true
- id: distilled/subkind-abc3425f
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has `*` and the other `Proc`, at the kind of a type function.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc without {Carol, 0x} => Proc) without {fun Y::*. 0x}
  right: (Proc => Proc) without {fun Y::*. 0x} without {fun X::Proc. 0x}
  expect:
    holds: false
- id: distilled/subkind-719a4050
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a process name and the other a `forall`, at the set of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Carol}
  right: Proc without {forall Y::* without {Bob, Carol}. Unit@Carol}
  expect:
    holds: false
- id: distilled/subkind-d99bde3c
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in the number of members, somewhere inside the body of a type function.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((Proc => Proc) => *) without {fun X::Proc. Int@X -{Alice, Carol}-> Unit@X}
  right: ((Proc => Proc) => *) without {fun X::Proc. Int@X -{Alice}-> Unit@X}
  expect:
    holds: true
- id: distilled/subkind-feb09ff1
  about: The left kind is not a subkind of the right one, because premise 2 of SKArr fails. In this case, the two sides differ only in that one has a type function and the other an application, at the set of a restricted kind.
  rules: [SKArr, Kabs, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {fun Y::* => * => Proc. Y Int@Carol, all}'
  right: '* without {(fun X::Proc. fun Y::* => * => Proc. Y (Y Int@X)) Carol, all}'
  expect:
    holds: false
- id: distilled/subkind-a53404c7
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has an application and the other a process name, at the set of a restricted kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* without {_1, X} => Proc) without {(fun Y::*. Int@X) Unit@_1}
  right: (* without {_1, X} => Proc) without {X}
  expect:
    holds: true
- id: distilled/subkind-d47d44cc
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a variable and the other a type function, at the location of a unit.
  rules: [Kunit, Kabs, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(fun X::Proc => *. (fun X::Proc. Unit@X) Alice) (fun X::Proc. Int@X)}
  right: |-
    Proc without {(fun X::Proc => *.
      (fun X::Proc. Unit@(fun X::Proc => *. (fun X::Proc. Unit@X) Alice)) Alice) (fun X::Proc. Int@X)}
  expect:
    holds: false
- id: distilled/subkind-c0210837
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a type function and the other an integer, at the set of a restricted kind.
  rules: [Kint, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* => Proc without {fun X::*. Int@Alice}'
  right: '* => Proc without {Int@(fun X::*. Int@Alice)}'
  expect:
    holds: false
- id: distilled/subkind-b27d0eb7
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in a name, somewhere inside the left side of a product.
  rules: [SKRefl, SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => Proc without {Int@bot * Int@甲}) without {甲}
  right: (* => Proc without {Int@甲 * Int@甲}) without {甲}
  expect:
    holds: true
- id: distilled/subkind-289e656c
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a unit and the other an application, at the left side of a product.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Unit@Bob * Int@Alice}'
  right: '* without {(fun X::Proc. Unit@X) Bob * Int@Alice, all}'
  expect:
    holds: false
- id: distilled/subkind-8c8d3f6a
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has an integer and the other a unit, at the set of a restricted kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => Proc) without {Bob, Unit@Alice, Int@Bob} => *
  right: (Proc => Proc) without {Bob, Unit@Alice, Unit@Bob} => *
  expect:
    holds: true
- id: distilled/subkind-f2fd8d00
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a unit and the other a sum, at the right side of a sum.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    ((* => Proc) without {Int@Carol + Unit@Bob, Int@Bob +
    Unit@Carol, Carol} => Proc) without {Alice, fun X::Proc => Proc. X, all}
  right: |-
    ((* => Proc) without {Int@Carol + Unit@Bob, Int@Bob +
    Int@Carol + Unit@Carol, Carol} => Proc) without {Alice, fun X::Proc => Proc. X, all}
  expect:
    holds: true
- id: distilled/subkind-7af3377b
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, premise 1 of Kabs fails along with premise 2 of Ksum.
  rules: [Kint, Kabs, Ksub, Ksum, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => *
  right: (Proc => *) without {fun Y::Proc. Int@Y + Int@(Int@Y + Y)}
  expect:
    holds: false
- id: distilled/subkind-99b8eb31
  about: The left kind is a subkind of the right one. In this case, the two sides differ only inside the body of a type function, which is somewhere inside the set of an arrow.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    (Proc => Proc without {Int@Erin, fun X::* => *. Judy, Dave}) without {Bob, Int@Erin -{fun X::*.
      fun Y::*. X, Heidi}->
    Unit@Dave}
  right: |-
    (Proc => Proc without {Int@Erin, fun X::* => *. Judy, Dave}) without {Bob, Int@Erin -{fun X::*. X, Heidi}->
    Unit@Dave}
  expect:
    holds: true
- id: distilled/subkind-1615b955
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ only in that one has `*` and the other an arrow, at the kind of a restricted kind.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => * without {Alice} => *
  right: Proc => (Proc => *) without {Alice} => *
  expect:
    holds: false
- id: distilled/subkind-0de34175
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a variable and the other a `forall`, at the body of a type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {`Int`, fun X::*. X}'
  right: '* without {`Int`, fun X::*. forall Y::Proc without {Bob, X}. X}'
  expect:
    holds: false
- id: distilled/subkind-f0e41a04
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has an arrow and the other a unit, at the set of a restricted kind.
  rules: [Kunit, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Carol -{Int@Carol}-> Int@Carol, Alice, Unit@Bob}
  right: Proc without {Unit@(Int@Carol -{Int@Carol}-> Int@Carol), Alice, Unit@Bob}
  expect:
    holds: false
- id: distilled/subkind-f0060b09
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a unit and the other a `forall`, at the set of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Alice, Unit@Bob}
  right: Proc without {Alice, forall Y::Proc. Unit@Bob -{Y, Bob}-> Unit@Y}
  expect:
    holds: false
- id: distilled/subkind-c3df32ea
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has `*` and the other an arrow, at the codomain of an arrow.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => Proc) => Proc without {forall X::(* => *) => *. Unit@A1 -{X}-> Int@A1}
  right: (Proc => Proc) => Proc without {forall X::(* => *) => * => *. Unit@A1 -{X}-> Int@A1}
  expect:
    holds: true
- id: distilled/subkind-6e7fd3a8
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has an application and the other an arrow, at the set of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {(fun X::Proc. Unit@X'' -{(fun X::Proc. X) X'', Unit@X}-> Unit@X) AB, AB}'
  right: '* without {Unit@X'' -{(fun X::Proc. X) X''}-> Unit@AB, AB, all}'
  expect:
    holds: false
- id: distilled/subkind-a071f9dc
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a type function and the other a variable, at the body of a type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(fun X::Proc. fun X::Proc. X) Carol, tau}
  right: Proc without {(fun X::Proc. X) tau, Carol}
  expect:
    holds: false
- id: distilled/subkind-baf69c44
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a type function and the other a `forall`, at the body of a `forall`.
  rules: [Kall, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Bob, forall Y::Proc without {Carol}. fun X::Proc. Unit@X, Carol} without {Alice}
  right: Proc without {Bob, forall Y::Proc without {Carol}. forall X::Proc. Unit@X, Carol} without {Alice}
  expect:
    holds: false
- id: distilled/subkind-b981820a
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has an integer and the other an arrow, at the codomain of an arrow.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* without {Alice} => *) without {Carol, Unit@Bob -> Unit@Carol, Unit@Alice -{Carol}-> Int@Carol}
  right: (* => *) without {Carol, Unit@Bob -> Unit@Carol, Unit@Alice -{Carol}-> Unit@Bob -> Unit@Carol}
  expect:
    holds: false
- id: distilled/subkind-9ad652ed
  about: The left kind is not a subkind of the right one, because premise 1 of Kapp fails. In this case, the two sides differ only in that one has an application and the other a type function, at the function of an application.
  rules: [Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Bob, (fun X::*. Bob) Unit@Ivan Unit@Ivan}
  right: Proc without {Bob, (fun X::*. Bob) Unit@Ivan}
  expect:
    holds: false
- id: distilled/subkind-813595ec
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a restricted kind and the other an arrow, at the kind of a restricted kind.
  rules: [SKRefl, SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* without {Carol} => Proc) without {Carol} without {Carol} => Proc without {Carol}
  right: (* without {Carol} => Proc) without {Carol} => Proc without {Carol}
  expect:
    holds: true
- id: distilled/subkind-f7ae1309
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutL fails. In this case, one process is named both in the location of the domain of the set of the left side and in the set of the domain of the kind of the right side.
  rules: [SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => * without {_1}) without {Unit@_1 -> Int@`1`}
  right: (* without {_1} => Proc) without {Unit@_1 -> Int@`1`}
  expect:
    holds: false
- id: distilled/subkind-c33bcf46
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has `*` and the other a restricted kind, at the kind of a restricted kind.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Alice, Int@Alice}'
  right: '* without {Alice, Int@Alice} without {Alice, Int@Alice}'
  expect:
    holds: true
- id: distilled/subkind-726059d3
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a sum and the other a type function, at the body of a type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Carol, fun X::Proc. Int@X + Unit@X}'
  right: '* without {Carol, fun X::Proc. fun X::Proc. Int@X + Unit@Bob}'
  expect:
    holds: false
- id: distilled/subkind-a8015f92
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, one process is named both in the set of the left side and in the set of the kind of the domain of the right side.
  rules: [SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc without {x} => Proc without {x}) without {x}
  right: (Proc without {x} => Proc without {x}) without {x} without {x} => Proc without {x}
  expect:
    holds: false
- id: distilled/subkind-826b1d1f
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a restricted kind and the other `Proc`, at the kind of a restricted kind.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Bob} without {Int@Alice * Int@Bob}
  right: Proc without {Int@Alice * Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-8ad8e609
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a variable and the other a process name, at the location of a unit.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {fun Y::Proc. Unit@Y * Int@Y, (fun X::*. fun Y::* => Proc. X) Int@Alice, all}
  right: Proc without {fun Nobody::Proc. Unit@Y * Int@Y, (fun X::*. fun Y::* => Proc. X) Int@Alice, all}
  expect:
    holds: true
- id: distilled/subkind-4f374ae5
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a process name and the other a product, at the location of an integer.
  rules: [Kint, Ksub, Kprod, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => *) without {0x} without {`007`} without {Int@`007` * Int@`007`}
  right: (Proc => *) without {0x} without {`007`} without {Int@`007` * Int@(Int@`007` * Int@`007`)}
  expect:
    holds: false
- id: distilled/subkind-13e9d378
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in the number of members, somewhere inside the location of an integer.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => Proc) without {Int@((fun Y::((* => Proc) => Proc) without {Carol}. Bob) (fun X::* => Proc. Alice))}
  right: (Proc => Proc) without {Int@((fun Y::((* => Proc) => Proc) without {}. Bob) (fun X::* => Proc. Alice))}
  expect:
    holds: true
- id: distilled/subkind-99da8ce7
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in a name, somewhere inside the right side of a sum.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Bool@Dave}
  right: Proc without {Unit@Dave + Unit@Bob} without {Unit@Dave + Unit@Bob}
  expect:
    holds: false
- id: distilled/subkind-796ae3e2
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has an integer and the other an arrow, at the codomain of an arrow.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => * without {Alice}) without {Carol, Unit@Bob -> Unit@Carol, Unit@Alice -{Carol}-> Int@Carol}
  right: (* => *) without {Carol, Unit@Bob -> Unit@Carol, Unit@Alice -{Carol}-> Unit@Bob -> Unit@Carol}
  expect:
    holds: true
- id: distilled/subkind-6f53ac16
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a restricted kind and the other `Proc`, at the codomain of an arrow.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => Proc) without {Unit@Bob, fun Y::*. A'} => Proc without {Unit@Bob}
  right: ((* => Proc) without {Bob, A'} => Proc) => Proc
  expect:
    holds: false
- id: distilled/subkind-45854572
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has an integer and the other a type function, at the set of a restricted kind.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => Proc => * without {Int@Λίνα} => *
  right: Proc => Proc => * without {fun X::Proc. Bob} => *
  expect:
    holds: false
- id: distilled/subkind-767b0fcc
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has `*` and the other a restricted kind, at the kind of a restricted kind.
  rules: [Kfun, Kall, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {offer}'
  right: '* without {forall offer::*. X -{X}-> X} without {Unit@offer -{offer, all}-> Unit@offer} without {offer}'
  expect:
    holds: false
- id: distilled/subkind-d4c1f417
  about: The left kind is not a subkind of the right one, because premise 2 of Kwithout fails. In this case, the two sides differ only inside the kind of a type function, which is somewhere inside the codomain of an arrow.
  rules: [Kabs, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc => * without {Bob} without {(fun Y::* => * without {Bob} without {(fun Y::* => *. Bob) (fun X::*. X)}.
      Bob) (fun X::*. X)}
  right: Proc => * without {Bob} without {(fun Y::* => *. Bob) (fun X::*. X)}
  expect:
    holds: false
- id: distilled/subkind-75ccba8a
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, one process is named both in the body of the set of the set of the left side and in the set of the left side.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Bob -{fun Y::*. Alice}-> Int@Alice, Alice}
  right: Proc without {Int@Bob -{fun Y::*. Alice}-> Int@Alice, Alice, all}
  expect:
    holds: false
- id: distilled/subkind-0279cae0
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a type function and the other a process name, at the set of a restricted kind.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* => Proc without {fun X::*. X}'
  right: '* => Proc without {X}'
  expect:
    holds: false
- id: distilled/subkind-a47c833b
  about: The left kind is a subkind of the right one. In this case, a restricted kind holds an arrow kind, then a product.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* without {bot} => *) without {Unit@bot * Int@Carol}
  right: (* without {bot} => *) without {Unit@bot * Int@Carol}
  expect:
    holds: true
- id: distilled/subkind-4779403b
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the name of a variable is "2".
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* without {fun X::Proc => Proc. Int@Y -> Int@Y} => Proc) without {fun `2`::Proc. Unit@Y -{`2`}-> Int@`2`}
  right: (* without {fun X::Proc => Proc. Int@`2` -> Int@`2`} => Proc) without {fun Y::Proc. Unit@`2` -{Y}-> Int@Y}
  expect:
    holds: false
- id: distilled/subkind-52a3df06
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a unit and the other an arrow, at the body of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    ((Proc without {fun X::* without {Int@`λ`, fun X::* => Proc. Unit@0x}.
      Zoë} => *) => (Proc => Proc) without {`λ`} => *) without {fun X::Proc. Int@X -{X}-> Unit@`λ`}
  right: |-
    ((Proc without {fun X::* without {Int@`λ`, fun X::Proc. Int@X -{X}-> Unit@`λ`}.
      Zoë} => *) => (Proc => Proc) without {`λ`} => *) without {fun X::Proc. Int@X -{X}-> Unit@`λ`}
  expect:
    holds: true
- id: distilled/subkind-932826d1
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has `Proc` and the other `*`, at the kind of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(fun Y::Proc without {0x}. Int@Y) `2`, fun X::Proc. `2`}
  right: Proc without {(fun Y::Proc without {0x}. Int@Y) `2`, fun X::*. `2`}
  expect:
    holds: true
- id: distilled/subkind-5de205cb
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only inside the location of a unit, which is somewhere inside the kind of a restricted kind.
  rules: [Kunit, Kabs, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    (Proc => Proc) without {fun X::*. Alice, fun Y::Proc => Proc.
      Unit@((fun Y::Proc => Proc. Y) Carol)} without {Bob, Dave}
  right: (Proc => Proc) without {fun X::*. Alice, fun Y::Proc => Proc. Unit@(Y Carol)} without {Bob, Dave}
  expect:
    holds: false
- id: distilled/subkind-1a31e33d
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, a restricted kind holds an arrow kind, then a type function, then an applied type function.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => *) without {fun Y::Proc. Y, (fun X::Proc. Int@X) A'}
  right: (* without {A', Unit@A1, A, A1} => * without {A', A1, A}) without {fun Y::Proc. Y, (fun X::Proc. Int@X) A'}
  expect:
    holds: false
- id: distilled/subkind-135cd1ea
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has an arrow and the other `Proc`, at the kind of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => Proc without {_1}) without {Zoë}
  right: Proc without {_1}
  expect:
    holds: false
- id: distilled/subkind-aeb57f1e
  about: The left kind is a subkind of the right one. In this case, a product is the left side of a product.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => Proc) without {Alice} without {(Int@Carol * Unit@Alice) * Unit@Alice} without {Carol}
  right: (Proc => Proc) without {Carol, Int@Carol * Unit@Alice, Alice} without {}
  expect:
    holds: true
- id: distilled/subkind-000547b2
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has an arrow and the other `*`, at the kind of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* => * without {Alice, Bob, fun Y::Proc => Proc. Alice, Carol}'
  right: '* => * without {Alice, Bob, fun Y::*. Alice, Carol}'
  expect:
    holds: true
- id: distilled/subkind-45636684
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in a name, at the name of a `forall`.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {a, fun Y::Proc. forall X::Proc. Int@Y, tau}
  right: Proc without {a, fun Y::Proc. forall Y::Proc. Int@Y, tau}
  expect:
    holds: true
- id: distilled/subkind-762b8cf4
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a process name and the other a unit, at the set of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Alice}
  right: Proc without {Alice} without {Unit@Carol}
  expect:
    holds: false
- id: distilled/subkind-ea7a877d
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a sum and the other a process name, at the set of a restricted kind.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    * without {Carol, Alice} => (Proc => (* => *) without {(fun X::Proc => *. Int@Bob) (fun X::Proc.
      Int@X), (fun Y::*. Y) Int@Carol}) => * without {Int@Carol + Int@Carol, Bob}
  right: |-
    * without {Carol, Alice} => (Proc => (* => *) without {(fun X::Proc => *. Int@Bob) (fun X::Proc.
      Int@X), (fun Y::*. Int@X) Int@Carol}) => * without {Carol, Bob}
  expect:
    holds: false
- id: distilled/subkind-d9565833
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a process name and the other a type function, at the body of a type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Bob, fun X::Proc. fun Y::Proc. Bob}
  right: Proc without {Bob, fun X::Proc. fun X::Proc. fun Y::Proc. Int@Carol}
  expect:
    holds: false
- id: distilled/subkind-39f8a11b
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ only in that one has an arrow and the other `*`, at the kind of a restricted kind.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((Proc => *) without {None} => Proc) without {null}
  right: (* without {None} => Proc) without {null}
  expect:
    holds: false
- id: distilled/subkind-53897f57
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has an integer and the other an application, at the body of a `forall`.
  rules: [Kint, Kabs, Kall, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {forall Y::*. Int@((fun X::*. Int@Alice) Int@Bob)}
  right: Proc without {forall Y::*. (fun X::*. Int@Alice) Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-0d8d8bf3
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in whether there is `all`, at the set of an arrow.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Unit@Bob -> Int@Carol, fun Y::Proc => *. Bob}'
  right: '* without {Unit@Bob -{all}-> Int@Carol, fun Y::Proc => *. Carol}'
  expect:
    holds: false
- id: distilled/subkind-824d1820
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ only in that one has an arrow and the other `Proc`, at the kind of a restricted kind.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => (Proc => Proc without {Unit@x * Int@z, x}) without {Unit@x * Int@z, x}) => Proc => *
  right: (Proc => Proc without {Unit@x * Int@z, x}) => Proc => *
  expect:
    holds: false
- id: distilled/subkind-fa4650d2
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a process name and the other an integer, somewhere inside the domain of an arrow.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((* => *) => Proc without {Bob} => *) => Proc
  right: ((* => *) => Proc without {Int@Bob} => *) => Proc
  expect:
    holds: true
- id: distilled/subkind-50753279
  about: The left kind is not a subkind of the right one, because premise 2 of Kwithout fails. In this case, the two sides differ only in that one has a process name and the other an application, at the set of a restricted kind.
  rules: [Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(fun `all`::* without {Y}. `all`) Int@`Int`}
  right: Proc without {(fun Y::* without {(fun `all`::* without {Y}. `all`) Int@`Int`}. Y) Int@`Int`}
  expect:
    holds: false
- id: distilled/subkind-45802e0a
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has an integer and the other a type function, at the body of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Bob, fun X::Proc. fun Y::Proc. Int@Carol}
  right: Proc without {Bob, fun X::Proc. fun X::Proc. fun Y::Proc. Int@Carol}
  expect:
    holds: true
- id: distilled/subkind-a031f93e
  about: The left kind is a subkind of the right one. In this case, the variable of a `forall` is used inside the left side of a product.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Λίνα, forall X::*. X * X, Unit@甲 -{Int@send}-> Int@甲, 甲} without {send, 甲}
  right: Proc without {Λίνα, forall X::*. X * X, Unit@甲 -{Int@send}-> Int@甲, 甲}
  expect:
    holds: true
- id: distilled/subkind-e64e7e17
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, a product is the right side of a product.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Alice * Int@Alice * Int@Bob}
  right: Proc without {Bob, all}
  expect:
    holds: false
- id: distilled/subkind-5cbf909f
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has `*` and the other a restricted kind, at the codomain of an arrow.
  rules: [SKRefl, SKArr, SKEmpty, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => *) without {Carol, Int@Carol}
  right: (Proc => * without {}) without {Carol, fun Y::*. Int@Carol}
  expect:
    holds: true
- id: distilled/subkind-3b7b48c4
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has an application and the other a unit, at the argument of an application.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    * without {Carol, forall X::* => * without {Alice}. X ((fun X::Proc. Unit@X) Carol), (fun X::*.
      fun X::Proc. Int@X) Int@Bob}
  right: |-
    * without {Carol, forall X::* => * without {F}. (fun F::*. X F) Unit@Carol, (fun X::*.
      fun X::Proc. Int@X) Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-7f4a17ce
  about: The left kind is a subkind of the right one. In this case, a restricted kind holds a restricted kind, then a `Unit` type, then a process name.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Carol -{Dave, Carol}-> Int@Dave} without {Unit@Carol, Dave}
  right: Proc without {Int@Carol -{Dave, Carol}-> Int@Dave}
  expect:
    holds: true
- id: distilled/subkind-95117061
  about: The left kind is a subkind of the right one. In this case, a restricted kind holds an arrow kind, then a sum, then a process name.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => *) without {Bob} without {Unit@Bob + Int@Bob}
  right: (Proc => *) without {Unit@Bob + Int@Bob, Bob}
  expect:
    holds: true
- id: distilled/subkind-5b22fea1
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has an integer and the other a `forall`, at the body of a type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {fun X::Proc. Int@X}
  right: Proc without {fun X::Proc. forall Y::(Proc => Proc) => Proc. Int@X}
  expect:
    holds: false
- id: distilled/subkind-d977716e
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a process name and the other an application, at the set of a restricted kind.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Carol} without {Carol}
  right: Proc without {(fun X::Proc. X) Carol}
  expect:
    holds: true
- id: distilled/subkind-e6ecd3ba
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has an application and the other an integer, at the set of a restricted kind.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => *) without {(fun Carol::Proc. Int@Carol) X} => * without {Carol, fun Carol::*. Carol}
  right: (Proc => *) without {Int@Carol} => *
  expect:
    holds: false
- id: distilled/subkind-ed1c1c08
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has an arrow and the other `*`, at the domain of an arrow.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc without {Int@Alice -> Unit@Alice, fun X::((* => Proc => Proc) => Proc) without {Bob}. Alice, fun Y::*.
      Alice}
  right: Proc without {Int@Alice -> Unit@Alice, fun X::(* => Proc => Proc) without {Bob}. Alice, fun Y::*. Bob}
  expect:
    holds: false
- id: distilled/subkind-06789a5f
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a type function and the other a `forall`, at the set of a restricted kind.
  rules: [SKRefl, SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((* => Proc) without {fun F::Proc. F} without {Alice} => *) without {Alice}
  right: |-
    ((* => Proc) without {forall Y::(Proc => Proc) => (Proc => Proc) without {Carol} => Proc.
      Int@(Y (fun F::Proc. F) (fun F::Proc. F))} without {Alice} => *) without {Alice}
  expect:
    holds: true
- id: distilled/subkind-3c438501
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a type function and the other a process name, somewhere inside the codomain of an arrow.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* => (* => * without {fun Alice::*. X}) without {Alice}'
  right: '* => (* => (* => * without {fun Alice::*. X}) without {Alice}) without {Alice}'
  expect:
    holds: false
- id: distilled/subkind-de484644
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a `forall` and the other a type function, at the argument of an application.
  rules: [Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* => (Proc => * => *) without {`1`, (fun X::* => *. fun Y::Proc => *. x'') (forall X::*. Unit@x'')}'
  right: '* => (Proc => * => *) without {`1`, (fun X::* => *. fun Y::Proc => *. x'') (fun X::*. Unit@x'')}'
  expect:
    holds: false
- id: distilled/subkind-600362b8
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a unit and the other an integer, at the body of a type function.
  rules: [Kunit, Kabs, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Unit@Dave, (fun X::Proc without {fun X::Proc => Proc. Unit@(Int@Dave)}. X) Alice, all}
  right: Proc without {Unit@Dave, (fun X::Proc without {fun X::Proc => Proc. Int@Dave}. X) Alice, all}
  expect:
    holds: false
- id: distilled/subkind-9b33f66a
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a process name and the other an application, at the set of a restricted kind.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => Proc without {Alice}
  right: Proc => Proc without {(fun X::Proc. X) Alice, all}
  expect:
    holds: false
- id: distilled/subkind-9f98787f
  about: The left kind is a subkind of the right one. In this case, one process is named both in the body of the function of the set of the left side and in the argument of the set of the left side.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(fun X::Proc. `in`) `in`}
  right: Proc without {(fun X::Proc. `in`) `in`}
  expect:
    holds: true
- id: distilled/subkind-2e3af026
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in a name, somewhere inside the right side of a product.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    ((* => Proc without {Carol}) => * without {Unit@Alice *
    Unit@Alice, Carol} without {Carol}) => Proc => Proc => *
  right: |-
    ((* => Proc without {Carol}) => * without {Unit@Alice *
    Unit@Carol, Carol} without {Carol}) => Proc => Proc => *
  expect:
    holds: true
- id: distilled/subkind-06d8a053
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a variable and the other a process name, at the left side of a product.
  rules: [Kabs, Ksub, Kprod, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {fun Y::*. Y * Int@here}
  right: Proc without {fun Y::*. Nobody * Int@here}
  expect:
    holds: false
- id: distilled/subkind-d58ecda0
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a sum and the other a type function, at the body of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Carol, fun X::Proc. Int@X + Unit@Bob}'
  right: '* without {Carol, fun X::Proc. fun X::Proc. Int@X + Unit@Bob}'
  expect:
    holds: true
- id: distilled/subkind-abe3ec40
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a process name and the other a unit, at the location of a unit.
  rules: [Kunit, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Unit@A2}
  right: Proc without {Unit@(Unit@A2)}
  expect:
    holds: false
- id: distilled/subkind-34be51e7
  about: The left kind is a subkind of the right one. In this case, the two sides differ only inside the location of an integer, which is somewhere inside the body of a type function.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {x'', fun Y::Proc => * => Proc. Y x'' Int@Nobody}'
  right: '* without {x'', fun Y::Proc => * => Proc. Y x'' Int@x''}'
  expect:
    holds: true
- id: distilled/subkind-bbf18a45
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a unit and the other an arrow, at the body of a type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {fun X::Proc. Unit@X}
  right: Proc without {fun X::Proc. Unit@X -> Int@Alice}
  expect:
    holds: false
- id: distilled/subkind-7900da08
  about: The left kind is a subkind of the right one. In this case, a function type holds a `Unit` type, then a process name, then a `Unit` type.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Unit@A10 -{A''}-> Unit@A'', A'', A10}'
  right: '* without {Unit@A10 -{A''}-> Unit@A'', A'', A10} without {A'', Int@A10}'
  expect:
    holds: true
- id: distilled/subkind-7e9a7f53
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, inside the kind of a restricted kind, which is somewhere inside the function of an application.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(fun Y::* without {Carol, Int@Bob}. Carol) Int@Alice, Bob}
  right: |-
    Proc without {(fun Y::* without {(fun Y::* without {Carol, Int@Bob}.
      Carol) Int@Alice, Bob} without {Carol, Int@Bob}.
      Carol) ((fun X::Proc. Int@X) Alice), Bob}
  expect:
    holds: true
- id: distilled/subkind-b90b0255
  about: The left kind is a subkind of the right one. In this case, a restricted kind holds `*`, then a function type, then a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Unit@Bob -> Int@Carol, fun Y::Proc => *. Bob}'
  right: '* without {Unit@Bob -> Int@Carol, fun Y::Proc => *. Carol}'
  expect:
    holds: true
- id: distilled/subkind-85b6ea90
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, a function type is the domain of a function type.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((* => * without {Alice, Bob}) => *) without {}
  right: |-
    ((* => * without {Alice, Bob} without {Dave, all}) => *) without {Dave, (Int@Dave -{Int@Dave, fun Y::Proc.
      Dave}->
    (fun X::Proc. Int@X) Dave) -{Unit@Bob, fun Y::Proc. Dave, Int@Dave}->
    (fun X::Proc. Int@X) Dave, all}
  expect:
    holds: false
- id: distilled/subkind-9cecb526
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only inside the left side of a sum, which is somewhere inside the domain of an arrow.
  rules: [Ksub, Ksum, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => Proc) => (* without {Int@Bob + Int@Bob} without {Carol} => *) => *
  right: (Proc => Proc) => (* without {Bob + Int@Bob} without {Carol} => *) => *
  expect:
    holds: false
- id: distilled/subkind-dbe77429
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in a name, somewhere inside the codomain of an arrow.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => *) => Proc without {fun Y::*. Alice, Carol, Int@Alice}
  right: (* => *) => Proc without {fun Y::*. Alice, Y, Int@Alice}
  expect:
    holds: false
- id: distilled/subkind-820a607c
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has an arrow and the other a restricted kind, at the kind of a restricted kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {(fun X::Proc. X) Bob, fun Y::Proc. forall X::(Proc => Proc => Proc) without {Y}. Int@Y}'
  right: '* without {(fun X::Proc. X) Bob, fun Y::Proc. forall X::(Proc => Proc => Proc) without {Y} without {Y}. Int@Y}'
  expect:
    holds: true
- id: distilled/subkind-cf5b7630
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, one process is named both in the set of the kind of the left side and in the body of the set of the left side.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Bob} without {Bob} without {fun X::* => *. Bob}'
  right: '* without {Bob} without {Alice} without {fun X::* => *. Bob}'
  expect:
    holds: false
- id: distilled/subkind-17e9c62f
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has an integer and the other a product, at the set of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Alice}
  right: Proc without {Int@Alice * Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-86669497
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a sum and the other a `forall`, at the set of a restricted kind.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => Proc without {Unit@Bob + Unit@X, Alice, Bob}
  right: Proc => Proc without {forall X::Proc. Unit@Bob + Unit@X, Alice, Bob}
  expect:
    holds: false
- id: distilled/subkind-55dd7baa
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has an application and the other an integer, at the argument of an application.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {(fun Y::*. here) ((fun X::Proc. Int@X) here)}'
  right: '* without {(fun Y::*. here) Int@here}'
  expect:
    holds: true
- id: distilled/subkind-38347b50
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a restricted kind and the other `*`, at the kind of a type function.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Alice, (fun Y::* without {Alice, (fun Y::*. Y) Unit@Alice}. Y) Unit@Y}'
  right: '* without {Alice, (fun Y::*. Y) Unit@Alice}'
  expect:
    holds: true
- id: distilled/subkind-05547aa7
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has an arrow and the other a restricted kind, at the codomain of an arrow.
  rules: [SKRefl, SKArr, SKEmpty]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((Proc => Proc => *) => *) => *
  right: ((Proc => (Proc => *) without {fun Carol::*. Carol}) => *) => *
  expect:
    holds: true
- id: distilled/subkind-61f67c41
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in the order of the parts of an arrow, at the kind of a type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {fun X::* => Proc. Carol, Alice, Carol} without {Alice}'
  right: '* without {fun X::Proc => *. Carol, Alice, Carol} without {X}'
  expect:
    holds: false
- id: distilled/subkind-1666079a
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a unit and the other an integer, at the domain of an arrow.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((Proc => *) => *) => (Proc without {Unit@offer -> Unit@Dave} => Proc) without {fun X::Proc. X}
  right: ((Proc => *) => *) => (Proc without {Int@offer -> Unit@Dave} => Proc) without {fun X::Proc. X}
  expect:
    holds: true
- id: distilled/subkind-8cda2c05
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in the order of the parts of an arrow, at the kind of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {fun X::* => Proc. Carol, Alice, Carol} without {Alice}'
  right: '* without {fun X::Proc => *. Carol, Alice, Carol} without {Alice}'
  expect:
    holds: true
- id: distilled/subkind-cfc07109
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a type function and the other an application, at the body of a type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(fun X::(* => *) without {fun X::*. Carol, Alice}. fun F::Proc. Unit@Carol) (fun Y::*. Y)}
  right: |-
    Proc without {(fun X::Proc.
      (fun X'::(* => *) without {fun X'::*. X, Alice}. forall F::Proc. Unit@X) (fun Y::*. Y)) Carol}
  expect:
    holds: false
- id: distilled/subkind-f9fae3a2
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has an arrow and the other a process name, at the set of a restricted kind.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Alice * Int@Alice, Int@Bob -{Int@Alice}-> Unit@Carol}
  right: Proc without {Int@Alice * Int@Alice, Int@Bob -{Int@Alice}-> Unit@Carol} without {Bob, Alice}
  expect:
    holds: true
- id: distilled/subkind-0079394d
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a restricted kind and the other `*`, at the domain of an arrow.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc => * without {Bob} without {(fun Y::* without {Bob} without {(fun Y::* => *. Bob) (fun X::*. X)} => *.
      Bob) (fun X::*. X)}
  right: Proc => * without {Bob} without {(fun Y::* => *. Bob) (fun X::*. X)}
  expect:
    holds: true
- id: distilled/subkind-96d6b7df
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, a restricted kind holds `Proc`.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc without {Bob} => (* without {Bob} => (Proc without {all} => * without {Bob}) without {all}) without {Bob, all}) without {Bob}
  right: (Proc without {Bob} => (Proc without {all} => * without {Bob}) without {Bob, all}) without {Bob}
  expect:
    holds: false
- id: distilled/subkind-12a46f6e
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, a product is somewhere inside the kind of a `forall`.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    ((Proc => Proc without {z, Carol, fun X::* => Proc.
      forall Y::* without {X (Int@Carol -{X, X Unit@_1}-> Int@z)}.
        Int@Carol}) => Proc without {Int@_1} without {forall Y::* without {Carol, fun Y::Proc.
      forall F::Proc. Unit@Y, Int@_1 * Int@_1}.
      Y}) without {_1}
  right: |-
    ((Proc => Proc without {z, Carol, fun X::* => Proc.
      forall Y::* without {X (Int@Carol -{X, X Unit@_1}-> Int@z)}.
        Int@Carol}) => Proc without {forall Y::* without {Carol, fun Y::Proc. forall F::Proc. Unit@Y, Int@_1 *
    Int@_1}.
      Y, Int@_1} without {Int@_1, Int@z}) without {_1} without {Carol}
  expect:
    holds: false
- id: distilled/subkind-7ca23052
  about: The left kind is a subkind of the right one. In this case, a restricted kind holds a restricted kind, then an `Int` type, then a type function.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* => Proc without {Alice, Carol}'
  right: '* without {Bob, Carol} => Proc without {Alice, Carol} without {Int@Alice, fun Y::Proc => Proc. Carol}'
  expect:
    holds: true
- id: distilled/subkind-d4e75660
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has `*` and the other `Proc`, at the codomain of an arrow.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((* => Proc) without {fun F::Proc. F} without {Alice} => *) without {Alice}
  right: (* => Proc) without {Alice}
  expect:
    holds: false
- id: distilled/subkind-c0ff8d9d
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a restricted kind and the other `Proc`, at the codomain of an arrow.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => Proc without {_1}) without {Zoë}
  right: (Proc => Proc) without {Zoë}
  expect:
    holds: true
- id: distilled/subkind-d97a4c34
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, one process is named both in the location of the left side of the set of the right side and in the set of the right side.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => *) without {Bob} without {Unit@Bob + Int@Bob}
  right: (Proc => *) without {Unit@Bob + Int@Bob, Bob, all}
  expect:
    holds: false
- id: distilled/subkind-97ae30c7
  about: The left kind is a subkind of the right one. In this case, one process is named both in the set of the codomain of the left side and in the set of the domain of the codomain of the right side.
  rules: [SKRefl, SKArr, SKWithoutL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* => (* without {Carol} => * without {Carol}) without {Carol}'
  right: '* => * without {Carol} => * without {Carol}'
  expect:
    holds: true
- id: distilled/subkind-bf04f7ec
  about: The left kind is not a subkind of the right one, because premise 2 of Kwithout fails. In this case, one process is named both in the body of the function of the set of the left side and in the argument of the set of the left side.
  rules: [Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {(fun Y::Proc without {Carol, all}. Bob) Bob}'
  right: '* without {(fun Y::Proc without {Carol}. Bob) Bob}'
  expect:
    holds: false
- id: distilled/subkind-7d1a09c3
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a type function and the other an application, at the body of a type function.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* => * without {(fun X::Proc. fun Y::*. Y) A}'
  right: '* => * without {(fun X::Proc. (fun X::Proc. fun X::*. Y) A) A}'
  expect:
    holds: false
- id: distilled/subkind-cfde9162
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a restricted kind and the other an arrow, at the domain of an arrow.
  rules: [SKRefl, SKArr, SKEmpty, SKWithoutL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => *) without {} => * without {fun Y::Proc. Bob, Unit@Alice}
  right: (* => *) => *
  expect:
    holds: true
- id: distilled/subkind-b9562422
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, premise 1 of Kabs fails along with premise 1 of Kfun.
  rules: [Kfun, Kabs, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {fun X::Proc. Int@X -{X}-> Int@X} without {Alice}
  right: Proc without {Alice, fun X::Proc. (fun X::Proc. Int@X -{X}-> Int@X) -{X}-> Int@X}
  expect:
    holds: false
- id: distilled/subkind-7903064d
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a process name and the other a type function, at the set of a restricted kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((Proc => *) without {Alice, Bob} => Proc without {Unit@Bob * Int@Alice, Bob, Carol}) without {Bob}
  right: ((Proc => *) without {Alice, Bob} => Proc without {Unit@Bob * Int@Alice, fun X::Proc. X, Carol}) without {Bob}
  expect:
    holds: true
- id: distilled/subkind-34a3cb1b
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has an application and the other a `forall`, at the body of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    * without {Bob, fun Y::Proc.
      (fun X::Proc. forall X::* without {X} without {fun X::Proc. fun F::*. Int@Y}. X) Alice}
  right: '* without {Bob, fun Y::Proc. forall X::* without {Alice}. X}'
  expect:
    holds: true
- id: distilled/subkind-e329900a
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in whether there is `all`, somewhere inside the codomain of an arrow.
  rules: [SKRefl, SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc without {all} => * without {Bob, all}) without {all}
  right: (Proc without {all} => * without {Bob}) without {all}
  expect:
    holds: true
- id: distilled/subkind-e800ea13
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in the number of members, somewhere inside the location of an integer.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => Proc) without {Int@((fun Y::((* => Proc) => Proc) without {Carol}. Alice) (fun X::* => Proc. Alice))}
  right: (Proc => Proc) without {Int@((fun Y::((* => Proc) => Proc) without {}. Bob) (fun X::* => Proc. Alice))}
  expect:
    holds: false
- id: distilled/subkind-75d265df
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a unit and the other a process name, at the set of a restricted kind.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Unit@Bob} => (* => Proc) => Proc'
  right: '* without {Alice} => (* => Proc without {Unit@Bob, Carol, all}) => Proc'
  expect:
    holds: false
- id: distilled/subkind-93e60008
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a unit and the other an application, at the set of a restricted kind.
  rules: [Kabs, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    (Proc without {fun X::Proc => *. Ken, Judy} => *) without {(fun Y::Proc.
      fun F::Proc without {Unit@Y, Y, Lena}. fun G::Proc. Int@F) Frank}
  right: |-
    (Proc without {fun X::Proc => *. Ken, Judy} => *) without {(fun Y::Proc.
      fun F::Proc without {(fun Y::Proc.
        fun F::Proc without {Unit@Y, Y, Lena}. fun G::Proc. Int@F) Unit@Y, Y, Lena}.
        fun G::Proc. Int@F) Frank}
  expect:
    holds: false
- id: distilled/subkind-2b56195b
  about: The left kind is not a subkind of the right one, because premise 2 of Kwithout fails. In this case, a function type is somewhere inside the kind of a type function.
  rules: [Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(fun X::Proc without {Alice, Int@Bob -> Int@Bob, all}. X) Alice, Int@Bob -> Int@Bob, all}
  right: Proc without {Alice, Int@Bob -> Int@Bob, all}
  expect:
    holds: false
- id: distilled/subkind-8d88b943
  about: The left kind is not a subkind of the right one, because premise 2 of Kwithout fails. In this case, the two sides differ, among other things, in that one has an integer and the other a unit, at the argument of an application.
  rules: [Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(fun Y::* without {fun Y::Proc. Bob, fun Y::Proc. Int@Y}. Alice) Int@Alice}
  right: Proc without {(fun Y::* without {fun Y::Proc. Bob, fun Y::Proc. Int@Alice}. Alice) Unit@Alice}
  expect:
    holds: false
- id: distilled/subkind-00dbc9b4
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a variable and the other an application, at the body of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Bob, fun X::Proc => Proc. X}'
  right: '* without {Bob, fun X::Proc => Proc. X Bob}'
  expect:
    holds: true
- id: distilled/subkind-f99457b0
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a process name and the other a product, at the set of a restricted kind.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Alice * Int@Bob} without {Bob}
  right: Proc without {Int@Alice * Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-18e31b9e
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ only in that one has `*` and the other a restricted kind, at the top.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '*'
  right: Proc without {Alice, Bob, Unit@Bob -{Int@Bob}-> Unit@Bob, fun Y::*. fun F::*. Bob}
  expect:
    holds: false
- id: distilled/subkind-7e86d695
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has an arrow and the other `*`, at the kind of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => Proc) without {Carol, Int@Alice, fun X::(Proc => Proc) without {Carol, Alice}. Carol, Alice}
  right: '* without {Carol}'
  expect:
    holds: false
- id: distilled/subkind-99676a4d
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has `*` and the other a restricted kind, at the domain of an arrow.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => Proc => * => * => Proc) => *
  right: (* => Proc => * => * without {Alice} => Proc) => *
  expect:
    holds: false
- id: distilled/subkind-fbac7196
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has an arrow and the other a `forall`, at the body of a `forall`.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {forall Y::Proc without {Dave}. Int@Y -> Unit@Y}
  right: Proc without {forall Y::Proc without {Dave}. forall Y::Proc without {Dave}. Int@Y -> Unit@Y}
  expect:
    holds: true
- id: distilled/subkind-b2d16392
  about: The left kind is a subkind of the right one. In this case, one process is named both in the location of the body of the set of the left side and in the set of the left side.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {null, None, fun Y::*. Int@__proto__, Unit@__proto__, __proto__, all}'
  right: '* without {null, None, fun Y::*. Int@__proto__, Unit@__proto__, __proto__}'
  expect:
    holds: true
- id: distilled/subkind-340aa4a2
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has an application and the other a unit, at the set of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Alice, (fun X::Proc. Unit@X * Int@X) Alice}
  right: Proc without {Alice, Unit@X}
  expect:
    holds: false
- id: distilled/subkind-f1e23bfe
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a restricted kind and the other `Proc`, at the kind of a restricted kind.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Alice, all} => * without {Alice, all} without {Bob, Alice}'
  right: '* without {Alice, all} => Proc without {Bob, Alice}'
  expect:
    holds: false
- id: distilled/subkind-3c08d578
  about: The left kind is a subkind of the right one. In this case, the two sides differ only inside the domain of an arrow, which is somewhere inside the body of a `forall`.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    (* => Proc) without {forall Y::((Proc => Proc) => Proc) => Proc.
      forall F::(((Proc => Proc) => Proc) => Proc) without {Y} => *. Unit@Carol, Alice}
  right: |-
    (* => Proc) without {forall F::((Proc => Proc) => Proc) => Proc.
      forall F::(((Proc => Proc) => Proc) => Proc) without {Y} => *. Unit@Carol, Alice}
  expect:
    holds: true
- id: distilled/subkind-b38f9d78
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a sum and the other a process name, at the set of a restricted kind.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Alice + Int@Bob}
  right: Proc without {Bob}
  expect:
    holds: true
- id: distilled/subkind-39840f81
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has `*` and the other `Proc`, at the kind of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => * without {0x, Λίνα}) without {fun X::*. fun F::*. fun Y::Proc. F}
  right: (* => * without {0x, Λίνα}) without {fun X::*. fun F::Proc. fun Y::Proc. F}
  expect:
    holds: true
- id: distilled/subkind-c73fe775
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a unit and the other a process name, at the set of a restricted kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Int@Bob, Unit@Bob}'
  right: '* without {Int@Bob, Bob}'
  expect:
    holds: true
- id: distilled/subkind-6368eda6
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, one process is named both in the set of the domain of the domain of the left side and in the set of the right side.
  rules: [SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc without {send} => * without {send}) => * without {send}
  right: ((Proc => *) without {send} => * without {send}) without {send}
  expect:
    holds: false
- id: distilled/subkind-39ceb1b1
  about: The left kind is a subkind of the right one. In this case, the two sides differ only inside the name of a type function, which is somewhere inside the body of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    * without {(fun Y::(* => Proc) => Proc.
      fun F::(* without {Y} => Proc) without {Y (fun Nobody::*. Zoë)}. F) (fun X::* => Proc. Zoë)}
  right: |-
    * without {(fun Y::(* => Proc) => Proc.
      fun F::(* without {Y} => Proc) without {Y (fun Y::*. Zoë)}. F) (fun X::* => Proc. Zoë)}
  expect:
    holds: true
- id: distilled/subkind-6d502cda
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, one process is named both in the location of the set of the left side and in the set of the set of the right side.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Int@Carol -{Dave, Carol}-> Int@Dave} without {Unit@Carol, Dave}'
  right: Proc without {Int@Carol -{Dave, Carol}-> Int@Dave}
  expect:
    holds: false
- id: distilled/subkind-469b81cd
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has an arrow and the other a process name, at the set of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Alice -{fun Y::Proc. Y, fun X::Proc => *. Carol}-> Int@Bob, Carol, fun X::*. fun F::Proc. X}
  right: Proc without {Y, Carol, fun X::*. fun F::Proc. X}
  expect:
    holds: false
- id: distilled/subkind-4dc70ec5
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, a type function holds `*`, then a function type.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* => * without {Bob}'
  right: '* => * without {(fun X::Proc. fun X''::*. Int@X -{X''}-> X'') Carol, Bob}'
  expect:
    holds: false
- id: distilled/subkind-6cdeade3
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in a name, somewhere inside the kind of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    ((Proc => *) => *) => (Proc => *) without {Carol, Int@((fun Bob::Proc without {Alice, Y, all} => * without {fun X::Proc.
      X}.
      Carol) (fun Bob::Proc without {Alice, Y, all}. Unit@Carol))}
  right: |-
    ((Proc => *) => *) => (Proc => *) without {Carol, Int@((fun Y::Proc without {Alice, Bob, all} => * without {fun X::Proc.
      X}.
      Carol) (fun Y::Proc without {Alice, Bob, all}. Unit@Carol))}
  expect:
    holds: true
- id: distilled/subkind-068e993d
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a variable and the other a unit, at the body of a type function.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* => Proc without {fun Y::Proc. Y}'
  right: '* => Proc without {fun Y::Proc. Y} without {fun Y::Proc without {Alice, Carol}. Unit@Nobody}'
  expect:
    holds: false
- id: distilled/subkind-2f58bab5
  about: The left kind is not a subkind of the right one, because premise 2 of Kwithout fails. In this case, the two sides differ only in the number of members, somewhere inside the kind of a restricted kind.
  rules: [Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Alice} without {Alice, all}
  right: Proc without {(fun X::Proc without {Alice}. Unit@X) Alice, Alice} without {Alice, all}
  expect:
    holds: false
- id: distilled/subkind-101e4356
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a restricted kind and the other `*`, at the domain of an arrow.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (((* without {Bob} => *) => Proc) => *) without {Bob}
  right: (((* => *) => Proc) => *) without {Bob}
  expect:
    holds: false
- id: distilled/subkind-813e039f
  about: The left kind is not a subkind of the right one, because premise 1 of Kapp fails. In this case, the two sides differ only in that one has a variable and the other a unit, at the function of an application.
  rules: [Kabs, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => Proc) without {fun F::* => Proc. F Unit@X, forall Y::Proc without {X}. Int@Y * Unit@X, all}
  right: (* => Proc) without {fun F::* => Proc. Unit@X Unit@X, forall Y::Proc without {X}. Int@Y * Unit@X, all}
  expect:
    holds: false
- id: distilled/subkind-46de8dab
  about: The left kind is not a subkind of the right one, because premise 2 of Kwithout fails. In this case, the two sides differ only in the number of members, somewhere inside the codomain of an arrow.
  rules: [Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => * without {(fun X::* without {Bob}. fun Y::*. Bob) Int@Bob, Bob}
  right: Proc => * without {Bob}
  expect:
    holds: false
- id: distilled/subkind-cbc7370f
  about: The left kind is not a subkind of the right one, because premise 2 of Kwithout fails. In this case, the two sides differ, among other things, in that one has `Proc` and the other `*`, at the kind of a type function.
  rules: [Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(fun Y::Proc without {0x}. Int@Y) `2`, fun X::Proc. `2`}
  right: |-
    Proc without {(fun Y::Proc without {(fun Y::Proc without {0x}. Int@Y) `2`, fun X::Proc. `2`} without {0x}.
      Int@Y) `2`, fun X::*. `2`}
  expect:
    holds: false
- id: distilled/subkind-c973921f
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in a name, somewhere inside the body of a `forall`.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    ((Proc => Proc without {Carol}) without {Bob, all} => ((* without {fun Alice::Proc without {Bob, all}.
      Alice, Carol} => *) without {Unit@Y, all} => Proc) without {forall Alice::(* => *) without {Bob, Carol}.
      Unit@Y + Int@Bob, all}) without {fun X::* => Proc. Bob} without {Bob}
  right: |-
    ((Proc => Proc without {Carol}) without {Bob, all} => ((* without {fun Y::Proc without {Bob, all}.
      Y, Carol} => *) without {Unit@Alice, all} => Proc) without {forall Y::(* => *) without {Bob, Carol}.
      Unit@Alice + Int@Bob, all}) without {fun X::* => Proc.
      Unit@Carol -{Carol, X Unit@Alice, all}-> Int@Alice} without {Bob}
  expect:
    holds: false
- id: distilled/subkind-6eac2b21
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a unit and the other an application, at the domain of an arrow.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Bob, Unit@Carol -> Int@Carol}'
  right: '* without {Bob, (fun X::Proc. Unit@X) Carol -> Int@Carol}'
  expect:
    holds: true
- id: distilled/subkind-3310ed93
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a variable and the other a type function, at the function of an application.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {fun X::Proc => Proc. X Alice}'
  right: '* without {fun X::Proc => Proc. (fun F::Proc. X F) Alice}'
  expect:
    holds: true
- id: distilled/subkind-2e85c61d
  about: The left kind is a subkind of the right one. In this case, one process is named both in the set of the right side and in the argument of the set of the right side.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(fun X::Proc without {Alice}. Bob) Carol} without {Carol}
  right: Proc without {Carol, (fun X::Proc without {Alice}. Bob) Carol}
  expect:
    holds: true
- id: distilled/subkind-1485a030
  about: The left kind is not a subkind of the right one, because premise 2 of Kwithout fails. In this case, the two sides differ, among other things, in that one has a process name and the other a variable, at the location of an integer.
  rules: [Kabs, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    ((Proc => Proc) without {Bob, Dave} => Proc without {(fun X::(Proc without {} => * without {Bob}) without {Carol}.
      X) (fun X::Proc without {Dave}. Int@Bob)}) without {Int@Bob} => Proc
  right: |-
    ((Proc => Proc) => Proc without {(fun X::(Proc without {} => * without {Bob}) without {Carol}.
      X) (fun X::Proc without {Dave}. Int@X)}) without {fun X::Proc. X} => Proc
  expect:
    holds: false
- id: distilled/subkind-f10295b4
  about: The left kind is not a subkind of the right one, because premise 1 of Kapp fails. In this case, a process name is the function of an applied type function, which is the argument of an applied type function.
  rules: [Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {(fun X::Proc. Alice) (Alice Alice)}'
  right: '* without {Alice}'
  expect:
    holds: false
- id: distilled/subkind-55497417
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ only in that one has `Proc` and the other a restricted kind, somewhere inside the body of a type function.
  rules: [SKArr, SKWithoutUnion, Kabs, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    * without {fun Y::Proc => *.
      (fun Y::(Proc => Proc) without {Y, Bob} => Proc. Bob) (fun X::(Proc => Proc) without {Y, Bob}. Alice)}
  right: |-
    * without {fun Y::Proc => *.
      (fun Y::(* without {fun Y::Proc => *.
        (fun Y::(Proc => Proc) without {Y, Bob} => Proc. Bob) (fun X::(Proc => Proc) without {Y, Bob}.
          Alice)} => Proc) without {Y, Bob} => Proc.
        Bob) (fun X::(Proc => Proc) without {Y, Bob}. Alice)}
  expect:
    holds: false
- id: distilled/subkind-71fdfcf7
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, one process is named both in the set of the left side and in the set of the domain of the codomain of the right side.
  rules: [SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc without {Bob} => Proc without {Bob} => Proc without {Bob}) without {Bob}
  right: Proc without {Bob} => * without {Bob} => Proc without {Bob}
  expect:
    holds: false
- id: distilled/subkind-06f8d84c
  about: The left kind is a subkind of the right one. In this case, a restricted kind holds `*`, then a process name, then a `Unit` type.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Alice, Unit@Bob, Int@Alice + Int@Bob}'
  right: '* without {Bob, Alice, Unit@Bob, Int@Alice + Int@Bob}'
  expect:
    holds: true
- id: distilled/subkind-6c08921c
  about: The left kind is a subkind of the right one. In this case, a restricted kind holds an arrow kind, then a type function, then a type function.
  rules: [SKRefl, SKArr, SKWithoutL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    ((Proc => *) => Proc) => * without {fun Nobody::(Proc => Proc) without {fun Y::Proc => *. Y, fun Y::Proc. z}.
      fun F::* without {Y, `10`}. `10`, `1`}
  right: ((Proc => *) => Proc) => *
  expect:
    holds: true
- id: distilled/subkind-5d8b34b9
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, one process is named both in the set of the domain of the codomain of the left side and in the set of the right side.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Alice} => * without {Alice} => * without {Alice}'
  right: (* without {Alice} => (* => * without {Alice}) without {Alice}) without {Alice}
  expect:
    holds: false
- id: distilled/subkind-91dee463
  about: The left kind is a subkind of the right one. In this case, the two sides differ only inside the codomain of an arrow, which is somewhere inside the body of a `forall`.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {forall X::Proc. Int@X -{X}-> Int@X}
  right: Proc without {forall X::Proc. Int@X -{X}-> Int@Alice}
  expect:
    holds: true
- id: distilled/subkind-1a9df768
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only inside the location of an integer, which is somewhere inside the body of a `forall`.
  rules: [Kint, Kall, Ksub, Kprod, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    ((Proc => *) => Proc) without {Carol, forall X::* => Proc. Int@Carol * Int@Bob, fun Y::Proc.
      forall X::(Proc => * without {Unit@Y -{Y}-> Int@Bob, Y}) without {Y}. Unit@Y} without {}
  right: |-
    ((Proc => *) => Proc) without {Carol, forall X::* => Proc. Int@Carol * Int@X, fun Y::Proc.
      forall X::(Proc => * without {Unit@Y -{Y}-> Int@Bob, Y}) without {Y}. Unit@Y} without {}
  expect:
    holds: false
- id: distilled/subkind-fcc98474
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a process name and the other an arrow, at the body of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Bob, fun X::Proc => Proc. Bob}'
  right: '* without {Bob, fun X::Proc => Proc. Unit@Bob -{X}-> Unit@Bob}'
  expect:
    holds: true
- id: distilled/subkind-7a29f05a
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a `forall` and the other a process name, at the set of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {forall X::Proc. forall X::Proc. Int@X}
  right: '* without {Alice}'
  expect:
    holds: false
- id: distilled/subkind-db94aab5
  about: The left kind is not a subkind of the right one, because premise 1 of Kapp fails. In this case, the two sides differ only in the order of the parts of an application, at the body of a type function.
  rules: [Kabs, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {fun X::Proc. Int@X (fun Y::*. Unit@X), Bob}'
  right: '* without {fun X::Proc. (fun Y::*. Unit@X) Int@X, Bob}'
  expect:
    holds: false
- id: distilled/subkind-79bd9432
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a variable and the other an arrow, at the body of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {fun X::*. X}'
  right: '* without {fun X::*. X -{X, fun Y::Proc. Y}-> X}'
  expect:
    holds: true
- id: distilled/subkind-229ebe13
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has an application and the other an arrow, at the set of a restricted kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {(fun X::Proc. Unit@X'' -{(fun X::Proc. X) X'', Unit@X}-> Unit@X) AB, AB, all}'
  right: '* without {Unit@X'' -{(fun X::Proc. X) X''}-> Unit@AB, AB, all}'
  expect:
    holds: true
- id: distilled/subkind-72aab55a
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has an integer and the other a process name, at the right side of a sum.
  rules: [Ksub, Ksum, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Int@Alice + Int@Alice, Bob}'
  right: '* without {Int@Alice + Alice, Bob}'
  expect:
    holds: false
- id: distilled/subkind-70fd9b6d
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a process name and the other an integer, at the left side of a product.
  rules: [Ksub, Kprod, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Bob * Unit@Bob, Bob, Alice} without {}
  right: Proc without {Int@Alice * Unit@Bob, Bob, Alice} without {}
  expect:
    holds: false
- id: distilled/subkind-8ce94e14
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a unit and the other a type function, at the set of a restricted kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Alice, Unit@((fun Y::* without {Bob, fun Y::Proc without {Carol}. Y}. Carol) Unit@Carol)}
  right: Proc without {Alice, fun Y::* without {Bob, fun Y::Proc without {Carol}. Y}. Carol}
  expect:
    holds: true
- id: distilled/subkind-fddbe45b
  about: The left kind is a subkind of the right one. In this case, a restricted kind holds an arrow kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc without {Bob} => (* without {Bob} => (Proc without {all} => * without {Bob}) without {all}) without {Bob, all}) without {Bob}
  right: (Proc without {Bob} => (* without {Bob} => (Proc without {all} => * without {Bob}) without {all}) without {Bob, all}) without {Bob}
  expect:
    holds: true
- id: distilled/subkind-042ca1e2
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has `Proc` and the other a restricted kind, at the codomain of an arrow.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => * => Proc) without {all}
  right: (* => * => Proc without {all}) without {all}
  expect:
    holds: false
- id: distilled/subkind-5aae4649
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has an arrow and the other a restricted kind, at the kind of a restricted kind.
  rules: [SKRefl, SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => (Proc => *) without {Bob}) without {Carol} => Proc
  right: (Proc => (Proc => *) without {Bob} without {fun Nobody::Proc. Alice}) without {Carol} => Proc
  expect:
    holds: true
- id: distilled/subkind-29198a3f
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has `Proc` and the other a restricted kind, at the top.
  rules: [SKEmpty]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc
  right: Proc without {fun X::* => Proc. X}
  expect:
    holds: true
- id: distilled/subkind-03ab35af
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ only in that one has an arrow and the other a restricted kind, at the kind of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* without {_1} => Proc without {_1}) without {_1}
  right: '* without {_1} without {_1}'
  expect:
    holds: false
- id: distilled/subkind-aebbe054
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has `*` and the other an arrow, at the codomain of an arrow.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Alice} => *
  right: Proc => * => *
  expect:
    holds: false
- id: distilled/subkind-69304e83
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, one process is named both in the argument of the set of the left side and in the set of the left side.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {(fun X::Proc. fun F::Proc. Int@X) 0x, 0x, `10`}'
  right: '* without {(fun 0x::Proc. fun F::Proc. Int@X) 0x, 0x, `10`}'
  expect:
    holds: false
- id: distilled/subkind-27cd367b
  about: The left kind is a subkind of the right one. In this case, a restricted kind holds `Proc`, then a process name.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Alice}
  right: Proc without {Alice}
  expect:
    holds: true
- id: distilled/subkind-c13857ff
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a type function and the other a unit, at the set of a restricted kind.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* without {fun Bob::Proc. Unit@Bob} => *) => *
  right: (* without {Unit@Bob} => *) => *
  expect:
    holds: false
- id: distilled/subkind-6d7d4a1d
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has an integer and the other a `forall`, at the set of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Alice}
  right: Proc without {forall Y::* without {Bob}. Int@Alice -> Y}
  expect:
    holds: false
- id: distilled/subkind-864e1b05
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a restricted kind and the other `*`, at the domain of an arrow.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* without {Alice} => *) without {Bob, (fun Y::*. fun X::Proc. Y) Int@Bob} => *
  right: (* => *) without {X, (fun Y::*. fun X::Proc. Y) ((fun X::Proc. Int@X) Bob)} => *
  expect:
    holds: true
- id: distilled/subkind-b01734f5
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a unit and the other a variable, at the body of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => *) without {fun Y::Proc. Unit@Y} => *
  right: (* => *) without {fun Y::Proc. Y} => *
  expect:
    holds: true
- id: distilled/subkind-5352a719
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a unit and the other an application, at the left side of a product.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Unit@Bob * Int@Alice}'
  right: '* without {(fun X::Proc. Unit@X) Bob * Int@Alice}'
  expect:
    holds: true
- id: distilled/subkind-db56d5c9
  about: The left kind is a subkind of the right one. In this case, one process is named both in the body of the set of the left side and in the set of the left side.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc without {Bob} => *) without {fun Y::*. Bob, Alice, Bob}
  right: (Proc without {Bob} => *) without {fun Y::*. Bob, Alice, Bob}
  expect:
    holds: true
- id: distilled/subkind-8045c911
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, one process is named both in the body of the set of the left side and in the set of the left side.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc without {Bob} => *) without {fun Y::*. Bob, Alice, Bob}
  right: (* => Proc without {Bob}) without {fun Y::*. Bob, Alice, Bob}
  expect:
    holds: false
- id: distilled/subkind-671196a8
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in the order of the parts of an arrow, at the domain of an arrow.
  rules: [SKTrans, SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((* => * without {Bob}) => ((Proc => * without {Bob}) => * without {Bob}) without {Bob}) without {Bob}
  right: ((* => * without {Bob}) => ((* without {Bob} => Proc) => * without {Bob}) without {}) without {Bob}
  expect:
    holds: false
- id: distilled/subkind-5c1fed93
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has an integer and the other an application, at the set of a restricted kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => Proc) without {Int@Alice, fun X::*. forall F::(* => *) without {X}. X, Carol, Alice}
  right: |-
    (Proc => Proc) without {(fun X::Proc. fun X::*. forall F::(* => *) without {X}. X) Alice, fun X::*.
      forall F::(* => *) without {X}. X, Carol, Alice}
  expect:
    holds: true
- id: distilled/subkind-6604951c
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a restricted kind and the other an arrow, at the domain of an arrow.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => * => Proc) without {fun X::Proc. Int@a} => Proc
  right: (Proc => * => Proc) => Proc
  expect:
    holds: false
- id: distilled/subkind-b728327b
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has `Proc` and the other `*`, at the codomain of an arrow.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => *) without {Alice} => Proc
  right: Proc => *
  expect:
    holds: false
- id: distilled/subkind-14f38249
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has `*` and the other a restricted kind, at the domain of an arrow.
  rules: [SKRefl, SKArr, SKWithoutL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((Proc => * => *) => Proc) => *
  right: ((Proc => * without {Bob, Frank, fun Y::Proc. Int@Y, Grace, fun X::Proc. X} => *) => Proc) => *
  expect:
    holds: true
- id: distilled/subkind-4f4b3b6f
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has an integer and the other a product, at the right side of a product.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Unit@Alice * Int@Alice}
  right: Proc without {Unit@Alice * Unit@Alice * Int@Alice}
  expect:
    holds: true
- id: distilled/subkind-0325dd84
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has `Proc` and the other an arrow, at the codomain of an arrow.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {fun Y::* => Proc. A, A1, a}
  right: Proc without {fun Y::* => * => Proc. A, A1, a}
  expect:
    holds: true
- id: distilled/subkind-b6602241
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the name of a process name is "λ".
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc
  right: Proc without {fun X::* => Proc. X Int@`λ`}
  expect:
    holds: false
- id: distilled/subkind-2ff8841a
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a type function and the other a process name, at the body of a type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {(fun Y::Proc without {Carol, Alice}. fun X::Proc. Unit@X) Bob}'
  right: '* without {(fun Y::Proc without {Carol, Alice}. X) Bob}'
  expect:
    holds: false
- id: distilled/subkind-5139bdc4
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a type function and the other a process name, somewhere inside the codomain of an arrow.
  rules: [SKRefl, SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => Proc without {fun Y::Proc. (fun F::* => Proc. Int@Bob) (fun F::*. Y), Carol}
  right: Proc => Proc without {} without {Carol, Bob}
  expect:
    holds: true
- id: distilled/subkind-c754f03f
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only inside the location of a unit, which is somewhere inside the domain of an arrow.
  rules: [Kunit, Kabs, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc => (Proc => Proc) without {Bob, Unit@Bob, (fun Y::(Proc => *) => *. fun X::*. Bob) (fun Y::Proc => *.
      Unit@Carol)} => Proc
  right: |-
    Proc => (Proc => Proc) without {Bob, Unit@Bob, (fun Y::(Proc => *) => *. fun X::*. Bob) (fun Y::Proc => *.
      Unit@Y)} => Proc
  expect:
    holds: false
- id: distilled/subkind-9c8a58fa
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a product and the other a process name, at the set of a restricted kind.
  rules: [Ksub, Kprod, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Alice * Bob}
  right: Proc without {Bob}
  expect:
    holds: false
- id: distilled/subkind-1227beb8
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, a restricted kind holds a restricted kind, then a process name, then a `Unit` type.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {fun Bob::*. Alice} without {Bob, Unit@Alice, Alice}
  right: Proc without {fun Y::*. Alice} without {Bob, Unit@Alice, Nobody}
  expect:
    holds: false
- id: distilled/subkind-2935c0f1
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has `*` and the other `Proc`, at the kind of a type function.
  rules: [Kall, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc without {forall X::* without {Alice, (fun Y::*. fun X::*. X) Alice, Carol, fun Y::Proc.
      Int@Bob -> Unit@Alice, all}.
      X}
  right: |-
    Proc without {forall X::* without {Alice, (fun Y::Proc. fun X::*. X) Alice, Carol, fun Y::Proc.
      Int@Bob -> Unit@Alice, all}.
      X}
  expect:
    holds: false
- id: distilled/subkind-a37f4012
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has `*` and the other a restricted kind, at the kind of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => Proc => Proc without {A1, fun X::*. A'} => *
  right: Proc => Proc => Proc without {A1, fun X::* without {A1, fun X::*. A'}. A'} => *
  expect:
    holds: true
- id: distilled/subkind-1f3f56a8
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has an application and the other a type function, at the set of a restricted kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => *) without {(fun X::Proc. fun Y::Proc => Proc. Unit@X + Int@X) Bob}
  right: (* => *) without {fun Y::Proc => Proc. Unit@Bob + Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-2e57fce0
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a process name and the other a product, at the set of a restricted kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Bob}
  right: Proc without {Int@Bob * Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-7bc3c725
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in a name, somewhere inside the left side of a product.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Grace, Int@Frank * Int@Dave, Frank}'
  right: '* without {Grace, Int@Erin * Int@Dave, Frank}'
  expect:
    holds: false
- id: distilled/subkind-1592618c
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has an application and the other a process name, at the set of a restricted kind.
  rules: [SKRefl, SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {A2, (fun X::Proc. X) A'} => Proc
  right: Proc without {A2, A'} without {A2, A'} => Proc
  expect:
    holds: true
- id: distilled/subkind-d5cea630
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, one process is named both in the set of the left side and in the set of the domain of the domain of the right side.
  rules: [SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((* without {`Int`} => * without {`Int`}) => Proc without {`Int`}) without {`Int`}
  right: (Proc without {`Int`} => * without {`Int`}) => Proc
  expect:
    holds: false
- id: distilled/subkind-6b575463
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, premise 3 of Kfun fails along with premise 1 of Kfun.
  rules: [Kfun, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    ((* => Proc) => Proc) without {Alice, Int@Alice -{(fun X::Proc. fun X::Proc. X) -{fun X::Proc.
      fun X::Proc. X, all}->
    Int@Alice, all}->
    Int@Alice, all} without {Alice}
  right: |-
    ((* without {Alice} => Proc) => Proc) without {Int@Alice -{fun X::Proc. fun X::Proc. X, all}->
    Int@Alice, all} without {Alice, all}
  expect:
    holds: false
- id: distilled/subkind-e338cb9d
  about: The left kind is a subkind of the right one. In this case, one process is named both in the set of the left side and in the set of the domain of the kind of the right side.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc without {Alice} => Proc => * without {Alice}) without {Alice}
  right: (Proc without {Alice} => Proc => * without {Alice}) without {Alice}
  expect:
    holds: true
- id: distilled/subkind-7d9a8771
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a product and the other a unit, at the set of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Carol, Bob, Int@Bob * Unit@Carol, Alice}'
  right: '* without {Carol, Bob, Unit@Nobody, Alice}'
  expect:
    holds: false
- id: distilled/subkind-fd7d09f0
  about: The left kind is a subkind of the right one. In this case, a restricted kind holds `Proc`, then an `Int` type, then an applied type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Alice, (fun X::*. X) Int@Alice}
  right: Proc without {Int@Alice, (fun X::*. X) Int@Alice}
  expect:
    holds: true
- id: distilled/subkind-ad209029
  about: The left kind is a subkind of the right one. In this case, one process is named both in the set of the left side and in the body of the body of the set of the left side.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Alice, fun Y::*. fun X::*. Alice}
  right: Proc without {Alice, fun Y::*. fun X::*. Alice}
  expect:
    holds: true
- id: distilled/subkind-3ff9afd7
  about: The left kind is a subkind of the right one. In this case, one process is named both in the argument of the set of the left side and in the set of the left side.
  rules: [SKRefl, SKTrans, SKEmpty, SKWithoutL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {(fun X::Proc. X) Alice, Alice}'
  right: '* without {}'
  expect:
    holds: true
- id: distilled/subkind-630becc4
  about: The left kind is a subkind of the right one. In this case, one process is named both in the set of the left side and in the set of the domain of the domain of the right side.
  rules: [SKRefl, SKArr, SKWithoutL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((Proc without {`Int`} => * without {`Int`}) => Proc without {`Int`}) without {`Int`}
  right: (Proc without {`Int`} => * without {`Int`}) => Proc
  expect:
    holds: true
- id: distilled/subkind-0812775d
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a process name and the other a `forall`, at the body of a type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Bob, fun Y::Proc. Alice}'
  right: '* without {Bob, fun Y::Proc. forall X::* without {Alice}. X}'
  expect:
    holds: false
- id: distilled/subkind-dff376ca
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a restricted kind and the other an arrow, at the kind of a restricted kind.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc without {`all`} => * without {`all`}) without {`all`} without {`all`}
  right: (Proc without {`all`} => Proc without {`all`}) without {`all`}
  expect:
    holds: false
- id: distilled/subkind-d2d0c70d
  about: The left kind is not a subkind of the right one, because premise 1 of Kapp fails. In this case, the two sides differ only in that one has an application and the other a variable, at the function of an application.
  rules: [Kabs, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {fun X::Proc => Proc. X Alice Alice, all}'
  right: '* without {fun X::Proc => Proc. X Alice, all}'
  expect:
    holds: false
- id: distilled/subkind-b0a1afaa
  about: The left kind is a subkind of the right one. In this case, one process is named both in the argument of the set of the left side and in the set of the kind of the right side.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {(fun X::Proc. X) Alice, Bob}'
  right: '* without {(fun X::Proc. X) Alice, Alice} without {Alice}'
  expect:
    holds: true
- id: distilled/subkind-7665ddca
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only inside the argument of an application, which is somewhere inside the location of a unit.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Alice, Unit@((fun X::Proc. X) Alice)}'
  right: '* without {Alice, Unit@((fun X::Proc. X) Carol)}'
  expect:
    holds: false
- id: distilled/subkind-b5cda7d3
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, one process is named both in the body of the set of the left side and in the set of the kind of the right side.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {fun X::* => Proc. Bob}
  right: Proc without {Alice, Bob, fun X::* => Proc. Bob} without {Bob}
  expect:
    holds: false
- id: distilled/subkind-72de323d
  about: The left kind is a subkind of the right one. In this case, a restricted kind holds an arrow kind, then an `Int` type, then a process name.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => Proc) without {Int@Dave, Dave} without {x'}
  right: (Proc => Proc) without {Int@Dave} without {x'}
  expect:
    holds: true
- id: distilled/subkind-c0533b23
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in the number of members, somewhere inside the codomain of an arrow.
  rules: [SKRefl, SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => * without {(fun X::* without {Alice}. fun Y::*. Alice) Int@Bob, Bob}
  right: Proc => * without {Bob}
  expect:
    holds: true
- id: distilled/subkind-4c0019be
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in the order of the parts of an application, at the body of a type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((Proc => *) => *) without {fun X::Proc => Proc. (fun Y::Proc. X Y) Bob}
  right: ((Proc => *) => *) without {fun Y::Proc => Proc. (fun X::Proc. Y X) X}
  expect:
    holds: false
- id: distilled/subkind-369867db
  about: The left kind is a subkind of the right one. In this case, `Proc` is somewhere inside the right side of a product.
  rules: [SKRefl, SKTrans, SKArr, SKEmpty, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    (Proc => * without {Alice}) without {Int@Carol * (fun X::Proc. Unit@X) Bob, fun X::Proc.
      fun X::Proc. X, Bob, Carol}
  right: |-
    (Proc => * without {}) without {Int@Carol * (fun X::Proc. Unit@X) Bob, fun X::Proc.
      fun X::Proc. X, Bob, Carol}
  expect:
    holds: true
- id: distilled/subkind-89aea6bf
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a type function and the other an integer, at the set of a restricted kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {(fun X::Proc without {fun F::* => *. Int@Carol}. fun F::* => *. Bob) Bob, fun X::Proc. X}'
  right: '* without {(fun X::Proc without {Int@Carol}. fun F::* => *. Bob) Bob, fun X::Proc. X}'
  expect:
    holds: true
- id: distilled/subkind-4a627e1b
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in the order of the parts of an application, at the body of a type function.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((Proc => *) => *) without {fun X::Proc => Proc. (fun Y::Proc. X Y) Bob}
  right: ((Proc => *) => *) without {fun Y::Proc => Proc. (fun X::Proc. Y X) Bob}
  expect:
    holds: true
- id: distilled/subkind-ef09dd6d
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has `Proc` and the other a restricted kind, at the domain of an arrow.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => Proc => *) without {Alice}
  right: (Proc without {Alice} => Proc => * without {Alice}) without {Alice}
  expect:
    holds: false
- id: distilled/subkind-0023ed32
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a restricted kind and the other `*`, at the kind of a restricted kind.
  rules: [SKRefl, SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Bob} without {Bob} => Proc'
  right: '* without {Bob} => Proc'
  expect:
    holds: true
- id: distilled/subkind-8035b7f3
  about: The left kind is a subkind of the right one. In this case, a restricted kind holds `*`, then a sum, then a process name.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Int@A1 + (fun X::Proc. Unit@X) A1, Carol}'
  right: '* without {Int@A1 + (fun X::Proc. Unit@X) A1, Carol}'
  expect:
    holds: true
- id: distilled/subkind-65f24651
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a restricted kind and the other an arrow, at the codomain of an arrow.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((Proc => Proc) without {Bob} => (Proc without {Bob} => Proc without {Bob}) without {Bob}) without {Bob}
  right: ((Proc => Proc) without {Bob} => Proc without {Bob} => Proc without {Bob}) without {Bob}
  expect:
    holds: true
- id: distilled/subkind-0e065797
  about: The left kind is a subkind of the right one. In this case, a process name is the argument of an applied type function, which is the location of a `Unit` type.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Unit@((fun X::Proc. X) Alice), Alice, Bob}'
  right: '* without {Unit@((fun X::Proc. X) Alice), Alice, Bob}'
  expect:
    holds: true
- id: distilled/subkind-9db512e7
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a sum and the other a type function, at the set of a restricted kind.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => Proc) without {fun X::Proc. Bob} without {Int@Bob + Int@Alice}
  right: (* => Proc) without {fun X::Proc. Bob}
  expect:
    holds: true
- id: distilled/subkind-c17a7c6d
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has a process name and the other an application, at the set of a restricted kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* => Proc without {Bob}'
  right: '* => Proc without {(fun X::Proc. X) Bob}'
  expect:
    holds: true
- id: distilled/subkind-96ad5ad7
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a process name and the other a type function, at the set of a restricted kind.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => Proc without {Bob, Alice}
  right: Proc => Proc without {Bob, Alice} without {Carol, fun Y::* => Proc. Alice}
  expect:
    holds: false
- id: distilled/subkind-34bde7aa
  about: The left kind is not a subkind of the right one, because premise 1 of SKArr fails. In this case, the two sides differ, among other things, in that one has `Proc` and the other `*`, at the domain of an arrow.
  rules: [SKArr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc => * => *
  right: '* => *'
  expect:
    holds: false
- id: distilled/subkind-0158e22b
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a sum and the other a product, at the body of a type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(fun X::Proc. X) Carol, fun Y::Proc without {Carol, fun X::Proc. X}. Int@Y + Int@Y}
  right: Proc without {(fun Y::Proc. X) Carol, fun Y::Proc without {Carol, fun X::Proc. X}. Int@Y * Int@Y}
  expect:
    holds: false
- id: distilled/subkind-d1508c69
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in the number of members, at the set of an arrow.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    (Proc => * without {forall X::(* => * without {Bob}) without {Carol, Alice, all}.
      Unit@Alice -{X, all}-> Unit@Carol, Bob}) without {Int@Alice * Int@Alice, Bob, Alice, Carol}
  right: |-
    (Proc without {Alice, Int@Bob, Carol, all} => * without {forall X::(* => * without {Bob}) without {Carol, Alice, all}.
      Unit@Alice -{X, Unit@Alice, all}-> (fun X::Proc. Unit@X) Carol, Bob}) without {Int@Alice *
    Int@Alice, Bob, Alice, Carol}
  expect:
    holds: true
- id: distilled/subkind-14922104
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, one process is named both in the set of the left side and in the set of the kind of the codomain of the right side.
  rules: [SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => * without {Carol, all}) without {Carol}
  right: Proc without {Carol} => Proc without {Carol} without {Carol}
  expect:
    holds: false
- id: distilled/subkind-fa294f23
  about: The left kind is a subkind of the right one. In this case, a function type is the set of a function type.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Carol, Unit@Bob -{Unit@Bob -> Int@Alice}-> Int@Alice}
  right: Proc without {Carol, Unit@Bob -> Int@Alice}
  expect:
    holds: true
- id: distilled/subkind-3705baad
  about: The left kind is a subkind of the right one. In this case, a type function holds `*`, then a type variable.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => *) without {fun Y::*. Y}
  right: (Proc => *) without {fun Y::*. Y}
  expect:
    holds: true
- id: distilled/subkind-5fd0d800
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in whether there is `all`, somewhere inside the kind of a restricted kind.
  rules: [SKRefl, SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc without {`2`} => * without {`2`}) without {all}
  right: (Proc without {all} => * without {`2`}) without {`2`, all}
  expect:
    holds: true
- id: distilled/subkind-a3b914c4
  about: The left kind is not a subkind of the right one, because premise 1 of SKArr fails. In this case, the two sides differ only in that one has `Proc` and the other an arrow, at the kind of a type function.
  rules: [SKArr, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc without {(fun Y::(Proc => Proc without {fun X::Proc. Bob, fun X::Proc. X, all}) => Proc. Y) (fun X::Proc.
      Bob), all} without {Bob, all}
  right: |-
    Proc without {(fun Y::(Proc => Proc without {fun X::Proc. Bob, fun X::Proc. X, all}) => Proc.
      Y) (fun X::Proc => Proc. Bob), all} without {Bob, all}
  expect:
    holds: false
- id: distilled/subkind-304b869d
  about: The left kind is a subkind of the right one. In this case, the name of a variable is "all".
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(fun `all`::* without {Y}. `all`) Int@`Int`}
  right: Proc without {(fun Y::* without {`all`}. Y) Int@`Int`}
  expect:
    holds: true
- id: distilled/subkind-2dadad52
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, inside the domain of an arrow, which is somewhere inside the location of a unit.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc without {Unit@((fun Y::(Proc => Proc) => *. offer) (fun Y::Proc => Proc.
      Unit@`all`))} without {fun Y::Proc => Proc without {Int@`Int`, `all`}.
      fun F::* without {(fun F::*. `Int`) Int@`Int`, all}. F} without {offer}
  right: |-
    Proc without {Unit@((fun Y::(Proc => Proc without {Unit@((fun Y::(Proc => Proc) => *.
      offer) (fun Y::Proc => Proc. Unit@`all`))} without {fun Y::Proc => Proc without {Int@`Int`, `all`}.
      forall F::* without {(fun F::*. `Int`) Int@`Int`, all}. F}) => *.
      offer) (fun Y::Proc => Proc. Unit@`all`))} without {fun Y::Proc => Proc without {Int@`Int`, `all`}.
      forall F::* without {(fun F::*. `Int`) Int@`Int`, all}. F} without {offer}
  expect:
    holds: false
- id: distilled/subkind-a97beae3
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, one process is named both in the set of the left side and in the set of the kind of the kind of the right side.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Alice}
  right: '* without {Alice} without {Alice} without {Alice}'
  expect:
    holds: false
- id: distilled/subkind-ed528428
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in a name, somewhere inside the left side of a sum.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Alice + Int@Bob}
  right: Proc without {Int@Nobody + Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-3c485227
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a product and the other an application, at the set of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Alice * Int@Bob}
  right: '* without {(fun X::Proc. Bob) Alice}'
  expect:
    holds: false
- id: distilled/subkind-13aaab00
  about: The left kind is a subkind of the right one. In this case, a restricted kind holds `Proc`, then a type function, then a `forall`.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc without {fun X::*.
      (fun F::* without {X} => *. Bob) (fun X::* without {X}. X), forall Y::* without {Alice}. Y}
  right: Proc without {forall Y::* without {Alice}. Y}
  expect:
    holds: true
- id: distilled/subkind-4aaec969
  about: The left kind is a subkind of the right one. In this case, a restricted kind holds an arrow kind, then a function type.
  rules: [SKRefl, SKWithoutL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => * without {Bob}) without {Int@Bob -> Int@Bob}
  right: '* => * without {Bob}'
  expect:
    holds: true
- id: distilled/subkind-4a782347
  about: The left kind is a subkind of the right one. In this case, one process is named both in the set of the left side and in the set of the kind of the kind of the right side.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Alice}
  right: Proc without {Alice} without {Alice} without {Alice}
  expect:
    holds: true
- id: distilled/subkind-479bdcf5
  about: The left kind is a subkind of the right one. In this case, the name of a process name is "null".
  rules: [SKRefl, SKArr, SKWithoutL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((* without {`Int`} => *) => Proc) without {null, `Int`}
  right: (* => *) => Proc
  expect:
    holds: true
- id: distilled/subkind-41bf2d9f
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has an application and the other a type function, at the argument of an application.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc without {Carol, (fun X::Proc. fun X'::Proc => *. fun Y::Proc => *. Unit@X) Bob ((fun X::Proc.
      fun Y::Proc. (fun X::Proc. Int@X) X) Carol)}
  right: Proc without {Carol, (fun X::Proc => *. (fun X::Proc. fun Y::Proc => *. Unit@X) Bob) (fun Y::Proc. Int@Carol)}
  expect:
    holds: true
- id: distilled/subkind-d158c986
  about: The left kind is not a subkind of the right one, because premise 1 of Kapp fails. In this case, the two sides differ only in that one has an application and the other a process name, at the location of an integer.
  rules: [Kint, Kabs, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {fun Y::*. Y + Y, (fun X::*. fun X::Proc. Int@(Bob Unit@Alice)) Unit@Alice}
  right: Proc without {fun Y::*. Y + Y, (fun X::*. fun X::Proc. Int@Bob) Unit@Alice}
  expect:
    holds: false
- id: distilled/subkind-d08eb92d
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has an arrow and the other a process name, at the set of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Alice * Int@Alice, Int@Bob -{Int@Alice}-> Unit@Alice}
  right: Proc without {Int@Alice * Int@Alice, Int@Bob -{Int@Alice}-> Unit@Carol} without {Bob, Alice}
  expect:
    holds: false
- id: distilled/subkind-6c207e94
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has an arrow and the other an integer, at the set of a restricted kind.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Carol, Int@Alice -{Bob}-> Int@Bob}
  right: Proc without {Carol, Int@Alice -{Bob}-> Int@Bob} without {Bob, Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-53d20a9a
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a unit and the other a type function, at the right side of a sum.
  rules: [Ksub, Ksum, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    ((* => * without {Carol, Bob}) => * => *) without {Int@Carol + Unit@Bob, Alice, (fun X::Proc.
      fun Y::(* => * without {X}) without {X}. Carol) Alice, Int@Bob + Int@Carol, fun Y::*. Bob} without {Alice}
  right: |-
    ((* => * without {Carol, Bob}) => * => *) without {Int@Carol +
    (fun Y::(* => * without {X}) without {X}. Carol), Alice, (fun X::Proc.
      fun Y::(* => * without {X}) without {X}. Carol) Alice, Int@Bob + Int@Carol, fun Y::*. Bob} without {Alice}
  expect:
    holds: false
- id: distilled/subkind-9dca8256
  about: The left kind is not a subkind of the right one, because premise 1 of SKArr fails. In this case, the two sides differ, among other things, in that one has `*` and the other `Proc`, at the domain of an arrow.
  rules: [SKArr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* => Proc => Proc'
  right: Proc => Proc
  expect:
    holds: false
- id: distilled/subkind-ddebf18c
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a unit and the other an integer, at the domain of an arrow.
  rules: [SKTrans, SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((Proc => *) => *) => (Proc without {Unit@offer -> Unit@Dave} => Proc) without {fun X::Proc. X}
  right: |-
    ((Proc => *) => *) => ((Proc without {Unit@offer -> Unit@Dave} => Proc) without {fun X::Proc.
      X} without {Int@offer -> Unit@Dave} => Proc) without {fun X::Proc. X}
  expect:
    holds: false
- id: distilled/subkind-6447a95e
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has an integer and the other a process name, at the set of a restricted kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {fun Y::Proc. Y, Int@Bob} => *'
  right: '* without {fun Y::Proc. Y, Bob} => *'
  expect:
    holds: true
- id: distilled/subkind-4bf3ab3d
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, a restricted kind holds `*`, then an `Int` type, then a type function.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Int@Alice, fun Y::Proc. Y, Alice, fun Y::Proc without {Alice, all} => *. Alice} => Proc'
  right: '* => Proc without {Alice}'
  expect:
    holds: false
- id: distilled/subkind-3294a4c3
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has `*` and the other a restricted kind, at the top.
  rules: [SKEmpty]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '*'
  right: '* without {fun Y::Proc. Int@Y}'
  expect:
    holds: true
- id: distilled/subkind-d9db8bf9
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has an integer and the other a unit, at the body of a type function.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((* => Proc) => * without {Alice, Bob}) without {fun X::Proc. Int@Alice}
  right: ((* => Proc) => *) without {fun X::Proc. Unit@Alice}
  expect:
    holds: true
- id: distilled/subkind-d7ef40e0
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, premise 1 of SKWithoutL fails along with premise 1 of SKWithoutL.
  rules: [SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => (* => Proc) without {Int@Carol, Carol}) without {Unit@Carol, Alice}
  right: '* => * => Proc without {fun X::Proc. fun F::*. Carol}'
  expect:
    holds: false
- id: distilled/subkind-52833c62
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, one process is named both in the set of the domain of the domain of the left side and in the set of the codomain of the codomain of the left side.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc without {Carol} => * without {Carol}) => * => Proc without {Carol}
  right: (Proc without {Carol} => *) => * => Proc without {Carol}
  expect:
    holds: false
- id: distilled/subkind-0321cce5
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, the two sides differ only in that one has an arrow and the other a restricted kind, at the domain of an arrow.
  rules: [SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc without {Carol} => * without {Carol}) => * without {Carol}
  right: (* without {Carol} => Proc) without {Carol} => * without {Carol}
  expect:
    holds: false
- id: distilled/subkind-381f0158
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has an arrow and the other `Proc`, at the codomain of an arrow.
  rules: [Kabs, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(fun Y::* => * => Proc. Dave) (fun X::*. Carol), all}
  right: Proc without {(fun Y::* => Proc. Dave) (fun X::*. Carol), all}
  expect:
    holds: false
- id: distilled/subkind-cdaa8194
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has `Proc` and the other an arrow, at the domain of an arrow.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => *) without {x, fun Y::*. Y, X, fun Y::Proc => Proc. x}
  right: (* => *) without {x, fun x::*. Y, X, fun Y::(Proc => Proc) => Proc. x}
  expect:
    holds: false
- id: distilled/subkind-d07ee8b5
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in a name, somewhere inside the right side of a sum.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Zoë, Int@offer + Int@Nobody}
  right: Proc without {Zoë, Int@offer + Int@bot}
  expect:
    holds: false
- id: distilled/subkind-def8b8df
  about: The left kind is a subkind of the right one. In this case, a restricted kind is the codomain of an arrow kind, which is the codomain of an arrow kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* => (Proc without {Bob} => *) without {Bob} => Proc without {Bob}'
  right: '* => (Proc without {Bob} => *) without {Bob} => Proc without {Bob}'
  expect:
    holds: true
- id: distilled/subkind-a5eea6e8
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, one process is named both in the body of the set of the left side and in the set of the codomain of the right side.
  rules: [SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => Proc) without {__proto__, here, fun X::*. __proto__, None}
  right: '* => (* => Proc) without {__proto__, here, fun X::*. __proto__, None}'
  expect:
    holds: false
- id: distilled/subkind-e039bf2f
  about: The left kind is a subkind of the right one. In this case, one process is named both in the set of the kind of the left side and in the body of the set of the right side.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => Proc without {Bob}) without {Bob} without {fun Bob::Proc. Bob}
  right: (* => Proc without {Bob}) without {Bob} without {fun Y::Proc. Bob}
  expect:
    holds: true
- id: distilled/subkind-65819633
  about: The left kind is a subkind of the right one. In this case, one process is named both in the set of the left side and in the set of the domain of the codomain of the right side.
  rules: [SKRefl, SKWithoutL]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc without {Bob} => * without {Bob} => Proc without {Bob}) without {Bob}
  right: Proc without {Bob} => * without {Bob} => Proc without {Bob}
  expect:
    holds: true
- id: distilled/subkind-93f13b8f
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a type function and the other a unit, at the set of a restricted kind.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {fun X::Proc => *. Unit@A10}'
  right: '* without {Int@A10 -> Unit@AB} without {Unit@AB}'
  expect:
    holds: false
- id: distilled/subkind-798ce6cc
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a unit and the other a process name, at the location of a unit.
  rules: [Kunit, Ksub, Ksum, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Int@Carol + Unit@(Unit@Dave), Alice}'
  right: '* without {Int@Carol + Unit@Dave, Alice}'
  expect:
    holds: false
- id: distilled/subkind-b10c9179
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, premise 2 of Kfun fails along with premise 1 of Kint.
  rules: [Kint, Kfun, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Int@Heidi -> Int@_} without {}
  right: Proc without {Int@Heidi -> Int@(_ -> Int@_)}
  expect:
    holds: false
- id: distilled/subkind-55a17265
  about: The left kind is not a subkind of the right one, because premise 2 of Kwithout fails. In this case, the two sides differ, among other things, in the number of members, somewhere inside the body of a `forall`.
  rules: [Kall, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    (* => ((* => Proc) => *) without {Alice, Carol}) without {forall Y::Proc.
      forall X::Proc without {Y, (fun X::* without {Y}. fun F::* without {X}. X) Int@Alice}.
        Unit@Carol, Carol, Bob}
  right: |-
    (* => ((* => Proc) => *) without {Carol}) without {forall Y::Proc.
      forall X::Proc without {Y, (fun X::* without {Y}. fun F::* without {X}. X) Int@Alice, forall Y::Proc.
        forall X::Proc without {Y, (fun X::* without {Y}. fun F::* without {X}. X) Int@Alice}. Unit@Carol}.
        Unit@Carol, Carol, Bob}
  expect:
    holds: false
- id: distilled/subkind-5cd19154
  about: The left kind is not a subkind of the right one, because premise 2 of Kwithout fails. In this case, a restricted kind holds `Proc`, then an applied type function, then an applied type function.
  rules: [Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {all}
  right: |-
    Proc without {(fun X::Proc. X) Bob, (fun X::Proc.
      fun X::Proc without {X}. fun Y::Proc. fun Y::Proc. Y) Carol Bob, all}
  expect:
    holds: false
- id: distilled/subkind-2fe3b4ec
  about: The left kind is a subkind of the right one. In this case, the two sides differ, among other things, in that one has a process name and the other a sum, at the set of a restricted kind.
  rules: [SKRefl, SKArr, SKWithoutL, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (Proc => Proc without {all}) without {Unit@Carol + Int@Carol} without {Bob, all}
  right: (Proc => Proc) without {Unit@Carol + Unit@Carol + Int@Carol}
  expect:
    holds: true
- id: distilled/subkind-0d860880
  about: The left kind is not a subkind of the right one, because premise 2 of Kwithout fails. In this case, one process is named both in the set of the right side and in the argument of the set of the right side.
  rules: [Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {(fun X::Proc without {Alice}. Bob) Carol} without {Carol}
  right: Proc without {Carol, (fun X::Proc without {Alice, Carol}. Bob) Carol}
  expect:
    holds: false
- id: distilled/subkind-f2254521
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in a name, at the name of a variable.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {fun X::Proc. fun F::Proc. X, Alice}'
  right: '* without {fun X::Proc. fun F::Proc. F, Alice}'
  expect:
    holds: true
- id: distilled/subkind-9a4ed012
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a unit and the other an application, at the domain of an arrow.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {Bob, Unit@Carol -> Int@Carol}'
  right: '* without {Bob, (fun X::Proc. Unit@X) Carol -> Int@X}'
  expect:
    holds: false
- id: distilled/subkind-0e6daab7
  about: The left kind is not a subkind of the right one, because premise 2 of Ksub fails. In this case, the two sides differ only in that one has a variable and the other an integer, at the body of a `forall`.
  rules: [Kabs, Kall, Ksub, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {fun Y::Proc. fun X::Proc. forall G::Proc without {X}. X}
  right: Proc without {fun Y::Proc. fun X::Proc. forall G::Proc without {X}. Int@G}
  expect:
    holds: false
- id: distilled/subkind-94a36697
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, premise 1 of Kall fails along with premise 3 of Kfun.
  rules: [SKArr, SKWithoutUnion, Kfun, Kall, Ksub, Kapp, Kset]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    ((Proc => Proc) => * without {forall X::(Proc => *) => Proc without {Bob, Alice, Carol}.
      Int@Bob -{X (fun F::Proc without {X}. Unit@F), X}-> Unit@Alice, Alice}) without {Carol, fun Y::Proc.
      Int@Y, fun X::Proc. fun F::Proc. Bob}
  right: |-
    (Proc => Proc) => * without {forall X::(Proc => *) => Proc without {Bob, Alice, Carol}.
      (fun X::Proc. Int@X) Bob -{(fun F::Proc => *. X F) (fun F::Proc without {X}. Unit@F), fun Y::Proc => *.
        X Y}->
      Unit@Alice, Alice}
  expect:
    holds: false
- id: distilled/subkind-36d81768
  about: The left kind is not a subkind of the right one, because premise 1 of SKWithoutUnion fails. In this case, a restricted kind holds `Proc`, then a product, then an applied type function.
  rules: [SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: '* without {(fun X::Proc. Bob) Alice}'
  right: Proc without {Int@Alice * Int@Bob, (fun X::Proc. Bob) Alice}
  expect:
    holds: false
- id: distilled/subkind-89cd638b
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ only in that one has a product and the other an integer, at the set of a restricted kind.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    (Proc without {(fun X::Proc. fun Y::Proc. Y) offer, Int@`in` *
    Int@`Int`} => Proc without {offer}) without {`Int`} without {offer}
  right: |-
    (Proc without {(fun X::Proc.
      fun Y::Proc. Y) offer, Int@`in`} => Proc without {offer}) without {`Int`} without {offer}
  expect:
    holds: false
- id: distilled/subkind-856c5f1d
  about: The left kind is not a subkind of the right one, because premise 2 of Kwithout fails. In this case, the two sides differ, among other things, in that one has an application and the other a process name, at the argument of an application.
  rules: [Kabs, Kapp, Kset, Kwithout]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    Proc without {fun X::Proc => *.
      (fun X::Proc. fun F::Proc without {X}. F) __proto__ ((fun X::Proc. X) a), __proto__}
  right: Proc without {fun X::Proc => *. (fun F::Proc without {__proto__}. F) a, __proto__}
  expect:
    holds: false
- id: distilled/subkind-cf80a46f
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in a name, somewhere inside the right side of a sum.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: (* => Proc) without {fun X::(Proc => Proc) without {Erin}. Unit@Erin + Unit@A2}
  right: (* => Proc) without {fun X::(Proc => Proc) without {Erin}. Bool@Erin}
  expect:
    holds: true
- id: distilled/subkind-06794a7b
  about: The left kind is a subkind of the right one. In this case, an arrow kind holds a restricted kind, then `Proc`.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: ((* without {Bob} => * without {Bob}) without {Bob} => Proc) without {Bob}
  right: ((* without {Bob} => * without {Bob}) without {Bob} => Proc) without {Bob}
  expect:
    holds: true
- id: distilled/subkind-cbb7fa7b
  about: The left kind is a subkind of the right one. In this case, the two sides differ only in that one has `*` and the other `Proc`, at the kind of a restricted kind.
  rules: [SKRefl]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    (Proc => Proc without {Alice, fun Y::Proc => Proc.
      forall F::(Proc => Proc without {Alice, Y}) => * without {Y}. Unit@Bob}) without {Bob, Int@Alice}
  right: |-
    (Proc => Proc without {Alice, fun Y::Proc => Proc.
      forall F::(Proc => Proc without {Alice, Y}) => Proc without {Y}. Unit@Bob}) without {Bob, Int@Alice}
  expect:
    holds: true
- id: distilled/subkind-003a75a2
  about: The left kind is a subkind of the right one. In this case, one process is named both in the location of the left side of the set of the left side and in the set of the kind of the right side.
  rules: [SKRefl, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: Proc without {Bob} without {Int@Alice * Int@Bob}
  right: Proc without {Alice} without {Int@Alice * Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-55b8b72b
  about: The left kind is not a subkind of the right one, because premise 2 of SKWithoutUnion fails. In this case, the two sides differ, among other things, in that one has a process name and the other a sum, at the body of a type function.
  rules: [SKArr, SKWithoutUnion]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: subkind
  left: |-
    ((Proc => Proc without {fun X::(* => (* without {Bob} => *) without {fun Y::Proc.
      Int@Carol}) without {Alice, Carol, Bob, fun Y::*. Int@Bob}.
      Carol, Alice}) => Proc without {Carol}) without {Bob, Alice} => ((Proc => Proc) => Proc) without {Carol}
  right: |-
    ((Proc => Proc without {fun X::Proc.
      Int@Bob +
      Int@Alice, Alice}) => Proc without {Carol}) without {Bob, Alice} => ((Proc => Proc) => Proc) without {Carol}
  expect:
    holds: false
