format: 1
cases:
- id: distilled/subkind-93b6a846
  about: It has 184 traits that no earlier case has, such as type `int` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => *) without {Bob}
  right: |-
    (* => * without {Bob}) without {Bob, Alice, forall Y::(Proc => * => Proc) without {Bob} without {Bob, Alice}.
      forall X::* without {Y (Y Alice Bob) ((fun F::(Proc => *) without {Alice}.
        Unit@Bob) (fun X::Proc without {Y}. Int@X))} without {}.
        X}
  expect:
    holds: false
- id: distilled/subkind-5461ac52
  about: It has 87 traits that no earlier case has, such as type `unit` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun X::Proc. Unit@X -{Bob}-> Unit@X}
  right: Proc without {fun Bob::Proc. Unit@X -{Bob}-> Unit@X}
  expect:
    holds: false
- id: distilled/subkind-755329d6
  about: It has 97 traits that no earlier case has, such as type `unit` of process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun Y::* => Proc. (fun X::Proc. Int@X) A10 -{Unit@X}-> Unit@X, A10}'
  right: '* without {fun Y::* => Proc. Int@A10 -> Unit@A10, A10}'
  expect:
    holds: true
- id: distilled/subkind-f8dc165a
  about: It has 105 traits that no earlier case has, such as type `unit` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (* => Proc without {forall X::Proc.
      (fun X::Proc. (fun X::Proc. Unit@X) X + (fun X::Proc. Unit@X) X) Bob, Bob}) without {fun Y::*. Bob, Alice}
  right: '* => Proc without {Bob} without {forall X::Proc. Bool@Bob}'
  expect:
    holds: true
