format: 1
cases:
- id: distilled/subkind-3fd4af32
  about: It has 171 traits that no earlier case has, such as type `int` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: ((Proc => Proc without {Alice, fun X::Proc. fun Y::Proc. Alice}) => *) => *
  right: |-
    ((Proc => Proc) => *) => * without {forall X::Proc without {} => * => Proc.
      Int@((fun F::(* => * without {X}) without {X Alice Int@Bob, X}. Alice) (fun F::*. Unit@Bob)), Alice, Bob}
  expect:
    holds: false
- id: distilled/subkind-f8dc165a
  about: It has 115 traits that no earlier case has, such as type `unit` of var.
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
- id: distilled/subkind-bde3e44d
  about: It has 88 traits that no earlier case has, such as type `int` of var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {Alice} without {(fun Y::Proc without {Alice} => *. Unit@Alice) (fun Y::Proc without {Alice}.
      Int@Y)}
  right: |-
    * without {(fun X::Proc.
      (fun Y::Proc without {X} => *. (fun X::Proc. Unit@X) X) ((fun X::Proc.
        fun Y::Proc without {X}. Int@Y) X)) Alice, Alice}
  expect:
    holds: false
- id: distilled/subkind-d8fb0fdd
  about: It has 52 traits that no earlier case has, such as "Y" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {(fun X::(Proc => Proc) without {Alice, fun Y::Proc => Proc. fun X::Proc. Int@X}.
      Int@Alice) (fun Y::Proc. Y)}
  right: '*'
  expect:
    holds: true
- id: distilled/subkind-5fb7d7d3
  about: It has 56 traits that no earlier case has, such as 1 of type `arrow` nested.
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
- id: distilled/subkind-15ee03f2
  about: It has 105 traits that no earlier case has, such as 1 of type `sum` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {Carol} without {fun Y::* => Proc.
      forall F::(((* => Proc) => *) without {Y, Y (Int@Bob +
      Int@Carol)} => Proc) without {Y (Int@Bob -{Y Unit@Bob}-> Int@Carol), Y}.
        Int@Carol}
  right: |-
    Proc without {fun Y::* => ((* => Proc) => *) without {Y, Y (Int@Bob + Int@Carol)} => Proc.
      forall F::(((* => Proc) => *) without {Y, Y (Int@Bob +
      Int@Carol)} => Proc) without {Y (Int@Bob -{Y Unit@Bob}-> Int@Carol), Y}.
        Int@Carol, Carol}
  expect:
    holds: false
- id: distilled/subkind-8ee1b3c1
  about: It has 57 traits that no earlier case has, such as type `arrow` of unit, int.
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
- id: distilled/subkind-e11a043c
  about: It has 59 traits that no earlier case has, such as 2 of type `forall` nested.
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
- id: distilled/subkind-49de0ef2
  about: It has 33 traits that no earlier case has, such as 2 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {fun X::Proc. Int@X -> Int@X}'
  right: '* without {(fun X::Proc. Int@X -> Int@X) -> Int@X}'
  expect:
    holds: false
- id: distilled/subkind-837eddf8
  about: It has 33 traits that no earlier case has, such as 2 of type `sum` nested.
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
- id: distilled/subkind-587a4640
  about: It has 29 traits that no earlier case has, such as type `unit` of sum.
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
- id: distilled/subkind-a6b1cd45
  about: It has 29 traits that no earlier case has, such as type `unit` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Unit@((fun X::(Proc => Proc) => *. Bob) (fun X::Proc => Proc. Unit@Bob)), Bob}'
  right: '*'
  expect:
    holds: true
- id: distilled/subkind-8c4cf50c
  about: It has 45 traits that no earlier case has, such as 4 of kind `without` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((* without {Bob} => * => (Proc without {forall X::Proc without {fun Y::Proc. Unit@Y}.
      Unit@X -{X}-> Unit@X} => *) without {Alice}) without {Alice} => Proc without {(fun Y::Proc without {}.
      Unit@Y) Alice}) without {Bob}
  right: '* without {Bob}'
  expect:
    holds: false
