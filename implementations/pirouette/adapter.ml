(* Answers polychor's `project` with Pirouette's projector. docs/peers.md has the fragment and the results. *)

open Yojson.Safe.Util

type fields = (string * Yojson.Safe.t) list

let strings (names : string list) : Yojson.Safe.t = `List (List.map (fun name -> `String name) names)

let description : Yojson.Safe.t =
  `Assoc
    [ ("protocol", `Int 1); ("name", `String "Pirouette"); ("version", `String "netgen"); ("reading", `String "repaired");
      ("operations", strings [ "project" ]);
      ("features", strings [ "sums"; "selection"; "self-communication"; "shadowing" ]);
      ("projection", `String "observational"); ("types", `Bool true); ("max_integer", `Int max_int) ]

let project (tree : Yojson.Safe.t) : fields =
  let choreography = Translate.program tree in
  let process name =
    let projected = Netgen.epp_choreo_to_net choreography (to_string name) in
    `Assoc [ ("name", name); ("program", Read_back.program projected) ]
  in
  [ ("status", `String "ok"); ("network", `List (tree |> member "processes" |> to_list |> List.map process)) ]

let answer (request : Yojson.Safe.t) : fields =
  if member "operation" request = `String "hello" then [ ("status", `String "ok"); ("implementation", description) ]
  else
    try project (request |> member "program" |> member "tree") with
    | Translate.Unsupported reason -> [ ("status", `String "unsupported"); ("message", `String reason) ]
    | Read_back.Untold ->
      [ ("status", `String "error"); ("stage", `String "project"); ("message", `String "an `if` is left on ()") ]

let () =
  try
    while true do
      let request = Yojson.Safe.from_string (input_line stdin) in
      print_endline (Yojson.Safe.to_string (`Assoc (("id", member "id" request) :: answer request)))
    done
  with End_of_file -> ()