- id: distilled/subkind-f64d6fef
  about: It has 110 traits that no earlier case has, such as 3 of kind `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => Proc without {(fun X::Proc.
      (fun X::(* => Proc without {Int@Carol}) without {Carol}. fun X::Proc. X) (fun Y::*. X)) Bob}) => *
  right: |-
    (Proc => Proc without {(fun X::(* => Proc without {Int@Carol}) without {Carol}. fun X::Proc. X) (fun Y::*.
      Bob)}) => *
  expect:
    holds: false
- id: distilled/subkind-837eddf8
  about: It has 53 traits that no earlier case has, such as 1 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => Proc without {fun Y::*. Y + Y}
  right: Proc => Proc without {fun Y::*. Y + (fun Y::*. Y + Y)}
  expect:
    holds: false
- id: distilled/subkind-8139269a
  about: It has 80 traits that no earlier case has, such as "F" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {x', (fun X::((* => Proc) => * without {F}) without {_}. fun F::Proc. Int@F) (fun X::* => Proc.
      Int@x'), x}
  right: |-
    * without {x', (fun X::((* => Proc) => * without {_}) without {_}. fun F::Proc. Int@F) (fun X::* => Proc.
      Int@x'), x}
  expect:
    holds: true
- id: distilled/subkind-912ac0ec
  about: It has 66 traits that no earlier case has, such as "a" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::* without {a, fun X::Proc => *. A}. X) Unit@AB}'
  right: '* without {(fun X::* without {a, fun a::Proc => *. fun X::* without {a, fun X::Proc => *. A}. X}. X) Unit@AB}'
  expect:
    holds: false
- id: distilled/subkind-e11a043c
  about: It has 82 traits that no earlier case has, such as "X'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {Bob} without {} => * without {(fun X::Proc.
      forall X'::Proc => Proc. forall Y::* => Proc => Proc without {X'}. Int@X) Alice}
  right: |-
    * without {Bob} => * without {forall X::Proc => Proc.
      (fun X'::Proc. forall Y::(* => Proc => Proc without {X}) without {X}. Int@X') Alice}
  expect:
    holds: true
- id: distilled/subkind-f163b816
  about: It has 47 traits that no earlier case has, such as type `sum` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {A1, (forall X'::Proc. Unit@X') X + Unit@A10}
  right: Proc without {A1, (fun X'::Proc. Unit@X') X + Unit@A10}
  expect:
    holds: false
- id: distilled/subkind-35f7ceb1
  about: It has 46 traits that no earlier case has, such as type `int` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc) => * without {fun Y::*. Int@Carol * Y}
  right: (Proc => Proc) => * without {fun Y::*. Int@(Int@Carol) * Y}
  expect:
    holds: false
- id: distilled/subkind-4c4fc365
  about: It has 63 traits that no earlier case has, such as type `forall` of arrow, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((* without {Unit@甲, bot} => * without {bot}) => *) without {forall X::* => Proc.
      (forall X::* => Proc. Int@bot) * Unit@`all`}
  right: ((* => * without {`all`}) => *) without {forall X::* => Proc. Int@bot * Unit@`all`}
  expect:
    holds: false
- id: distilled/subkind-e6aa39e4
  about: It has 39 traits that no earlier case has, such as type `sum` of int, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun X::Proc. Int@X * Unit@X}'
  right: '* without {fun X::Proc. Int@X + Unit@X}'
  expect:
    holds: true
- id: distilled/subkind-265954a6
  about: It has 41 traits that no earlier case has, such as type `lambda` of proc, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@Bob -{Bob}-> Int@Carol}'
  right: '* without {(fun X::Proc. Int@X) Bob -{Bob, Int@Bob}-> Int@X}'
  expect:
    holds: false
- id: distilled/subkind-b72f4b13
  about: It has 60 traits that no earlier case has, such as "Y" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((* => *) => * without {fun Y::Proc => *. Y Bob, Y, Alice}) without {Bob}
  right: |-
    ((* => *) without {fun Y::Proc without {Bob} without {fun Y::Proc. Int@Y, Bob}.
      Y, Unit@Carol, Bob} => * without {fun Y::Proc => *. Y Alice, Bob, Alice}) without {Bob}
  expect:
    holds: true
- id: distilled/subkind-3f1a76f4
  about: It has 38 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {forall Y::*. (fun Y::*. Unit@Bob) Y, Bob}'
  right: '* without {forall Y::*. Unit@((fun Y::*. Unit@Bob) Y), Bob}'
  expect:
    holds: false
- id: distilled/subkind-bea27043
  about: It has 41 traits that no earlier case has, such as 2 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {forall X::* without {Alice}. X * X * (fun X::Proc. Unit@X) Bob}
  right: Proc without {forall X::* without {Alice}. X * Unit@Bob}
  expect:
    holds: true
- id: distilled/subkind-bcdeff0e
  about: It has 39 traits that no earlier case has, such as type `sum` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => *) without {Carol, Int@Alice + Int@Alice} => Proc
  right: '* without {Carol, (Int@Alice + Int@Alice) + Int@Alice} => Proc'
  expect:
    holds: false
- id: distilled/subkind-9d57bacd
  about: It has 48 traits that no earlier case has, such as kind `arrow` of arrow, proc.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((* without {Bob} => *) => Proc) without {Carol, Alice, fun Carol::Proc. Unit@Y -{Y}-> Int@Carol}
  right: ((* without {Bob} => *) => Proc) without {Carol, Alice, fun Y::Proc. Unit@Y -{Y}-> Int@Carol}
  expect:
    holds: true
- id: distilled/subkind-aa41f5ef
  about: It has 49 traits that no earlier case has, such as 5 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (* => Proc) => Proc without {fun Y::* => * => Proc => * => Proc.
      (fun X::Proc. Y Int@X) Bob Int@Bob Bob Int@Bob}
  right: (* => Proc) => Proc without {fun Y::* => * => Proc => * => Proc. Y Int@Bob Int@Y Bob Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-44e1c16d
  about: It has 36 traits that no earlier case has, such as type `sum` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => (Proc => *) without {Bool@Alice}) without {Carol}
  right: (* => (Proc => *) without {Unit@Carol + Unit@Alice}) without {Carol}
  expect:
    holds: false
- id: distilled/subkind-8fbbcb5a
  about: It has 37 traits that no earlier case has, such as "F" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Carol -{fun X::*. fun F::*. Bob}-> Unit@Bob, Bob}
  right: Proc without {Int@Carol -{fun X::*. forall F::*. Bob}-> Unit@Bob, Bob}
  expect:
    holds: false
- id: distilled/subkind-409eab6f
  about: It has 37 traits that no earlier case has, such as type `arrow` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => Proc) without {fun Y::*. Nobody -> Y} => Proc) without {Alice, Carol}
  right: ((Proc => Proc) without {fun Y::*. Y -> Y} => Proc) without {Alice, Carol}
  expect:
    holds: false
- id: distilled/subkind-d8a15c6c
  about: It has 34 traits that no earlier case has, such as 2 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => *) without {Carol, Int@Alice + Int@Alice} => Proc
  right: (Proc => *) without {Carol, (Int@Alice + Int@Alice) + Int@Alice} => Proc
  expect:
    holds: true
- id: distilled/subkind-a5646259
  about: It has 47 traits that no earlier case has, such as kind `arrow` of arrow, proc.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * => ((Proc without {Carol, Bob} => Proc) => Proc) without {Carol, (fun X::Proc.
      (fun X::Proc. Unit@X) X * Unit@X) Alice}
  right: |-
    * => ((Proc => Proc) => Proc without {fun Y::Proc => *. Alice, Bob, Alice}) without {Carol, Unit@Alice *
    (fun X::Proc. Unit@X) Alice}
  expect:
    holds: false
- id: distilled/subkind-682927ad
  about: It has 30 traits that no earlier case has, such as type `app` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun Y::* => * => Proc. Y Unit@here Int@A'', A''}'
  right: '* without {fun Y::* => * => Proc. Y Unit@here Int@here, A''}'
  expect:
    holds: true
- id: distilled/subkind-c503cafd
  about: It has 43 traits that no earlier case has, such as "F" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {x', (fun X::((* => Proc) => * without {F}) without {_}. fun F::Proc. Int@F) (fun X::* => Proc.
      Int@x'), x}
  right: |-
    * without {x', (fun X::((* => Proc) => * without {_}) without {_}. forall F::Proc. Int@F) (fun X::* => Proc.
      Int@x'), x}
  expect:
    holds: false
- id: distilled/subkind-80628b2b
  about: It has 49 traits that no earlier case has, such as 2 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => * without {Int@Carol -{Alice, fun X::Proc => Proc => * without {Int@Carol -{Alice, fun X::Proc => Proc.
      Unit@Carol, Bob}->
    Unit@Carol}.
      Unit@Carol, Bob}->
    Unit@Carol}) without {Carol}
  right: (Proc => * without {Int@Carol -{Alice, fun X::Proc => Proc. Unit@Carol, Bob}-> Unit@Carol}) without {Carol}
  expect:
    holds: true
- id: distilled/subkind-5936186d
  about: It has 30 traits that no earlier case has, such as "0x" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun X::Proc. (fun X'::Proc. Int@X' -{X'}-> Int@X') 0x}
  right: Proc without {fun X'::Proc. (fun X'::Proc. Int@X' -{X'}-> Int@X) 0x}
  expect:
    holds: false
- id: distilled/subkind-4b2379d2
  about: It has 42 traits that no earlier case has, such as type `int` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => * => Proc) without {Int@((fun Y::* => *. offer) (fun Y::*. Unit@offer)), Int@offer +
    Int@offer} without {offer}
  right: |-
    (Proc => * => Proc) without {Int@((Int@offer + (fun Y::* => *. offer)) (fun Y::*. Unit@offer)), Int@offer +
    Int@offer} without {offer}
  expect:
    holds: false
- id: distilled/subkind-5fb7d7d3
  about: It has 30 traits that no earlier case has, such as 2 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {forall X::* without {}. X -{X, Bob}-> X} without {Alice, Int@Bob}
  right: Proc without {forall X::* without {}. (fun X'::Proc. X -{X, X'}-> X) Bob}
  expect:
    holds: true
- id: distilled/subkind-ec7c7d65
  about: It has 36 traits that no earlier case has, such as type `arrow` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {Int@Alice -> (fun X::Proc. Unit@X) Alice, Bob, Unit@Bob -> Int@Y * Int@Y, fun Y::Proc.
      Int@Y * Int@Y}
  right: Proc without {Int@Alice -{Carol}-> Unit@Alice, Bob, Unit@Bob -> Int@Bob, fun Y::Proc. Int@Y * Int@Y}
  expect:
    holds: false
- id: distilled/subkind-8ee1b3c1
  about: It has 36 traits that no earlier case has, such as type `arrow` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {Int@Alice -{Carol}-> (fun X::Proc. Unit@X) Alice, Bob, Unit@Bob -> Int@Y * Int@Y, fun Y::Proc.
      Int@Y * Int@Y}
  right: Proc without {Int@Alice -{Carol}-> Unit@Alice, Bob, Unit@Bob -> Int@Bob, fun Y::Proc. Int@Y * Int@Y}
  expect:
    holds: true
- id: distilled/subkind-af76e772
  about: It has 30 traits that no earlier case has, such as kind `without` of star, app, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::Proc. X) Alice, fun Y::Proc. forall X::Proc without {Y} without {Bob}. Int@Alice}'
  right: '* without {Alice, fun Y::Proc. forall X::Proc without {Y}. Int@Alice}'
  expect:
    holds: true
- id: distilled/subkind-43fb0eb5
  about: It has 29 traits that no earlier case has, such as "Alice" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc => Proc => *) => Proc without {Carol, fun Alice::Proc. Int@X + Int@X}
  right: (* => Proc => Proc => * without {Alice}) => Proc without {Carol, fun X::Proc. Int@X + Int@X}
  expect:
    holds: true
- id: distilled/subkind-48d90835
  about: It has 39 traits that no earlier case has, such as 3 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (* => Proc) without {fun X::Proc.
      fun Y::*. (fun G::(Proc => Proc) => Proc. Bob) (fun F::Proc => Proc. X), Int@Bob} => (* => *) => *
  right: |-
    (* without {} => Proc) without {fun X::Proc.
      fun Y::*.
        (fun G::(Proc => Proc) => Proc. Bob) (fun F::Proc => Proc.
          X), Int@Bob} without {ami, Bob} => (* => *) => *
  expect:
    holds: true
- id: distilled/subkind-7c56a715
  about: It has 22 traits that no earlier case has, such as type `product` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Alice, (fun X::Proc. Unit@X) Carol * Unit@Alice}'
  right: '* without {Alice, Unit@Carol * Unit@Alice}'
  expect:
    holds: true
- id: distilled/subkind-7b7814f7
  about: It has 20 traits that no earlier case has, such as 3 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc
  right: Proc without {forall Y::Proc => Proc. Int@Alice -{Y, Y Bob, Alice}-> Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-40f9f87d
  about: It has 28 traits that no earlier case has, such as type `int` of forall.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc) without {forall Y::Proc. forall X::Proc. Int@X} => * without {Alice}
  right: (Proc => Proc) without {forall Y::Proc. forall X::Proc. Int@(forall Y::Proc. X)} => * without {Alice}
  expect:
    holds: false
- id: distilled/subkind-7502595c
  about: It has 28 traits that no earlier case has, such as type `app` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => * without {forall X::* without {Bob, Alice, all} => *. X Unit@Alice}) without {Alice, Bob}
  right: (* => * without {forall X::* without {Bob, Alice} => *. X Unit@Alice}) without {Alice, Bob}
  expect:
    holds: false
- id: distilled/subkind-9c47bbb6
  about: It has 20 traits that no earlier case has, such as type `lambda` of star, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* without {fun Y::*. Unit@Bob} => Proc) => Proc
  right: (* without {fun Y::Proc. Int@Y} => Proc) => Proc
  expect:
    holds: true
- id: distilled/subkind-bf5936d0
  about: It has 20 traits that no earlier case has, such as 3 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::Proc. (fun Y::Proc. Y) ((fun X::Proc. X) X)) A10}'
  right: '* without {(fun Y::Proc. Y) A10}'
  expect:
    holds: true
- id: distilled/subkind-338945ce
  about: It has 25 traits that no earlier case has, such as type `app` of lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Unit@((fun Y::* without {Bob, Dave, Frank, Carol}. Frank) Int@Carol)}
  right: Proc without {Unit@((fun Y::* without {Bob, Dave, Frank, Carol}. Frank) Int@Erin)}
  expect:
    holds: false
- id: distilled/subkind-8fd9b182
  about: It has 20 traits that no earlier case has, such as "Alice" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Bob, fun Y::Proc. Int@Alice * Int@Bob, Alice}'
  right: '* without {Bob, fun Alice::Proc. Int@Alice * Int@Y, Alice}'
  expect:
    holds: false
- id: distilled/subkind-312e9659
  about: It has 23 traits that no earlier case has, such as 3 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Carol, forall X::Proc. forall X::Proc. forall Y::Proc without {X}. Int@X}
  right: Proc without {Carol, forall X::Proc. forall Y::Proc without {X}. Int@X}
  expect:
    holds: true
- id: distilled/subkind-cf5bf7be
  about: It has 22 traits that no earlier case has, such as type `arrow` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun Y::Proc. Unit@Y, Int@Bob -> Int@Bob}
  right: Proc without {fun Y::Proc. forall F::((* => *) => *) without {Y}. Unit@Y, Int@Bob -> Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-f8c5c5fe
  about: It has 33 traits that no earlier case has, such as type `app` of lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {Bob, all} without {Carol, all} without {forall Y::Proc without {(fun Y::*.
      fun X::*. fun Nobody::Proc. F) Int@Carol}.
      Int@Y -{Y}-> Unit@Y, all}
  right: |-
    Proc without {Bob, all} without {Carol, all} without {forall Y::Proc without {(fun Y::*.
      fun X::*. fun F::Proc. F) Int@Carol}.
      Int@Y -{Y}-> Unit@Y, all}
  expect:
    holds: true
- id: distilled/subkind-f9011758
  about: It has 18 traits that no earlier case has, such as SKWithoutUnion.2 turning on `` against `` in the all of ``.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Bob, (fun X::*. Bob) Int@Carol}'
  right: '* without {Bob, (fun X::Proc. (fun X::*. X) Int@X) Carol}'
  expect:
    holds: false
- id: distilled/subkind-d0507ec4
  about: It has 21 traits that no earlier case has, such as type `sum` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((* => Proc) without {Int@Carol} => * => Proc) without {fun Y::Proc. Y + Int@Y}
  right: ((* => Proc) => * => Proc) without {fun Y::Proc. Int@Y + Int@Y}
  expect:
    holds: false
- id: distilled/subkind-5eb69d3a
  about: It has 32 traits that no earlier case has, such as 2 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => * without {Int@Carol -{Nobody, fun X::Proc => Proc => * without {Int@Carol -{Alice, fun X::Proc => Proc.
      Unit@Carol, Bob}->
    Unit@Carol}.
      Unit@Carol, Bob}->
    Unit@Carol}) without {Carol}
  right: (Proc => * without {Int@Carol -{Alice, fun X::Proc => Proc. Unit@Carol, Bob}-> Unit@Carol}) without {Carol}
  expect:
    holds: false
- id: distilled/subkind-41fdd2c9
  about: It has 20 traits that no earlier case has, such as type `forall` of star, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {forall X::*. X} => Proc => Proc) without {Bob}
  right: (Proc without {forall X::*. forall X::*. X} => Proc => Proc) without {Bob}
  expect:
    holds: true
- id: distilled/subkind-5f7f47b3
  about: It has 20 traits that no earlier case has, such as type `product` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun X::*. X * X}'
  right: '* without {Bob} without {fun X::Proc without {fun Y::*. Bob, Alice * X} => *. Alice} without {fun X::*. X * X}'
  expect:
    holds: false
- id: distilled/subkind-fe54a35c
  about: It has 16 traits that no earlier case has, such as type `arrow` of int, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@`2` -> Int@`2`}
  right: Proc without {(Int@`2` -> Int@`2`) -> Int@`2`}
  expect:
    holds: true
- id: distilled/subkind-c9cee0ab
  about: It has 15 traits that no earlier case has, such as type `int` of product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Nobody * Int@(Int@Alice * Int@Bob)}
  right: Proc without {Bob}
  expect:
    holds: false
- id: distilled/subkind-048fdd4c
  about: It has 14 traits that no earlier case has, such as type `lambda` of star, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => * without {fun Y::*. Y * Y}'
  right: '* => * without {fun Y::*. Y}'
  expect:
    holds: true
- id: distilled/subkind-30395f22
  about: It has 22 traits that no earlier case has, such as type `arrow` of int, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => *) without {fun X::Proc without {X'} => Proc. Int@x -> Carol, x}
  right: |-
    (* without {X'} => *) without {(fun X::Proc.
      fun X'::Proc without {X'} => Proc. Int@X -{Int@X}-> Int@Carol) x, x}
  expect:
    holds: false
- id: distilled/subkind-5f4eed0e
  about: It has 19 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => Proc) without {Int@here, here} => Proc) => Proc
  right: ((Proc => Proc) without {Int@here + (fun X::Proc. Int@X) `in`, here} => Proc) => Proc
  expect:
    holds: false
- id: distilled/subkind-2ba1fbba
  about: It has 24 traits that no earlier case has, such as "F" as the name of `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (((Proc => *) => Proc without {Int@Carol}) => *) without {Alice, Carol, fun Y::Proc. forall F::Proc. Unit@F}
  right: |-
    (((Proc => *) => Proc without {Int@Carol}) => *) without {Alice, Carol, fun Y::Proc.
      forall Carol::Proc. Unit@F}
  expect:
    holds: true