- id: distilled/subkind-2b4208d5
  about: It has 48 traits that no earlier case has, such as type `app` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {} => * without {forall Y::Proc without {fun X::* => Proc. X Int@Bob}.
      Unit@Y * Int@Y, fun Y::Proc. (fun Y::*. Alice) Unit@Y}
  right: |-
    Proc => * without {fun Y::Proc. (fun Y::*. Alice) Unit@Y} without {forall Y::Proc without {fun X::* => Proc.
      (fun Y::*. Alice) Unit@Y}.
      Unit@Y * Int@Y}
  expect:
    holds: true
- id: distilled/subkind-a355ad98
  about: It has 32 traits that no earlier case has, such as type `lambda` of proc, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob, Int@Bob -{(Int@Bob -{fun X::Proc. X, Int@Alice}-> Int@Alice) Bob, Int@Alice}-> Int@Alice}
  right: Proc without {Bob, Int@Bob -{Bob}-> Int@Alice}
  expect:
    holds: false
- id: distilled/subkind-3f1a76f4
  about: It has 26 traits that no earlier case has, such as type `unit` of app.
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
- id: distilled/subkind-e4aa4b8b
  about: It has 43 traits that no earlier case has, such as type `lambda` of star, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (((Proc => * => *) => Proc) => Proc without {fun X::Proc. fun F::*. fun G::*. X, fun Y::*.
      Y * Y} without {fun X::Proc => Proc. Bob}) without {Bob}
  right: |-
    (((Proc => * => * without {Carol}) => Proc) without {Carol} => Proc without {fun X::Proc.
      fun F::*. fun G::*. X, fun Y::*. Y * Y} without {Carol}) without {Bob}
  expect:
    holds: false
- id: distilled/subkind-d8a15c6c
  about: It has 25 traits that no earlier case has, such as 2 of type `sum` nested.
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
- id: distilled/subkind-55908eeb
  about: It has 26 traits that no earlier case has, such as "a" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => *) without {Unit@a -{Int@null}-> Int@null, null}
  right: (Proc => *) without {(fun X::Proc. (fun X::Proc. Unit@X) a -{Int@X, Unit@a}-> Int@X) null, null}
  expect:
    holds: true
- id: distilled/subkind-f263021f
  about: It has 26 traits that no earlier case has, such as type `sum` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* without {fun X::Proc. Int@`1`} => Proc without {_1, `1`}) without {Int@x + (fun X::Proc. Int@X) x}
  right: (* => Proc) without {(fun X::Proc. Int@X) x + Int@x}
  expect:
    holds: false
- id: distilled/subkind-623fbf9e
  about: It has 47 traits that no earlier case has, such as type `int` of app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((Proc => Proc) without {fun Y::*. Y, forall X::Proc => (* => Proc) => Proc.
      Int@((fun Y::Proc without {X Carol, X} => Proc. Alice) (fun X::Proc without {X Carol, X}.
        Bob)), Carol, all} => *) without {Alice} without {Alice}
  right: |-
    ((Proc => Proc) without {fun Y::*. Y, forall X::Proc => (* => Proc) => Proc.
      Int@((fun Y::Proc without {X Carol, X} => Proc. Alice) (fun X::Proc without {X Carol, X}.
        Bob)), Carol} => *) without {Alice}
  expect:
    holds: true
- id: distilled/subkind-77339c66
  about: It has 28 traits that no earlier case has, such as type `forall` of proc, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => Proc) without {(fun X::Proc. X) Bob} => * without {fun Y::*.
      Y -{Bob, Alice}-> (forall X::Proc. Unit@X) Alice}
  right: (Proc => Proc) without {Bob} => * without {fun Y::*. Y -{Bob, Alice}-> Unit@Alice}
  expect:
    holds: false
