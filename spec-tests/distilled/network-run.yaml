format: 1
cases:
- id: distilled/network-run-ce6fa63f
  about: The run has no messages and gets stuck. In this case, the rules IAm and NSnd are both used.
  rules: [IAm, NAbsApp, NBAbs, NAmIR, NApp2, NInl, NCase, NPair1, NPair2, NSnd, NProj1, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[snd (let z: Alice (fun X. X) = inl[Bob] (ami Bob then send[Bob] else recv[Bob]) in
        fun Nobody: forall X. Unit -> bot. (Fun X. sub[Bob, Alice]) [bot],
        (Fun X. case fst (sub[X, X], recv[X]) of inl x' => bot [(fun X. X) X] | inr x => let z: X = x in x)
          [ami Bob then Alice * Int else Unit * Alice])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-7af9515c
  about: The run has no messages and reaches its result. In this case, the rules IAm and NBot are both used.
  rules: [IAm, IAmNot, NAbsApp, NBAbs, NBot, NApp2, NInr, NCase, NCaseR, NPair1, NPair2, NFst, NSnd, NProj1, NProj2, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[case inr[bot * Int] ((Fun X. bot) [ami `ami` then Carol else bot]) of
        inl x' =>
          inr[(fun F. Int) bot]
            (fun y: ami (fun Y. `bot`) `bot` then forall F. ami F then Int else bot else `bot`. snd (x', y))
      | inr x' =>
        let z: ami `ami` then bot * bot else Unit = snd (bot x', (Fun X. recv[Carol]) [Int]) in
        fst (let x: ami Carol then Int else fun Y. Carol = bot in z, (Fun X. x') [ami Carol then bot else bot])]
  expect:
    network: Carol[recv[Carol]]
    messages: []
- id: distilled/network-run-a708e077
  about: The run has no messages and gets stuck. In this case, NProj1 fires under NFst, which is under NPair1.
  rules: [NBAbs, NAmIL, NPair1, NPair2, NFst, NSnd, NProj1, NProj2, NBotPair, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    A2[(fst (snd (fst (send[A2], x), bot),
          ami X' then (Fun Nobody. y) [(bot + bot) * (fun F. F) bot] else (Fun F. bot) [Unit]),
        y ((Fun F. x) [fun F. F bot Unit F]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-06047fab
  about: The run has no messages and reaches its result. In this case, the rules NCase and NAmINotIn are both used.
  rules: [NAbsApp, NInl, NCase, NCaseL, NProj1, NAmINotIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[ami Carol + Bob + Carol then
        inr[ami Bob then Carol Alice else (fun F. bot) Bob]
          (Fun F. case inl[(fun F. F) F -> Bob * bot] () of inl y => sub[F, Carol] | inr y => send[Alice])
      else
        case inl[(bot * Int) * Carol bot]
            (let y: forall X. ami (fun Y. X) bot then (fun F. Unit) X else Int = bot in bot) of
          inl x => inl[Int] (fst (send[Bob], bot))
        | inr x => x]
  expect:
    network: Alice[inl[Int] send[Bob]]
    messages: []
- id: distilled/network-run-b501c326
  about: The run has 2 messages and gets stuck. In this case, the rules NCho and NInr are both used.
  rules: [IAmNot, NAbsApp, NSub, NCho, Noff, NSend, NRecv, NApp2, NInr, NPair1, NAmIIn, NCom, NSel, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@A2 = Fun F. case inl[AB] () of inl z => z | inr x' => recv[F];
    def g@A2 = recv[A2];
    def f@X' = inr[Unit -> AB] sub[X', A2];
    A2[(recv[X'] (), bot)]
    | X'[let x': bot = send[A2] 1 in
      offer AB { X': bot, x': x' (ami (ami AB then X' else bot) + X' then sub[A2, X'] else x') }]
    | AB[choose X' x' inr[Int] (sub[X', A2] ())]
  expect:
    ending: stuck
    messages:
    - X' -> A2
    - AB -> X' x'
- id: distilled/network-run-febf9cea
  about: The run has no messages and gets stuck. In this case, NDef fires under NSnd, which is under NApp1.
  rules: [NDef, NAbsApp, NBAbs, NApp1, NApp2, NCaseR, NPair1, NPair2, NSnd, NProj2, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = (recv[Zoë], send[Zoë]);
    `λ`[snd (snd (bot 1, f), f)
        ((Fun Y. case inr[Int] 2 of inl f => bot bot | inr x => let y: Y = send[Y] in x) [甲])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-efa80ba0
  about: The run has 6 messages and reaches its result. In this case, the rules NFst and NCom are both used.
  rules: [IAmNotIn, NDef, NAbsApp, NSend, NRecv, NApp2, NPair1, NPair2, NFst, NProj1, NAmIIn, NBotPair, NBotApp, NCom, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def round@`in` =
      let x: bot = recv[Dave] bot in
      (recv[None] x,
        ami (ami null + None then (fun X. Dave) Unit else Dave -> Dave) then bot sub[None, None]
        else ami None then bot else sub[Dave, Dave]);
    def round@None = (recv[Dave] 1, (send[`in`] (), 2));
    def round@Dave =
      let z: bot = send[None] () in (send[`in`] (z, fun y: fun X. (fun F. Int) None. y), fst (bot, bot z));
    `in`[(round, round)]
    | None[(round, round)]
    | Dave[(round, round)]
    | null[3]
  expect:
    network: '`in`[(((), sub[None, None]), ((), sub[None, None]))] | None[(((), ((1, fun y: fun X. (fun F. Int) `in`. y), 2)), ((), ((1, fun y: fun X. (fun F. Int) `in`. y), 2)))] | Dave[bot] | null[3]'
    messages:
    - Dave -> None
    - Dave -> in
    - None -> in
    - Dave -> None
    - Dave -> in
    - None -> in
- id: distilled/network-run-80206eb5
  about: The run has no messages and deadlocks, because premise 2 of NSel fails. In this case, the rules IAm and NProj2 are both used.
  rules: [IAm, NAbsApp, NAmIL, NApp2, NInr, NCase, NCaseR, NPair1, NPair2, NProj2, NAmIIn, NSel, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[let y: Unit =
        case inr[Int] (snd (send[Alice], ())) of inl y => fst (y [bot], let y: bot = bot in recv[Alice])
        | inr y =>
          (ami (ami Carol then Int else Int) * Alice then y else sub[Alice, Bob],
            let x: bot = recv[Carol] in bot) in
      ami Alice then y ((Fun Y. y) [(fun F. F) Int])
      else
        ami Alice then case inr[(fun F. F) Carol * (fun Y. Int) Int] y of inl y => y | inr x' => x'
        else choose Alice Stop recv[Alice]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-ac385905
  about: The run has no messages and reaches its result. In this case, the variable of a function is used inside the left side of a `case`.
  rules: [NAbsApp, NBAbs, NApp2, NCaseR, NProj1, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[(Fun X.
        let x: X = fst (inl[X] 1, Fun Y. sub[Carol, Ken]) in
        case inr[Int + Int] x of inl x' => sub[X, X] x | inr y => (Fun X. sub[X, X]) [Int])
        [bot]]
  expect:
    network: Carol[sub[Int, Int]]
    messages: []
- id: distilled/network-run-c2900760
  about: The run has no messages and deadlocks, because premise 2 of NSel fails. In this case, NBot follows NBAbs at one process at least 1 time.
  rules: [NBAbs, NBot, NInl, NCase, NCaseL, NSel, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[(Fun X.
        case inl[fun Y. Alice Unit Unit Y] (bot bot) of inl x => inl[Unit] (choose Carol Left x)
        | inr x => case sub[X, X] x of inl z => ami X (X + X) then z else z | inr x => inr[Unit] bot)
        [bot]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-8b0b4196
  about: The run has no messages and reaches its result. In this case, the rules LBeta and NCaseR are both used.
  rules: [LBeta, NAbsApp, NBAbs, NApp2, NCaseR, NPair1, NPair2, NSnd, NProj2, NAmIIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    x[ami x * A2 then
        snd (let y: X' = snd (bot, 1) in (Fun X. y) [(fun F. bot) _],
          case inr[fun F. bot] sub[X', AB] of inl x => fst (sub[x, A2], x) | inr z => (z, z))
      else bot]
  expect:
    network: x[(sub[X', AB], sub[X', AB])]
    messages: []
- id: distilled/network-run-eeeebfa9
  about: The run has no messages and deadlocks, because premise 2 of NSel fails. In this case, a `fst` holds a `send`.
  rules: [LBeta, NAbsApp, NBAbs, NApp2, NPair1, NPair2, NFst, NSel, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    x[fst ((Fun F. let x: x = (Fun Y. 3) [F -> F] in let y: Unit = bot in send[F]) [(fun Y. Unit) bot],
        choose x A let y: Int -> x = (Fun F. ()) [x] in fst send[x'])]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-aa63424e
  about: The run has no messages and reaches its result. In this case, the rules IAmIn and NAmIL are both used.
  rules: [IAmIn, NAbsApp, NBAbs, NAmIL, NApp2, NCaseL, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[ami Carol then
        ami Carol then inr[(Carol + bot) + Carol] (offer Bob { Right: send[Bob] })
        else ami Alice then sub[Alice, Carol] else () ()
      else
        let z: (fun Y. ami Y then Alice else Int) (ami Bob then Carol else Carol) =
          (Fun Y. (Fun F. 0) [Y -> forall Y. ami Y bot Unit then Unit else Alice])
            [ami Bob * Alice then Unit else Alice -> Alice] in
        bot (case inl[forall F. Bob] z of inl x => bot | inr x => x)]
  expect:
    network: Bob[bot]
    messages: []
- id: distilled/network-run-d722bb6d
  about: The run has no messages and gets stuck. In this case, a pair holds a `case`, then a `fst`.
  rules: [LBeta, IAmNot, NBAbs, NCaseR, NPair1, NPair2, NFst, NSnd, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[fst ((Fun X. inr[forall Y. ami Alice then bot else ami Y then X else Unit] bot)
          [(fun Y. Y) Int + (ami Alice then Carol else Carol)],
        snd (case inr[Bob] recv[Carol] of inl x' => x' | inr y => y, fst recv[Bob]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-ade590a0
  about: The run has 3 messages and deadlocks, because premise 1 of NSel fails. In this case, the rules IAm and NCho are both used.
  rules: [LBeta, IAm, NDef, NBAbs, NCho, Noff, NSend, NRecv, NCaseL, NPair1, NPair2, NCom, NSel, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def round@x = choose `2` A' (Fun F. 1) [ami x then x else _1 + _1];
    def round@`2` =
      (send[_1] sub[`2`, x],
        offer x {
          A': case inl[x * x] 3 of inl x' => (Fun F. x') [x ((fun Y. Unit) bot)] | inr x => fst (sub[_1, `2`], x),
          null: send[x]
        });
    def round@Frank = recv[_1];
    x[(x, round)]
    | _1[(recv[`2`] (), (recv[`2`] (inl[`2`] 2), Fun F. send[_1]))]
    | `2`[(round, round)]
    | X'[send[x]]
    | Frank[(round, round)]
  expect:
    ending: deadlock
    messages:
    - 2 -> _1
    - x -> 2 A'
    - 2 -> _1
- id: distilled/network-run-7fca7845
  about: The run has 4 messages and reaches its result. In this case, the rules LEta and NCho are both used.
  rules: [LBeta, LEta, NAbsApp, NBAbs, NAmIR, NCho, Noff, NSend, NRecv, NApp2, NPair1, NPair2, NCom, NSel, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[let y: bot = recv[Alice] bot in
      offer Alice { Left: bot, Stop: let x: bot = send[Alice] (inr[Int] recv[Bob]) in choose Alice Stop y }]
    | Alice[(send[Bob] (Fun X. fst ((), bot)),
        choose Bob Stop
        (recv[Bob] 1,
          offer Bob { Left: 2, Stop: ami Alice then (Fun Y. 3) [(fun F. fun F. Alice Unit F) bot] else 4 bot }))]
  expect:
    network: Bob[Fun X. fst ((), bot)] | Alice[(bot, (inr[Int] recv[Alice], 3))]
    messages:
    - Alice -> Bob
    - Alice -> Bob Stop
    - Bob -> Alice
    - Bob -> Alice Stop
- id: distilled/network-run-ce777b2c
  about: The run has no messages and gets stuck. In this case, the rules NBott and NSnd are both used.
  rules: [LBeta, NAbsApp, NBAbs, NBott, NApp1, NApp2, NTApp1, NPair2, NSnd, NProj2, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    `1`[(Fun X. (Fun X. bot) [(fun Y. `007`) X] [bot]) [`1`]
        (let x: Unit = snd (fun z: forall X. Int. send[`1`], let z: `1` = () in z) in
        snd (let x: forall F. F = x in sub[`007`, `1`]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-71e0d713
  about: The run has no messages and reaches its result. In this case, NBot fires under NFst.
  rules: [NBAbs, NBot, NCaseL, NPair1, NPair2, NFst, NSnd, NProj1, NProj2, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[fst (fun y: Int.
          ami Bob * Alice + Alice * Alice then let x': Int = send[Carol] in sub[Carol, Bob]
          else offer Bob { Again: y, Stop: recv[Alice] },
        snd ((Fun X. (Fun Y. y) [forall F. Unit]) [Alice * Carol],
          case inl[Int] bot of inl x => x x | inr x' => ami Carol then bot else x))]
  expect:
    network: 'Bob[fun y: Int. ami Bob * Alice + Alice * Alice then let x'': Int = send[Carol] in sub[Carol, Bob] else offer Bob { Again: y, Stop: recv[Alice] }]'
    messages: []
- id: distilled/network-run-60bfd321
  about: The run has no messages and gets stuck. In this case, the rules LBeta and NInl are both used.
  rules: [LBeta, IAmNot, IAmNotIn, NAbsApp, NBAbs, NApp2, NInl, NCase, NAmIIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = fun z: bot. Fun Y. z;
    Bob[inl[Int]
        (let x': (fun F. Unit + bot) Carol =
          ami (ami Alice + Carol then Carol bot else Bob -> Carol) then let z: Int = x in z
          else inl[Alice] recv[Carol] in
        case (Fun X. x) [(fun Y. ami Y then bot else Int) Alice] of inl x' => f | inr y => snd (recv[Bob], bot))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-b3617d4d
  about: The run has no messages and reaches its result. In this case, the rules NInl and NSnd are both used.
  rules: [NBAbs, NAmIL, NInl, NPair1, NSnd, NProj2, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def g = bot;
    Quinn[ami A2 then
        inl[Quinn -> A2 + Quinn] (inr[(A2 -> A2) * bot * Unit] (let x': Quinn + Quinn = bot in recv[Quinn]))
      else snd (inl[(fun F. Int) Quinn] ((Fun Y. x) [Quinn]), fun z: Unit. f)]
  expect:
    network: 'Quinn[fun z: Unit. f]'
    messages: []
- id: distilled/network-run-d758f399
  about: The run has no messages and reaches its result. In this case, the rules NApp1 and NSnd are both used.
  rules: [NDef, NBAbs, NBot, NApp1, NPair1, NPair2, NSnd, NProj2, NAmINotIn, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: def f = bot; `1`[(Fun Y. snd (ami Y then 1 else 2, bot bot) f) [bot]]
  expect:
    network: '`1`[bot]'
    messages: []
- id: distilled/network-run-56e1d69e
  about: The run has no messages and gets stuck. In this case, the rules NApp1 and NFst are both used.
  rules: [IAmNot, NAmIR, NApp1, NCase, NPair1, NPair2, NFst, NProj1, NAmINotIn, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = bot;
    Carol[fst (ami Carol then bot else 1, ami (ami Right then fun Y. Y Y bot Y else bot) then bot else 2)
        (case () 4 of inl x' => offer Bob { Right: bot } | inr z => ami Dave then z else z)]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-ce069190
  about: The run has 6 messages and reaches its result. In this case, the rules NCho and NSnd are both used.
  rules: [NDef, NCho, Noff, NSend, NRecv, NCaseL, NPair1, NPair2, NSnd, NProj2, NBotPair, NCom, NSel, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@A1 = Fun Y. (round, (round, round)) [Unit];
    def g@A1 = fun x': (fun F. Int) bot. case inl[bot] x' of inl x => x | inr y => sub[A1, AB];
    def round@A1 =
      offer A10 {
        `all`:
          snd (case inl[ami A1 then AB else Unit] 4 of inl x => sub[A1, A1] | inr x => x,
            inr[Unit -> bot -> bot] bot),
        `offer`: 2,
        `ami`: 3
      };
    def round@A10 = choose A1 `all` (recv[AB] bot, recv[A1]);
    def round@AB = (send[A10] (Fun Y. ami Y then sub[Y, Y] else sub[Y, Y]), bot);
    A1[(round, (round, round))]
    | A10[(round, (round, round))]
    | AB[(round, (round, round))]
  expect:
    network: A1[(inr[Unit -> bot -> bot] bot, (inr[Unit -> bot -> bot] bot, inr[Unit -> bot -> bot] bot))] | A10[((Fun Y. ami Y then sub[Y, Y] else sub[Y, Y], recv[A1]), ((Fun Y. ami Y then sub[Y, Y] else sub[Y, Y], recv[A1]), (Fun Y. ami Y then sub[Y, Y] else sub[Y, Y], recv[A1])))] | AB[bot]
    messages:
    - A10 -> A1 all
    - AB -> A10
    - A10 -> A1 all
    - AB -> A10
    - A10 -> A1 all
    - AB -> A10
- id: distilled/network-run-35e7134f
  about: The run has no messages and gets stuck. In this case, the variable of a type function is used inside the codomain of a function type.
  rules: [NBAbs, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = (inl[(Int -> Unit) -> Alice + Alice] send[Carol], bot);
    Carol[(Fun F.
        offer F {
          Right: case inl[Int + (fun F. F)] sub[Bob, F] of inl z => recv[F] | inr x' => x',
          Left: fst (bot, sub[Carol, F]),
          Yes: inr[(fun F. F -> F) (forall Y. Int)] -1
        })
        [bot]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-4235e25d
  about: The run has 3 messages and gets stuck. In this case, the rules NAmIR and NBotPair are both used.
  rules: [NAbsApp, NAmIR, NCho, Noff, NSend, NRecv, NApp2, NTApp1, NPair1, NPair2, NSnd, NBotPair, NCom, NSel, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@Carol = 3;
    def g@Carol = ();
    Bob[choose Alice Go let x: bot = recv[Carol] bot in x]
    | Carol[(send[Alice] (fun y: (ami Bob then bot else bot) + Alice * Unit. y),
        let y: bot = send[Bob] bot in snd (y, y) [fun Y. Int])]
    | Alice[(recv[Carol] bot, offer Bob { Go: ami Alice then 7 else (), Right: 6, Left: () })]
  expect:
    ending: stuck
    messages:
    - Carol -> Alice
    - Bob -> Alice Go
    - Carol -> Bob
- id: distilled/network-run-c974d5fc
  about: The run has no messages and deadlocks, because premise 2 of NSel fails. In this case, NBAbs fires under NSnd, which is under NInr.
  rules: [NBAbs, NApp1, NApp2, NInr, NPair2, NSnd, NProj2, NAmIIn, NSel, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[inr[ami Bob then Int + Int else Bob] (snd ((1, 2), (Fun X. recv[X]) [Carol]))
        ((Fun Y. ami Y then choose Carol Right () else send[Alice] 3) [Int])]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-14d1c9c8
  about: The run has no messages and reaches its result. In this case, the variable of a `Fun` is used inside the receiver of a `choose`.
  rules: [NDef, NAbsApp, NAmIL, NApp2, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = (fun x: Int * Int -> bot -> Unit. x, ());
    def g = Fun F. choose F `offer` bot;
    X'[let x': (fun X. X Int X) * (x + Unit) =
        ami x then ami (fun Y. (fun F. Int) bot) then 1 else choose F `offer` bot else send[x] in
      g]
  expect:
    network: X'[Fun F. choose F `offer` bot]
    messages: []
- id: distilled/network-run-711bbb74
  about: The run has no messages and deadlocks, because premise 2 of NCom fails. In this case, the rules LBeta and NInr are both used.
  rules: [LBeta, IAmNot, NAbsApp, NBAbs, NAmIR, NAmIL, NApp2, NInr, NCase, NCaseR, NCom, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[case inr[bot]
          (let z: ami Alice then Int else F = let y: bot = y in bot in ami Alice then y else send[F]) of
        inl z => (Fun Y. fst (choose Y Right y)) [(fun X. (fun Bob. bot) bot) (ami Alice then Alice else bot)]
      | inr x' =>
        ami Carol then (Fun Y. x' y) [ami Erin then bot * Alice else (fun Bob. bot) Int]
        else fun y: Unit -> ami Carol then Int else F. bot sub[Alice, Alice]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-668d440a
  about: The run has 2 messages and reaches its result. In this case, the rules NBott and NAmIIn are both used.
  rules: [NAbsApp, NBott, NSend, NRecv, NApp2, NTApp1, NPair1, NPair2, NAmIIn, NBotPair, NCom, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@x = Fun F. (Fun F. 1) [F];
    def g@x = fun x': forall F. ami F bot x then ami x' then F else bot else (fun X. Unit) Unit. x' x';
    x'[(recv[x] bot, (recv[x] bot, (ami (x' + x') * x then bot else recv[x']) [bot]))]
    | x[(send[x'] (inr[(ami x' then Int else bot) + (fun F. bot) Int] send[x]),
        let x: bot = send[x'] (inl[x] send[x]) in x)]
  expect:
    network: x'[(inr[(ami x then Int else bot) + (fun F. bot) Int] send[x'], (inl[x'] send[x'], bot))] | x[bot]
    messages:
    - x -> x'
    - x -> x'
- id: distilled/network-run-8d747036
  about: The run has 9 messages and deadlocks, because premise 2 of NCom fails. In this case, the rules NInl and NCom are both used.
  rules: [NDef, NAbsApp, NSend, NRecv, NApp2, NInl, NCase, NPair1, NPair2, NCom, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def round@Carol = (recv[Bob] bot, (send[Bob] bot, let x': bot = recv[Bob] recv[Carol] in recv[Alice]));
    def round@Bob =
      let z: bot = send[Carol] (Fun F. let z: ami F then Bob else F = send[F] in z) in
      (recv[Carol] bot,
        (send[Carol] z, case inl[ami Alice then bot else Int + Bob] round of inl x' => x' | inr y => y));
    Carol[(round, (round, round))]
    | Bob[(round, (round, round))]
  expect:
    ending: deadlock
    messages:
    - Bob -> Carol
    - Carol -> Bob
    - Bob -> Carol
    - Bob -> Carol
    - Carol -> Bob
    - Bob -> Carol
    - Bob -> Carol
    - Carol -> Bob
    - Bob -> Carol
- id: distilled/network-run-6e994979
  about: The run has no messages and reaches its result. In this case, the rules LBeta and NInl are both used.
  rules: [LBeta, IAmNot, NBAbs, NSub, NInl, NCase, NCaseL, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[case inl[bot] ((Fun X. send[Carol]) [(fun F. Int) Carol]) of
        inl x' =>
          case inl[(fun X. Int) * (fun X. Int) Bob] ((Fun X. send[Alice]) [Unit]) of
            inl x' => (Fun Y. sub[Y, Carol] x') [ami Alice then Unit else Erin]
          | inr z => (Fun F. (Fun X. z) [F (Ivan * bot)]) [Unit]
      | inr x =>
        inr[(Alice -> Unit) + (fun F. F Bob) Alice]
          (case inl[Bob] recv[Frank] of inl z => let z: forall F. Bob + Int = x in send[Ken]
          | inr z => (recv[Judy], bot))]
  expect:
    network: Carol[send[Alice]]
    messages: []
- id: distilled/network-run-67356363
  about: The run has no messages and reaches its result. In this case, the rules NSub and NSnd are both used.
  rules: [NSub, NAmIL, NApp2, NCaseR, NPair1, NPair2, NFst, NSnd, NProj1, NProj2, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    `all`[sub[`offer`, `all`]
        (fst (ami `send` then (0, 4) else ami `offer` then send[`all`] else 7,
          snd (case inr[Int] 3 of inl y => bot | inr x => sub[`all`, `offer`], bot send[`offer`])))]
  expect:
    network: '`all`[7]'
    messages: []
- id: distilled/network-run-ef8f8912
  about: The run has no messages and gets stuck. In this case, the rules NInr and NCaseL are both used.
  rules: [NSub, NInr, NCase, NCaseL, NCaseR, NPair1, NFst, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    z[fst (case inr[forall X. ami Bob then Unit else Bob X] (case inl[z] 7 of inl x => x | inr x => send[Bob]) of
          inl x => choose Bob `λ` sub[Bob, Bob] sub[Bob, Bob]
        | inr y => fst (sub[Bob, Bob] bot),
        ()
          (offer Bob { `2`: 2, `λ`: recv[Bob], 0x: sub[Bob, z] },
            let x: ami z then ami Bob then Int else Int else ami z then bot else Bob = send[Bob] in x))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-7eeb98f8
  about: The run has 2 messages and deadlocks, because premise 2 of NCom fails. In this case, the rules NCho and NFst are both used.
  rules: [NAbsApp, NBot, NAmIL, NCho, Noff, NSend, NRecv, NApp2, NPair1, NPair2, NFst, NCom, NSel, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@z = Fun X. bot 9;
    def g@z = 0;
    z[choose `2` x' (recv[`2`] bot, fst (bot bot))]
    | `2`[offer z {
        x': let z: bot = send[z] () in let x: (`2` + Unit) + z z = ami z then bot else recv[z] in send[z] z,
        _: sub[z, `2`]
      }]
  expect:
    ending: deadlock
    messages:
    - z -> 2 x'
    - 2 -> z
- id: distilled/network-run-2d2a5717
  about: The run has no messages and gets stuck. In this case, the variable of a `forall` shadows that of a `Fun`, and is used as the test of an `ami` type.
  rules: [NAbsApp, NSub, NAmIL, NApp1, NApp2, NCaseL, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    here[let None: (fun F. F) Int -> fun F. F = Fun F. (Fun Y. send[x] y) [forall F. ami F then F else x] in
      (ami A then recv[a] recv[here] else ami a then None else None)
        (sub[a, a] (case inl[a] bot of inl y => None | inr None => bot))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-430ea67d
  about: The run has no messages and reaches its result. In this case, the variable of a function shadows that of a `case`, and is used as the `else` branch of an `ami`.
  rules: [NAbsApp, NBAbs, NAmIL, NInr, NCase, NCaseR, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[case inr[bot] (let z: (Alice + Bob) (Int -> Carol) = sub[Alice, Alice] in sub[Alice, Alice]) of
        inl x' =>
          ami Carol then send[Carol] (inr[Int -> Int] x')
          else
            let x': Alice =
              case inr[ami Carol then forall Y. ami (ami Y then Int else Unit) then bot else Y else Bob] x' of
                inl x' => send[Carol]
              | inr x => recv[Alice] in
            ami bot then x' else x'
      | inr x =>
        ami Carol then
          let z: (fun Y. Int) Alice ((fun F. Int) Carol) = ami Dave then x else sub[Dave, Carol] in
          (Fun F. z) [Bob]
        else (Fun X. inr[(ami X then bot else bot) + (ami X then bot else Alice)] recv[X]) [Int]]
  expect:
    network: Bob[inr[(ami Int then bot else bot) + (ami Int then bot else Alice)] recv[Int]]
    messages: []
- id: distilled/network-run-1fccb650
  about: The run has no messages and gets stuck. In this case, NProj1 fires under NCase, which is under NFst.
  rules: [NInr, NCase, NCaseR, NFst, NProj1, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Dave[fst (case inr[fun F. forall F. Int] (fst (bot, sub[AB, AB])) of
        inl z => inl[(fun Y. Int * bot) (bot * Dave)] send[AB]
      | inr z => x (fun z: Int * bot. send[Dave]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-1a4967ff
  about: The run has no messages and gets stuck. In this case, the variable of a `Fun` is used inside the body of a `choose`.
  rules: [NBAbs, NPair1, NSnd, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[(Fun F.
        snd (ami F then 1 () else inr[Bob bot] recv[Alice],
          choose Bob Stop (Fun X. bot) [ami F * F then ami F then Unit else Int else fun F. F F F]))
        [fun Y. Y Y]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-71539ece
  about: The run has no messages and gets stuck. In this case, the rules NBot and NApp1 are both used.
  rules: [NBot, NApp1, NApp2, NInl, NInr, NBotApp, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = 1;
    def g = 2;
    Bob[inl[ami Nobody then bot + Carol else bot * Int] (inr[forall X. bot + X] (bot y (bot bot)))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-0eaf2acd
  about: The run has 2 messages and reaches its result. In this case, the rules NCho and NInl are both used.
  rules: [NAbsApp, NCho, Noff, NSend, NRecv, NApp2, NInl, NPair1, NPair2, NBotPair, NCom, NSel, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@z = Fun F. let z: (fun F. bot) Unit * F F = sub[F, F] in sub[F, F];
    z[offer _ { Again: bot, `007`: 1, `λ`: (send[_] recv[_], inl[ami _ then Unit else z] (bot, bot)) }]
    | _[choose z `λ` let z: bot = recv[z] bot in inr[ami z then _ else _] (fun x': z. x')]
  expect:
    network: 'z[(bot, inl[ami _ then Unit else z] bot)] | _[inr[ami z then _ else _] (fun x'': z. x'')]'
    messages:
    - _ -> z λ
    - z -> _
- id: distilled/network-run-ebba8d7c
  about: The run has no messages and reaches its result. In this case, the rules IAmNotIn and NInr are both used.
  rules: [IAmNotIn, NBAbs, NInr, NCase, NCaseR, NPair1, NPair2, NSnd, NProj1, NProj2, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[case inr[Int] ((Fun X. ()) [X' Int]) of
        inl y =>
          case inl[Int] (offer X' { A10: y, A2: sub[Bob, X'], X: recv[X'] }) of
            inl y => choose Bob A2 offer Bob { A2: send[X'], X: bot, A10: bot, x: y }
          | inr y => choose X' x (y, recv[Bob])
      | inr x => (Fun X. snd ((Fun X. x) [(forall F. Unit) -> ami X then X else Unit], fst (x, x))) [bot]]
  expect:
    network: Bob[()]
    messages: []
- id: distilled/network-run-6ce0c24e
  about: The run has no messages and reaches its result. In this case, the rules NApp1 and NInl are both used.
  rules: [NDef, NAbsApp, NApp1, NInl, NInr, NCase, NCaseR, NBotApp, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def y = bot;
    Alice[inl[forall X. Unit] (y (let z: bot = f in case inr[Int] y of inl x => sub[Alice, Alice] | inr y => y))]
  expect:
    network: Alice[inl[forall X. Unit] bot]
    messages: []
- id: distilled/network-run-15cea7eb
  about: The run has no messages and deadlocks, because premise 2 of NCom fails. In this case, NBotPair fires under NInr.
  rules: [NBAbs, NApp2, NInr, NCaseR, NPair1, NPair2, NFst, NProj1, NBotPair, NCom, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    a[send[A10]
        (fst (inr[bot] (bot, bot), case inr[Int] sub[a, A10] of inl x => (bot, x) | inr z => (Fun X. y) [Unit]))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-c0fc674f
  about: The run has no messages and gets stuck. In this case, the variable of a `case` is used under 2 other binders.
  rules: [IAmNot, NAmIL, NCase, NAmIIn, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    `10`[case ami Bob then (case inl[forall X. Unit] () of inl z => z | inr y => y) [(fun Y. Y) `10`]
        else
          ami `10` + (forall X. Int) then ami (ami Bob then bot else `10`) + `10` + Bob then () else 1
          else let z: (fun Y. `10`) Bob + (ami `10` then bot else `10`) = 2 in z of
        inl x =>
          (case inr[Int] bot of inl z => let z: bot = bot in x | inr z => let x: Unit = x in x) [fun Y. bot]
      | inr x => x (inl[ami Bob then (fun Y. Y) Unit else bot] bot (send[`10`], sub[Bob, Bob]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-5b0dc3da
  about: The run has 6 messages and reaches its result. In this case, the rules IAm and NCho are both used.
  rules: [IAm, IAmNot, NDef, NAbsApp, NBAbs, NAmIR, NCho, Noff, NSend, NRecv, NApp2, NCaseR, NPair1, NPair2, NBotPair, NCom, NSel, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@Bob = (Fun Y. (), inr[Unit] -2);
    def round@Bob = choose Carol Go let z: bot = send[Alice] bot in z;
    def f@Carol = 0;
    def g@Carol = inr[Alice bot] 2147483648;
    def round@Carol =
      offer Bob {
        Go:
          ami Carol then
            (Fun F. 9223372036854775807)
              [ami Carol then Int * Int else fun F. (ami Carol then Unit else Carol Unit) F]
          else (Fun F. send[Carol]) [Unit]
      };
    def round@Alice =
      let y: bot = recv[Bob] bot in
      (Fun Y. case inr[Unit * Unit] y of inl x' => bot | inr z => y) [bot + (ami Carol then Unit else Int)];
    Bob[(round, (round, round))]
    | Carol[(round, (round, round))]
    | Alice[(round, (round, round))]
  expect:
    network: Bob[bot] | Carol[(9223372036854775807, (9223372036854775807, 9223372036854775807))] | Alice[bot]
    messages:
    - Bob -> Carol Go
    - Bob -> Alice
    - Bob -> Carol Go
    - Bob -> Alice
    - Bob -> Carol Go
    - Bob -> Alice
- id: distilled/network-run-895b6706
  about: The run has no messages and gets stuck. In this case, a `fst` holds a type application.
  rules: [NTApp1, NCaseL, NPair1, NBotApp, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    `in`[(bot ((case inl[bot] () of inl y => recv[None] | inr z => sub[`in`, `in`]) [None * (here + None)]),
        fst ((Fun F. inl[bot] 3) [None * `in` + (fun X. bot) bot]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-45990c18
  about: The run has no messages and reaches its result. In this case, NProj2 fires under NInl, which is under NPair2.
  rules: [NAmIR, NInl, NPair1, NPair2, NProj2, NAmIIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    `007`[(ami `λ` * (`007` + 0x) then ami `007` then send[0x] else recv[`007`] else inl[`λ` 0x] recv[`007`],
        inl[fun F. Int + F] (snd (1, recv[0x])))]
  expect:
    network: '`007`[(send[0x], inl[fun F. Int + F] recv[0x])]'
    messages: []
- id: distilled/network-run-46b660ac
  about: The run has 9 messages and deadlocks, because premise 1 of NSel fails. In this case, NCho fires under NApp1.
  rules: [NDef, NAbsApp, NCho, Noff, NSend, NRecv, NApp1, NApp2, NPair1, NPair2, NBotPair, NCom, NSel, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@Quinn = (bot, bot);
    def g@Quinn = 9007199254740993;
    def round@Quinn =
      offer x' { None: send[x'], `all`: let z: bot = send[x'] 256 in choose x' tau (round, round) send[x'] };
    def round@x' = choose Quinn `all` let x': bot = recv[Quinn] bot in offer Quinn { null: bot, tau: bot };
    Quinn[(round, (round, round))]
    | x'[(round, (round, round))]
  expect:
    ending: deadlock
    messages:
    - x' -> Quinn all
    - Quinn -> x'
    - Quinn -> x' tau
    - x' -> Quinn all
    - Quinn -> x'
    - Quinn -> x' tau
    - x' -> Quinn all
    - Quinn -> x'
    - Quinn -> x' tau
- id: distilled/network-run-3b9ecf0a
  about: The run has no messages and deadlocks, because premise 1 of NCom fails. In this case, the rules NCaseL and NProj2 are both used.
  rules: [NAmIL, NCaseL, NPair1, NPair2, NSnd, NProj2, NAmINotIn, NCom, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[snd (ami bot then ami Bob then let y: Carol = send[Bob] in recv[Alice] else (recv[Alice], 3)
        else ami Carol then (0, ()) else snd (bot, ()),
        case inl[(fun X. (fun F. X) Int) Carol] (fun x': (fun F. ami F then Unit else Bob) Bob. x') of
          inl x' => recv[Carol] (fun y: ami Alice then Alice else bot. recv[Bob])
        | inr x' =>
          (case recv[Alice] of inl x => sub[Bob, Alice] | inr y => recv[Alice],
            offer Carol { Right: bot, Left: x' }))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-f57f9975
  about: The run has no messages and reaches its result. In this case, NAmIR fires under NSnd.
  rules: [IAm, NBAbs, NAmIR, NPair1, NPair2, NSnd, NProj1, NProj2, NAmIIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[((snd (ami Carol then sub[Carol, Carol] else bot, (Fun F. 1) [Int]),
          ami Carol * Alice then fst (2, bot) else fst (3, sub[Carol, Carol])),
        (Fun Y. (Fun X. Fun Y. (Fun X. ami (fun Y. bot) bot then recv[X] else ()) [Int]) [Int])
          [ami Carol then Unit else Unit])]
  expect:
    network: Carol[((1, 2), Fun Y. (Fun X. ami (fun Y. bot) bot then recv[X] else ()) [Int])]
    messages: []
- id: distilled/network-run-7ab3eeb6
  about: The run has no messages and gets stuck. In this case, an `inr` holds a type function, then a `sub`.
  rules: [IAmNotIn, NBAbs, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[(Fun F.
        ami F (ami F then Alice else Int) then
          case inr[fun X. F] sub[F, F] of inl x => inr[ami F then Alice else Bob] x | inr x' => bot sub[F, Alice]
        else (x [F], inl[F (ami F then F else F)] sub[F, Bob]))
        [bot]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-28e51def
  about: The run has no messages and gets stuck. In this case, the rules NDef and NAmIIn are both used.
  rules: [NDef, NBAbs, NApp1, NTApp1, NAmIIn, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = recv[_];
    def g = fun x': _1. ami _1 then recv[_] else bot;
    z[(ami (forall X. Unit) then (Fun X. bot) [_1 + bot * _1] else recv[_1] bot) f [_1]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-9b276ad0
  about: The run has no messages and deadlocks, because premise 2 of NSel fails. In this case, NAmIR fires under NInr.
  rules: [NAmIR, NApp1, NApp2, NTApp1, NInr, NProj1, NSel, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[inr[bot] (ami Bob then fst (y, y) else offer Bob { Go: x })
        ((choose Alice Right case inr[Bob] recv[Bob] of inl y => send[Alice] | inr x' => x')
          [(ami Bob then bot else Unit) * (Bob -> Bob)])]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-5c914c68
  about: The run has no messages and reaches its result. In this case, the rules NInr and NAmIIn are both used.
  rules: [IAm, IAmNot, NAmIL, NInr, NCaseR, NAmIIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[ami (ami Alice then bot else Bob) + (ami Bob then bot else Int) then
        inr[Bob] (ami Alice then sub[Alice, Bob] 0 else case inr[Alice] 6 of inl y => send[Bob] | inr z => bot)
      else
        case inr[bot] (choose Bob Bob sub[Bob, Bob]) of inl y => fst (y, y) [Int]
        | inr z => ami Alice then send[Alice] z else fst z]
  expect:
    network: Bob[inr[Bob] bot]
    messages: []
- id: distilled/network-run-66714df2
  about: The run has no messages and reaches its result. In this case, NAmIL fires under NInl.
  rules: [NAmIL, NInl, NCase, NCaseL, NCaseR, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[case inl[forall F. (fun X. Unit) Erin] (ami Erin then 1 else sub[Dave, Bob]) of
        inl y =>
          case inr[Alice Unit] (inl[Alice] y) of inl x => offer Carol { Right: y, Left: send[Bob] }
          | inr x => ((y, bot), recv[Carol])
      | inr x' => snd (fun z: Carol. Fun X. z, (Fun Y. fst (bot, recv[Y])) [fun F. F F F])]
  expect:
    network: Alice[((sub[Dave, Bob], bot), recv[Carol])]
    messages: []
- id: distilled/network-run-d7c4f39b
  about: The run has no messages and reaches its result. In this case, an application holds a function, then a function.
  rules: [NAbsApp, NBAbs, NApp2, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[let z: (Alice * Bob) (Int + Alice) = fun x': Bob. fun z: Unit * bot. sub[Alice, Bob] bot in
      z ((Fun Y. (z, z)) [Alice -> Int])]
  expect:
    network: 'Alice[fun z: Unit * bot. sub[Alice, Bob] bot]'
    messages: []
- id: distilled/network-run-2a5c872d
  about: The run has no messages and gets stuck. In this case, the rules NInl and NBotPair are both used.
  rules: [NInl, NCaseR, NFst, NBotPair, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = inr[Bob bot] ();
    Bob[case inr[ami Alice then Unit + Int else ami Carol then Carol else Int]
          (inl[forall X. ami (ami X then Unit else X) then X else forall F. ami F F Int then Unit else Int] 8) of
        inl y => recv[Bob] (ami Carol then sub[Bob, Bob] else bot)
      | inr x' => inl[(fun Y. ami Y then Y else Carol) bot] (fst (bot, bot))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-29c99ac5
  about: The run has no messages and gets stuck. In this case, NProj2 fires under NApp2, which is under NFst.
  rules: [NAbsApp, NApp2, NFst, NProj2, NAmIIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    甲[ami 甲 + 甲 then fst (let z: Unit * Zoë -> (fun F. F) 0x = snd (recv[甲], 1) in inr[bot + Int] z)
      else choose 甲 Stop fun y: 甲 * Unit. (Fun Y. y) [Int]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-2e0ccd2d
  about: The run has no messages and gets stuck. In this case, the rules IAm and NFst are both used.
  rules: [IAm, NBAbs, NCase, NPair1, NFst, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    x[case (Fun F. fst (ami F F F then recv[F] else (), sub[x, AB] recv[F])) [ami x then Carol Carol else x] of
        inl z =>
          z (fst sub[x, x])
            (case inr[forall F. forall F. AB] send[Carol] of inl x => bot sub[x, Carol]
            | inr z => ami Carol then bot else send[Carol])
      | inr y =>
        (ami (ami Carol * x then (fun Y. bot) Int else x + Unit) then case inl[Int] y of inl x' => y | inr x => y
          else snd send[AB],
          inr[Int] (snd y))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-d83f7a5f
  about: The run has 2 messages and gets stuck. In this case, the rules NBotApp and NSel are both used.
  rules: [NAbsApp, NBot, NCho, Noff, NSend, NRecv, NApp2, NCase, NPair1, NPair2, NBotApp, NCom, NSel, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@A = (Fun F. bot, send[None]);
    A[choose None A2
      case case (Fun F. bot, inl[A + (fun Y. bot)] send[A]) of inl x => recv[A] | inr x => x of
        inl x' => ami A then sub[None, __proto__] else x'
      | inr x' => send[A] [A Unit]]
    | None[offer A { A2: (recv[__proto__] (), let z: bot (None -> bot) = bot send[A] in bot bot), AB: 6 }]
    | __proto__[let x': bot = send[None] sub[None, A] in x']
  expect:
    ending: stuck
    messages:
    - A -> None A2
    - __proto__ -> None
- id: distilled/network-run-3d4c8869
  about: The run has no messages and reaches its result. In this case, NProj1 fires under NFst.
  rules: [NInl, NCase, NCaseL, NPair2, NFst, NProj1, NProj2, NBotApp, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[case inl[Bob] (snd (sub[Alice, Carol], bot)) of
        inl x' => bot (fst ((sub[Alice, Alice], send[Carol]), fst (x', x)))
      | inr y => (Fun F. (y, bot) [ami F then F F else Int]) [Int * (ami Bob then Unit else Bob)]]
  expect:
    network: Carol[(sub[Alice, Alice], send[Carol])]
    messages: []
- id: distilled/network-run-39ba10e9
  about: The run has no messages and deadlocks, because premise 2 of NSel fails. In this case, NAmIIn fires under NInl, which is under NCase.
  rules: [NAbsApp, NApp1, NApp2, NInl, NCase, NCaseL, NAmIIn, NSel, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = ();
    def here = fun z: here. sub[here, `in`] recv[`in`];
    `in`[(case inl[Unit] (ami (here * here) * `in` then bot else sub[`in`, `in`]) of inl x' => g
      | inr y => ami Unit then ami here then y else recv[here] else bot y)
        ((let x': (fun F. bot) Int = fun x': forall Y. Unit. x' in choose `in` No x')
          (offer here { `Λίνα`: bot, `2`: bot, `10`: () }))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-fe29ed93
  about: The run has no messages and reaches its result. In this case, the rules IAmNot and NApp1 are both used.
  rules: [IAmNot, NBAbs, NSub, NApp1, NApp2, NAmIIn, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[sub[Bob, Alice]
        ((Fun Y. (ami (forall X. bot) + (Int -> Y) then bot else 1) (Fun X. send[Alice]))
          [ami Carol then Int else Dave])]
  expect:
    network: Bob[Fun X. send[Bob]]
    messages: []
- id: distilled/network-run-c2db2641
  about: The run has no messages and gets stuck. In this case, a pair holds a pair, then an `ami`.
  rules: [LBeta, NBAbs, NApp2, NPair2, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = (inl[A2] bot, bot);
    def g = (recv[a], fun x': Int. bot);
    A1[1
        ((Fun X. (((), 2), ami X (Unit * X) then sub[a, AB] else ()))
          [ami (fun X. AB X A2 X) then A1 -> Int else (fun Y. bot) AB])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-fca707c1
  about: The run has no messages and reaches its result. In this case, NProj2 fires under NInr, which is under NPair1.
  rules: [NAbsApp, NInr, NCaseL, NPair1, NPair2, NFst, NProj1, NProj2, NBotApp, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = inr[ami Alice * Alice then ami Alice then Carol else Unit else fun Y. Y] 6;
    Carol[bot
        (fst (inr[Alice (forall F. F)] (snd (8, 1)),
          case inl[forall F. ami F Bob then bot else bot] sub[Alice, Alice] of
            inl x => let z: bot = recv[Alice] in bot
          | inr x => case inl[Bob] x of inl x => recv[Carol] | inr x' => bot))]
  expect:
    network: Carol[inr[Alice (forall F. F)] 1]
    messages: []
- id: distilled/network-run-9e6efb77
  about: The run has 1 message and reaches its result. In this case, a pair holds an `inl`, then a pair.
  rules: [NAbsApp, NSend, NRecv, NApp2, NPair1, NCom, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@`10` = Fun Y. (Fun Y. 4) [ami Y bot Y then bot -> bot else Y -> Unit];
    def g@`10` = (inl[bot] bot, (sub[`λ`, 0x], 5));
    `007`[fun y: bot. y [ami Grace then ami _1 then Unit else _1 else (fun Y. Unit) `λ`]]
    | 0x[let x: bot = send[`λ`] (1, 2) in
      fun z: `λ` 0x. (Fun Y. z) [forall Y. ami Y + Y then ami Y then Int else bot else forall X. Int]]
    | `λ`[(recv[0x] bot, 3)]
    | `10`[(6, 7)]
  expect:
    network: '`007`[fun y: bot. y [ami Grace then ami _1 then Unit else _1 else (fun Y. Unit) `λ`]] | 0x[fun z: `λ` 0x. (Fun Y. z) [forall Y. ami Y + Y then ami Y then Int else bot else forall X. Int]] | `λ`[((1, 2), 3)] | `10`[(6, 7)]'
    messages:
    - 0x -> λ
- id: distilled/network-run-dfe60aa7
  about: The run has no messages and gets stuck. In this case, the rules LBeta and NAmINotIn are both used.
  rules: [LBeta, IAm, NApp2, NAmINotIn, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    `bot`[let y: Unit =
        0 (bot (ami (fun X. ami `bot` then bot else Unit) (fun F. Int) then 2 else sub[`bot`, `bot`])) in
      case y of
        inl z =>
          ami (forall F. F Unit) then ami bot then send[`offer`] else sub[`ami`, `offer`]
          else choose `offer` `offer` bot
      | inr x' =>
        ami Unit * (ami `ami` then Int else Int) then offer `offer` { `Int`: y, here: recv[`offer`], tau: y }
        else sub[`offer`, `ami`] x']
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-e34b1516
  about: The run has no messages and gets stuck. In this case, the rules NSub and NBotPair are both used.
  rules: [NAbsApp, NBAbs, NSub, NApp2, NTApp1, NPair1, NPair2, NFst, NBotPair, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    __proto__[fst (let x: Int = (sub[__proto__, null] bot, (Fun F. bot) [Unit]) in
        (let z: None + __proto__ = bot in bot) [Int + __proto__],
        (offer __proto__ { `offer`: sub[null, None], 甲: x }) [null])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-3d2e7c4a
  about: The run has no messages and reaches its result. In this case, the rules NBot and NSub are both used.
  rules: [NBot, NSub, NAmIR, NApp1, NPair1, NPair2, NBotPair, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: null[(sub[None, null] bot, bot bot) (ami null then sub[None, null] bot else (send[None], 7))]
  expect:
    network: null[bot]
    messages: []
- id: distilled/network-run-ede846c3
  about: The run has no messages and gets stuck. In this case, a pair holds a `send`, then an integer.
  rules: [NAmIL, NApp2, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[let y: Int =
        ami Carol then (case 2 of inl z => z | inr z => bot) (choose Bob Again bot) else 3 (send[Bob], 4) in
      inl[ami Carol then forall Y. ami Alice then bot else Unit else (fun X. Unit) Alice]
        (inl[ami Carol then Int else Unit] ((Fun X. y) [(bot -> bot) + (ami Carol then Alice else bot)]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-55bb2438
  about: The run has no messages and gets stuck. In this case, the rules IAmIn and NSnd are both used.
  rules: [IAmIn, NAbsApp, NAmIR, NAmIL, NApp2, NPair1, NPair2, NSnd, NProj2, NAmIIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[y
        (snd (ami (ami Bob * Alice then Unit else ami Alice then bot else Bob) then
            inl[forall X. ami X then bot else X] y
          else fst (y, recv[Bob]),
          let x: bot = ami Bob then send[Bob] else bot in ami Alice then sub[Bob, Alice] else recv[Alice]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-bdeded7e
  about: The run has no messages and reaches its result. In this case, the rules NTApp1 and NSnd are both used.
  rules: [NBAbs, NTApp1, NCaseL, NPair1, NSnd, NProj2, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: Carol[snd (case true of inl z => z | inr z => z, Fun Carol. recv[Carol]) [Alice]]
  expect:
    network: Carol[recv[Alice]]
    messages: []
- id: distilled/network-run-ab86a989
  about: The run has no messages and reaches its result. In this case, the variable of a `forall` is used inside the right side of a product.
  rules: [NInl, NPair1, NFst, NProj1, NBotPair, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: X'[inl[forall Y. Y * Y] (fst ((bot, bot), ()))]
  expect:
    network: X'[inl[forall Y. Y * Y] bot]
    messages: []
- id: distilled/network-run-3e9acf15
  about: The run has no messages and reaches its result. In this case, an application holds a function, then an `offer`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    _1[Fun F.
        (let y: bot = offer F { A: recv[F], __proto__: bot, `offer`: sub[_1, F] } in
        inr[ami F then (fun Y. bot) Int else ami z then bot else F] bot)
          [F Int]]
  expect:
    network: '_1[Fun F. (let y: bot = offer F { A: recv[F], __proto__: bot, `offer`: sub[_1, F] } in inr[ami F then (fun Y. bot) Int else ami z then bot else F] bot) [F Int]]'
    messages: []
- id: distilled/network-run-d3a384ea
  about: The run has no messages and reaches its result. In this case, NProj1 fires under NCase.
  rules: [NSub, NInl, NCase, NCaseL, NProj1, NAmIIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = Fun F. ();
    Alice[case inl[(fun Y. Int) Alice + (forall Y. Int)] (fst ((), ())) of
        inl x' => ami Unit then sub[Bob, Alice] x' else x' bot
      | inr x' => let x: Int = (bot, x') in ami (fun Y. Y Unit Y) + Int then bot else sub[Bob, Bob]]
  expect:
    network: Alice[()]
    messages: []
- id: distilled/network-run-722faca5
  about: The run has no messages and gets stuck. In this case, an `inr` holds a function type, then a `fst`.
  rules: [NApp2, NTApp1, NInr]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[let x: (fun F. Unit * Int) Unit =
        inr[(fun X. Unit) -> Carol + bot] (fst 1) [(ami Carol then bot else bot) -> Int * bot] in
      ami Bob then (Fun F. x [(fun X. ami F then Int else F) bot]) [ami Bob then Int else Bob] else x]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-001c35ad
  about: The run has no messages and gets stuck. In this case, NBAbs fires under NCase, which is under NApp1.
  rules: [NBAbs, NApp1, NApp2, NInl, NCase, NCaseL, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    A[(case inl[(ami null then null else tau) * (bot + bot)] ((Fun X. send[X]) [Int]) of
        inl x => (Fun X. choose null a bot) (sub[A, tau] [tau (ami A then Int else bot)])
      | inr z => inl[ami A then null else Int] (Fun Y. bot))
        (case inl[null] (y recv[tau]) of inl y => (Fun X. choose null a bot) [bot]
        | inr y => (x, let x': ami tau then ami tau then bot else Int else Int = y in recv[tau]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-4aaba323
  about: The run has no messages and deadlocks, because premise 1 of NSel fails. In this case, a `snd` is the left side of a `case`.
  rules: [NTApp1, NCase, NSel]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = recv[Bob];
    def g = fun x: Bob (fun Y. Carol Y). (recv[Carol], recv[Carol]);
    Dave[case (offer Bob { Right: bot, Go: 1, Stop: 2 }) [bot] of
        inl x' => snd (inr[forall Y. Y] x', inl[Unit] (inl[Int * Alice] x'))
      | inr y =>
        case inr[bot] ((Fun F. sub[F, Carol]) [Unit]) of inl z => (y bot, (z, y)) | inr x => choose Bob Stop bot]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-c0df4dae
  about: The run has 2 messages and reaches its result. In this case, the rules NInr and NCom are both used.
  rules: [NAbsApp, NCho, Noff, NSend, NRecv, NApp2, NInr, NBotPair, NCom, NSel, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@x' = inl[x] (Fun Y. 8);
    def g@x' = (inr[x'] bot, sub[x, x]);
    x'[let x': bot = recv[x] (inr[(ami x then Unit else x') * x] (bot, bot)) in choose x `007` bot]
    | x[let x': bot = send[x'] (fun x: x. (Fun Y. sub[Y, x']) [x]) in
      offer x' { `007`: inl[x] (Fun X. recv[X]), 0x: x' }]
  expect:
    network: x'[bot] | x[inl[x] (Fun X. recv[X])]
    messages:
    - x -> x'
    - x' -> x 007
- id: distilled/network-run-01143033
  about: The run has no messages and deadlocks, because premise 1 of NCom fails. In this case, premise 2 of NCom fails along with premise 1 of NCom.
  rules: [NDef, NBAbs, NAmIR, NAmIL, NTApp1, NCom, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: def f = Fun X. Fun Y. ami X then send[Y] 1 else recv[X] bot; X[f [B] [A]] | B[f [B] [A]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-7b6ac159
  about: The run has no messages and gets stuck. In this case, NProj2 fires under NCase, which is under NPair1.
  rules: [NCase, NPair1, NProj2, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    x[(case snd (sub[_, _], y) of inl x => (Fun Y. recv[_]) [Int] | inr x => bot [(_ -> _) -> bot],
        (send[(_ -> _) -> bot] y, fst (send[_], x)))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-d4671055
  about: The run has 2 messages and reaches its result. In this case, the rules NCho and NFst are both used.
  rules: [NCho, Noff, NCaseL, NPair1, NPair2, NFst, NProj1, NBotApp, NSel, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@Quinn = bot;
    def g@Quinn = send[Quinn];
    Quinn[choose A2 `λ` offer A2 { No: Fun Y. choose A2 f 2, `007`: recv[A2], `2`: 1, `λ`: () }]
    | A2[offer Quinn {
        `send`: 3,
        `007`: 4,
        `λ`: choose Quinn No fst (bot 5, case inl[A2] recv[A2] of inl z => bot | inr z => bot)
      }]
  expect:
    network: Quinn[Fun Y. choose A2 f 2] | A2[5]
    messages:
    - Quinn -> A2 λ
    - A2 -> Quinn No
- id: distilled/network-run-6a398782
  about: The run has no messages and deadlocks, because premise 2 of NSel fails. In this case, an `inr` holds a sum, then a `recv`.
  rules: [NInl, NCase, NSel]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[case inl[Alice] (choose Bob Right bot) of
        inl x => choose Bob Left choose Alice Right ami Alice then x else x
      | inr Alice =>
        inr[(fun Y. ami Y then Int else Int) bot]
          (case inr[Bob Unit + bot + bot] recv[Bob] of inl x' => recv[Bob] send[Bob]
          | inr z => offer Alice { Left: z })]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-70a9342e
  about: The run has 2 messages and deadlocks, because premise 2 of NSel fails. In this case, the rules NCaseR and NCom are both used.
  rules: [NCho, Noff, NSend, NRecv, NCaseR, NPair1, NPair2, NSnd, NProj2, NCom, NSel, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@`ami` = fun z: fun F. F bot. fst (recv[`offer`], z);
    `ami`[offer `offer` { Right: (recv[`offer`] bot, choose `ami` Right recv[`ami`]), Zoë: () }]
    | `offer`[choose `ami` Right
      (send[`ami`] (fun x': Int. (x', x')),
        snd (case inr[fun Y. Int] () of inl y => y | inr y => y, fun x': (fun X. X -> Int) (fun Y. Int). x'))]
  expect:
    ending: deadlock
    messages:
    - offer -> ami Right
    - offer -> ami
- id: distilled/network-run-17fd8240
  about: The run has no messages and gets stuck. In this case, the rules NDef and NProj1 are both used.
  rules: [NDef, NPair2, NFst, NSnd, NProj1, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = inl[bot] (0, sub[Bob, Bob]);
    def g = (fun x: (fun X. X) Bob * Unit. bot, 2);
    Alice[snd (fst (inl[Bob Alice -> fun F. F F] sub[Bob, Bob], g))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-a0e508ed
  about: The run has no messages and reaches its result. In this case, NAmIIn follows NCaseR at one process at least 1 time.
  rules: [NBAbs, NAmIL, NCase, NCaseL, NCaseR, NPair1, NPair2, NProj2, NAmIIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[case ami Alice then
          ami Alice then case inr[Int] x of inl x' => recv[Alice] | inr y => x
          else case inr[Alice] y of inl x' => x | inr z => sub[Carol, Alice]
        else (Fun F. inl[fun Y. Y Unit bot Y] send[Carol]) [Unit] of
        inl x =>
          ((Fun F. snd (send[F], y)) [Int],
            (case inr[Bob] recv[Alice] of inl x => bot | inr x' => x', ami (Int -> Bob) then x else y))
      | inr x => (x, inr[(fun Y. forall F. F) Bob] (fun z: bot. x))]
  expect:
    network: Bob[(y, (recv[Alice], send[Carol]))]
    messages: []
- id: distilled/network-run-ea0e7f86
  about: The run has no messages and gets stuck. In this case, the rules NBot and NSnd are both used.
  rules: [IAmNot, NBAbs, NBot, NPair1, NPair2, NFst, NSnd, NProj1, NProj2, NBotPair, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = 1;
    def g = bot;
    Bob[(fst (inr[Int] 2, snd (send[Alice], bot)),
        snd (bot bot, (Fun f. bot) [ami Dave then Bool else Dave bot]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-84147ec1
  about: The run has no messages and deadlocks, because premise 1 of NSel fails. In this case, the variable of a `forall` is used inside the left side of a sum.
  rules: [NAmIL, NApp2, NInl, NSel, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Quinn[inl[forall F. F * F]
        (let x: `Int` = ami `Int` then bot sub[Quinn, Quinn] else offer `Int` { y: y, `Int`: x } in
        inl[forall X. ami X + X then Unit else Int] bot send[`Int`])]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-08f82ff9
  about: The run has 4 messages and reaches its result. In this case, the rules NSub and NCho are both used.
  rules: [NDef, NAbsApp, NSub, NCho, Noff, NSend, NRecv, NApp2, NPair1, NPair2, NCom, NSel, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def round@Carol =
      (send[Bob] (inl[Carol] 2),
        offer Ken {
          Left: sub[Bob, Bob] (let y: (Int + Grace) * Int * Bob = () in y),
          Stop: sub[Frank, Alice],
          Go: recv[Bob]
        });
    def round@Lena = fun y: Int. y;
    Bob[(recv[Carol] bot,
        (recv[Carol] (1, recv[Ken]),
          Fun F. let x: (ami F then bot else Alice) -> ami F then Unit else Bob = recv[F] in x))]
    | Frank[sub[Alice, Ivan]]
    | Carol[(round, round)]
    | Lena[(round, round)]
    | Ken[choose Carol Left choose Carol Left ()]
  expect:
    network: 'Bob[(inl[Bob] 2, (inl[Bob] 2, Fun F. let x: (ami F then bot else Alice) -> ami F then Unit else Bob = recv[F] in x))] | Frank[sub[Alice, Ivan]] | Carol[((bot, ()), ((1, recv[Ken]), ()))] | Lena[(fun y: Int. y, fun y: Int. y)] | Ken[()]'
    messages:
    - Carol -> Bob
    - Ken -> Carol Left
    - Carol -> Bob
    - Ken -> Carol Left
- id: distilled/network-run-618bbe71
  about: The run has no messages and gets stuck. In this case, a `Fun` is the body of an `offer`.
  rules: [IAm, IAmNot, NBAbs, NPair1, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[((Fun Y. inl[Carol + Unit] 0 [ami Carol then Unit else Unit])
          [ami Carol then ami Bob then Unit else Alice else Bob],
        offer Alice { Again: bot bot, Stop: snd (0, bot), Left: bot [fun Y. bot], Y: Fun X. () })]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-72a73caa
  about: The run has no messages and deadlocks, because premise 2 of NSel fails. In this case, a pair holds a `choose`, then a `snd`.
  rules: [NPair1, NFst, NSel]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[fst ((choose Go Bob offer Go { No: sub[Go, Go], Bob: 7 }, snd ((Fun Y. 3) [Int])),
        inl[Unit] (fun x: (fun X. bot) (ami Go then Int else Int). recv[Go], inl[Go] ()))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-dd62b0b8
  about: The run has no messages and reaches its result. In this case, the rules IAmIn and NFst are both used.
  rules: [LBeta, IAmIn, NBAbs, NPair1, NPair2, NFst, NProj1, NAmIIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = send[x];
    def g = fun x: Int. (Fun X. bot) [Unit];
    _[fst ((Fun X. ()) [Unit -> Unit],
        ami (ami (fun X. X) Int then Int else ami x then x else Unit) then () else bot)]
  expect:
    network: _[()]
    messages: []
- id: distilled/network-run-427d077a
  about: The run has no messages and gets stuck. In this case, an application holds a `sub`, then an `inl`.
  rules: [IAmNot, NBAbs, NPair1, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[((Fun Y. sub[Bob, Y] (inl[Y Unit] bot)) [Int -> ami Grace then Alice else Unit],
        (snd (bot, sub[Carol, Bob]), let y: (forall F. F) * Int = 1 in bot) (() (fun x: Unit. recv[Alice])))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-2fe5e052
  about: The run has no messages and reaches its result. In this case, the rules LBeta and NInr are both used.
  rules: [LBeta, IAm, IAmNot, NBAbs, NAmIL, NInr, NPair1, NPair2, NAmINotIn, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[(inr[(fun F. (fun Y. Y) Int) Bob] (ami Alice then y else send[Bob]),
        ami (fun Y. ami Bob then bot else Bob) Alice then choose Alice Again y
        else (Fun Y. y) [ami Alice then fun Y. Int else Alice])]
  expect:
    network: Bob[(inr[(fun F. (fun Y. Y) Int) Bob] send[Bob], y)]
    messages: []
- id: distilled/network-run-195592a9
  about: The run has 3 messages and reaches its result. In this case, the variable of a function shadows that of a function, and is used as the body of a `Fun`.
  rules: [NAbsApp, NCho, Noff, NSend, NRecv, NApp2, NPair1, NPair2, NCom, NSel, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[offer Bob { Again: (), No: 3 }]
    | Bob[choose Alice No
      let x: bot = send[Carol] (Fun X. bot) in
      offer Carol {
        Maybe: fun x: (fun Y. Carol -> Carol) ((fun F. Carol) Int). (Fun X. x) [ami Bob then Bool else Int],
        Again: bot
      }]
    | Carol[(recv[Bob] bot, choose Bob Maybe inl[Unit] 5)]
  expect:
    network: 'Alice[3] | Bob[fun x: (fun Y. Carol -> Carol) ((fun F. Carol) Int). (Fun X. x) [ami Bob then Bool else Int]] | Carol[(Fun X. bot, inl[Unit] 5)]'
    messages:
    - Bob -> Alice No
    - Bob -> Carol
    - Carol -> Bob Maybe
- id: distilled/network-run-128c447e
  about: The run has no messages and gets stuck. In this case, NAmIL fires under NPair1, which is under NApp1.
  rules: [NAmIL, NApp1, NPair1, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[(ami Erin then fst (1, recv[Bob]) else () send[Carol], inl[Carol bot] (send[Alice] bot))
        (snd (ami Alice then ami Bob then () else 2
        else case inr[Unit -> Alice Dave] () of inl x' => bot | inr x => recv[Bob]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-56687ccd
  about: The run has no messages and reaches its result. In this case, the variable of a `case` shadows that of a `case`, and is used as the left side of a `case`.
  rules: [NAbsApp, NAmIR, NInl, NCase, NCaseL, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[case inl[ami Bob then Alice else (fun X. Bob) Int] (ami Bob then x else x) of
        inl y =>
          ami Bob then
            case inl[fun Bob. Bob F] sub[Bob, Alice] of inl y => let y: (fun F. bot) Alice = bot in bot
            | inr x => Fun F. recv[F]
          else
            let x': (ami Bob then bot else Alice) + Unit = bot recv[Bob] in
            offer Bob { Right: x', Left: bot, Go: send[Bob] }
      | inr x' =>
        case inl[(Int + Alice) * (fun X. Int) bot] (case sub[Bob, Alice] of inl x' => x' | inr z => z) of
          inl x => bot ((Fun F. recv[F]) [Alice])
        | inr y => let y: Alice = choose Alice Right y in send[Bob] [bot]]
  expect:
    network: Bob[bot]
    messages: []
- id: distilled/network-run-b47ac5bf
  about: The run has no messages and reaches its result. In this case, the variable of a `forall` is used inside the codomain of a function type.
  rules: [NAbsApp, NInl, NAmIIn, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[inl[bot -> Carol]
        (bot (ami (forall Y. bot -> Y) then let y: Bob Alice + Carol Bob = send[Bob] in y else send[Carol] ()))]
  expect:
    network: Carol[inl[bot -> Carol] send[Bob]]
    messages: []
- id: distilled/network-run-be542368
  about: The run has no messages and gets stuck. In this case, the rules IAm and IAmNotIn are both used.
  rules: [IAm, IAmNotIn, NAbsApp, NAmIL, NApp1, NApp2, NInr, NCase, NCaseR, NBotPair, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[case inr[fun X. X X] (ami Carol then bot else sub[Carol, Alice]) of inl x' => offer Alice { Stop: x' x' }
      | inr x =>
        let z: bot =
          ami (ami Carol + Frank then Bob else ami Bob then Alice else Unit) then let y: Bob = bot in bot
          else fun x: forall F. ami F then ami F then F else F else ami F then Bob else Bob. x in
        (bot, bot) (case sub[Bob, Carol] of inl y => send[Carol] | inr z => sub[Erin, Bob])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-1af068e7
  about: The run has no messages and deadlocks, because premise 2 of NSel fails. In this case, the variable of a type function shadows that of a type function, and is used as the argument of an applied type function.
  rules: [NAmIL, NTApp1, NSel, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    `10`[ami _ then x ((Fun F. inl[ami F then F else bot] send[F]) [Unit])
      else (choose _ null send[`10`] [(fun X. fun X. X Int Int X) (forall F. bot)]) [`007`]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-1783f3b5
  about: The run has no messages and reaches its result. In this case, the variable of a `Fun` is used inside the left side of a product.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = 1;
    Dave[Fun F.
        (send[F] (case inl[ami F then bot else bot] send[F] of inl x => x | inr x' => send[F]),
          snd (ami F + F * F then y else bot, y))]
  expect:
    network: Dave[Fun F. (send[F] (case inl[ami F then bot else bot] send[F] of inl x => x | inr x' => send[F]), snd (ami F + F * F then y else bot, y))]
    messages: []
- id: distilled/network-run-4376e84c
  about: The run has no messages and reaches its result. In this case, NAmIR fires under NFst.
  rules: [NSub, NAmIR, NAmIL, NApp2, NPair2, NFst, NProj1, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[fst (fun y: bot * Unit. let x: Alice = y y in case y of inl x => x | inr y => sub[Alice, Carol],
        sub[Bob, Alice] (ami Alice then (Fun Y. ()) [Erin Carol] else ami Carol then 9 else bot))]
  expect:
    network: 'Carol[fun y: bot * Unit. let x: Alice = y y in case y of inl x => x | inr y => sub[Alice, Carol]]'
    messages: []
- id: distilled/network-run-f1b3c68a
  about: The run has no messages and gets stuck. In this case, NProj1 fires under NFst, which is under NApp2.
  rules: [NAbsApp, NApp2, NPair1, NPair2, NFst, NProj1, NBotApp, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[(let x: Unit = fst (fst (y, x), bot sub[Bob, Bob]) in x (bot (bot, recv[Alice])),
        ami Alice then x (bot bot) else choose Bob Left snd (bot, recv[Alice]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-24b8c381
  about: The run has 1 message and deadlocks, because premise 1 of NSel fails. In this case, the variable of a function has the name of a process, and is used as the body of an `offer`.
  rules: [NAbsApp, NSend, NRecv, NApp2, NCom, NSel, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    _1[(Fun Y. fun x: bot. choose z A1 offer z { Yes: bot, X: x, A10: send[_1] })
        (recv[z] (Fun Y. let x: Y + Y = recv[Y] in sub[Y, Y]))]
    | z[let z: bot = send[_1] 1 in offer _1 { A1: choose _1 X sub[_1, _1], x: send[_1], X: z, X': z }]
  expect:
    ending: deadlock
    messages:
    - z -> _1
- id: distilled/network-run-a644936f
  about: The run has no messages and gets stuck. In this case, the rules IAm and NSub are both used.
  rules: [IAm, IAmNot, NAbsApp, NBAbs, NSub, NAmIR, NApp1, NApp2, NCaseR, NAmIIn, NAmINotIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = Fun F. offer `λ` { `Λίνα`: 1 };
    def g = sub[Zoë, Carol];
    Carol[let x': `λ` =
        (ami Carol then case inr[(fun Y. Y Y Y) + Int] sub[Carol, `λ`] of inl x' => recv[`λ`] | inr x => x
        else offer `λ` { `007`: bot, `Λίνα`: 2, Yes: bot, `10`: 3 })
          (ami (ami `λ` then Unit else Int) + Carol then ami `λ` * (ami Carol then bot else Unit) then () else ()
          else ami Carol then sub[`λ`, Zoë] else send[Carol]) in
      (Fun F.
        case inr[Int] x' of inl y => case inl[Carol * (fun F. Int)] bot of inl x' => bot | inr x => bot
        | inr z => inl[Carol * (fun F. Int)] bot bot)
        [bot]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-ee605c1b
  about: The run has 3 messages and reaches its result. In this case, the rules NBott and NCho are both used.
  rules: [NAbsApp, NBott, NCho, Noff, NSend, NRecv, NApp2, NTApp1, NPair1, NPair2, NProj1, NCom, NSel, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    `offer`[offer Heidi {
        Yes: recv[a],
        z: bot,
        _: let `offer`: bot = send[Heidi] (inl[bot] 1) in inl[Unit] `offer`
      }]
    | Heidi[choose `offer` _ (recv[`offer`] bot, fst (bot, 2) [bot])]
    | a[(send[`all`] bot, send[Heidi])]
    | `all`[(recv[a] bot, ())]
  expect:
    network: '`offer`[inl[Unit] bot] | Heidi[(inl[bot] 1, bot)] | a[(bot, send[Heidi])] | `all`[(bot, ())]'
    messages:
    - Heidi -> offer _
    - offer -> Heidi
    - a -> all
- id: distilled/network-run-fdf6945e
  about: The run has no messages and gets stuck. In this case, NProj1 fires under NApp2, which is under NApp2.
  rules: [NAmIL, NApp2, NProj1, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = 1;
    Carol[2
        (ami Bob then
          case 3 (inr[(Alice * Bob) (Unit + Alice)] bot) of inl z => z z | inr z => (Fun F. send[F]) [bot]
        else 3 (fst (4, bot)))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-d3fa2a81
  about: The run has no messages and deadlocks, because premise 2 of NSel fails. In this case, NCaseL fires under NInl.
  rules: [NInl, NCase, NCaseL, NSel, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[case inl[Int] (case inl[Alice -> Alice] 1 of inl y => sub[Alice -> Alice, Alice] | inr z => z) of
        inl x => choose Alice Right x x
      | inr x => fun y: Alice. ami Alice then y else bot]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-03f27548
  about: The run has no messages and gets stuck. In this case, NAmIL fires under NTApp1.
  rules: [NAmIL, NTApp1, NCase, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[case (case ami Bob then y else x of inl x => (bot, x) | inr y => snd recv[Bob]) [Int] of
        inl x' => (Fun F. ami F then bot else sub[F, Bob]) [Alice] [Alice]
      | inr z =>
        (choose Alice Left
        case inl[ami (bot -> Int) then fun X. Alice Unit X X else Alice] x of inl y => send[Bob]
        | inr x => send[Alice])
          (choose Alice Left bot recv[Alice])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-09c2f0fd
  about: The run has no messages and reaches its result. In this case, the rules IAm and NInl are both used.
  rules: [IAm, NDef, NBAbs, NInl, NInr, NCase, NCaseR, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = ((recv[Bob], send[Bob]), (recv[Bob], sub[Bob, Carol]));
    Bob[case inr[bot * Int] f of
        inl x' =>
          case bot of inl z => snd send[Carol] | inr x' => inl[ami Carol then (fun Y. Y) bot else Bob + Int] bot
      | inr x => inl[(Unit -> Alice) * Bob] ((Fun F. sub[Bob, F]) [(ami Bob then Unit else Unit) + Carol Int])]
  expect:
    network: Bob[inl[(Unit -> Alice) * Bob] sub[Bob, Unit + Carol Int]]
    messages: []
- id: distilled/network-run-9d1a7076
  about: The run has 6 messages and reaches its result. In this case, the rules NAmIL and NCho are both used.
  rules: [NDef, NBAbs, NAmIL, NCho, Noff, NCaseL, NPair1, NPair2, NBotPair, NSel, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def round@`offer` =
      offer `all` {
        X: bot,
        Right: ami `in` then snd bot else case inl[bot] bot of inl z => bot | inr z => sub[`Int`, Erin]
      };
    def round@`in` = offer `all` { X: (Fun X. ami Erin then bot else bot) [fun Y. Int], Right: sub[`all`, Erin] };
    def round@`all` = choose `in` X choose `offer` Right Fun F. send[`Int`] 3;
    `offer`[(round, (round, round))]
    | `in`[(round, (round, round))]
    | `all`[(round, (round, round))]
  expect:
    network: '`offer`[bot] | `in`[bot] | `all`[(Fun F. send[`Int`] 3, (Fun F. send[`Int`] 3, Fun F. send[`Int`] 3))]'
    messages:
    - all -> in X
    - all -> offer Right
    - all -> in X
    - all -> offer Right
    - all -> in X
    - all -> offer Right
- id: distilled/network-run-6268d7f7
  about: The run has no messages and gets stuck. In this case, a question about a process name is asked again in the `then` branch of an `ami`, inside the test of an `ami`.
  rules: [NAbsApp, NBAbs, NAmIL, NApp2, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[(Fun Y.
        ami Alice then
          (ami (ami Alice then ami Y then Unit else bot else bot -> Y) then sub[Bob, Y] else x) [Unit -> Alice]
        else
          let x: ami Y + Y then forall X. Y else forall Y. Unit =
            let z: ami Y then bot else Bob = sub[forall Y. Unit, Alice] in bot in
          y x)
        [Int]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-d57c65ae
  about: The run has no messages and deadlocks, because premise 1 of NCom fails. In this case, the rules NDef and NSub are both used.
  rules: [NDef, NSub, NAmIL, NApp1, NApp2, NCaseL, NPair1, NCom, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = Fun X. (bot, bot);
    def g = sub[Alice, Bob];
    Carol[(g (ami Bob then send[Nobody] else 1)
          (case inl[(fun F. Carol Int Carol F) -> Alice * Unit] bot of inl x => recv[Alice] bot
          | inr x => offer Bob { Left: recv[Carol], Go: sub[Carol, Alice], Right: send[Bob] }),
        ami Alice then (Fun F. () sub[F, F]) [(fun X. bot) bot]
        else inr[bot] (offer Bob { Left: bot, Right: recv[Bob] }))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-48e73696
  about: The run has no messages and reaches its result. In this case, a question about a process name is asked again in the `then` branch of an `ami`, inside the test of an `ami`.
  rules: [LBeta, IAm, NBAbs, NAmIR, NAmIIn, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[ami Bob then
        ami (ami Bob then (fun F. Int) Int else Bob * Bob) then (Fun F. bot) [Alice -> bot] else snd ()
      else let x': Int * Int = ami Bob then recv[Bob] else () in offer Alice { Right: x' }]
  expect:
    network: Bob[bot]
    messages: []
- id: distilled/network-run-bc6b2f3c
  about: The run has no messages and gets stuck. In this case, the rules LEta and NInr are both used.
  rules: [LEta, IAmNot, NBAbs, NApp2, NInr, NPair1, NPair2, NSnd, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = bot;
    def g = inl[Unit] (bot, ());
    Bob[inr[Int]
        (let x': forall F. ami F then (fun Y. Int) Unit else (fun F. F) bot =
          snd ((Fun Y. bot) [ami Carol then forall Y. Unit else fun X. bot Dave X], send[Carol] [bot]) in
        fst (inr[bot] sub[Bob, Bob]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-5f30bb81
  about: The run has 6 messages and deadlocks, because premise 2 of NSel fails. In this case, the rules NAmINotIn and NCom are both used.
  rules: [NAbsApp, NBAbs, NCho, Noff, NSend, NRecv, NApp2, NTApp1, NPair1, NPair2, NAmINotIn, NCom, NSel, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    _[let x': bot = recv[z] bot in
      choose `1` `10`
      let y: bot = recv[z] bot in
      let y: bot = recv[z] bot in
      choose `1` `10`
      let y: bot = recv[z] (inr[Unit] sub[z, z]) in
      (choose _ `1` y) [Unit]]
    | z[(send[_] 1, (send[_] 2, let y: bot = send[_] recv[_] in (send[_] y, bot)))]
    | `1`[offer _ {
        `007`: 2,
        `10`: offer _ { No: (), `10`: (Fun F. ami F then send[F] else bot) [bot], _1: recv[`1`], `2`: bot }
      }]
  expect:
    ending: deadlock
    messages:
    - z -> _
    - _ -> 1 10
    - z -> _
    - z -> _
    - _ -> 1 10
    - z -> _
- id: distilled/network-run-f0a3fa1d
  about: The run has no messages and reaches its result. In this case, NAmIL follows NAmIR at one process at least 1 time.
  rules: [NAmIR, NAmIL, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[ami Alice then
        ami Carol then choose Carol Go (Fun X. send[X]) [forall X. ami X then X * Int else Int]
        else sub[Alice, Alice]
      else
        bot ((Fun Y. 1) [(Unit -> ami X then X * Int else Grace) + (ami Carol then bot else Bob)] [Alice + bot])]
  expect:
    network: Alice[sub[Alice, Alice]]
    messages: []
- id: distilled/network-run-8387deb6
  about: The run has no messages and reaches its result. In this case, the variable of a `Fun` is used inside the body of a `choose`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    `offer`[Fun X.
        case inr[X] (inl[bot] 9) of inl z => choose `offer` `send` ami X Unit Int then z else sub[X, tau]
        | inr x => offer tau { `ami`: x, 0x: bot, 甲: x }]
  expect:
    network: '`offer`[Fun X. case inr[X] (inl[bot] 9) of inl z => choose `offer` `send` ami X Unit Int then z else sub[X, tau] | inr x => offer tau { `ami`: x, 0x: bot, 甲: x }]'
    messages: []
- id: distilled/network-run-c064c3e9
  about: The run has no messages and gets stuck. In this case, the variable of a `Fun` shadows that of a `Fun`, and is used as the sender of an `offer`.
  rules: [NBAbs, NApp2, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[let x': (fun Right. bot + bot) Int =
        (Fun X. (Fun X. offer X { Right: (), Left: bot }) [Bob Int * X]) [Carol (Alice * Unit)] in
      inr[Int] (inr[Unit] recv[Alice], (Fun F. x') [forall X. Int])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-0ba445cb
  about: The run has no messages and gets stuck. In this case, NAmIR fires under NFst, which is under NPair1.
  rules: [NAbsApp, NAmIR, NPair1, NPair2, NFst, NSnd, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[(fst (ami Carol then inr[Unit] x else x, snd (let x': bot = y in x', x [Bob Carol])),
        ami Carol then inl[Int] (bot x) else inr[Unit -> ami Alice then Alice else Carol] (bot [Bob -> Unit]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-9c31fa50
  about: The run has no messages and reaches its result. In this case, the variable of a type function is used inside the left side of a sum.
  rules: [NAbsApp, NAmIL, NApp2, NCaseL, NAmIIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[let x': Bob = ami Alice then inr[fun Y. Y + Y] x else ami Unit then y else y in
      ami Alice then bot [Dave] else case inl[Unit -> Int] y of inl x' => x | inr y => recv[Alice]]
  expect:
    network: Carol[x]
    messages: []
- id: distilled/network-run-f5b2ff34
  about: The run has no messages and reaches its result. In this case, the variable of a `case` shadows that of a `case`, and is used as the function of a type application.
  rules: [NAbsApp, NBAbs, NAmIL, NInr, NCase, NCaseR, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[case inr[ami Alice then bot else Unit] ((Fun X. 1) [bot]) of
        inl y =>
          (Fun Y. case (Fun Y. bot) [Y (ami Y then Y else Unit)] of inl y => y [Int] | inr z => z send[Y]) [Bob]
      | inr x' =>
        ami Alice then (snd (bot, x'), sub[Bob, Alice] [Unit])
        else let x: Alice = (x', send[Bob]) in (Fun F. x') [Int]]
  expect:
    network: Bob[1]
    messages: []
- id: distilled/network-run-2ea9e778
  about: The run has no messages and gets stuck. In this case, NProj1 fires under NInl.
  rules: [NInl, NCase, NCaseL, NCaseR, NProj1, NBotApp, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    here[bot
        (case inl[(fun X. bot * bot) ((fun F. F) __proto__)] (fst (bot, recv[here])) of
          inl y => case inr[bot * Unit] y of inl x' => send[`in`] y | inr x => case y of inl z => x | inr y => bot
        | inr y => snd (bot x))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-4b239ff3
  about: The run has 2 messages and reaches its result. In this case, a `send` is the body of a `choose`.
  rules: [NCho, Noff, NSend, NRecv, NPair1, NCom, NSel, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@x' = 1;
    def g@x' = fun y: ami X' then bot else Int. offer z { `Λίνα`: send[x'], _1: y, `10`: bot, 0x: sub[z, z] };
    def f@z = (fun x': x'. bot, fun x': ami X' then x' -> Int else (fun X. Int) Unit. sub[X', x']);
    def g@z = fun x: Int + bot. inr[bot] send[x'];
    x'[offer z { _1: () }]
    | z[choose x' _1 (send[X'] (), fun x': Unit -> bot. bot)]
    | X'[(recv[z] (fun y: Int. choose x' `10` send[x']), bot)]
  expect:
    network: 'x''[()] | z[(fun y: Int. choose x'' `10` send[x''], fun x'': Unit -> bot. bot)] | X''[((), bot)]'
    messages:
    - z -> x' _1
    - z -> X'
- id: distilled/network-run-6a2484df
  about: The run has no messages and gets stuck. In this case, NDef follows NAmIL at one process at least 1 time.
  rules: [NDef, NAmIL, NPair1, NPair2, NFst, NBotPair, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = sub[Carol, Alice];
    def y = bot;
    Carol[(ami Alice then sub[Carol, Carol] y else fst (y, y),
        case inr[Int] y of inl y => fun x: Int. send[Alice]
        | inr x => inr[ami Alice then Int else fun X. X bot X X] send[Bob])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-1dc0c5a0
  about: The run has no messages and deadlocks, because premise 2 of NSel fails. In this case, a `choose` is the body of an `inr`.
  rules: [NInr, NCaseR, NSel, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    here[case inr[(fun F. bot) Int] true of inl x' => inl[Unit] send[here]
      | inr here => inr[Unit -> bot -> here] (choose here X bot)]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-77ee30a1
  about: The run has no messages and deadlocks, because premise 1 of NSel fails. In this case, NBAbs fires under NInr, which is under NPair1.
  rules: [NAbsApp, NBAbs, NInr, NPair1, NPair2, NSel, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = inr[Carol] (6, sub[Carol, Carol]);
    Alice[(inr[Bob * Bob Alice] ((Fun F. let Alice: Int = recv[F] in recv[F]) [fun X. Carol]),
        offer Alice {
          Right: case bot of inl z => z | inr x' => x',
          Yes: 1 bot,
          Left: bot [forall F. Unit],
          Again: send[Bob] [(Unit * bot) * bot],
          Go: ami Bob then recv[Alice] else send[Alice],
          Stop: () 7
        })]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-3293d66e
  about: The run has no messages and reaches its result. In this case, a pair holds `bot`, then an `inl`.
  rules: [NAbsApp, NBAbs, NPair1, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = (bot, inl[Carol] recv[Carol]);
    def g = fun x': Carol. x' x';
    Alice[let z: Unit = (Fun F. bot, inr[(fun F. Alice) * (bot -> Bob)] bot) in
      ((Fun F. sub[F, F]) [Carol], inl[Alice * Y] z)]
  expect:
    network: Alice[(sub[Carol, Carol], inl[Alice * Y] (Fun F. bot, inr[(fun F. Alice) * (bot -> Bob)] bot))]
    messages: []
- id: distilled/network-run-dbb1f395
  about: The run has no messages and reaches its result. In this case, the variable of a type function is used inside the right side of a product.
  rules: [LBeta, NBAbs, NAmIL, NPair1, NPair2, NSnd, NProj2, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def Y = send[Alice];
    def g = inl[fun F. Unit] ();
    Bob[snd ((Fun Y. ()) [(fun Y. Unit * Y) (bot -> Alice)], ami Alice then bot else 1)]
  expect:
    network: Bob[1]
    messages: []
- id: distilled/network-run-31bf55a7
  about: The run has no messages and deadlocks, because premise 2 of NSel fails. In this case, a function holds a sum, then a `case`.
  rules: [NApp2, NSel]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = inr[Bob] (fun x: Alice. x);
    Carol[let y: Unit * Unit = choose Bob Go 3 [ami Bob then Unit -> Unit else ami Carol then Alice else bot] in
      let x: Dave + bot = offer Carol { Stop: bot, Right: y } in
      case send[Carol] of inl x' => y | inr z => bot]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-df532ddc
  about: The run has no messages and reaches its result. In this case, an `ami` holds a sum, then a `sub`, then a variable.
  rules: [NBAbs, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[(Fun F. fun y: (fun F. Unit) Int. ami F then ami F Unit + F F Unit bot then sub[F, F] else y else bot y)
        [Unit]]
  expect:
    network: 'Bob[fun y: (fun F. Unit) Int. ami Unit then ami Unit Unit + Unit Unit Unit bot then sub[Unit, Unit] else y else bot y]'
    messages: []
- id: distilled/network-run-9f8d40e3
  about: The run has no messages and reaches its result. In this case, the rules NBot and NInl are both used.
  rules: [IAmNot, NBot, NInl, NCase, NCaseL, NAmIIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = inl[Alice] (inr[Unit] send[Carol]);
    def g =
      fun y: forall Y. ami Y * Carol then Unit else Y.
        (Fun F. bot) [ami Carol then Carol else ami Bob then Alice else Unit];
    Carol[case inl[ami Carol then ami Bob then Alice else Carol else Int -> Alice] (bot bot) of
        inl x' => ami Int * (ami Alice then Int else Int) then bot bot else x' bot
      | inr x' => fst (ami Bob then x' else x', x' [(fun Y. Int) (Bob Unit)])]
  expect:
    network: Carol[bot]
    messages: []
- id: distilled/network-run-0c67fd23
  about: The run has no messages and gets stuck. In this case, NAmIL fires under NApp2, which is under NApp2.
  rules: [NAmIL, NApp2, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[let z: Alice + Int =
        -9223372036854775807
          (ami Carol then fun z: Unit. sub[Alice, Bob] else sub[Alice, Carol] [fun Y. Bob Unit Y]) in
      ((let x: Int = z in bot) [Carol], fst (ami bot then z else z))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-18c15c3f
  about: The run has 4 messages and reaches its result. In this case, the rules NBot and NCho are both used.
  rules: [NDef, NAbsApp, NBot, NCho, Noff, NSend, NRecv, NApp1, NApp2, NPair1, NPair2, NBotPair, NCom, NSel, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def round@Bob =
      let z: bot = send[Alice] sub[Bob, Alice] in (offer Alice { Right: sub[Alice, Alice], Again: bot }) bot;
    def round@Alice = let z: bot = recv[Bob] bot in choose Bob Again bot bot;
    Bob[(round, round)]
    | Alice[(round, round)]
  expect:
    network: Bob[bot] | Alice[bot]
    messages:
    - Bob -> Alice
    - Alice -> Bob Again
    - Bob -> Alice
    - Alice -> Bob Again
- id: distilled/network-run-ece905d1
  about: The run has no messages and reaches its result. In this case, NBotApp fires under NInr.
  rules: [NInl, NInr, NCase, NCaseR, NBotApp, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: x[inl[Int] (case inr[x] (bot 4) of inl z => snd (z bot, z recv[Lena]) | inr z => recv[z])]
  expect:
    network: x[inl[Int] recv[z]]
    messages: []
- id: distilled/network-run-03817b70
  about: The run has 6 messages and reaches its result. In this case, the rules IAmIn and NCho are both used.
  rules: [LBeta, IAmIn, NDef, NBAbs, NCho, Noff, NSend, NRecv, NPair1, NPair2, NAmIIn, NCom, NSel, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def round@Carol = choose Alice Right fun x': Int. x';
    def f@Bob = inl[Alice + Alice] (fun x': bot. recv[Alice]);
    def round@Bob =
      choose Alice Left
      (send[Alice] (inl[Bob] bot), (Fun F. ami (fun X. ami X then Unit else bot) F then 1 else 3) [Unit * Bob]);
    Carol[(round, round)]
    | Alice[offer Bob {
        Again: 3,
        Left:
          offer Carol {
            Right:
              (recv[Bob] recv[Carol],
                offer Bob {
                  Left: offer Carol { Right: (recv[Bob] bot, (5, recv[Carol])), Go: bot },
                  Again: bot
                }),
            Yes: recv[Alice]
          }
      }]
    | Bob[(round, round)]
  expect:
    network: 'Carol[(fun x'': Int. x'', fun x'': Int. x'')] | Alice[(inl[Alice] bot, (inl[Alice] bot, (5, recv[Carol])))] | Bob[((recv[Carol], 1), (bot, 1))]'
    messages:
    - Bob -> Alice Left
    - Carol -> Alice Right
    - Bob -> Alice
    - Bob -> Alice Left
    - Carol -> Alice Right
    - Bob -> Alice
- id: distilled/network-run-b15ec39c
  about: The run has no messages and deadlocks, because premise 1 of NSel fails. In this case, the rules IAmNot and IAmIn are both used.
  rules: [LBeta, IAmNot, IAmIn, NBAbs, NSel, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[(Fun Bob. offer Alice { Left: (recv[Bob], sub[Bob, Bob]), Right: send[Bob] y })
        [ami (fun F. Unit) X then ami Alice then Alice else Unit else forall F. Unit]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-5557befc
  about: The run has no messages and deadlocks, because premise 1 of NCom fails. In this case, NDef fires under NApp2.
  rules: [NDef, NApp2, NInl, NCom, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = (Fun X. bot, bot);
    Alice[let x: ami Alice then fun F. Unit else forall X. Int = inl[bot] (recv[Alice] f) in
      let z: ami Bob then bot else Unit = (inl[Unit] x, choose Bob Stop x) in
      snd (offer Alice { Go: x, Right: sub[Bob, Alice], Left: bot })]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-9f5346ee
  about: The run has no messages and gets stuck. In this case, a `snd` holds an integer.
  rules: [NAmIR, NCase, NPair1, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = 1;
    def g = (fun z: Carol. z, send[Alice]);
    Alice[(ami Alice then
          case ami Alice (Int * Int) then () else sub[Carol, Carol] of
            inl x' => offer Carol { Right: send[Alice], Go: recv[Alice], Left: send[Bob] }
          | inr x => choose Carol Right recv[Carol]
        else snd (recv[Bob] bot),
        choose Bob Left ami Bob * Alice * Carol then () 2 else snd 3)]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-75178909
  about: The run has no messages and reaches its result. In this case, a pair holds a function, then a `case`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[Fun X.
        snd (fun z: ami Carol then Int else ami X then bot else Int.
            case bot of inl x' => sub[X, X] | inr x => recv[Carol],
          case inr[ami X then bot + Unit else forall Y. Unit] recv[X] of inl z => inr[bot + Unit -> Unit] z
          | inr z => case inr[(fun F. bot) X] send[X] of inl x' => sub[X, X] | inr x => bot)]
  expect:
    network: 'Bob[Fun X. snd (fun z: ami Carol then Int else ami X then bot else Int. case bot of inl x'' => sub[X, X] | inr x => recv[Carol], case inr[ami X then bot + Unit else forall Y. Unit] recv[X] of inl z => inr[bot + Unit -> Unit] z | inr z => case inr[(fun F. bot) X] send[X] of inl x'' => sub[X, X] | inr x => bot)]'
    messages: []
- id: distilled/network-run-1258574d
  about: The run has no messages and gets stuck. In this case, the rules NBot and NSub are both used.
  rules: [NBot, NSub, NTApp1, NInl, NCase, NCaseL, NFst, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    `offer`[fst (case inl[ami `Int` + `in` then ami `Int` then bot else bot else `in` * Int]
          (sub[`all`, `Int`] bot) of
        inl x => x bot [(fun F. bot) bot]
      | inr z => case let y: bot = z in recv[`Int`] of inl y => y bot | inr x => snd (x, bot))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-49441e3e
  about: The run has no messages and reaches its result. In this case, a question about a process name is asked again in the `else` branch of an `ami`, inside the right side of a `case`.
  rules: [NAbsApp, NAmIL, NApp2, NCaseL, NCaseR, NProj2, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[ami z then recv[Alice] (recv[z] [z])
      else
        let Carol: (fun F. bot) Unit =
          case inl[z] recv[Alice] of inl y => (y, send[Bob])
          | inr Carol => inl[(ami z then Int else Unit) (fun Y. bot)] recv[z] in
        case inr[fun X. Unit] Carol of inl Carol => (Fun F. bot) [Unit] | inr y => snd (recv[Alice], sub[z, z])]
  expect:
    network: Alice[sub[z, z]]
    messages: []
- id: distilled/network-run-5916f272
  about: The run has no messages and deadlocks, because premise 1 of NSel fails. In this case, the rules NDef and NBot are both used.
  rules: [NDef, NBAbs, NBot, NAmIL, NInl, NInr, NCase, NCaseR, NPair1, NPair2, NFst, NSel, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = 1;
    def g = inl[x' (forall Y. Y)] (Fun Y. 2);
    `1`[(fst (inl[forall X. Int] (f, ami `10` then recv[`10`] else 3),
          case inr[x'] (bot bot) of
            inl z => case fun y: Unit. z of inl z => inr[forall X. Unit] recv[x'] | inr y => inr[bot] send[z]
          | inr z => (Fun X. offer x' { null: sub[X, X], `in`: recv[`10`] }) [Unit]),
        case inr[x'] (bot bot) of
          inl z => case fun y: Unit. z of inl z => inr[forall X. Unit] recv[x'] | inr y => inr[bot] send[z]
        | inr z => (Fun X. offer x' { null: sub[X, X], `in`: recv[`10`] }) [Unit])]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-6e31b51a
  about: The run has no messages and reaches its result. In this case, NProj2 fires under NPair2, which is under NSnd.
  rules: [NAbsApp, NAmIR, NAmIL, NPair1, NPair2, NSnd, NProj2, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = sub[Alice, Bob];
    Bob[ami Carol then
        offer Alice { Stop: let y: (fun F. Unit) Alice * Int * Unit = 1 in send[Alice], Right: fst (bot, 2) }
      else
        ami Bob then
          snd (let z: ami (fun F. Carol) bot then Carol * Bob else Unit + bot = recv[Dave] in z,
            snd (bot, recv[Carol]))
        else (fst 3, fst recv[Carol])]
  expect:
    network: Bob[recv[Carol]]
    messages: []
- id: distilled/network-run-49fa380e
  about: The run has no messages and gets stuck. In this case, the rules NAmIR and NCaseL are both used.
  rules: [NAmIR, NInl, NCase, NCaseL, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[case inl[Unit] (ami Alice then sub[Alice, Bob] else 6) of
        inl y =>
          case Fun Y. let x': Y = send[Bob] in bot of
            inl x => ami Bob then inr[Unit -> bot] x else sub[Alice, Alice] bot
          | inr z => choose Bob Right inr[fun F. ami F then Alice else F] z
      | inr y =>
        case inl[Alice (Unit -> Bob)] (offer Bob { Left: y }) of inl y => choose Alice Left snd (recv[Bob], y)
        | inr x' => send[Alice]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-f0520a25
  about: The run has no messages and reaches its result. In this case, the rules NBott and NInr are both used.
  rules: [NBAbs, NBott, NTApp1, NInr, NCase, NCaseR, NProj2, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[case inr[Unit * Bob] (snd (1, bot)) of
        inl x' =>
          case inl[Int] (recv[Bob] sub[Alice, Alice]) of
            inl x =>
              let z: Int = (Fun Y. x') [Alice * Int -> Alice Int] in let y: ami Bob then Alice else Bob = bot in z
          | inr z => (sub[Bob, Alice] bot, fst (x', x'))
      | inr y => bot ((Fun F. y) [Int]) [bot]]
  expect:
    network: Alice[bot]
    messages: []
- id: distilled/network-run-9793440a
  about: The run has 4 messages and gets stuck. In this case, NBAbs fires under NApp1, which is under NPair2.
  rules: [NAbsApp, NBAbs, NSend, NRecv, NApp1, NApp2, NPair1, NPair2, NBotPair, NBotApp, NCom, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@Carol = inl[bot + bot + Int] (recv[Alice], send[Carol]);
    Erin[(send[Alice] (1, bot), ((), sub[Alice, Bob]))]
    | Bob[let y: bot = send[Alice] ((2, 3), inl[Int] bot) in
      (recv[Alice] bot, let z: bot = recv[Heidi] (bot, y) in fun x': Alice. y)]
    | Heidi[let x': bot = send[Bob] (fun x: Unit. sub[Bob, Carol]) in inr[Bob] recv[Heidi]]
    | Alice[(recv[Bob] bot, (recv[Erin] bot, (send[Bob] recv[Bob], (Fun X. bot) [Dave Int -> bot] (4 ()))))]
    | Carol[bot]
    | Frank[Fun Y. inl[Y] send[Y]]
  expect:
    ending: stuck
    messages:
    - Bob -> Alice
    - Erin -> Alice
    - Alice -> Bob
    - Heidi -> Bob
- id: distilled/network-run-c21373a6
  about: The run has no messages and reaches its result. In this case, the rules IAm and NSub are both used.
  rules: [IAm, NAbsApp, NBAbs, NSub, NApp1, NApp2, NCaseR, NPair1, NPair2, NFst, NProj1, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = Fun F. recv[Bob] ();
    def g = Fun Y. 5 0;
    Alice[fst (let y: (fun Y. Y) (forall X. bot) = bot in sub[Alice, Bob],
        (Fun F. x) [ami Alice then Int else bot])
        (case inr[(fun F. F) Alice] bot of
          inl x => offer Bob { Left: recv[Bob], Go: sub[Alice, Bob], Right: sub[Alice, Bob] }
        | inr z => case inr[ami Bob then Int -> bot else bot] z of inl x => x | inr z => z)]
  expect:
    network: Alice[bot]
    messages: []
- id: distilled/network-run-552bafe9
  about: The run has no messages and reaches its result. In this case, NCaseR fires under NCase.
  rules: [NCase, NCaseL, NCaseR, NProj2, NBotApp, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = bot;
    Bob[case case inr[bot * Unit + bot] y of inl x' => (Fun F. bot) [Int]
        | inr z => inl[Carol -> bot] send[Alice] of
        inl x => bot (snd (bot, x))
      | inr x => (ami Alice then fun x': (fun X. forall Y. bot) Unit. bot else sub[Carol, Carol] x) [Int]]
  expect:
    network: Bob[send[Alice]]
    messages: []
- id: distilled/network-run-6f83ef39
  about: The run has 3 messages and gets stuck. In this case, the rules NCho and NProj1 are both used.
  rules: [NAbsApp, NAmIL, NCho, Noff, NSend, NRecv, NApp1, NApp2, NPair1, NPair2, NProj1, NCom, NSel, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    tau[()]
    | here[(send[`Int`] (inr[Int + tau] send[`Int`]),
        let y: bot = recv[`Int`] bot in offer `Int` { x: y, `007`: y, X': sub[here, tau] })]
    | `Int`[let x': bot = recv[here] 1 in
      (send[here] x', choose here X' fst (x', send[`Int`]) (ami here then x' else send[tau]))]
  expect:
    ending: stuck
    messages:
    - here -> Int
    - Int -> here
    - Int -> here X'
- id: distilled/network-run-c13181af
  about: The run has no messages and gets stuck. In this case, NBAbs fires under NApp2, which is under NCase.
  rules: [IAm, NAbsApp, NBAbs, NApp2, NCase, NCaseR, NAmIIn, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = 1;
    Bob[case let z: bot = (Fun Y. ami Y then sub[Y, Y] else y) [Int * (ami Bob then Alice else Int)] in
        case inr[Unit * Int] send[Bob] of inl x' => inl[Alice] z | inr x' => bot x of
        inl x => send[Bob] (f, (Fun X. recv[X]) [ami Alice then Alice else Int])
      | inr y => sub[Alice, Alice] f]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-6d52497a
  about: The run has no messages and gets stuck. In this case, NProj2 fires under NSnd, which is under NPair2.
  rules: [NTApp1, NPair1, NPair2, NSnd, NProj2, NBotApp, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = fun z: Int. fst (z, z);
    Bob[(bot (), snd ((1, snd (1, ())), ())) [Alice] [ami Alice then Int else Bob]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-3c155c8a
  about: The run has 1 message and reaches its result. In this case, NAmIIn follows NSend at one process at least 1 time.
  rules: [NSend, NRecv, NPair1, NPair2, NAmIIn, NCom, NProam, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@Carol = fun x: ami (forall X. ami Alice then Unit else X) then Alice Bob else Carol. x bot;
    def g@Carol = Fun X. offer Alice { Go: bot, Right: sub[X, X], Left: 1 };
    def f@Bob = Fun Y. (Fun X. bot) [Alice];
    def g@Bob = inl[Carol] (inl[(fun X. Int) (Carol -> Bob)] ());
    Carol[(send[Alice] (),
        ami Carol Alice * (forall Y. ami Y Int then Y else Y) then (send[Bob], sub[Bob, Alice]) else bot)]
    | Bob[(2, bot)]
    | Alice[(recv[Carol] bot, ((), bot))]
  expect:
    network: Carol[(bot, (send[Bob], sub[Bob, Alice]))] | Bob[(2, bot)] | Alice[((), ((), bot))]
    messages:
    - Carol -> Alice
- id: distilled/network-run-4b22f08d
  about: The run has no messages and deadlocks, because premise 2 of NCom fails. In this case, a question about a process name is asked again in the `else` branch of an `ami`, inside the body of an `inr`.
  rules: [NAmIR, NApp2, NCaseR, NPair1, NPair2, NFst, NSnd, NProj1, NProj2, NCom, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    `1`[snd (ami `1` then fst (snd (y, y), (bot, x))
        else inr[ami `1` + `1` then ami `10` then `1` else `1` else Unit -> Int] (ami `1` then y else bot),
        send[`1`] (case inr[Int * Unit] x of inl z => recv[Zoë] z | inr y => x))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-f473f78d
  about: The run has no messages and reaches its result. In this case, NDef fires under NSnd.
  rules: [NDef, NBAbs, NAmIL, NPair1, NPair2, NSnd, NProj2, NAmIIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = fun z: ami Carol then Int else Bob. ami Carol then send[Carol] else recv[Carol];
    def g = recv[Carol];
    Carol[snd (snd ((ami Alice * Carol then bot else x, ami Alice then sub[Alice, Carol] else y),
        (f, (Fun X. sub[Carol, X]) [Carol])))]
  expect:
    network: Carol[sub[Carol, Carol]]
    messages: []
- id: distilled/network-run-fa4effde
  about: The run has no messages and deadlocks, because premise 2 of NSel fails. In this case, a type application holds `bot`, then a sum.
  rules: [NSel]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = fun y: ami Bob then Carol else fun Y. Int. let z: Unit = send[Carol] in z;
    def g = fun x: Int. let y: (ami Alice then Bob else Int) * Carol Unit = sub[Carol, Alice] in x;
    Alice[choose Bob Stop
      (ami Carol then bot [Bob + Int] else offer Carol { Yes: 1, Right: send[Carol] },
        ami Alice then recv[Carol] [forall F. ami F bot then Carol + F else bot] else snd bot)]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-f46ecfb5
  about: The run has no messages and gets stuck. In this case, NBAbs fires under NApp2, which is under NTApp1.
  rules: [NBAbs, NApp1, NApp2, NTApp1, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[(Fun F. 1) [Int + Bob] ((Fun F. 2) [(forall X. X -> Alice) bot])
        [(ami Alice then Carol else Bob) * bot * Unit]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-eb8c3cc6
  about: The run has no messages and reaches its result. In this case, the rules NFst and NAmINotIn are both used.
  rules: [NCaseL, NCaseR, NPair1, NPair2, NFst, NProj1, NAmINotIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = 2;
    A1[ami bot then
        case inr[bot] bot of inl y => choose None 0x recv[None] | inr z => let z: forall F. F A2 = z in bot
      else
        fst (case inl[Int] 5 of inl x => send[None] | inr z => z,
          case inr[(fun Y. Int) Int -> forall X. Unit] bot of inl x' => x' | inr y => bot)]
  expect:
    network: A1[send[None]]
    messages: []
- id: distilled/network-run-cf693fbb
  about: The run has no messages and deadlocks, because premise 1 of NSel fails. In this case, NAmIIn fires under NFst.
  rules: [LBeta, NPair1, NFst, NAmIIn, NSel, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[fst (ami (bot -> Unit) * (fun Y. Int) Alice then offer Alice { Go: send[Alice] }
        else ami Unit then bot sub[Carol, Alice] else case bot of inl z => bot | inr x' => bot,
        offer Alice {
          Stop: case inr[Int] bot of inl y => inr[Int] bot | inr x => bot,
          Right: sub[Carol, Bob] 8,
          Left: 5
        })]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-79f0a327
  about: The run has no messages and reaches its result. In this case, the rules LEta and NDef are both used.
  rules: [LEta, NDef, NBAbs, NAmIR, NPair1, NPair2, NFst, NProj1, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = fun Alice: Carol. (send[x], Alice);
    Carol[ami Carol then fst ((Fun Y. (Fun Y. recv[Y]) [fun F. Y Int Unit F]) [bot], f)
      else
        (ami Carol then
          case inl[(fun F. ami Alice then Unit else Int) Bob] 1 of inl y => recv[Bob] | inr x' => send[Bob]
        else snd ((), 2))
          (let x: Alice = (Fun F. bot) [Bob] in fst (bot, send[Carol]))]
  expect:
    network: Carol[recv[bot Int Unit]]
    messages: []
- id: distilled/network-run-f7805d46
  about: The run has 3 messages and gets stuck. In this case, the rules IAmIn and NCho are both used.
  rules: [LBeta, IAmIn, NAbsApp, NCho, Noff, NSend, NRecv, NApp2, NCase, NPair1, NPair2, NAmIIn, NCom, NSel, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@`all` =
      inr[ami (ami `Int` then here else bot) then bot else ami here then 甲 else 甲]
        (fun z: ami 甲 then Int else 甲. recv[`bot`]);
    def g@`all` = send[here];
    `all`[(recv[`bot`] 2,
        case ami (forall X. ami (Int -> Int) then (fun F. X) X else Int) then recv[`bot`] else recv[甲] of
          inl y => case inr[here] bot of inl x' => x' | inr x => x
        | inr z => let y: here = sub[甲, 甲] in z)]
    | here[let x: bot = send[甲] send[甲] in choose 甲 `in` inr[Unit] (Fun F. bot)]
    | 甲[(recv[here] bot, offer here { `in`: 1 })]
    | `bot`[(send[`all`] (), case send[here] of inl x => sub[`bot`, 甲] | inr z => recv[here])]
  expect:
    ending: stuck
    messages:
    - here -> 甲
    - here -> 甲 in
    - bot -> all
- id: distilled/network-run-41c59f80
  about: The run has no messages and gets stuck. In this case, an application holds a pair, then a pair.
  rules: [NApp1, NPair1]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    z[(1 sub[`1`, `1`], (Fun F. 1 ()) [bot * (`1` -> Int)])
        (inl[fun X. _1] (let y: bot = bot in y),
          case bot send[z] of inl y => ami _1 then recv[`1`] else bot | inr x => ami `1` then send[z] else bot)]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-8e333f33
  about: The run has no messages and deadlocks, because premise 1 of NSel fails. In this case, a `snd` holds a `sub`.
  rules: [NDef, NApp1, NApp2, NSel, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = 1;
    Bob[f
        (offer Alice {
          Go: ami (bot -> Int) + Bob then y else y,
          Right: ami Carol then bot else y,
          Left: snd sub[Alice, Bob],
          Again: y [Carol]
        })]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-b12e59d3
  about: The run has no messages and reaches its result. In this case, an `inl` holds a type variable, then a `recv`.
  rules: [LBeta, NAbsApp, NBAbs, NApp2, NAmIIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[(Fun Y.
        let x': fun F. Int =
          ami Y (fun Y. Unit) then (sub[Alice, Bob], bot) else offer Alice { Right: 1, Left: (), Go: bot } in
        inl[Y] recv[Y])
        [fun Y. Unit]]
  expect:
    network: Alice[inl[fun Y. Unit] recv[fun Y. Unit]]
    messages: []
- id: distilled/network-run-53ddb1d8
  about: The run has no messages and gets stuck. In this case, a question about a process name is asked again in the `else` branch of an `ami`, inside the other summand of an `inr`.
  rules: [NAmIL, NInl, NCase, NCaseL, NCaseR, NSnd, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = 1;
    Alice[snd (case inl[Bob] (case inr[forall Y. Alice] 2 of inl y => bot | inr z => recv[Carol]) of
        inl y => ami Carol then snd (y, y) else inr[Bob (ami Carol then Bob else Int)] sub[Carol, Carol]
      | inr x' =>
        fst (offer Bob { Stop: x', Right: x' },
          let z: Alice * Bob -> ami Carol then Alice else Unit = bot in bot))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-482cb803
  about: The run has 6 messages and reaches its result. In this case, NCho fires under NPair2, which is under NPair1.
  rules: [NDef, NCho, Noff, NSend, NRecv, NPair1, NPair2, NCom, NSel, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def round@0x =
      (recv[Bob] bot,
        (send[Bob] (inl[(0x 0x -> (fun Y. Y) 0x) -> (fun F. F) 0x] ()),
          choose Bob 0x (fun y: Unit -> bot. y, (3, 7))));
    def f@Bob = bot;
    def round@Bob = (send[0x] 3, (recv[0x] bot, offer 0x { `Λίνα`: 7, 0x: fun x': 0x 0x -> (fun Y. Y) 0x. x' }));
    0x[(round, round)]
    | Bob[(round, round)]
  expect:
    network: '0x[((3, (bot, (fun y: Unit -> bot. y, (3, 7)))), (3, (bot, (fun y: Unit -> bot. y, (3, 7)))))] | Bob[((bot, (inl[(Bob Bob -> (fun Y. Y) Bob) -> (fun F. F) Bob] (), fun x'': 0x 0x -> (fun Y. Y) 0x. x'')), (bot, (inl[(Bob Bob -> (fun Y. Y) Bob) -> (fun F. F) Bob] (), fun x'': 0x 0x -> (fun Y. Y) 0x. x'')))]'
    messages:
    - Bob -> 0x
    - 0x -> Bob
    - 0x -> Bob 0x
    - Bob -> 0x
    - 0x -> Bob
    - 0x -> Bob 0x
- id: distilled/network-run-19e8df28
  about: The run has no messages and gets stuck. In this case, NCaseL fires under NSnd, which is under NCase.
  rules: [NTApp1, NCase, NCaseL, NPair1, NSnd, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = (bot, inr[Bob] 8);
    Bob[case snd ((case inl[(fun F. F) bot] () of inl x => x | inr x' => x') [Unit + (Alice -> Bob)],
          (send[Alice] (), (Fun X. recv[Alice]) [Bob])) of
        inl x => f [Bob]
      | inr y =>
        snd (ami Bob then choose Bob Right bot else inl[bot (Bob -> Int)] recv[Alice],
          let x: Int * Bob = offer Bob { Right: y, Left: y } in f)]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-2066e1ed
  about: The run has no messages and reaches its result. In this case, a `fst` holds a `sub`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: 'def f = Fun X. ami X + X Unit then recv[X] else 1; Bob[(inr[Int] (fun x'': bot. fst sub[Alice, Bob]), bot)]'
  expect:
    network: 'Bob[(inr[Int] (fun x'': bot. fst sub[Alice, Bob]), bot)]'
    messages: []
- id: distilled/network-run-9c33785f
  about: The run has no messages and reaches its result. In this case, the rules NApp2 and NAmINotIn are both used.
  rules: [NAbsApp, NAmIL, NApp2, NAmINotIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[ami (bot + Alice) + Alice then
        snd sub[Alice, Alice] (case inl[Int] sub[Alice, Alice] of inl z => z | inr z => x)
      else
        let y: Alice = ami Alice then x else y in
        fun x: ami Bob then (bot + Alice) + Int else ami Alice then Unit else Alice. x]
  expect:
    network: 'Bob[fun x: ami Bob then (bot + Alice) + Int else ami Alice then Unit else Alice. x]'
    messages: []
- id: distilled/network-run-885b915a
  about: The run has 2 messages and reaches its result. In this case, the variable of a type function is used inside the codomain of a function type.
  rules: [NAbsApp, NCho, Noff, NSend, NRecv, NApp2, NCom, NSel, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@Carol = inr[bot] 1;
    Carol[let x: bot = send[Judy] () in x]
    | Judy[let x: bot = recv[Carol] bot in
      fun z: Unit + (ami Alice then Alice else Int). let x: (fun F. Int -> F) (Carol bot) = x in x]
    | Dave[2]
    | Grace[offer Heidi { Left: bot, Stop: 3, Yes: inr[forall F. Int] ((), sub[Alice, Bob]) }]
    | Heidi[choose Grace Yes ((4, recv[Carol]), bot)]
  expect:
    network: 'Carol[bot] | Judy[fun z: Unit + (ami Alice then Alice else Int). let x: (fun F. Int -> F) (Carol bot) = () in x] | Dave[2] | Grace[inr[forall F. Int] ((), sub[Alice, Bob])] | Heidi[((4, recv[Carol]), bot)]'
    messages:
    - Carol -> Judy
    - Heidi -> Grace Yes
- id: distilled/network-run-34921725
  about: The run has no messages and reaches its result. In this case, a `snd` holds a `recv`.
  rules: [NBAbs, NAmIL, NInr, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: 'Alice[inr[bot + Int] ((Fun Y. ami Carol then snd recv[Y] else fun x: Bob. x) [Carol + Unit])]'
  expect:
    network: 'Alice[inr[bot + Int] (fun x: Bob. x)]'
    messages: []
- id: distilled/network-run-7ce8fadc
  about: The run has 1 message and deadlocks, because premise 1 of NCom fails. In this case, NRecv fires under NApp1.
  rules: [NAbsApp, NAmIR, NSend, NRecv, NApp1, NApp2, NCom, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: 'A[send[B] (fun x: bot. ami A then 1 else 2)] | B[recv[A] (recv[A] bot bot) ()]'
  expect:
    ending: deadlock
    messages:
    - A -> B
- id: distilled/network-run-9dadf231
  about: The run has no messages and deadlocks, because premise 2 of NSel fails. In this case, the variable of a `case` shadows that of a `case`, and is used as the right side of a `case`.
  rules: [NAbsApp, NBAbs, NAmIL, NApp2, NBotApp, NSel, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[let x': forall Y. fun Y. Alice =
        ami Alice then
          case offer Alice { Right: (), Go: send[Alice], Maybe: () } of
            inl y =>
              case inl[ami Unit * Bob then forall F. Int else fun X. bot] send[Bob] of inl x => send[Carol]
              | inr y => y
          | inr x' => let x: forall Y. Y = bot in x'
        else (Fun X. let z: (fun F. bot) bot = bot in z) [bot] in
      ami Bob then fun x: (fun F. ami Bob then F else bot) Int. send[Alice] recv[Bob] else x' (choose Bob Go x')]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-7c92e179
  about: The run has no messages and deadlocks, because premise 1 of NSel fails. In this case, the variable of a function shadows that of a `case`, and is used as the body of an `inl`.
  rules: [NApp2, NInl, NCase, NCaseL, NBotApp, NSel, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[case inl[bot] (bot 1) of
        inl x' =>
          let x': fun F. F F = bot (offer z { `λ`: recv[Bob] }) in
          (ami z then send[Bob] else sub[Bob, z]) (inl[Unit] x')
      | inr z => snd (snd ((bot, z), case z of inl x => bot | inr y => bot), sub[Bob, z] (z, z))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-c8956754
  about: The run has no messages and deadlocks, because premise 1 of NSel fails. In this case, the variable of a `forall` shadows that of a type function, and is used as the body of a `forall`.
  rules: [NAbsApp, NBAbs, NAmIL, NApp2, NCaseR, NPair1, NPair2, NFst, NSnd, NProj2, NSel, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[fst (snd ((Fun Y. snd (6, send[Y])) [Carol],
          ami Bob then 9 [ami Bob then bot -> Bob else Int]
          else
            let x': (fun Y. forall Y. Y) (ami Carol then Alice else Unit) = snd (6, send[Y]) in
            sub[Carol, Carol]),
        ami Carol then choose Alice Left fst bot
        else
          case inr[fun X. X] recv[Alice] of inl z => sub[Carol, Alice] bot
          | inr z => offer Bob { Go: z, Yes: recv[Bob] })]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-e04ffad4
  about: The run has no messages and deadlocks, because premise 1 of NSel fails. In this case, the variable of a `forall` shadows that of a `forall`, and is used as the body of a `forall`.
  rules: [NApp2, NSel]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    x'[let z: forall F. ami (fun F. x) Unit then (fun F. F) bot else forall F. F =
        offer x { __proto__: recv[x] bot, A: fst ((), ()) } in
      case inr[Unit] z of
        inl x =>
          ami (ami x then x' bot else (fun X. X) x') then let x': (fun X. Int) Unit = send[x] in x
          else Fun X. sub[x, x']
      | inr x' =>
        case inr[(Unit + x) + Unit] bot of
          inl x' => fst (case inr[(Unit + x) + Unit] bot of inl x' => (bot, x') | inr x => snd bot)
        | inr x => snd bot]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-fa682815
  about: The run has no messages and gets stuck. In this case, the rules IAm and NTApp1 are both used.
  rules: [IAm, NDef, NBAbs, NAmIL, NTApp1, NInl, NPair1, NPair2, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = recv[Bob];
    def g = fun x': Bob. (Fun F. f) bot;
    Bob[(ami Alice then g else (Fun F. f) [ami Bob then Alice else bot],
        inl[ami Alice then Unit else (fun X. Int) Bob] (case bot of inl x' => x' | inr z => sub[Bob, Bob])
          [fun X. ami X then bot else Bob])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-784de922
  about: The run has no messages and reaches its result. In this case, NSub fires under NPair2, which is under NApp2.
  rules: [IAmNot, NAbsApp, NBAbs, NSub, NApp2, NCaseL, NPair1, NPair2, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[let y: ami Alice then bot else bot =
        (let x': ami (ami Bob then Unit else Ivan) then fun F. bot else fun X. Alice =
            (Fun X. sub[X, X]) [fun X. X] in
          let x': bot = x' in
          send[Carol],
          sub[Alice, Alice] (recv[Bob], bot)) in
      (case inl[bot] y of inl z => (Fun Y. recv[Y]) [ami Alice then Bob else bot]
        | inr x => send[Carol] sub[Carol, Carol],
        let x: bot * Alice + Bob = bot recv[Carol] in (sub[Alice, Bob], y))]
  expect:
    network: Bob[(recv[bot], (sub[Alice, Bob], (send[Carol], (recv[Bob], bot))))]
    messages: []
- id: distilled/network-run-56f10ea1
  about: The run has no messages and reaches its result. In this case, NDef fires under NApp2.
  rules: [NDef, NAbsApp, NAmIR, NApp2, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = fun x': Carol (ami Carol then Unit else Unit). let y: ami Bob then Int else Carol = x' in y;
    def g = inr[Alice] (inl[Int -> Int] 1);
    Alice[ami Alice then let y: Alice -> Alice = let x': bot = f in inl[Bob] recv[Alice] in Fun F. bot
      else (Fun X. bot (case send[X] of inl z => z | inr x => bot)) [bot]]
  expect:
    network: Alice[Fun F. bot]
    messages: []
- id: distilled/network-run-552a4a76
  about: The run has no messages and reaches its result. In this case, the variable of a type function is used inside the `else` branch of an `ami` type.
  rules: [NAmIL, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = ();
    def g = fun z: `offer`. inl[bot] bot;
    `offer`[ami `λ` then (Fun Y. bot) [fun F. ami 甲 then F else F] else inl[`λ` bot + (forall F. F)] 1]
  expect:
    network: '`offer`[inl[`λ` bot + (forall F. F)] 1]'
    messages: []
- id: distilled/network-run-f7e11158
  about: The run has 2 messages and reaches its result. In this case, an `inl` holds a `forall`, then a unit.
  rules: [NAbsApp, NSend, NRecv, NApp2, NPair1, NPair2, NCom, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@Bob = Fun X. fst (sub[X, X Unit], 1);
    def g@Bob = 2;
    Bob[let y: bot = recv[Alice] bot in (send[Alice] send[Alice], (y, recv[Bob]))]
    | Alice[(send[Bob] (inl[(ami Bob then bot else Unit) * Bob Unit] send[Alice]),
        (recv[Bob] (inl[ami Bob then bot else Bob] recv[Alice]), inl[forall Y. Y] ()))]
  expect:
    network: Bob[(inl[ami Alice then bot else Alice] recv[Bob], (inl[(ami Alice then bot else Unit) * Alice Unit] send[Bob], recv[Bob]))] | Alice[(bot, (send[Bob], inl[forall Y. Y] ()))]
    messages:
    - Alice -> Bob
    - Bob -> Alice
- id: distilled/network-run-dbfb9b3b
  about: The run has no messages and reaches its result. In this case, a question about a process name is asked again in the `else` branch of an `ami`, inside the body of a `Fun`.
  rules: [NBAbs, NAmIL, NAmIIn, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = 1;
    def g = sub[Bob, Bob];
    Carol[ami Bob then
        (inr[fun Y. Y (Y Unit) Y] (inl[Unit] bot), offer Carol { Stop: bot, Go: 2, Left: (), Right: 3 })
      else (Fun F. ami Bob * (Carol + Alice) then ami Bob then 4 else bot else offer F { Left: bot }) [Bob]]
  expect:
    network: Carol[bot]
    messages: []
- id: distilled/network-run-60a543ac
  about: The run has no messages and reaches its result. In this case, the rules NCase and NBotPair are both used.
  rules: [NAbsApp, NAmIR, NAmIL, NInl, NCase, NCaseL, NPair1, NPair2, NAmIIn, NBotPair, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = inl[Int] ();
    def g = fun x: (fun Y. Y) Unit. fst (x, x);
    a[ami Carol then
        let x: ami A' then ami A' then Int else Unit else Int + Carol =
          case inr[(fun X. Unit) bot] () of inl x => case inl[Int] bot of inl z => bot | inr z => recv[A']
          | inr z => ami a then z else z in
        x (offer A' { `offer`: bot })
      else
        case inl[Unit] (let x: Int = bot in bot) of inl y => (ami a then y else bot, ami Int then y else recv[A'])
        | inr x =>
          (offer a { None: x, A: recv[a], `offer`: sub[Carol, Carol], `all`: x })
            (let z: (Int + bot) (Carol * Int) = x in bot)]
  expect:
    network: a[bot]
    messages: []
- id: distilled/network-run-7765e906
  about: The run has no messages and reaches its result. In this case, NCaseL fires under NInr.
  rules: [NInr, NCaseL, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[inr[Carol * (Int -> Int)]
        (case inl[bot -> Carol] bot of inl x => fun x': fun Y. Bob. x' | inr y => inr[Carol] y)]
  expect:
    network: 'Alice[inr[Carol * (Int -> Int)] (fun x'': fun Y. Bob. x'')]'
    messages: []
- id: distilled/network-run-3da961d2
  about: The run has no messages and deadlocks, because premise 1 of NSel fails. In this case, NAmIR fires under NSnd, which is under NPair1.
  rules: [NDef, NAmIR, NInl, NPair1, NPair2, NSnd, NProj2, NSel, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = (inl[`send`] (), Fun Y. send[Y]);
    def g = sub[`offer`, `Int`];
    `send`[((snd (f, ami `send` then send[`Int`] else ()), sub[`offer`, `send`]),
        inl[bot] (offer `Int` { AB: send[`send`], A1: 1 }))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-42556df9
  about: The run has no messages and reaches its result. In this case, the variable of a `forall` shadows that of a `Fun`, and is used as the body of a `forall`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: '`Int`[Fun Y. fun z: (fun X. Int) -> forall Y. Y. inl[Int] z]'
  expect:
    network: '`Int`[Fun Y. fun z: (fun X. Int) -> forall Y. Y. inl[Int] z]'
    messages: []
- id: distilled/network-run-f0032c00
  about: The run has no messages and deadlocks, because premise 1 of NSel fails. In this case, NAbsApp fires under NCase, which is under NApp2.
  rules: [NAbsApp, NApp2, NInl, NCase, NCaseL, NSel, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = 1;
    Bob[sub[Alice, Alice]
        (case inl[Int] (let z: (Int -> bot) * (fun X. X) = bot in sub[Alice, Bob]) of
          inl z => offer Bob { Right: sub[Bob, Alice], Left: z }
        | inr y =>
          ami ((fun X. bot) bot -> ami Bob then bot else Int) then choose Bob Right send[Bob]
          else case inr[(fun F. Unit) Int] y of inl x' => x' | inr z => z)]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-d8c47a8c
  about: The run has no messages and reaches its result. In this case, the variable of a `case` is used under 3 other binders.
  rules: [IAmNot, NBAbs, NInl, NCase, NCaseL, NProj2, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = 5;
    def g = fun y: Int. case inr[(Bob + bot) + Bob] recv[Bob] of inl y => y | inr x' => send[Bob];
    Alice[case inl[Int] (snd (bot, 7)) of
        inl x' =>
          (Fun Y. (Fun X. Fun X. ami X then x' else x') [bot + (forall X. ami X + X then Unit else Bob)])
            [(ami Carol then Carol else bot) + (fun F. F F)]
      | inr x =>
        case inl[bot] bot of inl y => (x, x y)
        | inr y =>
          (Fun F. fun z: ami Alice then Unit * Unit else Unit. bot)
            [(ami Bob then Alice else Bob) -> fun X. Unit]]
  expect:
    network: Alice[Fun X. ami X then 7 else 7]
    messages: []
- id: distilled/network-run-a638f88f
  about: The run has no messages and gets stuck. In this case, a process begins with NBot.
  rules: [NBot, NInl, NCase, NCaseL, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[case inl[Alice * Int] (bot bot) of
        inl x' =>
          case case inl[forall Y. bot] recv[Bob] of inl x => case bot of inl z => x | inr x => bot
            | inr x => (x, sub[Bob, Alice]) of
            inl x' => ami Bob then (Fun F. bot) [Unit] else (send[Alice], x')
          | inr x => (Fun X. choose X Right sub[Bob, Alice]) [fun F. F Int Int F]
      | inr x =>
        let z: ami Alice + Alice then Unit else Alice Int = fst (ami Bob * Alice + Alice then bot else x) in
        ami Alice then offer Alice { Right: sub[Alice, Bob] } else choose Bob Left bot]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-19e2433e
  about: The run has no messages and deadlocks, because premise 1 of NSel fails. In this case, a pair holds an `offer`, then an `ami`.
  rules: [NPair1, NSnd, NSel]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[snd (offer Alice { x: (Fun F. recv[Alice]) [Unit * Bob] },
        ami Bool * Alice then Fun X. case bot of inl y => recv[Bob] | inr Stop => recv[X]
        else (offer Alice { Go: y, x: bot, Again: Stop, Left: recv[Alice] }) [Bob])]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-54f38359
  about: The run has no messages and reaches its result. In this case, NBAbs fires under NInr, which is under NPair2.
  rules: [NBAbs, NInr, NCase, NCaseR, NPair1, NPair2, NSnd, NProj2, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[case inr[(fun X. bot) Unit] ((Fun F. 1) [bot]) of
        inl x' => ami Bob then fst (ami Alice then recv[Bob] else x') else x' (recv[Carol] x')
      | inr y =>
        snd ((Fun X. (Fun F. send[F]) [forall Y. ami Y then ami Y then bot else Int else Y]) [Int],
          inr[ami (bot -> Alice) then Int else Carol + Unit] ((Fun F. bot) [forall F. Bob]))]
  expect:
    network: Carol[inr[ami (bot -> Alice) then Int else Carol + Unit] bot]
    messages: []
- id: distilled/network-run-9b50862d
  about: The run has no messages and gets stuck. In this case, NBAbs fires under NApp2, which is under NApp2.
  rules: [NBAbs, NApp2, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    None[let x': ami null then (fun X. None) null else fun F. null =
        send[None] ((Fun F. ami F (F F) then send[None] else send[F]) [Int]) in
      ami None then recv[None] else (fun x: Unit. bot) [bot]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-2f5231b0
  about: The run has no messages and deadlocks, because premise 2 of NSel fails. In this case, a pair holds a `choose`, then a pair.
  rules: [NPair1, NSnd, NSel]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[snd (choose Bob Go case inl[Alice] x of inl z => (Fun F. z) [Unit] | inr y => y send[Carol],
        (send[Carol] (y y), (ami (fun Y. (fun X. Y) Y) then Go else recv[Bob]) [Alice]))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-238d8aa9
  about: The run has no messages and gets stuck. In this case, NAmIIn fires under NInr.
  rules: [IAm, NBAbs, NInr, NCase, NAmIIn, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = inl[(fun F. Carol) Unit] (send[No], send[Carol]);
    def g = fun y: Ken. y;
    Bob[(Fun X.
        inr[(fun X. X Unit X) * X Int]
          (case ami X then bot else 9007199254740992 of
            inl y => case inl[Unit] bot of inl y => bot | inr y => recv[X]
          | inr x => offer X { No: bot, Right: send[X] }))
        [ami Bob then Alice -> Alice else bot]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-5945558f
  about: The run has no messages and gets stuck. In this case, a question about a process name is asked again in the `then` branch of an `ami`, inside the right side of a sum.
  rules: [NAmIL, NApp2, NInl, NCase, NCaseL, NPair1, NSnd, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = (recv[Alice], bot);
    def g = fun x: (fun F. Unit) (Unit -> Unit). let z: Bob + (ami Bob then Alice else Int) = recv[Bob] in x;
    Alice[snd (case inl[ami Alice then bot else Int] (ami Bob then send[Bob] else sub[Alice, Alice]) of
          inl x' => let z: Int = send[Bob] [bot (ami Bob then Unit else bot)] in inr[Alice] z
        | inr x => case inl[fun X. Bob Unit X] x of inl y => recv[Bob] y | inr x' => x x,
        ami Bob then
          case (Fun X. ()) [(forall X. Int) + (ami Bob then Int else Int)] of
            inl x => (Fun X. sub[Alice, X]) [ami Alice then Alice else Unit]
          | inr x => inl[ami Alice then bot else bot] x
        else inr[(fun X. Int) Bob Alice] (snd ((), bot)))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-8d36693c
  about: The run has no messages and gets stuck. In this case, NBotPair fires under NFst, which is under NFst.
  rules: [NTApp1, NFst, NBotPair, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: Bob[fst (fst (bot, bot)) [forall Y. ami Y then Unit else Y -> bot]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-d6779225
  about: The run has no messages and reaches its result. In this case, NProj1 fires under NPair1, which is under NSnd.
  rules: [NAbsApp, NAmIL, NPair1, NPair2, NFst, NSnd, NProj1, NProj2, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[ami Bob then
        case (fun y: Alice. x, x) of
          inl z => case bot bot of inl x => z | inr x' => ami Carol then recv[Alice] else bot
        | inr z =>
          fst (case inr[(fun Y. Alice) Alice] recv[Alice] of inl z => sub[Alice, Carol] | inr y => send[Bob],
            (Fun Y. z) [Unit])
      else snd (fst (inr[Int + bot] bot, let z: Alice = x in recv[Bob]), x)]
  expect:
    network: Carol[x]
    messages: []
- id: distilled/network-run-dc56344c
  about: The run has no messages and deadlocks, because premise 1 of NSel fails. In this case, premise 2 of NSel fails along with premise 1 of NSel.
  rules: [NSel]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    `2`[offer Zoë { `007`: recv[0x], Zoë: inl[(fun F. F) 0x * 0x] bot }]
    | 0x[offer Zoë { `007`: (bot, 1), Zoë: bot }]
    | Zoë[choose `2` 0x choose 0x `007` fun x: ami `2` then bot else bot. Fun F. recv[F]]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-51d70bad
  about: The run has no messages and reaches its result. In this case, an `offer` holds a type variable, then a unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: 'Bob[Fun Y. snd ((Fun Y. recv[Alice]) [Y Unit] (sub[Bob, Y] 1), 2 (offer Y { Go: () }))]'
  expect:
    network: 'Bob[Fun Y. snd ((Fun Y. recv[Alice]) [Y Unit] (sub[Bob, Y] 1), 2 (offer Y { Go: () }))]'
    messages: []
- id: distilled/network-run-bcd51468
  about: The run has no messages and reaches its result. In this case, the variable of a type function shadows that of a `forall`, and is used as the argument of an applied type function.
  rules: [NBAbs, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: 'Nobody[bot ((Fun F. inl[forall X. fun X. X Unit X] (fun x: bot * F bot. bot)) [Carol])]'
  expect:
    network: 'Nobody[inl[forall X. fun X. X Unit X] (fun x: bot * Carol bot. bot)]'
    messages: []
- id: distilled/network-run-5056d05f
  about: The run has no messages and gets stuck. In this case, a `snd` holds a function.
  rules: [NBAbs, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    a[(Fun Y.
        ami Y Y Int bot then ami Y then snd (fun z: Y. z) else fun z: (forall X. Y) * bot. z
        else ami Y Unit then let z: Y = recv[a] in z else 2 send[Y])
        [a]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-5a3de6f4
  about: The run has no messages and gets stuck. In this case, NProj1 fires under NTApp1.
  rules: [NTApp1, NFst, NSnd, NProj1, NBotApp, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: Alice[bot (snd (fst (bot ((), ()))) [Carol -> Carol])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-3bb3a241
  about: The run has no messages and gets stuck. In this case, the rules NSub and NSnd are both used.
  rules: [NAbsApp, NBAbs, NSub, NApp1, NApp2, NInl, NPair1, NPair2, NSnd, NProj2, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = Fun F. fst (sub[F, F], recv[F]);
    A[snd (inl[forall F. (fun Y. Int) A] (let x': A = send[__proto__] in bot),
        sub[__proto__, A10] ((Fun F. 0) [__proto__ A10]))
        ((Fun F. let x: bot * bot = ami F Int Int then () else bot in send[Dave] bot) [Int])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-86cfd63b
  about: The run has no messages and reaches its result. In this case, an `inr` is the `else` branch of an `ami`.
  rules: [IAmNot, NDef, NAmIIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = Fun X. 9 1;
    def g = send[Carol];
    Alice[ami (ami Ken then bot else Int) * Carol * Bob then f
      else inr[bot] ((offer Carol { Right: 3, Again: bot, Left: bot }) [Int])]
  expect:
    network: Alice[Fun X. 9 1]
    messages: []
- id: distilled/network-run-b5b55a61
  about: The run has 2 messages and reaches its result. In this case, the rules NAmINotIn and NPar are both used.
  rules: [NDef, NCho, Noff, NInr, NPair1, NPair2, NAmINotIn, NSel, NProam, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def round@Bob = offer Alice { Go: inr[Alice] (ami Alice + Alice then 2 else 1) };
    Alice[choose Bob Go choose Bob Go 7]
    | Bob[(round, round)]
  expect:
    network: Alice[7] | Bob[(inr[Alice] 1, inr[Alice] 1)]
    messages:
    - Alice -> Bob Go
    - Alice -> Bob Go
- id: distilled/network-run-f451cb79
  about: The run has no messages and reaches its result. In this case, NSub fires under NInl.
  rules: [NSub, NAmIL, NApp2, NInl, NCase, NCaseL, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[sub[Alice, Carol]
        (case inl[Bob] (sub[Alice, Carol] bot) of
          inl z => ami Bob then case y of inl x => sub[Carol, Bob] | inr x' => bot else (recv[Bob], y)
        | inr z => ami Bob then let x': Unit = y in x else choose Bob Right bot)]
  expect:
    network: Carol[(recv[Bob], y)]
    messages: []
- id: distilled/network-run-ab04dc2a
  about: The run has no messages and reaches its result. In this case, a question about a process name is asked again in the `then` branch of an `ami`, inside the scrutinee of a `case`.
  rules: [NAmIL, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[ami Bob then
        case inr[ami Bob then Alice else Int] recv[Bob] of
          inl y => ami (Alice * Bob -> ami Alice then Int else bot) then send[Bob] else bot
        | inr x => case bot of inl y => x | inr y => bot
      else fun x: (fun Y. bot) (Bob -> Int). fun z: fun F. Alice Bob. z]
  expect:
    network: 'Alice[fun x: (fun Y. bot) (Bob -> Int). fun z: fun F. Alice Bob. z]'
    messages: []
- id: distilled/network-run-506b8a3f
  about: The run has no messages and reaches its result. In this case, a `choose` is the body of an `inl`.
  rules: [NAmIR, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: 'def f = -2; Bob[ami Bob then fun y: Bob. y (fun x: Unit. x) else inl[Carol] (choose Bob Yes fst (send[y], x))]'
  expect:
    network: 'Bob[fun y: Bob. y (fun x: Unit. x)]'
    messages: []
- id: distilled/network-run-89c577d8
  about: The run has no messages and reaches its result. In this case, an application holds a `sub`, then a `recv`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: 'Alice[Fun F. ami (F -> F -> F) then let y: Unit = sub[Bob, F] [bot] in send[F] y else sub[Bob, F] recv[F]]'
  expect:
    network: 'Alice[Fun F. ami (F -> F -> F) then let y: Unit = sub[Bob, F] [bot] in send[F] y else sub[Bob, F] recv[F]]'
    messages: []
- id: distilled/network-run-330ed245
  about: The run has no messages and deadlocks, because premise 2 of NCom fails. In this case, a sum is the domain of a function type.
  rules: [NApp2, NCom]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[let x: bot = send[Carol] (inl[Bob + Carol -> forall X. ami X Int Int then Unit else Carol] bot) in
      (send[Carol] (Fun Y. recv[Y]), x)]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-77522627
  about: The run has no messages and reaches its result. In this case, the rules NAmIR and NInr are both used.
  rules: [NDef, NAmIR, NInl, NInr, NCase, NCaseR, NPair1, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = bot;
    def g = (1, sub[Alice, Bob]);
    Alice[case inr[Int] (ami Alice then () else recv[Alice]) of
        inl x' => offer Bob { Stop: let x: Int -> bot = x' in x, No: fst recv[Bob] }
      | inr z => (inl[bot] g, bot)]
  expect:
    network: Alice[(inl[bot] (1, sub[Alice, Bob]), bot)]
    messages: []
- id: distilled/network-run-0effccca
  about: The run has no messages and gets stuck. In this case, a unit is the function of a type application.
  rules: [IAm, NBAbs, NPair1, NAmIIn, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    A1[(Fun X.
        (ami Int then () [Int] else 1 [(ami X then A' else bot) -> Unit],
          let y: bot = bot recv[X] in (bot, recv[A1])))
        [ami A1 then A' else Unit]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-00e6e916
  about: The run has no messages and gets stuck. In this case, NProj2 fires under NSnd, which is under NApp2.
  rules: [NApp2, NTApp1, NSnd, NProj2, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: Alice[1 (snd (snd (bot, send[Alice]))) [ami Bob then Bob else forall F. Bob]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-72de339c
  about: The run has no messages and deadlocks, because premise 2 of NSel fails. In this case, NCaseR fires under NInr.
  rules: [NInr, NCaseR, NPair1, NSnd, NSel, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[inr[(fun Y. Int) bot * (Int + Int)]
        (snd (case inr[ami Bob + Bob then (fun Y. bot) bot else bot] bot of
            inl z => offer Alice { Right: z, Left: send[Alice], Go: sub[Alice, Bob] }
          | inr z => choose Bob Right z,
          3 [Alice] [(ami Bob then Bob else Bob) + Alice]))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-19b23e23
  about: The run has no messages and reaches its result. In this case, a pair holds an `inr`, then a function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Alice[(inr[bot] 1,
        fun x': Alice.
          fst ((Fun x'. F) [ami Alice + Alice then (fun x'. Int) Alice else Bob * bot], F sub[Alice, Bob]))]
  expect:
    network: 'Alice[(inr[bot] 1, fun x'': Alice. fst ((Fun x''. F) [ami Alice + Alice then (fun x''. Int) Alice else Bob * bot], F sub[Alice, Bob]))]'
    messages: []
- id: distilled/network-run-74219b8b
  about: The run has no messages and reaches its result. In this case, an `inl` holds a `forall`, then a pair.
  rules: [NAbsApp, NAmIR, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[let x: bot -> Bob = inr[ami Carol then Bob else bot] bot in
      ami Carol then inl[forall X. Int] (send[Bob], x) else bot sub[Alice, Carol] [Int]]
  expect:
    network: Carol[inl[forall X. Int] (send[Bob], inr[ami Carol then Bob else bot] bot)]
    messages: []
- id: distilled/network-run-84f0b554
  about: The run has no messages and deadlocks, because premise 1 of NSel fails. In this case, the rules IAmNot and NCaseL are both used.
  rules: [IAmNot, NBAbs, NAmIL, NInl, NCase, NCaseL, NSel, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Carol[ami Bob then
        inl[(fun F. ami F then F else bot) (Unit + Carol)] (fst (ami Bob then 8 else bot, 0 (fun x: Bob. x)))
      else
        case inl[(fun X. (fun Y. Unit) Unit) (ami Bob then bot else Int)]
            ((Fun Y. 3) [ami Alice then Carol else Int]) of
          inl z => offer Bob { Go: z, Stop: recv[Bob] }
        | inr y => recv[Alice] (case y of inl z => z | inr z => bot)]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-aa257845
  about: The run has no messages and gets stuck. In this case, NAmIR fires under NTApp1.
  rules: [NAmIR, NAmIL, NTApp1, NPair1, NFst, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = inr[(fun X. bot) bot] (fun z: A2 -> Unit. sub[A1, A1]);
    def g = inl[(ami A2 then Unit else A2) * (ami A1 then bot else A1)] (Fun Y. send[A2]);
    A1[fst (ami A2 then let y: A1 = 1 recv[A1] in snd (y, sub[A2, A2])
        else (ami A1 then send[A2] else sub[A1, A1]) [(fun X. (fun F. X) Int) ((fun F. Int) Int)],
        let z: ami A2 then A1 else A1 Int = f in
        (Fun Y. offer Y { Zoë: z, `Λίνα`: send[A1], `send`: z }) [ami A2 then Int else Int])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-93599998
  about: The run has no messages and deadlocks, because premise 2 of NCom fails. In this case, an application holds a type application, then a `choose`.
  rules: [NAmIL, NApp1, NPair1, NSnd, NCom, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[(ami Alice then snd (1 [fun F. Bob + Bob]) else snd (send[Bob] (), (Fun Y. 2) [Unit]))
        ((Fun X. 3 [fun Y. Bob Unit Unit Y]) [Int] (choose Bob Go send[Bob] bot))]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-289b5eed
  about: The run has 4 messages and reaches its result. In this case, a pair holds a pair, then a `Fun`.
  rules: [NAbsApp, NCho, Noff, NSend, NRecv, NApp2, NPair1, NPair2, NBotPair, NCom, NSel, NPro, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    `007`[offer `1` { Stop: offer `1` { Stop: (((), bot), Fun Y. 2147483648) }, a: () }]
    | `1`[(send[_1] (fun x': forall Y. Unit. x', inr[Int * (forall Y. bot)] sub[`007`, `1`]),
        choose `007` Stop (send[_1] bot, choose `007` Stop Fun F. 0))]
    | _1[(recv[`1`] bot, let x: forall Y. bot = recv[`1`] bot in (x, x))]
  expect:
    network: '`007`[(((), bot), Fun Y. 2147483648)] | `1`[(bot, (bot, Fun F. 0))] | _1[((fun x'': forall Y. Unit. x'', inr[Int * (forall Y. bot)] sub[`007`, _1]), bot)]'
    messages:
    - 1 -> _1
    - 1 -> 007 Stop
    - 1 -> _1
    - 1 -> 007 Stop
- id: distilled/network-run-cce385ec
  about: The run has no messages and gets stuck. In this case, NBAbs fires under NInr, which is under NApp2.
  rules: [NBAbs, NApp2, NInr, NPair1, NFst, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[fst (() (inr[ami Bob then bot else Int] ((Fun X. 1) [(Carol * Bob) Unit])),
        Fun X. snd (inr[ami Bob then bot else Int] ((Fun X. 1) [(Carol * Bob) Unit]) [(fun Y. X) Alice]))]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-3aadfa0d
  about: The run has no messages and gets stuck. In this case, the rules LEta and IAm are both used.
  rules: [LEta, IAm, IAmIn, NBAbs, NInl, NCase, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f =
      offer Y {
        Left: inr[fun X. X] (inl[ami Alice then bot else Unit] send[Alice]),
        Right: send[Alice],
        Stop: y
      };
    Alice[(Fun Y.
        case inl[Y] (ami Y then 1 else send[Bob]) of inl y => offer Y { Left: bot, Right: send[Alice], Stop: y }
        | inr x' =>
          ami (forall F. forall F. Y) then case x' of inl z => z | inr z => recv[Y]
          else let x': ami Alice then bot else Int = sub[Y, Bob] in send[Y])
        [ami (ami Alice then Int else Alice) then fun Y. Bob bot Int Y else Int]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-7f000e61
  about: The run has no messages and reaches its result. In this case, the rules NApp1 and NCaseL are both used.
  rules: [NApp1, NCaseL, NBotApp, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = inr[bot] (Fun Y. 1);
    Bob[(case inl[Bob (Int + Int)] send[Alice] of inl x' => bot | inr x' => bot) (recv[Bob], sub[Bob, Bob])]
  expect:
    network: Bob[(recv[Bob], sub[Bob, Bob])]
    messages: []
- id: distilled/network-run-f643a5f9
  about: The run has no messages and reaches its result. In this case, a function holds a `forall`, then an `ami`.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[Fun X.
        case ami Bob ((fun F. F) Unit) then choose Bob Go bot
          else offer X { Stop: y, Left: bot, Again: sub[Bob, X] } of
          inl z => case inl[Int] x of inl x' => (x, recv[Bob]) | inr x' => z
        | inr x' => let x': forall Y. Y Int = ami X then sub[Alice, X] else x in ami Left then y else send[X]]
  expect:
    network: 'Bob[Fun X. case ami Bob ((fun F. F) Unit) then choose Bob Go bot else offer X { Stop: y, Left: bot, Again: sub[Bob, X] } of inl z => case inl[Int] x of inl x'' => (x, recv[Bob]) | inr x'' => z | inr x'' => let x'': forall Y. Y Int = ami X then sub[Alice, X] else x in ami Left then y else send[X]]'
    messages: []
- id: distilled/network-run-378d6b05
  about: The run has no messages and reaches its result. In this case, the rules NAmIR and NAmINotIn are both used.
  rules: [NBAbs, NAmIR, NInl, NAmINotIn, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = send[`ami`];
    `ami`[(Fun Y.
        inl[ami (fun Y. bot) bot then (fun F. Unit) Int else Y Y]
          (ami `ami` then ami Y + Y then bot else recv[Y] else (1, sub[Carol, `ami`])))
        [Carol]]
  expect:
    network: '`ami`[inl[ami (fun Y. bot) bot then (fun F. Unit) Int else Carol Carol] recv[Carol]]'
    messages: []
- id: distilled/network-run-080dc69a
  about: The run has no messages and reaches its result. In this case, the rules LBeta and NBotApp are both used.
  rules: [LBeta, NAbsApp, NBAbs, NAmIL, NApp2, NAmIIn, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = Fun X. choose null A' 1;
    def g = fun x': A. case x of inl x' => x | inr z => x;
    null[let x: A1 =
        ami A then offer A { A1: (), __proto__: send[A1], A: recv[None] }
        else let y: null = (Fun Y. 2) [Unit] in bot recv[null] in
      ami None * (fun X. Unit) Unit then ami None then x [bot] else let x': Int = bot in send[null]
      else ami null then (bot, x) else ami None then x else send[A]]
  expect:
    network: null[send[null]]
    messages: []
- id: distilled/network-run-beffb0a3
  about: The run has no messages and reaches its result. In this case, a `snd` holds an application.
  rules: [NAbsApp, NSnd, NProj2, NBotApp, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = inl[fun Y. Bob Y Y] bot;
    Carol[bot
        (let x': Unit = (inl[fun X. ami X then Bob else Int] 1, inr[fun X. bot] 2) in
        snd (let y: Carol = x' in x'))]
  expect:
    network: Carol[inr[fun X. bot] 2]
    messages: []
- id: distilled/network-run-fbd826e9
  about: The run has no messages and reaches its result. In this case, NCaseR follows NAmIIn at one process at least 1 time.
  rules: [NBAbs, NCaseR, NAmIIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = 1;
    def g = Fun Y. case 2 of inl y => y | inr y => send[0x];
    Λίνα[(Fun X.
        ami (Unit -> X Unit) then case inr[bot] bot of inl x' => bot | inr z => sub[X, Λίνα]
        else choose 0x Stop 3)
        [bot]]
  expect:
    network: Λίνα[sub[bot, Λίνα]]
    messages: []
- id: distilled/network-run-9e5828d9
  about: The run has no messages and reaches its result. In this case, the rules NSub and NInr are both used.
  rules: [NDef, NSub, NInr, NPair1, NPair2, NFst, NProj1, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: def f = inl[Unit] 1; Bob[inr[Int] (fst (f, sub[Bob, Bob] send[Bob]))]
  expect:
    network: Bob[inr[Int] (inl[Unit] 1)]
    messages: []
- id: distilled/network-run-8bcafefd
  about: The run has 2 messages and reaches its result. In this case, an `inr` is the body of an `inr`.
  rules: [NCho, Noff, NSel]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f@`10` = fun z: Zoë. choose `2` Zoë sub[Zoë, Zoë];
    `10`[offer `2` {
        Zoë: 1,
        `bot`: bot,
        `Λίνα`: 2,
        0x: choose `2` Zoë inr[forall F. bot] (inr[`10` Zoë + (fun X. `2`)] bot)
      }]
    | `2`[choose `10` 0x offer `10` { `bot`: 3, `Λίνα`: sub[`10`, `10`], 0x: (), Zoë: send[`2`] }]
  expect:
    network: '`10`[inr[forall F. bot] (inr[`10` Zoë + (fun X. `2`)] bot)] | `2`[send[`2`]]'
    messages:
    - 2 -> 10 0x
    - 10 -> 2 Zoë
- id: distilled/network-run-8712d599
  about: The run has no messages and reaches its result. In this case, an `inl` holds a type variable, then `bot`.
  rules: [IAmNot, NBAbs, NCaseL, NAmIIn, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    A10[(Fun F. case inl[F] bot of inl x' => ami F then A10 else send[__proto__] | inr x' => (A10, bot))
        [ami a then Unit + a else Unit + Int]]
  expect:
    network: A10[A10]
    messages: []
- id: distilled/network-run-718eb4d5
  about: The run has no messages and reaches its result. In this case, a question about a process name is asked again in the `else` branch of an `ami`, inside the left side of a pair.
  rules: [NAmIR, NAmIL, NPair1, NPair2, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = fun x: Carol. case recv[Carol] of inl x' => bot | inr x' => recv[Alice];
    Alice[ami Bob then case inl[Unit] send[Alice] of inl x => choose Bob Right bot | inr z => (z, z)
      else ((1, ami Bob then 2 else ((1, 2), ami Alice then 3 else ())), ami Alice then 3 else ())]
  expect:
    network: Alice[((1, ((1, 2), 3)), 3)]
    messages: []
- id: distilled/network-run-f6aa0dd4
  about: The run has no messages and gets stuck. In this case, the rules NProj1 and NAmIIn are both used.
  rules: [NAbsApp, NBAbs, NApp2, NCase, NCaseL, NPair1, NPair2, NFst, NProj1, NAmIIn, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = 1;
    def g = fun x: Unit + Quinn * Unit. choose A' 甲 x;
    A'[let z: bot =
        ami A' + Quinn then fst ((Fun X. 2) [bot], case inl[bot] bot of inl z => send[Quinn] | inr y => y)
        else choose Quinn Λίνα (Fun Y. 3) [Quinn] in
      bot
        (case (Fun X. recv[Quinn]) [Quinn] of inl x' => inr[Quinn] sub[Quinn, A']
        | inr x' => case inl[Unit * Int] send[A'] of inl x' => send[A'] | inr x' => sub[A', Quinn])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-6474b62d
  about: The run has no messages and gets stuck. In this case, the rules NBott and NCaseR are both used.
  rules: [NBott, NApp2, NTApp1, NCaseR, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    def f = (fun x: (Unit -> bot) + Zoë. x, bot);
    def g = (fun y: Unit. recv[Zoë], fun y: Bob. bot);
    Zoë[1 ((case inr[Unit] bot of inl x => bot | inr x => x) [bot])]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-1889d751
  about: The run has no messages and gets stuck. In this case, the variable of a `Fun` has the name of a process, and is used as the test of an `ami` type.
  rules: [NBAbs, NAmIL, NApp2, NProam]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Y[ami Bob then inr[bot] (ami Int then ami Bob then send[Carol] else x else recv[Carol] y)
      else (Fun Y. let x': fun Y. Bob Unit Y = sub[Y, Y] x in fun x: ami Y then Int else Int. sub[Y, Y]) [bot]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-c3d631d4
  about: The run has no messages and reaches its result. In this case, a pair holds an `inl`, then a unit.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: Alice[inr[Int] (inl[Alice] (inr[bot * (ami Bob then bot else Unit)] 3), ())]
  expect:
    network: Alice[inr[Int] (inl[Alice] (inr[bot * (ami Bob then bot else Unit)] 3), ())]
    messages: []
- id: distilled/network-run-b7ad0d26
  about: The run has no messages and gets stuck. In this case, the variable of a function shadows that of a function, and is used as the body of an `inl`.
  rules: [NAbsApp, NBAbs, NApp2, NInl, NCase, NBotApp, NProam, NPro]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[let x': ami Bob then Alice * Unit else Alice -> bot =
        let y: Dave * bot -> Int * bot = bot (Fun X. 1) in
        let x: Unit = let x: Carol = recv[Carol] in y in
        (Fun Y. y) [forall F. fun F. Alice F Int F] in
      case inl[bot] (sub[Dave, Dave] [Unit]) of
        inl y =>
          let x': Bob = case x' of inl x => y | inr y => recv[Alice] in inl[ami Alice then Unit else Int] x'
      | inr x => (Fun X. (x, bot)) [fun F. Bob Bob F]]
  expect:
    ending: stuck
    messages: []
- id: distilled/network-run-b7697e0b
  about: The run has no messages and deadlocks, because premise 1 of NCom fails. In this case, the variable of a type function shadows that of a type function, and is used as the test of an `ami` type.
  rules: [NInr, NCase, NCom]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[case inr[fun F. ami (fun F. ami F then Int else F) then Int else F] (recv[Carol] ()) of
        inl y => ((y, send[Bob]), inr[bot] y)
      | inr x' => (case x' of inl y => sub[Bob, Alice] | inr x => bot) (let x: Unit = bot in bot)]
  expect:
    ending: deadlock
    messages: []
- id: distilled/network-run-9812cdac
  about: The run has no messages and reaches its result. In this case, a pair holds `bot`, then a function.
  rules: []
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: '`offer`[(bot, fun x: Bool + (Unit -> Int). recv[`offer`])]'
  expect:
    network: '`offer`[(bot, fun x: Bool + (Unit -> Int). recv[`offer`])]'
    messages: []
- id: distilled/network-run-48db9dad
  about: The run has 1 message and gets stuck. In this case, a `forall` is the right side of a product.
  rules: [NAmIR, NCho, Noff, NSel, NProam, NPar]
  origin: generated
  source: distil, seed 1
  readings: [repaired]
  operation: network-run
  network: |-
    Bob[choose Carol Go 1]
    | Carol[offer Bob {
        Go:
          ami Carol then fst recv[Carol]
          else ami (Bob * Bob) * (forall Y. ami Bob * Y then bot else Y) then bot else 2,
        Left: ()
      }]
  expect:
    ending: stuck
    messages:
    - Bob -> Carol Go
