(* The protocol's trees as the model's syntax. `types` and `terms` list the bound names, innermost first.
   Extraction calls the injections `Inl0` and `Inr0`, since the standard library has the plain names. *)

open Model
open Yojson.Safe.Util

type tree = Yojson.Safe.t

exception Outside_the_fragment of string

let text (field : string) (node : tree) : string = to_string (member field node)
let list (field : string) (node : tree) : tree list = to_list (member field node)
let form : tree -> string = text "form"
let outside (node : tree) : 'a = raise (Outside_the_fragment (form node))
let process (name : tree) : nat = Names.intern Names.processes (to_string name)
let label (node : tree) : nat = Names.intern Names.labels (text "label" node)
let function_name (node : tree) : nat = Names.intern Names.functions (text "name" node)
let number (node : tree) : z = Names.z (Int64.of_string (Yojson.Safe.to_string (member "value" node)))

let atom (types : string list) (node : tree) : atom =
  if form node = "var" then TVar (Names.index types (text "name" node)) else Name (process (member "name" node))

let rec ty (types : string list) (node : tree) : wty =
  let part field = ty types (member field node) in
  match form node with
  | "var" | "process" -> WAtom (atom types node)
  | "unit" -> WUnit (part "at")
  | "int" -> WInt (part "at")
  | "arrow" -> WArrow (part "domain", set types (member "set" node), part "codomain")
  | "sum" -> WSum (part "left", part "right")
  | "product" -> WProd (part "left", part "right")
  | "app" -> WApp (part "function", part "argument")
  | "forall" | "lambda" ->
    let sort, restriction = kind types (member "kind" node) in
    let body = ty (text "name" node :: types) (member "body" node) in
    if form node = "forall" then WAll (sort, restriction, body) else WFun (sort, restriction, body)
  | _ -> outside node

(* A null set, around the fault of an ill-typed program, covers everything. *)
and set (types : string list) : tree -> wty written_set = function
  | `Null -> { has_all = true; members = [] }
  | node -> { has_all = to_bool (member "all" node); members = List.map (ty types) (list "members" node) }

and kind (types : string list) (node : tree) : sort * wty written_set =
  match form node with
  | "star" -> (Star, { has_all = false; members = [] })
  | "proc" -> (Proc, { has_all = false; members = [] })
  | "without" ->
    let (sort, inner), outer = (kind types (member "kind" node), set types (member "set" node)) in
    (sort, { has_all = inner.has_all || outer.has_all; members = inner.members @ outer.members })
  | _ -> outside node

let rec term (types : string list) (terms : string list) (node : tree) : wty term =
  let part field = term types terms (member field node) and ty field = ty types (member field node) in
  let under binder field = term types (text binder node :: terms) (member field node) in
  match form node with
  | "var" -> Var (Names.index terms (text "name" node))
  | "def" -> Def (function_name node)
  | "unit" -> Unit (ty "at")
  | "int" -> Int (number node, ty "at")
  | "fun" ->
    let parameter = if member "type" node = `Null then WAtom (TVar O) else ty "type" in
    Abs (parameter, set types (member "set" node), under "name" "body")
  (* A `let` is left without a type only if the first fault is in its argument or before. So its body is never typed,
     and is kept for Tdefs, which first looks for process names. *)
  | "app" when form (member "function" node) = "fun" && member "type" (member "function" node) = `Null ->
    Pair (part "argument", part "function")
  | "app" -> App (part "function", part "argument")
  | "type-fun" ->
    let sort, restriction = kind types (member "kind" node) in
    TAbs (sort, restriction, term (text "name" node :: types) terms (member "body" node))
  | "type-app" -> TApp (part "function", ty "argument")
  | "inl" -> Inl0 (ty "other", part "body")
  | "inr" -> Inr0 (ty "other", part "body")
  | "case" -> Case (part "scrutinee", under "left_name" "left", under "right_name" "right")
  | "pair" -> Pair (part "left", part "right")
  | "fst" -> Fst (part "pair")
  | "snd" -> Snd (part "pair")
  | "com" -> Com (ty "transformer", ty "from", ty "to")
  | "select" -> Select (ty "from", ty "to", label node, part "body")
  | _ -> outside node

let program (node : tree) : wty program =
  Names.functions := List.map (text "name") (list "definitions" node);
  let definition node = (ty [] (member "type" node), term [] [] (member "body" node)) in
  let processes = List.map process (list "processes" node) in
  { processes; definitions = List.map definition (list "definitions" node); main = term [] [] (member "main" node) }

let rec local_type (types : string list) (node : tree) : lty =
  let part field = local_type types (member field node) in
  match form node with
  | "var" | "process" -> LAtom (atom types node)
  | "unit" -> LTUnit
  | "int" -> LTInt
  | "bot" -> LTBot
  | "arrow" -> LTArrow (part "domain", part "codomain")
  | "sum" -> LTSum (part "left", part "right")
  | "product" -> LTProd (part "left", part "right")
  | "forall" -> LTAll (local_type (text "name" node :: types) (member "body" node))
  | "ami" -> LTAmI (part "test", part "then", part "else")
  | _ -> outside node

let rec local_term (types : string list) (terms : string list) (node : tree) : ltm =
  let part field = local_term types terms (member field node) and ty field = local_type types (member field node) in
  let under binder field = local_term types (text binder node :: terms) (member field node) in
  match form node with
  | "var" -> LVar (Names.index terms (text "name" node))
  | "def" -> LDef (function_name node)
  | "unit" -> LUnit
  | "int" -> LInt (number node)
  | "bot" -> LBot
  | "fun" -> LAbs (ty "type", under "name" "body")
  | "app" -> LApp (part "function", part "argument")
  | "type-fun" -> LTAbs (local_term (text "name" node :: types) terms (member "body" node))
  | "type-app" -> LTApp (part "function", ty "argument")
  | "inl" -> LInl (ty "other", part "body")
  | "inr" -> LInr (ty "other", part "body")
  | "case" -> LCase (part "scrutinee", under "left_name" "left", under "right_name" "right")
  | "pair" -> LPair (part "left", part "right")
  | "fst" -> LFst (part "pair")
  | "snd" -> LSnd (part "pair")
  | "send" -> LSend (ty "to")
  | "recv" -> LRecv (ty "from")
  | "sub" -> LSub (ty "from", ty "to")
  | "choose" -> LChoose (ty "to", label node, part "body")
  | "offer" ->
    let branch each = (label each, local_term types terms (member "body" each)) in
    LOffer (ty "from", List.map branch (list "branches" node))
  | "ami" -> LAmI (ty "test", part "then", part "else")
  | _ -> outside node

(* Each process's definitions, and the network. *)
let network (node : tree) : (nat -> nat -> ltm option) * (nat, ltm) gmap =
  let each read = List.map (fun node -> (process (member "name" node), read node)) (to_list node) in
  let definition node = (function_name node, local_term [] [] (member "body" node)) in
  let definitions = each (fun node -> List.map definition (list "definitions" node)) in
  let programs = each (fun node -> local_term [] [] (member "program" node)) in
  ((fun p f -> List.assoc_opt f (List.assoc p definitions)), network_of_list programs)