- id: distilled/subkind-e5c70f2e
  about: It has 25 traits that no earlier case has, such as type `app` of process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {Alice, (fun Alice::Proc => *. fun X::* without {Y Alice}. X) (fun X::Proc.
      Unit@X)} without {Alice, Int@Alice}
  right: |-
    * without {Alice, (fun Y::Proc => *. fun X::* without {Y Alice}. X) (fun X::Proc.
      Unit@X)} without {Alice, Int@Alice}
  expect:
    holds: false
- id: distilled/subkind-f6b5f927
  about: It has 22 traits that no earlier case has, such as kind `without` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => (* without {Bob} => Proc without {Alice, all}) without {}) => *) without {Carol}
  right: ((Proc => (Proc without {Bob} => Proc without {Alice, all}) without {Carol, Bob}) => *) without {Carol}
  expect:
    holds: false
- id: distilled/subkind-7e931d93
  about: It has 20 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Unit@((fun Y::* without {Bob, Dave, Frank, Carol}. Frank) Int@Erin)}
  right: Proc without {Unit@((fun Y::* without {Bob, Dave, Frank, Carol}. Frank) Int@Erin)}
  expect:
    holds: true
- id: distilled/subkind-6070d709
  about: It has 17 traits that no earlier case has, such as "Bob" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => *) without {fun X::Proc. Int@Alice} => Proc) => Proc
  right: ((Proc => *) without {fun Bob::* => *. Bob} => Proc) => Proc
  expect:
    holds: true