- id: distilled/subkind-bea27043
  about: It has 22 traits that no earlier case has, such as 2 of type `product` nested.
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
- id: distilled/subkind-589a8168
  about: It has 23 traits that no earlier case has, such as 2 of type `product` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc) without {fun X::* => Proc. Unit@Carol * Int@Carol}
  right: (* => Proc) without {fun X::* => Proc. (fun X::* => Proc. Unit@Carol * Int@Carol) * Int@Carol}
  expect:
    holds: false
- id: distilled/subkind-b9d8b7af
  about: It has 24 traits that no earlier case has, such as 3 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {(fun X::Proc. fun X'::*. (fun X::Proc. fun F::* => Proc. X) X (fun Y::*. `2`)) Bob, (fun X::Proc.
      X) Bob}
  right: '* without {fun X::*. (fun F::* => Proc. Bob) (fun Y::*. `2`), Bob}'
  expect:
    holds: true
- id: distilled/subkind-8280c36f
  about: It has 30 traits that no earlier case has, such as "X'" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {null, (fun X::* => * without {null}.
      fun Y::* => * without {Int@`in`, Unit@X}. Unit@null) (fun Y::*. Y)}
  right: |-
    Proc without {null, (fun X::* => * without {null}.
      (fun X'::Proc. fun Y::* => * without {Int@`in`, X}. (fun X::Proc. Unit@X) X') null) (fun Y::*. Y)}
  expect:
    holds: false
- id: distilled/subkind-1ec8400a
  about: It has 14 traits that no earlier case has, such as 2 of type `forall` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '*'
  right: '* without {forall Y::Proc. forall F::Proc. Int@Y}'
  expect:
    holds: false
- id: distilled/subkind-01de2cfd
  about: It has 40 traits that no earlier case has, such as type `app` of var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((* => Proc) without {A2} => * without {X}) without {forall F::(* => (* => Proc => Proc) without {AB} => Proc => Proc without {A2}) without {Unit@X -{AB}->
    Unit@AB, X}.
      Int@(F Int@AB (fun F::* without {F, X}. fun T::Proc. A2) A2)} without {AB}
  right: |-
    ((* => Proc) => *) without {AB, forall F::(* => (* => Proc => Proc) without {AB} => Proc => Proc without {A2}) without {Unit@X -{AB}->
    Unit@AB, X}.
      Int@(F Int@AB (fun F::* without {F, X}. fun T::Proc. A2) A2)} without {X, all}
  expect:
    holds: false
- id: distilled/subkind-026f5b63
  about: It has 33 traits that no earlier case has, such as type `app` of lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc => * without {forall Y::Proc without {Int@Alice -{fun X::Proc. Frank, Heidi}->
    Int@Alice} without {(fun X::*. X) Int@Ivan, (fun X::* without {}. X) Unit@Ivan}.
      Unit@Y -> Unit@Y, Judy, Grace}
  right: |-
    Proc => * without {forall Y::Proc without {Int@Alice -{fun X::Proc. Frank, Heidi}->
    Int@Alice} without {(fun X::*. X) Int@Ivan, (fun X::* without {}. X) Unit@Ivan}.
      Unit@Y -> Unit@Y, Judy, Grace}
  expect:
    holds: true
- id: distilled/subkind-285c034b
  about: It has 21 traits that no earlier case has, such as "F" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {Bob, forall X::*. forall F::* without {fun X::Proc. forall G::* without {X}. Int@X, X}. F}
  right: Proc without {Bob, forall X::*. forall F::* without {fun X::Proc. forall G::* without {X}. Int@X, X}. F}
  expect:
    holds: true
- id: distilled/subkind-4eb85dfc
  about: It has 13 traits that no earlier case has, such as type `app` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun X::* => * => Proc. Int@(X Unit@Alice Unit@Carol), Carol}
  right: Proc
  expect:
    holds: true
