(* The protocol's trees as the model's syntax. `types` and `terms` list the bound names, innermost first.
   Extraction calls the injections `Inl0` and `Inr0`, since the standard library has the plain names. *)

open Model
open Yojson.Safe.Util

type tree = Yojson.Safe.t

exception Unknown_form of string

let text (field : string) (node : tree) : string = to_string (member field node)
let list (field : string) (node : tree) : tree list = to_list (member field node)
let form : tree -> string = text "form"
let unknown (node : tree) : 'a = raise (Unknown_form (form node))
let process (name : tree) : nat = Names.intern Names.processes (to_string name)
let label (node : tree) : nat = Names.intern Names.labels (text "label" node)
let function_name (node : tree) : nat = Names.intern Names.functions (text "name" node)
let number (node : tree) : z = Names.z (Int64.of_string (Yojson.Safe.to_string (member "value" node)))

let symbol (types : string list) (node : tree) : symbol =
  if form node = "var" then TVar (Names.index types (text "name" node)) else Name (process (member "name" node))

let rec ty (types : string list) (node : tree) : ty =
  let part field = ty types (member field node) in
  let binder make = make (kind types (member "kind" node)) (ty (text "name" node :: types) (member "body" node)) in
  match form node with
  | "var" | "process" -> TSym (symbol types node)
  | "unit" -> TUnit (part "at")
  | "int" -> TInt (part "at")
  | "arrow" -> TArrow (part "domain", set types (member "set" node), part "codomain")
  | "sum" -> TSum (part "left", part "right")
  | "product" -> TProd (part "left", part "right")
  | "app" -> TCall (part "function", part "argument")
  | "forall" -> binder (fun k body -> TAll (k, body))
  | "lambda" -> binder (fun k body -> TFun (k, body))
  | _ -> unknown node

(* A null set, around the fault of an ill-typed program, covers everything. *)
and set (types : string list) : tree -> ty = function
  | `Null -> Everyone
  | node ->
    let rest = if to_bool (member "all" node) then Everyone else Nobody in
    List.fold_right (fun each rest -> Both (ty types each, rest)) (list "members" node) rest

and kind (types : string list) (node : tree) : ty kind_over =
  let part field = kind types (member field node) in
  match form node with
  | "star" -> Base (Star, Nobody)
  | "proc" -> Base (Proc, Nobody)
  | "arrow" -> Arrow (part "domain", part "codomain", Nobody)
  | "without" ->
    let inner = part "kind" in
    restrict inner (Both (without inner, set types (member "set" node)))
  | _ -> unknown node

let rec term (types : string list) (terms : string list) (node : tree) : tm =
  let part field = term types terms (member field node) and ty field = ty types (member field node) in
  let under binder field = term types (text binder node :: terms) (member field node) in
  match form node with
  | "var" -> Var (Names.index terms (text "name" node))
  | "def" -> Def (function_name node)
  | "unit" -> Unit (ty "at")
  | "int" -> Int (number node, ty "at")
  | "fun" ->
    let parameter = if member "type" node = `Null then Nobody else ty "type" in
    Abs (parameter, set types (member "set" node), under "name" "body")
  (* A `let` is left without a type only if the first fault is in its argument or before. So its body is never typed,
     and is kept for Tdefs, which first looks for process names. *)
  | "app" when form (member "function" node) = "fun" && member "type" (member "function" node) = `Null ->
    Pair (part "argument", part "function")
  | "app" -> App (part "function", part "argument")
  | "type-fun" ->
    TAbs (kind types (member "kind" node), term (text "name" node :: types) terms (member "body" node))
  | "type-app" -> TApp (part "function", ty "argument")
  | "inl" -> Inl0 (ty "other", part "body")
  | "inr" -> Inr0 (ty "other", part "body")
  | "case" -> Case (part "scrutinee", under "left_name" "left", under "right_name" "right")
  | "pair" -> Pair (part "left", part "right")
  | "fst" -> Fst (part "pair")
  | "snd" -> Snd (part "pair")
  | "com" -> Com (ty "transformer", ty "from", ty "to")
  | "select" -> Select (ty "from", ty "to", label node, part "body")
  | _ -> unknown node

let program (node : tree) : program =
  Names.functions := List.map (text "name") (list "definitions" node);
  let definition node = (ty [] (member "type" node), term [] [] (member "body" node)) in
  let processes = List.map process (list "processes" node) in
  { processes; definitions = List.map definition (list "definitions" node); main = term [] [] (member "main" node) }

let rec local_type (types : string list) (node : tree) : lty =
  let part field = local_type types (member field node) in
  match form node with
  | "var" | "process" -> LSym (symbol types node)
  | "unit" -> LTUnit
  | "int" -> LTInt
  | "bot" -> LTBot
  | "arrow" -> LTArrow (part "domain", part "codomain")
  | "sum" -> LTSum (part "left", part "right")
  | "product" -> LTProd (part "left", part "right")
  | "forall" -> LTAll (local_type (text "name" node :: types) (member "body" node))
  | "lambda" -> LTFun (local_type (text "name" node :: types) (member "body" node))
  | "app" -> LTCall (part "function", part "argument")
  | "ami" -> LTAmI (part "test", part "then", part "else")
  | _ -> unknown node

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
  | _ -> unknown node

(* Each process's definitions, and the network. *)
let network (node : tree) : (nat -> nat -> ltm option) * (nat, ltm) gmap =
  let each read = List.map (fun node -> (process (member "name" node), read node)) (to_list node) in
  let definition node = (function_name node, local_term [] [] (member "body" node)) in
  let definitions = each (fun node -> List.map definition (list "definitions" node)) in
  let programs = each (fun node -> local_term [] [] (member "program" node)) in
  ((fun p f -> List.assoc_opt f (List.assoc p definitions)), network_of_list programs)
