format: 1
cases:
  - id: witness/round-3/merging-type-arguments-without-eta
    about: "Two branches pass a type function and its eta expansion."
    rules: []
    origin: generated
    readings: [repaired]
    operation: project
    program: "def f: forall G::Proc => *. forall X::Proc. Int@X = Fun G::Proc => *. Fun X::Proc. 1@X; Fun F::Proc => *. if true@A then f [F] [B] else f [fun Y::Proc. F Y] [B]"
    expect:
      network: "def f@A = (Fun G'111. (ami (G'111 bot) then (Fun X'112. (ami X'112 then 1 else bot)) else (ami (G'111 A) then (Fun X'112. (ami X'112 then 1 else bot)) else (Fun X'112. (ami X'112 then 1 else bot))))); def f@B = (Fun G'111. (ami (G'111 bot) then (Fun X'112. (ami X'112 then 1 else bot)) else (ami (G'111 B) then (Fun X'112. (ami X'112 then 1 else bot)) else (Fun X'112. (ami X'112 then 1 else bot))))); A[(Fun F'113. (ami (F'113 bot) then (case (inl[Unit] ()) of inl unused'115 => ((f [F'113]) [B]) | inr unused'119 => ((f [(fun X'132. (F'113 X'132))]) [B])) else (ami (F'113 A) then (case (inl[Unit] ()) of inl unused'115 => ((f [F'113]) [B]) | inr unused'119 => ((f [(fun X'136. (F'113 X'136))]) [B])) else (case (inl[Unit] ()) of inl unused'115 => ((f [F'113]) [B]) | inr unused'119 => ((f [(fun X'139. (F'113 X'139))]) [B])))))] | B[(Fun F'113. (ami (F'113 bot) then ((f [F'113]) [B]) else (ami (F'113 B) then ((f [F'113]) [B]) else ((f [F'113]) [B]))))]"