- id: distilled/subkind-85c7f721
  about: It has 26 traits that no earlier case has, such as Kapp.2 failing with Kint.1 failing.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {Int@((fun Y::(* => Proc) => Proc. Bob) (fun X::(* without {fun X::Proc => *.
      Carol, Bob} => Proc) without {Bob, Alice}.
      Alice)), Bob, all}
  right: |-
    * without {Int@((fun Y::(* => Proc) => Proc. Bob) (fun X::((* => Proc) => Proc) without {Bob, Alice}.
      Alice)), Bob, all}
  expect:
    holds: false
- id: distilled/subkind-65c681df
  about: It has 21 traits that no earlier case has, such as kind `without` of star, app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::Proc. X) Alice, (fun X::Proc without {Carol}. fun Y::* => Proc => *. Bob) Alice, all}'
  right: '* without {Alice, (fun X::Proc without {Carol}. fun Y::* => * => Proc. Bob) Alice, all}'
  expect:
    holds: true
- id: distilled/subkind-c6c20f1e
  about: It has 13 traits that no earlier case has, such as type `int` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@(Unit@Bob) + Unit@Bob}'
  right: '* without {Int@Bob + Unit@Bob}'
  expect:
    holds: false
- id: distilled/subkind-838ec6ae
  about: It has 15 traits that no earlier case has, such as type `product` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => * => * without {Carol, Unit@Carol * Int@Carol, all}'
  right: '* => * => * without {Carol, Unit@Carol * Int@Bob}'
  expect:
    holds: true
