(* One of Pirouette's network programs as a local term. Its () for "nothing here" is bot, and types are erased. *)

module Local = Ast_core.Local.M
module Net = Ast_core.Net.M

(* Pirouette's projector rejects nothing. Where branches do not merge it keeps the `if`, which OCaml then rejects. *)
exception Untold

let node (form : string) (fields : (string * Yojson.Safe.t) list) : Yojson.Safe.t =
  `Assoc (("form", `String form) :: fields)

let bot = node "bot" []
let process (LocId (name, _) : unit Local.loc_id) = node "process" [ ("name", `String name) ]
let apply func argument = node "app" [ ("function", func); ("argument", argument) ]
let variable name = node "var" [ ("name", `String name) ]
let abstract name body = node "fun" [ ("name", `String name); ("type", bot); ("body", body) ]

let binder : unit Local.pattern list -> string = function
  | [ Var (VarId (name, _), _) ] -> name
  | [ Default _ ] -> "_"
  | _ -> failwith "a pattern that the translation does not make"

let local : unit Local.expr -> Yojson.Safe.t = function
  | Unit _ -> node "unit" []
  | Val (Int (n, _), _) -> node "int" [ ("value", `Int n) ]
  | Val (Bool (b, _), _) -> node (if b then "inl" else "inr") [ ("other", bot); ("body", node "unit" []) ]
  | Var (VarId (name, _), _) -> variable name
  | _ -> failwith "a local expression that the translation does not make"

let rec term : unit Net.expr -> Yojson.Safe.t = function
  | Unit _ -> bot
  | Var (VarId (name, _), _) -> variable name
  | Ret (e, _) -> local e
  | If (Unit _, _, _, _) -> raise Untold
  | If (guard, yes, no, _) ->
    let unused = `String "_" in
    node "case"
      [ ("scrutinee", term guard); ("left_name", unused); ("left", term yes); ("right_name", unused); ("right", term no) ]
  | Let ([ Assign (pattern, bound, _) ], body, _) -> apply (abstract (binder pattern) (term body)) (term bound)
  | Send (e, receiver, _) -> apply (node "send" [ ("to", process receiver) ]) (term e)
  | Recv (sender, _) -> apply (node "recv" [ ("from", process sender) ]) bot
  | ChooseFor (LabelId (label, _), told, e, _) ->
    node "choose" [ ("to", process told); ("label", `String label); ("body", term e) ]
  | AllowChoice (chooser, branches, _) ->
    let branch (Local.LabelId (label, _), e) = `Assoc [ ("label", `String label); ("body", term e) ] in
    node "offer" [ ("from", process chooser); ("branches", `List (List.map branch branches)) ]
  | FunDef (pattern, body, _) -> abstract (binder pattern) (term body)
  | FunApp (func, argument, _) -> apply (term func) (term argument)
  | _ -> failwith "an expression that the translation does not make"

let program : unit Net.stmt list -> Yojson.Safe.t = function
  | [ Assign (_, main, _) ] -> term main
  | _ -> failwith "a statement that the translation does not make"