- id: distilled/subkind-5c805a49
  about: It has 12 traits that no earlier case has, such as type `forall` of arrow, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {A'}
  right: Proc without {A', forall Y::Proc => Proc. Y a}
  expect:
    holds: false
- id: distilled/subkind-acccdeba
  about: It has 20 traits that no earlier case has, such as type `sum` of int, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {fun Y::*. Bob, Carol} => * without {Carol, Bob}) without {Bob}
  right: |-
    (Proc without {fun Y::*. Bob, Carol} => *) without {Bob, forall Y::*.
      Int@Alice + Y, forall Y::Proc without {Alice}. Int@Y * Int@Y}
  expect:
    holds: false
- id: distilled/subkind-c9cee0ab
  about: It has 12 traits that no earlier case has, such as type `int` of product.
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
- id: distilled/subkind-7c56a715
  about: It has 13 traits that no earlier case has, such as type `product` of app, unit.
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
- id: distilled/subkind-fa8af9cb
  about: It has 19 traits that no earlier case has, such as "G" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {x'} without {Int@z -{Lena, fun Y::(* => *) without {`007`} without {`1`}. fun G::Proc. Unit@G}->
    Int@z}
  right: |-
    Proc without {x'} without {Int@z -{Lena, fun Y::(* => *) without {`007`} without {`1`}. fun G::Proc. Unit@G}->
    Int@z}
  expect:
    holds: true
- id: distilled/subkind-0414a042
  about: It has 23 traits that no earlier case has, such as "z" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {(fun Y::((* => * => *) without {x} => Proc) without {Unit@z}.
      x) (fun X::(* without {x} => * => * without {z, Unit@x}) without {x}. Carol), Carol}
  right: |-
    Proc without {(forall Y::((* => * => *) without {x} => Proc) without {Unit@z}.
      x) (fun X::(* without {x} => * => * without {z, Unit@x}) without {x}. Carol), Carol}
  expect:
    holds: false
- id: distilled/subkind-f7143d19
  about: It has 15 traits that no earlier case has, such as "Carol" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {Carol} without {fun X::Proc.
      fun Carol::Proc.
        forall Y::(Proc => * without {F, Alice} => * without {Carol}) => Proc without {X}. Unit@Alice}
  right: Proc
  expect:
    holds: true
- id: distilled/subkind-c2d8a54e
  about: It has 18 traits that no earlier case has, such as type `lambda` of star, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (* => * without {Bob} without {Carol, fun Y::* without {Carol, fun X::*.
      fun Y::(* => * without {Bob}) without {Carol} without {Carol, X}. fun F::*. Int@Y, Bob}.
      Y, Alice}) without {Carol}
  right: (* => * without {Bob}) without {Carol}
  expect:
    holds: false
- id: distilled/subkind-6b7c03ab
  about: It has 22 traits that no earlier case has, such as "Carol" as the name of `var`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {Carol} without {forall X::* without {forall Y::Proc without {Carol}.
      (fun X::(Proc => Proc without {Y}) without {Carol}. Int@Y) (fun F::Proc. F)}.
      X}
  right: |-
    * without {forall X::* without {forall Carol::Proc without {Carol}.
      (fun X::(Proc => Proc without {Y}) without {Carol}. Int@Y) (fun F::Proc. F)}.
      X, Carol}
  expect:
    holds: false
- id: distilled/subkind-cba5ac86
  about: It has 12 traits that no earlier case has, such as type `arrow` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc without {Int@Alice} => *) without {Alice, Y -> Y, Bob}
  right: (Proc => *) without {Alice, fun Y::*. Y -> Y, Bob}
  expect:
    holds: false
- id: distilled/subkind-437b27ab
  about: It has 21 traits that no earlier case has, such as type `sum` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => Proc without {ami} => Proc without {(fun X::* => *. fun X::* => *. 甲) (fun X::*. X), Unit@bot +
    Int@甲}) without {甲, bot}
  right: |-
    (Proc => Proc without {ami} without {甲} => Proc without {(fun X::* => *. forall X::* => *. 甲) (fun X::*.
      X), Unit@bot + Int@甲} without {bot, 甲}) without {(fun X::Proc. X) 甲, (fun X::Proc. X) bot}
  expect:
    holds: false
