(* Speaks polychor's protocol. Every answer comes from a function of the extracted model. *)

open Model
open Yojson.Safe.Util

type tree = Yojson.Safe.t
type reply = (string * tree) list

let status (name : string) (fields : reply) : reply = ("status", `String name) :: fields
let ok : reply -> reply = status "ok"
let rejected (stage : string) : reply = status "error" [ ("stage", `String stage) ]
let holds (answer : bool) : reply = ok [ ("holds", `Bool answer) ]
let steps (each : reply list) : reply = ok [ ("steps", `List (List.map (fun step -> `Assoc step) each)) ]
let syntax (field : string) (request : tree) : tree = member "tree" (member field request)

(* A large unary number is slow to build, and every request has the same fuel. *)
let fuel : tree -> nat =
  let latest = ref (0, O) in
  fun request ->
    let wanted = to_int (member "fuel" request) in
    if Stdlib.fst !latest <> wanted then latest := (wanted, Names.nat wanted);
    Stdlib.snd !latest

let scope (request : tree) : nat list = List.map Read.process (Read.list "processes" request)
let me (request : tree) : nat = Read.process (member "process" request)
let sides (read : tree -> 'a) (request : tree) : 'a * 'a = (read (syntax "left" request), read (syntax "right" request))

(* The runner asks only about local types that have a normal form, so normalising them needs no bound. *)
let rec unlimited : nat = S unlimited

let checked (answer : tree -> program -> ty -> reply) (request : tree) : reply =
  let program = Read.program (syntax "program" request) in
  match check_program program with
  | Accepted ty -> answer request program ty
  | Rejected AtKind -> rejected "kind"
  | Rejected AtType -> rejected "type"

let projected (answer : tree -> (nat -> nat -> ltm option) * (nat, ltm) gmap -> reply) : tree -> reply =
  checked (fun request program _ ->
      match project_program unlimited program with Some network -> answer request network | None -> rejected "project")

let ending ~(can_step : bool) ~(has_ended : bool) : reply -> reply =
  status (if can_step then "out-of-fuel" else if has_ended then "ok" else "stuck")

let run_choreography (request : tree) (program : program) (_ : ty) : reply =
  let trace, last = evaluate program.definitions (fuel request) program.main in
  ending ~can_step:(Option.is_some (reduce program.definitions last)) ~has_ended:(is_value last)
    [ ("term", Write.term 0 0 last); ("messages", Write.messages trace) ]

let run_network (request : tree) ((definitions, network) : (nat -> nat -> ltm option) * (nat, ltm) gmap) : reply =
  let trace, last = simulate unlimited definitions (List.map Stdlib.fst (network_to_list network)) (fuel request) network in
  ending ~can_step:(network_steps unlimited definitions last <> [])
    ~has_ended:(List.for_all (fun (_, b) -> is_local_value b) (network_to_list last))
    [ ("network", Write.network definitions last); ("messages", Write.messages trace) ]

let local_steps (request : tree) : reply =
  let definitions, network = Read.network (syntax "network" request) in
  let p, program = List.hd (network_to_list network) in
  match next unlimited p (definitions p) program with
  | None -> steps []
  | Some (move, around) -> (
    let step words b : reply =
      [ ("label", `String (String.concat " " words)); ("term", Write.local_term 0 0 (around b)) ]
    in
    let process = Names.name Names.processes and label = Names.name Names.labels in
    let exchange word q value = steps [ ("value", Write.local_term 0 0 value) :: step [ word; process q ] LBot ] in
    match move with
    | DoTau b -> steps [ step [ "tau" ] b ]
    | DoHere b -> steps [ step [ "here" ] b ]
    | DoSend (q, value) -> exchange "send" q value
    | DoRecv (q, value) -> exchange "recv" q value
    | DoChoose (q, l, b) -> steps [ step [ "choose"; process q; label l ] b ]
    | DoOffer (q, branches) -> steps (List.map (fun (l, b) -> step [ "offer"; process q; label l ] b) branches))

let merged (request : tree) : ltm * ltm option =
  let left, right = sides (Read.local_term [] []) request in
  (left, lmerge unlimited (me request) [] left right)

(* A kind, if it is well formed. *)
let kind (request : tree) (node : tree) : ty kind_over option =
  let kind = Read.kind [] node in
  if check (scope request) [] (restrictions kind) ASet then Some kind else None

let step (_ : tree) (program : program) (_ : ty) : reply =
  let reducts = Option.to_list (reduce program.definitions program.main) in
  steps (List.map (fun (_, m) -> [ ("term", Write.term 0 0 m) ]) reducts)

let network_step (request : tree) : reply =
  let definitions, network = Read.network (syntax "network" request) in
  let each (_, after) : reply = [ ("network", Write.network definitions after) ] in
  steps (List.map each (network_steps unlimited definitions network))

let merge (request : tree) : reply =
  match merged request with _, Some b -> ok [ ("term", Write.local_term 0 0 b) ] | _, None -> rejected "project"

let covers (request : tree) : reply =
  let left, both = merged request in
  holds (Option.map labels_offered both = Some (labels_offered left))

let local_equivalent (request : tree) : reply =
  let left, right = sides (Read.local_type []) request in
  holds (Option.is_some (common_form unlimited (me request) [] left right))

let same_type (request : tree) : reply =
  let left, right = sides (Read.ty []) request in
  holds (same_normal_form left right)

let projected_type (request : tree) : reply =
  let written = Read.ty [] (syntax "type" request) in
  ok [ ("type", Write.local_type 0 (local_type (me request) [] written)) ]

let has_kind (request : tree) : reply =
  let has kind = check (scope request) [] (Read.ty [] (syntax "type" request)) (OfKind kind) in
  holds (Option.fold ~none:false ~some:has (kind request (syntax "kind" request)))

let subkind (request : tree) : reply =
  holds (match sides (kind request) request with Some left, Some right -> check_subkind true left right | _ -> false)

let operations : (string * (tree -> reply)) list =
  [ ("kind", has_kind);
    ("subkind", subkind);
    ("equivalent", same_type);
    ("type", checked (fun _ _ ty -> ok [ ("type", Write.ty 0 ty) ]));
    ("step", checked step);
    ("evaluate", checked run_choreography);
    ("project", projected (fun _ (definitions, network) -> ok [ ("network", Write.network definitions network) ]));
    ("project-type", projected_type);
    ("local-equivalent", local_equivalent);
    ("merge", merge);
    ("covers", covers);
    ("local-step", local_steps);
    ("network-step", network_step);
    ("network-run", fun request -> run_network request (Read.network (syntax "network" request)));
    ("simulate", projected run_network) ]

(* The arguments, if there are any, name the operations to announce. *)
let announced : string list =
  match List.tl (Array.to_list Sys.argv) with [] -> List.map Stdlib.fst operations | some -> some

let features : string list =
  [ "pairs"; "sums"; "selection"; "definitions"; "process-polymorphism"; "type-polymorphism"; "type-functions";
    "restrictions"; "sent-functions"; "third-parties"; "self-communication"; "shadowing"; "higher-kinds" ]

let description : tree =
  let strings names : tree = `List (List.map (fun name -> `String name) names) in
  `Assoc
    [ ("protocol", `Int 1); ("name", `String "Coq model"); ("version", `String "extracted");
      ("reading", `String "repaired"); ("projection", `String "exact");
      ("operations", strings announced); ("features", strings features) ]

let answer (request : tree) : reply =
  Names.forget ();
  match (Read.text "operation" request, List.assoc_opt (Read.text "operation" request) operations) with
  | "hello", _ -> ok [ ("implementation", description) ]
  | _, None -> status "unsupported" []
  | _, Some operation -> (
    try operation request with Read.Unknown_form form -> status "unsupported" [ ("message", `String form) ])

let () =
  let respond request = `Assoc (("id", member "id" request) :: answer request) in
  Seq.iter (fun request -> print_endline (Yojson.Safe.to_string (respond request))) (Yojson.Safe.seq_from_channel stdin)
