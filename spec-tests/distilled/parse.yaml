format: 1
cases:
- id: distilled/parse-1923b09e
  about: It has 143 traits that no earlier case has, such as "(" before ")".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes​0x, Zoë, 2;\nlet 1=\tΛ z::Proc \\//\r{Nobody}. Λ\t_1::Proc ∖ // fun x: ( `\n{Zoë,\r\n002}.\n0 @ _1//\rin\nλ 10: ()@2. λ\nw://\rInt @ 002 -{Zoë}->{} Int@`2`.(w\t6@`2`,\r\n10)"
  expect:
    error: parse
- id: distilled/parse-24e69548
  about: It has 206 traits that no earlier case has, such as ")" before ")".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\r\nlet A10: Int@tau = com[fun bot::Proc.\r\nInt@bot] tau tau 1 @ tau\nin\nlet A2\n=​case (Fun bot::Proc.inl[∀ 甲::Proc. Int@tau] 2@bot) [in] of inl A2 ⇒ A2\n  | inr A2 ⇒\n    case\r\ninl [ ∀ bot::Proc without {in, tau}.​Int @ tau] A10\nof inl w//\r⇒3 @ `in`\t| inr w ⇒ 3@`in`\tin\ncom[λ bot::Proc. ∀ all::×. all →//\rInt@tau × Int@bot × all]\nin `in`\n  (Λ\r\n`all`::∗\t∖ {}.//\rλ w: all.\t(A10,\t(A2, w)))"
  expect:
    error: parse