- id: distilled/subkind-43f80e72
  about: It has 22 traits that no earlier case has, such as type `arrow` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => * without {Judy, Grace}
  right: |-
    Proc => * without {forall Y::Proc without {Int@Alice -{fun X::Proc. Frank, Heidi}->
    Int@Alice} without {(fun X::*. X) Int@Ivan, (fun X::* without {}. X) Unit@Ivan}.
      Unit@Y -> Unit@Y, Judy, Grace}
  expect:
    holds: false
- id: distilled/subkind-c73d9b7c
  about: It has 17 traits that no earlier case has, such as type `arrow` of app, var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun Y::Proc. ((fun X::Proc. Int@X) Carol -{Y}-> Int@Y) -{Y}-> Int@Y}'
  right: '* without {fun Y::Proc. (fun X::Proc. Int@X) Carol -{Y}-> Int@X}'
  expect:
    holds: false
- id: distilled/subkind-38f9f69e
  about: It has 21 traits that no earlier case has, such as kind `without` of arrow, arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * => ((Proc without {Carol, Alice, all} => Proc) without {Int@Carol ->
    Int@Carol, Carol} => Proc) without {Carol}
  right: '* => ((Proc without {Alice, all} => Proc) without {Int@Carol -> Int@Carol, Carol} => Proc) without {Carol}'
  expect:
    holds: true