- id: distilled/subkind-7cd010b7
  about: It has 14 traits that no earlier case has, such as type `unit` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {fun X::Proc => * => Proc. Unit@Alice -> Int@Alice, Alice}
  right: Proc without {(fun X::Proc. fun X'::Proc => * => Proc. Unit@(Unit@Alice -> Int@Alice) -> Int@X) Alice, Alice}
  expect:
    holds: false
- id: distilled/subkind-46e732ea
  about: It has 11 traits that no earlier case has, such as "λ" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Λίνα}'
  right: '* without {send, Int@send -{`λ`, fun Y::* => Proc. Λίνα}-> Int@send, `λ`, Λίνα}'
  expect:
    holds: false
- id: distilled/subkind-04cc5c72
  about: It has 17 traits that no earlier case has, such as type `app` of var, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => * without {Bob}) without {Alice, fun Y::(Proc => Proc) without {Alice}. Unit@Alice -{Y Carol}-> Int@Bob}
  right: |-
    (* => * without {Bob}) without {Alice, fun Y::(Proc => Proc) without {Alice}.
      (fun X::Proc. Unit@Alice -{Y ((fun X::Proc. X) Carol)}-> Int@X) Bob}
  expect:
    holds: true
- id: distilled/subkind-d0507ec4
  about: It has 12 traits that no earlier case has, such as type `sum` of var, int.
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
- id: distilled/subkind-7e684bb3
  about: It has 13 traits that no earlier case has, such as 2 of type `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    * without {Alice, Int@Bob -{Int@Bob -{Unit@Alice, Bob}-> Int@Alice, Bob}->
    Int@Alice, Bob} without {Int@Bob, Bob, all}
  right: '* without {Alice, Int@Bob -{Unit@Alice, Bob}-> Int@Alice, Bob}'
  expect:
    holds: true
- id: distilled/subkind-f553da88
  about: It has 22 traits that no earlier case has, such as 5 of kind `arrow` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc => Proc) without {(fun X::(* => Proc) without {Bob}. fun F::*. F) ((fun X::Proc.
      fun Y::*. X) Bob), Alice, all} => * without {Alice}
  right: |-
    (Proc => Proc) without {(fun X::(* => Proc) without {Bob}. fun F::*. F) (fun Y::*.
      Bob), Alice, all} => * without {Alice, forall X::(* => Proc) without {Bob}.
      forall F::((* => *) => *) without {X, X (forall Y::* without {}. Y), X F} => (Proc => Proc => Proc) => Proc.
        Unit@Bob, Bob}
  expect:
    holds: false
- id: distilled/subkind-d49028f0
  about: It has 8 traits that no earlier case has, such as type `sum` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {A1, (fun X'::Proc. Unit@X') X + Unit@A10}
  right: Proc
  expect:
    holds: true
- id: distilled/subkind-9c1b46df
  about: It has 19 traits that no earlier case has, such as type `product` of unit, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (((Proc without {Carol} => Proc) without {Alice, Bob} => Proc without {Bob, Carol}) => Proc without {Bob, Unit@X *
    (forall X::Proc without {Bob, Carol} without {Alice}. Unit@X * Unit@Bob), Alice}) without {Carol}
  right: |-
    ((Proc => Proc) => Proc) => Proc without {Bob, forall X::Proc without {Bob, Carol} without {Alice}.
      Unit@X * Unit@Bob, Alice} without {Alice, Bob}
  expect:
    holds: false
- id: distilled/subkind-c8a4e9a8
  about: It has 9 traits that no earlier case has, such as type `product` of var, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Carol, fun X::*. X * X} without {`2`, Carol}'
  right: '* without {Carol, fun X::*. X * X}'
  expect:
    holds: true
- id: distilled/subkind-af7a845f
  about: It has 8 traits that no earlier case has, such as type `product` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun X::Proc. X) Alice * Int@Bob, all}
  right: Proc without {Bob}
  expect:
    holds: false
- id: distilled/subkind-cda987ba
  about: It has 9 traits that no earlier case has, such as "ami" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => Proc without {Carol, fun send::Proc => Proc. Unit@ami}
  right: Proc without {Unit@Carol, send} => Proc
  expect:
    holds: true
- id: distilled/subkind-fe54a35c
  about: It has 8 traits that no earlier case has, such as type `arrow` of int, int.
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
- id: distilled/subkind-473b4835
  about: It has 9 traits that no earlier case has, such as kind `without` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* => (Proc => Proc without {fun X::Proc. X, Zoë}) => Proc'
  right: (* => (Proc => Proc) without {`007`} => Proc) without {}
  expect:
    holds: false
- id: distilled/subkind-d04be2a4
  about: It has 15 traits that no earlier case has, such as type `app` of lambda, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {AB} without {forall Y::* => Proc.
      (fun X::* without {}. Unit@A10) Int@A10} without {Int@A10 -{A10, AB}-> Unit@A10} => Proc
  right: |-
    (Proc without {Int@A10 -{A10, AB}-> Unit@A10, (fun X::Proc.
      forall Y::* => Proc. (fun X::Proc. fun X'::* without {}. Unit@X) X Int@X) A10, AB} => Proc) without {A10}
  expect:
    holds: false
- id: distilled/subkind-a1dc8bd1
  about: It has 15 traits that no earlier case has, such as type `sum` of app, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {fun X::Proc => Proc. Int@Alice + Unit@Bob, Bob, fun X::*.
      (fun Y::Proc without {Bob, X}. Bob) Alice}
  right: |-
    Proc without {(fun X::Proc. fun X'::Proc => Proc. (fun X::Proc. Int@X) Alice + Unit@X) Bob, Bob, (fun X::Proc.
      fun X'::*. (fun X'3::Proc. (fun Y::Proc without {X'3, X'}. X'3) X) Bob) Alice}
  expect:
    holds: false
- id: distilled/subkind-3b333c33
  about: It has 18 traits that no earlier case has, such as type `app` of var, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    ((Proc => Proc) without {Alice} => Proc) without {forall Y::((Proc => Proc) => *) => Proc.
      Unit@(Y (fun F::Proc => Proc. Int@Grace)), Bob}
  right: |-
    ((Proc => Proc without {fun X::Proc.
      X, Grace}) without {Alice} => Proc) without {forall Y::((Proc => Proc) without {Alice} => * without {Int@Erin, Alice}) without {Alice, Frank, Grace} => Proc.
      Unit@(Y (fun F::Proc => Proc. Int@Grace)), (fun X::Proc. X) Bob}
  expect:
    holds: false
- id: distilled/subkind-342ba267
  about: It has 9 traits that no earlier case has, such as type `int` of arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => * without {Carol}) without {Unit@Alice -{Bob}-> Int@Carol}
  right: (* => * without {Carol}) without {Int@(Unit@Alice -{Bob}-> Int@Carol)}
  expect:
    holds: false
- id: distilled/subkind-a22c5757
  about: It has 13 traits that no earlier case has, such as type `sum` of unit, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (* => Proc without {fun Y::*. fun F::*. fun X::*. here, fun X::Proc => Proc.
      None}) without {forall X::Proc without {here, (fun X::Proc => Proc. here) (fun X::Proc. X)}.
      Unit@None + Int@X}
  right: '* => Proc without {fun Y::*. fun F::*. fun X::*. here, fun X::Proc => Proc. None}'
  expect:
    holds: true
- id: distilled/subkind-5e930442
  about: It has 9 traits that no earlier case has, such as type `app` of app, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun X::*. Int@Zoë) Int@Zoë} without {fun X::*. X, Zoë}
  right: Proc without {(fun X::Proc. (fun X::Proc. fun X'::*. Int@X) X Int@X) Zoë}
  expect:
    holds: true
- id: distilled/subkind-4593011b
  about: It has 13 traits that no earlier case has, such as type `sum` of var, unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {fun X::Proc without {Bob} => Proc => Proc. forall F::Proc. Unit@F} without {fun Y::*.
      Y + Unit@Bob} without {Bob} without {Alice} without {Carol}
  right: |-
    Proc without {Carol, Alice, Bob, fun Y::*. Y + Unit@Bob, fun X::Proc without {Bob} => Proc => Proc.
      forall F::Proc. Unit@F}
  expect:
    holds: true
- id: distilled/subkind-66e02b79
  about: It has 5 traits that no earlier case has, such as type `int` of int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@(Int@Bob)}'
  right: '*'
  expect:
    holds: false
- id: distilled/subkind-73921b8a
  about: It has 6 traits that no earlier case has, such as type `product` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(Int@Alice * Int@Bob) * Int@Bob}
  right: Proc without {Bob}
  expect:
    holds: true
- id: distilled/subkind-fc9b5d24
  about: It has 17 traits that no earlier case has, such as "A" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc without {`all`, __proto__, `in`} => * without {A10, A2, a}) without {a, fun Y::Proc.
      forall X::(* => (Proc => Proc) without {Y} => Proc) without {a, Y}. Unit@A, A10, A, fun Y::* => Proc.
      Int@`Int` -{Y Int@A10}-> Int@A2}
  right: |-
    (Proc => * without {A10, A2, a}) without {a, (fun X::Proc.
      fun Y::Proc.
        forall X'::(* => (Proc => Proc) without {Y} => Proc) without {a, Y} without {Ken}.
          Unit@X) A, A10, A, fun Y::* => Proc. Int@`Int` -{Y Int@A10}-> (fun X::Proc. Int@X) A2}
  expect:
    holds: false
- id: distilled/subkind-5678f2bf
  about: It has 14 traits that no earlier case has, such as 5 of type `lambda` nested.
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
- id: distilled/subkind-e1e1122d
  about: It has 7 traits that no earlier case has, such as kind `without` of star, arrow.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: '* without {Int@Alice -{Bob}-> Unit@Alice}'
  right: '* without {(fun X::Proc. Int@X -{Bob, Unit@X}-> Unit@X) Alice}'
  expect:
    holds: true
- id: distilled/subkind-e3633132
  about: It has 9 traits that no earlier case has, such as "in" as the name of `process`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => * without {bot, forall Y::* => Proc. Int@bot -> Int@Dave}) without {bot, `in`}
  right: (* => * without {bot, forall Y::* => Proc. Int@bot -{Int@bot}-> Int@Dave}) without {bot, `in`}
  expect:
    holds: true
- id: distilled/subkind-802af89a
  about: It has 12 traits that no earlier case has, such as type `arrow` of app, var, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    (Proc without {Carol} => * without {Carol, fun Y::* => *.
      Int@Bob -{Y}-> Int@Carol, Bob}) without {Alice, Int@Carol -> Int@Carol, Carol}
  right: |-
    (Proc => * without {Carol, fun Y::* => *.
      (fun X::*. Int@X) Bob -{Y, Int@Bob}-> Int@Carol, Bob}) without {Carol} without {Int@Carol ->
    Int@Carol} without {Alice}
  expect:
    holds: false
- id: distilled/subkind-541b0715
  about: It has 8 traits that no earlier case has, such as type `int` of unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => Proc) without {Int@`in` + Unit@`in`, fun X::Proc. Int@X * Int@X}
  right: (Proc => Proc) without {Int@`in` + Int@(Unit@`in`), fun X::Proc. Int@X * Int@X}
  expect:
    holds: false
- id: distilled/subkind-e4d9619e
  about: It has 6 traits that no earlier case has, such as type `product` of product, int.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {} => * without {Alice}
  right: (Proc => *) without {(Int@Alice * Int@Bob) * Int@Bob}
  expect:
    holds: false
- id: distilled/subkind-441c4894
  about: It has 8 traits that no earlier case has, such as 2 of type `int` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (((* => *) => *) => * without {0x}) without {Bob, Int@((fun Y::*. Bob) Int@Bob)}
  right: (((* => *) => *) without {Bob} => * without {0x}) without {Bob, Int@((fun Y::*. Bob) Int@Bob)}
  expect:
    holds: true
- id: distilled/subkind-d64c8960
  about: It has 6 traits that no earlier case has, such as 3 as the members of `arrow`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc
  right: Proc without {Unit@Carol -{fun Y::Proc without {Alice, Dave}. Y, Alice, Dave}-> Unit@Carol}
  expect:
    holds: false
- id: distilled/subkind-7e6ce06d
  about: It has 8 traits that no earlier case has, such as type `app` of var, lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {A, forall Y::((* => *) => *) => *. Y (fun Y::* => *. Int@__proto__), __proto__}
  right: Proc without {A, forall Y::((* => *) => *) => *. Y (fun Y::* => *. Int@__proto__), __proto__}
  expect:
    holds: true
- id: distilled/subkind-78573eeb
  about: It has 8 traits that no earlier case has, such as type `product` of int, app.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc without {Bob} without {Alice}) without {Bob, Int@Bob * Int@Bob} without {Bob, Alice}
  right: (* => Proc without {Alice, Bob}) without {Bob, (fun X::Proc. Int@X * (fun X::Proc. Int@X) X) Bob}
  expect:
    holds: true
- id: distilled/subkind-ae74445e
  about: It has 7 traits that no earlier case has, such as type `int` of lambda.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (Proc => * without {Carol}) without {fun Y::Proc. Int@Alice -> Int@Alice}
  right: (Proc => * without {Carol}) without {fun Y::Proc. Int@Alice -> Int@(fun Y::Proc. Alice)}
  expect:
    holds: false
- id: distilled/subkind-2501f665
  about: It has 9 traits that no earlier case has, such as type `product` of process, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: |-
    Proc without {Carol, Bob, forall X::* without {Int@Alice * Int@Carol, Bob, Carol, fun Y::*. Alice}.
      X * X, Alice} without {Alice, fun X::Proc. X}
  right: |-
    Proc without {Carol, Bob, forall X::* without {Int@Alice * Int@Carol, Bob, Carol, fun Y::*. Alice}.
      Bob * X, Alice}
  expect:
    holds: false
- id: distilled/subkind-3881852a
  about: It has 7 traits that no earlier case has, such as kind `without` of without, var.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc => Proc without {(fun X::Proc. forall X::* without {X, Alice, all} without {X}. X) Bob}
  right: Proc => Proc without {forall X::* without {Bob, Alice, all} without {Bob}. X}
  expect:
    holds: true
- id: distilled/subkind-2a714b13
  about: It has 10 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: (* => Proc without {Int@Alice, fun X::*. forall Y::Proc without {X}. X} without {Alice}) without {Bob}
  right: |-
    (* => Proc without {Int@Alice, fun X::*. forall Y::Proc without {X}. X}) without {fun Y::Proc => Proc => Proc.
      forall X::(Proc => Proc without {Alice}) without {Y (Y Bob Alice) (Y Bob Alice)}. Int@Alice, Bob}
  expect:
    holds: false
- id: distilled/subkind-b0a32b84
  about: It has 6 traits that no earlier case has, such as 4 of type `app` nested.
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: subkind
  left: Proc without {(fun X::Proc. fun Y::* => Proc. (fun X::Proc. Y ((fun X::Proc. Unit@X) X)) X) Alice, Alice}
  right: Proc without {Alice}
  expect:
    holds: true
