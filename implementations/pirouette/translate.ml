(* A well-typed program as a Pirouette choreography. Projection and merging are left to Pirouette. *)

open Yojson.Safe.Util
module Local = Ast_core.Local.M
module Choreo = Ast_core.Choreo.M

exception Unsupported of string

let form (node : Yojson.Safe.t) : string = node |> member "form" |> to_string
let text (field : string) (node : Yojson.Safe.t) : string = node |> member field |> to_string
let location (process : Yojson.Safe.t) : unit Local.loc_id = LocId (text "name" process, ())

(* Where a number, a unit or a Boolean is. These are Pirouette's local values, and all that it can send here. *)
let owner (ty : Yojson.Safe.t) : unit Local.loc_id option =
  match form ty with
  | "int" | "unit" -> Some (location (member "at" ty))
  | "sum" when form (member "left" ty) = "unit" && member "left" ty = member "right" ty ->
    Some (location (ty |> member "left" |> member "at"))
  | "sum" -> raise (Unsupported "a sum other than Bool")
  | _ -> None

(* Pirouette's let is recursive and its merging compares names, so a binder is named after its depth. *)
type scope = { depth : int; bound : (string * unit Choreo.expr) list }

let bind (scope : scope) (name : string) (ty : Yojson.Safe.t) : unit Choreo.pattern * scope =
  let x = Local.VarId ("x" ^ string_of_int scope.depth, ()) in
  let pattern, use =
    match owner ty with
    | Some at -> ((LocPat (at, Var (x, ()), ()) : unit Choreo.pattern), Choreo.LocExpr (at, Var (x, ()), ()))
    | None -> (Var (x, ()), Var (x, ()))
  in
  (pattern, { depth = scope.depth + 1; bound = (name, use) :: scope.bound })

let sent (com : Yojson.Safe.t) (value : unit Choreo.expr) : unit Choreo.expr =
  Send (location (member "from" com), value, location (member "to" com), ())

let rec expression (scope : scope) (node : Yojson.Safe.t) : unit Choreo.expr =
  let part field = expression scope (member field node) in
  let at_owner local = Choreo.LocExpr (Option.get (owner (member "typeof" node)), local, ()) in
  match form node with
  | "var" -> List.assoc (text "name" node) scope.bound
  | "unit" -> at_owner (Unit ())
  | "int" -> at_owner (Val (Int (node |> member "value" |> to_int, ()), ()))
  | ("inl" | "inr") as tag ->
    let value = at_owner (Val (Bool (tag = "inl", ()), ())) in
    if form (member "body" node) = "unit" then value else Let ([ Assign ([ Default () ], part "body", ()) ], value, ())
  | "fun" ->
    let pattern, inner = bind scope (text "name" node) (member "type" node) in
    FunDef ([ pattern ], expression inner (member "body" node), ())
  | "com" ->
    let pattern, inner = bind scope "" (node |> member "typeof" |> member "domain") in
    FunDef ([ pattern ], sent node (List.assoc "" inner.bound), ())
  | "app" -> application scope (member "function" node) (part "argument")
  | "case" ->
    let unit = Choreo.LocExpr (Option.get (owner (node |> member "scrutinee" |> member "typeof")), Unit (), ()) in
    let branch side =
      expression { scope with bound = (text (side ^ "_name") node, unit) :: scope.bound } (member side node)
    in
    If (part "scrutinee", branch "left", branch "right", ())
  | "select" ->
    Sync (location (member "from" node), LabelId (text "label" node, ()), location (member "to" node), part "body", ())
  | other -> raise (Unsupported ("a term of the form " ^ other))

and application (scope : scope) (func : Yojson.Safe.t) (argument : unit Choreo.expr) : unit Choreo.expr =
  match form func with
  | "com" -> sent func argument
  | "fun" ->
    let pattern, inner = bind scope (text "name" func) (member "type" func) in
    Let ([ Assign ([ pattern ], argument, ()) ], expression inner (member "body" func), ())
  | _ -> FunApp (expression scope func, argument, ())

let program (tree : Yojson.Safe.t) : unit Choreo.stmt list =
  let main = member "main" tree in
  if member "typeof" main = `Null then raise (Unsupported "an ill-typed program");
  if member "definitions" tree <> `List [] then raise (Unsupported "definitions");
  [ Assign ([ Var (VarId ("main", ()), ()) ], expression { depth = 0; bound = [] } main, ()) ]