- id: distilled/subkind-587a4640
  about: It has 13 traits that no earlier case has, such as type `unit` of sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Unit@(Bool@Bob), Alice} => *
  right: Proc without {Bool@Bob, Alice} => *
  expect:
    holds: false
- id: distilled/subkind-47ec0513
  about: It has 20 traits that no earlier case has, such as type `int` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((* => Proc) => * without {`1`, `10`}) without {fun Y::Proc. Y, Int@((fun X::Proc.
      X) Carol)} without {`1`, `10`}
  right: ((* => Proc) => * without {`1`, `10`}) without {fun Y::Proc. Y, Int@((fun X::Proc. X) Carol)}
  expect:
    holds: true
- id: distilled/subkind-5986da3f
  about: It has 17 traits that no earlier case has, such as type `sum` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => Proc) without {Int@here + Int@`in`, here} => Proc) => Proc
  right: ((Proc => Proc) without {Int@here + (fun X::Proc. Int@X) `in`, here} => Proc) => Proc
  expect:
    holds: true
- id: distilled/subkind-7e256d1f
  about: It has 13 traits that no earlier case has, such as type `forall` of arrow, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun Y::*. Y}'
  right: '* without {fun Y::*. forall X::Proc => Proc without {Y}. Y}'
  expect:
    holds: false
- id: distilled/subkind-83343413
  about: It has 16 traits that no earlier case has, such as kind `without` of without, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@Alice -> Int@Bob, Int@Carol -{Carol, Bob}-> Int@Carol, Alice}'
  right: '* without {Alice} without {Int@Carol -{Carol, Bob}-> Int@Carol}'
  expect:
    holds: true
- id: distilled/subkind-450216da
  about: It has 15 traits that no earlier case has, such as kind `without` of arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => * without {Carol}) without {fun Y::* => Proc. Int@(Y Unit@Carol), all} => Proc
  right: (Proc => *) without {Unit@Carol, all} => Proc
  expect:
    holds: false
- id: distilled/subkind-8e8f01e8
  about: It has 15 traits that no earlier case has, such as type `forall` of star, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {forall X::*. X} => Proc => Proc) without {Bob}
  right: (Proc without {forall X::*. forall X::*. X} => Proc => Proc) without {X}
  expect:
    holds: false
- id: distilled/subkind-f5627583
  about: It has 17 traits that no earlier case has, such as type `app` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun X::Proc => * => *. X Bob (X Bob), all}
  right: |-
    Proc without {(fun X::Proc.
      fun X'::Proc => * => *. (fun X'3::Proc. X' X'3) X ((fun X::Proc. Int@X) Alice)) Bob, all}
  expect:
    holds: false
- id: distilled/subkind-42ed56ac
  about: It has 16 traits that no earlier case has, such as kind `without` of proc, process, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc without {Bob, Int@Bob * Int@Alice} => *) without {Alice}
  right: (* => Proc without {Bob, Int@Bob * Int@Alice} without {Bob, Alice} => *) without {Alice}
  expect:
    holds: true
- id: distilled/subkind-744c5d94
  about: It has 18 traits that no earlier case has, such as kind `without` of star, app, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::Proc. X) Alice, (fun X::Proc without {Carol}. fun Y::* => Proc => *. Bob) Alice, all}'
  right: '* without {Alice, (fun X::Proc without {Carol, all}. fun Y::* => * => Proc. Bob) Alice, all}'
  expect:
    holds: false
- id: distilled/subkind-ec469617
  about: It has 12 traits that no earlier case has, such as "z" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => (* => Proc without {z}) without {z}) => Proc
  right: (* => Proc without {z}) => Proc
  expect:
    holds: false
- id: distilled/subkind-636c3d08
  about: It has 17 traits that no earlier case has, such as type `unit` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc) => (Proc => Proc) without {fun X::Proc. forall Y::Proc. Unit@Carol, Carol}
  right: (* => Proc) => (Proc => Proc) without {fun X::Proc. forall Y::Proc. Unit@(Unit@Carol), Carol}
  expect:
    holds: false
- id: distilled/subkind-ed56ed0a
  about: It has 17 traits that no earlier case has, such as type `int` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc without {Bob} without {fun X::Proc. Int@Alice -> Unit@X}) without {Bob}
  right: (* => Proc without {Bob} without {fun X::Proc. Int@(Int@Alice -> Unit@X) -> Unit@X}) without {Bob}
  expect:
    holds: false