- id: distilled/parse-954d470a
  about: It has 223 traits that no earlier case has, such as "(" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes//\r`in`, tau, `all`;\nlet __proto__:\t(fun A1::Proc.\nInt @ A1) `in` =​let A1 =\nFun AB::Proc without {tau, `all`}.\r\ncom[fun x'::Proc. Int @ X -> Int@x']\ntau AB (com[fun//\rX::Proc. Int @ X -> Int@X] AB tau (fun​A10: Int@AB. A10)) in\n  A1 [`in`]1@`in`\nin\nlet A =\tFun _1::*.\n    let A1 = // fun x: ( `\nfst//\r((Fun X'::Proc​=>\t* without {}. Fun `2`::*. fun A1: `2` +\n`2`. (__proto__, A1))\n         [ fun A'::Proc.Int @ tau]\n        [Unit @ tau]\ttrue@tau) in\n    A1 in\nA\n [ Int@tau]"
  expect:
    program: |-
      processes `in`, tau, `all`;
      let __proto__: (fun A1::Proc. Int@A1) `in` =
        let A1 =
          Fun AB::Proc without {tau, `all`}.
            com[fun x'::Proc. Int@X -> Int@x'] tau AB
              (com[fun X::Proc. Int@X -> Int@X] AB tau (fun A10: Int@AB. A10)) in
        A1 [`in`] 1@`in` in
      let A =
        Fun _1::*.
          let A1 =
            fst ((Fun X'::Proc => * without {}. Fun `2`::*. fun A1: `2` + `2`. (__proto__, A1))
              [fun A'::Proc. Int@tau]
              [Unit@tau]
              true@tau) in
          A1 in
      A [Int@tau]
- id: distilled/parse-774eddca
  about: It has 147 traits that no earlier case has, such as "]" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes offer,Int;\nlet​x' =\n  Λ // fun x: ( `\nX'::Proc.Λ X'1::Proc.\n      λ x':​Int @ X'1 -{X'}→ Int@X'1 * Int@X'1.\n        (fst ( if\ntrue@Int then x'//\relse x'  -2@X'1 , λx': Int@X' with {X'1}. (x', x')) in\nfst (x'\t[offer] [`Int`] (snd (x' [`Int`][offer] (fun x': Int@offer with​{Int}.\t(x', x')))))"
  expect:
    error: parse
- id: distilled/parse-dccf41ae
  about: It has 108 traits that no earlier case has, such as "." before "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\r\nlet X' = Λ `λ`::Proc//\r∖ {send, ami}. Λ tau::∗.\tfun AB:Int@send.\t-1@`λ`\r\nin\r\nλ A':\r\nInt @ send →∅ Int@ami\nwith {}.\n  let w=//\rif\ttrue@ami then//\rA'\nelse A' in//\rΛ tau::×. fun `X`: tau with {}. X"
  expect:
    program: |-
      processes send, ami;
      let X' = Fun `λ`::Proc without {send, ami}. Fun tau::*. fun AB: Int@send. -1@`λ` in
      fun A': Int@send -> Int@ami with {}.
        let w = if true@ami then A' else A' in Fun tau::*. fun X: tau with {}. X
- id: distilled/parse-cd93ad33
  about: It has 212 traits that no earlier case has, such as "(" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes x', _;com[λ​_1::Proc.//\r∀_::(Proc ⇒ Proc) without {x',//\r_1}. // fun x: ( `\nInt @ (_\r\n_1) + Unit@x' ->{} (Int@_1 ∗ ( )@x'//\r→\tInt@_1) ->{}\nInt @ (_ _1) + ( )@x'] _ _\n  (com[λ _1::Proc.\n    ∀ _1'::(Proc ⇒ Proc)∖ {_1,\t_}.\n      Int@(_1' Nobody) + ( )@_1\n→ (Int @ _ ∗\nUnit@_1 →∅ // fun x: ( `\nInt@_) →∅ Int@(_1' _) + ( )@_1] x' x'\n    (Λ _1::(Proc ⇒\r\nProc) \\ {x', // fun x: ( `\n_}.//\rλnull: (fun _::Proc. Int@_) (_1 _)//\r+ ( )@x'.\n        λ//\rNone: Int @ _//\r∗ () @ x' -{_}→∅ Int @ _.\tselect _ _ AB fst (null, None (9@_, () @ x'))))"
  expect:
    error: parse
- id: distilled/parse-6cc5e799
  about: It has 183 traits that no earlier case has, such as "," before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet 甲 // fun x: ( `\n=\tlet `λ` = com[fun\nbot::Proc. Unit@bot ->//\rUnit @ bot]_1 _1 (fun 甲:Unit@_1. 甲) in​let `all` =\t`λ` // fun x: ( `\n(case//\rinr [ (fun\n甲::*.`甲`) Int @ _1]1 @ _1\nof\ninl `all` => select _1 `X` AB select\r\nX `1` AB snd//\r(()@_1, ()@_1)| inr\r\nbot => select _1\t`X`\tRight select//\rX `1`\tRight select `1` X AB ()@_1) in\n  let // fun x: ( `\nbot =`all` in\n  `all`\tin\n Fun `Int`::*. fun `all`: `Int` * `Int`.​Fun offer::*.​fun bot: offer. fst `all`  [Int@_1]\n  (2 @ _1,3@_1)\n   [ Int @ `1`] 4@`1`"
  expect:
    program: |-
      processes _1, X, `1`;
      let 甲 =
        let `λ` = com[fun bot::Proc. Unit@bot -> Unit@bot] _1 _1 (fun 甲: Unit@_1. 甲) in
        let `all` =
          `λ`
            (case inr[(fun 甲::*. 甲) Int@_1] 1@_1 of
              inl `all` => select _1 X AB select X `1` AB snd (()@_1, ()@_1)
            | inr bot => select _1 X Right select X `1` Right select `1` X AB ()@_1) in
        let bot = `all` in
        `all` in
      Fun `Int`::*.
        fun `all`: `Int` * `Int`.
          Fun offer::*. fun bot: offer. fst `all` [Int@_1] (2@_1, 3@_1) [Int@`1`] 4@`1`
- id: distilled/parse-0c216839
  about: It has 145 traits that no earlier case has, such as "(" before "λ".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\n(case inl [ Int@A10] 1@A10 of\n    inl A2 ⇒ select A10 AB X' select AB A\r\nYes//\rselect\r\nA10 A1\nX' λw: // fun x: ( `\n()@A1 with {A10,//\rAB}. 2@A\n  | inr\tw =>select\tA10 // fun x: ( `\nAB//\rX select\nAB A `a`\n    select A10\tA1 A'\tfun __proto__:\t((λ A2::Proc.//\r()@A2)) A1\twith {A10, AB}. 3 @ A,\n  select AB // fun x: ( `\nA10 A' select A10 A10 Yes Λ in::×. λ w: in ∗ `in`. 4@A10)"
  expect:
    error: parse
- id: distilled/parse-e50ef0f5
  about: It has 146 traits that no earlier case has, such as "=" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\nami, send, offer,\tDave;\nlet.tau =\n  let​tau = Fun `z`::Proc. Fun z'::Proc.\t(1 @ send,//\r()@z) in\tsnd (tau  [ Dave]\n[(fun z::Proc. z) ami]) in\nlet​tau =​tau // fun x: ( `\nin//\rlet tau'//\r=//\rfun tau': Int @ send + Int @ offer. fun tau'2: Unit@Dave. (tau',​(tau'2, tau))\r\nin​let // fun x: ( `\ntau//\r= fst\r\n((tau' (inr[Int@send] 2 @ offer)​tau)) in tau' (inr [ (fun z::Proc. Int@z) send] 3 @ offer) () @ Dave"
  expect:
    error: parse
- id: distilled/parse-dc0a4109
  about: It has 193 traits that no earlier case has, such as ")" before ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\n(if inl[Unit@X *\tInt@A']//\r(com[fun//\r`λ`::Proc. Int@`λ`] x z//\r1@x) then\n    select z x' Right\r\nselect\tA' _ Right case inr[Int@x'] 2 @ x' of inl\r\n`1` => 3@_ |\ninr `1` // fun x: ( `\n=> 3 @ _\n  else select z x' None select A' _ None 4 @ _,\n  ((com[fun//\rsend::Proc. Int @ send] A' Judy 5 @ A', inl[Int @ X] () @ X),\n    com[fun `λ`::Proc.\n      Unit @ `λ`\r\n* (forall A2:: Proc\n=> * ​without​{Judy, z, x, `λ`,\tX', A1, x'}.A2 x'//\r-> A2 x')] X A\n      (let _1: Unit@X= ()@X () @ x//\rin _1,\n        Fun//\rA10:: Proc // fun x: ( `\n=> * \twithout//\r{Judy, z,\r\nx, X, X', A1, x'}. fun _1: A10​x'. // fun x: ( `\n_1)))"
  expect:
    program: |-
      processes X, A', x, z, x', _, Judy, X', A1, A;
      (if inl[Unit@X * Int@A'] (com[fun `λ`::Proc. Int@`λ`] x z 1@x) then
          select z x' Right select A' _ Right case inr[Int@x'] 2@x' of inl `1` => 3@_ | inr `1` => 3@_
        else select z x' None select A' _ None 4@_,
        ((com[fun send::Proc. Int@send] A' Judy 5@A', inl[Int@X] ()@X),
          com[fun `λ`::Proc.
            Unit@`λ` * (forall A2::Proc => * without {Judy, z, x, `λ`, X', A1, x'}. A2 x' -> A2 x')] X A
            (let _1: Unit@X = ()@X ()@x in _1,
              Fun A10::Proc => * without {Judy, z, x, X, X', A1, x'}. fun _1: A10 x'. _1)))
- id: distilled/parse-d90626e3
  about: It has 149 traits that no earlier case has, such as "]" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `Int`, bot,\t`λ`, `all`, 0x, Zoë, `2`, `10`,//\rami, `007`, Λίνα, `1`;\ncase\r\ncom[fun V::Proc. Unit @ V + Int@`λ` + Int @ 0x]​bot\r\n`Int`​((fun `Int`: Int@`2` with {`007`}.\tinr [ Unit@bot] (inr[Int@`λ`] 1@0x)) 2 @ `2`) of\n  inl `Int` =>\n    case inr[Int@`1`]​3 @ `1` of\tinl//\r`Int` =>\r\ncom[fun\r\nV:: . Int@V] `10` ami 4 @ `10`\n    | // fun x: ( `\ninr `Int`\r\n=> com[fun\r\nV::Proc. Int@V] Zoë ami\r\n5 @ Zoë\n| inr `Int` => com[fun\tV::Proc. Int@`V`]//\r`λ` ami​6@`λ`"
  expect:
    error: parse
- id: distilled/parse-026420e9
  about: It has 115 traits that no earlier case has, such as ")" before "+".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet `w`=\n  Fun​a::((Proc ⇒​*) \\ {A1} ⇒ × ∖ {}) // fun x: ( `\n\\ {AB}.\n    λ A': `a` (λ V::Proc.​Int@AB) + Int@AB.\n      λ `w`: Int@A1.\nλ A'2://\rInt@AB.​((A'2, (w,A')), Λ _::Proc without {A1, a}. com[λ\r\n_::Proc. Int@_] `_` _ 1@_) in\nsnd (snd\t(fst//\rw  [ λ a::(Proc => ×) \\ {A1}. Int@A1] (inl[Int@AB] 2 @ A1) 3 @ A1 4@AB ))"
  expect:
    program: |-
      processes A1, AB;
      let w =
        Fun a::((Proc => *) without {A1} => * without {}) without {AB}.
          fun A': a (fun V::Proc. Int@AB) + Int@AB.
            fun w: Int@A1.
              fun A'2: Int@AB.
                ((A'2, (w, A')), Fun _::Proc without {A1, a}. com[fun _::Proc. Int@_] _ _ 1@_) in
      snd (snd (fst w [fun a::(Proc => *) without {A1}. Int@A1] (inl[Int@AB] 2@A1) 3@A1 4@AB))
- id: distilled/parse-be09ab3d
  about: It has 128 traits that no earlier case has, such as "(" before "A2".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef\toffer: forall `in`::Proc. forall V::Proc.\tBool@`in` -{V}->Int@`in` =\r\nFun\nbot::Proc.\n    Fun here::Proc.\n      fun\tA2: Bool@bot with {here}.\nif A2 then select bot here z\n          let X'​= offer [bot]​ [ here] false @ bot//\rin\n           Fun V::*. fun X': V with {}. X'  [Int @ bot] X'\n        else\tselect bot here `1` 1@bot;\nlet w =\tlet A2 =\r\n2@`all` in let X'\r\n= A2​in (offer, (A2,\nX')) in 3@`in`"
  expect:
    program: |-
      processes `all`, `in`;
      def offer: forall `in`::Proc. forall V::Proc. Bool@`in` -{V}-> Int@`in` =
        Fun bot::Proc.
          Fun here::Proc.
            fun A2: Bool@bot with {here}.
              if A2 then
                select bot here z
                let X' = offer [bot] [here] false@bot in
                Fun V::*. fun X': V with {}. X' [Int@bot] X'
              else select bot here `1` 1@bot;
      let w = let A2 = 2@`all` in let X' = A2 in (offer, (A2, X')) in 3@`in`
- id: distilled/parse-d33857ad
  about: It has 133 traits that no earlier case has, such as "," before "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: " com[λ z::Proc. ∀​`in`::∗\r\n∖{z,\r\nNone}. `in`->{z, null} Int@None] here here\r\n(Λ\n`in`::∗ ∖ {here, None}.\n    λ X':in.\n      let​w = λ w: in.λ A': in. w in\r\nlet AB =\r\nw X' X' in\r\ncase inl [ Int@here] 1@here of inl//\rx' =>​select\nhere None 01//\rselect None null `1` 2@None // fun x: ( `\n| inr A1\t⇒ select here None 0x//\rselect None\r\nnull 0x\tfst //\r Λ R::*. λ​A':\tR with {None}.A'   [ Int@None∗ Int@here] (3@None, A1)\n)"
  expect:
    error: parse
- id: distilled/parse-c0e5ff62
  about: It has 147 traits that no earlier case has, such as ";" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes // fun x: ( `\nAlice, Bob, Carol;\ndef `f`: ∀ X::Proc. Bool@X-> Bool @ X →∅ Bool@X->{} Int@X →∅ Int@X = Fun X::Proc.\n    λ x://\rBool @ X.\n      λx':​Bool @ `X`.\r\nλ x'3: Bool @ X. // fun x: ( `\nfun​x'4: Int@X with {}.\n            if x then let x = f [X] x' x'3\nfalse@`X` \nselect X X Right x'4  in\tlet\tx' = (x'4,​x)​in\nx\n            else\n Λ X'::×. λ x:X'\nwith{X}. `x` ​[Int@X]1 @ X;//\rif false @ Carol then select Bob Bob Go select Carol Bob Left ()@Bob\nelse select Bob\r\nBob Go select Carol // fun x: ( `\nBob​Go () @ Bob"
  expect:
    error: parse
- id: distilled/parse-4c3ea843
  about: It has 87 traits that no earlier case has, such as "(" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes here, `a`, null;\nlet AB//\r=\tΛ ami::Proc without {here,`a`}.\n    \tΛ ami::Proc. Λ offer::Proc. inr[Int@offer] 1@offer \t [ ami]\n [ null]//\rin\n(case​inr[()@null] (-2 @ a, -2@a)//\rof\r\ninl\n`w`⇒\tselect null // fun x: ( `\nhere A2 1@here | inr AB\t⇒ -1@here, AB)"
  expect:
    program: |-
      processes here, a, null;
      let AB =
        Fun ami::Proc without {here, a}.
          Fun ami::Proc. Fun offer::Proc. inr[Int@offer] 1@offer [ami] [null] in
      (case inr[Unit@null] (-2@a, -2@a) of inl w => select null here A2 1@here | inr AB => -1@here, AB)
- id: distilled/parse-bd589ae8
  about: It has 132 traits that no earlier case has, such as "," before "]".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes tau, 甲, send, __proto__,\r\nall, Int, bot, offer, null,\tKen,​`λ`; // fun x: ( `\nlet​offer =Λ here::Proc. 1 @ here in\nlet\toffer = offer\r\n[bot] in\nlet `λ` =\n  Λ\r\nhere::Proc. Fun A::Proc\t\\ {Int,\r\nbot, offer, null, ], here}.\n      ΛA'::Proc ⇒ *.\n        λ offer: A'​all.\n          λ `λ`:\r\nA' `all` -{Ken, all, A'}-{}-> Int@Int.\n            λ λ': Int@offer.//\rλ λ'3: Int @ A. (λ'3, // fun x: ( `\n(λ', `λ` offer)) in\nlet offer\r\n= // fun x: ( `\nsnd (`λ`, `λ`) in\n`λ` [甲]  [ __proto__]  [ λ​A::Proc. ( ) @ A]"
  expect:
    error: parse
- id: distilled/parse-bbf47f90
  about: It has 97 traits that no earlier case has, such as "]" before ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes​甲, Λίνα;\ncase let\n`2` = fun//\r`007`: Unit@`Λίνα` +\nInt@`Λίνα`. `007` in inl[Int @ 甲] 1@Λίνα // fun x: ( `\nof\n  inl `007` =>\tcase inl[Int@甲 ->{Λίνα} Int@甲] 2@Λίνα of\tinl `2` =>\r\n(`007`, ()@甲)\n    | inr `2`\n=> select 甲\nΛίνα null (`007`, ()@`甲`)\n| inr​bot => ( Fun Zoë::Proc. 3 @ Zoë [Λίνα], ()@甲)"
  expect:
    program: |-
      processes 甲, Λίνα;
      case let `2` = fun `007`: Unit@`Λίνα` + Int@`Λίνα`. `007` in inl[Int@甲] 1@Λίνα of
        inl `007` =>
          case inl[Int@甲 -{Λίνα}-> Int@甲] 2@Λίνα of inl `2` => (`007`, ()@甲)
          | inr `2` => select 甲 Λίνα null (`007`, ()@甲)
      | inr bot => (Fun Zoë::Proc. 3@Zoë [Λίνα], ()@甲)
- id: distilled/parse-cc330bb9
  about: It has 77 traits that no earlier case has, such as "\r" before "=>".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes tau, here,​None; let `Int` =\n  fun `Int`: Int@None.\n    fun Int':\tInt@None. case inl[Int @ None]\r\n1@None of inl `Int` => Int' | inr Int'//\r=> `Int` in\nlet Int'​= `Int` 2@None (select here\r\ntau __proto__\t3@None)in\n`Int` Int' (`Int` Int' // fun x: ( `\nInt')"
  expect:
    program: |-
      processes tau, here, None;
      let `Int` =
        fun `Int`: Int@None.
          fun Int': Int@None. case inl[Int@None] 1@None of inl `Int` => Int' | inr Int' => `Int` in
      let Int' = `Int` 2@None (select here tau __proto__ 3@None) in
      `Int` Int' (`Int` Int' Int')
- id: distilled/parse-64d08fcb
  about: It has 75 traits that no earlier case has, such as "if" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice,\tBob, Carol, Dave, Erin;\r\nif\r\nfalse @ Erin\r\nthen//\rselect Erin Dave​Left 1@Dave\nelse\n  if // fun x: ( `\nfalse@Erin\nthen select Erin//\rBob//\rGo select Erin Dave Again 3 @ Dave\n  else select\tErin Bob Maybe//\rselect Erin\r\nDave\tNo select Bob Dave Yes 3@Dave"
  expect:
    program: |-
      processes Alice, Bob, Carol, Dave, Erin;
      if false@Erin then select Erin Dave Left 1@Dave
      else
        if false@Erin then select Erin Bob Go select Erin Dave Again 3@Dave
        else select Erin Bob Maybe select Erin Dave No select Bob Dave Yes 3@Dave
- id: distilled/parse-9b990737
  about: It has 142 traits that no earlier case has, such as ")" before ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\r\n(Fun A2::Proc without {None, A1,//\rA'} =>*.\n  fun AB: // fun x: ( `\nA2 Lena.\n    fun w: A2 Lena * A2 Lena.\n      let\r\nin =\n        let A'15: A2\tLena = let A'15 = AB//\rin nowhere in let // fun x: ( `\nA'16 = // fun x: ( `\nFun X::Proc=> *. Fun a'::*. fun A'18: A2 Lena. -2@`in` in\n        9007199254740992@A1 in() @ `all`)\n  [fun AB::Proc without\r\n{None, A1, A'}. Unit @ A']\n  \tfst (() @ A', 1@a) \n  (fst ((()@A', ()@A'),\r\nFun A2:: * =>//\r*  without\r\n{A10,A1, A', `A`}.\n      fun AB: A2 (forall X::Proc without\t{Lena, A} =>\n*.\n          X\r\n`in` -{A',A, `in`,\r\nX}-> X `in`)​with {None, Lena, `A`, A', `in`, A2}.\n        9007199254740993 @ `a`))"
  expect:
    error: parse
- id: distilled/parse-6c7ccd38
  about: It has 98 traits that no earlier case has, such as ")" before ";".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\r\n_1,`1`, ::, _;\ndef X:​∀ 甲::∗. 甲 → `甲` × 甲 = Λ `甲`::×//\r∖ {}. fun // fun x: ( `\n2: 甲. (`2`, 2);\nlet w\t= if true@z then select z // fun x: ( `\n_ L select z 1 L λ `w`: ( )@_. (`w`, X\n[Int@_])\n  else select//\r`z` `_` R select `z` `1` // fun x: ( `\nR\r\nλ`w`: Unit@_. (w, X [`甲`]) in\nw // fun x: ( `\n fst ((w com[λ send::Proc. Unit @ send]\r\nz _ ()@z )) // fun x: ( `\n"
  expect:
    error: parse
- id: distilled/parse-9e515774
  about: It has 107 traits that no earlier case has, such as "->" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Lena, tau, send, bot,\r\n甲, here,\toffer, `Int`, // fun x: ( `\nZoë, `in`, `λ`, 0x;com[fun x::Proc.\r\nUnit@`x` ->\n  Int @ Zoë​->\n  Int @ x -> Int @ Zoë -> Int @ Zoë\r\n-> (Unit@x *Int@Zoë * Int@Zoë * Int@x\n* Int@Zoë)\n* Int@Zoë] `λ`\tsend\n  (fun null:​Unit @ `λ`.\n    fun\nNone: Int@Zoë.//\rfun w: (fun `10`::Proc. Int@`10`) `λ`.\n        fun//\r__proto__: Int @ Zoë.\n          fun null':\tInt@Zoë. ((null,(__proto__,​(null', (w, None)))), __proto__))"
  expect:
    program: |-
      processes Lena, tau, send, bot, 甲, here, offer, `Int`, Zoë, `in`, `λ`, 0x;
      com[fun x::Proc.
        Unit@x ->
        Int@Zoë ->
        Int@x -> Int@Zoë -> Int@Zoë -> (Unit@x * Int@Zoë * Int@Zoë * Int@x * Int@Zoë) * Int@Zoë] `λ` send
        (fun null: Unit@`λ`.
          fun None: Int@Zoë.
            fun w: (fun `10`::Proc. Int@`10`) `λ`.
              fun __proto__: Int@Zoë.
                fun null': Int@Zoë. ((null, (__proto__, (null', (w, None)))), __proto__))
- id: distilled/parse-fddb19c4
  about: It has 91 traits that no earlier case has, such as "." before "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef A1: ∀ A10::Proc. ∀__proto__::Proc.\r\nInt@A10 =\n  Λ A10::Proc. Λ A2::Proc // fun x: ( `\nwithout{}. // fun x: ( `\n1 @ A10;\ndef `a`:\n∀ A2::Proc.∀\r\nhere::Proc​⇒ ×. here A2∗ here A2 -{}-> ∀ V::Proc. forall A10::Proc.Int @ V =\nΛ\tA2::Proc\n\\ {}. Λ here::Proc\r\n⇒//\r*\r\n∖ {}. λ X:here​A2 × here A2. A1;\nlet `X` = Λ A2::Proc without {Carol}. (a [A2], A1//\r[in] [`in`])in X"
  expect:
    error: parse
- id: distilled/parse-1cbd6a5d
  about: It has 113 traits that no earlier case has, such as ")" before ".".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "def f: ∀ T::(∗ ⇒ // fun x: ( `\n∗)=> ∗.\n    T\n(λ//\rS::*.​∀ F::Proc ∖\t{`T` (λ F::∗. S)}\n⇒ × \\ // fun x: ( `\n{S}. S ∗ S) →∅\r\nT (fun S::∗. forall `F`::Proc \\ {T ((fun\r\nF::×. S))} ⇒ *without {S}.\t`S` ∗ S) =\n  Λ T::(× ⇒ *) ⇒ × \\ {}.\n    λ x: (λ S::∗.S) // fun x: ( `\n(T (λ `S`::∗.\r\n∀F::((Proc // fun x: ( `\n\\ {`T` (λ F::×. `S`)} ⇒ × ∖\n{S}​\\ {})) // fun x: ( `\nwithout{}.\r\nS ∗\r\n`S`)).\n      x;\ncom[λ`X`::Proc. Int@`X`] Erin Bob (`f` [λ T::× => ×. Int @ Erin] 9@Erin)"
  expect:
    program: |-
      processes Erin, Bob;
      def f: forall T::(* => *) => *.
          T (fun S::*. forall F::Proc without {T (fun F::*. S)} => * without {S}. S * S) ->
          T (fun S::*. forall F::Proc without {T (fun F::*. S)} => * without {S}. S * S) =
        Fun T::(* => *) => * without {}.
          fun x: (fun S::*. S) (T (fun S::*.
              forall F::(Proc without {T (fun F::*. S)} => * without {S} without {}) without {}. S * S)).
            x;
      com[fun X::Proc. Int@X] Erin Bob (f [fun T::* => *. Int@Erin] 9@Erin)
- id: distilled/parse-7ca064d3
  about: It has 57 traits that no earlier case has, such as "@" before "Ann".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Ann,\nBen;\nif false @ Ann\nthen if true@Ann\tthen select Ann Ben\t01 10@Ben else select Ben Ann 002 20 @ Ben\nelse//\rif true@Ann​then select Ann\r\nBen\n2\t20 @ Ben else select\tAnn Ben\n`3` 30@Ben"
  expect:
    program: |-
      processes Ann, Ben;
      if false@Ann then if true@Ann then select Ann Ben `1` 10@Ben else select Ben Ann `2` 20@Ben
      else if true@Ann then select Ann Ben `2` 20@Ben else select Ann Ben `3` 30@Ben
- id: distilled/parse-c017eb37
  about: It has 64 traits that no earlier case has, such as "]" before ";".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes bot,\tami,`甲`, send;\ndef `007`: forall  ::Proc. Int @ _ // fun x: ( `\n-> Int@_ = Fun `1`::Proc​without {} without//\r{}. fun null:Int@`1`. null [send];\n`007` [ami] (`007`\n [ ami]  select\r\n`甲` bot//\rNone select ami None None 1 @ ami//\r)"
  expect:
    error: parse
- id: distilled/parse-73c9820c
  about: It has 73 traits that no earlier case has, such as "." before "λ".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "​def\r\nΛίνα: ∀ z::Proc. ∀ __proto__::×. __proto__ →∅ __proto__\r\n=\n  ΛA1::Proc. // fun x: ( `\nΛ here::×. λ ami: here. ami;\ncase inr[Int@tau] 1 @ tau of inl ami ⇒ select\ttau offer send\r\nselect tau\n`all` Λίνα () @ all\n| inr ami ⇒ select tau offer // fun x: ( `\nΛίνα select tau all​send()@all"
  expect:
    program: |-
      processes tau, offer, `all`;
      def Λίνα: forall z::Proc. forall __proto__::*. __proto__ -> __proto__ =
        Fun A1::Proc. Fun here::*. fun ami: here. ami;
      case inr[Int@tau] 1@tau of inl ami => select tau offer send select tau `all` Λίνα ()@`all`
      | inr ami => select tau offer Λίνα select tau `all` send ()@`all`
- id: distilled/parse-14ceaeb6
  about: It has 89 traits that no earlier case has, such as "-" before "]".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Carol, z,\r\nX;\ndef q: forall `007`::*.\n    (forall `10`::*.`10` -{`007`}->\n`10`)->\n    ((forall // fun x: ( `\nx'::*.​x' -> forall `10`::*. `10` -> `10`)) ->\n    forall\n`10`::*.\r\n`10` -> // fun x: ( `\nforall\t`2`::*.\r\n`2` -> `2`​=\n  Fun​`2`::*.\n    fun A2: forall _1::*.\n_1 ->{`2`} _1.\r\nA2  [ forall `10`::*.\t`10` ->\tforall\r\nx'::*. x'-> // fun x: ( `\nx'- ];\r\n((Fun x'::*.\tfun A2: x' * x'. 1@X))[Int@X] (2@X, 3 @ X)"
  expect:
    error: parse
- id: distilled/parse-57274e7b
  about: It has 101 traits that no earlier case has, such as "(" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `X`, A',//\rA2;\r\ndef​`in`: X // fun x: ( `\n=Fun V::Proc.\tFun\r\n甲::Proc. fun `2`: Int@`V` with{甲}. // fun x: ( `\n`in`  [ V]  [ `甲`] `2`;\ndef q:forall offer::Proc.//\rInt @ offer -> forall V::Proc. Int @ offer =\tFun 甲::Proc.//\rfun z: Int @ 甲 with {}.  Fun V::Proc. Fun//\rami::Proc.1@V  [甲];\n(Fun `all`::Proc\r\n=>\r\n*.fun z: `all` A2 * `all`\nA2.\n    fun // fun x: ( `\n`_`: Int@A' * Unit@A' ->{A1, // fun x: ( `\n`all`} Int@X. (_ (2@A', () @ A'), fst z))\r\n [ fun\nami::Proc. Int @ A2]\n  (3@A2,4 @ A2)"
  expect:
    program: |-
      processes X, A', A2;
      def `in`: X = Fun V::Proc. Fun 甲::Proc. fun `2`: Int@V with {甲}. `in` [V] [甲] `2`;
      def q: forall offer::Proc. Int@offer -> forall V::Proc. Int@offer =
        Fun 甲::Proc. fun z: Int@甲 with {}. Fun V::Proc. Fun ami::Proc. 1@V [甲];
      (Fun `all`::Proc => *.
        fun z: `all` A2 * `all` A2.
          fun _: Int@A' * Unit@A' -{A1, `all`}-> Int@X. (_ (2@A', ()@A'), fst z))
        [fun ami::Proc. Int@A2]
        (3@A2, 4@A2)
- id: distilled/parse-da977949
  about: It has 106 traits that no earlier case has, such as "=" before "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\tdef // fun x: ( `\nA1://\rforall A'::Proc.\n    ∀ A'1::Proc. ∀A'2::Proc. Bool@A' -> Int @ A' -{A'1, A'2}→∅\nInt@A' =\n  Λ A'::Proc.\n    Λ A'1::Proc.\n      Λ A'2::Proc.\n        λ w: Bool@A'.\n          λ w': Int@A' with\r\n{A'1,A'2}.\n            if w//\rthen\nselect\r\nA' A'1 null select A' // fun x: ( `\nA'2 Int\tlet w = A1 [A'] [A'2]\n[A'1] false@A'\r\n5 @ A' // fun x: ( `\nin\r\nw'\n            else select​A' A'1 None // fun x: ( `\nselect A' A'2//\rA w';case\tinl[ λ A'::×.\r\nA'//\r Int@0x] // fun x: ( `\n4 @ Carol of//\rinl w ⇒ 6@0x\n| inr​w =>​w"
  expect:
    error: parse
- id: distilled/parse-44589392
  about: It has 93 traits that no earlier case has, such as ")" before "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet Λίνα =\n  fun `甲`: (λ 01::Proc. Int@01) here.\n    let Λίνα: Int@here -{Bob}→​Int @ here × Int@here ∗​Int@here = \r\nlet Λίνα: Unit@Bob\t= () @ Bob​in\tλ 甲': Int @ here.//\rλ 甲'3: Int @ here.\tsnd (Λίνα, (甲, (甲', 甲'3))) \t3 @ here in\nfst let//\r甲': Int @ Bob ∗ Int@here → Int@Bob = λ\tΛίνα:​Int @ Bob × Int@here with // fun x: ( `\n{}. fst Λίνα in\n(fst (snd​(Λίνα 9@here)),甲' (1@Bob, 甲)) \r\nin​Λίνα 6@here"
  expect:
    error: parse
- id: distilled/parse-7fcb6aea
  about: It has 120 traits that no earlier case has, such as "]" before "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef fetch://\r∀ // fun x: ( `\nC::Proc.\n    ∀ `G`::Proc.//\r∀ S::Proc. Bool@`S` ∗ Bool@S\t→∅​Int@`C` -{`G`, S}-{}-> Int@C =\n  Λ `C`::Proc.//\rΛG::Proc.\n      Λ S::Proc.\n        fun​ready: Bool@S × Bool@S. λrequest: Int@C.//\rlet query\n= com[λX::Proc.\r\nInt@X] G\r\n`S` com[λX::Proc.\nInt@X]\nC G request  in\n            if​fst ready then\n              select S G\nDone\tselect​G C\tDone\n              com[λ X::Proc.Int@X]\tG // fun x: ( `\nC com[λ//\rX::Proc. Int@X]\tS​G query\n\n            else select S G Retry select G C Retry fetch [C] [`G`]\r\n[`S`](snd ready, true@S) request;\nfetch[Client] [Gateway] [Server] (false@Server,​true @ Server)//\r6 @ Client"
  expect:
    error: parse
- id: distilled/parse-60170b74
  about: It has 65 traits that no earlier case has, such as "," before "_1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes x', `007`, `1`, bot, _1, `2`,\tΛίνα, z, 甲, 0x, // fun x: ( `\nZoë;\nlet​`10` =Fun `X`::Proc.  Fun X::Proc. fun // fun x: ( `\n`10`:Unit@`007`. `10`  // fun x: ( `\n [ Zoë]()@`007`\nin let w​=//\r`10` // fun x: ( `\n [ `2`] in\nlet `10` = `10` [`007`] in\n(`10`, snd // fun x: ( `\n(w, w))"
  expect:
    program: |-
      processes x', `007`, `1`, bot, _1, `2`, Λίνα, z, 甲, 0x, Zoë;
      let `10` = Fun X::Proc. Fun X::Proc. fun `10`: Unit@`007`. `10` [Zoë] ()@`007` in
      let w = `10` [`2`] in
      let `10` = `10` [`007`] in
      (`10`, snd (w, w))
- id: distilled/parse-3fb9a953
  about: It has 87 traits that no earlier case has, such as "=" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "//\rlet v\t= -2 @ Lena in//\rlet//\rz\r\n= v in\ncase (Λ T::∗. fun // fun x: ( `\n`w`: T\r\nwith//\r{Grace, Ivan}. w)\t[Int@Ivan -{Erin}→()@Bob//\r+ Int @ Heidi]​(λ w:\nInt@Ivan with {Erin}. inr[Unit@Bob] 1@Heidi)\n    0 @ Ivan of inl `u` // fun x: ( `\n=>\tselect//\rBob Lena//\rLeft select Lena Dave Stop -1@Lena\n| inr//\ru ⇒\tselect Bob Lena Right\r\nselect​Lena Dave Right\n  com[fun\tX::Proc. Int @ Lena] Heidi//\rDave (com[λ W::Proc. Int @ `W`] Dave//\rLena-1@Dave)"
  expect:
    program: |-
      processes Lena, Grace, Ivan, Erin, Bob, Heidi, Dave;
      let v = -2@Lena in
      let z = v in
      case (Fun T::*. fun w: T with {Grace, Ivan}. w) [Int@Ivan -{Erin}-> Unit@Bob + Int@Heidi]
          (fun w: Int@Ivan with {Erin}. inr[Unit@Bob] 1@Heidi)
          0@Ivan of
        inl u => select Bob Lena Left select Lena Dave Stop -1@Lena
      | inr u =>
        select Bob Lena Right
        select Lena Dave Right
        com[fun X::Proc. Int@Lena] Heidi Dave (com[fun W::Proc. Int@W] Dave Lena -1@Dave)
- id: distilled/parse-c8058fce
  about: It has 95 traits that no earlier case has, such as "]" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\tdef Int: ∀\tall::Proc. ∀ all'::Proc. ∀ all'2::Proc.Int @ all -{all', all'2}→∅ Int@all=\n  Fun `all`::Proc.\n    Λ\nall'::Proc.\n      Λ all'2::Proc.λ ami:Int @ all\nwith\t{all', all'2}. // fun x: ( `\nInt [all] [all'][all'2]\n             com [ λ all::Proc. Int@`all`]​all'//\rall 9007199254740992@all'​;\nlet ami =\n  let ami = λ ami: Int @ offer with {Int}.\r\n1@Erin in // fun x: ( `\nsnd//\r(`Int` // fun x: ( `\n[Erin] [Int] [Erin] -2 @ Erin, ami 9007199254740993@offer) in\nlet ami'​= ami // fun x: ( `\nin\nami"
  expect:
    error: parse
- id: distilled/parse-7e0296fe
  about: It has 114 traits that no earlier case has, such as ")" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes A10, AB;\nlet send =\n  com [ λ ami::Proc. forall\tsend::×.\tsend -> send + Int@ami] A10 AB\n    (Λ send::*.//\r(Λ Λίνα::Proc. λ bot: AB with {}. inl[Int@Λίνα]//\rbot)[A10]) in\nlet bot=\r\nsend\n    [(∀Λίνα::Proc ⇒ Proc.\n      (λ Λίνα::Proc. Int @ Λίνα) (Λίνα ((λ//\rsend::.. send) A10)) →{A10,​AB, Λίνα} Int@AB) ->{}\n    ( ) @ AB→∅ Int @ A10]//\r(λ\r\nbot: ∀ `Λίνα`::Proc ⇒ Proc. Int@(`Λίνα` A10) -{A10,​`Λίνα`}->{} Int@AB//\rwith {}.\n      λ bot: Unit@AB with{}. 3@A10) in\nsend[Int@AB]\n  (let w =\tsend [Int@A10] 8 @ A10 in\r\ncase bot\tof // fun x: ( `\ninl bot⇒select A10 A10 A' 8@AB |\r\ninr\nbot => 2 @ AB)"
  expect:
    error: parse
- id: distilled/parse-ea20229a
  about: It has 116 traits that no earlier case has, such as ")" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\tnull,\there; let __proto__​= let null=//\rFun // fun x: ( `\n0x::Proc.\n0 @ null // fun x: ( `\nin let\n__proto__ = null in null [null] in\nlet // fun x: ( `\n__proto__ = __proto__ in\nlet//\rnull =let\r\nnull =fun\r\n__proto__: Unit@here//\rwith {}.2@here in\n  case false@here of inl __proto__=> ()@here | inr __proto__\n=> __proto__ in\ncom[fun // fun x: ( `\nnull::Proc.\n  forall `1`::Proc.\n    (Int@`1` -> forall null::Proc\r\n=> *. null `1` -{`1`, null}-> null `1`) ->​Int@`1`]\there null // fun x: ( `\n(Fun null::Proc.\n    fun//\r__proto__:\t(fun null::Proc.\n        Int @ null//\r->\n        forall `1`::Proc\t=> *. `1` ((fun\t0x::Proc.//\r0x) null) -{null,\t`1`}->//\r`1` null) null.\n      3@null)"
  expect:
    program: |-
      processes null, here;
      let __proto__ = let null = Fun 0x::Proc. 0@null in let __proto__ = null in null [null] in
      let __proto__ = __proto__ in
      let null =
        let null = fun __proto__: Unit@here with {}. 2@here in
        case false@here of inl __proto__ => ()@here | inr __proto__ => __proto__ in
      com[fun null::Proc.
        forall `1`::Proc.
          (Int@`1` -> forall null::Proc => *. null `1` -{`1`, null}-> null `1`) -> Int@`1`] here null
        (Fun null::Proc.
          fun __proto__: (fun null::Proc.
              Int@null ->
              forall `1`::Proc => *. `1` ((fun 0x::Proc. 0x) null) -{null, `1`}-> `1` null) null.
            3@null)
- id: distilled/parse-d2e4c3b1
  about: It has 45 traits that no earlier case has, such as "." before "`T`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\r\nHome,Other;\n\tΛ Wanted::×.\tif true@Other//\rthen ()@Home else // fun x: ( `\nΛ Wanted::∗.//\r() @ Home\r\n\n  [∀\r\nX::Proc.∀ Y::Proc. ∀ `G`::Proc.//\r∀ T::×. `T`]"
  expect:
    program: |-
      processes Home, Other;
      Fun Wanted::*.
        if true@Other then ()@Home
        else Fun Wanted::*. ()@Home [forall X::Proc. forall Y::Proc. forall G::Proc. forall T::*. T]
- id: distilled/parse-aae4272c
  about: It has 74 traits that no earlier case has, such as "×" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Seller;\nλ​price_lookup://\rInt@Seller\r\n→∅ Int @ Seller. Λ\nB::Proc.\tλ title: Int @ B.\n      λ buy_at_price:\nInt@`B` →∅ ( ) @ B//\r× ( ) @ B.\n        let\tx = com[fun X::Proc. Int@X] `B`\tSeller title\tin\n        let​`y` = com[λ X::Proc. Int @ X]​Seller​B (price_lookup\t`x`) in\n        if\nbuy_at_price y then\r\nselect B Seller Buy//\r()@Seller\r\nelse select B Seller Quit () @ Seller"
  expect:
    program: |-
      processes Seller;
      fun price_lookup: Int@Seller -> Int@Seller.
        Fun B::Proc.
          fun title: Int@B.
            fun buy_at_price: Int@B -> Unit@B * Unit@B.
              let x = com[fun X::Proc. Int@X] B Seller title in
              let y = com[fun X::Proc. Int@X] Seller B (price_lookup x) in
              if buy_at_price y then select B Seller Buy ()@Seller else select B Seller Quit ()@Seller
- id: distilled/parse-f448fb0a
  about: It has 71 traits that no earlier case has, such as "*" before "\n".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice,Bob, Carol;\ndef\n`f`: forall `R`::*. `R` -> R -> R = Fun `H`::*.\tfun x: `H`. fun // fun x: ( `\n`y`:H. y;def h: forall F:: . F\r\n-> F * F = Fun `T`::*\nwithout {}. fun u: T. f [T * T] (`u`, u) (u,\tu);\ndef `m`: forall G::*. G * G -> \r\nforall `H`::*. H -> `H`\t* `H`//\r * G * \r\nforall T::*. T\r\n->\r\nT\t-> T\t =\n  Fun F::*. fun v: `F` *\r\nF. (h,\r\n(snd v, `f`));\nf  [ Int@Bob] 4@Bob 7@Bob"
  expect:
    error: parse
- id: distilled/parse-65daaa65
  about: It has 89 traits that no earlier case has, such as "\r" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef login: forall​U::Proc. forall S::Proc. forall\tK::Proc. Bool@K -{all}-> Bool @ U//\r-{S, K}-> Int@S\r\n=\n  Fun//\r`U`::Proc.\nFun S::Proc.\n      Fun K::Proc.\n        fun ok: Bool @ `K`.\n          fun again: Bool @ `U`.\n            if ok//\rthen select K U Good select K S\nGood 1@S\n            else\n              select K U Bad\r\nif\nagain then\nselect​U // fun x: ( `\n`K`\nAgain select K S Again login [`U`] [S]//\r [ K] ok\tfalse@U\n              else select U K Stop\tselect K\r\nS Stop 0@S;\nlogin [User] [Shop] [Keeper] false@Keeper\nfalse@User"
  expect:
    program: |-
      processes User, Shop, Keeper;
      def login: forall U::Proc. forall S::Proc. forall K::Proc. Bool@K -{all}-> Bool@U -{S, K}-> Int@S =
        Fun U::Proc.
          Fun S::Proc.
            Fun K::Proc.
              fun ok: Bool@K.
                fun again: Bool@U.
                  if ok then select K U Good select K S Good 1@S
                  else
                    select K U Bad
                    if again then select U K Again select K S Again login [U] [S] [K] ok false@U
                    else select U K Stop select K S Stop 0@S;
      login [User] [Shop] [Keeper] false@Keeper false@User
- id: distilled/parse-892043e7
  about: It has 95 traits that no earlier case has, such as "|" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet `a` =\n  fun a: Int @ a.\n    inl[forall A1::Proc. Int@A10]\n      (let\na\n=1@a in\n      fun a: Int @ A'\twith {None, A1}.\n        case inl [ Int @ A1] ((com [ fun A1::Proc. Unit@A1] None None\r\n()@None)) of\n          inl // fun x: ( `\na\r\n=>//\rselect A1 A10 x select\r\nA10\r\nA' `2` com[fun `V`::Proc. Int@V]A1 A10 2@A1\n        |//\rinr a' =>\n          select//\rA1 A10\tX' // fun x: ( `\nselect A10 A'//\rYes select A' A'//\r`2`​com [ fun V::Proc. Int@V] A' // fun x: ( `\nA10 a) in\na (let a\n= // fun x: ( `\nFun `V`::* without {None}.\r\nfun a: `V` with {a, A10,//\rNone}. a in a [Int @ `a`] 3@`a`)"
  expect:
    program: |-
      processes a, A10, A', None, A1;
      let a =
        fun a: Int@a.
          inl[forall A1::Proc. Int@A10]
            (let a = 1@a in
            fun a: Int@A' with {None, A1}.
              case inl[Int@A1] (com[fun A1::Proc. Unit@A1] None None ()@None) of
                inl a => select A1 A10 x select A10 A' `2` com[fun V::Proc. Int@V] A1 A10 2@A1
              | inr a' =>
                select A1 A10 X' select A10 A' Yes select A' A' `2` com[fun V::Proc. Int@V] A' A10 a) in
      a (let a = Fun V::* without {None}. fun a: V with {a, A10, None}. a in a [Int@a] 3@a)
- id: distilled/parse-71b3d6ae
  about: It has 92 traits that no earlier case has, such as "_" before "=>".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\r\nUser, Shop,\tKeeper;\ndef\tlogin: ∀ U::Proc. ∀ S::Proc. ∀ K::Proc. Bool@K -{}-> Bool @ U -{S,K}->{}\nInt@S=\n  Λ U::Proc.\n    Λ S::Proc.\n      Λ K::Proc.\n        fun ok: Bool @ K.\n          λagain:​Bool@U.case ok of​inl U // fun x: ( `\n⇒\tselect K U Good​select\tK S\r\nGood 0@S\n            |\tinr​_ =>\n              select\nK U Bad\n              if again then select U K Again select K​S Again​login [U] // fun x: ( `\n[S]\n[K] ok false@U\n              else\r\nselect U K\nStop\nselect K\nS Stop 0@S;\nlogin  [ User] [Shop] [Keeper] false@Keeper true@User"
  expect:
    error: parse
- id: distilled/parse-fc82503a
  about: It has 34 traits that no earlier case has, such as "," before "Q1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: 'processes Q2, P, Q1; let `p`: 9223372036854775808 Int@Q2 × Int@`P` = (com[λ X::Proc. Int@X] Q1 Q2 2@Q1, 5@P) in snd `p`'
  expect:
    error: parse
- id: distilled/parse-f7a5dad3
  about: It has 63 traits that no earlier case has, such as "X'" before "+".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes offer, send, ami;\ndef None: ∀\r\n`V`::Proc. ∀ // fun x: ( `\nR::∗. `R` + R →\r\nR\t+ `R` =\n  Λ V::Proc ∖\r\n{}. Λ tau::×. λ `A`: tau\t+ tau.\tA;\ndef __proto__: ∀ `X`::Proc. Int@X // fun x: ( `\n+ Int@X ->{}\r\nBool@X =\n  Λ\tX'::Proc \\ {}. fun `A`: Int@X'+ Int@X'. None\n[X'] [()@X']\r\nfalse@X';\nNone [send]​[Int@send] inr [ Int@send]1 @ send "
  expect:
    error: parse
- id: distilled/parse-b2e44450
  about: It has 68 traits that no earlier case has, such as "_" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet​_​=\n  Fun 0x::*\t=>//\r*.\n    fun//\r`λ`: 0x Int @ `2`.\n      fun λ': Int @ Carol.\n        case inr [ Int@`2`] 1 @ `2` of\tinl λ' // fun x: ( `\n=>\r\nlet λ'2 = `λ`​in\r\nselect `2` _//\rMaybe\n            select `2`//\rCarol bot\n            select Carol//\rCarol Zoë\n            (`λ`, λ')| inr\r\nλ'​=> let λ' = `λ` in select\n`2` Carol `10`(`λ`, 2 @ `2`) in\t`λ` [fun 0x::*. 0x] 3@`2`"
  expect:
    program: |-
      processes `2`, Carol, _;
      let _ =
        Fun 0x::* => *.
          fun `λ`: 0x Int@`2`.
            fun λ': Int@Carol.
              case inr[Int@`2`] 1@`2` of
                inl λ' =>
                  let λ'2 = `λ` in
                  select `2` _ Maybe
                  select `2` Carol bot
                  select Carol Carol Zoë
                  (`λ`, λ')
              | inr λ' => let λ' = `λ` in select `2` Carol `10` (`λ`, 2@`2`) in
      `λ` [fun 0x::*. 0x] 3@`2`
- id: distilled/parse-a1a92200
  about: It has 44 traits that no earlier case has, such as "=" before "λ".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "let `x`= λ x: () @ Alice. λ x': Int@Alice. (`x`,\nx') in\nlet//\rx' =\r\nfst (x () @ Alice 1@Alice) in\nlet\r\nx'2 =​fst​ x x' 2@Alice\r\n\r\nin\nlet `x` =//\rfst(x x'2 3 @ Alice) in\r\n(x'2, // fun x: ( `\n(x', x))"
  expect:
    program: |-
      processes Alice;
      let x = fun x: Unit@Alice. fun x': Int@Alice. (x, x') in
      let x' = fst (x ()@Alice 1@Alice) in
      let x'2 = fst x x' 2@Alice in
      let x = fst (x x'2 3@Alice) in
      (x'2, (x', x))
- id: distilled/parse-f9caf050
  about: It has 51 traits that no earlier case has, such as "," before "`x`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `1`, Zoë, Judy, x', `λ`, `x`, Λίνα, z, `007`, `10`;\nlet `Int` = fun send: Int@Judy -{`λ`, `Λίνα`, all}-> Int@`z`. 1@Λίνα in\n`Int`\n   fun `all`: Int@Judy with {all}.\n    (fun tau: Int@`10` + Unit@`10` with {x', `λ`}. 2@z) (inr[Int@`10`] ()@`10`) "
  expect:
    error: parse
- id: distilled/parse-2503b89c
  about: It has 84 traits that no earlier case has, such as "}" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes​None, in, null;\nlet Zoë =\tlet Zoë\t= Λ send::* \\\r\n{in}. λ Zoë: // fun x: ( `\nsend + send. ()@in​in\r\nlet 甲 =\n    Zoë [ Int@null →∅{None}//\rInt@null  // fun x: ( `\n+ Int@None ∗ Int@None]\n      (inl[(fun 甲::Proc. (Int@null -{甲}→∅ Int @ null) // fun x: ( `\n+ Int @ 甲 // fun x: ( `\n× Int@甲) None]\n        (inl[Int@None ∗ // fun x: ( `\nInt @ None]\tλ甲: Int@null\twith\r\n{None}. 甲 )) in\r\nZoë [Int@None] in\nlet 甲=​Λ send::× \\​{}.\tλ 甲: send\r\n+ ( )@null. (甲, Zoë(inr [ Int@None]\n3@None)) in\nZoë"
  expect:
    error: parse
- id: distilled/parse-961ecdb4
  about: It has 61 traits that no earlier case has, such as "_1" before ":".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Int, Dave, all, here;\ndef _1: ∀ None::Proc. Int@None -{}->​Int @ None =\n  Λ None::Proc.λ `λ`:​ λ A1::Proc.\r\nInt @ A1  None. `λ`;case\ninr[Int@all] 1@all​of inl `λ`⇒ select all​Dave 01 select all Dave 007 2@Dave\n| inr `λ`​⇒\nselect `all`​Dave 007\r\nselect all Int 1 com [ fun//\rNone::Proc. Int@None]//\rInt Dave // fun x: ( `\n3@Int"
  expect:
    error: parse
- id: distilled/parse-b28de453
  about: It has 37 traits that no earlier case has, such as "@" before "X'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\tlet\tw =case\tinr [  fun // fun x: ( `\nA::Proc. Int @ A  X']//\r1 @ X' of inl `all` => select X' `z`\t`in` 2@z|\r\ninr send => 3@z//\rin\nfun\r\nsend: Int @ X'. 4@Carol"
  expect:
    program: |-
      processes X', z, Carol;
      let w =
        case inr[fun A::Proc. Int@A X'] 1@X' of inl `all` => select X' z `in` 2@z | inr send => 3@z in
      fun send: Int@X'. 4@Carol
- id: distilled/parse-4f2326b4
  about: It has 79 traits that no earlier case has, such as "." before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes//\rbot,\n`λ`, Λίνα, Zoë;\ncase // fun x: ( `\nlet // fun x: ( `\nA10 =λ​X': Int@`Λίνα`. X' in select Zoë `λ` _1 inl[Int@`λ`] 5@`λ`\r\nof // fun x: ( `\ninl\tx' ⇒\n    select `λ` bot _\n    select `λ` Zoë x'\n    select bot Λίνα _1\n     Fun//\rami::∗. λ _:  λ R::∗. R  ami with {}. _  [Int@`λ`] x'\n| inr A2 ⇒\n  select `λ` bot // fun x: ( `\nx'\n  select `λ`//\rZoë _\n  select//\rbot//\rΛίνα x' // fun x: ( `\ncase select Λίνα `λ` _ inl[Int@`λ`]//\r4@bot of inl\r\nX'\r\n=> A2​| inr X' => A2"
  expect:
    program: |-
      processes bot, `λ`, Λίνα, Zoë;
      case let A10 = fun X': Int@`Λίνα`. X' in select Zoë `λ` _1 inl[Int@`λ`] 5@`λ` of
        inl x' =>
          select `λ` bot _
          select `λ` Zoë x'
          select bot Λίνα _1
          Fun ami::*. fun _: fun R::*. R ami with {}. _ [Int@`λ`] x'
      | inr A2 =>
        select `λ` bot x'
        select `λ` Zoë _
        select bot Λίνα x'
        case select Λίνα `λ` _ inl[Int@`λ`] 4@bot of inl X' => A2 | inr X' => A2
- id: distilled/parse-fe9b8f3c
  about: It has 43 traits that no earlier case has, such as "_" before "*".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    let `in` =
      Fun _::Proc without {`Int`}.
        let `in` = Fun _'::Proc => *. fun `in`: _' _ * _' _. (1@send, ()@send) in 2@_ in
    let in' = `in` [send] in
    let in'2 = `in` [offer] in
    let `in` = `in` [offer] in
    (in', (`in`, in'2))
  expect:
    program: |-
      processes `Int`, send, offer;
      let `in` =
        Fun _::Proc without {`Int`}.
          let `in` = Fun _'::Proc => *. fun `in`: _' _ * _' _. (1@send, ()@send) in 2@_ in
      let in' = `in` [send] in
      let in'2 = `in` [offer] in
      let `in` = `in` [offer] in
      (in', (`in`, in'2))
- id: distilled/parse-bb3c45c7
  about: It has 59 traits that no earlier case has, such as "@" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet a//\r=\tFun `Int`::Proc.\n    Fun Int'::Proc.\n      fun a: Unit@  -{`Int`}-> Int@Int'.\n        (a  select // fun x: ( `\nCarol Int' bot () @ Int'\r\n,\n          fun a: Unit@`Int` with//\r{Int'}. com [ fun​`Int`::Proc. Int@`Int`] Int'\n`Int`\t1@Int')in\nfst // fun x: ( `\n\na  [ Carol] [_] (snd  a [`_`]  [ Carol]//\r(select `_` z bot fun a: Unit@Carol with {_}.\n2 @ Carol) ) "
  expect:
    error: parse
- id: distilled/parse-cf080de5
  about: It has 85 traits that no earlier case has, such as "(" before "hop".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "​def​hop: ∀ A::Proc. ∀\nB::Proc. Int@A-{B}-{}->\r\nInt@`B` =\n  Λ\nA::Proc. Λ B::Proc. λ token: Int@`A`. com [ fun\tX::Proc. Int@X] A B // fun x: ( `\ntoken; // fun x: ( `\ndef ring: ∀ A::Proc. ∀ B::Proc. forall\r\n`C`::Proc. Bool @ A -{}-> Int @ A\r\n-{B,C}→ Int@`A` =\r\nΛ A::Proc.\n    Λ B::Proc.Λ C::Proc.\n        λforward:Bool @ A.\n          λtoken: Int @ A.\n            if forward then select A//\rB Forward hop [C][A] (hop​ [ B]  [ C]  hop [`A`] [B]\ttoken )\n            else select `A` B Backward hop  [ B] [A] (hop [C]  [ B] (hop [A] [C] token));\nring\t [ Alice]​[Bob]//\r [ Carol] true@Alice 1@Alice"
  expect:
    error: parse
- id: distilled/parse-ead91a22
  about: It has 63 traits that no earlier case has, such as ")" before "[".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef x:\t∀ here::Proc.( )@here​=Fun here::Proc \\ {}.​a [here] 1@here;\tdef//\ra:\r\n∀ here::Proc. Int@here // fun x: ( `\n-{}->\t()@here = Λ​here::Proc. λ\r\nAB: Int@here.​()@here;//\rλ AB: ∀\there'::(∗​⇒ Proc) ∖ {a, here, None}.\n    Int @ (here' Int@Frank) ->{Frank, tau, here'} Int@here with{Frank}.\n  (Λ here'::∗. λ//\rAB: here' with // fun x: ( `\n{here, tau, A', Frank}. AB)  [ Int @ None] 2 @ None"
  expect:
    program: |-
      processes a, here, None, Frank, tau, A';
      def x: forall here::Proc. Unit@here = Fun here::Proc without {}. a [here] 1@here;
      def a: forall here::Proc. Int@here -> Unit@here = Fun here::Proc. fun AB: Int@here. ()@here;
      fun AB: forall here'::(* => Proc) without {a, here, None}.
          Int@(here' Int@Frank) -{Frank, tau, here'}-> Int@here with {Frank}.
        (Fun here'::*. fun AB: here' with {here, tau, A', Frank}. AB) [Int@None] 2@None
- id: distilled/parse-18719701
  about: It has 70 traits that no earlier case has, such as ")" before "]".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet\nw =\n  λ `w`: Int @ Lena + Int@Frank//\r->{}{Erin, Ivan} ( ) @ Ken × Int @ Judy.//\rsnd\r\n(w (inr[Int @ Lena]\n1 @ Frank)) in\nΛ `G`::∗.\n  fun​z: Int@Frank.\n    case com [ λ U::Proc. Int@Ivan + (Int@Dave ->//\r( )@`U`)] Carol Heidi\n        (select\nCarol\tHeidi Stop inr[Int @ Ivan](λ x: Int@Dave with\r\n{}.()@Carol)) of\n      inl x\n=> select Dave Frank Stop select\nIvan Bob No\nlet `y`​= // fun x: ( `\nz in 2@Bob\n    |inr u\t=> select Dave Frank Right select Ivan Bob Stop 3@Bob"
  expect:
    error: parse
- id: distilled/parse-9dfe24ec
  about: It has 36 traits that no earlier case has, such as "_1" before ";".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes z, x',\tDave,_1;\nlet tau =\nFun None::*. fun tau: None. fun tau:\r\n\tfun x'::Proc. None//\r Dave. tau in\r\nlet tau': Int@x' = tau​[Int@x']​1@x' 2@x' in\ntau​[Int@x'] tau'"
  expect:
    program: |-
      processes z, x', Dave, _1;
      let tau = Fun None::*. fun tau: None. fun tau: fun x'::Proc. None Dave. tau in
      let tau': Int@x' = tau [Int@x'] 1@x' 2@x' in
      tau [Int@x'] tau'
- id: distilled/parse-f853a783
  about: It has 76 traits that no earlier case has, such as "if" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes 0x,//\rZoë,10,\r\nΛίνα, 1, 007;\nlet here//\r=\r\nlet here =\n    Λ//\r`R`::∗ \\ {0x, 10, `1`}.Λ offer::Proc without\t{}. λ here: ( )@offer​+ () @ `Λίνα`. here in​com[λ offer::Proc. Int@offer] 01 007 (let null = 1 @ 01 in let tau =\r\nnull in null) in\nif true@`007` then//\rselect `007` 10 A10 5@10\telse\n  if // fun x: ( `\nfalse@`007`\nthen select​`007` 10 AB 2 @ 10\n  else if\ntrue @ `007` then\nselect 007 `10` __proto__//\r6@10 else\nif//\rfalse@007 then select 007 10 A1 // fun x: ( `\n4@10 else​select // fun x: ( `\n`007` 10//\rx 3@10"
  expect:
    error: parse
- id: distilled/parse-fb3793d2
  about: It has 21 traits that no earlier case has, such as ";" before "if".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: " //\rAnn, Ben; if true@Ann then 0@Ben\r\nelse 2@Ben"
  expect:
    error: parse
- id: distilled/parse-57c02351
  about: It has 67 traits that no earlier case has, such as ")" before "x'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes X', z, x';\ncom [ λ\tA'::Proc. Int@A' ->\nInt@A']x' X'\n  ((let here =1@z in\n  case//\rinl[Int@X']//\r2@X' of\n    inl\tnull =>\n      let // fun x: ( `\nw =​here in\n      select//\rX' x' AB\n      select X' z AB\n      com[λ​A'::Proc. Int@A'​→ Int @ A'] `z` x'  select x'​x'\nAB λ offer: Int @ z with {}.offer//\r\n  | inr w ⇒let offer= here in\n    select X' x' A'\n    select X' `z` // fun x: ( `\nA2 // fun x: ( `\nλ\r\nami://\r(λ X::Proc. Int @ X) x' with {}. ami))\n  3@X'"
  expect:
    error: parse
- id: distilled/parse-7124adca
  about: It has 60 traits that no earlier case has, such as "in" before ":".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Bob,​10;\ndef in: ∀ null::Proc. ∀ null'::Proc. \r\nInt@null' -{null}-> // fun x: ( `\nInt @ null'  -{}-> Int@null' =\n  Λ//\rnull::Proc \\ {} \\//\r{}.\n    Λ null'::Proc. λ A1: Int@null' -{null,//\rnull'}-> Int@null'. A1 2@null';\ncase inl [ Int@10] 8@10 of inl A1 ⇒ inr[Int @ `10`] 2@Bob\n| inr A1 ⇒\n  (Fun null::Proc. inl[Int@Bob](`in` [null] // fun x: ( `\n[null] (λ A1: Int @ null with {}. A1))) [10]"
  expect:
    error: parse
- id: distilled/parse-0d23804f
  about: It has 88 traits that no earlier case has, such as ")" before ";".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, Bob, Carol;\ndef\r\nhop: forall//\r`A`::Proc. forall B::Proc. Int @ A\n-> Int@B = Fun​`A`::Proc. Fun\tB::Proc.fun​token: Int @ A.\ncom[fun\nX::Proc. Int@X] A//\rB token;def ring: forall A::Proc. forall B::Proc. forall `C`::Proc. Bool @ `A` -> Int @ `A` ->{B,\nC}\nInt @ A // fun x: ( `\n= Fun​A::Proc.\n    Fun B::Proc.\nFun C::Proc.\n        fun forward: Bool@A.\r\nfun token: Int@`A`.if forward then\n              select\nA//\rB Forward select A\t`C` Forward\thop  [ C] [`A`] (`A` [B] [C] (hop [A] [`B`] token))\n            else\n              select A B Backward\nselect A C Backward\nhop  [ B]  [ A]\n(hop [C]​[B]//\r(hop [A] [C] token));\nring [Alice]  [ Bob] [Carol]false@Alice 1@Alice"
  expect:
    program: |-
      processes Alice, Bob, Carol;
      def hop: forall A::Proc. forall B::Proc. Int@A -> Int@B =
        Fun A::Proc. Fun B::Proc. fun token: Int@A. com[fun X::Proc. Int@X] A B token;
      def ring: forall A::Proc. forall B::Proc. forall C::Proc. Bool@A -> Int@A -{B, C}-> Int@A =
        Fun A::Proc.
          Fun B::Proc.
            Fun C::Proc.
              fun forward: Bool@A.
                fun token: Int@A.
                  if forward then
                    select A B Forward select A C Forward hop [C] [A] (A [B] [C] (hop [A] [B] token))
                  else
                    select A B Backward select A C Backward hop [B] [A] (hop [C] [B] (hop [A] [C] token));
      ring [Alice] [Bob] [Carol] false@Alice 1@Alice
- id: distilled/parse-d837a4f0
  about: It has 44 traits that no earlier case has, such as "(" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Zoë,\r\n10, Carol; let\t`in`=\n  Λ 甲::Proc.\n    Λ bot::Proc.\n      λ w: Int @ bot -{甲}→∅ Int @ bot.\r\n(w 1@bot, λA': Int @ 甲 with {bot}. select bot\r\nbot X' 2@甲) in\nfst (- in  [ Zoë] [Zoë]  snd (in [Zoë][Zoë] ((λ a: Int@Zoë\nwith {}. a))) )"
  expect:
    error: parse
- id: distilled/parse-33bcef98
  about: It has 56 traits that no earlier case has, such as "[" before "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "​if inl[\tfun Z::Proc. Unit @ Z //\rLena]()@Lena then\n  select Lena Judy\r\nLeft select Heidi Carol Right\n  select Carol\r\nKen Stop\n  select Judy Dave // fun x: ( `\nGo\n  select Ken Frank Left\n  select Frank Ken Left\t2@Carol else select Lena Judy Stop​select Lena\r\nCarol select\n  select​Carol Ken Right\tselect Judy Dave​Right\n  select Ken Frank Stop\n  select Judy\tDave\r\nGo\n  1 @ Carol"
  expect:
    program: |-
      processes Lena, Judy, Heidi, Carol, Ken, Dave, Frank;
      if inl[fun Z::Proc. Unit@Z Lena] ()@Lena then
        select Lena Judy Left
        select Heidi Carol Right
        select Carol Ken Stop
        select Judy Dave Go
        select Ken Frank Left
        select Frank Ken Left
        2@Carol
      else
        select Lena Judy Stop
        select Lena Carol `select`
        select Carol Ken Right
        select Judy Dave Right
        select Ken Frank Stop
        select Judy Dave Go
        1@Carol
- id: distilled/parse-d08af3f6
  about: It has 47 traits that no earlier case has, such as ")" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "​let x =\n  if​true@send then\n    Λ all::(Proc ⇒ Proc \\ {bot}) \\ {send}.\n      λ\nx: (λ Zoë::Proc. Int@Zoë)(`all` send) + () @ send. (`x`,​x)\n  else\n    Fun all::(Proc=> Proc \\ {bot})\n∖​{all}.\n      fun x://\r(fun\tZoë::Proc. Int@Zoë)​all send  + Unit@send. (x, x)\nin // fun x: ( `\nx"
  expect:
    program: |-
      processes send, bot;
      let x =
        if true@send then
          Fun `all`::(Proc => Proc without {bot}) without {send}.
            fun x: (fun Zoë::Proc. Int@Zoë) (`all` send) + Unit@send. (x, x)
        else
          Fun `all`::(Proc => Proc without {bot}) without {all}.
            fun x: (fun Zoë::Proc. Int@Zoë) `all` send + Unit@send. (x, x) in
      x
- id: distilled/parse-aa10111f
  about: It has 37 traits that no earlier case has, such as "(" before "甲".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet ami = Fun tau::Proc. fun​ami:​Int @ 0x.\tcom[fun A'::Proc. Int @ A']\t0x 0x ami in\nlet 甲 =\r\nami\r\n[(fun tau::Proc. tau) `007`] 1@0x in\nlet\tsend:\n\tfun tau::Proc. Int@tau  0x=\tami//\r[0x] 甲 in\n(甲, send)"
  expect:
    program: |-
      processes 0x, `007`;
      let ami = Fun tau::Proc. fun ami: Int@0x. com[fun A'::Proc. Int@A'] 0x 0x ami in
      let 甲 = ami [(fun tau::Proc. tau) `007`] 1@0x in
      let send: fun tau::Proc. Int@tau 0x = ami [0x] 甲 in
      (甲, send)
- id: distilled/parse-5e3010d7
  about: It has 27 traits that no earlier case has, such as "-" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\nHome, Other; \tFun Wanted::Proc//\r⇒\tProc. if\r\ntrue@Home then - () @ Home else () @ Home  [λX::Proc.X]"
  expect:
    error: parse
- id: distilled/parse-20620457
  about: It has 39 traits that no earlier case has, such as "=" before "A'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet AB =let\r\nA' = ()@Λίνα in let​A2\t=\tA' in\nA' in\nlet A' = AB in\nlet A2 = AB in\nlet A10: ( )@`Λίνα` = A' in\nlet​X = A10 in\nlet w = X//\rin\r\nlet AB'\t= AB in\nlet AB'9 = com[λ\r\nV::Proc. ( )@V\t× ( )@V] Λίνα Λίνα (AB', w)\nin\r\nA2"
  expect:
    program: |-
      processes Λίνα;
      let AB = let A' = ()@Λίνα in let A2 = A' in A' in
      let A' = AB in
      let A2 = AB in
      let A10: Unit@`Λίνα` = A' in
      let X = A10 in
      let w = X in
      let AB' = AB in
      let AB'9 = com[fun V::Proc. Unit@V * Unit@V] Λίνα Λίνα (AB', w) in
      A2
- id: distilled/parse-48d044e2
  about: It has 30 traits that no earlier case has, such as "," before "_1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `2`, `z`, x, _1;\nlet 甲: Int@`2` ->{x} Int@x = com[fun\tA1::Proc.//\rInt @ A1] `2`\r\n`x`//\rin\r\n甲  let `in`:Int@x = 甲 1@`2`\tin // fun x: ( `\n2@`2` "
  expect:
    error: parse
- id: distilled/parse-ff1089d0
  about: It has 60 traits that no earlier case has, such as "(" before "*".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\n(let x =\n    Fun A2::Proc.//\rlet x: Int@_1 * Int@A2= (fun X:​Int @ A2 *\nInt@Dave with {}. (2@_1, fst // fun x: ( `\nX)) (3@A2, 4 @ Dave) in\tfst x in//\rFun A10::Proc\twithout {`10`, Dave}.\n    let A' = Fun\tNone::*​=>​*.\nfun A': None(Int @ A10 + Int@A10). A' in // fun x: ( `\nA',\nFun\nNone::(* => Proc) without {Dave}=> *.\n    fun A'://\rNone (fun // fun x: ( `\nhere::*. _1).\n      case inr[None fun `all`::*. _1 ] // fun x: ( `\nA' of inl X =>\r\nA' |​inr x =>x)"
  expect:
    error: parse
- id: distilled/parse-49fa73e5
  about: It has 80 traits that no earlier case has, such as "No" before "\n".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `Int`, offer, `all`;\ncom[fun `2`::Proc. Unit @ `2`] `Int`\toffer\n  (let 甲 =\tif inr [ ((fun//\r`2`::Proc.Unit@`2`)) offer] ()@offer then\n      select // fun x: ( `\noffer `all` No\n      select offer​`Int`​No snd (fun//\rbot: Int @ `Int` with {`all`}. com[fun\t`2`::Proc.\tUnit @ `2`] `all` `Int` ()@`all`,select offer `all` No\r\nselect offer `Int`//\rNo\n        fun//\rbot: Int @ `Int`//\rwith // fun x: ( `\n{`all`}. com[fun `2`::Proc. Unit@`2`] `all`\r\n`Int` ()@`all`)\n    else\n      select offer `all` `007`\n      select//\roffer `Int` _1\r\nfun\r\n甲:Int @ `Int` with​{`all`}.​com[fun `2`::Proc. Unit@`2`] `all` `Int`\r\n()@`all` in\n  let bot =\t甲 in\n  甲 1 @ `Int`)"
  expect:
    program: |-
      processes `Int`, offer, `all`;
      com[fun `2`::Proc. Unit@`2`] `Int` offer
        (let 甲 =
          if inr[(fun `2`::Proc. Unit@`2`) offer] ()@offer then
            select offer `all` No
            select offer `Int` No
            snd (fun bot: Int@`Int` with {`all`}. com[fun `2`::Proc. Unit@`2`] `all` `Int` ()@`all`,
              select offer `all` No
              select offer `Int` No
              fun bot: Int@`Int` with {`all`}. com[fun `2`::Proc. Unit@`2`] `all` `Int` ()@`all`)
          else
            select offer `all` `007`
            select offer `Int` _1
            fun 甲: Int@`Int` with {`all`}. com[fun `2`::Proc. Unit@`2`] `all` `Int` ()@`all` in
        let bot = 甲 in
        甲 1@`Int`)
- id: distilled/parse-670c3622
  about: It has 31 traits that no earlier case has, such as "." before "`1`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `甲`,\n`all`, offer;\ncom [ fun\n`in`::Proc. Int@`in`] 甲 offer\n   let `1` = fun `1`: Int@甲. `1`\nin `1` \r\nlet 1': // fun x: ( `\nInt@甲\n=\n`1` 3@甲\r\nin `1`  1'​1'   "
  expect:
    error: parse
- id: distilled/parse-f1f21c1a
  about: It has 72 traits that no earlier case has, such as "\n" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Λίνα, `10`, `λ`;\nFun `1`::Proc.\n  Fun 0x::*.\n    fun A10: Int@`10`. // fun x: ( `\ncase inl [ Unit @ Λίνα]    `λ`\n`λ` `_` ()@Λίνα \nof\n        inl\nhere=>\n          select Λίνα\r\n`10` Maybe//\rselect // fun x: ( `\n`10` `1` X'\n          select // fun x: ( `\n`1` `λ`\n_​let None =\n            Fun Zoë:: Proc => *\t​without{Λίνα,`λ`, 0x}.//\rfun // fun x: ( `\nNone:Zoë\t`1`\r\n+ Zoë​`1`. (None, (A10, here)) in\n          1@`1`\n      | inr here =>\n        select Λίνα `10`\n`_`\n        select\r\n`10`\t`1`\nx'\nselect `1` `λ`\r\nA10\n        com[fun `V`::Proc. Int @ V] `1`\n`1` 2@`1`"
  expect:
    program: |-
      processes Λίνα, `10`, `λ`;
      Fun `1`::Proc.
        Fun 0x::*.
          fun A10: Int@`10`.
            case inl[Unit@Λίνα] `λ` `λ` _ ()@Λίνα of
              inl here =>
                select Λίνα `10` Maybe
                select `10` `1` X'
                select `1` `λ` _
                let None =
                  Fun Zoë::Proc => * without {Λίνα, `λ`, 0x}.
                    fun None: Zoë `1` + Zoë `1`. (None, (A10, here)) in
                1@`1`
            | inr here =>
              select Λίνα `10` _
              select `10` `1` x'
              select `1` `λ` A10
              com[fun V::Proc. Int@V] `1` `1` 2@`1`
- id: distilled/parse-4c083a20
  about: It has 50 traits that no earlier case has, such as "*" before "\\".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes X', x;\nif\ttrue@x then Λ Wanted::×. () @ X'​\n    [∀ X::Proc ∖ {∀ X::∗ =>∗ \\ {X',\nx}. X Int@X'}.\n      ∀ F::∗ ∖​{X', X}. (fun G::Proc​∖ {} \\ {X,\nF, x}. ( ) @ x) X]\nelse\n   // fun x: ( `\nFun Wanted::×. () @ X' \n     [ forall X::Proc ∖ {forall\r\nX::*\r\n⇒\r\n∗\r\n∖ {X', x}. X Int @ X'}.//\rforall F::* \\\r\n{X', X}. (λG::Proc ∖ {}\n\\//\r{X,\r\nF,\tx}.\t()@x) X]"
  expect:
    program: |-
      processes X', x;
      if true@x then
        Fun Wanted::*.
          ()@X'
            [forall X::Proc without {forall X::* => * without {X', x}. X Int@X'}.
              forall F::* without {X', X}. (fun G::Proc without {} without {X, F, x}. Unit@x) X]
      else
        Fun Wanted::*.
          ()@X'
            [forall X::Proc without {forall X::* => * without {X', x}. X Int@X'}.
              forall F::* without {X', X}. (fun G::Proc without {} without {X, F, x}. Unit@x) X]
- id: distilled/parse-7cb7814c
  about: It has 34 traits that no earlier case has, such as "." before "λy".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, Bob, Carol,Dave, Erin,​Frank,\nGrace, Heidi, Ivan, Judy,//\rKen, Lena;\nlet x =\n  (λ `x`: Int@Judy + ( )@Carol. λy: ( )@Alice -{Heidi, Ivan,Judy, Lena}→ Int @ Ken. 3@Judy)\n[Bob] in\nΛ X::Proc. 8 @ Erin"
  expect:
    program: |-
      processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken, Lena;
      let x =
        (fun x: Int@Judy + Unit@Carol. fun y: Unit@Alice -{Heidi, Ivan, Judy, Lena}-> Int@Ken. 3@Judy)
          [Bob] in
      Fun X::Proc. 8@Erin
- id: distilled/parse-1bc84654
  about: It has 23 traits that no earlier case has, such as "id" before ":".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    def id: ∀ T::×.  λ `U` `U`::*. U →∅ U  `T` = Λ T::×. λ x: `T`. `x`;
    id [Int@Alice] 1@Alice
  expect:
    error: parse
- id: distilled/parse-f3a6ae78
  about: It has 41 traits that no earlier case has, such as "." before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `λ`, Dave, bot, // fun x: ( `\nami;def here: ∀Zoë::Proc. ( ) @ Zoë//\r→\n( ) @ Zoë//\r=\tFun bot::Proc.\tλ A1: ( )@bot. A1;\n(λ here: ∀ bot:: * ⇒ ×//\r//\r\\\n{`λ`, ami}. Int@Dave → () @ `λ`. -1 @ Dave,\n  λ here:\t∀ bot::(∗ ⇒ ×) ∖ {}. Int@Dave →∅ ( )@`λ`. -1 @ Dave)"
  expect:
    program: |-
      processes `λ`, Dave, bot, ami;
      def here: forall Zoë::Proc. Unit@Zoë -> Unit@Zoë = Fun bot::Proc. fun A1: Unit@bot. A1;
      (fun here: forall bot::* => * without {`λ`, ami}. Int@Dave -> Unit@`λ`. -1@Dave,
        fun here: forall bot::(* => *) without {}. Int@Dave -> Unit@`λ`. -1@Dave)
- id: distilled/parse-c42b355c
  about: It has 64 traits that no earlier case has, such as "Buy" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\tSeller, Buyer;\nlet price_lookup = λ title: Int@Seller. 30 @ Seller in\tlet seller_service​= // fun x: ( `\nΛ `B`::Proc.\n    λ title: Int@B.\n      λ//\rbuy_at_price:\nInt@B ->{}//\rBool @ B.\n        let x = com[λ X::Proc. Int@X] `B`\nSeller title//\rin\n        let y = com[fun X::Proc. Int @ X] Seller B price_lookup // fun x: ( `\nx\n in\n        case buy_at_price y of inl _ ⇒ select B\nSeller Buy ()@Seller​| inr Quit ⇒​select B\tSeller Quit () @ Seller in\nseller_service [Buyer]​1895@Buyer\r\n // fun x: ( `\nλ price: Int@Buyer.true @ Buyer\n"
  expect:
    error: parse
- id: distilled/parse-02d712a2
  about: It has 24 traits that no earlier case has, such as "." before "in".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    let in = λ in: Int@here. in in
    let in' = in 1@here in
    let in'2 = `in` 2@here in
    let in = in in'2 in
    (in'2, (in, in'))
  expect:
    error: parse
- id: distilled/parse-f5443386
  about: It has 47 traits that no earlier case has, such as "[" before "tau".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "//\rlet Λίνα =\n  λΛίνα: Int@None.\n    Λ `λ`::Proc.com [ λ//\rtau::Proc. Int@tau] `λ` `λ` com[λ tau::Proc. Int@tau]​tau `λ` (com [ λ `λ`::Proc Proc.​Int@`λ`] None tau​Λίνα)\n in//\rlet\tΛίνα'\n=\r\nΛίνα // fun x: ( `\n(select tau None A2 Λίνα\t6@None  [ None]) 6 @ None[tau] in\nlet//\rΛίνα = Λίνα 8 @ None [Dave] in\n(Λίνα,//\rΛίνα')"
  expect:
    error: parse
- id: distilled/parse-51356836
  about: It has 31 traits that no earlier case has, such as "Cy" before "]".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet tell = Λ S::Proc. Λ `R`::Proc. λ v: Int @ S. com[fun X::Proc. Int@X] S R v in\nlet both =//\rFun S::Proc. fun\r\nv:\tInt @ `S`. // fun x: ( `\n(tell [S] [Ben]v, tell [S] [Cy]v) in\r\nboth [Ben] 8@Ben"
  expect:
    program: |-
      processes Ben, Cy;
      let tell = Fun S::Proc. Fun R::Proc. fun v: Int@S. com[fun X::Proc. Int@X] S R v in
      let both = Fun S::Proc. fun v: Int@S. (tell [S] [Ben] v, tell [S] [Cy] v) in
      both [Ben] 8@Ben
- id: distilled/parse-7845d3a2
  about: It has 73 traits that no earlier case has, such as "+" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef q: ∀\r\n_::Proc. Int @ _→∅ Int @ _ =\n  Λ\t01::Proc. case//\rcom [ λ//\r01::Proc. Int@1 +//\rInt @ 1]//\rin offer\t(inl [ Int@in] (q  [ `in`] 1@`in`))\nof\r\ninl all ⇒ select offer Int Yes select offer in Zoë\nall // fun x: ( `\n| inr `λ` =>λ `λ`:\tInt@1.//\r`λ`;\ncase com[λ 1::Proc.Int@`1` + Int @ 1] in offer (inl[Int@in] (q // fun x: ( `\n [ `in`] 1@in))//\rof\n  inl `all` ⇒ select​offer//\rInt Yes select offer `in` Zoë all//\r|inr\n`λ` ⇒\n  select\r\noffer Int 0x\n  select offer in Yes\n  case inl[Int@Int] (select\nin Int // fun x: ( `\nΛίνα​2 @ Int)\tof // fun x: ( `\ninl\r\nall ⇒ select `Int` offer Zoë `λ`\n  |\ninr all ⇒ select//\rInt offer 甲 `λ`"
  expect:
    error: parse
- id: distilled/parse-a9f4f16c
  about: It has 73 traits that no earlier case has, such as "," before "Ken".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "case inl[Int@Frank -{}->{Heidi} () @ Dave] 1@Lena of\tinl y ⇒\n    select Frank Grace​Left\n    select Dave Ivan//\rAgain select Grace Bob Stop\n    select Ivan Ken Go select Ken\nErin Again\n    select Ken Alice Go\n    select\r\nAlice Carol Right\n    select Lena\nJudy​Go\n    2@Ken\r\n| inr w//\r⇒\n  select Frank Grace\nGo\n  select Dave Ivan Left\tselect Grace Bob\r\nGo\n  select\tIvan Ken Stop\nselect//\rKen // fun x: ( `\nErin Stop\n  select // fun x: ( `\nKen Alice Right\n  select Alice // fun x: ( `\nCarol Go\n  select\r\nLena Judy Left\n   Λ Y::Proc \\ {Nobody}.\n    (λ u: (fun // fun x: ( `\nW::Proc. Int @ Y) // fun x: ( `\nKen with {Frank, Ivan, Ken, Lena}. 3@Ken) 4@Y \n    [Ken]"
  expect:
    error: parse
- id: distilled/parse-cf228ae7
  about: It has 30 traits that no earlier case has, such as "}" before ")".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet _1 =//\rλ _1: Int @ Carol +∀\tA1::×. A1​-{A})\r\nA1 .fun `2`: Int@A. // fun x: ( `\n_1 in\nlet `2` = _1 (inr [ Int @ Carol]\t Fun A1::∗. λ2://\rA1 with {A}. `2` ) 6@A​in\n_1 `2` 0@A"
  expect:
    error: parse
- id: distilled/parse-ce4fcc7f
  about: It has 52 traits that no earlier case has, such as "`x`" before ":".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\nCarol,\n甲,\r\nΛίνα;def `x`: // fun x: ( `\nforall 甲::*.​forall 甲::*. 甲 ->\r\n​甲 -{all}-> `甲`  -> 甲 -> 甲 -{all}-> `甲` =\n  Fun `甲`::*. Fun 甲::*. fun __proto__: 甲. fun//\r__proto__: 甲 -{甲,all}->`甲`. fun A': 甲. __proto__;\nfst​(let __proto__ = x in\n(__proto__\t[Unit@Carol] [Unit@甲]() @ 甲 fun __proto__: Unit @ 甲 with {all}.\r\n__proto__  ()@甲 ()@`甲`,\n  x [forall\r\n甲::*.\nInt@Λίνα]))"
  expect:
    error: parse
- id: distilled/parse-7a182a34
  about: It has 37 traits that no earlier case has, such as "Λ" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet compose = Λ T::×.​Λ // fun x: ( `\nU::∗.\tΛ V::∗. fun g: U\n-{}-> V. λ `f`:`T`->{}\nU. λ//\rx: T. `g` (f\nx) in\ncompose  [ Int@Alice] [Int@Bob]//\r[Int@Carol] // fun x: ( `\n com[λ X::Proc.\nall Int @ X]Bob Carol\t\n  (com[λ X::Proc. Int@X]\nAlice Bob)4 @ Alice"
  expect:
    program: |-
      processes Alice, Bob, Carol, `all`;
      let compose = Fun T::*. Fun U::*. Fun V::*. fun g: U -> V. fun f: T -> U. fun x: T. g (f x) in
      compose [Int@Alice] [Int@Bob] [Int@Carol] (com[fun X::Proc. `all` Int@X] Bob Carol)
        (com[fun X::Proc. Int@X] Alice Bob)
        4@Alice
- id: distilled/parse-c6663293
  about: It has 40 traits that no earlier case has, such as ";" before "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes // fun x: ( `\nAlice, Bob,Carol, Dave, Erin;\tlet `v` =​ let\nx: Int@Erin +\r\nInt @ Dave = inl[Int @ Dave] // fun x: ( `\n1 @ Erin in Fun `F`::×.λ u: `F`\r\n× Int @ Bob. x\n  [ Int@Alice]\n    (2@Alice,\n3 @ Bob) in\ncom[λ//\r`Z`::Proc. Int@Erin +Int@Z]\r\nDave Alice  let w: Int@Alice​= 4@Alice in v "
  expect:
    error: parse
- id: distilled/parse-b71ad9d8
  about: It has 23 traits that no earlier case has, such as "," before "Q1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Q2, // fun x: ( `\nP, Q1;let p:Int@Q2 ∗\r\nInt@P = (com [ fun\r\nX::Proc. Int @ X] Q1 Q2 2@Q1,\n4@P) in snd p"
  expect:
    program: 'processes Q2, P, Q1; let p: Int@Q2 * Int@P = (com[fun X::Proc. Int@X] Q1 Q2 2@Q1, 4@P) in snd p'
- id: distilled/parse-28126441
  about: It has 37 traits that no earlier case has, such as "\n" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    let A10 =
      - Fun `all`::Proc without {Zoë, `1`}.select​Zoë 0x `1`
        fun A10: (fun `all`::*. `all`) (Int@`all` + Int@Zoë).
          case A10 of inl
    A10 => inr[Int@`all`] A10 // fun x: ( `
    | inr // fun x: ( `
    A10' => let A10 = (A10', A10) in
    inl[Int@`all`] 1@`all` in​A10
  expect:
    error: parse
- id: distilled/parse-3e3140c5
  about: It has 68 traits that no earlier case has, such as "[" before "`C`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef fetch: ∀ `C`::Proc.\n    ∀ G::Proc. ∀ S::Proc. Bool@S × Bool@S →∅ Int @ C ->{G, S} Int @ C =\nΛ `C`::Proc. // fun x: ( `\nΛ G::Proc.\n      Λ//\rS::Proc.\n        λready:Bool @ S ∗ Bool @ S with {}.\n          fun request:\nInt@C.\n            let query = com[λ\r\nX::Proc. Int@`X`] G S\t((com[λ X::Proc. Int@X] C `G` request)) in\n            if fst ready then\tselect S G Done​com[λ X::Proc. Int@`X`] G // fun x: ( `\nC  com[λ X::Proc. Int@X] S G\r\nquery \n            else select `S` G Retry fetch [`C`] [G] [S]//\r(snd\r\nready, true @ S) request;\nfetch [Client] [ Gateway] [Server] (false@Server, true @ Server) 7 @ Client"
  expect:
    program: |-
      processes Client, Gateway, Server;
      def fetch: forall C::Proc.
          forall G::Proc. forall S::Proc. Bool@S * Bool@S -> Int@C -{G, S}-> Int@C =
        Fun C::Proc.
          Fun G::Proc.
            Fun S::Proc.
              fun ready: Bool@S * Bool@S with {}.
                fun request: Int@C.
                  let query = com[fun X::Proc. Int@X] G S (com[fun X::Proc. Int@X] C G request) in
                  if fst ready then
                    select S G Done com[fun X::Proc. Int@X] G C (com[fun X::Proc. Int@X] S G) query
                  else select S G Retry fetch [C] [G] [S] (snd ready, true@S) request;
      fetch [Client] [Gateway] [Server] (false@Server, true@Server) 7@Client
- id: distilled/parse-fd286df5
  about: It has 53 traits that no earlier case has, such as "(" before "*".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet `all` =\n  let `all` =\n    Fun V::((* => Proc without {x})) without{x}.\n      fun // fun x: ( `\n`all`: (fun​_1::Proc. // fun x: ( `\nInt@_1)\n((`V` (Int@_1//\r-> Int@_))). 9@_\r\nin\r\nlet `all` = fun//\rall': Int @ _1.​(all', `all` // fun x: ( `\n [ fun V::*. _1] all')​in\n  case inl [ Int @ _1] 5@_1 of inl `all` => select _1 x ami select _1 _ bot 7@x\n  | inr​`all` => select​_1 x `甲` select _1\r\n_ `甲` select _ `_`\tbot 5@x in\nlet all'\n= `all` in//\r`all`"
  expect:
    program: |-
      processes x, _1, _;
      let `all` =
        let `all` =
          Fun V::(* => Proc without {x}) without {x}.
            fun `all`: (fun _1::Proc. Int@_1) (V (Int@_1 -> Int@_)). 9@_ in
        let `all` = fun all': Int@_1. (all', `all` [fun V::*. _1] all') in
        case inl[Int@_1] 5@_1 of inl `all` => select _1 x ami select _1 _ bot 7@x
        | inr `all` => select _1 x 甲 select _1 _ 甲 select _ _ bot 5@x in
      let all' = `all` in
      `all`
- id: distilled/parse-35fb6462
  about: It has 46 traits that no earlier case has, such as "\n" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: " com [ λX::Proc.\r\n(Unit@Alice->{} Int@X)\n× Int @ `X` -{}->\n  ∀ T:: Proc⇒ ×\n // fun x: ( `\n⇒ // fun x: ( `\n∗​\\ {Alice}.\n    T(λ\nY::Proc.//\r()@`Y`)\t→{Alice} Int@X ×\r\nT (λ Y::Proc. // fun x: ( `\n( )@Y)] Carol Bob\n  \nlet x =\n    λx: (( )@Alice​-{}->{Alice}Int@Carol)∗ Int @ Carol.\n      Λ `T`::(Proc ⇒ ∗) ⇒\n*\r\n\\{Alice}. λ `y`: T (λ X::Proc.​() @ X). (snd x, `y`) in\n`x` "
  expect:
    error: parse
- id: distilled/parse-181de672
  about: It has 24 traits that no earlier case has, such as "@" before "@".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes A10,\tAB;​let null=​λ A: Int@AB. λ Int: (λ`Λίνα`::Proc. Int@`Λίνα`)A10. fun\r\nnull:\tInt@AB -> Int@ @AB. null\nin\r\n4@AB"
  expect:
    error: parse
- id: distilled/parse-ce39558f
  about: It has 28 traits that no earlier case has, such as "\t" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `A`, B;\ncase true@A​of inl Nobody =>let `x`​=\n5 @ B in let y = 6 @ B\r\nin select `A` B `L`//\r`x`\n| inr\t_\t⇒ let // fun x: ( `\ny = 5 @ `B`\r\nin let `x`= 6@B\nin select A A R x"
  expect:
    program: |-
      processes A, B;
      case true@A of inl Nobody => let x = 5@B in let y = 6@B in select A B L x
      | inr _ => let y = 5@B in let x = 6@B in select A A R x
- id: distilled/parse-f72c6fbe
  about: It has 40 traits that no earlier case has, such as ":" before "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes ami,`all`;\ncase ((Λ send::Proc. (Λ tau::Proc. inl[Int@tau] 9@tau)[send]))\r\n[all] of\n  inl​X' ⇒\r\nselect​all ami​AB\r\n Λ AB::*. ​Λ\nA1::∗. fun X: A1 with {}. `X` \t [ AB // fun x: ( `\n→ AB] (λ X: AB//\rwith {}. `X`)  [Int@ami] 2@ami // fun x: ( `\n| // fun x: ( `\ninr X'=> // fun x: ( `\nselect all ami 01\n6@ami"
  expect:
    program: |-
      processes ami, `all`;
      case (Fun send::Proc. (Fun tau::Proc. inl[Int@tau] 9@tau) [send]) [`all`] of
        inl X' =>
          select `all` ami AB
          Fun AB::*. Fun A1::*. fun X: A1 with {}. X [AB -> AB] (fun X: AB with {}. X) [Int@ami] 2@ami
      | inr X' => select `all` ami `1` 6@ami
- id: distilled/parse-a66bc2d3
  about: It has 38 traits that no earlier case has, such as "*" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet//\r`007`​=\n  com[fun here::Proc.\r\n(∀ here::*//\r\\ {bot,Int,//\roffer}.\there ->{} here) ×\r\n\tInt@here + Int@here​] tau all\n    (Fun here::∗ without {bot, Int, offer}.\tλ `10`: (λ here::×.\r\nhere)here.10,inl[(λ offer::×.offer) Int@tau] 1@tau) in\nfst fst 007\t [ Int@Heidi * Int@tau] (2 @ Heidi, 3@tau) "
  expect:
    error: parse
- id: distilled/parse-2ee40b0b
  about: It has 32 traits that no earlier case has, such as "." before "let".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncom[λX::Proc.\n  forall X'::Proc ∖ {X}.​Int@X' →∅forall X::Proc\t∖{X}. Int@X' × Int@X'] Alice // fun x: ( `\nBob\n  ((Λ X::Proc \\ {Alice}.//\rλ​x: Int@X. Λ\r\n`X`::Proc \\ {Alice}. let x' = λ x': Int@X. (x, x') in (fst\r\n x'\r\n5@X , x)))"
  expect:
    program: |-
      processes Alice, Bob;
      com[fun X::Proc.
        forall X'::Proc without {X}. Int@X' -> forall X::Proc without {X}. Int@X' * Int@X'] Alice Bob
        (Fun X::Proc without {Alice}.
          fun x: Int@X. Fun X::Proc without {Alice}. let x' = fun x': Int@X. (x, x') in (fst x' 5@X, x))
- id: distilled/parse-25c4823d
  about: It has 29 traits that no earlier case has, such as "(" before "w'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: " let w = fun offer: Int@here. fun `in`: Int@send send.offer in\nlet offer://\rInt@here -> Int@send-> Int@here\t= `w` in\nlet `in` = offer 1@here\nin\nlet w' = offer 2@here // fun x: ( `\n3@send in\n(w',`in` 4 @ send)"
  expect:
    program: |-
      processes here, send;
      let w = fun offer: Int@here. fun `in`: Int@send send. offer in
      let offer: Int@here -> Int@send -> Int@here = w in
      let `in` = offer 1@here in
      let w' = offer 2@here 3@send in
      (w', `in` 4@send)
- id: distilled/parse-5352440f
  about: It has 28 traits that no earlier case has, such as "Bob" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet None = let None​= 1@Bob in let offer = // fun x: ( `\nNone in ((None, offer), (offer, None)) in\ncom[fun `10`::Proc. Int@`10`]\t`all` Bob  com[fun `10`::Proc. Int@`10`]Bob//\r`all`  snd(fst\tNone)  "
  expect:
    error: parse
- id: distilled/parse-d2a397c0
  about: It has 23 traits that no earlier case has, such as "." before ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "def // fun x: ( `\nfive: ∀\r\n`X`::Proc. , Int @ X\t= 5 @ X;\ndef call: ∀ X::Proc. Int @ X = Fun X::Proc. five [`X`];//\rcall//\r [ Int @ `A`]"
  expect:
    error: parse
- id: distilled/parse-27ab7036
  about: It has 37 traits that no earlier case has, such as "\t" before "if".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet 007 =\n  let w​=\tif//\rtrue@甲\tthen\n      select `甲` Zoë `L` com [ λ\r\nInt::Proc. Int @ Int ×​Int@甲] `λ` 甲 (-1@`λ`, 9007199254740992@`甲`)//\relse\n      select `甲`//\rZoë\tR\ncom[λ Int::Proc. Int@Int\r\n∗//\rInt@`甲`] `λ` Zoë (-2 @ `λ`, 9007199254740992@甲) in\n  let w = fst `w` in\n  `w` in\t007"
  expect:
    error: parse
- id: distilled/parse-cc25ddf7
  about: It has 33 traits that no earlier case has, such as ":" before "A'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    def X': forall `all`::Proc.
        forall all'::Proc. forall all'2::Proc. Int@`all` -{all', all'2}-> Int@`all` =
      Fun `all`::Proc.
        Fun all'::Proc.
          Fun all'2::Proc. fun w: Int@`all` with {all', all'2}. X' [`all`] [all'2] [all'] w;
    Fun A'::*. fun X': A' with {}. X'
  expect:
    program: |-
      processes ;
      def X': forall `all`::Proc.
          forall all'::Proc. forall all'2::Proc. Int@`all` -{all', all'2}-> Int@`all` =
        Fun `all`::Proc.
          Fun all'::Proc.
            Fun all'2::Proc. fun w: Int@`all` with {all', all'2}. X' [`all`] [all'2] [all'] w;
      Fun A'::*. fun X': A' with {}. X'
- id: distilled/parse-d70059f2
  about: It has 63 traits that no earlier case has, such as ")" before "X'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Frank, A10, X',​x, AB, z;\ndef null: ∀ A10::Proc.\t // fun x: ( `\n AB::Proc. ∀\nA10'::Proc. Bool@A10 →∅ Bool@A10 → Int@A10 →{AB,A10'} Int@A10\n=\n  Λ A10::Proc. // fun x: ( `\nFun​AB::Proc.\r\nΛA10'::Proc.\n        λ 10: Bool@A10.\n          fun 10': Bool @ A10.\n            λ 10'3: Int @ A10\r\nwith {AB,\r\nA10'}.//\rif 10 then\n                select A10 A10' Go​select\tA10' AB here\n                let 10=null [A10] [A10'] [AB] 10' false@A10 10'3 in\n                10\n              else select//\rA10\r\nA10' here select​A10' AB tau 10'3;\nlet 10\r\n= null//\r[X'] in 10 [AB]  [ Frank] (inl[(λ A10::Proc. ()@A10) X']()@X') true@X'​1@X'"
  expect:
    error: parse
- id: distilled/parse-1097c75a
  about: It has 46 traits that no earlier case has, such as "[" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet y: ∀ Z::Proc.​Int@Z → Int@Ivan =\n  Λ `Y`::Proc. λ x: Int@`Y`. com [ λ\nY::Proc.Int @ Y]\r\nY Ivan x in let z​=\ny [Alice] \tcom[λ X::Proc.​Int@X] Judy Alice 1@Judy // fun x: ( `\n\tin let y = ΛS::*. fun y: S. Λ `T`::∗. λ y: T.​(y, z) in\nlet `x`: // fun x: ( `\n∀T::∗. T -{}-> T * Int@Ivan = y [Int@Carol] 2@Carol // fun x: ( `\nin\nlet `y`\n= `y`  [ //\r∀ F::*. F ->{}`F`  × Int@Dave] in\n(y, `x`  [ Int@Ken] 3 @ Ken)"
  expect:
    program: |-
      processes Ivan, Alice, Judy, Carol, Dave, Ken;
      let y: forall Z::Proc. Int@Z -> Int@Ivan =
        Fun Y::Proc. fun x: Int@Y. com[fun Y::Proc. Int@Y] Y Ivan x in
      let z = y [Alice] (com[fun X::Proc. Int@X] Judy Alice) 1@Judy in
      let y = Fun S::*. fun y: S. Fun T::*. fun y: T. (y, z) in
      let x: forall T::*. T -> T * Int@Ivan = y [Int@Carol] 2@Carol in
      let y = y [forall F::*. F -> F * Int@Dave] in
      (y, x [Int@Ken] 3@Ken)
- id: distilled/parse-6ff246e1
  about: It has 30 traits that no earlier case has, such as "(" before ";".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes send, Λίνα, 甲;\nsnd (; ΛWanted::*. ()@send, Λ​Wanted::*. ()@send)\n  [∀ X::((×\n⇒ Proc without {∀X::Proc \\ {甲} ⇒*.\n    Int @ 甲 × ( )@甲} ∖ {send})) ∖//\r{Λίνα} \\ {}.\n    Int@Λίνα ->{X} Int @ send]"
  expect:
    error: parse
- id: distilled/parse-ccf8b9b0
  about: It has 22 traits that no earlier case has, such as ":" before "fun".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, Bob;def five: fun X::Proc. Int@X//\r=5@`X`;\ndef​call: ∀ `X`::Proc. Int @ X= Λ\t`X`::Proc.//\rfive  [ X];\ncall  [ Bob]"
  expect:
    program: |-
      processes Alice, Bob;
      def five: fun X::Proc. Int@X = 5@X;
      def call: forall X::Proc. Int@X = Fun X::Proc. five [X];
      call [Bob]
- id: distilled/parse-91e6934c
  about: It has 52 traits that no earlier case has, such as "." before "true".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet prepare_flight = fun\norder: Int @ Airline. true@Airline in​let prepare_room = fun order:Int@Hotel. true @ Hotel in\nlet book =\n  fun order: Int @ Coordinator.\tlet​flight = prepare_flight\tcom[fun​X::Proc.\tInt@X]\tCoordinator Airline order  in\n    let room= prepare_room  com[fun X::Proc. Int@X]\nCoordinator Hotel order in\n    let vote1 = com[fun X::Proc. Bool @ X] Airline​Coordinator​flight // fun x: ( `\nin\nlet vote2 =\ncom[fun X::Proc. Bool@X] Hotel\r\nCoordinator room in\n    () @ Airline\tin\nbook 314@Coordinator"
  expect:
    program: |-
      processes Airline, Hotel, Coordinator;
      let prepare_flight = fun order: Int@Airline. true@Airline in
      let prepare_room = fun order: Int@Hotel. true@Hotel in
      let book =
        fun order: Int@Coordinator.
          let flight = prepare_flight (com[fun X::Proc. Int@X] Coordinator Airline) order in
          let room = prepare_room (com[fun X::Proc. Int@X] Coordinator Hotel) order in
          let vote1 = com[fun X::Proc. Bool@X] Airline Coordinator flight in
          let vote2 = com[fun X::Proc. Bool@X] Hotel Coordinator room in
          ()@Airline in
      book 314@Coordinator
- id: distilled/parse-0766b7b0
  about: It has 52 traits that no earlier case has, such as "," before "A2".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes//\ra, A1, A', AB, X', A2;\nif true@A1\tthen\n  select A1 A2 L\tselect A1\r\nX' L\n  select A1 AB\r\nL\n  select\r\nA1\tA' L\n  com [ λ Λίνα::Proc. forall Λίνα::Proc. ∀\r\nΛίνα::∗. Λίνα->{}\r\nΛίνα]​X' AB\n    (let\r\nA1 = Λ A2::Proc. ΛA2::∗. fun A1: A2. A1 in\tA1)\nelse\n  select A1 A2 R//\r //\rselect A1 X'\r\nR\nselect A1 AB R\n  select A1 A' R\n  com [ fun Λίνα::Proc.∀ A2::Proc. // fun x: ( `\n∀ Λίνα::×. Λίνα\t->{} Λίνα]​X' AB\n    (let A1//\r= Fun A2::Proc. Λ A2::×. λ A1: A2. A1 in\nA1)"
  expect:
    program: |-
      processes a, A1, A', AB, X', A2;
      if true@A1 then
        select A1 A2 L
        select A1 X' L
        select A1 AB L
        select A1 A' L
        com[fun Λίνα::Proc. forall Λίνα::Proc. forall Λίνα::*. Λίνα -> Λίνα] X' AB
          (let A1 = Fun A2::Proc. Fun A2::*. fun A1: A2. A1 in A1)
      else
        select A1 A2 R
        select A1 X' R
        select A1 AB R
        select A1 A' R
        com[fun Λίνα::Proc. forall A2::Proc. forall Λίνα::*. Λίνα -> Λίνα] X' AB
          (let A1 = Fun A2::Proc. Fun A2::*. fun A1: A2. A1 in A1)
- id: distilled/parse-71e7674d
  about: It has 47 traits that no earlier case has, such as "{" before "x'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes Carol, x', z;
    let 甲 =
      Fun `in`::Proc without {x'}.
        Fun ami::Proc without {Carol, x', `in`}.
          fun 甲: Int@ami. com[fun `in`::Proc. Unit@`in`] ami `in` ()@ami in
    let 0x = `甲` [ fun ami::Proc. ami  z] in
    let 甲' = 甲 [Carol] in
    let 甲'3: forall `in`::Proc without {Carollet x'}. Int@`in` -> Unit@Carol = 甲 [Carol] in
    let `甲` = 甲 [(fun `in`::Proc. `in`) z] in
    (0x, (`甲`, (甲'3 [z] 2@z, 甲' [((fun `in`::Proc. `in`)) z] 1@`z`)))
  expect:
    program: |-
      processes Carol, x', z;
      let 甲 =
        Fun `in`::Proc without {x'}.
          Fun ami::Proc without {Carol, x', `in`}.
            fun 甲: Int@ami. com[fun `in`::Proc. Unit@`in`] ami `in` ()@ami in
      let 0x = 甲 [fun ami::Proc. ami z] in
      let 甲' = 甲 [Carol] in
      let 甲'3: forall `in`::Proc without {Carollet x'}. Int@`in` -> Unit@Carol = 甲 [Carol] in
      let 甲 = 甲 [(fun `in`::Proc. `in`) z] in
      (0x, (甲, (甲'3 [z] 2@z, 甲' [(fun `in`::Proc. `in`) z] 1@z)))
- id: distilled/parse-26dfe911
  about: It has 36 traits that no earlier case has, such as "(" before "X'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes x', Bob;
    let X' = λ X': Int@Bob. X' in
    if true@Bob then
      let X'1: Int@Bob = X' 1@Bob in
      let X'2 = X' 2@Bob in
      let X'3 = X' X'1 in
      let X' = X' X'3 in
      (X', (X'2, (X'1, X')))
    else
      let X'1: Int@Bob = X' 1@Bob in
      let X'2 = X' 2@Bob in
      let X'3 = X' X'1 in
      let X' = X' X'3 in
      (X'3, (X'2, (X'1, X')))
  expect:
    program: |-
      processes x', Bob;
      let X' = fun X': Int@Bob. X' in
      if true@Bob then
        let X'1: Int@Bob = X' 1@Bob in
        let X'2 = X' 2@Bob in
        let X'3 = X' X'1 in
        let X' = X' X'3 in
        (X', (X'2, (X'1, X')))
      else
        let X'1: Int@Bob = X' 1@Bob in
        let X'2 = X' 2@Bob in
        let X'3 = X' X'1 in
        let X' = X' X'3 in
        (X'3, (X'2, (X'1, X')))
- id: distilled/parse-f2c12538
  about: It has 36 traits that no earlier case has, such as "_" before "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes​_,Bob;\ncase (Fun `2`::Proc. inl [ Int@`2`]\n1 @ `2`)  [ _] of\n  inl\nw =>//\rselect _ Bob Go\r\nfst ((Fun `1`::Proc without {}. (7 @ `1`, (w,2@_))) [Bob])\n| inr // fun x: ( `\noffer=>\n  select _\tBob send snd (((Fun V::Proc.  Fun `1`::Proc.(fun​`Int`: Int @ `1` with // fun x: ( `\n{}. `Int`, 7 @ `1`) \r\n[`V` ))  [ Bob])"
  expect:
    error: parse
- id: distilled/parse-a7be407c
  about: It has 37 traits that no earlier case has, such as "[" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes z, _, Carol;
    let ami =
      Fun `007`::Proc.
        inl[Int@Carol]
          (case inl[Int@_] 1@_ of inl `Int` => fun `Int`: Int@Carol with {_}. 2@`007`
          | inr ami => fun `Int`: Int@Carol with {_}. 2@`007`) in
    let `Int` = nowhere [_] in
    let ami' = ami [Carol] in
    let ami'3 = ami [Carol] in
    let ami = ami [z] in
    (ami, (`Int`, (ami'3, ami')))
  expect:
    program: |-
      processes z, _, Carol;
      let ami =
        Fun `007`::Proc.
          inl[Int@Carol]
            (case inl[Int@_] 1@_ of inl `Int` => fun `Int`: Int@Carol with {_}. 2@`007`
            | inr ami => fun `Int`: Int@Carol with {_}. 2@`007`) in
      let `Int` = nowhere [_] in
      let ami' = ami [Carol] in
      let ami'3 = ami [Carol] in
      let ami = ami [z] in
      (ami, (`Int`, (ami'3, ami')))
- id: distilled/parse-51aa21ed
  about: It has 30 traits that no earlier case has, such as "-" before ".".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `λ`,​send, bot;\nlet AB =Λ a::Proc \\ {}. Λ null::Proc.\n      let\tAB =\nλ AB: Int@bot with{}. 1@null​in\ncom[λ in::Proc- . Int@`in`]​null null  AB 3@bot  in\nlet x' = snd (AB [bot], AB [Nobody]) in\nlet _ =​AB[`λ`]  [ send]\r\nin _"
  expect:
    error: parse
- id: distilled/parse-29c7d541
  about: It has 36 traits that no earlier case has, such as "_1" before "}".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `007`, _1, `2`;\nlet a =\n  let A = // fun x: ( `\nFun send::*.\n      select _1 `2`\t`in`\n let `A`: Unit@`2` = () @ `2` in\tlet A1 = Fun\r\n`V`::Proc without {_1}.\nA in\nfun//\ra: Int@_1.\n`A`  6@_1 in\n  select​_1 `007` No\n  (A [Int@`2`], A  [ Int@`2`]) in​let A1 =a in​snd\t\t(Fun offer::Proc. (snd//\ra, fst​A1)) [`007`] "
  expect:
    program: |-
      processes `007`, _1, `2`;
      let a =
        let A =
          Fun send::*.
            select _1 `2` `in`
            let A: Unit@`2` = ()@`2` in
            let A1 = Fun V::Proc without {_1}. A in
            fun a: Int@_1. A 6@_1 in
        select _1 `007` No
        (A [Int@`2`], A [Int@`2`]) in
      let A1 = a in
      snd (Fun offer::Proc. (snd a, fst A1)) [`007`]
- id: distilled/parse-f9c506ec
  about: It has 31 traits that no earlier case has, such as "(" before "_1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes Dave, `2`, `10`, x';
    let `1` = Fun here::* without {`2`, x'}. fun Zoë: here. select `2` Dave A' Zoë in
    let Zoë = `1` [Int@Dave -> Int@Dave] (fun Zoë: Int@Dave with {}. Zoë Zoë)  0@Dave ()@`2`  in
    let _1 = `1` [Int@`10`] in
    (_1 9223372036854775807@`10`, Zoë)
  expect:
    program: |-
      processes Dave, `2`, `10`, x';
      let `1` = Fun here::* without {`2`, x'}. fun Zoë: here. select `2` Dave A' Zoë in
      let Zoë = `1` [Int@Dave -> Int@Dave] (fun Zoë: Int@Dave with {}. Zoë Zoë) 0@Dave ()@`2` in
      let _1 = `1` [Int@`10`] in
      (_1 9223372036854775807@`10`, Zoë)
- id: distilled/parse-ad4d49df
  about: It has 29 traits that no earlier case has, such as "." before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncom [ fun AB::Proc. Int@AB] `Int` ami\n  \nselect `Int` `all` Yes\n  com[fun AB::Proc. Int @ AB]\nami\n`Int`\n    (let // fun x: ( `\n_//\r= Fun AB:: Proc => * //\rwithout {`all`, ami ami}.fun _: // fun x: ( `\nAB ami._//\rin _  [ fun x::Proc. Int@x]6@ami) "
  expect:
    error: parse
- id: distilled/parse-731ea642
  about: It has 41 traits that no earlier case has, such as "A10" before "/".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes null,//\ra, __proto__;\ndef\n__proto__: forall\t`Int`::Proc.\r\nforall V::Proc. Int@`Int` ->{`V`} Int@`Int` =\n  Fun V::Proc.\n    Fun offer::Proc.\n      fun ami:Int@V\twith {offer}.\r\nlet w = __proto__  [ offer]  [ `V`]\t7 @ offer in select offer offer A10//\rselect offer offer\r\nA' ami;//\rcom[fun `Int`::Proc.Int@`Int`]\ta __proto__//\r com [ fun offer::Proc. Int@offer] null a (select __proto__ a​A10 7 @ null) "
  expect:
    program: |-
      processes null, a, __proto__;
      def __proto__: forall `Int`::Proc. forall V::Proc. Int@`Int` -{V}-> Int@`Int` =
        Fun V::Proc.
          Fun offer::Proc.
            fun ami: Int@V with {offer}.
              let w = __proto__ [offer] [V] 7@offer in select offer offer A10 select offer offer A' ami;
      com[fun `Int`::Proc. Int@`Int`] a __proto__ (com[fun offer::Proc. Int@offer] null a)
        (select __proto__ a A10 7@null)
- id: distilled/parse-d4c308e6
  about: It has 42 traits that no earlier case has, such as "_" before "|".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `_`;\tdef Zoë: forall\nami::Proc. ∀ ami'::Proc. Int@ami -{ami'}-{}-> Int@ami =\n  Λ ami::Proc.\n    Λ ami'::Proc.\n      fun a: Int@ami//\rwith​{ami'}.\tlet Zoë​= Zoë\n [ ami']  [ ami]\n1 @ ami' // fun x: ( `\nin com [ λ ami::Proc. Int@ami] ami' ami Zoë;\nlet // fun x: ( `\na = case inr [ Int @ _]//\r5@_​of inl `a` ⇒ 6 @ _ |inr a =>//\r6 @ _ in\tcom[λ ami::Proc.​Int@ami] _ _  Zoë [ λ ami::Proc. ami _] [_] a "
  expect:
    error: parse
- id: distilled/parse-475eb9f7
  about: It has 48 traits that no earlier case has, such as "(" before "λy".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncom[fun V::Proc.\n  forall Z::Proc\n∖ {Alice, Carol,​Erin}. Int@Erin -{Alice, V, Z}-> Int@Carol] Bob Dave\n  (let z =\n    Fun // fun x: ( `\nV::Proc ∖ {Alice, Carol, Erin}.//\rλ`x`: Int@Erin.\n        com[λ\r\nX::Proc. Int@`X`] Erin\r\nCarol\n          (com[λY::Proc. Int @ Y]V Erin\n            ( Λ G::∗. λ y:​(λ Y::Proc. G × Int@Y) Alice. λ `z`: Int @ V. `z`\t\n               [ Int @ Erin -{Alice,\r\nBob}-{}-> Int@V]\n              (λy:​Int@Erin with {Alice,//\rBob}.\t9 @ `V`, 8@Alice) 0 @ V)) in\n  `z`)"
  expect:
    error: parse
- id: distilled/parse-4acbe98c
  about: It has 24 traits that no earlier case has, such as "(" before "send'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "//\rlet send =\r\nλ\nsend:(λ 007::Proc. Int@007)//\rbot.\nλ\r\nsend: Int@甲\n× Int@Dave. 1@Dave in\nλ send': Int@Dave. λ send'2: Int @ 甲.\r\n(send'2,(send', send 2@bot//\r(3@甲, send')))"
  expect:
    error: parse
- id: distilled/parse-44ce23ea
  about: It has 22 traits that no earlier case has, such as "+" before "V'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes send;
    let all = Λ V::Proc. Λ V'::*. λ all: V' + V'. 1@V in
    Fun V::Proc. all [send] [Int@send + Int@V] ((inr[Int@send + Int@V] (inl[Int@V] 2@send)))
  expect:
    program: |-
      processes send;
      let `all` = Fun V::Proc. Fun V'::*. fun `all`: V' + V'. 1@V in
      Fun V::Proc. `all` [send] [Int@send + Int@V] (inr[Int@send + Int@V] (inl[Int@V] 2@send))
- id: distilled/parse-ae406a26
  about: It has 55 traits that no earlier case has, such as "(" before "all".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes\nhere, None, __proto__;let\tInt = com[λ//\rx::Proc.Int@x] here None 1@here in\nlet // fun x: ( `\nall=\n  λ w://\r∀ x'::∗. ()@__proto__​-{None, __proto__}-> Int@here.\n(Int, w\t[Int @ __proto__] ()@__proto__) in\nlet w = snd\r\n(all\n(Λ z::∗. λ w: ( ) @ __proto__//\rwith {None}. 2 @ here)) in\nlet here' = all\n Fun AB::×. λ here': Unit@__proto__ with {None}. w  in\nlet here'7 // fun x: ( `\n= snd (all (Λ A2::∗. fun here'8: ()@__proto__​with {None}.3 @ here)) in\nlet\r\nhere'8 =\n  fst (all (Fun z::∗. λ here'9://\r(fun A2::Proc. ()@A2) __proto__ with {None}.​here'7)) in\t(here'7, (here'8, (snd here',w)))"
  expect:
    error: parse
- id: distilled/parse-57e5b00d
  about: It has 30 traits that no earlier case has, such as "\r" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncom[λami::Proc.forall\r\nx::∗ ∖ {甲}.x →∅ Int@ami//\r-{}-> Int@ami] send//\rΛίνα\n  (com[fun\r\n`V`::Proc. ∀ A1::× ∖\t{甲}. A1 → Int@`V`​→ Int@V] Λίνα send\n    ((Λ\tx::∗​∖ {`甲`}.//\rfun//\r10: // fun x: ( `\n`10`. λ​w: Int @ `Λίνα`. w)))"
  expect:
    error: parse
- id: distilled/parse-61543d5b
  about: It has 28 traits that no earlier case has, such as ")" before "inl".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Primary, Backup, Client;\nlet serve = λ state: Int@Primary ∗ Int@Backup. λ request: Int@Client + ( )@Client. value in\nlet first = serve (0@Primary, 0@Backup)  inl[Unit@Client] 5@Client  in\nserve  snd first   inr[Int@Client] ()@Client "
  expect:
    error: parse
- id: distilled/parse-5579898f
  about: It has 26 traits that no earlier case has, such as "\t" before ".".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, Bob, Carol;​let y = Λ R::Proc ⇒ Proc =>\r\n∗. fun\r\nx: λH::∗. `H`​ //\rR Bob Bob\t. λ `v`:\tR\nBob Bob. (`v`,x) in\ny\n [ λ\nW::Proc. λ X::Proc.\tInt@Bob ∗ Int@Carol] (1@Bob,2 @ Bob) (3@Bob, 4 @ Carol)"
  expect:
    program: |-
      processes Alice, Bob, Carol;
      let y = Fun R::Proc => Proc => *. fun x: fun H::*. H R Bob Bob. fun v: R Bob Bob. (v, x) in
      y [fun W::Proc. fun X::Proc. Int@Bob * Int@Carol] (1@Bob, 2@Bob) (3@Bob, 4@Carol)
- id: distilled/parse-ce11ad39
  about: It has 22 traits that no earlier case has, such as "]" before "A2".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes//\rA2,x', `X`;\n(Fun V::Proc.\n    (Λ\r\nbot::Proc. com [ λ\nInt::Proc. Int@Int] A2​x' 6 @ X,\n      Λ 2::×. λhere: `2` ∗ Int@`X`.fst here),\n  (with {} ) @ x')"
  expect:
    error: parse
- id: distilled/parse-63a9c2d7
  about: It has 27 traits that no earlier case has, such as "A1" before "*".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncom [ fun a::Proc.\n  forall R::* without {Carol}. `R` + R -> forall A::Proc. forall A1::*. A1 ->\nA1 * (R + `R`)]A2 A10\n  (Fun R::* without\r\n{Carol}.\n    fun None: `R`\t+ R with {}. Fun a::Proc. Fun // fun x: ( `\nA1::*.\tfun​tau:A1.\n(tau, None))"
  expect:
    program: |-
      processes Carol, A2, A10;
      com[fun a::Proc.
        forall R::* without {Carol}. R + R -> forall A::Proc. forall A1::*. A1 -> A1 * (R + R)] A2 A10
        (Fun R::* without {Carol}.
          fun None: R + R with {}. Fun a::Proc. Fun A1::*. fun tau: A1. (tau, None))
- id: distilled/parse-549d858b
  about: It has 38 traits that no earlier case has, such as "(" before "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet​a =\n  Fun `λ`::*.\n    fun A': `λ`.\n      case let a:\r\n`λ` =A' in inl[`λ`] a//\rof inl A1 => let\t`w` // fun x: ( `\n=//\r(A1,A') in A1\n      | inr a // fun x: ( `\n=>\n        case inl[`λ` *`λ`] 1@A10 of\r\ninl A1 =>​select A10 A2 Λίνα​a\n        |inr w =>select A10 A2 `007` fst w\nin\r\nlet\tA' = a in\na [Int@A2] (let A1= Fun\n`λ`::*.fun w: `λ` with {A2}. inl [ `λ`] ()@A10 in A' [ Int@A2] 2 @ A2)"
  expect:
    program: |-
      processes A10, A2;
      let a =
        Fun `λ`::*.
          fun A': `λ`.
            case let a: `λ` = A' in inl[`λ`] a of inl A1 => let w = (A1, A') in A1
            | inr a =>
              case inl[`λ` * `λ`] 1@A10 of inl A1 => select A10 A2 Λίνα a
              | inr w => select A10 A2 `007` fst w in
      let A' = a in
      a [Int@A2] (let A1 = Fun `λ`::*. fun w: `λ` with {A2}. inl[`λ`] ()@A10 in A' [Int@A2] 2@A2)
- id: distilled/parse-58b0c753
  about: It has 40 traits that no earlier case has, such as "]" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet here =\nFun z::Proc.\n    Fun z'::Proc.\n      com[fun z::Proc. // fun x: ( `\nInt@z] _ z'\n        ((com[fun z::Proc. Int@`_`] AB A\n          (let here =\n            fun here: Int @ X ->{z, z'} Int@_.\n              fun here: Int@z' ->{z} Int @ A2. fun here: Int@z'. com [ fun\tz::Proc. Int @ z] // fun x: ( `\nz'\t_\r\n2 @ z'\nin\n          here//\r(fun here: Int@`X` with\n{z, z'}. 3 @ _) (fun here: Int @ z' with {z}. 4@A2) 5@z'))) in\nhere [A2]"
  expect:
    program: |-
      processes _, AB, A, X, A2;
      let here =
        Fun z::Proc.
          Fun z'::Proc.
            com[fun z::Proc. Int@z] _ z'
              (com[fun z::Proc. Int@_] AB A
                (let here =
                  fun here: Int@X -{z, z'}-> Int@_.
                    fun here: Int@z' -{z}-> Int@A2. fun here: Int@z'. com[fun z::Proc. Int@z] z' _ 2@z' in
                here (fun here: Int@X with {z, z'}. 3@_) (fun here: Int@z' with {z}. 4@A2) 5@z')) in
      here [A2]
- id: distilled/parse-bef973e0
  about: It has 34 traits that no earlier case has, such as "A'" before "-".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef // fun x: ( `\na: ∀ A'::Proc. Int@A'× Int @ A' -{}-> Int@A'​∗​Int @ A' =\n  Fun A'::Proc. λ A2: Int@A' * Int@A'. A2;\ncom[fun​A'::Proc.//\r() @ A' × Int@Dave +​Int@A10//\r-{}-> Unit@A10] AB X'\n  (com[λ A'::Proc. Unit@AB × Int@Dave + Int@A' →∅//\r()@A'] A10 A10\n    (λ A2: (λA'::Proc. () @ AB* Int @ Dave + Int @ A') A10. ()@A10))"
  expect:
    program: |-
      processes Dave, A10, AB, X';
      def a: forall A'::Proc. Int@A' * Int@A' -> Int@A' * Int@A' =
        Fun A'::Proc. fun A2: Int@A' * Int@A'. A2;
      com[fun A'::Proc. Unit@A' * Int@Dave + Int@A10 -> Unit@A10] AB X'
        (com[fun A'::Proc. Unit@AB * Int@Dave + Int@A' -> Unit@A'] A10 A10
          (fun A2: (fun A'::Proc. Unit@AB * Int@Dave + Int@A') A10. ()@A10))
- id: distilled/parse-bc1a5752
  about: It has 40 traits that no earlier case has, such as "." before "snd".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes // fun x: ( `\n`in`, ami, tau,//\rDave;\n((com [ fun // fun x: ( `\nx::Proc. Int@x ->\nInt @ x\n+ Int@ami -> Int @ x] Dave tau // fun x: ( `\n fun//\r`λ`: Int@Dave. fun offer: Int@Dave//\r+ Int@ami.\r\n`λ` ,\n    com[fun `x`::Proc. Int@x//\r* Int @ tau ->Int@tau] `in` // fun x: ( `\nDave\n(fun `λ`: Int@`in`\r\n* Int@tau. snd `λ`)),(fun `λ`://\rUnit@ami ->{`in`} Int @ tau\n->{ami, // fun x: ( `\ntau} Unit @ Dave. (`λ`//\r()@ami,`λ`),\t3@Dave))"
  expect:
    error: parse
- id: distilled/parse-2bf64063
  about: It has 28 traits that no earlier case has, such as "_" before "_1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes _,_1, x;//\rif false@_ then select _ x Again select _ _1 `λ` select\n_1 x\t`10` 1 @ _//\relse\n  if false @ _ then select _ x Again select\r\n_ _1 `2` select _1​x//\rAgain // fun x: ( `\n3@_\n  else select `_` x//\rAgain select//\r`_`\r\n_1 `10` select _1 `x` `λ` 2@_"
  expect:
    program: |-
      processes _, _1, x;
      if false@_ then select _ x Again select _ _1 `λ` select _1 x `10` 1@_
      else
        if false@_ then select _ x Again select _ _1 `2` select _1 x Again 3@_
        else select _ x Again select _ _1 `10` select _1 x `λ` 2@_
- id: distilled/parse-17058f51
  about: It has 35 traits that no earlier case has, such as "]" before "tau".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes tau, None;\nif true@None\tthen​select None tau X\n   Fun\t__proto__::∗.//\rλ w: __proto__ with {}. w  [Int@None]\n     com[λ​send::Proc. Int@send] tau\r\nNone 9 @ tau​\r\nelse//\rselect None tau A'\r\ncom[λ\t0x::Proc. Int@0x\r\n+Unit@tau → Int@0x] None None\n    ((λ\t`1`: Int@None + ()@tau // fun x: ( `\nwith{}. 9@None))\n    (inr[Int@None] (select tau tau AB() @ tau))"
  expect:
    program: |-
      processes tau, None;
      if true@None then
        select None tau X
        Fun __proto__::*.
          fun w: __proto__ with {}. w [Int@None] (com[fun send::Proc. Int@send] tau None) 9@tau
      else
        select None tau A'
        com[fun 0x::Proc. Int@0x + Unit@tau -> Int@0x] None None
          (fun `1`: Int@None + Unit@tau with {}. 9@None)
          (inr[Int@None] (select tau tau AB ()@tau))
- id: distilled/parse-07876956
  about: It has 32 traits that no earlier case has, such as "," before "λ".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: " case select 甲 Λίνα 007 inr [ Int@Λίνα]//\r select Λίνα // fun x: ( `\n`甲`​10 Λ 0x::Proc. 1@甲\r\n\r\nof\n  inl a ⇒\tselect Zoë Λίνα\r\n01\n    let `X` =a in\n    ((Fun 0x::Proc.\tselect 0x 0x No fst ((select `甲` 0x 甲 (2@0x, λ A1: ()@0x\twith {all}. 3@0x))))) // fun x: ( `\n[Λίνα]\n| inr\tA1 ⇒ 4@Λίνα"
  expect:
    error: parse
- id: distilled/parse-3a399c5c
  about: It has 27 traits that no earlier case has, such as "`g`" before ":".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\tlet detour=\n  fun​n: Int @ Alice.\n    com[fun Alice::Proc. Int @ X] Carol Alice // fun x: ( `\n((com[fun X::Proc. Int@X]\nAlice\nCarol//\r`n`)) in\nlet wrap = fun​`g`: Int@Alice -{Carol}-> Int @ Alice. fun​`n`: Int@Alice. g n in\nwrap (detour, x)\t5 @ Alice"
  expect:
    program: |-
      processes Alice, X, Carol;
      let detour =
        fun n: Int@Alice.
          com[fun Alice::Proc. Int@X] Carol Alice (com[fun X::Proc. Int@X] Alice Carol n) in
      let wrap = fun g: Int@Alice -{Carol}-> Int@Alice. fun n: Int@Alice. g n in
      wrap (detour, x) 5@Alice
- id: distilled/parse-d7d3f13d
  about: It has 39 traits that no earlier case has, such as "=" before "x'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes 0x, Bob;
    com[fun null::Proc. Int@null * Int@null * Int@null * Int@null] 0x Bob
      (let x': Int@0x -> Int@0x -> Int@Bob -> Int@0x * Int@Bob * Int@0x =
        fun w: Int@0x. fun x': Int@0x. fun x'2: Int@Bob. (w, (x'2, x')) in
      let w = fst  x' 1@0x 2@0x 3@Bob  in
      let x'2 = x' w 4@0x 5@Bob in
      let x'3 = fst (x' (if true@Bob then w else w) (fst x'2) 6@Bob) in
      let x' = x' x'3 in
      (x'3, (w, (snd  snd x'2 , fst  x' 7@0x 8@Bob ))))
  expect:
    error: parse
- id: distilled/parse-16bdeea7
  about: It has 46 traits that no earlier case has, such as "@" before "z'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes 10, 1;
    def q: ∀ z::Proc. ∀ z'::Proc without {z}. Int@z' -> Int@z' * Int@z =
      Λ z::Proc.
        Λ z'::Proc without {z}.
          λ _: Int@z'. (_, bot [z] true@z  inr[ λ z'::Proc. ( )@`z`  z'] ()@`z`  true@z 2@z);
    def bot: ∀ z::Proc. Bool@z -{}-> Bool@`z` →∅ Bool@z -> Int@`z` → Int@z =
      Λ z::Proc.
        λ _: Bool@z.
          λ q: Bool@z.
            λ _': Bool@z.
              λ _'4: Int@z with {}.
                if _ then let `_` = bot [z] q _' false@z (select z `z` offer 1@z) in _'4 else _'4;
    bot [`10`] false@10 false@10 false@10 3@10
  expect:
    error: parse
- id: distilled/parse-1cd6d32f
  about: It has 50 traits that no earlier case has, such as "=" before "if".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes `λ`, Lena, 0x, z, 007, 2, Zoë, _, `10`, x', _1, bot;
    def None: ∀ 01::Proc. ∀ x'14::Proc. Bool@`1` -> Int@`1` -{x'14}->{} Int@01 =
      Λ 1::Proc.
        Λ x'14::Proc.
          fun Λίνα: Bool@1.
            λ w: Int@01 with {x'14}.
              if Λίνα then
                select 1 x'14 `in`
                let 0x' = None [1] [x'14] false@01 2@01 in
                com[λ x'18::Proc. Int@x'18] x'14 `1` 3@x'14
              else select 1 x'14 __proto__ w;
    let Λίνα = if true@z then select z 10 here 4@`10` else select z 10 __proto__ 5@10 in
    (Λίνα, None [(fun `1`::Proc. 01) Zoë] [Zoë] true@Zoë 6@Zoë)
  expect:
    error: parse
- id: distilled/parse-957a916e
  about: It has 38 traits that no earlier case has, such as "`2`" before "=".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet//\r`2` =//\rFun V::Proc.\n    fun\n`2`:forall\nNone::* without {a, V}. None -> Int@V.\n      (case inl[Int@a]//\r1@a of inl `2` => select a V 甲()@V | inr `2` => select a\nV\r\nsend ()@V,\n         ) in\nif true@None\nthen\n  if false@None then if​false @ None then​select None\r\n`a`\r\nbot ()@a else\nselect\nNone\r\na `甲` ()@`a`//\relse\tselect\tNone a send select\r\nNone a // fun x: ( `\nbot ()@a\nelse select\nNone//\ra send select None a send () @ `a`"
  expect:
    error: parse
- id: distilled/parse-b30d0154
  about: It has 42 traits that no earlier case has, such as "*" before "(".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nlet 甲 =\n  fun​甲: forall Zoë::Proc. Unit @ Zoë + Int @ Zoë. let `λ` =\r\nFun AB::(* without {} => *) => // fun x: ( `\n* without {Zoë}. fun `λ`: AB (fun // fun x: ( `\nAB::*. AB). `λ` in\n    1 @ Zoë//\rin\nsnd ((Fun `all`::Proc. fun 甲: \r\nInt@`all` * Unit @ Zoë  * (Int@Zoë ->{Zoë, `all`}\tInt@`all`). fst​甲)\n  [​fun `all`::Proc. `all`  Zoë]\n\tlet 甲 = fun `λ`://\rInt@Zoë -> Int@Zoë. 2@Zoë in\n  ((3@Zoë, // fun x: ( `\n() @ Zoë), com [ fun\t`Int`::Proc. Int @ `Int`] Zoë Zoë) )"
  expect:
    error: parse
- id: distilled/parse-53c0732f
  about: It has 37 traits that no earlier case has, such as "=" before "`f`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, // fun x: ( `\nBob;\ndef​f: forall `X`::Proc. forall `Y` Proc.\t∀​U::Proc. Bool@X -{`Y`, // fun x: ( `\nU}-> Int@X\n=\nΛ Y::Proc.//\rΛZ::Proc.\n      Λ\r\nW::Proc.\n        λ v://\rBool @ Y\twith {`Z`, W}.\n          if v//\rthen select Y Z Right​select Z W Right // fun x: ( `\nlet\tu\n=f [W] [`Z`] [Y] false@W in 3@Y\n          else // fun x: ( `\nselect\t`Y` `Z`​Left select Z W\nLeft 0@Y;\nlet w\t= `f`//\rin f  [ Bob]"
  expect:
    error: parse
- id: distilled/parse-47410c92
  about: It has 34 traits that no earlier case has, such as "*" before "\n".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, Bob, Carol, Dave;\ncom [ λX::Proc. ∀ T::∗//\rwithout // fun x: ( `\n{Alice,//\rX}. T​->{} Int@X] Carol Dave\n  (Λ T::∗ ∖ {Alice, Carol}.\n    λ x: T.\n      let x':forall T'::× without{Alice, Bob,\r\nT}. T'\n→∅ T →∅ T' =\n        Λ T'::∗\n∖ {Alice, Bob, T}.λ​x:\tT'. fun x': T. x​in\n      fst ((x'\t[Int@Carol *\n( )@Carol] (3@Carol,() @ Carol) x)))"
  expect:
    program: |-
      processes Alice, Bob, Carol, Dave;
      com[fun X::Proc. forall T::* without {Alice, X}. T -> Int@X] Carol Dave
        (Fun T::* without {Alice, Carol}.
          fun x: T.
            let x': forall T'::* without {Alice, Bob, T}. T' -> T -> T' =
              Fun T'::* without {Alice, Bob, T}. fun x: T'. fun x': T. x in
            fst (x' [Int@Carol * Unit@Carol] (3@Carol, ()@Carol) x))
- id: distilled/parse-b401240f
  about: It has 36 traits that no earlier case has, such as "A'" before "|".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ndef q: ∀ `甲`::Proc. Int@甲 =\r\nΛ offer::Proc.case inl[forall send::Proc. Unit@send]1@offer of inl A' =>A' | inr A'⇒ 2 @ offer;\nlet A2//\r=\r\nlet A10//\r= Λ Zoë::Proc.\n3@X'\tin let // fun x: ( `\n`X` = A10\r\n [ AB] in \r\nΛ send::Proc. q\t [ AB]   [ X'] in\nlet X // fun x: ( `\n= q[AB] in\ncase com[λ ami::Proc. Int@ami + Int@ami∗ Int@ami]​X' AB\t(inr [ Int@X'] (q [X'], q[X'])) of\n  inl x => X\n| inr//\rA10 => X"
  expect:
    program: |-
      processes X', AB;
      def q: forall 甲::Proc. Int@甲 =
        Fun offer::Proc.
          case inl[forall send::Proc. Unit@send] 1@offer of inl A' => A' | inr A' => 2@offer;
      let A2 = let A10 = Fun Zoë::Proc. 3@X' in let X = A10 [AB] in Fun send::Proc. q [AB] [X'] in
      let X = q [AB] in
      case com[fun ami::Proc. Int@ami + Int@ami * Int@ami] X' AB (inr[Int@X'] (q [X'], q [X'])) of
        inl x => X
      | inr A10 => X
- id: distilled/parse-5b94392b
  about: It has 23 traits that no earlier case has, such as "A'" before ";".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes A2, A1, A';
    let send =
      Fun Λίνα::*. fun send: `Λίνα`. fun send: (fun `Λίνα`::*. `Λίνα`) (Int@A2 -> Int@A1). send 1@A2 in
    send [Int@A2] 2@A2 (com[fun Λίνα::Proc. Int@Λίνα] A2 A1)
  expect:
    program: |-
      processes A2, A1, A';
      let send =
        Fun Λίνα::*. fun send: `Λίνα`. fun send: (fun `Λίνα`::*. `Λίνα`) (Int@A2 -> Int@A1). send 1@A2 in
      send [Int@A2] 2@A2 (com[fun Λίνα::Proc. Int@Λίνα] A2 A1)
- id: distilled/parse-1e2aa9db
  about: It has 17 traits that no earlier case has, such as "@" before "`Z`".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\ncase inl[Int@A] 0@A\tof\r\ninl `x` ⇒ com[λ Z::Proc.\r\nInt @ `Z`] A B x\n| inr y ⇒ com[λ `Z`::Proc. Int@`Z`] `A` `B` y"
  expect:
    program: |-
      processes A, B;
      case inl[Int@A] 0@A of inl x => com[fun Z::Proc. Int@Z] A B x
      | inr y => com[fun Z::Proc. Int@Z] A B y
- id: distilled/parse-6df5fb3e
  about: It has 15 traits that no earlier case has, such as ";" before "Λ".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes//\rtau, Bob; Λ a::Proc ∖ {tau}. Λ `x`::×. λz: Int@a + Int@tau ∗Int@Bob. z"
  expect:
    program: 'processes tau, Bob; Fun a::Proc without {tau}. Fun x::*. fun z: Int@a + Int@tau * Int@Bob. z'
- id: distilled/parse-6b68306f
  about: It has 22 traits that no earlier case has, such as "=" before ",".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes `in`, ami;\ndef A10: forall _1::*. _1 -> _1 -> _1 = , Fun _1::*\twithout {}.fun z: _1. fun X'://\r_1. `z`;​let X' = A10\r\n [ Int @ `in`]\r\n1@`in`  select ami `in` _1 -2@`in` in let A2 = X'\nin\nX'"
  expect:
    error: parse
- id: distilled/parse-05524207
  about: It has 29 traits that no earlier case has, such as ":" before "_".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Carol, // fun x: ( `\n__proto__,None;\nlet Int =​Fun `_`::∗. fun Int:_. // fun x: ( `\n`Int` in\nInt  [ Int@None\n→ forall A'::Proc. ( ) @ A']\r\n fun null: Int @ None with {}.\n    ΛA'::Proc.\n      if true@__proto__ then select __proto__ None L ()@A' else\r\nselect __proto__ None `R` ()@A'\r\n\n  1@None\n  [Carol]"
  expect:
    error: parse
- id: distilled/parse-aa0952f8
  about: It has 46 traits that no earlier case has, such as "×" before ")".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice,​Bob, Carol,​Dave;\ndef f: ∀ S::(Proc ⇒×) => ∗.\n    S // fun x: ( `\n(λ X::Proc.\r\nUnit@X) +//\r`S` (fun X::Proc. ()@X) ->\n    `S` (λ Z::Proc. ( )@`Z`)//\r+ S  λ U::Proc.\tUnit@U \n=\n  Λ R::(Proc=> ∗) ⇒∗.\n    λ z:\r\n(fun `S`::×.\r\nS) (R (λ W::Proc. ( )@W) + R ((λ // fun x: ( `\nW::Proc. Unit @ W))). z;\tlet v = `f` in v  [ λH::Proc ⇒ ∗. H Alice × H Alice](com[λV::Proc. () @ V×\r\n( )@V + ()@`V` // fun x: ( `\n∗ () @ V] Dave Alice\n    (snd (com[λ//\rX::Proc. Int@X] Bob Carol,\n      inl[(λY::Proc. Unit @ Y​× Unit@Y) Dave] (()@Dave,​() @ Dave))))"
  expect:
    error: parse
- id: distilled/parse-5d8806f3
  about: It has 15 traits that no earlier case has, such as "Ann" before "]".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "\nif inl [ Unit@Ann] (if\tinl[Int @ Ann] ()@Ann then\t1 1@Ben else 2@Ben) then 1@Ben else\r\n2@Ben"
  expect:
    error: parse
- id: distilled/parse-8935ecb0
  about: It has 49 traits that no earlier case has, such as "_" before "=".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes z, a,//\rHeidi, X', A2,\tx,AB, x';\ndef A': forall `V`::Proc. forall X::Proc. forall A10::Proc.​Bool @ V ->\tInt@V -{X,A10}-> Int@V =\n  Fun V::Proc.\tFun X::Proc.\n      Fun A10::Proc.\n        fun w:\nBool@V. // fun x: ( `\nfun _: Int@`V` with {X,\r\nA10}. case w of\n              inl // fun x: ( `\n`2` =>\tselect V `X` Stop\n                select//\r`V`​A10 Stop\n                let​w' =//\rA' // fun x: ( `\n[X]//\r[A10]  [ V]//\rfalse@`X` 1@`X` in\n                 Fun R::*.\r\nfun//\rw'17:​R\r\nwith {all}. w'17 [Int@V] _\n            | inr\n_ =>select V X x\nselect//\rV A10 x 2@V;\nlet _ = fun _: Int@a. com[fun A10::Proc.\tInt@A10]//\ra x' _ in _"
  expect:
    program: |-
      processes z, a, Heidi, X', A2, x, AB, x';
      def A': forall V::Proc. forall X::Proc. forall A10::Proc. Bool@V -> Int@V -{X, A10}-> Int@V =
        Fun V::Proc.
          Fun X::Proc.
            Fun A10::Proc.
              fun w: Bool@V.
                fun _: Int@V with {X, A10}.
                  case w of
                    inl `2` =>
                      select V X Stop
                      select V A10 Stop
                      let w' = A' [X] [A10] [V] false@X 1@X in
                      Fun R::*. fun w'17: R with {all}. w'17 [Int@V] _
                  | inr _ => select V X x select V A10 x 2@V;
      let _ = fun _: Int@a. com[fun A10::Proc. Int@A10] a x' _ in _
- id: distilled/parse-839a2277
  about: It has 23 traits that no earlier case has, such as "|" before "\t".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes 甲, // fun x: ( `\nZoë;\ncase // fun x: ( `\nselect 甲 Zoë Λίνα inr[Int@甲]\r\n7@甲 of\tinl // fun x: ( `\n甲 => select 甲 Zoë send 6@Zoë\n|\tinr 甲\r\n⇒ // fun x: ( `\nselect 甲​Zoë Λίνα 3@Zoë"
  expect:
    program: |-
      processes 甲, Zoë;
      case select 甲 Zoë Λίνα inr[Int@甲] 7@甲 of inl 甲 => select 甲 Zoë send 6@Zoë
      | inr 甲 => select 甲 Zoë Λίνα 3@Zoë
- id: distilled/parse-96a67a21
  about: It has 50 traits that no earlier case has, such as ")" before "tau".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes // fun x: ( `\nnull, tau; // fun x: ( `\ncase case select null tau\r\nX' inl[(λ//\rX'::Proc. Int@X') tau] 1@tau of inl `w`\r\n=> inl[Int@tau] 2 @ tau|inr​Zoë => inl[Int@tau] 3@tau of\n  inl 2⇒\n    let\n`10` = com [ λ\nx::Proc.\nInt @ x] tau null  com[λ\t`10`::Proc. Int @ 10] null\ntau 6 @ null\n in\n    select tau null Stop\n    case inr[Int @ null] ​λ​0x:​Int@tau with​{}. 0x\t\nof inl\nZoë​⇒ Zoë\n    |\r\ninr // fun x: ( `\n0x ⇒ com[fun 01::Proc.Int@1] tau null  let Zoë = 0x 2 in in 2\n\n| inr 002\t⇒\n  let\t0x = com [ λ X'::Proc. Int@X'] tau//\rnull//\r(com[λ​X'::Proc. Int @ X'] null tau\r\n6 @ null) in // fun x: ( `\nselect tau null X'\n  5@null"
  expect:
    error: parse
- id: distilled/parse-5c84bde4
  about: It has 47 traits that no earlier case has, such as "A1" before "+".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |2-

    def `λ`: ∀ a::Proc. ∀ a'::Proc. ∀ a'2::Proc. Bool@a -{a', a'2}-{}-> Int@a =
      Λ a::Proc.
        Λ a'::Proc.
          Λ a'2::Proc.
            λ in: Bool@a with  a', a'2}.
              if in then
                select a a'2 ami
                select a a' 甲
                let `in` = `λ` [a'2] [a'] [a] false@a'2 in
                let in = ()@a'2 in
                1@a
              else select a a'2 甲 select a a' ami  Λ a::Proc. 2@a  [a];
    com[λ a::Proc. Int@a + Int@a] A10 A1
      (case inl[ λ a::×. a   Int@A1 + Int@A10 ] 3@A of
        inl `in` ⇒ let in = `λ` in inl[Int@A10] 4@A10
      | inr in ⇒ let `in` = `λ` in inl[Int@A10] 5@A10)
  expect:
    error: parse
- id: distilled/parse-6e740dfc
  about: It has 47 traits that no earlier case has, such as "," before "_'".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: |-
    processes here, null, Carol;
    def A2: forall _1::Proc. forall `_`::Proc. forall _'::Proc. Bool@_1 -> Int@_1 -{_, _'}-> Int@_1 =
      Fun _::Proc.
        Fun _1::Proc.
          Fun _'::Proc.
            fun `10`: Bool@`_` `_`.
              fun `λ`: Int@_ with {_1, _'}.
                if `10` then
                  select _ _' Stop select _' _1 Stop let `λ` = A2 [_] [_1] [_'] false@_ 1@_ in `λ`
                else select _ _' A' select _' _1 A1 `λ`;
    (select Carol null Stop
    com[fun _1::Proc.
      forall _1::Proc. forall _::Proc. forall _'::Proc. Bool@_1 -> Int@_1 -{`_`, _'}-> Int@_1] null here
      A2)
      [here]
      [here]
      [here]
      true@here
      2@here
  expect:
    program: |-
      processes here, null, Carol;
      def A2: forall _1::Proc. forall _::Proc. forall _'::Proc. Bool@_1 -> Int@_1 -{_, _'}-> Int@_1 =
        Fun _::Proc.
          Fun _1::Proc.
            Fun _'::Proc.
              fun `10`: Bool@_ _.
                fun `λ`: Int@_ with {_1, _'}.
                  if `10` then
                    select _ _' Stop select _' _1 Stop let `λ` = A2 [_] [_1] [_'] false@_ 1@_ in `λ`
                  else select _ _' A' select _' _1 A1 `λ`;
      (select Carol null Stop
      com[fun _1::Proc.
        forall _1::Proc. forall _::Proc. forall _'::Proc. Bool@_1 -> Int@_1 -{_, _'}-> Int@_1] null here
        A2)
        [here]
        [here]
        [here]
        true@here
        2@here
- id: distilled/parse-5a97e90b
  about: It has 36 traits that no earlier case has, such as "(" before "A1".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes ami;\nlet A1 =\n  let A1: Int@ami =\n    (fun A1: forall `all`::Proc. Unit@`all` with {}. fun A1: Int@ami with {}. A1)\n      (Fun `all`::Proc. ()@`all`)\n      ( Fun `all`::Proc.  Fun `all`::Proc. let A1 = (2@ami, 3@`all`) in snd A1  [`all`]  [ami]) in\n  1@ami in\nlet A1 =\n  fun A1': forall bot::*. bot -> Int@ami.\n    Fun `all`::Proc. fun A1'2: Int@`all`. (A1' [Unit@`all`] ()@`all`, (A1, A1'2)) in\nA1  Fun bot::*. fun A1: bot with {}. 4@ami "
  expect:
    error: parse
- id: distilled/parse-0dd9ae8d
  about: It has 20 traits that no earlier case has, such as "," before "Ken".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice, Bob,//\rCarol, Dave, Erin, Frank,Grace, Heidi,\tIvan,\tJudy, Ken; com[λ X::Proc.\n( )@X]Grace Ivan\n  (com[λ X::Proc. Unit@X] Bob\r\nGrace (com[Dave] Ivan Bob() @ Ivan))"
  expect:
    program: |-
      processes Alice, Bob, Carol, Dave, Erin, Frank, Grace, Heidi, Ivan, Judy, Ken;
      com[fun X::Proc. Unit@X] Grace Ivan
        (com[fun X::Proc. Unit@X] Bob Grace (com[Dave] Ivan Bob ()@Ivan))
- id: distilled/parse-02e42cdd
  about: It has 25 traits that no earlier case has, such as "(" before "x'3".
  rules: []
  origin: generated
  source: distil, seed 1
  readings:
  - repaired
  operation: parse
  program: "processes Alice,\tBob, Carol;\ndef f: forall X::Proc.Unit@X ->​Unit@X =​Fun X::Proc\nwithout\n{}.fun\r\nx: Unit@X.​`x`;\nlet x\n= `f`  [ Carol] ()@Carol\r\nin\nlet x' =\r\nf [Bob]\t() @ Bob​in\nlet x'3 = f [Carol] x\nin\nlet x'4 = f [Alice] ()@Alice\r\nin\r\n(x'3, (x'4, (x, x')))"
  expect:
    program: |-
      processes Alice, Bob, Carol;
      def f: forall X::Proc. Unit@X -> Unit@X = Fun X::Proc without {}. fun x: Unit@X. x;
      let x = f [Carol] ()@Carol in
      let x' = f [Bob] ()@Bob in
      let x'3 = f [Carol] x in
      let x'4 = f [Alice] ()@Alice in
      (x'3, (x'4, (x, x')))
