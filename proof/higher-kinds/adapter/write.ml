(* The model's syntax as the protocol's trees. `types` and `terms` count the binders around a node. *)

open Model

type tree = Yojson.Safe.t

let node (form : string) (fields : (string * tree) list) : tree = `Assoc (("form", `String form) :: fields)
let process (p : nat) : tree = `String (Names.name Names.processes p)
let label (l : nat) : tree = `String (Names.name Names.labels l)
let function_name (f : nat) : string * tree = ("name", `String (Names.name Names.functions f))
let binder (depth : int) : tree = `String (Names.binder depth)
let variable (depth : int) (index : nat) : tree = node "var" [ ("name", `String (Names.variable depth index)) ]
let number (n : z) : string * tree = ("value", `Intlit (Int64.to_string (Names.int64 n)))

let symbol (types : int) : symbol -> tree = function
  | Name p -> node "process" [ ("name", process p) ]
  | TVar index -> variable types index

let rec members : ty -> ty list = function Nobody -> [] | Both (a, b) -> members a @ members b | each -> [ each ]

let rec ty (types : int) : ty -> tree = function
  | TSym a -> symbol types a
  | TUnit at -> node "unit" [ ("at", ty types at) ]
  | TInt at -> node "int" [ ("at", ty types at) ]
  | TArrow (a, s, b) -> node "arrow" [ ("domain", ty types a); ("set", set types s); ("codomain", ty types b) ]
  | TSum (a, b) -> node "sum" [ ("left", ty types a); ("right", ty types b) ]
  | TProd (a, b) -> node "product" [ ("left", ty types a); ("right", ty types b) ]
  | TAll (k, body) -> type_binder "forall" types k (ty (types + 1) body)
  | TFun (k, body) -> type_binder "lambda" types k (ty (types + 1) body)
  | TCall (f, a) -> node "app" [ ("function", ty types f); ("argument", ty types a) ]
  | Nobody | Everyone | Both _ -> invalid_arg "a set in the place of a type"

and set (types : int) (s : ty) : tree =
  let all, others = List.partition (( = ) Everyone) (members s) in
  `Assoc [ ("members", `List (List.map (ty types) others)); ("all", `Bool (all <> [])) ]

and kind (types : int) (k : ty kind_over) : tree =
  let bare =
    match k with
    | Base (sort, _) -> node (if sort = Proc then "proc" else "star") []
    | Arrow (a, b, _) -> node "arrow" [ ("domain", kind types a); ("codomain", kind types b) ]
  in
  if members (without k) = [] then bare else node "without" [ ("kind", bare); ("set", set types (without k)) ]

and type_binder (form : string) (types : int) (k : ty kind_over) (body : tree) : tree =
  node form [ ("name", binder types); ("kind", kind types k); ("body", body) ]

let rec term (types : int) (terms : int) (m : tm) : tree =
  let part = term types terms and under = term types (terms + 1) and annotation = ty types in
  match m with
  | Var x -> variable terms x
  | Def f -> node "def" [ function_name f ]
  | Unit at -> node "unit" [ ("at", annotation at) ]
  | Int (n, at) -> node "int" [ number n; ("at", annotation at) ]
  | Abs (t, s, m) ->
    node "fun" [ ("name", binder terms); ("type", annotation t); ("set", set types s); ("body", under m) ]
  | App (m, n) -> node "app" [ ("function", part m); ("argument", part n) ]
  | TAbs (k, m) -> type_binder "type-fun" types k (term (types + 1) terms m)
  | TApp (m, t) -> node "type-app" [ ("function", part m); ("argument", annotation t) ]
  | Inl0 (t, m) -> node "inl" [ ("other", annotation t); ("body", part m) ]
  | Inr0 (t, m) -> node "inr" [ ("other", annotation t); ("body", part m) ]
  | Case (m, l, r) ->
    node "case" [ ("scrutinee", part m); ("left_name", binder terms); ("left", under l); ("right_name", binder terms);
      ("right", under r) ]
  | Pair (m, n) -> node "pair" [ ("left", part m); ("right", part n) ]
  | Fst m -> node "fst" [ ("pair", part m) ]
  | Snd m -> node "snd" [ ("pair", part m) ]
  | Com (t, p, q) -> node "com" [ ("transformer", annotation t); ("from", annotation p); ("to", annotation q) ]
  | Select (p, q, l, m) ->
    node "select" [ ("from", annotation p); ("to", annotation q); ("label", label l); ("body", part m) ]

let rec local_type (types : int) (t : lty) : tree =
  let part = local_type types in
  match t with
  | LSym a -> symbol types a
  | LTUnit -> node "unit" []
  | LTInt -> node "int" []
  | LTBot -> node "bot" []
  | LTArrow (a, b) -> node "arrow" [ ("domain", part a); ("codomain", part b) ]
  | LTSum (a, b) -> node "sum" [ ("left", part a); ("right", part b) ]
  | LTProd (a, b) -> node "product" [ ("left", part a); ("right", part b) ]
  | LTAll body -> node "forall" [ ("name", binder types); ("body", local_type (types + 1) body) ]
  | LTFun body -> node "lambda" [ ("name", binder types); ("body", local_type (types + 1) body) ]
  | LTCall (f, a) -> node "app" [ ("function", part f); ("argument", part a) ]
  | LTAmI (t, a, b) -> node "ami" [ ("test", part t); ("then", part a); ("else", part b) ]

let rec local_term (types : int) (terms : int) (b : ltm) : tree =
  let part = local_term types terms and under = local_term types (terms + 1) and ty = local_type types in
  match b with
  | LVar x -> variable terms x
  | LDef f -> node "def" [ function_name f ]
  | LUnit -> node "unit" []
  | LInt n -> node "int" [ number n ]
  | LBot -> node "bot" []
  | LAbs (t, b) -> node "fun" [ ("name", binder terms); ("type", ty t); ("body", under b) ]
  | LApp (a, b) -> node "app" [ ("function", part a); ("argument", part b) ]
  | LTAbs b -> node "type-fun" [ ("name", binder types); ("body", local_term (types + 1) terms b) ]
  | LTApp (b, t) -> node "type-app" [ ("function", part b); ("argument", ty t) ]
  | LInl (t, b) -> node "inl" [ ("other", ty t); ("body", part b) ]
  | LInr (t, b) -> node "inr" [ ("other", ty t); ("body", part b) ]
  | LCase (b, l, r) ->
    node "case" [ ("scrutinee", part b); ("left_name", binder terms); ("left", under l); ("right_name", binder terms);
      ("right", under r) ]
  | LPair (a, b) -> node "pair" [ ("left", part a); ("right", part b) ]
  | LFst b -> node "fst" [ ("pair", part b) ]
  | LSnd b -> node "snd" [ ("pair", part b) ]
  | LSend q -> node "send" [ ("to", ty q) ]
  | LRecv q -> node "recv" [ ("from", ty q) ]
  | LSub (p, q) -> node "sub" [ ("from", ty p); ("to", ty q) ]
  | LChoose (q, l, b) -> node "choose" [ ("to", ty q); ("label", label l); ("body", part b) ]
  | LOffer (q, branches) ->
    let branch (l, b) : tree = `Assoc [ ("label", label l); ("body", part b) ] in
    node "offer" [ ("from", ty q); ("branches", `List (List.map branch branches)) ]
  | LAmI (t, a, b) -> node "ami" [ ("test", ty t); ("then", part a); ("else", part b) ]

let network (definitions : nat -> nat -> ltm option) (processes : (nat, ltm) gmap) : tree =
  let functions = List.init (List.length !Names.functions) Names.nat in
  let definition p f =
    Option.map (fun b : tree -> `Assoc [ function_name f; ("body", local_term 0 0 b) ]) (definitions p f)
  in
  let each (p, b) : tree =
    `Assoc [ ("name", process p); ("definitions", `List (List.filter_map (definition p) functions));
      ("program", local_term 0 0 b) ]
  in
  `List (List.map each (network_to_list processes))

let messages (trace : 'a message option list) : tree =
  let each m : tree =
    `Assoc [ ("from", process m.sender); ("to", process m.receiver);
      ("label", match m.carried with Label l -> label l | Data _ -> `Null) ]
  in
  `List (List.filter_map (Option.map each) trace)