- id: distilled/subkind-3729ca7c
  about: It has 20 traits that no earlier case has, such as type `arrow` of int, int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {fun X::Proc. Int@X -{Int@`all`, X}-> Int@X, forall X::(* => Proc => Proc) => Proc.
      Int@Carol * Int@`all`}
  right: |-
    Proc without {fun X::Proc. Unit@X -{Int@`all`, X}-> Int@X, forall X::(* => Proc => Proc) => Proc.
      Int@Carol * Int@`all`}
  expect:
    holds: true
- id: distilled/subkind-d52fb585
  about: It has 12 traits that no earlier case has, such as type `sum` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun Y::Proc. fun X::*. X + X}
  right: Proc without {fun Y::*. fun X::*. X + X}
  expect:
    holds: true
- id: distilled/subkind-132f92c3
  about: It has 12 traits that no earlier case has, such as "Nobody" as the name of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun X::Proc. Int@X * Unit@X}'
  right: '* without {fun Nobody::Proc. Int@X + Unit@X}'
  expect:
    holds: false
- id: distilled/subkind-042a57d5
  about: It has 15 traits that no earlier case has, such as kind `without` of arrow, arrow, process.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * => ((Proc without {Carol, Alice, all} => Proc) without {Int@Carol ->
    Int@Carol, Carol} => Proc) without {Carol}
  right: '* => Proc without {Alice, all}'
  expect:
    holds: false
- id: distilled/subkind-64056740
  about: It has 28 traits that no earlier case has, such as type `app` of var, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {Carol} without {fun Y::* => Proc.
      forall F::(((* => Proc) => *) without {Y, Y (Int@Bob + Int@Carol)} => *) without {Y (Int@Bob -{Y Unit@Bob}->
      Int@Carol), Y}.
        Int@Carol}
  right: |-
    Proc without {fun Y::* => ((* => Proc) => *) without {Y, Y (Int@Bob + Int@Carol)} => *.
      forall F::(((* => Proc) => *) without {Y, Y (Int@Bob + Int@Carol)} => *) without {Y (Int@Bob -{Y Unit@Bob}->
      Int@Carol), Y}.
        Int@Carol, Carol}
  expect:
    holds: false
- id: distilled/subkind-96ec5bf6
  about: It has 13 traits that no earlier case has, such as kind `without` of star, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {forall X::((* => *) => Proc) => Proc. (fun X::*. X) Int@Alice} => Proc'
  right: '* without {Int@Alice} => Proc'
  expect:
    holds: false
- id: distilled/subkind-93049fc7
  about: It has 10 traits that no earlier case has, such as SKWithoutUnion.2 turning on `proc` against `star` in the codomain of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc) => *
  right: (Proc without {Alice} => *) => *
  expect:
    holds: false
- id: distilled/subkind-7e51ad10
  about: It has 13 traits that no earlier case has, such as "2" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Unit@Carol -{Carol, _1, Unit@Carol}-> Int@`2`, `2`, _1}'
  right: '* without {Carol -{Carol, _1}-> Int@`2`, `2`, _1}'
  expect:
    holds: false
- id: distilled/subkind-2def66f5
  about: It has 11 traits that no earlier case has, such as SKWithoutUnion.1 turning on `proc` against `star` in the kind of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Bob, fun Y::*. fun X::Proc. X}'
  right: ((* => Proc) => *) without {Alice}
  expect:
    holds: false
- id: distilled/subkind-c24be0c6
  about: It has 21 traits that no earlier case has, such as type `product` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {} => * without {fun Y::Proc without {fun X::* => Proc. X Int@Bob}. Unit@Y * Int@Y, fun Y::Proc.
      (fun Y::*. Alice) Unit@Y}
  right: |-
    Proc => * without {fun Y::Proc. (fun Y::*. Alice) Unit@Y} without {forall Y::Proc without {fun X::* => Proc.
      (fun Y::*. Alice) Unit@Y}.
      Unit@Y * Int@Y}
  expect:
    holds: false
- id: distilled/subkind-90a5d7b0
  about: It has 11 traits that no earlier case has, such as type `product` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Alice * Int@Bob}
  right: Proc without {(Int@Alice * Int@Bob) * Int@Bob}
  expect:
    holds: true
- id: distilled/subkind-4d2b8f4d
  about: It has 10 traits that no earlier case has, such as kind `without` of without, product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob}
  right: '* without {Alice} without {Int@Alice * Int@Bob}'
  expect:
    holds: false
- id: distilled/subkind-df425eee
  about: It has 16 traits that no earlier case has, such as type `app` of lambda, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {(fun Y::*. Alice) Unit@Bob, Bob} => Proc without {Bob} without {}) without {Alice}
  right: (Proc without {(fun Y::*. Alice) Unit@Bob, Bob} without {Bob} => Proc without {Bob}) without {Alice}
  expect:
    holds: true
- id: distilled/subkind-7159d6df
  about: It has 12 traits that no earlier case has, such as SKWithoutUnion.2 turning on `process` against `var` in the at of `int`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Bob, fun Y::Proc. Int@Alice * Int@Bob, Alice}'
  right: '* without {Bob, fun Y::Proc. Int@Alice * Int@Y, Alice}'
  expect:
    holds: true
- id: distilled/subkind-d6692783
  about: It has 13 traits that no earlier case has, such as type `arrow` of unit, arrow, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Carol, Unit@Carol -{Unit@Carol -{Carol}-> Unit@Carol}-> Unit@Carol}
  right: Proc without {Carol, Unit@Carol -{Carol}-> Unit@Carol}
  expect:
    holds: true
- id: distilled/subkind-49470863
  about: It has 12 traits that no earlier case has, such as type `app` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Alice, fun Y::* => Proc. Y Int@Alice}'
  right: '* without {Alice, fun Y::* => Proc. (fun X::Proc. Y Int@X) Alice}'
  expect:
    holds: true
- id: distilled/subkind-5678f2bf
  about: It has 23 traits that no earlier case has, such as 5 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {Alice, Bob, fun Y::Proc without {Alice}.
      (fun X::* => (* => Proc) without {Y}. Y) (fun F::Proc without {Alice, Bob, fun Y::Proc without {Alice}.
        (fun X::* => (* => Proc) without {Y}. Y) (fun F::*. fun X::*. Y)}.
        fun X::*. Y)}
  right: |-
    Proc without {Alice, Bob, fun Y::Proc without {Alice}.
      (fun X::* => (* => Proc) without {Y}. Y) (fun F::*. fun X::*. Y)}
  expect:
    holds: false
- id: distilled/subkind-40592c3c
  about: It has 18 traits that no earlier case has, such as type `lambda` as the body of type `lambda` as the body of type `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {Alice, (fun Y::(* => * without {Alice}) without {Alice}. fun Y::Proc => Proc. Int@Alice) (fun X::*.
      X), all}
  right: |-
    * without {Alice, (fun X::*.
      fun Y::(* => * without {Alice}) without {Alice}. fun Y::Proc => Proc. Int@Alice) (fun X::*. X), all}
  expect:
    holds: false
- id: distilled/subkind-23c3f32b
  about: It has 12 traits that no earlier case has, such as partly sides of `` differing in `` against `` within the argument of `app`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::Proc without {Bob}. Unit@X) Bob}'
  right: '* without {(fun X::Proc. (fun X::Proc without {X}. Unit@X) X) X}'
  expect:
    holds: false
- id: distilled/subkind-12ee1b6e
  about: It has 10 traits that no earlier case has, such as type `sum` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Int@Carol + Int@Carol}
  right: Proc without {Unit@Bob + Int@Carol}
  expect:
    holds: false
- id: distilled/subkind-f0b8a981
  about: It has 15 traits that no earlier case has, such as type `forall` of without, sum.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {forall Y::Proc without {Bob, forall Y::Proc. Int@Y + Int@Bob}. Int@Y + Int@Y}
  right: Proc without {forall Y::Proc without {Bob, forall Y::Proc. Int@Y + Int@Bob}. Int@Nobody + Int@Y}
  expect:
    holds: true
- id: distilled/subkind-a9ac15d1
  about: It has 14 traits that no earlier case has, such as 4 of type `lambda` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun Y::Proc. fun F::* without {(fun Y::Proc. fun F::Proc => Proc. Carol) `all`}. Carol) `all`}'
  right: '* without {(fun Y::Proc. fun F::Proc => Proc. Carol) `all`}'
  expect:
    holds: true
- id: distilled/subkind-ca769578
  about: It has 12 traits that no earlier case has, such as SKWithoutUnion.2 turning on `process` against `var` in the body of `lambda`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => *) without {fun X::Proc. Int@Alice} => Proc) => Proc
  right: ((Proc => *) without {fun X::* => *. Bob} => Proc) => Proc
  expect:
    holds: false
- id: distilled/subkind-cb3b6331
  about: It has 13 traits that no earlier case has, such as type `arrow` of app, var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun Y::Proc. ((fun X::Proc. Int@X) Carol -{Y}-> Int@Y) -{Y}-> Int@Y}'
  right: '* without {fun Y::Proc. (fun X::Proc. Int@X) Carol -{Y}-> Int@Y}'
  expect:
    holds: true
- id: distilled/subkind-06c9075a
  about: It has 10 traits that no earlier case has, such as type `product` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Unit@`in` * Unit@ami}'
  right: Proc without {Int@tau, Unit@`in` * Unit@ami}
  expect:
    holds: false
- id: distilled/subkind-bc2ba7a7
  about: It has 13 traits that no earlier case has, such as true as the all of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Alice, Bob, forall X::Proc. Int@Bob -{X, all}-> Int@X} without {Bob}
  right: Proc without {Alice, Bob, forall X::Proc. Int@Bob} without {Bob}
  expect:
    holds: true
- id: distilled/subkind-01a3be15
  about: It has 11 traits that no earlier case has, such as type `app` of lambda, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {(fun X::Proc. (fun X::Proc. Y) ((fun X::Proc. X) X)) A10}'
  right: '* without {(fun Y::Proc. Y) A10}'
  expect:
    holds: false
- id: distilled/subkind-093e43de
  about: It has 13 traits that no earlier case has, such as kind `without` of proc, process, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => Proc without {Alice, (fun Y::Proc without {}. fun X::*. X) Alice}
  right: Proc => Proc without {Alice, (fun Y::Proc without {Alice}. fun X::*. X) Y}
  expect:
    holds: true
